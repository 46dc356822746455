import { type Argument, lastNameOf } from '../../../csharp/syntax/expressions.js';
import type { Call } from '../application.js';

/** The arguments of `WriteTo.File(...)`, `WriteTo.Console(...)` and their like, whether given by name or by position. */
export interface SinkArguments {
  readonly formatter?: Argument | undefined;
  readonly path?: Argument | undefined;
  readonly outputTemplate?: Argument | undefined;
  readonly formatProvider?: Argument | undefined;
}

/** Each such sink has `([path], level, outputTemplate, formatProvider, ...)` and `(formatter, [path], level, ...)`. */
export function sinkArgumentsOf(call: Call): SinkArguments {
  const named = (...labels: string[]): Argument | undefined =>
    call.arguments.find(({ label }) => label !== undefined && labels.includes(label));
  const at = (index: number): Argument | undefined =>
    call.arguments[index]?.label === undefined ? call.arguments[index] : undefined;
  const levelIndex = call.name.endsWith('File') ? 1 : 0;
  const namedPath = named('path', 'pathFormat');
  const inPlaceOfLevel = at(levelIndex);
  const startsWithFormatter = (inPlaceOfLevel && !isLevel(inPlaceOfLevel, call)) ?? namedPath !== undefined;
  const formatter = named('formatter') ?? (startsWithFormatter ? at(0) : undefined);
  const path = levelIndex === 0 ? undefined : (namedPath ?? at(formatter ? 1 : 0));
  if (formatter) return { formatter, path };
  return {
    path,
    outputTemplate: named('outputTemplate') ?? at(levelIndex + 1),
    formatProvider: named('formatProvider') ?? at(levelIndex + 2),
  };
}

function isLevel({ value }: Argument, { semantics }: Call): boolean {
  const type = semantics.typeOf(value).name;
  if (type === 'LogEventLevel' || type === 'string') return type !== 'string';
  return /\b(?:LogEventLevel|LevelAlias)\./.test(value.text) || /level$/i.test(lastNameOf(value) ?? '');
}
