import type { Semantics } from '../csharp/semantics/semantics.js';
import { isEnum } from '../csharp/semantics/types.js';
import {
  alternativesOf,
  argumentsIn,
  asBinary,
  asInvocation,
  asMember,
  type Invocation,
  isNameof,
  isThis,
  unwrapped,
} from '../csharp/syntax/expressions.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { wordSet } from '../source/word-set.js';
import { isException } from './value-kinds.js';
import { pascalCase } from './words.js';

/** Members that say little without their owner. */
const GENERIC_MEMBERS = wordSet(`
  Id Name Count Message Value Length Key Type Status Code Text Path FullName Title State Size Index Number Description
  Result Kind Data Guid Keys Values Item Item1 Item2 Item3 Current Version X Y Z Width Height Sum
  Min Max Average Next   TotalMilliseconds TotalSeconds TotalMinutes TotalHours TotalDays`);
/** Methods that give their receiver back in another form. */
const RECEIVER_METHODS = wordSet(`
  ToString ToJson ToJsonString Trim TrimStart TrimEnd ToUpper ToLower ToUpperInvariant ToLowerInvariant Substring Replace
  PadLeft PadRight Split Slice AsSpan ToList ToArray Select SelectMany Where OrderBy OrderByDescending Distinct Take Skip
  Cast OfType Aggregate Join First FirstOrDefault Last LastOrDefault Single SingleOrDefault ConfigureAwait GetAwaiter
  GetResult GetValueOrDefault GetOrElse ToLocalTime ToUniversalTime ToShortDateString ToShortTimeString Invoke Get
  Show Dump Describe Humanize Format Truncate Sanitize`);
/** Static methods that give an argument back in another form. */
const ARGUMENT_METHODS = wordSet('Join Round Floor Ceiling Abs Parse GetString Quote Format');
/** More of them: `SerializeObject`, `ToBase64String`, `EscapeDataString`. */
const CONVERTING_METHOD = /^(?:Serialize|To[A-Z]|Escape)\w*$/;
const STATIC_HELPERS = wordSet('string String Math Convert BitConverter int long Guid Uri');
/** More of them: `JsonConvert`, `Encoding.UTF8`. */
const CONVERTING_CLASS = /^(?:Json\w+|\w*Encoding(?:\.\w+)?)$/;
/** `retries` in `retries: `, `the size is ` and `id='`. */
const LAST_WORD = /([A-Za-z]\w*)(?:\s+(?:is|of|was|to))?[\s:=#'"([<]*$/;
const FILLER_WORDS = wordSet(`
  a an and are as at be been but by for from got had has have in into is it its no not now of on or than that the then
  this to was were will with via after before using`);
const MAX_DEPTH = 8;

/**
 * Names for the property that an expression becomes, best first. The later ones tell it from a namesake.
 * Empty where the expression gives no name.
 */
export function namesFor(expression: Syntax, semantics: Semantics): string[] {
  return new Namer(semantics).names(expression, 0).filter((name) => /^\p{L}[\p{L}\p{Nd}]*$/u.test(name));
}

/** The last telling word of the text before a hole, as in `retries: {0}`. */
export function nameFromText(before: string): string | undefined {
  const [, word] = LAST_WORD.exec(before.slice(-80)) ?? [];
  return word === undefined || word.length < 2 || FILLER_WORDS.has(word.toLowerCase()) ? undefined : pascalCase(word);
}

/** What the team's preferred names are looked up by: the code without spaces, `this.`, `?` and `!`. */
export function expressionKey(code: string): string {
  return code.replace(/\s|^this\.|[?!](?=\.|$)/g, '');
}

class Namer {
  constructor(private readonly semantics: Semantics) {}

  names(expression: Syntax | undefined, depth: number): string[] {
    if (!expression || depth > MAX_DEPTH) return [];
    const node = unwrapped(expression);
    if (isThis(node)) return [pascalCase(this.semantics.placeOf(node).owner?.name ?? '')];
    if (isNameof(node)) return [this.nameofName(node)];
    const invocation = asInvocation(node);
    if (invocation) return this.ofInvocation(invocation, depth);
    const member = asMember(node);
    if (member?.owner && isEnum(this.semantics.typeOf(member.owner))) return this.names(member.owner, depth + 1);
    if (member?.owner && !isThis(member.owner)) return this.ofMember(pascalCase(member.name), member.owner, depth);
    if (member) return [this.ofVariable(node, member.name)];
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
        return key?.type === 'string_literal' ? [pascalCase(key.text)] : this.names(node.first, depth + 1);
      }
      case 'cast_expression':
        return this.names(node.field('value'), depth + 1);
      case 'object_creation_expression':
        return this.names(node.first, depth + 1);
      case 'typeof_expression':
        return ['Type'];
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

  private ofVariable(node: Syntax, name: string): string {
    const own = pascalCase(name);
    if (own.length <= 3 && isException(node, this.semantics)) return 'Exception';
    const symbol = own.length === 1 ? this.semantics.typeOf(node).symbol : undefined;
    return symbol ? pascalCase(symbol.name.replace(/^I(?=[A-Z][a-z])/, '')) : own;
  }

  private ofMember(name: string, owner: Syntax, depth: number): string[] {
    const qualified = this.names(owner, depth + 1).map((ownerName) => join(ownerName, name));
    return GENERIC_MEMBERS.has(name) && qualified.length > 0 ? qualified : [name, ...qualified];
  }

  private ofInvocation({ receiver, name, arguments: given }: Invocation, depth: number): string[] {
    const isOnHelper = receiver && (STATIC_HELPERS.has(receiver.text) || CONVERTING_CLASS.test(receiver.text));
    if (isOnHelper && (ARGUMENT_METHODS.has(name) || CONVERTING_METHOD.test(name))) {
      return this.names(given[name === 'Join' || name === 'Format' ? 1 : 0]?.value, depth + 1);
    }
    if (
      receiver &&
      (RECEIVER_METHODS.has(name) || /^(?:To(?:\w+String|U?Int\d+|Double|Decimal)|Serialize)$/.test(name)) &&
      !isThis(receiver)
    ) {
      return this.names(name === 'Serialize' ? (given[0]?.value ?? receiver) : receiver, depth + 1);
    }
    const own = pascalCase(name.replace(/^(?:Get|To)(?=\p{Lu})|(?<=.)Async$/gu, ''));
    return receiver && !isThis(receiver) ? this.ofMember(own, receiver, depth) : [own];
  }

  /** A choice between constants is named after what decides it, and any other after its first telling value. */
  private ofChoice(node: Syntax, depth: number): string[] {
    const values = alternativesOf(node)?.map((value) => this.names(value, depth + 1)) ?? [];
    const telling = values.find(([name]) => name !== undefined && name !== 'Empty');
    const condition = node.first && unwrapped(node.first);
    const isNegated = condition?.type === 'prefix_unary_expression';
    return telling ?? this.names(isNegated ? condition.first : condition, depth + 1);
  }

  private nameofName(node: Syntax): string {
    const target = argumentsIn(node.last)[0]?.value;
    if (!target) return 'Name';
    const { locals, members } = this.semantics.referentOf(target);
    if (members.some(({ declaration }) => declaration.kind === 'method')) return 'MethodName';
    if (locals.length > 0) return locals[0]?.kind === 'parameter' ? 'ParameterName' : 'Name';
    if (members.length > 0) return 'MemberName';
    return this.semantics.typeOf(target).symbol ? 'TypeName' : 'Name';
  }
}

/** `User` and `Id` give `UserId`, and so do `UserId` and `Id`. */
function join(owner: string, member: string): string {
  if (owner.endsWith(member)) return owner;
  return member.startsWith(owner) && /^\p{Lu}/u.test(member.slice(owner.length)) ? member : owner + member;
}
