import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../core/errors.js';
import { quoted } from '../core/wording.js';
import { isInside, relativeTo } from '../workspace/files/file-tree.js';
import { isOutside, locateFolder, treeSpellingsOf, type WorkTree } from '../workspace/files/work-tree.js';
import type { Arguments } from './arguments.js';
import { expandWildcards, hasWildcard } from './wildcards.js';

/** Something that the command line names, or a project of a solution that it names. */
export interface Target {
  readonly kind: 'file' | 'folder' | 'project';
  /** Absolute, and with no symbolic link on the way. */
  readonly path: string;
  /** What to call it in a message. */
  readonly name: string;
}

export interface Targets {
  /** The folder to scan. */
  readonly folder: string;
  /** Undefined when nothing is named, and the whole folder counts. */
  readonly named: readonly Target[] | undefined;
  readonly asked: AskedLine | undefined;
}

/** The place that `--explain` names. */
export interface AskedLine {
  readonly file: Target;
  readonly line: number;
}

/** `A.cs:7` and `A.cs:7:9`, or `A.cs(7,9)` as `--format msbuild` prints it. */
const FILE_AND_LINE = /^(.+?)(?::([1-9]\d*)(?::\d+)?|\(([1-9]\d*)(?:,\d+)?\)):?$/;

type Warn = (message: string) => void;

/** @throws UsageError */
export async function findTargets(given: Arguments, warn: Warn): Promise<Targets> {
  const { scanned } = locateFolder(given.path ?? '.');
  const previewed = given.previewFile.map((file) => previewedFile(file, scanned));
  const listed: Target[] = [];
  for (const name of given.paths.flatMap(namesIn)) listed.push(...(await targetsNamed(name, scanned, warn)));
  const named = given.paths.length + previewed.length > 0 ? [...previewed, ...listed] : undefined;
  const asked = given.explain === undefined ? undefined : askedLine(given.explain, scanned);

  const all = [...(named ?? []), ...(asked ? [asked.file] : [])];
  const stray = all.find((target) => isOutside(path.relative(scanned, target.path)));
  if (!stray) return { folder: given.path ?? '.', named, asked };
  if (given.path === undefined && previewed.length === 0) return { folder: commonFolder(all), named, asked };
  throw new UsageError(`${stray.name} lies outside the scanned folder. Give a folder that holds it with --path.`);
}

/** The tree paths that the targets stand for. */
export async function pathsOf(targets: readonly Target[], workTree: WorkTree, warn: Warn): Promise<Set<string>> {
  const folders = treePathsOf(targets, 'folder', workTree);
  const projects = treePathsOf(targets, 'project', workTree);
  return new Set([
    ...treePathsOf(targets, 'file', workTree),
    ...folders.flatMap((folder) => filesInFolder(folder, workTree, warn)),
    ...(projects.length > 0 ? await filesOfProjects(projects, workTree, warn) : []),
  ]);
}

export function treePathsOf(targets: readonly Target[], kind: Target['kind'], workTree: WorkTree): string[] {
  return targets.flatMap((target) => (target.kind === kind ? treeSpellingsOf(target.path, workTree) : []));
}

function filesInFolder(folder: string, { tree, root }: WorkTree, warn: Warn): string[] {
  const files = tree.paths.filter((file) => isInside(file, folder));
  if (files.length === 0 && folder !== root)
    warn(
      `Skipped ${relativeTo(root, folder)}/. It is empty, ignored by git or a repository of its own. Scan it with --path.`,
    );
  return files;
}

/** Those in a project's folder that no project further down has, and those that it links. */
async function filesOfProjects(named: readonly string[], { tree, root }: WorkTree, warn: Warn): Promise<string[]> {
  const { Projects } = await import('../workspace/msbuild/projects.js');
  const projects = new Projects(tree, tree.paths);
  const wanted = new Set(named);
  const linkMatchers = [...wanted].flatMap((file) => {
    const project = projects.owners(file).find((owner) => owner.path === file);
    if (!project) warn(`Skipped ${file}. Git ignores it, or it lies in build output or a submodule.`);
    return (project && projects.linkMatcher(project)) ?? [];
  });
  const files = tree.paths.filter(
    (file) => projects.ownerPaths(file).some((owner) => wanted.has(owner)) || linkMatchers.some((links) => links(file)),
  );
  for (const file of files.filter((each) => !isInside(each, root)))
    warn(
      `Skipped the linked file ${file}. It lies outside the scanned folder. Give a folder that holds it with --path.`,
    );
  return files;
}

/** What an argument stands for where a Windows shell has left a wildcard, or has joined `A.cs,B.cs` into one word. */
function namesIn(argument: string): string[] {
  if (fs.existsSync(argument)) return [argument];
  const expand = (name: string): string[] =>
    hasWildcard(name) ? expandWildcards(name) : [name].filter((each) => fs.existsSync(each));
  const readings = [[argument], argument.split(/[\s,]+/)].map((names) => names.map(expand));
  const found = readings.find((lists) => lists.every(({ length }) => length > 0));
  if (found) return found.flat();
  const problem = hasWildcard(argument) ? 'matches nothing' : 'does not exist';
  throw new UsageError(`${quoted(argument)} ${problem}. Give a file, folder, project or solution.`);
}

async function targetsNamed(name: string, scanned: string, warn: Warn): Promise<Target[]> {
  const reach = (file: string, described: string): Target[] | undefined => {
    const target = targetAt(file, described);
    if (!target || !isBehindLink(path.resolve(file), scanned)) return target && [target];
    warn(`Skipped ${described}. It lies behind a symbolic link. Give its real path.`);
    return [];
  };
  const own = reach(name, quoted(name)) ?? [];
  const [solution] = own;
  if (solution?.kind !== 'file' || !/\.sln[xf]?$/i.test(name)) return own;
  const { projectsOfSolution } = await import('../workspace/msbuild/solution.js');
  return projectsOfSolution(solution.path).flatMap((project) => {
    const described = `${path.relative(path.dirname(solution.path), project)} of ${name}`;
    const found = reach(project, described);
    if (!found) warn(`Skipped ${described}. It does not exist.`);
    return found ?? [];
  });
}

/** A pattern such as `*.cs` matches a link too, which must not lead a run out of the scanned folder. */
function isBehindLink(absolute: string, scanned: string): boolean {
  for (let step = absolute; step !== scanned && !isOutside(path.relative(scanned, step)); step = path.dirname(step)) {
    if (fs.lstatSync(step).isSymbolicLink()) return true;
    if (path.dirname(step) === step) break;
  }
  return false;
}

function previewedFile(file: string, scanned: string): Target {
  const name = `--preview-file ${quoted(file)}`;
  const target = targetAt(path.resolve(scanned, file), name);
  if (target?.kind === 'file') return target;
  throw new UsageError(`${name} is not a file. Give a path that is absolute, or relative to the scanned folder.`);
}

/** The terminal prints a file relative to the scanned folder, and a shell completes it from the current one. */
function askedLine(place: string, scanned: string): AskedLine {
  const name = `--explain ${quoted(place)}`;
  const [, written, afterColon, inBrackets] = FILE_AND_LINE.exec(place) ?? [];
  if (written === undefined)
    throw new UsageError(
      `${name} is neither a rule nor a file and a line. Write it as message-template or src/Orders.cs:42.`,
    );
  const file = targetAt(path.resolve(scanned, written), name) ?? targetAt(written, name);
  if (!file || file.kind === 'folder')
    throw new UsageError(`${name} is not a file that exists. Give a path from the scanned or the current folder.`);
  return { file, line: Number(afterColon ?? inBrackets) };
}

function targetAt(file: string, name: string): Target | undefined {
  if (!fs.existsSync(file)) return undefined;
  const real = fs.realpathSync.native(file);
  if (fs.statSync(real).isDirectory()) return { kind: 'folder', path: real, name };
  return { kind: /\.csproj$/i.test(real) ? 'project' : 'file', path: real, name };
}

function commonFolder(targets: readonly Target[]): string {
  const folders = targets.map((target) => (target.kind === 'folder' ? target.path : path.dirname(target.path)));
  let [common = '.'] = folders;
  while (folders.some((folder) => isOutside(path.relative(common, folder)))) {
    if (path.dirname(common) === common) throw new UsageError('The paths lie on several drives. Scan each by itself.');
    common = path.dirname(common);
  }
  return common;
}
