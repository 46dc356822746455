import fs from 'node:fs';
import path from 'node:path';
import { readText, runCli } from '../support/cli.js';
import { makeFolder } from '../support/folders.js';
import { built, service, templated } from '../support/samples.js';

const CODE = { 'A.cs': service(templated('Paid'), templated('Sent'), built('Lost')) };
const filesIn = (folder) => fs.readdirSync(folder, { recursive: true }).sort();

describe.each(['events.json', 'docs/events.md'])('with %s', (name) => {
  const written = () => {
    const folder = makeFolder(CODE);
    return { folder, file: path.join(folder, name), run: runCli(folder, ['--catalog', name]) };
  };
  const check = (folder) => runCli(folder, ['--catalog', name, '--check']);

  test('--catalog writes only the catalog, and --check then passes in spite of findings and CRLF', () => {
    const { folder, file, run } = written();

    expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('2 events and 1 property name') });
    expect(filesIn(folder).filter((each) => each.includes('.'))).toEqual(['A.cs', path.normalize(name)]);
    fs.writeFileSync(file, `\ufeff${readText(file).replaceAll('\n', '\r\n')}`);
    expect(check(folder)).toMatchObject({ status: 0, stdout: `The catalog in ${name} is up to date.\n` });
  });

  test('--check says what changed, and writes nothing', () => {
    const { folder, file } = written();
    const [stored, files] = [readText(file), filesIn(folder)];
    fs.writeFileSync(
      path.join(folder, 'A.cs'),
      service(templated('Boxed'), templated('Paid').replace('Information', 'Debug'), built('Lost')),
    );

    expect(check(folder)).toMatchObject({
      status: 1,
      stdout: `The catalog in ${name} is out of date.
These changes can break queries, alerts and dashboards:
  The event "Sent {Id}" in A.cs is gone.
  The event "Paid {Id}" in A.cs: its level changed from Information to Debug.
These changes break no query:
  The event "Boxed {Id}" in A.cs is new.
To update it, run the same command without --check, and commit the file.
`,
    });
    expect([readText(file), filesIn(folder)]).toEqual([stored, files]);
  });

  test('a catalog with a merge conflict fails the check, and can be written again', () => {
    const { folder, file } = written();
    const stored = readText(file);
    fs.writeFileSync(file, stored.replace(/^.*Paid.*$/m, '<<<<<<< HEAD\n$&\n=======\n>>>>>>> other'));

    expect(check(folder)).toMatchObject({ status: 1, stdout: expect.stringContaining('is damaged') });
    expect([runCli(folder, ['--catalog', name]).status, readText(file)]).toEqual([0, stored]);
  });
});

test('a missing catalog fails the check', () => {
  const folder = makeFolder(CODE);

  expect(runCli(folder, ['--catalog', 'a.md', '--check'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('is missing'),
  });
  expect(filesIn(folder)).toEqual(['A.cs']);
});

test.each([
  ['README.md', '# Shop\n', 1, 'is not a catalog'],
  ['appsettings.json', '{ "version": 1 }', 1, 'is not a catalog'],
  ['new.json', '{ "version": 2, "events": [], "properties": [] }', 1, 'Update structured-logs'],
  ['events.txt', 'Notes', 2, 'ends in .json or .md'],
])('%s is not replaced', (name, text, status, problem) => {
  const folder = makeFolder({ ...CODE, [name]: text });

  expect(runCli(folder, ['--catalog', name])).toMatchObject({ status, stderr: expect.stringContaining(problem) });
  expect(readText(folder, name)).toBe(text);
});

test('covers the whole folder whichever files are named, and says so', () => {
  const folder = makeFolder({ ...CODE, 'B.cs': 'class B { }' });
  const { stderr } = runCli(folder, ['B.cs', '--catalog', 'a.json']);

  expect([JSON.parse(readText(folder, 'a.json')).events.length, stderr]).toEqual([
    2,
    expect.stringContaining('Use --path'),
  ]);
});
