import { scanFiles } from '../support/engine.js';

/** How the code around an interpolated message bears on the names of its holes. */

async function templateAfter(statements) {
  const code = `using System.Collections.Generic;
using Microsoft.Extensions.Logging;
class Shop(ILogger logger)
{
    const string Key = "Aisle";
    Dictionary<string, object> stored = new();
    void Run(string aisle, string shelf)
    {
        ${statements}
        logger.LogDebug($"Stocked {aisle}");
    }
}`;
  return /"Stocked[^"]*"/.exec((await scanFiles({ 'A.cs': code })).after['A.cs'])[0];
}

test.each([
  ['logger.LogDebug("From {Lane} to {Board}", aisle, shelf);', '"Stocked {Lane}"'],
  ['logger.LogDebug("From {Shelf} to {Aisle}", aisle, shelf);', '"Stocked {Aisle}"'],
])('a name is borrowed unless it is that of another value: %s', async (statement, template) => {
  expect(await templateAfter(statement)).toBe(template);
});

test.each([
  'using var scope = logger.BeginScope("At {Aisle}", shelf);',
  'using var scope = logger.BeginScope(new { Aisle = string.Concat(shelf, "a") });',
  'using var scope = logger.BeginScope(new Dictionary<string, object> { [Key] = shelf });',
  'using var scope = logger.BeginScope(("Aisle", shelf));',
  'var state = new Dictionary<string, object>(); state.Add("aisle", shelf); using var scope = logger.BeginScope(state);',
  'stored["Aisle"] = shelf; using var scope = logger.BeginScope(stored);',
  'object state; state = new { Aisle = shelf }; using var scope = logger.BeginScope(state);',
  'using var scope = Serilog.Context.LogContext.PushProperty(Key, shelf);',
])('a key that holds another value is not overwritten: %s', async (statement) => {
  expect(await templateAfter(statement)).toBe('"Stocked {AisleValue}"');
});

test.each([
  'using var scope = logger.BeginScope(new { Aisle = aisle.ToString() });',
  '// using var scope = logger.BeginScope("At {Aisle}", shelf);',
  'using var scope = logger.BeginScope("Stock"); Save("Aisle", shelf);',
])('no other value has the name: %s', async (statement) => {
  expect(await templateAfter(statement)).toBe('"Stocked {Aisle}"');
});
