import type { Violation } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import type { TypeOutline } from '../../csharp/text/outline.js';
import { logCallOffsets } from '../../logging/calls/call-offsets.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { Repository } from '../../workspace/repository.js';
import type { CSharpRule, Draft } from '../rule.js';
import { candidatesIn, summarize } from './candidates.js';
import { fullNameOfType, partsOf } from './class-parts.js';
import { type Conversions, convertCalls } from './conversion.js';
import type { SourceGenerator } from './generator.js';
import type { Host } from './host.js';
import { planMethods, type SharedMethod } from './plan.js';
import { typesAround } from './type-body.js';
import { writeCall } from './write-call.js';
import { insertMethods, methodLine, writeMethod } from './write-methods.js';

export const loggerMessage: CSharpRule = {
  name: 'logger-message',
  title: 'Log through a source-generated method',
  why: 'A generated method parses its template once, boxes no value, and does nothing when its level is off.',
  isOnByDefault: false,
  mayApply: (text) => logCallOffsets(text).length > 0,
  finish(draft) {
    const plan = planFile(draft);
    if (!plan) return [];
    const { context } = draft;
    const left = plan.left.map(({ call, cause }): Violation => {
      const reason = `This call cannot become a [LoggerMessage] method, as ${cause}.`;
      return { ...context.spanOf(call.invocation), risk: 'high', reason, edits: [] };
    });
    return [
      ...left,
      ...[...plan.methods].flatMap(([host, methods]) => fixesFor(host, methods, plan.generator, context)),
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

const namesByRepository = new WeakMap<Repository, Map<string, NamesByType | undefined>>();

function planFile(draft: Draft): FilePlan | undefined {
  const { context } = draft;
  const { calls, generator } = candidatesIn(draft) ?? {};
  if (!calls || !generator) return undefined;
  const { byHost, left } = convertCalls(calls, generator, context);
  const names: NamesByType = new Map();
  const methods = new Map<Host, SharedMethod[]>();
  for (const [host, needed] of byHost) {
    const outermost = typesAround(host.owner).at(-1) ?? host.owner;
    const taken = remember(names, fullNameOfType(outermost), () => namesInEarlierParts(outermost, draft));
    methods.set(host, planMethods(needed, host, taken, context));
  }
  plannedNames(context.repository).set(context.file.source.path, names);
  return { generator, left, methods, names };
}

/** The parts of a class choose their names in the order of their paths, whichever of the files are scanned. */
function namesInEarlierParts(type: TypeOutline, draft: Draft): Set<string> {
  const { context } = draft;
  const known = plannedNames(context.repository);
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

function plannedNames(repository: Repository): Map<string, NamesByType | undefined> {
  return remember(namesByRepository, repository, () => new Map<string, NamesByType | undefined>());
}

function fixesFor(
  host: Host,
  methods: readonly SharedMethod[],
  generator: SourceGenerator,
  context: RuleContext,
): Violation[] {
  const added = methods.filter(({ isNew }) => isNew);
  const distantEdits = added.length > 0 ? [...host.partialEdits, insertMethods(added, host, generator, context)] : [];
  const group = `${context.file.source.path}#${fullNameOfType(host.owner)}`;
  const flush = { ...methodLine(host, context), indentation: '' };
  return methods.flatMap((method) => {
    const { name, uses, isNew } = method;
    const callee = host.style.nestedClass === undefined ? name : `${host.style.nestedClass}.${name}`;
    const declaration = isNew
      ? { declaration: writeMethod(method, host, flush, context).replaceAll('\r\n', '\n') }
      : {};
    return uses.map(({ event, parameters }) => ({
      ...context.spanOf(event.call.invocation),
      risk: 'medium' as const,
      reason: reasonFor(event.eventName === undefined ? name : undefined, context),
      edits: [
        writeCall(
          event,
          callee,
          parameters.map(({ argument }) => argument),
          context,
        ),
      ],
      group,
      distantEdits,
      ...declaration,
    }));
  });
}

function reasonFor(newEventName: string | undefined, { semantics }: RuleContext): string {
  return [
    ...(newEventName === undefined ? [] : [`The event gains the name ${newEventName}.`]),
    'It is logged only when IsEnabled is true, which a mocked logger must be told to return.',
    ...(semantics.compilation.projects.length > 0
      ? []
      : ['Check that the project has Microsoft.Extensions.Logging 8 or later.']),
  ].join(' ');
}
