import { remember } from '../../core/memo.js';
import { countUpTo, covers } from '../../core/source-file.js';
import type { MemberOutline } from '../text/outline.js';
import type { CSharpFile } from './file.js';
import { occurrencesOf } from './locals.js';
import { kindSet, type Syntax } from './syntax.js';

const CLOSURES = kindSet('lambda_expression', 'anonymous_method_expression', 'local_function_statement');
const STATEMENTS = kindSet('expression_statement', 'arrow_expression_clause');
const BY_REFERENCE = /\bref\s+(?:[\w.<>?[\]]+\s+)?$/;
const WRITE_BEFORE = /(?:\bout\s+|\+\+\s*|--\s*)$/;
/** The `+` of `+=`. */
const COMPOUND_OPERATOR = /[-+*/%&|^]|<<|>>>?|\?\?/;
/** `, b) ` in `(a, b) = pair`. */
const REST_OF_TUPLE = /(?:,[^;()]*)?\)\s*/;
const WRITE_AFTER = new RegExp(
  String.raw`^\s*(?:\+\+|--|(?:${COMPOUND_OPERATOR.source}|${REST_OF_TUPLE.source})?=(?![=>]))`,
);

interface Writes {
  readonly offsets: number[];
  readonly closures: Set<Syntax>;
  hasAlias: boolean;
}

const writesByName = (): Map<string, Writes> => new Map();

/** A local changes in the middle of a statement only by that statement itself, by a closure, or through a `ref`. */
export function mayChangeMidStatement(name: string, use: Syntax, file: CSharpFile): boolean {
  const member = file.memberAt(use.start);
  if (!member) return true;
  const byName = file.analysis(member, writesByName);
  const { offsets, closures, hasAlias } = remember(byName, name, () => findWrites(name, member, file));
  const statement = use.ancestor(STATEMENTS) ?? member;
  const nextWrite = offsets[countUpTo(offsets, (offset) => offset < statement.start)];
  const ownClosure = use.ancestor(CLOSURES);
  const otherClosures = closures.size - (ownClosure && closures.has(ownClosure) ? 1 : 0);
  return hasAlias || otherClosures > 0 || (nextWrite !== undefined && covers(statement, nextWrite));
}

/** Tells whether a local is given a value anywhere but in its declaration. */
export function isAssignedAgain(name: string, use: Syntax, file: CSharpFile): boolean {
  const member = file.memberAt(use.start);
  if (!member) return true;
  const { offsets, hasAlias } = remember(file.analysis(member, writesByName), name, () =>
    findWrites(name, member, file),
  );
  return hasAlias || offsets.length > 1;
}

function findWrites(name: string, member: MemberOutline, file: CSharpFile): Writes {
  const writes: Writes = { offsets: [], closures: new Set(), hasAlias: false };
  for (const offset of occurrencesOf(name, member, file)) {
    const before = file.text.slice(Math.max(0, offset - 80), offset);
    const after = file.text.slice(offset + name.length, offset + name.length + 200);
    writes.hasAlias ||= BY_REFERENCE.test(before);
    if (!WRITE_BEFORE.test(before) && !WRITE_AFTER.test(after)) continue;
    writes.offsets.push(offset);
    const closure = file.syntaxAt(offset)?.ancestor(CLOSURES);
    if (closure) writes.closures.add(closure);
  }
  return writes;
}
