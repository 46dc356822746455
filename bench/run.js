// npm run bench -- [FOLDER...] [--runs N] [--scale]
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { denseFile, generatedFiles, writeFiles } from './generate.js';
import { compare, printTable } from './measure.js';

const GENERATED_FILES = 9000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, scale: { type: 'boolean', default: false } },
});
const runs = Number(values.runs);
const missing = positionals.find((folder) => !fs.existsSync(folder));
if (!Number.isInteger(runs) || runs < 1 || missing !== undefined) {
  console.error(missing === undefined ? '--runs must be a whole number from 1 up.' : `${missing} does not exist.`);
  process.exit(2);
}

const own = (file) => fileURLToPath(new URL(file, import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'structured-logs-bench-'));

function repositoryOf(name, files) {
  const folder = path.join(scratch, name);
  writeFiles(folder, { ...files, '.gitignore': 'bin/\nobj/\n' });
  for (const words of [
    ['init', '--quiet'],
    ['add', '--all'],
  ])
    execFileSync('git', words, { cwd: folder });
  return folder;
}

/** The native program itself, as its launcher would add the start of Node to its time. */
function astGrep() {
  const packages = own('../node_modules/@ast-grep');
  const native = fs.readdirSync(packages).find((name) => name.startsWith('cli-') && !name.endsWith('musl'));
  return path.join(packages, native, process.platform === 'win32' ? 'ast-grep.exe' : 'ast-grep');
}

const ours = (name, folder, env) => ({
  name,
  env,
  command: [process.execPath, own('../dist/cli.js'), '--path', folder, '--output-dir', path.join(scratch, 'reports')],
});

const nativeParser = (folder) => ({
  name: 'native tree-sitter, only parsing',
  runs: Math.min(runs, 3),
  command: [process.execPath, own('parse-all.js'), folder],
});

const hasNativeParser = spawnSync(process.execPath, [own('parse-all.js'), scratch]).status === 0;
if (!hasNativeParser) {
  console.error(
    'Native tree-sitter does not load here, and is left out. To compile it: npm rebuild tree-sitter --ignore-scripts=false',
  );
}

const toolsFor = (folder) => [
  ours('structured-logs', folder),
  {
    name: 'ast-grep, only finding',
    command: [astGrep(), 'scan', '--rule', own('find-calls.yml'), '--json=stream', folder],
  },
  ...(hasNativeParser ? [nativeParser(folder)] : []),
];

function benchGenerated() {
  const folder = repositoryOf('generated', generatedFiles(GENERATED_FILES));
  printTable(`A generated repository of ${GENERATED_FILES} files`, [
    ...compare(toolsFor(folder), runs),
    ...buildWithAnalyzer(folder),
  ]);
}

/** Last, as it leaves build output in the folder. */
function buildWithAnalyzer(folder) {
  if (spawnSync('dotnet', ['--version']).status !== 0) return [];
  const command = ['dotnet', 'build', path.join(folder, 'Shop.slnx'), '--no-incremental', '--verbosity', 'quiet'];
  const rows = compare([{ name: 'dotnet build with CA2254', command }], 1);
  spawnSync('dotnet', ['build-server', 'shutdown']);
  // The compiler runs in a server process, whose memory is not counted.
  return rows.map((row) => ({ ...row, megabytes: NaN }));
}

function benchScale() {
  const [few, many] = [GENERATED_FILES, 10 * GENERATED_FILES].map((count) =>
    repositoryOf(`files-${count}`, generatedFiles(count)),
  );
  const oneThread = { STRUCTURED_LOGS_THREADS: '1' };
  const byFiles = [
    ours(`${GENERATED_FILES} files`, few),
    ours('Ten times as many', many),
    ours('The same, on one thread', many, oneThread),
  ];
  printTable('By the number of files', compare(byFiles, runs));
  const byCalls = [1000, 10_000].map((count) =>
    ours(`${count} calls`, repositoryOf(`calls-${count}`, denseFile(count))),
  );
  printTable('By the number of calls in one method', compare(byCalls, runs));
}

try {
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}, medians of ${runs} runs`,
  );
  for (const folder of positionals) printTable(path.basename(path.resolve(folder)), compare(toolsFor(folder), runs));
  if (values.scale) benchScale();
  else if (positionals.length === 0) benchGenerated();
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
