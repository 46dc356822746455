import { runAction, startGitHub } from '../support/action.js';
import { built, filler, service, templated, UNFIXABLE } from '../support/samples.js';

const BOT = 'github-actions[bot]';
const CHECK = { 'fail-on-findings': true };
const oldCode = (word, ...more) => service(built(word), ...filler(20).map((step) => word + step), ...more);

function queue(github, files) {
  const [ref, base] = ['refs/heads/gh-readonly-queue/main/pr-1', github.remote.tip('main')];
  return { ref, event: { merge_group: { base_sha: base, head_sha: github.remote.commit(ref, files, base) } } };
}

test('a merge group passes on old code, also in a file that it renames and edits', async () => {
  const github = await startGitHub({ 'A.cs': oldCode('A'), 'B.cs': oldCode('B'), 'C.cs': oldCode('C') });
  const group = queue(github, {
    'A.cs': oldCode('A', templated('New')),
    'B.cs': null,
    'B2.cs': oldCode('B', 'Step();'),
  });

  expect(await runAction(github, { ...group, inputs: CHECK })).toMatchObject({ status: 0, report: [], notices: [] });
});

test('it fails on its own lines, which the log names, and is never pushed to', async () => {
  const github = await startGitHub({ 'A.cs': oldCode('A') });
  const group = queue(github, { 'A.cs': oldCode('A', built('New')), 'N.cs': service(built('New')) });

  const run = await runAction(github, { ...group, inputs: { ...CHECK, mode: 'apply' } });

  expect(run).toMatchObject({ status: 1, writes: [] });
  expect(run.log.match(/^- \S+ \S+/gm)).toEqual(['- A.cs:28 (message-template)', '- N.cs:7 (message-template)']);
  expect(github.remote.tip(group.ref)).toBe(group.event.merge_group.head_sha);
});

test.each([
  ['a comment on a plain issue', { event: { issue: { number: 7 }, comment: { body: 'Hi' } } }, {}, 0],
  ['a scope of changed lines with no pull request', {}, { scope: 'changed-lines' }, 1],
])('apply mode pushes nothing for %s', async (_, options, inputs, status) => {
  const github = await startGitHub({ 'A.cs': service(built('Old')) });
  const before = github.remote.tip('main');

  const run = await runAction(github, { ...options, inputs: { mode: 'apply', ...inputs } });

  expect(run).toMatchObject({ status, writes: [], log: expect.stringMatching(/nothing was (?:applied|pushed)/i) });
  expect(github.remote.tip('main')).toBe(before);
});

test.each([
  ['before the scan', (_, push) => push()],
  ['during the review', (github, push) => github.intercept(/^GET .*pulls\/1\/comments$/, (serve) => (push(), serve()))],
])("after a bot's push %s, which starts no run, the new head gets the comments", async (_, arrange) => {
  const github = await startGitHub();
  const pull = github.openPull({ 'A.cs': service(built('One')) });
  const event = { pull_request: github.describe(pull) };
  arrange(github, () => pull.push({ 'A.cs': service('Step();', built('One')) }, BOT));

  const run = await runAction(github, { event });

  expect(run).toMatchObject({ notices: [], report: [{ line: 8 }] });
  expect(pull.reviews).toMatchObject([{ commit_id: pull.headSha, comments: [{ line: 8 }] }]);
});

test('after an apply, only what is left fails the step, and the summary tells it from what was fixed', async () => {
  const github = await startGitHub({ 'A.cs': service(built('One')) });
  const inputs = { ...CHECK, mode: 'apply' };
  expect((await runAction(github, { inputs })).status).toBe(0);
  github.remote.commit('main', { 'B.cs': service(built('Two'), UNFIXABLE) });

  const run = await runAction(github, { inputs });

  expect(run.errors).toEqual([expect.stringContaining('1 finding remains')]);
  expect(run.log.match(/^- \S+/gm)).toEqual(['- B.cs:8']);
  expect(run.summary).toMatch(/### Remaining: 1[^#]*B\.cs:8[^]*### Fixed: 1[^#]*B\.cs:7/);
});
