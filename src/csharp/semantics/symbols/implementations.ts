import type { MemberDeclaration } from '../../declarations/member-declarations.js';
import type { Semantics } from '../semantics.js';

/** Each costs a file to read. */
const MAX_TYPES = 20;

/**
 * Methods that implement or override one, in the types that are named after a base: `PriceList` and `CachedPriceList`
 * for `IPriceList` or `PriceListBase`. There may be others, so this proves nothing about a call.
 */
export function implementationsOf(
  method: MemberDeclaration,
  base: string,
  { compilation, members }: Semantics,
): MemberDeclaration[] {
  const stem = base.replace(/^(?:I|Base|Abstract)(?=[A-Z])|(?<=.)Base$/g, '');
  const keys = new Set(compilation.indexes.flatMap((index) => [...index.keys()].filter((key) => key.endsWith(stem))));
  return [...keys]
    .sort()
    .slice(0, MAX_TYPES)
    .flatMap((name) => (name === base ? [] : compilation.typesNamed(name)))
    .filter((symbol) => members.isA({ name: symbol.name, symbol, arguments: [] }, ({ name }) => name === base))
    .flatMap((symbol) => symbol.membersNamed(method.name))
    .filter(({ kind, parameters }) => kind === 'method' && parameters.length === method.parameters.length);
}
