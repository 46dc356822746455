#!/usr/bin/env node
// The entry of the bundled CLI. It is the only part that Node compiles from source in every run, so it is kept small.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { CodeCache } from './code-cache.js';

// Node 20 optimises much code that a short run has no time to profit from. Later versions lack this flag.
if (process.versions.node.startsWith('20.'))
  process.getBuiltinModule('node:v8').setFlagsFromString('--interrupt-budget=1500000');

// The larger cache of a whole scan would only slow a hook down.
const kind = process.argv.includes('--staged') ? 'hook' : 'scan';
const cache = new CodeCache(path.dirname(fileURLToPath(import.meta.url)), kind);
process.once('exit', () => {
  cache.save();
});
cache.require('./cli-start.js');
