import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/csharp/declarations/prescan-worker.ts
import { workerData } from "node:worker_threads";

// src/source/read-file.ts
import fs from "node:fs";

// src/source/limits.ts
var MAX_FILE_MIB = 5;
var MAX_FILE_BYTES = MAX_FILE_MIB * 1024 * 1024;

// src/source/read-file.ts
var READ_FLAGS = fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK;
var scratch = Buffer.allocUnsafe(256 * 1024);
function readSmallFile(file) {
  let descriptor;
  try {
    descriptor = fs.openSync(file, READ_FLAGS);
    const count = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
    return count < scratch.length ? scratch.subarray(0, count) : void 0;
  } catch {
    return void 0;
  } finally {
    if (descriptor !== void 0) fs.closeSync(descriptor);
  }
}

// src/source/utf16.ts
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

// src/csharp/text/prescan.ts
function asciiStart(name) {
  return /^\w*/.exec(name)?.[0] ?? "";
}
var KEYS = {
  type: (name) => asciiStart(name),
  extension: (name) => `this ${asciiStart(name)}`,
  watchedMethod: (name) => `void ${name}`,
  extensionBlock: "extension block",
  globalUsing: "global using"
};
var TYPE_KEYWORD = /class|struct|interface|enum|record(?:\s+(?:class|struct))?/;
var TYPE_DECLARATION = new RegExp(String.raw`(?:${TYPE_KEYWORD.source})\s+@?(?=(\w*))`);
var OTHER_DECLARATION = /global\s+using\s|extension\s*[<(]|this\s+[\w@(]/;
var DECLARATION = new RegExp(String.raw`\b(?:${TYPE_DECLARATION.source}|${OTHER_DECLARATION.source})`, "g");
var UNDECODED_NAME = /(\w*)(?:[\x80-\xff][\w\x80-\xff]*)?[\t-\r ]*/;
var UP_TO_PARAMETER = /(?:<[^()]*>\s*)?\(\s*(?:(?:\[[^\]]*\]|ref|in)\s*)*$/;
var BEFORE_THIS = new RegExp(UNDECODED_NAME.source + UP_TO_PARAMETER.source);
var BEFORE_EXPRESSION = /return|await|else|do|new|throw|in|is|case/;
var RETURN_TYPE = new RegExp(String.raw`\b(?!(?:${BEFORE_EXPRESSION.source})\s)\w+[>?\]]*[ \t]+$`);
function prescanner(watchedMethods2) {
  const watched = methodNamePattern(watchedMethods2);
  return (stored) => {
    const bytes = asciiCompatible(stored);
    const text = bytes.toString("latin1");
    const declares = [];
    for (const { 0: match, 1: typeName, index } of text.matchAll(DECLARATION)) {
      const nameStart = index + match.length;
      if (typeName !== void 0) declares.push(bytes.toString("latin1", nameStart, nameStart + typeName.length));
      else if (match.startsWith("global")) declares.push(KEYS.globalUsing);
      else if (match.startsWith("extension")) declares.push(KEYS.extensionBlock);
      else declares.push(...extensionBefore(bytes, text, index));
    }
    let mayCall = false;
    for (const { 0: name, index } of text.matchAll(watched)) {
      mayCall = true;
      if (text[index - 1] === "." || !RETURN_TYPE.test(text.slice(Math.max(0, index - 40), index))) continue;
      declares.push(KEYS.watchedMethod(bytes.toString("latin1", index, index + name.length)));
    }
    return { declares, mayCall };
  };
}
function extensionBefore(bytes, text, thisOffset) {
  if (!/(?:[(\]]|ref|in)\s*$/.test(text.slice(Math.max(0, thisOffset - 80), thisOffset))) return [];
  const lineStart = text.lastIndexOf("static", thisOffset);
  const name = BEFORE_THIS.exec(bytes.toString("latin1", Math.max(lineStart, thisOffset - 600, 0), thisOffset))?.[1];
  return name === void 0 ? [] : [KEYS.extension(name)];
}
function methodNamePattern(names) {
  return new RegExp(String.raw`\b(?:${names.join("|")})(?=\s*[(</#])`, "g");
}

// src/csharp/declarations/prescan-worker.ts
var BATCH_SIZE = 64;
var { directory, paths, watchedMethods, claims, port } = workerData;
var prescan = prescanner(watchedMethods);
var batch = [];
for (let index = paths.length - 1; index >= 0; index--) {
  const bytes = Atomics.exchange(claims, index, 1) === 0 ? readSmallFile(`${directory}/${paths[index] ?? ""}`) : void 0;
  if (bytes) batch.push([index, prescan(bytes)]);
  if (batch.length === BATCH_SIZE || index === 0) port.postMessage(batch.splice(0));
}
