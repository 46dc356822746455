import { type Edit, insert } from '../../core/edit.js';
import { warningSwitch } from '../../csharp/text/pragmas.js';
import { fileStyleOf, hasStyleCop } from '../../fixes/layout/file-style.js';
import { type Line, reindented, withLineEnds, writeList } from '../../fixes/layout/list-layout.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { lastOffsetOf, partsOf } from './class-parts.js';
import type { SourceGenerator } from './generator.js';
import type { Host } from './host.js';
import type { MethodEvent } from './method-event.js';
import { loggingName, type MethodParameter } from './method-parameters.js';

/** A `[LoggerMessage]` method, apart from its name. */
export interface Method {
  /** The first event that it logs. */
  readonly event: MethodEvent;
  readonly parameters: readonly MethodParameter[];
  /** For an `#if` around it. Empty where it needs none. */
  readonly condition: string;
}

export interface NamedMethod extends Method {
  readonly name: string;
}

const FIRST_THAT_ALLOWS_SHARED_IDS = 8;

/** The line on which a method of the host starts. */
export function methodLine({ container, newClassModifiers }: Host, context: RuleContext): Line {
  const { source } = context.file;
  const style = fileStyleOf(context);
  const outer = source.indentationAt(container.header.start);
  const member = container.members.find(({ start }) => source.startsLine(start));
  const own = member ? source.indentationAt(member.start) : '';
  const isRegular = own.length > outer.length && own.startsWith(outer);
  const indentUnit = isRegular ? own.slice(outer.length) : style.indentUnitAt(container.header.start);
  return { style, indentUnit, indentation: outer + indentUnit.repeat(newClassModifiers === undefined ? 1 : 2) };
}

/** Its first line is not indented. */
export function writeMethod(
  { name, event, parameters }: NamedMethod,
  host: Host,
  line: Line,
  context: RuleContext,
): string {
  const { call, level, eventId, eventName, logger } = event;
  const { semantics, file } = context;
  const message = continued(event.message, file.source.indentationAt(call.message.value.start), line);
  const settings = [
    `EventId = ${eventId}`,
    ...(eventName === undefined ? [] : [`EventName = ${eventName}`]),
    ...(typeof level === 'string' ? [`Level = ${loggingName('LogLevel', logger, semantics)}.${level}`] : []),
  ];
  // StyleCop lets only the first argument span lines (SA1118).
  const isFirst = message.includes('\n') && hasStyleCop(context);
  const codes = settings.toSpliced(isFirst ? 0 : settings.length, 0, `Message = ${message}`);
  const attribute = { opening: `[${loggingName('LoggerMessage', logger, semantics)}(`, codes, closing: ')]' };
  const signature = {
    opening: `${host.style.nestedClass === undefined ? 'private' : 'public'} static partial void ${name}(`,
    codes: parameters.map(({ type, name: own }) => `${type.name}${type.isNullable ? '?' : ''} ${own}`),
    closing: ');',
  };
  return `${writeList(attribute, line)}\n${line.indentation}${writeList(signature, line)}`;
}

/** The further pieces of a message that spans lines stand one level in. */
function continued(message: string, indentation: string, { indentUnit }: Line): string {
  const deepest = Math.max(indentation.length, ...(message.match(/(?<=\n)[ \t]*/g) ?? []).map(({ length }) => length));
  return reindented(message, ' '.repeat(deepest), indentUnit);
}

/** Adds the methods to the host, with whatever must stand around them. */
export function insertMethods(
  methods: readonly NamedMethod[],
  host: Host,
  generator: SourceGenerator,
  context: RuleContext,
): Edit {
  const { source } = context.file;
  const line = methodLine(host, context);
  const written = methods.map((method, index) => {
    const { condition } = method;
    const opening = condition !== '' && methods[index - 1]?.condition !== condition ? `#if ${condition}\n` : '';
    const closing = condition !== '' && methods[index + 1]?.condition !== condition ? '\n#endif' : '';
    return opening + line.indentation + writeMethod(method, host, line, context) + closing;
  });
  let block = written.join('\n\n');
  const warning = sharedIdWarning(methods, host, generator, context);
  if (warning)
    block = `#pragma warning disable ${warning} // Events may share an id.\n${block}\n#pragma warning restore ${warning}`;
  const isAnnotated = ({ type }: MethodParameter): boolean => type.isNullable || type.name.includes('?');
  if (host.enablesAnnotations && methods.some(({ parameters }) => parameters.some(isAnnotated)))
    block = `#nullable enable annotations\n${block}\n#nullable restore annotations`;

  const outer = source.indentationAt(host.container.header.start);
  if (host.newClassModifiers !== undefined) {
    const indentation = outer + line.indentUnit;
    const opening = source.startsLine(host.container.header.end) ? `\n${indentation}{` : ' {';
    block = `${indentation}${host.newClassModifiers} class ${host.style.nestedClass ?? ''}${opening}\n${block}\n${indentation}}`;
  }
  if (host.needsRegion) {
    const indentation = source.indentationAt(host.offset);
    block = `${indentation}#region Logging\n\n${block}\n\n${indentation}#endregion`;
  }
  const closesOnSameLine = source.lineAt(lastOffsetOf(host.container, context.file)) === source.lineAt(host.offset);
  return insert(
    host.offset,
    withLineEnds(`\n\n${block}${closesOnSameLine ? `\n${outer}` : ''}`, source.lineEndAt(host.offset)),
  );
}

/** Every plain call has the id 0, and some generators warn when two methods of a class have one id. */
function sharedIdWarning(
  methods: readonly Method[],
  host: Host,
  generator: SourceGenerator,
  context: RuleContext,
): string | undefined {
  if (!generator.isTelemetry && generator.version >= FIRST_THAT_ALLOWS_SHARED_IDS) return undefined;
  const warning = generator.isTelemetry ? 'LOGGEN002' : 'SYSLIB1006';
  const isAlone = methods.length === 1 && host.existing.length === 0 && partsOf(host.owner, context).length === 1;
  return isAlone || warningSwitch(context.file.text, warning)(host.offset) ? undefined : warning;
}
