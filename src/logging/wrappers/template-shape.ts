import type { MemberDeclaration, Parameter } from '../../csharp/declarations/member-declarations.js';
import type { TypeName } from '../../csharp/syntax/type-name.js';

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
