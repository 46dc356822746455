/** Source text, file names and configuration are other people's text. Wherever they are shown, they stay text. */

/** For a terminal or a runner's log: one line, with no control sequence, reordering mark, `##[command]` or `##vso[command]`. */
export function printable(text: string): string {
  return text
    .replace(
      /[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replace(/##(?=(?:vso)?\[)/gi, '## ');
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
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** A path for a URL, also inside a Markdown link. */
export function encodePath(path: string): string {
  const encoded = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
  return encoded.replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
