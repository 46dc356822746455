import { type FileFindings, fixedBytes } from '../../core/finding.js';
import type { GitStore } from '../git/git-store.js';
import type { TargetScan } from '../scan-target.js';

export interface FixedFile {
  readonly path: string;
  readonly mode: '100644' | '100755';
  readonly bytes: Buffer;
  /** The id of its blob. */
  readonly id: string;
}

/** The scanned commit's tree with the fixes made. */
export interface FixedTree {
  readonly id: string;
  readonly parent: string;
  readonly parentTree: string;
  readonly files: readonly FixedFile[];
}

const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' };
/** No file is checked out, so a name that Windows or macOS could not hold is no danger. */
const ANY_NAME = ['-c', 'core.protectNTFS=false', '-c', 'core.protectHFS=false', '-c', 'core.ignoreCase=false'];

/** Builds the tree in the store from blobs alone, so it holds the fixed files and nothing else. */
export function buildFixedTree(
  changed: readonly FileFindings[],
  { tree, target }: TargetScan,
  store: GitStore,
): FixedTree {
  const files = changed.map((file): FixedFile => {
    const { path } = file.source;
    const bytes = fixedBytes(file);
    const id = idIn(store.expect(['hash-object', '-w', '--no-filters', '--stdin'], { input: bytes }));
    return { path, mode: tree.blobOf(path)?.mode === '100755' ? '100755' : '100644', bytes, id };
  });
  store.expect([...ANY_NAME, 'read-tree', target.sha]);
  const input = files.map(({ mode, id, path }) => `${mode} ${id}\t${path}\0`).join('');
  store.expect([...ANY_NAME, 'update-index', '-z', '--index-info'], { input });
  return {
    id: idIn(store.expect(['write-tree', '--missing-ok'])),
    parent: target.sha,
    parentTree: idIn(store.expect(['rev-parse', `${target.sha}^{tree}`])),
    files,
  };
}

/** Such a commit is not signed. */
export function commitInStore({ id, parent }: FixedTree, message: string, store: GitStore): string {
  const env = {
    GIT_AUTHOR_NAME: BOT.name,
    GIT_AUTHOR_EMAIL: BOT.email,
    GIT_COMMITTER_NAME: BOT.name,
    GIT_COMMITTER_EMAIL: BOT.email,
  };
  return idIn(store.expect(['commit-tree', '--no-gpg-sign', '-p', parent, id], { input: `${message}\n`, env }));
}

function idIn(output: Buffer): string {
  return output.toString().trim();
}
