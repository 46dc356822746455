import picomatch from 'picomatch';
import { consultText, folderOf, joinPath, relativeTo } from '../files/file-tree.js';
import type { Repository } from '../repository.js';

/** Keys and values are in lower case. */
export type Properties = ReadonlyMap<string, string>;

interface ConfigFile {
  /** What stands before the first section, such as `root = true`. */
  readonly preamble: Properties;
  readonly sections: readonly { readonly matches: (path: string) => boolean; readonly properties: Properties }[];
}

const CONFIG_FILE = /(?:^|\/)\.(?:editor|global)config$/;
const SECTION = /^\[(.*)\]\s*(?:[#;].*)?$/;
/** `max_line_length = 100 # a comment`. */
const PROPERTY = /^([^\s#;=][^=]*)=([^#;]*)/;

/** What the `.editorconfig` files above a file say about it. The nearest wins. */
export function editorConfigOf(path: string, repository: Repository): Properties {
  const properties = new Map<string, string>();
  for (const folder of foldersAbove(path)) {
    const file = configFile(joinPath(folder, '.editorconfig'), repository);
    const sections = file?.sections.filter(({ matches }) => matches(relativeTo(folder, path))) ?? [];
    for (const section of sections.reverse()) addMissing(properties, section.properties);
    if (file?.preamble.get('root') === 'true') break;
  }
  return properties;
}

/** What the `.globalconfig` files above a file say to the compiler's analyzers. The nearest wins. */
export function globalConfigOf(path: string, repository: Repository): Properties {
  const properties = new Map<string, string>();
  for (const folder of foldersAbove(path)) {
    addMissing(properties, configFile(joinPath(folder, '.globalconfig'), repository)?.preamble ?? new Map());
  }
  return properties;
}

function addMissing(properties: Map<string, string>, more: Properties): void {
  for (const [key, value] of more) if (!properties.has(key)) properties.set(key, value);
}

function foldersAbove(path: string): string[] {
  return path === '' ? [] : [folderOf(path), ...foldersAbove(folderOf(path))];
}

function configFile(path: string, repository: Repository): ConfigFile | undefined {
  repository.facts.get(prefetchConfigFiles);
  return repository.has(path) ? repository.facts.about(path, readConfig) : undefined;
}

function prefetchConfigFiles({ paths, tree }: Repository): true {
  tree.prefetch?.(paths.filter((each) => CONFIG_FILE.test(each)));
  return true;
}

/** As editors do, passes over a line that it does not understand. */
function readConfig(path: string, { tree }: Repository): ConfigFile {
  const text = consultText(tree, path);
  const preamble = new Map<string, string>();
  const sections: ConfigFile['sections'][number][] = [];
  let properties = preamble;
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    const glob = SECTION.exec(line)?.[1];
    const [, key, value = ''] = PROPERTY.exec(line.toLowerCase()) ?? [];
    if (glob !== undefined) sections.push({ matches: sectionMatcher(glob), properties: (properties = new Map()) });
    else if (key !== undefined) properties.set(key.trim(), value.trim());
  }
  return { preamble, sections };
}

/** A glob with no slash matches at any depth, and `**` crosses folders also where no slash follows it. */
function sectionMatcher(glob: string): (path: string) => boolean {
  const rooted = glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`;
  const pattern = rooted.replace(/\*\*(?=[^/])/g, '**/*');
  let matches: ((path: string) => boolean) | undefined;
  const isUsable = pattern !== '' && pattern.length < 1000;
  return (path) => isUsable && (matches ??= picomatch(pattern, { dot: true, noext: true, nonegate: true }))(path);
}
