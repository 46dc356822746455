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
} from '../../logging/values/secrets.js';
import { isException } from '../../logging/values/value-kinds.js';
import { serializedBy } from './bodies.js';
import { type Logged, sourceOf } from './logged.js';

const DESCRIPTION = /(?:id|name|type|length|count)$/i;
/** `password=`, or `Password: ` where a clause starts. In `Could not refresh the token: ` the word is no label. */
const LABEL = /(?:=|(?:^|[,;.|}]\s*)\w+:)\s*['"]?$/;
/** Destructurama's attributes, and those that keep a member from a serializer. */
const HIDING_ATTRIBUTE = /NotLogged|LogMasked|LogReplaced|Ignore/;

/** The name under which a logged value looks like a secret: its own, its key's, its property's or its label's. */
export function secretOf(
  { value, name, textBefore = '' }: Logged,
  { semantics, settings }: RuleContext,
): string | undefined {
  const words = settings.sensitiveWords;
  const source = sourceOf(value, semantics);
  const own = secretIn(value, semantics, words);
  if (own !== undefined || !mayHoldSecret(value, semantics)) return own;
  // A local that was given a secret is one too. One that holds a method's result may not be.
  const inherited = asMember(source) ? secretIn(source, semantics, words) : secretKeyOf(source, semantics, words);
  if (inherited !== undefined) return inherited;
  // Under a sensitive name, a call has usually masked or shortened the value.
  const isPlain =
    asMember(unwrapped(value)) !== undefined &&
    !isHarmless(value) &&
    !isMaskingMethod(asInvocation(source)?.name ?? '');
  if (!isPlain || isException(value, semantics)) return undefined;
  const label = LABEL.test(textBefore.slice(-80)) ? secretLabel(textBefore, words)?.split(' ').at(-1) : undefined;
  const given = name !== undefined && isSensitiveName(name, words) ? name : label;
  return given === undefined || isIdentifier(given, semantics.typeOf(value)) ? undefined : given;
}

/** `user.TokenId` only describes a secret, and `masked.Token` has been made harmless. */
function isHarmless(value: Syntax): boolean {
  return (
    DESCRIPTION.test(lastNameOf(value) ?? '') ||
    [...value.descendants()].some((node) => /mask|redact/i.test(asMember(node)?.name ?? ''))
  );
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
