import { visit } from 'jsonc-parser';
import type { CSharpFile } from '../csharp/syntax/file.js';
import { FRAMES } from '../csharp/syntax/parser.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { applyEdits } from '../source/edit.js';
import type { Diagnosis } from '../source/finding.js';
import type { SourceFile } from '../source/source-file.js';
import { withoutFix } from './overlaps.js';

const NO_PARSE = 'The code would not parse after the automatic fix, so none is offered. Make the change by hand.';

/** Parses the statement or call that a fix changes once more, and drops a fix that adds an error. */
export function withParsingFix(diagnosis: Diagnosis, file: CSharpFile): Diagnosis {
  const { edits } = diagnosis;
  if (edits.length === 0) return diagnosis;
  const start = edits.reduce((least, edit) => Math.min(least, edit.start), Infinity);
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), 0);
  let node = file.syntaxAt(start);
  while (node && !(node.end >= end && (isStatement(node) || (isCall(node) && node.start < start)))) node = node.parent;
  if (!node) return withoutFix(diagnosis, NO_PARSE);

  const fixed = applyEdits(file.text, edits, node);
  const frame = isCall(node) ? FRAMES.expression : FRAMES.statements;
  const reparsed = file.parser.parse(fixed, { start: 0, end: fixed.length }, frame);
  return countErrors(reparsed) > countErrors(node) ? withoutFix(diagnosis, NO_PARSE) : diagnosis;
}

export function withParsingJsonFix(diagnosis: Diagnosis, source: SourceFile): Diagnosis {
  if (diagnosis.edits.length === 0) return diagnosis;
  let errors = 0;
  visit(applyEdits(source.text, diagnosis.edits), { onError: () => errors++ }, { allowTrailingComma: true });
  return errors > 0 ? withoutFix(diagnosis, NO_PARSE) : diagnosis;
}

function isCall({ type }: Syntax): boolean {
  return type === 'invocation_expression';
}

function isStatement({ type }: Syntax): boolean {
  return type === 'block' || type === 'compilation_unit' || type.endsWith('_statement');
}

function countErrors(root: Syntax): number {
  if (!root.hasError) return 0;
  const broken = [...root.descendants((node) => node.hasError)].filter((node) => node.hasError);
  return broken.filter((node) => !node.children.some((child) => child.hasError)).length;
}
