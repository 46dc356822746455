import { isSettingsPath, SerilogFileSink } from '../rules/serilog-file-sink/index.js';
import { jsonComments } from '../source/json.js';
import type { Repository } from '../source/repository.js';
import type { Checker } from './scan.js';
import type { Settings } from './settings.js';
import { withParsingJsonFix } from './reparse.js';
import { withoutSuppressed } from './suppression.js';

export function configurationChecker(repository: Repository, settings: Settings): Checker {
  const rule = new SerilogFileSink(repository, settings);
  return {
    accepts: (path) => settings.rules.has('serilog-file-sink') && isSettingsPath(path),
    check(path) {
      const checked = rule.check(path);
      if (!checked) return undefined;
      const { source } = checked;
      const wanted = withoutSuppressed(checked.diagnoses, source, () => jsonComments(source.text));
      return { source, diagnoses: wanted.map((diagnosis) => withParsingJsonFix(diagnosis, source)) };
    },
  };
}
