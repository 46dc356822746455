import MarkdownIt from 'markdown-it';
import { runAction, startGitHub } from '../support/action.js';
import { PERSON, TOKENS } from '../support/github/stand-in.js';
import { built, manyBuilt, service, templated, UNFIXABLE } from '../support/samples.js';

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

  expect(pull.summary).toMatch(
    /\*\*3 findings\*\*.*1 that needs a change by hand[^]*git apply patch\.diff[^]*2 findings without a comment/,
  );
  expect(pull.summary).toContain(`\`\`\`diff\n- ${built('Two')}\n+ ${templated('Two')}\n\`\`\``);
  expect(pull.summary + run.summary).not.toMatch(/high/i);
  expect((await again()).writes).toEqual([]);

  pull.push({ 'A.cs': service(templated('One')) });
  await again();
  expect(pull.conversation).toMatchObject([{ body: expect.stringMatching(/No findings are open\.$/) }]);
  expect(pull.reviews[0].body).not.toMatch(/\d/);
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

test('apply mode clears the comments on what it fixed, and leaves those that its own inputs do not cover', async () => {
  const files = { 'A.cs': service(built('One'), 'logger.LogDebug("Got {id}", id);') };
  const { pull, again } = await reviewed(files, { inputs: { enable: 'property-names' } });

  await again({ inputs: { mode: 'apply' } });

  expect(pull.comments).toMatchObject([{ line: 8 }]);
  expect(pull.summary).toMatch(/1 comment of an earlier run is still open\.$/);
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
