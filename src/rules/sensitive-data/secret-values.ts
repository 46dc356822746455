import { wordsOf } from '../../core/name-words.js';
import type { Member } from '../../csharp/semantics/symbols/members.js';
import type { Type } from '../../csharp/semantics/types/type.js';
import { asInvocation, asMember, lastNameOf, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { type LogEvent, parameterName, propertiesOf } from '../../logging/events/log-event.js';
import type { RuleContext } from '../../logging/rule-context.js';
import {
  canBeSecret,
  isIdentifier,
  isMaskingMethod,
  isSensitiveName,
  mayHoldSecret,
  secretIn,
  secretKeyOf,
  secretLabel,
  secretsIn,
} from '../../logging/values/secrets.js';
import { isException } from '../../logging/values/value-kinds.js';
import { serializedBy } from './bodies.js';
import { isBareToken, isDescription, isHarmless } from './harmless.js';
import { type Logged, sourceOf } from './logged.js';

/** Names that leave open what a value is. */
const VAGUE_NAME = /^\w{1,2}$|(?:value|result|response|data|text|string|str|header|code)$/i;
/** `password=`, or `Password: ` where a clause starts. In `Could not refresh the token: ` the word is no label. */
const LABEL = /(?:=|(?:^|[,;.|}]\s*)\w+:)\s*['"]?$/;
/** Destructurama's attributes, and those that keep a member from a serializer. */
const HIDING_ATTRIBUTE = /NotLogged|LogMasked|LogReplaced|Ignore/;

/** The name under which a logged value looks like a secret: its own, its key's, its property's or its label's. */
export function secretOf(logged: Logged, context: RuleContext): string | undefined {
  const { semantics, settings } = context;
  const { value, name = '' } = logged;
  // Under `{SecretName}`, a variable called `secret` holds its name.
  if (isDescription(name) && isSensitiveName(wordsOf(name).slice(0, -1).join(' '), settings.sensitiveWords))
    return undefined;
  const own = secretsIn(value, semantics, settings.sensitiveWords);
  if (own.length > 0) return own.find((secret) => !isHarmless(secret, logged, semantics))?.name;
  if (!mayHoldSecret(value, semantics) || isDescription(lastNameOf(value) ?? '')) return undefined;
  const given = secretOfSource(value, context) ?? sensitiveNameGiven(logged, context);
  return given === undefined || isHarmless({ name: given, node: unwrapped(value) }, logged, semantics)
    ? undefined
    : given;
}

/** A local that was given a secret is one too. One that holds a method's result may not be. */
function secretOfSource(value: Syntax, { semantics, settings }: RuleContext): string | undefined {
  const source = sourceOf(value, semantics);
  return (asMember(source) ? secretIn : secretKeyOf)(source, semantics, settings.sensitiveWords);
}

/** The name of its property, or the label before it. */
function sensitiveNameGiven(
  { value, name, textBefore = '' }: Logged,
  { semantics, settings: { sensitiveWords } }: RuleContext,
): string | undefined {
  // Under a sensitive name, a call has usually masked or shortened the value.
  const ownName = asMember(unwrapped(value))?.name;
  const maker = asInvocation(sourceOf(value, semantics))?.name ?? '';
  if (ownName === undefined || isMaskingMethod(maker) || isException(value, semantics)) return undefined;
  const label = LABEL.test(textBefore.slice(-80))
    ? secretLabel(textBefore, sensitiveWords)?.split(' ').at(-1)
    : undefined;
  const given = name !== undefined && isSensitiveName(name, sensitiveWords) ? name : label;
  if (given === undefined || isIdentifier(given, semantics.typeOf(value))) return undefined;
  // In `"Deleting token {Token}", key` the value says which token, and is not the token.
  return isBareToken(given) && !VAGUE_NAME.test(ownName) ? undefined : given;
}

/** The sensitive members of an object of the repository's that is destructured or serialized, as `User.Password`. */
export function secretMembersOf({ value, isDestructured }: Logged, { semantics, settings }: RuleContext): string[] {
  const whole = isDestructured ? value : serializedBy(sourceOf(value, semantics));
  if (!whole) return [];
  const { members } = semantics;
  const type = semantics.typeOf(whole);
  const isShown = (member: Member): boolean => {
    const { kind, modifiers, isReadable, attributes } = member.declaration;
    const isPublic = kind === 'property' && isReadable && modifiers.includes('public') && !modifiers.includes('static');
    return isPublic && !attributes.some((each) => HIDING_ATTRIBUTE.test(each)) && canBeSecret(members.typeOf(member));
  };
  return members
    .namesOn(type)
    .filter((name) => isSensitiveName(name, settings.sensitiveWords) && members.find(type, name).some(isShown))
    .map((name) => `${type.name}.${name}`);
}

/** The sensitive holes of `LoggerMessage.Define`, and the sensitive parameters of a `[LoggerMessage]` method. */
export function declaredSecrets(event: LogEvent, { semantics, settings }: RuleContext): string[] {
  const isSecret = (name: string, type: Type): boolean =>
    isSensitiveName(name, settings.sensitiveWords) && canBeSecret(type) && !isIdentifier(name, type);
  if (event.kind !== 'attribute')
    return propertiesOf(event, semantics).flatMap(({ hole, type }) => (isSecret(hole.name, type) ? hole.name : []));
  // An attribute on a parameter classifies it, so that the logger redacts it.
  return event.parameters
    .filter(
      (each) =>
        !each.child('attribute_list') && isSecret(parameterName(each), semantics.writtenType(each.field('type'))),
    )
    .map(parameterName);
}
