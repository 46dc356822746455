import { applyEdits, type Edit, isSameEdit, orderEdits } from '../../core/edit.js';
import { type Diagnosis, type Finding, offeredEdits, type Risk } from '../../core/finding.js';
import type { LineRange } from '../../core/line-range.js';
import { remember } from '../../core/memo.js';
import { countUpTo, SourceFile, type Span } from '../../core/source-file.js';
import { resolveOverlaps } from '../overlaps.js';

/** A first-pass edit, and where its new text stands in the draft. */
interface Change extends Span {
  readonly edit: Edit;
}

/** Makes a file's fixes in memory, and carries fixes of that draft back to the file. */
export class SecondPass {
  /** The file itself when there was nothing to fix. */
  readonly draft: SourceFile;
  private readonly first: readonly Finding[];
  private readonly changes: readonly Change[];
  private readonly ownersByOffset = new Map<number, Finding[]>();
  private readonly carriedEdits = new Map<Edit, Edit>();

  constructor(
    private readonly source: SourceFile,
    diagnoses: readonly Diagnosis[],
    private readonly maxRisk: Risk,
  ) {
    this.first = resolveOverlaps(source, diagnoses, maxRisk);
    const edits = orderEdits(offeredEdits(this.first));
    this.draft = edits.length > 0 ? new SourceFile(source.path, Buffer.from(applyEdits(source.text, edits))) : source;
    let shift = 0;
    this.changes = edits.map((edit) => {
      const start = edit.start + shift;
      shift += edit.text.length - (edit.end - edit.start);
      return { start, end: start + edit.text.length, edit };
    });
    for (const finding of this.first.filter(({ isOffered }) => isOffered)) {
      for (const { start } of finding.edits) remember(this.ownersByOffset, start, () => []).push(finding);
    }
  }

  /** The diagnoses of both passes. A second fix replaces the first ones that it took in, unless it is not on offer. */
  combine(second: readonly Diagnosis[]): Diagnosis[] {
    const rewritten = second.flatMap(({ edits }) => edits.flatMap((edit) => this.changesUnder(edit)));
    const consumed = new Set(rewritten.map(({ edit }) => edit.start));
    const carried = second.map((diagnosis) => this.carryBack(diagnosis, consumed));
    const resolved = resolveOverlaps(
      this.source,
      carried.map(({ diagnosis }) => diagnosis),
      this.maxRisk,
    );
    const offered = new Set(resolved.flatMap(({ isOffered, start }) => (isOffered ? start : [])));
    const replaced = new Set(
      carried.flatMap(({ diagnosis, takenIn }) => (offered.has(diagnosis.start) ? takenIn : [])),
    );
    return [...this.first.filter((finding) => !replaced.has(finding)), ...resolved];
  }

  /** The lines of the file that a span of the draft comes from, with those of the fixes that made it. */
  linesOf(span: Span): LineRange {
    const { start, end } = this.inFile(this.widened(span));
    const owners = this.changesUnder(span).flatMap(({ edit }) => this.ownersOf(edit));
    return {
      line: Math.min(this.source.lineAt(start), ...owners.map(({ line }) => line)),
      endLine: Math.max(this.source.lineAt(end), ...owners.map(({ endLine }) => endLine)),
    };
  }

  /** @param consumed Where the first-pass edits start that some second fix has written anew. */
  private carryBack(second: Diagnosis, consumed: ReadonlySet<number>): { diagnosis: Diagnosis; takenIn: Finding[] } {
    const under = second.edits.flatMap((edit) => this.changesUnder(edit));
    const takenIn = [...new Set(under.flatMap(({ edit }) => this.ownersOf(edit)))];
    const untouched = takenIn.flatMap(({ edits }) => edits.filter(({ start }) => !consumed.has(start)));
    const cautions = takenIn.flatMap(({ risk, reason }) => (risk === 'low' ? [] : reason));
    const diagnosis = {
      ...second,
      ...this.inFile(this.widened(second)),
      reason: [second.reason, ...cautions].join(' '),
      isUrgent: takenIn.some(({ isUrgent }) => isUrgent),
      showsSecret: takenIn.some(({ showsSecret }) => showsSecret),
      edits: [...untouched, ...second.edits.map((edit) => this.editInFile(edit))],
      distantEdits: second.distantEdits?.map((edit) => this.editInFile(edit)) ?? [],
    };
    return { diagnosis, takenIn };
  }

  private ownersOf(edit: Edit): Finding[] {
    return (this.ownersByOffset.get(edit.start) ?? []).filter(({ edits }) =>
      edits.some((own) => isSameEdit(own, edit)),
    );
  }

  private editInFile(edit: Edit): Edit {
    return remember(this.carriedEdits, edit, () => {
      const span = this.widened(edit);
      return { ...this.inFile(span), text: applyEdits(this.draft.text, [edit], span) };
    });
  }

  /** Those that a span of the draft overlaps. One that only touches it stands by itself. */
  private changesUnder({ start, end }: Span): readonly Change[] {
    const { changes } = this;
    return changes.slice(
      countUpTo(changes, (change) => change.end <= start),
      countUpTo(changes, (change) => change.start < end),
    );
  }

  /** So that it neither starts nor ends in the middle of a change. */
  private widened(span: Span): Span {
    const under = this.changesUnder(span);
    return {
      start: Math.min(span.start, under[0]?.start ?? Infinity),
      end: Math.max(span.end, under.at(-1)?.end ?? 0),
    };
  }

  private inFile({ start, end }: Span): Span {
    const { changes } = this;
    const shifted = (offset: number, isBefore: (change: Change) => boolean): number => {
      const last = changes[countUpTo(changes, isBefore) - 1];
      return last ? offset - last.end + last.edit.end : offset;
    };
    const first = shifted(start, (change) => change.end <= start);
    return { start: first, end: start === end ? first : shifted(end, (change) => change.start < end) };
  }
}
