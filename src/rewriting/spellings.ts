import { isCSharpPath } from '../csharp/declarations/code-base.js';
import { literalsPassedToLoggers } from '../logging/candidates.js';
import { type Library, unreserved } from '../logging/libraries/library.js';
import { isValidName, parseTemplate } from '../logging/template.js';
import { pascalCase } from '../logging/words.js';
import { unlessSkipped } from '../source/errors.js';
import { consultText } from '../source/file-tree.js';
import { remember } from '../source/memo.js';
import type { Repository } from '../source/repository.js';
import type { RuleContext } from './context.js';

const winnersByRepository = new WeakMap<Repository, Map<string, string>>();

function isPascalCase(name: string): boolean {
  return /^[\p{Lu}\p{Lo}][\p{L}\p{Nd}]*$/u.test(name);
}

/** Under the one-spelling convention, the PascalCase spelling of a name that the repository's templates use most. */
export function preferredSpelling(name: string, library: Library, { repository, settings }: RuleContext): string {
  if (!settings.conventions.has('one-spelling')) return name;
  const chosen = [...settings.propertyNames.values()].find((each) => keyOf(each) === keyOf(name));
  const winners = remember(winnersByRepository, repository, () => findWinners(repository));
  // The first spelling of a name that is new to the repository holds for the rest of the run.
  const preferred = chosen ?? remember(winners, keyOf(name), () => inPascalCase(name));
  return preferred === name ? name : unreserved(preferred, library);
}

function keyOf(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

function inPascalCase(name: string): string {
  return isPascalCase(name) || !/^_*\p{L}/u.test(name) ? name : pascalCase(name);
}

function findWinners({ paths, tree }: Repository): Map<string, string> {
  const sources = paths.filter(isCSharpPath);
  tree.prefetch?.(sources);
  const counts = new Map<string, number>();
  for (const path of sources) {
    for (const literal of unlessSkipped(() => literalsPassedToLoggers(consultText(tree, path))) ?? []) {
      for (const { name } of parseTemplate(literal).holes) {
        if (isValidName(name)) counts.set(inPascalCase(name), (counts.get(inPascalCase(name)) ?? 0) + 1);
      }
    }
  }
  // A tie goes to `UserId` before `UserID` and `Userid`.
  const rank = (name: string): number =>
    (name.match(/\p{Lu}\p{Ll}/gu)?.length ?? 0) * 2 + (pascalCase(name) === name ? 1 : 0);
  const worstFirst = [...counts].sort(([a, inA], [b, inB]) => inA - inB || rank(a) - rank(b) || (a < b ? 1 : -1));
  return new Map(worstFirst.map(([name]) => [keyOf(name), name]));
}
