import { closeSync, openSync, readSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { remember } from '../../../core/memo.js';
import { countUpTo } from '../../../core/source-file.js';

interface Block {
  readonly firstKey: string;
  readonly start: number;
  readonly length: number;
}

const INDEX_LENGTH_BYTES = 4;

/**
 * Sorted lines of `key<tab>value` in blocks that are compressed one by one, so a look-up reads one block.
 * The file starts with the length of its index, and the index, which gives each block's first key and length.
 */
export class BlockFile {
  private knownBlocks: Block[] | undefined;
  private readonly texts = new Map<Block, string>();

  constructor(private readonly file: URL) {}

  valuesOf(key: string): string[] {
    const { blocks } = this;
    const block = blocks[countUpTo(blocks, ({ firstKey }) => firstKey <= key) - 1];
    if (!block) return [];
    const text = remember(this.texts, block, () => inflateRawSync(this.read(block.start, block.length)).toString());
    const prefix = `\n${key}\t`;
    const values: string[] = [];
    for (let at = text.indexOf(prefix); at >= 0 && text.startsWith(prefix, at);) {
      const start = at + prefix.length;
      at = text.indexOf('\n', start);
      values.push(text.slice(start, at));
    }
    return values;
  }

  private get blocks(): Block[] {
    if (this.knownBlocks) return this.knownBlocks;
    const indexLength = this.read(0, INDEX_LENGTH_BYTES).readUInt32LE();
    const index = this.read(INDEX_LENGTH_BYTES, indexLength).toString().split('\n');
    let end = INDEX_LENGTH_BYTES + indexLength;
    return (this.knownBlocks = index.map((entry) => {
      const [firstKey = '', length] = entry.split('\t');
      const start = end;
      end += Number(length);
      return { firstKey, start, length: end - start };
    }));
  }

  private read(start: number, length: number): Buffer {
    const bytes = Buffer.alloc(length);
    const handle = openSync(this.file, 'r');
    try {
      readSync(handle, bytes, 0, length, start);
      return bytes;
    } finally {
      closeSync(handle);
    }
  }
}
