import { remember } from '../../source/memo.js';
import { withoutText } from '../text/masking.js';
import type { MemberOutline } from '../text/outline.js';
import { nameIn } from './expressions.js';
import type { CSharpFile } from './file.js';
import { type Local, localsNamed } from './locals.js';
import type { Syntax } from './syntax.js';

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;

/**
 * Every place that reads or writes a local, in any `#if` branch. Where the name stands in code that is in no syntax
 * tree, such as Razor markup, the node around it counts as a use.
 */
export function usesOf({ nameNode }: Local, file: CSharpFile): Syntax[] {
  const name = nameIn(nameNode);
  const own = file.memberAt(nameNode.start);
  // Top-level statements share their locals, although declarations of types may stand between them.
  const members = own?.owner ? [own] : file.outline.members.filter(({ owner }) => !owner);
  return members.flatMap((member) =>
    (file.analysis(member, offsetsByWord).get(name) ?? []).flatMap((offset) => {
      const node = file.syntaxAt(offset);
      if (!node || node.start === nameNode.start || namesSomethingElse(node)) return [];
      if (node.type !== 'identifier') return [node];
      const locals = localsNamed(name, node, file);
      const isSame =
        locals.length === 0 ? member !== own : locals.some((each) => each.nameNode.start === nameNode.start);
      return isSame ? [node] : [];
    }),
  );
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
