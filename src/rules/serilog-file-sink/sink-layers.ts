import path from 'node:path';
import { type Setting, type SettingsFile, textValue } from './settings-file.js';

/** What one file says about the sink at one key. */
export interface SinkLayer {
  readonly file: SettingsFile;
  readonly name: string | undefined;
  readonly path: Setting | undefined;
  readonly formatter: Setting | undefined;
  /** Set when the formatter is an object, or colon keys that amount to one. */
  readonly formatterObject: { readonly type: string | undefined; readonly template: string | undefined } | undefined;
  /** The arguments that make Serilog choose the overload that writes text. */
  readonly textArguments: readonly Setting[];
  /** The path, or else any other argument: where a formatter can be put. Undefined with no arguments. */
  readonly anchor: Setting | undefined;
}

/** What one file says about a sink, among the files that it is merged with. */
export interface Stack {
  readonly layer: SinkLayer;
  /** Those that it overrides, nearest first. */
  readonly below: readonly SinkLayer[];
  /** Those that override it. */
  readonly above: readonly SinkLayer[];
}

/** `serilog:writeto:0:name`, at any depth. The sink's own key is captured. */
const SINK_NAME = /^((?:.*:)?serilog:(?:.*:)?(?:writeto|auditto)(?::.*)?):name$/;

/** The keys at which any of the files names a File sink. */
export function fileSinkKeys(files: readonly SettingsFile[]): string[] {
  const settings = files.flatMap((file) => [...file.settings.values()]);
  return [
    ...new Set(
      settings.flatMap((setting) => (textValue(setting) === 'File' && SINK_NAME.exec(setting.key)?.[1]) || []),
    ),
  ];
}

export function fileNameOf({ file }: SinkLayer): string {
  return path.posix.basename(file.source.path);
}

export function layerOf(file: SettingsFile, sink: string): SinkLayer {
  const argument = (name: string): Setting | undefined => file.settings.get(`${sink}:args:${name}`);
  const hasKeyUnder = (prefix: string): boolean => [...file.settings.keys()].some((key) => key.startsWith(prefix));
  const type = textValue(argument('formatter:type') ?? argument('formatter:$type'));
  return {
    file,
    // A sink with no arguments may be written as just its name.
    name: textValue(file.settings.get(`${sink}:name`) ?? file.settings.get(sink)),
    path: argument('path'),
    formatter: argument('formatter'),
    formatterObject: hasKeyUnder(`${sink}:args:formatter:`)
      ? { type, template: textValue(argument('formatter:template')) }
      : undefined,
    textArguments: ['outputtemplate', 'formatprovider'].flatMap((name) => argument(name) ?? []),
    anchor: argument('path') ?? [...file.settings.values()].find(({ key }) => key.startsWith(`${sink}:args:`)),
  };
}

/** Which settings files of one folder an application reads together. Only their names can tell. */

/** What follows `appsettings`: `logging` and `test` for `appsettings.logging.Test.json`. */
function qualifiersOf({ source }: SettingsFile): string[] {
  const qualifiers = path.posix.parse(source.path).name.toLowerCase().slice('appsettings'.length);
  return qualifiers.split(/[._-]/).filter((part) => part !== '');
}

/** `appsettings.logging.Test.json` overrides `appsettings.logging.json`, `appsettings.Test.json` and `appsettings.json`. */
function overrides(upper: SinkLayer, lower: SinkLayer): boolean {
  const [own, other] = [qualifiersOf(upper.file), qualifiersOf(lower.file)];
  return other.length < own.length && other.every((qualifier) => own.includes(qualifier));
}

/** Every file before those that override it. */
export function inReadingOrder(files: readonly SettingsFile[]): SettingsFile[] {
  return files.toSorted((a, b) => qualifiersOf(a).length - qualifiersOf(b).length);
}

/** @param layers In reading order. */
export function stackOf(layer: SinkLayer, layers: readonly SinkLayer[]): Stack {
  return {
    layer,
    below: layers.filter((other) => overrides(layer, other)).reverse(),
    above: layers.filter((other) => overrides(other, layer)),
  };
}

/** The kind of sink, which a file that gives none inherits. */
export function sinkNameIn({ layer, below }: Stack): string | undefined {
  return [layer, ...below].find(({ name }) => name !== undefined)?.name;
}

/** Sorts things into sets whose files are merged with each other, directly or through a third. */
export function mergedSets<Item extends Stack>(items: readonly Item[]): Item[][] {
  let sets: Item[][] = [];
  for (const item of items) {
    const isMerged = (set: readonly Item[]): boolean =>
      set.some(({ layer }) => item.below.includes(layer) || item.above.includes(layer));
    sets = [...sets.filter((set) => !isMerged(set)), [...sets.filter(isMerged).flat(), item]];
  }
  return sets;
}
