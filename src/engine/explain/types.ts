import type { Span } from '../../core/source-file.js';
import { listOf } from '../../core/wording.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { Member } from '../../csharp/semantics/symbols/members.js';
import { CONFLICTING, fullNameOf, isKnown, type Type } from '../../csharp/semantics/types/type.js';
import { asMember, unwrapped } from '../../csharp/syntax/expressions.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { type Answer, excerpt } from './answer.js';

const DECLARE_IT = 'To make the type known, declare a local of that type or add a cast.';

/** What a call is made on: its type, and where the name and the type are declared. */
export function explainReceiver(receiver: Syntax, semantics: Semantics): Answer {
  const type = semantics.typeOf(receiver);
  const declared = declarationsOf(receiver, semantics);
  const sentences = [
    describeType(receiver, type, fullNameOf),
    declared.length > 0 && `It is declared at ${listOf(declared)}.`,
    declared.length === 0 && !isKnown(type) && outOfSight(semantics),
    isKnown(type) && originOf(type),
  ];
  return { topic: 'Receiver', text: sentences.filter(Boolean).join(' ') };
}

export function explainValue(value: Syntax, semantics: Semantics): Answer {
  const type = semantics.typeOf(value);
  const text = describeType(value, type, ({ name }) => name);
  if (isKnown(type)) return { topic: 'Value', text };
  const effect = type.guess ? 'A guess is only used to make a fix more cautious.' : 'A fix must allow for any type.';
  return { topic: 'Value', text: `${text} ${effect}`, remedy: DECLARE_IT };
}

function describeType(expression: Syntax, type: Type, nameOf: (type: Type) => string): string {
  const code = excerpt(expression.text);
  if (isKnown(type)) return `${code} is known to be ${spell(type, nameOf)}.`;
  if (type === CONFLICTING) return `The type of ${code} is unknown, as its declarations disagree.`;
  return type.guess
    ? `${code} is guessed to be ${spell(type.guess, nameOf)}, from its name.`
    : `The type of ${code} is unknown.`;
}

/** As C# writes it, with `?` for a part that is unknown. */
function spell(type: Type, nameOf: (type: Type) => string): string {
  const inner = type.arguments.map((each) => spell(each, ({ name }) => name)).join(', ');
  const nullable = type.isNullable ? '?' : '';
  if (type.name === '[]' || type.name === '*') return inner + type.name + nullable;
  if (type.name === '()') return `(${inner})${nullable}`;
  if (type.name === '{}') return 'an anonymous type';
  return `${nameOf(type)}${inner === '' ? '' : `<${inner}>`}${nullable}`;
}

function originOf({ name, symbol, namespace }: Type): string {
  const parts = symbol?.parts.map(({ file, outline }) => placeIn(file, outline.header, name));
  if (parts) return `${name} is declared in this repository, at ${listOf(parts)}.`;
  return namespace === undefined
    ? `No using directive shows where ${name} comes from.`
    : `${name} comes from .NET or a package.`;
}

function outOfSight({ compilation: { projects } }: Semantics): string {
  if (projects.length === 0) return 'No declaration of it is in the repository.';
  return `No declaration of it is in ${listOf(projects.map(({ path }) => path))} or a project that is referenced there.`;
}

function declarationsOf(expression: Syntax, semantics: Semantics): string[] {
  const node = unwrapped(expression);
  if (!asMember(node)) return [];
  const { locals, members } = semantics.referentOf(node);
  return [
    ...locals.map(({ nameNode }) => placeIn(semantics.file, nameNode, nameNode.text)),
    ...members.map(placeOfMember),
  ];
}

/** A member of no outline of its own is a parameter of the primary constructor. */
function placeOfMember({ declaration: { name, place } }: Member): string {
  const { file, owner } = place;
  const own = owner?.members.find(({ summary }) => declaredNames(summary).includes(name));
  const span = own?.header ?? owner?.header;
  return span ? placeIn(file, span, name) : file.source.path;
}

/** The last word of `private ILogger _log`, and of each further declarator. */
function declaredNames(summary: string): string[] {
  return summary.split(',').flatMap(
    (part) =>
      part
        .trim()
        .split(/[^\p{L}\p{N}_]/u)
        .at(-1) ?? [],
  );
}

/** `Orders.cs:12`: the line of a name's last occurrence in a span, which passes over attributes and comments. */
function placeIn({ source, text }: CSharpFile, span: Span, name: string): string {
  const words = [...text.slice(span.start, span.end).matchAll(/[\p{L}\p{N}_]+/gu)];
  const offset = span.start + (words.findLast(([word]) => word === name)?.index ?? 0);
  // What a Razor file implies is declared after its own text.
  return offset < source.text.length
    ? `${source.path}:${source.lineAt(offset)}`
    : `${source.path} (by its name or an @inject)`;
}
