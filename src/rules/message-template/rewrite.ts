import { isConstant } from '../../csharp/effects.js';
import type { Argument } from '../../csharp/expressions.js';
import { mayFailOnWarning } from '../../csharp/project-options.js';
import type { Syntax } from '../../csharp/syntax.js';
import { STRING, type Type } from '../../csharp/types.js';
import { MICROSOFT, NLOG } from '../../logging/libraries.js';
import type { LogCall } from '../../logging/log-call.js';
import { fitsOwnExtension } from '../../logging/look-alikes.js';
import { isSensitiveName, mayHoldSecret, secretIn, secretLabel } from '../../logging/secrets.js';
import { writeHole } from '../../logging/template.js';
import { camelCase } from '../../logging/words.js';
import { type Edit, replace } from '../../source/edit.js';
import type { Diagnosis } from '../../source/finding.js';
import type { RuleContext } from '../context.js';
import { moveExceptionFirst } from '../exception-argument/move.js';
import { bindArguments, type BoundMessage } from './bind-arguments.js';
import { passingOf } from './conversions.js';
import { planEvaluation } from './extraction.js';
import { nameHoles } from './hole-names.js';
import { argumentSeparators, insertStatements } from './layout.js';
import { readLiteralBraces } from './literal-braces.js';
import { textsAround, type ValuePart, valuesIn } from './parts.js';
import type { Message } from './read-message.js';
import { CAUTIONS, judge } from './reasons.js';
import { Refusal } from './refusal.js';
import { writeTemplate } from './write-template.js';

type Fix = Pick<Diagnosis, 'risk' | 'reason' | 'edits'>;

/** @throws Refusal */
export function rewrite(message: Message, call: LogCall, context: RuleContext): Fix {
  const { semantics, file } = context;
  const { library } = call;
  const { parts, replaced, trailingException, dropsRepeats, caution } = bind(message, call, context);
  const values = valuesIn(parts);
  const texts = textsAround(parts);
  const exceptionEdits = trailingException ? placeException(trailingException, call, context) : [];
  const staysLast = trailingException !== undefined && exceptionEdits.length === 0;
  checkOverload(values, call, context);

  const names = nameHoles(values, texts, library, context);
  const isSole = values.length === 1 && !staysLast;
  const slots = values.map((value, index) => ({
    value,
    name: names[index] ?? '',
    textBefore: texts[index] ?? '',
    ...passingOf(value, { library, semantics, isSole, textAfter: texts[index + 1] ?? '' }),
  }));
  const evaluation = planEvaluation(values, call, context);
  const locals = declareLocals(evaluation.extracted, slots, context);

  const holes = slots.map((slot) => writeHole({ ...slot, operator: slot.value.existing?.operator ?? '' }));
  const span = { start: call.message.value.start, end: (replaced.at(-1) ?? call.message).node.end };
  const separators = argumentSeparators(span, parts, file.source);
  const passed = slots.map(
    ({ value, code, asArgument }, index) =>
      `${separators[index] ?? ', '}${asArgument(locals.get(value.expression)?.name ?? code)}`,
  );
  const edits = [replace(span, writeTemplate(parts, holes, file.text) + passed.join('')), ...exceptionEdits];
  const declarations = [...locals.values()].map(({ name, code }) => `var ${name} = ${code};`);
  if (evaluation.statement) edits.push(insertStatements(declarations, evaluation.statement, file.source));

  const added = slots.filter(({ value }) => !value.existing);
  const secrets = added.filter((slot) => isSecret(slot, context)).map(({ name }) => name);
  const cautions = [
    secrets.length > 0 && CAUTIONS.secret(secrets),
    trailingException && (staysLast ? CAUTIONS.exceptionLast : CAUTIONS.exceptionMoved),
    evaluation.hasEffects &&
      (locals.size > 0 ? CAUTIONS.extracted([...locals.values()].map(({ name }) => name)) : CAUTIONS.inline),
    evaluation.changesReads && CAUTIONS.reads,
    message.dropsArguments && CAUTIONS.unused,
    dropsRepeats && CAUTIONS.repeats,
    slots.some(({ value, name }) => value.existing && value.existing.name !== name) && CAUTIONS.renamed,
    caution,
  ].filter((each) => typeof each === 'string');
  return {
    ...judge(
      added.map(({ name }) => name),
      cautions,
    ),
    edits,
  };
}

interface Slot {
  readonly value: ValuePart;
  readonly name: string;
  readonly textBefore: string;
  readonly code: string;
}

function bind(
  message: Message,
  call: LogCall,
  { semantics }: RuleContext,
): BoundMessage & { caution?: string | undefined } {
  if (call.values.length > 0) return bindArguments(message.parts, call, semantics);
  const read = readLiteralBraces(message.parts, call.library, semantics.compilation);
  return { ...read, replaced: [], dropsRepeats: false, trailingException: undefined };
}

/** The edits that move an exception from after the message, or none when it stays there. */
function placeException(exception: Argument, call: LogCall, context: RuleContext): readonly Edit[] {
  // NLog takes a sole exception after the message as the event's, and would stop when values join it.
  const mustMove = call.library === NLOG && call.values.length === 1;
  const move =
    mustMove || context.settings.rules.has('exception-argument')
      ? moveExceptionFirst(exception, call, context)
      : undefined;
  if (move) return move;
  // CA2017 cannot see a spare argument while the message is built, and warns once it is constant.
  if (mustMove || (call.library === MICROSOFT && mayFailOnWarning(context.semantics.compilation.projects, 'CA2017'))) {
    throw new Refusal(
      'The exception comes after the message, where a constant template would leave it a spare argument that can fail the build. Pass it first, or enable the exception-argument rule.',
    );
  }
  return [];
}

function checkOverload(values: readonly ValuePart[], call: LogCall, { semantics }: RuleContext): void {
  const types = (): Type[] => [
    ...call.leading.map(({ value }) => semantics.typeOf(value)),
    STRING,
    ...values.map(({ expression }) => semantics.typeOf(expression)),
  ];
  if (fitsOwnExtension(call.invocation, call.receiver, types, semantics)) {
    throw new Refusal(
      `With these arguments the call could go to the repository's own ${call.invocation.name} extension method. Check which one is meant, and rewrite it by hand.`,
    );
  }
  if (!acceptsMoreArguments(call, semantics)) {
    throw new Refusal(
      `The wrapper's ${call.invocation.name} has no params array for template arguments. Add one, then run again.`,
    );
  }
}

function acceptsMoreArguments({ receiver, invocation }: LogCall, semantics: RuleContext['semantics']): boolean {
  const methods = receiver.isWrapper ? semantics.members.find(receiver.type, invocation.name) : [];
  return methods.length === 0 || methods.some(({ declaration }) => declaration.parameters.at(-1)?.isParams);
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
