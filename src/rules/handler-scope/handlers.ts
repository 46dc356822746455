import { nameIn } from '../../csharp/expressions.js';
import type { MemberOutline } from '../../csharp/outline.js';
import type { Syntax } from '../../csharp/syntax.js';
import { fullNameOf, type Type } from '../../csharp/types.js';
import type { RuleContext } from '../context.js';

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

const HANDLER_INTERFACE = 'ICommandHandler';
export const METHOD_NAME = /([\p{L}_][\p{L}\p{N}_]*)\s*(?:<[^()]*>\s*)?\(/gu;

export function findHandlers(context: RuleContext): Handler[] {
  const { file, semantics, settings } = context;
  return file.outline.types.flatMap((outline) => {
    if (outline.keyword === 'interface') return [];
    const reachable = outline.members.filter(
      ({ summary }) => /\bpublic\b|\.\s*\w+\s*\(\)/.test(summary) && summary.includes('('),
    );
    const [self] =
      outline.members.length > 0 && /:|\bpartial\b/.test(file.text.slice(outline.header.start, outline.header.end))
        ? semantics.members.enclosingTypes({ file, scope: outline.scope, owner: outline })
        : [];
    const interfaces = self
      ? [...semantics.members.lineage(self)].filter(({ name }) => name === HANDLER_INTERFACE)
      : [];
    const matches = (name: string): boolean => settings.handlerPattern.test(name);
    const candidates = reachable
      .filter(
        ({ summary }) =>
          interfaces.length > 0 || [...summary.matchAll(METHOD_NAME)].some(([, name = '']) => matches(name)),
      )
      .flatMap((member) => asHandler(member, context) ?? []);
    const implementing = interfaces.flatMap((each) => handlingMethods(each, candidates, context));
    return candidates.filter((each) => implementing.includes(each) || matches(nameIn(each.nameNode)));
  });
}

/** By the interface's declaration, or where that is out of sight, by the command's type and the method's name. */
function handlingMethods(contract: Type, candidates: readonly Handler[], { semantics }: RuleContext): Handler[] {
  const [command] = contract.arguments;
  const taking = candidates.filter(({ commandType }) => command && fullNameOf(commandType) === fullNameOf(command));
  const declared = taking.filter(({ nameNode }) => semantics.members.find(contract, nameIn(nameNode)).length > 0);
  if (declared.length > 0 || taking.length === 1) return declared.length > 0 ? declared : taking;
  return taking.filter(({ nameNode }) => /^(?:Handle|Execute)(?:Async)?$/.test(nameNode.text));
}

function asHandler(member: MemberOutline, { file, semantics }: RuleContext): Handler | undefined {
  const root = file.syntaxOf(member);
  const method = root.first?.last?.child('method_declaration');
  const [nameNode, body] = [method?.field('name'), method?.field('body')];
  const parameter = method?.field('parameters')?.child('parameter');
  const command = parameter?.field('name')?.text;
  if (!method || !nameNode || !body || !parameter || command === undefined || root.hasError) return undefined;
  if (parameter.childrenOf('modifier').some(({ text }) => text === 'out' || text === 'this')) return undefined;
  const isStatic = method.childrenOf('modifier').some(({ text }) => text === 'static');
  return { method, nameNode, body, command, commandType: semantics.writtenType(parameter.field('type')), isStatic };
}
