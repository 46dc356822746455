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
