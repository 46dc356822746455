import fs from 'node:fs';
import { runAction, startGitHub } from '../support/action.js';
import { suggestionIn } from '../support/github/pull-request.js';
import { PERSON, TOKENS } from '../support/github/stand-in.js';
import { built, service } from '../support/samples.js';

/** A pull request, and what the bundle of that version posted on it. */
const recorded = (version) =>
  JSON.parse(fs.readFileSync(new URL(`recorded/comments-${version}.json`, import.meta.url), 'utf8'));
const RECORDED = recorded('1.0');
const PROPOSE = { mode: 'apply', 'open-pull-request': true };

async function reviewedByOldVersion() {
  const github = await startGitHub(RECORDED.base);
  const pull = github.openPull(RECORDED.head);
  const { user } = TOKENS.workflow;
  for (const comment of RECORDED.comments) github.addComment(pull, { ...comment, user });
  pull.reviews.push({ id: 1, body: RECORDED.review, user }, { id: 2, body: RECORDED.review, user: PERSON });
  return { github, pull, on: (path) => pull.comments.find((comment) => comment.path === path) };
}

test('comments of version 1.0 are updated in place, also where the fix has changed', async () => {
  const { github, pull, on } = await reviewedByOldVersion();
  const ids = pull.comments.map(({ id }) => id);
  expect(suggestionIn(on('Reworded.cs'))).toContain('var ');

  await runAction(github, { pull });

  expect(pull.comments.map(({ id }) => id)).toEqual(ids);
  expect(pull.comments.filter(({ body }) => !body.includes('<sub>'))).toEqual([]);
  expect(on('Edited.cs').body).toContain('```diff');
  expect(pull.reviews.map(({ body }) => /has 5 comments/.test(body))).toEqual([false, true]);
  expect((await runAction(github, { pull })).writes).toEqual([]);
  // The new fix needs only the second line, and the comment stands on both.
  expect(github.remote.read(pull.commitSuggestions(), 'Reworded.cs').toString()).toMatch(
    /\{\n {8}logger\.LogInformation\(\n {12}"Size \{\w+\}",\s+System\.Math\.Abs\(id\)\);\n {4}\}/,
  );
});

test('they are cleared when fixed, with their count, and no summary is added', async () => {
  const { github, pull } = await reviewedByOldVersion();
  pull.push(Object.fromEntries(Object.keys(RECORDED.head).map((name) => [name, null])));

  await runAction(github, { pull });

  expect(pull).toMatchObject({ comments: [], conversation: [] });
  expect(pull.reviews[0].body).not.toMatch(/\d/);
});

test('a branch and a closed pull request of version 1.0 are still known as its own', async () => {
  const github = await startGitHub({ 'A.cs': service(built('Old')) });
  await runAction(github, { inputs: PROPOSE });
  const [old] = github.pulls;
  const fixed = { 'A.cs': github.remote.read(old.headSha, 'A.cs') };
  github.remote.commit(old.branch, fixed, github.remote.tip('main'), 'structured-logs');
  Object.assign(old, { state: 'closed', body: 'structured-logs made 1 fix in 1 file.' });

  expect((await runAction(github, { inputs: PROPOSE })).writes).toEqual([]);
  github.remote.commit('main', { 'B.cs': service(built('More')) });
  expect((await runAction(github, { inputs: PROPOSE })).status).toBe(0);
  expect(github.pulls[1].files).toHaveLength(2);
});

test('a thread of version 1.0 that was resolved keeps its fix out of an apply', async () => {
  const { github, pull, on } = await reviewedByOldVersion();
  on('Plain.cs').isResolved = true;

  const run = await runAction(github, { pull, inputs: { mode: 'apply' } });

  expect(run.summary).toContain('Left out 1 fix');
  expect(github.remote.read(pull.headSha, 'Plain.cs').toString()).toBe(RECORDED.head['Plain.cs']);
});

describe('what version 1.1 wrote', () => {
  const { base, head, inputs, comments, summary, proposal } = recorded('1.1');

  async function reviewed(order = comments) {
    const github = await startGitHub(base);
    const pull = github.openPull(head);
    const { user } = TOKENS.workflow;
    for (const comment of order) github.addComment(pull, { ...comment, user });
    github.say(pull, summary, user);
    return { github, pull };
  }

  test.each([[comments], [comments.toReversed()]])(
    'is updated in place, each thread with its own rule',
    async (order) => {
      const { github, pull } = await reviewed(order);
      const threads = () => pull.comments.map(({ id, body }) => [id, /\*\*.*?\*\*/.exec(body)?.[0]]);
      github.reply(
        pull,
        pull.comments.find(({ body }) => body.includes('sensitive-data')),
      );
      const before = threads();

      await runAction(github, { pull, inputs });

      expect(threads()).toEqual(before);
      expect(pull.conversation).toMatchObject([{ body: expect.stringContaining('Leak.cs#L7') }]);
      expect((await runAction(github, { pull, inputs })).writes).toEqual([]);
    },
  );

  test('tells the command which fixes were shown, and which thread was resolved', async () => {
    const { github, pull } = await reviewed();
    for (const comment of pull.comments) comment.isResolved = /sensitive-data|"Started/.test(comment.body);

    await runAction(github, { event: github.commentEvent(pull, '/fix-logs'), inputs });

    expect(pull.answers).toEqual([expect.stringMatching(/^Made 3 fixes[^]*Left out 1 fix.*Plain\.cs:7/)]);
  });

  test('tells that its pull request has a medium-risk fix', async () => {
    const github = await startGitHub(base);
    await runAction(github, { inputs: PROPOSE });
    github.pulls[0].body = proposal;
    github.remote.commit('main', { 'Old.cs': service() });

    await runAction(github, { inputs: { ...PROPOSE, 'max-risk': 'low' } });
    expect(github.pulls[0].state).toBe('open');
    await runAction(github, { inputs: PROPOSE });
    expect(github.pulls[0].state).toBe('closed');
  });
});
