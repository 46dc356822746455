import fs from 'node:fs';
import path from 'node:path';
import { readReport, readText, runCli } from '../support/cli.js';
import { makeFolder, makeRepository } from '../support/folders.js';
import { placesFound } from '../support/hooks.js';
import { testOnPosix } from '../support/platform.js';
import { built, service, templated } from '../support/samples.js';

const OLD = service(built('Old'));
const project = (items = '') => `<Project Sdk="Microsoft.NET.Sdk.Web"><ItemGroup>${items}</ItemGroup></Project>`;
const slnEntry = (file) => `Project("{9A19}") = "Name", "${file}", "{11}"\r\nEndProject\r\n`;
const FILES = {
  'Top.cs': OLD,
  'src/Api/Api.csproj': project(
    '<Compile Include="..\\Shared\\*.cs" /><ProjectReference Include="../Core/Core.csproj" />',
  ),
  'src/Api/A.cs': OLD,
  'src/Api/Tool/Tool.csproj': project(),
  'src/Api/Tool/T.cs': OLD,
  'src/Core/Core.csproj': project(),
  'src/Core/C.cs': OLD,
  'src/Shared/S.cs': OLD,
  'All.sln': `\ufeff\r\n${['src', 'src\\core\\Core.csproj', 'src\\Api\\Tool\\Tool.csproj', 'F\\F.fsproj'].map(slnEntry).join('')}`,
  'build/Core.slnx':
    '<Solution><!-- <Project Path="../src/Api/Api.csproj" /> --><Folder Name="/a/"><Project Path="../src/Core/Core.csproj" /></Folder></Solution>',
  'build/Tool.slnf': JSON.stringify({ solution: { path: '..\\All.sln', projects: ['src\\Api\\Tool\\Tool.csproj'] } }),
};
const namesFound = (folder, ...words) => placesFound(folder, words).map((place) => path.basename(place, '.cs:7'));

describe('arguments', () => {
  const folder = makeRepository(FILES);

  test.each([
    [
      ['Top.cs', './src/Core/C.cs', 'Top.cs'],
      ['Top', 'C'],
    ],
    [['src/Api/'], ['A', 'T']],
    [['.'], ['Top', 'A', 'T', 'C', 'S']],
    [['src/Api/Api.csproj'], ['A', 'S']],
    [['All.sln'], ['T', 'C']],
    [
      ['build/Core.slnx', 'Top.cs'],
      ['Top', 'C'],
    ],
    [['build/Tool.slnf'], ['T']],
    [
      ['--path', 'src', 'src/Core', '--preview-file', 'Api/A.cs'],
      ['A', 'C'],
    ],
  ])('%j stands for %j', (words, names) => {
    expect(namesFound(folder, ...words)).toEqual(names);
  });

  test('may lie outside the current folder, which then gets no report', () => {
    const elsewhere = makeFolder();

    expect(namesFound(elsewhere, path.join(folder, 'src/Core'), path.join(folder, 'src/Shared/S.cs'))).toEqual([
      'C',
      'S',
    ]);
    expect(fs.readdirSync(elsewhere)).toEqual([]);
    expect(readReport(folder, 'src')).toMatchObject([{ file: 'Core/C.cs' }, { file: 'Shared/S.cs' }]);
    expect(namesFound(path.join(folder, 'build'), 'Core.slnx')).toEqual(['C']);
  });

  test('a linked file outside the scanned folder is named', () => {
    expect(runCli(path.join(folder, 'src/Api'), ['Api.csproj']).stderr).toContain(
      'Skipped the linked file src/Shared/S.cs',
    );
  });
});

test.each([[['Bad.cs', 'Good.cs']], [['--preview-file', 'Bad.cs', '--preview-file', 'Good.cs']]])(
  'each of %j counts for --check',
  (words) => {
    const folder = makeFolder({ 'Bad.cs': OLD, 'Good.cs': service(templated('Fine')) });

    expect(runCli(folder, ['--check', ...words])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('1 of 2 files'),
    });
  },
);

test('--apply changes only what is named, and the printed command works after --', () => {
  const folder = makeFolder({ '-A.cs': OLD, 'B.cs': OLD });

  const [, command] = /structured-logs (.*)\n$/.exec(runCli(folder, ['--', '-A.cs']).stdout);
  runCli(folder, command.split(' '));

  expect([readText(folder, '-A.cs'), readText(folder, 'B.cs')]).toEqual([service(templated('Old')), OLD]);
});

test("a solution's missing project is named, and a solution with none is refused", () => {
  const folder = makeFolder({
    'A.sln': slnEntry('Gone\\Gone.csproj'),
    'B.slnx': '<Solu',
    'C.slnf': 'null',
    'A.cs': OLD,
  });

  expect(runCli(folder, ['A.sln'])).toMatchObject({
    stderr: expect.stringMatching(/Gone\.csproj of A\.sln\. It does not exist/),
    stdout: expect.stringContaining('No file was scanned'),
  });
  for (const name of ['B.slnx', 'C.slnf'])
    expect(runCli(folder, [name])).toMatchObject({ status: 2, stderr: expect.stringContaining('names no C# project') });
});

testOnPosix('a symbolic link among the arguments is named, and not followed', () => {
  const [folder, outside] = [makeFolder(), makeFolder({ 'A.cs': OLD })];
  fs.symlinkSync(path.join(outside, 'A.cs'), path.join(folder, 'Link.cs'));
  fs.symlinkSync(outside, path.join(folder, 'linked'));

  const { stderr } = runCli(folder, ['--apply', 'Link.cs', 'linked/A.cs']);

  expect(stderr.match(/behind a symbolic link/g)).toHaveLength(2);
  expect([fs.readdirSync(outside), readText(outside, 'A.cs')]).toEqual([['A.cs'], OLD]);
});

test('a folder that git ignores is named', () => {
  const folder = makeRepository({ '.gitignore': 'local/', 'local/A.cs': OLD, 'src/B.cs': OLD });

  expect(runCli(folder, ['local', 'src']).stderr).toMatch(/^structured-logs: Skipped local\/\. .*ignored by git.*\n$/);
});

test('a run that scanned no file says so, and not that nothing was found', () => {
  const { status, stdout } = runCli(makeFolder({ 'README.md': '', 'obj/A.cs': OLD }), ['--check']);

  expect(status).toBe(0);
  expect(stdout).toMatch(/^No file was scanned/);
  expect(stdout).not.toContain('No findings');
});
