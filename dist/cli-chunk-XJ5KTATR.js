import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/source/edit.ts
function replace({ start, end }, text) {
  return { start, end, text };
}
function insert(offset, text) {
  return { start: offset, end: offset, text };
}
function isSameEdit(a, b) {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}
function orderEdits(edits) {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return sorted.filter((edit, index) => index === 0 || !isSameEdit(edit, sorted[index - 1] ?? edit));
}
function applyEdits(text, edits, span = { start: 0, end: text.length }) {
  let result = "";
  let position = span.start;
  for (const edit of orderEdits(edits)) {
    if (edit.start < position || edit.end > span.end) throw new Error(`Edits overlap at offset ${edit.start}.`);
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, span.end);
}

// src/source/wording.ts
function listOf(items) {
  const shown = items.length > 4 ? [...items.slice(0, 3), `${items.length - 3} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1) ?? ""}`;
}
function listHoles(names) {
  return listOf(names.map((name) => `{${name}}`));
}
function countOf(count, noun, plural = `${noun}s`) {
  return `${count} ${count === 1 ? noun : plural}`;
}

export {
  replace,
  insert,
  isSameEdit,
  orderEdits,
  applyEdits,
  listOf,
  listHoles,
  countOf
};
