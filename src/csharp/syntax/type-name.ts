import { checkNesting } from '../../core/limits.js';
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
  /** An array's dimensions. */
  readonly rank?: number;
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
    case 'pointer_type':
    case 'function_pointer_type':
      return { path: ['*'], arguments: [] };
    case 'array_type':
      return arrayTypeName(node);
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

function arrayTypeName({ first, last, fileText }: Syntax): TypeName {
  // The parser is shown `int?[]` without its `?`, which looks like that of `a?[0]`.
  const isNullable = fileText.slice(first?.end, last?.start).trim() === '?';
  const elements = typeNamesOf([first]).map((element) => (isNullable ? { ...element, isNullable } : element));
  return { path: ['[]'], arguments: elements, rank: rankOf(last) };
}

/** `[,]` and `[2, 3]` both have two. */
function rankOf(specifier: Syntax | undefined): number {
  return specifier?.children.length || (specifier?.text.split(',').length ?? 1);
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

/** The target of a `using` directive, which has no spaces. The elements of a tuple are not read. */
export function typeNameFromText(text: string): TypeName {
  if (text.endsWith('?') && text !== '?') return { ...typeNameFromText(text.slice(0, -1)), isNullable: true };
  if (text.endsWith('[]')) return { path: ['[]'], arguments: [typeNameFromText(text.slice(0, -2))] };
  if (text.startsWith('(')) return { path: ['()'], arguments: [] };
  const [, name = '', list] = /^([^<]*)(?:<(.*)>)?/.exec(text) ?? [];
  return { path: name.split('.'), arguments: list === undefined ? [] : splitAtCommas(list).map(typeNameFromText) };
}

/** Only at those outside brackets. */
function splitAtCommas(list: string): string[] {
  const items: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of list.matchAll(/[<>()[\],]/g)) {
    if (mark !== ',') checkNesting((depth += '<(['.includes(mark) ? 1 : -1));
    else if (depth === 0) {
      items.push(list.slice(start, index));
      start = index + 1;
    }
  }
  return [...items, list.slice(start)];
}
