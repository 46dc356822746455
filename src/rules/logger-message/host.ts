import { type Edit, insert } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { code } from '../../core/wording.js';
import { hasNullableAnnotations } from '../../csharp/semantics/flow/nullable-context.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { hasConditional } from '../../csharp/text/conditionals.js';
import { withoutText } from '../../csharp/text/masking.js';
import type { MemberOutline, TypeOutline } from '../../csharp/text/outline.js';
import { hasStyleCop } from '../../fixes/layout/file-style.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { Draft } from '../draft.js';
import {
  conditionsAt,
  conditionsBeyond,
  lastOffsetOf,
  partsOf,
  typesAround,
  typesNestedIn,
  usedNameTest,
} from './class-parts.js';
import { needsDocumentationIfPartial } from './documentation.js';
import type { SourceGenerator } from './generator.js';
import type { Destination } from './method-parameters.js';
import {
  commonStyle,
  isGeneratedMethod,
  methodsInProject,
  type MethodStyle,
  PLAIN_STYLE,
  styleOf,
} from './method-style.js';
import { NewUsings } from './new-usings.js';
import { type Loggers, mayRunCodeWhileInitializing } from './static-initializers.js';

/** Where the methods for one class's calls go. */
export interface Host extends Destination {
  /** The class that logs. */
  readonly owner: TypeOutline;
  readonly style: MethodStyle;
  /** The type whose body takes the new text: the owner, or a nested class that is already there. */
  readonly container: TypeOutline;
  /** The modifiers of a nested class that the new text must declare. */
  readonly newClassModifiers: string | undefined;
  /** The container's own generated methods. */
  readonly existing: readonly MemberOutline[];
  /** The new text follows this offset. */
  readonly offset: number;
  /** The members before it are in a `#region`, so it gets one too. */
  readonly needsRegion: boolean;
  /** Nothing tells whether annotations are on there, so the new text turns them on for itself. */
  readonly enablesAnnotations: boolean;
  readonly partialEdits: readonly Edit[];
}

/** `void IDisposable.Dispose()`, which counts as public. */
const EXPLICIT_IMPLEMENTATION = /\.\s*\w+\s*(?:<[^()]*>\s*)?\(\)/;

export const NESTED_CLASS_NAMES = ['Log', 'LogMessages'];

const FIRST_THAT_QUALIFIES_CONSTRAINTS = 7;
const KEYWORD_CONSTRAINT = /(?:class|struct|notnull|unmanaged|new)\b/;
/** `where T : IParcel`, but not `where T : class, new()`. */
const TYPE_CONSTRAINT = new RegExp(
  String.raw`\bwhere\s[^:]*:(?:[^:]*,)?\s*(?!${KEYWORD_CONSTRAINT.source})[\p{L}_]`,
  'u',
);

/**
 * @param isFirst No earlier class of the file has methods. Only one may add a `using`, as each is fixed on its own.
 * @throws Refusal
 */
export function hostFor(
  owner: TypeOutline,
  loggers: Loggers,
  isFirst: boolean,
  generator: SourceGenerator,
  draft: Draft,
): Host {
  const { context, addedImports } = draft;
  const { file } = context;
  const isConstrained = (type: TypeOutline): boolean =>
    partsOf(type, context).some((part) => TYPE_CONSTRAINT.test(withoutText(part.file.text, part.outline.header)));
  if (generator.version < FIRST_THAT_QUALIFIES_CONSTRAINTS && typesAround(owner).some(isConstrained))
    throw new Refusal(
      "version 6 of the generator may copy the class's type constraint without the `using` that it needs",
    );
  const edits = partialEdits(owner, context);
  const style = styleFor(owner, loggers, context);
  const nested = typesNestedIn(owner, file).find(({ name }) => name === style.nestedClass);
  const container = nested ?? owner;
  const isNewClass = style.nestedClass !== undefined && !nested;
  const modifiers = isNewClass ? nestedModifiers(owner, style, context) : nested?.modifiers;
  const existing = isNewClass ? [] : container.members.filter((member) => isGeneratedMethod(member, file.text));
  const anchor = isNewClass
    ? undefined
    : (existing.at(-1) ?? (hasStyleCop(context) ? lastBeforePrivateMethods(container) : undefined));
  const end = offsetAfter(anchor, container, file);
  const offset = existing.length > 0 ? end : pastEndedRegions(end, file);

  const annotations = annotationsAt(offset, context);
  return {
    owner,
    style,
    container,
    newClassModifiers: isNewClass ? modifiers?.join(' ') : undefined,
    existing,
    offset,
    needsRegion: existing.length === 0 && endsRegion(offset, file),
    hasAnnotations: annotations ?? true,
    enablesAnnotations: annotations === undefined,
    isExposed: modifiers?.some((modifier) => /^(?:public|internal|protected)$/.test(modifier)) ?? false,
    partialEdits: edits,
    newUsings: isFirst && addedImports.length === 0 ? new NewUsings(owner, context) : undefined,
    unsureImports: addedImports,
  };
}

/**
 * Whether `?` may be written on a reference type. Undefined where the project's settings leave that open.
 * @throws Refusal
 */
function annotationsAt(offset: number, { file, semantics }: RuleContext): boolean | undefined {
  const known = hasNullableAnnotations(semantics, offset);
  if (known !== undefined) return known;
  if (/#\s*nullable/.test(file.text))
    throw new Refusal('the #nullable directives leave open whether a parameter may be declared with a ?');
  const { projects } = semantics.compilation;
  if (projects.length === 0) return true;
  // With only the warnings on, a parameter without a `?` takes null in silence.
  const settings = projects.flatMap((project) => project.property('Nullable'));
  return settings.length > 0 && settings.every((each) => /^(?:warnings|disable|)$/.test(each)) ? false : undefined;
}

/** The style of the class's generated methods, or else of the project's, unless this class cannot have it. */
function styleFor(owner: TypeOutline, loggers: Loggers, context: RuleContext): MethodStyle {
  const { semantics, repository } = context;
  const own = partsOf(owner, context).flatMap(({ file, outline }) => {
    const isGenerated = (member: MemberOutline): boolean => isGeneratedMethod(member, file.text);
    const inNested = typesNestedIn(outline, file).flatMap(({ members }) => members.filter(isGenerated).map(styleOf));
    const inClass = outline.members
      .filter(isGenerated)
      .map((method) => ({ ...PLAIN_STYLE, ...styleOf(method), nestedClass: undefined }));
    return [...inClass, ...inNested.filter((style) => style?.nestedClass !== undefined)];
  });
  const ownStyle = commonStyle(own);
  const ofProject = (): MethodStyle | undefined =>
    commonStyle(semantics.compilation.projects.flatMap((project) => methodsInProject(project, repository)));
  const wanted = ownStyle ?? ofProject() ?? PLAIN_STYLE;
  const isUsable = (name: string): boolean =>
    own.some((style) => style?.nestedClass === name) || isFreeForClass(name, owner, context);
  if (wanted.nestedClass !== undefined && isUsable(wanted.nestedClass)) return wanted;
  // The generator serves only classes. And it adds static fields, which may be set after the class's own.
  if (owner.keyword === 'class' && !mayRunCodeWhileInitializing(owner, loggers, context))
    return wanted.nestedClass === undefined ? wanted : PLAIN_STYLE;
  const nestedClass = NESTED_CLASS_NAMES.find(isUsable);
  if (nestedClass === undefined) throw new Refusal('its method needs a nested class, and the names for one are taken');
  return { nestedClass, prefix: '' };
}

function isFreeForClass(name: string, owner: TypeOutline, context: RuleContext): boolean {
  const { members } = context.semantics;
  const place = { file: context.file, scope: owner.scope, owner };
  // A base class from a package may well have a `Log` of its own, and hiding that is a warning.
  const mayInherit = members
    .enclosingTypes(place)
    .slice(0, 1)
    .some((type) => members.isA(type, (base) => !base.symbol && !/^I[A-Z]/.test(base.name)));
  if (name === 'Log' && mayInherit) return false;
  return !usedNameTest(owner, context)(name) && members.findAround(place, name).length === 0;
}

/** Another part of the class may have a part of the nested class, and the two must agree. */
function nestedModifiers(owner: TypeOutline, { nestedClass }: MethodStyle, context: RuleContext): readonly string[] {
  const siblings = partsOf(owner, context).flatMap(({ file, outline }) => typesNestedIn(outline, file));
  const written = siblings.find(({ name }) => name === nestedClass)?.modifiers.filter((each) => each !== '');
  return written ?? ['private', 'static', 'partial'];
}

/** StyleCop wants static methods before the others of the same access, and methods before nested classes. */
function lastBeforePrivateMethods({ members, name }: TypeOutline): MemberOutline | undefined {
  const isPrivateInstanceMethod = ({ summary }: MemberOutline): boolean =>
    /\(\)(?:\s*where\b[^]*)?$/.test(summary) &&
    !/\b(?:public|internal|protected|static|delegate)\b/.test(summary) &&
    !EXPLICIT_IMPLEMENTATION.test(summary) &&
    !summary.endsWith(` ${name}()`);
  return members.findLast((member) => !isPrivateInstanceMethod(member));
}

/** The end of the anchor's last line. Without a usable anchor, the end of the last line of code in the class. */
function offsetAfter(anchor: MemberOutline | undefined, container: TypeOutline, file: CSharpFile): number {
  const { source, text } = file;
  const closing = lastOffsetOf(container, file);
  const conditions = conditionsAt(container.header.start, file);
  const isAlwaysThere = (offset: number): boolean =>
    conditionsBeyond(conditionsAt(offset, file), conditions)?.length === 0;
  if (text[closing] !== '}' || !isAlwaysThere(closing)) throw new Refusal('the end of its class could not be found');
  if (anchor) {
    const line = source.lineAt(anchor.end);
    const { end } = source.linesSpan(line, line);
    if (/^\s*(?:\/\/.*)?$/.test(text.slice(anchor.end, end)) && isAlwaysThere(end)) return end;
  }
  let offset = closing;
  while (/\s/.test(text.charAt(offset - 1))) offset--;
  const line = source.lineAt(offset);
  return source.startsLine(closing) ? source.linesSpan(line, line).end : offset;
}

/** The end of the `#endregion` lines that directly follow an offset. The new methods are no part of those regions. */
function pastEndedRegions(offset: number, { text }: CSharpFile): number {
  const endings = /(?:[\r\n]\s*#endregion\b.*)*/y;
  endings.lastIndex = offset;
  return offset + (endings.exec(text)?.[0].length ?? 0);
}

function endsRegion(offset: number, { source, text }: CSharpFile): boolean {
  const line = source.lineAt(offset);
  return /^\s*#endregion\b/.test(text.slice(source.linesSpan(line, line).start, offset));
}

const ACCESS = /^(?:public|internal|protected|private)$/;
/** `class`, or `record struct`. */
const TYPE_KEYWORDS = /(?:record\s+)?(?:class|struct)|record|interface/u;
/** `sealed record class Order`: the modifiers, and the keywords before the name. */
const DECLARATION = new RegExp(String.raw`\b((?:[a-z]+\s+)*?)(${TYPE_KEYWORDS.source})\s+@?[\p{L}_]`, 'u');

/**
 * Makes a type and those around it partial.
 * @throws Refusal where the generator cannot add to one of them.
 */
function partialEdits(owner: TypeOutline, context: RuleContext): Edit[] {
  return typesAround(owner).flatMap((type) => {
    const { header, modifiers, name, outer } = type;
    const match = DECLARATION.exec(withoutText(context.file.text, header));
    const [, written = '', keywords = ''] = match ?? [];
    if (!match || hasConditional(context.file.text.slice(header.start + match.index, header.end)))
      throw new Refusal(`an #if directive stands in the declaration of ${code(name)}`);
    if (/^(?:interface|record\s+struct)$/.test(keywords))
      throw new Refusal(`the generator cannot add to ${keywords === 'interface' ? 'an interface' : 'a record struct'}`);
    if (modifiers.includes('file')) throw new Refusal('the generator cannot add to a file-local type');
    if (modifiers.includes('partial')) return [];
    if (needsDocumentationIfPartial(type, context))
      throw new Refusal(
        `StyleCop requires documentation on a partial type (SA1601). Give ${code(name)} a summary first`,
      );

    const start = header.start + match.index;
    const keywordStart = start + written.length;
    // StyleCop wants the access of a partial type spelt out (SA1205).
    const needsAccess = hasStyleCop(context) && !modifiers.some((modifier) => ACCESS.test(modifier));
    const access = needsAccess ? `${outer ? 'private' : 'internal'} ` : '';
    if (written === '' || access === '') return [insert(keywordStart, `${access}partial `)];
    return [insert(start, access), insert(keywordStart, 'partial ')];
  });
}
