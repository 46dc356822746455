import { remember } from '../../core/memo.js';
import { covers } from '../../core/source-file.js';
import { hasConditional } from '../text/conditionals.js';
import { withoutText } from '../text/masking.js';
import type { MemberOutline } from '../text/outline.js';
import { nameIn } from './expressions.js';
import type { CSharpFile } from './file.js';
import { type Local, localsNamed } from './locals.js';
import type { Syntax } from './syntax.js';

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;

const usesByLocal = new WeakMap<Syntax, { uses: Syntax[]; isReassigned: boolean }>();

/**
 * Every place that reads or writes a local, in any `#if` branch. Where the name stands in code that is in no syntax
 * tree, such as Razor markup, the node around it counts as a use.
 */
export function usesOf(local: Local, file: CSharpFile): readonly Syntax[] {
  return analyse(local, file).uses;
}

/** Whether anything but its declaration gives a local a value. */
export function isReassigned(local: Local, file: CSharpFile): boolean {
  return analyse(local, file).isReassigned;
}

function analyse({ nameNode }: Local, file: CSharpFile): { uses: Syntax[]; isReassigned: boolean } {
  return remember(usesByLocal, nameNode, () => {
    const name = nameIn(nameNode);
    const uses = placesOfName(nameNode, file).flatMap((offset) => {
      const node = file.syntaxAt(offset);
      if (!node || node.start === nameNode.start || namesSomethingElse(node)) return [];
      const locals = node.type === 'identifier' ? localsNamed(name, node, file) : [];
      const isOther = locals.length > 0 && locals.every((each) => each.nameNode.start !== nameNode.start);
      return isOther ? [] : [node];
    });
    return { uses, isReassigned: uses.some(isWrite) };
  });
}

/** Where a local's name stands in the code that may see it. */
function placesOfName(nameNode: Syntax, file: CSharpFile): number[] {
  const own = file.memberAt(nameNode.start);
  // Top-level statements share their locals, although declarations of types may stand between them.
  const members = own?.owner ? [own] : file.outline.members.filter(({ owner }) => !owner);
  const offsets = members.flatMap((member) => file.analysis(member, offsetsByWord).get(nameIn(nameNode)) ?? []);
  // Under another `#if` branch a block may end elsewhere.
  const block = file.isRazor || (own && file.analysis(own, hasBranches)) ? undefined : nameNode.ancestor('block');
  return block ? offsets.filter((offset) => covers(block, offset)) : offsets;
}

function hasBranches({ start, end }: MemberOutline, file: CSharpFile): boolean {
  return hasConditional(file.text.slice(start, end));
}

/** Whether a use gives the local a new value, or lets other code do so. */
export function isWrite(use: Syntax): boolean {
  const { parent } = use;
  if (parent?.type === 'assignment_expression') return parent.first === use;
  if (parent?.type !== 'argument') return false;
  return /\b(?:ref|out)\s/.test(parent.text) || (parent.parent?.type === 'tuple_expression' && isWrite(parent.parent));
}

/** The `b` of `a.b`, or the label of an argument. */
function namesSomethingElse(name: Syntax): boolean {
  const { parent } = name;
  if (parent?.type === 'member_access_expression') return parent.last === name;
  return parent?.type === 'argument' && parent.last !== name;
}

function offsetsByWord(member: MemberOutline, file: CSharpFile): Map<string, number[]> {
  const offsets = new Map<string, number[]>();
  for (const match of withoutText(file.text, member).matchAll(WORD)) {
    remember(offsets, match[0], () => []).push(member.start + match.index);
  }
  return offsets;
}
