import { HANDLERS, STYLE_COP_HANDLERS, STYLE_COP_PROJECT } from '../fixtures/handlers.js';
import { STRICT_PROJECT } from '../fixtures/statements.js';
import { projectWith } from '../fixtures/outputs.js';
import { scanFiles } from '../support/engine.js';

const ON = { enableHandlerScope: true };

test.each(HANDLERS)('$title', async ({ before, after, options }) => {
  const result = await scanFiles({ 'App.csproj': STRICT_PROJECT, 'H.cs': before }, options);

  expect(result.after['H.cs']).toBe(after);
  expect(result.entries).toMatchObject([{ rule: 'handler-scope', risk_level: 'medium' }]);
  expect((await scanFiles(result.after, options)).entries).toEqual([]);
});

function handlerWith(method, { logger = 'ILogger _logger;', command = 'record Pay(int Id);', bases = '' } = {}) {
  return {
    'H.cs': `using System.Collections.Generic;\nusing Microsoft.Extensions.Logging;\n${command}\nclass H ${bases} {\n${logger}\n${method}\n}`,
  };
}

test('is off unless asked for', async () => {
  expect((await scanFiles(handlerWith('public void Handle(Pay c) { }'))).entries).toEqual([]);
});

test.each([
  ['no key', handlerWith('public void Handle(Pay c) { }', { command: 'record Pay(int Amount);' })],
  ['no logger', handlerWith('public void Handle(Pay c) { }', { logger: '' })],
  ["another library's logger", handlerWith('public void Handle(Pay c) { }', { logger: 'log4net.ILog _log;' })],
  [
    'a logger that the handler assigns',
    handlerWith('public void Handle(Pay c) { _logger = Make(); _logger.LogDebug("a"); }'),
  ],
  ['a private method', handlerWith('private void Handle(Pay c) { }')],
  ['a name that only starts with the pattern', handlerWith('public void HandleAll(Pay c) { }')],
  ['a static method with an instance logger', handlerWith('public static void Handle(Pay c) { }')],
  ['an open generic command', handlerWith('public void Handle<T>(T c) { }')],
  [
    'an obsolete key',
    handlerWith('public void Handle(Pay c) { }', { command: 'class Pay { [Obsolete] public int Id; }' }),
  ],
  [
    'an equivalent scope',
    handlerWith('public void Handle(Pay c) { using (_logger.BeginScope("Pay {Id}", c.Id)) { } }'),
  ],
])('changes nothing for %s', async (_, files) => {
  expect((await scanFiles(files, ON)).entries).toEqual([]);
});

test.each([
  ['#if', handlerWith('public void Handle(Pay c) {\n#if DEBUG\nArgumentNullException.ThrowIfNull(c);\n#endif\n}')],
  ['an expression body', handlerWith('public void Handle(Pay c) => Do(c);')],
  ['yield', handlerWith('public IEnumerable<int> Handle(Pay c) { yield return 1; }')],
  [
    'C# 8',
    {
      ...handlerWith('public void Handle(Pay c) { }'),
      'A.csproj': '<Project><PropertyGroup><TargetFrameworks>net8.0;net48</TargetFrameworks></PropertyGroup></Project>',
    },
  ],
])('only reports where the refusal is about %s', async (cause, files) => {
  const { entries } = await scanFiles(files, ON);

  expect(entries).toMatchObject([{ risk_level: 'high', in_patch: false, reason: expect.stringContaining(cause) }]);
});

test('takes the keys of a command that is out of sight from their use', async () => {
  const files = handlerWith('public void Run(Far c) { Do(c.SessionId, c.Id(), other.UserId); }', {
    bases: ': ICommandHandler<Far>',
  });

  expect((await scanFiles(files, ON)).entries[0].transformed).toBe(
    'public void Run(Far c) { var __scopeItems = new Dictionary<string, object> { ["SessionId"] = c.SessionId }; ' +
      'using var _scope = _logger.BeginScope(__scopeItems); Do(c.SessionId, c.Id(), other.UserId); }',
  );
});

test('reaches a logger that a local hides', async () => {
  const { entries } = await scanFiles(handlerWith('public void Handle(Pay c) { var _logger = 1; }'), ON);

  expect(entries[0].transformed).toContain('this._logger.BeginScope');
});

test('a bare method gets its scope, in the same run as a fix that starts where the scope does', async () => {
  const { after } = await scanFiles({ 'H.cs': 'public void Handle(Far c) {_logger.LogDebug($"{c.Id.Next()}"); }' }, ON);

  expect(after['H.cs']).toMatch(
    /\["Id"\] = c\.Id \}; using var _scope = _logger\.BeginScope\(__scopeItems\);var \w+ = c\.Id\.Next\(\);/,
  );
});

const SHIP = `record Base(int TenantId);
record Ship(int OrderId, int UserId, string Carrier, bool Paid, string SecretId, int EventId, string ApiKey) : Base(1)
{ public int NextId => Draw(); public int FindId() => 1; }`;

test.each([
  [undefined, ['UserId']],
  [
    ['Carrier', 'OrderId'],
    ['Carrier', 'OrderId'],
  ],
  [
    ['UserId', '*Id'],
    ['UserId', 'OrderId', 'SecretId', 'TenantId'],
  ],
  [
    ['Ca*', '*Key', 'NextId'],
    ['Carrier', 'NextId'],
  ],
])('the scope keys %j take %j', async (scopeKeys, taken) => {
  const files = handlerWith('public void Handle(Ship c) { }', { command: SHIP });
  const { after } = await scanFiles(files, { ...ON, scopeKeys });

  expect(after['H.cs'].match(/(?<=\[")\w+/g)).toEqual(taken);
  expect((await scanFiles(after, { ...ON, scopeKeys })).entries).toEqual([]);
});

test('a pattern takes what the handler reads of a command that is out of sight', async () => {
  const files = handlerWith('public void Handle(Far c) { Do(c.BasketId, c.Total, c.MakeId()); }');

  expect((await scanFiles(files, { ...ON, scopeKeys: ['*Id'] })).after['H.cs'].match(/(?<=\[")\w+/g)).toEqual([
    'BasketId',
  ]);
});

test('counts the handlers that it passes over, by cause', async () => {
  const methods = [
    'public static void Handle(Pay c) { }',
    'public static void HandleAsync(Pay c) { }',
    'public void Handle(Move c) { }',
    'public void Handle(Ping c) { }',
    'public void Handle<T>(T c) { }',
    'public void Handle(Pay c, int n) { using var scope = _logger.BeginScope("{Id}", c.Id); }',
    'public void Handle(Pay c, bool isFixed) { }',
  ];
  const command = 'record Pay(int Id); record Move(int ShelfId); record Ping();';
  const { entries, notices } = await scanFiles(handlerWith(methods.join('\n'), { command }), ON);

  expect(entries).toHaveLength(1);
  expect(notices.map(({ text }) => text)).toEqual([
    'handler-scope passed over 6 handlers: 2 with no Microsoft or Serilog logger at hand; ' +
      '1 whose command has only other ids (set scope-keys to *Id to take them); ' +
      '1 whose command has none of the scope keys; 1 whose command is generic or not declared in the repository; ' +
      '1 with such a scope already.',
  ]);
});

test.each(STYLE_COP_HANDLERS)('under StyleCop: $title', async ({ before, after, options }) => {
  const result = await scanFiles({ 'App.csproj': STYLE_COP_PROJECT, 'H.cs': before }, options);

  expect(result.after['H.cs']).toBe(after);
  expect((await scanFiles(result.after, options)).entries).toEqual([]);
});

describe('in a handler of a command with a UserId', () => {
  const scanHandler = (statements, files = {}) =>
    scanFiles(
      {
        'App.csproj': projectWith({ Serilog: '4.4.0' }),
        'Pay.cs': `using Microsoft.Extensions.Logging;
public record Pay(string UserId);
public class PayHandler(ILogger logger) { public void Handle(Pay command) { ${statements} } }`,
        ...files,
      },
      { enable: ['handler-scope'] },
    );
  const helper = (key) => ({
    'Scopes.cs': `static class Scopes { public static object Of(Pay pay) { var items = new Dictionary<string, object> { ["${key}"] = 1 }; return items; } }`,
  });

  test.each([
    ['Scopes.Of(command)', helper('UserId'), 0],
    ['Scopes.Of(command)', helper('Other'), 1],
    ['Company.ScopeOf(command)', {}, 0],
    ['Build(("UserId", command.UserId))', {}, 0],
    ['Build(("Other", 1))', {}, 1],
  ])('a scope from %s in %j leaves %d findings', async (state, files, count) => {
    expect((await scanHandler(`using var scope = logger.BeginScope(${state});`, files)).entries).toHaveLength(count);
  });

  test.each([
    ['logging.AddConsole()', 'To see them, set `IncludeScopes` on the `Console` provider in Program.cs.'],
    ['logging.AddSimpleConsole(o => o.IncludeScopes = true)', 'Check that these ids may be logged.'],
    ['logging.AddCompany()', 'Check that these ids may be logged.'],
  ])('with %s the reason ends: %s', async (setUp, advice) => {
    const { entries } = await scanHandler('', { 'Program.cs': `LoggerFactory.Create(logging => ${setUp});` });

    expect(entries).toMatchObject([{ reason: `Events in this handler now carry \`UserId\`. ${advice}` }]);
  });
});
