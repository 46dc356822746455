import { visit } from 'jsonc-parser';
import { applyEdits } from '../../core/edit.js';
import { allEdits, type Diagnosis } from '../../core/finding.js';
import { countUpTo, SourceFile, type Span } from '../../core/source-file.js';
import { CSharpFile } from '../../csharp/syntax/file.js';
import { FRAMES } from '../../csharp/syntax/parser.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { parseXmlText } from '../../logging/outputs/nlog/in-xml.js';
import { takenTogether, withoutFix } from '../overlaps.js';

const NO_PARSE = 'The code would not parse after the automatic fix, so none is offered. Make the change by hand.';

/** Parses the statement or call that a fix changes once more, and drops a fix that adds an error. */
export function withParsingFix(diagnosis: Diagnosis, file: CSharpFile): Diagnosis {
  const { edits } = diagnosis;
  if (edits.length === 0) return diagnosis;
  const start = edits.reduce((least, edit) => Math.min(least, edit.start), Infinity);
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), 0);
  let node = file.syntaxAt(start);
  while (node && !(node.end >= end && (isStatement(node) || (isCall(node) && node.start < start)))) node = node.parent;
  // The edits are in no one statement, as those in an attribute are not.
  if (!node || (node.type === 'compilation_unit' && file.placeAt(start).owner))
    return withParsingGroups([diagnosis], file)[0] ?? diagnosis;

  const pieces = statementsAround({ start, end }, node) ?? [node];
  const span = { start: pieces[0]?.start ?? start, end: pieces.at(-1)?.end ?? end };
  const fixed = applyEdits(file.text, edits, span);
  const frame = isCall(node) ? FRAMES.expression : FRAMES.statements;
  const reparsed = file.parser.parse(fixed, { start: 0, end: fixed.length }, frame);
  const errorsBefore = pieces.reduce((errors, piece) => errors + countErrors(piece), 0);
  return countErrors(reparsed) > errorsBefore ? withoutFix(diagnosis, NO_PARSE) : diagnosis;
}

/** Of a block's statements, those that cover a span. Parsing the whole block for each fix would take quadratic time. */
function statementsAround({ start, end }: Span, { type, children }: Syntax): readonly Syntax[] | undefined {
  if (type !== 'block' && type !== 'compilation_unit') return undefined;
  const first = countUpTo(children, (child) => child.start <= start) - 1;
  const last = countUpTo(children, (child) => child.end < end);
  return first >= 0 && last < children.length ? children.slice(first, last + 1) : undefined;
}

/** Makes each group's edits together, parses the members that are then new, and drops a group that adds an error. */
export function withParsingGroups(diagnoses: readonly Diagnosis[], file: CSharpFile): Diagnosis[] {
  const parses = (some: readonly Diagnosis[]): boolean => {
    const edits = some.flatMap(allEdits);
    if (edits.length === 0) return true;
    const fixed = new CSharpFile(
      new SourceFile(file.source.path, Buffer.from(applyEdits(file.text, edits))),
      file.parser,
    );
    return errorsInOwnMembers(fixed, file) <= errorsInOwnMembers(file, fixed);
  };
  if (parses(diagnoses)) return [...diagnoses];
  return takenTogether(diagnoses).flatMap((unit) =>
    parses(unit) ? unit : unit.map((each) => withoutFix(each, NO_PARSE)),
  );
}

/** In those that the other file does not have. */
function errorsInOwnMembers(file: CSharpFile, other: CSharpFile): number {
  const shared = new Set(other.outline.members.map(({ start, end }) => other.text.slice(start, end)));
  return file.outline.members
    .filter(({ start, end }) => !shared.has(file.text.slice(start, end)))
    .reduce((errors, member) => errors + countErrors(file.syntaxOf(member)), 0);
}

export function withParsingJsonFix(diagnosis: Diagnosis, source: SourceFile): Diagnosis {
  if (diagnosis.edits.length === 0) return diagnosis;
  let errors = 0;
  visit(applyEdits(source.text, diagnosis.edits), { onError: () => errors++ }, { allowTrailingComma: true });
  return errors > 0 ? withoutFix(diagnosis, NO_PARSE) : diagnosis;
}

export function withParsingXmlFix(diagnosis: Diagnosis, source: SourceFile): Diagnosis {
  const isSound = diagnosis.edits.length === 0 || 'root' in parseXmlText(applyEdits(source.text, diagnosis.edits));
  return isSound ? diagnosis : withoutFix(diagnosis, NO_PARSE);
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
