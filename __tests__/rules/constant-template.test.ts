import { CONSTANT_TEMPLATE } from '../fixtures/constant-template.js';
import { PRINTING_APPLICATION } from '../fixtures/outputs.js';
import { STRICT_PROJECT } from '../fixtures/statements.js';
import { testStatements } from '../support/statement-cases.js';
import { scanFiles } from '../support/engine.js';

testStatements('constant-template', CONSTANT_TEMPLATE);

const ON = { enable: ['constant-template'] };
const inClass = (members) => ({
  'A.cs': `using Microsoft.Extensions.Logging;\nclass A(ILogger logger)\n{\n${members}\n}\n`,
});

test.each([
  'void Note(string message, params object[] args) => logger.LogDebug(message, args);',
  'void Note(string message, params object[] args) => logger.LogDebug("[A] " + message, args);',
  'void Note(string message, params object[] args) { var full = $"[A] {message}"; logger.LogDebug(full, args); }',
  'void LogInfo(string message) { logger.LogInformation(message); }',
])("a wrapper's own pass-through is no finding: %s", async (method) => {
  expect((await scanFiles(inClass(method), ON)).entries).toEqual([]);
});

test('counts the messages that it does not report', async () => {
  const files = {
    ...inClass(
      'void Run()\n{\nlogger.LogDebug(Texts.Fixed);\nlogger.LogDebug(Texts.Loose);\nlogger.LogDebug(Other.Text);\n}',
    ),
    'Texts.cs': 'static class Texts { public const string Fixed = "a"; public static readonly string Loose = "b"; }',
  };

  const { entries, notices } = await scanFiles(files, ON);

  expect(entries).toEqual([]);
  expect(notices.map(({ text }) => text)).toEqual([
    expect.stringContaining('1 call whose message is a resource or another fixed text'),
    expect.stringContaining('1 call whose message is declared outside the repository'),
  ]);
});

test('drops a local among top-level statements, and keeps the line ends', async () => {
  const program = (...lines) => ['using Serilog;', 'var port = 80;', ...lines, ''].join('\r\n');
  const { after } = await scanFiles(
    { 'Program.cs': program('var text = $"On {port}";', '', 'Log.Information(text);') },
    ON,
  );

  expect(after['Program.cs']).toBe(program('Log.Information("On {Port}", port);'));
});

test('keeps a local that another #if branch uses', async () => {
  const body =
    'var text = $"At {n}";\nlogger.LogDebug(text);\n#if DEBUG\nif (Show(text))\n#else\nif (n > 0)\n#endif\n{ }';
  const { entries } = await scanFiles(inClass(`void Run(int n)\n{\n${body}\n}`), ON);

  expect(entries).toMatchObject([{ reason: expect.stringContaining('`text` stays for its other uses') }]);
});

describe('a local that stays for its other uses', () => {
  const withValue = async (value) => {
    const types = 'interface IClock { long Ticks { get; } } class Order { public int Id { get; set; } }';
    const parameters =
      'int n, int[] all, Order order, IClock clock, System.Diagnostics.Stopwatch watch, Vendor.Meter meter, System.Net.Http.HttpResponseMessage reply';
    const body = `n++;\nvar text = $"At {${value}}";\nlogger.LogDebug(text);\nShow(text);`;
    const { after } = await scanFiles(
      inClass(`${types}\nstatic int hits;\nvoid Run(${parameters})\n{\n${body}\n}`),
      ON,
    );
    return after['A.cs'];
  };

  test.each([
    'System.DateTime.Now',
    'System.DateTime.UtcNow.Year',
    'System.Guid.NewGuid()',
    'System.Environment.TickCount',
    'watch.Elapsed',
    'clock.Ticks',
    'meter.Reading',
    'hits',
  ])('is logged whole where %s could differ on a second reading', async (value) => {
    expect(await withValue(value)).toContain('logger.LogDebug("{Text}", text);');
  });

  test.each(['n', 'n + 1', 'order.Id', 'all.Length', 'reply.StatusCode', 'n.ToString("X").Trim()'])(
    'gives its wording to the call where the value is %s',
    async (value) => {
      expect(await withValue(value)).toContain('logger.LogDebug("At {');
    },
  );
});

test('counts the calls on a logger that it is unsure of', async () => {
  const files = {
    'A.cs': 'using NLog;\nusing log4net;\nclass A : Far { void Run(Far far) => _log.Info(far.Text()); }',
  };
  const { entries, notices } = await scanFiles(files, ON);

  expect(entries).toEqual([]);
  expect(notices).toContainEqual({ level: 'info', text: expect.stringContaining('did not report 1 call whose') });
});

test.each([
  [[], 'message-template'],
  [['message-template'], 'constant-template'],
])('with %j off, a message that is built at the call has one finding, of %s', async (disable, rule) => {
  const files = inClass('void Run(int id) => logger.LogDebug($"Order {id}");');

  expect((await scanFiles(files, { ...ON, disable })).entries).toMatchObject([{ rule }]);
});

describe("a message that is an exception's text", () => {
  const web = (properties = '') =>
    `<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup>${properties}</PropertyGroup></Project>`;
  const around = (call) => inClass(`void Restock(System.Exception ex) => logger.LogError(${call});`);

  test.each([
    [
      'every output prints exceptions',
      { ...PRINTING_APPLICATION, 'App.csproj': STRICT_PROJECT },
      'ex, "Exception in Restock"',
      /says enough/,
    ],
    [
      'there is no application',
      { 'App.csproj': web('<OutputType>Library</OutputType>') },
      'ex, "Exception in Restock"',
      /prints exceptions/,
    ],
    [
      'a package sets the logging up',
      { 'App.csproj': web(), 'Program.cs': 'Acme.Host.Run(args);' },
      '"{Exception}", ex.ToString()',
      /now the value/,
    ],
  ])('where %s', async (_, project, fixed, reason) => {
    const { after, entries } = await scanFiles({ ...project, ...around('ex.ToString()') }, ON);

    expect(after['A.cs']).toBe(around(fixed)['A.cs']);
    expect(entries).toMatchObject([{ reason: expect.stringMatching(reason) }]);
  });

  test('is passed once, with exception-argument on too', async () => {
    const { after, entries } = await scanFiles(
      { ...PRINTING_APPLICATION, ...around('ex.ToString()') },
      { enable: ['recommended'] },
    );

    expect(after['A.cs']).toBe(around('ex, "Exception in Restock"')['A.cs']);
    expect(entries).toHaveLength(1);
  });
});
