// Runs the built Action against the GitHub that started this job, and lists in the job summary what held.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { graphql, rest, Scratch } from './scratch.js';

const ACTION = fileURLToPath(new URL('../../dist/index.js', import.meta.url));
const COMMAND = '/fix-logs';
const SAMPLE = `using Microsoft.Extensions.Logging;

class Orders(ILogger logger)
{
    void Ship(int orderId, string password)
    {
        logger.LogInformation($"Shipping {orderId}");
        logger.LogWarning("Order " + orderId +
            " is late");
        logger.LogDebug($"Declined {orderId}");
        logger.LogDebug("Signed in with {Password}", password);
    }
}
`;
const THREADS = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) { reviewThreads(first: 20) { nodes { id comments(first: 1) { nodes { id } } } } }
  }
}`;
const RESOLVE = 'mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { clientMutationId } }';

const results = [];
const check = (claim, holds) => results.push({ claim, holds: Boolean(holds) });

/** @param event Stands in for this run's own, as a comment by the workflow's token starts no workflow. */
async function runAction(inputs, event) {
  // GitHub asks for a second between writes, and the run before this one may have just written.
  await sleep(1000);
  const folder = fs.mkdtempSync(path.join(process.env.RUNNER_TEMP, 'trial-'));
  const file = (name, text = '') => (fs.writeFileSync(path.join(folder, name), text), path.join(folder, name));
  const given = { enable: 'sensitive-data', 'apply-command': COMMAND, 'output-dir': folder, ...inputs };
  const env = {
    ...process.env,
    ...Object.fromEntries(Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    ...(event && { GITHUB_EVENT_NAME: 'issue_comment', GITHUB_EVENT_PATH: file('event', JSON.stringify(event)) }),
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
  };
  // A blocked process would not notice that the server has closed its idle connection, and its next request would fail.
  const { error, log } = await new Promise((resolve) => {
    const done = (error, stdout, stderr) => resolve({ error, log: `${stdout}${stderr}` });
    execFile(process.execPath, [...process.execArgv, ACTION], { env }, done);
  });
  console.log(log);
  const outputs = fs.readFileSync(env.GITHUB_OUTPUT, 'utf8');
  const output = (name) => new RegExp(`^${name}<<.*\\r?\\n(.*)`, 'm').exec(outputs)?.[1];
  return { isClean: !error && !/^::(?:warning|error)/m.test(log), log, output };
}

async function tryPreview(number) {
  const first = await runAction({ 'pull-request': number });
  const read = () => Promise.all([rest('GET', `pulls/${number}/comments`), rest('GET', `issues/${number}/comments`)]);
  const [comments, conversation] = await read();
  const reviews = await rest('GET', `pulls/${number}/reviews`);
  check('A preview runs with no warning', first.isClean);
  check('The artifact is uploaded', first.output('artifact-id'));
  check('Each of four findings has a comment', comments.length === 4);
  check('Three are suggestions', comments.filter(({ body }) => body.includes('```suggestion')).length === 3);
  check('The review needs no text', reviews.length === 1 && !reviews[0].body);
  check('The summary comment lists the findings', conversation[0]?.body.includes('Orders.cs#L11'));

  const second = await runAction({ 'pull-request': number });
  const texts = (lists) => JSON.stringify(lists.flat().map(({ id, body }) => [id, body.split('\n')[0]]));
  check('A second preview posts nothing', second.isClean && texts(await read()) === texts([comments, conversation]));
  return comments;
}

async function resolveThread(number, comment) {
  const [owner, repo] = process.env.GITHUB_REPOSITORY.split('/');
  const { nodes } = (await graphql(THREADS, { owner, repo, number })).repository.pullRequest.reviewThreads;
  await graphql(RESOLVE, { id: nodes.find(({ comments }) => comments.nodes[0].id === comment.node_id).id });
}

async function tryCommand(number) {
  const comment = await rest('POST', `issues/${number}/comments`, { body: COMMAND });
  const issue = { number, state: 'open', pull_request: {} };
  const run = await runAction({}, { action: 'created', issue, comment, sender: { login: process.env.GITHUB_ACTOR } });
  const sha = run.output('commit-sha');
  const answer = (await rest('GET', `issues/${number}/comments`)).at(-1).body;
  const reactions = await rest('GET', `issues/comments/${comment.id}/reactions`);
  check('The command runs with no warning', run.isClean);
  check('It gets a reaction', reactions.length === 1);
  check('GitHub says when the branch was pushed', sha && !run.log.includes('did not say when'));
  check('It commits two fixes and leaves out the resolved one', /^Made 2 fixes[^]*Left out 1 fix/.test(answer));
  check('The commit is the new head', sha && (await rest('GET', `pulls/${number}`)).head.sha === sha);
  check('GitHub signs the commit', sha && !/did not sign|without a signature/.test(run.log));
  check('The comments on the two fixes are gone', (await rest('GET', `pulls/${number}/comments`)).length === 2);
}

/** The fix that was left out is still on the branch, and outside a pull request no thread speaks against it. */
async function tryOwnPullRequest(scratch, number) {
  const { head } = await rest('GET', `pulls/${number}`);
  Object.assign(process.env, { GITHUB_REF: `refs/heads/${head.ref}`, GITHUB_SHA: head.sha });
  const run = await runAction({ mode: 'apply', 'open-pull-request': 'true' });
  const opened = /\d+$/.exec(run.output('pull-request-url') ?? '')?.[0];
  if (opened) {
    scratch.pulls.unshift(opened);
    scratch.branches.push(`structured-logs-into-${scratch.head}`);
  }
  check('Apply mode opens a pull request of its own', run.isClean && opened);
}

const scratch = new Scratch();
try {
  const number = await scratch.open({ 'Orders.cs': SAMPLE });
  // GitHub works out a new pull request's diff in the background.
  await sleep(3000);
  const comments = await tryPreview(number);
  await resolveThread(
    number,
    comments.find(({ body }) => body.includes('"Declined')),
  );
  await tryCommand(number);
  await tryOwnPullRequest(scratch, number);
} catch (error) {
  console.log(`The trial stopped: ${JSON.stringify(error.message)}`);
  check('The trial runs to its end; the log says what stopped it', false);
}
const leftOver = await scratch.remove();
for (const failure of leftOver) console.log(`Not removed: ${JSON.stringify(failure)}`);
check('The scratch pull requests are closed and their branches deleted', leftOver.length === 0);

const rows = results.map(({ claim, holds }) => `| ${claim} | ${holds ? 'yes' : '**no**'} |\n`);
fs.appendFileSync(process.env.GITHUB_STEP_SUMMARY, `| Check | Holds |\n| --- | --- |\n${rows.join('')}`);
process.exitCode = results.every(({ holds }) => holds) ? 0 : 1;
