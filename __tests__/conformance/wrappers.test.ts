import { filesOf, FORWARDING } from '../fixtures/wrappers.js';
import { scanFiles } from '../support/engine.js';
import { build, BUILD_TIMEOUT_MS, copyOf, dotnet } from './dotnet.js';

test(
  'a call to a wrapper logs the same text after its fix, with the value as a property',
  async () => {
    const files = {};
    for (const [index, example] of FORWARDING.entries()) {
      const { after } = await scanFiles(filesOf(example, `After${index}`));
      Object.assign(files, filesOf(example, `Before${index}`), after);
    }
    const folder = copyOf('wrapper-harness', files);
    expect(build(folder)).toEqual([]);

    const { output } = dotnet(folder, ['bin/Wrappers.dll']);

    const expected = FORWARDING.flatMap((_, index) => [`Before${index}: At 7, Id=`, `After${index}: At 7, Id=7`]);
    expect(output.trim().split(/\r?\n/).sort()).toEqual(expected.sort());
  },
  BUILD_TIMEOUT_MS,
);
