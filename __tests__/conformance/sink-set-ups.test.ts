import fs from 'node:fs';
import path from 'node:path';
import { NLOG_VERSIONS, SET_UPS } from '../fixtures/outputs.js';
import { scanFiles } from '../support/engine.js';
import { makeFolder } from '../support/folders.js';
import { expectedOf } from '../support/outputs.js';
import { build, BUILD_TIMEOUT_MS, copyOf, dotnet } from './dotnet.js';

/** What a log shows of the event that every set-up writes. */
function seenIn(log) {
  const hasStackTrace = /InvalidOperationException[^]*Program\.Thrown/.test(log);
  return {
    exception: hasStackTrace ? 'whole' : log.includes('boom') ? 'part' : 'none',
    properties: /OrderId\W{1,4}17/.test(log),
    context: log.includes('north'),
    quotes: /of (?:\\?"|\\u0022)ann/.test(log),
    callSite: log.includes('Program.Ship'),
  };
}

// One build for each version of NLog holds all of its set-ups, before and after the fix.
describe.each(Object.keys(NLOG_VERSIONS))('with NLog %s', (version) => {
  const setUps = SET_UPS.filter(({ nlog }) => String(nlog) === version).map((each, index) => ({ ...each, index }));
  const sides = new Map();
  let harness;

  beforeAll(async () => {
    for (const { before, rule, index } of setUps) {
      sides.set(`Before${index}`, before);
      if (rule) sides.set(`After${index}`, (await scanFiles(before, { enable: [rule] })).after);
    }
    const sources = [...sides].map(([name, files]) => [
      `SetUps/${name}.cs`,
      files['Program.cs'].replace('namespace Shop;', `namespace ${name};`),
    ]);
    const folder = copyOf('sink-harness', Object.fromEntries(sources));
    expect(build(folder, 'SetUps', `-property:NLogVersion=${NLOG_VERSIONS[version]}`)).toEqual([]);
    harness = path.join(folder, 'bin', 'Harness.dll');
  }, BUILD_TIMEOUT_MS);

  /** Starts one side of a set-up, holds the model to its log, and gives the files that it wrote. */
  async function run(name, library) {
    const files = sides.get(name);
    const folder = makeFolder(files);
    const { isOk, output } = dotnet(folder, [harness, name]);
    if (!isOk) throw new Error(output);
    const written = fs
      .readdirSync(folder, { recursive: true })
      .filter((each) => !(each in files) && fs.statSync(path.join(folder, each)).isFile())
      .map((each) => ({ name: each, text: fs.readFileSync(path.join(folder, each), 'utf8') }));
    const log = output + written.map(({ text }) => text).join('');
    const expected = await expectedOf(files, library);
    expect(seenIn(log)).toEqual(expected);
    return { seen: seenIn(log), written };
  }

  test.each(setUps)('$title', async ({ index, library, rule, keeps }) => {
    expect((await run(`Before${index}`, library)).seen).toEqual(keeps);
    if (!rule) return;

    const { seen, written } = await run(`After${index}`, library);
    expect(seen).toMatchObject({ exception: 'whole' });
    if (rule === 'lost-context') {
      expect(seen).toEqual({ ...keeps, ...(keeps.exception === 'none' ? { exception: 'whole' } : { context: true }) });
      return;
    }
    expect(seen).toMatchObject({ properties: true, context: true });
    expect(written).toEqual([{ name: expect.stringMatching(/\.json$/), text: expect.any(String) }]);
    expect(Object.values(JSON.parse(written[0].text))).toContain('Order {OrderId} of {Name} is late');
  });
});
