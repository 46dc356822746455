import { type Edit, insert, replace } from '../../core/edit.js';
import type { SourceFile } from '../../core/source-file.js';
import { type Resolvers, Semantics } from '../../csharp/semantics/semantics.js';
import { FreshNames } from '../../csharp/semantics/symbols/fresh-names.js';
import { asInvocation, asMember, CHAIN_LINKS, CLOSURES, nameIn } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { commentsIn, hasDirective } from '../../csharp/text/lexer.js';
import { exceptionFormatOf } from '../../fixes/exceptions/exception-text.js';
import { addToInitializer, indentStepOf, separatorBefore } from '../../fixes/outputs/code-edits.js';
import { addPropertyAfter } from '../../fixes/outputs/json-edits.js';
import { appendChild, setAttribute } from '../../fixes/outputs/xml-edits.js';
import { isNLogXmlPath, startTagAt } from '../../logging/outputs/nlog/in-xml.js';
import type { Site } from '../../logging/outputs/output.js';
import { readSettingsFile, type Setting, spanOf } from '../../logging/outputs/settings-file.js';
import { type Loss, scopeOptionOf } from './losses.js';

const FUNCTIONS = kindSet(...CLOSURES, 'method_declaration');
/** It adds nothing to an event that has no exception. */
const ON_EXCEPTION = '${onexception:${newline}${exception:format=tostring}}';
const DEFAULT_LAYOUT = '${longdate}|${level:uppercase=true}|${logger}|${message}';

/** The edits that end a loss. Empty where the set-up is not written in a way that they are sure to fit. */
export function repair(loss: Loss, source: SourceFile, resolvers: Resolvers): Edit[] {
  const { lost, site, output, nlogVersion } = loss;
  if (lost === 'exceptions') return printExceptions(loss, source);
  if (output.kind === 'target' && nlogVersion === undefined) return [];
  const option = scopeOptionOf(loss);
  const inFiles = option.replace('Include', 'include');
  if (isNLogXmlPath(source.path)) return [setAttribute(site, inFiles, 'true', source)];
  if (/\.json$/i.test(source.path))
    return output.kind === 'target' ? setOnLayout(site, inFiles, source) : setOnConsole(source);

  const file = resolvers.codeBase.open(source);
  let node = file.syntaxAt(site.start);
  while (node && node.end < site.end) node = node.parent;
  if (!node || node.hasError) return [];
  if (lost === 'pushed properties') return readLogContext(node, source);
  return output.kind === 'target'
    ? setInInitializer(node, option, source)
    : includeScopes(node, new Semantics(file, resolvers));
}

function printExceptions({ output, site }: Loss, source: SourceFile): Edit[] {
  const { kind, textFormat, jsonFormat } = output;
  if (textFormat) {
    // An interpolated or a raw string of C# would need other braces or quotes.
    const isPlain = /^@?["'](?!"")/.test(source.text.slice(site.start, site.start + 4));
    return isPlain ? [insert(site.end - 1, kind === 'target' ? ON_EXCEPTION : exceptionFormatOf(output))] : [];
  }
  if (!isNLogXmlPath(source.path)) return [];
  if (jsonFormat)
    return [appendChild(site, [`<attribute name="exception" layout="${exceptionFormatOf(output)}" />`], source)];
  const hasLayout = /<layout\b/i.test(source.text.slice(site.start, site.end));
  if (hasLayout) return [];
  // It takes in the end of the tag, so that it overlaps any other fix that gives the target a layout.
  const { start, text } = setAttribute(site, 'layout', DEFAULT_LAYOUT + ON_EXCEPTION, source);
  const { end } = startTagAt(site.start, source.text).close;
  return [replace({ start, end }, text + source.text.slice(start, end))];
}

/** @param start `new LoggerConfiguration()`, or the first use of a callback's parameter. */
function readLogContext(start: Syntax, source: SourceFile): Edit[] {
  if (start.type !== 'object_creation_expression' && !(start.type === 'identifier' && alwaysRuns(start))) return [];
  const gap = /^\s*(?=\.)/.exec(source.text.slice(start.end, start.end + 200))?.[0] ?? '';
  return [insert(start.end, `${gap}.Enrich.FromLogContext()`)];
}

function alwaysRuns(use: Syntax): boolean {
  let node = use;
  while (
    node.parent &&
    (CHAIN_LINKS.has(node.parent.type) ||
      ['argument', 'argument_list', 'expression_statement'].includes(node.parent.type))
  )
    node = node.parent;
  const body = node.parent?.type === 'block' || node.parent?.type === 'arrow_expression_clause' ? node.parent : node;
  return body.parent !== undefined && FUNCTIONS.has(body.parent.type);
}

/** @param node A call to `AddJsonConsole`. */
function includeScopes(node: Syntax, semantics: Semantics): Edit[] {
  const { source } = semantics.file;
  const call = asInvocation(node);
  if (!call) return [];
  const lambda = call.arguments[0]?.value;
  if (!lambda) {
    // Before C# 8, a lambda's parameter may not hide a local.
    const name = new FreshNames(semantics).take(node, ['options', 'console']);
    return [insert(node.end - 1, `${name} => ${name}.IncludeScopes = true`)];
  }
  const parameter = lambda.child('implicit_parameter') ?? lambda.child('parameter_list')?.first?.field('name');
  const body = lambda.last;
  if (lambda.type !== 'lambda_expression' || !parameter || !body || nameIn(parameter) === '_') return [];
  if (hasDirective(source.text, lambda)) return [];
  const old = valuesGivenTo('IncludeScopes', body);
  if (old.length > 0) return old.map((value) => replace(value, 'true'));

  const statement = `${parameter.text}.IncludeScopes = true;`;
  if (body.type === 'block') return [addFirstStatement(body, statement, source)];
  const hasComment = commentsIn(source.text, { start: parameter.end, end: body.start }).length > 0;
  if (hasComment || source.lineAt(lambda.start) !== source.lineAt(body.end)) return [];
  const [outer, lineEnd] = [source.indentationAt(lambda.start), source.lineEndAt(lambda.start)];
  const inner = lineEnd + outer + indentStepOf(source, '    ');
  const arrowEnd = source.text.lastIndexOf('=>', body.start) + '=>'.length;
  return [
    replace(
      { start: arrowEnd, end: body.end },
      `${lineEnd}${outer}{${inner}${statement}${inner}${body.text};${lineEnd}${outer}}`,
    ),
  ];
}

/** It goes above the comments that lead the block's first statement. */
function addFirstStatement(block: Syntax, statement: string, source: SourceFile): Edit {
  const comments = commentsIn(source.text, { start: block.start, end: block.first?.start ?? block.end });
  const next = comments.find(({ start }) => source.startsLine(start)) ?? block.first ?? comments[0];
  return next ? insert(next.start, statement + separatorBefore(next, source)) : replace(block, `{ ${statement} }`);
}

/** @param layout `new JsonLayout { ... }`. */
function setInInitializer(layout: Syntax, option: string, source: SourceFile): Edit[] {
  const old = valuesGivenTo(option, layout.ancestor(FUNCTIONS) ?? layout);
  return old.length > 0 ? [] : [addToInitializer(layout, () => `${option} = true`, source)];
}

function valuesGivenTo(property: string, code: Syntax): Syntax[] {
  return [...code.descendants()].flatMap(({ type, first, last }) =>
    type === 'assignment_expression' && first && last && asMember(first)?.name === property ? last : [],
  );
}

function setOnLayout(layout: Site, option: string, source: SourceFile): Edit[] {
  const { settings } = readSettingsFile(source);
  const key = [...settings.values()].find(({ value }) => value.offset === layout.start)?.key ?? '';
  return (
    switchOn(settings.get(`${key}:${option.toLowerCase()}`)) ??
    addAfter(settings.get(`${key}:type`), option, 'true', source)
  );
}

function setOnConsole(source: SourceFile): Edit[] {
  const { settings } = readSettingsFile(source);
  const options = 'logging:console:formatteroptions';
  const switched = switchOn(settings.get(`${options}:includescopes`));
  if (switched) return switched;
  const other = [...settings.values()].find(({ key }) => /^logging:console:formatteroptions:\w+$/.test(key));
  if (other) return addAfter(other, 'IncludeScopes', 'true', source);
  const value = '{ "IncludeScopes": true }';
  const empty = settings.get(options);
  return empty
    ? [replace(spanOf(empty.value), value)]
    : addAfter(settings.get('logging:console:formattername'), 'FormatterOptions', value, source);
}

function switchOn(setting: Setting | undefined): Edit[] | undefined {
  return setting && [replace(spanOf(setting.value), 'true')];
}

function addAfter(setting: Setting | undefined, name: string, json: string, source: SourceFile): Edit[] {
  return setting?.property ? addPropertyAfter(setting.property, name, json, source) : [];
}
