import fs from 'node:fs';
import path from 'node:path';
import {
  JSON_FORMATTER,
  SC_PROJECT,
  SERILOG_PROJECT,
  settingsWith,
  SINKS,
  withOverride,
  withSink,
} from '../fixtures/sinks.js';
import { scanFiles } from '../support/engine.js';
import { makeFolder, PROJECT_ROOT } from '../support/folders.js';
import { build, BUILD_TIMEOUT_MS, copyOf, dotnet } from './dotnet.js';

const EXAMPLE = {
  title: 'the example',
  before: {
    'App.csproj': SC_PROJECT,
    'appsettings.json': fs.readFileSync(path.join(PROJECT_ROOT, 'examples/appsettings.before.json'), 'utf8'),
  },
  logs: { Production: ['logs/app.debug.json', 'logs/app.json'] },
};

let application;
beforeAll(() => {
  const folder = copyOf('sink-harness');
  expect(build(folder, 'App')).toEqual([]);
  application = path.join(folder, 'bin', 'Harness.dll');
}, BUILD_TIMEOUT_MS);

/** Starts the application with these settings files, and gives the text of each file that it writes. */
function logWith(files, environment) {
  const folder = makeFolder(files);
  const { isOk, output } = dotnet(folder, [application, environment], { LOG_FILE: 'from-variable.log' });
  if (!isOk) throw new Error(output);
  const written = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => !(name in files) && fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    written.map((name) => [name.replaceAll('\\', '/'), fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}

test.each([...SINKS, EXAMPLE])('$title', async ({ before, logs }) => {
  const { after } = await scanFiles(before);

  for (const [environment, names] of Object.entries(logs)) {
    const written = logWith(after, environment);
    expect(Object.keys(written).sort()).toEqual(names);
    for (const event of Object.values(written).map((text) => JSON.parse(text)))
      expect((event.Properties ?? event).OrderId).toBe(17);
  }
});

test('a sink that an override of another settings file replaces still writes text', async () => {
  const { after } = await scanFiles({
    'App.csproj': SERILOG_PROJECT,
    'appsettings.json': '{}',
    'appsettings.logging.json': withSink('"path": "a.log"'),
    'appsettings.logging.Test.json': settingsWith('"WriteTo": [{ "Name": "Console" }]'),
  });

  expect(logWith(after, 'Production')).toEqual({ 'a.log': expect.stringContaining('[WRN] Order 17 is late') });
});

test('a sink whose path comes from elsewhere still writes text to that name', async () => {
  const { after } = await scanFiles({
    'App.csproj': SERILOG_PROJECT,
    'appsettings.json': withSink('"buffered": false'),
  });
  const deployed = { ...after, 'appsettings.Test.json': withOverride('"path": "a.log"') };

  expect(logWith(deployed, 'Test')).toEqual({ 'a.log': expect.stringContaining('[WRN] Order 17 is late') });
});

describe('known-bad results are caught', () => {
  const sink = `"path": "a.json", "formatter": ${JSON_FORMATTER}`;

  test.each([
    ['an output template that stays', { 'appsettings.json': withSink(`${sink}, "outputTemplate": "{Message}"`) }],
    [
      'one in an environment file',
      { 'appsettings.json': withSink(sink), 'appsettings.Test.json': withOverride('"outputTemplate": "{Message}"') },
    ],
  ])('%s', (_, files) => {
    expect(logWith(files, 'Test')).toEqual({ 'a.json': 'Order 17 is late' });
  });

  test('a formatter whose assembly is missing', () => {
    expect(() =>
      logWith({ 'appsettings.json': withSink('"path": "a.json", "formatter": "No.Such, No"') }, 'Test'),
    ).toThrow(/Unhandled exception/);
  });
});
