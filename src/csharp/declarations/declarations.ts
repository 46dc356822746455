import { remember } from '../../core/memo.js';
import type { Span } from '../../core/source-file.js';
import type { CSharpFile, Place } from '../syntax/file.js';
import { type Frame, FRAMES } from '../syntax/parser.js';
import type { Syntax } from '../syntax/syntax.js';
import { type TypeName, typeNameOf } from '../syntax/type-name.js';
import { blankOut, branchesAwayFrom, hasConditional } from '../text/conditionals.js';
import { NAME, namesInCode } from '../text/names.js';
import type { MemberOutline, TypeOutline } from '../text/outline.js';
import {
  declarationsIn,
  type MemberDeclaration,
  NO_DETAILS,
  operatorDeclaredBy,
  type Parameter,
  parametersIn,
  type TypeParameters,
  typeParametersOf,
} from './member-declarations.js';

/** The declared name ends a summary, or stands before its parameters or another declarator. */
const DECLARED_NAME = new RegExp(String.raw`${NAME.source}(?=\s*(?:$|,|(?:<[^()]*>\s*)?\())`, 'g');

interface Header {
  readonly bases: readonly TypeName[];
  readonly typeParameters: TypeParameters;
  /** Of a primary constructor, or of a delegate. */
  readonly parameters: readonly Parameter[];
  /** What a delegate returns. */
  readonly result: TypeName | undefined;
}

const DELEGATE_FRAME: Frame = { before: '', after: ';' };

/** One `class`, `struct` or similar in one file. A partial type has several. */
export class TypeDeclaration {
  readonly place: Place;
  private knownHeader: Header | undefined;
  private outlinesByName: Map<string, MemberOutline[]> | undefined;
  private readonly parsedMembers = new Map<MemberOutline, MemberDeclaration[]>();

  constructor(
    readonly file: CSharpFile,
    readonly outline: TypeOutline,
  ) {
    this.place = { file, scope: outline.scope, owner: outline };
  }

  get bases(): readonly TypeName[] {
    return this.outline.keyword === 'enum' || !this.headerText.includes(':') ? [] : this.header.bases;
  }

  get typeParameters(): TypeParameters {
    return this.outline.arity === 0 ? NO_DETAILS.typeParameters : this.header.typeParameters;
  }

  get isValueType(): boolean {
    const { keyword } = this.outline;
    return keyword === 'record'
      ? /\brecord\s+struct\b/.test(this.headerText)
      : keyword === 'struct' || keyword === 'enum';
  }

  /** A declared member hides the primary constructor's parameter of the same name. */
  membersNamed(name: string): MemberDeclaration[] {
    if (this.outline.keyword === 'delegate') return name === 'Invoke' ? [this.declaredByHeader(name, 'method')] : [];
    const candidates = this.memberOutlines.get(name === 'new' ? this.outline.name : name) ?? [];
    const members = candidates.flatMap((outline) => this.read(outline)).filter((member) => member.name === name);
    if (name === 'new' && this.hasPrimaryConstructor) return [...members, this.declaredByHeader(name, 'constructor')];
    if (members.length > 0 || !this.hasPrimaryConstructor) return members;
    const isRecord = this.outline.keyword === 'record';
    const kind = isRecord ? 'property' : 'parameter';
    const modifiers = [isRecord ? 'public' : 'private'];
    return this.header.parameters
      .filter((parameter) => parameter.name === name)
      .map(({ type }) => ({ ...NO_DETAILS, name, type, kind, modifiers, isReadOnly: isRecord, place: this.place }));
  }

  /** Every name that may be a member's, without parsing them. */
  get memberNames(): string[] {
    const parameters = this.hasPrimaryConstructor ? this.header.parameters.map(({ name }) => name) : [];
    return [...this.memberOutlines.keys(), ...parameters];
  }

  private declaredByHeader(name: string, kind: 'method' | 'constructor'): MemberDeclaration {
    const { parameters, result } = this.header;
    return { ...NO_DETAILS, name, kind, parameters, type: result, modifiers: ['public'], place: this.place };
  }

  private get headerText(): string {
    return this.textOf(this.outline.header);
  }

  private get hasPrimaryConstructor(): boolean {
    return this.headerText.includes('(');
  }

  private get header(): Header {
    if (this.knownHeader) return this.knownHeader;
    const isDelegate = this.outline.keyword === 'delegate';
    const node = this.parse(this.outline.header, isDelegate ? DELEGATE_FRAME : FRAMES.typeHeader).first;
    return (this.knownHeader = {
      bases: node?.child('base_list')?.children.flatMap((base) => typeNameOf(base) ?? []) ?? [],
      typeParameters: node ? typeParametersOf(node) : new Map(),
      parameters: parametersIn(node?.child('parameter_list')),
      result: isDelegate ? typeNameOf(node?.field('type')) : undefined,
    });
  }

  private get memberOutlines(): Map<string, MemberOutline[]> {
    if (this.outlinesByName) return this.outlinesByName;
    const byName = new Map<string, MemberOutline[]>();
    for (const member of this.outline.members) {
      for (const name of new Set(this.namesIn(member))) remember(byName, name, () => []).push(member);
    }
    return (this.outlinesByName = byName);
  }

  private namesIn(member: MemberOutline): readonly string[] {
    if (this.isDeclaredWhole(member)) return namesInCode(this.textOf(member));
    const operator = member.summary.includes('operator') ? operatorDeclaredBy(member.summary) : undefined;
    return operator === undefined ? (member.summary.match(DECLARED_NAME) ?? []) : [operator];
  }

  /** An extension block, or a field with further declarators after an initializer. */
  private isDeclaredWhole(member: MemberOutline): boolean {
    if (/^extension\s*[<(]/.test(member.summary)) return true;
    return /^=[^>{(]*,\s*\w+\s*[=,;]/.test(this.textOf({ start: member.header.end, end: member.end }));
  }

  private read(member: MemberOutline): MemberDeclaration[] {
    return remember(this.parsedMembers, member, () => {
      const body = this.textOf({ start: member.header.end, end: member.end });
      const isProperty = /^(?:\{|=>)/.test(body) && !/\(\)\s*(?:$|where\b|:)/.test(member.summary);
      const root = this.isDeclaredWhole(member)
        ? this.parse(member, FRAMES.member)
        : this.parse(member.header, isProperty ? FRAMES.propertyHeader : FRAMES.methodHeader);
      return root.first?.last?.children.flatMap((node) => declarationsIn(node, body, this.place)) ?? [];
    });
  }

  private parse(span: Span, frame: Frame): Syntax {
    const code = this.textOf(span);
    const oneView = hasConditional(code) ? blankOut(code, branchesAwayFrom(code, 0)) : code;
    return this.file.parser.parse(this.file.text, span, frame, oneView);
  }

  private textOf({ start, end }: Span): string {
    return this.file.text.slice(start, end);
  }
}
