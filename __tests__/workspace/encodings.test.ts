import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeText } from '../../src/core/encoding/encoding.js';
import { scanFiles } from '../support/engine.js';
import { afterGitApply } from '../support/patching.js';
import { testOnPosix } from '../support/platform.js';

const source = (call, note = '') => `// ${note}\nclass A\n{\n\tvoid M(int id)\n\t{\n\t\t${call}\n\t}\n}\n`;
const before = (text) => source(`_logger.LogDebug($"${text}{id}" + "${text}" + Next());`, text);
const after = (text) => source(`var next = Next();\n\t\t_logger.LogDebug("${text}{Id}${text}{Next}", id, next);`, text);
const encoded = (name) => (text) => iconv.encode(text, name);

async function expectFixed(name, bytes, expected) {
  const result = await scanFiles({ [name]: bytes });

  expect(result.after[name]).toEqual(expected);
  expect(afterGitApply({ [name]: bytes }, result.files)[name]).toEqual(expected);
  return result;
}

test.each([
  ['UTF-8', 'é 😀 ', (text) => Buffer.from(text)],
  ['a BOM', 'é ', (text) => Buffer.from(`\ufeff${text}`)],
  ['CRLF', 'a', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['mixed line ends', 'a', (text) => Buffer.from(text.replaceAll(';\n', ';\r\n'))],
  ['no final newline', 'a', (text) => Buffer.from(text.trimEnd())],
  ['UTF-16 LE', '日本 ', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16 BE', '日本 ', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16 with no BOM', 'é', (text) => Buffer.from(text, 'utf16le')],
  ['Windows-1252, with a letter that could swallow a brace', 'Größe € café', encoded('windows-1252')],
  ['Windows-1251', 'Заказ принят ', encoded('windows-1251')],
  ['Shift-JIS, with second bytes that are \\, { and }', 'これは日本のマップを表', encoded('shift_jis')],
  ['GBK, with the same', '订单已经处理完成数据保存成功乗亄亇', encoded('gbk')],
  ['Big5, with the same', '這個訂單已經處理成功', encoded('big5')],
])('%s: the fix lands and no other byte moves', async (_, text, save) => {
  const { entries } = await expectFixed('A.cs', save(before(text)), save(after(text)));

  expect(entries[0].original).toBe(before(text).split('\n')[5]);
});

test('UTF-8 with a stray byte keeps all its bytes', () => {
  const save = (text) => Buffer.concat([Buffer.from(`${text}// `), Buffer.from([0xb0, 0x41])]);
  return expectFixed('A.cs', save(before('订单已处理')), save(after('订单已处理')));
});

test('any bytes after UTF-8 text are written back as they were read', () => {
  const sound = Buffer.from('Größe 订单 😀 \ufffd \ue000 '.repeat(4));
  const property = fc.property(fc.uint8Array({ maxLength: 12 }), (tail) => {
    const bytes = Buffer.concat([sound, tail]);
    const { text, encoding } = decodeText(bytes);

    expect(text.startsWith(sound.toString())).toBe(true);
    expect(encoding.encode(text)).toEqual(bytes);
  });

  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each(['with space/a b.cs', 'größe/日本.cs'])('the path %s', (name) =>
  expectFixed(name, Buffer.from(before('a')), Buffer.from(after('a'))),
);

testOnPosix('a path that git must quote', () =>
  expectFixed('a "b"\t\\c.cs', Buffer.from(before('a')), Buffer.from(after('a'))),
);

test('a fix on the only line keeps the BOM and adds no newline', () =>
  expectFixed(
    'A.cs',
    Buffer.from('\ufeff_logger.LogDebug($"{id}");'),
    Buffer.from('\ufeff_logger.LogDebug("{Id}", id);'),
  ));

test('a file with only CR line ends gets no line end of another kind', async () => {
  const save = (text) => Buffer.from(text.replaceAll('\n', '\r'));
  const { after: fixed } = await scanFiles({ 'A.cs': save(before('a')) });

  expect(fixed['A.cs'].toString()).toContain('var next = Next();\r\t\t_logger.LogDebug("a{Id}a{Next}", id, next);\r');
});

test('text that two code pages read with different braces is reported, not rewritten', async () => {
  const bytes = Buffer.from(source('_logger.LogDebug("\x96{" + id);\n_logger.LogDebug("Plain " + id);'), 'latin1');

  expect((await scanFiles({ 'A.cs': bytes })).entries).toMatchObject([
    { risk_level: 'high', reason: expect.stringContaining('Save it as UTF-8') },
    { risk_level: 'low' },
  ]);
});
