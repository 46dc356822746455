import { countUpTo } from '../../../core/source-file.js';
import type { Compilation } from '../../declarations/compilation.js';
import type { CSharpFile } from '../../syntax/file.js';

const directivesIn = ({ text }: CSharpFile): RegExpExecArray[] => [
  ...text.matchAll(/^[ \t]*#[ \t]*nullable[ \t]+(\w+)[ \t]*(\w*)/gm),
];

/** Whether `?` may be written on a reference type at an offset. Undefined when that is not known. */
export function hasNullableAnnotations(
  { file, compilation }: { file: CSharpFile; compilation: Compilation },
  offset: number,
): boolean | undefined {
  const directives = file.facts.get(directivesIn);
  const [, setting, part] = directives[countUpTo(directives, ({ index }) => index < offset) - 1] ?? [];
  // After a directive for warnings or annotations alone, neither form of a cast is sure to be quiet.
  if (part) return undefined;
  if (setting !== undefined && setting !== 'restore') return setting === 'enable';
  const values = compilation.projects.flatMap((project) => project.property('Nullable'));
  if (values.length === 0) return undefined;
  if (values.every((value) => value === 'enable' || value === 'annotations')) return true;
  return values.every((value) => value === '' || value === 'disable') ? false : undefined;
}
