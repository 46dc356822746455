import { runAction, startGitHub } from '../support/action.js';
import { TOKENS } from '../support/github/stand-in.js';
import { built, manyBuilt, service, templated } from '../support/samples.js';

const finished = ({ headSha, branch, fork }) => ({
  workflow_run: {
    event: 'pull_request',
    head_sha: headSha,
    head_branch: branch,
    head_repository: { full_name: `${fork}/shop` },
    pull_requests: [],
  },
});

test.each([
  ['a fork', 'visitor', /workflow_run/],
  ['a job without the permission', undefined, /job's permissions/],
])(
  'with the read-only token of %s it annotates, names the permission once and stays green',
  async (_, fork, remedy) => {
    const github = await startGitHub();
    const pull = github.openPull({ 'A.cs': service(...manyBuilt(40)) }, { fork });

    const run = await runAction(github, { pull, token: TOKENS.readOnly });

    expect(run).toMatchObject({ status: 0, errors: [], artifact: { name: 'structured-logs' } });
    expect(run.log.match(/.*pull-requests: write.*/g)).toEqual([expect.stringMatching(remedy)]);
    expect(run.log).toMatch(/^::notice title=Use a message template,file=A\.cs,line=7,endLine=7::/m);
    expect(run.notices.length).toBeLessThanOrEqual(10);
    expect(run.summary.match(/The token is read-only/g)).toHaveLength(40);
    expect(github.requests.filter((name) => name.endsWith('/reviews'))).toHaveLength(1);
  },
);

test("workflow_run gives a fork real suggestions, from the head's blobs and no artifact", async () => {
  const github = await startGitHub();
  github.openPull({ 'Other.cs': service(built('Other')) }, { fork: 'someone', branch: 'fix' });
  const pull = github.openPull({ 'A.cs': service(built('One')) }, { fork: 'visitor', branch: 'fix' });

  await runAction(github, { event: finished(pull) });

  expect(github.remote.read(pull.commitSuggestions(), 'A.cs').toString()).toBe(service(templated('One')));
  expect(github.pulls[0].comments).toEqual([]);
  expect(github.requests.filter((name) => /ListArtifacts|GetSignedArtifactURL|\/artifacts/.test(name))).toEqual([]);
});

test('workflow_run for a head that is no longer current does nothing, and stays green', async () => {
  const github = await startGitHub({ 'Old.cs': service(built('Old')) });
  const pull = github.openPull({ 'A.cs': service(built('One')) }, { fork: 'visitor' });
  const event = finished(pull);
  pull.push({ 'A.cs': service(built('Two')) });

  expect(await runAction(github, { event })).toMatchObject({
    status: 0,
    report: [],
    notices: [expect.stringContaining('nothing to review')],
  });
  expect(pull.reviews).toEqual([]);
});

test('workflow_run still reports when GitHub will not list the pull requests', async () => {
  const github = await startGitHub();
  const pull = github.openPull({ 'A.cs': service(built('One')) }, { fork: 'visitor' });
  github.intercept(/\/pulls$/, () => ({ status: 429, headers: { 'retry-after': '3600' }, json: {} }));

  expect(await runAction(github, { event: finished(pull) })).toMatchObject({
    status: 0,
    report: [{ file: 'A.cs' }],
    warnings: [expect.stringContaining('rate limit')],
  });
});
