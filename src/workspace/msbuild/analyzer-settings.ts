import type { Repository } from '../repository.js';
import { editorConfigOf, globalConfigOf } from './editor-config.js';
import type { Project } from './projects.js';

/** One of the .NET SDK's analyzers that raises no warning unless a project asks for it. */
export interface OptionalAnalyzer {
  readonly id: string;
  readonly category: string;
  /** The first analysis level that has it. */
  readonly level: number;
  /** The analysis modes in which it is a warning. */
  readonly modes: readonly string[];
}

const WARNS = /^(?:warning|error)/;
/** The level that `latest` and `preview` stand for, at the least. */
const LATEST_LEVEL = 10;

/** Tells whether an analyzer may warn in a file. Conditions are not evaluated: whatever may apply counts. */
export function mayWarn(analyzer: OptionalAnalyzer, path: string, repository: Repository): boolean {
  const id = analyzer.id.toLowerCase();
  const configs = [editorConfigOf(path, repository), globalConfigOf(path, repository)];
  const severityOf = (key: string): string | undefined =>
    configs.flatMap((config) => config.get(`${key}.severity`) ?? [])[0];
  const own = severityOf(`dotnet_diagnostic.${id}`);
  const inBulk =
    severityOf(`dotnet_analyzer_diagnostic.category-${analyzer.category.toLowerCase()}`) ??
    severityOf('dotnet_analyzer_diagnostic');
  const projects = repository.projects.owners(path);
  if (projects.length === 0) return WARNS.test(own ?? inBulk ?? '');
  return projects.some((project) => {
    const names = (value: string): boolean => value.split(/[;,\s]+/).includes(id);
    const isOff = (property: string): boolean => project.property(property).every((value) => value === 'false');
    if (project.property('NoWarn').every(names) || isOff('RunAnalyzers') || isOff('RunAnalyzersDuringBuild'))
      return false;
    if (isOff('EnableNETAnalyzers') && !project.all('packages').some(({ name }) => name.endsWith('NetAnalyzers')))
      return false;
    if (own !== undefined && own !== 'default') return WARNS.test(own);
    const hasIt = levelsOf(project, analyzer.category).filter(({ level }) => level >= analyzer.level);
    if (project.property('WarningsAsErrors').some(names)) return true;
    return hasIt.some(({ mode }) => analyzer.modes.includes(mode) || (mode !== 'none' && WARNS.test(inBulk ?? '')));
  });
}

/** Each level and mode that a project may have: `latest-recommended`, or the two set apart, for all rules or one category. */
function levelsOf(project: Project, category: string): { level: number; mode: string }[] {
  const property = (name: string): string[] =>
    project.property(name + category).flatMap((value) => value || project.property(name));
  const targets = ['TargetFramework', 'TargetFrameworks'].flatMap((name) => project.property(name)).join(';');
  // A target that is hidden in a property may be the newest.
  const ofTarget = targets.includes('$(')
    ? LATEST_LEVEL
    : Math.max(0, ...[...targets.matchAll(/net(\d+)\./g)].map(([, major]) => Number(major)));
  return property('AnalysisLevel').flatMap((written) => {
    const [prefix = '', suffix] = written.split('-');
    const level = prefix === '' ? ofTarget : prefix === 'none' ? 0 : Number(prefix) || LATEST_LEVEL;
    const modes = suffix === undefined ? property('AnalysisMode') : [suffix];
    return modes.map((mode) => ({
      level,
      mode: mode.replace('allenabledbydefault', 'all').replace('alldisabledbydefault', 'none'),
    }));
  });
}
