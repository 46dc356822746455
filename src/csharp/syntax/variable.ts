import { remember } from '../../core/memo.js';
import { countUpTo, type Span } from '../../core/source-file.js';
import { hasConditional } from '../text/conditionals.js';
import type { MemberOutline } from '../text/outline.js';
import {
  asBinary,
  CLOSURES,
  hasModifier,
  isAnonymousLabel,
  isConditionalReceiver,
  isIncrement,
  nameIn,
  withWrappers,
} from './expressions.js';
import type { CSharpFile } from './file.js';
import { type Local, localsNamed, offsetsOfName } from './locals.js';
import { kindSet, type Syntax } from './syntax.js';

/** What the code does with a local, a parameter or a field, in every `#if` branch. Each list is in source order. */
export interface Variable {
  /** Undefined for a field or a property. */
  readonly declaration: Local | undefined;
  /** Every mention but the declaration. In code that has no syntax, such as Razor markup, it is the node around it. */
  readonly uses: readonly Syntax[];
  /** The uses that are not the left side of an assignment. */
  readonly reads: readonly Syntax[];
  /** The uses that give it a value, or let other code do so. */
  readonly writes: readonly Syntax[];
  readonly nullTests: readonly Syntax[];
  /** Where the lambdas and local functions that write it start. */
  readonly writingClosures: ReadonlySet<number>;
  /** It is a `ref` or one is taken to it, so it can change under another name. */
  readonly hasAlias: boolean;
  /** Something other than its declaration gives it a value. */
  readonly isReassigned: boolean;
  /** Some use has no syntax, and so may be a write or a null test that the lists lack. */
  readonly hasUnparsedUse: boolean;
}

/** `?.` and `??` are fallbacks. Any other pattern, a `switch` or `Equals(a, null)` is a possible test. */
export type NullTest = 'is null' | 'is not null' | 'fallback' | 'possible';

/** The mentions of one name in one member. */
interface Mentions {
  /** By the offset of the declaration. */
  readonly ofLocals: Map<number, Syntax[]>;
  /** The name alone, where no declaration in the member is sure to be meant. */
  readonly unbound: Syntax[];
  /** `order.Name`, and the `Name` of `{ Name = value }`. */
  readonly ofMembers: Syntax[];
  /** Those asked for so far, by the offset of the declaration. */
  readonly variables: Map<number | undefined, Variable>;
}

const STATEMENTS = kindSet('expression_statement', 'arrow_expression_clause');
const MATCHES = kindSet('is_expression', 'switch_expression', 'switch_statement');
const OBJECT_CREATIONS = kindSet('object_creation_expression', 'implicit_object_creation_expression');
const mentionsByName = (): Map<string, Mentions> => new Map();

export function variableOf(local: Local, file: CSharpFile): Variable {
  const { nameNode } = local;
  const own = file.memberAt(nameNode.start);
  const mentions = (member: MemberOutline | undefined): Mentions => mentionsOf(nameIn(nameNode), member, file);
  return remember(mentions(own).variables, nameNode.start, () => {
    // Top-level statements share their locals, although declarations of types may stand between them.
    const members = own?.owner ? [own] : file.outline.members.filter(({ owner }) => !owner);
    // Under another `#if` branch a block may end elsewhere.
    const block = file.isRazor || (own && file.analysis(own, hasBranches)) ? undefined : nameNode.ancestor('block');
    const unbound = members.flatMap((member) => within(block, mentions(member).unbound));
    return describe(local, [...(mentions(own).ofLocals.get(nameNode.start) ?? []), ...unbound]);
  });
}

/** What the member around a node does with a field or property. Those of all objects count as one. */
export function fieldNamed(name: string, at: Syntax, file: CSharpFile): Variable {
  const { unbound, ofMembers, variables } = mentionsOf(name, file.memberAt(at.start), file);
  return remember(variables, undefined, () => describe(undefined, [...unbound, ...ofMembers]));
}

/** What `name` or `this.name` means at a node: a local or a parameter, or else a field. */
export function variableNamed(code: string, at: Syntax, file: CSharpFile): Variable {
  const name = code.replace('@', '');
  const [local] = localsNamed(name, at, file);
  return local ? variableOf(local, file) : fieldNamed(name.slice(name.lastIndexOf('.') + 1).trim(), at, file);
}

/** A local changes in the middle of a statement only by that statement itself, by a closure, or through a `ref`. */
export function mayChangeMidStatement(variable: Variable, use: Syntax): boolean {
  const { writes, writingClosures, hasAlias, hasUnparsedUse } = variable;
  const isOwnClosureAmong = writingClosures.has(use.ancestor(CLOSURES)?.start ?? -1);
  if (hasAlias || hasUnparsedUse || writingClosures.size > Number(isOwnClosureAmong)) return true;
  return within(use.ancestor(STATEMENTS), writes).length > 0;
}

/** How the code around an expression tests it for null. */
export function nullTestOf(expression: Syntax): NullTest | undefined {
  const node = withWrappers(expression);
  const { parent } = node;
  if (isConditionalReceiver(node)) return 'fallback';
  switch (parent?.type) {
    case 'cast_expression':
      return nullTestOf(parent);
    case 'assignment_expression':
      return parent.first === node && parent.hasToken('??=') ? 'fallback' : undefined;
    case 'binary_expression': {
      const { left, operator, right } = asBinary(parent) ?? {};
      if (operator === '??') return left === node ? 'fallback' : undefined;
      if (operator !== '==' && operator !== '!=') return undefined;
      const other = left === node ? right : left;
      if (other?.type === 'null_literal') return operator === '==' ? 'is null' : 'is not null';
      return isNullOrDefault(other) ? 'possible' : undefined;
    }
    case 'is_pattern_expression':
      return parent.first === node && parent.last ? testByPattern(parent.last) : undefined;
    case 'subpattern':
      return [...parent.descendants()].some(isNullOrDefault) ? 'possible' : undefined;
    case 'argument': {
      const list = parent.parent;
      if (list?.type === 'tuple_expression') return nullTestOf(list) && 'possible';
      return list?.children.length === 2 && list.children.some(({ last }) => isNullOrDefault(last))
        ? 'possible'
        : undefined;
    }
    default:
      return parent?.first === node && MATCHES.has(parent.type) ? 'possible' : undefined;
  }
}

/** By its first operand, as the grammar may read `a is null || b` as `a is (null || b)`. */
function testByPattern(pattern: Syntax): NullTest {
  const isNegated = pattern.type === 'negated_pattern';
  const first = pattern.at((isNegated ? (pattern.first ?? pattern) : pattern).start);
  if (first.type === 'null_literal') return isNegated ? 'is not null' : 'is null';
  return isNegated && first.type === 'property_pattern_clause' ? 'is null' : 'possible';
}

function isNullOrDefault(node: Syntax | undefined): boolean {
  return node?.type === 'null_literal' || node?.type === 'default_expression';
}

function describe(declaration: Local | undefined, found: readonly Syntax[]): Variable {
  const uses = found.toSorted((a, b) => a.start - b.start);
  const writes = uses.filter(isWrite);
  const hasAlias = writes.some(isAliasing) || (declaration !== undefined && isReference(declaration));
  return {
    declaration,
    uses,
    reads: uses.filter((use) => !isAssigned(use)),
    writes,
    nullTests: uses.filter(nullTestOf),
    writingClosures: new Set(writes.flatMap((write) => write.ancestor(CLOSURES)?.start ?? [])),
    hasAlias,
    isReassigned: hasAlias || writes.length > 0,
    hasUnparsedUse: uses.some((use) => !isParsedName(use) && use.type !== 'member_access_expression'),
  };
}

/** The expression is given a value, or other code is allowed to give it one. */
export function isWrite(use: Syntax): boolean {
  const { parent } = withWrappers(use);
  if (!parent) return false;
  if (isAssigned(use) || isIncrement(parent) || isAliasing(use)) return true;
  if (parent.type !== 'argument') return false;
  return parent.parent?.type === 'tuple_expression' ? isWrite(parent.parent) : parent.hasToken('out');
}

function isAssigned(use: Syntax): boolean {
  const node = withWrappers(use);
  return node.parent?.type === 'assignment_expression' && node.parent.first === node;
}

/** `ref a` or `&a`. */
function isAliasing(use: Syntax): boolean {
  const { parent } = withWrappers(use);
  if (parent?.type === 'prefix_unary_expression') return parent.hasToken('&');
  return parent?.type === 'ref_expression' || (parent?.type === 'argument' && parent.hasToken('ref'));
}

function isReference({ nameNode: { parent }, typeNode }: Local): boolean {
  const type = typeNode?.type === 'scoped_type' ? typeNode.first : typeNode;
  return type?.type === 'ref_type' || hasModifier(parent, 'ref');
}

function mentionsOf(name: string, member: MemberOutline | undefined, file: CSharpFile): Mentions {
  const mentions: Mentions = { ofLocals: new Map(), unbound: [], ofMembers: [], variables: new Map() };
  if (!member) return mentions;
  return remember(file.analysis(member, mentionsByName), name, () => {
    const found = offsetsOfName(name, member, file).map((offset) => ({ offset, tree: file.syntaxOf(member, offset) }));
    // Where each `#if` branch has a tree of its own, a use sees only one of the declarations that it may mean.
    const isOneTree = found.every(({ tree }) => tree === found[0]?.tree);
    for (const { offset, tree } of found) {
      const node = tree.at(offset);
      const { parent } = node;
      if (parent?.type === 'member_access_expression' && parent.last === node) mentions.ofMembers.push(parent);
      else if (isMemberLabel(node)) mentions.ofMembers.push(node);
      else if (parent?.type !== 'argument' || parent.last === node) {
        const isName = isParsedName(node) || node.type === 'implicit_parameter';
        const declarations = isName ? localsNamed(name, node, file).map(({ nameNode }) => nameNode.start) : [];
        if (declarations.includes(node.start)) continue;
        if (declarations.length === 0 || !isOneTree) mentions.unbound.push(node);
        else for (const start of declarations) remember(mentions.ofLocals, start, () => []).push(node);
      }
    }
    return mentions;
  });
}

function isParsedName({ type, parent }: Syntax): boolean {
  return type === 'identifier' && parent?.type !== 'ERROR';
}

/** The `Name` of `new Order { Name = value }`, of a `with` expression, of an anonymous object or of a pattern. */
function isMemberLabel(name: Syntax): boolean {
  const { parent } = name;
  if (parent?.type === 'anonymous_object_creation_expression') return isAnonymousLabel(name);
  if (parent?.first !== name) return false;
  if (parent.type === 'with_initializer' || parent.type === 'subpattern') return true;
  const made = parent.parent?.type === 'initializer_expression' ? parent.parent.parent : undefined;
  return parent.type === 'assignment_expression' && made !== undefined && OBJECT_CREATIONS.has(made.type);
}

/** @param nodes In source order. With no span, all of them are given. */
function within(span: Span | undefined, nodes: readonly Syntax[]): readonly Syntax[] {
  const countBefore = (offset: number): number => countUpTo(nodes, ({ start }) => start < offset);
  return span ? nodes.slice(countBefore(span.start), countBefore(span.end)) : nodes;
}

function hasBranches({ start, end }: MemberOutline, file: CSharpFile): boolean {
  return hasConditional(file.text.slice(start, end));
}
