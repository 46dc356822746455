import type { Changes } from '../changes.js';
import { byPath, type ListedFinding, listFindings } from '../finding-text.js';
import { failsOrLeaks } from '../list-entries.js';
import { writeMarker, writeRules } from './comment-marker.js';
import type { PostedComment } from './posted-comments.js';
import { bodyInPlace, matchThreads } from './threads.js';
import type { WantedComment } from './wanted-comments.js';

/** The least that must happen for the pull request to show the wanted comments. */
export interface ReviewPlan {
  /** In the order to post them. */
  readonly toPost: readonly WantedComment[];
  readonly toUpdate: readonly { id: number; body: string }[];
  readonly toDelete: readonly number[];
  readonly left: readonly ListedFinding[];
  /** How many of the job's comments stay open although this run has no finding for them. */
  readonly unexplained: number;
}

export interface PlanOptions {
  readonly job: string;
  readonly maxComments: number;
  /** Files on which no comment can stand, although their findings may. */
  readonly unseenPaths: ReadonlySet<string>;
  readonly changes: Changes;
  /** With these ids, it only clears the comments that have one of them, and posts nothing. */
  readonly clearOnly: ReadonlySet<number> | undefined;
}

export const RESOLVED = 'Its thread was resolved';
const WITHDRAWN = 'This finding no longer applies.';

export function planReview(
  wanted: readonly WantedComment[],
  posted: readonly PostedComment[],
  options: PlanOptions,
): ReviewPlan {
  const { job, maxComments, changes, unseenPaths, clearOnly } = options;
  const mayChange = ({ id, marker, isSurelyOwn, isResolved, path }: PostedComment): boolean =>
    marker.job === job && isSurelyOwn && !isResolved && !unseenPaths.has(path) && clearOnly?.has(id) !== false;
  const matches = matchThreads(wanted, posted, changes, mayChange);
  const matched = new Set(matches.values());
  const unmatched = new Set(posted.filter((old) => !matched.has(old)));

  const stale = [...unmatched].filter(mayChange);
  const bodies = [
    ...[...matches].flatMap(([comment, old]) => {
      const body = mayChange(old) ? bodyInPlace(old, comment) : undefined;
      return body === undefined ? [] : { old, body };
    }),
    // A thread with a reply stays, but must not go on offering a change that is now wrong.
    ...stale.filter(({ hasReply, range }) => hasReply && range).map((old) => ({ old, body: withdrawnBody(old) })),
  ];

  const open = posted.filter((old) => !old.isResolved && old.range && !stale.includes(old));
  const fresh = wanted.filter((comment) => !matches.has(comment)).sort((a, b) => priorityOf(b) - priorityOf(a));
  const room = clearOnly ? 0 : Math.max(0, maxComments - open.length);
  return {
    toPost: fresh.slice(0, room).sort(bottomUp),
    toUpdate: bodies.filter(({ old, body }) => old.body !== body).map(({ old, body }) => ({ id: old.id, body })),
    toDelete: stale.filter(({ hasReply }) => !hasReply).map(({ id }) => id),
    left: [
      ...fresh.slice(room).flatMap((comment) => listFindings(comment, 'Over max-comments')),
      ...[...matches].flatMap(([comment, { isResolved, range }]) => {
        if (isResolved) return listFindings(comment, RESOLVED);
        return range ? [] : listFindings(comment, 'Its comment is outdated');
      }),
    ],
    unexplained: open.filter((old) => old.marker.job === job && unmatched.has(old) && !old.body.endsWith(WITHDRAWN))
      .length,
  };
}

function withdrawnBody({ marker, rules }: PostedComment): string {
  return [writeMarker(marker), ...(rules.length > 0 ? [writeRules(rules)] : []), '', WITHDRAWN].join('\n');
}

/** When there is no room for all: first what fails at run time or leaks, then what has a fix. */
function priorityOf({ findings }: WantedComment): number {
  if (findings.some(failsOrLeaks)) return 2;
  return findings.some(({ isOffered }) => isOffered) ? 1 : 0;
}

/** GitHub commits a batch in the order of posting, and a suggestion that adds a line shifts those below it. */
function bottomUp(a: WantedComment, b: WantedComment): number {
  return byPath(a, b) || b.line - a.line;
}
