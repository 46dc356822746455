import fs from 'node:fs';
import path from 'node:path';
import { readText, runCli } from '../support/cli.js';
import { git, makeFolder, makeRepository, writeFiles } from '../support/folders.js';
import { placesFound } from '../support/hooks.js';
import { testOnPosix } from '../support/platform.js';
import { built, service, templated } from '../support/samples.js';

const OLD = service(built('Old'));
const likeWindows = (env = {}) => ({
  nodeFlags: ['--import', new URL('../support/like-windows.js', import.meta.url).href],
  env,
});

test.each([
  [['*.cs'], ['A.cs']],
  [['src\\?.CS'], ['src/B.cs']],
  [['**/*.cs'], ['A.cs', 'src/B.cs', 'src/[x] y/C.cs']],
  [['src/[x]*'], ['src/[x] y/C.cs']],
  [['A.cs src/*.cs'], ['A.cs', 'src/B.cs']],
])('the paths %j, as a Windows shell passes them, are %j', (words, files) => {
  const folder = makeFolder({ 'A.cs': OLD, 'src/B.cs': OLD, 'src/[x] y/C.cs': OLD, 'src/obj/D.cs': OLD });

  const { stdout, stderr } = runCli(folder, ['--format', 'json', '--quiet', ...words]);

  expect([JSON.parse(stdout).map(({ file }) => file), stderr]).toEqual([files, '']);
});

test('a list may have the spaces that PowerShell puts for its commas', () => {
  const folder = makeFolder({ 'A.cs': service(built('Old'), 'logger.BeginScope("Order {Id}", id);') });

  expect(placesFound(folder, ['--only', 'message-template undisposed-scope'])).toEqual(['A.cs:7', 'A.cs:8']);
});

test.each([
  ['old new', ['old code/A.cs:7']],
  ['old,new', ['old code/A.cs:7']],
  ['old code', ['new/A.cs:7', 'old/A.cs:7']],
])('--exclude %j is a list only if it is no name', (glob, places) => {
  const folder = makeFolder({ 'old/A.cs': OLD, 'new/A.cs': OLD, 'old code/A.cs': OLD });

  expect(placesFound(folder, ['--exclude', glob])).toEqual(places);
});

test('the hint can be pasted into cmd and PowerShell', () => {
  const words = [
    '--exclude',
    '.\\tests\\',
    '--exclude',
    '{a,b}',
    '--exclude',
    '$old',
    '--handler-pattern',
    'On\\w+|Run',
  ];

  expect(runCli(makeFolder({ 'A.cs': OLD }), words, likeWindows()).stdout).toContain(
    `structured-logs --exclude ".\\tests/" --exclude "{a,b}" --exclude '$old' --handler-pattern "On\\w+|Run" --apply\n`,
  );
});

test.each([
  ['for a moment is written', 3, service(templated('Old')), /^$/],
  ['for good is left, with that cause', Infinity, OLD, /A\.cs\. .*another program has it open/],
])('a file that another program holds %s', (_, tries, text, said) => {
  const folder = makeFolder({ 'A.cs': OLD });

  const { stderr } = runCli(
    folder,
    ['--apply'],
    likeWindows({ HELD_FILE: path.join(folder, 'A.cs'), HELD_FOR: tries }),
  );

  expect([readText(folder, 'A.cs'), stderr]).toEqual([text, expect.stringMatching(said)]);
});

testOnPosix('git is never looked for in the scanned repository', () => {
  const folder = makeRepository({ 'A.cs': OLD });
  fs.writeFileSync(path.join(folder, 'git'), '#!/bin/sh\n: > ran\n', { mode: 0o755 });

  // A dot on the PATH does here what Windows always does.
  const { stderr } = runCli(folder, [], { env: { PATH: `.:${process.env.PATH}` } });

  expect([stderr, fs.existsSync(path.join(folder, 'ran'))]).toEqual(['', false]);
});

testOnPosix.each([
  ['.', ['src/App/A.cs'], ['src/app/A.cs:7']],
  ['.', ['src/App'], ['src/App/New.cs:7', 'src/app/A.cs:7']],
  ['src/App', [], ['A.cs:7', 'New.cs:7']],
])('where git spells a folder in another case, a run in %s on %j misses nothing', (where, words, places) => {
  const folder = makeRepository({ 'src/app/A.cs': OLD, '.git/info/exclude': 'src/App/A.cs\n' });
  fs.renameSync(path.join(folder, 'src/app'), path.join(folder, 'src/App'));
  writeFiles(folder, { 'src/App/New.cs': OLD });
  expect(git(folder, 'ls-files')).toBe('src/app/A.cs');

  expect(placesFound(path.join(folder, where), words, likeWindows({ CASE_BLIND: 'src/App' }))).toEqual(places);
});
