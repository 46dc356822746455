import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isEnum } from '../../csharp/semantics/types/generics.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import type { TypeDeclaration } from '../../csharp/declarations/declarations.js';
import { argumentsIn, asBinary, asMember, nameIn, unwrapped } from '../../csharp/syntax/expressions.js';
import { FRAMES } from '../../csharp/syntax/parser.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { punctuationFinder } from '../../csharp/text/lexer.js';
import { fixedValueOf, initializerOf } from '../values/stored-values.js';

export interface EventId {
  readonly id: number;
  readonly name: string | undefined;
}

/** Constants may lead back to themselves. */
const MAX_DEPTH = 24;
const OPERATORS: Readonly<Partial<Record<string, (a: number, b: number) => number>>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '<<': (a, b) => a << b,
  '|': (a, b) => a | b,
};
const findClosingBrace = punctuationFinder('}');

/** The value of `7`, `new EventId(7, "Paid")`, `(int)Events.Paid` or a field that holds one. Undefined for any other. */
export function eventIdOf(expression: Syntax, semantics: Semantics, depth = 0): EventId | undefined {
  const node = unwrapped(expression);
  if (depth > MAX_DEPTH) return undefined;
  if (node.type.endsWith('object_creation_expression')) return createdId(node, semantics, depth);
  const id = numberOf(node, { semantics, depth });
  if (id !== undefined) return { id, name: undefined };
  const stored = isExternal(semantics.typeOf(node), 'EventId') ? fixedValueOf(node, semantics) : undefined;
  return stored && eventIdOf(stored.node, stored.semantics, depth + 1);
}

function createdId(creation: Syntax, semantics: Semantics, depth: number): EventId | undefined {
  if (creation.type === 'object_creation_expression' && !isExternal(semantics.typeOf(creation), 'EventId'))
    return undefined;
  const given = argumentsIn(creation.child('argument_list'));
  const [number, name] = ['id', 'name'].map(
    (parameter, index) => (given.find(({ label }) => label === parameter) ?? given[index])?.value,
  );
  const id = number && numberOf(number, { semantics, depth });
  return id === undefined ? undefined : { id, name: constantText(name, semantics) };
}

interface Reading {
  readonly semantics: Semantics;
  readonly depth: number;
  /** Inside an enum: the values of its earlier members, and what any other name means there. */
  readonly valueOfName?: (name: string) => number | undefined;
}

function numberOf(expression: Syntax, { depth, ...rest }: Reading): number | undefined {
  const node = unwrapped(expression);
  const deeper = { ...rest, depth: depth + 1 };
  if (depth > MAX_DEPTH) return undefined;
  if (node.type === 'integer_literal') return Number(node.text.replace(/_|[lu]+$/gi, ''));
  if (node.type === 'cast_expression') return node.last && numberOf(node.last, deeper);
  if (node.type === 'prefix_unary_expression' && node.hasToken('-')) {
    const value = node.last && numberOf(node.last, deeper);
    return value && -value;
  }
  const { left, operator = '', right } = asBinary(node) ?? {};
  if (left && right) {
    const [a, b] = [numberOf(left, deeper), numberOf(right, deeper)];
    return a === undefined || b === undefined ? undefined : OPERATORS[operator]?.(a, b);
  }
  return namedNumber(node, deeper);
}

function namedNumber(node: Syntax, { semantics, depth, valueOfName }: Reading): number | undefined {
  const { owner, name } = asMember(node) ?? {};
  if (name === undefined) return undefined;
  if (valueOfName) return owner ? undefined : valueOfName(name);
  const type = owner && semantics.typeOf(owner);
  if (type?.symbol && isEnum(type)) return enumValues(type.symbol.parts[0], semantics, depth).get(name);
  const stored = fixedValueOf(node, semantics);
  return stored && numberOf(stored.node, { semantics: stored.semantics, depth });
}

/** The outline does not enter an enum, so its body is parsed here. */
function enumValues(
  declaration: TypeDeclaration,
  semantics: Semantics,
  depth: number,
): Map<string, number | undefined> {
  const { file, outline, place } = declaration;
  const known = file.facts.about(outline, newValues);
  if (known.size > 0) return known;
  const span = { start: outline.header.start, end: findClosingBrace(file.text, outline.header.end) + 1 };
  const body = file.parser.parse(file.text, span, FRAMES.none).first?.field('body');
  if (!body || body.hasError || body.children.some(({ type }) => type.startsWith('preproc_if'))) return known;
  const valueOfName = (name: string): number | undefined => {
    if (known.has(name)) return known.get(name);
    const [member] = semantics.members.findAround(place, name);
    const stored = member && initializerOf(member.declaration, semantics);
    return stored && numberOf(stored.node, { semantics: stored.semantics, depth });
  };
  let previous: number | undefined = -1;
  for (const member of body.childrenOf('enum_member_declaration')) {
    const written = member.field('value');
    if (written) previous = numberOf(written, { semantics, depth, valueOfName });
    else if (previous !== undefined) previous++;
    known.set(nameIn(member.field('name') ?? member), previous);
  }
  return known;
}

const newValues = (): Map<string, number | undefined> => new Map();
