import type { FileFindings, Finding, Risk } from '../core/finding.js';

/** What people read in place of a risk's key. */
export const RISK_LABELS: Readonly<Record<Risk, string>> = { low: 'low', medium: 'medium', high: 'no automatic fix' };

const RISK_RANKS: Readonly<Record<Risk, number>> = { high: 3, medium: 4, low: 5 };

/** One item for each finding. Those that most need a reader come first, and equal ones stay in file order. */
export function inReadingOrder(files: readonly FileFindings[]): FileFindings[] {
  return files
    .flatMap(({ source, findings }) => findings.map((finding) => ({ source, finding })))
    .sort((a, b) => rankOf(a.finding) - rankOf(b.finding))
    .map(({ source, finding }) => ({ source, findings: [finding] }));
}

function rankOf({ isUrgent, showsSecret, takenBack, risk }: Finding): number {
  if (isUrgent) return 0;
  if (showsSecret) return 1;
  return takenBack === undefined ? RISK_RANKS[risk] : 2;
}
