import { nameIn } from '../syntax/expressions.js';
import type { Place } from '../syntax/file.js';
import type { Syntax } from '../syntax/syntax.js';
import { type TypeName, typeNameOf } from '../syntax/type-name.js';

/** Declarations are plain data, so they outlive the trees that they were read from. */
export interface Parameter {
  readonly name: string;
  readonly type: TypeName | undefined;
  readonly isThis: boolean;
  readonly isParams: boolean;
  readonly isOptional: boolean;
  /** `out` or `ref`. */
  readonly isByReference: boolean;
}

/** The first type that a type parameter is constrained to. `struct` alone counts as `System.ValueType`. */
export type Constraint = TypeName & { readonly isStruct?: boolean };
export type TypeParameters = ReadonlyMap<string, Constraint | undefined>;

export interface MemberDeclaration {
  /** `this` for an indexer, `new` for a constructor, and .NET's name for an operator, as in `op_Addition`. */
  readonly name: string;
  readonly kind: 'field' | 'property' | 'method' | 'constructor' | 'parameter';
  readonly type: TypeName | undefined;
  readonly modifiers: readonly string[];
  readonly typeParameters: TypeParameters;
  /** A member of an extension block has the block's receiver first. */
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
  /** Where it starts in its file. Undefined for what a type's header declares. */
  readonly start: number | undefined;
}

export const NO_DETAILS = {
  type: undefined,
  typeParameters: new Map(),
  parameters: [],
  isComputed: false,
  isReadOnly: false,
  isReadable: true,
  isObsolete: false,
  attributes: [],
  start: undefined,
} as const;

const VALUE_TYPE: TypeName = { path: ['System', 'ValueType'], arguments: [], isRooted: true };
const OPERATOR_NAMES = new Map(
  Object.entries({ '+': 'op_Addition', '-': 'op_Subtraction', '*': 'op_Multiply', '/': 'op_Division' }),
);

export function operatorName(operator: string): string | undefined {
  return OPERATOR_NAMES.get(operator);
}

/** The name of the operator that a member's header declares, if it is one that look-up asks for. */
export function operatorDeclaredBy(header: string): string | undefined {
  if (/\bimplicit\s+operator\b/.test(header)) return 'op_Implicit';
  return operatorName(/\boperator\s*(\S)\s*\(/.exec(header)?.[1] ?? '');
}

/** @param body The text after the header, which is not in the tree. */
export function declarationsIn(node: Syntax, body: string, place: Place): MemberDeclaration[] {
  // An explicit implementation cannot be reached by its name.
  if (node.child('explicit_interface_specifier')) return [];
  const modifiers = modifiersOf(node);
  if (place.owner?.keyword === 'interface' && !modifiers.includes('private')) modifiers.push('public');
  const attributes = attributesOn(node);
  const valueType = (written: Syntax | undefined): TypeName | undefined => {
    const type = typeNameOf(written);
    return type && attributes.includes('MaybeNull') ? { ...type, isNullable: true } : type;
  };
  const isObsolete = attributes.includes('Obsolete');
  const common = { ...NO_DETAILS, modifiers, attributes, isObsolete, place, start: node.start };
  const named = node.field('name');
  const name = named ? nameIn(named) : 'this';
  const parameters = parametersIn(node.field('parameters'));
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
      return [
        { ...common, ...accessorsIn(body), kind: 'property', name, parameters, type: valueType(node.field('type')) },
      ];
    case 'method_declaration': {
      const type = typeNameOf(node.field('returns'));
      return [{ ...common, kind: 'method', name, type, parameters, typeParameters: typeParametersOf(node) }];
    }
    case 'constructor_declaration':
      return modifiers.includes('static') ? [] : [{ ...common, kind: 'constructor', name: 'new', parameters }];
    case 'operator_declaration':
    case 'conversion_operator_declaration': {
      const type = typeNameOf(node.field('type'));
      return [{ ...common, kind: 'method', name: operatorDeclaredBy(node.text) ?? '', type, parameters }];
    }
    case 'extension_declaration':
      return membersOfExtension(node, place);
    default:
      return [];
  }
}

function membersOfExtension(block: Syntax, place: Place): MemberDeclaration[] {
  const type = typeNameOf(block.child('receiver_parameter')?.field('type'));
  const receiver = { name: 'this', type, isThis: true, isParams: false, isOptional: false, isByReference: false };
  const bodyOf = (member: Syntax): string => (member.field('accessors') ?? member.field('value'))?.text ?? '';
  const members = block.last?.children.flatMap((member) => declarationsIn(member, bodyOf(member), place)) ?? [];
  return members.map((member) => ({
    ...member,
    typeParameters: new Map([...typeParametersOf(block), ...member.typeParameters]),
    parameters: [receiver, ...member.parameters],
  }));
}

function modifiersOf(node: Syntax): string[] {
  return node.childrenOf('modifier').map(({ text }) => text);
}

export function attributesOn(node: Syntax): string[] {
  const attributes = node.childrenOf('attribute_list').flatMap((list) => list.childrenOf('attribute'));
  return attributes.flatMap(
    ({ first }) =>
      typeNameOf(first)
        ?.path.at(-1)
        ?.replace(/Attribute$/, '') ?? [],
  );
}

function accessorsIn(body: string): Pick<MemberDeclaration, 'isComputed' | 'isReadOnly' | 'isReadable'> {
  const isComputed = /^=>|\bget\s*[{=]/.test(body);
  return {
    isComputed,
    isReadOnly: !isComputed && !/\bset\b/.test(body),
    isReadable: body.startsWith('=>') || /(?<!(?:private|protected)\s+)\bget\b/.test(body),
  };
}

export function parametersIn(list: Syntax | undefined): Parameter[] {
  const parameters = (list?.childrenOf('parameter') ?? []).map((node): Parameter => {
    const name = node.field('name') ?? node;
    const modifiers = modifiersOf(node);
    const isThis = modifiers.includes('this');
    return {
      name: nameIn(name),
      type: typeNameOf(node.field('type')),
      isThis,
      isParams: false,
      isOptional: node.end > name.end,
      isByReference: !isThis && !modifiers.includes('readonly') && modifiers.some((each) => /^(?:out|ref)$/.test(each)),
    };
  });
  // The grammar puts a `params` parameter's type and name straight into the list.
  const name = list?.field('name');
  if (!name) return parameters;
  const type = typeNameOf(list?.field('type'));
  return [
    ...parameters,
    { name: nameIn(name), type, isThis: false, isParams: true, isOptional: true, isByReference: false },
  ];
}

export function typeParametersOf(declaration: Syntax): TypeParameters {
  const clauses = declaration.childrenOf('type_parameter_constraints_clause');
  return new Map(
    declaration.child('type_parameter_list')?.children.map((parameter) => {
      const name = parameter.last?.text ?? '';
      const constraints = clauses.find(({ first }) => first?.text === name)?.children.slice(1) ?? [];
      const [type] = constraints.flatMap((constraint) => typeNameOf(constraint.field('type')) ?? []);
      const isStruct = constraints.some(({ text }) => text === 'struct' || text === 'unmanaged');
      return [name, isStruct ? { ...(type ?? VALUE_TYPE), isStruct } : type];
    }),
  );
}
