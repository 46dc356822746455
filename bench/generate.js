// A repository that looks like a service solution: many small files, and a few with log calls.
import fs from 'node:fs';
import path from 'node:path';

const FILES_PER_PROJECT = 250;
const FILES_PER_FOLDER = 10;
/** One file in this many logs, as in the larger repositories of the corpus. */
const LOGGING_SHARE = 50;

const CALLS = [
  'Logger.LogInformation($"Order {order.Id} has {order.Lines.Count} lines");',
  'Logger.LogWarning("Order " + order.Id + " is late by " + days + " days");',
  'Logger.LogDebug(string.Format("Total {0:N2} for {1}", order.Total, order.Customer));',
  'Logger.LogInformation($"Next number {Next()}");',
  'Logger.LogInformation("Order {OrderId} is fine", order.Id);',
];

const SHARED = `using System.Collections.Generic;
using Microsoft.Extensions.Logging;

namespace Shop;

public record Order(int Id, string Customer, decimal Total, List<string> Lines);

public abstract class Service
{
    private int _number;
    protected ILogger Logger { get; set; }
    protected int Next() => ++_number;
}
`;

function projectFile(references) {
  return `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
  <ItemGroup>
    <FrameworkReference Include="Microsoft.AspNetCore.App" />
    ${references}
  </ItemGroup>
</Project>
`;
}

function classFile(name, statements) {
  const methods = statements.map(
    (statement, index) => `
    /// <summary>Step ${index} of the work on an order.</summary>
    public decimal Step${index}(Order order, int days)
    {
        var names = order.Lines.Where(line => line.Length > ${index}).ToList();
        ${statement}
        return names.Count == 0 ? 0 : order.Total / names.Count;
    }
`,
  );
  return `using System.Linq;\nusing Microsoft.Extensions.Logging;\n\nnamespace Shop;\n\npublic class ${name} : Service\n{${methods.join('')}}\n`;
}

export function generatedFiles(count) {
  const files = {
    'Shared/Shared.csproj': projectFile(''),
    'Shared/Service.cs': SHARED,
    '.editorconfig': 'root = true\n[*.cs]\ndotnet_diagnostic.CA2254.severity = warning\n',
  };
  const projects = [];
  for (let index = 0; index < count; index++) {
    const project = `Part${Math.floor(index / FILES_PER_PROJECT)}`;
    if (index % FILES_PER_PROJECT === 0) {
      projects.push(`${project}/${project}.csproj`);
      files[projects.at(-1)] = projectFile('<ProjectReference Include="../Shared/Shared.csproj" />');
    }
    const statements = index % LOGGING_SHARE === 0 ? CALLS : CALLS.map(() => 'days += Next();');
    files[`${project}/Feature${Math.floor(index / FILES_PER_FOLDER)}/Handler${index}.cs`] = classFile(
      `Handler${index}`,
      statements,
    );
  }
  files['Shop.slnx'] = `<Solution>${projects.map((project) => `<Project Path="${project}" />`).join('')}</Solution>\n`;
  return files;
}

/** One file with all its calls in one method. */
export function denseFile(calls) {
  const statements = Array.from({ length: calls }, (_, index) => CALLS[index % 4]);
  return { 'Service.cs': SHARED, 'Dense.cs': classFile('Dense', [statements.join('\n        ')]) };
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}
