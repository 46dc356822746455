import { createHash } from 'node:crypto';
import { orderEdits } from '../../core/edit.js';
import { changedFiles, type FileFindings, offeredEdits } from '../../core/finding.js';
import type { Inputs } from '../inputs.js';

/**
 * The hidden first line of every comment. Posted comments outlive releases, so this format must stay readable:
 * `<!-- structured-logs:v1 job=HASH finding=HASH -->`
 */
export interface Marker {
  /** Tells the jobs of a matrix apart. */
  readonly job: string;
  /** The flagged code, whatever its position and spacing. */
  readonly finding: string;
}

/** The same for the summary: `<!-- structured-logs:v1 summary job=HASH fixes=HASH -->` */
export interface SummaryMarker {
  readonly job: string;
  /** The fixes that were on offer when it was written. */
  readonly fixes: string;
}

const HASH = '([\\da-f]+)';
const MARKER = new RegExp(`^${writeMarker({ job: HASH, finding: HASH })}`);

const SUMMARY_MARKER = new RegExp(`^${writeSummaryMarker({ job: HASH, fixes: HASH })}`);

export function shortHash(...texts: string[]): string {
  return createHash('sha256').update(texts.join('\0')).digest('hex').slice(0, 16);
}

export function jobKey({ root, artifactName }: Inputs): string {
  return shortHash(root, artifactName);
}

/** The same for as long as the fixes replace the same text with the same text, wherever their lines move. */
export function fixesKey(files: readonly FileFindings[]): string {
  const changes = changedFiles(files).map(({ source, findings }) => [
    source.path,
    orderEdits(offeredEdits(findings)).map(({ start, end, text }) => [source.text.slice(start, end), text]),
    findings.flatMap(({ isOffered, start, end }) => (isOffered ? source.text.slice(start, end) : [])),
  ]);
  return shortHash(JSON.stringify(changes));
}

export function writeMarker({ job, finding }: Marker): string {
  return `<!-- structured-logs:v1 job=${job} finding=${finding} -->`;
}

/** Only the very start of a body counts, where no quoted source text can stand. */
export function readMarker(body: string): Marker | undefined {
  const [, job, finding] = MARKER.exec(body) ?? [];
  return job !== undefined && finding !== undefined ? { job, finding } : undefined;
}

export function writeSummaryMarker({ job, fixes }: SummaryMarker): string {
  return `<!-- structured-logs:v1 summary job=${job} fixes=${fixes} -->`;
}

export function readSummaryMarker(body: string): SummaryMarker | undefined {
  const [, job, fixes] = SUMMARY_MARKER.exec(body) ?? [];
  return job !== undefined && fixes !== undefined ? { job, fixes } : undefined;
}
