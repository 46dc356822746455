import { type Edit, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { covers } from '../../core/source-file.js';
import { code } from '../../core/wording.js';
import { asInvocation, isStringLiteral, lastNameOf, sumOperands, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';
import { readString } from '../../csharp/text/lexer.js';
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
 * The compiler warns of a constant local that nothing reads, so one that only gave a removed value goes with it.
 * @param removed The values that all the fixes of the file remove.
 * @throws Refusal
 */
export function removeUnusedLocals({ node, semantics }: Code, removed: readonly Syntax[]): Edit[] {
  const { source } = semantics.file;
  return [...node.descendants()].flatMap((name) => {
    const [local] = name.type === 'identifier' ? semantics.localsOf(name) : [];
    if (!local?.initializer || textOf({ node: local.initializer, semantics }) === undefined) return [];
    const { reads, isReassigned } = variableOf(local, semantics.file);
    if (!reads.every(({ start }) => removed.some((value) => covers(value, start)))) return [];
    const statement = local.nameNode.ancestor('local_declaration_statement');
    const lines = statement && source.linesSpan(source.lineAt(statement.start), source.lineAt(statement.end));
    const isAlone =
      lines &&
      source.text.slice(lines.start, lines.end).trim() === statement.text &&
      statement.child('variable_declaration')?.childrenOf('variable_declarator').length === 1;
    if (!isAlone || reads.length > 1 || isReassigned) throw new Refusal(`${code(name.text)} would be left unused`);
    return replace({ start: lines.start, end: lines.end + source.lineEndAt(lines.end).length }, '');
  });
}
