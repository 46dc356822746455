import { parseXml, XmlComment, XmlElement, XmlError, type XmlNode } from '@rgrove/parse-xml';
import { checkNesting } from '../../../core/limits.js';
import type { SourceFile, Span } from '../../../core/source-file.js';
import { siteIn } from '../output.js';
import { type Element, type Option, typeNamed } from './element.js';

/** An attribute in a start tag. The parser gives the offsets of elements only. */
export interface Attribute extends Span {
  readonly name: string;
  /** With its quotes. */
  readonly value: Span;
}

/** `NLog.config`, `nlog.Release.config`, `App.exe.nlog`, and the two files in which .NET Framework may have the section. */
export function isNLogXmlPath(path: string): boolean {
  return /(?:^|\/)(?:app|web)\.config$|nlog[^/]{0,80}\.config$|\.nlog$/i.test(path);
}

/**
 * The root element. For a file that is not well formed, the offset of the error.
 * @throws SkippedFileError
 */
export function parseXmlText(text: string): { root: XmlElement; comments: Span[] } | { errorAt: number } {
  // The parser recurses into elements.
  let depth = 0;
  for (const [mark] of text.matchAll(/<\/|\/>|<(?=\w)/g)) checkNesting((depth += mark === '<' ? 1 : -1));
  try {
    const document = parseXml(text, { includeOffsets: true, preserveComments: true });
    return document.root ? { root: document.root, comments: commentsAmong(document.children) } : { errorAt: 0 };
  } catch (error) {
    if (error instanceof XmlError) return { errorAt: Math.min(error.pos, text.trimEnd().length) };
    throw error;
  }
}

/** The `nlog` element of a file, which is its root or a section. */
export function nlogElementIn(root: XmlElement, source: SourceFile): Element | undefined {
  const found = [root, ...childElements(root)].find(({ name }) => localName(name) === 'nlog');
  return found && readElement(found, source);
}

/** The attributes of a well-formed element, and the `>` or `/>` after them. */
export function startTagAt(start: number, text: string): { name: string; attributes: Attribute[]; close: Span } {
  const part = /\s*(?:([^\s=<>]+)\s*=\s*("[^"]*"|'[^']*')|(\/?>))/dy;
  const name = /^[^\s/>]*/.exec(text.slice(start + 1, start + 200))?.[0] ?? '';
  const attributes: Attribute[] = [];
  part.lastIndex = start + 1 + name.length;
  for (let match = part.exec(text); match; match = part.exec(text)) {
    const [, key, value, close] = match.indices ?? [];
    if (close) return { name, attributes, close: { start: close[0], end: close[1] } };
    if (key && value)
      attributes.push({
        name: match[1] ?? '',
        start: key[0],
        end: value[1],
        value: { start: value[0], end: value[1] },
      });
  }
  throw new Error('A start tag has no end.');
}

function readElement(element: XmlElement, source: SourceFile): Element {
  const options = new Map<string, Option>();
  const children: Element[] = [];
  for (const { name, value } of startTagAt(element.start, source.text).attributes) {
    if (!name.startsWith('xmlns'))
      options.set(localName(name), { text: element.attributes[name], site: siteIn(source, value), isLiteral: true });
  }
  for (const child of childElements(element)) {
    // Any option may also be written as an element that holds only text.
    const isOption = Object.keys(child.attributes).length === 0 && childElements(child).length === 0;
    if (isOption)
      options.set(localName(child.name), { text: child.text.trim(), site: siteIn(source, child), isLiteral: false });
    else children.push(readElement(child, source));
  }
  const type = options.get('type')?.text;
  return {
    role: localName(element.name),
    type: type && typeNamed(type),
    site: siteIn(source, element),
    options,
    children,
  };
}

function commentsAmong(nodes: readonly XmlNode[]): Span[] {
  return nodes.flatMap((node) =>
    node instanceof XmlElement ? commentsAmong(node.children) : node instanceof XmlComment ? node : [],
  );
}

function childElements({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}
