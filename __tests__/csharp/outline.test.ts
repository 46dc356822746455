import { outlineOf } from '../../src/csharp/text/outline.js';

const membersOf = (code) => outlineOf(code).members.map(({ start, end }) => code.slice(start, end));

test('types know their keyword, arity, namespace and outer type', () => {
  const { types } = outlineOf(
    'namespace A { namespace B { public partial class C<K, V> { record struct D(int X); enum E { F } } } }',
  );

  expect(
    types.map(({ name, keyword, arity, scope, outer }) => [name, keyword, arity, scope.name, outer?.name]),
  ).toEqual([
    ['C', 'class', 2, 'A.B', undefined],
    ['D', 'record', 0, 'A.B', 'C'],
    ['E', 'enum', 0, 'A.B', 'C'],
  ]);
});

test('a file-scoped namespace holds the rest of the file', () => {
  const [type] = outlineOf('using X;\nnamespace A.B;\nusing Y;\nclass C { }').types;

  expect([type.scope.name, type.scope.usings[0].target, type.scope.parent.usings[0].target]).toEqual(['A.B', 'Y', 'X']);
});

test.each([
  ['using System . /* c */ IO;', { target: 'System.IO', alias: undefined, isStatic: false, isGlobal: false }],
  ['global using static global::A.Pair<int, int>;', { target: 'A.Pair<int,int>', isStatic: true, isGlobal: true }],
  ['using Ids = List<int>;', { target: 'List<int>', alias: 'Ids' }],
])('reads %s', (code, expected) => {
  expect(outlineOf(code).root.usings).toMatchObject([expected]);
});

test('a using statement is no directive, and top-level statements are one member', () => {
  const statements = 'using var file = Open();\nusing (Lock()) { }\nRun();';

  expect(outlineOf(statements).root.usings).toEqual([]);
  expect(membersOf(`${statements}\nclass C { }`)).toEqual([statements]);
});

test.each([
  'int[] _a = { 1, 2 };',
  'int P { get; set; } = 1;',
  'string Q => "}";',
  '[A(B = new[] { 1 })] void M(int x = 1) { if (x > 0) { } }',
  'public static bool operator ==(C a, C b) => true;',
  'Action _f = () => { Run(); };',
])('%s is one member', (member) => {
  expect(membersOf(`class C { ${member} int _next; }`)).toEqual([member, 'int _next;']);
});

test('#if branches that each open the same block leave the next member alone', () => {
  const code = 'class C {\nvoid A() {\n#if X\nif (a) {\n#else\nif (b) {\n#endif\n} }\nvoid B() { }\n}';

  expect(membersOf(code).at(-1)).toBe('void B() { }');
});

test('what follows a stray brace is still read', () => {
  expect(outlineOf('class A { } } class B { }').types.map(({ name }) => name)).toEqual(['A', 'B']);
});

test('a delegate is a type, and no member', () => {
  const { types, members } = outlineOf(
    'delegate void Done(); class A { public delegate Task<(int, int)> Parse<T, U>(T text) where T : new(); }',
  );

  expect(types).toMatchObject([
    { name: 'Done', keyword: 'delegate', arity: 0 },
    { name: 'A' },
    { name: 'Parse', keyword: 'delegate', arity: 2 },
  ]);
  expect(members).toEqual([]);
});
