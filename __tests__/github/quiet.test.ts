import { runAction, startGitHub } from '../support/action.js';
import { suggestionIn } from '../support/github/pull-request.js';
import { PERSON, TOKENS } from '../support/github/stand-in.js';
import { built, filler, service, templated } from '../support/samples.js';

/** With none of the flags that make the other tests quicker. */
const AS_ON_A_RUNNER = { nodeFlags: [] };

async function reviewed(files, options = {}) {
  const github = await startGitHub();
  const pull = github.openPull(files);
  await runAction(github, { pull, ...options });
  /** Runs again, and gives the requests that wrote to the pull request. */
  const rerun = async (more = {}) => {
    github.requests.length = 0;
    const run = await runAction(github, { pull, ...options, ...more });
    expect(run).toMatchObject({ status: 0, warnings: [] });
    return {
      ...run,
      writes: github.requests.filter((name) => /^(?!GET).*\/pulls\//.test(name)).map((name) => name.split(' ')[0]),
    };
  };
  return { github, pull, rerun };
}

test('a clean pull request gets no comment at all', async () => {
  const { pull, rerun } = await reviewed({ 'A.cs': service(templated('Fine')) });

  expect(await rerun()).toMatchObject({ writes: [], report: [], summary: expect.stringContaining('No findings') });
  expect(pull).toMatchObject({ reviews: [], conversation: [] });
});

test.each(['workflow', 'app', 'personal'])(
  'with the %s token, a re-run and a push that shifts lines write nothing',
  async (kind) => {
    const { pull, rerun } = await reviewed({ 'A.cs': service(built('One')) }, { token: TOKENS[kind] });

    expect((await rerun()).writes).toEqual([]);
    pull.push({ 'A.cs': service(...filler(2), built('One')) });
    expect((await rerun()).writes).toEqual([]);
    expect(pull.comments).toMatchObject([{ line: 9 }]);
  },
);

test('a line that is cut and pasted is not raised again, and the summary has it', async () => {
  const { pull, rerun } = await reviewed({ 'A.cs': service(built('One'), ...filler(9)) });
  pull.push({ 'A.cs': service(...filler(9), built('One')) });

  expect(await rerun()).toMatchObject({ writes: [], summary: expect.stringMatching(/A\.cs#L16.*outdated/) });
});

test('two identical calls are two findings, and fixing the first keeps the second', async () => {
  const { pull, rerun } = await reviewed({ 'A.cs': service(built('Same'), ...filler(2), built('Same')) });
  const [second, first] = pull.comments;
  pull.commitSuggestions([first]);

  expect((await rerun()).writes).toEqual(['DELETE']);
  expect(pull.comments).toEqual([second]);
});

test('a changed finding gets a new comment in place of the old one', async () => {
  const { pull, rerun } = await reviewed({ 'A.cs': service(built('One')) }, AS_ON_A_RUNNER);
  pull.push({ 'A.cs': service(built('Two')) });

  expect((await rerun()).writes).toEqual(['DELETE', 'POST']);
  expect(pull.comments.map(suggestionIn)).toEqual([`        ${templated('Two')}`]);
});

test('so does one whose line was edited around it, as an outdated suggestion cannot be committed', async () => {
  const { pull, rerun } = await reviewed({ 'A.cs': service(built('One')) });
  pull.push({ 'A.cs': service(`if (id > 0) ${built('One')}`) });

  expect((await rerun()).writes).toEqual(['DELETE', 'POST']);
});

test('comments stay when their file grows too large for GitHub to show a diff', async () => {
  const { pull, rerun } = await reviewed({ 'A.cs': service(built('One')) });
  pull.push({ 'A.cs': service(built('One'), ...filler(3100)) });

  expect((await rerun()).writes).toEqual([]);
});

test("when GraphQL cannot say who an App's token is, nothing is posted twice", async () => {
  const { github, rerun } = await reviewed({ 'A.cs': service(built('One')) }, { token: TOKENS.app });
  github.intercept(
    /graphql/,
    () => ({ status: 200, json: { errors: [{ message: 'Something went wrong' }] } }),
    Infinity,
  );

  expect((await rerun()).writes).toEqual([]);
});

test('a suggestion that the code around it has overtaken is updated in place', async () => {
  const call = 'logger.LogDebug($"{Next()}");';
  const { pull, rerun } = await reviewed({ 'A.cs': service(call) });
  pull.push({ 'A.cs': service(call, 'var next = 0;') });

  expect((await rerun()).writes).toEqual(['PATCH']);
  expect(suggestionIn(pull.comments[0])).toContain('var nextValue = Next();');
});

test('a thread with a reply is kept, and stops offering a change that no longer applies', async () => {
  const { github, pull, rerun } = await reviewed(
    { 'A.cs': service(built('One'), built('Two')) },
    { token: TOKENS.personal },
  );
  for (const comment of [...pull.comments]) github.reply(pull, comment);
  pull.push({ 'A.cs': service(templated('One'), '// structured-logs: ignore', built('Two')) });

  expect((await rerun()).writes).toEqual(['PATCH']);
  expect(pull.comments).toHaveLength(4);
  expect(suggestionIn(pull.comments[0])).toBeUndefined();
  expect((await rerun()).writes).toEqual([]);
});

test('a resolved thread is not raised again, even after its file is renamed or its finding comes back', async () => {
  const github = await startGitHub({ 'A.cs': service(...filler(20)) });
  const withCall = service(...filler(20), built('One'));
  const pull = github.openPull({ 'A.cs': withCall });
  await runAction(github, { pull });
  pull.comments[0].isResolved = true;

  for (const files of [{ 'A.cs': service(...filler(21)) }, { 'A.cs': withCall }, { 'A.cs': null, 'B.cs': withCall }]) {
    pull.push(files);
    await runAction(github, { pull });
  }

  expect(pull.reviews).toHaveLength(1);
  expect(pull.comments).toHaveLength(1);
});

test.each([PERSON, TOKENS.app.user])("a marker in $login's comment is neither trusted nor touched", async (user) => {
  const { pull, rerun } = await reviewed({ 'A.cs': service(built('One'), built('Two')) });
  for (const comment of pull.comments) comment.user = user;
  pull.push({ 'A.cs': service(built('One')) });

  expect((await rerun()).writes).toEqual(['POST']);
  expect(pull.comments).toHaveLength(3);
});

test("matrix jobs leave each other's comments and artifacts alone", async () => {
  const { github, pull, rerun } = await reviewed(
    { 'api/A.cs': service(built('One')), 'web/B.cs': service(built('Two')) },
    { inputs: { path: 'api' } },
  );

  expect((await rerun({ inputs: { path: 'web' }, isSameRun: true })).writes).toEqual(['POST']);
  expect(github.artifacts.stored.map(({ name }) => name)).toEqual(['structured-logs', 'structured-logs-web']);
  expect((await rerun()).writes).toEqual([]);
  expect((await rerun({ inputs: { path: '.' } })).writes).toEqual([]);
  expect(pull.comments.map(({ path }) => path)).toEqual(['api/A.cs', 'web/B.cs']);
});
