import { Refusal } from '../../core/refusal.js';
import { hasSideEffects } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal, isKnown } from '../../csharp/semantics/types/type.js';
import { type Argument, lastNameOf, unwrapped } from '../../csharp/syntax/expressions.js';
import type { LogCall } from '../calls/log-call.js';
import { addsToValues } from '../calls/pass-through.js';
import { isCollection } from '../events/spread-arguments.js';
import { type Hole, isPositional, isValidName } from '../templates/template.js';
import { isException, kindOf } from '../values/value-kinds.js';
import { fillHoles, type Part, type ValuePart, valuesIn } from './parts.js';

/** A message with the arguments that its call already passes worked in. */
export interface BoundMessage {
  readonly parts: readonly Part[];
  /** Some arguments only repeated what the message already held. */
  readonly dropsRepeats: boolean;
  /** An exception at the end that no placeholder takes. */
  readonly trailingException: Argument | undefined;
}

/** The call hands on its own caller's template and values, which a rewrite would part from each other. */
export function passesTemplateThrough(parts: readonly Part[], { values }: LogCall, semantics: Semantics): boolean {
  const rest = values.filter(({ value }) => !isException(value, semantics));
  const last = rest.at(-1)?.value;
  if (!last) return false;
  const mayBeTemplate = valuesIn(parts).filter(({ expression }) => {
    const type = semantics.typeOf(expression);
    return !isKnown(type) || isExternal(type, 'string');
  });
  if (kindOf(last, semantics) === 'array' || addsToValues(last, semantics)) return mayBeTemplate.length > 0;
  const hasHoles = parts.some((part) => part.kind === 'text' && part.characters.some(({ value }) => value === '{'));
  return mayBeTemplate.some(({ expression }) => {
    const isParameter = semantics.referentOf(unwrapped(expression)).locals[0]?.kind === 'parameter';
    const name = lastNameOf(expression) ?? '';
    const isRepeated = rest.some(({ value }) => value.text === expression.text);
    return isParameter && !isRepeated && (/template|format/i.test(name) || (!hasHoles && /message|msg/i.test(name)));
  });
}

/**
 * With arguments, the text of a message is already a template, and its placeholders take those arguments.
 * @throws Refusal
 */
export function bindArguments(parts: readonly Part[], call: LogCall, semantics: Semantics): BoundMessage {
  const { values } = call;
  const holes: Hole[] = [];
  const bound = parts.flatMap((part) => {
    if (part.kind !== 'text') return [part];
    const filled = fillHoles(part, (hole): ValuePart => {
      const argument = values[isPositional(hole) ? Number(hole.name) : holes.length];
      holes.push(hole);
      if (!argument || !isValidName(hole.name)) throw mismatch();
      const { alignment, format } = hole;
      return { kind: 'value', expression: argument.value, alignment, format, literal: part.literal, existing: hole };
    });
    if (!filled) throw mismatch();
    return filled;
  });
  checkNumbering(holes, call);

  const used = new Set(valuesIn(bound).map(({ expression }) => expression));
  const spare = values.filter(({ value }) => !used.has(value));
  const last = values.at(-1);
  const trailingException = last && spare.includes(last) && isException(last.value, semantics) ? last : undefined;
  const repeats = spare.filter((argument) => argument !== trailingException);
  const shown = new Set(valuesIn(parts).map(({ expression }) => expression.text));
  if (!repeats.every(({ value }) => shown.has(value.text) && !hasSideEffects(value))) throw mismatch();
  if (values.length === 1 && last && (kindOf(last.value, semantics) === 'array' || isCollection(last.value)))
    throw mismatch();
  return { parts: bound, dropsRepeats: repeats.length > 0, trailingException };
}

/** Libraries disagree on numbers that are out of order or mixed with names, and on a name that stands twice. */
function checkNumbering(holes: readonly Hole[], { library }: LogCall): void {
  const numbered = holes.filter(isPositional);
  const isInOrder = holes.every((hole, index) => !isPositional(hole) || Number(hole.name) === index);
  const isByIndex = library.bindsNumbersByIndex && numbered.length === holes.length;
  const names = holes.filter((hole) => !isPositional(hole)).map(({ name }) => name);
  if ((!isInOrder && !isByIndex) || new Set(names).size < names.length) throw mismatch();
}

function mismatch(): Refusal {
  return new Refusal(
    "The message is built at run time, and its placeholders do not match the call's arguments one to one. Write one constant template with a placeholder for each value.",
  );
}
