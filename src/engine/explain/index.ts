import { UsageError } from '../../core/errors.js';
import type { Diagnosis, FileFindings, Finding } from '../../core/finding.js';
import { Repository } from '../../workspace/repository.js';
import { scan, type ScanRequest } from '../scan.js';
import type { Answer } from './answer.js';
import { explainFinding, explainHeldBack, explainRecorded } from './findings.js';
import { inspect } from './inspection.js';
import { whyNotScanned } from './unscanned-files.js';

export interface Explanation {
  /** The line's text. Undefined when the file is not read. */
  readonly code: string | undefined;
  readonly findings: readonly Finding[];
  readonly answers: readonly Answer[];
}

/**
 * Says why a line has or lacks a finding. The findings are those of a real scan.
 * @throws UsageError
 */
export async function explain(request: ScanRequest, path: string, line: number): Promise<Explanation> {
  const unread = (cause: Omit<Answer, 'topic'>): Explanation => ({
    code: undefined,
    findings: [],
    answers: [{ topic: 'No finding', ...cause, text: `The file is not scanned. ${cause.text}` }],
  });
  const cause = whyNotScanned(request)(path);
  if (cause) return unread(cause);
  const { files, recorded = [], skipped } = await scan({ ...request, only: new Set([path]) });
  const skip = skipped.find((each) => each.path === path);
  if (skip) return unread({ text: skip.reason });
  const repository = new Repository(request.tree, request.root, request.hiddenFolders);
  const source = repository.open(path);
  if (!source) return unread({ text: 'It is not a regular file.' });
  const lastLine = source.lineAt(Math.max(0, source.text.length - 1));
  if (line > lastLine)
    throw new UsageError(`--explain asks for line ${line}, and the file ends with line ${lastLine}.`);

  const { settings } = request;
  const span = source.linesSpan(line, line);
  const onLine = (among: readonly FileFindings[]): Finding[] =>
    among
      .flatMap((file) => (file.source.path === path ? file.findings : []))
      .filter((finding) => finding.line <= line && line <= finding.endLine);
  const findings = onLine(files);
  const own = await inspect(span, source, repository, request);
  const { candidates, details } =
    settings.logFramework === 'auto'
      ? own
      : await inspect(span, source, repository, { ...request, settings: { ...settings, logFramework: 'auto' } });

  const heldBack = candidates.flatMap((candidate) => {
    const { diagnosis, suppression } = candidate;
    const isOtherLibrary = !own.candidates.some((each) => isSame(each.diagnosis, diagnosis));
    const isHeldBack = isOtherLibrary || suppression !== undefined || !settings.rules.has(diagnosis.rule);
    return isHeldBack ? explainHeldBack(candidate, isOtherLibrary, settings) : [];
  });
  heldBack.push(...onLine(recorded).map(explainRecorded));
  const none = heldBack.length > 0 ? 'Not with these settings.' : 'No rule, on or off, would report this line.';
  const outcomes: Answer[] =
    findings.length > 0
      ? findings.map((finding) => explainFinding(finding, settings))
      : [{ topic: 'No finding', text: none }];
  return {
    code: source.text.slice(span.start, span.end),
    findings,
    answers: [...outcomes, ...heldBack, ...details],
  };
}

function isSame(a: Diagnosis, b: Diagnosis): boolean {
  return a.rule === b.rule && a.start === b.start;
}
