import path from 'node:path';
import { type Edit, isSameEdit, orderEdits } from '../core/edit.js';
import {
  allEdits,
  type Diagnosis,
  type FileFindings,
  type Finding,
  groupsIn,
  type Risk,
  RISKS,
  type Violation,
} from '../core/finding.js';
import { remember } from '../core/memo.js';
import { countUpTo, type SourceFile } from '../core/source-file.js';
import { listOf } from '../core/wording.js';

/** Turns one file's diagnoses into findings whose fixes can be taken in any combination, a group counting as one. */
export function resolveOverlaps(source: SourceFile, diagnoses: readonly Diagnosis[], maxRisk: Risk): Finding[] {
  const taken: Edit[] = [];
  const ordered = diagnoses.toSorted((a, b) => a.start - b.start);
  const findings = takenTogether(ordered).flatMap((unit) => {
    const edits = orderEdits(unit.flatMap(allEdits));
    // A group that is held back may well overlap the fixes that it would have taken in.
    const isHeldBack = unit.some((each) => each.group !== undefined && !isWithin(maxRisk, each));
    const refusal = refusalOf(edits, source, isHeldBack ? [] : taken);
    const checked = refusal === undefined ? unit : unit.map((diagnosis) => withoutFix(diagnosis, refusal));
    const isOffered = checked.every((diagnosis) => isWithin(maxRisk, diagnosis));
    if (isOffered) for (const edit of edits) taken.splice(firstAfter(taken, edit), 0, edit);
    return checked.map((diagnosis) => ({ ...diagnosis, ...linesOf(source, diagnosis), isOffered }));
  });
  return findings.sort((a, b) => a.line - b.line);
}

/** It has a fix, and one that this limit allows. */
function isWithin(maxRisk: Risk, { edits, risk }: Violation): boolean {
  return edits.length > 0 && RISKS.indexOf(risk) <= RISKS.indexOf(maxRisk);
}

/** Each group as one list, and every other diagnosis as a list of its own. */
export function takenTogether(diagnoses: readonly Diagnosis[]): Diagnosis[][] {
  const units = new Map<string | Diagnosis, Diagnosis[]>();
  for (const diagnosis of diagnoses) remember(units, diagnosis.group ?? diagnosis, () => []).push(diagnosis);
  return [...units.values()];
}

/** With nothing left to take, it belongs to no group either. */
export function withoutFix(
  { start, end, rule, isUrgent = false, showsSecret = false, related }: Diagnosis,
  reason: string,
): Diagnosis {
  return { start, end, rule, isUrgent, showsSecret, risk: 'high', reason, edits: [], ...(related && { related }) };
}

function refusalOf(edits: readonly Edit[], source: SourceFile, taken: readonly Edit[]): string | undefined {
  if (edits.some((edit, index) => collides(edit, taken) || edit.start < (edits[index - 1]?.end ?? 0))) {
    return 'This fix overlaps another one. Apply that one first, then make this change by hand.';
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

/**
 * Holds together the groups that span several files, each of which has been checked alone.
 * A part goes missing when its file is excluded, it is suppressed, or its own fix was dropped.
 */
export function settleGroups(files: readonly FileFindings[]): FileFindings[] {
  const settled = new Map<Finding, Finding>();
  for (const parts of groupsIn(files).values()) {
    const members = parts.flatMap(({ findings }) => findings);
    const present = new Set(parts.map(({ source }) => source.path));
    const missing = [...new Set(members.flatMap(({ partners = [] }) => partners))].filter((each) => !present.has(each));
    const isOffered = members.every((member) => member.isOffered);
    for (const { source, findings } of parts) {
      for (const finding of findings) {
        const diagnosis = missing.length > 0 ? withoutFix(finding, incomplete(missing)) : finding;
        const lines = linesOf(source, diagnosis);
        settled.set(finding, {
          ...diagnosis,
          ...lines,
          project: finding.project,
          isOffered: isOffered && !missing.length,
        });
      }
    }
  }
  return files.map(({ source, findings }) => ({ source, findings: findings.map((each) => settled.get(each) ?? each) }));
}

function incomplete(missing: readonly string[]): string {
  const names = listOf(missing.map((each) => path.posix.basename(each)));
  return `This fix also needs a change in ${names}, which is excluded, is marked to be ignored or cannot be rewritten. Change the files together by hand.`;
}
