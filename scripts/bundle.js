// Builds dist/: the bundles, the WebAssembly files that they load, and the licences of what they hold.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { build } from 'esbuild';

const WASM_FILES = [
  'node_modules/web-tree-sitter/web-tree-sitter.wasm',
  'node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm',
];

/** CommonJS, which starts sooner than an ES module, and which V8 can compile from a cache in every version of Node. */
function bundle(name, options) {
  return build({
    outfile: join('dist', name),
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    alias: {
      // Its default build requires its parts in a way that no bundler can follow.
      'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
      // Its ES module declares a `require` of its own, which would hide that of the bundle.
      'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs',
    },
    // CommonJS has no import.meta, and is not strict unless its first statement says so.
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
    // An import() of one of Node's own modules would start the loader of ES modules.
    supported: { 'dynamic-import': false },
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
    ...options,
  });
}

/** Each part of the CLI has its own copy of a module that both use, but `instanceof` needs the same error classes. */
const sharedErrors = {
  name: 'shared-errors',
  setup({ onResolve }) {
    onResolve({ filter: /^\.[./]*(?:core\/)?errors\.js$/ }, ({ path, resolveDir }) =>
      relative('src/core/errors.js', join(resolveDir, path)) === ''
        ? { path: './cli-errors.js', external: true }
        : null,
    );
  },
};

/** esbuild copies all the exports of one of Node's modules for each file that imports it. This has it copy them once. */
const sharedBuiltins = {
  name: 'shared-builtins',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:(?:fs|path)$/ }, ({ path, kind, namespace }) =>
      kind === 'import-statement' && namespace === 'file' ? { path, namespace: 'builtin' } : null,
    );
    onLoad({ filter: /^/, namespace: 'builtin' }, ({ path }) => ({
      contents: `export * from '${path}'; export default require('${path}');`,
    }));
  },
};

/** For the launcher. esbuild escapes strings and names, but not regular expressions and comments. */
const asciiOnly = {
  name: 'ascii-only',
  setup({ onEnd, initialOptions: { outfile } }) {
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    onEnd(({ errors }) => {
      if (errors.length === 0) writeFileSync(outfile, readFileSync(outfile, 'utf8').replace(/[^\0-\x7f]/g, escaped));
    });
  },
};

const CLI_PLUGINS = [sharedErrors, sharedBuiltins, asciiOnly];

/** Leaves out the modules that are imported with import(), and adds their names to a set. */
const deferredTo = (names) => ({
  name: 'deferred',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^/ }, ({ kind, path, resolveDir, namespace }) => {
      if (namespace === 'deferred') return { path, external: true };
      if (kind !== 'dynamic-import') return null;
      const name = path.startsWith('.') ? `./${relative('.', join(resolveDir, path)).replaceAll('\\', '/')}` : path;
      names.add(name);
      return { path: name, namespace: 'deferred' };
    });
    onLoad({ filter: /^/, namespace: 'deferred' }, ({ path }) => ({
      contents: `module.exports = require('./cli-engine.js')['${path}']();`,
    }));
  },
});

/**
 * Merely parsing the engine takes as long as Node's start, so a run with nothing to scan needs only cli-start.js. The
 * rest is in cli-engine.js, whose modules run when they are first imported.
 */
async function bundleCli() {
  const deferred = new Set();
  const start = await bundle('cli-start.js', {
    entryPoints: ['src/cli.ts'],
    plugins: [deferredTo(deferred), ...CLI_PLUGINS],
  });
  const loaders = [...deferred].sort().map((name) => `exports['${name}'] = () => require('${name}');`);
  const parseCount = `exports.parseCount = () => require('./src/csharp/syntax/parser.ts').CSharpParser.shared.parseCount;`;
  return [
    await bundle('cli.js', { entryPoints: ['src/command/launcher.ts'], plugins: CLI_PLUGINS }),
    start,
    await bundle('cli-engine.js', {
      stdin: { contents: [...loaders, parseCount].join('\n'), resolveDir: '.' },
      plugins: CLI_PLUGINS,
    }),
    await bundle('cli-prescan.js', { entryPoints: ['src/csharp/declarations/prescan-thread.ts'] }),
    await bundle('cli-errors.js', { entryPoints: ['src/core/errors.ts'] }),
  ];
}

function licenceNotice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder)
    .sort()
    .find((entry) => /^(licen[cs]e|copying)/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim() : '';
  return `${name} ${version} (${license ?? 'no licence stated'})\n\n${text}\n`;
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');

const builds = (await Promise.all([bundle('index.js', { entryPoints: ['src/action.ts'] }), bundleCli()])).flat();

writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
for (const file of WASM_FILES) copyFileSync(file, join('dist', basename(file)));
copyFileSync('src/csharp/semantics/reference/types.bin', 'dist/types.bin');

const bundledFiles = [
  ...builds.flatMap(({ metafile }) => Object.values(metafile.outputs)).flatMap(({ inputs }) => Object.keys(inputs)),
  ...WASM_FILES,
];
const packageFolders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
const notices = new Set([...packageFolders].map(licenceNotice).sort());
writeFileSync('dist/licenses.txt', [...notices].join(`\n${'-'.repeat(80)}\n\n`));
