import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { EXCEPTION_ARGUMENT } from '../fixtures/exception-argument.js';
import * as FURTHER from '../fixtures/further-rules.js';
import { PROPERTY_NAMES } from '../fixtures/property-names.js';
import { generatedCall } from '../fixtures/generated-calls.js';
import { HANDLERS } from '../fixtures/handlers.js';
import { MESSAGE_TEMPLATE } from '../fixtures/message-template.js';
import { PRINTING_APPLICATION } from '../fixtures/outputs.js';
import { fileOf, FIXTURE_SOURCE, methodOf, STRICT_PROJECT } from '../fixtures/statements.js';
import { scanFiles } from '../support/engine.js';
import { PROJECT_ROOT } from '../support/folders.js';
import { differences } from './compare.js';
import { BUILD_TIMEOUT_MS, compileCases, runCases } from './dotnet.js';
import { BAD_AT_BUILD_TIME, BAD_AT_RUN_TIME, BAD_BY_WARNING } from './known-bad.js';
import { documentedRendering, observedRendering, RENDERING_FILE } from './rendering.js';

const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);
const GENERATED_CALLS = 2400;
const CALLS_PER_FILE = 100;

const enabling = (rule, cases) =>
  cases.map((each) => ({ ...each, options: { ...each.options, enable: [rule, ...(each.options?.enable ?? [])] } }));
const FIXTURES = [
  ...Object.values(MESSAGE_TEMPLATE).flat(),
  ...enabling('exception-argument', EXCEPTION_ARGUMENT),
  ...enabling('template-arguments', FURTHER.TEMPLATE_ARGUMENTS),
  ...enabling('property-names', PROPERTY_NAMES),
  ...enabling('undisposed-scope', FURTHER.UNDISPOSED_SCOPE),
  ...enabling('constant-template', FURTHER.CONSTANT_TEMPLATE),
]
  .filter(({ before, after }) => before !== after)
  .map((each, index) => ({ ...each, name: `Fixture${index}` }));
const GENERATED = fc.sample(generatedCall, { seed: SEED, numRuns: GENERATED_CALLS });
const EXAMPLES = fs.readdirSync(path.join(PROJECT_ROOT, 'examples')).filter((name) => name.endsWith('.before.cs'));

const generatedId = (index) => `Cases.Generated${Math.floor(index / CALLS_PER_FILE)}.Call${index}`;
const oneClass = (name, statements) =>
  fileOf(name, statements.map((each, index) => methodOf(`Call${index}`, each)).join(''));

const before = {};
const after = {};
const generatedEntries = [];

/** Adds a file as it is and as the engine leaves it. */
async function add(name, source, options) {
  const result = await scanFiles(
    { ...PRINTING_APPLICATION, 'App.csproj': STRICT_PROJECT, 'Fixture.cs': FIXTURE_SOURCE, [name]: source },
    options,
  );
  before[name] = source;
  after[name] = result.after[name];
  return result.entries;
}

beforeAll(async () => {
  for (const { name, before: statement, options } of FIXTURES)
    await add(`${name}.cs`, oneClass(name, [statement]), options);
  for (const [index, handler] of HANDLERS.entries()) await add(`Handler${index}.cs`, handler.before, handler.options);
  for (const name of EXAMPLES)
    await add(name, fs.readFileSync(path.join(PROJECT_ROOT, 'examples', name), 'utf8'), { enableHandlerScope: true });
  for (let start = 0; start < GENERATED.length; start += CALLS_PER_FILE) {
    const methods = GENERATED.slice(start, start + CALLS_PER_FILE).map((call, index) =>
      methodOf(`Call${start + index}`, call.before),
    );
    const name = `Generated${start / CALLS_PER_FILE}`;
    generatedEntries.push(...(await add(`${name}.cs`, fileOf(name, methods.join('')))));
  }
  await add('Rendering.cs', RENDERING_FILE);
  before['Bad.cs'] = oneClass(
    'Bad',
    BAD_AT_RUN_TIME.map(([original]) => original),
  );
  after['Bad.cs'] = `#pragma warning disable CS0618\n${oneClass(
    'Bad',
    BAD_AT_RUN_TIME.map(([, rewrite]) => rewrite),
  )}`;
}, BUILD_TIMEOUT_MS);

test(`each of ${GENERATED_CALLS} generated calls (seed ${SEED}) gets a fix`, () => {
  expect(generatedEntries.filter(({ in_patch }) => !in_patch)).toEqual([]);
  expect(generatedEntries).toHaveLength(GENERATED_CALLS);
});

describe.each([6, 5])('with NLog %d', (nlog) => {
  let builds, runsBefore, runsAfter, runsByDefault;
  const laidOut = nlog === 6 ? ['Fixture?*.cs', 'Generated*.cs'] : [];
  const differencesOf = (id, expectations) => differences(runsBefore.get(id), runsAfter.get(id), expectations);
  const idsIn = (namespace) => [...runsAfter.keys()].filter((id) => id.startsWith(namespace));

  beforeAll(() => {
    builds = [
      compileCases(before, { isRewritten: false, nlog }),
      compileCases(after, { isRewritten: true, nlog, laidOut }),
    ];
    [runsBefore, runsAfter] = builds.map((each) => runCases(each));
    runsByDefault = builds.map((each) => runCases(each, '--defaults'));
  }, BUILD_TIMEOUT_MS);

  test.each(FIXTURES)('$before', (fixture) => {
    expect(differencesOf(`Cases.${fixture.name}.Call0`, fixture)).toEqual([]);
  });

  test.each(FIXTURES.filter((each) => each.keepsTextByDefault))('with quotes left on: $before', ({ name }) => {
    expect(differences(...runsByDefault.map((runs) => runs.get(`Cases.${name}.Call0`)))).toEqual([]);
  });

  test('the generated calls log and evaluate as before', () => {
    const failures = GENERATED.map((call, index) => ({
      code: call.before,
      problems: differencesOf(generatedId(index), call),
    }));

    expect(failures.filter(({ problems }) => problems.length > 0).slice(0, 10)).toEqual([]);
  });

  test('the examples log as before', () => {
    const ids = idsIn('Examples.');

    expect(ids.length).toBeGreaterThanOrEqual(EXAMPLES.length);
    expect(ids.flatMap((id) => differencesOf(id))).toEqual([]);
  });

  test.each([
    ...HANDLERS.map(({ title, keys, before: source }) => [title, `${/namespace (.*);/.exec(source)[1]}.`, keys]),
    ['the example', 'Examples.CloseAccountHandler.', ['UserId', 'Id']],
  ])('every event of a handler carries its keys: %s', (_, namespace, keys) => {
    const [id] = idsIn(namespace);
    const keysOf = (runs) =>
      runs.get(id).flatMap(({ events }) => events.map(({ properties }) => keys.filter((key) => properties[key])));

    expect(differencesOf(id)).toEqual([]);
    expect(keysOf(runsBefore).flat()).toEqual([]);
    expect(keysOf(runsAfter)).toEqual(keysOf(runsAfter).map(() => keys));
  });

  test.each(BAD_AT_RUN_TIME.map(([, rewrite, problem], index) => [rewrite, problem, index]))(
    'catches the known-bad %s',
    (_, problem, index) => {
      expect(differencesOf(`Cases.Bad.Call${index}`).join()).toMatch(problem);
    },
  );

  test('the table in the docs is what the libraries print', () => {
    const observed = observedRendering(...runsByDefault, nlog);

    expect(documentedRendering(nlog)).toEqual(observed);
  });
});

test.each([
  ['errors', BAD_AT_BUILD_TIME],
  ['warnings', BAD_BY_WARNING],
])(
  'the build catches known-bad rewrites by their %s',
  (_, cases) => {
    const files = Object.fromEntries(cases.map(([statement, id]) => [`${id}.cs`, oneClass(id, [statement])]));
    const { errors } = compileCases(files, { isRewritten: true, laidOut: ['SA*.cs'] });

    for (const [, id] of cases) expect(errors).toContainEqual(expect.stringMatching(`^${id}.cs.*error ${id}`));
  },
  BUILD_TIMEOUT_MS,
);
