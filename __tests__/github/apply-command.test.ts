import { runAction, startGitHub } from '../support/action.js';
import { suggestionIn } from '../support/github/pull-request.js';
import { built, filler, service, templated, UNFIXABLE } from '../support/samples.js';

const inputs = { 'apply-command': '/fix-logs' };
const user = (login) => ({ login, type: 'User' });

async function previewed(options, more = {}) {
  const github = await startGitHub({ 'A.cs': service(built('Old'), ...filler(9)) });
  const pull = github.openPull({ 'A.cs': service(built('Old'), ...filler(9), built('New'), UNFIXABLE) }, options);
  await runAction(github, { pull, inputs });
  const command = async (event = github.commentEvent(pull, ' /fix-logs\r\n'), changed = more) => {
    const run = await runAction(github, { event, inputs: { ...inputs, ...changed } });
    return { ...run, answer: pull.answers.at(-1), reaction: event.comment.reactedWith };
  };
  return { github, pull, command };
}

test('the command applies what the preview showed, clears the suggestions and says what to do next', async () => {
  const { github, pull, command } = await previewed();
  expect(pull.summary).toContain('comment `/fix-logs`');
  // The pull request learns of the push a moment late.
  const stale = { status: 200, json: github.describe(pull) };
  github.intercept(/^PATCH .*git\/refs/, (serve) => (github.intercept(/pulls\/1$/, () => stale, 2), serve()));

  const run = await command();

  expect(run).toMatchObject({ status: 0, warnings: [], outputs: { 'commit-sha': pull.headSha } });
  expect(github.remote.read(pull.headSha, 'A.cs').toString()).toBe(
    service(built('Old'), ...filler(9), templated('New'), UNFIXABLE),
  );
  expect(pull.comments.map((comment) => [comment.line, suggestionIn(comment)])).toEqual([[18, undefined]]);
  expect(run.answer).toMatch(new RegExp(`^Made 1 fix .*${pull.headSha}.* 1 finding remains\\.`));
  expect(run.answer).toMatch(/`git pull`[^]*Approve workflows to run/);
  expect(run.reaction).toBe('eyes');
  expect(github.remote.git('log', '-1', '--format=%B', pull.headSha)).toMatch(
    /^Move to structured logging\n\n- message-template: 1 fix\n\nRequested-by: ann\nRequested-in: .*pull\/1#issuecomment-\d+$/,
  );
  expect(pull.summary).toContain('**1 finding**');
  expect(pull.summary).not.toContain('/fix-logs');
  expect((await command()).answer).toBe('There is nothing to apply.');
});

test('any other comment ends the run at once, green and silent', async () => {
  const github = await startGitHub({ 'Old.cs': service(built('Old')) });
  const pull = github.openPull({ 'A.cs': service(built('New')) });
  const command = github.commentEvent(pull, '/fix-logs');
  const events = [
    github.commentEvent(pull, 'Try `/fix-logs`'),
    github.commentEvent(pull, '/fix-logs-later'),
    { ...command, action: 'edited' },
    { ...command, issue: { number: 7, state: 'open' } },
    github.commentEvent(pull, '> /fix-logs\n\nThanks'),
    github.commentEvent(pull, 'I ran /fix-logs on the other one'),
    github.commentEvent(pull, '/fix-logs', user('visitor')),
    github.commentEvent(pull, '/fix-logs please', user('stranger')),
  ];

  for (const event of events)
    expect(await runAction(github, { event, inputs })).toMatchObject({ status: 0, log: '', summary: '' });

  expect(github.requests.map((name) => name.replace(/.*shop\//, ''))).toEqual([
    'collaborators/visitor/permission',
    'collaborators/stranger/permission',
  ]);
});

test('fixes that no preview has shown are shown first', async () => {
  const { pull, command } = await previewed();
  const head = pull.push({ 'B.cs': service(built('Unseen')) });

  expect((await command()).answer).toMatch(/^Nothing was applied.*again\.$/);
  expect(pull.headSha).toBe(head);
  expect(pull.comments.at(-1).path).toBe('B.cs');
  expect((await command()).answer).toMatch(/^Made 2 fixes/);
});

test('a fork gets the way to apply the patch', async () => {
  const { pull, command } = await previewed({ fork: 'visitor' });
  const head = pull.headSha;

  const run = await command();

  expect(run).toMatchObject({
    status: 0,
    answer: expect.stringMatching(
      /fork[^]*\ngh run download 55 --repo github\.localhost:\d+\/acme\/shop .* && git apply .*\n/,
    ),
  });
  expect(run.artifact.files['patch.diff'].toString()).toContain(templated('New'));
  expect(pull.headSha).toBe(head);
  expect(pull.summary).not.toContain('/fix-logs');
});

test.each([
  ['a refused push', ({ github, pull }) => github.remote.protect(pull.branch), /is protected/],
  ['broken settings', ({ pull }) => pull.push({ '.structured-logs.jsonc': '{' }), /not valid JSON/],
  [
    'a pull request that cannot be read',
    ({ github }) => github.intercept(/pulls\/1$/, () => ({ status: 502, json: {} }), Infinity),
    /answered 502/,
  ],
  [
    'a permission that cannot be read',
    ({ github }) => github.intercept(/permission$/, () => ({ status: 502, json: {} }), Infinity),
    /answered 502/,
  ],
  [
    'threads that cannot be read',
    ({ github }) =>
      github.intercept(/graphql/, () => ({ status: 200, json: { errors: [{ message: 'No' }] } }), Infinity),
    /which threads are resolved/,
  ],
])('%s is answered too', async (_, arrange, answer) => {
  const state = await previewed();
  arrange(state);

  expect(await state.command()).toMatchObject({ status: 1, answer: expect.stringMatching(answer) });
});

test('a wrong input and a closed pull request are answered', async () => {
  const { pull, command } = await previewed();

  expect(await command(undefined, { 'max-risk': 'none' })).toMatchObject({
    status: 1,
    answer: expect.stringMatching(/max-risk cannot be.*runs\/55/),
  });
  pull.state = 'closed';
  expect((await command()).answer).toContain('is closed');
});

test('the remedy for a protected branch works', async () => {
  const { github, pull, command } = await previewed();
  github.remote.protect(pull.branch);
  expect((await command()).answer).toContain('open-pull-request: true');

  const run = await command(undefined, { 'open-pull-request': true });

  expect(run).toMatchObject({ status: 0, answer: expect.stringContaining('/pull/2') });
  expect(github.pulls[1].base).toBe(pull.branch);
});

test.each(['/fix-logs please', 'Please /fix-logs', '`/fix-logs`', '/Fix-Logs.'])(
  "a writer's %s gets one hint, which starts nothing itself",
  async (body) => {
    const github = await startGitHub();
    const pull = github.openPull({ 'A.cs': service(built('New')) });
    const event = github.commentEvent(pull, body);

    for (const path of ['api', 'web']) await runAction(github, { event, inputs: { ...inputs, path } });

    expect(pull.answers).toEqual([expect.stringMatching(/`\/fix-logs` and nothing else/)]);
    expect((await runAction(github, { event: github.commentEvent(pull, pull.answers[0]), inputs })).writes).toEqual([]);
  },
);

describe.each([
  ['lists the push', () => {}],
  ['does not list pushes', (github) => github.intercept(/activity$/, () => ({ status: 404, json: {} }), Infinity)],
])('when GitHub %s', (_, arrange) => {
  test('a commit that is pushed after the command gets no fixes, although its preview was quicker', async () => {
    const { github, pull, command } = await previewed();
    arrange(github);
    const event = github.commentEvent(pull, '/fix-logs');
    const head = pull.push({ 'B.cs': service(built('Later')) });
    await runAction(github, { pull, inputs });

    expect((await command(event)).answer).toMatch(/^Nothing was applied.*again\.$/);
    expect(pull.headSha).toBe(head);
    expect((await command()).answer).toMatch(/^Made 2 fixes/);
  });
});

test('nor does it when no preview has run', async () => {
  const github = await startGitHub();
  const pull = github.openPull({ 'A.cs': service(built('New')) });
  const event = github.commentEvent(pull, '/fix-logs');
  const head = pull.push({ 'B.cs': service(built('Later')) });

  await runAction(github, { event, inputs });

  expect(pull.headSha).toBe(head);
  expect(pull.answers).toEqual([expect.stringContaining('pushed after')]);
});

test('the jobs of a matrix each name their folder, and each commit although another was quicker', async () => {
  const github = await startGitHub();
  const pull = github.openPull({
    'api/A.cs': service(built('One')),
    'web/B.cs': service(built('Two')),
    'idle/C.cs': service(),
  });
  const job = (path, options) => runAction(github, { ...options, inputs: { ...inputs, path } });
  for (const path of ['api', 'web']) await job(path, { pull });
  const event = github.commentEvent(pull, '/fix-logs');
  github.intercept(
    /CreateArtifact/,
    async (serve) => (await job('api', { event }), github.artifacts.startRun(), github.clock.advance(1000), serve()),
  );

  await job('web', { event });
  await job('idle', { event });

  expect(pull.answers.map((answer) => /^In `(\w+)`: (Made|There is nothing)/.exec(answer)?.slice(1))).toEqual([
    ['api', 'Made'],
    ['web', 'Made'],
    ['idle', 'There is nothing'],
  ]);
  expect(pull.comments).toEqual([]);
});
