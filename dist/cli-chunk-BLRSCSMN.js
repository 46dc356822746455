import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  isExcludedFolderName
} from "./cli-chunk-ZX53FFSA.js";
import {
  askGit,
  gitFile
} from "./cli-chunk-63GU2ZFM.js";
import {
  printable
} from "./cli-chunk-27JTWOT2.js";
import {
  IgnoreFile,
  isIgnored,
  readRegularFile
} from "./cli-chunk-ULHY4Q7U.js";
import {
  folderOf,
  isInside,
  joinPath
} from "./cli-chunk-LSCA6MRS.js";
import {
  SkippedFileError,
  UsageError,
  codeOf,
  messageOf
} from "./cli-chunk-N2UHRNHJ.js";

// src/source/work-tree.ts
import fs3 from "node:fs";
import path from "node:path";

// src/source/disk-tree.ts
import fs from "node:fs";
var ABSENT = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR", "ELOOP", "EMLINK"]);
var HAS_NO_FOLLOW = "O_NOFOLLOW" in fs.constants;
var DiskTree = class {
  constructor(directory, paths) {
    this.directory = directory;
    this.paths = paths;
  }
  directory;
  paths;
  linkedFolders = /* @__PURE__ */ new Map([["", false]]);
  read(file) {
    try {
      if (this.isBehindLink(folderOf(file)) || !HAS_NO_FOLLOW && this.isLink(file)) return void 0;
      return readRegularFile(`${this.directory}/${file}`);
    } catch (error) {
      if (error instanceof SkippedFileError) throw error;
      if (ABSENT.has(codeOf(error) ?? "")) return void 0;
      throw new SkippedFileError(`It cannot be read (${codeOf(error) ?? messageOf(error)}). Check its permissions.`);
    }
  }
  isBehindLink(folder) {
    let linked = this.linkedFolders.get(folder);
    if (linked === void 0) {
      linked = this.isBehindLink(folderOf(folder)) || this.isLink(folder);
      this.linkedFolders.set(folder, linked);
    }
    return linked;
  }
  isLink(file) {
    return fs.lstatSync(`${this.directory}/${file}`).isSymbolicLink();
  }
};

// src/source/folder-walk.ts
import fs2 from "node:fs";
function walkFolder(directory) {
  const files = [];
  const visit = (folder, inherited) => {
    const entries = entriesOf(`${directory}/${folder}`);
    const ignoreFiles = entries.some((entry) => entry.name === ".gitignore" && entry.isFile()) ? [ignoreFileIn(directory, folder), ...inherited] : inherited;
    for (const entry of entries) {
      const path2 = joinPath(folder, entry.name);
      if (entry.isFile() && !isIgnored(path2, entry.name, ignoreFiles)) files.push(path2);
      if (entry.isDirectory() && !isExcludedFolderName(entry.name) && !isIgnored(`${path2}/`, entry.name, ignoreFiles)) {
        visit(path2, ignoreFiles);
      }
    }
  };
  visit("", []);
  return files;
}
function entriesOf(folder) {
  try {
    return fs2.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
function ignoreFileIn(directory, folder) {
  let text = "";
  try {
    text = fs2.readFileSync(`${directory}/${folder}/.gitignore`, "utf8");
  } catch {
  }
  return new IgnoreFile(folder, text);
}

// src/source/work-tree.ts
var LARGE_INDEX_BYTES = 1e5;
async function openWorkTree(folder) {
  const { scanned, top, gitPrefix } = locateFolder(folder);
  const listed = top === void 0 ? void 0 : await listWithGit(top);
  const files = listed?.filter((entry) => !entry.endsWith("/"));
  if (top === void 0 || !listed || !files?.some((file) => isInside(file, gitPrefix))) {
    return {
      tree: new DiskTree(scanned, walkFolder(scanned)),
      directory: scanned,
      root: "",
      gitPrefix,
      nestedRepositories: []
    };
  }
  const nestedRepositories = listed.filter((entry) => entry.endsWith("/") && isInside(entry, gitPrefix));
  return { tree: new DiskTree(top, files), directory: top, root: gitPrefix, gitPrefix, nestedRepositories };
}
function locateFolder(folder) {
  const scanned = existingFolder(folder);
  const top = enclosingRepository(scanned);
  return { scanned, top, gitPrefix: top === void 0 ? "" : path.relative(top, scanned).split(path.sep).join("/") };
}
function isInLargeRepository(folder) {
  const { top } = locateFolder(folder);
  const index = top === void 0 ? void 0 : gitFile(top, "index");
  return index !== void 0 && fs3.statSync(index).size > LARGE_INDEX_BYTES;
}
function treePathOf(absolute, { directory }) {
  const relative = path.relative(directory, fs3.realpathSync.native(absolute));
  return isOutside(relative) ? void 0 : relative.split(path.sep).join("/");
}
function isOutside(relative) {
  return relative === ".." || relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative);
}
function existingFolder(folder) {
  let real;
  try {
    real = fs3.realpathSync.native(folder);
  } catch (error) {
    const cause = codeOf(error) === "ENOENT" ? "does not exist" : `cannot be opened (${codeOf(error) ?? "unknown"})`;
    throw new UsageError(`The path ${JSON.stringify(folder)} ${cause}. Give the folder that holds the C# code.`);
  }
  if (fs3.statSync(real).isDirectory()) return real;
  throw new UsageError(
    `The path ${JSON.stringify(folder)} is a file. Give a folder with --path, and files as arguments.`
  );
}
function enclosingRepository(folder) {
  if (fs3.existsSync(path.join(folder, ".git"))) return folder;
  return path.dirname(folder) === folder ? void 0 : enclosingRepository(path.dirname(folder));
}
async function listWithGit(top) {
  const { output, failure } = await askGit(top, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  return failure === void 0 ? [...new Set(output.toString().split("\0"))].filter((file) => file !== "") : void 0;
}

// src/report/machine-formats.ts
function msbuildLines(files, pathOf) {
  const lines = files.flatMap(({ source, findings }) => {
    const file = pathOf(source.path).replace(/^(?=\s|::)/, "./");
    return findings.map(({ start, rule, reason }) => {
      const line = source.lineAt(start);
      const column = start - source.linesSpan(line, line).start + 1;
      return `${printable(`${file}(${line},${column}): warning ${rule}: ${reason}`)}
`;
    });
  });
  return lines.join("");
}
var RUNNER_COMMAND = /#(?=#(?:vso)?\[)/;
var TERMINAL_CONTROL = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
var UNPRINTABLE = new RegExp(`${RUNNER_COMMAND.source}|${TERMINAL_CONTROL.source}`, "gi");
function printableJson(json) {
  return json.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export {
  DiskTree,
  openWorkTree,
  locateFolder,
  isInLargeRepository,
  treePathOf,
  isOutside,
  msbuildLines,
  printableJson
};
