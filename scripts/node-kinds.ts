import fs from 'node:fs';
import { createRequire } from 'node:module';

const GRAMMAR_NODES = createRequire(import.meta.url).resolve('tree-sitter-c-sharp/src/node-types.json');

/** The source of the `NodeKind` type: every named node that the grammar can produce. */
export function nodeKindSource(): string {
  const nodes = JSON.parse(fs.readFileSync(GRAMMAR_NODES, 'utf8')) as { type: string; named: boolean; subtypes?: [] }[];
  const kinds = ['ERROR', ...nodes.filter(({ named, subtypes }) => named && !subtypes).map(({ type }) => type)].sort();
  const rows =
    kinds
      .map((kind) => ` | '${kind}'`)
      .join('')
      .match(/.{1,116}'(?= \||$)/g) ?? [];
  const header =
    '// Generated from the C# grammar by "npm run generate".\n\n// prettier-ignore\nexport type NodeKind =';
  return `${header}\n ${rows.join('\n ')};\n`;
}
