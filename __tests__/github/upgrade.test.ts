import fs from 'node:fs';
import { runAction, startGitHub } from '../support/action.js';
import { suggestionIn } from '../support/github/pull-request.js';
import { PERSON, TOKENS } from '../support/github/stand-in.js';
import { built, service } from '../support/samples.js';

/** A pull request, and what the bundle of version 1.0 posted on it. */
const RECORDED = JSON.parse(fs.readFileSync(new URL('../fixtures/comments-1.0.json', import.meta.url), 'utf8'));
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
