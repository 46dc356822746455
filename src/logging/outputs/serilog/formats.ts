import { wordSet } from '../../../core/wording.js';
import { STORE_TRAITS, type Traits, UNKNOWN_TRAITS } from '../output.js';

/** How a sink is told to write, wherever that is said. */
export interface SinkFormat {
  /** The simple name of the formatter's type. Empty for one that is not known. */
  readonly formatter?: string | undefined;
  /** The output template, or the formatter's own. Null for one that is not constant. */
  readonly template?: string | null | undefined;
}

/** The sinks that write text, each with the part of its default template that matters here. */
const DEFAULT_TEMPLATES: ReadonlyMap<string, string> = new Map([
  ['Console', '{Message:lj}{Exception}'],
  ['Debug', '{Message:lj}{Exception}'],
  ['File', '{Message:lj}{Exception}'],
  ['RollingFile', '{Message}{Exception}'],
  ['Trace', '{Message}{Exception}'],
]);
const STORES = wordSet('Seq Elasticsearch OpenTelemetry ApplicationInsights');
/** They write no rendered message, unless JsonFormatter is asked to. */
const PLAIN_JSON = wordSet('JsonFormatter CompactJsonFormatter');
const RENDERED_JSON = wordSet(`
  RenderedCompactJsonFormatter ElasticsearchJsonFormatter ExceptionAsObjectJsonFormatter EcsTextFormatter`);
const BUILT_IN_PROPERTIES = wordSet('Timestamp UtcTimestamp Level Message NewLine Exception Properties TraceId SpanId');

/** The sinks that only pass events on to others. */
export const WRAPPER_SINKS = wordSet('Async Conditional Map Logger FallbackChain Fallible');
/** The enrichers of Serilog's own packages. Any other may well call `FromLogContext` itself. */
export const PLAIN_ENRICHERS = wordSet(`
  With WithProperty WithMachineName WithEnvironmentName WithEnvironmentUserName WithEnvironmentVariable WithThreadId
  WithThreadName WithProcessId WithProcessName WithExceptionDetails WithCorrelationId WithCorrelationIdHeader
  WithClientIp WithClientAgent WithRequestHeader WithSpan WithComputed WithDemystifiedStackTraces WithAssemblyName
  WithAssemblyVersion WithSensitiveDataMasking`);

export function isTextSink(name: string): boolean {
  return DEFAULT_TEMPLATES.has(name);
}

/** @param hasOptions The formatter is given arguments. */
export function traitsOfSink(name: string, { formatter, template }: SinkFormat, hasOptions = false): Traits {
  if (STORES.has(name) && formatter === undefined) return STORE_TRAITS;
  if (!isTextSink(name) || template === null) return UNKNOWN_TRAITS;
  if (formatter === undefined) return traitsOfTemplate(template ?? DEFAULT_TEMPLATES.get(name) ?? '');
  if (PLAIN_JSON.has(formatter)) return { ...STORE_TRAITS, quotesStrings: hasOptions ? undefined : false };
  if (RENDERED_JSON.has(formatter)) return { ...STORE_TRAITS, quotesStrings: true };
  if (template === undefined) return UNKNOWN_TRAITS;
  if (formatter === 'MessageTemplateTextFormatter') return traitsOfTemplate(template);
  return formatter === 'ExpressionTemplate' ? traitsOfExpression(template) : UNKNOWN_TRAITS;
}

function traitsOfTemplate(template: string): Traits {
  const tokens = [...template.replaceAll('{{', '').matchAll(/\{[@$]?(\w+)(?:,-?\d+)?(?::([^{}]*))?\}/g)];
  const names = tokens.map(([, name = '']) => name);
  const own = names.filter((name) => !BUILT_IN_PROPERTIES.has(name) && name !== 'SourceContext');
  // An enricher may put the exception into a property of its own, such as `EscapedException`.
  const mayShowException = own.some((name) => /exception|error|stack/i.test(name));
  return {
    exception: names.includes('Exception') ? 'whole' : mayShowException ? undefined : 'none',
    // `{Properties}` prints only those that the message does not show.
    keepsProperties: false,
    keepsScopes: names.includes('Properties') || (own.length > 0 ? undefined : false),
    quotesStrings: tokens.some(([, name, format = '']) => name === 'Message' && !format.includes('l')),
    printsCallSite: own.some((name) => /^(?:Caller|CallSite)/.test(name)),
  };
}

/** The language of Serilog.Expressions can do anything with a value, so only its plain uses are read. */
function traitsOfExpression(template: string): Traits {
  const showsException = /[{,:]\s*@x\s*[,}]/.test(template) && !/\{#if\s(?!@x\s)/.test(template);
  const keepsProperties = /\.\.\s*@p|\{@p\}|\brest\(/i.test(template) ? true : undefined;
  return {
    ...UNKNOWN_TRAITS,
    exception: showsException ? 'whole' : /@x|exception/i.test(template) ? undefined : 'none',
    keepsProperties,
    keepsScopes: keepsProperties,
  };
}

/** Whether a formatter's full name is one of Serilog's or Elastic's packages, and so not a team's own. */
export function isPublicFormatter(type: string): boolean {
  return /^\s*(?:Serilog\.(?:Formatting|Templates)|Elastic\.CommonSchema)\./.test(type);
}
