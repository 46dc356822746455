import { listHoles, listOf } from '../../core/wording.js';
import type { Rating } from '../proposal.js';

/** What makes a fix `medium`: each says what to check. */
export const CAUTIONS = {
  secret: (names: readonly string[]): string =>
    `${listHoles(names)} looks like a secret or personal identifier and would become a searchable property; masking enrichers work by property name, so mask that name or stop logging it.`,
  extracted: (names: readonly string[], locals: readonly string[]): string =>
    `The code for ${listHoles(names)} may have side effects, so it runs just above the call, for ${listOf(locals)}; if it has none, it can be an argument instead.`,
  inline: (names: readonly string[]): string =>
    `The code for ${listHoles(names)} may have side effects and stays an argument, which runs as before; check that it belongs in a log call.`,
  reads: 'The values are now read in the order of their placeholders, once for each; check that no getter minds.',
  unused:
    'An argument that no placeholder showed is removed; check that it was not meant to be logged, and that its variable is still used.',
  renamed: 'A placeholder that the template already had gets a new name; check the queries that use the old one.',
  repeats:
    'Arguments that only repeated the interpolated values are merged with them; check that nothing else was meant.',
  exceptionLast:
    'The exception after the message is still not logged as an exception; pass it first, or enable the exception-argument rule.',
  exceptionMoved:
    'The exception now goes before the message, where the logger takes it as one; check that its stack trace is wanted.',
  exceptionHoleDropped:
    'The exception goes before the message in place of its placeholder; check that your log layout prints exceptions.',
  bytes: (name: string): string =>
    `{${name}} would log every byte, where the message showed only the type's name; check that the content may be logged, or log its length.`,
  unsetArray: (name: string): string =>
    `A logger lists the items of {${name}}, which throws for an ImmutableArray that was never set; check that it always is.`,
  mayBeNull: (name: string): string =>
    `{${name}} is passed through ToString(), as + used that and a logger would not; check that it is never null.`,
  expensive:
    'This project has CA1873 on, which will now ask for an IsEnabled check around this call; add one, or use a [LoggerMessage] method.',
  lowerCase: (names: readonly string[]): string =>
    `This project has CA1727 on, which will now report ${listHoles(names)}; use PascalCase, or enable the property-names rule.`,
  verified: (path: string): string =>
    `${path} verifies this message on a mock, which sees the template and not the text; update that test too.`,
} as const;

/** What a reviewer might wonder about in a `low` fix. */
export const NOTES = {
  exceptionAsValue: 'The exception stays a value of the message; the exception-argument rule would pass it first.',
  items: (name: string): string => `{${name}} now lists its items, where the message showed only its type's name.`,
  cast: (name: string): string => `The cast makes sure that {${name}} is taken as one plain value, whatever its type.`,
  text: (name: string, because: string): string => `{${name}} is passed as text, as ${because}.`,
  forgiven: (name: string): string =>
    `{${name}} may be null, and the wrapper's values are not declared object?, hence the !.`,
  unquoted: 'The :l keeps the logger from adding quotes of its own.',
} as const;

/** A fix with nothing to check is `low`. */
export function rate(names: readonly string[], cautions: readonly string[], notes: readonly string[]): Rating {
  const gain =
    names.length === 0
      ? []
      : [`${listHoles(names)} ${names.length === 1 ? 'becomes a property' : 'become properties'}.`];
  if (cautions.length === 0) return { risk: 'low', reason: [...gain, ...notes.slice(0, 1)].join(' ') };
  const hint = notes.filter((note) => note === NOTES.exceptionAsValue);
  const checks = [...cautions, ...hint];
  return { risk: 'medium', reason: (checks.length === 1 ? [...gain, ...checks] : checks).join(' ') };
}
