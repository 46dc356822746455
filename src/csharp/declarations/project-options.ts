import type { Project } from '../../workspace/msbuild/projects.js';
import type { Import } from '../text/outline.js';

const within = (namespace: string, names: string): string[] => names.split(' ').map((name) => `${namespace}.${name}`);

/** What every SDK imports when implicit usings are on. */
export const COMMON_USINGS = [
  'System',
  ...within('System', 'Collections.Generic IO Linq Net.Http Threading Threading.Tasks'),
];
const HOSTING_USINGS = within('Microsoft.Extensions', 'Configuration DependencyInjection Hosting Logging');
const WEB_USINGS = ['System.Net.Http.Json', ...within('Microsoft.AspNetCore', 'Builder Hosting Http Routing')];
const FORMS_USINGS = within('System', 'Drawing Windows.Forms');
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
  const hasSdk = (name: RegExp): boolean => project.all('sdks').some((sdk) => name.test(sdk));
  const implied = [
    ...COMMON_USINGS,
    ...(hasSdk(HOSTING_SDK) ? HOSTING_USINGS : []),
    ...(hasSdk(/^Microsoft\.NET\.Sdk\.Web\b/i) ? WEB_USINGS : []),
    ...(project.property('UseWindowsForms').includes('true') ? FORMS_USINGS : []),
  ].filter((target) => isOn && !project.all('removedUsings').includes(target));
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
