import { wordsOf } from '../../core/name-words.js';
import { covers } from '../../core/source-file.js';
import { wordSet } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { SCALAR_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isEnum } from '../../csharp/semantics/types/generics.js';
import { isExternal, type Type } from '../../csharp/semantics/types/type.js';
import { asBinary, nameIn, unwrapped } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import { isSensitiveName } from '../../logging/values/secrets.js';
import { serializedBy } from './bodies.js';
import { type Logged, namesIn, sourceOf } from './logged.js';

/** Responses that a team logs on purpose. */

const BRANCHES = kindSet('if_statement', 'catch_clause', 'switch_section');
const FAILURE_LEVELS = wordSet('Warning Error Critical');
const FAILURE_STEMS = 'fail|error|unable|unexpected|unknown|unsuccessful|invalid|could not|cannot';
const FAILURE_WORDS = new RegExp(String.raw`\b(?:${FAILURE_STEMS})`, 'i');
const FAILURE_STATUSES = /^(?:Bad|Forbidden|Unauthorized|NotFound|Conflict|TooMany|InternalServer)/;
/** Names for a body that say nothing of what it holds. */
const VAGUE_NAMES = wordSet(`
  body content contents payload json xml html string str text txt raw data value message msg response resp res reply
  result results output`);

const PERSONAL_WORDS = wordSet(`
  email mail phone mobile address postcode birth dob surname first last given family full user username customer person
  body content payload text data`);
/** How far the members of members are followed. */
const MAX_DEPTH = 3;

/** It is logged to explain what happened: at Trace, after a failure, beside its status, or at Debug in a branch. */
export function explainsResponse({ level, call, message }: CallEvent): boolean {
  const { node } = call.invocation;
  const branch = node.ancestor(BRANCHES);
  if (level === 'Trace' || FAILURE_LEVELS.has(level ?? '') || (branch && followsFailure(node, branch))) return true;
  // By text: the words count wherever they stand in a template, an interpolated string or a concatenation.
  if (FAILURE_WORDS.test(message.text)) return true;
  const showsStatus = namesIn(node).some((name) => /status(?:code)?$|responsecode$/i.test(name));
  return showsStatus || (level !== 'Information' && branch !== undefined);
}

function followsFailure(call: Syntax, branch: Syntax): boolean {
  const condition = branch.field('condition');
  if (!condition) return branch.type === 'catch_clause';
  const names = namesIn(condition);
  if (names.some((name) => FAILURE_STATUSES.test(name))) return true;
  const test = unwrapped(condition);
  const isNegated = test.hasToken('!') || asBinary(test)?.operator === '!=';
  const otherwise = branch.field('alternative');
  const isInElse = otherwise !== undefined && covers(otherwise, call.start);
  return names.some((name) => /^IsSuccess|^OK$/.test(name)) && isNegated !== isInElse;
}

/** The code shows what the body holds, so its author knows what is logged. */
export function hasKnownContent(logged: Logged, semantics: Semantics): boolean {
  const { value, isDestructured } = logged;
  const whole = isDestructured ? value : serializedBy(sourceOf(value, semantics));
  const type = whole && semantics.typeOf(whole);
  if (type?.symbol && !type.isConstraint) return !mayBePersonal(type, semantics, MAX_DEPTH);
  return isNamedForContent(logged, semantics);
}

/** A member is named for a person's data or a secret, or has a type that could hold anything. */
function mayBePersonal(type: Type, semantics: Semantics, depth: number): boolean {
  const { members } = semantics;
  if (isExternal(type, SCALAR_TYPES) || isEnum(type)) return false;
  if (depth === 0 || type.isConstraint) return true;
  if (!type.symbol) {
    const isList = semantics.traitsOf(type)?.isSequence === true && type.arguments.length === 1;
    return !isList || type.arguments.some((item) => mayBePersonal(item, semantics, depth));
  }
  return members.namesOn(type).some((name) =>
    members.find(type, name).some((member) => {
      if (member.declaration.kind !== 'property') return false;
      const isNamedSo = isSensitiveName(name, []) || wordsOf(name).some((word) => PERSONAL_WORDS.has(word));
      return isNamedSo || mayBePersonal(members.typeOf(member), semantics, depth - 1);
    }),
  );
}

/** Its local or its placeholder says what it is, as `reportId` does. */
function isNamedForContent({ value, name = '' }: Logged, semantics: Semantics): boolean {
  const node = unwrapped(value);
  const ofLocal = semantics.localsOf(node).length > 0 ? nameIn(node) : '';
  return [name, ofLocal].some((each) => {
    const words = wordsOf(each.replace(/\d+$/, ''));
    return each.length > 2 && words.length > 0 && !words.some((word) => VAGUE_NAMES.has(word));
  });
}
