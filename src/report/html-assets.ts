export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1c2128; --soft: #57606a; --line: #d4d9df; --panel: #f5f7f9; --accent: #0b5cad;
  --old: #fff1f0; --old-word: #ffc9c5; --new: #eafbee; --new-word: #a9ebb9; }
@media (prefers-color-scheme: dark) {
  :root { --page: #11151a; --ink: #e4e9ee; --soft: #9aa4af; --line: #333b45; --panel: #1a2028; --accent: #7cb7f5;
    --old: #2c1a1c; --old-word: #712a2c; --new: #15261c; --new-word: #215f33; }
}
body { max-width: 76rem; margin: 0 auto; padding: 1rem 1.5rem; background: var(--page); color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; }
header { display: flex; flex-wrap: wrap; gap: 0.5rem 2rem; align-items: baseline; }
h1 { margin: 0.5rem 0 0; font-size: 1.5rem; }
nav { display: flex; gap: 1.25rem; }
nav a { padding: 0.2rem 0; border-bottom: 2px solid transparent; color: inherit; text-decoration: none; }
nav a[aria-current="true"] { border-color: var(--accent); font-weight: 600; }
code { font: 0.92em ui-monospace, monospace; }
section { scroll-margin-top: 100vh; }
summary { cursor: pointer; }
.counts { display: flex; flex-wrap: wrap; gap: 0 2.5rem; font-size: 0.9rem; }
.counts > div { max-width: 100%; overflow-x: auto; }
small { color: var(--soft); font-weight: normal; }
table { border-collapse: collapse; margin: 0.25rem 0 0.5rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.55rem; border-bottom: 1px solid var(--line); text-align: right; }
th:first-child { padding-left: 0; text-align: left; }
thead small { display: block; }
tbody th { font-weight: normal; }
tfoot { font-weight: bold; }
search { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center;
  padding: 0.75rem 0; background: var(--page); }
label { display: flex; gap: 0.4rem; align-items: center; }
.wide, .wide input { flex: 1; }
.listing { width: 100%; table-layout: fixed; }
.listing th, .listing td { text-align: left; vertical-align: baseline; overflow-wrap: anywhere; }
.listing td:first-child { padding-left: 0; }
.listing small { display: block; }
#events th:first-child { width: 6rem; } #events th:nth-child(3) { width: 28%; } #events th:last-child { width: 9rem; }
#properties th:first-child { width: 30%; } #properties th:last-child { width: 4rem; }
.template { white-space: pre-wrap; } .template b { color: var(--accent); }
.property { display: inline-block; padding: 0 0.35rem; border-radius: 4px; background: var(--panel); }
.property i { color: var(--soft); font-style: normal; }
input, select { max-width: 100%; padding: 0.3rem; font: inherit; }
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
.risk { padding: 0.05rem 0.5rem; border-radius: 1rem; color: #fff; font-size: 0.8rem; white-space: nowrap; }
.low { background: #1d7a3a; } .medium { background: #946200; } .high { background: #c22a30; }
`;

export const SCRIPT = `
const sections = [...document.querySelectorAll('section')];
for (const section of sections) {
  const items = [...section.querySelectorAll('.item')].map((node) => ({ node, words: node.textContent.toLowerCase() }));
  const lists = [...section.querySelectorAll('select')];
  const text = section.querySelector('input');
  if (!text) continue;
  const filter = () => {
    const wanted = text.value.toLowerCase().split(' ');
    const chosen = lists.filter((list) => list.value !== '').map(({ name, value }) => ({ name, value }));
    let count = 0;
    for (const { node, words } of items) {
      const matches =
        chosen.every(({ name, value }) => node.dataset[name] === value) && wanted.every((word) => words.includes(word));
      if (node.hidden === matches) node.hidden = !matches;
      if (matches) count++;
    }
    section.querySelector('output').textContent = count + ' shown';
  };
  section.addEventListener('input', filter);
  addEventListener('pageshow', filter);
}
function showView() {
  const shown = sections.find(({ id }) => '#' + id === location.hash) ?? sections[0];
  for (const section of sections) section.hidden = section !== shown;
  for (const link of document.querySelectorAll('nav a')) link.ariaCurrent = link.hash === '#' + shown.id;
}
addEventListener('hashchange', showView);
showView();
`;
