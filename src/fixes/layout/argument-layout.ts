import { type Edit, insert, replace } from '../../core/edit.js';
import type { SourceFile, Span } from '../../core/source-file.js';
import { type Argument, lastNameOf } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { skipTrivia } from '../../csharp/text/lexer.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import type { Part } from '../../logging/messages/parts.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { exceptionAnchor } from '../exceptions/move-exception.js';
import { type FileStyle, fileStyleOf } from './file-style.js';
import { type Item, onLinesOfTheirOwn, strayComments, textOfItems } from './list-layout.js';

/** The arguments of a rewritten call. */
export interface NewArguments {
  readonly parts: readonly Part[];
  /** The template's code. With an indentation, its pieces start their lines with that. */
  readonly template: (indentation?: string) => string;
  readonly values: readonly string[];
  readonly exception: ExceptionArgument;
}

export interface ExceptionArgument {
  /** The code to pass before the message. */
  readonly passed?: string | undefined;
  /** Code that a separate edit would pass there. It is written here only if the arguments are laid out anew. */
  readonly passedByOther?: string | undefined;
  /** A spare exception that stays after the values. */
  readonly staysLast?: Argument | undefined;
}

/** How many columns a line that is past the limit already may still grow. */
const SLACK = 8;
const MAX_WRAPPED_LINE = 1000;
const EMBEDDING = kindSet('if_statement', 'foreach_statement', 'for_statement', 'while_statement');

/**
 * The edits that give a call its new arguments. They stay on one line if they were on one and still fit. Otherwise each
 * gets a line of its own, which is also the one other layout that StyleCop's SA1116 and SA1117 allow.
 */
export function writeArguments(
  wanted: NewArguments,
  call: LogCall,
  context: RuleContext,
): { edits: Edit[]; passesException: boolean } {
  const { source } = context.file;
  const { passed, passedByOther } = wanted.exception;
  const style = fileStyleOf(context);
  const list = spanOfArguments(call);
  const first = call.invocation.arguments[0]?.node.start ?? list.start;
  const message = call.message.node.start;

  const inLine = itemsOf(wanted, wanted.template(), passed ?? passedByOther, call, source);
  const hadLineBreak = source.lineAt(first) !== source.lineAt(list.end);
  const spansLines = (hadLineBreak && wanted.values.length > 0) || textOfItems(inLine).trimStart().includes('\n');
  const isOneLine = !spansLines && !source.startsLine(message);
  if (isOneLine && (isInOneLineBlock(call, source) || !crossesLimit(list, textOfItems(inLine), source, style))) {
    const items = passedByOther === undefined ? inLine : itemsOf(wanted, wanted.template(), undefined, call, source);
    return { edits: [editFor(items, call, source)], passesException: passed !== undefined };
  }

  const passesException = (passed ?? passedByOther) !== undefined;
  const move = isOneLine ? moveBelowHeader(call, source, style) : undefined;
  const moves = move ? [move.edit] : [];
  if (move && style.widthOf(move.lineWith(textOfItems(inLine))) <= style.maxLineLength)
    return { edits: [...moves, editFor(inLine, call, source)], passesException };

  // Where the message already starts a line, the team has chosen its place, and that of all before it.
  const isPlaced = source.startsLine(message) && !call.isOutOfOrder;
  const model = [message, first].find((offset) => source.startsLine(offset));
  const indentation =
    model === undefined
      ? (move?.indentation ?? source.indentationAt(list.start)) + style.indentUnitAt(list.start)
      : source.indentationAt(model);
  const items = isPlaced
    ? inLine
    : itemsOf(wanted, wanted.template(indentation), passed ?? passedByOther, call, source);
  const untouched = isPlaced ? call.leading.length + Number(passesException) + 1 : 0;
  const stacked = onLinesOfTheirOwn(items, source.lineEndAt(message) + indentation, untouched);
  const isClosedAtOnce = isOneLine && source.text[list.end] === ')';
  const outer = move?.indentation ?? source.indentationAt(list.start);
  const closing = isClosedAtOnce && style.closesOnOwnLine ? [{ gap: source.lineEndAt(message) + outer, code: '' }] : [];
  return { edits: [...moves, editFor([...stacked, ...closing], call, source)], passesException };
}

/** As in `catch { Log(...); }`, which its author chose not to wrap. */
function isInOneLineBlock({ invocation: { node } }: LogCall, source: SourceFile): boolean {
  const block = node.ancestor('block');
  return block !== undefined && source.lineAt(block.start) === source.lineAt(block.end);
}

/** Puts a call that shares a line with its `if`, `else` or loop on the next one. Undefined for any other call. */
function moveBelowHeader(
  call: LogCall,
  source: SourceFile,
  style: FileStyle,
): { edit: Edit; indentation: string; lineWith: (newArguments: string) => string } | undefined {
  const statement = call.invocation.node.parent;
  if (statement?.type !== 'expression_statement' || !statement.parent || !EMBEDDING.has(statement.parent.type))
    return undefined;
  const { text } = source;
  const { start, end } = statement;
  const list = spanOfArguments(call);
  const line = source.linesSpan(source.lineAt(start), source.lineAt(start));
  if (source.startsLine(start) || end > line.end || skipTrivia(text, end) < line.end) return undefined;
  const indentation = source.indentationAt(start) + style.indentUnitAt(start);
  const headerEnd = line.start + text.slice(line.start, start).trimEnd().length;
  return {
    edit: replace({ start: headerEnd, end: start }, source.lineEndAt(start) + indentation),
    indentation,
    lineWith: (code) => indentation + text.slice(start, list.start) + code + text.slice(list.end, line.end),
  };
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

/** The edit starts at the message if nothing before that changes, so that another edit can insert an argument there. */
function editFor(items: readonly Item[], call: LogCall, { text }: SourceFile): Edit {
  const list = spanOfArguments(call);
  const [code, head] = [textOfItems(items), text.slice(list.start, call.message.value.start)];
  const kept = code.startsWith(head) ? head.length : 0;
  return replace({ start: list.start + kept, end: list.end }, code.slice(kept));
}

function crossesLimit(list: Span, code: string, source: SourceFile, style: FileStyle): boolean {
  const line = source.linesSpan(source.lineAt(list.end), source.lineAt(list.end));
  // Generated code may hold thousands of calls on one line.
  if (line.end - line.start > MAX_WRAPPED_LINE) return false;
  const before = style.widthOf(source.text.slice(line.start, line.end));
  const start = source.linesSpan(source.lineAt(list.start), source.lineAt(list.start)).start;
  const changed = source.text.slice(start, list.start) + code + source.text.slice(list.end, line.end);
  const after = style.widthOf(changed.slice(changed.lastIndexOf('\n') + 1));
  if (before <= style.maxLineLength) return after > style.maxLineLength;
  return after > before + SLACK && after > style.habitualWidth + SLACK;
}

/** Puts statements before another: on lines of their own when that one starts its line. */
export function insertStatements(statements: readonly string[], before: Span, source: SourceFile): Edit {
  const separator = source.startsLine(before.start)
    ? source.lineEndAt(before.start) + source.indentationAt(before.start)
    : ' ';
  return insert(before.start, statements.map((statement) => statement + separator).join(''));
}

/**
 * What goes before each new argument, comma included, and after the last. Arguments follow the layout that the call had, and every
 * comment of the replaced span that no part carries along is put among them.
 */
function argumentSeparators(
  replaced: Span,
  parts: readonly Part[],
  source: SourceFile,
): { separators: string[]; tail: string } {
  const { text } = source;
  const values = parts.flatMap((part) => (part.kind === 'value' ? [part.expression] : []));
  const lineBreak = source.lineEndAt(replaced.start) + source.indentationAt(replaced.start);
  const usual = source.startsLine(replaced.start) ? `,${lineBreak}` : ', ';
  const gaps = new Map(values.map((value) => [value, gapBefore(value, text)]));
  // Each gap is used once, in its old position, even where the values change places.
  const inSourceOrder = [...gaps.keys()].sort((a, b) => a.start - b.start).map((value) => gaps.get(value));
  const firstUses = new Map(values.map((value, index) => [value, index] as const).reverse());
  let nextGap = 0;
  const separators = values.map((value, index) => {
    const gap = firstUses.get(value) === index ? inSourceOrder[nextGap++] : undefined;
    return gap ? text.slice(gap.start, gap.end) : usual;
  });

  const kept = [...values, ...inSourceOrder, ...parts.map((part) => (part.kind === 'layout' ? part.span : undefined))];
  const continuation = source.startsLine(replaced.start) ? lineBreak : `${lineBreak}    `;
  const orphans = strayComments(replaced, kept, text);
  const lastValueEnd = Math.max(0, ...values.map(({ end }) => end));
  const written = (some: readonly Span[]): string =>
    some.map(({ start, end }) => text.slice(start, end) + (text[start + 1] === '/' ? continuation : ' ')).join('');
  const trailing = written(orphans.filter(({ start }) => start >= lastValueEnd));
  const leading = written(orphans.filter(({ start }) => start < lastValueEnd));
  return {
    separators: separators.map((separator, index) => (index === 0 ? separator + leading : separator)),
    tail: trailing === '' ? '' : ` ${trailing.replace(/\*\/ $/, '*/')}`,
  };
}

/** For a value that already was an argument after another: from the comma before it up to the value. */
function gapBefore(value: Syntax, text: string): Span | undefined {
  const argument = value.parent;
  const siblings = argument?.type === 'argument' ? argument.parent?.children : undefined;
  const previous = argument && siblings?.[siblings.indexOf(argument) - 1];
  if (!previous || lastNameOf(argument.parent?.parent ?? argument) === 'Concat') return undefined;
  const span = { start: skipTrivia(text, previous.end), end: value.start };
  return /[\n/]/.test(text.slice(span.start, span.end)) || !/\n/.test(text.slice(previous.start, value.start))
    ? span
    : undefined;
}
