// The programs that the benchmark compares. None is looked for until it is about to run.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { unpackBuild } from '../scripts/committed-build.js';

const own = (file) => fileURLToPath(new URL(file, import.meta.url));

export const THIS_BUILD = { name: 'structured-logs', cli: own('../dist/cli.js') };

export function buildAt(revision, folder) {
  unpackBuild(own('..'), revision, folder);
  return { name: `structured-logs at ${revision}`, cli: path.join(folder, 'dist/cli.js') };
}

/** The native program itself, as its launcher would add the start of Node to its time. */
export function astGrep(folder) {
  const packages = own('../node_modules/@ast-grep');
  const native = fs.readdirSync(packages).find((name) => name.startsWith('cli-') && !name.endsWith('musl'));
  const program = path.join(packages, native, process.platform === 'win32' ? 'ast-grep.exe' : 'ast-grep');
  return {
    name: 'ast-grep, only finding',
    command: [program, 'scan', '--rule', own('find-calls.yml'), '--json=stream', folder],
  };
}

let hasNativeParser;

/** A list, which is empty where the parser does not load. */
export function nativeParser(folder, { node, runs, emptyFolder }) {
  if (hasNativeParser === undefined) {
    hasNativeParser = spawnSync(node, [own('parse-all.js'), emptyFolder]).status === 0;
    const remedy = 'To compile it: npm rebuild tree-sitter --ignore-scripts=false';
    if (!hasNativeParser) console.error(`Native tree-sitter does not load here, and is left out. ${remedy}`);
  }
  const command = [node, own('parse-all.js'), folder];
  return hasNativeParser ? [{ name: 'native tree-sitter, only parsing', runs: Math.min(runs, 3), command }] : [];
}
