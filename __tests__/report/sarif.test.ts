import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { sarifReport } from '../../src/report/sarif.js';
import { readText } from '../support/cli.js';
import { scanFiles } from '../support/engine.js';
import { EXAMPLES } from '../support/examples.js';
import { PROJECT_ROOT } from '../support/folders.js';
import { service, UNFIXABLE } from '../support/samples.js';

const FILES = {
  ...EXAMPLES.before,
  'a dir/é (1).cs': service('logger.LogDebug("😀" + id); logger.LogDebug($"{id}");', UNFIXABLE).replaceAll(
    '\n',
    '\r\n',
  ),
};

let result, sarif;
beforeAll(async () => {
  result = await scanFiles(FILES, { enableHandlerScope: true });
  sarif = JSON.parse(sarifReport(result.files, ''));
});

test('is valid against the SARIF 2.1.0 schema', () => {
  const schema = JSON.parse(
    readText(PROJECT_ROOT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
  );
  // Its rules mean the same in the newer draft that the validator knows.
  for (const key of ['$schema', 'id']) delete schema[key];
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

  expect(validate(sarif) || validate.errors).toBe(true);
  expect(validate({ ...sarif, version: '2.0.0' })).toBe(false);
  expect(sarif.runs[0].results).toHaveLength(result.entries.length);
});

test('its fixes give the same text as the patch', () => {
  const fixed = { ...FILES };
  const changes = sarif.runs[0].results.flatMap(({ fixes = [] }) =>
    fixes.flatMap(({ artifactChanges }) => artifactChanges),
  );
  for (const { artifactLocation, replacements } of changes.toReversed()) {
    const name = decodeURIComponent(artifactLocation.uri);
    const offset = (line, column) =>
      FILES[name]
        .split('\n')
        .slice(0, line - 1)
        .reduce((sum, { length }) => sum + length + 1, column - 1);
    for (const { deletedRegion: region, insertedContent } of replacements.toReversed()) {
      const [start, end] = [offset(region.startLine, region.startColumn), offset(region.endLine, region.endColumn)];
      fixed[name] = fixed[name].slice(0, start) + insertedContent.text + fixed[name].slice(end);
    }
  }

  expect(fixed).toEqual(result.after);
});
