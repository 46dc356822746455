import { wordSet } from '../../../core/wording.js';
import { type Traits, UNKNOWN_TRAITS } from '../output.js';
import { childOf, type Element, elementsIn } from './element.js';

/** What a layout's meaning depends on. */
export interface LayoutContext {
  /** NLog's major version, where it is known. */
  readonly version: number | undefined;
  /** By name, in lower case. The text is undefined for one that is not a plain layout. */
  readonly variables: ReadonlyMap<string, string | undefined>;
}

/** One `${name:options}` of a layout. */
export interface Renderer {
  /** In lower case, with no hyphen. */
  readonly name: string;
  /** All that follows the name, with any renderers in it. */
  readonly options: string;
  readonly text: string;
}

const SCOPE_RENDERERS = wordSet('scopeproperty scopenested scopeindent scopetiming mdlc mdc ndlc ndc');
/** They change only the look of what they wrap, or leave out what is empty. */
const PLAIN_WRAPPERS = wordSet(`
  onexception uppercase lowercase pad trimwhitespace replacenewlines jsonencode xmlencode whenempty`);
/** They show neither the message nor the exception. */
const PLAIN_RENDERERS = wordSet(`
  longdate shortdate date time ticks level logger newline literal threadid threadname processid processname processtime
  machinename hostname appdomain assemblyversion basedir environment environmentuser identity windowsidentity guid counter
  sequenceid activityid activity gdc configsetting appsetting callsite callsitelinenumber callsitefilename stacktrace
  eventproperties eventproperty eventcontext alleventproperties`);
const LAYOUTS_OF_PARTS = wordSet('jsonlayout csvlayout xmllayout compoundlayout');
const MAX_VARIABLE_DEPTH = 8;
const MAX_LAYOUT_LENGTH = 10_000;

/** Before 5.0, the default layout has no exception. */
export function defaultLayout({ version }: LayoutContext): string | undefined {
  return version === undefined
    ? undefined
    : `\${longdate}|\${level}|\${logger}|\${message${version < 5 ? '' : ':withexception=true'}}`;
}

/** The outermost renderers, with variables filled in. */
export function renderersIn(layout: string, { variables }: LayoutContext): Renderer[] {
  let text = layout;
  for (let depth = 0; depth < MAX_VARIABLE_DEPTH && text.length < MAX_LAYOUT_LENGTH; depth++) {
    text = text.replace(
      /\$\{(?:var:(?:name=)?)?([\w.-]+)\}/gi,
      (all, name: string) => variables.get(name.toLowerCase()) ?? all,
    );
  }
  const renderers: Renderer[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(/\\[{}:]|\$\{|\}/g)) {
    if (mark === '${' && depth++ === 0) start = index;
    if (mark !== '}' || depth === 0 || --depth > 0) continue;
    const [name = '', ...rest] = text.slice(start + 2, index).split(':');
    const options = rest.join(':');
    renderers.push({
      name: name.trim().toLowerCase().replaceAll('-', ''),
      options,
      text: text.slice(start, index + 1),
    });
  }
  return renderers;
}

/** The renderers that print something of their own, with the wrappers around them taken off. */
export function innerRenderers(layout: string, context: LayoutContext): Renderer[] {
  // Variables are filled in once, as one may name itself.
  const unwrap = (renderer: Renderer): Renderer[] =>
    PLAIN_WRAPPERS.has(renderer.name) && renderer.text.length < MAX_LAYOUT_LENGTH
      ? renderersIn(renderer.options, { ...context, variables: new Map() }).flatMap(unwrap)
      : [renderer];
  return renderersIn(layout, context).flatMap(unwrap);
}

/** One of NLog's own that shows neither the message nor the exception. */
export function isPlainRenderer({ name, options }: Renderer): boolean {
  const isCondition = name === 'when' && !/\$\{(?:message|exception|var)/i.test(options);
  return PLAIN_RENDERERS.has(name) || SCOPE_RENDERERS.has(name) || name.startsWith('aspnet') || isCondition;
}

/** Of an element that has a layout, such as a target. */
export function traitsOfLayout(owner: Element, context: LayoutContext): Traits {
  const structured = childOf(owner, 'layout');
  if (!structured) {
    const text = owner.options.has('layout') ? owner.options.get('layout')?.text : defaultLayout(context);
    return text === undefined ? UNKNOWN_TRAITS : traitsOfText(text, context);
  }
  const parts = elementsIn(structured);
  const texts = parts.flatMap(({ options }) => options.get('layout') ?? []).map(({ text }) => text);
  const isKnown = parts.every(({ role, type }) => role !== 'layout' || LAYOUTS_OF_PARTS.has(type ?? ''));
  if (!isKnown || texts.includes(undefined)) return UNKNOWN_TRAITS;
  const traits = traitsOfText(texts.join(' '), context);
  const isOn = (names: string, otherwise: boolean | undefined): boolean | undefined => {
    const values = parts.flatMap(({ options }) => names.split(' ').flatMap((name) => options.get(name) ?? []));
    if (values.some(({ text }) => text?.toLowerCase() === 'true')) return true;
    return values.every(({ text }) => text?.toLowerCase() === 'false') ? otherwise : undefined;
  };
  return {
    ...traits,
    keepsProperties: isOn('includeeventproperties includeallproperties', traits.keepsProperties),
    keepsScopes: isOn('includescopeproperties includemdlc', traits.keepsScopes),
  };
}

function traitsOfText(layout: string, context: LayoutContext): Traits {
  const renderers = innerRenderers(layout, context);
  const named = (wanted: string): Renderer[] => renderers.filter(({ name }) => name === wanted);
  const isAllKnown = renderers.every((each) => isPlainRenderer(each) || /^(?:message|exception)$/.test(each.name));
  const unlessHidden = (isSeen: boolean): boolean | undefined => (isSeen || isAllKnown ? isSeen : undefined);
  const shown = [
    ...named('exception').map((each) => shownOfException(each, context)),
    ...named('message').flatMap((each) => (/withexception=true/i.test(each.options) ? shownUnlessCut(each) : [])),
  ];
  const { version } = context;
  const isRendered = named('message').some(({ options }) => !/raw=true/i.test(options));
  const showsScopes = named('alleventproperties').some(({ options }) => /includescopeproperties=true/i.test(options));
  return {
    exception: shown.includes('whole')
      ? 'whole'
      : shown.includes(undefined) || !isAllKnown
        ? undefined
        : (shown[0] ?? 'none'),
    keepsProperties: unlessHidden(named('alleventproperties').length > 0),
    keepsScopes:
      showsScopes || (renderers.some(({ name }) => SCOPE_RENDERERS.has(name)) ? undefined : unlessHidden(false)),
    quotesStrings: version === undefined ? undefined : version < 6 && unlessHidden(isRendered),
    printsCallSite: unlessHidden(renderers.some(({ name }) => /^(?:callsite|stacktrace)/.test(name))),
  };
}

function shownOfException(renderer: Renderer, { version }: LayoutContext): Traits['exception'] {
  const written =
    /(?:^|:)\s*format=([^:]*)/i.exec(renderer.options)?.[1] ?? /^[^:=]+(?=:|$)/.exec(renderer.options)?.[0];
  // With no format, it was the message alone before 5.0.
  if (written === undefined && version === undefined) return undefined;
  const format = written ?? (version !== undefined && version < 5 ? 'message' : 'tostring');
  return /tostring|@|serialize/i.test(format) ? shownUnlessCut(renderer) : 'part';
}

function shownUnlessCut({ options }: Renderer): 'whole' | undefined {
  return /\b(?:when|truncate|fixedlength|objectpath)=/i.test(options) ? undefined : 'whole';
}
