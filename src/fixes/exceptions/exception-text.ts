import { code } from '../../core/wording.js';
import { mayBeNull } from '../../csharp/semantics/flow/null-state.js';
import { hasNullableAnnotations } from '../../csharp/semantics/flow/nullable-context.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { Library } from '../../logging/libraries/library.js';
import type { ValuePart } from '../../logging/messages/parts.js';
import { destinationOf } from '../../logging/outputs/destination.js';
import { describeOutput, type Output } from '../../logging/outputs/output.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { asOperand } from '../values/casts.js';

/** Why an exception's text must stay in a message, as sentences for a reviewer. Undefined where every output prints it. */
export function whyExceptionTextStays(library: Library, context: RuleContext): string | undefined {
  const destination = destinationOf(library, context);
  if (destination.printsExceptions) return undefined;
  const output = destination.find(({ exception }) => exception === 'none' || exception === 'part');
  if (!output)
    return 'The repository does not show that every log output prints exceptions. If they all do, pass it before the message instead.';
  const lack = output.exception === 'none' ? 'exceptions' : 'stack traces';
  return `Its text must stay, as ${describeOutput(output)} prints no ${lack}. Add ${code(exceptionFormatOf(output))} there, then run again.`;
}

/** What makes an output template or a layout print the whole exception. */
export function exceptionFormatOf({ kind }: Output): string {
  return kind === 'target' ? '${exception:format=tostring}' : '{Exception}';
}

/** A value of a message that showed a whole exception, which the call now passes first. */
export interface ShortenedException extends ValuePart {
  /** What is passed in its place. */
  readonly messageCode: string;
}

export function isShortened(value: ValuePart): value is ShortenedException {
  return 'messageCode' in value;
}

/** What a placeholder that cannot go shows of an exception that is passed first, so that it is not printed twice. */
export function messageCodeOf(exception: Syntax, semantics: Semantics): string {
  const isCaught = semantics.localsOf(exception)[0]?.nameNode.parent?.type === 'catch_declaration';
  const isNeverNull =
    isCaught || (hasNullableAnnotations(semantics, exception.start) === true && !mayBeNull(exception, semantics));
  return `${asOperand(exception, exception.text)}${isNeverNull ? '' : '?'}.Message`;
}
