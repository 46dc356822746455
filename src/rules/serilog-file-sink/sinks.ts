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
