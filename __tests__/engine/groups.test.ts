import { confineFindings, narrowFindings } from '../../src/core/finding.js';
import { scan } from '../../src/engine/scan.js';
import { loadSettings } from '../../src/engine/settings.js';
import { reportEntries } from '../../src/report/preview-report.js';
import { sarifReport } from '../../src/report/sarif.js';
import { SERILOG_PROJECT, withOverride, withSink } from '../fixtures/sinks.js';
import { memoryTree, scanFiles } from '../support/engine.js';

const [BASE, OVERRIDE, ALONE] = ['appsettings.json', 'appsettings.Test.json', 'other/appsettings.json'];
const FILES = {
  'App.csproj': SERILOG_PROJECT,
  [BASE]: withSink('"path": "app.log"'),
  [OVERRIDE]: withOverride('"outputTemplate": "{Message}"'),
  [ALONE]: withSink('"path": "other.log"'),
};
const pathsOf = (files) => files.map(({ source }) => source.path);

test('the entries of a group share a key, and name each other', async () => {
  const [override, base, alone] = (await scanFiles(FILES)).entries;

  expect(base).toMatchObject({
    group: 'appsettings.json#serilog:writeto:0',
    reason: expect.stringContaining(OVERRIDE),
  });
  expect(override).toMatchObject({ group: base.group, reason: expect.stringContaining(BASE) });
  expect(alone).not.toHaveProperty('group');
});

test.each([
  ['excluded', {}, { exclude: [OVERRIDE] }],
  ['suppressed', { [OVERRIDE]: `// structured-logs: ignore-file\n${FILES[OVERRIDE]}` }, {}],
])('with one part %s, the other has no fix', async (_, changed, options) => {
  const { entries, after } = await scanFiles({ ...FILES, ...changed }, options);

  expect(entries[0]).toMatchObject({ file: BASE, risk_level: 'high', reason: expect.stringContaining(OVERRIDE) });
  expect(after[BASE]).toBe(FILES[BASE]);
});

test('narrowing to a line or a file keeps the rest of the group', async () => {
  const tree = memoryTree(FILES);
  const settings = loadSettings(tree, '', {});
  const { files } = await scan({ tree, settings });
  const narrowed = narrowFindings(files, (_, source) => source.path === BASE);

  expect(pathsOf(narrowed)).toEqual([OVERRIDE, BASE]);
  expect(reportEntries((await scan({ tree, settings, only: new Set([BASE]) })).files)).toEqual(reportEntries(narrowed));
});

test('confining to a file holds back a group that reaches beyond it', async () => {
  const { files } = await scanFiles(FILES);

  expect(reportEntries(confineFindings(files, new Set([BASE, ALONE])))).toMatchObject([
    { file: BASE, in_patch: false, reason: expect.stringContaining('run on all of its files') },
    { file: ALONE, in_patch: true },
  ]);
});

test('in SARIF, one result carries the whole fix', async () => {
  const { results } = JSON.parse(sarifReport((await scanFiles(FILES)).files, '')).runs[0];

  expect(results.map(({ fixes }) => fixes?.[0].artifactChanges.map((each) => each.artifactLocation.uri))).toEqual([
    [OVERRIDE, BASE],
    undefined,
    [ALONE],
  ]);
});
