import { Refusal } from '../../core/refusal.js';
import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asMember, isNameof } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import {
  isLineBreak,
  type Part,
  type TextPart,
  textsAround,
  type ValuePart,
  valuesIn,
} from '../../logging/messages/parts.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { secretIn } from '../../logging/values/secrets.js';

/** A message whose values that are only wording have become text. */
export interface Worded {
  readonly parts: readonly Part[];
  /** `Environment.NewLine` became `\n`, which on Windows is one character less. */
  readonly changesLineBreaks: boolean;
}

const LINE_BREAK: TextPart = { kind: 'text', characters: [{ value: '\n', spelling: '\\n' }], literal: undefined };

/**
 * A line break, a `nameof` and a constant string are the same in every event, so they get no placeholder.
 * @throws Refusal
 */
export function keepWordingAsText(parts: readonly Part[], { semantics, settings }: RuleContext): Worded {
  const values = valuesIn(parts);
  const texts = textsAround(parts);
  const textFor = (value: ValuePart): TextPart | undefined => {
    const { expression, existing, alignment, format, literal } = value;
    if (existing || alignment !== undefined || format !== undefined) return undefined;
    if (isDotNetLineBreak(value, semantics)) return lineBreakIn(value);
    // A raw string cannot be cut in two.
    const text = literal?.style === 'raw' ? undefined : wordingOf(expression, semantics);
    // A secret can be masked only as a property.
    return text && secretIn(expression, semantics, settings.sensitiveWords) === undefined ? text : undefined;
  };
  const worded = parts.map((part) => (part.kind === 'value' ? (textFor(part) ?? part) : part));
  if (values.length > 0 && valuesIn(worded).length === 0 && /[{}]/.test(texts.join(''))) {
    throw new Refusal(
      'No value would be left, and loggers differ on the braces in a message with none. Write the template by hand.',
    );
  }
  return { parts: worded, changesLineBreaks: worded.includes(LINE_BREAK) };
}

function isDotNetLineBreak(value: ValuePart, semantics: Semantics): boolean {
  if (!isLineBreak(value)) return false;
  const { expression } = value;
  const owner = asMember(expression)?.owner;
  const isUnresolved = owner !== undefined && !semantics.typeOf(owner).symbol && semantics.localsOf(owner).length === 0;
  const member = semantics.resolveMember(expression);
  return member ? member.declaringType === 'System.Environment' && !member.declaration : isUnresolved;
}

/** @throws Refusal */
function lineBreakIn({ literal }: ValuePart): TextPart {
  if (literal?.style !== 'raw') return LINE_BREAK;
  throw new Refusal(
    '`Environment.NewLine` would become a property, as a raw string has no `\\n`. Write a line break in its place, then run again.',
  );
}

function wordingOf(expression: Syntax, semantics: Semantics): TextPart | undefined {
  const text = asMember(expression) || isNameof(expression) ? constantText(expression, semantics) : undefined;
  // In the template, a constant's braces would be read as placeholders.
  if (text === undefined || /[{}]/.test(text)) return undefined;
  const characters = Array.from(text, (value) => ({ value, spelling: value }));
  return { kind: 'text', characters, literal: undefined, constant: expression };
}
