import path from 'node:path';
import { listOf } from '../../core/wording.js';
import { folderOf, joinPath } from '../../workspace/files/file-tree.js';
import { wouldIgnore } from '../../workspace/git/gitignore.js';
import type { Repository } from '../../workspace/repository.js';
import type { Formatter } from './formatter.js';
import { textValue } from './settings-file.js';
import type { SinkFix } from './sink-fix.js';
import { fileNameOf } from './sinks.js';

/** These SDKs copy every `.json` file under the project's folder to the published application. */
const PUBLISHES_JSON = /^Microsoft\.NET\.Sdk\.(?:Web|Worker|Razor)\b/i;
/** `/var/log`, `C:\logs`, `%TEMP%`, `${HOME}`, `~/logs`, `#{Logs}#`. */
const STARTS_ELSEWHERE = /^(?:[/%$~#{]|__|[a-z]:)/i;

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
  const escapes = wouldIgnore(repository.tree, before) && !wouldIgnore(repository.tree, after);
  return [
    ...(escapes ? [`escapes the *${path.posix.extname(before)} rule of .gitignore`] : []),
    ...(sdks.some((sdk) => PUBLISHES_JSON.test(sdk))
      ? ['is published with the application unless the project excludes it']
      : []),
  ];
}
