import { byPath, type ListedFinding, listFindings } from '../finding-text.js';
import { writeMarker } from './comment-marker.js';
import type { PostedComment } from './posted-comments.js';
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
  readonly previousPathOf: (path: string) => string | undefined;
  /** With these keys, it only clears the comments that have one of them, and posts nothing. */
  readonly clearOnly: ReadonlySet<string> | undefined;
}

const WITHDRAWN = 'This finding no longer applies.';

export function planReview(
  wanted: readonly WantedComment[],
  posted: readonly PostedComment[],
  options: PlanOptions,
): ReviewPlan {
  const { job, maxComments, previousPathOf, unseenPaths, clearOnly } = options;
  const mayChange = ({ marker, isSurelyOwn, isResolved, path }: PostedComment): boolean =>
    marker.job === job &&
    isSurelyOwn &&
    !isResolved &&
    !unseenPaths.has(path) &&
    clearOnly?.has(marker.finding) !== false;
  const unmatched = new Set(posted);
  const matches = new Map<WantedComment, PostedComment>();
  const match = (fits: (old: PostedComment, comment: WantedComment) => boolean): void => {
    for (const comment of wanted) {
      const { path } = comment.source;
      const isSame = (old: PostedComment): boolean =>
        old.marker.finding === comment.key && (old.path === path || old.path === previousPathOf(path));
      const old = matches.has(comment) ? undefined : [...unmatched].find((each) => isSame(each) && fits(each, comment));
      if (old && unmatched.delete(old)) matches.set(comment, old);
    }
  };
  // GitHub moves a comment with its line, which tells identical calls apart. One whose line was moved is outdated.
  match((old, comment) => standsAt(old, comment) && (old.hasReply || old.isResolved));
  // Two rules may flag the same code.
  match((old, comment) => standsAt(old, comment) && old.body === comment.body);
  match(standsAt);
  // A fix may cover other lines than it did when its comment was posted.
  match((old, comment) => bodyInPlace(old, comment) !== undefined);
  match((old) => old.isResolved);
  match((old, comment) => !old.range && (old.body === comment.body || old.hasReply || !mayChange(old)));

  const stale = [...unmatched].filter(mayChange);
  const bodies = [
    ...[...matches].flatMap(([comment, old]) => {
      const body = mayChange(old) ? bodyInPlace(old, comment) : undefined;
      return body === undefined ? [] : { old, body };
    }),
    // A thread with a reply stays, but must not go on offering a change that is now wrong.
    ...stale
      .filter(({ hasReply, range }) => hasReply && range)
      .map((old) => ({ old, body: `${writeMarker(old.marker)}\n\n${WITHDRAWN}` })),
  ];

  const open = posted.filter((old) => !old.isResolved && old.range && !stale.includes(old));
  const fresh = wanted.filter((comment) => !matches.has(comment)).sort((a, b) => priorityOf(b) - priorityOf(a));
  const room = clearOnly ? 0 : Math.max(0, maxComments - open.length);
  return {
    toPost: fresh.slice(0, room).sort(bottomUp),
    toUpdate: bodies.filter(({ old, body }) => old.body !== body).map(({ old, body }) => ({ id: old.id, body })),
    toDelete: stale.filter(({ hasReply }) => !hasReply).map(({ id }) => id),
    left: [
      ...fresh
        .slice(room)
        .flatMap((comment) => listFindings(comment, clearOnly ? 'Apply mode posts none' : 'Over max-comments')),
      ...[...matches].flatMap(([comment, { isResolved, range }]) => {
        if (isResolved) return listFindings(comment, 'Its thread was resolved');
        return range ? [] : listFindings(comment, 'Its comment is outdated');
      }),
    ],
    unexplained: open.filter((old) => old.marker.job === job && unmatched.has(old) && !old.body.endsWith(WITHDRAWN))
      .length,
  };
}

export function standsAt({ range, path }: PostedComment, { source, line, endLine }: WantedComment): boolean {
  return path === source.path && range?.line === line && range.endLine === endLine;
}

function bodyInPlace(old: PostedComment, comment: WantedComment): string | undefined {
  if (standsAt(old, comment)) return comment.body;
  return old.range && old.path === comment.source.path ? comment.bodyAt(old.range) : undefined;
}

/** When there is no room for all: first what throws at run time, then what has a fix. */
function priorityOf({ findings }: WantedComment): number {
  if (findings.some(({ isUrgent }) => isUrgent)) return 2;
  return findings.some(({ isOffered }) => isOffered) ? 1 : 0;
}

/** GitHub commits a batch in the order of posting, and a suggestion that adds a line shifts those below it. */
function bottomUp(a: WantedComment, b: WantedComment): number {
  return byPath(a, b) || b.line - a.line;
}
