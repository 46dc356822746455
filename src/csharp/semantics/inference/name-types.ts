import { asMember } from '../../syntax/expressions.js';
import { kindSet, type Syntax } from '../../syntax/syntax.js';
import { typeNameOf } from '../../syntax/type-name.js';
import { KEYWORD_FOR_TYPE } from '../types/framework-types.js';
import { isEnum } from '../types/generics.js';
import { guessName } from '../types/guesses.js';
import { agreedType, CONFLICTING, guessed, isKnown, named, STRING, type Type } from '../types/type.js';
import { memberTypeOn, receiverTypeOf, unseenMemberType } from './access.js';
import type { Inference } from './inference.js';

const PROPERTIES = kindSet('property_declaration', 'indexer_declaration', 'event_declaration');

/** The type of `a` or `a.b`, where that is no local. Before a dot it may name a type, and then gives that type. */
export function typeOfName(node: Syntax, inference: Inference): Type {
  const { owner, name = '' } = asMember(node) ?? {};
  return owner ? typeOfQualifiedName(node, owner, name, inference) : typeOfSimpleName(node, name, inference);
}

function typeOfSimpleName(node: Syntax, name: string, inference: Inference): Type {
  const property = name === 'value' || name === 'field' ? node.ancestor(PROPERTIES) : undefined;
  if (property) return inference.writtenType(property.field('type'));
  const [members = []] = inference.membersNamedBy(node);
  const values = members.filter(({ kind }) => kind !== 'method');
  if (values.length > 0)
    return agreedType(
      values.map(({ type }) => type),
      CONFLICTING,
    );
  if (name === 'args' && !inference.placeOf(node).owner) return named('[]', STRING);
  return typeNamedBy(node, inference) ?? guessName(name, isBeforeDot(node));
}

function typeOfQualifiedName(node: Syntax, owner: Syntax, name: string, inference: Inference): Type {
  const ownerType = receiverTypeOf(owner, inference);
  const member = memberTypeOn(ownerType, name, inference);
  if (member && isKnown(member)) {
    // `Version.Major` cannot be read from the type, so `Version` is a member that is declared out of sight.
    const isMisread =
      inference.signatures.nearest(ownerType, name)[0]?.isStatic === false && meansType(owner, inference);
    return isMisread ? guessed(member) : member;
  }
  if (isEnum(ownerType) && !member) return { ...ownerType, isNullable: false };
  return typeNamedBy(node, inference) ?? member ?? unseenMemberType(node, ownerType, inference);
}

function meansType(node: Syntax, inference: Inference): boolean {
  if (node.type !== 'identifier' || !/^\p{Lu}/u.test(node.text) || inference.localsOf(node).length > 0) return false;
  const [members] = inference.membersNamedBy(node);
  return members === undefined;
}

function typeNamedBy(node: Syntax, inference: Inference): Type | undefined {
  const written = isBeforeDot(node) ? typeNameOf(node) : undefined;
  if (!written) return undefined;
  const isType =
    inference.names.lookUp(written, inference.placeOf(node)) !== undefined || KEYWORD_FOR_TYPE.has(node.text);
  return isType ? inference.writtenType(node) : undefined;
}

function isBeforeDot(node: Syntax): boolean {
  return node.parent?.first === node && asMember(node.parent)?.owner === node;
}
