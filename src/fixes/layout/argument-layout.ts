import { type Edit, insert, replace } from '../../core/edit.js';
import type { SourceFile, Span } from '../../core/source-file.js';
import { skipTrivia } from '../../csharp/text/lexer.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import type { Part } from '../../logging/messages/parts.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { ExceptionPlan } from '../exceptions/exception-plan.js';
import { exceptionAnchor } from '../exceptions/move-exception.js';
import { FileStyle } from './file-style.js';
import { argumentSeparators } from './separators.js';

/** The arguments of a rewritten call. */
export interface NewArguments {
  readonly parts: readonly Part[];
  /** The template's code. With an indentation, its pieces start their lines with that. */
  readonly template: (indentation?: string) => string;
  readonly values: readonly string[];
  readonly exception: Pick<ExceptionPlan, 'passed' | 'passedByOther' | 'staysLast'>;
}

/** An argument with what stands before it: the comma, white space and comments. */
interface Item {
  readonly gap: string;
  readonly code: string;
}

/** A line that is longer than the limit by this factor was not meant to keep to it. */
const FAR_PAST = 1.25;

/**
 * The edit that gives a call its new arguments. They stay on one line if they were on one and still fit. Otherwise each
 * gets a line of its own, which is also the one other layout that StyleCop's SA1116 and SA1117 allow.
 */
export function writeArguments(
  wanted: NewArguments,
  call: LogCall,
  context: RuleContext,
): { edit: Edit; passesException: boolean } {
  const { source } = context.file;
  const { passed, passedByOther } = wanted.exception;
  const style = FileStyle.of(source, context.repository);
  const list = spanOfArguments(call);
  const first = call.invocation.arguments[0]?.node.start ?? list.start;
  const message = call.message.node.start;

  const inLine = itemsOf(wanted, wanted.template(), passed ?? passedByOther, call, source);
  const hadLineBreak = source.lineAt(first) !== source.lineAt(list.end);
  const spansLines = (hadLineBreak && wanted.values.length > 0) || textOfItems(inLine).trimStart().includes('\n');
  if (!spansLines && !source.startsLine(message) && !crossesLimit(list, textOfItems(inLine), source, style)) {
    const items = passedByOther === undefined ? inLine : itemsOf(wanted, wanted.template(), undefined, call, source);
    return { edit: editFor(items, call, source), passesException: passed !== undefined };
  }

  // Where the message already starts a line, the team has chosen its place, and that of all before it.
  const isPlaced = source.startsLine(message) && !call.isOutOfOrder;
  const model = [message, first].find((offset) => source.startsLine(offset));
  const indentation =
    model === undefined
      ? source.indentationAt(list.start) + style.indentUnitAt(list.start)
      : source.indentationAt(model);
  const items = isPlaced
    ? inLine
    : itemsOf(wanted, wanted.template(indentation), passed ?? passedByOther, call, source);
  const untouched = isPlaced ? call.leading.length + Number((passed ?? passedByOther) !== undefined) + 1 : 0;
  const lineBreak = source.lineEndAt(message) + indentation;
  const stacked = items.map((item, index) =>
    index < untouched ? item : { ...item, gap: withLineBreak(item.gap, lineBreak) },
  );
  return { edit: editFor(stacked, call, source), passesException: (passed ?? passedByOther) !== undefined };
}

/** From just after the opening parenthesis to the end of the last argument. */
function spanOfArguments({ invocation: { node, arguments: given } }: LogCall): Span {
  return { start: (node.last?.start ?? node.start) + 1, end: given.at(-1)?.node.end ?? node.end };
}

function itemsOf(
  { parts, values, exception: { staysLast } }: NewArguments,
  template: string,
  exception: string | undefined,
  call: LogCall,
  source: SourceFile,
): Item[] {
  const { text } = source;
  const { leading, message, invocation } = call;
  const given = invocation.arguments;
  // Arguments that change places leave their gaps where they were.
  const gapAt = (index: number): string =>
    text.slice(given[index - 1]?.node.end ?? spanOfArguments(call).start, given[index]?.node.start);
  const anchor = exception === undefined ? undefined : exceptionAnchor(call);
  const head = [...leading, message].flatMap((argument, index): Item[] => {
    const code =
      argument === message ? text.slice(message.node.start, message.value.start) + template : argument.node.text;
    if (argument !== anchor || exception === undefined) return [{ gap: gapAt(index), code }];
    const { start } = argument.node;
    const gap = source.startsLine(start) ? `,${source.lineEndAt(start)}${source.indentationAt(start)}` : ', ';
    return [
      { gap: gapAt(index), code: exception },
      { gap, code },
    ];
  });
  const last = (staysLast ? call.values.at(-2) : call.values.at(-1)) ?? message;
  const { separators, tail } = argumentSeparators({ start: message.value.start, end: last.node.end }, parts, source);
  const items = [...head, ...values.map((code, index) => ({ gap: separators[index] ?? ', ', code }))];
  return [
    ...items.map((item, index) => (index === items.length - 1 ? { ...item, code: item.code + tail } : item)),
    ...(staysLast ? [{ gap: gapAt(given.length - 1), code: staysLast.node.text }] : []),
  ];
}

function textOfItems(items: readonly Item[]): string {
  return items.map(({ gap, code }) => gap + code).join('');
}

/** It starts at the message if nothing before that changes, which leaves room for another rule's edit there. */
function editFor(items: readonly Item[], call: LogCall, { text }: SourceFile): Edit {
  const list = spanOfArguments(call);
  const [code, head] = [textOfItems(items), text.slice(list.start, call.message.value.start)];
  const kept = code.startsWith(head) ? head.length : 0;
  return replace({ start: list.start + kept, end: list.end }, code.slice(kept));
}

function crossesLimit(list: Span, code: string, source: SourceFile, style: FileStyle): boolean {
  const line = source.linesSpan(source.lineAt(list.end), source.lineAt(list.end));
  const farPast = style.maxLineLength * FAR_PAST;
  if (line.end - line.start > farPast) return false;
  const before = style.widthOf(source.text.slice(line.start, line.end));
  const start = source.linesSpan(source.lineAt(list.start), source.lineAt(list.start)).start;
  const changed = source.text.slice(start, list.start) + code + source.text.slice(list.end, line.end);
  const after = style.widthOf(changed.slice(changed.lastIndexOf('\n') + 1));
  return before <= farPast && after > Math.max(before, style.maxLineLength);
}

/** A gap that ends its line already keeps that break, and any comment before it. */
function withLineBreak(gap: string, lineBreak: string): string {
  const lastLine = gap.lastIndexOf('\n') + 1;
  if (lastLine > 0) return gap.slice(0, lastLine) + lineBreak.replace(/^\r?\n/, '') + gap.slice(lastLine).trimStart();
  const comma = skipTrivia(gap, 0);
  const split = gap[comma] === ',' ? comma + 1 : 0;
  return gap.slice(0, split) + lineBreak + gap.slice(split).trimStart();
}

/** Puts statements before another: on lines of their own when that one starts its line. */
export function insertStatements(statements: readonly string[], before: Span, source: SourceFile): Edit {
  const separator = source.startsLine(before.start)
    ? source.lineEndAt(before.start) + source.indentationAt(before.start)
    : ' ';
  return insert(before.start, statements.map((statement) => statement + separator).join(''));
}
