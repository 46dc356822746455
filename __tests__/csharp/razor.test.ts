import fc from 'fast-check';
import { RULE_NAMES } from '../../src/rules/index.js';
import { RAZOR_AFTER, RAZOR_BEFORE } from '../fixtures/razor.js';
import { scanFiles } from '../support/engine.js';

const mapTexts = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)]));
const component = (text) => ({ ...RAZOR_BEFORE, 'Case.razor': `@inject ILogger<Case> Logger\n${text}` });
const entriesOf = async (text, options) =>
  (await scanFiles(component(text), options)).entries.filter(({ file }) => file === 'Case.razor');

test.each([
  ['as it is', (text) => text],
  ['with a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
])('the calls in code are fixed, and nothing else is touched: %s', async (_, save) => {
  const { after, entries, skipped } = await scanFiles(mapTexts(RAZOR_BEFORE, save));

  expect(skipped).toEqual([]);
  expect(after).toEqual(mapTexts(RAZOR_AFTER, save));
  expect(entries.filter(({ in_patch }) => !in_patch)).toEqual([]);
});

test('a second run finds nothing', async () => {
  expect((await scanFiles(RAZOR_AFTER)).entries).toEqual([]);
});

test('a call that holds markup gets no fix', async () => {
  const entries = await entriesOf('@{ Logger.LogError("At " + @* the id *@ id); }');

  expect(entries).toMatchObject([{ risk_level: 'high', reason: expect.stringContaining('Razor markup') }]);
});

test("a new local is not named after the parameter of a component's content", async () => {
  const [{ transformed }] = await entriesOf('<List>@{ Logger.LogError($"In {GetContext()}"); }</List>');

  expect(transformed).toMatch(/var context\w+ = GetContext\(\);/);
});

test('a local that the markup shows is not taken away', async () => {
  const text = '@{\nvar text = $"At {id}";\nLogger.LogError(text);\n}\n<p>@text</p>';

  expect(await entriesOf(text, { enable: ['constant-template'] })).toMatchObject([
    { original: 'Logger.LogError(text);', transformed: expect.stringMatching(/, text\);$/) },
  ]);
});

test('a damaged file never stops the scan', () => {
  const text = RAZOR_BEFORE['Parts/Blocks.razor'] + RAZOR_BEFORE['Parts/Members.razor'];
  const offset = fc.nat(text.length);
  return fc.assert(
    fc.asyncProperty(offset, offset, fc.constantFrom('A.razor', 'A.cshtml'), async (from, to, path) => {
      const { skipped } = await scanFiles(
        { [path]: text.slice(0, from) + text.slice(to) },
        { enable: [...RULE_NAMES] },
      );

      expect(skipped).toEqual([]);
    }),
    { seed: 7, numRuns: 60 },
  );
});
