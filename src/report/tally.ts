import { changedFiles, type FileFindings, type Risk } from '../core/finding.js';
import { RULE_NAMES } from '../rules/index.js';

export type RiskCounts = Record<Risk, number>;

export interface Tally {
  readonly findings: number;
  readonly files: number;
  /** Findings with a fix on offer, and the files that those change. */
  readonly fixes: number;
  readonly filesChanged: number;
  readonly byRisk: RiskCounts;
  /** Only the rules that found something. */
  readonly byRule: readonly { rule: string; counts: RiskCounts; total: number }[];
}

export function tally(files: readonly FileFindings[]): Tally {
  const all = files.flatMap(({ findings }) => findings);
  const countRisks = (findings: typeof all): RiskCounts => {
    const counts = { low: 0, medium: 0, high: 0 };
    for (const { risk } of findings) counts[risk]++;
    return counts;
  };
  return {
    findings: all.length,
    files: files.length,
    fixes: all.filter(({ isOffered }) => isOffered).length,
    filesChanged: changedFiles(files).length,
    byRisk: countRisks(all),
    byRule: RULE_NAMES.flatMap((rule) => {
      const own = all.filter((finding) => finding.rule === rule);
      return own.length > 0 ? [{ rule, counts: countRisks(own), total: own.length }] : [];
    }),
  };
}
