import type { Node } from 'jsonc-parser';
import type { SourceFile } from '../../../core/source-file.js';
import { siteIn } from '../output.js';
import { type SettingsFile, spanOf } from '../settings-file.js';
import { type Element, type Option, typeNamed } from './element.js';

/** The `NLog` section of a settings file, which may also stand under `Logging`. */
export function nlogSectionIn({ settings, source }: SettingsFile): Element | undefined {
  const section = ['nlog', 'logging:nlog'].find((key) => settings.has(`${key}:targets`));
  const value = section === undefined ? undefined : settings.get(section)?.value;
  return value && readObject('nlog', value, source);
}

function readObject(role: string, object: Node, source: SourceFile, name?: Option): Element {
  const options = new Map<string, Option>(name ? [['name', name]] : []);
  const children: Element[] = [];
  const optionOf = (node: Node): Option => ({
    text: String(node.value),
    site: siteIn(source, spanOf(node)),
    isLiteral: node.type === 'string',
  });
  for (const [key, value] of (object.children ?? []).map((property) => property.children ?? [])) {
    if (!key || !value) continue;
    const lowerCase = String(key.value).toLowerCase();
    const items = value.type === 'array' ? (value.children ?? []) : [value];
    if (!value.children) options.set(lowerCase, optionOf(value));
    // The key of a target is its name.
    else if (role === 'targets') children.push(readObject('target', value, source, optionOf(key)));
    else children.push(...items.map((item) => readObject(lowerCase, item, source)));
  }
  const type = options.get('type')?.text;
  return { role, type: type && typeNamed(type), site: siteIn(source, spanOf(object)), options, children };
}
