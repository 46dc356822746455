import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asInvocation, unwrapped } from '../../csharp/syntax/expressions.js';
import { isVerb } from './english.js';
import { namesFor } from './expression-names.js';
import { refinedName } from './refinements.js';
import { type Slot, wordsAround } from './slot.js';
import { isParticiple, nameOfNameless, nameOfVague } from './vague-names.js';
import { GENERIC_MEMBERS, isVague } from './vocabulary.js';

/** Names for a value, best first. The words of the message count only where they say more than the expression. */
export function namesInMessage(slot: Slot, semantics: Semantics): string[] {
  const names = namesFor(slot.expression, semantics);
  const words = wordsAround(slot, semantics);
  const { label } = words;
  const [own = ''] = names;
  // A label that is one of its names settles which.
  const labelled = names.find((name) => name === label && !isVague(name) && !GENERIC_MEMBERS.has(name));
  if (labelled !== undefined && own !== 'ExceptionMessage') return [labelled, ...names];

  const subject = { ...slot, own, words, semantics };
  let better: string | undefined;
  const isAction = isVerb(own) && asInvocation(unwrapped(slot.expression))?.name.includes(own) === true;
  if (own === '' || isAction) better = nameOfNameless(subject);
  else if (isVague(own) || isParticiple(subject)) better = nameOfVague(subject);
  else if (own !== 'ExceptionMessage') better = refinedName(subject);
  // Initials would tell nobody anything, even beside a namesake.
  return better === undefined ? names : [better, ...names.filter((name) => !isVague(name))];
}
