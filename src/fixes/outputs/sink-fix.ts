import path from 'node:path';
import { type Edit, replace } from '../../core/edit.js';
import { listOf } from '../../core/wording.js';
import { spanOf, textValue } from '../../logging/outputs/settings-file.js';
import { folderOf, joinPath } from '../../workspace/files/file-tree.js';
import { wouldIgnore } from '../../workspace/git/gitignore.js';
import type { Repository } from '../../workspace/repository.js';
import { type Formatter, isJsonFormatter } from './formatter.js';
import { addPropertyAfter, changeString, removeProperties, replaceProperty } from './json-edits.js';
import { fileNameOf, type SinkLayer, type Stack } from './sink-layers.js';

export interface SinkFix extends Stack {
  readonly edits: readonly Edit[];
  readonly newPath: string | undefined;
  readonly setsFormatter: boolean;
}

/** The extensions of formats that hold one JSON object a line. */
const JSON_LINES_PATH = /\.(?:clef|jsonl|ndjson)$/i;

/** These SDKs copy every `.json` file under the project's folder to the published application. */
const PUBLISHES_JSON = /^Microsoft\.NET\.Sdk\.(?:Web|Worker|Razor)\b/i;
/** `/var/log`, `C:\logs`, `%TEMP%`, `${HOME}`, `~/logs`, `#{Logs}#`. */
const STARTS_ELSEWHERE = /^(?:[/%$~#{]|__|[a-z]:)/i;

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
  const hasBase = below.some(({ name, anchor }) => name === 'File' && anchor !== undefined);
  const followsBase = hasBase && !namesFormatter(layer) && newPath === undefined && obsolete.length === 0;
  const setsFormatter = !hasRightFormatter && !followsBase;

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
  return edits.length > 0 ? { ...stack, edits, newPath, setsFormatter } : undefined;
}

/** Why a sink's fixes cannot be trusted once the files are merged, as a reason for a reviewer. */
export function refusalOf({ layer, below, above, setsFormatter }: SinkFix): string | undefined {
  const merged = [...below, ...above];
  const broken = merged.find(({ file }) => file.fault);
  if (broken)
    return `There is no fix, as ${fileNameOf(broken)} cannot be loaded, and what it does to this sink is not known. Fix that file, then run again.`;
  const isOtherSink = ({ name }: SinkLayer): boolean => name !== undefined && name !== 'File';
  const heir = above.find(isOtherSink);
  if (heir) {
    return `There is no fix, as ${fileNameOf(heir)} puts another sink at this position, which would inherit the formatter. Give each sink its own key under WriteTo, then run again.`;
  }
  const donor = below.find((other) => isOtherSink(other) && other.textArguments.length > 0);
  if (donor) {
    return `There is no fix, as this sink inherits an outputTemplate from another sink in ${fileNameOf(donor)}, which wins over a formatter. Give each sink its own key under WriteTo, then run again.`;
  }
  const withObject = [...merged, ...(layer.formatter ? [] : [layer])].find(({ formatterObject }) => formatterObject);
  if (setsFormatter && withObject) {
    return `There is no fix, as ${fileNameOf(withObject)} gives the formatter as an object, and Serilog throws when that meets a string. Set the JSON formatter in each file by hand.`;
  }
  if (![layer, ...merged].some((each) => textValue(each.path)?.trim())) {
    return 'There is no fix, as no settings file gives this sink a path, so its file cannot be renamed with its format. Set a JSON formatter by hand, and a .json name where the path comes from.';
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
  const isNewFormatter = [fix, ...companions].some(({ setsFormatter }) => setsFormatter);
  const checks = [
    'whatever reads this file expects JSON',
    ...(fix.newPath === undefined
      ? []
      : ['log shippers follow the new name', 'the old files get removed, which retention will no longer do']),
  ];
  const others = listOf(companions.map(({ layer }) => fileNameOf(layer)));
  const hazards = hazardsOfNewName(fix, repository);
  return [
    `This sink will write JSON with ${isNewFormatter ? formatter.description : 'the formatter that is already set'}.`,
    ...(others === '' ? [] : [`It is one fix with the change in ${others}.`]),
    `Check that ${listOf(checks)}.`,
    ...(hazards.length > 0 ? [`Written under the project's folder, a .json log ${listOf(hazards)}.`] : []),
  ].join(' ');
}

/** An application under development runs in its project's folder, so that is where a relative path leads. */
function hazardsOfNewName({ layer, newPath }: SinkFix, repository: Repository): string[] {
  const settingsPath = layer.file.source.path;
  const [before, after] = [textValue(layer.path), newPath].map((written) => {
    const relative = path.posix.normalize(written?.replaceAll('\\', '/') ?? '/');
    const isInProject = !STARTS_ELSEWHERE.test(relative) && !/^(?:\.\.|bin|obj)\//i.test(relative);
    return isInProject ? joinPath(folderOf(settingsPath), relative) : undefined;
  });
  if (before === undefined || after === undefined) return [];
  const sdks = repository.projects.owners(settingsPath).flatMap((project) => project.all('sdks'));
  const escapes = wouldIgnore(repository, before) && !wouldIgnore(repository, after);
  return [
    ...(escapes ? [`escapes the *${path.posix.extname(before)} rule of .gitignore`] : []),
    ...(sdks.some((sdk) => PUBLISHES_JSON.test(sdk))
      ? ['is published with the application unless the project excludes it']
      : []),
  ];
}
