import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { runAction, startGitHub } from '../support/action.js';
import { makeFolder } from '../support/folders.js';
import { testOnPosix } from '../support/platform.js';
import { manyBuilt, service } from '../support/samples.js';

const POST_REVIEW = /^POST .*\/reviews$/;
const ALLOW_LIST = 'The `acme` organization has an IP allow list enabled, and your IP address is not permitted.';

async function pullWith(calls) {
  const github = await startGitHub();
  return { github, pull: github.openPull({ 'A.cs': service(...manyBuilt(calls)) }) };
}

// The stand-in fails every test in which two writes come within a second.
test('reviews that GitHub finds too quick are sent again later, whole', async () => {
  const { github, pull } = await pullWith(70);
  github.reviewIntervalMs = 12_000;

  const run = await runAction(github, { pull });

  expect(run.warnings).toEqual([]);
  expect(pull.reviews.map(({ comments }) => comments.length)).toEqual([30, 30, 10]);
});

test('when they stay too quick, it is named a rate limit after a few tries', async () => {
  const { github, pull } = await pullWith(40);
  github.reviewIntervalMs = 3_600_000;

  const run = await runAction(github, { pull });

  expect(run.warnings).toContainEqual(expect.stringMatching(/rate limit.*was submitted too quickly/));
  expect(run.log).not.toContain('pending');
  expect(run.writes.length).toBeLessThan(8);
});

test.each([
  ['a review', POST_REVIEW, { json: { message: ALLOW_LIST } }, 'warnings'],
  ['the list of files', /\/files$/, { json: { message: ALLOW_LIST } }, 'warnings'],
  ['git', /info\/refs$/, { headers: { 'content-type': 'text/plain' }, body: ALLOW_LIST }, 'errors'],
])('an IP allow list that stops %s is not taken for a missing permission', async (_, pattern, answer, level) => {
  const { github, pull } = await pullWith(1);
  github.intercept(pattern, () => ({ status: 403, ...answer }), Infinity);

  const run = await runAction(github, { pull });

  expect(run[level]).toContainEqual(expect.stringContaining(ALLOW_LIST));
  expect(run.log).not.toMatch(/pull-requests: write|contents: read|read-only/);
});

test("a refused review ends in a warning with GitHub's words as text, and the summary has the finding", async () => {
  const { github, pull } = await pullWith(1);
  github.refusesComment = () => 'Locked <img src=x> @everyone\n::error::forged';

  const run = await runAction(github, { pull });

  expect(run).toMatchObject({ status: 0, errors: [], warnings: [expect.stringContaining('Locked <img src=x>')] });
  expect(run.summary).toContain('Locked &lt;img');
  expect(run.summary).not.toContain('@everyone');
  expect(pull.summary).toMatch(/GitHub refused the comment[^]*\+ logger\.LogInformation\("Call 0 \{Id\}", id\);/);
});

test('a pending review is blamed only when GitHub names it', async () => {
  const { github, pull } = await pullWith(9);
  github.refusesComment = () => 'User can only have one pending review per pull request';

  const run = await runAction(github, { pull });

  expect(run.warnings).toEqual([expect.stringContaining('Submit or discard it')]);
  expect(run.writes.filter((name) => POST_REVIEW.test(name))).toHaveLength(1);
});

describe("the runner's git", () => {
  function pathWithGit(script) {
    const folder = makeFolder();
    if (script) fs.writeFileSync(path.join(folder, 'git'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return folder;
  }

  testOnPosix('gets its own message when it is missing or old', async () => {
    const github = await startGitHub();

    const missing = await runAction(github, { env: { PATH: pathWithGit() } });
    const old = await runAction(github, { env: { PATH: pathWithGit('echo git version 2.25.1') } });

    expect(missing.errors).toEqual([expect.stringMatching(/^git was not found.*Install git 2\.31/)]);
    expect(old.errors).toEqual([expect.stringMatching(/^git 2\.25\.1 is too old.*Install git 2\.31/)]);
  });

  testOnPosix('may prefer SHA-256', async () => {
    const { github, pull } = await pullWith(1);
    const realGit = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
    const folder = pathWithGit(`GIT_DEFAULT_HASH=sha256 exec ${realGit} "$@"`);

    const run = await runAction(github, { pull, env: { PATH: `${folder}:${process.env.PATH}` } });

    expect(run).toMatchObject({ status: 0, report: [{ file: 'A.cs' }] });
  });
});
