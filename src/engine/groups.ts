import path from 'node:path';
import { type FileFindings, type Finding, groupsIn } from '../core/finding.js';
import { listOf } from '../core/wording.js';
import { linesOf, withoutFix } from './overlaps.js';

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
        settled.set(finding, { ...diagnosis, ...linesOf(source, diagnosis), isOffered: isOffered && !missing.length });
      }
    }
  }
  return files.map(({ source, findings }) => ({ source, findings: findings.map((each) => settled.get(each) ?? each) }));
}

function incomplete(missing: readonly string[]): string {
  const names = listOf(missing.map((each) => path.posix.basename(each)));
  return `There is no fix, as it is only right together with a change in ${names}, which is excluded, marked to be ignored or cannot be rewritten. Change the files together by hand.`;
}
