import { scan } from '../../src/engine/scan.js';
import { loadSettings } from '../../src/engine/settings.js';
import { reportEntries } from '../../src/report/preview-report.js';
import { memoryTree, scanFiles } from '../support/engine.js';

const ON = { enable: ['property-types'] };
const TYPES = 'enum Status { Open } record Order(int Id, Status Status); record Bay(string Id);';
const method = (parameters, ...statements) => `void Run(${parameters})\n{\n${statements.join('\n')}\n}\n`;
const file = (...methods) =>
  `using System; using System.Collections.Generic; using Microsoft.Extensions.Logging;\nclass C(ILogger log) {\n${methods.join('')}}\n`;
const logs = (type, placeholder = 'Id') => method(`${type} id`, `log.LogDebug("Got {${placeholder}}", id);`);
const builds = (type, name = 'id') => method(`${type} ${name}`, `log.LogDebug($"{${name}}");`);
const project = (kind, ...references) =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${kind}</PropertyGroup><ItemGroup>${references
    .map((name) => `<ProjectReference Include="../${name}/${name}.csproj" />`)
    .join('')}</ItemGroup></Project>`;
const EXE = '<OutputType>Exe</OutputType>';
const places = async (files) => (await scanFiles(files, ON)).entries.map((entry) => `${entry.file}:${entry.line}`);
const namesIn = (text) => text.match(/(?<=\{)\w+(?=[}:])/g);

test('reports the rarer use, with both types and a place of the other', async () => {
  const { entries } = await scanFiles({ 'A.cs': file(logs('int'), logs('long')), 'B.cs': file(logs('Guid')) }, ON);

  expect(entries).toMatchObject([{ file: 'B.cs', line: 5, rule: 'property-types', risk_level: 'high' }]);
  expect(entries[0].reason).toContain(
    '`Id` is text (`Guid`) here, but a number (`int`) at `A.cs:5` and in 1 other place.',
  );
});

test.each([
  ['int', 'Id', 'string', 'Id', true],
  ['bool', 'Id', 'string', 'Id', true],
  ['int', 'Id', 'Status', 'Id', true],
  ['string', 'Id', 'Order', '@Id', true],
  ['int', 'Id', 'int', '$Id', true],
  ['int', 'Id', 'List<string>', 'Id', true],
  ['int', 'Id', 'double?', 'Id', false],
  ['Guid', 'Id', 'string', '@Id', false],
  ['DateTime', 'Id', 'Order', 'Id', false],
  ['string', 'Id', 'List<int>', 'Id', false],
  ['int', 'Id', 'object', 'Id', false],
  ['int', 'Id', 'IComparable', 'Id', false],
  ['int', 'Id', 'Vendor.Key', 'Id', false],
  ['int', 'Id', 'string', 'id', false],
  ['int', '0', 'string', '0', false],
])('%s as {%s} and %s as {%s} conflict: %s', async (a, first, b, second, conflicts) => {
  const found = await places({ 'A.cs': file(logs(a, first), logs(b, second)), 'T.cs': TYPES });

  expect(found).toEqual(conflicts ? ['A.cs:9'] : []);
});

test.each([
  method('Guid id', 'using var s = log.BeginScope(new Dictionary<string, object> { ["Id"] = id });'),
  method('Guid id', 'using var s = log.BeginScope("In {Id}", id);'),
  '\n\n[LoggerMessage(1, LogLevel.Debug, "Got {Id}")] partial void Got(Guid id);',
])('reads %s', async (member) => {
  expect(await places({ 'A.cs': file(logs('int'), logs('int')), 'B.cs': file(member) })).toEqual(['B.cs:5']);
});

describe('what ships together', () => {
  const files = {
    'Lib/Lib.csproj': project(''),
    'Web/Web.csproj': project(EXE, 'Lib'),
    'Web/A.cs': file(logs('string'), logs('string')),
    'Job/Job.csproj': project(EXE, 'Lib'),
    'Job/A.cs': file(logs('int'), logs('int'), logs('int')),
    'Host/Host.csproj': project(`${EXE}<IsAspireHost>true</IsAspireHost>`, 'Web', 'Job'),
    'Tests/Tests.csproj': project('<IsTestProject>true</IsTestProject>', 'Web', 'Job'),
    'Tests/A.cs': file(logs('bool'), logs('int')),
  };

  test('is not two applications, whatever tests or starts both', async () => {
    expect(await places(files)).toEqual([]);
  });

  test('is a library with each application that uses it, also when only its file is scanned', async () => {
    const tree = memoryTree({ ...files, 'Lib/A.cs': file(logs('int')) });
    const result = await scan({ tree, settings: loadSettings(tree, '', ON), only: new Set(['Lib/A.cs']) });

    expect(reportEntries(result.files)).toMatchObject([{ reason: expect.stringContaining('`Web/A.cs:5`') }]);
  });
});

describe('the names that fixes choose', () => {
  test('make no conflict within a file, even with the rule off', async () => {
    const source = file(builds('Guid', 'bayId'), builds('int', 'bayId'), builds('long', 'bayId'));
    const { after, entries } = await scanFiles({ 'A.cs': source, 'B.cs': file(builds('string', 'bayId')) });

    expect([namesIn(after['A.cs']), namesIn(after['B.cs'])]).toEqual([['BayIdText', 'BayId', 'BayId'], ['BayId']]);
    expect(entries[0]).toMatchObject({ risk_level: 'low', reason: expect.stringContaining('`BayId` is avoided') });
  });

  test('leave a name to the template that has it, and prefer a name that says more', async () => {
    const source = file(
      logs('int', 'Status'),
      ...new Array(2).fill(method('Order order', 'log.LogDebug($"{order.Status}");')),
    );

    expect(namesIn((await scanFiles({ 'A.cs': source, 'T.cs': TYPES })).after['A.cs'])).toEqual([
      'Status',
      'OrderStatus',
      'OrderStatus',
    ]);
  });

  test('make no conflict within an application with the rule on, in whatever order they are taken', async () => {
    const files = {
      'A.cs': file(builds('int', 'bayId')),
      'B.cs': file(builds('Guid', 'bayId'), builds('string', 'bayId')),
      'C.cs': file(method('bool bayId', 'log.LogDebug("Got {0}", bayId);')),
    };
    const options = { enable: ['property-types', 'template-arguments'] };
    const { after } = await scanFiles(files, options);

    expect(Object.values(after).flatMap(namesIn)).toEqual(['BayIdNumber', 'BayId', 'BayId', 'BayIdFlag']);
    for (const path of Object.keys(files))
      expect((await scanFiles({ ...files, [path]: after[path] }, options)).after).toEqual(after);
    expect((await scanFiles(after, options)).entries).toEqual([]);
  });

  test('count a number that the fix passes as text as text', async () => {
    const source = file(logs('int', 'Total'), method('decimal total', 'log.LogDebug($"{total:C}");'));

    expect((await scanFiles({ 'A.cs': source })).after['A.cs']).toContain('("{TotalText}", ');
  });

  test('avoid those of sinks only with the rule on, and never override the settings', async () => {
    const files = { 'A.cs': file(builds('string', 'message')) };
    const nameWith = async (options) => namesIn((await scanFiles(files, options)).after['A.cs']);

    expect(await nameWith({})).toEqual(['Message']);
    expect(await nameWith(ON)).toEqual(['MessageText']);
    files['.structured-logs.json'] = '{ "propertyNames": { "message": "Message" } }';
    expect(await nameWith(ON)).toEqual(['Message']);
  });
});
