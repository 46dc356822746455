import { type Library, unreserved } from '../../logging/libraries/library.js';
import { expressionKey, nameFromText, namesFor } from '../../logging/naming.js';
import { isPositional } from '../../logging/template.js';
import type { RuleContext } from '../context.js';
import type { ValuePart } from '../message/parts.js';
import { preferredSpelling } from '../spellings.js';

/** One property name for each value, unique in the template. A hole that had a name keeps it. */
export function nameHoles(
  values: readonly ValuePart[],
  textsBefore: readonly string[],
  library: Library,
  context: RuleContext,
): string[] {
  const spelt = (name: string): string => preferredSpelling(name, library, context);
  const kept = values.map(({ existing }) => (existing && !isPositional(existing) ? spelt(existing.name) : undefined));
  const wishes = values.map((value, index) =>
    kept[index] === undefined ? wishesFor(value, textsBefore[index] ?? '', library, context).map(spelt) : [],
  );
  const contested = contestedNames(values, wishes);
  // Some log stores do not tell names apart by case.
  const taken = new Set(kept.flatMap((name) => name?.toLowerCase() ?? []));
  const isFree = (name: string): boolean => !taken.has(name.toLowerCase());
  const nextNumbers = new Map<string, number>();
  const numbered = (stem: string | undefined): string => {
    let number = nextNumbers.get(stem ?? '') ?? (stem === undefined ? 1 : 2);
    while (!isFree(`${stem ?? 'Value'}${number}`)) number++;
    nextNumbers.set(stem ?? '', number);
    return `${stem ?? 'Value'}${number}`;
  };
  return wishes.map((own, index) => {
    const [best] = own;
    const distinct = own.find((name) => !contested.has(name) && isFree(name));
    const name = kept[index] ?? distinct ?? (best !== undefined && isFree(best) ? best : numbered(best));
    taken.add(name.toLowerCase());
    return name;
  });
}

function wishesFor({ expression }: ValuePart, textBefore: string, library: Library, context: RuleContext): string[] {
  const { propertyNames } = context.settings;
  const chosen = propertyNames.get(expressionKey(expression.text));
  const own = chosen === undefined ? namesFor(expression, context.semantics) : [chosen];
  const names = own.length > 0 ? own : [nameFromText(textBefore)].flatMap((name) => name ?? []);
  return names.map((name) => unreserved(name, library));
}

/** Names that different expressions wish for, as `from.City` and `to.City` both do for `City`. */
function contestedNames(values: readonly ValuePart[], wishes: readonly (readonly string[])[]): Set<string> {
  const wishers = new Map<string, string>();
  const contested = new Set<string>();
  values.forEach(({ expression: { text } }, index) => {
    for (const name of wishes[index] ?? []) {
      if ((wishers.get(name) ?? text) !== text) contested.add(name);
      wishers.set(name, text);
    }
  });
  return contested;
}
