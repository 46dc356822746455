import { replace } from '../../core/edit.js';
import { unlessSkipped } from '../../core/errors.js';
import type { Violation } from '../../core/finding.js';
import { Refusal, refuseIf } from '../../core/refusal.js';
import { indentStepOf } from '../../fixes/outputs/code-edits.js';
import { addPropertyAfter } from '../../fixes/outputs/json-edits.js';
import { indented } from '../../fixes/outputs/xml-edits.js';
import type { Element } from '../../logging/outputs/nlog/element.js';
import { nlogSectionIn } from '../../logging/outputs/nlog/in-settings.js';
import { whyIncomplete } from '../../logging/outputs/nlog/set-up.js';
import { targetsIn, variablesOf } from '../../logging/outputs/nlog/targets.js';
import { isSettingsPath, overrides, readSettingsFile, type SettingsFile } from '../../logging/outputs/settings-file.js';
import { folderOf, relativeTo } from '../../workspace/files/file-tree.js';
import { type JsonLayout, jsonLayoutFor, PATH_OPTIONS, WRITER, writesText } from './json-layout.js';
import { quotedPath, type SetUpFile, type WrittenPath } from './set-up-file.js';

export function targetsInSettings(file: SetUpFile): Violation[] {
  const { source } = file;
  const settings = /nlog/i.test(source.text) ? readSettingsFile(source) : undefined;
  const configuration = settings && nlogSectionIn(settings);
  if (!configuration) return [];
  const targets = targetsIn(configuration);
  const context = { version: file.nlogVersion, variables: variablesOf(configuration) };
  file.reserve(targets.flatMap(pathsOf));

  return targets
    .filter((target) => writesText(target, context))
    .flatMap((target) => {
      const own = [...settings.settings.values()].find(({ value }) => value.offset === target.site.start);
      const last = own?.value.children?.at(-1);
      const anchor = target.options.get('filename') ?? target.options.get('type');
      if (!own || !last || !anchor) return [];
      return file.violation(anchor.site, () => {
        refuseIf(whyIncomplete(configuration, []));
        checkUnshared(own.key, settings, file);
        const old = target.options.get('layout')?.site;
        const at = old?.start ?? last.offset;
        const json = indented(
          linesOf(jsonLayoutFor(target, context)),
          source.indentationAt(at),
          indentStepOf(source, '  '),
          source.lineEndAt(at),
        );
        const renamed = pathsOf(target).map((path) => file.rename(path));
        const edits = old ? [replace(old, json)] : addPropertyAfter(last, 'layout', json, source);
        return {
          writer: WRITER,
          rename: renamed[0]?.rename,
          edits: [...edits, ...renamed.flatMap((each) => each?.edit ?? [])],
        };
      });
    });
}

function pathsOf({ options }: Element): (WrittenPath | undefined)[] {
  return PATH_OPTIONS.map((name) => options.get(name)).map((option) =>
    option?.isLiteral ? quotedPath(option.site) : undefined,
  );
}

/**
 * .NET merges the files key by key, so a layout or a path from another would undo half of the fix.
 * @throws Refusal
 */
function checkUnshared(key: string, own: SettingsFile, { repository }: SetUpFile): void {
  const folder = folderOf(own.source.path);
  const neighbours = repository.pathsIn(folder).filter((path) => isSettingsPath(path) && folderOf(path) === folder);
  for (const source of neighbours.flatMap((path) => unlessSkipped(() => repository.open(path)) ?? [])) {
    const other = readSettingsFile(source);
    const isMerged = overrides(other, own) || overrides(own, other);
    if (isMerged && ['type', 'layout', ...PATH_OPTIONS].some((name) => other.settings.has(`${key}:${name}`)))
      throw new Refusal(
        `${relativeTo(folder, source.path)} sets the same target up too, and both must change together`,
      );
  }
}

function linesOf({ attributes, switches }: JsonLayout): string[] {
  const nested = ['"type": "JsonLayout"', ...switches.map((name) => `"${name}": true`)].join(', ');
  return [
    '{',
    '\t"type": "JsonLayout",',
    '\t"attributes": [',
    ...attributes.map(({ name, layout }) => `\t\t{ "name": "${name}", "layout": ${JSON.stringify(layout)} },`),
    '\t\t{',
    '\t\t\t"name": "properties",',
    '\t\t\t"encode": false,',
    `\t\t\t"layout": { ${nested} }`,
    '\t\t}',
    '\t]',
    '}',
  ];
}
