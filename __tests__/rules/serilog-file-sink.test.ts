import {
  COMPACT,
  JSON_FORMATTER,
  SC_FORMATTER,
  SC_PROJECT,
  SERILOG_PROJECT,
  settingsWith,
  SINKS,
  withOverride,
  withSink,
} from '../fixtures/sinks.js';
import { scanFiles } from '../support/engine.js';

const scanSettings = (text, more = {}, options = {}) =>
  scanFiles({ 'App.csproj': SERILOG_PROJECT, 'appsettings.json': text, ...more }, options);
const argumentsAfter = ({ after }, file = 'appsettings.json') => JSON.parse(after[file]).Serilog.WriteTo[0].Args;
const TEXT_SINK = withSink('"path": "app.log"');

test.each(SINKS)('$title', async ({ before, after }) => {
  const result = await scanFiles(before);

  expect(result.after).toEqual(after);
  expect(new Set(result.entries.map(({ risk_level }) => risk_level))).toEqual(new Set(['medium']));
  expect(result.entries.filter(({ reason }) => reason.split(' ').length > 25)).toEqual([]);
  expect((await scanFiles(after)).entries).toEqual([]);
});

test.each([
  ['app.log', 'app.json'],
  ['app.txt', 'app.json'],
  ['app', 'app.json'],
  ['app.debug', 'app.debug.json'],
  ['app.debug.log', 'app.debug.json'],
  ['app.log.debug', 'app.debug.json'],
  ['Logs/log-.TXT', 'Logs/log-.json'],
  ['%TEMP%\\my.app\\log.txt', '%TEMP%\\my.app\\log.json'],
  ['My.Log.Service-.txt', 'My.Log.Service-.json'],
  ['%BASE%%FILE%', '%BASE%%FILE%'],
  ['/dev/stdout', '/dev/stdout'],
  ['logs/%NAME%', 'logs/%NAME%'],
  ['#{LogPath}#', '#{LogPath}#'],
])('the path %s becomes %s', async (path, expected) => {
  expect(argumentsAfter(await scanSettings(withSink(`"path": ${JSON.stringify(path)}`))).path).toBe(expected);
});

test.each([
  ['Directory.Build.props', '<Project><ItemGroup><PackageReference Include="Serilog" /></ItemGroup></Project>', 1],
  [
    'Directory.Packages.props',
    '<Project><ItemGroup><PackageVersion Include="Serilog.Sinks.File" /></ItemGroup></Project>',
    1,
  ],
  ['lib/packages.config', '<packages><package id="Serilog" version="2.0.0" /></packages>', 1],
  [
    'A.csproj',
    '<Project><!-- <PackageReference Include="Serilog" /> --><PackageReference Include="SerilogTimings" /></Project>',
    0,
  ],
])('%s with %s gives %d entries', async (name, content, count) => {
  expect((await scanFiles({ [name]: content, 'appsettings.json': TEXT_SINK })).entries).toHaveLength(count);
});

test('only an application that can load the Sc assembly gets its formatter', async () => {
  const result = await scanFiles({
    'lib/Lib.csproj': SC_PROJECT,
    'with/With.csproj': '<Project><ItemGroup><ProjectReference Include="..\\lib\\Lib.csproj" /></ItemGroup></Project>',
    'with/appsettings.json': TEXT_SINK,
    'without/Without.csproj': SERILOG_PROJECT,
    'without/appsettings.json': TEXT_SINK,
  });

  expect(argumentsAfter(result, 'with/appsettings.json').formatter).toBe(JSON.parse(SC_FORMATTER));
  expect(argumentsAfter(result, 'without/appsettings.json').formatter).toBe(JSON.parse(JSON_FORMATTER));
  expect(result.entries[1].reason).toContain('no rendered message');
  expect(result.entries[1].reason).not.toContain('Sc.');
  expect(result.entries[0].reason).not.toContain('rendered');
});

test('a chosen formatter replaces any other', async () => {
  const result = await scanSettings(
    withSink(`"path": "a.json", "formatter": ${JSON_FORMATTER}`),
    {},
    { serilogFormatter: 'My.Json, My' },
  );

  expect(argumentsAfter(result).formatter).toBe('My.Json, My');
});

test.each([
  ['no Serilog section', '{ "Logging": { "WriteTo": [{ "Name": "File", "Args": { "path": "a.log" } }] } }'],
  ['another sink', settingsWith('"WriteTo": [{ "Name": "Console", "Args": { "outputTemplate": "{Message}" } }]')],
  ['a name in another case', TEXT_SINK.replace('"File"', '"file"')],
  ['Args that are no object', settingsWith('"WriteTo": ["File", { "Name": "File", "Args": "a.log" }]')],
  ['JSON lines', withSink(`"path": "a.clef", "formatter": ${COMPACT}`)],
  ['an empty file', ''],
  ['an ignore comment', withSink('\n// structured-logs: ignore\n"path": "a.log"')],
])('nothing happens with %s', async (_, text) => {
  expect((await scanSettings(text)).entries).toEqual([]);
});

test.each([
  ['{\n  "Serilog": {\n    "a": 1\n    "b": 2\n  }\n}\n', 4, /not valid JSON \(comma expected\)/],
  ['{\n  "Serilog": {\n', 2, /not valid JSON/],
  ['{\n  "Serilog": { "a": 1,\n "A": 2 }\n}', 3, /stands twice/],
])('a file that cannot be loaded is reported with its line: %j', async (text, line, reason) => {
  const { entries, after } = await scanSettings(text);

  expect(entries).toMatchObject([{ line, risk_level: 'high', reason: expect.stringMatching(reason) }]);
  expect(after['appsettings.json']).toBe(text);
});

test.each([
  [
    'another sink at the same index',
    TEXT_SINK,
    settingsWith('"WriteTo": [{ "Name": "Console" }]'),
    /would inherit the formatter/,
  ],
  ['a formatter object', TEXT_SINK, withOverride(`"formatter": { "type": ${JSON_FORMATTER} }`), /as an object/],
  ['a path that no file gives', withSink('"buffered": true'), '{}', /no settings file gives this sink a path/],
  ['a broken environment file', TEXT_SINK, '{ "Serilog": ', /cannot be loaded/],
  [
    'an inherited output template',
    settingsWith('"WriteTo": [{ "Name": "Console", "Args": { "outputTemplate": "x" } }]'),
    TEXT_SINK,
    /inherits an outputTemplate/,
  ],
])('%s stops the fix', async (_, base, environment, reason) => {
  const { entries } = await scanSettings(base, { 'appsettings.Development.json': environment });

  expect(entries.filter(({ in_patch }) => in_patch)).toEqual([]);
  expect(entries.map((entry) => entry.reason).join()).toMatch(reason);
});

test.each([
  ['appsettings.logging.json', 'appsettings.logging.Test.json', 'high'],
  ['appsettings.Test.json', 'appsettings.logging.Test.json', 'high'],
  ['appsettings-log.json', 'appsettings-log.Test.json', 'high'],
  ['appsettings.Production.json', 'appsettings.Test.json', 'medium'],
])('a File sink in %s, with a console at its index in %s, is %s', async (own, other, risk) => {
  const { entries } = await scanFiles({
    'App.csproj': SERILOG_PROJECT,
    [own]: TEXT_SINK,
    [other]: settingsWith('"WriteTo": [{ "Name": "Console" }]'),
  });

  expect(entries).toMatchObject([{ file: own, risk_level: risk }]);
});

test.each([
  ['logs/app.log', '*.log', '.Web', ['misses the new name', 'Publishing']],
  ['logs/app.log', '*.log\n[Ll]ogs/', '.Web', ['Publishing']],
  ['app.log', '*.log', '', ['misses the new name']],
  ['app.txt', '*.log', '', []],
  ['/var/log/app.log', '*.log', '.Web', []],
  ['../app.log', '*.log', '.Worker', []],
])('%s with the ignore rules %j and Sdk%s warns of %j', async (path, rules, sdk, expected) => {
  const { entries } = await scanFiles({
    '.gitignore': rules,
    'app/App.csproj': SERILOG_PROJECT.replace('<Project', `<Project Sdk="Microsoft.NET.Sdk${sdk}"`),
    'app/appsettings.json': withSink(`"path": "${path}"`),
  });

  expect(entries[0].reason.match(/misses the new name|Publishing/g) ?? []).toEqual(expected);
});

test('with an Sc reference that depends on a condition, the built-in formatter is set', async () => {
  const project = { 'App.csproj': SC_PROJECT.replace('<ItemGroup>', '<ItemGroup Condition="x">') };

  expect(argumentsAfter(await scanSettings(TEXT_SINK, project)).formatter).toBe(JSON.parse(JSON_FORMATTER));
});

describe("a team's own formatter", () => {
  const withFormatter = (type) => withSink(`"path": "a.log", "formatter": "${type}"`);

  test.each([
    ['My.JsonApi.Masking, My.JsonApi', SERILOG_PROJECT],
    ['My.Masking, My', SC_PROJECT],
  ])('%s stops the fix', async (type, project) => {
    expect((await scanSettings(withFormatter(type), { 'App.csproj': project })).entries).toMatchObject([
      { risk_level: 'high', reason: expect.stringContaining('`Masking` is your own formatter') },
    ]);
  });

  test('stays if it writes JSON, even beside the Sc assembly', async () => {
    const result = await scanSettings(withFormatter('My.MaskedJson, My'), { 'App.csproj': SC_PROJECT });

    expect(argumentsAfter(result)).toEqual({ path: 'a.json', formatter: 'My.MaskedJson, My' });
  });

  test('is named in the reason when a chosen one replaces it', async () => {
    const { entries } = await scanSettings(withFormatter('My.Masking, My'), {}, { serilogFormatter: 'My.Json, My' });

    expect(entries).toMatchObject([{ risk_level: 'medium', reason: expect.stringContaining('your own `Masking`') }]);
  });
});
