import { applyEdits, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { runsCode } from '../../csharp/semantics/flow/effects.js';
import { declaresVariable } from '../../csharp/syntax/expressions.js';
import { commentsIn } from '../../csharp/text/lexer.js';
import { callTextsAt } from '../../logging/calls/call-text.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import type { Message } from '../../logging/messages/read-message.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { bracesAround } from '../layout/blocks.js';
import { fileStyleOf } from '../layout/file-style.js';
import { reindented, withLineEnds, writeList } from '../layout/list-layout.js';
import type { Fix, MessageChoice } from '../proposal.js';

/**
 * Turns a call with `condition ? a : b` for a message into an `if` with one call for each message.
 * @param rewriteAs Gives the call one of the messages.
 * @throws Refusal
 */
export function splitChoice(
  { condition, messages }: MessageChoice,
  { call }: CallEvent,
  rewriteAs: (message: Message) => Fix,
  context: RuleContext,
): Fix {
  const { source, text } = context.file;
  const { node, nameNode, receiver } = call.invocation;
  const statement = node.parent;
  const byHand = (cause: string): Refusal =>
    new Refusal(`${cause} Write an if statement with one log call for each message.`);
  if (
    statement?.type !== 'expression_statement' ||
    statement.parent?.type !== 'block' ||
    !source.startsLine(statement.start)
  )
    throw byHand('The call is not a statement on a line of its own.');
  if (commentsIn(text, statement).length > 0) throw byHand('A comment stands inside the call.');
  // The condition now runs first, and also where the call is skipped.
  const earlier = [receiver, ...call.leading.map(({ value }) => value)].filter((each) => each !== undefined);
  if ([condition, ...earlier].some((each) => runsCode(each, context.semantics)) || declaresVariable(condition))
    throw byHand('Its condition cannot safely run ahead of the call.');

  const style = fileStyleOf(context);
  const [indentation, indentUnit] = [source.indentationAt(node.start), style.indentUnitAt(node.start)];
  const line = { style, indentation: indentation + indentUnit, indentUnit, after: ';' };
  const opening = `${text.slice(node.start, node.last?.start)}(`;
  const fixes = messages.map(rewriteAs);
  const [first, second] = fixes.map(({ edits }) => {
    if (edits.some(({ start }) => start <= node.start))
      throw byHand('A value in one of the messages has side effects.');
    const [written] = callTextsAt(applyEdits(text, edits, node), [nameNode.start - node.start]);
    if (!written || written.arguments.some(({ code }) => code.includes('\n'))) throw byHand('A message spans lines.');
    const codes = written.arguments.map(({ code }) => code);
    return `${line.indentation}${writeList({ opening, codes, closing: ')' }, line)};\n`;
  });
  const { open, beforeElse, after } = bracesAround(statement, source);
  const test = reindented(condition.text, source.indentationAt(condition.start), indentation);
  const written = `if (${test})${open}\n${first}${indentation}}${beforeElse}else${open}\n${second}${indentation}}${after}`;
  const edits = [replace(statement, withLineEnds(written, source.lineEndAt(statement.start)))];
  return {
    ...(fixes.find(({ risk }) => risk !== 'low') ?? fixes[0] ?? { risk: 'low', reason: '' }),
    edits,
    exceptionHole: fixes[0]?.exceptionHole,
  };
}
