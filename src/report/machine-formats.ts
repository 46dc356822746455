import type { FileFindings } from '../core/finding.js';
import { printable } from './escaping.js';

/**
 * `A.cs(7,9): warning message-template: reason`, which editors, MSBuild and Azure Pipelines read.
 * @param pathOf Turns a tree path into one that the reader can open.
 */
export function msbuildLines(files: readonly FileFindings[], pathOf: (path: string) => string): string {
  const lines = files.flatMap(({ source, findings }) => {
    // A CI runner takes a line that starts with `::` for a command.
    const file = pathOf(source.path).replace(/^(?=\s|::)/, './');
    return findings.map(({ start, rule, reason }) => {
      const line = source.lineAt(start);
      const column = start - source.linesSpan(line, line).start + 1;
      return `${printable(`${file}(${line},${column}): warning ${rule}: ${reason}`)}\n`;
    });
  });
  return lines.join('');
}

/** The first `#` of `##[error]` and `##vso[task.complete]`, which CI runners obey anywhere in a line. */
const RUNNER_COMMAND = /#(?=#(?:vso)?\[)/;
/** The controls and reordering marks that JSON leaves as they are. */
const TERMINAL_CONTROL = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
const UNPRINTABLE = new RegExp(`${RUNNER_COMMAND.source}|${TERMINAL_CONTROL.source}`, 'gi');

/** The same JSON value, in a spelling that is only text to a terminal and a CI runner. */
export function printableJson(json: string): string {
  return json.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
