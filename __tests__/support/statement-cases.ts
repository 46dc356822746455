import { fileOf, FIXTURE_SOURCE, methodOf, STRICT_PROJECT } from '../fixtures/statements.js';
import { scanFiles } from './engine.js';

const RISKS = ['low', 'medium', 'high'];

export function filesAround(statements) {
  return {
    'App.csproj': STRICT_PROJECT,
    'Fixture.cs': FIXTURE_SOURCE,
    'Case.cs': fileOf('Case', methodOf('Run', statements)),
  };
}

/** One test for each fixture: the exact result, its risk and reason, and that a second run has nothing to fix. */
export function testStatements(cases, ruleOptions = {}) {
  test.each(cases.map((each) => [each.before, each]))('%s', async (_, { before, after, risk, reason, options }) => {
    const allOptions = { ...ruleOptions, ...options };
    const result = await scanFiles(filesAround(before), allOptions);

    expect(result.skipped).toEqual([]);
    expect(result.after['Case.cs']).toBe(filesAround(after)['Case.cs']);
    expect(RISKS.findLast((each) => result.entries.some(({ risk_level }) => risk_level === each))).toBe(risk);
    if (reason) expect(result.entries.map((entry) => entry.reason).join('\n')).toMatch(reason);
    expect((await scanFiles(result.after, allOptions)).after).toEqual(result.after);
  });
}
