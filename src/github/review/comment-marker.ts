import { createHash } from 'node:crypto';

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

const HASH = '([\\da-f]+)';
const MARKER = new RegExp(`^${writeMarker({ job: HASH, finding: HASH })}`);

export function shortHash(...texts: string[]): string {
  return createHash('sha256').update(texts.join('\0')).digest('hex').slice(0, 16);
}

export function writeMarker({ job, finding }: Marker): string {
  return `<!-- structured-logs:v1 job=${job} finding=${finding} -->`;
}

/** Only the very start of a body counts, where no quoted source text can stand. */
export function readMarker(body: string): Marker | undefined {
  const [, job, finding] = MARKER.exec(body) ?? [];
  return job !== undefined && finding !== undefined ? { job, finding } : undefined;
}
