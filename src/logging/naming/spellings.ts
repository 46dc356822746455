import { unlessSkipped } from '../../core/errors.js';
import { remember } from '../../core/memo.js';
import { pascalCase } from '../../core/name-words.js';
import { isCSharpPath } from '../../csharp/declarations/code-base.js';
import { opaqueSpans } from '../../csharp/text/lexer.js';
import { withoutText } from '../../csharp/text/masking.js';
import { methodNameFinder, NAME } from '../../csharp/text/names.js';
import { consultText } from '../../workspace/files/file-tree.js';
import type { Repository } from '../../workspace/repository.js';
import { callTextsAt } from '../calls/call-text.js';
import { TEMPLATE_DECLARERS } from '../events/declared-events.js';
import { LOG_METHODS, SCOPE_METHODS } from '../libraries/index.js';
import { type Library, unreserved } from '../libraries/library.js';
import type { RuleContext } from '../rule-context.js';
import { isValidName, parseTemplate } from '../templates/template.js';

/** How the repository spells one name. */
interface Spelling {
  readonly name: string;
  /** The placeholders that are written just so. */
  readonly uses: number;
}

/** The spellings that a file's fixes have given to names that the repository does not have yet. */
const newSpellings = (): Map<string, string> => new Map();

const findTemplateTakers = methodNameFinder([...LOG_METHODS, ...SCOPE_METHODS, ...TEMPLATE_DECLARERS]);
/** `order.Id` or `userName`. */
const DOTTED_NAME = new RegExp(String.raw`${NAME.source}(?:[?!]?\.${NAME.source})*`, 'g');

/**
 * Under the one-spelling convention, the PascalCase spelling of a name that the repository prefers. It depends on the
 * repository's text, and never on which of its files are scanned.
 */
export function preferredSpelling(name: string, library: Library, context: RuleContext): string {
  if (!context.settings.conventions.has('one-spelling')) return name;
  const preferred =
    chosenSpelling(name, context) ??
    spellingOf(name, context)?.name ??
    remember(context.file.facts.get(newSpellings), keyOf(name), () => inPascalCase(name));
  return preferred === name ? name : unreserved(preferred, library);
}

/** The spelling that the settings ask for. */
export function chosenSpelling(name: string, { settings }: RuleContext): string | undefined {
  return [...settings.propertyNames.values()].find((each) => keyOf(each) === keyOf(name));
}

export function spellingOf(name: string, { repository }: RuleContext): Spelling | undefined {
  return repository.facts.get(findSpellings).get(keyOf(name));
}

export function isPascalCase(name: string): boolean {
  return /^[\p{Lu}\p{Lo}][\p{L}\p{Nd}]*$/u.test(name);
}

function keyOf(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

function inPascalCase(name: string): string {
  return isPascalCase(name) || !/^_*\p{L}/u.test(name) ? name : pascalCase(name);
}

function findSpellings({ paths, tree }: Repository): Map<string, Spelling> {
  const sources = paths.filter(isCSharpPath);
  tree.prefetch?.(sources);
  const votes = new Map<string, { holes: number; uses: number; values: number }>();
  const votesFor = (name: string): { holes: number; uses: number; values: number } =>
    remember(votes, inPascalCase(name), () => ({ holes: 0, uses: 0, values: 0 }));
  for (const path of sources) {
    const text = consultText(tree, path);
    const offsets = findTemplateTakers(text).map(({ offset }) => offset);
    for (const argument of unlessSkipped(() => callTextsAt(text, offsets))?.flatMap((call) => call.arguments) ?? []) {
      for (const name of holeNamesIn(argument.code)) {
        votesFor(name).holes++;
        if (isPascalCase(name)) votesFor(name).uses++;
      }
      // Names that fixes are about to bring in vote too, so that two files agree on one that no template has yet.
      for (const name of unlessSkipped(() => valueNamesIn(argument.code)) ?? []) votesFor(name).values++;
    }
  }
  // A tie goes to `UserId` before `UserID` and `Userid`.
  const rank = (name: string): number =>
    (name.match(/\p{Lu}\p{Ll}/gu)?.length ?? 0) * 2 + (pascalCase(name) === name ? 1 : 0);
  const worstFirst = [...votes].sort(
    ([a, ofA], [b, ofB]) =>
      ofA.holes - ofB.holes || (ofA.holes === 0 ? ofA.values - ofB.values : 0) || rank(a) - rank(b) || (a < b ? 1 : -1),
  );
  // A numbered placeholder is no spelling of `_0`.
  const named = worstFirst.filter(([name]) => !/^\d/.test(name));
  return new Map(named.map(([name, { uses }]) => [keyOf(name), { name, uses }]));
}

function holeNamesIn(code: string): string[] {
  const literals = [...opaqueSpans(code, { start: 0, end: code.length })]
    .map(({ kind, start, end }) => (kind === 'string' ? code.slice(start, end) : ''))
    .filter((literal) => /^@?"/.test(literal));
  return literals.flatMap((literal) => parseTemplate(literal).holes.map(({ name }) => name)).filter(isValidName);
}

/** `Order`, `Id` and `OrderId` for `order.Id`. */
function valueNamesIn(code: string): string[] {
  return (withoutText(code).match(DOTTED_NAME) ?? []).flatMap((dotted) => {
    const names = dotted.split('.').map((name) => pascalCase(name.replace(/^Get(?=\p{Lu})/u, '')));
    return [...names, ...names.slice(1).map((name, index) => (names[index] ?? '') + name)].filter(
      (name) => name !== '',
    );
  });
}
