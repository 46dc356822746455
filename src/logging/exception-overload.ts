import type { Compilation } from '../csharp/declarations/compilation.js';
import type { Semantics } from '../csharp/semantics/semantics.js';
import { isKnown } from '../csharp/semantics/types.js';
import { consultText } from '../source/file-tree.js';
import { remember } from '../source/memo.js';
import type { Repository } from '../source/repository.js';
import { NLOG } from './libraries/index.js';
import type { LogCall } from './log-call.js';
import { isException } from './value-kinds.js';

const CONFIGURATION = /(?:^|\/)(?:nlog[^/]*\.(?:config|json)|[^/]*\.nlog|(?:app|web)\.config|appsettings\.json)$/i;
const TEMPLATES_OFF = /parseMessageTemplates["'\s]*[=:]\s*["']?false/i;

const isSwitchedOff = new WeakMap<Repository, boolean>();

/** Why NLog would not understand a named hole here, as a reason for a reviewer. */
export function nlogObstacle(compilation: Compilation, repository: Repository): string | undefined {
  if (compilation.versionsOf('NLog').some((version) => /^\W*(?:[0-3]\.|4\.[0-4](?!\d))/.test(version))) {
    return 'NLog understands named holes only from version 4.5. Upgrade it, then run again.';
  }
  const isOff = remember(isSwitchedOff, repository, () => {
    const paths = repository.paths.filter((path) => CONFIGURATION.test(path));
    repository.tree.prefetch?.(paths);
    return paths.some((path) => TEMPLATES_OFF.test(consultText(repository.tree, path)));
  });
  return isOff
    ? "NLog's configuration sets parseMessageTemplates to false. Remove that setting, then run again."
    : undefined;
}

/** Whether a call goes to NLog's old `(message, exception)` overload. Undefined when that cannot be told. */
export function takesSoleException(call: LogCall, semantics: Semantics): boolean | undefined {
  const [sole] = call.values;
  if (!sole || call.values.length > 1 || !isException(sole.value, semantics)) return false;
  // A derived exception fits the generic overload better.
  const type = semantics.typeOf(sole.value);
  return isKnown(type) && type.name !== 'Exception' ? false : hasExceptionOverload(call, semantics);
}

/** NLog's `ILogger` has that overload in every version, and its `Logger` before 5.0. */
export function hasExceptionOverload(
  { library, receiver, exception }: LogCall,
  { compilation }: Semantics,
): boolean | undefined {
  if (library !== NLOG || exception) return false;
  if (receiver.type.name === 'ILogger') return true;
  const majors = compilation.versionsOf('NLog').map((version) => Number(/^[[(]?(\d+)/.exec(version)?.[1]));
  if (majors.length === 0) return undefined;
  if (majors.every((major) => major < 5)) return true;
  return receiver.type.name === 'Logger' && majors.every((major) => major >= 5) ? false : undefined;
}
