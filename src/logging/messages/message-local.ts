import { countUpTo } from '../../core/source-file.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { nameIn, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';
import type { LogCall } from '../calls/log-call.js';

/** A local that holds a log call's message, and is declared by the statement before the call. */
export interface MessageLocal {
  readonly statement: Syntax;
  readonly name: string;
  readonly initializer: Syntax;
  readonly hasOtherUses: boolean;
}

/** Only a local that is used for nothing else, and so counts as a part of the call. */
export function messageLocalOf(call: LogCall, semantics: Semantics): MessageLocal | undefined {
  const local = precedingLocalOf(call, semantics);
  return local?.hasOtherUses ? undefined : local;
}

export function precedingLocalOf({ message, invocation }: LogCall, semantics: Semantics): MessageLocal | undefined {
  const use = unwrapped(message.value);
  const [local, ...rivals] = use.type === 'identifier' ? semantics.referentOf(use).locals : [];
  if (local?.kind !== 'variable' || !local.initializer || rivals.length > 0) return undefined;

  const declaration = local.nameNode.parent?.parent;
  const statement = declaration?.parent;
  const next = invocation.node.parent;
  if (statement?.type !== 'local_declaration_statement' || next?.type !== 'expression_statement') return undefined;
  const isAlone = declaration?.childrenOf('variable_declarator').length === 1;
  if (!isAlone || !isJustBefore(statement, next)) return undefined;
  const hasOtherUses = variableOf(local, semantics.file).uses.length > 1;
  return { statement, name: nameIn(use), initializer: local.initializer, hasOtherUses };
}

function isJustBefore(first: Syntax, second: Syntax): boolean {
  const inList = (statement: Syntax): Syntax =>
    statement.parent?.type === 'global_statement' ? statement.parent : statement;
  const siblings = inList(second).parent?.children ?? [];
  return siblings[countUpTo(siblings, ({ start }) => start < second.start) - 1] === inList(first);
}
