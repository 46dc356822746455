import type { Repository } from '../repository.js';
import { editorConfigOf, globalConfigOf, type Properties } from './editor-config.js';
import type { Project } from './projects.js';
import { ruleSetsOf } from './rule-set.js';

interface Diagnostic {
  readonly id: string;
  readonly category: string;
}

/** One of the .NET SDK's analyzers that raises no warning unless a project asks for it. */
export interface OptionalAnalyzer extends Diagnostic {
  /** The first analysis level that has it. */
  readonly level: number;
  /** The analysis modes in which it is a warning. */
  readonly modes: readonly string[];
}

/** An analyzer that warns in every project that references its package, unless it is turned off. */
export interface PackageAnalyzer extends Diagnostic {
  readonly package: RegExp;
}

export type Analyzer = OptionalAnalyzer | PackageAnalyzer;

const WARNS = /^(?:warning|error)/;
/** The level that `latest` and `preview` stand for, at the least. */
const LATEST_LEVEL = 10;

/** Tells whether an analyzer may warn in a file. Conditions are not evaluated: whatever may apply counts. */
export function mayWarn(analyzer: Analyzer, path: string, repository: Repository): boolean {
  const projects = repository.projects.owners(path);
  const ofFile = editorConfigOf(path, repository);
  if (projects.length === 0) {
    const { own, inBulk } = severitiesIn([ofFile, globalConfigOf(path, repository)], analyzer);
    return WARNS.test(own ?? inBulk ?? '');
  }
  const id = analyzer.id.toLowerCase();
  const names = (value: string): boolean => value.split(/[;,\s]+/).includes(id);
  return projects.some((project) => {
    if (project.property('NoWarn').every(names) || !runsIn(project, analyzer)) return false;
    const { own, inBulk } = severitiesIn([ofFile, globalConfigOf(project, repository)], analyzer);
    const bySettings = (): boolean =>
      own === undefined || own === 'default'
        ? project.property('WarningsAsErrors').some(names) || warnsByDefault(analyzer, project, inBulk)
        : WARNS.test(own);
    // A rule set reaches the compiler as command-line options do, which come before any config file.
    const actions = ruleSetsOf(project, repository).map((ruleSet) => ruleSet.get(id) ?? 'default');
    if (actions.length === 0) return bySettings();
    return actions.some((action) => (action === 'default' ? bySettings() : WARNS.test(action)));
  });
}

/** @param configs The first that has a key wins. */
function severitiesIn(
  configs: readonly Properties[],
  { id, category }: Diagnostic,
): Record<'own' | 'inBulk', string | undefined> {
  const severityOf = (key: string): string | undefined =>
    configs.flatMap((config) => config.get(`${key.toLowerCase()}.severity`) ?? [])[0];
  return {
    own: severityOf(`dotnet_diagnostic.${id}`),
    inBulk: severityOf(`dotnet_analyzer_diagnostic.category-${category}`) ?? severityOf('dotnet_analyzer_diagnostic'),
  };
}

function runsIn(project: Project, analyzer: Analyzer): boolean {
  const isOff = (property: string): boolean => project.property(property).every((value) => value === 'false');
  const has = (pattern: RegExp): boolean => project.all('packages').some(({ name }) => pattern.test(name));
  if (isOff('RunAnalyzers') || isOff('RunAnalyzersDuringBuild')) return false;
  return 'package' in analyzer ? has(analyzer.package) : !isOff('EnableNETAnalyzers') || has(/NetAnalyzers$/i);
}

/** @param inBulk The severity that the settings give its whole category, or all analyzers. */
function warnsByDefault(analyzer: Analyzer, project: Project, inBulk: string | undefined): boolean {
  if ('package' in analyzer) return inBulk === undefined || inBulk === 'default' || WARNS.test(inBulk);
  return levelsOf(project, analyzer.category)
    .filter(({ level }) => level >= analyzer.level)
    .some(({ mode }) => analyzer.modes.includes(mode) || (mode !== 'none' && WARNS.test(inBulk ?? '')));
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
