import type { ReportEntry } from '../src/report/preview-report.js';

export interface Change {
  readonly kind: 'added' | 'removed' | 'risk' | 'fix' | 'reason';
  readonly old: ReportEntry | undefined;
  readonly current: ReportEntry | undefined;
}

/** Pairs the entries of two reports by file, rule and overlapping lines, and keeps the pairs that differ. */
export function changesBetween(oldEntries: readonly ReportEntry[], currentEntries: readonly ReportEntry[]): Change[] {
  const unpaired = new Map<string, ReportEntry[]>();
  const keyOf = ({ file, rule }: ReportEntry): string => `${rule} ${file}`;
  for (const entry of oldEntries) unpaired.set(keyOf(entry), [...(unpaired.get(keyOf(entry)) ?? []), entry]);

  const changes = currentEntries.flatMap((current): Change[] => {
    const candidates = unpaired.get(keyOf(current)) ?? [];
    const index = candidates.findIndex((old) => old.line <= current.end_line && current.line <= old.end_line);
    const [old] = index < 0 ? [] : candidates.splice(index, 1);
    const kind = kindOfChange(old, current);
    return kind ? [{ kind, old, current }] : [];
  });
  const removed = [...unpaired.values()].flat().map((old): Change => ({ kind: 'removed', old, current: undefined }));
  return [...changes, ...removed];
}

function kindOfChange(old: ReportEntry | undefined, current: ReportEntry): Change['kind'] | undefined {
  if (!old) return 'added';
  if (old.risk_level !== current.risk_level) return 'risk';
  if (old.transformed !== current.transformed || old.in_patch !== current.in_patch) return 'fix';
  return old.reason === current.reason ? undefined : 'reason';
}

/** Such as `message-template: medium -> low`, or `message-template: low, other fix`. */
export function headingOf({ kind, old, current }: Change): string {
  const risks = `${old?.risk_level ?? 'none'} -> ${current?.risk_level ?? 'none'}`;
  const what = kind === 'fix' || kind === 'reason' ? `${current?.risk_level}, other ${kind}` : risks;
  return `${(current ?? old)?.rule}: ${what}`;
}
