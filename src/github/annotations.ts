import * as core from '@actions/core';
import { printable } from '../report/escaping.js';
import type { ListedFinding } from './finding-text.js';
import { entriesOf, isPartOfGroup, type ListEntry, replacementLines } from './list-entries.js';

/** GitHub shows ten of each level for a step, and the run's own notes need some of those. */
const PER_LEVEL = 8;
const MAX_LENGTH = 4000;
const MAX_LOGGED = 200;

/** Marks findings in the diff without a write token. */
export function annotate(findings: readonly ListedFinding[]): void {
  const entries = entriesOf(findings);
  const isMild = ({ risk, isUrgent }: ListEntry): boolean => risk === 'low' && !isUrgent;
  const levels = [
    { write: core.warning, items: entries.filter((entry) => !isMild(entry)) },
    { write: core.notice, items: entries.filter(isMild) },
  ];
  for (const { write, items } of levels) {
    for (const entry of items.slice(0, PER_LEVEL)) {
      const { title, source, line, endLine } = entry;
      write(annotationText(entry), { title, file: printable(source.path), startLine: line, endLine });
    }
  }
}

/** A replacement that was cut short would be wrong code, so one that does not fit is left out. */
function annotationText(entry: ListEntry): string {
  const reason = printable(entry.reasons.join(' ') || entry.title).slice(0, MAX_LENGTH);
  const lines = replacementLines(entry);
  const heading = isPartOfGroup(entry) ? 'With the rest of its fix, this becomes:' : 'Replace with:';
  const whole = [reason, '', heading, ...lines].join('\n');
  return lines.length > 0 && whole.length <= MAX_LENGTH ? whole : reason;
}

/** For whoever opens the log of a red step. No line starts with a path, which could read as a command. */
export function logFindings(findings: readonly ListedFinding[]): void {
  const lines = entriesOf(findings).flatMap(({ source, findings: own }) =>
    own.map(({ line, rule, reason }) => `- ${source.path}:${line} (${rule}) ${reason}`),
  );
  for (const line of lines.slice(0, MAX_LOGGED)) core.info(printable(line));
  if (lines.length > MAX_LOGGED) core.info(`${lines.length - MAX_LOGGED} more are in preview-report.json.`);
}
