import { wordsOf } from '../../core/name-words.js';
import { keywordOf } from '../../csharp/semantics/types/generics.js';
import { isSameDefinition, type Type } from '../../csharp/semantics/types/type.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { LoggingClass } from './declared-loggers.js';
import { creatorsOf, filesLoggingAs } from './dependents.js';

/** Signs that a class logs under another's category on purpose. Each is to follow "3 classes". */
const PURPOSES = {
  adapter: 'whose logger only passes on the messages of other classes',
  helper: 'whose category is that of a creator, a derived class or a companion class',
  feature: 'whose category is shared by the classes of a feature',
} as const;

export function purposeOf(category: Type, owner: LoggingClass, context: RuleContext): string | undefined {
  const { members } = context.semantics;
  if (isAdapter(owner, context)) return PURPOSES.adapter;
  if (members.isA(category, (each) => isSameDefinition(each, owner.type)) || isLentLogger(category, owner, context))
    return PURPOSES.helper;
  // One controller or handler is copied from another, however many copies there are.
  if (wordsOf(category.name).at(-1) === wordsOf(owner.type.name).at(-1)) return undefined;
  if (isNamedAfter(category, owner)) return PURPOSES.helper;
  return namesFeature(category, context) ? PURPOSES.feature : undefined;
}

/** Several classes use it. Two are enough if the class of the category has no logger that they could be copies of. */
function namesFeature(category: Type, context: RuleContext): boolean {
  const paths = filesLoggingAs(category, context);
  const others = paths.filter((path) => !category.symbol?.hasPartIn(path));
  return others.length >= (others.length === paths.length ? 2 : 3);
}

/** A logger of the application's own, whose events are really those of its callers. */
function isAdapter({ outline, type }: LoggingClass, context: RuleContext): boolean {
  if (context.semantics.members.isA(type, ({ name }) => name.endsWith('Logger'))) return true;
  const calls = context.possibleLogCalls
    .filter(({ node }) => context.file.placeAt(node.start).owner === outline)
    .flatMap((invocation) => context.classify(invocation).call ?? []);
  return calls.length > 0 && calls.every((call) => context.isPassThrough(call));
}

/**
 * The class is a helper that code of that category creates, and lends its logger to. The category is then that of the
 * creator, or the interface of a service, whose helpers may create further ones.
 */
function isLentLogger(category: Type, owner: LoggingClass, context: RuleContext): boolean {
  const { members } = context.semantics;
  const creators = creatorsOf(owner, context);
  const isOfCategory = (type: Type): boolean => members.isA(type, (each) => isSameDefinition(each, category));
  return keywordOf(category) === 'interface' ? creators.length > 0 : creators.some(isOfCategory);
}

/** `PriceCacheWarmer` after `PriceCache`. A class that is named after a command or an entity is no part of it. */
function isNamedAfter({ name, symbol }: Type, owner: LoggingClass): boolean {
  const hasBehavior = [...(symbol?.memberNames ?? [])].some((each) =>
    symbol?.membersNamed(each).some(({ kind }) => kind === 'method'),
  );
  return hasBehavior && owner.type.name.startsWith(name);
}
