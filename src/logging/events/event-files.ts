import { checkCallCount } from '../../core/limits.js';
import type { Resolvers } from '../../csharp/semantics/semantics.js';
import { logCallOffsets } from '../calls/call-offsets.js';
import { CallClassifier } from '../calls/classifier.js';
import { RuleContext } from '../rule-context.js';
import type { RuleSettings } from '../rule-settings.js';

/**
 * Opens a file to read its events. Undefined for one that names no logging method and no wrapper. The grammar must be
 * loaded, and the code base must watch `TEMPLATE_DECLARERS`.
 * @throws SkippedFileError
 */
export function openForEvents(path: string, resolvers: Resolvers, settings: RuleSettings): RuleContext | undefined {
  const { codeBase } = resolvers;
  const isSure = codeBase.mayCall(path);
  const wrapperNames = isSure ? [] : CallClassifier.of(resolvers, settings.wrapperLoggers).wrappers.namesIn(path);
  const source = isSure || wrapperNames.length > 0 ? codeBase.read(path) : undefined;
  if (!source || !(isSure || wrapperNames.some((name) => source.text.includes(name)))) return undefined;
  checkCallCount(source.text, () => logCallOffsets(source.text).length);
  return new RuleContext(codeBase.open(source), resolvers, settings);
}
