import { STRICT_PROJECT } from '../fixtures/statements.js';
import { scanFiles } from '../support/engine.js';

const NOTE = 'Journal.Note($"Relabelled as {crate.Label}");';

async function isForgiven(statements) {
  const { after } = await scanFiles({
    'App.csproj': STRICT_PROJECT,
    'A.cs': `using Microsoft.Extensions.Logging;
record Crate(string? Label);
class Depot { void Run(Crate crate, Crate other, bool isOn) { ${statements} } }
static class Journal
{
    static ILogger Target = null!;
    public static void Note(string text, params object[] values) => Target.LogWarning(text, values);
}`,
  });
  expect(after['A.cs']).not.toContain('$"');
  return after['A.cs'].includes('crate.Label!');
}

test.each([
  `if (crate.Label != null) ${NOTE}`,
  `if (isOn && crate.Label is not null) { ${NOTE} }`,
  `if (!string.IsNullOrEmpty(crate.Label)) ${NOTE}`,
  `if (crate.Label is null) { } else ${NOTE}`,
  `if (isOn || crate.Label == null) return; ${NOTE}`,
])('a value for a wrapper gets no ! in: %s', async (statements) => {
  expect(await isForgiven(statements)).toBe(false);
});

test.each([
  NOTE,
  `if (crate.Label == null) ${NOTE}`,
  `if (other.Label != null) ${NOTE}`,
  `if (crate.Label != null || isOn) ${NOTE}`,
  `if (crate.Label is not null || isOn) ${NOTE}`,
  `if (crate.Label == null) { } ${NOTE}`,
  `if (crate.Label != null) { crate = other; ${NOTE} }`,
])('it keeps its ! in: %s', async (statements) => {
  expect(await isForgiven(statements)).toBe(true);
});
