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

/** How the run that wrote a summary was set up. It stands on the line below the marker, since version 1.2. */
export interface PreviewInputs {
  readonly inputsKey: string;
  readonly maxRisk: string;
  readonly maxComments: number;
  readonly applyCommand: string | undefined;
}

/** Where a comment names its rules: on the line below the marker, or before version 1.2 only in its visible text. */
const RULE_LISTS = {
  /** `<!-- rules=message-template,property-names -->` */
  current: /^.*\n<!-- rules=(\S+) -->/g,
  /** ``<sub>Rule [message-template](URL), `property-names` · To ignore`` on the last line. */
  version11: /\n<sub>Rule ([^·\n]+)·.*$/g,
  /** ``**Use a message template** · `message-template` · low risk`` */
  version10: /^\*\*[^*\n]+\*\* · (`[a-z-]+`) · /gm,
};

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

/** On a line of its own, so that a workflow which is pinned to an earlier version still reads the marker. */
export function writeRules(rules: readonly string[]): string {
  return `<!-- rules=${[...new Set(rules)].join(',')} -->`;
}

/** Empty for a comment that an earlier version has withdrawn. */
export function readRules(body: string): string[] {
  const lists = Object.values(RULE_LISTS)
    .map((pattern) => [...body.matchAll(pattern)].map(([, list]) => list).join(','))
    .find(Boolean);
  return lists?.replace(/\]\(\S*\)/g, '').match(/[a-z-]+/g) ?? [];
}

export function writePreviewInputs({ inputsKey, maxRisk, maxComments, applyCommand = '' }: PreviewInputs): string {
  const command = Buffer.from(applyCommand).toString('hex');
  return `<!-- inputs=${inputsKey} risk=${maxRisk} comments=${maxComments} command=${command} -->`;
}

export function readPreviewInputs(body: string): PreviewInputs | undefined {
  const match = /^.*\n<!-- inputs=(\w+) risk=(\w+) comments=(\d+) command=(\w*) -->/.exec(body);
  if (!match) return undefined;
  const [, inputsKey = '', maxRisk = '', maxComments, command = ''] = match;
  const applyCommand = Buffer.from(command, 'hex').toString() || undefined;
  return { inputsKey, maxRisk, maxComments: Number(maxComments), applyCommand };
}

export function writeSummaryMarker({ job, fixes }: SummaryMarker): string {
  return `<!-- structured-logs:v1 summary job=${job} fixes=${fixes} -->`;
}

export function readSummaryMarker(body: string): SummaryMarker | undefined {
  const [, job, fixes] = SUMMARY_MARKER.exec(body) ?? [];
  return job !== undefined && fixes !== undefined ? { job, fixes } : undefined;
}
