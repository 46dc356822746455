import { camelCase } from '../../core/name-words.js';
import { covers } from '../../core/source-file.js';
import { hasNullableAnnotations } from '../../csharp/semantics/flow/nullable-context.js';
import { isValueType } from '../../csharp/semantics/types/generics.js';
import { isKnown } from '../../csharp/semantics/types/type.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { fieldNamed } from '../../csharp/syntax/variable.js';
import { hasStyleCop } from '../../fixes/layout/file-style.js';
import type { ScopeSupport } from '../../logging/libraries/library.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { accessOperator } from './guards.js';
import type { Handler } from './handlers.js';
import type { Key } from './keys.js';
import type { Logger } from './logger.js';

interface Scope {
  readonly handler: Handler;
  readonly keys: readonly Key[];
  readonly logger: Logger;
  readonly guards: readonly Syntax[];
  /** One level of indentation. */
  readonly unit: string;
}

/** The lines of code that open a scope. */
export function scopeStatements(scope: Scope, context: RuleContext): string[] {
  const { handler, keys, logger } = scope;
  const { command, commandType, body } = handler;
  const isNullable = commandType.isNullable === true;
  // Only `?.` reaches through a nullable struct, and nothing but `.` through any other.
  const onStruct = isNullable ? '?.' : '.';
  const operator = isValueType(commandType) ? onStruct : accessOperator(command, isNullable, body, context.file);
  return logger.scope.kind === 'context'
    ? pushProperties(logger.scope, keys, command + operator, body, context)
    : beginScope(scope, command + operator, context);
}

function beginScope(
  { handler: { body }, keys, logger, guards, unit }: Scope,
  access: string,
  context: RuleContext,
): string[] {
  const isAnnotated = hasNullableAnnotations(context.semantics, body.start);
  const isNullable = ({ type, name }: Key): boolean =>
    access.includes('?') ||
    type.isNullable === true ||
    type.name === 'object' ||
    fieldNamed(name, body, context.file).uses.some((use) => guards.some((guard) => covers(guard, use.start)));
  const opener = `${logger.code}${accessOperator(logger.code, logger.isNullable, body, context.file)}${logger.scope.method}`;
  const allowsNull = isAnnotated === true && keys.some((key) => isNullable(key) || !isKnown(key.type));
  const dictionary = reachType('System.Collections.Generic', 'Dictionary', 2, body, context);
  const items = context.freshNames.take(body, [localName('__scopeItems', context)]);
  const entries = keys.map((key, index) => {
    // Where the nullable context is not known, `!` is quiet whether it is on or off.
    const forgiving = isAnnotated === undefined && isNullable(key) ? '!' : '';
    return `${unit}["${key.name}"] = ${access}${key.name}${forgiving}${index < keys.length - 1 || hasStyleCop(context) ? ',' : ''}`;
  });
  return [
    `var ${items} = new ${dictionary}<string, object${allowsNull ? '?' : ''}>`,
    '{',
    ...entries,
    '};',
    `using var ${context.freshNames.take(body, [localName('_scope', context)])} = ${opener}(${items});`,
  ];
}

function pushProperties(
  { namespace, className, method }: ScopeSupport & { kind: 'context' },
  keys: readonly Key[],
  access: string,
  body: Syntax,
  context: RuleContext,
): string[] {
  const logContext = reachType(namespace, className, 0, body, context);
  return keys.map(({ name }) => {
    const local = context.freshNames.take(body, [localName(`_${camelCase(name)}Scope`, context)]);
    return `using var ${local} = ${logContext}.${method}("${name}", ${access}${name});`;
  });
}

function localName(name: string, context: RuleContext): string {
  return hasStyleCop(context) ? name.replace(/^_+/, '') : name;
}

/** The short name where the usings allow it. A new using would be a second change, far from this one. */
function reachType(namespace: string, name: string, arity: number, near: Syntax, { semantics }: RuleContext): string {
  const place = semantics.placeOf(near);
  const rival = semantics.names.lookUp(
    { path: [name], arguments: Array.from({ length: arity }, () => ({ path: ['?'], arguments: [] })) },
    place,
  );
  const isHidden =
    (rival !== undefined && rival.namespace !== namespace) || semantics.members.findAround(place, name).length > 0;
  return semantics.names.namespacesAt(place).includes(namespace) && !isHidden ? name : `global::${namespace}.${name}`;
}
