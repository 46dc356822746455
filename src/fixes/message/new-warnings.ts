import { covers } from '../../core/source-file.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import { asInvocation } from '../../csharp/syntax/expressions.js';
import { warningSwitch } from '../../csharp/text/pragmas.js';
import type { LogCall } from '../../logging/calls/log-call.js';
import { isSerious, levelGuardOf } from '../../logging/events/levels.js';
import type { CallEvent } from '../../logging/events/log-event.js';
import type { ValuePart } from '../../logging/messages/parts.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { mayWarn, type OptionalAnalyzer } from '../../workspace/msbuild/analyzer-settings.js';
import { CAUTIONS } from './reasons.js';

const EXPENSIVE_ARGUMENTS: OptionalAnalyzer = {
  id: 'CA1873',
  category: 'Performance',
  level: 10,
  modes: ['minimum', 'recommended', 'all'],
};
const PASCAL_CASE: OptionalAnalyzer = { id: 'CA1727', category: 'Naming', level: 6, modes: ['recommended', 'all'] };

/** A caution for each analyzer that is on here, is silent on the built message, and would report its template. */
export function newWarnings(
  holes: readonly { value: ValuePart; name: string }[],
  event: CallEvent,
  context: RuleContext,
): string[] {
  const { call } = event;
  const values = holes.map(({ value }) => value);
  if (!call.library.hasAnalyzers || call.receiver.isWrapper) return [];
  const isOn = (analyzer: OptionalAnalyzer): boolean =>
    context.facts.about(analyzer, whereItWarns)(call.invocation.node.start);
  const lowerCase = holes.map(({ name }) => name).filter((name) => /^\p{Ll}/u.test(name));
  const isExpensive =
    values.length > 0 && isOn(EXPENSIVE_ARGUMENTS) && needsGuard(event) && !wasExpensive(values, call, context);
  return [
    ...(isExpensive ? [CAUTIONS.expensive] : []),
    ...(lowerCase.length > 0 && isOn(PASCAL_CASE) ? [CAUTIONS.lowerCase(lowerCase)] : []),
  ];
}

function whereItWarns(analyzer: OptionalAnalyzer, { file, repository }: RuleContext): (offset: number) => boolean {
  if (!mayWarn(analyzer, file.source.path, repository)) return () => false;
  const isOff = warningSwitch(file.text, analyzer.id);
  return (offset) => !isOff(offset);
}

/** CA1873 reports any call with values at Information or below, unless it stands inside a test of its own level. */
function needsGuard(event: CallEvent): boolean {
  return !isSerious(event.level) && !levelGuardOf(event);
}

/** It already reports a call with values, a hole that is no constant, a call, and a number that is joined to a string. */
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
