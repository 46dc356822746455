import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { Script } from 'node:vm';
import { remember } from '../core/memo.js';
import { writeAtomically } from '../workspace/files/atomic-write.js';

/** One is made for each bundle, kind of run, installation and version of Node. The oldest are deleted. */
const MAX_CACHES = 12;
/** A cache file ends with the number of pieces of C# that the run which made it parsed. */
const COUNT_BYTES = 4;

interface Bundle {
  parseCount?: () => number;
}

type BundleBody = (exports: Bundle, require: (name: string) => unknown, filename: string, folder: string) => void;

/**
 * Runs the CommonJS bundles of a folder with the code that V8 compiled for them in an earlier run. Any failure to read
 * or write that code only makes a run slower.
 */
export class CodeCache {
  private readonly cacheFolder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : quietly(privateFolder);
  private readonly bundles = new Map<string, Bundle>();
  private readonly scripts: { script: Script; cache: string; cachedCount: number }[] = [];

  /** @param kind Runs of one kind share their caches. */
  constructor(
    private readonly folder: string,
    private readonly kind: string,
  ) {}

  /** Gives a bundle's exports. */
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

  /** V8 saves the functions that have run, and which of them were busy, so a much longer run makes a better cache. */
  save(): void {
    const count = Math.max(...[...this.bundles.values()].map(({ parseCount }) => parseCount?.() ?? 0));
    const ending = Buffer.alloc(COUNT_BYTES);
    ending.writeUInt32LE(count);
    for (const { script, cache } of this.scripts.filter(({ cachedCount }) => count > 2 * cachedCount)) {
      quietly(() => {
        writeAtomically(cache, Buffer.concat([script.createCachedData(), ending]));
        deleteOldest(path.dirname(cache));
      });
    }
  }

  private compile(file: string): Script {
    const source = asFunction(fs.readFileSync(file));
    if (this.cacheFolder === undefined) return new Script(source, { filename: file });
    const cache = path.join(this.cacheFolder, `${this.kind}-${identityOf(file)}.cache`);
    const saved = quietly(() => fs.readFileSync(cache));
    const script = new Script(source, { filename: file, cachedData: saved?.subarray(0, -COUNT_BYTES) });
    const isTaken = saved && script.cachedDataRejected === false;
    this.scripts.push({ script, cache, cachedCount: isTaken ? saved.readUInt32LE(saved.length - COUNT_BYTES) : 0 });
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
function identityOf(bundle: string): string {
  const { ino, size, ctimeNs } = fs.statSync(bundle, { bigint: true });
  return [process.version, process.arch, ino, size, ctimeNs].join('-');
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
