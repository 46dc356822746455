import { wordSet } from '../../core/wording.js';
import { fullNameOf, type Type } from '../../csharp/semantics/types/type.js';
import { attributeTextOf, hasModifier, nameIn } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { TypeOutline } from '../../csharp/text/outline.js';
import type { RuleContext } from '../../logging/rule-context.js';

export interface Handler {
  readonly method: Syntax;
  readonly nameNode: Syntax;
  /** A block or an `=>` clause. */
  readonly body: Syntax;
  /** The first parameter's name, as written. */
  readonly command: string;
  readonly commandType: Type;
  readonly isStatic: boolean;
}

const USUAL_NAMES = wordSet('Handle HandleAsync Execute ExecuteAsync');
const PUBLIC_OR_EXPLICIT = /\bpublic\b|\.\s*\w+\s*\(\)/;
export const METHOD_NAME = /([\p{L}_][\p{L}\p{N}_]*)\s*(?:<[^()]*>\s*)?\(/gu;

export function findHandlers(context: RuleContext): Handler[] {
  const { file } = context;
  const inTypes = file.outline.types.flatMap((outline) =>
    outline.keyword === 'interface' ? [] : handlersIn(outline, context),
  );
  // In a snippet with no class, methods are read as top-level functions.
  const loose = file.outline.members
    .filter((member) => !member.owner && file.text.slice(member.start, member.end).includes('public'))
    .flatMap((member) =>
      file.syntaxOf(member).children.flatMap((statement) => statement.child('local_function_statement') ?? []),
    )
    .filter((method) => hasModifier(method, 'public'))
    .flatMap((method) => asHandler(method, context) ?? []);
  return [...inTypes, ...loose.filter(({ nameNode }) => context.settings.handlerPattern.test(nameIn(nameNode)))];
}

function handlersIn(outline: TypeOutline, context: RuleContext): Handler[] {
  const { file, settings } = context;
  const matches = (name = ''): boolean => settings.handlerPattern.test(name);
  const interfaces = handlerInterfacesOf(outline, context);
  const candidates = outline.members
    .filter(({ summary }) => PUBLIC_OR_EXPLICIT.test(summary))
    .filter(({ summary }) =>
      [...summary.matchAll(METHOD_NAME)].some(([, name]) => interfaces.length > 0 || matches(name)),
    )
    .flatMap((member) => asHandler(file.syntaxOf(member).first?.last?.child('method_declaration'), context) ?? []);
  const implementing = interfaces.flatMap((each) => handlingMethods(each, candidates, context));
  return candidates.filter((each) => implementing.includes(each) || matches(nameIn(each.nameNode)));
}

function handlerInterfacesOf(outline: TypeOutline, { file, semantics: { members } }: RuleContext): Type[] {
  const mayHaveBases = /:|\bpartial\b/.test(file.text.slice(outline.header.start, outline.header.end));
  const [self] = mayHaveBases ? members.enclosingTypes({ file, scope: outline.scope, owner: outline }) : [];
  return self ? [...members.lineage(self)].filter(({ name }) => name === 'ICommandHandler') : [];
}

/** By the interface's declaration, or where that is out of sight, by the command's type and the method's name. */
function handlingMethods(contract: Type, candidates: readonly Handler[], { semantics }: RuleContext): Handler[] {
  const [command] = contract.arguments;
  const taking = candidates.filter(({ commandType }) => command && fullNameOf(commandType) === fullNameOf(command));
  const declared = taking.filter(({ nameNode }) => semantics.members.find(contract, nameIn(nameNode)).length > 0);
  if (declared.length > 0 || taking.length === 1) return declared.length > 0 ? declared : taking;
  return taking.filter(({ nameNode }) => USUAL_NAMES.has(nameIn(nameNode)));
}

function asHandler(method: Syntax | undefined, { semantics }: RuleContext): Handler | undefined {
  const [nameNode, body] = [method?.field('name'), method?.field('body')];
  const parameter = method?.field('parameters')?.child('parameter');
  const command = parameter?.field('name')?.text;
  if (!method || !nameNode || !body || !parameter || command === undefined || method.hasError) return undefined;
  if (hasModifier(parameter, 'out') || hasModifier(parameter, 'this')) return undefined;
  const written = semantics.writtenType(parameter.field('type'));
  const allowsNull = attributeTextOf(parameter).includes('AllowNull');
  return {
    method,
    nameNode,
    body,
    command,
    commandType: allowsNull ? { ...written, isNullable: true } : written,
    isStatic: hasModifier(method, 'static'),
  };
}
