import { runAction, startGitHub } from '../support/action.js';
import { suggestionIn } from '../support/github/pull-request.js';
import { built, filler, service, templated, WEB_PROJECT } from '../support/samples.js';

const COMMAND = { 'apply-command': '/fix-logs' };
/** Both message-template and sensitive-data flag it. */
const LEAK = 'logger.LogInformation($"Signed in with {password}");';
const BOTH = { enable: 'sensitive-data' };

async function reviewed(files, inputs, base) {
  const github = await startGitHub(base);
  const pull = github.openPull(files);
  await runAction(github, { pull, inputs });
  const command = () => runAction(github, { event: github.commentEvent(pull, '/fix-logs'), inputs });
  return { github, pull, command, read: (name) => github.remote.read(pull.headSha, name).toString() };
}

test.each([0, 1])('a reply to comment %i of two on one call stays with its finding', async (index) => {
  const { github, pull } = await reviewed({ 'A.cs': service(LEAK) }, BOTH);
  expect(pull.comments).toHaveLength(2);
  github.reply(pull, pull.comments[index]);

  expect((await runAction(github, { pull, inputs: BOTH })).writes).toEqual([]);
});

test("a resolved thread does not silence another rule's finding on the same call", async () => {
  const { github, pull } = await reviewed({ 'A.cs': service(LEAK) }, { ...BOTH, disable: 'message-template' });
  pull.comments[0].isResolved = true;

  await runAction(github, { pull });

  expect(pull.comments.map((comment) => suggestionIn(comment) !== undefined)).toEqual([false, true]);
});

test.each([
  ['the command', ({ command }) => command()],
  ['apply mode', ({ github }) => runAction(github, { inputs: { mode: 'apply', 'pull-request': 1 } })],
])('%s leaves out a fix whose thread was resolved, and says so', async (_, apply) => {
  const state = await reviewed({ 'A.cs': service(built('Same'), ...filler(1), built('Same')) }, COMMAND);
  state.pull.comments.find(({ line }) => line === 9).isResolved = true;

  const run = await apply(state);

  expect(state.read('A.cs')).toBe(service(templated('Same'), ...filler(1), built('Same')));
  expect(run.summary).toMatch(/Left out 1 fix whose thread was resolved: \[A\.cs:9\]/);
  expect(state.pull.summary).toContain('<details><summary>1 finding whose thread was resolved');
  expect(state.pull.summary).not.toMatch(/\/fix-logs|```diff/);
});

test('a resolved group is left out whole, and the command then says why it has nothing to apply', async () => {
  const inputs = { ...COMMAND, enable: 'logger-message' };
  const files = { 'A.cs': service(built('One'), built('Two')) };
  const { pull, command, read } = await reviewed(files, inputs, { 'App.csproj': WEB_PROJECT });
  pull.comments[0].isResolved = true;

  await command();

  expect(read('A.cs')).toBe(files['A.cs']);
  expect(pull.answers).toEqual([expect.stringMatching(/nothing to apply.*Left out 2 fixes/)]);
});

test('resolving the thread of a finding with no fix keeps the fix of the same call', async () => {
  const { pull, command, read } = await reviewed({ 'A.cs': service(LEAK) }, { ...COMMAND, ...BOTH });
  pull.comments.find((comment) => suggestionIn(comment) === undefined).isResolved = true;

  await command();

  expect(read('A.cs')).toContain('{Password}');
});

test('the hint on ignoring works for a finding that spans a local and its call', async () => {
  const lines = ['var message = $"Got {id}";', 'logger.LogInformation(message);'];
  const inputs = { enable: 'constant-template' };
  const { github, pull } = await reviewed({ 'A.cs': service(...lines) }, inputs);
  const [{ body, start_line: first }] = pull.comments;
  expect(first).toBe(7);

  pull.push({ 'A.cs': service(/put `(.*?)`/.exec(body)[1], ...lines) });

  expect((await runAction(github, { pull, inputs })).report).toEqual([]);
});

test('a job that may not read threads still applies, and warns that it cannot respect them', async () => {
  const { github, pull, read } = await reviewed({ 'A.cs': service(built('One')) });
  const denied = { status: 403, json: { message: 'Resource not accessible by integration' } };
  github.intercept(/^GET .*comments$/, () => denied, Infinity);

  const run = await runAction(github, { pull, inputs: { mode: 'apply' } });

  expect(read('A.cs')).toBe(service(templated('One')));
  expect(run.warnings).toContainEqual(expect.stringMatching(/resolved.*pull-requests: read/));
});
