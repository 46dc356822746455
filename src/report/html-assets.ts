export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1c2128; --soft: #57606a; --line: #d4d9df; --panel: #f5f7f9;
  --old: #fff1f0; --old-word: #ffc9c5; --new: #eafbee; --new-word: #a9ebb9; }
@media (prefers-color-scheme: dark) {
  :root { --page: #11151a; --ink: #e4e9ee; --soft: #9aa4af; --line: #333b45; --panel: #1a2028;
    --old: #2c1a1c; --old-word: #712a2c; --new: #15261c; --new-word: #215f33; }
}
body { max-width: 76rem; margin: 0 auto; padding: 1rem 1.5rem; background: var(--page); color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0.5rem 0 0; font-size: 1.5rem; }
small { color: var(--soft); font-weight: normal; }
table { border-collapse: collapse; margin: 1rem 0; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.9rem; border-bottom: 1px solid var(--line); text-align: right; }
th:first-child { padding-left: 0; text-align: left; }
thead small { display: block; }
tbody th { font-weight: normal; }
tfoot { font-weight: bold; }
search { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center;
  padding: 0.75rem 0; background: var(--page); }
label { display: flex; gap: 0.4rem; align-items: center; }
.wide, .wide input { flex: 1; }
input, select { padding: 0.3rem; font: inherit; }
article { margin-bottom: 0.75rem; border: 1px solid var(--line); border-radius: 6px; content-visibility: auto;
  contain-intrinsic-size: auto 9rem; }
h2 { margin: 0; padding: 0.45rem 0.75rem; background: var(--panel); font-size: 0.9rem; font-weight: 500; overflow-wrap: anywhere; }
article p { margin: 0; padding: 0.45rem 0.75rem; color: var(--soft); font-size: 0.9rem; }
pre { position: relative; margin: 0; padding: 0.35rem 0.75rem 0.35rem 1.9rem; font: 13px/1.5 ui-monospace, monospace;
  white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4; }
pre::before { position: absolute; left: 0.75rem; color: var(--soft); }
.before { background: var(--old); } .before::before { content: "-"; } del { background: var(--old-word); }
.after { background: var(--new); } .after::before { content: "+"; } ins { background: var(--new-word); }
del, ins { text-decoration: none; }
.risk { padding: 0.05rem 0.5rem; border-radius: 1rem; color: #fff; font-size: 0.8rem; }
.low { background: #1d7a3a; } .medium { background: #946200; } .high { background: #c22a30; }
`;

export const SCRIPT = `
const [risk, rule, text, shown] = ['risk', 'rule', 'text', 'shown'].map((id) => document.getElementById(id));
const findings = [...document.querySelectorAll('article')].map((node) => ({ node, words: node.textContent.toLowerCase() }));
function filter() {
  const wanted = text.value.toLowerCase().split(' ');
  let count = 0;
  for (const { node, words } of findings) {
    const matches =
      ['', node.dataset.risk].includes(risk.value) &&
      ['', node.dataset.rule].includes(rule.value) &&
      wanted.every((word) => words.includes(word));
    if (node.hidden === matches) node.hidden = !matches;
    if (matches) count++;
  }
  shown.textContent = count + ' shown';
}
document.addEventListener('input', filter);
addEventListener('pageshow', filter);
`;
