import { asInvocation, asMember, unwrapped } from '../../syntax/expressions.js';
import type { Local } from '../../syntax/locals.js';
import { kindSet, type Syntax } from '../../syntax/syntax.js';
import type { Semantics } from '../semantics.js';
import { isKnown, type Type, UNKNOWN } from '../types/type.js';

const MAX_STEPS = 12;
const DECLARERS = kindSet('variable_declarator', 'foreach_statement', 'invocation_expression');

/** A value, then what it was drawn from: by member access, a loop, a lambda, an `out var` or a deconstruction. */
export function* sourcesOf(value: Syntax, semantics: Semantics): Generator<Syntax> {
  let node: Syntax | undefined = value;
  for (let step = 0; node && step < MAX_STEPS; step++) {
    const inner: Syntax = unwrapped(node);
    yield inner;
    const local: Local | undefined = semantics.localsOf(inner)[0];
    node = local ? sourceOfLocal(local) : ownerOf(inner);
  }
}

/** For a value whose type could not be inferred: the nearest known type that it was drawn from. */
export function dataSourceType(value: Syntax, semantics: Semantics): Type {
  for (const source of sourcesOf(value, semantics)) {
    const type = semantics.typeOf(source);
    if (isKnown(type)) return type;
  }
  return UNKNOWN;
}

/** `a` for `a.b[0].c()`. */
export function rootOf(value: Syntax): Syntax {
  let root = unwrapped(value);
  for (let owner = ownerOf(root); owner; owner = ownerOf(root)) root = unwrapped(owner);
  return root;
}

function ownerOf(node: Syntax): Syntax | undefined {
  if (node.type === 'element_access_expression' || node.type === 'await_expression') return node.first;
  return asInvocation(node)?.receiver ?? asMember(node)?.owner;
}

function sourceOfLocal({ initializer, sequence, nameNode }: Local): Syntax | undefined {
  const declarer = initializer || sequence ? undefined : nameNode.ancestor(DECLARERS);
  if (!declarer) return initializer ?? sequence;
  if (declarer.type === 'invocation_expression') return asInvocation(declarer)?.receiver;
  return declarer.type === 'foreach_statement' ? declarer.field('right') : declarer.children[1];
}
