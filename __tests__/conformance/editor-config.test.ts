import fc from 'fast-check';
import { editorConfigOf } from '../../src/workspace/msbuild/editor-config.js';
import { Repository } from '../../src/workspace/repository.js';
import { memoryTree } from '../support/engine.js';
import { build, BUILD_TIMEOUT_MS, copyOf, dotnet } from './dotnet.js';

const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);
const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((each) => each.join(''));
const GLOB_PIECES = String.raw`a b / / * * ** ** /**/ ? .cs [ab] [!a] [^a] [a-c] {a,b} {a,{b,}} {a} {*.cs,a/*} { } , [ \* \a`;
const glob = joined(GLOB_PIECES.split(' '), 4);
const name = joined(['a', 'b', 'c', '1', '12', '.cs', '*'], 2);
const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));

test(
  `a section matches the files that it matches for the compiler (seed ${SEED})`,
  () => {
    const globs = [...fc.sample(glob, { seed: SEED, numRuns: 600 }), '{1..9}', 'a{20..2}', '**{1..12}.cs', '{1..2}/*'];
    const paths = fc.sample(path, { seed: SEED, numRuns: 300 });
    const files = { '.editorconfig': globs.map((each, index) => `[${each}]\nkey${index} = ${index}`).join('\n') };
    const folder = copyOf('config-harness', { 'questions.json': JSON.stringify([{ files, paths }]) });
    expect(build(folder)).toEqual([]);
    const [answers] = JSON.parse(dotnet(folder, ['bin/Config.dll', 'questions.json']).output);
    const repository = new Repository(memoryTree(files));

    const disagreements = paths.flatMap((each, at) => {
      const ours = editorConfigOf(each, repository);
      const differs = (_, index) => ours.has(`key${index}`) !== `key${index}` in answers[at];
      return globs.filter(differs).map((section) => `[${section}] on ${each}`);
    });

    expect(answers.flatMap((answer) => Object.keys(answer)).length).toBeGreaterThan(5000);
    expect(disagreements.slice(0, 20)).toEqual([]);
  },
  BUILD_TIMEOUT_MS,
);
