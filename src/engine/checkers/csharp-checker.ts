import { unlessSkipped } from '../../core/errors.js';
import type { LineRange } from '../../core/line-range.js';
import { remember } from '../../core/memo.js';
import type { SourceFile } from '../../core/source-file.js';
import { CodeBase, isCSharpPath } from '../../csharp/declarations/code-base.js';
import { Resolvers } from '../../csharp/semantics/semantics.js';
import { CSharpParser } from '../../csharp/syntax/parser.js';
import { CallClassifier } from '../../logging/calls/classifier.js';
import { LOGGING_PACKAGES } from '../../logging/calls/package-types.js';
import { LOG_METHODS, SCOPE_METHODS } from '../../logging/libraries/index.js';
import { RuleContext } from '../../logging/rule-context.js';
import { unmatchedEntries } from '../../logging/wrappers/listed.js';
import { ruleNamed, RULES } from '../../rules/index.js';
import type { CSharpRule } from '../../rules/rule.js';
import type { Repository } from '../../workspace/repository.js';
import type { Settings } from '../settings.js';
import { suppressedNotices } from '../suppression.js';
import { CandidateFiles } from './candidate-files.js';
import type { Checker } from './checker.js';
import { Passes } from './passes.js';

/** So many are quickly read, which a scan of some files may do to check the settings, and quickly parsed. */
const FEW_FILES = 500;

/** Tells whether some lines of a file hold one that counts, such as one that a pull request changes. */
export type LineTest = (path: string, lines: LineRange) => boolean;

/** Makes the test for some files. */
export type LineScope = (sources: readonly SourceFile[]) => Promise<LineTest>;

export function csharpChecker(repository: Repository, settings: Settings, lineScope?: LineScope): Checker {
  const rules = RULES.filter((rule) => 'mayApply' in rule).filter(({ name }) => settings.rules.has(name));
  const resolvers = resolversFor(repository, rules);
  const { codeBase } = resolvers;
  const { wrappers } = CallClassifier.of(resolvers, settings.wrapperLoggers);
  const candidates = new CandidateFiles(codeBase, wrappers, rules, settings);
  let mayReadAll = false;
  let isInScope: LineTest = () => true;

  const passedOver = new Map<string, Map<string, number>>();
  const count = (entries: RuleContext['passedOver']): void => {
    for (const { rule, cause } of entries) {
      const counts = remember(passedOver, rule, () => new Map<string, number>());
      counts.set(cause, (counts.get(cause) ?? 0) + 1);
    }
  };
  const passes = new Passes(
    resolvers,
    settings,
    (path) => candidates.at(path),
    (path, lines) => isInScope(path, lines),
  );
  return {
    accepts: (path) => rules.length > 0 && isCSharpPath(path),
    async prepare(paths, isPartial) {
      mayReadAll = settings.wrapperLoggers.size > 0 && (!isPartial || codeBase.paths.length <= FEW_FILES);
      codeBase.prescans.workAhead(paths);
      // Where reading is a round trip, all that the candidates can see is asked for at once.
      if (repository.tree.prefetch) {
        codeBase.indexesOf(repository.projects.preload(paths.filter((path) => candidates.looksAround(path))));
      }
      if (paths.some((path) => candidates.needsGrammar(path)))
        await CSharpParser.load({ isForManyFiles: paths.length > FEW_FILES });
      if (lineScope && rules.some((rule) => 'finish' in rule)) {
        const callers = paths.filter((path) => codeBase.mayCall(path));
        isInScope = await lineScope(callers.flatMap((path) => unlessSkipped(() => codeBase.read(path)) ?? []));
      }
    },
    check(path) {
      try {
        return passes.diagnose(path, count);
      } finally {
        codeBase.parser.release();
      }
    },
    notices: () => [
      ...(mayReadAll ? unmatchedEntries(settings.wrapperLoggers, codeBase) : []),
      ...[...passedOver].flatMap(([rule, counts]) => ruleNamed(rule).summarize?.(counts) ?? []),
      ...candidates.notices(),
      ...suppressedNotices(repository),
    ],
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
