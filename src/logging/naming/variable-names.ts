import { pascalCase, wordsOf } from '../../core/words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { Type } from '../../csharp/semantics/types/type.js';
import { asInvocation, lastNameOf } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { isException } from '../values/value-kinds.js';
import { ABBREVIATIONS, isInitials, isVague, singularOf } from './vocabulary.js';

/** What a type's name has that a property's name does without: `FileInfo`, `OrderDto`. */
const TYPE_SUFFIX = /(?<=.)(?:Info|Dto|DTO|ViewModel|Model|Entity|Base|Impl)$/;

/** The name of a variable's value. An abbreviation gives way to its type, or to the collection that it comes from. */
export function nameOfVariable(node: Syntax, written: string, semantics: Semantics): string {
  const own = pascalCase(written);
  const mayBeShortened = own.length <= 4;
  if (mayBeShortened && isException(node, semantics)) return 'Exception';
  if (!mayBeShortened) return own;
  const type = nameOfType(semantics.typeOf(node));
  if (type !== undefined && (isInitials(own) || isAcronymOf(own, type))) return type.replace(TYPE_SUFFIX, '');
  return (isInitials(own) ? nameOfItem(node, semantics) : undefined) ?? ABBREVIATIONS.get(own) ?? own;
}

/** Undefined for a type that says nothing of its values, such as `string`, `List<T>` or an event's arguments. */
function nameOfType(type: Type): string | undefined {
  const isTelling = /^\p{Lu}\p{L}{2}/u.test(type.name) && !/EventArgs$|^(?:Guid|DateTime|TimeSpan)/.test(type.name);
  return isTelling && (type.symbol || type.arguments.length === 0)
    ? pascalCase(type.name.replace(/^I(?=[A-Z][a-z])/, ''))
    : undefined;
}

/** `Psi` for `ProcessStartInfo`. */
function isAcronymOf(name: string, type: string): boolean {
  return (
    name.length > 1 &&
    name.toLowerCase() ===
      wordsOf(type)
        .map((word) => word.charAt(0))
        .join('')
  );
}

/** `Plugin` for the `p` of `foreach (var p in plugins)` and of `plugins.ForEach(p => ...)`. */
function nameOfItem(node: Syntax, semantics: Semantics): string | undefined {
  const [local] = semantics.referentOf(node).locals;
  const call =
    local?.nameNode.type === 'implicit_parameter' ? local.nameNode.ancestor('invocation_expression') : undefined;
  let sequence = local?.sequence ?? call;
  while (sequence && asInvocation(sequence)?.receiver) sequence = asInvocation(sequence)?.receiver;
  const name = sequence && singularOf(pascalCase(lastNameOf(sequence) ?? ''));
  return name === undefined || isVague(name) ? undefined : name;
}
