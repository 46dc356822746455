import type { Notice } from '../../core/finding.js';
import { countOf } from '../../core/wording.js';
import { asInvocation } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import type { Draft } from '../rule.js';
import { generatorOf, isLinkedElsewhere, type Lack, type SourceGenerator } from './generator.js';

/** Why a call gets no finding at all: there is nothing to be done about it where it stands. */
type Cause = Lack | 'wrapper' | 'refusal';

const CAUSES: Readonly<Record<Cause, string>> = {
  'no-generator':
    'in projects that do not show the generator. Reference Microsoft.Extensions.Logging.Abstractions 6 or later there',
  'old-language': 'in projects that may build with C# 8 or older. Set LangVersion to 9 or later there',
  linked: 'in files that another project compiles too',
  wrapper: "that go through the repository's own logging methods, or stand inside those",
  refusal: 'whose logger or arguments could not be established',
};

/** NSubstitute's `logger.Received().LogError(...)`. */
const EXPECTATION = /\.\s*(?:Received|DidNotReceive)(?:WithAnyArgs)?\s*\(/;
const TAKES_EXPECTATION = /^(?:Verify|Setup|CallTo|When)$/;

/** The calls in a file that the analyzer CA1848 would report, and the generator that can take them. */
export function candidatesIn(draft: Draft): { calls: LogCall[]; generator: SourceGenerator } | undefined {
  const { context } = draft;
  const passOver = (cause: Cause): [] => {
    context.passOver(cause);
    return [];
  };
  const calls = context.possibleLogCalls.flatMap((invocation) => {
    const call = context.logCall(invocation);
    if (!call?.library.hasAnalyzers || draft.isSuppressed(context.spanOf(invocation)) || isExpectation(invocation.node))
      return [];
    if (call.receiver.isWrapper || context.isPassThrough(call)) return passOver('wrapper');
    return call.refusal === undefined && context.syntaxRefusal(invocation.node) === undefined
      ? [call]
      : passOver('refusal');
  });
  if (calls.length === 0) return undefined;
  const { file, semantics, repository } = context;
  const generator = isLinkedElsewhere(file.source.path, repository)
    ? 'linked'
    : generatorOf(semantics.compilation, repository);
  if (typeof generator !== 'string')
    return { calls: calls.sort((a, b) => a.invocation.node.start - b.invocation.node.start), generator };
  calls.forEach(() => passOver(generator));
  return undefined;
}

/** A call that only tells a mock what to expect. */
function isExpectation(call: Syntax): boolean {
  const taker = call.ancestor('lambda_expression')?.parent?.parent?.parent;
  return EXPECTATION.test(call.first?.text ?? '') || TAKES_EXPECTATION.test((taker && asInvocation(taker)?.name) ?? '');
}

export function summarize(counts: ReadonlyMap<string, number>): Notice[] {
  return Object.entries(CAUSES).flatMap(([cause, where]) => {
    const count = counts.get(cause);
    return count === undefined
      ? []
      : { level: 'info', text: `logger-message left ${countOf(count, 'call')} ${where}.` };
  });
}
