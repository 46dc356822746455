import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  VERSION
} from "./cli-chunk-LBSCV2Z7.js";
import {
  encodePath
} from "./cli-chunk-27JTWOT2.js";
import {
  groupsIn,
  offeredEdits
} from "./cli-chunk-ULFCNC2T.js";
import {
  RULES,
  RULE_NAMES,
  ruleNamed
} from "./cli-chunk-QOH6S7F2.js";
import "./cli-chunk-ULHY4Q7U.js";
import {
  orderEdits
} from "./cli-chunk-XJ5KTATR.js";
import "./cli-chunk-MTRLHU2U.js";
import {
  relativeTo
} from "./cli-chunk-LSCA6MRS.js";
import "./cli-chunk-NZAK4NAC.js";
import "./cli-chunk-IUU555Y6.js";
import "./cli-chunk-N2UHRNHJ.js";
import "./cli-chunk-2OI36TMU.js";

// src/report/sarif.ts
var MAX_SARIF_RESULTS = 25e3;
var LEVELS = { low: "note", medium: "warning", high: "warning" };
function sarifReport(files, root) {
  const groups = groupsIn(files);
  const results = files.flatMap(
    ({ source, findings }) => findings.map((finding) => {
      const fix = (finding.group === void 0 ? void 0 : groups.get(finding.group)) ?? [
        { source, findings: [finding] }
      ];
      return resultOf(finding, source, finding.isOffered && fix[0]?.findings[0] === finding ? fix : [], root);
    })
  );
  const omitted = results.length - MAX_SARIF_RESULTS;
  const notifications = omitted > 0 ? [{ level: "warning", message: { text: `${omitted} more findings are only in preview-report.json.` } }] : [];
  const rules = RULES.map(({ name, title, why }) => ({
    id: name,
    shortDescription: { text: title },
    fullDescription: { text: why },
    help: { text: why }
  }));
  const run = {
    tool: { driver: { name: "structured-logs", semanticVersion: VERSION, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: "utf16CodeUnits",
    results: results.slice(0, MAX_SARIF_RESULTS)
  };
  return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }, null, 2)}
`;
}
function resultOf(finding, source, fix, root) {
  const { rule, risk, reason, group } = finding;
  const artifactLocation = locationOf(source, root);
  const artifactChanges = fix.map((part) => changeOf(part, root));
  return {
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: finding.isUrgent ? "error" : LEVELS[risk],
    // In a SARIF message, square brackets make a link and a number in braces is a placeholder.
    message: { text: reason.replace(/[[\]]/g, "\\$&").replace(/\{(\d+)\}/g, "{{$1}}") },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding, source) } }],
    ...fix.length > 0 ? { fixes: [{ description: { text: ruleNamed(rule).title }, artifactChanges }] } : {},
    properties: { risk, group }
  };
}
function changeOf({ source, findings }, root) {
  const replacements = orderEdits(offeredEdits(findings)).map((edit) => ({
    deletedRegion: regionOf(edit, source),
    insertedContent: { text: edit.text }
  }));
  return { artifactLocation: locationOf(source, root), replacements };
}
function locationOf({ path }, root) {
  return { uri: encodePath(relativeTo(root, path)), uriBaseId: "%SRCROOT%" };
}
function regionOf({ start, end }, source) {
  const [startLine, endLine] = [source.lineAt(start), source.lineAt(end)];
  const column = (offset, line) => offset - source.linesSpan(line, line).start + 1;
  return { startLine, startColumn: column(start, startLine), endLine, endColumn: column(end, endLine) };
}
export {
  sarifReport
};
