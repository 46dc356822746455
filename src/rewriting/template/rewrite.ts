import { isConstant } from '../../csharp/semantics/effects.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { LogCall } from '../../logging/log-call.js';
import { isSensitiveName, mayHoldSecret, secretIn, secretLabel } from '../../logging/secrets.js';
import { writeHole } from '../../logging/template.js';
import { camelCase } from '../../logging/words.js';
import { replace } from '../../source/edit.js';
import type { Violation } from '../../source/finding.js';
import type { RuleContext } from '../context.js';
import { bindArguments, type BoundMessage } from '../message/bind-arguments.js';
import { textsAround, type ValuePart, valuesIn } from '../message/parts.js';
import type { Message } from '../message/read-message.js';
import { Refusal } from '../refusal.js';
import { passingOf } from './conversions.js';
import { planEvaluation } from './extraction.js';
import { nameHoles } from './hole-names.js';
import { argumentSeparators, insertStatements } from './layout.js';
import { readLiteralBraces } from './literal-braces.js';
import { checkOverload } from './overload.js';
import { CAUTIONS, judge } from './reasons.js';
import { placeException } from './trailing-exception.js';
import { writeTemplate } from './write-template.js';

type Fix = Pick<Violation, 'risk' | 'reason' | 'edits'>;

/** @throws Refusal */
export function rewrite(message: Message, call: LogCall, context: RuleContext): Fix {
  const { semantics, file } = context;
  const { library } = call;
  const { parts, replaced, trailingException, dropsRepeats, caution } = bind(message, call, context);
  const values = valuesIn(parts);
  const texts = textsAround(parts);
  const exceptionEdits = placeException(trailingException, call, context);
  const staysLast = trailingException !== undefined && exceptionEdits.length === 0;
  checkOverload(values, call, semantics);

  const names = nameHoles(values, texts, library, context);
  const isSole = values.length === 1 && !staysLast;
  const slots = values.map((value, index) => ({
    value,
    name: names[index] ?? '',
    textBefore: texts[index] ?? '',
    ...passingOf(value, { call, semantics, isSole, textAfter: texts[index + 1] ?? '' }),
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
