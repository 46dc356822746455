import { writeMarker } from './comment-marker.js';
import type { PostedComment } from './posted-comments.js';
import { type Unposted, unposted, type WantedComment } from './wanted-comments.js';

/** The least that must happen for the pull request to show these comments. */
export interface ReviewPlan {
  readonly toPost: readonly WantedComment[];
  readonly toUpdate: readonly { id: number; body: string }[];
  readonly toDelete: readonly number[];
  readonly left: readonly Unposted[];
}

export interface PlanOptions {
  readonly job: string;
  readonly maxComments: number;
  /** Files on which no comment can stand, although their findings may stand. */
  readonly unseenPaths: ReadonlySet<string>;
  readonly previousPathOf: (path: string) => string | undefined;
}

const WITHDRAWN = 'This finding no longer applies.';

export function planReview(
  wanted: readonly WantedComment[],
  posted: readonly PostedComment[],
  { job, maxComments, previousPathOf, unseenPaths }: PlanOptions,
): ReviewPlan {
  const mayChange = ({ marker, isSurelyOwn, isResolved, path }: PostedComment): boolean =>
    marker.job === job && isSurelyOwn && !isResolved && !unseenPaths.has(path);
  const unmatched = new Set(posted);
  const matches = new Map<WantedComment, PostedComment>();
  const match = (fits: (old: PostedComment, comment: WantedComment) => boolean): void => {
    for (const comment of wanted) {
      const isSame = (old: PostedComment): boolean =>
        old.marker.finding === comment.key && (old.path === comment.path || old.path === previousPathOf(comment.path));
      const old = matches.has(comment) ? undefined : [...unmatched].find((each) => isSame(each) && fits(each, comment));
      if (old && unmatched.delete(old)) matches.set(comment, old);
    }
  };
  // GitHub moves a comment with its line, which tells identical calls apart. One whose line was moved is outdated.
  match((old, comment) => standsAt(old, comment) && (old.hasReply || old.isResolved));
  match(standsAt);
  match((old) => old.isResolved);
  match((old, comment) => !old.range && (old.body === comment.body || old.hasReply || !mayChange(old)));

  const stale = [...unmatched].filter(mayChange);
  const toDelete = stale.filter(({ hasReply }) => !hasReply);
  const bodies = [
    ...[...matches].flatMap(([comment, old]) =>
      mayChange(old) && standsAt(old, comment) ? [{ old, body: comment.body }] : [],
    ),
    // A thread with a reply stays, but must not go on offering a change that is now wrong.
    ...stale
      .filter(({ hasReply, range }) => hasReply && range)
      .map((old) => ({ old, body: `${writeMarker(old.marker)}\n\n${WITHDRAWN}` })),
  ];

  const open = posted.filter((old) => !old.isResolved && old.range && !stale.includes(old)).length;
  const hasFix = ({ findings }: WantedComment): number => Number(findings.some(({ isOffered }) => isOffered));
  const fresh = wanted.filter((comment) => !matches.has(comment)).sort((a, b) => hasFix(b) - hasFix(a));
  const room = Math.max(0, maxComments - open);
  return {
    toPost: fresh.slice(0, room),
    toUpdate: bodies.filter(({ old, body }) => old.body !== body).map(({ old, body }) => ({ id: old.id, body })),
    toDelete: toDelete.map(({ id }) => id),
    left: [
      ...fresh.slice(room).flatMap((comment) => unposted(comment, 'Over max-comments')),
      ...[...matches].flatMap(([comment, { isResolved, range }]) => {
        if (isResolved) return unposted(comment, 'Its thread was resolved');
        return range ? [] : unposted(comment, 'Its comment is outdated');
      }),
    ],
  };
}

export function standsAt({ range, path }: PostedComment, comment: WantedComment): boolean {
  return path === comment.path && range?.line === comment.line && range.endLine === comment.endLine;
}
