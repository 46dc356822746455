// Builds dist/: the bundles, the WebAssembly files that they load, and the licences of what they hold.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const WASM_FILES = [
  'node_modules/web-tree-sitter/web-tree-sitter.wasm',
  'node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm',
];

// CommonJS dependencies call require(), which an ES module does not have.
const REQUIRE_BANNER =
  "import { createRequire as createBundleRequire } from 'node:module';\n" +
  'const require = createBundleRequire(import.meta.url);';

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

const SHARED = {
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // The default build of jsonc-parser requires its parts in a way that no bundler can follow.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  banner: { js: REQUIRE_BANNER },
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
};

const builds = await Promise.all([
  build({
    ...SHARED,
    entryPoints: { index: 'src/action.ts' },
  }),
  // In parts, so that a run reads only the code that it needs.
  build({
    ...SHARED,
    entryPoints: ['src/cli.ts'],
    splitting: true,
    chunkNames: 'cli-[name]-[hash]',
  }),
]);

for (const file of WASM_FILES) copyFileSync(file, join('dist', basename(file)));
copyFileSync('src/csharp/semantics/reference/types.bin', 'dist/types.bin');

const bundledFiles = [
  ...builds.flatMap(({ metafile }) => Object.values(metafile.outputs)).flatMap(({ inputs }) => Object.keys(inputs)),
  ...WASM_FILES,
];
const packageFolders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
const notices = new Set([...packageFolders].map(licenceNotice).sort());
writeFileSync('dist/licenses.txt', [...notices].join(`\n${'-'.repeat(80)}\n\n`));
