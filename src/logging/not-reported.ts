import type { Notice } from '../core/finding.js';
import { countOf } from '../core/wording.js';

/** A rule's `summarize`, for causes that are each worded to follow a count such as "3 calls". */
export function countsNotReported(
  rule: string,
  noun: string,
  plural?: string,
): (countsByCause: ReadonlyMap<string, number>) => Notice[] {
  return (countsByCause) =>
    [...countsByCause].map(([cause, count]) => ({
      level: 'info',
      text: `${rule} did not report ${countOf(count, noun, plural)} ${cause}.`,
    }));
}
