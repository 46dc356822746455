import { wordsOf } from '../../core/name-words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { NAMES, WORDS } from '../../csharp/semantics/types/guesses.js';
import { isExternal, isKnown, type Type } from '../../csharp/semantics/types/type.js';
import { unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { isCollection } from '../events/spread-arguments.js';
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
  if (last && ((handsOnValues && kindOf(last, semantics) === 'array') || addsToValues(last, semantics))) {
    // The template may have been given a prefix on its way.
    return [...message.value.descendants()].some((node) => node.type === 'identifier' && declarationOf(node));
  }
  const parameter = declarationOf(message.value);
  if (!parameter) return false;
  if (last) return handsOnValues || NAMES.template.test(parameter.text);
  const method = parameter.parent?.parent?.parent?.field('name')?.text ?? '';
  return wordsOf(method).some((word) => WORDS.logging.has(word));
}

/** `[branch, .. args]` or `Prepend(branch, args)`, which may be all of the call's values, but not `args.Length`. */
export function addsToValues(value: Syntax, semantics: Semantics): boolean {
  const type = semantics.typeOf(value);
  if (isKnown(type) && !isExternal(type, '[]') && !isCollection(value)) return false;
  return [...value.descendants()].some((node) => {
    const [local] = node.type === 'identifier' ? semantics.localsOf(node) : [];
    return local?.kind === 'params' || (local?.kind === 'parameter' && isObjectArray(semantics.typeOf(node)));
  });
}

function isObjectArray(type: Type): boolean {
  return isExternal(type, '[]') && type.arguments.every((item) => isExternal(item, 'object'));
}
