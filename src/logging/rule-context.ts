import { Facts, remember } from '../core/memo.js';
import type { Span } from '../core/source-file.js';
import type { CodeBase } from '../csharp/declarations/code-base.js';
import { type Resolvers, Semantics } from '../csharp/semantics/semantics.js';
import { FreshNames } from '../csharp/semantics/symbols/fresh-names.js';
import { type Invocation, invocationNamedBy } from '../csharp/syntax/expressions.js';
import type { CSharpFile } from '../csharp/syntax/file.js';
import type { Syntax } from '../csharp/syntax/syntax.js';
import { hasDirective } from '../csharp/text/lexer.js';
import type { Repository } from '../workspace/repository.js';
import { builtMessageOffsets, logCallOffsets } from './calls/call-offsets.js';
import { CallClassifier } from './calls/classifier.js';
import { type Classification, type LogCall, REFUSALS } from './calls/log-call.js';
import { isPassThrough } from './calls/pass-through.js';
import type { Library } from './libraries/library.js';
import type { RuleSettings } from './rule-settings.js';

/** What the rules share while they check one C# file. */
export class RuleContext {
  readonly facts: Facts<RuleContext> = new Facts<RuleContext>(this);
  readonly semantics: Semantics;
  readonly freshNames: FreshNames;
  /** What got no finding, for the `summarize` of the rule that passed over it. */
  readonly passedOver: { readonly rule: string; readonly cause: string; readonly at: Span | undefined }[] = [];
  private readonly classifier: CallClassifier;
  private readonly classifications = new Map<Syntax, Classification>();
  private knownCalls: Invocation[] | undefined;
  private knownBuiltCalls: Invocation[] | undefined;
  private runningRule = '';

  constructor(
    readonly file: CSharpFile,
    readonly resolvers: Resolvers,
    readonly settings: RuleSettings,
  ) {
    this.semantics = new Semantics(file, resolvers);
    this.classifier = CallClassifier.of(resolvers, settings.wrapperLoggers);
    this.freshNames = new FreshNames(this.semantics);
  }

  get codeBase(): CodeBase {
    return this.resolvers.codeBase;
  }

  get repository(): Repository {
    return this.codeBase.repository;
  }

  runAs<Result>(rule: string, run: () => Result): Result {
    this.runningRule = rule;
    return run();
  }

  passOver(cause: string, at?: Span): void {
    this.passedOver.push({ rule: this.runningRule, cause, at });
  }

  /** The calls whose method names start at these offsets. An offset in a comment or a string gives none. */
  invocationsAt(offsets: readonly number[]): Invocation[] {
    return offsets.flatMap((offset) => {
      const name = this.file.syntaxAt(offset);
      return (name?.type === 'identifier' && offset - name.start <= 1 && invocationNamedBy(name)) || [];
    });
  }

  /** Undefined for a look-alike, and for a library that the settings leave out. */
  logCall(invocation: Invocation): LogCall | undefined {
    const { call } = this.classify(invocation);
    return call && this.includes(call.library) ? call : undefined;
  }

  /** The log call, whatever its library, or why it is none. */
  classify(invocation: Invocation): Classification {
    return remember(this.classifications, invocation.node, () => {
      const classification = this.classifier.classify(invocation, this.semantics);
      const { call } = classification;
      const isInside = call && this.classifier.wrappers.encloses(invocation.node, this.semantics);
      return isInside ? { call: { ...call, refusal: REFUSALS.insideWrapper } } : classification;
    });
  }

  /** The names, other than the libraries' own, by which this file may call a wrapper. */
  get wrapperNames(): readonly string[] {
    return this.classifier.wrappers.namesIn(this.file.source.path);
  }

  /** Every call that may be a log call, by its name. */
  get possibleLogCalls(): readonly Invocation[] {
    return (this.knownCalls ??= this.invocationsAt(logCallOffsets(this.file.text, this.wrapperNames)));
  }

  /** Those of them whose text shows that they may build a string. */
  get possibleBuiltCalls(): readonly Invocation[] {
    return (this.knownBuiltCalls ??= this.invocationsAt(builtMessageOffsets(this.file.text, this.wrapperNames)));
  }

  /** The call hands on the message that its own method was given, as the call inside a wrapper does. */
  isPassThrough(call: LogCall): boolean {
    return call.refusal === REFUSALS.insideWrapper || isPassThrough(call, this.semantics);
  }

  /** Every call that surely goes to one of the libraries, and whose syntax is sound. */
  get sureLogCalls(): readonly LogCall[] {
    return this.possibleLogCalls
      .flatMap((invocation) => this.logCall(invocation) ?? [])
      .filter(({ refusal, invocation }) => refusal === undefined && this.syntaxRefusal(invocation.node) === undefined);
  }

  /** False for a library that the settings leave out. */
  includes(library: Library): boolean {
    return this.settings.logFramework === 'auto' || this.settings.logFramework === library.name;
  }

  /** What a finding about a call points at: the call, without a receiver that runs over many lines. */
  spanOf({ node, nameNode }: Invocation): Span {
    const { source } = this.file;
    const isLong = source.lineAt(nameNode.start) - source.lineAt(node.start) > 3;
    return { start: isLong ? nameNode.start : node.start, end: node.end };
  }

  /** Why the syntax of a call cannot be relied on, as a reason for a reviewer. */
  syntaxRefusal(call: Syntax): string | undefined {
    if (hasDirective(this.file.text, call))
      return 'A preprocessor directive stands inside this call. Change each variant by hand.';
    let node: Syntax | undefined = call;
    while (node && node.type !== 'ERROR') node = node.parent;
    return call.hasError || node
      ? 'The code at this call could not be parsed. Fix its syntax, or change the call by hand.'
      : undefined;
  }
}
