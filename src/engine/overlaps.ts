import { RULE_NAMES } from '../rules/index.js';
import { type Edit, isSameEdit } from '../source/edit.js';
import { type Diagnosis, type Finding, type Risk, RISKS } from '../source/finding.js';
import { countUpTo, type SourceFile } from '../source/source-file.js';

/** Turns one file's diagnoses into findings whose fixes can be taken in any combination. */
export function resolveOverlaps(source: SourceFile, diagnoses: readonly Diagnosis[], maxRisk: Risk): Finding[] {
  const taken: Edit[] = [];
  const ordered = diagnoses.toSorted(
    (a, b) => a.start - b.start || RULE_NAMES.indexOf(a.rule) - RULE_NAMES.indexOf(b.rule),
  );
  const findings = ordered.map((diagnosis) => {
    const obstacle = obstacleTo(diagnosis, source, taken);
    const checked = obstacle === undefined ? diagnosis : withoutFix(diagnosis, obstacle);
    const isOffered = checked.edits.length > 0 && RISKS.indexOf(checked.risk) <= RISKS.indexOf(maxRisk);
    if (isOffered) for (const edit of checked.edits) taken.splice(firstAfter(taken, edit), 0, edit);
    return { ...checked, ...linesOf(source, checked), isOffered };
  });
  return findings.sort((a, b) => a.line - b.line);
}

export function withoutFix(diagnosis: Diagnosis, reason: string): Diagnosis {
  return { ...diagnosis, risk: 'high', reason, edits: [] };
}

function obstacleTo({ edits }: Diagnosis, source: SourceFile, taken: readonly Edit[]): string | undefined {
  if (edits.some((edit) => collides(edit, taken))) {
    return 'The fix overlaps another one. Take that one first, then make this change by hand.';
  }
  const { encoding, text } = source;
  const touchesNonAscii = (edit: Edit): boolean => /[^\0-\x7f]/.test(text.slice(edit.start, edit.end));
  if (edits.some((edit) => !encoding.canEncode(edit.text) || (encoding.isAmbiguous && touchesNonAscii(edit)))) {
    return 'The file is in a legacy code page in which this text cannot be rewritten safely. Save it as UTF-8 and run again.';
  }
  return undefined;
}

function firstAfter(sorted: readonly Edit[], edit: Edit): number {
  return countUpTo(sorted, ({ start, end }) => start < edit.start || (start === edit.start && end <= edit.end));
}

/** Two insertions at one offset collide too, as their order would be a guess. */
function collides(edit: Edit, sorted: readonly Edit[]): boolean {
  const index = firstAfter(sorted, edit);
  return [sorted[index - 1], sorted[index]].some(
    (other) =>
      other !== undefined &&
      !isSameEdit(edit, other) &&
      ((edit.start < other.end && other.start < edit.end) || (edit.start === other.start && edit.end === other.end)),
  );
}

function linesOf(source: SourceFile, diagnosis: Diagnosis): { line: number; endLine: number } {
  let { start, end } = diagnosis;
  for (const edit of diagnosis.edits) [start, end] = [Math.min(start, edit.start), Math.max(end, edit.end)];
  return { line: source.lineAt(start), endLine: source.lineAt(end) };
}
