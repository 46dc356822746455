import { unlessSkipped } from '../../core/errors.js';
import { remember } from '../../core/memo.js';
import { covers } from '../../core/source-file.js';
import { wordSet } from '../../core/wording.js';
import type { Compilation } from '../../csharp/declarations/compilation.js';
import type { MemberDeclaration } from '../../csharp/declarations/member-declarations.js';
import { type Resolvers, Semantics } from '../../csharp/semantics/semantics.js';
import { looksLikeLogger } from '../../csharp/semantics/types/guesses.js';
import { fullNameOf } from '../../csharp/semantics/types/type.js';
import { type Invocation, nameIn } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { Classification } from '../calls/log-call.js';
import { LOG_METHODS } from '../libraries/index.js';
import { declaredForwarder, likelyLibrary } from './declared.js';
import { type Forwarding, isNamed, templateShapeOf, UNRELATED } from './forwarding.js';
import { listedLibrary, type WrapperLoggers } from './listed.js';
import { ownerOf } from './own-methods.js';
import { readBody } from './proof.js';

const NOWHERE = { start: 0, end: 0 };
const RETURNS_NOTHING = wordSet('void Task ValueTask');

/** What a run knows of the repository's own logging methods. A method is read once, and only when a call names it. */
export class Wrappers {
  private readonly forwardings = new WeakMap<MemberDeclaration, Forwarding>();
  private readonly implemented = new Map<Compilation, Map<MemberDeclaration, Forwarding>>();
  private readonly names = new WeakMap<object, string[]>();

  constructor(
    private readonly resolvers: Resolvers,
    readonly listed: WrapperLoggers,
    private readonly classify: (call: Invocation, semantics: Semantics) => Classification,
  ) {}

  /** The names, other than the libraries' own, by which a file may call a wrapper. */
  namesIn(path: string): readonly string[] {
    const { codeBase } = this.resolvers;
    const declared = codeBase.templateMethodsFor(path);
    const mayWrap = (name: string): boolean =>
      this.listed.size > 0 ||
      codeBase
        .templateMethodsNamed(name, path)
        .some((method) => this.forwardingFrom(path, method).kind !== 'unrelated');
    return remember(this.names, declared, () =>
      [...declared.keys()].filter((name) => !LOG_METHODS.includes(name) && mayWrap(name)),
    );
  }

  /** What a method does with its message. `wrapperLoggers` may list the method's type or the receiver's. */
  forwardingAt(method: MemberDeclaration, at: Syntax, receiver: Syntax | undefined, semantics: Semantics): Forwarding {
    const found = this.forwardingFrom(semantics.file.source.path, method);
    if (this.listed.size === 0) return found;
    const shape = templateShapeOf(method);
    const mayLog = LOG_METHODS.includes(method.name) || RETURNS_NOTHING.has(method.type?.path.at(-1) ?? '');
    const types = [ownerOf(method, semantics), ...(receiver ? [semantics.typeOf(receiver)] : [])];
    const [library] = types.flatMap((type) => listedLibrary(type, at, semantics, this.listed) ?? []);
    if (!library || !shape || !mayLog) return found;
    // `(string message, object data)` takes a template only where an overload with a params array shows the habit.
    const siblings = semantics.members.find(ownerOf(method, semantics), method.name);
    const hasParams = siblings.some(({ declaration }) => templateShapeOf(declaration)?.hasParams);
    if (shape.values.length > 0 && (!hasParams || this.formatsItself(method, found))) return found;
    return { kind: 'forwards', basis: 'setting', library, shape };
  }

  /** Tells whether some code stands in the body of a wrapper. */
  encloses(node: Syntax, semantics: Semantics): boolean {
    const nameNode = node.ancestor('method_declaration')?.field('name');
    const name = nameNode ? nameIn(nameNode) : '';
    if (!this.mayLog(name, semantics)) return false;
    const [owner] = semantics.members.enclosingTypes(semantics.placeOf(node));
    const forwarders = (owner ? semantics.members.find(owner, name) : []).flatMap(({ declaration }) => {
      const forwarding = this.forwardingAt(declaration, node, undefined, semantics);
      return forwarding.kind === 'forwards' ? [{ declaration, ...forwarding }] : [];
    });
    const isAround = ({ declaration }: (typeof forwarders)[number]): boolean =>
      declaration.place.file === semantics.file && covers(semantics.sourceOf(declaration)?.node ?? NOWHERE, node.start);
    return forwarders.some(({ shape }) => shape.values.length > 0) && forwarders.some(isAround);
  }

  /** Whether a method may log, judged by its name alone. */
  mayLog(name: string, { file }: Semantics): boolean {
    return LOG_METHODS.includes(name) || this.resolvers.codeBase.templateMethodsFor(file.source.path).has(name);
  }

  /** A method with no body is classified by the implementations that the calling file can see. */
  private forwardingFrom(path: string, method: MemberDeclaration): Forwarding {
    const found = this.forwardingOf(method);
    const isAbstract = method.place.owner?.keyword === 'interface' || method.modifiers.includes('abstract');
    if (found !== UNRELATED || !isAbstract) return found;
    const compilation = this.resolvers.codeBase.compilationOf(path);
    const known = remember(this.implemented, compilation, () => new Map<MemberDeclaration, Forwarding>());
    return remember(known, method, () => unlessSkipped(() => this.readImplementations(method, path)) ?? UNRELATED);
  }

  private forwardingOf(method: MemberDeclaration): Forwarding {
    return remember(this.forwardings, method, () => {
      // Methods that lead back to themselves prove nothing.
      this.forwardings.set(method, UNRELATED);
      if (!method.parameters.some(({ type }) => isNamed(type, 'string'))) return UNRELATED;
      return unlessSkipped(() => this.read(method)) ?? UNRELATED;
    });
  }

  private read(method: MemberDeclaration): Forwarding {
    const source = this.sourceOf(method);
    if (!source) return UNRELATED;
    const { node, semantics } = source;
    const declared = declaredForwarder(method, node, semantics);
    if (declared) return declared;
    const body = node.field('body');
    if (!body) return UNRELATED;
    const found = readBody(method, body, (call) => this.classify(call, semantics));
    // Many a method logs that it failed, and is no logger for that.
    if (found.kind === 'logs-text' && !isNamedForLogging(method)) return UNRELATED;
    if (found.kind !== 'forwards' || !canBeOverridden(method)) return found;
    return { kind: found.shape.values.length > 0 ? 'may-forward' : 'logs-text', library: found.library };
  }

  /** There may be more implementations than are known, so these prove nothing. */
  private readImplementations(method: MemberDeclaration, path: string): Forwarding {
    const { name, parameters, place } = method;
    const { codeBase } = this.resolvers;
    const semantics = new Semantics(place.file, this.resolvers);
    const owner = ownerOf(method, semantics);
    const isImplementation = (other: MemberDeclaration): boolean =>
      other.place.owner !== place.owner &&
      other.parameters.length === parameters.length &&
      semantics.members.isA(ownerOf(other, semantics), (each) => fullNameOf(each) === fullNameOf(owner));
    const namesakes = LOG_METHODS.includes(name)
      ? codeBase.compilationOf(path).watchedMethods(name)
      : codeBase.templateMethodsNamed(name, path);
    // An empty one, as of a null logger, says nothing.
    const found = namesakes
      .filter((other) => isImplementation(other) && this.sourceOf(other)?.node.field('body')?.first)
      .map((other) => this.forwardingOf(other));
    const hasParams = templateShapeOf(method)?.hasParams ?? false;
    if (found.length === 0) {
      const isForLogging = looksLikeLogger(owner.name) || looksLikeLogger(name);
      return hasParams && isForLogging ? { kind: 'may-forward', library: likelyLibrary(method, semantics) } : UNRELATED;
    }
    const library = found.find((each) => each.library)?.library;
    if (!library) return UNRELATED;
    return {
      kind: hasParams && !found.some(({ kind }) => kind === 'logs-text') ? 'may-forward' : 'logs-text',
      library,
    };
  }

  /** `String.Format` throws on a named hole, whatever the settings say. */
  private formatsItself(method: MemberDeclaration, { kind }: Forwarding): boolean {
    if (kind === 'forwards' || kind === 'may-forward') return false;
    return /\b[sS]tring\s*\.\s*Format\s*\(/.test(this.sourceOf(method)?.node.text ?? '');
  }

  private sourceOf(method: MemberDeclaration): ReturnType<Semantics['sourceOf']> {
    return new Semantics(method.place.file, this.resolvers).sourceOf(method);
  }
}

function isNamedForLogging({ name, place, parameters: [first] }: MemberDeclaration): boolean {
  const extended = first?.isThis ? first.type?.path.at(-1) : undefined;
  return LOG_METHODS.includes(name) || [name, place.owner?.name, extended].some(looksLikeLogger);
}

function canBeOverridden({ modifiers, place: { owner } }: MemberDeclaration): boolean {
  if (modifiers.includes('static') || modifiers.includes('sealed') || owner?.modifiers.includes('sealed')) return false;
  return owner?.keyword === 'interface' || modifiers.includes('virtual') || modifiers.includes('override');
}
