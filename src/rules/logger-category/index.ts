import { type Edit, replace } from '../../core/edit.js';
import type { Violation } from '../../core/finding.js';
import type { Span } from '../../core/source-file.js';
import { code, listOf } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { keywordOf } from '../../csharp/semantics/types/generics.js';
import { fullNameOf, type Type } from '../../csharp/semantics/types/type.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { LOGGER_FACTORIES } from '../../logging/events/logger-origin.js';
import { countsNotReported } from '../../logging/not-reported.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule } from '../rule.js';
import { type DeclaredLogger, type LoggingClass, NAMES_CATEGORY, readClass } from './declared-loggers.js';
import { dependentsOf } from './dependents.js';
import { usesOf } from './logger-uses.js';
import { purposeOf } from './shared-categories.js';
import { usingsLeftUnused, warnsOfUnusedUsings } from './unused-usings.js';

/** The usual category of whatever belongs to the application as a whole. */
const ENTRY_CLASSES = ['Program', 'Startup', 'App'];
/** A suggestion quotes all the lines between its edits, so edits that lie further apart form a group. */
const MAX_LINES_APART = 15;

/** A class that logs under another's category by mistake. */
interface Fault {
  readonly owner: LoggingClass;
  readonly logger: DeclaredLogger;
  readonly place: Span;
  /** The class as a type argument, with its type parameters. */
  readonly own: string;
  readonly edits: readonly Edit[];
  readonly typedUses: readonly Syntax[];
}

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
    const faults = outline.types
      .filter(({ keyword, modifiers }) => keyword !== 'interface' && !modifiers.includes('static'))
      .flatMap((type) => readClass(type, context) ?? [])
      .flatMap((owner) => faultOf(owner, context) ?? []);
    return faults.map((fault) => diagnose(fault, faults, context));
  },

  summarize: countsNotReported('logger-category', 'class', 'classes'),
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

function faultOf(owner: LoggingClass, context: RuleContext): Fault | undefined {
  const [logger, second] = owner.loggers;
  // Beside a logger of its own, a second one has its category on purpose.
  if (!logger || second || !isAnotherClass(logger.category, owner.type, context.semantics)) return undefined;
  const { logs, isForAnother, typedUses } = usesOf(logger, owner, context);
  const typeArguments = [...new Set(logger.sites.map(({ argument }) => argument))].sort((a, b) => a.start - b.start);
  const [first] = typeArguments;
  if (!first || !logs || isForAnother) return undefined;
  const place = { start: first.start, end: first.end };
  const purpose = purposeOf(logger.category, owner, context);
  if (purpose !== undefined) {
    context.passOver(purpose, place);
    return undefined;
  }
  const typeParameters = [...(owner.type.symbol?.typeParameters.keys() ?? [])];
  const own = owner.type.name + (typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : '');
  const edits = [
    ...typeArguments.map((argument) => replace(argument, own)),
    ...editsInDocComments(logger.category, owner, context),
  ];
  return { owner, logger, place, own, edits, typedUses };
}

function diagnose(fault: Fault, faultsOfFile: readonly Fault[], context: RuleContext): Violation {
  const { owner, logger, place, own, typedUses } = fault;
  const { source } = context.file;
  const problem = `${code(own)} logs under the category of ${code(logger.category.name)}`;
  const isDistant = ({ start }: Span): boolean =>
    Math.abs(source.lineAt(start) - source.lineAt(place.start)) > MAX_LINES_APART;
  const usings = usingsLeftUnused(
    fault.edits,
    faultsOfFile.flatMap((each) => (each === fault ? [] : each.edits)),
    context,
  );
  const mustGo = usings.length > 0 && warnsOfUnusedUsings(context);
  const inClass = [...typedUses.map(({ start }) => start), ...otherMentions(logger, owner, context)];
  const others = [
    ...new Set(inClass.map((offset) => `the use on line ${source.lineAt(offset)}`)),
    ...dependentsOf(logger, owner, context).map(({ description }) => description),
    ...usings.flatMap(({ start, removal }) =>
      mustGo && !removal ? `the ${code('using')} directive on line ${source.lineAt(start)}` : [],
    ),
  ];
  if (others.length > 0 || fault.edits.some((edit) => context.file.touchesMarkup(edit))) {
    const more = others.length > 0 ? `, and update ${listOf(others)}` : '';
    const reason = `${problem}, so filters and searches for its own category miss its events. Change the type argument to ${code(own)}${more}.`;
    return { ...place, risk: 'high', reason, edits: [] };
  }
  // A directive that draws no warning is not worth turning a suggestion into a group.
  const removals = usings.flatMap(({ removal }) => (removal && (mustGo || !isDistant(removal)) ? removal : []));
  const edits = [...removals, ...fault.edits];
  const distantEdits = edits.filter(isDistant);
  return {
    ...place,
    risk: 'medium',
    reason: `${problem}, and now gets its own. Check saved queries and alerts that use the old category.`,
    edits: edits.filter((edit) => !isDistant(edit)),
    ...(distantEdits.length > 0 && { group: `logger-category:${source.path}:${fullNameOf(owner.type)}`, distantEdits }),
  };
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
