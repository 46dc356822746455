import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { keepWasmUnoptimized } from '../core/wasm-flags.js';

/** One is made for each installation and version of Node. The oldest are deleted. */
const MAX_CACHES = 6;

type ModuleBody = (exports: object, require: NodeJS.Require, filename: string, folder: string) => void;

/**
 * Runs a CommonJS bundle, and gives its exports. The code that V8 compiles is saved when the process ends, and spares
 * later runs that work. Any failure to read or write it only makes a run slower.
 */
export function requireWithCodeCache(file: string): object {
  // V8 refuses code that was compiled under other flags, so they are all set first.
  keepWasmUnoptimized();
  const cache = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : quietly(() => cacheFileFor(file));
  const cachedData = cache === undefined ? undefined : quietly(() => fs.readFileSync(cache));
  const source = `(function (exports, require, __filename, __dirname) {${fs.readFileSync(file, 'utf8')}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  const exports: { hasParsed?: () => boolean } = {};
  (script.runInThisContext() as ModuleBody)(exports, createRequire(file), file, path.dirname(file));
  if (cache === undefined || (cachedData && !script.cachedDataRejected)) return exports;
  process.once('exit', () => {
    // V8 compiles a function on its first call, so only a run that has parsed C# has much to save.
    if (exports.hasParsed?.())
      quietly(() => {
        save(script.createCachedData(), cache);
      });
  });
  return exports;
}

/** Undefined where another user could write to the folder, as what it holds is run. */
function cacheFileFor(bundle: string): string | undefined {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  const base = (process.platform === 'win32' ? LOCALAPPDATA : XDG_CACHE_HOME) || path.join(os.homedir(), '.cache');
  if (!path.isAbsolute(base)) return undefined;
  const folder = path.join(base, 'structured-logs');
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { uid, mode } = fs.lstatSync(folder);
  if (process.getuid && (uid !== process.getuid() || (mode & 0o077) !== 0)) return undefined;
  // Of the source, V8 checks only the length. Unlike mtime, ctime cannot be set by an installer.
  const { ino, size, ctimeNs } = fs.statSync(bundle, { bigint: true });
  return path.join(folder, `${[cachedDataVersionTag(), ino, size, ctimeNs].join('-')}.cache`);
}

function save(data: Buffer, cache: string): void {
  // Another run may be reading it.
  const temporary = `${cache}.${process.pid}`;
  fs.writeFileSync(temporary, data);
  fs.renameSync(temporary, cache);
  const folder = path.dirname(cache);
  const newestFirst = fs
    .readdirSync(folder)
    .filter((name) => name.includes('.cache'))
    .map((name) => ({ file: path.join(folder, name), time: fs.statSync(path.join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { file } of newestFirst.slice(MAX_CACHES)) fs.rmSync(file, { force: true });
}

function quietly<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
