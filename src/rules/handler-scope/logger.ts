import { covers } from '../../core/source-file.js';
import { isInherited, type Member } from '../../csharp/semantics/symbols/members.js';
import type { Type } from '../../csharp/semantics/types/type.js';
import { asMember, isConditionalReceiver, isThis, unwrapped } from '../../csharp/syntax/expressions.js';
import { localsNamed } from '../../csharp/syntax/locals.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { fieldNamed, variableNamed } from '../../csharp/syntax/variable.js';
import { hasStyleCop } from '../../fixes/layout/file-style.js';
import { isUnplacedLogger, libraryOf } from '../../logging/calls/receiver.js';
import { LIBRARIES } from '../../logging/libraries/index.js';
import type { ScopeSupport } from '../../logging/libraries/library.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { Handler } from './handlers.js';

export interface Logger {
  readonly scope: ScopeSupport;
  /** The code that reaches it at the start of the handler. */
  readonly code: string;
  readonly isNullable: boolean;
}

/** The logger that the handler itself uses, or else one that its class has. A library without scopes has none. */
export function loggerOf(handler: Handler, context: RuleContext): Logger | undefined {
  // One that the handler itself assigns may not exist yet at its start.
  const isFit = ({ scope, code }: Logger): boolean =>
    scope.kind === 'context' || !variableNamed(code, handler.body, context.file).isReassigned;
  return usedLoggers(handler, context).find(isFit) ?? declaredLoggers(handler, context).find(isFit);
}

function usedLoggers({ body }: Handler, { sureLogCalls, semantics }: RuleContext): Logger[] {
  return sureLogCalls.flatMap(
    ({ invocation: { node, receiver }, receiver: { isWrapper, type }, library }): Logger[] => {
      const member = receiver && covers(body, node.start) && !isWrapper ? asMember(unwrapped(receiver)) : undefined;
      const { scope, extensionClass } = library;
      if (!receiver || !member || !scope) return [];
      // A context is static, so any use of its library will do.
      if (scope.kind === 'context') return [{ scope, code: receiver.text, isNullable: false }];
      const local = semantics.referentOf(unwrapped(receiver)).locals[0];
      if ((member.owner && !isThis(member.owner)) || (local && covers(body, local.nameNode.start))) return [];
      const isNullable = type.isNullable === true || isConditionalReceiver(receiver);
      return type.name === extensionClass ? [] : [{ scope, code: unwrapped(receiver).text, isNullable }];
    },
  );
}

function declaredLoggers(handler: Handler, context: RuleContext): Logger[] {
  const { semantics } = context;
  const [self] = semantics.members.enclosingTypes(semantics.placeOf(handler.method));
  if (!self) return [];
  const parts = [...semantics.members.lineage(self)].flatMap(({ symbol }) => symbol?.parts ?? []);
  const members = [...new Set(parts.flatMap(({ memberNames }) => memberNames))]
    .flatMap((name) => semantics.members.find(self, name).slice(0, 1))
    .filter((member) => isUsable(member, self, handler, context));
  const loggers = members.flatMap((member) => {
    const type = semantics.members.typeOf(member);
    const isGeneric = isUnplacedLogger(type) && type.arguments.length === 1;
    const library = libraryOf(type, semantics) ?? LIBRARIES.find((each) => isGeneric && each.hasGenericLogger);
    const scope = library?.scope;
    const code = reach(member, handler.body, context);
    return scope && code !== undefined ? [{ scope, code, isNullable: type.isNullable === true, member }] : [];
  });
  // Reading a constructor's parameter that also fills a field would store it twice, with a warning.
  const isParameter = ({ member }: { member: Member }): number => Number(member.declaration.kind === 'parameter');
  return loggers.sort((a, b) => isParameter(a) - isParameter(b));
}

function isUsable(
  { declaration, owner }: Member,
  self: Type,
  { isStatic, body }: Handler,
  { file }: RuleContext,
): boolean {
  const { kind, modifiers, isReadable, isObsolete, name, place } = declaration;
  if (kind === 'method' || !isReadable || isObsolete || (isStatic && !modifiers.includes('static'))) return false;
  if (kind !== 'parameter') return owner === self || isInherited(declaration);
  // One that goes to the base class or an initializer draws the same warning.
  const header = place.owner ? place.file.text.slice(place.owner.header.start, place.owner.header.end) : '';
  const initializers =
    place.owner?.members.map(({ header: { end }, end: last }) => place.file.text.slice(end, last)) ?? [];
  const word = new RegExp(String.raw`\b${name}\b`, 'g');
  const isStored =
    (header.match(word)?.length ?? 0) > 1 ||
    initializers.some((code) => /^(?:\{[^=]*\})?\s*=[^>]/.test(code) && code.search(word) >= 0);
  return !isStored || fieldNamed(name, body, file).uses.length > 0;
}

/** A local or a parameter of the handler may hide the member. */
function reach(
  { declaration: { name, kind, modifiers } }: Member,
  body: Syntax,
  context: RuleContext,
): string | undefined {
  const { file } = context;
  const qualified = kind === 'parameter' || modifiers.includes('static') ? undefined : `this.${name}`;
  if (localsNamed(name, body.first ?? body, file).length > 0) return qualified;
  // Many teams switch off StyleCop's rule for `this.`, and then the file does not write it.
  return qualified !== undefined && hasStyleCop(context) && /\bthis\./.test(file.text) ? qualified : name;
}
