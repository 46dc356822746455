import fs from 'node:fs';
import path from 'node:path';
import { runCli } from '../support/cli.js';
import { makeFolder } from '../support/folders.js';

const onPosix = process.platform === 'win32' ? test.skip : test;

/** A project with one finding, and a cache folder of its own. */
function setUp() {
  const [project, base] = [makeFolder(), makeFolder()];
  fs.writeFileSync(path.join(project, 'A.cs'), '_logger.LogInformation($"Order {orderId}");\n');
  const folder = path.join(base, 'structured-logs');
  const run = (env = {}) =>
    runCli(project, ['--no-reports', '--format', 'msbuild'], {
      env: { XDG_CACHE_HOME: base, LOCALAPPDATA: base, ...env },
      nodeFlags: [],
    });
  const caches = () => (fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => path.join(folder, name)) : []);
  return { project, folder, run, caches };
}

test('a second run takes the cache of the first, and prints the same', () => {
  const { run, caches } = setUp();
  const first = run();
  const written = caches().map((file) => fs.statSync(file).ino);

  expect(first.stdout).toContain('A.cs(1,1)');
  expect(run()).toEqual(first);
  expect(written).toHaveLength(2);
  expect(caches().map((file) => fs.statSync(file).ino)).toEqual(written);
});

test('a much longer run replaces the cache, and a shorter one then keeps it', () => {
  const { project, run, caches } = setUp();
  const contents = () => caches().map((file) => fs.readFileSync(file).subarray(-64).toString('hex'));
  run();
  const ofShortRun = contents();
  fs.writeFileSync(path.join(project, 'B.cs'), '_logger.LogInformation($"Order {orderId}");\n'.repeat(20));
  run();
  const ofLongRun = contents();
  fs.rmSync(path.join(project, 'B.cs'));
  run();

  expect(ofLongRun).not.toEqual(ofShortRun);
  expect(contents()).toEqual(ofLongRun);
});

test('an empty cache file is replaced', () => {
  const { run, caches } = setUp();
  const first = run();
  for (const file of caches()) fs.writeFileSync(file, '');

  expect(run()).toEqual(first);
  expect(caches().map((file) => fs.statSync(file).size > 0)).toEqual([true, true]);
});

test('a damaged cache is replaced, and old ones are deleted', () => {
  const { folder, run, caches } = setUp();
  const first = run();
  const own = caches().find((file) => fs.statSync(file).size > 1_000_000);
  fs.writeFileSync(own, 'damaged');
  for (let count = 0; count < 15; count++) fs.writeFileSync(path.join(folder, `${count}.cache`), '');

  expect(run()).toEqual(first);
  expect(fs.statSync(own).size).toBeGreaterThan(1_000_000);
  expect(caches()).toHaveLength(12);
});

onPosix('a folder that others can write to is not used', () => {
  const { folder, run, caches } = setUp();
  fs.mkdirSync(folder);
  fs.chmodSync(folder, 0o777);

  expect(run().stdout).toContain('A.cs(1,1)');
  expect(caches()).toEqual([]);
});

test("Node's own switch turns it off", () => {
  const { run, caches } = setUp();

  expect(run({ NODE_DISABLE_COMPILE_CACHE: '1' }).stdout).toContain('A.cs(1,1)');
  expect(caches()).toEqual([]);
});
