import { camelCase } from '../../core/name-words.js';
import { Refusal, refuseIf } from '../../core/refusal.js';
import { isConstant, isStable, runsCode } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal, type Type, UNKNOWN } from '../../csharp/semantics/types/type.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { levelNamedBy } from '../../logging/events/levels.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import { bindArguments, type BoundMessage } from '../../logging/messages/bind-arguments.js';
import { textsAround, type ValuePart, valuesIn } from '../../logging/messages/parts.js';
import type { Message } from '../../logging/messages/read-message.js';
import { testThatVerifies } from '../../logging/mocks.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { writeHole } from '../../logging/templates/template.js';
import { isSensitiveName, mayHoldSecret, secretIn, secretLabel } from '../../logging/values/secrets.js';
import { isException, kindOf } from '../../logging/values/value-kinds.js';
import { type ExceptionPlan, planException } from '../exceptions/exception-plan.js';
import { wholeExceptionIn } from '../exceptions/move-exception.js';
import { insertStatements, writeArguments } from '../layout/argument-layout.js';
import { withoutLonePieces } from '../layout/lone-pieces.js';
import { writeTemplate } from '../layout/write-template.js';
import { nameProperties } from '../naming/name-properties.js';
import type { Fix, NewMessage, PassedException } from '../proposal.js';
import { type Passing, passingOf } from '../values/conversions.js';
import { planEvaluation } from '../values/evaluation.js';
import { removeLocal } from './inline-local.js';
import { readLiteralBraces } from './literal-braces.js';
import { newWarnings } from './new-warnings.js';
import { CAUTIONS, NOTES, rate } from './reasons.js';
import { keepWordingAsText } from './wording.js';

/** A value with all that is decided about its hole and its argument. */
interface Slot extends Passing {
  readonly value: ValuePart;
  readonly name: string;
  readonly nameNote: string | undefined;
  readonly textBefore: string;
}

/**
 * Gives a call a constant template, and the values of its message as arguments.
 * @param wanted An exception to pass first, which this fix does too where it changes the same code.
 * @throws Refusal
 */
export function rewrite(
  { message, local }: NewMessage,
  wanted: PassedException | undefined,
  event: CallEvent,
  context: RuleContext,
): Fix {
  const { semantics, file } = context;
  const { call } = event;
  const removal = local ? [removeLocal(local, message, event, context)] : [];
  refuseIf(context.syntaxRefusal(call.invocation.node) ?? call.refusal);
  refuseIf(call.library.refusalOfTemplates(semantics.compilation, context.repository));
  const bound = bind(message, call, context);
  const exception = planException(bound, wanted, call, context);
  const worded = keepWordingAsText(exception.parts, context);
  const parts = withoutLonePieces(worded.parts, file.text);
  const values = valuesIn(parts);
  checkOverload(values, call, semantics);
  if (call.isOutOfOrder) checkReordering(call, semantics);

  const slots = fillSlots({ ...exception, parts }, call, context);
  const evaluation = planEvaluation(values, call, context);
  const locals = declareLocals(evaluation.extracted, slots, context);
  const holes = slots.map((slot) => writeHole({ ...slot, operator: slot.value.existing?.operator ?? '' }));
  const { edits: callEdits, passesException } = writeArguments(
    {
      parts,
      exception,
      template: (indentation) => writeTemplate(parts, holes, file.text, indentation),
      values: slots.map(({ value, code, asArgument }) => asArgument(locals.get(value.expression)?.name ?? code)),
    },
    call,
    context,
  );
  const declarations = [...locals.values()].map(({ name, code }) => `var ${name} = ${code};`);
  const edits = [
    ...removal,
    ...callEdits,
    ...(evaluation.statement ? [insertStatements(declarations, evaluation.statement, file.source)] : []),
  ];

  const added = slots.filter(({ value }) => !value.existing);
  const secrets = added.filter((slot) => isSecret(slot, context)).map(({ name }) => name);
  const [effect] = evaluation.effects;
  const test = testThatVerifies(textsAround(bound.parts), call, context);
  const cautions = [
    secrets.length > 0 && CAUTIONS.secret(secrets),
    exception.staysLast && CAUTIONS.exceptionLast,
    passesException && (exception.dropsHole ? CAUTIONS.exceptionHoleDropped : CAUTIONS.exceptionMoved),
    effect && (locals.size > 0 ? CAUTIONS.extracted(effect) : CAUTIONS.inline(effect)),
    evaluation.changesReads && CAUTIONS.reads,
    worded.changesLineBreaks && CAUTIONS.lineBreak,
    message.dropsArguments && CAUTIONS.unused,
    bound.dropsRepeats && CAUTIONS.repeats,
    slots.some(({ value, name }) => value.existing && value.existing.name !== name) && CAUTIONS.renamed,
    bound.caution,
    ...slots.map(({ caution }) => caution),
    ...newWarnings(slots, event, context),
    test !== undefined && CAUTIONS.verified(test),
  ];
  // A reason has room for one, so what changes the logged text comes first.
  const notes = [
    ...slots.map(({ note }) => note !== NOTES.unquoted && note),
    gainsQuotes(added, call, semantics) && NOTES.quoted(call.library.title),
    !wanted && leavesExceptionAsValue(added, call, semantics) && NOTES.exceptionAsValue,
    slots.some(({ note }) => note === NOTES.unquoted) && NOTES.unquoted,
    ...slots.map(({ nameNote }) => nameNote),
  ];
  return {
    ...rate(
      added.map(({ name }) => name),
      sentences(cautions),
      sentences(notes),
    ),
    edits,
    showsSecret: secrets.length > 0,
    exceptionHole: passesException ? (exception.dropsHole ? 'dropped' : 'kept') : undefined,
  };
}

function sentences(candidates: readonly unknown[]): string[] {
  return candidates.filter((each) => typeof each === 'string');
}

/** @throws Refusal */
function bind(
  message: Message,
  call: LogCall,
  { semantics }: RuleContext,
): BoundMessage & { caution?: string | undefined } {
  if (
    valuesIn(message.parts).length === 0 &&
    (call.values.length > 0 || /[{}]/.test(textsAround(message.parts).join('')))
  )
    throw new Refusal('Its braces or arguments would be read in another way in a literal. Write the template by hand.');
  if (call.values.length > 0) return bindArguments(message.parts, call, semantics);
  const read = readLiteralBraces(message.parts, call.library, semantics);
  return { ...read, dropsRepeats: false, trailingException: undefined };
}

/**
 * Named arguments are put in the order of their parameters, so that values can follow the message.
 * @throws Refusal
 */
function checkReordering({ leading, message }: LogCall, semantics: Semantics): void {
  const mayChange = leading.some(
    ({ value }) =>
      runsCode(value, semantics) ||
      (runsCode(message.value, semantics) && !isStable(value, semantics) && !levelNamedBy(value)),
  );
  if (mayChange) {
    throw new Refusal(
      'Values can only follow named arguments that stand in order, and reordering these could change what runs first. Put them in order, then run again.',
    );
  }
}

/** @throws Refusal */
function fillSlots({ parts, staysLast }: ExceptionPlan, call: LogCall, context: RuleContext): Slot[] {
  const values = valuesIn(parts);
  const texts = textsAround(parts);
  const names = nameProperties({ values, texts, library: call.library }, context);
  const isSole = values.length === 1 && !staysLast;
  return values.map((value, index) => {
    const { name, note: nameNote } = names[index] ?? { name: '' };
    const [before = '', after = ''] = texts.slice(index, index + 2);
    // Where there is no text, another placeholder stands directly beside this one.
    const textBefore = before === '' && index > 0 ? undefined : before;
    const textAfter = after === '' && index + 1 < values.length ? undefined : after;
    const passing = passingOf(value, { call, semantics: context.semantics, name, isSole, textBefore, textAfter });
    return { ...passing, value, name, nameNote, textBefore: before };
  });
}

function gainsQuotes(slots: readonly Slot[], { library }: LogCall, semantics: Semantics): boolean {
  const isPlainText = ({ value, format }: Slot): boolean =>
    format === undefined && isExternal(semantics.typeOf(value.expression), 'string');
  return library.quotesInUsualOutputs && slots.some(isPlainText) && library.quotesStrings(semantics.compilation);
}

function leavesExceptionAsValue(slots: readonly Slot[], call: LogCall, semantics: Semantics): boolean {
  if (call.exception || call.receiver.isWrapper) return false;
  return slots.some(({ value }) => wholeExceptionIn(value.expression, semantics) !== undefined);
}

function declareLocals(
  extracted: readonly Syntax[],
  slots: readonly Slot[],
  context: RuleContext,
): Map<Syntax, { name: string; code: string }> {
  const slotsByExpression = new Map<Syntax, Slot[]>();
  for (const slot of slots)
    slotsByExpression.set(slot.value.expression, [...(slotsByExpression.get(slot.value.expression) ?? []), slot]);
  return new Map(
    extracted.map((expression) => {
      const [slot, ...others] = slotsByExpression.get(expression) ?? [];
      if (!slot || others.some(({ code }) => code !== slot.code)) {
        throw new Refusal(
          'A value with side effects is shown twice, in different formats. Put it in a local, then run again.',
        );
      }
      const stem = camelCase(slot.name);
      const isText = context.semantics.typeOf(expression).name === 'string';
      const name = context.freshNames.take(expression, [stem, `${stem}${isText ? 'Text' : 'Value'}`]);
      return [expression, { name, code: slot.code }];
    }),
  );
}

function isSecret({ value: { expression }, name, textBefore }: Slot, { semantics, settings }: RuleContext): boolean {
  const words = settings.sensitiveWords;
  if (secretIn(expression, semantics, words) !== undefined) return true;
  const isNamedSo = secretLabel(textBefore, words) !== undefined || isSensitiveName(name, words);
  return isNamedSo && !isConstant(expression, semantics) && mayHoldSecret(expression, semantics);
}

/**
 * Checks that the call still reaches the library once it has more arguments.
 * @throws Refusal
 */
function checkOverload(values: readonly ValuePart[], call: LogCall, semantics: Semantics): void {
  const last = call.values.at(-1)?.value;
  const isSpare = last && isException(last, semantics) && !values.some(({ expression }) => expression === last);
  const types = values.map((value) => passedType(value, semantics));
  refuseIf(call.refusalOfValues(isSpare && call.isOwnMethod ? [...types, semantics.typeOf(last)] : types));
}

/** Unknown for a value that may be turned to text before it is passed. */
function passedType({ expression, format, alignment, existing }: ValuePart, semantics: Semantics): Type {
  const isFormatted = format !== undefined || alignment !== undefined;
  const mayBeText = isFormatted || ['span', 'unboxable', 'self-describing'].includes(kindOf(expression, semantics));
  return mayBeText && !existing ? UNKNOWN : semantics.typeOf(expression);
}
