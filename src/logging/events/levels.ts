import { wordsOf } from '../../core/name-words.js';
import { covers } from '../../core/source-file.js';
import { asInvocation, asMember, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { CallEvent } from './log-event.js';

/** In Microsoft's terms, for every library. */
export const LEVELS = ['Trace', 'Debug', 'Information', 'Warning', 'Error', 'Critical'] as const;
export type Level = (typeof LEVELS)[number];

/** The libraries' words for a level, as the names of their methods and of their enums' members have them. */
const LEVELS_BY_WORD: ReadonlyMap<string, Level> = new Map([
  ['trace', 'Trace'],
  ['verbose', 'Trace'],
  ['debug', 'Debug'],
  ['info', 'Information'],
  ['information', 'Information'],
  ['warn', 'Warning'],
  ['warning', 'Warning'],
  ['error', 'Error'],
  ['critical', 'Critical'],
  ['fatal', 'Critical'],
]);

/** The level that a name such as `LogWarning` or `Warn` stands for. */
export function levelInName(name: string): Level | undefined {
  return wordsOf(name).flatMap((word) => LEVELS_BY_WORD.get(word) ?? [])[0];
}

/** For `LogLevel.Error` or `LogEventLevel.Fatal`, with any qualifier. Undefined for a level that is chosen at run time. */
export function levelNamedBy(expression: Syntax | undefined): Level | undefined {
  const { owner, name = '' } = (expression && asMember(unwrapped(expression))) ?? {};
  return owner && /^Log(?:Event)?Level$/.test(asMember(owner)?.name ?? '')
    ? LEVELS_BY_WORD.get(name.toLowerCase())
    : undefined;
}

/** Warning or above. */
export function isSerious(level: Level | undefined): boolean {
  return level === 'Warning' || level === 'Error' || level === 'Critical';
}

/** The `if (logger.IsEnabled(level))` around a call that tests the call's own logger and level. */
export function levelGuardOf({ call, logger, level, levelArgument }: CallEvent): Syntax | undefined {
  const { node } = call.invocation;
  for (let test = node.ancestor('if_statement'); test; test = test.ancestor('if_statement')) {
    const [condition, body] = [test.first && asInvocation(test.first), test.field('consequence')];
    const tested = condition?.name === 'IsEnabled' ? condition.arguments[0]?.value : undefined;
    const isOwnLevel = tested && (level ? levelNamedBy(tested) === level : tested.text === levelArgument?.text);
    if (isOwnLevel && condition?.receiver?.text === logger?.text && body && covers(body, node.start)) return test;
  }
  return undefined;
}
