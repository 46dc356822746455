import type { Span } from '../../../core/source-file.js';
import { blankOut } from '../conditionals.js';
import { type MemberOutline, type Outline, outlineOfClass } from '../outline.js';
import type { Directive, RazorParts } from './scanner.js';

/** The class that the Razor compiler makes of a file, as far as other files decide it. */
export interface RazorClass {
  readonly namespace: string;
  readonly name: string;
  readonly usings: readonly string[];
  readonly base: string;
  /** Fields that the file does not declare itself, such as `ILogger Logger`. */
  readonly fields: readonly string[];
}

/** A Razor file as C#. Every offset of the file keeps its meaning; the header of the class follows after the end. */
export interface RazorView {
  /** The markup is blank. */
  readonly code: string;
  /** The same with the names that the markup's expressions use, so that a search for a name finds those too. */
  readonly text: string;
  readonly outline: Outline;
  /** All statements outside `@code` and `@functions`, which share their locals as they make up one method. */
  readonly rendering: MemberOutline;
  /** `code` for that method: without the members that lie between its statements. */
  readonly renderingCode: string;
  readonly parts: RazorParts;
}

const INJECT = '@inject';
/** The parameter of a component's child content, which no new local may be named after. */
const IMPLICIT_NAMES = '\ncontext';

export function razorView(source: string, parts: RazorParts, razorClass: RazorClass): RazorView {
  const { memberBlocks, directives, templates, expressions } = parts;
  const injects = directives.filter(({ keyword }) => keyword === 'inject');
  const kept = (span: Span): Piece => ({ start: span.start, text: source.slice(span.start, span.end) });
  const blank = source.replace(/[^\r\n]/g, ' ');
  const code = overlay(blank, [
    ...parts.code.map(kept),
    ...memberBlocks.flatMap(({ start, end }) => [start, end - 1].map((at) => kept({ start: at, end: at + 1 }))),
    ...templates.map(({ start }) => ({ start, text: '_' })),
    // The two words are as long as each other.
    ...injects.map(({ start, end }) => ({ start, text: `private${source.slice(start + INJECT.length, end)}` })),
  ]);
  const names = expressions.map(kept).map(({ start, text }) => ({
    start,
    text: text.replace(/[^\p{L}\p{N}_\r\n]/gu, (each) => ' '.repeat(each.length)),
  }));
  const header = headerOf(razorClass, directives);

  const fields = injects.map(({ start, end }) => ({ start, end }));
  const { outline, owner } = outlineOfClass(code + header, source.length, memberBlocks, fields);
  const text = overlay(code, names) + header + IMPLICIT_NAMES;
  const whole = { start: 0, end: text.length };
  return {
    code: code + header,
    text,
    outline,
    rendering: { ...whole, header: { start: 0, end: 0 }, summary: '', scope: owner?.scope ?? outline.root, owner },
    renderingCode: blankOut(code, [...memberBlocks, ...fields]).padEnd(text.length),
    parts,
  };
}

function headerOf({ namespace, name, usings, base, fields }: RazorClass, directives: readonly Directive[]): string {
  const valuesOf = (wanted: string): string[] =>
    directives.flatMap(({ keyword, value }) => (keyword === wanted ? value : []));
  const typeParameters = valuesOf('typeparam').map((value) => /^(\S*)(.*)/.exec(value) ?? []);
  const list = typeParameters.length > 0 ? `<${typeParameters.map(([, parameter]) => parameter).join()}>` : '';
  const constraints = typeParameters.map(([, , clause]) => clause).join('');
  return [
    '',
    ...(namespace === '' ? [] : [`namespace ${namespace};`]),
    ...usings.map((target) => `using ${target};`),
    `partial class ${name}${list} : ${[base, ...valuesOf('implements')].join()}${constraints} {`,
    ...fields.map((field) => `private ${field};`),
    '}',
  ].join('\n');
}

interface Piece {
  readonly start: number;
  readonly text: string;
}

/** Writes pieces over a text. Where two overlap, the earlier one holds. */
function overlay(base: string, pieces: readonly Piece[]): string {
  let result = '';
  for (const { start, text } of pieces.toSorted((a, b) => a.start - b.start)) {
    result += base.slice(result.length, start) + text.slice(Math.max(0, result.length - start));
  }
  return result + base.slice(result.length);
}
