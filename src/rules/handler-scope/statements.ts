import { hasNullableAnnotations } from '../../csharp/nullable-context.js';
import { withoutText } from '../../csharp/simplify.js';
import type { Syntax } from '../../csharp/syntax.js';
import { isKnown } from '../../csharp/types.js';
import { SERILOG } from '../../logging/libraries.js';
import { camelCase } from '../../logging/words.js';
import type { RuleContext } from '../context.js';
import type { Handler } from './handlers.js';
import type { Key } from './keys.js';
import type { Logger } from './logger.js';

interface Scope {
  readonly handler: Handler;
  readonly keys: readonly Key[];
  readonly logger: Logger;
  /** The last null guard before the scope. */
  readonly guard: Syntax | undefined;
  /** One level of indentation. */
  readonly unit: string;
}

/** The lines of code that open a scope. */
export function scopeStatements({ handler, keys, logger, guard, unit }: Scope, context: RuleContext): string[] {
  const access = `${handler.command}${mayBeNull(handler, guard) ? '?' : ''}.`;
  return logger.library === SERILOG
    ? pushProperties(keys, access, handler.body, context)
    : beginScope(keys, access, logger, unit, handler.body, context);
}

/** The scope must not throw for a null command that the handler copes with. */
function mayBeNull({ commandType, command, body }: Handler, guard: Syntax | undefined): boolean {
  if (commandType.isNullable) return true;
  const isStruct = commandType.symbol?.parts.some(({ file, outline }) =>
    /\bstruct\b/.test(file.text.slice(outline.header.start, outline.header.end)),
  );
  const rest = withoutText(body.fileText.slice(guard?.end ?? body.start, body.end));
  const test = new RegExp(
    String.raw`(?<![\w.])${command}\s*(?:\?[.?]|[=!]=\s*null\b|is\s+(?:not\s+)?null\b)|\bnull\s*[=!]=\s*${command}\b(?!\.)`,
  );
  return !isStruct && test.test(rest);
}

function beginScope(
  keys: readonly Key[],
  access: string,
  logger: Logger,
  unit: string,
  body: Syntax,
  context: RuleContext,
): string[] {
  const isAnnotated = hasNullableAnnotations(context.semantics, body.start);
  const isNullable = ({ type }: Key): boolean => access.includes('?') || type.isNullable === true;
  const allowsNull = isAnnotated === true && keys.some((key) => isNullable(key) || !isKnown(key.type));
  const dictionary = reachType('System.Collections.Generic', 'Dictionary', 2, body, context);
  const items = context.freshNames.take(body, ['__scopeItems']);
  const entries = keys.map((key, index) => {
    // Where the nullable context is not known, `!` is quiet whether it is on or off.
    const forgiving = isAnnotated === undefined && isNullable(key) ? '!' : '';
    return `${unit}["${key.name}"] = ${access}${key.name}${forgiving}${index < keys.length - 1 ? ',' : ''}`;
  });
  return [
    `var ${items} = new ${dictionary}<string, object${allowsNull ? '?' : ''}>`,
    '{',
    ...entries,
    '};',
    `using var ${context.freshNames.take(body, ['_scope'])} = ${logger.code}${logger.isNullable ? '?' : ''}.BeginScope(${items});`,
  ];
}

function pushProperties(keys: readonly Key[], access: string, body: Syntax, context: RuleContext): string[] {
  const logContext = reachType('Serilog.Context', 'LogContext', 0, body, context);
  return keys.map(({ name }) => {
    const local = context.freshNames.take(body, [`_${camelCase(name)}Scope`]);
    return `using var ${local} = ${logContext}.PushProperty("${name}", ${access}${name});`;
  });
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
