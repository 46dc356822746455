import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { git, GIT_ENV, makeFolder } from '../folders.js';

/** The real git repository behind the stand-in. */
export class Remote {
  folder = path.join(makeFolder(), 'repo.git');
  /** What each fetch asked for, in git's own words. */
  fetches = [];
  /** The bytes that git has moved, in both directions. */
  traffic = 0;
  /** The pushes, newest first. It lacks those that git makes, as if GitHub had not listed them yet. */
  activity = [];
  #rule;

  constructor(clock, objectFormat = 'sha1') {
    this.clock = clock;
    const options = ['--quiet', '--bare', '--initial-branch=main', `--object-format=${objectFormat}`];
    git(path.dirname(this.folder), 'init', ...options, this.folder);
    const settings = [
      '[uploadpack]',
      'allowFilter = true',
      'allowAnySHA1InWant = true',
      '[receive]',
      'autoGc = false',
      '[http]',
      'receivepack = true',
    ];
    fs.appendFileSync(path.join(this.folder, 'config'), `${settings.join('\n')}\n`);
  }

  git(...words) {
    return git(this.folder, ...words);
  }

  bytes(words, input) {
    return execFileSync('git', words, {
      cwd: this.folder,
      input,
      env: { ...process.env, ...GIT_ENV },
      maxBuffer: Infinity,
      stdio: 'pipe',
    });
  }

  /** Nothing packs the refs, so each is a file, which is much quicker to read than to ask git. */
  tip(ref) {
    const file = path.join(this.folder, ref.startsWith('refs/') ? ref : `refs/heads/${ref}`);
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim() : undefined;
  }

  read(commit, file) {
    return this.bytes(['cat-file', 'blob', `${commit}:${file}`]);
  }

  /** Commits `{ path: text, bytes, null to delete, or { mode, content } }` to a branch or a full ref. */
  commit(ref, files, parent = this.tip(ref), committer = 'Ann') {
    const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n'];
    const changes = Object.entries(files).flatMap(([name, file]) =>
      file === null
        ? [`D ${JSON.stringify(name)}\n`]
        : [`M ${file.mode ?? '100644'} inline ${JSON.stringify(name)}\n`, ...data(file.content ?? file)],
    );
    const header = [
      `commit ${ref.startsWith('refs/') ? ref : `refs/heads/${ref}`}\n`,
      `committer ${committer} <someone@example.com> 1700000000 +0000\n`,
      ...data('Change'),
    ];
    const stream = [...header, parent ? `from ${parent}\n` : '', ...changes].map((part) => Buffer.from(part));
    this.bytes(['fast-import', '--quiet', '--force'], Buffer.concat(stream));
    this.notePush(ref.startsWith('refs/') ? ref : `refs/heads/${ref}`);
    return this.tip(ref);
  }

  notePush(ref) {
    this.activity.unshift({ ref, after: this.tip(ref), timestamp: this.clock.timestamp });
  }

  /** As GitHub shows a change: each file with its status, and its hunks unless it is binary. */
  diff(from, to, context = 3) {
    const words = ['diff', '--find-renames', from, to];
    const statuses = [
      ...this.bytes([...words, '--name-status', '-z'])
        .toString()
        .matchAll(/(?:R\d+\0([^\0]*)|(\w))\0([^\0]*)\0/g),
    ];
    const patches = this.bytes([...words, '--full-index', `--unified=${context}`])
      .toString()
      .split(/^diff --git /m)
      .slice(1);
    return statuses.map(([, previous, letter, filename], index) => ({
      filename,
      previous_filename: previous,
      sha: /^index \w+\.\.(\w+)/m.exec(patches[index])?.[1],
      status: { A: 'added', D: 'removed', M: 'modified' }[letter] ?? 'renamed',
      patch: /(?<=\n)@@ [^]*/.exec(patches[index])?.[0].replace(/\n$/, ''),
    }));
  }

  isSigned(commit) {
    return this.git('cat-file', 'commit', commit).includes('\ngpgsig ');
  }

  /** Refuses updates of a branch, by git and by the API, as a rule does. */
  protect(branch, message = 'GH006: Protected branch update failed', { unlessSigned = false } = {}) {
    this.#rule = { ref: `refs/heads/${branch}`, message, unlessSigned };
    const hook = [
      '#!/bin/sh',
      'read before after ref',
      `test "$ref" = '${this.#rule.ref}' || exit 0`,
      unlessSigned ? `git cat-file commit "$after" | grep -q '^gpgsig ' && exit 0` : '',
      `echo 'error: ${message}' >&2`,
      'exit 1',
    ];
    fs.writeFileSync(path.join(this.folder, 'hooks', 'pre-receive'), `${hook.join('\n')}\n`, { mode: 0o755 });
  }

  /** The API words a refusal as git does, without the code. */
  objectionTo(ref, commit) {
    const rule = this.#rule;
    if (rule?.ref !== ref || (rule.unlessSigned && this.isSigned(commit))) return undefined;
    return rule.message.replace(/^GH\d+: /, '');
  }

  /** Answers one request of git's smart HTTP protocol. */
  serve({ method, headers }, url, body) {
    const asked = (headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body).toString('latin1');
    if (asked.includes('command=fetch')) this.fetches.push(asked);
    const env = {
      ...process.env,
      ...GIT_ENV,
      GIT_PROJECT_ROOT: path.dirname(this.folder),
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol'] ?? '',
      PATH_INFO: url.pathname.replace(/^.*?\.git/, '/repo.git'),
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: method,
      CONTENT_TYPE: headers['content-type'] ?? '',
      CONTENT_LENGTH: String(body.length),
      HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
    };
    const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] });
    backend.stdin.on('error', () => {}).end(body);
    return backend.stdout.toArray().then((chunks) => {
      const output = Buffer.concat(chunks);
      this.traffic += body.length + output.length;
      const split = output.indexOf('\r\n\r\n');
      const fields = Object.fromEntries(
        output
          .toString('latin1', 0, split)
          .split('\r\n')
          .map((line) => line.split(': ')),
      );
      return { status: parseInt(fields.Status ?? '200'), headers: fields, body: output.subarray(split + 4) };
    });
  }
}
