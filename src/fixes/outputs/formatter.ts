import path from 'node:path';
import { code } from '../../core/wording.js';
import { isPublicFormatter } from '../../logging/outputs/serilog/formats.js';
import type { BuildFile } from '../../workspace/msbuild/build-file.js';
import type { Repository } from '../../workspace/repository.js';

const SC_ASSEMBLY = 'sc.infrastructure.serilog';
const SC_FILE = /(?:^|\/)Sc\.Infrastructure\.Serilog\.(?:csproj|dll)$/i;
const SC_FORMATTER = 'Sc.Infrastructure.Serilog.CustomJsonFormatter, Sc.Infrastructure.Serilog';
const BUILT_IN_FORMATTER = 'Serilog.Formatting.Json.JsonFormatter, Serilog';

export interface Formatter {
  readonly type: string;
  /** `chosen` replaces any other. `assembly` leaves a team's own formatter, and `built-in` any JSON formatter too. */
  readonly basis: 'chosen' | 'assembly' | 'built-in';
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
  if (chosen !== undefined) return { type: chosen, basis: 'chosen' };
  if (hasScAssembly(settingsPath, repository)) return { type: SC_FORMATTER, basis: 'assembly' };
  return { type: BUILT_IN_FORMATTER, basis: 'built-in' };
}

/** `JsonFormatter` for `Serilog.Formatting.Json.JsonFormatter, Serilog`. */
export function simpleNameOf(type: string): string {
  return type.replace(/\s*,.*/s, '').replace(/^.*\./s, '');
}

/** What a reviewer may not expect of a formatter. */
export function notesOn({ type }: Formatter): string[] {
  return type.replace(/\s*,\s*/, ', ') === BUILT_IN_FORMATTER ? ['Events have no rendered message.'] : [];
}

/** It may mask values or follow a schema, so it is never replaced unasked. */
export function isOwnFormatter(type: string): boolean {
  return (
    type.trim() !== '' && !isPublicFormatter(type) && !type.includes('Sc.Infrastructure.Serilog.CustomJsonFormatter')
  );
}

export function ownFormatterReason(type: string): string {
  return `There is no automatic fix, as ${code(simpleNameOf(type))} is your own formatter and may mask values. Make it write JSON, or replace it by hand.`;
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
  return /json|clef|EcsText/i.test(simpleNameOf(type)) || /^\s*\{\s*\{/.test(template ?? '');
}
