import { UNDISPOSED_SCOPE } from '../fixtures/undisposed-scope.js';
import { scanFiles } from '../support/engine.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('undisposed-scope', UNDISPOSED_SCOPE);

describe('before C# 8', () => {
  const inMethod = (...lines) => ({
    'App.csproj':
      '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><LangVersion>7.3</LangVersion></PropertyGroup></Project>',
    'A.cs': [
      'using Microsoft.Extensions.Logging;',
      'class A',
      '{',
      '  void Run(ILogger log, int id)',
      '  {',
      ...lines,
      '  }',
      '}',
      '',
    ].join('\r\n'),
  });
  const ON = { enable: ['undisposed-scope'] };

  test('scopes in a row get one using block, and the fixes inside it still apply', async () => {
    const before = inMethod(
      '    log.BeginScope("A"); // outer',
      '    var inner = log.BeginScope("B");',
      '    var text = @"one',
      'two";',
      '',
      '    log.LogDebug($"At {id}");',
    );

    const { after, entries } = await scanFiles(before, ON);

    expect(after).toEqual(
      inMethod(
        '    using (log.BeginScope("A")) // outer',
        '    using (var inner = log.BeginScope("B"))',
        '    {',
        '      var text = @"one',
        'two";',
        '',
        '      log.LogDebug("At {Id}", id);',
        '    }',
      ),
    );
    expect(entries.map(({ risk_level }) => risk_level)).toEqual(['medium', 'low']);
    expect((await scanFiles(after, ON)).entries).toEqual([]);
  });

  test.each([
    ['hide a local function', ['    Go();', '    log.BeginScope("A");', '    Go();', '    void Go() { }']],
    ['nest with', ['    log.BeginScope("A");', '    id++;', '    log.BeginScope("B");', '    id++;']],
    ['spans lines', ['    log.BeginScope("A");', '    log.LogDebug(', '      "In");']],
    ['layout of this code', ['    log.BeginScope("A"); id++;']],
  ])('there is no fix where the reason says "%s"', async (cause, lines) => {
    const { entries, after } = await scanFiles(inMethod(...lines), ON);

    expect(entries[0]).toMatchObject({ risk_level: 'high', reason: expect.stringContaining(cause) });
    expect(after).toEqual(inMethod(...lines));
  });
});

describe('a scope that reaches beyond its block', () => {
  const scanMethod = (method) =>
    scanFiles(
      { 'A.cs': `using Microsoft.Extensions.Logging;\nclass A(ILogger logger) { ${method} }` },
      { enable: ['undisposed-scope'] },
    );

  test('is only counted in a method that does nothing but enrich its caller', async () => {
    const { entries, notices } = await scanMethod(
      'void EnrichLogs() { logger.BeginScope("A"); logger.BeginScope("B"); }',
    );

    expect(entries).toEqual([]);
    expect(notices).toMatchObject([{ text: expect.stringContaining('did not report 2 scopes') }]);
  });

  test.each([
    ['void Ship() { logger.BeginScope("A"); }', 'meant to outlive its block'],
    [
      'void Ship() { try { logger.BeginScope("A"); Pack(); } catch { logger.LogError("B"); } }',
      'would lose its properties',
    ],
  ])('gets no fix in %s', async (method, reason) => {
    expect((await scanMethod(method)).entries).toMatchObject([
      { risk_level: 'high', reason: expect.stringContaining(reason) },
    ]);
  });
});
