import { fieldNamed, mayChangeMidStatement, nullTestOf, variableOf } from '../../src/csharp/syntax/variable.js';
import { probe } from '../support/semantics.js';

const inMethod = (statements, parameters = '') => `class C { void M(${parameters}) {\n${statements}\n} }`;

async function probed(code) {
  const { node, semantics } = await probe({ 'Case.cs': code });
  const [local] = semantics.localsOf(node);
  return { node, variable: local ? variableOf(local, semantics.file) : fieldNamed(node.text, node, semantics.file) };
}

test.each([
  ['a = 2;', true],
  ['a += 2;', true],
  ['(a)++;', true],
  ['--a;', true],
  ['F(out a);', true],
  ['F(name: ref a);', true],
  ['(b, (c, a)) = F();', true],
  ['ref int b = ref a;', true],
  ['var b = &a;', true],
  ['var b = new[] { a = 2 };', true],
  ['F(() => a = 2);', true],
  ['\n#if X\nif (b) {\n#else\na = 2; if (c) {\n#endif\n}', true],
  ['F($"a = {a}"); // a = 2', false],
  ['b.a = -a;', false],
  ['F(a: 2);', false],
  ['F(a, out b);', false],
  ['F(G(out b) + a);', false],
  ['var b = (a, 2);', false],
  ['var b = new B { a = 2 };', false],
  ['F(a => a = 2);', false],
])('after %j, that the local is reassigned is %s', async (statement, expected) => {
  const { variable } = await probed(inMethod(`var a = 1; Probe(a); ${statement}`));

  expect(variable.isReassigned).toBe(expected);
});

test('top-level statements share a local across the declaration of a type', async () => {
  const { variable } = await probed('var a = 1; Probe(a);\nclass B { void M(int a) { a = 3; } }\na++;');

  expect(variable.writes.map(({ parent }) => parent.text)).toEqual(['a++']);
});

test('a field is written with or without this, but not through a local of its name', async () => {
  const { variable } = await probed(inMethod('Probe(a); this.a = 1; a = 2; { int a; a = 3; }'));

  expect(variable.writes.map(({ parent }) => parent.text)).toEqual(['this.a = 1', 'a = 2']);
  expect(variable.reads).toHaveLength(1);
});

test.each([
  ['a == null', 'is null'],
  ['null == (object)a', 'is null'],
  ['a is null || b', 'is null'],
  ['a is not { }', 'is null'],
  ['a != null', 'is not null'],
  ['b && a is not null', 'is not null'],
  ['a /* b */ ?.B', 'fallback'],
  ['a ?? b', 'fallback'],
  ['a ??= b', 'fallback'],
  ['a is B b', 'possible'],
  ['(a, b) switch { _ => 1 }', 'possible'],
  ['Equals(a, null)', 'possible'],
  ['b ?? a', undefined],
  ['b ? a : null', undefined],
  ['a.B == null', undefined],
])('the null test in %s is: %s', async (expression, expected) => {
  const { variable } = await probed(inMethod(`Probe(a); var r = ${expression};`, 'A a'));

  expect(variable.nullTests.map(nullTestOf)).toEqual(expected ? [expected] : []);
});

test.each([
  ['int a', 'a++; Probe(a); a++;', false],
  ['int a', 'F(() => { a++; Probe(a); });', false],
  ['int a', 'F(Probe(a), a++);', true],
  ['int a', 'Probe(a); void Next() => a++;', true],
  ['int a', 'ref int b = ref a; Probe(a);', true],
  ['ref int a', 'Probe(a);', true],
])('with (%s) and %s, that it may change in mid-statement is %s', async (parameters, statements, expected) => {
  const { node, variable } = await probed(inMethod(statements, parameters));

  expect(mayChangeMidStatement(variable, node)).toBe(expected);
});

test.each([
  ['null or ""', 1],
  ['"a"', 0],
])('a property pattern with %s makes %i null tests of that property', async (pattern, count) => {
  const { variable } = await probed(inMethod(`Probe(Name); F(order is { Name: ${pattern} });`));

  expect(variable.nullTests).toHaveLength(count);
});
