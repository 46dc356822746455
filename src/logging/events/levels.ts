import { wordsOf } from '../../core/words.js';
import { asMember, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';

/** In Microsoft's terms, for every library. */
export type Level = 'Trace' | 'Debug' | 'Information' | 'Warning' | 'Error' | 'Critical';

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
