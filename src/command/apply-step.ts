import { prepareCommit } from '../apply/commit.js';
import type { RefusedFile } from '../apply/exchange.js';
import { FixWriter } from '../apply/fix-writer.js';
import type { CommandResult } from '../apply/verify/shell-command.js';
import { type Verification, Verifier } from '../apply/verify/verifier.js';
import { changedFiles, confineFindings, type FileFindings, type Finding } from '../core/finding.js';
import { countOf } from '../core/wording.js';
import { tally } from '../report/tally.js';
import type { Terminal } from '../report/terminal.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import type { IndexChanges } from '../workspace/git/git-index.js';
import type { Arguments } from './arguments.js';
import type { Outcome } from './scan-step.js';
import type { Selection } from './selection.js';

const UNSTAGED = 'It also has unstaged changes. Stage or stash them, then run again.';
const PARTNER_UNSTAGED = 'Its fix also changes a file with unstaged changes. Stage or stash those, then run again.';
const UNVERIFIED = 'The run ended before this fix was verified.';
const OUTPUT_LINES_SHOWN = 15;
const TAKEN_BACK_SHOWN = 25;

/** `--apply`, in two halves: the findings are printed in between, as `--verify` may take some fixes back. */
export class ApplyStep {
  private readonly writer: FixWriter;
  private readonly left: RefusedFile[] = [];
  private commit: ((paths: readonly string[]) => string) | undefined;
  private failureAtStart: CommandResult | undefined;
  private verification: Verification | undefined;

  constructor(
    private readonly given: Arguments,
    private readonly selection: Selection,
    private readonly terminal: Terminal,
    private readonly stop: AbortSignal,
  ) {
    this.writer = new FixWriter(selection.workTree, selection.backupFolder);
  }

  /**
   * Writes the fixes. Gives the same outcome, or a new one in which those that were taken back are marked.
   * @throws UserError
   */
  async write(outcome: Outcome): Promise<Outcome> {
    const { given, selection, writer, stop } = this;
    const { ready, held } = withoutUnstaged(changedFiles(outcome.files), selection.changes);
    this.left.push(...held);
    if (ready.length === 0) return outcome;
    const verifier = this.verifier();
    this.failureAtStart = await verifier?.failureAtStart();
    if (this.failureAtStart) return outcome;
    if (given.commitMsg !== undefined) this.commit = prepareCommit(selection.workTree.directory, given.commitMsg);
    try {
      await writer.backUp(ready, stop);
      this.verification = await verifier?.apply(writer);
      this.left.push(...writer.refused, ...(this.verification?.refused ?? (await writer.write(() => true, stop))));
    } finally {
      writer.finish();
    }
    return this.verification ? marked(outcome, this.verification) : outcome;
  }

  /**
   * Says what was written, and commits it if asked to. False when some of the work is left undone.
   * @throws UserError
   */
  conclude({ files }: Outcome): boolean {
    const { terminal, left, failureAtStart, verification, stop } = this;
    const { written } = this.writer;
    for (const { path, reason } of left) {
      const state = written.includes(path) ? 'Fixes that have not passed may remain in' : 'Did not change';
      terminal.warn(`${state} ${this.shown(path)}. ${reason}`);
    }
    if (failureAtStart && !stop.aborted) this.printFailureAtStart(failureAtStart);
    if (verification) this.printVerification(verification, files);
    if (stop.aborted) terminal.warn(`Interrupted. ${this.stateAfterInterrupt(written.length)}`);
    const isDone = left.length === 0 && !failureAtStart && !verification?.unverified.length && !stop.aborted;
    if (written.length > 0) this.printWritten(written);
    else if (isDone) terminal.say(verification ? 'No file was changed.' : 'Nothing to apply.');
    return isDone;
  }

  private verifier(): Verifier | undefined {
    const { given, selection, terminal, stop } = this;
    if (given.verify === undefined) return undefined;
    const { directory } = selection.workTree;
    return new Verifier({
      command: given.verify,
      maxRuns: given.verifyRuns,
      directory,
      stop,
      onProgress: terminal.say.bind(terminal),
    });
  }

  private printWritten(written: readonly string[]): void {
    const { terminal, selection, commit, verification, stop } = this;
    terminal.say(`Changed ${countOf(written.length, 'file')}. Backups are in ${selection.backupFolder}`);
    // After a refusal in the middle of a verification, the files may not be in a state that has passed.
    if (commit && (stop.aborted || verification?.refused.length)) terminal.warn('Nothing was committed.');
    else if (commit) terminal.say(`Committed as ${commit(written)}. To review: git show`);
    else if (selection.changes && !this.given.uncommitted)
      terminal.say('The fixes are not staged. Review them with git diff, then git add them.');
    else terminal.say('Review the changes with git diff, or take them back with --undo.');
  }

  private printFailureAtStart({ lines, exitCode }: CommandResult): void {
    const how = exitCode === undefined ? 'it was killed' : `exit code ${exitCode}`;
    this.terminal.warn(
      `No file was changed, as the --verify command already fails without any fix (${how}). Make it pass, then run again.`,
    );
    for (const line of lines.slice(-OUTPUT_LINES_SHOWN)) this.terminal.warn(`  | ${line}`);
  }

  private printVerification(
    { kept, takenBack, unverified, refused }: Verification,
    files: readonly FileFindings[],
  ): void {
    const { terminal, given, stop } = this;
    const fixes = (count: number): string => countOf(count, 'fix', 'fixes');
    if (kept.length > 0) terminal.say(`The command passed with ${fixes(kept.length)}.`);
    if (takenBack.size > 0) terminal.say(`Took back ${fixes(takenBack.size)} that made it fail:`);
    const failed = files.flatMap(({ source, findings }) =>
      findings.flatMap(({ line, takenBack: error }) =>
        error === undefined || error === UNVERIFIED ? [] : `  - ${this.shown(source.path)}:${line}: ${error}`,
      ),
    );
    const shown = given.verbose || !given.reports ? failed : failed.slice(0, TAKEN_BACK_SHOWN);
    for (const line of shown) terminal.say(line);
    if (failed.length > shown.length) terminal.say(`  The report marks ${failed.length - shown.length} more.`);
    if (unverified.length === 0 || stop.aborted) return;
    const advice =
      refused.length > 0 ? '' : ` All ${given.verifyRuns} runs are used up. Run again with a higher --verify-runs.`;
    terminal.warn(`Left out ${fixes(unverified.length)} that could not be verified.${advice}`);
  }

  private stateAfterInterrupt(written: number): string {
    if (written === 0) return 'No file was changed.';
    return this.verification ? 'Only the fixes that had passed are applied.' : 'Run again to apply the rest.';
  }

  private shown(path: string): string {
    return relativeTo(this.selection.workTree.root, path);
  }
}

/** What was not kept leaves the patch too, so that the patch still gives the bytes that are on disk. */
function marked(outcome: Outcome, { takenBack, unverified }: Verification): Outcome {
  const errors = new Map([...takenBack, ...unverified.map((finding) => [finding, UNVERIFIED] as const)]);
  const mark = (finding: Finding): Finding => {
    const error = errors.get(finding);
    return error === undefined ? finding : { ...finding, isOffered: false, takenBack: error };
  };
  const files = outcome.files.map(({ source, findings }) => ({ source, findings: findings.map(mark) }));
  return errors.size === 0 ? outcome : { ...outcome, files, counts: tally(files) };
}

/** Holds back the files that differ on disk from what was scanned, and any fix that needs one of them. */
function withoutUnstaged(
  files: readonly FileFindings[],
  changes: IndexChanges | undefined,
): { ready: readonly FileFindings[]; held: RefusedFile[] } {
  if (!changes) return { ready: files, held: [] };
  const paths = files.map(({ source }) => source.path);
  const clean = new Set(paths.filter((path) => !changes.hasUnstagedChanges(path)));
  const ready = changedFiles(confineFindings(files, clean));
  const readyPaths = new Set(ready.map(({ source }) => source.path));
  const held = paths.filter((path) => !readyPaths.has(path));
  return { ready, held: held.map((path) => ({ path, reason: clean.has(path) ? PARTNER_UNSTAGED : UNSTAGED })) };
}
