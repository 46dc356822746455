import { wordSet } from '../../core/wording.js';
import { classesExtendingWith, definitionsNamed } from '../../csharp/semantics/reference/table.js';
import { KEYWORD_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { withoutText } from '../../csharp/text/masking.js';
import type { MemberOutline, TypeOutline } from '../../csharp/text/outline.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { type Part, partsOf } from './class-parts.js';

/** `= ...`, also after a property's `{ get; }`. The `=>` of an expression body is none. */
const INITIALIZER = /^(?:\{[^{}]*\}\s*)?=(?!>)([^]*)/;
/** A name, with the dot that makes it a member of something else. */
const NAME = /(\.\s*)?(?<![\p{L}\p{N}_])([\p{L}_][\p{L}\p{N}_]*)/gu;
const MODIFIER = /\b(?:public|internal|protected|private|static|readonly|volatile)\b/g;
const OWN_NAME = /(?<![\p{L}\p{N}_])[\p{L}\p{N}_]+\s*$/u;
const INERT_WORDS = new Set([...KEYWORD_TYPES, ...wordSet('new null true false default')]);

/**
 * The generator adds static fields to a class, and they are set after the class's own. A method that an initializer
 * reaches, by whatever path, would find its field null. So an initializer counts unless it plainly runs only .NET's code.
 */
export function mayRunCodeWhileInitializing(type: TypeOutline, context: RuleContext): boolean {
  return partsOf(type, context).some((part) =>
    part.outline.members.some((member) => /\bstatic\b/.test(member.summary) && mayRunCode(member, part, context)),
  );
}

function mayRunCode({ header, end, summary }: MemberOutline, { file, outline }: Part, context: RuleContext): boolean {
  const { compilation, members } = context.semantics;
  const initializer = INITIALIZER.exec(withoutText(file.text, { start: header.end, end }))?.[1];
  if (initializer === undefined) return false;
  const place = { file, scope: outline.scope, owner: outline };
  const isInert = ([, dot, name = '']: RegExpExecArray): boolean => {
    if (dot !== undefined) return compilation.extensionMethods(name).length + classesExtendingWith(name).length === 0;
    // The text of a string has become underscores.
    if (INERT_WORDS.has(name) || /^_+$/.test(name)) return true;
    const own = members.findAround(place, name);
    if (own.length > 0) return own.every(({ declaration }) => declaration.modifiers.includes('const'));
    return isOfDotNet(name, context);
  };
  // The declared type counts too, for `new()` and for a conversion that runs code.
  const declared = summary.replace(MODIFIER, '').replace(OWN_NAME, '');
  return ![...`${declared} ${initializer}`.matchAll(NAME)].every(isInert);
}

function isOfDotNet(name: string, { semantics }: RuleContext): boolean {
  return (
    semantics.compilation.typesNamed(name).length === 0 &&
    definitionsNamed(name).some(({ container }) => /^System\b/.test(container) && name !== 'Activator')
  );
}
