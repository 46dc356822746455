import { Parser } from 'htmlparser2';
import { consultText, folderOf } from '../files/file-tree.js';
import type { Repository } from '../repository.js';
import { filesAt, filesNamedBy } from './named-files.js';
import type { Project } from './projects.js';

/** The action of each rule, both in lower case. */
export type RuleSet = ReadonlyMap<string, string>;

/** Between two included files, the stricter action wins. */
const ACTIONS = ['none', 'default', 'hidden', 'info', 'warning', 'error'];

/** Each rule set that `CodeAnalysisRuleSet` may name, with those that it includes. */
export function ruleSetsOf(project: Project, repository: Repository): RuleSet[] {
  return project
    .property('CodeAnalysisRuleSet')
    .flatMap((written) => (written === '' ? [] : filesNamedBy(written, project, repository)))
    .map((path) => repository.facts.about(path, readRuleSet));
}

function readRuleSet(path: string, repository: Repository, seen = new Set<string>()): RuleSet {
  seen.add(path);
  const own = new Map<string, string>();
  const included = new Map<string, string>();
  const include = (file: string, action: string): void => {
    for (const [id, theirs] of action === 'none' || seen.has(file) ? [] : readRuleSet(file, repository, seen)) {
      // The action on an Include replaces that of every rule which is on.
      const effective = action === 'default' || theirs === 'none' || theirs === 'default' ? theirs : action;
      if (ACTIONS.indexOf(effective) >= ACTIONS.indexOf(included.get(id) ?? 'none')) included.set(id, effective);
    }
  };
  const onopentag = (name: string, { id, path: target, action = '' }: Partial<Record<string, string>>): void => {
    if (name === 'rule' && id !== undefined) own.set(id.toLowerCase(), action.toLowerCase());
    if (name === 'include' && target !== undefined)
      for (const file of filesAt(target, folderOf(path), repository)) include(file, action.toLowerCase());
  };
  const options = { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true };
  new Parser({ onopentag }, options).end(consultText(repository.tree, path));
  return new Map([...included, ...own]);
}
