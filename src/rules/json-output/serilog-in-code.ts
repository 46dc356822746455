import { replace } from '../../core/edit.js';
import type { Violation } from '../../core/finding.js';
import { Refusal } from '../../core/refusal.js';
import { code } from '../../core/wording.js';
import { hasSideEffects } from '../../csharp/semantics/flow/effects.js';
import { asInvocation, asMember, CLOSURES, invocationNamedBy } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { hasDirective } from '../../csharp/text/lexer.js';
import { insertBefore, removeItem } from '../../fixes/outputs/code-edits.js';
import {
  type Formatter,
  formatterFor,
  isJsonFormatter,
  notesOn,
  ownFormatterReason,
  simpleNameOf,
  usesSerilog,
} from '../../fixes/outputs/formatter.js';
import { type Call, type Code, siteOfCall } from '../../logging/outputs/application.js';
import { WRAPPER_SINKS } from '../../logging/outputs/serilog/formats.js';
import { type SinkArguments, sinkArgumentsOf } from '../../logging/outputs/serilog/sink-arguments.js';
import { createdType, isOwnMethod, sourcesOf } from '../../logging/outputs/value-flow.js';
import { endOfPath, removeUnusedVariables } from './code-values.js';
import type { Conversion, SetUpFile, WrittenPath } from './set-up-file.js';

interface FileSink extends SinkArguments {
  readonly call: Call;
  readonly writtenPath: WrittenPath | undefined;
}

/** Serilog's formatter for an output template, which is all that a sink with no formatter uses. */
const TEXT_FORMATTER = 'MessageTemplateTextFormatter';

export function sinksInCode(file: SetUpFile, chosen: string | undefined): Violation[] {
  const { source, repository } = file;
  const sinks = file.names(/(?<=\.\s{0,80})(?:Rolling)?File\s*\(/g).flatMap((name) => fileSinkNamedBy(name) ?? []);
  if (sinks.length === 0 || (file.applications.length > 0 && !usesSerilog(repository, source.path))) return [];
  file.reserve(sinks.map(({ writtenPath }) => writtenPath));
  const wanted = formatterFor(source.path, repository, chosen);
  const removed = sinks.flatMap(({ formatter, outputTemplate }) => (formatter ?? outputTemplate)?.value ?? []);
  return sinks.flatMap((sink) => {
    const { start, end } = siteOfCall(sink.call);
    const type = formatterTypeOf(sink);
    if (type === undefined || type === TEXT_FORMATTER)
      return file.violation({ start, end }, () => convert(sink, wanted, removed, file));
    // A formatter that is not known may well write JSON, and so may an expression.
    if (type === '' || type === 'ExpressionTemplate' || isJsonFormatter(type, undefined)) return [];
    return { start, end, risk: 'high', reason: ownFormatterReason(type), edits: [] };
  });
}

function fileSinkNamedBy({ node, semantics }: Code): FileSink | undefined {
  const invocation = invocationNamedBy(node);
  const call = invocation && { ...invocation, semantics };
  if (!call?.receiver || !isSinkConfiguration({ node: call.receiver, semantics }) || isOwnMethod(call))
    return undefined;
  const { path, ...others } = sinkArgumentsOf(call);
  return path && { call, path, ...others, writtenPath: endOfPath({ node: path.value, semantics }) };
}

/** `WriteTo`, a variable of its type, or the parameter of a wrapper's callback, as in `WriteTo.Async(a => a.File(...))`. */
function isSinkConfiguration({ node, semantics }: Code): boolean {
  if (['WriteTo', 'AuditTo'].includes(asMember(node)?.name ?? '')) return true;
  const [local] = semantics.localsOf(node);
  if (local?.typeNode && asMember(local.typeNode)?.name === 'LoggerSinkConfiguration') return true;
  const called = local?.kind === 'parameter' ? local.nameNode.ancestor(CLOSURES)?.parent?.parent?.parent : undefined;
  const wrapper = called && asInvocation(called);
  return (
    wrapper?.receiver !== undefined &&
    WRAPPER_SINKS.has(wrapper.name) &&
    isSinkConfiguration({ node: wrapper.receiver, semantics })
  );
}

/** Undefined with no formatter, and empty for one whose type is not known. */
function formatterTypeOf({ formatter, call: { semantics } }: FileSink): string | undefined {
  if (!formatter) return undefined;
  const [made, ...others] = sourcesOf({ node: formatter.value, semantics });
  const type = (made && others.length === 0 && createdType(made)) || '';
  // One that is kept in a variable may serve other sinks too.
  return type === TEXT_FORMATTER && made?.node !== formatter.value ? '' : type;
}

/** @throws Refusal */
function convert(sink: FileSink, wanted: Formatter, removed: readonly Syntax[], file: SetUpFile): Conversion {
  const { call, formatter, outputTemplate, formatProvider, writtenPath } = sink;
  const { semantics } = call;
  const [first] = call.arguments;
  if (!first || call.node.last?.hasError || hasDirective(file.source.text, siteOfCall(call)))
    throw new Refusal('a preprocessor directive or a syntax error stands in the call');
  const obsolete = [outputTemplate, formatProvider].flatMap((argument) => argument ?? []);
  if (obsolete.some(({ value }) => hasSideEffects(value)))
    throw new Refusal('an argument that would go may have side effects');

  const made = creationOf(wanted.type, call, file);
  const [reused] = obsolete.filter((argument) => argument === first);
  const edits = obsolete.flatMap((argument) => (argument === reused ? [] : removeItem(argument.node)));
  if (formatter) edits.push(replace(formatter.value, made));
  else if (reused) edits.push(replace(reused.node, `formatter: ${made}`));
  else edits.push(insertBefore(first.node, first.label === undefined ? made : `formatter: ${made}`, file.source));

  const renamed = file.rename(writtenPath);
  const gone = (formatter ?? outputTemplate)?.value;
  const isInCall = renamed !== undefined && renamed.edit.start > call.nameNode.start;
  const elsewhere = [
    ...(renamed && !isInCall ? [renamed.edit] : []),
    ...(gone ? removeUnusedVariables({ node: gone, semantics }, removed) : []),
  ];
  return {
    writer: code(simpleNameOf(wanted.type)),
    rename: renamed?.rename,
    notes: [...(writtenPath ? [] : ['The file keeps its name.']), ...notesOn(wanted)],
    edits: isInCall ? [...edits, renamed.edit] : edits,
    distantEdits: elsewhere,
  };
}

/** The C# for `Namespace.Type, Assembly`, or for `Namespace.Type::Member, Assembly`. */
function creationOf(setting: string, { node, semantics }: Call, { repository }: SetUpFile): string {
  const [type = '', member] = setting
    .replace(/\s*,.*/s, '')
    .replaceAll('+', '.')
    .split('::');
  const place = semantics.placeOf(node);
  const [root = ''] = type.split('.');
  const [namespace, name] = [type.slice(0, Math.max(0, type.lastIndexOf('.'))), simpleNameOf(type)];
  const isImported =
    semantics.names.namespacesAt(place).includes(namespace) && semantics.compilation.typesNamed(name).length === 0;
  // Within `Shop.Logging`, the name `Serilog` means `Shop.Serilog` if there is such a namespace.
  const [ownRoot = ''] = place.scope.name.split('.');
  const projects = semantics.compilation.projects.flatMap((project) => repository.projects.closure(project));
  const names = [
    place.scope.name,
    ...projects.flatMap((project) => [
      ...project.all('packages').map((each) => each.name),
      ...repository.pathsIn(project.folder),
    ]),
  ];
  const nested = new RegExp(String.raw`[./]${root.replace(/\W/g, '')}(?:[./]|$)`);
  const mayBeHidden = ownRoot !== '' && names.some((each) => nested.test(each) && !each.endsWith(`${root}.cs`));
  const written = isImported ? name : `${mayBeHidden ? 'global::' : ''}${type}`;
  return member === undefined ? `new ${written}()` : `${written}.${member}`;
}
