import { scanFiles } from '../support/engine.js';
import { WEB_PROJECT } from '../support/samples.js';

const ON = { enable: ['logger-category'] };
const USING = 'using Microsoft.Extensions.Logging;\nnamespace Shop;\n';
const RUN = 'void Run() => logger.LogInformation("Opened");';
const DEPOT = `class Depot(ILogger<Gate> logger) { ${RUN} }`;
const OTHERS = `${USING}class Gate(ILogger<Gate> logger) { public void Raise() { } }
  interface IDepot { void Open(); } class Marker; class Program { static void Main() { } }
  class Site(ILogger logger) { } class Yard<T>(ILogger<T> logger) { }`;

function scanDepot(depot, more = {}) {
  return scanFiles({ 'App.csproj': WEB_PROJECT, 'Depot.cs': USING + depot, 'Others.cs': OTHERS, ...more }, ON);
}

test.each([
  DEPOT,
  `class Depot { readonly ILogger<Gate> logger;\nDepot(ILogger<Gate>? given) { this.logger = given ?? throw new(); }\n${RUN} }`,
  `class Depot { readonly ILogger logger;\nDepot(ILogger<Gate> logger) { this.logger = logger; }\n${RUN} }`,
  `class Depot { readonly ILogger<Gate> logger;${'\n'.repeat(30)}Depot(ILogger<Gate> a) => logger = a;\n${RUN} }`,
  `class Depot { ILogger logger; Depot(ILoggerFactory f) { logger = f.CreateLogger<Gate>(); } ${RUN} }`,
  'class Depot { static Serilog.ILogger log = Serilog.Log.ForContext(typeof(Gate)); void Run() => log.Debug("A"); }',
  'class Depot(ILogger<Gate> logger) : Site(logger) { }',
  `class Depot { ILogger<Gate> logger = null!; Depot(ILogger<Gate> a) { Check.NotNull(a); logger = Check.NotNull(a); } ${RUN} }`,
  'class Depot { ILogger<Gate> ILogger; void Run() => ILogger.LogDebug("A"); }',
  `class Depot { public ILogger<Gate> logger { get; set; } = Microsoft.Extensions.Logging.Abstractions.NullLogger<Gate>.Instance; ${RUN} }`,
  `class Depot {\n/// <param name="a">An <see cref="ILogger{Gate}"/>.</param>\nDepot(ILogger<Gate> a) => logger = a;\nILogger logger; ${RUN} }`,
  `class Depot { ILogger<Gate> logger; ${RUN} void Ask(Depot other) => other.logger.LogDebug("A"); }`,
  `class Depot(ILogger<Gate> logger) { ${RUN} object Make() => new Site(logger); }`,
])('fixes %s', async (depot) => {
  const { entries, after } = await scanDepot(depot);

  expect(entries).toMatchObject([{ rule: 'logger-category', risk_level: 'medium', file: 'Depot.cs' }]);
  expect(after['Depot.cs']).toBe(USING + depot.replaceAll('Gate', 'Depot'));
  expect((await scanFiles(after, ON)).entries).toEqual([]);
});

test('names a generic class with its type parameters', async () => {
  const { after } = await scanDepot(`class Depot<TItem>(ILogger<Shop.Gate> logger) { ${RUN} }`);

  expect(after['Depot.cs']).toContain('(ILogger<Depot<TItem>> logger)');
});

test('reads a Razor component', async () => {
  const page = `@using Microsoft.Extensions.Logging\n@using Shop\n@inject ILogger<Gate> logger\n<p>Hi</p>\n@code { ${RUN} }`;

  expect((await scanDepot('', { 'Page.razor': page })).entries).toMatchObject([
    { file: 'Page.razor', line: 3, reason: expect.stringContaining('`Page` logs under the category of `Gate`') },
  ]);
});

test.each([
  `class Depot(ILogger<Depot> logger) { ${RUN} }`,
  `class Depot(ILogger<IDepot> logger) : IDepot { ${RUN} }`,
  `class Depot(ILogger<Gate> logger) : Gate(logger) { ${RUN} }`,
  `class Depot(ILogger<Gate> logger) : Yard<Gate>(logger) { ${RUN} }`,
  `class Depot<T>(ILogger<T> logger) where T : Gate { ${RUN} }`,
  `class Outer { class Depot(ILogger<Outer> logger) { ${RUN} } }`,
  ...['Marker', 'Program', 'Vendor.Client'].map((name) => DEPOT.replace('Gate', name)),
  `class Depot(ILogger<Gate> logger) { ${RUN} Gate Make() => new Gate(logger); }`,
  `class Depot(ILogger<Gate> logger) { ${RUN} Gate Make() => new(logger); }`,
  `class Depot(ILogger<Gate> logger, ILogger<Depot> own) { ${RUN} }`,
  'class Depot(ILogger<Gate> logger) { }',
  'class Depot(ILoggerFactory f) { Gate gate = new Gate(f.CreateLogger<Gate>()); }',
  'class Depot { void Run(ILogger<Gate> logger) => logger.LogInformation("A"); }',
  `static class Depot { static ILogger<Gate> logger; static ${RUN} }`,
])('leaves %s alone', async (depot) => {
  expect((await scanDepot(depot)).entries).toEqual([]);
});

test.each([
  ['Use.cs', 'class Use { object Make(dynamic log) => new Shop.Depot(log); }', 'the code at `Use.cs:1`'],
  ['Use.cs', 'class Use { Depot depot;\nvoid Make() { depot = new(Logger); } }', 'the code at `Use.cs:2`'],
  ['Use.cs', 'class Use { Depot depot; void Make(ILogger<Gate> a) => depot = new(a); }', 'the code at `Use.cs:1`'],
  ['Use.cs', 'class Annex(dynamic log) : Depot(log);', 'the code at `Use.cs:1`'],
  ['appsettings.json', '{ "Logging": { "LogLevel": {\n"Shop.Gate": "Debug" } } }', 'filter at `appsettings.json:2`'],
  ['NLog.config', '<logger name="*.Gate" minlevel="Debug" />', 'the level filter at `NLog.config:1`'],
  ['Setup.cs', 'builder.Logging.AddFilter("Shop.Gate", LogLevel.None);', 'the level filter at `Setup.cs:1`'],
])('offers no fix where %s has %s', async (path, text, named) => {
  expect((await scanDepot(DEPOT, { [path]: text })).entries).toMatchObject([
    { risk_level: 'high', reason: expect.stringContaining(named) },
  ]);
});

test.each([
  ['Gate', 'class Turnstile(ILogger<Gate> log) : Gate(log) { object Make() => new Depot(log); }'],
  ['IDepot', 'class Loader(ILogger<IDepot> log) { object Make() => new Depot(log); }'],
])('leaves alone a helper that is lent the logger of %s', async (category, creator) => {
  expect((await scanDepot(DEPOT.replace('Gate', category), { 'Use.cs': USING + creator })).entries).toEqual([]);
});

test('offers no fix where a test supplies the logger', async () => {
  const { entries } = await scanDepot(DEPOT, {
    'Tests/Tests.csproj':
      '<Project><PropertyGroup><IsTestProject>true</IsTestProject></PropertyGroup><ItemGroup><ProjectReference Include="../App.csproj" /></ItemGroup></Project>',
    'Tests/T.cs': `${USING}class T(ILogger<Gate> logger) { ${RUN} void Check(Depot depot) { } }`,
  });

  expect(entries).toMatchObject([
    { risk_level: 'high', reason: expect.stringContaining('the test at `Tests/T.cs:3`') },
  ]);
});

test.each(['void Note(ILogger<Gate> log) { }\nvoid Go() => Note(logger);', '\nobject Go() => Vendor.Wrap(logger);'])(
  'offers no fix where the class also has %s',
  async (members) => {
    expect((await scanDepot(`class Depot(ILogger<Gate> logger) { ${RUN} ${members} }`)).entries).toMatchObject([
      { risk_level: 'high', reason: expect.stringContaining('the use on line 4') },
    ]);
  },
);

test('offers no fix where the logger is kept in an inherited field of the old type', async () => {
  const depot = `class Depot : Shed { Depot(ILogger<Gate> given) { logger = given; } ${RUN} }`;
  const { entries } = await scanDepot(depot, { 'Shed.cs': `${USING}class Shed { protected ILogger<Gate> logger; }` });

  expect(entries).toMatchObject([{ risk_level: 'high', reason: expect.stringContaining('the use on line 3') }]);
});

test.each([
  `class Depot : IHas { public ILogger<Gate> logger { get; } ${RUN} }`,
  `class Depot { ILogger<Gate> logger = Shed.Shared; ${RUN} }`,
  `class Depot { ILogger<Gate> logger; void Open() { logger = Shed.Shared; } ${RUN} }`,
  `class Depot { ILogger<Gate> logger; ${RUN} void Share(Depot other) => Shed.Keep(other.logger); }`,
  `class Depot { public ILogger<Gate> logger; ${RUN} } class Use { void Go(Depot depot) => Shed.Keep(depot.logger); }`,
])('offers no fix that would not compile for %s', async (depot) => {
  const shed =
    'interface IHas { ILogger<Gate> logger { get; } } static class Shed { public static ILogger<Gate> Shared; public static void Keep(ILogger<Gate> a) { } }';

  expect((await scanDepot(depot, { 'Shed.cs': USING + shed })).entries).toMatchObject([{ risk_level: 'high' }]);
});

test('a filter that applies to both categories stands in no way', async () => {
  const settings = '{ "Logging": { "LogLevel": { "Shop": "Debug" } } }';

  expect((await scanDepot(DEPOT, { 'appsettings.json': settings })).entries).toMatchObject([{ risk_level: 'medium' }]);
});

describe('a category that is shared on purpose', () => {
  const borrower = (name, category = 'Gate') => `class ${name}(ILogger<${category}> logger) { ${RUN} }`;

  test.each([
    [borrower('DepotLogger'), {}, 'only passes on'],
    [
      'class Depot(ILogger<Gate> logger) { void LogDebug(string message) => logger.LogDebug(message); }',
      {},
      'only passes on',
    ],
    [borrower('GateWarmer'), {}, 'a companion class'],
    [`${borrower('Depot', 'Annex')} class Annex(ILogger<Annex> log) : Depot(log);`, {}, 'a derived class'],
    [DEPOT, { 'Crane.cs': USING + borrower('Crane'), 'Pier.cs': USING + borrower('Pier') }, 'of a feature'],
    [
      borrower('Depot', 'Tolls'),
      { 'Crane.cs': USING + borrower('Crane', 'Tolls'), 'Tolls.cs': `${USING}class Tolls { int Rate; }` },
      'of a feature',
    ],
  ])('is only counted: %s', async (depot, more, cause) => {
    const { entries, notices } = await scanDepot(depot, more);

    expect(entries).toEqual([]);
    expect(notices).toMatchObject([{ text: expect.stringContaining(cause) }]);
  });

  test('is not assumed for classes of one kind, which are copied from each other', async () => {
    const more = { 'Back.cs': USING + borrower('BackGate'), 'Top.cs': USING + borrower('TopGate') };

    expect((await scanDepot(borrower('SideGate'), more)).entries).toHaveLength(3);
  });

  test('is not assumed for two copies of a class that has a logger', async () => {
    expect((await scanDepot(DEPOT, { 'Crane.cs': USING + borrower('Crane') })).entries).toHaveLength(2);
  });

  test('is not assumed for a class that is named after its data', async () => {
    const { entries } = await scanDepot(`record Ship(int Id); ${borrower('ShipHandler', 'Ship')}`);

    expect(entries).toHaveLength(1);
  });
});

describe('the using directive of the old category', () => {
  const IMPORT = 'using Harbor.Locks;\n';
  const LOCKS = `namespace Harbor.Locks; class Sluice { public void Fill() { } } class Key; class HeavyAttribute; enum Tide { Low } delegate void Opened();
    static class Tools { public static int Twice(this int n) => n * 2; }`;
  const STRICT = { '.editorconfig': '[*.cs]\ndotnet_diagnostic.IDE0005.severity = warning\n' };
  const depot = (more = '', name = 'Depot') => `class ${name}(ILogger<Sluice> logger) { ${RUN} ${more} }\n`;
  const scanWith = (source, more = {}) =>
    scanDepot('', {
      'Depot.cs': source,
      'Locks.cs': LOCKS,
      'Texts.Designer.cs': 'namespace Harbor.Locks; class Texts;',
      ...more,
    });
  const FAR = '\n'.repeat(30);

  test.each([
    [IMPORT + USING + depot('/* Like a Key. */'), {}],
    [IMPORT + USING + FAR + depot(), STRICT],
    [(IMPORT + USING + depot()).replaceAll('\n', '\r\n'), {}],
    [`using Sluice = Harbor.Locks.Sluice;\n${USING}${depot()}`, {}],
    [`${IMPORT}\n${USING}${depot()}`, {}],
  ])('goes with it from %j', async (source, more) => {
    const { after } = await scanWith(source, more);

    expect(after['Depot.cs']).toBe(source.slice(source.indexOf('using Microsoft')).replace('Sluice', 'Depot'));
  });

  test.each([
    'Key key;',
    'int Four => 2.Twice();',
    'string Four => $"{2.Twice()}";',
    '[Heavy] int weight;',
    'int[] Keys => [..Key.All];',
    'Texts texts;',
    'Tide tide;',
    'Opened opened;',
    '\n/// <see cref="Key"/>\nint keys;',
    '\n#if DEBUG\nKey key;\n#endif\n',
  ])('stays for %j', async (member) => {
    const source = IMPORT + USING + depot(member);

    expect((await scanWith(source, STRICT)).after['Depot.cs']).toBe(source.replace('Sluice', 'Depot'));
  });

  test('stays for a type in a file that the scan leaves out', async () => {
    const source = IMPORT + USING + depot('Buoy buoy;');
    const files = {
      'App.csproj': WEB_PROJECT,
      'Depot.cs': source,
      'Locks.cs': LOCKS,
      'Buoy.cs': 'namespace Harbor.Locks; class Buoy;',
    };

    expect((await scanFiles(files, { ...ON, exclude: ['Buoy.cs'] })).after['Depot.cs']).toBe(
      source.replace('Sluice', 'Depot'),
    );
  });

  test('stays where it draws no warning, and would not fit into one suggestion', async () => {
    const source = IMPORT + USING + FAR + depot();

    expect((await scanWith(source)).after['Depot.cs']).toBe(source.replace('Sluice', 'Depot'));
  });

  test.each([
    [
      depot(),
      {
        'App.csproj': WEB_PROJECT.replace(
          '</Project>',
          '<ItemGroup><PackageReference Include="Harbor.Locks.Api" /></ItemGroup></Project>',
        ),
      },
    ],
    [depot() + depot('', 'Quay'), {}],
  ])('is left to the reader of a strict project where the file may still need it: %j', async (classes, more) => {
    const { entries } = await scanWith(IMPORT + USING + classes, { ...STRICT, ...more });

    expect(entries[0]).toMatchObject({ risk_level: 'high', reason: expect.stringContaining('directive on line 1') });
  });
});
