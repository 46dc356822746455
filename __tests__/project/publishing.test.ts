import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import YAML from 'yaml';
import { readText } from '../support/cli.js';
import { git, GIT_ENV, makeFolder, makeRepository, PROJECT_ROOT, writeFiles } from '../support/folders.js';
import { testOnPosix } from '../support/platform.js';

const workflow = (name) => YAML.parse(readText(PROJECT_ROOT, '.github/workflows', name));

describe('set-owner', () => {
  const setOwner = (cwd, ...words) =>
    spawnSync(process.execPath, [path.join(PROJECT_ROOT, 'scripts/set-owner.js'), ...words], { cwd, encoding: 'utf8' });
  const FILES = {
    'README.md': 'Add this. `OWNER` is the account that hosts this repository.\n\n- uses: OWNER/structured-logs@v1\n',
    'docs/a.yml':
      '# Suggests. Replace OWNER with the account that hosts the action.\nrepo: github:OWNER/structured-logs\n',
    'docs/other.md': 'See CODEOWNERS and OWNER/REPO.\n',
  };

  test('fills in the account, drops the explanation and leaves other words alone', () => {
    const folder = makeRepository(FILES);
    expect(setOwner(folder, '--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('docs/a.yml') });

    setOwner(path.join(folder, 'docs'), 'acme-inc');

    expect(Object.keys(FILES).map((name) => readText(folder, name))).toEqual([
      'Add this.\n\n- uses: acme-inc/structured-logs@v1\n',
      '# Suggests.\nrepo: github:acme-inc/structured-logs\n',
      FILES['docs/other.md'],
    ]);
    expect(setOwner(folder, '--check').status).toBe(0);
  });

  test.each([[[]], [['acme/shop']], [['$&']], [['a', 'b']]])('refuses %j', (words) => {
    const folder = makeRepository(FILES);

    expect(setOwner(folder, ...words)).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage') });
    expect(git(folder, 'status', '--porcelain')).toBe('');
  });
});

test('no job that can write installs packages', () => {
  const writers = fs.readdirSync(path.join(PROJECT_ROOT, '.github/workflows')).flatMap((name) => {
    const { jobs, permissions } = workflow(name);
    return Object.values(jobs).filter((job) => Object.values(job.permissions ?? permissions).includes('write'));
  });

  expect(writers).toHaveLength(2);
  expect(JSON.stringify(writers)).not.toMatch(/\bnp[mx]\b|\.ci\/run/);
  expect(workflow('release.yml').jobs.publish.needs).toBe('check');
});

testOnPosix('a release tags its commit, moves the major tag only forwards, and never reuses a version', () => {
  const script = workflow('release.yml').jobs.publish.steps.at(-1).run;
  const [folder, origin, tools] = [makeRepository({}), makeFolder(), makeFolder()];
  git(origin, 'init', '--quiet', '--bare');
  git(folder, 'remote', 'add', 'origin', origin);
  const tool = (name, text) => fs.writeFileSync(path.join(tools, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  tool('gh', `test "$2" != view && echo "$@" >> ${tools}/calls`);
  tool('jq', `'${process.execPath}' -p 'require("./package.json").version'`);
  const release = (version) => {
    writeFiles(folder, { 'package.json': JSON.stringify({ version }) });
    git(folder, 'add', '--all');
    git(folder, 'commit', '--quiet', '--allow-empty', '--message', version);
    const sha = git(folder, 'rev-parse', 'HEAD');
    const env = { ...process.env, ...GIT_ENV, GITHUB_SHA: sha, PATH: `${tools}:${process.env.PATH}` };
    return { sha, status: spawnSync('bash', ['-e', '-c', script], { cwd: folder, env }).status };
  };

  const runs = ['1.9.0', '1.10.0', '1.9.1', '1.10.0', '2.0.0-beta'].map(release);

  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 1, 1]);
  expect(git(origin, 'rev-parse', 'v1', 'v1.10.0', 'v1.9.1').split('\n')).toEqual([1, 1, 2].map((at) => runs[at].sha));
  expect(readText(tools, 'calls').match(/(?<=release create )\S+/g)).toEqual(['v1.9.0', 'v1.10.0', 'v1.9.1']);
});
