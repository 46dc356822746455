import fs from 'node:fs';
import path from 'node:path';
import { readReport, readText, runCli } from '../support/cli.js';
import { makeFolder } from '../support/folders.js';
import { testOnPosix } from '../support/platform.js';
import { built, manyBuilt, service, UNFIXABLE } from '../support/samples.js';

const HOSTILE = 'logger.LogDebug($"{Next("##vso[task.complete] ##[error] \x9b\u202e")}");';

test('--format msbuild prints every finding as a line, with a path that opens from the current folder', () => {
  const folder = makeFolder({ 'src/A.cs': service(...manyBuilt(30)) });

  const { stdout, stderr, status } = runCli(folder, ['--path', 'src', '--format', 'msbuild', '--check']);

  const lines = readReport(folder, 'src').map(
    ({ line, reason }) => `src/A.cs(${line},9): warning message-template: ${reason}\n`,
  );
  expect({ status, stdout }).toEqual({ status: 1, stdout: lines.join('') });
  expect(stderr).toContain('30 findings');
  expect(runCli(makeFolder(), ['--path', folder, '--format', 'msbuild']).stdout).toContain(
    `${path.join(folder, 'src', 'A.cs')}(7,9)`,
  );
});

test('--format json prints the report and nothing else, also when it applies or finds nothing', () => {
  const folder = makeFolder({ 'A.cs': service(built('Old')) });

  expect(runCli(folder, ['--format', 'json', '--apply']).stdout).toBe(readText(folder, 'preview-report.json'));
  expect(runCli(folder, ['--format', 'json']).stdout).toBe('[]\n');
});

testOnPosix("neither format lets a file's name or text command a terminal or a CI runner", () => {
  const folder = makeFolder({ '::error::\n##vso[x]A.cs': service(HOSTILE) });

  const [json, msbuild] = ['json', 'msbuild'].map((format) => runCli(folder, ['--format', format]).stdout);

  expect(JSON.parse(json)).toEqual(readReport(folder));
  expect(msbuild).toMatch(/^\.\/::error::.*A\.cs\(7,9\): warning .*\n$/);
  expect(json + msbuild).not.toMatch(/[^\P{Cc}\n]|\u202e|^\s*::|##(?:vso)?\[/mu);
});

test('--no-reports writes none, and so prints every finding', () => {
  const folder = makeFolder({ 'A.cs': service(...manyBuilt(30)) });

  expect(runCli(folder, ['--no-reports']).stdout).toContain('Call 29');
  expect(fs.readdirSync(folder)).toEqual(['A.cs']);
});

test('the terminal says which findings have no fix', () => {
  const { stdout } = runCli(makeFolder({ 'A.cs': service(UNFIXABLE, built('Old')) }));

  expect(stdout).toMatch(
    /^high A\.cs:7 message-template \(needs a change by hand\)\n[^]*^1 finding needs a change by hand\.$/m,
  );
});

test('a call that would throw is printed before the limit cuts the list', () => {
  const folder = makeFolder({ 'A.cs': service(...manyBuilt(30), 'logger.LogDebug("{Id} {Name}", id);') });

  expect(runCli(folder, ['--enable', 'recommended']).stdout).toMatch(
    /^Listed first: 1 call .*\nhigh A\.cs:37 template-arguments/,
  );
});

test('the summary has what the rules passed over', () => {
  const handler = 'class H(ILogger logger) { public void Handle(Pay command) { Run(); } }\nrecord Pay(int OrderKey);';
  const folder = makeFolder({ 'A.cs': `using Microsoft.Extensions.Logging;\n${handler}` });

  expect(runCli(folder, ['--enable-handler-scope']).stdout).toMatch(/^No findings.*\nNote: .*1 handler/);
  expect(runCli(folder, ['--enable-handler-scope', '--scope-keys', 'Id,*Key']).stdout).toContain('command.OrderKey');
});
