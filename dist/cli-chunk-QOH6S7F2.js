import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readSmallFile,
  wouldIgnore
} from "./cli-chunk-ULHY4Q7U.js";
import {
  applyEdits,
  countOf,
  insert,
  listHoles,
  listOf,
  replace
} from "./cli-chunk-XJ5KTATR.js";
import {
  require_picomatch
} from "./cli-chunk-MTRLHU2U.js";
import {
  consultText,
  folderOf,
  isInside,
  joinPath,
  relativeTo
} from "./cli-chunk-LSCA6MRS.js";
import {
  checkJsonDepth,
  createScanner,
  describeJsonError,
  parseTree
} from "./cli-chunk-NZAK4NAC.js";
import {
  MAX_NESTING,
  checkNesting
} from "./cli-chunk-IUU555Y6.js";
import {
  asciiCompatible,
  decodeText,
  remember,
  unlessSkipped
} from "./cli-chunk-N2UHRNHJ.js";
import {
  __toESM
} from "./cli-chunk-2OI36TMU.js";

// src/csharp/syntax/parser.ts
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { setFlagsFromString } from "node:v8";

// src/csharp/text/lexer.ts
var LINE_REST = /[^\r\n]*/y;
var CHARACTER = /'(?:[^'\\\r\n]|\\.\w*)'/y;
var STRING_OPENING = /(@?)(\$*)(@?)("*)/y;
var TRIVIA = /(?:\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/|#[^\r\n]*)*/y;
function endOfMatch(pattern, text, at) {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}
function skipTrivia(text, at) {
  return endOfMatch(TRIVIA, text, at);
}
function opaqueAt(text, at, depth = 0) {
  switch (text[at]) {
    case '"': {
      let start = at;
      while (text[start - 1] === "$" || text[start - 1] === "@") start--;
      return { kind: "string", start, end: readString(text, start, depth).end };
    }
    case "'":
      return { kind: "character", start: at, end: Math.max(at + 1, endOfMatch(CHARACTER, text, at)) };
    case "#":
      return { kind: "directive", start: at, end: endOfMatch(LINE_REST, text, at) };
    case "/": {
      if (text[at + 1] === "/") return { kind: "comment", start: at, end: endOfMatch(LINE_REST, text, at) };
      if (text[at + 1] !== "*") return void 0;
      const close = text.indexOf("*/", at + 2);
      return { kind: "comment", start: at, end: close < 0 ? text.length : close + 2 };
    }
    default:
      return void 0;
  }
}
function* opaqueSpans(text, { start, end }) {
  const opener = /["'#/]/g;
  const code = text.slice(start, end);
  while (opener.test(code)) {
    const opaque = opaqueAt(text, start + opener.lastIndex - 1);
    if (!opaque) continue;
    yield opaque;
    opener.lastIndex = opaque.end - start;
  }
}
function punctuationFinder(marks) {
  const pattern = new RegExp(`["'#/${marks.replaceAll("]", "\\]")}]`, "g");
  return (text, from, depth = 0) => {
    for (let at = from; ; ) {
      pattern.lastIndex = at;
      if (!pattern.test(text)) return text.length;
      const found = pattern.lastIndex - 1;
      if (marks.includes(text.charAt(found))) return found;
      at = opaqueAt(text, found, depth)?.end ?? found + 1;
    }
  };
}
function readString(text, start, depth = 0) {
  checkNesting(depth);
  STRING_OPENING.lastIndex = start;
  const [, atBefore = "", dollarSigns = "", atAfter = "", quoteRun = ""] = STRING_OPENING.exec(text) ?? [];
  const style = atBefore || atAfter ? "verbatim" : quoteRun.length >= 3 ? "raw" : "regular";
  const quote = style === "raw" ? quoteRun : '"';
  const dollars = dollarSigns.length;
  const bodyStart = start + atBefore.length + dollars + atAfter.length + quote.length;
  const holes = [];
  let isWellFormed = true;
  let at = bodyStart;
  for (; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      if (style === "verbatim" && text[at + 1] === '"') at++;
      else if (text.startsWith(quote, at)) break;
    } else if (style === "regular" && character === "\\") {
      at++;
    } else if (style === "regular" && (character === "\n" || character === "\r")) {
      break;
    } else if (dollars > 0 && (character === "{" || character === "}")) {
      const run = runLength(text, at);
      const asText2 = style === "raw" ? run < dollars ? run : run - dollars : run - run % 2;
      const hole = asText2 < run && character === "{" ? readHole(text, at + asText2, style, dollars, depth) : void 0;
      if (hole) holes.push(hole);
      else if (asText2 < run) isWellFormed = false;
      at = (hole?.end ?? at + run) - 1;
    }
  }
  const isClosed = text.startsWith(quote, at);
  const end = Math.min(text.length, isClosed ? at + quote.length : at);
  const body = { start: bodyStart, end: Math.min(at, end) };
  return { start, end, style, dollars, body, holes, isWellFormed: isWellFormed && isClosed };
}
function runLength(text, start) {
  let end = start;
  while (text[end] === text[start]) end++;
  return end - start;
}
var findInHole = punctuationFinder("(){}[],:;");
var FORMAT_TEXT = { regular: /(?:[^}"\\\r\n]|\\.)*/y, verbatim: /(?:[^}"]|"")*/y, raw: /[^}]*/y };
function readHole(text, start, style, braces, depth) {
  let comma;
  let at = findInHole(text, start + braces, depth + 1);
  for (let nesting = 0; ; at = findInHole(text, at + 1, depth + 1)) {
    const mark = text[at];
    if (mark === void 0) return void 0;
    if ("({[".includes(mark)) nesting++;
    else if (nesting > 0) nesting -= ")}]".includes(mark) ? 1 : 0;
    else if (mark === ",") comma = at;
    else break;
  }
  if (comma !== void 0 && text.slice(comma, at).includes(">")) comma = void 0;
  const close = text[at] === ":" ? endOfMatch(FORMAT_TEXT[style], text, at + 1) : at;
  if (!text.startsWith("}".repeat(braces), close)) return void 0;
  return {
    start,
    end: close + braces,
    expression: { start: start + braces, end: comma ?? at },
    alignment: comma === void 0 ? void 0 : { start: comma + 1, end: at },
    format: close === at ? void 0 : { start: at + 1, end: close }
  };
}
function commentsIn(text, span) {
  return [...opaqueSpans(text, span)].flatMap((opaque) => {
    if (opaque.kind !== "string") return opaque.kind === "comment" ? [opaque] : [];
    return readString(text, opaque.start).holes.flatMap((hole) => commentsIn(text, hole.expression));
  });
}
function hasDirective(text, span) {
  if (!text.slice(span.start, span.end).includes("#")) return false;
  return [...opaqueSpans(text, span)].some(({ kind }) => kind === "directive");
}

// src/csharp/text/masking.ts
var KEYWORD_TYPES = "bool|byte|char|decimal|double|float|int|long|nint|nuint|object|sbyte|short|string|uint|ulong|ushort";
var OPENS_OPERAND = /\((?<=[-+*/(,=?:{]\s*\()/u;
var DOTTED_NAME = /\s*[@\p{L}_][\p{L}\d_.@\s]*/u;
var BEFORE_OPERATOR = /(?=\s*[-+*&[])/u;
var NAME_IN_PARENTHESES = new RegExp(
  String.raw`${OPENS_OPERAND.source}(?!\s*(?:${KEYWORD_TYPES})\s*\))${DOTTED_NAME.source}\)${BEFORE_OPERATOR.source}`,
  "gu"
);
function maskForGrammar(code) {
  return withoutText(code).replace(/\?(?=\s*\.[^\d.]|(?<=\S\?)\[)/g, " ").replace(/\b(?:this|base)\b(?=\s*[-.,;:)}+=!?]|\s+(?:is|as)\b)/g, "self").replace(NAME_IN_PARENTHESES, (match) => "x".repeat(match.length));
}
function withoutText(code, span = { start: 0, end: code.length }) {
  let result = "";
  let position = span.start;
  for (const { kind, start, end } of opaqueSpans(code, span)) {
    if (kind === "character") continue;
    result += code.slice(position, start) + (kind === "string" ? plainString(code, start) : " ".repeat(end - start));
    position = end;
  }
  return result + code.slice(position, span.end);
}
function plainString(code, start) {
  const { holes, end, isWellFormed } = readString(code, start);
  if (!isWellFormed) return "`".padEnd(end - start);
  let result = holes.length === 0 ? '"' : '$"';
  for (const { expression } of holes) {
    result = `${result.padEnd(expression.start - 1 - start, "_")}{${withoutText(code, expression)}}`;
  }
  return `${result.padEnd(end - 1 - start, "_")}"`;
}

// src/source/source-file.ts
var SourceFile = class {
  constructor(path6, bytes) {
    this.path = path6;
    this.bytes = bytes;
    ({ text: this.text, encoding: this.encoding } = decodeText(bytes));
  }
  path;
  bytes;
  text;
  encoding;
  knownLineStarts;
  lineAt(offset) {
    return countUpTo(this.lineStarts, (start) => start <= offset);
  }
  /** From the start of the first line to the end of the last, without its line end. */
  linesSpan(firstLine, lastLine) {
    const start = this.lineStarts[firstLine - 1] ?? this.text.length;
    const next = this.lineStarts[lastLine];
    return { start, end: next === void 0 ? this.text.length : next - (this.text[next - 2] === "\r" ? 2 : 1) };
  }
  /** The line end for a line that is inserted next to this offset. */
  lineEndAt(offset) {
    const line = this.lineAt(offset);
    const next = this.lineStarts[line] ?? this.lineStarts[line - 1] ?? 0;
    return this.text[next - 2] === "\r" ? "\r\n" : "\n";
  }
  /** The white space with which the line of this offset starts. */
  indentationAt(offset) {
    const indentation = /[ \t]*/y;
    indentation.lastIndex = this.lineStarts[this.lineAt(offset) - 1] ?? 0;
    return indentation.exec(this.text)?.[0] ?? "";
  }
  startsLine(offset) {
    return (this.lineStarts[this.lineAt(offset) - 1] ?? 0) + this.indentationAt(offset).length === offset;
  }
  get lineStarts() {
    if (this.knownLineStarts) return this.knownLineStarts;
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) starts.push(at + 1);
    return this.knownLineStarts = starts;
  }
};
function countUpTo(items, passes) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = low + high >>> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
function covers(span, offset) {
  return span.start <= offset && offset < span.end;
}

// src/csharp/syntax/syntax.ts
var Syntax = class _Syntax {
  constructor(node, parent, fragment) {
    this.node = node;
    this.parent = parent;
    this.fragment = fragment;
    this.start = node.startIndex + fragment.shift;
  }
  node;
  parent;
  fragment;
  start;
  knownType;
  knownEnd;
  knownChildren;
  get type() {
    return this.knownType ??= this.isFoldedParentheses ? "parenthesized_expression" : this.node.type;
  }
  get end() {
    return this.knownEnd ??= this.node.endIndex + this.fragment.shift;
  }
  get text() {
    return this.fragment.text.slice(this.start, this.end);
  }
  get fileText() {
    return this.fragment.text;
  }
  get hasError() {
    return this.node.hasError;
  }
  /** The named children. Keywords and punctuation are not among them. */
  get children() {
    return this.knownChildren ??= this.readChildren();
  }
  get first() {
    return this.children[0];
  }
  get last() {
    return this.children.at(-1);
  }
  field(name) {
    const found = this.node.childForFieldName(name);
    if (!found) return void 0;
    return this.children.find(({ node }) => node.id === found.id) ?? new _Syntax(found, this, this.fragment);
  }
  child(type) {
    return this.children.find((child) => child.type === type);
  }
  childrenOf(type) {
    return this.children.filter((child) => child.type === type);
  }
  /** The nearest node above this one that has one of the types. */
  ancestor(types) {
    let node = this.parent;
    while (node && !types.has(node.type)) node = node.parent;
    return node;
  }
  /** The innermost named node that covers an offset. */
  at(offset) {
    let found;
    for (let node = this.childAt(offset); node; node = node.childAt(offset)) found = node;
    return found ?? this;
  }
  /** This node and all below it, parents first, with no recursion. */
  *descendants(enters = () => true) {
    const pending = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      yield node;
      if (enters(node)) for (const child of node.children.toReversed()) pending.push(child);
    }
  }
  childAt(offset) {
    const child = this.children[countUpTo(this.children, ({ start }) => start <= offset) - 1];
    return child && covers(child, offset) ? child : void 0;
  }
  /** See `maskForGrammar`. */
  get isFoldedParentheses() {
    return this.fragment.text[this.start] === "(" && this.node.type === "identifier";
  }
  readChildren() {
    if (!this.isFoldedParentheses) return this.node.namedChildren.map((node) => new _Syntax(node, this, this.fragment));
    const inner = this.fragment.parseExpression({ start: this.start + 1, end: this.end - 1 });
    return inner ? [new _Syntax(inner.node, this, inner.fragment)] : [];
  }
};

// src/csharp/syntax/parser.ts
var FRAMES = {
  none: { before: "", after: "" },
  member: { before: "class _{", after: "}" },
  methodHeader: { before: "class _{", after: ";}" },
  propertyHeader: { before: "class _{", after: "{get;}}" },
  typeHeader: { before: "", after: "{}" },
  statements: { before: "{", after: "}" },
  expression: { before: "_=", after: ";" }
};
var CSharpParser = class _CSharpParser {
  /** One for the process. It cannot parse until `load` is done. */
  static shared = new _CSharpParser();
  trees = [];
  holders = /* @__PURE__ */ new Set();
  loading;
  parser;
  /** Loading the grammar takes longer than checking a few files, so it is left until one needs it. */
  static async load() {
    const { shared } = _CSharpParser;
    await (shared.loading ??= loadGrammar().then((parser) => void (shared.parser = parser)));
    return shared;
  }
  get isLoaded() {
    return this.parser !== void 0;
  }
  /**
   * Offsets in the result are those of `text`.
   * @param code What to parse in the span's place, of the same length.
   */
  parse(text, span, frame, code = text.slice(span.start, span.end)) {
    const masked = maskForGrammar(code);
    checkBrackets(masked);
    const tree = this.parser?.parse(frame.before + masked + frame.after);
    if (!tree) throw new Error("The C# grammar is not loaded.");
    this.trees.push(tree);
    return new Syntax(tree.rootNode, void 0, {
      text,
      shift: span.start - frame.before.length,
      parseExpression: (inner) => this.parseExpression(text, inner)
    });
  }
  /** Has a holder told at the next `release`. */
  lendTo(holder) {
    this.holders.add(holder);
  }
  /** Frees every tree. No `Syntax` from before the call may be used after it. */
  release() {
    for (const tree of this.trees) tree.delete();
    this.trees = [];
    for (const holder of this.holders) holder.forgetSyntax();
    this.holders.clear();
  }
  parseExpression(text, span) {
    return this.parse(text, span, FRAMES.expression).first?.first?.first?.last;
  }
};
async function loadGrammar() {
  setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");
  const treeSitter = await import("./cli-web-tree-sitter-SR7PC6ZJ.js");
  await treeSitter.Parser.init({ wasmBinary: readWasm("web-tree-sitter/web-tree-sitter.wasm") });
  const language = await treeSitter.Language.load(readWasm("tree-sitter-c-sharp/tree-sitter-c_sharp.wasm"));
  return new treeSitter.Parser().setLanguage(language);
}
function checkBrackets(code) {
  if (code.length <= MAX_NESTING) return;
  let depth = 0;
  for (const bracket of code.match(/[(){}[\]]/g) ?? []) checkNesting(depth += "({[".includes(bracket) ? 1 : -1);
}
function readWasm(packagePath) {
  const bundled = new URL(path.posix.basename(packagePath), import.meta.url);
  return readFileSync(existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(packagePath));
}

// src/csharp/syntax/expressions.ts
function nameIn(node) {
  return (node.type === "generic_name" ? node.first ?? node : node).text.replace(/^@/, "");
}
function typeArgumentsIn(name) {
  return name.type === "generic_name" ? name.last?.children ?? [] : [];
}
function isSimpleName(node) {
  return node.type === "identifier" || node.type === "generic_name";
}
function asMember(node) {
  if (isSimpleName(node)) return { owner: void 0, nameNode: node, name: nameIn(node) };
  if (node.type !== "member_access_expression" && node.type !== "qualified_name") return void 0;
  const nameNode = node.last;
  return nameNode && { owner: node.first, nameNode, name: nameIn(nameNode) };
}
function asInvocation(node) {
  const member = node.type === "invocation_expression" && node.first ? asMember(node.first) : void 0;
  if (!member) return void 0;
  const { owner: receiver, name, nameNode } = member;
  return {
    node,
    receiver,
    name,
    nameNode,
    typeArguments: typeArgumentsIn(nameNode),
    arguments: argumentsIn(node.last)
  };
}
function argumentsIn(list) {
  return (list?.childrenOf("argument") ?? []).map((node) => {
    const label = node.field("name");
    const value = node.last === label ? node : node.last ?? node;
    return { node, label: label && nameIn(label), value };
  });
}
function invocationNamedBy(name) {
  let callee = name.parent?.type === "generic_name" ? name.parent : name;
  if (callee.parent?.type === "member_access_expression" && callee.parent.last === callee) callee = callee.parent;
  return callee.parent?.first === callee ? asInvocation(callee.parent) : void 0;
}
function withoutParentheses(node) {
  let inner = node;
  while (inner.type === "parenthesized_expression" && inner.first) inner = inner.first;
  return inner;
}
function unwrapped(node) {
  let inner = withoutParentheses(node);
  while (inner.type === "postfix_unary_expression" && inner.text.endsWith("!") && inner.first) {
    inner = withoutParentheses(inner.first);
  }
  return inner;
}
function asBinary(node) {
  if (node.type !== "binary_expression") return void 0;
  const [left, right] = node.children;
  if (!left || !right) return void 0;
  const at = skipTrivia(node.fileText, left.end);
  const operator = /^(?:\?\?|&&|\|\||<<|>>>?|[<>=!]=|.)/.exec(node.fileText.slice(at, at + 3))?.[0] ?? "";
  return { left, operator, right };
}
function sumOperands(node) {
  const reversed = [];
  let rest = node;
  for (let sum = asBinary(rest); sum?.operator === "+"; sum = asBinary(rest)) {
    reversed.push(sum.right);
    rest = sum.left;
  }
  return [rest, ...reversed.reverse()];
}
function isStringLiteral(node) {
  return node.type === "string_literal" || node.type === "interpolated_string_expression";
}
function isNameof(node) {
  return node.type === "invocation_expression" && node.first?.text === "nameof";
}
function isThis(node) {
  return node?.text === "this" || node?.text === "base";
}
function lastNameOf(node) {
  let inner = unwrapped(node);
  while (inner && /^(?:invocation|element_access|await)_expression$/.test(inner.type)) {
    inner = inner.first && unwrapped(inner.first);
  }
  return inner && asMember(inner)?.name;
}
function alternativesOf(node) {
  if (node.type === "conditional_expression")
    return ["consequence", "alternative"].flatMap((at) => node.field(at) ?? []);
  if (node.type !== "switch_expression") return void 0;
  return node.childrenOf("switch_expression_arm").flatMap((arm) => arm.last ?? []);
}
function holeExpressions(literal) {
  return literal.childrenOf("interpolation").map(({ children }) => children.find(({ type }) => type !== "interpolation_brace"));
}
function attributeTextOf(node) {
  return (node?.childrenOf("attribute_list") ?? []).map(({ text }) => text).join();
}

// src/source/word-set.ts
function wordSet(words) {
  return new Set(words.trim().split(/\s+/));
}

// src/csharp/syntax/locals.ts
var BLOCKS = /* @__PURE__ */ new Set(["block", "switch_body", "compilation_unit"]);
var EXPRESSION_SCOPES = /* @__PURE__ */ new Set([
  ...BLOCKS,
  ...["while", "do", "for", "foreach", "using", "fixed"].map((keyword) => `${keyword}_statement`),
  "switch_section",
  "switch_expression_arm",
  "catch_clause",
  "lambda_expression",
  "arrow_expression_clause",
  "constructor_declaration"
]);
var QUERY = /* @__PURE__ */ new Set(["query_expression"]);
var TUPLE_OWNERS = /* @__PURE__ */ new Set(["variable_declarator", "foreach_statement"]);
var declarationsByTree = () => /* @__PURE__ */ new Map();
function localsNamed(name, use, file) {
  const member = file.memberAt(use.start);
  if (!member) return [];
  const root = file.syntaxOf(member, use.start);
  const byName2 = remember(file.analysis(member, declarationsByTree), root, () => /* @__PURE__ */ new Map());
  const byScope = remember(byName2, name, () => {
    const found = /* @__PURE__ */ new Map();
    for (const offset of occurrencesOf(name, member, file)) {
      const node = root.at(offset);
      const declared = node.type === "identifier" || node.type === "implicit_parameter" ? declaredBy(node) : void 0;
      if (declared?.scope) remember(found, declared.scope, () => []).push({ nameNode: node, ...declared });
    }
    return found;
  });
  for (let node = byScope.size > 0 ? use.parent : void 0; node; node = node.parent) {
    const locals = byScope.get(node);
    if (locals) return locals;
  }
  return [];
}
var POSSIBLE_DECLARATION = /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_.])/gu;
function occurrencesOf(name, member, file) {
  return file.analysis(member, offsetsByName).get(name) ?? [];
}
function offsetsByName(member, file) {
  const offsets = /* @__PURE__ */ new Map();
  for (const match of file.text.slice(member.start, member.end).matchAll(POSSIBLE_DECLARATION)) {
    remember(offsets, match[0], () => []).push(member.start + match.index);
  }
  return offsets;
}
function declaredBy(name) {
  const { parent } = name;
  if (!parent) return void 0;
  if (name.type === "implicit_parameter") return { kind: "parameter", scope: parent };
  const ifNamed = (kind, scope) => parent.field("name") === name ? { kind, scope, typeNode: parent.field("type") } : void 0;
  switch (parent.type) {
    case "variable_declarator":
      return parent.first === name ? declaredVariable(parent) : void 0;
    case "parameter":
      return ifNamed("parameter", parent.parent?.parent);
    case "parameter_list":
    case "bracketed_parameter_list":
      return ifNamed("params", parent.parent);
    case "receiver_parameter":
      return ifNamed("parameter", parent.parent);
    case "catch_declaration":
      return ifNamed("variable", parent.parent);
    case "local_function_statement":
      return ifNamed("function", parent.ancestor(BLOCKS));
    case "declaration_expression":
      return isMisreadProduct(parent) ? void 0 : ifNamed("variable", parent.ancestor(EXPRESSION_SCOPES));
    case "declaration_pattern":
    case "recursive_pattern":
    case "var_pattern":
    case "list_pattern":
      return ifNamed("variable", parent.ancestor(EXPRESSION_SCOPES));
    case "parenthesized_variable_designation":
      return { kind: "variable", scope: parent.ancestor(EXPRESSION_SCOPES) };
    case "tuple_pattern": {
      const owner = parent.ancestor(TUPLE_OWNERS);
      return {
        kind: "variable",
        scope: owner?.type === "variable_declarator" ? declaredVariable(owner)?.scope : owner
      };
    }
    case "foreach_statement":
      if (parent.field("left") !== name) return void 0;
      return { kind: "variable", scope: parent.last, typeNode: parent.field("type"), sequence: parent.field("right") };
    case "from_clause":
      return ifNamed("variable", parent.ancestor(QUERY));
    case "query_expression":
      return { kind: "variable", scope: parent };
    case "let_clause":
    case "join_clause":
    case "join_into_clause":
      return parent.first === name ? { kind: "variable", scope: parent.ancestor(QUERY) } : void 0;
    default:
      return void 0;
  }
}
function isMisreadProduct(node) {
  return node.type === "declaration_expression" && node.first?.type === "pointer_type" && !/^out\b/.test(node.parent?.text ?? "");
}
function declaredVariable(declarator) {
  const statement = declarator.parent?.parent;
  if (!statement || statement.type.endsWith("field_declaration")) return void 0;
  return {
    kind: statement.childrenOf("modifier").some(({ text }) => text === "const") ? "constant" : "variable",
    scope: statement.type === "local_declaration_statement" ? statement.ancestor(BLOCKS) : statement,
    typeNode: declarator.parent.first,
    initializer: declarator.children[1]
  };
}

// src/csharp/syntax/local-writes.ts
var CLOSURES = wordSet("lambda_expression anonymous_method_expression local_function_statement");
var STATEMENTS = wordSet("expression_statement arrow_expression_clause");
var BY_REFERENCE = /\bref\s+(?:[\w.<>?[\]]+\s+)?$/;
var WRITE_BEFORE = /(?:\bout\s+|\+\+\s*|--\s*)$/;
var COMPOUND_OPERATOR = /[-+*/%&|^]|<<|>>>?|\?\?/;
var REST_OF_TUPLE = /(?:,[^;()]*)?\)\s*/;
var WRITE_AFTER = new RegExp(
  String.raw`^\s*(?:\+\+|--|(?:${COMPOUND_OPERATOR.source}|${REST_OF_TUPLE.source})?=(?![=>]))`
);
var writesByName = () => /* @__PURE__ */ new Map();
function mayChangeMidStatement(name, use, file) {
  const member = file.memberAt(use.start);
  if (!member) return true;
  const byName2 = file.analysis(member, writesByName);
  const { offsets, closures, hasAlias } = remember(byName2, name, () => findWrites(name, member, file));
  const statement = use.ancestor(STATEMENTS) ?? member;
  const nextWrite = offsets[countUpTo(offsets, (offset) => offset < statement.start)];
  const ownClosure = use.ancestor(CLOSURES);
  const otherClosures = closures.size - (ownClosure && closures.has(ownClosure) ? 1 : 0);
  return hasAlias || otherClosures > 0 || nextWrite !== void 0 && covers(statement, nextWrite);
}
function isAssignedAgain(name, use, file) {
  const member = file.memberAt(use.start);
  if (!member) return true;
  const { offsets, hasAlias } = remember(
    file.analysis(member, writesByName),
    name,
    () => findWrites(name, member, file)
  );
  return hasAlias || offsets.length > 1;
}
function findWrites(name, member, file) {
  const writes = { offsets: [], closures: /* @__PURE__ */ new Set(), hasAlias: false };
  for (const offset of occurrencesOf(name, member, file)) {
    const before = file.text.slice(Math.max(0, offset - 80), offset);
    const after = file.text.slice(offset + name.length, offset + name.length + 200);
    writes.hasAlias ||= BY_REFERENCE.test(before);
    if (!WRITE_BEFORE.test(before) && !WRITE_AFTER.test(after)) continue;
    writes.offsets.push(offset);
    const closure = file.syntaxAt(offset)?.ancestor(CLOSURES);
    if (closure) writes.closures.add(closure);
  }
  return writes;
}

// src/csharp/semantics/framework-types.ts
var KEYWORD_FOR_TYPE = new Map(
  Object.entries({
    String: "string",
    Object: "object",
    Boolean: "bool",
    Char: "char",
    Byte: "byte",
    SByte: "sbyte",
    Int16: "short",
    UInt16: "ushort",
    Int32: "int",
    UInt32: "uint",
    Int64: "long",
    UInt64: "ulong",
    IntPtr: "nint",
    UIntPtr: "nuint",
    Single: "float",
    Double: "double",
    Decimal: "decimal"
  })
);
var KEYWORD_TYPES2 = /* @__PURE__ */ new Set([...KEYWORD_FOR_TYPE.values(), "void", "dynamic"]);
var NUMBER_TYPES = wordSet("byte sbyte short ushort int uint long ulong float double decimal");
var SCALAR_TYPES = /* @__PURE__ */ new Set([
  ...NUMBER_TYPES,
  ...wordSet("string char bool DateTime DateTimeOffset TimeSpan Guid Uri")
]);
var SPAN_TYPES = wordSet("Span ReadOnlySpan");

// src/csharp/semantics/types.ts
var UNKNOWN = { name: "?", arguments: [] };
var CONFLICTING = { name: "?", arguments: [] };
function named(name, ...typeArguments) {
  return { name, arguments: typeArguments };
}
function typeIn(namespace, name, ...typeArguments) {
  return { name, namespace, arguments: typeArguments };
}
var STRING = named("string");
var OBJECT = named("object");
var BOOL = named("bool");
var INT = named("int");
var VOID = named("void");
function isKnown(type) {
  return type.name !== "?";
}
function guessed(type) {
  if (!type || type === CONFLICTING) return UNKNOWN;
  return isKnown(type) ? { ...UNKNOWN, guess: type } : type;
}
function derived(from, derive) {
  if (from.guess) return guessed(derive(from.guess));
  return isKnown(from) ? derive(from) : UNKNOWN;
}
function withNullability(type, isNullable) {
  return !isKnown(type) || isNullable === (type.isNullable === true) ? type : { ...type, isNullable };
}
function isExternal(type, names) {
  return !type.symbol && (typeof names === "string" ? type.name === names : names.has(type.name));
}
function isDynamic(type) {
  return isExternal(type, "dynamic");
}
function fullNameOf({ name, symbol, namespace }) {
  const container = symbol?.container ?? namespace;
  return container ? `${container}.${name}` : name;
}
function isSameDefinition(a, b) {
  const arityOf = (type) => type.symbol?.arity ?? type.arguments.length;
  return a.name === b.name && arityOf(a) === arityOf(b) && fullNameOf(a) === fullNameOf(b);
}
function agreedType(types, otherwise) {
  const [first = UNKNOWN] = types;
  if (types.length <= 1) return first;
  if (!types.every((type) => isSameDefinition(type, first))) return otherwise;
  if (!isKnown(first)) return first;
  const agreedArgument = (_, index) => agreedType(
    types.map((type) => type.arguments[index] ?? UNKNOWN),
    UNKNOWN
  );
  const isNullable = types.some((type) => type.isNullable);
  return { ...first, arguments: first.arguments.map(agreedArgument), isNullable };
}

// src/csharp/semantics/reference/block-file.ts
import { closeSync, openSync, readSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
var INDEX_LENGTH_BYTES = 4;
var BlockFile = class {
  constructor(file) {
    this.file = file;
  }
  file;
  knownBlocks;
  texts = /* @__PURE__ */ new Map();
  valuesOf(key) {
    const { blocks } = this;
    const block = blocks[countUpTo(blocks, ({ firstKey }) => firstKey <= key) - 1];
    if (!block) return [];
    const text = remember(this.texts, block, () => inflateRawSync(this.read(block.start, block.length)).toString());
    const prefix = `
${key}	`;
    const values = [];
    for (let at = text.indexOf(prefix); at >= 0 && text.startsWith(prefix, at); ) {
      const start = at + prefix.length;
      at = text.indexOf("\n", start);
      values.push(text.slice(start, at));
    }
    return values;
  }
  get blocks() {
    if (this.knownBlocks) return this.knownBlocks;
    const indexLength = this.read(0, INDEX_LENGTH_BYTES).readUInt32LE();
    const index = this.read(INDEX_LENGTH_BYTES, indexLength).toString().split("\n");
    let end = INDEX_LENGTH_BYTES + indexLength;
    return this.knownBlocks = index.map((entry) => {
      const [firstKey = "", length] = entry.split("	");
      const start = end;
      end += Number(length);
      return { firstKey, start, length: end - start };
    });
  }
  read(start, length) {
    const bytes = Buffer.alloc(length);
    const handle = openSync(this.file, "r");
    try {
      readSync(handle, bytes, 0, length, start);
      return bytes;
    } finally {
      closeSync(handle);
    }
  }
};

// src/csharp/semantics/reference/notation.ts
var TOKENS = /[<>,?~=]|[^<>,?~=]+/g;
function readType(text) {
  const tokens = (text.match(TOKENS) ?? []).reverse();
  const takes = (token) => tokens.at(-1) === token && tokens.pop() !== void 0;
  const next = () => {
    const head = tokens.pop() ?? "_";
    const typeArguments = [];
    const labels = [];
    for (let hasMore = takes("<"); hasMore; hasMore = tokens.pop() === ",") {
      labels.push(tokens.at(-2) === "=" ? tokens.splice(-2)[1] : void 0);
      typeArguments.push(next());
    }
    const type = head.startsWith("!") ? slotNamed(head, takes("~")) : typeNamed(head, typeArguments, labels);
    return takes("?") ? { ...type, isNullable: true } : type;
  };
  return next();
}
function slotNamed(head, isAnnotated) {
  const of = head.startsWith("!!") ? "method" : "type";
  return { ...UNKNOWN, slot: { of, index: Number(head.replaceAll("!", "")), isAnnotated } };
}
function typeNamed(head, typeArguments, elementNames) {
  if (head === "_") return UNKNOWN;
  if (head === "()") return { name: head, arguments: typeArguments, elementNames };
  if (head.startsWith("[")) return { name: "[]", arguments: typeArguments, rank: head.length - 1 };
  const dot = head.lastIndexOf(".");
  return { name: head.slice(dot + 1), namespace: dot < 0 ? void 0 : head.slice(0, dot), arguments: typeArguments };
}

// src/csharp/semantics/reference/definition.ts
var HEADER_FIELDS = 5;
var PARAMETER = /^([&*=]*)([^&*=:]*):(.*)$/;
var Definition = class {
  constructor(name, line) {
    this.name = name;
    this.line = line;
    const [container = "", arity, keyword = "", flags = "", baseList = ""] = line.split("	", HEADER_FIELDS);
    this.container = container;
    this.arity = Number(arity);
    this.keyword = keyword;
    this.isRefStruct = flags.includes("r");
    this.mayBeSequence = flags.includes("q");
    this.baseList = baseList;
  }
  name;
  line;
  /** The full name of the namespace or type that it lies in. */
  container;
  arity;
  /** `class`, `struct`, `interface`, `enum` or `delegate`. */
  keyword;
  isRefStruct;
  /** It is abstract, and a type that derives from it is a sequence. */
  mayBeSequence;
  baseList;
  knownBases;
  members = /* @__PURE__ */ new Map();
  /** The base class first, unless that is `object`. */
  get bases() {
    return this.knownBases ??= this.baseList === "" ? [] : this.baseList.split(" ").map(readType);
  }
  /** Their types still have slots for the type's own parameters. */
  membersNamed(name) {
    return remember(this.members, name, () => {
      const { line } = this;
      const found = [];
      for (let at = line.indexOf(`	${name} `); at >= 0; at = line.indexOf(`	${name} `, at + 1)) {
        const end = line.indexOf("	", at + 1);
        found.push(this.readMember(line.slice(at + 1, end < 0 ? void 0 : end)));
      }
      return found;
    });
  }
  /** The flags are `m`, `p` or `f` for the kind, `s` for static, `x` for an extension, and the number of type parameters. */
  readMember(text) {
    const [name = "", flags = "", type = "", ...rest] = text.split(" ");
    const parameters = rest.filter((each) => !each.startsWith("^"));
    const constraints = rest.slice(parameters.length).map((each) => each.slice(1).split(":"));
    const kind = flags.startsWith("m") ? "method" : flags.startsWith("p") ? "property" : "field";
    return {
      name,
      kind: name === "new" ? "constructor" : kind,
      declaringType: `${this.container}.${this.name}`,
      declaration: void 0,
      isStatic: flags.includes("s"),
      isExtension: flags.includes("x"),
      typeParameterCount: Number(flags.replace(/\D+/, "")),
      constraints: constraints.map(([index, bound = ""]) => ({ index: Number(index), type: readType(bound) })),
      type: readType(type),
      parameters: parameters.map(readParameter)
    };
  }
};
function readParameter(text) {
  const [, marks = "", name = "", type = ""] = PARAMETER.exec(text) ?? [];
  const isParams = marks.includes("*");
  return {
    name,
    type: readType(type),
    isOptional: isParams || marks.includes("="),
    isParams,
    isByReference: marks.includes("&")
  };
}

// src/csharp/semantics/reference/table.ts
var table = new BlockFile(new URL("types.bin", import.meta.url));
var definitions = /* @__PURE__ */ new Map();
var extensionClasses = /* @__PURE__ */ new Map();
var namespaces = /* @__PURE__ */ new Map();
var usualTypes = /* @__PURE__ */ new Map();
var TYPE_FOR_KEYWORD = new Map([...KEYWORD_FOR_TYPE].map(([name, keyword]) => [keyword, name]));
function definitionsNamed(name) {
  return remember(definitions, name, () => table.valuesOf(name).map((line) => new Definition(name, line)));
}
function findDefinition(container, name, arity) {
  return definitionsNamed(name).find((each) => each.container === container && each.arity === arity);
}
function definitionOf({ name, namespace, symbol, arguments: { length } }) {
  if (symbol) return void 0;
  if (namespace !== void 0) return findDefinition(namespace, name, length);
  const systemName = TYPE_FOR_KEYWORD.get(name);
  return systemName === void 0 ? void 0 : findDefinition("System", systemName, 0);
}
function typeOfDefinition({ name, container, arity }) {
  const keyword = container === "System" ? KEYWORD_FOR_TYPE.get(name) : void 0;
  if (keyword !== void 0) return { name: keyword, arguments: [] };
  return { name, namespace: container, arguments: Array.from({ length: arity }, () => UNKNOWN) };
}
function classesExtendingWith(method) {
  return remember(
    extensionClasses,
    method,
    () => table.valuesOf(`this ${method}`).flatMap((line) => {
      const [container = "", name = ""] = line.split("	");
      return findDefinition(container, name, 0) ?? [];
    })
  );
}
function isDescribedNamespace(name) {
  return remember(namespaces, name, () => table.valuesOf(`namespace ${name}`).length > 0);
}
function usualTypeOf(member, isCall) {
  const key = `usual ${member}${isCall ? "()" : ""}`;
  return remember(usualTypes, key, () => table.valuesOf(key).map(readType)[0]);
}

// src/csharp/semantics/generics.ts
function keywordOf(type) {
  return type.symbol ? type.symbol.parts[0].outline.keyword : definitionOf(type)?.keyword;
}
function isEnum(type) {
  return keywordOf(type) === "enum";
}
function isValueType(type) {
  if (type.symbol) return type.symbol.parts[0].isValueType;
  return isExternal(type, "()") || keywordOf(type) === "struct" || isEnum(type);
}
function annotated(type) {
  if (type.slot) return { ...type, slot: { ...type.slot, isAnnotated: true } };
  return isValueType(type) ? type : withNullability(type, true);
}
function methodSlots(count) {
  return Array.from({ length: count }, (_, index) => ({
    ...UNKNOWN,
    slot: { of: "method", index, isAnnotated: false }
  }));
}
function hasSlots(type) {
  return type.slot !== void 0 || type.arguments.some(hasSlots);
}
function substitute(type, of, given) {
  const { slot, isNullable } = type;
  if (slot?.of === of) {
    const argument = given[slot.index] ?? UNKNOWN;
    return isNullable ? withNullability(argument, true) : slot.isAnnotated ? annotated(argument) : argument;
  }
  if (type.arguments.length === 0) return type;
  return { ...type, arguments: type.arguments.map((each) => substitute(each, of, given)) };
}
function substituteIn(signature, of, given) {
  return {
    ...signature,
    type: substitute(signature.type, of, given),
    constraints: signature.constraints.map((each) => ({ ...each, type: substitute(each.type, of, given) })),
    parameters: signature.parameters.map((each) => ({ ...each, type: substitute(each.type, of, given) }))
  };
}

// src/csharp/semantics/pure-methods.ts
var PURE_TYPES = wordSet(`
  System.Object System.ValueType System.Enum System.Nullable System.String System.Char System.Boolean System.Byte
  System.SByte System.Int16 System.UInt16 System.Int32 System.UInt32 System.Int64 System.UInt64 System.IntPtr
  System.UIntPtr System.Single System.Double System.Decimal System.Numerics.BigInteger System.Guid System.Version
  System.DateTime System.DateTimeOffset System.DateOnly System.TimeOnly System.TimeSpan System.TimeZoneInfo System.Uri
  System.Math System.MathF System.Convert System.BitConverter System.Tuple System.ValueTuple System.FormattableString
  System.MemoryExtensions System.Memory System.ReadOnlyMemory System.Span System.ReadOnlySpan System.Exception
  System.IO.Path System.Text.Encoding System.Text.RegularExpressions.Regex System.Text.Json.JsonElement
  System.Net.IPAddress System.Net.IPEndPoint System.Net.WebUtility System.Web.HttpUtility
  System.Type System.Reflection.AssemblyName System.Reflection.CustomAttributeExtensions
  System.Reflection.IntrospectionExtensions System.Globalization.TextInfo System.Linq.Enumerable
  System.Collections.Generic.KeyValuePair System.Collections.Immutable.ImmutableArray System.Linq.ImmutableArrayExtensions
  Microsoft.AspNetCore.Http.Extensions.UriHelper`);
var EXCEPTIONS = wordSet(`
  GetTempFileName CopyTo TryCopyTo TryFormat TryWrite TryWriteBytes Fill Clear Sort Intern InvokeMember RegisterProvider
  ClearCachedData Pin`);
var READS = "Contains ContainsKey ContainsValue IndexOf Exists Find FindAll FindIndex GetRange ToArray Peek AsReadOnly";
var PURE_MEMBERS = new Map(
  Object.entries({
    "System.Array": "IndexOf Exists Find FindAll ConvertAll GetLength GetValue Empty",
    "System.Environment": "GetEnvironmentVariable GetFolderPath GetCommandLineArgs ExpandEnvironmentVariables",
    "System.GC": "CollectionCount",
    "System.Diagnostics.Process": "GetCurrentProcess",
    "System.Diagnostics.Stopwatch": "GetElapsedTime",
    "System.IO.Directory": "GetCurrentDirectory GetParent",
    "System.IO.FileInfo": "new",
    "System.IO.DirectoryInfo": "new",
    "System.Reflection.MethodBase": "GetCurrentMethod GetParameters",
    "System.Reflection.MemberInfo": "GetCustomAttributes IsDefined",
    "System.Reflection.Assembly": "GetName GetExecutingAssembly GetEntryAssembly GetCallingAssembly",
    "System.Runtime.InteropServices.Marshal": "GetLastWin32Error GetLastPInvokeError GetHRForLastWin32Error SizeOf",
    "System.AggregateException": "Flatten GetBaseException",
    "System.Text.StringBuilder": "new",
    "System.Collections.Generic.List": `${READS} new`,
    "System.Collections.Generic.Dictionary": `${READS} new`,
    "System.Collections.Generic.HashSet": `${READS} new`,
    "System.Collections.Generic.Queue": READS,
    "System.Collections.Generic.Stack": READS,
    "System.Collections.Generic.ICollection": READS,
    "System.Collections.Generic.IList": READS,
    "System.Collections.Generic.IDictionary": READS,
    "System.Collections.Generic.IReadOnlyDictionary": READS,
    "System.Collections.Generic.CollectionExtensions": "GetValueOrDefault AsReadOnly",
    "System.Collections.Concurrent.ConcurrentDictionary": READS,
    "System.Text.Json.JsonSerializer": "Serialize",
    "System.Text.Json.JsonSerializerOptions": "new",
    "System.Text.Json.Nodes.JsonNode": "ToJsonString GetValue",
    "Microsoft.Extensions.Configuration.ConfigurationBinder": "GetValue",
    "Newtonsoft.Json.JsonConvert": "SerializeObject",
    "Newtonsoft.Json.JsonSerializerSettings": "new",
    "Newtonsoft.Json.Linq.JToken": "Value SelectToken",
    "Newtonsoft.Json.Linq.Extensions": "Value"
  }).map(([type, names]) => [type, wordSet(names)])
);
var OBJECT_METHODS = wordSet("ToString GetType GetHashCode Equals");
function isPureLibraryMethod({ declaringType, name, parameters }) {
  if (parameters.some(({ isByReference }) => isByReference)) return false;
  if (OBJECT_METHODS.has(name)) return true;
  return PURE_TYPES.has(declaringType) ? !EXCEPTIONS.has(name) : PURE_MEMBERS.get(declaringType)?.has(name) ?? false;
}

// src/csharp/semantics/purity.ts
var CREATIONS = wordSet("object_creation_expression implicit_object_creation_expression");
var CONTAINERS = wordSet(
  "array_creation_expression implicit_array_creation_expression anonymous_object_creation_expression"
);
var OTHER_EFFECTS = wordSet("invocation_expression with_expression await_expression assignment_expression");
var MAY_HAVE_EFFECT = /[(=]|\+\+|--|\b(?:new|await)\b/;
var OVERRIDABLE = ["virtual", "abstract", "override", "extern", "partial", "async"];
var ENUMERABLE = "System.Linq.Enumerable";
var verdicts = /* @__PURE__ */ new WeakMap();
function effectsIn(expression) {
  if (!MAY_HAVE_EFFECT.test(expression.text)) return [];
  const isEffect = (node) => CREATIONS.has(node.type) || CONTAINERS.has(node.type) || OTHER_EFFECTS.has(node.type) || isIncrement(node);
  return [...expression.descendants((node) => !isNameof(node))].filter((node) => isEffect(node) && !isNameof(node));
}
function onlyComputes(expression, semantics, trust = "extension methods") {
  const judge2 = new Judge(semantics, trust, void 0);
  return effectsIn(expression).every((node) => judge2.isHarmless(node));
}
function isHarmlessEffect(node, semantics) {
  return new Judge(semantics, "all methods", void 0).isHarmless(node);
}
var Judge = class _Judge {
  /** @param method The one whose body is being judged. It may change its own locals, and the objects that it made. */
  constructor(semantics, trust, method) {
    this.semantics = semantics;
    this.trust = trust;
    this.method = method;
  }
  semantics;
  trust;
  method;
  isHarmless(node) {
    if (CONTAINERS.has(node.type)) return true;
    if (CREATIONS.has(node.type)) return this.isPlainCreation(node);
    const call = asInvocation(node);
    if (call) return this.isPureCall(call);
    const isWrite2 = node.type === "assignment_expression" || isIncrement(node);
    return isWrite2 && (node.parent?.type === "initializer_expression" || this.isOwnVariable(node.first));
  }
  isPlainCreation(node) {
    if (this.method && node.parent?.type.startsWith("throw_")) return true;
    return this.semantics.resolveCall(node)?.every((each) => !each.declaration && isPureLibraryMethod(each)) ?? false;
  }
  isPureCall(call) {
    const signatures = this.semantics.resolveCall(call);
    if (!signatures) return this.isObjectMethod(call);
    const passesOnlyLambdas = call.arguments.every(({ value }) => !this.isOpaqueFunction(value));
    return passesOnlyLambdas && signatures.every((signature) => this.isPureMethod(signature, call));
  }
  /** On any receiver these mean `object`'s own, or `IFormattable`'s, unless the repository has a namesake. */
  isObjectMethod({ node, name, receiver, arguments: given }) {
    if (name === "GetType" && given.length === 0) return true;
    if (name !== "ToString" || !receiver) return false;
    return given.length === 0 || this.semantics.members.extensionsAt(this.semantics.placeOf(node), name).length === 0;
  }
  isPureMethod(signature, call) {
    const { declaration, declaringType, isExtension, name } = signature;
    if (declaration) {
      if (name === "ToString") return !this.writesState(declaration);
      const isFixed = !OVERRIDABLE.some((modifier) => declaration.modifiers.includes(modifier));
      return (isExtension || this.trust === "all methods") && isFixed && this.hasPureBody(declaration);
    }
    if (this.isOwnObject(call.receiver) && /^System\.(?:Text|Collections)\./.test(declaringType)) return true;
    if (declaringType === ENUMERABLE && !this.method && !this.runsOverCollection(call)) return false;
    return isPureLibraryMethod(signature);
  }
  /** A query over anything else may run a database query, or use up a stream. */
  runsOverCollection({ receiver }) {
    return receiver !== void 0 && this.isCollection(receiver);
  }
  /** Or a query over one, also by way of a variable that is never given another value. */
  isCollection(sequence) {
    const source = unwrapped(sequence);
    const traits = this.semantics.traitsOf(this.semantics.typeOf(source));
    if (traits && (!traits.isLazySequence || isExternal(this.semantics.typeOf(source), "IGrouping"))) return true;
    if (this.semantics.resolveCall(source)?.[0]?.declaringType === ENUMERABLE) return true;
    const [local] = this.semantics.referentOf(source).locals;
    if (!local?.initializer || local.initializer.end > source.start || isAssignedAgain(source.text, source, this.semantics.file))
      return false;
    return this.isCollection(local.initializer) && effectsIn(local.initializer).every((node) => this.isHarmless(node));
  }
  /** A delegate or a method group, whose code is not in sight as a lambda's is. */
  isOpaqueFunction(argument) {
    if (argument.type === "lambda_expression") return false;
    const { locals, members } = this.semantics.referentOf(argument);
    return locals.some(({ kind }) => kind === "function") || members.some(({ declaration }) => declaration.kind === "method") || this.semantics.traitsOf(this.semantics.typeOf(argument))?.isDelegate === true;
  }
  hasPureBody(declaration) {
    const known = verdicts.get(declaration);
    if (known !== void 0) return known;
    verdicts.set(declaration, false);
    const source = this.semantics.sourceOf(declaration);
    const body = source?.node.hasError === false ? source.node.field("body") : void 0;
    if (!source || !body || /\b(?:ref|out)\s/.test(source.node.field("parameters")?.text ?? "")) return false;
    const judge2 = new _Judge(source.semantics, "all methods", source.node);
    const isPure = effectsIn(body).every((node) => judge2.isHarmless(node));
    verdicts.set(declaration, isPure);
    return isPure;
  }
  /** A hole calls `ToString` anyway, so one of the repository's counts unless it is seen to change something. */
  writesState(declaration) {
    const source = this.semantics.sourceOf(declaration);
    const body = source?.node.field("body");
    if (!source || !body) return false;
    const judge2 = new _Judge(source.semantics, "all methods", source.node);
    return effectsIn(body).some(
      (node) => (node.type === "assignment_expression" || isIncrement(node)) && !judge2.isHarmless(node)
    );
  }
  isOwnVariable(target) {
    if (!target || !this.method) return false;
    if (target.type === "element_access_expression") return this.isOwnObject(target.first);
    return this.semantics.referentOf(target).locals.length > 0;
  }
  /** `builder` in `var builder = new StringBuilder()`, and what a chain of calls on it gives. */
  isOwnObject(receiver) {
    let root = receiver;
    while (root && asInvocation(root)?.name.startsWith("Append")) root = asInvocation(root)?.receiver;
    const made = root && (this.semantics.referentOf(root).locals[0]?.initializer ?? root);
    return this.method !== void 0 && made !== void 0 && made.type.endsWith("creation_expression");
  }
};
function isIncrement(node) {
  if (node.type === "prefix_unary_expression") return /^(?:\+\+|--)/.test(node.text);
  return node.type === "postfix_unary_expression" && !node.text.endsWith("!");
}

// src/csharp/semantics/effects.ts
var MAX_CHAIN_LENGTH = 200;
function hasSideEffects(expression) {
  return effectsIn(expression).length > 0;
}
function mayDisturb(later, earlier, semantics, mayChange = (expression) => !onlyComputes(expression, semantics, "all methods")) {
  if (isConstant(earlier, semantics)) return false;
  if (mayChange(earlier) || runsGetter(earlier, semantics)) return true;
  return (mayChange(later) || runsGetter(later, semantics)) && !isStable(earlier, semantics);
}
function mayMutate(expression, variable, semantics) {
  return effectsIn(expression).some((node) => {
    const { receiver, name = "" } = asInvocation(node) ?? {};
    return receiver?.text === variable && !/^(?:Get|To|Is|Has)[A-Z]/.test(name) && !isHarmlessEffect(node, semantics);
  });
}
function runsGetter(expression, semantics) {
  for (const node of expression.descendants((each) => !isNameof(each))) {
    const isRead = asMember(node) && !(node.parent?.type === "member_access_expression" && node.parent.last === node);
    if (isRead && semantics.referentOf(node).members.some(({ declaration }) => declaration.isComputed)) return true;
  }
  return false;
}
function isStable(expression, semantics) {
  const node = unwrapped(expression);
  if (isThis(node) || isConstant(node, semantics)) return true;
  const { owner, name } = asMember(node) ?? {};
  if (name === void 0) return isComputedFromStableValues(node, semantics);
  const { locals, members } = semantics.referentOf(node);
  if (locals.length > 0) return !mayChangeMidStatement(name, node, semantics.file);
  if (owner && node.text.length > MAX_CHAIN_LENGTH) return false;
  if (members.length === 0) return owner !== void 0 && isFixedPackageMember(owner, name, semantics);
  const isStatic = members.every(({ declaration }) => declaration.modifiers.includes("static"));
  return members.every(({ declaration }) => declaration.isReadOnly) && (!owner || isStatic || isStable(owner, semantics));
}
function isComputedFromStableValues(node, semantics) {
  const [call, binary] = [asInvocation(node), asBinary(node)];
  if (!call && !binary || node.text.length > MAX_CHAIN_LENGTH) return false;
  const [method] = (call && semantics.resolveCall(call)) ?? [];
  if (call && (!method || method.declaration || !isHarmlessEffect(node, semantics))) return false;
  const receiver = method?.isStatic && !method.isExtension ? void 0 : call?.receiver;
  const operands = [binary?.left, binary?.right, receiver, ...call?.arguments.map(({ value }) => value) ?? []];
  const inputs = operands.filter((operand) => operand !== void 0);
  return inputs.length > 0 && inputs.every((each) => isExternal(semantics.typeOf(each), SCALAR_TYPES) && isStable(each, semantics));
}
function isFixedPackageMember(owner, name, semantics) {
  const type = semantics.typeOf(owner);
  if (isExternal(type, "Environment")) return name === "NewLine";
  if (isExternal(type, SCALAR_TYPES)) return isStable(owner, semantics);
  return type.name.endsWith("Exception") && name === "Message" && isStable(owner, semantics);
}
function isConstant(expression, semantics) {
  const node = unwrapped(expression);
  if (asBinary(node)?.operator === "+") return sumOperands(node).every((operand) => isConstant(operand, semantics));
  const cast = node.type === "cast_expression" && node.first?.type === "predefined_type" ? node.last : void 0;
  if (cast) return isConstant(cast, semantics);
  if (isStringLiteral(node)) return readString(node.fileText, node.start).holes.length === 0;
  if (node.type.endsWith("_literal") || isNameof(node) || /^(?:typeof|sizeof|default)_/.test(node.type)) return true;
  const { locals, members } = semantics.referentOf(node);
  if (locals.length > 0) return locals.every(({ kind }) => kind === "constant");
  if (members.length > 0) return members.every(({ declaration }) => declaration.modifiers.includes("const"));
  const owner = asMember(node)?.owner;
  return owner !== void 0 && isEnum(semantics.typeOf(owner));
}
function runsCode(expression, semantics) {
  return !onlyComputes(expression, semantics) || runsGetter(expression, semantics);
}

// src/csharp/text/string-text.ts
var ESCAPES = {
  "0": "\0",
  a: "\x07",
  b: "\b",
  e: "\x1B",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "	",
  v: "\v"
};
var ESCAPE_SEQUENCE = /\\(?:x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/;
var CHARACTER_PATTERNS = {
  regular: new RegExp(`${ESCAPE_SEQUENCE.source}|[^]`, "g"),
  verbatim: /""|[^]/g,
  raw: /[^]/g
};
function readCharacters(source, style, isInterpolated) {
  const text = isInterpolated && style !== "raw" ? source.replace(/([{}])\1/g, "$1") : source;
  return (text.match(CHARACTER_PATTERNS[style]) ?? []).map((spelling) => ({ value: valueOf(spelling), spelling }));
}
function valueOf(spelling) {
  if (spelling.length === 1) return spelling;
  if (spelling.length === 2) return ESCAPES[spelling.charAt(1)] ?? spelling.charAt(1);
  return String.fromCodePoint(Math.min(1114111, parseInt(spelling.slice(2), 16)));
}
function textOf(characters) {
  return characters.map(({ value }) => value).join("");
}
function respell(characters, from, to) {
  if (from !== to) return spell(textOf(characters), to);
  const isFragile = ({ value, spelling }) => spelling.startsWith("\\x") || "{}".includes(value);
  return characters.map((each) => isFragile(each) ? spell(each.value, to) : each.spelling).join("");
}
function spell(value, style) {
  if (style === "raw") return value;
  if (style === "verbatim") return value.replaceAll('"', '""');
  return value.replace(/["\\\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    const letter = Object.keys(ESCAPES).find((key) => key !== "e" && ESCAPES[key] === character);
    if (letter !== void 0 || '"\\'.includes(character)) return `\\${letter ?? character}`;
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

// src/logging/constant-text.ts
var MAX_LENGTH = 1e5;
var MAX_DEPTH = 32;
var knownTexts = /* @__PURE__ */ new WeakMap();
function constantText(expression, semantics, depth = 0) {
  if (!expression || depth > MAX_DEPTH) return void 0;
  const node = unwrapped(expression);
  const operands = sumOperands(node);
  if (operands.length > 1) return joined(operands.map((operand) => constantText(operand, semantics, depth + 1)));
  if (isStringLiteral(node)) return joined(piecesOfLiteral(node, (hole) => constantText(hole, semantics, depth + 1)));
  if (isNameof(node)) return lastNameOf(argumentsIn(node.last)[0]?.value ?? node);
  const { locals, members } = semantics.referentOf(node);
  if (locals.length + members.length !== 1) return void 0;
  if (members[0]) return fieldText(members[0].declaration, semantics, depth);
  return locals[0]?.kind === "constant" ? localText(locals[0], semantics, depth) : void 0;
}
function piecesOfLiteral(node, textOfHole) {
  const { holes, body, style, dollars } = readString(node.fileText, node.start);
  const text = (start, end) => textOf(readCharacters(node.fileText.slice(start, end), style, dollars > 0));
  const expressions = holeExpressions(node);
  const pieces = holes.flatMap((hole, index) => {
    const expression = hole.alignment || hole.format ? void 0 : expressions[index];
    const shown = expression && textOfHole(expression);
    return [text(holes[index - 1]?.end ?? body.start, hole.start), shown];
  });
  return [...pieces, text(holes.at(-1)?.end ?? body.start, body.end)];
}
function localText({ nameNode, initializer }, semantics, depth) {
  return once(nameNode, () => constantText(initializer, semantics, depth + 1));
}
function fieldText(declaration, semantics, depth) {
  if (!declaration.modifiers.includes("const")) return void 0;
  return once(declaration, () => {
    const source = semantics.sourceOf(declaration);
    const declarators = source?.node.child("variable_declaration")?.childrenOf("variable_declarator");
    const initializer = declarators?.find(({ first }) => first?.text === declaration.name)?.children[1];
    return source && constantText(initializer, source.semantics, depth + 1);
  });
}
function once(constant, read2) {
  if (!knownTexts.has(constant)) knownTexts.set(constant, void 0).set(constant, read2());
  return knownTexts.get(constant);
}
function joined(pieces) {
  const length = pieces.reduce((sum, piece) => sum + (piece?.length ?? Infinity), 0);
  return length > MAX_LENGTH ? void 0 : pieces.join("");
}

// src/logging/libraries/microsoft.ts
var NAMESPACE = "Microsoft.Extensions.Logging";
var LEVEL_METHODS = "LogTrace LogDebug LogInformation LogWarning LogError LogCritical";
var MICROSOFT = {
  name: "microsoft",
  title: NAMESPACE,
  namespace: NAMESPACE,
  // Microsoft.Extensions.Hosting, Microsoft.AspNetCore.Mvc and their like.
  packages: /^Microsoft\.(?:Extensions\.(?:Logging|Hosting)|AspNetCore)\b/i,
  loggerTypes: wordSet(`
    ${NAMESPACE}.ILogger ${NAMESPACE}.Logger ${NAMESPACE}.LoggerExtensions
    ${NAMESPACE}.Abstractions.NullLogger ${NAMESPACE}.Testing.FakeLogger`),
  methods: wordSet(`${LEVEL_METHODS} Log`),
  levelMethod: "Log",
  distinctiveMethods: wordSet(LEVEL_METHODS),
  methodsNameTheLogger: true,
  // LogLevel.Warning, where NLog has LogLevel.Warn.
  distinctiveLevel: /^LogLevel\.(?:Information|Warning|Critical|Trace|Debug|Error)$/,
  extensionClass: "LoggerExtensions",
  staticLogger: void 0,
  hasGenericLogger: true,
  leadingParameters: ["eventId", "exception"],
  takesValueAsMessage: false,
  hasStateOverload: true,
  hasExceptionLastOverload: () => false,
  obstacleToTemplates: () => void 0,
  reservedNames: wordSet("EventId SourceContext Scope OriginalFormat"),
  bindsNumbersByIndex: false,
  sharesValueOfRepeatedName: false,
  parsesMessageWithoutValues: false,
  throwsOnBadTemplate: true,
  allowsSpaceInAlignment: true,
  capturesDottedNames: () => true,
  printsNumberedHolesPlainly: false,
  isFacade: true,
  unquotedFormat: void 0,
  quotesStrings: () => false,
  culture: "invariant",
  formatsOnlyScalars: false,
  hasAnalyzers: true,
  scope: { kind: "logger", method: "BeginScope", setUp: "the log provider includes scopes" },
  contextMethods: [{ name: "BeginScope", staticClass: void 0, takes: "state", returns: "scope" }]
};

// src/logging/libraries/nlog.ts
var NLOG = {
  name: "nlog",
  title: "NLog",
  namespace: "NLog",
  packages: /^NLog(?:\.|$)/i,
  loggerTypes: wordSet("NLog.ILogger NLog.ILoggerBase NLog.Logger NLog.NullLogger"),
  methods: wordSet("Trace Debug Info Warn Error Fatal ConditionalTrace ConditionalDebug Log"),
  levelMethod: "Log",
  distinctiveMethods: wordSet("ConditionalTrace ConditionalDebug"),
  methodsNameTheLogger: false,
  distinctiveLevel: void 0,
  extensionClass: void 0,
  staticLogger: void 0,
  hasGenericLogger: false,
  leadingParameters: ["exception", "formatProvider"],
  takesValueAsMessage: true,
  hasStateOverload: false,
  hasExceptionLastOverload,
  obstacleToTemplates,
  reservedNames: /* @__PURE__ */ new Set(),
  bindsNumbersByIndex: true,
  sharesValueOfRepeatedName: false,
  parsesMessageWithoutValues: false,
  throwsOnBadTemplate: false,
  allowsSpaceInAlignment: true,
  capturesDottedNames: () => true,
  printsNumberedHolesPlainly: true,
  isFacade: false,
  unquotedFormat: "l",
  quotesStrings,
  culture: "current",
  formatsOnlyScalars: false,
  hasAnalyzers: false,
  scope: void 0,
  contextMethods: [
    { name: "PushProperty", staticClass: "NLog.ScopeContext", takes: "property", returns: "scope" },
    { name: "PushProperties", staticClass: "NLog.ScopeContext", takes: "state", returns: "scope" },
    { name: "PushNestedState", staticClass: "NLog.ScopeContext", takes: "state", returns: "scope" },
    { name: "PushScopeProperty", staticClass: void 0, takes: "property", returns: "scope" },
    { name: "PushScopeProperties", staticClass: void 0, takes: "state", returns: "scope" },
    { name: "PushScopeNested", staticClass: void 0, takes: "state", returns: "scope" },
    { name: "WithProperty", staticClass: void 0, takes: "property", returns: "logger" },
    { name: "WithProperties", staticClass: void 0, takes: "state", returns: "logger" }
  ]
};
var OWN_FILES = /nlog[^/]*\.(?:config|json)|[^/]*\.nlog/;
var HOST_FILES = /(?:app|web)\.config|appsettings\.json/;
var CONFIGURATION_FILES = new RegExp(`(?:^|/)(?:${OWN_FILES.source}|${HOST_FILES.source})$`, "i");
var TEMPLATES_OFF = /parseMessageTemplates["'\s]*[=:]\s*["']?false/i;
var isSwitchedOff = /* @__PURE__ */ new WeakMap();
function obstacleToTemplates(compilation, repository) {
  if (compilation.versionsOf("NLog").some((version) => /^\W*(?:[0-3]\.|4\.[0-4](?!\d))/.test(version))) {
    return "NLog understands named holes only from version 4.5. Upgrade it, then run again.";
  }
  const isOff = remember(isSwitchedOff, repository, () => {
    const paths = repository.paths.filter((path6) => CONFIGURATION_FILES.test(path6));
    repository.tree.prefetch?.(paths);
    return paths.some((path6) => TEMPLATES_OFF.test(consultText(repository.tree, path6)));
  });
  return isOff ? "NLog's configuration sets parseMessageTemplates to false. Remove that setting, then run again." : void 0;
}
function majorVersions(compilation) {
  return compilation.versionsOf("NLog").map((version) => Number(/^[[(]?(\d+)/.exec(version)?.[1]));
}
function quotesStrings(compilation) {
  const majors = majorVersions(compilation);
  return majors.length === 0 || !majors.every((major) => major >= 6);
}
function hasExceptionLastOverload(loggerType, compilation) {
  if (loggerType === "ILogger" || loggerType === "ILoggerBase") return true;
  const majors = majorVersions(compilation);
  if (majors.length === 0) return void 0;
  if (majors.every((major) => major < 5)) return true;
  return loggerType === "Logger" && majors.every((major) => major >= 5) ? false : void 0;
}

// src/logging/libraries/serilog.ts
var BEFORE_4_2 = /^\W*(?:[0-3]\.|4\.[01](?!\d))/;
var SERILOG = {
  name: "serilog",
  title: "Serilog",
  namespace: "Serilog",
  packages: /(?:^|\.)Serilog(?:\.|$)/i,
  loggerTypes: wordSet("Serilog.ILogger Serilog.Log Serilog.Core.Logger"),
  methods: wordSet("Verbose Debug Information Warning Error Fatal Write"),
  levelMethod: "Write",
  distinctiveMethods: wordSet("Information"),
  methodsNameTheLogger: false,
  distinctiveLevel: void 0,
  extensionClass: void 0,
  staticLogger: "Log",
  hasGenericLogger: false,
  leadingParameters: ["exception"],
  takesValueAsMessage: false,
  hasStateOverload: false,
  hasExceptionLastOverload: () => false,
  obstacleToTemplates: () => void 0,
  reservedNames: wordSet("SourceContext"),
  bindsNumbersByIndex: true,
  sharesValueOfRepeatedName: true,
  parsesMessageWithoutValues: true,
  throwsOnBadTemplate: false,
  allowsSpaceInAlignment: false,
  capturesDottedNames: (compilation) => !compilation.versionsOf("Serilog").some((each) => BEFORE_4_2.test(each)),
  printsNumberedHolesPlainly: false,
  isFacade: false,
  unquotedFormat: "l",
  quotesStrings: () => true,
  culture: "invariant",
  formatsOnlyScalars: true,
  hasAnalyzers: false,
  scope: {
    kind: "context",
    namespace: "Serilog.Context",
    className: "LogContext",
    method: "PushProperty",
    setUp: "the logger is configured with Enrich.FromLogContext()"
  },
  contextMethods: [
    { name: "PushProperty", staticClass: "Serilog.Context.LogContext", takes: "property", returns: "scope" },
    { name: "ForContext", staticClass: void 0, takes: "property", returns: "logger" }
  ]
};

// src/logging/libraries/index.ts
var LIBRARIES = [MICROSOFT, SERILOG, NLOG];
var LIBRARY_NAMES = LIBRARIES.map(({ name }) => name);
var LOG_METHODS = [...new Set(LIBRARIES.flatMap(({ methods }) => [...methods]))];
var SCOPE_METHODS = [
  ...new Set(LIBRARIES.flatMap(({ contextMethods }) => contextMethods.map(({ name }) => name)))
];
var FACADE = MICROSOFT;

// src/logging/package-types.ts
var OTHER_LOGGERS = new Map(
  Object.entries({
    "Akka.Event": [],
    "Amazon.Lambda.Core": [],
    "Amazon.Runtime.Internal.Util": ["ILogger", "Logger"],
    "Android.Util": ["Log"],
    "AWS.Lambda.Powertools.Logging": ["Logger"],
    "BenchmarkDotNet.Loggers": ["ILogger"],
    BepInEx: [],
    "BepInEx.Logging": ["Logger"],
    "Cake.Core.Diagnostics": [],
    "Castle.Core.Logging": [],
    "Common.Logging": [],
    log4net: [],
    "log4net.Core": [],
    "Microsoft.Build.Framework": [],
    "Microsoft.Build.Utilities": [],
    "NuGet.Common": [],
    "ServiceStack.Logging": ["LogManager"],
    Splat: ["ILogger"],
    UnityEngine: ["ILogger", "Logger", "Debug"],
    Verse: ["Log"]
  })
);
function memberType(owner) {
  const { name, namespace = "", symbol } = owner;
  if (symbol) return void 0;
  if (namespace === "Serilog.Configuration" || namespace === "Serilog" && name === "LoggerConfiguration")
    return typeIn("Serilog", "LoggerConfiguration");
  if (namespace === "NLog.Config" && name === "ISetupBuilder") return owner;
  const isOtherLogger = OTHER_LOGGERS.has(namespace) && name.includes("Log") && !definitionOf(owner);
  return isOtherLogger ? typeIn(namespace, "ILog") : void 0;
}
var LOGGING_PACKAGES = { types: OTHER_LOGGERS, memberType };

// src/logging/words.ts
var PLURAL_ACRONYM = new RegExp("\\p{Lu}+s(?!\\p{Ll})", "u");
var ACRONYM = new RegExp("\\p{Lu}+(?!\\p{Ll})\\p{N}*", "u");
var PLAIN_WORD = new RegExp("\\p{Lu}?[\\p{Ll}\\p{Lo}\\p{Lm}\\p{Lt}]+\\p{N}*", "u");
var NUMBER = new RegExp("\\p{N}+", "u");
var WORD = new RegExp(`${PLURAL_ACRONYM.source}|${ACRONYM.source}|${PLAIN_WORD.source}|${NUMBER.source}`, "gu");
function wordsOf(name) {
  return (name.replace(new RegExp("^@?[mst]_(?=\\p{L})", "u"), "").match(WORD) ?? []).map((word) => word.toLowerCase());
}
function pascalCase(name) {
  return wordsOf(name).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}
function camelCase(name) {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

// src/csharp/declarations/type-symbol.ts
var TypeSymbol = class {
  constructor(parts) {
    this.parts = parts;
    const { outline } = parts[0];
    ({ name: this.name, arity: this.arity } = outline);
    this.container = containerOf(outline);
  }
  parts;
  name;
  /** The full name of the namespace or type that it lies in. */
  container;
  arity;
  knownBases;
  knownTypeParameters;
  modifiers;
  paths;
  knownPartsByMember;
  members = /* @__PURE__ */ new Map();
  /** Each as the first part that names it writes it. */
  get bases() {
    if (this.knownBases) return this.knownBases;
    const byText = /* @__PURE__ */ new Map();
    for (const { bases, place } of this.parts) {
      for (const name of bases) remember(byText, JSON.stringify(name), () => ({ name, place }));
    }
    return this.knownBases = [...byText.values()];
  }
  /** Only one part need state the constraints. */
  get typeParameters() {
    const isConstrained = ({ typeParameters }) => [...typeParameters.values()].some(Boolean);
    return this.knownTypeParameters ??= (this.parts.find(isConstrained) ?? this.parts[0]).typeParameters;
  }
  /** A modifier such as `ref` or `public`, on any part. */
  hasModifier(modifier) {
    this.modifiers ??= new Set(this.parts.flatMap(({ outline }) => outline.modifiers));
    return this.modifiers.has(modifier);
  }
  hasPartIn(path6) {
    this.paths ??= new Set(this.parts.map(({ file }) => file.source.path));
    return this.paths.has(path6);
  }
  membersNamed(name) {
    return remember(
      this.members,
      name,
      () => this.partsThatMayDeclare(name).flatMap((part) => part.membersNamed(name))
    );
  }
  /** Every name that may be a member's, without parsing them. */
  get memberNames() {
    return this.partsByMember.keys();
  }
  partsThatMayDeclare(name) {
    return this.parts.length === 1 || name === "new" ? this.parts : this.partsByMember.get(name) ?? [];
  }
  get partsByMember() {
    if (this.knownPartsByMember) return this.knownPartsByMember;
    const byMember = /* @__PURE__ */ new Map();
    for (const part of this.parts) {
      for (const name of new Set(part.memberNames)) remember(byMember, name, () => []).push(part);
    }
    return this.knownPartsByMember = byMember;
  }
};
function containerOf({ outer, scope }) {
  return outer ? qualify(containerOf(outer), outer.name) : scope.name;
}
function qualify(container, name) {
  return container === "" ? name : `${container}.${name}`;
}

// src/logging/wrappers/listed.ts
function listedLibrary(type, at, semantics, listed2) {
  if (listed2.size === 0) return void 0;
  const namesOf = (each) => each.symbol || each.namespace ? [fullNameOf(each), each.name] : semantics.names.namespacesAt(semantics.placeOf(at)).map((namespace) => qualify(namespace, each.name));
  const name = semantics.members.lineage(type).flatMap(namesOf).find((each) => listed2.has(each));
  return LIBRARIES.find((library) => library.name === listed2.get(name ?? ""));
}
function listedExtensions(at, semantics, listed2) {
  const isInScope = (entry) => {
    const { container, name: name2 } = splitName(entry);
    if (container === "" || !name2.endsWith("Extensions")) return false;
    const isImported = semantics.names.namespacesAt(semantics.placeOf(at)).includes(container);
    return isImported && semantics.compilation.typesNamed(name2).length === 0;
  };
  const name = [...listed2].find(([entry]) => isInScope(entry))?.[1];
  return LIBRARIES.find((library) => library.name === name);
}
function unmatchedEntries(listed2, codeBase) {
  return [...listed2.keys()].flatMap((entry) => {
    const { container, name } = splitName(entry);
    const declared = codeBase.everything.typesNamed(name).map((symbol) => qualify(symbol.container, name));
    const isMatched = declared.length > 0 ? container === "" || declared.includes(entry) : isUsed(container, name, codeBase);
    if (isMatched) return [];
    const remedy = declared[0] ? `Did you mean "${declared[0]}"?` : "Correct its spelling, or remove it.";
    return [{ level: "warning", text: `wrapperLoggers names "${entry}", which matches no type. ${remedy}` }];
  });
}
function isUsed(container, name, { paths, repository: { tree, projects } }) {
  const isWritten = (words) => {
    const pattern = new RegExp(String.raw`(?<!\w)${words.replace(/\W/g, "\\$&")}(?!\w)`);
    return [...paths, ...projects.buildFilePaths].some((path6) => pattern.test(consultText(tree, path6)));
  };
  if (container === "") return isWritten(name);
  return isWritten(container) && (name.endsWith("Extensions") || isWritten(name));
}
function splitName(fullName) {
  const dot = fullName.lastIndexOf(".");
  return { container: fullName.slice(0, Math.max(0, dot)), name: fullName.slice(dot + 1) };
}

// src/logging/receiver.ts
function identifyReceiver(call, semantics, wrappers) {
  const receiver = judgeReceiver(call, semantics, wrappers);
  return typeof receiver === "string" ? void 0 : receiver;
}
function judgeReceiver(call, semantics, wrappers) {
  const candidates = LIBRARIES.filter(({ methods }) => methods.has(call.name));
  const [anyCandidate] = candidates;
  if (!anyCandidate) return "not-a-log-method";
  const type = call.receiver ? semantics.typeOf(call.receiver) : staticallyImportedLogger(call, semantics);
  if (!type) return "other-type";
  const found = { type, isDoubtful: false, isWrapper: false, basis: "type" };
  if (type === CONFLICTING) return { ...found, library: anyCandidate, isDoubtful: true };
  const wrapped = listedLibrary(type, call.node, semantics, wrappers);
  if (wrapped) return { ...found, library: wrapped, isWrapper: true, basis: "setting" };
  const library = libraryOf(type, semantics);
  if (library) {
    if (!candidates.includes(library)) {
      const extended = listedExtensions(call.node, semantics, wrappers);
      return extended ? { ...found, library: extended, isWrapper: true, basis: "setting" } : "not-a-log-method";
    }
    return { ...found, library, isDoubtful: mayBeInherited(call, type, library, semantics) };
  }
  if (isKnown(type) && !isUnplacedLogger(type)) return "other-type";
  const verdict = weighEvidence(call, type, candidates, semantics);
  return verdict ? { ...found, ...verdict, basis: "evidence" } : "no-evidence";
}
function libraryOf(type, semantics) {
  for (const ancestor of semantics.members.lineage(type)) {
    const library = LIBRARIES.find(({ loggerTypes }) => !ancestor.symbol && loggerTypes.has(fullNameOf(ancestor)));
    if (library) return library;
  }
  return void 0;
}
function isUnplacedLogger({ name, symbol, namespace }) {
  return (name === "ILogger" || name === "Logger") && !symbol && namespace === void 0;
}
function looksLikeLogger(name) {
  return wordsOf(name ?? "").some((word) => /^(?:log|logs|logger|logging)$|logger$/.test(word));
}
function staticallyImportedLogger({ node, nameNode }, semantics) {
  const imported = semantics.names.staticImportsAt(semantics.placeOf(node));
  const logger = imported.find((type) => libraryOf(type, semantics)?.staticLogger !== void 0);
  if (!logger || hasBaseOutOfSight(node, semantics)) return void 0;
  const { locals, members } = semantics.referentOf(nameNode);
  return locals.length + members.length === 0 ? logger : void 0;
}
function mayBeInherited({ node, receiver }, type, { staticLogger }, semantics) {
  if (type.name !== staticLogger || receiver?.text !== staticLogger) return false;
  return importsOtherLogger(node, semantics) && hasBaseOutOfSight(node, semantics);
}
function hasBaseOutOfSight(node, semantics) {
  const isForeignClass = ({ symbol, name }) => !symbol && !/^I[A-Z]/.test(name);
  return semantics.members.enclosingTypes(semantics.placeOf(node)).some((type) => semantics.members.isA(type, isForeignClass));
}
function importsOtherLogger(node, semantics) {
  return semantics.names.namespacesAt(semantics.placeOf(node)).some((namespace) => OTHER_LOGGERS.has(namespace));
}
function weighEvidence(call, type, candidates, semantics) {
  const receiverName = call.receiver && lastNameOf(call.receiver);
  const isGuessed = type.guess !== void 0 && libraryOf(type.guess, semantics) !== void 0;
  const isLoggerName = isKnown(type) || isGuessed || looksLikeLogger(receiverName);
  if (!isLoggerName && !mayBeRenamedLogger(call, receiverName)) return void 0;
  const { compilation } = semantics;
  const namespaces2 = semantics.names.namespacesAt(semantics.placeOf(call.node));
  const imported = candidates.filter(({ namespace }) => namespaces2.includes(namespace));
  const hasRival = importsOtherLogger(call.node, semantics);
  if (imported.length === 0 && (hasRival || !isLoggerName)) return void 0;
  const hasLookAlike = compilation.watchedMethods(call.name).some(
    ({ modifiers, parameters }) => !modifiers.includes("private") && parameters[0]?.isThis !== true && parameters.length > 0
  );
  const isContested = hasRival || hasLookAlike || !isLoggerName;
  const [onlyImport] = imported;
  if (onlyImport) {
    const sharesNames = !onlyImport.distinctiveMethods.has(call.name) && compilation.references(/^(?:log4net|Common\.Logging)/i);
    return { library: onlyImport, isDoubtful: isContested || sharesNames || imported.length > 1 };
  }
  const generic = type.arguments.length === 1 && candidates.find(({ hasGenericLogger }) => hasGenericLogger);
  if (generic) return { library: generic, isDoubtful: isContested };
  const distinctive = candidates.find(({ distinctiveMethods }) => distinctiveMethods.has(call.name));
  if (compilation.projects.length === 0) {
    const library = distinctive ?? likelyInSnippet(call, candidates, semantics);
    const [anyCandidate] = candidates;
    if (library) return { library, isDoubtful: isContested };
    return anyCandidate && !hasLookAlike ? { library: anyCandidate, isDoubtful: true } : void 0;
  }
  const referenced = candidates.find((library) => !library.extensionClass && compilation.references(library.packages));
  if (!referenced || isKnown(type)) return void 0;
  return { library: referenced, isDoubtful: isContested || referenced !== distinctive };
}
function mayBeRenamedLogger({ name, node }, receiverName) {
  const isTelling2 = LIBRARIES.some((each) => each.methodsNameTheLogger && each.distinctiveMethods.has(name));
  if (!isTelling2 || /Receive/.test(receiverName ?? "")) return false;
  const lambdaTaker = node.parent?.type === "lambda_expression" ? node.parent.parent?.parent?.parent?.first : void 0;
  return !/^(?:Verify|Setup|CallTo)/.test((lambdaTaker && asMember(lambdaTaker)?.name) ?? "");
}
function likelyInSnippet(call, candidates, semantics) {
  const place = semantics.placeOf(call.node);
  const harmless = ["", "System", place.scope.name.split(".")[0]];
  if (!semantics.names.namespacesAt(place).every((namespace) => harmless.includes(namespace.split(".")[0])))
    return void 0;
  const level = call.arguments[0]?.value.text ?? "";
  return candidates.find(({ staticLogger }) => staticLogger !== void 0 && staticLogger === call.receiver?.text) ?? candidates.find(({ distinctiveLevel }) => distinctiveLevel?.test(level));
}

// src/logging/template.ts
var HOLE = /\{([@$]?)([^{},:]+)(?:,([^{}:]*))?(?::([^{}]*))?\}/;
var DOUBLED_BRACE = /\{\{|\}\}/;
var TOKEN = new RegExp(`${DOUBLED_BRACE.source}|${HOLE.source}|[{}]`, "g");
function parseTemplate(text) {
  const holes = [];
  const escapes = [];
  const loneBraces = [];
  for (const { 0: token, 1: operator = "", 2: name, 3: alignment, 4: format, index: start } of text.matchAll(TOKEN)) {
    if (name !== void 0) holes.push({ start, end: start + token.length, operator, name, alignment, format });
    else if (token.length === 2) escapes.push(start + 1);
    else loneBraces.push(start);
  }
  return { holes, escapes, loneBraces };
}
function isPositional({ name }) {
  return /^\d+\s*$/.test(name);
}
function isValidName(name) {
  return /^[\p{L}\p{Nd}_]+$/u.test(name);
}
function isPortableAlignment(alignment) {
  return /^-?[1-9]\d*$/.test(alignment);
}
function isPortableFormat(format) {
  return /^[\p{L}\p{Nd}\p{P} ]+$/u.test(format) && !/[{}@]/.test(format);
}
function writeHole({ operator, name, alignment, format }) {
  return `{${operator}${name}${alignment === void 0 ? "" : `,${alignment}`}${format === void 0 ? "" : `:${format}`}}`;
}

// src/csharp/semantics/convertibility.ts
var FIT = { none: 0, perhaps: 1, converted: 2, exact: 3 };
var REALS = ["float", "double", "decimal"];
var WIDER_TYPES = new Map(
  Object.entries({
    sbyte: ["short", "int", "long", "nint", ...REALS],
    byte: ["short", "ushort", "int", "uint", "long", "ulong", "nint", "nuint", ...REALS],
    short: ["int", "long", "nint", ...REALS],
    ushort: ["int", "uint", "long", "ulong", "nint", "nuint", ...REALS],
    char: ["ushort", "int", "uint", "long", "ulong", "nint", "nuint", ...REALS],
    int: ["long", "nint", ...REALS],
    uint: ["long", "ulong", "nuint", ...REALS],
    nint: ["long", ...REALS],
    nuint: ["ulong", ...REALS],
    long: REALS,
    ulong: REALS,
    float: ["double"]
  })
);
function worstOf(fits2) {
  return fits2.reduce((a, b) => a < b ? a : b, FIT.exact);
}
function widensTo(from, to) {
  return !from.symbol && !to.symbol && WIDER_TYPES.get(from.name)?.includes(to.name) === true;
}
function fitOf(from, to, system) {
  const standard = standardFitOf(from, to, system);
  if (standard !== FIT.none) return standard;
  if (widensTo(from, to) && (!from.isNullable || to.isNullable)) return FIT.converted;
  if (isExternal(from, "[]") && isExternal(to, SPAN_TYPES))
    return worstOf([FIT.converted, argumentsFit(from, to, system)]);
  const operators = [from, to].flatMap((type) => system.signatures.nearest(type, "op_Implicit"));
  const isFitting = (a, b) => standardFitOf(a, b, system) !== FIT.none || widensTo(a, b);
  const hasOperator = operators.some(
    ({ parameters, type }) => isFitting(from, parameters[0]?.type ?? UNKNOWN) && isFitting(type, to)
  );
  return hasOperator ? FIT.converted : FIT.none;
}
function standardFitOf(from, to, system) {
  const takesAnything = isExternal(to, "object") || isDynamic(to);
  if (takesAnything && isExternal(from, SPAN_TYPES)) return FIT.none;
  if (takesAnything) return isExternal(from, "object") ? FIT.exact : FIT.converted;
  if (!isKnown(from) || !isKnown(to) || isDynamic(from)) return FIT.perhaps;
  if (isSameDefinition(from, to)) {
    const changesNullability = from.isNullable === true !== (to.isNullable === true) && isValueType(from);
    if (changesNullability && from.isNullable) return FIT.none;
    return worstOf([changesNullability ? FIT.converted : FIT.exact, argumentsFit(from, to, system)]);
  }
  const isSpanToSpan = isExternal(from, "Span") && isExternal(to, "ReadOnlySpan");
  const ancestor = isSpanToSpan ? from : system.members.ancestorOf(from, (each) => isSameDefinition(each, to));
  if (!ancestor) return isWhollyInSight(from, system) && isInSight(to) ? FIT.none : FIT.perhaps;
  const fit = argumentsFit(ancestor, to, system);
  return fit === FIT.none && from.symbol ? FIT.perhaps : worstOf([FIT.converted, fit]);
}
function takesSmallConstant(type) {
  return isExternal(type, NUMBER_TYPES) || isEnum(type) || isExternal(type, "nuint");
}
function isWhollyInSight(type, { members }) {
  return !type.isConstraint && !members.isA(type, (each) => !isInSight(each));
}
function isInSight(type) {
  return keywordOf(type) !== void 0 || /^(?:\[\]|\(\)|\{\}|\*|void|dynamic)$/.test(type.name);
}
function argumentsFit(from, to, system) {
  const keyword = keywordOf(to);
  const isVariant = keyword === void 0 || keyword === "interface" || keyword === "delegate";
  return worstOf(
    to.arguments.map((wanted, index) => {
      const given = from.arguments[index] ?? UNKNOWN;
      if (!isKnown(given) && !isKnown(wanted)) return FIT.exact;
      const fit = standardFitOf(given, wanted, system);
      if (fit === FIT.none && (keyword === "delegate" || isExternal(to, "()"))) return FIT.perhaps;
      return fit === FIT.converted && !isExternal(to, "()") && (!isVariant || isValueType(given)) ? FIT.none : fit;
    })
  );
}

// src/csharp/semantics/data-source.ts
var MAX_STEPS = 12;
var DECLARERS = wordSet("variable_declarator foreach_statement invocation_expression");
function* sourcesOf(value, semantics) {
  let node = value;
  for (let step = 0; node && step < MAX_STEPS; step++) {
    const inner = unwrapped(node);
    yield inner;
    const local = semantics.localsOf(inner)[0];
    node = local ? sourceOfLocal(local) : ownerOf(inner);
  }
}
function dataSourceType(value, semantics) {
  for (const source of sourcesOf(value, semantics)) {
    const type = semantics.typeOf(source);
    if (isKnown(type)) return type;
  }
  return UNKNOWN;
}
function rootOf(value) {
  let root = unwrapped(value);
  for (let owner = ownerOf(root); owner; owner = ownerOf(root)) root = unwrapped(owner);
  return root;
}
function ownerOf(node) {
  if (node.type === "element_access_expression" || node.type === "await_expression") return node.first;
  return asInvocation(node)?.receiver ?? asMember(node)?.owner;
}
function sourceOfLocal({ initializer, sequence, nameNode }) {
  const declarer = initializer || sequence ? void 0 : nameNode.ancestor(DECLARERS);
  if (!declarer) return initializer ?? sequence;
  if (declarer.type === "invocation_expression") return asInvocation(declarer)?.receiver;
  return declarer.type === "foreach_statement" ? declarer.field("right") : declarer.children[1];
}

// src/csharp/semantics/guesses.ts
var ASP_NET = "Microsoft.AspNetCore.Http";
var INHERITED_MEMBERS = /* @__PURE__ */ new Map([
  ["Request", typeIn(ASP_NET, "HttpRequest")],
  ["HttpContext", typeIn(ASP_NET, "HttpContext")],
  ["Headers", typeIn(ASP_NET, "IHeaderDictionary")],
  ["ViewBag", named("dynamic")]
]);
function guessName(name, mayBeType) {
  return guessed(INHERITED_MEMBERS.get(name) ?? (mayBeType ? soleNamesake(named(name)) : void 0));
}
function guessMember(name, isCall, typeArguments = []) {
  const isGetter = typeArguments.length === 1 && /^(?:Lazy)?(?:Get|Resolve|Deserialize|ToObject|Value$)/.test(name);
  if (isGetter && !name.endsWith("Async")) return guessed(typeArguments[0]);
  return guessed((isCall ? void 0 : INHERITED_MEMBERS.get(name)) ?? usualTypeOf(name, isCall));
}
function soleNamesake({ name, symbol, namespace, arguments: given }) {
  if (symbol || namespace !== void 0 || name === UNKNOWN.name) return void 0;
  const [only, ...others] = definitionsNamed(name).filter(({ arity }) => arity === given.length);
  return only && others.length === 0 ? { ...typeOfDefinition(only), arguments: given } : void 0;
}

// src/csharp/semantics/common-type.ts
var TYPELESS = /^(?:null_literal|(?:throw|collection|implicit_object_creation)_expression)$/;
function commonType(values, inference) {
  const inner = values.map(unwrapped);
  const typed = inner.filter((value) => !TYPELESS.test(value.type) && value.text !== "default");
  const types = typed.map((value) => inference.typeOf(value));
  const mayBeNull2 = inner.some(({ type }) => type === "null_literal") || types.some((type) => type.isNullable ?? !isKnown(type));
  const variable = types.filter((type, index) => typed[index]?.type !== "integer_literal" || !isExternal(type, "int"));
  const isUnsigned = variable.length > 0 && variable.every((type) => /^u(?:int|long)$/.test(type.name));
  return withNullability(widestOf(isUnsigned ? variable : types, inference), mayBeNull2);
}
function widestOf(types, system) {
  const dynamic = types.find(isDynamic);
  if (dynamic) return dynamic;
  if (types.includes(CONFLICTING)) return CONFLICTING;
  const known = types.filter(isKnown);
  const distinct = known.filter((type, index) => known.findIndex((each) => isSameDefinition(each, type)) === index);
  const takes = (wide, type) => fitOf({ ...type, isNullable: false }, wide, system) >= FIT.converted;
  const [widest = UNKNOWN] = distinct.length === 1 ? [agreedType(known, UNKNOWN)] : distinct.filter((wide) => distinct.every((type) => takes(wide, type)));
  if (known.length === types.length || isExternal(widest, SPAN_TYPES)) return widest;
  return types.find(({ guess }) => guess && (!isKnown(widest) || !isSameDefinition(guess, widest))) ?? guessed(widest);
}

// src/csharp/semantics/lambdas.ts
var LAMBDAS = wordSet("lambda_expression anonymous_method_expression");
var TASKS = wordSet("Task ValueTask");
function isLambda(node) {
  return LAMBDAS.has(node.type);
}
function parametersOfLambda(lambda) {
  const sole = lambda.child("implicit_parameter");
  return sole ? [sole] : lambda.child("parameter_list")?.childrenOf("parameter");
}
function isFunction(value, inference) {
  return isLambda(withoutParentheses(value)) || methodResults(value, inference).length > 0;
}
function resultOfFunction(value, wanted, inference) {
  const lambda = withoutParentheses(value);
  if (!isLambda(lambda)) return agreedType(methodResults(value, inference), UNKNOWN);
  const values = returnedBy(lambda);
  const result = values.length === 0 ? VOID : commonType(values, inference);
  if (!isAsync(lambda)) return result;
  const task = isExternal(wanted, TASKS) ? wanted.name : "Task";
  return typeIn("System.Threading.Tasks", task, ...isExternal(result, "void") ? [] : [result]);
}
function naturalTypeOf(lambda, inference) {
  const parameters = (parametersOfLambda(lambda) ?? []).map((each) => inference.writtenType(each.field("type")));
  const written = lambda.field("type");
  const result = written ? inference.writtenType(written) : resultOfFunction(lambda, UNKNOWN, inference);
  return isExternal(result, "void") ? typeIn("System", "Action", ...parameters) : typeIn("System", "Func", ...parameters, result);
}
function mayBecome(value, target, { signatures }) {
  const lambda = withoutParentheses(value);
  const parameters = isLambda(lambda) ? parametersOfLambda(lambda) : void 0;
  const invoke = signatures.invokeOf(target);
  if (invoke) return !parameters || parameters.length === invoke.parameters.length;
  const isTyped = (parameters ?? []).every((parameter) => parameter.field("type"));
  if (target.slot || /^(?:object|Delegate|(?:Lambda)?Expression)$/.test(target.name)) return isTyped;
  return !isInSight(target);
}
function fitOfFunction(value, target, inference) {
  const wanted = inference.signatures.invokeOf(target)?.type;
  if (!wanted) return FIT.perhaps;
  const lambda = withoutParentheses(value);
  const isBlock = isLambda(lambda) && lambda.last?.type === "block";
  const result = resultOfFunction(value, wanted, inference);
  if (isExternal(wanted, "void")) return isBlock && returnedBy(lambda).length > 0 ? FIT.none : FIT.converted;
  if (isExternal(result, "void")) return /\bthrow\b/.test(lambda.text) ? FIT.perhaps : FIT.none;
  return isKnown(result) ? fitOf(result, wanted, inference) : FIT.perhaps;
}
function isAsync(lambda) {
  return lambda.childrenOf("modifier").some(({ text }) => text === "async");
}
function returnedBy(lambda) {
  const body = lambda.last;
  if (body?.type !== "block") return body ? [body] : [];
  if (!body.text.includes("return")) return [];
  const holdsStatements = ({ type }) => /^block$|^switch_|_statement$|_clause$/.test(type) && !/^(?:local_|expression_|return_|switch_expression)/.test(type);
  return [...body.descendants(holdsStatements)].flatMap(
    (node) => node.type === "return_statement" && node.first || []
  );
}
function methodResults(value, inference) {
  if (!asMember(value)) return [];
  const [local] = inference.localsOf(value);
  if (local) return local.kind === "function" ? [inference.writtenType(local.typeNode)] : [];
  const [members = []] = inference.membersNamedBy(value);
  return members.filter(({ kind }) => kind === "method").map(({ type }) => substitute(type, "method", []));
}

// src/logging/value-kinds.ts
var EXCEPTION_WORDS = wordSet("e ex exc exp exn exception");
var TROUBLESOME = /* @__PURE__ */ new Set([
  "dynamic",
  "span",
  "unboxable",
  "lazy sequence",
  "self-describing"
]);
var DYNAMIC_SEQUENCE_PACKAGES = /Newtonsoft|^Dapper/i;
var REQUEST_PARTS = ["Microsoft.AspNetCore.Http.", "System.Collections.Specialized.NameValueCollection"];
var SPAN_NAME = /^(?:Slice|span)$|(?<![Tt]ime)Span$/;
var ENUM_NAME = /(?:Status|State|Type|Kind|Mode|Level|Reason|Code|Flags|Id)$/;
var LAMBDA = wordSet("lambda_expression");
var FAILURE_WORDS = wordSet("err error failure fault cause inner reason");
var TIME_UNITS = /seconds|secs|minutes|hours|days|months|years|ticks/;
var SINGULAR_ENDINGS = /ss|us|is|[mn]s|alias|os/;
var NOT_A_LIST = new RegExp(`(?:${TIME_UNITS.source}|times|retries|attempts|${SINGULAR_ENDINGS.source})$`);
function isExceptionType(type, { members }) {
  const isException2 = (each) => fullNameOf(each) === "System.Exception" || !isInSight(each) && each.name.endsWith("Exception");
  return members.isA(type, isException2);
}
function isException(node, semantics) {
  const type = semantics.typeOf(node);
  if (isKnown(type)) return isExceptionType(type, semantics);
  if (type.guess && isExceptionType(type.guess, semantics)) return true;
  const lambda = semantics.referentOf(node).locals[0]?.nameNode.ancestor(LAMBDA);
  const isOfEvent = lambda?.parent?.type === "assignment_expression";
  return !isOfEvent && EXCEPTION_WORDS.has(lastWordOf(node).replace(/\d+$/, "")) && !/^(?:has|is)[A-Z]/.test(node.text);
}
function mayBeException(node, semantics) {
  return isException(node, semantics) || !isKnown(semantics.typeOf(node)) && FAILURE_WORDS.has(lastWordOf(node));
}
function mayBeArray(node, semantics) {
  const kind = kindOf(node, semantics);
  if (kind !== "unknown" || unwrapped(node).type === "element_access_expression") return kind === "array";
  if (isExternal(semantics.typeOf(node).guess ?? UNKNOWN, "[]")) return true;
  if (/^(?:max|min|num|number|total)$/.test(wordsOf(lastNameOf(node) ?? "")[0] ?? "")) return false;
  const word = lastWordOf(node);
  return word === "array" || word.length > 2 && word.endsWith("s") && (!NOT_A_LIST.test(word) || /[aeiou][mn]s$/.test(word));
}
function kindOf(node, semantics) {
  const inner = unwrapped(node);
  if (inner.type === "null_literal" || inner.text === "default" || isMethodGroup(inner, semantics)) return "unboxable";
  const type = semantics.typeOf(inner);
  if (isException(inner, semantics)) return "exception";
  if (!isExternal(type, "string") && alternativesOf(inner)?.some((choice) => choice.type === "null_literal"))
    return "unboxable";
  if (type === CONFLICTING) return "unboxable";
  if (!isKnown(type)) return mayBeTroublesome(inner, semantics) ? "unboxable" : "unknown";
  if (mayBeDynamic(inner, semantics)) return "unboxable";
  return mayHideJsonToken(inner, type, semantics) ? "unboxable" : kindOfType(type, semantics);
}
function kindOfType(type, semantics) {
  if (isExternal(type, SCALAR_TYPES)) return "scalar";
  if (isExternal(type, SPAN_TYPES)) return "span";
  if (isExternal(type, "[]")) return "array";
  const traits = semantics.traitsOf(type);
  if (!traits) return kindOfUnseenType(type, semantics);
  if (traits.isDynamic) return "dynamic";
  if (traits.isEnum) return "scalar";
  if (traits.isRefStruct) return "unboxable";
  if (traits.isFormattable && !traits.hasOwnToString) return "self-describing";
  const { members, signatures } = semantics;
  if (traits.isSequence) {
    if (traits.hasOwnToString || members.isA(type, isRequestPart)) return "self-describing";
    if (traits.isLazySequence) return "lazy sequence";
  } else if (definitionOf(type)?.mayBeSequence && !type.isConstraint) {
    return "self-describing";
  }
  const isObjectArray = (each) => isExternal(each, "[]") && !isValueType(each.arguments[0] ?? UNKNOWN);
  if (signatures.nearest(type, "op_Implicit").some((conversion) => isObjectArray(conversion.type))) return "array";
  return traits.isSequence ? "collection" : "object";
}
function kindOfUnseenType(type, semantics) {
  const namesake = soleNamesake(type);
  if (namesake) return mayBeTroublesomeType(namesake, semantics) ? "unboxable" : "object";
  const isFromPackage = semantics.compilation.projects.length > 0;
  return isFromPackage && !ENUM_NAME.test(type.name) ? "unboxable" : "object";
}
function isRequestPart(type) {
  return REQUEST_PARTS.some((start) => fullNameOf(type).startsWith(start));
}
function mayBeTroublesome(node, semantics) {
  if (mayBeTroublesomeType(semantics.typeOf(node).guess, semantics) || mayBeSpan(node, semantics)) return true;
  const holdsTrouble = (type) => isKnown(type) && ["dynamic", "span", "self-describing"].includes(kindOfType(type, semantics));
  return mentions(dataSourceType(node, semantics), holdsTrouble);
}
function mayBeTroublesomeType(guess, semantics) {
  return guess !== void 0 && TROUBLESOME.has(kindOfType(guess, semantics));
}
function mentions(type, test) {
  return test(type) || type.arguments.some((argument) => mentions(argument, test));
}
function mayBeDynamic(node, semantics) {
  const root = rootOf(node);
  return !isKnown(semantics.typeOf(root)) && mentions(dataSourceType(root, semantics), isDynamic);
}
function mayHideJsonToken(node, type, semantics) {
  const isJsonNet = (name) => name.startsWith("Newtonsoft.");
  const importsIt = () => semantics.names.namespacesAt(semantics.placeOf(node)).some(isJsonNet);
  if (isDynamic(type) && (semantics.compilation.references(DYNAMIC_SEQUENCE_PACKAGES) || importsIt())) return true;
  if (!isDynamic(type) && !isExternal(type, "object")) return false;
  const calls = [...sourcesOf(node, semantics)].flatMap((source) => asInvocation(source) ?? []);
  return calls.some(
    (call) => semantics.resolveCall(call)?.some(({ declaringType }) => isJsonNet(declaringType)) ?? call.name === "DeserializeObject"
  );
}
function isMethodGroup(node, semantics) {
  return !isLambda(node) && isFunction(node, semantics);
}
function mayBeSpan(node, semantics) {
  const value = unwrapped(semantics.referentOf(node).locals[0]?.initializer ?? node);
  if ([node, value].some((each) => SPAN_NAME.test(lastNameOf(each) ?? ""))) return true;
  if (value.type !== "invocation_expression") return false;
  return value.last?.children.some(({ last }) => last && isExternal(semantics.typeOf(last), SPAN_TYPES)) ?? false;
}
function lastWordOf(node) {
  return wordsOf(lastNameOf(node) ?? "").at(-1) ?? "";
}

// src/rewriting/refusal.ts
var Refusal = class extends Error {
};
function unlessRefused(attempt) {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refusal) return void 0;
    throw error;
  }
}

// src/rewriting/message/parts.ts
function valuesIn(parts) {
  return parts.filter((part) => part.kind === "value");
}
function isLineBreak({ expression }) {
  return /^(?:(?:System\.)?Environment\.)?NewLine$/.test(expression.text);
}
function textsAround(parts) {
  const texts = [];
  let text = "";
  for (const part of parts) {
    if (part.kind === "text") text += textOf(part.characters);
    if (part.kind !== "value") continue;
    texts.push(text);
    text = "";
  }
  return [...texts, text];
}
function fillHoles(text, fill) {
  const units = text.characters.map(({ value }) => value.length === 1 ? value : "\uFFFD").join("");
  const { holes, escapes, loneBraces } = parseTemplate(units);
  if (loneBraces.length > 0) return void 0;
  const dropped = new Set(escapes);
  const between = (start, end) => ({
    ...text,
    characters: text.characters.slice(start, end).filter((_, index) => !dropped.has(start + index))
  });
  const filled = holes.flatMap((hole, index) => [between(holes[index - 1]?.end ?? 0, hole.start), fill(hole)]);
  return [...filled, between(holes.at(-1)?.end ?? 0, units.length)];
}

// src/rewriting/message/bind-arguments.ts
function passesTemplateThrough(parts, { values }, semantics) {
  const rest = values.filter(({ value }) => !isException(value, semantics));
  const last = rest.at(-1)?.value;
  if (!last) return false;
  const mayBeTemplate = valuesIn(parts).filter(({ expression }) => {
    const type = semantics.typeOf(expression);
    return !isKnown(type) || isExternal(type, "string");
  });
  if (kindOf(last, semantics) === "array") return mayBeTemplate.length > 0;
  const hasHoles = parts.some((part) => part.kind === "text" && part.characters.some(({ value }) => value === "{"));
  return mayBeTemplate.some(({ expression }) => {
    const isParameter = semantics.referentOf(unwrapped(expression)).locals[0]?.kind === "parameter";
    const name = lastNameOf(expression) ?? "";
    const isRepeated = rest.some(({ value }) => value.text === expression.text);
    return isParameter && !isRepeated && (/template|format/i.test(name) || !hasHoles && /message|msg/i.test(name));
  });
}
function bindArguments(parts, call, semantics) {
  const { values } = call;
  const holes = [];
  const bound = parts.flatMap((part) => {
    if (part.kind !== "text") return [part];
    const filled = fillHoles(part, (hole) => {
      const argument = values[isPositional(hole) ? Number(hole.name) : holes.length];
      holes.push(hole);
      if (!argument || !isValidName(hole.name)) throw mismatch();
      const { alignment, format } = hole;
      return { kind: "value", expression: argument.value, alignment, format, literal: part.literal, existing: hole };
    });
    if (!filled) throw mismatch();
    return filled;
  });
  checkNumbering(holes, call);
  const used = new Set(valuesIn(bound).map(({ expression }) => expression));
  const spare = values.filter(({ value }) => !used.has(value));
  const last = values.at(-1);
  const trailingException = last && spare.includes(last) && isException(last.value, semantics) ? last : void 0;
  const repeats = spare.filter((argument) => argument !== trailingException);
  const shown = new Set(valuesIn(parts).map(({ expression }) => expression.text));
  if (!repeats.every(({ value }) => shown.has(value.text) && !hasSideEffects(value))) throw mismatch();
  if (values.length === 1 && last && kindOf(last.value, semantics) === "array") throw mismatch();
  return { parts: bound, dropsRepeats: repeats.length > 0, trailingException };
}
function checkNumbering(holes, { library }) {
  const numbered2 = holes.filter(isPositional);
  const isInOrder = holes.every((hole, index) => !isPositional(hole) || Number(hole.name) === index);
  const isByIndex = library.bindsNumbersByIndex && numbered2.length === holes.length;
  const names = holes.filter((hole) => !isPositional(hole)).map(({ name }) => name);
  if (!isInOrder && !isByIndex || new Set(names).size < names.length) throw mismatch();
}
function mismatch() {
  return new Refusal(
    "The message is built at run time, and the holes in sight do not match the call's arguments one to one. Write one constant template with a hole for each value."
  );
}

// src/rewriting/message/builders.ts
var STRING_CLASS = /^(?:string|(?:(?:global::)?System\.)?String)$/;
var NEUTRAL_CULTURE = /\b(?:InvariantCulture|CurrentCulture|InvariantInfo)$/;
function asStringMethod(node) {
  const call = asInvocation(node);
  const isOnString = call?.receiver !== void 0 && STRING_CLASS.test(call.receiver.text);
  return isOnString && (call.name === "Format" || call.name === "Concat" && call.arguments.length > 1) ? call : void 0;
}
var INVARIANT_CULTURE = /\b(?:InvariantCulture|InvariantInfo)$/;
var FORMATTABLE_STRING = /^(?:(?:global::)?System\.)?FormattableString$/;
function asCultureWrapper(node) {
  const call = asInvocation(node);
  const text = call?.arguments.at(-1)?.value;
  if (!call || !text || !sumOperands(text).some((operand) => /^@?\$/.test(operand.text))) return void 0;
  const { name, receiver, arguments: given } = call;
  const isInvariant = name === "Invariant" && given.length === 1 && (!receiver || FORMATTABLE_STRING.test(receiver.text));
  const isCreate = name === "Create" && given.length === 2 && STRING_CLASS.test(receiver?.text ?? "");
  return isInvariant || isCreate ? call : void 0;
}
function mayBeBuilt(expression) {
  const choices = [withoutParentheses(expression)];
  for (const node of choices) {
    const binary = asBinary(node);
    if (node.type === "interpolated_string_expression" || binary?.operator === "+" || asStringMethod(node) || asCultureWrapper(node))
      return true;
    const more = binary?.operator === "??" ? [binary.left, binary.right] : alternativesOf(node) ?? [];
    choices.push(...more.map(withoutParentheses));
  }
  return false;
}

// src/rewriting/message/read-message.ts
function readMessage(expression, semantics) {
  const reader = new MessageReader(semantics);
  const node = withoutParentheses(expression);
  const parts = reader.partsOf(node);
  if (parts) return { parts, dropsArguments: reader.dropsArguments };
  if (asStringMethod(node)) {
    throw new Refusal("The format string is not a literal, so its holes are out of sight. Write a template by hand.");
  }
  if (asBinary(node)?.operator === "??") {
    throw new Refusal(
      "The ?? applies to the whole message, as it binds more loosely than +. Add the parentheses that were meant, then run again."
    );
  }
  if (!alternativesOf(node)) return void 0;
  throw new Refusal(
    "The message is chosen at run time, and a template must be constant. Make one log call for each case."
  );
}
var MessageReader = class {
  constructor(semantics) {
    this.semantics = semantics;
  }
  semantics;
  dropsArguments = false;
  partsOf(node) {
    if (isStringLiteral(node)) return this.literalParts(node);
    const wrapper = asCultureWrapper(node);
    if (wrapper) return this.wrappedParts(wrapper);
    const call = asStringMethod(node);
    if (call?.name === "Format") return this.formatParts(call);
    if (call) return this.joined(call.arguments.map(({ value }) => value));
    return asBinary(node)?.operator === "+" ? this.sumParts(node) : void 0;
  }
  literalParts(node) {
    const source = node.fileText;
    const literal = readString(source, node.start);
    const { holes, body, style, dollars } = literal;
    const text = (start, end) => ({
      kind: "text",
      characters: readCharacters(source.slice(start, end), style, dollars > 0),
      literal
    });
    const interpolations = node.childrenOf("interpolation");
    const parts = holes.flatMap((hole, index) => {
      const expression = interpolations[index]?.children.find(({ type }) => type !== "interpolation_brace");
      if (!expression) throw new Refusal("A hole of this string could not be parsed. Write the template by hand.");
      const alignment = hole.alignment && source.slice(hole.alignment.start, hole.alignment.end).trim();
      const format = hole.format && textOf(readCharacters(source.slice(hole.format.start, hole.format.end), style, false));
      const before = text(holes[index - 1]?.end ?? body.start, hole.start);
      return [before, { kind: "value", expression: withoutParentheses(expression), alignment, format, literal }];
    });
    return [...parts, text(holes.at(-1)?.end ?? body.start, body.end)];
  }
  /** Operands before the first string may be numbers, so they stay one sum. */
  sumParts(sum) {
    const operands = sumOperands(sum);
    const firstString = operands.findIndex((operand) => isExternal(this.semantics.typeOf(operand), "string"));
    if (firstString < 0) return void 0;
    const leadingSum = firstString > 1 ? operands[firstString - 1]?.parent : void 0;
    return this.joined(leadingSum ? [leadingSum, ...operands.slice(firstString)] : operands);
  }
  joined(operands) {
    return operands.flatMap((operand, index) => {
      const span = { start: operands[index - 1]?.end ?? operand.start, end: operand.start };
      const hasLayout = /[\n/]/.test(operand.fileText.slice(span.start, span.end));
      return [
        ...hasLayout ? [{ kind: "layout", span }] : [],
        ...this.operandParts(withoutParentheses(operand))
      ];
    });
  }
  operandParts(node) {
    if (node.type === "character_literal") {
      const characters = readCharacters(node.text.slice(1, -1), "regular", false);
      return [{ kind: "text", characters, literal: void 0 }];
    }
    return this.partsOf(node) ?? [{ kind: "value", expression: node }];
  }
  wrappedParts({ node, receiver, nameNode, arguments: given }) {
    const [text, culture] = given.map(({ value }) => value).reverse();
    if (!text || !receiver && !this.isImportedFromFormattableString(nameNode)) return void 0;
    if (culture && !NEUTRAL_CULTURE.test(culture.text)) throw otherCulture();
    const parts = this.partsOf(text);
    if (culture && !INVARIANT_CULTURE.test(culture.text)) return parts;
    const opening = `${node.first?.text ?? ""}(${culture ? `${culture.text}, ` : ""}`;
    return parts && inInvariantCulture(parts, (code, suffix) => `${opening}$"{${code}${suffix}}")`);
  }
  isImportedFromFormattableString(name) {
    const { names, file } = this.semantics;
    const { locals, members } = this.semantics.referentOf(name);
    const imports = names.staticImportsAt(file.placeAt(name.start));
    const isRepositorys = locals.length > 0 || members.some(({ owner }) => owner.symbol);
    return !isRepositorys && imports.some((type) => isExternal(type, "FormattableString"));
  }
  formatParts({ node, arguments: given }) {
    const [first, second] = given.map(({ value }) => withoutParentheses(value));
    if (!first || given.some(({ label }) => label !== void 0)) return void 0;
    const firstType = this.semantics.typeOf(first);
    const hasProvider = NEUTRAL_CULTURE.test(first.text) || isKnown(firstType) && !isExternal(firstType, "string");
    const patternNode = hasProvider ? second : first;
    const pattern = patternNode && this.partsOf(patternNode);
    if (!pattern) return void 0;
    const values = given.slice(hasProvider ? 2 : 1).map(({ value }) => withoutParentheses(value));
    if (hasProvider && !NEUTRAL_CULTURE.test(first.text)) throw otherCulture();
    if (valuesIn(pattern).length > 0 && values.length > 0) {
      throw new Refusal(
        "The format string is itself built at run time, so not all its holes are in sight. Write a template by hand."
      );
    }
    const [sole] = values;
    if (values.length === 1 && sole && mayBeArray(unwrapped(sole), this.semantics)) {
      throw new Refusal(
        "String.Format may spread this array over its holes. Pass the array's items as arguments by hand."
      );
    }
    const parts = pattern.flatMap((part) => part.kind === "text" ? fillFormat(part, values) : [part]);
    const shown = new Set(valuesIn(parts).map(({ expression }) => expression));
    const unused = values.filter((value) => !shown.has(value));
    if (unused.some(hasSideEffects)) {
      throw new Refusal(
        "An argument of String.Format has no hole, but may have side effects. Give it a hole or remove it, then run again."
      );
    }
    this.dropsArguments ||= unused.length > 0;
    if (!INVARIANT_CULTURE.test(first.text)) return parts;
    return inInvariantCulture(
      parts,
      (code, suffix) => `${node.first?.text ?? ""}(${first.text}, "{0${suffix}}", ${code})`
    );
  }
};
function inInvariantCulture(parts, formatInvariantly) {
  return parts.map((part) => part.kind === "value" ? { ...part, formatInvariantly } : part);
}
function otherCulture() {
  return new Refusal(
    "The message has a format provider, which a logger would not use. Format the values yourself, and pass them as arguments."
  );
}
function fillFormat(text, values) {
  const broken = () => new Refusal(
    "String.Format throws on this format string, as a brace or hole has no argument. Fix it, then run again."
  );
  const parts = fillHoles(text, (hole) => {
    const expression = isPositional(hole) && hole.operator === "" ? values[Number(hole.name)] : void 0;
    if (!expression) throw broken();
    return { kind: "value", expression, alignment: hole.alignment?.trim(), format: hole.format, literal: text.literal };
  });
  if (!parts) throw broken();
  return parts;
}

// src/rewriting/message/logged-values.ts
function builtParts(message, semantics) {
  return mayBeBuilt(message) ? unlessRefused(() => readMessage(message, semantics)?.parts) : void 0;
}
function valuesShownBy(message, semantics) {
  const parts = builtParts(message, semantics);
  return parts ? valuesIn(parts).map(({ expression }) => expression) : [message];
}

// src/csharp/text/template-methods.ts
var PARAMS_ARRAY = /params\s+(?:System\.)?[oO]bject\??\s*\[/;
var SIGN = new RegExp(`${PARAMS_ARRAY.source}|MessageTemplateFormatMethod|StructuredMessageTemplate`, "g");
var METHOD_NAME = /(?<![\w\x80-\xff])[\w\x80-\xff]+(?=[\t-\r ]*(?:<[^()]*>\s*)?\()/g;
var REACH = 2e3;
var NONE = [];
function templateMethodsIn(bytes, text) {
  if (!text.includes("params") && !text.includes("MessageTemplate")) return NONE;
  const names = /* @__PURE__ */ new Set();
  for (const { 0: sign, index } of text.matchAll(SIGN)) {
    const isOnMethod = sign === "MessageTemplateFormatMethod";
    const end = isOnMethod ? startOfBody(text, index) : startOfList(text, index) + 1;
    const start = isOnMethod ? index + sign.length : Math.max(0, end - 200);
    if (sign.startsWith("params") && !/\b[sS]tring\b/.test(text.slice(end, index))) continue;
    const found = [...text.slice(start, end).matchAll(METHOD_NAME)];
    for (const { 0: name, index: offset } of isOnMethod ? found : found.slice(-1))
      names.add(bytes.toString("utf8", start + offset, start + offset + name.length));
  }
  return [...names];
}
function startOfList(text, offset) {
  let depth = 0;
  for (let at = offset; at >= Math.max(0, offset - REACH); at--) {
    if (text[at] === ")") depth++;
    else if (text[at] === "(" && depth-- === 0) return at;
  }
  return offset;
}
function startOfBody(text, offset) {
  return offset + Math.max(0, text.slice(offset, offset + REACH).search(/[{;]|=>/));
}

// src/csharp/text/prescan.ts
function asciiStart(name) {
  return /^\w*/.exec(name)?.[0] ?? "";
}
var KEYS = {
  type: (name) => asciiStart(name),
  extension: (name) => `this ${asciiStart(name)}`,
  watchedMethod: (name) => `void ${name}`,
  extensionBlock: "extension block",
  templateMethods: "template methods",
  globalUsing: "global using"
};
var TYPE_KEYWORD = /class|struct|interface|enum|record(?:\s+(?:class|struct))?/;
var TYPE_DECLARATION = new RegExp(String.raw`(?:${TYPE_KEYWORD.source})\s+@?(?=(\w*))`);
var OTHER_DECLARATION = /global\s+using\s|extension\s*[<(]|this\s+[\w@(]/;
var DELEGATE_DECLARATION = /delegate\s[^;{}=]{1,200}?[\s>?)\]]@?(?=(\w+)\s*(?:<[^<>()]*>\s*)?\()/;
var DECLARATION = new RegExp(
  String.raw`\b(?:${TYPE_DECLARATION.source}|${DELEGATE_DECLARATION.source}|${OTHER_DECLARATION.source})`,
  "g"
);
var UNDECODED_NAME = /(\w*)(?:[\x80-\xff][\w\x80-\xff]*)?[\t-\r ]*/;
var UP_TO_PARAMETER = /(?:<[^()]*>\s*)?\(\s*(?:(?:\[[^\]]*\]|ref|in)\s*)*$/;
var BEFORE_THIS = new RegExp(UNDECODED_NAME.source + UP_TO_PARAMETER.source);
var BEFORE_EXPRESSION = /return|await|else|do|new|throw|in|is|case/;
var RETURN_TYPE = new RegExp(String.raw`\b(?!(?:${BEFORE_EXPRESSION.source})\s)\w+[>?\]]*[ \t]+$`);
var BUILDS_TEXT = /\$@?"|"\s*\+|\+\s*@?"|(?:Format|Concat)\s*\(/;
function prescanner(watchedMethods) {
  const watched = methodNamePattern(watchedMethods);
  return (stored) => {
    const bytes = asciiCompatible(stored);
    const text = bytes.toString("latin1");
    const declares = [];
    for (const { 0: match, 1: className, 2: delegateName, index } of text.matchAll(DECLARATION)) {
      const typeName = className ?? delegateName;
      const nameStart = index + match.length;
      if (typeName !== void 0) declares.push(bytes.toString("latin1", nameStart, nameStart + typeName.length));
      else if (match.startsWith("global")) declares.push(KEYS.globalUsing);
      else if (match.startsWith("extension")) declares.push(KEYS.extensionBlock);
      else declares.push(...extensionBefore(bytes, text, index));
    }
    let mayCall = false;
    for (const { 0: name, index } of text.matchAll(watched)) {
      mayCall = true;
      if (text[index - 1] === "." || !RETURN_TYPE.test(text.slice(Math.max(0, index - 40), index))) continue;
      declares.push(KEYS.watchedMethod(bytes.toString("latin1", index, index + name.length)));
    }
    const templateMethods = templateMethodsIn(bytes, text);
    if (templateMethods.length > 0) declares.push(KEYS.templateMethods);
    return { declares, mayCall, mayBuildText: BUILDS_TEXT.test(text), templateMethods };
  };
}
function extensionBefore(bytes, text, thisOffset) {
  if (!/(?:[(\]]|ref|in)\s*$/.test(text.slice(Math.max(0, thisOffset - 80), thisOffset))) return [];
  const lineStart = text.lastIndexOf("static", thisOffset);
  const name = BEFORE_THIS.exec(bytes.toString("latin1", Math.max(lineStart, thisOffset - 600, 0), thisOffset))?.[1];
  return name === void 0 ? [] : [KEYS.extension(name)];
}
function methodNamePattern(names) {
  const start = names.every((name) => /^\w/.test(name)) ? "\\b" : "(?<!\\w)";
  return new RegExp(String.raw`${start}(?:${names.join("|")})(?=\s*[(</#])`, "g");
}

// src/logging/candidates.ts
var LOG_METHOD = methodNamePattern(LOG_METHODS);
var SCOPE_METHOD = methodNamePattern(SCOPE_METHODS);
var BUILDS_STRING = /[$+]|\b(?:Format|Concat|Invariant|Create)\b/;
var findArgumentMark = punctuationFinder("(){};");
var patternsByNames = /* @__PURE__ */ new WeakMap();
function logCallOffsets(text, wrapperNames = []) {
  return [...text.matchAll(logMethodPattern(wrapperNames))].map(({ index }) => index);
}
function scopeCallOffsets(text) {
  return [...text.matchAll(SCOPE_METHOD)].map(({ index }) => index);
}
function builtMessageOffsets(text, wrapperNames = []) {
  return argumentLists(text, logMethodPattern(wrapperNames)).flatMap(
    ({ offset, code }) => BUILDS_STRING.test(code) && BUILDS_STRING.test(withoutText(code)) ? [offset] : []
  );
}
function logMethodPattern(wrapperNames) {
  if (wrapperNames.length === 0) return LOG_METHOD;
  return remember(patternsByNames, wrapperNames, () => methodNamePattern([...LOG_METHODS, ...wrapperNames]));
}
function argumentLists(text, methods) {
  return [...text.matchAll(methods)].flatMap(({ 0: name, index: offset }) => {
    const next = skipTrivia(text, offset + name.length);
    return text[next] === "(" || text[next] === "<" ? [{ offset, code: text.slice(next, endOfArguments(text, next)) }] : [];
  });
}
function endOfArguments(text, from) {
  let [parentheses, braces] = [text[from] === "<" ? 1 : 0, 0];
  let at = findArgumentMark(text, from);
  for (; at < text.length; at = findArgumentMark(text, at + 1)) {
    const mark = text[at];
    if (mark === "(" || mark === ")") parentheses += mark === "(" ? 1 : -1;
    else if (mark !== ";") braces += mark === "{" ? 1 : -1;
    if (parentheses <= 0 || braces < 0 || mark === ";" && braces === 0) break;
  }
  return at;
}

// src/logging/literal-template.ts
function readLiteralTemplate(message) {
  return readPieces(message, () => void 0);
}
function readConstantTemplate(message, semantics) {
  return readPieces(message, (operand) => {
    const text = constantText(operand, semantics);
    return text === void 0 ? void 0 : { text, characterSpans: new Array(text.length).fill(void 0) };
  });
}
function readPieces(message, readOther) {
  const pieces = [];
  for (const operand of sumOperands(withoutParentheses(message))) {
    const piece = operand.type === "string_literal" ? readLiteral(operand) : readOther(operand);
    if (!piece) return void 0;
    pieces.push(piece);
  }
  const text = pieces.map((piece) => piece.text).join("");
  return { ...parseTemplate(text), text, characterSpans: pieces.flatMap(({ characterSpans }) => characterSpans) };
}
function readLiteral({ fileText, start }) {
  const { body, style, dollars } = readString(fileText, start);
  const isInterpolated = dollars > 0 && style !== "raw";
  const characterSpans = [];
  let text = "";
  let offset = body.start;
  for (const { value, spelling } of readCharacters(fileText.slice(body.start, body.end), style, isInterpolated)) {
    const length = isInterpolated && "{}".includes(spelling) ? 2 : spelling.length;
    text += value.length === 1 ? value : "\uFFFD";
    characterSpans.push({ start: offset, end: offset += length });
  }
  return { text, characterSpans };
}
function renameHole(template, hole, name) {
  const start = hole.start + 1 + hole.operator.length;
  return replaceInTemplate(template, { start, end: start + hole.name.length }, name);
}
function replaceInTemplate({ characterSpans }, span, text) {
  const length = span.end - span.start;
  const start = length === 0 ? characterSpans[span.start - 1]?.end : characterSpans[span.start]?.start;
  const end = characterSpans[span.end - 1]?.end;
  return start !== void 0 && end === start + length ? replace({ start, end }, text) : void 0;
}

// src/logging/scopes.ts
function asContextCall(invocation, semantics) {
  const candidates = LIBRARIES.flatMap(
    (library) => library.contextMethods.flatMap(
      (method) => method.name === invocation.name ? { invocation, library, method } : []
    )
  );
  return candidates.find(
    ({ library, method: { staticClass } }) => staticClass === void 0 ? isOnLogger(invocation, library, semantics) : isOnStaticClass(invocation, staticClass, semantics)
  );
}
function isOnStaticClass({ receiver, node, nameNode }, fullName, semantics) {
  const place = semantics.placeOf(node);
  if (!receiver) {
    const { locals, members } = semantics.referentOf(nameNode);
    const isImported = semantics.names.staticImportsAt(place).some((type2) => fullNameOf(type2) === fullName);
    return isImported && locals.length + members.length === 0;
  }
  const type = semantics.typeOf(receiver);
  if (isKnown(type)) return !type.symbol && fullNameOf(type) === fullName;
  const written = receiver.text.replace(/^global::/, "");
  const namespaces2 = ["", ...semantics.names.namespacesAt(place).map((namespace) => `${namespace}.`)];
  if (semantics.compilation.projects.length === 0) return `.${fullName}`.endsWith(`.${written}`);
  return namespaces2.some((namespace) => namespace + written === fullName);
}
function isOnLogger({ receiver, name, node }, library, semantics) {
  if (!receiver) return false;
  const type = semantics.typeOf(receiver);
  if (libraryOf(type, semantics) === library) return true;
  const mayBeLogger = isKnown(type) ? isUnplacedLogger(type) : type !== CONFLICTING && (looksLikeLogger(lastNameOf(receiver)) || lastNameOf(receiver) === name);
  const isSnippet = semantics.compilation.projects.length === 0;
  const isInSight2 = isSnippet || semantics.names.namespacesAt(semantics.placeOf(node)).includes(library.namespace);
  return mayBeLogger && isInSight2 && semantics.compilation.watchedMethods(name).length === 0;
}

// src/rewriting/context-calls.ts
var callsByContext = /* @__PURE__ */ new WeakMap();
function contextCallsIn(context) {
  return remember(
    callsByContext,
    context,
    () => context.invocationsAt(scopeCallOffsets(context.file.text)).flatMap((invocation) => asContextCall(invocation, context.semantics) ?? []).filter(({ library, invocation }) => context.includes(library) && !context.syntaxDoubt(invocation.node))
  );
}

// src/rewriting/template-uses.ts
var DEFINING_METHODS = ["Define", "DefineScope"];
var ATTRIBUTE_NAMES = ["LoggerMessage", "LoggerMessageAttribute"];
var ATTRIBUTE = wordSet("attribute");
var TEMPLATE_DECLARERS = [...DEFINING_METHODS, ...ATTRIBUTE_NAMES];
var usesByContext = /* @__PURE__ */ new WeakMap();
function mayUseTemplates(text) {
  return text.includes("LoggerMessage") || logCallOffsets(text).length > 0 || scopeCallOffsets(text).length > 0;
}
function templateUsesIn(context) {
  return remember(usesByContext, context, () => [
    ...context.sureLogCalls.map((call) => ofLogCall(call, context)),
    ...contextCallsIn(context).flatMap((call) => ofScope(call, context) ?? []),
    ...declaredTemplates(context)
  ]);
}
function ofLogCall(call, context) {
  const values = call.values.map(({ value }) => value);
  const { library, invocation, message } = call;
  return { kind: "call", call, library, values, place: context.spanOf(invocation), ...read(message.value, context) };
}
function ofScope({ invocation, library }, context) {
  const [message, ...values] = invocation.arguments.map(({ value }) => value);
  const isPlain = invocation.typeArguments.length === 0 && invocation.arguments.every(({ label }) => !label);
  const isOnLogger2 = invocation.receiver && lastNameOf(invocation.receiver) !== library.extensionClass;
  if (!message || !isPlain || !isOnLogger2 || !takesTemplate(invocation, library)) return void 0;
  const found = read(message, context);
  if (!found.template && values.length === 0) return void 0;
  return { kind: "scope", library, values, place: context.spanOf(invocation), ...found };
}
function takesTemplate({ name }, { scope }) {
  return scope?.kind === "logger" && scope.method === name;
}
function declaredTemplates(context) {
  const { file } = context;
  const library = LIBRARIES.find(({ hasAnalyzers }) => hasAnalyzers);
  if (!library || !file.text.includes("LoggerMessage") || !context.includes(library)) return [];
  const offsetsOf = (names) => [...file.text.matchAll(methodNamePattern(names))].map(({ index }) => index);
  const attributes = offsetsOf(ATTRIBUTE_NAMES).flatMap((offset) => {
    const name = file.syntaxAt(offset);
    const attribute = name?.type === "identifier" ? name.ancestor(ATTRIBUTE) : void 0;
    return attribute && attribute.first?.end === name?.end ? [attribute] : [];
  });
  return [
    ...context.invocationsAt(offsetsOf(DEFINING_METHODS)).flatMap((call) => ofDefinition(call, library, context) ?? []),
    ...attributes.flatMap((attribute) => ofAttribute(attribute, library, context) ?? [])
  ];
}
function ofDefinition(invocation, library, context) {
  const { name, arguments: given, typeArguments: valueTypes, node } = invocation;
  const message = given.find(({ label }) => label === "formatString") ?? given[name === "Define" ? 2 : 0];
  if (!message || !isOnStaticClass(invocation, `${library.namespace}.LoggerMessage`, context.semantics) || context.syntaxDoubt(node))
    return void 0;
  const place = context.spanOf(invocation);
  return { kind: "definition", library, values: [], valueTypes, place, ...read(message.value, context) };
}
function ofAttribute(attribute, library, context) {
  const { semantics } = context;
  const method = attribute.parent?.parent;
  const isOwn = semantics.compilation.typesNamed("LoggerMessageAttribute").length > 0;
  if (method?.type !== "method_declaration" || isOwn || context.syntaxDoubt(attribute)) return void 0;
  const message = attribute.child("attribute_argument_list")?.children.map(readAttributeArgument).findLast(
    ({ label, value }) => label === void 0 ? semantics.typeOf(value).name === "string" : /^[Mm]essage$/.test(label)
  )?.value;
  if (!message) return void 0;
  const parameters = method.field("parameters")?.childrenOf("parameter") ?? [];
  const place = { start: attribute.start, end: attribute.end };
  return { kind: "attribute", library, values: [], parameters, place, ...read(message, context) };
}
function readAttributeArgument(argument) {
  const whole = argument.last?.type === "assignment_expression" ? argument.last : argument;
  const { first, last = whole } = whole;
  return { label: first && first !== last ? nameIn(first) : void 0, value: unwrapped(last) };
}
function read(message, { semantics }) {
  return { message, template: readConstantTemplate(message, semantics) };
}

// src/csharp/text/conditionals.ts
var CONDITIONAL_DIRECTIVE = /^#\s*(if|elif|else|endif)\b/;
function hasConditional(code) {
  return /#[ \t]*(?:if|el|endif)/.test(code);
}
function conditionalsIn(code) {
  const all = [];
  const open = [];
  for (const { kind, start, end } of opaqueSpans(code, { start: 0, end: code.length })) {
    const keyword = kind === "directive" ? CONDITIONAL_DIRECTIVE.exec(code.slice(start, end))?.[1] : void 0;
    if (keyword === void 0) continue;
    if (keyword === "if") {
      open.push({ start, branches: [] });
      continue;
    }
    const current = open.pop() ?? { start: 0, branches: [] };
    current.branches.push({ start: current.start, end: start });
    if (keyword === "endif") all.push(current.branches);
    else open.push({ start, branches: current.branches });
  }
  return [...all, ...open.map(({ start, branches }) => [...branches, { start, end: code.length }])];
}
function branchesAwayFrom(code, offset) {
  return conditionalsIn(code).flatMap((branches) => {
    const active = branches.find((branch) => covers(branch, offset)) ?? branches[0];
    return branches.filter((branch) => branch !== active);
  });
}
function unbalancedAlternatives(code) {
  return conditionalsIn(code).flatMap(
    (branches) => branches.every(({ start, end }) => isBalanced(code.slice(start, end))) ? [] : branches.slice(1)
  );
}
var findBracket = punctuationFinder("(){}");
function isBalanced(code) {
  let depth = 0;
  for (let at = findBracket(code, 0); at < code.length; at = findBracket(code, at + 1)) {
    depth += "({".includes(code.charAt(at)) ? 1 : -1;
  }
  return depth === 0;
}
function blankOut(code, spans) {
  let result = "";
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end > result.length) result = (result + code.slice(result.length, start)).padEnd(end);
  }
  return result + code.slice(result.length);
}

// src/csharp/syntax/uses.ts
var WORD2 = /[\p{L}_][\p{L}\p{N}_]*/gu;
var BLOCKS2 = wordSet("block");
var usesByLocal = /* @__PURE__ */ new WeakMap();
function usesOf(local, file) {
  return analyse(local, file).uses;
}
function isReassigned(local, file) {
  return analyse(local, file).isReassigned;
}
function analyse({ nameNode }, file) {
  return remember(usesByLocal, nameNode, () => {
    const name = nameIn(nameNode);
    const uses = placesOfName(nameNode, file).flatMap((offset) => {
      const node = file.syntaxAt(offset);
      if (!node || node.start === nameNode.start || namesSomethingElse(node)) return [];
      const locals = node.type === "identifier" ? localsNamed(name, node, file) : [];
      const isOther = locals.length > 0 && locals.every((each) => each.nameNode.start !== nameNode.start);
      return isOther ? [] : [node];
    });
    return { uses, isReassigned: uses.some(isWrite) };
  });
}
function placesOfName(nameNode, file) {
  const own = file.memberAt(nameNode.start);
  const members = own?.owner ? [own] : file.outline.members.filter(({ owner }) => !owner);
  const offsets = members.flatMap((member) => file.analysis(member, offsetsByWord).get(nameIn(nameNode)) ?? []);
  const block = file.isRazor || own && file.analysis(own, hasBranches) ? void 0 : nameNode.ancestor(BLOCKS2);
  return block ? offsets.filter((offset) => covers(block, offset)) : offsets;
}
function hasBranches({ start, end }, file) {
  return hasConditional(file.text.slice(start, end));
}
function isWrite(use) {
  const { parent } = use;
  if (parent?.type === "assignment_expression") return parent.first === use;
  if (parent?.type !== "argument") return false;
  return /\b(?:ref|out)\s/.test(parent.text) || parent.parent?.type === "tuple_expression" && isWrite(parent.parent);
}
function namesSomethingElse(name) {
  const { parent } = name;
  if (parent?.type === "member_access_expression") return parent.last === name;
  return parent?.type === "argument" && parent.last !== name;
}
function offsetsByWord(member, file) {
  const offsets = /* @__PURE__ */ new Map();
  for (const match of withoutText(file.text, member).matchAll(WORD2)) {
    remember(offsets, match[0], () => []).push(member.start + match.index);
  }
  return offsets;
}

// src/rules/constant-template/advice.ts
var AS_VALUE = "Say what happened in a constant template, and pass this text as a value";
var OWN_TEMPLATE = "Give the call a constant template of its own, with a hole for each value.";
var EXCEPTION_FIRST = "Pass the exception first, and then a constant template that says what failed.";
function adviceFor(message, call, context) {
  const { semantics } = context;
  const node = unwrapped(message);
  const owner = asInvocation(node)?.receiver ?? asMember(node)?.owner;
  if (owner && isException(owner, semantics)) {
    const spare = call.values.some(({ value }) => !isException(value, semantics));
    const problem = `The message is an exception's text, which has no holes${spare ? " for the arguments after it" : ""} and does not say what was being done.`;
    return `${problem} ${call.exception ? "Write a constant template that says what failed." : EXCEPTION_FIRST}`;
  }
  if (isException(node, semantics) || node.type === "lambda_expression") return adviceForValue(node, context);
  if (isFromStringBuilder(node, semantics)) {
    return 'The message is put together in a StringBuilder, over statements that one template cannot stand for. Log its values in a constant template, or pass the whole text as a value: "{Report}".';
  }
  const choices = alternativesOf(node);
  if (choices?.every((choice) => isConstant(choice, semantics))) {
    return "The message is chosen from constants at run time. Make one log call for each case, or one template with a hole for what differs.";
  }
  if (choices ?? node.type === "binary_expression") {
    return `The message is chosen or joined at run time, so no one template fits it. Make one log call for each case, or pass the text as a value: "{Message}".`;
  }
  const method = asInvocation(node)?.name;
  if (method !== void 0)
    return `The message is the result of ${method}, so its text is not known here. ${asValue(call)}`;
  return adviceForName(node, call, context);
}
function adviceForValue(value, { semantics }) {
  if (isException(value, semantics)) {
    return `An exception stands in place of the message, so nothing says what was being done. ${EXCEPTION_FIRST}`;
  }
  if (value.type === "lambda_expression") {
    return "A function makes the message, and runs only when the level is on. Write a constant template with a hole for each value, under a check of the level if a value is costly.";
  }
  return "A value stands in place of the message, so nothing says what it is. Write a constant template with a hole for it.";
}
function adviceForName(node, call, context) {
  const name = asMember(node)?.name;
  if (name === void 0) return `The message is only known at run time. ${asValue(call)}`;
  if (/^(?:System\.)?[sS]tring\.Empty$/.test(node.text)) {
    return "The message is empty, and String.Empty is no constant. Write a template that says what happened.";
  }
  const { locals, members } = context.semantics.referentOf(node);
  if (locals[0]) return adviceForLocal(name, locals[0], call, context);
  const declaration = members[0]?.declaration;
  if (declaration?.modifiers.includes("static") && declaration.kind === "field" && declaration.isReadOnly) {
    return `${name} is static readonly, which the compiler does not take for a constant. If its text is fixed, make it const; otherwise pass it as a value of a constant template.`;
  }
  return declaration || startsAtVariable(node, context.semantics) ? `The message is the value of ${name}, which is only known at run time. ${asValue(call)}` : `${name} is declared out of sight. Unless it is a const, write a constant template and pass the text as a value.`;
}
function adviceForLocal(name, local, call, { file, semantics }) {
  if (local.kind === "parameter") {
    return `The message is the parameter ${name}, so its text is only known at run time. ${asValue(call)}`;
  }
  const { initializer } = local;
  if (isReassigned(local, file)) {
    return `The local ${name} gets its text in other statements, so no one template follows from it. ${OWN_TEMPLATE}`;
  }
  if (constantText(initializer, semantics) !== void 0) {
    return `The local ${name} always holds the same text, but is not declared as a constant. Make it a const string.`;
  }
  if (!initializer || !mayBeBuilt(initializer)) {
    return `The text in the local ${name} is only known at run time. ${asValue(call)}`;
  }
  const obstacle = usesOf(local, file).length > 1 ? "which other code uses too" : "apart from the call, where a template cannot simply replace it";
  return `The message is built in the local ${name}, ${obstacle}. ${OWN_TEMPLATE}`;
}
function isFromStringBuilder(node, semantics) {
  const builder = asInvocation(unwrapped(semantics.referentOf(node).locals[0]?.initializer ?? node))?.receiver;
  return builder !== void 0 && isExternal(semantics.typeOf(builder), "StringBuilder");
}
function asValue({ values }) {
  return values.length > 0 ? "Write the template as a literal or a const, so that its holes can be matched to the values." : `${AS_VALUE}: "Received {Text}".`;
}
function startsAtVariable(node, semantics) {
  for (let owner = asMember(node)?.owner; owner; owner = asMember(owner)?.owner) {
    const { locals, members } = semantics.referentOf(owner);
    if (locals.length + members.length > 0 || !asMember(owner) || isThis(owner)) return true;
  }
  return false;
}

// src/logging/log-call.ts
var DOUBTS = {
  receiver: "The logger's type could not be established, so it may not take message templates. If it does, pass the values as arguments by hand, or list the type under wrapperLoggers.",
  position: "The argument before this string could itself be the message, as its type is out of sight. If it is not, pass the values as template arguments by hand.",
  labels: "The call names its arguments or type arguments in a way that more arguments cannot follow. Rewrite it by hand.",
  overload: "Several overloads could take this call, and not all of them pass a template on. Check which one is meant, and rewrite it by hand.",
  listed: "The settings list this type as a wrapper, but this method does not pass a template and its values on as they are. Make it do so, then run again.",
  insideWrapper: "This call stands inside a logging wrapper, which is never changed. Rewrite it by hand."
};
function mayNotRun({ isConditional, invocation: { node, nameNode } }) {
  return isConditional || node.fileText.slice(node.start, nameNode.start).includes("?");
}

// src/rewriting/composition.ts
var exceptionFixes = /* @__PURE__ */ new WeakMap();
function noteExceptionFix(call, fix) {
  exceptionFixes.set(call, fix);
}
function earlierExceptionFix(call) {
  return exceptionFixes.get(call);
}

// src/rewriting/message/message-local.ts
function messageLocalOf({ message, invocation }, semantics) {
  const use = unwrapped(message.value);
  const [local, ...rivals] = use.type === "identifier" ? semantics.referentOf(use).locals : [];
  if (local?.kind !== "variable" || !local.initializer || rivals.length > 0) return void 0;
  const declaration = local.nameNode.parent?.parent;
  const statement = declaration?.parent;
  const next = invocation.node.parent;
  if (statement?.type !== "local_declaration_statement" || next?.type !== "expression_statement") return void 0;
  const isAlone = declaration?.childrenOf("variable_declarator").length === 1;
  if (!isAlone || !isJustBefore(statement, next) || usesOf(local, semantics.file).length > 1) return void 0;
  return { statement, name: nameIn(use), initializer: local.initializer };
}
function isJustBefore(first, second) {
  const inList = (statement) => statement.parent?.type === "global_statement" ? statement.parent : statement;
  const siblings = inList(second).parent?.children ?? [];
  return siblings[countUpTo(siblings, ({ start }) => start < second.start) - 1] === inList(first);
}

// src/logging/secrets.ts
var TERMS = wordSet(`
  password passwd pwd passphrase passcode secret token apikey accesskey secretkey privatekey accountkey sharedkey
  signingkey encryptionkey masterkey subscriptionkey licensekey connectionstring connstring connstr credential jwt
  authorization authheader authorizationheader otp cardnumber cardno jwtkey creditcard creditcardnumber cvv cvc iban ssn
  socialsecuritynumber passportnumber nationalinsurancenumber mnemonic`);
var FORMS = wordSet("value values string str text hash json base64 bytes raw plain");
var HARMLESS_TOKENS = wordSet(`
  cancellation cancel stopping stop abort shutdown timeout continuation page paging next skip delta sync change lock
  concurrency syntax json j current last previous prev start end unexpected metadata registration event max total
  input output prompt completion`);
var QUESTIONS = wordSet("is has use uses need needs require requires should can include enable allow");
var HARMLESS_TYPES = wordSet("bool CancellationToken JToken JsonToken JsonTokenType SyntaxToken IChangeToken");
var REVEALING = wordSet("Value ToString Trim ToUpper ToLower Substring Replace Result RawData Parameter");
var GETTERS = wordSet(`
  Get GetValue GetString GetValueOrDefault GetEnvironmentVariable GetSection GetRequiredSection GetSetting GetValues
  FindFirstValue`);
var RUN_TOGETHER = /(?:PASSWORD|PASSWD|APIKEY)$/;
function isSensitiveName(name, extraWords) {
  const words = wordsOf(name);
  if (name.startsWith("ConnectionStrings:")) return true;
  if (QUESTIONS.has(words[0] ?? "")) return false;
  if (RUN_TOGETHER.test(name)) return true;
  const extra = extraWords.map((term) => wordsOf(term).join(""));
  const isTerm = (term) => TERMS.has(term) || extra.includes(term);
  for (let end = words.length; end > 0; end--) {
    for (let start = 0; start < end; start++) {
      const term = words.slice(start, end).join("").replace(/\d+$/, "");
      if (!isTerm(term) && !(term !== "tokens" && isTerm(term.replace(/s$/, "")))) continue;
      return term !== "token" || !HARMLESS_TOKENS.has(words[start - 1] ?? "");
    }
    if (!FORMS.has(words[end - 1] ?? "")) break;
  }
  return false;
}
function secretIn(expression, semantics, extraWords) {
  if (!mayHoldSecret(expression, semantics)) return void 0;
  for (const node of expression.descendants((each) => !isNameof(each))) {
    const isMemberName = node.parent?.type === "member_access_expression" && node.parent.last === node;
    const name = keyOf(node, semantics) ?? (isMemberName ? void 0 : asMember(node)?.name);
    if (name === void 0 || !isSensitiveName(name, extraWords) || !isShown(node, expression)) continue;
    if (mayHoldSecret(node, semantics)) return name;
  }
  return void 0;
}
function secretKeyOf(expression, semantics, extraWords) {
  const fallback = asBinary(expression);
  const node = unwrapped(fallback?.operator === "??" ? fallback.left : expression);
  const member = asMember(node);
  const key = keyOf(member?.name === "Value" && member.owner ? member.owner : node, semantics);
  const name = asInvocation(node)?.name === "GetConnectionString" ? "GetConnectionString" : key;
  return name !== void 0 && isSensitiveName(name, extraWords) ? name : void 0;
}
function keyOf(node, semantics) {
  const isLookUp = node.type === "element_access_expression" || GETTERS.has(asInvocation(node)?.name ?? "");
  const key = isLookUp ? argumentsIn(node.last)[0]?.value : void 0;
  return key && constantText(key, semantics);
}
function mayHoldSecret(expression, semantics) {
  return canBeSecret(semantics.typeOf(expression));
}
function canBeSecret(type) {
  return !isExternal(type, HARMLESS_TYPES) && !isEnum(type);
}
function isMaskingMethod(name) {
  return /mask|redact|hash|obfusc|saniti[sz]e|censor/i.test(name);
}
function isShown(secret, whole) {
  for (let node = secret; node !== whole && node.parent; node = node.parent) {
    const { parent } = node;
    if (lastNameOf(node) === "ConnectionStrings" && lastNameOf(parent) !== "Count") continue;
    const isFirst = parent.first === node;
    if (parent.type === "member_access_expression" && isFirst && !REVEALING.has(lastNameOf(parent) ?? "")) return false;
    if ((parent.type === "conditional_expression" || parent.type === "switch_expression") && isFirst) return false;
    if (parent.type === "invocation_expression" && isMaskingMethod(lastNameOf(parent) ?? "")) return false;
  }
  return true;
}
function secretLabel(textBefore, extraWords) {
  const label = /((?:\w+[ -])?\w+)['"]?\s*[:=]\s*['"]?$/.exec(textBefore.slice(-80))?.[1];
  return label !== void 0 && isSensitiveName(label, extraWords) ? label : void 0;
}

// src/csharp/semantics/nullable-context.ts
var directivesByFile = /* @__PURE__ */ new WeakMap();
function hasNullableAnnotations({ file, compilation }, offset) {
  const directives = remember(directivesByFile, file, () => [
    ...file.text.matchAll(/^[ \t]*#[ \t]*nullable[ \t]+(\w+)[ \t]*(\w*)/gm)
  ]);
  const [, setting, part] = directives[countUpTo(directives, ({ index }) => index < offset) - 1] ?? [];
  if (part) return void 0;
  if (setting !== void 0 && setting !== "restore") return setting === "enable";
  const values = compilation.projects.flatMap((project) => project.property("Nullable"));
  if (values.length === 0) return void 0;
  if (values.every((value) => value === "enable" || value === "annotations")) return true;
  return values.every((value) => value === "" || value === "disable") ? false : void 0;
}

// src/csharp/semantics/casts.ts
var PRIMARY_EXPRESSIONS = wordSet(`
  identifier member_access_expression invocation_expression element_access_expression parenthesized_expression
  object_creation_expression array_creation_expression implicit_array_creation_expression postfix_unary_expression`);
var ABOUT_NULL = /\bnull\b|\bdefault\b|\?[.?[]|\bis\b/;
function asOperand(expression, code) {
  const isPrimary = /^\w+$/.test(code) || PRIMARY_EXPRESSIONS.has(expression.type) && !/\?\s*[.[]/.test(code);
  return isPrimary ? code : `(${code})`;
}
function withNullForgiven(expression, code) {
  return /^\w+$/.test(code) || PRIMARY_EXPRESSIONS.has(expression.type) ? `${code}!` : `(${code})!`;
}
function castToObject(expression, code, semantics) {
  const isAnnotated = hasNullableAnnotations(semantics, expression.start);
  const operand = asOperand(expression, code);
  if (isAnnotated === false || isNeverNull(expression, semantics)) return `(object)${operand}`;
  return isAnnotated ? `(object?)${operand}` : `${operand} as object`;
}
function isNeverNull(expression, semantics) {
  const type = semantics.typeOf(expression);
  const {
    locals: [local],
    members
  } = semantics.referentOf(expression);
  const isDeclared = local ? local.typeNode?.text !== "var" : members.length > 0;
  const member = semantics.file.memberAt(expression.start);
  if (expression.type !== "identifier" || !isDeclared || !isKnown(type) || type.isNullable || !member) return false;
  return !semantics.file.analysis(member, mentionsNull);
}
function mentionsNull({ start, end }, { text }) {
  return ABOUT_NULL.test(text.slice(start, end));
}

// src/rewriting/exceptions/move-exception.ts
function exceptionAnchor(call) {
  const { leading, message, library, receiver, invocation } = call;
  const hasLabels = invocation.arguments.some(({ label }) => label !== void 0);
  const isStaticForm = receiver.type.name === library.extensionClass;
  const afterLevel = leading.slice(Number(isStaticForm) + Number(invocation.name === library.levelMethod));
  if (call.exception || receiver.isWrapper || hasLabels || afterLevel.some(({ value }) => value.text === "null"))
    return void 0;
  if (afterLevel.length >= library.leadingParameters.length) return void 0;
  return afterLevel[library.leadingParameters.indexOf("exception")] ?? message;
}
function passException(code, call, { file: { source } }) {
  const start = exceptionAnchor(call)?.node.start;
  if (start === void 0) return void 0;
  return insert(
    start,
    `${code},${source.startsLine(start) ? source.lineEndAt(start) + source.indentationAt(start) : " "}`
  );
}
function canBePassed(exception, { semantics }) {
  const type = semantics.typeOf(exception);
  const isNamedSo = /^(?:ex|exception)$|Exception$/.test(lastNameOf(exception) ?? "") && semantics.referentOf(exception).locals.length === 0;
  const inner = asInvocation(exception)?.name === "GetBaseException" ? asInvocation(exception)?.receiver : exception;
  return (isKnown(type) || isNamedSo) && inner !== void 0 && !hasSideEffects(inner);
}
function wholeExceptionIn(value, semantics) {
  const call = asInvocation(unwrapped(value));
  const shown = call?.name === "ToString" && call.arguments.length === 0 ? call.receiver : value;
  return shown && isException(shown, semantics) ? shown : void 0;
}
function spanOfLastArgument({ invocation }) {
  const [previous, last] = invocation.arguments.slice(-2);
  const span = previous && last && { start: previous.node.end, end: last.node.end };
  return span && commentsIn(invocation.node.fileText, span).length === 0 ? span : void 0;
}
function moveExceptionFirst(exception, call, context) {
  const { semantics } = context;
  const removed = spanOfLastArgument(call);
  const insertion = canBePassed(exception, context) ? passException(exception.text, call, context) : void 0;
  if (!removed || !insertion) return void 0;
  const left = call.values.length === 2 ? call.values[0]?.value : void 0;
  const casts = left && isTakenForAllValues(left, semantics) ? [replace(left, castToObject(left, left.text, semantics))] : [];
  return [insertion, ...casts, replace(removed, "")];
}
function isTakenForAllValues(value, semantics) {
  return unwrapped(value).type === "null_literal" || mayBeArray(value, semantics);
}

// src/csharp/semantics/null-state.ts
var NEVER_NULL = wordSet(`
  string_literal interpolated_string_expression character_literal integer_literal real_literal boolean_literal
  object_creation_expression array_creation_expression implicit_array_creation_expression tuple_expression
  collection_expression anonymous_object_creation_expression typeof_expression is_expression is_pattern_expression
  throw_expression`);
var CHAIN_LINKS = wordSet(
  "member_access_expression invocation_expression element_access_expression postfix_unary_expression"
);
var MAX_DEPTH2 = 20;
var NAME = /(?<![\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_]*/u;
var COMPARED = /(?:[=!]=|[:,])\s*(?:not\s+)?(?:null|default)\b/u;
var TEST_OR_WRITE = new RegExp(String.raw`${COMPARED.source}|is\b|switch\b|\?[.?[]|=(?![=>])`, "u");
var OPENS_TEST = /\bnull\s*(?:[=!]=|,)|\b(?:out|ref)\b|\bswitch\s*\(/u;
var BEFORE_TESTED = new RegExp(String.raw`(?:${OPENS_TEST.source})\s*(?:[\p{L}\p{N}_]+\.)*`, "u");
var UNSETTLED = new RegExp(
  `${BEFORE_TESTED.source}(${NAME.source})|(${NAME.source})(?=\\s*(?:${TEST_OR_WRITE.source}))`,
  "gu"
);
function mayBeNull(expression, semantics, depth = 0) {
  const node = unwrapped(expression);
  const any = (parts) => depth > MAX_DEPTH2 || parts.some((part) => !part || mayBeNull(part, semantics, depth + 1));
  if (NEVER_NULL.has(node.type) || isNameof(node) || isThis(node)) return false;
  if (hasConditionalAccess(node)) return true;
  const alternatives = alternativesOf(node);
  if (alternatives) return any(alternatives);
  const type = semantics.typeOf(node);
  const binary = asBinary(node);
  if (binary?.operator === "??") return any([binary.right]);
  if (binary && /^(?:[<>=!]=|[<>]|&&|\|\|)$/.test(binary.operator)) return false;
  if (binary) return !isExternal(type, "string") && any([binary.left, binary.right]);
  if (!isKnown(type) || type.isNullable) return true;
  const [local] = semantics.referentOf(node).locals;
  const isInferred = local?.typeNode?.text === "var" && local.initializer !== void 0;
  if (semantics.traitsOf(type)?.isValueType) return isInferred && any([local.initializer]);
  if (node.type === "cast_expression" || node.type === "await_expression") return any([node.last]);
  if (asInvocation(node)) return semantics.resolveCall(node)?.some((each) => each.typeParameterCount > 0) ?? true;
  if (node.type === "element_access_expression") return false;
  if (node.type !== "identifier" && node.type !== "member_access_expression") return true;
  if (isTestedOrWritten(node, local, semantics.file)) return true;
  return local !== void 0 && (local.initializer ? any([local.initializer]) : isFilledElsewhere(local));
}
function hasConditionalAccess(expression) {
  for (let node = expression; CHAIN_LINKS.has(node.type) && node.first; node = node.first) {
    const next = node.children[1];
    if (next && withoutText(node.fileText, { start: node.first.end, end: next.start }).includes("?")) return true;
  }
  return false;
}
function isFilledElsewhere({ nameNode, typeNode }) {
  return !typeNode || nameNode.parent?.type === "declaration_expression";
}
function isTestedOrWritten(node, local, file) {
  const member = file.memberAt(node.start);
  const name = (node.type === "identifier" ? node : node.last)?.text ?? "";
  const ends = member && file.analysis(member, unsettledNames).get(name);
  return ends?.some((end) => end !== local?.nameNode.end) ?? false;
}
function unsettledNames(member, { text }) {
  const ends = /* @__PURE__ */ new Map();
  for (const match of withoutText(text, member).matchAll(UNSETTLED))
    remember(ends, match[1] ?? match[2] ?? "", () => []).push(member.start + match.index + match[0].length);
  return ends;
}

// src/logging/exception-overload.ts
function takesSoleException(call, semantics) {
  const [sole] = call.values;
  if (!sole || call.values.length > 1 || !isException(sole.value, semantics)) return false;
  const type = semantics.typeOf(sole.value);
  return isKnown(type) && type.name !== "Exception" ? false : hasExceptionOverload(call, semantics);
}
function hasExceptionOverload({ library, receiver, exception, isOwnMethod }, { compilation }) {
  return exception || isOwnMethod ? false : library.hasExceptionLastOverload(receiver.type.name, compilation);
}

// src/rewriting/template/as-text.ts
var CULTURE_BOUND_NUMBER = /^[cp]\d*$/i;
var STANDARD_DATE = /^[dDfFgGmMtTyYU]$/;
var DATE_WORDS = /MMM|ddd|tt|\//;
var DATE_TYPES = wordSet("DateTime DateTimeOffset DateOnly TimeOnly");
var CULTURE_FREE_TYPES = wordSet("string char bool Guid Uri byte sbyte short ushort int uint long ulong");
function whyAsText(value, kind, textAfter, library, semantics) {
  const { alignment, format, expression, literal } = value;
  const type = semantics.typeOf(expression);
  checkCulture(value, type, library, semantics);
  if (kind === "span") return "a span cannot be an argument";
  if (kind === "unboxable") return "its type is not known to compile and print the same as an argument";
  if (kind === "self-describing") return "a logger would print it in another way, such as item by item";
  if (alignment !== void 0 && !isPortableAlignment(alignment)) return "not every logger reads that alignment";
  if (format === void 0) {
    const mayDiffer = (library.formatsOnlyScalars || library.isFacade) && literal !== void 0 && isOwnFormattable(type, semantics);
    return mayDiffer ? "not every logger would call its IFormattable" : void 0;
  }
  if (library.culture === "invariant" && !value.formatInvariantly && dependsOnCulture(format, type)) {
    return "the logger would not format it in the current culture";
  }
  const mayBeHandle = library.formatsOnlyScalars && /^x\d*$/i.test(format);
  if (isKnown(type) ? kind !== "scalar" && kind !== "dynamic" : mayBeHandle) return "Serilog would ignore its format";
  return !isPortableFormat(format) || textAfter.startsWith("}") ? "not every logger reads that format" : void 0;
}
function isOwnFormattable(type, semantics) {
  return type.symbol !== void 0 && !isEnum(type) && semantics.members.isA(type, ({ name }) => /^I(?:Span)?Formattable$/.test(name));
}
function dependsOnCulture(format, type) {
  const mayBe = (types) => !isKnown(type) || isExternal(type, types) || type.name === "dynamic";
  return mayBe(NUMBER_TYPES) && CULTURE_BOUND_NUMBER.test(format) || mayBe(DATE_TYPES) && (STANDARD_DATE.test(format) || DATE_WORDS.test(format));
}
function checkCulture({ formatInvariantly, format }, type, library, semantics) {
  if (!formatInvariantly || library.culture === "invariant") return;
  const traits = semantics.traitsOf(type);
  const isUnformattable = traits?.isComplete === true && !traits.isFormattable && type.name !== "object";
  const isCultureFree = isExternal(type, CULTURE_FREE_TYPES) && (format === void 0 || /^[dx]\d*$/i.test(format));
  if (isCultureFree || isUnformattable || isEnum(type)) return;
  throw new Refusal(
    `The message is formatted in the invariant culture, and ${library.title} would use the current one. Write the template by hand, and give the logger that culture.`
  );
}
function formattedInPlace({ expression, alignment, format, formatInvariantly }, kind) {
  const suffix = (alignment === void 0 ? "" : `,${alignment}`) + (format === void 0 ? "" : `:${spell(format, "regular")}`);
  const code = expression.text;
  const inHole = /:|^\{|\}$/.test(code) ? `(${code})` : code;
  if (!/[\r\n]/.test(code)) return formatInvariantly ? formatInvariantly(inHole, suffix) : `$"{${inHole}${suffix}}"`;
  const canBeBoxed = kind !== "span" && kind !== "unboxable" && kind !== "dynamic" && kind !== "array";
  if (canBeBoxed && !formatInvariantly && !/[^-\d]/.test(alignment ?? ""))
    return `string.Format("{0${suffix}}", ${code})`;
  throw new Refusal("A value that spans lines would have to be formatted in place. Put it in a local, then run again.");
}

// src/rewriting/template/reasons.ts
var CAUTIONS = {
  secret: (names) => `${listHoles(names)} looks like a secret or personal identifier and would become a searchable property; masking enrichers work by property name, so mask that name or stop logging it.`,
  extracted: (names, locals) => `The code for ${listHoles(names)} may have side effects, so it runs just above the call, for ${listOf(locals)}; if it has none, it can be an argument instead.`,
  inline: (names) => `The code for ${listHoles(names)} may have side effects and stays an argument, which runs as before; check that it belongs in a log call.`,
  reads: "The values are now read in the order of their holes, once for each; check that no getter minds.",
  unused: "An argument that no hole showed is removed; check that it was not meant to be logged, and that its variable is still used.",
  renamed: "A hole that the template already had gets a new name; check the queries that use the old one.",
  repeats: "Arguments that only repeated the interpolated values are merged with them; check that nothing else was meant.",
  exceptionLast: "The exception after the message is still not logged as an exception; pass it first, or enable the exception-argument rule.",
  exceptionMoved: "The exception now goes before the message, where the logger takes it as one; check that its stack trace is wanted.",
  exceptionHoleDropped: "The exception goes before the message in place of its hole; check that your log layout prints exceptions.",
  bytes: (name) => `{${name}} would log every byte, where the message showed only the type's name; check that the content may be logged, or log its length.`,
  unsetArray: (name) => `A logger lists the items of {${name}}, which throws for an ImmutableArray that was never set; check that it always is.`,
  mayBeNull: (name) => `{${name}} is passed through ToString(), as + used that and a logger would not; check that it is never null.`,
  expensive: "This project has CA1873 on, which will now ask for an IsEnabled check around this call; add one, or use a [LoggerMessage] method.",
  lowerCase: (names) => `This project has CA1727 on, which will now report ${listHoles(names)}; use PascalCase, or enable the property-names rule.`,
  verified: (path6) => `${path6} verifies this message on a mock, which sees the template and not the text; update that test too.`
};
var NOTES = {
  established: (name) => `Another template in this file has the name {${name}} for the same expression.`,
  keyTaken: (name) => `The name ${name} is avoided, as a scope or context in sight gives it to another value.`,
  exceptionAsValue: "The exception stays a value of the message; the exception-argument rule would pass it first.",
  items: (name) => `{${name}} now lists its items, where the message showed only its type's name.`,
  cast: (name) => `The cast makes sure that {${name}} is taken as one plain value, whatever its type.`,
  text: (name, because) => `{${name}} is passed as text, as ${because}.`,
  forgiven: (name) => `{${name}} may be null, and the wrapper's values are not declared object?, hence the !.`,
  unquoted: "The :l keeps the logger from adding quotes of its own."
};
function judge(names, cautions, notes) {
  const gain = names.length === 0 ? [] : [`${listHoles(names)} ${names.length === 1 ? "becomes a property" : "become properties"}.`];
  if (cautions.length === 0) return { risk: "low", reason: [...gain, ...notes.slice(0, 1)].join(" ") };
  const hint = notes.filter((note) => note === NOTES.exceptionAsValue);
  const checks = [...cautions, ...hint];
  return { risk: "medium", reason: (checks.length === 1 ? [...gain, ...checks] : checks).join(" ") };
}

// src/rewriting/template/conversions.ts
var WORD_CHARACTER = /[\p{Lu}\p{Ll}\p{Nd}_]/u;
function passingOf(value, surroundings) {
  const { call, semantics, name } = surroundings;
  const { expression, existing } = value;
  const passing = convert(value, surroundings);
  const isText = passing.code.startsWith('$"');
  if (call.takesNull || existing || isText || hasNullableAnnotations(semantics, expression.start) === false)
    return passing;
  if (!mayBeNull(expression, semantics)) return passing;
  const asArgument = (code) => {
    const argument = passing.asArgument(code);
    if (argument !== code) return `(${argument})!`;
    return passing.code === expression.text ? withNullForgiven(expression, code) : `${code}!`;
  };
  return { ...passing, asArgument, note: NOTES.forgiven(name) };
}
function convert(written, surroundings) {
  const { call, semantics, name, isSole } = surroundings;
  const value = { ...written, alignment: /^[-+]?0+$/.test(written.alignment ?? "") ? void 0 : written.alignment };
  const { expression, existing, alignment, format } = value;
  const code = /<\s*[\w.]+$/.test(expression.text) ? `(${expression.text})` : expression.text;
  const plain = { code, asArgument: (given) => given, alignment, format };
  const cast = {
    ...plain,
    asArgument: (given) => castToObject(expression, given, semantics),
    note: NOTES.cast(name)
  };
  if (existing) {
    const isLeftAlone = isSole && call.values.length > 1 && isTakenForAllValues(expression, semantics);
    return { ...isLeftAlone ? cast : plain, alignment: existing.alignment };
  }
  const kind = kindOf(expression, semantics);
  checkPassable(value, kind, semantics);
  const text = asText(value, kind, surroundings);
  if (text) return unquoted({ ...plain, ...text, alignment: void 0, format: void 0 }, value, surroundings);
  if (isExternal(semantics.typeOf(expression), "string")) return unquoted(plain, value, surroundings);
  const passing = needsCast(expression, kind, surroundings) ? cast : plain;
  const isMemory = /^(?:ReadOnly)?Memory$/.test(semantics.typeOf(expression).name);
  return kind === "array" || kind === "collection" || isMemory ? listed(passing, expression, surroundings) : passing;
}
function asText(value, kind, { call, semantics, name, textAfter = "" }) {
  const { expression, alignment, literal } = value;
  const operand = asOperand(expression, expression.text);
  const type = semantics.typeOf(expression);
  if (!literal && isOwnFormattable(type, semantics)) {
    if (call.library.formatsOnlyScalars && kind === "object") return void 0;
    const note = NOTES.text(name, "a logger would call its IFormattable, which + did not");
    if (semantics.traitsOf(type)?.isValueType) return { code: `${operand}.ToString()`, note };
    const mayTestForNull = type.isNullable === true || hasNullableAnnotations(semantics, expression.start) === false;
    return mayTestForNull ? { code: `${operand}?.ToString()`, note } : { code: `${operand}.ToString()`, caution: CAUTIONS.mayBeNull(name) };
  }
  const cause = whyAsText(value, kind, textAfter, call.library, semantics);
  if (cause === void 0) return void 0;
  const code = kind === "span" && alignment === void 0 ? `${operand}.ToString()` : formattedInPlace(value, kind);
  return { code, note: NOTES.text(name, cause) };
}
function unquoted(passing, value, { call: { library }, semantics, textBefore, textAfter }) {
  const format = library.unquotedFormat;
  if (format === void 0 || passing.format !== void 0) return passing;
  if (isLineBreak(value)) return { ...passing, format };
  const [before, after] = [textBefore?.slice(-1), textAfter?.charAt(0)];
  const isInQuotes = before !== void 0 && before === after && /['"`]/.test(before);
  const isInWord = [before, after].some((character) => character === void 0 || WORD_CHARACTER.test(character));
  const isNeeded = (isInQuotes || isInWord) && after !== "}" && library.quotesStrings(semantics.compilation);
  return isNeeded ? { ...passing, format, note: passing.note ?? NOTES.unquoted } : passing;
}
function listed(passing, expression, { semantics, name }) {
  const type = semantics.typeOf(expression);
  if (isExternal(type, "ImmutableArray")) return { ...passing, caution: CAUTIONS.unsetArray(name) };
  if (type.arguments.length === 1 && type.arguments[0]?.name === "byte")
    return { ...passing, caution: CAUTIONS.bytes(name) };
  return /Memory$/.test(type.name) ? passing : { ...passing, note: NOTES.items(name) };
}
function checkPassable({ expression, literal }, kind, semantics) {
  if (kind === "lazy sequence") {
    throw new Refusal(
      "A value is a lazy sequence: the message shows its type's name today, and a logger would run it. Log its count, or a list made from it."
    );
  }
  const isString = ({ type }) => isExternal(type, "string");
  const joinsItself = (owner) => owner.symbol !== void 0 && (semantics.signatures.declaredOn(owner, "op_Implicit", false).some(isString) || semantics.signatures.declaredOn(owner, "op_Addition", false).some(({ parameters }) => parameters.some(isString)));
  if (!literal && semantics.members.isA(semantics.typeOf(expression), joinsItself)) {
    throw new Refusal(
      "A value's type has its own operator for joining it to a string, which a logger would not call. Pass the text that you want as an argument."
    );
  }
}
function needsCast(expression, kind, { call, semantics, isSole }) {
  if (kind === "dynamic") return true;
  if (!isSole) return false;
  return mayBeArray(expression, semantics) || mayBeException(expression, semantics) && hasExceptionOverload(call, semantics) !== false;
}

// src/rewriting/exceptions/exception-hole.ts
var SEPARATOR = /[\s:=,;：，；>|\u2013\u2014-]*$/;
var LEADS_TO_LABEL = /(?:(?<=[.!?])\s|[,;:|\n-]\s?|\s(?:with|due to)\s(?:an?\s|the\s)?)/;
var FAILURE = /(?:exception|error|ex|e)(?: (?:details?|info|message|is|was))?/;
var ANNOUNCEMENT = new RegExp(`${LEADS_TO_LABEL.source}(?:${FAILURE.source}|details|reason)$`, "i");
var DANGLING_WORDS = /\s(?:with|due to|because of|because|by|for)$/i;
var CLOSERS = { "'": "'", '"': '"', "[": "]", "(": ")" };
function lengthWithoutLastHole(before, after) {
  const closer = CLOSERS[before.slice(-1)] ?? "";
  if (!after.startsWith(closer) || !/^[.!]?\s*$/.test(after.slice(closer.length))) return void 0;
  const untouched = Math.max(0, before.length - 80);
  const end = before.slice(untouched, before.length - closer.length).replace(SEPARATOR, "");
  return untouched + end.replace(ANNOUNCEMENT, "").replace(DANGLING_WORDS, "").replace(SEPARATOR, "").length;
}
function canStandAlone(text) {
  return text.trim() !== "" && !/[{}]/.test(text);
}
function droppedExceptionHole(call, context) {
  const last = context.settings.conventions.has("exception-first") ? call.values.at(-1) : void 0;
  const exception = last && wholeExceptionIn(last.value, context.semantics);
  const template = exception && readLiteralTemplate(call.message.value);
  const hole = template?.holes.at(-1);
  if (!exception || !template || !hole || template.holes.length !== call.values.length) return void 0;
  const { text, holes, characterSpans } = template;
  const isInOrder = holes.every((each, index) => !isPositional(each) || Number(each.name) === index);
  const textStart = holes.at(-2)?.end ?? 0;
  const kept = lengthWithoutLastHole(text.slice(textStart, hole.start), text.slice(hole.end));
  if (!isInOrder || hole.operator === "@" || kept === void 0) return void 0;
  if (holes.length === 1 && !canStandAlone(text.slice(0, kept))) return void 0;
  const removed = characterSpans.slice(textStart + kept);
  const span = { start: removed[0]?.start ?? 0, end: removed.at(-1)?.end ?? 0 };
  const isInOneLiteral = removed.every((each, index) => each && each.start === (removed[index - 1]?.end ?? each.start));
  const isRaw = call.message.value.text.includes('"""');
  const moves = isInOneLiteral && !isRaw ? moveExceptionFirst(exception, call, context) : void 0;
  return moves && { hole, edits: [...moves, replace(span, "")] };
}

// src/rewriting/exceptions/missing-exception.ts
var CATCH = wordSet("catch_clause");
var FUNCTIONS = wordSet("lambda_expression anonymous_method_expression local_function_statement");
var WARNING = /Warn/;
var ERROR = /Error|Critical|Fatal/;
var EXPECTED_EXCEPTION = /(?:Cancell?ed|Timeout|Validation)Exception$/;
var callsByCatch = /* @__PURE__ */ new WeakMap();
function missingException(call, context) {
  if (call.exception) return void 0;
  const clause = call.invocation.node.ancestor(CATCH);
  const inCatch = () => {
    const found = clause && remember(callsByCatch, clause, () => callThatLosesIt(clause, context));
    return found?.call === call ? found.missing : void 0;
  };
  return amongValues(call, context) ?? inCatch();
}
function amongValues(call, context) {
  const { semantics } = context;
  const codeOf = (exception2) => canBePassed(exception2, context) ? exception2.text : void 0;
  const last = call.values.at(-1);
  if (last && isException(last.value, semantics) && isSpare(call, semantics))
    return { kind: "spare", code: codeOf(last.value) };
  const shown = [...valuesShownBy(messageOf(call, semantics), semantics), ...call.values.map(({ value }) => value)];
  const exception = shown.map((value) => wholeExceptionIn(value, semantics)).find((each) => each && each !== call.message.value);
  return exception && { kind: "value", code: codeOf(exception) };
}
function messageOf(call, semantics) {
  return messageLocalOf(call, semantics)?.initializer ?? call.message.value;
}
function isSpare(call, semantics) {
  const template = readConstantTemplate(call.message.value, semantics);
  if (template) return template.holes.length < call.values.length;
  const parts = builtParts(messageOf(call, semantics), semantics);
  return parts !== void 0 && unlessRefused(() => bindArguments(parts, call, semantics).trailingException) !== void 0;
}
function callThatLosesIt(clause, context) {
  const declaration = clause.child("catch_declaration");
  const [type, variable] = [declaration?.first?.text, declaration?.field("name")];
  const body = clause.last ?? clause;
  const nodes = [...body.descendants()];
  const isRethrown = nodes.some((node) => node.type === "throw_statement" && node.children.length === 0);
  const uses = nodes.filter(
    (node) => node.type === "identifier" && node.text === variable?.text && context.semantics.referentOf(node).locals[0]?.nameNode === variable
  );
  if (isRethrown || EXPECTED_EXCEPTION.test(type ?? "") || !uses.every(readsOnlyText)) return void 0;
  const calls = nodes.flatMap((node) => node.ancestor(CATCH) === clause && asInvocation(node) || []).flatMap((invocation) => context.logCall(invocation) ?? []).filter((call) => call.doubt === void 0);
  const showsMessage = (call) => [call.invocation.node, messageOf(call, context.semantics)].some(
    (code) => uses.some(({ start }) => covers(code, start))
  );
  const showing = calls.find(
    (call) => !call.exception && showsMessage(call) && (isAt(ERROR, call) || isAt(WARNING, call))
  );
  if (showing) return { call: showing, missing: { kind: "only its message", code: variable?.text } };
  const isDeliberate = !variable && type !== void 0 && !/^(?:System\.)?Exception$/.test(type);
  if (isDeliberate || calls.some((call) => call.exception)) return void 0;
  const silent = calls.find(
    (call) => isAt(ERROR, call) && !covers(body, call.invocation.node.ancestor(FUNCTIONS)?.start ?? -1)
  );
  return silent && { call: silent, missing: { kind: "not logged", code: variable?.text } };
}
function isAt(level, { invocation: { name }, library, leading }) {
  return level.test(name === library.levelMethod ? leading[0]?.value.text ?? "" : name);
}
function readsOnlyText(use) {
  const access = use.parent && asMember(use.parent);
  if (!use.parent || access?.owner !== use) return false;
  if (access.name === "InnerException") return readsOnlyText(use.parent);
  if (access.name === "GetBaseException" && use.parent.parent) return readsOnlyText(use.parent.parent);
  return access.name === "Message";
}

// src/rewriting/template/exception-plan.ts
function planException({ parts, trailingException }, call, context) {
  const isTaken = takesSoleException(call, context.semantics);
  const isWanted = context.settings.conventions.has("exception-first");
  const wouldWarn = call.library.hasAnalyzers && !call.receiver.isWrapper;
  const canMove = trailingException && moveExceptionFirst(trailingException.value, call, context) !== void 0;
  if (canMove && (isTaken === true || isWanted || wouldWarn)) return { parts, passed: trailingException.value.text };
  if (isTaken !== false) {
    throw new Refusal(
      `${call.library.title} may take this exception as the event's own today, and would stop once values join it. Pass it before the message, then run again.`
    );
  }
  if (trailingException && wouldWarn) {
    throw new Refusal(
      "A constant template would leave the exception after the message a spare argument, which raises CA2017, and it cannot be moved safely. Pass it before the message or remove it, then run again."
    );
  }
  if (trailingException || !isWanted || !exceptionAnchor(call)) return { parts, staysLast: trailingException };
  return withoutExceptionHole(parts, context) ?? { parts, passedByOther: missingException(call, context)?.code };
}
function withoutExceptionHole(parts, context) {
  const last = valuesIn(parts).at(-1);
  const exception = last && last.existing?.operator !== "@" ? wholeExceptionIn(last.expression, context.semantics) : void 0;
  const isPlain = parts.every(
    (part) => part.kind === "layout" ? !context.file.text.slice(part.span.start, part.span.end).includes("/") : part.literal?.style !== "raw"
  );
  if (!last || !exception || !isPlain || !canBePassed(exception, context)) return void 0;
  const [before = "", after = ""] = textsAround(parts).slice(-2);
  const length = lengthWithoutLastHole(before, after);
  if (length === void 0) return void 0;
  const kept = withoutEnd(parts.slice(0, parts.lastIndexOf(last)), before.length - length);
  const isWhole = valuesIn(kept).length > 0 || canStandAlone(textsAround(kept).join(""));
  return isWhole ? { parts: kept, passed: exception.text, dropsHole: true } : void 0;
}
function withoutEnd(parts, length) {
  const kept = [...parts];
  let left = length;
  for (let last = kept.at(-1); last; last = kept.at(-1)) {
    if (last.kind === "value" && !isLineBreak(last)) break;
    kept.pop();
    if (last.kind === "value") {
      const before = textsAround(kept).at(-1) ?? "";
      left = before.length - (lengthWithoutLastHole(before, "") ?? before.length);
    } else if (last.kind === "text") {
      if (last.characters.length > left)
        return [...kept, { ...last, characters: last.characters.slice(0, last.characters.length - left) }];
      left -= last.characters.length;
    }
  }
  return kept;
}

// src/rewriting/template/extraction.ts
var NAMED_CONSTANT = /^[\w.]*(?:Level|Events?|EventIds|CultureInfo)\.\w+$/;
var STATEMENT_LISTS = wordSet("block switch_section global_statement compilation_unit");
function planEvaluation(values, call, context) {
  const { semantics } = context;
  const mode = context.settings.sideEffects;
  const inHoleOrder = values.map(({ expression }) => expression);
  const inSourceOrder = [...new Set(inHoleOrder)].sort((a, b) => a.start - b.start);
  const fromMessage = new Set(values.flatMap(({ expression, existing }) => existing ? [] : [expression]));
  const mayChange = (each) => !onlyComputes(each, semantics);
  const effectful = inSourceOrder.filter(
    (each) => fromMessage.has(each) && (mode === "extract" ? hasSideEffects(each) : mayChange(each))
  );
  const objects = effectful.length > 0 ? inSourceOrder.filter((each) => mayBeMutableObject(each, semantics)) : [];
  checkObjectsShownFirst(objects, effectful, semantics);
  const disturbs = (later, earlier) => mode === "extract" ? hasSideEffects(earlier) || mayDisturb(later, earlier, semantics, mayChange) : mayDisturb(later, earlier, semantics);
  const needed = withDisturbed(effectful, inSourceOrder, disturbs);
  const statement = mode !== "inline" && needed.length > 0 && canHoist(needed, call, disturbs, semantics) ? statementOf(call) : void 0;
  const extracted = statement ? needed : [];
  const isIsolated = needed.length === 1 && !objects.some((object) => effectful.some(({ start }) => start > object.start));
  return {
    extracted,
    statement,
    effectful: mode === "inline" && isIsolated ? [] : effectful,
    changesReads: changesReads(inSourceOrder, inHoleOrder, new Set(extracted), semantics)
  };
}
function mayBeMutableObject(value, semantics) {
  return !isConstant(value, semantics) && ["object", "collection", "array", "unknown"].includes(kindOf(value, semantics));
}
function checkObjectsShownFirst(objects, effectful, semantics) {
  const variables = objects.filter((each) => each.type === "identifier" && kindOf(each, semantics) === "object");
  if (variables.some(
    ({ start, text }) => effectful.some((later) => later.start > start && mayMutate(later, text, semantics))
  )) {
    throw new Refusal(
      "An object is shown before a later value calls a method on it, and a logger would show it as it is afterwards. Put its text in a local, then run again."
    );
  }
}
function changesReads(inSourceOrder, inHoleOrder, moved, semantics) {
  const stays = (each) => !moved.has(each) && !isConstant(each, semantics);
  const [before, after] = [inSourceOrder.filter(stays), inHoleOrder.filter(stays)];
  if (isSameOrder(before, after)) return false;
  checkNullForgiving(before, after);
  const anyRunsCode = before.some((each) => runsCode(each, semantics));
  const matters = (each) => !isStable(each, semantics) && (anyRunsCode || each.type !== "identifier");
  const isChanged = !isSameOrder(before.filter(matters), after.filter(matters));
  if (isChanged && anyRunsCode) {
    throw new Refusal(
      "As arguments in the order of their holes, values with side effects would run in another order or twice. Put them in locals, then run again."
    );
  }
  return isChanged;
}
function checkNullForgiving(before, after) {
  for (const [index, value] of before.entries()) {
    const forgiven = /[\w.]{1,200}(?=!(?!=))/.exec(value.text)?.[0];
    const overtakers = forgiven ? after.slice(0, after.indexOf(value)).filter((each) => before.indexOf(each) > index) : [];
    if (overtakers.some(({ text }) => text.includes(`${forgiven ?? ""}.`))) {
      throw new Refusal(
        "In the order of their holes, a value would be read before the ! that says it is not null. Put the values in that order, then run again."
      );
    }
  }
}
function isSameOrder(a, b) {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}
function withDisturbed(effectful, inSourceOrder, disturbs) {
  const needed = new Set(effectful);
  const later = [];
  for (const value of inSourceOrder.toReversed()) {
    if (needed.has(value) || later.some((each) => disturbs(each, value))) later.push(value);
  }
  return later.reverse();
}
function canHoist(extracted, { invocation, leading }, disturbs, semantics) {
  const { receiver } = invocation;
  if (receiver && (hasSideEffects(receiver) || runsGetter(receiver, semantics))) return false;
  if (receiver && extracted.some(({ text }) => text.includes("=") && text.includes(receiver.text))) return false;
  const earlier = leading.map(({ value }) => value).filter((value) => !isNamedConstant(value, semantics));
  if (earlier.some((value) => extracted.some((each) => disturbs(each, value)))) return false;
  return extracted.every((each) => hasOwnType(each, semantics));
}
function isNamedConstant(node, semantics) {
  const { locals, members } = semantics.referentOf(node);
  if (!asMember(node) || locals.length + members.length > 0) return false;
  return NAMED_CONSTANT.test(node.text) || /^(?:e|ex|exception)$/.test(node.text);
}
function hasOwnType(node, semantics) {
  const choices = alternativesOf(unwrapped(node));
  return choices?.every((choice) => isExternal(semantics.typeOf(choice), "string")) ?? true;
}
function statementOf(call) {
  const statement = call.invocation.node.parent;
  if (mayNotRun(call) || statement?.type !== "expression_statement") return void 0;
  const siblings = statement.parent?.children ?? [];
  const previous = siblings[countUpTo(siblings, ({ start }) => start < statement.start) - 1];
  if (previous && /#\s*(?:el|endif)/.test(statement.fileText.slice(previous.end, statement.start))) return void 0;
  return STATEMENT_LISTS.has(statement.parent?.type ?? "") ? statement : void 0;
}

// src/logging/libraries/library.ts
function unreserved(name, { reservedNames }) {
  return reservedNames.has(name) ? `${name}Value` : name;
}

// src/logging/name-vocabulary.ts
var GENERIC_MEMBERS = wordSet(`
  Id Name Count Message Value Length Key Type Status Code Text Path FullName Title State Size Index Number Description
  Result Kind Data Guid Keys Values Item Item1 Item2 Item3 Current Version X Y Z Width Height Sum Min Max Average Next
  Ids Names TotalMilliseconds TotalSeconds TotalMinutes TotalHours TotalDays`);
var VAGUE_NAMES = wordSet(
  "Value Val Result Res Ret Item Obj Object Temp Tmp Str String Data Arg Var Num Kvp Pair Foo"
);
var CONTAINERS2 = wordSet(
  "List Array Collection Set Dict Dictionary Items Results Values Args Record Entity Model Dto Entry"
);
var SHORT_WORDS = wordSet("Id Ip Db Os Ui Tx X Y Z");
var ABBREVIATIONS = new Map(
  Object.entries({
    Cfg: "Config",
    Cmd: "Command",
    Cnt: "Count",
    Conn: "Connection",
    Ctx: "Context",
    Err: "Error",
    Evt: "Event",
    Hr: "HResult",
    Idx: "Index",
    K: "Key",
    Len: "Length",
    Ms: "Milliseconds",
    Msg: "Message",
    Pkg: "Package",
    Req: "Request",
    Resp: "Response",
    V: "Value"
  })
);
function isInitials(name) {
  return new RegExp("^\\p{Lu}\\p{Ll}?\\d*$", "u").test(name) && !SHORT_WORDS.has(name);
}
function isVague(name) {
  return isInitials(name) || VAGUE_NAMES.has(name.replace(/\d+$/, ""));
}
function isVagueOwner(name) {
  return isVague(name) || CONTAINERS2.has(name);
}
function joinNames(owner, member) {
  if (owner.endsWith(member)) return owner;
  return member.startsWith(owner) && new RegExp("^\\p{Lu}", "u").test(member.slice(owner.length)) ? member : owner + member;
}
function singularOf(name) {
  if (name.endsWith("List") && name.length > 4) return name.slice(0, -4);
  if (name.endsWith("ies")) return /(?:[Cc]ook|[Mm]ov|[Ss]er)ies$/.test(name) ? void 0 : `${name.slice(0, -3)}y`;
  if (/(?:ss|sh|tch|x)es$/.test(name)) return name.slice(0, -2);
  return /[^siu]s$/.test(name) ? name.slice(0, -1) : void 0;
}
function pluralOf(name) {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  if (/(?:ss|us|sh|ch|x)$/.test(name)) return `${name}es`;
  return name.endsWith("s") ? name : `${name}s`;
}

// src/logging/variable-names.ts
var INVOCATION = wordSet("invocation_expression");
var TYPE_SUFFIX = /(?<=.)(?:Info|Dto|DTO|ViewModel|Model|Entity|Base|Impl)$/;
function nameOfVariable(node, written, semantics) {
  const own = pascalCase(written);
  const mayBeShortened = own.length <= 4;
  if (mayBeShortened && isException(node, semantics)) return "Exception";
  if (!mayBeShortened) return own;
  const type = nameOfType(semantics.typeOf(node));
  if (type !== void 0 && (isInitials(own) || isAcronymOf(own, type))) return type.replace(TYPE_SUFFIX, "");
  return (isInitials(own) ? nameOfItem(node, semantics) : void 0) ?? ABBREVIATIONS.get(own) ?? own;
}
function nameOfType(type) {
  const isTelling2 = new RegExp("^\\p{Lu}\\p{L}{2}", "u").test(type.name) && !/EventArgs$|^(?:Guid|DateTime|TimeSpan)/.test(type.name);
  return isTelling2 && (type.symbol || type.arguments.length === 0) ? pascalCase(type.name.replace(/^I(?=[A-Z][a-z])/, "")) : void 0;
}
function isAcronymOf(name, type) {
  return name.length > 1 && name.toLowerCase() === wordsOf(type).map((word) => word.charAt(0)).join("");
}
function nameOfItem(node, semantics) {
  const [local] = semantics.referentOf(node).locals;
  const call = local?.nameNode.type === "implicit_parameter" ? local.nameNode.ancestor(INVOCATION) : void 0;
  let sequence = local?.sequence ?? call;
  while (sequence && asInvocation(sequence)?.receiver) sequence = asInvocation(sequence)?.receiver;
  const name = sequence && singularOf(pascalCase(lastNameOf(sequence) ?? ""));
  return name === void 0 || isVague(name) ? void 0 : name;
}

// src/logging/naming.ts
var RECEIVER_METHODS = wordSet(`
  Trim TrimStart TrimEnd Substring Replace
  PadLeft PadRight Split Slice Select SelectMany Where OrderBy OrderByDescending Distinct Take Skip
  Cast OfType Aggregate Join ConfigureAwait GetAwaiter
  GetResult GetValueOrDefault GetOrElse Invoke Get
  Show Dump Describe Humanize`);
var FORMATTER_VERB = /(?:To|As)[A-Z]|Format|(?:Sanit|Serial)i[sz]e|Escape|Trunc/;
var FORMATTER = new RegExp(`^(?:${FORMATTER_VERB.source})|(?:To|As)(?:String|Json)$`);
var NAMES_BY_METHOD = /* @__PURE__ */ new Map([
  ["GetCurrentMethod", "Method"],
  ["GetFileNameWithoutExtension", "FileName"],
  ["GetFullPath", "Path"],
  ["Combine", "Path"]
]);
var LOOK_UPS = wordSet("Get GetValue GetValueOrDefault GetEnvironmentVariable GetString Value");
var PAIRS = wordSet("Kvp Pair KeyValuePair KeyValue Tuple");
var ARGUMENT_METHODS = wordSet("Join Round Floor Ceiling Abs Parse GetString Quote Format");
var CONVERTING_METHOD = /^(?:Serialize|To[A-Z]|Escape)\w*$/;
var STATIC_HELPERS = wordSet("string String Math Convert BitConverter int long Guid Uri");
var CONVERTING_CLASS = /^(?:Json\w+|\w*Encoding(?:\.\w+)?)$/;
var MAX_DEPTH3 = 8;
function namesFor(expression, semantics) {
  return new Namer(semantics).names(expression, 0).filter((name) => new RegExp("^\\p{L}[\\p{L}\\p{Nd}]*$", "u").test(name));
}
function expressionKey(code) {
  return code.replace(/\s|^this\.|[?!](?=\.|$)/g, "");
}
function isWrapper({ name, isNullable, symbol }) {
  return !symbol && (isNullable === true && /^(?:[a-z]|Guid|Date|Time)/.test(name) || /^(?:Nullable|Lazy|IOptions)/.test(name));
}
function withoutPassage(owner) {
  const step = asMember(unwrapped(owner));
  return step?.owner && !isThis(step.owner) && /^Values?$/.test(step.name) ? step.owner : owner;
}
var Namer = class {
  constructor(semantics) {
    this.semantics = semantics;
  }
  semantics;
  names(expression, depth) {
    if (!expression || depth > MAX_DEPTH3) return [];
    const node = unwrapped(expression);
    if (isThis(node)) return [pascalCase(this.semantics.placeOf(node).owner?.name ?? "")];
    if (isNameof(node))
      return [
        this.nameofName(node),
        joinNames(pascalCase(lastNameOf(argumentsIn(node.last)[0]?.value ?? node) ?? ""), "Name")
      ];
    const invocation = asInvocation(node);
    if (invocation) return this.ofInvocation(invocation, depth);
    const member = asMember(node);
    if (member?.owner && isEnum(this.semantics.typeOf(member.owner))) return this.names(member.owner, depth + 1);
    if (member?.owner && !isThis(member.owner)) return this.ofMember(pascalCase(member.name), member.owner, depth);
    if (member) return [nameOfVariable(node, member.name, this.semantics)];
    const binary = asBinary(node);
    if (binary) {
      const isOffset = binary.operator === "??" || /^[-+*/]$/.test(binary.operator) && binary.right.type.endsWith("_literal");
      return isOffset ? this.names(binary.left, depth + 1) : [];
    }
    switch (node.type) {
      case "conditional_expression":
      case "switch_expression":
        return this.ofChoice(node, depth);
      case "element_access_expression": {
        const key = argumentsIn(node.last)[0]?.value;
        return key?.type === "string_literal" ? [pascalCase(key.text)] : this.names(node.first, depth + 1).map((each) => singularOf(each) ?? each);
      }
      case "cast_expression":
        return this.names(node.field("value"), depth + 1);
      case "object_creation_expression":
        return this.names(node.first, depth + 1);
      case "typeof_expression":
        return ["Type", joinNames(pascalCase(node.first?.text.replace(/^.*\.|<.*|^T(?=[A-Z])/g, "") ?? ""), "Type")];
      case "interpolated_string_expression": {
        const [sole, ...others] = holeExpressions(node);
        return others.length > 0 ? [] : this.names(sole, depth + 1);
      }
      case "prefix_unary_expression":
        return node.text.startsWith("!") ? [] : this.names(node.first, depth + 1);
      case "postfix_unary_expression":
      case "await_expression":
      case "as_expression":
      case "assignment_expression":
      case "checked_expression":
        return this.names(node.first, depth + 1);
      default:
        return [];
    }
  }
  ofMember(name, owner, depth) {
    const ownerNames = this.names(withoutPassage(owner), depth + 1);
    const unwraps = name === "Value" && isWrapper(this.semantics.typeOf(owner));
    if (unwraps && ownerNames.length > 0) return ownerNames;
    const unit = /^Total(Milliseconds|Seconds|Minutes|Hours|Days)$/.exec(name)?.[1];
    const telling = ownerNames.filter((each) => !isInitials(each) && !PAIRS.has(each));
    const qualified = telling.map((ownerName) => joinNames(ownerName, unit ?? name));
    if (name === "Message" && isException(unwrapped(owner), this.semantics)) return ["ExceptionMessage", ...qualified];
    if (unit !== void 0 && (qualified.length === 0 || asBinary(unwrapped(owner))?.operator === "-"))
      return [`Elapsed${unit}`];
    return GENERIC_MEMBERS.has(name) && qualified.length > 0 ? qualified : [name, ...qualified];
  }
  ofInvocation(call, depth) {
    const { receiver, name, arguments: given } = call;
    const ofArgument = (index) => this.names(given[index]?.value, depth + 1);
    const isOnHelper = receiver && (STATIC_HELPERS.has(receiver.text) || CONVERTING_CLASS.test(receiver.text));
    if (isOnHelper && (ARGUMENT_METHODS.has(name) || CONVERTING_METHOD.test(name))) {
      return ofArgument(name === "Join" || name === "Format" ? 1 : 0);
    }
    if (name.startsWith("IsNullOr") && given.length === 1) return [];
    const fixed = NAMES_BY_METHOD.get(name);
    if (fixed !== void 0) return [fixed];
    const hasReceiver = receiver !== void 0 && !isThis(receiver);
    if (FORMATTER.test(name) && given.length > 0 && (!hasReceiver || this.isTypeName(receiver))) return ofArgument(0);
    if (name.startsWith("Serialize") && given[0] && /serializer$/i.test(receiver?.text ?? "")) return ofArgument(0);
    const own = pascalCase(name.replace(new RegExp("^(?:Get|To)(?=\\p{Lu})|(?<=.)Async$", "gu"), ""));
    if (!hasReceiver) return [own];
    const ofQuery = this.ofQuery(call, receiver, depth);
    if (ofQuery) return ofQuery;
    const key = given[0]?.value;
    if (LOOK_UPS.has(name) && key?.type === "string_literal") return [pascalCase(key.text)];
    if (RECEIVER_METHODS.has(name) || FORMATTER.test(name)) return this.names(receiver, depth + 1);
    return this.ofMember(own, receiver, depth);
  }
  /** `UserIds` for `users.Select(u => u.Id)`, `TotalSize` for `files.Sum(f => f.Size)`, `User` for `users.First()`. */
  ofQuery({ name, arguments: [first] }, receiver, depth) {
    const body = first?.value.type === "lambda_expression" ? first.value.last : void 0;
    const selected = body?.type === "member_access_expression" ? asMember(body)?.name : void 0;
    const sequences = () => this.names(receiver, depth + 1);
    if (name === "Any") return sequences().map((each) => `Has${each}`);
    if (/^(?:First|Last|Single)(?:OrDefault)?$/.test(name)) return sequences().map((each) => singularOf(each) ?? each);
    if (selected === void 0) return void 0;
    const member = pascalCase(selected);
    if (name === "Sum") return [joinNames("Total", member)];
    if (name === "Min" || name === "Max" || name === "Average") return [joinNames(name, member)];
    if (name !== "Select") return void 0;
    const qualified = sequences().map((each) => pluralOf(joinNames(singularOf(each) ?? each, member)));
    return GENERIC_MEMBERS.has(member) && qualified.length > 0 ? qualified : [pluralOf(member), ...qualified];
  }
  isTypeName(node) {
    const { locals, members } = this.semantics.referentOf(node);
    return /^[A-Z]/.test(node.text) && locals.length + members.length === 0 && this.semantics.typeOf(node).symbol !== void 0;
  }
  /** A choice between constants is named after what decides it, and any other after its first telling value. */
  ofChoice(node, depth) {
    const choices = alternativesOf(node) ?? [];
    const condition = node.first && unwrapped(node.first);
    const isEnding = ({ text }) => /^(?:"(?:s|es|y|ies)?"|[Ss]tring\.Empty)$/.test(text);
    if (choices.every(isEnding)) return ["PluralSuffix"];
    const telling = choices.map((value) => this.names(value, depth + 1)).find(([name]) => name !== void 0 && name !== "Empty");
    const isNegated = condition?.type === "prefix_unary_expression";
    return telling ?? this.names(isNegated ? condition.first : condition, depth + 1);
  }
  nameofName(node) {
    const target = argumentsIn(node.last)[0]?.value;
    if (!target) return "Name";
    const { locals, members } = this.semantics.referentOf(target);
    if (members.some(({ declaration }) => declaration.kind === "method")) return "MethodName";
    if (locals.length > 0) return locals[0]?.kind === "parameter" ? "ParameterName" : "VariableName";
    if (members.length > 0) return "MemberName";
    return isKnown(this.semantics.typeOf(target)) ? "TypeName" : "Name";
  }
};

// src/logging/neighbouring-words.ts
var FILLER_WORDS = wordSet(`
  a an and are as at be been but by for from got had has have in into is it its no not now of on or than that the then
  this to was were will with via after before using about all could did does if new out over so up when while`);
var ROLE_WORDS = wordSet("from to after before new old");
var UNITS = new Map(
  Object.entries({
    "%": "Percent",
    ms: "Milliseconds",
    milliseconds: "Milliseconds",
    s: "Seconds",
    sec: "Seconds",
    secs: "Seconds",
    seconds: "Seconds",
    min: "Minutes",
    minutes: "Minutes",
    hours: "Hours",
    days: "Days",
    bytes: "Bytes",
    kb: "Kilobytes",
    mb: "Megabytes",
    gb: "Gigabytes"
  })
);
var LAST_WORDS = /(?:\b([A-Za-z]\w*) )?\b([A-Za-z]\w*)/;
var UP_TO_HOLE = /[\s:=#'"`([<]*$/;
var LABEL = new RegExp(LAST_WORDS.source + UP_TO_HOLE.source);
var LINKING_WORD = /\s(?:is|of|was|to)[\s:'"]*$/;
var FIRST_WORD = /^['"`)\]>\s]*(%|[A-Za-z]+)(\(s\))?/;
function nameFromText(before) {
  const [, previous, word] = LABEL.exec(before.slice(-80).replace("(s)", "s").replace(LINKING_WORD, "")) ?? [];
  if (word === void 0 || !isTelling(word)) return void 0;
  const name = pascalCase(word);
  const takesPrevious = GENERIC_MEMBERS.has(name) && previous !== void 0 && isTelling(previous) && !isVerb(previous);
  return takesPrevious ? pascalCase(previous) + name : name;
}
function phraseFromText(before) {
  const words = before.slice(-80).replace(UP_TO_HOLE, "").split(" ").slice(-2);
  const isPhrase = words.length === 2 && words.every((word) => /^\w+$/.test(word)) && isTelling(words[0] ?? "");
  return isPhrase && new RegExp("^\\p{L}", "u").test(words[0] ?? "") ? words.map(pascalCase).join("") : void 0;
}
function roleFromText(before) {
  const word = LABEL.exec(before.slice(-80))?.[2]?.toLowerCase();
  return word !== void 0 && ROLE_WORDS.has(word) ? pascalCase(word) : void 0;
}
function wordAfter(after) {
  const [, word, optionalPlural] = FIRST_WORD.exec(after) ?? [];
  return word !== void 0 && isTelling(word) ? pascalCase(optionalPlural ? `${word}s` : word) : void 0;
}
function unitAfter(after) {
  return UNITS.get(FIRST_WORD.exec(after)?.[1]?.toLowerCase() ?? "");
}
function isVerb(word) {
  return /(?:[^e]ed|(?<![Ss]tr|[Ss]ett|[Ww]arn)ing)$|^(?:found|sent|took|got)$/i.test(word);
}
function isTelling(word) {
  return word.length > 1 && !FILLER_WORDS.has(word.toLowerCase());
}

// src/csharp/text/outline.ts
var NAME2 = /[\p{L}_][\p{L}\p{N}_]*/u;
var TYPE_MODIFIER = "public|private|protected|internal|static|sealed|abstract|partial|readonly|ref|unsafe|new|file";
var TYPE_KEYWORD2 = /(class|struct|interface|enum|record)(?:\s+(?:class|struct))?/u;
var TYPE_HEADER = new RegExp(
  String.raw`^((?:(?:${TYPE_MODIFIER})\s+)*)${TYPE_KEYWORD2.source}\s+@?(${NAME2.source})\s*(<[^>]*>)?`,
  "u"
);
var DELEGATE_HEADER = new RegExp(
  String.raw`^((?:(?:${TYPE_MODIFIER})\s+)*)(delegate)\s[^]*?[\s>?)]@?(${NAME2.source})\s*(?:(<[^<>]*>)\s*)?\(\)`,
  "u"
);
var NAMESPACE_HEADER = /^namespace\s+(\S[^]*)$/;
var USING_KEYWORDS = /(global\s+)?using\s+(static\s+)?(?:unsafe\s+)?/u;
var ALIAS = /@?([\p{L}\p{N}_]+)\s*=([^;]+)/u;
var IMPORTED = /([\p{L}_@][^\s;(.,]*(?:\s*[.,]\s*[^\s;(.,]+)*)\s*/u;
var USING = new RegExp(`^${USING_KEYWORDS.source}(?:${ALIAS.source}|${IMPORTED.source});$`, "u");
var COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\/|#[^\r\n]*/g;
var findInHeader = punctuationFinder("()[]{};=");
var findBrace = punctuationFinder("{}");
var findInInitializer = punctuationFinder("{};");
function outlineOf(text) {
  const reader = new OutlineReader(hasConditional(text) ? blankOut(text, unbalancedAlternatives(text)) : text);
  const root = { name: "", parent: void 0, usings: [] };
  for (let at = 0; at < text.length; ) at = reader.readBody(at, root, void 0, 0);
  return { root, types: reader.types, members: reader.members };
}
function outlineOfClass(text, declaration, blocks, fields) {
  const reader = new OutlineReader(hasConditional(text) ? blankOut(text, unbalancedAlternatives(text)) : text);
  const root = { name: "", parent: void 0, usings: [] };
  reader.readBody(declaration, root, void 0, 0);
  const [owner] = reader.types;
  if (owner) {
    const { scope } = owner;
    for (const { start } of blocks) reader.readBody(start + 1, scope, owner, 1);
    for (const header of fields)
      reader.addMember({ ...header, header, summary: text.slice(header.start, header.end), scope, owner });
  }
  const members = reader.members.sort((a, b) => a.start - b.start);
  return { outline: { root, types: reader.types, members }, owner };
}
var OutlineReader = class {
  constructor(text) {
    this.text = text;
  }
  text;
  types = [];
  members = [];
  lastStatements;
  /** Returns the offset after the brace that closes the body. */
  readBody(from, outerScope, owner, depth) {
    checkNesting(depth);
    const { text } = this;
    let scope = outerScope;
    let at = skipTrivia(text, from);
    for (; at < text.length && text[at] !== "}"; at = skipTrivia(text, at)) {
      const start = at;
      const { summary, end: headerEnd } = this.readHeader(start);
      const header = { start, end: headerEnd };
      const opensBlock = text[headerEnd] === "{";
      const namespace = owner ? void 0 : NAMESPACE_HEADER.exec(summary)?.[1]?.replace(/[\s@]/g, "");
      const type = this.addType(summary, header, scope, owner);
      if (namespace !== void 0) {
        const inner = { name: scope.name ? `${scope.name}.${namespace}` : namespace, parent: scope, usings: [] };
        if (!opensBlock) scope = inner;
        at = opensBlock ? this.readBody(headerEnd + 1, inner, void 0, depth + 1) : headerEnd + 1;
      } else if (type && opensBlock && type.keyword !== "enum") {
        at = this.readBody(headerEnd + 1, scope, type, depth + 1);
      } else {
        at = this.endOfMember(headerEnd);
        const member = { start, end: at, header, summary, scope, owner };
        if (!type && (owner || !this.addUsing(member))) this.addMember(member);
      }
    }
    return at + 1;
  }
  readHeader(start) {
    const { text } = this;
    let [summary, copied, depth] = ["", start, 0];
    let at = findInHeader(text, start);
    for (; at < text.length; at = findInHeader(text, at + 1)) {
      const mark = text.charAt(at);
      if (mark === "(" || mark === "[") {
        if (depth++ === 0) summary += text.slice(copied, at) + (mark === "(" ? "()" : " ");
      } else if (mark === ")" || mark === "]") {
        if (depth > 0 && --depth === 0) copied = at + 1;
      } else if (depth > 0 && mark === "{") {
        at = this.endOfBlock(at) - 1;
      } else if (mark === "}" || depth === 0 && !(mark === "=" && /\boperator\W*$/.test(text.slice(copied, at)))) {
        break;
      }
    }
    if (depth === 0) summary += text.slice(copied, at);
    return { summary: summary.replace(COMMENT, " ").trim(), end: at };
  }
  endOfMember(headerEnd) {
    const { text } = this;
    let at = headerEnd;
    if (text[at] === "{") {
      const blockEnd = this.endOfBlock(at);
      at = skipTrivia(text, blockEnd);
      if (text[at] !== "=" && text[at] !== ";") return blockEnd;
    }
    for (at = findInInitializer(text, at); text[at] === "{"; ) at = findInInitializer(text, this.endOfBlock(at));
    return text[at] === ";" ? at + 1 : at;
  }
  endOfBlock(open) {
    const { text } = this;
    let depth = 0;
    for (let at = open; at < text.length; at = findBrace(text, at + 1)) {
      depth += text[at] === "{" ? 1 : -1;
      if (depth === 0) return at + 1;
    }
    return text.length;
  }
  addType(summary, header, scope, outer) {
    const [, modifiers = "", keyword, name, typeParameters] = TYPE_HEADER.exec(summary) ?? DELEGATE_HEADER.exec(summary) ?? [];
    if (keyword === void 0 || name === void 0) return void 0;
    const arity = typeParameters?.split(",").length ?? 0;
    const type = { name, keyword, arity, modifiers: modifiers.split(/\s+/), header, scope, outer, members: [] };
    this.types.push(type);
    this.lastStatements = void 0;
    return type;
  }
  addUsing({ start, end, summary, scope }) {
    if (!/^(?:global\s+)?using\s/.test(summary)) return false;
    const match = USING.exec(this.text.slice(start, end).replace(COMMENT, " "));
    if (!match) return false;
    const [, global, isStatic, alias, aliased, imported] = match;
    const target = (aliased ?? imported ?? "").replace(/\s|@|global::/g, "");
    scope.usings.push({ start, end, target, alias, isStatic: isStatic !== void 0, isGlobal: global !== void 0 });
    return true;
  }
  /** Top-level statements share their locals, so a run of them is one member. */
  addMember(member) {
    if (member.summary === "" && this.text[member.start] === ";") return;
    const continued2 = !member.owner && this.lastStatements?.scope === member.scope ? this.members.pop() : void 0;
    const added = continued2 ? { ...continued2, end: member.end } : member;
    this.members.push(added);
    member.owner?.members.push(added);
    this.lastStatements = member.owner ? void 0 : added;
  }
};

// src/csharp/syntax/file.ts
var CSharpFile = class {
  constructor(source, parser, razor) {
    this.source = source;
    this.parser = parser;
    this.razor = razor;
    this.outline = razor?.outline ?? outlineOf(source.text);
  }
  source;
  parser;
  razor;
  outline;
  parsed = /* @__PURE__ */ new Map();
  analyses = /* @__PURE__ */ new Map();
  /** Of a Razor file, the C#: see `RazorView`. */
  get text() {
    return this.razor?.text ?? this.source.text;
  }
  /** A `.razor` or `.cshtml` file, of which only the code can be changed. */
  get isRazor() {
    return this.razor !== void 0;
  }
  /** Tells whether a span holds any markup, or lies in some. */
  touchesMarkup({ start, end }) {
    if (!this.razor) return false;
    const { code } = this.razor.parts;
    const piece = code[countUpTo(code, (each) => each.start <= start) - 1];
    return !piece || end > piece.end;
  }
  get comments() {
    const inCode = commentsIn(this.text, { start: 0, end: this.text.length });
    return [...inCode, ...this.razor?.parts.comments ?? []];
  }
  memberAt(offset) {
    const { members } = this.outline;
    const member = members[countUpTo(members, ({ start }) => start <= offset) - 1];
    return member && covers(member, offset) ? member : this.razor?.rendering;
  }
  placeAt(offset) {
    const member = this.memberAt(offset);
    return { file: this, scope: member?.scope ?? this.outline.root, owner: member?.owner };
  }
  /** The innermost node at an offset. Undefined outside members. */
  syntaxAt(offset) {
    const member = this.memberAt(offset);
    return member && this.syntaxOf(member, offset).at(offset);
  }
  /**
   * A member with the code of all its `#if` branches. Where those do not parse in a row, it is the member as a
   * compiler sees it that takes the branches around the offset.
   */
  syntaxOf(member, offset = member.start) {
    this.parser.lendTo(this);
    const views = remember(this.parsed, member, () => /* @__PURE__ */ new Map());
    const frame = member.owner && member !== this.razor?.rendering ? FRAMES.member : FRAMES.none;
    const whole = remember(views, "", () => this.parser.parse(this.text, member, frame, this.codeOf(member)));
    if (!whole.hasError) return whole;
    const code = this.codeOf(member);
    const dropped = hasConditional(code) ? branchesAwayFrom(code, offset - member.start) : [];
    const key = dropped.map(({ start }) => start).join();
    return remember(views, key, () => this.parser.parse(this.text, member, frame, blankOut(code, dropped)));
  }
  /** What `analyse` makes of a member, kept for as long as the member's syntax is. */
  analysis(member, analyse2) {
    this.parser.lendTo(this);
    const results = remember(this.analyses, member, () => /* @__PURE__ */ new Map());
    return remember(results, analyse2, () => analyse2(member, this));
  }
  /** Forgets the parsed members, as must be done when the parser releases its trees. */
  forgetSyntax() {
    this.parsed.clear();
    this.analyses.clear();
  }
  codeOf(member) {
    if (member === this.razor?.rendering) return this.razor.renderingCode;
    return (this.razor?.code ?? this.text).slice(member.start, member.end);
  }
};

// src/csharp/declarations/project-options.ts
var within = (namespace, names) => names.split(" ").map((name) => `${namespace}.${name}`);
var COMMON_USINGS = [
  "System",
  ...within("System", "Collections.Generic IO Linq Net.Http Threading Threading.Tasks")
];
var HOSTING_USINGS = within("Microsoft.Extensions", "Configuration DependencyInjection Hosting Logging");
var WEB_USINGS = ["System.Net.Http.Json", ...within("Microsoft.AspNetCore", "Builder Hosting Http Routing")];
var FORMS_USINGS = within("System", "Drawing Windows.Forms");
var APPLICATION_SDK = /Microsoft\.NET\.Sdk\.(?:Web|Worker|BlazorWebAssembly)/;
var HOSTING_SDK = new RegExp(String.raw`^(?:${APPLICATION_SDK.source}|Aspire\.AppHost\.Sdk)\b`, "i");
var NET_FRAMEWORK = /v[1-4]|net[1-4]\d+(?![\d.])/;
var EARLY_CORE = /netstandard(?:1|2\.0)|netcoreapp[12]|uap/;
var CSHARP_7_TARGET = new RegExp(String.raw`^\s*(?:${NET_FRAMEWORK.source}|${EARLY_CORE.source})`);
function implicitUsings(project) {
  const isOn = project.property("ImplicitUsings").some((value) => value === "enable" || value === "true");
  const hasSdk = (name) => project.all("sdks").some((sdk) => name.test(sdk));
  const implied = [
    ...COMMON_USINGS,
    ...hasSdk(HOSTING_SDK) ? HOSTING_USINGS : [],
    ...hasSdk(/^Microsoft\.NET\.Sdk\.Web\b/i) ? WEB_USINGS : [],
    ...project.property("UseWindowsForms").includes("true") ? FORMS_USINGS : []
  ].filter((target) => isOn && !project.all("removedUsings").includes(target));
  return [
    ...implied.map((target) => ({ target, alias: void 0, isStatic: false })),
    ...project.all("usings").map(({ name, alias, isStatic }) => ({ target: name, alias, isStatic }))
  ];
}
function hasUsingDeclarations(projects) {
  return projects.every(
    (project) => project.property("LangVersion").every((version) => {
      if (version !== "" && version !== "default") return !/^(?:iso-\d|[3-7](?:\.\d)?)$/.test(version);
      const targets = ["TargetFramework", "TargetFrameworks", "TargetFrameworkVersion"].flatMap(
        (name) => project.property(name).flatMap((value) => value.split(";"))
      );
      return !targets.some((target) => CSHARP_7_TARGET.test(target));
    })
  );
}

// src/csharp/declarations/compilation.ts
var Compilation = class {
  /** @param projects Those in the file's folder. With none, the whole repository is in sight. */
  constructor(source, projects) {
    this.source = source;
    this.projects = projects;
  }
  source;
  projects;
  symbols = /* @__PURE__ */ new Map();
  loneSymbols = /* @__PURE__ */ new WeakMap();
  methods = /* @__PURE__ */ new Map();
  versions = /* @__PURE__ */ new Map();
  knownIndexes;
  knownImports;
  knownPackages;
  /** Tells whether a package or assembly is referenced, also through another project. */
  references(name) {
    this.knownPackages ??= this.closure.flatMap((project) => project.all("packages").map((each) => each.name));
    return this.knownPackages.some((each) => name.test(each));
  }
  /** The versions of a package that the projects in sight name. */
  versionsOf(name) {
    return remember(this.versions, name, () => this.closure.flatMap((project) => project.versionsOf(name)));
  }
  /** The usings that apply to every file: implicit ones, `Using` items and `global using`. */
  get globalImports() {
    if (this.knownImports) return this.knownImports;
    const indexes = this.source.indexesOf(this.projects.length > 0 ? this.projects : [void 0]);
    const written = this.filesIn(indexes, KEYS.globalUsing).flatMap(({ outline }) => outline.root.usings);
    return this.knownImports = [...this.projects.flatMap(implicitUsings), ...written.filter((each) => each.isGlobal)];
  }
  typesNamed(name) {
    return remember(this.symbols, name, () => {
      const parts = this.filesIn(this.indexes, KEYS.type(name)).flatMap(
        (file) => file.outline.types.filter((type) => type.name === name).map((type) => this.source.declarationOf(file, type))
      );
      const partsByType = /* @__PURE__ */ new Map();
      for (const part of parts) {
        const { outline, file } = part;
        const onlyIn = outline.modifiers.includes("file") ? file.source.path : "";
        const key = `${containerOf(outline)}/${outline.arity}/${onlyIn}`;
        const earlier = partsByType.get(key);
        if (earlier) earlier.push(part);
        else partsByType.set(key, [part]);
      }
      return [...partsByType.values()].map((each) => new TypeSymbol(each));
    });
  }
  /** The type that a declaration in one of this compilation's files is, or is a part of. */
  symbolOf(file, outline) {
    const isWhole = (symbol) => symbol.container === containerOf(outline) && symbol.arity === outline.arity && symbol.hasPartIn(file.source.path);
    const whole = outline.modifiers.includes("partial") ? this.typesNamed(outline.name).find(isWhole) : void 0;
    return whole ?? remember(this.loneSymbols, outline, () => new TypeSymbol([this.source.declarationOf(file, outline)]));
  }
  /** Extension methods, and the members of extension blocks. */
  extensionMethods(name) {
    return remember(
      this.methods,
      KEYS.extension(name),
      () => this.membersIn([KEYS.extension(name), KEYS.extensionBlock], name).filter((each) => each.parameters[0]?.isThis)
    );
  }
  /** Every method with one of the names that the code base was told to watch. */
  watchedMethods(name) {
    const key = KEYS.watchedMethod(name);
    return remember(this.methods, key, () => this.membersIn([key], name).filter(({ kind }) => kind === "method"));
  }
  /** The members with a name in the files that the prescan gave one of these keys. */
  membersIn(keys, name) {
    return [...new Set(keys.flatMap((key) => this.filesIn(this.indexes, key)))].flatMap(
      (file) => file.outline.types.flatMap((type) => this.source.declarationOf(file, type).membersNamed(name))
    );
  }
  filesIn(indexes, key) {
    const paths = new Set(indexes.flatMap((index) => index.get(key) ?? []));
    return [...paths].flatMap((path6) => this.source.consult(path6) ?? []);
  }
  get closure() {
    return [...new Set(this.projects.flatMap((project) => this.source.repository.projects.closure(project)))];
  }
  get indexes() {
    return this.knownIndexes ??= this.source.indexesOf(this.projects.length > 0 ? this.closure : [void 0]);
  }
};

// src/csharp/syntax/type-name.ts
function typeNameOf(node) {
  if (!node) return void 0;
  switch (node.type) {
    case "predefined_type":
      return { path: [node.text], arguments: [] };
    case "nullable_type": {
      const inner = typeNameOf(node.first);
      return inner && { ...inner, isNullable: true };
    }
    case "ref_type":
    case "scoped_type":
    case "primary_constructor_base_type":
      return typeNameOf(node.first);
    case "pointer_type":
    case "function_pointer_type":
      return { path: ["*"], arguments: [] };
    case "array_type":
      return arrayTypeName(node);
    case "tuple_type":
      return {
        path: ["()"],
        arguments: typeNamesOf(node.children.map((element) => element.first)),
        elementNames: node.children.map((element) => element.children[1]?.text)
      };
    default:
      return dottedName(node);
  }
}
function arrayTypeName({ first, last, fileText }) {
  const isNullable = fileText.slice(first?.end, last?.start).trim() === "?";
  const elements = typeNamesOf([first]).map((element) => isNullable ? { ...element, isNullable } : element);
  return { path: ["[]"], arguments: elements, rank: rankOf(last) };
}
function rankOf(specifier) {
  return specifier?.children.length || (specifier?.text.split(",").length ?? 1);
}
function typeNamesOf(nodes) {
  return nodes.map((node) => typeNameOf(node) ?? { path: ["?"], arguments: [] });
}
function dottedName(node) {
  const reversed = [];
  let isRooted = false;
  for (let rest = node; rest; ) {
    isRooted = rest.type === "alias_qualified_name";
    const member = asMember(isRooted ? rest.last ?? rest : rest);
    if (!member) return void 0;
    reversed.push(member.nameNode);
    rest = member.owner;
  }
  const [last] = reversed;
  if (!last || node.text === "var") return void 0;
  return { path: reversed.reverse().map(nameIn), arguments: typeNamesOf(typeArgumentsIn(last)), isRooted };
}
function typeNameFromText(text) {
  if (text.endsWith("?") && text !== "?") return { ...typeNameFromText(text.slice(0, -1)), isNullable: true };
  if (text.endsWith("[]")) return { path: ["[]"], arguments: [typeNameFromText(text.slice(0, -2))] };
  if (text.startsWith("(")) return { path: ["()"], arguments: [] };
  const [, name = "", list] = /^([^<]*)(?:<(.*)>)?/.exec(text) ?? [];
  return { path: name.split("."), arguments: list === void 0 ? [] : splitAtCommas(list).map(typeNameFromText) };
}
function splitAtCommas(list) {
  const items = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of list.matchAll(/[<>()[\],]/g)) {
    if (mark !== ",") checkNesting(depth += "<([".includes(mark) ? 1 : -1);
    else if (depth === 0) {
      items.push(list.slice(start, index));
      start = index + 1;
    }
  }
  return [...items, list.slice(start)];
}

// src/csharp/declarations/member-declarations.ts
var NO_DETAILS = {
  type: void 0,
  typeParameters: /* @__PURE__ */ new Map(),
  parameters: [],
  isComputed: false,
  isReadOnly: false,
  isReadable: true,
  isObsolete: false,
  attributes: [],
  start: void 0
};
var VALUE_TYPE = { path: ["System", "ValueType"], arguments: [], isRooted: true };
var OPERATOR_NAMES = new Map(
  Object.entries({ "+": "op_Addition", "-": "op_Subtraction", "*": "op_Multiply", "/": "op_Division" })
);
function operatorName(operator) {
  return OPERATOR_NAMES.get(operator);
}
function operatorDeclaredBy(header) {
  if (/\bimplicit\s+operator\b/.test(header)) return "op_Implicit";
  return operatorName(/\boperator\s*(\S)\s*\(/.exec(header)?.[1] ?? "");
}
function declarationsIn(node, body, place) {
  if (node.child("explicit_interface_specifier")) return [];
  const modifiers = modifiersOf(node);
  if (place.owner?.keyword === "interface" && !modifiers.includes("private")) modifiers.push("public");
  const attributes = attributesOf(node);
  const valueType2 = (written) => {
    const type = typeNameOf(written);
    return type && attributes.includes("MaybeNull") ? { ...type, isNullable: true } : type;
  };
  const isObsolete = attributes.includes("Obsolete");
  const common = { ...NO_DETAILS, modifiers, attributes, isObsolete, place, start: node.start };
  const named2 = node.field("name");
  const name = named2 ? nameIn(named2) : "this";
  const parameters = parametersIn(node.field("parameters"));
  switch (node.type) {
    case "field_declaration":
    case "event_field_declaration": {
      const variables = node.child("variable_declaration");
      const type = valueType2(variables?.first);
      const isReadOnly = modifiers.includes("readonly") || modifiers.includes("const");
      const names = variables?.childrenOf("variable_declarator").flatMap(({ first }) => first ?? []) ?? [];
      return names.map((each) => ({ ...common, kind: "field", name: nameIn(each), type, isReadOnly }));
    }
    case "property_declaration":
    case "indexer_declaration":
      return [
        { ...common, ...accessorsIn(body), kind: "property", name, parameters, type: valueType2(node.field("type")) }
      ];
    case "method_declaration": {
      const type = typeNameOf(node.field("returns"));
      return [{ ...common, kind: "method", name, type, parameters, typeParameters: typeParametersOf(node) }];
    }
    case "constructor_declaration":
      return modifiers.includes("static") ? [] : [{ ...common, kind: "constructor", name: "new", parameters }];
    case "operator_declaration":
    case "conversion_operator_declaration": {
      const type = typeNameOf(node.field("type"));
      return [{ ...common, kind: "method", name: operatorDeclaredBy(node.text) ?? "", type, parameters }];
    }
    case "extension_declaration":
      return membersOfExtension(node, place);
    default:
      return [];
  }
}
function membersOfExtension(block, place) {
  const type = typeNameOf(block.child("receiver_parameter")?.field("type"));
  const receiver = { name: "this", type, isThis: true, isParams: false, isOptional: false, isByReference: false };
  const bodyOf = (member) => (member.field("accessors") ?? member.field("value"))?.text ?? "";
  const members = block.last?.children.flatMap((member) => declarationsIn(member, bodyOf(member), place)) ?? [];
  return members.map((member) => ({
    ...member,
    typeParameters: new Map([...typeParametersOf(block), ...member.typeParameters]),
    parameters: [receiver, ...member.parameters]
  }));
}
function modifiersOf(node) {
  return node.childrenOf("modifier").map(({ text }) => text);
}
function attributesOf(node) {
  const attributes = node.childrenOf("attribute_list").flatMap((list) => list.childrenOf("attribute"));
  return attributes.flatMap(
    ({ first }) => typeNameOf(first)?.path.at(-1)?.replace(/Attribute$/, "") ?? []
  );
}
function accessorsIn(body) {
  const isComputed = /^=>|\bget\s*[{=]/.test(body);
  return {
    isComputed,
    isReadOnly: !isComputed && !/\bset\b/.test(body),
    isReadable: body.startsWith("=>") || /(?<!(?:private|protected)\s+)\bget\b/.test(body)
  };
}
function parametersIn(list) {
  const parameters = (list?.childrenOf("parameter") ?? []).map((node) => {
    const name2 = node.field("name") ?? node;
    const modifiers = modifiersOf(node);
    const isThis2 = modifiers.includes("this");
    return {
      name: nameIn(name2),
      type: typeNameOf(node.field("type")),
      isThis: isThis2,
      isParams: false,
      isOptional: node.end > name2.end,
      isByReference: !isThis2 && !modifiers.includes("readonly") && modifiers.some((each) => /^(?:out|ref)$/.test(each))
    };
  });
  const name = list?.field("name");
  if (!name) return parameters;
  const type = typeNameOf(list?.field("type"));
  return [
    ...parameters,
    { name: nameIn(name), type, isThis: false, isParams: true, isOptional: true, isByReference: false }
  ];
}
function typeParametersOf(declaration) {
  const clauses = declaration.childrenOf("type_parameter_constraints_clause");
  return new Map(
    declaration.child("type_parameter_list")?.children.map((parameter) => {
      const name = parameter.last?.text ?? "";
      const constraints = clauses.find(({ first }) => first?.text === name)?.children.slice(1) ?? [];
      const [type] = constraints.flatMap((constraint) => typeNameOf(constraint.field("type")) ?? []);
      const isStruct = constraints.some(({ text }) => text === "struct" || text === "unmanaged");
      return [name, isStruct ? { ...type ?? VALUE_TYPE, isStruct } : type];
    })
  );
}

// src/csharp/declarations/declarations.ts
var WORD3 = /[\p{L}_][\p{L}\p{N}_]*/gu;
var DECLARED_NAME = /[\p{L}_][\p{L}\p{N}_]*(?=\s*(?:$|,|(?:<[^()]*>\s*)?\())/gu;
var DELEGATE_FRAME = { before: "", after: ";" };
var TypeDeclaration = class {
  constructor(file, outline) {
    this.file = file;
    this.outline = outline;
    this.place = { file, scope: outline.scope, owner: outline };
  }
  file;
  outline;
  place;
  knownHeader;
  outlinesByName;
  parsedMembers = /* @__PURE__ */ new Map();
  get bases() {
    return this.outline.keyword === "enum" || !this.headerText.includes(":") ? [] : this.header.bases;
  }
  get typeParameters() {
    return this.outline.arity === 0 ? NO_DETAILS.typeParameters : this.header.typeParameters;
  }
  get isValueType() {
    const { keyword } = this.outline;
    return keyword === "record" ? /\brecord\s+struct\b/.test(this.headerText) : keyword === "struct" || keyword === "enum";
  }
  /** A declared member hides the primary constructor's parameter of the same name. */
  membersNamed(name) {
    if (this.outline.keyword === "delegate") return name === "Invoke" ? [this.declaredByHeader(name, "method")] : [];
    const candidates = this.memberOutlines.get(name === "new" ? this.outline.name : name) ?? [];
    const members = candidates.flatMap((outline) => this.read(outline)).filter((member) => member.name === name);
    if (name === "new" && this.hasPrimaryConstructor) return [...members, this.declaredByHeader(name, "constructor")];
    if (members.length > 0 || !this.hasPrimaryConstructor) return members;
    const isRecord = this.outline.keyword === "record";
    const kind = isRecord ? "property" : "parameter";
    const modifiers = [isRecord ? "public" : "private"];
    return this.header.parameters.filter((parameter) => parameter.name === name).map(({ type }) => ({ ...NO_DETAILS, name, type, kind, modifiers, isReadOnly: isRecord, place: this.place }));
  }
  /** Every name that may be a member's, without parsing them. */
  get memberNames() {
    const parameters = this.hasPrimaryConstructor ? this.header.parameters.map(({ name }) => name) : [];
    return [...this.memberOutlines.keys(), ...parameters];
  }
  /** Tells whether a member's header matches. */
  hasMemberLike(summary) {
    return this.outline.members.some((member) => summary.test(member.summary));
  }
  declaredByHeader(name, kind) {
    const { parameters, result } = this.header;
    return { ...NO_DETAILS, name, kind, parameters, type: result, modifiers: ["public"], place: this.place };
  }
  get headerText() {
    return this.textOf(this.outline.header);
  }
  get hasPrimaryConstructor() {
    return this.headerText.includes("(");
  }
  get header() {
    if (this.knownHeader) return this.knownHeader;
    const isDelegate = this.outline.keyword === "delegate";
    const node = this.parse(this.outline.header, isDelegate ? DELEGATE_FRAME : FRAMES.typeHeader).first;
    return this.knownHeader = {
      bases: node?.child("base_list")?.children.flatMap((base) => typeNameOf(base) ?? []) ?? [],
      typeParameters: node ? typeParametersOf(node) : /* @__PURE__ */ new Map(),
      parameters: parametersIn(node?.child("parameter_list")),
      result: isDelegate ? typeNameOf(node?.field("type")) : void 0
    };
  }
  get memberOutlines() {
    if (this.outlinesByName) return this.outlinesByName;
    const byName2 = /* @__PURE__ */ new Map();
    for (const member of this.outline.members) {
      for (const name of new Set(this.namesIn(member))) remember(byName2, name, () => []).push(member);
    }
    return this.outlinesByName = byName2;
  }
  namesIn(member) {
    if (this.isDeclaredWhole(member)) return this.textOf(member).match(WORD3) ?? [];
    const operator = member.summary.includes("operator") ? operatorDeclaredBy(member.summary) : void 0;
    return operator === void 0 ? member.summary.match(DECLARED_NAME) ?? [] : [operator];
  }
  /** An extension block, or a field with further declarators after an initializer. */
  isDeclaredWhole(member) {
    if (/^extension\s*[<(]/.test(member.summary)) return true;
    return /^=[^>{(]*,\s*\w+\s*[=,;]/.test(this.textOf({ start: member.header.end, end: member.end }));
  }
  read(member) {
    return remember(this.parsedMembers, member, () => {
      const body = this.textOf({ start: member.header.end, end: member.end });
      const isProperty = /^(?:\{|=>)/.test(body) && !/\(\)\s*(?:$|where\b|:)/.test(member.summary);
      const root = this.isDeclaredWhole(member) ? this.parse(member, FRAMES.member) : this.parse(member.header, isProperty ? FRAMES.propertyHeader : FRAMES.methodHeader);
      return root.first?.last?.children.flatMap((node) => declarationsIn(node, body, this.place)) ?? [];
    });
  }
  parse(span, frame) {
    const code = this.textOf(span);
    const oneView = hasConditional(code) ? blankOut(code, branchesAwayFrom(code, 0)) : code;
    return this.file.parser.parse(this.file.text, span, frame, oneView);
  }
  textOf({ start, end }) {
    return this.file.text.slice(start, end);
  }
};

// src/csharp/declarations/prescan-cache.ts
var PrescanCache = class {
  constructor(tree, watchedMethods) {
    this.tree = tree;
    this.prescan = prescanner(watchedMethods);
  }
  tree;
  prescan;
  known = /* @__PURE__ */ new Map();
  has(path6) {
    return this.known.has(path6);
  }
  /** Undefined for a file that cannot be read. */
  of(path6) {
    return remember(this.known, path6, () => {
      const { directory } = this.tree;
      const small = directory === void 0 ? void 0 : readSmallFile(`${directory}/${path6}`);
      const bytes = small ?? unlessSkipped(() => this.tree.read(path6));
      return bytes && this.prescan(bytes);
    });
  }
};

// src/csharp/text/razor/tokens.ts
var LINE_DIRECTIVES = wordSet(`
  using inject inherits implements model namespace typeparam page layout attribute rendermode preservewhitespace
  addTagHelper removeTagHelper tagHelperPrefix`);
var STATEMENTS2 = new Map([
  ["if", /else\b/y],
  ["try", /(?:catch|finally)\b/y],
  ["do", /while\b/y],
  ...["for", "foreach", "while", "switch", "lock", "using"].map((word) => [word, void 0])
]);
var VOID_ELEMENTS = wordSet("area base br col embed hr img input link meta param source track wbr");
var WORD4 = /[\p{L}_][\p{L}\p{N}_]*/uy;
var NEXT_MEMBER = /(?:[?!]?\.[\p{L}_][\p{L}\p{N}_]*|[?!](?=[[(]))/uy;
var TAG_START = /<\/?!?([\p{L}_][^\s/>@]*)/uy;
var OPENING_BRACE = /\s*\{/y;
var LINE_START = /(?<=(?:^|[\r\n]|\*@)[ \t\ufeff]*)/y;
var LINE_VALUE = /(?:(?!@\*|\/\/)[^\r\n])*/y;
var RAZOR_TRIVIA = /(?:\s|@\*[^]*?\*@)*/y;
var SECTION_START = /\s+\w+\s*\{/y;

// src/csharp/text/razor/scanner.ts
var findInCode = punctuationFinder("{};:<@");
var findBracket2 = punctuationFinder("()[]{};");
function scanRazor(text, isComponent2) {
  const scanner = new Scanner(text, isComponent2);
  scanner.readMarkup(0, "file");
  return scanner.parts;
}
var Scanner = class {
  constructor(text, isComponent2) {
    this.text = text;
    this.isComponent = isComponent2;
  }
  text;
  isComponent;
  parts = {
    code: [],
    memberBlocks: [],
    expressions: [],
    templates: [],
    directives: [],
    comments: []
  };
  depth = 0;
  /** To the end of the file, of the element that starts here, or of the section that has just been opened. */
  readMarkup(from, until) {
    const { text } = this;
    const outer = until === "element" ? this.match(TAG_START, from)?.[1]?.toLowerCase() : void 0;
    let [at, open] = [from, until === "element" ? 0 : 1];
    while (at < text.length) {
      if (until === "section" && "{}".includes(text.charAt(at))) open += text[at] === "{" ? 1 : -1;
      const tag = text[at] === "<" ? this.match(TAG_START, at) : void 0;
      const name = tag?.[1]?.toLowerCase();
      if (text[at] === "@") at = this.readTransition(at);
      else if (text[at] === "<" && text.startsWith("<!--", at)) at = this.readHtmlComment(at);
      else if (!tag || name === void 0) at++;
      else {
        const isEnd = text[at + 1] === "/";
        at = this.readAttributes(at + tag[0].length, this.isComponent && name !== tag[1]);
        const isEmpty = text[at - 2] === "/" || VOID_ELEMENTS.has(name) && (!this.isComponent || name === tag[1]);
        if (name === outer && !isEmpty) open += isEnd ? -1 : 1;
        if (name === "script" && !isEnd && !isEmpty) at = this.readText(at, this.find(/<\/script/gi, at));
      }
      if (open <= 0) break;
    }
    return at;
  }
  /** Markup in which `<` means nothing. */
  readText(from, limit) {
    let at = from;
    while (at < limit) at = this.text[at] === "@" ? this.readTransition(at) : at + 1;
    return at;
  }
  /** A view runs the code in an HTML comment, and a component does not. */
  readHtmlComment(start) {
    const end = Math.min(this.text.length, this.find(/-->/g, start) + 3);
    return this.isComponent ? end : this.readText(start, end);
  }
  /** A component's attributes may be C# without an `@`, and so may those whose names start with one. */
  readAttributes(from, areExpressions) {
    const { text } = this;
    let [at, quote, hasCode] = [from, "", areExpressions];
    for (; at < text.length && (quote !== "" || !"<>".includes(text.charAt(at))); ) {
      const character = text.charAt(at);
      if (character === quote || quote === "" && `"'`.includes(character)) quote = quote === "" ? character : "";
      hasCode ||= character === "@" && quote === "";
      at = character === "@" ? this.readTransition(at) : at + 1;
    }
    if (hasCode) this.parts.expressions.push({ start: from, end: at });
    return text[at] === ">" ? at + 1 : at;
  }
  readTransition(start) {
    const { text, parts } = this;
    const next = text.charAt(start + 1);
    if (next === "@") return start + 2;
    if (next === "*") return this.readComment(start);
    if (next === "{") return this.readCode(start + 2) + 1;
    const isAddress = next !== "(" && /[\p{L}\p{N}]/u.test(text.charAt(start - 1));
    if (isAddress) return start + 1;
    const word = this.match(WORD4, start + 1)?.[0] ?? "";
    const after = start + 1 + word.length;
    const brace = this.match(OPENING_BRACE, after);
    if (brace && (word === "functions" || word === "code" && this.isComponent)) {
      const end = this.readCode(after + brace[0].length) + 1;
      parts.memberBlocks.push({ start: after + brace[0].length - 1, end });
      return end;
    }
    const section = word === "section" && !this.isComponent ? this.match(SECTION_START, after) : void 0;
    if (section) return this.readMarkup(after + section[0].length, "section");
    const isStatement = STATEMENTS2.has(word) && /[({]/.test(text.charAt(skipTrivia(text, after)));
    if (isStatement) return this.readStatement(start + 1, STATEMENTS2.get(word));
    const isDirective = LINE_DIRECTIVES.has(word) && /[ \t]/.test(text.charAt(after)) && this.match(LINE_START, start);
    if (!isDirective) return this.readExpression(start + 1, word);
    const value = (this.match(LINE_VALUE, after)?.[0] ?? "").replace(/(?<![\s;])[\s;]+$/, "");
    parts.directives.push({ start, end: after + value.length, keyword: word, value: value.trim() });
    return after + value.length;
  }
  readComment(start) {
    const end = Math.min(this.text.length, this.find(/\*@/g, start + 2) + 2);
    this.parts.comments.push({ start, end });
    return end;
  }
  /** `(a + b)`, `order.Lines[0].Total()` or `await Load()`. */
  readExpression(start, word) {
    const { text } = this;
    let at = start + word.length;
    if (word === "await" && text[at] === " ") at += 1 + (this.match(WORD4, at + 1)?.[0].length ?? 0);
    if (word === "" && text[at] === "(") at = this.endOfBrackets(at);
    for (let before = -1; word !== "" && before !== at; ) {
      before = at;
      at = /[[(]/.test(text.charAt(at)) ? this.endOfBrackets(at) : at + (this.match(NEXT_MEMBER, at)?.[0].length ?? 0);
    }
    this.parts.expressions.push({ start, end: at });
    return at;
  }
  /** `if (a) { } else { }`, or `do { } while (a);`. */
  readStatement(start, continuation) {
    const { text } = this;
    for (let from = start; ; ) {
      let at = findBracket2(text, from);
      while (text[at] === "(") at = findBracket2(text, this.endOfBrackets(at));
      if (text[at] === "{" || text[at] === ";") this.parts.code.push({ start: from, end: at + 1 });
      if (text[at] !== "{") return text[at] === ";" ? at + 1 : from + 1;
      const close = this.readCode(at + 1);
      this.parts.code.push({ start: close, end: Math.min(text.length, close + 1) });
      from = skipTrivia(text, close + 1 + (this.match(RAZOR_TRIVIA, close + 1)?.[0].length ?? 0));
      if (!continuation || !this.match(continuation, from)) return close + 1;
    }
  }
  /** The inside of a block. Gives the offset of the brace that closes it. */
  readCode(from) {
    checkNesting(++this.depth);
    const { text } = this;
    let [start, statementStart, braces] = [from, from, 0];
    let at = findInCode(text, from);
    for (; at < text.length && (text[at] !== "}" || braces > 0); at = findInCode(text, at)) {
      const mark = text.charAt(at);
      if (mark === "{" || mark === "}") braces += mark === "{" ? 1 : -1;
      const isMark = mark !== "<" && mark !== "@";
      const read2 = isMark ? void 0 : this.readerInCode(at, skipTrivia(text, statementStart) === at);
      if (read2) this.parts.code.push({ start, end: at });
      at = read2 ? start = read2() : at + 1;
      if (read2 || isMark) statementStart = at;
    }
    this.parts.code.push({ start: Math.min(start, at), end: at });
    this.depth--;
    return at;
  }
  /** Undefined where the `<` or `@` is C#'s own. */
  readerInCode(at, startsStatement) {
    const { text } = this;
    const next = text.charAt(at + 1);
    if (text[at] === "<") return startsStatement ? () => this.readMarkup(at, "element") : void 0;
    if (next === ":") return () => this.readText(at + 2, this.find(/[\r\n]/g, at));
    if (next === "<") return () => this.readTemplate(at);
    return next === "*" || startsStatement && !'"$'.includes(next) ? () => this.readTransition(at) : void 0;
  }
  /** It is a value, so statements in it cannot be told from those around it. They count as markup. */
  readTemplate(start) {
    const { code, expressions, templates } = this.parts;
    const known = code.length;
    const end = this.readMarkup(start + 1, "element");
    expressions.push(...code.splice(known));
    templates.push({ start, end });
    return end;
  }
  endOfBrackets(open) {
    const { text } = this;
    let depth = 0;
    for (let at = open; at < text.length; at = findBracket2(text, at + 1)) {
      if (text[at] !== ";") depth += "([{".includes(text.charAt(at)) ? 1 : -1;
      if (depth === 0) return at + 1;
    }
    return text.length;
  }
  match(sticky, at) {
    sticky.lastIndex = at;
    return sticky.exec(this.text) ?? void 0;
  }
  find(global, from) {
    return this.match(global, from)?.index ?? this.text.length;
  }
};

// src/csharp/text/razor/view.ts
var INJECT = "@inject";
var IMPLICIT_NAMES = "\ncontext";
function razorView(source, parts, razorClass) {
  const { memberBlocks, directives, templates, expressions } = parts;
  const injects = directives.filter(({ keyword }) => keyword === "inject");
  const kept = (span) => ({ start: span.start, text: source.slice(span.start, span.end) });
  const blank = source.replace(/[^\r\n]/g, " ");
  const code = overlay(blank, [
    ...parts.code.map(kept),
    ...memberBlocks.flatMap(({ start, end }) => [start, end - 1].map((at) => kept({ start: at, end: at + 1 }))),
    ...templates.map(({ start }) => ({ start, text: "_" })),
    // The two words are as long as each other.
    ...injects.map(({ start, end }) => ({ start, text: `private${source.slice(start + INJECT.length, end)}` }))
  ]);
  const names = expressions.map(kept).map(({ start, text: text2 }) => ({
    start,
    text: text2.replace(/[^\p{L}\p{N}_\r\n]/gu, (each) => " ".repeat(each.length))
  }));
  const header = headerOf(razorClass, directives);
  const fields = injects.map(({ start, end }) => ({ start, end }));
  const { outline, owner } = outlineOfClass(code + header, source.length, memberBlocks, fields);
  const text = overlay(code, names) + header + IMPLICIT_NAMES;
  const whole = { start: 0, end: text.length };
  return {
    code: code + header,
    text,
    outline,
    rendering: { ...whole, header: { start: 0, end: 0 }, summary: "", scope: owner?.scope ?? outline.root, owner },
    renderingCode: blankOut(code, [...memberBlocks, ...fields]).padEnd(text.length),
    parts
  };
}
function headerOf({ namespace, name, usings, base, fields }, directives) {
  const valuesOf = (wanted) => directives.flatMap(({ keyword, value }) => keyword === wanted ? value : []);
  const typeParameters = valuesOf("typeparam").map((value) => /^(\S*)(.*)/.exec(value) ?? []);
  const list = typeParameters.length > 0 ? `<${typeParameters.map(([, parameter]) => parameter).join()}>` : "";
  const constraints = typeParameters.map(([, , clause]) => clause).join("");
  return [
    "",
    ...namespace === "" ? [] : [`namespace ${namespace};`],
    ...usings.map((target) => `using ${target};`),
    `partial class ${name}${list} : ${[base, ...valuesOf("implements")].join()}${constraints} {`,
    ...fields.map((field) => `private ${field};`),
    "}"
  ].join("\n");
}
function overlay(base, pieces) {
  let result = "";
  for (const { start, text } of pieces.toSorted((a, b) => a.start - b.start)) {
    result += base.slice(result.length, start) + text.slice(Math.max(0, result.length - start));
  }
  return result + base.slice(result.length);
}

// src/csharp/declarations/razor-files.ts
var COMMON_USINGS2 = ["System", "System.Collections.Generic", "System.Linq", "System.Threading.Tasks"];
var KINDS = {
  component: { importsFile: "_Imports.razor", usings: ["Microsoft.AspNetCore.Components"], base: "ComponentBase" },
  view: { importsFile: "_ViewImports.cshtml", usings: ["Microsoft.AspNetCore.Mvc.Razor"], base: "RazorPage<TModel>" }
};
function isRazorPath(path6) {
  return /\.(?:razor|cshtml)$/i.test(path6);
}
function isComponent(path6) {
  return /\.razor$/i.test(path6);
}
function razorClassName(path6) {
  const name = path6.slice(path6.lastIndexOf("/") + 1);
  return identifier(isComponent(path6) ? name.replace(/\.razor$/i, "") : path6);
}
var RazorFiles = class {
  constructor(repository) {
    this.repository = repository;
  }
  repository;
  imports = /* @__PURE__ */ new Map();
  /** @throws SkippedFileError */
  viewOf({ path: path6, text }) {
    const parts = scanRazor(text, isComponent(path6));
    return razorView(text, parts, this.classOf(path6, parts.directives));
  }
  classOf(path6, own) {
    const kind = isComponent(path6) ? KINDS.component : KINDS.view;
    const [project] = this.repository.projects.owners(path6);
    const imported = this.importsIn(folderOf(path6), project?.folder ?? "", kind.importsFile);
    const all = [...imported, ...own.map((directive) => ({ ...directive, folder: folderOf(path6) }))];
    const withKeyword = (wanted) => all.filter(({ keyword }) => keyword === wanted);
    const model = withKeyword("model").at(-1)?.value ?? "dynamic";
    const withModel = (code) => isComponent(path6) ? code : code.replace(/\bTModel\b/g, () => model);
    const injects = new Map(withKeyword("inject").map((inject) => [inject.value.split(/\s/).at(-1), inject]));
    const fields = [...injects.values()].filter((inject) => imported.includes(inject)).map(({ value }) => withModel(value));
    return {
      namespace: this.namespaceOf(path6, withKeyword("namespace").at(-1), project),
      name: razorClassName(path6),
      usings: [...COMMON_USINGS2, ...kind.usings, ...withKeyword("using").map(({ value }) => value)],
      base: withModel(withKeyword("inherits").at(-1)?.value ?? kind.base),
      fields: isComponent(path6) ? fields : [...fields, `${model} Model`]
    };
  }
  /** The directives of the imports files from a project's folder down to one in it. */
  importsIn(folder, top, fileName) {
    const path6 = joinPath(folder, fileName);
    return remember(this.imports, path6, () => {
      const outer = folder === top || folder === "" ? [] : this.importsIn(folderOf(folder), top, fileName);
      const { directives } = scanRazor(this.textAt(path6), isComponent(path6));
      return [...outer, ...directives.map((directive) => ({ ...directive, folder }))];
    });
  }
  /** The folders below an `@namespace`, or below the project, are added to it. */
  namespaceOf(path6, directive, project) {
    const below = (start, folder) => relativeTo(folder, folderOf(path6)).split(/[/.]/).filter((name) => name !== "").map(identifier).reduce(qualify, start);
    if (directive) return below(directive.value, directive.folder);
    if (!isComponent(path6)) return "AspNetCoreGeneratedDocument";
    const codeBehind = outlineOf(this.textAt(`${path6}.cs`)).types.find(
      ({ name, modifiers }) => name === razorClassName(path6) && modifiers.includes("partial")
    );
    return codeBehind?.scope.name ?? (project ? below(rootNamespaceOf(project), project.folder) : "");
  }
  textAt(path6) {
    return this.repository.has(path6) ? consultText(this.repository.tree, path6) : "";
  }
};
function rootNamespaceOf(project) {
  const projectName = project.path.slice(project.path.lastIndexOf("/") + 1).replace(/\.csproj$/i, "");
  const written = project.all("properties").findLast(({ name }) => name === "rootnamespace")?.value ?? projectName;
  return written.replace(/\$\((?:MSBuildProjectName|AssemblyName)\)/gi, () => projectName).split(".").map(identifier).join(".");
}
function identifier(name) {
  return name.replace(/[^\p{L}\p{N}_]/gu, "_").replace(/^(?=\d)/, "_");
}

// src/csharp/declarations/code-base.ts
function isCSharpPath(path6) {
  return /\.(?:cs|razor|cshtml)$/i.test(path6);
}
function ownCSharpPaths(project, repository) {
  return repository.pathsIn(project.folder).filter((path6) => isCSharpPath(path6) && repository.projects.ownerPaths(path6).includes(project.path));
}
var CodeBase = class {
  constructor(repository, parser, watchedMethods) {
    this.repository = repository;
    this.parser = parser;
    this.razorFiles = new RazorFiles(repository);
    this.prescans = new PrescanCache(repository.tree, watchedMethods);
  }
  repository;
  parser;
  prescans;
  razorFiles;
  files = /* @__PURE__ */ new Map();
  declarations = /* @__PURE__ */ new WeakMap();
  compilations = /* @__PURE__ */ new Map();
  compilationsByPath = /* @__PURE__ */ new Map();
  indexes = /* @__PURE__ */ new Map();
  templateMethods = /* @__PURE__ */ new Map();
  knownPaths;
  get paths() {
    return this.knownPaths ??= this.repository.paths.filter(isCSharpPath);
  }
  /** False when a file surely calls none of the watched methods. */
  mayCall(path6) {
    return this.prescans.of(path6)?.mayCall ?? true;
  }
  /** @throws SkippedFileError */
  read(path6) {
    return this.files.get(path6)?.source ?? this.repository.open(path6);
  }
  /** @throws SkippedFileError */
  open(source) {
    const file = this.files.get(source.path) ?? this.fileOf(source);
    this.files.set(source.path, file);
    return file;
  }
  /** Opens a file for its declarations. One that cannot be read declares nothing. */
  consult(path6) {
    return remember(
      this.files,
      path6,
      () => unlessSkipped(() => {
        const source = this.repository.open(path6);
        return source && this.fileOf(source);
      })
    );
  }
  declarationOf(file, outline) {
    return remember(this.declarations, outline, () => new TypeDeclaration(file, outline));
  }
  /** What the code of a file can see. */
  compilationOf(path6) {
    const { projects } = this.repository;
    return remember(
      this.compilationsByPath,
      path6,
      () => remember(
        this.compilations,
        projects.ownerPaths(path6).join("\0"),
        () => new Compilation(this, projects.owners(path6))
      )
    );
  }
  /** What code would see that could see the whole repository. */
  get everything() {
    return remember(this.compilations, "", () => new Compilation(this, []));
  }
  /** The methods in sight of a file that may take a message template: the paths that declare them, by name. */
  templateMethodsFor(path6) {
    const compilation = this.compilationOf(path6);
    return remember(this.templateMethods, compilation, () => {
      const { indexes } = compilation;
      const byName2 = /* @__PURE__ */ new Map();
      for (const declaring of new Set(indexes.flatMap((index) => index.get(KEYS.templateMethods) ?? []))) {
        for (const name of this.prescans.of(declaring)?.templateMethods ?? [])
          remember(byName2, name, () => []).push(declaring);
      }
      return byName2;
    });
  }
  templateMethodsNamed(name, path6) {
    return (this.templateMethodsFor(path6).get(name) ?? []).flatMap((declaring) => this.consult(declaring) ?? []).flatMap((file) => file.outline.types.flatMap((type) => this.declarationOf(file, type).membersNamed(name))).filter(({ kind }) => kind === "method");
  }
  /** The files that a project compiles. With no project, every file. */
  pathsOf(project) {
    if (!project) return this.paths;
    const own = ownCSharpPaths(project, this.repository);
    const isLinked = this.repository.projects.linkMatcher(project);
    return isLinked ? [.../* @__PURE__ */ new Set([...own, ...this.paths.filter((path6) => isLinked(path6))])] : own;
  }
  indexesOf(projects) {
    const missing = new Map(
      projects.filter((each) => !this.indexes.has(each)).map((each) => [each, this.pathsOf(each)])
    );
    this.repository.tree.prefetch?.([...missing.values()].flat().filter((path6) => !this.prescans.has(path6)));
    return projects.map((project) => remember(this.indexes, project, () => this.index(missing.get(project) ?? [])));
  }
  /** A file that look-up does not know of, such as a draft. */
  fileOf(source) {
    return new CSharpFile(source, this.parser, isRazorPath(source.path) ? this.razorFiles.viewOf(source) : void 0);
  }
  index(paths) {
    const index = /* @__PURE__ */ new Map();
    for (const path6 of paths) {
      const declared = this.prescans.of(path6)?.declares ?? [];
      for (const key of isRazorPath(path6) ? [KEYS.type(razorClassName(path6)), ...declared] : declared) {
        const declaring = remember(index, key, () => []);
        if (declaring.at(-1) !== path6) declaring.push(path6);
      }
    }
    return index;
  }
};

// src/logging/call-text.ts
var METHOD_OPENING = /\w+\s*(?:<[^;()]*>\s*)?\(/y;
var findMark = punctuationFinder("(){}[],;");
function callTextsAt(text, offsets) {
  return offsets.flatMap((offset) => {
    METHOD_OPENING.lastIndex = offset;
    return METHOD_OPENING.test(text) ? { offset, arguments: argumentsFrom(text, METHOD_OPENING.lastIndex) } : [];
  });
}
function argumentsFrom(text, from) {
  const found = [];
  let [start, depth] = [skipTrivia(text, from), 0];
  for (let at = findMark(text, from); at < text.length && text[at] !== ";"; at = findMark(text, at + 1)) {
    const mark = text.charAt(at);
    if (mark !== ",") depth += "({[".includes(mark) ? 1 : -1;
    if (depth > 0 || depth === 0 && mark !== ",") continue;
    found.push({ start, code: text.slice(start, at).trimEnd() });
    if (depth < 0) return found;
    start = skipTrivia(text, at + 1);
  }
  return [];
}
function isLiteralText({ code }) {
  return /^@?"/.test(code) && /^["_\s+]*$/.test(withoutText(code));
}
function holesWithValues({ arguments: given }) {
  const position = given.findIndex(isLiteralText);
  const { holes } = parseTemplate(given[position]?.code ?? "");
  const values = given.slice(position + 1);
  if (holes.length !== values.length || holes.some(isPositional)) return [];
  return values.map((value, index) => ({ name: holes[index]?.name ?? "", value })).filter(({ name }) => isValidName(name));
}

// src/rewriting/spellings.ts
var spellingsByRepository = /* @__PURE__ */ new WeakMap();
var newSpellingsByFile = /* @__PURE__ */ new WeakMap();
var TAKES_TEMPLATE = methodNamePattern([...LOG_METHODS, ...SCOPE_METHODS, ...TEMPLATE_DECLARERS]);
var DOTTED_NAME2 = /[\p{L}_][\p{L}\p{N}_]*(?:[?!]?\.[\p{L}_][\p{L}\p{N}_]*)*/gu;
function preferredSpelling(name, library, context) {
  if (!context.settings.conventions.has("one-spelling")) return name;
  const newInFile = remember(newSpellingsByFile, context.file, () => /* @__PURE__ */ new Map());
  const preferred = chosenSpelling(name, context) ?? spellingOf(name, context)?.name ?? remember(newInFile, keyOf2(name), () => inPascalCase(name));
  return preferred === name ? name : unreserved(preferred, library);
}
function chosenSpelling(name, { settings }) {
  return [...settings.propertyNames.values()].find((each) => keyOf2(each) === keyOf2(name));
}
function spellingOf(name, { repository }) {
  return remember(spellingsByRepository, repository, () => findSpellings(repository)).get(keyOf2(name));
}
function isPascalCase(name) {
  return /^[\p{Lu}\p{Lo}][\p{L}\p{Nd}]*$/u.test(name);
}
function keyOf2(name) {
  return name.replaceAll("_", "").toLowerCase();
}
function inPascalCase(name) {
  return isPascalCase(name) || !new RegExp("^_*\\p{L}", "u").test(name) ? name : pascalCase(name);
}
function findSpellings({ paths, tree }) {
  const sources = paths.filter(isCSharpPath);
  tree.prefetch?.(sources);
  const votes = /* @__PURE__ */ new Map();
  const votesFor = (name) => remember(votes, inPascalCase(name), () => ({ holes: 0, uses: 0, values: 0 }));
  for (const path6 of sources) {
    const text = consultText(tree, path6);
    for (const argument of unlessSkipped(
      () => callTextsAt(
        text,
        [...text.matchAll(TAKES_TEMPLATE)].map(({ index }) => index)
      )
    )?.flatMap((call) => call.arguments) ?? []) {
      for (const name of holeNamesIn(argument.code)) {
        votesFor(name).holes++;
        if (isPascalCase(name)) votesFor(name).uses++;
      }
      for (const name of unlessSkipped(() => valueNamesIn(argument.code)) ?? []) votesFor(name).values++;
    }
  }
  const rank = (name) => (name.match(new RegExp("\\p{Lu}\\p{Ll}", "gu"))?.length ?? 0) * 2 + (pascalCase(name) === name ? 1 : 0);
  const worstFirst = [...votes].sort(
    ([a, ofA], [b, ofB]) => ofA.holes - ofB.holes || (ofA.holes === 0 ? ofA.values - ofB.values : 0) || rank(a) - rank(b) || (a < b ? 1 : -1)
  );
  return new Map(worstFirst.map(([name, { uses }]) => [keyOf2(name), { name, uses }]));
}
function holeNamesIn(code) {
  const literals = [...opaqueSpans(code, { start: 0, end: code.length })].map(({ kind, start, end }) => kind === "string" ? code.slice(start, end) : "").filter((literal) => /^@?"/.test(literal));
  return literals.flatMap((literal) => parseTemplate(literal).holes.map(({ name }) => name)).filter(isValidName);
}
function valueNamesIn(code) {
  return (withoutText(code).match(DOTTED_NAME2) ?? []).flatMap((dotted) => {
    const names = dotted.split(".").map((name) => pascalCase(name.replace(new RegExp("^Get(?=\\p{Lu})", "u"), "")));
    return [...names, ...names.slice(1).map((name, index) => (names[index] ?? "") + name)].filter(
      (name) => name !== ""
    );
  });
}

// src/rewriting/template/context-keys.ts
var CONTEXT_METHODS = LIBRARIES.flatMap(({ contextMethods }) => contextMethods);
var ANY_CONTEXT_METHOD = methodNamePattern(SCOPE_METHODS);
var KEYED_VALUE = /[[{(]\s*"(\w+)"\s*(?:\]\s*=|,)([^,;}\r\n]+)/g;
var ANONYMOUS_OBJECT = /\bnew\s*\{([^{}]*)\}/;
var keysOfLoggersByFile = /* @__PURE__ */ new WeakMap();
function isTakenByContext(name, expression, file) {
  const member = file.memberAt(expression.start);
  const inSight = [
    member && file.analysis(member, keysOfMember),
    remember(keysOfLoggersByFile, file, () => keysOfStoredLoggers(file))
  ];
  const own = expressionKey(expression.text);
  return inSight.some((keys) => [...keys?.get(name.toLowerCase()) ?? []].some((value) => value !== own));
}
function keysOfMember({ start, end }, file) {
  return byName(keysIn(file.text.slice(start, end), CONTEXT_METHODS));
}
function keysOfStoredLoggers({ text, outline }) {
  if (text.search(ANY_CONTEXT_METHOD) < 0) return /* @__PURE__ */ new Map();
  const makers = CONTEXT_METHODS.filter(({ returns }) => returns === "logger");
  const setsUp = ({ summary, owner }) => !summary.includes("(") || summary.includes(`${owner?.name ?? "?"}(`);
  return byName(outline.members.filter(setsUp).flatMap(({ start, end }) => keysIn(text.slice(start, end), makers)));
}
function keysIn(code, methods) {
  const calls = [...code.matchAll(ANY_CONTEXT_METHOD)].flatMap(({ 0: name, index }) => {
    const method = methods.find((each) => each.name === name);
    return method ? callTextsAt(code, [index]).map((call) => ({ call, takes: method.takes })) : [];
  });
  const takesState = calls.some(({ takes }) => takes === "state");
  const entries = [...takesState ? code.matchAll(KEYED_VALUE) : []].map(
    ([, name = "", value = ""]) => keyOf3(name, withoutStrayParentheses(value))
  );
  return [...entries, ...calls.flatMap(({ call, takes }) => takes === "property" ? propertyIn(call) : stateIn(call))];
}
function propertyIn({ arguments: [name, value] }) {
  const written = /^"(\w+)"$|^nameof\((?:.*\.)?(\w+)\)$/.exec(name?.code ?? "");
  return written && value ? [keyOf3(written[1] ?? written[2] ?? "", value.code)] : [];
}
function stateIn(call) {
  const members = ANONYMOUS_OBJECT.exec(call.arguments[0]?.code ?? "")?.[1]?.split(",") ?? [];
  return [
    ...holesWithValues(call).map(({ name, value }) => keyOf3(name, value.code)),
    ...members.map((member) => {
      const [name = "", value = name] = member.split("=");
      return keyOf3(name.trim().replace(/^.*\./, ""), value);
    })
  ];
}
function withoutStrayParentheses(code) {
  const surplus = code.split(")").length - code.split("(").length;
  return surplus > 0 ? code.trimEnd().slice(0, -surplus) : code;
}
function keyOf3(name, code) {
  return { name, value: expressionKey(code.trim()).replace(/\.ToString\(\)$/, "") };
}
function byName(keys) {
  const values = /* @__PURE__ */ new Map();
  for (const { name, value } of keys) remember(values, name.toLowerCase(), () => /* @__PURE__ */ new Set()).add(value);
  return values;
}

// src/rewriting/template/established-names.ts
var usesByFile = /* @__PURE__ */ new WeakMap();
function establishedName(expression, semantics) {
  const { file } = semantics;
  const uses = remember(usesByFile, file, () => findUses(file.text)).get(expressionKey(expression.text));
  if (!uses) return void 0;
  const before = countUpTo(uses.all, ({ start }) => start < expression.start);
  const neighbours = [uses.all[before - 1], uses.all[before]].filter((use) => use !== void 0);
  const member = file.memberAt(expression.start);
  const inMember = neighbours.find(({ start }) => member && covers(member, start));
  const elsewhere = () => neighbours.find((use) => uses.isUnanimous && meansTheSame(use, expression, semantics));
  return (inMember ?? elsewhere())?.name;
}
function meansTheSame(use, expression, semantics) {
  const variable = semantics.file.syntaxAt(expression.start);
  const other = semantics.file.syntaxAt(use.start);
  if (!variable || !other) return false;
  const isLocal = (node) => semantics.referentOf(node).locals.length > 0;
  if (!isLocal(variable) && !isLocal(other)) return true;
  const name = pascalCase(variable.text);
  if (isVague(name) || GENERIC_MEMBERS.has(name)) return false;
  return fullNameOf(semantics.typeOf(variable)) === fullNameOf(semantics.typeOf(other));
}
function findUses(text) {
  const byExpression = /* @__PURE__ */ new Map();
  for (const call of callTextsAt(text, logCallOffsets(text))) {
    const pairs = holesWithValues(call);
    const ownNames = pairs.map(({ value }) => pascalCase(/\w*$/.exec(value.code.slice(-80))?.[0] ?? ""));
    const shown = /* @__PURE__ */ new Set();
    for (const [index, { name: written, value }] of pairs.entries()) {
      if (shown.has(value.code)) continue;
      shown.add(value.code);
      const name = new RegExp("^\\p{Lu}[^_]*$", "u").test(written) ? written : pascalCase(written);
      const isSwapped = ownNames[index] !== name && ownNames.includes(name);
      if (isVague(name) || isSwapped || !new RegExp("^\\p{L}", "u").test(name)) continue;
      const uses = remember(byExpression, expressionKey(value.code), () => ({ all: [], isUnanimous: true }));
      uses.isUnanimous &&= (uses.all[0]?.name ?? name) === name;
      uses.all.push({ name, start: value.start });
    }
  }
  return byExpression;
}

// src/rewriting/template/hole-names.ts
var UNIT_SUFFIX = /(?:In)?(?:Bytes|Milliseconds|Ms|Seconds|Minutes|Ticks)$/;
var PLAIN_NAMES = new Map(
  Object.entries({
    string: "Text",
    char: "Character",
    int: "Number",
    long: "Number",
    DateTime: "Time",
    TimeSpan: "Duration"
  })
);
var BEFORE_TOTAL = /(?:\bof|(?:^|\s)\/)\s*$/;
var LABELLED = /[:=]\s*$/;
function nameHoles(values, texts, library, context) {
  const spelt = (name) => preferredSpelling(name, library, context);
  const usable = (name) => spelt(unreserved(name, library));
  const holes = values.map(({ expression, existing }, index) => {
    const slot = { expression, before: texts[index] ?? "", after: texts[index + 1] ?? "" };
    const kept = existing && !isPositional(existing) ? spelt(existing.name) : void 0;
    const established = kept === void 0 ? establishedName(expression, context.semantics) : void 0;
    return {
      ...slot,
      kept,
      established,
      wishes: kept === void 0 ? wishesFor(slot, established, context).map(usable) : []
    };
  });
  const contested = contestedNames(holes);
  const twins = contestedNames(holes.map((hole) => ({ ...hole, wishes: [hole.wishes.join()] })));
  const taken = new Set(holes.flatMap(({ kept }) => kept?.toLowerCase() ?? []));
  const nextNumbers = /* @__PURE__ */ new Map();
  const shown = new Set(holes.flatMap(({ kept, expression }) => kept === void 0 ? [] : expression.text));
  return holes.map((hole) => {
    const { kept, established, expression, wishes } = hole;
    if (kept !== void 0) return { name: kept };
    const isKey = (name2) => isTakenByContext(name2, expression, context.file);
    const isFree = (name2) => !taken.has(name2.toLowerCase()) && !isKey(name2);
    const [best] = wishes;
    const hasTwin = twins.has(wishes.join());
    const isRepeat = shown.has(expression.text);
    shown.add(expression.text);
    const byText = best === void 0 || isRepeat ? [] : toldApartByText(best, hole, context).map(usable);
    const candidates = [
      ...wishes.filter((name2) => !contested.has(name2)),
      ...hasTwin ? byText : [],
      ...wishes.slice(0, 1),
      ...best !== void 0 && isKey(best) ? [`${best}Value`] : byText
    ];
    const name = candidates.find(isFree) ?? numbered(best, nextNumbers, isFree);
    taken.add(name.toLowerCase());
    if (best !== void 0 && isKey(best)) return { name, note: NOTES.keyTaken(best) };
    const isBorrowed = name === established && context.file.text.includes(`{${name}`) && name !== namesFor(expression, context.semantics)[0];
    return { name, note: isBorrowed ? NOTES.established(name) : void 0 };
  });
}
function wishesFor(slot, established, { settings, semantics }) {
  const { expression, after } = slot;
  const chosen = settings.propertyNames.get(expressionKey(expression.text));
  if (chosen !== void 0) return [chosen];
  const own = namesFor(expression, semantics);
  if (established !== void 0) return [established, ...own];
  const [best] = own;
  const unit = unitAfter(after);
  const isScaled = /^[*/]$/.test(asBinary(unwrapped(expression))?.operator ?? "");
  if (best === void 0 || isVague(best))
    return [nameFromWords(best, slot) ?? nameOfPlainValue(best, semantics.typeOf(expression))].filter(
      (name) => name !== void 0
    );
  if (isScaled && unit !== void 0) return [joinNames(best.replace(UNIT_SUFFIX, ""), unit)];
  const ownerless = nameOfVagueMember(best, slot);
  return ownerless === void 0 ? own : [ownerless, ...own];
}
function nameOfVagueMember(own, { expression, before, after }) {
  const node = unwrapped(expression);
  const { owner, name = "" } = asMember(asInvocation(node) ? node.first ?? node : node) ?? {};
  const member = pascalCase(name);
  if (!owner || isThis(owner) || !GENERIC_MEMBERS.has(member) || !own.endsWith(member)) return void 0;
  if (own !== member && !isVagueOwner(own.slice(0, -member.length))) return void 0;
  if (member === "Count" || member === "Length") return countedAfter(after);
  const label = /\w\s['"]?$/.test(before.slice(-3)) ? nameFromText(before) : void 0;
  return label === void 0 || isVerb(label) || GENERIC_MEMBERS.has(label) ? void 0 : joinNames(label, member);
}
function nameFromWords(vague, { before, after }) {
  const label = nameFromText(before);
  const noun = label !== void 0 && !isVerb(label) ? label : void 0;
  const unit = unitAfter(after);
  if (vague !== void 0 && !isInitials(vague)) return noun ?? unit ?? vague;
  const counted = unit ?? countedAfter(after);
  const telling = vague === void 0 && !LABELLED.test(before) ? counted ?? noun : noun ?? counted;
  return telling ?? (/^[IJ]$/.test(vague ?? "") ? "Index" : vague === void 0 ? label : void 0);
}
function nameOfPlainValue(initials, type) {
  return initials === void 0 ? void 0 : PLAIN_NAMES.get(type.name) ?? initials;
}
function countedAfter(after) {
  const item = singularOf(wordAfter(after) ?? "");
  return item === void 0 ? void 0 : `${item}Count`;
}
function toldApartByText(name, { expression, before, after }, { semantics }) {
  const isCount = /(?:Count|Length)$/.test(name);
  const stem = isCount ? "Count" : name;
  const qualified = (word) => word && joinNames(word, stem);
  const [label, next] = [nameFromText(before), wordAfter(after)];
  const phrase = label === void 0 || name.endsWith(label) ? phraseFromText(before) : void 0;
  const isNumber = isCount || isExternal(semantics.typeOf(expression), NUMBER_TYPES);
  const total = isNumber && BEFORE_TOTAL.test(before.slice(-80)) ? "Total" : void 0;
  let names = [
    qualified(roleFromText(before)),
    label === void 0 ? void 0 : phrase,
    label && !isVerb(label) ? qualified(label) : void 0
  ];
  if (LABELLED.test(before)) names = [isCount ? qualified(phrase ?? label) : phrase ?? label];
  else if (isCount) names = [total, next && (singularOf(next) ?? next), label].map(qualified);
  return [...names, qualified(total)].filter((each) => each !== void 0);
}
function numbered(stem, nextNumbers, isFree) {
  let number = nextNumbers.get(stem ?? "") ?? (stem === void 0 ? 1 : 2);
  while (!isFree(`${stem ?? "Value"}${number}`)) number++;
  nextNumbers.set(stem ?? "", number);
  return `${stem ?? "Value"}${number}`;
}
function contestedNames(holes) {
  const wishers = /* @__PURE__ */ new Map();
  const contested = /* @__PURE__ */ new Set();
  for (const { expression, wishes } of holes) {
    for (const name of wishes) {
      if ((wishers.get(name) ?? expression.text) !== expression.text) contested.add(name);
      wishers.set(name, expression.text);
    }
  }
  return contested;
}

// src/source/editor-config.ts
var import_picomatch = __toESM(require_picomatch(), 1);
var CONFIG_FILE = /(?:^|\/)\.(?:editor|global)config$/;
var SECTION = /^\[(.*)\]\s*(?:[#;].*)?$/;
var PROPERTY = /^([^\s#;=][^=]*)=([^#;]*)/;
var filesByRepository = /* @__PURE__ */ new WeakMap();
function editorConfigOf(path6, repository) {
  const properties = /* @__PURE__ */ new Map();
  for (const folder of foldersAbove(path6)) {
    const file = configFile(joinPath(folder, ".editorconfig"), repository);
    const sections = file?.sections.filter(({ matches }) => matches(relativeTo(folder, path6))) ?? [];
    for (const section of sections.reverse()) addMissing(properties, section.properties);
    if (file?.preamble.get("root") === "true") break;
  }
  return properties;
}
function globalConfigOf(path6, repository) {
  const properties = /* @__PURE__ */ new Map();
  for (const folder of foldersAbove(path6)) {
    addMissing(properties, configFile(joinPath(folder, ".globalconfig"), repository)?.preamble ?? /* @__PURE__ */ new Map());
  }
  return properties;
}
function addMissing(properties, more) {
  for (const [key, value] of more) if (!properties.has(key)) properties.set(key, value);
}
function foldersAbove(path6) {
  return path6 === "" ? [] : [folderOf(path6), ...foldersAbove(folderOf(path6))];
}
function configFile(path6, repository) {
  const { paths, tree } = repository;
  const files = remember(filesByRepository, repository, () => {
    tree.prefetch?.(paths.filter((each) => CONFIG_FILE.test(each)));
    return /* @__PURE__ */ new Map();
  });
  return remember(files, path6, () => repository.has(path6) ? parseConfig(consultText(tree, path6)) : void 0);
}
function parseConfig(text) {
  const preamble = /* @__PURE__ */ new Map();
  const sections = [];
  let properties = preamble;
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    const glob = SECTION.exec(line)?.[1];
    const [, key, value = ""] = PROPERTY.exec(line.toLowerCase()) ?? [];
    if (glob !== void 0) sections.push({ matches: sectionMatcher(glob), properties: properties = /* @__PURE__ */ new Map() });
    else if (key !== void 0) properties.set(key.trim(), value.trim());
  }
  return { preamble, sections };
}
function sectionMatcher(glob) {
  const rooted = glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`;
  const pattern = rooted.replace(/\*\*(?=[^/])/g, "**/*");
  let matches;
  const isUsable2 = pattern !== "" && pattern.length < 1e3;
  return (path6) => isUsable2 && (matches ??= (0, import_picomatch.default)(pattern, { dot: true, noext: true, nonegate: true }))(path6);
}

// src/rewriting/file-style.ts
var DEFAULT_MAX_LINE_LENGTH = 120;
var DEFAULT_INDENT_SIZE = 4;
var LINES_SEARCHED = 200;
var stylesBySource = /* @__PURE__ */ new WeakMap();
var FileStyle = class _FileStyle {
  constructor(source, config) {
    this.source = source;
    this.config = config;
    const limit = config.get("max_line_length") === "off" ? Infinity : this.number("max_line_length");
    this.maxLineLength = limit ?? DEFAULT_MAX_LINE_LENGTH;
    this.tabWidth = this.number("tab_width") ?? this.number("indent_size") ?? DEFAULT_INDENT_SIZE;
  }
  source;
  config;
  /** Infinity where `.editorconfig` says `off`. */
  maxLineLength;
  tabWidth;
  static of(source, repository) {
    return remember(stylesBySource, source, () => new _FileStyle(source, editorConfigOf(source.path, repository)));
  }
  /** In columns. */
  widthOf(line) {
    const [first = "", ...afterTabs] = line.trimEnd().split("	");
    return afterTabs.reduce(
      (width, text) => width - width % this.tabWidth + this.tabWidth + text.length,
      first.length
    );
  }
  /** One level of indentation: as the code around the offset has it, or else as `.editorconfig` says. */
  indentUnitAt(offset) {
    const { source } = this;
    const own = source.indentationAt(offset);
    if (own.includes("	") || own === "" && this.config.get("indent_style") === "tab") return "	";
    const start = source.lineAt(offset);
    for (let line = start - 1; line > Math.max(0, start - LINES_SEARCHED); line--) {
      const span = source.linesSpan(line, line);
      const step = own.length - source.indentationAt(span.start).length;
      if (step <= 0 || /^\s*(?:$|#|\/\/)/.test(source.text.slice(span.start, span.end))) continue;
      if (step >= 2 && step <= DEFAULT_INDENT_SIZE) return " ".repeat(step);
      break;
    }
    return " ".repeat(Math.min(8, this.number("indent_size") ?? DEFAULT_INDENT_SIZE));
  }
  number(key) {
    const value = Number(this.config.get(key));
    return Number.isInteger(value) && value > 0 ? value : void 0;
  }
};

// src/rewriting/template/separators.ts
function argumentSeparators(replaced, parts, source) {
  const { text } = source;
  const values = parts.flatMap((part) => part.kind === "value" ? [part.expression] : []);
  const lineBreak = source.lineEndAt(replaced.start) + source.indentationAt(replaced.start);
  const usual = source.startsLine(replaced.start) ? `,${lineBreak}` : ", ";
  const gaps = new Map(values.map((value) => [value, gapBefore(value, text)]));
  const inSourceOrder = [...gaps.keys()].sort((a, b) => a.start - b.start).map((value) => gaps.get(value));
  const firstUses = new Map(values.map((value, index) => [value, index]).reverse());
  let nextGap = 0;
  const separators = values.map((value, index) => {
    const gap = firstUses.get(value) === index ? inSourceOrder[nextGap++] : void 0;
    return gap ? text.slice(gap.start, gap.end) : usual;
  });
  const comments = commentsIn(text, replaced);
  if (comments.length === 0) return { separators, tail: "" };
  const kept = [...values, ...inSourceOrder, ...parts.map((part) => part.kind === "layout" ? part.span : void 0)];
  const continuation = source.startsLine(replaced.start) ? lineBreak : `${lineBreak}    `;
  const orphans = comments.filter(({ start }) => !kept.some((span) => span && covers(span, start)));
  const lastValueEnd = Math.max(0, ...values.map(({ end }) => end));
  const written = (some) => some.map(({ start, end }) => text.slice(start, end) + (text[start + 1] === "/" ? continuation : " ")).join("");
  const trailing = written(orphans.filter(({ start }) => start >= lastValueEnd));
  const leading = written(orphans.filter(({ start }) => start < lastValueEnd));
  return {
    separators: separators.map((separator, index) => index === 0 ? separator + leading : separator),
    tail: trailing === "" ? "" : ` ${trailing.replace(/\*\/ $/, "*/")}`
  };
}
function gapBefore(value, text) {
  const argument = value.parent;
  const siblings = argument?.type === "argument" ? argument.parent?.children : void 0;
  const previous = argument && siblings?.[siblings.indexOf(argument) - 1];
  if (!previous || /\bConcat$/.test(argument.parent?.parent?.first?.text ?? "")) return void 0;
  const span = { start: skipTrivia(text, previous.end), end: value.start };
  return /[\n/]/.test(text.slice(span.start, span.end)) || !/\n/.test(text.slice(previous.start, value.start)) ? span : void 0;
}

// src/rewriting/template/layout.ts
var FAR_PAST = 1.25;
function writeArguments(wanted, call, context) {
  const { source } = context.file;
  const { passed, passedByOther } = wanted.exception;
  const style = FileStyle.of(source, context.repository);
  const list = spanOfArguments(call);
  const first = call.invocation.arguments[0]?.node.start ?? list.start;
  const message = call.message.node.start;
  const inLine = itemsOf(wanted, wanted.template(), passed ?? passedByOther, call, source);
  const hadLineBreak = source.lineAt(first) !== source.lineAt(list.end);
  const spansLines = hadLineBreak && wanted.values.length > 0 || textOfItems(inLine).trimStart().includes("\n");
  if (!spansLines && !source.startsLine(message) && !crossesLimit(list, textOfItems(inLine), source, style)) {
    const items2 = passedByOther === void 0 ? inLine : itemsOf(wanted, wanted.template(), void 0, call, source);
    return { edit: editFor(items2, call, source), passesException: passed !== void 0 };
  }
  const isPlaced = source.startsLine(message) && !call.isOutOfOrder;
  const model = [message, first].find((offset) => source.startsLine(offset));
  const indentation = model === void 0 ? source.indentationAt(list.start) + style.indentUnitAt(list.start) : source.indentationAt(model);
  const items = isPlaced ? inLine : itemsOf(wanted, wanted.template(indentation), passed ?? passedByOther, call, source);
  const untouched = isPlaced ? call.leading.length + Number((passed ?? passedByOther) !== void 0) + 1 : 0;
  const lineBreak = source.lineEndAt(message) + indentation;
  const stacked = items.map(
    (item, index) => index < untouched ? item : { ...item, gap: withLineBreak(item.gap, lineBreak) }
  );
  return { edit: editFor(stacked, call, source), passesException: (passed ?? passedByOther) !== void 0 };
}
function spanOfArguments({ invocation: { node, arguments: given } }) {
  return { start: (node.last?.start ?? node.start) + 1, end: given.at(-1)?.node.end ?? node.end };
}
function itemsOf({ parts, values, exception: { staysLast } }, template, exception, call, source) {
  const { text } = source;
  const { leading, message, invocation } = call;
  const given = invocation.arguments;
  const gapAt = (index) => text.slice(given[index - 1]?.node.end ?? spanOfArguments(call).start, given[index]?.node.start);
  const anchor = exception === void 0 ? void 0 : exceptionAnchor(call);
  const head = [...leading, message].flatMap((argument, index) => {
    const code = argument === message ? text.slice(message.node.start, message.value.start) + template : argument.node.text;
    if (argument !== anchor || exception === void 0) return [{ gap: gapAt(index), code }];
    const { start } = argument.node;
    const gap = source.startsLine(start) ? `,${source.lineEndAt(start)}${source.indentationAt(start)}` : ", ";
    return [
      { gap: gapAt(index), code: exception },
      { gap, code }
    ];
  });
  const last = (staysLast ? call.values.at(-2) : call.values.at(-1)) ?? message;
  const { separators, tail } = argumentSeparators({ start: message.value.start, end: last.node.end }, parts, source);
  const items = [...head, ...values.map((code, index) => ({ gap: separators[index] ?? ", ", code }))];
  return [
    ...items.map((item, index) => index === items.length - 1 ? { ...item, code: item.code + tail } : item),
    ...staysLast ? [{ gap: gapAt(given.length - 1), code: staysLast.node.text }] : []
  ];
}
function textOfItems(items) {
  return items.map(({ gap, code }) => gap + code).join("");
}
function editFor(items, call, { text }) {
  const list = spanOfArguments(call);
  const [code, head] = [textOfItems(items), text.slice(list.start, call.message.value.start)];
  const kept = code.startsWith(head) ? head.length : 0;
  return replace({ start: list.start + kept, end: list.end }, code.slice(kept));
}
function crossesLimit(list, code, source, style) {
  const line = source.linesSpan(source.lineAt(list.end), source.lineAt(list.end));
  const farPast = style.maxLineLength * FAR_PAST;
  if (line.end - line.start > farPast) return false;
  const before = style.widthOf(source.text.slice(line.start, line.end));
  const start = source.linesSpan(source.lineAt(list.start), source.lineAt(list.start)).start;
  const changed = source.text.slice(start, list.start) + code + source.text.slice(list.end, line.end);
  const after = style.widthOf(changed.slice(changed.lastIndexOf("\n") + 1));
  return before <= farPast && after > Math.max(before, style.maxLineLength);
}
function withLineBreak(gap, lineBreak) {
  const lastLine = gap.lastIndexOf("\n") + 1;
  if (lastLine > 0) return gap.slice(0, lastLine) + lineBreak.replace(/^\r?\n/, "") + gap.slice(lastLine).trimStart();
  const comma = skipTrivia(gap, 0);
  const split2 = gap[comma] === "," ? comma + 1 : 0;
  return gap.slice(0, split2) + lineBreak + gap.slice(split2).trimStart();
}
function insertStatements(statements, before, source) {
  const separator = source.startsLine(before.start) ? source.lineEndAt(before.start) + source.indentationAt(before.start) : " ";
  return insert(before.start, statements.map((statement) => statement + separator).join(""));
}

// src/rewriting/template/literal-braces.ts
function readLiteralBraces(parts, library, compilation) {
  const texts = textsAround(parts);
  const hasDoubled = texts.some((text) => /\{\{|\}\}/.test(text));
  const isParsingProvider = (provider) => provider.parsesMessageWithoutValues && compilation.references(provider.packages);
  if (hasDoubled && library.isFacade && LIBRARIES.some(isParsingProvider)) {
    throw new Refusal(
      "Doubled braces print once through Serilog and twice through Microsoft's providers. Write the template by hand."
    );
  }
  const hasHoleLike = texts.some((text) => /\{[@$]?\w+(?:[,:][^{}]*)?\}/.test(text.replaceAll("{{", "")));
  let caution;
  if (hasHoleLike)
    caution = "Text in braces that had no argument stays plain text; check that it was not meant as a hole.";
  else if (hasDoubled && library.isFacade)
    caution = "Doubled braces stay doubled in the log; check this if Serilog is the provider, as it printed them once.";
  return { parts: hasDoubled && library.parsesMessageWithoutValues ? asParsed(parts) : parts, caution };
}
function asParsed(parts) {
  let previous = "";
  let isInHole = false;
  const keeps = (character) => {
    const isSecondOfPair = !isInHole && character === previous && "{}".includes(character);
    isInHole ||= previous === "{" && !isSecondOfPair;
    const closesHole = isInHole && character === "}";
    previous = isSecondOfPair || isInHole ? "" : character;
    if (closesHole) isInHole = false;
    return !isSecondOfPair;
  };
  return parts.map((part) => {
    if (part.kind === "value") keeps("x");
    return part.kind === "text" ? { ...part, characters: part.characters.filter(({ value }) => keeps(value)) } : part;
  });
}

// src/rewriting/template/mock-verifications.ts
var MOCKING_PACKAGE = /^(?:AutoFixture\.Auto)?(?:Moq|NSubstitute|FakeItEasy)\b/i;
var REFERENCES_MOCKS = /(?:Reference|package)\s[^>]*["'.](?:Auto)?(?:Moq|NSubstitute|FakeItEasy)\b/i;
var VERIFIES = /\.(Verify|Received|CallTo)\s*\(/g;
var NEVER = /Times\.Never|MustNotHaveHappened|Received\(0\)/;
var MIN_TEXT_LENGTH = 4;
var findEndOfStatement = punctuationFinder(";");
var testProjectsByRepository = /* @__PURE__ */ new WeakMap();
var verificationsByProject = /* @__PURE__ */ new WeakMap();
var verificationsByCompilation = /* @__PURE__ */ new WeakMap();
function testThatVerifies(texts, call, context) {
  const { compilation } = context.semantics;
  const isExtension = call.library.extensionClass !== void 0 && !call.receiver.isWrapper;
  const verifications = remember(
    verificationsByCompilation,
    compilation,
    () => verificationsOf(compilation, context.codeBase)
  );
  return verifications.find(
    (each) => each.method === call.invocation.name && (each.seesExtensions || !isExtension) && fits(each, texts)
  )?.path;
}
function fits({ text, isPartial }, texts) {
  const telling = texts.map((each) => each.trim()).filter((each) => each.length >= MIN_TEXT_LENGTH);
  if (isPartial)
    return telling.some((each) => text.includes(each) || text.length >= MIN_TEXT_LENGTH && each.includes(text));
  let position = 0;
  for (const each of texts) {
    const found = text.indexOf(each, position);
    if (found < 0) return false;
    position = found + each.length;
  }
  return telling.length > 0 && text.startsWith(texts[0] ?? "") && text.endsWith(texts.at(-1) ?? "");
}
function verificationsOf({ projects: owners }, codeBase) {
  const { repository } = codeBase;
  const { projects } = repository;
  if (owners.length === 0) return [];
  return remember(testProjectsByRepository, repository, () => findTestProjects(repository)).filter((test) => projects.closure(test).some((project) => owners.includes(project))).flatMap((test) => remember(verificationsByProject, test, () => verificationsInProject(test, codeBase)));
}
function findTestProjects({ projects, tree }) {
  tree.prefetch?.(projects.buildFilePaths);
  const folders = projects.buildFilePaths.filter((path6) => REFERENCES_MOCKS.test(consultText(tree, path6))).map(folderOf);
  const candidates = projects.buildFilePaths.filter(
    (path6) => /\.csproj$/i.test(path6) && folders.some((folder) => isInside(path6, folder))
  );
  return [...new Set(candidates.flatMap((path6) => projects.owners(path6)))].filter(
    (project) => project.all("packages").some(({ name }) => MOCKING_PACKAGE.test(name))
  );
}
function verificationsInProject({ folder }, codeBase) {
  const { repository } = codeBase;
  const sources = repository.pathsIn(folder).filter((path6) => /\.cs$/i.test(path6));
  repository.tree.prefetch?.(sources);
  return sources.filter((path6) => codeBase.mayCall(path6)).flatMap((path6) => unlessSkipped(() => verificationsInFile(path6, consultText(repository.tree, path6))) ?? []);
}
function verificationsInFile(path6, text) {
  return [...text.matchAll(VERIFIES)].flatMap(({ 1: verb, index }) => {
    const statement = text.slice(index, findEndOfStatement(text, index));
    if (NEVER.test(statement)) return [];
    return callTextsAt(statement, logCallOffsets(statement)).flatMap(({ offset, arguments: given }) => {
      const method = /\w+/.exec(statement.slice(offset))?.[0] ?? "";
      return given.filter(({ code }) => !/ToString\(\)|IsAnyType/.test(code)).flatMap(({ code }) => {
        const isPartial = /\.(?:Is|That)\b/.test(code);
        const strings = stringsIn(/^\w+$/.test(code) ? initializerOf(code, text, index) : code);
        return strings.map((each) => ({ path: path6, method, text: each, isPartial, seesExtensions: verb === "Received" }));
      });
    });
  });
}
function initializerOf(name, text, before) {
  const start = text.lastIndexOf(` ${name} =`, before);
  return start < 0 ? "" : text.slice(start, findEndOfStatement(text, start));
}
function stringsIn(code) {
  return [...opaqueSpans(code, { start: 0, end: code.length })].flatMap(({ kind, start }) => {
    if (kind !== "string") return [];
    const { body, holes, style, dollars } = readString(code, start);
    const ends = [...holes.map((hole) => hole.start), body.end];
    const pieces = ends.map((end, index) => code.slice(holes[index - 1]?.end ?? body.start, end));
    return pieces.map((piece) => textOf(readCharacters(piece, style, dollars > 0))).join("\0");
  });
}

// src/csharp/text/pragmas.ts
var PRAGMA = /^[ \t]*#[ \t]*pragma[ \t]+warning[ \t]+(disable|restore)\b([^\r\n/]*)/gm;
function warningSwitch(text, id) {
  const pragmaAt = disablingPragma(text, id);
  return (offset) => pragmaAt(offset) !== void 0;
}
function disablingPragma(text, id) {
  const names = (ids) => ids.toUpperCase().split(/[\s,]+/).includes(id);
  const switches = [...text.includes("pragma") ? text.matchAll(PRAGMA) : []].filter(([, action, ids = ""]) => names(ids) || action === "restore" && ids.trim() === "").map(({ 1: action, index }) => ({ index, offAt: action === "disable" ? index : void 0 }));
  return (offset) => switches[countUpTo(switches, ({ index }) => index < offset) - 1]?.offAt;
}

// src/source/analyzer-settings.ts
var WARNS = /^(?:warning|error)/;
var LATEST_LEVEL = 10;
function mayWarn(analyzer, path6, repository) {
  const id = analyzer.id.toLowerCase();
  const configs = [editorConfigOf(path6, repository), globalConfigOf(path6, repository)];
  const severityOf = (key) => configs.flatMap((config) => config.get(`${key}.severity`) ?? [])[0];
  const own = severityOf(`dotnet_diagnostic.${id}`);
  const inBulk = severityOf(`dotnet_analyzer_diagnostic.category-${analyzer.category.toLowerCase()}`) ?? severityOf("dotnet_analyzer_diagnostic");
  const projects = repository.projects.owners(path6);
  if (projects.length === 0) return WARNS.test(own ?? inBulk ?? "");
  return projects.some((project) => {
    const names = (value) => value.split(/[;,\s]+/).includes(id);
    const isOff = (property) => project.property(property).every((value) => value === "false");
    if (project.property("NoWarn").every(names) || isOff("RunAnalyzers") || isOff("RunAnalyzersDuringBuild"))
      return false;
    if (isOff("EnableNETAnalyzers") && !project.all("packages").some(({ name }) => name.endsWith("NetAnalyzers")))
      return false;
    if (own !== void 0 && own !== "default") return WARNS.test(own);
    const hasIt = levelsOf(project, analyzer.category).filter(({ level }) => level >= analyzer.level);
    if (project.property("WarningsAsErrors").some(names)) return true;
    return hasIt.some(({ mode }) => analyzer.modes.includes(mode) || mode !== "none" && WARNS.test(inBulk ?? ""));
  });
}
function levelsOf(project, category) {
  const property = (name) => project.property(name + category).flatMap((value) => value || project.property(name));
  const targets = ["TargetFramework", "TargetFrameworks"].flatMap((name) => project.property(name)).join(";");
  const ofTarget = targets.includes("$(") ? LATEST_LEVEL : Math.max(0, ...[...targets.matchAll(/net(\d+)\./g)].map(([, major]) => Number(major)));
  return property("AnalysisLevel").flatMap((written) => {
    const [prefix = "", suffix] = written.split("-");
    const level = prefix === "" ? ofTarget : prefix === "none" ? 0 : Number(prefix) || LATEST_LEVEL;
    const modes = suffix === void 0 ? property("AnalysisMode") : [suffix];
    return modes.map((mode) => ({
      level,
      mode: mode.replace("allenabledbydefault", "all").replace("alldisabledbydefault", "none")
    }));
  });
}

// src/rewriting/template/new-warnings.ts
var EXPENSIVE_ARGUMENTS = {
  id: "CA1873",
  category: "Performance",
  level: 10,
  modes: ["minimum", "recommended", "all"]
};
var PASCAL_CASE = { id: "CA1727", category: "Naming", level: 6, modes: ["recommended", "all"] };
var SERIOUS_LEVEL = /(?:Warning|Error|Critical)$/;
var IF_STATEMENT = wordSet("if_statement");
var warningsByFile = /* @__PURE__ */ new WeakMap();
function newWarnings(values, names, call, context) {
  if (!call.library.hasAnalyzers || call.receiver.isWrapper) return [];
  const isOn = (analyzer) => isWarningOn(analyzer, call.invocation.node.start, context);
  const lowerCase = names.filter((name) => new RegExp("^\\p{Ll}", "u").test(name));
  const isExpensive = values.length > 0 && isOn(EXPENSIVE_ARGUMENTS) && needsGuard(call) && !wasExpensive(values, call, context);
  return [
    ...isExpensive ? [CAUTIONS.expensive] : [],
    ...lowerCase.length > 0 && isOn(PASCAL_CASE) ? [CAUTIONS.lowerCase(lowerCase)] : []
  ];
}
function isWarningOn(analyzer, offset, { file, repository }) {
  const tests = remember(warningsByFile, file, () => /* @__PURE__ */ new Map());
  return remember(tests, analyzer, () => {
    if (!mayWarn(analyzer, file.source.path, repository)) return () => false;
    const isOff = warningSwitch(file.text, analyzer.id);
    return (at) => !isOff(at);
  })(offset);
}
function needsGuard({ invocation: { node, name, receiver }, library, leading }) {
  const level = name === library.levelMethod ? leading[0]?.value.text ?? "" : `LogLevel.${name.replace(/^Log/, "")}`;
  if (SERIOUS_LEVEL.test(level)) return false;
  const guard = `${receiver?.text ?? ""}.IsEnabled(${level})`;
  for (let test = node.ancestor(IF_STATEMENT); test; test = test.ancestor(IF_STATEMENT)) {
    const consequence = test.field("consequence");
    if (test.first?.text === guard && consequence && covers(consequence, node.start)) return false;
  }
  return true;
}
function wasExpensive(values, call, { semantics }) {
  return call.values.length > 0 || values.some(({ expression, literal }) => {
    if (!covers(call.message.node, expression.start) || isConstant(expression, semantics)) return false;
    const isBoxed = /^(?:u?int|u?long|double|decimal|bool)$/.test(semantics.typeOf(expression).name);
    return literal !== void 0 || isBoxed || asInvocation(expression) !== void 0;
  });
}

// src/rewriting/template/overload.ts
function checkOverload(values, call, semantics) {
  const last = call.values.at(-1)?.value;
  const isSpare2 = last && isException(last, semantics) && !values.some(({ expression }) => expression === last);
  const types = values.map((value) => passedType(value, semantics));
  const obstacle = call.obstacleToValues(isSpare2 && call.isOwnMethod ? [...types, semantics.typeOf(last)] : types);
  if (obstacle !== void 0) throw new Refusal(obstacle);
}
function passedType({ expression, format, alignment, existing }, semantics) {
  const isFormatted = format !== void 0 || alignment !== void 0;
  const mayBeText = isFormatted || ["span", "unboxable", "self-describing"].includes(kindOf(expression, semantics));
  return mayBeText && !existing ? UNKNOWN : semantics.typeOf(expression);
}

// src/rewriting/template/write-template.ts
function writeTemplate(parts, holes, source, indentation) {
  let code = "";
  let open;
  let nextHole = 0;
  const begin = (model) => {
    const style = model?.style ?? "regular";
    const quote = model && style === "raw" ? source.slice(model.body.end, model.end) : '"';
    code += (open ? `${open.quote} + ` : "") + (style === "verbatim" ? "@" : "") + quote;
    return { style, model, quote };
  };
  for (const part of parts) {
    if (part.kind === "layout") {
      code += (open?.quote ?? '""') + reindented(joiner(source, part.span), indentation);
      open = void 0;
    } else if (part.kind === "text") {
      if (!open || !canContinue(open, part)) open = begin(part.literal);
      const text = part.literal ? respell(part.characters, part.literal.style, open.style) : spell(part.characters[0]?.value ?? "", open.style);
      code += text.replace(/[{}]/g, "$&$&");
    } else {
      if (!open || open.style === "raw" && open.model !== part.literal) open = begin(void 0);
      code += spell(holes[nextHole++] ?? "", open.style);
    }
  }
  return code + (open?.quote ?? "");
}
function canContinue(open, { literal, characters }) {
  const style = literal?.style ?? "regular";
  if (open.style === "raw" || style === "raw") return open.model === literal;
  return style === open.style || characters.every(({ value }) => /^[ -~]$/.test(value));
}
function reindented(gap, indentation) {
  return indentation === void 0 ? gap : gap.replace(/\n[ \t]*(?![\r\n])/g, `
${indentation}`);
}
function joiner(source, span) {
  const comments = [...opaqueSpans(source, span)];
  const isCode = (offset) => !comments.some(({ start, end }) => start <= offset && offset < end);
  return source.slice(span.start, span.end).replace(/,/g, (comma, index) => isCode(span.start + index) ? " +" : comma);
}

// src/rewriting/template/rewrite.ts
function rewrite(message, call, context) {
  const { semantics, file } = context;
  const bound = bind(message, call, context);
  const exception = planException(bound, call, context);
  const { parts } = exception;
  const values = valuesIn(parts);
  checkOverload(values, call, semantics);
  if (call.isOutOfOrder) checkReordering(call, semantics);
  const slots = fillSlots(exception, call, context);
  const evaluation = planEvaluation(values, call, context);
  const locals = declareLocals(evaluation.extracted, slots, context);
  const holes = slots.map((slot) => writeHole({ ...slot, operator: slot.value.existing?.operator ?? "" }));
  const { edit, passesException } = writeArguments(
    {
      parts,
      exception,
      template: (indentation) => writeTemplate(parts, holes, file.text, indentation),
      values: slots.map(({ value, code, asArgument }) => asArgument(locals.get(value.expression)?.name ?? code))
    },
    call,
    context
  );
  const declarations = [...locals.values()].map(({ name, code }) => `var ${name} = ${code};`);
  const edits = [
    edit,
    ...evaluation.statement ? [insertStatements(declarations, evaluation.statement, file.source)] : []
  ];
  if (passesException) noteExceptionFix(call, { edits, dropsHole: exception.dropsHole === true });
  const added = slots.filter(({ value }) => !value.existing);
  const secrets = added.filter((slot) => isSecret(slot, context)).map(({ name }) => name);
  const effects = slots.filter(({ value }) => evaluation.effectful.includes(value.expression)).map(({ name }) => name);
  const test = testThatVerifies(textsAround(bound.parts), call, context);
  const cautions = [
    secrets.length > 0 && CAUTIONS.secret(secrets),
    exception.staysLast && CAUTIONS.exceptionLast,
    passesException && (exception.dropsHole ? CAUTIONS.exceptionHoleDropped : CAUTIONS.exceptionMoved),
    effects.length > 0 && (locals.size > 0 ? CAUTIONS.extracted(
      effects,
      [...locals.values()].map(({ name }) => name)
    ) : CAUTIONS.inline(effects)),
    evaluation.changesReads && CAUTIONS.reads,
    message.dropsArguments && CAUTIONS.unused,
    bound.dropsRepeats && CAUTIONS.repeats,
    slots.some(({ value, name }) => value.existing && value.existing.name !== name) && CAUTIONS.renamed,
    bound.caution,
    ...slots.map(({ caution }) => caution),
    ...newWarnings(
      values,
      slots.map(({ name }) => name),
      call,
      context
    ),
    test !== void 0 && CAUTIONS.verified(test)
  ];
  const notes = [
    leavesExceptionAsValue(added, call, context) && NOTES.exceptionAsValue,
    ...slots.map(({ note }) => note !== NOTES.unquoted && note),
    slots.some(({ note }) => note === NOTES.unquoted) && NOTES.unquoted,
    ...slots.map(({ nameNote }) => nameNote)
  ];
  return {
    ...judge(
      added.map(({ name }) => name),
      sentences(cautions),
      sentences(notes)
    ),
    edits
  };
}
function sentences(candidates) {
  return candidates.filter((each) => typeof each === "string");
}
function bind(message, call, { semantics }) {
  if (call.values.length > 0) return bindArguments(message.parts, call, semantics);
  const read2 = readLiteralBraces(message.parts, call.library, semantics.compilation);
  return { ...read2, dropsRepeats: false, trailingException: void 0 };
}
function checkReordering({ leading, message }, semantics) {
  const mayChange = leading.some(
    ({ value }) => runsCode(value, semantics) || runsCode(message.value, semantics) && !isStable(value, semantics) && !/Level\.\w+$/.test(value.text)
  );
  if (mayChange) {
    throw new Refusal(
      "Values can only follow named arguments that stand in order, and reordering these could change what runs first. Put them in order, then run again."
    );
  }
}
function fillSlots({ parts, staysLast }, call, context) {
  const values = valuesIn(parts);
  const texts = textsAround(parts);
  const names = nameHoles(values, texts, call.library, context);
  const isSole = values.length === 1 && !staysLast;
  const touches = (text, neighbour) => text === "" && neighbour !== void 0 && !isLineBreak(neighbour);
  return values.map((value, index) => {
    const { name, note: nameNote } = names[index] ?? { name: "" };
    const [before = "", after = ""] = texts.slice(index, index + 2);
    const textBefore = touches(before, values[index - 1]) ? void 0 : before;
    const textAfter = touches(after, values[index + 1]) ? void 0 : after;
    const passing = passingOf(value, { call, semantics: context.semantics, name, isSole, textBefore, textAfter });
    return { ...passing, value, name, nameNote, textBefore: before };
  });
}
function leavesExceptionAsValue(slots, call, { settings, semantics }) {
  if (call.exception || call.receiver.isWrapper || settings.conventions.has("exception-first")) return false;
  return slots.some(({ value }) => wholeExceptionIn(value.expression, semantics) !== void 0);
}
function declareLocals(extracted, slots, context) {
  const slotsByExpression = /* @__PURE__ */ new Map();
  for (const slot of slots)
    slotsByExpression.set(slot.value.expression, [...slotsByExpression.get(slot.value.expression) ?? [], slot]);
  return new Map(
    extracted.map((expression) => {
      const [slot, ...others] = slotsByExpression.get(expression) ?? [];
      if (!slot || others.some(({ code }) => code !== slot.code)) {
        throw new Refusal(
          "A value with side effects is shown twice, in different formats. Put it in a local, then run again."
        );
      }
      const stem = camelCase(slot.name);
      const isText = context.semantics.typeOf(expression).name === "string";
      const name = context.freshNames.take(expression, [stem, `${stem}${isText ? "Text" : "Value"}`]);
      return [expression, { name, code: slot.code }];
    })
  );
}
function isSecret({ value: { expression }, name, textBefore }, { semantics, settings }) {
  const words = settings.sensitiveWords;
  if (secretIn(expression, semantics, words) !== void 0) return true;
  const isNamedSo = secretLabel(textBefore, words) !== void 0 || isSensitiveName(name, words);
  return isNamedSo && !isConstant(expression, semantics) && mayHoldSecret(expression, semantics);
}

// src/rules/constant-template/fixes.ts
var STATIC_NAME = new RegExp("^\\p{Lu}[\\w.]*\\.\\p{Lu}\\w*$", "u");
function fixFor(call, context) {
  const plain = plainCaseOf(call, context);
  try {
    const fix = plain.fix();
    const reason = `${plain.problem}, ${plain.change}. ${fix?.risk === "medium" ? fix.reason : plain.check}`;
    return fix && { ...fix, risk: "medium", reason };
  } catch (error) {
    if (error instanceof Refusal) return { risk: "high", reason: `${plain.problem}. ${error.message}`, edits: [] };
    throw error;
  }
}
function plainCaseOf(call, context) {
  const { semantics } = context;
  const text = call.message.value;
  const local = messageLocalOf(call, semantics);
  if (local) {
    return {
      problem: `The local ${local.name} only holds this call's message`,
      change: "so a template replaces it",
      check: "Check that the names suit your queries.",
      fix: () => withoutLocal(local, call, context)
    };
  }
  return {
    problem: "The message is an exception's own",
    change: "and is now a value of a template",
    check: "Consider adding words that say what was being done.",
    fix: () => rewriteChecked(exceptionMessage(text, call, semantics), call, context)
  };
}
function withoutLocal(local, call, context) {
  const { semantics } = context;
  const { initializer } = local;
  if (!isExternal(semantics.typeOf(call.message.value), "string")) return void 0;
  const message = mayBeBuilt(initializer) ? readMessage(initializer, semantics) : exceptionMessage(initializer, call, semantics);
  const values = valuesIn(message?.parts ?? []).map(({ expression }) => expression);
  if (!message || values.every((value) => isConstant(value, semantics))) return void 0;
  if (passesTemplateThrough(message.parts, call, semantics)) return void 0;
  checkOrder(values, call, semantics);
  const removal = removeDeclaration(local, call, context);
  const fix = rewriteChecked(message, call, context);
  const edits = [removal, ...fix?.edits ?? []];
  const shared = earlierExceptionFix(call);
  if (shared) noteExceptionFix(call, { ...shared, edits });
  return fix && { ...fix, edits };
}
function exceptionMessage(text, { values, library }, semantics) {
  const { owner, name } = asMember(unwrapped(text)) ?? {};
  const isPlain = owner && name === "Message" && isException(owner, semantics);
  if (!isPlain || !isExternal(semantics.typeOf(text), "string")) return void 0;
  if (values.length > 1 || values.some(({ value }) => !isException(value, semantics))) return void 0;
  const format = library.quotesStrings(semantics.compilation) ? library.unquotedFormat : void 0;
  return { parts: [{ kind: "value", expression: text, format }], dropsArguments: false };
}
function rewriteChecked(message, call, context) {
  if (!message) return void 0;
  const obstacle = context.syntaxDoubt(call.invocation.node) ?? call.doubt ?? call.library.obstacleToTemplates(context.semantics.compilation, context.repository);
  if (obstacle !== void 0) throw new Refusal(obstacle);
  return rewrite(message, call, context);
}
function checkOrder(values, call, semantics) {
  const { receiver } = call.invocation;
  if (mayNotRun(call) && values.some((value) => runsCode(value, semantics))) {
    throw new Refusal(
      "A value runs code, and as an argument it would not whenever the call is skipped. Put that value in a local, then run again."
    );
  }
  const earlier = call.leading.map(({ value }) => value).filter(({ text }) => !STATIC_NAME.test(text));
  const clashes = (first, value) => runsCode(first, semantics) ? mayDisturb(first, value, semantics) : !onlyComputes(value, semantics) && (first === receiver ? value.text.includes(`${first.text} =`) : !isStable(first, semantics));
  if ([...receiver ? [receiver] : [], ...earlier].some((first) => values.some((value) => clashes(first, value)))) {
    throw new Refusal(
      "As arguments its values would be read after the start of the call, and one may change the other. Put them in locals, then run again."
    );
  }
}
function removeDeclaration({ statement }, { invocation }, context) {
  const { text } = context.file;
  const upToCall = { start: statement.start, end: invocation.node.start };
  if (statement.hasError || hasDirective(text, upToCall) || commentsIn(text, statement).length > 0) {
    throw new Refusal(
      "A comment, a directive or a syntax error stands in the way of moving it. Write the template in the call by hand."
    );
  }
  const gap = text.slice(statement.end, upToCall.end).search(/\S|$/);
  return replace({ start: statement.start, end: statement.end + gap }, "");
}

// src/rules/constant-template/index.ts
var UNSURE_LOGGER = "whose logger's type could not be established";
var constantTemplate = {
  name: "constant-template",
  title: "Make the message a constant template",
  why: "A message that varies from call to call cannot be grouped, and a brace in it is read as a hole.",
  isOnByDefault: false,
  isRecommended: true,
  watchedNames: TEMPLATE_DECLARERS,
  mayApply: mayUseTemplates,
  check: (context) => [
    ...context.possibleLogCalls.flatMap((invocation) => {
      const call = context.logCall(invocation);
      return (call ? diagnoseCall(call, context) : diagnoseValue(invocation, context)) ?? [];
    }),
    ...templateUsesIn(context).flatMap((use) => diagnoseOther(use, context) ?? [])
  ],
  summarize(countsByCause) {
    const calls = countOf(countsByCause.get(UNSURE_LOGGER) ?? 0, "call");
    const text = `constant-template passed over ${calls} ${UNSURE_LOGGER}. If it takes templates, list it under wrapperLoggers.`;
    return [{ level: "info", text }];
  }
};
function diagnoseCall(call, context) {
  const message = call.message.value;
  if (isConstantMessage(message, context) || isBuiltInPlace(call, context)) return void 0;
  if (context.isPassThrough(call) || decoratesCallersTemplate(call, context)) return void 0;
  if (call.receiver.isDoubtful) {
    context.passOver(UNSURE_LOGGER, call.invocation.node);
    return void 0;
  }
  const fix = fixFor(call, context) ?? { risk: "high", reason: adviceFor(message, call, context), edits: [] };
  return { ...context.spanOf(call.invocation), ...fix };
}
function diagnoseValue(invocation, context) {
  const { semantics, settings } = context;
  const verdict = context.verdictOn(invocation);
  if (verdict.call || verdict.cause !== "no-message") return void 0;
  const receiver = identifyReceiver(invocation, semantics, settings.wrapperLoggers);
  if (!receiver?.library.takesValueAsMessage || receiver.isDoubtful || receiver.isWrapper) return void 0;
  const value = invocation.arguments.slice(invocation.name === receiver.library.levelMethod ? 1 : 0).at(-1)?.value;
  if (!value || !context.includes(receiver.library) || isConstant(value, semantics)) return void 0;
  return { ...context.spanOf(invocation), risk: "high", reason: adviceForValue(value, context), edits: [] };
}
function diagnoseOther({ kind, template, message, place }, context) {
  if (kind === "call" || kind === "attribute" || template || isConstantMessage(message, context)) return void 0;
  if (context.semantics.referentOf(message).locals[0]?.kind === "parameter") return void 0;
  const reason = `The template of this ${kind} is not constant, so its holes cannot be matched to the values. Write it as a literal or a const, with a hole for each value that varies.`;
  return { ...place, risk: "high", reason, edits: [] };
}
function isConstantMessage(message, { semantics }) {
  return isConstant(message, semantics) || constantText(message, semantics) !== void 0;
}
function decoratesCallersTemplate(call, { semantics }) {
  const message = unwrapped(call.message.value);
  const parts = builtParts(semantics.referentOf(message).locals[0]?.initializer ?? message, semantics) ?? [];
  const isParameter = ({ expression }) => semantics.referentOf(unwrapped(expression)).locals[0]?.kind === "parameter";
  return valuesIn(parts).some(isParameter) && passesTemplateThrough(parts, call, semantics);
}
function isBuiltInPlace(call, { semantics }) {
  const message = call.message.value;
  try {
    const parts = mayBeBuilt(message) ? readMessage(message, semantics)?.parts : void 0;
    return parts !== void 0 && !passesTemplateThrough(parts, call, semantics);
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  }
}

// src/rules/exception-argument.ts
var PROBLEMS = {
  spare: "The exception after the message has no hole and is not logged as an exception.",
  value: "The exception is logged only as a value of the message, and not as an exception.",
  "only its message": "Only the exception's message is logged, so its type and stack trace are lost.",
  "not logged": "This error is logged without the exception that was caught, so its cause is lost."
};
var NOW_PASSED = "It is now passed first; check that its stack trace is wanted at this level.";
var HOLE_DROPPED = "It is now passed first and its hole is gone; check that your log layout prints exceptions.";
var exceptionArgument = {
  name: "exception-argument",
  title: "Pass the exception first",
  why: "Only an exception before the message reaches the event's exception field, with its type and stack trace.",
  isOnByDefault: false,
  isRecommended: true,
  enforces: "exception-first",
  mayApply: (text) => logCallOffsets(text).length > 0,
  check: (context) => context.sureLogCalls.flatMap((call) => diagnose(call, context) ?? [])
};
function diagnose(call, context) {
  const missing = call.receiver.isWrapper ? void 0 : missingException(call, context);
  if (!missing || context.isPassThrough(call)) return void 0;
  const place = context.spanOf(call.invocation);
  const problem = PROBLEMS[missing.kind];
  const fix = fixFor2(missing, call, context);
  if (!fix) return { ...place, risk: "high", reason: `${problem} ${whyNoFix(missing, call)}`, edits: [] };
  return {
    ...place,
    risk: "medium",
    reason: `${problem} ${fix.dropsHole ? HOLE_DROPPED : NOW_PASSED}`,
    edits: fix.edits
  };
}
function fixFor2({ kind, code }, call, context) {
  const earlier = earlierExceptionFix(call);
  if (earlier || code === void 0) return earlier;
  const dropped = droppedExceptionHole(call, context);
  if (dropped) return { edits: dropped.edits, dropsHole: true };
  const last = call.values.at(-1)?.value;
  const insertion = passException(code, call, context);
  const edits = kind === "spare" && last ? moveExceptionFirst(last, call, context) : insertion && [insertion];
  return edits && { edits, dropsHole: false };
}
function whyNoFix({ kind, code }, call) {
  if (code === void 0 && kind === "not logged")
    return "The catch gives it no name: name it, and pass it before the message by hand.";
  if (code === void 0) return "It may have side effects or be no exception, so pass it before the message by hand.";
  return exceptionAnchor(call) ? "Moving it would lose a comment, so pass it before the message by hand." : "With the call's other arguments no overload is sure to take it, so pass it before the message by hand.";
}

// src/rules/handler-scope/handlers.ts
var PUBLIC_OR_EXPLICIT = /\bpublic\b|\.\s*\w+\s*\(\)/;
var METHOD_NAME2 = /([\p{L}_][\p{L}\p{N}_]*)\s*(?:<[^()]*>\s*)?\(/gu;
function findHandlers(context) {
  const { file } = context;
  const inTypes = file.outline.types.flatMap(
    (outline) => outline.keyword === "interface" ? [] : handlersIn(outline, context)
  );
  const loose = file.outline.members.filter((member) => !member.owner && file.text.slice(member.start, member.end).includes("public")).flatMap(
    (member) => file.syntaxOf(member).children.flatMap((statement) => statement.child("local_function_statement") ?? [])
  ).filter((method) => method.childrenOf("modifier").some(({ text }) => text === "public")).flatMap((method) => asHandler(method, context) ?? []);
  return [...inTypes, ...loose.filter(({ nameNode }) => context.settings.handlerPattern.test(nameIn(nameNode)))];
}
function handlersIn(outline, context) {
  const { file, settings } = context;
  const matches = (name = "") => settings.handlerPattern.test(name);
  const interfaces = handlerInterfacesOf(outline, context);
  const candidates = outline.members.filter(({ summary }) => PUBLIC_OR_EXPLICIT.test(summary)).filter(
    ({ summary }) => [...summary.matchAll(METHOD_NAME2)].some(([, name]) => interfaces.length > 0 || matches(name))
  ).flatMap((member) => asHandler(file.syntaxOf(member).first?.last?.child("method_declaration"), context) ?? []);
  const implementing = interfaces.flatMap((each) => handlingMethods(each, candidates, context));
  return candidates.filter((each) => implementing.includes(each) || matches(nameIn(each.nameNode)));
}
function handlerInterfacesOf(outline, { file, semantics: { members } }) {
  const mayHaveBases = /:|\bpartial\b/.test(file.text.slice(outline.header.start, outline.header.end));
  const [self] = mayHaveBases ? members.enclosingTypes({ file, scope: outline.scope, owner: outline }) : [];
  return self ? [...members.lineage(self)].filter(({ name }) => name === "ICommandHandler") : [];
}
function handlingMethods(contract, candidates, { semantics }) {
  const [command] = contract.arguments;
  const taking = candidates.filter(({ commandType }) => command && fullNameOf(commandType) === fullNameOf(command));
  const declared = taking.filter(({ nameNode }) => semantics.members.find(contract, nameIn(nameNode)).length > 0);
  if (declared.length > 0 || taking.length === 1) return declared.length > 0 ? declared : taking;
  return taking.filter(({ nameNode }) => /^(?:Handle|Execute)(?:Async)?$/.test(nameNode.text));
}
function asHandler(method, { semantics }) {
  const [nameNode, body] = [method?.field("name"), method?.field("body")];
  const parameter = method?.field("parameters")?.child("parameter");
  const command = parameter?.field("name")?.text;
  if (!method || !nameNode || !body || !parameter || command === void 0 || method.hasError) return void 0;
  if (parameter.childrenOf("modifier").some(({ text }) => text === "out" || text === "this")) return void 0;
  const isStatic = method.childrenOf("modifier").some(({ text }) => text === "static");
  const written = semantics.writtenType(parameter.field("type"));
  const allowsNull = parameter.childrenOf("attribute_list").some(({ text }) => text.includes("AllowNull"));
  return {
    method,
    nameNode,
    body,
    command,
    commandType: allowsNull ? { ...written, isNullable: true } : written,
    isStatic
  };
}

// src/rules/handler-scope/keys.ts
var import_picomatch2 = __toESM(require_picomatch(), 1);
function keysOf(handler, wanted, context) {
  const { semantics } = context;
  const used = membersRead(handler, semantics);
  const names = wanted.flatMap((each) => each.includes("*") ? namesMatching(each, handler, used, context) : each);
  return [...new Set(names)].flatMap((name) => {
    const [member] = semantics.members.find(handler.commandType, name);
    if (!member) return used.has(name) ? [{ name, type: UNKNOWN }] : [];
    const type = semantics.members.typeOf(member);
    return (used.has(name) || isReachable(member, semantics) && isOwnMember(member, handler.commandType, semantics)) && !isExternal(type, SPAN_TYPES) ? [{ name, type }] : [];
  });
}
function namesMatching(pattern, { commandType }, used, { semantics: { members }, settings }) {
  const declared = members.namesOn(commandType);
  const runsCode2 = ({ declaration }) => declaration.isComputed || declaration.kind === "method";
  return [...declared, ...used].filter((name) => import_picomatch2.default.isMatch(name, pattern)).filter((name) => !isSensitiveName(name, settings.sensitiveWords)).filter((name) => !LIBRARIES.some(({ reservedNames }) => reservedNames.has(name))).filter((name) => !members.find(commandType, name).some(runsCode2));
}
function isReachable({ declaration }, { compilation, names }) {
  const { kind, modifiers, isReadable, isObsolete, place } = declaration;
  const isVisible = modifiers.includes("public") || modifiers.includes("internal") && names.compilationAt(place) === compilation;
  const isShared = modifiers.includes("static") || modifiers.includes("const");
  return kind !== "method" && isVisible && isReadable && !isShared && !isObsolete;
}
function isOwnMember({ owner, declaration }, command, { members }) {
  const isInterface = ({ symbol }) => symbol?.parts[0]?.outline.keyword === "interface";
  if (owner === command || !isInterface(owner)) return true;
  const declarers = [...members.lineage(command)].filter(
    (each) => members.find(each, declaration.name)[0]?.owner === each
  );
  return isInterface(command) && declarers.length === 1;
}
function membersRead({ body, command }, semantics) {
  const names = /* @__PURE__ */ new Set();
  for (const node of body.descendants((each) => !isNameof(each))) {
    const member = node.type === "member_access_expression" ? asMember(node) : void 0;
    if (member?.owner?.text !== command) continue;
    const isCalledOrSet = node.parent?.first === node && /^(?:invocation|assignment)_expression$/.test(node.parent.type);
    const declared = semantics.referentOf(member.owner).locals[0]?.nameNode;
    if (!isCalledOrSet && declared && declared.start < body.start) names.add(member.name);
  }
  return names;
}

// src/csharp/semantics/search-levels.ts
function levelsOf2(innermost, globalImports) {
  const levels = [];
  let scope = innermost;
  for (; scope.parent; scope = scope.parent) {
    const { name, usings, parent } = scope;
    const opened = enclosingNames(name).filter((namespace) => namespace.length > parent.name.length);
    levels.push(...opened.map((namespace) => levelOf(namespace, namespace === name ? usings : [])));
  }
  return [...levels, levelOf("", [...scope.usings, ...globalImports])];
}
function enclosingNames(namespace) {
  return namespace === "" ? [""] : [namespace, ...enclosingNames(namespace.slice(0, Math.max(0, namespace.lastIndexOf("."))))];
}
function levelOf(namespace, imports) {
  const outers = imports.length > 0 ? enclosingNames(namespace) : [];
  const imported = imports.flatMap(
    ({ target, alias }) => alias === void 0 ? outers.map((outer) => qualify(outer, target)) : []
  );
  return { namespace, imports, imported };
}

// src/csharp/semantics/name-resolver.ts
var NameResolver = class {
  constructor(codeBase, packages) {
    this.codeBase = codeBase;
    this.packages = packages;
    this.packageTypeNames = new Set([...packages.types.values()].flat());
  }
  codeBase;
  packages;
  levels = /* @__PURE__ */ new WeakMap();
  extensionScopes = /* @__PURE__ */ new WeakMap();
  found = /* @__PURE__ */ new WeakMap();
  packageTypeNames;
  compilationAt(place) {
    return this.codeBase.compilationOf(place.file.source.path);
  }
  resolve(name, place, bindings) {
    if (!name) return UNKNOWN;
    const { path: path6, isNullable, elementNames, rank } = name;
    const simple = path6.at(-1) ?? "?";
    const bound = path6.length === 1 ? bindings?.get(simple) : void 0;
    if (bound) return isNullable ? bindings?.get(`${simple}?`) ?? annotated(bound) : bound;
    const typeArguments = name.arguments.map((argument) => this.resolve(argument, place, bindings));
    const type = this.lookUp(name, place) ?? {
      name: KEYWORD_FOR_TYPE.get(simple) ?? simple,
      namespace: path6.slice(0, -1).join(".") || void 0,
      arguments: []
    };
    if (type === CONFLICTING) return type;
    const [inner] = typeArguments;
    if (inner && type.name === "Nullable" && !type.symbol) return { ...inner, isNullable: true };
    const isTuple = type.name === "ValueTuple" && type.namespace === "System";
    return {
      ...isTuple ? { name: "()" } : type,
      arguments: inner ? typeArguments : type.arguments,
      isNullable: isNullable ?? type.isNullable,
      elementNames,
      rank
    };
  }
  /** Undefined for a name that is neither declared in the repository nor known from a package. */
  lookUp(name, place) {
    const [first = "?"] = name.path;
    if (name.path.length === 1 && (KEYWORD_TYPES2.has(first) || /^[[(?*]/.test(first))) return void 0;
    const known = remember(this.found, place.owner ?? place.scope, () => /* @__PURE__ */ new Map());
    const key = `${name.isRooted ? "::" : ""}${name.path.join(".")}/${name.arguments.length}`;
    if (known.has(key)) return known.get(key);
    known.set(key, void 0);
    const type = name.isRooted ? this.inNamespace("", name, place) : this.search(name, place);
    known.set(key, type);
    return type;
  }
  /** The namespaces whose types and extension methods need no qualifier here. */
  namespacesAt(place) {
    return this.levelsAt(place).flatMap(({ namespace, imported }) => [namespace, ...imported]);
  }
  /** The same, one set for each step of the outward search. */
  extensionScopesAt(place) {
    return remember(this.extensionScopes, place.scope, () => [
      ...this.levelsAt(place).map(({ namespace, imported }) => /* @__PURE__ */ new Set([namespace, ...imported])),
      new Set(this.assumedImportsAt(place))
    ]);
  }
  staticImportsAt(place) {
    const imports = this.levelsAt(place).flatMap((level) => level.imports.filter(({ isStatic }) => isStatic));
    return imports.map(({ target }) => this.resolve(typeNameFromText(target), { ...place, owner: void 0 }));
  }
  search(name, place) {
    const [first = "", ...rest] = name.path;
    const last = rest.at(-1) ?? first;
    const symbols = this.compilationAt(place).typesNamed(last);
    const isDeclared = symbols.length > 0 || this.packageTypeNames.has(last) || definitionsNamed(last).length > 0;
    const mayBeNested = rest.length > 0 ? symbols.length > 0 : symbols.some(({ parts }) => parts[0].outline.outer);
    for (let owner = place.owner; owner; owner = owner.outer) {
      const { typeParameters } = this.codeBase.declarationOf(place.file, owner);
      if (rest.length === 0 && typeParameters.has(first)) return this.constrained(typeParameters.get(first), place);
      const nested = mayBeNested && this.nestedIn(this.compilationAt(place).symbolOf(place.file, owner), name, place);
      if (nested) return nested;
    }
    for (const { namespace, imports, imported } of this.levelsAt(place)) {
      const declared = isDeclared ? this.inNamespace(namespace, name, place) : void 0;
      if (declared) return declared;
      const aliases = name.arguments.length > 0 && rest.length === 0 ? [] : imports.filter(({ alias }) => alias === first);
      const candidates = aliases.length > 0 ? aliases.map(({ target }) => this.aliased(target, name, namespace, place)) : isDeclared ? imported.flatMap((each) => this.importedFrom(each, name, place) ?? []) : [];
      if (candidates.length > 0) return agreedType(withoutNewerNamesakes(candidates), CONFLICTING);
    }
    if (!isDeclared || rest.length > 0) return void 0;
    const [assumed] = this.assumedImportsAt(place).flatMap((each) => this.inNamespace(each, name, place) ?? []);
    return assumed && { ...assumed, isImportAssumed: true };
  }
  /** A `using` brings in a namespace's types with what they nest, but not the namespaces within it. */
  importedFrom(namespace, name, place) {
    const type = this.inNamespace(namespace, name, place);
    const [first = "", ...rest] = name.path;
    if (!type || rest.length === 0) return type;
    const outers = [...this.compilationAt(place).typesNamed(first), ...definitionsNamed(first)];
    return outers.some(({ container }) => container === namespace) ? type : void 0;
  }
  /** A nested type of a class, or of its base classes. */
  nestedIn(outer, name, place) {
    const hierarchy = /* @__PURE__ */ new Set([outer]);
    for (const { container, name: outerName, bases } of hierarchy) {
      const nested = this.inNamespace(qualify(container, outerName), name, place);
      if (nested) return nested;
      const [base] = bases;
      const symbol = base && this.lookUp(base.name, { ...base.place, owner: base.place.owner?.outer })?.symbol;
      if (symbol) hierarchy.add(symbol);
    }
    return void 0;
  }
  /**
   * A snippet with no project is read as having the SDK's implicit usings. So is a file whose every import is in the
   * table, as a name that those lack can come from nowhere else.
   */
  assumedImportsAt(place) {
    const isAssumed = this.compilationAt(place).projects.length === 0 || this.levelsAt(place).every(({ imports }) => imports.every(({ target }) => isDescribedNamespace(target)));
    return isAssumed ? COMMON_USINGS : [];
  }
  /** A value of a type parameter has the members of its constraint, and no others. */
  constrained(constraint, place) {
    const open = constraint && { ...constraint, arguments: constraint.arguments.map(() => typeNameFromText("?")) };
    return { ...open ? this.resolve(open, place) : OBJECT, isConstraint: true };
  }
  aliased(target, name, namespace, place) {
    const written = typeNameFromText(target);
    const full = name.path.length > 1 ? { ...name, path: [...written.path, ...name.path.slice(1)] } : written;
    const found = enclosingNames(namespace).flatMap((outer) => this.inNamespace(outer, full, place) ?? [])[0];
    const resolved = this.resolve({ ...full, isRooted: true }, { ...place, owner: void 0 });
    return found ? { ...found, arguments: resolved.arguments } : resolved;
  }
  inNamespace(outer, { path: path6, arguments: { length: arity } }, place) {
    const name = path6.at(-1) ?? "";
    const namespace = path6.length === 1 ? outer : qualify(outer, path6.slice(0, -1).join("."));
    const symbols = this.compilationAt(place).typesNamed(name);
    const symbol = symbols.find(
      (each) => each.container === namespace && each.arity === arity && isSeenAt(each, place)
    );
    if (symbol) return typeOfSymbol(symbol);
    const definition = findDefinition(namespace, name, arity);
    if (definition) return typeOfDefinition(definition);
    const isKnown2 = arity === 0 && this.packages.types.get(namespace)?.includes(name);
    return isKnown2 ? { name, namespace, arguments: [] } : void 0;
  }
  levelsAt(place) {
    return remember(this.levels, place.scope, () => levelsOf2(place.scope, this.compilationAt(place).globalImports));
  }
};
function typeOfSymbol(symbol) {
  return { name: symbol.name, symbol, arguments: [] };
}
function isSeenAt({ parts: [{ outline, file }] }, place) {
  return file.source.path === place.file.source.path || !outline.modifiers.includes("file");
}
function withoutNewerNamesakes(candidates) {
  if (!candidates.some(({ symbol }) => symbol)) return candidates;
  return candidates.filter(({ symbol, namespace = "" }) => symbol ?? !/^System\b/.test(namespace));
}

// src/csharp/semantics/members.ts
var MAX_ANCESTORS = 64;
var MemberResolver = class {
  constructor(names) {
    this.names = names;
  }
  names;
  enclosing = /* @__PURE__ */ new WeakMap();
  knownAncestors = /* @__PURE__ */ new WeakMap();
  knownBases = /* @__PURE__ */ new WeakMap();
  /** A type, then its base classes and interfaces, nearest first. `object` is not among those. */
  lineage(type) {
    return [type, ...this.ancestorsOf(type)];
  }
  isA(type, test) {
    return this.ancestorOf(type, test) !== void 0;
  }
  /** The nearest in a type's lineage that passes a test. */
  ancestorOf(type, test) {
    return test(type) ? type : this.ancestorsOf(type).find(test);
  }
  /** The repository's members with a name on the nearest type that has any. */
  find(type, name) {
    for (const owner of this.lineage(type)) {
      const members = this.declaredOn(owner, name, owner !== type);
      if (members.length > 0) return members;
    }
    return [];
  }
  /** Every name that may be a member's on the repository's types in a lineage, without parsing those. */
  namesOn(type) {
    return this.lineage(type).flatMap(({ symbol }) => [...symbol?.memberNames ?? []]);
  }
  /** Those of one type, without its bases. */
  declaredOn(owner, name, isSeenFromDerived) {
    const declarations = owner.symbol?.membersNamed(name) ?? [];
    const visible = isSeenFromDerived ? declarations.filter(isInherited) : declarations;
    return visible.map((declaration) => ({ declaration, owner }));
  }
  /** What a name with no qualifier means: a member of an enclosing type, or of one imported with `using static`. */
  findAround(place, name) {
    for (const type of this.typesAround(place)) {
      const members = this.find(type, name);
      if (members.length > 0) return members;
    }
    return [];
  }
  /** The types whose members need no qualifier, in the order in which they are searched. */
  *typesAround(place) {
    yield* this.enclosingTypes(place);
    yield* this.names.staticImportsAt(place);
  }
  /** Innermost first. */
  enclosingTypes({ file, owner, scope }) {
    if (!owner) return [];
    return remember(this.enclosing, owner, () => [
      typeOfSymbol(this.names.compilationAt({ file, owner, scope }).symbolOf(file, owner)),
      ...this.enclosingTypes({ file, scope, owner: owner.outer })
    ]);
  }
  /** The repository's extension members with a name that are in scope. */
  extensionsAt(place, name) {
    const all = this.names.compilationAt(place).extensionMethods(name);
    if (all.length === 0) return [];
    const inScope = this.names.namespacesAt(place);
    return all.filter(
      ({ place: { scope, owner } }) => inScope.includes(scope.name) || inScope.includes(qualify(scope.name, owner?.name ?? ""))
    );
  }
  /** A field's or property's type, or what a method returns. */
  typeOf(member, typeArguments = []) {
    const { type, place } = member.declaration;
    return this.names.resolve(type, place, this.bindingsOf(member, typeArguments));
  }
  bindingsOf({ declaration, owner }, typeArguments) {
    const { typeParameters } = declaration;
    const ofMethod = Array.from(typeParameters, (_, index) => typeArguments[index] ?? UNKNOWN);
    return new Map([...bind2(owner.symbol?.typeParameters, owner.arguments), ...bind2(typeParameters, ofMethod)]);
  }
  ancestorsOf(type) {
    return remember(this.knownAncestors, identityOf(type), () => {
      const all = [type];
      for (const member of all) {
        for (const base of this.basesOf(member)) {
          if (all.length < MAX_ANCESTORS && !all.some((seen) => isSameDefinition(seen, base))) all.push(base);
        }
      }
      return all.slice(1);
    });
  }
  basesOf(type) {
    const { symbol, arguments: given } = type;
    return remember(this.knownBases, identityOf(type), () => {
      if (isEnum(type)) return [typeIn("System", "Enum")];
      if (isExternal(type, "[]")) return basesOfArray(type);
      if (!symbol) return definitionOf(type)?.bases.map((base) => substitute(base, "type", given)) ?? [];
      const bindings = bind2(symbol.typeParameters, given);
      return symbol.bases.map(({ name, place }) => this.names.resolve(name, place, bindings));
    });
  }
};
function identityOf(type) {
  return type.arguments.length === 0 && (type.symbol ?? definitionOf(type)) || type;
}
function basesOfArray({ arguments: [element = UNKNOWN], rank = 1 }) {
  const lists = rank === 1 ? ["IList", "IReadOnlyList"] : [];
  return [typeIn("System", "Array"), ...lists.map((name) => typeIn("System.Collections.Generic", name, element))];
}
function bind2(parameters, given) {
  const bindings = /* @__PURE__ */ new Map();
  [...parameters ?? []].forEach(([name, constraint], index) => {
    const argument = given[index];
    if (!argument) return;
    bindings.set(name, argument);
    if (constraint?.isStruct) bindings.set(`${name}?`, { ...argument, isNullable: true });
  });
  return bindings;
}
function isInherited({ modifiers }) {
  return modifiers.some((modifier) => ["public", "protected", "internal"].includes(modifier));
}

// src/rewriting/style-cop.ts
function hasStyleCop({ semantics }) {
  return semantics.compilation.references(/^StyleCop\.Analyzers/i);
}

// src/rules/handler-scope/logger.ts
function loggerOf(handler, context) {
  const isAssigned = ({ code }) => new RegExp(String.raw`(?:[;{}().]|\belse)\s*${code.replace(/^this\./, "")}\s*(?:\?\?)?=(?![=>])`).test(
    withoutText(handler.body.text)
  );
  const isFit = (logger) => logger.scope.kind === "context" || !isAssigned(logger);
  return usedLoggers(handler, context).find(isFit) ?? declaredLoggers(handler, context).find(isFit);
}
function usedLoggers({ body }, { sureLogCalls, semantics }) {
  return sureLogCalls.flatMap(
    ({ invocation: { node, receiver, nameNode }, receiver: { isWrapper: isWrapper2, type }, library }) => {
      const member = receiver && covers(body, node.start) && !isWrapper2 ? asMember(unwrapped(receiver)) : void 0;
      const { scope, extensionClass } = library;
      if (!receiver || !member || !scope) return [];
      if (scope.kind === "context") return [{ scope, code: receiver.text, isNullable: false }];
      const local = semantics.referentOf(unwrapped(receiver)).locals[0];
      if (member.owner && !isThis(member.owner) || local && covers(body, local.nameNode.start)) return [];
      const isNullable = type.isNullable === true || node.fileText.slice(receiver.end, nameNode.start).includes("?");
      return type.name === extensionClass ? [] : [{ scope, code: unwrapped(receiver).text, isNullable }];
    }
  );
}
function declaredLoggers(handler, context) {
  const { semantics } = context;
  const [self] = semantics.members.enclosingTypes(semantics.placeOf(handler.method));
  if (!self) return [];
  const parts = [...semantics.members.lineage(self)].flatMap(({ symbol }) => symbol?.parts ?? []);
  const members = [...new Set(parts.flatMap(({ memberNames }) => memberNames))].flatMap((name) => semantics.members.find(self, name).slice(0, 1)).filter((member) => isUsable(member, self, handler));
  const loggers = members.flatMap((member) => {
    const type = semantics.members.typeOf(member);
    const isGeneric = isUnplacedLogger(type) && type.arguments.length === 1;
    const library = libraryOf(type, semantics) ?? LIBRARIES.find((each) => isGeneric && each.hasGenericLogger);
    const scope = library?.scope;
    const code = reach(member, handler.body, context);
    return scope && code !== void 0 ? [{ scope, code, isNullable: type.isNullable === true, member }] : [];
  });
  const isParameter = ({ member }) => Number(member.declaration.kind === "parameter");
  return loggers.sort((a, b) => isParameter(a) - isParameter(b));
}
function isUsable({ declaration, owner }, self, { isStatic, method }) {
  const { kind, modifiers, isReadable, isObsolete, name, place } = declaration;
  if (kind === "method" || !isReadable || isObsolete || isStatic && !modifiers.includes("static")) return false;
  if (kind !== "parameter") return owner === self || isInherited(declaration);
  const header = place.owner ? place.file.text.slice(place.owner.header.start, place.owner.header.end) : "";
  const initializers = place.owner?.members.map(({ header: { end }, end: last }) => place.file.text.slice(end, last)) ?? [];
  const word = new RegExp(String.raw`\b${name}\b`, "g");
  const isStored = (header.match(word)?.length ?? 0) > 1 || initializers.some((code) => /^(?:\{[^=]*\})?\s*=[^>]/.test(code) && code.search(word) >= 0);
  return !isStored || method.text.search(word) >= 0;
}
function reach({ declaration: { name, kind, modifiers } }, body, context) {
  const { file } = context;
  const qualified = kind === "parameter" || modifiers.includes("static") ? void 0 : `this.${name}`;
  if (localsNamed(name, body.first ?? body, file).length > 0) return qualified;
  return qualified !== void 0 && hasStyleCop(context) && /\bthis\./.test(file.text) ? qualified : name;
}

// src/rules/handler-scope/passed-over.ts
var ANY_ID = "*Id";
var CAUSES = {
  noLogger: "with no Microsoft or Serilog logger at hand",
  otherIds: `whose command has only other ids (set scope-keys to ${ANY_ID} to take them)`,
  noKey: "whose command has none of the scope keys",
  outOfSight: "whose command is generic or declared out of sight",
  hasScope: "with such a scope already"
};
function whyNoKey(handler, context) {
  if (keysOf(handler, [ANY_ID], context).length > 0) return CAUSES.otherIds;
  const { commandType } = handler;
  const isGeneric = commandType.isConstraint === true || commandType.name === "object";
  return isInSight(commandType) && !isGeneric ? CAUSES.noKey : CAUSES.outOfSight;
}
function summarize(countsByCause) {
  const total = [...countsByCause.values()].reduce((sum, count) => sum + count, 0);
  const counts = Object.values(CAUSES).flatMap((cause) => {
    const count = countsByCause.get(cause);
    return count === void 0 ? [] : `${count} ${cause}`;
  });
  return [{ level: "info", text: `handler-scope passed over ${countOf(total, "handler")}: ${counts.join("; ")}.` }];
}

// src/rules/handler-scope/placement.ts
function indentUnit({ method, body }, source) {
  const outer = source.indentationAt(method.start);
  const inner = body.first && source.startsLine(body.first.start) ? source.indentationAt(body.first.start) : "";
  return inner.length > outer.length ? inner.slice(outer.length) : outer.includes("	") ? "	" : "    ";
}
function insertAtStart(lines, body, guard, unit, source) {
  const after = guard?.end ?? body.start + 1;
  const line = source.lineAt(after);
  const { end } = source.linesSpan(line, line);
  if (!/^\s*(?:\/\/.*)?$/.test(source.text.slice(after, end))) {
    return replace(
      { start: after - 1, end: after },
      [source.text.charAt(after - 1), ...lines.map((each) => each.trim())].join(" ")
    );
  }
  const lineEnd = source.lineEndAt(after);
  const indentation = body.first && source.startsLine(body.first.start) ? source.indentationAt(body.first.start) : source.indentationAt(body.end - 1) + unit;
  const next = source.linesSpan(line + 1, line + 1);
  const needsGap = !/^\s*(?:\}\s*)?$/.test(source.text.slice(next.start, next.end));
  return insert(
    end,
    (guard ? lineEnd : "") + lines.map((each) => lineEnd + indentation + each).join("") + (needsGap ? lineEnd : "")
  );
}

// src/rules/handler-scope/prologue.ts
var NULL_COMPARISON = /[=!]=\s*null\b|\bnull\s*[=!]=|\bis\s+(?:null|not\s*\{)/;
var NULL_TEST = new RegExp(`${NULL_COMPARISON.source}|ReferenceEquals|IsNullOr`);
var THROWS_ON_NULL = /^ThrowIf\w*Null|NotNull|ArgumentNull/;
var GUARD_METHODS = wordSet("Null NullOrEmpty NullOrWhiteSpace Requires Assert");
var OPENS_SCOPE = /\b(?:BeginScope|PushProperty)\s*[(<]/;
function leadingGuards(block) {
  const end = block.children.findIndex((statement) => !isNullGuard(statement));
  return end < 0 ? block.children : block.children.slice(0, end);
}
function isNullGuard(statement) {
  if (statement.type === "if_statement") {
    const consequence = statement.field("consequence");
    const last = consequence?.type === "block" ? consequence.last : consequence;
    const leaves = last?.type === "throw_statement" || last?.type === "return_statement";
    return leaves && !statement.field("alternative") && NULL_TEST.test(statement.first?.text ?? "");
  }
  if (statement.type !== "expression_statement" || !statement.first) return false;
  if (/^\w+\s*=\s*[\w.]+\s*\?\?\s*throw\b/.test(statement.text)) return true;
  for (let call = asInvocation(statement.first); call; call = call.receiver && asInvocation(call.receiver)) {
    if (THROWS_ON_NULL.test(call.name) || GUARD_METHODS.has(call.name)) return true;
  }
  return false;
}
function opensScopeWith(block, keys) {
  let prologue = "";
  let statements = block.children.slice(leadingGuards(block).length);
  for (let [statement] = statements; statement; [statement] = statements) {
    const inner = /^(?:using|try)_statement$/.test(statement.type) ? statement.field("body") : void 0;
    const isSetUp = statement.type === "local_declaration_statement" || isScopeStatement(statement);
    if (!inner && !isSetUp) break;
    prologue += statement.fileText.slice(statement.start, inner?.start ?? statement.end);
    statements = inner ? inner.type === "block" ? [...inner.children] : [inner] : statements.slice(1);
  }
  const names = (key) => new RegExp(String.raw`"${key}"|\{@?${key}[}:,]|\.${key}\)[\],]|new\s*\{[^}]*\b${key}\b`, "i");
  return OPENS_SCOPE.test(prologue) && keys.every((key) => names(key).test(prologue));
}
function isScopeStatement({ type, text }) {
  return type === "expression_statement" && (OPENS_SCOPE.test(text) || /^\w+(?:\["|\.Add\(")/.test(text));
}

// src/rules/handler-scope/null-state.ts
var IS_NULL = /\s*(?:==\s*null\b|is\s+null\b|is\s+not\s*\{)/;
var DOUBT_BEFORE = /\bnull\s*[=!]=\s*|ThrowIfNull\(\s*/;
var DOUBT_AFTER = /\s*(?:\?[.?]|[=!]=\s*null\b|is\s+(?:not\s+)?null\b)/;
function accessOperator(name, isNullable, guards, body) {
  const word = String.raw`(?<![\w.])(?:this\.)?${name.replace(/^this\./, "")}\b`;
  const isNull = String.raw`(?:${word}${IS_NULL.source}|\bnull\s*==\s*${word}(?!\.))`;
  const passed = String.raw`${word}\s*[,)]`;
  const codes = guards.map(({ text }) => withoutText(text));
  const guarded = (pattern) => codes.some((code) => new RegExp(pattern).test(code));
  if (guarded(String.raw`^if\b(?![^;]*&&)[^;]*${isNull}|ThrowIfNull\(\s*${passed}|${word}\s*\?\?\s*throw\b`))
    return ".";
  if (guarded(String.raw`^(?!if\b)[^;]*(?:${passed}|${word}\s*!=\s*null\b|${word}\.ThrowIf)`))
    return isNullable ? "!." : ".";
  if (isNullable || guarded(isNull)) return "?.";
  const rest = withoutText(body.fileText.slice(guards.at(-1)?.end ?? body.start, body.end));
  const firstUse = new RegExp(`(?:${DOUBT_BEFORE.source})?${word}(?:${DOUBT_AFTER.source})?`).exec(rest);
  return /\?|\bnull\b|^ThrowIfNull/.test(firstUse?.[0] ?? "") ? "?." : ".";
}

// src/rules/handler-scope/statements.ts
function scopeStatements(scope, context) {
  const { handler, keys, logger, guards } = scope;
  const { command, commandType, body } = handler;
  const isStruct = commandType.symbol?.parts.some(
    ({ file, outline: { header } }) => /\bstruct\b/.test(file.text.slice(header.start, header.end))
  );
  const operator = isStruct ? commandType.isNullable ? "?." : "." : accessOperator(command, commandType.isNullable === true, guards, body);
  return logger.scope.kind === "context" ? pushProperties(logger.scope, keys, command + operator, body, context) : beginScope(scope, command + operator, context);
}
function beginScope({ handler: { body }, keys, logger, guards, unit }, access, context) {
  const isAnnotated = hasNullableAnnotations(context.semantics, body.start);
  const isNullable = ({ type, name }) => access.includes("?") || type.isNullable === true || type.name === "object" || guards.some(({ text }) => text.includes(`.${name}`));
  const opener = `${logger.code}${accessOperator(logger.code, logger.isNullable, guards, body)}${logger.scope.method}`;
  const allowsNull = isAnnotated === true && keys.some((key) => isNullable(key) || !isKnown(key.type));
  const dictionary = reachType("System.Collections.Generic", "Dictionary", 2, body, context);
  const items = context.freshNames.take(body, [localName("__scopeItems", context)]);
  const entries = keys.map((key, index) => {
    const forgiving = isAnnotated === void 0 && isNullable(key) ? "!" : "";
    return `${unit}["${key.name}"] = ${access}${key.name}${forgiving}${index < keys.length - 1 || hasStyleCop(context) ? "," : ""}`;
  });
  return [
    `var ${items} = new ${dictionary}<string, object${allowsNull ? "?" : ""}>`,
    "{",
    ...entries,
    "};",
    `using var ${context.freshNames.take(body, [localName("_scope", context)])} = ${opener}(${items});`
  ];
}
function pushProperties({ namespace, className, method }, keys, access, body, context) {
  const logContext = reachType(namespace, className, 0, body, context);
  return keys.map(({ name }) => {
    const local = context.freshNames.take(body, [localName(`_${camelCase(name)}Scope`, context)]);
    return `using var ${local} = ${logContext}.${method}("${name}", ${access}${name});`;
  });
}
function localName(name, context) {
  return hasStyleCop(context) ? name.replace(/^_+/, "") : name;
}
function reachType(namespace, name, arity, near, { semantics }) {
  const place = semantics.placeOf(near);
  const rival = semantics.names.lookUp(
    { path: [name], arguments: Array.from({ length: arity }, () => ({ path: ["?"], arguments: [] })) },
    place
  );
  const isHidden = rival !== void 0 && rival.namespace !== namespace || semantics.members.findAround(place, name).length > 0;
  return semantics.names.namespacesAt(place).includes(namespace) && !isHidden ? name : `global::${namespace}.${name}`;
}

// src/rules/handler-scope/index.ts
var handlerScope = {
  name: "handler-scope",
  title: "Open a logging scope with the command's ids",
  why: "A scope puts the ids on every event that the handler causes, so one command can be followed through the logs.",
  isOnByDefault: false,
  readsEveryFile: true,
  // A class may get the interface from its base class or another of its parts.
  mayApply: (text, { handlerPattern }) => /\b(?:class|record|struct)\s[^{;]*:|\bpartial\s/.test(text) || [...text.matchAll(METHOD_NAME2)].some(([, name = ""]) => handlerPattern.test(name)),
  check: (context) => findHandlers(context).flatMap((handler) => diagnose2(handler, context) ?? []),
  summarize
};
function diagnose2(handler, context) {
  const { body, nameNode } = handler;
  const logger = loggerOf(handler, context);
  const keys = logger ? keysOf(handler, context.settings.scopeKeys, context) : [];
  const names = keys.map(({ name }) => name);
  const whole = { start: nameNode.start, end: body.end };
  if (!logger || keys.length === 0) {
    context.passOver(logger ? whyNoKey(handler, context) : CAUSES.noLogger, whole);
    return void 0;
  }
  if (body.type === "block" && opensScopeWith(body, names)) {
    context.passOver(CAUSES.hasScope, whole);
    return void 0;
  }
  const place = { start: nameNode.start };
  const obstacle = obstacleTo(body, context);
  if (obstacle !== void 0) {
    const reason2 = `This handler's events could carry ${listOf(names)}, but ${obstacle}. Open the scope in a using statement by hand.`;
    return { ...place, end: nameNode.end, risk: "high", reason: reason2, edits: [] };
  }
  const guards = leadingGuards(body);
  const unit = indentUnit(handler, context.file.source);
  const lines = scopeStatements({ handler, keys, logger, guards, unit }, context);
  const edit = insertAtStart(lines, body, guards.at(-1), unit, context.file.source);
  const reason = `Every event inside this handler now carries ${listOf(names)}. Check that these ids may be logged, and that ${logger.scope.setUp}.`;
  return { ...place, end: edit.end, risk: "medium", reason, edits: [edit] };
}
function obstacleTo(body, { semantics }) {
  if (body.type !== "block") return "it has an expression body";
  if (!hasUsingDeclarations(semantics.compilation.projects)) return "using var needs C# 8";
  const prologue = body.fileText.slice(body.start, leadingGuards(body).at(-1)?.end ?? body.start);
  if (hasConditional(prologue)) return "its guards depend on #if";
  const code = withoutText(body.text);
  if (/\byield\s+(?:return|break)\b/.test(code)) return "a scope does not last across a yield";
  return body.child("labeled_statement") ? "a goto may not jump past using var" : void 0;
}

// src/rules/logger-message/convention.ts
var PLAIN_STYLE = { nestedClass: void 0, prefix: "Log" };
var ATTRIBUTE2 = /[[,]\s*(?:[\w:.]+\.)?LoggerMessage(?:Attribute)?\s*[(\]]/;
var stylesByProject = /* @__PURE__ */ new WeakMap();
function isGeneratedMethod({ header, summary }, text) {
  return /\bpartial\s+void\b/.test(summary) && ATTRIBUTE2.test(withoutText(text, header));
}
function methodNameOf({ summary }) {
  return /\bvoid\s+([^\s(<]+)/.exec(summary)?.[1] ?? "";
}
function styleOf(method) {
  const { owner, summary } = method;
  const isPrivate = !/\b(?:public|internal)\b/.test(summary);
  const prefix = new RegExp("^Log\\p{Lu}", "u").test(methodNameOf(method)) ? "Log" : "";
  if (isPrivate) return { nestedClass: void 0, prefix };
  return owner?.outer && owner.modifiers.includes("static") ? { nestedClass: owner.name, prefix } : void 0;
}
function methodsInProject(project, repository) {
  return remember(stylesByProject, project, () => {
    const paths = ownCSharpPaths(project, repository);
    repository.tree.prefetch?.(paths);
    return paths.flatMap((path6) => unlessSkipped(() => stylesIn(path6, repository)) ?? []);
  });
}
function commonStyle(styles) {
  const counts = /* @__PURE__ */ new Map();
  const shown = styles.filter((style) => style !== void 0);
  for (const style of shown) remember(counts, JSON.stringify(style), () => ({ style, count: 0 })).count++;
  return [...counts.values()].find(({ count }) => count * 2 > shown.length)?.style;
}
function stylesIn(path6, { tree }) {
  const bytes = tree.read(path6);
  if (!bytes?.includes("LoggerMessage")) return [];
  const text = bytes.toString();
  return outlineOf(text).members.filter((member) => isGeneratedMethod(member, text)).map(styleOf);
}

// src/rules/logger-message/generator.ts
var FIRST_VERSION = 6;
var FIRST_LANGUAGE = 9;
var CURRENT_LANGUAGE = 14;
var ASSUMED = { version: 8, isTelemetry: false, language: CURRENT_LANGUAGE, hasOldTarget: false };
var namesMatcher = (names) => new RegExp(`^(?:${names.trim().replaceAll(".", "\\.").replaceAll("*", ".*").split(/\s+/).join("|")})$`, "i");
var IN_STEP = namesMatcher(`
  Microsoft.Extensions.Logging Microsoft.Extensions.Logging.Abstractions Microsoft.Extensions.Logging.Con*
  Microsoft.Extensions.Logging.Debug Microsoft.Extensions.Logging.Event* Microsoft.Extensions.Hosting
  Microsoft.Extensions.Http Microsoft.Extensions.Http.Polly Microsoft.Extensions.Caching.Memory
  Microsoft.Extensions.Diagnostics.HealthChecks Microsoft.Extensions.Identity.* Microsoft.EntityFrameworkCore
  Microsoft.EntityFrameworkCore.Relational Microsoft.EntityFrameworkCore.Sql* Microsoft.AspNetCore.Components
  Microsoft.AspNetCore.Components.Web* Microsoft.AspNetCore.Authorization Npgsql.EntityFrameworkCore.PostgreSQL`);
var IN_STEP_FROM_8 = namesMatcher(`
  Microsoft.Extensions.Hosting.Abstractions Serilog.Extensions.Logging Serilog.Extensions.Hosting Serilog.AspNetCore
  Microsoft.Orleans.* Npgsql Volo.Abp.*`);
var TELEMETRY = namesMatcher(`
  Microsoft.Extensions.Telemetry* Microsoft.Extensions.Resilience Microsoft.Extensions.Http.Resilience
  Microsoft.Extensions.Http.Diagnostics Microsoft.Extensions.Diagnostics.Testing Microsoft.AspNetCore.Diagnostics.Middleware`);
var WEB_SDK = /^Microsoft\.NET\.Sdk\.Web\b/i;
var linkersByRepository = /* @__PURE__ */ new WeakMap();
var generatorsByCompilation = /* @__PURE__ */ new WeakMap();
function generatorOf(compilation, repository) {
  return remember(generatorsByCompilation, compilation, () => {
    const { projects } = compilation;
    if (projects.length === 0) return repository.projects.buildFilePaths.length === 0 ? ASSUMED : "no-generator";
    const version = Math.min(...projects.map((project) => versionIn(project, compilation, repository)));
    const language = Math.min(...projects.flatMap(languagesOf));
    if (version < FIRST_VERSION) return "no-generator";
    if (language < FIRST_LANGUAGE) return "old-language";
    const hasOldTarget = projects.flatMap(targetsOf).some((target) => dotNetVersionOf(target) < FIRST_VERSION);
    return { version, language, hasOldTarget, isTelemetry: compilation.references(TELEMETRY) };
  });
}
function isLinkedElsewhere(path6, repository) {
  const { projects, tree } = repository;
  const linkers = remember(linkersByRepository, repository, () => {
    tree.prefetch?.(projects.buildFilePaths);
    const all = new Set(projects.buildFilePaths.flatMap((each) => projects.owners(each)));
    return [...all].flatMap((project) => projects.linkMatcher(project) ?? []);
  });
  return linkers.some((links) => links(path6));
}
function versionIn(project, compilation, repository) {
  const closure = repository.projects.closure(project);
  const names = new Set(closure.flatMap((each) => each.all("packages").map(({ name }) => name)));
  const fromPackages = [...names].map((name) => {
    if (TELEMETRY.test(name)) return 8;
    if (!IN_STEP.test(name) && !IN_STEP_FROM_8.test(name)) return 0;
    const major = lowest(compilation.versionsOf(name).map((version) => Number(/^[[(]?(\d+)/.exec(version)?.[1] ?? 0)));
    return IN_STEP.test(name) || major >= 8 ? major : 0;
  });
  const hasFramework = names.has("Microsoft.AspNetCore.App") || closure.some((each) => each.all("sdks").some((sdk) => WEB_SDK.test(sdk)));
  const shown = Math.max(...fromPackages, hasFramework ? lowest(targetsOf(project).map(dotNetVersionOf)) : 0);
  return shown < FIRST_VERSION && methodsInProject(project, repository).length > 0 ? FIRST_VERSION : shown;
}
function lowest(numbers) {
  return numbers.length > 0 ? Math.min(...numbers) : 0;
}
function targetsOf(project) {
  const written = ["TargetFramework", "TargetFrameworks"].flatMap((name) => project.property(name));
  const targets = written.flatMap((value) => value.split(";")).flatMap((target) => target.trim() || []);
  return targets.length > 0 ? targets : [""];
}
function dotNetVersionOf(target) {
  return Number(/^net(\d+)\.\d/.exec(target)?.[1] ?? 0);
}
function languagesOf(project) {
  return project.property("LangVersion").flatMap((written) => {
    if (/^(?:latest|latestmajor|preview|default)$/.test(written)) return CURRENT_LANGUAGE;
    return written === "" ? targetsOf(project).map((target) => dotNetVersionOf(target) + 4) : parseFloat(written) || 0;
  });
}

// src/rules/logger-message/candidates.ts
var CAUSES2 = {
  "no-generator": "in projects that do not show the generator. Reference Microsoft.Extensions.Logging.Abstractions 6 or later there",
  "old-language": "in projects that may build with C# 8 or older. Set LangVersion to 9 or later there",
  linked: "in files that another project compiles too",
  wrapper: "that go through the repository's own logging methods, or stand inside those",
  doubt: "whose logger or arguments could not be established"
};
var EXPECTATION = /\.\s*(?:Received|DidNotReceive)(?:WithAnyArgs)?\s*\(/;
var TAKES_EXPECTATION = /^(?:Verify|Setup|CallTo|When)$/;
var LAMBDA2 = /* @__PURE__ */ new Set(["lambda_expression"]);
function candidatesIn(draft) {
  const { context } = draft;
  const passOver = (cause) => {
    context.passOver(cause);
    return [];
  };
  const calls = context.possibleLogCalls.flatMap((invocation) => {
    const call = context.logCall(invocation);
    if (!call?.library.hasAnalyzers || draft.isSuppressed(context.spanOf(invocation)) || isExpectation(invocation.node))
      return [];
    if (call.receiver.isWrapper || context.isPassThrough(call)) return passOver("wrapper");
    return call.doubt === void 0 && context.syntaxDoubt(invocation.node) === void 0 ? [call] : passOver("doubt");
  });
  if (calls.length === 0) return void 0;
  const { file, semantics, repository } = context;
  const generator = isLinkedElsewhere(file.source.path, repository) ? "linked" : generatorOf(semantics.compilation, repository);
  if (typeof generator !== "string")
    return { calls: calls.sort((a, b) => a.invocation.node.start - b.invocation.node.start), generator };
  calls.forEach(() => passOver(generator));
  return void 0;
}
function isExpectation(call) {
  const taker = call.ancestor(LAMBDA2)?.parent?.parent?.parent;
  return EXPECTATION.test(call.first?.text ?? "") || TAKES_EXPECTATION.test((taker && asInvocation(taker)?.name) ?? "");
}
function summarize2(counts) {
  return Object.entries(CAUSES2).flatMap(([cause, where]) => {
    const count = counts.get(cause);
    return count === void 0 ? [] : { level: "info", text: `logger-message left ${countOf(count, "call")} ${where}.` };
  });
}

// src/rules/logger-message/type-body.ts
var CONDITIONAL = /^#\s*(if|elif|else|endif)\b([^/]*)/;
var findClosingBrace = punctuationFinder("}");
var nestedByFile = /* @__PURE__ */ new WeakMap();
var conditionsByFile = /* @__PURE__ */ new WeakMap();
function typesNestedIn(type, file) {
  const byOuter = remember(nestedByFile, file, () => {
    const found = /* @__PURE__ */ new Map();
    for (const each of file.outline.types) if (each.outer) remember(found, each.outer, () => []).push(each);
    return found;
  });
  return byOuter.get(type) ?? [];
}
function typesAround(type) {
  return type.outer ? [type, ...typesAround(type.outer)] : [type];
}
function lastOffsetOf(type, file) {
  const { text } = file;
  if (text[type.header.end] !== "{") return type.header.end;
  if (type.keyword === "enum") return findClosingBrace(text, type.header.end);
  const nested = typesNestedIn(type, file).at(-1);
  const content = Math.max(
    type.header.end + 1,
    type.members.at(-1)?.end ?? 0,
    nested ? lastOffsetOf(nested, file) + 1 : 0
  );
  let offset = skipTrivia(text, content);
  while (text[offset] === ";") offset = skipTrivia(text, offset + 1);
  return offset;
}
function conditionsAt(offset, file) {
  const switches = remember(conditionsByFile, file, () => conditionSwitches(file.text));
  return switches[countUpTo(switches, (each) => each.offset <= offset) - 1]?.conditions ?? [];
}
function conditionsBeyond(inner, outer) {
  return outer.every((condition, index) => inner[index] === condition) ? inner.slice(outer.length) : void 0;
}
function allOf(conditions) {
  return conditions.map((each) => conditions.length > 1 && each.includes("||") ? `(${each})` : each).join(" && ");
}
function conditionSwitches(text) {
  const switches = [];
  const open = [];
  for (const { kind, start, end } of hasConditional(text) ? opaqueSpans(text, { start: 0, end: text.length }) : []) {
    const [, keyword, written = ""] = kind === "directive" && CONDITIONAL.exec(text.slice(start, end)) || [];
    if (keyword === void 0) continue;
    const previous = keyword === "if" ? void 0 : open.pop();
    const earlier = previous ? [...previous.earlier, ...previous.own.map(negated)] : [];
    if (keyword !== "endif") open.push({ earlier, own: keyword === "else" ? [] : [written.trim()] });
    switches.push({ offset: end, conditions: open.map((branch) => allOf([...branch.earlier, ...branch.own])) });
  }
  return switches;
}
function negated(condition) {
  if (/^!\w+$/.test(condition)) return condition.slice(1);
  return /^\w+$/.test(condition) ? `!${condition}` : `!(${condition})`;
}

// src/rules/logger-message/class-parts.ts
var SIMPLE_NAME = /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{N}_]*/gu;
var CALLED_NAME = /(?<![\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_]*(?=\s*(?:<[^()]*>\s*)?[({])/gu;
var namesByPart = /* @__PURE__ */ new WeakMap();
function fullNameOfType(type) {
  const names = typesAround(type).map(({ name, arity }) => arity > 0 ? `${name}\`${arity}` : name);
  return [type.scope.name, ...names.reverse()].filter((name) => name !== "").join(".");
}
function partsOf(type, { file, semantics }) {
  if (!type.modifiers.includes("partial")) return [{ file, outline: type }];
  const name = fullNameOfType(type);
  const here = file.outline.types.filter((each) => each.name === type.name).map((outline) => ({ file, outline }));
  const elsewhere = semantics.compilation.typesNamed(type.name).flatMap(({ parts }) => parts).filter((part) => part.file.source.path !== file.source.path);
  return [...here, ...elsewhere].filter(({ outline }) => fullNameOfType(outline) === name);
}
function usedNameTest(type, context) {
  const sets = partsOf(type, context).map((part) => remember(namesByPart, part.outline, () => namesIn(part, context)));
  return (name) => sets.some((names) => names.has(name));
}
function namesIn({ file, outline }, { repository }) {
  const end = Math.min(file.text.length, lastOffsetOf(outline, file));
  const code = withoutText(file.text, { start: outline.header.start, end });
  const markupPath = /^(.*\.(?:razor|cshtml))\.cs$/i.exec(file.source.path)?.[1];
  const markup = markupPath === void 0 ? "" : consultText(repository.tree, markupPath);
  return new Set(`${code} ${markup}`.match(SIMPLE_NAME));
}
function startsItself(type, context) {
  const parts = partsOf(type, context);
  const ownMethods = new Set(
    parts.flatMap(({ outline }) => outline.members.flatMap(({ summary }) => summary.match(CALLED_NAME) ?? []))
  );
  return parts.some(
    ({ file, outline }) => outline.members.some(({ header, end, summary }) => {
      const rest = /\bstatic\b/.test(summary) ? withoutText(file.text, { start: header.end, end }) : "";
      const initializer = /^(?:\{[^{}]*\}\s*)?=(?!>)([^]*)/.exec(rest)?.[1];
      if (initializer === void 0) return false;
      const createsOwnType = /^\s*new\s*\(/.test(initializer) && summary.match(SIMPLE_NAME)?.includes(type.name) === true;
      const called = initializer.match(CALLED_NAME) ?? [];
      return createsOwnType || called.some((name) => name === type.name || ownMethods.has(name) || /^Log[A-Z]/.test(name));
    })
  );
}

// src/rules/logger-message/partial.ts
var ACCESS = /^(?:public|internal|protected|private)$/;
var TYPE_KEYWORDS = /(?:record\s+)?(?:class|struct)|record|interface/u;
var DECLARATION2 = new RegExp(String.raw`\b((?:[a-z]+\s+)*?)(${TYPE_KEYWORDS.source})\s+@?[\p{L}_]`, "u");
function partialEdits(owner, context) {
  return typesAround(owner).flatMap((type) => {
    const { header, modifiers, name, outer } = type;
    const match = DECLARATION2.exec(withoutText(context.file.text, header));
    const [, written = "", keywords = ""] = match ?? [];
    if (!match || hasConditional(context.file.text.slice(header.start + match.index, header.end)))
      throw new Refusal(`an #if directive stands in the declaration of ${name}`);
    if (/^(?:interface|record\s+struct)$/.test(keywords))
      throw new Refusal(`the generator cannot add to ${keywords === "interface" ? "an interface" : "a record struct"}`);
    if (modifiers.includes("file")) throw new Refusal("the generator cannot add to a file-local type");
    if (modifiers.includes("partial")) return [];
    if (mayLackDocumentation(type, context))
      throw new Refusal(`StyleCop wants a partial type documented (SA1601). Give ${name} a summary first`);
    const start = header.start + match.index;
    const keywordStart = start + written.length;
    const needsAccess = hasStyleCop(context) && !modifiers.some((modifier) => ACCESS.test(modifier));
    const access = needsAccess ? `${outer ? "private" : "internal"} ` : "";
    if (written === "" || access === "") return [insert(keywordStart, `${access}partial `)];
    return [insert(start, access), insert(keywordStart, "partial ")];
  });
}
function mayLackDocumentation(type, context) {
  const { file, semantics } = context;
  const writesDocumentation = semantics.compilation.projects.some(
    (project) => project.property("GenerateDocumentationFile").includes("true") || project.property("DocumentationFile").some((value) => value !== "")
  );
  if (!writesDocumentation || !hasStyleCop(context) || isSwitchedOff2("sa1601", context)) return false;
  const line = file.source.lineAt(type.header.start) - 1;
  const above = file.source.linesSpan(line, line);
  const isDocumented = /^\s*\/\/\/|\*\/\s*$/.test(file.text.slice(above.start, above.end));
  return !isDocumented && !type.modifiers.includes("private");
}
function isSwitchedOff2(id, { file, repository, semantics }) {
  const configs = [editorConfigOf(file.source.path, repository), globalConfigOf(file.source.path, repository)];
  const [severity = ""] = configs.flatMap((config) => config.get(`dotnet_diagnostic.${id}.severity`) ?? []);
  const isQuiet = (project) => project.property("NoWarn").every((ids) => ids.includes(id));
  return /^(?:none|silent|suggestion)/.test(severity) || semantics.compilation.projects.every(isQuiet);
}

// src/rules/logger-message/host.ts
var EXPLICIT_IMPLEMENTATION = /\.\s*\w+\s*(?:<[^()]*>\s*)?\(\)/;
var NESTED_CLASS_NAMES = ["Log", "LogMessages"];
function hostFor(owner, context) {
  const { file, semantics } = context;
  const edits = partialEdits(owner, context);
  const style = styleFor(owner, context);
  const nested = typesNestedIn(owner, file).find(({ name }) => name === style.nestedClass);
  const container = nested ?? owner;
  const isNewClass = style.nestedClass !== void 0 && !nested;
  const modifiers = isNewClass ? nestedModifiers(owner, style, context) : nested?.modifiers;
  const existing = isNewClass ? [] : container.members.filter((member) => isGeneratedMethod(member, file.text));
  const anchor = isNewClass ? void 0 : existing.at(-1) ?? (hasStyleCop(context) ? lastBeforePrivateMethods(container) : void 0);
  const offset = offsetAfter(anchor, container, file);
  const annotations = semantics.compilation.projects.length === 0 && !/#\s*nullable/.test(file.text) ? true : hasNullableAnnotations(semantics, offset);
  if (annotations === void 0 && /#\s*nullable/.test(file.text))
    throw new Refusal("the #nullable directives leave open whether a parameter may be declared with a ?");
  return {
    owner,
    style,
    container,
    newClassModifiers: isNewClass ? modifiers?.join(" ") : void 0,
    existing,
    offset,
    hasAnnotations: annotations ?? true,
    enablesAnnotations: annotations === void 0,
    isExposed: modifiers?.some((modifier) => /^(?:public|internal|protected)$/.test(modifier)) ?? false,
    partialEdits: edits
  };
}
function styleFor(owner, context) {
  const { semantics, repository } = context;
  const own = partsOf(owner, context).flatMap(({ file, outline }) => {
    const isGenerated = (member) => isGeneratedMethod(member, file.text);
    const inNested = typesNestedIn(outline, file).flatMap(({ members }) => members.filter(isGenerated).map(styleOf));
    const inClass = outline.members.filter(isGenerated).map((method) => ({ ...PLAIN_STYLE, ...styleOf(method), nestedClass: void 0 }));
    return [...inClass, ...inNested.filter((style) => style?.nestedClass !== void 0)];
  });
  const ownStyle = commonStyle(own);
  const ofProject = () => commonStyle(semantics.compilation.projects.flatMap((project) => methodsInProject(project, repository)));
  const wanted = ownStyle ?? ofProject() ?? PLAIN_STYLE;
  const isUsable2 = (name) => own.some((style) => style?.nestedClass === name) || isFreeForClass(name, owner, context);
  if (wanted.nestedClass !== void 0 && isUsable2(wanted.nestedClass)) return wanted;
  if (owner.keyword === "class" && !startsItself(owner, context))
    return wanted.nestedClass === void 0 ? wanted : PLAIN_STYLE;
  const nestedClass = NESTED_CLASS_NAMES.find(isUsable2);
  if (nestedClass === void 0) throw new Refusal("its method needs a nested class, and the names for one are taken");
  return { nestedClass, prefix: "" };
}
function isFreeForClass(name, owner, context) {
  const { members } = context.semantics;
  const place = { file: context.file, scope: owner.scope, owner };
  const mayInherit = members.enclosingTypes(place).slice(0, 1).some((type) => members.isA(type, (base) => !base.symbol && !/^I[A-Z]/.test(base.name)));
  if (name === "Log" && mayInherit) return false;
  return !usedNameTest(owner, context)(name) && members.findAround(place, name).length === 0;
}
function nestedModifiers(owner, { nestedClass }, context) {
  const siblings = partsOf(owner, context).flatMap(({ file, outline }) => typesNestedIn(outline, file));
  const written = siblings.find(({ name }) => name === nestedClass)?.modifiers.filter((each) => each !== "");
  return written ?? ["private", "static", "partial"];
}
function lastBeforePrivateMethods({ members, name }) {
  const isPrivateInstanceMethod = ({ summary }) => /\(\)(?:\s*where\b[^]*)?$/.test(summary) && !/\b(?:public|internal|protected|static|delegate)\b/.test(summary) && !EXPLICIT_IMPLEMENTATION.test(summary) && !summary.endsWith(` ${name}()`);
  return members.findLast((member) => !isPrivateInstanceMethod(member));
}
function offsetAfter(anchor, container, file) {
  const { source, text } = file;
  const closing = lastOffsetOf(container, file);
  const conditions = conditionsAt(container.header.start, file);
  const isAlwaysThere = (offset2) => conditionsBeyond(conditionsAt(offset2, file), conditions)?.length === 0;
  if (text[closing] !== "}" || !isAlwaysThere(closing)) throw new Refusal("the end of its class could not be found");
  if (anchor) {
    const line2 = source.lineAt(anchor.end);
    const { end } = source.linesSpan(line2, line2);
    if (/^\s*(?:\/\/.*)?$/.test(text.slice(anchor.end, end)) && isAlwaysThere(end)) return end;
  }
  let offset = closing;
  while (/\s/.test(text.charAt(offset - 1))) offset--;
  const line = source.lineAt(offset);
  return source.startsLine(closing) ? source.linesSpan(line, line).end : offset;
}

// src/rules/logger-message/layout.ts
function writeList({ opening, items, closing }, line) {
  const { style, indentation, indentUnit: indentUnit2, before = "", after = "" } = line;
  const oneLine = opening + items.map(({ code }) => code).join(", ") + closing;
  const isSimple = !oneLine.includes("\n") && items.every(({ comments = [] }) => comments.length === 0);
  if (isSimple && style.widthOf(indentation + before + oneLine + after) <= style.maxLineLength) return oneLine;
  const inner = indentation + indentUnit2;
  const lines = items.map(({ code, comments = [] }, index) => {
    const comma = index < items.length - 1 ? "," : "";
    return `
${inner}${reindented2(code, "", inner)}${comma}${comments.length > 0 ? " " : ""}${comments.join(`
${inner}`)}`;
  });
  const endsInComment = items.at(-1)?.comments?.at(-1)?.startsWith("//") === true;
  return opening + lines.join("") + (endsInComment ? `
${indentation}` : "") + closing;
}
function reindented2(code, from, to) {
  if (!code.includes("\n")) return code;
  return replaceOutsideStrings(code, /\n[ \t]*(?=\S)/g, (lineStart) => `
${to}${lineStart.slice(1 + from.length)}`);
}
function withLineEnds(code, lineEnd) {
  return lineEnd === "\n" ? code : replaceOutsideStrings(code, /(?<!\r)\n/g, () => lineEnd);
}
function withoutLayout(code) {
  return replaceOutsideStrings(code, /\s+/g, () => "");
}
function replaceOutsideStrings(code, pattern, replacement) {
  const strings = [...opaqueSpans(code, { start: 0, end: code.length })].filter(({ kind }) => kind === "string");
  return code.replace(
    pattern,
    (match, offset) => strings.some((each) => covers(each, offset)) ? match : replacement(match)
  );
}

// src/csharp/semantics/fresh-names.ts
var RESERVED_WORDS = wordSet(`
  abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
  else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is
  lock long namespace new null object operator out override params private protected public readonly ref return sbyte
  sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe
  ushort using virtual void volatile while`);
var CONTEXTUAL_WORDS = wordSet(`
  and args async await dynamic field file from nameof not or record scoped select value var when where with yield`);
var KEYWORDS = /* @__PURE__ */ new Set([...RESERVED_WORDS, ...CONTEXTUAL_WORDS]);
var FreshNames = class {
  constructor(semantics) {
    this.semantics = semantics;
  }
  semantics;
  taken = /* @__PURE__ */ new Map();
  nextNumber = /* @__PURE__ */ new Map();
  /** The first of the wishes that is free, or else the first with a number. */
  take(near, wishes) {
    const { file, members } = this.semantics;
    const member = file.memberAt(near.start);
    const taken = remember(this.taken, member, () => new Set(codeWords(file.text.slice(member?.start, member?.end))));
    const place = this.semantics.placeOf(near);
    const isFree = (name2) => !taken.has(name2) && !KEYWORDS.has(name2) && members.findAround(place, name2).length === 0;
    const numbers = remember(this.nextNumber, taken, () => /* @__PURE__ */ new Map());
    let name = wishes.find(isFree);
    for (let number = numbers.get(wishes[0]) ?? 2; name === void 0; numbers.set(wishes[0], ++number)) {
      if (isFree(`${wishes[0]}${number}`)) name = `${wishes[0]}${number}`;
    }
    taken.add(name);
    return name;
  }
};
function codeWords(code) {
  return withoutText(code).match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];
}

// src/rules/logger-message/limits.ts
var MAX_PLAIN_VALUES = 6;
var FIRST_WITH_OPERATORS = 8;
var FIRST_WITH_INVARIANT_CULTURE = 10;
var FIRST_WITH_ESCAPES = 11;
var LEVEL_PREFIX = /^\s*(?:information|info|warning|warn|error|err):/i;
var BREAKS_SOURCE = /[^\P{Cc}\t\r\n]|[\p{Cs}\u2028\u2029]/u;
var PARAMETER_NAME = new RegExp("^\\p{L}[\\p{L}\\p{Nd}_]*$", "u");
var CULTURE_FREE = wordSet("string char bool Guid byte ushort uint ulong short int long");
var SCALARS = /* @__PURE__ */ new Set([...CULTURE_FREE, ...wordSet("sbyte float double decimal DateTime DateTimeOffset TimeSpan")]);
function checkLimits(event, semantics, generator) {
  checkText(event, generator);
  checkHoles(event, generator);
  const [sole, second] = event.values;
  if (sole && !second && mayBeArgumentArray(sole.expression, semantics))
    throw new Refusal(
      "its one value may be an array, of which this call logs only the first item. Cast it to object first"
    );
  if (generator.isTelemetry) checkForTelemetry(event, semantics);
  else if (event.values.length > MAX_PLAIN_VALUES)
    checkOwnFormatting(event, "more than six values", semantics, generator);
  else if (typeof event.level !== "string")
    checkOwnFormatting(event, "a level chosen at run time", semantics, generator);
}
function checkText({ text }, { version, isTelemetry }) {
  if (BREAKS_SOURCE.test(text)) throw new Refusal("the generator does not escape a control character in the message");
  if (text.includes("\\") && version < FIRST_WITH_ESCAPES && !isTelemetry)
    throw new Refusal("the generator does not escape a backslash in the message before version 11");
  if (LEVEL_PREFIX.test(text))
    throw new Refusal("the generator warns of a message that starts with its level (SYSLIB1012). Drop that word first");
}
function checkHoles({ values }, { version, isTelemetry }) {
  const names = /* @__PURE__ */ new Set();
  for (const { name, operator } of values.map(({ hole }) => hole)) {
    const hole = `{${operator}${name}}`;
    const remedy = isPositional({ name }) || name.includes(".") ? ". The rule template-arguments renames it" : "";
    if (!PARAMETER_NAME.test(name)) throw new Refusal(`no parameter can be named after ${hole}${remedy}`);
    if (operator === "$" || operator === "@" && (version < FIRST_WITH_OPERATORS || isTelemetry))
      throw new Refusal(`this project's generator cannot keep the ${operator} of ${hole}`);
    if (names.has(name.toLowerCase()))
      throw new Refusal(`the generator gives every ${hole}, in any letter case, the same value. Rename one first`);
    names.add(name.toLowerCase());
  }
}
function mayBeArgumentArray(expression, semantics) {
  const type = semantics.typeOf(expression);
  if (/^(?:null|default|\[[^]*)$/.test(unwrapped(expression).text)) return true;
  if (!isKnown(type)) return mayBeArray(expression, semantics);
  const [item] = type.arguments;
  return isExternal(type, "[]") && !(item && semantics.traitsOf(item)?.isValueType);
}
function checkOwnFormatting(event, cause, semantics, generator) {
  const refuse = (difference) => {
    throw new Refusal(`with ${cause}, the generator ${difference}`);
  };
  if (event.values.length === 0 && event.template.escapes.length > 0) refuse("prints doubled braces as single ones");
  if (event.text.includes("{") && generator.hasOldTarget) refuse("may write code that an older target cannot compile");
  for (const { hole, expression } of event.values) {
    const type = semantics.typeOf(expression);
    const traits = semantics.traitsOf(type);
    const isDeclared = traits?.isValueType === true || isStringLiteral(expression) || hasNullableAnnotations(semantics, expression.start) === true;
    if (RESERVED_WORDS.has(hole.name)) refuse(`cannot name a variable after {${hole.name}}`);
    if (/["\\()]/.test(hole.format ?? "")) refuse(`cannot copy the format of {${hole.name}}`);
    if (!traits?.isComplete || traits.isSequence || isExternal(type, "object"))
      refuse(`prints a list in another way, and {${hole.name}} may be one`);
    if (!isDeclared || mayBeNull(expression, semantics))
      refuse(`prints nothing in place of "(null)", and {${hole.name}} may be null`);
    const isCultureFree = !traits?.isFormattable || traits.isEnum || isExternal(type, CULTURE_FREE) && !hole.format;
    if (generator.version < FIRST_WITH_INVARIANT_CULTURE && !isCultureFree)
      refuse(`formats {${hole.name}} in the current culture before version 10`);
  }
}
function checkForTelemetry({ values, template, eventName }, semantics) {
  const generator = "the generator of Microsoft.Extensions.Telemetry, which this project builds with,";
  if (eventName !== void 0) throw new Refusal(`${generator} warns of an event that has a name (LOGGEN027)`);
  if (values.length === 0 && template.escapes.length > 0)
    throw new Refusal(`${generator} reads doubled braces its own way`);
  for (const { hole, expression } of values) {
    const type = semantics.typeOf(expression);
    if (!isExternal(type, SCALARS) && !semantics.traitsOf(type)?.isEnum)
      throw new Refusal(`${generator} may turn {${hole.name}} into text, as it is not known to be a plain value`);
    if (hole.format !== void 0 && mayBeNull(expression, semantics))
      throw new Refusal(`${generator} cannot be relied on to format {${hole.name}}, which may be null`);
  }
}

// src/rules/logger-message/constants.ts
var MAX_DEPTH4 = 20;
var FIRST_WITH_CONSTANT_INTERPOLATION = 10;
function constantText2(expression, semantics, depth = 0) {
  const node = withoutParentheses(expression);
  if (depth > MAX_DEPTH4) return void 0;
  if (isNameof(node)) return lastNameOf(argumentsIn(node.last)[0]?.value ?? node);
  if (isStringLiteral(node)) return joined2(piecesOfLiteral(node, (hole) => constantText2(hole, semantics, depth + 1)));
  const operands = sumOperands(node);
  if (operands.length > 1) return joined2(operands.map((each) => constantText2(each, semantics, depth + 1)));
  const [member, rival] = semantics.referentOf(node).members;
  if (!member || rival || !member.declaration.modifiers.includes("const")) return void 0;
  const declared = semantics.sourceOf(member.declaration);
  if (!declared) return void 0;
  const declarator = [...declared.node.descendants()].find(
    ({ type, first }) => type === "variable_declarator" && first && nameIn(first) === member.declaration.name
  );
  const initializer = declarator?.children[1];
  return initializer && constantText2(initializer, declared.semantics, depth + 1);
}
function joined2(pieces) {
  return pieces.includes(void 0) ? void 0 : pieces.join("");
}
function sourceForAttribute(expression, semantics, language) {
  const editsIn = (node) => sumOperands(withoutParentheses(node)).flatMap((operand) => {
    if (operand.type === "parenthesized_expression") return editsIn(operand);
    if (isStringLiteral(operand)) return [replace(operand, literalForAttribute(operand, semantics, language))];
    const isLost = isNameof(operand) && !isSeenFromAttribute(operand, semantics);
    return isLost ? [replace(operand, `"${constantText2(operand, semantics) ?? ""}"`)] : [];
  });
  return applyEdits(expression.fileText, editsIn(expression), expression);
}
function literalForAttribute(node, semantics, language) {
  const literal = readString(node.fileText, node.start);
  if (literal.dollars === 0) return node.text;
  const mayInterpolate = language >= FIRST_WITH_CONSTANT_INTERPOLATION;
  const inlined = holeExpressions(node).flatMap((hole, index) => {
    const span = literal.holes[index];
    if (!hole || !span || mayInterpolate && isSeenFromAttribute(hole, semantics)) return [];
    if (!isNameof(hole))
      throw new Refusal("the message interpolates a constant, which an attribute can do only from C# 10 on");
    return replace(span, constantText2(hole, semantics) ?? "");
  });
  const source = applyEdits(node.fileText, inlined, node);
  return inlined.length < literal.holes.length ? source : withoutDollars(source, literal);
}
function withoutDollars(source, { style }) {
  const plain = source.replace(/^(@?)\$+/, "$1");
  return style === "raw" ? plain : plain.replace(/([{}])\1/g, "$1");
}
function isSeenFromAttribute(expression, semantics) {
  const summary = semantics.file.memberAt(expression.start)?.summary ?? "";
  const typeParameters = /<([^<>]*)>\s*\(/.exec(summary)?.[1]?.split(/\W+/) ?? [];
  return [...expression.descendants()].every((node) => {
    const access = node.parent && asMember(node.parent);
    if (node.type !== "identifier" || access?.nameNode === node) return true;
    if (isThis(node) || node.text === "value" || typeParameters.includes(node.text)) return false;
    const { locals, members } = semantics.referentOf(node);
    const needsInstance = members.some(
      ({ declaration: { kind, modifiers } }) => kind === "parameter" || access?.owner === node && !modifiers.includes("static")
    );
    return locals.length === 0 && !needsInstance;
  });
}

// src/rules/logger-message/log-event.ts
var NAMED_LEVEL = /^(?:[\w:.]+\.)?LogLevel\.(Trace|Debug|Information|Warning|Error|Critical)$/;
var NO_EVENT_ID = { eventId: "0", eventName: void 0 };
function readEvent(call, semantics, generator) {
  const { invocation, library, receiver } = call;
  const leading = [...call.leading];
  const logger = receiver.type.name === library.extensionClass ? leading.shift()?.value : invocation.receiver;
  const levelArgument = invocation.name === library.levelMethod ? leading.shift()?.value : void 0;
  if (!logger) throw new Refusal("the call names no logger");
  const level = levelArgument ? NAMED_LEVEL.exec(levelArgument.text)?.[1] ?? levelArgument : invocation.name.slice(3);
  const last = leading.at(-1);
  const exception = last && (leading.length > 1 || isExceptionArgument(last, semantics)) ? leading.pop()?.value : void 0;
  const message = withoutInvariant(call.message.value, semantics);
  const text = constantText2(message, semantics);
  if (text === void 0) {
    throw new Refusal(
      "an attribute needs a constant message, and this is none that the class can see. Make it a constant template first"
    );
  }
  const template = parseTemplate(text);
  const event = {
    call,
    logger,
    level,
    ...leading[0] ? readEventId(leading[0].value, semantics) : NO_EVENT_ID,
    exception,
    message: sourceForAttribute(message, semantics, generator.language),
    text,
    template,
    values: pairValues(template, call, semantics)
  };
  const passed = [logger, typeof level === "string" ? void 0 : level, exception].flatMap(
    (each) => each?.start ?? []
  );
  if (passed.some((start, index) => start < (passed[index - 1] ?? 0)))
    throw new Refusal("its named arguments would be evaluated in another order. Put them in the usual order first");
  return event;
}
function withoutInvariant(message, semantics) {
  const invocation = asInvocation(message);
  const isInvariant = invocation?.name === "Invariant" && semantics.resolveCall(message)?.[0]?.declaringType === "System.FormattableString";
  return (isInvariant ? invocation.arguments[0]?.value : void 0) ?? message;
}
function isExceptionArgument({ label, value }, semantics) {
  if (label !== void 0) return label === "exception";
  if (unwrapped(value).type === "null_literal") return true;
  const type = semantics.typeOf(value);
  if (isKnown(type)) return type.name.endsWith("Exception") || isException(value, semantics);
  return isException(value, semantics) && !/event(?:id|s\b)/i.test(value.text);
}
function readEventId(argument, semantics) {
  const node = withoutParentheses(argument);
  if (node.type === "default_expression") return NO_EVENT_ID;
  const isCreated = node.type === "implicit_object_creation_expression" || node.type === "object_creation_expression" && isExternal(semantics.typeOf(node), "EventId");
  const given = isCreated ? argumentsIn(node.child("argument_list")) : [];
  const [id, name] = isCreated ? given.map(({ value }) => value) : [node];
  const isFixed = (part) => isConstant(part, semantics) && isSeenFromAttribute(part, semantics);
  if (!id || !isFixed(id) || !isExternal(semantics.typeOf(id), "int") || name && !isFixed(name) || given[0]?.label === "name")
    throw new Refusal("an attribute needs a constant event id, and this is none that the class can see");
  return { eventId: id.text, eventName: name?.type === "null_literal" ? void 0 : name?.text };
}
function pairValues({ holes, loneBraces }, call, semantics) {
  const expressions = call.values.map(({ value }) => value);
  if (loneBraces.length > 0) throw new Refusal("the message has a brace that is no part of a hole");
  const surplus = expressions[holes.length];
  if (surplus && isException(surplus, semantics))
    throw new Refusal("an exception follows the message, where it is not logged. The rule exception-argument moves it");
  return (holes.length > expressions.length ? holes : expressions).map((_, index) => {
    const [hole, expression] = [holes[index], expressions[index]];
    if (hole && expression) return { hole, expression };
    throw new Refusal(
      "the holes of its message and its values differ in number. The rule template-arguments says more"
    );
  });
}

// src/rules/logger-message/type-names.ts
var LOGGING = "Microsoft.Extensions.Logging";
var OTHER_LEVELS = wordSet(`
  Akka.Event Amazon.Lambda.Core Common.Logging Google.Apis.Logging Hangfire.Logging LibGit2Sharp
  Microsoft.Identity.Client NLog NServiceBus.Logging OpenQA.Selenium Quartz.Logging Rebus.Logging`);
var HAS_A_ROLE = /(?:Exception|Logger)$|^LogLevel$/;
function loggingName(name, near, semantics) {
  const place = semantics.placeOf(near);
  const namespaces2 = semantics.names.namespacesAt(place);
  const typeName = name === "LoggerMessage" ? "LoggerMessageAttribute" : name;
  const written = semantics.writeType({ name: typeName, namespace: LOGGING, arguments: [] }, near);
  const isContested = name === "LogLevel" && (namespaces2.some((each) => OTHER_LEVELS.has(each)) || semantics.members.findAround(place, name).length > 0);
  return written === typeName && !isContested ? name : `${LOGGING}.${name}`;
}
function exceptionType(expression, semantics, { hasAnnotations }) {
  const name = semantics.writeType({ name: "Exception", namespace: "System", arguments: [] }, expression);
  return { name: name ?? "System.Exception", isNullable: hasAnnotations && mayBeNull(expression, semantics) };
}
function valueType(expression, semantics, destination) {
  const { hasAnnotations } = destination;
  const anything = { name: "object", isNullable: hasAnnotations };
  const type = semantics.typeOf(expression);
  const traits = semantics.traitsOf(type);
  const hasRole = traits?.isException === true || semantics.members.isA(type, ({ name }) => HAS_A_ROLE.test(name));
  const parameter = hasRole ? void 0 : classTypeParameter(expression, type, semantics);
  if (parameter !== void 0) return { name: parameter, isNullable: hasAnnotations };
  if (hasRole || isExternal(type, "object") || !isFitForSignature(type, destination)) return anything;
  if (hasAnnotations && hasInferredArguments(expression, type, semantics)) return anything;
  const written = semantics.writeType({ ...type, isNullable: false }, expression);
  if (written === void 0 || !hasAnnotations && hasAnnotatedArgument(type, semantics)) return anything;
  if (hasAnnotations || traits?.isValueType) return { name: written, isNullable: mayBeNull(expression, semantics) };
  const mayBeNullableValue = !traits && (type.isNullable === true || hasConditionalAccess(unwrapped(expression)));
  return mayBeNullableValue ? anything : { name: written, isNullable: false };
}
function classTypeParameter(expression, { isConstraint }, semantics) {
  const name = isConstraint ? semantics.referentOf(expression).locals[0]?.typeNode?.text : void 0;
  const { owner } = semantics.placeOf(expression);
  if (name === void 0 || !owner) return void 0;
  const header = withoutText(semantics.file.text, owner.header);
  const declared = new RegExp(`\\b${owner.name}\\s*<([^<>]*)>`).exec(header)?.[1]?.split(/[\s,]+/);
  return declared?.includes(name) ? name : void 0;
}
function isFitForSignature(type, destination) {
  const isUnfit = type.symbol?.parts.some(({ file, outline: { header, modifiers, outer } }) => {
    const isHidden = outer !== void 0 && !modifiers.includes("public") && !modifiers.includes("internal");
    const isObsolete = /\b(?:Obsolete|Experimental)/.test(file.text.slice(header.start, header.end));
    return modifiers.includes("file") || isObsolete || isHidden && destination.isExposed;
  });
  return !isUnfit && type.name !== "dynamic" && type.arguments.every((each) => isFitForSignature(each, destination));
}
function hasAnnotatedArgument(type, semantics) {
  return type.arguments.some(
    (each) => each.isNullable === true && !semantics.traitsOf(each)?.isValueType || hasAnnotatedArgument(each, semantics)
  );
}
function hasInferredArguments(expression, type, semantics) {
  if (type.arguments.every((each) => each.arguments.length === 0 && semantics.traitsOf(each)?.isValueType))
    return false;
  const [local] = semantics.referentOf(unwrapped(expression)).locals;
  const source = local?.typeNode?.text === "var" ? local.initializer ?? local.sequence : expression;
  return [...source?.descendants() ?? []].some(
    ({ type: kind }) => /^(?:lambda|query|tuple|implicit_array_creation)_expression$/.test(kind)
  );
}

// src/rules/logger-message/signature.ts
var FIRST_WITH_KEYWORD_NAMES = 8;
function parametersOf({ logger, level, exception, values }, semantics, destination, generator) {
  const holeNames = new Set(values.map(({ hole }) => hole.name.toLowerCase()));
  const own = (argument, type, wishes) => {
    let name = wishes.find((wish) => !holeNames.has(wish.toLowerCase())) ?? wishes[0];
    while (holeNames.has(name.toLowerCase())) name += "1";
    return { name, type, argument };
  };
  const loggingType = (name) => ({
    name: loggingName(name, logger, semantics),
    isNullable: false
  });
  return [
    own(logger, loggingType("ILogger"), ["logger", "log"]),
    ...typeof level === "string" ? [] : [own(level, loggingType("LogLevel"), ["level", "logLevel"])],
    ...exception ? [own(exception, exceptionType(exception, semantics, destination), ["exception", "ex"])] : [],
    ...values.map(({ hole, expression }) => {
      const argument = withoutNeedlessCast(expression, semantics);
      return { name: parameterName(hole.name, generator), type: valueType(argument, semantics, destination), argument };
    })
  ];
}
function parameterName(hole, { version, isTelemetry }) {
  const name = hole.replace(/^(?:[A-Z]+(?=s?(?![a-z]))|[A-Z])/, (capitals) => capitals.toLowerCase());
  if (!RESERVED_WORDS.has(name)) return name;
  return version >= FIRST_WITH_KEYWORD_NAMES && !isTelemetry ? `@${name}` : name.charAt(0).toUpperCase() + name.slice(1);
}
function withoutNeedlessCast(expression, semantics) {
  const operand = expression.type === "cast_expression" ? expression.last : void 0;
  const isNeedless = operand && isExternal(semantics.typeOf(expression), "object") && isExternal(semantics.typeOf(operand), "[]");
  return isNeedless ? operand : expression;
}

// src/rules/logger-message/write-call.ts
var STATEMENT_LISTS2 = /* @__PURE__ */ new Set(["block", "switch_section"]);
function guardedStatement({ call, logger }, { file, semantics }) {
  const { node } = call.invocation;
  if (!hasConditionalAccess(node)) return void 0;
  const statement = node.parent;
  const isPlainLogger = !hasConditionalAccess(logger) && !hasSideEffects(logger) && !runsGetter(logger, semantics);
  const standsAlone = statement?.type === "expression_statement" && STATEMENT_LISTS2.has(statement.parent?.type ?? "") && statement.end === node.end + 1 && file.source.startsLine(statement.start);
  if (isPlainLogger && standsAlone) return statement;
  throw new Refusal("the ?. before it needs an if, and none can be written here. Test the logger for null first");
}
function writeCall(event, callee, passed, context) {
  const { source, text } = context.file;
  const { node } = event.call.invocation;
  const style = FileStyle.of(source, context.repository);
  const [indentation, indentUnit2] = [source.indentationAt(node.start), style.indentUnitAt(node.start)];
  const list = { opening: `${callee}(`, items: itemsOf2(event, passed, source), closing: ")" };
  const lineEnd = source.lineEndAt(node.start);
  const statement = guardedStatement(event, context);
  if (statement) {
    const inner = indentation + indentUnit2;
    const call = writeList(list, { style, indentation: inner, indentUnit: indentUnit2, after: ";" });
    const opening = opensBlocksOnSameLine(statement, source) ? " {" : `
${indentation}{`;
    const gap = /^[ \t]*\r?\n[ \t]*[^\s}]/.test(text.slice(statement.end, statement.end + 200)) ? "\n" : "";
    const guarded = `if (${event.logger.text} is not null)${opening}
${inner}${call};
${indentation}}${gap}`;
    return replace(statement, withLineEnds(guarded, lineEnd));
  }
  const { start, end } = source.linesSpan(source.lineAt(node.start), source.lineAt(node.end));
  const before = text.slice(start + indentation.length, node.start);
  const after = /^[^/]{0,200}/.exec(text.slice(node.end, end))?.[0] ?? "";
  return replace(node, withLineEnds(writeList(list, { style, indentation, indentUnit: indentUnit2, before, after }), lineEnd));
}
function itemsOf2({ call }, passed, source) {
  const carried = [...passed, call.message.value];
  const strays = commentsIn(source.text, call.invocation.node).filter(
    ({ start }) => !carried.some((span) => covers(span, start))
  );
  return passed.map((expression, index) => ({
    code: expression.text === "base" ? "this" : reindented2(expression.text, source.indentationAt(expression.start), ""),
    comments: strays.filter(
      ({ start }) => Math.max(
        0,
        passed.findLastIndex(({ end }) => end <= start)
      ) === index
    ).map(({ start, end }) => source.text.slice(start, end))
  }));
}
function opensBlocksOnSameLine({ parent }, source) {
  return parent?.type === "block" && !source.startsLine(parent.start);
}

// src/rules/logger-message/conversion.ts
function convertCalls(calls, generator, context) {
  const { file, semantics } = context;
  const hosts = /* @__PURE__ */ new Map();
  const eventNames = /* @__PURE__ */ new Map();
  const conversions = { byHost: /* @__PURE__ */ new Map(), left: [] };
  const convert2 = (call, next) => {
    const { node } = call.invocation;
    const { owner } = semantics.placeOf(node);
    if (file.isRazor)
      throw new Refusal("the generator cannot see a method in a Razor file. Move the code to a .cs file first");
    if (!owner) throw new Refusal("top-level statements have no class to hold the method. Move them into one first");
    if (next && covers(node, next.invocation.node.start)) throw new Refusal("another log call stands inside it");
    const event = readEvent(call, semantics, generator);
    checkLimits(event, semantics, generator);
    guardedStatement(event, context);
    const host = remember(hosts, owner, () => hostFor(owner, context));
    const conditions = conditionsBeyond(conditionsAt(node.start, file), conditionsAt(host.offset, file));
    if (!conditions) throw new Refusal("the end of its class stands under another #if");
    const method = { event, parameters: parametersOf(event, semantics, host, generator), condition: allOf(conditions) };
    const { eventName } = event;
    if (eventName !== void 0) {
      const first = remember(eventNames, `${owner.header.start} ${eventName}`, () => identityOf2(method));
      if (first !== identityOf2(method) || isNamedElsewhere(eventName, host, context))
        throw new Refusal("the generator warns of two methods with one event name (SYSLIB1025)");
    }
    remember(conversions.byHost, host, () => []).push(method);
  };
  for (const [index, call] of calls.entries()) {
    try {
      convert2(call, calls[index + 1]);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      conversions.left.push({ call, cause: error.message });
    }
  }
  return conversions;
}
function isNamedElsewhere(eventName, { owner, existing }, context) {
  const others = partsOf(owner, context).flatMap(({ file }) => file === context.file ? [] : file.text);
  const declarations = existing.map(({ start, end }) => context.file.text.slice(start, end));
  return [...others, ...declarations].some((text) => text.includes(eventName));
}
function identityOf2({ event, parameters, condition }) {
  const { eventId, eventName, level, message } = event;
  const types = parameters.map(({ name, type }) => `${type.name} ${name}`);
  return JSON.stringify([
    condition,
    eventId,
    eventName,
    typeof level === "string" && level,
    withoutLayout(message),
    types
  ]);
}

// src/rules/logger-message/method-name.ts
var MAX_WORDS = 6;
var MAX_WORDS_ON_A_CLASH = 8;
var FILLERS = wordSet("a an the is are was were has have had been be will please this that there we it its s");
var UNITS2 = wordSet("ms milliseconds seconds secs minutes bytes");
var JOINTS = wordSet(`
  about after against and as at because before but by due during for from in into of on or since so to under using via
  when where which while with within without`);
var ENDED = /(?:fail|succeed|complet|finish|start|stopp|skipp|cancell?|expir|reject)ed/;
var OUTCOME = new RegExp(String.raw`\b(?:${ENDED.source}|not \w+|timed out)\b`);
var HOLE2 = "\uFFFC";
var BEFORE_VALUE = /\s*[:=]\s*(?=['"[(]?\ufffc)/g;
var CLAUSE_END = /[.!?](?:\s|$)|[,;:=()[\]|\n]|\s-+\s|[-=]>/;
var MISHAP = /^(?:error|exception)(?: occurr?ed)?$/;
var LEADING_TAG = /^\s*\[([^\]]*)\]/;
function nameWishes({ text, template: { holes }, level }, member) {
  const marked = holes.reduceRight((rest, { start, end }) => `${rest.slice(0, start)}${HOLE2}${rest.slice(end)}`, text);
  const prose = isInLatinLetters(marked) ? marked.replace(BEFORE_VALUE, " ").replaceAll("()", "") : "";
  const tag = latinWords(LEADING_TAG.exec(prose)?.[1] ?? "");
  const clauses = prose.replace(LEADING_TAG, "").split(CLAUSE_END).map(phrasesOf).filter((clause) => clause.length > 0);
  const summary = summaryOf(clauses);
  const isOnlyLabel = summary.length <= 2 && clauses[0]?.[0]?.endsInHole === true;
  const said = summary.length === 0 || tag.length > 2 && (isOnlyLabel || OUTCOME.test(tag.join(" "))) ? tag : summary;
  const holeWords = latinWords(holes[0]?.name ?? "");
  const short = said.length > 0 ? said : [...latinWords(member.replace(/Async$/, "")), ...holeWords].slice(0, MAX_WORDS);
  const others = [
    wholePhrases(
      clauses.flat().flatMap(({ words }) => trimmed(words).length > 0 ? [words] : []),
      MAX_WORDS_ON_A_CLASH
    ),
    trimmed(
      clauses.flat().flatMap(({ words }) => words).slice(0, MAX_WORDS_ON_A_CLASH)
    ),
    said.length === 1 ? [...short, ...holeWords] : [],
    said.length === 0 && typeof level === "string" && /^(?:Warning|Error|Critical)$/.test(level) ? [...short, level] : []
  ];
  return [nameOf(short), ...others.filter((words) => words.length > short.length).map(nameOf)];
}
function isInLatinLetters(text) {
  const letters = text.match(new RegExp("\\p{L}", "gu")) ?? [];
  return letters.filter((letter) => new RegExp("\\p{Script=Latin}", "u").test(letter)).length > letters.length * 0.8;
}
function latinWords(text) {
  const plain = text.normalize("NFD").replace(new RegExp("\\p{M}", "gu"), "").replace(/\b(?:can't|cannot)\b/gi, "cannot").replace(/\bwon't\b/gi, "not").replace(/n't\b/g, " not");
  const tokens = plain.split(/\s+/).filter((token) => !/\w[/\\@]\w+[/\\.]|:\/\//.test(token));
  return tokens.flatMap((token) => token.match(/[a-z][a-z\d]*/gi) ?? []).flatMap(wordsOf);
}
function phrasesOf(clause) {
  const phrases = [];
  for (const [index, piece] of clause.split(HOLE2).entries()) {
    const before = phrases.at(-1);
    if (index > 0 && before) before.endsInHole = true;
    for (const word of latinWords(piece).filter((each) => !FILLERS.has(each))) {
      const current = phrases.at(-1);
      if (!current || current.endsInHole || JOINTS.has(word)) phrases.push({ words: [word], endsInHole: false });
      else current.words.push(word);
    }
  }
  return phrases;
}
function summaryOf(clauses) {
  const phrases = [];
  const labels = [];
  let used = 0;
  for (const clause of clauses) {
    if (saysEnough(phrases.flat(), labels.length, clause)) break;
    used++;
    for (const [index, phrase] of clause.entries())
      (phrases.length > 0 && isLabel(phrase, clause[index - 1]) ? labels : phrases).push(phrase.words);
  }
  if (phrases.flat().length < 2) phrases.push(...labels.slice(0, 1));
  const kept = wholePhrases(phrases, MAX_WORDS);
  if (OUTCOME.test(kept.join(" "))) return kept;
  const next = clauses[used]?.flatMap(({ words }) => words).join(" ") ?? "";
  const outcome = OUTCOME.exec(phrases.flat().slice(kept.length).join(" "))?.[0].split(" ");
  return [...kept, ...outcome ?? (MISHAP.test(next) && !kept.includes("error") ? ["error"] : [])];
}
function saysEnough(words, labelCount, [next]) {
  if (words.length + labelCount !== 2) return words.length + labelCount > 2;
  const rest = next?.words ?? [];
  return OUTCOME.test(words.join(" ")) || MISHAP.test(rest.join(" ")) || next?.endsInHole === true && rest.length <= 2;
}
function wholePhrases(phrases, limit) {
  const words = [];
  for (const phrase of phrases) {
    if (words.length >= 3 && words.length + phrase.length > limit) break;
    words.push(...phrase);
  }
  return trimmed(words.slice(0, limit));
}
function isLabel({ words, endsInHole }, before) {
  const [first = ""] = words;
  if (words.length === 1 && UNITS2.has(first)) return true;
  const opensVerb = /^(?:while|when)$/.test(first) || first === "to" && before?.endsInHole === false;
  return endsInHole && JOINTS.has(first) && !opensVerb;
}
function trimmed(words) {
  const isParticle = (word, index) => /^(?:in|on)$/.test(word) && /^(?:log|sign|check|opt|turn|switch)/.test(words[index - 1] ?? "");
  return words.slice(0, words.findLastIndex((word, index) => !JOINTS.has(word) || isParticle(word, index)) + 1);
}
function nameOf(words) {
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return /^[A-Z]/.test(name) ? name : `Event${name}`;
}

// src/rules/logger-message/write-methods.ts
var FIRST_THAT_ALLOWS_SHARED_IDS = 8;
function methodLine({ container, newClassModifiers }, { file, repository }) {
  const { source } = file;
  const style = FileStyle.of(source, repository);
  const outer = source.indentationAt(container.header.start);
  const member = container.members.find(({ start }) => source.startsLine(start));
  const own = member ? source.indentationAt(member.start) : "";
  const isRegular = own.length > outer.length && own.startsWith(outer);
  const indentUnit2 = isRegular ? own.slice(outer.length) : style.indentUnitAt(container.header.start);
  return { style, indentUnit: indentUnit2, indentation: outer + indentUnit2.repeat(newClassModifiers === void 0 ? 1 : 2) };
}
function writeMethod({ name, event, parameters }, host, line, context) {
  const { call, level, eventId, eventName, logger } = event;
  const { semantics, file } = context;
  const message = continued(event.message, file.source.indentationAt(call.message.value.start), line);
  const settings = [
    `EventId = ${eventId}`,
    ...eventName === void 0 ? [] : [`EventName = ${eventName}`],
    ...typeof level === "string" ? [`Level = ${loggingName("LogLevel", logger, semantics)}.${level}`] : []
  ];
  const isFirst = message.includes("\n") && hasStyleCop(context);
  const codes = settings.toSpliced(isFirst ? 0 : settings.length, 0, `Message = ${message}`);
  const attribute = {
    opening: `[${loggingName("LoggerMessage", logger, semantics)}(`,
    items: codes.map((code) => ({ code })),
    closing: ")]"
  };
  const signature = {
    opening: `${host.style.nestedClass === void 0 ? "private" : "public"} static partial void ${name}(`,
    items: parameters.map(({ type, name: own }) => ({ code: `${type.name}${type.isNullable ? "?" : ""} ${own}` })),
    closing: ");"
  };
  return `${writeList(attribute, line)}
${line.indentation}${writeList(signature, line)}`;
}
function continued(message, indentation, { indentUnit: indentUnit2 }) {
  const deepest = Math.max(indentation.length, ...(message.match(/(?<=\n)[ \t]*/g) ?? []).map(({ length }) => length));
  return reindented2(message, " ".repeat(deepest), indentUnit2);
}
function insertMethods(methods, host, generator, context) {
  const { source } = context.file;
  const line = methodLine(host, context);
  const written = methods.map((method, index) => {
    const { condition } = method;
    const opening = condition !== "" && methods[index - 1]?.condition !== condition ? `#if ${condition}
` : "";
    const closing = condition !== "" && methods[index + 1]?.condition !== condition ? "\n#endif" : "";
    return opening + line.indentation + writeMethod(method, host, line, context) + closing;
  });
  let block = written.join("\n\n");
  const warning = sharedIdWarning(methods, host, generator, context);
  if (warning)
    block = `#pragma warning disable ${warning} // Events may share an id.
${block}
#pragma warning restore ${warning}`;
  if (host.enablesAnnotations) block = `#nullable enable annotations
${block}
#nullable restore annotations`;
  const outer = source.indentationAt(host.container.header.start);
  if (host.newClassModifiers !== void 0) {
    const indentation = outer + line.indentUnit;
    const opening = source.startsLine(host.container.header.end) ? `
${indentation}{` : " {";
    block = `${indentation}${host.newClassModifiers} class ${host.style.nestedClass ?? ""}${opening}
${block}
${indentation}}`;
  }
  const closesOnSameLine = source.lineAt(lastOffsetOf(host.container, context.file)) === source.lineAt(host.offset);
  return insert(
    host.offset,
    withLineEnds(`

${block}${closesOnSameLine ? `
${outer}` : ""}`, source.lineEndAt(host.offset))
  );
}
function sharedIdWarning(methods, host, generator, context) {
  if (!generator.isTelemetry && generator.version >= FIRST_THAT_ALLOWS_SHARED_IDS) return void 0;
  const warning = generator.isTelemetry ? "LOGGEN002" : "SYSLIB1006";
  const isAlone = methods.length === 1 && host.existing.length === 0 && partsOf(host.owner, context).length === 1;
  return isAlone || warningSwitch(context.file.text, warning)(host.offset) ? void 0 : warning;
}

// src/rules/logger-message/plan.ts
var MEMBER_NAME = /\b[A-Z]\w*(?=(?:<[^()]*>)?(?:\(|$))/;
var RESERVED = wordSet(`
  LogLevel LoggerMessage Exception Microsoft System Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals
  ToString LogTrace LogDebug LogInformation LogWarning LogError LogCritical ${NESTED_CLASS_NAMES.join(" ")}`);
function planMethods(needed, host, taken, context) {
  const byIdentity = /* @__PURE__ */ new Map();
  for (const method of needed) remember(byIdentity, identityOf2(method), () => []).push(method);
  const existing = existingNames(host, context);
  const line = methodLine(host, context);
  const shared = [...byIdentity.values()].flatMap((uses) => {
    const method = merged(uses);
    if (!method) return [];
    const mayExist = existing.size > 0 && method.condition === "";
    const nameless = mayExist ? writeMethod({ ...method, name: "" }, host, line, context) : "";
    return { ...method, uses, known: existing.get(withoutLayout(nameless)), wishes: wishesFor2(method, host, context) };
  });
  const demand = /* @__PURE__ */ new Map();
  for (const { wishes } of shared) demand.set(wishes[0], (demand.get(wishes[0]) ?? 0) + 1);
  const isFree = freeNameTest(host.owner, context);
  const isUsable2 = (name) => !taken.has(name) && isFree(name);
  const nextNumbers = /* @__PURE__ */ new Map();
  const takeName = ([best, ...others]) => {
    let name = (demand.get(best) === 1 ? [best, ...others] : [...others, best]).find(isUsable2);
    for (let number = nextNumbers.get(best) ?? 2; name === void 0; nextNumbers.set(best, ++number)) {
      if (isUsable2(`${best}${number}`)) name = `${best}${number}`;
    }
    taken.add(name);
    return name;
  };
  return shared.map(({ known, wishes, ...method }) => ({
    ...method,
    name: known ?? takeName(wishes),
    isNew: known === void 0
  }));
}
function wishesFor2({ event }, { style }, { file }) {
  const summary = file.memberAt(event.logger.start)?.summary ?? "";
  const [best, ...others] = nameWishes(event, MEMBER_NAME.exec(summary)?.[0] ?? "");
  const prefixed = (wish) => /^Log[A-Z]/.test(wish) ? wish : style.prefix + wish;
  return [prefixed(best), ...others.map(prefixed)];
}
function merged(uses) {
  const [first] = uses;
  const parameters = first?.parameters.map((parameter, index) => {
    const isNullable = uses.some((use) => use.parameters[index]?.type.isNullable);
    return { ...parameter, type: { ...parameter.type, isNullable } };
  });
  return first && parameters && { ...first, parameters };
}
function existingNames({ existing, offset }, { file }) {
  const everywhere = existing.filter(
    ({ start }) => conditionsAt(start, file).length === conditionsAt(offset, file).length
  );
  return new Map(
    everywhere.map((member) => {
      const name = methodNameOf(member);
      const nameless = file.text.slice(member.start, member.end).replace(`partial void ${name}(`, "partial void (");
      return [withoutLayout(nameless), name];
    })
  );
}
function freeNameTest(owner, context) {
  const isUsed2 = usedNameTest(owner, context);
  const place = { file: context.file, scope: owner.scope, owner };
  return (name) => !RESERVED.has(name) && !isUsed2(name) && context.semantics.members.findAround(place, name).length === 0;
}

// src/rules/logger-message/index.ts
var loggerMessage = {
  name: "logger-message",
  title: "Log through a source-generated method",
  why: "A generated method parses its template once, boxes no value, and does nothing when its level is off.",
  isOnByDefault: false,
  mayApply: (text) => logCallOffsets(text).length > 0,
  finish(draft) {
    const plan = planFile(draft);
    if (!plan) return [];
    const { context } = draft;
    const left = plan.left.map(({ call, cause }) => {
      const reason = `This call cannot become a [LoggerMessage] method, as ${cause}.`;
      return { ...context.spanOf(call.invocation), risk: "high", reason, edits: [] };
    });
    return [
      ...left,
      ...[...plan.methods].flatMap(([host, methods]) => fixesFor(host, methods, plan.generator, context))
    ];
  },
  summarize: summarize2
};
var namesByRepository = /* @__PURE__ */ new WeakMap();
function planFile(draft) {
  const { context } = draft;
  const { calls, generator } = candidatesIn(draft) ?? {};
  if (!calls || !generator) return void 0;
  const { byHost, left } = convertCalls(calls, generator, context);
  const names = /* @__PURE__ */ new Map();
  const methods = /* @__PURE__ */ new Map();
  for (const [host, needed] of byHost) {
    const outermost = typesAround(host.owner).at(-1) ?? host.owner;
    const taken = remember(names, fullNameOfType(outermost), () => namesInEarlierParts(outermost, draft));
    methods.set(host, planMethods(needed, host, taken, context));
  }
  plannedNames(context.repository).set(context.file.source.path, names);
  return { generator, left, methods, names };
}
function namesInEarlierParts(type, draft) {
  const { context } = draft;
  const known = plannedNames(context.repository);
  const paths = partsOf(type, context).map(({ file }) => file.source.path);
  let names;
  for (const path6 of paths.filter((each) => each < context.file.source.path).sort()) {
    const byType = remember(known, path6, () => {
      const other = draft.of(path6);
      return other && planFile(other)?.names;
    });
    names = byType?.get(fullNameOfType(type)) ?? names;
  }
  return new Set(names);
}
function plannedNames(repository) {
  return remember(namesByRepository, repository, () => /* @__PURE__ */ new Map());
}
function fixesFor(host, methods, generator, context) {
  const added = methods.filter(({ isNew }) => isNew);
  const distantEdits = added.length > 0 ? [...host.partialEdits, insertMethods(added, host, generator, context)] : [];
  const group = `${context.file.source.path}#${fullNameOfType(host.owner)}`;
  const flush = { ...methodLine(host, context), indentation: "" };
  return methods.flatMap((method) => {
    const { name, uses, isNew } = method;
    const callee = host.style.nestedClass === void 0 ? name : `${host.style.nestedClass}.${name}`;
    const declaration = isNew ? { declaration: writeMethod(method, host, flush, context).replaceAll("\r\n", "\n") } : {};
    return uses.map(({ event, parameters }) => ({
      ...context.spanOf(event.call.invocation),
      risk: "medium",
      reason: reasonFor(event.eventName === void 0 ? name : void 0, context),
      edits: [
        writeCall(
          event,
          callee,
          parameters.map(({ argument }) => argument),
          context
        )
      ],
      group,
      distantEdits,
      ...declaration
    }));
  });
}
function reasonFor(newEventName, { semantics }) {
  return [
    ...newEventName === void 0 ? [] : [`The event gains the name ${newEventName}.`],
    "It is logged only when IsEnabled is true, which a mocked logger must be told to return.",
    ...semantics.compilation.projects.length > 0 ? [] : ["Check that the project has Microsoft.Extensions.Logging 8 or later."]
  ].join(" ");
}

// src/logging/wrappers/notices.ts
function causeOf({ typeName, library, mayForward }) {
  return mayForward ? `${typeName} ${library.name}` : typeName;
}
function describeSuspects(countsByCause) {
  const types = [...countsByCause].sort(([a, inA], [b, inB]) => inB - inA || (a < b ? -1 : 1)).map(([cause, count]) => {
    const [name = "", library] = cause.split(" ");
    return { name, library, count };
  });
  const tally = (some) => {
    const total = some.reduce((sum, { count }) => sum + count, 0);
    const names = some.map(({ name, count }) => some.length > 1 ? `${name} (${count})` : name);
    return `Not checked: ${countOf(total, "built message")} passed to ${listOf(names)}`;
  };
  const unproved = types.filter(({ library }) => library);
  const textOnly = types.filter(({ library }) => !library);
  const entries = [...new Map(unproved.toReversed().map(({ name, library }) => [name, library]))].reverse().map(([name, library]) => `${JSON.stringify(name)}: ${JSON.stringify(library)}`);
  return [
    unproved.length > 0 && `${tally(unproved)}. If templates and values reach the library from there, add this to .structured-logs.jsonc: "wrapperLoggers": { ${entries.join(", ")} }`,
    textOnly.length > 0 && `${tally(textOnly)}, where only finished text is logged. To keep the values, pass a template and a params array on to the library.`
  ].flatMap((text) => text ? [{ level: "info", text }] : []);
}

// src/rules/message-template.ts
var messageTemplate = {
  name: "message-template",
  title: "Use a message template",
  why: "A template keeps each value as a field and groups all events of one kind, where a built string is only text.",
  isOnByDefault: true,
  needsBuiltText: true,
  mayApply: (text) => builtMessageOffsets(text).length > 0,
  check: (context) => checkCallsAt(builtMessageOffsets(context.file.text, context.wrapperNames), context),
  summarize: describeSuspects
};
function checkCallsAt(offsets, context) {
  const invocations = context.invocationsAt(offsets).filter((invocation) => invocation.arguments.some(({ value }) => mayBeBuilt(value)));
  for (const invocation of invocations) countIfSuspect(invocation, context);
  const calls = invocations.flatMap((invocation) => context.logCall(invocation) ?? []).filter(({ message }) => mayBeBuilt(message.value));
  return calls.flatMap((call, index) => diagnose3(call, calls[index + 1], context) ?? []);
}
function countIfSuspect(invocation, context) {
  const verdict = context.verdictOn(invocation);
  const suspect = verdict.call ? void 0 : verdict.suspect;
  if (!suspect || !context.includes(suspect.library)) return;
  const { semantics } = context;
  const isBuilt = ({ value }) => mayBeBuilt(value) && isExternal(semantics.typeOf(value), "string") && !isConstant(value, semantics);
  if (invocation.arguments.some(isBuilt)) context.passOver(causeOf(suspect), invocation.node);
}
function diagnose3(call, next, context) {
  const { node } = call.invocation;
  const place = context.spanOf(call.invocation);
  try {
    refuseIf(context.syntaxDoubt(node));
    const message = readMessage(call.message.value, context.semantics);
    if (!message || isConstantText(message, call, context)) return void 0;
    if (passesTemplateThrough(message.parts, call, context.semantics)) return void 0;
    refuseIf(call.doubt);
    refuseIf(call.library.obstacleToTemplates(context.semantics.compilation, context.repository));
    if (next && next.invocation.node.start > call.message.node.start && next.invocation.node.start < node.end) {
      throw new Refusal("Another log call stands inside this one. Move it out, then run again.");
    }
    const fix = valuesIn(message.parts).length > 0 ? rewrite : asLiteral;
    return { ...place, ...fix(message, call, context) };
  } catch (error) {
    if (error instanceof Refusal) return { ...place, risk: "high", reason: error.message, edits: [] };
    throw error;
  }
}
function asLiteral(message, call, context) {
  if (call.values.length > 0 || /[{}]/.test(textsAround(message.parts).join(""))) {
    throw new Refusal("Its braces or values would be read in another way in a literal. Write the template by hand.");
  }
  const fix = rewrite(message, call, context);
  const reason = "Nothing in this message varies, so it is now a plain literal, which makes it a constant template.";
  return fix.risk === "low" ? { ...fix, reason } : fix;
}
function refuseIf(reason) {
  if (reason !== void 0) throw new Refusal(reason);
}
function isConstantText({ parts }, { message }, { semantics }) {
  if (asInvocation(unwrapped(message.value))) return false;
  return valuesIn(parts).every(({ expression }) => {
    if (!isConstant(expression, semantics)) return false;
    const type = semantics.typeOf(expression);
    return !isKnown(type) || isExternal(type, "string");
  });
}

// src/rules/property-names.ts
var propertyNames = {
  name: "property-names",
  title: "Spell the property name one way",
  why: "A query for one spelling misses the events that use another.",
  isOnByDefault: false,
  enforces: "one-spelling",
  watchedNames: TEMPLATE_DECLARERS,
  mayApply: mayUseTemplates,
  check: (context) => templateUsesIn(context).flatMap((use) => diagnose4(use, context) ?? [])
};
function diagnose4(use, context) {
  const { template, library, place } = use;
  if (!template) return void 0;
  const named2 = namedHoles(use, template, context).map((hole) => ({
    hole,
    name: preferredSpelling(hole.name, library, context)
  }));
  const renames = named2.filter(({ hole, name }) => hole.name !== name);
  if (renames.length === 0) return void 0;
  const changes = listOf([...new Set(renames.map(({ hole, name }) => `{${hole.name}} to {${name}}`))]);
  const byHand = (obstacle) => ({
    ...place,
    risk: "high",
    reason: `Renaming ${changes} ${obstacle}. Do it by hand.`,
    edits: []
  });
  if (new Set(named2.map(({ name }) => name)).size < new Set(named2.map(({ hole }) => hole.name)).size)
    return byHand("would give two holes one name");
  if (use.kind === "attribute" && renames.some(({ hole, name }) => hole.name.toLowerCase() !== name.toLowerCase())) {
    return byHand("means renaming the method's parameter too");
  }
  const edits = renames.flatMap(({ hole, name }) => renameHole(template, hole, name) ?? []);
  if (edits.length < renames.length)
    return byHand("means changing a constant, or a name that is split over two literals");
  const reason = `Renames ${changes}, ${groundsFor(renames, context)}. Check saved queries, alerts and dashboards for the old name.`;
  return { ...place, risk: "medium", reason, edits };
}
function namedHoles(use, { holes }, context) {
  const leavesRepeats = context.settings.conventions.has("distinct-hole-names");
  const dropped = use.kind === "call" ? droppedExceptionHole(use.call, context)?.hole : void 0;
  const filled = use.kind === "call" || use.kind === "scope" ? use.values.length : holes.length;
  return holes.filter((hole) => isValidName(hole.name) && !isPositional(hole)).filter((hole, index, all) => !leavesRepeats || all.findIndex(({ name }) => name === hole.name) === index).slice(0, filled).filter((hole) => hole.start !== dropped?.start);
}
function groundsFor(renames, context) {
  const grounds = renames.map(({ hole, name }) => {
    if (chosenSpelling(name, context) === name) return "as propertyNames in the settings has it";
    const spelling = spellingOf(name, context);
    if (isPascalCase(hole.name) && spelling?.name === name && spelling.uses > 0)
      return "as other templates in this repository spell it";
    return "so that property names are PascalCase";
  });
  return listOf([...new Set(grounds)]);
}

// src/rewriting/spread-arguments.ts
var OBJECT_ARRAY = /^(?:System\.)?[oO]bject\??\s*\[[\s\d]*\]$/;
function itemsOfArguments([first, ...others]) {
  const sole = first && others.length === 0 ? unwrapped(first) : void 0;
  if (sole?.type === "array_creation_expression" && OBJECT_ARRAY.test(sole.first?.text ?? "")) {
    return sole.child("initializer_expression")?.children;
  }
  const items = sole?.type === "element_binding_expression" ? argumentsIn(sole).map(({ value }) => value) : sole?.type === "collection_expression" ? sole.children.map(withoutElementNodes) : void 0;
  return items?.some(({ text }) => text.startsWith("..")) ? void 0 : items;
}
function withoutElementNodes(node) {
  return /^(?:collection|expression)_element$/.test(node.type) && node.first ? withoutElementNodes(node.first) : node;
}

// src/rules/sensitive-data/logged.ts
var HOLDERS_OF_ENTRIES = wordSet(`
  object_creation_expression implicit_object_creation_expression array_creation_expression
  implicit_array_creation_expression initializer_expression collection_expression collection_element expression_element
  element_binding_expression argument`);
function loggedByMessage(message, given, { semantics }) {
  const { holes = [], text = "" } = readConstantTemplate(message, semantics) ?? {};
  const isByIndex = holes.every(isPositional);
  const values = (itemsOfArguments(given) ?? given).map((value, index) => {
    const hole = isByIndex ? holes.find(({ name }) => Number(name) === index) : holes[index];
    return {
      value,
      name: hole?.name,
      textBefore: text.slice(0, hole?.start ?? 0),
      isDestructured: hole?.operator === "@"
    };
  });
  return [{ value: message }, ...values].flatMap((each) => withPieces(each, semantics));
}
function loggedByContext({ invocation, method }, context) {
  const { semantics } = context;
  const [first, ...rest] = invocation.arguments.map(({ value: value2 }) => value2);
  if (!first) return [];
  if (method.takes === "state") {
    const properties = rest.length === 0 ? propertiesIn(first, semantics) : [];
    return properties.length > 0 ? properties : loggedByMessage(first, rest, context);
  }
  const [value, destructure] = rest;
  const name = constantText(first, semantics);
  return value ? withPieces({ value, name, isDestructured: destructure?.text === "true" }, semantics) : [];
}
function sourceOf(value, semantics) {
  const node = unwrapped(value);
  const [local] = node.type === "identifier" ? semantics.referentOf(node).locals : [];
  return local?.initializer && !isReassigned(local, semantics.file) ? unwrapped(local.initializer) : node;
}
function withPieces(logged, semantics) {
  const parts = builtParts(sourceOf(logged.value, semantics), semantics);
  if (!parts) return [logged];
  const texts = textsAround(parts);
  const pieces = valuesIn(parts).map(({ expression }, index) => ({ value: expression, textBefore: texts[index] }));
  return unwrapped(logged.value).type === "identifier" ? [logged, ...pieces] : pieces;
}
function propertiesIn(state, semantics) {
  const source = sourceOf(state, semantics);
  const [local] = semantics.referentOf(unwrapped(state)).locals;
  const additions = (local ? usesOf(local, semantics.file) : []).flatMap(({ parent }) => parent?.parent ?? []);
  const candidates = [...source.descendants(({ type }) => HOLDERS_OF_ENTRIES.has(type)), ...additions];
  const entries = candidates.flatMap((node) => {
    const [key, value] = asEntry(node);
    const name = key && constantText(key, semantics);
    return value && name !== void 0 ? [{ value, name }] : [];
  });
  const members = source.type === "anonymous_object_creation_expression" ? membersOf(source) : [];
  return [...entries, ...members].flatMap((each) => withPieces(each, semantics));
}
function asEntry(node) {
  if (node.type === "assignment_expression") {
    const index = node.first?.type === "element_access_expression" ? node.first.last : node.first;
    return [index && (itemsOfArguments([index]) ?? argumentsIn(index).map(({ value }) => value))[0], node.last];
  }
  if (node.type === "initializer_expression") return node.children.length === 2 ? node.children : [];
  const isPair = /^(?:Add|TryAdd|Create)$/.test(asInvocation(node)?.name ?? "") || node.type.endsWith("object_creation_expression");
  const given = argumentsIn(node.type === "tuple_expression" ? node : isPair ? node.child("argument_list") : void 0);
  return given.length === 2 ? given.map(({ value }) => value) : [];
}
function membersOf({ children, fileText }) {
  const isName = (node) => node !== void 0 && fileText[skipTrivia(fileText, node.end)] === "=";
  return children.flatMap((value, index) => {
    const before = children[index - 1];
    return isName(value) ? [] : { value, name: isName(before) ? before?.text : asMember(value)?.name };
  });
}

// src/rules/sensitive-data/bodies.ts
var MESSAGES = wordSet("request response req resp res");
var BODIES = wordSet("body content payload json string text");
var TRANSPORTS = wordSet("http web rest api raw grpc rpc soap graphql incoming outgoing");
var BODY_READERS = wordSet("ReadAsStringAsync GetStringAsync DownloadString DownloadStringTaskAsync");
var SERIALIZERS = /^(?:Serialize(?:Object)?|ToJson\w*)$/;
var TEXT_TYPES = wordSet("string object");
var BINDS_BODY = /\b(?:FromBody|HttpPost|HttpPut|HttpPatch)\b/;
function isBody({ value, isDestructured }, semantics) {
  const source = sourceOf(value, semantics);
  if (readsBody(source) || isBodyText(unwrapped(value), semantics)) return true;
  const whole = serializedBy(source) ?? (isDestructured ? value : void 0);
  return whole !== void 0 && isWholeMessage(unwrapped(whole), semantics);
}
function serializedBy(node) {
  const call = asInvocation(node);
  if (!call || !SERIALIZERS.test(call.name)) return void 0;
  return call.name.startsWith("To") ? call.receiver ?? call.arguments[0]?.value : call.arguments[0]?.value ?? call.receiver;
}
function readsBody(source) {
  for (let node = source; node; ) {
    const name = lastNameOf(node) ?? "";
    if (BODY_READERS.has(name)) return true;
    if (!/^(?:Result|ConfigureAwait|GetAwaiter|GetResult)$/.test(name)) return false;
    const inner = unwrapped(node.type === "await_expression" ? node.first ?? node : node);
    node = asInvocation(inner)?.receiver ?? asMember(inner)?.owner;
  }
  return false;
}
function isBodyText(node, semantics) {
  const type = semantics.typeOf(node);
  const member = asMember(node);
  const isText = isKnown(type) ? isExternal(type, TEXT_TYPES) : member?.name !== "Content";
  const owner = member?.owner && unwrapped(member.owner);
  const ownWords = wordsOf(member?.name ?? "");
  const subject = ownWords.findLastIndex((word) => !BODIES.has(word));
  if (!isText || subject === ownWords.length - 1) return false;
  if (subject >= 0) return MESSAGES.has(ownWords[subject] ?? "");
  return owner !== void 0 && (MESSAGES.has(lastNameOf(owner) ?? "") || isWholeMessage(owner, semantics)) && !isEntity(owner, semantics);
}
function isWholeMessage(node, semantics) {
  return isBoundFromBody(node, semantics) || isMessageName(lastNameOf(node) ?? "") && !isEntity(node, semantics);
}
function isEntity(node, semantics) {
  const { symbol, name } = semantics.typeOf(node);
  const isOfRequest = wordsOf(lastNameOf(node) ?? "").some((word) => word.startsWith("req"));
  return symbol !== void 0 && isOfRequest && !isMessageName(name);
}
function isMessageName(name) {
  const [last, before] = wordsOf(name).reverse();
  return last === "request" ? before === void 0 || TRANSPORTS.has(before) : last === "response" || last === "body";
}
function isBoundFromBody(node, semantics) {
  const parameter = semantics.referentOf(node).locals.find(({ kind }) => kind === "parameter")?.nameNode.parent;
  const own = attributeTextOf(parameter);
  const isObject = semantics.typeOf(node).symbol !== void 0;
  return BINDS_BODY.test(own) || own === "" && isObject && BINDS_BODY.test(attributeTextOf(parameter?.parent?.parent));
}

// src/rules/sensitive-data/secret-values.ts
var HARMLESS_VALUE = /(?:id|name|type|length|count)$|mask|redact/i;
var LABEL2 = /(?:=|(?:^|[,;.|}]\s*)\w+:)\s*['"]?$/;
var HIDING_ATTRIBUTE = /NotLogged|LogMasked|LogReplaced|Ignore/;
function secretOf({ value, name, textBefore = "" }, { semantics, settings }) {
  const words = settings.sensitiveWords;
  const source = sourceOf(value, semantics);
  const own = secretIn(value, semantics, words);
  if (own !== void 0 || !mayHoldSecret(value, semantics)) return own;
  const inherited = asMember(source) ? secretIn(source, semantics, words) : secretKeyOf(source, semantics, words);
  if (inherited !== void 0) return inherited;
  const isPlain = asMember(unwrapped(value)) !== void 0 && !HARMLESS_VALUE.test(value.text) && !isMasked(source);
  if (!isPlain || isException(value, semantics)) return void 0;
  if (name !== void 0 && isSensitiveName(name, words)) return name;
  return LABEL2.test(textBefore.slice(-80)) ? secretLabel(textBefore, words)?.split(" ").at(-1) : void 0;
}
function isMasked(source) {
  return isMaskingMethod(asInvocation(source)?.name ?? "");
}
function secretMembersOf({ value, isDestructured }, { semantics, settings }) {
  const whole = isDestructured ? value : serializedBy(sourceOf(value, semantics));
  if (!whole) return [];
  const { members } = semantics;
  const type = semantics.typeOf(whole);
  const isShown2 = (member) => {
    const { kind, modifiers, isReadable, attributes } = member.declaration;
    const isPublic = kind === "property" && isReadable && modifiers.includes("public") && !modifiers.includes("static");
    return isPublic && !attributes.some((each) => HIDING_ATTRIBUTE.test(each)) && canBeSecret(members.typeOf(member));
  };
  return members.namesOn(type).filter((name) => isSensitiveName(name, settings.sensitiveWords) && members.find(type, name).some(isShown2)).map((name) => `${type.name}.${name}`);
}
function declaredSecrets(use, { semantics, settings }) {
  const isSecret2 = (name, type) => isSensitiveName(name, settings.sensitiveWords) && canBeSecret(semantics.writtenType(type));
  if (use.kind === "definition") {
    return use.template?.holes.flatMap(({ name }, index) => isSecret2(name, use.valueTypes[index]) ? name : []) ?? [];
  }
  const parameters = use.kind === "attribute" ? use.parameters.filter((each) => !each.child("attribute_list")) : [];
  return parameters.flatMap((parameter) => {
    const name = nameIn(parameter.field("name") ?? parameter);
    return isSecret2(name, parameter.field("type")) ? name : [];
  });
}

// src/rules/sensitive-data/index.ts
var sensitiveData = {
  name: "sensitive-data",
  title: "Keep sensitive data out of the log",
  why: "Logs are kept longer, and read by more people, than the data that they quote.",
  isOnByDefault: false,
  isRecommended: true,
  watchedNames: TEMPLATE_DECLARERS,
  mayApply: mayUseTemplates,
  check: (context) => [
    ...templateUsesIn(context).flatMap((use) => {
      if (use.kind === "scope") return [];
      const reason = use.kind === "call" ? reasonFor2(loggedByMessage(use.message, use.values, context), context) : reasonForSecrets(declaredSecrets(use, context));
      return finding(use.place, reason);
    }),
    ...contextCallsIn(context).flatMap((call) => {
      const { node, nameNode, receiver } = call.invocation;
      const start = receiver?.type === "invocation_expression" ? nameNode.start : context.spanOf(call.invocation).start;
      return finding({ start, end: node.end }, reasonFor2(loggedByContext(call, context), context));
    })
  ]
};
function finding(place, reason) {
  return reason === void 0 ? [] : [{ ...place, risk: "high", reason, edits: [] }];
}
function reasonFor2(logged, context) {
  const variable = logged.filter(({ value }) => !isConstant(value, context.semantics));
  const secrets = variable.flatMap((each) => secretOf(each, context) ?? []);
  if (secrets.length > 0) return reasonForSecrets(secrets);
  const members = variable.flatMap((each) => secretMembersOf(each, context));
  if (members.length > 0) {
    return `Every member of an object is logged, and with them ${listOf([...new Set(members)])}, which may be secret. Only you know which members the log needs: pass those one by one.`;
  }
  return variable.some((each) => isBody(each, context.semantics)) ? "A whole request or response body is logged, and masking by property name does not reach inside it. Only you know what the log needs from it: log an id, the status or the length instead." : void 0;
}
function reasonForSecrets(secrets) {
  const names = [...new Set(secrets)];
  if (names.length === 0) return void 0;
  return names.length === 1 ? `The value of ${listOf(names)} looks like a secret or personal identifier. Only you know whether the log needs it: remove it, or mask it first.` : `The values of ${listOf(names)} look like secrets or personal identifiers. Only you know whether the log needs them: remove them, or mask them first.`;
}

// src/rules/serilog-file-sink/formatter.ts
import path2 from "node:path";
var SC_ASSEMBLY = "sc.infrastructure.serilog";
var SC_FILE = /(?:^|\/)Sc\.Infrastructure\.Serilog\.(?:csproj|dll)$/i;
var SC_FORMATTER = "Sc.Infrastructure.Serilog.CustomJsonFormatter, Sc.Infrastructure.Serilog";
var BUILT_IN_FORMATTER = "Serilog.Formatting.Json.JsonFormatter, Serilog";
var BUILT_IN_DESCRIPTION = "Serilog's own JsonFormatter, which gives each template and its values but no rendered message";
function referencedNames({ packages, centralPackages, references }) {
  const projects = references.map((reference) => path2.posix.parse(reference).name);
  return [...[...packages, ...centralPackages].map(({ name }) => name), ...projects].map((name) => name.toLowerCase());
}
function anyBuildFileNames({ projects, tree }, test, near) {
  const names = (file) => referencedNames(projects.buildFile(file)).some(test);
  if (projects.ownerPaths(near).some(names)) return true;
  tree.prefetch?.(projects.buildFilePaths);
  return projects.buildFilePaths.some(names);
}
function usesSerilog(repository, near) {
  return anyBuildFileNames(repository, (name) => /^serilog(?:\.|$)/.test(name) || name === SC_ASSEMBLY, near);
}
function formatterFor(settingsPath, repository, chosen) {
  if (chosen !== void 0)
    return {
      type: chosen,
      yieldsToJson: false,
      description: chosen.replace(/\s*,\s*/, ", ") === BUILT_IN_FORMATTER ? BUILT_IN_DESCRIPTION : "the chosen formatter, whose assembly must ship with the application"
    };
  if (hasScAssembly(settingsPath, repository))
    return { type: SC_FORMATTER, yieldsToJson: false, description: "the formatter of Sc.Infrastructure.Serilog" };
  return {
    type: BUILT_IN_FORMATTER,
    yieldsToJson: true,
    description: BUILT_IN_DESCRIPTION
  };
}
function hasScAssembly(settingsPath, repository) {
  const { projects, paths } = repository;
  const isSc = (file) => SC_FILE.test(file);
  const owners = projects.owners(settingsPath);
  if (owners.length === 0) {
    const isContained = paths.some(isSc);
    return isContained || anyBuildFileNames(repository, (name) => name === SC_ASSEMBLY, settingsPath);
  }
  projects.preload([settingsPath]);
  return owners.every(
    (owner) => projects.closure(owner).some(
      (project) => isSc(project.path) || project.all("references").some(isSc) || project.all("packages").some(({ name, isConditional }) => !isConditional && name.toLowerCase() === SC_ASSEMBLY)
    )
  );
}
function isJsonFormatter(type, template) {
  const ownName = type.replace(/\s*,.*/s, "").replace(/^.*\./s, "");
  return /json|clef|EcsText/i.test(ownName) || /^\s*\{\s*\{/.test(template ?? "");
}

// src/rules/serilog-file-sink/log-paths.ts
import { posix } from "node:path";
var DEVICE_FOLDER = /\/dev\/|\/proc\/|\\\\\.\\/;
var WINDOWS_DEVICE = /(?:con|nul|conout\$|prn|aux|com\d|lpt\d):?$/;
var DEVICE = new RegExp(`^(?:${DEVICE_FOLDER.source}|${WINDOWS_DEVICE.source})`, "i");
var ENVIRONMENT_VARIABLE = /%[^%]+%|\$\{[^}]+\}|\$\([^)]+\)|\$\w+/;
var DEPLOYMENT_TOKEN = /#\{[^}]+\}(?:#(?!\{))?|\{\{[^}]+\}\}|__\w+__/;
var VARIABLE = new RegExp(`${ENVIRONMENT_VARIABLE.source}|${DEPLOYMENT_TOKEN.source}`, "g");
function split(path6) {
  const start = Math.max(path6.lastIndexOf("/"), path6.lastIndexOf("\\")) + 1;
  return { folder: path6.slice(0, start), name: path6.slice(start) };
}
function jsonPath(path6) {
  const { folder, name } = split(path6);
  const isVariable = name !== "" && name.replace(VARIABLE, "") === "";
  if (path6.trim() === "" || DEVICE.test(path6) || isVariable || /\.json$/i.test(name)) return path6;
  const [stem = "", ...extensions] = name.split(".");
  const last = extensions.findLastIndex((extension) => /^(?:log|txt|json|)$/i.test(extension));
  const kept = last >= 0 && last >= extensions.length - 2 ? extensions.toSpliced(last, 1) : extensions;
  return folder + [stem, ...kept, "json"].join(".");
}
var PathAllotment = class {
  holders = /* @__PURE__ */ new Map();
  constructor(sinks) {
    for (const { sink, path: path6 } of sinks) this.hold(path6, sink, path6);
  }
  rename(sink, path6) {
    let renamed = jsonPath(path6);
    for (let attempt = 1; renamed !== path6 && !this.isFree(renamed, sink, path6); attempt++) {
      renamed = attempt === 1 ? `${path6}.json` : `${path6}.${attempt}.json`;
    }
    this.hold(renamed, sink, path6);
    return renamed;
  }
  isFree(path6, sink, old) {
    return (this.holders.get(fileKey(path6)) ?? []).every((holder) => holder.sink === sink || holder.old === old);
  }
  hold(path6, sink, old) {
    this.holders.set(fileKey(path6), [...this.holders.get(fileKey(path6)) ?? [], { sink, old }]);
  }
};
function fileKey(path6) {
  return posix.normalize(path6.toLowerCase().replaceAll("\\", "/"));
}

// src/rules/serilog-file-sink/overrides.ts
import path3 from "node:path";
function qualifiersOf({ source }) {
  const qualifiers = path3.posix.parse(source.path).name.toLowerCase().slice("appsettings".length);
  return qualifiers.split(/[._-]/).filter((part) => part !== "");
}
function overrides(upper, lower) {
  const [own, other] = [qualifiersOf(upper.file), qualifiersOf(lower.file)];
  return other.length < own.length && other.every((qualifier) => own.includes(qualifier));
}
function inReadingOrder(files) {
  return files.toSorted((a, b) => qualifiersOf(a).length - qualifiersOf(b).length);
}
function stackOf(layer, layers) {
  return {
    layer,
    below: layers.filter((other) => overrides(layer, other)).reverse(),
    above: layers.filter((other) => overrides(other, layer))
  };
}
function sinkNameIn({ layer, below }) {
  return [layer, ...below].find(({ name }) => name !== void 0)?.name;
}
function mergedSets(items) {
  let sets = [];
  for (const item of items) {
    const isMerged = (set) => set.some(({ layer }) => item.below.includes(layer) || item.above.includes(layer));
    sets = [...sets.filter((set) => !isMerged(set)), [...sets.filter(isMerged).flat(), item]];
  }
  return sets;
}

// src/rules/serilog-file-sink/reason.ts
import path5 from "node:path";

// src/rules/serilog-file-sink/settings-file.ts
function readSettingsFile(source) {
  checkJsonDepth(source.text);
  const errors = [];
  const root = parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const settings = /* @__PURE__ */ new Map();
  const faultAt = (offset, message) => ({
    source,
    settings: /* @__PURE__ */ new Map(),
    fault: { start: offset, end: offset, message }
  });
  const [error] = errors;
  if (error) {
    const offset = Math.min(error.offset, source.text.trimEnd().length);
    return faultAt(offset, `This file is not valid JSON (${describeJsonError(error)})`);
  }
  for (const setting of root ? flatten(root, "") : []) {
    const earlier = settings.get(setting.key);
    if (earlier && !earlier.value.children && !setting.value.children) {
      return faultAt(setting.value.offset, "This key stands twice, perhaps in another letter case, which .NET refuses");
    }
    settings.set(setting.key, setting);
  }
  return { source, settings, fault: void 0 };
}
function* flatten(parent, prefix) {
  for (const [index, child] of (parent.children ?? []).entries()) {
    const [name, value = child] = child.type === "property" ? child.children ?? [] : [];
    const key = prefix + String(name?.value ?? index).toLowerCase();
    yield { key, value, property: name && child };
    yield* flatten(value, `${key}:`);
  }
}
function textValue(setting) {
  return typeof setting?.value.value === "string" ? setting.value.value : void 0;
}
function spanOf({ offset, length }) {
  return { start: offset, end: offset + length };
}

// src/rules/serilog-file-sink/sinks.ts
import path4 from "node:path";
var SINK_NAME = /^((?:.*:)?serilog:(?:.*:)?(?:writeto|auditto)(?::.*)?):name$/;
function fileSinkKeys(files) {
  const settings = files.flatMap((file) => [...file.settings.values()]);
  return [
    ...new Set(
      settings.flatMap((setting) => textValue(setting) === "File" && SINK_NAME.exec(setting.key)?.[1] || [])
    )
  ];
}
function fileNameOf({ file }) {
  return path4.posix.basename(file.source.path);
}
function layerOf(file, sink) {
  const argument = (name) => file.settings.get(`${sink}:args:${name}`);
  const hasKeyUnder = (prefix) => [...file.settings.keys()].some((key) => key.startsWith(prefix));
  const type = textValue(argument("formatter:type") ?? argument("formatter:$type"));
  return {
    file,
    // A sink with no arguments may be written as just its name.
    name: textValue(file.settings.get(`${sink}:name`) ?? file.settings.get(sink)),
    path: argument("path"),
    formatter: argument("formatter"),
    formatterObject: hasKeyUnder(`${sink}:args:formatter:`) ? { type, template: textValue(argument("formatter:template")) } : void 0,
    textArguments: ["outputtemplate", "formatprovider"].flatMap((name) => argument(name) ?? []),
    anchor: argument("path") ?? [...file.settings.values()].find(({ key }) => key.startsWith(`${sink}:args:`))
  };
}

// src/rules/serilog-file-sink/reason.ts
var PUBLISHES_JSON = /^Microsoft\.NET\.Sdk\.(?:Web|Worker|Razor)\b/i;
var STARTS_ELSEWHERE = /^(?:[/%$~#{]|__|[a-z]:)/i;
function reasonFor3(fix, companions, formatter, repository) {
  const isNewFormatter = [fix, ...companions].some(({ setsFormatter }) => setsFormatter);
  const checks = [
    "whatever reads this file expects JSON",
    ...fix.newPath === void 0 ? [] : ["log shippers follow the new name", "the old files get removed, which retention will no longer do"]
  ];
  const others = listOf(companions.map(({ layer }) => fileNameOf(layer)));
  const hazards = hazardsOfNewName(fix, repository);
  return [
    `This sink will write JSON with ${isNewFormatter ? formatter.description : "the formatter that is already set"}.`,
    ...others === "" ? [] : [`It is one fix with the change in ${others}.`],
    `Check that ${listOf(checks)}.`,
    ...hazards.length > 0 ? [`Written under the project's folder, a .json log ${listOf(hazards)}.`] : []
  ].join(" ");
}
function hazardsOfNewName({ layer, newPath }, repository) {
  const settingsPath = layer.file.source.path;
  const [before, after] = [textValue(layer.path), newPath].map((written) => {
    const relative = path5.posix.normalize(written?.replaceAll("\\", "/") ?? "/");
    const isInProject = !STARTS_ELSEWHERE.test(relative) && !/^(?:\.\.|bin|obj)\//i.test(relative);
    return isInProject ? joinPath(folderOf(settingsPath), relative) : void 0;
  });
  if (before === void 0 || after === void 0) return [];
  const sdks = repository.projects.owners(settingsPath).flatMap((project) => project.all("sdks"));
  const escapes = wouldIgnore(repository.tree, before) && !wouldIgnore(repository.tree, after);
  return [
    ...escapes ? [`escapes the *${path5.posix.extname(before)} rule of .gitignore`] : [],
    ...sdks.some((sdk) => PUBLISHES_JSON.test(sdk)) ? ["is published with the application unless the project excludes it"] : []
  ];
}

// src/rules/serilog-file-sink/json-edits.ts
function changeString(node, value, { text }) {
  const old = String(node.value);
  let shared = 0;
  while (shared < old.length && old[shared] === value[shared]) shared++;
  const { end } = spanOf(node);
  const oldTail = JSON.stringify(old.slice(shared)).slice(1);
  if (!text.endsWith(oldTail, end) || /\\u/.test(text.slice(end - oldTail.length - 5, end)))
    return replace(spanOf(node), JSON.stringify(value));
  return replace({ start: end - oldTail.length, end }, JSON.stringify(value.slice(shared)).slice(1));
}
function siblingKey(property, name) {
  return JSON.stringify(String(property.children?.[0]?.value).replace(/[^:]*$/, name));
}
function replaceProperty(property, name, value) {
  const [key, old] = property.children ?? [];
  return key && old ? [replace(spanOf(key), siblingKey(property, name)), replace(spanOf(old), JSON.stringify(value))] : [];
}
function addPropertyAfter(property, name, value, source) {
  const added = `${siblingKey(property, name)}: ${JSON.stringify(value)}`;
  const { start, end } = spanOf(property);
  const line = source.lineAt(end);
  const lineEnd = source.linesSpan(line, line).end;
  const rest = /^\s*(?:(,)\s*)?(?:\/\/.*)?$/.exec(source.text.slice(end, lineEnd));
  const hasComma = rest?.[1] === ",";
  if (!rest || !source.startsLine(start) || hasComma !== (commaAfter(property, source) !== void 0))
    return [insert(end, `, ${added}`)];
  const onNewLine = source.lineEndAt(end) + source.indentationAt(start) + added;
  if (hasComma) return [insert(lineEnd, `${onNewLine},`)];
  return lineEnd === end ? [insert(end, `,${onNewLine}`)] : [insert(end, ","), insert(lineEnd, onNewLine)];
}
function removeProperties(properties, source) {
  const edits = properties.flatMap((property) => removeProperty(property, source));
  for (const object of new Set(properties.map(({ parent }) => parent))) {
    const last = object?.children?.at(-1);
    const lastKept = object?.children?.findLast((child) => !properties.includes(child));
    const dangling = last && lastKept && last !== lastKept && commaAfter(last, source) === void 0 ? commaAfter(lastKept, source) : void 0;
    if (dangling !== void 0) edits.push(replace({ start: dangling, end: dangling + 1 }, ""));
  }
  return edits;
}
function removeProperty(property, source) {
  const { start, end } = spanOf(property);
  const comma = commaAfter(property, source);
  if (comma !== void 0 && source.text.slice(end, comma).trim() !== "") {
    return [replace({ start, end }, ""), replace({ start: comma, end: comma + 1 }, "")];
  }
  const removed = { start, end: comma === void 0 ? end : comma + 1 };
  const [first, last] = [source.lineAt(start), source.lineAt(removed.end)];
  const lineEnd = source.linesSpan(last, last).end;
  const isAlone = first > 1 && source.startsLine(start) && source.text.slice(removed.end, lineEnd).trim() === "";
  if (isAlone) return [replace({ start: source.linesSpan(first - 1, first - 1).end, end: lineEnd }, "")];
  const spaces = comma === void 0 ? 0 : /^[ \t]*/.exec(source.text.slice(removed.end, lineEnd))?.[0].length ?? 0;
  return [replace({ start, end: removed.end + spaces }, "")];
}
function commaAfter(node, { text }) {
  const scanner = createScanner(text, true);
  scanner.setPosition(spanOf(node).end);
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : void 0;
}

// src/rules/serilog-file-sink/sink-fix.ts
var JSON_LINES_PATH = /\.(?:clef|jsonl|ndjson)$/i;
function isRight(layer, wanted) {
  const type = layer?.formatterObject ? layer.formatterObject.type : textValue(layer?.formatter);
  const compact = (text) => text.replace(/\s/g, "");
  if (type === void 0) return false;
  return compact(type) === compact(wanted.type) || wanted.yieldsToJson && isJsonFormatter(type, layer?.formatterObject?.template);
}
function namesFormatter({ formatter, formatterObject }) {
  return formatterObject ? formatterObject.type !== void 0 : formatter !== void 0;
}
function fixFor3(stack, wanted, rename) {
  const { layer, below } = stack;
  const { source } = layer.file;
  const hasRightFormatter = isRight([layer, ...below].find(namesFormatter), wanted);
  const oldPath = textValue(layer.path);
  const keepsPath = oldPath === void 0 || hasRightFormatter && JSON_LINES_PATH.test(oldPath);
  const renamed = keepsPath ? oldPath : rename(oldPath);
  const newPath = renamed === oldPath ? void 0 : renamed;
  const obsolete = layer.textArguments.flatMap(({ property }) => property ?? []);
  const hasBase = below.some(({ name, anchor }) => name === "File" && anchor !== void 0);
  const followsBase = hasBase && !namesFormatter(layer) && newPath === void 0 && obsolete.length === 0;
  const setsFormatter = !hasRightFormatter && !followsBase;
  const edits = layer.path && newPath !== void 0 ? [changeString(layer.path.value, newPath, source)] : [];
  if (setsFormatter && layer.formatter) {
    edits.push(replace(spanOf(layer.formatter.value), JSON.stringify(wanted.type)));
  } else if (setsFormatter) {
    const reused = obsolete.shift();
    if (reused) edits.push(...replaceProperty(reused, "formatter", wanted.type));
    else if (layer.anchor?.property)
      edits.push(...addPropertyAfter(layer.anchor.property, "formatter", wanted.type, source));
  }
  edits.push(...removeProperties(obsolete, source));
  return edits.length > 0 ? { ...stack, edits, newPath, setsFormatter } : void 0;
}
function obstacleTo2({ layer, below, above, setsFormatter }) {
  const merged2 = [...below, ...above];
  const broken = merged2.find(({ file }) => file.fault);
  if (broken)
    return `There is no fix, as ${fileNameOf(broken)} cannot be loaded, and what it does to this sink is not known. Fix that file, then run again.`;
  const isOtherSink = ({ name }) => name !== void 0 && name !== "File";
  const heir = above.find(isOtherSink);
  if (heir) {
    return `There is no fix, as ${fileNameOf(heir)} puts another sink at this position, which would inherit the formatter. Give each sink its own key under WriteTo, then run again.`;
  }
  const donor = below.find((other) => isOtherSink(other) && other.textArguments.length > 0);
  if (donor) {
    return `There is no fix, as this sink inherits an outputTemplate from another sink in ${fileNameOf(donor)}, which wins over a formatter. Give each sink its own key under WriteTo, then run again.`;
  }
  const withObject = [...merged2, ...layer.formatter ? [] : [layer]].find(({ formatterObject }) => formatterObject);
  if (setsFormatter && withObject) {
    return `There is no fix, as ${fileNameOf(withObject)} gives the formatter as an object, and Serilog throws when that meets a string. Set the JSON formatter in each file by hand.`;
  }
  if (![layer, ...merged2].some((each) => textValue(each.path)?.trim())) {
    return "There is no fix, as no settings file gives this sink a path, so its file cannot be renamed with its format. Set a JSON formatter by hand, and a .json name where the path comes from.";
  }
  return void 0;
}

// src/rules/serilog-file-sink/index.ts
var serilogFileSink = {
  name: "serilog-file-sink",
  title: "Write this log file as JSON",
  why: "A text file flattens each event, where JSON keeps its properties for the log shipper.",
  isOnByDefault: true,
  accepts: isSettingsPath,
  start: (repository, settings) => new FileSinkCheck(repository, settings)
};
function isSettingsPath(file) {
  return /(?:^|\/)appsettings[^/]*\.json$/i.test(file);
}
var FileSinkCheck = class {
  constructor(repository, settings) {
    this.repository = repository;
    this.settings = settings;
  }
  repository;
  settings;
  byFolder = /* @__PURE__ */ new Map();
  files = /* @__PURE__ */ new Map();
  knownPaths;
  isActive;
  /** @throws SkippedFileError */
  check(file) {
    const read2 = this.read(file);
    if (!read2) return void 0;
    const { source, fault } = read2;
    const mayMatter = fault !== void 0 || /serilog/i.test(source.text);
    if (!mayMatter || !(this.isActive ??= usesSerilog(this.repository, file))) return void 0;
    if (fault) {
      const reason = `${fault.message}, so its sinks were not checked and there is no fix. Fix it, then run again.`;
      return {
        source,
        violations: [{ start: fault.start, end: fault.end, risk: "high", reason, edits: [] }]
      };
    }
    const folder = folderOf(file);
    return { source, violations: remember(this.byFolder, folder, () => this.judge(folder, file)).get(file) ?? [] };
  }
  judge(folder, anyPath) {
    const paths = (this.knownPaths ??= this.repository.paths.filter(isSettingsPath)).filter(
      (each) => folderOf(each) === folder
    );
    this.repository.tree.prefetch?.(paths);
    const files = paths.flatMap((each) => unlessSkipped(() => this.read(each)) ?? []);
    const ordered = inReadingOrder(files);
    const sinks = fileSinkKeys(ordered).map((sink) => ({ sink, layers: ordered.map((file) => layerOf(file, sink)) }));
    const found = /* @__PURE__ */ new Map();
    if (sinks.length === 0) return found;
    const formatter = formatterFor(anyPath, this.repository, this.settings.serilogFormatter);
    const allotment = new PathAllotment(
      sinks.flatMap(
        ({ sink, layers }) => layers.flatMap((layer) => textValue(layer.path) ?? []).map((held) => ({ sink, path: held }))
      )
    );
    for (const { sink, layers } of sinks) {
      const fixes = layers.map((layer) => stackOf(layer, layers)).filter((stack) => stack.layer.anchor && sinkNameIn(stack) === "File").flatMap((stack) => fixFor3(stack, formatter, (old) => allotment.rename(sink, old)) ?? []);
      for (const set of mergedSets(fixes)) {
        for (const fix of set) remember(found, pathOf(fix), () => []).push(this.diagnose(fix, set, sink, formatter));
      }
    }
    return found;
  }
  /** Half a migration would write text to a file named .json, so the fixes of merged files stand or fall together. */
  diagnose(fix, set, sink, formatter) {
    const { layer, edits } = fix;
    const anchor = layer.path ?? layer.textArguments[0] ?? layer.formatter ?? layer.anchor;
    const place = anchor ? spanOf(anchor.value) : { start: 0, end: 0 };
    const companions = set.filter((other) => other !== fix);
    const [obstacle] = [fix, ...companions].flatMap((each) => obstacleTo2(each) ?? []);
    if (obstacle !== void 0) return { ...place, risk: "high", reason: obstacle, edits: [] };
    const reason = reasonFor3(fix, companions, formatter, this.repository);
    const group = { group: `${pathOf(set[0] ?? fix)}#${sink}`, partners: companions.map(pathOf) };
    return { ...place, risk: "medium", reason, edits, ...companions.length > 0 ? group : {} };
  }
  /** @throws SkippedFileError */
  read(file) {
    return remember(this.files, file, () => {
      const source = this.repository.open(file);
      return source && readSettingsFile(source);
    });
  }
};
function pathOf({ layer }) {
  return layer.file.source.path;
}

// src/rules/template-arguments/subject.ts
function subjectOf(use, context) {
  if (!use.template) return void 0;
  const { semantics, settings } = context;
  const items = itemsOfArguments(use.values);
  const values = [...items ?? use.values];
  let template = values.length > 0 || use.kind === "definition" ? withNamelessHoles(use.template) : use.template;
  if (use.kind === "call" && isExceptionHoleDropped(use.call, context)) {
    template = { ...template, holes: template.holes.slice(0, -1) };
    values.pop();
  }
  const last = values.at(-1);
  const hasSpareException = last && !items && values.length > template.holes.length && isException(last, semantics);
  const isMovedFirst = use.kind === "call" && !use.call.exception && !use.call.receiver.isWrapper && settings.conventions.has("exception-first");
  if (hasSpareException && isMovedFirst) values.pop();
  const sole = values.length === 1 && !items ? values[0] : void 0;
  const mayBeSpread = sole !== void 0 && (/^(?:\[|null$)/.test(unwrapped(sole).text) || mayBeArray(sole, semantics));
  const isFormatted = values.length > 0 || use.kind === "definition" || use.kind === "attribute";
  return { use, template, values, mayBeSpread, isFormatted, context };
}
function isExceptionHoleDropped(call, context) {
  return !call.receiver.isWrapper && droppedExceptionHole(call, context) !== void 0;
}
function withNamelessHoles(template) {
  const { text, loneBraces } = template;
  const lone = new Set(loneBraces);
  const nameless = loneBraces.filter((start) => text.startsWith("{}", start)).map((start) => ({ start, end: start + 2, operator: "", name: "", alignment: void 0, format: void 0 })).filter(({ start }) => lone.has(start + 1) && lone.delete(start) && lone.delete(start + 1));
  const holes = [...template.holes, ...nameless].sort((a, b) => a.start - b.start);
  return { ...template, holes, loneBraces: [...lone] };
}
function whyOutOfReach({ template }, offsets) {
  return offsets.some((offset) => !template.characterSpans[offset]) ? "it lies in a constant that other code may share" : void 0;
}
function outcomeOfFault({ use }, otherwise) {
  const throws = use.library.throwsOnBadTemplate && use.kind !== "attribute";
  const thrower = { call: "the call throws", scope: "the scope throws when it is printed", definition: "it throws" };
  return { throws, outcome: throws ? thrower[use.kind] : otherwise };
}

// src/rules/template-arguments/count.ts
var MEANT_AS_HOLE = /^[\p{L}\p{Nd}_]+(?:\??\.[\p{L}\p{Nd}_]+)*$/u;
var GENERATOR_TYPES = /^(?:ILogger|LogLevel)$/;
function countProblem(subject) {
  const { use } = subject;
  if (use.kind === "attribute")
    return missingParameter(use.parameters, subject) ?? unshownParameter(use.parameters, subject);
  if (use.kind === "definition") return typeArgumentProblem(use.valueTypes.length, subject);
  return subject.isFormatted ? valueProblem(subject) : unfilledHoles(subject);
}
function unfilledHoles({ template }) {
  const names = template.holes.map(({ name }) => name).filter((name) => MEANT_AS_HOLE.test(name));
  if (names.length === 0) return void 0;
  return {
    what: `The template has ${countOf(names.length, "hole")} and the call passes 0 values, so the log shows ${listHoles(names)} as plain text.`,
    byHand: "Only you know what was meant: pass a value for each hole, or reword text that is no hole."
  };
}
function valueProblem(subject) {
  const { use, template, values, mayBeSpread, context } = subject;
  const { holes } = template;
  if (mayBeSpread && holes.length > 0) return void 0;
  const isByIndex = holes.length > 0 && holes.every(isPositional) && use.library.bindsNumbersByIndex;
  const needed = isByIndex ? holes.reduce((most, { name }) => Math.max(most, Number(name) + 1), 0) : holes.length;
  const distinct = new Set(holes.map(({ name }) => name)).size;
  const isShared = use.library.sharesValueOfRepeatedName && !isByIndex && distinct === values.length;
  if (needed === values.length || isShared) return void 0;
  const demand = needed === holes.length ? `has ${countOf(needed, "hole")}` : `is numbered for ${countOf(needed, "value")}`;
  const counts = `The template ${demand} and the call passes ${countOf(values.length, "value")}`;
  if (needed > values.length) {
    const { throws, outcome } = outcomeOfFault(subject, "the log shows a hole in place of a value");
    const byHand = distinct === values.length && !isByIndex ? "A hole that stands twice takes two values here: pass its value again, or drop the second hole." : "Nothing shows which value is missing: pass one for each hole, or double braces that are plain text.";
    return { what: `${counts}, so ${outcome}.`, throws, byHand };
  }
  const last = values.at(-1);
  if (last && use.kind === "call" && !use.call.exception && isException(last, context.semantics)) {
    if (use.call.receiver.isWrapper || takesSoleException(use.call, context.semantics) === true) return void 0;
    return {
      what: `${counts}, so the exception is not in the message.`,
      byHand: "Pass the exception before the message, or enable the exception-argument rule, which does that."
    };
  }
  return {
    what: `${counts}, so the message leaves ${values.length - needed === 1 ? "one" : values.length - needed} out.`,
    byHand: "Nothing shows where a value belongs in the text: give each value a hole, or remove it."
  };
}
function typeArgumentProblem(given, { template: { holes } }) {
  if (holes.length === given) return void 0;
  return {
    what: `The template has ${countOf(holes.length, "hole")} and is defined with ${countOf(given, "type argument")}, so it throws as it is defined.`,
    throws: true,
    byHand: "The delegate's callers depend on which is right: give it one type argument for each hole."
  };
}
function missingParameter(parameters, { template }) {
  if (parameters.some(({ text }) => text.includes("TagName"))) return void 0;
  const declared = new Set(parameters.map((parameter) => nameOf2(parameter).toLowerCase()));
  const missing = template.holes.map(({ name }) => name).filter((name) => !declared.has(name.trim().toLowerCase()));
  if (missing.length === 0) return void 0;
  return {
    what: `The method has no parameter for ${listHoles(missing)}, so the generator stops the build.`,
    byHand: "The method's callers depend on which is right: add the parameter, or correct the hole."
  };
}
function unshownParameter(parameters, { template, context }) {
  const { semantics, file } = context;
  const { compilation } = semantics;
  const isIntended = template.text === "" || file.text.includes("SYSLIB1015") || compilation.projects.some((project) => project.property("NoWarn").join().includes("syslib1015")) || compilation.references(/^Microsoft\.Extensions\.Telemetry/i);
  const shown = new Set(template.holes.map(({ name }) => name.trim().toLowerCase()));
  const unshown = parameters.filter((parameter) => {
    const type = semantics.writtenType(parameter.field("type"));
    const isSpecial = GENERATOR_TYPES.test(type.name) || isExceptionType(type, semantics) || type.name.endsWith("Exception");
    return !isSpecial && !parameter.child("attribute_list") && !shown.has(nameOf2(parameter).toLowerCase());
  });
  if (isIntended || unshown.length === 0) return void 0;
  return {
    what: `The template has no hole for ${listOf(unshown.map(nameOf2))}, so the message leaves it out and the generator warns.`,
    byHand: "Nothing shows where it belongs in the text: give each parameter a hole, or remove it."
  };
}
function nameOf2(parameter) {
  return nameIn(parameter.field("name") ?? parameter);
}

// src/rules/template-arguments/names.ts
var FAULTS = {
  number: [
    "has a number for a name, which tells a query nothing",
    "have numbers for names, which tell a query nothing"
  ],
  copy: ["copies its argument, where a property needs a name", "copy their arguments, where a property needs a name"],
  dotted: ["has a dot, which Serilog accepts only from 4.2", "have dots, which Serilog accepts only from 4.2"],
  invalid: ["has no name that every logger accepts", "have no names that every logger accepts"],
  repeat: [
    "stands more than once, so a query finds only one of its values",
    "stand more than once, so a query finds only one value of each"
  ]
};
var DOTTED_NAME3 = /^[\p{L}_][\p{L}\p{Nd}_]*(?:\.[\p{L}_][\p{L}\p{Nd}_]*)+$/u;
var WORDS = new RegExp("^\\p{L}[\\p{L}\\p{Nd}_. -]*$", "u");
function nameProblem(subject) {
  const { use, template, isFormatted, context } = subject;
  if (!isFormatted || use.kind === "attribute") return void 0;
  const faults = new Map(
    template.holes.flatMap((hole, index) => faultOf(hole, index, subject).map((each) => [hole, each]))
  );
  if (faults.size === 0 || use.library.obstacleToTemplates(context.semantics.compilation, context.repository))
    return void 0;
  const bad = [...faults.keys()];
  const obstacle = obstacleToRenaming(bad, subject);
  const names = obstacle === void 0 ? newNames(faults, subject) : /* @__PURE__ */ new Map();
  const edits = [...names].flatMap(([hole, name]) => renameHole(template, hole, name) ?? []);
  const printsAnew = use.library.printsNumberedHolesPlainly && template.holes.every(isPositional);
  return {
    what: [...new Set(faults.values())].map((fault) => describe(fault, faults)).join(" "),
    edits: edits.length === bad.length ? edits : void 0,
    check: printsAnew ? `Check the new names, and the text: in a named hole ${use.library.title} lists a collection's items, and may put a string in quotes.` : "Check that each hole now names the value that it shows.",
    byHand: `There is no fix, as ${obstacle ?? "a name is split over literals or spelt with escapes"}. Give each hole a name of its own, and pass the values in the order of the holes.`
  };
}
function describe(fault, faults) {
  const names = [...new Set([...faults].flatMap(([hole, each]) => each === fault ? hole.name : []))];
  return `${listHoles(names)} ${FAULTS[fault][names.length === 1 ? 0 : 1]}.`;
}
function faultOf(hole, index, { use, template: { holes }, values, context }) {
  const { name } = hole;
  if (isPositional(hole)) return ["number"];
  if (!isValidName(name)) {
    if (copiesArgument(name, values[index])) return ["copy"];
    if (!DOTTED_NAME3.test(name)) return ["invalid"];
    if (!use.library.capturesDottedNames(context.semantics.compilation)) return ["dotted"];
  }
  const hasOwnValue = use.kind === "definition" || holes.length === values.length;
  return hasOwnValue && holes.find((each) => each.name === name) !== hole ? ["repeat"] : [];
}
function copiesArgument(name, value) {
  const [written, code] = [expressionKey(name), expressionKey(value?.text ?? "")];
  return name !== "" && (written === code || written.toLowerCase() === code.toLowerCase() && new RegExp("\\p{Lu}", "u").test(name));
}
function obstacleToRenaming(bad, subject) {
  const { use, template, values } = subject;
  if (use.kind === "definition") return "the values that would give the names are not in sight";
  if (template.holes.some((hole, index) => isPositional(hole) && Number(hole.name) !== index))
    return "the numbers do not count up from 0";
  if (template.holes.length !== values.length) return "the holes do not take one argument each";
  if (bad.some(({ name }) => /["']/.test(name))) return "the braces may be meant as text, and would then be doubled";
  return whyOutOfReach(
    subject,
    bad.map(({ start }) => start + 1)
  );
}
function newNames(faults, { use, template, values, context }) {
  const { holes, text } = template;
  const taken = new Set(holes.flatMap((hole) => faults.has(hole) ? [] : hole.name.toLowerCase()));
  const kept = holes.map((hole) => {
    const fault = faults.get(hole);
    if (fault === void 0) return hole;
    const name = unreserved(pascalCase(hole.name), use.library);
    if (fault !== "dotted" && fault !== "invalid" || !WORDS.test(hole.name) || taken.has(name.toLowerCase()))
      return void 0;
    taken.add(name.toLowerCase());
    return { ...hole, name };
  });
  const parts = values.map((expression, index) => ({ kind: "value", expression, existing: kept[index] }));
  const texts = [...holes, void 0].map((hole, index) => text.slice(holes[index - 1]?.end ?? 0, hole?.start));
  const names = nameHoles(parts, texts, use.library, context);
  return new Map(holes.flatMap((hole, index) => faults.has(hole) ? [[hole, names[index]?.name ?? hole.name]] : []));
}

// src/rules/template-arguments/order.ts
function orderProblem({ template: { holes }, values, context: { semantics } }) {
  if (holes.length !== values.length || holes.length < 2) return void 0;
  const namesOf = new Map(values.map((value) => [value, namesFor(value, semantics).map((name) => name.toLowerCase())]));
  const keyOf4 = new Map(holes.map((hole) => [hole, pascalCase(hole.name).toLowerCase()]));
  const fits2 = (hole, value) => namesOf.get(value)?.includes((hole && keyOf4.get(hole)) ?? "") === true;
  const misplaced = values.filter(
    (value, index) => !fits2(holes[index], value) && holes.some((hole) => fits2(hole, value))
  );
  const moves = misplaced.flatMap((place) => {
    const hole = holes[values.indexOf(place)];
    const [value, ...rivals] = misplaced.filter((each) => fits2(hole, each));
    return hole && value && rivals.length === 0 ? [{ hole, place, value }] : [];
  });
  if (misplaced.length < 2 || new Set(moves.map(({ value }) => value)).size < misplaced.length) return void 0;
  const runsCode2 = values.some((value) => hasSideEffects(value) || runsGetter(value, semantics));
  return {
    what: `The values for ${listHoles(moves.map(({ hole }) => hole.name))} are swapped, as holes take values by position.`,
    edits: runsCode2 ? void 0 : moves.map(({ place, value }) => replace(place, value.text)),
    check: "Check that each hole now names the value that it shows.",
    byHand: `${runsCode2 ? "There is no fix, as a value runs code that the order may matter to. " : ""}Pass them in the order of the holes.`
  };
}

// src/rules/template-arguments/syntax.ts
var WIDTH = /^-?\d+$/;
var NUMBER_FORMAT = /^(?:[cefgnp]\d{0,2}|[0#]*\.[0#]+)$/i;
var NUMBERS = wordSet("byte short int long uint ulong float double decimal");
function braceProblem(subject) {
  const { template, isFormatted, values, use } = subject;
  const { text, holes, loneBraces, characterSpans } = template;
  if (!isFormatted || loneBraces.length === 0) return void 0;
  const lastHole = holes.at(-1)?.start ?? -1;
  const isUnpaired = loneBraces.some((offset) => text[offset] === "}" || offset > lastHole);
  const hasValues = use.kind !== "definition" || use.valueTypes.length > 0;
  const mild = { throws: false, outcome: "the holes around it may be misread" };
  const { throws, outcome } = isUnpaired && hasValues ? outcomeOfFault(subject, mild.outcome) : mild;
  const given = use.kind === "definition" ? use.valueTypes.length : values.length;
  const touchesBrace = loneBraces.some((offset) => /[{}]/.test(text.charAt(offset - 1) + text.charAt(offset + 1)));
  const mayBeHole = touchesBrace || holes.length !== given;
  const obstacle = mayBeHole ? "it may be a mistyped part of a hole" : whyOutOfReach(subject, loneBraces);
  const doubled = loneBraces.flatMap((offset) => characterSpans[offset] ?? []).map(({ start, end }) => insert(end, use.message.fileText.slice(start, end)));
  return {
    what: `The template has a lone brace, so ${outcome}.`,
    throws,
    edits: obstacle === void 0 ? doubled : void 0,
    check: "Check that the brace was meant as text.",
    byHand: `${obstacle === void 0 ? "" : `There is no fix, as ${obstacle}. `}Double it, or complete its hole.`
  };
}
function alignmentProblem(subject) {
  const { template, isFormatted, use } = subject;
  const isBad = ({ alignment }) => alignment !== void 0 && !WIDTH.test(use.library.allowsSpaceInAlignment ? alignment.trim() : alignment);
  const bad = isFormatted ? template.holes.filter(isBad) : [];
  if (bad.length === 0) return void 0;
  const { throws, outcome } = outcomeOfFault(subject, "the hole is not filled");
  const edits = bad.flatMap((hole) => mendAlignment(hole, subject) ?? []);
  const starts = bad.map(({ start }) => start);
  const obstacle = whyOutOfReach(subject, starts) ?? "it is not plain what was meant";
  return {
    what: `Only a width may follow the comma in ${listOf(bad.map(writeHole))}, so ${outcome}.`,
    throws,
    edits: edits.length === bad.length ? edits : void 0,
    check: "Check that the value now prints as it was meant to.",
    byHand: `${edits.length === bad.length ? "" : `There is no fix, as ${obstacle}. `}Write a format after a colon, as in {Price:F2}, and give each value a hole of its own.`
  };
}
function mendAlignment(hole, { template, values, context }) {
  const { alignment = "", format } = hole;
  const comma = hole.start + 1 + hole.operator.length + hole.name.length;
  const span = { start: comma, end: comma + 1 + alignment.length };
  const written = alignment.trim();
  if (WIDTH.test(written)) return replaceInTemplate(template, span, `,${written}`);
  const value = values.length === template.holes.length ? values[template.holes.indexOf(hole)] : void 0;
  const isNumber = value !== void 0 && isExternal(context.semantics.typeOf(value), NUMBERS);
  const isFormat = isNumber && format === void 0 && NUMBER_FORMAT.test(written);
  return isFormat ? replaceInTemplate(template, span, `:${written}`) : void 0;
}

// src/rules/template-arguments/index.ts
var templateArguments = {
  name: "template-arguments",
  title: "Make the template and its arguments agree",
  why: "A template that does not match its arguments loses values, mislabels them, or throws when it is logged.",
  isOnByDefault: false,
  isRecommended: true,
  enforces: "distinct-hole-names",
  watchedNames: TEMPLATE_DECLARERS,
  mayApply: mayUseTemplates,
  check: (context) => templateUsesIn(context).flatMap((use) => diagnose5(use, context) ?? [])
};
function diagnose5(use, context) {
  const subject = subjectOf(use, context);
  if (!subject) return void 0;
  const mismatch2 = countProblem(subject);
  const others = mismatch2 ? [mismatch2] : [nameProblem(subject), orderProblem(subject)];
  const problems = [braceProblem(subject), alignmentProblem(subject), ...others].filter((problem) => problem !== void 0).sort((a, b) => Number(b.throws === true) - Number(a.throws === true));
  if (problems.length === 0) return void 0;
  const common = { ...use.place, ...problems.some(({ throws }) => throws) && { isUrgent: true } };
  const unfixable = problems.find(({ edits }) => !edits);
  if (unfixable) return { ...common, risk: "high", reason: reasonWithoutFix(problems, unfixable), edits: [] };
  const checks = new Set(problems.flatMap(({ check }) => check ?? []));
  const reason = [...problems.map(({ what }) => what), ...checks].join(" ");
  return { ...common, risk: "medium", reason, edits: problems.flatMap(({ edits }) => edits ?? []) };
}
function reasonWithoutFix([worst], unfixable) {
  const said = worst?.throws && !unfixable.throws ? [worst, unfixable] : [unfixable];
  return said.map(({ what, byHand }) => `${what} ${byHand}`).join(" ");
}

// src/rules/undisposed-scope.ts
var WHOLE_UNITS = wordSet(`
  method_declaration local_function_statement lambda_expression anonymous_method_expression
  try_statement foreach_statement for_statement while_statement do_statement`);
var undisposedScope = {
  name: "undisposed-scope",
  title: "Dispose the logging scope",
  why: "A scope that is never closed puts its properties on later events that have nothing to do with it.",
  isOnByDefault: false,
  isRecommended: true,
  mayApply: (text) => scopeCallOffsets(text).length > 0,
  check(context) {
    const leaks = contextCallsIn(context).flatMap((call) => call.method.returns === "scope" && asLeak(call, context) || []).filter(({ statement }) => statement.parent?.type !== "global_statement");
    const statements = new Set(leaks.map(({ statement }) => statement));
    return leaks.map((leak) => diagnose6(leak, statements, context));
  }
};
function asLeak(call, context) {
  const { node } = call.invocation;
  let holder = node.parent;
  while (holder && unwrapped(holder) === node) holder = holder.parent;
  if (holder?.type === "expression_statement" || holder && isBodyOfVoid(holder))
    return { call, statement: holder, local: void 0 };
  const isDeclared = holder?.type === "variable_declarator";
  const target = isDeclared || holder?.type === "assignment_expression" ? holder?.first : void 0;
  const statement = isDeclared ? holder?.parent?.parent : holder?.parent;
  if (!target || statement?.type !== (isDeclared ? "local_declaration_statement" : "expression_statement"))
    return void 0;
  if (!isDeclared && target.text === "_") return { call, statement, local: void 0 };
  return isNeverDisposed(target, context) ? { call, statement, local: nameIn(target) } : void 0;
}
function isBodyOfVoid({ type, parent }) {
  return type === "arrow_expression_clause" && (parent?.field("returns") ?? parent?.field("type"))?.text === "void";
}
function isNeverDisposed(name, { semantics, file }) {
  const [local] = semantics.referentOf(name).locals;
  const declaration = local?.nameNode.parent?.parent?.parent;
  if (local?.kind !== "variable" || declaration?.type !== "local_declaration_statement") return false;
  const isAssigned = (use) => use.parent?.type === "assignment_expression" && isWrite(use);
  return !/^(?:await\s+)?using\b/.test(declaration.text) && usesOf(local, file).every(isAssigned);
}
function diagnose6(leak, leaking, context) {
  const { call, statement, local } = leak;
  const place = { start: statement.start, end: statement.end };
  const fate = local === void 0 ? "is dropped" : `is kept in ${local}, which nothing disposes`;
  const problem = `The result of ${call.invocation.name} ${fate}, so the scope is never closed.`;
  const obstacle = obstacleTo3(leak, leaking, context);
  if (obstacle !== void 0) {
    const reason2 = `${problem} There is no fix, as ${obstacle}; put the code that the scope is meant for in a using statement.`;
    return { ...place, risk: "high", reason: reason2, edits: [] };
  }
  const reason = `${problem} It now ends with its block; check that no caller relies on its properties afterwards.`;
  return { ...place, risk: "medium", reason, edits: [disposal(leak, context)] };
}
function disposal({ call: { invocation, method }, statement, local }, context) {
  if (local !== void 0) return insert(statement.start, "using ");
  const key = method.takes === "property" ? invocation.arguments[0]?.value : void 0;
  const text = (key && constantText(key, context.semantics)) ?? "";
  const stem = /^[A-Za-z][\w .-]*$/.test(text) ? `${camelCase(pascalCase(text))}Scope` : "scope";
  const name = context.freshNames.take(statement, [stem, `log${pascalCase(stem)}`]);
  const result = statement.first?.type === "assignment_expression" ? statement.first.last : statement;
  return replace({ start: statement.start, end: result?.start ?? statement.start }, `using var ${name} = `);
}
function obstacleTo3({ statement, local }, leaking, context) {
  const block = statement.parent;
  if (local !== void 0 && !isSoleValueOfLocal(statement, context))
    return `${local} is assigned apart from its declaration, or shares that with another local`;
  const coversCode = block?.children.some((later) => later.start > statement.start && !leaking.has(later));
  if (local !== void 0 && /^[oO]bject\b/.test(statement.text)) return `${local} is not declared as disposable`;
  if (block?.type === "switch_section") return "using var cannot stand directly in a switch section";
  if (block?.type !== "block" || !coversCode || !WHOLE_UNITS.has(block.parent?.type ?? ""))
    return "it seems meant to outlive its block";
  if (block.child("labeled_statement")) return "a goto may not jump past using var";
  return hasUsingDeclarations(context.semantics.compilation.projects) ? void 0 : "using var needs C# 8";
}
function isSoleValueOfLocal(statement, { semantics, file }) {
  const [declarator, ...others] = statement.child("variable_declaration")?.childrenOf("variable_declarator") ?? [];
  const [local] = declarator?.first ? semantics.referentOf(declarator.first).locals : [];
  return local !== void 0 && others.length === 0 && usesOf(local, file).length === 0;
}

// src/rules/index.ts
var RULES = [
  messageTemplate,
  handlerScope,
  serilogFileSink,
  constantTemplate,
  exceptionArgument,
  templateArguments,
  propertyNames,
  sensitiveData,
  undisposedScope,
  loggerMessage
];
var RULE_NAMES = RULES.map(({ name }) => name);
function ruleNamed(name) {
  const rule = RULES.find((each) => each.name === name);
  if (!rule) throw new Error(`There is no rule ${name}.`);
  return rule;
}

export {
  commentsIn,
  hasDirective,
  nameIn,
  asMember,
  asInvocation,
  argumentsIn,
  invocationNamedBy,
  unwrapped,
  asBinary,
  isStringLiteral,
  isNameof,
  isThis,
  lastNameOf,
  alternativesOf,
  attributeTextOf,
  SourceFile,
  countUpTo,
  covers,
  wordSet,
  localsNamed,
  isMisreadProduct,
  KEYWORD_FOR_TYPE,
  KEYWORD_TYPES2 as KEYWORD_TYPES,
  NUMBER_TYPES,
  SPAN_TYPES,
  UNKNOWN,
  CONFLICTING,
  named,
  typeIn,
  STRING,
  OBJECT,
  BOOL,
  INT,
  isKnown,
  guessed,
  derived,
  withNullability,
  isExternal,
  isDynamic,
  fullNameOf,
  isSameDefinition,
  agreedType,
  definitionsNamed,
  definitionOf,
  classesExtendingWith,
  keywordOf,
  isEnum,
  isValueType,
  methodSlots,
  hasSlots,
  substitute,
  substituteIn,
  isConstant,
  LIBRARIES,
  LIBRARY_NAMES,
  LOG_METHODS,
  SCOPE_METHODS,
  FACADE,
  OTHER_LOGGERS,
  LOGGING_PACKAGES,
  wordsOf,
  containerOf,
  qualify,
  listedLibrary,
  unmatchedEntries,
  judgeReceiver,
  libraryOf,
  isUnplacedLogger,
  looksLikeLogger,
  importsOtherLogger,
  FIT,
  worstOf,
  fitOf,
  standardFitOf,
  takesSmallConstant,
  isWhollyInSight,
  isInSight,
  guessName,
  guessMember,
  soleNamesake,
  commonType,
  widestOf,
  isLambda,
  parametersOfLambda,
  isFunction,
  resultOfFunction,
  naturalTypeOf,
  mayBecome,
  fitOfFunction,
  isExceptionType,
  isException,
  mayBeException,
  kindOf,
  valuesIn,
  builtParts,
  logCallOffsets,
  builtMessageOffsets,
  asContextCall,
  DOUBTS,
  hasNullableAnnotations,
  expressionKey,
  FRAMES,
  CSharpParser,
  CSharpFile,
  typeNameOf,
  typeNameFromText,
  operatorName,
  parametersIn,
  typeParametersOf,
  isRazorPath,
  isCSharpPath,
  CodeBase,
  disablingPragma,
  NameResolver,
  MemberResolver,
  isInherited,
  FreshNames,
  RULES,
  RULE_NAMES,
  ruleNamed
};
