import path from 'node:path';
import type { BuildFile } from '../../workspace/msbuild/build-file.js';
import type { Repository } from '../../workspace/repository.js';

const SC_ASSEMBLY = 'sc.infrastructure.serilog';
const SC_FILE = /(?:^|\/)Sc\.Infrastructure\.Serilog\.(?:csproj|dll)$/i;
const SC_FORMATTER = 'Sc.Infrastructure.Serilog.CustomJsonFormatter, Sc.Infrastructure.Serilog';
const BUILT_IN_FORMATTER = 'Serilog.Formatting.Json.JsonFormatter, Serilog';
const BUILT_IN_DESCRIPTION =
  "Serilog's own JsonFormatter, which gives each template and its values but no rendered message";

export interface Formatter {
  readonly type: string;
  /** Only a fallback: a JSON formatter that is already set stays. */
  readonly yieldsToJson: boolean;
  /** What it is, and what a reviewer must know of it, to end a sentence with. */
  readonly description: string;
}

/** The lower-case names of the packages, assemblies and projects that a build file names. */
function referencedNames({ packages, centralPackages, references }: BuildFile): string[] {
  const projects = references.map((reference) => path.posix.parse(reference).name);
  return [...[...packages, ...centralPackages].map(({ name }) => name), ...projects].map((name) => name.toLowerCase());
}

function anyBuildFileNames({ projects, tree }: Repository, test: (name: string) => boolean, near: string): boolean {
  const names = (file: string): boolean => referencedNames(projects.buildFile(file)).some(test);
  if (projects.ownerPaths(near).some(names)) return true;
  tree.prefetch?.(projects.buildFilePaths);
  return projects.buildFilePaths.some(names);
}

/** @param near A file whose own project is the likeliest place to look first. */
export function usesSerilog(repository: Repository, near: string): boolean {
  return anyBuildFileNames(repository, (name) => /^serilog(?:\.|$)/.test(name) || name === SC_ASSEMBLY, near);
}

export function formatterFor(settingsPath: string, repository: Repository, chosen: string | undefined): Formatter {
  if (chosen !== undefined)
    return {
      type: chosen,
      yieldsToJson: false,
      description:
        chosen.replace(/\s*,\s*/, ', ') === BUILT_IN_FORMATTER
          ? BUILT_IN_DESCRIPTION
          : 'the chosen formatter, whose assembly must ship with the application',
    };
  if (hasScAssembly(settingsPath, repository))
    return { type: SC_FORMATTER, yieldsToJson: false, description: 'the formatter of Sc.Infrastructure.Serilog' };
  return { type: BUILT_IN_FORMATTER, yieldsToJson: true, description: BUILT_IN_DESCRIPTION };
}

/** An application that cannot load the assembly would crash at start, so the file's own project decides if it has one. */
function hasScAssembly(settingsPath: string, repository: Repository): boolean {
  const { projects, paths } = repository;
  const isSc = (file: string): boolean => SC_FILE.test(file);
  const owners = projects.owners(settingsPath);
  if (owners.length === 0) {
    const isContained = paths.some(isSc);
    return isContained || anyBuildFileNames(repository, (name) => name === SC_ASSEMBLY, settingsPath);
  }
  projects.preload([settingsPath]);
  return owners.every((owner) =>
    projects
      .closure(owner)
      .some(
        (project) =>
          isSc(project.path) ||
          project.all('references').some(isSc) ||
          project
            .all('packages')
            .some(({ name, isConditional }) => !isConditional && name.toLowerCase() === SC_ASSEMBLY),
      ),
  );
}

/** By its type's name, or by an expression template that is one JSON object. */
export function isJsonFormatter(type: string, template: string | undefined): boolean {
  const ownName = type.replace(/\s*,.*/s, '').replace(/^.*\./s, '');
  return /json|clef|EcsText/i.test(ownName) || /^\s*\{\s*\{/.test(template ?? '');
}
