import { hasNullableAnnotations, hasUsingDeclarations } from '../../csharp/project-options.js';
import { withoutText } from '../../csharp/simplify.js';
import type { Syntax } from '../../csharp/syntax.js';
import { isKnown } from '../../csharp/types.js';
import { SERILOG } from '../../logging/libraries.js';
import { camelCase } from '../../logging/words.js';
import { type Edit, insert } from '../../source/edit.js';
import type { Diagnosis } from '../../source/finding.js';
import type { SourceFile } from '../../source/source-file.js';
import type { RuleContext } from '../context.js';
import type { CSharpRule } from '../rule.js';
import { listOf } from '../wording.js';
import { findHandlers, type Handler, METHOD_NAME } from './handlers.js';
import { type Key, keysOf } from './keys.js';
import { type Logger, loggerOf } from './logger.js';
import { leadingGuards, opensScopeWith } from './prologue.js';

export const handlerScope: CSharpRule = {
  name: 'handler-scope',
  readsEveryFile: true,
  // A class may get the interface from its base class or another of its parts.
  mayApply: (text, { handlerPattern }) =>
    /\b(?:class|record|struct)\s[^{;]*:|\bpartial\s/.test(text) ||
    [...text.matchAll(METHOD_NAME)].some(([, name = '']) => handlerPattern.test(name)),
  check: (context) => findHandlers(context).flatMap((handler) => diagnose(handler, context) ?? []),
};

function diagnose(handler: Handler, context: RuleContext): Diagnosis | undefined {
  const { body, nameNode } = handler;
  const keys = keysOf(handler, context.semantics);
  const logger = keys.length > 0 ? loggerOf(handler, context) : undefined;
  const names = keys.map(({ name }) => name);
  if (!logger || (body.type === 'block' && opensScopeWith(body, names))) return undefined;

  const place = { rule: 'handler-scope', start: nameNode.start } as const;
  const obstacle = obstacleTo(body, context);
  if (obstacle !== undefined) {
    const reason = `This handler's events could carry ${listOf(names)}, but ${obstacle}. Open the scope in a using statement by hand.`;
    return { ...place, end: nameNode.end, risk: 'high', reason, edits: [] };
  }
  const guard = leadingGuards(body).at(-1);
  const access = `${handler.command}${mayBeNull(handler, guard) ? '?' : ''}.`;
  const unit = indentUnit(handler, context.file.source);
  const lines =
    logger.library === SERILOG
      ? pushProperties(keys, access, body, context)
      : beginScope(keys, access, logger, unit, body, context);
  const edit = insertAtStart(lines, body, guard, unit, context.file.source);
  const check =
    logger.library === SERILOG
      ? 'the logger is configured with Enrich.FromLogContext()'
      : 'the log provider includes scopes';
  const reason = `Every event inside this handler now carries ${listOf(names)}. Check that these ids may be logged, and that ${check}.`;
  return { ...place, end: edit.end, risk: 'medium', reason, edits: [edit] };
}

function obstacleTo(body: Syntax, { semantics }: RuleContext): string | undefined {
  if (body.type !== 'block') return 'it has an expression body';
  if (!hasUsingDeclarations(semantics.compilation.projects)) return 'using var needs C# 8';
  const code = withoutText(body.text);
  if (/\byield\s+(?:return|break)\b/.test(code)) return 'a scope does not last across a yield';
  return /\bgoto\b/.test(code) ? 'a goto may not jump past using var' : undefined;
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
  const isAnnotated = hasNullableAnnotations(context.semantics.compilation.projects, body.fileText, body.start);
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

function indentUnit({ method, body }: Handler, source: SourceFile): string {
  const outer = source.indentationAt(method.start);
  const inner = body.first && source.startsLine(body.first.start) ? source.indentationAt(body.first.start) : '';
  return inner.length > outer.length ? inner.slice(outer.length) : outer.includes('\t') ? '\t' : '    ';
}

function insertAtStart(
  lines: readonly string[],
  body: Syntax,
  guard: Syntax | undefined,
  unit: string,
  source: SourceFile,
): Edit {
  const after = guard?.end ?? body.start + 1;
  const line = source.lineAt(after);
  const { end } = source.linesSpan(line, line);
  if (!/^\s*(?:\/\/.*)?$/.test(source.text.slice(after, end)))
    return insert(after, lines.map((each) => ` ${each.trim()}`).join(''));
  const lineEnd = source.lineEndAt(after);
  const indentation =
    body.first && source.startsLine(body.first.start) && !body.first.type.startsWith('preproc')
      ? source.indentationAt(body.first.start)
      : source.indentationAt(body.end - 1) + unit;
  const next = source.linesSpan(line + 1, line + 1);
  const needsGap = !/^\s*\}?\s*$/.test(source.text.slice(next.start, next.end));
  return insert(
    end,
    (guard ? lineEnd : '') + lines.map((each) => lineEnd + indentation + each).join('') + (needsGap ? lineEnd : ''),
  );
}
