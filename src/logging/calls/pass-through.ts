import { wordsOf } from '../../core/name-words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { NAMES, WORDS } from '../../csharp/semantics/types/guesses.js';
import { unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { kindOf } from '../values/value-kinds.js';
import type { LogCall } from './log-call.js';

/**
 * Tells whether a call only passes on the message that its own method was given. Where no values are passed on with
 * it, the parameter could as well be data, so the method must be named for logging.
 */
export function isPassThrough({ message, values }: LogCall, semantics: Semantics): boolean {
  const declarationOf = (node: Syntax): Syntax | undefined => {
    const [local] = semantics.referentOf(unwrapped(node)).locals;
    return local?.kind === 'parameter' || local?.kind === 'params' ? local.nameNode : undefined;
  };
  const last = values.at(-1)?.value;
  const handsOnValues = last !== undefined && values.every(({ value }) => declarationOf(value));
  if (handsOnValues && kindOf(last, semantics) === 'array') {
    // The template may have been given a prefix on its way.
    return [...message.value.descendants()].some((node) => node.type === 'identifier' && declarationOf(node));
  }
  const parameter = declarationOf(message.value);
  if (!parameter) return false;
  if (last) return handsOnValues || NAMES.template.test(parameter.text);
  const method = parameter.parent?.parent?.parent?.field('name')?.text ?? '';
  return wordsOf(method).some((word) => WORDS.logging.has(word));
}
