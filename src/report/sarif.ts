import manifest from '../../package.json' with { type: 'json' };
import { orderEdits } from '../core/edit.js';
import { type FileFindings, type Finding, groupsIn, offeredEdits, type Risk } from '../core/finding.js';
import type { SourceFile, Span } from '../core/source-file.js';
import { RULE_NAMES, ruleNamed, RULES } from '../rules/index.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import { encodePath } from './escaping.js';

/** GitHub refuses a run with more. */
const MAX_SARIF_RESULTS = 25_000;
const LEVELS: Readonly<Record<Risk, string>> = { low: 'note', medium: 'warning', high: 'warning' };

export function sarifReport(files: readonly FileFindings[], root: string): string {
  const groups = groupsIn(files);
  const results = files.flatMap(({ source, findings }) =>
    findings.map((finding) => {
      const fix = (finding.group === undefined ? undefined : groups.get(finding.group)) ?? [
        { source, findings: [finding] },
      ];
      // A group's first result carries its whole fix. On every result, the report would grow with the square of a class.
      return resultOf(finding, source, finding.isOffered && fix[0]?.findings[0] === finding ? fix : [], root);
    }),
  );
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
    tool: { driver: { name: 'structured-logs', semanticVersion: manifest.version, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: 'utf16CodeUnits',
    results: results.slice(0, MAX_SARIF_RESULTS),
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

function resultOf(finding: Finding, source: SourceFile, fix: readonly FileFindings[], root: string): object {
  const { rule, risk, reason, group } = finding;
  const artifactLocation = locationOf(source, root);
  const artifactChanges = fix.map((part) => changeOf(part, root));
  return {
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: finding.isUrgent ? 'error' : LEVELS[risk],
    // In a SARIF message, square brackets make a link and a number in braces is a placeholder.
    message: { text: reason.replace(/[[\]]/g, '\\$&').replace(/\{(\d+)\}/g, '{{$1}}') },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding, source) } }],
    ...(fix.length > 0 ? { fixes: [{ description: { text: ruleNamed(rule).title }, artifactChanges }] } : {}),
    properties: { risk, group },
  };
}

function changeOf({ source, findings }: FileFindings, root: string): object {
  const replacements = orderEdits(offeredEdits(findings)).map((edit) => ({
    deletedRegion: regionOf(edit, source),
    insertedContent: { text: edit.text },
  }));
  return { artifactLocation: locationOf(source, root), replacements };
}

function locationOf({ path }: SourceFile, root: string): object {
  return { uri: encodePath(relativeTo(root, path)), uriBaseId: '%SRCROOT%' };
}

function regionOf({ start, end }: Span, source: SourceFile): object {
  const [startLine, endLine] = [source.lineAt(start), source.lineAt(end)];
  return { startLine, startColumn: source.columnAt(start), endLine, endColumn: source.columnAt(end) };
}
