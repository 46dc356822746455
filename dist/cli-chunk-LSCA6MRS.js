import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  decodeText,
  unlessSkipped
} from "./cli-chunk-N2UHRNHJ.js";

// src/source/file-tree.ts
function consultText(tree, path) {
  return unlessSkipped(() => decodeText(tree.read(path) ?? Buffer.alloc(0)).text) ?? "";
}
function folderOf(path) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function isInside(path, folder) {
  return folder === "" || path.startsWith(folder) && path[folder.length] === "/";
}
function relativeTo(folder, path) {
  return folder === "" ? path : path.slice(folder.length + 1);
}
function joinPath(folder, path) {
  return folder === "" ? path : `${folder}/${path}`;
}

export {
  consultText,
  folderOf,
  isInside,
  relativeTo,
  joinPath
};
