import { code } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asInvocation, asMember, unwrapped } from '../../csharp/syntax/expressions.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import { exceptionOwning } from './templates.js';

const WRITE_A_TEMPLATE = 'Write a constant message template with a placeholder for each value.';

/** For a message with no fix: what it is, and what to do. */
export function adviceFor({ message, values, exception }: CallEvent, semantics: Semantics): string {
  const node = unwrapped(message);
  const count = values.length === 1 ? 'argument' : 'arguments';
  if (exceptionOwning(node, semantics)) {
    const lost = values.length > 0 ? `, which has no placeholders for the ${count} after it` : '';
    const first = exception ? 'Write' : 'Pass the exception first, and then';
    return `The message is an exception's text${lost}. ${first} a constant message template that says what failed.`;
  }
  const name = asInvocation(node)?.name ?? asMember(node)?.name;
  const subject = name === undefined ? 'The message' : `The message comes from ${code(name)}, and`;
  if (values.length > 0)
    return `${subject} is only known at run time, so its placeholders may not match the ${count} after it. ${WRITE_A_TEMPLATE}`;
  return `${subject} is only known at run time. ${WRITE_A_TEMPLATE}`;
}
