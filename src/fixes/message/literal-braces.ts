import { Refusal } from '../../core/refusal.js';
import type { Compilation } from '../../csharp/declarations/compilation.js';
import { LIBRARIES } from '../../logging/libraries/index.js';
import type { Library } from '../../logging/libraries/library.js';
import { type Part, textsAround } from '../../logging/messages/parts.js';

/**
 * What the braces in a message with no arguments come to. Microsoft's logger and NLog print them as they are.
 * Serilog reads the text as a template all the same, also behind Microsoft's interface.
 * @throws Refusal
 */
export function readLiteralBraces(
  parts: readonly Part[],
  library: Library,
  compilation: Compilation,
): { parts: readonly Part[]; caution: string | undefined } {
  const texts = textsAround(parts);
  const hasDoubled = texts.some((text) => /\{\{|\}\}/.test(text));
  const isParsingProvider = (provider: Library): boolean =>
    provider.parsesMessageWithoutValues && compilation.references(provider.packages);
  if (hasDoubled && library.isFacade && LIBRARIES.some(isParsingProvider)) {
    throw new Refusal(
      "Doubled braces print once through Serilog and twice through Microsoft's providers. Write the template by hand.",
    );
  }
  const hasHoleLike = texts.some((text) => /\{[@$]?\w+(?:[,:][^{}]*)?\}/.test(text.replaceAll('{{', '')));
  let caution: string | undefined;
  if (hasHoleLike)
    caution = 'Text in braces that had no argument stays plain text. Check that it was not meant as a placeholder.';
  else if (hasDoubled && library.isFacade)
    caution =
      'Doubled braces now stay doubled in the log, where Serilog printed them once. Check this if Serilog is the provider.';
  return { parts: hasDoubled && library.parsesMessageWithoutValues ? asParsed(parts) : parts, caution };
}

/** A doubled brace prints once, except between a lone `{` and the next `}`. */
function asParsed(parts: readonly Part[]): Part[] {
  let previous = '';
  let isInHole = false;
  const keeps = (character: string): boolean => {
    const isSecondOfPair = !isInHole && character === previous && '{}'.includes(character);
    isInHole ||= previous === '{' && !isSecondOfPair;
    const closesHole = isInHole && character === '}';
    previous = isSecondOfPair || isInHole ? '' : character;
    if (closesHole) isInHole = false;
    return !isSecondOfPair;
  };
  return parts.map((part) => {
    if (part.kind === 'value') keeps('x');
    return part.kind === 'text' ? { ...part, characters: part.characters.filter(({ value }) => keeps(value)) } : part;
  });
}
