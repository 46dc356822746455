import { unlessSkipped } from '../../core/errors.js';
import { remember } from '../../core/memo.js';
import type { Resolvers } from '../../csharp/semantics/semantics.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';
import { openForEvents } from '../events/event-files.js';
import type { RuleContext } from '../rule-context.js';
import type { PropertyUse } from './property-uses.js';

/** Files that ship together, and so write to one log. */
export interface ShippedCode {
  /** The application, or a library that none uses. Undefined for the files that are in no project. */
  readonly top: Project | undefined;
  readonly paths: readonly string[];
}

/** Gives a file's uses. It must be declared once, as it is also the key under which they are kept. */
export type UseReader<Use extends PropertyUse> = (context: RuleContext) => readonly Use[];

/** Each application that a file is a part of. A test is a part of none. */
export function shippedCodeOf({ file, repository, resolvers }: RuleContext): ShippedCode[] {
  const { path } = file.source;
  if (repository.projects.isTestFile(path)) return [];
  const owners = repository.projects.owners(path);
  const tops = owners.length === 0 ? [undefined] : owners.flatMap((owner) => repository.facts.about(owner, findTops));
  return [...new Set(tops)].map((top) => resolvers.facts.about(top, findFiles));
}

/** The uses in all of an application's files, by name. They do not depend on which files are scanned. */
export function usesThroughout<Use extends PropertyUse>(
  code: ShippedCode,
  read: UseReader<Use>,
  { resolvers, settings, repository }: RuleContext,
): ReadonlyMap<string, readonly Use[]> {
  const { byFile, byCode } = resolvers.facts.about(read, newSurvey) as Survey<Use>;
  return remember(byCode, code, () => {
    repository.tree.prefetch?.(code.paths);
    const readFile = (path: string): readonly Use[] | undefined => {
      const context = openForEvents(path, resolvers, settings);
      return context && read(context);
    };
    return byName(
      code.paths.flatMap((path) => remember(byFile, path, () => unlessSkipped(() => readFile(path)) ?? [])),
    );
  });
}

export function byName<Use extends PropertyUse>(uses: readonly Use[]): Map<string, Use[]> {
  const named = new Map<string, Use[]>();
  for (const use of uses) remember(named, use.name, () => []).push(use);
  return named;
}

interface Survey<Use> {
  readonly byFile: Map<string, readonly Use[]>;
  readonly byCode: Map<ShippedCode, Map<string, Use[]>>;
}

const newSurvey = (): Survey<unknown> => ({ byFile: new Map(), byCode: new Map() });

function findTops(project: Project, { projects }: Repository): Project[] {
  const usersOf = (used: Project): Project[] =>
    projects.dependents(used).filter((each) => !each.isTest && !startsOthers(each));
  const applications = usersOf(project).filter(({ isApplication }) => isApplication);
  const tops = applications.length > 0 ? applications : usersOf(project).filter((each) => usersOf(each).length === 1);
  return tops.length > 0 ? tops : [project];
}

/** An Aspire host references services in order to start them, each as a process of its own. */
function startsOthers(project: Project): boolean {
  const names = [...project.all('sdks'), ...project.all('packages').map(({ name }) => name)];
  return project.property('IsAspireHost').includes('true') || names.some((name) => /^Aspire\..*AppHost/i.test(name));
}

function findFiles(top: Project | undefined, { codeBase }: Resolvers): ShippedCode {
  const { projects } = codeBase.repository;
  const paths = top
    ? (startsOthers(top) ? [top] : projects.closure(top)).flatMap((project) => codeBase.pathsOf(project))
    : codeBase.paths.filter((path) => projects.ownerPaths(path).length === 0);
  return { top, paths: [...new Set(paths)].filter((path) => !projects.isTestFile(path)).sort() };
}
