import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as core from '@actions/core';
import { buildCatalog } from '../catalog/build-catalog.js';
import type { Catalog } from '../catalog/catalog.js';
import { UserError } from '../core/errors.js';
import { Facts } from '../core/memo.js';
import { countOf } from '../core/wording.js';
import type { ScanResult } from '../engine/scan.js';
import { catalogFiles } from '../report/catalog-files.js';
import { codeSpan, printable } from '../report/escaping.js';
import { REPOSITORY_ROOT } from '../report/patch.js';
import { renderReports, REPORT_NAMES } from '../report/report-files.js';
import { tally } from '../report/tally.js';
import { logFindings } from './annotations.js';
import { connect } from './api.js';
import { failureAnswer, respondToComment } from './apply/apply-command.js';
import { saveReports, uploadReports } from './artifact.js';
import { deliver, type Delivery } from './delivery.js';
import { listFindings, paragraphs } from './finding-text.js';
import { GitStore } from './git/git-store.js';
import { patchCommand } from './how-to-apply.js';
import { type Inputs, readApplyCommand, readInputs, readToken } from './inputs.js';
import { jobSummary, type SummaryFacts } from './job-summary.js';
import { type Connection, isComment, Notes, readRunner, type Run } from './run-context.js';
import { findTarget, scanTarget, type TargetScan } from './scan-target.js';

const NOTHING: ScanResult = { files: [], skipped: [], notices: [], scannedFiles: 0 };

/** How often a run follows a bot's push to a newer head. */
const MAX_NEW_SCANS = 2;
/** The jobs of a matrix race to answer one command, and each round has one winner. */
const MAX_COMMAND_TRIES = 10;
const COMMAND_RETRY_DELAY_MS = 3000;

interface Outcome {
  readonly facts: SummaryFacts;
  readonly run: Run;
}

export async function runAction(): Promise<void> {
  const runner = readRunner(process.env);
  const connection = { runner, octokit: connect(readToken(), runner.apiUrl), notes: new Notes() };
  const command = readApplyCommand();
  const outcome =
    command !== undefined && isComment(runner.event)
      ? await respondToComment(command, connection, (pullRequest) => obeyCommand(pullRequest, connection))
      : await carryOut(readInputs(runner.workspace), false, connection);
  if (!outcome) return;
  await core.summary.addRaw(jobSummary(outcome.facts, outcome.run)).write();
  conclude(outcome.facts, outcome.run.inputs);
}

async function obeyCommand(pullRequest: number, connection: Connection): Promise<Outcome & { answer: string }> {
  const inputs: Inputs = { ...readInputs(connection.runner.workspace), mode: 'apply', pullRequest };
  const { facts, run } = await carryOut(inputs, true, connection);
  const { applied, failure = '' } = facts.delivery;
  const answer = applied?.summary ?? paragraphs(failureAnswer(failure, run), patchCommand(facts.artifact, run));
  return { facts, run, answer: inputs.root === '' ? answer : `In ${codeSpan(inputs.root)}: ${answer}` };
}

async function carryOut(inputs: Inputs, isCommand: boolean, connection: Connection): Promise<Outcome> {
  const { runner, octokit } = connection;
  const scratch = fs.mkdtempSync(path.join(runner.temporaryFolder, 'structured-logs-'));
  try {
    const store = new GitStore(path.join(scratch, 'store.git'), runner, readToken());
    const run = { ...connection, inputs, isCommand, store, tokenFacts: new Facts(octokit) };
    let facts = await scanAndDeliver(run);
    for (let tries = 1; needsAnotherTry(facts.delivery, tries, run); tries++) {
      // A pull request learns of a push a moment later.
      if (isCommand) await sleep(COMMAND_RETRY_DELAY_MS);
      facts = await scanAndDeliver(run);
    }
    return { facts, run };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

function needsAnotherTry({ hasBranchMoved, review }: Delivery, tries: number, { isCommand }: Run): boolean {
  if (isCommand) return hasBranchMoved === true && tries < MAX_COMMAND_TRIES;
  return review?.needsNewScan === true && tries <= MAX_NEW_SCANS;
}

/** The reports are saved and uploaded first, so that no later failure can lose them. */
async function scanAndDeliver(run: Run): Promise<SummaryFacts> {
  const target = await findTarget(run);
  const scanned = target && (await scanTarget(target, run));
  const result = scanned?.result ?? NOTHING;
  const { findings, filesChanged } = tally(result.files);
  core.info(`Found ${countOf(findings, 'finding')} in ${countOf(result.scannedFiles, 'scanned file')}.`);
  for (const skipped of result.skipped) core.info(printable(`Skipped ${skipped.path}. ${skipped.reason}`));
  for (const { level, text } of result.notices) {
    if (level === 'warning') run.notes.warn(text);
    else run.notes.mention(text);
  }

  const catalog = scanned && run.inputs.catalog ? await catalogOf(scanned, run) : undefined;
  const rendered = await renderReports({ ...result, catalog }, REPOSITORY_ROOT, run.inputs);
  const reports = new Map([...rendered, ...(catalog ? catalogFiles(catalog) : [])]);
  const folder = saveReports(reports, run);
  const artifact = await uploadReports(reports, folder, run);
  core.setOutput('findings', findings);
  core.setOutput('files-changed', filesChanged);
  core.setOutput('report-path', path.join(folder, REPORT_NAMES.preview));
  core.setOutput('patch-path', path.join(folder, REPORT_NAMES.patch));
  core.setOutput('artifact-id', artifact?.id ?? '');
  return { result, target, artifact, delivery: scanned ? await deliver(scanned, artifact, run) : {} };
}

/** It covers all of `path`, whatever the scope. */
async function catalogOf({ tree, settings }: TargetScan, { inputs, notes }: Run): Promise<Catalog> {
  const { catalog, skipped } = await buildCatalog({ tree, settings, root: inputs.root });
  for (const { path: file, reason } of skipped) notes.warn(`The catalog leaves out ${file}. ${reason}`);
  return catalog;
}

/** @throws UserError when the step must fail. */
function conclude({ result, delivery: { failure, applied } }: SummaryFacts, { failOnFindings }: Inputs): void {
  if (failure !== undefined) throw new UserError(failure);
  if (!failOnFindings) return;
  const isApplied = applied?.sha !== undefined;
  const left = result.files
    .flatMap((file) => listFindings(file))
    .filter(({ finding }) => !applied?.fixed?.has(finding));
  if (left.length === 0) return;
  logFindings(left);
  const found = isApplied
    ? `${countOf(left.length, 'finding remains', 'findings remain')} after the fixes`
    : `Found ${countOf(left.length, 'finding')}`;
  throw new UserError(
    `${found}, and fail-on-findings is set. The job summary says how to fix ${left.length === 1 ? 'it' : 'them'}.`,
  );
}
