import { SET_UPS } from '../fixtures/outputs.js';
import { scanFiles } from './engine.js';

/** One test for each of a rule's set-ups: the exact result, one short `medium` finding, and nothing on a second run. */
export function testSetUps(rule) {
  test.each(SET_UPS.filter((each) => each.rule === rule))('$title', async ({ before, after }) => {
    const result = await scanFiles(before, { enable: [rule] });

    expect(result.skipped).toEqual([]);
    expect(result.after).toEqual(after);
    expect(result.entries).toMatchObject([{ rule, risk_level: 'medium' }]);
    expect(result.entries[0].reason.split(' ').length).toBeLessThanOrEqual(25);
    expect((await scanFiles(after, { enable: [rule] })).entries).toEqual([]);
  });
}
