import { wordsOf } from '../../core/name-words.js';
import { covers } from '../../core/source-file.js';
import { wordSet } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asBinary, nameIn, unwrapped } from '../../csharp/syntax/expressions.js';
import { kindSet, type Syntax } from '../../csharp/syntax/syntax.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import { type Logged, namesIn } from './logged.js';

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

/** It is logged to explain what happened: at Trace, after a failure, or at Debug beside its status or in a branch. */
export function explainsResponse({ level, call, message }: CallEvent): boolean {
  const { node } = call.invocation;
  const branch = node.ancestor(BRANCHES);
  if (level === 'Trace' || FAILURE_LEVELS.has(level ?? '') || (branch && followsFailure(node, branch))) return true;
  // By text: the words count wherever they stand in a template, an interpolated string or a concatenation.
  if (FAILURE_WORDS.test(message.text)) return true;
  const showsStatus = namesIn(node).some((name) => /status(?:code)?$|responsecode$/i.test(name));
  return level !== 'Information' && (showsStatus || branch !== undefined);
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

/** Its local or its placeholder says what the body is, as `reportId` does, so the author knows what is logged. */
export function hasKnownContent({ value, name = '' }: Logged, semantics: Semantics): boolean {
  const node = unwrapped(value);
  const ofLocal = semantics.localsOf(node).length > 0 ? nameIn(node) : '';
  return [name, ofLocal].some((each) => {
    const words = wordsOf(each.replace(/\d+$/, ''));
    return each.length > 2 && words.length > 0 && !words.some((word) => VAGUE_NAMES.has(word));
  });
}
