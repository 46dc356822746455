'use strict';
const bundleUrl = require('node:url').pathToFileURL(__filename).href;
"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/core/errors.ts
var errors_exports = {};
__export(errors_exports, {
  SkippedFileError: () => SkippedFileError,
  UsageError: () => UsageError,
  UserError: () => UserError,
  codeOf: () => codeOf,
  describeFailure: () => describeFailure,
  messageOf: () => messageOf,
  unlessSkipped: () => unlessSkipped
});
module.exports = __toCommonJS(errors_exports);
var UserError = class extends Error {
};
var UsageError = class extends UserError {
};
var SkippedFileError = class extends UserError {
};
function unlessSkipped(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof SkippedFileError) return void 0;
    throw error;
  }
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function describeFailure(error) {
  if (error instanceof UserError) return error.message;
  return `An unexpected error occurred (${messageOf(error)}). Please report it as a bug in structured-logs.`;
}
function codeOf(error) {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  SkippedFileError,
  UsageError,
  UserError,
  codeOf,
  describeFailure,
  messageOf,
  unlessSkipped
});
