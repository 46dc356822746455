import { countOf } from '../../core/wording.js';
import type { Library } from '../../logging/libraries/library.js';
import { destinationOf } from '../../logging/outputs/destination.js';
import type { Gap, Output, Site } from '../../logging/outputs/output.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { Answer } from './answer.js';

/** A library may be part of dozens of applications. */
const MAX_APPLICATIONS = 5;

const EXCEPTIONS = {
  whole: 'prints exceptions',
  part: 'prints exceptions without the stack trace',
  none: 'drops exceptions',
};

/** Where the events go that a file logs through a library, in each application that runs it. */
export function explainOutputs(library: Library, context: RuleContext): Answer[] {
  const routes = [...destinationOf(library, context).routes()];
  if (routes.length === 0)
    return [{ topic: 'Output', text: 'The outputs are not known, as the file is in no project.' }];
  const texts = routes.slice(0, MAX_APPLICATIONS).flatMap(({ application, outputs, gaps }) => {
    const name = application.path.replace(/^.*\/|\.csproj$/gi, '');
    return [...outputs.map(describe), ...gaps.map(describeGap)].map((text) => `In ${name}, ${text}.`);
  });
  const more = routes.length - MAX_APPLICATIONS;
  if (more > 0) texts.push(`This code also runs in ${countOf(more, 'other application')}.`);
  return texts.map((text) => ({ topic: 'Output', text }));
}

function describe(output: Output): string {
  const { name, kind, site, exception, keepsProperties, keepsScopes, readsLogContext, quotesStrings, printsCallSite } =
    output;
  const either = (fact: boolean | undefined, what: string): string | false =>
    fact !== undefined && `${fact ? 'keeps' : 'drops'} ${what}`;
  const facts = [
    exception ? EXCEPTIONS[exception] : 'may or may not print exceptions',
    either(keepsProperties, 'properties'),
    either(keepsScopes, 'scopes'),
    readsLogContext === false && 'does not read LogContext',
    quotesStrings === true && 'quotes strings',
    printsCallSite === true && 'prints the call site',
  ].filter((fact) => fact !== false);
  return `the ${name} ${kind} (${placeOf(site)}) ${new Intl.ListFormat('en-GB').format(facts)}`;
}

function describeGap({ site, cause }: Gap): string {
  return `not all outputs are known, as ${cause.replaceAll('`', '')} (${placeOf(site)})`;
}

function placeOf({ path, line, end }: Site): string {
  return end === 0 ? path : `${path}:${line}`;
}
