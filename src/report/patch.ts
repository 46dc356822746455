import { applyEdits, type Edit } from '../core/edit.js';
import { changedFiles, type FileFindings, fixedBytes, offeredEdits } from '../core/finding.js';
import { joinOverlapping } from '../core/line-range.js';
import type { SourceFile } from '../core/source-file.js';
import { joinPath, relativeTo } from '../workspace/files/file-tree.js';
import { binaryDiff } from './binary-patch.js';

/** Where `git apply` will run. */
export interface PatchBase {
  /** That folder as a path of the file tree. */
  readonly root: string;
  /** The same folder as a path of the git repository around it. */
  readonly gitPrefix: string;
}

export const REPOSITORY_ROOT: PatchBase = { root: '', gitPrefix: '' };

/** Lines of the old file, counted from 0, and what replaces them. */
interface Change {
  readonly first: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

const CONTEXT_LINES = 3;

/** Hunks come straight from the edits, which takes linear time where comparing the files would not. */
export function patchOf(files: readonly FileFindings[], { root, gitPrefix }: PatchBase): Buffer {
  const parts = changedFiles(files).flatMap((file) => {
    const { source } = file;
    const path = relativeTo(root, source.path);
    const isBinary = source.bytes.includes(0) && source.encoding.name.startsWith('utf-16');
    // In a subfolder, git reads the names in a `diff --git` entry from the top, and those in a plain one from there.
    // For a plain one it also guesses how much to strip, and a name that repeats the prefix misleads it.
    const needsGitHeader =
      isBinary || [path, `a/${path}`, `b/${path}`].some((name) => name.startsWith(joinPath(gitPrefix, '')));
    const [before, after] = ['a', 'b'].map((side) =>
      quote(`${side}/${needsGitHeader ? joinPath(gitPrefix, path) : path}`),
    ) as [string, string];
    const header = needsGitHeader ? `diff --git ${before} ${after}\n` : '';
    if (isBinary) return [Buffer.from(header + binaryDiff(source.bytes, fixedBytes(file)))];
    const end = path.includes(' ') ? '\t\n' : '\n';
    return [
      Buffer.from(`${header}--- ${before}${end}+++ ${after}${end}`),
      Buffer.from(hunks(source, offeredEdits(file.findings)), 'latin1'),
    ];
  });
  return Buffer.concat(parts);
}

/** As git writes a name that holds a quote, a backslash or a control character. */
function quote(name: string): string {
  const escaped = name.replace(
    /["\\]|[^ -~\u0080-\uffff]/g,
    (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return escaped === name ? name : `"${escaped}"`;
}

/** Lines are bytes held as Latin-1, with their line ends, so every encoding passes through untouched. */
function byteLines(bytes: Buffer): string[] {
  return bytes.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function changesIn(source: SourceFile, edits: readonly Edit[], lines: readonly string[]): Change[] {
  if (source.hasCrLines)
    return [{ first: 0, removed: lines, added: byteLines(source.encoding.encode(applyEdits(source.text, edits))) }];
  // Each range takes in the next line, so that edits on neighbouring lines make one change.
  const groups = joinOverlapping(edits, ({ start, end }) => ({
    line: source.lineAt(start),
    endLine: source.lineAt(end) + 1,
  }));
  const bomLength = source.encoding.encode('').length;
  return groups.map(({ line, endLine: next, items: own }) => {
    const span = { start: source.linesSpan(line, line).start, end: source.linesSpan(next, next).start };
    const added = byteLines(
      source.encoding.encode(applyEdits(source.text, own, span)).subarray(line === 1 ? 0 : bomLength),
    );
    const removed = lines.slice(line - 1, next - 1);
    let same = 0;
    while (same < removed.length && removed[same] === added[same]) same++;
    return { first: line - 1 + same, removed: removed.slice(same), added: added.slice(same) };
  });
}

function hunks(source: SourceFile, edits: readonly Edit[]): string {
  const lines = byteLines(source.bytes);
  const endOf = ({ first, removed }: Change): number => first + removed.length;
  const groups: Change[][] = [];
  for (const change of changesIn(source, edits, lines)) {
    const previous = groups.at(-1)?.at(-1);
    if (previous && change.first - endOf(previous) <= 2 * CONTEXT_LINES) groups.at(-1)?.push(change);
    else groups.push([change]);
  }
  let shift = 0;
  const written = groups.map((changes) => {
    const start = Math.max(0, (changes[0]?.first ?? 0) - CONTEXT_LINES);
    const shiftBefore = shift;
    let [body, position] = ['', start];
    for (const change of changes) {
      body +=
        marked(' ', lines.slice(position, change.first)) + marked('-', change.removed) + marked('+', change.added);
      position = endOf(change);
      shift += change.added.length - change.removed.length;
    }
    const trailing = lines.slice(position, position + CONTEXT_LINES);
    const length = position + trailing.length - start;
    return `@@ -${start + 1},${length} +${start + 1 + shiftBefore},${length + shift - shiftBefore} @@\n${body}${marked(' ', trailing)}`;
  });
  return written.join('');
}

function marked(mark: string, lines: readonly string[]): string {
  return lines.map((line) => mark + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n')).join('');
}
