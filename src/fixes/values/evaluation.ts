import { Refusal } from '../../core/refusal.js';
import { countUpTo } from '../../core/source-file.js';
import {
  hasSideEffects,
  isConstant,
  isStable,
  mayDisturb,
  mayMutate,
  runsCode,
} from '../../csharp/semantics/flow/effects.js';
import { effectsIn, onlyComputes, runsGetter } from '../../csharp/semantics/flow/purity.js';
import { type Effect, shownEffectOf } from '../../csharp/semantics/flow/shown-effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { NAMES } from '../../csharp/semantics/types/guesses.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import {
  alternativesOf,
  asMember,
  isNullForgiving,
  unwrapped,
  withoutParentheses,
} from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { isWrite } from '../../csharp/syntax/variable.js';
import { type LogCall, mayNotRun } from '../../logging/calls/log-call.js';
import type { ValuePart } from '../../logging/messages/parts.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { kindOf } from '../../logging/values/value-kinds.js';

const STATEMENT_LISTS = kindSet('block', 'switch_section', 'global_statement', 'compilation_unit');

/** When each value of the rewritten call is evaluated. */
export interface Evaluation {
  /** The expressions that move to locals, in the order in which they ran. */
  readonly extracted: readonly Syntax[];
  /** The statement that those locals go above. */
  readonly statement: Syntax | undefined;
  /** The side effects that a reviewer should look at, one for each value that has any. */
  readonly effects: readonly Effect[];
  /** Reads that could run code now happen in another order, or more than once. */
  readonly changesReads: boolean;
}

type Disturbs = (later: Syntax, earlier: Syntax) => boolean;

/** @throws Refusal */
export function planEvaluation(values: readonly ValuePart[], call: LogCall, context: RuleContext): Evaluation {
  const { semantics } = context;
  const mode = context.settings.sideEffects;
  const inHoleOrder = values.map(({ expression }) => expression);
  const inSourceOrder = [...new Set(inHoleOrder)].sort((a, b) => a.start - b.start);
  // One that was an argument already, or the whole message, runs exactly as it did.
  const wasArgument = ({ expression, existing }: ValuePart): boolean =>
    existing !== undefined || expression === withoutParentheses(call.message.value);
  const fromMessage = new Set(values.flatMap((value) => (wasArgument(value) ? [] : [value.expression])));
  const mayChange = (each: Syntax): boolean => !onlyComputes(each, semantics);
  // A value that keeps its turn runs as it did, so it need not be proved harmless.
  const keepsOrder = isSameOrder(inSourceOrder, inHoleOrder);
  const effectOf = (value: Syntax): Effect | undefined => {
    const isStrict = mode === 'extract' || (!keepsOrder && mayChange(value));
    const [node] = isStrict ? effectsIn(value) : [];
    return shownEffectOf(value, semantics) ?? (node && { node, isSeen: false });
  };
  const effects = new Map(inSourceOrder.map((each) => [each, fromMessage.has(each) ? effectOf(each) : undefined]));
  const effectful = inSourceOrder.filter((each) => effects.get(each));
  const objects = effectful.length > 0 ? inSourceOrder.filter((each) => mayBeMutableObject(each, semantics)) : [];
  checkObjectsShownFirst(objects, effectful, semantics);

  // Under `extract` every call counts as an effect, so calls also keep their order among themselves.
  const disturbs: Disturbs = (later, earlier) =>
    mode === 'extract'
      ? hasSideEffects(earlier) || mayDisturb(later, earlier, semantics, mayChange)
      : mayDisturb(later, earlier, semantics);
  const needed = withDisturbed(effectful, inSourceOrder, disturbs);
  const dragsAlong = needed.length > effectful.length && keepsOrder;
  const wantsLocals = needed.length > 0 && (mode === 'extract' || (mode === 'auto' && !dragsAlong));
  const statement = wantsLocals && canHoist(needed, call, disturbs, semantics) ? statementOf(call) : undefined;
  const extracted = statement ? needed : [];

  const isIsolated =
    needed.length === 1 && !objects.some((object) => effectful.some(({ start }) => start > object.start));
  return {
    extracted,
    statement,
    effects: mode === 'inline' && isIsolated ? [] : effectful.flatMap((each) => effects.get(each) ?? []),
    changesReads: changesReads(inSourceOrder, inHoleOrder, new Set(extracted), semantics),
  };
}

/** A logger turns an object to text after all arguments have run, so a later one can change what is shown. */
function mayBeMutableObject(value: Syntax, semantics: Semantics): boolean {
  return (
    !isConstant(value, semantics) && ['object', 'collection', 'array', 'unknown'].includes(kindOf(value, semantics))
  );
}

/** @throws Refusal */
function checkObjectsShownFirst(objects: readonly Syntax[], effectful: readonly Syntax[], semantics: Semantics): void {
  const variables = objects.filter((each) => each.type === 'identifier' && kindOf(each, semantics) === 'object');
  if (
    variables.some(({ start, text }) =>
      effectful.some((later) => later.start > start && mayMutate(later, text, semantics)),
    )
  ) {
    throw new Refusal(
      'An object is shown before a later value calls a method on it, and a logger would show it as it is afterwards. Put its text in a local, then run again.',
    );
  }
}

/** @throws Refusal */
function changesReads(
  inSourceOrder: readonly Syntax[],
  inHoleOrder: readonly Syntax[],
  moved: ReadonlySet<Syntax>,
  semantics: Semantics,
): boolean {
  const stays = (each: Syntax): boolean => !moved.has(each) && !isConstant(each, semantics);
  const [before, after] = [inSourceOrder.filter(stays), inHoleOrder.filter(stays)];
  if (isSameOrder(before, after)) return false;
  checkNullForgiving(before, after);
  const anyRunsCode = before.some((each) => runsCode(each, semantics));
  // With nothing around that has side effects, reading a variable earlier or twice makes no difference.
  const matters = (each: Syntax): boolean => !isStable(each, semantics) && (anyRunsCode || each.type !== 'identifier');
  const isChanged = !isSameOrder(before.filter(matters), after.filter(matters));
  if (isChanged && anyRunsCode) {
    throw new Refusal(
      'As arguments in the order of their placeholders, values with side effects would run in another order or twice. Put them in locals, then run again.',
    );
  }
  return isChanged;
}

/**
 * `order!.Id` tells the compiler that later uses of `order` are safe, but not earlier ones.
 * @throws Refusal
 */
function checkNullForgiving(before: readonly Syntax[], after: readonly Syntax[]): void {
  for (const [index, value] of before.entries()) {
    const forgiven = [...value.descendants()].filter(isNullForgiving).map(({ first }) => first?.text);
    const isOvertaking = (each: Syntax): boolean => before.indexOf(each) > index;
    const overtakers = forgiven.length > 0 ? after.slice(0, after.indexOf(value)).filter(isOvertaking) : [];
    const owners = overtakers.flatMap((each) => [...each.descendants()].flatMap((node) => asMember(node)?.owner ?? []));
    if (owners.some(({ text }) => forgiven.includes(text))) {
      throw new Refusal(
        'In the order of their placeholders, a value would be read before the `!` that says it is not null. Put the values in that order, then run again.',
      );
    }
  }
}

function isSameOrder(a: readonly Syntax[], b: readonly Syntax[]): boolean {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}

/** Adds each earlier value that one of the extracted could change, as it must still be read first. */
function withDisturbed(effectful: readonly Syntax[], inSourceOrder: readonly Syntax[], disturbs: Disturbs): Syntax[] {
  const needed = new Set(effectful);
  const later: Syntax[] = [];
  for (const value of inSourceOrder.toReversed()) {
    if (needed.has(value) || later.some((each) => disturbs(each, value))) later.push(value);
  }
  return later.reverse();
}

/** The logger and the arguments before the message run first, and `var` needs a value with a type of its own. */
function canHoist(
  extracted: readonly Syntax[],
  { invocation, leading }: LogCall,
  disturbs: Disturbs,
  semantics: Semantics,
): boolean {
  const { receiver } = invocation;
  if (receiver && (hasSideEffects(receiver) || runsGetter(receiver, semantics))) return false;
  if (receiver && extracted.some((each) => mayReplace(receiver, each))) return false;
  const earlier = leading.map(({ value }) => value).filter((value) => !isNamedConstant(value, semantics));
  if (earlier.some((value) => extracted.some((each) => disturbs(each, value)))) return false;
  return extracted.every((each) => hasOwnType(each, semantics));
}

/** The value writes to the logger, or to a variable that leads to it. */
function mayReplace(logger: Syntax, value: Syntax): boolean {
  const names = new Set([...logger.descendants()].map((node) => asMember(node)?.name));
  return [...value.descendants()].some((node) => asMember(node) && names.has(asMember(node)?.name) && isWrite(node));
}

/** `LogLevel.Error`, or an exception variable whose declaration is out of sight. */
function isNamedConstant(node: Syntax, semantics: Semantics): boolean {
  const { locals, members } = semantics.referentOf(node);
  const { owner, name } = asMember(node) ?? {};
  if (name === undefined || locals.length + members.length > 0) return false;
  return owner ? NAMES.holderOfConstants.test(asMember(owner)?.name ?? '') : NAMES.exceptionVariable.test(name);
}

/** In a hole, `flag ? Count() : null` takes its type from where it stands. */
function hasOwnType(node: Syntax, semantics: Semantics): boolean {
  const choices = alternativesOf(unwrapped(node));
  return choices?.every((choice) => isExternal(semantics.typeOf(choice), 'string')) ?? true;
}

/** Undefined where no statement can stand before the call, or where one would run when the call does not. */
function statementOf(call: LogCall): Syntax | undefined {
  const statement = call.invocation.node.parent;
  if (mayNotRun(call) || statement?.type !== 'expression_statement') return undefined;
  // Under another `#if` branch, the statement may be the body of an `if` that ends just above it.
  const siblings = statement.parent?.children ?? [];
  const previous = siblings[countUpTo(siblings, ({ start }) => start < statement.start) - 1];
  if (previous && /#\s*(?:el|endif)/.test(statement.fileText.slice(previous.end, statement.start))) return undefined;
  return STATEMENT_LISTS.has(statement.parent?.type ?? 'ERROR') ? statement : undefined;
}
