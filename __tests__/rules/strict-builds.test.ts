import { ANALYZER_SETTINGS, STRICT_BUILDS } from '../fixtures/projects/strict-builds.js';
import { scanFiles } from '../support/engine.js';

const casesWith = (key) => STRICT_BUILDS.filter((each) => key in each);

test.each(casesWith('text'))('$title', async ({ files, options, text }) => {
  const { after } = await scanFiles(files, options);

  expect(Object.values(after).join('\n')).toMatch(text);
  expect((await scanFiles(after, options)).after).toEqual(after);
});

test.each(casesWith('reason'))('$title, so there is no fix', async ({ files, options, reason }) => {
  const { entries } = await scanFiles(files, options);

  expect(entries).toMatchObject([{ risk_level: 'high', reason: expect.stringMatching(reason) }]);
});

test.each(casesWith('notice'))('$title, and the run says so', async ({ files, options, notice }) => {
  expect(await scanFiles(files, options)).toMatchObject({
    entries: [],
    notices: [{ text: expect.stringMatching(notice) }],
  });
});

test.each(ANALYZER_SETTINGS)('with $title, a fix names CA1873: $isOn', async ({ files, isOn }) => {
  const { entries } = await scanFiles(files);

  expect(entries.map(({ reason }) => reason.includes('CA1873'))).toEqual([isOn]);
});
