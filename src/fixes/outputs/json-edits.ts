import { createScanner, type Node } from 'jsonc-parser';
import { type Edit, insert, replace } from '../../core/edit.js';
import type { SourceFile } from '../../core/source-file.js';
import { spanOf } from '../../logging/outputs/settings-file.js';

/** jsonc-parser's own `modify` reformats neighbours and drops their comments, so these edit by its node offsets. */

/** Changes only the end of a string that differs, so that the escapes before it stay as they were written. */
export function changeString(node: Node, value: string, { text }: SourceFile): Edit {
  const old = String(node.value);
  let shared = 0;
  while (shared < old.length && old[shared] === value[shared]) shared++;
  const { end } = spanOf(node);
  const oldTail = JSON.stringify(old.slice(shared)).slice(1);
  if (!text.endsWith(oldTail, end) || /\\u/.test(text.slice(end - oldTail.length - 5, end)))
    return replace(spanOf(node), JSON.stringify(value));
  return replace({ start: end - oldTail.length, end }, JSON.stringify(value.slice(shared)).slice(1));
}

/** The key for a setting beside this one: `"Args:path"` has `"Args:formatter"` as a neighbour. */
function siblingKey(property: Node, name: string): string {
  return JSON.stringify(String(property.children?.[0]?.value).replace(/[^:]*$/, name));
}

export function replaceProperty(property: Node, name: string, value: string): Edit[] {
  const [key, old] = property.children ?? [];
  return key && old
    ? [replace(spanOf(key), siblingKey(property, name)), replace(spanOf(old), JSON.stringify(value))]
    : [];
}

/** @param json The value as it is to be written. */
export function addPropertyAfter(property: Node, name: string, json: string, source: SourceFile): Edit[] {
  const added = `${siblingKey(property, name)}: ${json}`;
  const { start, end } = spanOf(property);
  const line = source.lineAt(end);
  const lineEnd = source.linesSpan(line, line).end;
  const rest = /^\s*(?:(,)\s*)?(?:\/\/.*)?$/.exec(source.text.slice(end, lineEnd));
  const hasComma = rest?.[1] === ',';
  if (!rest || !source.startsLine(start) || hasComma !== (commaAfter(property, source) !== undefined))
    return [insert(end, `, ${added}`)];
  const onNewLine = source.lineEndAt(end) + source.indentationAt(start) + added;
  if (hasComma) return [insert(lineEnd, `${onNewLine},`)];
  return lineEnd === end ? [insert(end, `,${onNewLine}`)] : [insert(end, ','), insert(lineEnd, onNewLine)];
}

/** Comments stay. A line that held nothing else goes too. */
export function removeProperties(properties: readonly Node[], source: SourceFile): Edit[] {
  const edits = properties.flatMap((property) => removeProperty(property, source));
  for (const object of new Set(properties.map(({ parent }) => parent))) {
    const last = object?.children?.at(-1);
    const lastKept = object?.children?.findLast((child) => !properties.includes(child));
    const dangling =
      last && lastKept && last !== lastKept && commaAfter(last, source) === undefined
        ? commaAfter(lastKept, source)
        : undefined;
    if (dangling !== undefined) edits.push(replace({ start: dangling, end: dangling + 1 }, ''));
  }
  return edits;
}

function removeProperty(property: Node, source: SourceFile): Edit[] {
  const { start, end } = spanOf(property);
  const comma = commaAfter(property, source);
  if (comma !== undefined && source.text.slice(end, comma).trim() !== '') {
    return [replace({ start, end }, ''), replace({ start: comma, end: comma + 1 }, '')];
  }
  const removed = { start, end: comma === undefined ? end : comma + 1 };
  const [first, last] = [source.lineAt(start), source.lineAt(removed.end)];
  const lineEnd = source.linesSpan(last, last).end;
  const isAlone = first > 1 && source.startsLine(start) && source.text.slice(removed.end, lineEnd).trim() === '';
  if (isAlone) return [replace({ start: source.linesSpan(first - 1, first - 1).end, end: lineEnd }, '')];
  const spaces = comma === undefined ? 0 : (/^[ \t]*/.exec(source.text.slice(removed.end, lineEnd))?.[0].length ?? 0);
  return [replace({ start, end: removed.end + spaces }, '')];
}

function commaAfter(node: Node, { text }: SourceFile): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(spanOf(node).end);
  scanner.scan();
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
}
