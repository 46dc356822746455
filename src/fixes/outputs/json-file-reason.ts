import path from 'node:path';
import { code } from '../../core/wording.js';
import { folderOf, joinPath } from '../../workspace/files/file-tree.js';
import { wouldIgnore } from '../../workspace/git/gitignore.js';
import type { Repository } from '../../workspace/repository.js';

/** A log file that a fix turns to JSON. */
export interface JsonFile {
  /** The tree path of the file that sets it up. */
  readonly setUpPath: string;
  /** The formatter or layout, set as code. */
  readonly writer: string;
  /** Undefined where its path stays. A path is `isWhole` unless code puts a folder before it. */
  readonly rename?: { readonly from: string; readonly to: string; readonly isWhole: boolean } | undefined;
  /** Sentences that the reader must see. */
  readonly warnings?: readonly string[];
  /** Sentences that are shown where there is room. */
  readonly notes?: readonly string[];
}

const MAX_WORDS = 25;
/** These SDKs copy every `.json` file under the project's folder to the published application. */
const PUBLISHES_JSON = /^Microsoft\.NET\.Sdk\.(?:Web|Worker|Razor)\b/i;
/** `/var/log`, `C:\logs`, `%TEMP%`, `${HOME}`, `~/logs`, `#{Logs}#`. */
const STARTS_ELSEWHERE = /^(?:[/%$~#{]|__|[a-z]:)/i;

/** What changes and what to check, and then the most important cautions that fit. The rule's page has them all. */
export function reasonForJsonFile(file: JsonFile, repository: Repository): string {
  const { writer, rename, warnings = [], notes = [] } = file;
  const name = rename && /[^/\\]*$/.exec(rename.to.slice(-80))?.[0];
  const change = `${writer} now writes this log${name && /^\w/.test(name) ? ` to ${code(name)}` : ''}.`;
  let reason = [change, ...warnings, 'Check that its readers expect JSON.'].join(' ');
  const retention = rename ? ['Retention will not delete the old files.'] : [];
  const cautions = [...hazardsOfNewName(file, repository), ...notes, ...retention];
  for (const caution of cautions) {
    if (`${reason} ${caution}`.split(' ').length <= MAX_WORDS) reason += ` ${caution}`;
  }
  return reason;
}

/** An application under development runs in its project's folder, so that is where a relative path leads. */
function hazardsOfNewName({ setUpPath, rename }: JsonFile, repository: Repository): string[] {
  if (!rename?.isWhole) return [];
  const owners = repository.projects.owners(setUpPath);
  const [before, after] = [rename.from, rename.to].map((written) => {
    const relative = path.posix.normalize(written.replaceAll('\\', '/'));
    const isInProject = !STARTS_ELSEWHERE.test(relative) && !/^(?:\.\.|bin|obj)\//i.test(relative);
    return isInProject ? joinPath(owners[0]?.folder ?? folderOf(setUpPath), relative) : undefined;
  });
  if (before === undefined || after === undefined) return [];
  const escapes = wouldIgnore(repository, before) && !wouldIgnore(repository, after);
  const isPublished = owners.some((project) => project.all('sdks').some((sdk) => PUBLISHES_JSON.test(sdk)));
  return [
    ...(escapes ? ['`.gitignore` misses the new name.'] : []),
    ...(isPublished ? ['Publishing will include the log.'] : []),
  ];
}
