import { PRINTING_APPLICATION } from '../fixtures/outputs.js';
import { fileOf, FIXTURE_SOURCE, methodOf, STRICT_PROJECT } from '../fixtures/statements.js';
import { scanFiles } from './engine.js';

const RISKS = ['low', 'medium', 'high'];
const LINES_ABOVE = filesAround('HERE')['Case.cs'].split('\n').indexOf('HERE');

export function filesAround(statements) {
  return {
    ...PRINTING_APPLICATION,
    'App.csproj': STRICT_PROJECT,
    'Fixture.cs': FIXTURE_SOURCE,
    'Case.cs': fileOf('Case', methodOf('Run', statements)),
  };
}

/** The line of a fixture on which its first finding starts, from 1: where it says, or else at the first change. */
function expectedLine({ before, after, line }) {
  const [old, current] = [before.split('\n'), after.split('\n')];
  return (
    line ??
    Math.max(
      0,
      old.findIndex((text, index) => text !== current[index]),
    ) + 1
  );
}

/**
 * One test for each fixture: the exact result, the rule of each finding, the line, risk and reason, and that a
 * second run has nothing to fix. A fixture with several findings lists their `rules`.
 */
export function testStatements(rule, cases) {
  test.each(cases.map((each) => [each.before, each]))('%s', async (_, fixture) => {
    const { before, after, risk, reason, options, rules = risk ? [rule] : [] } = fixture;
    const allOptions = { ...options, enable: [rule, ...(options?.enable ?? [])] };
    const result = await scanFiles(filesAround(before), allOptions);

    expect(result.skipped).toEqual([]);
    expect(result.after['Case.cs']).toBe(filesAround(after)['Case.cs']);
    expect(result.entries.map((entry) => entry.rule)).toEqual(rules);
    expect(RISKS.findLast((each) => result.entries.some(({ risk_level }) => risk_level === each))).toBe(risk);
    if (risk) expect(result.entries[0].line - LINES_ABOVE).toBe(expectedLine(fixture));
    if (reason) expect(result.entries.map((entry) => entry.reason).join('\n')).toMatch(reason);
    expect((await scanFiles(result.after, allOptions)).after).toEqual(result.after);
  });
}
