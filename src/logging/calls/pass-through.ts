import { wordSet } from '../../core/wording.js';
import { wordsOf } from '../../core/words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { kindOf } from '../values/value-kinds.js';
import type { LogCall } from './log-call.js';

const LOGGING_WORDS = wordSet(
  'log logger logging trace verbose debug info information warn warning error fatal critical',
);
const TEMPLATE_NAME = /message|msg|template|format/i;

/**
 * Tells whether a call logs its own caller's message. With its caller's values too, it does. With none, the parameter
 * could as well be data, so the method must be named for logging.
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
  if (last) return handsOnValues || TEMPLATE_NAME.test(parameter.text);
  const method = parameter.parent?.parent?.parent?.field('name')?.text ?? '';
  return wordsOf(method).some((word) => LOGGING_WORDS.has(word));
}
