import * as core from '@actions/core';
import { printable } from '../report/escaping.js';
import { ruleNamed } from '../rules/index.js';
import type { Unposted } from './review/wanted-comments.js';

/** GitHub shows ten of each level for a step, and the run's own notes need some of those. */
const PER_LEVEL = 8;
const MAX_LENGTH = 4000;

/** Marks findings in the diff without a write token. */
export function annotate(findings: readonly Unposted[]): void {
  const levels = [
    { write: core.warning, items: findings.filter(({ finding }) => finding.risk !== 'low') },
    { write: core.notice, items: findings.filter(({ finding }) => finding.risk === 'low') },
  ];
  for (const { write, items } of levels) {
    for (const {
      path,
      finding: { rule, reason, line, endLine },
    } of items.slice(0, PER_LEVEL)) {
      write(printable(reason).slice(0, MAX_LENGTH), {
        title: ruleNamed(rule).title,
        file: printable(path),
        startLine: line,
        endLine,
      });
    }
  }
}
