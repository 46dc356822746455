import path from 'node:path';
import { runAction, startGitHub } from '../support/action.js';
import { PROJECT_ROOT } from '../support/folders.js';

const main = path.join(PROJECT_ROOT, '.github/trial/trial.js');
const failedIn = ({ summary }) => summary.match(/(?<=^\| ).*(?= \| \*\*no)/gm) ?? [];

function expectClearedAway(github) {
  expect(github.pulls.filter(({ state }) => state === 'open')).toEqual([]);
  expect(github.remote.git('for-each-ref', '--format=%(refname)')).toBe('refs/heads/main');
}

test('the trial for maintainers passes on the stand-in, and leaves nothing behind', async () => {
  const github = await startGitHub();

  const run = await runAction(github, { main });

  expect(failedIn(run)).toEqual([]);
  expect(run.status).toBe(0);
  expect(github.pulls).toHaveLength(2);
  expectClearedAway(github);
});

test('it fails where GitHub differs from the stand-in, and names the difference', async () => {
  const github = await startGitHub();
  github.needsReviewText = true;
  github.intercept(/activity$/, () => ({ status: 404, json: {} }), Infinity);

  const run = await runAction(github, { main });

  expect(failedIn(run)).toEqual(['The review needs no text', 'GitHub says when the branch was pushed']);
  expect(run.status).toBe(1);
  expectClearedAway(github);
});
