import fs from 'node:fs';
import { runCli } from '../support/cli.js';
import { makeFolder, makeRepository, writeFiles } from '../support/folders.js';
import { stage } from '../support/hooks.js';
import { built, service } from '../support/samples.js';

const OLD = service(built('Old'));

test.each(['src/A.cs:7', 'A.cs:7:9', 'src/A.cs(7,9):'])(
  '--explain %s prints the line and the answers, and writes nothing',
  (place) => {
    const folder = makeFolder({ 'src/A.cs': OLD });

    const { status, stdout } = runCli(folder, ['--check', '--path', 'src', '--explain', place]);

    expect(status).toBe(0);
    expect(stdout).toContain(`At A.cs:7\n  | ${built('Old')}\n\nFinding `);
    expect(stdout).toMatch(/^Value +id is known to be int\.$/m);
    expect(fs.readdirSync(`${folder}/src`)).toEqual(['A.cs']);
  },
);

test('it says when the rest of the command line leaves the finding out', () => {
  const folder = makeRepository({ 'A.cs': OLD, 'B.cs': OLD });
  stage(folder, { 'A.cs': service(built('Old'), built('New')) });
  const firstAnswer = (...words) => JSON.parse(runCli(folder, ['--format', 'json', ...words]).stdout).answers[0];

  expect(firstAnswer('--staged', '--explain', 'A.cs:7').remedy).toBe('Leave out --staged, --since or --uncommitted.');
  expect(firstAnswer('--staged', '--explain', 'A.cs:8').topic).toBe('Finding');
  expect(firstAnswer('B.cs', '--explain', 'A.cs:8').text).toContain('not among the paths');
});

test('a file that is named and not scanned gets its cause, with or without --explain', () => {
  const folder = makeRepository({ '.gitignore': 'Local.cs', 'A.cs': OLD, 'A.g.cs': OLD });
  writeFiles(folder, { 'Local.cs': OLD });

  expect(runCli(folder, ['--explain', 'Local.cs:7']).stdout).toContain('Git does not list it');
  expect(runCli(folder, ['A.cs', 'A.g.cs', 'Local.cs']).stderr).toMatch(
    /^structured-logs: Skipped A\.g\.cs\. .*generated.*\nstructured-logs: Skipped Local\.cs\. Git does not list it.*\n$/,
  );
});

test('source text stays text', () => {
  const folder = makeFolder({ 'A.cs': service('logger.LogDebug($"{Next("\x1b[2J ##[error]")}");') });

  const { stdout } = runCli(folder, ['--explain', 'A.cs:7']);

  expect(stdout).toMatch(/^Value .*\\u001b/m);
  expect(stdout).not.toMatch(/[^\P{Cc}\n]|##\[/u);
});

test.each([
  [['A.cs'], /nor a file and a line/],
  [['A.cs:0'], /nor a file and a line/],
  [['B.cs:1'], /not a file that exists/],
  [['A.cs:10'], /the file ends with line 9/],
  [['A.cs:7', '--apply'], /cannot be used with/],
])('--explain %j is a usage error', (words, message) => {
  expect(runCli(makeFolder({ 'A.cs': OLD }), ['--explain', ...words])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
