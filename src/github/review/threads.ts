import type { Changes } from '../changes.js';
import type { PostedComment } from './posted-comments.js';
import type { WantedComment } from './wanted-comments.js';

/**
 * Finds the thread that an earlier run opened for each wanted comment.
 * @param isReplaceable Whether an outdated comment can make way for a new one.
 */
export function matchThreads(
  wanted: readonly WantedComment[],
  posted: readonly PostedComment[],
  changes: Changes,
  isReplaceable: (old: PostedComment) => boolean = () => true,
): Map<WantedComment, PostedComment> {
  const unmatched = new Set(posted);
  const matches = new Map<WantedComment, PostedComment>();
  const match = (fits: (old: PostedComment, comment: WantedComment) => boolean): void => {
    for (const comment of wanted.filter((each) => !matches.has(each))) {
      const paths = possiblePaths(comment, changes);
      const old = [...unmatched].find(
        (each) => isAbout(each, comment) && paths.includes(each.path) && fits(each, comment),
      );
      if (old && unmatched.delete(old)) matches.set(comment, old);
    }
  };
  const isAnswered = (old: PostedComment): boolean => old.hasReply || old.isResolved === true;
  // GitHub moves a comment with its line, which tells identical calls apart. One whose line was moved is outdated.
  // Runs that overlapped leave copies, of which the one that a person has answered counts.
  match((old, comment) => standsAt(old, comment) && old.body === comment.body && isAnswered(old));
  match((old, comment) => standsAt(old, comment) && old.body === comment.body);
  match((old, comment) => standsAt(old, comment) && isAnswered(old));
  match(standsAt);
  // A fix may cover other lines than it did when its comment was posted.
  match((old, comment) => bodyInPlace(old, comment) !== undefined);
  match((old) => old.isResolved === true);
  match((old, comment) => !old.range && (old.body === comment.body || old.hasReply || !isReplaceable(old)));
  return matches;
}

/** The files in which an earlier run may have put the comment. */
function possiblePaths({ path, findings }: WantedComment, changes: Changes): (string | undefined)[] {
  const related = findings.flatMap((finding) => finding.related ?? []).map((place) => place.path);
  return [path, changes.files.get(path)?.previousPath, ...related];
}

/** Several rules may flag the same code, and each has a thread of its own. */
export function isAbout({ marker, rules }: PostedComment, { key, findings }: WantedComment): boolean {
  return marker.finding === key && (rules.length === 0 || findings.some(({ rule }) => rules.includes(rule)));
}

export function standsAt({ range, path }: PostedComment, comment: WantedComment): boolean {
  return path === comment.path && range?.line === comment.line && range.endLine === comment.endLine;
}

/** The text for a comment that stays on its lines. Undefined when it cannot show the finding there. */
export function bodyInPlace(old: PostedComment, comment: WantedComment): string | undefined {
  if (standsAt(old, comment)) return comment.body;
  return old.range && old.path === comment.path ? comment.bodyAt(old.range) : undefined;
}
