import { Refusal } from '../../core/refusal.js';
import { code } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { LIBRARIES } from '../../logging/libraries/index.js';
import type { Library } from '../../logging/libraries/library.js';
import { type Part, textsAround } from '../../logging/messages/parts.js';

const LIKE_A_HOLE = /\{[@$]?(\w+)(?:[,:][^{}]*)?\}/g;

/**
 * What the braces in a message with no arguments come to. Microsoft's logger and NLog print them as they are.
 * Serilog reads the text as a template all the same, also behind Microsoft's interface.
 * @throws Refusal
 */
export function readLiteralBraces(
  parts: readonly Part[],
  library: Library,
  { compilation, file }: Semantics,
): { parts: readonly Part[]; caution: string | undefined } {
  const texts = textsAround(parts);
  const hasDoubled = texts.some((text) => /\{\{|\}\}/.test(text));
  const isParsingProvider = (provider: Library): boolean =>
    provider.parsesMessageWithoutValues && compilation.references(provider.packages);
  const hasParsingProvider = (): boolean => library.isFacade && LIBRARIES.some(isParsingProvider);
  if (hasDoubled && hasParsingProvider()) {
    throw new Refusal(
      "Doubled braces print once through Serilog and twice through Microsoft's providers. Write the template by hand.",
    );
  }
  const names = texts.flatMap((text) =>
    [...text.replaceAll('{{', '').matchAll(LIKE_A_HOLE)].map(([, name = '']) => name),
  );
  // By text: any code of the file may have pushed the property by the time the call runs.
  const pushed = names.find((name) => file.text.includes(`"${name}"`));
  if (pushed !== undefined && (library.parsesMessageWithoutValues || hasParsingProvider())) {
    throw new Refusal(
      `Serilog fills ${code(`{${pushed}}`)} from the log context, and in a template it would take an argument. Pass its value by hand.`,
    );
  }
  let caution: string | undefined;
  if (names.length > 0)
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
