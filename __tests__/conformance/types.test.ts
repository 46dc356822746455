import {
  LIBRARY_SOURCE,
  probeSource,
  statementsOf,
  TYPED_CALLS,
  TYPED_EXPRESSIONS,
  TYPES_PROJECT,
} from '../fixtures/types.js';
import { scanFiles } from '../support/engine.js';
import { makeFolder } from '../support/folders.js';
import { build, BUILD_TIMEOUT_MS, dotnet } from './dotnet.js';

/** `Exactly<T>` converts to no other, so `Probe(x).Is(new Exactly<int>())` compiles only for an `int`. */
const PROGRAM = `global using static Probing;

foreach (var type in typeof(Probing).Assembly.GetTypes().Where(each => each.Name is "Before" or "After"))
    foreach (var method in type.GetMethods().Where(each => each.IsStatic && each.Name.StartsWith("Case")))
        method.Invoke(null, [new Printer($"{type.Name} {method.Name}")]);

public class Exactly<T> where T : allows ref struct { public Exactly<T> Is(Exactly<T> expected) => this; }

public static class Probing
{
    public static Exactly<T> Probe<T>(T value) where T : allows ref struct => new();

    public static System.Data.DataTable Rows()
    {
        var table = new System.Data.DataTable();
        table.Columns.Add("Title");
        table.Rows.Add("Odes");
        return table;
    }
}

class Printer(string label) : ILogger
{
    public IDisposable? BeginScope<T>(T state) where T : notnull => null;
    public bool IsEnabled(LogLevel level) => true;
    public void Log<T>(LogLevel level, EventId id, T state, Exception? error, Func<T, Exception?, string> format) =>
        Console.WriteLine($"{label}: {format(state, error).ReplaceLineEndings(" ")} {error?.GetType()}");
}
`;

const BUILD_TASK = `public class Stamp : Microsoft.Build.Utilities.Task
{
    public override bool Execute()
    {
        Log.LogError($"Line {BuildEngine.LineNumberOfTaskNode} has no stamp");
        return true;
    }
}
`;

const HEADER = 'using System.Data;\nusing Dapper;\n\nnamespace Library;\n';
const FIRST_CASE_LINE = 7;
const CALLS = `${HEADER}public static class Before
{
${TYPED_CALLS.map(([, code], index) => `public static void Case${index}(ILogger logger) { ${code} }`).join('\n')}
}
`;

/** Only on a `dynamic` does a member that no type has compile. */
function withAssertion(code, expected) {
  const statements = statementsOf(code);
  let end = statements.indexOf('Probe(') + 'Probe('.length;
  for (let depth = 1; depth > 0; end++) depth += { '(': 1, ')': -1 }[statements[end]] ?? 0;
  const assertion = expected === 'dynamic' ? '.NoSuchMethod()' : `.Is(new Exactly<${expected}>())`;
  return statements.slice(0, end) + assertion + statements.slice(end);
}

let scanned, errors, logged;

beforeAll(async () => {
  const files = {
    'App.csproj': TYPES_PROJECT,
    'Program.cs': PROGRAM,
    'Library.cs': LIBRARY_SOURCE,
    'Stamp.cs': BUILD_TASK,
    'Before.cs': CALLS,
  };
  scanned = await scanFiles(files);
  const probes = Object.values(TYPED_EXPRESSIONS)
    .flat()
    .map(([code, expected], index) => [
      `Probe${index}.cs`,
      probeSource(`Probe${index}`, withAssertion(code, expected)),
    ]);
  const after = scanned.after['Before.cs'].replace('class Before', 'class After');
  const folder = makeFolder({ ...files, ...Object.fromEntries(probes), 'After.cs': after });
  errors = build(folder);
  logged = errors.length === 0 ? dotnet(folder, ['bin/App.dll']).output.split(/\r?\n/) : [];
}, BUILD_TIMEOUT_MS);

test('the compiler gives each expression the type that look-up does, and takes every fix', () => {
  expect(errors).toEqual([]);
});

test.each(TYPED_CALLS.map(([name, code, risk], index) => ({ name, code, risk, index })))(
  '$name is $risk, and logs the same text',
  ({ code, risk, index }) => {
    const textOf = (side) =>
      logged.filter((line) => line.startsWith(`${side} Case${index}:`)).map((line) => line.slice(side.length));
    const entries = scanned.entries.filter(
      ({ file, line }) => file === 'Before.cs' && line === FIRST_CASE_LINE + index,
    );

    expect(entries.map((entry) => entry.risk_level)).toEqual([risk]);
    expect(textOf('After')).toEqual(textOf('Before'));
    expect(textOf('Before').length > 0).toBe(!code.includes('Never'));
  },
);

test("the Log of an MSBuild task is not taken for Microsoft's logger", () => {
  expect(scanned.entries.filter(({ file }) => file === 'Stamp.cs')).toEqual([]);
});
