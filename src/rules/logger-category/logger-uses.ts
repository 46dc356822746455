import type { Semantics } from '../../csharp/semantics/semantics.js';
import { NAMES } from '../../csharp/semantics/types/guesses.js';
import { isKnown, isSameDefinition, type Type } from '../../csharp/semantics/types/type.js';
import {
  asBinary,
  asInvocation,
  asMember,
  hasModifier,
  isThis,
  nameIn,
  unwrapped,
  withWrappers,
} from '../../csharp/syntax/expressions.js';
import { offsetsOfName } from '../../csharp/syntax/locals.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { nullTestOf } from '../../csharp/syntax/variable.js';
import { categoryTypeOf } from '../../logging/events/logger-origin.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { type DeclaredLogger, holderName, type LoggingClass, type Site } from './declared-loggers.js';

/** What a class does with a logger. */
export interface LoggerUses {
  /** It logs through it, or its base class does. */
  logs: boolean;
  /** It hands it to an object of the category's class, or to a base class that asks for that category. */
  isForAnother: boolean;
  /** Uses that may depend on the logger's type argument. */
  readonly typedUses: Syntax[];
}

/** Follows a logger from its sites into the fields and properties that are given it. */
export function usesOf(logger: DeclaredLogger, owner: LoggingClass, context: RuleContext): LoggerUses {
  const uses: LoggerUses = { logs: false, isForAnother: false, typedUses: [] };
  const declared = logger.sites.filter(({ kind }) => kind !== 'factory');
  const names = new Set(declared.map(holderName));
  const followed = new Set<Syntax>();
  const note = (node: Syntax): void => {
    followed.add(wholeValueOf(node));
    const keeper = noteUse(node, uses, logger, owner, context.semantics);
    if (keeper !== undefined) names.add(keeper);
  };
  for (const { kind, holder } of logger.sites) if (kind === 'factory') note(holder);
  const parameters = new Set(declared.map(({ holder }) => holder.field('name')?.start));
  // The set grows while it is walked.
  for (const name of names) {
    for (const node of mentionsOf(name, owner, context)) {
      const isShadowed = context.semantics.localsOf(node).some(({ nameNode }) => !parameters.has(nameNode.start));
      if (!isShadowed) note(node);
    }
  }
  uses.typedUses.push(...declared.flatMap((site) => tiesOf(site, followed, owner, context)));
  return uses;
}

/** What holds a field or property to its type: a member that it overrides or implements, or a logger from elsewhere. */
function tiesOf(site: Site, followed: ReadonlySet<Syntax>, owner: LoggingClass, context: RuleContext): Syntax[] {
  const { holder, kind } = site;
  if (kind === 'parameter') return [];
  const { members } = context.semantics;
  const name = holderName(site);
  const isInherited = members.ancestorsOf(owner.type).some((base) => members.declaredOn(base, name, false).length > 0);
  const isBound = hasModifier(holder, 'override') || holder.child('explicit_interface_specifier') !== undefined;
  const initializer = holder.type === 'property_declaration' ? holder.field('value') : holder.children[1];
  const assigned = mentionsOf(name, owner, context).flatMap((node) =>
    node.parent?.type === 'assignment_expression' && node.parent.first === node ? (node.parent.last ?? []) : [],
  );
  const values = [...assigned, initializer?.type === 'arrow_expression_clause' ? initializer.first : initializer];
  const isNothing = (value: Syntax): boolean => ['null', 'default'].includes(unwrapped(value).text);
  const foreign = values.flatMap((value) => (value && !followed.has(value) && !isNothing(value) ? value : []));
  return isBound || (isInherited && kind === 'shared member') ? [holder, ...foreign] : foreign;
}

function mentionsOf(name: string, { outline, header }: LoggingClass, { file, semantics }: RuleContext): Syntax[] {
  const isOwnMember = (access: Syntax): boolean =>
    isThis(access.first) ||
    semantics.referentOf(access).members.some(({ declaration }) => declaration.place.owner === outline);
  const members = [...outline.members, ...file.outline.members.filter(({ owner }) => owner?.outer === outline)];
  const inMembers = members
    .filter(({ start, end }) => file.text.slice(start, end).includes(name))
    .flatMap((member) => offsetsOfName(name, member, file).flatMap((offset) => file.syntaxAt(offset) ?? []));
  const inHeader = [...(header?.child('base_list')?.descendants() ?? [])].filter((node) => node.text === name);
  return [...inMembers, ...inHeader].flatMap((node) => {
    const { type, parent } = node;
    if (type !== 'identifier') return [];
    if (parent?.type === 'member_access_expression' && parent.last === node && isOwnMember(parent)) return parent;
    // A declaration, a type of that name, the label of an argument, or a member of something else.
    return [parent?.field('name'), parent?.field('type')].includes(node) ? [] : node;
  });
}

/** Gives the name of the field or property that the use stores the logger in. */
function noteUse(
  mention: Syntax,
  uses: LoggerUses,
  { category, sites }: DeclaredLogger,
  owner: LoggingClass,
  semantics: Semantics,
): string | undefined {
  const node = wholeValueOf(mention);
  const { parent } = node;
  if (parent?.type === 'assignment_expression') {
    if (parent.first === node) return undefined;
    const target = parent.first && asMember(parent.first);
    if (
      !parent.first ||
      !target ||
      (target.owner && !isThis(target.owner)) ||
      parent.parent?.type === 'initializer_expression'
    ) {
      uses.isForAnother = true;
      return undefined;
    }
    // A member that is inherited, or declared in another file, keeps its type.
    const type = semantics.typeOf(parent.first);
    const isSite = sites.some((site) => site.kind !== 'parameter' && holderName(site) === target.name);
    if (!isSite && (!isKnown(type) || categoryTypeOf(type, semantics))) uses.typedUses.push(node);
    return target.name;
  }
  const declaration = parent?.type === 'arrow_expression_clause' ? parent.parent : parent;
  const isField = declaration?.parent?.parent?.type === 'field_declaration';
  if (declaration && (isField || declaration.type === 'property_declaration'))
    return nameIn(declaration.field('name') ?? declaration);

  const call = parent?.type === 'member_access_expression' && parent.parent ? asInvocation(parent.parent) : undefined;
  if (call) {
    uses.logs ||= mention.type !== 'invocation_expression';
    if (takesCategory(call.node, semantics) === true) uses.typedUses.push(node);
  } else if (parent?.type === 'argument') notePassing(parent, uses, category, owner, semantics);
  else if (!nullTestOf(node) && parent?.type !== 'expression_statement') uses.typedUses.push(node);
  return undefined;
}

function notePassing(
  argument: Syntax,
  uses: LoggerUses,
  category: Type,
  owner: LoggingClass,
  semantics: Semantics,
): void {
  const taker = argument.parent?.parent;
  const name = (taker && asInvocation(taker)?.name) ?? '';
  if (!taker || name === 'nameof') return;
  const isToBase = taker.type === 'constructor_initializer' ? taker.hasToken('base') : argument.ancestor('base_list');
  if (isToBase) {
    const base = semantics.members.lineage(owner.type)[1];
    const parameters = base?.symbol?.membersNamed('new').flatMap((each) => each.parameters) ?? [];
    const loggers = parameters.filter(({ type }) => type?.path.at(-1) === 'ILogger');
    const takesAny = loggers.length > 0 && loggers.every(({ type }) => type?.arguments.length === 0);
    if (takesAny) uses.logs = true;
    else uses.isForAnother = true;
    return;
  }
  const receiver = asInvocation(taker)?.receiver ?? taker;
  const isOfCategory = semantics.members.isA(semantics.typeOf(receiver), (each) => isSameDefinition(each, category));
  if (isOfCategory) uses.isForAnother = true;
  else if (takesCategory(taker, semantics) !== false) uses.typedUses.push(argument);
}

/** Whether a call has a parameter such as `ILogger<Order>`. Undefined where the method is not known. */
function takesCategory(call: Syntax, semantics: Semantics): boolean | undefined {
  return semantics
    .resolveCall(call)
    ?.some(({ parameters, declaration }) =>
      declaration
        ? declaration.parameters.some(({ type }) => type?.path.at(-1) === 'ILogger' && type.arguments.length > 0)
        : parameters.some(({ type }) => categoryTypeOf(type, semantics)),
    );
}

/** With its parentheses, any `??` that it is a side of, and a guard such as `Check.NotNull`, which hands it back. */
function wholeValueOf(mention: Syntax): Syntax {
  const node = withWrappers(mention);
  const taker = node.parent?.type === 'argument' ? node.parent.parent?.parent : undefined;
  const name = (taker && asInvocation(taker)?.name) ?? '';
  if (taker && (NAMES.throwsOnNull.test(name) || NAMES.guard.test(name))) return wholeValueOf(taker);
  return node.parent && asBinary(node.parent)?.operator === '??' ? wholeValueOf(node.parent) : node;
}
