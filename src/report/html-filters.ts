import { escapeHtml } from './escaping.js';

/** A list to choose from. The script compares the choice with each item's `data-KEY`. */
export interface Choice {
  readonly key: string;
  readonly label: string;
  readonly values: readonly string[];
}

/** Filters the elements of class `item` in its section. */
export function filterBar(choices: readonly Choice[], hint: string, total: number): string {
  const lists = choices.map(({ key, label, values }) => {
    const options = values.map((value) => `<option value="${escapeHtml(value)}">${escapeHtml(value)}</option>`);
    return `<label>${label} <select name="${key}"><option value="">all</option>${options.join('')}</select></label>`;
  });
  return `<search>
${lists.join('\n')}
<label class="wide">Text <input type="search" placeholder="${hint}"></label>
<output>${total} shown</output>
</search>`;
}
