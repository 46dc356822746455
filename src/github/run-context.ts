import type { Octokit } from './api.js';
import type { GitStore } from './git/git-store.js';
import type { Inputs } from './inputs.js';
import type { Notes, Runner } from './runner.js';

/** What every step of one run of the Action works with. */
export interface Run {
  readonly inputs: Inputs;
  /** Someone who can push has commented the apply command. */
  readonly isCommand: boolean;
  readonly runner: Runner;
  readonly octokit: Octokit;
  readonly store: GitStore;
  readonly notes: Notes;
}
