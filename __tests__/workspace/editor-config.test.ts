import { editorConfigOf } from '../../src/workspace/msbuild/editor-config.js';
import { SectionIndex } from '../../src/workspace/msbuild/section-glob.js';
import { Repository } from '../../src/workspace/repository.js';
import { memoryTree } from '../support/engine.js';

test.each([
  ['*.cs', ['A.cs', 'src/.A.cs'], ['A.csx', 'A.CS']],
  ['/A.cs', ['A.cs'], ['src/A.cs']],
  ['src/*.cs', ['src/A.cs'], ['src/deep/A.cs', 'other/src/A.cs']],
  ['src/Shop.**/*.cs', ['src/Shop.Web/Pages/A.cs'], ['src/Shop/A.cs']],
  ['src/**/A.cs', ['src/deep/er/A.cs'], ['src/A.cs']],
  ['[!A-C]?.cs', ['D1.cs'], ['B1.cs', 'D.cs']],
  ['V{8..12}.cs', ['V8.cs', 'V12.cs'], ['V7.cs', 'V120.cs']],
  ['{*.{cs,vb},Tools/**}', ['A.vb', 'Tools/a/b'], ['A.fs']],
  ['A{,.g}.cs', ['A.cs', 'A.g.cs'], ['A.h.cs']],
  [String.raw`\{A\}.cs`, ['{A}.cs'], ['A.cs']],
  ['{*.cs', [], ['A.cs', '{A.cs']],
  ['*.cs,*.vb', [], ['A.cs']],
  ['[z-a].cs', [], ['b.cs']],
  [`${'**a'.repeat(40)}b`, [`${'a'.repeat(200)}b`], [`b${'a'.repeat(200)}`]],
])('[%s] matches %j, and not %j', (glob, matched, others) => {
  const index = new SectionIndex([glob]);

  expect([...matched, ...others].filter((path) => index.matching(path).length > 0)).toEqual(matched);
});

test('among thousands of sections, those that match come in order', () => {
  const names = Array.from({ length: 3000 }, (_, n) => `{Area${n}/**.cs,**.G${n}.cs}`);

  expect(new SectionIndex(['*', ...names, '*.cs']).matching('Area20/A.G7.cs')).toEqual([0, 8, 21, 3001]);
});

test('a later section and a nearer file win, up to the root', () => {
  const repository = new Repository(
    memoryTree({
      '.editorconfig': '[*]\nlost = 1',
      'src/.editorconfig':
        '\ufeffROOT = True\r\n[*]\r\nA = 1\r\nb: 1 # why\r\nIndent_Style = Tab\r\n[*.cs] ; C#\r\na = 2',
      'src/app/.editorconfig': 'not a property\n[*.cs]\nb = Two\n[*.vb]\nb = 3',
    }),
  );

  expect(Object.fromEntries(editorConfigOf('src/app/A.cs', repository))).toEqual({
    a: '2',
    b: 'Two',
    indent_style: 'tab',
  });
});
