import { runAction, startGitHub } from '../support/action.js';
import { suggestionIn } from '../support/github/pull-request.js';
import { built, filler, manyBuilt, service, templated } from '../support/samples.js';

const reasonsIn = (summary) =>
  Object.fromEntries(
    [...summary.matchAll(/^\| \[.*\/blob\/\w+\/(.*?)\) \| \w+ \| (.*?) \|/gm)].map(([, link, why]) => [link, why]),
  );

test('reviews go in batches up to max-comments, and the rest follow as comments are dealt with', async () => {
  const github = await startGitHub();
  const pull = github.openPull({ 'A.cs': service(...manyBuilt(112)) });

  const run = await runAction(github, { pull, inputs: { 'max-comments': 110 } });

  expect(pull.reviews.map(({ comments }) => comments.length)).toEqual([30, 30, 30, 20]);
  expect(reasonsIn(run.summary)).toEqual({ 'A.cs#L117': 'Over max-comments', 'A.cs#L118': 'Over max-comments' });

  pull.comments[105].isResolved = true;
  await runAction(github, { pull, inputs: { 'max-comments': 110 } });
  expect(pull.comments.slice(110)).toMatchObject([{ line: 117 }]);
});

test('what cannot be a suggestion is in the summary with a link and the reason, and in the patch', async () => {
  const longCall = (last) => ['logger.LogDebug("a" + id +', ...Array(6).fill('    "b" +'), `    "${last}");`];
  const github = await startGitHub({ 'Partly.cs': service(...longCall('old')), 'Large.cs': service(built('Old')) });
  const pull = github.openPull({
    'Partly.cs': service(...longCall('new')),
    'Large.cs': service(built('Old'), built('New'), ...filler(3100)),
    'Mixed.cs': service(built('One')).replace('\n', '\r\n'),
    'Mac.cs': service(built('One')).replaceAll('\n', '\r'),
    'Latin.cs': Buffer.from(service(built('Café')), 'latin1'),
    'Wide.cs': Buffer.from(`\ufeff${service(built('One'))}`, 'utf16le'),
    'Bom.cs': '\ufeff_logger.LogDebug($"{id}");\n',
    'Long.cs': service(built('x'.repeat(70_000))),
    'Held.cs': service('logger.LogDebug($"{Next()}");'),
  });

  const run = await runAction(github, { pull, inputs: { 'max-risk': 'low' } });

  expect(pull.reviews).toEqual([]);
  expect(reasonsIn(run.summary)).toEqual({
    'Partly.cs#L7': 'Partly outside the diff',
    'Large.cs#L8': 'GitHub shows no diff for this file',
    'Mixed.cs#L7': expect.stringContaining('mixed line ends'),
    'Mac.cs#L7': expect.stringContaining('as one line'),
    'Latin.cs#L7': expect.stringContaining('not UTF-8'),
    'Wide.cs#L7': 'GitHub shows no diff for this file',
    'Bom.cs#L1': expect.stringContaining('byte order mark'),
    'Long.cs#L7': 'Too long for a comment',
    'Held.cs#L7': 'Above max-risk',
  });
  expect(run.outputs).toMatchObject({ findings: '9', 'files-changed': '8' });
});

test('a suggestion keeps a CRLF file with a BOM as it was', async () => {
  const saved = (statement) => `\ufeff${service(statement).replaceAll('\n', '\r\n')}`;
  const github = await startGitHub();
  const pull = github.openPull({ 'A.cs': saved(built('One')) });

  await runAction(github, { pull });

  expect(suggestionIn(pull.comments[0])).not.toContain('\r');
  expect(github.remote.read(pull.commitSuggestions(), 'A.cs').toString()).toBe(saved(templated('One')));
});

test('the summary stays inside its size limit and says how many it leaves out', async () => {
  const github = await startGitHub({
    [`${'deep/'.repeat(20)}A.cs`]: service(...manyBuilt(4000)),
    'Huge.cs': ' '.repeat(6_000_000),
  });

  const run = await runAction(github);

  expect(Buffer.byteLength(run.summary)).toBeLessThan(1024 * 1024);
  expect(
    run.summary.match(/#L\d+/g).length + Number(/(\d+) more are in `preview-report.json`/.exec(run.summary)[1]),
  ).toBe(4000);
  expect(run.summary).toMatch(/Huge\.cs.*larger than 5 MiB/);
});

test('past 3,000 changed files, git finds the rest', async () => {
  const github = await startGitHub({ 'z/Changed.cs': service(built('Old')), 'z/Moved.cs': service(built('Moved')) });
  const many = Object.fromEntries(Array.from({ length: 3001 }, (_, index) => [`docs/${index}.md`, `${index}\n`]));
  const pull = github.openPull({
    ...many,
    'z/Changed.cs': service(built('Old'), built('New')),
    'z/Moved.cs': null,
    'z/Renamed.cs': service(built('Moved')),
  });
  github.remote.commit('main', { 'z/Changed.cs': service() });

  const run = await runAction(github, { pull });

  expect(reasonsIn(run.summary)).toEqual({ 'z/Changed.cs#L8': 'GitHub shows no diff for this file' });
});

test('a renamed file counts only for its changes, and a deleted one not at all', async () => {
  const old = (word) => service(built(word), ...filler(20).map((step) => word + step));
  const github = await startGitHub({ 'Pure.cs': old('Pure'), 'Edited.cs': old('Edited'), 'Gone.cs': old('Gone') });
  const edited = old('Edited').replace('EditedStep(19);', built('New'));
  const pull = github.openPull({
    'Pure.cs': null,
    'Pure2.cs': old('Pure'),
    'Edited.cs': null,
    'Edited2.cs': edited,
    'Gone.cs': null,
  });

  const run = await runAction(github, { pull });

  expect(run.report).toMatchObject([{ file: 'Edited2.cs', line: 27 }]);
  expect(pull.comments).toMatchObject([{ path: 'Edited2.cs', line: 27 }]);
});

test("a pull request that deletes a matrix job's folder stays green", async () => {
  const github = await startGitHub({ 'api/A.cs': service(), 'README.md': '' });

  expect(
    await runAction(github, { pull: github.openPull({ 'api/A.cs': null }), inputs: { path: 'api' } }),
  ).toMatchObject({ status: 0, report: [] });
});
