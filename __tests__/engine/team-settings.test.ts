import { loadSettings } from '../../src/engine/settings.js';
import { RULE_NAMES } from '../../src/rules/index.js';
import { memoryTree, scanFiles } from '../support/engine.js';
import { service } from '../support/samples.js';

const FILE = '.structured-logs.jsonc';
const load = (text, given = {}) => loadSettings(memoryTree({ [FILE]: text }), '', given);

test('what is given wins over the file, and exclusions add up', () => {
  const file =
    '\ufeff// Ours\n{ "maxRisk": "low", "sideEffects": "inline", "exclude": ["a"], "enable": ["sensitive-data"], "disable": ["message-template"], "enableHandlerScope": true, }';

  expect(
    load(file, { maxRisk: 'medium', exclude: ['b'], enable: ['message-template'], enableHandlerScope: false }),
  ).toMatchObject({
    maxRisk: 'medium',
    sideEffects: 'inline',
    exclusions: [{ globs: ['a'] }, { globs: ['b'] }],
    rules: new Set(['message-template', 'serilog-file-sink', 'sensitive-data']),
  });
});

test('the nearest file at or above the scanned folder counts', () => {
  const tree = memoryTree({ [FILE]: '{ "logFramework": "nlog" }', [`api/${FILE}`]: '{ "logFramework": "serilog" }' });

  expect(['', 'api', 'api/src', 'web'].map((root) => loadSettings(tree, root, {}).logFramework)).toEqual([
    'nlog',
    'serilog',
    'serilog',
    'nlog',
  ]);
});

test.each([
  ['{\n  "max-risks": "low"\n}', 'line 2: "max-risks" is not a setting. The nearest one is "maxRisk".'],
  [
    '{\n  "enable": [\n    "property-name"\n  ]\n}',
    /line 3: enable cannot be "property-name".*Did you mean property-names\?/,
  ],
  ['{\n  "exclude": "a"\n}', 'line 2: exclude must be an array, not "a".'],
  ['{ "wrapperLoggers": {\n "ILog": "log4net" } }', /line 2: wrapperLoggers\.ILog cannot be "log4net"/],
  ['{ "propertyNames": { "a": "B C" } }', /must be a name of letters and digits/],
  ['{\n  "maxRisk" "low" }', /line 2: This is not valid JSON \(colon expected\)/],
  ['[]', /line 1: The file must be an object/],
])('the mistake in %j is reported with its line', (text, message) => {
  expect(() => load(text)).toThrow(message);
});

test('a wrapper logger is rewritten as its library, if it can take arguments', async () => {
  const code = `namespace Shop; interface IAppLog { void Info(string text, params object[] values); void Warn(string text); }
    class A(IAppLog log) { void M(int id) {\nlog.Info($"{id}");\nlog.Warn($"{id}");\n} }`;

  expect((await scanFiles({ 'A.cs': code })).entries).toEqual([]);
  expect(
    (await scanFiles({ 'A.cs': code, [FILE]: '{ "wrapperLoggers": { "Shop.IAppLog": "nlog" } }' })).entries,
  ).toMatchObject([
    { transformed: 'log.Info("{Id}", id);' },
    { risk_level: 'high', reason: expect.stringContaining('no params array') },
  ]);
});

test('preferred names and further sensitive words are used', async () => {
  const settings = '{ "propertyNames": { "user.Key": "UserId" }, "sensitiveWords": ["tax number"] }';
  const { entries } = await scanFiles({
    [FILE]: settings,
    'A.cs': service('logger.LogDebug($"{user?.Key}");', 'logger.LogDebug($"{user.TaxNumber}");'),
  });

  expect(entries).toMatchObject([
    { transformed: expect.stringContaining('"{UserId}"'), risk_level: 'low' },
    { risk_level: 'medium' },
  ]);
});

test('the file may end in .json, but not be there twice', () => {
  const json = { '.structured-logs.json': '{ "maxRisk": "low" /* for now */ }' };

  expect(loadSettings(memoryTree(json), 'src', {}).maxRisk).toBe('low');
  expect(() => loadSettings(memoryTree({ ...json, [FILE]: '{}' }), '', {})).toThrow(
    'Both .structured-logs.jsonc and .structured-logs.json exist',
  );
});

test.each(['Größe', 'Номер', '订单号'])('%s may be a property name', async (name) => {
  const settings = JSON.stringify({ propertyNames: { id: name } });

  const { entries } = await scanFiles({ [FILE]: settings, 'A.cs': service('logger.LogDebug($"Got {id}");') });

  expect(entries).toMatchObject([{ transformed: expect.stringContaining(`"Got {${name}}", id`) }]);
});

test.each([
  [{ only: ['undisposed-scope'] }, ['undisposed-scope']],
  [{ only: ['undisposed-scope'], enable: ['handler-scope'] }, ['undisposed-scope', 'handler-scope']],
  [{ enable: ['all'], disable: ['logger-message'] }, RULE_NAMES.filter((name) => name !== 'logger-message')],
])('%j overrides the rules of the settings file', (given, rules) => {
  const tree = memoryTree({ '.structured-logs.json': '{ "enable": ["sensitive-data"] }' });

  expect(loadSettings(tree, '', given).rules).toEqual(new Set(rules));
});
