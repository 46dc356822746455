import { parse, type ParseError } from 'jsonc-parser';
import * as z from 'zod/mini';
import { digestOf } from '../../core/digest.js';
import { SkippedFileError, UsageError } from '../../core/errors.js';
import type { Finding } from '../../core/finding.js';
import { checkJsonDepth, describeJsonError } from '../../core/json.js';
import { remember } from '../../core/memo.js';
import { SourceFile } from '../../core/source-file.js';
import { type FileTree, joinPath, relativeTo } from '../../workspace/files/file-tree.js';
import { BASELINE_NAME } from '../../workspace/files/team-files.js';

const VERSION = 1;
/** An entry quotes this many characters that are not white space. A digest stands for the rest. */
const CODE_START = /^(?: ?\S){0,160}/u;

const BASELINE = z.object({ version: z.literal(VERSION), files: z.record(z.string(), z.array(z.string())) });

/** For each tree path, one `rule: code` for each of its recorded findings. */
export type BaselineEntries = ReadonlyMap<string, readonly string[]>;

export function entryOf({ rule, start, end }: Finding, { text }: SourceFile): string {
  const code = text.slice(start, end).trim().replace(/\s+/g, ' ');
  const shown = CODE_START.exec(code)?.[0] ?? '';
  const rest = keyOf(code.slice(shown.length));
  const digest = rest === '' ? '' : ` ... ${digestOf(rest, 'sha256').slice(0, 8)}`;
  return `${rule}: ${shown}${digest}`;
}

export function ruleOf(entry: string): string {
  return entry.slice(0, entry.indexOf(':'));
}

/** Counts entries by a key that leaves out white space, so that reformatting a call does not make it new. */
export function countEntries(entries: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of entries.map(keyOf)) counts.set(key, remember(counts, key, () => 0) + 1);
  return counts;
}

export function keyOf(entry: string): string {
  return entry.replace(/\s/g, '');
}

/**
 * Undefined when the folder has no baseline.
 * @throws UsageError
 */
export function readBaseline(tree: FileTree, folder: string): BaselineEntries | undefined {
  const path = joinPath(folder, BASELINE_NAME);
  try {
    const bytes = tree.read(path);
    if (!bytes) return undefined;
    const files = Object.entries(parseBaseline(new SourceFile(path, bytes)));
    return new Map(files.map(([name, entries]) => [joinPath(folder, name), entries]));
  } catch (error) {
    throw error instanceof SkippedFileError ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

function parseBaseline(source: SourceFile): Record<string, string[]> {
  const { path, text } = source;
  const remedy = 'Repair it, or delete it and run structured-logs --update-baseline.';
  checkJsonDepth(text);
  const errors: ParseError[] = [];
  // Resolving a merge by hand easily leaves a comma behind.
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) {
    const problem = /^<{7} /m.test(text)
      ? 'It has an unresolved merge conflict'
      : `This is not valid JSON (${describeJsonError(error)})`;
    throw new UsageError(`${path}, line ${source.lineAt(error.offset)}: ${problem}. ${remedy}`);
  }
  const version = z.safeParse(z.object({ version: z.number() }), value).data?.version ?? VERSION;
  if (version > VERSION)
    throw new UsageError(
      `${path} has version ${version}, and this release reads version ${VERSION}. Upgrade structured-logs.`,
    );
  const result = z.safeParse(BASELINE, value);
  if (result.success) return result.data.files;
  throw new UsageError(
    `${path} must have "version": ${VERSION}, and "files" with a list of findings for each file. ${remedy}`,
  );
}

/** Sorted, with one finding a line and no line numbers, so that only changes to the same file's findings can conflict. */
export function formatBaseline(folder: string, entries: BaselineEntries): string {
  const files = [...entries]
    .filter(([, own]) => own.length > 0)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, own]) => [relativeTo(folder, path), own.toSorted()] as const);
  return `${JSON.stringify({ version: VERSION, files: Object.fromEntries(files) }, null, 2)}\n`;
}
