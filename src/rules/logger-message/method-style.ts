import { unlessSkipped } from '../../core/errors.js';
import { remember } from '../../core/memo.js';
import { ownCSharpPaths } from '../../csharp/declarations/code-base.js';
import { withoutText } from '../../csharp/text/masking.js';
import { type MemberOutline, outlineOf } from '../../csharp/text/outline.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';

/** Where `[LoggerMessage]` methods stand, and how they are named. */
export interface MethodStyle {
  /** The static class, nested in the one that logs, that holds them. Undefined where that one holds them itself. */
  readonly nestedClass: string | undefined;
  readonly prefix: 'Log' | '';
}

export const PLAIN_STYLE: MethodStyle = { nestedClass: undefined, prefix: 'Log' };

/** `[LoggerMessage(`, also qualified, or after another attribute. */
const ATTRIBUTE = /[[,]\s*(?:[\w:.]+\.)?LoggerMessage(?:Attribute)?\s*[(\]]/;

export function isGeneratedMethod({ header, summary }: MemberOutline, text: string): boolean {
  return /\bpartial\s+void\b/.test(summary) && ATTRIBUTE.test(withoutText(text, header));
}

export function methodNameOf({ summary }: MemberOutline): string {
  return /\bvoid\s+([^\s(<]+)/.exec(summary)?.[1] ?? '';
}

/** Undefined for a method that other classes call, which shows nothing about a class's own. */
export function styleOf(method: MemberOutline): MethodStyle | undefined {
  const { owner, summary } = method;
  const isPrivate = !/\b(?:public|internal)\b/.test(summary);
  const prefix = /^Log\p{Lu}/u.test(methodNameOf(method)) ? 'Log' : '';
  if (isPrivate) return { nestedClass: undefined, prefix };
  return owner?.outer && owner.modifiers.includes('static') ? { nestedClass: owner.name, prefix } : undefined;
}

/** The style of each such method in a project's files, whichever of those are scanned. */
export function methodsInProject(project: Project, repository: Repository): (MethodStyle | undefined)[] {
  return repository.facts.about(project, findStyles);
}

function findStyles(project: Project, repository: Repository): (MethodStyle | undefined)[] {
  const paths = ownCSharpPaths(project, repository);
  repository.tree.prefetch?.(paths);
  return paths.flatMap((path) => unlessSkipped(() => stylesIn(path, repository)) ?? []);
}

/** What more than half of the methods have in common. */
export function commonStyle(styles: readonly (MethodStyle | undefined)[]): MethodStyle | undefined {
  const counts = new Map<string, { style: MethodStyle; count: number }>();
  const shown = styles.filter((style) => style !== undefined);
  for (const style of shown) remember(counts, JSON.stringify(style), () => ({ style, count: 0 })).count++;
  return [...counts.values()].find(({ count }) => count * 2 > shown.length)?.style;
}

function stylesIn(path: string, { tree }: Repository): (MethodStyle | undefined)[] {
  const bytes = tree.read(path);
  if (!bytes?.includes('LoggerMessage')) return [];
  const text = bytes.toString();
  return outlineOf(text)
    .members.filter((member) => isGeneratedMethod(member, text))
    .map(styleOf);
}
