import { remember } from '../../source/memo.js';
import type { Span } from '../../source/source-file.js';
import { nameIn } from '../syntax/expressions.js';
import type { CSharpFile, Place } from '../syntax/file.js';
import { type Frame, FRAMES } from '../syntax/parser.js';
import type { Syntax } from '../syntax/syntax.js';
import { type TypeName, typeNameOf } from '../syntax/type-name.js';
import { blankOut, branchesAwayFrom, hasConditional } from '../text/conditionals.js';
import type { MemberOutline, TypeOutline } from '../text/outline.js';

/** Declarations are plain data, so they outlive the trees that they were read from. */
export interface Parameter {
  readonly name: string;
  readonly type: TypeName | undefined;
  readonly isThis: boolean;
  readonly isParams: boolean;
  readonly isOptional: boolean;
}

/** Each type parameter, with the first type that it is constrained to. */
export type TypeParameters = ReadonlyMap<string, TypeName | undefined>;

export interface MemberDeclaration {
  /** `this` for an indexer. */
  readonly name: string;
  readonly kind: 'field' | 'property' | 'method' | 'constructor' | 'parameter';
  readonly type: TypeName | undefined;
  readonly modifiers: readonly string[];
  readonly typeParameters: TypeParameters;
  readonly parameters: readonly Parameter[];
  /** A property whose getter runs code of its own. */
  readonly isComputed: boolean;
  /** It cannot be assigned once its owner is built. */
  readonly isReadOnly: boolean;
  readonly isReadable: boolean;
  /** Using it draws a warning. */
  readonly isObsolete: boolean;
  /** Their names, without a namespace or the `Attribute` suffix. */
  readonly attributes: readonly string[];
  readonly place: Place;
}

const NO_DETAILS = {
  typeParameters: new Map(),
  parameters: [],
  isComputed: false,
  isReadOnly: false,
  isReadable: true,
  isObsolete: false,
  attributes: [],
} as const;

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
/** The declared name ends a summary, or stands before its parameters or another declarator. */
const DECLARED_NAME = /[\p{L}_][\p{L}\p{N}_]*(?=\s*(?:$|,|(?:<[^()]*>\s*)?\())/gu;

/** One `class`, `struct` or similar in one file. A partial type has several. */
export class TypeDeclaration {
  readonly place: Place;
  private knownHeader: { bases: TypeName[]; typeParameters: TypeParameters; parameters: Parameter[] } | undefined;
  private outlinesByName: Map<string, MemberOutline[]> | undefined;
  private readonly parsedMembers = new Map<MemberOutline, MemberDeclaration[]>();

  constructor(
    readonly file: CSharpFile,
    readonly outline: TypeOutline,
  ) {
    this.place = { file, scope: outline.scope, owner: outline };
  }

  get bases(): readonly TypeName[] {
    return this.outline.keyword === 'enum' ? [] : this.header.bases;
  }

  get typeParameters(): TypeParameters {
    return this.outline.arity === 0 ? NO_DETAILS.typeParameters : this.header.typeParameters;
  }

  /** A declared member hides the primary constructor's parameter of the same name. */
  membersNamed(name: string): MemberDeclaration[] {
    const candidates = this.memberOutlines.get(name) ?? [];
    const members = candidates.flatMap((outline) => this.read(outline)).filter((member) => member.name === name);
    if (members.length > 0 || !this.hasPrimaryConstructor) return members;
    const isRecord = this.outline.keyword === 'record';
    const kind = isRecord ? 'property' : 'parameter';
    const modifiers = [isRecord ? 'public' : 'private'];
    return this.header.parameters
      .filter((parameter) => parameter.name === name)
      .map(({ type }) => ({ ...NO_DETAILS, name, type, kind, modifiers, isReadOnly: isRecord, place: this.place }));
  }

  /** Every name that may be a member's, without parsing them. */
  get memberNames(): string[] {
    const parameters = this.hasPrimaryConstructor ? this.header.parameters.map(({ name }) => name) : [];
    return [...this.memberOutlines.keys(), ...parameters];
  }

  /** Tells whether a member's header matches, as for the operators, which have no name. */
  hasMemberLike(summary: RegExp): boolean {
    return this.outline.members.some((member) => summary.test(member.summary));
  }

  private get hasPrimaryConstructor(): boolean {
    return this.textOf(this.outline.header).includes('(');
  }

  private get header(): NonNullable<typeof this.knownHeader> {
    if (this.knownHeader) return this.knownHeader;
    const node = this.parse(this.outline.header, FRAMES.typeHeader).first;
    return (this.knownHeader = {
      bases: node?.child('base_list')?.children.flatMap((base) => typeNameOf(base) ?? []) ?? [],
      typeParameters: node ? typeParametersOf(node) : new Map(),
      parameters: parametersIn(node?.child('parameter_list')),
    });
  }

  private get memberOutlines(): Map<string, MemberOutline[]> {
    if (this.outlinesByName) return this.outlinesByName;
    const byName = new Map<string, MemberOutline[]>();
    for (const member of this.outline.members) {
      const names = this.isDeclaredWhole(member)
        ? this.textOf(member).match(WORD)
        : member.summary.match(DECLARED_NAME);
      for (const name of new Set(names)) remember(byName, name, () => []).push(member);
    }
    return (this.outlinesByName = byName);
  }

  /** An extension block, or a field with further declarators after an initializer. */
  private isDeclaredWhole(member: MemberOutline): boolean {
    if (/^extension\s*[<(]/.test(member.summary)) return true;
    return /^=[^>{(]*,\s*\w+\s*[=,;]/.test(this.textOf({ start: member.header.end, end: member.end }));
  }

  private read(member: MemberOutline): MemberDeclaration[] {
    return remember(this.parsedMembers, member, () => {
      const body = this.textOf({ start: member.header.end, end: member.end });
      const isProperty = /^(?:\{|=>)/.test(body) && !/\(\)\s*(?:$|where\b|:)/.test(member.summary);
      const root = this.isDeclaredWhole(member)
        ? this.parse(member, FRAMES.member)
        : this.parse(member.header, isProperty ? FRAMES.propertyHeader : FRAMES.methodHeader);
      return root.first?.last?.children.flatMap((node) => this.declarationsIn(node, body)) ?? [];
    });
  }

  private declarationsIn(node: Syntax, body: string): MemberDeclaration[] {
    // An explicit implementation cannot be reached by its name.
    if (node.child('explicit_interface_specifier')) return [];
    const modifiers = node.childrenOf('modifier').map(({ text }) => text);
    if (this.outline.keyword === 'interface' && !modifiers.includes('private')) modifiers.push('public');
    const attributes = node
      .childrenOf('attribute_list')
      .map(({ text }) => text)
      .join();
    const isObsolete = /\bObsolete/.test(attributes);
    const valueType = (written: Syntax | undefined): TypeName | undefined => {
      const type = typeNameOf(written);
      return type && /\bMaybeNull\b/.test(attributes) ? { ...type, isNullable: true } : type;
    };
    const common = { ...NO_DETAILS, modifiers, isObsolete, place: this.place };
    const named = node.field('name');
    const name = named ? nameIn(named) : 'this';
    switch (node.type) {
      case 'field_declaration':
      case 'event_field_declaration': {
        const variables = node.child('variable_declaration');
        const type = valueType(variables?.first);
        const isReadOnly = modifiers.includes('readonly') || modifiers.includes('const');
        const names = variables?.childrenOf('variable_declarator').flatMap(({ first }) => first ?? []) ?? [];
        return names.map((each) => ({ ...common, kind: 'field', name: nameIn(each), type, isReadOnly }));
      }
      case 'property_declaration':
      case 'indexer_declaration':
        return [{ ...common, ...accessorsIn(body), kind: 'property', name, type: valueType(node.field('type')) }];
      case 'method_declaration': {
        const details = { typeParameters: typeParametersOf(node), parameters: parametersIn(node.field('parameters')) };
        return [{ ...common, ...details, kind: 'method', name, type: typeNameOf(node.field('returns')) }];
      }
      case 'extension_declaration': {
        const type = typeNameOf(node.child('receiver_parameter')?.field('type'));
        const receiver = { name: 'this', type, isThis: true, isParams: false, isOptional: false };
        const members = node.last?.children.flatMap((member) => this.declarationsIn(member, '')) ?? [];
        return members.map((member) => ({ ...member, parameters: [receiver, ...member.parameters] }));
      }
      default:
        return [];
    }
  }

  private parse(span: Span, frame: Frame): Syntax {
    const code = this.textOf(span);
    const oneView = hasConditional(code) ? blankOut(code, branchesAwayFrom(code, 0)) : code;
    return this.file.parser.parse(this.file.text, span, frame, oneView);
  }

  private textOf({ start, end }: Span): string {
    return this.file.text.slice(start, end);
  }
}

function accessorsIn(body: string): Pick<MemberDeclaration, 'isComputed' | 'isReadOnly' | 'isReadable'> {
  const isComputed = /^=>|\bget\s*[{=]/.test(body);
  return {
    isComputed,
    isReadOnly: !isComputed && !/\bset\b/.test(body),
    isReadable: body.startsWith('=>') || /(?<!(?:private|protected)\s+)\bget\b/.test(body),
  };
}

function parametersIn(list: Syntax | undefined): Parameter[] {
  const children = list?.children ?? [];
  const parameters = children
    .filter(({ type }) => type === 'parameter')
    .map((node) => {
      const name = node.field('name') ?? node;
      const isThis = node.childrenOf('modifier').some(({ text }) => text === 'this');
      const type = typeNameOf(node.field('type'));
      return { name: nameIn(name), type, isThis, isParams: false, isOptional: node.end > name.end };
    });
  // The grammar puts a `params` parameter's type and name straight into the list.
  const name = list?.field('name');
  if (!name) return parameters;
  const type = typeNameOf(list?.field('type'));
  return [...parameters, { name: nameIn(name), type, isThis: false, isParams: true, isOptional: true }];
}

export function typeParametersOf(declaration: Syntax): TypeParameters {
  const clauses = declaration.childrenOf('type_parameter_constraints_clause');
  return new Map(
    declaration.child('type_parameter_list')?.children.map((parameter) => {
      const name = parameter.last?.text ?? '';
      const constraints = clauses.find(({ first }) => first?.text === name)?.children.slice(1) ?? [];
      return [name, constraints.flatMap((constraint) => typeNameOf(constraint.field('type')) ?? [])[0]];
    }),
  );
}
