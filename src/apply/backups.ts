import fs from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../workspace/files/atomic-write.js';

const PROJECT_FILE = /\.(?:cs|vb|fs)proj$/i;
/** `<Compile Include="**\*.cs" />`, which unlike the SDK's own wildcard also enters a folder such as `.codex`. */
const OWN_WILDCARD = /<Compile\s+Include="(?:\.[/\\])?\*\*/i;

/** The folder in which `--apply` keeps a copy of each file, at the file's relative path. */
export class BackupFolder {
  private readonly isCompiled: boolean;

  constructor(readonly location: string) {
    fs.mkdirSync(location, { recursive: true });
    // This keeps backups out of commits, and out of later scans wherever the folder is.
    if (fs.readdirSync(location).length === 0) fs.writeFileSync(path.join(location, '.gitignore'), '*\n');
    this.isCompiled = isCompiledByProject(fs.realpathSync.native(location));
  }

  /**
   * Stores bytes under a name, or under `name.1`, `name.2` and so on when an earlier backup differs. Where a project
   * would compile the copy, it always gets a number. Gives the name that it has.
   */
  store(name: string, bytes: Buffer, like: fs.Stats): string {
    fs.mkdirSync(path.dirname(path.join(this.location, name)), { recursive: true });
    for (let number = this.isCompiled ? 1 : 0; ; number++) {
      const numbered = number === 0 ? name : `${name}.${number}`;
      const target = path.join(this.location, numbered);
      const existing = fs.lstatSync(target, { throwIfNoEntry: false });
      if (!existing) writeAtomically(target, bytes, like);
      if (!existing || (existing.isFile() && fs.readFileSync(target).equals(bytes))) return numbered;
    }
  }
}

/** A project takes in every source file below it, except in folders whose name starts with a dot. */
function isCompiledByProject(folder: string, isHidden = false): boolean {
  const takesIn = (project: string): boolean => !isHidden || OWN_WILDCARD.test(fs.readFileSync(project, 'latin1'));
  if (projectsIn(folder).some(takesIn)) return true;
  const parent = path.dirname(folder);
  return parent !== folder && isCompiledByProject(parent, isHidden || path.basename(folder).startsWith('.'));
}

function projectsIn(folder: string): string[] {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    return entries.flatMap((entry) =>
      entry.isFile() && PROJECT_FILE.test(entry.name) ? path.join(folder, entry.name) : [],
    );
  } catch {
    // A folder far above may be closed to this user.
    return [];
  }
}
