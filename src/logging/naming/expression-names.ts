import { pascalCase, wordsOf } from '../../core/name-words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isEnum } from '../../csharp/semantics/types/generics.js';
import { isKnown, type Type } from '../../csharp/semantics/types/type.js';
import {
  alternativesOf,
  argumentsIn,
  asBinary,
  asInvocation,
  asMember,
  holeExpressions,
  type Invocation,
  isNameof,
  isThis,
  lastNameOf,
  unwrapped,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { isException } from '../values/value-kinds.js';
import {
  ABBREVIATIONS,
  convertsArgument,
  GENERIC_MEMBERS,
  isInitials,
  isVague,
  joinNames,
  METHODS,
  PAIRS,
  pluralOf,
  singularOf,
  TYPE_SUFFIX,
} from './vocabulary.js';

const MAX_DEPTH = 8;

/**
 * Names for the property that an expression becomes, best first. The later ones tell it from a namesake.
 * Empty where the expression gives no name.
 */
export function namesFor(expression: Syntax, semantics: Semantics): string[] {
  return new Namer(semantics).names(expression, 0).filter((name) => /^\p{L}[\p{L}\p{Nd}]*$/u.test(name));
}

/** What the team's preferred names are looked up by: the code without spaces, `this.`, `?` and `!`. */
export function expressionKey(code: string): string {
  return code.replace(/\s|^this\.|[?!](?=\.|$)/g, '');
}

function isWrapper({ name, isNullable, symbol }: Type): boolean {
  return (
    !symbol &&
    ((isNullable === true && /^(?:[a-z]|Guid|Date|Time)/.test(name)) || /^(?:Nullable|Lazy|IOptions)/.test(name))
  );
}

/** Drops a last `.Value` or `.Values`, so that `users.Values.Count` is named like `users.Count`. */
function withoutValueStep(owner: Syntax): Syntax {
  const step = asMember(unwrapped(owner));
  return step?.owner && !isThis(step.owner) && /^Values?$/.test(step.name) ? step.owner : owner;
}

class Namer {
  constructor(private readonly semantics: Semantics) {}

  names(expression: Syntax | undefined, depth: number): string[] {
    if (!expression || depth > MAX_DEPTH) return [];
    const node = unwrapped(expression);
    if (isThis(node)) return [pascalCase(this.semantics.placeOf(node).owner?.name ?? '')];
    if (isNameof(node))
      return [
        this.nameofName(node),
        joinNames(pascalCase(lastNameOf(argumentsIn(node.last)[0]?.value ?? node) ?? ''), 'Name'),
      ];
    const invocation = asInvocation(node);
    if (invocation) return this.ofInvocation(invocation, depth);
    const member = asMember(node);
    if (member?.owner && isEnum(this.semantics.typeOf(member.owner))) return this.names(member.owner, depth + 1);
    if (member?.owner && !isThis(member.owner)) return this.ofMember(pascalCase(member.name), member.owner, depth);
    if (member) return [nameOfVariable(node, member.name, this.semantics)];
    const binary = asBinary(node);
    if (binary) {
      const isOffset =
        binary.operator === '??' || (/^[-+*/]$/.test(binary.operator) && binary.right.type.endsWith('_literal'));
      return isOffset ? this.names(binary.left, depth + 1) : [];
    }
    switch (node.type) {
      case 'conditional_expression':
      case 'switch_expression':
        return this.ofChoice(node, depth);
      case 'element_access_expression': {
        const key = argumentsIn(node.last)[0]?.value;
        return key?.type === 'string_literal'
          ? [pascalCase(key.text)]
          : this.names(node.first, depth + 1).map((each) => singularOf(each) ?? each);
      }
      case 'cast_expression':
        return this.names(node.field('value'), depth + 1);
      case 'object_creation_expression':
        return this.names(node.first, depth + 1);
      case 'typeof_expression':
        return ['Type', joinNames(pascalCase(node.first?.text.replace(/^.*\.|<.*|^T(?=[A-Z])/g, '') ?? ''), 'Type')];
      case 'interpolated_string_expression': {
        // A value with some decoration, as in `$" ({reason})"`.
        const [sole, ...others] = holeExpressions(node);
        return others.length > 0 ? [] : this.names(sole, depth + 1);
      }
      case 'prefix_unary_expression':
        return node.text.startsWith('!') ? [] : this.names(node.first, depth + 1);
      case 'postfix_unary_expression':
      case 'await_expression':
      case 'as_expression':
      case 'assignment_expression':
      case 'checked_expression':
        return this.names(node.first, depth + 1);
      default:
        return [];
    }
  }

  private ofMember(name: string, owner: Syntax, depth: number): string[] {
    const ownerNames = this.names(withoutValueStep(owner), depth + 1);
    // `Value` only unwraps a nullable, a Lazy or an option.
    const unwraps = name === 'Value' && isWrapper(this.semantics.typeOf(owner));
    if (unwraps && ownerNames.length > 0) return ownerNames;
    const unit = /^Total(Milliseconds|Seconds|Minutes|Hours|Days)$/.exec(name)?.[1];
    const telling = ownerNames.filter((each) => !isInitials(each) && !PAIRS.has(each));
    const qualified = telling.map((ownerName) => joinNames(ownerName, unit ?? name));
    if (name === 'Message' && isException(unwrapped(owner), this.semantics)) return ['ExceptionMessage', ...qualified];
    if (unit !== undefined && (qualified.length === 0 || asBinary(unwrapped(owner))?.operator === '-'))
      return [`Elapsed${unit}`];
    return GENERIC_MEMBERS.has(name) && qualified.length > 0 ? qualified : [name, ...qualified];
  }

  private ofInvocation(call: Invocation, depth: number): string[] {
    const { receiver, name, arguments: given } = call;
    const ofArgument = (index: number): string[] => this.names(given[index]?.value, depth + 1);
    if (receiver && convertsArgument(receiver.text, name))
      return ofArgument(name === 'Join' || name === 'Format' ? 1 : 0);
    if (name.startsWith('IsNullOr') && given.length === 1) return [];
    const fixed = METHODS.withFixedName.get(name);
    if (fixed !== undefined) return [fixed];
    const hasReceiver = receiver !== undefined && !isThis(receiver);
    if (METHODS.formatting.test(name) && given.length > 0 && (!hasReceiver || this.isTypeName(receiver)))
      return ofArgument(0);
    if (name.startsWith('Serialize') && given[0] && /serializer$/i.test(receiver?.text ?? '')) return ofArgument(0);
    const own = pascalCase(name.replace(/^(?:Get|To)(?=\p{Lu})|(?<=.)Async$/gu, ''));
    if (!hasReceiver) return [own];
    const ofQuery = this.ofQuery(call, receiver, depth);
    if (ofQuery) return ofQuery;
    const key = given[0]?.value;
    if (METHODS.takingKey.has(name) && key?.type === 'string_literal') return [pascalCase(key.text)];
    if (METHODS.givingReceiver.has(name) || METHODS.formatting.test(name)) return this.names(receiver, depth + 1);
    return this.ofMember(own, receiver, depth);
  }

  /** `UserIds` for `users.Select(u => u.Id)`, `TotalSize` for `files.Sum(f => f.Size)`, `User` for `users.First()`. */
  private ofQuery({ name, arguments: [first] }: Invocation, receiver: Syntax, depth: number): string[] | undefined {
    const body = first?.value.type === 'lambda_expression' ? first.value.last : undefined;
    const selected = body?.type === 'member_access_expression' ? asMember(body)?.name : undefined;
    const sequences = (): string[] => this.names(receiver, depth + 1);
    if (name === 'Any') return sequences().map((each) => `Has${each}`);
    if (/^(?:First|Last|Single)(?:OrDefault)?$/.test(name)) return sequences().map((each) => singularOf(each) ?? each);
    if (selected === undefined) return undefined;
    const member = pascalCase(selected);
    if (name === 'Sum') return [joinNames('Total', member)];
    if (name === 'Min' || name === 'Max' || name === 'Average') return [joinNames(name, member)];
    if (name !== 'Select') return undefined;
    const qualified = sequences().map((each) => pluralOf(joinNames(singularOf(each) ?? each, member)));
    return GENERIC_MEMBERS.has(member) && qualified.length > 0 ? qualified : [pluralOf(member), ...qualified];
  }

  private isTypeName(node: Syntax): boolean {
    const { locals, members } = this.semantics.referentOf(node);
    return (
      /^[A-Z]/.test(node.text) &&
      locals.length + members.length === 0 &&
      this.semantics.typeOf(node).symbol !== undefined
    );
  }

  /** A choice between constants is named after what decides it, and any other after its first telling value. */
  private ofChoice(node: Syntax, depth: number): string[] {
    const choices = alternativesOf(node) ?? [];
    const condition = node.first && unwrapped(node.first);
    const isEnding = ({ text }: Syntax): boolean => /^(?:"(?:s|es|y|ies)?"|[Ss]tring\.Empty)$/.test(text);
    if (choices.every(isEnding)) return ['PluralSuffix'];
    const telling = choices
      .map((value) => this.names(value, depth + 1))
      .find(([name]) => name !== undefined && name !== 'Empty');
    const isNegated = condition?.type === 'prefix_unary_expression';
    return telling ?? this.names(isNegated ? condition.first : condition, depth + 1);
  }

  private nameofName(node: Syntax): string {
    const target = argumentsIn(node.last)[0]?.value;
    if (!target) return 'Name';
    const { locals, members } = this.semantics.referentOf(target);
    if (members.some(({ declaration }) => declaration.kind === 'method')) return 'MethodName';
    if (locals.length > 0) return locals[0]?.kind === 'parameter' ? 'ParameterName' : 'VariableName';
    if (members.length > 0) return 'MemberName';
    return isKnown(this.semantics.typeOf(target)) ? 'TypeName' : 'Name';
  }
}

/** The name of a variable's value. An abbreviation gives way to its type, or to the collection that it comes from. */
function nameOfVariable(node: Syntax, written: string, semantics: Semantics): string {
  const own = pascalCase(written);
  const mayBeShortened = own.length <= 4;
  if (mayBeShortened && isException(node, semantics)) return 'Exception';
  if (!mayBeShortened) return own;
  const type = nameOfType(semantics.typeOf(node));
  if (type !== undefined && (isInitials(own) || isAcronymOf(own, type))) return type.replace(TYPE_SUFFIX, '');
  return (isInitials(own) ? nameOfItem(node, semantics) : undefined) ?? ABBREVIATIONS.get(own) ?? own;
}

/** Undefined for a type that says nothing of its values, such as `string`, `List<T>` or an event's arguments. */
function nameOfType(type: Type): string | undefined {
  const isTelling = /^\p{Lu}\p{L}{2}/u.test(type.name) && !/EventArgs$|^(?:Guid|DateTime|TimeSpan)/.test(type.name);
  return isTelling && (type.symbol || type.arguments.length === 0)
    ? pascalCase(type.name.replace(/^I(?=[A-Z][a-z])/, ''))
    : undefined;
}

/** `Psi` for `ProcessStartInfo`. */
function isAcronymOf(name: string, type: string): boolean {
  return (
    name.length > 1 &&
    name.toLowerCase() ===
      wordsOf(type)
        .map((word) => word.charAt(0))
        .join('')
  );
}

/** `Plugin` for the `p` of `foreach (var p in plugins)` and of `plugins.ForEach(p => ...)`. */
function nameOfItem(node: Syntax, semantics: Semantics): string | undefined {
  const [local] = semantics.referentOf(node).locals;
  const call =
    local?.nameNode.type === 'implicit_parameter' ? local.nameNode.ancestor('invocation_expression') : undefined;
  let sequence = local?.sequence ?? call;
  while (sequence && asInvocation(sequence)?.receiver) sequence = asInvocation(sequence)?.receiver;
  const name = sequence && singularOf(pascalCase(lastNameOf(sequence) ?? ''));
  return name === undefined || isVague(name) ? undefined : name;
}
