import { SERILOG_PROJECT, withSink } from '../fixtures/sinks.js';
import { runAction, startGitHub } from '../support/action.js';
import { built, service, WEB_PROJECT } from '../support/samples.js';

test("neither history nor another project's code is fetched", async () => {
  const github = await startGitHub({
    'a/A.csproj': '<Project Sdk="Microsoft.NET.Sdk" />',
    'b/B.csproj': '<Project />',
    'b/B.cs': service(built('Far')),
    'logo.png': 'image',
  });
  const pull = github.openPull({ 'a/A.cs': service(built('Near')), 'notes.md': 'text' });

  await runAction(github, { pull });

  const [commit, ...blobs] = github.remote.fetches;
  const isFetched = (file) => blobs.join().includes(github.remote.git('rev-parse', `${pull.headSha}:${file}`));
  expect(commit).toMatch(new RegExp(`deepen 1[^]*filter blob:none[^]*want ${pull.headSha}`));
  expect(['a/A.cs', 'b/B.cs', 'logo.png', 'notes.md'].filter(isFetched)).toEqual(['a/A.cs']);
});

test('settings and Razor files are read from git, and the number of fetches does not grow with the projects', async () => {
  async function scanProjects(count) {
    // The padding makes each copy a blob of its own.
    const inEach = (files) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, index) =>
          Object.entries(files).map(([name, text]) => [`p${index}/${name}`, text + '\n'.repeat(index)]),
        ).flat(),
      );
    const github = await startGitHub(
      inEach({
        'P.csproj': WEB_PROJECT.replace('</Project>', SERILOG_PROJECT.replace('<Project>', '')),
        'Other.cs': 'class Other { }',
        '.editorconfig': '[*.cs]\nmax_line_length = 45',
        '.globalconfig': 'is_global = true',
        '.gitignore': '*.log',
        '_Imports.razor': '@inject ILogger<Other> Diary',
        'Views/_ViewImports.cshtml': '@inject ILogger<Other> Journal',
      }),
    );
    const pull = github.openPull(
      inEach({
        'A.cs': service(built('New')),
        'Page.razor': '@code {\n    void Show(int id) { Diary.LogDebug($"Shown {id}"); }\n}',
        'Views/View.cshtml': '@functions {\n    void Show(int id) { Journal.LogDebug($"Shown {id}"); }\n}',
        'appsettings.json': withSink('"path": "app.log"'),
      }),
    );
    const { report } = await runAction(github, { pull, inputs: { 'max-comments': 0 } });
    return { report, fetches: github.remote.fetches.length };
  }

  const [few, many] = [await scanProjects(2), await scanProjects(12)];

  expect(many.report.filter((entry) => entry.in_patch)).toHaveLength(48);
  expect(many.report[0].transformed).toMatch(/LogInformation\(\n/);
  expect(many.fetches).toBe(few.fetches);
});
