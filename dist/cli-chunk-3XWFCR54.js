import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  linesWithEdits
} from "./cli-chunk-ULFCNC2T.js";
import {
  relativeTo
} from "./cli-chunk-LSCA6MRS.js";

// src/report/preview-report.ts
function reportEntries(files, root = "") {
  return files.flatMap(
    ({ source, findings }) => findings.map(({ line, endLine, edits, risk, reason, rule, isOffered, isUrgent, group, declaration }) => ({
      file: relativeTo(root, source.path),
      line,
      original: linesWithEdits(source, line, endLine, []),
      transformed: linesWithEdits(source, line, endLine, edits),
      risk_level: risk,
      reason,
      rule,
      end_line: endLine,
      manual_review: risk !== "low",
      in_patch: isOffered,
      ...isUrgent ? { urgent: true } : {},
      ...group === void 0 ? {} : { group },
      ...declaration === void 0 ? {} : { declaration }
    }))
  );
}
function previewReport(files, root = "") {
  return `${JSON.stringify(reportEntries(files, root), null, 2)}
`;
}
function withoutIndentation(texts) {
  const lines = texts.flatMap((text) => text.split("\n")).filter((line) => line.trim() !== "");
  const shared = lines.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return texts.map(
    (text) => text.split("\n").map((line) => line.slice(shared)).join("\n")
  );
}

export {
  reportEntries,
  previewReport,
  withoutIndentation
};
