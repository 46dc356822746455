import { remember } from '../../core/memo.js';
import { withoutText } from '../text/masking.js';
import { NAME, NAME_PART } from '../text/names.js';
import type { MemberOutline } from '../text/outline.js';
import { hasModifier } from './expressions.js';
import type { CSharpFile } from './file.js';
import { kindSet, type Syntax } from './syntax.js';

/** A local variable, parameter or local function. */
export interface Local {
  readonly nameNode: Syntax;
  readonly kind: 'variable' | 'constant' | 'parameter' | 'params' | 'function';
  /** Absent, or `var`, when the type is inferred. */
  readonly typeNode?: Syntax | undefined;
  /** What an inferred type comes from: a value, or a sequence that a loop runs over. */
  readonly initializer?: Syntax | undefined;
  readonly sequence?: Syntax | undefined;
}

const BLOCKS = kindSet('block', 'switch_body', 'compilation_unit');
/** Where the variables of `out var` and of patterns live. Those of an `if` condition leak into the block around it. */
const EXPRESSION_SCOPES = kindSet(
  ...BLOCKS,
  ...(['while', 'do', 'for', 'foreach', 'using', 'fixed'] as const).map((keyword) => `${keyword}_statement` as const),
  'switch_section',
  'switch_expression_arm',
  'catch_clause',
  'lambda_expression',
  'arrow_expression_clause',
  'constructor_declaration',
);
const TUPLE_OWNERS = kindSet('variable_declarator', 'foreach_statement');

/** For each name, the declarations by the node that is their scope. */
type Declarations = Map<string, Map<Syntax, Local[]>>;

const declarationsByTree = (): Map<Syntax, Declarations> => new Map();

/** The locals that a name means at a node. There are several only when `#if` branches each declare one. */
export function localsNamed(name: string, use: Syntax, file: CSharpFile): readonly Local[] {
  const member = file.memberAt(use.start);
  if (!member) return [];
  const root = file.syntaxOf(member, use.start);
  const byName = remember(file.analysis(member, declarationsByTree), root, (): Declarations => new Map());
  const byScope = remember(byName, name, () => {
    const found = new Map<Syntax, Local[]>();
    for (const offset of file.analysis(member, possibleDeclarations).get(name) ?? []) {
      const node = root.at(offset);
      const declared = node.type === 'identifier' || node.type === 'implicit_parameter' ? declaredBy(node) : undefined;
      if (declared?.scope) remember(found, declared.scope, () => []).push({ nameNode: node, ...declared });
    }
    return found;
  });
  for (let node = byScope.size > 0 ? use.parent : undefined; node; node = node.parent) {
    const locals = byScope.get(node);
    if (locals) return locals;
  }
  return [];
}

/** A name next to a dot is never being declared: in `var a = b.c`, this finds `var` and `a`. */
const POSSIBLE_DECLARATION = new RegExp(
  String.raw`(?<!\.|${NAME_PART.source})${NAME.source}(?!\.|${NAME_PART.source})`,
  'g',
);
const WORD = new RegExp(NAME, 'g');

/** Where a name stands in a member's code, outside comments and the text of strings. */
export function offsetsOfName(name: string, member: MemberOutline, file: CSharpFile): readonly number[] {
  return file.analysis(member, wordsInCode).get(name) ?? [];
}

function possibleDeclarations({ start, end }: MemberOutline, { text }: CSharpFile): Map<string, number[]> {
  return offsetsByMatch(POSSIBLE_DECLARATION, text.slice(start, end), start);
}

function wordsInCode(member: MemberOutline, { text }: CSharpFile): Map<string, number[]> {
  return offsetsByMatch(WORD, withoutText(text, member), member.start);
}

function offsetsByMatch(pattern: RegExp, code: string, start: number): Map<string, number[]> {
  const offsets = new Map<string, number[]>();
  for (const match of code.matchAll(pattern)) remember(offsets, match[0], () => []).push(start + match.index);
  return offsets;
}

type Declared = Omit<Local, 'nameNode'> & { scope: Syntax | undefined };

function declaredBy(name: Syntax): Declared | undefined {
  const { parent } = name;
  if (!parent) return undefined;
  if (name.type === 'implicit_parameter') return { kind: 'parameter', scope: parent };
  const ifNamed = (kind: Local['kind'], scope: Syntax | undefined): Declared | undefined =>
    parent.field('name') === name ? { kind, scope, typeNode: parent.field('type') } : undefined;
  switch (parent.type) {
    case 'variable_declarator':
      return parent.first === name ? declaredVariable(parent) : undefined;
    case 'parameter':
      return ifNamed('parameter', parent.parent?.parent);
    case 'parameter_list':
    case 'bracketed_parameter_list':
      return ifNamed('params', parent.parent);
    case 'receiver_parameter':
      return ifNamed('parameter', parent.parent);
    case 'catch_declaration':
      return ifNamed('variable', parent.parent);
    case 'local_function_statement':
      return ifNamed('function', parent.ancestor(BLOCKS));
    case 'declaration_expression':
      return isMisreadProduct(parent) ? undefined : ifNamed('variable', parent.ancestor(EXPRESSION_SCOPES));
    case 'declaration_pattern':
    case 'recursive_pattern':
    case 'var_pattern':
    case 'list_pattern':
      return ifNamed('variable', parent.ancestor(EXPRESSION_SCOPES));
    case 'parenthesized_variable_designation':
      return { kind: 'variable', scope: parent.ancestor(EXPRESSION_SCOPES) };
    case 'tuple_pattern': {
      const owner = parent.ancestor(TUPLE_OWNERS);
      return {
        kind: 'variable',
        scope: owner?.type === 'variable_declarator' ? declaredVariable(owner)?.scope : owner,
      };
    }
    case 'foreach_statement':
      if (parent.field('left') !== name) return undefined;
      return { kind: 'variable', scope: parent.last, typeNode: parent.field('type'), sequence: parent.field('right') };
    case 'from_clause':
      return ifNamed('variable', parent.ancestor('query_expression'));
    case 'query_expression':
      return { kind: 'variable', scope: parent };
    case 'let_clause':
    case 'join_clause':
    case 'join_into_clause':
      return parent.first === name ? { kind: 'variable', scope: parent.ancestor('query_expression') } : undefined;
    default:
      return undefined;
  }
}

/** The grammar reads the argument `a * b` as the declaration of a pointer. A real one follows `out`. */
export function isMisreadProduct(node: Syntax): boolean {
  return node.type === 'declaration_expression' && node.first?.type === 'pointer_type' && !node.parent?.hasToken('out');
}

function declaredVariable(declarator: Syntax): Declared | undefined {
  const statement = declarator.parent?.parent;
  if (!statement || statement.type.endsWith('field_declaration')) return undefined;
  return {
    kind: hasModifier(statement, 'const') ? 'constant' : 'variable',
    scope: statement.type === 'local_declaration_statement' ? statement.ancestor(BLOCKS) : statement,
    typeNode: declarator.parent.first,
    initializer: declarator.children[1],
  };
}
