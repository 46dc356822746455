import path from 'node:path';
import { overrides, type Setting, type SettingsFile, textValue } from '../../logging/outputs/settings-file.js';

/** A sink that writes files. */
export interface SinkKind {
  readonly name: string;
  /** In lower case. */
  readonly pathArgument: string;
}

export const FILE_SINK: SinkKind = { name: 'File', pathArgument: 'path' };
export const ROLLING_FILE_SINK: SinkKind = { name: 'RollingFile', pathArgument: 'pathformat' };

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

/** The keys at which any of the files names a sink of this kind. */
export function fileSinkKeys(files: readonly SettingsFile[], { name }: SinkKind): string[] {
  const settings = files.flatMap((file) => [...file.settings.values()]);
  return [
    ...new Set(settings.flatMap((setting) => (textValue(setting) === name && SINK_NAME.exec(setting.key)?.[1]) || [])),
  ];
}

export function fileNameOf({ file }: SinkLayer): string {
  return path.posix.basename(file.source.path);
}

export function layerOf(file: SettingsFile, sink: string, { pathArgument }: SinkKind): SinkLayer {
  const argument = (name: string): Setting | undefined => file.settings.get(`${sink}:args:${name}`);
  const hasKeyUnder = (prefix: string): boolean => [...file.settings.keys()].some((key) => key.startsWith(prefix));
  const type = textValue(argument('formatter:type') ?? argument('formatter:$type'));
  return {
    file,
    // A sink with no arguments may be written as just its name.
    name: textValue(file.settings.get(`${sink}:name`) ?? file.settings.get(sink)),
    path: argument(pathArgument),
    formatter: argument('formatter'),
    formatterObject: hasKeyUnder(`${sink}:args:formatter:`)
      ? { type, template: textValue(argument('formatter:template')) }
      : undefined,
    textArguments: ['outputtemplate', 'formatprovider'].flatMap((name) => argument(name) ?? []),
    anchor: argument(pathArgument) ?? [...file.settings.values()].find(({ key }) => key.startsWith(`${sink}:args:`)),
  };
}

/** @param layers In reading order. */
export function stackOf(layer: SinkLayer, layers: readonly SinkLayer[]): Stack {
  return {
    layer,
    below: layers.filter((other) => overrides(layer.file, other.file)).reverse(),
    above: layers.filter((other) => overrides(other.file, layer.file)),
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
