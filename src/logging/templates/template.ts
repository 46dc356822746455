import type { Span } from '../../core/source-file.js';

/** A hole of a message template or of a `String.Format` pattern. Offsets are those of the text at run time. */
export interface Hole extends Span {
  /** `@`, `$` or nothing. */
  readonly operator: string;
  /** A number in a positional template. It may be one that no library accepts. */
  readonly name: string;
  readonly alignment: string | undefined;
  readonly format: string | undefined;
}

export interface Template {
  readonly holes: readonly Hole[];
  /** Where the second brace of each doubled pair stands. */
  readonly escapes: readonly number[];
  /** Braces that are neither doubled nor part of a hole. */
  readonly loneBraces: readonly number[];
}

/** `{@Name,-8:F1}`: the operator, the name, the alignment and the format. */
const HOLE = /\{([@$]?)([^{},:]+)(?:,([^{}:]*))?(?::([^{}]*))?\}/;
const DOUBLED_BRACE = /\{\{|\}\}/;
const TOKEN = new RegExp(`${DOUBLED_BRACE.source}|${HOLE.source}|[{}]`, 'g');

export function parseTemplate(text: string): Template {
  const holes: Hole[] = [];
  const escapes: number[] = [];
  const loneBraces: number[] = [];
  for (const { 0: token, 1: operator = '', 2: name, 3: alignment, 4: format, index: start } of text.matchAll(TOKEN)) {
    if (name !== undefined) holes.push({ start, end: start + token.length, operator, name, alignment, format });
    else if (token.length === 2) escapes.push(start + 1);
    else loneBraces.push(start);
  }
  return { holes, escapes, loneBraces };
}

export function isPositional({ name }: Pick<Hole, 'name'>): boolean {
  return /^\d+\s*$/.test(name);
}

/** A name that all three libraries take for one. */
export function isValidName(name: string): boolean {
  return /^[\p{L}\p{Nd}_]+$/u.test(name);
}

/** Serilog drops a hole whose alignment has a space, a plus sign or is zero. */
export function isPortableAlignment(alignment: string): boolean {
  return /^-?[1-9]\d*$/.test(alignment);
}

/** Before 4.0, Serilog drops a hole whose format has a symbol such as `$`. To NLog, `@` means "serialize". */
export function isPortableFormat(format: string): boolean {
  return /^[\p{L}\p{Nd}\p{P} ]+$/u.test(format) && !/[{}@]/.test(format);
}

export function writeHole({ operator, name, alignment, format }: Omit<Hole, 'start' | 'end'>): string {
  return `{${operator}${name}${alignment === undefined ? '' : `,${alignment}`}${format === undefined ? '' : `:${format}`}}`;
}
