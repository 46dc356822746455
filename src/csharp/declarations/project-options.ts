import type { Project } from '../../source/projects.js';
import type { Import } from '../text/outline.js';

const COMMON_USINGS = ['System', 'System.Collections.Generic', 'System.IO', 'System.Linq', 'System.Threading.Tasks'];
const HOSTING_USINGS = ['Microsoft.Extensions.Logging', 'Microsoft.Extensions.DependencyInjection'];
/** `Microsoft.NET.Sdk.Web` and the other SDKs for applications with a host. */
const APPLICATION_SDK = /Microsoft\.NET\.Sdk\.(?:Web|Worker|BlazorWebAssembly)/;
const HOSTING_SDK = new RegExp(String.raw`^(?:${APPLICATION_SDK.source}|Aspire\.AppHost\.Sdk)\b`, 'i');
/** `v4.7.2` and `net472`. */
const NET_FRAMEWORK = /v[1-4]|net[1-4]\d+(?![\d.])/;
/** `netstandard2.0` and `netcoreapp2.1`. */
const EARLY_CORE = /netstandard(?:1|2\.0)|netcoreapp[12]|uap/;
const CSHARP_7_TARGET = new RegExp(String.raw`^\s*(?:${NET_FRAMEWORK.source}|${EARLY_CORE.source})`);

export function implicitUsings(project: Project): Import[] {
  const isOn = project.property('ImplicitUsings').some((value) => value === 'enable' || value === 'true');
  const isHosted = project.all('sdks').some((sdk) => HOSTING_SDK.test(sdk));
  const implied = isOn ? [...COMMON_USINGS, ...(isHosted ? HOSTING_USINGS : [])] : [];
  return [
    ...implied.map((target) => ({ target, alias: undefined, isStatic: false })),
    ...project.all('usings').map(({ name, alias, isStatic }) => ({ target: name, alias, isStatic })),
  ];
}

/** False when some target builds with C# 7 or older. With no project, current C# is assumed. */
export function hasUsingDeclarations(projects: readonly Project[]): boolean {
  return projects.every((project) =>
    project.property('LangVersion').every((version) => {
      if (version !== '' && version !== 'default') return !/^(?:iso-\d|[3-7](?:\.\d)?)$/.test(version);
      const targets = ['TargetFramework', 'TargetFrameworks', 'TargetFrameworkVersion'].flatMap((name) =>
        project.property(name).flatMap((value) => value.split(';')),
      );
      return !targets.some((target) => CSHARP_7_TARGET.test(target));
    }),
  );
}

/** True unless every project is known to build in spite of this warning. */
export function mayFailOnWarning(projects: readonly Project[], id: string): boolean {
  const fails = (project: Project): boolean =>
    ['TreatWarningsAsErrors', 'CodeAnalysisTreatWarningsAsErrors', 'MSBuildTreatWarningsAsErrors'].some((name) =>
      project.property(name).some((value) => value !== '' && value !== 'false'),
    ) || project.property('WarningsAsErrors').some((value) => value.includes(id.toLowerCase()));
  return projects.length === 0 || projects.some(fails);
}
