import { createHash } from 'node:crypto';
import { runAction, startGitHub } from '../support/action.js';
import { TOKENS } from '../support/github/stand-in.js';
import { built, service, templated } from '../support/samples.js';

const APPLY = { mode: 'apply' };
const PROPOSE = { ...APPLY, 'open-pull-request': true };
const OWN_BRANCH = 'structured-logs-into-main';
const OLD = { 'A.cs': service(built('Old')) };
const SIGNED_ONLY = [
  'GH013: Repository rule violations found. Commits must have verified signatures.',
  { unlessSigned: true },
];
const failOn = (github, pattern) => github.intercept(pattern, () => ({ status: 502, json: {} }), Infinity);

test('the commit passes a rule that asks for signatures, with every byte and mode kept', async () => {
  const filesWith = (statement) => ({
    'Bom.cs': `\ufeff${service(statement('Café')).replaceAll('\n', '\r\n')}`,
    'Latin.cs': Buffer.from(service(statement('Café')), 'latin1'),
    'tools/Run.cs': { mode: '100755', content: service(statement('Run')) },
  });
  const github = await startGitHub(filesWith(built));
  const expected = github.remote.commit('expected', filesWith(templated), github.remote.tip('main'));
  github.remote.protect('main', ...SIGNED_ONLY);

  const run = await runAction(github, { inputs: APPLY });

  expect(run).toMatchObject({ status: 0, warnings: [], outputs: { 'commit-sha': github.remote.tip('main') } });
  expect(github.remote.isSigned('main')).toBe(true);
  expect(github.remote.diff(expected, 'main')).toEqual([]);
});

test('many files take a few requests', async () => {
  const files = Object.fromEntries(Array.from({ length: 210 }, (_, index) => [`F${index}.cs`, OLD['A.cs']]));
  const github = await startGitHub(files);

  const run = await runAction(github, { inputs: APPLY });

  expect(run.writes).toHaveLength(4);
  expect(github.remote.diff('main~1', 'main')).toHaveLength(210);
});

test.each([
  ['is down', (github) => failOn(github, /git\/trees$/)],
  [
    'changes a byte',
    (github) => github.intercept(/git\/trees$/, () => ({ status: 201, json: { sha: '1'.repeat(40) } })),
  ],
])('when the API %s, git pushes the commit and a warning says that it is not signed', async (_, arrange) => {
  const github = await startGitHub(OLD);
  arrange(github);

  const run = await runAction(github, { inputs: APPLY });

  expect(run).toMatchObject({ status: 0, warnings: [expect.stringContaining('without a signature')] });
  expect(github.remote.read('main', 'A.cs').toString()).toBe(service(templated('Old')));
});

test('when only the branch cannot be moved through the API, git pushes the signed commit', async () => {
  const github = await startGitHub(OLD);
  github.remote.protect('main', ...SIGNED_ONLY);
  failOn(github, /git\/refs/);

  expect(await runAction(github, { inputs: APPLY })).toMatchObject({ status: 0, warnings: [] });
  expect(github.remote.isSigned('main')).toBe(true);
});

test("a person's token gets a note that its commit is not signed", async () => {
  const run = await runAction(await startGitHub(OLD), { inputs: APPLY, token: TOKENS.personal });

  expect(run).toMatchObject({ status: 0, summary: expect.stringContaining('did not sign') });
});

test.each([
  ['the API', () => {}],
  ['git', (github) => failOn(github, /git\/trees$/)],
])('a base that moves during the run does not make %s move every file', async (_, arrange) => {
  const noise = Array.from({ length: 10_000 }, (_, index) => createHash('sha256').update(`${index}`).digest());
  const github = await startGitHub({ ...OLD, 'video.bin': Buffer.concat(noise) });
  github.intercept(/CreateArtifact/, (serve) => (github.remote.commit('main', { 'N.md': 'News' }), serve()));
  arrange(github);

  expect((await runAction(github, { inputs: PROPOSE })).status).toBe(0);
  expect(github.pulls[0].files).toMatchObject([{ filename: 'A.cs' }]);
  expect(github.remote.traffic).toBeLessThan(20_000);
});

describe('the pull request of its own', () => {
  async function proposed(files = OLD) {
    const github = await startGitHub(files);
    await runAction(github, { inputs: PROPOSE });
    return { github, pull: github.pulls[0], again: (more) => runAction(github, { inputs: { ...PROPOSE, ...more } }) };
  }

  test('lists its files, and the fixes that need a look', async () => {
    const { pull } = await proposed({ ...OLD, 'B.cs': service('logger.LogDebug($"{Next()}");') });

    expect(pull.body).toMatch(
      /\| \[A\.cs\].* \| 1 `message-template` \|\n\| \[B\.cs\][^]*1 fix needs a look\n\n- \[B\.cs:7\]/,
    );
  });

  test('stays closed when a person closed it, until the fixes differ', async () => {
    const { github, pull, again } = await proposed();
    pull.state = 'closed';
    github.remote.commit('main', { 'A.cs': service('Step();', built('Old')) });

    expect(await again()).toMatchObject({ status: 0, writes: [], summary: expect.stringContaining('someone closed') });
    github.remote.commit('main', { 'B.cs': service(built('More')) });
    await again();
    expect(github.pulls.map(({ state }) => state)).toEqual(['closed', 'open']);
    expect(github.remote.isSigned(OWN_BRANCH)).toBe(true);
  });

  test('is closed when nothing is left, which does not keep the same fixes from coming back', async () => {
    const { github, again } = await proposed();
    github.remote.commit('main', { 'A.cs': service() });
    await again();
    github.remote.commit('main', OLD);
    await again();

    expect(github.pulls.map(({ state }) => state)).toEqual(['closed', 'open']);
  });

  test.each([[{ 'max-risk': 'low' }], [{ disable: 'message-template' }], [{ exclude: 'B.cs' }]])(
    'stays open when a run with %j does not look for its fixes',
    async (inputs) => {
      const { pull, again } = await proposed({ 'B.cs': service('logger.LogDebug($"{Next()}");') });

      expect((await again(inputs)).summary).toMatch(/pull\/1\) stays open/);
      expect(pull.state).toBe('open');
    },
  );

  test('is closed by a low-risk run when all its fixes were of low risk', async () => {
    const { github, pull, again } = await proposed();
    github.remote.commit('main', { 'A.cs': service('logger.LogDebug($"{Next()}");') });

    await again({ 'max-risk': 'low' });

    expect(pull.state).toBe('closed');
    expect(pull.body).not.toContain('nothing is left to fix');
  });

  test("does not block the next one with a person's commit, once it is merged", async () => {
    const { github, pull, again } = await proposed();
    pull.push({ 'Theirs.md': 'Mine' });
    pull.merge();
    github.remote.commit('main', { 'B.cs': service(built('More')) });

    expect((await again()).status).toBe(0);
    expect(github.pulls[1].files).toMatchObject([{ filename: 'B.cs' }]);
  });

  test('keeps a commit that a person pushed to its branch after the merge', async () => {
    const { github, pull, again } = await proposed();
    pull.merge();
    pull.push({ 'Theirs.md': 'Mine' });
    github.remote.commit('main', { 'B.cs': service(built('More')) });

    expect((await again()).errors).toEqual([expect.stringContaining('by someone else')]);
  });

  test("keeps a person's commit that arrives at the last moment, and then stays open", async () => {
    const { github, pull, again } = await proposed();
    github.remote.commit('main', { 'B.cs': service(built('More')) });
    github.intercept(/graphql/, (serve) => (pull.push({ 'Theirs.md': 'Mine' }), serve()));

    expect((await again()).errors).toEqual([expect.stringContaining('has moved')]);
    github.remote.commit('main', { 'A.cs': null, 'B.cs': null });
    await again();
    expect(pull.state).toBe('open');
    expect(github.remote.read(pull.headSha, 'Theirs.md').toString()).toBe('Mine');
  });
});
