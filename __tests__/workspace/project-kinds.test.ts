import { Repository } from '../../src/workspace/repository.js';
import { memoryTree } from '../support/engine.js';

const project = (body = '', sdk = 'Microsoft.NET.Sdk') => `<Project Sdk="${sdk}">${body}</Project>`;
const property = (name: string, value: string) => `<PropertyGroup><${name}>${value}</${name}></PropertyGroup>`;
const item = (kind: string, name: string, more = '') => `<ItemGroup ${more}><${kind} Include="${name}" /></ItemGroup>`;
const projectsOf = (files: Record<string, string>) => new Repository(memoryTree(files)).projects;

test.each([
  ['Checks/Checks.csproj', project(item('PackageReference', 'xunit.v3')), true],
  ['Checks/Checks.csproj', project('', 'MSTest.Sdk/3.6.1'), true],
  ['Checks/Checks.csproj', project(property('IsTestProject', 'True')), true],
  ['Checks/Checks.csproj', project(item('Reference', 'nunit.framework, Version=3.1.0.0')), true],
  ['Shop.UnitTests/Shop.UnitTests.csproj', project(), true],
  ['test/Helpers/Helpers.csproj', project(), true],
  ['SpeedTest/SpeedTest.csproj', project(), false],
  ['Shop/Shop.csproj', project(item('PackageReference', 'xunit', 'Condition="$(IsTestProject)"')), false],
  ['Shop/Shop.csproj', project('<Import Project="../xunit.props" Condition="$(IsTestProject)" />'), false],
  ['Checks/Checks.csproj', project('<Import Project="../xunit.props" />'), true],
])('%s with %s is a test project: %s', (path, text, isTest) => {
  const projects = projectsOf({ [path]: text, 'xunit.props': project(item('PackageReference', 'xunit')) });
  expect(projects.isTestFile(path.replace(/[^/]*$/, 'A.cs'))).toBe(isTest);
});

test('a library runs in the applications that reference it, directly or not', () => {
  const uses = (name: string) => item('ProjectReference', `../${name}/${name}.csproj`);
  const projects = projectsOf({
    'Core/Core.csproj': project(),
    'Data/Data.csproj': project(uses('Core') + property('OutputType', 'Library'), 'Microsoft.NET.Sdk.Web'),
    'Site/Site.csproj': project(uses('Data'), 'Microsoft.NET.Sdk.Web'),
    'Tool/Tool.csproj': project(uses('Core') + property('OutputType', 'WinExe')),
    'Other/Other.csproj': project(property('OutputType', 'Exe')),
    'Core.Tests/Core.Tests.csproj': project(uses('Core') + property('OutputType', 'Exe')),
  });
  const applications = projects.owners('Core/A.cs').flatMap((core) => projects.applicationsOf(core));
  expect(applications.map(({ folder }) => folder)).toEqual(['Site', 'Tool']);
});

test.each(['../Usings.cs', '$(MSBuildThisFileDirectory)src/Usings.cs', '$(Root)/Usings.cs'])(
  'a shared build file links a source as %s',
  (written) => {
    const projects = projectsOf({
      'Directory.Build.props': project(item('Compile', written)),
      'src/App/App.csproj': project(),
    });

    expect(projects.all.map((each) => projects.linkMatcher(each)?.('src/Usings.cs'))).toEqual([true]);
  },
);
