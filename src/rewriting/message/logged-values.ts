import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { unlessRefused } from '../refusal.js';
import { mayBeBuilt } from './builders.js';
import { type Part, valuesIn } from './parts.js';
import { readMessage } from './read-message.js';

/** The parts of a message that is built at the call. Undefined for any other, and for one that cannot be read. */
export function builtParts(message: Syntax, semantics: Semantics): readonly Part[] | undefined {
  return mayBeBuilt(message) ? unlessRefused(() => readMessage(message, semantics)?.parts) : undefined;
}

/** The expressions whose values a message shows: those that it is built from, or else the message itself. */
export function valuesShownBy(message: Syntax, semantics: Semantics): Syntax[] {
  const parts = builtParts(message, semantics);
  return parts ? valuesIn(parts).map(({ expression }) => expression) : [message];
}
