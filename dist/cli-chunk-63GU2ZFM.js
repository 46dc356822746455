import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  UserError,
  codeOf
} from "./cli-chunk-N2UHRNHJ.js";

// src/source/git.ts
import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
var NO_MONITOR = ["-c", "core.fsmonitor=false"];
function runGit(directory, words, input = "") {
  const { error, status, stdout, stderr } = spawnSync("git", words, { cwd: directory, input, maxBuffer: Infinity });
  if (status === null) return { output: Buffer.alloc(0), failure: whyNotRun(error) };
  return { output: stdout, failure: status === 0 ? void 0 : lastWords(stderr.length > 0 ? stderr : stdout, status) };
}
function askGit(directory, words) {
  const env = { ...process.env, GIT_DIFF_OPTS: void 0 };
  const options = { cwd: directory, env, encoding: "buffer", maxBuffer: Infinity };
  return new Promise((resolve) => {
    execFile("git", [...NO_MONITOR, ...words], options, (error, output, complaint) => {
      if (!error) resolve({ output, failure: void 0 });
      else
        resolve({
          output,
          failure: typeof error.code === "number" ? lastWords(complaint, error.code) : whyNotRun(error)
        });
    });
  });
}
function outputOf({ output, failure }) {
  if (failure === void 0) return output;
  throw new UserError(`The repository cannot be read (${failure}). Fix that, then run again.`);
}
function readBlobs(directory, ids) {
  const output = outputOf(runGit(directory, [...NO_MONITOR, "cat-file", "--batch"], `${ids.join("\n")}
`));
  const blobs = /* @__PURE__ */ new Map();
  let position = 0;
  for (const id of ids) {
    const start = output.indexOf("\n", position) + 1;
    const [, kind, size] = output.toString("latin1", position, start - 1).split(" ");
    if (kind !== "blob") throw new UserError(`The repository lacks the object ${id}. Check it with git fsck.`);
    blobs.set(id, output.subarray(start, start + Number(size)));
    position = start + Number(size) + 1;
  }
  return blobs;
}
function gitFile(top, name) {
  const dotGit = path.join(top, ".git");
  const link = fs.statSync(dotGit).isFile() ? /^gitdir: (.*)/.exec(fs.readFileSync(dotGit, "utf8"))?.[1] : void 0;
  const file = path.resolve(top, link ?? ".git", name);
  return fs.existsSync(file) ? file : void 0;
}
function blobId(bytes, algorithm = "sha1") {
  const { createHash } = process.getBuiltinModule("node:crypto");
  return createHash(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
function whyNotRun(error) {
  return codeOf(error) === "ENOENT" ? "git is not installed" : "git was interrupted";
}
function lastWords(said, status) {
  return said.toString().trim().split("\n").slice(-3).join(" ") || `git ended with code ${status}`;
}

export {
  NO_MONITOR,
  runGit,
  askGit,
  outputOf,
  readBlobs,
  gitFile,
  blobId
};
