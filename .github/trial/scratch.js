import { setTimeout as sleep } from 'node:timers/promises';

const { GITHUB_API_URL, GITHUB_GRAPHQL_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT = '1' } = process.env;

async function send(method, url, body) {
  // GitHub asks for a second between writes, and the Action may write just before or after this.
  if (method !== 'GET') await sleep(1000);
  const response = await fetch(url, {
    method,
    headers: { authorization: `Bearer ${process.env['INPUT_GITHUB-TOKEN']}`, 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
  });
  const text = await response.text();
  if (method !== 'GET') await sleep(1000);
  if (!response.ok) throw new Error(`${method} ${url} answered ${response.status}: ${text}`);
  return text === '' ? undefined : JSON.parse(text);
}

/** @param path Below the repository's address, such as `pulls/1`. */
export function rest(method, path, body) {
  return send(method, `${GITHUB_API_URL}/repos/${GITHUB_REPOSITORY}/${path}`, body);
}

export async function graphql(query, variables) {
  const { data, errors } = await send('POST', GITHUB_GRAPHQL_URL, { query, variables });
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
}

/** A pull request between two new branches. They share no history with the repository, and so hold no workflow. */
export class Scratch {
  base = `trial-${GITHUB_RUN_ID}-${GITHUB_RUN_ATTEMPT}-base`;
  head = `trial-${GITHUB_RUN_ID}-${GITHUB_RUN_ATTEMPT}-head`;
  /** What `remove` must clear away. */
  branches = [];
  pulls = [];

  /** Gives the pull request's number. */
  async open(files) {
    const readme = { 'README.md': 'A scratch branch. It is safe to delete.\n' };
    const parent = await this.#createBranch(this.base, readme, []);
    await this.#createBranch(this.head, { ...readme, ...files }, [parent]);
    const title = 'Trial of structured-logs (closes itself)';
    const { number } = await rest('POST', 'pulls', { base: this.base, head: this.head, title });
    this.pulls.push(number);
    return number;
  }

  /** Goes on after a failure, and gives what could not be removed. */
  async remove() {
    const failures = [];
    const note = (error) => failures.push(error.message);
    for (const number of this.pulls) await rest('PATCH', `pulls/${number}`, { state: 'closed' }).catch(note);
    for (const name of this.branches) await rest('DELETE', `git/refs/heads/${name}`).catch(note);
    return failures;
  }

  async #createBranch(name, files, parents) {
    const entries = Object.entries(files).map(([path, content]) => ({ path, content, mode: '100644', type: 'blob' }));
    const tree = await rest('POST', 'git/trees', { tree: entries });
    const { sha } = await rest('POST', 'git/commits', { message: 'Add scratch files', tree: tree.sha, parents });
    await rest('POST', 'git/refs', { ref: `refs/heads/${name}`, sha });
    this.branches.push(name);
    return sha;
  }
}
