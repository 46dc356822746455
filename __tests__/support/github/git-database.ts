import fs from 'node:fs';
import path from 'node:path';
import { needs, Refusal } from './refusal.js';

const GIT = '/repos/{owner}/{repo}/git';

const idFrom = (remote, words, input) => remote.bytes(words, input).toString().trim();
const addBlob = (remote, bytes) => idFrom(remote, ['hash-object', '-w', '--stdin'], bytes);

/** Moves a branch under the same rules as a push. `before` is undefined for a new one. */
export function moveRef({ remote }, token, ref, before, after) {
  needs(token, 'contents');
  if (remote.tip(ref) !== before)
    throw new Refusal(422, before ? 'Reference cannot be updated' : 'Reference already exists');
  const objection = remote.objectionTo(ref, after);
  if (objection) throw new Refusal(422, objection);
  remote.git('update-ref', ref, after);
  remote.notePush(ref);
  return { ref, object: { sha: after } };
}

export const GIT_DATABASE = {
  [`POST ${GIT}/blobs`]: ({ github, token, body: { content, encoding } }) => {
    needs(token, 'contents');
    return [201, { sha: addBlob(github.remote, Buffer.from(content, encoding)) }];
  },
  [`POST ${GIT}/trees`]: ({ github: { remote }, token, body: { base_tree: base, tree } }) => {
    needs(token, 'contents');
    fs.rmSync(path.join(remote.folder, 'index'), { force: true });
    if (base) remote.git('read-tree', base);
    const entries = tree.map(
      ({ mode, sha, content, path: name }) => `${mode} ${sha ?? addBlob(remote, content)}\t${name}\0`,
    );
    remote.bytes(['update-index', '-z', '--index-info'], entries.join(''));
    return [201, { sha: remote.git('write-tree') }];
  },
  [`POST ${GIT}/commits`]: ({ github: { remote }, token, body: { message, tree, parents, author, committer } }) => {
    needs(token, 'contents');
    const verified = token.user.type === 'Bot' && !author && !committer;
    const person = `${author?.name ?? token.user.login} <noreply@example.com> 1700000000 +0000`;
    const headers = [
      `tree ${tree}`,
      ...parents.map((parent) => `parent ${parent}`),
      `author ${person}`,
      verified ? 'committer GitHub <noreply@github.com> 1700000000 +0000\ngpgsig stand-in' : `committer ${person}`,
    ];
    const sha = idFrom(remote, ['hash-object', '-w', '-t', 'commit', '--stdin'], `${headers.join('\n')}\n\n${message}`);
    return [201, { sha, verification: { verified } }];
  },
  [`POST ${GIT}/refs`]: ({ github, token, body: { ref, sha } }) => [201, moveRef(github, token, ref, undefined, sha)],
  [`DELETE ${GIT}/refs/{ref}`]: ({ github, token, parameters }) => {
    needs(token, 'contents');
    github.remote.git('update-ref', '-d', `refs/${parameters.ref}`);
    return [204];
  },
  [`PATCH ${GIT}/refs/{ref}`]: ({ github, token, parameters, body: { sha, force } }) => {
    const ref = `refs/${parameters.ref}`;
    const tip = github.remote.tip(ref);
    if (!tip) throw new Refusal(422, 'Reference does not exist');
    if (!force && github.remote.git('merge-base', tip, sha) !== tip)
      throw new Refusal(422, 'Update is not a fast forward');
    return [200, moveRef(github, token, ref, tip, sha)];
  },
};
