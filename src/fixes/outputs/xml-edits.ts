import { type Edit, insert, replace } from '../../core/edit.js';
import type { SourceFile, Span } from '../../core/source-file.js';
import { startTagAt } from '../../logging/outputs/nlog/in-xml.js';
import { indentStepOf, separatorBefore } from './code-edits.js';

/** Edits to an element of NLog's XML, which leave its other attributes, comments and layout as they are. */

export function escapeAttribute(value: string): string {
  return value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

/** NLog reads the names of attributes in any case. */
export function setAttribute(element: Span, name: string, value: string, source: SourceFile): Edit {
  const { attributes, close } = startTagAt(element.start, source.text);
  const quoted = `"${escapeAttribute(value)}"`;
  const old = attributes.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (old) return replace(old.value, quoted);
  const last = attributes.at(-1);
  return insert(last?.end ?? close.start, `${last ? separatorBefore(last, source) : ' '}${name}=${quoted}`);
}

export function removeAttribute(element: Span, name: string, { text }: SourceFile): Edit[] {
  const { attributes } = startTagAt(element.start, text);
  const index = attributes.findIndex((each) => each.name.toLowerCase() === name);
  const [previous, old, next] = [attributes[index - 1], attributes[index], attributes[index + 1]];
  if (!old) return [];
  return [
    replace(previous ? { start: previous.end, end: old.end } : { start: old.start, end: next?.start ?? old.end }, ''),
  ];
}

/** Lines as they stand at some indentation, from the second one on. A tab in them is one step. */
export function indented(lines: readonly string[], indentation: string, step: string, lineEnd: string): string {
  return lines.map((line) => line.replace(/^\t+/, (tabs) => step.repeat(tabs.length))).join(lineEnd + indentation);
}

/** Makes some lines an element's last child. */
export function appendChild(element: Span, lines: readonly string[], source: SourceFile): Edit {
  const { name, attributes, close } = startTagAt(element.start, source.text);
  const [outer, step, lineEnd] = [
    source.indentationAt(element.start),
    indentStepOf(source, '  '),
    source.lineEndAt(element.start),
  ];
  const child = lineEnd + outer + step + indented(lines, outer + step, step, lineEnd);
  if (close.end === element.end)
    return replace(
      { start: attributes.at(-1)?.end ?? close.start, end: close.end },
      `>${child}${lineEnd}${outer}</${name}>`,
    );
  const endTag = source.text.lastIndexOf('</', element.end - 1);
  const contentEnd = close.end + source.text.slice(close.end, endTag).trimEnd().length;
  return insert(contentEnd, child + (source.startsLine(endTag) ? '' : lineEnd + outer));
}
