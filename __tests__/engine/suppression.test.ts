import { scanFiles } from '../support/engine.js';
import { built, service } from '../support/samples.js';

const IGNORE = '// structured-logs: ignore';
const [A, B] = [built('A'), built('B')];

test.each([
  ['on the line above', [IGNORE, A, B], ['B']],
  ['at the end of its line', [`${A} ${IGNORE} until the next release`, B], ['B']],
  ['on a later line of the call', ['logger.LogInformation(', `$"A {id}"); ${IGNORE}`, B], ['B']],
  ['after the condition above', [`if (id > 0) ${IGNORE}`, A, B], ['B']],
  ['two lines above', [IGNORE, '', A], ['A']],
  ['in a string', [`var text = "${IGNORE}-file";`, A], ['A']],
  ['for the file', [A, B, `${IGNORE}-file`], []],
  ['as a pragma', ['#pragma warning disable CA1848, CA2254 // why', A, '#pragma warning restore CA2254', B], ['B']],
  ['as a pragma that a bare restore ends', ['#pragma warning disable CA2254', A, '#pragma warning restore', B], ['B']],
  ['as a pragma for another warning', ['#pragma warning disable CA22540', A], ['A']],
])('a marker %s', async (_, statements, reported) => {
  const { entries } = await scanFiles({ 'A.cs': service(...statements) });

  expect(entries.map(({ original }) => /"(\w) /.exec(original)[1])).toEqual(reported);
});

test('the pragma silences only the rule that it is about', async () => {
  const code = service('#pragma warning disable CA2254', 'logger.LogDebug($"{password}");');

  expect((await scanFiles({ 'A.cs': code }, { enable: ['sensitive-data'] })).entries).toMatchObject([
    { rule: 'sensitive-data' },
  ]);
});

describe('a comment that names rules', () => {
  const rulesLeftBy = async (comment) => {
    const code = service(comment, 'logger.LogDebug($"{password}");');
    return (await scanFiles({ 'A.cs': code }, { enable: ['sensitive-data'] })).entries.map(({ rule }) => rule);
  };

  test.each([
    [`${IGNORE} message-template`, ['sensitive-data']],
    [`${IGNORE} sensitive-data: only in development`, ['message-template']],
    [`/* structured-logs: ignore sensitive-data, message-template */`, []],
    [`${IGNORE}-file message-template`, ['sensitive-data']],
    [`${IGNORE} because message-template is wrong here`, []],
  ])('%s leaves %j', async (comment, left) => {
    expect(await rulesLeftBy(comment)).toEqual(left);
  });
});

test('a comment above the local that holds a message silences the call', async () => {
  const statements = ['var text = $"A {id}";', 'logger.LogInformation(text);'];
  const options = { enable: ['recommended', 'logger-message'] };
  const [finding] = (await scanFiles({ 'A.cs': service(...statements) }, options)).entries;

  expect(finding.original).toMatch(/^\s*var text/);
  expect((await scanFiles({ 'A.cs': service(IGNORE, ...statements) }, options)).entries).toEqual([]);
});

describe('[SuppressMessage]', () => {
  const attribute = (more = '', id = 'CA2254:Template should be static') => `SuppressMessage("Usage", "${id}"${more})`;
  const aimed = (scope, target) => ({
    'GlobalSuppressions.cs': `[assembly: ${attribute(`, Scope = "${scope}", Target = "${target}"`)}]`,
  });
  const code = `using Microsoft.Extensions.Logging;
    namespace Shop;
    /*type*/ partial class Cart<T>(ILogger logger) {
      /*method*/ void Add(int id) { ${A} }
      void Clear(int id) { /*function*/ void Local() { ${B} } ${built('C')} }
      class Line { Line(ILogger logger, int id) { ${built('D')} } }
    }`.replace(/; /g, ';\n');
  const on = (place, text = attribute()) => ({ 'Cart.cs': code.replace(`/*${place}*/`, `[${text}]`) });

  test.each([
    ['on a method', on('method'), 'BCD'],
    ['qualified, after another attribute', on('method', `Pure, System.Diagnostics.CodeAnalysis.${attribute()}`), 'BCD'],
    ['on a local function', on('function'), 'ACD'],
    ['on a type', on('type'), ''],
    ['on another part of the type', { 'Part.cs': `namespace Shop;\n[${attribute()}] partial class Cart<T>;` }, ''],
    ['for another warning', on('type', attribute('', 'CA22540')), 'ABCD'],
    ['in a comment', { 'Cart.cs': code.replace('/*type*/', `/* [${attribute()}] */`) }, 'ABCD'],
    ['aimed at a method', aimed('member', '~M:Shop.Cart`1.Add(System.Int32)'), 'BCD'],
    ['aimed at a constructor', aimed('member', '~M:Shop.Cart`1.Line.#ctor(System.Int32)'), 'ABC'],
    ['aimed at a nested type', aimed('type', '~T:Shop.Cart`1.Line'), 'ABC'],
    ['for the whole project', { 'GlobalSuppressions.cs': `[assembly: ${attribute()}]` }, 'ABCD'],
  ])('%s', async (_, files, reported) => {
    const { entries } = await scanFiles({ 'App.csproj': '<Project />', 'Cart.cs': code, ...files });

    expect(entries.map(({ original }) => /"(\w) /.exec(original)[1]).join('')).toBe(reported);
  });
});

test.each([
  ['dotnet_diagnostic.CA2254.severity = none', ['Clients/Deep/A.cs', 'B.cs']],
  ['[Clients/**.cs]\ngenerated_code = true', ['B.cs']],
  ['generated_code = true\n[B.cs]\ngenerated_code = false', ['B.cs']],
])('with %j in .editorconfig, %j are reported', async (setting, reported) => {
  const files = { '.editorconfig': `[*.cs]\n${setting}`, 'Clients/Deep/A.cs': service(A), 'B.cs': service(B) };

  expect((await scanFiles(files)).entries.map(({ file }) => file).sort()).toEqual(reported.toSorted());
});

test('the run counts what was suppressed', async () => {
  const code = service(`${A} ${IGNORE}`, '#pragma warning disable CA2254', B, B, 'logger.LogDebug("Fine");');

  expect((await scanFiles({ 'A.cs': code })).notices).toEqual([
    {
      level: 'info',
      text: '3 findings are suppressed: 1 by a "structured-logs: ignore" comment and 2 by #pragma warning disable.',
    },
  ]);
});

test('the review rules leave a test project alone unless they are asked', async () => {
  const files = { 'A.Tests/A.Tests.csproj': '<Project />', 'A.Tests/A.cs': service('logger.LogDebug($"{password}");') };
  const left = await scanFiles(files, { enable: ['recommended'] });
  const asked = await scanFiles(files, { enable: ['recommended'], includeTests: true });

  expect(left).toMatchObject({
    entries: [{ rule: 'message-template' }],
    notices: [{ text: expect.stringMatching(/1 file in test projects.*--include-tests/) }],
  });
  expect(asked.entries.map(({ rule }) => rule)).toContain('sensitive-data');
});
