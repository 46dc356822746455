import * as core from '@actions/core';
import { printable } from '../report/escaping.js';
import { ruleNamed } from '../rules/index.js';
import { byImportance, type ListedFinding, replacementLines } from './finding-text.js';

/** GitHub shows ten of each level for a step, and the run's own notes need some of those. */
const PER_LEVEL = 8;
const MAX_LENGTH = 4000;
const MAX_LOGGED = 200;

/** Marks findings in the diff without a write token. */
export function annotate(findings: readonly ListedFinding[]): void {
  const isMild = ({ finding }: ListedFinding): boolean => finding.risk === 'low' && !finding.isUrgent;
  const levels = [
    { write: core.warning, items: findings.filter((each) => !isMild(each)) },
    { write: core.notice, items: findings.filter(isMild) },
  ];
  for (const { write, items } of levels) {
    for (const item of byImportance(items).slice(0, PER_LEVEL)) {
      const { rule, line, endLine } = item.finding;
      write(annotationText(item), {
        title: ruleNamed(rule).title,
        file: printable(item.source.path),
        startLine: line,
        endLine,
      });
    }
  }
}

/** A replacement that was cut short would be wrong code, so one that does not fit is left out. */
function annotationText(item: ListedFinding): string {
  const reason = printable(item.finding.reason).slice(0, MAX_LENGTH);
  const lines = replacementLines(item);
  const heading = item.finding.group === undefined ? 'Replace with:' : 'With the rest of its fix, this becomes:';
  const whole = [reason, '', heading, ...lines].join('\n');
  return lines.length > 0 && whole.length <= MAX_LENGTH ? whole : reason;
}

/** For whoever opens the log of a red step. No line starts with a path, which could read as a command. */
export function logFindings(findings: readonly ListedFinding[]): void {
  for (const { source, finding } of byImportance(findings).slice(0, MAX_LOGGED))
    core.info(printable(`- ${source.path}:${finding.line} (${finding.rule}) ${finding.reason}`));
  if (findings.length > MAX_LOGGED) core.info(`${findings.length - MAX_LOGGED} more are in preview-report.json.`);
}
