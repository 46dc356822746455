import { type Edit, replace } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { isConstant, isStable, mayDisturb, runsCode } from '../../csharp/semantics/flow/effects.js';
import { onlyComputes } from '../../csharp/semantics/flow/purity.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import { asMember, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { commentsIn, hasDirective } from '../../csharp/text/lexer.js';
import { earlierExceptionFix, noteExceptionFix } from '../../fixes/composition.js';
import { type Fix, rewrite } from '../../fixes/message/rewrite.js';
import { type LogCall, mayNotRun } from '../../logging/calls/log-call.js';
import { passesTemplateThrough } from '../../logging/messages/bind-arguments.js';
import { mayBeBuilt } from '../../logging/messages/builders.js';
import { type MessageLocal, messageLocalOf } from '../../logging/messages/message-local.js';
import { valuesIn } from '../../logging/messages/parts.js';
import { type Message, readMessage } from '../../logging/messages/read-message.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { isException } from '../../logging/values/value-kinds.js';

/** `LogLevel.Error` or `Events.Started`, which no code changes. */
const STATIC_NAME = /^\p{Lu}[\w.]*\.\p{Lu}\w*$/u;

/** A message that one template can stand for. */
interface PlainCase {
  readonly problem: string;
  /** To follow the problem. */
  readonly change: string;
  readonly check: string;
  /** @throws Refusal */
  fix(): Fix | undefined;
}

/** A fix, or why the one that seems plain cannot be made. Undefined for a message that has none. */
export function fixFor(call: LogCall, context: RuleContext): Fix | undefined {
  const plain = plainCaseOf(call, context);
  try {
    const fix = plain.fix();
    const reason = `${plain.problem}, ${plain.change}. ${fix?.risk === 'medium' ? fix.reason : plain.check}`;
    return fix && { ...fix, risk: 'medium', reason };
  } catch (error) {
    if (error instanceof Refusal) return { risk: 'high', reason: `${plain.problem}. ${error.message}`, edits: [] };
    throw error;
  }
}

function plainCaseOf(call: LogCall, context: RuleContext): PlainCase {
  const { semantics } = context;
  const text = call.message.value;
  const local = messageLocalOf(call, semantics);
  if (local) {
    return {
      problem: `The local ${local.name} only holds this call's message`,
      change: 'so a template replaces it',
      check: 'Check that the names suit your queries.',
      fix: () => withoutLocal(local, call, context),
    };
  }
  return {
    problem: "The message is an exception's own",
    change: 'and is now a value of a template',
    check: 'Consider adding words that say what was being done.',
    fix: () => rewriteChecked(exceptionMessage(text, call, semantics), call, context),
  };
}

function withoutLocal(local: MessageLocal, call: LogCall, context: RuleContext): Fix | undefined {
  const { semantics } = context;
  const { initializer } = local;
  if (!isExternal(semantics.typeOf(call.message.value), 'string')) return undefined;
  const message = mayBeBuilt(initializer)
    ? readMessage(initializer, semantics)
    : exceptionMessage(initializer, call, semantics);
  const values = valuesIn(message?.parts ?? []).map(({ expression }) => expression);
  if (!message || values.every((value) => isConstant(value, semantics))) return undefined;
  if (passesTemplateThrough(message.parts, call, semantics)) return undefined;
  checkOrder(values, call, semantics);
  const removal = removeDeclaration(local, call, context);
  const fix = rewriteChecked(message, call, context);
  const edits = [removal, ...(fix?.edits ?? [])];
  // exception-argument offers the same fix, which must then drop the local too.
  const shared = earlierExceptionFix(call);
  if (shared) noteExceptionFix(call, { ...shared, edits });
  return fix && { ...fix, edits };
}

/** `ex.Message` as a template of one hole. Other arguments would have no holes to go to. */
function exceptionMessage(text: Syntax, { values, library }: LogCall, semantics: Semantics): Message | undefined {
  const { owner, name } = asMember(unwrapped(text)) ?? {};
  const isPlain = owner && name === 'Message' && isException(owner, semantics);
  if (!isPlain || !isExternal(semantics.typeOf(text), 'string')) return undefined;
  if (values.length > 1 || values.some(({ value }) => !isException(value, semantics))) return undefined;
  const format = library.quotesStrings(semantics.compilation) ? library.unquotedFormat : undefined;
  return { parts: [{ kind: 'value', expression: text, format }], dropsArguments: false };
}

/** @throws Refusal */
function rewriteChecked(message: Message | undefined, call: LogCall, context: RuleContext): Fix | undefined {
  if (!message) return undefined;
  const refusal =
    context.syntaxRefusal(call.invocation.node) ??
    call.refusal ??
    call.library.refusalOfTemplates(context.semantics.compilation, context.repository);
  if (refusal !== undefined) throw new Refusal(refusal);
  return rewrite(message, call, context);
}

/**
 * The values were read before the logger and the leading arguments, and are now read after them, or not at all.
 * @throws Refusal
 */
function checkOrder(values: readonly Syntax[], call: LogCall, semantics: Semantics): void {
  const { receiver } = call.invocation;
  if (mayNotRun(call) && values.some((value) => runsCode(value, semantics))) {
    throw new Refusal(
      'A value runs code, and as an argument it would not whenever the call is skipped. Put that value in a local, then run again.',
    );
  }
  const earlier = call.leading.map(({ value }) => value).filter(({ text }) => !STATIC_NAME.test(text));
  const clashes = (first: Syntax, value: Syntax): boolean =>
    runsCode(first, semantics)
      ? mayDisturb(first, value, semantics)
      : !onlyComputes(value, semantics) &&
        (first === receiver ? value.text.includes(`${first.text} =`) : !isStable(first, semantics));
  if ([...(receiver ? [receiver] : []), ...earlier].some((first) => values.some((value) => clashes(first, value)))) {
    throw new Refusal(
      'As arguments its values would be read after the start of the call, and one may change the other. Put them in locals, then run again.',
    );
  }
}

/**
 * Takes the white space after the declaration along, so that what follows gets its place.
 * @throws Refusal
 */
function removeDeclaration({ statement }: MessageLocal, { invocation }: LogCall, context: RuleContext): Edit {
  const { text } = context.file;
  const upToCall = { start: statement.start, end: invocation.node.start };
  if (statement.hasError || hasDirective(text, upToCall) || commentsIn(text, statement).length > 0) {
    throw new Refusal(
      'A comment, a directive or a syntax error stands in the way of moving it. Write the template in the call by hand.',
    );
  }
  const gap = text.slice(statement.end, upToCall.end).search(/\S|$/);
  return replace({ start: statement.start, end: statement.end + gap }, '');
}
