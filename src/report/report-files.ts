import fs from 'node:fs';
import path from 'node:path';
import type { Catalog } from '../catalog/catalog.js';
import { UserError } from '../core/errors.js';
import type { ScanResult } from '../engine/scan.js';
import { describeWriteFailure, writeAtomically } from '../workspace/files/atomic-write.js';
import { type PatchBase, patchOf } from './patch.js';
import { previewReport } from './preview-report.js';

export const REPORT_NAMES = {
  preview: 'preview-report.json',
  patch: 'patch.diff',
  sarif: 'report.sarif',
  html: 'report.html',
} as const;

/** Contents by file name. */
export type Reports = ReadonlyMap<string, Buffer | string>;

export async function renderReports(
  { files, skipped, recorded = [], catalog }: ScanResult & { catalog?: Catalog | undefined },
  base: PatchBase,
  extras: { sarif?: boolean; html?: boolean },
): Promise<Reports> {
  const reports = new Map<string, Buffer | string>([
    [REPORT_NAMES.preview, previewReport(files, base.root)],
    [REPORT_NAMES.patch, patchOf(files, base)],
  ]);
  if (extras.sarif) reports.set(REPORT_NAMES.sarif, (await import('./sarif.js')).sarifReport(files, base.root));
  if (extras.html) {
    const { htmlReport } = await import('./html.js');
    reports.set(REPORT_NAMES.html, htmlReport(files, skipped, base.root, { recorded, catalog }));
  }
  return reports;
}

/**
 * A symbolic link with a report's name is replaced, never followed.
 * @throws UserError
 */
export function writeReports(reports: Reports, folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
    for (const [name, content] of reports) writeAtomically(path.join(folder, name), content);
  } catch (error) {
    throw new UserError(
      `The reports cannot be written to ${folder}: ${describeWriteFailure(error)} Or choose another output-dir.`,
    );
  }
}
