import type { Span } from '../../core/source-file.js';
import { opaqueSpans, type StringLiteral } from '../../csharp/text/lexer.js';
import { respell, spell, type StringStyle } from '../../csharp/text/string-text.js';
import type { Part, TextPart } from '../../logging/messages/parts.js';

/** The literal that is being written. */
interface OpenLiteral {
  readonly style: StringStyle;
  /** The literal in the source whose style it follows. */
  readonly model: StringLiteral | undefined;
  readonly quote: string;
}

/**
 * The C# constant for a template: one literal where it can be, and several joined by `+` where the source broke
 * the line, had a comment or a constant, or used a string style that cannot be merged.
 * @param holes The text of each value's hole, in order.
 * @param indentation For the pieces that start a line. Without it they stay where they are.
 */
export function writeTemplate(
  parts: readonly Part[],
  holes: readonly string[],
  source: string,
  indentation?: string,
): string {
  let code = '';
  let open: OpenLiteral | undefined;
  let endsInConstant = false;
  let nextHole = 0;
  const endOperand = (): string => (open ? `${open.quote} + ` : endsInConstant ? ' + ' : '');
  const begin = (model: StringLiteral | undefined): OpenLiteral => {
    const style = model?.style ?? 'regular';
    const quote = model && style === 'raw' ? source.slice(model.body.end, model.end) : '"';
    code += endOperand() + (style === 'verbatim' ? '@' : '') + quote;
    return { style, model, quote };
  };
  for (const part of withoutEmptyLiterals(parts)) {
    if (part.kind === 'layout') {
      code += (open?.quote ?? (endsInConstant ? '' : '""')) + reindented(joiner(source, part.span), indentation);
      open = undefined;
    } else if (part.kind === 'value') {
      if (!open || (open.style === 'raw' && open.model !== part.literal)) open = begin(undefined);
      code += spell(holes[nextHole++] ?? '', open.style);
    } else if (part.constant) {
      code += endOperand() + part.constant.text;
      open = undefined;
    } else {
      if (!open || !canContinue(open, part)) open = begin(part.literal);
      const text = part.literal
        ? respell(part.characters, part.literal.style, open.style)
        : spell(part.characters[0]?.value ?? '', open.style);
      code += text.replace(/[{}]/g, '$&$&');
    }
    endsInConstant = isConstantText(part);
  }
  return code + (open?.quote ?? '');
}

function isConstantText(part: Part | undefined): boolean {
  return part?.kind === 'text' && part.constant !== undefined;
}

/** A constant at the start or the end of an interpolated string would leave a `""` beside it. */
function withoutEmptyLiterals(parts: readonly Part[]): Part[] {
  return parts.filter((part, index) => {
    const isEmpty = part.kind === 'text' && part.literal?.style !== 'raw' && part.characters.length === 0;
    return !isEmpty || isConstantText(part) || ![parts[index - 1], parts[index + 1]].some(isConstantText);
  });
}

function canContinue(open: OpenLiteral, { literal, characters }: TextPart): boolean {
  const style = literal?.style ?? 'regular';
  if (open.style === 'raw' || style === 'raw') return open.model === literal;
  // A line break in a verbatim string is whatever the checkout made it, so it cannot become an escape, nor the reverse.
  return style === open.style || characters.every(({ value }) => /^[ -~]$/.test(value));
}

function reindented(gap: string, indentation: string | undefined): string {
  return indentation === undefined ? gap : gap.replace(/\n[ \t]*(?![\r\n])/g, `\n${indentation}`);
}

/** The source between two operands. In `String.Concat` that is a comma, which must become a plus. */
function joiner(source: string, span: Span): string {
  const comments = [...opaqueSpans(source, span)];
  const isCode = (offset: number): boolean => !comments.some(({ start, end }) => start <= offset && offset < end);
  return source
    .slice(span.start, span.end)
    .replace(/,/g, (comma, index: number) => (isCode(span.start + index) ? ' +' : comma));
}
