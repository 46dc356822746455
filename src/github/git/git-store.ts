import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { codeOf, UserError } from '../../core/errors.js';
import { gitProgram } from '../../workspace/git/git.js';
import { BAD_TOKEN, quoting } from '../api-error.js';
import type { Runner } from '../run-context.js';
import { gitEnvironment } from './git-environment.js';

interface StoreResult {
  readonly isOk: boolean;
  readonly output: Buffer;
  /** What git said, on one line and without the token. */
  readonly complaint: string;
}

interface GitOptions {
  readonly input?: Buffer | string;
  readonly env?: Readonly<Record<string, string>>;
  /** Git may talk to GitHub. Without this, an object that is missing stays missing. */
  readonly isOnline?: boolean;
}

/** The first version that takes its settings from the environment. */
const OLDEST_GIT = { major: 2, minor: 31 };
const NETWORK_TRIES = 3;
const NETWORK_TIMEOUT_MS = 600_000;
/** What git says when it would have to ask for a password. */
const WANTS_PASSWORD = /could not read Username|terminal prompts disabled/;
const REFUSED = new RegExp(`Authentication failed|error: 401|${WANTS_PASSWORD.source}`, 'i');
// Git quotes the names of the repository and the branch. Each phrase therefore has a space, which no such name can.
const DENIED = /error: 403|(?:Permission|access)(?: to \S+)? denied|not granted/i;
const NO_ACCESS = new RegExp(`error: 404|not found|${DENIED.source}`, 'i');
const POLICY = /IP allow list|SAML (?:SSO|enforcement|single)|(?:is|was|been) archived/i;
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules'];

/**
 * A bare repository of the Action's own. Nothing is checked out and no git runs in the workspace, so no hook, filter
 * or setting of the scanned code can take effect. The workspace only lends its objects.
 */
export class GitStore {
  private readonly url: string;
  private readonly credentials: string;

  constructor(
    private readonly folder: string,
    { repositoryUrl, workspace, sha }: Runner,
    private readonly token: string,
  ) {
    this.url = `${repositoryUrl}.git`;
    this.credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
    checkGitVersion();
    // Git fetches only between repositories of one format, whatever the runner's configuration prefers.
    const format = sha.length === 64 ? 'sha256' : 'sha1';
    this.expect(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`]);
    const lent = path.join(workspace, '.git', 'objects');
    if (!fs.existsSync(lent)) return;
    fs.writeFileSync(path.join(folder, 'objects', 'info', 'alternates'), `${lent}\n`);
    // Without knowing where the lent history ends, git would fetch the rest of it.
    const boundary = path.join(workspace, '.git', 'shallow');
    if (fs.existsSync(boundary)) fs.copyFileSync(boundary, path.join(folder, 'shallow'));
  }

  /**
   * Gets a commit with its trees, but no history and no file.
   * @param ref Reaches the commit on a server that does not hand it out by its id.
   */
  fetchCommit(sha: string, ref?: string): void {
    if (this.run(['cat-file', '-e', `${sha}^{tree}`]).isOk) {
      fs.appendFileSync(path.join(this.folder, 'shallow'), `${sha}\n`);
      return;
    }
    const fetch = (name: string): StoreResult =>
      this.overNetwork([...FETCH, '--filter=blob:none', '--depth=1', 'origin', name]);
    const byId = fetch(sha);
    if (byId.isOk || (ref !== undefined && fetch(ref).isOk && this.run(['cat-file', '-e', sha]).isOk)) return;
    throw fetchFailure(byId);
  }

  /** Gets a commit without its trees, and gives its text: the headers, an empty line and the message. */
  readCommit(sha: string): string {
    // At depth 1 it would count as having no parent, and could not be pushed as a fast-forward.
    if (!this.run(['cat-file', '-e', sha]).isOk)
      this.download([...FETCH, '--filter=tree:0', '--depth=2', 'origin', sha]);
    return this.expect(['cat-file', 'commit', sha]).toString();
  }

  /** The size of each of these blobs that the store has. */
  sizesOf(ids: readonly string[]): Map<string, number> {
    if (ids.length === 0) return new Map();
    const answers = this.expect(['cat-file', '--buffer', '--batch-check'], { input: `${ids.join('\n')}\n` }).toString();
    return new Map([...answers.matchAll(/^(\w+) blob (\d+)$/gm)].map(([, id = '', size]) => [id, Number(size)]));
  }

  /** Gets those of the blobs that the store lacks, in one request, and gives the sizes. */
  fetchBlobs(ids: readonly string[]): Map<string, number> {
    const sizes = this.sizesOf(ids);
    const missing = ids.filter((id) => !sizes.has(id));
    if (missing.length > 0)
      this.download([...FETCH, '--filter=blob:none', '--stdin', 'origin'], `${missing.join('\n')}\n`);
    return new Map([...sizes, ...this.sizesOf(missing)]);
  }

  /** The commit that a branch has on GitHub now. */
  remoteTip(ref: string): string | undefined {
    const lines = this.download(['ls-remote', 'origin', ref]).toString().split('\n');
    return lines.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
  }

  /** For local commands, which fail only when something is badly wrong. */
  expect(words: readonly string[], options?: GitOptions): Buffer {
    const { isOk, output, complaint } = this.run(words, options);
    if (!isOk)
      throw new UserError(`git ${words[0] ?? ''} failed (${complaint}). Check that the runner has free disk space.`);
    return output;
  }

  run(words: readonly string[], { input = '', env, isOnline = false }: GitOptions = {}): StoreResult {
    const { status, stdout, stderr, error } = spawnSync(gitProgram(), words, {
      cwd: path.dirname(this.folder),
      input,
      env: {
        ...gitEnvironment(this.folder, isOnline ? { url: this.url, credentials: this.credentials } : undefined),
        ...env,
      },
      maxBuffer: Infinity,
      timeout: NETWORK_TIMEOUT_MS,
    });
    const said = status === null ? (error?.message ?? 'interrupted') : stderr.toString();
    const complaint = said
      .replaceAll(this.token, '***')
      .replaceAll(this.credentials, '***')
      .replace(/\s+/g, ' ')
      .trim();
    return {
      isOk: status === 0,
      output: status === null ? Buffer.alloc(0) : stdout,
      complaint: complaint.slice(0, 600),
    };
  }

  /** @throws UserError */
  private download(words: readonly string[], input?: string): Buffer {
    const result = this.overNetwork(words, input);
    if (!result.isOk) throw fetchFailure(result);
    return result.output;
  }

  private overNetwork(words: readonly string[], input?: string): StoreResult {
    for (let attempt = 1; ; attempt++) {
      const result = this.run(words, { input, isOnline: true });
      if (
        result.isOk ||
        attempt === NETWORK_TRIES ||
        REFUSED.test(result.complaint) ||
        NO_ACCESS.test(result.complaint)
      )
        return result;
      // The engine reads files synchronously, so the pause must block.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, attempt * 500);
    }
  }
}

/** True for a refusal of the runner's address or the token's sign-on, which no permission would lift. */
export function isBlockedByPolicy(complaint: string): boolean {
  return POLICY.test(complaint);
}

export function isDenied(complaint: string): boolean {
  return DENIED.test(complaint);
}

function fetchFailure({ complaint }: StoreResult): UserError {
  if (REFUSED.test(complaint)) return new UserError(quoting(BAD_TOKEN, complaint));
  if (isBlockedByPolicy(complaint)) return new UserError(quoting('GitHub refused to send the code.', complaint));
  if (NO_ACCESS.test(complaint))
    return new UserError(quoting('The token cannot read this repository. Give the job contents: read.', complaint));
  return new UserError(`The code could not be fetched from GitHub (${complaint}). Run the job again.`);
}

function checkGitVersion(): void {
  const needed = `git ${OLDEST_GIT.major}.${OLDEST_GIT.minor} or later`;
  const remedy = `Install ${needed} on the runner, or in the job's container.`;
  const { stdout, error } = spawnSync(gitProgram(), ['--version'], { encoding: 'utf8' });
  if (codeOf(error) === 'ENOENT') throw new UserError(`git was not found on the PATH. ${remedy}`);
  const [version, major, minor] = (error ? null : /(\d+)\.(\d+)\S*/.exec(stdout)) ?? [];
  if (version === undefined) throw new UserError(`git does not start. ${remedy}`);
  if ((Number(major) - OLDEST_GIT.major || Number(minor) - OLDEST_GIT.minor) < 0)
    throw new UserError(`git ${version} is too old. ${remedy}`);
}

/** An id from GitHub goes on git's command line, where other text could be taken for an option. */
export function checkedSha(sha: string): string {
  if (/^(?:[\da-f]{40}|[\da-f]{64})$/.test(sha)) return sha;
  throw new UserError(`${JSON.stringify(sha)} is not a commit id. Run the job again.`);
}
