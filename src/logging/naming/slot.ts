import type { Semantics } from '../../csharp/semantics/semantics.js';
import { INTEGER_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { NeighbouringWords } from './neighbouring-words.js';

/** A value with the text on either side of its placeholder. */
export interface Slot {
  readonly expression: Syntax;
  readonly before: string;
  readonly after: string;
}

/** A value with all that may give it a name. */
export interface Subject extends Slot {
  /** The best name that its expression gives. */
  readonly own: string;
  readonly words: NeighbouringWords;
  readonly semantics: Semantics;
}

/** Many messages start with the name of their method, which is no label. */
export function wordsAround({ expression, before, after }: Slot, semantics: Semantics): NeighbouringWords {
  const method = expression.ancestor('method_declaration')?.field('name')?.text;
  const hasMethod = method !== undefined && before.includes(method);
  const text = hasMethod ? before.replace(/\w+/g, (word) => (word === method ? '()' : word)) : before;
  return new NeighbouringWords(text, after, semantics);
}

/** `DeletedCount`, for a whole number. */
export function tallyFor(subject: Subject): string | undefined {
  return isInteger(subject) ? subject.words.tally : undefined;
}

export function isInteger({ expression, semantics }: Subject): boolean {
  return isExternal(semantics.typeOf(expression), INTEGER_TYPES);
}
