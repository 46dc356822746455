import { type Edit, replace } from '../../core/edit.js';
import type { Violation } from '../../core/finding.js';
import { code, listOf } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { keywordOf } from '../../csharp/semantics/types/generics.js';
import { fullNameOf, isSameDefinition, type Type } from '../../csharp/semantics/types/type.js';
import { LOGGER_FACTORIES } from '../../logging/events/logger-origin.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { type DeclaredLogger, type LoggingClass, NAMES_CATEGORY, readClass } from './declared-loggers.js';
import { creatorsOf, dependentsOf } from './dependents.js';
import { usesOf } from './logger-uses.js';

/** The usual category of whatever belongs to the application as a whole. */
const ENTRY_CLASSES = ['Program', 'Startup', 'App'];
/** A suggestion quotes all the lines between its edits, so edits that lie further apart form a group. */
const MAX_LINES_APART = 15;

export const loggerCategory: CSharpRule = {
  name: 'logger-category',
  title: "Give a class's logger that class as its category",
  why: 'Level filters and searches go by category, so they miss the events of a class that logs under the name of another.',
  isOnByDefault: false,
  watchedNames: ['ILogger', ...LOGGER_FACTORIES],
  mayApply: (text) => NAMES_CATEGORY.test(text),

  check(context) {
    const { source, outline } = context.file;
    // A test makes loggers for what it tests, and the class of a view has no name that code could use.
    if (context.repository.projects.isTestFile(source.path) || /\.cshtml$/i.test(source.path)) return [];
    return outline.types
      .filter(({ keyword, modifiers }) => keyword !== 'interface' && !modifiers.includes('static'))
      .flatMap((type) => readClass(type, context) ?? [])
      .flatMap((owner) => {
        const borrowed = owner.loggers.filter(({ category }) =>
          isAnotherClass(category, owner.type, context.semantics),
        );
        // Beside a logger of its own, a second one has its category on purpose.
        return owner.loggers.length === 1 ? borrowed.flatMap((logger) => judge(logger, owner, context) ?? []) : [];
      });
  },
};

/** False for the class's own bases and interfaces, a type around it or in it, and a type that only names a category. */
function isAnotherClass(category: Type, own: Type, { members }: Semantics): boolean {
  const { symbol } = category;
  if (!symbol || category.isConstraint || ENTRY_CLASSES.includes(category.name)) return false;
  const [name, ownName] = [fullNameOf(category), fullNameOf(own)];
  const isMentioned = (type: Type): boolean => fullNameOf(type) === name || type.arguments.some(isMentioned);
  const isNested = `${ownName}.`.startsWith(`${name}.`) || name.startsWith(`${ownName}.`);
  const isMarker =
    keywordOf(category) === 'enum' || (members.namesOn(category).length === 0 && symbol.bases.length === 0);
  return !isNested && !isMarker && !members.isA(own, isMentioned);
}

function judge(logger: DeclaredLogger, owner: LoggingClass, context: RuleContext): Violation | undefined {
  const { category, sites } = logger;
  const { logs, isForAnother, typedUses } = usesOf(logger, owner, context);
  const [first] = sites.toSorted((a, b) => a.argument.start - b.argument.start);
  if (!first || !logs || isForAnother || isLentLogger(category, owner, context)) return undefined;

  const { source } = context.file;
  const typeParameters = [...(owner.type.symbol?.typeParameters.keys() ?? [])];
  const own = owner.type.name + (typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : '');
  const problem = `${code(own)} logs under the category of ${code(category.name)}`;
  const place = { start: first.argument.start, end: first.argument.end };
  const inClass = [...typedUses.map(({ start }) => start), ...otherMentions(logger, owner, context)];
  const others = [
    ...new Set(inClass.map((offset) => `the use on line ${source.lineAt(offset)}`)),
    ...dependentsOf(logger, owner, context).map(({ description }) => description),
  ];
  const edits = [
    ...[...new Set(sites.map(({ argument }) => argument))].map((argument) => replace(argument, own)),
    ...editsInDocComments(category, owner, context),
  ];
  if (others.length > 0 || edits.some((edit) => context.file.touchesMarkup(edit))) {
    const more = others.length > 0 ? `, and update ${listOf(others)}` : '';
    const reason = `${problem}, so filters and searches for its own category miss its events. Change the type argument to ${code(own)}${more}.`;
    return { ...place, risk: 'high', reason, edits: [] };
  }
  const distantEdits = edits.filter(
    ({ start }) => Math.abs(source.lineAt(start) - source.lineAt(place.start)) > MAX_LINES_APART,
  );
  return {
    ...place,
    risk: 'medium',
    reason: `${problem}, and now gets its own. Check saved queries and alerts that use the old category.`,
    edits: edits.filter((edit) => !distantEdits.includes(edit)),
    ...(distantEdits.length > 0 && { group: `logger-category:${source.path}:${fullNameOf(owner.type)}`, distantEdits }),
  };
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

/** `<see cref="ILogger{Gate}"/>` above a member. A `cref` cannot hold a generic type as a type argument. */
function editsInDocComments(category: Type, { outline }: LoggingClass, { file }: RuleContext): Edit[] {
  if (outline.arity > 0) return [];
  const mention = new RegExp(String.raw`(?<=cref="[^"]{0,200}Logger\{)${category.name}(?=\})`, 'g');
  const [start, end] = [outline.header.end, outline.members.at(-1)?.end ?? 0];
  return [...file.text.slice(start, end).matchAll(mention)].map(({ index }) =>
    replace({ start: start + index, end: start + index + category.name.length }, outline.name),
  );
}

/** Where else the class names a logger of that category, as in `NullLogger<T>.Instance` or a method's parameter. */
function otherMentions(
  { category, sites }: DeclaredLogger,
  { outline }: LoggingClass,
  { file }: RuleContext,
): number[] {
  const mention = new RegExp(String.raw`(?<=Logger\w*\s*<\s*)(?:[\w:]+\.)*${category.name}\b`, 'g');
  const known = new Set(sites.map(({ argument }) => argument.start));
  return outline.members
    .flatMap(({ start, end }) => [...file.text.slice(start, end).matchAll(mention)].map(({ index }) => start + index))
    .filter((offset) => !known.has(offset) && file.syntaxAt(offset)?.type === 'identifier');
}
