import { fixedBytes } from '../../src/core/finding.js';
import { scan } from '../../src/engine/scan.js';
import { loadSettings } from '../../src/engine/settings.js';
import { reportEntries } from '../../src/report/preview-report.js';
import { AROUND, CONVERTED, LEFT, LOGGING, projectWith, SHAPES, TELEMETRY } from '../fixtures/logger-message.js';
import { fileOf, methodOf } from '../fixtures/statements.js';
import { readText } from '../support/cli.js';
import { memoryTree, scanFiles } from '../support/engine.js';
import { PROJECT_ROOT } from '../support/folders.js';
import { afterGitApply } from '../support/patching.js';

const ON = { enable: ['logger-message'] };
const caseOf = (statements) => fileOf('Case', methodOf('Run', statements)).replace(/using Serilog.*\n/g, '');
const fixesIn = ({ entries }) => entries.filter(({ in_patch }) => in_patch);

async function convert(statements, more = {}, options = ON) {
  const result = await scanFiles({ ...AROUND, 'Case.cs': caseOf(statements), ...more }, options);
  return { ...result, text: result.after['Case.cs'] };
}

test.each(CONVERTED)('$before', async ({ before, call, declares }) => {
  const result = await convert(before);

  expect(result.text).toContain(call);
  for (const part of declares) expect(result.entries[0].declaration).toContain(part);
  for (const entry of result.entries)
    expect(entry).toMatchObject({ rule: 'logger-message', risk_level: 'medium', group: 'Case.cs#Cases.Case' });
  expect((await scanFiles(result.after, ON)).entries).toEqual([]);
});

test.each(LEFT)('%s is left', async (statement, reason) => {
  const { entries, text } = await convert(statement);

  expect(entries).toMatchObject([{ risk_level: 'high', reason: expect.stringMatching(reason) }]);
  expect(text).toBe(caseOf(statement));
});

test.each(['Events.Error', 'Events.Error, ex', 'EventIds.Exception', 'Codes.Failure', 'Codes.Exception, ex'])(
  'in (%s, "Up"), a value of unknown type is not taken for the exception',
  async (leading) => {
    const statement = `_logger.LogError(${leading}, message: "Up");`;
    const { entries, text } = await convert(statement);

    expect(entries).toMatchObject([{ risk_level: 'high', reason: expect.stringMatching(/constant event id/) }]);
    expect(text).toBe(caseOf(statement));
  },
);

test('constants that multiply each other are given up, and not expanded', async () => {
  const constants = Array.from(
    { length: 12 },
    (_, n) => `const string C${n + 1} = ${Array(8).fill(`C${n}`).join(' + ')};`,
  );
  const code = `using Microsoft.Extensions.Logging;
    class A { const string C0 = "x"; ${constants.join('\n')} void M(ILogger logger) { logger.LogError(C12); } }`;

  expect((await scanFiles({ 'A.cs': code }, ON)).entries).toMatchObject([
    { risk_level: 'high', reason: expect.stringMatching(/constant message/) },
  ]);
});

test.each(SHAPES)('$title', async ({ before, after }) => {
  const result = await scanFiles({ ...AROUND, ...before }, ON);

  expect(result.after).toEqual({ ...AROUND, ...after });
  expect((await scanFiles(result.after, ON)).entries).toEqual([]);
});

test('the example', async () => {
  const read = (name) => readText(PROJECT_ROOT, `examples/logger-message/${name}`);
  const { after } = await scanFiles({ 'A.csproj': read('Orders.csproj'), 'A.cs': read('OrderService.before.cs') }, ON);

  expect(after['A.cs']).toBe(read('OrderService.after.cs'));
});

test.each([
  ['A.cs', 'interface I { void M(ILogger logger) => logger.LogError("Up"); }', /an interface/],
  ['A.cs', 'record struct R { class C { void M(ILogger logger) => logger.LogError("Up"); } }', /record struct/],
  ['A.razor', '@inject ILogger<A> Logger\n@code {\nvoid M() { Logger.LogError("Up"); }\n}', /Razor file/],
  ['A.cs', 'file class C { void M(ILogger logger) => logger.LogError("Up"); }', /file-local/],
  ['A.cs', 'ILogger logger = null;\nlogger.LogError("Up");', /top-level/],
  ['A.cs', 'class C\n#if A\n: IDisposable\n#endif\n{ void M(ILogger logger) => logger.LogError("Up"); }', /directive/],
])('%s with %s has no place for a method', async (name, code, reason) => {
  const { entries } = await scanFiles(
    { ...AROUND, [name]: `${name === 'A.cs' ? '' : '@'}using Microsoft.Extensions.Logging;\n${code}` },
    ON,
  );

  expect(entries).toMatchObject([{ risk_level: 'high', reason: expect.stringMatching(reason) }]);
});

describe('names', () => {
  test('identical calls share a method, and others take more of their words', async () => {
    const { text } = await convert(`
      _logger.LogDebug("Sent mail for user {Id}", userId);
      _logger.LogDebug("Sent mail for user {Id}", ex.Source);
      _logger.LogDebug("Sent mail for group {Id}", count);`);

    expect(text.match(/void Log.*/g)).toEqual([
      'void LogSentMailForUser(ILogger logger, string? id);',
      'void LogSentMailForGroup(ILogger logger, int id);',
    ]);
  });

  test('do not depend on which files are scanned', async () => {
    const tree = memoryTree({ ...AROUND, ...SHAPES.find(({ before }) => 'Parts1.cs' in before).before });
    const entriesOf = async (only) =>
      reportEntries((await scan({ tree, settings: loadSettings(tree, '', ON), only })).files);

    expect(await entriesOf(new Set(['Parts1.cs']))).toEqual((await entriesOf()).slice(1));
  });

  test("follow the project's nested classes", async () => {
    const { after } = SHAPES.find(({ before }) => 'Values0.cs' in before);
    const { text } = await convert('_logger.LogDebug("Up");', after);

    expect(text).toContain('Log.Up(_logger);');
    expect(text).toContain('private static partial class Log');
  });
});

test('where only some lines count, a group holds only the calls on them, under their usual names', async () => {
  const statements = [
    '_logger.LogDebug("Sent mail for user {Id}", count);',
    '_logger.LogDebug($"Sent mail for group {count}");',
  ];
  const code = caseOf(statements.join('\n'));
  const changed = code.split('\n').indexOf(statements[1]) + 1;
  const tree = memoryTree({ ...AROUND, 'Case.cs': code });
  const lineScope =
    async () =>
    (_, { line, endLine }) =>
      line <= changed && changed <= endLine;

  const { files } = await scan({ tree, settings: loadSettings(tree, '', ON), lineScope });

  expect(files[0].findings).toMatchObject([{ line: changed }]);
  expect(String(fixedBytes(files[0])).match(/void Log\w+/g)).toEqual(['void LogSentMailForGroup']);
});

describe('with the other rules', () => {
  test('an exception moves, a name is mended and the call is converted in one entry', async () => {
    const enable = ['logger-message', 'exception-argument', 'property-names'];
    const { entries } = await convert('_logger.LogError("Lost {orderId}", orderId, ex);', {}, { enable });

    expect(entries).toMatchObject([
      {
        original: '_logger.LogError("Lost {orderId}", orderId, ex);',
        transformed: 'LogLostOrder(_logger, ex, orderId);',
        declaration: expect.stringContaining('"Lost {OrderId}"'),
      },
    ]);
  });

  test('a warning of the fix that it took in is kept', async () => {
    const { entries } = await convert('_logger.LogDebug($"Got {user.Password}");');

    expect(entries).toMatchObject([{ reason: expect.stringMatching(/gains the name `LogGot\w*`.*Password/) }]);
  });

  test('a call that is left still gets its template', async () => {
    const { entries, text } = await convert('_logger.LogError($"Error: {count}");');

    expect(entries.map(({ rule, risk_level }) => `${rule} ${risk_level}`)).toEqual([
      'message-template low',
      'logger-message high',
    ]);
    expect(text).toContain('"Error: {Count}", count');
  });

  test('so does one that max-risk holds back', async () => {
    const result = await convert('_logger.LogError($"Saw {count}");', {}, { ...ON, maxRisk: 'low' });

    expect(result.entries).toMatchObject([
      { rule: 'message-template', in_patch: true },
      { rule: 'logger-message', risk_level: 'medium', in_patch: false },
    ]);
    expect(result.text).toBe(caseOf('_logger.LogError("Saw {Count}", count);'));
  });

  test.each([
    '_logger.LogError("Quiet"); // structured-logs: ignore',
    '#pragma warning disable CA1848\n_logger.LogError("Quiet");\n#pragma warning restore CA1848',
    '_logger.Received().LogError("Quiet");',
    '_serilog.Error("Quiet");',
  ])('%s gets no method', async (statement) => {
    const { entries, text } = await convert(`${statement}\n_logger.LogError("Loud");`);

    expect(entries).toHaveLength(1);
    expect(text.match(/void Log\w+/g)).toEqual(['void LogLoud']);
  });
});

test.each([
  ['${callsite} ${message}', true],
  ['${logger} ${message}', false],
])('with the layout %s, the reason says that the call site changes: %s', async (layout, changes) => {
  const { entries } = await convert('_logger.LogError("Up");', {
    'App.csproj': projectWith(
      { [LOGGING]: '11.0.0', 'NLog.Extensions.Logging': '6.0.0' },
      '<OutputType>Exe</OutputType>',
    ),
    'Program.cs': `using Microsoft.Extensions.Logging; using NLog.Extensions.Logging;
      using var factory = LoggerFactory.Create(builder => builder.AddNLog());`,
    'nlog.config': `<nlog><targets><target name="out" type="Console" layout="${layout}" /></targets>
      <rules><logger name="*" writeTo="out" /></rules></nlog>`,
  });

  expect(entries.map(({ reason }) => /call site.*`out`.*`LogUp`/.test(reason))).toEqual([changes]);
});

describe('a test of the class', () => {
  const TESTS = projectWith({ NSubstitute: '5.0.0' }).replace(
    '</ItemGroup>',
    '<ProjectReference Include="../App.csproj" />$&',
  );
  const FAKE = 'class Silent : ILogger { public bool IsEnabled(LogLevel level) => false; }';

  test.each([
    ['logger.Received().Log(LogLevel.Error, 0, Arg.Any<object>(), null, null); new Case();', ['high', 'medium']],
    ['logger.Received().LogWarning("The disk is full");', ['medium', 'high']],
    ['Assert.Single(new Case().Logger.ReceivedCalls());', ['high', 'high']],
    ['new Case(new Silent());', ['high', 'high']],
    ['logger.IsEnabled(default).ReturnsForAnyArgs(true); new Case(); logger.ReceivedCalls();', ['medium', 'medium']],
    ['new Case(Substitute.For<ILogger>());', ['medium', 'medium']],
    ['new Other(); logger.ReceivedCalls();', ['medium', 'medium']],
  ])('with %s makes an error and a warning %j', async (statements, risks) => {
    const { entries } = await convert('_logger.LogError("Up");\n_logger.LogWarning("The disk is full");', {
      'Tests/Tests.csproj': TESTS,
      'Tests/Silent.cs': FAKE,
      'Tests/Checks.cs': `class Checks { void Check() { ${statements} } }`,
    });

    expect(entries.filter(({ file }) => file === 'Case.cs').map(({ risk_level }) => risk_level)).toEqual(risks);
    for (const { reason, in_patch } of entries) expect(reason.includes('Tests/Checks.cs')).toBe(!in_patch);
  });
});

test("a call to the team's wrapper is left, and so is the one inside it", async () => {
  const wrapper = `using Microsoft.Extensions.Logging;
    public class Notes(ILogger logger) { public void LogError(string message, params object[] args) => logger.LogError(message, args); }`;
  const result = await convert('new Notes(_logger).LogError("Saw {A}", count);', { 'Notes.cs': wrapper });

  expect(result).toMatchObject({ entries: [], notices: [{ text: expect.stringContaining('own logging methods') }] });
});

describe('projects', () => {
  const TWO = '_logger.LogError("Saw {A}", ex.Source);\n_logger.LogError("Up");';
  const inProject = (project, statements = TWO) => convert(statements, { 'App.csproj': project });

  test.each([
    [projectWith({ [LOGGING]: '5.0.0' }), /2 calls in projects that do not reference the generator/],
    [projectWith({ 'Serilog.Extensions.Logging': '7.0.0' }), /do not reference the generator/],
    [projectWith({ [LOGGING]: '8.0.0' }, '', 'netstandard2.0'), /C# 8 or older/],
    [projectWith({ [LOGGING]: '8.0.0' }, '<LangVersion>8.0</LangVersion>'), /C# 8 or older/],
  ])('%s gets a notice, and no finding', async (project, text) => {
    expect(await inProject(project)).toMatchObject({ entries: [], notices: [{ text: expect.stringMatching(text) }] });
  });

  test('nor does a file that another project links to', async () => {
    const linking = '<Project><ItemGroup><Compile Include="../Case.cs" /></ItemGroup></Project>';

    expect(await convert(TWO, { 'old/Old.csproj': linking })).toMatchObject({
      entries: [],
      notices: [{ text: expect.stringContaining('another project') }],
    });
  });

  test.each([
    [projectWith({}).replace('Sdk"', 'Sdk.Web"'), 'string? a'],
    [projectWith({ 'Microsoft.Extensions.Hosting': '8.0.1' }, ''), 'string a'],
    [projectWith({ [LOGGING]: '8.0.0' }, '<LangVersion>9</LangVersion>', 'netstandard2.0'), 'string a'],
    [projectWith({ [LOGGING]: '6.0.4' }), '#pragma warning disable SYSLIB1006'],
    [projectWith({ [TELEMETRY]: '9.0.0' }), '#pragma warning disable LOGGEN002'],
    [projectWith({ [LOGGING]: '8.0.0' }, '<Nullable Condition="x">enable</Nullable>'), '#nullable enable annotations'],
    [projectWith({ [LOGGING]: '8.0.0' }, '<Nullable>warnings</Nullable>'), '(ILogger logger, string a)'],
  ])('%s gives %s', async (project, part) => {
    const result = await inProject(project);

    expect(fixesIn(result)).toHaveLength(2);
    expect(result.text).toContain(part);
  });

  test('methods with no ? need no #nullable directive', async () => {
    const project = projectWith({ [LOGGING]: '8.0.0' }, '<Nullable Condition="x">enable</Nullable>');
    const { text } = await inProject(project, '_logger.LogError("Saw {A}", count);');

    expect(text).toContain('void LogSaw(');
    expect(text).not.toContain('#nullable enable annotations');
  });

  test.each([
    [LOGGING, '7.0.0', '_logger.LogError("Saw {@A}", user);', /cannot keep the `@/],
    [LOGGING, '9.0.0', '_logger.Log((LogLevel)count, "Saw {A}", elapsed);', /current culture/],
    [LOGGING, '10.0.0', '_logger.LogError("In C:\\\\temp");', /backslash/],
    [TELEMETRY, '9.0.0', '_logger.LogError("Saw {A}", widgets);', /turn `\{A\}` into text/],
  ])('with %s %s, %s is left', async (name, version, statement, reason) => {
    expect((await inProject(projectWith({ [name]: version }), statement)).entries[0].reason).toMatch(reason);
  });
});

test("the patch keeps the file's tabs, line ends and line limit", async () => {
  const lines = ['using Microsoft.Extensions.Logging;', 'class C', '{', '\tvoid M(ILogger logger, int id)', '\t{'];
  const files = {
    ...AROUND,
    '.editorconfig': '[*.cs]\nmax_line_length = 60',
    'A.cs': [...lines, '\t\tlogger.LogError($"Saw {id}");', '\t}', '}'].join('\r\n'),
  };
  const result = await scanFiles(files, ON);

  expect(result.after['A.cs'].split('\r\n').slice(5)).toEqual([
    '\t\tLogSaw(logger, id);',
    '\t}',
    '',
    '\t[LoggerMessage(',
    '\t\tEventId = 0,',
    '\t\tLevel = LogLevel.Error,',
    '\t\tMessage = "Saw {Id}")]',
    '\tprivate static partial void LogSaw(',
    '\t\tILogger logger,',
    '\t\tint id);',
    '}',
  ]);
  expect(afterGitApply(files, result.files)['A.cs'].toString()).toBe(result.after['A.cs']);
});

test('outside UTF-8, a placeholder with an accent cannot name a parameter', async () => {
  const bytes = Buffer.from(caseOf('_logger.LogError("Saw {Größe}", count);'), 'latin1');

  expect((await scanFiles({ ...AROUND, 'Case.cs': bytes }, ON)).entries).toMatchObject([
    { risk_level: 'high', reason: expect.stringContaining('Save it as UTF-8') },
  ]);
});
