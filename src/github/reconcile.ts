import { writeMarker } from './comment-marker.js';
import { type Draft, unposted, type Unposted } from './drafts.js';
import type { Thread } from './threads.js';

/** The least that must happen for the pull request to show these drafts. */
export interface ReviewPlan {
  readonly toPost: readonly Draft[];
  readonly toUpdate: readonly { id: number; body: string }[];
  readonly toDelete: readonly number[];
  readonly left: readonly Unposted[];
}

export interface PlanOptions {
  readonly job: string;
  readonly maxComments: number;
  /** Files on which nothing could be drafted, although their findings may stand. */
  readonly unseenPaths: ReadonlySet<string>;
  readonly previousPathOf: (path: string) => string | undefined;
}

const WITHDRAWN = 'This finding no longer applies.';

export function planReview(
  drafts: readonly Draft[],
  threads: readonly Thread[],
  { job, maxComments, previousPathOf, unseenPaths }: PlanOptions,
): ReviewPlan {
  const mayChange = ({ marker, isSurelyOwn, isResolved, path }: Thread): boolean =>
    marker.job === job && isSurelyOwn && !isResolved && !unseenPaths.has(path);
  const unmatched = new Set(threads);
  const matches = new Map<Draft, Thread>();
  const match = (fits: (thread: Thread, draft: Draft) => boolean): void => {
    for (const draft of drafts) {
      const isSame = (thread: Thread): boolean =>
        thread.marker.finding === draft.key &&
        (thread.path === draft.path || thread.path === previousPathOf(draft.path));
      const thread = matches.has(draft) ? undefined : [...unmatched].find((each) => isSame(each) && fits(each, draft));
      if (thread && unmatched.delete(thread)) matches.set(draft, thread);
    }
  };
  // GitHub moves a comment with its line, which tells identical calls apart. One whose line was moved is outdated.
  match((thread, draft) => standsAt(thread, draft) && (thread.hasReply || thread.isResolved));
  match(standsAt);
  match((thread) => thread.isResolved);
  match((thread, draft) => !thread.range && (thread.body === draft.body || thread.hasReply || !mayChange(thread)));

  const stale = [...unmatched].filter(mayChange);
  const toDelete = stale.filter(({ hasReply }) => !hasReply);
  const bodies = [
    ...[...matches].flatMap(([draft, thread]) =>
      mayChange(thread) && standsAt(thread, draft) ? [{ thread, body: draft.body }] : [],
    ),
    // A thread with a reply stays, but must not go on offering a change that is now wrong.
    ...stale
      .filter(({ hasReply, range }) => hasReply && range)
      .map((thread) => ({ thread, body: `${writeMarker(thread.marker)}\n\n${WITHDRAWN}` })),
  ];

  const open = threads.filter((thread) => !thread.isResolved && thread.range && !stale.includes(thread)).length;
  const hasFix = ({ findings }: Draft): number => Number(findings.some(({ isOffered }) => isOffered));
  const fresh = drafts.filter((draft) => !matches.has(draft)).sort((a, b) => hasFix(b) - hasFix(a));
  const room = Math.max(0, maxComments - open);
  return {
    toPost: fresh.slice(0, room),
    toUpdate: bodies
      .filter(({ thread, body }) => thread.body !== body)
      .map(({ thread, body }) => ({ id: thread.id, body })),
    toDelete: toDelete.map(({ id }) => id),
    left: [
      ...fresh.slice(room).flatMap((draft) => unposted(draft, 'Over max-comments')),
      ...[...matches].flatMap(([draft, { isResolved, range }]) => {
        if (isResolved) return unposted(draft, 'Its thread was resolved');
        return range ? [] : unposted(draft, 'Its comment is outdated');
      }),
    ],
  };
}

export function standsAt({ range, path }: Thread, draft: Draft): boolean {
  return path === draft.path && range?.line === draft.line && range.endLine === draft.endLine;
}
