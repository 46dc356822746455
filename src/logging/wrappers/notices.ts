import type { Notice } from '../../core/finding.js';
import { countOf, listOf } from '../../core/wording.js';
import type { OwnLogger } from '../calls/log-call.js';

/** What the run-time messages on a team's own logger are counted under: `Shop.IAppLog serilog`, or the type alone if it logs text. */
export function causeOf({ typeName, library, mayForward }: OwnLogger): string {
  return mayForward ? `${typeName} ${library.name}` : typeName;
}

/** Says how many run-time messages got no finding as they go through the team's own types, and what would change that. */
export function describeOwnLoggers(countsByCause: ReadonlyMap<string, number>): Notice[] {
  const types = [...countsByCause]
    .sort(([a, inA], [b, inB]) => inB - inA || (a < b ? -1 : 1))
    .map(([cause, count]) => {
      const [name = '', library] = cause.split(' ');
      return { name, library, count };
    });
  const tally = (some: typeof types): string => {
    const total = some.reduce((sum, { count }) => sum + count, 0);
    const names = some.map(({ name, count }) => (some.length > 1 ? `${name} (${count})` : name));
    return `Not checked: ${countOf(total, 'interpolated or concatenated message')} passed to ${listOf(names)}`;
  };
  const unproved = types.filter(({ library }) => library);
  const textOnly = types.filter(({ library }) => !library);
  const entries = [...new Map(unproved.toReversed().map(({ name, library }) => [name, library]))]
    .reverse()
    .map(([name, library]) => `${JSON.stringify(name)}: ${JSON.stringify(library)}`);
  return [
    unproved.length > 0 &&
      `${tally(unproved)}. If templates and values reach the library from there, add this to .structured-logs.jsonc: "wrapperLoggers": { ${entries.join(', ')} }`,
    textOnly.length > 0 &&
      `${tally(textOnly)}, where only finished text is logged. To keep the values, pass a template and a params array on to the library.`,
  ].flatMap((text) => (text ? [{ level: 'info', text }] : []));
}
