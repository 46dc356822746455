import { SourceFile } from '../../src/core/source-file.js';
import { CSharpFile } from '../../src/csharp/syntax/file.js';
import { CSharpParser } from '../../src/csharp/syntax/parser.js';
import { withParsingFix } from '../../src/engine/checkers/reparse.js';
import { scanFiles } from '../support/engine.js';
import { built, manyBuilt, service } from '../support/samples.js';

const chain = (count, link, joiner) => Array.from({ length: count }, (_, index) => link(index)).join(joiner);

test.each([
  ['text and values', chain(2500, (index) => `"p${index}" + id`, ' + '), 2500],
  ['calls', chain(2500, () => '"p" + Next()', ' + '), 2500],
  ['numbers before the text', `${chain(5000, () => 'id', ' + ')} + " in all"`, 1],
  ['a chain of members', `"At " + ${chain(5000, () => 'a', '.')}`, 1],
  ['a chain of calls', `"At " + ${chain(5000, () => 'a()', '.')}`, 1],
])('5,000 operands of %s overflow no stack', async (_, message, holes) => {
  const { entries, skipped } = await scanFiles({ 'A.cs': service(`logger.LogDebug(${message});`) });

  expect(skipped).toEqual([]);
  expect(new Set(entries[0].transformed.match(/\{\w+\}/g)).size).toBe(holes);
});

test.each([
  ['parentheses', { 'A.cs': service(`logger.LogDebug("a" + ${'('.repeat(5000)}id${')'.repeat(5000)});`) }],
  ['blocks', { 'A.cs': service(`${'{'.repeat(5000)}${built('Deep')}${'}'.repeat(5000)}`) }],
  ['types', { 'A.cs': `${'class A {'.repeat(5000)} void M() { ${built('Deep')} }` }],
  ['strings', { 'A.cs': service(`logger.LogDebug(${'$"{'.repeat(5000)}id${'}"'.repeat(5000)});`) }],
  [
    'an expression body',
    { 'A.cs': `class A { void M() => logger.LogDebug("a" + ${'("b" + '.repeat(5000)}id${')'.repeat(5000)}); }` },
  ],
  ['JSON', { 'appsettings.json': '['.repeat(50_000) }],
])('a file with too deep %s is skipped and named, and the rest go on', async (_, files) => {
  const { entries, skipped } = await scanFiles({ ...files, 'z.cs': service(built('Fine')) });

  expect(skipped).toEqual([{ path: Object.keys(files)[0], reason: expect.stringContaining('200 levels') }]);
  expect(entries).toMatchObject([{ file: 'z.cs' }]);
});

test('code just inside the nesting limit is fixed', async () => {
  const { entries } = await scanFiles({ 'A.cs': service(`${'{'.repeat(190)}${built('Deep')}${'}'.repeat(190)}`) });

  expect(entries).toMatchObject([{ risk_level: 'low' }]);
});

test.each([
  ['in another member', `class A { void Bad() { int x = = ; } void M() { ${built('A')} } }`],
  ['earlier in the same method', service('int x = = 1;', built('A'))],
  ['later in the same method', service(built('A'), 'Step(;')],
  ['from an unclosed string', service('var s = "open;', 'Step();', built('A'))],
  ['from a missing brace', service(built('A'), 'if (id > 0) {')],
  ['from #if in an expression', service('var x = A(\n#if X\n1,\n#else\n2, 3,\n#endif\n4);', built('A'))],
  ['from #if around the head of a block', service('\n#if X\nif (a) {\n#else\nif (b) {\n#endif\n}', built('A'))],
  ['from #if in a signature', `class A {\n#if X\nvoid M(int id)\n#else\nvoid M(long id)\n#endif\n{ ${built('A')} } }`],
])('a syntax error %s does not cost a sound call', async (_, code) => {
  expect((await scanFiles({ 'A.cs': code })).entries).toMatchObject([{ risk_level: 'low' }]);
});

test('a call with an error of its own is reported, not rewritten', async () => {
  expect((await scanFiles({ 'A.cs': service('logger.LogDebug($"{id}" + id id);') })).entries).toMatchObject([
    { risk_level: 'high' },
  ]);
});

test.each([
  ['"{Id}", id', 'low'],
  ['"{Id}", , id', 'high'],
  ['"{Id}, id', 'high'],
])('a fix to %s is parsed again, and ends as %s', async (text, risk) => {
  const source = new SourceFile('A.cs', Buffer.from(service('logger.LogDebug($"{id}");')));
  const span = { start: source.text.indexOf('$'), end: source.text.indexOf('");') + 1 };
  const diagnosis = { ...span, rule: 'message-template', risk: 'low', reason: '', edits: [{ ...span, text }] };

  expect(withParsingFix(diagnosis, new CSharpFile(source, await CSharpParser.load())).risk).toBe(risk);
});

test('a file with thousands of calls on one line is skipped and named, and the rest go on', async () => {
  const onOneLine = (count) => service(chain(count, (index) => built(`Call ${index}`), ' '));

  const { entries, skipped } = await scanFiles({ 'A.cs': onOneLine(3000), 'z.cs': onOneLine(100) });

  expect(skipped).toEqual([{ path: 'A.cs', reason: expect.stringContaining('Put each call on a line of its own') }]);
  expect(entries).toHaveLength(100);
});

test('a file with over 10,000 log calls is skipped and named, and the rest go on', async () => {
  const { entries, skipped } = await scanFiles({
    'A.cs': service(...manyBuilt(10_001)),
    'z.cs': service(built('Fine')),
  });

  expect(skipped).toEqual([{ path: 'A.cs', reason: expect.stringContaining('more than 10,000 log calls') }]);
  expect(entries).toMatchObject([{ file: 'z.cs' }]);
});
