import { execFile, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { digestOf } from '../../core/digest.js';
import { codeOf, UserError } from '../../core/errors.js';

export interface GitResult {
  readonly output: Buffer;
  /** What went wrong, to stand in brackets. */
  readonly failure: string | undefined;
}

/** A file-system monitor is a program that the repository's configuration names. */
export const NO_MONITOR = ['-c', 'core.fsmonitor=false'];

/**
 * The absolute path of git. Given a bare name, Windows would first look in the current folder, which is the scanned
 * repository, and so would any system with a relative folder on the PATH. With no git, it is a path that does not exist.
 */
export function gitProgram(): string {
  const name = process.platform === 'win32' ? 'git.exe' : 'git';
  const folders = (process.env.PATH ?? '/usr/bin').split(path.delimiter).map((folder) => folder.replaceAll('"', ''));
  const candidates = folders.filter((folder) => path.isAbsolute(folder)).map((folder) => path.join(folder, name));
  return candidates.find(isProgram) ?? path.join(path.dirname(process.execPath), 'not-installed', name);
}

function isProgram(file: string): boolean {
  try {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    fs.accessSync(file, fs.constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Runs the user's own git with their environment, through which a hook is told of the index that will be committed. */
export function runGit(directory: string, words: readonly string[], input = ''): GitResult {
  const { error, status, stdout, stderr } = spawnSync(gitProgram(), words, {
    cwd: directory,
    input,
    maxBuffer: Infinity,
  });
  if (status === null) return { output: Buffer.alloc(0), failure: whyNotRun(error) };
  return { output: stdout, failure: status === 0 ? undefined : lastWords(stderr.length > 0 ? stderr : stdout, status) };
}

/** Asks git something, while this process goes on. */
export function askGit(directory: string, words: readonly string[]): Promise<GitResult> {
  // This variable would override the number of context lines that a diff is asked for.
  const env = { ...process.env, GIT_DIFF_OPTS: undefined };
  const options = { cwd: directory, env, encoding: 'buffer', maxBuffer: Infinity } as const;
  return new Promise((resolve) => {
    execFile(gitProgram(), [...NO_MONITOR, ...words], options, (error, output, complaint) => {
      if (typeof error?.code === 'number') resolve({ output, failure: lastWords(complaint, error.code) });
      else resolve({ output, failure: error ? whyNotRun(error) : undefined });
    });
  });
}

/** @throws UserError */
export function outputOf({ output, failure }: GitResult): Buffer {
  if (failure === undefined) return output;
  throw new UserError(`The repository cannot be read (${failure}). Fix that, then run again.`);
}

/**
 * The contents of blobs by id, from one process.
 * @throws UserError
 */
export function readBlobs(directory: string, ids: readonly string[]): Map<string, Buffer> {
  return splitBlobs(outputOf(runGit(directory, [...NO_MONITOR, 'cat-file', '--batch'], `${ids.join('\n')}\n`)), ids);
}

/**
 * Reads the output of `git cat-file --batch` for these ids.
 * @throws UserError
 */
export function splitBlobs(output: Buffer, ids: readonly string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  let position = 0;
  for (const id of ids) {
    const start = output.indexOf('\n', position) + 1;
    const [, kind, size] = output.toString('latin1', position, start - 1).split(' ');
    if (kind !== 'blob') throw new UserError(`The repository lacks the object ${id}. Check it with git fsck.`);
    blobs.set(id, output.subarray(start, start + Number(size)));
    position = start + Number(size) + 1;
  }
  return blobs;
}

/** The path of one of git's own files for a work tree, if it exists. To ask git would cost another process. */
export function gitFile(top: string, name: string): string | undefined {
  const dotGit = path.join(top, '.git');
  const link = fs.statSync(dotGit).isFile() ? /^gitdir: (.*)/.exec(fs.readFileSync(dotGit, 'utf8'))?.[1] : undefined;
  const file = path.resolve(top, link ?? '.git', name);
  return fs.existsSync(file) ? file : undefined;
}

/** The id that git gives these bytes. */
export function blobId(bytes: Buffer, algorithm: 'sha1' | 'sha256' = 'sha1'): string {
  return digestOf(Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes]), algorithm);
}

function whyNotRun(error: unknown): string {
  return codeOf(error) === 'ENOENT' ? 'git is not installed' : 'git was interrupted';
}

function lastWords(said: Buffer, status: number): string {
  const lines = said
    .toString()
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '');
  return lines.slice(-3).join(' ') || `git ended with code ${status}`;
}
