import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { checkOut, runAction, startGitHub } from '../support/action.js';
import { EXAMPLES } from '../support/examples.js';
import { git, makeFolder } from '../support/folders.js';
import { TOKENS } from '../support/github/stand-in.js';
import { testOnPosix } from '../support/platform.js';
import { built, filler, service, templated } from '../support/samples.js';

const APPLY = { mode: 'apply' };
const PROPOSE = { ...APPLY, 'open-pull-request': true };
const MOVE_BRANCH = /^PATCH .*git\/refs/;
const GIT_PUSH = /^POST .*receive-pack/;
const withoutApi = (github) => github.intercept(/git\/trees$/, () => ({ status: 404, json: {} }));
const OLD = { 'A.cs': service(built('Old')) };

test('suggestions, the patch and apply mode give the same bytes for all three rules, and a second run changes nothing', async () => {
  const github = await startGitHub();
  const inputs = { 'enable-handler-scope': true };
  const [suggested, applied] = [github.openPull(EXAMPLES.before), github.openPull(EXAMPLES.before)];
  const treeOf = (commit) => github.remote.git('rev-parse', `${commit}^{tree}`);
  const expected = treeOf(github.remote.commit('expected', EXAMPLES.after, github.remote.tip('main')));

  const workspace = checkOut(github, suggested.ref);
  const preview = await runAction(github, { pull: suggested, inputs });
  git(workspace, 'apply', '--index', preview.outputs['patch-path']);
  const apply = await runAction(github, { inputs: { ...inputs, ...APPLY, 'pull-request': applied.number } });

  expect(new Set(preview.report.map(({ rule }) => rule))).toEqual(
    new Set(['message-template', 'handler-scope', 'serilog-file-sink']),
  );
  expect([treeOf(suggested.commitSuggestions()), git(workspace, 'write-tree'), treeOf(applied.headSha)]).toEqual([
    expected,
    expected,
    expected,
  ]);
  expect(applied.reviews).toEqual([]);

  const again = await runAction(github, { inputs: { ...inputs, ...APPLY, 'pull-request': applied.number } });
  expect(again).toMatchObject({ status: 0, report: [], outputs: { 'commit-sha': '' } });
  expect(applied.headSha).toBe(apply.outputs['commit-sha']);
  await runAction(github, { pull: suggested, inputs });
  expect(suggested.comments).toEqual([]);
});

test('a manual run pushes one commit with only the fixed files, and keeps their modes', async () => {
  const wide = (statement) => Buffer.from(`\ufeff${service(statement)}`, 'utf16le');
  const github = await startGitHub({
    'A.cs': { mode: '100755', content: service(built('Old')) },
    'dir/Wide é.cs': wide(built('Old')),
    'logo.png': 'image',
  });
  const before = github.remote.tip('main');

  const run = await runAction(github, {
    inputs: { ...APPLY, 'commit-message': 'Tidy the logs' },
    workspace: checkOut(github, 'refs/heads/main'),
  });

  expect(github.remote.git('log', '-1', '--format=%H %P %an %s', 'main')).toBe(
    `${run.outputs['commit-sha']} ${before} github-actions[bot] Tidy the logs`,
  );
  expect(github.remote.diff(before, 'main').map(({ filename }) => filename)).toEqual(['A.cs', 'dir/Wide é.cs']);
  expect(github.remote.git('ls-tree', 'main', 'A.cs')).toMatch(/^100755/);
  expect(github.remote.read('main', 'dir/Wide é.cs')).toEqual(wide(templated('Old')));
  expect(run.summary).toContain(`/commit/${run.outputs['commit-sha']}`);
});

test('on a pull request it keeps to the scope that a preview shows', async () => {
  const github = await startGitHub({ 'A.cs': service(built('Old'), ...filler(3)) });
  const pull = github.openPull({ 'A.cs': service(built('Old'), ...filler(3), built('New')) });

  await runAction(github, { inputs: { ...APPLY, 'pull-request': 1 } });

  expect(github.remote.read(pull.headSha, 'A.cs').toString()).toBe(
    service(built('Old'), ...filler(3), templated('New')),
  );
});

test('open-pull-request opens one, leaves it when nothing changed, updates it, and never drops a commit of a person', async () => {
  const github = await startGitHub(OLD);
  const base = github.remote.tip('main');
  github.intercept(/^POST .*\/pulls$/, async (serve) => (await serve(), { status: 502, json: {} }));

  const first = await runAction(github, { inputs: PROPOSE });
  const second = await runAction(github, { inputs: PROPOSE });
  expect(github.pulls).toMatchObject([
    { branch: 'structured-logs-into-main', base: 'main', headSha: first.outputs['commit-sha'] },
  ]);
  expect(second.outputs).toMatchObject({
    'commit-sha': first.outputs['commit-sha'],
    'pull-request-url': `${github.serverUrl}/acme/shop/pull/1`,
  });
  expect(github.remote.tip('main')).toBe(base);

  const moved = github.remote.commit('main', { 'B.cs': service(built('More')) });
  await runAction(github, { inputs: PROPOSE });
  expect(github.pulls).toMatchObject([{ body: expect.stringContaining('2 fixes in 2 files') }]);
  expect(github.remote.git('rev-parse', 'structured-logs-into-main^')).toBe(moved);

  // A bot's commit on top does not make the person's commit below it the Action's own.
  github.pulls[0].push({ 'C.cs': service(built('Theirs')) });
  const theirs = (await runAction(github, { inputs: { ...APPLY, 'pull-request': 1 } })).outputs['commit-sha'];
  expect(await runAction(github, { inputs: PROPOSE })).toMatchObject({
    status: 1,
    errors: [expect.stringContaining('by someone else')],
  });
  expect(github.pulls[0].headSha).toBe(theirs);
});

test('a pull request that may not be opened names the setting', async () => {
  const run = await runAction(await startGitHub(OLD), { inputs: PROPOSE, token: TOKENS.contentsOnly });

  expect(run.errors).toEqual([expect.stringMatching(/was pushed.*allow GitHub Actions to create pull requests/)]);
});

test.each([
  [
    'a branch that moved before the push',
    /has moved.*Start a new run/,
    (github) => github.intercept(/CreateArtifact/, (serve) => (github.remote.commit('main', { 'N.md': '' }), serve())),
  ],
  [
    'a branch that moves during the push',
    /has moved/,
    (github) => github.intercept(MOVE_BRANCH, (serve) => (github.remote.commit('main', { 'N.md': '' }), serve())),
  ],
  [
    "a branch that moves during git's push",
    /has moved/,
    (github) => {
      withoutApi(github);
      github.intercept(GIT_PUSH, (serve) => (github.remote.commit('main', { 'N.md': '' }), serve()));
    },
  ],
  [
    'a protected branch, with git,',
    /protected.*GH006/,
    (github) => (withoutApi(github), github.remote.protect('main')),
  ],
  [
    'a push refused over workflow files',
    /workflow files.*App's token/,
    (github) => github.remote.protect('main', 'refusing to allow a GitHub App to create or update workflow ci.yml'),
  ],
  ['a protected branch', /protected.*open-pull-request/, (github) => github.remote.protect('main')],
  ['a ruleset', /protected/, (github) => github.remote.protect('main', 'GH013: Repository rule violations found')],
  ['a tag', /a tag.*on a branch/, (github) => (github.remote.git('tag', 'v1', 'main'), { ref: 'refs/tags/v1' })],
  [
    'a fork',
    /fork.*suggestions/,
    (github) => ({ pull: github.openPull({ 'B.cs': OLD['A.cs'] }, { fork: 'visitor', branch: 'main' }) }),
  ],
  ['a read-only token', /read-only.*contents: write/, () => ({ token: TOKENS.readOnly })],
])('%s gets its remedy, and the patch is still uploaded', async (_, message, arrange) => {
  const github = await startGitHub(OLD);

  const run = await runAction(github, { inputs: APPLY, ...arrange(github) });

  expect(run).toMatchObject({ status: 1, errors: [expect.stringMatching(message)] });
  expect(run.artifact.files['patch.diff'].toString()).toContain(templated('Old'));
  expect(github.remote.git('log', '--all', '--format=%an')).not.toContain('github-actions');
});

test("a push needs no history, even when the workspace's commit is not the parent", async () => {
  const github = await startGitHub();
  const pull = github.openPull(OLD);
  for (const name of ['1.md', '2.md']) github.remote.commit('main', { [name]: name });
  withoutApi(github);

  const run = await runAction(github, { pull, inputs: APPLY, workspace: checkOut(github, 'refs/heads/main') });

  expect(run.status).toBe(0);
  expect(github.remote.fetches.join()).not.toContain(`want ${github.remote.git('rev-parse', 'main~1')}`);
});

test.each([MOVE_BRANCH, GIT_PUSH])('an update whose answer is lost counts as done: %s', async (request) => {
  const github = await startGitHub(OLD);
  if (request === GIT_PUSH) withoutApi(github);
  github.intercept(request, async (serve) => (await serve(), { status: 502, body: '' }));

  expect(await runAction(github, { inputs: APPLY })).toMatchObject({
    status: 0,
    outputs: { 'commit-sha': github.remote.tip('main') },
  });
});

testOnPosix('the token is in no log, argument or file', async () => {
  const github = await startGitHub(OLD);
  withoutApi(github);
  const realGit = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
  const spy = makeFolder();
  // The configuration of the Action's own repository is copied too, as it is deleted afterwards.
  const script = `#!/bin/sh\necho "$@" >> ${spy}/calls\ncat "$GIT_DIR/config" >> ${spy}/calls 2>/dev/null\nexec ${realGit} "$@"\n`;
  fs.writeFileSync(path.join(spy, 'git'), script, { mode: 0o755 });

  const run = await runAction(github, { inputs: APPLY, env: { PATH: `${spy}:${process.env.PATH}` } });

  const files = [spy, run.runner, run.workspace].flatMap((folder) =>
    fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)),
  );
  const everything =
    run.log +
    files
      .filter((file) => fs.statSync(file).isFile())
      .map((file) => fs.readFileSync(file, 'utf8'))
      .join();
  expect(everything).toMatch(/^push /m);
  expect(everything).not.toContain(TOKENS.workflow.value);
  expect(everything).not.toContain(btoa(`x-access-token:${TOKENS.workflow.value}`));
});

test.each(['feature/sso-login', 'access-denied', 'archived-orders', 'gh013-fix'])(
  'the name of the branch %s is not taken for the cause of a refusal',
  async (branch) => {
    const github = await startGitHub();
    const pull = github.openPull(OLD, { branch });
    withoutApi(github);
    github.remote.protect(branch, 'The disk is full');

    const run = await runAction(github, { pull, inputs: APPLY });

    expect(run.errors).toEqual([expect.stringMatching(/^The push to .* failed.*disk is full/)]);
  },
);

test('a SHA-256 repository gets comments and a commit', async () => {
  const github = await startGitHub(undefined, { objectFormat: 'sha256' });
  const pull = github.openPull(OLD);

  await runAction(github, { pull });
  expect(pull.comments).toHaveLength(1);
  const run = await runAction(github, { pull, inputs: APPLY });

  expect(run).toMatchObject({ warnings: [], outputs: { 'commit-sha': expect.stringMatching(/^\w{64}$/) } });
  expect(github.remote.read(pull.headSha, 'A.cs').toString()).toBe(service(templated('Old')));
});

test("the commit names the rules and who asked, and a message's own trailers stay trailers", async () => {
  const github = await startGitHub(OLD);

  await runAction(github, {
    inputs: { ...APPLY, 'commit-message': 'Tidy\n\nWhy.\n\nSigned-off-by: Bo <b@example.com>' },
  });

  expect(github.remote.git('log', '-1', '--format=%b', 'main')).toMatch(/^Why\.\n\n- message-template: 1 fix\n\n/);
  expect(github.remote.git('log', '-1', '--format=%(trailers)', 'main')).toMatch(
    /^Signed-off-by.*\nRequested-by: ann\n/,
  );
});
