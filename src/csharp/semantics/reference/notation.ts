import { type Type, UNKNOWN } from '../types/type.js';

const TOKENS = /[<>,?~=]|[^<>,?~=]+/g;

/**
 * Reads a type as the table writes it.
 *
 * - `int`, `System.Uri?`, `System.Func<int,bool>`, `[]<byte>`, `[+]<byte>` for `byte[,]`, `()<Id=int,string>`.
 * - `!0` is the first type parameter of the type, and `!!0` that of the method. `!0~` is `T?` on a `T` that need
 *   not be a struct.
 * - `*` is a pointer, and `_` is unknown.
 */
export function readType(text: string): Type {
  const tokens = (text.match(TOKENS) ?? []).reverse();
  const takes = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const next = (): Type => {
    const head = tokens.pop() ?? '_';
    const typeArguments: Type[] = [];
    const labels: (string | undefined)[] = [];
    for (let hasMore = takes('<'); hasMore; hasMore = tokens.pop() === ',') {
      labels.push(tokens.at(-2) === '=' ? tokens.splice(-2)[1] : undefined);
      typeArguments.push(next());
    }
    const type = head.startsWith('!') ? slotNamed(head, takes('~')) : typeNamed(head, typeArguments, labels);
    return takes('?') ? { ...type, isNullable: true } : type;
  };
  return next();
}

function slotNamed(head: string, isAnnotated: boolean): Type {
  const of = head.startsWith('!!') ? 'method' : 'type';
  return { ...UNKNOWN, slot: { of, index: Number(head.replaceAll('!', '')), isAnnotated } };
}

function typeNamed(head: string, typeArguments: Type[], elementNames: (string | undefined)[]): Type {
  if (head === '_') return UNKNOWN;
  if (head === '()') return { name: head, arguments: typeArguments, elementNames };
  if (head.startsWith('[')) return { name: '[]', arguments: typeArguments, rank: head.length - 1 };
  const dot = head.lastIndexOf('.');
  return { name: head.slice(dot + 1), namespace: dot < 0 ? undefined : head.slice(0, dot), arguments: typeArguments };
}
