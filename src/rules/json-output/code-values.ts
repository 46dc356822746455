import { type Edit, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { covers, type SourceFile } from '../../core/source-file.js';
import { code } from '../../core/wording.js';
import { hasSideEffects } from '../../csharp/semantics/flow/effects.js';
import { asInvocation, isStringLiteral, lastNameOf, sumOperands, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';
import { commentsIn, readString } from '../../csharp/text/lexer.js';
import type { Code } from '../../logging/outputs/application.js';
import { textOf } from '../../logging/outputs/value-flow.js';
import type { WrittenPath } from './set-up-file.js';

/** The text with which a path ends, where that is written in place or in a local that nothing else reads. */
export function endOfPath({ node: written, semantics }: Code, isWhole = true): WrittenPath | undefined {
  const node = unwrapped(written);
  if (isStringLiteral(node)) {
    const { body, holes, style } = readString(node.fileText, node.start);
    const start = holes.at(-1)?.end ?? body.start;
    const endsInName = start < body.end && !'/\\'.includes(node.fileText.charAt(body.end - 1));
    return endsInName && style !== 'raw' ? { start, end: body.end, isWhole: isWhole && holes.length === 0 } : undefined;
  }
  const call = asInvocation(node);
  const joinsPaths = call?.receiver && lastNameOf(call.receiver) === 'Path' && ['Combine', 'Join'].includes(call.name);
  const last = joinsPaths ? call.arguments.at(-1)?.value : sumOperands(node).at(-1);
  if (last && last !== node) return endOfPath({ node: last, semantics }, false);
  const [local] = semantics.localsOf(node);
  if (!local?.initializer || local.initializer.end > node.start) return undefined;
  const isOwn = variableOf(local, semantics.file).uses.length === 1;
  return isOwn ? endOfPath({ node: local.initializer, semantics }, isWhole) : undefined;
}

/**
 * The compiler warns of a constant local that nothing reads, so a variable that only gave a removed value goes with it.
 * @param removed The values that all the fixes of the file remove.
 * @throws Refusal
 */
export function removeUnusedVariables({ node, semantics }: Code, removed: readonly Syntax[]): Edit[] {
  const { source } = semantics.file;
  return [...node.descendants()].flatMap((name) => {
    const [local] = name.type === 'identifier' ? semantics.localsOf(name) : [];
    if (!local) return removeUnusedField({ node: name, semantics });
    if (!local.initializer || textOf({ node: local.initializer, semantics }) === undefined) return [];
    const { reads, isReassigned } = variableOf(local, semantics.file);
    if (!reads.every(({ start }) => removed.some((value) => covers(value, start)))) return [];
    const statement = local.nameNode.ancestor('local_declaration_statement');
    const removal = statement && reads.length === 1 && !isReassigned ? removeDeclaration(statement, source) : undefined;
    if (!removal) throw new Refusal(`${code(name.text)} would be left unused`);
    return removal;
  });
}

/** Only analyzers mind a private field that stays, so one that cannot go is no reason to refuse. */
function removeUnusedField({ node, semantics }: Code): Edit[] {
  const { source, text, outline } = semantics.file;
  const declaration = node.type === 'identifier' ? semantics.referentOf(node).members[0]?.declaration : undefined;
  if (declaration?.kind !== 'field' || !declaration.isReadOnly || declaration.place.file !== semantics.file) return [];
  const isShared = declaration.modifiers.some((each) => ['public', 'internal', 'protected'].includes(each));
  const isPartial = outline.types.some(({ modifiers }) => modifiers.includes('partial'));
  const field = semantics.sourceOf(declaration)?.node;
  if (!field || isShared || isPartial || text.split(declaration.name).length !== 3 || hasSideEffects(field)) return [];
  const lineAbove = source.lineAt(field.start) - 1;
  const above = source.linesSpan(lineAbove, lineAbove);
  const removal = commentsIn(text, above).length === 0 ? removeDeclaration(field, source) : undefined;
  return removal ? [removal] : [];
}

/** Undefined unless it declares one name and has its lines to itself. */
function removeDeclaration(declaration: Syntax, source: SourceFile): Edit | undefined {
  const { start, end } = source.linesSpan(source.lineAt(declaration.start), source.lineAt(declaration.end));
  const isAlone = source.text.slice(start, end).trim() === declaration.text;
  const isSingle = declaration.child('variable_declaration')?.childrenOf('variable_declarator').length === 1;
  return isAlone && isSingle ? replace({ start, end: end + source.lineEndAt(end).length }, '') : undefined;
}
