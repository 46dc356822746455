import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../source/errors.js';
import { BAD_TOKEN } from '../api.js';

export interface GitResult {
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

const NETWORK_TRIES = 3;
const NETWORK_TIMEOUT_MS = 600_000;
/** What git says when it would have to ask for a password. */
const WANTS_PASSWORD = /could not read Username|terminal prompts disabled/;
const REFUSED = new RegExp(`Authentication failed|error: 401|${WANTS_PASSWORD.source}`, 'i');
const NO_ACCESS = /error: 40[34]|not found|not granted|denied/i;
/** Such as `INPUT_GITHUB-TOKEN` and `GIT_WORK_TREE`, which git must not see. */
const INPUT_OR_GIT_VARIABLE = /^(?:INPUT|GIT)_/i;
/** Such as `GIT_SSL_CAINFO`, which a runner may need to reach its server. */
const RUNNER_SETUP_VARIABLE = /^GIT_(?:SSL_|EXEC_PATH|CONFIG_(?:GLOBAL|SYSTEM|NOSYSTEM))/i;
const FETCH = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-write-fetch-head',
  '--no-recurse-submodules',
  '--filter=blob:none',
];

/**
 * A bare repository of the Action's own. Nothing is checked out and no git runs in the workspace, so no hook, filter
 * or setting of the scanned code can take effect. The workspace only lends its objects.
 */
export class GitStore {
  private readonly credentials: string;

  constructor(
    private readonly folder: string,
    private readonly url: string,
    private readonly token: string,
    workspace: string,
  ) {
    this.credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
    this.expect(['init', '--quiet', '--bare', '--template=']);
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
    const fetch = (name: string): GitResult => this.overNetwork([...FETCH, '--depth=1', 'origin', name]);
    const byId = fetch(sha);
    if (byId.isOk || (ref !== undefined && fetch(ref).isOk && this.run(['cat-file', '-e', sha]).isOk)) return;
    throw fetchFailure(byId);
  }

  fetchBlobs(ids: readonly string[]): void {
    const result = this.overNetwork([...FETCH, '--stdin', 'origin'], `${ids.join('\n')}\n`);
    if (!result.isOk) throw fetchFailure(result);
  }

  /** The commit that a branch has on GitHub now. */
  remoteTip(ref: string): string | undefined {
    const result = this.overNetwork(['ls-remote', 'origin', ref]);
    if (!result.isOk) throw fetchFailure(result);
    return result.output
      .toString()
      .split('\n')
      .find((line) => line.endsWith(`\t${ref}`))
      ?.slice(0, 40);
  }

  /** For local commands, which fail only when something is badly wrong. */
  expect(words: readonly string[], options?: GitOptions): Buffer {
    const { isOk, output, complaint } = this.run(words, options);
    if (!isOk)
      throw new UserError(
        `git ${words[0] ?? ''} failed (${complaint}). Check that the runner has git 2.31 or later and free disk space.`,
      );
    return output;
  }

  run(words: readonly string[], { input = '', env, isOnline = false }: GitOptions = {}): GitResult {
    const { status, stdout, stderr, error } = spawnSync('git', words, {
      cwd: path.dirname(this.folder),
      input,
      env: { ...this.environment(isOnline), ...env },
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

  private overNetwork(words: readonly string[], input?: string): GitResult {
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

  /** Settings travel in the environment, which keeps the token out of arguments, URLs and files. */
  private environment(isOnline: boolean): NodeJS.ProcessEnv {
    const header = `http.${this.url}.extraHeader`;
    const online = [
      ['remote.origin.url', this.url],
      ['remote.origin.promisor', 'true'],
      ['remote.origin.partialCloneFilter', 'blob:none'],
      // The empty value drops a header that other configuration sets, as GitHub refuses two.
      [header, ''],
      [header, `Authorization: Basic ${this.credentials}`],
      ['credential.helper', ''],
      ['protocol.version', '2'],
      // The workspace is shallow and may be partial, so its commits must not be offered as known.
      ['fetch.negotiationAlgorithm', 'noop'],
      ['core.alternateRefsPrefixes', 'refs/none/'],
    ];
    const settings = [
      ['core.hooksPath', path.join(this.folder, 'no-hooks')],
      ['core.fsmonitor', 'false'],
      ['gc.auto', '0'],
      ['maintenance.auto', 'false'],
      ...(isOnline ? online : []),
    ];
    const env: NodeJS.ProcessEnv = Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !INPUT_OR_GIT_VARIABLE.test(name) || RUNNER_SETUP_VARIABLE.test(name),
      ),
    );
    settings.forEach(([key, value], index) =>
      Object.assign(env, { [`GIT_CONFIG_KEY_${index}`]: key, [`GIT_CONFIG_VALUE_${index}`]: value }),
    );
    return {
      ...env,
      GIT_DIR: this.folder,
      GIT_CONFIG_COUNT: String(settings.length),
      GIT_TERMINAL_PROMPT: '0',
      GIT_ASKPASS: '',
      LC_ALL: 'C',
    };
  }
}

function fetchFailure({ complaint }: GitResult): UserError {
  if (REFUSED.test(complaint)) return new UserError(BAD_TOKEN);
  if (NO_ACCESS.test(complaint))
    return new UserError('The token cannot read this repository. Give the job contents: read.');
  return new UserError(`The code could not be fetched from GitHub (${complaint}). Run the job again.`);
}
