import { RAZOR_BEFORE } from '../fixtures/razor.js';
import { scanFiles } from '../support/engine.js';
import { makeFolder } from '../support/folders.js';
import { build, BUILD_TIMEOUT_MS } from './dotnet.js';

test(
  'components, views and pages build with no warning after their fixes',
  async () => {
    const { after, entries } = await scanFiles(RAZOR_BEFORE, { enable: ['recommended'] });

    expect(entries.filter(({ in_patch }) => in_patch).length).toBeGreaterThan(25);
    expect(build(makeFolder(after))).toEqual([]);
  },
  BUILD_TIMEOUT_MS,
);
