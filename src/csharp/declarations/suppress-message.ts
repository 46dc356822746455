import { covers, type Span } from '../../core/source-file.js';
import { consultText } from '../../workspace/files/file-tree.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';
import type { CSharpFile } from '../syntax/file.js';
import { opaqueSpans, punctuationFinder } from '../text/lexer.js';
import { withoutText } from '../text/masking.js';
import type { MemberOutline, TypeOutline } from '../text/outline.js';
import { ownCSharpPaths } from './code-base.js';
import type { Compilation } from './compilation.js';
import { containerOf, qualify } from './type-symbol.js';

/** A `[SuppressMessage]` attribute. */
export interface SuppressMessage {
  readonly path: string;
  readonly offset: number;
  /** In upper case, without the title that may follow it. */
  readonly id: string;
  /** Set on an `assembly:` or `module:` attribute. */
  readonly global: { readonly scope: string; readonly target: string } | undefined;
}

/** `[`, `[assembly: `, or the comma after another attribute. */
const ATTRIBUTE_START = /[[,]\s*(?:(assembly|module)\s*:\s*)?/;
/** `[assembly: System.Diagnostics.CodeAnalysis.SuppressMessage(`, also after another attribute. */
const ATTRIBUTE = new RegExp(
  String.raw`${ATTRIBUTE_START.source}(?:[\w:.]+\.)?SuppressMessage(?:Attribute)?\s*\(`,
  'g',
);
/** `"CA2254:Template should be a static expression"`. */
const CHECK_ID = /^@?"\s*([a-z]+\d+)\s*[:"]/i;
/** Where Visual Studio and most teams keep the attributes that name a target. */
const SUPPRESSION_FILE = /(?:Suppress[^/]*|AssemblyInfo)\.cs$/i;
const NAMESPACE_SCOPE = 'namespaceanddescendants';
const findClosingParenthesis = punctuationFinder(')');

/** The attribute that suppresses a diagnostic at an offset: on a function, member or type around it, or aimed at one. */
export function suppressMessageAt(
  id: string,
  offset: number,
  file: CSharpFile,
  { compilation, repository }: Surroundings,
): SuppressMessage | undefined {
  const member = file.memberAt(offset);
  const here = file.facts.get(attributesOfFile).filter((each) => each.id === id);
  const aimed = [...here, ...ofProjects(id, { compilation, repository })];
  const inMember = here.filter((each) => !each.global && member && covers(member, each.offset));
  return (
    inMember.find((each) => member && (covers(member.header, each.offset) || isOnFunctionAround(each, offset, file))) ??
    aimed.find(({ global }) => member && global?.scope === 'member' && namesMember(global.target, member)) ??
    (member?.owner && suppressMessageOn(id, member.owner, file, { compilation, repository }))
  );
}

export interface Surroundings {
  readonly compilation: Compilation;
  readonly repository: Repository;
}

/** The attribute that suppresses a diagnostic in a type: on any part of it or of a type around it, or aimed at one. */
export function suppressMessageOn(
  id: string,
  type: TypeOutline,
  file: CSharpFile,
  surroundings: Surroundings,
): SuppressMessage | undefined {
  const parts = [{ file, outline: type }, ...surroundings.compilation.symbolOf(file, type).parts];
  const written = parts.flatMap((part) =>
    part.file.facts.get(attributesOfFile).filter((each) => !each.global && covers(part.outline.header, each.offset)),
  );
  const aimed = [...file.facts.get(attributesOfFile), ...ofProjects(id, surroundings)].filter(
    ({ global }) => global?.scope === 'type' && global.target === fullNameOf(type),
  );
  return (
    [...written, ...aimed].find((each) => each.id === id) ??
    (type.outer && suppressMessageOn(id, type.outer, file, surroundings))
  );
}

/** Tells whether an attribute suppresses a diagnostic in the whole project, or in a whole namespace. */
export function isSuppressedWidely(id: string, namespace: string, surroundings: Surroundings): boolean {
  return ofProjects(id, surroundings).some(
    ({ global }) =>
      global &&
      (global.target === '' || (global.scope === NAMESPACE_SCOPE && `${namespace}.`.startsWith(`${global.target}.`))),
  );
}

/** A local function or a lambda. */
function isOnFunctionAround(attribute: SuppressMessage, offset: number, file: CSharpFile): boolean {
  const owner: Span | undefined = file.syntaxAt(attribute.offset)?.ancestor('attribute_list')?.parent;
  return owner !== undefined && covers(owner, offset);
}

function fullNameOf(type: TypeOutline): string {
  return qualify(containerOf(type), type.name);
}

/** A target such as `Shop.Cart.Add` counts for every overload. */
function namesMember(target: string, { owner, summary }: MemberOutline): boolean {
  if (!owner || !target.startsWith(`${fullNameOf(owner)}.`)) return false;
  const name = target
    .slice(fullNameOf(owner).length + 1)
    .replace(/^#/, '')
    .replace(/^\.?c?ctor$/, owner.name)
    .replace(/^(?:get|set)_/, '');
  return /([\p{L}\p{N}_]+)\s*(?:<[^()]*>\s*)?(?:\(\)|$)/u.exec(summary.trim())?.[1] === name;
}

function ofProjects(id: string, { compilation, repository }: Surroundings): SuppressMessage[] {
  return compilation.projects
    .flatMap((project) => repository.facts.about(project, attributesOfProject))
    .filter((each) => each.id === id);
}

function attributesOfProject(project: Project, repository: Repository): SuppressMessage[] {
  const links = repository.projects.linkMatcher(project);
  const linked = links ? repository.facts.get(suppressionFiles).filter((path) => links(path)) : [];
  const paths = [...ownCSharpPaths(project, repository).filter((path) => SUPPRESSION_FILE.test(path)), ...linked];
  repository.tree.prefetch?.(paths);
  return paths.flatMap((path) => attributesIn(path, consultText(repository.tree, path))).filter((each) => each.global);
}

function suppressionFiles({ paths }: Repository): string[] {
  return paths.filter((path) => SUPPRESSION_FILE.test(path));
}

function attributesOfFile({ source, text }: CSharpFile): SuppressMessage[] {
  return attributesIn(source.path, text);
}

function attributesIn(path: string, text: string): SuppressMessage[] {
  if (!text.includes('SuppressMessage')) return [];
  return [...withoutText(text).matchAll(ATTRIBUTE)].flatMap(({ 0: opening, 1: level, index }) => {
    const start = index + opening.length;
    const span = { start, end: findClosingParenthesis(text, start) };
    const strings = [...opaqueSpans(text, span)].filter(({ kind }) => kind === 'string');
    const [id] = strings.slice(0, 2).flatMap((each) => CHECK_ID.exec(text.slice(each.start, each.end))?.[1] ?? []);
    const written = text.slice(span.start, span.end);
    return id === undefined
      ? []
      : { path, offset: start, id: id.toUpperCase(), global: level ? aimOf(written) : undefined };
  });
}

/** `Target = "~M:Shop.Cart`1.Add(System.Int32)"` aims at `Shop.Cart.Add`. */
function aimOf(attributeArguments: string): NonNullable<SuppressMessage['global']> {
  const scope = /\bScope\s*=\s*"(\w*)"/.exec(attributeArguments)?.[1] ?? '';
  const target = /\bTarget\s*=\s*"(?:~?[A-Z]:)?([^"(~]*)/.exec(attributeArguments)?.[1] ?? '';
  return { scope: scope.toLowerCase(), target: target.replace(/`+\d+/g, '').replaceAll('+', '.') };
}
