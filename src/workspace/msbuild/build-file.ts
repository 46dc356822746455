import path from 'node:path';
import { Parser } from 'htmlparser2';
import { folderOf } from '../files/file-tree.js';

/** What one MSBuild file or `packages.config` says. Paths are relative to the tree's root. */
export interface BuildFile {
  sdks: string[];
  /** Names are in lower case. */
  properties: { name: string; value: string; isConditional: boolean }[];
  /** Packages, assemblies and frameworks that are referenced. */
  packages: { name: string; version: string | undefined; isConditional: boolean }[];
  /** Packages that only have a version set here, for whichever project references them. */
  centralPackages: { name: string; version: string | undefined }[];
  /** `PackageReference Update`: a version in place of the one that a reference gives. */
  updatedPackages: { name: string; version: string | undefined; isConditional: boolean }[];
  references: string[];
  imports: { path: string; isConditional: boolean }[];
  /** What `Compile` items name. A relative path starts at the project, whichever file it is written in. */
  includes: string[];
  usings: { name: string; alias: string | undefined; isStatic: boolean }[];
  /** Implicit usings that are surely taken out again. */
  removedUsings: string[];
  /** `GlobalAnalyzerConfigFiles` and `EditorConfigFiles`. These and the next are paths for `filesNamedBy`. */
  analyzerConfigs: string[];
  additionalFiles: string[];
  /** The packages whose analyzers and generators a reference leaves out, and the text of each `Analyzer Remove`. */
  withoutAnalyzers: string[];
}

interface Element {
  name: string;
  isConditional: boolean;
  /** An item's metadata may be written as attributes or as child elements. Both are here. */
  attributes: Attributes;
}

type Attributes = Partial<Record<string, string>>;

/** Reads what it can: a missing or damaged file says less, and is no error. */
export function parseBuildFile(file: string, xml: string): BuildFile {
  const result: BuildFile = {
    sdks: [],
    properties: [],
    packages: [],
    centralPackages: [],
    updatedPackages: [],
    references: [],
    imports: [],
    includes: [],
    usings: [],
    removedUsings: [],
    analyzerConfigs: [],
    additionalFiles: [],
    withoutAnalyzers: [],
  };
  const open: Element[] = [];
  let text = '';
  const handler = {
    onopentag(name: string, attributes: Attributes): void {
      const isConditional = 'condition' in attributes || name === 'choose' || open.at(-1)?.isConditional === true;
      open.push({ name, isConditional, attributes });
      text = '';
      if (attributes.sdk !== undefined) result.sdks.push(attributes.sdk);
    },
    ontext(more: string): void {
      text += more;
    },
    onclosetag(): void {
      const closed = open.pop();
      if (!closed) return;
      const { name, isConditional } = closed;
      const [group, parent] = [open.at(-2), open.at(-1)];
      if (parent?.name === 'propertygroup')
        result.properties.push({ name, isConditional, value: anchored(text.trim(), folderOf(file)) });
      else if (parent && group?.name === 'itemgroup') addMetadata(parent, closed, text.trim());
      else addElement(result, folderOf(file), closed);
    },
  };
  // The parser is quicker where it need not look out for entities.
  const options = {
    xmlMode: true,
    lowerCaseTags: true,
    lowerCaseAttributeNames: true,
    decodeEntities: xml.includes('&'),
  };
  new Parser(handler, options).end(xml);
  return result;
}

/** Values under conditions are all kept, as a list. */
function addMetadata({ attributes }: Element, { name, attributes: own }: Element, value: string): void {
  const earlier = 'condition' in own ? attributes[name] : undefined;
  attributes[name] = earlier === undefined ? value : `${earlier};${value}`;
}

function addElement(result: BuildFile, folder: string, { name: element, isConditional, attributes }: Element): void {
  const { project, id, alias } = attributes;
  const version = attributes.versionoverride ?? attributes.version;
  const [included, updated] = [itemsIn(attributes.include), itemsIn(attributes.update)];
  switch (element) {
    case 'packagereference':
    case 'globalpackagereference':
    case 'frameworkreference':
      result.packages.push(...included.map((name) => ({ name, version, isConditional })));
      result.updatedPackages.push(...updated.map((name) => ({ name, version, isConditional })));
      if (excludesAnalyzers(attributes)) result.withoutAnalyzers.push(...included, ...updated);
      break;
    case 'reference':
      result.packages.push(...included.map((name) => ({ ...assemblyOf(name, attributes.hintpath), isConditional })));
      break;
    case 'package':
      if (id !== undefined) result.packages.push({ name: id, version, isConditional });
      break;
    case 'packageversion':
      result.centralPackages.push(...[...included, ...updated].map((name) => ({ name, version })));
      break;
    case 'projectreference':
      // Such a reference only orders the build, or brings in an analyzer.
      if (/false/i.test(attributes.referenceoutputassembly ?? '')) break;
      result.references.push(...included.map((item) => resolvePath(folder, item)));
      break;
    case 'compile':
      result.includes.push(...included.map((item) => anchored(item, folder)));
      break;
    case 'import':
      if (project !== undefined) result.imports.push({ path: resolvePath(folder, project), isConditional });
      break;
    case 'globalanalyzerconfigfiles':
    case 'editorconfigfiles':
      result.analyzerConfigs.push(...included.map((item) => anchored(item, folder)));
      break;
    case 'analyzer':
      if (attributes.remove !== undefined) result.withoutAnalyzers.push(Object.values(attributes).join(' '));
      break;
    case 'additionalfiles':
      result.additionalFiles.push(...included.map((item) => anchored(item, folder)));
      break;
    case 'using':
      result.usings.push(...included.map((name) => ({ name, alias, isStatic: /true/i.test(attributes.static ?? '') })));
      if (!isConditional) result.removedUsings.push(...itemsIn(attributes.remove));
      break;
  }
}

function excludesAnalyzers({ includeassets = 'all', excludeassets = '' }: Attributes): boolean {
  const namesThem = /\b(?:all|analyzers)\b/i;
  return namesThem.test(excludeassets) || !namesThem.test(includeassets);
}

/** Only here is it known which file a text stands in. The leading slash stands for the tree's root. */
function anchored(written: string, folder: string): string {
  return written.replace(/\$\(MSBuildThisFileDirectory\)/gi, () => path.posix.join('/', folder, '/'));
}

function itemsIn(list: string | undefined): string[] {
  return (list ?? '').split(';').flatMap((item) => item.trim() || []);
}

/** `4.7.15`, `5.0.0-rc1` or `$(NLogVersion)`. */
const VERSION = /\d+\.\d[^/\\]*|\$\([^)]*\)/;
const VERSION_FOLDER = new RegExp(String.raw`^[./\\](${VERSION.source})[/\\]`);

/**
 * For `NLog, Version=4.0.0.0`. The package's folder, as in `NLog.4.7.15/lib` or `nlog/4.7.15/lib`, says more than the
 * assembly's version, which many packages keep the same for a whole major version. `4.0.0.0` therefore gives `4.*`.
 */
function assemblyOf(reference: string, hintPath = ''): { name: string; version: string | undefined } {
  const name = reference.replace(/,.*/s, '').trim();
  const afterName = hintPath.toLowerCase().split(name.toLowerCase()).slice(1);
  const [ofPackage] = afterName.flatMap((rest) => VERSION_FOLDER.exec(rest)?.[1] ?? []);
  const ofAssembly = /\bVersion\s*=\s*([\d.]+)/i.exec(reference)?.[1]?.replace(/^(\d+)\.0\.0\.0$/, '$1.*');
  return { name, version: ofPackage ?? ofAssembly };
}

/** As a path of the tree, unless it holds a property. */
export function resolvePath(folder: string, written: string): string {
  const relative = written.replaceAll('\\', '/').replace(/^\$\(MSBuild(?:ThisFile|Project)Directory\)\/?/i, '');
  if (relative.includes('$(')) return relative;
  return relative.startsWith('/') ? path.posix.normalize(relative).slice(1) : path.posix.join(folder, relative);
}
