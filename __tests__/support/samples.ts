/** A class whose first statement stands on line 7. */
export function service(...statements) {
  const body = statements.map((statement) => `        ${statement}\n`).join('');
  return `using Microsoft.Extensions.Logging;\n\nclass Service(ILogger logger)\n{\n    void Run(int id)\n    {\n${body}    }\n}\n`;
}

export const built = (word) => `logger.LogInformation($"${word} {id}");`;
export const templated = (word) => `logger.LogInformation("${word} {Id}", id);`;
export const filler = (count) => Array.from({ length: count }, (_, index) => `Step(${index});`);
export const manyBuilt = (count) => Array.from({ length: count }, (_, index) => built(`Call ${index}`));
/** A finding with no fix. */
export const UNFIXABLE = 'logger.LogInformation(id > 0 ? $"Got {id}" : "None");';
export const WEB_PROJECT =
  '<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup></Project>';
