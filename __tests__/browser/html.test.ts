import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { runCli } from '../support/cli.js';
import { makeFolder } from '../support/folders.js';
import { manyBuilt, service, UNFIXABLE, WEB_PROJECT } from '../support/samples.js';

const HOSTILE = '</pre></script><img src=x onerror=alert(1)><script>alert(2)</script>&amp;';

function findBrowser() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    names.map((name) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  if (!found) throw new Error('These tests need Chromium. Put it on the PATH, or name it in CHROMIUM.');
  return found;
}

let browser, page;
const happenings = [];

beforeAll(async () => {
  const folder = makeFolder({
    'One/&lt;One.csproj': WEB_PROJECT,
    "One/a&lt;b 'x'.cs": service(`logger.LogDebug("${HOSTILE}" + id);`, UNFIXABLE, 'logger.LogDebug("{lower}", id);'),
    'Two/Two.csproj': WEB_PROJECT,
    'Two/many.cs': service(...manyBuilt(4997), `logger.LogError("${HOSTILE} {OrderId}", id);`),
  });
  runCli(folder, ['--html', '--enable', 'property-names', '--catalog', 'events.json']);
  browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND'],
  });
  page = await browser.newPage();
  for (const event of ['dialog', 'pageerror', 'console', 'request']) page.on(event, () => happenings.push(event));
  await page.goto(pathToFileURL(path.join(folder, 'report.html')).href);
}, 120_000);

afterAll(() => browser?.close());

test('source text stays text, and the page loads nothing but itself', async () => {
  const first = page.locator('article[data-risk=low]').first();

  expect(await first.locator('.place').textContent()).toBe("One/a&lt;b 'x'.cs:7");
  expect(await first.locator('.before').textContent()).toBe(`logger.LogDebug("${HOSTILE}" + id);`);
  expect(await page.locator('img, main script').count()).toBe(0);
  expect(happenings).toEqual(['request']);
});

test('counts by risk, rule and project', async () => {
  expect(await page.locator('.counts tbody tr, .counts tfoot tr').allInnerTexts()).toEqual([
    'message-template\t4998\t0\t1\t4999',
    'property-names\t0\t1\t0\t1',
    'All\t4998\t1\t1\t5000',
    'Two\t4997\t0\t0\t4997',
    '&lt;One\t1\t1\t1\t3',
  ]);
});

test('lists first the findings that need a reader', async () => {
  const labels = await page.locator('article .risk').allTextContents();

  expect(labels.slice(0, 3)).toEqual(['no automatic fix', 'medium', 'low']);
});

test('marks the words that change', async () => {
  const renamed = page.locator('article[data-rule=property-names]');

  expect([await renamed.locator('del').allTextContents(), await renamed.locator('ins').allTextContents()]).toEqual([
    ['lower'],
    ['Lower'],
  ]);
});

test('filters 5,000 findings by risk, rule, project and text', async () => {
  const view = page.locator('#findings');
  const choose = (name, value) => view.locator(`select[name=${name}]`).selectOption(value);
  const shown = async () => [
    await view.locator('article:not([hidden])').count(),
    await view.locator('output').textContent(),
  ];

  await choose('risk', 'no automatic fix');
  expect(await shown()).toEqual([1, '1 shown']);
  expect(await view.locator('article').last().isVisible()).toBe(false);
  await choose('risk', '');
  await choose('rule', 'message-template');
  expect(await shown()).toEqual([4999, '4999 shown']);
  await choose('project', 'Two');
  expect(await shown()).toEqual([4997, '4997 shown']);
  await view.locator('input').fill('MANY.cs:5003');
  expect(await shown()).toEqual([1, '1 shown']);
});

test('searches the events and the property names of the catalog', async () => {
  const templates = () => page.locator('#events .template:visible').allTextContents();

  expect(await templates()).toEqual([]);
  await page.click('nav a[href="#events"]');
  await page.locator('#events').waitFor();
  expect(await templates()).toEqual(['{lower}', `${HOSTILE} {OrderId}`]);
  await page.fill('#events input', 'orderid int');
  expect(await templates()).toEqual([`${HOSTILE} {OrderId}`]);
  await page.selectOption('#events select[name=level]', 'Debug');
  expect(await templates()).toEqual([]);

  await page.click('nav a[href="#properties"]');
  await page.fill('#properties input', 'low');
  expect(await page.locator('.item:visible').allInnerTexts()).toEqual(['lower\tint\t1']);
  expect(happenings).toEqual(['request']);
});
