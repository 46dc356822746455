import { changesBetween } from '../../src/catalog/changes.js';
import { catalogOf, orders } from '../support/catalog.js';

async function changes(before, after, file = 'A.cs') {
  const [old, current] = [await catalogOf({ 'A.cs': orders(before) }), await catalogOf({ [file]: orders(after) })];
  return changesBetween(old, current).map(({ text, breaksQueries }) => `${breaksQueries ? '!' : '='} ${text}`);
}

const PAID = 'logger.LogDebug(5, "Paid {Id}", id);';

test.each([
  ['', ' is gone.'],
  ['logger.LogError(5, "Paid {Id}", id);', ': its level changed from Debug to Error.'],
  ['logger.LogDebug(6, "Paid {Id}", id);', ': its event id changed from 5 to 6.'],
  ['logger.LogDebug(5, "Paid {OrderId}", id);', ': its property Id was renamed to OrderId.'],
  ['logger.LogDebug(5, "Paid {Id}", key);', ': the type of its property Id changed from int to Guid.'],
  ['logger.LogDebug(5, "Settled {Id}", id);', ': its template changed to "Settled {Id}".'],
  ['logger.LogDebug(5, "Paid {Id:D4}", id);', ': its template changed to "Paid {Id:D4}".'],
])('says what `%s` breaks', async (after, change) => {
  expect(await changes(PAID, after)).toEqual([`! The event "Paid {Id}" in A.cs${change}`]);
});

test('says first what breaks queries', async () => {
  const after = 'logger.LogDebug("A"); logger.LogDebug(error, "B"); logger.LogDebug($"{id}");';

  expect(await changes('logger.LogDebug("B"); logger.LogDebug("C");', after)).toEqual([
    '! The event "C" in A.cs is gone.',
    '= The event "B" in A.cs: it now has an exception.',
    '= The event "A" in A.cs is new.',
    '= The number of messages without a template went from 0 to 1.',
  ]);
});

test('a file that moves breaks nothing', async () => {
  expect(await changes(PAID, PAID, 'B.cs')).toEqual(['= The event "Paid {Id}" in A.cs: it is now in B.cs.']);
});

test('tells two events with one template apart', async () => {
  const twins = (level) => `logger.LogDebug("Done"); logger.Log${level}("Done");`;

  expect(await changes(twins('Error'), twins('Critical'))).toEqual([
    '! The event "Done" in A.cs: its level changed from Error to Critical.',
  ]);
});

test('follows the keys of a scope', async () => {
  const scope = (name) => `using var scope = logger.BeginScope("{${name}}", id);`;

  expect(await changes(scope('Tenant'), scope('TenantId'))).toEqual([
    '! The scope with Tenant in A.cs: its key Tenant was renamed to TenantId.',
  ]);
});
