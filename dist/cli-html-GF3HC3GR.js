import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  tally
} from "./cli-chunk-V4QJDCRG.js";
import {
  reportEntries,
  withoutIndentation
} from "./cli-chunk-3XWFCR54.js";
import {
  escapeHtml
} from "./cli-chunk-27JTWOT2.js";
import {
  RISKS
} from "./cli-chunk-ULFCNC2T.js";
import {
  diffWordsWithSpace
} from "./cli-chunk-62Y2UE6G.js";
import "./cli-chunk-QOH6S7F2.js";
import "./cli-chunk-ULHY4Q7U.js";
import {
  countOf
} from "./cli-chunk-XJ5KTATR.js";
import "./cli-chunk-MTRLHU2U.js";
import {
  relativeTo
} from "./cli-chunk-LSCA6MRS.js";
import "./cli-chunk-NZAK4NAC.js";
import "./cli-chunk-IUU555Y6.js";
import "./cli-chunk-N2UHRNHJ.js";
import "./cli-chunk-2OI36TMU.js";

// src/report/html.ts
import { createHash } from "node:crypto";

// src/report/html-assets.ts
var STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1c2128; --soft: #57606a; --line: #d4d9df; --panel: #f5f7f9;
  --old: #fff1f0; --old-word: #ffc9c5; --new: #eafbee; --new-word: #a9ebb9; }
@media (prefers-color-scheme: dark) {
  :root { --page: #11151a; --ink: #e4e9ee; --soft: #9aa4af; --line: #333b45; --panel: #1a2028;
    --old: #2c1a1c; --old-word: #712a2c; --new: #15261c; --new-word: #215f33; }
}
body { max-width: 76rem; margin: 0 auto; padding: 1rem 1.5rem; background: var(--page); color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0.5rem 0 0; font-size: 1.5rem; }
small { color: var(--soft); font-weight: normal; }
table { border-collapse: collapse; margin: 1rem 0; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.9rem; border-bottom: 1px solid var(--line); text-align: right; }
th:first-child { padding-left: 0; text-align: left; }
thead small { display: block; }
tbody th { font-weight: normal; }
tfoot { font-weight: bold; }
search { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center;
  padding: 0.75rem 0; background: var(--page); }
label { display: flex; gap: 0.4rem; align-items: center; }
.wide, .wide input { flex: 1; }
input, select { padding: 0.3rem; font: inherit; }
article { margin-bottom: 0.75rem; border: 1px solid var(--line); border-radius: 6px; content-visibility: auto;
  contain-intrinsic-size: auto 9rem; }
h2 { margin: 0; padding: 0.45rem 0.75rem; background: var(--panel); font-size: 0.9rem; font-weight: 500; overflow-wrap: anywhere; }
article p { margin: 0; padding: 0.45rem 0.75rem; color: var(--soft); font-size: 0.9rem; }
pre { position: relative; margin: 0; padding: 0.35rem 0.75rem 0.35rem 1.9rem; font: 13px/1.5 ui-monospace, monospace;
  white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4; }
pre::before { position: absolute; left: 0.75rem; color: var(--soft); }
.before { background: var(--old); } .before::before { content: "-"; } del { background: var(--old-word); }
.after { background: var(--new); } .after::before { content: "+"; } ins { background: var(--new-word); }
del, ins { text-decoration: none; }
.risk { padding: 0.05rem 0.5rem; border-radius: 1rem; color: #fff; font-size: 0.8rem; }
.low { background: #1d7a3a; } .medium { background: #946200; } .high { background: #c22a30; }
`;
var SCRIPT = `
const [risk, rule, text, shown] = ['risk', 'rule', 'text', 'shown'].map((id) => document.getElementById(id));
const findings = [...document.querySelectorAll('article')].map((node) => ({ node, words: node.textContent.toLowerCase() }));
function filter() {
  const wanted = text.value.toLowerCase().split(' ');
  let count = 0;
  for (const { node, words } of findings) {
    const matches =
      ['', node.dataset.risk].includes(risk.value) &&
      ['', node.dataset.rule].includes(rule.value) &&
      wanted.every((word) => words.includes(word));
    if (node.hidden === matches) node.hidden = !matches;
    if (matches) count++;
  }
  shown.textContent = count + ' shown';
}
document.addEventListener('input', filter);
addEventListener('pageshow', filter);
`;

// src/report/html.ts
var RISK_MEANINGS = { low: "same behaviour", medium: "needs a look", high: "needs a change by hand" };
var MAX_WORD_EDITS = 400;
function htmlReport(files, skipped, root) {
  const counts = tally(files);
  const hashOf = (code) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`;
  const skippedItems = skipped.map(
    ({ path, reason }) => `<li><code>${escapeHtml(relativeTo(root, path))}</code> ${escapeHtml(reason)}</li>`
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>structured-logs report</title>
<style>${STYLE}</style>
<header>
<h1>structured-logs</h1>
<p>${countOf(counts.findings, "finding")} in ${countOf(counts.files, "file")}. ${counts.fixes > 0 ? `<code>git apply patch.diff</code> makes ${countOf(counts.fixes, "fix", "fixes")}.` : ""}</p>
${counts.findings > 0 ? countsTable(counts) : ""}
${skipped.length > 0 ? `<details><summary>${countOf(skipped.length, "file")} skipped</summary><ul>${skippedItems.join("")}</ul></details>` : ""}
</header>
${filters(counts)}
<main>
${urgentFirst(reportEntries(files, root)).map(article).join("\n")}
</main>
<script>${SCRIPT}</script>
</html>
`;
}
function countsTable({ byRule, byRisk, findings }) {
  const row = (name, counts, total) => `<tr><th scope="row">${name}</th>${RISKS.map((risk) => `<td>${counts[risk]}</td>`).join("")}<td>${total}</td></tr>`;
  const headings = RISKS.map(
    (risk) => `<th scope="col"><span class="risk ${risk}">${risk}</span><small>${RISK_MEANINGS[risk]}</small></th>`
  );
  return `<table>
<thead><tr><th scope="col">Rule</th>${headings.join("")}<th scope="col">All</th></tr></thead>
<tbody>${byRule.map(({ rule, counts, total }) => row(rule, counts, total)).join("")}</tbody>
<tfoot>${row("All", byRisk, findings)}</tfoot>
</table>`;
}
function filters({ byRule, findings }) {
  const options = (values) => `<option value="">all</option>${values.map((value) => `<option>${value}</option>`).join("")}`;
  return `<search>
<label>Risk <select id="risk">${options(RISKS)}</select></label>
<label>Rule <select id="rule">${options(byRule.map(({ rule }) => rule))}</select></label>
<label class="wide">Text <input id="text" type="search" placeholder="A file, a property name, any words"></label>
<output id="shown">${findings} shown</output>
</search>`;
}
function urgentFirst(entries) {
  return [...entries.filter(({ urgent }) => urgent), ...entries.filter(({ urgent }) => !urgent)];
}
function article(entry) {
  const {
    file,
    line,
    risk_level: risk,
    rule,
    reason,
    original,
    transformed,
    in_patch: isInPatch,
    group,
    declaration
  } = entry;
  const [before = "", after = ""] = withoutIndentation([original, transformed]);
  const heldBack = original !== transformed && !isInPatch ? " \xB7 not in the patch" : "";
  const together = group === void 0 ? "" : ` \xB7 one fix with all of ${escapeHtml(group)}`;
  const declared = declaration === void 0 ? "" : `<pre class="after">${escapeHtml(declaration)}</pre>`;
  return `<article data-risk="${risk}" data-rule="${rule}">
<h2><span class="risk ${risk}">${risk}</span> <span class="place">${escapeHtml(file)}:${line}</span> <small>${rule}${entry.urgent ? " \xB7 fails at run time" : ""}${heldBack}${together}</small></h2>
${original === transformed ? `<pre>${escapeHtml(before)}</pre>` : wordDiff(before, after)}${declared}
<p>${escapeHtml(reason)}</p>
</article>`;
}
function wordDiff(before, after) {
  const changes = diffWordsWithSpace(before, after, { maxEditLength: MAX_WORD_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true }
  ];
  const side = (own, tag) => changes.filter((change) => change[own] || !(change.added || change.removed)).map((change) => change[own] ? `<${tag}>${escapeHtml(change.value)}</${tag}>` : escapeHtml(change.value)).join("");
  return `<pre class="before">${side("removed", "del")}</pre><pre class="after">${side("added", "ins")}</pre>`;
}
export {
  htmlReport
};
