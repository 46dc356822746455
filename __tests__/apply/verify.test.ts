import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { SERILOG_PROJECT, withOverride, withSink } from '../fixtures/sinks.js';
import { CLI, readReport, readText, runCli } from '../support/cli.js';
import { git, makeFolder, makeRepository } from '../support/folders.js';
import { testOnPosix } from '../support/platform.js';
import { built, service, templated } from '../support/samples.js';

/** A command that runs a script with `has(file, text)`, `fail(output)` and `run`, the number of this run. */
function check(script) {
  const folder = makeFolder({
    runs: '',
    'check.cjs': `
      const fs = require('fs'), path = require('path');
      fs.appendFileSync(path.join(__dirname, 'runs'), '.');
      const run = fs.statSync(path.join(__dirname, 'runs')).size;
      const has = (file, text) => fs.readFileSync(file, 'utf8').includes(text);
      const fail = (output = '') => { console.log(output); process.exitCode = 1; };
      ${script}`,
  });
  return {
    words: ['--apply', '--verify', `"${process.execPath}" "${path.join(folder, 'check.cjs')}"`],
    runs: () => readText(folder, 'runs').length,
  };
}

const NAMES = ['Alpha', 'Beta', 'Gamma', 'Delta', 'Epsilon', 'Zeta', 'Eta', 'Theta'];
const FILES = Object.fromEntries(NAMES.map((name) => [`${name}.cs`, service(built(name))]));
const unchanged = (folder) => NAMES.filter((name) => readText(folder, `${name}.cs`) === FILES[`${name}.cs`]);
const takenBack = (folder) =>
  readReport(folder).flatMap((entry) => (entry.taken_back ? [[entry.file, entry.taken_back, entry.in_patch]] : []));

test('when the command passes, it runs twice and every fix stays', () => {
  const [folder, { words, runs }] = [makeFolder(FILES), check('')];

  expect(runCli(folder, words)).toMatchObject({ status: 0, stdout: expect.stringContaining('passed with 8 fixes') });
  expect([runs(), unchanged(folder), takenBack(folder)]).toEqual([2, [], []]);
});

test.each([
  ['fails already', () => check('fail("Broken before")').words, /already fails.*\n.*\| Broken before/],
  ['does not exist', () => ['--apply', '--verify', 'no-such-program'], /already fails[^]*no-such-program/],
])('when the command %s, nothing changes', (_, words, said) => {
  const folder = makeFolder(FILES);

  expect(runCli(folder, words())).toMatchObject({ status: 1, stderr: expect.stringMatching(said) });
  expect(unchanged(folder)).toEqual(NAMES);
  expect(fs.existsSync(path.join(folder, '.codex'))).toBe(false);
});

test.each([
  ['an absolute path', 'path.resolve("src/My Orders.cs") + "(9,9): error X1: Bad [/a/App.csproj]"', ['One', 'Three']],
  ['a path from a project', '"2>My Orders.cs(9,9,9,20): error X1: Bad"', ['One', 'Three']],
  ['backslashes', '"src\\\\my orders.cs:9:9: error: Bad"', ['One', 'Three']],
  ['a line with no fix', '"src/My Orders.cs(1,1): error X1: Bad"', []],
])('an error with %s takes back the fixes there in one run', (_, error, kept) => {
  // The first fix adds a line, so the error's line is not that of the finding.
  const first = 'logger.LogInformation($"One {Next()}");';
  const folder = makeFolder({ ...FILES, 'src/My Orders.cs': service(first, built('Two'), built('Three')) });
  const { words, runs } = check(`
    console.log('Alpha.cs(7,9): warning W' + 'x'.repeat(run) + ': not an error: really');
    if (has('src/My Orders.cs', 'Two {Id}')) fail(${error});`);

  expect(runCli(folder, words).status).toBe(0);
  expect(readText(folder, 'src/My Orders.cs').match(/(?<=\(")\w+/g) ?? []).toEqual(kept);
  expect([runs(), unchanged(folder)]).toEqual([3, []]);
  expect(takenBack(folder)[0]).toEqual(['src/My Orders.cs', expect.stringMatching(/^[^/].*: Bad$/), false]);
});

test('with no file named it bisects, and the patch is what was kept', () => {
  const folder = makeRepository(FILES);
  const { words } = check(`if (has('Beta.cs', '{Id}') || has('Theta.cs', '{Id}')) fail('1 test failed');`);

  expect(runCli(folder, words)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('- Beta.cs:7: 1 test failed'),
  });
  expect(unchanged(folder)).toEqual(['Beta', 'Theta']);
  expect(takenBack(folder).map(([file]) => file)).toEqual(['Beta.cs', 'Theta.cs']);
  git(folder, 'apply', '--reverse', 'patch.diff');
  expect(unchanged(folder)).toEqual(NAMES);
});

test('of two fixes that fail only together, one stays', () => {
  const folder = makeFolder(FILES);

  runCli(folder, check(`if (has('Beta.cs', '{Id}') && has('Theta.cs', '{Id}')) fail();`).words);

  expect(takenBack(folder)).toEqual([['Theta.cs', 'The command exited with 1.', false]]);
});

test("a test's name shortens the search, and a file that it merely mentions keeps its fix", () => {
  const folder = makeFolder(FILES);
  const { words, runs } = check(
    `if (has('Gamma.cs', '{Id}')) fail('Failed GammaTests\\n at Run() in Delta.cs:line 7');`,
  );

  runCli(folder, words);

  expect([unchanged(folder), runs()]).toEqual([['Gamma'], 4]);
});

test('a group is taken back whole', () => {
  const pair = {
    'appsettings.Test.json': withOverride('"outputTemplate": "{Message}"'),
    'appsettings.json': withSink('"path": "app.log"'),
  };
  const folder = makeFolder({ ...FILES, ...pair, 'App.csproj': SERILOG_PROJECT });

  runCli(folder, check(`if (has('appsettings.json', 'app.json')) fail('appsettings.json: error: No');`).words);

  expect(Object.keys(pair).map((name) => readText(folder, name))).toEqual(Object.values(pair));
  expect([unchanged(folder), takenBack(folder).map(([file]) => file)]).toEqual([[], Object.keys(pair)]);
});

test('when the runs are used up, only what passed stays', () => {
  const folder = makeFolder(FILES);
  const { words, runs } = check(`if (has('Zeta.cs', '{Id}')) fail();`);

  expect(runCli(folder, [...words, '--verify-runs', '3'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Left out 4 fixes'),
  });
  expect([runs(), unchanged(folder)]).toEqual([3, ['Gamma', 'Zeta', 'Eta', 'Theta']]);
});

test('--commit-msg commits only what passed, and --undo restores it', () => {
  const folder = makeRepository({ 'A.cs': service(built('One'), built('Two')), 'B.cs': service(built('Two')) });
  const { words } = check(`if (has('A.cs', 'Two {Id}') || has('B.cs', '{Id}')) fail();`);

  expect(runCli(folder, [...words, '--no-reports', '--commit-msg', 'Templates']).status).toBe(0);
  expect(git(folder, 'show', '--format=', '--name-only')).toBe('A.cs');
  expect(git(folder, 'show', 'HEAD:A.cs')).toBe(service(templated('One'), built('Two')).trim());
  expect(git(folder, 'status', '--short')).toBe('');

  expect(runCli(folder, ['--undo']).status).toBe(0);
  expect(git(folder, 'diff', 'HEAD~')).toBe('');
});

test('a file that is edited during a run is not overwritten, and nothing is committed', () => {
  const folder = makeRepository(FILES);
  const { words } = check(`if (run === 2) fs.writeFileSync('Beta.cs', 'edited meanwhile');`);

  expect(runCli(folder, [...words, '--commit-msg', 'Templates'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Fixes that have not passed may remain in Beta.cs. Something else changed it'),
  });
  expect(readText(folder, 'Beta.cs')).toBe('edited meanwhile');
  expect([unchanged(folder).length, git(folder, 'rev-list', '--count', 'HEAD')]).toEqual([7, '1']);
});

testOnPosix.each([
  [1, NAMES],
  [2, NAMES],
  [4, ['Gamma', 'Zeta', 'Eta', 'Theta']],
])('Ctrl+C in run %i ends the command, and leaves the last tree that passed', async (when, expected) => {
  const folder = makeRepository(FILES);
  const { words } = check(`
    if (run === ${when}) { fs.writeFileSync('pid', String(process.pid)); setTimeout(() => fs.writeFileSync('late', ''), 60_000); }
    if (has('Zeta.cs', '{Id}')) fail();`);
  const cli = spawn(process.execPath, [CLI, ...words, '--commit-msg', 'Templates'], { cwd: folder, stdio: 'ignore' });
  while (!fs.existsSync(path.join(folder, 'pid'))) await new Promise((resolve) => setTimeout(resolve, 20));

  cli.kill('SIGINT');

  expect(await once(cli, 'exit')).toEqual([130, null]);
  expect(unchanged(folder)).toEqual(expected);
  expect([fs.existsSync(path.join(folder, 'late')), git(folder, 'rev-list', '--count', 'HEAD')]).toEqual([false, '1']);
});

test.each([
  [['--verify', 'x'], /Add --apply/],
  [['--apply', '--verify', ' '], /is empty/],
  [['--apply', '--verify-runs', '5'], /Add --verify/],
  [['--apply', '--verify', 'x', '--verify-runs', '1'], /2 or more/],
])('%j is wrong usage', (words, said) => {
  expect(runCli(makeFolder(FILES), words)).toMatchObject({ status: 2, stderr: expect.stringMatching(said) });
});

test('the settings file cannot name a command', () => {
  expect(runCli(makeFolder({ ...FILES, '.structured-logs.json': '{ "verify": "x" }' }), ['--apply']).status).toBe(2);
});
