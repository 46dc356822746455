import { pascalCase } from '../../core/name-words.js';
import { listHoles } from '../../core/wording.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { nameProperties } from '../../fixes/naming/name-properties.js';
import { unreserved } from '../../logging/libraries/library.js';
import type { ValuePart } from '../../logging/messages/parts.js';
import { expressionKey } from '../../logging/naming/expression-names.js';
import { type Hole, isPositional, isValidName } from '../../logging/templates/template.js';
import type { Problem, Subject } from './subject.js';

const FAULTS = {
  number: ['is numbered instead of named', 'are numbered instead of named'],
  copy: ['is a C# expression instead of a name', 'are C# expressions instead of names'],
  dotted: ['has a dot, which Serilog accepts only from 4.2', 'have dots, which Serilog accepts only from 4.2'],
  invalid: ['is not a name that every logger accepts', 'are not names that every logger accepts'],
  repeat: ['is repeated, so only one of its values is kept', 'are repeated, so only one value of each is kept'],
} as const;
type Fault = keyof typeof FAULTS;

/** `http.response.status_code`. */
const DOTTED_NAME = /^[\p{L}_][\p{L}\p{Nd}_]*(?:\.[\p{L}_][\p{L}\p{Nd}_]*)+$/u;
/** Words that make a name once they are joined, as in `user name` and `user-name`. */
const WORDS = /^\p{L}[\p{L}\p{Nd}_. -]*$/u;

export function nameProblem(subject: Subject): Problem | undefined {
  const { event, template, isFormatted, context } = subject;
  // An attribute's holes are named by its parameters, and an old NLog knows only numbers.
  if (!isFormatted || event.kind === 'attribute') return undefined;
  const faults = new Map(
    template.holes.flatMap((hole, index) => faultOf(hole, index, subject).map((each) => [hole, each] as const)),
  );
  if (faults.size === 0 || event.library.refusalOfTemplates(context.semantics.compilation, context.repository))
    return undefined;

  const bad = [...faults.keys()];
  const refusal = refusalOfRenaming(bad, subject);
  const names = refusal === undefined ? [...newNames(faults, subject)] : undefined;
  const printsAnew = event.library.printsNumberedHolesPlainly && template.holes.every(isPositional);
  return {
    what: [...new Set(faults.values())].map((fault) => describe(fault, faults)).join(' '),
    changes: names?.map(([hole, name]) => ({ kind: 'name', hole, name })),
    check: printsAnew
      ? `Check the logged text: with names, ${event.library.title} lists a collection's items and may put a string in quotes.`
      : 'Check saved queries for the old names.',
    byHand: `${names ? '' : `There is no fix, as ${refusal ?? ''}. `}Give each placeholder a name of its own, and pass the values in the order of the placeholders.`,
  };
}

function describe(fault: Fault, faults: ReadonlyMap<Hole, Fault>): string {
  const names = [...new Set([...faults].flatMap(([hole, each]) => (each === fault ? hole.name : [])))];
  return `${listHoles(names)} ${FAULTS[fault][names.length === 1 ? 0 : 1]}.`;
}

function faultOf(hole: Hole, index: number, { event, template: { holes }, values, context }: Subject): [Fault] | [] {
  const { name } = hole;
  if (isPositional(hole)) return ['number'];
  if (!isValidName(name)) {
    if (copiesArgument(name, values[index])) return ['copy'];
    if (!DOTTED_NAME.test(name)) return ['invalid'];
    if (!event.library.capturesDottedNames(context.semantics.compilation)) return ['dotted'];
  }
  const hasOwnValue = event.kind === 'definition' || holes.length === values.length;
  return hasOwnValue && holes.find((each) => each.name === name) !== hole ? ['repeat'] : [];
}

/** `{user.id}` for `user.Id` is OpenTelemetry's spelling, and no copy. */
function copiesArgument(name: string, value: Syntax | undefined): boolean {
  const [written, code] = [expressionKey(name), expressionKey(value?.text ?? '')];
  return name !== '' && (written === code || (written.toLowerCase() === code.toLowerCase() && /\p{Lu}/u.test(name)));
}

function refusalOfRenaming(bad: readonly Hole[], { event, template, values }: Subject): string | undefined {
  if (event.kind === 'definition') return 'the values are passed elsewhere, so nothing here suggests names';
  if (template.holes.some((hole, index) => isPositional(hole) && Number(hole.name) !== index))
    return 'the numbers do not count up from 0';
  if (template.holes.length !== values.length) return 'the placeholders do not take one argument each';
  if (bad.some(({ name }) => /["']/.test(name))) return 'the braces may be meant as text, which needs them doubled';
  return undefined;
}

/** The names that a rewrite would choose. Words that the author gave a hole are kept. */
function newNames(faults: ReadonlyMap<Hole, Fault>, { event, template, values, context }: Subject): Map<Hole, string> {
  const { holes, text } = template;
  const taken = new Set(holes.flatMap((hole) => (faults.has(hole) ? [] : hole.name.toLowerCase())));
  const kept = holes.map((hole) => {
    const fault = faults.get(hole);
    if (fault === undefined) return hole;
    const name = unreserved(pascalCase(hole.name), event.library);
    if ((fault !== 'dotted' && fault !== 'invalid') || !WORDS.test(hole.name) || taken.has(name.toLowerCase()))
      return undefined;
    taken.add(name.toLowerCase());
    return { ...hole, name };
  });
  const parts = values.map((expression, index): ValuePart => ({ kind: 'value', expression, existing: kept[index] }));
  const texts = [...holes, undefined].map((hole, index) => text.slice(holes[index - 1]?.end ?? 0, hole?.start));
  const names = nameProperties({ values: parts, texts, library: event.library, keepsArguments: true }, context);
  return new Map(holes.flatMap((hole, index) => (faults.has(hole) ? [[hole, names[index]?.name ?? hole.name]] : [])));
}
