import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import YAML from 'yaml';
import { git, GIT_ENV, makeFolder, PROJECT_ROOT } from './folders.js';
import { RUNTIME_TOKEN } from './github/artifacts.js';
import { GitHub, PERSON, TOKENS } from './github/stand-in.js';
import { QUICK_ENV, QUICK_FLAGS } from './quick-start.js';

const MANIFEST = YAML.parse(fs.readFileSync(path.join(PROJECT_ROOT, 'action.yml'), 'utf8'));
/** The runner's own Node. CI points this at version 24. */
const NODE = process.env.ACTION_NODE ?? process.execPath;
const SKIP_WAITS = path.join(PROJECT_ROOT, '__tests__/support/skip-waits.cjs');

/** As the runner has the action: no node_modules anywhere above it. */
const installed = makeFolder();
for (const name of ['dist', 'package.json'])
  fs.cpSync(path.join(PROJECT_ROOT, name), path.join(installed, name), { recursive: true });

const started = [];
afterEach(() => {
  const stopped = started.splice(0);
  for (const github of stopped) github.stop();
  expect(stopped.flatMap(({ violations }) => violations)).toEqual([]);
});

/** A stand-in whose main branch has these files. */
export async function startGitHub(files = { 'README.md': 'A shop\n' }, options = {}) {
  const github = await new GitHub(options).start();
  started.push(github);
  github.remote.commit('main', files);
  return github;
}

/** A workspace as actions/checkout leaves it: one commit deep, with its own credentials in the configuration. */
export function checkOut(github, ref) {
  const workspace = makeFolder();
  git(workspace, 'init', '--quiet');
  git(
    workspace,
    'fetch',
    '--quiet',
    '--depth=1',
    pathToFileURL(github.remote.folder).href,
    `${ref}:refs/remotes/origin/checked-out`,
  );
  git(workspace, 'checkout', '--quiet', '--detach', 'origin/checked-out');
  git(workspace, 'config', `http.${github.serverUrl}/.extraheader`, 'AUTHORIZATION: basic c3RhbGU=');
  return workspace;
}

/** A key that only its payload has, for each event that tests do not name. */
const EVENT_BY_KEY = {
  issue: 'issue_comment',
  pull_request: 'pull_request',
  merge_group: 'merge_group',
  workflow_run: 'workflow_run',
};

/**
 * Runs the built Action as a runner would.
 * @param pull Makes it a pull_request event. Without it and without `event`, it is a manual run on `ref`.
 * @param isSameRun Another job of the previous workflow run.
 */
export async function runAction(
  github,
  {
    pull,
    event,
    eventName,
    ref = 'refs/heads/main',
    inputs = {},
    token = TOKENS.workflow,
    workspace = makeFolder(),
    env,
    isSameRun,
    nodeFlags = QUICK_FLAGS,
    main = path.join(installed, MANIFEST.runs.main),
  } = {},
) {
  if (!isSameRun) github.artifacts.startRun();
  github.clock.advance(60_000);
  const writesBefore = github.writes.length;
  const payload = { sender: PERSON, ...(event ?? (pull && { pull_request: github.describe(pull) })) };
  const name = eventName ?? Object.entries(EVENT_BY_KEY).find(([key]) => key in payload)?.[1] ?? 'workflow_dispatch';
  const runner = makeFolder({ 'event.json': JSON.stringify(payload), output: '', summary: '', 'temp/.keep': '' });
  const defaults = Object.entries(MANIFEST.inputs).map(([name, input]) => [name, input.default ?? '']);
  const given = { ...Object.fromEntries(defaults), 'github-token': token.value, ...inputs };
  const artifactsBefore = github.artifacts.stored.length;
  const child = spawn(NODE, [...nodeFlags, '--require', SKIP_WAITS, main], {
    cwd: workspace,
    env: {
      ...QUICK_ENV,
      PATH: process.env.PATH,
      SYSTEMROOT: process.env.SYSTEMROOT,
      HOME: runner,
      GIT_CONFIG_NOSYSTEM: GIT_ENV.GIT_CONFIG_NOSYSTEM,
      GITHUB_SERVER_URL: github.serverUrl,
      GITHUB_API_URL: `${github.origin}/api/v3`,
      GITHUB_GRAPHQL_URL: `${github.origin}/api/graphql`,
      GITHUB_REPOSITORY: 'acme/shop',
      GITHUB_ACTION_REPOSITORY: 'tools/structured-logs',
      GITHUB_ACTION_REF: 'v1',
      GITHUB_RUN_ID: '55',
      GITHUB_REF: ref,
      GITHUB_SHA: github.remote.tip(ref),
      GITHUB_WORKSPACE: workspace,
      GITHUB_EVENT_NAME: name,
      GITHUB_ACTOR: payload.sender.login,
      GITHUB_EVENT_PATH: path.join(runner, 'event.json'),
      GITHUB_OUTPUT: path.join(runner, 'output'),
      GITHUB_STEP_SUMMARY: path.join(runner, 'summary'),
      RUNNER_TEMP: path.join(runner, 'temp'),
      SKIPPED_WAITS: github.clock.file,
      ACTIONS_RESULTS_URL: github.origin,
      ACTIONS_RUNTIME_TOKEN: RUNTIME_TOKEN,
      ...Object.fromEntries(
        Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]),
      ),
      ...env,
    },
  });
  const [[status], ...streams] = await Promise.all([
    once(child, 'close'),
    child.stdout.toArray(),
    child.stderr.toArray(),
  ]);

  const log = Buffer.concat(streams.flat()).toString().replaceAll('\r\n', '\n');
  const read = (name) => fs.readFileSync(path.join(runner, name), 'utf8').replaceAll('\r\n', '\n');
  const outputs = Object.fromEntries(
    [...read('output').matchAll(/^(.+?)<<(.+)\n([^]*?)\n\2$/gm)].map(([, name, , value]) => [name, value]),
  );
  const commands = (name) =>
    [...log.matchAll(new RegExp(`^::${name}(?: .*?)?::(.*)`, 'gm'))].map(([, message]) => message);
  return {
    status,
    log,
    outputs,
    workspace,
    runner,
    summary: read('summary'),
    errors: commands('error'),
    warnings: commands('warning'),
    notices: commands('notice'),
    writes: github.writes.slice(writesBefore),
    artifact: github.artifacts.stored[artifactsBefore],
    report: outputs['report-path'] && JSON.parse(fs.readFileSync(outputs['report-path'], 'utf8')),
  };
}
