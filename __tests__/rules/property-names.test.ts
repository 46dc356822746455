import { scan } from '../../src/engine/scan.js';
import { loadSettings } from '../../src/engine/settings.js';
import { reportEntries } from '../../src/report/preview-report.js';
import { PROPERTY_NAMES } from '../fixtures/property-names.js';
import { memoryTree, scanFiles } from '../support/engine.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('property-names', PROPERTY_NAMES);

const ON = { enable: ['property-names'] };

test('a new name is spelt alike in every file, whichever of them are scanned', async () => {
  const files = { 'A.cs': '_logger.LogDebug($"On {hostname}");', 'B.cs': '_logger.LogDebug($"On {hostName}");' };
  const tree = memoryTree(files);
  const alone = async (path) =>
    reportEntries((await scan({ tree, settings: loadSettings(tree, '', ON), only: new Set([path]) })).files);
  const { entries, after } = await scanFiles(files, ON);

  expect([...(await alone('A.cs')), ...(await alone('B.cs'))]).toEqual(entries);
  expect(Object.values(after)).toEqual([expect.stringContaining('{HostName}'), expect.stringContaining('{HostName}')]);
});

test.each([
  ['_logger.LogDebug("{order_id}", id);', /so that property names are PascalCase\./],
  [
    '_logger.LogDebug("{OrderID}", id); _logger.LogDebug("{OrderId}", id);',
    /as other templates in this repository spell it\./,
  ],
])('the reason for %s says only what is so', async (code, reason) => {
  expect((await scanFiles({ 'A.cs': code }, ON)).entries).toMatchObject([{ reason: expect.stringMatching(reason) }]);
});

test.each([
  ['orderId', 'medium'],
  ['order_id', 'high'],
])(
  'the placeholder {%s} of a [LoggerMessage] method is %s, as it must still find its parameter',
  async (name, risk) => {
    const code = `using Microsoft.Extensions.Logging;\npartial class A {\n[LoggerMessage(Message = "At {${name}}")]\npartial void At(LogLevel level, int ${name});\n}`;

    expect((await scanFiles({ 'A.cs': code }, ON)).entries).toMatchObject([{ line: 3, risk_level: risk }]);
  },
);
