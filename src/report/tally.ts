import path from 'node:path';
import { changedFiles, type FileFindings, type Finding, type Risk } from '../core/finding.js';
import { remember } from '../core/memo.js';
import { RULES } from '../rules/index.js';

export type RiskCounts = Record<Risk, number>;

export interface Tally {
  readonly findings: number;
  readonly files: number;
  /** Findings with a fix on offer, and the files that those change. */
  readonly fixes: number;
  readonly filesChanged: number;
  readonly byRisk: RiskCounts;
  /** Only the rules that found something. */
  readonly byRule: readonly { rule: string; title: string; problem?: string; counts: RiskCounts; total: number }[];
  /** The largest first. `project` is a tree path, and undefined for the files in no project. */
  readonly byProject: readonly { project: string | undefined; name: string; counts: RiskCounts; total: number }[];
}

export function tally(files: readonly FileFindings[]): Tally {
  const all = files.flatMap(({ findings }) => findings);
  return {
    findings: all.length,
    files: files.length,
    fixes: all.filter(({ isOffered }) => isOffered).length,
    filesChanged: changedFiles(files).length,
    byRisk: countRisks(all),
    byRule: RULES.flatMap(({ name: rule, title, problem }) => {
      const own = all.filter((finding) => finding.rule === rule);
      return own.length > 0
        ? [{ rule, title, ...(problem && { problem }), counts: countRisks(own), total: own.length }]
        : [];
    }),
    byProject: countByProject(all),
  };
}

function countRisks(findings: readonly Finding[]): RiskCounts {
  const counts = { low: 0, medium: 0, high: 0 };
  for (const { risk } of findings) counts[risk]++;
  return counts;
}

function countByProject(all: readonly Finding[]): Tally['byProject'] {
  const byProject = new Map<string | undefined, Finding[]>();
  for (const finding of all) remember(byProject, finding.project, () => []).push(finding);
  const shortNameOf = (project: string | undefined): string =>
    project === undefined ? '(no project)' : path.posix.parse(project).name;
  const shortNames = [...byProject.keys()].map(shortNameOf);
  const rows = [...byProject].map(([project, own]) => {
    const name = shortNameOf(project);
    const isUnique = shortNames.indexOf(name) === shortNames.lastIndexOf(name);
    return { project, name: isUnique ? name : (project ?? name), counts: countRisks(own), total: own.length };
  });
  return rows.sort((a, b) => b.total - a.total);
}
