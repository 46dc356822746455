import { type FileFindings, groupsIn } from '../../core/finding.js';
import type { Failure, Fix } from './failure.js';

/** The offered fixes, in file order. */
export function fixesIn(files: readonly FileFindings[]): Fix[] {
  const groups = groupsIn(files);
  const fixes = files.flatMap(({ source, findings }) =>
    findings
      .filter(({ isOffered }) => isOffered)
      .map(
        (each): Fix =>
          (each.group === undefined ? undefined : groups.get(each.group)) ?? [{ source, findings: [each] }],
      ),
  );
  return [...new Set(fixes)];
}

/** Finds the fixes with which a command passes. It says what to try next, and is told the result. */
export class FixSearch {
  /** The command has passed with exactly these. */
  kept: readonly Fix[] = [];
  /** Each with the error that it caused. */
  readonly takenBack = new Map<Fix, string>();
  /** Undecided fixes that are known to fail when they are added to the kept ones. */
  private failing: { readonly fixes: readonly Fix[]; readonly failure: Failure } | undefined;

  constructor(public undecided: readonly Fix[]) {}

  /** The fixes to add to the kept ones in the next run: all that are left, or a part of those that failed. */
  nextBatch(): readonly Fix[] {
    if (!this.failing) return this.undecided;
    const { fixes, failure } = this.failing;
    const unmentioned = without(fixes, failure.mentioned(fixes));
    const tellsApart = unmentioned.length > 0 && unmentioned.length < fixes.length;
    return tellsApart ? unmentioned : fixes.slice(0, fixes.length >> 1);
  }

  passed(batch: readonly Fix[]): void {
    this.kept = [...this.kept, ...batch];
    this.undecided = without(this.undecided, batch);
    if (this.failing) this.failed(without(this.failing.fixes, batch), this.failing.failure);
  }

  failed(fixes: readonly Fix[], failure: Failure): void {
    const blamed = failure.blamed(fixes);
    const [only] = fixes;
    if (only && fixes.length === 1 && blamed.size === 0) blamed.set(only, failure.summary);
    for (const [fix, error] of blamed) this.takenBack.set(fix, error);
    this.undecided = without(this.undecided, [...blamed.keys()]);
    this.failing = blamed.size > 0 ? undefined : { fixes, failure };
  }
}

function without(fixes: readonly Fix[], removed: readonly Fix[]): Fix[] {
  const gone = new Set(removed);
  return fixes.filter((fix) => !gone.has(fix));
}
