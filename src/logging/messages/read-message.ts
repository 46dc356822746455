import { Refusal, unlessRefused } from '../../core/refusal.js';
import { hasSideEffects } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal, isKnown } from '../../csharp/semantics/types/type.js';
import {
  alternativesOf,
  asBinary,
  type Invocation,
  isStringLiteral,
  sumOperands,
  unwrapped,
  withoutParentheses,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { readString } from '../../csharp/text/lexer.js';
import { readCharacters, textOf } from '../../csharp/text/string-text.js';
import { isPositional } from '../templates/template.js';
import { mayBeArray } from '../values/value-kinds.js';
import { asCultureWrapper, asStringMethod, INVARIANT_CULTURE, mayBeBuilt, NEUTRAL_CULTURE } from './builders.js';
import { fillHoles, type Part, type TextPart, type ValuePart, valuesIn } from './parts.js';
import { withoutToString } from './to-string.js';

export interface Message {
  readonly parts: readonly Part[];
  /** Arguments of `String.Format` that no hole shows. */
  readonly dropsArguments: boolean;
}

/**
 * Undefined for a message that has no text and values to take apart.
 * @throws Refusal
 */
export function readMessage(expression: Syntax, semantics: Semantics): Message | undefined {
  const reader = new MessageReader(semantics);
  const node = withoutParentheses(expression);
  const parts = reader.partsOf(node);
  const plain = (part: Part): Part => (part.kind === 'value' ? withoutToString(part, semantics) : part);
  if (parts) return { parts: parts.map(plain), dropsArguments: reader.dropsArguments };
  if (asStringMethod(node)) {
    throw new Refusal(
      'The format string is not a literal, so its placeholders cannot be renamed here. Write a message template by hand.',
    );
  }
  if (asBinary(node)?.operator === '??') {
    throw new Refusal(
      'The `??` applies to the whole message, as it binds more loosely than `+`. Add the parentheses that were meant, then run again.',
    );
  }
  if (!alternativesOf(node)) return undefined;
  throw new Refusal(
    'The message is chosen at run time, and a template must be constant. Make one log call for each case.',
  );
}

class MessageReader {
  dropsArguments = false;

  constructor(private readonly semantics: Semantics) {}

  partsOf(node: Syntax): Part[] | undefined {
    if (isStringLiteral(node)) return this.literalParts(node);
    const wrapper = asCultureWrapper(node);
    if (wrapper) return this.wrappedParts(wrapper);
    const call = asStringMethod(node);
    if (call?.name === 'Format') return this.formatParts(call);
    if (call) return this.joined(call.arguments.map(({ value }) => value));
    return asBinary(node)?.operator === '+' ? this.sumParts(node) : undefined;
  }

  private literalParts(node: Syntax): Part[] {
    const source = node.fileText;
    const literal = readString(source, node.start);
    const { holes, body, style, dollars } = literal;
    const text = (start: number, end: number): TextPart => ({
      kind: 'text',
      characters: readCharacters(source.slice(start, end), style, dollars > 0),
      literal,
    });
    const interpolations = node.childrenOf('interpolation');
    const parts = holes.flatMap((hole, index): Part[] => {
      const expression = interpolations[index]?.children.find(({ type }) => type !== 'interpolation_brace');
      if (!expression)
        throw new Refusal('A placeholder of this string could not be parsed. Write the template by hand.');
      const alignment = hole.alignment && source.slice(hole.alignment.start, hole.alignment.end).trim();
      const format =
        hole.format && textOf(readCharacters(source.slice(hole.format.start, hole.format.end), style, false));
      const before = text(holes[index - 1]?.end ?? body.start, hole.start);
      return [before, { kind: 'value', expression: withoutParentheses(expression), alignment, format, literal }];
    });
    return [...parts, text(holes.at(-1)?.end ?? body.start, body.end)];
  }

  /** Operands before the first string may be numbers, so they stay one sum. */
  private sumParts(sum: Syntax): Part[] | undefined {
    const operands = sumOperands(sum);
    const firstString = operands.findIndex((operand) => isExternal(this.semantics.typeOf(operand), 'string'));
    if (firstString < 0) return undefined;
    const leadingSum = firstString > 1 ? operands[firstString - 1]?.parent : undefined;
    return this.joined(leadingSum ? [leadingSum, ...operands.slice(firstString)] : operands);
  }

  private joined(operands: readonly Syntax[]): Part[] {
    return operands.flatMap((operand, index): Part[] => {
      const span = { start: operands[index - 1]?.end ?? operand.start, end: operand.start };
      const hasLayout = /[\n/]/.test(operand.fileText.slice(span.start, span.end));
      return [
        ...(hasLayout ? [{ kind: 'layout', span } as const] : []),
        ...this.operandParts(withoutParentheses(operand)),
      ];
    });
  }

  private operandParts(node: Syntax): Part[] {
    if (node.type === 'character_literal') {
      const characters = readCharacters(node.text.slice(1, -1), 'regular', false);
      return [{ kind: 'text', characters, literal: undefined }];
    }
    return this.partsOf(node) ?? [{ kind: 'value', expression: node }];
  }

  private wrappedParts({ node, receiver, nameNode, arguments: given }: Invocation): Part[] | undefined {
    const [text, culture] = given.map(({ value }) => value).reverse();
    if (!text || (!receiver && !this.isImportedFromFormattableString(nameNode))) return undefined;
    if (culture && !NEUTRAL_CULTURE.test(culture.text)) throw otherCulture();
    const parts = this.partsOf(text);
    if (culture && !INVARIANT_CULTURE.test(culture.text)) return parts;
    const opening = `${node.first?.text ?? ''}(${culture ? `${culture.text}, ` : ''}`;
    return parts && inInvariantCulture(parts, (code, suffix) => `${opening}$"{${code}${suffix}}")`);
  }

  private isImportedFromFormattableString(name: Syntax): boolean {
    const { names, file } = this.semantics;
    const { locals, members } = this.semantics.referentOf(name);
    const imports = names.staticImportsAt(file.placeAt(name.start));
    const isRepositorys = locals.length > 0 || members.some(({ owner }) => owner.symbol);
    return !isRepositorys && imports.some((type) => isExternal(type, 'FormattableString'));
  }

  private formatParts({ node, arguments: given }: Invocation): Part[] | undefined {
    const [first, second] = given.map(({ value }) => withoutParentheses(value));
    if (!first || given.some(({ label }) => label !== undefined)) return undefined;
    const firstType = this.semantics.typeOf(first);
    const hasProvider = NEUTRAL_CULTURE.test(first.text) || (isKnown(firstType) && !isExternal(firstType, 'string'));
    const patternNode = hasProvider ? second : first;
    const pattern = patternNode && this.partsOf(patternNode);
    if (!pattern) return undefined;
    const values = given.slice(hasProvider ? 2 : 1).map(({ value }) => withoutParentheses(value));
    if (hasProvider && !NEUTRAL_CULTURE.test(first.text)) throw otherCulture();
    if (valuesIn(pattern).length > 0 && values.length > 0) {
      throw new Refusal(
        'Part of the format string is only known at run time, and may hold more placeholders. Write a message template by hand.',
      );
    }
    const [sole] = values;
    if (values.length === 1 && sole && mayBeArray(unwrapped(sole), this.semantics)) {
      throw new Refusal(
        "`String.Format` may spread this array over its placeholders. Pass the array's items as arguments by hand.",
      );
    }
    const parts = pattern.flatMap((part) => (part.kind === 'text' ? fillFormat(part, values) : [part]));
    const shown = new Set(valuesIn(parts).map(({ expression }) => expression));
    const unused = values.filter((value) => !shown.has(value));
    if (unused.some(hasSideEffects)) {
      throw new Refusal(
        'An argument of `String.Format` has no placeholder, but may have side effects. Give it a placeholder or remove it, then run again.',
      );
    }
    this.dropsArguments ||= unused.length > 0;
    if (!INVARIANT_CULTURE.test(first.text)) return parts;
    return inInvariantCulture(
      parts,
      (code, suffix) => `${node.first?.text ?? ''}(${first.text}, "{0${suffix}}", ${code})`,
    );
  }
}

function inInvariantCulture(parts: readonly Part[], formatInvariantly: ValuePart['formatInvariantly']): Part[] {
  return parts.map((part) => (part.kind === 'value' ? { ...part, formatInvariantly } : part));
}

function otherCulture(): Refusal {
  return new Refusal(
    'The message has a format provider, which a logger would not use. Format the values yourself, and pass them as arguments.',
  );
}

function fillFormat(text: TextPart, values: readonly Syntax[]): Part[] {
  const broken = (): Refusal =>
    new Refusal(
      '`String.Format` throws on this format string, as a brace or placeholder has no argument. Fix it, then run again.',
    );
  const parts = fillHoles(text, (hole) => {
    const expression = isPositional(hole) && hole.operator === '' ? values[Number(hole.name)] : undefined;
    if (!expression) throw broken();
    return { kind: 'value', expression, alignment: hole.alignment?.trim(), format: hole.format, literal: text.literal };
  });
  if (!parts) throw broken();
  return parts;
}

/** The parts of a message that is built at the call. Undefined for any other, and for one that cannot be read. */
export function builtParts(message: Syntax, semantics: Semantics): readonly Part[] | undefined {
  return mayBeBuilt(message) ? unlessRefused(() => readMessage(message, semantics)?.parts) : undefined;
}

/** The expressions whose values a message shows: those that it is built from, or else the message itself. */
export function valuesShownBy(message: Syntax, semantics: Semantics): Syntax[] {
  const parts = builtParts(message, semantics);
  return parts ? valuesIn(parts).map(({ expression }) => expression) : [message];
}
