import { remember } from '../../core/memo.js';
import type { Span } from '../../core/source-file.js';
import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import {
  anonymousMembersOf,
  argumentsIn,
  asInvocation,
  CLOSURES,
  nameIn,
  unwrapped,
} from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { fieldNamed, variableOf } from '../../csharp/syntax/variable.js';
import type { MemberOutline } from '../../csharp/text/outline.js';
import { scopeCallOffsets } from '../calls/call-offsets.js';
import type { RuleContext } from '../rule-context.js';
import { readConstantTemplate } from '../templates/literal-template.js';
import { propertiesOf } from './log-event.js';
import { type ContextCall, contextCallsNamed } from './scopes.js';
import { itemsOfArguments } from './spread-arguments.js';

/** A property that a scope, or a logger from `ForContext`, puts on events from outside their templates. */
export interface ScopeKey {
  /** Undefined where the name is not constant. */
  readonly name: string | undefined;
  readonly value: Syntax;
  /** Each of the value's members is logged, and not its text. */
  readonly isDestructured?: boolean;
}

/** By name, in lower case. */
export type ScopeKeys = ReadonlyMap<string, readonly ScopeKey[]>;

/** Helper methods may call each other in a circle. */
const MAX_HELPER_DEPTH = 3;

const HOLDERS_OF_ENTRIES = kindSet(
  'object_creation_expression',
  'implicit_object_creation_expression',
  'array_creation_expression',
  'implicit_array_creation_expression',
  'initializer_expression',
  'collection_expression',
  'collection_element',
  'expression_element',
  'element_binding_expression',
  'argument',
);

/**
 * The keys that an event at this place may carry: those given anywhere in its member, and those of the loggers that the
 * file's initializers and constructors make. A call counts by its name alone, so that a wrapper's keys are not missed.
 */
export function scopeKeysAt({ start }: Span, context: RuleContext): ScopeKeys {
  return context.facts.about(context.file.memberAt(start), findKeys);
}

/** Those whose values stand in the call's own file. */
export function keysGivenBy(call: ContextCall, semantics: Semantics): ScopeKey[] {
  return keysInAnyFile(call, semantics).filter(({ value }) => value.fileText === call.invocation.node.fileText);
}

/** A value may stand in a helper method in another file, where the names in it mean other things. */
export function keysInAnyFile({ invocation, library, method }: ContextCall, semantics: Semantics): ScopeKey[] {
  const [first, ...values] = invocation.arguments.map(({ value }) => value);
  if (!first) return [];
  if (method.takes === 'property') {
    const [value, destructure] = values;
    return value ? [{ name: constantText(first, semantics), value, isDestructured: destructure?.text === 'true' }] : [];
  }
  const template = readConstantTemplate(first, semantics);
  if (!template) return [first, ...values].flatMap((state) => entriesOf(state, semantics));
  return propertiesOf(
    { kind: 'scope', library, place: invocation.node, message: first, template, values },
    semantics,
  ).flatMap(({ hole, value }) => (value ? { name: hole.name, value, isDestructured: hole.operator === '@' } : []));
}

function findKeys(member: MemberOutline | undefined, context: RuleContext): ScopeKeys {
  const own = callsAt(context.facts.get(offsetsByMember).get(member) ?? [], context);
  const keys = [
    ...own.flatMap((call) => keysGivenBy(call, context.semantics)),
    ...context.facts.get(keysOfStoredLoggers),
  ];
  const byName = new Map<string, ScopeKey[]>();
  for (const key of keys) if (key.name !== undefined) remember(byName, key.name.toLowerCase(), () => []).push(key);
  return byName;
}

function keysOfStoredLoggers(context: RuleContext): ScopeKey[] {
  const setsUp = ({ summary, owner }: MemberOutline): boolean =>
    !summary.includes('(') || summary.includes(`${owner?.name ?? '?'}(`);
  return [...context.facts.get(offsetsByMember)]
    .flatMap(([member, offsets]) => (member && setsUp(member) ? callsAt(offsets, context) : []))
    .flatMap((call) => (call.method.returns === 'logger' ? keysGivenBy(call, context.semantics) : []));
}

/** Found in the text, so that no member is parsed unless it may give a key. */
function offsetsByMember({ file }: RuleContext): Map<MemberOutline | undefined, number[]> {
  const offsets = new Map<MemberOutline | undefined, number[]>();
  for (const offset of scopeCallOffsets(file.text)) remember(offsets, file.memberAt(offset), () => []).push(offset);
  return offsets;
}

function callsAt(offsets: readonly number[], context: RuleContext): ContextCall[] {
  return context.invocationsAt(offsets).flatMap((invocation) => contextCallsNamed(invocation)[0] ?? []);
}

/** The entries of a scope's state: of an anonymous object, of pairs, or of a dictionary, which may be filled above. */
function entriesOf(state: Syntax, semantics: Semantics, depth = 0): ScopeKey[] {
  const node = unwrapped(state);
  const [local] = semantics.localsOf(node);
  const field = node.type === 'identifier' && !local ? fieldNamed(nameIn(node), node, semantics.file) : undefined;
  const uses = (local ? variableOf(local, semantics.file) : field)?.uses ?? [];
  const assigned = uses.flatMap(({ parent }) => (parent?.type === 'assignment_expression' && parent.last) || []);
  const sources = [local?.initializer ?? node, ...assigned].map(unwrapped);
  const candidates = [
    ...sources.flatMap((source) => [...source.descendants(({ type }) => HOLDERS_OF_ENTRIES.has(type))]),
    ...uses.flatMap(({ parent }) => parent?.parent ?? []),
  ];
  const members = sources
    .filter(({ type }) => type === 'anonymous_object_creation_expression')
    .flatMap(anonymousMembersOf);
  const entries = candidates.flatMap((candidate) => {
    const [key, value] = asEntry(candidate);
    const name = key && constantText(key, semantics);
    return value && name !== undefined ? [{ value, name }] : [];
  });
  const ofHelpers = sources.flatMap((source) =>
    depth < MAX_HELPER_DEPTH ? entriesOfHelper(source, semantics, depth + 1) : [],
  );
  return [...members, ...entries, ...ofHelpers];
}

/** For a call that makes a state: the entries that it is given, and those that the repository's own method returns. */
function entriesOfHelper(node: Syntax, semantics: Semantics, depth: number): ScopeKey[] {
  const call = asInvocation(node);
  if (!call || !node.first) return [];
  const functions = semantics
    .localsOf(node.first)
    .flatMap(({ kind, nameNode: { parent } }) => (kind === 'function' && parent ? { node: parent, semantics } : []));
  const methods = (semantics.resolveCall(call) ?? []).flatMap(
    ({ declaration }) => (declaration && semantics.sourceOf(declaration)) ?? [],
  );
  const returned = [...functions, ...methods].flatMap((method) =>
    [...method.node.descendants((each) => each === method.node || !CLOSURES.has(each.type))]
      .flatMap(({ type, first }) =>
        type === 'return_statement' || type === 'arrow_expression_clause' ? (first ?? []) : [],
      )
      .flatMap((value) => entriesOf(value, method.semantics, depth)),
  );
  return [...call.arguments.flatMap(({ value }) => entriesOf(value, semantics, depth)), ...returned];
}

/** The key and the value of `["Key"] = value`, `{ "Key", value }`, `new("Key", value)` or `Add("Key", value)`. */
function asEntry(node: Syntax): readonly (Syntax | undefined)[] {
  if (node.type === 'assignment_expression') {
    const index = node.first?.type === 'element_access_expression' ? node.first.last : node.first;
    return [index && (itemsOfArguments([index]) ?? argumentsIn(index).map(({ value }) => value))[0], node.last];
  }
  if (node.type === 'initializer_expression') return node.children.length === 2 ? node.children : [];
  const isPair =
    /^(?:Add|TryAdd|Create)$/.test(asInvocation(node)?.name ?? '') || node.type.endsWith('object_creation_expression');
  const given = argumentsIn(node.type === 'tuple_expression' ? node : isPair ? node.child('argument_list') : undefined);
  return given.length === 2 ? given.map(({ value }) => value) : [];
}
