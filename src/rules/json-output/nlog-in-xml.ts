import { replace } from '../../core/edit.js';
import type { Violation } from '../../core/finding.js';
import { refuseIf } from '../../core/refusal.js';
import type { SourceFile } from '../../core/source-file.js';
import { indentStepOf } from '../../fixes/outputs/code-edits.js';
import { appendChild, escapeAttribute, indented, removeAttribute } from '../../fixes/outputs/xml-edits.js';
import type { Element, Option } from '../../logging/outputs/nlog/element.js';
import { nlogElementIn, parseXmlText, startTagAt } from '../../logging/outputs/nlog/in-xml.js';
import { whyIncomplete } from '../../logging/outputs/nlog/set-up.js';
import { targetsIn, variablesOf } from '../../logging/outputs/nlog/targets.js';
import { type JsonLayout, jsonLayoutFor, PATH_OPTIONS, WRITER, writesText } from './json-layout.js';
import { quotedPath, type SetUpFile, type WrittenPath } from './set-up-file.js';

export function targetsInXml(file: SetUpFile): Violation[] {
  const { source } = file;
  if (!/<nlog\b/i.test(source.text)) return [];
  const parsed = parseXmlText(source.text);
  if (!('root' in parsed)) {
    const reason = 'This file is not valid XML, so its targets were not checked. Correct it, then run again.';
    return [{ start: parsed.errorAt, end: parsed.errorAt, risk: 'high', reason, edits: [] }];
  }
  const configuration = nlogElementIn(parsed.root, source);
  if (!configuration) return [];
  const targets = targetsIn(configuration);
  const context = { version: file.nlogVersion, variables: variablesOf(configuration) };
  const pathsOf = ({ options }: Element): (WrittenPath | undefined)[] =>
    PATH_OPTIONS.map((name) => pathIn(options.get(name), source));
  file.reserve(targets.flatMap(pathsOf));

  return targets
    .filter((target) => writesText(target, context))
    .map((target) => {
      const { site, options } = target;
      const { attributes, close } = startTagAt(site.start, source.text);
      return file.violation({ start: site.start, end: close.end }, () => {
        refuseIf(whyIncomplete(configuration, []));
        const typeAttribute = attributes.find(({ name }) => /(?:^|:)type$/i.test(name))?.name ?? 'type';
        const lines = linesOf(jsonLayoutFor(target, context), typeAttribute);
        const old = options.get('layout');
        const edits =
          old && !old.isLiteral
            ? [
                replace(
                  old.site,
                  indented(
                    lines,
                    source.indentationAt(old.site.start),
                    indentStepOf(source, '  '),
                    source.lineEndAt(old.site.start),
                  ),
                ),
              ]
            : [...removeAttribute(site, 'layout', source), appendChild(site, lines, source)];
        const renamed = pathsOf(target).map((path) => file.rename(path));
        return {
          writer: WRITER,
          rename: renamed[0]?.rename,
          edits: [...edits, ...renamed.flatMap((each) => each?.edit ?? [])],
        };
      });
    });
}

/** In an attribute, or in an element of its own. */
function pathIn(option: Option | undefined, { text }: SourceFile): WrittenPath | undefined {
  if (!option?.text) return undefined;
  if (option.isLiteral) return quotedPath(option.site);
  const start = text.lastIndexOf(option.text, option.site.end - option.text.length);
  return start > option.site.start ? { start, end: start + option.text.length, isWhole: false } : undefined;
}

function linesOf({ attributes, switches }: JsonLayout, typeAttribute: string): string[] {
  const open = `<layout ${typeAttribute}="JsonLayout"`;
  return [
    `${open}>`,
    ...attributes.map(({ name, layout }) => `\t<attribute name="${name}" layout="${escapeAttribute(layout)}" />`),
    '\t<attribute name="properties" encode="false">',
    `\t\t${open} ${switches.map((name) => `${name}="true"`).join(' ')} />`,
    '\t</attribute>',
    '</layout>',
  ];
}
