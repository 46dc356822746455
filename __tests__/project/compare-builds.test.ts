import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { changesBetween, headingOf } from '../../scripts/report-changes.js';
import { git, makeFolder, PROJECT_ROOT } from '../support/folders.js';
import { built, service } from '../support/samples.js';

const entry = (line, more) => ({
  file: 'A.cs',
  rule: 'r',
  line,
  end_line: line,
  risk_level: 'low',
  transformed: 'x',
  reason: 'y',
  ...more,
});

test('entries are paired by their lines, and each difference has its heading', () => {
  const old = [entry(1), entry(2), entry(3), entry(4, { risk_level: 'medium' }), entry(5)];
  const current = [entry(1), entry(2, { reason: 'z' }), entry(3, { transformed: 'z' }), entry(4), entry(9)];

  expect(changesBetween(old, current).map(headingOf)).toEqual([
    'r: low, other reason',
    'r: low, other fix',
    'r: medium -> low',
    'r: none -> low',
    'r: low -> none',
  ]);
});

test('the script runs a committed build against the one in the work tree', () => {
  const clone = makeFolder({ 'package.json': '{ "type": "module" }' });
  fs.cpSync(path.join(PROJECT_ROOT, 'dist'), path.join(clone, 'dist'), { recursive: true });
  git(clone, 'init', '--quiet');
  git(clone, 'add', '--all');
  git(clone, 'commit', '--quiet', '--message=Build');
  const code = makeFolder({ 'A.cs': service(built('Old')) });
  const compare = (...words) =>
    spawnSync(process.execPath, ['--import=tsx', 'scripts/compare-builds.ts', '--repository', clone, ...words], {
      cwd: PROJECT_ROOT,
      encoding: 'utf8',
    });

  expect(compare('HEAD', code)).toMatchObject({ status: 0, stdout: 'Findings: 1 at HEAD, 1 now. Differences: 0.\n' });
  expect(compare('no-such-revision', code).status).toBe(2);

  fs.renameSync(path.join(clone, 'dist/cli.js'), path.join(clone, 'dist/real.js'));
  fs.writeFileSync(path.join(clone, 'dist/cli.js'), "process.argv.push('--exclude=*.cs');\nrequire('./real.js');");
  expect(compare('HEAD', code)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1  message-template: low -> none'),
  });
});
