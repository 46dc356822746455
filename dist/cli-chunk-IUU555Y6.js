import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  SkippedFileError
} from "./cli-chunk-N2UHRNHJ.js";

// src/source/limits.ts
var MAX_FILE_MIB = 5;
var MAX_FILE_BYTES = MAX_FILE_MIB * 1024 * 1024;
var MAX_NESTING = 200;
var MAX_QUOTED = { characters: 1e6, timesTheFile: 10 };
function checkFileSize(bytes) {
  if (bytes > MAX_FILE_BYTES)
    throw new SkippedFileError(`It is larger than ${MAX_FILE_MIB} MiB. Split it, or exclude it.`);
}
function checkNesting(depth) {
  if (depth > MAX_NESTING)
    throw new SkippedFileError(`It nests more than ${MAX_NESTING} levels deep. Simplify it, or exclude it.`);
}
function checkQuotedLength(source, findings) {
  const spans = findings.map(({ line, endLine }) => source.linesSpan(line, endLine));
  const quoted = spans.reduce((sum, { start, end }) => sum + end - start, 0);
  if (quoted <= Math.max(MAX_QUOTED.characters, MAX_QUOTED.timesTheFile * source.text.length)) return;
  throw new SkippedFileError(
    `Its ${findings.length} findings share lines so long that a report would quote over a million characters. Put each call on a line of its own, or exclude it.`
  );
}

export {
  MAX_NESTING,
  checkFileSize,
  checkNesting,
  checkQuotedLength
};
