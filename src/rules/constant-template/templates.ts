import { unlessRefused } from '../../core/refusal.js';
import { code } from '../../core/wording.js';
import { isConstant, runsCode } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import {
  alternativesOf,
  asInvocation,
  asMember,
  nameIn,
  unwrapped,
  withoutParentheses,
} from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { hasDirective } from '../../csharp/text/lexer.js';
import { canBePassed, exceptionAnchor, wholeExceptionIn } from '../../fixes/exceptions/move-exception.js';
import type { Fix, Proposal, Rating } from '../../fixes/proposal.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import { passesTemplateThrough } from '../../logging/messages/bind-arguments.js';
import { mayBeBuilt } from '../../logging/messages/builders.js';
import { type MessageLocal, precedingLocalOf } from '../../logging/messages/message-local.js';
import { type ValuePart, valuesIn } from '../../logging/messages/parts.js';
import { type Message, readMessage } from '../../logging/messages/read-message.js';
import { destinationOf, mayQuoteStrings } from '../../logging/outputs/destination.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { isException } from '../../logging/values/value-kinds.js';
import { readsTheSameTwice } from './second-reading.js';

/** The messages that a constant template can stand for. */

const NAMED_MEMBERS = kindSet('method_declaration', 'constructor_declaration', 'property_declaration');

/** Undefined where no change is sure to say the same. */
export function proposeTemplate(event: CallEvent, context: RuleContext): Proposal | undefined {
  return fromLocal(event, context.semantics) ?? fromException(event, context) ?? fromOneValue(event, context.semantics);
}

/** What the writer has to check comes before the rule's own advice. */
function medium(change: string, check: string): (fix: Fix) => Rating {
  return ({ risk, reason }) => ({
    risk: 'medium',
    reason: risk === 'medium' && reason ? reason : `${change} ${check}`,
  });
}

/** A local that the statement before builds. It is removed if nothing else uses it. */
function fromLocal(event: CallEvent, semantics: Semantics): Proposal | undefined {
  if (!isExternal(semantics.typeOf(event.message), 'string')) return undefined;
  const local = precedingLocalOf(event.call, semantics);
  if (!local) return undefined;
  if (local.hasOtherUses) return fromSharedLocal(local, event, semantics);
  const { initializer, name } = local;
  const isExceptionMessage =
    asMember(unwrapped(initializer))?.name === 'Message' && exceptionOwning(initializer, semantics);
  const message = isExceptionMessage
    ? asOneValue(initializer, event, semantics)
    : builtMessageIn(initializer, event, semantics);
  if (!message) return undefined;
  return {
    event,
    problem: `The message is built in the local ${code(name)}.`,
    changes: [{ kind: 'message', message, local }],
    rate: medium(
      `A message template replaces the local ${code(name)}.`,
      'Check that the property names suit your queries.',
    ),
  };
}

/** The local stays for its other uses, so its values are read a second time. */
function fromSharedLocal(local: MessageLocal, event: CallEvent, semantics: Semantics): Proposal | undefined {
  const { statement, initializer } = local;
  const { invocation } = event.call;
  const message = builtMessageIn(initializer, event, semantics);
  if (!message || message.parts.some(({ kind }) => kind === 'layout')) return undefined;
  const canBeRepeated = ({ expression }: ValuePart): boolean =>
    readsTheSameTwice(expression, semantics) && !mentionsException(expression, semantics);
  // These are evaluated between the two readings.
  const between = [invocation.receiver, ...invocation.arguments.map(({ value }) => value)];
  if (
    !valuesIn(message.parts).every(canBeRepeated) ||
    between.some((each) => each && runsCode(each, semantics)) ||
    hasDirective(statement.fileText, { start: statement.start, end: event.place.end })
  )
    return undefined;
  const name = code(local.name);
  return {
    event,
    problem: `The message is built in the local ${name}.`,
    changes: [{ kind: 'message', message }],
    rate: medium(
      `The call gets a message template, and ${name} stays for its other uses.`,
      'Check that you want the wording in both places.',
    ),
  };
}

function builtMessageIn(initializer: Syntax, { call }: CallEvent, semantics: Semantics): Message | undefined {
  const message = mayBeBuilt(initializer) ? unlessRefused(() => readMessage(initializer, semantics)) : undefined;
  if (!message || valuesIn(message.parts).every(({ expression }) => isConstant(expression, semantics)))
    return undefined;
  return passesTemplateThrough(message.parts, call, semantics) ? undefined : message;
}

/** `LogError(ex.ToString())` and `LogError(ex, ex.ToString())`. */
function fromException(event: CallEvent, context: RuleContext): Proposal | undefined {
  const { message, values, call } = event;
  const exception = wholeExceptionIn(message, context.semantics);
  if (!exception || values.length > 0 || !canBePassed(exception, context)) return undefined;
  const isPassed = event.exception?.text === exception.text;
  if (event.exception ? !isPassed : !exceptionAnchor(call)) return undefined;
  // With no application in the repository, only the reader can know. NLog 4's default layout prints no exception.
  const destination = destinationOf(event.library, context);
  const isKnown = destination.printsExceptions;
  if (!isKnown && !(destination.isUpToUsers && event.library.isFacade)) return undefined;
  const check = isKnown ? 'the new message says enough' : "your application's log output prints exceptions";
  const member = message.ancestor(NAMED_MEMBERS)?.field('name');
  const text = member ? `Exception in ${nameIn(member)}` : 'Exception';
  return {
    event,
    problem: "The message is the exception's text.",
    changes: [{ kind: 'exception text', text, exception }],
    rate: medium('The exception is logged as an exception, under a constant message.', `Check that ${check}.`),
  };
}

/** `ok ? $"Sent {id}" : $"Lost {id}"`. */
export function proposeChoice(event: CallEvent, semantics: Semantics): Proposal | undefined {
  const choice = withoutParentheses(event.message);
  const choices = choice.type === 'conditional_expression' ? (alternativesOf(choice) ?? []) : [];
  if (!choice.first || choices.length !== 2 || event.values.length > 0 || mentionsException(choice, semantics))
    return undefined;
  const messages = choices.flatMap((each) => unlessRefused(() => readMessage(each, semantics)) ?? []);
  if (messages.length < 2) return undefined;
  return {
    event,
    problem: 'The message is chosen at run time.',
    changes: [{ kind: 'choice', condition: withoutParentheses(choice.first), messages }],
    rate: medium(
      'Each of the two messages gets a log call and a message template of its own.',
      'Check that the property names suit your queries.',
    ),
  };
}

function fromOneValue(event: CallEvent, semantics: Semantics): Proposal | undefined {
  const message = mayBeBuilt(event.message) ? undefined : asOneValue(event.message, event, semantics);
  return (
    message && {
      event,
      problem: 'The message is only known at run time.',
      changes: [{ kind: 'message', message }],
      rate: medium(
        'The text is now the value of a constant message template.',
        'Consider adding words that say what it is.',
      ),
    }
  );
}

/** A template of one hole. Arguments other than an exception would have no holes to go to. */
function asOneValue(text: Syntax, { values, library }: CallEvent, semantics: Semantics): Message | undefined {
  if (!isExternal(semantics.typeOf(text), 'string')) return undefined;
  if (values.length > 1 || values.some((value) => !isException(value, semantics))) return undefined;
  // With an exception after it, any other text may be a template with a hole for that.
  if (values.length === 1 && !exceptionOwning(text, semantics)) return undefined;
  const format = mayQuoteStrings(library, semantics) ? library.unquotedFormat : undefined;
  return { parts: [{ kind: 'value', expression: text, format }], dropsArguments: false };
}

/** The `ex` of `ex.Message` or `ex.ToString()`. */
export function exceptionOwning(text: Syntax, semantics: Semantics): Syntax | undefined {
  const node = unwrapped(text);
  const owner = asInvocation(node)?.receiver ?? asMember(node)?.owner;
  return owner && isException(owner, semantics) ? owner : undefined;
}

/** In a template, the exception would give a second run more to change. */
function mentionsException(expression: Syntax, semantics: Semantics): boolean {
  return [...expression.descendants()].some((node) => node.type === 'identifier' && isException(node, semantics));
}
