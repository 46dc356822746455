import path from 'node:path';
import { describeFailure, SkippedFileError, UserError } from '../core/errors.js';
import { remember } from '../core/memo.js';
import { CodeBase } from '../csharp/declarations/code-base.js';
import { Resolvers } from '../csharp/semantics/semantics.js';
import { CSharpParser } from '../csharp/syntax/parser.js';
import type { ScanRequest, SkippedFile } from '../engine/scan.js';
import { LOGGING_PACKAGES } from '../logging/calls/package-types.js';
import { TEMPLATE_DECLARERS } from '../logging/events/declared-events.js';
import { openForEvents } from '../logging/events/event-files.js';
import { LOG_METHODS, SCOPE_METHODS } from '../logging/libraries/index.js';
import { exclusionFinder, hasGeneratedHeader } from '../workspace/files/exclusions.js';
import { isInside, relativeTo } from '../workspace/files/file-tree.js';
import { Repository } from '../workspace/repository.js';
import { type Catalog, CATALOG_VERSION, type Listing } from './catalog.js';
import { entriesIn, type FileEntries } from './file-entries.js';

export interface CatalogResult {
  readonly catalog: Catalog;
  /** Their events are missing from the catalog. */
  readonly skipped: readonly SkippedFile[];
  /** Calls that it leaves out, as they may not go to a logger, or could not be parsed. */
  readonly unsureCalls: number;
}

interface PlacedEntries extends FileEntries {
  readonly project: string | null;
  readonly file: string;
}

/** The catalog of the whole scanned folder, whichever files the request is otherwise limited to. */
export async function buildCatalog(request: ScanRequest): Promise<CatalogResult> {
  const { files, skipped } = await readFiles(request);
  const listing: Listing = {
    messagesWithoutTemplate: sumOf(files.map((each) => each.messagesWithoutTemplate)),
    events: merged(files, (each) => each.events),
    scopes: merged(files, (each) => each.scopes),
  };
  return {
    catalog: { version: CATALOG_VERSION, ...listing, properties: namesIn(listing) },
    skipped,
    unsureCalls: sumOf(files.map((each) => each.unsureCalls)),
  };
}

async function readFiles(request: ScanRequest): Promise<{ files: PlacedEntries[]; skipped: SkippedFile[] }> {
  const { tree, settings, root = '', hiddenFolders, onProgress } = request;
  const repository = new Repository(tree, root, hiddenFolders);
  const parser = await CSharpParser.load();
  const codeBase = new CodeBase(repository, parser, [...LOG_METHODS, ...SCOPE_METHODS, ...TEMPLATE_DECLARERS]);
  const resolvers = new Resolvers(codeBase, LOGGING_PACKAGES);
  const exclusionOf = exclusionFinder(root, settings.exclusions, repository.paths);
  const paths = codeBase.paths.filter((each) => isInside(each, root) && !exclusionOf(each));
  if (tree.prefetch) {
    tree.prefetch(paths);
    codeBase.indexesOf(repository.projects.preload(paths));
  }

  const files: PlacedEntries[] = [];
  const skipped: SkippedFile[] = [];
  for (const [index, each] of paths.entries()) {
    try {
      const context = openForEvents(each, resolvers, settings);
      if (context && !hasGeneratedHeader(context.file.source.text)) {
        const [owner] = repository.projects.ownerPaths(each);
        const project = owner === undefined ? null : path.posix.parse(owner).name;
        files.push({ ...entriesIn(context), project, file: relativeTo(root, each) });
      }
    } catch (error) {
      if (error instanceof UserError && !(error instanceof SkippedFileError)) throw error;
      skipped.push({ path: each, reason: describeFailure(error) });
    } finally {
      parser.release();
    }
    onProgress?.(index + 1, paths.length);
  }
  return { files, skipped };
}

/** Equal entries of one project become one. They are sorted by project and then by their keys, in any locale alike. */
function merged<Entry extends object>(
  files: readonly PlacedEntries[],
  entriesOf: (file: PlacedEntries) => readonly Entry[],
): (Entry & { project: string | null; files: string[] })[] {
  const byKey = new Map<string, Entry & { project: string | null; files: string[] }>();
  for (const each of files) {
    const { project, file } = each;
    for (const entry of entriesOf(each)) {
      const key = `${project ?? ''}\0${JSON.stringify(entry)}`;
      const known = remember(byKey, key, () => ({ ...entry, project, files: new Array<string>() }));
      if (known.files.at(-1) !== file) known.files.push(file);
    }
  }
  return sortedByKey(byKey).map(([, entry]) => entry);
}

function namesIn({ events, scopes }: Listing): Catalog['properties'] {
  const counts = new Map<string, Map<string, number>>();
  for (const { name, type } of [...events.flatMap((each) => each.properties), ...scopes.flatMap(({ keys }) => keys)]) {
    const byType = remember(counts, name, () => new Map<string, number>());
    byType.set(type ?? '', (byType.get(type ?? '') ?? 0) + 1);
  }
  return sortedByKey(counts).map(([name, byType]) => ({
    name,
    uses: sumOf([...byType.values()]),
    types: sortedByKey(byType)
      .map(([type, uses]) => ({ type: type === '' ? null : type, uses }))
      .sort((a, b) => b.uses - a.uses),
  }));
}

function sortedByKey<Value>(map: ReadonlyMap<string, Value>): [string, Value][] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1));
}

function sumOf(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}
