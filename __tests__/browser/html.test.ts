import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { runCli } from '../support/cli.js';
import { makeFolder } from '../support/folders.js';
import { manyBuilt, service, UNFIXABLE } from '../support/samples.js';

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
    "a&lt;b 'x'.cs": service(`logger.LogDebug("${HOSTILE}" + id);`, UNFIXABLE, 'logger.LogDebug("{lower}", id);'),
    'many.cs': service(...manyBuilt(4997)),
  });
  runCli(folder, ['--html', '--enable', 'property-names']);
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
  const first = page.locator('article').first();

  expect(await first.locator('.place').textContent()).toBe("a&lt;b 'x'.cs:7");
  expect(await first.locator('.before').textContent()).toBe(`logger.LogDebug("${HOSTILE}" + id);`);
  expect(await page.locator('img, main script').count()).toBe(0);
  expect(happenings).toEqual(['request']);
});

test('counts by risk and rule', async () => {
  expect(await page.locator('tbody tr, tfoot tr').allInnerTexts()).toEqual([
    'message-template\t4998\t0\t1\t4999',
    'property-names\t0\t1\t0\t1',
    'All\t4998\t1\t1\t5000',
  ]);
});

test('marks the words that change', async () => {
  const renamed = page.locator('article[data-rule=property-names]');

  expect([await renamed.locator('del').allTextContents(), await renamed.locator('ins').allTextContents()]).toEqual([
    ['lower'],
    ['Lower'],
  ]);
});

test('filters 5,000 findings by risk, rule and text', async () => {
  const shown = async () => [
    await page.locator('article:not([hidden])').count(),
    await page.locator('#shown').textContent(),
  ];

  await page.selectOption('#risk', 'high');
  expect(await shown()).toEqual([1, '1 shown']);
  expect(await page.locator('article').first().isVisible()).toBe(false);
  await page.selectOption('#risk', '');
  await page.selectOption('#rule', 'message-template');
  expect(await shown()).toEqual([4999, '4999 shown']);
  await page.fill('#text', 'MANY.cs:5003');
  expect(await shown()).toEqual([1, '1 shown']);
});
