import type { MemberDeclaration } from '../csharp/declarations/declarations.js';
import type { Member } from '../csharp/semantics/members.js';
import type { Semantics } from '../csharp/semantics/semantics.js';
import {
  argumentsIn,
  asMember,
  isNameof,
  isStringLiteral,
  lastNameOf,
  sumOperands,
  unwrapped,
} from '../csharp/syntax/expressions.js';
import type { Place } from '../csharp/syntax/file.js';
import { FRAMES } from '../csharp/syntax/parser.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { typeNameOf } from '../csharp/syntax/type-name.js';
import { readString } from '../csharp/text/lexer.js';
import { readCharacters, textOf } from '../csharp/text/string-text.js';

/** Constants that double each other could otherwise grow without end. */
const MAX_LENGTH = 100_000;
const MAX_DEPTH = 32;

const textsByField = new WeakMap<MemberDeclaration, string | undefined>();

/** The text of a constant string expression. Undefined for any other, and where a part of it is out of sight. */
export function constantText(expression: Syntax, semantics: Semantics): string | undefined {
  return new ConstantReader(semantics, undefined).read(expression, 0);
}

class ConstantReader {
  /** @param field Where the constant is declared whose initializer is being read. Undefined in the code being checked. */
  constructor(
    private readonly semantics: Semantics,
    private readonly field: Place | undefined,
  ) {}

  read(expression: Syntax | undefined, depth: number): string | undefined {
    if (!expression || depth > MAX_DEPTH) return undefined;
    const node = unwrapped(expression);
    const operands = sumOperands(node);
    if (operands.length > 1) return joined(operands.map((operand) => this.read(operand, depth + 1)));
    if (isStringLiteral(node)) return this.literal(node, depth);
    if (isNameof(node)) return lastNameOf(argumentsIn(node.last)[0]?.value ?? node);
    if (!asMember(node)) return undefined;

    const { locals, members } = this.field
      ? { locals: [], members: this.membersNamedBy(node, this.field) }
      : this.semantics.referentOf(node);
    // There are several where `#if` branches each declare one.
    if (locals.length + members.length !== 1) return undefined;
    if (members[0]) return this.fieldText(members[0].declaration, depth);
    return locals[0]?.kind === 'constant' ? this.read(locals[0].initializer, depth + 1) : undefined;
  }

  private literal(node: Syntax, depth: number): string | undefined {
    const { holes, body, style, dollars } = readString(node.fileText, node.start);
    const text = (start: number, end: number): string =>
      textOf(readCharacters(node.fileText.slice(start, end), style, dollars > 0));
    const interpolations = node.childrenOf('interpolation');
    const pieces = holes.flatMap((hole, index) => {
      const value = interpolations[index]?.children.find(({ type }) => type !== 'interpolation_brace');
      const isPlain = !hole.alignment && !hole.format;
      return [text(holes[index - 1]?.end ?? body.start, hole.start), isPlain ? this.read(value, depth + 1) : undefined];
    });
    return joined([...pieces, text(holes.at(-1)?.end ?? body.start, body.end)]);
  }

  private membersNamedBy(node: Syntax, place: Place): Member[] {
    const { members, names } = this.semantics;
    const { owner, name = '' } = asMember(node) ?? {};
    return owner ? members.find(names.resolve(typeNameOf(owner), place), name) : members.findAround(place, name);
  }

  private fieldText(declaration: MemberDeclaration, depth: number): string | undefined {
    if (!declaration.modifiers.includes('const') || textsByField.has(declaration)) return textsByField.get(declaration);
    // A constant that leads back to itself has no text.
    textsByField.set(declaration, undefined);
    const text = new ConstantReader(this.semantics, declaration.place).read(initializerOf(declaration), depth + 1);
    textsByField.set(declaration, text);
    return text;
  }
}

function joined(pieces: readonly (string | undefined)[]): string | undefined {
  const length = pieces.reduce((sum, piece) => sum + (piece?.length ?? Infinity), 0);
  return length > MAX_LENGTH ? undefined : pieces.join('');
}

/** Parsed afresh, as only the file that is being checked may keep its syntax. */
function initializerOf({ name, place: { file, owner } }: MemberDeclaration): Syntax | undefined {
  const candidates = (owner?.members ?? []).filter(
    ({ summary, start, end }) => /\bconst\b/.test(summary) && file.text.slice(start, end).includes(name),
  );
  for (const member of candidates) {
    const field = file.parser.parse(file.text, member, FRAMES.member).first?.last?.child('field_declaration');
    const declarators = field?.child('variable_declaration')?.childrenOf('variable_declarator');
    const declarator = declarators?.find(({ first }) => first?.text === name);
    if (declarator) return declarator.children[1];
  }
  return undefined;
}
