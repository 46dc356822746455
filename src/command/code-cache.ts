import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { Script } from 'node:vm';
import { remember } from '../core/memo.js';
import { writeAtomically } from '../workspace/files/atomic-write.js';

/** One is made for each bundle, installation and version of Node. The oldest are deleted. */
const MAX_CACHES = 12;

interface Bundle {
  hasParsed?: () => boolean;
}

type BundleBody = (exports: Bundle, require: (name: string) => unknown, filename: string, folder: string) => void;

/**
 * Runs the CommonJS bundles of a folder with the code that V8 compiled for them in an earlier run. Any failure to read
 * or write that code only makes a run slower.
 */
export class CodeCache {
  private readonly cacheFolder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : quietly(privateFolder);
  private readonly bundles = new Map<string, Bundle>();
  /** By the file that each is to be saved in. */
  private readonly unsaved = new Map<string, Script>();

  constructor(private readonly folder: string) {}

  /** Gives a bundle's exports. The bundles that it requires are run likewise. */
  require(name: string): Bundle {
    return remember(this.bundles, name, () => {
      const file = path.join(this.folder, name);
      const requireFromNode = createRequire(file);
      const require = (other: string): unknown =>
        other === './cli-engine.js' ? this.require(other) : requireFromNode(other);
      const exports = {};
      (this.compile(file).runInThisContext() as BundleBody)(exports, require, file, this.folder);
      return exports;
    });
  }

  /** V8 compiles a function on its first call, so only a run that has parsed C# has much to save. */
  save(): void {
    const { cacheFolder, unsaved, bundles } = this;
    if (cacheFolder === undefined || unsaved.size === 0) return;
    if (![...bundles.values()].some(({ hasParsed }) => hasParsed?.())) return;
    quietly(() => {
      for (const [file, script] of unsaved) writeAtomically(file, script.createCachedData());
      deleteOldest(cacheFolder);
    });
  }

  private compile(file: string): Script {
    const cache = this.cacheFolder && path.join(this.cacheFolder, cacheNameFor(file));
    const cachedData = cache ? quietly(() => fs.readFileSync(cache)) : undefined;
    const script = new Script(asFunction(fs.readFileSync(file)), { filename: file, cachedData });
    if (cache && (!cachedData || script.cachedDataRejected)) this.unsaved.set(cache, script);
    return script;
  }
}

/** The bundles are ASCII. Decoding one as UTF-8, or adding to its text, would take as long as reading its cache. */
function asFunction(bundle: Buffer): string {
  const start = Buffer.from('(function (exports, require, __filename, __dirname) {');
  return Buffer.concat([start, bundle, Buffer.from('\n})')]).toString('latin1');
}

/** Undefined where another user could write to it, as what it holds is run. */
function privateFolder(): string | undefined {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  const base = (process.platform === 'win32' ? LOCALAPPDATA : XDG_CACHE_HOME) || path.join(os.homedir(), '.cache');
  if (!path.isAbsolute(base)) return undefined;
  const folder = path.join(base, 'structured-logs');
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { uid, mode } = fs.lstatSync(folder);
  return process.getuid && (uid !== process.getuid() || (mode & 0o077) !== 0) ? undefined : folder;
}

/** Of the source, V8 checks only the length. Unlike mtime, ctime cannot be set by an installer. */
function cacheNameFor(bundle: string): string {
  const { ino, size, ctimeNs } = fs.statSync(bundle, { bigint: true });
  return `${[process.version, process.arch, ino, size, ctimeNs].join('-')}.cache`;
}

function deleteOldest(folder: string): void {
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
