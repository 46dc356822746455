import { Repository } from '../../src/workspace/repository.js';
import { memoryTree, scanFiles } from '../support/engine.js';

const project = (items, properties = '') =>
  `<Project><PropertyGroup>${properties}</PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;
const BARE = '<PackageReference Include="NLog" />';
const CENTRAL = project('<PackageVersion Include="NLog" Version="$(Logs).3" />', '<Logs>4.2</Logs>');

const WAYS = [
  ['an attribute', { 'A.csproj': project('<PackageReference Include="nlog" Version="4.3.1" />') }, ['4.3.1']],
  [
    'a child element',
    { 'A.csproj': project('<PackageReference Include="NLog"><Version> 4.3.2 </Version></PackageReference>') },
    ['4.3.2'],
  ],
  [
    'properties in another file',
    {
      'Directory.Build.props': project('', '<Major>4</Major><Logs>$(major).3.3</Logs>'),
      'A.csproj': project('<PackageReference Include="NLog" Version="$(Logs)" />'),
    },
    ['4.3.3'],
  ],
  [
    'a property under a condition',
    {
      'A.csproj': project(
        '<PackageReference Include="NLog" Version="$(Logs)" />',
        `<Logs>5.1.0</Logs><Logs Condition="'$(Old)' != ''">4.1.0</Logs>`,
      ),
    },
    ['5.1.0', '4.1.0'],
  ],
  ['central management', { 'Directory.Packages.props': CENTRAL, 'A.csproj': project(BARE) }, ['4.2.3']],
  [
    'an override of central management',
    {
      'Directory.Packages.props': CENTRAL,
      'A.csproj': project('<PackageReference Include="NLog" VersionOverride="5.0.1" />'),
    },
    ['5.0.1'],
  ],
  [
    'an update',
    {
      'A.csproj': project('<PackageReference Include="NLog" Version="5.0.0" />'),
      'Directory.Build.targets': project('<PackageReference Update="NLog" Version="4.4.0" />'),
    },
    ['4.4.0'],
  ],
  [
    'a HintPath',
    {
      'A.csproj': project(
        String.raw`<Reference Include="NLog, Version=4.0.0.0, Culture=neutral">
          <HintPath>..\packages\NLog.4.7.15\lib\net45\NLog.dll</HintPath></Reference>`,
      ),
    },
    ['4.7.15'],
  ],
  ["an assembly's name", { 'A.csproj': project('<Reference Include="NLog, Version=3.2.1.0" />') }, ['3.2.1.0']],
  ['only a major version', { 'A.csproj': project('<Reference Include="NLog, Version=4.0.0.0" />') }, ['4.*']],
  [
    'packages.config beside a reference',
    {
      'A.csproj': project('<Reference Include="NLog, Version=4.0.0.0" />'),
      'packages.config': '<packages><package id="NLog" version="4.6.8" /></packages>',
    },
    ['4.6.8'],
  ],
  [
    'properties that are circular or not set',
    {
      'A.csproj': project(
        '<PackageReference Include="NLog" Version="$(A)" /><PackageReference Include="NLog" Version="4.$(None)" />',
        '<A>$(B)</A><B>$(A)</B>',
      ),
    },
    [],
  ],
];

test.each(WAYS)('a version written with %s', (_, files, versions) => {
  const [owner] = new Repository(memoryTree(files)).projects.owners('A.cs');

  expect(owner.versionsOf('NLog')).toEqual(versions);
});

test.each(WAYS.filter(([, , versions]) => versions.some((version) => /^(?:3|4\.[0-4])\./.test(version))))(
  'an NLog too old for named placeholders gets no fix, with %s',
  async (_, files) => {
    const source = 'class A { void B(NLog.Logger log, int id) => log.Info($"Got {id}"); }';
    const { entries } = await scanFiles({ ...files, 'A.cs': source });

    expect(entries).toMatchObject([{ risk_level: 'high', reason: expect.stringContaining('4.5') }]);
  },
);
