import { createHash } from 'node:crypto';
import { diffWordsWithSpace } from 'diff';
import type { Catalog } from '../catalog/catalog.js';
import { type FileFindings, RISKS } from '../core/finding.js';
import { countOf } from '../core/wording.js';
import type { SkippedFile } from '../engine/scan.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import { escapeHtml, reasonInHtml } from './escaping.js';
import { SCRIPT, STYLE } from './html-assets.js';
import { catalogViews } from './html-catalog.js';
import { filterBar } from './html-filters.js';
import { reportEntries, type ReportEntry, withoutIndentation } from './preview-report.js';
import { inReadingOrder, RISK_LABELS } from './reading-order.js';
import { type RiskCounts, tally, type Tally } from './tally.js';

const RISK_MEANINGS = { low: 'same behaviour', medium: 'needs a look', high: 'change it by hand' } as const;
/** Past this many changed words, the whole of each side is marked instead. */
const MAX_WORD_EDITS = 400;
/** Further projects are folded away. */
const PROJECTS_SHOWN = 8;

export interface PageExtras {
  /** The findings that the baseline leaves out. */
  readonly recorded?: readonly FileFindings[];
  readonly catalog?: Catalog | undefined;
}

interface CountRow {
  readonly name: string;
  readonly counts: RiskCounts;
  readonly total: number;
}

/** One page that needs nothing else. Its policy lets only its own style and script run. */
export function htmlReport(
  files: readonly FileFindings[],
  skipped: readonly SkippedFile[],
  root: string,
  { recorded = [], catalog }: PageExtras = {},
): string {
  const counts = tally(files);
  const hashOf = (code: string): string => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>structured-logs report</title>
<style>${STYLE}</style>
<header>
<h1>structured-logs</h1>
${catalog ? navigation(counts, catalog) : ''}
</header>
<main>
<section id="findings">
<p>${summary(counts, tally(recorded).findings)}</p>
${counts.findings > 0 ? countTables(counts) : ''}
${skipped.length > 0 ? skippedList(skipped, root) : ''}
${counts.findings > 0 ? findingList(files, root, counts) : ''}
</section>
${catalog ? catalogViews(catalog) : ''}
</main>
<script>${SCRIPT}</script>
</html>
`;
}

function navigation({ findings }: Tally, { events, properties }: Catalog): string {
  const views = { Findings: findings, Events: events.length, Properties: properties.length };
  const links = Object.entries(views).map(
    ([name, count]) => `<a href="#${name.toLowerCase()}">${name} <small>${count}</small></a>`,
  );
  return `<nav>${links.join('')}</nav>`;
}

function summary({ findings, files, fixes }: Tally, recorded: number): string {
  return [
    findings > 0 ? `${countOf(findings, 'finding')} in ${countOf(files, 'file')}.` : 'No findings.',
    fixes > 0 ? `<code>git apply patch.diff</code> makes ${countOf(fixes, 'fix', 'fixes')}.` : '',
    recorded > 0 ? `The baseline leaves out ${countOf(recorded, 'recorded finding')}.` : '',
  ]
    .join(' ')
    .trim();
}

function skippedList(skipped: readonly SkippedFile[], root: string): string {
  const items = skipped.map(
    ({ path, reason }) => `<li><code>${escapeHtml(relativeTo(root, path))}</code> ${escapeHtml(reason)}</li>`,
  );
  return `<details><summary>${countOf(skipped.length, 'file')} skipped</summary><ul>${items.join('')}</ul></details>`;
}

function countTables({ byRule, byProject, byRisk, findings }: Tally): string {
  const rules = byRule.map(({ rule, ...counted }) => ({ name: rule, ...counted }));
  const [first, further] = [byProject.slice(0, PROJECTS_SHOWN), byProject.slice(PROJECTS_SHOWN)];
  const folded = `<details><summary>${countOf(further.length, 'more project')}</summary>${countTable('Project', further)}</details>`;
  return `<div class="counts">
<div id="by-rule">${countTable('Rule', rules, { name: 'All', counts: byRisk, total: findings })}</div>
${byProject.length > 1 ? `<div id="by-project">${countTable('Project', first)}${further.length > 0 ? folded : ''}</div>` : ''}
</div>`;
}

function countTable(heading: string, rows: readonly CountRow[], sum?: CountRow): string {
  const row = ({ name, counts, total }: CountRow): string =>
    `<tr><th scope="row">${escapeHtml(name)}</th>${RISKS.map((risk) => `<td>${counts[risk]}</td>`).join('')}<td>${total}</td></tr>`;
  const headings = RISKS.map(
    (risk) =>
      `<th scope="col"><span class="risk ${risk}">${RISK_LABELS[risk]}</span><small>${RISK_MEANINGS[risk]}</small></th>`,
  );
  return `<table>
<thead><tr><th scope="col">${heading}</th>${headings.join('')}<th scope="col">All</th></tr></thead>
<tbody>${rows.map(row).join('')}</tbody>
${sum ? `<tfoot>${row(sum)}</tfoot>` : ''}
</table>`;
}

function findingList(files: readonly FileFindings[], root: string, { byRule, byProject, findings }: Tally): string {
  const projectNames = new Map(byProject.map(({ project, name }) => [project, name]));
  const choices = [
    { key: 'risk', label: 'Risk', values: RISKS.map((risk) => RISK_LABELS[risk]) },
    { key: 'rule', label: 'Rule', values: byRule.map(({ rule }) => rule) },
    ...(byProject.length > 1 ? [{ key: 'project', label: 'Project', values: [...projectNames.values()].sort() }] : []),
  ];
  const articles = inReadingOrder(files).flatMap((one) =>
    reportEntries([one], root).map((entry) => article(entry, projectNames.get(one.findings[0]?.project) ?? '')),
  );
  return `${filterBar(choices, 'A file, a property name, any words', findings)}\n${articles.join('\n')}`;
}

function article(entry: ReportEntry, project: string): string {
  const { file, line, risk_level: risk, rule, reason, original, transformed, group, declaration } = entry;
  const [before = '', after = ''] = withoutIndentation([original, transformed]);
  const remarks = [
    rule,
    ...(entry.urgent ? ['fails at run time'] : []),
    ...(original !== transformed && !entry.in_patch ? ['not in the patch'] : []),
    ...(group === undefined ? [] : [`one fix with all of ${escapeHtml(group)}`]),
  ];
  const declared = declaration === undefined ? '' : `<pre class="after">${escapeHtml(declaration)}</pre>`;
  const takenBack =
    entry.taken_back === undefined ? '' : `<p>Taken back by --verify: <code>${escapeHtml(entry.taken_back)}</code></p>`;
  return `<article class="item" data-risk="${RISK_LABELS[risk]}" data-rule="${rule}" data-project="${escapeHtml(project)}">
<h2><span class="risk ${risk}">${RISK_LABELS[risk]}</span> <span class="place">${escapeHtml(file)}:${line}</span> <small>${remarks.join(' · ')}</small></h2>
${original === transformed ? `<pre>${escapeHtml(before)}</pre>` : wordDiff(before, after)}${declared}
<p>${reasonInHtml(reason)}</p>${takenBack}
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
