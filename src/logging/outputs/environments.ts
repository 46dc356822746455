import path from 'node:path';
import { unlessSkipped } from '../../core/errors.js';
import { code } from '../../core/wording.js';
import { isStringLiteral } from '../../csharp/syntax/expressions.js';
import { type Application, siteOfCall } from './application.js';
import { type Gap, type Site, siteIn } from './output.js';
import {
  inReadingOrder,
  isSettingsPath,
  overrides,
  readSettingsFile,
  type Setting,
  type SettingsFile,
  spanOf,
} from './settings-file.js';

export interface PlacedSetting extends Setting {
  readonly site: Site;
}

/** The settings as an application sees them in one environment: a file, on top of those that it overrides. */
export class Environment {
  private readonly settings = new Map<string, PlacedSetting>();

  /** @param files In reading order. */
  constructor(readonly files: readonly SettingsFile[]) {
    for (const { source, settings } of files) {
      for (const [key, setting] of settings) {
        if (!setting.value.children)
          this.settings.set(key, { ...setting, site: siteIn(source, spanOf(setting.value)) });
      }
    }
  }

  /** A single value, by its key in lower case. */
  get(key: string): PlacedSetting | undefined {
    return this.settings.get(key);
  }

  /** The keys one level below a section. */
  keysUnder(section: string): string[] {
    const depth = section.split(':').length + 1;
    const below = [...this.settings.keys()].filter((key) => key.startsWith(`${section}:`));
    return [...new Set(below.map((key) => key.split(':', depth).join(':')))];
  }
}

/** One environment for each settings file: `appsettings*.json`, and any other that the code adds by name. */
export function environmentsOf(application: Application): { environments: Environment[]; gaps: Gap[] } {
  const gaps: Gap[] = [];
  const inFolder = application.filesNamed(isSettingsPath);
  const added = application.calls('AddJsonFile').flatMap((call) => {
    const literals = [...(call.arguments[0]?.value.descendants() ?? [])].filter(isStringLiteral);
    const name = /([\w.-]+\.json)"$/i.exec(literals.at(-1)?.text ?? '')?.[1]?.toLowerCase();
    const files = application.filesNamed((file) => path.posix.basename(file).toLowerCase() === name);
    if (files.length === 0 && !literals.some(({ text }) => /appsettings/i.test(text)))
      gaps.push({
        site: siteOfCall(call),
        cause: `${code(call.name)} reads a file that is not in the project's folder`,
      });
    return files;
  });
  const files = [...new Map([...inFolder, ...added].map((source) => [source.path, source])).values()].flatMap(
    (source) => {
      const file = unlessSkipped(() => readSettingsFile(source));
      if (file && !file.fault) return file;
      gaps.push({
        site: siteIn(source, file?.fault ?? { start: 0, end: 0 }),
        cause: 'the settings file cannot be loaded',
      });
      return [];
    },
  );
  const ordered = inReadingOrder(files);
  const environments = ordered.map(
    (file) => new Environment([...ordered.filter((other) => overrides(file, other)), file]),
  );
  return { environments, gaps };
}
