import { findNodeAtLocation, getNodeValue, type ParseError, parseTree } from 'jsonc-parser';
import * as z from 'zod/mini';
import { SkippedFileError, UsageError } from '../core/errors.js';
import { checkJsonDepth, describeJsonError } from '../core/json.js';
import { SourceFile } from '../core/source-file.js';
import { type FileTree, folderOf, joinPath } from '../workspace/files/file-tree.js';
import { SETTINGS_NAMES } from '../workspace/files/team-files.js';
import { describeIssue, type Options, OPTIONS_SCHEMA } from './options.js';

/**
 * The settings file in the scanned folder, or else the nearest one above it in the repository.
 * @throws UsageError
 */
export function readTeamSettings(tree: FileTree, folder: string): { team: Options; file?: string } {
  const [source, rival] = SETTINGS_NAMES.flatMap((name) => open(tree, joinPath(folder, name)) ?? []);
  if (source && rival)
    throw new UsageError(
      `Both ${source.path} and ${rival.path} exist. Move the settings into one, and delete the other.`,
    );
  if (source) return { team: parseSettings(source), file: source.path };
  return folder === '' ? { team: {} } : readTeamSettings(tree, folderOf(folder));
}

function open(tree: FileTree, path: string): SourceFile | undefined {
  try {
    const bytes = tree.read(path);
    const source = bytes && new SourceFile(path, bytes);
    if (source) checkJsonDepth(source.text);
    return source;
  } catch (error) {
    throw error instanceof SkippedFileError ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

function parseSettings(source: SourceFile): Options {
  const at = (offset: number, message: string): string => `${source.path}, line ${source.lineAt(offset)}: ${message}`;
  const errors: ParseError[] = [];
  const root = parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error)
    throw new UsageError(at(error.offset, `This is not valid JSON (${describeJsonError(error)}). Fix the syntax.`));
  if (!root) return {};
  const result = z.safeParse(OPTIONS_SCHEMA, getNodeValue(root), { reportInput: true });
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap((issue): z.core.$ZodIssue[] =>
    issue.code === 'unrecognized_keys' ? issue.keys.map((key) => ({ ...issue, keys: [key], path: [key] })) : [issue],
  );
  const descriptions = issues.map((issue) => {
    const path = issue.path.filter((step) => typeof step !== 'symbol');
    const node = findNodeAtLocation(root, path) ?? root;
    const name = path.filter((step) => typeof step === 'string').join('.') || 'The file';
    return at((issue.code === 'unrecognized_keys' ? (node.parent ?? node) : node).offset, describeIssue(issue, name));
  });
  throw new UsageError(descriptions.join(' '));
}
