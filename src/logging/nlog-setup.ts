import type { Compilation } from '../csharp/compilation.js';
import { consultText } from '../source/file-tree.js';
import { remember } from '../source/memo.js';
import type { Repository } from '../source/repository.js';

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
