import { isUtf8 } from 'node:buffer';
import { ApiError } from '../api-error.js';
import { graphql } from '../api.js';
import { checkedSha } from '../git/git-store.js';
import type { Run } from '../run-context.js';
import type { FixedFile, FixedTree } from './fixed-tree.js';
import type { BranchUpdate } from './push.js';

/** Text travels inside the request for a tree. Any other file takes a request, and so a second, of its own. */
const MAX_BLOB_REQUESTS = 100;
/** A tree is built up in steps, as GitHub times out on a large one. */
const STEP = { files: 200, bytes: 4_000_000 };

const REPOSITORY_ID = 'query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { id } }';
const UPDATE_REFS = 'mutation ($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }';

/**
 * Makes the commit through the Git database API, which keeps file modes. GitHub signs it for a bot's token, provided
 * that no author or committer is given.
 * @throws ApiError
 */
export async function commitThroughApi(tree: FixedTree, message: string, run: Run): Promise<string> {
  const { octokit, runner, notes } = run;
  if (tree.files.filter((file) => !isText(file)).length > MAX_BLOB_REQUESTS)
    throw new ApiError(
      'invalid',
      `Over ${MAX_BLOB_REQUESTS} of the files are not UTF-8, which is too many for its rate limit.`,
    );
  let built = tree.parentTree;
  for (const files of inSteps(tree.files)) built = await extendTree(built, files, run);
  // An id covers every byte and mode, so an equal one proves that nothing changed on the way.
  if (built !== tree.id) throw new ApiError('invalid', 'It did not keep the bytes of the files.');
  const { data } = await octokit.rest.git.createCommit({
    ...runner.repository,
    message,
    tree: built,
    parents: [tree.parent],
  });
  if (!data.verification.verified)
    notes.mention("GitHub did not sign the commit. It does so for the workflow's token and an App's.");
  return checkedSha(data.sha);
}

function isText({ bytes }: FixedFile): boolean {
  return isUtf8(bytes) && !bytes.includes(0);
}

function inSteps(files: readonly FixedFile[]): FixedFile[][] {
  const steps: FixedFile[][] = [];
  let bytes = 0;
  for (const file of files) {
    const step = steps.at(-1);
    bytes += file.bytes.length;
    if (step && step.length < STEP.files && bytes <= STEP.bytes) step.push(file);
    else {
      steps.push([file]);
      bytes = file.bytes.length;
    }
  }
  return steps;
}

async function extendTree(base: string, files: readonly FixedFile[], { octokit, runner }: Run): Promise<string> {
  for (const { bytes } of files.filter((file) => !isText(file)))
    await octokit.rest.git.createBlob({ ...runner.repository, content: bytes.toString('base64'), encoding: 'base64' });
  const entries = files.map((file) => ({
    path: file.path,
    mode: file.mode,
    type: 'blob' as const,
    ...(isText(file) ? { content: file.bytes.toString() } : { sha: file.id }),
  }));
  return (await octokit.rest.git.createTree({ ...runner.repository, base_tree: base, tree: entries })).data.sha;
}

/**
 * Each of the three ways fails when someone else has pushed in the meantime.
 * @throws ApiError
 */
export async function moveThroughApi(
  { ref, expected, isOwn }: BranchUpdate,
  sha: string,
  { octokit, runner }: Run,
): Promise<void> {
  if (expected === undefined) {
    await octokit.rest.git.createRef({ ...runner.repository, ref, sha });
  } else if (!isOwn) {
    await octokit.rest.git.updateRef({ ...runner.repository, ref: ref.replace(/^refs\//, ''), sha, force: false });
  } else {
    // REST can force a branch, but not on the condition that it is where it was seen.
    const { repository } = await graphql<{ repository: { id: string } }>(octokit, REPOSITORY_ID, {
      ...runner.repository,
    });
    const refUpdates = [{ name: ref, beforeOid: expected, afterOid: sha, force: true }];
    await graphql(octokit, UPDATE_REFS, { input: { repositoryId: repository.id, refUpdates } });
  }
}
