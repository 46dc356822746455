import path from 'node:path';
import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import { checkJsonDepth, describeJsonError } from '../../core/json.js';
import type { SourceFile, Span } from '../../core/source-file.js';

/** A value as .NET's configuration sees it: under a flat key, whatever mix of objects, arrays and colons led there. */
export interface Setting {
  /** In lower case, with colons. */
  readonly key: string;
  readonly value: Node;
  /** The `"name": value` pair. Undefined for an item of an array. */
  readonly property: Node | undefined;
}

export interface SettingsFile {
  readonly source: SourceFile;
  readonly settings: ReadonlyMap<string, Setting>;
  /** Why the application could not load it. */
  readonly fault: (Span & { readonly message: string }) | undefined;
}

export function isSettingsPath(file: string): boolean {
  return /(?:^|\/)appsettings[^/]*\.json$/i.test(file);
}

/** @throws SkippedFileError */
export function readSettingsFile(source: SourceFile): SettingsFile {
  checkJsonDepth(source.text);
  const errors: ParseError[] = [];
  const root = parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const settings = new Map<string, Setting>();
  const faultAt = (offset: number, message: string): SettingsFile => ({
    source,
    settings: new Map(),
    fault: { start: offset, end: offset, message },
  });
  const [error] = errors;
  if (error) {
    const offset = Math.min(error.offset, source.text.trimEnd().length);
    return faultAt(offset, `This file is not valid JSON (${describeJsonError(error)})`);
  }
  for (const setting of root ? flatten(root, '') : []) {
    const earlier = settings.get(setting.key);
    if (earlier && !earlier.value.children && !setting.value.children) {
      return faultAt(setting.value.offset, 'This key stands twice, perhaps in another letter case, which .NET refuses');
    }
    settings.set(setting.key, setting);
  }
  return { source, settings, fault: undefined };
}

function* flatten(parent: Node, prefix: string): Generator<Setting> {
  for (const [index, child] of (parent.children ?? []).entries()) {
    const [name, value = child] = child.type === 'property' ? (child.children ?? []) : [];
    const key = prefix + String(name?.value ?? index).toLowerCase();
    yield { key, value, property: name && child };
    yield* flatten(value, `${key}:`);
  }
}

export function textValue(setting: Setting | undefined): string | undefined {
  return typeof setting?.value.value === 'string' ? setting.value.value : undefined;
}

export function spanOf({ offset, length }: Node): Span {
  return { start: offset, end: offset + length };
}

/** Which settings files of one folder an application reads together. Only their names can tell. */

/** What follows `appsettings`: `logging` and `test` for `appsettings.logging.Test.json`. */
function qualifiersOf({ source }: SettingsFile): string[] {
  const qualifiers = path.posix.parse(source.path).name.toLowerCase().slice('appsettings'.length);
  return qualifiers.split(/[._-]/).filter((part) => part !== '');
}

/** `appsettings.logging.Test.json` overrides `appsettings.logging.json`, `appsettings.Test.json` and `appsettings.json`. */
export function overrides(upper: SettingsFile, lower: SettingsFile): boolean {
  const [own, other] = [qualifiersOf(upper), qualifiersOf(lower)];
  return other.length < own.length && other.every((qualifier) => own.includes(qualifier));
}

/** Every file before those that override it. */
export function inReadingOrder(files: readonly SettingsFile[]): SettingsFile[] {
  return files.toSorted((a, b) => qualifiersOf(a).length - qualifiersOf(b).length);
}
