import MarkdownIt from 'markdown-it';
import { runAction, startGitHub } from '../support/action.js';
import { PERSON, TOKENS } from '../support/github/stand-in.js';
import { built, manyBuilt, service, templated, UNFIXABLE, WEB_PROJECT } from '../support/samples.js';

const COMMAND = { 'apply-command': '/fix-logs' };

async function reviewed(files, options = {}) {
  const github = await startGitHub();
  const pull = github.openPull(files);
  const run = await runAction(github, { pull, ...options });
  return { github, pull, run, again: (more) => runAction(github, { pull, ...options, ...more }) };
}

test('one summary says what is open and how to apply it, and is edited until nothing is', async () => {
  const { pull, run, again } = await reviewed(
    { 'A.cs': service(built('One'), built('Two'), UNFIXABLE) },
    { inputs: { 'max-comments': 1 } },
  );

  expect(pull.summary).toMatch(/\*\*3 findings\*\*.*1 with no automatic fix[^]*A\.cs:9[^]*git apply /);
  expect(pull.summary).toContain(`\`\`\`diff\n- ${built('Two')}\n+ ${templated('Two')}\n\`\`\``);
  expect(pull.summary + run.summary).not.toMatch(/high/i);
  expect((await again()).writes).toEqual([]);

  pull.push({ 'A.cs': service(templated('One')) });
  await again();
  expect(pull.conversation).toMatchObject([{ body: expect.stringMatching(/No findings are open\.$/) }]);
  expect(pull.reviews[0].body).toBeUndefined();
});

test('it stays inside the size of a comment', async () => {
  const calls = Array.from({ length: 40 }, (_, index) => built(`${'é'.repeat(1500)} ${index}`));
  const { pull, run } = await reviewed({ 'A.cs': service(...calls) }, { inputs: { 'max-comments': 0 } });

  expect(run.warnings).toEqual([]);
  expect(pull.summary.match(/#L\d+/g).length + Number(/has the other (\d+)/.exec(pull.summary)[1])).toBe(40);
});

test('it is posted once after a lost answer, and a copy by a person is neither trusted nor touched', async () => {
  const { github, pull, again } = await reviewed({ 'A.cs': service(built('One')) });
  const copy = { ...Object.assign(pull.conversation[0], { user: PERSON }) };
  pull.push({ 'A.cs': service(...manyBuilt(2)) });
  github.intercept(/^POST .*issues\/1\/comments$/, async (serve) => (await serve(), { status: 502, json: {} }));

  await again();

  expect(pull.conversation).toMatchObject([copy, { body: expect.stringContaining('**2 findings**') }]);
});

test('apply mode with other inputs clears the comments on what it fixed, and only adds a note to the summary', async () => {
  const files = { 'A.cs': service(built('One'), 'logger.LogDebug("Got {id}", id);') };
  const { pull, again } = await reviewed(files, { inputs: { enable: 'property-names', ...COMMAND } });
  const before = pull.summary;

  await again({ inputs: { mode: 'apply' } });

  expect(pull.comments).toMatchObject([{ line: 8 }]);
  expect(pull.summary).toContain(`/commit/${pull.headSha}`);
  expect(pull.summary.replace(/\n\n> .*/, '')).toBe(before);
});

test("apply mode with the preview's inputs brings the summary up to date, too", async () => {
  const { pull, again } = await reviewed({ 'A.cs': service(built('One'), UNFIXABLE) }, { inputs: COMMAND });
  pull.comments.find(({ line }) => line === 8).isResolved = true;

  await again({ inputs: { mode: 'apply', 'max-risk': 'medium' } });

  expect(pull.summary).toContain('**1 finding**');
  expect(pull.summary).not.toContain('A.cs:7');
});

test('what leaks or fails at run time comes first, and the rest is folded, each with a link', async () => {
  const urgent = ['logger.LogDebug("{Password}", password);', 'logger.LogError("{Id} of {Total}", id);'];
  const { pull } = await reviewed(
    { 'A.cs': service(...manyBuilt(4), ...urgent) },
    { inputs: { enable: 'recommended' } },
  );

  const [shown, folded] = pull.summary.split('<details>').map((part) => part.match(/(?<=A\.cs#L)\d+/g).map(Number));
  expect([shown, folded]).toEqual([
    [11, 12],
    [7, 8, 9, 10],
  ]);
});

test('with the default rules too, a logged password comes first', async () => {
  const { pull } = await reviewed({ 'A.cs': service(built('One'), 'logger.LogDebug($"Using {password}");') });

  expect(pull.summary).toMatch(/may leak data\n\n\[A\.cs:8\]/);
});

test('a review has no text, unless GitHub insists', async () => {
  const { github, pull, again } = await reviewed({ 'A.cs': service(built('One')) });
  github.needsReviewText = true;
  pull.push({ 'B.cs': service(...manyBuilt(31)) });

  const run = await again();

  expect(pull.reviews.map(({ body, comments }) => [Boolean(body), comments.length])).toEqual([
    [false, 1],
    [true, 30],
    [true, 1],
  ]);
  expect(run.warnings).toEqual([]);
});

test('a group says its caution once, wherever it is shown', async () => {
  const files = { 'App.csproj': WEB_PROJECT, 'A.cs': service(built('One'), built('Two')) };
  const inputs = { enable: 'logger-message' };
  const { github, pull, again } = await reviewed(files, { inputs });
  const commented = pull.comments[0].body;
  const { summary } = await again({ inputs: { ...inputs, mode: 'apply', 'open-pull-request': true } });

  for (const text of [commented, summary, github.pulls[1].body]) {
    const sentences = text.match(/[A-Z][^.|\n]{30,}\.(?=\s|<br>|$)/g);
    expect(sentences).toEqual([...new Set(sentences)]);
  }
});

test('two fixes on one line show as their joined result', async () => {
  const { run } = await reviewed({ 'A.cs': service(`${built('One')} ${built('Two')}`) }, { token: TOKENS.readOnly });
  const joined = `${templated('One')} ${templated('Two')}`;

  expect(run.notices.filter((text) => text.includes('Replace with'))).toEqual([expect.stringContaining(joined)]);
  expect(run.summary.match(/`logger\.Log.*`/g)).toEqual([`\`${joined}\``]);
});

test('with no comments, annotations and the job summary show the replacement and offer no suggestion', async () => {
  const { run } = await reviewed({ 'A.cs': service(built('a|`b')) }, { token: TOKENS.readOnly });

  expect(run.notices).toContainEqual(expect.stringContaining(`%0A${templated('a|`b')}`));
  expect(new MarkdownIt().render(run.summary)).toContain(
    '<td><code>logger.LogInformation(&quot;a|`b {Id}&quot;, id);</code></td>',
  );
  expect(run.summary + run.log).not.toMatch(/suggestion/i);
});

test('retention-days sets when the artifact expires', async () => {
  const { artifact } = await runAction(await startGitHub(), { inputs: { 'retention-days': 3 } });

  expect(Math.round((Date.parse(artifact.expiresAt) - Date.now()) / 86_400_000)).toBe(3);
});

test("scope-keys reaches the rule, and a rule's notice the job summary and the log", async () => {
  const handler = (name, member) => `
    record ${name}(int ${member});
    class ${name}Handler(Microsoft.Extensions.Logging.ILogger logger)
    {
        public void Handle(${name} command)
        {
            Work();
        }
    }`;
  const github = await startGitHub({ 'A.cs': handler('Ship', 'ParcelId'), 'B.cs': handler('Count', 'Total') });
  const inputs = { enable: 'handler-scope' };

  const withKeys = await runAction(github, { inputs: { ...inputs, 'scope-keys': 'Tenant,\n*Id' } });
  const without = await runAction(github, { inputs });

  expect(withKeys.report).toMatchObject([{ transformed: expect.stringContaining('command.ParcelId') }]);
  expect(without.summary).toMatch(/^> .*handler/m);
  expect(without.log).toMatch(/^(?:Note: |::warning::).*handler/m);
});
