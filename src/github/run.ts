import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import type { ScanResult } from '../engine/scan.js';
import { escapeMarkdown, printable } from '../report/escaping.js';
import { REPOSITORY_ROOT } from '../report/patch.js';
import { renderReports, REPORT_NAMES } from '../report/report-files.js';
import { tally } from '../report/tally.js';
import { describeFailure, UserError } from '../source/errors.js';
import { countOf } from '../source/wording.js';
import { annotate } from './annotations.js';
import { connect } from './api.js';
import { applyOnGitHub } from './apply/apply-mode.js';
import { saveReports, uploadReports } from './artifact.js';
import { GitStore } from './git/git-store.js';
import { readInputs } from './inputs.js';
import { jobSummary } from './job-summary.js';
import { Review } from './review/review.js';
import { type Unposted, unposted } from './review/wanted-comments.js';
import type { Run } from './run-context.js';
import { Notes, readRunner } from './runner.js';
import { scanTarget, type TargetScan } from './scan-target.js';
import { findTarget } from './target.js';

/** What was done with the findings, apart from reporting them. */
interface Delivery {
  /** Set after a review. */
  readonly left?: readonly Unposted[];
  readonly applied?: string;
  readonly failure?: string;
}

const NOTHING: ScanResult = { files: [], skipped: [], notices: [], scannedFiles: 0 };

export async function runAction(): Promise<void> {
  const runner = readRunner(process.env);
  const inputs = readInputs(runner.workspace);
  const scratch = fs.mkdtempSync(path.join(runner.temporaryFolder, 'structured-logs-'));
  try {
    const store = new GitStore(
      path.join(scratch, 'store.git'),
      `${runner.repositoryUrl}.git`,
      inputs.token,
      runner.workspace,
    );
    await scanAndReport({ inputs, runner, store, octokit: connect(inputs.token, runner.apiUrl), notes: new Notes() });
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** The reports are saved and uploaded first, so that no later failure can lose them. */
async function scanAndReport(run: Run): Promise<void> {
  const { inputs, runner, notes } = run;
  const target = await findTarget(run);
  const scanned = target && (await scanTarget(target, run));
  const result = scanned?.result ?? NOTHING;
  const { findings, filesChanged } = tally(result.files);
  core.info(`Found ${countOf(findings, 'finding')} in ${countOf(result.scannedFiles, 'scanned file')}.`);
  for (const skipped of result.skipped) core.info(printable(`Skipped ${skipped.path}. ${skipped.reason}`));

  const reports = await renderReports(result, REPOSITORY_ROOT, inputs);
  const folder = saveReports(reports, run);
  const artifact = await uploadReports(reports, folder, run);
  core.setOutput('findings', findings);
  core.setOutput('files-changed', filesChanged);
  core.setOutput('report-path', path.join(folder, REPORT_NAMES.preview));
  core.setOutput('patch-path', path.join(folder, REPORT_NAMES.patch));
  core.setOutput('artifact-id', artifact?.id ?? '');

  const { left, applied, failure }: Delivery = scanned ? await deliver(scanned, run) : {};
  const listed =
    left ?? result.files.flatMap(({ source, findings: own }) => unposted({ path: source.path, findings: own }, ''));
  const sha = target?.sha ?? runner.sha;
  await core.summary
    .addRaw(
      jobSummary({ result, sha, listed, isReview: left !== undefined, artifact, applied, notes: notes.all, runner }),
    )
    .write();

  if (failure !== undefined) throw new UserError(failure);
  if (inputs.failOnFindings && findings > 0) {
    throw new UserError(
      `Found ${countOf(findings, 'finding')}, and fail-on-findings is set. The job summary says how to fix ${findings === 1 ? 'it' : 'them'}.`,
    );
  }
}

async function deliver(scanned: TargetScan, run: Run): Promise<Delivery> {
  const { target, changes, result } = scanned;
  try {
    if (run.inputs.mode === 'apply') {
      const { sha, pullRequestUrl, summary } = await applyOnGitHub(scanned, run);
      core.setOutput('commit-sha', sha ?? '');
      core.setOutput('pull-request-url', pullRequestUrl ?? '');
      return { applied: summary };
    }
    if (!target.pullRequest || !changes) return {};
    const { left, needsAnnotations } = await new Review(target.pullRequest, target.sha, run).publish(result, changes);
    if (needsAnnotations) annotate(left);
    return { left };
  } catch (error) {
    const failure = describeFailure(error);
    return { failure, applied: `**${escapeMarkdown(failure)}**` };
  }
}
