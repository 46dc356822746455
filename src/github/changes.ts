import { type FileFindings, narrowFindings, placesOf } from '../core/finding.js';
import { touches } from '../core/line-range.js';
import type { SourceFile } from '../core/source-file.js';
import type { LineTest } from '../engine/checkers/csharp-checker.js';
import { type DiffLines, NO_LINES, readDiffLines } from '../workspace/git/diff-output.js';
import { quoting } from './api-error.js';
import { type Octokit, orElse } from './api.js';
import { CommitDiff } from './git/commit-diff.js';
import { checkedSha } from './git/git-store.js';
import type { Run } from './run-context.js';
import type { PullRequest } from './scan-target.js';

export interface ChangedFile {
  /** GitHub's own diff, which alone says where a comment may stand. Undefined when GitHub gives none. */
  readonly diff: DiffLines | undefined;
  readonly previousPath?: string | undefined;
}

type ListedFiles = Awaited<ReturnType<Octokit['rest']['pulls']['listFiles']>>['data'];

/** GitHub lists no more files than this. */
const MAX_LISTED_FILES = 3000;

/** What a pull request or a merge group changes: by GitHub's list, and by git where that list falls short. */
export class Changes {
  readonly files = new Map<string, ChangedFile>();
  /** False when GitHub gave no list, so that nothing is known of where comments may stand. */
  isListed = false;
  /** The base may have moved, which makes its changes look like those of the pull request. */
  isApproximate = false;
  private commitDiff: CommitDiff | undefined;

  private constructor(
    private readonly baseSha: string,
    private readonly headSha: string,
    private readonly run: Run,
  ) {}

  /** A merge group stands right on its base, so git alone can tell. */
  static async ofMergeGroup(baseSha: string, headSha: string, run: Run): Promise<Changes> {
    const changes = new Changes(baseSha, headSha, run);
    changes.commitDiff = new CommitDiff(run.store, baseSha, headSha);
    await changes.addUnlisted();
    return changes;
  }

  static async ofPullRequest({ number, baseSha }: PullRequest, headSha: string, run: Run): Promise<Changes> {
    const changes = new Changes(baseSha, headSha, run);
    const request = listPullRequestFiles(number, run);
    const listed = await orElse<ListedFiles | undefined>(request, ({ kind, said, message }) => {
      const cause = kind === 'no permission' ? quoting('Give the job pull-requests: write.', said) : message;
      run.notes.warn(`The pull request's files could not be listed, so no comment was posted. ${cause}`);
      return undefined;
    });
    changes.isListed = listed !== undefined;
    for (const { filename, status, patch, changes: count, previous_filename: previousPath } of listed ?? []) {
      const isPureRename = status === 'renamed' && count === 0;
      const diff = patch === undefined ? (isPureRename ? NO_LINES : undefined) : readDiffLines(patch);
      if (status !== 'removed') changes.files.set(filename, { diff, previousPath });
    }
    if (!listed || listed.length >= MAX_LISTED_FILES) await changes.addUnlisted();
    return changes;
  }

  /** Makes a test of whether some lines of these files hold one that is added or changed. */
  async lineTestFor(sources: readonly SourceFile[]): Promise<LineTest> {
    const withoutDiff = sources.filter(({ path }) => this.diffOf(path) === undefined);
    const addedByGit = withoutDiff.length > 0 ? (await this.byGit()).addedLines(withoutDiff) : undefined;
    // To git, a file whose lines end with CR alone is one line.
    const oneLiners = new Set(sources.flatMap(({ path, hasCrLines }) => (hasCrLines ? path : [])));
    return (path, lines) => {
      const added = this.diffOf(path)?.added ?? addedByGit?.get(path);
      return oneLiners.has(path) ? added?.size !== 0 : touches(lines, added);
    };
  }

  /** The findings that touch a line which is added or changed, each with the rest of its group. */
  async onChangedLines(files: readonly FileFindings[]): Promise<FileFindings[]> {
    const isChanged = await this.lineTestFor(files.map(({ source }) => source));
    return narrowFindings(files, (finding, source) =>
      placesOf(finding, source).some((place) => isChanged(place.path, place)),
    );
  }

  /** Undefined when GitHub gives none; empty for a file that is not changed. */
  diffOf(path: string): DiffLines | undefined {
    return (this.files.get(path) ?? { diff: NO_LINES }).diff;
  }

  private async addUnlisted(): Promise<void> {
    for (const path of (await this.byGit()).paths) if (!this.files.has(path)) this.files.set(path, { diff: undefined });
  }

  private async byGit(): Promise<CommitDiff> {
    return (this.commitDiff ??= new CommitDiff(this.run.store, await this.mergeBase(), this.headSha));
  }

  private mergeBase(): Promise<string> {
    const { octokit, runner, notes } = this.run;
    const request = octokit.rest.repos.compareCommitsWithBasehead({
      ...runner.repository,
      basehead: `${this.baseSha}...${this.headSha}`,
      per_page: 1,
    });
    return orElse(
      request.then(({ data }) => checkedSha(data.merge_base_commit.sha)),
      ({ said }) => {
        this.isApproximate = true;
        const warning =
          'GitHub did not say where this pull request branched off, so the report may include lines that only its base changed.';
        notes.warn(quoting(warning, said));
        return this.baseSha;
      },
    );
  }
}

export function listPullRequestFiles(number: number, { octokit, runner }: Run): Promise<ListedFiles> {
  return octokit.paginate(octokit.rest.pulls.listFiles, { ...runner.repository, pull_number: number, per_page: 100 });
}
