import { orRefusal, Refusal, refuseIf } from '../../core/refusal.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import { isExternal, isKnown } from '../../csharp/semantics/types/type.js';
import { asInvocation, unwrapped } from '../../csharp/syntax/expressions.js';
import type { LogCall } from '../calls/log-call.js';
import type { RuleContext } from '../rule-context.js';
import { passesTemplateThrough } from './bind-arguments.js';
import { mayBeBuilt } from './builders.js';
import { type ValuePart, valuesIn } from './parts.js';
import { type Message, readMessage } from './read-message.js';

/** How a call comes by its message. */
export type MessageForm =
  /** Literals, `nameof` and constants add up to it. */
  | { readonly kind: 'constant' }
  /** It is built at the call from text and values. A refusal says why those cannot be told apart. */
  | { readonly kind: 'built'; readonly message: Message | Refusal }
  /** It adds to its caller's template, and hands on the caller's values. */
  | { readonly kind: 'passed through' }
  | { readonly kind: 'other' };

export function messageFormOf(call: LogCall, context: RuleContext): MessageForm {
  return context.facts.about(call, readForm);
}

function readForm(call: LogCall, context: RuleContext): MessageForm {
  const { semantics } = context;
  const text = call.message.value;
  const read = (): Message | undefined => {
    refuseIf(context.syntaxRefusal(call.invocation.node));
    return readMessage(text, semantics);
  };
  const message = mayBeBuilt(text) ? orRefusal(read) : undefined;
  if (!message) return { kind: isConstant(text, semantics) ? 'constant' : 'other' };
  if (message instanceof Refusal) return { kind: 'built', message };
  const isText = ({ expression }: ValuePart): boolean =>
    isConstant(expression, semantics) &&
    (!isKnown(semantics.typeOf(expression)) || isExternal(semantics.typeOf(expression), 'string'));
  // What a method such as `Format` makes of constants is no constant.
  if (!asInvocation(unwrapped(text)) && valuesIn(message.parts).every(isText)) return { kind: 'constant' };
  return passesTemplateThrough(message.parts, call, semantics)
    ? { kind: 'passed through' }
    : { kind: 'built', message };
}
