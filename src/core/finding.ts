import { applyEdits, type Edit } from './edit.js';
import type { LineRange } from './line-range.js';
import { remember } from './memo.js';
import type { SourceFile, Span } from './source-file.js';

export const RISKS = ['low', 'medium', 'high'] as const;
export type Risk = (typeof RISKS)[number];

/** What a rule says about a span of a file. */
export interface Violation extends Span {
  readonly risk: Risk;
  /** Plain sentences for a reviewer. They may quote source text, so treat them as untrusted. */
  readonly reason: string;
  /** The only source of the suggestion, the patch and the applied file. Empty when there is no fix. */
  readonly edits: readonly Edit[];
  /** The code fails at run time as it stands. Reports put such findings first. */
  readonly isUrgent?: boolean;
  /** A secret is written to the log. Readers are shown such findings first. */
  readonly showsSecret?: boolean;
  /** Fixes with one key are taken whole or not at all. It is unique in the repository, and the same in every run. */
  readonly group?: string;
  /** In a group: what the fix also needs, far from its span in the same file. Several fixes may share such an edit. */
  readonly distantEdits?: readonly Edit[];
  /** For readers: of all that the distant edits add, the part that this fix uses. */
  readonly declaration?: string;
  /** In a group: the other files that hold a part of it. */
  readonly partners?: readonly string[];
  /** Lines elsewhere that make this a finding. A change to one of them counts as a change to the finding's own lines. */
  readonly related?: readonly Place[];
}

/** Some lines of the file with this tree path. */
export interface Place extends LineRange {
  readonly path: string;
}

/** A violation with the name of the rule that found it. */
export interface Diagnosis extends Violation {
  readonly rule: string;
}

/** A diagnosis that the engine has checked. Any set of findings that splits no group can be applied together. */
export interface Finding extends Diagnosis {
  /** The lines that hold the span and every edit but the distant ones. */
  readonly line: number;
  readonly endLine: number;
  /** It has a fix within the allowed risk, which goes into suggestions, the patch and apply. */
  readonly isOffered: boolean;
  /** The tree path of the project file that its file belongs to. */
  readonly project?: string | undefined;
  /** Why `--verify` took its fix back. It quotes a command's output, so treat it as untrusted. */
  readonly takenBack?: string;
}

/** Something that a run has to say which belongs to no line. It may quote source text, so treat it as untrusted. */
export interface Notice {
  readonly level: 'info' | 'warning';
  readonly text: string;
}

export interface FileFindings {
  readonly source: SourceFile;
  /** In file order, and never empty. */
  readonly findings: readonly Finding[];
}

/** The finding's own lines, and then the related ones. */
export function placesOf({ line, endLine, related = [] }: Finding, { path }: SourceFile): Place[] {
  return [{ path, line, endLine }, ...related];
}

export function allEdits({ edits, distantEdits = [] }: Violation): Edit[] {
  return [...edits, ...distantEdits];
}

export function offeredEdits(findings: readonly Finding[]): Edit[] {
  return findings.flatMap((finding) => (finding.isOffered ? allEdits(finding) : []));
}

/** The findings that pass a test, and with each of them the rest of its group, in whatever file. */
export function narrowFindings(
  files: readonly FileFindings[],
  isWanted: (finding: Finding, source: SourceFile) => boolean,
): FileFindings[] {
  const wanted = new Set(files.flatMap(({ source, findings }) => findings.filter((each) => isWanted(each, source))));
  const groups = new Set([...wanted].flatMap(({ group }) => group ?? []));
  return files.flatMap(({ source, findings }) => {
    const kept = findings.filter((each) => wanted.has(each) || (each.group !== undefined && groups.has(each.group)));
    return kept.length > 0 ? { source, findings: kept } : [];
  });
}

/** The findings of these files and no others. A group that reaches beyond them is reported, but not offered. */
export function confineFindings(files: readonly FileFindings[], paths: ReadonlySet<string>): FileFindings[] {
  const confine = (finding: Finding): Finding => {
    const isCut = finding.isOffered && finding.partners?.some((partner) => !paths.has(partner));
    const reason = `${finding.reason} To get this fix, run on all of its files.`;
    return isCut ? { ...finding, reason, isOffered: false } : finding;
  };
  return files.flatMap(({ source, findings }) =>
    paths.has(source.path) ? { source, findings: findings.map(confine) } : [],
  );
}

/** Each group by its key, as the files that it has findings in, with only those findings. */
export function groupsIn(files: readonly FileFindings[]): Map<string, FileFindings[]> {
  const groups = new Map<string, { source: SourceFile; findings: Finding[] }[]>();
  for (const { source, findings } of files) {
    for (const finding of findings) {
      if (finding.group === undefined) continue;
      const parts = remember(groups, finding.group, () => []);
      if (parts.at(-1)?.source !== source) parts.push({ source, findings: [] });
      parts.at(-1)?.findings.push(finding);
    }
  }
  return groups;
}

/** The files that have a fix on offer. */
export function changedFiles(files: readonly FileFindings[]): FileFindings[] {
  return files.filter(({ findings }) => findings.some((finding) => finding.isOffered));
}

/** The file as it is after every offered fix. */
export function fixedBytes({ source, findings }: FileFindings): Buffer {
  return source.encoding.encode(applyEdits(source.text, offeredEdits(findings)));
}

/** Whole lines with the edits made, joined by `\n`. With no edits, the lines as they are. */
export function linesWithEdits(source: SourceFile, line: number, endLine: number, edits: readonly Edit[]): string {
  return source.withLineFeeds(applyEdits(source.text, edits, source.linesSpan(line, endLine)));
}
