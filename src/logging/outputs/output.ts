import path from 'node:path';
import type { SourceFile, Span } from '../../core/source-file.js';
import { code } from '../../core/wording.js';

/** A place in the set-up. Like all of the model it is plain data, which outlives the syntax that it was read from. */
export interface Site extends Span {
  readonly path: string;
  readonly line: number;
}

/** What an output makes of an event. Undefined stands for "not known". */
export interface Traits {
  /** A `part` is the type or the message, without the stack trace. */
  readonly exception: 'whole' | 'part' | 'none' | undefined;
  /** It writes each property under its name. */
  readonly keepsProperties: boolean | undefined;
  /** It writes what the scopes around an event hold. */
  readonly keepsScopes: boolean | undefined;
  /** It puts a string in quotes where it fills a placeholder. */
  readonly quotesStrings: boolean | undefined;
  readonly printsCallSite: boolean | undefined;
}

/** A Serilog sink, an NLog target or a provider of Microsoft's. */
export interface Output extends Traits {
  readonly kind: 'sink' | 'target' | 'provider';
  readonly name: string;
  readonly site: Site;
  readonly isFile?: boolean;
  /** The output template or text layout, where it is one literal. */
  readonly textFormat?: WrittenText | undefined;
  /** Where JSON is chosen, for an output that needs a further option to write scopes. */
  readonly jsonFormat?: Site | undefined;
  /** For a sink: whether its logger has `Enrich.FromLogContext()`. */
  readonly readsLogContext?: boolean | undefined;
}

/** A string of the set-up. Its site takes in the quotes. */
export interface WrittenText {
  readonly text: string;
  readonly site: Site;
}

/** A part of the set-up that could not be read, and that may add outputs or change them. */
export interface Gap {
  readonly site: Site;
  /** A clause, such as "`AddProvider` adds a provider whose output is not known". */
  readonly cause: string;
}

/** Where the events of one library go in one application. */
export interface Route {
  readonly outputs: readonly Output[];
  readonly gaps: readonly Gap[];
}

export const UNKNOWN_TRAITS: Traits = {
  exception: undefined,
  keepsProperties: undefined,
  keepsScopes: undefined,
  quotesStrings: undefined,
  printsCallSite: undefined,
};

/** Of a log store that is sent each event whole. How it shows a message is up to its viewer. */
export const STORE_TRAITS: Traits = {
  exception: 'whole',
  keepsProperties: true,
  keepsScopes: true,
  quotesStrings: undefined,
  printsCallSite: false,
};

export function siteIn(source: SourceFile, { start, end }: Span): Site {
  return { path: source.path, start, end, line: source.lineAt(start) };
}

export function keyOf({ path: file, start }: Site): string {
  return `${file}:${start}`;
}

export function joinRoutes(routes: readonly Route[]): Route {
  return { outputs: routes.flatMap(({ outputs }) => outputs), gaps: routes.flatMap(({ gaps }) => gaps) };
}

/** Such as "the `file` target in NLog.config". */
export function describeOutput({ name, kind, site }: Output): string {
  return `the ${code(name)} ${kind} in ${path.posix.basename(site.path)}`;
}
