import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { SERILOG_PROJECT } from '../fixtures/sinks.js';
import { readReport, readText, runCli } from '../support/cli.js';
import { git, makeFolder, makeRepository, writeFiles } from '../support/folders.js';
import { commit, placesFound, stage } from '../support/hooks.js';
import { testOnPosix } from '../support/platform.js';
import { built, filler, service, templated } from '../support/samples.js';

const OLD = service(built('Old'));
const WITH_BAD = service(built('Old'), built('New'));
const WITH_GOOD = service(built('Old'), templated('New'));
const staged = (folder, ...words) => placesFound(folder, ['--staged', ...words]);

describe('--staged', () => {
  test('reads the index, not the disk', () => {
    const folder = makeRepository({ 'Bad.cs': OLD, 'Gone.cs': OLD, 'Good.cs': OLD, 'Hidden.cs': OLD });
    stage(folder, { 'Bad.cs': WITH_BAD, 'Gone.cs': WITH_BAD, 'Good.cs': WITH_GOOD, 'Hidden.cs': WITH_BAD });
    git(folder, 'update-index', '--assume-unchanged', 'Hidden.cs');
    writeFiles(folder, {
      'Bad.cs': `\n\n${WITH_GOOD}`,
      'Good.cs': WITH_BAD,
      'Hidden.cs': OLD,
      'Meant.cs': OLD,
      'Untracked.cs': OLD,
    });
    git(folder, 'add', '--intent-to-add', 'Meant.cs');
    fs.rmSync(path.join(folder, 'Gone.cs'));

    expect(staged(folder)).toEqual(['Bad.cs:8', 'Gone.cs:8', 'Hidden.cs:8']);
    expect(runCli(folder, ['--staged']).stderr).toMatch(
      /unstaged changes in Bad\.cs, Gone\.cs and Hidden\.cs were not read/,
    );
  });

  test('looks up declarations in the index too', () => {
    const base = (type) => `class Base { protected ${type} x; }`;
    const folder = makeRepository({ 'Base.cs': base('NLog.Logger') });
    stage(folder, { 'A.cs': 'class A : Base { void M(int id) => x.Info($"{id}"); }' });
    writeFiles(folder, { 'Base.cs': base('Own') });

    expect(staged(folder)).toEqual(['A.cs:1']);
    git(folder, 'add', 'Base.cs');
    expect(staged(folder)).toEqual([]);
  });

  test('takes a call of which any line is staged, whatever git is set to show', () => {
    const calls = (word) =>
      service('Step(1);', built('Old'), `logger.LogDebug("A " + id +\n "${word}");`).replace('1', word);
    const folder = makeRepository({ 'Café b.cs': calls('x'), '.gitattributes': '*.cs -diff' });
    const settings = {
      'diff.interHunkContext': '9',
      'diff.context': '9',
      'color.ui': 'always',
      'diff.external': 'false',
    };
    for (const [name, value] of Object.entries(settings)) git(folder, 'config', name, value);
    stage(folder, { 'Café b.cs': calls('y') });

    expect(placesFound(folder, ['--staged'], { env: { GIT_DIFF_OPTS: '-u9' } })).toEqual(['Café b.cs:9']);
  });

  test('takes nothing for a rename, a deletion or new line ends', () => {
    const long = (name, ...more) => service(built('Old'), ...more, ...filler(9).map((step) => name + step));
    const folder = makeRepository({ 'A.cs': long('a'), 'B.cs': long('b'), 'C.cs': OLD, 'D.cs': WITH_BAD, 'E.cs': OLD });
    git(folder, 'config', 'diff.renames', 'false');
    git(folder, 'mv', 'A.cs', 'Moved.cs');
    git(folder, 'rm', 'B.cs', 'C.cs');
    stage(folder, { 'Edited.cs': long('b', built('New')), 'D.cs': OLD, 'E.cs': OLD.replaceAll('\n', '\r\n') });

    expect(staged(folder)).toEqual(['Edited.cs:8']);
  });

  test('knows the changed lines of UTF-16', () => {
    const wide = (text) => Buffer.from(`\ufeff// 上\n${text}`, 'utf16le');
    const folder = makeRepository({ 'A.cs': wide(OLD) });
    stage(folder, { 'A.cs': wide(WITH_BAD) });

    expect(staged(folder)).toEqual(['A.cs:9']);
  });

  testOnPosix('passes over a symbolic link', () => {
    const folder = makeRepository({ 'A.cs': OLD });
    fs.symlinkSync('A.cs', path.join(folder, 'Link.cs'));
    git(folder, 'add', 'Link.cs');

    expect(staged(folder)).toEqual([]);
  });

  test('keeps to the scanned folder and to the arguments', () => {
    const folder = makeRepository({});
    stage(folder, { 'a/A.cs': OLD, 'a/B.cs': OLD, 'b/C.cs': OLD });

    expect(staged(path.join(folder, 'a'))).toEqual(['A.cs:7', 'B.cs:7']);
    expect(staged(folder, 'a/B.cs', 'b')).toEqual(['a/B.cs:7', 'b/C.cs:7']);
  });

  test('obeys a settings file that is not added yet, and then the one in the index', () => {
    const folder = makeRepository({});
    stage(folder, { 'A.cs': OLD, 'B.cs': OLD });
    writeFiles(folder, { '.structured-logs.jsonc': '{ "exclude": ["A.cs"] }' });

    expect(staged(folder)).toEqual(['B.cs:7']);
    git(folder, 'add', '--all');
    writeFiles(folder, { '.structured-logs.jsonc': '{ "exclude": ["*"] }' });
    expect(staged(folder)).toEqual(['B.cs:7']);
  });

  test('writes reports only where it is told to', () => {
    const [folder, output] = [makeRepository({ 'A.cs': OLD }), makeFolder()];
    stage(folder, { 'A.cs': WITH_BAD });

    runCli(folder, ['--staged']);
    runCli(folder, ['--staged', '--output-dir', output]);

    expect(fs.readdirSync(folder).sort()).toEqual(['.git', 'A.cs']);
    expect(readReport(output)).toMatchObject([{ line: 8 }]);
    git(folder, 'apply', '--index', path.join(output, 'patch.diff'));
    expect(readText(folder, 'A.cs')).toBe(WITH_GOOD);
  });

  test('with --apply fixes the work tree, and names a file with unstaged changes', () => {
    const folder = makeRepository({ 'A.cs': OLD, 'B.cs': OLD });
    stage(folder, { 'A.cs': WITH_BAD, 'B.cs': WITH_BAD });
    writeFiles(folder, { 'B.cs': `${WITH_BAD}// More\n` });
    fs.utimesSync(path.join(folder, 'A.cs'), 1, 1);

    const { status, stderr } = runCli(folder, ['--staged', '--apply']);

    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringContaining('Did not change B.cs. It also has unstaged'),
    });
    expect([readText(folder, 'A.cs'), readText(folder, 'B.cs')]).toEqual([WITH_GOOD, `${WITH_BAD}// More\n`]);
    expect(git(folder, 'show', ':A.cs')).toBe(WITH_BAD.trim());
  });

  test('with --apply fixes a file that a filter changes on its way into the index', () => {
    const folder = makeRepository({ '.gitattributes': '*.cs ident', 'A.cs': `// $Id$\n${OLD}` });
    stage(folder, { 'A.cs': `// $Id$\n${WITH_BAD}` });
    fs.rmSync(path.join(folder, 'A.cs'));
    git(folder, 'checkout', 'A.cs');

    expect(runCli(folder, ['--staged', '--apply']).status).toBe(0);
    expect(readText(folder, 'A.cs').replace(/[\da-f]{40}/, 'id')).toBe(`// $Id: id $\n${WITH_GOOD}`);
  });

  test('with --apply holds back a fix that needs a file with unstaged changes', () => {
    const sink = (args) => JSON.stringify({ Serilog: { WriteTo: [{ Name: 'File', Args: args }] } });
    const files = { 'appsettings.json': sink({ path: 'a.log' }), 'appsettings.Test.json': sink({ path: 'b.log' }) };
    const folder = makeRepository({ 'App.csproj': SERILOG_PROJECT });
    stage(folder, files);
    writeFiles(folder, { 'appsettings.json': sink({ path: 'c.log' }) });

    expect(runCli(folder, ['--staged', '--apply']).stderr).toContain(
      'Did not change appsettings.Test.json. Its fix also',
    );
    expect(readText(folder, 'appsettings.Test.json')).toBe(files['appsettings.Test.json']);
  });

  test('with --apply keeps the line ends that autocrlf gave', () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const folder = makeRepository({ 'A.cs': OLD });
    git(folder, 'config', 'core.autocrlf', 'true');
    stage(folder, { 'A.cs': crlf(WITH_BAD) });

    expect(runCli(folder, ['--staged', '--apply']).status).toBe(0);
    expect(readText(folder, 'A.cs')).toBe(crlf(WITH_GOOD));
  });
});

describe('--since', () => {
  /** Main has since fixed the old call and added one, neither of which is the branch's doing. */
  function branched() {
    const folder = makeRepository({ 'A.cs': OLD });
    git(folder, 'branch', 'topic');
    commit(folder, { 'A.cs': service(templated('Old')), 'Main.cs': OLD });
    git(folder, 'switch', '--quiet', 'topic');
    commit(folder, { 'A.cs': WITH_BAD });
    commit(folder, { 'B.cs': OLD });
    return folder;
  }

  test('takes what was committed or staged since the branch was made', () => {
    const folder = branched();
    stage(folder, { 'C.cs': OLD });

    expect(placesFound(folder, ['--since', 'main'])).toEqual(['A.cs:8', 'B.cs:7', 'C.cs:7']);
    expect(git(folder, 'status', '--porcelain')).toBe('A  C.cs');
  });

  test('can apply and commit', () => {
    const folder = branched();

    expect(runCli(folder, ['--since', 'main', '--apply', '--commit-msg', 'Fix']).status).toBe(0);
    expect(git(folder, 'show', 'HEAD:A.cs')).toBe(WITH_GOOD.trim());
    expect(runCli(folder, ['--since', 'main', '--check']).status).toBe(0);
  });

  test('in a shallow clone says how to get the history, and works once that is done', () => {
    const folder = makeFolder();
    git(folder, 'clone', '--quiet', '--depth=1', '--no-single-branch', pathToFileURL(branched()).href, '.');

    expect(runCli(folder, ['--since', 'origin/main'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git fetch --unshallow'),
    });
    git(folder, 'fetch', '--quiet', '--unshallow');
    expect(placesFound(folder, ['--since', 'origin/main'])).toEqual(['A.cs:8', 'B.cs:7']);
  });

  test.each(['mian', '--output=x', 'HEAD:A.cs'])('refuses %s, which is no commit', (revision) => {
    expect(runCli(makeRepository({ 'A.cs': OLD }), [`--since=${revision}`])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is not a branch or commit of this clone'),
    });
  });
});
