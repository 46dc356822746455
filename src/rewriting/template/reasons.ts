import type { Risk } from '../../source/finding.js';
import { listHoles, listOf } from '../../source/wording.js';

export const CAUTIONS = {
  secret: (names: readonly string[]): string =>
    `${listHoles(names)} looks like a secret or personal identifier and would become a searchable property; masking enrichers work by property name, so mask that name or stop logging it.`,
  extracted: (locals: readonly string[]): string =>
    `A value may have side effects, so it is now computed above the call, in ${listOf(locals)}; check that it is meant to run on every call, even with this level off.`,
  inline:
    'A value may have side effects and stays an argument; check that it is meant to run on every call, even with this level off.',
  reads: 'The values are now read in the order of their holes, once for each; check that no getter minds.',
  unused: 'An argument that no hole showed is removed; check that it was not meant to be logged.',
  renamed: 'A hole that the template already had gets a new name; check the queries that use the old one.',
  repeats:
    'Arguments that only repeated the interpolated values are merged with them; check that nothing else was meant.',
  exceptionLast:
    'The exception after the message is still not logged as an exception, and an analyzer may now point that out; pass it first.',
  exceptionMoved:
    'The exception moves before the message, where the logger takes it as one; check that its stack trace is wanted.',
} as const;

/** A fix with nothing to check but its names is `low`. */
export function judge(names: readonly string[], cautions: readonly string[]): { risk: Risk; reason: string } {
  const gain = `${listHoles(names)} ${names.length === 1 ? 'becomes a property' : 'become properties'} that logs can be searched by.`;
  if (cautions.length === 0) {
    return {
      risk: 'low',
      reason: `${gain} Check that ${names.length === 1 ? 'the name suits' : 'the names suit'} your queries.`,
    };
  }
  return { risk: 'medium', reason: (cautions.length === 1 ? [gain, ...cautions] : cautions).join(' ') };
}
