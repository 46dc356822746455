import path from 'node:path';
import { readReport, runCli } from '../support/cli.js';
import { makeFolder, makeRepository, writeFiles } from '../support/folders.js';
import { built, service } from '../support/samples.js';

const OLD = service(built('Old'));
const FILES = {
  '.structured-logs.json': '{ "exclude": ["Legacy.cs"] }',
  '.gitignore': 'Ignored.cs\n',
  'src/A.cs': OLD,
  'src/Legacy.cs': OLD,
  'src/Ignored.cs': OLD,
};
const filesIn = (folder) => readReport(folder).map(({ file }) => file);

test.each([
  ['is not installed', { PATH: '' }, /git is not installed/],
  ['refuses the repository', { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }, /dubious ownership|safe\.directory/],
])('when git %s, the settings above count, submodules stay out, and the run says so', (_, env, cause) => {
  const folder = makeRepository(FILES);
  writeFiles(folder, {
    '.git/info/exclude': 'Private.cs\n',
    'src/Private.cs': OLD,
    'src/module/.git': 'gitdir: ../../.git/modules/module\n',
    'src/module/B.cs': OLD,
  });

  const { stderr } = runCli(path.join(folder, 'src'), [], { env });

  expect(filesIn(path.join(folder, 'src'))).toEqual(['A.cs']);
  expect(stderr).toMatch(/listed without git/);
  expect(stderr).toMatch(cause);
});

test('with no repository at all, the settings file marks the top', () => {
  const folder = path.join(makeFolder(FILES), 'src');

  expect(runCli(folder).stderr).toBe('');
  expect(filesIn(folder)).toEqual(['A.cs']);
});
