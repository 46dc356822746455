import path from 'node:path';
import type { SettingsFile } from './settings-file.js';
import type { SinkLayer } from './sinks.js';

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

/** What one file says about a sink, among the files that it is merged with. */
export interface Stack {
  readonly layer: SinkLayer;
  /** Those that it overrides, nearest first. */
  readonly below: readonly SinkLayer[];
  /** Those that override it. */
  readonly above: readonly SinkLayer[];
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
