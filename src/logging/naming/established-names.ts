import { remember } from '../../core/memo.js';
import { pascalCase, wordsOf } from '../../core/name-words.js';
import { countUpTo, covers } from '../../core/source-file.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { fullNameOf } from '../../csharp/semantics/types/type.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { logCallOffsets } from '../calls/call-offsets.js';
import { callTextsAt, holesWithValues } from '../calls/call-text.js';
import { expressionKey } from './expression-names.js';
import { GENERIC_MEMBERS, isVague } from './vocabulary.js';

interface Use {
  readonly name: string;
  /** Where the value stands. */
  readonly start: number;
}

interface Uses {
  /** In file order. */
  readonly all: Use[];
  isUnanimous: boolean;
}

/** The name that the file's own templates give an expression. */
export function establishedName(expression: Syntax, semantics: Semantics): string | undefined {
  const { file } = semantics;
  const uses = file.facts.get(findUses).get(expressionKey(expression.text));
  if (!uses) return undefined;
  const before = countUpTo(uses.all, ({ start }) => start < expression.start);
  const neighbours = [uses.all[before - 1], uses.all[before]].filter((use) => use !== undefined);
  const member = file.memberAt(expression.start);
  const inMember = neighbours.find(({ start }) => member && covers(member, start));
  const elsewhere = (): Use | undefined =>
    neighbours.find((use) => uses.isUnanimous && meansTheSame(use, expression, semantics));
  return (inMember ?? elsewhere())?.name;
}

/** `AnimeID` for `AnimeId`, where the file's templates write it so. A log store would take the two for different names. */
export function speltAsInFile(name: string, file: CSharpFile): string {
  return file.facts.get(findSpellings).get(name.toLowerCase()) ?? name;
}

/** By name in lower case. Where a file has several, the one that naming would give anyway counts. */
function findSpellings(file: CSharpFile): Map<string, string> {
  const names = [...file.facts.get(findUses).values()].flatMap(({ all }) => all.map(({ name }) => name));
  const isUsual = (name: string): number => Number(pascalCase(name) === name);
  const withAcronyms = names.filter((name) => wordsOf(name).length > 1).sort((a, b) => isUsual(a) - isUsual(b));
  return new Map(withAcronyms.map((name) => [name.toLowerCase(), name]));
}

/** In another method, `id` or `request.Id` may be something else altogether. */
function meansTheSame(use: Use, expression: Syntax, semantics: Semantics): boolean {
  const variable = semantics.file.syntaxAt(expression.start);
  const other = semantics.file.syntaxAt(use.start);
  if (!variable || !other) return false;
  const isLocal = (node: Syntax): boolean => semantics.referentOf(node).locals.length > 0;
  if (!isLocal(variable) && !isLocal(other)) return true;
  const name = pascalCase(variable.text);
  if (isVague(name) || GENERIC_MEMBERS.has(name)) return false;
  return fullNameOf(semantics.typeOf(variable)) === fullNameOf(semantics.typeOf(other));
}

function findUses({ text }: CSharpFile): Map<string, Uses> {
  const byExpression = new Map<string, Uses>();
  for (const call of callTextsAt(text, logCallOffsets(text))) {
    const pairs = holesWithValues(call);
    const ownNames = pairs.map(({ value }) => pascalCase(/\w*$/.exec(value.code.slice(-80))?.[0] ?? ''));
    const shown = new Set<string>();
    for (const [index, { name: written, value }] of pairs.entries()) {
      // A second hole for one value has its name only because the right one was taken.
      if (shown.has(value.code)) continue;
      shown.add(value.code);
      const name = /^\p{Lu}[^_]*$/u.test(written) ? written : pascalCase(written);
      // A hole that is named after another of the call's values may have been given the wrong one.
      const isSwapped = ownNames[index] !== name && ownNames.includes(name);
      if (isVague(name) || GENERIC_MEMBERS.has(name) || isSwapped || !/^\p{L}/u.test(name)) continue;
      const uses = remember(byExpression, expressionKey(value.code), () => ({ all: [], isUnanimous: true }));
      uses.isUnanimous &&= (uses.all[0]?.name ?? name) === name;
      uses.all.push({ name, start: value.start });
    }
  }
  return byExpression;
}
