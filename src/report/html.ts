import { createHash } from 'node:crypto';
import { diffWordsWithSpace } from 'diff';
import { type FileFindings, RISKS } from '../core/finding.js';
import { countOf } from '../core/wording.js';
import type { SkippedFile } from '../engine/scan.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import { escapeHtml, reasonInHtml } from './escaping.js';
import { SCRIPT, STYLE } from './html-assets.js';
import { reportEntries, type ReportEntry, withoutIndentation } from './preview-report.js';
import { tally, type Tally } from './tally.js';

const RISK_MEANINGS = { low: 'same behaviour', medium: 'needs a look', high: 'needs a change by hand' } as const;
/** Past this many changed words, the whole of each side is marked instead. */
const MAX_WORD_EDITS = 400;

/** One page that needs nothing else. Its policy lets only its own style and script run. */
export function htmlReport(files: readonly FileFindings[], skipped: readonly SkippedFile[], root: string): string {
  const counts = tally(files);
  const hashOf = (code: string): string => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
  const skippedItems = skipped.map(
    ({ path, reason }) => `<li><code>${escapeHtml(relativeTo(root, path))}</code> ${escapeHtml(reason)}</li>`,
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
<p>${countOf(counts.findings, 'finding')} in ${countOf(counts.files, 'file')}. ${counts.fixes > 0 ? `<code>git apply patch.diff</code> makes ${countOf(counts.fixes, 'fix', 'fixes')}.` : ''}</p>
${counts.findings > 0 ? countsTable(counts) : ''}
${skipped.length > 0 ? `<details><summary>${countOf(skipped.length, 'file')} skipped</summary><ul>${skippedItems.join('')}</ul></details>` : ''}
</header>
${filters(counts)}
<main>
${urgentFirst(reportEntries(files, root)).map(article).join('\n')}
</main>
<script>${SCRIPT}</script>
</html>
`;
}

function countsTable({ byRule, byRisk, findings }: Tally): string {
  const row = (name: string, counts: Tally['byRisk'], total: number): string =>
    `<tr><th scope="row">${name}</th>${RISKS.map((risk) => `<td>${counts[risk]}</td>`).join('')}<td>${total}</td></tr>`;
  const headings = RISKS.map(
    (risk) => `<th scope="col"><span class="risk ${risk}">${risk}</span><small>${RISK_MEANINGS[risk]}</small></th>`,
  );
  return `<table>
<thead><tr><th scope="col">Rule</th>${headings.join('')}<th scope="col">All</th></tr></thead>
<tbody>${byRule.map(({ rule, counts, total }) => row(rule, counts, total)).join('')}</tbody>
<tfoot>${row('All', byRisk, findings)}</tfoot>
</table>`;
}

function filters({ byRule, findings }: Tally): string {
  const options = (values: readonly string[]): string =>
    `<option value="">all</option>${values.map((value) => `<option>${value}</option>`).join('')}`;
  return `<search>
<label>Risk <select id="risk">${options(RISKS)}</select></label>
<label>Rule <select id="rule">${options(byRule.map(({ rule }) => rule))}</select></label>
<label class="wide">Text <input id="text" type="search" placeholder="A file, a property name, any words"></label>
<output id="shown">${findings} shown</output>
</search>`;
}

function urgentFirst(entries: readonly ReportEntry[]): ReportEntry[] {
  return [...entries.filter(({ urgent }) => urgent), ...entries.filter(({ urgent }) => !urgent)];
}

function article(entry: ReportEntry): string {
  const { file, line, risk_level: risk, rule, reason, original, transformed, group, declaration } = entry;
  const [before = '', after = ''] = withoutIndentation([original, transformed]);
  const heldBack = original !== transformed && !entry.in_patch ? ' · not in the patch' : '';
  const together = group === undefined ? '' : ` · one fix with all of ${escapeHtml(group)}`;
  const declared = declaration === undefined ? '' : `<pre class="after">${escapeHtml(declaration)}</pre>`;
  return `<article data-risk="${risk}" data-rule="${rule}">
<h2><span class="risk ${risk}">${risk}</span> <span class="place">${escapeHtml(file)}:${line}</span> <small>${rule}${entry.urgent ? ' · fails at run time' : ''}${heldBack}${together}</small></h2>
${original === transformed ? `<pre>${escapeHtml(before)}</pre>` : wordDiff(before, after)}${declared}
<p>${reasonInHtml(reason)}</p>
</article>`;
}

function wordDiff(before: string, after: string): string {
  const changes = diffWordsWithSpace(before, after, { maxEditLength: MAX_WORD_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  const side = (own: 'removed' | 'added', tag: string): string =>
    changes
      .filter((change) => change[own] || !(change.added || change.removed))
      .map((change) => (change[own] ? `<${tag}>${escapeHtml(change.value)}</${tag}>` : escapeHtml(change.value)))
      .join('');
  return `<pre class="before">${side('removed', 'del')}</pre><pre class="after">${side('added', 'ins')}</pre>`;
}
