import { CodeBase, isCSharpPath } from '../csharp/declarations/code-base.js';
import { Resolvers } from '../csharp/semantics/semantics.js';
import { CSharpParser } from '../csharp/syntax/parser.js';
import { LOG_METHODS, SCOPE_METHODS } from '../logging/libraries/index.js';
import { LOGGING_PACKAGES } from '../logging/package-types.js';
import { RuleContext } from '../rewriting/context.js';
import { RULES } from '../rules/index.js';
import type { CSharpRule } from '../rules/rule.js';
import { unlessSkipped } from '../source/errors.js';
import { hasGeneratedHeader } from '../source/exclusions.js';
import { remember } from '../source/memo.js';
import type { Repository } from '../source/repository.js';
import type { SourceFile } from '../source/source-file.js';
import type { Checker } from './checker.js';
import { type Candidate, Passes } from './passes.js';
import type { Settings } from './settings.js';

export async function csharpChecker(repository: Repository, settings: Settings): Promise<Checker> {
  const rules = RULES.filter((rule) => 'mayApply' in rule).filter(({ name }) => settings.rules.has(name));
  const readsEveryFile = rules.some((rule) => rule.readsEveryFile);
  const parser = await CSharpParser.load();
  const resolvers = resolversFor(repository, rules);
  const { codeBase } = resolvers;

  const passedOver = new Map<CSharpRule, Map<string, number>>();
  const count = (rule: CSharpRule, cause: string): void => {
    const counts = remember(passedOver, rule, () => new Map<string, number>());
    counts.set(cause, (counts.get(cause) ?? 0) + 1);
  };
  const candidate = (path: string): Candidate | undefined => {
    const source = readsEveryFile || codeBase.mayCall(path) ? codeBase.read(path) : undefined;
    const applicable = source ? rules.filter((rule) => rule.mayApply(source.text, settings)) : [];
    return source && applicable.length > 0 && !hasGeneratedHeader(source.text) ? { source, applicable } : undefined;
  };
  const passes = new Passes(resolvers, settings, candidate);
  return {
    accepts: (path) => rules.length > 0 && isCSharpPath(path),
    prepare(paths) {
      // Where reading is a round trip, all that the candidates can see is asked for at once.
      if (repository.tree.prefetch) {
        codeBase.indexesOf(repository.projects.preload(paths.filter((path) => unlessSkipped(() => candidate(path)))));
      }
      return codeBase.prescans.prescanInBackground(paths);
    },
    check(path) {
      try {
        return passes.diagnose(path, count);
      } finally {
        parser.release();
      }
    },
    notices: () => [...passedOver].flatMap(([rule, counts]) => rule.summarize?.(counts) ?? []),
  };
}

/** Gives one file's context, as the rules get it, to a function. No syntax may be kept beyond that function. */
export async function inspectFile<Result>(
  repository: Repository,
  settings: Settings,
  source: SourceFile,
  inspect: (context: RuleContext) => Result,
): Promise<Result> {
  const parser = await CSharpParser.load();
  const resolvers = resolversFor(repository, []);
  try {
    return inspect(new RuleContext(resolvers.codeBase.open(source), resolvers, settings));
  } finally {
    parser.release();
  }
}

function resolversFor(repository: Repository, rules: readonly CSharpRule[]): Resolvers {
  const watched = [...LOG_METHODS, ...SCOPE_METHODS, ...rules.flatMap(({ watchedNames = [] }) => watchedNames)];
  return new Resolvers(new CodeBase(repository, CSharpParser.shared, watched), LOGGING_PACKAGES);
}
