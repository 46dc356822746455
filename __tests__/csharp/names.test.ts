import { wordsOf } from '../../src/core/name-words.js';
import { methodNameFinder, namesInCode } from '../../src/csharp/text/names.js';

test('a name may be in any script, and ends at any white space', () => {
  expect(namesInCode('var größe\u00a0=\u0085_注文.Id2 + 3 * @हिन्दी[x^y];')).toEqual([
    'var',
    'größe',
    '_注文',
    'Id2',
    'हिन्दी',
    'x',
    'y',
  ]);
});

test('a method is found by its whole name, before whatever may lead to its arguments', () => {
  const text = 'Log(Log \n (); Catalog(); Log2(); Log; a.LogError<T>(); Log/**/(); Log\n#if A\n(); ÄLog();';

  expect(methodNameFinder(['Log', 'LogError', 'ÄLog'])(text)).toEqual([
    { name: 'Log', offset: 0 },
    { name: 'Log', offset: 4 },
    { name: 'LogError', offset: text.indexOf('LogError') },
    { name: 'Log', offset: text.indexOf('Log/') },
    { name: 'Log', offset: text.indexOf('Log\n#') },
    { name: 'ÄLog', offset: text.indexOf('ÄLog') },
  ]);
});

test.each([
  ['m_userIDs', 'user ids'],
  ['HTTP2Client', 'http2 client'],
  ['order_7b', 'order 7 b'],
])('%s has the same words beside a letter beyond ASCII', (name, words) => {
  expect(wordsOf(name).join(' ')).toBe(words);
  expect(wordsOf(`${name}Übrig`).join(' ')).toBe(`${words} übrig`);
});
