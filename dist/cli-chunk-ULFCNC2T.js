import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  applyEdits
} from "./cli-chunk-XJ5KTATR.js";
import {
  remember
} from "./cli-chunk-N2UHRNHJ.js";

// src/source/finding.ts
var RISKS = ["low", "medium", "high"];
function allEdits({ edits, distantEdits = [] }) {
  return [...edits, ...distantEdits];
}
function offeredEdits(findings) {
  return findings.flatMap((finding) => finding.isOffered ? allEdits(finding) : []);
}
function narrowFindings(files, isWanted) {
  const wanted = new Set(files.flatMap(({ source, findings }) => findings.filter((each) => isWanted(each, source))));
  const groups = new Set([...wanted].flatMap(({ group }) => group ?? []));
  return files.flatMap(({ source, findings }) => {
    const kept = findings.filter((each) => wanted.has(each) || each.group !== void 0 && groups.has(each.group));
    return kept.length > 0 ? { source, findings: kept } : [];
  });
}
function confineFindings(files, paths) {
  const confine = (finding) => {
    const isCut = finding.isOffered && finding.partners?.some((partner) => !paths.has(partner));
    const reason = `${finding.reason} To get this fix, run on all of its files.`;
    return isCut ? { ...finding, reason, isOffered: false } : finding;
  };
  return files.flatMap(
    ({ source, findings }) => paths.has(source.path) ? { source, findings: findings.map(confine) } : []
  );
}
function groupsIn(files) {
  const groups = /* @__PURE__ */ new Map();
  for (const { source, findings } of files) {
    for (const finding of findings) {
      if (finding.group === void 0) continue;
      const parts = remember(groups, finding.group, () => []);
      if (parts.at(-1)?.source !== source) parts.push({ source, findings: [] });
      parts.at(-1)?.findings.push(finding);
    }
  }
  return groups;
}
function changedFiles(files) {
  return files.filter(({ findings }) => findings.some((finding) => finding.isOffered));
}
function fixedBytes({ source, findings }) {
  return source.encoding.encode(applyEdits(source.text, offeredEdits(findings)));
}
function linesWithEdits(source, line, endLine, edits) {
  return applyEdits(source.text, edits, source.linesSpan(line, endLine)).replaceAll("\r\n", "\n");
}

export {
  RISKS,
  allEdits,
  offeredEdits,
  narrowFindings,
  confineFindings,
  groupsIn,
  changedFiles,
  fixedBytes,
  linesWithEdits
};
