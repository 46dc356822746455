import { ANALYZER_SETTINGS, STRICT_BUILDS } from '../fixtures/projects/strict-builds.js';
import { scanFiles } from '../support/engine.js';
import { makeFolder } from '../support/folders.js';
import { BUILD_TIMEOUT_MS, dotnet } from './dotnet.js';

const hasCheck = (files) => Object.values(files).some((text) => text.includes('class Check'));

/** A project with a `Check` becomes a program that prints its answer. */
function runnable(files) {
  const program = '<OutputType>Exe</OutputType><UseAppHost>false</UseAppHost></PropertyGroup>';
  if (!hasCheck(files)) return files;
  const project = files['App.csproj'].replace('</PropertyGroup>', program);
  return { ...files, 'App.csproj': project, 'Program.cs': 'Console.WriteLine(Check.Run());' };
}

/** Builds projects in one solution, each in a folder of its name. Gives the ids of a project's errors. */
function buildAll(projects) {
  const files = Object.entries(projects).flatMap(([name, own]) =>
    Object.entries(runnable(own)).map(([path, text]) => [`${name}/${path.replace('App.', `${name}.`)}`, text]),
  );
  const listed = Object.keys(projects).map((name) => `<Project Path="${name}/${name}.csproj" />`);
  const folder = makeFolder({ ...Object.fromEntries(files), 'All.slnx': `<Solution>${listed.join('')}</Solution>` });
  const { output } = dotnet(folder, ['build', '--disable-build-servers', '--verbosity', 'minimal']);
  const errors = [...output.matchAll(/: error (\w+).*[/\\](\w+)\.csproj/g)];
  return {
    errorsOf: (name) => [...new Set(errors.flatMap(([, id, project]) => (project === name ? id : [])))],
    isBuilt: (name) => output.includes(`${name}.dll`),
    run: (name) => dotnet(folder, [`${name}/bin/Debug/net10.0/${name}.dll`]),
  };
}

let built;
beforeAll(async () => {
  const projects = {};
  for (const [index, { files, options }] of STRICT_BUILDS.entries()) {
    projects[`After${index}`] = (await scanFiles(files, options)).after;
    if (hasCheck(files)) projects[`Before${index}`] = files;
  }
  for (const [index, { files }] of ANALYZER_SETTINGS.entries())
    projects[`Settings${index}`] = (await scanFiles(files)).after;
  built = buildAll(projects);
}, BUILD_TIMEOUT_MS);

const numbered = (cases) => cases.map((each, index) => ({ ...each, index }));

test.each(numbered(STRICT_BUILDS))('$title: it still builds', ({ index }) => {
  expect(built.errorsOf(`After${index}`)).toEqual([]);
  expect(built.isBuilt(`After${index}`)).toBe(true);
});

test.each(numbered(STRICT_BUILDS).filter(({ files }) => hasCheck(files)))('$title: it runs as before', ({ index }) => {
  expect(built.run(`After${index}`)).toEqual({ isOk: true, output: built.run(`Before${index}`).output });
});

test.each(numbered(ANALYZER_SETTINGS))('with $title, the compiler reports CA1873: $isOn', ({ index, isOn }) => {
  expect(built.errorsOf(`Settings${index}`)).toEqual(isOn ? ['CA1873'] : []);
  expect(built.isBuilt(`Settings${index}`)).toBe(!isOn);
});
