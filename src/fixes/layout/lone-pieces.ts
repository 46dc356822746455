import { type LayoutPart, type Part, textsAround, valuesIn } from '../../logging/messages/parts.js';

/**
 * Joins each line of a message that would hold only a placeholder or punctuation to the line before it, or else to the
 * one after. A break stays where it has a comment, and where the logged text breaks too.
 */
export function withoutLonePieces(parts: readonly Part[], source: string): Part[] {
  const breaks = parts.filter((part) => part.kind === 'layout');
  const pieces: Part[][] = [[]];
  for (const part of parts) {
    if (part.kind === 'layout') pieces.push([]);
    else pieces.at(-1)?.push(part);
  }
  const canGo = (index: number): boolean => {
    const span = breaks[index]?.span;
    if (!span || source.slice(span.start, span.end).includes('/')) return false;
    const [before = [], after = []] = pieces.slice(index, index + 2);
    return !textsAround(before).at(-1)?.endsWith('\n') && ![...before, ...after].some(isRaw);
  };
  const dropped = new Set<LayoutPart | undefined>();
  for (const [index, piece] of pieces.entries()) {
    const side = isLone(piece) ? [index - 1, index].find(canGo) : undefined;
    if (side !== undefined) dropped.add(breaks[side]);
  }
  return parts.filter((part) => part.kind !== 'layout' || !dropped.has(part));
}

function isLone(piece: readonly Part[]): boolean {
  const text = textsAround(piece).join('');
  return valuesIn(piece).length <= 1 && text.length <= 4 && !/[\p{L}\p{N}]|\n./u.test(text);
}

function isRaw(part: Part): boolean {
  return part.kind !== 'layout' && part.literal?.style === 'raw';
}
