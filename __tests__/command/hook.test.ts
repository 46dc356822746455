import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import YAML from 'yaml';
import { readText, runCli } from '../support/cli.js';
import { git, GIT_ENV, makeFolder, makeRepository, PROJECT_ROOT, writeFiles } from '../support/folders.js';
import { commit, installHook, placesFound, stage, tryToCommit } from '../support/hooks.js';
import { testOnPosix } from '../support/platform.js';
import { built, service, templated, WEB_PROJECT } from '../support/samples.js';

const OLD = service(built('Old'));
const WITH_BAD = service(built('Old'), built('New'));
const WITH_GOOD = service(built('Old'), templated('New'));
const BLOCKED = { isCommitted: false, said: expect.stringContaining(`- ${built('New')}`) };

function hookedRepository() {
  const folder = makeRepository({ 'src/A.cs': OLD, 'src/B.cs': OLD });
  installHook(folder);
  return folder;
}

test('a new built message blocks the commit, and the printed command lets it through', () => {
  const folder = hookedRepository();
  stage(folder, { 'src/A.cs': WITH_BAD });

  const attempt = tryToCommit(folder);
  runCli(folder, /To apply 1 fix: structured-logs (.*)/.exec(attempt.said)[1].split(' '));
  git(folder, 'add', '--all');

  expect(attempt).toEqual(BLOCKED);
  expect(attempt.said).not.toContain('Old');
  expect(tryToCommit(folder).isCommitted).toBe(true);
  expect(git(folder, 'show', '--name-only', '--format=')).toBe('src/A.cs');
  expect(git(folder, 'show', 'HEAD:src/A.cs')).toBe(WITH_GOOD.trim());
});

test.each([
  ['--all', WITH_GOOD],
  ['src/A.cs', WITH_BAD],
])('the printed command also works after git commit %s, which leaves nothing staged', (word, other) => {
  const folder = hookedRepository();
  writeFiles(folder, { 'src/A.cs': WITH_BAD, 'src/B.cs': WITH_BAD });

  runCli(folder, /To apply .*: structured-logs (.*)/.exec(tryToCommit(folder, word).said)[1].split(' '));

  expect([readText(folder, 'src/A.cs'), readText(folder, 'src/B.cs')]).toEqual([WITH_GOOD, other]);
  expect(tryToCommit(folder, word).isCommitted).toBe(true);
});

describe.each([
  ['UTF-8', (text) => text],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['CR line ends', (text) => text.replaceAll('\n', '\r')],
])('in a file with %s', (_, encode) => {
  test.each(['--staged', '--uncommitted'])('%s takes no re-indented call for a new one', (flag) => {
    const folder = makeRepository({ 'A.cs': encode(OLD) });
    stage(folder, { 'A.cs': encode(WITH_BAD.replaceAll('    ', '\t')) });

    expect(placesFound(folder, [flag])).toEqual(['A.cs:8']);
  });
});

test('--uncommitted works before the first commit, and follows a rename', () => {
  const folder = makeFolder();
  git(folder, 'init', '--quiet');
  stage(folder, { 'A.cs': OLD });
  expect(placesFound(folder, ['--uncommitted'])).toEqual(['A.cs:7']);

  commit(folder, { 'A.cs': OLD });
  git(folder, 'mv', 'A.cs', 'B.cs');
  writeFiles(folder, { 'B.cs': WITH_BAD, 'Untracked.cs': OLD });
  expect(placesFound(folder, ['--uncommitted'])).toEqual(['B.cs:8']);
});

test('logger-message converts only the staged call of a class', () => {
  const folder = makeRepository({ 'A.cs': service(templated('Old')), 'A.csproj': WEB_PROJECT });
  stage(folder, { 'A.cs': service(templated('Old'), templated('New')) });

  expect(placesFound(folder, ['--staged', '--enable', 'logger-message'])).toEqual(['A.cs:8']);
});

test('the first commit is checked', () => {
  const folder = makeFolder();
  git(folder, 'init', '--quiet');
  installHook(folder);
  stage(folder, { 'A.cs': service(built('New')) });

  expect(tryToCommit(folder)).toEqual(BLOCKED);
});

test('git commit --all is checked for what it will add, also from a subfolder', () => {
  const folder = hookedRepository();
  writeFiles(folder, { 'src/A.cs': WITH_BAD });

  expect(tryToCommit(path.join(folder, 'src'), '--all')).toEqual(BLOCKED);
  writeFiles(folder, { 'src/A.cs': WITH_GOOD });
  expect(tryToCommit(folder, '--all').isCommitted).toBe(true);
  expect(git(folder, 'status', '--porcelain')).toBe('');
});

test('git commit FILE is checked for that file alone', () => {
  const folder = hookedRepository();
  stage(folder, { 'src/B.cs': WITH_BAD });
  writeFiles(folder, { 'src/A.cs': WITH_GOOD });

  expect(tryToCommit(folder, 'src/A.cs').isCommitted).toBe(true);
  writeFiles(folder, { 'src/A.cs': WITH_BAD });
  expect(tryToCommit(folder, 'src/A.cs')).toEqual({ ...BLOCKED, said: expect.not.stringContaining('B.cs') });
});

test('a linked work tree is checked by its own index, and a merge there by what the merge adds', () => {
  const folder = makeRepository({ 'src/A.cs': OLD });
  const linked = path.join(makeFolder(), 'linked');
  git(folder, 'worktree', 'add', '--quiet', linked);
  commit(folder, { 'src/Theirs.cs': OLD });
  installHook(folder);
  git(linked, 'merge', '--no-ff', '--no-commit', 'main');

  stage(linked, { 'src/A.cs': WITH_BAD });
  expect(tryToCommit(linked)).toEqual(BLOCKED);
  stage(linked, { 'src/A.cs': WITH_GOOD });
  expect(tryToCommit(linked).isCommitted).toBe(true);
});

test('a commit with no C# passes, with one line', () => {
  const folder = hookedRepository();
  stage(folder, { 'README.md': 'Hello' });

  expect(tryToCommit(folder)).toEqual({ isCommitted: true, said: expect.stringMatching(/^No file was scanned.*\n$/) });
});

describe('the hooks for pre-commit', () => {
  const hooks = YAML.parse(readText(PROJECT_ROOT, '.pre-commit-hooks.yaml'));

  testOnPosix('run as scripts, and leave no file behind', () => {
    const folder = makeRepository({ 'A.cs': OLD });
    stage(folder, { 'A.cs': WITH_GOOD });

    const statuses = hooks.map(({ id, entry, pass_filenames: passesNames = true }) => {
      const [script, ...words] = entry.split(' ');
      const options = { cwd: folder, env: { ...process.env, ...GIT_ENV } };
      return [
        id,
        spawnSync(path.join(PROJECT_ROOT, script), [...words, ...(passesNames ? ['A.cs'] : [])], options).status,
      ];
    });

    expect(Object.fromEntries(statuses)).toEqual({ 'structured-logs': 0, 'structured-logs-files': 1 });
    expect(fs.readdirSync(folder).sort()).toEqual(['.git', 'A.cs']);
  });

  test('are woken by the files that are scanned', () => {
    const names = ['a/A.CS', 'A.razor', 'A.cshtml', 'a/appsettings.Test.json', 'NLog.config', 'A.css', 'package.json'];

    for (const { files } of hooks) {
      const pattern = new RegExp(files.replace('(?i)', ''), 'i');
      expect(names.filter((name) => pattern.test(name))).toEqual(names.slice(0, 5));
    }
  });
});
