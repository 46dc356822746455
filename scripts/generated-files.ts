import fs from 'node:fs';
import YAML from 'yaml';
import * as z from 'zod/mini';
import { CATALOG_SCHEMA } from '../src/catalog/catalog.js';
import { OPTIONS_SCHEMA } from '../src/engine/options.js';
import { nodeKindSource } from './node-kinds.js';

interface Described {
  description: string;
  default?: string;
}

/** The files that follow from action.yml, the schemas and the grammar, as they should be, by path. */
export function generatedFiles(): Record<string, string> {
  const manifest = YAML.parse(fs.readFileSync('action.yml', 'utf8')) as Record<
    'inputs' | 'outputs',
    Record<string, Described>
  >;
  const schema = { title: 'structured-logs settings', ...z.toJSONSchema(OPTIONS_SCHEMA, { target: 'draft-7' }) };
  // As input, its objects may have further keys, which later releases can add.
  const catalog = z.toJSONSchema(CATALOG_SCHEMA, { target: 'draft-7', io: 'input' });
  const tables = {
    Input: table(['Input', 'Default', 'Meaning'], manifest.inputs),
    Output: table(['Output', 'Meaning'], manifest.outputs),
    Key: table(['Key', 'Meaning'], schema.properties as Record<string, Described>),
  };
  const page = fs
    .readFileSync('docs/options.md', 'utf8')
    .replace(/^\| (Input|Output|Key) \|.*(?:\n\|.*)*/gm, (_, heading: keyof typeof tables) => tables[heading]);
  return {
    'src/csharp/syntax/node-kind.ts': nodeKindSource(),
    'docs/options.md': page,
    'structured-logs.schema.json': `${JSON.stringify(schema, null, 2)}\n`,
    'structured-logs-catalog.schema.json': `${JSON.stringify({ title: 'structured-logs catalog', ...catalog }, null, 2)}\n`,
  };
}

function table(headings: string[], items: Record<string, Described>): string {
  const rows = Object.entries(items).map(([name, { description, default: fallback }]) => [
    `\`${name}\``,
    ...(headings.includes('Default') ? [fallback === undefined ? '' : `\`${fallback}\``] : []),
    description.replaceAll('|', '\\|'),
  ]);
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
