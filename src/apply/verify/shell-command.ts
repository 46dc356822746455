import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { messageOf, UserError } from '../../core/errors.js';

export interface CommandResult {
  /** Undefined when a signal ended it. */
  readonly exitCode: number | undefined;
  /** Of standard output and standard error together, without the empty ones. */
  readonly lines: readonly string[];
}

/** Of longer output only the end is read, where a build repeats its errors. */
const MAX_OUTPUT_BYTES = 16 * 1024 * 1024;
/** How long a command gets to end by itself after Ctrl+C. */
const GRACE_MS = 3000;
const IS_WINDOWS = process.platform === 'win32';

/**
 * Runs a command in the system's shell, in the current folder and with no input.
 * @param stop Ends it, and all that it started.
 * @throws UserError
 */
export async function runInShell(command: string, stop: AbortSignal): Promise<CommandResult> {
  // Not a pipe, which MSBuild's worker processes would hold open long after the build.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'structured-logs-'));
  const output = fs.openSync(path.join(folder, 'output.log'), 'a+');
  const child = spawn(command, { shell: true, stdio: ['ignore', output, output], detached: !IS_WINDOWS });
  let deadline: NodeJS.Timeout | undefined;
  const end = (): void => {
    endTree(child, 'SIGTERM');
    deadline = setTimeout(endTree, GRACE_MS, child, 'SIGKILL');
  };
  stop.addEventListener('abort', end);
  if (stop.aborted) end();
  try {
    await once(child, 'exit');
    return { exitCode: child.exitCode ?? undefined, lines: linesOf(output) };
  } catch (error) {
    throw new UserError(`The --verify command cannot be started (${messageOf(error)}).`);
  } finally {
    stop.removeEventListener('abort', end);
    clearTimeout(deadline);
    fs.closeSync(output);
    removeIfFree(folder);
  }
}

function endTree(child: ChildProcess, signal: NodeJS.Signals): void {
  if (child.pid === undefined) return;
  if (IS_WINDOWS) {
    const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
    spawnSync(taskkill, ['/pid', String(child.pid), '/t', '/f'], { stdio: 'ignore' });
    child.kill();
    return;
  }
  try {
    process.kill(-child.pid, signal);
  } catch {
    // It has just ended by itself.
  }
}

function linesOf(descriptor: number): string[] {
  const { size } = fs.fstatSync(descriptor);
  const bytes = Buffer.alloc(Math.min(size, MAX_OUTPUT_BYTES));
  fs.readSync(descriptor, bytes, 0, bytes.length, size - bytes.length);
  const lines = stripVTControlCharacters(bytes.toString()).split(/[\r\n]+/);
  return lines.map((line) => line.trim()).filter((line) => line !== '');
}

function removeIfFree(folder: string): void {
  try {
    fs.rmSync(folder, { recursive: true, force: true });
  } catch {
    // On Windows, a process that the command left running may still hold the file.
  }
}
