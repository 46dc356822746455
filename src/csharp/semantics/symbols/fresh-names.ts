import { remember } from '../../../core/memo.js';
import { wordSet } from '../../../core/wording.js';
import type { Syntax } from '../../syntax/syntax.js';
import { withoutText } from '../../text/masking.js';
import { namesInCode } from '../../text/names.js';
import type { MemberOutline } from '../../text/outline.js';
import type { Semantics } from '../semantics.js';

/** The words that are a name only after `@`. */
export const RESERVED_WORDS = wordSet(`
  abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
  else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is
  lock long namespace new null object operator out override params private protected public readonly ref return sbyte
  sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe
  ushort using virtual void volatile while`);
const CONTEXTUAL_WORDS = wordSet(`
  and args async await dynamic field file from nameof not or record scoped select value var when where with yield`);
const KEYWORDS = new Set([...RESERVED_WORDS, ...CONTEXTUAL_WORDS]);

/**
 * Names for new locals. Each is new to its whole member, so it can neither clash with nor hide another,
 * whichever of the member's fixes are taken.
 */
export class FreshNames {
  private readonly taken = new Map<MemberOutline | undefined, Set<string>>();
  private readonly nextNumber = new Map<Set<string>, Map<string, number>>();

  constructor(private readonly semantics: Semantics) {}

  /** The first of the wishes that is free, or else the first with a number. */
  take(near: Syntax, wishes: readonly [string, ...string[]]): string {
    const { file, members } = this.semantics;
    const member = file.memberAt(near.start);
    const taken = remember(this.taken, member, () => new Set(codeWords(file.text.slice(member?.start, member?.end))));
    const place = this.semantics.placeOf(near);
    const isFree = (name: string): boolean =>
      !taken.has(name) && !KEYWORDS.has(name) && members.findAround(place, name).length === 0;
    const numbers = remember(this.nextNumber, taken, () => new Map<string, number>());
    let name = wishes.find(isFree);
    for (let number = numbers.get(wishes[0]) ?? 2; name === undefined; numbers.set(wishes[0], ++number)) {
      if (isFree(`${wishes[0]}${number}`)) name = `${wishes[0]}${number}`;
    }
    taken.add(name);
    return name;
  }
}

function codeWords(code: string): string[] {
  return namesInCode(withoutText(code));
}
