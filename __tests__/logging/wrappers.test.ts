import { scan } from '../../src/engine/scan.js';
import { loadSettings } from '../../src/engine/settings.js';
import { reportEntries } from '../../src/report/preview-report.js';
import { filesOf, FORWARDING, NOT_FORWARDING, USINGS } from '../fixtures/wrappers.js';
import { scanFiles } from '../support/engine.js';
import { watchedTree } from '../support/watched-tree.js';

const project = (items = '') => `<Project Sdk="Microsoft.NET.Sdk"><ItemGroup>${items}</ItemGroup></Project>`;
const VALUES = 'string message, params object[] values';
const inShop = (code) => `${USINGS}\nnamespace Shop;\n${code}`;
const settings = (wrapperLoggers) => ({ '.structured-logs.jsonc': JSON.stringify({ wrapperLoggers }) });
const texts = ({ notices }) => notices.map(({ text }) => text);

function scanOnly(files, path, read = new Set()) {
  const tree = watchedTree(files, read);
  return scan({ tree, settings: loadSettings(tree, '', {}), only: new Set([path]) });
}

test.each([...FORWARDING, ...NOT_FORWARDING])('$title', async ({ after, reason, ...example }) => {
  const files = { 'App.csproj': project(), ...filesOf(example) };
  const { entries, skipped } = await scanFiles(files);

  expect(skipped).toEqual([]);
  const expected = after ? [{ transformed: after, risk_level: 'low' }] : [];
  if (reason) expected.push({ risk_level: 'high', reason: expect.stringMatching(reason) });
  expect(entries).toMatchObject(expected);
  expect(reportEntries((await scanOnly(files, 'Shop/Caller.cs')).files)).toEqual(entries);
});

test('a wrapper is followed across projects, and no other project is read', async () => {
  const reference = (name) => project(`<ProjectReference Include="../${name}/${name}.csproj" />`);
  const files = {
    'app/app.csproj': reference('mid'),
    'app/A.cs': inShop('class A : Base { void M(int id) => Tell($"At {id}"); }'),
    'mid/mid.csproj': reference('core'),
    'mid/Base.cs': inShop(`public class Base { protected void Tell(${VALUES}) => Journal.Add(message, values); }`),
    'core/core.csproj': project(),
    'core/J.cs': inShop(
      `public class Journal { public static void Add(${VALUES}) => Serilog.Log.Debug(message, values); }`,
    ),
    'far/far.csproj': project(),
    'far/F.cs': 'class F { }',
  };
  const read = new Set();

  const result = await scanOnly(files, 'app/A.cs', read);

  expect(reportEntries(result.files)).toMatchObject([{ transformed: expect.stringContaining('Tell("At {Id}", id)') }]);
  expect(read).not.toContain('far/F.cs');
  expect((await scanFiles(files, { logFramework: 'nlog' })).entries).toEqual([]);
});

test('nothing inside a wrapper is changed', async () => {
  const code = inShop(`class Own(ILogger log) { public void Note(int id, ${VALUES}) {
    log.LogDebug($"Noting {id}");
    log.LogWarning(message, values); } }`);

  expect((await scanFiles({ 'A.cs': code }, { enable: ['recommended'] })).entries).toMatchObject([
    { risk_level: 'high', reason: expect.stringContaining('inside a logging wrapper') },
  ]);
});

test('no value is moved out of a call that the compiler may drop', async () => {
  const code = inShop(`class A(ILogger log) { int n; int Next() => n++; void M() { Note($"At {Next()}"); }
    [System.Diagnostics.Conditional("DEBUG")] void Note(${VALUES}) => log.LogDebug(message, values); }`);

  expect((await scanFiles({ 'A.cs': code })).after['A.cs']).toContain('{ Note("At {Next}", Next()); }');
});

test('the other rules read the templates that go to a wrapper', async () => {
  const files = filesOf({ ...FORWARDING[0], before: 'log.Note("{A} and {B}", id);' });

  expect((await scanFiles(files, { enable: ['template-arguments'] })).entries).toMatchObject([
    { rule: 'template-arguments' },
  ]);
});

describe('a wrapper that cannot be proved', () => {
  const files = {
    'App.csproj': project(),
    'Log.cs': inShop(`interface IJournal { void Add(${VALUES}); }
      class Journal(NLog.Logger inner) : IJournal { public void Add(${VALUES}) => inner.Info(message, values); }
      static class Prefixed {
        public static void Note(this ILogger log, ${VALUES}) => log.LogDebug("> " + message, values);
      }
      static class Flat {
        public static void Show(this ILogger log, ${VALUES}) => log.LogDebug("{Text}", string.Format(message, values));
      }
      static class Texts {
        public static string Find(${VALUES}) { Serilog.Log.Debug("Looking"); return string.Format(message, values); }
      }
      interface IWords { string Get(${VALUES}); }`),
    'A.cs': inShop(`class A(IJournal journal, ILogger log, IWords words) { void M(int id) {
      journal.Add($"At {id}");
      journal.Add("At " + id);
      journal.Add("Still " + "constant");
      log.Note($"At {id}");
      log.Show($"At {id}");
      Texts.Find($"At {id}");
      words.Get($"At {id}");
    } }`),
  };

  test('is counted, with a line for the settings that then gets its calls fixed', async () => {
    const result = await scanFiles(files);

    expect(result.entries).toEqual([]);
    expect(texts(result)).toEqual([
      expect.stringMatching(
        /3 interpolated or concatenated messages passed to Shop.IJournal \(2\) and Shop.Prefixed \(1\)/,
      ),
      expect.stringMatching(/1 interpolated or concatenated message passed to Shop.Flat, where only finished text/),
    ]);
    const [line] = /"wrapperLoggers".*/.exec(texts(result)[0]);
    expect(line).toBe('"wrapperLoggers": { "Shop.IJournal": "nlog", "Shop.Prefixed": "microsoft" }');
    const listed = await scanFiles({ ...files, '.structured-logs.jsonc': `{ ${line} }` });
    expect(listed.entries.map(({ transformed }) => transformed.trim())).toEqual([
      'journal.Add("At {Id}", id);',
      'journal.Add("At {Id}", id);',
      'log.Note("At {Id}", id);',
    ]);
    expect(texts(listed)).toHaveLength(1);
  });

  test('gets no fix where it is seen to format the message, even when listed', async () => {
    const { entries } = await scanFiles({ ...files, ...settings({ Flat: 'microsoft' }) });

    expect(entries.filter(({ in_patch }) => in_patch)).toEqual([]);
  });

  test("may be a package's type or class of extension methods", async () => {
    const code = `using Acme.Logs; ${USINGS} class A(IAcmeLog acme, ILogger log) { void M(int id) {
      acme.Info($"At {id}");
      log.Warn($"At {id}");
    } }`;
    const listed = settings({ 'Acme.Logs.IAcmeLog': 'serilog', 'Acme.Logs.LogExtensions': 'microsoft' });

    const result = await scanFiles({ 'App.csproj': project(), 'A.cs': code, ...listed });

    expect(result.entries).toMatchObject([{ in_patch: true }, { in_patch: true }]);
    expect(result.notices).toEqual([]);
  });

  test('an entry that matches nothing gets a warning', async () => {
    const { notices } = await scanFiles({ ...files, ...settings({ IJurnal: 'nlog', 'Shop.Web.Prefixed': 'nlog' }) });

    expect(notices.filter(({ level }) => level === 'warning').map(({ text }) => text)).toEqual([
      expect.stringContaining('"IJurnal", which matches no type'),
      expect.stringContaining('Did you mean "Shop.Prefixed"?'),
    ]);
  });

  test('an entry for a type that a partial scan does not meet gets none', async () => {
    const other = { 'far/Far.csproj': project(), 'far/F.cs': 'class F { }', ...settings({ IJournal: 'nlog' }) };

    expect((await scanOnly({ ...files, ...other }, 'far/F.cs')).notices).toEqual([]);
  });
});
