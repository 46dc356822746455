import fs from 'node:fs';
import path from 'node:path';
import { SERILOG_PROJECT } from '../fixtures/sinks.js';
import { CLI, readText, runCli } from '../support/cli.js';
import { makeFolder, makeRepository } from '../support/folders.js';
import { stage } from '../support/hooks.js';
import { built, service, templated } from '../support/samples.js';

/** The source files and packages that a run loads: all of cli-start.js, and the modules that V8's coverage shows to have run. */
function loadedBy(folder, ...words) {
  const coverage = makeFolder();
  runCli(folder, words, { env: { NODE_V8_COVERAGE: coverage }, nodeFlags: [] });
  const scripts = fs.readdirSync(coverage).flatMap((name) => JSON.parse(readText(coverage, name)).result);
  const called = scripts.flatMap(({ functions }) => functions).filter(({ ranges }) => ranges[0].count > 0);
  const modules = called.map(({ functionName }) => functionName).filter((name) => /\.c?[jt]s$/.test(name));
  return [
    ...readText(path.dirname(CLI), 'cli-start.js').match(/^\/\/ \S+\.[jt]s$/gm),
    ...modules,
    ...scripts.map(({ url }) => url),
  ].join('\n');
}

test('a run with nothing to scan loads no engine', () => {
  const folder = makeRepository({ 'A.cs': service(built('Old')) });
  stage(folder, { 'README.md': '' });

  for (const loaded of [loadedBy(makeFolder()), loadedBy(folder, '--staged')])
    expect(loaded).not.toMatch(
      /cli-engine\.js$|src\/(?:engine|rules|csharp)\/|\/(?:zod|htmlparser2|diff|web-tree-sitter)\//m,
    );
});

test('the grammar loads only for a file that may have a finding, and a writer only for its report', () => {
  const [clean, dirty] = [templated, built].map((call) => loadedBy(makeFolder({ 'A.cs': service(call('Old')) })));

  expect(clean).not.toContain('web-tree-sitter');
  expect(dirty).toContain('web-tree-sitter');
  expect(dirty).not.toMatch(/report\/(?:html|sarif)\.ts|\/diff\//);
});

test.each([
  ['A.cs', service(built('Old'))],
  ['A.razor', `@inject Microsoft.Extensions.Logging.ILogger logger\n@code { void M(int id) { ${built('Old')} } }`],
  ['A.cshtml', `@inject Microsoft.Extensions.Logging.ILogger logger\n@{ var id = 1; ${built('Old')} }`],
  ['appsettings.json', '{ "Serilog": { "WriteTo": [{ "Name": "File", "Args": { "path": "a.log" } }] } }'],
])('%s alone is enough to load the engine', (name, text) => {
  expect(runCli(makeFolder({ [name]: text, 'App.csproj': SERILOG_PROJECT }), ['--check']).status).toBe(1);
});

test('a mistake in the options or the settings is reported with nothing to scan too', () => {
  expect(runCli(makeFolder(), ['--max-risk', 'high']).status).toBe(2);
  expect(runCli(makeFolder({ '.structured-logs.json': '{ "x": 1 }' })).status).toBe(2);
});
