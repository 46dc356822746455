import { runAction, startGitHub } from '../support/action.js';
import { suggestionIn } from '../support/github/pull-request.js';
import { built, filler, service, templated, UNFIXABLE } from '../support/samples.js';

const inputs = { 'apply-command': '/fix-logs' };
const user = (login) => ({ login, type: 'User' });

async function previewed(options) {
  const github = await startGitHub({ 'A.cs': service(built('Old'), ...filler(9)) });
  const pull = github.openPull({ 'A.cs': service(built('Old'), ...filler(9), built('New'), UNFIXABLE) }, options);
  await runAction(github, { pull, inputs });
  const command = async () => {
    const run = await runAction(github, { event: github.commentEvent(pull, ' /fix-logs\r\n'), inputs });
    return { ...run, answer: pull.conversation.at(-1).body };
  };
  return { github, pull, command };
}

test('the command applies what the preview showed, clears the suggestions and answers in one line', async () => {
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
  expect(run.answer).toMatch(new RegExp(`^Made 1 fix .*${pull.headSha}.* 1 finding remains\\.$`));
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
    { ...command, issue: { ...command.issue, state: 'closed' } },
    github.commentEvent(pull, '/fix-logs', user('visitor')),
    github.commentEvent(pull, '/fix-logs', user('stranger')),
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
    answer: expect.stringMatching(/^[^\n]*fork.*runs\/55.*git apply patch\.diff.*$/),
  });
  expect(run.artifact.files['patch.diff'].toString()).toContain(templated('New'));
  expect(pull.headSha).toBe(head);
  expect(pull.summary).not.toContain('/fix-logs');
});

test.each([
  ['a refused push', ({ github, pull }) => github.remote.protect(pull.branch), /is protected/],
  ['broken settings', ({ pull }) => pull.push({ '.structured-logs.jsonc': '{' }), /not valid JSON/],
])('%s is answered too', async (_, arrange, answer) => {
  const state = await previewed();
  arrange(state);

  expect(await state.command()).toMatchObject({ status: 1, answer: expect.stringMatching(answer) });
});
