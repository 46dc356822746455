const SEPARATOR = /[\s:=,;：，；>|\u2013\u2014-]*$/;
/** `. Exception`, ` - error details` or ` with the exception`: words that only announce the hole. */
const LEADS_TO_LABEL = /(?:(?<=[.!?])\s|[,;:|\n-]\s?|\s(?:with|due to)\s(?:an?\s|the\s)?)/;
const FAILURE = /(?:exception|error|ex|e)(?: (?:details?|info|message|is|was))?/;
const ANNOUNCEMENT = new RegExp(`${LEADS_TO_LABEL.source}(?:${FAILURE.source}|details|reason)$`, 'i');
const DANGLING_WORDS = /\s(?:with|due to|because of|because|by|for)$/i;
const CLOSERS: Readonly<Record<string, string>> = { "'": "'", '"': '"', '[': ']', '(': ')' };

/**
 * How much of the text before a message's last hole stays when that hole goes, with all after it. Undefined when the
 * hole is not at the end, or when no words would be left.
 */
export function lengthWithoutLastHole(before: string, after: string): number | undefined {
  const closer = CLOSERS[before.slice(-1)] ?? '';
  if (!after.startsWith(closer) || !/^[.!]?\s*$/.test(after.slice(closer.length))) return undefined;
  // Only the end is searched, which keeps a long message from costing more.
  const untouched = Math.max(0, before.length - 80);
  const end = before.slice(untouched, before.length - closer.length).replace(SEPARATOR, '');
  return untouched + end.replace(ANNOUNCEMENT, '').replace(DANGLING_WORDS, '').replace(SEPARATOR, '').length;
}

/** With no value left, some libraries print doubled braces as they stand. */
export function canStandAlone(text: string): boolean {
  return text.trim() !== '' && !/[{}]/.test(text);
}
