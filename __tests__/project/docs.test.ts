import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { parse as parseJsonc } from 'jsonc-parser';
import YAML from 'yaml';
import { generatedFiles } from '../../scripts/generated-files.js';
import { loadSettings } from '../../src/engine/settings.js';
import { RULE_NAMES } from '../../src/rules/index.js';
import { projectWith } from '../fixtures/outputs.js';
import { SERILOG_PROJECT } from '../fixtures/sinks.js';
import { readText, runCli } from '../support/cli.js';
import { memoryTree, scanFiles } from '../support/engine.js';
import { PROJECT_ROOT } from '../support/folders.js';

const list = (folder) =>
  fs.readdirSync(path.join(PROJECT_ROOT, folder), { recursive: true }).map((name) => path.join(folder, name));
const PAGES = ['README.md', 'CONTRIBUTING.md', ...list('docs').filter((name) => name.endsWith('.md'))];
const blocksIn = (page, language) =>
  [...readText(PROJECT_ROOT, page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );
const sideOf = (diff, dropped) =>
  diff
    .split('\n')
    .filter((line) => !line.startsWith(dropped))
    .map((line) => line.slice(2))
    .join('\n');

/** The example comes first. Some rules need a project around it. */
function scanExample(rule, code) {
  const name = code.trimStart().startsWith('<')
    ? 'NLog.config'
    : rule === 'serilog-file-sink'
      ? 'appsettings.json'
      : 'Example.cs';
  const around = {
    'serilog-file-sink': { 'App.csproj': SERILOG_PROJECT },
    'json-output': { 'App.csproj': projectWith({ Serilog: '4.4.0', NLog: '6.2.2' }) },
    'lost-context': { 'App.csproj': projectWith({ Serilog: '4.4.0' }) },
    'exception-argument': {
      'App.csproj': projectWith({ 'Microsoft.Extensions.Logging': '10.0.0' }),
      'Program.cs':
        'global using Microsoft.Extensions.Logging;\nLoggerFactory.Create(logging => logging.AddConsole());',
    },
  };
  return scanFiles({ [name]: code, ...around[rule] }, { enable: [rule] });
}

test.each(['json-output', 'lost-context'])('examples/%s shows what the rule does', async (rule) => {
  const side = (which) =>
    Object.fromEntries(
      list(`examples/${rule}`)
        .filter((file) => file.includes(`.${which}.`) || file.endsWith('.csproj'))
        .map((file) => [path.basename(file).replace(`.${which}`, ''), readText(PROJECT_ROOT, file)]),
    );

  expect(side('before')).not.toEqual(side('after'));
  expect((await scanFiles(side('before'), { enable: [rule] })).after).toEqual(side('after'));
});

test.each(['src/rules', '__tests__/rules', 'docs/rules'])('%s has each rule under its own name', (folder) => {
  const names = fs.readdirSync(path.join(PROJECT_ROOT, folder)).map((name) => name.replace(/\..*/, ''));

  expect(names).toEqual(expect.arrayContaining([...RULE_NAMES]));
});

test.each([...RULE_NAMES.map((rule) => [`docs/rules/${rule}.md`, rule]), ['README.md', 'message-template']])(
  'the examples in %s are true',
  async (page, rule) => {
    const [fixed, reported] = [blocksIn(page, 'diff'), blocksIn(page, 'csharp')];

    expect(fixed.length + reported.length).toBeGreaterThan(0);
    for (const diff of fixed) {
      const { after, entries } = await scanExample(rule, sideOf(diff, '+'));
      expect(Object.values(after)[0]).toBe(sideOf(diff, '-'));
      expect(entries.map((entry) => entry.rule)).toContain(rule);
    }
    for (const code of reported) {
      expect((await scanExample(rule, code)).entries).toMatchObject(
        code
          .trim()
          .split('\n')
          .map((original) => ({ original, rule })),
      );
    }
  },
);

test.each(Object.entries(generatedFiles()))('%s is what "npm run generate" writes', (file, text) => {
  expect(readText(PROJECT_ROOT, file)).toBe(text);
});

test('the example settings load, and fit the published schema', () => {
  const [settings] = blocksIn('docs/options.md', 'jsonc');
  const validate = new Ajv().compile(JSON.parse(readText(PROJECT_ROOT, 'structured-logs.schema.json')));

  expect(loadSettings(memoryTree({ '.structured-logs.jsonc': settings }), '', {}).rules).toContain('sensitive-data');
  expect([validate(parseJsonc(settings)), validate({ maxRisk: 'high' })]).toEqual([true, false]);
});

test('the options page names every flag', () => {
  const flags = runCli('.', ['--help']).stdout.match(/(?<=^ {2})--[\w-]+/gm);

  expect(
    flags.filter((flag) => flag !== '--version' && !readText(PROJECT_ROOT, 'docs/options.md').includes(`\`${flag}`)),
  ).toEqual([]);
});

test('every workflow gives the action only inputs that it has', () => {
  const workflows = [
    ...list('examples/workflows').map((file) => readText(PROJECT_ROOT, file)),
    ...PAGES.flatMap((page) => blocksIn(page, 'yaml')),
  ];
  const steps = workflows.flatMap((text) => Object.values(YAML.parse(text).jobs).flatMap((job) => job.steps));
  const used = steps
    .filter(({ uses }) => uses?.includes('/structured-logs@'))
    .flatMap((step) => Object.keys(step.with ?? {}));

  expect(used).toContain('mode');
  expect(Object.keys(YAML.parse(readText(PROJECT_ROOT, 'action.yml')).inputs)).toEqual(expect.arrayContaining(used));
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorsIn = (file) =>
    readText(file)
      .match(/^#+ .*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const links = PAGES.flatMap((page) =>
    [...readText(PROJECT_ROOT, page).matchAll(/\]\((?!https:)([^#)]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
      file: path.join(PROJECT_ROOT, file ? path.join(path.dirname(page), file) : page),
      anchor,
    })),
  );

  expect(links.length).toBeGreaterThan(20);
  expect(
    links.filter(({ file, anchor }) => !fs.existsSync(file) || (anchor && !anchorsIn(file).includes(anchor))),
  ).toEqual([]);
});
