import { wordSet } from '../../core/wording.js';
import { consultText, folderOf, isInside, joinPath, relativeTo } from '../files/file-tree.js';
import type { Repository } from '../repository.js';
import { filesNamedBy } from './named-files.js';
import type { Project } from './projects.js';
import { SectionIndex } from './section-glob.js';

/** Keys are in lower case, and so are the values in which case does not count. */
export type Properties = ReadonlyMap<string, string>;

interface ConfigFile {
  readonly folder: string;
  /** What stands before the first section, such as `root = true`. */
  readonly preamble: Properties;
  readonly sections: readonly Properties[];
  readonly index: SectionIndex;
  /** Set for a global config, whose preamble applies to a whole project. The highest level wins. */
  readonly globalLevel: number | undefined;
}

const CONFIG_FILE = /(?:^|\/)\.(?:editor|global)config$/;
const GLOBAL_CONFIG = /(?:^|\/)\.globalconfig$/;
const GLOBAL_CONFIG_LEVEL = 100;
/** A `#` or `;` starts a comment, unless a section's name escapes it. */
const SECTION = /^\[((?:\\[#;]|[^#;])+)\]\s*(?:[#;].*)?$/;
/** `max_line_length = 100 # a comment`. */
const PROPERTY = /^([\w.-]+)\s*[=:]([^#;]*)/;
const LAYOUT_KEYS = wordSet(`
  indent_style indent_size tab_width end_of_line charset max_line_length trim_trailing_whitespace insert_final_newline`);
const COMPILER_KEY = /^(?:root|generated_code)$|\.(?:severity|max_log_level)$/;

/** What the `.editorconfig` files above a file say about it, with those that its project names. The nearest wins. */
export function editorConfigOf(path: string, repository: Repository): Properties {
  return repository.facts.about(path, mergeSections);
}

function mergeSections(path: string, repository: Repository): Properties {
  const named = repository.projects.owners(path).flatMap((project) => repository.facts.about(project, namedConfigs));
  const files = [...new Set([...repository.facts.about(folderOf(path), configsFrom), ...named])]
    .filter(({ folder, globalLevel }) => globalLevel === undefined && isInside(path, folder))
    .sort((a, b) => a.folder.length - b.folder.length);
  const root = files.findLastIndex(({ preamble }) => preamble.get('root') === 'true');
  return new Map(
    files
      .slice(Math.max(0, root))
      .flatMap(({ folder, index, sections }) =>
        index.matching(relativeTo(folder, path)).flatMap((position) => [...(sections[position] ?? [])]),
      ),
  );
}

/** `generated_code = true` makes the compiler's analyzers pass over a file. */
export function isMarkedGenerated(path: string, repository: Repository): boolean {
  return editorConfigOf(path, repository).get('generated_code') === 'true';
}

/** What a project's global configs say. For a file in no project, those above it count. */
export function globalConfigOf(scope: Project | string, repository: Repository): Properties {
  return typeof scope === 'string'
    ? mergeGlobal(repository.facts.about(folderOf(scope), configsFrom))
    : repository.facts.about(scope, globalConfigOfProject);
}

/** MSBuild takes every `.globalconfig` above any of the project's files, and so those in its subfolders too. */
function globalConfigOfProject(project: Project, repository: Repository): Properties {
  const inside = repository
    .pathsIn(project.folder)
    .filter((path) => GLOBAL_CONFIG.test(path) && repository.projects.ownerPaths(path).includes(project.path))
    .flatMap((path) => configFile(path, repository) ?? []);
  const { facts } = repository;
  return mergeGlobal([...facts.about(project.folder, configsFrom), ...inside, ...facts.about(project, namedConfigs)]);
}

/** Where two files of one level disagree, the compiler drops the key. */
function mergeGlobal(files: readonly ConfigFile[]): Properties {
  const merged = new Map<string, { value: string | undefined; level: number }>();
  for (const { preamble, globalLevel: level } of files) {
    if (level === undefined) continue;
    for (const [key, value] of preamble) {
      const earlier = merged.get(key);
      if (!earlier || earlier.level < level) merged.set(key, { value, level });
      else if (earlier.level === level && earlier.value !== value) earlier.value = undefined;
    }
  }
  return new Map([...merged].flatMap(([key, { value }]) => (value === undefined ? [] : [[key, value]])));
}

/** Those that MSBuild finds by their names, in a folder and above it. */
function configsFrom(folder: string, repository: Repository): ConfigFile[] {
  const above = folder === '' ? [] : repository.facts.about(folderOf(folder), configsFrom);
  const own = ['.editorconfig', '.globalconfig'].flatMap(
    (name) => configFile(joinPath(folder, name), repository) ?? [],
  );
  return [...above, ...own];
}

function namedConfigs(project: Project, repository: Repository): ConfigFile[] {
  return project
    .all('analyzerConfigs')
    .flatMap((written) => filesNamedBy(written, project, repository))
    .flatMap((path) => configFile(path, repository) ?? []);
}

function configFile(path: string, repository: Repository): ConfigFile | undefined {
  repository.facts.get(prefetchConfigFiles);
  return repository.has(path) ? repository.facts.about(path, readConfig) : undefined;
}

function prefetchConfigFiles({ paths, tree }: Repository): true {
  tree.prefetch?.(paths.filter((each) => CONFIG_FILE.test(each)));
  return true;
}

/** As the compiler does, passes over a line that it does not understand. */
function readConfig(path: string, { tree }: Repository): ConfigFile {
  const preamble = new Map<string, string>();
  const names: string[] = [];
  const sections: Map<string, string>[] = [];
  for (const line of consultText(tree, path).split(/[\r\n]+/)) {
    const name = SECTION.exec(line.trim())?.[1];
    const property = propertyIn(line.trim());
    if (name !== undefined) {
      names.push(name);
      sections.push(new Map());
    } else if (property) (sections.at(-1) ?? preamble).set(...property);
  }
  const globalLevel = globalLevelOf(path, preamble);
  return { folder: folderOf(path), preamble, sections, index: new SectionIndex(names), globalLevel };
}

function propertyIn(line: string): [key: string, value: string] | undefined {
  const [, name, value = ''] = PROPERTY.exec(line) ?? [];
  const key = name?.toLowerCase();
  if (key === undefined) return undefined;
  return [key, (LAYOUT_KEYS.has(key) || COMPILER_KEY.test(key) ? value.toLowerCase() : value).trim()];
}

function globalLevelOf(path: string, preamble: Properties): number | undefined {
  const hasUsualName = GLOBAL_CONFIG.test(path);
  if (!hasUsualName && !preamble.has('is_global')) return undefined;
  const written = preamble.get('global_level') ?? '';
  if (/^[+-]?\d+$/.test(written)) return Number(written);
  return hasUsualName ? GLOBAL_CONFIG_LEVEL : 0;
}
