import { MESSAGE_TEMPLATE } from '../fixtures/message-template.js';
import { medium } from '../fixtures/statements.js';
import { scanFiles } from '../support/engine.js';
import { filesAround, testStatements } from '../support/statement-cases.js';

describe.each(Object.entries(MESSAGE_TEMPLATE))('%s', (_, cases) => testStatements('message-template', cases));

describe('a bare snippet, with nothing declared', () => {
  test.each(MESSAGE_TEMPLATE['the basic forms'].slice(0, 8))('$before', async ({ before, after, risk }) => {
    const { entries } = await scanFiles({ 'Snippet.cs': `${before}\n` });

    expect(entries).toMatchObject([{ line: 1, original: before, transformed: after, risk_level: risk }]);
  });
});

describe('the project decides', () => {
  const project = (properties) => `<Project><PropertyGroup>${properties}</PropertyGroup></Project>`;
  const rewritten = async (statement, files) => (await scanFiles({ ...filesAround(statement), ...files })).entries[0];

  test.each([
    ['<Nullable>enable</Nullable>', '(object?)maybeTags'],
    ['', '(object)maybeTags'],
    ['<Nullable Condition="x">enable</Nullable>', 'maybeTags as object'],
  ])('which cast is quiet under %j', async (properties, argument) => {
    const entry = await rewritten('_logger.LogDebug($"{maybeTags}");', { 'App.csproj': project(properties) });

    expect(entry.transformed).toBe(`_logger.LogDebug("{MaybeTags}", ${argument});`);
  });

  test.each([
    [{ 'packages.config': '<packages><package id="NLog" version="4.4.12" /></packages>' }, /version 4\.5/],
    [{ 'NLog.config': '<nlog parseMessageTemplates="false" />' }, /parseMessageTemplates/],
  ])('that this NLog reads no templates: %j', async (files, reason) => {
    expect(await rewritten('_nlog.Info($"At {count}");', files)).toMatchObject({
      risk_level: 'high',
      reason: expect.stringMatching(reason),
    });
  });

  test('whether doubled braces can suit every provider', async () => {
    const statement = '_logger.LogDebug("{{x}} " + count);';
    const withSerilog = '<Project><ItemGroup><PackageReference Include="Serilog.AspNetCore" /></ItemGroup></Project>';

    expect(await rewritten(statement, {})).toMatchObject({
      transformed: '_logger.LogDebug("{{{{x}}}} {Count}", count);',
      risk_level: 'medium',
    });
    expect(await rewritten(statement, { 'App.csproj': withSerilog })).toMatchObject({ risk_level: 'high' });
  });
});

test('locals of two fixes in one method never share a name', async () => {
  const { entries } = await scanFiles(
    filesAround('_logger.LogDebug($"{Next()}");\n{\n_logger.LogDebug($"{Next()}");\n}\nvar nextValue = 0;'),
  );

  expect(entries.map(({ transformed }) => transformed.split('\n')[0])).toEqual([
    'var next = Next();',
    'var next2 = Next();',
  ]);
});

test('a call inside another is fixed, and the outer one reported', async () => {
  const { entries } = await scanFiles(
    filesAround('_logger.LogDebug($"{Run(() => _logger.LogTrace("At " + count))}");'),
  );

  expect(entries.map(({ risk_level }) => risk_level)).toEqual(['high', 'low']);
});

test.each([
  ['microsoft', 1],
  ['serilog', 2],
  ['nlog', 3],
])('logFramework %s limits the rewrites', async (logFramework, number) => {
  const calls = '_logger.LogDebug($"1{count}");\n_serilog.Debug($"2{count}");\n_nlog.Debug($"3{count}");';
  const { entries } = await scanFiles(filesAround(calls), { logFramework });

  expect(entries.map(({ transformed }) => transformed)).toEqual([expect.stringContaining(`"${number}{Count}"`)]);
});

test.each([
  ['', 'Request.Headers.UserAgent'],
  ['Request.Query.TryGetValue("id", out var id);', 'id'],
  ['foreach (var header in Request.Headers)', 'header.Value'],
  ['dynamic reply = JsonConvert.DeserializeObject(text);', 'reply.name'],
  ['foreach (var property in JObject.Parse(text).Properties())', 'property.Value'],
  ['Dictionary<string, dynamic> all = Load(); foreach (var (key, item) in all)', 'item'],
])("after %j, %s is passed as text, as a package's type would be misprinted", async (setUp, value) => {
  const { entries } = await scanFiles({ 'A.cs': `using Newtonsoft.Json;\n${setUp}\n_logger.LogDebug($"{${value}}");` });

  expect(entries[0].transformed).toContain(`}", $"{${value}}");`);
});

describe('an exception that stays after the values', () => {
  testStatements('message-template', [
    // It keeps the array from being the only argument, so that needs no cast.
    medium('_serilog.Error($"Tags {tags}", ex);', '_serilog.Error("Tags {Tags}", tags, ex);', {
      reason: /still not logged as an exception/,
    }),
  ]);
});

describe('a call that is past the limit already', () => {
  const call = `_logger.LogDebug($"${'Shipping '.repeat(13)}{order.City} for {user.Name}");`;
  const longLines = (count) => `// ${'word '.repeat(40)}\n`.repeat(count);
  const linesAfterFix = async (files) => (await scanFiles(files)).entries[0].transformed.split('\n').length;

  test('stays on its line in a file that has many longer ones', async () => {
    expect(await linesAfterFix(filesAround(longLines(6) + call))).toBe(1);
  });

  test('is wrapped where long lines are rare, or .editorconfig sets a limit', async () => {
    const limit = { '.editorconfig': '[*]\nmax_line_length = 120\n' };

    expect(await linesAfterFix(filesAround(longLines(2) + call))).toBe(4);
    expect(await linesAfterFix({ ...filesAround(longLines(6) + call), ...limit })).toBe(4);
  });
});

test("an enum's name is named after the value", async () => {
  const { entries } = await scanFiles(filesAround('_logger.LogDebug($"Now {Enum.GetName(typeof(Colour), colour)}");'));

  expect(entries[0].transformed).toContain('"Now {Colour}"');
});
