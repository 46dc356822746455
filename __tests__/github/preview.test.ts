import fs from 'node:fs';
import path from 'node:path';
import { checkOut, runAction, startGitHub } from '../support/action.js';
import { readText, runCli } from '../support/cli.js';
import { makeFolder } from '../support/folders.js';
import { suggestionIn } from '../support/github/pull-request.js';
import { built, filler, service, templated, UNFIXABLE, WEB_PROJECT } from '../support/samples.js';

test('a pull request gets suggestions, both reports, the outputs and a summary, with no checkout', async () => {
  const github = await startGitHub();
  const multiLine = ['logger.LogWarning("Slow " + id + // why', '    " at " + Now());'];
  const pull = github.openPull({
    'src/A.cs': service(built('Start'), ...multiLine, `${built('One')} ${built('Two')}`, UNFIXABLE),
  });

  const run = await runAction(github, { pull });

  expect(run).toMatchObject({ status: 0, errors: [], warnings: [] });
  expect(pull.reviews).toMatchObject([{ commit_id: pull.headSha, event: 'COMMENT' }]);
  expect(
    pull.comments.map((comment) => [comment.start_line, comment.line, suggestionIn(comment) !== undefined]),
  ).toEqual([
    [null, 11, false],
    [null, 10, true],
    [8, 9, true],
    [null, 7, true],
  ]);
  expect(pull.comments.at(-1).body).toContain(run.report[0].reason);
  expect(run.outputs).toEqual({
    findings: '5',
    'files-changed': '1',
    'report-path': path.join(run.workspace, 'preview-report.json'),
    'patch-path': path.join(run.workspace, 'patch.diff'),
    'artifact-id': '700',
  });
  expect(run.artifact.name).toBe('structured-logs');
  expect(run.artifact.files).toEqual({
    'preview-report.json': fs.readFileSync(run.outputs['report-path']),
    'patch.diff': fs.readFileSync(run.outputs['patch-path']),
  });
  expect(run.summary).toMatch(
    /\*\*5 findings\*\* in 1 file: 3 with a low-risk fix, 1 with a fix that needs a look, 1 with no automatic fix[^]*`message-template` \| 3 \| 1 \| 1[^]*runs\/55\/artifacts\/700[^]*git apply patch\.diff/,
  );
  expect(fs.readdirSync(path.join(run.runner, 'temp'))).toEqual(['.keep']);

  pull.commitSuggestions();
  expect(github.remote.read(pull.headSha, 'src/A.cs').toString()).toBe(
    service(
      templated('Start'),
      run.report[1].transformed.trimStart(),
      `${templated('One')} ${templated('Two')}`,
      UNFIXABLE,
    ),
  );
});

test("with the merge commit in the workspace and a base that moved, lines are the head's", async () => {
  const github = await startGitHub({ 'A.cs': service(...filler(20)) });
  const pull = github.openPull({ 'A.cs': service(...filler(20), built('New')) });
  github.remote.commit('main', { 'A.cs': `// One\n// Two\n${service(...filler(20))}` });

  await runAction(github, { pull, workspace: checkOut(github, pull.mergeRef()) });
  pull.commitSuggestions();

  expect(github.remote.read(pull.headSha, 'A.cs').toString()).toBe(service(...filler(20), templated('New')));
});

test("the workspace's objects save the fetch, and its files are not trusted", async () => {
  const github = await startGitHub({ 'A.cs': service(built('Old')) });
  const workspace = checkOut(github, 'refs/heads/main');
  fs.writeFileSync(path.join(workspace, 'A.cs'), 'changed by an earlier step');

  const run = await runAction(github, { workspace });

  expect(run.report).toMatchObject([{ file: 'A.cs', line: 7 }]);
  expect(github.remote.fetches).toEqual([]);
});

test.each([
  ['changed-lines', ['A.cs:28'], []],
  ['changed-files', ['A.cs:7', 'A.cs:28'], ['A.cs#L7']],
  ['repository', ['A.cs:7', 'A.cs:28', 'B.cs:7'], ['A.cs#L7', 'B.cs#L7']],
])('scope %s', async (scope, places, outside) => {
  const github = await startGitHub({ 'A.cs': service(built('Old'), ...filler(20)), 'B.cs': service(built('Far')) });
  const pull = github.openPull({ 'A.cs': service(built('Old'), ...filler(20), built('New')) });

  const run = await runAction(github, { pull, inputs: { scope } });

  expect(run.report.map(({ file, line }) => `${file}:${line}`)).toEqual(places);
  expect(pull.comments).toMatchObject([{ path: 'A.cs', line: 28 }]);
  expect(
    [...run.summary.matchAll(new RegExp(`blob/${pull.headSha}/(.*?)\\) .* Outside the diff`, 'g'))].map(
      ([, link]) => link,
    ),
  ).toEqual(outside);
});

test('an event with no pull request scans the repository and still reports', async () => {
  const github = await startGitHub({
    'src/A.cs': service(built('Old')),
    'src/Gen/B.cs': service(built('Old')),
    'test/C.cs': service(built('Old')),
  });

  const run = await runAction(github, {
    inputs: { path: './src/', exclude: 'Gen\n*.x.cs', 'output-dir': 'out', sarif: true, html: true },
  });

  expect(run).toMatchObject({
    status: 0,
    report: [{ file: 'src/A.cs' }],
    notices: [expect.stringContaining('exclude "*.x.cs" matches no file')],
    outputs: { 'patch-path': path.join(run.workspace, 'out', 'patch.diff') },
  });
  expect(Object.keys(run.artifact.files).sort()).toEqual([
    'patch.diff',
    'preview-report.json',
    'report.html',
    'report.sarif',
  ]);
  expect(run.summary).toContain('src/A.cs#L7');
  expect(github.requests.filter((name) => name.includes('/api/'))).toEqual([]);
});

test('the pull-request input names the pull request for a manual run', async () => {
  const github = await startGitHub();
  const pull = github.openPull({ 'A.cs': service(built('New')) });

  await runAction(github, { inputs: { 'pull-request': pull.number } });

  expect(pull.comments).toHaveLength(1);
});

test('the settings file counts, and an input wins over it', async () => {
  const github = await startGitHub({
    '.structured-logs.jsonc': '{ "maxRisk": "low" }',
    'A.cs': service('logger.LogDebug($"{Next()}");'),
  });

  expect((await runAction(github)).report).toMatchObject([{ in_patch: false }]);
  expect((await runAction(github, { inputs: { 'max-risk': 'medium' } })).report).toMatchObject([{ in_patch: true }]);
});

test('fail-on-findings fails the step after it has reported', async () => {
  const github = await startGitHub({ 'A.cs': service(built('Old')) });

  const run = await runAction(github, { inputs: { 'fail-on-findings': true } });

  expect(run).toMatchObject({
    status: 1,
    errors: [expect.stringContaining('fail-on-findings')],
    artifact: { name: 'structured-logs' },
  });
});

test.each([
  [{ mode: 'fix' }, /mode cannot be "fix"\. Use one of: preview, apply/],
  [{ 'log-framework': 'log4net' }, /log-framework cannot be "log4net"\. Use one of: auto/],
  [{ 'max-comments': '-1' }, /max-comments .* whole number/],
  [{ path: '../other' }, /outside the repository/],
  [{ path: 'missing' }, /"missing" is not a folder/],
  [{ 'pull-request': 9 }, /Pull request 9 cannot be read/],
  [{ 'github-token': 'ghp_expired' }, /refused the token/],
  [{ 'github-token': 'ghp_expired', 'pull-request': 1 }, /refused the token/],
])('%j gets one clear message', async (inputs, message) => {
  const run = await runAction(await startGitHub(), { inputs });

  expect(run).toMatchObject({ status: 1, errors: [expect.stringMatching(message)] });
  expect(run.log).not.toMatch(/^\s+at |ghp_expired/m);
});

test('the baseline hides what it records and says how much, unless it is switched off', async () => {
  const files = { 'A.cs': service(built('Old')) };
  const folder = makeFolder(files);
  runCli(folder, ['--update-baseline']);
  const name = '.structured-logs-baseline.json';
  const github = await startGitHub({ ...files, [name]: readText(folder, name) });
  const pull = github.openPull({ 'A.cs': service(built('Old'), built('New')) });
  const inputs = { scope: 'changed-files' };

  const run = await runAction(github, { pull, inputs });

  expect(run.report).toMatchObject([{ line: 8 }]);
  for (const text of [run.summary, pull.summary]) expect(text).toContain('The baseline hides 1 known finding.');
  expect((await runAction(github, { pull })).summary).not.toContain('baseline');
  expect((await runAction(github, { pull, inputs: { ...inputs, baseline: false } })).report).toHaveLength(2);
});

test('include-tests runs the review rules on a test project', async () => {
  const github = await startGitHub({
    'Tests.csproj': WEB_PROJECT.replace('</Project>', '<ItemGroup><PackageReference Include="xunit" /></ItemGroup>$&'),
    'A.cs': service('logger.BeginScope("{Id}", id);'),
  });
  const inputs = { enable: 'recommended' };

  expect((await runAction(github, { inputs })).report).toEqual([]);
  expect((await runAction(github, { inputs: { ...inputs, 'include-tests': true } })).report).toHaveLength(1);
});

test('the catalog goes into the artifact, with the events of files that a pull request did not change', async () => {
  const github = await startGitHub({ 'Old.cs': service(templated('Old')) });
  const pull = github.openPull({ 'A.cs': service(built('New')) });

  const { files } = (await runAction(github, { pull, inputs: { catalog: true } })).artifact;

  expect(JSON.parse(files['catalog.json']).events).toMatchObject([{ template: 'Old {Id}' }]);
  expect(files['catalog.md'].toString()).toContain('Old {Id}');
});
