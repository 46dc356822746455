import { applyEdits, type Edit } from './edit.js';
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
}

/** A violation with the name of the rule that found it. */
export interface Diagnosis extends Violation {
  readonly rule: string;
}

/** A diagnosis that the engine has checked. Any set of a file's findings can be applied together. */
export interface Finding extends Diagnosis {
  /** The lines that hold the span and every edit. */
  readonly line: number;
  readonly endLine: number;
  /** It has a fix within the allowed risk, which goes into suggestions, the patch and apply. */
  readonly isOffered: boolean;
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

export function offeredEdits(findings: readonly Finding[]): Edit[] {
  return findings.flatMap((finding) => (finding.isOffered ? finding.edits : []));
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
  return applyEdits(source.text, edits, source.linesSpan(line, endLine)).replaceAll('\r\n', '\n');
}
