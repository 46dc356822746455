import { asciiCompatible } from '../../core/encoding/encoding.js';
import { methodNameFinder } from './names.js';
import { templateMethodsIn } from './template-methods.js';

/** What a text search of one file tells, without decoding or parsing it. It may say too much, never too little. */
export interface Prescan {
  /** Look-up keys of what the file may declare. */
  readonly declares: readonly string[];
  /** It may hold a call to one of the watched methods. */
  readonly mayCall: boolean;
  /** It may join a literal to a value. */
  readonly mayBuildText: boolean;
  /** The names of the methods in it that may take a message template and its values. */
  readonly templateMethods: readonly string[];
}

/** Bytes are read as Latin-1, so only the ASCII start of a name can be compared. */
function asciiStart(name: string): string {
  return /^\w*/.exec(name)?.[0] ?? '';
}

export const KEYS = {
  type: (name: string): string => asciiStart(name),
  extension: (name: string): string => `this ${asciiStart(name)}`,
  watchedMethod: (name: string): string => `void ${name}`,
  namespace: (name: string): string => `namespace ${name}`,
  extensionBlock: 'extension block',
  templateMethods: 'template methods',
  globalUsing: 'global using',
} as const;

const TYPE_KEYWORD = /class|struct|interface|enum|record(?:\s+(?:class|struct))?/;
/** `class ` in `class Order`. The name is captured but not consumed, as it may be a keyword that starts another match. */
const TYPE_DECLARATION = new RegExp(String.raw`(?:${TYPE_KEYWORD.source})\s+@?(?=(\w*))`);
/** `global using `, `extension(` and the `this s` of `(this string text)`. */
const OTHER_DECLARATION = /global\s+using\s|extension\s*[<(]|this\s+[\w@(]/;
/** `delegate Task<int> ` in `delegate Task<int> Parse<T>(`. The name is captured likewise. */
const DELEGATE_DECLARATION = /delegate\s[^;{}=]{1,200}?[\s>?)\]]@?(?=(\w+)\s*(?:<[^<>()]*>\s*)?\()/;
/** `namespace ` in `namespace Shop.Orders`. The name is captured likewise. */
const NAMESPACE_DECLARATION = /namespace\s+(?=([\w.]+))/;
const DECLARATION = new RegExp(
  String.raw`\b(?:${TYPE_DECLARATION.source}|${DELEGATE_DECLARATION.source}|${NAMESPACE_DECLARATION.source}|${OTHER_DECLARATION.source})`,
  'g',
);

/** A name in undecoded bytes. Its ASCII start is captured. */
const UNDECODED_NAME = /(\w*)(?:[\x80-\xff][\w\x80-\xff]*)?[\t-\r ]*/;
/** `<T>([NotNull] ref `: from a method's name to its first parameter. */
const UP_TO_PARAMETER = /(?:<[^()]*>\s*)?\(\s*(?:(?:\[[^\]]*\]|ref|in)\s*)*$/;
const BEFORE_THIS = new RegExp(UNDECODED_NAME.source + UP_TO_PARAMETER.source);

const BEFORE_EXPRESSION = /return|await|else|do|new|throw|in|is|case/;
/** `void ` or `Task<int> ` before a name, which is then declared and not called. */
const RETURN_TYPE = new RegExp(String.raw`\b(?!(?:${BEFORE_EXPRESSION.source})\s)\w+[>?\]]*[ \t]+$`);

/** `$"`, `" +`, `+ "` or `Format(`. */
const BUILDS_TEXT = /\$@?"|"\s*\+|\+\s*@?"|(?:Format|Concat)\s*\(/;

/** Makes a prescanner that also looks out for calls and declarations of some methods. */
export function prescanner(watchedMethods: readonly string[]): (bytes: Buffer) => Prescan {
  const findWatched = methodNameFinder(watchedMethods);
  return (stored) => {
    const bytes = asciiCompatible(stored);
    const text = bytes.toString('latin1');
    const declares: string[] = [];
    for (const { 0: match, 1: className, 2: delegateName, 3: namespace, index } of text.matchAll(DECLARATION)) {
      const typeName = className ?? delegateName;
      // A name is copied out of the bytes, as a slice of the text would keep the whole file in memory.
      const nameStart = index + match.length;
      const copyOf = (name: string): string => bytes.toString('latin1', nameStart, nameStart + name.length);
      if (typeName !== undefined) declares.push(copyOf(typeName));
      else if (namespace !== undefined) declares.push(KEYS.namespace(copyOf(namespace)));
      else if (match.startsWith('global')) declares.push(KEYS.globalUsing);
      else if (match.startsWith('extension')) declares.push(KEYS.extensionBlock);
      else declares.push(...extensionBefore(bytes, text, index));
    }
    const watched = findWatched(text);
    for (const { name, offset } of watched) {
      if (text[offset - 1] === '.' || !RETURN_TYPE.test(text.slice(Math.max(0, offset - 40), offset))) continue;
      declares.push(KEYS.watchedMethod(bytes.toString('latin1', offset, offset + name.length)));
    }
    const templateMethods = templateMethodsIn(bytes, text);
    if (templateMethods.length > 0) declares.push(KEYS.templateMethods);
    return { declares, mayCall: watched.length > 0, mayBuildText: BUILDS_TEXT.test(text), templateMethods };
  };
}

function extensionBefore(bytes: Buffer, text: string, thisOffset: number): string[] {
  if (!/(?:[(\]]|ref|in)\s*$/.test(text.slice(Math.max(0, thisOffset - 80), thisOffset))) return [];
  const lineStart = text.lastIndexOf('static', thisOffset);
  const name = BEFORE_THIS.exec(bytes.toString('latin1', Math.max(lineStart, thisOffset - 600, 0), thisOffset))?.[1];
  return name === undefined ? [] : [KEYS.extension(name)];
}
