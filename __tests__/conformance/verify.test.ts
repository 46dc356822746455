import { readReport, readText, runCli } from '../support/cli.js';
import { makeFolder } from '../support/folders.js';
import { BUILD_TIMEOUT_MS } from './dotnet.js';

const PROJECT = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <WarningsAsErrors>RS0030</WarningsAsErrors>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Microsoft.CodeAnalysis.BannedApiAnalyzers" Version="3.3.4" />
    <PackageReference Include="Serilog" Version="4.4.0" />
    <AdditionalFiles Include="BannedSymbols.txt" />
  </ItemGroup>
</Project>`;

const orders = (first, second) => `class Orders(Serilog.ILogger log)
{
    void Ship(int id)
    {
        int unused = 0;
        log.Information(${first});
        log.Warning(${second});
    }
}
`;

test(
  "--verify takes back the one fix that a package's analyzer refuses, with backups inside the project",
  () => {
    const folder = makeFolder({
      'Shop.csproj': PROJECT,
      'BannedSymbols.txt': 'M:Serilog.ILogger.Warning``1(System.String,``0)',
      'My Orders/Orders.cs': orders('$"Shipped {id}"', '$"Late {id}"'),
    });
    const words = ['--apply', '--backup-dir', 'backups', '--verify', 'dotnet build --disable-build-servers'];

    const { status, stdout, stderr } = runCli(folder, words, { env: { DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1' } });

    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout.match(/(?:Passed|Failed)(?= after)/g)).toEqual(['Passed', 'Failed', 'Passed']);
    expect(readText(folder, 'My Orders/Orders.cs')).toBe(orders('"Shipped {Id}", id', '$"Late {id}"'));
    expect(readReport(folder)).toMatchObject([
      { in_patch: true },
      { in_patch: false, taken_back: expect.stringMatching(/^My Orders.Orders\.cs\(7,9\): error RS0030/) },
    ]);
  },
  BUILD_TIMEOUT_MS,
);
