import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { denseFile, generatedFiles, writeFiles } from './generate.js';
import { compare, printTable } from './measure.js';
import { astGrep, buildAt, nativeParser, THIS_BUILD } from './tools.js';

const GENERATED_FILES = 9000;

function wholeNumber(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1 up.');
  return Number(text);
}

const command = new Command('npm run bench --')
  .argument('[folders...]', 'the folders to scan (default: a generated repository)')
  .option('--runs <count>', 'how often to run each tool', wholeNumber, 5)
  .option('--node <program>', 'the Node to run them with', process.execPath)
  .option('--peer <revision>', 'also run the dist/ that this revision has committed')
  .addOption(
    new Option('--without <tools...>', 'leave these out').choices(['ast-grep', 'tree-sitter', 'dotnet']).default([]),
  )
  .option('--start', 'measure an empty folder and a commit hook against a bare Node')
  .option('--scale', 'measure ten times the files, and ten times the calls')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();
const { runs, node, peer, without, start, scale } = command.opts();
const folders = command.args;
const missing = folders.find((folder) => !fs.existsSync(folder));
if (missing !== undefined) command.error(`${missing} does not exist.`);
const nodeVersion = spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout?.trim();
if (!nodeVersion) command.error(`${node} cannot be run. Give --node the path of a Node program.`);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'structured-logs-bench-'));
const emptyFolder = fs.mkdtempSync(path.join(scratch, 'empty-'));
const builds = [THIS_BUILD];

/** With no upkeep in the background, which would run beside the tools. */
function git(folder, ...words) {
  const settings = ['user.name=Bench', 'user.email=bench@example.com', 'commit.gpgSign=false', 'gc.auto=0'];
  execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...words], { cwd: folder });
}

function repositoryOf(name, files) {
  const folder = path.join(scratch, name);
  writeFiles(folder, { ...files, '.gitignore': 'bin/\nobj/\n' });
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  return folder;
}

const dryRun = ({ name, cli }, folder) => ({
  name,
  command: [node, cli, '--path', folder, '--output-dir', path.join(scratch, 'reports')],
});
const ours = (name, folder) => ({ ...dryRun(THIS_BUILD, folder), name });

const catalog = (folder) => ({
  name: `${THIS_BUILD.name}, --catalog`,
  command: [node, THIS_BUILD.cli, '--path', folder, '--catalog', path.join(scratch, 'catalog.json')],
});

const toolsFor = (folder) => [
  ...builds.map((build) => dryRun(build, folder)),
  catalog(folder),
  ...(without.includes('ast-grep') ? [] : [astGrep(folder)]),
  ...(without.includes('tree-sitter') ? [] : nativeParser(folder, { node, runs, emptyFolder })),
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
  if (without.includes('dotnet') || spawnSync('dotnet', ['--version']).status !== 0) return [];
  const build = ['dotnet', 'build', path.join(folder, 'Shop.slnx'), '--no-incremental', '--verbosity', 'quiet'];
  const rows = compare([{ name: 'dotnet build with CA2254', command: build }], 1);
  spawnSync('dotnet', ['build-server', 'shutdown']);
  // The compiler runs in a server process, which is not counted.
  return rows.map((row) => ({ ...row, cpuSeconds: NaN, megabytes: NaN }));
}

/** What is staged for each hook: a file, and a text in it with its replacement. */
const COMMITS = {
  'no log call in the file': ['Part0/Feature0/Handler1.cs', 'days += Next();', 'days -= Next();'],
  'a new interpolated message': ['Part0/Feature0/Handler0.cs', '"Order {order.Id} has', '"Order {order.Id} holds'],
};

function benchStart() {
  const files = generatedFiles(GENERATED_FILES);
  const hooks = Object.entries(COMMITS).map(([name, [file, before, after]], index) => {
    const folder = repositoryOf(`hook-${index}`, files);
    git(folder, 'commit', '--quiet', '--no-verify', '--message=Start');
    writeFiles(folder, { [file]: files[file].replace(before, after) });
    git(folder, 'add', file);
    return { name: `--staged, ${name}`, command: [node, THIS_BUILD.cli, '--path', folder, '--staged'] };
  });
  const tools = [
    { name: 'node -e 0', command: [node, '-e', '0'] },
    ...builds.map((build) => ({ ...dryRun(build, emptyFolder), name: `An empty folder, ${build.name}` })),
    ...hooks,
  ];
  printTable(`An empty folder, and one staged file of ${GENERATED_FILES}`, compare(tools, runs));
}

function benchScale() {
  const [few, many] = [GENERATED_FILES, 10 * GENERATED_FILES].map((count) =>
    repositoryOf(`files-${count}`, generatedFiles(count)),
  );
  const byFiles = [ours(`${GENERATED_FILES} files`, few), ours('Ten times as many', many)];
  printTable('By the number of files', compare(byFiles, runs));
  const byCalls = [1000, 10_000].map((count) =>
    ours(`${count} calls`, repositoryOf(`calls-${count}`, denseFile(count))),
  );
  printTable('By the number of calls in one method', compare(byCalls, runs));
}

try {
  if (peer !== undefined) builds.push(buildAt(peer, path.join(scratch, 'peer')));
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${nodeVersion}, medians of ${runs} runs`,
  );
  for (const folder of folders) printTable(path.basename(path.resolve(folder)), compare(toolsFor(folder), runs));
  if (start) benchStart();
  if (scale) benchScale();
  if (folders.length === 0 && !start && !scale) benchGenerated();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
