import { scan } from '../../src/engine/scan.js';
import { loadSettings } from '../../src/engine/settings.js';
import { projectWith, SET_UPS } from '../fixtures/outputs.js';
import { memoryTree, scanFiles } from '../support/engine.js';
import { WEB_PROJECT } from '../support/samples.js';
import { testSetUps } from '../support/set-up-cases.js';

testSetUps('lost-context');

const OPTIONS = { enable: ['lost-context'] };
const LIBRARY = '<Project><ItemGroup><PackageReference Include="Serilog" /></ItemGroup></Project>';
const pushes = (name) =>
  `using Serilog.Context;\nclass ${name} { void Run() { using (LogContext.PushProperty("A", 1)) { } } }`;
const withSetUp = (statements, more = {}) => ({
  'app/App.csproj': projectWith({}, '<ProjectReference Include="../lib/Lib.csproj" />'),
  'app/Program.cs': `using Serilog;\n${statements}`,
  'lib/Lib.csproj': LIBRARY,
  'lib/A.cs': pushes('A'),
  'lib/B.cs': pushes('B'),
  'lib/C.cs': 'class C { }',
  ...more,
});
const LOSING = 'Log.Logger = new LoggerConfiguration().WriteTo.Seq("url").CreateLogger();';

test('many uses give one finding, at the set-up, which names one of them', async () => {
  expect((await scanFiles(withSetUp(LOSING), OPTIONS)).entries).toMatchObject([
    { file: 'app/Program.cs', line: 2, reason: expect.stringContaining('A.cs:2') },
  ]);
});

test.each([
  ['lib/B.cs', ['app/Program.cs']],
  ['lib/C.cs', []],
])('a scan of %s alone reports %j', async (path, expected) => {
  const tree = memoryTree(withSetUp(LOSING));

  const { files } = await scan({ tree, settings: loadSettings(tree, '', OPTIONS), only: new Set([path]) });

  expect(files.map(({ source }) => source.path)).toEqual(expected);
});

test("the host's logger is changed, and not the one that logs its start", async () => {
  const setUp = (added) => withSetUp(`${LOSING}\nhost.UseSerilog((_, logger) => logger${added}.WriteTo.Console());`);

  expect((await scanFiles(setUp(''), OPTIONS)).after).toEqual(setUp('.Enrich.FromLogContext()'));
});

test('a callback that sets up only under a condition gets no fix', async () => {
  const files = withSetUp('host.UseSerilog((_, logger) => { if (isOn) logger.WriteTo.Console(); });');

  expect((await scanFiles(files, OPTIONS)).entries).toMatchObject([{ risk_level: 'high' }]);
});

test.each([
  ['no use', withSetUp(LOSING, { 'lib/A.cs': '', 'lib/B.cs': '' })],
  ["a package's enricher", withSetUp(LOSING.replace('.WriteTo', '.Enrich.WithCompany().WriteTo'))],
  ["a package's set-up", withSetUp(`${LOSING}\nbuilder.UseCompanyLogging();`)],
  [
    'a sub-logger that reads the context',
    withSetUp(LOSING.replace('.WriteTo', '.WriteTo.Logger(l => l.Enrich.FromLogContext().WriteTo.Debug()).WriteTo')),
  ],
  [
    'an environment that reads the context',
    withSetUp(LOSING.replace('.WriteTo', '.ReadFrom.Configuration(settings).WriteTo'), {
      'app/appsettings.json': '{ "Serilog": { "MinimumLevel": "Debug" } }',
      'app/appsettings.Production.json': '{ "Serilog": { "Enrich": ["FromLogContext"] } }',
    }),
  ],
  ...SET_UPS.filter(({ title }) => /^Microsoft: (?:the console|Serilog)/.test(title)).map(({ title, before }) => [
    title,
    before,
  ]),
])('nothing is reported with %s', async (_, files) => {
  expect(await scanFiles(files, OPTIONS)).toMatchObject({ entries: [], skipped: [] });
});

test('a target that json-output also changes ends up with one layout', async () => {
  const { before } = SET_UPS.find(({ title }) => title === 'NLog 4: the default layout, which gains the exception');
  const files = { ...before, 'NLog.config': before['NLog.config'].replace('"Console"', '"File" fileName="a.log"') };

  const { after } = await scanFiles(files, { enable: ['lost-context', 'json-output'] });

  expect(after['NLog.config']).toContain('fileName="a.json">');
});

describe('AddJsonConsole', () => {
  const withConsole = (callback) => ({
    'App.csproj': WEB_PROJECT,
    'Program.cs': `using Microsoft.Extensions.Logging;
class Program { static void Main(string[] options) {
  ILogger logger = LoggerFactory.Create(b => b.AddJsonConsole(${callback})).CreateLogger("A");
  using (logger.BeginScope("{Count}", options.Length)) { }
} }`,
  });

  test.each([
    ['', 'console => console.IncludeScopes = true'],
    ['o => { /* None yet. */ }', 'o => { o.IncludeScopes = true; /* None yet. */ }'],
    [
      'o => {\n  // For the shipper.\n  o.UseUtcTimestamp = true;\n}',
      'o => {\n  o.IncludeScopes = true;\n  // For the shipper.\n  o.UseUtcTimestamp = true;\n}',
    ],
  ])('(%j) keeps its comments and hides no name', async (before, after) => {
    expect((await scanFiles(withConsole(before), OPTIONS)).after).toEqual(withConsole(after));
  });

  test.each(['o => /* UTC */ o.UseUtcTimestamp = true', 'o => {\n#if DEBUG\no.UseUtcTimestamp = true;\n#endif\n}'])(
    '(%j) gets no fix',
    async (callback) => {
      expect((await scanFiles(withConsole(callback), OPTIONS)).entries).toMatchObject([{ risk_level: 'high' }]);
    },
  );
});
