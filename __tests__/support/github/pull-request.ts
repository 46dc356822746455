const LARGE_DIFF_LINES = 3000;
const MAX_LISTED_FILES = 3000;

export function hunksOf(patch = '') {
  return [...patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)].map(
    ([, old, oldCount = 1, start, count = 1]) => ({
      old: Number(old),
      oldCount: Number(oldCount),
      start: Number(start),
      count: Number(count),
    }),
  );
}

export function suggestionIn({ body }) {
  return /^(`{3,})suggestion\n([^]*?)\n\1`*$/m.exec(body)?.[2];
}

/** A pull request on the stand-in, with what people can do to it. */
export class PullRequest {
  state = 'open';
  reviews = [];
  comments = [];
  /** The comments that stand on no line. */
  conversation = [];

  constructor(remote, number, { branch, base, fork, title = 'A change', body = '' }) {
    Object.assign(this, { remote, number, branch, base, fork, title, body });
    // A fork's commits are reachable in the base repository through this ref alone.
    this.ref = fork ? `refs/pull/${number}/head` : `refs/heads/${branch}`;
  }

  get headSha() {
    return this.lastSha ?? this.remote.tip(this.ref);
  }

  /** Squashes it into its base, and leaves the branch. */
  merge() {
    const files = this.files.map(({ filename }) => [filename, this.remote.read(this.headSha, filename)]);
    this.remote.commit(this.base, Object.fromEntries(files));
    this.update({ state: 'closed', mergedAt: this.remote.clock.timestamp });
  }

  /** A pull request that is closed no longer follows its branch. */
  update(changes) {
    return Object.assign(this, changes, changes.state === 'closed' && { lastSha: this.headSha });
  }

  /** The bot's answers in the conversation. */
  get answers() {
    return this.conversation.flatMap(({ body, user }) => (user.type === 'Bot' && !body.startsWith('<!--') ? body : []));
  }

  /** The text of the bot's summary comment. */
  get summary() {
    return this.conversation.find(({ body }) => body.startsWith('<!-- structured-logs:v1 summary'))?.body;
  }

  get files() {
    const head = this.headSha;
    if (this.listed?.head !== head) {
      const files = this.remote.diff(this.remote.git('merge-base', this.base, head), head).slice(0, MAX_LISTED_FILES);
      const shown = (file) => {
        const changes = file.patch?.match(/^[-+]/gm).length ?? 0;
        return { ...file, changes, patch: changes > LARGE_DIFF_LINES ? undefined : file.patch };
      };
      this.listed = { head, files: files.map(shown) };
    }
    return this.listed.files;
  }

  /** A push moves live comments with their lines, and outdates those whose lines it changes. */
  push(files, committer) {
    const before = this.headSha;
    const after = this.remote.commit(this.ref, files, before ?? this.remote.tip(this.base), committer);
    const changes = this.comments.length > 0 ? this.remote.diff(before, after, 0) : [];
    for (const comment of this.comments.filter(({ line }) => line !== null)) {
      const change = changes.find((each) => (each.previous_filename ?? each.filename) === comment.path);
      const hunks = hunksOf(change?.patch);
      const first = comment.start_line ?? comment.line;
      const above = hunks.filter(({ old, oldCount }) => old + Math.max(oldCount, 1) <= first);
      const isChanged =
        change?.previous_filename ||
        hunks.some((hunk) => !above.includes(hunk) && hunk.old + (hunk.oldCount ? 0 : 1) <= comment.line);
      const shift = above.reduce((sum, { count, oldCount }) => sum + count - oldCount, 0);
      comment.line = isChanged ? null : comment.line + shift;
      comment.start_line = isChanged || !comment.start_line ? null : first + shift;
    }
    return after;
  }

  /** The merge commit that actions/checkout puts in the workspace. */
  mergeRef() {
    const ref = `refs/pull/${this.number}/merge`;
    const tree = this.remote.git('merge-tree', '--write-tree', this.base, this.headSha);
    this.remote.git(
      'update-ref',
      ref,
      this.remote.git('commit-tree', '-m', 'Merge', '-p', this.base, '-p', this.headSha, tree),
    );
    return ref;
  }

  /** Why GitHub would refuse a review comment. */
  objectionTo({ path, body, line, start_line: first = line, side }) {
    const hunks = hunksOf(this.files.find(({ filename }) => filename === path)?.patch);
    if (body.length > 65_536) return 'Body is too long';
    if (side !== 'RIGHT' || first > line) return 'The range is not valid';
    return hunks.some(({ start, count }) => start <= first && line < start + count)
      ? undefined
      : 'Line could not be resolved';
  }

  /** GitHub shows such a range, but cannot commit a suggestion on it. */
  spansDeletedLine({ path, line, start_line: first }) {
    const { patch } = this.files.find(({ filename }) => filename === path);
    let next = 0;
    return patch.split('\n').some((text) => {
      if (text.startsWith('@@')) next = hunksOf(text)[0].start;
      else if (/^[ +]/.test(text)) next++;
      return text.startsWith('-') && (first ?? line) < next && next <= line;
    });
  }

  /**
   * Presses "Commit suggestions" on some comments, by default all that offer one. They are applied in the order of
   * posting, with no allowance for lines that an earlier one has added.
   */
  commitSuggestions(comments = this.comments) {
    const offered = comments.filter((comment) => comment.line !== null && suggestionIn(comment) !== undefined);
    const files = {};
    for (const file of new Set(offered.map(({ path }) => path))) {
      const text = this.remote.read(this.headSha, file).toString();
      const lines = text.split(/\r?\n/);
      const taken = [];
      for (const comment of offered.filter(({ path }) => path === file)) {
        const first = comment.start_line ?? comment.line;
        if (taken.some(([from, to]) => from <= comment.line && first <= to))
          throw new Error('A batch takes one suggestion for a line.');
        if (this.spansDeletedLine(comment)) throw new Error('Applying suggestions on deleted lines is not supported.');
        taken.push([first, comment.line]);
        lines.splice(first - 1, comment.line - first + 1, ...suggestionIn(comment).split('\n'));
      }
      // One CRLF turns the whole file CRLF.
      files[file] = lines.join(text.includes('\r\n') ? '\r\n' : '\n');
    }
    return this.push(files);
  }
}
