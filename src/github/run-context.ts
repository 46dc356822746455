import fs from 'node:fs';
import os from 'node:os';
import * as core from '@actions/core';
import { UsageError } from '../core/errors.js';
import type { Facts } from '../core/memo.js';
import { encodePath, printable } from '../report/escaping.js';
import type { Octokit } from './api.js';
import type { GitStore } from './git/git-store.js';
import type { Inputs } from './inputs.js';

/** What every step of one run of the Action works with. */
export interface Run {
  readonly inputs: Inputs;
  /** Someone who can push has commented the apply command. */
  readonly isCommand: boolean;
  readonly runner: Runner;
  readonly octokit: Octokit;
  /** What GitHub has said about the token, so that it is asked only once. */
  readonly tokenFacts: Facts<Octokit>;
  readonly store: GitStore;
  readonly notes: Notes;
}

/** The parts of an event's payload that decide what is scanned. */
export interface EventPayload {
  readonly action?: string;
  readonly pull_request?: PullRequestPayload;
  readonly issue?: { readonly number: number; readonly state?: string; readonly pull_request?: unknown };
  readonly comment?: { readonly body?: string; readonly user?: { readonly login: string } | null };
  readonly merge_group?: { readonly base_sha: string; readonly head_sha: string };
  readonly workflow_run?: {
    readonly event: string;
    readonly head_sha: string;
    readonly head_branch: string | null;
    readonly head_repository?: { readonly full_name: string } | null;
  };
}

export interface PullRequestPayload {
  readonly number: number;
  readonly state: string;
  readonly head: { readonly sha: string; readonly ref: string; readonly repo: { readonly full_name: string } | null };
  readonly base: { readonly sha: string };
}

/** What the runner says about this run. */
export interface Runner {
  readonly repository: { readonly owner: string; readonly repo: string };
  readonly repositoryUrl: string;
  readonly apiUrl: string;
  readonly runId: string;
  readonly runUrl: string;
  /** The docs of the release that runs. Undefined for a copy of the Action that is used by its path. */
  readonly docsUrl: string | undefined;
  readonly sha: string;
  readonly ref: string;
  readonly event: EventPayload;
  readonly workspace: string;
  readonly temporaryFolder: string;
}

/** @throws UsageError */
export function readRunner(env: NodeJS.ProcessEnv): Runner {
  const required = (name: string): string => {
    const value = env[name];
    if (!value)
      throw new UsageError(
        `${name} is not set. Run this as a step of a GitHub workflow, or use the structured-logs command.`,
      );
    return value;
  };
  const [owner = '', repo = ''] = required('GITHUB_REPOSITORY').split('/');
  const serverUrl = required('GITHUB_SERVER_URL');
  const repositoryUrl = `${serverUrl}/${owner}/${repo}`;
  const {
    GITHUB_EVENT_PATH: eventPath,
    GITHUB_RUN_ID: runId = '',
    GITHUB_ACTION_REPOSITORY: action,
    GITHUB_ACTION_REF: release,
  } = env;
  return {
    repository: { owner, repo },
    repositoryUrl,
    apiUrl: required('GITHUB_API_URL'),
    runId,
    runUrl: `${repositoryUrl}/actions/runs/${runId}`,
    docsUrl: action && release ? `${serverUrl}/${action}/blob/${encodePath(release)}/docs` : undefined,
    sha: required('GITHUB_SHA'),
    ref: env.GITHUB_REF ?? '',
    event:
      eventPath && fs.existsSync(eventPath) ? (JSON.parse(fs.readFileSync(eventPath, 'utf8')) as EventPayload) : {},
    workspace: required('GITHUB_WORKSPACE'),
    temporaryFolder: env.RUNNER_TEMP ?? os.tmpdir(),
  };
}

/** What a person should know about the run. Each note is logged once, and is repeated in the job summary. */
export class Notes {
  private readonly texts = new Set<string>();

  get all(): string[] {
    return [...this.texts];
  }

  /** Something went wrong that is not the author's fault, so the run stays green. */
  warn(text: string): void {
    if (!this.texts.has(text)) core.warning(printable(text));
    this.texts.add(text);
  }

  /** What needs no attention, and so gets no annotation. */
  mention(text: string): void {
    if (!this.texts.has(text)) core.info(printable(`Note: ${text}`));
    this.texts.add(text);
  }

  inform(text: string): void {
    if (!this.texts.has(text)) core.notice(printable(text));
    this.texts.add(text);
  }
}
