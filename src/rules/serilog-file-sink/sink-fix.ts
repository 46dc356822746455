import path from 'node:path';
import { type Edit, replace } from '../../source/edit.js';
import { type Formatter, isJsonFormatter } from './formatter.js';
import { addPropertyAfter, changeString, removeProperties, replaceProperty } from './json-edits.js';
import { spanOf, textValue } from './settings-file.js';
import type { SinkLayer } from './sinks.js';

export interface SinkFix {
  readonly layer: SinkLayer;
  readonly edits: readonly Edit[];
  readonly newPath: string | undefined;
  readonly setsFormatter: boolean;
}

function isRight(layer: SinkLayer | undefined, wanted: Formatter): boolean {
  const type = layer?.formatterObject ? layer.formatterObject.type : textValue(layer?.formatter);
  const compact = (text: string): string => text.replace(/\s/g, '');
  if (type === undefined) return false;
  return (
    compact(type) === compact(wanted.type) ||
    (wanted.yieldsToJson && isJsonFormatter(type, layer?.formatterObject?.template))
  );
}

function namesFormatter({ formatter, formatterObject }: SinkLayer): boolean {
  return formatterObject ? formatterObject.type !== undefined : formatter !== undefined;
}

/**
 * What one file must change for its sink to write JSON. Undefined when nothing.
 * @param base What the base file says, for the layer of an environment file.
 */
export function fixFor(
  layer: SinkLayer,
  base: SinkLayer | undefined,
  wanted: Formatter,
  rename: (path: string) => string,
): SinkFix | undefined {
  const { source } = layer.file;
  const oldPath = textValue(layer.path);
  const renamed = oldPath === undefined ? undefined : rename(oldPath);
  const newPath = renamed === oldPath ? undefined : renamed;
  const obsolete = layer.textArguments.flatMap(({ property }) => property ?? []);
  // An override that changes neither the file nor the format follows the base, and one that does must stand alone.
  const followsBase =
    base?.name === 'File' && base.anchor !== undefined && newPath === undefined && obsolete.length === 0;
  const setsFormatter = namesFormatter(layer) ? !isRight(layer, wanted) : !isRight(base, wanted) && !followsBase;

  const edits = layer.path && newPath !== undefined ? [changeString(layer.path.value, newPath, source)] : [];
  if (setsFormatter && layer.formatter) {
    edits.push(replace(spanOf(layer.formatter.value), JSON.stringify(wanted.type)));
  } else if (setsFormatter) {
    const reused = obsolete.shift();
    if (reused) edits.push(...replaceProperty(reused, 'formatter', wanted.type));
    else if (layer.anchor?.property)
      edits.push(...addPropertyAfter(layer.anchor.property, 'formatter', wanted.type, source));
  }
  edits.push(...removeProperties(obsolete, source));
  return edits.length > 0 ? { layer, edits, newPath, setsFormatter } : undefined;
}

/** Why a sink's fixes cannot be trusted once the files are merged, as a reason for a reviewer. */
export function obstacleTo(
  fix: SinkFix,
  base: SinkLayer | undefined,
  overlays: readonly SinkLayer[],
): string | undefined {
  const { layer, setsFormatter } = fix;
  const nameOf = ({ file }: SinkLayer): string => path.posix.basename(file.source.path);
  const merged = layer === base ? overlays : base ? [base] : [];
  const broken = merged.find(({ file }) => file.fault);
  if (broken)
    return `${nameOf(broken)} cannot be loaded, so what it does to this sink is not known. Fix that file, then run again.`;
  const other = merged.find(({ name }) => name !== undefined && name !== 'File');
  if (other && layer === base) {
    return `${nameOf(other)} puts another sink at this position, which would inherit the formatter. Give each sink its own key under WriteTo, then run again.`;
  }
  if (other && other.textArguments.length > 0) {
    return `This sink inherits an outputTemplate from another sink in ${nameOf(other)}, which wins over a formatter. Give each sink its own key under WriteTo, then run again.`;
  }
  const withObject = [...merged, ...(layer.formatter ? [] : [layer])].find(({ formatterObject }) => formatterObject);
  if (setsFormatter && withObject) {
    return `${nameOf(withObject)} gives the formatter as an object, and Serilog throws when that meets a string. Set the JSON formatter in each file by hand.`;
  }
  return undefined;
}
