import fs from 'node:fs';
import path from 'node:path';
import { readReport, readText, runCli } from '../support/cli.js';
import { git, makeRepository } from '../support/folders.js';

const source = (call) => `// 20 ¤C\nclass A\n{\n    void M(int id) => _logger.LogDebug(${call});\n}\n`;
/** In UTF-8, but for each `¤`, which becomes the `é` of Windows-1252. */
const saved = (text) => Buffer.from(Buffer.from(text).toString('latin1').replaceAll('\xc2\xa4', '\xe9'), 'latin1');

test.each([
  ['one accent', 'Café', 'Café'],
  ['a stray byte in the message too', 'Größe geändert, déjà caf¤', 'Größe geändert, déjà caf\ufffd'],
])('UTF-8 with a stray byte and %s is shown as UTF-8, and keeps its bytes', (_, text, shown) => {
  const folder = makeRepository({ 'A.cs': saved(source(`$"${text} {id}"`)) });
  const bytes = () => fs.readFileSync(path.join(folder, 'A.cs'));
  const fixed = saved(source(`"${text} {Id}", id`));

  const { stdout } = runCli(folder, ['--html']);

  expect(stdout).toContain(shown);
  expect(readText(folder, 'report.html')).toContain(shown);
  expect(readReport(folder)).toMatchObject([{ transformed: expect.stringContaining(`"${shown} {Id}"`) }]);
  git(folder, 'apply', 'patch.diff');
  expect(bytes()).toEqual(fixed);
  git(folder, 'checkout', 'A.cs');
  runCli(folder, ['--apply']);
  expect(bytes()).toEqual(fixed);
});
