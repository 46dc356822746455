import fs from 'node:fs';
import path from 'node:path';
import { Parser } from 'htmlparser2';
import { parse } from 'jsonc-parser';
import { decodeText } from '../../core/encoding/encoding.js';
import { codeOf, messageOf, UsageError } from '../../core/errors.js';
import { checkJsonDepth } from '../../core/json.js';
import { checkFileSize } from '../../core/limits.js';

/** `Project("{FAE04EC0}") = "App", "src\App\App.csproj", "{1F3C}"`: the path. */
const SLN_PROJECT = /^[ \t]*Project\("[^"]*"\)\s*=\s*"[^"]*"\s*,\s*"([^"]*)"/gm;

/**
 * The absolute paths of the C# projects that a `.sln`, `.slnx` or `.slnf` names. They need not exist.
 * @throws UsageError
 */
export function projectsOfSolution(file: string): string[] {
  const { folder = '', projects } = readSolution(file);
  const written = projects.filter((project) => /\.csproj$/i.test(project));
  if (written.length === 0) throw new UsageError(`${path.basename(file)} names no C# project. Give a folder instead.`);
  return written.map((project) => withCaseOnDisk(path.resolve(path.dirname(file), folder, withSlashes(project))));
}

/** `folder` leads from the file's own folder to the one that the projects are relative to. */
function readSolution(file: string): { folder?: string; projects: string[] } {
  try {
    checkFileSize(fs.statSync(file).size);
    const { text } = decodeText(fs.readFileSync(file));
    if (/\.slnx$/i.test(file)) return { projects: projectsInXml(text) };
    if (/\.slnf$/i.test(file)) return readFilter(text);
    return { projects: [...text.matchAll(SLN_PROJECT)].map(([, project = '']) => project) };
  } catch (error) {
    const code = codeOf(error);
    const problem = code === undefined ? messageOf(error) : `It cannot be read (${code}). Check its permissions.`;
    throw new UsageError(`${path.basename(file)}: ${problem}`);
  }
}

function projectsInXml(xml: string): string[] {
  const projects: string[] = [];
  const onopentag = (name: string, attributes: Partial<Record<string, string>>): void => {
    if (name === 'project' && attributes.path !== undefined) projects.push(attributes.path);
  };
  new Parser({ onopentag }, { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true }).end(xml);
  return projects;
}

function readFilter(json: string): { folder: string; projects: string[] } {
  checkJsonDepth(json);
  const filter = parse(json) as { solution?: { path?: unknown; projects?: unknown } | null } | null | undefined;
  const { path: solution, projects } = filter?.solution ?? {};
  return {
    folder: typeof solution === 'string' ? path.dirname(withSlashes(solution)) : '',
    projects: Array.isArray(projects) ? projects.filter((project) => typeof project === 'string') : [],
  };
}

/** Solutions are written on Windows, where case does not count. */
function withCaseOnDisk(file: string): string {
  if (fs.existsSync(file) || path.dirname(file) === file) return file;
  const folder = withCaseOnDisk(path.dirname(file));
  const entries = fs.existsSync(folder) && fs.statSync(folder).isDirectory() ? fs.readdirSync(folder) : [];
  const entry = entries.find((each) => each.toLowerCase() === path.basename(file).toLowerCase());
  return entry === undefined ? file : path.join(folder, entry);
}

function withSlashes(written: string): string {
  return written.replaceAll('\\', '/');
}
