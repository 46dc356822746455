import { pascalCase } from '../../core/name-words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asBinary, asInvocation, asMember, lastNameOf, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { isVague, joinNames } from './vocabulary.js';

type NameOf = (operand: Syntax | undefined) => string | undefined;

const TIMES = /^(?:DateTime|DateTimeOffset|TimeSpan)$/;
const COMPARISONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ '==': 'Equal', '!=': 'Different', '<': 'Below', '<=': 'Below', '>': 'Above', '>=': 'Above' }),
);

/** `DateTime.UtcNow`, `clock.GetUtcNow()` or `now`. */
export function isNow(node: Syntax): boolean {
  return /^(?:Get)?(?:Utc|Local)?Now$/.test(pascalCase(lastNameOf(node) ?? ''));
}

/** For `a - b` and `a.Subtract(b)` of times. Undefined for any other expression. */
export function nameOfTimeBetween(node: Syntax, semantics: Semantics): string | undefined {
  const [binary, call] = [asBinary(node), asInvocation(node)];
  const isCall = call?.name === 'Subtract';
  const [left, right] = isCall ? [call.receiver, call.arguments[0]?.value] : [binary?.left, binary?.right];
  if (!left || !right || (!isCall && binary?.operator !== '-')) return undefined;
  if (isNow(right) || /^elapsed/i.test(lastNameOf(right) ?? '')) return 'TimeRemaining';
  // A time less a span is another time.
  if (semantics.typeOf(node).name.startsWith('DateTime')) return undefined;
  return isCall || isNow(left) || TIMES.test(semantics.typeOf(left).name) ? 'Elapsed' : undefined;
}

/** A name for a sum, a test or the like, from its operands. The message's own words are better, where it has any. */
export function nameOfComputation(expression: Syntax, nameOfOperand: NameOf): string | undefined {
  const nameOf: NameOf = (operand) => {
    const name = nameOfOperand(operand);
    return name === undefined || isVague(name) || name === 'NewLine' ? undefined : name;
  };
  const node = unwrapped(expression);
  const call = asInvocation(node);
  if (call?.name.startsWith('IsNullOr')) return flagFor(nameOf(call.arguments[0]?.value), 'Empty');
  if (node.type === 'prefix_unary_expression') return negated(nameOf(node.first));
  if (node.type === 'is_expression' || node.type === 'is_pattern_expression') return nameOfTest(node, nameOf);
  if (node.type === 'conditional_expression') return nameOf(node.first);
  if (node.type === 'integer_literal' || node.type === 'real_literal') return 'Number';
  const { left, operator = '', right } = asBinary(node) ?? {};
  if (!left || !right) return [...node.children].map((child) => nameOf(child.last ?? child)).find(Boolean);

  const first = nameOf(left);
  const name = first ?? nameOf(right);
  const comparison = COMPARISONS.get(operator);
  if (comparison !== undefined) {
    if (right.type === 'null_literal' || right.text === '0')
      return operator === '==' ? flagFor(name, 'Missing') : has(name);
    const member = asMember(right);
    if (operator === '==' && member?.owner) return `Is${pascalCase(member.name)}`;
    return operator === '==' && right.type.endsWith('_literal') ? name : flagFor(name, comparison);
  }
  if (name === undefined) return undefined;
  if (operator === '-' && first !== undefined)
    return /^(?:Max|Total)./.test(name)
      ? name.replace(/^(?:Max(?:imum)?|Total)/, 'Remaining')
      : joinNames(name, 'Difference');
  return operator === '+' && first !== undefined && /Count$/.test(name) ? joinNames('Total', name) : name;
}

/** `IsAdmin` for `user is Admin`, and `HasUser` for `user is not null`. */
function nameOfTest({ first, last }: Syntax, nameOf: NameOf): string | undefined {
  const pattern = last?.text ?? '';
  if (pattern === 'not null') return has(nameOf(first));
  if (pattern === 'null') return flagFor(nameOf(first), 'Missing');
  return /^[\w.]+$/.test(pattern) ? `Is${pascalCase(pattern.replace(/^.*\./, ''))}` : flagFor(nameOf(first), 'Matched');
}

function flagFor(name: string | undefined, state: string): string {
  return `Is${name ?? ''}${state}`;
}

function has(name: string | undefined): string {
  return `Has${name?.replace(/(?<=.)(?:Count|Length)$/, '') ?? 'Value'}`;
}

/** `IsNotWarm` for `IsWarm`, and `HasToken` for `IsTokenEmpty`. */
function negated(name: string | undefined): string | undefined {
  const missing = /^Is(.+)(?:Empty|Missing)$/.exec(name ?? '')?.[1];
  if (missing !== undefined) return has(missing);
  return name?.replace(/^(?:(Is|Has)(?=\p{Lu}))?/u, (verb) => (verb === 'Has' ? 'HasNo' : `${verb}Not`));
}
