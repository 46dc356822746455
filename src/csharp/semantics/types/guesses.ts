import { definitionsNamed, typeOfDefinition, usualTypeOf } from '../reference/table.js';
import { guessed, named, type Type, typeIn, UNKNOWN } from './type.js';

/** What names suggest where no declaration is in sight. All that comes from here is marked as a guess. */

const ASP_NET = 'Microsoft.AspNetCore.Http';
/** Members of ASP.NET's base classes, in every version of it. */
const INHERITED_MEMBERS: ReadonlyMap<string, Type> = new Map([
  ['Request', typeIn(ASP_NET, 'HttpRequest')],
  ['HttpContext', typeIn(ASP_NET, 'HttpContext')],
  ['Headers', typeIn(ASP_NET, 'IHeaderDictionary')],
  ['ViewBag', named('dynamic')],
]);

/** For a name with no qualifier. */
export function guessName(name: string, mayBeType: boolean): Type {
  return guessed(INHERITED_MEMBERS.get(name) ?? (mayBeType ? soleNamesake(named(name)) : undefined));
}

/** For a member of an owner that is not known to have it. A generic getter mostly returns its type argument. */
export function guessMember(name: string, isCall: boolean, typeArguments: readonly Type[] = []): Type {
  const isGetter = typeArguments.length === 1 && /^(?:Lazy)?(?:Get|Resolve|Deserialize|ToObject|Value$)/.test(name);
  if (isGetter && !name.endsWith('Async')) return guessed(typeArguments[0]);
  return guessed((isCall ? undefined : INHERITED_MEMBERS.get(name)) ?? usualTypeOf(name, isCall));
}

/** The table's only type with the name of one that no `using` accounts for. */
export function soleNamesake({ name, symbol, namespace, arguments: given }: Type): Type | undefined {
  if (symbol || namespace !== undefined || name === UNKNOWN.name) return undefined;
  const [only, ...others] = definitionsNamed(name).filter(({ arity }) => arity === given.length);
  return only && others.length === 0 ? { ...typeOfDefinition(only), arguments: given } : undefined;
}
