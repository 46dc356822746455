import { asMember, nameIn, typeArgumentsIn } from './expressions.js';
import type { Syntax } from './syntax.js';

/** A type as the source writes it. */
export interface TypeName {
  /** `['System', 'Uri']`. An array is `['[]']` and a tuple `['()']`, with their elements as arguments. */
  readonly path: readonly string[];
  readonly arguments: readonly TypeName[];
  /** Written with `?`. */
  readonly isNullable?: boolean;
  /** Written with `global::`. */
  readonly isRooted?: boolean;
  readonly elementNames?: readonly (string | undefined)[];
}

/** Undefined for `var`, and for syntax that is no type. */
export function typeNameOf(node: Syntax | undefined): TypeName | undefined {
  if (!node) return undefined;
  switch (node.type) {
    case 'predefined_type':
      return { path: [node.text], arguments: [] };
    case 'nullable_type': {
      const inner = typeNameOf(node.first);
      return inner && { ...inner, isNullable: true };
    }
    case 'ref_type':
    case 'scoped_type':
    case 'primary_constructor_base_type':
      return typeNameOf(node.first);
    case 'array_type':
      return { path: ['[]'], arguments: typeNamesOf(node.children.slice(0, 1)) };
    case 'tuple_type':
      return {
        path: ['()'],
        arguments: typeNamesOf(node.children.map((element) => element.first)),
        elementNames: node.children.map((element) => element.children[1]?.text),
      };
    default:
      return dottedName(node);
  }
}

function typeNamesOf(nodes: readonly (Syntax | undefined)[]): TypeName[] {
  return nodes.map((node) => typeNameOf(node) ?? { path: ['?'], arguments: [] });
}

function dottedName(node: Syntax): TypeName | undefined {
  const reversed: Syntax[] = [];
  let isRooted = false;
  for (let rest: Syntax | undefined = node; rest;) {
    isRooted = rest.type === 'alias_qualified_name';
    const member: ReturnType<typeof asMember> = asMember(isRooted ? (rest.last ?? rest) : rest);
    if (!member) return undefined;
    reversed.push(member.nameNode);
    rest = member.owner;
  }
  const [last] = reversed;
  if (!last || node.text === 'var') return undefined;
  return { path: reversed.reverse().map(nameIn), arguments: typeNamesOf(typeArgumentsIn(last)), isRooted };
}

/** The target of a `using` directive. Its type arguments are counted, not read. */
export function typeNameFromText(text: string): TypeName {
  if (text.endsWith('[]')) return { path: ['[]'], arguments: [typeNameFromText(text.slice(0, -2))] };
  const [, name = '', list = ''] = /^([^<]*)(?:<(.*)>)?/.exec(text) ?? [];
  let flat = list;
  for (let before = ''; before !== flat;) [before, flat] = [flat, flat.replace(/<[^<>]*>|\([^()]*\)/g, '')];
  return { path: name.split('.'), arguments: list ? flat.split(',').map(() => ({ path: ['?'], arguments: [] })) : [] };
}
