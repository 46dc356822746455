/** Source text, file names and configuration are other people's text. Wherever they are shown, they stay text. */

/** For a terminal or a runner's log: one line, with no control sequence, reordering mark, `##[command]` or `##vso[command]`. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu, unicodeEscape).replace(/##(?=(?:vso)?\[)/gi, '## ');
}

/** The first `#` of `##[error]` and `##vso[task.complete]`, which CI runners obey anywhere in a line. */
const RUNNER_COMMAND = /#(?=#(?:vso)?\[)/;
/** The controls and reordering marks that JSON leaves as they are. */
const TERMINAL_CONTROL = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
const UNPRINTABLE = new RegExp(`${RUNNER_COMMAND.source}|${TERMINAL_CONTROL.source}`, 'gi');

/** The same JSON value, in a spelling that is only text to a terminal and a CI runner. */
export function printableJson(json: string): string {
  return json.replace(UNPRINTABLE, unicodeEscape);
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** One line of Markdown that can format, link and mention nothing. */
export function escapeMarkdown(text: string): string {
  return (
    printable(text)
      .replace(/[\\`*_[\]|~$]/g, '\\$&')
      .replace(/[&<>]/g, (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[character] ?? '')
      // GitHub finds mentions, references, emoji and addresses after it has read the escapes.
      .replace(/@|#(?=\d)|:(?=\S)|\bwww(?=\.)|\bGH(?=-\d)/gi, '$&&#8203;')
  );
}

/** A fence that no run of backticks in the code can close. */
export function fenced(language: string, code: string): string {
  const fence = fenceFor(code, 3);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** Inline code that no backtick in the text can end. */
export function codeSpan(text: string): string {
  const [fence, space] = [fenceFor(text, 1), text.includes('`') ? ' ' : ''];
  return `${fence}${space}${printable(text)}${space}${fence}`;
}

function fenceFor(code: string, shortest: number): string {
  return '`'.repeat((code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

/** A path for a URL, also inside a Markdown link. */
export function encodePath(path: string): string {
  const encoded = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
  return encoded.replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** A reason for Markdown. What stands between two backticks is set as code, and all the rest is text. */
export function reasonInMarkdown(reason: string): string {
  // A table's cell ends at a pipe even in a code span.
  const isPlainCode = (text: string): boolean => /^[^|\s](?:[^|]*[^|\s])?$/.test(text);
  return piecesOf(reason)
    .map(({ text, isCode }) => (isCode && isPlainCode(text) ? `\`${printable(text)}\`` : escapeMarkdown(text)))
    .join('');
}

export function reasonInHtml(reason: string): string {
  return piecesOf(reason)
    .map(({ text, isCode }) => (isCode ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text)))
    .join('');
}

function piecesOf(reason: string): { text: string; isCode: boolean }[] {
  return reason.split(/(?<!`)`([^`]+)`(?!`)/).map((text, index) => ({ text, isCode: index % 2 === 1 }));
}
