import type { Diagnosis } from '../../core/finding.js';
import type { SourceFile, Span } from '../../core/source-file.js';
import { countOf, listOf } from '../../core/wording.js';
import { isCSharpPath } from '../../csharp/declarations/code-base.js';
import { CSharpParser } from '../../csharp/syntax/parser.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { ruleNamed, RULES } from '../../rules/index.js';
import type { FileTree } from '../../workspace/files/file-tree.js';
import type { Repository } from '../../workspace/repository.js';
import { attributeTo } from '../checkers/checker.js';
import { commentsOf } from '../checkers/configuration-checker.js';
import { inspectFile } from '../checkers/csharp-checker.js';
import { runRules } from '../checkers/run-rules.js';
import { scan, type ScanRequest } from '../scan.js';
import type { Settings } from '../settings.js';
import { type SuppressionFinder, suppressionIn, suppressionOf } from '../suppression.js';
import type { Answer } from './answer.js';
import { explainCalls } from './calls.js';
import type { Candidate } from './findings.js';
import { rulesReading } from './unscanned-files.js';

/** What every rule, on or off, makes of a line, and how the line was read. */
export interface Inspection {
  readonly candidates: readonly Candidate[];
  readonly details: readonly Answer[];
}

export async function inspect(
  line: Span,
  source: SourceFile,
  repository: Repository,
  request: ScanRequest,
): Promise<Inspection> {
  await CSharpParser.load();
  const ofSetUp = setUpDiagnoses(source, repository, request.settings);
  if (!isCSharpPath(source.path)) return inspectConfiguration(line, source, ofSetUp);
  const others = [...(ofSetUp ?? []), ...(await finishingDiagnoses(source, request))];
  return inspectFile(repository, request.settings, source, (context) => inspectCode(line, context, others));
}

function inspectCode(line: Span, context: RuleContext, others: readonly Diagnosis[]): Inspection {
  const rules = RULES.filter((each) => 'mayApply' in each);

  const diagnoses = runRules(rules, context, () => true);
  const passedOver = context.passedOver
    .filter(({ at }) => at && touches(at, line))
    .flatMap(({ rule, cause }) => ruleNamed(rule).summarize?.(new Map([[cause, 1]])) ?? [])
    .map(({ text }): Answer => ({ topic: 'Passed over', text }));
  return {
    candidates: candidatesOn(line, [...diagnoses, ...others], suppressionIn(context)),
    details: [...passedOver, ...explainCalls(line, context)],
  };
}

/** A rule that reads the file as the other fixes leave it can only be asked through a scan. */
async function finishingDiagnoses(source: SourceFile, request: ScanRequest): Promise<Diagnosis[]> {
  const { path } = source;
  const names = RULES.flatMap((rule) => ('finish' in rule ? rule.name : []));
  const settings = { ...request.settings, rules: new Set([...request.settings.rules, ...names]) };
  const { files } = await scan({
    ...request,
    settings,
    tree: withoutSuppressions(source, request.tree),
    only: new Set([path]),
    ignoresBaseline: true,
  });
  return files.find((file) => file.source.path === path)?.findings.filter(({ rule }) => names.includes(rule)) ?? [];
}

/** Each word gives way to one of the same length, so that no offset moves. */
function withoutSuppressions({ path, text, encoding }: SourceFile, tree: FileTree): FileTree {
  const open = text
    .replace(/(structured-logs:\s*)ignore/g, '$1review')
    .replace(/(pragma\s+warning\s+)disable/g, '$1restore')
    .replaceAll('SuppressMessage', 'SuppressNothing');
  return { paths: tree.paths, read: (other) => (other === path ? encoding.encode(open) : tree.read(other)) };
}

/** What the rules on the logging set-up find. Undefined when none of them has anything to read in the file. */
function setUpDiagnoses({ path }: SourceFile, repository: Repository, settings: Settings): Diagnosis[] | undefined {
  const results = rulesReading(path).flatMap((rule) => {
    const checked = 'start' in rule ? rule.start(repository, settings).check(path) : undefined;
    return checked ? [attributeTo(rule, checked.violations)] : [];
  });
  return results.length > 0 ? results.flat() : undefined;
}

function inspectConfiguration(line: Span, source: SourceFile, diagnoses: readonly Diagnosis[] | undefined): Inspection {
  const suppression = suppressionOf(source, () => commentsOf(source));
  return {
    candidates: candidatesOn(line, diagnoses ?? [], suppression),
    details: [{ topic: 'File', text: describeConfiguration(source, diagnoses) }],
  };
}

function describeConfiguration(source: SourceFile, diagnoses: readonly Diagnosis[] | undefined): string {
  if (!diagnoses)
    return 'It sets up no log output that a rule would change, or no project in the repository references its logging library.';
  const lines = diagnoses.map(({ start }) => String(source.lineAt(start)));
  if (lines.length === 0)
    return 'It has no text log file that a rule would move to JSON, and loses no context that the code logs.';
  return `It has ${countOf(lines.length, 'place')} to change, at line ${listOf(lines)}.`;
}

function candidatesOn(line: Span, diagnoses: readonly Diagnosis[], suppression: SuppressionFinder): Candidate[] {
  return diagnoses.flatMap((diagnosis) =>
    touches(diagnosis, line) ? { diagnosis, suppression: suppression(diagnosis.rule, diagnosis) } : [],
  );
}

/** A finding covers its edits too. */
function touches({ start, end, edits = [] }: Span & { edits?: readonly Span[] }, line: Span): boolean {
  const spans = [{ start, end }, ...edits];
  return spans.some((each) => each.start <= line.end) && spans.some((each) => each.end >= line.start);
}
