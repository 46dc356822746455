import { isKnown } from '../../src/csharp/semantics/types/type.js';
import { kindOf } from '../../src/logging/values/value-kinds.js';
import { LIBRARY_SOURCE, probeSource, statementsOf, TYPED_EXPRESSIONS, TYPES_PROJECT } from '../fixtures/types.js';
import { codeBaseOf, probe } from '../support/semantics.js';

const inLibrary = (code, more = {}) =>
  probe({
    'App.csproj': TYPES_PROJECT,
    'Library.cs': LIBRARY_SOURCE,
    'Case.cs': probeSource('Case', statementsOf(code)),
    ...more,
  });

describe.each(Object.entries(TYPED_EXPRESSIONS))('%s', (_, cases) => {
  test.each(cases)('%s is %s', async (code, expected) => {
    const { node, type, semantics } = await inLibrary(code);

    expect(semantics.writeType(type, node)).toBe(expected);
  });
});

describe('what is out of sight', () => {
  test.each([
    ['Far.Away().AsSpan()', 'ReadOnlySpan'],
    ['Far.Away().Count', 'int'],
    ['Far.Away().Where(x => x)', 'IEnumerable'],
    ['Far.Away().Trim()', 'string'],
    ['Far.Away().GetRequiredService<Book>().Pages', 'int'],
    ['count > 0 ? count : Far.Away()', 'int'],
    ['Version.Major', 'int'],
    ['Far.Away().Skip', undefined],
    ['Version', undefined],
    ['var a = b; var b = a; Probe(a);', undefined],
  ])('%s is at most guessed to be %s', async (code, guess) => {
    const { node, type, semantics } = await inLibrary(code);

    expect(isKnown(type)).toBe(false);
    expect(type.guess?.name).toBe(guess);
    expect(semantics.traitsOf(type)).toBeUndefined();
    expect(semantics.writeType(type, node)).toBeUndefined();
  });

  test('a snippet with no project and no usings has the implicit ones', async () => {
    const { type } = await probe({ 'Case.cs': 'class A { void B(List<Guid> ids) => Probe(ids.First()); }' });

    expect(type).toMatchObject({ name: 'Guid', namespace: 'System' });
  });

  test("a repository's type wins over a namesake in .NET", async () => {
    const own = { 'Lock.cs': 'namespace Doors; public class Lock { public char Key; }' };
    const source = 'using Doors; class A { void B(Lock door) => Probe(door.Key); }';

    expect((await inLibrary('', { ...own, 'Case.cs': source })).type.name).toBe('char');
  });
});

test.each([
  ['System.Net.HttpStatusCode.Gone', 'scalar'],
  ['new System.Net.Sockets.SocketException()', 'exception'],
  ['index.Keys', 'collection'],
  ['shelf', 'collection'],
  ['books.AsQueryable()', 'lazy sequence'],
  ['new DataTable().CreateDataReader()', 'lazy sequence'],
  ['new System.Collections.Concurrent.BlockingCollection<int>()', 'lazy sequence'],
  ['db.ExecuteReader("")', 'self-describing'],
  ['System.Text.Json.Nodes.JsonNode.Parse(text)', 'self-describing'],
  ['Newtonsoft.Json.Linq.JToken.Parse(text)', 'self-describing'],
  ['new DefaultHttpContext().Request.Headers', 'self-describing'],
  ['new System.Text.Json.Utf8JsonReader()', 'unboxable'],
  ['text.Initial', 'span'],
  ['db.Query("").First().Title', 'unboxable'],
  ['book', 'object'],
  ['Far.Away().Span', 'unboxable'],
  ['Far.Away().Where(x => x)', 'unboxable'],
  ['Far.Away().Skip', 'unknown'],
])('to a logger, %s is %s', async (code, kind) => {
  const { node, semantics } = await inLibrary(code);

  expect(kindOf(node, semantics)).toBe(kind);
});

test.each([
  ['book.Genre', ['isValueType', 'isEnum', 'isFormattable', 'hasOwnToString']],
  ['rule(book)', ['isValueType', 'hasOwnToString']],
  ['rule', ['isDelegate']],
  ['text', ['hasOwnToString']],
  ['book.Tags', ['isSequence']],
  ['File.ReadLines(text)', ['isSequence', 'isLazySequence']],
  ['new IOException()', ['isException', 'hasOwnToString']],
  ['text.AsSpan()', ['isValueType', 'isRefStruct', 'hasOwnToString']],
])('%s has the traits %j', async (code, expected) => {
  const { type, semantics } = await inLibrary(code);
  const traits = Object.entries(semantics.traitsOf(type)).flatMap(([name, has]) => (has ? name : []));

  expect(traits.toSorted()).toEqual(['isComplete', ...expected].toSorted());
});

describe('what a call binds to', () => {
  test.each([
    ['text.Trim()', 'System.String.Trim', false],
    ['books.Any(b => true)', 'System.Linq.Enumerable.Any', true],
    ['new Uri(text)', 'System.Uri.new', false],
    ['new Fee(1)', 'Library.Fee.new', false],
    ['book.Age()', 'Library.Extensions.Age', true],
    ['rule(book)', 'Library.Rule.Invoke', false],
  ])('%s is %s', async (code, name, isExtension) => {
    const { node, semantics } = await inLibrary(code);
    const found = semantics.resolveCall(node).map((each) => [`${each.declaringType}.${each.name}`, each.isExtension]);

    expect(found).toEqual([[name, isExtension]]);
  });

  test('it is not known on a receiver that is out of sight', async () => {
    const { node, semantics } = await inLibrary('Far.Away().Trim()');

    expect(semantics.resolveCall(node)).toBeUndefined();
  });

  test("a repository's member leads to its source", async () => {
    const { node, semantics } = await inLibrary('text.Initial');
    const source = semantics.sourceOf(semantics.resolveMember(node).declaration);

    expect(source.node.text).toBe('public ReadOnlySpan<char> Initial => text.AsSpan(0, 1);');
    expect(source.semantics.file.source.path).toBe('Library.cs');
  });
});

test.each([
  ['a type parameter', 'class A { void B<T>(List<T> all) => Probe(all); }', undefined],
  ['an anonymous type', 'class A { void B() => Probe(new { C = 1 }); }', undefined],
  ['a type that is declared nowhere', 'class A { void B(Far far) => Probe(far); }', undefined],
  ['a private type', 'class A { void B() => Probe(C.D); } class C { class E {} public static E D; }', undefined],
  ['a nested type', 'class A { void B() => Probe(C.D); } class C { public class E {} public static E D; }', 'C.E'],
  ['a hidden type', 'class A { class Uri {} void B(HttpClient c) => Probe(c.BaseAddress); }', 'System.Uri?'],
  ['an array of two dimensions', 'class A { void B(int[,] cells) => Probe(cells); }', 'int[,]'],
])('writing %s', async (_, source, expected) => {
  const { node, type, semantics } = await inLibrary('', { 'Case.cs': source });

  expect(semantics.writeType(type, node)).toBe(expected);
});

test('a type is written in full where only an implicit using that may be off would bring it in', async () => {
  const { node, type, semantics } = await probe({
    'App.csproj': '<Project Sdk="Microsoft.NET.Sdk" />',
    'C.cs': 'using System.Collections.Generic; class C { public static List<Guid> D; }',
    'Case.cs': 'using System; class A { void B() => Probe(C.D); }',
  });

  expect(semantics.writeType(type, node)).toBe('System.Collections.Generic.List<Guid>');
});

test('the parts of a partial class share one symbol, which finds a member in any of them', async () => {
  const parts = Array.from({ length: 50 }, (_, n) => [`P${n}.cs`, `partial class P : IThing { int F${n}; }`]);
  const codeBase = await codeBaseOf(Object.fromEntries(parts));
  const symbols = parts.map(([path]) => {
    const file = codeBase.consult(path);
    return codeBase.compilationOf(path).symbolOf(file, file.outline.types[0]);
  });

  expect(new Set(symbols).size).toBe(1);
  expect(symbols[0].bases).toHaveLength(1);
  expect(symbols[0].membersNamed('F37').map(({ place }) => place.file.source.path)).toEqual(['P37.cs']);
});
