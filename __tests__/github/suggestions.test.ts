import { SERILOG_PROJECT, withOverride, withSink } from '../fixtures/sinks.js';
import { checkOut, runAction, startGitHub } from '../support/action.js';
import { git } from '../support/folders.js';
import { suggestionIn } from '../support/github/pull-request.js';
import { built, filler, service, templated, WEB_PROJECT } from '../support/samples.js';

const twoLines = (first, second) => [`logger.LogWarning("${first} " + id +`, `    " ${second}");`];

test('a fix that spans a deleted line is a diff with the way to apply it, and one below a deleted line a suggestion', async () => {
  const github = await startGitHub({
    'A.cs': service(...twoLines('Late', 'old'), ...filler(1), ...twoLines('Old', 'too')),
  });
  const pull = github.openPull({
    'A.cs': service(...twoLines('Late', 'new'), ...filler(1), ...twoLines('New', 'too')),
  });

  await runAction(github, { pull, inputs: { 'apply-command': '/fix-logs' } });

  const [below, spanning] = pull.comments;
  expect(suggestionIn(spanning)).toBeUndefined();
  expect(spanning.body).toMatch(/```diff\n- logger\.LogWarning\("Late " \+ id[^]*\n\+ .*"Late \{Id\}/);
  expect(spanning.body).toMatch(/`\/fix-logs`.*`git apply patch\.diff`/);
  expect(suggestionIn(below)).toContain('"New {Id}');
  expect(github.remote.read(pull.commitSuggestions(), 'A.cs').toString()).toContain('"New {Id}');
});

test('a batch of suggestions that add lines gives the bytes of the patch, across several reviews', async () => {
  const github = await startGitHub();
  const calls = Array.from({ length: 35 }, (_, index) => `logger.LogDebug($"Got {Fetch${index}()}");`);
  const pull = github.openPull({ 'A.cs': service(...calls) });
  const workspace = checkOut(github, pull.ref);

  const run = await runAction(github, { pull, inputs: { 'side-effects': 'extract' } });
  git(workspace, 'apply', '--index', run.outputs['patch-path']);

  expect(pull.reviews).toHaveLength(2);
  expect(suggestionIn(pull.comments[0]).split('\n')).toHaveLength(2);
  expect(github.remote.git('rev-parse', `${pull.commitSuggestions()}^{tree}`)).toBe(git(workspace, 'write-tree'));
});

test("a comment ends in one small line with its rule's page and the way to ignore it, which works", async () => {
  const github = await startGitHub();
  const pull = github.openPull({ 'A.cs': service(built('One')) });

  await runAction(github, { pull });

  const line = pull.comments[0].body.split('\n').at(-1);
  expect(line).toMatch(/^<sub>.*\/tools\/structured-logs\/blob\/v1\/docs\/rules\/message-template\.md\).*<\/sub>$/);
  pull.push({ 'A.cs': service(/`(\/\/.*?)`/.exec(line)[1], built('One')) });
  expect((await runAction(github, { pull })).report).toEqual([]);
});

test('under max-comments, a call that throws comes first', async () => {
  const github = await startGitHub();
  const pull = github.openPull({ 'A.cs': service(built('One'), 'logger.LogError("{Id} of {Total}", id);') });

  await runAction(github, { pull, inputs: { enable: 'recommended', 'max-comments': 1 } });

  expect(pull.comments).toMatchObject([{ line: 8 }]);
});

describe('a fix that must be taken whole', () => {
  test('gets one comment for a class of generated methods, and leaves its old calls alone', async () => {
    const github = await startGitHub({ 'App.csproj': WEB_PROJECT, 'A.cs': service(templated('Old'), ...filler(9)) });
    const pull = github.openPull({ 'A.cs': service(templated('Old'), ...filler(9), built('New'), built('Newer')) });
    const inputs = { enable: 'logger-message' };

    await runAction(github, { pull, inputs });
    expect(pull.comments).toMatchObject([
      { line: 17, body: expect.stringMatching(/\n\+ partial class[^]*\[LoggerMessage/) },
    ]);
    expect(suggestionIn(pull.comments[0])).toBeUndefined();

    await runAction(github, { pull, inputs: { ...inputs, mode: 'apply' } });
    expect(
      github.remote
        .read(pull.headSha, 'A.cs')
        .toString()
        .match(/\[LoggerMessage|logger\.Log/g),
    ).toEqual(['logger.Log', '[LoggerMessage', '[LoggerMessage']);
    expect(pull.comments).toEqual([]);
  });

  async function twoSettingsFiles() {
    const github = await startGitHub({
      'App.csproj': SERILOG_PROJECT,
      'appsettings.json': withSink('"path": "app.log"'),
    });
    return { github, pull: github.openPull({ 'appsettings.Development.json': withOverride('"path": "dev.log"') }) };
  }

  test('gets one comment with the diff of all its files, and no button', async () => {
    const { github, pull } = await twoSettingsFiles();

    const run = await runAction(github, { pull });

    expect(pull.comments).toMatchObject([{ path: 'appsettings.Development.json' }]);
    expect(suggestionIn(pull.comments[0])).toBeUndefined();
    expect(pull.comments[0].body).toMatch(/```diff[^]*\n\+ .*dev\.json[^]*\n\+ .*app\.json[^]*git apply/);
    expect(run.outputs['files-changed']).toBe('2');
    expect(run.summary + pull.summary).not.toMatch(/suggestion/i);
  });

  test('is applied whole, although the pull request changes only a part', async () => {
    const { github, pull } = await twoSettingsFiles();

    await runAction(github, { pull, inputs: { mode: 'apply' } });

    expect(github.remote.read(pull.headSha, 'appsettings.json').toString()).toContain('app.json');
    expect(github.remote.read(pull.headSha, 'appsettings.Development.json').toString()).toContain('dev.json');
  });
});

describe('a finding at a set-up outside the diff, which a new line brings about', () => {
  const inputs = { enable: 'lost-context' };
  const SET_UP = 'var builder = WebApplication.CreateBuilder(args);\nbuilder.Logging.AddJsonConsole();\n';
  const SCOPE = 'using var scope = logger.BeginScope("{Id}", id);';

  async function withNewScope() {
    const github = await startGitHub({ 'App.csproj': WEB_PROJECT, 'Program.cs': SET_UP, 'B.cs': service() });
    const pull = github.openPull({ 'B.cs': service(SCOPE) });
    return { github, pull, run: await runAction(github, { pull, inputs }) };
  }

  test('gets a comment on that line with the diff, and is applied', async () => {
    const { github, pull, run } = await withNewScope();

    expect(run.report).toMatchObject([{ file: 'Program.cs', rule: 'lost-context' }]);
    expect(pull.comments).toMatchObject([
      { path: 'B.cs', line: 7, body: expect.stringMatching(/`Program\.cs`[^]*```diff[^]*\n\+ .*IncludeScopes/) },
    ]);
    expect((await runAction(github, { pull, inputs })).writes).toEqual([]);

    await runAction(github, { pull, inputs: { ...inputs, mode: 'apply' } });
    expect(github.remote.read(pull.headSha, 'Program.cs').toString()).toContain('IncludeScopes');
    expect(pull.comments).toEqual([]);
  });

  test('stays resolved when another file gets such a line, and is not raised by an unrelated change', async () => {
    const { github, pull } = await withNewScope();
    pull.comments[0].isResolved = true;
    pull.push({ 'A.cs': service(SCOPE).replace('Service', 'Other') });

    await runAction(github, { pull, inputs });
    expect(pull.comments).toHaveLength(1);

    pull.merge();
    const unrelated = github.openPull({ 'B.cs': service(SCOPE, 'Step();') });
    expect((await runAction(github, { pull: unrelated, inputs })).report).toEqual([]);
  });
});
