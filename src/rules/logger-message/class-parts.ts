import { remember } from '../../core/memo.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { withoutText } from '../../csharp/text/masking.js';
import type { TypeOutline } from '../../csharp/text/outline.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { consultText } from '../../workspace/files/file-tree.js';
import { lastOffsetOf, typesAround } from './type-body.js';

/** What all the parts of a partial class have to say about a change to one of them. */

export interface Part {
  readonly file: CSharpFile;
  readonly outline: TypeOutline;
}

/** A name that is looked up in the class: `a`, but not the `b` of `a.b`. */
const SIMPLE_NAME = /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{N}_]*/gu;
/** `Create(` and `Create<T>(`. */
const CALLED_NAME = /(?<![\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_]*(?=\s*(?:<[^()]*>\s*)?[({])/gu;

const namesByPart = new WeakMap<TypeOutline, Set<string>>();

/** The name that is the same in every part. */
export function fullNameOfType(type: TypeOutline): string {
  const names = typesAround(type).map(({ name, arity }) => (arity > 0 ? `${name}\`${arity}` : name));
  return [type.scope.name, ...names.reverse()].filter((name) => name !== '').join('.');
}

/** Those in the checked file come from its draft. */
export function partsOf(type: TypeOutline, { file, semantics }: RuleContext): Part[] {
  if (!type.modifiers.includes('partial')) return [{ file, outline: type }];
  const name = fullNameOfType(type);
  const here = file.outline.types.filter((each) => each.name === type.name).map((outline) => ({ file, outline }));
  const elsewhere = semantics.compilation
    .typesNamed(type.name)
    .flatMap(({ parts }) => parts)
    .filter((part) => part.file.source.path !== file.source.path);
  return [...here, ...elsewhere].filter(({ outline }) => fullNameOfType(outline) === name);
}

/** Tells whether a class has a simple name anywhere. A new member with that name would clash with what it means, or hide that. */
export function usedNameTest(type: TypeOutline, context: RuleContext): (name: string) => boolean {
  const sets = partsOf(type, context).map((part) => remember(namesByPart, part.outline, () => namesIn(part, context)));
  return (name) => sets.some((names) => names.has(name));
}

function namesIn({ file, outline }: Part, { repository }: RuleContext): Set<string> {
  const end = Math.min(file.text.length, lastOffsetOf(outline, file));
  const code = withoutText(file.text, { start: outline.header.start, end });
  // A Razor file is a part of the class in its code-behind.
  const markupPath = /^(.*\.(?:razor|cshtml))\.cs$/i.exec(file.source.path)?.[1];
  const markup = markupPath === undefined ? '' : consultText(repository.tree, markupPath);
  return new Set(`${code} ${markup}`.match(SIMPLE_NAME));
}

/** Tells whether a static initializer may run the class's own code, as `Instance = new()` does. */
export function startsItself(type: TypeOutline, context: RuleContext): boolean {
  const parts = partsOf(type, context);
  const ownMethods = new Set(
    parts.flatMap(({ outline }) => outline.members.flatMap(({ summary }) => summary.match(CALLED_NAME) ?? [])),
  );
  return parts.some(({ file, outline }) =>
    outline.members.some(({ header, end, summary }) => {
      const rest = /\bstatic\b/.test(summary) ? withoutText(file.text, { start: header.end, end }) : '';
      const initializer = /^(?:\{[^{}]*\}\s*)?=(?!>)([^]*)/.exec(rest)?.[1];
      if (initializer === undefined) return false;
      const createsOwnType =
        /^\s*new\s*\(/.test(initializer) && summary.match(SIMPLE_NAME)?.includes(type.name) === true;
      const called = initializer.match(CALLED_NAME) ?? [];
      return (
        createsOwnType || called.some((name) => name === type.name || ownMethods.has(name) || /^Log[A-Z]/.test(name))
      );
    }),
  );
}
