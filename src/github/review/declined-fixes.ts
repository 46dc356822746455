import { UserError } from '../../core/errors.js';
import { type FileFindings, type Finding, narrowFindings } from '../../core/finding.js';
import { overlaps } from '../../core/line-range.js';
import { orElse } from '../api.js';
import type { Changes } from '../changes.js';
import type { Run } from '../run-context.js';
import type { TargetScan } from '../scan-target.js';
import { type PostedComment, readPostedComments } from './posted-comments.js';
import { matchThreads } from './threads.js';
import { unwrittenComments } from './wanted-comments.js';

/** The fixes that are still on offer although someone has resolved their thread, each with the rest of its group. */
export function declinedFixes(
  files: readonly FileFindings[],
  posted: readonly PostedComment[],
  changes: Changes,
): Set<Finding> {
  const resolved = posted.filter(({ isResolved }) => isResolved);
  if (resolved.length === 0) return new Set();
  const threads = [...matchThreads(unwrittenComments(files, changes), posted, changes)];
  const matched = new Set(threads.map(([, old]) => old));
  const declined = new Set(threads.flatMap(([{ findings }, old]) => (old.isResolved ? findings : [])));
  // A run with other rules than the preview's joins other fixes on a line, and so has no comment with the same key.
  const isUnderResolved = (finding: Finding, path: string): boolean =>
    resolved.some(
      (old) =>
        !matched.has(old) &&
        old.path === path &&
        old.range !== undefined &&
        overlaps(old.range, finding) &&
        old.rules.includes(finding.rule),
    );
  const kept = narrowFindings(
    files,
    (finding, { path }) => finding.isOffered && (declined.has(finding) || isUnderResolved(finding, path)),
  );
  return new Set(kept.flatMap(({ findings }) => findings));
}

/** @throws UserError when GitHub does not say which they are. */
export async function readDeclinedFixes({ target, changes, result }: TargetScan, run: Run): Promise<Set<Finding>> {
  if (!target.pullRequest || !changes) return new Set();
  const posted = await orElse(readPostedComments(target.pullRequest.number, run), (error) => {
    if (error.kind !== 'no permission') throw error;
    run.notes.warn('Fixes whose thread was resolved cannot be left out. Give the job pull-requests: read.');
    return [];
  });
  if (posted.some(({ isResolved }) => isResolved === undefined))
    throw new UserError('Nothing was pushed, as GitHub did not say which threads are resolved. Run the job again.');
  return declinedFixes(result.files, posted, changes);
}
