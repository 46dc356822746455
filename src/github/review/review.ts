import { setTimeout as sleep } from 'node:timers/promises';
import type { ScanResult } from '../../engine/scan.js';
import { countOf } from '../../source/wording.js';
import { ApiError, orElse, RETRY_DELAYS_MS } from '../api.js';
import type { Changes } from '../changes.js';
import { NO_LINES } from '../diff-lines.js';
import type { Run } from '../run-context.js';
import type { PullRequest } from '../target.js';
import { shortHash } from './comment-marker.js';
import { readPostedComments } from './posted-comments.js';
import { type PlanOptions, planReview, type ReviewPlan, standsAt } from './review-plan.js';
import { commentsFor, type Unposted, unposted, type WantedComment } from './wanted-comments.js';

export interface ReviewOutcome {
  /** The findings that have no open comment. */
  readonly left: readonly Unposted[];
  /** Comments were wanted and could not be written, so annotations must stand in. */
  readonly needsAnnotations: boolean;
}

/** A review with many more makes the pull request's page slow. */
const COMMENTS_PER_REVIEW = 30;
/** When this many comments in a row are refused, it is the review that GitHub objects to. */
const MAX_REFUSALS_IN_A_ROW = 5;
const HEAD_MOVED = 'The pull request has a newer commit';

/** Brings the bot's comments on a pull request in line with the findings. Nothing here fails the run but a bad token. */
export class Review {
  /** Those that still lack a comment. */
  private pending = new Set<WantedComment>();
  private refusalsInARow = 0;
  private readonly left: Unposted[] = [];

  constructor(
    private readonly pullRequest: PullRequest,
    private readonly sha: string,
    private readonly run: Run,
  ) {}

  async publish({ files, skipped }: ScanResult, changes: Changes): Promise<ReviewOutcome> {
    const { inputs, notes } = this.run;
    const job = shortHash(inputs.root, inputs.artifactName);
    const byFile = files.map((file) =>
      commentsFor(file, (changes.files.get(file.source.path) ?? { diff: NO_LINES }).diff, job),
    );
    this.pending = new Set(byFile.flatMap(({ wanted }) => wanted));
    const outcome = (why: string, needsAnnotations: boolean): ReviewOutcome => ({
      left: [
        ...byFile.flatMap(({ left }) => left),
        ...this.left,
        ...[...this.pending].flatMap((comment) => unposted(comment, why)),
      ],
      needsAnnotations,
    });
    if (!changes.isListed) return outcome('GitHub did not list the changed files', true);
    if (!this.pullRequest.isOpen) return outcome('The pull request is closed', false);

    const withoutDiff = files
      .map(({ source }) => source.path)
      .filter((path) => changes.files.has(path) && !changes.files.get(path)?.diff);
    const synchronised = this.synchronise({
      job,
      maxComments: inputs.maxComments,
      unseenPaths: new Set([...withoutDiff, ...skipped.map(({ path }) => path)]),
      previousPathOf: (path) => changes.files.get(path)?.previousPath,
    }).then((isDone) => {
      if (!isDone) notes.inform(`${HEAD_MOVED}, so commenting is left to the run for that commit.`);
      return outcome(HEAD_MOVED, false);
    });
    return orElse(synchronised, (error) => {
      if (error.kind !== 'forbidden' && error.kind !== 'not found') {
        notes.warn(`Not every comment could be written. ${error.message}`);
        return outcome(error.kind === 'rate limit' ? "GitHub's rate limit" : 'GitHub did not take the review', true);
      }
      const remedy = this.pullRequest.isFork
        ? "A fork's run cannot have it; a workflow_run workflow can."
        : "Add it to the job's permissions.";
      notes.inform(
        `The token lacks pull-requests: write, so findings are shown as annotations and in the job summary. ${remedy}`,
      );
      return outcome('The token is read-only', true);
    });
  }

  /** False when the head has moved: GitHub would accept comments on the old one, and show them on the wrong lines. */
  private async synchronise(options: PlanOptions): Promise<boolean> {
    if (this.pullRequest.isSuperseded) return false;
    const posted = await readPostedComments(this.pullRequest.number, this.run);
    const plan = planReview([...this.pending], posted, options);
    this.pending = new Set(plan.toPost);
    for (const item of plan.left) this.left.push(item);

    if (plan.toDelete.length + plan.toUpdate.length > 0) {
      if (await this.hasHeadMoved()) return false;
      await this.tidy(plan);
    }
    for (let start = 0; start < plan.toPost.length; start += COMMENTS_PER_REVIEW) {
      if (await this.hasHeadMoved()) return false;
      await this.post(plan.toPost.slice(start, start + COMMENTS_PER_REVIEW), RETRY_DELAYS_MS);
    }
    return true;
  }

  private async hasHeadMoved(): Promise<boolean> {
    const { octokit, runner } = this.run;
    const { data } = await octokit.rest.pulls.get({ ...runner.repository, pull_number: this.pullRequest.number });
    return data.head.sha !== this.sha;
  }

  private async tidy({ toDelete, toUpdate }: ReviewPlan): Promise<void> {
    const { octokit, runner } = this.run;
    const unlessGone = (request: Promise<unknown>): Promise<unknown> =>
      orElse(request, (error) => {
        if (error.kind !== 'not found') throw error;
      });
    for (const id of toDelete)
      await unlessGone(octokit.rest.pulls.deleteReviewComment({ ...runner.repository, comment_id: id }));
    for (const { id, body } of toUpdate)
      await unlessGone(octokit.rest.pulls.updateReviewComment({ ...runner.repository, comment_id: id, body }));
  }

  private async post(wanted: readonly WantedComment[], delays: readonly number[]): Promise<void> {
    if (wanted.length === 0) return;
    try {
      await this.createReview(wanted);
      this.refusalsInARow = 0;
      for (const comment of wanted) this.pending.delete(comment);
    } catch (error) {
      if (error instanceof ApiError && error.kind === 'invalid') return this.postInHalves(wanted, delays);
      const [delay, ...later] = delays;
      if (!(error instanceof ApiError) || error.kind !== 'unavailable' || delay === undefined) throw error;
      // The review may exist in spite of the error.
      await sleep(delay);
      const posted = await readPostedComments(this.pullRequest.number, this.run);
      const hasLanded = (comment: WantedComment): boolean =>
        posted.some((old) => old.marker.finding === comment.key && standsAt(old, comment));
      for (const comment of wanted.filter(hasLanded)) this.pending.delete(comment);
      if (!(await this.hasHeadMoved()))
        await this.post(
          wanted.filter((comment) => this.pending.has(comment)),
          later,
        );
    }
  }

  /** One bad comment fails its whole review, and GitHub does not say which. */
  private async postInHalves(wanted: readonly WantedComment[], delays: readonly number[]): Promise<void> {
    const [first] = wanted;
    if (first && wanted.length === 1) {
      if (++this.refusalsInARow > MAX_REFUSALS_IN_A_ROW) {
        throw new ApiError(
          'invalid',
          "GitHub refuses every review (422). If the token's owner has a pending review here, submit or discard it.",
        );
      }
      this.pending.delete(first);
      this.left.push(...unposted(first, 'GitHub refused the comment'));
      return;
    }
    const middle = Math.ceil(wanted.length / 2);
    await this.post(wanted.slice(0, middle), delays);
    await this.post(wanted.slice(middle), delays);
  }

  private async createReview(wanted: readonly WantedComment[]): Promise<void> {
    const { octokit, runner } = this.run;
    await octokit.rest.pulls.createReview({
      ...runner.repository,
      pull_number: this.pullRequest.number,
      commit_id: this.sha,
      event: 'COMMENT',
      body: `structured-logs has ${countOf(wanted.length, 'comment')} on logging. The [job summary](${runner.runUrl}) has the whole report and a patch.`,
      comments: wanted.map(({ path, body, line, endLine }) => ({
        path,
        body,
        line: endLine,
        side: 'RIGHT',
        ...(line < endLine ? { start_line: line, start_side: 'RIGHT' } : {}),
      })),
    });
  }
}
