import { unlessSkipped } from '../../core/errors.js';
import type { SourceFile } from '../../core/source-file.js';
import { code } from '../../core/wording.js';
import { fullNameOf, type Type } from '../../csharp/semantics/types/type.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { Repository } from '../../workspace/repository.js';
import { type DeclaredLogger, holderName, type LoggingClass } from './declared-loggers.js';

/** What else depends on a logger's category. It is found in the text, and errs towards naming too much. */

/** Other code, or a setting, that must change with the category. */
export interface Dependent {
  readonly path: string;
  /** Such as "the caller at `Startup.cs:12`". */
  readonly description: string;
}

/** `appsettings.Development.json`, `serilog.json` and `docker-compose.yml`. */
const NAMED_SETTINGS = /(?:settings|log|compose)[^/]*\.(?:json|ya?ml)/;
const SETTINGS_FILE = new RegExp(String.raw`(?:${NAMED_SETTINGS.source}|\.(?:config|nlog|env))$`, 'i');
/** With which Microsoft's logging, Serilog and NLog set a level for a category. */
const FILTER_NAMES = /AddFilter|LoggerFilterRule|Override|FromSource|ForLogger|LoggingRule/;
const SETS_FILTER = new RegExp(String.raw`\b(?:${FILTER_NAMES.source}|AddRule\w*)\b[^;]{0,200}`, 'g');
/** `new(logger, ...)`, whose type stands elsewhere. */
const NEW_WITHOUT_TYPE = /\bnew\s*\([^;]{0,400}?[lL]og(?!gerFactory)/;

export function dependentsOf(logger: DeclaredLogger, owner: LoggingClass, context: RuleContext): Dependent[] {
  const sources = sourcesThatSee(context);
  const names = differingPrefixes(fullNameOf(logger.category), fullNameOf(owner.type));
  const filter = filterPattern(names, [logger.category, owner.type]);
  const settings = context.repository.facts.get(settingsFiles);
  return [
    ...sources.flatMap((source) => userIn(source, logger, owner, context) ?? []),
    ...settings.flatMap((source) => found('level filter', source, source.text.search(filter)) ?? []),
    ...sources.flatMap((source) => {
      const call = [...source.text.matchAll(SETS_FILTER)].find(([text]) => filter.test(text));
      return found('level filter', source, call?.index ?? -1) ?? [];
    }),
  ];
}

function userIn(
  source: SourceFile,
  logger: DeclaredLogger,
  owner: LoggingClass,
  context: RuleContext,
): Dependent | undefined {
  const { text, path } = source;
  const { name } = owner.type;
  if (!text.includes(name) || !new RegExp(String.raw`\b${name}\b`).test(text)) return undefined;
  const isTest = context.repository.projects.isTestFile(path);
  const isOwnFile = path === context.file.source.path;
  const isPart = owner.type.symbol?.hasPartIn(path) === true;
  const category = String.raw`[<(]\s*(?:[\w:]+\.)*${logger.category.name}\s*[<>)]`;
  const shared = logger.sites.filter(({ kind }) => kind === 'shared member' || (isPart && kind !== 'factory'));
  const isInjected = logger.sites.some(({ kind }) => kind === 'parameter');
  // A `new(a)` may be given the logger under any name. The category's own file names it for its own logger.
  const mayPassIt = isInjected && /\bnew\s*\(/.test(text) && !logger.category.symbol?.hasPartIn(path);
  const patterns = [
    ...(isInjected
      ? [
          creationOf(name),
          String.raw`\b(?:class|record)\s[^{;]{1,600}?:\s*(?:\w+\.)*${name}\b`,
          NEW_WITHOUT_TYPE.source,
        ]
      : []),
    ...shared.map((site) => (isOwnFile ? String.raw`(?<!\bthis)\.` : '') + typedUseOf(holderName(site))),
    ...(!isOwnFile && (isTest || isPart || mayPassIt) ? [String.raw`Logger\w*\s*${category}`] : []),
  ];
  const offset = patterns.length > 0 ? text.search(new RegExp(patterns.join('|'))) : -1;
  return found(isTest ? 'test' : 'code', source, offset);
}

/** A pattern for any use of a logger but to log through it. */
function typedUseOf(name: string): string {
  return String.raw`\b${name}\b(?!\s*[?!]?\.\s*(?:Log|Is|Begin))`;
}

/** The classes, other than tests, that create an object of this one with `new`. */
export function creatorsOf({ type }: LoggingClass, context: RuleContext): Type[] {
  const { codeBase, repository, semantics } = context;
  const creation = new RegExp(creationOf(type.name), 'g');
  return sourcesThatSee(context)
    .filter(({ path, text }) => text.includes(type.name) && !repository.projects.isTestFile(path))
    .flatMap(({ path, text }) =>
      [...text.matchAll(creation)].flatMap(({ index }) => {
        const place = codeBase.consult(path)?.placeAt(index);
        return place ? semantics.members.enclosingTypes(place) : [];
      }),
    );
}

/** The paths of the files, other than tests, that name a logger of that category. */
export function filesLoggingAs({ name }: Type, context: RuleContext): string[] {
  const mention = new RegExp(String.raw`(?:Logger|ForContext)\s*(?:<|\(typeof\()(?:[\w:]+\.)*${name}[>)]`);
  return sourcesThatSee(context)
    .filter(
      ({ path, text }) => text.includes(name) && mention.test(text) && !context.repository.projects.isTestFile(path),
    )
    .map(({ path }) => path);
}

/** A pattern for `new Shop.Depot`, and for `Depot depot = new(`. */
function creationOf(name: string): string {
  return String.raw`\bnew\s+(?:[\w:]+\.)*${name}\b|\b${name}\??\s+\w+\s*(?:\([^()]*\)\s*)?=>?\s*new\s*\(`;
}

/** A filter applies to every category that starts with its name. These are the names that tell two categories apart. */
function differingPrefixes(a: string, b: string): string[] {
  const prefixesOf = (name: string): string[] => name.split('.').map((_, at, all) => all.slice(0, at + 1).join('.'));
  return [...prefixesOf(a), ...prefixesOf(b)].filter((prefix) => a.startsWith(prefix) !== b.startsWith(prefix));
}

/** `"Shop.Gate"`, `"Shop.*"`, `LogLevel__Shop.Gate=`, `"*.Gate"`, `<Gate>` and `typeof(Gate)`. */
function filterPattern(prefixes: readonly string[], types: readonly Type[]): RegExp {
  const names = types.map(({ name }) => name).join('|');
  const keys = prefixes.map((prefix) => prefix.replaceAll('.', '[._]')).join('|');
  const asKey = String.raw`(?:["':\s]|__)(?:${keys || '(?!)'})\.?\*?["':=]`;
  return new RegExp(String.raw`${asKey}|\*\.?(?:${names})\b|[<(](?:\w+\.)*(?:${names})[>)]`, 'i');
}

function found(what: string, source: SourceFile, offset: number): Dependent | undefined {
  const { path } = source;
  return offset < 0 ? undefined : { path, description: `the ${what} at ${code(`${path}:${source.lineAt(offset)}`)}` };
}

/** The C# of the file's projects, and of all that reference them. */
function sourcesThatSee({ file, repository, codeBase }: RuleContext): SourceFile[] {
  const { projects } = repository;
  const owners = projects.owners(file.source.path);
  const users = owners.length > 0 ? owners.flatMap((owner) => projects.dependents(owner)) : [undefined];
  return sourcesAt([...new Set(users.flatMap((project) => codeBase.pathsOf(project)))].sort(), repository);
}

function settingsFiles(repository: Repository): SourceFile[] {
  return sourcesAt(
    repository.paths.filter((path) => SETTINGS_FILE.test(path)),
    repository,
  );
}

function sourcesAt(paths: readonly string[], repository: Repository): SourceFile[] {
  repository.tree.prefetch?.(paths);
  return paths.flatMap((path) => repository.facts.about(path, sourceAt) ?? []);
}

function sourceAt(path: string, repository: Repository): SourceFile | undefined {
  return unlessSkipped(() => repository.open(path));
}
