import { jsonComments } from '../../core/json.js';
import { RULES } from '../../rules/index.js';
import type { Repository } from '../../workspace/repository.js';
import type { Settings } from '../settings.js';
import { suppressionOf } from '../suppression.js';
import { attributeTo, type Checker } from './checker.js';
import { withParsingJsonFix } from './reparse.js';

export function configurationChecker(repository: Repository, settings: Settings): Checker {
  const started = RULES.flatMap((rule) =>
    'start' in rule && settings.rules.has(rule.name) ? { rule, run: rule.start(repository, settings) } : [],
  );
  return {
    accepts: (path) => started.some(({ rule }) => rule.accepts(path)),
    check(path) {
      const results = started.flatMap(({ rule, run }) => {
        const checked = rule.accepts(path) ? run.check(path) : undefined;
        return checked ? { source: checked.source, diagnoses: attributeTo(rule, checked.violations) } : [];
      });
      const source = results[0]?.source;
      if (!source) return undefined;
      const found = results.flatMap(({ diagnoses }) => diagnoses);
      const suppression = suppressionOf(source, () => jsonComments(source.text));
      const wanted = found.filter((each) => !suppression(each.rule, each));
      return { source, diagnoses: wanted.map((diagnosis) => withParsingJsonFix(diagnosis, source)) };
    },
  };
}
