import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { readReport, readText } from '../support/cli.js';
import { git, makeFolder, makeRepository, PROJECT_ROOT } from '../support/folders.js';
import { built, service, templated } from '../support/samples.js';

/** All of dist/ but the Action. */
const BUILT = fs
  .readdirSync(path.join(PROJECT_ROOT, 'dist'))
  .flatMap((name) => (name === 'index.js' ? [] : `dist/${name}`));
const SCHEMAS = fs.readdirSync(PROJECT_ROOT).filter((name) => name.endsWith('.schema.json'));
const SHIPPED = ['LICENSE', 'README.md', ...BUILT, 'package.json', ...SCHEMAS].sort();
const ARCHIVED = [...SHIPPED, 'action.yml', 'dist/index.js'].sort();

/** Offline and with an empty cache, so that any download fails. */
function shellIn(folder) {
  const env = {
    ...process.env,
    npm_config_cache: makeFolder(),
    npm_config_offline: 'true',
    npm_config_allow_git: 'all',
    npm_config_yes: 'true',
  };
  return (command) => execSync(command, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
}

const npm = (folder, command) => shellIn(folder)(`npm ${command}`);

function tarball() {
  const folder = makeFolder();
  npm(PROJECT_ROOT, `pack --pack-destination "${folder}"`);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

/** This project as a release has it: with the dist/ that has just been built. */
function released() {
  const sources = git(
    PROJECT_ROOT,
    'ls-files',
    '.gitattributes',
    'package-lock.json',
    'action.yml',
    'docs',
    'src/cli.ts',
  );
  const names = [...SHIPPED, ...sources.split('\n'), 'dist/index.js'];
  return makeRepository(
    Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(PROJECT_ROOT, name))])),
  );
}

const gitUrl = () => `git+${pathToFileURL(released()).href}`;

/** What a runner downloads, and what npm installs a github: URL from. */
function archive() {
  const file = path.join(makeFolder(), 'archive.tgz');
  git(released(), 'archive', '--prefix=structured-logs-1/', '--output', file, 'HEAD');
  return file;
}

test('the archive holds the Action and the CLI, and no source', () => {
  const file = archive();
  const listed = execSync(`tar -tzf ${path.basename(file)}`, { cwd: path.dirname(file), encoding: 'utf8' });

  expect(listed.match(/(?<=^structured-logs-1\/).*[^/\s]$/gm).sort()).toEqual(ARCHIVED);
});

test.each([
  ['npm pack', tarball, SHIPPED],
  ['a git URL', gitUrl, SHIPPED],
  ['the archive', archive, ARCHIVED],
])('installed from %s, it holds only what it needs and does its job', (_, source, expected) => {
  const folder = makeFolder({ 'package.json': '{}', 'src/A.cs': service(built('Old')) });

  npm(folder, `install "${source()}"`);
  npm(folder, 'exec --no -- structured-logs --path src --html --sarif');

  const installed = path.join(folder, 'node_modules', 'structured-logs');
  const files = fs.readdirSync(installed, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
  expect(files.filter((name) => name !== 'dist').sort()).toEqual(expected);
  expect(readReport(folder, 'src')).toMatchObject([{ transformed: expect.stringContaining(templated('Old')) }]);
});

test.each([
  ['a git URL', () => `npx "${gitUrl()}"`, /^npx \W?git\+file:/],
  ['a tarball', () => `npx --package "${tarball()}" structured-logs`, /^node /],
  ['a local install', () => `npm install "${tarball()}" && npx structured-logs`, /^npx structured-logs /],
])('started by npx from %s, it prints a command that applies the fixes', (_, start, expected) => {
  const folder = makeFolder({ 'package.json': '{}', 'src/A.cs': service(built('Old')) });
  const run = shellIn(folder);

  const [, hint] = /^To apply 1 fix: (.*)/m.exec(run(`${start()} --path src`));
  run(hint);

  expect(hint).toMatch(expected);
  expect(readText(folder, 'src/A.cs')).toBe(service(templated('Old')));
});

test('the CLI bundle holds no GitHub code', () => {
  const code = BUILT.filter((name) => name.endsWith('.js')).map((name) => readText(PROJECT_ROOT, name));

  expect(code.join('')).not.toMatch(/node_modules\/@(?:actions|octokit)\/|src\/github\//);
});
