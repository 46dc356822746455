import { pascalCase, wordsOf } from '../../core/name-words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { NUMBER_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isExternal, isKnown, type Type } from '../../csharp/semantics/types/type.js';
import { asInvocation, lastNameOf } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';
import { isException } from '../values/value-kinds.js';
import { COMMON_NOUNS, isVerb, singularOf } from './english.js';
import {
  FORM_SUFFIX,
  GENERIC_MEMBERS,
  headOf,
  isCounter,
  isInitials,
  isVague,
  isVagueOwner,
  speltOut,
  TYPE_SUFFIX,
} from './vocabulary.js';

/** A variable that only says that it is one of several. */
const ITEMS = /^(?:Item|Obj|Elem|Info)$/;

/**
 * The name of a variable's value. An abbreviation gives way to its type, to the collection that it comes from, or to
 * the value that it was given.
 */
export function nameOfVariable(
  node: Syntax,
  written: string,
  semantics: Semantics,
  nameOfValue: (value: Syntax) => string | undefined,
): string {
  const own = pascalCase(written);
  if (own.length > 4) return withoutForm(/^[_a-z]/.test(written) ? speltOut(own) : own, node, semantics);
  if (isException(node, semantics)) return 'Exception';
  const type = semantics.typeOf(node);
  // An `x` is a coordinate only if it is a number.
  const isLetter = /^[XYZ]$/.test(own) && isKnown(type) && !isExternal(type, NUMBER_TYPES);
  const isEmpty = isLetter || isInitials(own) || ITEMS.test(own);
  const typeName = isEmpty || isAcronymOf(own, type.name) ? nameOfType(type) : undefined;
  const full = speltOut(own);
  const origin = (): string | undefined => {
    const name = nameOfItem(node, semantics) ?? nameOfInitializer(node, semantics, nameOfValue);
    return name === undefined || isVagueOwner(name) ? undefined : name;
  };
  return (
    typeName ??
    (isEmpty && !(isCounter(own) && type.name === 'int') ? origin() : undefined) ??
    (isLetter ? 'Item' : undefined) ??
    (full === own ? wordOfType(own, type) : undefined) ??
    full
  );
}

/** `Submodule` for the `sub` of a `GitSubmodule`. */
function wordOfType(name: string, { symbol }: Type): string | undefined {
  const start = name.toLowerCase();
  if (!symbol || name.length < 3 || COMMON_NOUNS.has(start) || GENERIC_MEMBERS.has(name)) return undefined;
  const word = wordsOf(symbol.name).find((each) => each.startsWith(start) && each.length > start.length + 2);
  return word === undefined ? undefined : pascalCase(word);
}

/** Undefined for a type that says nothing of its values, such as `string` or `List<T>`. */
export function nameOfType(type: Type): string | undefined {
  const isTelling = /^[^a-z?[(]\D{2}/.test(type.name) && !/^(?:Guid|DateTime|TimeSpan)/.test(type.name);
  if (!isTelling || (!type.symbol && type.arguments.length > 0)) return undefined;
  if (type.name.endsWith('EventArgs')) return 'EventArgs';
  const name = pascalCase(type.name.replace(/^I(?=[A-Z][a-z])/, ''));
  return name.replace(TYPE_SUFFIX, '').replace(/(?<=.)(?:Model|Response)$/, '');
}

/** `Error` for `errorStr`, and `Command` for the `StringBuilder` in `commandBuilder`. */
function withoutForm(name: string, node: Syntax, semantics: Semantics): string {
  const isBuilder = /.(?:Builder|Sb)$/.test(name) && semantics.typeOf(node).name === 'StringBuilder';
  const stem = name.replace(isBuilder ? /(?:String)?Builder$|Sb$/ : FORM_SUFFIX, '');
  return stem === '' || isVague(stem) || isVerb(stem) ? name : stem;
}

/** `Psi` for `ProcessStartInfo`. */
function isAcronymOf(name: string, type: string): boolean {
  const letters = wordsOf(type).map((word) => word.charAt(0));
  return name.length > 1 && name.toLowerCase() === letters.join('');
}

/** `Plugin` for the `p` of `foreach (var p in loadedPlugins)` and of `plugins.ForEach(p => ...)`. */
function nameOfItem(node: Syntax, semantics: Semantics): string | undefined {
  const [local] = semantics.referentOf(node).locals;
  const call =
    local?.nameNode.type === 'implicit_parameter' ? local.nameNode.ancestor('invocation_expression') : undefined;
  let sequence = local?.sequence ?? call;
  while (sequence && asInvocation(sequence)?.receiver) sequence = asInvocation(sequence)?.receiver;
  return sequence && singularOf(headOf(lastNameOf(sequence) ?? ''));
}

/** `Elapsed` for the `t` of `var t = watch.Elapsed`. */
export function nameOfInitializer(
  node: Syntax,
  semantics: Semantics,
  nameOfValue: (value: Syntax) => string | undefined,
): string | undefined {
  const [local] = semantics.referentOf(node).locals;
  if (!local?.initializer || variableOf(local, semantics.file).isReassigned) return undefined;
  return nameOfValue(local.initializer);
}
