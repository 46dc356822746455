import { scan } from '../../src/engine/scan.js';
import { loadSettings } from '../../src/engine/settings.js';
import { projectWith, SET_UPS } from '../fixtures/outputs.js';
import { memoryTree, scanFiles } from '../support/engine.js';
import { expectedOf, routeIn } from '../support/outputs.js';

test.each(SET_UPS)('$title', async ({ before, library, keeps }) => {
  expect(await expectedOf(before, library)).toEqual(keeps);
});

const application = (code, more = {}) => ({
  'app/App.csproj': projectWith(
    { Serilog: '4.4.0', NLog: '5.5.1' },
    '<ProjectReference Include="../lib/Lib.csproj" />',
  ),
  'app/Program.cs': `using NLog; using Serilog;\n${code}`,
  'lib/Lib.csproj': '<Project />',
  ...more,
});
const inLibrary = (members) => ({ 'lib/SetUp.cs': `using Serilog; public static class SetUp { ${members} }` });
const HOST = 'var builder = WebApplication.CreateBuilder(args);';

test.each([
  [
    'a variable',
    'serilog',
    'var c = new LoggerConfiguration(); if (a) c = c.WriteTo.Debug(); else c.WriteTo.Seq("");',
    {},
    ['Debug', 'Seq'],
  ],
  ['a target-typed new', 'serilog', 'LoggerConfiguration c = new(); c.WriteTo.Debug();', {}, ['Debug']],
  [
    'a condition',
    'serilog',
    'new LoggerConfiguration().WriteTo.Conditional(e => e.IsLate, to => to.Debug());',
    {},
    ['Debug'],
  ],
  [
    "a library's extension methods",
    'serilog',
    'new LoggerConfiguration().WithDefaults().WriteTo.Audit().WriteTo.Debug();',
    inLibrary(`
      public static LoggerConfiguration WithDefaults(this LoggerConfiguration c) => c.WriteTo.Console();
      public static LoggerConfiguration Audit(this LoggerSinkConfiguration to) { return to.File("a"); }`),
    ['Console', 'File', 'Debug'],
  ],
  [
    'a method as the callback',
    'microsoft',
    `${HOST} builder.Host.UseSerilog(SetUp.Configure);`,
    inLibrary('public static void Configure(HostBuilderContext _, LoggerConfiguration c) => c.WriteTo.Seq("");'),
    ['Seq'],
  ],
  [
    'only the set-up of a library that is called',
    'serilog',
    'SetUp.Start();',
    inLibrary(`
      public static void Start() => Inner();
      static void Inner() => new LoggerConfiguration().WriteTo.Debug();
      public static void Other() => new LoggerConfiguration().WriteTo.Console();`),
    ['Debug'],
  ],
  [
    'the sinks of every environment',
    'serilog',
    'new LoggerConfiguration().ReadFrom.Configuration(settings);',
    {
      'app/appsettings.json':
        '{ "Serilog": { "WriteTo": [{ "Name": "Async", "Args": { "configure": ["Console"] } }] } }',
      'app/appsettings.Test.json': '{ "Serilog": { "WriteTo:1": { "Name": "Seq" } } }',
    },
    ['Console', 'Seq'],
  ],
  ["a host's default console", 'microsoft', HOST, {}, ['Console']],
  [
    'NLog beside the console',
    'microsoft',
    `${HOST} builder.Logging.AddNLog(); config.AddTarget(new FileTarget("log"));`,
    {},
    ['Console', 'log'],
  ],
  [
    'NLog alone, behind a wrapper',
    'microsoft',
    `${HOST} builder.Logging.ClearProviders(); builder.Host.UseNLog();`,
    {
      'app/nlog.config':
        '<nlog><targets><target type="AsyncWrapper"><target name="log" type="File" /></target></targets></nlog>',
    },
    ['log'],
  ],
])('the model follows %s', async (_, library, code, files, names) => {
  const { outputs, gaps } = await routeIn(application(code, files), library);

  expect([outputs.map(({ name }) => name), gaps]).toEqual([names, []]);
});

test.each([
  ['serilog', '', /no set-up of Serilog/],
  ['serilog', 'new LoggerConfiguration().WithCompanySinks().WriteTo.Debug();', /`WithCompanySinks`/],
  ['serilog', 'Company.Configure(new LoggerConfiguration().WriteTo.Debug());', /passed to code/],
  ['serilog', 'new LoggerConfiguration().WriteTo.Logger(other);', /behind `Logger`/],
  ['serilog', 'new LoggerConfiguration().ReadFrom.Configuration(settings);', /no settings file/],
  ['serilog', 'new LoggerConfiguration().WriteTo.Debug(); Company.Start().WriteTo.Console();', /could not be traced/],
  ['microsoft', `${HOST} builder.AddCompanyDefaults();`, /`AddCompanyDefaults`/],
  ['microsoft', `${HOST} builder.Services.AddCompanyLogging();`, /`AddCompanyLogging`/],
  ['microsoft', `${HOST} builder.Logging.AddFile();`, /`AddFile`/],
  ['microsoft', `${HOST} builder.Services.AddSingleton<ILoggerProvider, Own>();`, /a provider is registered/],
  ['microsoft', `${HOST} builder.Host.UseSerilog();`, /was not found/],
  ['nlog', 'config.AddTarget("a", Company.Target());', /could not be traced/],
  ['nlog', 'config.FindTargetByName<FileTarget>("a").Layout = "";', /a layout is set/],
  ['nlog', 'LogManager.Setup().LoadConfigurationFromFile("/etc/shop.config");', /not in the project's folder/],
])('the outputs of %s are not all known with %j', async (library, code, cause) => {
  expect((await routeIn(application(code), library)).gaps.map((gap) => gap.cause).join()).toMatch(cause);
});

test.each([
  ['serilog', 'new LoggerConfiguration().WriteTo.Sink(new Own());'],
  ['serilog', 'new LoggerConfiguration().WriteTo.Console(outputTemplate: options.Template);'],
  ['serilog', 'new LoggerConfiguration().WriteTo.Console(new JsonFormatter()); class JsonFormatter { }'],
  ['serilog', 'new LoggerConfiguration().WriteTo.Console(new ExpressionTemplate("{@m} {ExceptionDetail}"));'],
  ['nlog', 'config.AddTarget(new FileTarget { Layout = "${own}" });'],
  ['nlog', 'config.AddTarget(new FileTarget { Layout = "${exception:when=level>LogLevel.Warn}" });'],
  ['nlog', 'config.AddTarget(new RedisTarget { Layout = "${exception}" });'],
])('what %s prints of an exception is not known with %j', async (library, code) => {
  expect((await routeIn(application(code), library)).outputs).toMatchObject([{ exception: undefined }]);
});

test('Serilog.Exceptions may print an exception among the properties', async () => {
  const files = application('new LoggerConfiguration().WriteTo.Console(outputTemplate: "{Properties}");', {
    'app/App.csproj': projectWith({ 'Serilog.Exceptions': '8.4.0' }),
  });

  expect((await routeIn(files, 'serilog')).outputs).toMatchObject([{ exception: undefined }]);
});

describe('a library that two applications run', () => {
  const withTemplates = (statement, ...templates) => ({
    'lib/Lib.csproj': '<Project><ItemGroup><PackageReference Include="Serilog" /></ItemGroup></Project>',
    'lib/A.cs': `using Serilog; class A { void B(System.Exception ex, string name) { ${statement} } }`,
    ...Object.fromEntries(
      templates.flatMap((template, index) => [
        [`app${index}/App.csproj`, projectWith({}, '<ProjectReference Include="../lib/Lib.csproj" />')],
        [`app${index}/Program.cs`, `new Serilog.LoggerConfiguration().WriteTo.Console(outputTemplate: ${template});`],
      ]),
    ),
  });
  const [WHOLE, BARE] = ['"{Message:l}{Exception}"', '"{Message}"'];
  const FAILS = 'Log.Error("Failed: {Error}", ex);';
  const scanFailure = (second) => scanFiles(withTemplates(FAILS, WHOLE, second), { enable: ['exception-argument'] });

  test("an exception's text leaves the message where both print exceptions", async () => {
    expect((await scanFailure(WHOLE)).after['lib/A.cs']).toContain('Log.Error(ex, "Failed");');
  });

  test('the finding names the template to change where one does not', async () => {
    expect((await scanFailure(BARE)).entries).toMatchObject([
      {
        risk_level: 'high',
        reason: expect.stringMatching(/`Console` sink in Program.cs prints no exceptions. Add `\{Exception\}`/),
      },
    ]);
  });

  test('the call is only counted where one is not known', async () => {
    expect(await scanFailure('Read()')).toMatchObject({
      entries: [],
      notices: [{ text: expect.stringContaining('1 call') }],
    });
  });

  test.each([
    [WHOLE, `'{Name}'`],
    [BARE, `'{Name:l}'`],
    ['Read()', `'{Name:l}'`],
  ])('with %s, a value in quotes becomes %s', async (second, expected) => {
    const { after } = await scanFiles(withTemplates(`Log.Error($"Lost '{name}'");`, WHOLE, second));

    expect(after['lib/A.cs']).toContain(expected);
  });

  test.each([
    ['Log.Error($"Lost {name}");', []],
    [`Log.Error($"Lost '{name}'");`, ['app0/Program.cs']],
  ])('a scan of %s reads the code of %j', async (statement, expected) => {
    const files = { ...withTemplates(statement, BARE, BARE), 'other/Other.csproj': projectWith({}), 'other/A.cs': '' };
    const read = new Set();
    const tree = { paths: Object.keys(files), read: (path) => read.add(path) && memoryTree(files).read(path) };

    await scan({ tree, settings: loadSettings(tree, '', {}), only: new Set(['lib/A.cs']) });

    expect([...read].filter((path) => /^(?!lib).*\.cs$/.test(path))).toEqual(expected);
  });
});
