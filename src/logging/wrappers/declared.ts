import type { MemberDeclaration } from '../../csharp/declarations/member-declarations.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { attributeTextOf } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { libraryOf } from '../calls/receiver.js';
import { FACADE, LIBRARIES } from '../libraries/index.js';
import type { Library } from '../libraries/library.js';
import { type Forwarder, type TemplateShape, templateShapeOf } from './forwarding.js';
import { ownerOf, parametersOf } from './own-methods.js';

/** `"template` or `nameof(template`: the name of a parameter. */
const PARAMETER_NAME = /(?:"|nameof\s*\(\s*@?)([^")\s]+)/;
/** `MessageTemplateFormatMethod("template")`, whose argument may have a label. */
const FORMAT_METHOD = new RegExp(
  String.raw`\bMessageTemplateFormatMethod(?:Attribute)?\s*\(\s*(?:\w+\s*:\s*)?${PARAMETER_NAME.source}`,
);
const STRUCTURED_TEMPLATE = /\bStructuredMessageTemplate(?:Attribute)?\b/;

/**
 * A method whose declaration promises that it takes a template, whatever its body does: by an attribute, or as it
 * implements the method of a library's interface.
 * @param semantics Those of the method's own file.
 */
export function declaredForwarder(
  method: MemberDeclaration,
  node: Syntax,
  semantics: Semantics,
): Forwarder | undefined {
  const shape = templateShapeOf(method);
  if (!shape) return undefined;
  if (isMarked(node, shape)) {
    return { kind: 'forwards', basis: 'attribute', shape, library: likelyLibrary(method, semantics) };
  }
  const owner = ownerOf(method, semantics);
  const library = libraryOf(owner, semantics);
  if (!library || library.extensionClass || !library.methods.has(method.name)) return undefined;
  const isThroughInterface = semantics.members.isA(owner, ({ symbol, name }) => !symbol && name === 'ILogger');
  const leading = parametersOf(method, semantics).slice(0, method.parameters.indexOf(shape.message));
  const isLibrarys = leading.every(({ type }) => /^(?:Exception|IFormatProvider|Log(?:Event)?Level)$/.test(type.name));
  return isThroughInterface && isLibrarys ? { kind: 'forwards', basis: 'type', shape, library } : undefined;
}

function isMarked(method: Syntax, { message }: TemplateShape): boolean {
  const parameter = method.field('parameters')?.children.find((each) => each.field('name')?.text === message.name);
  return (
    FORMAT_METHOD.exec(attributeTextOf(method))?.[1] === message.name ||
    STRUCTURED_TEMPLATE.test(attributeTextOf(parameter))
  );
}

/**
 * The library behind a method whose body does not show one. Where the signs disagree it is the facade, as a template
 * for that one is written to suit any provider.
 */
export function likelyLibrary(method: MemberDeclaration, semantics: Semantics): Library {
  const self = method.parameters[0]?.isThis ? parametersOf(method, semantics)[0] : undefined;
  const imported = method.place.file.outline.root.usings.concat(method.place.scope.usings).map(({ target }) => target);
  const compilation = semantics.names.compilationAt(method.place);
  const signs: ((library: Library) => boolean)[] = [
    (library) => self !== undefined && libraryOf(self.type, semantics) === library,
    ({ namespace }) => imported.some((each) => `${each}.`.startsWith(`${namespace}.`)),
    ({ packages }) => compilation.references(packages),
    ({ methods }) => methods.has(method.name),
  ];
  const [library, rival] = signs.map((sign) => LIBRARIES.filter(sign)).find(({ length }) => length > 0) ?? [];
  return library && !rival ? library : FACADE;
}
