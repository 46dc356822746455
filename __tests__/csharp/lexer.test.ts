import {
  commentsIn,
  hasDirective,
  opaqueSpans,
  punctuationFinder,
  readString,
  skipTrivia,
} from '../../src/csharp/text/lexer.js';

const cs = String.raw;
const whole = (text) => ({ start: 0, end: text.length });
const textOf = (text, span) => span && text.slice(span.start, span.end);

test.each([
  [cs`"a\"b" + x`, 'regular', cs`a\"b`],
  [cs`@"a\""b" + x`, 'verbatim', cs`a\""b`],
  ['@$"a\nb" + x', 'verbatim', 'a\nb'],
  ['""""a"""b"""" + x', 'raw', 'a"""b'],
  ['"" + x', 'regular', ''],
])('%s is a %s string that ends before the plus', (code, style, body) => {
  const literal = readString(code, 0);

  expect([literal.style, textOf(code, literal.body), code.slice(literal.end)]).toEqual([style, body, ' + x']);
});

test.each([
  ['$"{a,-4:F1}"', [['a', '-4', 'F1']]],
  ['$"{{a}} {{{b}}}"', [['b', undefined, undefined]]],
  ['$"{(a ? "}" : b):x}"', [['(a ? "}" : b)', undefined, 'x']]],
  ['$"{Make<A, B>()}"', [['Make<A, B>()', undefined, undefined]]],
  ['$"{$"{inner}"}"', [['$"{inner}"', undefined, undefined]]],
  ['$$"""{a} {{{b}}}"""', [['b', undefined, undefined]]],
  ['"{a}"', []],
])('the holes of %s', (code, expected) => {
  const { holes, isWellFormed } = readString(code, 0);

  expect(holes.map((hole) => [hole.expression, hole.alignment, hole.format].map((span) => textOf(code, span)))).toEqual(
    expected,
  );
  expect(isWellFormed).toBe(true);
});

test.each(['"open', '"a\nb"', '$"{a"', '$"a}"'])('%j is not well formed', (code) => {
  expect(readString(code, 0).isWellFormed).toBe(false);
});

test('comments, directives and literals hide each other', () => {
  const code = `a / b; // "x\n#if X /*\n'"' /* // */ "/*"`;

  expect([...opaqueSpans(code, whole(code))].map((span) => [span.kind, textOf(code, span)])).toEqual([
    ['comment', '// "x'],
    ['directive', '#if X /*'],
    ['character', `'"'`],
    ['comment', '/* // */'],
    ['string', '"/*"'],
  ]);
});

test('punctuation counts only in code', () => {
  const code = `"a;" /* ; */ ';' x;`;

  expect(punctuationFinder(';')(code, 0)).toBe(code.length - 1);
  expect(punctuationFinder('{')(code, 0)).toBe(code.length);
});

test('a comment in a hole is a comment, and a # in a string no directive', () => {
  const code = '$"#1 /* no */ {a /* yes */}"';

  expect(commentsIn(code, whole(code)).map((span) => textOf(code, span))).toEqual(['/* yes */']);
  expect(hasDirective(code, whole(code))).toBe(false);
});

test('trivia is white space, comments and directives', () => {
  const code = ' // a\n#region b\n/* c */ x';

  expect(code.slice(skipTrivia(code, 0))).toBe('x');
});
