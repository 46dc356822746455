import { code, listOf } from '../../core/wording.js';
import { NUMBER_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import type { TemplateChange } from '../../fixes/proposal.js';
import { type Hole, writeHole } from '../../logging/templates/template.js';
import { outcomeOfFault, type Problem, type Subject } from './subject.js';

const WIDTH = /^-?\d+$/;
/** `F2`, `N0` or `0.00`: what every number can be formatted with. */
const NUMBER_FORMAT = /^(?:[cefgnp]\d{0,2}|[0#]*\.[0#]+)$/i;

export function braceProblem(subject: Subject): Problem | undefined {
  const { template, isFormatted, values, event } = subject;
  const { text, holes, loneBraces } = template;
  if (!isFormatted || loneBraces.length === 0) return undefined;
  // An opening brace with a hole after it is read as that hole's start.
  const lastHole = holes.at(-1)?.start ?? -1;
  const isUnpaired = loneBraces.some((offset) => text[offset] === '}' || offset > lastHole);
  const hasValues = event.kind !== 'definition' || event.valueTypes.length > 0;
  const mild = { throws: false, outcome: 'the placeholders around it may be misread' };
  const { throws, outcome } = isUnpaired && hasValues ? outcomeOfFault(subject, mild.outcome) : mild;

  const given = event.kind === 'definition' ? event.valueTypes.length : values.length;
  const touchesBrace = loneBraces.some((offset) => /[{}]/.test(text.charAt(offset - 1) + text.charAt(offset + 1)));
  const mayBeHole = touchesBrace || holes.length !== given;
  return {
    what: `The template has an unmatched brace, so ${outcome}.`,
    throws,
    changes: mayBeHole ? undefined : loneBraces.map((offset) => ({ kind: 'brace', offset })),
    check: 'The fix doubles it: check that it was meant as text.',
    byHand: `${mayBeHole ? 'There is no fix, as it may be a mistyped part of a placeholder. ' : ''}Double it, or complete its placeholder.`,
  };
}

export function alignmentProblem(subject: Subject): Problem | undefined {
  const { template, isFormatted, event } = subject;
  const isBad = ({ alignment }: Hole): boolean =>
    alignment !== undefined && !WIDTH.test(event.library.allowsSpaceInAlignment ? alignment.trim() : alignment);
  const bad = isFormatted ? template.holes.filter(isBad) : [];
  if (bad.length === 0) return undefined;
  const { throws, outcome } = outcomeOfFault(subject, 'the placeholder is not filled');
  const changes = bad.flatMap((hole) => mendAlignment(hole, subject) ?? []);
  const isPlain = changes.length === bad.length;
  return {
    what: `Only a width may follow the comma in ${listOf(bad.map((hole) => code(writeHole(hole))))}, so ${outcome}.`,
    throws,
    changes: isPlain ? changes : undefined,
    check: 'Check the corrected format.',
    byHand: `${isPlain ? '' : 'There is no fix, as it is not clear what was meant. '}Write a format after a colon, as in ${code('{Price:F2}')}, and give each value a placeholder of its own.`,
  };
}

/** A width loses its spaces, and a number's format gets the colon that was meant. */
function mendAlignment(hole: Hole, { template, values, context }: Subject): TemplateChange | undefined {
  const written = hole.alignment?.trim() ?? '';
  if (WIDTH.test(written)) return { kind: 'alignment', hole, text: `,${written}` };
  const value = values.length === template.holes.length ? values[template.holes.indexOf(hole)] : undefined;
  const isNumber = value !== undefined && isExternal(context.semantics.typeOf(value), NUMBER_TYPES);
  const isFormat = isNumber && hole.format === undefined && NUMBER_FORMAT.test(written);
  return isFormat ? { kind: 'alignment', hole, text: `:${written}` } : undefined;
}
