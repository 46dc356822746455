import path from 'node:path';
import { code } from '../../../core/wording.js';
import { argumentsIn, CLOSURES, isStringLiteral } from '../../../csharp/syntax/expressions.js';
import { type Application, siteOf } from '../application.js';
import { environmentsOf } from '../environments.js';
import { type Gap, type Route, siteIn } from '../output.js';
import { calledName, sourcesOf } from '../value-flow.js';
import { childOf, type Element, elementsIn } from './element.js';
import { targetsInCode } from './in-code.js';
import { nlogSectionIn } from './in-settings.js';
import { isNLogXmlPath, nlogElementIn, parseXmlText } from './in-xml.js';
import { hasDefaultLayout, nlogVersionOf, outputOfTarget, targetsIn, variablesOf } from './targets.js';

const LOADERS =
  'LoadConfiguration|LoadConfigurationFrom(?:File|Xml|AssemblyResource)|ConfigureNLog|AddNLog|CreateFromXmlString';

/** The targets of all the configurations that an application has. Which of them is in force is not worked out. */
export function readNLog(application: Application): Route {
  if (!application.packages.some((name) => /\bNLog\b/i.test(name))) return { outputs: [], gaps: [] };
  const version = nlogVersionOf(application.projects);
  const { targets, gaps } = targetsInCode(application);
  const inFiles = configurationFiles(application, gaps);
  const { environments } = environmentsOf(application);
  const inSettings = environments.flatMap(({ files }) => files.slice(-1).flatMap((file) => nlogSectionIn(file) ?? []));

  const outputs = targets.map((target) => outputOfTarget(target, { version, variables: new Map() }));
  for (const configuration of [...inFiles, ...inSettings]) {
    const context = { version, variables: variablesOf(configuration) };
    const own = targetsIn(configuration);
    const cause = whyIncomplete(configuration, own);
    if (cause === undefined) outputs.push(...own.map((target) => outputOfTarget(target, context)));
    else gaps.push({ site: configuration.site, cause });
  }
  return { outputs, gaps: [...gaps, ...otherFilesLoaded(application, inFiles)] };
}

/** Why a configuration cannot be read by itself, as a clause. */
export function whyIncomplete(configuration: Element, targets: readonly Element[]): string | undefined {
  if (childOf(configuration, 'include')) return 'the configuration includes another file';
  if (hasDefaultLayout(configuration)) return 'the configuration sets a default layout for its targets';
  const isOverride = elementsIn(configuration).some(({ options }) => options.has('transform'));
  return isOverride || targets.some(({ type }) => type === undefined)
    ? 'the configuration overrides parts of another'
    : undefined;
}

/** A library's own NLog.config is copied to the application, which its app.config is not. */
function configurationFiles(application: Application, gaps: Gap[]): Element[] {
  const own = application.filesNamed(isNLogXmlPath);
  const copied = application.filesNamed((file) => /(?:^|\/)nlog\.config$/i.test(file), application.projects.slice(1));
  const hasOwn = own.some(({ text }) => /<nlog\b/i.test(text));
  return (hasOwn ? own : copied)
    .filter(({ text }) => /<nlog\b/i.test(text))
    .flatMap((source) => {
      const parsed = parseXmlText(source.text);
      if ('root' in parsed) return nlogElementIn(parsed.root, source) ?? [];
      gaps.push({
        site: siteIn(source, { start: parsed.errorAt, end: parsed.errorAt }),
        cause: 'the file is not valid XML',
      });
      return [];
    });
}

function otherFilesLoaded(application: Application, read: readonly Element[]): Gap[] {
  const names = read.map(({ site }) => path.posix.basename(site.path).toLowerCase());
  const loads = [...application.calls(LOADERS), ...application.creations('XmlLoggingConfiguration')];
  return loads.flatMap((load) => {
    const name = calledName(load);
    const [first] = argumentsIn(load.node.child('argument_list'));
    if (!first || CLOSURES.has(first.value.type)) return [];
    const texts = sourcesOf({ node: first.value, semantics: load.semantics })
      .flatMap(({ node }) => [...node.descendants()].filter(isStringLiteral))
      .map(({ text }) => text.toLowerCase());
    // These two names also take a configuration that was built in code, and the first is a common one.
    if (/^(?:LoadConfiguration|AddNLog)$/.test(name) && !texts.some((text) => /\.(?:config|nlog|xml)"$/.test(text)))
      return [];
    if (texts.some((text) => names.some((each) => text.endsWith(`${each}"`)))) return [];
    return { site: siteOf(load), cause: `${code(name)} loads a configuration that is not in the project's folder` };
  });
}
