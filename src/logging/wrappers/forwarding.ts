import type { MemberDeclaration, Parameter } from '../../csharp/declarations/member-declarations.js';
import type { TypeName } from '../../csharp/syntax/type-name.js';
import type { Library } from '../libraries/library.js';

/** A method whose message and values reach a library as a template with its values. */
export interface Forwarder {
  readonly kind: 'forwards';
  readonly library: Library;
  readonly basis: 'type' | 'setting' | 'body' | 'attribute';
  readonly shape: TemplateShape;
  /** All else that a proved body does, as text. Two overloads that agree in it can stand for each other. */
  readonly effect?: string;
}

/** What one of the repository's methods does with the message that it is given. */
export type Forwarding =
  | Forwarder
  /** Its values may reach a library, but it is virtual, has no known body, or changes the message on the way. */
  | { readonly kind: 'may-forward'; readonly library: Library }
  /** It logs through a library, but only finished text. */
  | { readonly kind: 'logs-text'; readonly library: Library }
  | { readonly kind: 'unrelated'; readonly library?: undefined };

export const UNRELATED: Forwarding = { kind: 'unrelated' };

/** A parameter list that ends in a message and its values, as in `(Exception e, string message, params object[] values)`. */
export interface TemplateShape {
  readonly message: Parameter;
  /** A params array, or as many values as there are parameters, which may be none. */
  readonly values: readonly Parameter[];
  readonly hasParams: boolean;
}

export function templateShapeOf({ parameters, typeParameters }: MemberDeclaration): TemplateShape | undefined {
  const at = parameters.findLastIndex(({ type, isThis }) => !isThis && isNamed(type, 'string'));
  const message = parameters[at];
  if (!message) return undefined;
  const values = parameters.slice(at + 1);
  const [first] = values;
  if (first?.isParams) {
    const isArray = first.type?.path[0] === '[]' && isNamed(first.type.arguments[0], 'object');
    return isArray ? { message, values, hasParams: true } : undefined;
  }
  const isUnconstrained = (name = ''): boolean => typeParameters.has(name) && !typeParameters.get(name);
  const takesAnyValue = ({ type, isOptional }: Parameter): boolean =>
    !isOptional && (isNamed(type, 'object') || isUnconstrained(type?.path[0]));
  // An optional string at the end is more often the caller's name than a message.
  return !message.isOptional && values.every(takesAnyValue) ? { message, values, hasParams: false } : undefined;
}

/** `string` or `System.String`. */
export function isNamed(type: TypeName | undefined, keyword: 'string' | 'object'): boolean {
  return type?.path.at(-1)?.toLowerCase() === keyword;
}
