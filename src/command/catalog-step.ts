import fs from 'node:fs';
import path from 'node:path';
import { buildCatalog } from '../catalog/build-catalog.js';
import type { Catalog } from '../catalog/catalog.js';
import { changesBetween } from '../catalog/changes.js';
import { decodeText } from '../core/encoding/encoding.js';
import { codeOf, messageOf, UsageError, UserError } from '../core/errors.js';
import { countOf, quoted } from '../core/wording.js';
import { type CatalogFormat, catalogFormatOf, isNewer } from '../report/catalog-files.js';
import { printable } from '../report/escaping.js';
import type { Terminal } from '../report/terminal.js';
import { describeWriteFailure, writeAtomically } from '../workspace/files/atomic-write.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import type { Arguments } from './arguments.js';
import { requestFor } from './scan-step.js';
import type { Selection } from './selection.js';

interface CatalogFile {
  readonly file: string;
  readonly format: CatalogFormat;
  /** Undefined for a file that is missing or empty. */
  readonly stored: string | undefined;
}

const CHANGES_SHOWN = 50;

/**
 * Writes each file that `--catalog` names or, with `--check`, compares it with the code.
 * @param names Relative to the current folder.
 * @throws UserError
 */
export async function runCatalog(
  names: readonly string[],
  given: Arguments,
  selection: Selection,
  terminal: Terminal,
): Promise<{ catalog: Catalog; isCurrent: boolean }> {
  const files = names.map((file) => openCatalog(file, given.check === true));
  const request = requestFor(selection, given.options);
  const { catalog, skipped, unsureCalls } = await buildCatalog({
    ...request,
    onProgress: terminal.progress.bind(terminal),
  });
  terminal.endProgress();
  for (const { path: file, reason } of skipped)
    terminal.warn(`The catalog leaves out ${relativeTo(selection.workTree.root, file)}. ${reason}`);
  if (selection.wanted)
    terminal.warn('A catalog covers the whole scanned folder, whichever files are named. Use --path for a part of it.');
  if (given.check)
    return { catalog, isCurrent: !files.map((each) => check(each, catalog, given, terminal)).includes(false) };

  for (const each of files) write(each, catalog, terminal);
  const { events, properties, messagesWithoutTemplate: untemplated } = catalog;
  terminal.say(
    `The catalog lists ${countOf(events.length, 'event')} and ${countOf(properties.length, 'property name')}.`,
  );
  if (untemplated > 0) terminal.say(`${countOf(untemplated, 'message has', 'messages have')} no template yet.`);
  if (unsureCalls > 0)
    terminal.say(
      `Note: It leaves out ${countOf(unsureCalls, 'call')} whose logger or message could not be established.`,
    );
  return { catalog, isCurrent: true };
}

/** @throws UserError */
function openCatalog(file: string, isCheck: boolean): CatalogFile {
  const format = catalogFormatOf(file);
  if (!format) throw new UsageError(`--catalog cannot be ${quoted(file)}. Give a file that ends in .json or .md.`);
  const stored = readText(file);
  if (stored.trim() === '') return { file, format, stored: undefined };
  const version = format.versionOf(stored);
  if (version === undefined) {
    const remedy = isCheck
      ? 'Give --catalog the file that holds it.'
      : 'It was left as it is. Delete it, or name another file.';
    throw new UserError(`${file} is not a catalog. ${remedy}`);
  }
  if (isNewer(version))
    throw new UserError(
      `${file} is a catalog of version ${version}, which this release cannot read. Update structured-logs.`,
    );
  return { file, format, stored };
}

/** @throws UserError */
function readText(file: string): string {
  try {
    return decodeText(fs.readFileSync(file)).text;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return '';
    throw new UserError(`${file} cannot be read (${codeOf(error) ?? messageOf(error)}). Name another file.`);
  }
}

/** @throws UserError */
function write({ file, format, stored }: CatalogFile, catalog: Catalog, terminal: Terminal): void {
  const text = format.write(catalog);
  if (stored !== undefined && format.isSame(stored, text)) {
    terminal.say(`The catalog in ${file} is up to date.`);
    return;
  }
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeAtomically(file, stored?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
  } catch (error) {
    throw new UserError(`The catalog cannot be written to ${file}: ${describeWriteFailure(error)}`);
  }
  terminal.say(`Wrote ${file}`);
}

/** Tells whether the file is up to date. */
function check({ file, format, stored }: CatalogFile, catalog: Catalog, given: Arguments, terminal: Terminal): boolean {
  if (stored !== undefined && format.isSame(stored, format.write(catalog))) {
    terminal.say(`The catalog in ${file} is up to date.`);
    return true;
  }
  const old = stored === undefined ? undefined : format.read(stored);
  const state = stored === undefined ? 'missing' : old ? 'out of date' : 'damaged, perhaps by a merge conflict';
  const changes = old ? changesBetween(old, catalog) : [];
  const shown = changes.slice(0, given.verbose ? Infinity : CHANGES_SHOWN);
  const listed = (heading: string, breaks: boolean): string[] => {
    const lines = shown.flatMap(({ text, breaksQueries }) => (breaksQueries === breaks ? `  ${text}` : []));
    return lines.length > 0 ? [heading, ...lines] : [];
  };
  const lines = [
    `The catalog in ${file} is ${state}.`,
    ...listed('These changes can break queries, alerts and dashboards:', true),
    ...listed('These changes break no query:', false),
    ...(changes.length > shown.length ? [`Add --verbose to see the other ${changes.length - shown.length}.`] : []),
    'To update it, run the same command without --check, and commit the file.',
  ];
  // This is the run's answer, so --quiet keeps it.
  terminal.print(lines.map((line) => `${printable(line)}\n`).join(''));
  return false;
}
