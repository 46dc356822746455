import { setTimeout as sleep } from 'node:timers/promises';
import type { ScanResult } from '../engine/scan.js';
import { countOf } from '../source/wording.js';
import { ApiError, orElse, RETRY_DELAYS_MS } from './api.js';
import type { Changes } from './changes.js';
import { shortHash } from './comment-marker.js';
import { NO_LINES } from './diff-lines.js';
import { type Draft, draftComments, unposted, type Unposted } from './drafts.js';
import { type PlanOptions, planReview, type ReviewPlan, standsAt } from './reconcile.js';
import type { Run } from './run-context.js';
import type { PullRequest } from './target.js';
import { readOwnThreads } from './threads.js';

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
  /** Drafts that still lack a comment. */
  private pending = new Set<Draft>();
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
    const drafted = files.map((file) =>
      draftComments(file, (changes.files.get(file.source.path) ?? { diff: NO_LINES }).diff, job),
    );
    this.pending = new Set(drafted.flatMap(({ drafts }) => drafts));
    const outcome = (why: string, needsAnnotations: boolean): ReviewOutcome => ({
      left: [
        ...drafted.flatMap(({ left }) => left),
        ...this.left,
        ...[...this.pending].flatMap((draft) => unposted(draft, why)),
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
    const threads = await readOwnThreads(this.pullRequest.number, this.run);
    const plan = planReview([...this.pending], threads, options);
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

  private async post(drafts: readonly Draft[], delays: readonly number[]): Promise<void> {
    if (drafts.length === 0) return;
    try {
      await this.createReview(drafts);
      this.refusalsInARow = 0;
      for (const draft of drafts) this.pending.delete(draft);
    } catch (error) {
      if (error instanceof ApiError && error.kind === 'invalid') return this.postInHalves(drafts, delays);
      const [delay, ...later] = delays;
      if (!(error instanceof ApiError) || error.kind !== 'unavailable' || delay === undefined) throw error;
      // The review may exist in spite of the error.
      await sleep(delay);
      const threads = await readOwnThreads(this.pullRequest.number, this.run);
      const hasLanded = (draft: Draft): boolean =>
        threads.some((thread) => thread.marker.finding === draft.key && standsAt(thread, draft));
      for (const draft of drafts.filter(hasLanded)) this.pending.delete(draft);
      if (!(await this.hasHeadMoved()))
        await this.post(
          drafts.filter((draft) => this.pending.has(draft)),
          later,
        );
    }
  }

  /** One bad comment fails its whole review, and GitHub does not say which. */
  private async postInHalves(drafts: readonly Draft[], delays: readonly number[]): Promise<void> {
    const [first] = drafts;
    if (first && drafts.length === 1) {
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
    const middle = Math.ceil(drafts.length / 2);
    await this.post(drafts.slice(0, middle), delays);
    await this.post(drafts.slice(middle), delays);
  }

  private async createReview(drafts: readonly Draft[]): Promise<void> {
    const { octokit, runner } = this.run;
    await octokit.rest.pulls.createReview({
      ...runner.repository,
      pull_number: this.pullRequest.number,
      commit_id: this.sha,
      event: 'COMMENT',
      body: `structured-logs has ${countOf(drafts.length, 'comment')} on logging. The [job summary](${runner.runUrl}) has the whole report and a patch.`,
      comments: drafts.map(({ path, body, line, endLine }) => ({
        path,
        body,
        line: endLine,
        side: 'RIGHT',
        ...(line < endLine ? { start_line: line, start_side: 'RIGHT' } : {}),
      })),
    });
  }
}
