import { wordSet } from '../../../core/wording.js';
import type { Project } from '../../../workspace/msbuild/projects.js';
import { type Output, UNKNOWN_TRAITS } from '../output.js';
import { childOf, type Element, elementsIn } from './element.js';
import { type LayoutContext, traitsOfLayout } from './layouts.js';

/** They write what their layout gives, and nothing else. */
const TARGETS_OF_TEXT = wordSet(
  'file console coloredconsole debug debugger trace memory eventlog outputdebugstring network',
);
/** The packages that bring NLog with them, and share its major version from 5.0. */
const PACKAGES = ['NLog', 'NLog.Web.AspNetCore', 'NLog.Web', 'NLog.Extensions.Logging', 'NLog.Extensions.Hosting'];

/** NuGet takes the highest version that anything in an application asks for. Undefined where conditions choose it. */
export function nlogVersionOf(projects: readonly Project[]): number | undefined {
  const asked = projects.flatMap((project) =>
    PACKAGES.map((name) => project.versionsOf(name).map((version) => Math.max(4, Number(/\d+/.exec(version)?.[0])))),
  );
  if (asked.some((majors) => new Set(majors).size > 1)) return undefined;
  return asked.flat().length === 0 ? undefined : Math.max(...asked.flat());
}

export function isTargetOfText(type: string): boolean {
  return TARGETS_OF_TEXT.has(type);
}

/** The targets of a configuration that write somewhere, without the wrappers around them. */
export function targetsIn(configuration: Element): Element[] {
  const sections = configuration.children.filter(({ role }) => role === 'targets');
  return sections
    .flatMap(elementsIn)
    .filter(({ role, type }) => role === 'target' && !/wrapper$|group$|^null$/.test(type ?? ''));
}

export function variablesOf(configuration: Element): Map<string, string | undefined> {
  const variables = new Map<string, string | undefined>();
  for (const { role, options, children } of configuration.children) {
    const name = options.get('name')?.text;
    if (role === 'variable' && name)
      variables.set(name.toLowerCase(), (options.get('value') ?? options.get('layout'))?.text);
    if (role !== 'variables') continue;
    for (const [key, { text }] of options) variables.set(key, text);
    for (const child of children) variables.set(child.role, undefined);
  }
  return variables;
}

/** Whether the configuration gives all targets of a type a layout in place of the default one. */
export function hasDefaultLayout(configuration: Element): boolean {
  return elementsIn(configuration)
    .filter(({ role }) => /^(?:default-?target-?parameters|targetdefaultparameters)$/.test(role))
    .flatMap(elementsIn)
    .some(({ role, options }) => role === 'layout' || options.has('layout'));
}

export function outputOfTarget(target: Element, context: LayoutContext): Output {
  const { type = '', site, options } = target;
  const [text, structured] = [options.get('layout'), childOf(target, 'layout')];
  return {
    kind: 'target',
    name: options.get('name')?.text ?? type,
    site,
    isFile: type === 'file',
    ...(isTargetOfText(type) ? traitsOfLayout(target, context) : UNKNOWN_TRAITS),
    textFormat: text?.isLiteral && text.text !== undefined ? { text: text.text, site: text.site } : undefined,
    jsonFormat: structured?.type === 'jsonlayout' ? structured.site : undefined,
  };
}
