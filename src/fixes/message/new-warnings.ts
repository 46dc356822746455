import { remember } from '../../core/memo.js';
import { covers } from '../../core/source-file.js';
import { isConstant } from '../../csharp/semantics/flow/effects.js';
import { asInvocation } from '../../csharp/syntax/expressions.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { warningSwitch } from '../../csharp/text/pragmas.js';
import type { LogCall } from '../../logging/calls/log-call.js';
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

const SERIOUS_LEVEL = /(?:Warning|Error|Critical)$/;

const warningsByFile = new WeakMap<CSharpFile, Map<OptionalAnalyzer, (offset: number) => boolean>>();

/** A caution for each analyzer that is on here, is silent on the built message, and would report its template. */
export function newWarnings(
  values: readonly ValuePart[],
  names: readonly string[],
  call: LogCall,
  context: RuleContext,
): string[] {
  if (!call.library.hasAnalyzers || call.receiver.isWrapper) return [];
  const isOn = (analyzer: OptionalAnalyzer): boolean => isWarningOn(analyzer, call.invocation.node.start, context);
  const lowerCase = names.filter((name) => /^\p{Ll}/u.test(name));
  const isExpensive =
    values.length > 0 && isOn(EXPENSIVE_ARGUMENTS) && needsGuard(call) && !wasExpensive(values, call, context);
  return [
    ...(isExpensive ? [CAUTIONS.expensive] : []),
    ...(lowerCase.length > 0 && isOn(PASCAL_CASE) ? [CAUTIONS.lowerCase(lowerCase)] : []),
  ];
}

function isWarningOn(analyzer: OptionalAnalyzer, offset: number, { file, repository }: RuleContext): boolean {
  const tests = remember(warningsByFile, file, () => new Map<OptionalAnalyzer, (offset: number) => boolean>());
  return remember(tests, analyzer, () => {
    if (!mayWarn(analyzer, file.source.path, repository)) return () => false;
    const isOff = warningSwitch(file.text, analyzer.id);
    return (at: number) => !isOff(at);
  })(offset);
}

/** CA1873 reports any call with values at Information or below, unless it stands inside a test of its own level. */
function needsGuard({ invocation: { node, name, receiver }, library, leading }: LogCall): boolean {
  const level = name === library.levelMethod ? (leading[0]?.value.text ?? '') : `LogLevel.${name.replace(/^Log/, '')}`;
  if (SERIOUS_LEVEL.test(level)) return false;
  const guard = `${receiver?.text ?? ''}.IsEnabled(${level})`;
  for (let test = node.ancestor('if_statement'); test; test = test.ancestor('if_statement')) {
    const consequence = test.field('consequence');
    if (test.first?.text === guard && consequence && covers(consequence, node.start)) return false;
  }
  return true;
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
