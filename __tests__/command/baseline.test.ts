import fs from 'node:fs';
import path from 'node:path';
import { readText, runCli } from '../support/cli.js';
import { git, makeFolder, makeRepository, writeFiles } from '../support/folders.js';
import { commit, placesFound, stage } from '../support/hooks.js';
import { built, filler, service, templated, WEB_PROJECT } from '../support/samples.js';

const BASELINE = '.structured-logs-baseline.json';
const [ONE, TWO, NEW] = ['One', 'Two', 'New'].map(built);
const recordedIn = (folder) => JSON.parse(readText(folder, BASELINE)).files;

function withBaseline(files = { 'src/A.cs': service(TWO, ONE), 'src/B.cs': service(ONE) }) {
  const folder = makeRepository(files);
  runCli(folder, ['--update-baseline']);
  commit(folder, { [BASELINE]: readText(folder, BASELINE) });
  return folder;
}

test('records the rule and the code, sorted, and writes nothing else', () => {
  const folder = withBaseline();
  const entry = (word) => expect.stringMatching(new RegExp(`^message-template: .*"${word} \\{id\\}"`));

  expect(JSON.parse(readText(folder, BASELINE))).toEqual({
    version: 1,
    files: { 'src/A.cs': [entry('One'), entry('Two')], 'src/B.cs': [entry('One')] },
  });
  expect(git(folder, 'status', '--short')).toBe('');
  expect(runCli(folder, ['--check'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No new findings.*\nLeft out 3 findings .* --no-baseline/),
  });
  expect(runCli(folder, ['--explain', 'src/B.cs:7']).stdout).toContain('the baseline records it');
});

test('a call stays recorded when it moves, is reformatted or its file is renamed, also for a run in a subfolder', () => {
  const folder = withBaseline();
  writeFiles(folder, { 'src/A.cs': service(...filler(3), ONE.replace('(', '(\n  '), NEW, TWO) });
  fs.renameSync(path.join(folder, 'src/B.cs'), path.join(folder, 'src/C.cs'));

  expect(placesFound(folder, [])).toEqual(['src/A.cs:12']);
  expect(placesFound(path.join(folder, 'src'), [])).toEqual(['A.cs:12']);
});

test('a copy of a recorded call is new, and the hook points at the copy', () => {
  const folder = withBaseline();
  stage(folder, { 'src/A.cs': service(ONE, 'Step(1);', TWO, ONE), 'src/D.cs': service(TWO) });

  expect(placesFound(folder, ['--staged'])).toEqual(['src/A.cs:7', 'src/D.cs:7']);
});

test('the hook finds a copy also for logger-message, which reads only the changed lines', () => {
  const call = templated('One');
  const folder = withBaseline({
    '.structured-logs.json': '{ "enable": ["logger-message"] }',
    'App.csproj': WEB_PROJECT,
    'A.cs': service(call, 'Step(1);'),
  });

  stage(folder, { 'A.cs': service(call.replace('(', '(\n'), 'Step(1);') });
  expect(placesFound(folder, ['--staged'])).toEqual([]);
  stage(folder, { 'A.cs': service(call, 'Step(1);', call) });
  expect(placesFound(folder, ['--staged'])).toEqual(['A.cs:9']);
});

test('a long call is new when its end changes, and not when it is reformatted', () => {
  const call = (end) => `logger.LogDebug($"${'Long '.repeat(50)}{id}"${end});`;
  const folder = withBaseline({ 'A.cs': service(call('')) });

  writeFiles(folder, { 'A.cs': service(call('\n')) });
  expect(placesFound(folder, [])).toEqual([]);
  writeFiles(folder, { 'A.cs': service(call(' + id')) });
  expect(placesFound(folder, [])).toEqual(['A.cs:7']);
});

test('--apply fixes only what is new, and with --no-baseline all', () => {
  const folder = withBaseline();
  writeFiles(folder, { 'src/B.cs': service(ONE, NEW) });

  runCli(folder, ['--apply']);
  expect(readText(folder, 'src/B.cs')).toBe(service(ONE, templated('New')));

  runCli(folder, ['--apply', '--no-baseline']);
  expect(runCli(folder, ['--update-baseline']).stdout).toContain('Recorded 0 findings');
  expect(recordedIn(folder)).toEqual({});
});

test('an update keeps what it did not look at', () => {
  const folder = withBaseline();
  const before = recordedIn(folder);
  writeFiles(folder, { 'src/A.cs': service(), 'src/B.cs': service() });

  runCli(folder, ['--update-baseline', '--only', 'sensitive-data']);
  expect(recordedIn(folder)).toEqual(before);

  runCli(path.join(folder, 'src'), ['--update-baseline', 'A.cs']);
  expect(recordedIn(folder)).toEqual({ 'src/B.cs': before['src/B.cs'] });
});

test('the baseline of a subfolder counts for a run at the top, which also updates it', () => {
  const folder = makeFolder({ 'orders/A.cs': service(ONE), 'B.cs': service(TWO) });
  runCli(folder, ['--update-baseline', '--path', 'orders']);
  expect(placesFound(folder, [])).toEqual(['B.cs:7']);

  fs.rmSync(path.join(folder, 'orders/A.cs'));
  runCli(folder, ['--update-baseline']);
  expect([Object.keys(recordedIn(folder)), recordedIn(path.join(folder, 'orders'))]).toEqual([['B.cs'], {}]);
});

test('two branches that fix different files merge', () => {
  const folder = withBaseline({ 'A.cs': service(ONE, TWO), 'B.cs': service(ONE, TWO) });
  for (const name of ['A.cs', 'B.cs']) {
    git(folder, 'switch', '--quiet', '--create', name, 'main');
    writeFiles(folder, { [name]: service(ONE) });
    runCli(folder, ['--update-baseline']);
    git(folder, 'commit', '--quiet', '--all', '--message=Fix');
  }

  git(folder, 'merge', '--quiet', '--no-edit', 'A.cs');

  expect(Object.values(recordedIn(folder)).map(({ length }) => length)).toEqual([1, 1]);
});

test.each([
  ['{ "version": 2 }', /has version 2.*Upgrade/],
  ['{ "version": 1, "files": [] }', /must have "version": 1/],
  ['{\n<<<<<<< HEAD\n}', /line 2: It has an unresolved merge conflict/],
  ['', /not valid JSON/],
])('the baseline %j stops the run, and is not overwritten', (text, said) => {
  const folder = makeFolder({ 'A.cs': service(ONE), [BASELINE]: text });

  for (const words of [[], ['--update-baseline']])
    expect(runCli(folder, words)).toMatchObject({ status: 2, stderr: expect.stringMatching(said) });
  expect(readText(folder, BASELINE)).toBe(text);
});
