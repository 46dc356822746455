import { createOnce, orElse, unlessGone } from '../api.js';
import type { Run } from '../run-context.js';
import { jobKey, type PreviewInputs, readPreviewInputs, readSummaryMarker } from './comment-marker.js';
import { REVIEW_BODY } from './comment-writer.js';
import { ownershipTest } from './posted-comments.js';

export interface PostedSummary {
  readonly id: number;
  readonly body: string;
  /** The key of the fixes that it shows. */
  readonly fixes: string;
  readonly inputs: PreviewInputs | undefined;
  readonly updatedAt: number;
  readonly isSurelyOwn: boolean;
}

/** How version 1.0 began a review: `structured-logs has 30 comments on logging.` */
const COUNTING_REVIEW = /^structured-logs has \d+ comments? on logging\./;

/** This job's summaries on a pull request, oldest first. Only runs that overlapped leave more than one. */
export async function readSummaries(number: number, run: Run): Promise<PostedSummary[]> {
  const { octokit, runner, inputs } = run;
  const comments = await octokit.paginate(octokit.rest.issues.listComments, {
    ...runner.repository,
    issue_number: number,
    per_page: 100,
  });
  const marked = comments.flatMap(({ id, body: text = '', user, updated_at: updated }) => {
    const body = text.replaceAll('\r\n', '\n');
    const marker = readSummaryMarker(body);
    if (marker?.job !== jobKey(inputs)) return [];
    return { id, body, fixes: marker.fixes, inputs: readPreviewInputs(body), updatedAt: Date.parse(updated), user };
  });
  if (marked.length === 0) return [];
  const ownershipOf = await ownershipTest(run);
  return marked.flatMap(({ user, ...summary }) =>
    ownershipOf(user) === 'foreign' ? [] : { ...summary, isSurelyOwn: ownershipOf(user) === 'own' },
  );
}

/** Edits the summary in place, which notifies nobody, or posts the first one. */
export async function writeSummary(
  number: number,
  body: string,
  posted: readonly PostedSummary[],
  run: Run,
): Promise<void> {
  const { issues } = run.octokit.rest;
  const { repository } = run.runner;
  if (posted.length === 0) {
    await createOnce<unknown>(
      () => issues.createComment({ ...repository, issue_number: number, body }),
      async () => (await readSummaries(number, run))[0],
    );
  }
  const [kept, ...repeats] = posted.filter(({ isSurelyOwn }) => isSurelyOwn);
  if (kept && kept.body !== body) await unlessGone(issues.updateComment({ ...repository, comment_id: kept.id, body }));
  for (const { id } of repeats) await unlessGone(issues.deleteComment({ ...repository, comment_id: id }));
}

/** Puts a line of Markdown below the heading, where it stays until a preview writes the summary anew. */
export async function addNoteToSummary(summary: PostedSummary, note: string, run: Run): Promise<void> {
  const body = summary.body.replace(/^### .*/m, (heading) => `${heading}\n\n> ${note}`);
  if (!summary.isSurelyOwn) return;
  const request = run.octokit.rest.issues.updateComment({ ...run.runner.repository, comment_id: summary.id, body });
  await orElse<unknown>(request, ({ message }) => {
    run.notes.mention(`The summary comment could not be brought up to date. ${message}`);
  });
}

/** A review that counts its comments is wrong once one is fixed. It cannot be deleted, but its text can be replaced. */
export async function rewordCountingReviews(number: number, run: Run): Promise<void> {
  const { octokit, runner, notes } = run;
  const pull = { ...runner.repository, pull_number: number };
  const reword = async (): Promise<void> => {
    const reviews = await octokit.paginate(octokit.rest.pulls.listReviews, { ...pull, per_page: 100 });
    for (const { id, user } of reviews.filter(({ body }) => COUNTING_REVIEW.test(body))) {
      if ((await ownershipTest(run))(user) === 'own')
        await octokit.rest.pulls.updateReview({ ...pull, review_id: id, body: REVIEW_BODY });
    }
  };
  await orElse(reword(), ({ kind, message }) => {
    if (kind !== 'no permission') notes.mention(`Earlier reviews could not be brought up to date. ${message}`);
  });
}
