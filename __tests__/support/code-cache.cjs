// Loaded with --require. Unlike the CLI, the Action keeps no code cache, as a runner starts it only once. The tests
// start it hundreds of times, so this gives it one. Node 20 has no NODE_COMPILE_CACHE.
/* eslint-disable @typescript-eslint/no-require-imports */
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const { Script } = require('node:vm');

const loadAsUsual = Module._extensions['.js'];

Module._extensions['.js'] = (module, file) => {
  if (!file.endsWith(path.join('dist', 'index.js'))) return loadAsUsual(module, file);
  const cache = path.join(process.env.CODE_CACHE, path.basename(file));
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  const code = Module.wrap(fs.readFileSync(file, 'utf8'));
  const script = new Script(code, { filename: file, cachedData });
  if (!cachedData) {
    process.once('exit', () => {
      // Another run may be reading it.
      fs.writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
      fs.renameSync(`${cache}.${process.pid}`, cache);
    });
  }
  script.runInThisContext()(module.exports, Module.createRequire(file), module, file, path.dirname(file));
};
