import type { Notice, Violation } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import { code, countOf } from '../../core/wording.js';
import type { TypeOutline } from '../../csharp/text/outline.js';
import { logCallOffsets } from '../../logging/calls/call-offsets.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { isExpectation } from '../../logging/mocks.js';
import { destinationOf } from '../../logging/outputs/destination.js';
import { describeOutput } from '../../logging/outputs/output.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { Draft } from '../draft.js';
import type { CSharpRule } from '../rule.js';
import { fullNameOfType, partsOf, typesAround } from './class-parts.js';
import { generatorOf, isLinkedElsewhere, type Lack, type SourceGenerator } from './generator.js';
import type { Host } from './host.js';
import type { MethodEvent } from './method-event.js';
import { type Conversions, convertCalls, planMethods, type SharedMethod } from './plan-methods.js';
import { writeCall } from './write-call.js';
import { insertMethods, methodLine, writeMethod } from './write-methods.js';

export const loggerMessage: CSharpRule = {
  name: 'logger-message',
  title: 'Log through a source-generated method',
  problem: 'This call does not use a source-generated method',
  why: 'A generated method parses its template once, boxes no value, and does nothing when its level is off.',
  isOnByDefault: false,
  mayApply: (text) => logCallOffsets(text).length > 0,
  finish(draft: Draft) {
    const plan = planFile(draft);
    if (!plan) return [];
    const { context } = draft;
    const left = plan.left.map(({ call, cause }): Violation => {
      const reason = `This call cannot become a ${code('[LoggerMessage]')} method, as ${cause}.`;
      return { ...context.spanOf(call.invocation), risk: 'high', reason, edits: [] };
    });
    return [
      ...left,
      ...[...plan.methods].flatMap(([host, methods]) =>
        fixesFor(host, inScope(methods, draft), plan.generator, context),
      ),
    ];
  },
  summarize,
};

interface FilePlan extends Pick<Conversions, 'left'> {
  readonly generator: SourceGenerator;
  readonly methods: ReadonlyMap<Host, SharedMethod[]>;
  /** The names given out in each outermost type, here and in its parts in earlier files. */
  readonly names: NamesByType;
}

type NamesByType = Map<string, Set<string>>;

/** By path. Undefined for a file with nothing to convert. */
const plannedNames = (): Map<string, NamesByType | undefined> => new Map();

function planFile(draft: Draft): FilePlan | undefined {
  const { context } = draft;
  const { calls, generator } = candidatesIn(draft) ?? {};
  if (!calls || !generator) return undefined;
  const { byHost, left } = convertCalls(calls, generator, draft);
  const names: NamesByType = new Map();
  const methods = new Map<Host, SharedMethod[]>();
  for (const [host, needed] of byHost) {
    const outermost = typesAround(host.owner).at(-1) ?? host.owner;
    const taken = remember(names, fullNameOfType(outermost), () => namesInEarlierParts(outermost, draft));
    const planned = planMethods(needed, host, taken, context);
    methods.set(host, planned.methods);
    left.push(...planned.left);
  }
  context.repository.facts.get(plannedNames).set(context.file.source.path, names);
  return { generator, left, methods, names };
}

/** The parts of a class choose their names in the order of their paths, whichever of the files are scanned. */
function namesInEarlierParts(type: TypeOutline, draft: Draft): Set<string> {
  const { context } = draft;
  const known = context.repository.facts.get(plannedNames);
  const paths = partsOf(type, context).map(({ file }) => file.source.path);
  let names: ReadonlySet<string> | undefined;
  for (const path of paths.filter((each) => each < context.file.source.path).sort()) {
    const byType = remember(known, path, () => {
      const other = draft.of(path);
      return other && planFile(other)?.names;
    });
    names = byType?.get(fullNameOfType(type)) ?? names;
  }
  return new Set(names);
}

/** All calls have had their say in the names, so that a method's name does not depend on the scope. */
function inScope(methods: readonly SharedMethod[], draft: Draft): SharedMethod[] {
  return methods.flatMap((method) => {
    const uses = method.uses.filter(({ event }) => draft.isInScope(event.place));
    return uses.length > 0 ? { ...method, uses } : [];
  });
}

function fixesFor(
  host: Host,
  methods: readonly SharedMethod[],
  generator: SourceGenerator,
  context: RuleContext,
): Violation[] {
  const added = methods.filter(({ isNew }) => isNew);
  const usings = added.flatMap(({ parameters }) => parameters.flatMap(({ type }) => type.usings ?? []));
  const distantEdits =
    added.length > 0
      ? [
          ...(host.newUsings?.editsFor(usings) ?? []),
          ...host.partialEdits,
          insertMethods(added, host, generator, context),
        ]
      : [];
  const group = `${context.file.source.path}#${fullNameOfType(host.owner)}`;
  const flush = { ...methodLine(host, context), indentation: '' };
  return methods.flatMap((method) => {
    const { name, uses, isNew } = method;
    const callee = host.style.nestedClass === undefined ? name : `${host.style.nestedClass}.${name}`;
    const declaration = isNew
      ? { declaration: writeMethod(method, host, flush, context).replaceAll('\r\n', '\n') }
      : {};
    return uses.map((use) => ({
      ...use.event.place,
      risk: 'medium' as const,
      reason: reasonFor(use.event, name, context),
      edits: writeCall(use, callee, context),
      group,
      distantEdits,
      ...declaration,
    }));
  });
}

function reasonFor({ call, eventName }: MethodEvent, name: string, context: RuleContext): string {
  const { semantics } = context;
  const output = destinationOf(call.library, context).find(({ printsCallSite }) => printsCallSite);
  const ofEvent =
    eventName === undefined
      ? `The event gains the name ${code(name)}, which some outputs write as its ${code('EventId')}.`
      : 'The call now goes through a generated method, which logs the same event.';
  return [
    output
      ? `The call site that ${describeOutput(output)} prints becomes ${code(name)}, and no longer names the method that logs.`
      : ofEvent,
    ...(semantics.compilation.projects.length > 0
      ? []
      : ['Check that the project has Microsoft.Extensions.Logging 8 or later.']),
  ].join(' ');
}

/** Why a call gets no finding at all: there is nothing to be done about it where it stands. */
type Cause = Lack | 'wrapper' | 'refusal';

const CAUSES: Readonly<Record<Cause, string>> = {
  'no-generator':
    'in projects that do not reference the generator. Reference Microsoft.Extensions.Logging.Abstractions 6 or later there',
  'turned-off': 'in projects that turn the generator off',
  'old-language': 'in projects that may build with C# 8 or older. Set LangVersion to 9 or later there',
  linked: 'in files that another project compiles too',
  wrapper: "to or inside the repository's own logging methods",
  refusal: 'whose logger or arguments could not be established',
};

/** The calls in a file that the analyzer CA1848 would report, and the generator that can take them. */
function candidatesIn(draft: Draft): { calls: LogCall[]; generator: SourceGenerator } | undefined {
  const { context } = draft;
  const passOver = (cause: Cause): [] => {
    context.passOver(cause);
    return [];
  };
  const calls = context.possibleLogCalls.flatMap((invocation) => {
    const call = context.logCall(invocation);
    if (!call?.library.hasAnalyzers || isExpectation(invocation) || draft.isSuppressed(context.spanOf(invocation)))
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

function summarize(counts: ReadonlyMap<string, number>): Notice[] {
  return Object.entries(CAUSES).flatMap(([cause, where]) => {
    const count = counts.get(cause);
    return count === undefined
      ? []
      : { level: 'info', text: `logger-message left ${countOf(count, 'call')} ${where}.` };
  });
}
