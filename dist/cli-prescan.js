'use strict';
const bundleUrl = require('node:url').pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/csharp/declarations/prescan-thread.ts
var prescan_thread_exports = {};
module.exports = __toCommonJS(prescan_thread_exports);
var import_node_worker_threads = require("node:worker_threads");

// src/workspace/files/read-file.ts
var import_node_fs = __toESM(require("node:fs"), 1);

// src/core/limits.ts
var MAX_FILE_MIB = 5;
var MAX_FILE_BYTES = MAX_FILE_MIB * 1024 * 1024;

// src/workspace/files/read-file.ts
var READ_FLAGS = import_node_fs.default.constants.O_RDONLY | import_node_fs.default.constants.O_NOFOLLOW | import_node_fs.default.constants.O_NONBLOCK;
var scratch = Buffer.allocUnsafe(256 * 1024);
function readSmallFile(file) {
  let descriptor;
  try {
    descriptor = import_node_fs.default.openSync(file, READ_FLAGS);
    const count = import_node_fs.default.readSync(descriptor, scratch, 0, scratch.length, 0);
    return count < scratch.length ? scratch.subarray(0, count) : void 0;
  } catch {
    return void 0;
  } finally {
    if (descriptor !== void 0) import_node_fs.default.closeSync(descriptor);
  }
}

// src/core/encoding/damaged-utf8.ts
var TWO_BYTES = /[\xc2-\xdf][\x80-\xbf]/;
var THREE_BYTES = /(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf])[\xe0-\xef][\x80-\xbf]{2}/;
var FOUR_BYTES = /(?!\xf0[\x80-\x8f]|\xf4[\x90-\xbf])[\xf0-\xf4][\x80-\xbf]{3}/;
var CHARACTER_OR_STRAY = new RegExp(
  String.raw`${TWO_BYTES.source}|${THREE_BYTES.source}|${FOUR_BYTES.source}|([\x80-\xff])`,
  "g"
);

// src/core/encoding/encoding.ts
function utf16Order(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254 || bytes[1] === 0) return "le";
  return bytes[0] === 254 && bytes[1] === 255 || bytes[0] === 0 ? "be" : "none";
}
function asciiCompatible(bytes) {
  const order = utf16Order(bytes);
  if (order === "none") return bytes;
  const pairs = Buffer.from(bytes.subarray(0, bytes.length - bytes.length % 2));
  return Buffer.from((order === "be" ? pairs.swap16() : pairs).toString("utf16le"));
}

// src/csharp/text/names.ts
var NAME_START = /[^\s\0-@[-^`{-\x9f]/;
var NAME_PART = /[^\s\0-/:-@[-^`{-\x9f]/;
var NAME = new RegExp(`${NAME_START.source}${NAME_PART.source}*`);
var EVERY_NAME = new RegExp(NAME, "g");
function methodNameFinder(names) {
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  const pattern = new RegExp(String.raw`[(</#](?<=(?<!\w)(${names.join("|")})\s*.)`, "g");
  return (text) => {
    const found = [];
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const [, matched = ""] = match;
      const end = text.lastIndexOf(matched, match.index - 1) + matched.length;
      const name = longestFirst.find((each) => text.endsWith(each, end)) ?? matched;
      found.push({ name, offset: end - name.length });
    }
    return found;
  };
}

// src/csharp/text/template-methods.ts
var PARAMS_ARRAY = /params\s+(?:System\.)?[oO]bject\??\s*\[/;
var SIGN = new RegExp(`${PARAMS_ARRAY.source}|MessageTemplateFormatMethod|StructuredMessageTemplate`, "g");
var METHOD_NAME = /(?<![\w\x80-\xff])[\w\x80-\xff]+(?=[\t-\r ]*(?:<[^()]*>\s*)?\()/g;
var REACH = 2e3;
var NONE = [];
function templateMethodsIn(bytes, text) {
  if (!text.includes("params") && !text.includes("MessageTemplate")) return NONE;
  const names = /* @__PURE__ */ new Set();
  for (const { 0: sign, index } of text.matchAll(SIGN)) {
    const isOnMethod = sign === "MessageTemplateFormatMethod";
    const end = isOnMethod ? startOfBody(text, index) : startOfList(text, index) + 1;
    const start = isOnMethod ? index + sign.length : Math.max(0, end - 200);
    if (sign.startsWith("params") && !/\b[sS]tring\b/.test(text.slice(end, index))) continue;
    const found = [...text.slice(start, end).matchAll(METHOD_NAME)];
    for (const { 0: name, index: offset } of isOnMethod ? found : found.slice(-1))
      names.add(bytes.toString("utf8", start + offset, start + offset + name.length));
  }
  return [...names];
}
function startOfList(text, offset) {
  let depth = 0;
  for (let at = offset; at >= Math.max(0, offset - REACH); at--) {
    if (text[at] === ")") depth++;
    else if (text[at] === "(" && depth-- === 0) return at;
  }
  return offset;
}
function startOfBody(text, offset) {
  return offset + Math.max(0, text.slice(offset, offset + REACH).search(/[{;]|=>/));
}

// src/csharp/text/prescan.ts
function asciiStart(name) {
  return /^\w*/.exec(name)?.[0] ?? "";
}
var KEYS = {
  type: (name) => asciiStart(name),
  extension: (name) => `this ${asciiStart(name)}`,
  watchedMethod: (name) => `void ${name}`,
  namespace: (name) => `namespace ${name}`,
  extensionBlock: "extension block",
  templateMethods: "template methods",
  globalUsing: "global using"
};
var TYPE_KEYWORD = /class|struct|interface|enum|record(?:\s+(?:class|struct))?/;
var TYPE_DECLARATION = new RegExp(String.raw`(?:${TYPE_KEYWORD.source})\s+@?(?=(\w*))`);
var OTHER_DECLARATION = /global\s+using\s|extension\s*[<(]|this\s+[\w@(]/;
var DELEGATE_DECLARATION = /delegate\s[^;{}=]{1,200}?[\s>?)\]]@?(?=(\w+)\s*(?:<[^<>()]*>\s*)?\()/;
var NAMESPACE_DECLARATION = /namespace\s+(?=([\w.]+))/;
var DECLARATION = new RegExp(
  String.raw`\b(?:${TYPE_DECLARATION.source}|${DELEGATE_DECLARATION.source}|${NAMESPACE_DECLARATION.source}|${OTHER_DECLARATION.source})`,
  "g"
);
var UNDECODED_NAME = /(\w*)(?:[\x80-\xff][\w\x80-\xff]*)?[\t-\r ]*/;
var UP_TO_PARAMETER = /(?:<[^()]*>\s*)?\(\s*(?:(?:\[[^\]]*\]|ref|in)\s*)*$/;
var BEFORE_THIS = new RegExp(UNDECODED_NAME.source + UP_TO_PARAMETER.source);
var BEFORE_EXPRESSION = /return|await|else|do|new|throw|in|is|case/;
var RETURN_TYPE = new RegExp(String.raw`\b(?!(?:${BEFORE_EXPRESSION.source})\s)\w+[>?\]]*[ \t]+$`);
var BUILDS_TEXT = /\$@?"|"\s*\+|\+\s*@?"|(?:Format|Concat)\s*\(/;
function prescanner(watchedMethods2) {
  const findWatched = methodNameFinder(watchedMethods2);
  return (stored) => {
    const bytes = asciiCompatible(stored);
    const text = bytes.toString("latin1");
    const declares = [];
    for (const { 0: match, 1: className, 2: delegateName, 3: namespace, index } of text.matchAll(DECLARATION)) {
      const typeName = className ?? delegateName;
      const nameStart = index + match.length;
      const copyOf = (name) => bytes.toString("latin1", nameStart, nameStart + name.length);
      if (typeName !== void 0) declares.push(copyOf(typeName));
      else if (namespace !== void 0) declares.push(KEYS.namespace(copyOf(namespace)));
      else if (match.startsWith("global")) declares.push(KEYS.globalUsing);
      else if (match.startsWith("extension")) declares.push(KEYS.extensionBlock);
      else declares.push(...extensionBefore(bytes, text, index));
    }
    const watched = findWatched(text);
    for (const { name, offset } of watched) {
      if (text[offset - 1] === "." || !RETURN_TYPE.test(text.slice(Math.max(0, offset - 40), offset))) continue;
      declares.push(KEYS.watchedMethod(bytes.toString("latin1", offset, offset + name.length)));
    }
    const templateMethods = templateMethodsIn(bytes, text);
    if (templateMethods.length > 0) declares.push(KEYS.templateMethods);
    return { declares, mayCall: watched.length > 0, mayBuildText: BUILDS_TEXT.test(text), templateMethods };
  };
}
function extensionBefore(bytes, text, thisOffset) {
  if (!/(?:[(\]]|ref|in)\s*$/.test(text.slice(Math.max(0, thisOffset - 80), thisOffset))) return [];
  const lineStart = text.lastIndexOf("static", thisOffset);
  const name = BEFORE_THIS.exec(bytes.toString("latin1", Math.max(lineStart, thisOffset - 600, 0), thisOffset))?.[1];
  return name === void 0 ? [] : [KEYS.extension(name)];
}

// src/csharp/declarations/prescan-thread.ts
var BATCH_SIZE = 100;
var { directory, paths, watchedMethods, results } = import_node_worker_threads.workerData;
var prescan = prescanner(watchedMethods);
for (let start = 0; start < paths.length; start += BATCH_SIZE) {
  const batch = /* @__PURE__ */ new Map();
  for (const path of paths.slice(start, start + BATCH_SIZE)) {
    const bytes = readSmallFile(`${directory}/${path}`);
    if (bytes) batch.set(path, prescan(bytes));
  }
  results.postMessage(batch);
}
