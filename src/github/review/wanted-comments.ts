import {
  type FileFindings,
  type Finding,
  linesWithEdits,
  narrowFindings,
  offeredEdits,
  type Place,
} from '../../core/finding.js';
import { contains, joinOverlapping, type LineRange, linesIn, overlaps } from '../../core/line-range.js';
import type { SourceFile } from '../../core/source-file.js';
import type { DiffLines } from '../../workspace/git/diff-output.js';
import type { Changes } from '../changes.js';
import type { ListedFinding } from '../finding-text.js';
import { shortHash } from './comment-marker.js';
import {
  asChangeElsewhere,
  asDiff,
  asGroupDiff,
  asSuggestion,
  commentBody,
  type CommentSetting,
} from './comment-text.js';

/** A review comment that this run wants to see on the pull request. */
export interface WantedComment extends LineRange, FileFindings {
  /** The file on whose lines it stands. For a finding outside the diff, that may be another than the finding's. */
  readonly path: string;
  readonly key: string;
  readonly body: string;
  readonly isSuggestion: boolean;
  /** The body for a comment that already stands on other lines, as a comment cannot be moved. Undefined when none fits. */
  bodyAt(range: LineRange): string | undefined;
}

export interface WantedComments {
  readonly wanted: readonly WantedComment[];
  /** The findings on which no comment can stand. */
  readonly left: readonly ListedFinding[];
}

const MAX_BODY_LENGTH = 65_536;
const OUTSIDE = 'Outside the diff';

export function wantedComments(
  files: readonly FileFindings[],
  changes: Changes,
  setting: CommentSetting,
): WantedComments {
  const byFile = files.map((file) => new FileComments(file, changes, files, setting));
  return { wanted: byFile.flatMap(({ wanted }) => wanted), left: byFile.flatMap(({ left }) => left) };
}

/** For finding the threads of findings, where the comments' text does not matter. */
export function unwrittenComments(files: readonly FileFindings[], changes: Changes): readonly WantedComment[] {
  return wantedComments(files, changes, { job: '', docsUrl: undefined, applyCommand: undefined }).wanted;
}

/** The flagged code, whatever its position and spacing. It leaves the fix out, which a release may change. */
function findingKey({ source, findings }: FileFindings): string {
  return shortHash(...findings.map(({ start, end }) => source.text.slice(start, end).replace(/\s+/g, '')));
}

class FileComments implements WantedComments {
  readonly wanted: WantedComment[] = [];
  readonly left: ListedFinding[] = [];
  private readonly source: SourceFile;

  constructor(
    { source, findings }: FileFindings,
    changes: Changes,
    allFiles: readonly FileFindings[],
    private readonly setting: CommentSetting,
  ) {
    this.source = source;
    const diff = changes.diffOf(source.path);
    const damage = encodingDamage(source);
    const grouped: Finding[] = [];
    const suggestible: Finding[] = [];
    for (const finding of findings) {
      const cause = diff && outsideDiff(finding, diff) !== OUTSIDE ? undefined : addedCause(finding, changes);
      if (!finding.isOffered && finding.edits.length > 0) this.leave([finding], 'Above max-risk');
      else if (cause) this.addAtCause(finding, cause);
      else if (source.hasCrLines) this.leave([finding], 'GitHub sees this file, whose lines end with CR, as one line');
      else if (!diff) this.leave([finding], 'GitHub shows no diff for this file');
      else if (!finding.isOffered) this.addPlain([finding], diff, undefined);
      else if (finding.group !== undefined) grouped.push(finding);
      else {
        const range = editedLines(finding, source);
        const why = outsideDiff(range, diff) ?? damage ?? lineDamage(source, range);
        if (why === undefined) suggestible.push(finding);
        else this.leave([finding], why);
      }
    }
    if (!diff) return;
    if (grouped.length > 0) {
      const own = new Set(grouped);
      this.addPlain(
        grouped,
        diff,
        asGroupDiff(
          narrowFindings(allFiles, (finding) => own.has(finding)),
          setting,
        ),
      );
    }
    // GitHub commits one suggestion for a line, so fixes that share a line share a comment.
    const ranges = joinOverlapping(suggestible, (finding) => editedLines(finding, source));
    for (const range of ranges) this.addFix(range.items, range, diff, ranges);
    this.wanted.sort((a, b) => a.line - b.line);
  }

  /** A comment without a button stands on one line, if possible on one that the pull request adds. */
  private addPlain(findings: readonly Finding[], diff: DiffLines, change: string | undefined): void {
    const shown = findings.flatMap(linesIn).filter((line) => !outsideDiff({ line, endLine: line }, diff));
    const line = shown.find((each) => diff.added.has(each)) ?? shown[0];
    if (line === undefined) this.leave(findings, OUTSIDE);
    else
      this.add(
        findings,
        { line, endLine: line },
        false,
        (range) => findings.some((finding) => overlaps(finding, range)) && { change },
      );
  }

  /** Such as a new scope, which a logging set-up in another file throws away. */
  private addAtCause(finding: Finding, cause: Place): void {
    const change = asChangeElsewhere(this.source, finding, this.setting);
    const isCause = (range: LineRange): boolean =>
      finding.related?.some((place) => place.path === cause.path && overlaps(place, range)) ?? false;
    this.add([finding], cause, false, (range) => isCause(range) && { change }, cause.path);
  }

  private addFix(findings: readonly Finding[], own: LineRange, diff: DiffLines, all: readonly LineRange[]): void {
    const { source } = this;
    if (spansDeletion(own, diff)) {
      const change = asDiff({ source, findings }, this.setting);
      this.add(findings, own, false, (range) => overlaps(own, range) && { change });
      return;
    }
    const mayWidenTo = (range: LineRange): boolean =>
      contains(range, own) &&
      !spansDeletion(range, diff) &&
      !(outsideDiff(range, diff) ?? lineDamage(source, range)) &&
      all.every((other) => other === own || !overlaps(other, range));
    const suggestionAt = ({ line, endLine }: LineRange): string =>
      asSuggestion(linesWithEdits(source, line, endLine, offeredEdits(findings)));
    this.add(findings, own, true, (range) => (range === own || mayWidenTo(range)) && { change: suggestionAt(range) });
  }

  /** @param fitTo How the fix is shown on a range, or false when the comment cannot stand there. */
  private add(
    findings: readonly Finding[],
    range: LineRange,
    isSuggestion: boolean,
    fitTo: (range: LineRange) => { change: string | undefined } | false,
    path = this.source.path,
  ): void {
    const own = { source: this.source, findings };
    const key = findingKey(own);
    const bodyAt = (place: LineRange): string | undefined => {
      const fit = fitTo(place);
      const text = fit && commentBody(key, own, fit.change, this.setting);
      return text && text.length <= MAX_BODY_LENGTH ? text : undefined;
    };
    const body = bodyAt(range);
    if (body === undefined) this.leave(findings, 'Too long for a comment');
    else this.wanted.push({ ...own, path, line: range.line, endLine: range.endLine, key, body, isSuggestion, bodyAt });
  }

  private leave(findings: readonly Finding[], why: string): void {
    for (const finding of findings) this.left.push({ source: this.source, finding, why });
  }
}

/** The first line that the pull request adds among those that are related to a finding. */
function addedCause({ related = [] }: Finding, changes: Changes): Place | undefined {
  for (const place of related) {
    const line = linesIn(place).find((each) => changes.diffOf(place.path)?.added.has(each));
    if (line !== undefined) return { path: place.path, line, endLine: line };
  }
  return undefined;
}

/** A suggestion needs only the lines that change, which more often fit in a hunk than the whole call. */
function editedLines({ edits }: Finding, source: SourceFile): LineRange {
  return {
    line: source.lineAt(Math.min(...edits.map(({ start }) => start))),
    endLine: source.lineAt(Math.max(...edits.map(({ end }) => end))),
  };
}

// The rest tells where GitHub refuses a suggestion, cannot commit it, or would change more than the fix.

function outsideDiff(range: LineRange, { hunks }: DiffLines): string | undefined {
  const hunk = hunks.find((each) => overlaps(each, range));
  if (!hunk) return OUTSIDE;
  return contains(hunk, range) ? undefined : 'Partly outside the diff';
}

function spansDeletion(range: LineRange, { belowDeletion }: DiffLines): boolean {
  return linesIn(range).some((line) => line > range.line && belowDeletion.has(line));
}

function encodingDamage({ encoding, text }: SourceFile): string | undefined {
  if (encoding.name !== 'utf-8') return 'GitHub would damage this file, which is not UTF-8';
  return text.includes('\r\n') && /(?<!\r)\n/.test(text)
    ? "GitHub would change this file's mixed line ends"
    : undefined;
}

function lineDamage(source: SourceFile, { line, endLine }: LineRange): string | undefined {
  if (line === 1 && source.encoding.hasBom) return 'GitHub would lose the byte order mark';
  return /[^\P{Cc}\t\n]/u.test(linesWithEdits(source, line, endLine, []))
    ? 'GitHub would lose a control character'
    : undefined;
}
