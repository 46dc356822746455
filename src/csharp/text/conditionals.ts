import { covers, type Span } from '../../core/source-file.js';
import { opaqueSpans, punctuationFinder } from './lexer.js';

/** The branches of one `#if`. Each starts at its own directive. */
type Conditional = Span[];

const CONDITIONAL_DIRECTIVE = /^#\s*(if|elif|else|endif)\b/;

export function hasConditional(code: string): boolean {
  return /#[ \t]*(?:if|el|endif)/.test(code);
}

function conditionalsIn(code: string): Conditional[] {
  const all: Conditional[] = [];
  const open: { start: number; branches: Conditional }[] = [];
  for (const { kind, start, end } of opaqueSpans(code, { start: 0, end: code.length })) {
    const keyword = kind === 'directive' ? CONDITIONAL_DIRECTIVE.exec(code.slice(start, end))?.[1] : undefined;
    if (keyword === undefined) continue;
    if (keyword === 'if') {
      open.push({ start, branches: [] });
      continue;
    }
    // The code may be a member that starts inside a branch.
    const current = open.pop() ?? { start: 0, branches: [] };
    current.branches.push({ start: current.start, end: start });
    if (keyword === 'endif') all.push(current.branches);
    else open.push({ start, branches: current.branches });
  }
  return [...all, ...open.map(({ start, branches }) => [...branches, { start, end: code.length }])];
}

/** The branches to drop for one compiler's view of the code: in each `#if`, all but that of the offset, or the first. */
export function branchesAwayFrom(code: string, offset: number): Span[] {
  return conditionalsIn(code).flatMap((branches) => {
    const active = branches.find((branch) => covers(branch, offset)) ?? branches[0];
    return branches.filter((branch) => branch !== active);
  });
}

/** The branches to drop for brackets to pair up, as when `#if` and `#else` each open the same block. */
export function unbalancedAlternatives(code: string): Span[] {
  return conditionalsIn(code).flatMap((branches) =>
    branches.every(({ start, end }) => isBalanced(code.slice(start, end))) ? [] : branches.slice(1),
  );
}

const findBracket = punctuationFinder('(){}');

function isBalanced(code: string): boolean {
  let depth = 0;
  for (let at = findBracket(code, 0); at < code.length; at = findBracket(code, at + 1)) {
    depth += '({'.includes(code.charAt(at)) ? 1 : -1;
  }
  return depth === 0;
}

/** Replaces spans, which may nest, with spaces, so that every offset stays what it was. */
export function blankOut(code: string, spans: readonly Span[]): string {
  let result = '';
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end > result.length) result = (result + code.slice(result.length, start)).padEnd(end);
  }
  return result + code.slice(result.length);
}
