import type { MethodNames } from './method-names.js';

/**
 * A name that fits several of a class's methods would tell none of them apart, so each gets the first that is its own.
 * Methods with the very same wishes get none. That stays so once the others are converted, so a second run agrees.
 * @param taken Names that are given out already. The new ones are added.
 */
export function nameGiver(
  all: readonly MethodNames[],
  taken: Set<string>,
  isFree: (name: string) => boolean,
): (wishes: MethodNames) => string | undefined {
  const twins = countEach(all.map((wishes) => JSON.stringify(wishes)));
  const demand = countEach(all.flatMap(({ worded, qualified }) => [...new Set([...worded, ...qualified])]));
  const isOwn = (name: string): boolean => demand.get(name) === 1;
  const firstChoices = countEach(all.map(({ worded: [best] }) => best));
  const ownWordings = ({ worded: [best, ...fuller] }: MethodNames): string[] => {
    // One that says all that another says, and more, must have the longer name.
    const outdone = fuller.findLastIndex((name) => firstChoices.has(name));
    const own = fuller.slice(outdone + 1).filter(isOwn);
    return firstChoices.get(best) === 1 && (outdone < 0 || own.length === 0) ? [best, ...own] : own;
  };
  // Where all its rivals have more to say, a method keeps the short name.
  const needed = countEach(all.flatMap((wishes) => (ownWordings(wishes).length > 0 ? [] : wishes.worded[0])));
  const isUsable = (name: string): boolean => !taken.has(name) && isFree(name);
  const nextNumbers = new Map<string, number>();
  return (wishes) => {
    if (twins.get(JSON.stringify(wishes)) !== 1) return undefined;
    const { worded, qualified } = wishes;
    const [best] = worded;
    const own = [...ownWordings(wishes), ...(needed.get(best) === 1 ? [best] : []), ...qualified.filter(isOwn)];
    let name = [...own, ...worded, ...qualified].find(isUsable);
    for (let number = nextNumbers.get(best) ?? 2; name === undefined; nextNumbers.set(best, ++number)) {
      if (isUsable(`${best}${number}`)) name = `${best}${number}`;
    }
    taken.add(name);
    return name;
  };
}

function countEach(names: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}
