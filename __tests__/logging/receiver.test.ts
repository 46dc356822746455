import { scan } from '../../src/engine/scan.js';
import { loadSettings } from '../../src/engine/settings.js';
import { scanFiles } from '../support/engine.js';
import { watchedTree } from '../support/watched-tree.js';

const MS = 'using Microsoft.Extensions.Logging;';
const STATE_OVERLOAD =
  'public void Log<T>(LogLevel level, EventId id, T state, Exception e, Func<T, Exception, string> format) { }';
const project = (body = '', sdk = 'Microsoft.NET.Sdk') => `<Project Sdk="${sdk}">${body}</Project>`;
const references = (kind, name) => `<ItemGroup><${kind} Include="${name}" /></ItemGroup>`;
/** `(#)` stands for the arguments of the call. */
const inProject = (code, others = {}) => ({ 'app/App.csproj': project(), 'app/A.cs': code, ...others });

async function outcome(files, options) {
  const filled = Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace('#)', '$"At {id}")')]),
  );
  const { entries, skipped } = await scanFiles(filled, options);
  expect(skipped).toEqual([]);
  return entries.map(({ in_patch }) => (in_patch ? 'fixed' : 'reported')).join() || 'left';
}

describe.each([
  [
    'microsoft',
    {
      'a local': inProject(`${MS} class A { void M() { ILogger x = Make(); x.LogError(#); } }`),
      'a parameter that hides a field': inProject(`${MS} class A { Other x; void M(ILogger x) => x.LogError(#); }`),
      'a primary constructor': inProject(`${MS} class A(ILogger<A> x) { void M() => x.LogError(#); }`),
      'a second declarator': inProject(`${MS} class A { ILogger? a = null, x; void M() => this.x!.LogError(#); }`),
      'a pattern and an out variable': inProject(`${MS} class A { void M() { if (o is ILogger x) x.LogError(#); } }`),
      'a loop over a list': inProject(
        `${MS} class A { List<ILogger> all; void M() { foreach (var x in all) x.LogError(#); } }`,
      ),
      'a static member of another file': inProject(`${MS} class A { void M() => Sinks.Main.LogError(#); }`, {
        'app/S.cs': `${MS} static class Sinks { public static ILogger Main { get; } }`,
      }),
      'a chain through a generic base class': inProject(
        `${MS} class A : Base<Context> { void M() => Current.Out.LogError(#); }`,
        {
          'app/B.cs': `${MS} class Base<T> { protected T Current => default; } record Context(ILogger Out);`,
        },
      ),
      'another part of the class': inProject(`${MS} partial class A { void M() => x.LogError(#); }`, {
        'app/A2.cs': `${MS} partial class A { ILogger x; }`,
      }),
      'an outer class': inProject(`${MS} class A { static ILogger x; class B { void M() => x.LogError(#); } }`),
      'a derived interface': inProject(
        `${MS} interface IMine : ILogger { } class A(IMine x) { void M() => x.LogError(#); }`,
      ),
      'a constrained type parameter': inProject(`${MS} class A { void M<T>(T x) where T : ILogger => x.LogError(#); }`),
      'var from CreateLogger': inProject(
        `${MS} class A { void M(ILoggerFactory f) { var x = f.CreateLogger<A>(); x.LogError(#); } }`,
      ),
      'a service, lazily': inProject(
        `${MS} class A { void M() => services.GetRequiredService<Lazy<ILogger>>().Value.LogError(#); }`,
      ),
      'a global using': inProject('class A(ILogger x) { void M() => x.LogError(#); }', { 'app/G.cs': `global ${MS}` }),
      "the web SDK's implicit usings": inProject('var app = Build();\napp.Logger.LogError(#);', {
        'app/App.csproj': project('', 'Microsoft.NET.Sdk.Web'),
        'Directory.Build.props': project('<PropertyGroup><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>'),
      }),
      'a base class in a package': inProject(`${MS} class A : PackageBase { void M() => Logger.LogError(#); }`),
      'an own extension that is not in scope': inProject(`${MS} class A(ILogger x) { void M() => x.LogError(#); }`, {
        'app/E.cs': `${MS} namespace Far; static class E { public static void LogError(this ILogger l, string text) { } }`,
      }),
      'an own extension for other arguments': inProject(
        `${MS} class A(ILogger x) { void M() => x.LogError(#); } static class E { public static void LogError(this ILogger l, Exception e) { } }`,
      ),
      'a look-alike in an unrelated project': inProject(`${MS} class A(ILogger x) { void M() => x.LogError(#); }`, {
        'lib/Lib.csproj': project(),
        'lib/L.cs': 'interface ILogger { }',
      }),
      'a class that implements ILogger': inProject(
        `${MS} class A(Own x) { void M() => x.Log(LogLevel.Error, #); } class Own : ILogger { ${STATE_OVERLOAD} }`,
      ),
      "an own extension for a package's type": inProject(
        `${MS} class A(ILogger x) { void M() => x.LogError(#); } static class E { public static void LogError(this ILogger l, Acme.Fault f) { } }`,
      ),
      'a bare snippet': { 'A.cs': '_logger.LogError(#);' },
    },
  ],
  [
    'serilog',
    {
      'the static class': inProject('using Serilog; class A { void M() => Log.Error(#); }'),
      'a qualified name': inProject('class A { void M() => global::Serilog.Log.Logger.Error(#); }'),
      'var from ForContext': inProject(
        'using Serilog; class A { void M() { var x = Log.ForContext<A>(); x.Error(#); } }',
      ),
      'a configuration chain': inProject(
        'using Serilog; var x = new LoggerConfiguration().WriteTo.Console().CreateLogger(); x.Error(#);',
      ),
      'an alias that settles two ILoggers': inProject(
        `${MS} using Serilog; using ILogger = Serilog.ILogger; class A(ILogger x) { void M() => x.Error(#); }`,
      ),
      'using static': inProject('using static Serilog.Log; class A { void M() => Error(#); }'),
      'an own extension that returns it': inProject(
        'using Serilog; class A(ILogger x) { void M() => x.Here().Error(#); } static class E { public static ILogger Here(this ILogger l) => l; }',
      ),
      'a Using item': inProject('class A { void M() => Log.Error(#); }', {
        'app/App.csproj': project(references('Using', 'Serilog')),
      }),
      'a package that a referenced project has': inProject(
        'class A : PackageBase { void M() => Logger.Information(#); }',
        {
          'app/App.csproj': project(references('ProjectReference', '..\\Lib\\Lib.csproj')),
          'lib/Lib.csproj': project(references('PackageReference', 'Serilog')),
        },
      ),
    },
  ],
  [
    'nlog',
    {
      'var from GetCurrentClassLogger': inProject(
        'using NLog; class A { void M() { var x = LogManager.GetCurrentClassLogger(); x.Error(#); } }',
      ),
      ILoggerBase: inProject('using NLog; class A(ILoggerBase x) { void M() => x.Log(LogLevel.Info, #); }'),
      'a using inside the namespace': inProject(
        'using Serilog; namespace N { using NLog; class A(ILogger x) { void M() => x.Error(#); } }',
      ),
      'a base class in a referenced project': inProject('class A : Lib.Base { void M() => x.Error(#); }', {
        'app/App.csproj': project(references('ProjectReference', '../lib/Lib.csproj')),
        'lib/Lib.csproj': project(),
        'lib/B.cs': 'namespace Lib; public class Base { protected NLog.Logger x; }',
      }),
      'a base class in a folder that is never changed': inProject('class A : Base { void M() => x.Error(#); }', {
        'app/packages/B.cs': 'class Base { protected NLog.Logger x; }',
      }),
      'a base class in a linked file': inProject('class A : Base { void M() => x.Error(#); }', {
        'app/App.csproj': project(references('Compile', '..\\shared\\*.cs')),
        'shared/B.cs': 'class Base { protected NLog.Logger x; }',
      }),
    },
  ],
])('%s is recognised through', (logFramework, cases) => {
  test.each(Object.entries(cases))('%s', async (_, files) => {
    expect(await outcome(files, { logFramework })).toBe('fixed');
  });
});

test.each(
  Object.entries({
    log4net: inProject('using log4net; class A { static readonly ILog log; void M() => log.Error(#); }'),
    "log4net's LogManager": inProject(
      'using log4net; class A { void M() { var log = LogManager.GetLogger("a"); log.Error(#); } }',
    ),
    Unity: { 'A.cs': 'using UnityEngine; class A { void M() => Debug.LogError(#); }' },
    MSBuild: inProject('using Microsoft.Build.Utilities; class A : Task { void M() => Log.LogError(#); }'),
    'an own ILogger, beside the import of the real one': inProject(
      `${MS} namespace Shop.Web; class A(ILogger logger) { void M() => logger.LogError(#); }`,
      {
        'app/L.cs': 'namespace Shop; public interface ILogger { void LogError(string text); }',
      },
    ),
    'an own static Log': inProject('using Serilog; namespace Shop; class A { void M() => Log.Error(#); }', {
      'app/L.cs': 'namespace Shop; static class Log { }',
    }),
    'a member named Log': inProject(
      'using Serilog; class A { static ModuleLog Log = new(); void M() => Log.Error(#); }',
    ),
    'a local that hides the logger': inProject(
      `${MS} class A { ILogger logger; void M() { var logger = new Own(); logger.LogError(#); } }`,
    ),
    'an own extension method': inProject(`${MS} class A(ILogger logger) { void M() => logger.LogError(#); }`, {
      'app/E.cs': `${MS} static class E { public static void LogError(\n  [NotNull] this ILogger l, string text, [CallerMemberName] string caller = "") { } }`,
    }),
    'an own extension block': inProject(`${MS} class A(ILogger logger) { void M() => logger.LogError(#); }`, {
      'app/E.cs': `${MS} static class E { extension(ILogger l) { public void LogError(string text) { } } }`,
    }),
    'an own method on a derived type': inProject(
      `${MS} interface IMine : ILogger { void LogError(string text); } class A(IMine logger) { void M() => logger.LogError(#); }`,
    ),
    "Microsoft's name on Serilog's logger": inProject(
      'using Serilog; class A(ILogger logger) { void M() => logger.LogError(#); }',
    ),
    'a method of the class itself': inProject(`${MS} class A { void M() => LogError(#); }`),
    'an overload of its own on a class that implements ILogger': inProject(
      `${MS} class A(Own x) { void M() => x.Log(LogLevel.Error, #); } class Own : ILogger { ${STATE_OVERLOAD} public void Log(LogLevel level, string text) { } }`,
    ),
    'a result type': { 'A.cs': 'class A { object M() => Result.Error(#); }' },
    "a mock's expectation": inProject(`${MS} class A { void M() { mock.Verify(x => x.LogError(#)); } }`),
  }),
)('%s is left with no entry', async (_, files) => {
  expect(await outcome(files)).toBe('left');
});

test.each(
  Object.entries({
    'a look-alike in the repository': inProject(
      `${MS} class A : PackageBase { void M() => Logger.LogError(#); } class Own { public void LogError(string text) { } }`,
    ),
    'a rival import': inProject(`${MS} using Amazon.Lambda.Core; class A { void M() => context.Logger.LogError(#); }`),
    'a name that three libraries share': { 'A.cs': '_logger.Error(#);' },
    'a declaration that depends on #if': inProject(
      `${MS} class A {\n#if X\nILogger x;\n#else\nOwn x;\n#endif\nvoid M() => x.LogError(#); }`,
    ),
    'a lambda parameter': inProject(`${MS} class A { void M() => Run(x => x.LogError(#)); }`),
    'an own extension that would take the new arguments': inProject(
      `${MS} class A(ILogger x) { void M() => x.LogError(#); } static class E { public static void LogError(this ILogger l, string text, object detail) { } }`,
    ),
  }),
)('%s is reported with no fix', async (_, files) => {
  expect(await outcome(files)).toBe('reported');
});

test.each([
  'x.Log(message: $"At {id}", logLevel: LogLevel.Error)',
  'x.Log(LogLevel.Error, message: $"At {id}", exception: e, eventId: 1)',
  'x.Log(exception: e, logLevel: LogLevel.Error, message: $"At {id}")',
  'LoggerExtensions.LogError(message: $"At {id}", logger: x)',
])('named arguments are found in any order: %s', async (call) => {
  expect(await outcome(inProject(`${MS} class A(ILogger x) { void M(Exception e, int id) => ${call}; }`))).not.toBe(
    'left',
  );
});

test.each([
  ['app/Shipping/Packages/A.cs', {}, 'fixed'],
  ['app/Packages/A.cs', {}, 'fixed'],
  ['app/packages/A.cs', {}, 'left'],
  ['Packages/A.cs', {}, 'left'],
  ['Packages/Lib/A.cs', { 'Packages/Lib/Lib.csproj': project() }, 'left'],
  ['app/Packages/Tiny.1.2.0/content/A.cs', {}, 'left'],
  ['app/Packages/Tiny/A.cs', { 'app/Packages/Tiny/Tiny.nupkg': '' }, 'left'],
  ['app/Packages/com.tiny/A.cs', { 'app/Packages/manifest.json': '{}' }, 'left'],
  ['app/Packages/packages/A.cs', {}, 'left'],
])("a Packages folder is source only among a project's own: %s %j", async (path, others, expected) => {
  const code = `${MS} class A(ILogger x) { void M() => x.LogError(#); }`;

  expect(await outcome({ 'app/App.csproj': project(), [path]: code, ...others })).toBe(expected);
});

test("three values do not send a call to the five-argument Log of a logger's own class", async () => {
  const code = `${MS} class A(Own x) { void M() => x.Log(LogLevel.Error, $"{a} {b} {c}"); } class Own : ILogger { ${STATE_OVERLOAD} }`;

  expect(await outcome(inProject(code))).toBe('fixed');
});

test('declarations that lead in a circle end the look-up', async () => {
  const code =
    'using X = X; class B<T> : C<B<T>> { } class C<T> : B<C<T>> { } class A<T> : B<T> where T : T { void M(X x, T t) { var a = a; a.Error(#); t.Error("" + x.y); } }';

  expect(await outcome(inProject(code))).toBe('left');
});

test('files of a project that nothing refers to are not read', async () => {
  const files = inProject(`${MS} class A(ILogger x) { void M() => x.LogError($"{id}"); }`, {
    'far/Far.csproj': project(),
    'far/F.cs': 'class F { }',
  });
  const read = new Set();
  const tree = watchedTree(files, read);

  const result = await scan({ tree, settings: loadSettings(tree, '', {}), only: new Set(['app/A.cs']) });

  expect(result.files).toHaveLength(1);
  expect([...read].filter((path) => path.endsWith('.cs'))).toEqual(['app/A.cs']);
});

test.each([
  ['NLog', 'fixed'],
  ['log4net', 'reported'],
  ['Common.Logging', 'reported'],
])('an inherited logger under using NLog, in a project that references %s, is %s', async (name, expected) => {
  const files = inProject('using NLog; class A : PackageBase { void M(int id) => _log.Error(#); }', {
    'app/App.csproj': project(references('PackageReference', name)),
  });

  expect(await outcome(files)).toBe(expected);
});

test.each([
  ['NLog', 'Logger.Error', 'NLog', 'fixed'],
  ['NLog', 'Logger.Error', 'log4net', 'reported'],
  ['NLog', 'Logger.Error', 'Abp', 'reported'],
  ['Serilog', 'Log.Error', 'Serilog', 'fixed'],
  ['Serilog', 'Log.Error', 'log4net', 'reported'],
])('under using %s, %s may be inherited from a package: beside %s it is %s', async (using, call, name, expected) => {
  const files = inProject(`using ${using}; class A : PackageBase { void M(int id) => ${call}(#); }`, {
    'app/App.csproj': project(references('PackageReference', name)),
  });

  expect(await outcome(files)).toBe(expected);
});

test.each([
  ['', 'left'],
  ['file', 'fixed'],
])("with the modifier '%s' on another file's own ILogger, the call is %s", async (modifier, expected) => {
  const files = inProject(`${MS} class A(ILogger x) { void M(int id) => x.LogError(#); }`, {
    'app/B.cs': `${modifier} interface ILogger { void LogError(string text); }`,
  });

  expect(await outcome(files)).toBe(expected);
});
