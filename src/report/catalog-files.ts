import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod/mini';
import { type Catalog, CATALOG_SCHEMA, CATALOG_VERSION, type Listing } from '../catalog/catalog.js';
import { catalogMarkdown, MARKDOWN_MARK, readCatalogMarkdown, withoutLayout } from './catalog-markdown.js';
import { printableJson } from './escaping.js';

/** One of the two ways in which a catalog is stored. */
export interface CatalogFormat {
  readonly extension: string;
  write(catalog: Catalog): string;
  /** The version that a file claims, even a damaged one. Undefined for a file that is no catalog. */
  versionOf(text: string): number | undefined;
  /** Undefined for a damaged file. */
  read(text: string): Listing | undefined;
  /** They say the same, whatever a formatter or git has done to their layout. */
  isSame(a: string, b: string): boolean;
}

const JSON_FORMAT: CatalogFormat = {
  extension: '.json',
  write: (catalog) => `${printableJson(JSON.stringify(catalog, null, 2))}\n`,
  versionOf: (text) =>
    /"events"\s*:/.test(text) && /"properties"\s*:/.test(text) ? numberIn(/"version"\s*:\s*(\d+)/, text) : undefined,
  read: (text) => z.safeParse(CATALOG_SCHEMA, parsed(text)).data,
  isSame: (a, b) => isDeepStrictEqual(parsed(a), parsed(b)),
};

const MARKDOWN_FORMAT: CatalogFormat = {
  extension: '.md',
  write: catalogMarkdown,
  versionOf: (text) => numberIn(MARKDOWN_MARK, text),
  read: (text) => (/^<{7} /m.test(text) ? undefined : readCatalogMarkdown(text)),
  isSame: (a, b) => withoutLayout(a) === withoutLayout(b),
};

const FORMATS = [JSON_FORMAT, MARKDOWN_FORMAT];

export function catalogFormatOf(file: string): CatalogFormat | undefined {
  return FORMATS.find(({ extension }) => file.toLowerCase().endsWith(extension));
}

/** `catalog.json` and `catalog.md` with their contents, for the artifact. */
export function catalogFiles(catalog: Catalog): [name: string, content: string][] {
  return FORMATS.map((format) => [`catalog${format.extension}`, format.write(catalog)]);
}

export function isNewer(version: number): boolean {
  return version > CATALOG_VERSION;
}

function numberIn(pattern: RegExp, text: string): number | undefined {
  const digits = pattern.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
