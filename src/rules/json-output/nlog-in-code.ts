import { type Edit, insert, replace } from '../../core/edit.js';
import type { Violation } from '../../core/finding.js';
import { Refusal } from '../../core/refusal.js';
import { covers, type Span } from '../../core/source-file.js';
import { invocationNamedBy } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { hasDirective } from '../../csharp/text/lexer.js';
import { spell } from '../../csharp/text/string-text.js';
import { addToInitializer, indentStepOf, separatorBefore } from '../../fixes/outputs/code-edits.js';
import { indented } from '../../fixes/outputs/xml-edits.js';
import { type Application, type Code, creationOfType } from '../../logging/outputs/application.js';
import type { Element } from '../../logging/outputs/nlog/element.js';
import {
  argumentsOf,
  type Assignment,
  builtObject,
  elementOf,
  elementOfCall,
  isFluentTarget,
} from '../../logging/outputs/nlog/in-code.js';
import { endOfPath, removeUnusedVariables } from './code-values.js';
import { type JsonLayout, jsonLayoutFor, PATH_OPTIONS, WRITER, writesText } from './json-layout.js';
import type { Conversion, SetUpFile, WrittenPath } from './set-up-file.js';

/** `new FileTarget { ... }` or `WriteToFile(...)`. */
interface FileTarget extends Code {
  readonly name: Syntax;
  readonly element: Element;
  readonly assignments: readonly Assignment[];
}

const LAYOUTS = 'NLog.Layouts';

export function targetsInCode(file: SetUpFile): Violation[] {
  const names = file.names(/\b(?:FileTarget|WriteToFile)\b/g);
  const [application] = names.length > 0 ? file.applications : [];
  if (!application?.packages.some((name) => /^NLog\b/i.test(name))) return [];
  const targets = names.flatMap((name) => fileTargetNamedBy(name, application) ?? []);
  file.reserve(targets.flatMap((target) => pathsOf(target, file)));
  const inText = targets.filter(({ element }) => writesText(element, { version: undefined, variables: new Map() }));
  const removed = inText.flatMap((target) => valueOf(target, 'layout')?.node ?? []);
  return inText.map((target) => file.violation(target.name, () => convert(target, removed, file)));
}

function fileTargetNamedBy({ node: name, semantics }: Code, application: Application): FileTarget | undefined {
  const invocation = invocationNamedBy(name);
  if (invocation) {
    const call = { ...invocation, semantics };
    const { node } = call;
    return isFluentTarget(call)
      ? { node, semantics, name, element: elementOfCall(call, application), assignments: argumentsOf(call) }
      : undefined;
  }
  const node = creationOfType(name);
  if (!node) return undefined;
  const created = { node, semantics };
  return {
    ...created,
    name,
    element: elementOf('target', created, application),
    assignments: builtObject(created, application).assignments,
  };
}

function valueOf({ assignments }: FileTarget, option: string): Code | undefined {
  return assignments.find(({ name }) => name === option)?.value;
}

function pathsOf(target: FileTarget, { source }: SetUpFile): (WrittenPath | undefined)[] {
  return PATH_OPTIONS.map((option) => {
    const value = valueOf(target, option);
    return value?.semantics.file.source.path === source.path ? endOfPath(value, false) : undefined;
  });
}

/** @throws Refusal */
function convert(target: FileTarget, removed: readonly Syntax[], file: SetUpFile): Conversion {
  const { source } = file;
  const { node, name } = target;
  const old = valueOf(target, 'layout');
  if (node.hasError || hasDirective(source.text, { start: name.start, end: node.end }))
    throw new Refusal('a preprocessor directive or a syntax error stands in it');
  const member = target.semantics.file.memberAt(node.start);
  if (old && (old.semantics.file.source.path !== source.path || !member || !covers(member, old.node.start)))
    throw new Refusal('its layout is set in another method, which other targets may share');

  const { prefix, using } = importOfLayouts(target);
  const lines = linesOf(jsonLayoutFor(target.element, { version: file.nlogVersion, variables: new Map() }), prefix);
  const write = (indentation: string): string =>
    indented(lines, indentation, indentStepOf(source, '    '), source.lineEndAt(node.start));
  const paths = pathsOf(target, file);
  const renamed = paths.map((path) => file.rename(path));
  const edits = [
    old ? replace(old.node, write(source.indentationAt(old.node.start))) : addLayout(target, write, file),
    ...renamed.flatMap((each) => each?.edit ?? []),
  ];
  const isDistant = ({ start }: Span): boolean => source.lineAt(start) < source.lineAt(node.start);
  return {
    writer: WRITER,
    rename: renamed[0]?.rename,
    notes: paths[0] ? [] : ['The file keeps its name.'],
    edits: edits.filter((edit) => !isDistant(edit)),
    distantEdits: [...edits.filter(isDistant), ...using, ...(old ? removeUnusedVariables(old, removed) : [])],
  };
}

function addLayout({ node }: FileTarget, write: (indentation: string) => string, { source }: SetUpFile): Edit {
  const last = node.type === 'invocation_expression' ? node.last?.last : undefined;
  if (!last) return addToInitializer(node, (indentation) => `Layout = ${write(indentation)}`, source);
  return insert(last.end, `,${separatorBefore(last, source)}layout: ${write(source.indentationAt(last.start))}`);
}

/** A `using` goes in order among the file's own for NLog. Where it could clash or has no place, names are written in full. */
function importOfLayouts({ node, semantics }: Code): { prefix: string; using: Edit[] } {
  const { source, outline } = semantics.file;
  const isTaken = ['JsonLayout', 'JsonAttribute', 'Layout'].some(
    (name) => semantics.compilation.typesNamed(name).length > 0,
  );
  if (!isTaken && semantics.names.namespacesAt(semantics.placeOf(node)).includes(LAYOUTS))
    return { prefix: '', using: [] };
  const own = outline.root.usings.filter(
    ({ target, alias, isStatic }) => /^NLog\b/.test(target) && !alias && !isStatic,
  );
  const [next, last] = [own.find(({ target }) => target > LAYOUTS), own.at(-1)];
  const hasConditions = hasDirective(source.text, { start: 0, end: last?.end ?? 0 });
  if (isTaken || !last || hasConditions) return { prefix: `${LAYOUTS}.`, using: [] };
  const line = source.lineAt(last.end);
  const lineEnd = source.lineEndAt(last.start);
  const directive = `using ${LAYOUTS};`;
  return {
    prefix: '',
    using: [
      next ? insert(next.start, directive + lineEnd) : insert(source.linesSpan(line, line).end, lineEnd + directive),
    ],
  };
}

function linesOf({ attributes, switches }: JsonLayout, prefix: string): string[] {
  const options = switches.map((name) => `${name.replace('include', 'Include')} = true`).join(', ');
  return [
    `new ${prefix}JsonLayout`,
    '{',
    '\tAttributes =',
    '\t{',
    ...attributes.map(
      ({ name, layout }) => `\t\tnew ${prefix}JsonAttribute("${name}", "${spell(layout, 'regular')}"),`,
    ),
    `\t\tnew ${prefix}JsonAttribute("properties", new ${prefix}JsonLayout { ${options} }, encode: false),`,
    '\t},',
    '}',
  ];
}
