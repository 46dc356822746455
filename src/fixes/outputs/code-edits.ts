import { type Edit, insert, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import type { SourceFile } from '../../core/source-file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { commentsIn, hasDirective } from '../../csharp/text/lexer.js';

/** Edits to lists in C#, such as arguments and initializers, that keep to the layout of the list. */

/** One step of indentation, as the file has it. */
export function indentStepOf({ text }: SourceFile, fallback: string): string {
  return /^(?:\t| {2,4})(?=[^\s*])/m.exec(text)?.[0] ?? fallback;
}

/** What stands between an item and the next: a line break if the item starts its line. */
export function separatorBefore({ start }: { start: number }, source: SourceFile): string {
  return source.startsLine(start) ? source.lineEndAt(start) + source.indentationAt(start) : ' ';
}

export function insertBefore(item: Syntax, text: string, source: SourceFile): Edit {
  return insert(item.start, `${text},${separatorBefore(item, source)}`);
}

/**
 * Removes an item that is not the first of its list, with the comma before it.
 * @throws Refusal
 */
export function removeItem(item: Syntax): Edit {
  const siblings = item.parent?.children ?? [];
  const span = { start: siblings[siblings.indexOf(item) - 1]?.end ?? item.start, end: item.end };
  if (span.start === item.start || commentsIn(item.fileText, span).length > 0 || hasDirective(item.fileText, span))
    throw new Refusal('an argument cannot be removed without disturbing the code around it');
  return replace(span, '');
}

/**
 * Sets a property of the object that a `new` makes.
 * @param write Gives `Name = value`, for the indentation at which it will stand.
 */
export function addToInitializer(created: Syntax, write: (indentation: string) => string, source: SourceFile): Edit {
  const initializer = created.child('initializer_expression');
  const last = initializer?.last;
  if (last) {
    const item = separatorBefore(last, source) + write(source.indentationAt(last.start));
    const line = source.lineAt(last.end);
    const rest = { start: last.end, end: source.linesSpan(line, line).end };
    // A comment at the end of the line stays with the item that it is about.
    const [, comma, comment] = /^(,?)(\s*\/\/.*)/.exec(source.text.slice(rest.start, rest.end)) ?? [];
    return comment && source.startsLine(last.start)
      ? replace(rest, `,${comment}${item}${comma ?? ''}`)
      : insert(last.end, `,${item}`);
  }
  const [outer, lineEnd] = [source.indentationAt(created.start), source.lineEndAt(created.start)];
  const inner = outer + indentStepOf(source, '    ');
  const block = `${lineEnd}${outer}{${lineEnd}${inner}${write(inner)}${lineEnd}${outer}}`;
  const before = created.children.findLast((child) => child !== initializer)?.end ?? created.end;
  return replace({ start: before, end: created.end }, block);
}
