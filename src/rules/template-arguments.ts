import { hasSideEffects, runsGetter } from '../csharp/semantics/effects.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { readString } from '../csharp/text/lexer.js';
import { logCallOffsets } from '../logging/candidates.js';
import { unreserved } from '../logging/libraries/library.js';
import { type LiteralTemplate, readLiteralTemplate, renameHole } from '../logging/literal-template.js';
import type { LogCall } from '../logging/log-call.js';
import { nameFromText, namesFor } from '../logging/naming.js';
import { type Hole, isPositional, isValidName } from '../logging/template.js';
import { isException, mayBeArray } from '../logging/value-kinds.js';
import { pascalCase } from '../logging/words.js';
import type { RuleContext } from '../rewriting/context.js';
import { preferredSpelling } from '../rewriting/spellings.js';
import { type Edit, insert, replace } from '../source/edit.js';
import type { Violation } from '../source/finding.js';
import { countOf, listHoles } from '../source/wording.js';
import type { CSharpRule } from './rule.js';

interface Subject {
  readonly call: LogCall;
  readonly template: LiteralTemplate;
  readonly values: readonly Syntax[];
  readonly context: RuleContext;
}

interface Problem {
  readonly what: string;
  /** Undefined when there is more than one reading. */
  readonly edits?: readonly Edit[] | undefined;
  readonly byHand: string;
}

/** What was surely meant as a hole: a name, a number, or a member path from a string that lacks its `$`. */
const MEANT_AS_HOLE = /^[\p{L}\p{Nd}_]+(?:\??\.[\p{L}\p{Nd}_]+)*$/u;

export const templateArguments: CSharpRule = {
  name: 'template-arguments',
  title: 'Make the template and its arguments agree',
  why: 'A template that does not match its arguments loses values, mislabels them, or throws when it is logged.',
  isOnByDefault: false,
  isRecommended: true,
  enforces: 'distinct-hole-names',
  mayApply: (text) => logCallOffsets(text).length > 0,
  check: (context) => context.sureLogCalls.flatMap((call) => diagnose(call, context) ?? []),
};

function diagnose(call: LogCall, context: RuleContext): Violation | undefined {
  const template = readLiteralTemplate(call.message.value);
  if (!template) return undefined;
  const values = call.values.map(({ value }) => value);
  const last = values.at(-1);
  const hasSpareException = last && values.length > template.holes.length && isException(last, context.semantics);
  if (hasSpareException && !call.exception && context.settings.conventions.has('exception-first')) values.pop();
  const subject = { call, template, values, context };

  const mismatch = countProblem(subject);
  const problems = mismatch
    ? [mismatch]
    : [braceProblem, nameProblem, orderProblem].flatMap((find) => find(subject) ?? []);
  if (problems.length === 0) return undefined;
  const place = context.spanOf(call.invocation);
  const unfixable = problems.find(({ edits }) => !edits);
  if (unfixable) return { ...place, risk: 'high', reason: `${unfixable.what} ${unfixable.byHand}`, edits: [] };
  const reason = `${problems.map(({ what }) => what).join(' ')} Check that each hole now names the value that it shows.`;
  return { ...place, risk: 'medium', reason, edits: problems.flatMap(({ edits }) => edits ?? []) };
}

function countProblem({ call, template: { holes }, values, context }: Subject): Problem | undefined {
  const [sole] = values;
  if (values.length === 1 && sole && mayBeArray(sole, context.semantics) && holes.length > 0) return undefined;
  const meant = values.length === 0 ? holes.filter(({ name }) => MEANT_AS_HOLE.test(name)) : holes;
  const isByIndex = holes.length > 0 && holes.every(isPositional) && call.library.bindsNumbersByIndex;
  const needed = isByIndex ? Math.max(...holes.map(({ name }) => Number(name))) + 1 : meant.length;
  const distinct = new Set(meant.map(({ name }) => name)).size;
  if (needed === values.length || (call.library.sharesValueOfRepeatedName && !isByIndex && distinct === values.length))
    return undefined;
  const what = `The template has ${countOf(needed, 'hole')} and the call passes ${countOf(values.length, 'value')}.`;
  const last = values.at(-1);
  if (needed > values.length)
    return { what, byHand: 'Pass a value for each hole, or double braces that are plain text.' };
  if (last && !call.exception && isException(last, context.semantics))
    return { what, byHand: 'Pass the exception before the message.' };
  return { what, byHand: 'Give each value a hole, or remove it.' };
}

function braceProblem({ template: { loneBraces, characterSpans }, values, call }: Subject): Problem | undefined {
  if (values.length === 0 || loneBraces.length === 0) return undefined;
  const { fileText, start, type } = call.message.value;
  const isPlain = type === 'string_literal' && readString(fileText, start).dollars === 0;
  const braces = loneBraces.flatMap((index) => characterSpans[index] ?? []);
  // Next to a hole, a lone brace may be a mistyped part of it.
  const isApart = braces.every((brace) => !/[{}]/.test(fileText.charAt(brace.start - 1) + fileText.charAt(brace.end)));
  return {
    what: 'A lone brace makes the logger throw, or lose the holes after it.',
    edits:
      isPlain && isApart ? braces.map((brace) => insert(brace.end, fileText.slice(brace.start, brace.end))) : undefined,
    byHand: 'Double it, or complete its hole.',
  };
}

function nameProblem(subject: Subject): Problem | undefined {
  const { template, values } = subject;
  const { holes } = template;
  const isRepeat = (hole: Hole): boolean => holes.find(({ name }) => name === hole.name) !== hole;
  const bad = holes.filter(
    (hole) => isPositional(hole) || !isValidName(hole.name) || (isRepeat(hole) && holes.length === values.length),
  );
  if (values.length === 0 || bad.length === 0) return undefined;

  const taken = new Set(holes.filter((hole) => !bad.includes(hole)).map(({ name }) => name.toLowerCase()));
  const isOneToOne =
    holes.length === values.length && holes.every((hole, index) => !isPositional(hole) || Number(hole.name) === index);
  const edits = bad.flatMap((hole) => {
    const name = isOneToOne ? newName(hole, taken, subject) : undefined;
    return (name !== undefined && renameHole(template, hole, name)) || [];
  });
  const kind = bad.every(isPositional)
    ? 'a number for a name'
    : bad.every(isRepeat)
      ? 'a name that is already taken'
      : 'no usable name';
  return {
    what: `${listHoles(bad.map(({ name }) => name))} ${bad.length === 1 ? 'has' : 'have'} ${kind}, so the value cannot be searched for.`,
    edits: edits.length === bad.length ? edits : undefined,
    byHand: 'Give each hole a name of its own, and pass the values in the order of the holes.',
  };
}

function newName(hole: Hole, taken: Set<string>, { template, values, call, context }: Subject): string | undefined {
  const value = values[template.holes.indexOf(hole)];
  if (!value || !/^[\p{L}\p{Nd}_.? -]+$/u.test(hole.name)) return undefined;
  const own = isPositional(hole) ? undefined : pascalCase(hole.name);
  const wishes = [own, ...namesFor(value, context.semantics), nameFromText(template.text.slice(0, hole.start))]
    .flatMap((name) => (name !== undefined && /^\p{L}/u.test(name) ? unreserved(name, call.library) : []))
    .map((name) => preferredSpelling(name, call.library, context));
  let name = wishes.find((wish) => !taken.has(wish.toLowerCase()));
  for (let number = wishes.length > 0 ? 2 : 1; name === undefined || taken.has(name.toLowerCase()); number++) {
    name = `${wishes[0] ?? 'Value'}${number}`;
  }
  taken.add(name.toLowerCase());
  return name;
}

/** Every value that is in the wrong place must have exactly one hole named after it. */
function orderProblem({ template: { holes }, values, context: { semantics } }: Subject): Problem | undefined {
  if (holes.length !== values.length) return undefined;
  const fits = (hole: Hole | undefined, value: Syntax): boolean =>
    namesFor(value, semantics).some((name) => name.toLowerCase() === pascalCase(hole?.name ?? '').toLowerCase());
  const misplaced = values.filter(
    (value, index) => !fits(holes[index], value) && holes.some((hole) => fits(hole, value)),
  );
  const moves = misplaced.flatMap((place) => {
    const hole = holes[values.indexOf(place)];
    const [value, ...rivals] = misplaced.filter((each) => fits(hole, each));
    return hole && value && rivals.length === 0 ? [{ hole, place, value }] : [];
  });
  if (misplaced.length < 2 || new Set(moves.map(({ value }) => value)).size < misplaced.length) return undefined;
  const canMove = !values.some((value) => hasSideEffects(value) || runsGetter(value, semantics));
  return {
    what: `The values for ${listHoles(moves.map(({ hole }) => hole.name))} are swapped, as holes take values by position.`,
    edits: canMove ? moves.map(({ place, value }) => replace(place, value.text)) : undefined,
    byHand: 'Pass them in the order of the holes.',
  };
}
