import fc from 'fast-check';
import { walkFolder } from '../../src/workspace/files/folder-walk.js';
import { git, makeFolder } from '../support/folders.js';

const FILES = [
  'a.cs',
  'b.log',
  'Logs/c.cs',
  'logs2/d.cs',
  'src/a.cs',
  'src/b.g.cs',
  'src/out/e.cs',
  'src/out/keep/f.cs',
  'x+y/g.cs',
];
const PATTERNS = [
  '*.log',
  '[Ll]ogs/',
  'logs?/',
  '/a.cs',
  'a.cs',
  '!src/a.cs',
  '**/out/*',
  '!**/out/keep/',
  'src/**',
  '*.g.*',
  's*c/b*',
  'x+y',
  '# a.cs',
  '[!a].cs',
  '\\a.cs',
];

test('a folder that is no repository is listed as git would list it', () =>
  fc.assert(
    fc.property(fc.shuffledSubarray(PATTERNS, { maxLength: 4 }), (patterns) => {
      const folder = makeFolder({
        ...Object.fromEntries(FILES.map((name) => [name, ''])),
        '.gitignore': patterns.join('\n'),
      });
      const walked = walkFolder(folder).sort();
      git(folder, 'init', '--quiet');

      expect(walked).toEqual(git(folder, 'ls-files', '--others', '--exclude-standard').split('\n').sort());
    }),
    { seed: 3, numRuns: 40 },
  ));
