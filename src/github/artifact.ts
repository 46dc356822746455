import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../core/errors.js';
import { type Reports, writeReports } from '../report/report-files.js';
import { isOutside } from '../workspace/files/work-tree.js';
import type { Run } from './run-context.js';

export interface Artifact {
  readonly id: number;
  readonly name: string;
}

/** Gives the folder that holds the reports: output-dir, or a temporary one when the checkout stands in the way. */
export function saveReports(reports: Reports, { inputs: { outputDir }, runner, notes }: Run): string {
  try {
    if (passesLink(outputDir, runner.workspace))
      throw new UserError('output-dir leads through a symbolic link in the workspace. Choose another output-dir.');
    writeReports(reports, outputDir);
    return outputDir;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const folder = fs.mkdtempSync(path.join(runner.temporaryFolder, 'structured-logs-reports-'));
    writeReports(reports, folder);
    notes.warn(`${error.message} The report-path and patch-path outputs point to a temporary folder instead.`);
    return folder;
  }
}

/** A pull request that is checked out can put a link anywhere in the workspace. */
function passesLink(folder: string, workspace: string): boolean {
  const relative = path.relative(workspace, folder);
  if (relative === '' || isOutside(relative)) return false;
  if (passesLink(path.dirname(folder), workspace)) return true;
  try {
    return fs.lstatSync(folder).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Undefined when there is no artifact, which never fails the run: the reports are on disk. */
export async function uploadReports(
  reports: Reports,
  folder: string,
  { inputs, notes }: Run,
): Promise<Artifact | undefined> {
  const { DefaultArtifactClient, GHESNotSupportedError } = await import('@actions/artifact');
  const files = [...reports.keys()].map((name) => path.join(folder, name));
  // The jobs of a matrix share one name unless the workflow tells them apart.
  const suffixes = [
    '',
    ...(inputs.root ? [`-${inputs.root.replace(/[^\w.]+/g, '-').slice(-80)}`] : []),
    `-${randomBytes(4).toString('hex')}`,
  ];
  for (const suffix of suffixes) {
    const name = inputs.artifactName + suffix;
    try {
      const { id } = await new DefaultArtifactClient().uploadArtifact(name, files, folder, {
        retentionDays: inputs.retentionDays,
      });
      return id === undefined ? undefined : { id, name };
    } catch (error) {
      if (messageOf(error).includes('(409)') && suffix !== suffixes.at(-1)) continue;
      const onDisk = 'The reports are at the report-path and patch-path outputs';
      if (error instanceof GHESNotSupportedError)
        notes.inform(
          `GitHub Enterprise Server does not take this kind of artifact. ${onDisk}; upload them in a later step.`,
        );
      else if (/quota|insufficient usage/i.test(messageOf(error)))
        notes.warn(`The artifact storage quota is used up. ${onDisk}; delete old artifacts to make room.`);
      else
        notes.warn(
          `The artifact could not be uploaded (${messageOf(error).replace(/\s+/g, ' ').slice(0, 200)}). ${onDisk}.`,
        );
      break;
    }
  }
  return undefined;
}
