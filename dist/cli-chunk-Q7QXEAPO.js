import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  codeOf
} from "./cli-chunk-N2UHRNHJ.js";

// src/source/atomic-write.ts
import fs from "node:fs";
import path from "node:path";
function writeThenPublish(target, bytes, publish, like) {
  const temporary = path.join(path.dirname(target), `.${path.basename(target).slice(-100)}.structured-logs.tmp`);
  fs.rmSync(temporary, { force: true });
  try {
    const descriptor = fs.openSync(temporary, "wx", like ? 384 : 438);
    try {
      fs.writeFileSync(descriptor, bytes);
      if (like) copyPermissions(descriptor, like);
    } finally {
      fs.closeSync(descriptor);
    }
    publish(temporary);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
function copyPermissions(descriptor, { mode, uid, gid }) {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
  }
  fs.fchmodSync(descriptor, mode & 4095);
  fs.fsyncSync(descriptor);
}
var FAILURES = {
  ENOSPC: "the disk is full. Free some space",
  EDQUOT: "the disk quota is used up. Free some space",
  EFBIG: "the file would exceed a size limit. Raise the limit",
  EACCES: "permission is denied. Make it writable",
  EPERM: "permission is denied. Make it writable",
  EROFS: "the file system is read-only. Use a writable one",
  EBUSY: "another program holds it open. Close that program",
  EISDIR: "a folder has its name. Move that folder",
  EEXIST: "a file stands where a folder must be. Move that file",
  ENOTDIR: "a file stands where a folder must be. Move that file"
};
function describeWriteFailure(error) {
  const code = codeOf(error) ?? "an unknown error";
  return `${FAILURES[code] ?? `the system reports ${code}. Fix that`}, then run again.`;
}

export {
  writeThenPublish,
  describeWriteFailure
};
