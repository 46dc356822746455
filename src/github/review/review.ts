import { ApiError, quoting } from '../api-error.js';
import type { Artifact } from '../artifact.js';
import type { Changes } from '../changes.js';
import { type ListedFinding, listFindings } from '../finding-text.js';
import { applyCommandFor } from '../how-to-apply.js';
import type { Run } from '../run-context.js';
import { isBotCommit, type PullRequest, type TargetScan } from '../scan-target.js';
import { jobKey } from './comment-marker.js';
import { CommentWriter, HeadMoved } from './comment-writer.js';
import { declinedFixes } from './declined-fixes.js';
import { readPostedComments } from './posted-comments.js';
import { planReview, type ReviewPlan } from './review-plan.js';
import { readSummaries, rewordCountingReviews, writeSummary } from './summary-comment.js';
import { summaryText } from './summary-text.js';
import { type WantedComments, wantedComments } from './wanted-comments.js';

export interface ReviewOutcome {
  /** The findings that have no open comment. */
  readonly left: readonly ListedFinding[];
  /** How many open comments have a button to commit them. */
  readonly suggestions: number;
  /** How many fixes have a resolved thread. */
  readonly declined: number;
  /** Comments were wanted and could not be written, so annotations must stand in. */
  readonly needsAnnotations: boolean;
  /** The head moved during the review, by a push that starts no run. */
  readonly needsNewScan: boolean;
}

export interface ReviewOptions {
  readonly artifact?: Artifact | undefined;
  /** For a run whose inputs may not be the preview's: the ids of the comments to clear. It changes nothing else. */
  readonly clearOnly?: ReadonlySet<number> | undefined;
}

const HEAD_MOVED = 'The pull request has a newer commit';

/**
 * Brings the bot's comments and its summary in line with the findings. Nothing here fails the run but a bad token.
 * Undefined without a pull request.
 */
export async function reviewPullRequest(
  scanned: TargetScan,
  options: ReviewOptions,
  run: Run,
): Promise<ReviewOutcome | undefined> {
  const { target, changes } = scanned;
  return target.pullRequest && changes && new Review(scanned, target.pullRequest, changes, options, run).publish();
}

class Review {
  private readonly comments: WantedComments;
  private readonly writer: CommentWriter;
  private plan: ReviewPlan | undefined;
  /** Why comments that are wanted were not posted. */
  private refusal = '';
  private declined = 0;
  private needsAnnotations = false;
  private needsNewScan = false;

  constructor(
    private readonly scanned: TargetScan,
    private readonly pullRequest: PullRequest,
    private readonly changes: Changes,
    private readonly options: ReviewOptions,
    private readonly run: Run,
  ) {
    const setting = {
      job: jobKey(run.inputs),
      docsUrl: run.runner.docsUrl,
      applyCommand: applyCommandFor(pullRequest, run),
    };
    this.comments = wantedComments(scanned.result.files, changes, setting);
    this.writer = new CommentWriter(pullRequest.number, scanned.target.sha, run);
  }

  async publish(): Promise<ReviewOutcome> {
    if (!this.changes.isListed) this.giveUp('GitHub did not list the changed files');
    else if (!this.pullRequest.isOpen) this.refusal = 'The pull request is closed';
    else if (this.pullRequest.isSuperseded) this.leaveToNextRun();
    // When GitHub only objects to the review, the summary is all the more needed.
    else if (await this.attempt(() => this.writeComments())) await this.attempt(() => this.writeSummary());
    return this.outcome;
  }

  private get outcome(): ReviewOutcome {
    const { comments, plan, writer, declined, needsAnnotations, needsNewScan } = this;
    const left = [
      ...comments.left,
      ...(plan?.left ?? []),
      ...writer.refused.flatMap((comment) => listFindings(comment, 'GitHub refused the comment')),
      ...(plan ? [...writer.pending] : comments.wanted).flatMap((comment) => listFindings(comment, this.refusal)),
    ];
    const withoutComment = new Set(left.map(({ finding }) => finding));
    const suggestions = comments.wanted.filter(
      ({ isSuggestion, findings }) => isSuggestion && !findings.some((each) => withoutComment.has(each)),
    );
    return { left, suggestions: suggestions.length, declined, needsAnnotations, needsNewScan };
  }

  private async writeComments(): Promise<void> {
    const { changes, run } = this;
    const { result } = this.scanned;
    const withoutDiff = result.files.map(({ source }) => source.path).filter((path) => !changes.diffOf(path));
    const posted = await readPostedComments(this.pullRequest.number, run);
    this.declined = declinedFixes(result.files, posted, changes).size;
    this.plan = planReview(this.comments.wanted, posted, {
      job: jobKey(run.inputs),
      maxComments: run.inputs.maxComments,
      unseenPaths: new Set([...withoutDiff, ...result.skipped.map(({ path }) => path)]),
      changes,
      clearOnly: this.options.clearOnly,
    });
    await this.writer.write(this.plan);
  }

  private async writeSummary(): Promise<void> {
    const { scanned, run } = this;
    const { number } = this.pullRequest;
    const { artifact, clearOnly } = this.options;
    if (clearOnly) return;
    const posted = await readSummaries(number, run);
    if (posted.length === 0) {
      await rewordCountingReviews(number, run);
      if (scanned.result.files.length === 0) return;
    }
    const body = summaryText({ ...this.outcome, scanned, unexplained: this.plan?.unexplained ?? 0, artifact }, run);
    if (posted.length === 1 && posted[0]?.body === body) return;
    await this.writer.checkHead();
    await writeSummary(number, body, posted, run);
  }

  /** Turns a failure into a note. False when further writes would fail as well. */
  private async attempt(write: () => Promise<void>): Promise<boolean> {
    try {
      await write();
      return true;
    } catch (error) {
      if (error instanceof HeadMoved) {
        this.needsNewScan = isBotCommit(error.sha, this.pullRequest.number, this.run);
        this.leaveToNextRun();
        return false;
      }
      if (!(error instanceof ApiError) || error.kind === 'bad token') throw error;
      this.explain(error);
      return this.plan !== undefined && (error.kind === 'invalid' || error.kind === 'unavailable');
    }
  }

  private explain({ kind, message, said }: ApiError): void {
    const { notes, inputs } = this.run;
    if (kind !== 'no permission') {
      notes.warn(`Not every comment could be written. ${message}`);
      this.giveUp(kind === 'rate limit' ? "GitHub's rate limit" : 'GitHub did not take the review');
      return;
    }
    const lack = (effect: string): string => quoting(`The token lacks pull-requests: write, so ${effect}`, said);
    const annotated = 'findings are shown as annotations and in the job summary.';
    if (inputs.mode === 'apply') notes.inform(lack('the comments stay as they are until the next preview.'));
    else if (this.pullRequest.isFork)
      notes.inform(lack(`${annotated} A fork's run cannot have it; a workflow_run workflow can.`));
    else notes.warn(lack(`${annotated} Add it to the job's permissions.`));
    this.giveUp('The token is read-only');
  }

  private giveUp(refusal: string): void {
    this.refusal = refusal;
    this.needsAnnotations = true;
  }

  private leaveToNextRun(): void {
    this.refusal = HEAD_MOVED;
    if (!this.needsNewScan) this.run.notes.inform(`${HEAD_MOVED}, so commenting is left to the run for that commit.`);
  }
}
