import { code, wordSet } from '../../core/wording.js';
import { asInvocation, lastNameOf } from '../../csharp/syntax/expressions.js';
import { type Application, type Call, type Code, siteOf, siteOfCall } from './application.js';
import { environmentsOf } from './environments.js';
import { type Gap, type Output, type Route, type Site, STORE_TRAITS, type Traits, UNKNOWN_TRAITS } from './output.js';
import { callbackOf, createdType, isOwnMethod, readsInCallback, ValueFlow } from './value-flow.js';

/** The providers behind Microsoft's `ILogger`. */
export interface Providers extends Route {
  /** The names of the libraries that events are handed on to. */
  readonly libraries: readonly string[];
  /** Calls to packages that may set up any of the libraries. */
  readonly hidden: readonly Gap[];
}

const DEFAULT_HOSTS = 'CreateDefaultBuilder|CreateApplicationBuilder|CreateBuilder|CreateSlimBuilder';
const CONSOLES = 'AddConsole|AddSimpleConsole|AddJsonConsole|AddSystemdConsole';
const TEXT_TRAITS: Traits = {
  exception: 'whole',
  keepsProperties: false,
  keepsScopes: false,
  quotesStrings: false,
  printsCallSite: false,
};
/** Whether they write scopes is a matter of options that are not read. */
const OTHER_PROVIDERS: ReadonlyMap<string, Traits> = new Map([
  ['AddDebug', TEXT_TRAITS],
  ['AddEventLog', { ...TEXT_TRAITS, keepsScopes: true }],
  ['AddEventSourceLogger', { ...STORE_TRAITS, keepsScopes: undefined }],
  ['AddOpenTelemetry', { ...STORE_TRAITS, keepsScopes: undefined }],
  ['AddApplicationInsights', { ...STORE_TRAITS, keepsScopes: undefined }],
  ['AddApplicationInsightsTelemetry', { ...STORE_TRAITS, keepsScopes: undefined }],
  ['AddApplicationInsightsTelemetryWorkerService', { ...STORE_TRAITS, keepsScopes: undefined }],
]);
/** The members of `ILoggingBuilder` that add no provider, or one that is found by its name. */
const KNOWN_ON_LOGGING = wordSet(`
  Services SetMinimumLevel AddFilter AddConfiguration Configure ClearProviders AddConsoleFormatter AddSerilog AddNLog
  AddNLogWeb AddProvider ${CONSOLES.replaceAll('|', ' ')} ${[...OTHER_PROVIDERS.keys()].join(' ')}`);
/** The methods of a host's builder that are known to add no provider in secret. */
const KNOWN_ON_HOST = wordSet(`
  ConfigureServices ConfigureAppConfiguration ConfigureHostConfiguration ConfigureHostOptions ConfigureContainer Configure
  ConfigureLogging ConfigureWebHost ConfigureWebHostDefaults ConfigureKestrel UseKestrel UseStartup UseUrls UseContentRoot
  UseWebRoot UseEnvironment UseConfiguration UseSetting UseIIS UseIISIntegration UseStaticWebAssets UseShutdownTimeout
  UseWindowsService UseSystemd UseConsoleLifetime UseDefaultServiceProvider UseServiceProviderFactory UseAutofac
  UseSockets UseQuic UseHttpSys PreferHostingUrls CaptureStartupErrors SuppressStatusMessages AddAppSettingsSecretsJson
  UseApplicationInsights UseSerilog UseNLog`);
/** `services.AddCompanyLogging()`, `loggerFactory.AddLog4Net()` and others whose names say that they may set logging up. */
const MAY_SET_UP = String.raw`(?:Add|Use|Configure|Setup)\w*(?:Logging|Logger|Serilog|NLog|Log4Net|Observability)\w*`;
const ADDS_NO_PROVIDER = wordSet(`
  AddLogging ConfigureLogging AddHttpLogging UseHttpLogging AddW3CLogging UseW3CLogging UseSerilogRequestLogging
  UseLoggerFactory ConfigureNLog`);
const NO_BUILDERS = wordSet('IApplicationBuilder ModelBuilder');
/** `Serilog.AspNetCore` or `NLog.Extensions.Logging`. */
const PUBLIC_BRIDGE = /^(?:Serilog\.(?:AspNetCore|Extensions)|NLog\.(?:Web|Extensions))/;
/** `Company.Infrastructure.Serilog`. */
const OWN_BRIDGE = /^(?!Serilog|NLog).*\.(?:Serilog|NLog)\b/;
const BRIDGE_PACKAGE = new RegExp(`${PUBLIC_BRIDGE.source}|${OWN_BRIDGE.source}`, 'i');

export function readProviders(application: Application): Providers {
  const packageCalls = (names: string): Call[] => application.calls(names).filter((call) => !isOwnMethod(call));
  const hosts = application
    .calls(DEFAULT_HOSTS)
    .filter(({ receiver }) => receiver && /^(?:Host|WebHost|WebApplication)$/.test(lastNameOf(receiver) ?? ''));
  const bridges = packageCalls('UseSerilog|AddSerilog|UseNLog|AddNLog|AddNLogWeb|AddProvider').filter((call) =>
    libraryBehind(call),
  );
  const libraries = [...new Set(bridges.flatMap((call) => libraryBehind(call) ?? []))];
  const hasDefaults =
    hosts.length > 0 && !bridges.some(replacesProviders) && application.calls('ClearProviders').length === 0;
  const consoles = packageCalls(CONSOLES);
  const others = packageCalls([...OTHER_PROVIDERS.keys()].join('|'));
  const outputs: Output[] = [
    ...(consoles.length > 0 || hasDefaults ? consoleOutputs(consoles, hosts, application) : []),
    ...others.map((call) => provider(call.name.slice('Add'.length), siteOfCall(call), OTHER_PROVIDERS.get(call.name))),
  ];

  const hidden = packageCalls(MAY_SET_UP)
    .filter(isOnBuilder)
    .filter(({ name }) => !ADDS_NO_PROVIDER.has(name) && !KNOWN_ON_LOGGING.has(name) && !KNOWN_ON_HOST.has(name))
    .map(unknownCall);
  const gaps = [
    ...packageCalls('AddProvider')
      .filter((call) => !libraryBehind(call))
      .map(unknownCall),
    ...application
      .names(/(?<=[<(]\s{0,9})ILoggerProvider\s*[,>)]/)
      .map((name) => ({ site: siteOf(name), cause: 'a provider is registered whose output is not known' })),
    ...unknownOnBuilders([...hosts, ...application.creations('HostBuilder|WebHostBuilder')], application),
  ];
  const bridgePackage = libraries.length === 0 && application.packages.find((name) => BRIDGE_PACKAGE.test(name));
  if (bridgePackage)
    gaps.push({
      site: application.site,
      cause: `${code(bridgePackage)} is referenced, but no call that sets it up was found`,
    });
  return { outputs, gaps, libraries, hidden };
}

/** As against the request pipeline or a database model, which have methods with such names too. */
function isOnBuilder({ receiver, semantics }: Call): boolean {
  let root = receiver;
  while (root?.type === 'invocation_expression' && asInvocation(root)?.receiver) root = asInvocation(root)?.receiver;
  return root !== undefined && root.text !== 'app' && !NO_BUILDERS.has(semantics.typeOf(root).name);
}

function libraryBehind(call: Call): string | undefined {
  const [first] = call.arguments;
  const name = call.name === 'AddProvider' ? first && createdType({ ...call, node: first.value }) : call.name;
  return /^(?:Use|Add)?(Serilog|NLog)(?:Web|LoggerProvider)?$/.exec(name ?? '')?.[1]?.toLowerCase();
}

/** On a host or its services, Serilog takes the place of the logger factory. On a logging builder it is one more provider. */
function replacesProviders({ name, receiver, node }: Call): boolean {
  const isOnHost =
    name === 'UseSerilog' || (name === 'AddSerilog' && /^services$/i.test((receiver && lastNameOf(receiver)) ?? ''));
  return isOnHost && !node.last?.text.includes('writeToProviders');
}

function provider(name: string, site: Site, traits: Traits = UNKNOWN_TRAITS): Output {
  return { kind: 'provider', name, site, ...traits };
}

function unknownCall(call: Call): Gap {
  return { site: siteOfCall(call), cause: `what ${code(call.name)} sets up is not known` };
}

/** However often it is added, there is one console. Its options may differ by environment. */
function consoleOutputs(calls: readonly Call[], hosts: readonly Call[], application: Application): Output[] {
  const json = calls.find(({ name }) => name === 'AddJsonConsole');
  const [first] = [...(json ? [json] : calls), ...hosts];
  if (!first) return [];
  const site = siteOfCall(first);
  if (application.calls('AddConsoleFormatter').length > 0) return [provider('Console', site)];
  const written = application
    .names(/\bIncludeScopes\s*=(?!=)/)
    .map(({ node }) => node.ancestor('assignment_expression'));
  const isOwn = (assignment: (typeof written)[number]): boolean =>
    calls.some(({ node }) => assignment?.ancestor('invocation_expression') === node);
  const inCode = written.filter(isOwn).map((assignment) => assignment?.last?.text);
  const isChosenInCode = calls.some(({ name }) => name !== 'AddConsole');
  const mayChooseInCode = application.names(/\bFormatterName\s*=(?!=)/).length > 0;

  const readsSettings = hosts.length > 0 || application.calls('AddConfiguration').length > 0;
  const { environments } = readsSettings ? environmentsOf(application) : { environments: [] };
  return (environments.length > 0 ? environments : [undefined]).map((environment) => {
    const valueOf = (key: string): string | undefined => {
      const setting = environment?.get(`logging:console:${key}`);
      return setting && String(setting.value.value).toLowerCase();
    };
    const formatter = valueOf('formattername');
    const chosen =
      !isChosenInCode && formatter === 'json' ? environment?.get('logging:console:formattername')?.site : undefined;
    const jsonFormat = json ? site : chosen;
    // The older key counts only where no formatter is named.
    const isDefault = formatter === undefined && !isChosenInCode && !mayChooseInCode;
    const inSettings = valueOf('formatteroptions:includescopes') ?? (isDefault ? valueOf('includescopes') : undefined);
    const values = inCode.length > 0 ? inCode : [inSettings ?? 'false'];
    const isOff = values.every((value) => value === 'false') && written.every(isOwn);
    const keepsScopes = values.every((value) => value === 'true') || (isOff ? false : undefined);
    const keepsProperties = mayChooseInCode ? undefined : jsonFormat !== undefined;
    return { ...provider('Console', chosen ?? site, { ...TEXT_TRAITS, keepsScopes, keepsProperties }), jsonFormat };
  });
}

/** Any method of a package that is called on the builder of the host, or of its logging, may add a provider. */
function unknownOnBuilders(hosts: readonly Code[], application: Application): Gap[] {
  const gaps: Gap[] = [];
  const hostFlow = new ValueFlow(application, /(?:Host|HostApplication|WebApplication)Builder\b/);
  const loggingFlow = new ValueFlow(application, /\bILoggingBuilder\b/);
  const lost = (use: Code): Gap => ({ site: siteOf(use), cause: 'the builder is passed to code that is not known' });

  const followLogging = ({ node, semantics }: Code): void => {
    for (const use of loggingFlow.usesOf({ node, semantics })) {
      if (use.kind !== 'member') gaps.push(lost(use));
      else if (use.call && !KNOWN_ON_LOGGING.has(use.name)) gaps.push(unknownCall(use.call));
      else if (use.call) followLogging(use);
    }
  };
  const followHost = ({ node, semantics }: Code): void => {
    for (const use of hostFlow.usesOf({ node, semantics })) {
      if (use.kind !== 'member') gaps.push(lost(use));
      else if (use.name === 'Logging') followLogging(use);
      else if (use.name === 'Host' || use.name === 'WebHost' || KNOWN_ON_HOST.has(use.name)) {
        followHost(use);
        const callback = use.call && use.name.startsWith('ConfigureWebHost') ? callbackOf(use.call) : undefined;
        for (const read of (callback && readsInCallback(callback)) ?? []) followHost(read);
      } else if (use.call && !/^(?:Build|Run|Start)/.test(use.name)) gaps.push(unknownCall(use.call));
    }
  };

  for (const host of hosts) followHost(host);
  const factories = application.names(/\bLoggerFactory\s*\.\s*Create\b/).flatMap(({ node, semantics }) => {
    const access = node.parent?.last === node ? node.parent.parent : node.parent;
    const invocation = access?.parent && asInvocation(access.parent);
    return invocation ? { ...invocation, semantics } : [];
  });
  for (const call of [...application.calls('AddLogging|ConfigureLogging'), ...factories]) {
    if (call.arguments.length === 0 || (isOwnMethod(call) && !callbackOf(call))) continue;
    const callback = callbackOf(call);
    const reads = callback && readsInCallback(callback);
    if (reads) reads.forEach(followLogging);
    else gaps.push(unknownCall(call));
  }
  return gaps;
}
