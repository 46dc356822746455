import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import { describeFailure, UserError } from '../core/errors.js';
import { Facts } from '../core/memo.js';
import { countOf } from '../core/wording.js';
import type { ScanResult } from '../engine/scan.js';
import { escapeMarkdown, printable } from '../report/escaping.js';
import { REPOSITORY_ROOT } from '../report/patch.js';
import { renderReports, REPORT_NAMES } from '../report/report-files.js';
import { tally } from '../report/tally.js';
import { logFindings } from './annotations.js';
import { connect } from './api.js';
import { answerCommand, readTrigger } from './apply/apply-command.js';
import { saveReports, uploadReports } from './artifact.js';
import { deliver } from './delivery.js';
import { listFindings } from './finding-text.js';
import { GitStore } from './git/git-store.js';
import { type Inputs, readInputs } from './inputs.js';
import { jobSummary, type SummaryFacts } from './job-summary.js';
import { Notes, readRunner, type Run } from './run-context.js';
import { findTarget, scanTarget, type Target } from './scan-target.js';

const NOTHING: ScanResult = { files: [], skipped: [], notices: [], scannedFiles: 0 };

/** How often a run follows a bot's push to a newer head. */
const MAX_NEW_SCANS = 2;

export async function runAction(): Promise<void> {
  const runner = readRunner(process.env);
  const given = readInputs(runner.workspace);
  const octokit = connect(given.token, runner.apiUrl);
  const trigger = await readTrigger(given, runner, octokit);
  if (trigger === 'other comment') return;
  const isCommand = trigger === 'command';
  const inputs: Inputs = isCommand ? { ...given, mode: 'apply', pullRequest: runner.event.issue?.number } : given;

  const scratch = fs.mkdtempSync(path.join(runner.temporaryFolder, 'structured-logs-'));
  try {
    const store = new GitStore(
      path.join(scratch, 'store.git'),
      `${runner.repositoryUrl}.git`,
      inputs.token,
      runner.workspace,
    );
    const run = { inputs, isCommand, runner, store, octokit, tokenFacts: new Facts(octokit), notes: new Notes() };
    let facts = await scanAndDeliver(run);
    for (let count = 0; count < MAX_NEW_SCANS && facts.delivery.review?.needsNewScan && !isCommand; count++)
      facts = await scanAndDeliver(run);
    await core.summary.addRaw(jobSummary(facts, run)).write();
    conclude(facts, inputs);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** The reports are saved and uploaded first, so that no later failure can lose them. */
async function scanAndDeliver(run: Run): Promise<SummaryFacts> {
  const target = await findTarget(run);
  const scanned =
    target && (await scanTarget(target, run).catch((error: unknown) => answerFailure(error, target, run)));
  const result = scanned?.result ?? NOTHING;
  const { findings, filesChanged } = tally(result.files);
  core.info(`Found ${countOf(findings, 'finding')} in ${countOf(result.scannedFiles, 'scanned file')}.`);
  for (const skipped of result.skipped) core.info(printable(`Skipped ${skipped.path}. ${skipped.reason}`));
  for (const { level, text } of result.notices) {
    if (level === 'warning') run.notes.warn(text);
    else run.notes.mention(text);
  }

  const reports = await renderReports(result, REPOSITORY_ROOT, run.inputs);
  const folder = saveReports(reports, run);
  const artifact = await uploadReports(reports, folder, run);
  core.setOutput('findings', findings);
  core.setOutput('files-changed', filesChanged);
  core.setOutput('report-path', path.join(folder, REPORT_NAMES.preview));
  core.setOutput('patch-path', path.join(folder, REPORT_NAMES.patch));
  core.setOutput('artifact-id', artifact?.id ?? '');
  return { result, target, artifact, delivery: scanned ? await deliver(scanned, artifact, run) : {} };
}

/** The run of a comment is not among a pull request's checks, so its failure would go unseen. */
async function answerFailure(error: unknown, { pullRequest }: Target, run: Run): Promise<never> {
  if (run.isCommand && pullRequest)
    await answerCommand(pullRequest, escapeMarkdown(`Nothing was applied. ${describeFailure(error)}`), run);
  throw error;
}

/** @throws UserError when the step must fail. */
function conclude({ result, delivery: { failure, applied } }: SummaryFacts, { failOnFindings }: Inputs): void {
  if (failure !== undefined) throw new UserError(failure);
  if (!failOnFindings) return;
  const isApplied = applied?.sha !== undefined;
  const left = result.files
    .flatMap((file) => listFindings(file))
    .filter(({ finding }) => !(isApplied && finding.isOffered));
  if (left.length === 0) return;
  logFindings(left);
  const found = isApplied
    ? `${countOf(left.length, 'finding remains', 'findings remain')} after the fixes`
    : `Found ${countOf(left.length, 'finding')}`;
  throw new UserError(
    `${found}, and fail-on-findings is set. The job summary says how to fix ${left.length === 1 ? 'it' : 'them'}.`,
  );
}
