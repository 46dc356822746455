import { covers } from '../../core/source-file.js';
import { isSuppressedWidely, suppressMessageAt } from '../../csharp/declarations/suppress-message.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import { asInvocation } from '../../csharp/syntax/expressions.js';
import { warningSwitch } from '../../csharp/text/pragmas.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { type Level, levelGuardOf } from '../../logging/events/levels.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import type { ValuePart } from '../../logging/messages/parts.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { mayWarn, type OptionalAnalyzer } from '../../workspace/msbuild/analyzer-settings.js';
import { editorConfigOf, globalConfigOf } from '../../workspace/msbuild/editor-config.js';
import { CAUTIONS } from './reasons.js';

const EXPENSIVE_ARGUMENTS: OptionalAnalyzer = {
  id: 'CA1873',
  category: 'Performance',
  level: 10,
  modes: ['minimum', 'recommended', 'all'],
};
const MAX_LEVEL_KEYS = ['dotnet_code_quality.ca1873.max_log_level', 'dotnet_code_quality.max_log_level'];
const LEVELS = ['trace', 'debug', 'information', 'warning', 'error', 'critical'];
const PASCAL_CASE: OptionalAnalyzer = { id: 'CA1727', category: 'Naming', level: 6, modes: ['recommended', 'all'] };

/** A caution for each analyzer that is on here, is silent on the message as it is, and would report its template. */
export function newWarnings(
  holes: readonly { value: ValuePart; name: string }[],
  event: CallEvent,
  context: RuleContext,
): string[] {
  const { call } = event;
  const values = holes.map(({ value }) => value);
  if (!call.library.hasAnalyzers || call.receiver.isWrapper) return [];
  const { start } = call.invocation.node;
  const lowerCase = holes.map(({ name }) => name).filter((name) => /^\p{Ll}/u.test(name));
  const isExpensive =
    values.length > 0 &&
    reportsExpensiveValues(event.level, start, context) &&
    !levelGuardOf(event) &&
    !wasExpensive(values, call, context);
  return [
    ...(isExpensive ? [CAUTIONS.expensive] : []),
    ...(lowerCase.length > 0 && context.facts.about(PASCAL_CASE, whereItWarns)(start)
      ? [CAUTIONS.lowerCase(lowerCase)]
      : []),
  ];
}

/**
 * Tells whether CA1873 looks at a call. It reports any plain call with values, unless that stands inside a test of its level.
 * @param level Undefined for one that is chosen at run time.
 */
export function reportsExpensiveValues(level: Level | undefined, offset: number, context: RuleContext): boolean {
  if (!context.facts.about(EXPENSIVE_ARGUMENTS, whereItWarns)(offset)) return false;
  return level === undefined || LEVELS.indexOf(level.toLowerCase()) <= context.facts.get(highestReportedLevel);
}

function highestReportedLevel({ file, repository, semantics }: RuleContext): number {
  const configs = [
    editorConfigOf(file.source.path, repository),
    ...semantics.compilation.projects.map((project) => globalConfigOf(project, repository)),
  ];
  const [set] = configs.flatMap((config) => MAX_LEVEL_KEYS.flatMap((key) => config.get(key) ?? []));
  return LEVELS.indexOf(set !== undefined && LEVELS.includes(set) ? set : 'information');
}

function whereItWarns(analyzer: OptionalAnalyzer, context: RuleContext): (offset: number) => boolean {
  const { file, repository } = context;
  const { id } = analyzer;
  if (!mayWarn(analyzer, file.source.path, repository)) return () => false;
  const surroundings = { compilation: context.semantics.compilation, repository };
  const isOff = warningSwitch(file.text, id);
  return (offset) =>
    !isOff(offset) &&
    !suppressMessageAt(id, offset, file, surroundings) &&
    !isSuppressedWidely(id, file.placeAt(offset).scope.name, surroundings);
}

/** It already reports a call with values, an interpolation that is no constant, a call, and a number that is joined to a string. */
function wasExpensive(values: readonly ValuePart[], call: LogCall, { semantics }: RuleContext): boolean {
  return (
    call.values.length > 0 ||
    values.some(({ expression, literal }) => {
      if (!covers(call.message.node, expression.start) || isConstant(expression, semantics)) return false;
      const isBoxed = /^(?:u?int|u?long|double|decimal|bool)$/.test(semantics.typeOf(expression).name);
      return literal !== undefined || isBoxed || asInvocation(expression) !== undefined;
    })
  );
}
