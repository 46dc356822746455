import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, quoting } from '../api-error.js';
import { RETRY_DELAYS_MS, unlessGone } from '../api.js';
import { checkedSha } from '../git/git-store.js';
import type { Run } from '../run-context.js';
import { readPostedComments } from './posted-comments.js';
import type { ReviewPlan } from './review-plan.js';
import { isAbout, standsAt } from './threads.js';
import type { WantedComment } from './wanted-comments.js';

/** A review with many more makes the pull request's page slow. */
const COMMENTS_PER_REVIEW = 30;
/** When this many comments in a row are refused, it is the review that GitHub objects to. */
const MAX_REFUSALS_IN_A_ROW = 5;
const PENDING_REVIEW = /pending review/i;
/** For a review that must have a text. That can never be deleted, so it says nothing that could go out of date. */
export const REVIEW_BODY = 'structured-logs checked the logging. Its summary comment says what is open now.';

/** GitHub would accept comments on an old head, and show them on the wrong lines. */
export class HeadMoved extends Error {
  constructor(readonly sha: string) {
    super(`The head is now ${sha}.`);
  }
}

/** Carries out a plan on one commit of a pull request. */
export class CommentWriter {
  /** The wanted comments that are neither posted nor refused. */
  readonly pending = new Set<WantedComment>();
  readonly refused: WantedComment[] = [];
  private refusalsInARow = 0;
  /** Undefined until GitHub has taken a review. */
  private needsBody: boolean | undefined;

  constructor(
    private readonly number: number,
    private readonly sha: string,
    private readonly run: Run,
  ) {}

  /** @throws ApiError, HeadMoved */
  async write({ toDelete, toUpdate, toPost }: ReviewPlan): Promise<void> {
    const { octokit, runner } = this.run;
    for (const comment of toPost) this.pending.add(comment);
    if (toDelete.length + toUpdate.length > 0) await this.checkHead();
    for (const { id, body } of toUpdate)
      await unlessGone(octokit.rest.pulls.updateReviewComment({ ...runner.repository, comment_id: id, body }));
    for (const id of toDelete)
      await unlessGone(octokit.rest.pulls.deleteReviewComment({ ...runner.repository, comment_id: id }));
    for (let start = 0; start < toPost.length; start += COMMENTS_PER_REVIEW)
      await this.post(toPost.slice(start, start + COMMENTS_PER_REVIEW), RETRY_DELAYS_MS);
  }

  /** @throws HeadMoved */
  async checkHead(): Promise<void> {
    const head = await readHead(this.number, this.run);
    if (head !== this.sha) throw new HeadMoved(head);
  }

  private async post(comments: readonly WantedComment[], delays: readonly number[]): Promise<void> {
    if (comments.length === 0) return;
    await this.checkHead();
    try {
      await this.createReview(comments);
      this.refusalsInARow = 0;
      for (const comment of comments) this.pending.delete(comment);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.kind === 'invalid') return this.postInHalves(comments, delays, error);
      const [delay, ...later] = delays;
      if (error.kind !== 'unavailable' || delay === undefined) throw error;
      // The review may exist in spite of the error.
      await sleep(delay);
      const posted = await readPostedComments(this.number, this.run);
      for (const comment of comments)
        if (posted.some((old) => isAbout(old, comment) && standsAt(old, comment))) this.pending.delete(comment);
      await this.post(
        comments.filter((comment) => this.pending.has(comment)),
        later,
      );
    }
  }

  /** One bad comment fails its whole review, and GitHub does not say which. */
  private async postInHalves(
    comments: readonly WantedComment[],
    delays: readonly number[],
    { said }: ApiError,
  ): Promise<void> {
    if (PENDING_REVIEW.test(said))
      throw new ApiError('invalid', "The token's owner has a pending review here. Submit or discard it.", said);
    const [first] = comments;
    if (first && comments.length === 1) {
      if (++this.refusalsInARow > MAX_REFUSALS_IN_A_ROW)
        throw new ApiError('invalid', 'GitHub refuses every review (422).', said);
      this.pending.delete(first);
      this.refused.push(first);
      this.run.notes.warn(quoting('GitHub refused a comment, so its finding is only in the summaries.', said));
      return;
    }
    const middle = Math.ceil(comments.length / 2);
    await this.post(comments.slice(0, middle), delays);
    await this.post(comments.slice(middle), delays);
  }

  /** GitHub's description calls a review's text required, although its users report that it is not. */
  private async createReview(comments: readonly WantedComment[]): Promise<void> {
    try {
      await this.sendReview(comments, this.needsBody ? REVIEW_BODY : undefined);
      this.needsBody ??= false;
    } catch (error) {
      const isUnexplained = error instanceof ApiError && error.kind === 'invalid' && !PENDING_REVIEW.test(error.said);
      if (!isUnexplained || this.needsBody !== undefined) throw error;
      await this.sendReview(comments, REVIEW_BODY);
      this.needsBody = true;
    }
  }

  private async sendReview(comments: readonly WantedComment[], text: string | undefined): Promise<void> {
    const { octokit, runner } = this.run;
    await octokit.rest.pulls.createReview({
      ...runner.repository,
      pull_number: this.number,
      commit_id: this.sha,
      event: 'COMMENT',
      body: text,
      comments: comments.map(({ path, body, line, endLine }) => ({
        path,
        body,
        line: endLine,
        side: 'RIGHT',
        ...(line < endLine ? { start_line: line, start_side: 'RIGHT' } : {}),
      })),
    });
  }
}

export async function readHead(number: number, { octokit, runner }: Run): Promise<string> {
  const { data } = await octokit.rest.pulls.get({ ...runner.repository, pull_number: number });
  return checkedSha(data.head.sha);
}
