/** `params object?[`. */
const PARAMS_ARRAY = /params\s+(?:System\.)?[oO]bject\??\s*\[/;
const SIGN = new RegExp(`${PARAMS_ARRAY.source}|MessageTemplateFormatMethod|StructuredMessageTemplate`, 'g');
/** A name in undecoded bytes, before `(` or `<T>(`. */
const METHOD_NAME = /(?<![\w\x80-\xff])[\w\x80-\xff]+(?=[\t-\r ]*(?:<[^()]*>\s*)?\()/g;
/** No method's header is longer than this. */
const REACH = 2000;

const NONE: readonly string[] = [];

/**
 * The names of the methods that may take a message template and its values. It may name too many.
 * @param text The bytes, read as Latin-1.
 */
export function templateMethodsIn(bytes: Buffer, text: string): readonly string[] {
  if (!text.includes('params') && !text.includes('MessageTemplate')) return NONE;
  const names = new Set<string>();
  for (const { 0: sign, index } of text.matchAll(SIGN)) {
    const isOnMethod = sign === 'MessageTemplateFormatMethod';
    const end = isOnMethod ? startOfBody(text, index) : startOfList(text, index) + 1;
    const start = isOnMethod ? index + sign.length : Math.max(0, end - 200);
    if (sign.startsWith('params') && !/\b[sS]tring\b/.test(text.slice(end, index))) continue;
    const found = [...text.slice(start, end).matchAll(METHOD_NAME)];
    // Further attributes may stand between a method's attribute and its name.
    for (const { 0: name, index: offset } of isOnMethod ? found : found.slice(-1))
      names.add(bytes.toString('utf8', start + offset, start + offset + name.length));
  }
  return [...names];
}

/** The `(` of the list that an offset stands in. */
function startOfList(text: string, offset: number): number {
  let depth = 0;
  for (let at = offset; at >= Math.max(0, offset - REACH); at--) {
    if (text[at] === ')') depth++;
    else if (text[at] === '(' && depth-- === 0) return at;
  }
  return offset;
}

function startOfBody(text: string, offset: number): number {
  return offset + Math.max(0, text.slice(offset, offset + REACH).search(/[{;]|=>/));
}
