import { countOf } from '../core/wording.js';
import {
  type Catalog,
  CATALOG_VERSION,
  type CatalogEvent,
  type CatalogProperty,
  type CatalogScope,
  type Listing,
} from '../catalog/catalog.js';
import { LEVELS } from '../logging/events/levels.js';
import { codeSpan, printableJson } from './escaping.js';

/** All of the users' text stands in code spans, with the escapes of a C# string, so that it can be read back exactly. */

/** The first line, which tells a catalog from any other page. The version is captured. */
export const MARKDOWN_MARK = /^<!-- structured-logs catalog, version (\d+)\b/;

const EVENT_COLUMNS = [
  'Template',
  'Level',
  'Event id',
  'Event name',
  'Category',
  'Exception',
  'Properties',
  'Scope keys',
  'Files',
];
const SCOPE_COLUMNS = ['Scope keys', 'Files'];
const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/g;
const WITHOUT_TEMPLATE = /(\d+) messages? without a template/;

export function catalogMarkdown({ events, scopes, properties, messagesWithoutTemplate }: Catalog): string {
  const projects = [...new Set([...events, ...scopes].map(({ project }) => project ?? ''))].sort();
  const sections = projects.flatMap((name) => {
    const isOwn = ({ project }: CatalogEvent | CatalogScope): boolean => (project ?? '') === name;
    return [
      name === '' ? '## Files in no project' : `## Project ${asCode(name)}`,
      ...table(EVENT_COLUMNS, events.filter(isOwn).map(eventRow)),
      ...table(SCOPE_COLUMNS, scopes.filter(isOwn).map(scopeRow)),
    ];
  });
  const names = properties.map(({ name, types }) => [
    asCode(name),
    types.map(({ type, uses }) => `${type === null ? 'unknown' : asCode(type)} (${uses})`).join(', '),
  ]);
  const blocks = [
    `<!-- structured-logs catalog, version ${CATALOG_VERSION}. Do not edit it: structured-logs --catalog writes it from the code. -->`,
    '# Log events',
    `${events.length === 0 ? 'No call has a message template. ' : ''}The code has ${countOf(messagesWithoutTemplate, 'message')} without a template, which this page cannot list.`,
    ...sections,
    ...(names.length > 0 ? ['## Properties', ...table(['Name', 'Types (uses)'], names)] : []),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** Reads back what `catalogMarkdown` wrote, also after a formatter has padded its tables. */
export function readCatalogMarkdown(page: string): Listing {
  const listing: Listing = {
    events: [],
    scopes: [],
    messagesWithoutTemplate: Number(WITHOUT_TEMPLATE.exec(page)?.[1] ?? 0),
  };
  let project: string | null | undefined;
  for (const line of page.split(/\r?\n/)) {
    if (line.startsWith('## ')) project = line.startsWith('## Properties') ? undefined : (codesIn(line)[0] ?? null);
    const cells = line.startsWith('| `') ? cellsOf(line) : [];
    if (project === undefined) continue;
    if (cells.length === EVENT_COLUMNS.length) listing.events.push(readEvent(cells, project));
    if (cells.length === SCOPE_COLUMNS.length)
      listing.scopes.push({ keys: propertiesIn(cells[0]), project, files: codesIn(cells[1]) });
  }
  return listing;
}

/** Without what a formatter or git may change: the padding of tables, and the line ends. */
export function withoutLayout(page: string): string {
  const bare = (line: string): string =>
    line.startsWith('|')
      ? cellsOf(line)
          .map((cell) => (/^-+$/.test(cell) ? '-' : cell))
          .join('|')
      : line;
  return page.trim().split(/\r?\n/).map(bare).join('\n');
}

function eventRow(event: CatalogEvent): string[] {
  const { template, level, eventId, eventName, category, exception, properties, scopeKeys, files } = event;
  return [
    codeCell(printableJson(JSON.stringify(template))),
    level ?? 'at run time',
    typeof eventId === 'number' ? String(eventId) : asCode(eventId),
    asCode(eventName),
    asCode(category),
    exception ? 'yes' : '',
    propertiesCell(properties),
    propertiesCell(scopeKeys),
    files.map(asCode).join(', '),
  ];
}

function scopeRow({ keys, files }: CatalogScope): string[] {
  return [propertiesCell(keys), files.map(asCode).join(', ')];
}

function readEvent(cells: readonly string[], project: string | null): CatalogEvent {
  const [template, level, id = '', name, category, exception, properties, scopeKeys, files] = cells;
  return {
    template: codesIn(template)[0] ?? '',
    level: LEVELS.find((each) => each === level) ?? null,
    eventId: /^-?\d+$/.test(id) ? Number(id) : (codesIn(id)[0] ?? null),
    eventName: codesIn(name)[0] ?? null,
    category: codesIn(category)[0] ?? null,
    exception: exception === 'yes',
    properties: propertiesIn(properties),
    scopeKeys: propertiesIn(scopeKeys),
    project,
    files: codesIn(files),
  };
}

function propertiesCell(properties: readonly CatalogProperty[]): string {
  return properties.map(({ name, type }) => asCode(`${name}: ${type ?? '?'}`)).join(', ');
}

function propertiesIn(cell: string | undefined): CatalogProperty[] {
  return codesIn(cell).map((code) => {
    const colon = code.lastIndexOf(': ');
    const type = code.slice(colon + 2);
    return { name: code.slice(0, colon), type: type === '?' ? null : type };
  });
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return rows.length === 0 ? [] : [lines.join('\n')];
}

/** In quotes only where it needs an escape, is empty, or has a space at either end. */
function asCode(text: string | null): string {
  if (text === null) return '';
  const quoted = printableJson(JSON.stringify(text));
  return codeCell(quoted === `"${text}"` && text !== '' && text.trim() === text ? text : quoted);
}

/** A table's cell ends at a pipe even in a code span. */
function codeCell(code: string): string {
  return codeSpan(code).replaceAll('|', '\\|');
}

function cellsOf(row: string): string[] {
  return row
    .trim()
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim());
}

function codesIn(cell = ''): string[] {
  return [...cell.matchAll(CODE_SPAN)].map(([, , written = '']) => {
    const code = written.trim().replaceAll('\\|', '|');
    try {
      return code.startsWith('"') ? String(JSON.parse(code)) : code;
    } catch {
      // Someone has edited the page. The difference is then reported as any other.
      return code;
    }
  });
}
