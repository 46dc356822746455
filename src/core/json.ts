import { createScanner, type ParseError, printParseErrorCode, visit } from 'jsonc-parser';
import { checkNesting, MAX_NESTING } from './limits.js';
import type { Span } from './source-file.js';

/**
 * Call before parsing, as the parser recurses.
 * @throws SkippedFileError
 */
export function checkJsonDepth(text: string): void {
  if ((text.match(/[{[]/g)?.length ?? 0) <= MAX_NESTING) return;
  const scanner = createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    checkNesting(depth);
    scanner.scan();
    const mark = text.charAt(scanner.getTokenOffset());
    if (mark === '{' || mark === '[') depth++;
    else if (mark === '}' || mark === ']') depth = Math.max(0, depth - 1);
  }
}

/** Such as `comma expected`. */
export function describeJsonError({ error }: ParseError): string {
  return printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
}

export function jsonComments(text: string): Span[] {
  const comments: Span[] = [];
  visit(text, { onComment: (start, length) => comments.push({ start, end: start + length }) });
  return comments;
}
