import { scanFiles } from '../support/engine.js';

/** What the files around a call change about its fix. */

const project = (properties = '', items = '') =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework>${properties}</PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;
const classWith = (...members) =>
  `using System;\nusing Microsoft.Extensions.Logging;\nclass Shop(ILogger logger, Serilog.ILogger log)\n{\n${members.join('\n')}\n}\n`;
const method = (statement, parameters = 'string aisle, int id') =>
  `    void Run(${parameters})\n    {\n        ${statement}\n    }`;
const firstEntry = async (files, options) => (await scanFiles(files, options)).entries[0];

describe('.editorconfig', () => {
  const linesAfter = async (files) =>
    (
      await firstEntry({ 'src/A.cs': classWith(method('logger.LogDebug($"Stocked {aisle} with {id}");')), ...files })
    ).transformed.split('\n').length;

  test.each([
    [{}, 1],
    [{ '.editorconfig': '[*.cs]\nmax_line_length = 60' }, 4],
    [{ '.editorconfig': '\ufeff[*.{cs,vb}] # code\r\nMax_Line_Length=60 ; narrow\r\n' }, 4],
    [{ '.editorconfig': '[src/**.cs]\nmax_line_length = 60' }, 4],
    [{ '.editorconfig': '[*.md]\nmax_line_length = 60' }, 1],
    [{ '.editorconfig': '[*]\nmax_line_length = 60\n[*.cs]\nmax_line_length = off' }, 1],
    [{ '.editorconfig': '[*]\nmax_line_length = 60', 'src/.editorconfig': '[*]\nindent_size = 4' }, 4],
    [{ '.editorconfig': '[*]\nmax_line_length = 60', 'src/.editorconfig': 'root = true' }, 1],
    [{ '.editorconfig': '[\nmax_line_length = wide\n[]\n=' }, 1],
  ])('%j gives a call of %d lines', async (files, lines) => {
    expect(await linesAfter(files)).toBe(lines);
  });

  test.each([
    ['Stock(\n id\n);', /\n {12}id\n {8}\);$/],
    ['Stock(\n id);', /\n {12}id\);$/],
  ])('a wrapped call closes as the others in its file do: %j', async (other, ending) => {
    const statements = `${`${other}\n`.repeat(4)}        logger.LogDebug($"Stocked {aisle} with {id}");`;
    const files = { 'A.cs': classWith(method(statements)), '.editorconfig': '[*]\nmax_line_length = 60' };
    expect((await firstEntry(files)).transformed).toMatch(ending);
  });
});

describe('analyzers that a project has on', () => {
  const JOINED = 'logger.LogInformation("Aisle " + aisle);';
  const RECOMMENDED = '<AnalysisMode>Recommended</AnalysisMode>';
  const severity = (value) => `dotnet_diagnostic.CA1873.severity = ${value}`;
  const reasonFor = async (statement, properties, files) =>
    (await firstEntry({ 'A.csproj': project(properties), 'A.cs': classWith(method(statement)), ...files })).reason;

  test.each([
    ['', {}, false],
    [RECOMMENDED, {}, true],
    ['<AnalysisLevel>latest-minimum</AnalysisLevel>', {}, true],
    ['<AnalysisLevel>9.0-all</AnalysisLevel>', {}, false],
    [`${RECOMMENDED}<TargetFramework>net8.0</TargetFramework>`, {}, false],
    ['<AnalysisModePerformance>All</AnalysisModePerformance>', {}, true],
    ['<WarningsAsErrors>nullable;CA1873</WarningsAsErrors>', {}, true],
    [`${RECOMMENDED}<NoWarn>$(NoWarn);CA1873</NoWarn>`, {}, false],
    [`${RECOMMENDED}<EnableNETAnalyzers>false</EnableNETAnalyzers>`, {}, false],
    [RECOMMENDED, { '.editorconfig': `[*.cs]\n${severity('suggestion')}` }, false],
    ['', { '.globalconfig': `is_global = true\n${severity('error')}` }, true],
    ['', { '.globalconfig': severity('error'), '.editorconfig': `[*]\n${severity('none')}` }, false],
    ['', { '.editorconfig': '[*.cs]\ndotnet_analyzer_diagnostic.category-Performance.severity = warning' }, true],
  ])('CA1873 under %j and %j: %s', async (properties, files, isNamed) => {
    expect((await reasonFor(JOINED, properties, files)).includes('CA1873')).toBe(isNamed);
  });

  test.each([
    'logger.LogWarning("Aisle " + aisle);',
    'logger.LogInformation($"Aisle {aisle}");',
    `if (logger.IsEnabled(LogLevel.Information)) ${JOINED}`,
    `\n#pragma warning disable CA1873\n${JOINED}`,
    'log.Information("Aisle " + aisle);',
  ])('CA1873 is nothing new for %j', async (statement) => {
    expect(await reasonFor(statement, RECOMMENDED)).toBe('`{Aisle}` becomes a property.');
  });

  test('CA1727 is named for an old placeholder in lower case, where it is on', async () => {
    const statement = 'logger.LogWarning("Item {id} in " + aisle, id);';

    expect(await reasonFor(statement, RECOMMENDED)).toMatch(/CA1727 on, which will now report `\{id\}`/);
    expect(await reasonFor(statement, '')).not.toMatch(/CA1727/);
  });
});

describe('a test that verifies the message on a mock', () => {
  const entryWith = (verification, { mocks = 'Moq', call = 'log.Error', reference = '../App/App.csproj', more } = {}) =>
    firstEntry({
      'App/App.csproj': project(),
      'App/Shop.cs': classWith(method(`${call}($"Item {id} is missing");`)),
      'Tests/Tests.csproj': project(
        '',
        `<PackageReference Include="${mocks}" /><ProjectReference Include="${reference}" />`,
      ),
      'Tests/ShopTests.cs': `class ShopTests { void Check() { ${verification} } }`,
      ...more,
    });

  test.each([
    ['mock.Verify(l => l.Error("Item 4 is missing"), Times.Once);', {}],
    ['var expected = $"Item {id} is missing"; mock.Verify(l => l.Error(expected));', {}],
    ['mock.Verify(l => l.Error(It.Is<string>(s => s.Contains("missing"))));', {}],
    ['A.CallTo(() => log.Error("Item 4 is missing")).MustHaveHappened();', { mocks: 'FakeItEasy' }],
    ['logger.Received(1).LogError("Item 4 is missing");', { mocks: 'NSubstitute', call: 'logger.LogError' }],
  ])('is named: %s', async (verification, setUp) => {
    expect(await entryWith(verification, setUp)).toMatchObject({
      risk_level: 'medium',
      reason: expect.stringContaining('Tests/ShopTests.cs'),
    });
  });

  test('is named where the mocking package comes by way of other projects', async () => {
    const referencing = (...names) =>
      project('', names.map((name) => `<ProjectReference Include="..\\${name}\\${name}.csproj" />`).join(''));
    const more = {
      'Mocks/Mocks.csproj': project('', '<PackageReference Include="NSubstitute" />'),
      'Test.Kit/Test.Kit.csproj': referencing('Mocks'),
      'Tests/Tests.csproj': referencing('Test.Kit', 'App'),
    };

    expect(
      await entryWith('logger.Received().LogError("Item 4 is missing");', { call: 'logger.LogError', more }),
    ).toMatchObject({ risk_level: 'medium', reason: expect.stringContaining('Tests/ShopTests.cs') });
  });

  test.each([
    ['mock.Verify(l => l.Error("Item 4 is late"));', {}],
    ['mock.Verify(l => l.Warning("Item 4 is missing"));', {}],
    ['mock.Verify(l => l.Error("Item 4 is missing"), Times.Never);', {}],
    ['mock.Verify(l => l.Error("Item 4 is missing"));', { mocks: 'xunit' }],
    ['mock.Verify(l => l.Error("Item 4 is missing"));', { reference: '../Other/Other.csproj' }],
    [
      'mock.Verify(l => l.Log(LogLevel.Error, 0, It.Is<It.IsAnyType>((v, _) => v.ToString() == "Item 4 is missing"), null, format));',
      { call: 'logger.LogError' },
    ],
  ])('does not mind: %s %j', async (verification, setUp) => {
    expect(await entryWith(verification, setUp)).toMatchObject({ risk_level: 'low' });
  });
});

describe("a name from another of the file's methods", () => {
  const nameAfter = async (value, first, second) => {
    const code = classWith(
      method(`logger.LogDebug("Has {Reference}", ${value});`, first),
      method(`logger.LogDebug($"Lost {${value}}");`, second),
    );
    return /\{(\w+)\}/.exec((await firstEntry({ 'A.cs': code })).transformed)[1];
  };

  test.each([
    ['order.Id', 'Order order', 'Order order', 'Reference'],
    ['request.Id', 'Refund request', 'Login request', 'RequestId'],
    ['id', 'int id', 'int id', 'Id'],
  ])('for %s, with (%s) and (%s), is %s', async (value, first, second, name) => {
    expect(await nameAfter(value, first, second)).toBe(name);
  });
});

test('Invariant counts only where it is imported from FormattableString', async () => {
  const code = classWith(method('logger.LogDebug(Invariant($"Item {id}"));'));

  expect(await firstEntry({ 'A.cs': `using static System.FormattableString;\n${code}` })).toMatchObject({
    transformed: expect.stringContaining('LogDebug("Item {Id}", id);'),
    risk_level: 'low',
  });
  expect(await firstEntry({ 'A.cs': code })).toBeUndefined();
});

test('a key on a logger that the class stores is not overwritten', async () => {
  const code = classWith(
    '    readonly Serilog.ILogger own = log.ForContext("Aisle", Home);',
    method('own.Debug($"To {aisle}");'),
  );

  expect((await firstEntry({ 'A.cs': code })).transformed).toContain('"To {AisleValue}"');
});

test.each([
  ['Far.SqlString query', '', '$"{query}"'],
  ['Far.LinkState query', '', 'query'],
  ['dynamic query', '<PackageReference Include="Newtonsoft.Json" />', '$"{query}"'],
  ['dynamic query', '', '(object)query'],
])('%s with the packages %j is passed as %s', async (parameter, items, argument) => {
  const entry = await firstEntry({
    'A.csproj': project('', items),
    'A.cs': classWith(method('logger.LogDebug($"Ran {query}");', parameter)),
  });

  expect(entry.transformed.trim()).toBe(`logger.LogDebug("Ran {Query}", ${argument});`);
});

test.each([
  ['int[]', true],
  ['Shelf', false],
])('the reason says of a %s whether its items are now listed: %s', async (type, isListed) => {
  const shelf = 'class Shelf { public static implicit operator Shelf[](Shelf one) => [one]; }';
  const statements = `${type} held = null; logger.LogDebug($"Has {held} in {aisle}");`;
  const { reason } = await firstEntry({ 'A.cs': classWith(method(statements)) + shelf });
  expect(reason.includes('lists its items')).toBe(isListed);
});
