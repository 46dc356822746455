import type { Gap, Output, Route, Site } from '../output.js';

/** One Serilog logger or sub-logger, filled in as its set-up is read. */
export class SerilogLogger {
  readonly sinks: Output[] = [];
  readonly subLoggers: SerilogLogger[] = [];
  readonly gaps: Gap[] = [];
  /** Undefined once an enricher is met whose work is not known. */
  readsLogContext: boolean | undefined = false;
  /** It serves only until the host has started. */
  isBootstrap = false;

  /** @param site The expression that first gives its `LoggerConfiguration`. */
  constructor(readonly site: Site) {}

  enrichWith(readsLogContext: boolean | undefined): void {
    if (this.readsLogContext !== true && readsLogContext !== false) this.readsLogContext = readsLogContext;
  }

  addSubLogger(site: Site): SerilogLogger {
    const logger = new SerilogLogger(site);
    this.subLoggers.push(logger);
    return logger;
  }

  /** @param inherited Whether the loggers above it read the log context. */
  route(inherited: boolean | undefined): Route {
    const own = this.readsLogContext;
    const readsLogContext = own === true || inherited === true ? true : own === false ? inherited : undefined;
    const below = this.subLoggers.map((logger) => logger.route(readsLogContext));
    return {
      outputs: [
        ...this.sinks.map((sink) => ({ ...sink, readsLogContext })),
        ...below.flatMap(({ outputs }) => outputs),
      ],
      gaps: [...this.gaps, ...below.flatMap(({ gaps }) => gaps)],
    };
  }
}
