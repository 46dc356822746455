import { mayFailOnWarning } from '../../csharp/declarations/project-options.js';
import type { Argument } from '../../csharp/syntax/expressions.js';
import { takesSoleException } from '../../logging/exception-overload.js';
import type { LogCall } from '../../logging/log-call.js';
import type { Edit } from '../../source/edit.js';
import type { RuleContext } from '../context.js';
import { moveExceptionFirst } from '../move-exception.js';
import { Refusal } from '../refusal.js';

/**
 * The edits that move a spare exception from after the message, or none when it stays there.
 * @throws Refusal
 */
export function placeException(spare: Argument | undefined, call: LogCall, context: RuleContext): readonly Edit[] {
  const { semantics, settings } = context;
  // An overload that takes the exception today would be lost when values join it.
  const isTaken = takesSoleException(call, semantics);
  const mustMove = isTaken === true || settings.conventions.has('exception-first');
  const move = spare && mustMove ? moveExceptionFirst(spare, call, context) : undefined;
  if (move) return move;
  if (isTaken !== false) {
    throw new Refusal(
      "NLog may take this exception as the event's own today, and would stop once values join it. Pass it before the message, then run again.",
    );
  }
  // CA2017 cannot see a spare argument while the message is built, and warns once it is constant.
  if (spare && call.library.hasAnalyzers && mayFailOnWarning(semantics.compilation.projects, 'CA2017')) {
    throw new Refusal(
      'The exception comes after the message, where a constant template would leave it a spare argument that can fail the build. Pass it first, or enable the exception-argument rule.',
    );
  }
  return [];
}
