import { runAction, startGitHub } from '../support/action.js';
import { PERSON, TOKENS } from '../support/github/stand-in.js';
import { built, service } from '../support/samples.js';

const READER = { login: 'visitor', type: 'User' };
const BOT = { login: 'renovate[bot]', type: 'Bot' };

/** Each gives an event's name and payload, and any inputs that it needs. */
const EVENTS = {
  'a comment on a pull request': (github, pull, user) => ['issue_comment', github.commentEvent(pull, 'Thanks', user)],
  'a comment on an issue, with the pull-request input': (github, pull, user) => [
    'issue_comment',
    { ...github.commentEvent(pull, 'Thanks', user), issue: { number: 7 } },
    { 'pull-request': pull.number },
  ],
  'a review': (github, pull) => ['pull_request_review', { action: 'submitted', pull_request: github.describe(pull) }],
  // Anyone who can read may open one between two branches that exist.
  'a new pull request': (github, pull) => ['pull_request', { action: 'opened', pull_request: github.describe(pull) }],
  'a new issue': () => ['issues', { action: 'opened', issue: { number: 7 } }],
  'a run that follows a comment': (github, _, user) => [
    'workflow_run',
    { workflow_run: { event: 'issue_comment', head_sha: github.remote.tip('main'), head_branch: 'main', actor: user } },
  ],
  'an event that GitHub adds later': () => ['sparkle', {}],
};

async function pushesOn(makeEvent, sender, { inputs: more, token } = {}) {
  const github = await startGitHub({ 'Old.cs': service(built('Old')) });
  const pull = github.openPull({ 'A.cs': service(built('New')) });
  const [eventName, payload, needed] = makeEvent(github, pull, sender);
  const before = github.remote.git('for-each-ref');
  const inputs = { mode: 'apply', ...needed, ...more };
  const run = await runAction(github, { eventName, event: { ...payload, sender }, inputs, token });
  expect(run.status).toBe(0);
  return { ...run, hasPushed: github.remote.git('for-each-ref') !== before };
}

test.each(Object.keys(EVENTS))('%s pushes for a writer, and only reports for a reader', async (name) => {
  expect(await pushesOn(EVENTS[name], READER)).toMatchObject({
    hasPushed: false,
    writes: [],
    notices: [expect.stringContaining('visitor cannot push')],
  });
  expect((await pushesOn(EVENTS[name], PERSON)).hasPushed).toBe(true);
});

test("a bot's pull request gets its fixes, and a bot's comment or label pushes nothing", async () => {
  const labelled = (github, pull) => ['pull_request', { action: 'labeled', pull_request: github.describe(pull) }];

  expect((await pushesOn(labelled, BOT)).hasPushed).toBe(false);
  expect((await pushesOn(EVENTS['a new pull request'], BOT)).hasPushed).toBe(true);
  expect((await pushesOn(EVENTS['a comment on a pull request'], BOT)).hasPushed).toBe(false);
});

test('an App is known by its type, and may do anything to its own pull request', async () => {
  const labelsOwn = (github, pull, user) => [
    'pull_request',
    { action: 'labeled', pull_request: { ...github.describe(pull), user } },
  ];

  expect((await pushesOn(EVENTS['a new pull request'], { login: 'Copilot', type: 'Bot' })).hasPushed).toBe(true);
  expect((await pushesOn(labelsOwn, BOT)).hasPushed).toBe(true);
  expect((await pushesOn(labelsOwn, READER)).hasPushed).toBe(false);
});

test('a comment on a plain issue never pushes to the default branch', async () => {
  const onIssue = (github, pull, user) => [
    'issue_comment',
    { ...github.commentEvent(pull, 'Thanks', user), issue: { number: 7 } },
    { scope: 'repository' },
  ];
  const propose = { inputs: { 'open-pull-request': true } };

  expect((await pushesOn(onIssue, PERSON)).hasPushed).toBe(false);
  expect((await pushesOn(onIssue, READER, propose)).hasPushed).toBe(false);
  expect((await pushesOn(onIssue, PERSON, propose)).outputs['pull-request-url']).toMatch(/pull\/2$/);
});

test("with an App's token no check waits for approval, and the summary does not say so", async () => {
  const event = EVENTS['a new pull request'];

  expect((await pushesOn(event, PERSON)).summary).toContain('Approve workflows to run');
  expect((await pushesOn(event, PERSON, { token: TOKENS.app })).summary).not.toContain('Approve');
});
