import { type FileFindings, linesWithEdits, type Risk } from '../core/finding.js';
import { relativeTo } from '../workspace/files/file-tree.js';

/** One entry of `preview-report.json`. Keys are only ever added. */
export interface ReportEntry {
  file: string;
  line: number;
  original: string;
  transformed: string;
  risk_level: Risk;
  reason: string;
  rule: string;
  end_line: number;
  manual_review: boolean;
  /** False when there is no fix, or when it is above the allowed risk. */
  in_patch: boolean;
  /** Set where the code fails at run time as it stands. */
  urgent?: true;
  /** Entries with one key are one fix. */
  group?: string;
  /** In a group: the declaration that `transformed` uses, which the patch adds elsewhere in the file. */
  declaration?: string;
  /** The error with which `--verify` took the fix back. */
  taken_back?: string;
}

/** @param root The tree path of the folder that file names are relative to. */
export function reportEntries(files: readonly FileFindings[], root = ''): ReportEntry[] {
  return files.flatMap(({ source, findings }) =>
    findings.map(
      ({ line, endLine, edits, risk, reason, rule, isOffered, isUrgent, group, declaration, takenBack }) => ({
        file: relativeTo(root, source.path),
        line,
        original: linesWithEdits(source, line, endLine, []),
        transformed: linesWithEdits(source, line, endLine, edits),
        risk_level: risk,
        reason,
        rule,
        end_line: endLine,
        manual_review: risk !== 'low',
        in_patch: isOffered,
        ...(isUrgent ? { urgent: true as const } : {}),
        ...(group === undefined ? {} : { group }),
        ...(declaration === undefined ? {} : { declaration }),
        ...(takenBack === undefined ? {} : { taken_back: takenBack }),
      }),
    ),
  );
}

export function previewReport(files: readonly FileFindings[], root = ''): string {
  return `${JSON.stringify(reportEntries(files, root), null, 2)}\n`;
}

/** For showing lines to people: without the indentation that they all share. */
export function withoutIndentation(texts: readonly string[]): string[] {
  const lines = texts.flatMap((text) => text.split('\n')).filter((line) => line.trim() !== '');
  const shared = lines.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return texts.map((text) =>
    text
      .split('\n')
      .map((line) => line.slice(shared))
      .join('\n'),
  );
}
