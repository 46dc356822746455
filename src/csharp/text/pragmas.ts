import { countUpTo } from '../../core/source-file.js';

/** `#pragma warning disable CA2254, CA1848`: the action, and the ids. */
const PRAGMA = /^[ \t]*#[ \t]*pragma[ \t]+warning[ \t]+(disable|restore)\b([^\r\n/]*)/gm;

/** Makes a test of whether a pragma that names a warning switches it off at an offset. */
export function warningSwitch(text: string, id: string): (offset: number) => boolean {
  const pragmaAt = disablingPragma(text, id);
  return (offset) => pragmaAt(offset) !== undefined;
}

/** Makes a function that gives, for an offset, where the pragma stands that has a warning off there. */
export function disablingPragma(text: string, id: string): (offset: number) => number | undefined {
  const names = (ids: string): boolean =>
    ids
      .toUpperCase()
      .split(/[\s,]+/)
      .includes(id);
  const switches = [...(text.includes('pragma') ? text.matchAll(PRAGMA) : [])]
    .filter(([, action, ids = '']) => names(ids) || (action === 'restore' && ids.trim() === ''))
    .map(({ 1: action, index }) => ({ index, offAt: action === 'disable' ? index : undefined }));
  return (offset) => switches[countUpTo(switches, ({ index }) => index < offset) - 1]?.offAt;
}
