import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { readReport, readText } from '../support/cli.js';
import { makeFolder, makeRepository, PROJECT_ROOT } from '../support/folders.js';
import { built, service, templated } from '../support/samples.js';

/** All of dist/ but the Action. */
const BUILT = fs
  .readdirSync(path.join(PROJECT_ROOT, 'dist'))
  .flatMap((name) => (name === 'index.js' ? [] : `dist/${name}`));
const SHIPPED = ['LICENSE', 'README.md', ...BUILT, 'package.json', 'structured-logs.schema.json'].sort();

/** Offline and with an empty cache, so that any download fails. */
function npm(folder, command) {
  const env = {
    ...process.env,
    npm_config_cache: makeFolder(),
    npm_config_offline: 'true',
    npm_config_allow_git: 'all',
  };
  return execSync(`npm ${command}`, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
}

function tarball() {
  const folder = makeFolder();
  npm(PROJECT_ROOT, `pack --pack-destination "${folder}"`);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

function gitUrl() {
  const names = [...SHIPPED, 'package-lock.json', 'action.yml', 'dist/index.js'];
  return `git+${pathToFileURL(makeRepository(Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(PROJECT_ROOT, name))])))).href}`;
}

test.each([
  ['npm pack', tarball],
  ['a git URL', gitUrl],
])('installed from %s, it holds only what it needs and does its job', (_, source) => {
  const folder = makeFolder({ 'package.json': '{}', 'src/A.cs': service(built('Old')) });

  npm(folder, `install "${source()}"`);
  npm(folder, 'exec --no -- structured-logs --path src --html --sarif');

  const installed = path.join(folder, 'node_modules', 'structured-logs');
  const files = fs.readdirSync(installed, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
  expect(files.filter((name) => name !== 'dist').sort()).toEqual(SHIPPED);
  expect(readReport(folder, 'src')).toMatchObject([{ transformed: expect.stringContaining(templated('Old')) }]);
});

test('the CLI bundle holds no GitHub code', () => {
  const code = BUILT.filter((name) => name.endsWith('.js')).map((name) => readText(PROJECT_ROOT, name));

  expect(code.join('')).not.toMatch(/node_modules\/@(?:actions|octokit)\/|src\/github\//);
});
