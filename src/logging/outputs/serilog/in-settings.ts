import { code } from '../../../core/wording.js';
import type { Application } from '../application.js';
import { environmentsOf, type Environment, type PlacedSetting } from '../environments.js';
import { type Site, UNKNOWN_TRAITS } from '../output.js';
import { textValue } from '../settings-file.js';
import { isPublicFormatter, PLAIN_ENRICHERS, traitsOfSink, WRAPPER_SINKS } from './formats.js';
import type { SerilogLogger } from './logger.js';

/** The arguments under which a wrapper has its sinks. */
const NESTED_SINKS = ['configure', 'configuresink'];

/**
 * Adds what `ReadFrom.Configuration` reads to a logger: the sinks of every environment.
 * @param site That call.
 */
export function readSerilogSettings(application: Application, site: Site, logger: SerilogLogger): void {
  const { environments, gaps } = environmentsOf(application);
  logger.gaps.push(...gaps);
  const configured = environments.filter((environment) => environment.keysUnder('serilog').length > 0);
  if (configured.length === 0) logger.gaps.push({ site, cause: 'no settings file has a `Serilog` section' });
  // Each is read as a sub-logger, as an enricher of one environment is not that of another.
  for (const environment of configured) readLogger('serilog', environment, logger.addSubLogger(site));
  const reading = logger.subLoggers.filter((each) => each.site === site).map((each) => each.readsLogContext);
  if (reading.some((each) => each !== false)) logger.enrichWith(reading.every((each) => each) ? true : undefined);
}

function readLogger(key: string, environment: Environment, logger: SerilogLogger): void {
  for (const { name } of methodsAt(`${key}:enrich`, environment)) {
    if (!PLAIN_ENRICHERS.has(name)) logger.enrichWith(name === 'FromLogContext' ? true : undefined);
  }
  for (const section of ['writeto', 'auditto']) readSinks(`${key}:${section}`, environment, logger);
}

function readSinks(section: string, environment: Environment, logger: SerilogLogger): void {
  for (const { key, name, site } of methodsAt(section, environment)) {
    const argument = (path: string): PlacedSetting | undefined => environment.get(`${key}:args:${path}`);
    if (name === 'Logger') {
      readLogger(`${key}:args:configurelogger`, environment, logger.addSubLogger(site));
    } else if (WRAPPER_SINKS.has(name)) {
      const nested = NESTED_SINKS.filter((each) => environment.keysUnder(`${key}:args:${each}`).length > 0);
      if (nested.length === 0) logger.gaps.push({ site, cause: `the sinks behind ${code(name)} are not known` });
      for (const each of nested) readSinks(`${key}:args:${each}`, environment, logger);
    } else {
      // An output template wins over a formatter.
      const template = argument('outputtemplate');
      const text = textValue(template);
      const type = textValue(argument('formatter:type') ?? argument('formatter:$type') ?? argument('formatter'));
      const hasOptions = environment.keysUnder(`${key}:args:formatter`).length > 1;
      const own = textValue(argument('formatter:template') ?? argument('formatter:outputtemplate'));
      const format =
        text !== undefined || type === undefined
          ? { template: text }
          : { formatter: publicFormatter(type), template: own };
      // Serilog fills in `%NAME%` from the environment.
      const traits = /%\w+%/.test(format.template ?? '') ? UNKNOWN_TRAITS : traitsOfSink(name, format, hasOptions);
      const textFormat = template && text !== undefined ? { text, site: template.site } : undefined;
      logger.sinks.push({ kind: 'sink', name, site, isFile: name.endsWith('File'), ...traits, textFormat });
    }
  }
}

/** The entries of `WriteTo` or `Enrich`: each a name alone, or an object with a `Name`. */
function methodsAt(section: string, environment: Environment): { key: string; name: string; site: Site }[] {
  return environment.keysUnder(section).flatMap((key) => {
    const setting = environment.get(`${key}:name`) ?? environment.get(key);
    const name = textValue(setting);
    return setting && name ? { key, name, site: setting.site } : [];
  });
}

/** The simple name in `Namespace.Type, Assembly`. Empty for a team's own type, whatever it is called. */
function publicFormatter(type: string): string {
  return isPublicFormatter(type) ? (/(\w+)\s*(?:,|$)/.exec(type)?.[1] ?? '') : '';
}
