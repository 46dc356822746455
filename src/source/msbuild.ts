import path from 'node:path';
import { Parser } from 'htmlparser2';
import { folderOf } from './file-tree.js';

/** What one MSBuild file or `packages.config` says. Paths are relative to the tree's root. */
export interface BuildFile {
  sdks: string[];
  /** Names are in lower case. */
  properties: { name: string; value: string; isConditional: boolean }[];
  /** Packages, assemblies and frameworks that are referenced. */
  packages: { name: string; version: string | undefined; isConditional: boolean }[];
  /** Packages that only have a version set here, for whichever project references them. */
  centralPackages: { name: string; version: string | undefined }[];
  references: string[];
  imports: string[];
  /** Globs of the files that `Compile` items name. */
  includes: string[];
  usings: { name: string; alias: string | undefined; isStatic: boolean }[];
}

interface Element {
  name: string;
  isConditional: boolean;
}

type Attributes = Partial<Record<string, string>>;

/** Reads what it can: a missing or damaged file says less, and is no error. */
export function parseBuildFile(file: string, xml: string): BuildFile {
  const result: BuildFile = {
    sdks: [],
    properties: [],
    packages: [],
    centralPackages: [],
    references: [],
    imports: [],
    includes: [],
    usings: [],
  };
  const open: Element[] = [];
  let text = '';
  const handler = {
    onopentag(name: string, attributes: Attributes): void {
      const isConditional = 'condition' in attributes || name === 'choose' || open.at(-1)?.isConditional === true;
      open.push({ name, isConditional });
      text = '';
      addElement(result, folderOf(file), { name, isConditional }, attributes);
    },
    ontext(more: string): void {
      text += more;
    },
    onclosetag(): void {
      const closed = open.pop();
      if (closed && open.at(-1)?.name === 'propertygroup') result.properties.push({ ...closed, value: text.trim() });
    },
  };
  new Parser(handler, { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true }).end(xml);
  return result;
}

function addElement(
  result: BuildFile,
  folder: string,
  { name: element, isConditional }: Element,
  attributes: Attributes,
): void {
  const { version, sdk, project, id, alias } = attributes;
  const included = (attributes.include ?? '').split(';').flatMap((item) => item.trim() || []);
  if (sdk !== undefined) result.sdks.push(sdk);
  switch (element) {
    case 'packagereference':
    case 'globalpackagereference':
    case 'frameworkreference':
    case 'reference':
      result.packages.push(...included.map((name) => ({ name: name.replace(/\s*,.*/s, ''), version, isConditional })));
      break;
    case 'package':
      if (id !== undefined) result.packages.push({ name: id, version, isConditional });
      break;
    case 'packageversion':
      result.centralPackages.push(...included.map((name) => ({ name, version })));
      break;
    case 'projectreference':
      // Such a reference only orders the build, or brings in an analyzer.
      if (/false/i.test(attributes.referenceoutputassembly ?? '')) break;
      result.references.push(...included.map((item) => resolvePath(folder, item)));
      break;
    case 'compile':
      result.includes.push(...included.map((item) => resolvePath(folder, item).replace(/^.*\$\([^)]*\)\/?/, '**/')));
      break;
    case 'import':
      if (project !== undefined) result.imports.push(resolvePath(folder, project));
      break;
    case 'using':
      result.usings.push(...included.map((name) => ({ name, alias, isStatic: /true/i.test(attributes.static ?? '') })));
      break;
  }
}

function resolvePath(folder: string, written: string): string {
  const relative = written.replaceAll('\\', '/').replace(/^\$\(MSBuild(?:ThisFile|Project)Directory\)\/?/i, '');
  return relative.includes('$(') ? relative : path.posix.join(folder, relative);
}
