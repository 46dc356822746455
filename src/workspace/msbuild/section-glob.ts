import { remember } from '../../core/memo.js';

/** The globs that name the sections of an `.editorconfig`, as the C# compiler reads them. */

type Glob = readonly Piece[];

type Piece =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: '*' | '**' }
  | { readonly kind: 'character'; readonly allowed: RegExp }
  | { readonly kind: 'number'; readonly low: number; readonly high: number }
  | { readonly kind: 'choice'; readonly options: readonly Glob[] };

/** `{1..9}`. */
const RANGE = /\{(-?\d+)\.\.(-?\d+)\}/;
/** `[a-c]` or `[!abc]`. */
const CHARACTER_CLASS = /\[(?:\\.|[^\\\]])*\]/;
const PLAIN_TEXT = /(?:\\.|[^\\*?[{},])+/;
const TOKEN = new RegExp(String.raw`${RANGE.source}|${CHARACTER_CLASS.source}|(${PLAIN_TEXT.source})|\*\*|.`, 'gs');
/** Real globs are far shorter. The limit bounds how deep choices nest. */
const MAX_LENGTH = 4096;

/** Finds the sections that match a path, and tries only those whose rarest text the path holds. */
export class SectionIndex {
  private readonly globs: readonly (Glob | undefined)[];
  private readonly sectionsByText = new Map<string, number[]>();
  private readonly textLengths: readonly number[];

  constructor(names: readonly string[]) {
    this.globs = names.map(parseGlob);
    const counts = new Map<string, number>();
    for (const text of this.globs.flatMap((glob = []) => textsIn(glob))) counts.set(text, (counts.get(text) ?? 0) + 1);
    for (const [index, glob] of this.globs.entries()) {
      for (const text of glob ? rarestTexts(glob, counts) : [])
        remember(this.sectionsByText, text, () => []).push(index);
    }
    this.textLengths = [...new Set([...this.sectionsByText.keys()].map(({ length }) => length))];
  }

  /**
   * The positions of the sections that match, in order.
   * @param path Relative to the folder of the file that has the sections.
   */
  matching(path: string): number[] {
    const rooted = `/${path}`;
    const texts = new Set<string>();
    for (const length of this.textLengths) {
      for (let at = 0; at + length <= rooted.length; at++) texts.add(rooted.slice(at, at + length));
    }
    const candidates = new Set([...texts].flatMap((text) => this.sectionsByText.get(text) ?? []));
    return [...candidates]
      .filter((index) => endsOf(this.globs[index] ?? [], rooted, [0]).includes(rooted.length))
      .sort((a, b) => a - b);
  }
}

/** It matches a path with a leading slash. Undefined for a malformed name, which the compiler lets match nothing. */
function parseGlob(name: string): Glob | undefined {
  if (name.length > MAX_LENGTH) return undefined;
  const rooted = name.startsWith('/') ? name : name.includes('/') ? `/${name}` : `**/${name}`;
  const open: { options: Piece[][]; outer: Piece[] }[] = [];
  let pieces: Piece[] = [];
  for (const match of rooted.matchAll(TOKEN)) {
    const [token] = match;
    const choice = open.at(-1);
    if (token === '{') {
      open.push({ options: [], outer: pieces });
      pieces = [];
    } else if (choice && token === ',') {
      choice.options.push(pieces);
      pieces = [];
    } else if (choice && token === '}') {
      choice.outer.push({ kind: 'choice', options: [...choice.options, pieces] });
      pieces = choice.outer;
      open.pop();
    } else {
      const piece = pieceOf(match);
      if (!piece) return undefined;
      pieces.push(piece);
    }
  }
  return open.length === 0 ? pieces : undefined;
}

function pieceOf([token, from, to, text]: RegExpExecArray): Piece | undefined {
  if (text !== undefined) return { kind: 'text', text: text.replace(/\\(.)/gs, '$1') };
  if (token === '*' || token === '**') return { kind: token };
  if (token === '?') return { kind: 'character', allowed: /./ };
  if (from !== undefined) {
    const bounds = [Number(from), Number(to)];
    return { kind: 'number', low: Math.min(...bounds), high: Math.max(...bounds) };
  }
  if (token.length === 1) return undefined;
  try {
    return { kind: 'character', allowed: new RegExp(token.replace(/^\[\^/, '[\\^').replace(/^\[!/, '[^')) };
  } catch {
    // A range that runs backwards, as in `[z-a]`.
    return undefined;
  }
}

/** Where a match can end, in ascending order. All starts are followed at once, so that no glob can make it backtrack. */
function endsOf(glob: Glob, path: string, starts: readonly number[]): readonly number[] {
  let positions = starts;
  for (const piece of glob) {
    if (positions.length === 0) break;
    positions = [...new Set(endsOfPiece(piece, path, positions))].sort((a, b) => a - b);
  }
  return positions;
}

function endsOfPiece(piece: Piece, path: string, starts: readonly number[]): number[] {
  switch (piece.kind) {
    case 'text':
      return starts.filter((at) => path.startsWith(piece.text, at)).map((at) => at + piece.text.length);
    case 'character':
      return starts.filter((at) => piece.allowed.test(path.charAt(at))).map((at) => at + 1);
    case 'choice':
      return piece.options.flatMap((option) => endsOf(option, path, starts));
    case 'number':
      return starts.flatMap((at) => {
        const [digits] = /^-?\d+/.exec(path.slice(at)) ?? [];
        return digits && piece.low <= Number(digits) && Number(digits) <= piece.high ? at + digits.length : [];
      });
    default: {
      const ends: number[] = [];
      for (const start of starts) {
        if (start <= (ends.at(-1) ?? -1)) continue;
        const slash = piece.kind === '*' ? path.indexOf('/', start) : -1;
        for (let at = start; at <= (slash < 0 ? path.length : slash); at++) ends.push(at);
      }
      return ends;
    }
  }
}

function textsIn(glob: Glob): string[] {
  return glob.flatMap((piece) =>
    piece.kind === 'text' ? piece.text : piece.kind === 'choice' ? piece.options.flatMap(textsIn) : [],
  );
}

/** Texts of which every matching path holds one, and which the fewest other globs have. Every path holds a slash. */
function rarestTexts(glob: Glob, counts: ReadonlyMap<string, number>): string[] {
  const costOf = (texts: readonly string[]): number =>
    texts.reduce((sum, text) => sum + (text === '/' ? Infinity : (counts.get(text) ?? 0)), 0);
  const alternatives = glob.flatMap((piece) => {
    if (piece.kind === 'text') return [[piece.text]];
    return piece.kind === 'choice' ? [piece.options.flatMap((option) => rarestTexts(option, counts))] : [];
  });
  return alternatives.reduce((best, texts) => (costOf(texts) < costOf(best) ? texts : best), ['/']);
}
