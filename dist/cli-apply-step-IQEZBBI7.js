import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  describeWriteFailure,
  writeThenPublish
} from "./cli-chunk-Q7QXEAPO.js";
import {
  runGit
} from "./cli-chunk-63GU2ZFM.js";
import {
  changedFiles,
  confineFindings,
  fixedBytes
} from "./cli-chunk-ULFCNC2T.js";
import {
  countOf,
  listOf
} from "./cli-chunk-XJ5KTATR.js";
import {
  relativeTo
} from "./cli-chunk-LSCA6MRS.js";
import {
  UserError
} from "./cli-chunk-N2UHRNHJ.js";
import "./cli-chunk-2OI36TMU.js";

// src/apply/apply.ts
import fs2 from "node:fs";
import path2 from "node:path";

// src/apply/backup.ts
import fs from "node:fs";
import path from "node:path";
function prepareBackupFolder(folder) {
  fs.mkdirSync(folder, { recursive: true });
  if (fs.readdirSync(folder).length === 0) fs.writeFileSync(path.join(folder, ".gitignore"), "*\n");
}
function backUp(wanted, bytes, like) {
  fs.mkdirSync(path.dirname(wanted), { recursive: true });
  for (let number = 0; ; number++) {
    const target = number === 0 ? wanted : `${wanted}.${number}`;
    const existing = fs.lstatSync(target, { throwIfNoEntry: false });
    if (existing?.isFile() && fs.readFileSync(target).equals(bytes)) return;
    if (existing) continue;
    writeThenPublish(
      target,
      bytes,
      (temporary) => {
        fs.renameSync(temporary, target);
      },
      like
    );
    return;
  }
}

// src/apply/apply.ts
var CHANGED = "It changed after it was read. Run again.";
function applyFixes(files, { directory, root }, backupFolder) {
  const result = { written: [], refused: [] };
  const refuse = (linked, causes) => {
    const names = listOf(causes.map((cause) => relativeTo(root, cause.path)));
    const reason = `Its fix is only right together with that of ${names}, which was not changed.`;
    for (const { source } of linked)
      result.refused.push(causes.find((cause) => cause.path === source.path) ?? { path: source.path, reason });
  };
  const ready = linkedFiles(files).flatMap((linked) => {
    const examined = linked.map((file) => examine(file, directory));
    const causes = examined.filter((each) => "reason" in each);
    if (causes.length === 0) return [examined.filter((each) => "file" in each)];
    refuse(linked, causes);
    return [];
  });
  try {
    if (ready.length > 0) prepareBackupFolder(backupFolder);
    for (const { file, stats } of ready.flat())
      backUp(path2.join(backupFolder, relativeTo(root, file.source.path)), file.source.bytes, stats);
  } catch (error) {
    throw new UserError(
      `No file was changed, as a backup cannot be written to ${backupFolder}: ${describeWriteFailure(error)}`
    );
  }
  for (const targets of ready) {
    const linked = targets.map(({ file }) => file);
    const cause = writeTogether(targets);
    if (cause) refuse(linked, [cause]);
    else result.written.push(...linked.map(({ source }) => source.path));
  }
  return result;
}
function linkedFiles(files) {
  const setOf = new Map(files.map((file) => [file.source.path, [file]]));
  for (const { source, findings } of files) {
    const partners = findings.flatMap((finding) => finding.isOffered ? finding.partners ?? [] : []);
    const joined = [...new Set([source.path, ...partners].flatMap((each) => setOf.get(each) ?? []))];
    for (const file of joined) setOf.set(file.source.path, joined);
  }
  return [...new Set(setOf.values())];
}
function examine(file, directory) {
  const location = path2.join(directory, file.source.path);
  const stats = fileHolding(location, file.source.bytes);
  if (stats && isWritable(location, stats)) return { file, location, stats };
  return { path: file.source.path, reason: stats ? "It is read-only. Make it writable, then run again." : CHANGED };
}
function writeTogether(targets) {
  for (const [index, target] of targets.entries()) {
    const { source } = target.file;
    const failure = exchange(target, source.bytes, fixedBytes(target.file));
    if (failure === void 0) continue;
    const stuck = targets.slice(0, index).filter((written) => exchange(written, fixedBytes(written.file), written.file.source.bytes) !== void 0).map(
      ({ location }) => ` ${location} holds its part of the same fix, and could not be put back. Restore its backup.`
    );
    return { path: source.path, reason: failure + stuck.join("") };
  }
  return void 0;
}
function exchange({ location, stats }, expected, bytes) {
  const publish = (temporary) => {
    if (!fileHolding(location, expected)) throw new UserError(CHANGED);
    fs2.renameSync(temporary, location);
  };
  try {
    writeThenPublish(location, bytes, publish, stats);
    return void 0;
  } catch (error) {
    return error instanceof UserError ? error.message : `It cannot be written: ${describeWriteFailure(error)}`;
  }
}
function fileHolding(target, bytes) {
  try {
    const stats = fs2.lstatSync(target);
    return stats.isFile() && fs2.readFileSync(target).equals(bytes) ? stats : void 0;
  } catch {
    return void 0;
  }
}
function isWritable(target, { mode }) {
  try {
    fs2.accessSync(target, fs2.constants.W_OK);
    return (mode & 146) !== 0;
  } catch {
    return false;
  }
}

// src/apply/commit.ts
var LEFT_IN_PLACE = "The fixes are applied and left in place";
function prepareCommit(directory, message) {
  const status = git(directory, ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=all"]);
  const prefix = git(directory, ["rev-parse", "--show-prefix"]).output.trim();
  const changed = status.output.split("\0").map((entry) => entry.slice(3));
  const listed = git(directory, ["ls-files", "-v", "-z", "--full-name"]).output.split("\0");
  const uncommitted = /* @__PURE__ */ new Set([
    ...changed,
    ...listed.filter((entry) => !entry.startsWith("H")).map((entry) => entry.slice(2))
  ]);
  return (paths) => {
    if (status.failure !== void 0) throw failed(status.failure);
    const mixed = paths.filter((path3) => uncommitted.has(prefix + path3));
    if (mixed.length > 0) {
      throw new UserError(
        `${LEFT_IN_PLACE}, but not committed, as ${listOf(mixed)} may also hold uncommitted work. Review the changes and commit them yourself.`
      );
    }
    const words = [
      "commit",
      "--quiet",
      "--only",
      `--message=${message}`,
      "--pathspec-from-file=-",
      "--pathspec-file-nul"
    ];
    const { failure } = git(directory, ["--literal-pathspecs", ...words], paths.join("\0"));
    if (failure !== void 0) throw failed(failure);
    return git(directory, ["rev-parse", "--short", "HEAD"]).output.trim();
  };
}
function failed(cause) {
  return new UserError(
    `${LEFT_IN_PLACE}, but git could not commit them (${cause}). Fix that, and commit them yourself.`
  );
}
function git(directory, words, input = "") {
  const { output, failure } = runGit(directory, words, input);
  return { output: output.toString(), failure };
}

// src/command/apply-step.ts
var UNSTAGED = "It also has unstaged changes. Stage or stash them, then run again.";
var PARTNER_UNSTAGED = "Its fix also changes a file with unstaged changes. Stage or stash those, then run again.";
function apply(found, given, selection, terminal) {
  const { workTree, changes, backupFolder } = selection;
  const files = changedFiles(found);
  if (files.length === 0) {
    terminal.say("Nothing to apply.");
    return true;
  }
  const commit = given.commitMsg === void 0 ? void 0 : prepareCommit(workTree.directory, given.commitMsg);
  const { ready, held } = withoutUnstaged(files, changes);
  const { written, refused } = applyFixes(ready, workTree, backupFolder);
  const left = [...held, ...refused];
  for (const { path: path3, reason } of left) terminal.warn(`Did not change ${relativeTo(workTree.root, path3)}. ${reason}`);
  if (written.length > 0) {
    terminal.say(`Changed ${countOf(written.length, "file")}. Backups are in ${backupFolder}`);
    if (commit) terminal.say(`Committed as ${commit(written)}. To review: git show`);
    else
      terminal.say(
        changes ? "The fixes are not staged. Review them with git diff, then git add them." : "To review: git diff"
      );
  }
  return left.length === 0;
}
function withoutUnstaged(files, changes) {
  if (!changes) return { ready: files, held: [] };
  const paths = files.map(({ source }) => source.path);
  const clean = new Set(paths.filter((path3) => !changes.hasUnstagedChanges(path3)));
  const ready = changedFiles(confineFindings(files, clean));
  const readyPaths = new Set(ready.map(({ source }) => source.path));
  const held = paths.filter((path3) => !readyPaths.has(path3));
  return { ready, held: held.map((path3) => ({ path: path3, reason: clean.has(path3) ? PARTNER_UNSTAGED : UNSTAGED })) };
}
export {
  apply
};
