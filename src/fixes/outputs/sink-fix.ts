import { type Edit, replace } from '../../core/edit.js';
import { code, listOf } from '../../core/wording.js';
import { spanOf, textValue } from '../../logging/outputs/settings-file.js';
import type { Repository } from '../../workspace/repository.js';
import {
  type Formatter,
  isJsonFormatter,
  isOwnFormatter,
  notesOn,
  ownFormatterReason,
  simpleNameOf,
} from './formatter.js';
import { addPropertyAfter, changeString, removeProperties, replaceProperty } from './json-edits.js';
import { reasonForJsonFile } from './json-file-reason.js';
import { fileNameOf, type SinkLayer, sinkNameIn, type Stack } from './sink-layers.js';

export interface SinkFix extends Stack {
  readonly edits: readonly Edit[];
  readonly newPath: string | undefined;
  readonly setsFormatter: boolean;
}

/** The extensions of formats that hold one JSON object a line. */
const JSON_LINES_PATH = /\.(?:clef|jsonl|ndjson)$/i;

function formatterTypeOf(layer: SinkLayer | undefined): string | undefined {
  return layer?.formatterObject ? layer.formatterObject.type : textValue(layer?.formatter);
}

function isRight(layer: SinkLayer | undefined, wanted: Formatter): boolean {
  const type = formatterTypeOf(layer);
  const compact = (text: string): string => text.replace(/\s/g, '');
  if (type === undefined) return false;
  const mayStay = wanted.basis === 'built-in' || (wanted.basis === 'assembly' && isOwnFormatter(type));
  return compact(type) === compact(wanted.type) || (mayStay && isJsonFormatter(type, layer?.formatterObject?.template));
}

/** The team's own formatter that a fix would take away. */
function ownFormatterReplacedBy({ layer, below, setsFormatter }: SinkFix): string | undefined {
  const type = setsFormatter ? formatterTypeOf([layer, ...below].find(namesFormatter)) : undefined;
  return type !== undefined && isOwnFormatter(type) ? type : undefined;
}

function namesFormatter({ formatter, formatterObject }: SinkLayer): boolean {
  return formatterObject ? formatterObject.type !== undefined : formatter !== undefined;
}

/** What one file must change for its sink to write JSON. Undefined when nothing. */
export function fixFor(stack: Stack, wanted: Formatter, rename: (path: string) => string): SinkFix | undefined {
  const { layer, below } = stack;
  const { source } = layer.file;
  const hasRightFormatter = isRight([layer, ...below].find(namesFormatter), wanted);
  const oldPath = textValue(layer.path);
  const keepsPath = oldPath === undefined || (hasRightFormatter && JSON_LINES_PATH.test(oldPath));
  const renamed = keepsPath ? oldPath : rename(oldPath);
  const newPath = renamed === oldPath ? undefined : renamed;
  const obsolete = layer.textArguments.flatMap(({ property }) => property ?? []);
  // An override that changes neither the file nor the format follows the base, and one that does must stand alone.
  const hasBase = below.some(({ name, anchor }) => name === sinkNameIn(stack) && anchor !== undefined);
  const followsBase = hasBase && !namesFormatter(layer) && newPath === undefined && obsolete.length === 0;
  const setsFormatter = !hasRightFormatter && !followsBase;

  const edits = layer.path && newPath !== undefined ? [changeString(layer.path.value, newPath, source)] : [];
  if (setsFormatter && layer.formatter) {
    edits.push(replace(spanOf(layer.formatter.value), JSON.stringify(wanted.type)));
  } else if (setsFormatter) {
    const reused = obsolete.shift();
    if (reused) edits.push(...replaceProperty(reused, 'formatter', wanted.type));
    else if (layer.anchor?.property)
      edits.push(...addPropertyAfter(layer.anchor.property, 'formatter', JSON.stringify(wanted.type), source));
  }
  edits.push(...removeProperties(obsolete, source));
  return edits.length > 0 ? { ...stack, edits, newPath, setsFormatter } : undefined;
}

/** Why a sink's fixes cannot be trusted once the files are merged, as a reason for a reviewer. */
export function refusalOf(fix: SinkFix, wanted: Formatter): string | undefined {
  const { layer, below, above, setsFormatter } = fix;
  const own = wanted.basis === 'chosen' ? undefined : ownFormatterReplacedBy(fix);
  if (own !== undefined) return ownFormatterReason(own);
  const merged = [...below, ...above];
  const broken = merged.find(({ file }) => file.fault);
  if (broken)
    return `There is no automatic fix, as ${fileNameOf(broken)} cannot be loaded, and what it does to this sink is not known. Fix that file, then run again.`;
  const isOtherSink = ({ name }: SinkLayer): boolean => name !== undefined && name !== sinkNameIn(fix);
  const heir = above.find(isOtherSink);
  if (heir) {
    return `There is no automatic fix, as ${fileNameOf(heir)} puts another sink at this position, which would inherit the formatter. Give each sink its own key under WriteTo, then run again.`;
  }
  const donor = below.find((other) => isOtherSink(other) && other.textArguments.length > 0);
  if (donor) {
    return `There is no automatic fix, as this sink inherits an outputTemplate from another sink in ${fileNameOf(donor)}, which wins over a formatter. Give each sink its own key under WriteTo, then run again.`;
  }
  const withObject = [...merged, ...(layer.formatter ? [] : [layer])].find(({ formatterObject }) => formatterObject);
  if (setsFormatter && withObject) {
    return `There is no automatic fix, as ${fileNameOf(withObject)} gives the formatter as an object, and Serilog throws when that meets a string. Set the JSON formatter in each file by hand.`;
  }
  if (![layer, ...merged].some((each) => textValue(each.path)?.trim())) {
    return 'There is no automatic fix, as no settings file gives this sink a path, so its file cannot be renamed with its format. Set a JSON formatter by hand, and a .json name where the path comes from.';
  }
  return undefined;
}

/** @param companions The fixes for the same sink in other files. */
export function reasonFor(
  fix: SinkFix,
  companions: readonly SinkFix[],
  formatter: Formatter,
  repository: Repository,
): string {
  const { layer, below, newPath } = fix;
  const isNewFormatter = [fix, ...companions].some(({ setsFormatter }) => setsFormatter);
  const type = isNewFormatter ? formatter.type : formatterTypeOf([layer, ...below].find(namesFormatter));
  const own = ownFormatterReplacedBy(fix);
  const others = listOf(companions.map((companion) => fileNameOf(companion.layer)));
  return reasonForJsonFile(
    {
      setUpPath: layer.file.source.path,
      writer: code(simpleNameOf(type ?? formatter.type)),
      rename: newPath === undefined ? undefined : { from: textValue(layer.path) ?? '', to: newPath, isWhole: true },
      warnings: [
        ...(own === undefined ? [] : [`That replaces your own ${code(simpleNameOf(own))}.`]),
        ...(others === '' ? [] : [`This also changes ${others}.`]),
      ],
      notes: isNewFormatter ? notesOn(formatter) : [],
    },
    repository,
  );
}
