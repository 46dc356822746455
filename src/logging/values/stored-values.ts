import { remember } from '../../core/memo.js';
import type { MemberDeclaration } from '../../csharp/declarations/member-declarations.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { nameIn } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { fieldNamed, variableOf } from '../../csharp/syntax/variable.js';

/** An expression with the semantics of its file. */
export interface Located {
  readonly node: Syntax;
  readonly semantics: Semantics;
}

/** Kept for as long as their syntax is, as each log call of a class asks about the same logger. */
const newValues = (): Map<MemberDeclaration, Located[] | undefined> => new Map();

/** The one expression that a local, a field or a property is ever given. */
export function fixedValueOf(name: Syntax, semantics: Semantics): Located | undefined {
  const [value, ...others] = storedValuesOf(name, semantics) ?? [];
  return others.length === 0 ? value : undefined;
}

/** Every expression that a local, a field or a property is given. Undefined where other code may give it more. */
export function storedValuesOf(name: Syntax, semantics: Semantics): Located[] | undefined {
  const { locals, members } = semantics.referentOf(name);
  const [[local], [member]] = [locals, members];
  if (locals.length + members.length !== 1) return undefined;
  if (member) {
    const { declaration } = member;
    const { file } = declaration.place;
    const outline = declaration.start === undefined ? undefined : file.memberAt(declaration.start);
    return (
      outline && remember(file.analysis(outline, newValues), declaration, () => valuesOfMember(declaration, semantics))
    );
  }
  const isFixed = local?.initializer && !variableOf(local, semantics.file).isReassigned;
  return isFixed ? [{ node: local.initializer, semantics }] : undefined;
}

/** What follows the `=` or `=>` of a field or a property. */
export function initializerOf(declaration: MemberDeclaration, semantics: Semantics): Located | undefined {
  const source = semantics.sourceOf(declaration);
  const declarators = source?.node.child('variable_declaration')?.childrenOf('variable_declarator');
  const value = declarators
    ? declarators.find(({ first }) => first && nameIn(first) === declaration.name)?.children[1]
    : source?.node.field('value');
  const node = value?.type === 'arrow_expression_clause' ? value.first : value;
  return source && node && { node, semantics: source.semantics };
}

function valuesOfMember(declaration: MemberDeclaration, semantics: Semantics): Located[] | undefined {
  const { name, modifiers, isReadOnly, isComputed, place } = declaration;
  const source = semantics.sourceOf(declaration);
  const has = (...words: string[]): boolean => words.some((word) => modifiers.includes(word));
  const isClosed = isReadOnly || isComputed || has('const') || !has('public', 'protected', 'internal');
  if (!source || !isClosed || has('virtual', 'abstract') || place.owner?.keyword === 'interface') return undefined;
  const initializer = initializerOf(declaration, semantics);
  if (has('const') || isComputed) return initializer && [initializer];

  const { file } = place;
  const assignment = new RegExp(String.raw`(?<![\w$])${name}\s*(?:\?\?)?=(?![=>])`);
  const writes = (place.owner?.members ?? [])
    .filter(({ start, end }) => start !== source.node.start && assignment.test(file.text.slice(start, end)))
    .flatMap((member) => fieldNamed(name, file.syntaxOf(member).at(member.start), file).writes);
  const assigned = writes.flatMap(({ parent }) => (parent?.type === 'assignment_expression' && parent.last) || []);
  if (assigned.length < writes.length) return undefined;
  return [...(initializer ? [initializer] : []), ...assigned.map((node) => ({ node, semantics: source.semantics }))];
}
