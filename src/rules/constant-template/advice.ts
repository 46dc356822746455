import { constantText } from '../../csharp/semantics/flow/constant-text.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal } from '../../csharp/semantics/types/type.js';
import { alternativesOf, asInvocation, asMember, isThis, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Local } from '../../csharp/syntax/locals.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { mayBeBuilt } from '../../logging/messages/builders.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { isException } from '../../logging/values/value-kinds.js';

/** For a message with no fix: what it is, why no template follows from that, and what to do. */

const AS_VALUE = 'Say what happened in a constant template, and pass this text as a value';
const OWN_TEMPLATE = 'Give the call a constant template of its own, with a placeholder for each value.';
const EXCEPTION_FIRST = 'Pass the exception first, and then a constant template that says what failed.';

export function adviceFor(message: Syntax, call: LogCall, context: RuleContext): string {
  const { semantics } = context;
  const node = unwrapped(message);
  const owner = asInvocation(node)?.receiver ?? asMember(node)?.owner;
  if (owner && isException(owner, semantics)) {
    const spare = call.values.some(({ value }) => !isException(value, semantics));
    const problem = `The message is an exception's text, which has no placeholders${spare ? ' for the arguments after it' : ''} and does not say what was being done.`;
    return `${problem} ${call.exception ? 'Write a constant template that says what failed.' : EXCEPTION_FIRST}`;
  }
  if (isException(node, semantics) || node.type === 'lambda_expression') return adviceForValue(node, context);
  if (isFromStringBuilder(node, semantics)) {
    return 'The message is put together in a StringBuilder, over statements that one template cannot stand for. Log its values in a constant template, or pass the whole text as a value: "{Report}".';
  }
  const choices = alternativesOf(node);
  if (choices?.every((choice) => isConstant(choice, semantics))) {
    return 'The message is chosen from constants at run time. Make one log call for each case, or one template with a placeholder for what differs.';
  }
  if (choices ?? node.type === 'binary_expression') {
    return `The message is chosen or joined at run time, so no one template fits it. Make one log call for each case, or pass the text as a value: "{Message}".`;
  }
  const method = asInvocation(node)?.name;
  if (method !== undefined)
    return `The message is the result of ${method}, so its text is not known here. ${asValue(call)}`;
  return adviceForName(node, call, context);
}

/** For an argument that stands in place of a message, and is no string. */
export function adviceForValue(value: Syntax, { semantics }: RuleContext): string {
  if (isException(value, semantics)) {
    return `An exception stands in place of the message, so nothing says what was being done. ${EXCEPTION_FIRST}`;
  }
  if (value.type === 'lambda_expression') {
    return 'A function makes the message, and runs only when the level is on. Write a constant template with a placeholder for each value, under a check of the level if a value is costly.';
  }
  return 'A value stands in place of the message, so nothing says what it is. Write a constant template with a placeholder for it.';
}

function adviceForName(node: Syntax, call: LogCall, context: RuleContext): string {
  const name = asMember(node)?.name;
  if (name === undefined) return `The message is only known at run time. ${asValue(call)}`;
  if (name === 'Empty' && isExternal(context.semantics.typeOf(node.first ?? node), 'string')) {
    return 'The message is empty, and String.Empty is no constant. Write a template that says what happened.';
  }
  const { locals, members } = context.semantics.referentOf(node);
  if (locals[0]) return adviceForLocal(name, locals[0], call, context);
  const declaration = members[0]?.declaration;
  if (declaration?.modifiers.includes('static') && declaration.kind === 'field' && declaration.isReadOnly) {
    return `${name} is static readonly, which the compiler does not take for a constant. If its text is fixed, make it const; otherwise pass it as a value of a constant template.`;
  }
  return declaration || startsAtVariable(node, context.semantics)
    ? `The message is the value of ${name}, which is only known at run time. ${asValue(call)}`
    : `${name} is declared out of sight. Unless it is a const, write a constant template and pass the text as a value.`;
}

function adviceForLocal(name: string, local: Local, call: LogCall, { file, semantics }: RuleContext): string {
  if (local.kind === 'parameter') {
    return `The message is the parameter ${name}, so its text is only known at run time. ${asValue(call)}`;
  }
  const { initializer } = local;
  if (variableOf(local, file).isReassigned) {
    return `The local ${name} gets its text in other statements, so no one template follows from it. ${OWN_TEMPLATE}`;
  }
  if (constantText(initializer, semantics) !== undefined) {
    return `The local ${name} always holds the same text, but is not declared as a constant. Make it a const string.`;
  }
  if (!initializer || !mayBeBuilt(initializer)) {
    return `The text in the local ${name} is only known at run time. ${asValue(call)}`;
  }
  const refusal =
    variableOf(local, file).uses.length > 1
      ? 'which other code uses too'
      : 'apart from the call, where a template cannot simply replace it';
  return `The message is built in the local ${name}, ${refusal}. ${OWN_TEMPLATE}`;
}

/** Also by way of a local. */
function isFromStringBuilder(node: Syntax, semantics: Semantics): boolean {
  const builder = asInvocation(unwrapped(semantics.referentOf(node).locals[0]?.initializer ?? node))?.receiver;
  return builder !== undefined && isExternal(semantics.typeOf(builder), 'StringBuilder');
}

function asValue({ values }: LogCall): string {
  return values.length > 0
    ? 'Write the template as a literal or a const, so that its placeholders can be matched to the values.'
    : `${AS_VALUE}: "Received {Text}".`;
}

/** `a.b.c`, where `a` is a local or a member. Only a type's name can lead to a constant. */
function startsAtVariable(node: Syntax, semantics: Semantics): boolean {
  for (let owner = asMember(node)?.owner; owner; owner = asMember(owner)?.owner) {
    const { locals, members } = semantics.referentOf(owner);
    if (locals.length + members.length > 0 || !asMember(owner) || isThis(owner)) return true;
  }
  return false;
}
