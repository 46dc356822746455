import path from 'node:path';
import picomatch from 'picomatch';
import { remember } from '../../core/memo.js';
import { folderOf, isInside } from '../files/file-tree.js';
import type { Repository } from '../repository.js';
import type { Project } from './projects.js';

/**
 * The files that a path in a project's build files means, in any letter case. As in MSBuild, a relative path starts at
 * the project's folder, whichever file it is written in.
 */
export function filesNamedBy(written: string, project: Project, repository: Repository): string[] {
  const text = written.replace(/^\$\(MSBuildProjectDirectory\)[/\\]?/i, '');
  const expanded = project.expand(text);
  return (expanded.length > 0 ? expanded : [text]).flatMap((each) => {
    const name = fileNameIn(each);
    return name !== undefined && each.includes('$(')
      ? nearestNamed(name, project.folder, repository)
      : filesAt(each, project.folder, repository);
  });
}

/** The files at a path or a wildcard. It starts at the folder, or after a leading slash at the tree's root. */
export function filesAt(written: string, folder: string, repository: Repository): string[] {
  const target = path.posix.resolve('/', folder, written.replaceAll('\\', '/')).slice(1).toLowerCase();
  if (!target.includes('*'))
    return named(path.posix.basename(target), repository).filter((each) => each.toLowerCase() === target);
  const matches = picomatch(target, { dot: true, nocase: true, noext: true, nobrace: true, nonegate: true });
  return repository.paths.filter((each) => matches(each));
}

/** `All.ruleset` of `$(SolutionDir)All.ruleset`, and of `$([MSBuild]::GetPathOfFileAbove('All.ruleset'))`. */
function fileNameIn(written: string): string | undefined {
  return written.split(/[/\\()'",]/).findLast((piece) => /\.\w+$/.test(piece));
}

/** A property that only the build knows, such as `SolutionDir`, is nearly always a folder above the project. */
function nearestNamed(name: string, folder: string, repository: Repository): string[] {
  const found = named(name.trim(), repository).filter((each) => isInside(each, folder));
  if (found.length > 0 || folder === '') return found.sort((a, b) => a.length - b.length).slice(0, 1);
  return nearestNamed(name, folderOf(folder), repository);
}

function named(name: string, repository: Repository): string[] {
  return repository.facts.get(pathsByName).get(name.toLowerCase()) ?? [];
}

function pathsByName({ paths }: Repository): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const each of paths) remember(found, path.posix.basename(each).toLowerCase(), () => []).push(each);
  return found;
}
