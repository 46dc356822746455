import { deflateSync } from 'fflate';

/** Smaller blocks are quicker to read, and compress less well. */
const BLOCK_CHARACTERS = 16_000;

const keyOf = (line: string): string => line.slice(0, line.indexOf('\t'));

/** Packs sorted lines as `BlockFile` reads them. fflate gives the same bytes everywhere, which Node's zlib does not. */
export function packTable(lines: readonly string[]): Buffer {
  const blocks: { firstKey: string; text: string }[] = [];
  let previousKey = '';
  for (const line of lines) {
    const key = keyOf(line);
    const last = blocks.at(-1);
    if (last && (key === previousKey || last.text.length + line.length < BLOCK_CHARACTERS)) last.text += `\n${line}`;
    else blocks.push({ firstKey: key, text: `\n${line}` });
    previousKey = key;
  }
  const packed = blocks.map(({ text }) => deflateSync(Buffer.from(`${text}\n`), { level: 9, mem: 8 }));
  const index = Buffer.from(blocks.map(({ firstKey }, at) => `${firstKey}\t${packed[at].length}`).join('\n'));
  const indexLength = Buffer.alloc(4);
  indexLength.writeUInt32LE(index.length);
  return Buffer.concat([indexLength, index, ...packed]);
}
