import type { FileFindings } from '../source/finding.js';
import { orElse } from './api.js';
import { type DiffLines, linesIn, NO_LINES, readDiffLines } from './diff-lines.js';
import type { Run } from './run-context.js';
import { checkedSha, type PullRequest } from './target.js';

export interface ChangedFile {
  /** GitHub's own diff, which alone says where a comment may stand. Undefined when GitHub gives none. */
  readonly diff: DiffLines | undefined;
  readonly previousPath?: string | undefined;
}

/** GitHub lists no more files than this. */
const MAX_LISTED_FILES = 3000;

/** What a pull request changes: by GitHub's list, and by git where that list falls short. */
export class Changes {
  readonly files = new Map<string, ChangedFile>();
  /** False when GitHub gave no list, so that nothing is known of where comments may stand. */
  isListed = true;
  /** The base may have moved, which makes its changes look like those of the pull request. */
  isApproximate = false;
  private blobPairs: Promise<Map<string, { before: string; after: string }>> | undefined;

  private constructor(
    private readonly pullRequest: PullRequest,
    private readonly headSha: string,
    private readonly run: Run,
  ) {}

  static async read(pullRequest: PullRequest, headSha: string, run: Run): Promise<Changes> {
    const { octokit, runner, notes } = run;
    const changes = new Changes(pullRequest, headSha, run);
    const request = octokit.paginate(octokit.rest.pulls.listFiles, {
      ...runner.repository,
      pull_number: pullRequest.number,
      per_page: 100,
    });
    const listed = await orElse(request, (error) => {
      const cause = error.kind === 'forbidden' ? 'Give the job pull-requests: write.' : error.message;
      notes.warn(`The pull request's files could not be listed, so no comment was posted. ${cause}`);
      changes.isListed = false;
      return [];
    });
    for (const { filename, status, patch, changes: count, previous_filename: previousPath } of listed) {
      const isPureRename = status === 'renamed' && count === 0;
      const diff = patch === undefined ? (isPureRename ? NO_LINES : undefined) : readDiffLines(patch);
      if (status !== 'removed') changes.files.set(filename, { diff, previousPath });
    }
    if (!changes.isListed || listed.length >= MAX_LISTED_FILES) {
      for (const path of (await changes.pairs()).keys())
        if (!changes.files.has(path)) changes.files.set(path, { diff: undefined });
    }
    return changes;
  }

  /** The findings that touch a line which the pull request adds or changes. */
  async onChangedLines(files: readonly FileFindings[]): Promise<FileFindings[]> {
    const kept: FileFindings[] = [];
    for (const { source, findings } of files) {
      const added = this.files.get(source.path)?.diff?.added ?? (await this.addedByGit(source));
      const inScope = findings.filter((finding) => !added || linesIn(finding).some((line) => added.has(line)));
      if (inScope.length > 0) kept.push({ source, findings: inScope });
    }
    return kept;
  }

  /** Undefined when every line counts: in a new file, and in UTF-16, which git cannot read as lines. */
  private async addedByGit({ path, encoding }: FileFindings['source']): Promise<ReadonlySet<number> | undefined> {
    const { store } = this.run;
    const pair = (await this.pairs()).get(path);
    if (!pair || /^0+$/.test(pair.before)) return undefined;
    if (pair.before === pair.after) return NO_LINES.added;
    if (encoding.name.startsWith('utf-16')) return undefined;
    if (!store.run(['cat-file', '-e', pair.before]).isOk) store.fetchBlobs([pair.before]);
    const patch = store.expect([
      'diff',
      '--no-ext-diff',
      '--no-textconv',
      '--no-color',
      '--text',
      '--unified=0',
      pair.before,
      pair.after,
    ]);
    return readDiffLines(patch.toString('latin1')).added;
  }

  /** The blobs before and after, for each file that is added or changed. */
  private pairs(): NonNullable<typeof this.blobPairs> {
    return (this.blobPairs ??= this.mergeBase().then((base) => {
      const { store } = this.run;
      store.fetchCommit(base);
      const raw = store.expect(['diff-tree', '-r', '-z', '--no-renames', base, this.headSha]).toString();
      const entries = [...raw.matchAll(/:\d+ \d+ (\w+) (\w+) (\w)\0([^\0]*)\0/g)].map(
        ([, before = '', after = '', status, path = '']) => ({ before, after, status, path }),
      );
      const deleted = new Map(entries.flatMap(({ status, path, before }) => (status === 'D' ? [[path, before]] : [])));
      const movedBlobs = new Set(deleted.values());
      return new Map(
        entries.flatMap(({ before, after, status, path }) => {
          const renamedFrom =
            deleted.get(this.files.get(path)?.previousPath ?? '') ?? (movedBlobs.has(after) ? after : before);
          return status === 'D' ? [] : [[path, { before: status === 'A' ? renamedFrom : before, after }]];
        }),
      );
    }));
  }

  private mergeBase(): Promise<string> {
    const { octokit, runner, notes } = this.run;
    const { baseSha } = this.pullRequest;
    const request = octokit.rest.repos.compareCommitsWithBasehead({
      ...runner.repository,
      basehead: `${baseSha}...${this.headSha}`,
      per_page: 1,
    });
    return orElse(
      request.then(({ data }) => checkedSha(data.merge_base_commit.sha)),
      () => {
        this.isApproximate = true;
        notes.warn(
          'GitHub did not say where this pull request branched off, so the report may include lines that only its base changed.',
        );
        return baseSha;
      },
    );
  }
}
