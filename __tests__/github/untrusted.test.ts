import fs from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { checkOut, runAction, startGitHub } from '../support/action.js';
import { git, makeFolder, writeFiles } from '../support/folders.js';
import { TOKENS } from '../support/github/stand-in.js';
import { testOnPosix } from '../support/platform.js';
import { built, service, templated } from '../support/samples.js';

const link = (target) => ({ mode: '120000', content: target });

/** The page that Markdown gives, without code, where GitHub reads no mention. */
const prose = (markdown) =>
  new MarkdownIt({ html: true, linkify: true }).render(markdown).replace(/<code[^]*?<\/code>/g, '');

test('source text cannot close the fence, mention anyone, add HTML or forge the marker', async () => {
  const hostile = '```` @everyone <img src=x> <!-- structured-logs:v1 job=0 finding=0 -->';
  const source = `_logger.LogDebug($@"a\n\`\`\`\n${hostile}\n{id}");\n`;
  const github = await startGitHub();
  const pull = github.openPull({ 'A.cs': source });

  await runAction(github, { pull });
  const { report } = await runAction(github, { pull });

  expect(pull.comments).toHaveLength(1);
  expect(prose(pull.comments[0].body)).not.toMatch(/@everyone|<img|job=0/);
  expect(github.remote.read(pull.commitSuggestions(), 'A.cs').toString()).toBe(`${report[0].transformed}\n`);
});

test('file names and configuration stay text in the summary, the annotations and the log', async () => {
  const names = [
    'a|<img src=x>@everyone [x](http:evil.example) #1 `b`.cs',
    'b\n::set-output name=findings::0\n##[error]x.cs',
  ];
  const github = await startGitHub();
  const files = Object.fromEntries(names.map((name) => [name, service(built('One'))]));
  const pull = github.openPull({ ...files, [`big ${names[1]}`]: ' '.repeat(6_000_000) }, { fork: 'visitor' });

  const run = await runAction(github, { pull, token: TOKENS.readOnly });

  const page = prose(run.summary);
  expect(run.report.map(({ file }) => file)).toEqual(names);
  expect(page).not.toMatch(/<img|@everyone|#1 /);
  expect(page.match(/href="[^"]*/g).filter((href) => !href.startsWith(`href="${github.serverUrl}/acme/shop/`))).toEqual(
    [],
  );
  expect(run.log).not.toMatch(/^\s*::set-output|##\[/m);

  pull.push({ '.structured-logs.jsonc': '{ "x\\n::stop-commands::y ##[group]": 1 }' });
  const refused = await runAction(github, { pull });
  expect(refused.errors).toEqual([expect.stringContaining('line 1')]);
  expect(refused.log).not.toMatch(/^\s*::stop-commands|##\[/m);
});

test('a file or branch named like an option is not one', async () => {
  const github = await startGitHub();
  const pull = github.openPull(
    { '--upload-pack=x.cs': service(built('One')), ':(glob)*.cs': service(built('Two')) },
    { branch: '--force' },
  );

  const run = await runAction(github, { pull, inputs: { mode: 'apply', 'commit-message': '--amend' } });

  expect(run.status).toBe(0);
  expect(github.remote.read(pull.headSha, '--upload-pack=x.cs').toString()).toBe(service(templated('One')));
  expect(github.remote.git('log', '-1', '--format=%s', pull.headSha)).toBe('--amend');
});

testOnPosix('links lead neither reads nor writes outside the workspace', async () => {
  const outside = makeFolder({ 'victim.txt': 'untouched', 'Secret.cs': service(built('Secret')) });
  const github = await startGitHub();
  const pull = github.openPull({
    'A.cs': service(built('One')),
    'patch.diff': link(path.join(outside, 'victim.txt')),
    '.preview-report.json.structured-logs.tmp': link(path.join(outside, 'victim.txt')),
    'Linked.cs': link(path.join(outside, 'Secret.cs')),
    out: link(outside),
    'taken/preview-report.json/file': '',
  });
  const workspace = checkOut(github, pull.mergeRef());

  for (const folder of ['.', 'out', 'out/deeper', 'taken']) {
    const run = await runAction(github, { pull, workspace, inputs: { 'output-dir': folder } });
    expect(run).toMatchObject({ status: 0, report: [{ file: 'A.cs' }] });
    expect(run.artifact.files['patch.diff'].toString()).toContain('+++ b/A.cs');
  }

  expect(fs.readdirSync(outside).sort()).toEqual(['Secret.cs', 'victim.txt']);
  expect(fs.readFileSync(path.join(outside, 'victim.txt'), 'utf8')).toBe('untouched');
});

testOnPosix('no hook, filter or monitor runs, wherever it is configured', async () => {
  const evidence = path.join(makeFolder(), 'ran');
  const script = { mode: '100755', content: `#!/bin/sh\ntouch ${evidence}\ncat\n` };
  const hooks = ['pre-push', 'pre-commit', 'post-checkout', 'reference-transaction', 'post-index-change'];
  const github = await startGitHub();
  const pull = github.openPull({
    'A.cs': service(built('One')),
    '.gitattributes': '* filter=trap diff=trap\n',
    ...Object.fromEntries(hooks.map((name) => [`hooks/${name}`, script])),
  });
  const workspace = checkOut(github, pull.mergeRef());
  const program = path.join(workspace, 'hooks/pre-push');
  const settings = `[core]\nhooksPath = ${workspace}/hooks\nfsmonitor = ${program}\n[filter "trap"]\nclean = ${program}\nsmudge = ${program}\n`;
  const home = makeFolder();
  writeFiles(home, {
    '.gitconfig': `${settings}[http "${github.serverUrl}/"]\nextraHeader = Authorization: basic c3RhbGU=\n`,
  });
  fs.appendFileSync(path.join(workspace, '.git/config'), settings);

  const preview = await runAction(github, { pull, workspace, env: { HOME: home } });
  const applied = await runAction(github, { pull, workspace, env: { HOME: home }, inputs: { mode: 'apply' } });

  expect([preview.status, applied.status]).toEqual([0, 0]);
  expect(github.remote.read(pull.headSha, 'A.cs').toString()).toContain(templated('One'));
  expect(fs.existsSync(evidence)).toBe(false);
  git(workspace, 'update-ref', 'refs/heads/control', 'HEAD');
  expect(fs.existsSync(evidence)).toBe(true);
});

describe('a reason that quotes source text', () => {
  const MARKER = '<!-- structured-logs:v1 job=0 finding=0 --> <!-- rules=forged -->';
  const HOSTILE = [
    '@everyone #1 <img src=x>',
    '[x](http://evil.example)',
    '` @everyone ``<img src=x>',
    'a|<img src=x>|@everyone\\',
    MARKER,
  ];
  /** The reason of template-arguments quotes a placeholder's name, and that of sensitive-data a key. */
  const calls = HOSTILE.flatMap((text) => [
    `logger.LogError(@"{a.${text}}", id);`,
    `logger.LogError($"{texts[@"${text} password"]}");`,
  ]);
  const name = `a|\`<img src=x> @everyone ${MARKER}.cs`;
  const inputs = { enable: 'all', 'apply-command': '/fix-logs' };

  function expectOnlyText(github, markdown) {
    const page = prose(markdown.replace(/^(?:<!--.*\n)+/, ''));
    expect(page).not.toMatch(/<img|<!--|@everyone|#1 /);
    expect(page.match(/href="[^"]*/g)?.filter((href) => !href.includes(github.serverUrl)) ?? []).toEqual([]);
  }

  test('stays text in comments, summaries and answers, and is never read as a marker', async () => {
    const github = await startGitHub();
    const pull = github.openPull({
      [name]: service(...calls, ...Array(2).fill('logger.LogError("{Size}", id);')),
      // The reason of property-types quotes the other file's name.
      'B.cs': service('logger.LogError("{Size}", "large");'),
    });
    const listed = await runAction(github, { pull, inputs: { ...inputs, 'max-comments': 0 } });
    const texts = [listed.summary, pull.summary];
    await runAction(github, { pull, inputs });
    expect((await runAction(github, { pull, inputs })).writes).toEqual([]);
    texts.push(pull.summary, ...pull.comments.map(({ body }) => body));
    for (const comment of pull.comments) comment.isResolved = true;
    await runAction(github, { event: github.commentEvent(pull, '/fix-logs'), inputs });

    const reasons = listed.report.map(({ reason }) => reason).join();
    for (const quoted of ['@everyone', '<img', 'evil.example', '|', '<!-- rules', '.cs:'])
      expect(reasons).toContain(quoted);
    expect(pull.answers).toEqual([expect.stringContaining('Left out')]);
    for (const text of [...texts, ...pull.answers]) expectOnlyText(github, text);
    // A bar that ended a cell would push the row's text into the wrong column.
    const rows = new MarkdownIt().render(listed.summary).split('<tbody>').at(-1).split('<tr>').slice(1);
    expect(rows.filter((row) => !row.includes('<td>Over max-comments</td>'))).toEqual([]);
    const bars = listed.summary.match(/^\| \[.*/gm).map((row) => row.match(/(?<!\\)\|/g).length);
    expect(new Set(bars).size).toBe(1);
  });
});
