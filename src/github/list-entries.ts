import { type FileFindings, type Finding, linesWithEdits, type Risk, RISKS } from '../core/finding.js';
import { joinOverlapping, type LineRange } from '../core/line-range.js';
import { remember } from '../core/memo.js';
import type { SourceFile } from '../core/source-file.js';
import { printable } from '../report/escaping.js';
import { withoutIndentation } from '../report/preview-report.js';
import { ruleNamed } from '../rules/index.js';
import { byPath, type ListedFinding } from './finding-text.js';

/** One item of a list for people: a finding, or the fixes that share a line and so have one result. */
export interface ListEntry extends FileFindings, LineRange {
  readonly title: string;
  /** The highest among its findings. */
  readonly risk: Risk;
  readonly isUrgent: boolean;
  /** Why it has no comment. Empty where it has one, or there is no review. */
  readonly why: string;
  readonly reasons: readonly string[];
}

/** A sentence, in which a full stop between backticks ends nothing. */
const SENTENCE = /(?:`[^`]*`|[^`.]|\.(?! )|`)+\.?/g;

/** The code throws at run time, or writes a secret to the log. */
export function failsOrLeaks({ isUrgent, showsSecret }: Finding): boolean {
  return isUrgent === true || showsSecret === true;
}

/** For a list that may be cut: first what fails at run time or leaks, then what needs a person. */
export function entriesOf(listed: readonly ListedFinding[]): ListEntry[] {
  const fixesByFile = new Map<SourceFile, ListedFinding[]>();
  for (const item of listed) if (item.finding.isOffered) remember(fixesByFile, item.source, () => []).push(item);
  const places = [
    ...[...fixesByFile.values()].flatMap((fixes) => joinOverlapping(fixes, ({ finding }) => finding)),
    ...listed.flatMap((item) => (item.finding.isOffered ? [] : joinOverlapping([item], ({ finding }) => finding))),
  ];
  const entries = places.flatMap(({ line, endLine, items }) => {
    const findings = items.map(({ finding }) => finding);
    const title = [...new Set(findings.map(({ rule }) => ruleNamed(rule).title))].join(' · ');
    const risk = RISKS.findLast((level) => findings.some((finding) => finding.risk === level)) ?? 'low';
    const [first] = items;
    const isUrgent = findings.some(failsOrLeaks);
    return first ? { source: first.source, why: first.why, findings, line, endLine, title, risk, isUrgent } : [];
  });
  const rank = ({ isUrgent, risk }: (typeof entries)[number]): number =>
    isUrgent ? RISKS.length : RISKS.indexOf(risk);
  const said = new Set<string>();
  return entries
    .sort((a, b) => rank(b) - rank(a) || byPath(a, b) || a.line - b.line)
    .map((entry) => ({ ...entry, reasons: reasonsOf(entry.findings, said) }));
}

/**
 * The distinct reasons. Every member of a group has the group's cautions in its own, and only the first keeps them.
 * @param said What earlier items of the same list have said, which this adds to.
 */
export function reasonsOf(findings: readonly Finding[], said = new Set<string>()): string[] {
  const reasons = findings.map(({ reason, group }) => {
    if (group === undefined) return reason;
    const isNew = (sentence: string): boolean => said.size < said.add(`${group}\0${sentence.trim()}`).size;
    return (reason.match(SENTENCE) ?? []).filter(isNew).join('').trim();
  });
  return [...new Set(reasons)].filter(Boolean);
}

/** The lines that the fixes put in place of the entry's, fit to print. None where there is no fix. */
export function replacementLines({ source, line, endLine, findings }: ListEntry): string[] {
  const edits = findings.flatMap((finding) => finding.edits);
  if (edits.length === 0) return [];
  const [text = ''] = withoutIndentation([linesWithEdits(source, line, endLine, edits)]);
  return text.split('\n').map(printable);
}

export function isPartOfGroup({ findings }: ListEntry): boolean {
  return findings.some(({ group }) => group !== undefined);
}
