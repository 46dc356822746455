import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { SERILOG_PROJECT, withOverride, withSink } from '../fixtures/sinks.js';
import { CLI, readReport, readText, runCli } from '../support/cli.js';
import { git, makeFolder, makeRepository, writeFiles } from '../support/folders.js';
import { testOnPosix } from '../support/platform.js';
import { built, service, templated } from '../support/samples.js';

const [OLD, NEW] = [service(built('Old')), service(templated('Old'))];
const BACKUPS = '.codex/skills/dev-structured-logs/backups';
const THREE = { 'A.cs': OLD, 'B.cs': OLD, 'C.cs': OLD };
const contents = (folder, names = Object.keys(THREE)) => names.map((name) => readText(folder, name));
const drafts = (folder) => fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.tmp'));

function applyWithFault(folder, FAULT, FAULT_PATH) {
  const nodeFlags = ['--import', new URL('../support/disk-fault.js', import.meta.url).href];
  return runCli(folder, ['--apply'], {
    nodeFlags,
    env: { FAULT, FAULT_PATH, FAULT_VICTIM: path.join(folder, 'B.cs') },
  });
}

test('backs up at the relative path, writes the reports too, and a second run changes nothing', () => {
  const folder = makeFolder({ 'src/A.cs': OLD, 'Fine.cs': NEW });

  expect(runCli(folder, ['--apply']).status).toBe(0);
  expect(contents(folder, ['src/A.cs', `${BACKUPS}/src/A.cs`])).toEqual([NEW, OLD]);
  expect(fs.existsSync(path.join(folder, BACKUPS, 'Fine.cs'))).toBe(false);
  expect(readReport(folder)).toHaveLength(1);

  expect(runCli(folder, ['--apply']).stdout).toContain('Nothing to apply');
  expect(readReport(folder)).toEqual([]);
});

test('never overwrites an earlier backup, nor scans one', () => {
  const folder = makeFolder();
  const versions = [OLD, service(built('Two')), service(built('Three'))];
  for (const version of versions) {
    writeFiles(folder, { 'A.cs': version });
    runCli(folder, ['--apply', '--backup-dir', 'saved']);
  }
  runCli(folder, ['--apply']);

  expect(contents(folder, ['saved/A.cs', 'saved/A.cs.1', 'saved/A.cs.2'])).toEqual(versions);
});

test.each([
  ['an SDK project', '<Project Sdk="Microsoft.NET.Sdk.Web" />', 'saved/here', 'A.cs.1'],
  ['an SDK project', '<Project Sdk="Microsoft.NET.Sdk.Web" />', BACKUPS, 'A.cs'],
  ['a wildcard', '<Project Sdk="Microsoft.NET.Sdk.Web"><Compile Include="**\\*.cs" /></Project>', BACKUPS, 'A.cs.1'],
])('%s compiles no backup (%#)', (_, project, backups, name) => {
  const folder = makeFolder({ 'A.cs': OLD, 'App.csproj': project });

  runCli(folder, ['--apply', '--backup-dir', backups]);

  expect(fs.readdirSync(path.join(folder, backups)).filter((each) => each.startsWith('A.cs'))).toEqual([name]);
  expect(readText(folder, backups, name)).toBe(OLD);
});

test('a file with CR line ends has lines, keeps its line ends, and gets a patch that git takes', () => {
  const withCr = (...statements) => service(...statements).replaceAll('\n', '\r');
  const before = withCr('logger.LogDebug($"{Next()}");', built('Old'));
  const folder = makeRepository({ 'A.cs': before });

  runCli(folder, ['--apply']);

  expect(readText(folder, 'A.cs')).toBe(
    withCr('var next = Next();', 'logger.LogDebug("{Next}", next);', templated('Old')),
  );
  expect(readReport(folder)[1]).toMatchObject({ line: 8, original: `        ${built('Old')}` });
  git(folder, 'apply', '--reverse', 'patch.diff');
  expect(readText(folder, 'A.cs')).toBe(before);
});

testOnPosix("keeps a file's mode, in the backup too", () => {
  const folder = makeFolder({ 'A.cs': OLD });
  fs.chmodSync(path.join(folder, 'A.cs'), 0o750);

  runCli(folder, ['--apply']);

  expect(readText(folder, 'A.cs')).toBe(NEW);
  expect(['A.cs', `${BACKUPS}/A.cs`].map((name) => fs.statSync(path.join(folder, name)).mode & 0o777)).toEqual([
    0o750, 0o750,
  ]);
});

test('a read-only file is named and left, and the rest are written', () => {
  const folder = makeFolder(THREE);
  fs.chmodSync(path.join(folder, 'B.cs'), 0o444);

  expect(runCli(folder, ['--apply'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/B\.cs\. It is read-only/),
  });
  expect(contents(folder)).toEqual([NEW, OLD, NEW]);
});

test('a file that changed since it was read is not written', () => {
  const folder = makeFolder(THREE);

  expect(applyWithFault(folder, 'edit', '(?<!backups)/\\.B\\.cs')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('changed after it was read'),
  });
  expect(contents(folder)).toEqual([NEW, 'edited meanwhile', NEW]);
});

test.each([
  ['a backup', 'backups/\\.C\\.cs', [OLD, OLD, OLD]],
  ['a source file', '(?<!backups)/\\.B\\.cs', [NEW, OLD, NEW]],
])('a disk that fills up during %s loses nothing', (_, where, expected) => {
  const folder = makeFolder(THREE);

  expect(applyWithFault(folder, 'full', where)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the disk is full'),
  });
  expect(contents(folder)).toEqual(expected);
  expect(drafts(folder)).toEqual([]);
});

testOnPosix('nor does a write that the system itself cuts short', () => {
  const large = OLD + '\n'.repeat(100_000);
  const folder = makeFolder({ 'A.cs': large });

  const run = spawnSync('sh', ['-c', 'ulimit -f 20; exec "$0" "$1" --apply', process.execPath, CLI], {
    cwd: folder,
    encoding: 'utf8',
  });

  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining('No file was changed') });
  expect(readText(folder, 'A.cs')).toBe(large);
});

test('a kill half-way leaves whole files and all backups, and the next run finishes', () => {
  const folder = makeFolder(THREE);

  expect(applyWithFault(folder, 'kill', '(?<!backups)/\\.B\\.cs').status).not.toBe(0);
  expect(contents(folder)).toEqual([NEW, OLD, OLD]);
  expect(contents(path.join(folder, BACKUPS))).toEqual([OLD, OLD, OLD]);

  runCli(folder, ['--undo']);
  expect(contents(folder)).toEqual([OLD, OLD, OLD]);

  runCli(folder, ['--apply']);
  expect(contents(folder)).toEqual([NEW, NEW, NEW]);
  expect(drafts(folder)).toEqual([]);
});

describe('a group in two files', () => {
  const PAIR = {
    'appsettings.Test.json': withOverride('"outputTemplate": "{Message}"'),
    'appsettings.json': withSink('"path": "app.log"'),
  };
  const FILES = { ...PAIR, 'App.csproj': SERILOG_PROJECT, 'other/appsettings.json': PAIR['appsettings.json'] };

  test.each([
    [
      'is read-only',
      (folder) => {
        fs.chmodSync(path.join(folder, 'appsettings.json'), 0o444);
        return runCli(folder, ['--apply']);
      },
    ],
    ['meets a full disk', (folder) => applyWithFault(folder, 'full', '(?<!backups|other)/\\.appsettings\\.json')],
  ])('changes neither when the second %s', (_, apply) => {
    const folder = makeFolder(FILES);

    expect(apply(folder)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Test\.json\. Its fix also needs a change in appsettings\.json/),
    });
    expect(contents(folder, Object.keys(PAIR))).toEqual(Object.values(PAIR));
    expect(readText(folder, 'other/appsettings.json')).toContain('app.json');
  });

  testOnPosix('is finished when Ctrl+C comes between its files, and the next file is left', () => {
    const folder = makeFolder(FILES);

    expect(applyWithFault(folder, 'interrupt', '(?<!backups|other)/\\.appsettings\\.json').status).toBe(130);
    for (const [name, before] of Object.entries(PAIR)) expect(readText(folder, name)).not.toBe(before);
    expect([readText(folder, 'other/appsettings.json'), drafts(folder)]).toEqual([PAIR['appsettings.json'], []]);
  });
});

describe('--commit-msg', () => {
  const COMMIT = ['--apply', '--commit-msg', '-m "Use templates"'];

  test('commits exactly the changed files, and leaves what was staged', () => {
    const folder = makeRepository({ 'src/[A].cs': OLD, 'src/A.cs': NEW, 'notes.md': '' });
    writeFiles(folder, { 'notes.md': 'staged', 'src/A.cs': `${NEW}// unstaged\n` });
    git(folder, 'add', 'notes.md');

    expect(runCli(folder, [...COMMIT, '--path', 'src']).status).toBe(0);
    expect(git(folder, 'show', '--format=%s', '--name-only')).toBe('-m "Use templates"\n\nsrc/[A].cs');
    expect(git(folder, 'status', '--short').split('\n')).toEqual([
      'M  notes.md',
      ' M src/A.cs',
      '?? src/patch.diff',
      '?? src/preview-report.json',
    ]);
  });

  test('makes no empty commit', () => {
    const folder = makeRepository({ 'A.cs': NEW });

    expect(runCli(folder, COMMIT).status).toBe(0);
    expect(git(folder, 'rev-list', '--count', 'HEAD')).toBe('1');
  });

  test.each([
    [
      'a file that hides its changes',
      (folder) => git(folder, 'update-index', '--assume-unchanged', 'B.cs'),
      /B\.cs may also hold/,
    ],
    [
      'uncommitted work in a changed file',
      (folder) => writeFiles(folder, { 'A.cs': OLD }),
      /A\.cs may also hold uncommitted work/,
    ],
    [
      'a hook that refuses',
      (folder) =>
        fs.writeFileSync(path.join(folder, '.git/hooks/pre-commit'), '#!/bin/sh\necho Not today >&2\nexit 1\n', {
          mode: 0o755,
        }),
      /Not today/,
    ],
  ])('with %s it says so and leaves the fixes in place', (_, arrange, message) => {
    const folder = makeRepository({ 'A.cs': NEW, 'B.cs': OLD });
    arrange(folder);

    expect(runCli(folder, COMMIT)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect(contents(folder, ['A.cs', 'B.cs'])).toEqual([NEW, NEW]);
    expect(git(folder, 'rev-list', '--count', 'HEAD')).toBe('1');
  });

  test('outside a repository it does the same', () => {
    const folder = makeFolder({ 'A.cs': OLD });

    expect(runCli(folder, COMMIT)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/left in place.*not a git repository/),
    });
    expect(readText(folder, 'A.cs')).toBe(NEW);
  });
});
