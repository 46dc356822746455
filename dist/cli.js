#!/usr/bin/env node
'use strict';
const bundleUrl = require('node:url').pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __reExport = (target, mod, secondTarget) => (__copyProps(target, mod, "default"), secondTarget && __copyProps(secondTarget, mod, "default"));
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// builtin:node:path
var node_path_exports = {};
__export(node_path_exports, {
  default: () => node_path_default
});
__reExport(node_path_exports, require("node:path"));
var node_path_default = require("node:path");

// src/command/launcher.ts
var import_node_url = require("node:url");

// builtin:node:fs
var node_fs_exports = {};
__export(node_fs_exports, {
  default: () => node_fs_default
});
__reExport(node_fs_exports, require("node:fs"));
var node_fs_default = require("node:fs");

// src/command/code-cache.ts
var import_node_module = require("node:module");
var import_node_os = __toESM(require("node:os"), 1);
var import_node_vm = require("node:vm");

// src/core/memo.ts
function remember(cache2, key, compute) {
  const known = cache2.get(key);
  if (known !== void 0 || cache2.has(key)) return known;
  const value = compute();
  cache2.set(key, value);
  return value;
}

// src/workspace/files/atomic-write.ts
var import_errors2 = require("./cli-errors.js");

// src/workspace/files/held-files.ts
var import_errors = require("./cli-errors.js");
var WAITS_MS = [10, 20, 50, 100, 200, 400, 800];
function retryWhileHeld(attempt, isHeld) {
  for (let tries = 0; ; tries++) {
    try {
      return attempt();
    } catch (error) {
      if (process.platform !== "win32" || !isHeld((0, import_errors.codeOf)(error))) throw error;
      const wait = WAITS_MS[tries];
      if (wait === void 0)
        throw Object.assign(new Error("The file is in use.", { cause: error }), { code: "EBUSY" });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}
function isBusy(code) {
  return code === "EBUSY";
}

// src/workspace/files/atomic-write.ts
function writeAtomically(target, bytes, like, lastCheck) {
  const temporary = node_path_default.join(node_path_default.dirname(target), `.${node_path_default.basename(target).slice(-100)}.structured-logs.tmp`);
  node_fs_default.rmSync(temporary, { force: true });
  try {
    const descriptor = node_fs_default.openSync(temporary, "wx", like ? 384 : 438);
    try {
      node_fs_default.writeFileSync(descriptor, bytes);
      if (like) copyPermissions(descriptor, like);
    } finally {
      node_fs_default.closeSync(descriptor);
    }
    retryWhileHeld(
      () => {
        lastCheck?.();
        node_fs_default.renameSync(temporary, target);
      },
      (code) => isBusy(code) || (code === "EPERM" || code === "EACCES") && mayWrite(target)
    );
  } finally {
    node_fs_default.rmSync(temporary, { force: true });
  }
}
function mayWrite(file) {
  try {
    const descriptor = node_fs_default.openSync(file, "r+");
    const isFile = node_fs_default.fstatSync(descriptor).isFile();
    node_fs_default.closeSync(descriptor);
    return isFile;
  } catch (error) {
    return isBusy((0, import_errors2.codeOf)(error)) || (0, import_errors2.codeOf)(error) === "ENOENT";
  }
}
function copyPermissions(descriptor, { mode, uid, gid }) {
  try {
    node_fs_default.fchownSync(descriptor, uid, gid);
  } catch {
  }
  node_fs_default.fchmodSync(descriptor, mode & 4095);
  node_fs_default.fsyncSync(descriptor);
}

// src/command/code-cache.ts
var MAX_CACHES = 12;
var COUNT_BYTES = 4;
var CodeCache = class {
  /** @param kind Runs of one kind share their caches. */
  constructor(folder, kind2) {
    this.folder = folder;
    this.kind = kind2;
  }
  folder;
  kind;
  cacheFolder = process.env.NODE_DISABLE_COMPILE_CACHE ? void 0 : quietly(privateFolder);
  bundles = /* @__PURE__ */ new Map();
  scripts = [];
  /** Gives a bundle's exports. */
  require(name) {
    return remember(this.bundles, name, () => {
      const file = node_path_default.join(this.folder, name);
      const requireFromNode = (0, import_node_module.createRequire)(file);
      const require2 = (other) => other === "./cli-engine.js" ? this.require(other) : requireFromNode(other);
      const exports2 = {};
      this.compile(file).runInThisContext()(exports2, require2, file, this.folder);
      return exports2;
    });
  }
  /** V8 saves the functions that have run, and which of them were busy, so a much longer run makes a better cache. */
  save() {
    const count = Math.max(...[...this.bundles.values()].map(({ parseCount }) => parseCount?.() ?? 0));
    const ending = Buffer.alloc(COUNT_BYTES);
    ending.writeUInt32LE(count);
    for (const { script, cache: cache2 } of this.scripts.filter(({ cachedCount }) => count > 2 * cachedCount)) {
      quietly(() => {
        writeAtomically(cache2, Buffer.concat([script.createCachedData(), ending]));
        deleteOldest(node_path_default.dirname(cache2));
      });
    }
  }
  compile(file) {
    const source = asFunction(node_fs_default.readFileSync(file));
    if (this.cacheFolder === void 0) return new import_node_vm.Script(source, { filename: file });
    const cache2 = node_path_default.join(this.cacheFolder, `${this.kind}-${identityOf(file)}.cache`);
    const saved = quietly(() => node_fs_default.readFileSync(cache2));
    const script = new import_node_vm.Script(source, { filename: file, cachedData: saved?.subarray(0, -COUNT_BYTES) });
    const isTaken = saved && script.cachedDataRejected === false;
    this.scripts.push({ script, cache: cache2, cachedCount: isTaken ? saved.readUInt32LE(saved.length - COUNT_BYTES) : 0 });
    return script;
  }
};
function asFunction(bundle) {
  const start = Buffer.from("(function (exports, require, __filename, __dirname) {");
  return Buffer.concat([start, bundle, Buffer.from("\n})")]).toString("latin1");
}
function privateFolder() {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  const base = (process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME) || node_path_default.join(import_node_os.default.homedir(), ".cache");
  if (!node_path_default.isAbsolute(base)) return void 0;
  const folder = node_path_default.join(base, "structured-logs");
  node_fs_default.mkdirSync(folder, { recursive: true, mode: 448 });
  const { uid, mode } = node_fs_default.lstatSync(folder);
  return process.getuid && (uid !== process.getuid() || (mode & 63) !== 0) ? void 0 : folder;
}
function identityOf(bundle) {
  const { ino, size, ctimeNs } = node_fs_default.statSync(bundle, { bigint: true });
  return [process.version, process.arch, ino, size, ctimeNs].join("-");
}
function deleteOldest(folder) {
  const newestFirst = node_fs_default.readdirSync(folder).filter((name) => name.includes(".cache")).map((name) => ({ file: node_path_default.join(folder, name), time: node_fs_default.statSync(node_path_default.join(folder, name)).mtimeMs })).sort((a, b) => b.time - a.time);
  for (const { file } of newestFirst.slice(MAX_CACHES)) node_fs_default.rmSync(file, { force: true });
}
function quietly(attempt) {
  try {
    return attempt();
  } catch {
    return void 0;
  }
}

// src/command/launcher.ts
if (process.versions.node.startsWith("20."))
  process.getBuiltinModule("node:v8").setFlagsFromString("--interrupt-budget=1500000");
var kind = process.argv.includes("--staged") ? "hook" : "scan";
var cache = new CodeCache(node_path_default.dirname((0, import_node_url.fileURLToPath)(bundleUrl)), kind);
process.once("exit", () => {
  cache.save();
});
cache.require("./cli-start.js");
