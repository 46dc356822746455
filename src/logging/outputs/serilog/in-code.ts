import { remember } from '../../../core/memo.js';
import { code, wordSet } from '../../../core/wording.js';
import { argumentsIn, CLOSURES, isStringLiteral, lastNameOf } from '../../../csharp/syntax/expressions.js';
import { type Application, type Call, type Code, siteOf, siteOfCall } from '../application.js';
import { type Gap, joinRoutes, keyOf, type Output, type Route, type Site, UNKNOWN_TRAITS } from '../output.js';
import { callbackOf, createdType, isOwnMethod, readsInCallback, sourcesOf, textOf, ValueFlow } from '../value-flow.js';
import { isTextSink, PLAIN_ENRICHERS, traitsOfSink, WRAPPER_SINKS } from './formats.js';
import { readSerilogSettings } from './in-settings.js';
import { SerilogLogger } from './logger.js';
import { sinkArgumentsOf } from './sink-arguments.js';

export interface SerilogSetUp extends Route {
  /** Where the set-up of each logger starts, but for those that serve only until the host has started. */
  readonly loggers: readonly Site[];
}

/** The members of `LoggerConfiguration` whose methods give the configuration back. */
const SECTIONS = wordSet('WriteTo AuditTo Enrich ReadFrom MinimumLevel Filter Destructure');
/** `LoggerSinkConfiguration`, `LoggerEnrichmentConfiguration` and so on. */
const SECTION_TYPES = /\bLogger\w+Configuration\b/;

export function readSerilog(application: Application): SerilogSetUp {
  const reader = new SerilogReader(application);
  const created = application.creations('LoggerConfiguration').map((each) => reader.readLogger(each, [each]));
  const hosted = application.calls('UseSerilog|AddSerilog').flatMap((call) => reader.readCallback(call) ?? []);
  const loggers = [...created, ...hosted];
  const { outputs, gaps } = joinRoutes(loggers.map((logger) => logger.route(false)));
  // This package's enricher copies the exception into a property, which an output may print with the others.
  const hasDetails = application.packages.includes('Serilog.Exceptions');
  const mayShowDetails = ({ exception, keepsScopes }: Output): boolean =>
    hasDetails && exception === 'none' && keepsScopes !== false;
  return {
    outputs: outputs.map((output) => (mayShowDetails(output) ? { ...output, exception: undefined } : output)),
    gaps: [...gaps, ...reader.unreadSinks()],
    // The host's logger takes the place of any that was made to log its start.
    loggers: (hosted.length > 0 ? hosted : created).flatMap(({ site, isBootstrap }) => (isBootstrap ? [] : site)),
  };
}

/** Reads the calls that are made on each `LoggerConfiguration`, wherever in the application it is passed. */
class SerilogReader {
  private readonly readSections = new Set<string>();
  private readonly flows = new Map<SerilogLogger, { configuration: ValueFlow; sections: ValueFlow }>();

  constructor(private readonly application: Application) {}

  readLogger(start: Code, values: readonly Code[]): SerilogLogger {
    const logger = new SerilogLogger(siteOf(start));
    for (const value of values) this.readConfiguration(value, logger);
    return logger;
  }

  readCallback(call: Call): SerilogLogger | undefined {
    const callback = isOwnMethod(call) ? undefined : callbackOf(call);
    const reads = callback && readsInCallback(callback);
    return reads && this.readLogger(reads[0] ?? callback, reads);
  }

  /** A sink that belongs to no logger that was found shows that one was missed. */
  unreadSinks(): Gap[] {
    return this.application
      .names(/\b(?:WriteTo|AuditTo)\s*\./)
      .map(siteOf)
      .filter((site) => !this.readSections.has(keyOf(site)))
      .map((site) => ({ site, cause: 'a sink is added to a logger that could not be traced' }));
  }

  private flowsOf(logger: SerilogLogger): { configuration: ValueFlow; sections: ValueFlow } {
    return remember(this.flows, logger, () => ({
      configuration: new ValueFlow(this.application, /\bLoggerConfiguration\b/),
      sections: new ValueFlow(this.application, SECTION_TYPES),
    }));
  }

  private readConfiguration(value: Code, logger: SerilogLogger): void {
    for (const use of this.flowsOf(logger).configuration.usesOf(value)) {
      if (use.kind !== 'member') {
        logger.gaps.push({ site: siteOf(use), cause: 'the `LoggerConfiguration` is passed to code that is not known' });
      } else if (use.call) {
        if (use.name === 'CreateBootstrapLogger') logger.isBootstrap = true;
        else if (use.name !== 'CreateLogger') logger.gaps.push(unknownCall(use.call));
      } else if (SECTIONS.has(use.name)) {
        this.readSections.add(keyOf(siteOf({ ...use, node: use.node.last ?? use.node })));
        this.readSection(use.name, use, logger);
      }
    }
  }

  private readSection(section: string, { node, semantics }: Code, logger: SerilogLogger): void {
    for (const use of this.flowsOf(logger).sections.usesOf({ node, semantics })) {
      const call = use.kind === 'member' ? use.call : undefined;
      if (!call) {
        logger.gaps.push({ site: siteOf(use), cause: `${code(section)} is passed to code that is not known` });
        continue;
      }
      if (section === 'WriteTo' || section === 'AuditTo') this.readSink(call, logger);
      else if (section === 'ReadFrom') this.readSource(call, logger);
      else if (section === 'Enrich' && !PLAIN_ENRICHERS.has(call.name))
        logger.enrichWith(call.name === 'FromLogContext' ? true : undefined);
      this.readConfiguration({ node: call.node, semantics: call.semantics }, logger);
    }
  }

  private readSink(call: Call, logger: SerilogLogger): void {
    if (!WRAPPER_SINKS.has(call.name)) {
      logger.sinks.push(...outputsOf(call));
      return;
    }
    const lambdas = call.arguments.flatMap(({ value }) => (CLOSURES.has(value.type) ? { ...call, node: value } : []));
    // In `Conditional` and `Map`, the callbacks before the last one only look at the event.
    const callbacks = call.name.startsWith('Fall') ? lambdas : [callbackOf(call)];
    for (const callback of callbacks) {
      const reads = callback && readsInCallback(callback);
      if (!reads)
        logger.gaps.push({ site: siteOfCall(call), cause: `the sinks behind ${code(call.name)} are not known` });
      const subLogger = call.name === 'Logger' ? logger.addSubLogger(siteOfCall(call)) : undefined;
      for (const read of reads ?? []) {
        if (subLogger) this.readConfiguration(read, subLogger);
        else this.readSection('WriteTo', read, logger);
      }
    }
  }

  private readSource(call: Call, logger: SerilogLogger): void {
    const { application } = this;
    if (call.name === 'Configuration') {
      const mayNameSection = call.arguments.slice(1).some(({ value }) => {
        const [options] = sourcesOf({ ...call, node: value });
        return !options || createdType(options) === undefined || options.node.text.includes('SectionName');
      });
      if (mayNameSection)
        logger.gaps.push({ site: siteOfCall(call), cause: 'the section that Serilog reads is not known' });
      else readSerilogSettings(application, siteOfCall(call), logger);
    } else if (
      call.name !== 'Services' ||
      application.pathsWith(/<\s*(?:ILogEventSink|ILoggerSettings)\b/).length > 0
    ) {
      logger.gaps.push(unknownCall(call));
    }
  }
}

function unknownCall(call: Call): Gap {
  return { site: siteOfCall(call), cause: `what ${code(call.name)} sets up is not known` };
}

/** There are several where a condition chooses the format. */
function outputsOf(call: Call): Output[] {
  const { name, semantics } = call;
  const sink = { kind: 'sink', name, site: siteOfCall(call), isFile: name.endsWith('File') } as const;
  if (!isTextSink(name)) {
    const hasFormatter = call.arguments.some(({ label, value }) =>
      /formatter/i.test(label ?? lastNameOf(value) ?? value.text),
    );
    return [{ ...sink, ...traitsOfSink(name, hasFormatter ? { formatter: '' } : {}) }];
  }
  const withTemplate = (template: Code, formatter?: string): Output[] =>
    sourcesOf(template).map((source) => {
      const text = textOf(source);
      const isLiteral = text !== undefined && isStringLiteral(source.node) && formatter !== 'ExpressionTemplate';
      const textFormat = isLiteral ? { text, site: siteOf(source) } : undefined;
      return { ...sink, ...traitsOfSink(name, { formatter, template: text ?? null }), textFormat };
    });

  const { formatter, outputTemplate } = sinkArgumentsOf(call);
  if (outputTemplate) return withTemplate({ node: outputTemplate.value, semantics });
  if (!formatter) return [{ ...sink, ...traitsOfSink(name, {}) }];
  return sourcesOf({ node: formatter.value, semantics }).flatMap((source) => {
    const type = createdType(source);
    if (type === undefined || semantics.compilation.typesNamed(type).length > 0) return { ...sink, ...UNKNOWN_TRAITS };
    const [first] = argumentsIn(source.node.child('argument_list'));
    if (first && /Template/.test(type)) return withTemplate({ ...source, node: first.value }, type);
    return { ...sink, ...traitsOfSink(name, { formatter: type }, first !== undefined) };
  });
}
