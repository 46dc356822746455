import { Refusal } from '../../core/refusal.js';
import { code, wordSet } from '../../core/wording.js';
import { childOf, type Element } from '../../logging/outputs/nlog/element.js';
import { innerRenderers, isPlainRenderer, type LayoutContext } from '../../logging/outputs/nlog/layouts.js';

/** The JsonLayout that takes the place of a target's text layout, in whatever language it is then written. */
export interface JsonLayout {
  readonly attributes: readonly { readonly name: string; readonly layout: string }[];
  /** The options that put an event's properties and its scopes into the nested `properties` attribute. */
  readonly switches: readonly string[];
}

export const WRITER = code('JsonLayout');
/** The options of a file target that hold a path. */
export const PATH_OPTIONS = ['filename', 'archivefilename'];

const ATTRIBUTES = [
  { name: 'time', layout: '${date:format=o}' },
  { name: 'level', layout: '${level}' },
  { name: 'logger', layout: '${logger}' },
  { name: 'message', layout: '${message}' },
  { name: 'template', layout: '${message:raw=true}' },
  { name: 'exception', layout: '${exception:format=tostring}' },
];
/** What these print is in the attributes above or among the properties, or is only punctuation. */
const COVERED = wordSet(`
  longdate shortdate date time level logger message exception newline literal eventproperties eventproperty
  alleventproperties scopeproperty mdlc when`);

/** A file target whose layout is neither structured nor JSON that was written out by hand. */
export function writesText(target: Element, context: LayoutContext): boolean {
  if (target.type !== 'file' || childOf(target, 'layout')) return false;
  const layout = target.options.get('layout');
  if (!layout) return true;
  if (layout.text === undefined || /^\s*\{/.test(layout.text)) return false;
  // A variable may hold a whole layout of any kind.
  const variable = /^\$\{(?:var:)?([\w.-]+)\}$/.exec(layout.text.trim())?.[1]?.toLowerCase();
  return variable === undefined || !context.variables.has(variable) || context.variables.get(variable) !== undefined;
}

/**
 * Whatever else the text layout printed, such as the thread, gets an attribute of its own.
 * @throws Refusal
 */
export function jsonLayoutFor(target: Element, context: LayoutContext): JsonLayout {
  const { version } = context;
  if (version === undefined)
    throw new Refusal("the options of `JsonLayout` depend on NLog's version, which the project does not show");
  if (['header', 'footer'].some((name) => target.options.has(name) || childOf(target, name)))
    throw new Refusal('its header or footer would put text into a JSON file');
  const attributes = [...ATTRIBUTES];
  for (const renderer of innerRenderers(target.options.get('layout')?.text ?? '', context)) {
    const { name, text } = renderer;
    if (!isPlainRenderer(renderer) && name !== 'message' && name !== 'exception')
      throw new Refusal(`${code(`\${${name}}`)} in its layout may mask or add values`);
    if (COVERED.has(name) || attributes.some(({ layout }) => layout === text)) continue;
    const taken = attributes.filter((each) => each.name.replace(/\d+$/, '') === name).length;
    attributes.push({ name: taken === 0 ? name : `${name}${taken + 1}`, layout: text });
  }
  const switches =
    version < 5 ? ['includeAllProperties', 'includeMdlc'] : ['includeEventProperties', 'includeScopeProperties'];
  return { attributes, switches };
}
