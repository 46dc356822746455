import fs from 'node:fs';
import Ajv from 'ajv';
import { catalogOf, catalogResult, orders } from '../support/catalog.js';
import { WEB_PROJECT } from '../support/samples.js';

const eventsOf = async (statements, members) => (await catalogOf({ 'Orders.cs': orders(statements, members) })).events;
const typesOf = ({ properties }) => properties.map(({ name, type }) => `${name}: ${type}`);

test('lists an event with all that a query depends on, and fits the published schema', async () => {
  const catalog = await catalogOf({
    'src/Shop/Shop.csproj': WEB_PROJECT,
    'src/Shop/Orders.cs': orders(`using var scope = logger.BeginScope("Tenant {Tenant}", key);
      logger.LogError(new EventId(7, "Lost"), error, "Order {OrderId} to {City} is lost", id, order.City);
      logger.LogDebug($"Built {id}");`),
  });
  const place = { project: 'Shop', files: ['src/Shop/Orders.cs'] };
  const tenant = { name: 'Tenant', type: 'Guid' };
  const schema = JSON.parse(fs.readFileSync('structured-logs-catalog.schema.json', 'utf8'));

  expect(catalog).toEqual({
    version: 1,
    messagesWithoutTemplate: 1,
    events: [
      {
        template: 'Order {OrderId} to {City} is lost',
        level: 'Error',
        eventId: 7,
        eventName: 'Lost',
        category: 'Shop.Orders',
        exception: true,
        properties: [
          { name: 'OrderId', type: 'int' },
          { name: 'City', type: 'string' },
        ],
        scopeKeys: [tenant],
        ...place,
      },
    ],
    scopes: [{ keys: [tenant], ...place }],
    properties: [
      { name: 'City', uses: 1, types: [{ type: 'string', uses: 1 }] },
      { name: 'OrderId', uses: 1, types: [{ type: 'int', uses: 1 }] },
      { name: 'Tenant', uses: 1, types: [{ type: 'Guid', uses: 1 }] },
    ],
  });
  expect([catalog, { ...catalog, version: 2 }].map((each) => new Ajv().validate(schema, each))).toEqual([true, false]);
});

test.each([
  ['serilog.Verbose("A");', 'Trace'],
  ['serilog.Write(Serilog.Events.LogEventLevel.Fatal, "A");', 'Critical'],
  ['nlog.Warn("A");', 'Warning'],
  ['nlog.Log(NLog.LogLevel.Info, "A");', 'Information'],
  ['const LogLevel Loud = LogLevel.Error; logger.Log(Loud, "A");', 'Error'],
  ['var chosen = LogLevel.Error; if (id > 0) chosen = level; logger.Log(chosen, "A");', null],
  ['logger.Log(level, "A");', null],
])('%s has the level %s', async (statement, level) => {
  expect(await eventsOf(statement)).toMatchObject([{ template: 'A', level }]);
});

test.each([
  ['logger.LogDebug("{A} {@B} {C}", size, order, new List<Order>());', ['A: int?', 'B: Order', 'C: List<Order>']],
  ['logger.LogDebug("{A} {B}", (id, key), new[] { 1L });', ['A: (int, Guid)', 'B: long[]']],
  ['logger.LogDebug("{A} {B} {C}", item, Vendor.Value, new { id });', ['A: null', 'B: null', 'C: null']],
  ['logger.LogDebug("{A} {B}", all);', ['A: null', 'B: null']],
  ['logger.LogDebug("{A}", new[] { "first item" });', ['A: null']],
  ['serilog.Debug("{A}", new[] { "all items" });', ['A: string[]']],
  ['logger.LogDebug(message: "{A} {B}", args: [id, key]);', ['A: int', 'B: Guid']],
  ['serilog.Debug("{1} {0}", id, key);', ['1: Guid', '0: int']],
  ['logger.LogDebug("GET /orders/{id}");', []],
])('%s has the properties %j', async (statement, types) => {
  expect((await eventsOf(statement)).map(typesOf)).toEqual([types]);
});

test.each([
  ['0x10', '', 16, null],
  ['Start + 2', 'const int Start = 1_000;', 1002, null],
  ['Paid', 'static readonly EventId Paid = new(name: nameof(Paid), id: -3);', -3, 'Paid'],
  ['Ids.Paid', 'class Ids { public static EventId Paid => new EventId(4); }', 4, null],
  ['(int)Ids.Paid', 'const int Start = 20; enum Ids { Made = Start, Sent, /* } */ Paid = Sent + 4, Lost }', 25, null],
  ['Ids.Paid', 'class Ids { public static EventId Paid = new(4); }', 'Ids.Paid', null],
  ['Loop', 'const int Loop = Loop + 1;', 'Loop', null],
  ['id', '', 'id', null],
])('the event id %s with `%s` is %s', async (id, members, eventId, eventName) => {
  expect(await eventsOf(`logger.LogDebug(${id}, "A");`, members)).toMatchObject([{ eventId, eventName }]);
});

test.each([
  ['own.LogDebug("A");', 'ILogger own; Orders(ILogger<Order> given) { own = given ?? throw new(); }', 'Shop.Order'],
  ['own.LogDebug("A");', 'ILogger own; Orders(ILoggerFactory f) { this.own = f.CreateLogger("Audit"); }', 'Audit'],
  ['own.LogDebug("A");', 'ILogger own; Orders(ILogger<Order> a) { own = a; } void Set(ILogger b) { own = b; }', null],
  ['own.Debug("A");', 'static readonly Serilog.ILogger own = Log.ForContext<Order>();', 'Shop.Order'],
  ['own.Debug("A");', 'static readonly NLog.Logger own = NLog.LogManager.GetCurrentClassLogger();', 'Shop.Orders'],
  ['Log.ForContext(typeof(Order)).ForContext("Key", key).Debug("A");', '', 'Shop.Order'],
  ['Log.ForContext<Order>().ForContext(GetType()).Debug("A");', '', null],
  ['Log.Debug("A");', '', null],
])('%s with `%s` has the category %s', async (statement, members, category) => {
  const source = orders(statement, members).replace(
    /(?<![.\w])ILogger (?=\w+[;)])/g,
    'Microsoft.Extensions.Logging.$&',
  );

  expect((await catalogOf({ 'Orders.cs': source })).events).toMatchObject([{ category }]);
});

test('a template has the text that the program has', async () => {
  expect(await eventsOf(String.raw`logger.LogDebug("🚀 \U0001F680\t" + @"a""b");`)).toMatchObject([
    { template: '🚀 🚀\ta"b' },
  ]);
});

test('an event has the keys of its logger, and of only those scopes that are open around it', async () => {
  const events = await eventsOf(`logger.LogDebug("1");
    using (logger.BeginScope(new Dictionary<string, object> { ["Outer"] = id })) { logger.LogDebug("2"); }
    using var late = Serilog.Context.LogContext.PushProperty("Late", key);
    serilog.ForContext("Own", order).Debug("3");`);

  expect(events.map(({ scopeKeys }) => scopeKeys.map(({ name }) => name))).toEqual([[], ['Outer'], ['Own', 'Late']]);
});

test('lists declared events, constants, wrappers and Razor', async () => {
  const { events, scopes, messagesWithoutTemplate } = await catalogOf({
    'App.csproj': WEB_PROJECT,
    'Declared.cs': `using System; using Microsoft.Extensions.Logging;
      static partial class Declared {
        static readonly object A = LoggerMessage.Define<long>(LogLevel.Warning, new EventId(1, "Big"), "1 {Size}");
        static readonly object S = LoggerMessage.DefineScope<int>("In {Batch}");
        [LoggerMessage(2, LogLevel.Error, "2 {City}")]
        static partial void Failed(ILogger log, Exception error, string city, int attempt);
        [LoggerMessage] static partial void Quiet(ILogger log, LogLevel level, int id);
        public const string Text = "3 {Count}";
        public static void Note(this ILogger log, string text, params object[] values) => log.LogDebug(text, values);
      }`,
    'Caller.cs': 'class Caller { void Run(Microsoft.Extensions.Logging.ILogger log) => log.Note(Declared.Text, 1); }',
    'Page.razor': `@using Microsoft.Extensions.Logging\n@inject ILogger<Caller> Logger\n<p>Hi</p>
      @code { void Go(bool on) { Logger.LogTrace("4 {On}", on); } }`,
  });

  expect(events.map((each) => [each.template, each.eventName, each.exception, ...typesOf(each)])).toEqual([
    ['', 'Quiet', false, 'id: int'],
    ['1 {Size}', 'Big', false, 'Size: long'],
    ['2 {City}', 'Failed', true, 'City: string', 'attempt: int'],
    ['3 {Count}', null, false, 'Count: int'],
    ['4 {On}', null, false, 'On: bool'],
  ]);
  expect([scopes.map(({ keys }) => keys), messagesWithoutTemplate]).toEqual([[[{ name: 'Batch', type: 'int' }]], 0]);
});

test('does not change when code moves within a file, or when only some files are asked for', async () => {
  const [a, b] = ['logger.LogDebug("A {Id}", id);', 'logger.LogDebug("B {Id}", key);'];
  const other = 'Serilog.Log.Debug("C");';

  expect(
    await catalogOf({ 'Z.cs': other, 'A.cs': `\n\n${orders(b + a + a)}` }, {}, { only: new Set(['Z.cs']) }),
  ).toEqual(await catalogOf({ 'A.cs': orders(a + b), 'Z.cs': other }));
});

test('leaves out what a scan leaves out, and says what it could not read', async () => {
  const call = (text) => `Serilog.Log.Debug("${text}");`;
  const files = {
    'app/A.cs': call('A'),
    'app/Same.cs': call('A'),
    'app/Made.cs': `// <auto-generated />\n${call('B')}`,
    'app/old/C.cs': call('C'),
    'app/Deep.cs': `${call('D')} var x = ${'('.repeat(300)}1${')'.repeat(300)};${'class A {'.repeat(300)}`,
    'app/Huge.cs': call('G').repeat(10_001),
    'app/Unsure.cs': 'logger.Warn("E");',
    'other/F.cs': call('F'),
  };
  const { catalog, skipped, unsureCalls } = await catalogResult(files, { exclude: ['old'] }, { root: 'app' });

  expect(catalog.events).toMatchObject([{ template: 'A', files: ['A.cs', 'Same.cs'] }]);
  expect([skipped.map(({ path }) => path), unsureCalls]).toEqual([['app/Deep.cs', 'app/Huge.cs'], 1]);
});
