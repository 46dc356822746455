import { pascalCase, wordsOf } from '../../core/name-words.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isEnum } from '../../csharp/semantics/types/generics.js';
import { isExternal, isKnown, type Type } from '../../csharp/semantics/types/type.js';
import {
  alternativesOf,
  argumentsIn,
  asBinary,
  asInvocation,
  asMember,
  holeExpressions,
  type Invocation,
  isNameof,
  isStringLiteral,
  isThis,
  lastNameOf,
  unwrapped,
} from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { isException } from '../values/value-kinds.js';
import { nameOfComputation, nameOfTimeBetween } from './computed-names.js';
import { pluralOf, singularOf } from './english.js';

import { nameOfType, nameOfVariable } from './variable-names.js';
import {
  convertsArgument,
  FORM_SUFFIX,
  GENERIC_MEMBERS,
  headOf,
  HELPERS,
  isDressing,
  isInitials,
  isVague,
  joinNames,
  lastWordOf,
  METHODS,
  PAIRS,
  SEE_THROUGH_MEMBERS,
  SEE_THROUGH_OWNERS,
  speltOut,
  TYPE_SUFFIX,
  withUnit,
} from './vocabulary.js';

const MAX_DEPTH = 8;
const FILE_OR_FOLDER = /(?:File|Dir|Directory|Folder)(?:Info)?$/;
/** An owner with more words than this gives its member only the one that matters. */
const MAX_OWNER_WORDS = 2;

/**
 * Names for the property that an expression becomes, best first. The later ones tell it from a namesake.
 * Empty where the expression gives no name.
 */
export function namesFor(expression: Syntax, semantics: Semantics): string[] {
  return [...new Set(new Namer(semantics).names(expression, 0))].filter(isName);
}

/** For an expression with no name of its own: one that says how it is computed. */
export function computedNameFor(expression: Syntax, semantics: Semantics): string | undefined {
  const name = new Namer(semantics).computed(expression, 0);
  return name !== undefined && isName(name) ? name : undefined;
}

function isName(name: string): boolean {
  // The first pattern spares most runs the time to compile the second.
  return /^[A-Z][A-Za-z\d]*$/.test(name) || /^\p{L}[\p{L}\p{Nd}]*$/u.test(name);
}

/** What the team's preferred names are looked up by: the code without spaces, `this.`, `?` and `!`. */
export function expressionKey(code: string): string {
  return code.replace(/\s|^this\.|[?!](?=\.|$)/g, '');
}

/** A nullable, or a type such as `Lazy<T>` that holds one value. */
function isWrapper(type: Type): boolean {
  return (
    type.arguments.length === 1 ||
    (!type.symbol && /^(?:[a-z]|Guid|Date|Time|Lazy|IOptions)/.test(type.name)) ||
    isEnum(type)
  );
}

/** `Value` only unwraps a nullable, a Lazy or an option, and `Result` a task. */
function unwraps(member: string, owner: Syntax, type: Type, ownerName: string, depth: number): boolean {
  if (member === 'Result') return type.name.endsWith('Task') || asInvocation(owner) !== undefined;
  if (member !== 'Value') return SEE_THROUGH_MEMBERS.has(member);
  // A property that has a name of its own, as in `config.Username.Value`, holds one setting.
  const isSetting = depth < 2 && asMember(unwrapped(owner))?.owner !== undefined && !PAIRS.has(type.name);
  return isWrapper(type) || isSetting || /(?:Id|Sid|Guid)$/.test(ownerName);
}

/** So that `users.Values.Count` is named like `users.Count`, and `plugin.Manifest.Name` like `plugin.Name`. */
function realOwner(owner: Syntax): Syntax {
  const call = asInvocation(unwrapped(owner));
  if (call?.name === 'GetName' && call.receiver && call.arguments.length === 0) return call.receiver;
  const step = asMember(unwrapped(owner));
  return step?.owner && !isThis(step.owner) && SEE_THROUGH_OWNERS.has(step.name) ? step.owner : owner;
}

/** An array's length is a count, unless it is one of bytes or characters. */
function holdsItems(type: Type, name = ''): boolean {
  if (type.name !== '[]' && type.name !== 'string' && !/Stream|Builder|Span|Memory|Info$/.test(type.name))
    return singularOf(name) !== undefined && !/(?:Bytes|Chars|Contents)$/.test(name);
  return type.name === '[]' && !/^(?:byte|char)$/.test(type.arguments[0]?.name ?? '');
}

/** What an owner adds to the name of its member: `Notification` for `NotificationInfo`, and then the whole of it. */
function qualifiersOf(owner: string, member: string): string[] {
  const isCounted = member === 'Count';
  const plain = owner
    .replace(TYPE_SUFFIX, '')
    .replace(/(?<=Blob|Queue|Table|Container|File)Client$/, '')
    .replace(isCounted ? /^All(?=[A-Z])|(?<=.)(?:List|Array|Collection|Dict|Dictionary)$/g : /^$/, '');
  if (wordsOf(plain).length <= MAX_OWNER_WORDS) return [plain, owner];
  const head = headOf(plain);
  return [member === 'Length' ? head : (singularOf(head) ?? head), owner];
}

/** Strings that are forms of one word. */
function isOneWord(choices: readonly Syntax[]): boolean {
  return choices.every(isStringLiteral) && new Set(choices.map(({ text }) => text.slice(0, 4))).size === 1;
}

class Namer {
  constructor(private readonly semantics: Semantics) {}

  names(expression: Syntax | undefined, depth: number): string[] {
    if (!expression || depth > MAX_DEPTH) return [];
    const node = unwrapped(expression);
    if (isThis(node)) return [pascalCase(this.semantics.placeOf(node).owner?.name ?? '')];
    if (isNameof(node)) {
      const own = joinNames(pascalCase(lastNameOf(argumentsIn(node.last)[0]?.value ?? node) ?? ''), 'Name');
      return [this.nameofName(node) ?? own, own];
    }
    const timeBetween = nameOfTimeBetween(node, this.semantics);
    if (timeBetween !== undefined) return [timeBetween];
    const invocation = asInvocation(node);
    if (invocation) return this.ofInvocation(invocation, depth);
    const member = asMember(node);
    if (member?.owner && !isThis(member.owner)) return this.ofMember(pascalCase(member.name), member.owner, depth);
    if (member) return this.ofVariable(node, member.name, depth);
    const binary = asBinary(node);
    if (binary) {
      const isOffset =
        binary.operator === '??' || (/^[-+*/]$/.test(binary.operator) && binary.right.type.endsWith('_literal'));
      const isOrdinal = binary.operator === '+' && binary.right.text === '1';
      const names = isOffset ? this.names(binary.left, depth + 1) : [];
      return isOrdinal ? names.map((each) => each.replace(/(?<=.)Index$/, 'Number')) : names;
    }
    switch (node.type) {
      case 'conditional_expression':
      case 'switch_expression':
        return this.ofChoice(node, depth);
      case 'element_access_expression': {
        const key = argumentsIn(node.last)[0]?.value;
        const isLookUp = key !== undefined && isExternal(this.semantics.typeOf(key), 'string');
        const itemOf = (each: string): string => singularOf(each) ?? (isLookUp ? joinNames(each, 'Value') : each);
        return this.ofKey(key) ?? this.names(node.first, depth + 1).map(itemOf);
      }
      case 'cast_expression':
        return this.names(node.field('value'), depth + 1);
      case 'object_creation_expression': {
        // `new Uri(endpoint)` only converts. In `new FileInfo(path).Length`, the type is the owner.
        const [sole, ...others] = argumentsIn(node.field('arguments'));
        const converted = depth === 0 && others.length === 0 && sole && asMember(sole.value) ? sole.value : undefined;
        return this.names(converted ?? node.first, depth + 1);
      }
      case 'typeof_expression': {
        const written = node.first?.text.replace(/<.*/s, '') ?? '';
        const named = joinNames(pascalCase(written.replace(/^.*\.|^T(?=[A-Z]|$)/g, '')), 'Type');
        if (/^T?[KV]$/.test(written)) return [`${speltOut(written.slice(-1))}Type`];
        return /^T[A-Z][a-z]/.test(written) ? [named] : ['Type', named];
      }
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

  computed(expression: Syntax, depth: number): string | undefined {
    if (depth > MAX_DEPTH) return undefined;
    return nameOfComputation(
      expression,
      (operand) => operand && (this.names(operand, depth + 1)[0] ?? this.computed(operand, depth + 1)),
    );
  }

  private ofVariable(node: Syntax, written: string, depth: number): string[] {
    const name = nameOfVariable(node, written, this.semantics, (value) => this.names(value, depth + 1)[0]);
    // `PublicEvent` for `@event`, should a namesake or a reserved name call for more.
    const ofType = depth > 0 ? nameOfType(this.semantics.typeOf(node)) : undefined;
    const fuller = ofType !== undefined && ofType.endsWith(name) ? [ofType] : [];
    return [name, ...(written.length > 4 || /^[xy]$/.test(written) ? [pascalCase(written)] : []), ...fuller];
  }

  /** The value under a key is named after that key, where it is fixed. */
  private ofKey(key: Syntax | undefined): string[] | undefined {
    if (key?.type === 'string_literal') return [pascalCase(key.text)];
    const name = key && isConstant(key, this.semantics) ? asMember(key)?.name : undefined;
    return name === undefined
      ? undefined
      : [pascalCase(name).replace(/(?<=.)(?:(?:Key|Property|Header|Setting)(?:Name)?|Index)$/, '')];
  }

  private ofMember(written: string, owner: Syntax, depth: number): string[] {
    const { semantics } = this;
    const type = semantics.typeOf(owner);
    const ownerNames = this.names(realOwner(owner), depth + 1);
    const telling = ownerNames.filter((each) => !isInitials(each) && !PAIRS.has(lastWordOf(each)) && !PAIRS.has(each));
    if (isEnum(type) && written !== 'Value' && written !== 'HasValue')
      return [...telling, ...telling.map((each) => joinNames(written, headOf(each)))];
    if (/^(?:Utc)?Now$/.test(written)) return ['CurrentTime', written];
    if (telling.length > 0 && unwraps(written, owner, type, telling[0] ?? '', depth))
      return written === 'Value' ? [...telling, `${telling[0] ?? ''}Value`] : telling;

    const unit = /^Total(Milliseconds|Seconds|Minutes|Hours|Days)$/.exec(written)?.[1];
    if (unit !== undefined) {
      const isBetween = telling.length === 0 || asBinary(unwrapped(owner))?.operator === '-';
      return (isBetween && telling[0] !== 'TimeRemaining' ? ['Elapsed'] : telling).map((each) => withUnit(each, unit));
    }
    if (written === 'Bytes' && depth > 0 && telling.length > 0) return telling;
    if (written === 'Length' && telling[0] === 'Bytes') return ['ByteCount'];
    const name = written === 'Length' && holdsItems(type, telling[0]) ? 'Count' : written;
    const qualified = telling.flatMap((each) => qualifiersOf(each, name)).map((each) => joinNames(each, name));
    if (name === 'Message' && isException(unwrapped(owner), semantics))
      return telling[0] === 'InnerException' ? qualified : ['ExceptionMessage', ...qualified];
    const [first = ''] = telling;
    if ((name === 'Name' || name === 'FullName') && first.endsWith('Type'))
      return [first === 'Type' ? 'TypeName' : first, ...telling.map((each) => `${each}Name`), ...qualified];
    if (name === 'FullName' && (/^(?:File|Directory|FileSystem)Info$/.test(type.name) || FILE_OR_FOLDER.test(first)))
      return [...telling.map((each) => joinNames(each.replace(TYPE_SUFFIX, ''), 'Path')), 'Path', ...qualified];
    if ((GENERIC_MEMBERS.has(name) || isInitials(name)) && qualified.length > 0) return qualified;
    return [name.replace(FORM_SUFFIX, ''), name, ...qualified];
  }

  private ofInvocation(call: Invocation, depth: number): string[] {
    const { receiver, name, arguments: given } = call;
    const ofArgument = (index: number): string[] => this.names(given[index]?.value, depth + 1);
    if (receiver && convertsArgument(receiver.text, name))
      return ofArgument(name === 'Join' || name === 'Format' ? 1 : 0);
    if (name === 'GetName' && receiver && lastNameOf(receiver) === 'Enum') return ofArgument(given.length - 1);
    if (name.startsWith('IsNullOr') && given.length === 1) return [];
    const fixed = METHODS.withFixedName.get(name);
    if (fixed !== undefined) return [fixed, ...ofArgument(0).map((each) => joinNames(each, fixed))];
    const ofKey = METHODS.takingKey.test(name) ? this.ofKey(given[0]?.value) : undefined;
    if (ofKey) return ofKey;

    const subject = receiver && !isThis(receiver) && !this.isHelper(receiver, call) ? receiver : undefined;
    const ofQuery = subject && this.ofQuery(call, subject, depth);
    if (ofQuery) return ofQuery;
    const dressed = subject ?? given[0]?.value;
    if (dressed && (this.dresses(call) || (subject && METHODS.givingReceiver.has(name)))) {
      const plain = this.names(dressed, depth + 1);
      // `HashHex` beside `Hash`.
      const form = /^To(Hex|Json|Base64)/.exec(name)?.[1];
      return [...plain, ...(form === undefined ? [] : plain.map((each) => joinNames(each, form)))];
    }

    const own = pascalCase(
      name.replace(/(?<=.)(?:Async|(?:As|To)(?:String|Json))$/, '').replace(METHODS.producing, ''),
    );
    const names = subject ? this.ofMember(own, subject, depth) : [own.replace(FORM_SUFFIX, '')];
    return [...names, ...ofArgument(0).flatMap((each) => (isVague(each) ? [] : joinNames(each, own)))];
  }

  /** By its name, or as a static or extension method that makes text and does not say what that is. */
  private dresses(call: Invocation): boolean {
    if (isDressing(call.name)) return true;
    const [method] = this.semantics.resolveCall(call) ?? [];
    const isText =
      method?.declaration !== undefined &&
      method.isStatic &&
      method.parameters.length > 0 &&
      isExternal(method.type, 'string');
    return isText && !METHODS.producing.test(call.name) && !GENERIC_MEMBERS.has(lastWordOf(call.name));
  }

  /** The receiver of a static method, or an object such as a serializer, which is no part of the value. */
  private isHelper(receiver: Syntax, call: Invocation): boolean {
    if (call.arguments.length === 0) return false;
    if (HELPERS.has(lastWordOf(lastNameOf(receiver) ?? ''))) return true;
    const [method] = this.semantics.resolveCall(call) ?? [];
    return method ? method.isStatic && (!method.isExtension || this.isTypeName(receiver)) : this.isTypeName(receiver);
  }

  /** `UserIds` for `users.Select(u => u.Id)`, `TotalSize` for `files.Sum(f => f.Size)`, `User` for `users.First()`. */
  private ofQuery({ name, arguments: [first] }: Invocation, receiver: Syntax, depth: number): string[] | undefined {
    const body = first?.value.type === 'lambda_expression' ? first.value.last : undefined;
    const selected = body?.type === 'member_access_expression' ? asMember(body)?.name : undefined;
    const sequences = (): string[] => this.names(receiver, depth + 1);
    if (name === 'Any') return sequences().map((each) => `Has${each}`);
    const end = /^(First|Last|Single)(?:OrDefault)?$/.exec(name)?.[1];
    if (end !== undefined)
      return [
        ...sequences()
          .slice(0, 1)
          .map((each) => singularOf(each) ?? each),
        end,
      ];
    if (selected === undefined) return undefined;
    const member = pascalCase(selected);
    if (name === 'Sum') return [joinNames('Total', member)];
    if (name === 'Min' || name === 'Max' || name === 'Average') return [joinNames(name, member)];
    if (name !== 'Select') return undefined;
    const qualified = sequences()
      .flatMap((each) => qualifiersOf(each, member))
      .map((each) => pluralOf(joinNames(singularOf(each) ?? each, member)));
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
    // As in `count == 1 ? "entry" : "entries"`.
    if (condition && asBinary(condition)?.right.text === '1' && isOneWord(choices)) return ['Unit'];
    const telling = choices
      .map((value) => this.names(value, depth + 1))
      .find(([name]) => name !== undefined && name !== 'Empty');
    if (telling || !condition) return telling ?? [];
    // `kind == Kinds.Film ? "film" : "series"` puts the kind into words.
    const { operator = '', left, right } = asBinary(condition) ?? {};
    if (/^[=!]=$/.test(operator) && right?.type.endsWith('_literal') === false) return this.names(left, depth + 1);
    return this.names(condition.type === 'prefix_unary_expression' ? condition.first : condition, depth + 1);
  }

  private nameofName(node: Syntax): string | undefined {
    const target = argumentsIn(node.last)[0]?.value;
    if (!target) return undefined;
    const { locals, members } = this.semantics.referentOf(target);
    if (locals.length > 0) return locals[0]?.kind === 'parameter' ? 'ParameterName' : 'VariableName';
    if (members.length > 0) return members[0]?.declaration.kind === 'method' ? 'MethodName' : 'MemberName';
    return isKnown(this.semantics.typeOf(target)) ? 'TypeName' : undefined;
  }
}
