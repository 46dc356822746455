import { remember } from '../../core/memo.js';
import type { Span } from '../../core/source-file.js';
import { fullNameOf, type Type } from '../../csharp/semantics/types/type.js';
import { asInvocation, asMember, hasModifier, nameIn, typeArgumentsIn } from '../../csharp/syntax/expressions.js';
import type { Place } from '../../csharp/syntax/file.js';
import { FRAMES } from '../../csharp/syntax/parser.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import { typeNameOf } from '../../csharp/syntax/type-name.js';
import type { MemberOutline, TypeOutline } from '../../csharp/text/outline.js';
import { libraryOf } from '../../logging/calls/receiver.js';
import { categoryTypeOf, LOGGER_FACTORIES, typeGivenTo } from '../../logging/events/logger-origin.js';
import type { RuleContext } from '../../logging/rule-context.js';

/** One place at which a class names the category of a logger that it keeps. */
export interface Site {
  /** The `T`. */
  readonly argument: Syntax;
  /** The parameter, field or property that is declared with it, or the call that makes the logger. */
  readonly holder: Syntax;
  readonly kind: 'parameter' | 'private member' | 'shared member' | 'factory';
}

/** The loggers of one category that a class is given or makes. */
export interface DeclaredLogger {
  readonly category: Type;
  readonly sites: Site[];
}

export interface LoggingClass {
  readonly outline: TypeOutline;
  readonly type: Type;
  /** With the primary constructor and the bases. */
  readonly header: Syntax | undefined;
  readonly loggers: readonly DeclaredLogger[];
}

export const NAMES_CATEGORY = /Logger\s*<|\b(?:CreateLogger|ForContext|GetLogger)\s*[<(]/;
const KEEPERS = kindSet('field_declaration', 'property_declaration', 'constructor_declaration');

export function readClass(outline: TypeOutline, context: RuleContext): LoggingClass | undefined {
  const { file, semantics } = context;
  const place: Place = { file, scope: outline.scope, owner: outline };
  const textOf = ({ start, end }: Span): string => file.text.slice(start, end);
  const mentioning = outline.members.filter((member) => NAMES_CATEGORY.test(textOf(member)));
  // Nearly every class names only itself, and need not be parsed.
  const namesOther = (span: Span): boolean =>
    NAMES_CATEGORY.test(textOf(span).replaceAll(`Logger<${outline.name}>`, ''));
  if (![outline.header, ...mentioning].some(namesOther)) return undefined;
  const members = mentioning.flatMap((member) => declarationOf(member, context) ?? []);
  const header = file.parser.parse(file.text, outline.header, FRAMES.typeHeader).first;
  const [type] = semantics.members.enclosingTypes(place);
  const resolve = (node: Syntax | undefined): Type => semantics.names.resolve(typeNameOf(node), place);

  const byCategory = new Map<string, DeclaredLogger>();
  for (const node of [...(header ? [header] : []), ...members.filter((each) => KEEPERS.has(each.type))]) {
    const declared = holdersIn(node).flatMap(({ typeNode, ...site }) => {
      const argument = categoryTypeOf(resolve(typeNode), semantics) && soleArgumentOf(typeNode);
      return argument ? { ...site, argument } : [];
    });
    for (const site of [...declared, ...factoriesIn(node, context)]) {
      const category = resolve(site.argument);
      remember(byCategory, fullNameOf(category), (): DeclaredLogger => ({ category, sites: [] })).sites.push(site);
    }
  }
  return type && { outline, type, header, loggers: [...byCategory.values()] };
}

export function holderName({ holder }: Site): string {
  return nameIn(holder.field('name') ?? holder);
}

function declarationOf(member: MemberOutline, { file }: RuleContext): Syntax | undefined {
  let node: Syntax | undefined = file.syntaxAt(member.start);
  while (node && node.parent?.type !== 'declaration_list') node = node.parent;
  return node;
}

function holdersIn(declaration: Syntax): (Omit<Site, 'argument'> & { typeNode: Syntax | undefined })[] {
  const isShared = ['public', 'protected', 'internal'].some((keyword) => hasModifier(declaration, keyword));
  const kind = isShared ? 'shared member' : 'private member';
  if (declaration.type === 'property_declaration')
    return [{ holder: declaration, kind, typeNode: declaration.field('type') }];
  const variables = declaration.child('variable_declaration');
  if (variables)
    return variables.childrenOf('variable_declarator').map((holder) => ({ holder, kind, typeNode: variables.first }));
  const parameters = declaration.child('parameter_list')?.childrenOf('parameter') ?? [];
  return parameters.map((holder) => ({ holder, kind: 'parameter', typeNode: holder.field('type') }));
}

function soleArgumentOf(typeNode: Syntax | undefined): Syntax | undefined {
  const bare = typeNode?.type === 'nullable_type' ? typeNode.first : typeNode;
  const name = bare && asMember(bare)?.nameNode;
  return name && typeArgumentsIn(name)[0];
}

/** The libraries' own `CreateLogger<T>()`, `NullLogger<T>.Instance` and their like. One in a lambda is for someone else. */
function factoriesIn(declaration: Syntax, { semantics }: RuleContext): Site[] {
  const nodes = declaration.descendants(({ type }) => type !== 'lambda_expression');
  return [...nodes].flatMap((node): Site[] => {
    const { owner, name } = asMember(node) ?? {};
    const ofNullLogger =
      name === 'Instance' && owner && asMember(owner)?.name === 'NullLogger' && soleArgumentOf(owner);
    if (ofNullLogger) return [{ argument: ofNullLogger, holder: node, kind: 'factory' }];
    const call = asInvocation(node);
    const argument = call && LOGGER_FACTORIES.includes(call.name) ? typeGivenTo(call) : undefined;
    const isOwnMethod = argument && semantics.resolveCall(node)?.some(({ declaration }) => declaration);
    const result = argument && !isOwnMethod ? semantics.typeOf(node) : undefined;
    const isLogger = result && libraryOf(result.guess ?? result, semantics) !== undefined;
    return argument && isLogger ? [{ argument, holder: node, kind: 'factory' }] : [];
  });
}
