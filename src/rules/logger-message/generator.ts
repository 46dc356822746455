import type { Compilation } from '../../csharp/declarations/compilation.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';
import { methodsInProject } from './method-style.js';

/** The `[LoggerMessage]` generator that a project builds with. */
export interface SourceGenerator {
  /** The lowest major version of Microsoft.Extensions.Logging.Abstractions that it may come from. */
  readonly version: number;
  /** Microsoft.Extensions.Telemetry.Abstractions puts a generator of its own in that one's place. */
  readonly isTelemetry: boolean;
  /** The lowest C# version among the targets. */
  readonly language: number;
  /** Some target is .NET Standard, .NET Framework, or older than .NET 6. */
  readonly hasOldTarget: boolean;
}

export type Lack = 'no-generator' | 'turned-off' | 'old-language' | 'linked';

const FIRST_VERSION = 6;
/** The first C# in which a partial method can be private. */
const FIRST_LANGUAGE = 9;
const CURRENT_LANGUAGE = 14;
/** For C# in a repository with no project at all. */
const ASSUMED: SourceGenerator = { version: 8, isTelemetry: false, language: CURRENT_LANGUAGE, hasOldTarget: false };

const namesMatcher = (names: string): RegExp =>
  new RegExp(`^(?:${names.trim().replaceAll('.', '\\.').replaceAll('*', '.*').split(/\s+/).join('|')})$`, 'i');

/** Each depends on the abstractions of its own major version, or of a later one. */
const IN_STEP = namesMatcher(`
  Microsoft.Extensions.Logging Microsoft.Extensions.Logging.Abstractions Microsoft.Extensions.Logging.Con*
  Microsoft.Extensions.Logging.Debug Microsoft.Extensions.Logging.Event* Microsoft.Extensions.Hosting
  Microsoft.Extensions.Http Microsoft.Extensions.Http.Polly Microsoft.Extensions.Caching.Memory
  Microsoft.Extensions.Diagnostics.HealthChecks Microsoft.Extensions.Identity.* Microsoft.EntityFrameworkCore
  Microsoft.EntityFrameworkCore.Relational Microsoft.EntityFrameworkCore.Sql* Microsoft.AspNetCore.Components
  Microsoft.AspNetCore.Components.Web* Microsoft.AspNetCore.Authorization Npgsql.EntityFrameworkCore.PostgreSQL`);
/** These do so from version 8 on. Their earlier numbers say nothing. */
const IN_STEP_FROM_8 = namesMatcher(`
  Microsoft.Extensions.Hosting.Abstractions Serilog.Extensions.Logging Serilog.Extensions.Hosting Serilog.AspNetCore
  Microsoft.Orleans.* Npgsql Volo.Abp.*`);
/** Each brings Microsoft.Extensions.Telemetry.Abstractions, which exists from version 8 on. */
const TELEMETRY = namesMatcher(`
  Microsoft.Extensions.Telemetry* Microsoft.Extensions.Resilience Microsoft.Extensions.Http.Resilience
  Microsoft.Extensions.Http.Diagnostics Microsoft.Extensions.Diagnostics.Testing Microsoft.AspNetCore.Diagnostics.Middleware`);
/** A package or an assembly with one of the generators, or every analyzer at once. */
const HOLDS_GENERATOR = /Microsoft\.(?:Extensions|Gen)\.(?:Logging|Telemetry)|^@\(Analyzer\)$/i;
const WEB_SDK = /^Microsoft\.NET\.Sdk\.Web\b/i;

/** A call to a method that nothing generates breaks the build, so the project must reference the generator. */
export function generatorOf(compilation: Compilation, repository: Repository): SourceGenerator | Lack {
  return repository.facts.about(compilation, findGenerator);
}

function findGenerator(compilation: Compilation, repository: Repository): SourceGenerator | Lack {
  const { projects } = compilation;
  if (projects.length === 0) return repository.projects.buildFilePaths.length === 0 ? ASSUMED : 'no-generator';
  const version = Math.min(...projects.map((project) => versionIn(project, compilation, repository)));
  const language = Math.min(...projects.flatMap(languagesOf));
  if (version < FIRST_VERSION) return 'no-generator';
  if (language < FIRST_LANGUAGE) return 'old-language';
  const isTelemetry = compilation.references(TELEMETRY);
  if (projects.some((project) => turnsGeneratorOff(project, isTelemetry))) return 'turned-off';
  const hasOldTarget = projects.flatMap(targetsOf).some((target) => dotNetVersionOf(target) < FIRST_VERSION);
  return { version, language, hasOldTarget, isTelemetry };
}

/** Telemetry's package sets the property itself, to make room for its own generator. */
function turnsGeneratorOff(project: Project, isTelemetry: boolean): boolean {
  return (
    (!isTelemetry && project.property('DisableMicrosoftExtensionsLoggingSourceGenerator').includes('true')) ||
    project.all('withoutAnalyzers').some((name) => HOLDS_GENERATOR.test(name))
  );
}

/** Tells whether a project other than its own compiles a file, perhaps without a generator. */
export function isLinkedElsewhere(path: string, repository: Repository): boolean {
  return repository.facts.get(linkMatchers).some((links) => links(path));
}

function linkMatchers({ projects }: Repository): ((path: string) => boolean)[] {
  return projects.all.flatMap((project) => projects.linkMatcher(project) ?? []);
}

function versionIn(project: Project, compilation: Compilation, repository: Repository): number {
  const closure = repository.projects.closure(project);
  const names = new Set(closure.flatMap((each) => each.all('packages').map(({ name }) => name)));
  const fromPackages = [...names].map((name) => {
    if (TELEMETRY.test(name)) return 8;
    if (!IN_STEP.test(name) && !IN_STEP_FROM_8.test(name)) return 0;
    const major = lowest(compilation.versionsOf(name).map((version) => Number(/^[[(]?(\d+)/.exec(version)?.[1] ?? 0)));
    return IN_STEP.test(name) || major >= 8 ? major : 0;
  });
  const hasFramework =
    names.has('Microsoft.AspNetCore.App') || closure.some((each) => each.all('sdks').some((sdk) => WEB_SDK.test(sdk)));
  const shown = Math.max(...fromPackages, hasFramework ? lowest(targetsOf(project).map(dotNetVersionOf)) : 0);
  return shown < FIRST_VERSION && methodsInProject(project, repository).length > 0 ? FIRST_VERSION : shown;
}

function lowest(numbers: readonly number[]): number {
  return numbers.length > 0 ? Math.min(...numbers) : 0;
}

function targetsOf(project: Project): string[] {
  const written = ['TargetFramework', 'TargetFrameworks'].flatMap((name) => project.property(name));
  const targets = written.flatMap((value) => value.split(';')).flatMap((target) => target.trim() || []);
  return targets.length > 0 ? targets : [''];
}

/** 8 for `net8.0-windows`, and 0 for a target from before .NET 5 or one that cannot be read. */
function dotNetVersionOf(target: string): number {
  return Number(/^net(\d+)\.\d/.exec(target)?.[1] ?? 0);
}

function languagesOf(project: Project): number[] {
  return project.property('LangVersion').flatMap((written) => {
    if (/^(?:latest|latestmajor|preview|default)$/.test(written)) return CURRENT_LANGUAGE;
    // .NET 5 came with C# 9, and each release since with the next.
    return written === '' ? targetsOf(project).map((target) => dotNetVersionOf(target) + 4) : parseFloat(written) || 0;
  });
}
