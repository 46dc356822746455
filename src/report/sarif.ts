import { RULE_NAMES, ruleNamed, RULES } from '../rules/index.js';
import { orderEdits } from '../source/edit.js';
import { relativeTo } from '../source/file-tree.js';
import type { FileFindings, Finding, Risk } from '../source/finding.js';
import type { SourceFile, Span } from '../source/source-file.js';
import { encodePath } from './escaping.js';
import { VERSION } from './version.js';

/** GitHub refuses a run with more. */
const MAX_SARIF_RESULTS = 25_000;
const LEVELS: Readonly<Record<Risk, string>> = { low: 'note', medium: 'warning', high: 'warning' };

export function sarifReport(files: readonly FileFindings[], root: string): string {
  const results = files.flatMap(({ source, findings }) => findings.map((finding) => resultOf(finding, source, root)));
  const omitted = results.length - MAX_SARIF_RESULTS;
  const notifications =
    omitted > 0
      ? [{ level: 'warning', message: { text: `${omitted} more findings are only in preview-report.json.` } }]
      : [];
  const rules = RULES.map(({ name, title, why }) => ({
    id: name,
    shortDescription: { text: title },
    fullDescription: { text: why },
    help: { text: why },
  }));
  const run = {
    tool: { driver: { name: 'structured-logs', semanticVersion: VERSION, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: 'utf16CodeUnits',
    results: results.slice(0, MAX_SARIF_RESULTS),
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

function resultOf(finding: Finding, source: SourceFile, root: string): object {
  const { rule, risk, reason, edits, isOffered } = finding;
  const artifactLocation = { uri: encodePath(relativeTo(root, source.path)), uriBaseId: '%SRCROOT%' };
  const replacements = orderEdits(edits).map((edit) => ({
    deletedRegion: regionOf(edit, source),
    insertedContent: { text: edit.text },
  }));
  const fix = {
    description: { text: ruleNamed(rule).title },
    artifactChanges: [{ artifactLocation, replacements }],
  };
  return {
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: LEVELS[risk],
    // In a SARIF message, square brackets make a link and a number in braces is a placeholder.
    message: { text: reason.replace(/[[\]]/g, '\\$&').replace(/\{(\d+)\}/g, '{{$1}}') },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding, source) } }],
    ...(isOffered ? { fixes: [fix] } : {}),
    properties: { risk },
  };
}

function regionOf({ start, end }: Span, source: SourceFile): object {
  const [startLine, endLine] = [source.lineAt(start), source.lineAt(end)];
  const column = (offset: number, line: number): number => offset - source.linesSpan(line, line).start + 1;
  return { startLine, startColumn: column(start, startLine), endLine, endColumn: column(end, endLine) };
}
