import { type Edit, insert, replace } from '../../core/edit.js';
import type { SourceFile } from '../../core/source-file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { Handler } from './handlers.js';

/** One level of the file's indentation. */
export function indentUnit({ method, body }: Handler, source: SourceFile): string {
  const outer = source.indentationAt(method.start);
  const inner = body.first && source.startsLine(body.first.start) ? source.indentationAt(body.first.start) : '';
  return inner.length > outer.length ? inner.slice(outer.length) : outer.includes('\t') ? '\t' : '    ';
}

/** After the last guard, or else the opening brace: on lines of their own where that ends its line. */
export function insertAtStart(
  lines: readonly string[],
  body: Syntax,
  guard: Syntax | undefined,
  unit: string,
  source: SourceFile,
): Edit {
  const after = guard?.end ?? body.start + 1;
  const line = source.lineAt(after);
  const { end } = source.linesSpan(line, line);
  if (!/^\s*(?:\/\/.*)?$/.test(source.text.slice(after, end))) {
    // Replacing the character before keeps this apart from a fix that inserts at the next statement.
    return replace(
      { start: after - 1, end: after },
      [source.text.charAt(after - 1), ...lines.map((each) => each.trim())].join(' '),
    );
  }
  const lineEnd = source.lineEndAt(after);
  const indentation =
    body.first && source.startsLine(body.first.start)
      ? source.indentationAt(body.first.start)
      : source.indentationAt(body.end - 1) + unit;
  const next = source.linesSpan(line + 1, line + 1);
  const needsGap = !/^\s*(?:\}\s*)?$/.test(source.text.slice(next.start, next.end));
  return insert(
    end,
    (guard ? lineEnd : '') + lines.map((each) => lineEnd + indentation + each).join('') + (needsGap ? lineEnd : ''),
  );
}
