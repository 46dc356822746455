import fs from 'node:fs';
import path from 'node:path';
import { SERILOG_PROJECT, withOverride, withSink } from '../fixtures/sinks.js';
import { readText, runCli } from '../support/cli.js';
import { makeFolder, writeFiles } from '../support/folders.js';
import { built, service, templated } from '../support/samples.js';

const [OLD, NEW] = [service(built('Old')), service(templated('Old'))];
const BACKUPS = '.codex/skills/dev-structured-logs/backups';
const failure = (said) => ({ status: 1, stderr: expect.stringMatching(said) });

function applied(files, ...words) {
  const folder = makeFolder(files);
  runCli(folder, ['--apply', ...words]);
  return folder;
}

test('restores the bytes with no git, once, and an apply that changed nothing is not the last', () => {
  const wide = Buffer.from(`\ufeff${OLD}`, 'utf16le');
  const where = ['--path', 'src', '--backup-dir', 'saved'];
  const folder = applied({ 'src/A.cs': OLD, 'src/deep/Wide.cs': wide }, ...where);
  runCli(folder, ['--apply', ...where]);

  expect(runCli(folder, ['--undo', ...where], { env: { PATH: '' } })).toMatchObject({
    status: 0,
    stdout: 'Restored 2 files.\n',
  });
  expect([readText(folder, 'src/A.cs'), fs.readFileSync(path.join(folder, 'src/deep/Wide.cs'))]).toEqual([OLD, wide]);
  expect(runCli(folder, ['--undo', ...where])).toMatchObject(failure(/Nothing to undo/));
});

test('takes back only the last apply, from the backup that it made', () => {
  const folder = applied({ 'A.cs': OLD, 'B.cs': OLD });
  const second = service(templated('Old'), built('Two'));
  writeFiles(folder, { 'A.cs': second });
  runCli(folder, ['--apply']);

  runCli(folder, ['--undo']);

  expect([readText(folder, 'A.cs'), readText(folder, 'B.cs')]).toEqual([second, NEW]);
});

test('never overwrites later work, and can be tried again', () => {
  const folder = applied({ 'A.cs': OLD, 'B.cs': OLD, 'C.cs': OLD });
  writeFiles(folder, { 'B.cs': `${NEW}// mine\n` });
  fs.rmSync(path.join(folder, 'C.cs'));

  expect(runCli(folder, ['--undo'])).toMatchObject(
    failure(/B\.cs\. It was edited after --apply.*\n.*C\.cs\. It was moved/),
  );
  expect([readText(folder, 'A.cs'), readText(folder, 'B.cs')]).toEqual([OLD, `${NEW}// mine\n`]);

  writeFiles(folder, { 'B.cs': NEW, 'C.cs': NEW });
  expect(runCli(folder, ['--undo'])).toMatchObject({ status: 0, stdout: 'Restored 2 files.\n' });
});

test('leaves all of a group when one of its files was edited', () => {
  const folder = applied({
    'appsettings.Test.json': withOverride('"outputTemplate": "{Message}"'),
    'appsettings.json': withSink('"path": "app.log"'),
    'App.csproj': SERILOG_PROJECT,
  });
  fs.appendFileSync(path.join(folder, 'appsettings.Test.json'), '\n');

  expect(runCli(folder, ['--undo'])).toMatchObject(
    failure(/appsettings\.json\. It shares a fix with appsettings\.Test/),
  );
  expect(readText(folder, 'appsettings.json')).toContain('app.json');
});

test.each([
  ['a changed backup', 'A.cs', () => 'other', /backup is missing or was changed/],
  ['a later version', '.last-apply', (text) => text.replace('"version": 1', '"version": 2'), /later release/],
  ['a path that leaves the folder', '.last-apply', (text) => text.replace('"A.cs"', '"../A.cs"'), /is damaged/],
])('refuses %s', (_, name, change, said) => {
  const folder = applied({ 'A.cs': OLD });
  writeFiles(folder, { [`${BACKUPS}/${name}`]: change(readText(folder, BACKUPS, name)) });

  expect(runCli(folder, ['--undo'])).toMatchObject(failure(said));
  expect(readText(folder, 'A.cs')).toBe(NEW);
});

test('backups from before there was a record are pointed to, and kept by later runs', () => {
  const earlier = service(built('Earlier'));
  const folder = makeFolder({ 'A.cs': OLD, [`${BACKUPS}/A.cs`]: earlier, [`${BACKUPS}/.gitignore`]: '*\n' });
  expect(runCli(folder, ['--undo'])).toMatchObject(failure(/plain copies/));

  runCli(folder, ['--apply']);
  runCli(folder, ['--undo']);

  expect([readText(folder, 'A.cs'), readText(folder, BACKUPS, 'A.cs')]).toEqual([OLD, earlier]);
});
