import { Facts } from '../core/memo.js';
import { countUpTo, SourceFile } from '../core/source-file.js';
import { excludedFolderIn } from './files/excluded-folders.js';
import { type FileTree, isInside, relativeTo } from './files/file-tree.js';
import { Projects } from './msbuild/projects.js';

/** All that a rule may consult: the files that are not build output or backups, and the projects. */
export class Repository {
  /** Sorted, so that no result depends on how the tree lists its files. */
  readonly paths: readonly string[];
  readonly projects: Projects;
  readonly facts: Facts<Repository> = new Facts<Repository>(this);

  /**
   * @param root The scanned folder, which counts even when it lies in a folder such as `bin/`.
   * @param hiddenFolders Tree paths of further folders to leave out.
   */
  constructor(
    readonly tree: FileTree,
    root = '',
    hiddenFolders: readonly string[] = [],
  ) {
    let paths = tree.paths.filter(
      (path) => excludedFolderIn(isInside(path, root) ? relativeTo(root, path) : path) === undefined,
    );
    for (const folder of hiddenFolders)
      paths = paths.filter((path) => !isInside(path.toLowerCase(), folder.toLowerCase()));
    this.paths = paths.sort();
    this.projects = new Projects(tree, this.paths);
  }

  has(path: string): boolean {
    return this.paths[countUpTo(this.paths, (each) => each < path)] === path;
  }

  /** Those at any depth in a folder, found with no look at the others. */
  pathsIn(folder: string): readonly string[] {
    if (folder === '') return this.paths;
    const start = countUpTo(this.paths, (path) => path < `${folder}/`);
    const end = countUpTo(this.paths, (path) => path < `${folder}/` || isInside(path, folder));
    return this.paths.slice(start, end);
  }

  /** @throws SkippedFileError when the file cannot be read or decoded. */
  open(path: string): SourceFile | undefined {
    const bytes = this.tree.read(path);
    return bytes && new SourceFile(path, bytes);
  }
}
