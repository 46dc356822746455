import { TEMPLATE_ARGUMENTS } from '../fixtures/template-arguments.js';
import { filesAround, testStatements } from '../support/statement-cases.js';
import { scanFiles } from '../support/engine.js';

testStatements('template-arguments', TEMPLATE_ARGUMENTS);

const ON = { enable: ['template-arguments'] };
const entriesFor = async (files) => (await scanFiles(files, ON)).entries;
const inClass = (members) => ({ 'A.cs': `using Microsoft.Extensions.Logging;\npartial class A\n{\n${members}\n}\n` });
const projectWith = (name, version) =>
  `<Project Sdk="Microsoft.NET.Sdk"><ItemGroup><PackageReference Include="${name}" Version="${version}" /></ItemGroup></Project>`;

test('only a call that throws is urgent, and says that first', async () => {
  const statements = [
    '_logger.LogDebug("{0}", count);',
    '_serilog.Debug("{A} {B}", count);',
    '_logger.LogDebug("{0,F1}", elapsed);',
  ];
  const entries = await entriesFor(filesAround(statements.join('\n')));

  expect(entries.map(({ urgent }) => urgent === true)).toEqual([false, false, true]);
  expect(entries[2]).toMatchObject({
    transformed: '_logger.LogDebug("{Elapsed:F1}", elapsed);',
    reason: expect.stringMatching(/^[^.]*throws/),
  });
});

test('follows constants through other files, and not round a circle', async () => {
  const entries = await entriesFor({
    ...inClass('void Run(ILogger logger)\n{\nlogger.LogDebug(Texts.Moved, 1);\nlogger.LogDebug(Texts.Loop, 1);\n}'),
    'Texts.cs':
      'class Texts { const string From = "{A}"; public const string Moved = From + Parts.To, Loop = Loop + ""; }',
    'Parts.cs': 'class Parts { public const string To = $" {nameof(To)} {{B}}"; }',
  });

  expect(entries).toMatchObject([{ line: 6, reason: expect.stringContaining('2 placeholders and the call passes 1') }]);
});

test.each([
  ['[LoggerMessage(1, LogLevel.Debug, "Got {Id} {Name}")] partial void Got(int id);', /no parameter for `\{Name\}`/],
  [
    '[LoggerMessage(Message = "Got {Id}", EventName = "{X}")] partial void Got(int id, int size);',
    /no placeholder for `size`/,
  ],
  ['[LoggerMessageAttribute(level: LogLevel.Debug, message: "Got {Id,x}")] partial void Got(int id);', /Only a width/],
  ['static readonly object Got = LoggerMessage.Define(LogLevel.Debug, 1, "Got {Id}");', /throws when it is defined/],
])('reads a file whose only template is in %s', async (member, reason) => {
  expect(await entriesFor(inClass(member))).toMatchObject([{ line: 4, reason: expect.stringMatching(reason) }]);
});

test.each([
  '[LoggerMessage(Message = "{@id} {ID:D2}")] static partial void Got(ILogger<A> log, LogLevel level, IOException e, int id);',
  '[LoggerMessage(1, LogLevel.Debug, "Got")] partial void Got([LogProperties] Order order);',
  '[LoggerMessage(EventId = 1, Level = LogLevel.Debug)] partial void Got(int id);',
])('accepts %s', async (member) => {
  expect(await entriesFor(inClass(member))).toEqual([]);
});

test.each([
  ['Serilog', '4.1.0', 'Serilog.Log.Debug("At {http.route}", path);', ['Serilog.Log.Debug("At {HttpRoute}", path);']],
  ['Serilog', '4.2.0', 'Serilog.Log.Debug("At {http.route}", path);', []],
  ['NLog', '4.4.0', 'NLog.LogManager.GetLogger("a").Debug("At {0}", path);', []],
])('goes by what %s %s can read', async (name, version, statement, fixed) => {
  const entries = await entriesFor({ 'A.csproj': projectWith(name, version), 'A.cs': `var path = "/";\n${statement}` });

  expect(entries.map(({ transformed }) => transformed)).toEqual(fixed);
});

describe('a value that would print only the name of its type', () => {
  const entriesWith = (types, statement = 'logger.LogDebug("Stored {Crate}", crate);') =>
    entriesFor({ ...inClass(`void Run(ILogger logger, Crate crate)\n{\n${statement}\n}`), 'Types.cs': types });

  test.each([
    'class Crate { public int Id; }',
    'struct Crate { public int Id; }',
    'class Box { } sealed class Crate : Box, System.IDisposable { public string ToString(int width) => ""; }',
  ])('is reported for %s', async (types) => {
    expect(await entriesWith(types)).toMatchObject([
      { risk_level: 'high', reason: expect.stringContaining('`Crate` has no `ToString()`, so `{Crate}` shows only') },
    ]);
  });

  test.each([
    'record Crate(int Id);',
    'record struct Crate(int Id);',
    'enum Crate { Small }',
    'interface Crate { }',
    'abstract class Crate { }',
    'class Crate { public override string ToString() => ""; }',
    'partial class Crate { } partial class Crate { public override string ToString() => ""; }',
    'class Box { public override string ToString() => ""; } class Crate : Box { }',
    'class Crate { } class Chest(int size) : Crate { public override string ToString() => ""; }',
    'class Crate : System.Collections.Generic.List<int> { }',
    'class Crate : System.Exception { }',
    'class Crate : Vendor.Box { }',
    '[StronglyTypedId] partial struct Crate { }',
  ])('is not reported for %s', async (types) => {
    expect(await entriesWith(types)).toEqual([]);
  });

  test.each(['logger.LogDebug("Stored {@Crate}", crate);', 'logger.LogDebug("In {Handler}", this);'])(
    'is not reported in %s',
    async (statement) => {
      expect(await entriesWith('class Crate { }', statement)).toEqual([]);
    },
  );

  test('is not reported in a test project', async () => {
    const files = inClass('void Run(ILogger logger, A other) => logger.LogDebug("Met {Other}", other);');
    const project = (kind) =>
      `<Project><PropertyGroup><IsTestProject>${kind}</IsTestProject></PropertyGroup></Project>`;

    expect(await entriesFor({ ...files, 'A.csproj': project(false) })).toHaveLength(1);
    expect(await entriesFor({ ...files, 'A.csproj': project(true) })).toEqual([]);
  });

  test('leaves the fix of the template on offer', async () => {
    const entries = await entriesWith('class Crate { }', 'logger.LogDebug("Stored {0}", crate);');

    expect(entries.map(({ risk_level }) => risk_level).sort()).toEqual(['high', 'medium']);
  });
});

test('a partial class may get its ToString() from Protobuf', async () => {
  const project =
    '<Project Sdk="Microsoft.NET.Sdk"><ItemGroup><PackageReference Include="Grpc.Tools" /></ItemGroup></Project>';
  const entriesWith = async (crate) => {
    const files = {
      'A.csproj': project,
      ...inClass(`${crate} void Store(ILogger logger, Crate crate) => logger.LogDebug("{Crate}", crate);`),
    };
    return (await scanFiles(files, { enable: ['template-arguments'] })).entries;
  };

  expect(await entriesWith('partial class Crate { }')).toEqual([]);
  expect(await entriesWith('class Crate { }')).toHaveLength(1);
});
