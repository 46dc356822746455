import type { Diagnosis } from '../../core/finding.js';
import { jsonComments } from '../../core/json.js';
import type { SourceFile, Span } from '../../core/source-file.js';
import { isCSharpPath } from '../../csharp/declarations/code-base.js';
import { CSharpFile } from '../../csharp/syntax/file.js';
import { CSharpParser } from '../../csharp/syntax/parser.js';
import { isNLogXmlPath, parseXmlText } from '../../logging/outputs/nlog/in-xml.js';
import { RULES } from '../../rules/index.js';
import { hasGeneratedHeader } from '../../workspace/files/exclusions.js';
import type { Repository } from '../../workspace/repository.js';
import type { Settings } from '../settings.js';
import { countSuppressed, suppressionOf } from '../suppression.js';
import { attributeTo, type Checker, type FileDiagnoses } from './checker.js';
import { withParsingGroups, withParsingJsonFix, withParsingXmlFix } from './reparse.js';

/** Runs the rules that read the logging set-up, in whatever language it is written. */
export function configurationChecker(repository: Repository, settings: Settings): Checker {
  const started = RULES.flatMap((rule) =>
    'start' in rule && settings.rules.has(rule.name) ? { rule, run: rule.start(repository, settings) } : [],
  );
  const check = (path: string): FileDiagnoses | undefined => {
    const results = started.flatMap(({ rule, run }) => {
      const checked = rule.accepts(path) ? run.check(path) : undefined;
      return checked ? { source: checked.source, diagnoses: attributeTo(rule, checked.violations) } : [];
    });
    const source = results[0]?.source;
    if (!source || (isCSharpPath(path) && hasGeneratedHeader(source.text))) return undefined;
    const suppression = suppressionOf(source, () => commentsOf(source));
    const wanted = results
      .flatMap(({ diagnoses }) => diagnoses)
      .filter((each) => !countSuppressed(suppression(each.rule, each), repository));
    return { source, diagnoses: withParsingFixes(wanted, source) };
  };
  return {
    accepts: (path) => started.some(({ rule }) => rule.accepts(path)),
    async prepare(paths) {
      if (paths.length > 0 && started.some(({ rule }) => rule.readsCode)) await CSharpParser.load();
    },
    check: (path) => releasingSyntax(() => check(path)),
    relatedFiles: (path) =>
      releasingSyntax(() => started.flatMap(({ rule, run }) => (rule.accepts(path) && run.relatedFiles?.(path)) || [])),
  };
}

export function commentsOf(source: SourceFile): readonly Span[] {
  if (isCSharpPath(source.path)) return new CSharpFile(source, CSharpParser.shared).comments;
  if (!isNLogXmlPath(source.path)) return jsonComments(source.text);
  const parsed = parseXmlText(source.text);
  return 'root' in parsed ? parsed.comments : [];
}

function withParsingFixes(diagnoses: readonly Diagnosis[], source: SourceFile): Diagnosis[] {
  if (diagnoses.length === 0) return [];
  if (isCSharpPath(source.path)) return withParsingGroups(diagnoses, new CSharpFile(source, CSharpParser.shared));
  const withParsingFix = isNLogXmlPath(source.path) ? withParsingXmlFix : withParsingJsonFix;
  return diagnoses.map((diagnosis) => withParsingFix(diagnosis, source));
}

function releasingSyntax<Result>(work: () => Result): Result {
  try {
    return work();
  } finally {
    CSharpParser.shared.release();
  }
}
