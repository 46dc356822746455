import fs from 'node:fs';
import os from 'node:os';
import * as core from '@actions/core';
import { UsageError } from '../core/errors.js';
import type { Facts } from '../core/memo.js';
import { encodePath, printable } from '../report/escaping.js';
import type { Octokit } from './api.js';
import type { GitStore } from './git/git-store.js';
import type { Inputs } from './inputs.js';

/** Enough to talk to GitHub, also when the inputs are wrong. */
export interface Connection {
  readonly runner: Runner;
  readonly octokit: Octokit;
  readonly notes: Notes;
}

/** What every step of one run of the Action works with. */
export interface Run extends Connection {
  readonly inputs: Inputs;
  /** Someone who can push has commented the apply command. */
  readonly isCommand: boolean;
  /** What GitHub has said about the token, so that it is asked only once. */
  readonly tokenFacts: Facts<Octokit>;
  readonly store: GitStore;
}

/** The parts of an event's payload that decide what is scanned, and for whom. */
export interface EventPayload {
  readonly action?: string;
  readonly pull_request?: PullRequestPayload;
  readonly issue?: { readonly number: number; readonly state?: string; readonly pull_request?: unknown };
  readonly comment?: {
    readonly id: number;
    readonly body?: string;
    readonly created_at?: string;
    readonly user?: Account;
  };
  readonly review?: { readonly submitted_at?: string };
  readonly sender?: Account;
  readonly merge_group?: { readonly base_sha: string; readonly head_sha: string };
  readonly workflow_run?: {
    readonly event: string;
    readonly actor?: Account;
    readonly head_sha: string;
    readonly head_branch: string | null;
    readonly head_repository?: { readonly full_name: string } | null;
  };
}

type Account = { readonly login: string; readonly type?: string } | null;

export interface PullRequestPayload {
  readonly number: number;
  readonly state: string;
  readonly user?: Account;
  readonly head: { readonly sha: string; readonly ref: string; readonly repo: { readonly full_name: string } | null };
  readonly base: { readonly sha: string };
}

/** What the runner says about this run. */
export interface Runner {
  readonly repository: { readonly owner: string; readonly repo: string };
  readonly repositoryUrl: string;
  readonly apiUrl: string;
  readonly isEnterpriseServer: boolean;
  readonly runId: string;
  readonly runUrl: string;
  /** The docs of the release that runs. Undefined where it is not known which server hosts them. */
  readonly docsUrl: string | undefined;
  readonly sha: string;
  readonly ref: string;
  readonly eventName: string;
  readonly event: EventPayload;
  /** The account that caused the event. For a workflow_run, the one that caused the first run. */
  readonly actor: string;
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
  const isEnterpriseServer = !/(?:^github\.com|\.ghe\.com|\.localhost)$/.test(new URL(serverUrl).hostname);
  const event =
    eventPath && fs.existsSync(eventPath) ? (JSON.parse(fs.readFileSync(eventPath, 'utf8')) as EventPayload) : {};
  return {
    repository: { owner, repo },
    repositoryUrl,
    apiUrl: required('GITHUB_API_URL'),
    isEnterpriseServer,
    runId,
    runUrl: `${repositoryUrl}/actions/runs/${runId}`,
    docsUrl:
      action && release && !isEnterpriseServer ? `${serverUrl}/${action}/blob/${encodePath(release)}/docs` : undefined,
    sha: required('GITHUB_SHA'),
    ref: env.GITHUB_REF ?? '',
    eventName: env.GITHUB_EVENT_NAME ?? '',
    event,
    actor: (event.workflow_run?.actor ?? event.sender ?? event.comment?.user)?.login ?? env.GITHUB_ACTOR ?? '',
    workspace: required('GITHUB_WORKSPACE'),
    temporaryFolder: env.RUNNER_TEMP ?? os.tmpdir(),
  };
}

/** True for a comment on an issue, or in the conversation of a pull request. */
export function isComment({ issue, comment }: EventPayload): boolean {
  return issue !== undefined && comment !== undefined;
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
