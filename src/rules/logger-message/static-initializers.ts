import { wordSet } from '../../core/wording.js';
import { classesExtendingWith, definitionsNamed } from '../../csharp/semantics/reference/table.js';
import { KEYWORD_TYPES } from '../../csharp/semantics/types/framework-types.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { withoutText } from '../../csharp/text/masking.js';
import type { MemberOutline, TypeOutline } from '../../csharp/text/outline.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { type Part, partsOf } from './class-parts.js';

/** What each of a class's calls logs through. */
export type Loggers = readonly (Syntax | undefined)[];

/** `= ...`, also after a property's `{ get; }`. The `=>` of an expression body is none. */
const INITIALIZER = /^(?:\{[^{}]*\}\s*)?=(?!>)([^]*)/;
/** A name, with the dot that makes it a member of something else, and the `=` that sets it. */
const NAME = /(\.\s*)?(?<![\p{L}\p{N}_])([\p{L}_][\p{L}\p{N}_]*)(\s*=(?![=>]))?/gu;
const MODIFIER = /\b(?:public|internal|protected|private|static|readonly|volatile)\b/g;
const OWN_NAME = /(?<![\p{L}\p{N}_])[\p{L}\p{N}_]+\s*$/u;
const INERT_WORDS = new Set([...KEYWORD_TYPES, ...wordSet('new null true false default')]);

/**
 * The generator adds static fields to a class, and they are set after the class's own. A method that an initializer
 * reaches, by whatever path, would find its field null. So an initializer counts unless it plainly runs only .NET's code.
 */
export function mayRunCodeWhileInitializing(type: TypeOutline, loggers: Loggers, context: RuleContext): boolean {
  const parts = partsOf(type, context);
  const soleLogger = parts.length === 1 ? soleNameOf(loggers, context) : undefined;
  // While the field that every call logs through is still null, no call can get as far as a method.
  const isSoleLogger = ({ summary }: MemberOutline): boolean =>
    soleLogger !== undefined &&
    /\breadonly\b/.test(summary) &&
    !summary.includes(',') &&
    OWN_NAME.exec(summary)?.[0].trim() === soleLogger;
  return parts.some((part) =>
    part.outline.members.some(
      (member) => /\bstatic\b/.test(member.summary) && !isSoleLogger(member) && mayRunCode(member, part, context),
    ),
  );
}

/** The member of the class that all the loggers are. */
function soleNameOf(loggers: Loggers, { semantics }: RuleContext): string | undefined {
  const name = loggers[0]?.text;
  const isThatMember = (logger: Syntax | undefined): boolean =>
    logger?.type === 'identifier' && logger.text === name && semantics.localsOf(logger).length === 0;
  return loggers.every(isThatMember) ? name : undefined;
}

function mayRunCode({ header, end, summary }: MemberOutline, { file, outline }: Part, context: RuleContext): boolean {
  const { compilation, members } = context.semantics;
  const initializer = INITIALIZER.exec(withoutText(file.text, { start: header.end, end }))?.[1];
  if (initializer === undefined) return false;
  const place = { file, scope: outline.scope, owner: outline };
  const isInert = ([, dot, name = '', assignment]: RegExpExecArray): boolean => {
    if (dot !== undefined) return compilation.extensionMethods(name).length + classesExtendingWith(name).length === 0;
    // The text of a string has become underscores.
    if (INERT_WORDS.has(name) || /^_+$/.test(name)) return true;
    const own = members.findAround(place, name);
    if (own.length > 0) return own.every(({ declaration }) => declaration.modifiers.includes('const'));
    // In an object initializer, the name is a member of the type, which has been looked at.
    return assignment !== undefined || isOfDotNet(name, context);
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
