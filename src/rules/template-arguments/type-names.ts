import { code, listHoles, listOf } from '../../core/wording.js';
import type { Resolvers, Semantics } from '../../csharp/semantics/semantics.js';
import { keywordOf } from '../../csharp/semantics/types/generics.js';
import type { Type } from '../../csharp/semantics/types/type.js';
import { isThis, unwrapped } from '../../csharp/syntax/expressions.js';
import { loggedPropertiesOf } from '../../logging/events/log-event.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { consultText } from '../../workspace/files/file-tree.js';
import type { Problem, Subject } from './subject.js';

/** `class Truck(int wheels) : Fleet.Vehicle`. The simple name of the first base is captured. */
const BASE_CLASS = /\bclass\s+[^{};:]{1,1000}:\s*(?:[\w:]+\.)*(\w+)/g;

const PROTOBUF_PACKAGES = /^(?:Google\.Protobuf|Grpc\.)/i;

/** A value of which the log would show only the name of its type. */
export function typeNameProblem({ event, context }: Subject): Problem | undefined {
  const bare = loggedPropertiesOf(event, context.semantics).filter(({ hole, value, type }) => {
    // `{Handler}` for `this` is meant to show which class it is.
    const isOwnName = value !== undefined && isThis(unwrapped(value));
    return hole.operator !== '@' && !isOwnName && printsOnlyItsName(type, context);
  });
  if (bare.length === 0 || context.repository.projects.isTestFile(context.file.source.path)) return undefined;
  const types = [...new Set(bare.map(({ type }) => code(type.name)))];
  const [has, shows] = [types.length === 1 ? 'has' : 'have', bare.length === 1 ? 'shows' : 'show'];
  return {
    what: `${listOf(types)} ${has} no ${code('ToString()')}, so ${listHoles(bare.map(({ hole }) => hole.name))} ${shows} only the name of a type.`,
    byHand: `Log the members that you need, such as an id, or override ${code('ToString()')}.`,
  };
}

function printsOnlyItsName(type: Type, context: RuleContext): boolean {
  const { semantics } = context;
  const { symbol } = type;
  const traits = symbol && !type.isConstraint ? semantics.traitsOf(type) : undefined;
  if (!symbol || !traits?.isComplete || !/^(?:class|struct)$/.test(keywordOf(type) ?? '')) return false;
  if (traits.hasOwnToString || traits.isSequence || traits.isFormattable || traits.isException) return false;
  if (mayGetToString(type, semantics)) return false;
  // The name of a derived class tells which kind of thing it was, and that class may have a `ToString()`.
  const isExact = traits.isValueType || symbol.hasModifier('sealed');
  return isExact || (!symbol.hasModifier('abstract') && !context.resolvers.facts.get(findBaseNames).has(type.name));
}

/** A generator may add one to a partial type that has an attribute or is a Protobuf message, and a weaver to one with `[ToString]`. */
function mayGetToString(type: Type, { members, compilation }: Semantics): boolean {
  return members.lineage(type).some(({ symbol }) =>
    symbol?.parts.some(({ file, outline: { header, modifiers } }) => {
      const text = file.text.slice(header.start, header.end);
      if (modifiers.includes('partial')) return text.startsWith('[') || compilation.references(PROTOBUF_PACKAGES);
      return text.startsWith('[') && text.includes('ToString');
    }),
  );
}

function findBaseNames({ codeBase: { paths, repository } }: Resolvers): Set<string> {
  repository.tree.prefetch?.(paths);
  return new Set(
    paths.flatMap((path) => [...consultText(repository.tree, path).matchAll(BASE_CLASS)].map(([, name = '']) => name)),
  );
}
