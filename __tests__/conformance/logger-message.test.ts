import fc from 'fast-check';
import { generatedCall } from '../fixtures/generated-calls.js';
import { AROUND, CONVERTED, LOGGING, projectWith, SHAPES, STYLED, TELEMETRY } from '../fixtures/logger-message.js';
import { fileOf, methodOf } from '../fixtures/statements.js';
import { readText } from '../support/cli.js';
import { scanFiles } from '../support/engine.js';
import { makeFolder, PROJECT_ROOT } from '../support/folders.js';
import { differences } from './compare.js';
import { BUILD_TIMEOUT_MS, compileCases, dotnet, runCases } from './dotnet.js';

const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);
const CALLS_PER_FILE = 50;
const ON = { enable: ['logger-message'] };
// Only one method of a class can have a given event name.
const GENERATED = fc
  .sample(
    generatedCall.filter(({ before }) => before.includes('_logger')),
    { seed: SEED, numRuns: 600 },
  )
  .map((call, index) => ({ ...call, before: call.before.replace('"Four"', `"Four${index}"`) }));
const TELEMETRY_VERSION = '10.0.0';

const classOf = (name, statements) =>
  fileOf(name, statements.map((each, index) => methodOf(`Call${index}`, each)).join('')).replace(
    /using Serilog.*\n/g,
    '',
  );
const generatedFiles = Array.from({ length: GENERATED.length / CALLS_PER_FILE }, (_, index) => [
  `Generated${index}.cs`,
  classOf(
    `Generated${index}`,
    GENERATED.slice(index * CALLS_PER_FILE, (index + 1) * CALLS_PER_FILE).map(({ before }) => before),
  ),
]);
const BEFORE = {
  ...Object.fromEntries(generatedFiles),
  ...Object.fromEntries(
    CONVERTED.map(({ before }, index) => [`Fixture${index}.cs`, classOf(`Fixture${index}`, [before])]),
  ),
  ...Object.assign({}, ...SHAPES.map(({ before }) => before)),
  'Example.cs': readText(PROJECT_ROOT, 'examples/logger-message/OrderService.before.cs'),
};

/** Each file is converted on its own, so that none takes its style from another. CA1848 is excused where a call was left. */
async function convertAll(project) {
  const after = {};
  const entries = [];
  for (const name of Object.keys(BEFORE)) {
    const parts = SHAPES.find(({ before }) => name in before)?.before ?? { [name]: BEFORE[name] };
    const result = await scanFiles({ ...AROUND, 'App.csproj': project, ...parts }, ON);
    entries.push(...result.entries.filter(({ file, rule }) => file === name && rule === 'logger-message'));
    const again = (await scanFiles(result.after, ON)).entries.filter(({ file }) => file === name);
    expect(again.filter(({ in_patch }) => in_patch)).toEqual([]);
    const lines = result.after[name].split('\n');
    for (const { line, end_line: endLine } of again) {
      lines[line - 1] = `#pragma warning disable CA1848\n${lines[line - 1]}`;
      lines[endLine - 1] += '\n#pragma warning restore CA1848';
    }
    after[name] = lines.join('\n');
  }
  return { after, entries };
}

/** The one difference that the rule admits to: an event with no name gains one. */
function withoutNewName(run, original) {
  const numberIn = (eventId) => /(?<=^|Id: )\d+/.exec(eventId ?? '')?.[0] ?? '0';
  const events = run.events.map((event, index) => {
    const old = original.events[index]?.eventId;
    const mayGainName = !old?.includes('Four') && numberIn(old) === numberIn(event.eventId);
    return mayGainName ? { ...event, eventId: old } : event;
  });
  return { ...run, events };
}

let runsBefore;
beforeAll(() => {
  runsBefore = runCases(compileCases(BEFORE, { isRewritten: false }));
}, BUILD_TIMEOUT_MS);

// Many of the random messages are largely in Japanese or are only values, and give no name.
describe.each([
  ['the usual generator', LOGGING, '11.0.0', 0.7],
  ["Telemetry's generator", TELEMETRY, TELEMETRY_VERSION, 0.4],
])('with %s', (_, name, version, share) => {
  let entries, runsAfter;
  const differencesOf = (id, expectations) => {
    const before = runsBefore.get(id);
    return differences(
      before,
      runsAfter.get(id)?.map((run, index) => withoutNewName(run, before[index])),
      expectations,
    );
  };

  beforeAll(async () => {
    const converted = await convertAll(projectWith({ [name]: version }));
    entries = converted.entries;
    const build = {
      '.editorconfig': '[*.cs]\ndotnet_diagnostic.CA1848.severity = error',
      'Directory.Build.props': `<Project><ItemGroup><PackageReference Include="${name}" Version="${version}" /></ItemGroup></Project>`,
    };
    runsAfter = runCases(compileCases({ ...converted.after, ...build }, { isRewritten: true }));
  }, BUILD_TIMEOUT_MS);

  test(`of ${GENERATED.length} generated calls (seed ${SEED}) each is reported, and ${share * 100}% are converted`, () => {
    const own = entries.filter(({ file }) => file.startsWith('Generated'));

    expect(own).toHaveLength(GENERATED.length);
    expect(own.filter(({ in_patch }) => in_patch).length).toBeGreaterThan(GENERATED.length * share);
  });

  test('the generated calls log and evaluate as before', () => {
    const failures = GENERATED.map((call, index) => ({
      code: call.before,
      problems: differencesOf(
        `Cases.Generated${Math.floor(index / CALLS_PER_FILE)}.Call${index % CALLS_PER_FILE}`,
        call,
      ),
    }));

    expect(failures.filter(({ problems }) => problems.length > 0).slice(0, 10)).toEqual([]);
  });

  test('so do the fixtures and the example, with the same properties', () => {
    const ids = [...runsBefore.keys()].filter((id) => !id.startsWith('Cases.Generated'));
    const templated = ids.filter(
      (id) => !/\$"[^"]*\{(?!nameof)/.test(CONVERTED[/Fixture(\d+)/.exec(id)?.[1]]?.before ?? ''),
    );
    const propertiesIn = (runs) =>
      templated.map((id) => [id, runs.get(id).flatMap(({ events }) => events.map(({ properties }) => properties))]);

    expect(ids.length).toBeGreaterThan(CONVERTED.length + SHAPES.length);
    // Microsoft's own provider has always called the property of {@User} "@User".
    const problems = ids.flatMap((id) => differencesOf(id).map((problem) => `${id}: ${problem}`));
    expect(problems.filter((problem) => !problem.endsWith('no property User in microsoft'))).toEqual([]);
    expect(propertiesIn(runsAfter)).toEqual(propertiesIn(runsBefore));
  });
});

test(
  'older generators and StyleCop raise no warning, and CA1848 does on a plain call',
  async () => {
    const properties = '<Nullable>enable</Nullable><NuGetAudit>false</NuGetAudit><NoWarn>SA0001;SA1633</NoWarn>';
    const projects = {
      Six: { [LOGGING]: '6.0.4' },
      Eight: { [LOGGING]: '8.0.0', 'StyleCop.Analyzers': '1.2.0-beta.556' },
    };
    const files = {};
    for (const [name, packages] of Object.entries(projects)) {
      const sources = name === 'Six' ? Object.assign({}, ...SHAPES.map(({ before }) => before)) : {};
      const { after, entries } = await scanFiles(
        { [`${name}.csproj`]: projectWith(packages, properties), 'Worker.cs': STYLED, ...sources },
        ON,
      );
      expect(entries.filter(({ in_patch }) => !in_patch)).toEqual([]);
      for (const [path, text] of Object.entries(after)) files[`${name}/${path}`] = text;
    }
    const folder = makeFolder({
      ...files,
      'Six/Plain.cs': STYLED.replace('namespace Styled', 'namespace Plain'),
      '.editorconfig': '[*.cs]\ndotnet_diagnostic.CA1848.severity = warning',
      'All.slnx': `<Solution>${Object.keys(projects)
        .map((name) => `<Project Path="${name}/${name}.csproj" />`)
        .join('')}</Solution>`,
    });
    const { isOk, output } = dotnet(folder, ['build', '--disable-build-servers', '--verbosity', 'quiet']);
    const problems = [...output.matchAll(/(\w+\.cs)\(.*: (?:warning|error) (\w+)/g)].map(
      ([, file, id]) => `${file} ${id}`,
    );

    expect([...new Set(problems)]).toEqual(['Plain.cs CA1848']);
    expect(isOk).toBe(true);
  },
  BUILD_TIMEOUT_MS,
);
