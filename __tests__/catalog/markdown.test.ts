import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { catalogMarkdown, readCatalogMarkdown, withoutLayout } from '../../src/report/catalog-markdown.js';

const PIECES = [
  '|',
  '\\',
  '`',
  '``',
  '"',
  ' ',
  '\n',
  '\r',
  ': ',
  '<b>',
  '*a*',
  '[a](b)',
  '@team',
  '##[error]',
  '\u202e',
  'é',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(''));

function catalogWith(word) {
  const properties = [
    { name: word, type: 'List<int>' },
    { name: 'Id', type: null },
  ];
  const place = { project: `P${word}`, files: [`${word}.cs`, 'B.cs'] };
  const event = { template: word, level: null, eventId: word, eventName: word, category: word, exception: true };
  return {
    version: 1,
    messagesWithoutTemplate: 3,
    events: [{ ...event, properties, scopeKeys: [], ...place }],
    scopes: [{ keys: properties, ...place }],
    properties: [{ name: word, uses: 2, types: [{ type: 'List<int>', uses: 2 }] }],
  };
}

test('any text can be read back from the page', () => {
  fc.assert(
    fc.property(text, (word) => {
      const catalog = catalogWith(word);
      const { events, scopes, messagesWithoutTemplate } = catalog;

      expect(readCatalogMarkdown(catalogMarkdown(catalog))).toEqual({ events, scopes, messagesWithoutTemplate });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('any text stays text, in its own cell', () => {
  const shapeOf = (word) =>
    new MarkdownIt({ html: true, linkify: true })
      .render(catalogMarkdown(catalogWith(word)))
      .replace(/<code>[^<]*<\/code>/g, 'CODE');

  fc.assert(
    fc.property(text, (word) => void expect(shapeOf(word)).toBe(shapeOf('plain'))),
    { seed: 2, numRuns: 200 },
  );
});

test('padding and line ends are layout, and spaces in a template are not', () => {
  const page = catalogMarkdown(catalogWith('a b'));
  const formatted = page.replaceAll(' | ', '   | ').replaceAll('| ---', '| ------').replaceAll('\n', '\r\n');

  expect(withoutLayout(formatted)).toBe(withoutLayout(page));
  expect(readCatalogMarkdown(formatted)).toEqual(readCatalogMarkdown(page));
  expect(withoutLayout(catalogMarkdown(catalogWith('a  b')))).not.toBe(withoutLayout(page));
});
