import { fixedBytes } from '../../src/core/finding.js';
import { scan } from '../../src/engine/scan.js';
import { loadSettings } from '../../src/engine/settings.js';
import { reportEntries } from '../../src/report/preview-report.js';

/** A file tree from `{ path: text or bytes }`. */
export function memoryTree(files) {
  return {
    paths: Object.keys(files),
    read: (path) => (Object.hasOwn(files, path) ? Buffer.from(files[path]) : undefined),
  };
}

/** Runs the engine. `after` holds every file as it is after the offered fixes: text for text, bytes for bytes. */
export async function scanFiles(files, options = {}) {
  const tree = memoryTree(files);
  const result = await scan({ tree, settings: loadSettings(tree, '', options) });
  const after = { ...files };
  for (const file of result.files) {
    const { path } = file.source;
    after[path] = typeof files[path] === 'string' ? fixedBytes(file).toString() : fixedBytes(file);
  }
  return { ...result, entries: reportEntries(result.files), after };
}
