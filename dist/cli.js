#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
  get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
}) : x)(function(x) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x + '" is not supported');
});
var __commonJS = (cb, mod) => function __require2() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module2) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module2.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
        return match === "\\" ? "" : match;
      });
    };
    exports.escapeLast = (input, char, lastIdx) => {
      const idx = input.lastIndexOf(char, lastIdx);
      if (idx === -1) return input;
      if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
      return `${input.slice(0, idx)}\\${input.slice(idx)}`;
    };
    exports.removePrefix = (input, state = {}) => {
      let output = input;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports.wrapOutput = (input, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append = options.contains ? "" : "$";
      let output = `${prepend}(?:${input})${append}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports.basename = (path13, { windows } = {}) => {
      const segs = path13.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module2) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code) => {
      return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan2 = (input, options) => {
      const opts = options || {};
      const length = input.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts2 = [];
      let str = input;
      let index = -1;
      let start2 = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code = advance();
        let next;
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code = advance();
          if (code === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start2 + 1) {
            start2 += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code === CHAR_EXCLAMATION_MARK && index === start2) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code = advance())) {
                if (code === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start2) {
          negated = token.negated = true;
          start2++;
          continue;
        }
        if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code = advance())) {
              if (code === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start2 > 0) {
        prefix = str.slice(0, start2);
        str = str.slice(start2);
        lastIndex -= start2;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input,
        start: start2,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start2;
          const i2 = slashes[idx];
          const value2 = input.slice(n2, i2);
          if (opts.tokens) {
            if (idx === 0 && start2 !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i2 >= start2) {
            parts2.push(value2);
            prevIndex = i2;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start2;
        const value = input.slice(n);
        parts2.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts2;
      }
      return state;
    };
    module2.exports = scan2;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module2) {
    "use strict";
    var constants = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants;
    var expandRange = (args2, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args2, options);
      }
      args2.sort();
      const value = `[${args2.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args2.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input) => {
      const parts2 = [];
      let bracket = 0;
      let paren = 0;
      let quote2 = 0;
      let value = "";
      let escaped = false;
      for (const ch of input) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote2 = quote2 === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote2 === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts2.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts2.push(value);
      return parts2;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i2 = 0; i2 < values.length; i2++) {
        for (let j = i2 + 1; j < values.length; j++) {
          const a = values[i2];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote2 = 0;
      let escaped = false;
      for (let i2 = 1; i2 < pattern.length; i2++) {
        const ch = pattern[i2];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote2 = quote2 === 1 ? 0 : 1;
          continue;
        }
        if (quote2 === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i2 !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i2),
              end: i2
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match || match.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match = parseRepeatedExtglob(value);
      while (match) {
        depth++;
        value = match.body.trim();
        match = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body2, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body2).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal2 = normalizeSimpleBranch(branch);
        if (literal2 && literal2.length === 1) {
          safeChars.push(literal2);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse3 = (input, options) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected a string");
      }
      input = REPLACEMENTS[input] || input;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants.globChars(opts.windows);
      const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input = utils.removePrefix(input, state);
      len = input.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input[state.index + n];
      const advance = state.advance = () => input[++state.index] || "";
      const remaining = () => input.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count++;
        }
        if (count % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal2 = input.slice(token.startIndex, state.index + 1);
        const body2 = input.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body2, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open2 = tokens[token.tokensIndex];
          open2.type = "text";
          open2.value = literal2;
          open2.output = safeOutput || utils.escapeRegex(literal2);
          for (let i2 = token.tokensIndex + 1; i2 < tokens.length; i2++) {
            tokens[i2].value = "";
            tokens[i2].output = "";
            delete tokens[i2].suffix;
          }
          state.output = token.output + open2.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse3(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
        let backslashes = false;
        let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc2, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc2) {
              return esc2 + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc2) {
              return esc2 + first + (rest ? star : "");
            }
            return star;
          }
          return esc2 ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input && opts.contains === true) {
          state.output = input;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match && match[0].length > 2) {
            slashes = match[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix2 = POSIX_REGEX_SOURCE[rest2];
                if (posix2) {
                  prev.value = pre + posix2;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open2 = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open2);
          push(open2);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i2 = arr.length - 1; i2 >= 0; i2--) {
              tokens.pop();
              if (arr[i2].type === "brace") {
                break;
              }
              if (arr[i2].type !== "dots") {
                range.unshift(arr[i2].value);
              }
            }
            output = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out2 = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out2;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup = prev && prev.value === "(";
          if (!isGroup && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match) {
            value += match[0];
            state.index += match[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse3.fastpaths = (input, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input = REPLACEMENTS[input] || input;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match = /^(.*?)\.(\w+)$/.exec(str);
            if (!match) return;
            const source2 = create(match[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match[2];
          }
        }
      };
      const output = utils.removePrefix(input, state);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module2.exports = parse3;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module2) {
    "use strict";
    var scan2 = require_scan();
    var parse3 = require_parse();
    var utils = require_utils();
    var constants = require_constants();
    var isObject2 = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch3 = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input) => picomatch3(input, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject2(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix2 = opts.windows;
      const regex = isState ? picomatch3.compileRe(glob, options) : picomatch3.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored2 = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored2 = picomatch3(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input, returnObject = false) => {
        const { isMatch, match, output } = picomatch3.test(input, regex, options, { glob, posix: posix2 });
        const result = { glob, state, regex, posix: posix2, input, output, match, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored2(input)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch3.test = (input, regex, options, { glob, posix: posix2 } = {}) => {
      if (typeof input !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format2 = opts.format || (posix2 ? utils.toPosixSlashes : null);
      let match = input === glob;
      let output = match && format2 ? format2(input) : input;
      if (match === false) {
        output = format2 ? format2(input) : input;
        match = output === glob;
      }
      if (match === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match = picomatch3.matchBase(input, regex, options, posix2);
        } else {
          match = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match), match, output };
    };
    picomatch3.matchBase = (input, glob, options, posix2 = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch3.makeRe(glob, options);
      return regex.test(utils.basename(input, { windows: posix2 }));
    };
    picomatch3.isMatch = (str, patterns, options) => picomatch3(patterns, options)(str);
    picomatch3.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch3.parse(p, options));
      return parse3(pattern, { ...options, fastpaths: false });
    };
    picomatch3.scan = (input, options) => scan2(input, options);
    picomatch3.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch3.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch3.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
      if (!input || typeof input !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) {
        parsed.output = parse3.fastpaths(input, options);
      }
      if (!parsed.output) {
        parsed = parse3(input, options);
      }
      return picomatch3.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch3.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err2) {
        if (options && options.debug === true) throw err2;
        return /$^/;
      }
    };
    picomatch3.constants = constants;
    module2.exports = picomatch3;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module2) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch3(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch3, pico);
    module2.exports = picomatch3;
  }
});

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i2 = n;
      while (i2--) {
        peq[a.charCodeAt(i2)] |= 1 << i2;
      }
      for (i2 = 0; i2 < m; i2++) {
        var eq = peq[b.charCodeAt(i2)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i2 = n;
      while (i2--) {
        peq[a.charCodeAt(i2)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i2 = 0; i2 < hsize; i2++) {
        phc[i2] = -1;
        mhc[i2] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i2 = 0; i2 < n; i2++) {
          var eq = peq[a.charCodeAt(i2)];
          var pb = phc[i2 / 32 | 0] >>> i2 & 1;
          var mb = mhc[i2 / 32 | 0] >>> i2 & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i2 / 32 | 0] ^= 1 << i2;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i2 / 32 | 0] ^= 1 << i2;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start2 = j * 32;
      var vlen = Math.min(32, m - start2) + start2;
      for (var k = start2; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i2 = 0; i2 < n; i2++) {
        var eq = peq[a.charCodeAt(i2)];
        var pb = phc[i2 / 32 | 0] >>> i2 & 1;
        var mb = mhc[i2 / 32 | 0] >>> i2 & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i2 / 32 | 0] ^= 1 << i2;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i2 / 32 | 0] ^= 1 << i2;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start2; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports.distance = distance2;
    var closest2 = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i2 = 0; i2 < arr.length; i2++) {
        var dist = distance2(str, arr[i2]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i2;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest2;
  }
});

// node_modules/ignore/index.js
var require_ignore = __commonJS({
  "node_modules/ignore/index.js"(exports, module2) {
    function makeArray(subject) {
      return Array.isArray(subject) ? subject : [subject];
    }
    var UNDEFINED = void 0;
    var EMPTY = "";
    var SPACE = " ";
    var ESCAPE = "\\";
    var REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/;
    var BOM = "\uFEFF";
    var REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/;
    var REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/;
    var REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/;
    var REGEX_SPLITALL_CRLF = /\r?\n/g;
    var DOUBLE_SLASH = "//";
    var SLASH_CODE = 47;
    var DOT_CODE = 46;
    var SLASH = "/";
    var TMP_KEY_IGNORE = "node-ignore";
    if (typeof Symbol !== "undefined") {
      TMP_KEY_IGNORE = /* @__PURE__ */ Symbol.for("node-ignore");
    }
    var KEY_IGNORE = TMP_KEY_IGNORE;
    var define = (object, key, value) => {
      Object.defineProperty(object, key, { value });
      return value;
    };
    var RETURN_FALSE = () => false;
    var POSIX_CLASSES = {
      alnum: "0-9A-Za-z",
      alpha: "A-Za-z",
      blank: " \\t",
      cntrl: "\\x00-\\x1f\\x7f",
      digit: "0-9",
      graph: "!-.0-~",
      lower: "a-z",
      print: " -.0-~",
      punct: "!-.:-@\\[-`{-~",
      // git's `sane-ctype.h` classifies \v and \f as control, not space,
      //   unlike C's `isspace`
      space: " \\t\\n\\r",
      upper: "A-Z",
      xdigit: "0-9A-Fa-f"
    };
    var CLASS_MEMBERS_TO_ESCAPE = "\\]^-[";
    var escapeMember = (char) => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0 ? char : ESCAPE + char;
    var NON_SLASH = "(?!\\/)";
    var classSource = (negated, body2) => {
      if (negated) {
        return `[^\\/${body2}]`;
      }
      const source = `[${body2}]`;
      return new RegExp(source).test("/") ? NON_SLASH + source : source;
    };
    var scanBracket = (pattern, start2) => {
      const { length } = pattern;
      let index = start2 + 1;
      let negated = EMPTY;
      const lead = pattern[index];
      if (lead === "!" || lead === "^") {
        negated = "^";
        index++;
      }
      let body2 = EMPTY;
      let prev = EMPTY;
      for (; ; ) {
        const char = pattern[index];
        if (char === UNDEFINED) {
          return null;
        }
        if (char === ESCAPE) {
          const escaped = pattern[++index];
          body2 += escapeMember(escaped);
          prev = escaped;
        } else if (char === "-" && prev && index + 1 < length && pattern[index + 1] !== "]") {
          index++;
          let to = pattern[index];
          if (to === ESCAPE) {
            to = pattern[index += 1];
          }
          if (prev <= to) {
            body2 += `-${escapeMember(to)}`;
          }
          prev = EMPTY;
        } else if (char === "[" && pattern[index + 1] === ":") {
          const nameStart = index + 2;
          let end = nameStart;
          while (end < length && pattern[end] !== "]") {
            end++;
          }
          if (end === length) {
            return null;
          }
          if (end > nameStart && pattern[end - 1] === ":") {
            const name2 = pattern.slice(nameStart, end - 1);
            if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name2)) {
              return null;
            }
            body2 += POSIX_CLASSES[name2];
            prev = EMPTY;
            index = end;
          } else {
            body2 += escapeMember("[");
            prev = "[";
            index = nameStart - 2;
          }
        } else {
          body2 += escapeMember(char);
          prev = char;
        }
        index++;
        if (pattern[index] === "]") {
          return {
            end: index,
            source: classSource(negated, body2)
          };
        }
      }
    };
    var NEVER_MATCH = "[]";
    var PLACEHOLDER = "\0";
    var REGEX_RESTORE_PLACEHOLDER = new RegExp(
      `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`,
      "g"
    );
    var TRAILING_WILDCARD = "\uE000";
    var TRAILING_DOUBLESTAR = "\uE001";
    var isReserved = (char) => char === PLACEHOLDER || char === TRAILING_WILDCARD || char === TRAILING_DOUBLESTAR;
    var extractBrackets = (pattern) => {
      const sources = [];
      const hold = (source) => `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`;
      const { length } = pattern;
      let out2 = EMPTY;
      let index = 0;
      while (index < length) {
        const char = pattern[index];
        if (char === ESCAPE) {
          const escaped = pattern[index + 1];
          if (escaped === SLASH && index + 2 === length) {
            out2 += hold(NEVER_MATCH);
          } else if (escaped === "*" || escaped === "[" || escaped === SPACE) {
            out2 += pattern.slice(index, index + 2);
          } else {
            out2 += hold(
              REGEX_LITERAL_SPECIAL.test(escaped) ? ESCAPE + escaped : isReserved(escaped) ? `[${escaped}]` : escaped
            );
          }
          index += 2;
        } else if (isReserved(char)) {
          out2 += hold(`[${char}]`);
          index++;
        } else if (char === "[") {
          const scanned = scanBracket(pattern, index);
          if (scanned === null) {
            out2 += hold(NEVER_MATCH);
            index = length;
          } else {
            out2 += hold(scanned.source);
            index = scanned.end + 1;
          }
        } else {
          out2 += char;
          index++;
        }
      }
      return {
        source: out2,
        sources
      };
    };
    var DIRECT = null;
    var REGEX_INNER_SLASH = /\/(?!$)/;
    var WILDCARD = "[^\\/]*";
    var REPLACERS = [
      // Replace (\ ) with ' '
      // Only a space: an escaped tab or other whitespace is already a literal by
      //   the time it reaches here, and a bare tab must be left as one, not turned
      //   into a space.
      // (\ ) -> ' '
      // (\\ ) -> '\\ '
      // (\\\ ) -> '\\ '
      [
        // A run of backslashes is taken whole, from its first one, so no match
        //   ever starts again inside it -- `(\\+?) ` did, which made a long run
        //   quadratic.
        /(\\+)( ?)/g,
        (_, run2, space) => space ? run2.slice(0, run2.length - run2.length % 2) + SPACE : run2,
        ESCAPE + SPACE
      ],
      // git's wildmatch() reads a run of two or more asterisks as one globstar
      //   whenever the run fills a path segment: it starts the pattern or follows
      //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
      //   already `**`; a longer one is folded into `**` here, so the steps
      //   below only ever have to know `**`.
      // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
      // git also takes a run beside a literal prefix (`a***/b`) or beside an
      //   escaped slash (`***\/b`) as a globstar, and this does not; the README
      //   lists both, under "A run of asterisks".
      [
        /(^|\/)\*{3,}(?=\/|$)/g,
        (_, start2) => `${start2}**`,
        "*"
      ],
      // Escape metacharacters
      // which is written down by users but means special for regular expressions.
      // > There are 12 characters with special meanings:
      // > - the backslash \,
      // > - the caret ^,
      // > - the dollar sign $,
      // > - the period or dot .,
      // > - the vertical bar or pipe symbol |,
      // > - the question mark ?,
      // > - the asterisk or star *,
      // > - the plus sign +,
      // > - the opening parenthesis (,
      // > - the closing parenthesis ),
      // > - and the opening square bracket [,
      // > - the opening curly brace {,
      // > These special characters are often called "metacharacters".
      [
        /[\\$.|*+(){^]/g,
        (match) => `\\${match}`
      ],
      [
        // > a question mark (?) matches a single character
        /(?!\\)\?/g,
        () => "[^/]",
        "?"
      ],
      // leading slash
      [
        // > A leading slash matches the beginning of the pathname.
        // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
        // A leading slash matches the beginning of the pathname
        /^\//,
        () => "^",
        SLASH
      ],
      // replace special metacharacter slash after the leading slash
      [
        /\//g,
        () => "\\/",
        SLASH
      ],
      [
        // > A leading "**" followed by a slash means match in all directories.
        // > For example, "**/foo" matches file or directory "foo" anywhere,
        // > the same as pattern "foo".
        // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
        // >   under directory "foo".
        // Notice that the '*'s have been replaced as '\\*'
        /^\^*(?:\\\*\\\*\\\/)+/,
        // '**/foo' <-> 'foo'
        () => "(?:^|\\/)",
        "*"
      ],
      // starting
      [
        // there will be no leading '/'
        //   (which has been replaced by section "leading slash")
        // If starts with '**', adding a '^' to the regular expression also works
        DIRECT,
        (source, pattern) => {
          if (!source || source[0] === "^" || source[0] === "(") {
            return source;
          }
          const anchor = !REGEX_INNER_SLASH.test(pattern) ? "(?:^|\\/)" : "^";
          return anchor + source;
        }
      ],
      // two globstars
      [
        // Use lookahead assertions so that we could match more than one `'/**'`
        /\\\/\\\*\\\*(?=\\\/|$)/g,
        // Zero, one or several directories
        // should not use '*', or it will be replaced by the next replacer
        // Check if it is not the last `'/**'`
        (_, index, str) => index + 6 < str.length ? str.slice(index + 6) === "\\/" ? "(?:\\/[^\\/]+)+" : "(?:\\/[^\\/]+)*" : `\\/${TRAILING_DOUBLESTAR}`,
        "*"
      ],
      // normal intermediate wildcards
      [
        // Never replace escaped '*'
        // ignore rule '\*' will match the path '*'
        // 'abc.*/' -> go
        // 'abc.*'  -> skip this rule,
        //    coz trailing single wildcard will be handed by [trailing wildcard]
        /(^|[^\\])(?:\\\*)+(?!$)/g,
        // '*.js' matches '.js'
        // '*.js' doesn't match 'abc'
        // 1. An asterisk "*" matches anything except a slash.
        // 2. Other consecutive asterisks are considered regular asterisks
        //    and collapse into one non-slash wildcard run.
        (_, p1) => p1 + WILDCARD,
        "*"
      ],
      // trailing wildcard, held apart from a literal star
      [
        // The step above leaves a trailing `*` alone, so a single `\*` is all that
        //   can be left at the end here, and what stands in front of it says which
        //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
        //   nothing before it; a literal arrives as the user's own escape, which
        //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
        //   There is no third case: every backslash still reaching the chain is
        //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
        //   own character, so a longer run can never form. This runs while the
        //   two are still distinct, before the unescape steps below collapse the
        //   literal onto the very `\*` a wildcard leaves behind.
        /(^|[^\\])((?:\\\\)*)\\\*$/,
        (match, p1, p2) => p2 === EMPTY ? p1 + TRAILING_WILDCARD : match,
        "*"
      ],
      [
        // unescape, revert step 3 except for back slash
        // For example, if a user escape a '\\*',
        // after step 3, the result will be '\\\\\\*'
        /\\\\\\(?=[$.|*+(){^])/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      [
        // '\\\\' -> '\\'
        /\\\\/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      [
        // Every real bracket expression -- POSIX classes included -- has already
        //   been held aside by `extractBrackets`, so the only `[` left in the
        //   pattern is an escaped, literal one.
        // A backslash could only stand at the end of the range if it quoted the
        //   `]`, and `\]` is held aside long before this.
        /\\\[([^\]/]*?)($|\])/g,
        // '\\[bar]' -> '\\\\[bar]'
        (match, range, close) => `\\[${range}${close}`,
        "["
      ],
      // ending
      [
        // 'js' will not match 'js.'
        // 'ab' will not match 'abc'
        DIRECT,
        // WTF!
        // https://git-scm.com/docs/gitignore
        // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
        // which re-fixes #24, #38
        // > If there is a separator at the end of the pattern then the pattern
        // > will only match directories, otherwise the pattern can match both
        // > files and directories.
        // 'js*' will not match 'a.js'
        // 'js/' will not match 'a.js'
        // 'js' will match 'a.js' and 'a.js/'
        (source) => {
          const last = source[source.length - 1];
          if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
            return source;
          }
          return last === SLASH ? `${source}$` : `${source}(?=$|\\/$)`;
        }
      ]
    ];
    var REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/;
    var MODE_IGNORE = "regex";
    var MODE_CHECK_IGNORE = "checkRegex";
    var UNDERSCORE = "_";
    var replaceTrailingWildcard = (_, p1) => {
      const prefix = p1 ? `${p1}[^/]+` : "[^/]*";
      return `${prefix}(?=$|\\/$)`;
    };
    var REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/;
    var replaceTrailingDoublestar = () => "[\\s\\S]";
    var separatorAfter = (run2, at) => {
      let separator = EMPTY;
      for (let index = at + 1; index < run2.length && !run2[index].wildcard; index++) {
        separator += run2[index].single;
      }
      return separator;
    };
    var pinWildcards = (source) => {
      if (source.indexOf(WILDCARD) < 0) {
        return source;
      }
      const tokens = [];
      const { length } = source;
      let index = 0;
      while (index < length) {
        const char = source[index];
        if (source.startsWith(WILDCARD, index)) {
          tokens.push({ wildcard: true });
          index += WILDCARD.length;
        } else if (char === "[") {
          let end = index + 1;
          if (source[end] === "^") {
            end++;
          }
          if (source[end] === "]") {
            end++;
          }
          while (end < length && source[end] !== "]") {
            end += source[end] === ESCAPE ? 2 : 1;
          }
          end++;
          tokens.push({ single: source.slice(index, end) });
          index = end;
        } else if (char === ESCAPE) {
          tokens.push({ single: source.slice(index, index + 2) });
          index += 2;
        } else if (char === "(") {
          let depth = 0;
          let end = index;
          do {
            if (source[end] === ESCAPE) {
              end++;
            } else if (source[end] === "(") {
              depth++;
            } else if (source[end] === ")") {
              depth--;
            }
            end++;
          } while (end < length && depth > 0);
          if ("*+?".indexOf(source[end]) >= 0) {
            end++;
          }
          tokens.push({ boundary: source.slice(index, end) });
          index = end;
        } else if (char === "^" || char === "$") {
          tokens.push({ boundary: char });
          index++;
        } else {
          tokens.push({ single: char });
          index++;
        }
      }
      let out2 = EMPTY;
      let run2 = [];
      const flush = () => {
        let lastWildcard;
        run2.forEach((token, at) => {
          if (token.wildcard) {
            lastWildcard = at;
          }
        });
        run2.forEach((token, at) => {
          if (!token.wildcard) {
            out2 += token.single;
            return;
          }
          out2 += at === lastWildcard ? WILDCARD : `(?:(?!${separatorAfter(run2, at)})[^\\/])*`;
        });
        run2 = [];
      };
      tokens.forEach((token) => {
        if (token.boundary === void 0) {
          run2.push(token);
          return;
        }
        flush();
        out2 += token.boundary;
      });
      flush();
      return out2;
    };
    var makeRegexPrefix = (pattern) => {
      if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
        pattern = "**";
      }
      const { source, sources } = extractBrackets(pattern);
      const replaced = REPLACERS.reduce(
        // A pass whose matcher finds nothing hands back the very string it was
        //   given, so asking first costs a search and saves a rewrite. Ten of the
        //   fifteen passes never fire for a typical .gitignore line, and between
        //   them they were 45% of this chain.
        (prev, [matcher, replacer, required2]) => {
          if (matcher === DIRECT) {
            return replacer(prev, pattern);
          }
          if (required2 !== UNDEFINED && prev.indexOf(required2) < 0) {
            return prev;
          }
          return matcher.test(prev) ? prev.replace(matcher, replacer.bind(pattern)) : prev;
        },
        source
      );
      return sources.length ? replaced.replace(
        REGEX_RESTORE_PLACEHOLDER,
        (match, index) => sources[index]
      ) : replaced;
    };
    var checkSourceOf = (body2, prefix) => {
      if (body2[body2.length - 1] === SLASH) {
        prefix = makeRegexPrefix(body2.slice(0, -1));
      }
      const head = prefix.slice(0, -1);
      const last = prefix[prefix.length - 1];
      return last === TRAILING_WILDCARD ? `${head}$` : last === TRAILING_DOUBLESTAR ? head : NEVER_MATCH;
    };
    var matchesBasename = (body2) => {
      const index = body2.indexOf(SLASH);
      return index < 0 || index === body2.length - 1;
    };
    var basenameOf = (path13) => {
      const end = path13.length - 1;
      const index = path13.lastIndexOf(
        SLASH,
        path13[end] === SLASH ? end - 1 : end
      );
      return index < 0 ? path13 : path13.slice(index + 1);
    };
    var parentOf = (path13) => {
      if (path13.charCodeAt(0) === SLASH_CODE || path13.indexOf(DOUBLE_SLASH) >= 0) {
        const slices = path13.split(SLASH).filter(Boolean);
        slices.pop();
        return slices.length ? slices.join(SLASH) + SLASH : EMPTY;
      }
      const end = path13.length - 1;
      const cut = path13.lastIndexOf(
        SLASH,
        path13.charCodeAt(end) === SLASH_CODE ? end - 1 : end
      );
      return cut < 0 ? EMPTY : path13.slice(0, cut + 1);
    };
    var isString = (subject) => typeof subject === "string";
    var checkPattern = (pattern) => pattern && isString(pattern);
    var splitPattern = (pattern) => (pattern[pattern.length - 1] === "\r" ? pattern.slice(0, -1) : pattern).split(REGEX_SPLITALL_CRLF).filter(Boolean);
    var IgnoreRule = class {
      constructor(pattern, mark, body2, ignoreCase, negative, prefix) {
        this.pattern = pattern;
        this.mark = mark;
        this.negative = negative;
        define(this, "body", body2);
        define(this, "ignoreCase", ignoreCase);
        define(this, "regexPrefix", prefix);
      }
      // Worked out on first use and kept behind an own property, the way `regex`
      //   caches itself in `_regex`. Deciding it in the constructor instead would
      //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
      //   every compile -- including the compiles of rules that are never matched
      //   against anything.
      get _basenameOnly() {
        return define(this, "_basenameOnly", matchesBasename(this.body));
      }
      get regex() {
        const key = UNDERSCORE + MODE_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_IGNORE, key);
      }
      get checkRegex() {
        const key = UNDERSCORE + MODE_CHECK_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_CHECK_IGNORE, key);
      }
      _make(mode, key) {
        const str = pinWildcards(
          mode === MODE_IGNORE ? this.regexPrefix.replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard).replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar) : checkSourceOf(this.body, this.regexPrefix)
        );
        const regex = this.ignoreCase ? new RegExp(str, "i") : new RegExp(str);
        return define(this, key, regex);
      }
    };
    var hasTrailingBackslash = (str) => {
      let count = 0;
      while (str[str.length - count - 1] === ESCAPE) {
        count++;
      }
      return count % 2 === 1;
    };
    var trimEnd = (body2, stripLineEnd) => {
      let lineEnd = body2.length;
      let end;
      for (; ; ) {
        if (stripLineEnd && body2[lineEnd - 1] === "\r") {
          lineEnd--;
        }
        end = lineEnd;
        while (body2[end - 1] === SPACE) {
          end--;
        }
        if (!stripLineEnd || body2[end - 1] !== "\n") {
          break;
        }
        lineEnd = end - 1;
      }
      if (end === lineEnd) {
        return body2.slice(0, lineEnd);
      }
      let backslashes = 0;
      while (body2[end - backslashes - 1] === ESCAPE) {
        backslashes++;
      }
      return backslashes % 2 ? body2.slice(0, end - 1) + SPACE : body2.slice(0, end);
    };
    var createRule = (pattern, mark, ignoreCase, stripLineEnd, stripBOM) => {
      let body2 = stripBOM && pattern[0] === BOM ? pattern.slice(1) : pattern;
      if (body2[0] === "#") {
        return;
      }
      let negative = false;
      if (body2[0] === "!") {
        negative = true;
        body2 = body2.slice(1);
      }
      const last = body2[body2.length - 1];
      if (last === SPACE || stripLineEnd && (last === "\r" || last === "\n")) {
        body2 = trimEnd(body2, stripLineEnd);
      }
      if (!body2 || hasTrailingBackslash(body2)) {
        return;
      }
      body2 = body2.replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, "!").replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, "#");
      const regexPrefix = makeRegexPrefix(body2);
      return new IgnoreRule(
        pattern,
        mark,
        body2,
        ignoreCase,
        negative,
        regexPrefix
      );
    };
    var RuleManager = class {
      constructor(ignoreCase) {
        this._ignoreCase = ignoreCase;
        this._rules = [];
        this._basenameCount = 0;
      }
      _add(pattern, index) {
        if (pattern && pattern[KEY_IGNORE]) {
          this._rules = this._rules.concat(pattern._rules._rules);
          this._basenameCount += pattern._rules._basenameCount;
          this._added = true;
          return;
        }
        const isStr = isString(pattern);
        const raw = isStr ? pattern : pattern.pattern;
        const rule = checkPattern(raw) && createRule(
          raw,
          isStr ? UNDEFINED : pattern.mark,
          this._ignoreCase,
          !this._split,
          this._stripBOM && !index
        );
        if (rule) {
          this._added = true;
          this._rules.push(rule);
          if (matchesBasename(rule.body)) {
            this._basenameCount++;
          }
        }
      }
      // @param {Array<string> | string | Ignore} pattern
      add(pattern) {
        this._added = false;
        this._split = isString(pattern);
        this._stripBOM = !this._split || pattern[0] === BOM;
        makeArray(
          this._split ? splitPattern(pattern) : pattern
        ).forEach(this._add, this);
        if (this._added) {
          this._literalRules = UNDEFINED;
        }
        return this._added;
      }
      // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
      //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
      //   are left out once, rather than tested or compiled for every path.
      testLiteral(path13) {
        const rules = this._literalRules || (this._literalRules = this._rules.filter(
          ({ body: body2 }) => body2[body2.length - (body2[body2.length - 1] === SLASH ? 2 : 1)] === "*"
        ));
        let ignored = false;
        let unignored = false;
        let matchedRule;
        for (let index = rules.length - 1; index >= 0; index--) {
          const rule = rules[index];
          if (rule.checkRegex.test(path13)) {
            ignored = !rule.negative;
            unignored = rule.negative;
            matchedRule = rule.negative ? UNDEFINED : rule;
            break;
          }
        }
        const ret = {
          ignored,
          unignored
        };
        if (matchedRule) {
          ret.rule = matchedRule;
        }
        return ret;
      }
      // Test one single path without recursively checking parent directories
      //
      // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`
      // @returns {TestResult}
      test(path13, mode) {
        const rules = this._rules;
        const { length } = rules;
        const shortcut = this._basenameCount * 2 >= length;
        const basename = shortcut ? basenameOf(path13) : path13;
        for (let index = length - 1; index >= 0; index--) {
          const rule = rules[index];
          if (rule[mode].test(
            shortcut && rule._basenameOnly ? basename : path13
          )) {
            const { negative } = rule;
            const ret = {
              ignored: !negative,
              unignored: negative
            };
            if (!negative) {
              ret.rule = rule;
            }
            return ret;
          }
        }
        return {
          ignored: false,
          unignored: false
        };
      }
    };
    var throwError = (message, Ctor) => {
      throw new Ctor(message);
    };
    var checkPath = (path13, originalPath, doThrow) => {
      if (!isString(path13)) {
        return doThrow(
          `path must be a string, but got \`${originalPath}\``,
          TypeError
        );
      }
      if (!path13) {
        return doThrow(`path must not be empty`, TypeError);
      }
      if (checkPath.isNotRelative(path13)) {
        const r = "`path.relative()`d";
        return doThrow(
          `path should be a ${r} string, but got "${originalPath}"`,
          RangeError
        );
      }
      return true;
    };
    var isNotRelative = (path13) => {
      const first = path13.charCodeAt(0);
      if (first === SLASH_CODE) {
        return true;
      }
      if (first !== DOT_CODE) {
        return false;
      }
      if (path13.length === 1) {
        return true;
      }
      const second = path13.charCodeAt(1);
      if (second === SLASH_CODE) {
        return true;
      }
      if (second !== DOT_CODE) {
        return false;
      }
      return path13.length === 2 || path13.charCodeAt(2) === SLASH_CODE;
    };
    checkPath.isNotRelative = isNotRelative;
    checkPath.convert = (p) => p;
    var convertPath = (target) => isString(target) && checkPath.convert(target);
    var Ignore = class {
      constructor({
        ignorecase = true,
        ignoreCase = ignorecase,
        allowRelativePaths = false
      } = {}) {
        define(this, KEY_IGNORE, true);
        this._rules = new RuleManager(ignoreCase);
        this._strictPathCheck = !allowRelativePaths;
        this._initCache();
      }
      _initCache() {
        this._ignoreCache = /* @__PURE__ */ Object.create(null);
        this._testCache = /* @__PURE__ */ Object.create(null);
      }
      add(pattern) {
        if (this._rules.add(pattern)) {
          this._initCache();
        }
        return this;
      }
      // legacy
      addPattern(pattern) {
        return this.add(pattern);
      }
      // @returns {TestResult}
      _test(originalPath, cache, path13) {
        checkPath(
          path13,
          originalPath,
          this._strictPathCheck ? throwError : RETURN_FALSE
        );
        return path13 ? this._t(path13, cache) : {
          ignored: false,
          unignored: false
        };
      }
      checkIgnore(target) {
        const path13 = convertPath(target);
        if (!path13 || path13.charCodeAt(path13.length - 1) !== SLASH_CODE) {
          return this._test(target, this._testCache, path13);
        }
        const dir = this._t(path13, this._testCache);
        if (dir.ignored) {
          return dir;
        }
        const literal2 = this._rules.testLiteral(path13);
        return literal2.ignored || literal2.unignored ? literal2 : dir;
      }
      _t(path13, cache) {
        const cached2 = cache[path13];
        if (cached2) {
          return cached2;
        }
        const parentPath = parentOf(path13);
        const parent = parentPath ? this._t(parentPath, cache) : UNDEFINED;
        return cache[path13] = parent && parent.ignored ? parent : this._rules.test(path13, MODE_IGNORE);
      }
      ignores(path13) {
        return this._test(path13, this._ignoreCache, convertPath(path13)).ignored;
      }
      createFilter() {
        return (path13) => !this.ignores(path13);
      }
      filter(paths) {
        return makeArray(paths).filter(this.createFilter());
      }
      // @returns {TestResult}
      test(path13) {
        return this._test(path13, this._testCache, convertPath(path13));
      }
    };
    var factory = (options) => new Ignore(options);
    var isPathValid = (path13) => checkPath(convertPath(path13), path13, RETURN_FALSE);
    var setupWindows = () => {
      const makePosix = (str) => /^\\\\\?\\/.test(str) || /["<>|\u0000-\u001F]+/u.test(str) ? str : str.replace(/\\/g, "/");
      checkPath.convert = makePosix;
      const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i;
      checkPath.isNotRelative = (path13) => REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path13) || isNotRelative(path13);
    };
    if (
      // Detect `process` so that it can run in browsers.
      typeof process !== "undefined" && process.platform === "win32"
    ) {
      setupWindows();
    }
    module2.exports = factory;
    factory.default = factory;
    module2.exports.isPathValid = isPathValid;
    define(module2.exports, /* @__PURE__ */ Symbol.for("setupWindows"), setupWindows);
  }
});

// node_modules/commander/lib/error.js
var require_error = __commonJS({
  "node_modules/commander/lib/error.js"(exports) {
    var CommanderError2 = class extends Error {
      /**
       * Constructs the CommanderError class
       * @param {number} exitCode suggested exit code which could be used with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       */
      constructor(exitCode, code, message) {
        super(message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
        this.code = code;
        this.exitCode = exitCode;
        this.nestedError = void 0;
      }
    };
    var InvalidArgumentError2 = class extends CommanderError2 {
      /**
       * Constructs the InvalidArgumentError class
       * @param {string} [message] explanation of why argument is invalid
       */
      constructor(message) {
        super(1, "commander.invalidArgument", message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
      }
    };
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/lib/argument.js
var require_argument = __commonJS({
  "node_modules/commander/lib/argument.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Argument2 = class {
      /**
       * Initialize a new command argument with the given name and description.
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @param {string} name
       * @param {string} [description]
       */
      constructor(name2, description) {
        this.description = description || "";
        this.variadic = false;
        this.parseArg = void 0;
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.argChoices = void 0;
        switch (name2[0]) {
          case "<":
            this.required = true;
            this._name = name2.slice(1, -1);
            break;
          case "[":
            this.required = false;
            this._name = name2.slice(1, -1);
            break;
          default:
            this.required = true;
            this._name = name2;
            break;
        }
        if (this._name.endsWith("...")) {
          this.variadic = true;
          this._name = this._name.slice(0, -3);
        }
      }
      /**
       * Return argument name.
       *
       * @return {string}
       */
      name() {
        return this._name;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Argument}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Set the custom handler for processing CLI command arguments into argument values.
       *
       * @param {Function} [fn]
       * @return {Argument}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Only allow argument value to be one of choices.
       *
       * @param {string[]} values
       * @return {Argument}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Make argument required.
       *
       * @returns {Argument}
       */
      argRequired() {
        this.required = true;
        return this;
      }
      /**
       * Make argument optional.
       *
       * @returns {Argument}
       */
      argOptional() {
        this.required = false;
        return this;
      }
    };
    function humanReadableArgName(arg) {
      const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
      return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
    }
    exports.Argument = Argument2;
    exports.humanReadableArgName = humanReadableArgName;
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports) {
    var { humanReadableArgName } = require_argument();
    var Help2 = class {
      constructor() {
        this.helpWidth = void 0;
        this.minWidthToWrap = 40;
        this.sortSubcommands = false;
        this.sortOptions = false;
        this.showGlobalOptions = false;
      }
      /**
       * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
       * and just before calling `formatHelp()`.
       *
       * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
       *
       * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
       */
      prepareContext(contextOptions) {
        this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
      }
      /**
       * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
       *
       * @param {Command} cmd
       * @returns {Command[]}
       */
      visibleCommands(cmd) {
        const visibleCommands = cmd.commands.filter((cmd2) => !cmd2._hidden);
        const helpCommand = cmd._getHelpCommand();
        if (helpCommand && !helpCommand._hidden) {
          visibleCommands.push(helpCommand);
        }
        if (this.sortSubcommands) {
          visibleCommands.sort((a, b) => {
            return a.name().localeCompare(b.name());
          });
        }
        return visibleCommands;
      }
      /**
       * Compare options for sort.
       *
       * @param {Option} a
       * @param {Option} b
       * @returns {number}
       */
      compareOptions(a, b) {
        const getSortKey = (option2) => {
          return option2.short ? option2.short.replace(/^-/, "") : option2.long.replace(/^--/, "");
        };
        return getSortKey(a).localeCompare(getSortKey(b));
      }
      /**
       * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleOptions(cmd) {
        const visibleOptions = cmd.options.filter((option2) => !option2.hidden);
        const helpOption = cmd._getHelpOption();
        if (helpOption && !helpOption.hidden) {
          const removeShort = helpOption.short && cmd._findOption(helpOption.short);
          const removeLong = helpOption.long && cmd._findOption(helpOption.long);
          if (!removeShort && !removeLong) {
            visibleOptions.push(helpOption);
          } else if (helpOption.long && !removeLong) {
            visibleOptions.push(
              cmd.createOption(helpOption.long, helpOption.description)
            );
          } else if (helpOption.short && !removeShort) {
            visibleOptions.push(
              cmd.createOption(helpOption.short, helpOption.description)
            );
          }
        }
        if (this.sortOptions) {
          visibleOptions.sort(this.compareOptions);
        }
        return visibleOptions;
      }
      /**
       * Get an array of the visible global options. (Not including help.)
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleGlobalOptions(cmd) {
        if (!this.showGlobalOptions) return [];
        const globalOptions = [];
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          const visibleOptions = ancestorCmd.options.filter(
            (option2) => !option2.hidden
          );
          globalOptions.push(...visibleOptions);
        }
        if (this.sortOptions) {
          globalOptions.sort(this.compareOptions);
        }
        return globalOptions;
      }
      /**
       * Get an array of the arguments if any have a description.
       *
       * @param {Command} cmd
       * @returns {Argument[]}
       */
      visibleArguments(cmd) {
        if (cmd._argsDescription) {
          cmd.registeredArguments.forEach((argument) => {
            argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
          });
        }
        if (cmd.registeredArguments.find((argument) => argument.description)) {
          return cmd.registeredArguments;
        }
        return [];
      }
      /**
       * Get the command term to show in the list of subcommands.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandTerm(cmd) {
        const args2 = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
        return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + // simplistic check for non-help option
        (args2 ? " " + args2 : "");
      }
      /**
       * Get the option term to show in the list of options.
       *
       * @param {Option} option
       * @returns {string}
       */
      optionTerm(option2) {
        return option2.flags;
      }
      /**
       * Get the argument term to show in the list of arguments.
       *
       * @param {Argument} argument
       * @returns {string}
       */
      argumentTerm(argument) {
        return argument.name();
      }
      /**
       * Get the longest command term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestSubcommandTermLength(cmd, helper) {
        return helper.visibleCommands(cmd).reduce((max, command) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleSubcommandTerm(helper.subcommandTerm(command))
            )
          );
        }, 0);
      }
      /**
       * Get the longest option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestOptionTermLength(cmd, helper) {
        return helper.visibleOptions(cmd).reduce((max, option2) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option2)))
          );
        }, 0);
      }
      /**
       * Get the longest global option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestGlobalOptionTermLength(cmd, helper) {
        return helper.visibleGlobalOptions(cmd).reduce((max, option2) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option2)))
          );
        }, 0);
      }
      /**
       * Get the longest argument term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestArgumentTermLength(cmd, helper) {
        return helper.visibleArguments(cmd).reduce((max, argument) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleArgumentTerm(helper.argumentTerm(argument))
            )
          );
        }, 0);
      }
      /**
       * Get the command usage to be displayed at the top of the built-in help.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandUsage(cmd) {
        let cmdName = cmd._name;
        if (cmd._aliases[0]) {
          cmdName = cmdName + "|" + cmd._aliases[0];
        }
        let ancestorCmdNames = "";
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
        }
        return ancestorCmdNames + cmdName + " " + cmd.usage();
      }
      /**
       * Get the description for the command.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandDescription(cmd) {
        return cmd.description();
      }
      /**
       * Get the subcommand summary to show in the list of subcommands.
       * (Fallback to description for backwards compatibility.)
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandDescription(cmd) {
        return cmd.summary() || cmd.description();
      }
      /**
       * Get the option description to show in the list of options.
       *
       * @param {Option} option
       * @return {string}
       */
      optionDescription(option2) {
        const extraInfo = [];
        if (option2.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${option2.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (option2.defaultValue !== void 0) {
          const showDefault = option2.required || option2.optional || option2.isBoolean() && typeof option2.defaultValue === "boolean";
          if (showDefault) {
            extraInfo.push(
              `default: ${option2.defaultValueDescription || JSON.stringify(option2.defaultValue)}`
            );
          }
        }
        if (option2.presetArg !== void 0 && option2.optional) {
          extraInfo.push(`preset: ${JSON.stringify(option2.presetArg)}`);
        }
        if (option2.envVar !== void 0) {
          extraInfo.push(`env: ${option2.envVar}`);
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (option2.description) {
            return `${option2.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return option2.description;
      }
      /**
       * Get the argument description to show in the list of arguments.
       *
       * @param {Argument} argument
       * @return {string}
       */
      argumentDescription(argument) {
        const extraInfo = [];
        if (argument.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (argument.defaultValue !== void 0) {
          extraInfo.push(
            `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`
          );
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (argument.description) {
            return `${argument.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return argument.description;
      }
      /**
       * Format a list of items, given a heading and an array of formatted items.
       *
       * @param {string} heading
       * @param {string[]} items
       * @param {Help} helper
       * @returns string[]
       */
      formatItemList(heading, items, helper) {
        if (items.length === 0) return [];
        return [helper.styleTitle(heading), ...items, ""];
      }
      /**
       * Group items by their help group heading.
       *
       * @param {Command[] | Option[]} unsortedItems
       * @param {Command[] | Option[]} visibleItems
       * @param {Function} getGroup
       * @returns {Map<string, Command[] | Option[]>}
       */
      groupItems(unsortedItems, visibleItems, getGroup) {
        const result = /* @__PURE__ */ new Map();
        unsortedItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) result.set(group, []);
        });
        visibleItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) {
            result.set(group, []);
          }
          result.get(group).push(item);
        });
        return result;
      }
      /**
       * Generate the built-in help text.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {string}
       */
      formatHelp(cmd, helper) {
        const termWidth = helper.padWidth(cmd, helper);
        const helpWidth = helper.helpWidth ?? 80;
        function callFormatItem(term, description) {
          return helper.formatItem(term, termWidth, description, helper);
        }
        let output = [
          `${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,
          ""
        ];
        const commandDescription = helper.commandDescription(cmd);
        if (commandDescription.length > 0) {
          output = output.concat([
            helper.boxWrap(
              helper.styleCommandDescription(commandDescription),
              helpWidth
            ),
            ""
          ]);
        }
        const argumentList = helper.visibleArguments(cmd).map((argument) => {
          return callFormatItem(
            helper.styleArgumentTerm(helper.argumentTerm(argument)),
            helper.styleArgumentDescription(helper.argumentDescription(argument))
          );
        });
        output = output.concat(
          this.formatItemList("Arguments:", argumentList, helper)
        );
        const optionGroups = this.groupItems(
          cmd.options,
          helper.visibleOptions(cmd),
          (option2) => option2.helpGroupHeading ?? "Options:"
        );
        optionGroups.forEach((options, group) => {
          const optionList = options.map((option2) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option2)),
              helper.styleOptionDescription(helper.optionDescription(option2))
            );
          });
          output = output.concat(this.formatItemList(group, optionList, helper));
        });
        if (helper.showGlobalOptions) {
          const globalOptionList = helper.visibleGlobalOptions(cmd).map((option2) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option2)),
              helper.styleOptionDescription(helper.optionDescription(option2))
            );
          });
          output = output.concat(
            this.formatItemList("Global Options:", globalOptionList, helper)
          );
        }
        const commandGroups = this.groupItems(
          cmd.commands,
          helper.visibleCommands(cmd),
          (sub) => sub.helpGroup() || "Commands:"
        );
        commandGroups.forEach((commands, group) => {
          const commandList = commands.map((sub) => {
            return callFormatItem(
              helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
              helper.styleSubcommandDescription(helper.subcommandDescription(sub))
            );
          });
          output = output.concat(this.formatItemList(group, commandList, helper));
        });
        return output.join("\n");
      }
      /**
       * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
       *
       * @param {string} str
       * @returns {number}
       */
      displayWidth(str) {
        return stripColor(str).length;
      }
      /**
       * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
       *
       * @param {string} str
       * @returns {string}
       */
      styleTitle(str) {
        return str;
      }
      styleUsage(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word === "[command]") return this.styleSubcommandText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleCommandText(word);
        }).join(" ");
      }
      styleCommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleOptionDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleSubcommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleArgumentDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleDescriptionText(str) {
        return str;
      }
      styleOptionTerm(str) {
        return this.styleOptionText(str);
      }
      styleSubcommandTerm(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleSubcommandText(word);
        }).join(" ");
      }
      styleArgumentTerm(str) {
        return this.styleArgumentText(str);
      }
      styleOptionText(str) {
        return str;
      }
      styleArgumentText(str) {
        return str;
      }
      styleSubcommandText(str) {
        return str;
      }
      styleCommandText(str) {
        return str;
      }
      /**
       * Calculate the pad width from the maximum term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      padWidth(cmd, helper) {
        return Math.max(
          helper.longestOptionTermLength(cmd, helper),
          helper.longestGlobalOptionTermLength(cmd, helper),
          helper.longestSubcommandTermLength(cmd, helper),
          helper.longestArgumentTermLength(cmd, helper)
        );
      }
      /**
       * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
       *
       * @param {string} str
       * @returns {boolean}
       */
      preformatted(str) {
        return /\n[^\S\r\n]/.test(str);
      }
      /**
       * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
       *
       * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
       *   TTT  DDD DDDD
       *        DD DDD
       *
       * @param {string} term
       * @param {number} termWidth
       * @param {string} description
       * @param {Help} helper
       * @returns {string}
       */
      formatItem(term, termWidth, description, helper) {
        const itemIndent = 2;
        const itemIndentStr = " ".repeat(itemIndent);
        if (!description) return itemIndentStr + term;
        const paddedTerm = term.padEnd(
          termWidth + term.length - helper.displayWidth(term)
        );
        const spacerWidth = 2;
        const helpWidth = this.helpWidth ?? 80;
        const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
        let formattedDescription;
        if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) {
          formattedDescription = description;
        } else {
          const wrappedDescription = helper.boxWrap(description, remainingWidth);
          formattedDescription = wrappedDescription.replace(
            /\n/g,
            "\n" + " ".repeat(termWidth + spacerWidth)
          );
        }
        return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `
${itemIndentStr}`);
      }
      /**
       * Wrap a string at whitespace, preserving existing line breaks.
       * Wrapping is skipped if the width is less than `minWidthToWrap`.
       *
       * @param {string} str
       * @param {number} width
       * @returns {string}
       */
      boxWrap(str, width) {
        if (width < this.minWidthToWrap) return str;
        const rawLines = str.split(/\r\n|\n/);
        const chunkPattern = /[\s]*[^\s]+/g;
        const wrappedLines = [];
        rawLines.forEach((line) => {
          const chunks = line.match(chunkPattern);
          if (chunks === null) {
            wrappedLines.push("");
            return;
          }
          let sumChunks = [chunks.shift()];
          let sumWidth = this.displayWidth(sumChunks[0]);
          chunks.forEach((chunk) => {
            const visibleWidth = this.displayWidth(chunk);
            if (sumWidth + visibleWidth <= width) {
              sumChunks.push(chunk);
              sumWidth += visibleWidth;
              return;
            }
            wrappedLines.push(sumChunks.join(""));
            const nextChunk = chunk.trimStart();
            sumChunks = [nextChunk];
            sumWidth = this.displayWidth(nextChunk);
          });
          wrappedLines.push(sumChunks.join(""));
        });
        return wrappedLines.join("\n");
      }
    };
    function stripColor(str) {
      const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
      return str.replace(sgrPattern, "");
    }
    exports.Help = Help2;
    exports.stripColor = stripColor;
  }
});

// node_modules/commander/lib/option.js
var require_option = __commonJS({
  "node_modules/commander/lib/option.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Option2 = class {
      /**
       * Initialize a new `Option` with the given `flags` and `description`.
       *
       * @param {string} flags
       * @param {string} [description]
       */
      constructor(flags2, description) {
        this.flags = flags2;
        this.description = description || "";
        this.required = flags2.includes("<");
        this.optional = flags2.includes("[");
        this.variadic = /\w\.\.\.[>\]]$/.test(flags2);
        this.mandatory = false;
        const optionFlags = splitOptionFlags(flags2);
        this.short = optionFlags.shortFlag;
        this.long = optionFlags.longFlag;
        this.negate = false;
        if (this.long) {
          this.negate = this.long.startsWith("--no-");
        }
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.presetArg = void 0;
        this.envVar = void 0;
        this.parseArg = void 0;
        this.hidden = false;
        this.argChoices = void 0;
        this.conflictsWith = [];
        this.implied = void 0;
        this.helpGroupHeading = void 0;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Option}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Preset to use when option used without option-argument, especially optional but also boolean and negated.
       * The custom processing (parseArg) is called.
       *
       * @example
       * new Option('--color').default('GREYSCALE').preset('RGB');
       * new Option('--donate [amount]').preset('20').argParser(parseFloat);
       *
       * @param {*} arg
       * @return {Option}
       */
      preset(arg) {
        this.presetArg = arg;
        return this;
      }
      /**
       * Add option name(s) that conflict with this option.
       * An error will be displayed if conflicting options are found during parsing.
       *
       * @example
       * new Option('--rgb').conflicts('cmyk');
       * new Option('--js').conflicts(['ts', 'jsx']);
       *
       * @param {(string | string[])} names
       * @return {Option}
       */
      conflicts(names) {
        this.conflictsWith = this.conflictsWith.concat(names);
        return this;
      }
      /**
       * Specify implied option values for when this option is set and the implied options are not.
       *
       * The custom processing (parseArg) is not called on the implied values.
       *
       * @example
       * program
       *   .addOption(new Option('--log', 'write logging information to file'))
       *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
       *
       * @param {object} impliedOptionValues
       * @return {Option}
       */
      implies(impliedOptionValues) {
        let newImplied = impliedOptionValues;
        if (typeof impliedOptionValues === "string") {
          newImplied = { [impliedOptionValues]: true };
        }
        this.implied = Object.assign(this.implied || {}, newImplied);
        return this;
      }
      /**
       * Set environment variable to check for option value.
       *
       * An environment variable is only used if when processed the current option value is
       * undefined, or the source of the current value is 'default' or 'config' or 'env'.
       *
       * @param {string} name
       * @return {Option}
       */
      env(name2) {
        this.envVar = name2;
        return this;
      }
      /**
       * Set the custom handler for processing CLI option arguments into option values.
       *
       * @param {Function} [fn]
       * @return {Option}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Whether the option is mandatory and must have a value after parsing.
       *
       * @param {boolean} [mandatory=true]
       * @return {Option}
       */
      makeOptionMandatory(mandatory = true) {
        this.mandatory = !!mandatory;
        return this;
      }
      /**
       * Hide option in help.
       *
       * @param {boolean} [hide=true]
       * @return {Option}
       */
      hideHelp(hide2 = true) {
        this.hidden = !!hide2;
        return this;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Only allow option value to be one of choices.
       *
       * @param {string[]} values
       * @return {Option}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Return option name.
       *
       * @return {string}
       */
      name() {
        if (this.long) {
          return this.long.replace(/^--/, "");
        }
        return this.short.replace(/^-/, "");
      }
      /**
       * Return option name, in a camelcase format that can be used
       * as an object attribute key.
       *
       * @return {string}
       */
      attributeName() {
        if (this.negate) {
          return camelcase(this.name().replace(/^no-/, ""));
        }
        return camelcase(this.name());
      }
      /**
       * Set the help group heading.
       *
       * @param {string} heading
       * @return {Option}
       */
      helpGroup(heading) {
        this.helpGroupHeading = heading;
        return this;
      }
      /**
       * Check if `arg` matches the short or long flag.
       *
       * @param {string} arg
       * @return {boolean}
       * @package
       */
      is(arg) {
        return this.short === arg || this.long === arg;
      }
      /**
       * Return whether a boolean option.
       *
       * Options are one of boolean, negated, required argument, or optional argument.
       *
       * @return {boolean}
       * @package
       */
      isBoolean() {
        return !this.required && !this.optional && !this.negate;
      }
    };
    var DualOptions = class {
      /**
       * @param {Option[]} options
       */
      constructor(options) {
        this.positiveOptions = /* @__PURE__ */ new Map();
        this.negativeOptions = /* @__PURE__ */ new Map();
        this.dualOptions = /* @__PURE__ */ new Set();
        options.forEach((option2) => {
          if (option2.negate) {
            this.negativeOptions.set(option2.attributeName(), option2);
          } else {
            this.positiveOptions.set(option2.attributeName(), option2);
          }
        });
        this.negativeOptions.forEach((value, key) => {
          if (this.positiveOptions.has(key)) {
            this.dualOptions.add(key);
          }
        });
      }
      /**
       * Did the value come from the option, and not from possible matching dual option?
       *
       * @param {*} value
       * @param {Option} option
       * @returns {boolean}
       */
      valueFromOption(value, option2) {
        const optionKey = option2.attributeName();
        if (!this.dualOptions.has(optionKey)) return true;
        const preset = this.negativeOptions.get(optionKey).presetArg;
        const negativeValue = preset !== void 0 ? preset : false;
        return option2.negate === (negativeValue === value);
      }
    };
    function camelcase(str) {
      return str.split("-").reduce((str2, word) => {
        return str2 + word[0].toUpperCase() + word.slice(1);
      });
    }
    function splitOptionFlags(flags2) {
      let shortFlag;
      let longFlag;
      const shortFlagExp = /^-[^-]$/;
      const longFlagExp = /^--[^-]/;
      const flagParts = flags2.split(/[ |,]+/).concat("guard");
      if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
      if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
      if (!shortFlag && shortFlagExp.test(flagParts[0]))
        shortFlag = flagParts.shift();
      if (!shortFlag && longFlagExp.test(flagParts[0])) {
        shortFlag = longFlag;
        longFlag = flagParts.shift();
      }
      if (flagParts[0].startsWith("-")) {
        const unsupportedFlag = flagParts[0];
        const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags2}'`;
        if (/^-[^-][^-]/.test(unsupportedFlag))
          throw new Error(
            `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`
          );
        if (shortFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many short flags`);
        if (longFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many long flags`);
        throw new Error(`${baseError}
- unrecognised flag format`);
      }
      if (shortFlag === void 0 && longFlag === void 0)
        throw new Error(
          `option creation failed due to no flags found in '${flags2}'.`
        );
      return { shortFlag, longFlag };
    }
    exports.Option = Option2;
    exports.DualOptions = DualOptions;
  }
});

// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJS({
  "node_modules/commander/lib/suggestSimilar.js"(exports) {
    var maxDistance = 3;
    function editDistance(a, b) {
      if (Math.abs(a.length - b.length) > maxDistance)
        return Math.max(a.length, b.length);
      const d = [];
      for (let i2 = 0; i2 <= a.length; i2++) {
        d[i2] = [i2];
      }
      for (let j = 0; j <= b.length; j++) {
        d[0][j] = j;
      }
      for (let j = 1; j <= b.length; j++) {
        for (let i2 = 1; i2 <= a.length; i2++) {
          let cost = 1;
          if (a[i2 - 1] === b[j - 1]) {
            cost = 0;
          } else {
            cost = 1;
          }
          d[i2][j] = Math.min(
            d[i2 - 1][j] + 1,
            // deletion
            d[i2][j - 1] + 1,
            // insertion
            d[i2 - 1][j - 1] + cost
            // substitution
          );
          if (i2 > 1 && j > 1 && a[i2 - 1] === b[j - 2] && a[i2 - 2] === b[j - 1]) {
            d[i2][j] = Math.min(d[i2][j], d[i2 - 2][j - 2] + 1);
          }
        }
      }
      return d[a.length][b.length];
    }
    function suggestSimilar(word, candidates) {
      if (!candidates || candidates.length === 0) return "";
      candidates = Array.from(new Set(candidates));
      const searchingOptions = word.startsWith("--");
      if (searchingOptions) {
        word = word.slice(2);
        candidates = candidates.map((candidate) => candidate.slice(2));
      }
      let similar = [];
      let bestDistance = maxDistance;
      const minSimilarity = 0.4;
      candidates.forEach((candidate) => {
        if (candidate.length <= 1) return;
        const distance2 = editDistance(word, candidate);
        const length = Math.max(word.length, candidate.length);
        const similarity = (length - distance2) / length;
        if (similarity > minSimilarity) {
          if (distance2 < bestDistance) {
            bestDistance = distance2;
            similar = [candidate];
          } else if (distance2 === bestDistance) {
            similar.push(candidate);
          }
        }
      });
      similar.sort((a, b) => a.localeCompare(b));
      if (searchingOptions) {
        similar = similar.map((candidate) => `--${candidate}`);
      }
      if (similar.length > 1) {
        return `
(Did you mean one of ${similar.join(", ")}?)`;
      }
      if (similar.length === 1) {
        return `
(Did you mean ${similar[0]}?)`;
      }
      return "";
    }
    exports.suggestSimilar = suggestSimilar;
  }
});

// node_modules/commander/lib/command.js
var require_command = __commonJS({
  "node_modules/commander/lib/command.js"(exports) {
    var EventEmitter = __require("node:events").EventEmitter;
    var childProcess = __require("node:child_process");
    var path13 = __require("node:path");
    var fs10 = __require("node:fs");
    var process2 = __require("node:process");
    var { Argument: Argument2, humanReadableArgName } = require_argument();
    var { CommanderError: CommanderError2 } = require_error();
    var { Help: Help2, stripColor } = require_help();
    var { Option: Option2, DualOptions } = require_option();
    var { suggestSimilar } = require_suggestSimilar();
    var Command2 = class _Command extends EventEmitter {
      /**
       * Initialize a new `Command`.
       *
       * @param {string} [name]
       */
      constructor(name2) {
        super();
        this.commands = [];
        this.options = [];
        this.parent = null;
        this._allowUnknownOption = false;
        this._allowExcessArguments = false;
        this.registeredArguments = [];
        this._args = this.registeredArguments;
        this.args = [];
        this.rawArgs = [];
        this.processedArgs = [];
        this._scriptPath = null;
        this._name = name2 || "";
        this._optionValues = {};
        this._optionValueSources = {};
        this._storeOptionsAsProperties = false;
        this._actionHandler = null;
        this._executableHandler = false;
        this._executableFile = null;
        this._executableDir = null;
        this._defaultCommandName = null;
        this._exitCallback = null;
        this._aliases = [];
        this._combineFlagAndOptionalValue = true;
        this._description = "";
        this._summary = "";
        this._argsDescription = void 0;
        this._enablePositionalOptions = false;
        this._passThroughOptions = false;
        this._lifeCycleHooks = {};
        this._showHelpAfterError = false;
        this._showSuggestionAfterError = true;
        this._savedState = null;
        this._outputConfiguration = {
          writeOut: (str) => process2.stdout.write(str),
          writeErr: (str) => process2.stderr.write(str),
          outputError: (str, write) => write(str),
          getOutHelpWidth: () => process2.stdout.isTTY ? process2.stdout.columns : void 0,
          getErrHelpWidth: () => process2.stderr.isTTY ? process2.stderr.columns : void 0,
          getOutHasColors: () => useColor() ?? (process2.stdout.isTTY && process2.stdout.hasColors?.()),
          getErrHasColors: () => useColor() ?? (process2.stderr.isTTY && process2.stderr.hasColors?.()),
          stripColor: (str) => stripColor(str)
        };
        this._hidden = false;
        this._helpOption = void 0;
        this._addImplicitHelpCommand = void 0;
        this._helpCommand = void 0;
        this._helpConfiguration = {};
        this._helpGroupHeading = void 0;
        this._defaultCommandGroup = void 0;
        this._defaultOptionGroup = void 0;
      }
      /**
       * Copy settings that are useful to have in common across root command and subcommands.
       *
       * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
       *
       * @param {Command} sourceCommand
       * @return {Command} `this` command for chaining
       */
      copyInheritedSettings(sourceCommand) {
        this._outputConfiguration = sourceCommand._outputConfiguration;
        this._helpOption = sourceCommand._helpOption;
        this._helpCommand = sourceCommand._helpCommand;
        this._helpConfiguration = sourceCommand._helpConfiguration;
        this._exitCallback = sourceCommand._exitCallback;
        this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
        this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
        this._allowExcessArguments = sourceCommand._allowExcessArguments;
        this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
        this._showHelpAfterError = sourceCommand._showHelpAfterError;
        this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
        return this;
      }
      /**
       * @returns {Command[]}
       * @private
       */
      _getCommandAndAncestors() {
        const result = [];
        for (let command = this; command; command = command.parent) {
          result.push(command);
        }
        return result;
      }
      /**
       * Define a command.
       *
       * There are two styles of command: pay attention to where to put the description.
       *
       * @example
       * // Command implemented using action handler (description is supplied separately to `.command`)
       * program
       *   .command('clone <source> [destination]')
       *   .description('clone a repository into a newly created directory')
       *   .action((source, destination) => {
       *     console.log('clone command called');
       *   });
       *
       * // Command implemented using separate executable file (description is second parameter to `.command`)
       * program
       *   .command('start <service>', 'start named service')
       *   .command('stop [service]', 'stop named service, or all if no name supplied');
       *
       * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
       * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
       * @param {object} [execOpts] - configuration options (for executable)
       * @return {Command} returns new command for action handler, or `this` for executable command
       */
      command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
        let desc = actionOptsOrExecDesc;
        let opts = execOpts;
        if (typeof desc === "object" && desc !== null) {
          opts = desc;
          desc = null;
        }
        opts = opts || {};
        const [, name2, args2] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const cmd = this.createCommand(name2);
        if (desc) {
          cmd.description(desc);
          cmd._executableHandler = true;
        }
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        cmd._hidden = !!(opts.noHelp || opts.hidden);
        cmd._executableFile = opts.executableFile || null;
        if (args2) cmd.arguments(args2);
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd.copyInheritedSettings(this);
        if (desc) return this;
        return cmd;
      }
      /**
       * Factory routine to create a new unattached command.
       *
       * See .command() for creating an attached subcommand, which uses this routine to
       * create the command. You can override createCommand to customise subcommands.
       *
       * @param {string} [name]
       * @return {Command} new command
       */
      createCommand(name2) {
        return new _Command(name2);
      }
      /**
       * You can customise the help with a subclass of Help by overriding createHelp,
       * or by overriding Help properties using configureHelp().
       *
       * @return {Help}
       */
      createHelp() {
        return Object.assign(new Help2(), this.configureHelp());
      }
      /**
       * You can customise the help by overriding Help properties using configureHelp(),
       * or with a subclass of Help by overriding createHelp().
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureHelp(configuration) {
        if (configuration === void 0) return this._helpConfiguration;
        this._helpConfiguration = configuration;
        return this;
      }
      /**
       * The default output goes to stdout and stderr. You can customise this for special
       * applications. You can also customise the display of errors by overriding outputError.
       *
       * The configuration properties are all functions:
       *
       *     // change how output being written, defaults to stdout and stderr
       *     writeOut(str)
       *     writeErr(str)
       *     // change how output being written for errors, defaults to writeErr
       *     outputError(str, write) // used for displaying errors and not used for displaying help
       *     // specify width for wrapping help
       *     getOutHelpWidth()
       *     getErrHelpWidth()
       *     // color support, currently only used with Help
       *     getOutHasColors()
       *     getErrHasColors()
       *     stripColor() // used to remove ANSI escape codes if output does not have colors
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureOutput(configuration) {
        if (configuration === void 0) return this._outputConfiguration;
        this._outputConfiguration = {
          ...this._outputConfiguration,
          ...configuration
        };
        return this;
      }
      /**
       * Display the help or a custom message after an error occurs.
       *
       * @param {(boolean|string)} [displayHelp]
       * @return {Command} `this` command for chaining
       */
      showHelpAfterError(displayHelp = true) {
        if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
        this._showHelpAfterError = displayHelp;
        return this;
      }
      /**
       * Display suggestion of similar commands for unknown commands, or options for unknown options.
       *
       * @param {boolean} [displaySuggestion]
       * @return {Command} `this` command for chaining
       */
      showSuggestionAfterError(displaySuggestion = true) {
        this._showSuggestionAfterError = !!displaySuggestion;
        return this;
      }
      /**
       * Add a prepared subcommand.
       *
       * See .command() for creating an attached subcommand which inherits settings from its parent.
       *
       * @param {Command} cmd - new subcommand
       * @param {object} [opts] - configuration options
       * @return {Command} `this` command for chaining
       */
      addCommand(cmd, opts) {
        if (!cmd._name) {
          throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
        }
        opts = opts || {};
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        if (opts.noHelp || opts.hidden) cmd._hidden = true;
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd._checkForBrokenPassThrough();
        return this;
      }
      /**
       * Factory routine to create a new unattached argument.
       *
       * See .argument() for creating an attached argument, which uses this routine to
       * create the argument. You can override createArgument to return a custom argument.
       *
       * @param {string} name
       * @param {string} [description]
       * @return {Argument} new argument
       */
      createArgument(name2, description) {
        return new Argument2(name2, description);
      }
      /**
       * Define argument syntax for command.
       *
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @example
       * program.argument('<input-file>');
       * program.argument('[output-file]');
       *
       * @param {string} name
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom argument processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      argument(name2, description, parseArg, defaultValue) {
        const argument = this.createArgument(name2, description);
        if (typeof parseArg === "function") {
          argument.default(defaultValue).argParser(parseArg);
        } else {
          argument.default(parseArg);
        }
        this.addArgument(argument);
        return this;
      }
      /**
       * Define argument syntax for command, adding multiple at once (without descriptions).
       *
       * See also .argument().
       *
       * @example
       * program.arguments('<cmd> [env]');
       *
       * @param {string} names
       * @return {Command} `this` command for chaining
       */
      arguments(names) {
        names.trim().split(/ +/).forEach((detail) => {
          this.argument(detail);
        });
        return this;
      }
      /**
       * Define argument syntax for command, adding a prepared argument.
       *
       * @param {Argument} argument
       * @return {Command} `this` command for chaining
       */
      addArgument(argument) {
        const previousArgument = this.registeredArguments.slice(-1)[0];
        if (previousArgument?.variadic) {
          throw new Error(
            `only the last argument can be variadic '${previousArgument.name()}'`
          );
        }
        if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) {
          throw new Error(
            `a default value for a required argument is never used: '${argument.name()}'`
          );
        }
        this.registeredArguments.push(argument);
        return this;
      }
      /**
       * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
       *
       * @example
       *    program.helpCommand('help [cmd]');
       *    program.helpCommand('help [cmd]', 'show help');
       *    program.helpCommand(false); // suppress default help command
       *    program.helpCommand(true); // add help command even if no subcommands
       *
       * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
       * @param {string} [description] - custom description
       * @return {Command} `this` command for chaining
       */
      helpCommand(enableOrNameAndArgs, description) {
        if (typeof enableOrNameAndArgs === "boolean") {
          this._addImplicitHelpCommand = enableOrNameAndArgs;
          if (enableOrNameAndArgs && this._defaultCommandGroup) {
            this._initCommandGroup(this._getHelpCommand());
          }
          return this;
        }
        const nameAndArgs = enableOrNameAndArgs ?? "help [command]";
        const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const helpDescription = description ?? "display help for command";
        const helpCommand = this.createCommand(helpName);
        helpCommand.helpOption(false);
        if (helpArgs) helpCommand.arguments(helpArgs);
        if (helpDescription) helpCommand.description(helpDescription);
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Add prepared custom help command.
       *
       * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
       * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
       * @return {Command} `this` command for chaining
       */
      addHelpCommand(helpCommand, deprecatedDescription) {
        if (typeof helpCommand !== "object") {
          this.helpCommand(helpCommand, deprecatedDescription);
          return this;
        }
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Lazy create help command.
       *
       * @return {(Command|null)}
       * @package
       */
      _getHelpCommand() {
        const hasImplicitHelpCommand = this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"));
        if (hasImplicitHelpCommand) {
          if (this._helpCommand === void 0) {
            this.helpCommand(void 0, void 0);
          }
          return this._helpCommand;
        }
        return null;
      }
      /**
       * Add hook for life cycle event.
       *
       * @param {string} event
       * @param {Function} listener
       * @return {Command} `this` command for chaining
       */
      hook(event, listener) {
        const allowedValues = ["preSubcommand", "preAction", "postAction"];
        if (!allowedValues.includes(event)) {
          throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        if (this._lifeCycleHooks[event]) {
          this._lifeCycleHooks[event].push(listener);
        } else {
          this._lifeCycleHooks[event] = [listener];
        }
        return this;
      }
      /**
       * Register callback to use as replacement for calling process.exit.
       *
       * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
       * @return {Command} `this` command for chaining
       */
      exitOverride(fn) {
        if (fn) {
          this._exitCallback = fn;
        } else {
          this._exitCallback = (err2) => {
            if (err2.code !== "commander.executeSubCommandAsync") {
              throw err2;
            } else {
            }
          };
        }
        return this;
      }
      /**
       * Call process.exit, and _exitCallback if defined.
       *
       * @param {number} exitCode exit code for using with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       * @return never
       * @private
       */
      _exit(exitCode, code, message) {
        if (this._exitCallback) {
          this._exitCallback(new CommanderError2(exitCode, code, message));
        }
        process2.exit(exitCode);
      }
      /**
       * Register callback `fn` for the command.
       *
       * @example
       * program
       *   .command('serve')
       *   .description('start service')
       *   .action(function() {
       *      // do work here
       *   });
       *
       * @param {Function} fn
       * @return {Command} `this` command for chaining
       */
      action(fn) {
        const listener = (args2) => {
          const expectedArgsCount = this.registeredArguments.length;
          const actionArgs = args2.slice(0, expectedArgsCount);
          if (this._storeOptionsAsProperties) {
            actionArgs[expectedArgsCount] = this;
          } else {
            actionArgs[expectedArgsCount] = this.opts();
          }
          actionArgs.push(this);
          return fn.apply(this, actionArgs);
        };
        this._actionHandler = listener;
        return this;
      }
      /**
       * Factory routine to create a new unattached option.
       *
       * See .option() for creating an attached option, which uses this routine to
       * create the option. You can override createOption to return a custom option.
       *
       * @param {string} flags
       * @param {string} [description]
       * @return {Option} new option
       */
      createOption(flags2, description) {
        return new Option2(flags2, description);
      }
      /**
       * Wrap parseArgs to catch 'commander.invalidArgument'.
       *
       * @param {(Option | Argument)} target
       * @param {string} value
       * @param {*} previous
       * @param {string} invalidArgumentMessage
       * @private
       */
      _callParseArg(target, value, previous, invalidArgumentMessage) {
        try {
          return target.parseArg(value, previous);
        } catch (err2) {
          if (err2.code === "commander.invalidArgument") {
            const message = `${invalidArgumentMessage} ${err2.message}`;
            this.error(message, { exitCode: err2.exitCode, code: err2.code });
          }
          throw err2;
        }
      }
      /**
       * Check for option flag conflicts.
       * Register option if no conflicts found, or throw on conflict.
       *
       * @param {Option} option
       * @private
       */
      _registerOption(option2) {
        const matchingOption = option2.short && this._findOption(option2.short) || option2.long && this._findOption(option2.long);
        if (matchingOption) {
          const matchingFlag = option2.long && this._findOption(option2.long) ? option2.long : option2.short;
          throw new Error(`Cannot add option '${option2.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
        }
        this._initOptionGroup(option2);
        this.options.push(option2);
      }
      /**
       * Check for command name and alias conflicts with existing commands.
       * Register command if no conflicts found, or throw on conflict.
       *
       * @param {Command} command
       * @private
       */
      _registerCommand(command) {
        const knownBy = (cmd) => {
          return [cmd.name()].concat(cmd.aliases());
        };
        const alreadyUsed = knownBy(command).find(
          (name2) => this._findCommand(name2)
        );
        if (alreadyUsed) {
          const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
          const newCmd = knownBy(command).join("|");
          throw new Error(
            `cannot add command '${newCmd}' as already have command '${existingCmd}'`
          );
        }
        this._initCommandGroup(command);
        this.commands.push(command);
      }
      /**
       * Add an option.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addOption(option2) {
        this._registerOption(option2);
        const oname = option2.name();
        const name2 = option2.attributeName();
        if (option2.negate) {
          const positiveLongFlag = option2.long.replace(/^--no-/, "--");
          if (!this._findOption(positiveLongFlag)) {
            this.setOptionValueWithSource(
              name2,
              option2.defaultValue === void 0 ? true : option2.defaultValue,
              "default"
            );
          }
        } else if (option2.defaultValue !== void 0) {
          this.setOptionValueWithSource(name2, option2.defaultValue, "default");
        }
        const handleOptionValue = (val, invalidValueMessage, valueSource) => {
          if (val == null && option2.presetArg !== void 0) {
            val = option2.presetArg;
          }
          const oldValue = this.getOptionValue(name2);
          if (val !== null && option2.parseArg) {
            val = this._callParseArg(option2, val, oldValue, invalidValueMessage);
          } else if (val !== null && option2.variadic) {
            val = option2._collectValue(val, oldValue);
          }
          if (val == null) {
            if (option2.negate) {
              val = false;
            } else if (option2.isBoolean() || option2.optional) {
              val = true;
            } else {
              val = "";
            }
          }
          this.setOptionValueWithSource(name2, val, valueSource);
        };
        this.on("option:" + oname, (val) => {
          const invalidValueMessage = `error: option '${option2.flags}' argument '${val}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "cli");
        });
        if (option2.envVar) {
          this.on("optionEnv:" + oname, (val) => {
            const invalidValueMessage = `error: option '${option2.flags}' value '${val}' from env '${option2.envVar}' is invalid.`;
            handleOptionValue(val, invalidValueMessage, "env");
          });
        }
        return this;
      }
      /**
       * Internal implementation shared by .option() and .requiredOption()
       *
       * @return {Command} `this` command for chaining
       * @private
       */
      _optionEx(config2, flags2, description, fn, defaultValue) {
        if (typeof flags2 === "object" && flags2 instanceof Option2) {
          throw new Error(
            "To add an Option object use addOption() instead of option() or requiredOption()"
          );
        }
        const option2 = this.createOption(flags2, description);
        option2.makeOptionMandatory(!!config2.mandatory);
        if (typeof fn === "function") {
          option2.default(defaultValue).argParser(fn);
        } else if (fn instanceof RegExp) {
          const regex = fn;
          fn = (val, def) => {
            const m = regex.exec(val);
            return m ? m[0] : def;
          };
          option2.default(defaultValue).argParser(fn);
        } else {
          option2.default(fn);
        }
        return this.addOption(option2);
      }
      /**
       * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
       * option-argument is indicated by `<>` and an optional option-argument by `[]`.
       *
       * See the README for more details, and see also addOption() and requiredOption().
       *
       * @example
       * program
       *     .option('-p, --pepper', 'add pepper')
       *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
       *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
       *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      option(flags2, description, parseArg, defaultValue) {
        return this._optionEx({}, flags2, description, parseArg, defaultValue);
      }
      /**
       * Add a required option which must have a value after parsing. This usually means
       * the option must be specified on the command line. (Otherwise the same as .option().)
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      requiredOption(flags2, description, parseArg, defaultValue) {
        return this._optionEx(
          { mandatory: true },
          flags2,
          description,
          parseArg,
          defaultValue
        );
      }
      /**
       * Alter parsing of short flags with optional values.
       *
       * @example
       * // for `.option('-f,--flag [value]'):
       * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
       * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
       *
       * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
       * @return {Command} `this` command for chaining
       */
      combineFlagAndOptionalValue(combine = true) {
        this._combineFlagAndOptionalValue = !!combine;
        return this;
      }
      /**
       * Allow unknown options on the command line.
       *
       * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
       * @return {Command} `this` command for chaining
       */
      allowUnknownOption(allowUnknown = true) {
        this._allowUnknownOption = !!allowUnknown;
        return this;
      }
      /**
       * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
       *
       * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
       * @return {Command} `this` command for chaining
       */
      allowExcessArguments(allowExcess = true) {
        this._allowExcessArguments = !!allowExcess;
        return this;
      }
      /**
       * Enable positional options. Positional means global options are specified before subcommands which lets
       * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
       * The default behaviour is non-positional and global options may appear anywhere on the command line.
       *
       * @param {boolean} [positional]
       * @return {Command} `this` command for chaining
       */
      enablePositionalOptions(positional = true) {
        this._enablePositionalOptions = !!positional;
        return this;
      }
      /**
       * Pass through options that come after command-arguments rather than treat them as command-options,
       * so actual command-options come before command-arguments. Turning this on for a subcommand requires
       * positional options to have been enabled on the program (parent commands).
       * The default behaviour is non-positional and options may appear before or after command-arguments.
       *
       * @param {boolean} [passThrough] for unknown options.
       * @return {Command} `this` command for chaining
       */
      passThroughOptions(passThrough = true) {
        this._passThroughOptions = !!passThrough;
        this._checkForBrokenPassThrough();
        return this;
      }
      /**
       * @private
       */
      _checkForBrokenPassThrough() {
        if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) {
          throw new Error(
            `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`
          );
        }
      }
      /**
       * Whether to store option values as properties on command object,
       * or store separately (specify false). In both cases the option values can be accessed using .opts().
       *
       * @param {boolean} [storeAsProperties=true]
       * @return {Command} `this` command for chaining
       */
      storeOptionsAsProperties(storeAsProperties = true) {
        if (this.options.length) {
          throw new Error("call .storeOptionsAsProperties() before adding options");
        }
        if (Object.keys(this._optionValues).length) {
          throw new Error(
            "call .storeOptionsAsProperties() before setting option values"
          );
        }
        this._storeOptionsAsProperties = !!storeAsProperties;
        return this;
      }
      /**
       * Retrieve option value.
       *
       * @param {string} key
       * @return {object} value
       */
      getOptionValue(key) {
        if (this._storeOptionsAsProperties) {
          return this[key];
        }
        return this._optionValues[key];
      }
      /**
       * Store option value.
       *
       * @param {string} key
       * @param {object} value
       * @return {Command} `this` command for chaining
       */
      setOptionValue(key, value) {
        return this.setOptionValueWithSource(key, value, void 0);
      }
      /**
       * Store option value and where the value came from.
       *
       * @param {string} key
       * @param {object} value
       * @param {string} source - expected values are default/config/env/cli/implied
       * @return {Command} `this` command for chaining
       */
      setOptionValueWithSource(key, value, source) {
        if (this._storeOptionsAsProperties) {
          this[key] = value;
        } else {
          this._optionValues[key] = value;
        }
        this._optionValueSources[key] = source;
        return this;
      }
      /**
       * Get source of option value.
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSource(key) {
        return this._optionValueSources[key];
      }
      /**
       * Get source of option value. See also .optsWithGlobals().
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSourceWithGlobals(key) {
        let source;
        this._getCommandAndAncestors().forEach((cmd) => {
          if (cmd.getOptionValueSource(key) !== void 0) {
            source = cmd.getOptionValueSource(key);
          }
        });
        return source;
      }
      /**
       * Get user arguments from implied or explicit arguments.
       * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
       *
       * @private
       */
      _prepareUserArgs(argv, parseOptions) {
        if (argv !== void 0 && !Array.isArray(argv)) {
          throw new Error("first parameter to parse must be array or undefined");
        }
        parseOptions = parseOptions || {};
        if (argv === void 0 && parseOptions.from === void 0) {
          if (process2.versions?.electron) {
            parseOptions.from = "electron";
          }
          const execArgv = process2.execArgv ?? [];
          if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) {
            parseOptions.from = "eval";
          }
        }
        if (argv === void 0) {
          argv = process2.argv;
        }
        this.rawArgs = argv.slice();
        let userArgs;
        switch (parseOptions.from) {
          case void 0:
          case "node":
            this._scriptPath = argv[1];
            userArgs = argv.slice(2);
            break;
          case "electron":
            if (process2.defaultApp) {
              this._scriptPath = argv[1];
              userArgs = argv.slice(2);
            } else {
              userArgs = argv.slice(1);
            }
            break;
          case "user":
            userArgs = argv.slice(0);
            break;
          case "eval":
            userArgs = argv.slice(1);
            break;
          default:
            throw new Error(
              `unexpected parse option { from: '${parseOptions.from}' }`
            );
        }
        if (!this._name && this._scriptPath)
          this.nameFromFilename(this._scriptPath);
        this._name = this._name || "program";
        return userArgs;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Use parseAsync instead of parse if any of your action handlers are async.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * program.parse(); // parse process.argv and auto-detect electron and special node flags
       * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
       * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv] - optional, defaults to process.argv
       * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
       * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
       * @return {Command} `this` command for chaining
       */
      parse(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        this._parseCommand([], userArgs);
        return this;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
       * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
       * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv]
       * @param {object} [parseOptions]
       * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
       * @return {Promise}
       */
      async parseAsync(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        await this._parseCommand([], userArgs);
        return this;
      }
      _prepareForParse() {
        if (this._savedState === null) {
          this.saveStateBeforeParse();
        } else {
          this.restoreStateBeforeParse();
        }
      }
      /**
       * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state saved.
       */
      saveStateBeforeParse() {
        this._savedState = {
          // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
          _name: this._name,
          // option values before parse have default values (including false for negated options)
          // shallow clones
          _optionValues: { ...this._optionValues },
          _optionValueSources: { ...this._optionValueSources }
        };
      }
      /**
       * Restore state before parse for calls after the first.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state restored.
       */
      restoreStateBeforeParse() {
        if (this._storeOptionsAsProperties)
          throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
        this._name = this._savedState._name;
        this._scriptPath = null;
        this.rawArgs = [];
        this._optionValues = { ...this._savedState._optionValues };
        this._optionValueSources = { ...this._savedState._optionValueSources };
        this.args = [];
        this.processedArgs = [];
      }
      /**
       * Throw if expected executable is missing. Add lots of help for author.
       *
       * @param {string} executableFile
       * @param {string} executableDir
       * @param {string} subcommandName
       */
      _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
        if (fs10.existsSync(executableFile)) return;
        const executableDirMessage = executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory";
        const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
        throw new Error(executableMissing);
      }
      /**
       * Execute a sub-command executable.
       *
       * @private
       */
      _executeSubCommand(subcommand, args2) {
        args2 = args2.slice();
        let launchWithNode = false;
        const sourceExt = [".js", ".ts", ".tsx", ".mjs", ".cjs"];
        function findFile(baseDir, baseName) {
          const localBin = path13.resolve(baseDir, baseName);
          if (fs10.existsSync(localBin)) return localBin;
          if (sourceExt.includes(path13.extname(baseName))) return void 0;
          const foundExt = sourceExt.find(
            (ext) => fs10.existsSync(`${localBin}${ext}`)
          );
          if (foundExt) return `${localBin}${foundExt}`;
          return void 0;
        }
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
        let executableDir = this._executableDir || "";
        if (this._scriptPath) {
          let resolvedScriptPath;
          try {
            resolvedScriptPath = fs10.realpathSync(this._scriptPath);
          } catch {
            resolvedScriptPath = this._scriptPath;
          }
          executableDir = path13.resolve(
            path13.dirname(resolvedScriptPath),
            executableDir
          );
        }
        if (executableDir) {
          let localFile = findFile(executableDir, executableFile);
          if (!localFile && !subcommand._executableFile && this._scriptPath) {
            const legacyName = path13.basename(
              this._scriptPath,
              path13.extname(this._scriptPath)
            );
            if (legacyName !== this._name) {
              localFile = findFile(
                executableDir,
                `${legacyName}-${subcommand._name}`
              );
            }
          }
          executableFile = localFile || executableFile;
        }
        launchWithNode = sourceExt.includes(path13.extname(executableFile));
        let proc;
        if (process2.platform !== "win32") {
          if (launchWithNode) {
            args2.unshift(executableFile);
            args2 = incrementNodeInspectorPort(process2.execArgv).concat(args2);
            proc = childProcess.spawn(process2.argv[0], args2, { stdio: "inherit" });
          } else {
            proc = childProcess.spawn(executableFile, args2, { stdio: "inherit" });
          }
        } else {
          this._checkForMissingExecutable(
            executableFile,
            executableDir,
            subcommand._name
          );
          args2.unshift(executableFile);
          args2 = incrementNodeInspectorPort(process2.execArgv).concat(args2);
          proc = childProcess.spawn(process2.execPath, args2, { stdio: "inherit" });
        }
        if (!proc.killed) {
          const signals = ["SIGUSR1", "SIGUSR2", "SIGTERM", "SIGINT", "SIGHUP"];
          signals.forEach((signal) => {
            process2.on(signal, () => {
              if (proc.killed === false && proc.exitCode === null) {
                proc.kill(signal);
              }
            });
          });
        }
        const exitCallback = this._exitCallback;
        proc.on("close", (code) => {
          code = code ?? 1;
          if (!exitCallback) {
            process2.exit(code);
          } else {
            exitCallback(
              new CommanderError2(
                code,
                "commander.executeSubCommandAsync",
                "(close)"
              )
            );
          }
        });
        proc.on("error", (err2) => {
          if (err2.code === "ENOENT") {
            this._checkForMissingExecutable(
              executableFile,
              executableDir,
              subcommand._name
            );
          } else if (err2.code === "EACCES") {
            throw new Error(`'${executableFile}' not executable`);
          }
          if (!exitCallback) {
            process2.exit(1);
          } else {
            const wrappedError = new CommanderError2(
              1,
              "commander.executeSubCommandAsync",
              "(error)"
            );
            wrappedError.nestedError = err2;
            exitCallback(wrappedError);
          }
        });
        this.runningCommand = proc;
      }
      /**
       * @private
       */
      _dispatchSubcommand(commandName, operands, unknown) {
        const subCommand = this._findCommand(commandName);
        if (!subCommand) this.help({ error: true });
        subCommand._prepareForParse();
        let promiseChain;
        promiseChain = this._chainOrCallSubCommandHook(
          promiseChain,
          subCommand,
          "preSubcommand"
        );
        promiseChain = this._chainOrCall(promiseChain, () => {
          if (subCommand._executableHandler) {
            this._executeSubCommand(subCommand, operands.concat(unknown));
          } else {
            return subCommand._parseCommand(operands, unknown);
          }
        });
        return promiseChain;
      }
      /**
       * Invoke help directly if possible, or dispatch if necessary.
       * e.g. help foo
       *
       * @private
       */
      _dispatchHelpCommand(subcommandName) {
        if (!subcommandName) {
          this.help();
        }
        const subCommand = this._findCommand(subcommandName);
        if (subCommand && !subCommand._executableHandler) {
          subCommand.help();
        }
        return this._dispatchSubcommand(
          subcommandName,
          [],
          [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]
        );
      }
      /**
       * Check this.args against expected this.registeredArguments.
       *
       * @private
       */
      _checkNumberOfArguments() {
        this.registeredArguments.forEach((arg, i2) => {
          if (arg.required && this.args[i2] == null) {
            this.missingArgument(arg.name());
          }
        });
        if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) {
          return;
        }
        if (this.args.length > this.registeredArguments.length) {
          this._excessArguments(this.args);
        }
      }
      /**
       * Process this.args using this.registeredArguments and save as this.processedArgs!
       *
       * @private
       */
      _processArguments() {
        const myParseArg = (argument, value, previous) => {
          let parsedValue = value;
          if (value !== null && argument.parseArg) {
            const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
            parsedValue = this._callParseArg(
              argument,
              value,
              previous,
              invalidValueMessage
            );
          }
          return parsedValue;
        };
        this._checkNumberOfArguments();
        const processedArgs = [];
        this.registeredArguments.forEach((declaredArg, index) => {
          let value = declaredArg.defaultValue;
          if (declaredArg.variadic) {
            if (index < this.args.length) {
              value = this.args.slice(index);
              if (declaredArg.parseArg) {
                value = value.reduce((processed, v) => {
                  return myParseArg(declaredArg, v, processed);
                }, declaredArg.defaultValue);
              }
            } else if (value === void 0) {
              value = [];
            }
          } else if (index < this.args.length) {
            value = this.args[index];
            if (declaredArg.parseArg) {
              value = myParseArg(declaredArg, value, declaredArg.defaultValue);
            }
          }
          processedArgs[index] = value;
        });
        this.processedArgs = processedArgs;
      }
      /**
       * Once we have a promise we chain, but call synchronously until then.
       *
       * @param {(Promise|undefined)} promise
       * @param {Function} fn
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCall(promise, fn) {
        if (promise?.then && typeof promise.then === "function") {
          return promise.then(() => fn());
        }
        return fn();
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallHooks(promise, event) {
        let result = promise;
        const hooks = [];
        this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
          hookedCommand._lifeCycleHooks[event].forEach((callback) => {
            hooks.push({ hookedCommand, callback });
          });
        });
        if (event === "postAction") {
          hooks.reverse();
        }
        hooks.forEach((hookDetail) => {
          result = this._chainOrCall(result, () => {
            return hookDetail.callback(hookDetail.hookedCommand, this);
          });
        });
        return result;
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {Command} subCommand
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallSubCommandHook(promise, subCommand, event) {
        let result = promise;
        if (this._lifeCycleHooks[event] !== void 0) {
          this._lifeCycleHooks[event].forEach((hook) => {
            result = this._chainOrCall(result, () => {
              return hook(this, subCommand);
            });
          });
        }
        return result;
      }
      /**
       * Process arguments in context of this command.
       * Returns action result, in case it is a promise.
       *
       * @private
       */
      _parseCommand(operands, unknown) {
        const parsed = this.parseOptions(unknown);
        this._parseOptionsEnv();
        this._parseOptionsImplied();
        operands = operands.concat(parsed.operands);
        unknown = parsed.unknown;
        this.args = operands.concat(unknown);
        if (operands && this._findCommand(operands[0])) {
          return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
        }
        if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) {
          return this._dispatchHelpCommand(operands[1]);
        }
        if (this._defaultCommandName) {
          this._outputHelpIfRequested(unknown);
          return this._dispatchSubcommand(
            this._defaultCommandName,
            operands,
            unknown
          );
        }
        if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) {
          this.help({ error: true });
        }
        this._outputHelpIfRequested(parsed.unknown);
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        const checkForUnknownOptions = () => {
          if (parsed.unknown.length > 0) {
            this.unknownOption(parsed.unknown[0]);
          }
        };
        const commandEvent = `command:${this.name()}`;
        if (this._actionHandler) {
          checkForUnknownOptions();
          this._processArguments();
          let promiseChain;
          promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
          promiseChain = this._chainOrCall(
            promiseChain,
            () => this._actionHandler(this.processedArgs)
          );
          if (this.parent) {
            promiseChain = this._chainOrCall(promiseChain, () => {
              this.parent.emit(commandEvent, operands, unknown);
            });
          }
          promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
          return promiseChain;
        }
        if (this.parent?.listenerCount(commandEvent)) {
          checkForUnknownOptions();
          this._processArguments();
          this.parent.emit(commandEvent, operands, unknown);
        } else if (operands.length) {
          if (this._findCommand("*")) {
            return this._dispatchSubcommand("*", operands, unknown);
          }
          if (this.listenerCount("command:*")) {
            this.emit("command:*", operands, unknown);
          } else if (this.commands.length) {
            this.unknownCommand();
          } else {
            checkForUnknownOptions();
            this._processArguments();
          }
        } else if (this.commands.length) {
          checkForUnknownOptions();
          this.help({ error: true });
        } else {
          checkForUnknownOptions();
          this._processArguments();
        }
      }
      /**
       * Find matching command.
       *
       * @private
       * @return {Command | undefined}
       */
      _findCommand(name2) {
        if (!name2) return void 0;
        return this.commands.find(
          (cmd) => cmd._name === name2 || cmd._aliases.includes(name2)
        );
      }
      /**
       * Return an option matching `arg` if any.
       *
       * @param {string} arg
       * @return {Option}
       * @package
       */
      _findOption(arg) {
        return this.options.find((option2) => option2.is(arg));
      }
      /**
       * Display an error message if a mandatory option does not have a value.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForMissingMandatoryOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd.options.forEach((anOption) => {
            if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) {
              cmd.missingMandatoryOptionValue(anOption);
            }
          });
        });
      }
      /**
       * Display an error message if conflicting options are used together in this.
       *
       * @private
       */
      _checkForConflictingLocalOptions() {
        const definedNonDefaultOptions = this.options.filter((option2) => {
          const optionKey = option2.attributeName();
          if (this.getOptionValue(optionKey) === void 0) {
            return false;
          }
          return this.getOptionValueSource(optionKey) !== "default";
        });
        const optionsWithConflicting = definedNonDefaultOptions.filter(
          (option2) => option2.conflictsWith.length > 0
        );
        optionsWithConflicting.forEach((option2) => {
          const conflictingAndDefined = definedNonDefaultOptions.find(
            (defined) => option2.conflictsWith.includes(defined.attributeName())
          );
          if (conflictingAndDefined) {
            this._conflictingOption(option2, conflictingAndDefined);
          }
        });
      }
      /**
       * Display an error message if conflicting options are used together.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForConflictingOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd._checkForConflictingLocalOptions();
        });
      }
      /**
       * Parse options from `argv` removing known options,
       * and return argv split into operands and unknown arguments.
       *
       * Side effects: modifies command by storing options. Does not reset state if called again.
       *
       * Examples:
       *
       *     argv => operands, unknown
       *     --known kkk op => [op], []
       *     op --known kkk => [op], []
       *     sub --unknown uuu op => [sub], [--unknown uuu op]
       *     sub -- --unknown uuu op => [sub --unknown uuu op], []
       *
       * @param {string[]} args
       * @return {{operands: string[], unknown: string[]}}
       */
      parseOptions(args2) {
        const operands = [];
        const unknown = [];
        let dest = operands;
        function maybeOption(arg) {
          return arg.length > 1 && arg[0] === "-";
        }
        const negativeNumberArg = (arg) => {
          if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
          return !this._getCommandAndAncestors().some(
            (cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short))
          );
        };
        let activeVariadicOption = null;
        let activeGroup = null;
        let i2 = 0;
        while (i2 < args2.length || activeGroup) {
          const arg = activeGroup ?? args2[i2++];
          activeGroup = null;
          if (arg === "--") {
            if (dest === unknown) dest.push(arg);
            dest.push(...args2.slice(i2));
            break;
          }
          if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
            this.emit(`option:${activeVariadicOption.name()}`, arg);
            continue;
          }
          activeVariadicOption = null;
          if (maybeOption(arg)) {
            const option2 = this._findOption(arg);
            if (option2) {
              if (option2.required) {
                const value = args2[i2++];
                if (value === void 0) this.optionMissingArgument(option2);
                this.emit(`option:${option2.name()}`, value);
              } else if (option2.optional) {
                let value = null;
                if (i2 < args2.length && (!maybeOption(args2[i2]) || negativeNumberArg(args2[i2]))) {
                  value = args2[i2++];
                }
                this.emit(`option:${option2.name()}`, value);
              } else {
                this.emit(`option:${option2.name()}`);
              }
              activeVariadicOption = option2.variadic ? option2 : null;
              continue;
            }
          }
          if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
            const option2 = this._findOption(`-${arg[1]}`);
            if (option2) {
              if (option2.required || option2.optional && this._combineFlagAndOptionalValue) {
                this.emit(`option:${option2.name()}`, arg.slice(2));
              } else {
                this.emit(`option:${option2.name()}`);
                activeGroup = `-${arg.slice(2)}`;
              }
              continue;
            }
          }
          if (/^--[^=]+=/.test(arg)) {
            const index = arg.indexOf("=");
            const option2 = this._findOption(arg.slice(0, index));
            if (option2 && (option2.required || option2.optional)) {
              this.emit(`option:${option2.name()}`, arg.slice(index + 1));
              continue;
            }
          }
          if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) {
            dest = unknown;
          }
          if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
            if (this._findCommand(arg)) {
              operands.push(arg);
              unknown.push(...args2.slice(i2));
              break;
            } else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
              operands.push(arg, ...args2.slice(i2));
              break;
            } else if (this._defaultCommandName) {
              unknown.push(arg, ...args2.slice(i2));
              break;
            }
          }
          if (this._passThroughOptions) {
            dest.push(arg, ...args2.slice(i2));
            break;
          }
          dest.push(arg);
        }
        return { operands, unknown };
      }
      /**
       * Return an object containing local option values as key-value pairs.
       *
       * @return {object}
       */
      opts() {
        if (this._storeOptionsAsProperties) {
          const result = {};
          const len = this.options.length;
          for (let i2 = 0; i2 < len; i2++) {
            const key = this.options[i2].attributeName();
            result[key] = key === this._versionOptionName ? this._version : this[key];
          }
          return result;
        }
        return this._optionValues;
      }
      /**
       * Return an object containing merged local and global option values as key-value pairs.
       *
       * @return {object}
       */
      optsWithGlobals() {
        return this._getCommandAndAncestors().reduce(
          (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
          {}
        );
      }
      /**
       * Display error message and exit (or call exitOverride).
       *
       * @param {string} message
       * @param {object} [errorOptions]
       * @param {string} [errorOptions.code] - an id string representing the error
       * @param {number} [errorOptions.exitCode] - used with process.exit
       */
      error(message, errorOptions) {
        this._outputConfiguration.outputError(
          `${message}
`,
          this._outputConfiguration.writeErr
        );
        if (typeof this._showHelpAfterError === "string") {
          this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`);
        } else if (this._showHelpAfterError) {
          this._outputConfiguration.writeErr("\n");
          this.outputHelp({ error: true });
        }
        const config2 = errorOptions || {};
        const exitCode = config2.exitCode || 1;
        const code = config2.code || "commander.error";
        this._exit(exitCode, code, message);
      }
      /**
       * Apply any option related environment variables, if option does
       * not have a value from cli or client code.
       *
       * @private
       */
      _parseOptionsEnv() {
        this.options.forEach((option2) => {
          if (option2.envVar && option2.envVar in process2.env) {
            const optionKey = option2.attributeName();
            if (this.getOptionValue(optionKey) === void 0 || ["default", "config", "env"].includes(
              this.getOptionValueSource(optionKey)
            )) {
              if (option2.required || option2.optional) {
                this.emit(`optionEnv:${option2.name()}`, process2.env[option2.envVar]);
              } else {
                this.emit(`optionEnv:${option2.name()}`);
              }
            }
          }
        });
      }
      /**
       * Apply any implied option values, if option is undefined or default value.
       *
       * @private
       */
      _parseOptionsImplied() {
        const dualHelper = new DualOptions(this.options);
        const hasCustomOptionValue = (optionKey) => {
          return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
        };
        this.options.filter(
          (option2) => option2.implied !== void 0 && hasCustomOptionValue(option2.attributeName()) && dualHelper.valueFromOption(
            this.getOptionValue(option2.attributeName()),
            option2
          )
        ).forEach((option2) => {
          Object.keys(option2.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option2.implied[impliedKey],
              "implied"
            );
          });
        });
      }
      /**
       * Argument `name` is missing.
       *
       * @param {string} name
       * @private
       */
      missingArgument(name2) {
        const message = `error: missing required argument '${name2}'`;
        this.error(message, { code: "commander.missingArgument" });
      }
      /**
       * `Option` is missing an argument.
       *
       * @param {Option} option
       * @private
       */
      optionMissingArgument(option2) {
        const message = `error: option '${option2.flags}' argument missing`;
        this.error(message, { code: "commander.optionMissingArgument" });
      }
      /**
       * `Option` does not have a value, and is a mandatory option.
       *
       * @param {Option} option
       * @private
       */
      missingMandatoryOptionValue(option2) {
        const message = `error: required option '${option2.flags}' not specified`;
        this.error(message, { code: "commander.missingMandatoryOptionValue" });
      }
      /**
       * `Option` conflicts with another option.
       *
       * @param {Option} option
       * @param {Option} conflictingOption
       * @private
       */
      _conflictingOption(option2, conflictingOption) {
        const findBestOptionFromValue = (option3) => {
          const optionKey = option3.attributeName();
          const optionValue = this.getOptionValue(optionKey);
          const negativeOption = this.options.find(
            (target) => target.negate && optionKey === target.attributeName()
          );
          const positiveOption = this.options.find(
            (target) => !target.negate && optionKey === target.attributeName()
          );
          if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) {
            return negativeOption;
          }
          return positiveOption || option3;
        };
        const getErrorMessage = (option3) => {
          const bestOption = findBestOptionFromValue(option3);
          const optionKey = bestOption.attributeName();
          const source = this.getOptionValueSource(optionKey);
          if (source === "env") {
            return `environment variable '${bestOption.envVar}'`;
          }
          return `option '${bestOption.flags}'`;
        };
        const message = `error: ${getErrorMessage(option2)} cannot be used with ${getErrorMessage(conflictingOption)}`;
        this.error(message, { code: "commander.conflictingOption" });
      }
      /**
       * Unknown option `flag`.
       *
       * @param {string} flag
       * @private
       */
      unknownOption(flag) {
        if (this._allowUnknownOption) return;
        let suggestion = "";
        if (flag.startsWith("--") && this._showSuggestionAfterError) {
          let candidateFlags = [];
          let command = this;
          do {
            const moreFlags = command.createHelp().visibleOptions(command).filter((option2) => option2.long).map((option2) => option2.long);
            candidateFlags = candidateFlags.concat(moreFlags);
            command = command.parent;
          } while (command && !command._enablePositionalOptions);
          suggestion = suggestSimilar(flag, candidateFlags);
        }
        const message = `error: unknown option '${flag}'${suggestion}`;
        this.error(message, { code: "commander.unknownOption" });
      }
      /**
       * Excess arguments, more than expected.
       *
       * @param {string[]} receivedArgs
       * @private
       */
      _excessArguments(receivedArgs) {
        if (this._allowExcessArguments) return;
        const expected = this.registeredArguments.length;
        const s = expected === 1 ? "" : "s";
        const forSubcommand = this.parent ? ` for '${this.name()}'` : "";
        const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
        this.error(message, { code: "commander.excessArguments" });
      }
      /**
       * Unknown command.
       *
       * @private
       */
      unknownCommand() {
        const unknownName = this.args[0];
        let suggestion = "";
        if (this._showSuggestionAfterError) {
          const candidateNames = [];
          this.createHelp().visibleCommands(this).forEach((command) => {
            candidateNames.push(command.name());
            if (command.alias()) candidateNames.push(command.alias());
          });
          suggestion = suggestSimilar(unknownName, candidateNames);
        }
        const message = `error: unknown command '${unknownName}'${suggestion}`;
        this.error(message, { code: "commander.unknownCommand" });
      }
      /**
       * Get or set the program version.
       *
       * This method auto-registers the "-V, --version" option which will print the version number.
       *
       * You can optionally supply the flags and description to override the defaults.
       *
       * @param {string} [str]
       * @param {string} [flags]
       * @param {string} [description]
       * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
       */
      version(str, flags2, description) {
        if (str === void 0) return this._version;
        this._version = str;
        flags2 = flags2 || "-V, --version";
        description = description || "output the version number";
        const versionOption = this.createOption(flags2, description);
        this._versionOptionName = versionOption.attributeName();
        this._registerOption(versionOption);
        this.on("option:" + versionOption.name(), () => {
          this._outputConfiguration.writeOut(`${str}
`);
          this._exit(0, "commander.version", str);
        });
        return this;
      }
      /**
       * Set the description.
       *
       * @param {string} [str]
       * @param {object} [argsDescription]
       * @return {(string|Command)}
       */
      description(str, argsDescription) {
        if (str === void 0 && argsDescription === void 0)
          return this._description;
        this._description = str;
        if (argsDescription) {
          this._argsDescription = argsDescription;
        }
        return this;
      }
      /**
       * Set the summary. Used when listed as subcommand of parent.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      summary(str) {
        if (str === void 0) return this._summary;
        this._summary = str;
        return this;
      }
      /**
       * Set an alias for the command.
       *
       * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
       *
       * @param {string} [alias]
       * @return {(string|Command)}
       */
      alias(alias) {
        if (alias === void 0) return this._aliases[0];
        let command = this;
        if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) {
          command = this.commands[this.commands.length - 1];
        }
        if (alias === command._name)
          throw new Error("Command alias can't be the same as its name");
        const matchingCommand = this.parent?._findCommand(alias);
        if (matchingCommand) {
          const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
          throw new Error(
            `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`
          );
        }
        command._aliases.push(alias);
        return this;
      }
      /**
       * Set aliases for the command.
       *
       * Only the first alias is shown in the auto-generated help.
       *
       * @param {string[]} [aliases]
       * @return {(string[]|Command)}
       */
      aliases(aliases) {
        if (aliases === void 0) return this._aliases;
        aliases.forEach((alias) => this.alias(alias));
        return this;
      }
      /**
       * Set / get the command usage `str`.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      usage(str) {
        if (str === void 0) {
          if (this._usage) return this._usage;
          const args2 = this.registeredArguments.map((arg) => {
            return humanReadableArgName(arg);
          });
          return [].concat(
            this.options.length || this._helpOption !== null ? "[options]" : [],
            this.commands.length ? "[command]" : [],
            this.registeredArguments.length ? args2 : []
          ).join(" ");
        }
        this._usage = str;
        return this;
      }
      /**
       * Get or set the name of the command.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      name(str) {
        if (str === void 0) return this._name;
        this._name = str;
        return this;
      }
      /**
       * Set/get the help group heading for this subcommand in parent command's help.
       *
       * @param {string} [heading]
       * @return {Command | string}
       */
      helpGroup(heading) {
        if (heading === void 0) return this._helpGroupHeading ?? "";
        this._helpGroupHeading = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for subcommands added to this command.
       * (This does not override a group set directly on the subcommand using .helpGroup().)
       *
       * @example
       * program.commandsGroup('Development Commands:);
       * program.command('watch')...
       * program.command('lint')...
       * ...
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      commandsGroup(heading) {
        if (heading === void 0) return this._defaultCommandGroup ?? "";
        this._defaultCommandGroup = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for options added to this command.
       * (This does not override a group set directly on the option using .helpGroup().)
       *
       * @example
       * program
       *   .optionsGroup('Development Options:')
       *   .option('-d, --debug', 'output extra debugging')
       *   .option('-p, --profile', 'output profiling information')
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      optionsGroup(heading) {
        if (heading === void 0) return this._defaultOptionGroup ?? "";
        this._defaultOptionGroup = heading;
        return this;
      }
      /**
       * @param {Option} option
       * @private
       */
      _initOptionGroup(option2) {
        if (this._defaultOptionGroup && !option2.helpGroupHeading)
          option2.helpGroup(this._defaultOptionGroup);
      }
      /**
       * @param {Command} cmd
       * @private
       */
      _initCommandGroup(cmd) {
        if (this._defaultCommandGroup && !cmd.helpGroup())
          cmd.helpGroup(this._defaultCommandGroup);
      }
      /**
       * Set the name of the command from script filename, such as process.argv[1],
       * or require.main.filename, or __filename.
       *
       * (Used internally and public although not documented in README.)
       *
       * @example
       * program.nameFromFilename(require.main.filename);
       *
       * @param {string} filename
       * @return {Command}
       */
      nameFromFilename(filename) {
        this._name = path13.basename(filename, path13.extname(filename));
        return this;
      }
      /**
       * Get or set the directory for searching for executable subcommands of this command.
       *
       * @example
       * program.executableDir(__dirname);
       * // or
       * program.executableDir('subcommands');
       *
       * @param {string} [path]
       * @return {(string|null|Command)}
       */
      executableDir(path14) {
        if (path14 === void 0) return this._executableDir;
        this._executableDir = path14;
        return this;
      }
      /**
       * Return program help documentation.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
       * @return {string}
       */
      helpInformation(contextOptions) {
        const helper = this.createHelp();
        const context = this._getOutputContext(contextOptions);
        helper.prepareContext({
          error: context.error,
          helpWidth: context.helpWidth,
          outputHasColors: context.hasColors
        });
        const text = helper.formatHelp(this, helper);
        if (context.hasColors) return text;
        return this._outputConfiguration.stripColor(text);
      }
      /**
       * @typedef HelpContext
       * @type {object}
       * @property {boolean} error
       * @property {number} helpWidth
       * @property {boolean} hasColors
       * @property {function} write - includes stripColor if needed
       *
       * @returns {HelpContext}
       * @private
       */
      _getOutputContext(contextOptions) {
        contextOptions = contextOptions || {};
        const error = !!contextOptions.error;
        let baseWrite;
        let hasColors;
        let helpWidth;
        if (error) {
          baseWrite = (str) => this._outputConfiguration.writeErr(str);
          hasColors = this._outputConfiguration.getErrHasColors();
          helpWidth = this._outputConfiguration.getErrHelpWidth();
        } else {
          baseWrite = (str) => this._outputConfiguration.writeOut(str);
          hasColors = this._outputConfiguration.getOutHasColors();
          helpWidth = this._outputConfiguration.getOutHelpWidth();
        }
        const write = (str) => {
          if (!hasColors) str = this._outputConfiguration.stripColor(str);
          return baseWrite(str);
        };
        return { error, write, hasColors, helpWidth };
      }
      /**
       * Output help information for this command.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      outputHelp(contextOptions) {
        let deprecatedCallback;
        if (typeof contextOptions === "function") {
          deprecatedCallback = contextOptions;
          contextOptions = void 0;
        }
        const outputContext = this._getOutputContext(contextOptions);
        const eventContext = {
          error: outputContext.error,
          write: outputContext.write,
          command: this
        };
        this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
        this.emit("beforeHelp", eventContext);
        let helpInformation = this.helpInformation({ error: outputContext.error });
        if (deprecatedCallback) {
          helpInformation = deprecatedCallback(helpInformation);
          if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) {
            throw new Error("outputHelp callback must return a string or a Buffer");
          }
        }
        outputContext.write(helpInformation);
        if (this._getHelpOption()?.long) {
          this.emit(this._getHelpOption().long);
        }
        this.emit("afterHelp", eventContext);
        this._getCommandAndAncestors().forEach(
          (command) => command.emit("afterAllHelp", eventContext)
        );
      }
      /**
       * You can pass in flags and a description to customise the built-in help option.
       * Pass in false to disable the built-in help option.
       *
       * @example
       * program.helpOption('-?, --help' 'show help'); // customise
       * program.helpOption(false); // disable
       *
       * @param {(string | boolean)} flags
       * @param {string} [description]
       * @return {Command} `this` command for chaining
       */
      helpOption(flags2, description) {
        if (typeof flags2 === "boolean") {
          if (flags2) {
            if (this._helpOption === null) this._helpOption = void 0;
            if (this._defaultOptionGroup) {
              this._initOptionGroup(this._getHelpOption());
            }
          } else {
            this._helpOption = null;
          }
          return this;
        }
        this._helpOption = this.createOption(
          flags2 ?? "-h, --help",
          description ?? "display help for command"
        );
        if (flags2 || description) this._initOptionGroup(this._helpOption);
        return this;
      }
      /**
       * Lazy create help option.
       * Returns null if has been disabled with .helpOption(false).
       *
       * @returns {(Option | null)} the help option
       * @package
       */
      _getHelpOption() {
        if (this._helpOption === void 0) {
          this.helpOption(void 0, void 0);
        }
        return this._helpOption;
      }
      /**
       * Supply your own option to use for the built-in help option.
       * This is an alternative to using helpOption() to customise the flags and description etc.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addHelpOption(option2) {
        this._helpOption = option2;
        this._initOptionGroup(option2);
        return this;
      }
      /**
       * Output help information and exit.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      help(contextOptions) {
        this.outputHelp(contextOptions);
        let exitCode = Number(process2.exitCode ?? 0);
        if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) {
          exitCode = 1;
        }
        this._exit(exitCode, "commander.help", "(outputHelp)");
      }
      /**
       * // Do a little typing to coordinate emit and listener for the help text events.
       * @typedef HelpTextEventContext
       * @type {object}
       * @property {boolean} error
       * @property {Command} command
       * @property {function} write
       */
      /**
       * Add additional text to be displayed with the built-in help.
       *
       * Position is 'before' or 'after' to affect just this command,
       * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
       *
       * @param {string} position - before or after built-in help
       * @param {(string | Function)} text - string to add, or a function returning a string
       * @return {Command} `this` command for chaining
       */
      addHelpText(position, text) {
        const allowedValues = ["beforeAll", "before", "after", "afterAll"];
        if (!allowedValues.includes(position)) {
          throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        const helpEvent = `${position}Help`;
        this.on(helpEvent, (context) => {
          let helpStr;
          if (typeof text === "function") {
            helpStr = text({ error: context.error, command: context.command });
          } else {
            helpStr = text;
          }
          if (helpStr) {
            context.write(`${helpStr}
`);
          }
        });
        return this;
      }
      /**
       * Output help information if help flags specified
       *
       * @param {Array} args - array of options to search for help flags
       * @private
       */
      _outputHelpIfRequested(args2) {
        const helpOption = this._getHelpOption();
        const helpRequested = helpOption && args2.find((arg) => helpOption.is(arg));
        if (helpRequested) {
          this.outputHelp();
          this._exit(0, "commander.helpDisplayed", "(outputHelp)");
        }
      }
    };
    function incrementNodeInspectorPort(args2) {
      return args2.map((arg) => {
        if (!arg.startsWith("--inspect")) {
          return arg;
        }
        let debugOption;
        let debugHost = "127.0.0.1";
        let debugPort = "9229";
        let match;
        if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
          debugOption = match[1];
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
          debugOption = match[1];
          if (/^\d+$/.test(match[3])) {
            debugPort = match[3];
          } else {
            debugHost = match[3];
          }
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
          debugOption = match[1];
          debugHost = match[3];
          debugPort = match[4];
        }
        if (debugOption && debugPort !== "0") {
          return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
        }
        return arg;
      });
    }
    function useColor() {
      if (process2.env.NO_COLOR || process2.env.FORCE_COLOR === "0" || process2.env.FORCE_COLOR === "false")
        return false;
      if (process2.env.FORCE_COLOR || process2.env.CLICOLOR_FORCE !== void 0)
        return true;
      return void 0;
    }
    exports.Command = Command2;
    exports.useColor = useColor;
  }
});

// node_modules/commander/index.js
var require_commander = __commonJS({
  "node_modules/commander/index.js"(exports) {
    var { Argument: Argument2 } = require_argument();
    var { Command: Command2 } = require_command();
    var { CommanderError: CommanderError2, InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var { Help: Help2 } = require_help();
    var { Option: Option2 } = require_option();
    exports.program = new Command2();
    exports.createCommand = (name2) => new Command2(name2);
    exports.createOption = (flags2, description) => new Option2(flags2, description);
    exports.createArgument = (name2, description) => new Argument2(name2, description);
    exports.Command = Command2;
    exports.Option = Option2;
    exports.Argument = Argument2;
    exports.Help = Help2;
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
    exports.InvalidOptionArgumentError = InvalidArgumentError2;
  }
});

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports, module2) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open2, close, replace2 = open2) => (input) => {
      let string3 = "" + input, index = string3.indexOf(close, open2.length);
      return ~index ? open2 + replaceClose(string3, close, replace2, index) + close : open2 + string3 + close;
    };
    var replaceClose = (string3, close, replace2, index) => {
      let result = "", cursor = 0;
      do {
        result += string3.substring(cursor, index) + replace2;
        cursor = index + close.length;
        index = string3.indexOf(close, cursor);
      } while (~index);
      return result + string3.substring(cursor);
    };
    var createColors = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module2.exports = createColors();
    module2.exports.createColors = createColors;
  }
});

// src/cli.ts
import { setFlagsFromString as setFlagsFromString2 } from "node:v8";

// src/command/run.ts
import fs9 from "node:fs";
import path12 from "node:path";

// src/apply/apply.ts
import fs4 from "node:fs";
import path3 from "node:path";

// src/source/atomic-write.ts
import fs2 from "node:fs";
import path from "node:path";

// src/source/errors.ts
var UserError = class extends Error {
};
var UsageError = class extends UserError {
};
var SkippedFileError = class extends UserError {
};
function unlessSkipped(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof SkippedFileError) return void 0;
    throw error;
  }
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function describeFailure(error) {
  if (error instanceof UserError) return error.message;
  return `An unexpected error occurred (${messageOf(error)}). Please report it as a bug in structured-logs.`;
}
function codeOf(error) {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : void 0;
}

// src/source/atomic-write.ts
function writeThenPublish(target, bytes, publish, like) {
  const temporary = path.join(path.dirname(target), `.${path.basename(target).slice(-100)}.structured-logs.tmp`);
  fs2.rmSync(temporary, { force: true });
  try {
    const descriptor = fs2.openSync(temporary, "wx", like ? 384 : 438);
    try {
      fs2.writeFileSync(descriptor, bytes);
      if (like) copyPermissions(descriptor, like);
    } finally {
      fs2.closeSync(descriptor);
    }
    publish(temporary);
  } finally {
    fs2.rmSync(temporary, { force: true });
  }
}
function copyPermissions(descriptor, { mode, uid, gid }) {
  try {
    fs2.fchownSync(descriptor, uid, gid);
  } catch {
  }
  fs2.fchmodSync(descriptor, mode & 4095);
  fs2.fsyncSync(descriptor);
}
var FAILURES = {
  ENOSPC: "the disk is full. Free some space",
  EDQUOT: "the disk quota is used up. Free some space",
  EFBIG: "the file would exceed a size limit. Raise the limit",
  EACCES: "permission is denied. Make it writable",
  EPERM: "permission is denied. Make it writable",
  EROFS: "the file system is read-only. Use a writable one",
  EBUSY: "another program holds it open. Close that program",
  EISDIR: "a folder has its name. Move that folder",
  EEXIST: "a file stands where a folder must be. Move that file",
  ENOTDIR: "a file stands where a folder must be. Move that file"
};
function describeWriteFailure(error) {
  const code = codeOf(error) ?? "an unknown error";
  return `${FAILURES[code] ?? `the system reports ${code}. Fix that`}, then run again.`;
}

// src/source/encoding.ts
import { isUtf8 } from "node:buffer";

// src/source/memo.ts
function remember(cache, key, compute) {
  const known = cache.get(key);
  if (known !== void 0 || cache.has(key)) return known;
  const value = compute();
  cache.set(key, value);
  return value;
}

// src/source/code-page.ts
var WESTERN_LETTERS = /[\xa0-\xff\u20ac\u2013-\u2026\u2122\u0153\u0161\u017e]{1,2}/;
var CYRILLIC_WORD = /[\u0401\u0410-\u042f]?[\u0430-\u044f\u0451]+/;
function betweenAscii({ source }) {
  return new RegExp(String.raw`(?<![^\0-\x7f])${source}(?![^\0-\x7f])`, "g");
}
var CODE_PAGES = [
  // Accented letters and typographic marks stand in short runs between ASCII characters. This reading
  // takes each byte alone, so it also suits UTF-8 with a stray byte in it.
  {
    name: "windows-1252",
    plausibility: (text, bytes) => Math.max(share(text, betweenAscii(WESTERN_LETTERS)), utf8Share(bytes))
  },
  // Kana, punctuation, full-width forms and the everyday kanji.
  { name: "shift_jis", plausibility: (_, bytes) => pairShare(bytes, isShiftJisLead, (lead) => lead <= 152) },
  // The part that GBK shares with GB 2312, which also fits Korean.
  {
    name: "gbk",
    plausibility: (_, bytes) => pairShare(
      bytes,
      () => true,
      (lead, trail) => lead > 160 && trail > 160
    )
  },
  {
    name: "big5",
    plausibility: (_, bytes) => 0.9 * pairShare(
      bytes,
      () => true,
      (lead) => lead > 160 && lead <= 198
    )
  },
  {
    name: "windows-1251",
    plausibility: (text) => 0.9 * share(text, betweenAscii(CYRILLIC_WORD))
  }
];
var LATIN_1 = {
  name: "iso-8859-1",
  decode: (bytes) => bytes.toString("latin1"),
  encode: (text) => Buffer.from(text, "latin1")
};
var CLEAR_LEAD = 0.25;
function guessCodePage(bytes) {
  const readings = CODE_PAGES.flatMap((page) => {
    const text = decode(bytes, page.name);
    return text === void 0 ? [] : [{ name: page.name, text, score: page.plausibility(text, bytes) }];
  }).sort((a, b) => b.score - a.score);
  for (const { name: name2, text, score } of readings) {
    const encode2 = encoderFrom(bytes, name2);
    if (!encode2(text).equals(bytes)) continue;
    const marks = countSyntaxMarks(text);
    const isAmbiguous = readings.some(
      (rival) => countSyntaxMarks(rival.text) !== marks && rival.score > score - CLEAR_LEAD
    );
    return { codec: { name: name2, encode: encode2, decode: (given) => decode(given, name2) ?? "" }, isAmbiguous };
  }
  return { codec: LATIN_1, isAmbiguous: true };
}
var decoders = /* @__PURE__ */ new Map();
function decode(bytes, name2) {
  try {
    const decoder = remember(decoders, name2, () => new TextDecoder(name2, { fatal: true }));
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    decoders.delete(name2);
    return void 0;
  }
}
function encoderFrom(bytes, name2) {
  const spellings = /* @__PURE__ */ new Map();
  const seen = /* @__PURE__ */ new Map();
  const read = (start2, length) => remember(
    seen,
    bytes.toString("latin1", start2, start2 + length),
    () => decode(bytes.subarray(start2, start2 + length), name2)
  );
  for (let at = 0; at < bytes.length; at++) {
    if ((bytes[at] ?? 0) < 128) continue;
    const length = read(at, 1) === void 0 ? 2 : 1;
    spellings.set(read(at, length) ?? "", bytes.toString("latin1", at, at + length));
    at += length - 1;
  }
  return (text) => Buffer.from(
    text.replace(/[^\0-\x7f]/gu, (character) => spellings.get(character) ?? "?"),
    "latin1"
  );
}
function countSyntaxMarks(text) {
  return text.match(/[\\{}]/g)?.length ?? 0;
}
function share(text, plausible) {
  return (text.match(plausible)?.join("").length ?? 0) / text.replace(/[\0-\x7f]+/g, "").length;
}
function utf8Share(bytes) {
  return share(bytes.toString("latin1"), /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g) > 0.8 ? 1 : 0;
}
function isShiftJisLead(byte) {
  return byte < 160 || byte >= 224;
}
function pairShare(bytes, isLead, isCommon) {
  let [common, all] = [0, 0];
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    if (byte < 128) continue;
    all++;
    if (isLead(byte) && isCommon(byte, bytes[++index] ?? 0)) common++;
  }
  return common / all;
}

// src/source/utf16.ts
function utf16Order(bytes) {
  if (bytes[0] === 255 && bytes[1] === 254 || bytes[1] === 0) return "le";
  return bytes[0] === 254 && bytes[1] === 255 || bytes[0] === 0 ? "be" : "none";
}
function asciiCompatible(bytes) {
  const order = utf16Order(bytes);
  if (order === "none") return bytes;
  const pairs = Buffer.from(bytes.subarray(0, bytes.length - bytes.length % 2));
  return Buffer.from((order === "be" ? pairs.swap16() : pairs).toString("utf16le"));
}

// src/source/encoding.ts
var UTF8 = { name: "utf-8", decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) };
var UTF16_LE = {
  name: "utf-16le",
  decode: (bytes) => bytes.toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le")
};
var UTF16_BE = {
  name: "utf-16be",
  decode: (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le").swap16()
};
function decodeText(bytes) {
  const wide = { le: UTF16_LE, be: UTF16_BE, none: void 0 }[utf16Order(bytes)];
  const bomLength = bomLengthOf(bytes);
  const [bom, body2] = [bytes.subarray(0, bomLength), bytes.subarray(bomLength)];
  if (wide && (body2.length % 2 === 1 || body2.subarray(0, 2).equals(Buffer.alloc(2)))) {
    throw new SkippedFileError("It is neither UTF-8, whole UTF-16 nor a legacy code page. Save it as UTF-8.");
  }
  const unicode = wide ?? (isUtf8(body2) ? UTF8 : void 0);
  const { codec, isAmbiguous } = unicode ? { codec: unicode, isAmbiguous: false } : guessCodePage(body2);
  return {
    text: codec.decode(body2),
    encoding: {
      name: codec.name,
      hasBom: bomLength > 0,
      isAmbiguous,
      encode: (text) => Buffer.concat([bom, codec.encode(text)]),
      canEncode: (text) => codec.decode(codec.encode(text)) === text
    }
  };
}
function bomLengthOf(bytes) {
  if (bytes[0] === 239 && bytes[1] === 187 && bytes[2] === 191) return 3;
  return bytes[0] === 255 && bytes[1] === 254 || bytes[0] === 254 && bytes[1] === 255 ? 2 : 0;
}

// src/source/file-tree.ts
function consultText(tree, path13) {
  return unlessSkipped(() => decodeText(tree.read(path13) ?? Buffer.alloc(0)).text) ?? "";
}
function folderOf(path13) {
  return path13.slice(0, Math.max(0, path13.lastIndexOf("/")));
}
function isInside(path13, folder) {
  return folder === "" || path13.startsWith(folder) && path13[folder.length] === "/";
}
function relativeTo(folder, path13) {
  return folder === "" ? path13 : path13.slice(folder.length + 1);
}
function joinPath(folder, path13) {
  return folder === "" ? path13 : `${folder}/${path13}`;
}

// src/source/edit.ts
function replace({ start: start2, end }, text) {
  return { start: start2, end, text };
}
function insert(offset, text) {
  return { start: offset, end: offset, text };
}
function isSameEdit(a, b) {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}
function orderEdits(edits) {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return sorted.filter((edit, index) => index === 0 || !isSameEdit(edit, sorted[index - 1] ?? edit));
}
function applyEdits(text, edits, span = { start: 0, end: text.length }) {
  let result = "";
  let position = span.start;
  for (const edit of orderEdits(edits)) {
    if (edit.start < position || edit.end > span.end) throw new Error(`Edits overlap at offset ${edit.start}.`);
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, span.end);
}

// src/source/finding.ts
var RISKS = ["low", "medium", "high"];
function offeredEdits(findings) {
  return findings.flatMap((finding) => finding.isOffered ? finding.edits : []);
}
function changedFiles(files) {
  return files.filter(({ findings }) => findings.some((finding) => finding.isOffered));
}
function fixedBytes({ source, findings }) {
  return source.encoding.encode(applyEdits(source.text, offeredEdits(findings)));
}
function linesWithEdits(source, line, endLine, edits) {
  return applyEdits(source.text, edits, source.linesSpan(line, endLine)).replaceAll("\r\n", "\n");
}

// src/apply/backup.ts
import fs3 from "node:fs";
import path2 from "node:path";
function prepareBackupFolder(folder) {
  fs3.mkdirSync(folder, { recursive: true });
  if (fs3.readdirSync(folder).length === 0) fs3.writeFileSync(path2.join(folder, ".gitignore"), "*\n");
}
function backUp(wanted, bytes, like) {
  fs3.mkdirSync(path2.dirname(wanted), { recursive: true });
  for (let number2 = 0; ; number2++) {
    const target = number2 === 0 ? wanted : `${wanted}.${number2}`;
    const existing = fs3.lstatSync(target, { throwIfNoEntry: false });
    if (existing?.isFile() && fs3.readFileSync(target).equals(bytes)) return;
    if (existing) continue;
    writeThenPublish(
      target,
      bytes,
      (temporary) => {
        fs3.renameSync(temporary, target);
      },
      like
    );
    return;
  }
}

// src/apply/apply.ts
var CHANGED = "It changed after it was read. Run again.";
function applyFixes(files, { directory, root }, backupFolder) {
  const result = { written: [], refused: [] };
  const ready = files.flatMap((file) => {
    const target = path3.join(directory, file.source.path);
    const stats = unchangedFile(target, file.source);
    if (stats && isWritable(target, stats)) return [{ file, target, stats }];
    result.refused.push({
      path: file.source.path,
      reason: stats ? "It is read-only. Make it writable, then run again." : CHANGED
    });
    return [];
  });
  try {
    if (ready.length > 0) prepareBackupFolder(backupFolder);
    for (const {
      file: { source },
      stats
    } of ready)
      backUp(path3.join(backupFolder, relativeTo(root, source.path)), source.bytes, stats);
  } catch (error) {
    throw new UserError(
      `No file was changed, as a backup cannot be written to ${backupFolder}: ${describeWriteFailure(error)}`
    );
  }
  for (const { file, target, stats } of ready) {
    const publish = (temporary) => {
      if (!unchangedFile(target, file.source)) throw new UserError(CHANGED);
      fs4.renameSync(temporary, target);
    };
    try {
      writeThenPublish(target, fixedBytes(file), publish, stats);
      result.written.push(file.source.path);
    } catch (error) {
      const reason = error instanceof UserError ? error.message : `It cannot be written: ${describeWriteFailure(error)}`;
      result.refused.push({ path: file.source.path, reason });
    }
  }
  return result;
}
function unchangedFile(target, source) {
  try {
    const stats = fs4.lstatSync(target);
    return stats.isFile() && fs4.readFileSync(target).equals(source.bytes) ? stats : void 0;
  } catch {
    return void 0;
  }
}
function isWritable(target, { mode }) {
  try {
    fs4.accessSync(target, fs4.constants.W_OK);
    return (mode & 146) !== 0;
  } catch {
    return false;
  }
}

// src/apply/commit.ts
import { spawnSync } from "node:child_process";

// src/source/wording.ts
function listOf(items) {
  const shown = items.length > 4 ? [...items.slice(0, 3), `${items.length - 3} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1) ?? ""}`;
}
function listHoles(names) {
  return listOf(names.map((name2) => `{${name2}}`));
}
function countOf(count, noun, plural = `${noun}s`) {
  return `${count} ${count === 1 ? noun : plural}`;
}

// src/apply/commit.ts
var LEFT_IN_PLACE = "The fixes are applied and left in place";
function prepareCommit(directory, message) {
  const status = git(directory, ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=all"]);
  const prefix = git(directory, ["rev-parse", "--show-prefix"]).output.trim();
  const changed = status.output.split("\0").map((entry) => entry.slice(3));
  const listed = git(directory, ["ls-files", "-v", "-z", "--full-name"]).output.split("\0");
  const uncommitted = /* @__PURE__ */ new Set([
    ...changed,
    ...listed.filter((entry) => !entry.startsWith("H")).map((entry) => entry.slice(2))
  ]);
  return (paths) => {
    if (status.failure !== void 0) throw failed(status.failure);
    const mixed = paths.filter((path13) => uncommitted.has(prefix + path13));
    if (mixed.length > 0) {
      throw new UserError(
        `${LEFT_IN_PLACE}, but not committed, as ${listOf(mixed)} may also hold uncommitted work. Review the changes and commit them yourself.`
      );
    }
    const words2 = [
      "commit",
      "--quiet",
      "--only",
      `--message=${message}`,
      "--pathspec-from-file=-",
      "--pathspec-file-nul"
    ];
    const { failure: failure2 } = git(directory, ["--literal-pathspecs", ...words2], paths.join("\0"));
    if (failure2 !== void 0) throw failed(failure2);
    return git(directory, ["rev-parse", "--short", "HEAD"]).output.trim();
  };
}
function failed(cause) {
  return new UserError(
    `${LEFT_IN_PLACE}, but git could not commit them (${cause}). Fix that, and commit them yourself.`
  );
}
function git(directory, words2, input = "") {
  const { error, status, stdout, stderr } = spawnSync("git", words2, {
    cwd: directory,
    input,
    encoding: "utf8",
    maxBuffer: Infinity
  });
  if (status === null) return { output: "", failure: error ? "git is not installed" : "git was interrupted" };
  const lastLines = (stderr || stdout).trim().split("\n").slice(-3).join(" ");
  return { output: stdout, failure: status === 0 ? void 0 : lastLines || `it ended with code ${status}` };
}

// src/csharp/syntax/parser.ts
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path4 from "node:path";
import { setFlagsFromString } from "node:v8";

// node_modules/web-tree-sitter/web-tree-sitter.js
var __defProp2 = Object.defineProperty;
var __name = (target, value) => __defProp2(target, "name", { value, configurable: true });
var Edit = class {
  static {
    __name(this, "Edit");
  }
  /** The start position of the change. */
  startPosition;
  /** The end position of the change before the edit. */
  oldEndPosition;
  /** The end position of the change after the edit. */
  newEndPosition;
  /** The start index of the change. */
  startIndex;
  /** The end index of the change before the edit. */
  oldEndIndex;
  /** The end index of the change after the edit. */
  newEndIndex;
  constructor({
    startIndex,
    oldEndIndex,
    newEndIndex,
    startPosition,
    oldEndPosition,
    newEndPosition
  }) {
    this.startIndex = startIndex >>> 0;
    this.oldEndIndex = oldEndIndex >>> 0;
    this.newEndIndex = newEndIndex >>> 0;
    this.startPosition = startPosition;
    this.oldEndPosition = oldEndPosition;
    this.newEndPosition = newEndPosition;
  }
  /**
   * Edit a point and index to keep it in-sync with source code that has been edited.
   *
   * This function updates a single point's byte offset and row/column position
   * based on an edit operation. This is useful for editing points without
   * requiring a tree or node instance.
   */
  editPoint(point, index) {
    let newIndex = index;
    const newPoint = { ...point };
    if (index >= this.oldEndIndex) {
      newIndex = this.newEndIndex + (index - this.oldEndIndex);
      const originalRow = point.row;
      newPoint.row = this.newEndPosition.row + (point.row - this.oldEndPosition.row);
      newPoint.column = originalRow === this.oldEndPosition.row ? this.newEndPosition.column + (point.column - this.oldEndPosition.column) : point.column;
    } else if (index > this.startIndex) {
      newIndex = this.newEndIndex;
      newPoint.row = this.newEndPosition.row;
      newPoint.column = this.newEndPosition.column;
    }
    return { point: newPoint, index: newIndex };
  }
  /**
   * Edit a range to keep it in-sync with source code that has been edited.
   *
   * This function updates a range's start and end positions based on an edit
   * operation. This is useful for editing ranges without requiring a tree
   * or node instance.
   */
  editRange(range) {
    const newRange = {
      startIndex: range.startIndex,
      startPosition: { ...range.startPosition },
      endIndex: range.endIndex,
      endPosition: { ...range.endPosition }
    };
    if (range.endIndex >= this.oldEndIndex) {
      if (range.endIndex !== Number.MAX_SAFE_INTEGER) {
        newRange.endIndex = this.newEndIndex + (range.endIndex - this.oldEndIndex);
        newRange.endPosition = {
          row: this.newEndPosition.row + (range.endPosition.row - this.oldEndPosition.row),
          column: range.endPosition.row === this.oldEndPosition.row ? this.newEndPosition.column + (range.endPosition.column - this.oldEndPosition.column) : range.endPosition.column
        };
        if (newRange.endIndex < this.newEndIndex) {
          newRange.endIndex = Number.MAX_SAFE_INTEGER;
          newRange.endPosition = { row: Number.MAX_SAFE_INTEGER, column: Number.MAX_SAFE_INTEGER };
        }
      }
    } else if (range.endIndex > this.startIndex) {
      newRange.endIndex = this.startIndex;
      newRange.endPosition = { ...this.startPosition };
    }
    if (range.startIndex >= this.oldEndIndex) {
      newRange.startIndex = this.newEndIndex + (range.startIndex - this.oldEndIndex);
      newRange.startPosition = {
        row: this.newEndPosition.row + (range.startPosition.row - this.oldEndPosition.row),
        column: range.startPosition.row === this.oldEndPosition.row ? this.newEndPosition.column + (range.startPosition.column - this.oldEndPosition.column) : range.startPosition.column
      };
      if (newRange.startIndex < this.newEndIndex) {
        newRange.startIndex = Number.MAX_SAFE_INTEGER;
        newRange.startPosition = { row: Number.MAX_SAFE_INTEGER, column: Number.MAX_SAFE_INTEGER };
      }
    } else if (range.startIndex > this.startIndex) {
      newRange.startIndex = this.startIndex;
      newRange.startPosition = { ...this.startPosition };
    }
    return newRange;
  }
};
var SIZE_OF_SHORT = 2;
var SIZE_OF_INT = 4;
var SIZE_OF_CURSOR = 4 * SIZE_OF_INT;
var SIZE_OF_NODE = 5 * SIZE_OF_INT;
var SIZE_OF_POINT = 2 * SIZE_OF_INT;
var SIZE_OF_RANGE = 2 * SIZE_OF_INT + 2 * SIZE_OF_POINT;
var ZERO_POINT = { row: 0, column: 0 };
var INTERNAL = /* @__PURE__ */ Symbol("INTERNAL");
function assertInternal(x) {
  if (x !== INTERNAL) throw new Error("Illegal constructor");
}
__name(assertInternal, "assertInternal");
function isPoint(point) {
  return !!point && typeof point.row === "number" && typeof point.column === "number";
}
__name(isPoint, "isPoint");
function setModule(module2) {
  C = module2;
}
__name(setModule, "setModule");
var C;
function newFinalizer(handler) {
  try {
    return new FinalizationRegistry(handler);
  } catch (e) {
    console.error("Unsupported FinalizationRegistry:", e);
    return;
  }
}
__name(newFinalizer, "newFinalizer");
var finalizer = newFinalizer((address) => {
  C._ts_lookahead_iterator_delete(address);
});
var LookaheadIterator = class {
  static {
    __name(this, "LookaheadIterator");
  }
  /** @internal */
  [0] = 0;
  // Internal handle for Wasm
  /** @internal */
  language;
  /** @internal */
  positioned = false;
  /** @internal */
  constructor(internal, address, language) {
    assertInternal(internal);
    this[0] = address;
    this.language = language;
    finalizer?.register(this, address, this);
  }
  /**
   * Get the current symbol of the lookahead iterator.
   *
   * Returns `null` if the iterator is not positioned on a symbol:
   *
   * - Before the first iteration step
   * - After the iterator is exhausted
   * - After a {@link reset} or {@link resetState} call
   */
  get currentTypeId() {
    return this.positioned ? C._ts_lookahead_iterator_current_symbol(this[0]) : null;
  }
  /**
   * Get the current symbol name of the lookahead iterator.
   *
   * Returns `null` if the iterator is not positioned on a symbol.
   */
  get currentType() {
    const id = this.currentTypeId;
    if (id === null) return null;
    return this.language.types[id] ?? C.UTF8ToString(C._ts_language_symbol_name(this.language[0], id));
  }
  /** Delete the lookahead iterator, freeing its resources. */
  delete() {
    finalizer?.unregister(this);
    C._ts_lookahead_iterator_delete(this[0]);
    this[0] = 0;
  }
  /**
   * Reset the lookahead iterator.
   *
   * This returns `true` if the language was set successfully and `false`
   * otherwise.
   */
  reset(language, stateId) {
    if (C._ts_lookahead_iterator_reset(this[0], language[0], stateId)) {
      this.language = language;
      this.positioned = false;
      return true;
    }
    return false;
  }
  /**
   * Reset the lookahead iterator to another state.
   *
   * This returns `true` if the iterator was reset to the given state and
   * `false` otherwise.
   */
  resetState(stateId) {
    if (!C._ts_lookahead_iterator_reset_state(this[0], stateId)) return false;
    this.positioned = false;
    return true;
  }
  /**
   * Returns an iterator that iterates over the symbols of the lookahead iterator.
   *
   * The iterator will yield the current symbol name as a string for each step
   * until there are no more symbols to iterate over.
   */
  [Symbol.iterator]() {
    return {
      next: /* @__PURE__ */ __name(() => {
        this.positioned = Boolean(C._ts_lookahead_iterator_next(this[0]));
        const value = this.currentType;
        return value === null ? { done: true, value: "" } : { done: false, value };
      }, "next")
    };
  }
};
function getText(tree, startIndex, endIndex, startPosition) {
  const length = endIndex - startIndex;
  let result = tree.textCallback(startIndex, startPosition);
  if (result) {
    startIndex += result.length;
    while (startIndex < endIndex) {
      const string3 = tree.textCallback(startIndex, startPosition);
      if (string3 && string3.length > 0) {
        startIndex += string3.length;
        result += string3;
      } else {
        break;
      }
    }
    if (startIndex > endIndex) {
      result = result.slice(0, length);
    }
  }
  return result ?? "";
}
__name(getText, "getText");
var finalizer2 = newFinalizer((address) => {
  C._ts_tree_delete(address);
});
var Tree = class _Tree {
  static {
    __name(this, "Tree");
  }
  /** @internal */
  [0] = 0;
  // Internal handle for Wasm
  /** @internal */
  textCallback;
  /** The language that was used to parse the syntax tree. */
  language;
  /** @internal */
  constructor(internal, address, language, textCallback) {
    assertInternal(internal);
    this[0] = address;
    this.language = language;
    this.textCallback = textCallback;
    finalizer2?.register(this, address, this);
  }
  /** Create a shallow copy of the syntax tree. This is very fast. */
  copy() {
    const address = C._ts_tree_copy(this[0]);
    return new _Tree(INTERNAL, address, this.language, this.textCallback);
  }
  /** Delete the syntax tree, freeing its resources. */
  delete() {
    finalizer2?.unregister(this);
    C._ts_tree_delete(this[0]);
    this[0] = 0;
  }
  /** Get the root node of the syntax tree. */
  get rootNode() {
    C._ts_tree_root_node_wasm(this[0]);
    return unmarshalNode(this);
  }
  /**
   * Get the root node of the syntax tree, but with its position shifted
   * forward by the given offset.
   */
  rootNodeWithOffset(offsetBytes, offsetExtent) {
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    C.setValue(address, offsetBytes, "i32");
    marshalPoint(address + SIZE_OF_INT, offsetExtent);
    C._ts_tree_root_node_with_offset_wasm(this[0]);
    return unmarshalNode(this);
  }
  /**
   * Edit the syntax tree to keep it in sync with source code that has been
   * edited.
   *
   * You must describe the edit both in terms of byte offsets and in terms of
   * row/column coordinates.
   */
  edit(edit) {
    marshalEdit(edit);
    C._ts_tree_edit_wasm(this[0]);
  }
  /** Create a new {@link TreeCursor} starting from the root of the tree. */
  walk() {
    return this.rootNode.walk();
  }
  /**
   * Compare this old edited syntax tree to a new syntax tree representing
   * the same document, returning a sequence of ranges whose syntactic
   * structure has changed.
   *
   * For this to work correctly, this syntax tree must have been edited such
   * that its ranges match up to the new tree. Generally, you'll want to
   * call this method right after calling one of the [`Parser::parse`]
   * functions. Call it on the old tree that was passed to parse, and
   * pass the new tree that was returned from `parse`.
   */
  getChangedRanges(other) {
    if (!(other instanceof _Tree)) {
      throw new TypeError("Argument must be a Tree");
    }
    C._ts_tree_get_changed_ranges_wasm(this[0], other[0]);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = unmarshalRange(address);
        address += SIZE_OF_RANGE;
      }
      C._free(buffer);
    }
    return result;
  }
  /** Get the included ranges that were used to parse the syntax tree. */
  getIncludedRanges() {
    C._ts_tree_included_ranges_wasm(this[0]);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = unmarshalRange(address);
        address += SIZE_OF_RANGE;
      }
      C._free(buffer);
    }
    return result;
  }
};
var finalizer3 = newFinalizer((handles) => {
  marshalTreeCursor({ handles });
  C._ts_tree_cursor_delete_wasm(0);
});
var TreeCursor = class _TreeCursor {
  static {
    __name(this, "TreeCursor");
  }
  /** @internal */
  handles = [0, 0, 0, 0];
  // Internal handles for Wasm, shared with the finalizer.
  /** @internal */
  tree;
  /** @internal */
  constructor(internal, tree) {
    assertInternal(internal);
    this.tree = tree;
    unmarshalTreeCursor(this);
    finalizer3?.register(this, this.handles, this);
  }
  /** Creates a deep copy of the tree cursor. This allocates new memory. */
  copy() {
    marshalTreeCursor(this);
    C._ts_tree_cursor_copy_wasm(this.tree[0]);
    return new _TreeCursor(INTERNAL, this.tree);
  }
  /** Delete the tree cursor, freeing its resources. */
  delete() {
    finalizer3?.unregister(this);
    marshalTreeCursor(this);
    C._ts_tree_cursor_delete_wasm(this.tree[0]);
    this.handles.fill(0);
  }
  /** Get the tree cursor's current {@link Node}. */
  get currentNode() {
    marshalTreeCursor(this);
    C._ts_tree_cursor_current_node_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /**
   * Get the numerical field id of this tree cursor's current node.
   *
   * See also {@link TreeCursor#currentFieldName}.
   */
  get currentFieldId() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_field_id_wasm(this.tree[0]);
  }
  /** Get the field name of this tree cursor's current node. */
  get currentFieldName() {
    return this.tree.language.fields[this.currentFieldId];
  }
  /**
   * Get the depth of the cursor's current node relative to the original
   * node that the cursor was constructed with.
   */
  get currentDepth() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_depth_wasm(this.tree[0]);
  }
  /**
   * Get the index of the cursor's current node out of all of the
   * descendants of the original node that the cursor was constructed with.
   */
  get currentDescendantIndex() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_descendant_index_wasm(this.tree[0]);
  }
  /** Get the type of the cursor's current node. */
  get nodeType() {
    return this.tree.language.types[this.nodeTypeId] || "ERROR";
  }
  /** Get the type id of the cursor's current node. */
  get nodeTypeId() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_node_type_id_wasm(this.tree[0]);
  }
  /** Get the state id of the cursor's current node. */
  get nodeStateId() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_node_state_id_wasm(this.tree[0]);
  }
  /** Get the id of the cursor's current node. */
  get nodeId() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_node_id_wasm(this.tree[0]);
  }
  /**
   * Check if the cursor's current node is *named*.
   *
   * Named nodes correspond to named rules in the grammar, whereas
   * *anonymous* nodes correspond to string literals in the grammar.
   */
  get nodeIsNamed() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_node_is_named_wasm(this.tree[0]) === 1;
  }
  /**
   * Check if the cursor's current node is *missing*.
   *
   * Missing nodes are inserted by the parser in order to recover from
   * certain kinds of syntax errors.
   */
  get nodeIsMissing() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_current_node_is_missing_wasm(this.tree[0]) === 1;
  }
  /** Get the string content of the cursor's current node. */
  get nodeText() {
    marshalTreeCursor(this);
    const startIndex = C._ts_tree_cursor_start_index_wasm(this.tree[0]);
    const endIndex = C._ts_tree_cursor_end_index_wasm(this.tree[0]);
    C._ts_tree_cursor_start_position_wasm(this.tree[0]);
    const startPosition = unmarshalPoint(TRANSFER_BUFFER);
    return getText(this.tree, startIndex, endIndex, startPosition);
  }
  /** Get the start position of the cursor's current node. */
  get startPosition() {
    marshalTreeCursor(this);
    C._ts_tree_cursor_start_position_wasm(this.tree[0]);
    return unmarshalPoint(TRANSFER_BUFFER);
  }
  /** Get the end position of the cursor's current node. */
  get endPosition() {
    marshalTreeCursor(this);
    C._ts_tree_cursor_end_position_wasm(this.tree[0]);
    return unmarshalPoint(TRANSFER_BUFFER);
  }
  /** Get the start index of the cursor's current node. */
  get startIndex() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_start_index_wasm(this.tree[0]);
  }
  /** Get the end index of the cursor's current node. */
  get endIndex() {
    marshalTreeCursor(this);
    return C._ts_tree_cursor_end_index_wasm(this.tree[0]);
  }
  /**
   * Move this cursor to the first child of its current node.
   *
   * This returns `true` if the cursor successfully moved, and returns
   * `false` if there were no children.
   */
  gotoFirstChild() {
    marshalTreeCursor(this);
    const result = C._ts_tree_cursor_goto_first_child_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move this cursor to the last child of its current node.
   *
   * This returns `true` if the cursor successfully moved, and returns
   * `false` if there were no children.
   *
   * Note that this function may be slower than
   * {@link TreeCursor#gotoFirstChild} because it needs to
   * iterate through all the children to compute the child's position.
   */
  gotoLastChild() {
    marshalTreeCursor(this);
    const result = C._ts_tree_cursor_goto_last_child_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move this cursor to the parent of its current node.
   *
   * This returns `true` if the cursor successfully moved, and returns
   * `false` if there was no parent node (the cursor was already on the
   * root node).
   *
   * Note that the node the cursor was constructed with is considered the root
   * of the cursor, and the cursor cannot walk outside this node.
   */
  gotoParent() {
    marshalTreeCursor(this);
    const result = C._ts_tree_cursor_goto_parent_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move this cursor to the next sibling of its current node.
   *
   * This returns `true` if the cursor successfully moved, and returns
   * `false` if there was no next sibling node.
   *
   * Note that the node the cursor was constructed with is considered the root
   * of the cursor, and the cursor cannot walk outside this node.
   */
  gotoNextSibling() {
    marshalTreeCursor(this);
    const result = C._ts_tree_cursor_goto_next_sibling_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move this cursor to the previous sibling of its current node.
   *
   * This returns `true` if the cursor successfully moved, and returns
   * `false` if there was no previous sibling node.
   *
   * Note that this function may be slower than
   * {@link TreeCursor#gotoNextSibling} due to how node
   * positions are stored. In the worst case, this will need to iterate
   * through all the children up to the previous sibling node to recalculate
   * its position. Also note that the node the cursor was constructed with is
   * considered the root of the cursor, and the cursor cannot walk outside this node.
   */
  gotoPreviousSibling() {
    marshalTreeCursor(this);
    const result = C._ts_tree_cursor_goto_previous_sibling_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move the cursor to the node that is the nth descendant of
   * the original node that the cursor was constructed with, where
   * zero represents the original node itself.
   */
  gotoDescendant(goalDescendantIndex) {
    marshalTreeCursor(this);
    C._ts_tree_cursor_goto_descendant_wasm(this.tree[0], goalDescendantIndex);
    unmarshalTreeCursor(this);
  }
  /**
   * Move this cursor to the first child of its current node that contains or
   * starts after the given byte offset.
   *
   * This returns `true` if the cursor successfully moved to a child node, and returns
   * `false` if no such child was found.
   */
  gotoFirstChildForIndex(goalIndex) {
    marshalTreeCursor(this);
    C.setValue(TRANSFER_BUFFER + SIZE_OF_CURSOR, goalIndex, "i32");
    const result = C._ts_tree_cursor_goto_first_child_for_index_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Move this cursor to the first child of its current node that contains or
   * starts after the given position.
   *
   * This returns `true` if the cursor successfully moved to a child node, and returns
   * `false` if no such child was found.
   */
  gotoFirstChildForPosition(goalPosition) {
    marshalTreeCursor(this);
    marshalPoint(TRANSFER_BUFFER + SIZE_OF_CURSOR, goalPosition);
    const result = C._ts_tree_cursor_goto_first_child_for_position_wasm(this.tree[0]);
    unmarshalTreeCursor(this);
    return result === 1;
  }
  /**
   * Re-initialize this tree cursor to start at the original node that the
   * cursor was constructed with.
   */
  reset(node) {
    marshalNode(node);
    marshalTreeCursor(this, TRANSFER_BUFFER + SIZE_OF_NODE);
    C._ts_tree_cursor_reset_wasm(node.tree[0]);
    unmarshalTreeCursor(this);
    this.tree = node.tree;
  }
  /**
   * Re-initialize a tree cursor to the same position as another cursor.
   *
   * Unlike {@link TreeCursor#reset}, this will not lose parent
   * information and allows reusing already created cursors.
   */
  resetTo(cursor) {
    marshalTreeCursor(this, TRANSFER_BUFFER);
    marshalTreeCursor(cursor, TRANSFER_BUFFER + SIZE_OF_CURSOR);
    C._ts_tree_cursor_reset_to_wasm(this.tree[0], cursor.tree[0]);
    unmarshalTreeCursor(this);
    this.tree = cursor.tree;
  }
};
var Node = class {
  static {
    __name(this, "Node");
  }
  /** @internal */
  // @ts-expect-error: never read
  [0] = 0;
  // Internal handle for Wasm
  /** @internal */
  _children;
  /** @internal */
  _namedChildren;
  /** @internal */
  constructor(internal, {
    id,
    tree,
    startIndex,
    startPosition,
    other
  }) {
    assertInternal(internal);
    this[0] = other;
    this.id = id;
    this.tree = tree;
    this.startIndex = startIndex;
    this.startPosition = startPosition;
  }
  /**
   * The numeric id for this node that is unique.
   *
   * Within a given syntax tree, no two nodes have the same id. However:
   *
   * * If a new tree is created based on an older tree, and a node from the old tree is reused in
   *   the process, then that node will have the same id in both trees.
   *
   * * A node not marked as having changes does not guarantee it was reused.
   *
   * * If a node is marked as having changed in the old tree, it will not be reused.
   */
  id;
  /** The byte index where this node starts. */
  startIndex;
  /** The position where this node starts. */
  startPosition;
  /** The tree that this node belongs to. */
  tree;
  /** Get this node's type as a numerical id. */
  get typeId() {
    marshalNode(this);
    return C._ts_node_symbol_wasm(this.tree[0]);
  }
  /**
   * Get the node's type as a numerical id as it appears in the grammar,
   * ignoring aliases.
   */
  get grammarId() {
    marshalNode(this);
    return C._ts_node_grammar_symbol_wasm(this.tree[0]);
  }
  /** Get this node's type as a string. */
  get type() {
    return this.tree.language.types[this.typeId] || "ERROR";
  }
  /**
   * Get this node's symbol name as it appears in the grammar, ignoring
   * aliases as a string.
   */
  get grammarType() {
    return this.tree.language.types[this.grammarId] || "ERROR";
  }
  /**
   * Check if this node is *named*.
   *
   * Named nodes correspond to named rules in the grammar, whereas
   * *anonymous* nodes correspond to string literals in the grammar.
   */
  get isNamed() {
    marshalNode(this);
    return C._ts_node_is_named_wasm(this.tree[0]) === 1;
  }
  /**
   * Check if this node is *extra*.
   *
   * Extra nodes represent things like comments, which are not required
   * by the grammar, but can appear anywhere.
   */
  get isExtra() {
    marshalNode(this);
    return C._ts_node_is_extra_wasm(this.tree[0]) === 1;
  }
  /**
   * Check if this node represents a syntax error.
   *
   * Syntax errors represent parts of the code that could not be incorporated
   * into a valid syntax tree.
   */
  get isError() {
    marshalNode(this);
    return C._ts_node_is_error_wasm(this.tree[0]) === 1;
  }
  /**
   * Check if this node is *missing*.
   *
   * Missing nodes are inserted by the parser in order to recover from
   * certain kinds of syntax errors.
   */
  get isMissing() {
    marshalNode(this);
    return C._ts_node_is_missing_wasm(this.tree[0]) === 1;
  }
  /** Check if this node has been edited. */
  get hasChanges() {
    marshalNode(this);
    return C._ts_node_has_changes_wasm(this.tree[0]) === 1;
  }
  /**
   * Check if this node represents a syntax error or contains any syntax
   * errors anywhere within it.
   */
  get hasError() {
    marshalNode(this);
    return C._ts_node_has_error_wasm(this.tree[0]) === 1;
  }
  /** Get the byte index where this node ends. */
  get endIndex() {
    marshalNode(this);
    return C._ts_node_end_index_wasm(this.tree[0]);
  }
  /** Get the position where this node ends. */
  get endPosition() {
    marshalNode(this);
    C._ts_node_end_point_wasm(this.tree[0]);
    return unmarshalPoint(TRANSFER_BUFFER);
  }
  /** Get the string content of this node. */
  get text() {
    return getText(this.tree, this.startIndex, this.endIndex, this.startPosition);
  }
  /** Get this node's parse state. */
  get parseState() {
    marshalNode(this);
    return C._ts_node_parse_state_wasm(this.tree[0]);
  }
  /** Get the parse state after this node. */
  get nextParseState() {
    marshalNode(this);
    return C._ts_node_next_parse_state_wasm(this.tree[0]);
  }
  /** Check if this node is equal to another node. */
  equals(other) {
    return this.tree === other.tree && this.id === other.id;
  }
  /**
   * Get the node's child at the given index, where zero represents the first child.
   *
   * This method is fairly fast, but its cost is technically log(n), so if
   * you might be iterating over a long list of children, you should use
   * {@link Node#children} instead.
   */
  child(index) {
    marshalNode(this);
    C._ts_node_child_wasm(this.tree[0], index);
    return unmarshalNode(this.tree);
  }
  /**
   * Get this node's *named* child at the given index.
   *
   * See also {@link Node#isNamed}.
   * This method is fairly fast, but its cost is technically log(n), so if
   * you might be iterating over a long list of children, you should use
   * {@link Node#namedChildren} instead.
   */
  namedChild(index) {
    marshalNode(this);
    C._ts_node_named_child_wasm(this.tree[0], index);
    return unmarshalNode(this.tree);
  }
  /**
   * Get this node's child with the given numerical field id.
   *
   * See also {@link Node#childForFieldName}. You can
   * convert a field name to an id using {@link Language#fieldIdForName}.
   */
  childForFieldId(fieldId) {
    marshalNode(this);
    C._ts_node_child_by_field_id_wasm(this.tree[0], fieldId);
    return unmarshalNode(this.tree);
  }
  /**
   * Get the first child with the given field name.
   *
   * If multiple children may have the same field name, access them using
   * {@link Node#childrenForFieldName}.
   */
  childForFieldName(fieldName) {
    const fieldId = this.tree.language.fields.indexOf(fieldName);
    if (fieldId !== -1) return this.childForFieldId(fieldId);
    return null;
  }
  /** Get the field name of this node's child at the given index. */
  fieldNameForChild(index) {
    marshalNode(this);
    const address = C._ts_node_field_name_for_child_wasm(this.tree[0], index);
    if (!address) return null;
    return C.AsciiToString(address);
  }
  /** Get the field name of this node's named child at the given index. */
  fieldNameForNamedChild(index) {
    marshalNode(this);
    const address = C._ts_node_field_name_for_named_child_wasm(this.tree[0], index);
    if (!address) return null;
    return C.AsciiToString(address);
  }
  /**
   * Get an array of this node's children with a given field name.
   *
   * See also {@link Node#children}.
   */
  childrenForFieldName(fieldName) {
    const fieldId = this.tree.language.fields.indexOf(fieldName);
    if (fieldId !== -1 && fieldId !== 0) return this.childrenForFieldId(fieldId);
    return [];
  }
  /**
    * Get an array of this node's children with a given field id.
    *
    * See also {@link Node#childrenForFieldName}.
    */
  childrenForFieldId(fieldId) {
    marshalNode(this);
    C._ts_node_children_by_field_id_wasm(this.tree[0], fieldId);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = unmarshalNode(this.tree, address);
        address += SIZE_OF_NODE;
      }
      C._free(buffer);
    }
    return result;
  }
  /** Get the node's first child that contains or starts after the given byte offset. */
  firstChildForIndex(index) {
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    C.setValue(address, index, "i32");
    C._ts_node_first_child_for_byte_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the node's first named child that contains or starts after the given byte offset. */
  firstNamedChildForIndex(index) {
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    C.setValue(address, index, "i32");
    C._ts_node_first_named_child_for_byte_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get this node's number of children. */
  get childCount() {
    marshalNode(this);
    return C._ts_node_child_count_wasm(this.tree[0]);
  }
  /**
   * Get this node's number of *named* children.
   *
   * See also {@link Node#isNamed}.
   */
  get namedChildCount() {
    marshalNode(this);
    return C._ts_node_named_child_count_wasm(this.tree[0]);
  }
  /** Get this node's first child. */
  get firstChild() {
    return this.child(0);
  }
  /**
   * Get this node's first named child.
   *
   * See also {@link Node#isNamed}.
   */
  get firstNamedChild() {
    return this.namedChild(0);
  }
  /** Get this node's last child. */
  get lastChild() {
    return this.child(this.childCount - 1);
  }
  /**
   * Get this node's last named child.
   *
   * See also {@link Node#isNamed}.
   */
  get lastNamedChild() {
    return this.namedChild(this.namedChildCount - 1);
  }
  /**
   * Iterate over this node's children.
   *
   * If you're walking the tree recursively, you may want to use the
   * {@link TreeCursor} APIs directly instead.
   */
  get children() {
    if (!this._children) {
      marshalNode(this);
      C._ts_node_children_wasm(this.tree[0]);
      const count = C.getValue(TRANSFER_BUFFER, "i32");
      const buffer = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
      this._children = new Array(count);
      if (count > 0) {
        let address = buffer;
        for (let i2 = 0; i2 < count; i2++) {
          this._children[i2] = unmarshalNode(this.tree, address);
          address += SIZE_OF_NODE;
        }
        C._free(buffer);
      }
    }
    return this._children;
  }
  /**
   * Iterate over this node's named children.
   *
   * See also {@link Node#children}.
   */
  get namedChildren() {
    if (!this._namedChildren) {
      marshalNode(this);
      C._ts_node_named_children_wasm(this.tree[0]);
      const count = C.getValue(TRANSFER_BUFFER, "i32");
      const buffer = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
      this._namedChildren = new Array(count);
      if (count > 0) {
        let address = buffer;
        for (let i2 = 0; i2 < count; i2++) {
          this._namedChildren[i2] = unmarshalNode(this.tree, address);
          address += SIZE_OF_NODE;
        }
        C._free(buffer);
      }
    }
    return this._namedChildren;
  }
  /**
   * Get the descendants of this node that are the given type, or in the given types array.
   *
   * The types array should contain node type strings, which can be retrieved from {@link Language#types}.
   *
   * Additionally, a `startPosition` and `endPosition` can be passed in to restrict the search to a byte range.
   */
  descendantsOfType(types, startPosition = ZERO_POINT, endPosition = ZERO_POINT) {
    if (!Array.isArray(types)) types = [types];
    const symbols = [];
    const typesBySymbol = this.tree.language.types;
    for (let i2 = 0, n = typesBySymbol.length; i2 < n; i2++) {
      if (types.includes(typesBySymbol[i2])) {
        symbols.push(i2);
      }
    }
    if (types.includes("ERROR")) {
      symbols.push(65535);
    }
    const symbolsAddress = C._malloc(SIZE_OF_INT * symbols.length);
    for (let i2 = 0, n = symbols.length; i2 < n; i2++) {
      C.setValue(symbolsAddress + i2 * SIZE_OF_INT, symbols[i2], "i32");
    }
    marshalNode(this);
    C._ts_node_descendants_of_type_wasm(
      this.tree[0],
      symbolsAddress,
      symbols.length,
      startPosition.row,
      startPosition.column,
      endPosition.row,
      endPosition.column
    );
    const descendantCount = C.getValue(TRANSFER_BUFFER, "i32");
    const descendantAddress = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(descendantCount);
    if (descendantCount > 0) {
      let address = descendantAddress;
      for (let i2 = 0; i2 < descendantCount; i2++) {
        result[i2] = unmarshalNode(this.tree, address);
        address += SIZE_OF_NODE;
      }
    }
    C._free(descendantAddress);
    C._free(symbolsAddress);
    return result;
  }
  /** Get this node's next sibling. */
  get nextSibling() {
    marshalNode(this);
    C._ts_node_next_sibling_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get this node's previous sibling. */
  get previousSibling() {
    marshalNode(this);
    C._ts_node_prev_sibling_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /**
   * Get this node's next *named* sibling.
   *
   * See also {@link Node#isNamed}.
   */
  get nextNamedSibling() {
    marshalNode(this);
    C._ts_node_next_named_sibling_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /**
   * Get this node's previous *named* sibling.
   *
   * See also {@link Node#isNamed}.
   */
  get previousNamedSibling() {
    marshalNode(this);
    C._ts_node_prev_named_sibling_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the node's number of descendants, including one for the node itself. */
  get descendantCount() {
    marshalNode(this);
    return C._ts_node_descendant_count_wasm(this.tree[0]);
  }
  /**
   * Get this node's immediate parent.
   * Prefer {@link Node#childWithDescendant} for iterating over this node's ancestors.
   */
  get parent() {
    marshalNode(this);
    C._ts_node_parent_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /**
   * Get the node that contains `descendant`.
   *
   * Note that this can return `descendant` itself.
   */
  childWithDescendant(descendant) {
    marshalNode(this);
    marshalNode(descendant, 1);
    C._ts_node_child_with_descendant_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the smallest node within this node that spans the given byte range. */
  descendantForIndex(start2, end = start2) {
    if (typeof start2 !== "number" || typeof end !== "number") {
      throw new Error("Arguments must be numbers");
    }
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    C.setValue(address, start2, "i32");
    C.setValue(address + SIZE_OF_INT, end, "i32");
    C._ts_node_descendant_for_index_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the smallest named node within this node that spans the given byte range. */
  namedDescendantForIndex(start2, end = start2) {
    if (typeof start2 !== "number" || typeof end !== "number") {
      throw new Error("Arguments must be numbers");
    }
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    C.setValue(address, start2, "i32");
    C.setValue(address + SIZE_OF_INT, end, "i32");
    C._ts_node_named_descendant_for_index_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the smallest node within this node that spans the given point range. */
  descendantForPosition(start2, end = start2) {
    if (!isPoint(start2) || !isPoint(end)) {
      throw new Error("Arguments must be {row, column} objects");
    }
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    marshalPoint(address, start2);
    marshalPoint(address + SIZE_OF_POINT, end);
    C._ts_node_descendant_for_position_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /** Get the smallest named node within this node that spans the given point range. */
  namedDescendantForPosition(start2, end = start2) {
    if (!isPoint(start2) || !isPoint(end)) {
      throw new Error("Arguments must be {row, column} objects");
    }
    marshalNode(this);
    const address = TRANSFER_BUFFER + SIZE_OF_NODE;
    marshalPoint(address, start2);
    marshalPoint(address + SIZE_OF_POINT, end);
    C._ts_node_named_descendant_for_position_wasm(this.tree[0]);
    return unmarshalNode(this.tree);
  }
  /**
   * Create a new {@link TreeCursor} starting from this node.
   *
   * Note that the given node is considered the root of the cursor,
   * and the cursor cannot walk outside this node.
   */
  walk() {
    marshalNode(this);
    C._ts_tree_cursor_new_wasm(this.tree[0]);
    return new TreeCursor(INTERNAL, this.tree);
  }
  /**
   * Edit this node to keep it in-sync with source code that has been edited.
   *
   * This function is only rarely needed. When you edit a syntax tree with
   * the {@link Tree#edit} method, all of the nodes that you retrieve from
   * the tree afterward will already reflect the edit. You only need to
   * use {@link Node#edit} when you have a specific {@link Node} instance that
   * you want to keep and continue to use after an edit.
   */
  edit(edit) {
    const { point, index } = edit.editPoint(this.startPosition, this.startIndex);
    this.startPosition = point;
    this.startIndex = index;
  }
  /** Get the S-expression representation of this node. */
  toString() {
    marshalNode(this);
    const address = C._ts_node_to_string_wasm(this.tree[0]);
    const result = C.AsciiToString(address);
    C._free(address);
    return result;
  }
};
function unmarshalCaptures(query, tree, address, patternIndex, result) {
  for (let i2 = 0, n = result.length; i2 < n; i2++) {
    const captureIndex = C.getValue(address, "i32");
    address += SIZE_OF_INT;
    const node = unmarshalNode(tree, address);
    address += SIZE_OF_NODE;
    result[i2] = { patternIndex, name: query.captureNames[captureIndex], node };
  }
  return address;
}
__name(unmarshalCaptures, "unmarshalCaptures");
function marshalNode(node, index = 0) {
  let address = TRANSFER_BUFFER + index * SIZE_OF_NODE;
  C.setValue(address, node.id, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, node.startIndex, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, node.startPosition.row, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, node.startPosition.column, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, node[0], "i32");
}
__name(marshalNode, "marshalNode");
function unmarshalNode(tree, address = TRANSFER_BUFFER) {
  const id = C.getValue(address, "i32");
  address += SIZE_OF_INT;
  if (id === 0) return null;
  const index = C.getValue(address, "i32");
  address += SIZE_OF_INT;
  const row = C.getValue(address, "i32");
  address += SIZE_OF_INT;
  const column = C.getValue(address, "i32");
  address += SIZE_OF_INT;
  const other = C.getValue(address, "i32");
  const result = new Node(INTERNAL, {
    id,
    tree,
    startIndex: index,
    startPosition: { row, column },
    other
  });
  return result;
}
__name(unmarshalNode, "unmarshalNode");
function marshalTreeCursor({ handles }, address = TRANSFER_BUFFER) {
  C.setValue(address + 0 * SIZE_OF_INT, handles[0], "i32");
  C.setValue(address + 1 * SIZE_OF_INT, handles[1], "i32");
  C.setValue(address + 2 * SIZE_OF_INT, handles[2], "i32");
  C.setValue(address + 3 * SIZE_OF_INT, handles[3], "i32");
}
__name(marshalTreeCursor, "marshalTreeCursor");
function unmarshalTreeCursor({ handles }) {
  handles[0] = C.getValue(TRANSFER_BUFFER + 0 * SIZE_OF_INT, "i32");
  handles[1] = C.getValue(TRANSFER_BUFFER + 1 * SIZE_OF_INT, "i32");
  handles[2] = C.getValue(TRANSFER_BUFFER + 2 * SIZE_OF_INT, "i32");
  handles[3] = C.getValue(TRANSFER_BUFFER + 3 * SIZE_OF_INT, "i32");
}
__name(unmarshalTreeCursor, "unmarshalTreeCursor");
function marshalPoint(address, point) {
  C.setValue(address, point.row, "i32");
  C.setValue(address + SIZE_OF_INT, point.column, "i32");
}
__name(marshalPoint, "marshalPoint");
function unmarshalPoint(address) {
  const result = {
    row: C.getValue(address, "i32") >>> 0,
    column: C.getValue(address + SIZE_OF_INT, "i32") >>> 0
  };
  return result;
}
__name(unmarshalPoint, "unmarshalPoint");
function marshalRange(address, range) {
  marshalPoint(address, range.startPosition);
  address += SIZE_OF_POINT;
  marshalPoint(address, range.endPosition);
  address += SIZE_OF_POINT;
  C.setValue(address, range.startIndex, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, range.endIndex, "i32");
  address += SIZE_OF_INT;
}
__name(marshalRange, "marshalRange");
function unmarshalRange(address) {
  const result = {};
  result.startPosition = unmarshalPoint(address);
  address += SIZE_OF_POINT;
  result.endPosition = unmarshalPoint(address);
  address += SIZE_OF_POINT;
  result.startIndex = C.getValue(address, "i32") >>> 0;
  address += SIZE_OF_INT;
  result.endIndex = C.getValue(address, "i32") >>> 0;
  return result;
}
__name(unmarshalRange, "unmarshalRange");
function marshalEdit(edit, address = TRANSFER_BUFFER) {
  marshalPoint(address, edit.startPosition);
  address += SIZE_OF_POINT;
  marshalPoint(address, edit.oldEndPosition);
  address += SIZE_OF_POINT;
  marshalPoint(address, edit.newEndPosition);
  address += SIZE_OF_POINT;
  C.setValue(address, edit.startIndex, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, edit.oldEndIndex, "i32");
  address += SIZE_OF_INT;
  C.setValue(address, edit.newEndIndex, "i32");
  address += SIZE_OF_INT;
}
__name(marshalEdit, "marshalEdit");
function unmarshalLanguageMetadata(address) {
  const major_version = C.getValue(address, "i32");
  const minor_version = C.getValue(address += SIZE_OF_INT, "i32");
  const patch_version = C.getValue(address += SIZE_OF_INT, "i32");
  return { major_version, minor_version, patch_version };
}
__name(unmarshalLanguageMetadata, "unmarshalLanguageMetadata");
var LANGUAGE_FUNCTION_REGEX = /^tree_sitter_\w+$/;
var Language = class _Language {
  static {
    __name(this, "Language");
  }
  /** @internal */
  [0] = 0;
  // Internal handle for Wasm
  /**
   * A list of all node types in the language. The index of each type in this
   * array is its node type id.
   */
  types;
  /**
   * A list of all field names in the language. The index of each field name in
   * this array is its field id.
   */
  fields;
  /** @internal */
  constructor(internal, address) {
    assertInternal(internal);
    this[0] = address;
    this.types = new Array(C._ts_language_symbol_count(this[0]));
    for (let i2 = 0, n = this.types.length; i2 < n; i2++) {
      if (C._ts_language_symbol_type(this[0], i2) < 2) {
        this.types[i2] = C.UTF8ToString(C._ts_language_symbol_name(this[0], i2));
      }
    }
    this.fields = new Array(C._ts_language_field_count(this[0]) + 1);
    for (let i2 = 0, n = this.fields.length; i2 < n; i2++) {
      const fieldName = C._ts_language_field_name_for_id(this[0], i2);
      if (fieldName !== 0) {
        this.fields[i2] = C.UTF8ToString(fieldName);
      } else {
        this.fields[i2] = null;
      }
    }
  }
  /**
   * Gets the name of the language.
   */
  get name() {
    const ptr = C._ts_language_name(this[0]);
    if (ptr === 0) return null;
    return C.UTF8ToString(ptr);
  }
  /**
   * Gets the ABI version of the language.
   */
  get abiVersion() {
    return C._ts_language_abi_version(this[0]);
  }
  /**
  * Get the metadata for this language. This information is generated by the
  * CLI, and relies on the language author providing the correct metadata in
  * the language's `tree-sitter.json` file.
  */
  get metadata() {
    C._ts_language_metadata_wasm(this[0]);
    const length = C.getValue(TRANSFER_BUFFER, "i32");
    if (length === 0) return null;
    return unmarshalLanguageMetadata(TRANSFER_BUFFER + SIZE_OF_INT);
  }
  /**
   * Gets the number of fields in the language.
   */
  get fieldCount() {
    return this.fields.length - 1;
  }
  /**
   * Gets the number of states in the language.
   */
  get stateCount() {
    return C._ts_language_state_count(this[0]);
  }
  /**
   * Get the field id for a field name.
   */
  fieldIdForName(fieldName) {
    const result = this.fields.indexOf(fieldName);
    return result !== -1 ? result : null;
  }
  /**
   * Get the field name for a field id.
   */
  fieldNameForId(fieldId) {
    return this.fields[fieldId] ?? null;
  }
  /**
   * Get the node type id for a node type name.
   */
  idForNodeType(type, named2) {
    const typeLength = C.lengthBytesUTF8(type);
    const typeAddress = C._malloc(typeLength + 1);
    C.stringToUTF8(type, typeAddress, typeLength + 1);
    const result = C._ts_language_symbol_for_name(this[0], typeAddress, typeLength, named2 ? 1 : 0);
    C._free(typeAddress);
    return result || null;
  }
  /**
   * Gets the number of node types in the language.
   */
  get nodeTypeCount() {
    return C._ts_language_symbol_count(this[0]);
  }
  /**
   * Get the node type name for a node type id.
   */
  nodeTypeForId(typeId) {
    const name2 = C._ts_language_symbol_name(this[0], typeId);
    return name2 ? C.UTF8ToString(name2) : null;
  }
  /**
   * Check if a node type is named.
   *
   * @see {@link https://tree-sitter.github.io/tree-sitter/using-parsers/2-basic-parsing.html#named-vs-anonymous-nodes}
   */
  nodeTypeIsNamed(typeId) {
    return C._ts_language_type_is_named_wasm(this[0], typeId) ? true : false;
  }
  /**
   * Check if a node type is visible.
   */
  nodeTypeIsVisible(typeId) {
    return C._ts_language_type_is_visible_wasm(this[0], typeId) ? true : false;
  }
  /**
   * Get the supertypes ids of this language.
   *
   * @see {@link https://tree-sitter.github.io/tree-sitter/using-parsers/6-static-node-types.html?highlight=supertype#supertype-nodes}
   */
  get supertypes() {
    C._ts_language_supertypes_wasm(this[0]);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = C.getValue(address, "i16");
        address += SIZE_OF_SHORT;
      }
    }
    return result;
  }
  /**
   * Get the subtype ids for a given supertype node id.
   */
  subtypes(supertype) {
    C._ts_language_subtypes_wasm(this[0], supertype);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = C.getValue(address, "i16");
        address += SIZE_OF_SHORT;
      }
    }
    return result;
  }
  /**
   * Get the next state id for a given state id and node type id.
   */
  nextState(stateId, typeId) {
    return C._ts_language_next_state(this[0], stateId, typeId);
  }
  /**
   * Create a new lookahead iterator for this language and parse state.
   *
   * This returns `null` if state is invalid for this language.
   *
   * Iterating {@link LookaheadIterator} will yield valid symbols in the given
   * parse state. A newly created iterator is not positioned on a symbol, so
   * {@link LookaheadIterator#currentType} returns `null` until the first
   * iteration step.
   *
   * Lookahead iterators can be useful for generating suggestions and improving
   * syntax error diagnostics. To get symbols valid in an `ERROR` node, use the
   * lookahead iterator on its first leaf node state. For `MISSING` nodes, a
   * lookahead iterator created on the previous non-extra leaf node may be
   * appropriate.
   */
  lookaheadIterator(stateId) {
    const address = C._ts_lookahead_iterator_new(this[0], stateId);
    if (address) return new LookaheadIterator(INTERNAL, address, this);
    return null;
  }
  /**
   * Load a language from a WebAssembly module.
   * The module can be provided as a path to a file, a `URL` to a file, or as a
   * buffer.
   */
  static async load(input) {
    let binary2;
    if (input instanceof Uint8Array) {
      binary2 = input;
    } else if (globalThis.process?.versions.node) {
      const fs22 = await import("fs/promises");
      binary2 = await fs22.readFile(input);
    } else {
      const response = await fetch(input);
      if (!response.ok) {
        const body2 = await response.text();
        throw new Error(`Language.load failed with status ${response.status}.

${body2}`);
      }
      const retryResp = response.clone();
      try {
        binary2 = await WebAssembly.compileStreaming(response);
      } catch (reason) {
        console.error("wasm streaming compile failed:", reason);
        console.error("falling back to ArrayBuffer instantiation");
        binary2 = new Uint8Array(await retryResp.arrayBuffer());
      }
    }
    const mod = await C.loadWebAssemblyModule(binary2, { loadAsync: true });
    return _Language.loadFromWasmExports(mod, { sync: false });
  }
  static loadFromWasmExports(mod, { sync }) {
    const symbolNames = Object.keys(mod);
    const functionName = symbolNames.find((key) => LANGUAGE_FUNCTION_REGEX.test(key) && !key.includes("external_scanner_"));
    if (!functionName) {
      console.log(`Couldn't find language function in Wasm file. Symbols:
${JSON.stringify(symbolNames, null, 2)}`);
      throw new Error(`Language.${sync ? "loadSync" : "load"} failed: no language function found in Wasm file`);
    }
    const languageAddress = mod[functionName]();
    return new _Language(INTERNAL, languageAddress);
  }
  /**
   * Load a language synchronously from a pre-compiled WebAssembly module.
   * Use this when the host environment provides a `WebAssembly.Module` directly.
   */
  static loadSync(wasmModule) {
    const mod = C.loadWebAssemblyModule(wasmModule, { loadAsync: false });
    return _Language.loadFromWasmExports(mod, { sync: true });
  }
};
async function Module2(moduleArg = {}) {
  var moduleRtn;
  var Module = moduleArg;
  var ENVIRONMENT_IS_WEB = typeof window == "object";
  var ENVIRONMENT_IS_WORKER = typeof WorkerGlobalScope != "undefined";
  var ENVIRONMENT_IS_NODE = typeof process == "object" && process.versions?.node && process.type != "renderer";
  if (ENVIRONMENT_IS_NODE) {
    const { createRequire: createRequire2 } = await import("module");
    var require = createRequire2(import.meta.url);
  }
  Module.currentQueryProgressCallback = null;
  Module.currentProgressCallback = null;
  Module.currentLogCallback = null;
  Module.currentParseCallback = null;
  var arguments_ = [];
  var thisProgram = "./this.program";
  var quit_ = /* @__PURE__ */ __name((status, toThrow) => {
    throw toThrow;
  }, "quit_");
  var _scriptName = import.meta.url;
  var scriptDirectory = "";
  function locateFile(path13) {
    if (Module["locateFile"]) {
      return Module["locateFile"](path13, scriptDirectory);
    }
    return scriptDirectory + path13;
  }
  __name(locateFile, "locateFile");
  var readAsync, readBinary;
  if (ENVIRONMENT_IS_NODE) {
    var fs = require("fs");
    if (_scriptName.startsWith("file:")) {
      scriptDirectory = require("path").dirname(require("url").fileURLToPath(_scriptName)) + "/";
    }
    readBinary = /* @__PURE__ */ __name((filename) => {
      filename = isFileURI(filename) ? new URL(filename) : filename;
      var ret = fs.readFileSync(filename);
      return ret;
    }, "readBinary");
    readAsync = /* @__PURE__ */ __name(async (filename, binary2 = true) => {
      filename = isFileURI(filename) ? new URL(filename) : filename;
      var ret = fs.readFileSync(filename, binary2 ? void 0 : "utf8");
      return ret;
    }, "readAsync");
    if (process.argv.length > 1) {
      thisProgram = process.argv[1].replace(/\\/g, "/");
    }
    arguments_ = process.argv.slice(2);
    quit_ = /* @__PURE__ */ __name((status, toThrow) => {
      process.exitCode = status;
      throw toThrow;
    }, "quit_");
  } else if (ENVIRONMENT_IS_WEB || ENVIRONMENT_IS_WORKER) {
    try {
      scriptDirectory = new URL(".", _scriptName).href;
    } catch {
    }
    {
      if (ENVIRONMENT_IS_WORKER) {
        readBinary = /* @__PURE__ */ __name((url) => {
          var xhr = new XMLHttpRequest();
          xhr.open("GET", url, false);
          xhr.responseType = "arraybuffer";
          xhr.send(null);
          return new Uint8Array(
            /** @type{!ArrayBuffer} */
            xhr.response
          );
        }, "readBinary");
      }
      readAsync = /* @__PURE__ */ __name(async (url) => {
        if (isFileURI(url)) {
          return new Promise((resolve, reject) => {
            var xhr = new XMLHttpRequest();
            xhr.open("GET", url, true);
            xhr.responseType = "arraybuffer";
            xhr.onload = () => {
              if (xhr.status == 200 || xhr.status == 0 && xhr.response) {
                resolve(xhr.response);
                return;
              }
              reject(xhr.status);
            };
            xhr.onerror = reject;
            xhr.send(null);
          });
        }
        var response = await fetch(url, {
          credentials: "same-origin"
        });
        if (response.ok) {
          return response.arrayBuffer();
        }
        throw new Error(response.status + " : " + response.url);
      }, "readAsync");
    }
  } else {
  }
  var out = console.log.bind(console);
  var err = console.error.bind(console);
  var dynamicLibraries = [];
  var wasmBinary;
  var ABORT = false;
  var EXITSTATUS;
  var isFileURI = /* @__PURE__ */ __name((filename) => filename.startsWith("file://"), "isFileURI");
  var readyPromiseResolve, readyPromiseReject;
  var wasmMemory;
  var HEAP8, HEAPU8, HEAP16, HEAPU16, HEAP32, HEAPU32, HEAPF32, HEAPF64;
  var HEAP64, HEAPU64;
  var HEAP_DATA_VIEW;
  var runtimeInitialized = false;
  function updateMemoryViews() {
    var b = wasmMemory.buffer;
    Module["HEAP8"] = HEAP8 = new Int8Array(b);
    Module["HEAP16"] = HEAP16 = new Int16Array(b);
    Module["HEAPU8"] = HEAPU8 = new Uint8Array(b);
    Module["HEAPU16"] = HEAPU16 = new Uint16Array(b);
    Module["HEAP32"] = HEAP32 = new Int32Array(b);
    Module["HEAPU32"] = HEAPU32 = new Uint32Array(b);
    Module["HEAPF32"] = HEAPF32 = new Float32Array(b);
    Module["HEAPF64"] = HEAPF64 = new Float64Array(b);
    Module["HEAP64"] = HEAP64 = new BigInt64Array(b);
    Module["HEAPU64"] = HEAPU64 = new BigUint64Array(b);
    Module["HEAP_DATA_VIEW"] = HEAP_DATA_VIEW = new DataView(b);
    LE_HEAP_UPDATE();
  }
  __name(updateMemoryViews, "updateMemoryViews");
  function initMemory() {
    if (Module["wasmMemory"]) {
      wasmMemory = Module["wasmMemory"];
    } else {
      var INITIAL_MEMORY = Module["INITIAL_MEMORY"] || 33554432;
      wasmMemory = new WebAssembly.Memory({
        "initial": INITIAL_MEMORY / 65536,
        // In theory we should not need to emit the maximum if we want "unlimited"
        // or 4GB of memory, but VMs error on that atm, see
        // https://github.com/emscripten-core/emscripten/issues/14130
        // And in the pthreads case we definitely need to emit a maximum. So
        // always emit one.
        "maximum": 32768
      });
    }
    updateMemoryViews();
  }
  __name(initMemory, "initMemory");
  var __RELOC_FUNCS__ = [];
  function preRun() {
    if (Module["preRun"]) {
      if (typeof Module["preRun"] == "function") Module["preRun"] = [Module["preRun"]];
      while (Module["preRun"].length) {
        addOnPreRun(Module["preRun"].shift());
      }
    }
    callRuntimeCallbacks(onPreRuns);
  }
  __name(preRun, "preRun");
  function initRuntime() {
    runtimeInitialized = true;
    callRuntimeCallbacks(__RELOC_FUNCS__);
    wasmExports["__wasm_call_ctors"]();
    callRuntimeCallbacks(onPostCtors);
  }
  __name(initRuntime, "initRuntime");
  function preMain() {
  }
  __name(preMain, "preMain");
  function postRun() {
    if (Module["postRun"]) {
      if (typeof Module["postRun"] == "function") Module["postRun"] = [Module["postRun"]];
      while (Module["postRun"].length) {
        addOnPostRun(Module["postRun"].shift());
      }
    }
    callRuntimeCallbacks(onPostRuns);
  }
  __name(postRun, "postRun");
  function abort(what) {
    Module["onAbort"]?.(what);
    what = "Aborted(" + what + ")";
    err(what);
    ABORT = true;
    what += ". Build with -sASSERTIONS for more info.";
    var e = new WebAssembly.RuntimeError(what);
    readyPromiseReject?.(e);
    throw e;
  }
  __name(abort, "abort");
  var wasmBinaryFile;
  function findWasmBinary() {
    if (Module["locateFile"]) {
      return locateFile("web-tree-sitter.wasm");
    }
    return new URL("web-tree-sitter.wasm", import.meta.url).href;
  }
  __name(findWasmBinary, "findWasmBinary");
  function getBinarySync(file) {
    if (file == wasmBinaryFile && wasmBinary) {
      return new Uint8Array(wasmBinary);
    }
    if (readBinary) {
      return readBinary(file);
    }
    throw "both async and sync fetching of the wasm failed";
  }
  __name(getBinarySync, "getBinarySync");
  async function getWasmBinary(binaryFile) {
    if (!wasmBinary) {
      try {
        var response = await readAsync(binaryFile);
        return new Uint8Array(response);
      } catch {
      }
    }
    return getBinarySync(binaryFile);
  }
  __name(getWasmBinary, "getWasmBinary");
  async function instantiateArrayBuffer(binaryFile, imports) {
    try {
      var binary2 = await getWasmBinary(binaryFile);
      var instance2 = await WebAssembly.instantiate(binary2, imports);
      return instance2;
    } catch (reason) {
      err(`failed to asynchronously prepare wasm: ${reason}`);
      abort(reason);
    }
  }
  __name(instantiateArrayBuffer, "instantiateArrayBuffer");
  async function instantiateAsync(binary2, binaryFile, imports) {
    if (!binary2 && !isFileURI(binaryFile) && !ENVIRONMENT_IS_NODE) {
      try {
        var response = fetch(binaryFile, {
          credentials: "same-origin"
        });
        var instantiationResult = await WebAssembly.instantiateStreaming(response, imports);
        return instantiationResult;
      } catch (reason) {
        err(`wasm streaming compile failed: ${reason}`);
        err("falling back to ArrayBuffer instantiation");
      }
    }
    return instantiateArrayBuffer(binaryFile, imports);
  }
  __name(instantiateAsync, "instantiateAsync");
  function getWasmImports() {
    return {
      "env": wasmImports,
      "wasi_snapshot_preview1": wasmImports,
      "GOT.mem": new Proxy(wasmImports, GOTHandler),
      "GOT.func": new Proxy(wasmImports, GOTHandler)
    };
  }
  __name(getWasmImports, "getWasmImports");
  async function createWasm() {
    function receiveInstance(instance2, module2) {
      wasmExports = instance2.exports;
      wasmExports = relocateExports(wasmExports, 1024);
      var metadata2 = getDylinkMetadata(module2);
      if (metadata2.neededDynlibs) {
        dynamicLibraries = metadata2.neededDynlibs.concat(dynamicLibraries);
      }
      mergeLibSymbols(wasmExports, "main");
      LDSO.init();
      loadDylibs();
      __RELOC_FUNCS__.push(wasmExports["__wasm_apply_data_relocs"]);
      assignWasmExports(wasmExports);
      return wasmExports;
    }
    __name(receiveInstance, "receiveInstance");
    function receiveInstantiationResult(result2) {
      return receiveInstance(result2["instance"], result2["module"]);
    }
    __name(receiveInstantiationResult, "receiveInstantiationResult");
    var info2 = getWasmImports();
    if (Module["instantiateWasm"]) {
      return new Promise((resolve, reject) => {
        Module["instantiateWasm"](info2, (mod, inst) => {
          resolve(receiveInstance(mod, inst));
        });
      });
    }
    wasmBinaryFile ??= findWasmBinary();
    var result = await instantiateAsync(wasmBinary, wasmBinaryFile, info2);
    var exports = receiveInstantiationResult(result);
    return exports;
  }
  __name(createWasm, "createWasm");
  class ExitStatus {
    static {
      __name(this, "ExitStatus");
    }
    name = "ExitStatus";
    constructor(status) {
      this.message = `Program terminated with exit(${status})`;
      this.status = status;
    }
  }
  var GOT = {};
  var currentModuleWeakSymbols = /* @__PURE__ */ new Set([]);
  var GOTHandler = {
    get(obj, symName) {
      var rtn = GOT[symName];
      if (!rtn) {
        rtn = GOT[symName] = new WebAssembly.Global({
          "value": "i32",
          "mutable": true
        });
      }
      if (!currentModuleWeakSymbols.has(symName)) {
        rtn.required = true;
      }
      return rtn;
    }
  };
  var LE_ATOMICS_NATIVE_BYTE_ORDER = [];
  var LE_HEAP_LOAD_F32 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getFloat32(byteOffset, true), "LE_HEAP_LOAD_F32");
  var LE_HEAP_LOAD_F64 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getFloat64(byteOffset, true), "LE_HEAP_LOAD_F64");
  var LE_HEAP_LOAD_I16 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getInt16(byteOffset, true), "LE_HEAP_LOAD_I16");
  var LE_HEAP_LOAD_I32 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getInt32(byteOffset, true), "LE_HEAP_LOAD_I32");
  var LE_HEAP_LOAD_I64 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getBigInt64(byteOffset, true), "LE_HEAP_LOAD_I64");
  var LE_HEAP_LOAD_U32 = /* @__PURE__ */ __name((byteOffset) => HEAP_DATA_VIEW.getUint32(byteOffset, true), "LE_HEAP_LOAD_U32");
  var LE_HEAP_STORE_F32 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setFloat32(byteOffset, value, true), "LE_HEAP_STORE_F32");
  var LE_HEAP_STORE_F64 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setFloat64(byteOffset, value, true), "LE_HEAP_STORE_F64");
  var LE_HEAP_STORE_I16 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setInt16(byteOffset, value, true), "LE_HEAP_STORE_I16");
  var LE_HEAP_STORE_I32 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setInt32(byteOffset, value, true), "LE_HEAP_STORE_I32");
  var LE_HEAP_STORE_I64 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setBigInt64(byteOffset, value, true), "LE_HEAP_STORE_I64");
  var LE_HEAP_STORE_U32 = /* @__PURE__ */ __name((byteOffset, value) => HEAP_DATA_VIEW.setUint32(byteOffset, value, true), "LE_HEAP_STORE_U32");
  var callRuntimeCallbacks = /* @__PURE__ */ __name((callbacks) => {
    while (callbacks.length > 0) {
      callbacks.shift()(Module);
    }
  }, "callRuntimeCallbacks");
  var onPostRuns = [];
  var addOnPostRun = /* @__PURE__ */ __name((cb) => onPostRuns.push(cb), "addOnPostRun");
  var onPreRuns = [];
  var addOnPreRun = /* @__PURE__ */ __name((cb) => onPreRuns.push(cb), "addOnPreRun");
  var UTF8Decoder = typeof TextDecoder != "undefined" ? new TextDecoder() : void 0;
  var findStringEnd = /* @__PURE__ */ __name((heapOrArray, idx, maxBytesToRead, ignoreNul) => {
    var maxIdx = idx + maxBytesToRead;
    if (ignoreNul) return maxIdx;
    while (heapOrArray[idx] && !(idx >= maxIdx)) ++idx;
    return idx;
  }, "findStringEnd");
  var UTF8ArrayToString = /* @__PURE__ */ __name((heapOrArray, idx = 0, maxBytesToRead, ignoreNul) => {
    var endPtr = findStringEnd(heapOrArray, idx, maxBytesToRead, ignoreNul);
    if (endPtr - idx > 16 && heapOrArray.buffer && UTF8Decoder) {
      return UTF8Decoder.decode(heapOrArray.subarray(idx, endPtr));
    }
    var str = "";
    while (idx < endPtr) {
      var u0 = heapOrArray[idx++];
      if (!(u0 & 128)) {
        str += String.fromCharCode(u0);
        continue;
      }
      var u1 = heapOrArray[idx++] & 63;
      if ((u0 & 224) == 192) {
        str += String.fromCharCode((u0 & 31) << 6 | u1);
        continue;
      }
      var u2 = heapOrArray[idx++] & 63;
      if ((u0 & 240) == 224) {
        u0 = (u0 & 15) << 12 | u1 << 6 | u2;
      } else {
        u0 = (u0 & 7) << 18 | u1 << 12 | u2 << 6 | heapOrArray[idx++] & 63;
      }
      if (u0 < 65536) {
        str += String.fromCharCode(u0);
      } else {
        var ch = u0 - 65536;
        str += String.fromCharCode(55296 | ch >> 10, 56320 | ch & 1023);
      }
    }
    return str;
  }, "UTF8ArrayToString");
  var getDylinkMetadata = /* @__PURE__ */ __name((binary2) => {
    var offset = 0;
    var end = 0;
    function getU8() {
      return binary2[offset++];
    }
    __name(getU8, "getU8");
    function getLEB() {
      var ret = 0;
      var mul = 1;
      while (1) {
        var byte = binary2[offset++];
        ret += (byte & 127) * mul;
        mul *= 128;
        if (!(byte & 128)) break;
      }
      return ret;
    }
    __name(getLEB, "getLEB");
    function getString() {
      var len = getLEB();
      offset += len;
      return UTF8ArrayToString(binary2, offset - len, len);
    }
    __name(getString, "getString");
    function getStringList() {
      var count2 = getLEB();
      var rtn = [];
      while (count2--) rtn.push(getString());
      return rtn;
    }
    __name(getStringList, "getStringList");
    function failIf(condition, message) {
      if (condition) throw new Error(message);
    }
    __name(failIf, "failIf");
    if (binary2 instanceof WebAssembly.Module) {
      var dylinkSection = WebAssembly.Module.customSections(binary2, "dylink.0");
      failIf(dylinkSection.length === 0, "need dylink section");
      binary2 = new Uint8Array(dylinkSection[0]);
      end = binary2.length;
    } else {
      var int32View = new Uint32Array(new Uint8Array(binary2.subarray(0, 24)).buffer);
      var magicNumberFound = int32View[0] == 1836278016 || int32View[0] == 6386541;
      failIf(!magicNumberFound, "need to see wasm magic number");
      failIf(binary2[8] !== 0, "need the dylink section to be first");
      offset = 9;
      var section_size = getLEB();
      end = offset + section_size;
      var name2 = getString();
      failIf(name2 !== "dylink.0");
    }
    var customSection = {
      neededDynlibs: [],
      tlsExports: /* @__PURE__ */ new Set(),
      weakImports: /* @__PURE__ */ new Set(),
      runtimePaths: []
    };
    var WASM_DYLINK_MEM_INFO = 1;
    var WASM_DYLINK_NEEDED = 2;
    var WASM_DYLINK_EXPORT_INFO = 3;
    var WASM_DYLINK_IMPORT_INFO = 4;
    var WASM_DYLINK_RUNTIME_PATH = 5;
    var WASM_SYMBOL_TLS = 256;
    var WASM_SYMBOL_BINDING_MASK = 3;
    var WASM_SYMBOL_BINDING_WEAK = 1;
    while (offset < end) {
      var subsectionType = getU8();
      var subsectionSize = getLEB();
      if (subsectionType === WASM_DYLINK_MEM_INFO) {
        customSection.memorySize = getLEB();
        customSection.memoryAlign = getLEB();
        customSection.tableSize = getLEB();
        customSection.tableAlign = getLEB();
      } else if (subsectionType === WASM_DYLINK_NEEDED) {
        customSection.neededDynlibs = getStringList();
      } else if (subsectionType === WASM_DYLINK_EXPORT_INFO) {
        var count = getLEB();
        while (count--) {
          var symname = getString();
          var flags2 = getLEB();
          if (flags2 & WASM_SYMBOL_TLS) {
            customSection.tlsExports.add(symname);
          }
        }
      } else if (subsectionType === WASM_DYLINK_IMPORT_INFO) {
        var count = getLEB();
        while (count--) {
          var modname = getString();
          var symname = getString();
          var flags2 = getLEB();
          if ((flags2 & WASM_SYMBOL_BINDING_MASK) == WASM_SYMBOL_BINDING_WEAK) {
            customSection.weakImports.add(symname);
          }
        }
      } else if (subsectionType === WASM_DYLINK_RUNTIME_PATH) {
        customSection.runtimePaths = getStringList();
      } else {
        offset += subsectionSize;
      }
    }
    return customSection;
  }, "getDylinkMetadata");
  function getValue(ptr, type = "i8") {
    if (type.endsWith("*")) type = "*";
    switch (type) {
      case "i1":
        return HEAP8[ptr];
      case "i8":
        return HEAP8[ptr];
      case "i16":
        return LE_HEAP_LOAD_I16((ptr >> 1) * 2);
      case "i32":
        return LE_HEAP_LOAD_I32((ptr >> 2) * 4);
      case "i64":
        return LE_HEAP_LOAD_I64((ptr >> 3) * 8);
      case "float":
        return LE_HEAP_LOAD_F32((ptr >> 2) * 4);
      case "double":
        return LE_HEAP_LOAD_F64((ptr >> 3) * 8);
      case "*":
        return LE_HEAP_LOAD_U32((ptr >> 2) * 4);
      default:
        abort(`invalid type for getValue: ${type}`);
    }
  }
  __name(getValue, "getValue");
  var newDSO = /* @__PURE__ */ __name((name2, handle2, syms) => {
    var dso = {
      refcount: Infinity,
      name: name2,
      exports: syms,
      global: true
    };
    LDSO.loadedLibsByName[name2] = dso;
    if (handle2 != void 0) {
      LDSO.loadedLibsByHandle[handle2] = dso;
    }
    return dso;
  }, "newDSO");
  var LDSO = {
    loadedLibsByName: {},
    loadedLibsByHandle: {},
    init() {
      newDSO("__main__", 0, wasmImports);
    }
  };
  var ___heap_base = 82240;
  var alignMemory = /* @__PURE__ */ __name((size, alignment) => Math.ceil(size / alignment) * alignment, "alignMemory");
  var getMemory = /* @__PURE__ */ __name((size) => {
    if (runtimeInitialized) {
      return _calloc(size, 1);
    }
    var ret = ___heap_base;
    var end = ret + alignMemory(size, 16);
    ___heap_base = end;
    GOT["__heap_base"].value = end;
    return ret;
  }, "getMemory");
  var isInternalSym = /* @__PURE__ */ __name((symName) => ["__cpp_exception", "__c_longjmp", "__wasm_apply_data_relocs", "__dso_handle", "__tls_size", "__tls_align", "__set_stack_limits", "_emscripten_tls_init", "__wasm_init_tls", "__wasm_call_ctors", "__start_em_asm", "__stop_em_asm", "__start_em_js", "__stop_em_js"].includes(symName) || symName.startsWith("__em_js__"), "isInternalSym");
  var uleb128EncodeWithLen = /* @__PURE__ */ __name((arr) => {
    const n = arr.length;
    return [n % 128 | 128, n >> 7, ...arr];
  }, "uleb128EncodeWithLen");
  var wasmTypeCodes = {
    "i": 127,
    // i32
    "p": 127,
    // i32
    "j": 126,
    // i64
    "f": 125,
    // f32
    "d": 124,
    // f64
    "e": 111
  };
  var generateTypePack = /* @__PURE__ */ __name((types) => uleb128EncodeWithLen(Array.from(types, (type) => {
    var code = wasmTypeCodes[type];
    return code;
  })), "generateTypePack");
  var convertJsFunctionToWasm = /* @__PURE__ */ __name((func2, sig) => {
    var bytes = Uint8Array.of(
      0,
      97,
      115,
      109,
      // magic ("\0asm")
      1,
      0,
      0,
      0,
      // version: 1
      1,
      ...uleb128EncodeWithLen([
        1,
        // count: 1
        96,
        // param types
        ...generateTypePack(sig.slice(1)),
        // return types (for now only supporting [] if `void` and single [T] otherwise)
        ...generateTypePack(sig[0] === "v" ? "" : sig[0])
      ]),
      // The rest of the module is static
      2,
      7,
      // import section
      // (import "e" "f" (func 0 (type 0)))
      1,
      1,
      101,
      1,
      102,
      0,
      0,
      7,
      5,
      // export section
      // (export "f" (func 0 (type 0)))
      1,
      1,
      102,
      0,
      0
    );
    var module2 = new WebAssembly.Module(bytes);
    var instance2 = new WebAssembly.Instance(module2, {
      "e": {
        "f": func2
      }
    });
    var wrappedFunc = instance2.exports["f"];
    return wrappedFunc;
  }, "convertJsFunctionToWasm");
  var wasmTableMirror = [];
  var wasmTable = new WebAssembly.Table({
    "initial": 31,
    "element": "anyfunc"
  });
  var getWasmTableEntry = /* @__PURE__ */ __name((funcPtr) => {
    var func2 = wasmTableMirror[funcPtr];
    if (!func2) {
      wasmTableMirror[funcPtr] = func2 = wasmTable.get(funcPtr);
    }
    return func2;
  }, "getWasmTableEntry");
  var updateTableMap = /* @__PURE__ */ __name((offset, count) => {
    if (functionsInTableMap) {
      for (var i2 = offset; i2 < offset + count; i2++) {
        var item = getWasmTableEntry(i2);
        if (item) {
          functionsInTableMap.set(item, i2);
        }
      }
    }
  }, "updateTableMap");
  var functionsInTableMap;
  var getFunctionAddress = /* @__PURE__ */ __name((func2) => {
    if (!functionsInTableMap) {
      functionsInTableMap = /* @__PURE__ */ new WeakMap();
      updateTableMap(0, wasmTable.length);
    }
    return functionsInTableMap.get(func2) || 0;
  }, "getFunctionAddress");
  var freeTableIndexes = [];
  var getEmptyTableSlot = /* @__PURE__ */ __name(() => {
    if (freeTableIndexes.length) {
      return freeTableIndexes.pop();
    }
    return wasmTable["grow"](1);
  }, "getEmptyTableSlot");
  var setWasmTableEntry = /* @__PURE__ */ __name((idx, func2) => {
    wasmTable.set(idx, func2);
    wasmTableMirror[idx] = wasmTable.get(idx);
  }, "setWasmTableEntry");
  var addFunction = /* @__PURE__ */ __name((func2, sig) => {
    var rtn = getFunctionAddress(func2);
    if (rtn) {
      return rtn;
    }
    var ret = getEmptyTableSlot();
    try {
      setWasmTableEntry(ret, func2);
    } catch (err2) {
      if (!(err2 instanceof TypeError)) {
        throw err2;
      }
      var wrapped = convertJsFunctionToWasm(func2, sig);
      setWasmTableEntry(ret, wrapped);
    }
    functionsInTableMap.set(func2, ret);
    return ret;
  }, "addFunction");
  var updateGOT = /* @__PURE__ */ __name((exports, replace2) => {
    for (var symName in exports) {
      if (isInternalSym(symName)) {
        continue;
      }
      var value = exports[symName];
      GOT[symName] ||= new WebAssembly.Global({
        "value": "i32",
        "mutable": true
      });
      if (replace2 || GOT[symName].value == 0) {
        if (typeof value == "function") {
          GOT[symName].value = addFunction(value);
        } else if (typeof value == "number") {
          GOT[symName].value = value;
        } else {
          err(`unhandled export type for '${symName}': ${typeof value}`);
        }
      }
    }
  }, "updateGOT");
  var relocateExports = /* @__PURE__ */ __name((exports, memoryBase2, replace2) => {
    var relocated = {};
    for (var e in exports) {
      var value = exports[e];
      if (typeof value == "object") {
        value = value.value;
      }
      if (typeof value == "number") {
        value += memoryBase2;
      }
      relocated[e] = value;
    }
    updateGOT(relocated, replace2);
    return relocated;
  }, "relocateExports");
  var isSymbolDefined = /* @__PURE__ */ __name((symName) => {
    var existing = wasmImports[symName];
    if (!existing || existing.stub) {
      return false;
    }
    return true;
  }, "isSymbolDefined");
  var dynCall = /* @__PURE__ */ __name((sig, ptr, args2 = [], promising = false) => {
    var func2 = getWasmTableEntry(ptr);
    var rtn = func2(...args2);
    function convert(rtn2) {
      return rtn2;
    }
    __name(convert, "convert");
    return convert(rtn);
  }, "dynCall");
  var stackSave = /* @__PURE__ */ __name(() => _emscripten_stack_get_current(), "stackSave");
  var stackRestore = /* @__PURE__ */ __name((val) => __emscripten_stack_restore(val), "stackRestore");
  var createInvokeFunction = /* @__PURE__ */ __name((sig) => (ptr, ...args2) => {
    var sp = stackSave();
    try {
      return dynCall(sig, ptr, args2);
    } catch (e) {
      stackRestore(sp);
      if (e !== e + 0) throw e;
      _setThrew(1, 0);
      if (sig[0] == "j") return 0n;
    }
  }, "createInvokeFunction");
  var resolveGlobalSymbol = /* @__PURE__ */ __name((symName, direct = false) => {
    var sym;
    if (isSymbolDefined(symName)) {
      sym = wasmImports[symName];
    } else if (symName.startsWith("invoke_")) {
      sym = wasmImports[symName] = createInvokeFunction(symName.split("_")[1]);
    }
    return {
      sym,
      name: symName
    };
  }, "resolveGlobalSymbol");
  var onPostCtors = [];
  var addOnPostCtor = /* @__PURE__ */ __name((cb) => onPostCtors.push(cb), "addOnPostCtor");
  var UTF8ToString = /* @__PURE__ */ __name((ptr, maxBytesToRead, ignoreNul) => ptr ? UTF8ArrayToString(HEAPU8, ptr, maxBytesToRead, ignoreNul) : "", "UTF8ToString");
  var loadWebAssemblyModule = /* @__PURE__ */ __name((binary, flags, libName, localScope, handle) => {
    var metadata = getDylinkMetadata(binary);
    function loadModule() {
      var memAlign = Math.pow(2, metadata.memoryAlign);
      var memoryBase = metadata.memorySize ? alignMemory(getMemory(metadata.memorySize + memAlign), memAlign) : 0;
      var tableBase = metadata.tableSize ? wasmTable.length : 0;
      if (handle) {
        HEAP8[handle + 8] = 1;
        LE_HEAP_STORE_U32((handle + 12 >> 2) * 4, memoryBase);
        LE_HEAP_STORE_I32((handle + 16 >> 2) * 4, metadata.memorySize);
        LE_HEAP_STORE_U32((handle + 20 >> 2) * 4, tableBase);
        LE_HEAP_STORE_I32((handle + 24 >> 2) * 4, metadata.tableSize);
      }
      if (metadata.tableSize) {
        wasmTable.grow(metadata.tableSize);
      }
      var moduleExports;
      function resolveSymbol(sym) {
        var resolved = resolveGlobalSymbol(sym).sym;
        if (!resolved && localScope) {
          resolved = localScope[sym];
        }
        if (!resolved) {
          resolved = moduleExports[sym];
        }
        return resolved;
      }
      __name(resolveSymbol, "resolveSymbol");
      var proxyHandler = {
        get(stubs, prop) {
          switch (prop) {
            case "__memory_base":
              return memoryBase;
            case "__table_base":
              return tableBase;
          }
          if (prop in wasmImports && !wasmImports[prop].stub) {
            var res = wasmImports[prop];
            return res;
          }
          if (!(prop in stubs)) {
            var resolved;
            stubs[prop] = (...args2) => {
              resolved ||= resolveSymbol(prop);
              return resolved(...args2);
            };
          }
          return stubs[prop];
        }
      };
      var proxy = new Proxy({}, proxyHandler);
      currentModuleWeakSymbols = metadata.weakImports;
      var info = {
        "GOT.mem": new Proxy({}, GOTHandler),
        "GOT.func": new Proxy({}, GOTHandler),
        "env": proxy,
        "wasi_snapshot_preview1": proxy
      };
      function postInstantiation(module, instance) {
        updateTableMap(tableBase, metadata.tableSize);
        moduleExports = relocateExports(instance.exports, memoryBase);
        if (!flags.allowUndefined) {
          reportUndefinedSymbols();
        }
        function addEmAsm(addr, body) {
          var args = [];
          var arity = 0;
          for (; arity < 16; arity++) {
            if (body.indexOf("$" + arity) != -1) {
              args.push("$" + arity);
            } else {
              break;
            }
          }
          args = args.join(",");
          var func = `(${args}) => { ${body} };`;
          ASM_CONSTS[start] = eval(func);
        }
        __name(addEmAsm, "addEmAsm");
        if ("__start_em_asm" in moduleExports) {
          var start = moduleExports["__start_em_asm"];
          var stop = moduleExports["__stop_em_asm"];
          while (start < stop) {
            var jsString = UTF8ToString(start);
            addEmAsm(start, jsString);
            start = HEAPU8.indexOf(0, start) + 1;
          }
        }
        function addEmJs(name, cSig, body) {
          var jsArgs = [];
          cSig = cSig.slice(1, -1);
          if (cSig != "void") {
            cSig = cSig.split(",");
            for (var i in cSig) {
              var jsArg = cSig[i].split(" ").pop();
              jsArgs.push(jsArg.replace("*", ""));
            }
          }
          var func = `(${jsArgs}) => ${body};`;
          moduleExports[name] = eval(func);
        }
        __name(addEmJs, "addEmJs");
        for (var name in moduleExports) {
          if (name.startsWith("__em_js__")) {
            var start = moduleExports[name];
            var jsString = UTF8ToString(start);
            var parts = jsString.split("<::>");
            addEmJs(name.replace("__em_js__", ""), parts[0], parts[1]);
            delete moduleExports[name];
          }
        }
        var applyRelocs = moduleExports["__wasm_apply_data_relocs"];
        if (applyRelocs) {
          if (runtimeInitialized) {
            applyRelocs();
          } else {
            __RELOC_FUNCS__.push(applyRelocs);
          }
        }
        var init = moduleExports["__wasm_call_ctors"];
        if (init) {
          if (runtimeInitialized) {
            init();
          } else {
            addOnPostCtor(init);
          }
        }
        return moduleExports;
      }
      __name(postInstantiation, "postInstantiation");
      if (flags.loadAsync) {
        return (async () => {
          var instance2;
          if (binary instanceof WebAssembly.Module) {
            instance2 = new WebAssembly.Instance(binary, info);
          } else {
            ({ module: binary, instance: instance2 } = await WebAssembly.instantiate(binary, info));
          }
          return postInstantiation(binary, instance2);
        })();
      }
      var module = binary instanceof WebAssembly.Module ? binary : new WebAssembly.Module(binary);
      var instance = new WebAssembly.Instance(module, info);
      return postInstantiation(module, instance);
    }
    __name(loadModule, "loadModule");
    flags = {
      ...flags,
      rpath: {
        parentLibPath: libName,
        paths: metadata.runtimePaths
      }
    };
    if (flags.loadAsync) {
      return metadata.neededDynlibs.reduce((chain, dynNeeded) => chain.then(() => loadDynamicLibrary(dynNeeded, flags, localScope)), Promise.resolve()).then(loadModule);
    }
    metadata.neededDynlibs.forEach((needed) => loadDynamicLibrary(needed, flags, localScope));
    return loadModule();
  }, "loadWebAssemblyModule");
  var mergeLibSymbols = /* @__PURE__ */ __name((exports, libName2) => {
    for (var [sym, exp] of Object.entries(exports)) {
      const setImport = /* @__PURE__ */ __name((target) => {
        if (!isSymbolDefined(target)) {
          wasmImports[target] = exp;
        }
      }, "setImport");
      setImport(sym);
      const main_alias = "__main_argc_argv";
      if (sym == "main") {
        setImport(main_alias);
      }
      if (sym == main_alias) {
        setImport("main");
      }
    }
  }, "mergeLibSymbols");
  var asyncLoad = /* @__PURE__ */ __name(async (url) => {
    var arrayBuffer = await readAsync(url);
    return new Uint8Array(arrayBuffer);
  }, "asyncLoad");
  function loadDynamicLibrary(libName2, flags2 = {
    global: true,
    nodelete: true
  }, localScope2, handle2) {
    var dso = LDSO.loadedLibsByName[libName2];
    if (dso) {
      if (!flags2.global) {
        if (localScope2) {
          Object.assign(localScope2, dso.exports);
        }
      } else if (!dso.global) {
        dso.global = true;
        mergeLibSymbols(dso.exports, libName2);
      }
      if (flags2.nodelete && dso.refcount !== Infinity) {
        dso.refcount = Infinity;
      }
      dso.refcount++;
      if (handle2) {
        LDSO.loadedLibsByHandle[handle2] = dso;
      }
      return flags2.loadAsync ? Promise.resolve(true) : true;
    }
    dso = newDSO(libName2, handle2, "loading");
    dso.refcount = flags2.nodelete ? Infinity : 1;
    dso.global = flags2.global;
    function loadLibData() {
      if (handle2) {
        var data = LE_HEAP_LOAD_U32((handle2 + 28 >> 2) * 4);
        var dataSize = LE_HEAP_LOAD_U32((handle2 + 32 >> 2) * 4);
        if (data && dataSize) {
          var libData = HEAP8.slice(data, data + dataSize);
          return flags2.loadAsync ? Promise.resolve(libData) : libData;
        }
      }
      var libFile = locateFile(libName2);
      if (flags2.loadAsync) {
        return asyncLoad(libFile);
      }
      if (!readBinary) {
        throw new Error(`${libFile}: file not found, and synchronous loading of external files is not available`);
      }
      return readBinary(libFile);
    }
    __name(loadLibData, "loadLibData");
    function getExports() {
      if (flags2.loadAsync) {
        return loadLibData().then((libData) => loadWebAssemblyModule(libData, flags2, libName2, localScope2, handle2));
      }
      return loadWebAssemblyModule(loadLibData(), flags2, libName2, localScope2, handle2);
    }
    __name(getExports, "getExports");
    function moduleLoaded(exports) {
      if (dso.global) {
        mergeLibSymbols(exports, libName2);
      } else if (localScope2) {
        Object.assign(localScope2, exports);
      }
      dso.exports = exports;
    }
    __name(moduleLoaded, "moduleLoaded");
    if (flags2.loadAsync) {
      return getExports().then((exports) => {
        moduleLoaded(exports);
        return true;
      });
    }
    moduleLoaded(getExports());
    return true;
  }
  __name(loadDynamicLibrary, "loadDynamicLibrary");
  var reportUndefinedSymbols = /* @__PURE__ */ __name(() => {
    for (var [symName, entry] of Object.entries(GOT)) {
      if (entry.value == 0) {
        var value = resolveGlobalSymbol(symName, true).sym;
        if (!value && !entry.required) {
          continue;
        }
        if (typeof value == "function") {
          entry.value = addFunction(value, value.sig);
        } else if (typeof value == "number") {
          entry.value = value;
        } else {
          throw new Error(`bad export type for '${symName}': ${typeof value}`);
        }
      }
    }
  }, "reportUndefinedSymbols");
  var runDependencies = 0;
  var dependenciesFulfilled = null;
  var removeRunDependency = /* @__PURE__ */ __name((id) => {
    runDependencies--;
    Module["monitorRunDependencies"]?.(runDependencies);
    if (runDependencies == 0) {
      if (dependenciesFulfilled) {
        var callback = dependenciesFulfilled;
        dependenciesFulfilled = null;
        callback();
      }
    }
  }, "removeRunDependency");
  var addRunDependency = /* @__PURE__ */ __name((id) => {
    runDependencies++;
    Module["monitorRunDependencies"]?.(runDependencies);
  }, "addRunDependency");
  var loadDylibs = /* @__PURE__ */ __name(async () => {
    if (!dynamicLibraries.length) {
      reportUndefinedSymbols();
      return;
    }
    addRunDependency("loadDylibs");
    for (var lib of dynamicLibraries) {
      await loadDynamicLibrary(lib, {
        loadAsync: true,
        global: true,
        nodelete: true,
        allowUndefined: true
      });
    }
    reportUndefinedSymbols();
    removeRunDependency("loadDylibs");
  }, "loadDylibs");
  var noExitRuntime = true;
  function setValue(ptr, value, type = "i8") {
    if (type.endsWith("*")) type = "*";
    switch (type) {
      case "i1":
        HEAP8[ptr] = value;
        break;
      case "i8":
        HEAP8[ptr] = value;
        break;
      case "i16":
        LE_HEAP_STORE_I16((ptr >> 1) * 2, value);
        break;
      case "i32":
        LE_HEAP_STORE_I32((ptr >> 2) * 4, value);
        break;
      case "i64":
        LE_HEAP_STORE_I64((ptr >> 3) * 8, BigInt(value));
        break;
      case "float":
        LE_HEAP_STORE_F32((ptr >> 2) * 4, value);
        break;
      case "double":
        LE_HEAP_STORE_F64((ptr >> 3) * 8, value);
        break;
      case "*":
        LE_HEAP_STORE_U32((ptr >> 2) * 4, value);
        break;
      default:
        abort(`invalid type for setValue: ${type}`);
    }
  }
  __name(setValue, "setValue");
  var ___memory_base = new WebAssembly.Global({
    "value": "i32",
    "mutable": false
  }, 1024);
  var ___stack_high = 82240;
  var ___stack_low = 16704;
  var ___stack_pointer = new WebAssembly.Global({
    "value": "i32",
    "mutable": true
  }, 82240);
  var ___table_base = new WebAssembly.Global({
    "value": "i32",
    "mutable": false
  }, 1);
  var __abort_js = /* @__PURE__ */ __name(() => abort(""), "__abort_js");
  __abort_js.sig = "v";
  var getHeapMax = /* @__PURE__ */ __name(() => (
    // Stay one Wasm page short of 4GB: while e.g. Chrome is able to allocate
    // full 4GB Wasm memories, the size will wrap back to 0 bytes in Wasm side
    // for any code that deals with heap sizes, which would require special
    // casing all heap size related code to treat 0 specially.
    2147483648
  ), "getHeapMax");
  var growMemory = /* @__PURE__ */ __name((size) => {
    var oldHeapSize = wasmMemory.buffer.byteLength;
    var pages = (size - oldHeapSize + 65535) / 65536 | 0;
    try {
      wasmMemory.grow(pages);
      updateMemoryViews();
      return 1;
    } catch (e) {
    }
  }, "growMemory");
  var _emscripten_resize_heap = /* @__PURE__ */ __name((requestedSize) => {
    var oldSize = HEAPU8.length;
    requestedSize >>>= 0;
    var maxHeapSize = getHeapMax();
    if (requestedSize > maxHeapSize) {
      return false;
    }
    for (var cutDown = 1; cutDown <= 4; cutDown *= 2) {
      var overGrownHeapSize = oldSize * (1 + 0.2 / cutDown);
      overGrownHeapSize = Math.min(overGrownHeapSize, requestedSize + 100663296);
      var newSize = Math.min(maxHeapSize, alignMemory(Math.max(requestedSize, overGrownHeapSize), 65536));
      var replacement = growMemory(newSize);
      if (replacement) {
        return true;
      }
    }
    return false;
  }, "_emscripten_resize_heap");
  _emscripten_resize_heap.sig = "ip";
  var _fd_close = /* @__PURE__ */ __name((fd) => 52, "_fd_close");
  _fd_close.sig = "ii";
  var INT53_MAX = 9007199254740992;
  var INT53_MIN = -9007199254740992;
  var bigintToI53Checked = /* @__PURE__ */ __name((num) => num < INT53_MIN || num > INT53_MAX ? NaN : Number(num), "bigintToI53Checked");
  function _fd_seek(fd, offset, whence, newOffset) {
    offset = bigintToI53Checked(offset);
    return 70;
  }
  __name(_fd_seek, "_fd_seek");
  _fd_seek.sig = "iijip";
  var printCharBuffers = [null, [], []];
  var printChar = /* @__PURE__ */ __name((stream, curr) => {
    var buffer = printCharBuffers[stream];
    if (curr === 0 || curr === 10) {
      (stream === 1 ? out : err)(UTF8ArrayToString(buffer));
      buffer.length = 0;
    } else {
      buffer.push(curr);
    }
  }, "printChar");
  var _fd_write = /* @__PURE__ */ __name((fd, iov, iovcnt, pnum) => {
    var num = 0;
    for (var i2 = 0; i2 < iovcnt; i2++) {
      var ptr = LE_HEAP_LOAD_U32((iov >> 2) * 4);
      var len = LE_HEAP_LOAD_U32((iov + 4 >> 2) * 4);
      iov += 8;
      for (var j = 0; j < len; j++) {
        printChar(fd, HEAPU8[ptr + j]);
      }
      num += len;
    }
    LE_HEAP_STORE_U32((pnum >> 2) * 4, num);
    return 0;
  }, "_fd_write");
  _fd_write.sig = "iippp";
  function _tree_sitter_log_callback(isLexMessage, messageAddress) {
    if (Module.currentLogCallback) {
      const message = UTF8ToString(messageAddress);
      Module.currentLogCallback(message, isLexMessage !== 0);
    }
  }
  __name(_tree_sitter_log_callback, "_tree_sitter_log_callback");
  function _tree_sitter_parse_callback(inputBufferAddress, index, row, column, lengthAddress) {
    const INPUT_BUFFER_SIZE = 10 * 1024;
    const string3 = Module.currentParseCallback(index, {
      row,
      column
    });
    if (typeof string3 === "string") {
      setValue(lengthAddress, string3.length, "i32");
      stringToUTF16(string3, inputBufferAddress, INPUT_BUFFER_SIZE);
    } else {
      setValue(lengthAddress, 0, "i32");
    }
  }
  __name(_tree_sitter_parse_callback, "_tree_sitter_parse_callback");
  function _tree_sitter_progress_callback(currentOffset, hasError) {
    if (Module.currentProgressCallback) {
      return Module.currentProgressCallback({
        currentOffset,
        hasError
      });
    }
    return false;
  }
  __name(_tree_sitter_progress_callback, "_tree_sitter_progress_callback");
  function _tree_sitter_query_progress_callback(currentOffset) {
    if (Module.currentQueryProgressCallback) {
      return Module.currentQueryProgressCallback({
        currentOffset
      });
    }
    return false;
  }
  __name(_tree_sitter_query_progress_callback, "_tree_sitter_query_progress_callback");
  var runtimeKeepaliveCounter = 0;
  var keepRuntimeAlive = /* @__PURE__ */ __name(() => noExitRuntime || runtimeKeepaliveCounter > 0, "keepRuntimeAlive");
  var _proc_exit = /* @__PURE__ */ __name((code) => {
    EXITSTATUS = code;
    if (!keepRuntimeAlive()) {
      Module["onExit"]?.(code);
      ABORT = true;
    }
    quit_(code, new ExitStatus(code));
  }, "_proc_exit");
  _proc_exit.sig = "vi";
  var exitJS = /* @__PURE__ */ __name((status, implicit) => {
    EXITSTATUS = status;
    _proc_exit(status);
  }, "exitJS");
  var handleException = /* @__PURE__ */ __name((e) => {
    if (e instanceof ExitStatus || e == "unwind") {
      return EXITSTATUS;
    }
    quit_(1, e);
  }, "handleException");
  var lengthBytesUTF8 = /* @__PURE__ */ __name((str) => {
    var len = 0;
    for (var i2 = 0; i2 < str.length; ++i2) {
      var c = str.charCodeAt(i2);
      if (c <= 127) {
        len++;
      } else if (c <= 2047) {
        len += 2;
      } else if (c >= 55296 && c <= 57343) {
        len += 4;
        ++i2;
      } else {
        len += 3;
      }
    }
    return len;
  }, "lengthBytesUTF8");
  var stringToUTF8Array = /* @__PURE__ */ __name((str, heap, outIdx, maxBytesToWrite) => {
    if (!(maxBytesToWrite > 0)) return 0;
    var startIdx = outIdx;
    var endIdx = outIdx + maxBytesToWrite - 1;
    for (var i2 = 0; i2 < str.length; ++i2) {
      var u = str.codePointAt(i2);
      if (u <= 127) {
        if (outIdx >= endIdx) break;
        heap[outIdx++] = u;
      } else if (u <= 2047) {
        if (outIdx + 1 >= endIdx) break;
        heap[outIdx++] = 192 | u >> 6;
        heap[outIdx++] = 128 | u & 63;
      } else if (u <= 65535) {
        if (outIdx + 2 >= endIdx) break;
        heap[outIdx++] = 224 | u >> 12;
        heap[outIdx++] = 128 | u >> 6 & 63;
        heap[outIdx++] = 128 | u & 63;
      } else {
        if (outIdx + 3 >= endIdx) break;
        heap[outIdx++] = 240 | u >> 18;
        heap[outIdx++] = 128 | u >> 12 & 63;
        heap[outIdx++] = 128 | u >> 6 & 63;
        heap[outIdx++] = 128 | u & 63;
        i2++;
      }
    }
    heap[outIdx] = 0;
    return outIdx - startIdx;
  }, "stringToUTF8Array");
  var stringToUTF8 = /* @__PURE__ */ __name((str, outPtr, maxBytesToWrite) => stringToUTF8Array(str, HEAPU8, outPtr, maxBytesToWrite), "stringToUTF8");
  var stackAlloc = /* @__PURE__ */ __name((sz) => __emscripten_stack_alloc(sz), "stackAlloc");
  var stringToUTF8OnStack = /* @__PURE__ */ __name((str) => {
    var size = lengthBytesUTF8(str) + 1;
    var ret = stackAlloc(size);
    stringToUTF8(str, ret, size);
    return ret;
  }, "stringToUTF8OnStack");
  var AsciiToString = /* @__PURE__ */ __name((ptr) => {
    var str = "";
    while (1) {
      var ch = HEAPU8[ptr++];
      if (!ch) return str;
      str += String.fromCharCode(ch);
    }
  }, "AsciiToString");
  var stringToUTF16 = /* @__PURE__ */ __name((str, outPtr, maxBytesToWrite) => {
    maxBytesToWrite ??= 2147483647;
    if (maxBytesToWrite < 2) return 0;
    maxBytesToWrite -= 2;
    var startPtr = outPtr;
    var numCharsToWrite = maxBytesToWrite < str.length * 2 ? maxBytesToWrite / 2 : str.length;
    for (var i2 = 0; i2 < numCharsToWrite; ++i2) {
      var codeUnit = str.charCodeAt(i2);
      LE_HEAP_STORE_I16((outPtr >> 1) * 2, codeUnit);
      outPtr += 2;
    }
    LE_HEAP_STORE_I16((outPtr >> 1) * 2, 0);
    return outPtr - startPtr;
  }, "stringToUTF16");
  LE_ATOMICS_NATIVE_BYTE_ORDER = new Int8Array(new Int16Array([1]).buffer)[0] === 1 ? [
    /* little endian */
    ((x) => x),
    ((x) => x),
    void 0,
    ((x) => x)
  ] : [
    /* big endian */
    ((x) => x),
    ((x) => ((x & 65280) << 8 | (x & 255) << 24) >> 16),
    void 0,
    ((x) => x >> 24 & 255 | x >> 8 & 65280 | (x & 65280) << 8 | (x & 255) << 24)
  ];
  function LE_HEAP_UPDATE() {
    HEAPU16.unsigned = ((x) => x & 65535);
    HEAPU32.unsigned = ((x) => x >>> 0);
  }
  __name(LE_HEAP_UPDATE, "LE_HEAP_UPDATE");
  {
    initMemory();
    if (Module["noExitRuntime"]) noExitRuntime = Module["noExitRuntime"];
    if (Module["print"]) out = Module["print"];
    if (Module["printErr"]) err = Module["printErr"];
    if (Module["dynamicLibraries"]) dynamicLibraries = Module["dynamicLibraries"];
    if (Module["wasmBinary"]) wasmBinary = Module["wasmBinary"];
    if (Module["arguments"]) arguments_ = Module["arguments"];
    if (Module["thisProgram"]) thisProgram = Module["thisProgram"];
    if (Module["preInit"]) {
      if (typeof Module["preInit"] == "function") Module["preInit"] = [Module["preInit"]];
      while (Module["preInit"].length > 0) {
        Module["preInit"].shift()();
      }
    }
  }
  Module["setValue"] = setValue;
  Module["getValue"] = getValue;
  Module["UTF8ToString"] = UTF8ToString;
  Module["stringToUTF8"] = stringToUTF8;
  Module["lengthBytesUTF8"] = lengthBytesUTF8;
  Module["AsciiToString"] = AsciiToString;
  Module["stringToUTF16"] = stringToUTF16;
  Module["loadWebAssemblyModule"] = loadWebAssemblyModule;
  Module["LE_HEAP_STORE_I64"] = LE_HEAP_STORE_I64;
  var ASM_CONSTS = {};
  var _malloc, _calloc, _realloc, _free, _ts_range_edit, _memcmp, _ts_language_symbol_count, _ts_language_state_count, _ts_language_abi_version, _ts_language_name, _ts_language_field_count, _ts_language_next_state, _ts_language_symbol_name, _ts_language_symbol_for_name, _strncmp, _strlen, _ts_language_symbol_type, _ts_language_field_name_for_id, _ts_lookahead_iterator_new, _ts_lookahead_iterator_delete, _ts_lookahead_iterator_reset_state, _ts_lookahead_iterator_reset, _ts_lookahead_iterator_next, _ts_lookahead_iterator_current_symbol, _ts_point_edit, _ts_parser_delete, _ts_parser_reset, _ts_parser_set_language, _ts_parser_set_included_ranges, _ts_query_new, _ts_query_delete, _iswspace, _iswalnum, _ts_query_copy, _ts_query_pattern_count, _ts_query_capture_count, _ts_query_string_count, _ts_query_capture_name_for_id, _ts_query_capture_quantifier_for_id, _ts_query_string_value_for_id, _ts_query_predicates_for_pattern, _ts_query_start_byte_for_pattern, _ts_query_end_byte_for_pattern, _ts_query_is_pattern_rooted, _ts_query_is_pattern_non_local, _ts_query_is_pattern_guaranteed_at_step, _ts_query_disable_capture, _ts_query_disable_pattern, _ts_tree_copy, _ts_tree_delete, _ts_init, _ts_parser_new_wasm, _ts_parser_enable_logger_wasm, _ts_parser_parse_wasm, _ts_parser_included_ranges_wasm, _ts_language_type_is_named_wasm, _ts_language_type_is_visible_wasm, _ts_language_metadata_wasm, _ts_language_supertypes_wasm, _ts_language_subtypes_wasm, _ts_tree_root_node_wasm, _ts_tree_root_node_with_offset_wasm, _ts_tree_edit_wasm, _ts_tree_included_ranges_wasm, _ts_tree_get_changed_ranges_wasm, _ts_tree_cursor_new_wasm, _ts_tree_cursor_copy_wasm, _ts_tree_cursor_delete_wasm, _ts_tree_cursor_reset_wasm, _ts_tree_cursor_reset_to_wasm, _ts_tree_cursor_goto_first_child_wasm, _ts_tree_cursor_goto_last_child_wasm, _ts_tree_cursor_goto_first_child_for_index_wasm, _ts_tree_cursor_goto_first_child_for_position_wasm, _ts_tree_cursor_goto_next_sibling_wasm, _ts_tree_cursor_goto_previous_sibling_wasm, _ts_tree_cursor_goto_descendant_wasm, _ts_tree_cursor_goto_parent_wasm, _ts_tree_cursor_current_node_type_id_wasm, _ts_tree_cursor_current_node_state_id_wasm, _ts_tree_cursor_current_node_is_named_wasm, _ts_tree_cursor_current_node_is_missing_wasm, _ts_tree_cursor_current_node_id_wasm, _ts_tree_cursor_start_position_wasm, _ts_tree_cursor_end_position_wasm, _ts_tree_cursor_start_index_wasm, _ts_tree_cursor_end_index_wasm, _ts_tree_cursor_current_field_id_wasm, _ts_tree_cursor_current_depth_wasm, _ts_tree_cursor_current_descendant_index_wasm, _ts_tree_cursor_current_node_wasm, _ts_node_symbol_wasm, _ts_node_field_name_for_child_wasm, _ts_node_field_name_for_named_child_wasm, _ts_node_children_by_field_id_wasm, _ts_node_first_child_for_byte_wasm, _ts_node_first_named_child_for_byte_wasm, _ts_node_grammar_symbol_wasm, _ts_node_child_count_wasm, _ts_node_named_child_count_wasm, _ts_node_child_wasm, _ts_node_named_child_wasm, _ts_node_child_by_field_id_wasm, _ts_node_next_sibling_wasm, _ts_node_prev_sibling_wasm, _ts_node_next_named_sibling_wasm, _ts_node_prev_named_sibling_wasm, _ts_node_descendant_count_wasm, _ts_node_parent_wasm, _ts_node_child_with_descendant_wasm, _ts_node_descendant_for_index_wasm, _ts_node_named_descendant_for_index_wasm, _ts_node_descendant_for_position_wasm, _ts_node_named_descendant_for_position_wasm, _ts_node_start_point_wasm, _ts_node_end_point_wasm, _ts_node_start_index_wasm, _ts_node_end_index_wasm, _ts_node_to_string_wasm, _ts_node_children_wasm, _ts_node_named_children_wasm, _ts_node_descendants_of_type_wasm, _ts_node_is_named_wasm, _ts_node_has_changes_wasm, _ts_node_has_error_wasm, _ts_node_is_error_wasm, _ts_node_is_missing_wasm, _ts_node_is_extra_wasm, _ts_node_parse_state_wasm, _ts_node_next_parse_state_wasm, _ts_query_matches_wasm, _ts_query_captures_wasm, _memset, _memcpy, _memmove, _iswalpha, _iswblank, _iswdigit, _iswlower, _iswpunct, _iswupper, _iswxdigit, _memchr, _strcmp, _strncat, _strncpy, _towlower, _towupper, _setThrew, __emscripten_stack_restore, __emscripten_stack_alloc, _emscripten_stack_get_current, ___wasm_apply_data_relocs;
  function assignWasmExports(wasmExports2) {
    Module["_malloc"] = _malloc = wasmExports2["malloc"];
    Module["_calloc"] = _calloc = wasmExports2["calloc"];
    Module["_realloc"] = _realloc = wasmExports2["realloc"];
    Module["_free"] = _free = wasmExports2["free"];
    Module["_ts_range_edit"] = _ts_range_edit = wasmExports2["ts_range_edit"];
    Module["_memcmp"] = _memcmp = wasmExports2["memcmp"];
    Module["_ts_language_symbol_count"] = _ts_language_symbol_count = wasmExports2["ts_language_symbol_count"];
    Module["_ts_language_state_count"] = _ts_language_state_count = wasmExports2["ts_language_state_count"];
    Module["_ts_language_abi_version"] = _ts_language_abi_version = wasmExports2["ts_language_abi_version"];
    Module["_ts_language_name"] = _ts_language_name = wasmExports2["ts_language_name"];
    Module["_ts_language_field_count"] = _ts_language_field_count = wasmExports2["ts_language_field_count"];
    Module["_ts_language_next_state"] = _ts_language_next_state = wasmExports2["ts_language_next_state"];
    Module["_ts_language_symbol_name"] = _ts_language_symbol_name = wasmExports2["ts_language_symbol_name"];
    Module["_ts_language_symbol_for_name"] = _ts_language_symbol_for_name = wasmExports2["ts_language_symbol_for_name"];
    Module["_strncmp"] = _strncmp = wasmExports2["strncmp"];
    Module["_strlen"] = _strlen = wasmExports2["strlen"];
    Module["_ts_language_symbol_type"] = _ts_language_symbol_type = wasmExports2["ts_language_symbol_type"];
    Module["_ts_language_field_name_for_id"] = _ts_language_field_name_for_id = wasmExports2["ts_language_field_name_for_id"];
    Module["_ts_lookahead_iterator_new"] = _ts_lookahead_iterator_new = wasmExports2["ts_lookahead_iterator_new"];
    Module["_ts_lookahead_iterator_delete"] = _ts_lookahead_iterator_delete = wasmExports2["ts_lookahead_iterator_delete"];
    Module["_ts_lookahead_iterator_reset_state"] = _ts_lookahead_iterator_reset_state = wasmExports2["ts_lookahead_iterator_reset_state"];
    Module["_ts_lookahead_iterator_reset"] = _ts_lookahead_iterator_reset = wasmExports2["ts_lookahead_iterator_reset"];
    Module["_ts_lookahead_iterator_next"] = _ts_lookahead_iterator_next = wasmExports2["ts_lookahead_iterator_next"];
    Module["_ts_lookahead_iterator_current_symbol"] = _ts_lookahead_iterator_current_symbol = wasmExports2["ts_lookahead_iterator_current_symbol"];
    Module["_ts_point_edit"] = _ts_point_edit = wasmExports2["ts_point_edit"];
    Module["_ts_parser_delete"] = _ts_parser_delete = wasmExports2["ts_parser_delete"];
    Module["_ts_parser_reset"] = _ts_parser_reset = wasmExports2["ts_parser_reset"];
    Module["_ts_parser_set_language"] = _ts_parser_set_language = wasmExports2["ts_parser_set_language"];
    Module["_ts_parser_set_included_ranges"] = _ts_parser_set_included_ranges = wasmExports2["ts_parser_set_included_ranges"];
    Module["_ts_query_new"] = _ts_query_new = wasmExports2["ts_query_new"];
    Module["_ts_query_delete"] = _ts_query_delete = wasmExports2["ts_query_delete"];
    Module["_iswspace"] = _iswspace = wasmExports2["iswspace"];
    Module["_iswalnum"] = _iswalnum = wasmExports2["iswalnum"];
    Module["_ts_query_copy"] = _ts_query_copy = wasmExports2["ts_query_copy"];
    Module["_ts_query_pattern_count"] = _ts_query_pattern_count = wasmExports2["ts_query_pattern_count"];
    Module["_ts_query_capture_count"] = _ts_query_capture_count = wasmExports2["ts_query_capture_count"];
    Module["_ts_query_string_count"] = _ts_query_string_count = wasmExports2["ts_query_string_count"];
    Module["_ts_query_capture_name_for_id"] = _ts_query_capture_name_for_id = wasmExports2["ts_query_capture_name_for_id"];
    Module["_ts_query_capture_quantifier_for_id"] = _ts_query_capture_quantifier_for_id = wasmExports2["ts_query_capture_quantifier_for_id"];
    Module["_ts_query_string_value_for_id"] = _ts_query_string_value_for_id = wasmExports2["ts_query_string_value_for_id"];
    Module["_ts_query_predicates_for_pattern"] = _ts_query_predicates_for_pattern = wasmExports2["ts_query_predicates_for_pattern"];
    Module["_ts_query_start_byte_for_pattern"] = _ts_query_start_byte_for_pattern = wasmExports2["ts_query_start_byte_for_pattern"];
    Module["_ts_query_end_byte_for_pattern"] = _ts_query_end_byte_for_pattern = wasmExports2["ts_query_end_byte_for_pattern"];
    Module["_ts_query_is_pattern_rooted"] = _ts_query_is_pattern_rooted = wasmExports2["ts_query_is_pattern_rooted"];
    Module["_ts_query_is_pattern_non_local"] = _ts_query_is_pattern_non_local = wasmExports2["ts_query_is_pattern_non_local"];
    Module["_ts_query_is_pattern_guaranteed_at_step"] = _ts_query_is_pattern_guaranteed_at_step = wasmExports2["ts_query_is_pattern_guaranteed_at_step"];
    Module["_ts_query_disable_capture"] = _ts_query_disable_capture = wasmExports2["ts_query_disable_capture"];
    Module["_ts_query_disable_pattern"] = _ts_query_disable_pattern = wasmExports2["ts_query_disable_pattern"];
    Module["_ts_tree_copy"] = _ts_tree_copy = wasmExports2["ts_tree_copy"];
    Module["_ts_tree_delete"] = _ts_tree_delete = wasmExports2["ts_tree_delete"];
    Module["_ts_init"] = _ts_init = wasmExports2["ts_init"];
    Module["_ts_parser_new_wasm"] = _ts_parser_new_wasm = wasmExports2["ts_parser_new_wasm"];
    Module["_ts_parser_enable_logger_wasm"] = _ts_parser_enable_logger_wasm = wasmExports2["ts_parser_enable_logger_wasm"];
    Module["_ts_parser_parse_wasm"] = _ts_parser_parse_wasm = wasmExports2["ts_parser_parse_wasm"];
    Module["_ts_parser_included_ranges_wasm"] = _ts_parser_included_ranges_wasm = wasmExports2["ts_parser_included_ranges_wasm"];
    Module["_ts_language_type_is_named_wasm"] = _ts_language_type_is_named_wasm = wasmExports2["ts_language_type_is_named_wasm"];
    Module["_ts_language_type_is_visible_wasm"] = _ts_language_type_is_visible_wasm = wasmExports2["ts_language_type_is_visible_wasm"];
    Module["_ts_language_metadata_wasm"] = _ts_language_metadata_wasm = wasmExports2["ts_language_metadata_wasm"];
    Module["_ts_language_supertypes_wasm"] = _ts_language_supertypes_wasm = wasmExports2["ts_language_supertypes_wasm"];
    Module["_ts_language_subtypes_wasm"] = _ts_language_subtypes_wasm = wasmExports2["ts_language_subtypes_wasm"];
    Module["_ts_tree_root_node_wasm"] = _ts_tree_root_node_wasm = wasmExports2["ts_tree_root_node_wasm"];
    Module["_ts_tree_root_node_with_offset_wasm"] = _ts_tree_root_node_with_offset_wasm = wasmExports2["ts_tree_root_node_with_offset_wasm"];
    Module["_ts_tree_edit_wasm"] = _ts_tree_edit_wasm = wasmExports2["ts_tree_edit_wasm"];
    Module["_ts_tree_included_ranges_wasm"] = _ts_tree_included_ranges_wasm = wasmExports2["ts_tree_included_ranges_wasm"];
    Module["_ts_tree_get_changed_ranges_wasm"] = _ts_tree_get_changed_ranges_wasm = wasmExports2["ts_tree_get_changed_ranges_wasm"];
    Module["_ts_tree_cursor_new_wasm"] = _ts_tree_cursor_new_wasm = wasmExports2["ts_tree_cursor_new_wasm"];
    Module["_ts_tree_cursor_copy_wasm"] = _ts_tree_cursor_copy_wasm = wasmExports2["ts_tree_cursor_copy_wasm"];
    Module["_ts_tree_cursor_delete_wasm"] = _ts_tree_cursor_delete_wasm = wasmExports2["ts_tree_cursor_delete_wasm"];
    Module["_ts_tree_cursor_reset_wasm"] = _ts_tree_cursor_reset_wasm = wasmExports2["ts_tree_cursor_reset_wasm"];
    Module["_ts_tree_cursor_reset_to_wasm"] = _ts_tree_cursor_reset_to_wasm = wasmExports2["ts_tree_cursor_reset_to_wasm"];
    Module["_ts_tree_cursor_goto_first_child_wasm"] = _ts_tree_cursor_goto_first_child_wasm = wasmExports2["ts_tree_cursor_goto_first_child_wasm"];
    Module["_ts_tree_cursor_goto_last_child_wasm"] = _ts_tree_cursor_goto_last_child_wasm = wasmExports2["ts_tree_cursor_goto_last_child_wasm"];
    Module["_ts_tree_cursor_goto_first_child_for_index_wasm"] = _ts_tree_cursor_goto_first_child_for_index_wasm = wasmExports2["ts_tree_cursor_goto_first_child_for_index_wasm"];
    Module["_ts_tree_cursor_goto_first_child_for_position_wasm"] = _ts_tree_cursor_goto_first_child_for_position_wasm = wasmExports2["ts_tree_cursor_goto_first_child_for_position_wasm"];
    Module["_ts_tree_cursor_goto_next_sibling_wasm"] = _ts_tree_cursor_goto_next_sibling_wasm = wasmExports2["ts_tree_cursor_goto_next_sibling_wasm"];
    Module["_ts_tree_cursor_goto_previous_sibling_wasm"] = _ts_tree_cursor_goto_previous_sibling_wasm = wasmExports2["ts_tree_cursor_goto_previous_sibling_wasm"];
    Module["_ts_tree_cursor_goto_descendant_wasm"] = _ts_tree_cursor_goto_descendant_wasm = wasmExports2["ts_tree_cursor_goto_descendant_wasm"];
    Module["_ts_tree_cursor_goto_parent_wasm"] = _ts_tree_cursor_goto_parent_wasm = wasmExports2["ts_tree_cursor_goto_parent_wasm"];
    Module["_ts_tree_cursor_current_node_type_id_wasm"] = _ts_tree_cursor_current_node_type_id_wasm = wasmExports2["ts_tree_cursor_current_node_type_id_wasm"];
    Module["_ts_tree_cursor_current_node_state_id_wasm"] = _ts_tree_cursor_current_node_state_id_wasm = wasmExports2["ts_tree_cursor_current_node_state_id_wasm"];
    Module["_ts_tree_cursor_current_node_is_named_wasm"] = _ts_tree_cursor_current_node_is_named_wasm = wasmExports2["ts_tree_cursor_current_node_is_named_wasm"];
    Module["_ts_tree_cursor_current_node_is_missing_wasm"] = _ts_tree_cursor_current_node_is_missing_wasm = wasmExports2["ts_tree_cursor_current_node_is_missing_wasm"];
    Module["_ts_tree_cursor_current_node_id_wasm"] = _ts_tree_cursor_current_node_id_wasm = wasmExports2["ts_tree_cursor_current_node_id_wasm"];
    Module["_ts_tree_cursor_start_position_wasm"] = _ts_tree_cursor_start_position_wasm = wasmExports2["ts_tree_cursor_start_position_wasm"];
    Module["_ts_tree_cursor_end_position_wasm"] = _ts_tree_cursor_end_position_wasm = wasmExports2["ts_tree_cursor_end_position_wasm"];
    Module["_ts_tree_cursor_start_index_wasm"] = _ts_tree_cursor_start_index_wasm = wasmExports2["ts_tree_cursor_start_index_wasm"];
    Module["_ts_tree_cursor_end_index_wasm"] = _ts_tree_cursor_end_index_wasm = wasmExports2["ts_tree_cursor_end_index_wasm"];
    Module["_ts_tree_cursor_current_field_id_wasm"] = _ts_tree_cursor_current_field_id_wasm = wasmExports2["ts_tree_cursor_current_field_id_wasm"];
    Module["_ts_tree_cursor_current_depth_wasm"] = _ts_tree_cursor_current_depth_wasm = wasmExports2["ts_tree_cursor_current_depth_wasm"];
    Module["_ts_tree_cursor_current_descendant_index_wasm"] = _ts_tree_cursor_current_descendant_index_wasm = wasmExports2["ts_tree_cursor_current_descendant_index_wasm"];
    Module["_ts_tree_cursor_current_node_wasm"] = _ts_tree_cursor_current_node_wasm = wasmExports2["ts_tree_cursor_current_node_wasm"];
    Module["_ts_node_symbol_wasm"] = _ts_node_symbol_wasm = wasmExports2["ts_node_symbol_wasm"];
    Module["_ts_node_field_name_for_child_wasm"] = _ts_node_field_name_for_child_wasm = wasmExports2["ts_node_field_name_for_child_wasm"];
    Module["_ts_node_field_name_for_named_child_wasm"] = _ts_node_field_name_for_named_child_wasm = wasmExports2["ts_node_field_name_for_named_child_wasm"];
    Module["_ts_node_children_by_field_id_wasm"] = _ts_node_children_by_field_id_wasm = wasmExports2["ts_node_children_by_field_id_wasm"];
    Module["_ts_node_first_child_for_byte_wasm"] = _ts_node_first_child_for_byte_wasm = wasmExports2["ts_node_first_child_for_byte_wasm"];
    Module["_ts_node_first_named_child_for_byte_wasm"] = _ts_node_first_named_child_for_byte_wasm = wasmExports2["ts_node_first_named_child_for_byte_wasm"];
    Module["_ts_node_grammar_symbol_wasm"] = _ts_node_grammar_symbol_wasm = wasmExports2["ts_node_grammar_symbol_wasm"];
    Module["_ts_node_child_count_wasm"] = _ts_node_child_count_wasm = wasmExports2["ts_node_child_count_wasm"];
    Module["_ts_node_named_child_count_wasm"] = _ts_node_named_child_count_wasm = wasmExports2["ts_node_named_child_count_wasm"];
    Module["_ts_node_child_wasm"] = _ts_node_child_wasm = wasmExports2["ts_node_child_wasm"];
    Module["_ts_node_named_child_wasm"] = _ts_node_named_child_wasm = wasmExports2["ts_node_named_child_wasm"];
    Module["_ts_node_child_by_field_id_wasm"] = _ts_node_child_by_field_id_wasm = wasmExports2["ts_node_child_by_field_id_wasm"];
    Module["_ts_node_next_sibling_wasm"] = _ts_node_next_sibling_wasm = wasmExports2["ts_node_next_sibling_wasm"];
    Module["_ts_node_prev_sibling_wasm"] = _ts_node_prev_sibling_wasm = wasmExports2["ts_node_prev_sibling_wasm"];
    Module["_ts_node_next_named_sibling_wasm"] = _ts_node_next_named_sibling_wasm = wasmExports2["ts_node_next_named_sibling_wasm"];
    Module["_ts_node_prev_named_sibling_wasm"] = _ts_node_prev_named_sibling_wasm = wasmExports2["ts_node_prev_named_sibling_wasm"];
    Module["_ts_node_descendant_count_wasm"] = _ts_node_descendant_count_wasm = wasmExports2["ts_node_descendant_count_wasm"];
    Module["_ts_node_parent_wasm"] = _ts_node_parent_wasm = wasmExports2["ts_node_parent_wasm"];
    Module["_ts_node_child_with_descendant_wasm"] = _ts_node_child_with_descendant_wasm = wasmExports2["ts_node_child_with_descendant_wasm"];
    Module["_ts_node_descendant_for_index_wasm"] = _ts_node_descendant_for_index_wasm = wasmExports2["ts_node_descendant_for_index_wasm"];
    Module["_ts_node_named_descendant_for_index_wasm"] = _ts_node_named_descendant_for_index_wasm = wasmExports2["ts_node_named_descendant_for_index_wasm"];
    Module["_ts_node_descendant_for_position_wasm"] = _ts_node_descendant_for_position_wasm = wasmExports2["ts_node_descendant_for_position_wasm"];
    Module["_ts_node_named_descendant_for_position_wasm"] = _ts_node_named_descendant_for_position_wasm = wasmExports2["ts_node_named_descendant_for_position_wasm"];
    Module["_ts_node_start_point_wasm"] = _ts_node_start_point_wasm = wasmExports2["ts_node_start_point_wasm"];
    Module["_ts_node_end_point_wasm"] = _ts_node_end_point_wasm = wasmExports2["ts_node_end_point_wasm"];
    Module["_ts_node_start_index_wasm"] = _ts_node_start_index_wasm = wasmExports2["ts_node_start_index_wasm"];
    Module["_ts_node_end_index_wasm"] = _ts_node_end_index_wasm = wasmExports2["ts_node_end_index_wasm"];
    Module["_ts_node_to_string_wasm"] = _ts_node_to_string_wasm = wasmExports2["ts_node_to_string_wasm"];
    Module["_ts_node_children_wasm"] = _ts_node_children_wasm = wasmExports2["ts_node_children_wasm"];
    Module["_ts_node_named_children_wasm"] = _ts_node_named_children_wasm = wasmExports2["ts_node_named_children_wasm"];
    Module["_ts_node_descendants_of_type_wasm"] = _ts_node_descendants_of_type_wasm = wasmExports2["ts_node_descendants_of_type_wasm"];
    Module["_ts_node_is_named_wasm"] = _ts_node_is_named_wasm = wasmExports2["ts_node_is_named_wasm"];
    Module["_ts_node_has_changes_wasm"] = _ts_node_has_changes_wasm = wasmExports2["ts_node_has_changes_wasm"];
    Module["_ts_node_has_error_wasm"] = _ts_node_has_error_wasm = wasmExports2["ts_node_has_error_wasm"];
    Module["_ts_node_is_error_wasm"] = _ts_node_is_error_wasm = wasmExports2["ts_node_is_error_wasm"];
    Module["_ts_node_is_missing_wasm"] = _ts_node_is_missing_wasm = wasmExports2["ts_node_is_missing_wasm"];
    Module["_ts_node_is_extra_wasm"] = _ts_node_is_extra_wasm = wasmExports2["ts_node_is_extra_wasm"];
    Module["_ts_node_parse_state_wasm"] = _ts_node_parse_state_wasm = wasmExports2["ts_node_parse_state_wasm"];
    Module["_ts_node_next_parse_state_wasm"] = _ts_node_next_parse_state_wasm = wasmExports2["ts_node_next_parse_state_wasm"];
    Module["_ts_query_matches_wasm"] = _ts_query_matches_wasm = wasmExports2["ts_query_matches_wasm"];
    Module["_ts_query_captures_wasm"] = _ts_query_captures_wasm = wasmExports2["ts_query_captures_wasm"];
    Module["_memset"] = _memset = wasmExports2["memset"];
    Module["_memcpy"] = _memcpy = wasmExports2["memcpy"];
    Module["_memmove"] = _memmove = wasmExports2["memmove"];
    Module["_iswalpha"] = _iswalpha = wasmExports2["iswalpha"];
    Module["_iswblank"] = _iswblank = wasmExports2["iswblank"];
    Module["_iswdigit"] = _iswdigit = wasmExports2["iswdigit"];
    Module["_iswlower"] = _iswlower = wasmExports2["iswlower"];
    Module["_iswpunct"] = _iswpunct = wasmExports2["iswpunct"];
    Module["_iswupper"] = _iswupper = wasmExports2["iswupper"];
    Module["_iswxdigit"] = _iswxdigit = wasmExports2["iswxdigit"];
    Module["_memchr"] = _memchr = wasmExports2["memchr"];
    Module["_strcmp"] = _strcmp = wasmExports2["strcmp"];
    Module["_strncat"] = _strncat = wasmExports2["strncat"];
    Module["_strncpy"] = _strncpy = wasmExports2["strncpy"];
    Module["_towlower"] = _towlower = wasmExports2["towlower"];
    Module["_towupper"] = _towupper = wasmExports2["towupper"];
    _setThrew = wasmExports2["setThrew"];
    __emscripten_stack_restore = wasmExports2["_emscripten_stack_restore"];
    __emscripten_stack_alloc = wasmExports2["_emscripten_stack_alloc"];
    _emscripten_stack_get_current = wasmExports2["emscripten_stack_get_current"];
    ___wasm_apply_data_relocs = wasmExports2["__wasm_apply_data_relocs"];
  }
  __name(assignWasmExports, "assignWasmExports");
  var wasmImports = {
    /** @export */
    __heap_base: ___heap_base,
    /** @export */
    __indirect_function_table: wasmTable,
    /** @export */
    __memory_base: ___memory_base,
    /** @export */
    __stack_high: ___stack_high,
    /** @export */
    __stack_low: ___stack_low,
    /** @export */
    __stack_pointer: ___stack_pointer,
    /** @export */
    __table_base: ___table_base,
    /** @export */
    _abort_js: __abort_js,
    /** @export */
    emscripten_resize_heap: _emscripten_resize_heap,
    /** @export */
    fd_close: _fd_close,
    /** @export */
    fd_seek: _fd_seek,
    /** @export */
    fd_write: _fd_write,
    /** @export */
    memory: wasmMemory,
    /** @export */
    tree_sitter_log_callback: _tree_sitter_log_callback,
    /** @export */
    tree_sitter_parse_callback: _tree_sitter_parse_callback,
    /** @export */
    tree_sitter_progress_callback: _tree_sitter_progress_callback,
    /** @export */
    tree_sitter_query_progress_callback: _tree_sitter_query_progress_callback
  };
  function callMain(args2 = []) {
    var entryFunction = resolveGlobalSymbol("main").sym;
    if (!entryFunction) return;
    args2.unshift(thisProgram);
    var argc = args2.length;
    var argv = stackAlloc((argc + 1) * 4);
    var argv_ptr = argv;
    args2.forEach((arg) => {
      LE_HEAP_STORE_U32((argv_ptr >> 2) * 4, stringToUTF8OnStack(arg));
      argv_ptr += 4;
    });
    LE_HEAP_STORE_U32((argv_ptr >> 2) * 4, 0);
    try {
      var ret = entryFunction(argc, argv);
      exitJS(
        ret,
        /* implicit = */
        true
      );
      return ret;
    } catch (e) {
      return handleException(e);
    }
  }
  __name(callMain, "callMain");
  function run(args2 = arguments_) {
    if (runDependencies > 0) {
      dependenciesFulfilled = run;
      return;
    }
    preRun();
    if (runDependencies > 0) {
      dependenciesFulfilled = run;
      return;
    }
    function doRun() {
      Module["calledRun"] = true;
      if (ABORT) return;
      initRuntime();
      preMain();
      readyPromiseResolve?.(Module);
      Module["onRuntimeInitialized"]?.();
      var noInitialRun = Module["noInitialRun"] || false;
      if (!noInitialRun) callMain(args2);
      postRun();
    }
    __name(doRun, "doRun");
    if (Module["setStatus"]) {
      Module["setStatus"]("Running...");
      setTimeout(() => {
        setTimeout(() => Module["setStatus"](""), 1);
        doRun();
      }, 1);
    } else {
      doRun();
    }
  }
  __name(run, "run");
  var wasmExports;
  wasmExports = await createWasm();
  run();
  if (runtimeInitialized) {
    moduleRtn = Module;
  } else {
    moduleRtn = new Promise((resolve, reject) => {
      readyPromiseResolve = resolve;
      readyPromiseReject = reject;
    });
  }
  return moduleRtn;
}
__name(Module2, "Module");
var web_tree_sitter_default = Module2;
var Module3 = null;
async function initializeBinding(moduleOptions) {
  return Module3 ??= await web_tree_sitter_default(moduleOptions);
}
__name(initializeBinding, "initializeBinding");
function checkModule() {
  return !!Module3;
}
__name(checkModule, "checkModule");
var TRANSFER_BUFFER;
var LANGUAGE_VERSION;
var MIN_COMPATIBLE_VERSION;
var finalizer4 = newFinalizer((addresses) => {
  C._ts_parser_delete(addresses[0]);
  C._free(addresses[1]);
});
var Parser = class {
  static {
    __name(this, "Parser");
  }
  /** @internal */
  [0] = 0;
  // Internal handle for Wasm
  /** @internal */
  [1] = 0;
  // Internal handle for Wasm
  /** @internal */
  logCallback = null;
  /** The parser's current language. */
  language = null;
  /**
   * This must always be called before creating a Parser.
   *
   * You can optionally pass in options to configure the Wasm module, the most common
   * one being `locateFile` to help the module find the `.wasm` file.
   */
  static async init(moduleOptions) {
    setModule(await initializeBinding(moduleOptions));
    TRANSFER_BUFFER = C._ts_init();
    LANGUAGE_VERSION = C.getValue(TRANSFER_BUFFER, "i32");
    MIN_COMPATIBLE_VERSION = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
  }
  /**
   * Create a new parser.
   */
  constructor() {
    this.initialize();
    finalizer4?.register(this, [this[0], this[1]], this);
  }
  /** @internal */
  initialize() {
    if (!checkModule()) {
      throw new Error("cannot construct a Parser before calling `init()`");
    }
    C._ts_parser_new_wasm();
    this[0] = C.getValue(TRANSFER_BUFFER, "i32");
    this[1] = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
  }
  /** Delete the parser, freeing its resources. */
  delete() {
    finalizer4?.unregister(this);
    C._ts_parser_delete(this[0]);
    C._free(this[1]);
    this[0] = 0;
    this[1] = 0;
  }
  /**
   * Set the language that the parser should use for parsing.
   *
   * If the language was not successfully assigned, an error will be thrown.
   * This happens if the language was generated with an incompatible
   * version of the Tree-sitter CLI. Check the language's version using
   * {@link Language#version} and compare it to this library's
   * {@link LANGUAGE_VERSION} and {@link MIN_COMPATIBLE_VERSION} constants.
   */
  setLanguage(language) {
    let address;
    if (!language) {
      address = 0;
      this.language = null;
    } else if (language.constructor === Language) {
      address = language[0];
      const version2 = C._ts_language_abi_version(address);
      if (version2 < MIN_COMPATIBLE_VERSION || LANGUAGE_VERSION < version2) {
        throw new Error(
          `Incompatible language version ${version2}. Compatibility range ${MIN_COMPATIBLE_VERSION} through ${LANGUAGE_VERSION}.`
        );
      }
      this.language = language;
    } else {
      throw new Error("Argument must be a Language");
    }
    C._ts_parser_set_language(this[0], address);
    return this;
  }
  /**
   * Parse a slice of UTF8 text.
   *
   * @param {string | ParseCallback} callback - The UTF8-encoded text to parse or a callback function.
   *
   * @param {Tree | null} [oldTree] - A previous syntax tree parsed from the same document. If the text of the
   *   document has changed since `oldTree` was created, then you must edit `oldTree` to match
   *   the new text using {@link Tree#edit}.
   *
   * @param {ParseOptions} [options] - Options for parsing the text.
   *  This can be used to set the included ranges, or a progress callback.
   *
   * @returns {Tree | null} A {@link Tree} if parsing succeeded, or `null` if:
   *  - The parser has not yet had a language assigned with {@link Parser#setLanguage}.
   *  - The progress callback returned true.
   */
  parse(callback, oldTree, options) {
    if (typeof callback === "string") {
      C.currentParseCallback = (index) => callback.slice(index);
    } else if (typeof callback === "function") {
      C.currentParseCallback = callback;
    } else {
      throw new Error("Argument must be a string or a function");
    }
    if (options?.progressCallback) {
      C.currentProgressCallback = options.progressCallback;
    } else {
      C.currentProgressCallback = null;
    }
    if (this.logCallback) {
      C.currentLogCallback = this.logCallback;
      C._ts_parser_enable_logger_wasm(this[0], 1);
    } else {
      C.currentLogCallback = null;
      C._ts_parser_enable_logger_wasm(this[0], 0);
    }
    let rangeCount = 0;
    let rangeAddress = 0;
    if (options?.includedRanges) {
      rangeCount = options.includedRanges.length;
      rangeAddress = C._calloc(rangeCount, SIZE_OF_RANGE);
      let address = rangeAddress;
      for (let i2 = 0; i2 < rangeCount; i2++) {
        marshalRange(address, options.includedRanges[i2]);
        address += SIZE_OF_RANGE;
      }
    }
    const treeAddress = C._ts_parser_parse_wasm(
      this[0],
      this[1],
      oldTree ? oldTree[0] : 0,
      rangeAddress,
      rangeCount
    );
    if (!treeAddress) {
      C.currentParseCallback = null;
      C.currentLogCallback = null;
      C.currentProgressCallback = null;
      return null;
    }
    if (!this.language) {
      throw new Error("Parser must have a language to parse");
    }
    const result = new Tree(INTERNAL, treeAddress, this.language, C.currentParseCallback);
    C.currentParseCallback = null;
    C.currentLogCallback = null;
    C.currentProgressCallback = null;
    return result;
  }
  /**
   * Instruct the parser to start the next parse from the beginning.
   *
   * If the parser previously failed because of a callback, 
   * then by default, it will resume where it left off on the
   * next call to {@link Parser#parse} or other parsing functions.
   * If you don't want to resume, and instead intend to use this parser to
   * parse some other document, you must call `reset` first.
   */
  reset() {
    C._ts_parser_reset(this[0]);
  }
  /** Get the ranges of text that the parser will include when parsing. */
  getIncludedRanges() {
    C._ts_parser_included_ranges_wasm(this[0]);
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const buffer = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const result = new Array(count);
    if (count > 0) {
      let address = buffer;
      for (let i2 = 0; i2 < count; i2++) {
        result[i2] = unmarshalRange(address);
        address += SIZE_OF_RANGE;
      }
      C._free(buffer);
    }
    return result;
  }
  /** Set the logging callback that a parser should use during parsing. */
  setLogger(callback) {
    if (!callback) {
      this.logCallback = null;
    } else if (typeof callback !== "function") {
      throw new Error("Logger callback must be a function");
    } else {
      this.logCallback = callback;
    }
    return this;
  }
  /** Get the parser's current logger. */
  getLogger() {
    return this.logCallback;
  }
};
var PREDICATE_STEP_TYPE_CAPTURE = 1;
var PREDICATE_STEP_TYPE_STRING = 2;
var QUERY_WORD_REGEX = /[\w-]+/g;
var CaptureQuantifier = {
  Zero: 0,
  ZeroOrOne: 1,
  ZeroOrMore: 2,
  One: 3,
  OneOrMore: 4
};
var isCaptureStep = /* @__PURE__ */ __name((step) => step.type === "capture", "isCaptureStep");
var isStringStep = /* @__PURE__ */ __name((step) => step.type === "string", "isStringStep");
var QueryErrorKind = {
  Syntax: 1,
  NodeName: 2,
  FieldName: 3,
  CaptureName: 4,
  PatternStructure: 5
};
var QueryError = class _QueryError extends Error {
  constructor(kind, info2, index, length) {
    super(_QueryError.formatMessage(kind, info2));
    this.kind = kind;
    this.info = info2;
    this.index = index;
    this.length = length;
    this.name = "QueryError";
  }
  kind;
  info;
  index;
  length;
  static {
    __name(this, "QueryError");
  }
  /** Formats an error message based on the error kind and info */
  static formatMessage(kind, info2) {
    switch (kind) {
      case QueryErrorKind.NodeName:
        return `Bad node name '${info2.word}'`;
      case QueryErrorKind.FieldName:
        return `Bad field name '${info2.word}'`;
      case QueryErrorKind.CaptureName:
        return `Bad capture name @${info2.word}`;
      case QueryErrorKind.PatternStructure:
        return `Bad pattern structure at offset ${info2.suffix}`;
      case QueryErrorKind.Syntax:
        return `Bad syntax at offset ${info2.suffix}`;
    }
  }
};
function parseAnyPredicate(steps, index, operator, textPredicates) {
  if (steps.length !== 3) {
    throw new Error(
      `Wrong number of arguments to \`#${operator}\` predicate. Expected 2, got ${steps.length - 1}`
    );
  }
  if (!isCaptureStep(steps[1])) {
    throw new Error(
      `First argument of \`#${operator}\` predicate must be a capture. Got "${steps[1].value}"`
    );
  }
  const isPositive = operator === "eq?" || operator === "any-eq?";
  const matchAll = !operator.startsWith("any-");
  if (isCaptureStep(steps[2])) {
    const captureName1 = steps[1].name;
    const captureName2 = steps[2].name;
    textPredicates[index].push((captures) => {
      const nodes1 = [];
      const nodes2 = [];
      for (const c of captures) {
        if (c.name === captureName1) nodes1.push(c.node);
        if (c.name === captureName2) nodes2.push(c.node);
      }
      const compare = /* @__PURE__ */ __name((n1, n2, positive) => {
        return positive ? n1.text === n2.text : n1.text !== n2.text;
      }, "compare");
      return matchAll ? nodes1.every((n1) => nodes2.some((n2) => compare(n1, n2, isPositive))) : nodes1.some((n1) => nodes2.some((n2) => compare(n1, n2, isPositive)));
    });
  } else {
    const captureName = steps[1].name;
    const stringValue = steps[2].value;
    const matches = /* @__PURE__ */ __name((n) => n.text === stringValue, "matches");
    const doesNotMatch = /* @__PURE__ */ __name((n) => n.text !== stringValue, "doesNotMatch");
    textPredicates[index].push((captures) => {
      const nodes = [];
      for (const c of captures) {
        if (c.name === captureName) nodes.push(c.node);
      }
      const test = isPositive ? matches : doesNotMatch;
      return matchAll ? nodes.every(test) : nodes.some(test);
    });
  }
}
__name(parseAnyPredicate, "parseAnyPredicate");
function parseMatchPredicate(steps, index, operator, textPredicates) {
  if (steps.length !== 3) {
    throw new Error(
      `Wrong number of arguments to \`#${operator}\` predicate. Expected 2, got ${steps.length - 1}.`
    );
  }
  if (steps[1].type !== "capture") {
    throw new Error(
      `First argument of \`#${operator}\` predicate must be a capture. Got "${steps[1].value}".`
    );
  }
  if (steps[2].type !== "string") {
    throw new Error(
      `Second argument of \`#${operator}\` predicate must be a string. Got @${steps[2].name}.`
    );
  }
  const isPositive = operator === "match?" || operator === "any-match?";
  const matchAll = !operator.startsWith("any-");
  const captureName = steps[1].name;
  const regex = new RegExp(steps[2].value);
  textPredicates[index].push((captures) => {
    const nodes = [];
    for (const c of captures) {
      if (c.name === captureName) nodes.push(c.node.text);
    }
    const test = /* @__PURE__ */ __name((text, positive) => {
      return positive ? regex.test(text) : !regex.test(text);
    }, "test");
    if (nodes.length === 0) return !isPositive;
    return matchAll ? nodes.every((text) => test(text, isPositive)) : nodes.some((text) => test(text, isPositive));
  });
}
__name(parseMatchPredicate, "parseMatchPredicate");
function parseAnyOfPredicate(steps, index, operator, textPredicates) {
  if (steps.length < 2) {
    throw new Error(
      `Wrong number of arguments to \`#${operator}\` predicate. Expected at least 1. Got ${steps.length - 1}.`
    );
  }
  if (steps[1].type !== "capture") {
    throw new Error(
      `First argument of \`#${operator}\` predicate must be a capture. Got "${steps[1].value}".`
    );
  }
  const isPositive = operator === "any-of?";
  const captureName = steps[1].name;
  const stringSteps = steps.slice(2);
  if (!stringSteps.every(isStringStep)) {
    throw new Error(
      `Arguments to \`#${operator}\` predicate must be strings.".`
    );
  }
  const values = stringSteps.map((s) => s.value);
  textPredicates[index].push((captures) => {
    const nodes = [];
    for (const c of captures) {
      if (c.name === captureName) nodes.push(c.node.text);
    }
    if (nodes.length === 0) return !isPositive;
    return nodes.every((text) => values.includes(text)) === isPositive;
  });
}
__name(parseAnyOfPredicate, "parseAnyOfPredicate");
function parseIsPredicate(steps, index, operator, assertedProperties, refutedProperties) {
  if (steps.length < 2 || steps.length > 3) {
    throw new Error(
      `Wrong number of arguments to \`#${operator}\` predicate. Expected 1 or 2. Got ${steps.length - 1}.`
    );
  }
  if (!steps.every(isStringStep)) {
    throw new Error(
      `Arguments to \`#${operator}\` predicate must be strings.".`
    );
  }
  const properties = operator === "is?" ? assertedProperties : refutedProperties;
  if (!properties[index]) properties[index] = {};
  properties[index][steps[1].value] = steps[2]?.value ?? null;
}
__name(parseIsPredicate, "parseIsPredicate");
function parseSetDirective(steps, index, setProperties) {
  if (steps.length < 2 || steps.length > 3) {
    throw new Error(`Wrong number of arguments to \`#set!\` predicate. Expected 1 or 2. Got ${steps.length - 1}.`);
  }
  if (!steps.every(isStringStep)) {
    throw new Error(`Arguments to \`#set!\` predicate must be strings.".`);
  }
  if (!setProperties[index]) setProperties[index] = {};
  setProperties[index][steps[1].value] = steps[2]?.value ?? null;
}
__name(parseSetDirective, "parseSetDirective");
function parsePattern(index, stepType, stepValueId, captureNames, stringValues, steps, textPredicates, predicates, setProperties, assertedProperties, refutedProperties) {
  if (stepType === PREDICATE_STEP_TYPE_CAPTURE) {
    const name2 = captureNames[stepValueId];
    steps.push({ type: "capture", name: name2 });
  } else if (stepType === PREDICATE_STEP_TYPE_STRING) {
    steps.push({ type: "string", value: stringValues[stepValueId] });
  } else if (steps.length > 0) {
    if (steps[0].type !== "string") {
      throw new Error("Predicates must begin with a literal value");
    }
    const operator = steps[0].value;
    switch (operator) {
      case "any-not-eq?":
      case "not-eq?":
      case "any-eq?":
      case "eq?":
        parseAnyPredicate(steps, index, operator, textPredicates);
        break;
      case "any-not-match?":
      case "not-match?":
      case "any-match?":
      case "match?":
        parseMatchPredicate(steps, index, operator, textPredicates);
        break;
      case "not-any-of?":
      case "any-of?":
        parseAnyOfPredicate(steps, index, operator, textPredicates);
        break;
      case "is?":
      case "is-not?":
        parseIsPredicate(steps, index, operator, assertedProperties, refutedProperties);
        break;
      case "set!":
        parseSetDirective(steps, index, setProperties);
        break;
      default:
        predicates[index].push({ operator, operands: steps.slice(1) });
    }
    steps.length = 0;
  }
}
__name(parsePattern, "parsePattern");
function indexForByteOffset(source, byteOffset) {
  return new TextEncoder().encodeInto(source, new Uint8Array(byteOffset)).read;
}
__name(indexForByteOffset, "indexForByteOffset");
var finalizer5 = newFinalizer((address) => {
  C._ts_query_delete(address);
});
var Query = class {
  static {
    __name(this, "Query");
  }
  /** @internal */
  [0] = 0;
  // Internal handle for Wasm
  /** @internal */
  exceededMatchLimit;
  /** @internal */
  textPredicates;
  /** @internal */
  source;
  /** The names of the captures used in the query. */
  captureNames;
  /** The quantifiers of the captures used in the query. */
  captureQuantifiers;
  /**
   * The other user-defined predicates associated with the given index.
   *
   * This includes predicates with operators other than:
   * - `match?`
   * - `eq?` and `not-eq?`
   * - `any-of?` and `not-any-of?`
   * - `is?` and `is-not?`
   * - `set!`
   */
  predicates;
  /** The properties for predicates with the operator `set!`. */
  setProperties;
  /** The properties for predicates with the operator `is?`. */
  assertedProperties;
  /** The properties for predicates with the operator `is-not?`. */
  refutedProperties;
  /** The maximum number of in-progress matches for this cursor. */
  matchLimit;
  /**
   * Create a new query from a string containing one or more S-expression
   * patterns.
   *
   * The query is associated with a particular language, and can only be run
   * on syntax nodes parsed with that language. References to Queries can be
   * shared between multiple threads.
   *
   * @link {@see https://tree-sitter.github.io/tree-sitter/using-parsers/queries}
   */
  constructor(language, source) {
    const sourceLength = C.lengthBytesUTF8(source);
    const sourceAddress = C._malloc(sourceLength + 1);
    C.stringToUTF8(source, sourceAddress, sourceLength + 1);
    const address = C._ts_query_new(
      language[0],
      sourceAddress,
      sourceLength,
      TRANSFER_BUFFER,
      TRANSFER_BUFFER + SIZE_OF_INT
    );
    if (!address) {
      const errorId = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
      const errorByte = C.getValue(TRANSFER_BUFFER, "i32");
      const errorIndex = C.UTF8ToString(sourceAddress, errorByte).length;
      const suffix = source.slice(errorIndex, errorIndex + 100).split("\n")[0];
      const word = suffix.match(QUERY_WORD_REGEX)?.[0] ?? "";
      C._free(sourceAddress);
      switch (errorId) {
        case QueryErrorKind.Syntax:
          throw new QueryError(QueryErrorKind.Syntax, { suffix: `${errorIndex}: '${suffix}'...` }, errorIndex, 0);
        case QueryErrorKind.NodeName:
          throw new QueryError(errorId, { word }, errorIndex, word.length);
        case QueryErrorKind.FieldName:
          throw new QueryError(errorId, { word }, errorIndex, word.length);
        case QueryErrorKind.CaptureName:
          throw new QueryError(errorId, { word }, errorIndex, word.length);
        case QueryErrorKind.PatternStructure:
          throw new QueryError(errorId, { suffix: `${errorIndex}: '${suffix}'...` }, errorIndex, 0);
      }
    }
    const stringCount = C._ts_query_string_count(address);
    const captureCount = C._ts_query_capture_count(address);
    const patternCount = C._ts_query_pattern_count(address);
    const captureNames = new Array(captureCount);
    const captureQuantifiers = new Array(patternCount);
    const stringValues = new Array(stringCount);
    for (let i2 = 0; i2 < captureCount; i2++) {
      const nameAddress = C._ts_query_capture_name_for_id(
        address,
        i2,
        TRANSFER_BUFFER
      );
      const nameLength = C.getValue(TRANSFER_BUFFER, "i32");
      captureNames[i2] = C.UTF8ToString(nameAddress, nameLength);
    }
    for (let i2 = 0; i2 < patternCount; i2++) {
      const captureQuantifiersArray = new Array(captureCount);
      for (let j = 0; j < captureCount; j++) {
        const quantifier = C._ts_query_capture_quantifier_for_id(address, i2, j);
        captureQuantifiersArray[j] = quantifier;
      }
      captureQuantifiers[i2] = captureQuantifiersArray;
    }
    for (let i2 = 0; i2 < stringCount; i2++) {
      const valueAddress = C._ts_query_string_value_for_id(
        address,
        i2,
        TRANSFER_BUFFER
      );
      const nameLength = C.getValue(TRANSFER_BUFFER, "i32");
      stringValues[i2] = C.UTF8ToString(valueAddress, nameLength);
    }
    const setProperties = new Array(patternCount);
    const assertedProperties = new Array(patternCount);
    const refutedProperties = new Array(patternCount);
    const predicates = new Array(patternCount);
    const textPredicates = new Array(patternCount);
    for (let i2 = 0; i2 < patternCount; i2++) {
      const predicatesAddress = C._ts_query_predicates_for_pattern(address, i2, TRANSFER_BUFFER);
      const stepCount = C.getValue(TRANSFER_BUFFER, "i32");
      predicates[i2] = [];
      textPredicates[i2] = [];
      const steps = new Array();
      let stepAddress = predicatesAddress;
      for (let j = 0; j < stepCount; j++) {
        const stepType = C.getValue(stepAddress, "i32");
        stepAddress += SIZE_OF_INT;
        const stepValueId = C.getValue(stepAddress, "i32");
        stepAddress += SIZE_OF_INT;
        parsePattern(
          i2,
          stepType,
          stepValueId,
          captureNames,
          stringValues,
          steps,
          textPredicates,
          predicates,
          setProperties,
          assertedProperties,
          refutedProperties
        );
      }
      Object.freeze(textPredicates[i2]);
      Object.freeze(predicates[i2]);
      Object.freeze(setProperties[i2]);
      Object.freeze(assertedProperties[i2]);
      Object.freeze(refutedProperties[i2]);
    }
    C._free(sourceAddress);
    this[0] = address;
    this.captureNames = captureNames;
    this.captureQuantifiers = captureQuantifiers;
    this.textPredicates = textPredicates;
    this.source = source;
    this.predicates = predicates;
    this.setProperties = setProperties;
    this.assertedProperties = assertedProperties;
    this.refutedProperties = refutedProperties;
    this.exceededMatchLimit = false;
    finalizer5?.register(this, address, this);
  }
  /** Delete the query, freeing its resources. */
  delete() {
    finalizer5?.unregister(this);
    C._ts_query_delete(this[0]);
    this[0] = 0;
  }
  /**
   * Iterate over all of the matches in the order that they were found.
   *
   * Each match contains the index of the pattern that matched, and a list of
   * captures. Because multiple patterns can match the same set of nodes,
   * one match may contain captures that appear *before* some of the
   * captures from a previous match.
   *
   * @param {Node} node - The node to execute the query on.
   *
   * @param {QueryOptions} options - Options for query execution.
   */
  matches(node, options = {}) {
    const startPosition = options.startPosition ?? ZERO_POINT;
    const endPosition = options.endPosition ?? ZERO_POINT;
    const startIndex = options.startIndex ?? 0;
    const endIndex = options.endIndex ?? 0;
    const startContainingPosition = options.startContainingPosition ?? ZERO_POINT;
    const endContainingPosition = options.endContainingPosition ?? ZERO_POINT;
    const startContainingIndex = options.startContainingIndex ?? 0;
    const endContainingIndex = options.endContainingIndex ?? 0;
    const matchLimit = options.matchLimit ?? 4294967295;
    const maxStartDepth = options.maxStartDepth ?? 4294967295;
    const progressCallback = options.progressCallback;
    if (typeof matchLimit !== "number") {
      throw new Error("Arguments must be numbers");
    }
    this.matchLimit = matchLimit;
    if (endIndex !== 0 && startIndex > endIndex) {
      throw new Error("`startIndex` cannot be greater than `endIndex`");
    }
    if (endPosition !== ZERO_POINT && (startPosition.row > endPosition.row || startPosition.row === endPosition.row && startPosition.column > endPosition.column)) {
      throw new Error("`startPosition` cannot be greater than `endPosition`");
    }
    if (endContainingIndex !== 0 && startContainingIndex > endContainingIndex) {
      throw new Error("`startContainingIndex` cannot be greater than `endContainingIndex`");
    }
    if (endContainingPosition !== ZERO_POINT && (startContainingPosition.row > endContainingPosition.row || startContainingPosition.row === endContainingPosition.row && startContainingPosition.column > endContainingPosition.column)) {
      throw new Error("`startContainingPosition` cannot be greater than `endContainingPosition`");
    }
    if (progressCallback) {
      C.currentQueryProgressCallback = progressCallback;
    }
    marshalNode(node);
    C._ts_query_matches_wasm(
      this[0],
      node.tree[0],
      startPosition.row,
      startPosition.column,
      endPosition.row,
      endPosition.column,
      startIndex,
      endIndex,
      startContainingPosition.row,
      startContainingPosition.column,
      endContainingPosition.row,
      endContainingPosition.column,
      startContainingIndex,
      endContainingIndex,
      matchLimit,
      maxStartDepth
    );
    const rawCount = C.getValue(TRANSFER_BUFFER, "i32");
    const startAddress = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const didExceedMatchLimit = C.getValue(TRANSFER_BUFFER + 2 * SIZE_OF_INT, "i32");
    const result = new Array(rawCount);
    this.exceededMatchLimit = Boolean(didExceedMatchLimit);
    let filteredCount = 0;
    let address = startAddress;
    for (let i2 = 0; i2 < rawCount; i2++) {
      const patternIndex = C.getValue(address, "i32");
      address += SIZE_OF_INT;
      const captureCount = C.getValue(address, "i32");
      address += SIZE_OF_INT;
      const captures = new Array(captureCount);
      address = unmarshalCaptures(this, node.tree, address, patternIndex, captures);
      if (this.textPredicates[patternIndex].every((p) => p(captures))) {
        result[filteredCount] = { patternIndex, captures };
        const setProperties = this.setProperties[patternIndex];
        result[filteredCount].setProperties = setProperties;
        const assertedProperties = this.assertedProperties[patternIndex];
        result[filteredCount].assertedProperties = assertedProperties;
        const refutedProperties = this.refutedProperties[patternIndex];
        result[filteredCount].refutedProperties = refutedProperties;
        filteredCount++;
      }
    }
    result.length = filteredCount;
    C._free(startAddress);
    C.currentQueryProgressCallback = null;
    return result;
  }
  /**
   * Iterate over all of the individual captures in the order that they
   * appear.
   *
   * This is useful if you don't care about which pattern matched, and just
   * want a single, ordered sequence of captures.
   *
   * @param {Node} node - The node to execute the query on.
   *
   * @param {QueryOptions} options - Options for query execution.
   */
  captures(node, options = {}) {
    const startPosition = options.startPosition ?? ZERO_POINT;
    const endPosition = options.endPosition ?? ZERO_POINT;
    const startIndex = options.startIndex ?? 0;
    const endIndex = options.endIndex ?? 0;
    const startContainingPosition = options.startContainingPosition ?? ZERO_POINT;
    const endContainingPosition = options.endContainingPosition ?? ZERO_POINT;
    const startContainingIndex = options.startContainingIndex ?? 0;
    const endContainingIndex = options.endContainingIndex ?? 0;
    const matchLimit = options.matchLimit ?? 4294967295;
    const maxStartDepth = options.maxStartDepth ?? 4294967295;
    const progressCallback = options.progressCallback;
    if (typeof matchLimit !== "number") {
      throw new Error("Arguments must be numbers");
    }
    this.matchLimit = matchLimit;
    if (endIndex !== 0 && startIndex > endIndex) {
      throw new Error("`startIndex` cannot be greater than `endIndex`");
    }
    if (endPosition !== ZERO_POINT && (startPosition.row > endPosition.row || startPosition.row === endPosition.row && startPosition.column > endPosition.column)) {
      throw new Error("`startPosition` cannot be greater than `endPosition`");
    }
    if (endContainingIndex !== 0 && startContainingIndex > endContainingIndex) {
      throw new Error("`startContainingIndex` cannot be greater than `endContainingIndex`");
    }
    if (endContainingPosition !== ZERO_POINT && (startContainingPosition.row > endContainingPosition.row || startContainingPosition.row === endContainingPosition.row && startContainingPosition.column > endContainingPosition.column)) {
      throw new Error("`startContainingPosition` cannot be greater than `endContainingPosition`");
    }
    if (progressCallback) {
      C.currentQueryProgressCallback = progressCallback;
    }
    marshalNode(node);
    C._ts_query_captures_wasm(
      this[0],
      node.tree[0],
      startPosition.row,
      startPosition.column,
      endPosition.row,
      endPosition.column,
      startIndex,
      endIndex,
      startContainingPosition.row,
      startContainingPosition.column,
      endContainingPosition.row,
      endContainingPosition.column,
      startContainingIndex,
      endContainingIndex,
      matchLimit,
      maxStartDepth
    );
    const count = C.getValue(TRANSFER_BUFFER, "i32");
    const startAddress = C.getValue(TRANSFER_BUFFER + SIZE_OF_INT, "i32");
    const didExceedMatchLimit = C.getValue(TRANSFER_BUFFER + 2 * SIZE_OF_INT, "i32");
    const result = new Array();
    this.exceededMatchLimit = Boolean(didExceedMatchLimit);
    const captures = new Array();
    let address = startAddress;
    for (let i2 = 0; i2 < count; i2++) {
      const patternIndex = C.getValue(address, "i32");
      address += SIZE_OF_INT;
      const captureCount = C.getValue(address, "i32");
      address += SIZE_OF_INT;
      const captureIndex = C.getValue(address, "i32");
      address += SIZE_OF_INT;
      captures.length = captureCount;
      address = unmarshalCaptures(this, node.tree, address, patternIndex, captures);
      if (this.textPredicates[patternIndex].every((p) => p(captures))) {
        const capture = captures[captureIndex];
        const setProperties = this.setProperties[patternIndex];
        capture.setProperties = setProperties;
        const assertedProperties = this.assertedProperties[patternIndex];
        capture.assertedProperties = assertedProperties;
        const refutedProperties = this.refutedProperties[patternIndex];
        capture.refutedProperties = refutedProperties;
        result.push(capture);
      }
    }
    C._free(startAddress);
    C.currentQueryProgressCallback = null;
    return result;
  }
  /** Get the predicates for a given pattern. */
  predicatesForPattern(patternIndex) {
    return this.predicates[patternIndex];
  }
  /**
   * Disable a certain capture within a query.
   *
   * This prevents the capture from being returned in matches, and also
   * avoids any resource usage associated with recording the capture.
   */
  disableCapture(captureName) {
    const captureNameLength = C.lengthBytesUTF8(captureName);
    const captureNameAddress = C._malloc(captureNameLength + 1);
    C.stringToUTF8(captureName, captureNameAddress, captureNameLength + 1);
    C._ts_query_disable_capture(this[0], captureNameAddress, captureNameLength);
    C._free(captureNameAddress);
  }
  /**
   * Disable a certain pattern within a query.
   *
   * This prevents the pattern from matching, and also avoids any resource
   * usage associated with the pattern. This throws an error if the pattern
   * index is out of bounds.
   */
  disablePattern(patternIndex) {
    if (patternIndex >= this.predicates.length) {
      throw new Error(
        `Pattern index is ${patternIndex} but the pattern count is ${this.predicates.length}`
      );
    }
    C._ts_query_disable_pattern(this[0], patternIndex);
  }
  /**
   * Check if, on its last execution, this cursor exceeded its maximum number
   * of in-progress matches.
   */
  didExceedMatchLimit() {
    return this.exceededMatchLimit;
  }
  /** Get the index where the given pattern starts in the query's source. */
  startIndexForPattern(patternIndex) {
    if (patternIndex >= this.predicates.length) {
      throw new Error(
        `Pattern index is ${patternIndex} but the pattern count is ${this.predicates.length}`
      );
    }
    const byteOffset = C._ts_query_start_byte_for_pattern(this[0], patternIndex);
    return indexForByteOffset(this.source, byteOffset);
  }
  /** Get the index where the given pattern ends in the query's source. */
  endIndexForPattern(patternIndex) {
    if (patternIndex >= this.predicates.length) {
      throw new Error(
        `Pattern index is ${patternIndex} but the pattern count is ${this.predicates.length}`
      );
    }
    const byteOffset = C._ts_query_end_byte_for_pattern(this[0], patternIndex);
    return indexForByteOffset(this.source, byteOffset);
  }
  /** Get the number of patterns in the query. */
  patternCount() {
    return C._ts_query_pattern_count(this[0]);
  }
  /** Get the index for a given capture name. */
  captureIndexForName(captureName) {
    return this.captureNames.indexOf(captureName);
  }
  /** Check if a given pattern within a query has a single root node. */
  isPatternRooted(patternIndex) {
    return C._ts_query_is_pattern_rooted(this[0], patternIndex) === 1;
  }
  /** Check if a given pattern within a query has a single root node. */
  isPatternNonLocal(patternIndex) {
    return C._ts_query_is_pattern_non_local(this[0], patternIndex) === 1;
  }
  /**
   * Check if the step at the given index in the query's source is 'definite'.
   *
   * A query step is 'definite' if its parent pattern will be guaranteed to
   * match successfully once it reaches the step.
   */
  isPatternGuaranteedAtStep(index) {
    const byteOffset = C.lengthBytesUTF8(this.source.slice(0, index));
    return C._ts_query_is_pattern_guaranteed_at_step(this[0], byteOffset) === 1;
  }
};

// src/source/limits.ts
var MAX_FILE_MIB = 5;
var MAX_FILE_BYTES = MAX_FILE_MIB * 1024 * 1024;
var MAX_NESTING = 200;
function checkFileSize(bytes) {
  if (bytes > MAX_FILE_BYTES)
    throw new SkippedFileError(`It is larger than ${MAX_FILE_MIB} MiB. Split it, or exclude it.`);
}
function checkNesting(depth) {
  if (depth > MAX_NESTING)
    throw new SkippedFileError(`It nests more than ${MAX_NESTING} levels deep. Simplify it, or exclude it.`);
}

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
      let start2 = at;
      while (text[start2 - 1] === "$" || text[start2 - 1] === "@") start2--;
      return { kind: "string", start: start2, end: readString(text, start2, depth).end };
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
function* opaqueSpans(text, { start: start2, end }) {
  const opener = /["'#/]/g;
  const code = text.slice(start2, end);
  while (opener.test(code)) {
    const opaque = opaqueAt(text, start2 + opener.lastIndex - 1);
    if (!opaque) continue;
    yield opaque;
    opener.lastIndex = opaque.end - start2;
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
function readString(text, start2, depth = 0) {
  checkNesting(depth);
  STRING_OPENING.lastIndex = start2;
  const [, atBefore = "", dollarSigns = "", atAfter = "", quoteRun = ""] = STRING_OPENING.exec(text) ?? [];
  const style = atBefore || atAfter ? "verbatim" : quoteRun.length >= 3 ? "raw" : "regular";
  const quote2 = style === "raw" ? quoteRun : '"';
  const dollars = dollarSigns.length;
  const bodyStart = start2 + atBefore.length + dollars + atAfter.length + quote2.length;
  const holes = [];
  let isWellFormed = true;
  let at = bodyStart;
  for (; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      if (style === "verbatim" && text[at + 1] === '"') at++;
      else if (text.startsWith(quote2, at)) break;
    } else if (style === "regular" && character === "\\") {
      at++;
    } else if (style === "regular" && (character === "\n" || character === "\r")) {
      break;
    } else if (dollars > 0 && (character === "{" || character === "}")) {
      const run2 = runLength(text, at);
      const asText = style === "raw" ? run2 < dollars ? run2 : run2 - dollars : run2 - run2 % 2;
      const hole = asText < run2 && character === "{" ? readHole(text, at + asText, style, dollars, depth) : void 0;
      if (hole) holes.push(hole);
      else if (asText < run2) isWellFormed = false;
      at = (hole?.end ?? at + run2) - 1;
    }
  }
  const isClosed = text.startsWith(quote2, at);
  const end = Math.min(text.length, isClosed ? at + quote2.length : at);
  const body2 = { start: bodyStart, end: Math.min(at, end) };
  return { start: start2, end, style, dollars, body: body2, holes, isWellFormed: isWellFormed && isClosed };
}
function runLength(text, start2) {
  let end = start2;
  while (text[end] === text[start2]) end++;
  return end - start2;
}
var findInHole = punctuationFinder("(){}[],:;");
var FORMAT_TEXT = { regular: /(?:[^}"\\\r\n]|\\.)*/y, verbatim: /(?:[^}"]|"")*/y, raw: /[^}]*/y };
function readHole(text, start2, style, braces, depth) {
  let comma;
  let at = findInHole(text, start2 + braces, depth + 1);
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
    start: start2,
    end: close + braces,
    expression: { start: start2 + braces, end: comma ?? at },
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
  for (const { kind, start: start2, end } of opaqueSpans(code, span)) {
    if (kind === "character") continue;
    result += code.slice(position, start2) + (kind === "string" ? plainString(code, start2) : " ".repeat(end - start2));
    position = end;
  }
  return result + code.slice(position, span.end);
}
function plainString(code, start2) {
  const { holes, end, isWellFormed } = readString(code, start2);
  if (!isWellFormed) return "`".padEnd(end - start2);
  let result = holes.length === 0 ? '"' : '$"';
  for (const { expression } of holes) {
    result = `${result.padEnd(expression.start - 1 - start2, "_")}{${withoutText(code, expression)}}`;
  }
  return `${result.padEnd(end - 1 - start2, "_")}"`;
}

// src/source/source-file.ts
var SourceFile = class {
  constructor(path13, bytes) {
    this.path = path13;
    this.bytes = bytes;
    ({ text: this.text, encoding: this.encoding } = decodeText(bytes));
  }
  path;
  bytes;
  text;
  encoding;
  knownLineStarts;
  lineAt(offset) {
    return countUpTo(this.lineStarts, (start2) => start2 <= offset);
  }
  /** From the start of the first line to the end of the last, without its line end. */
  linesSpan(firstLine, lastLine) {
    const start2 = this.lineStarts[firstLine - 1] ?? this.text.length;
    const next = this.lineStarts[lastLine];
    return { start: start2, end: next === void 0 ? this.text.length : next - (this.text[next - 2] === "\r" ? 2 : 1) };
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
  field(name2) {
    const found = this.node.childForFieldName(name2);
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
    const child = this.children[countUpTo(this.children, ({ start: start2 }) => start2 <= offset) - 1];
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
var loading;
var CSharpParser = class _CSharpParser {
  constructor(parser) {
    this.parser = parser;
  }
  parser;
  trees = [];
  static load() {
    return loading ??= (async () => {
      setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");
      await Parser.init({ wasmBinary: readWasm("web-tree-sitter/web-tree-sitter.wasm") });
      const language = await Language.load(readWasm("tree-sitter-c-sharp/tree-sitter-c_sharp.wasm"));
      return new _CSharpParser(new Parser().setLanguage(language));
    })();
  }
  /**
   * Offsets in the result are those of `text`.
   * @param code What to parse in the span's place, of the same length.
   */
  parse(text, span, frame, code = text.slice(span.start, span.end)) {
    const masked = maskForGrammar(code);
    checkBrackets(masked);
    const tree = this.parser.parse(frame.before + masked + frame.after);
    if (!tree) throw new Error("The C# grammar is not loaded.");
    this.trees.push(tree);
    return new Syntax(tree.rootNode, void 0, {
      text,
      shift: span.start - frame.before.length,
      parseExpression: (inner) => this.parseExpression(text, inner)
    });
  }
  /** Frees every tree. No `Syntax` from before the call may be used after it. */
  release() {
    for (const tree of this.trees) tree.delete();
    this.trees = [];
  }
  parseExpression(text, span) {
    return this.parse(text, span, FRAMES.expression).first?.first?.first?.last;
  }
};
function checkBrackets(code) {
  if (code.length <= MAX_NESTING) return;
  let depth = 0;
  for (const bracket of code.match(/[(){}[\]]/g) ?? []) checkNesting(depth += "({[".includes(bracket) ? 1 : -1);
}
function readWasm(packagePath) {
  const bundled = new URL(path4.posix.basename(packagePath), import.meta.url);
  return readFileSync(existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(packagePath));
}

// src/source/exclusions.ts
var import_picomatch = __toESM(require_picomatch2(), 1);
var DEFAULT_BACKUP_DIR = ".codex/skills/dev-structured-logs/backups";
var FOLDERS = String.raw`bin|obj|node_modules|\.git|\.vs`;
var FOLDER_NAME = new RegExp(`^(?:${FOLDERS})$`, "i");
var IN_FOLDER = new RegExp(`(?:^|/)(?:${FOLDERS}|${DEFAULT_BACKUP_DIR.replace(".", "\\.")})/`, "i");
var IN_PACKAGES = /(?:^|\/)packages\//i;
var GENERATED_SUFFIX = /\.(?:g|g\.i|designer|generated|gen|AssemblyAttributes)\.cs/;
var GENERATED_PREFIX = /(?:^|\/)TemporaryGeneratedFile_[^/]*/;
var GENERATED_NAME = new RegExp(`(?:${GENERATED_SUFFIX.source}|${GENERATED_PREFIX.source})$`, "i");
var LEADING_COMMENTS = /^(?:\s+|\/\/.*|#.*|\/\*[^]*?\*\/)*/;
var WARNING_NOT_TO_EDIT = /\bgenerated\b[^\n]*\bdo not (?:edit|modify)\b/;
var GENERATED_HEADER = new RegExp(String.raw`<auto-?generated|@generated\b|${WARNING_NOT_TO_EDIT.source}`, "i");
function isExcludedFolderName(name2) {
  return FOLDER_NAME.test(name2);
}
function isInExcludedFolder(path13) {
  return IN_FOLDER.test(path13);
}
function hasGeneratedHeader(text) {
  return GENERATED_HEADER.test(LEADING_COMMENTS.exec(text.slice(0, 8192))?.[0] ?? "");
}
function exclusionMatcher(root, exclusions) {
  const matchers = exclusions.map(({ folder, globs }) => ({ folder, matches: globMatcher(globs) }));
  return (path13) => {
    const scanned = relativeTo(root, path13);
    const isBuiltIn = IN_FOLDER.test(scanned) || IN_PACKAGES.test(scanned) || GENERATED_NAME.test(scanned);
    return isBuiltIn || matchers.some(({ folder, matches }) => matches(relativeTo(folder, path13)));
  };
}
function globMatcher(globs) {
  const patterns = globs.flatMap((given) => {
    const glob = given.replaceAll("\\", "/").replace(/\/+$/, "");
    const rooted = glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
    return rooted === "" ? [] : [rooted, `${rooted}/**`];
  });
  return (0, import_picomatch.default)(patterns, { dot: true, nocase: true, nonegate: true });
}

// src/source/projects.ts
var import_picomatch2 = __toESM(require_picomatch2(), 1);
import path6 from "node:path";

// src/source/msbuild.ts
import path5 from "node:path";

// node_modules/entities/dist/decode-codepoint.js
var c1 = [
  8364,
  0,
  8218,
  402,
  8222,
  8230,
  8224,
  8225,
  710,
  8240,
  352,
  8249,
  338,
  0,
  381,
  0,
  0,
  8216,
  8217,
  8220,
  8221,
  8226,
  8211,
  8212,
  732,
  8482,
  353,
  8250,
  339,
  0,
  382,
  376
];
function isInvalidCodePoint(codePoint) {
  return codePoint === 0 || codePoint >= 55296 && codePoint <= 57343 || codePoint > 1114111;
}
function replaceCodePoint(codePoint) {
  if (isInvalidCodePoint(codePoint)) {
    return 65533;
  }
  if (codePoint >= 128 && codePoint <= 159) {
    return c1[codePoint - 128] || codePoint;
  }
  return codePoint;
}
function replaceCodePointXML(codePoint) {
  return isInvalidCodePoint(codePoint) ? 65533 : codePoint;
}

// node_modules/entities/dist/internal/decode-shared.js
var BASE91_INVERSE = /* @__PURE__ */ (() => {
  const table = new Uint8Array(127);
  let code = 0;
  for (let char = 33; char <= 126; char++) {
    if (char !== 34 && char !== 36 && char !== 92) {
      table[char] = code++;
    }
  }
  return table;
})();
function decodeTrieDict(input, resultLength, atomCount, dict1AtomCount, ngramCount, dictSize) {
  const base = 91;
  const inputLength = input.length;
  const twoCharBias = dictSize * (base - 1);
  let pos = 0;
  const readSlotCode = () => {
    const c12 = BASE91_INVERSE[input.charCodeAt(pos++)];
    return c12 < dictSize ? c12 : c12 * base - twoCharBias + BASE91_INVERSE[input.charCodeAt(pos++)];
  };
  const dict2AtomCount = atomCount - dict1AtomCount;
  const slotCount = atomCount + ngramCount;
  const single = new Int32Array(slotCount);
  single.fill(-1, dict1AtomCount, dictSize);
  single.fill(-1, dictSize + dict2AtomCount, slotCount);
  const start2 = new Int32Array(slotCount);
  const length = new Int32Array(slotCount);
  function decodeDelta(count, off) {
    let previous = 0;
    let slot = off;
    const end = off + count;
    while (slot < end) {
      const code = BASE91_INVERSE[input.charCodeAt(pos++)];
      if (code < 89) {
        previous += code;
        single[slot++] = previous;
      } else if (code === 89) {
        let runLength2 = BASE91_INVERSE[input.charCodeAt(pos++)] + 2;
        while (runLength2--)
          single[slot++] = ++previous;
      } else {
        const next = BASE91_INVERSE[input.charCodeAt(pos++)];
        previous += 89 + // eslint-disable-next-line unicorn/prefer-minimal-ternary -- branches read a different number of side-effecting input bytes
        (next < 90 ? next * base + BASE91_INVERSE[input.charCodeAt(pos++)] : BASE91_INVERSE[input.charCodeAt(pos++)] * 8281 + BASE91_INVERSE[input.charCodeAt(pos++)] * base + BASE91_INVERSE[input.charCodeAt(pos++)]);
        single[slot++] = previous;
      }
    }
  }
  decodeDelta(dict1AtomCount, 0);
  decodeDelta(dict2AtomCount, dictSize);
  const references = new Int32Array(ngramCount * 2);
  let poolSize = 0;
  let ngramIndex = 0;
  function readNgramReferences(count, startSlot) {
    for (let index = 0; index < count; index++) {
      const slot = startSlot + index;
      const a = readSlotCode();
      const b = readSlotCode();
      references[ngramIndex * 2] = a;
      references[ngramIndex * 2 + 1] = b;
      ngramIndex += 1;
      start2[slot] = poolSize;
      const entryLength = (single[a] < 0 ? length[a] : 1) + (single[b] < 0 ? length[b] : 1);
      length[slot] = entryLength;
      poolSize += entryLength;
    }
  }
  readNgramReferences(ngramCount - dictSize + dict1AtomCount, dictSize + dict2AtomCount);
  readNgramReferences(dictSize - dict1AtomCount, dict1AtomCount);
  const pool = new Uint16Array(poolSize);
  let write = 0;
  for (let index = 0; index < ngramIndex; index++) {
    for (let half = 0; half < 2; half++) {
      const source = references[index * 2 + half];
      const value = single[source];
      if (value < 0) {
        let read = start2[source];
        const readEnd = read + length[source];
        while (read < readEnd)
          pool[write++] = pool[read++];
      } else {
        pool[write++] = value;
      }
    }
  }
  const out2 = new Uint16Array(resultLength);
  let outIndex = 0;
  while (pos < inputLength) {
    let slot = BASE91_INVERSE[input.charCodeAt(pos++)];
    if (slot >= dictSize) {
      slot = slot * base - twoCharBias + BASE91_INVERSE[input.charCodeAt(pos++)];
    }
    const value = single[slot];
    if (value < 0) {
      let read = start2[slot];
      const readEnd = read + length[slot];
      while (read < readEnd)
        out2[outIndex++] = pool[read++];
    } else {
      out2[outIndex++] = value;
    }
  }
  return out2;
}

// node_modules/entities/dist/generated/decode-data-html.js
var htmlDecodeTree = /* @__PURE__ */ decodeTrieDict("!}.&u%}'&}*'~!6*)%&,~!J~!J~%L~y<~!R,~~%Lu~~#GD~~#|)1#%}^%}2%+#.##%##%}&%##%'#%##&%#%#'%#&#%#&#'#%%#&#%##%#)%''%&%#%#'%#%%#%%}%%%#%#&(23#%%#&-%0%('1#(##%#'##+%'*.:1}#%#6-+(%'%%#%%%}#L'2351&('%}&/N'(0(/*-%(%%}#'+&T%7.2}#&%&#%#36/5##%&%%#&#%%#))2%%##%&&'0~!#*+&'%1~!%).'3q?&%'1~!.##%6(~!+%%%(Gw'rT~!E#<nA%#jZ~!H%(~!42##~!*31&~!G%U~#)5~#`3~!J~!Z~%]~%Y~%C~!q~!u~#kz~%#~!6'~!D~!U~!?~#T~!c%~!G#'~%7|~!G~!J~!G&~#pb~(Df}#%}*&}#%##%##%##&#-}&'#'&%#.++}%mI,#,@&(}*%}*'%&##&#%##%}&0}#.},U},%}+%}&%}#%##&}B%(}(%}+%)})%##%#&}&%##%&}<%}>%#%&}*%}(%}9%}/%})%}*%}*%}?&}&%}3%}&*#%})%#%#)}#&#-#+*%E%%'%'#%}#*V##&##I}#&&##%&%#&&Qf%%))w/0+&%#(#.%-''''++++7}>%4'',##1,#%#&%##&#'##&#*#9)%&%}#*}%,#+P(%A&%#'&##wSD',9E00#y#@}(+}&%&>~!#~!X}#*}(&&}(&}(,%}%&#+&}#&}I%#%}%)#(},'%#*}4%%#%}(''}#/##(##),%-##%%)#&}(.}&%#&}%%}*&#%},&&}&%}#%*'#%})%}D&}&%}-&}6&#&}-,%}#%})-(~+`~,=?~I9'9%~!,#%})%})%}@%}?%}(~!?~#<~#pP~#BG~#=1#%K+~#?#~%;)~#A~#mF1~#A'~'X%'~#lR~#N~'N~#r~#m#-~#i'?%#'%~#B%##%,%#~#_%#0%~#]732~,w~2+#:&#%&'0%&>%}#>##F+)#%&&#(+_}4&}-%}(&}@&}O7Fdf0@+/v4}&WU##&/0#&'('B#%}.%}'+#%}#%%&#&%#%##+#&#)#6#'#.},%}c%},%#%##%&#&%#&~#>'*-.%##%##%}#%%}%'~#)D1}#%*&~#_%%'(~#S2%'.}#~#=##*'*-%}&'%'##&&~'E%.#&~#M4}%%##&'%#~#O1##%&#'+~#<B%##%%'%+~#;#@%}#&%#&&%#(~#H1}'%'##&&~#?A}&'~#D#%32}'&&&&~#[}'(#%}'~#;C})&}%%#%~#=&%,3}%'(#%%~#^'#&&)#%'~#Y%-~#d-%'~#^%%&#&&&}#~#b~2t*&'~&(~&@~0%~e~3}%*''0})&}+~!9##-}#%-hD*)1fC#%/&/fB#40~!+#)*4~!+~!K'&:~!/*7~!.#~!H~!L':~%x&~!H#~!*~%1~!I#~!+A~#p'~!F~~#-#~,,(~.Z~!V~%;'B'mq-W~!N~%I%#&&#&}#%},%%}'%}+X#%}#&}(%}'%}<%}#%}%%'}'%}:~![)9@~%>~#UA%-%##&~!C%~!-.9:~!1~!-^2/:a~!y,D*J#-5)/4~%23,~#G~!L1~!0X3`~!2+~!!0-~&E~!W~!o,>Y&]~%cZx_&~#O*9#A#'#+I'%#)~!0B*-5A+-((F&*M#)(-7-5+'-3a5Vi~!Y~!?+[)%3),ERHm~!+:D,VG.+)?fB%%*(%)'(#&80%1'8`K8?`+'Z#&O&'H5#*9)A%%5&3))0%39+.*7#()&&*=4@**L)<'_&*+..;(#*+)./&0#3)%')-8(4ixD(&.}%,('aI:,)%,k2231T)I'#/-W7,/'Q#.'Y24+h')37</31&83##&0#),H(?'&?/1##%#&&#%''-%&&&#(&''&#.-'%#%%(,')*'&#&#'##%(%(#%('#&##%%%%('%#%#%%#%#&%##h>w+v<ayvyvcg.uuhKr}g/v|g>u9i[~>g5uI~=RvdwEg;v/g;uk!!TTSx]@RT!U!#!@VBRUU!'UTe-d0c`e&gSdicedFcrdTaqb.kYcAohdYd@a3e+d}dMdtd.aJ#bqcK`dle/e.e'dwdPdodddjbEb}ogd^ofdpduc6j?l%d{drdqc)d7bacOdQ%T#Y)X.sR[yH>6Vyv3[xwLu>vo'!*.[yBacahoj>6Rew3[xqdZa#!a&#^(X-[yG>6Vyu3[xvg3sEr|g.u/Ri9db0T#^(Xa)!-[y;>6Vylg4wKs{JwNZt3@3r=c4Z([xlg;wKt!cpq's@v7A'*a(a+!-a#[y<3Dt?3Dt'>6Vym3[xmg9rxsNJwLZt4~?r?db1T#`-!(Xa,!0[yS>6Vz%NuQs.g4wKtnJwNZtS@3r>c4Z([y%g;wKtrdga8!a(!#&T*Y-Xa#!a0<or[yc3Dtq>6Vz43[y3JwNZtf@3s!Ju}!%Dti:pm3c_%X#tjB5pkd6q!r]u?voC'*-a.a2!0a&a+[yI3DtI3Ds~3DtH>6Vyw3[xx;:s#~<5pKJwNZtE@3r~d`a)!a2T#a.(!+U.X1[yT3Dt`3Dtv>6Vz&3[y&g9rxwzcxstPu.<rAJwLZtT~?r@dZa%!a.&^*Za(/Reu[ya>6Vz23[y1g3sEr}wkg{NuQRg{ci(U#5@b`~,cg#U(2WnH5wugcRh7dX#T(Y,a'Ta!!a,[yZ<]mj>6Vz,3[y+Pv#5ReZKu+=,%!H}7ABwkaS?Rh:BcW(X#<]mrj:ubv/ARekdg%!(!a.*Ta(Y.X1!#sP>Rl*Dt6[y>>6Vyo3Wf*jOvuumvuRgRJuq*!:9<B@bX~3jVv&v@s@5Re[d/rQt{uAvo&a&a*)a2!,0Wf!3Dt0=Bs'>6Re}3[xy~<5s%JwJZt1~Gs)c;&!#2sJkNuXvzq7rxu,Re8dka4!a8(aEZ+a@Y.X1Xa)[yd=Bs(3DtP>6Vz53[y4cX#X&Re:avRe9~<5s&JwJZtQ~Gs*i^rzvdRg+Jv{%!2sbB@bX}kdga,!Za?&^*T1/!a'Dt+[y6>6Vyf3Wf%g/u;s4hGu6?Rh-JvZ,!c%#&RoX54Rivj7uyvf8RgTKvZB%*!2sGh<vu5Rgq<=C::9bb~#dZ#T&Ta6Y.X*Dt>[y93Wf)coZ(T,6VyifluvRgC@95@B@bX~/hFu34cC#T,k/unq8w8Q5RkUklwQuzunq8w8Q5Rk8d/rJu?v8w9)-&!a0a;a&aIWejg3sEr/h1s<DtDJvyZqY5aws3Jvy!&Wei~Hr1:au5@Bag>23E~5c:Z&bX};kKv?w&unuVu5Rjc;>bs)#~@:Rh.=ay<a]C;b`}Vd6s/t{uAvoaxa()!a,a7%-a#a2Dt,[yF2Wo[>6Vyt3[xuNuPRi&NuPwpi#RoWh?vf8Ri%Jv]!%Ri:KvxD!.'2WeAjZu`q9rxu,Re7woeAg-unLq(qA_/*2Wg_g3u5q^9:4E}/jTrxrzv=Wkkd~0UX#^^Xa-a1a5T&a=U1a'*aEa]!a*aPaA-adok[y54Rn>;:p3~Dp5g9rpsFNvZqjg3uJp4~<5p0Pw;5qlJwNZt*@3p1Pw:5p/Ou!5p2JvG'!6Vye=<qnJvh_[xhg3v,Rh3kOwOw-sDuev/Re^dha[a%!%!a+#Ta7)-5TaCaO!aka!a)sf[yb2>Rl!9ARiq5E}Qg=ucRkBE|oJrJ_@Wk~@Wk{JrJ_@Wk|@WkyJrJ_@Wk}@WkzJvO_[y2g-vMRmiKuYC!)&>Ri;>Ri<@3RkNc](X#@9Rk=g5vuRmhKvDB!+'=]meg3u4Rmgd)#Y'Vz3CARmfd`a+!%T'!+#Ta1Ta6TaM-sTDt9[yA9sYd'%Y#s[[xpj:ueunaXRgEjRq,v-vuqdd2'`#6Rev<32@5>:2<E}5xIo9a*X#Y(;5RePJvD_g>vyRgNj8w)v8<wggs:RgXiZt|vjx,hSq3ah!-(~@:Ro/Ou!5RhWj^v(pyw8unRhUdx-UY#^Ua.a3a70!)%UX1TaDa)'omRiRRhE[y:3Dsz=Br,>6Vyj3[xkg6ruwjcqsrPw;5r*Ku]D'Zt-@3r(~?r.i[vwv]dU1a--U#`a4(g/vsRhPOu!5RhLj:rmu9Wo!~@:wdh@g/vsRiTjXuvvNr}:RhBj^v(pyw8unRn]dz1UYa'a+^Y(!aETZalaRY.Ta?a4[yDJw1!#qLsW>6Vyrfzq-pLflpwRe|Js>%!Dt@3Dt&Jvy_[xs~HrnjMuwpsw'RecKu+D#'!t<~Grl~?rjg5u-x,gwp{ah!-(~@:Rg~Ou!5Rh'jXuvvNr}:Rh#cW#X/c;&!#2sLi[v7u7RgpJv)(!iLrxu,Re6j7v@s@5Se[e7d`aW!Za(a`T.a#!a3!&aDa-!9)Dt_=6s+3[x~~DR|h~DS6avhGun5RkZj3w)v-]mkKunB!&*]kb97R|i<ARk<c:Z(6Vy}Juh'!wziMRoS:F|vkLuauJv5vtvQRh1d='T+Y#VyO~DR|jcF#T'7R|g97R|kJv3'!ay<Rj,Jvh&!:ReXcsa6*a+#a#_aIRf9aLRf?c,Z&Rf5Rf7c.Z&Rf;Rf>cQ#%T'p-Rf8Rf=ct#%'(*!,p,Rf4p+Rf6Rf:Rf<d~'Ua%U*^UYa(!a,-!#a4YaTalaEX0a8a<Weo3Dt/3Dsx=Br93Wen~Dr;~<5p<JwNZt2@3p=Pw:5p;Ou!5r3c7&!#:p>3Ds}KvGB)_6Vyk2sM=<r7x'eovA(!hFu1ARf}cV#X&@r5j6rvwQa^Rf3c=Za'wkghJv__g;unRggA53B9=b^}%j6uduo5Jq;!(hIv%2Re`Ou4ARe_e%a#^^^Xa&!a*a2!&a6YaP!*ad!#a:aE/5Rn?[y@>6Vyp;:pE~DrY~<5pBJwNZt8@3pCh=rt3rWPw:5pAJup_[xoNuPpF9c!#'45pD5ARn)d8#X'X*3@rU72s]h>v<<sSjJpqvewOJq/(!hNw'5ReBk0s2u3w/w'5ReE5@Jq.!a+JQ!&WeU23d(#Y&RjG5]jBk!u7w&u0udARjEe#+^^^Ub#!a2/a`Z(agT1!a-a;|@TaG!aS[yV=Re~fow'RguNuPRe?bz#'>RoUWeL>:Cbb|?JwPZtVg6ruRmzJvD'!6Vz(g/vmRh~Jvy_[y(g9voRgyx*cy(#2>Ri2B9b]~9kIw9u7rluJu3Rg]dI#a%UY'@=p%CAx.gQZ&RhwwygtRm{x5g_Z'+ABqR9Woa=Bp&dV#^*Xa'!&@o{g4v]Rk;Jv{!%Rk[wkkiA5RkiwwfUB=x,fUuqC&*!>RfTg8v0RfV~ARfSd;rJsAuAv9wR'ae+/aO!a@aza/a#[yQ@Wg!2Wemg3sEr0JvB_g>uvReWg2v+Re=KupB_+[y!2AbY~-~Hr2AJwD!(h<~El>h<~El?Kun@+_:9b`}Kg-v/Ri3g;vtwyk_9]k_d=&T#*U.6qh@Ab`|K9:H|CJv[!&3Dtex'fDwC%!Rf[9WlMd[(^X,!a%Z06Vz!@WgBg=v~Rgvg,QRe@awd,#Y+jTv|Q~EfWj]uNr|~FRfXdy#Y&^Ua%!aO.!(a)Ua;=!a@aKap!a-,a!Ta]a[rSa]p?[y82sK=Bq~;:p:~<5p8Pw:5p7d'#Y'Wf(;RnRi[u4w&RgJJvG'!6Vyh=<r#ijuuv/sIKuYD'ZtG@3p9~Gr&d2#`(g<vtRgFj`u5w&rqpxRf2CJuY!+:wfnTOu!5Rg}jNs1ucv&RfwJvA!&3@q|BDcC#T,k/unq8w8Q5RkTklwQuzunq8w8Q5Rk9dga#!a'!a=#a0!:+Tb*b@aO.a4!aba8aFJv^}?!VyR~Dr<g;u%Rn.~<5p[x'e`wNZtR@3p]Pw:5pZhNvjBp.woe_g5u-r4JwF!%DtO3:ooc7&!#:p^3DtpLuGw(!+%)Dtk6Vz#2sd=<r8d'#Y([y#<x3gJt`w@!)%}MRiowzikRij=]ilxAf3,U(#B2Rf#g0v-Rm[ck{`U#]giKv3>)!&6Ri154s,KuGB_%@r68r:dJ|t`#X(9<E|u2@H|rx3gJu?w'!+'1Nu7Reg4=H~+9<wxgY95Rm]xLggZ-`(X}U2:Ri4h<uOawRmsJv__5@bb{jbV~3dka#a'a]!,#a+U=a>b6a3b%!/aKa/)!arwve^VyJ;:pR~DpTg3uJpS~<5pOPw;5qmPw:5pNOu!5pQJvG'!6Vyx=<qoJvA!{~Jup!%@qk7Rn/KvyD!}''[xz;>wkh'?Rh,x8gyt`w5D!&),(SgyccRgztJ@3pPB5p#d'(Y#<]mmifubw&RgoJvE&!82s^JvF&!8Rf,ADb]~;x=h'rNu]vK!,%'*0RnORh)4Rh*AqQg-vaRnNg;wHwkh'ba~4cE#Ta*x3gctyw@'!+%RnFRnD<4Rn@hFvK5RnCxWg[#`&a0Ua()`1Rm75Rg[c]%X#qi8Rg^NvdRj>BwzgZauwji7Rm6A4wgg]d1#&(*,.0a#Rm;Rm<Rm=Rm>Rm?Rm@RmARmBe%#^^^Xaea?aC/b+(,!a+a#!a/!>a&Ta<aKbD!2wphBRnk[yPw}hE|.=Br-3Dtm>6Vy~g6urRf.x,hPrNav!%'RnqRo%Ro#Nu;q[Pw;5r+JwNZtM@3r)d'#Y'Weh;xChL#`&RnmRnoKu}>%(!Rne~Bs-;2wjcussJv+'!aYSO}6@B<5?ba~8LrNvj!.%*ROwungw~ng~:9;Ri^>wtnig;wHRnixDh@|(UZ.x1h@|)!#:2<H|*xHn]#-UX'3Ro)z=iT}6ARns=Bwsn_wpnaRncw]aR(#UXa&Ua*a/=]iPd'#Y&Ro'WnXf{QRm2hNvj]nZd`'T~&1`{|`#9b]{}c:'!#Wl{>@=be}]?cl{{U#:5Abb}Jds#^YaF!a*b4a#a3aPa>&Tb!bH!*a_!Eau?/a&RjY<]gj>6Vz*;:pe~DrZg,QRj1JwNZtX@wihspcJvZ&!VyX9WmOJu|!|N2WmHJvh&!]ht~Bpbcn&T(!#RmQ<s7Nu;padH#X'`+WmJ@>RmKCARhnKup=!)&Wf+:RhqNuPpf9c!#'45pd5AwghpARn(Ls@w!%,)!RmP@Wfe<E|IJva!&WmNg8vsRmLd`*.`#Y'Xa!axRn*]hrA8Rhug5s@rXg8u!RmMd8#X'X*3@rV72smdI*#UY&RmICARho~GsgxVgd)Ta'U-Y&Xa!T#RnEWnA@Wffg1uDRi0hFvK5RnBxGnG&#`%owp)@wsf+bX}Ze-*1!a*^^^Ua|!#a.aq&Ya2!a>.a6!a:aO`aJDtL[y`@Wg#>6Vz12@wzoYRoZNuPRi!NuPRhzg=ucRi,@=b`{Yg=ucRi-ACJvB!&Sh[ebSh]ebi`wUuFRm4Jw2_[y0JvB!.<Ju(!&SoG}6Shd}6<Ju(!&SoH}6She}6Kur@._g5vHRieJvx!{L2G{Kx6gd'T#?Rh82Wi5cZ#X(g1w)Rm5dW-Y(Ta#!a)!#aYa=wnfE=su2>>bU{0j9udv:<svj8uQv-7RgHdE%#^'sq9sp=>Bb_{TJv`!&g/r|snj6v(us5d,#Y(56H}[978H}]Jw5!&g1rushJvB!+j;v{u5?zDhd}6}bj;v{u5?zDhe}6}ce*#`(^^^a[aea!=!a6a*aoXb1a.!aAbL!b>,b'aL!aV@Wf|2Wlg3[y/JwNZt^@3piPw:5pgJunZou3@rsJva&!Vy_g<v~Rm#JvG'!6Vz0=<r{Ju{%!:pj@WfsiXuJu3Rm:JvZ&!WfA~Bph@c4Z&Dtwax5rubx(#:awRk1@d,#Y&RfjRfid1#,Y(@Wfp2Wlrg5s@ryKu[@!,'=]ig9wlk?Rk>g5u-rqJvy'!@9RkQcH(T#=>Ri~@<wkj(Wj(KuZB*!&<7rw@9RkRcH(T#=>Ri}@<wkj)Wj)dg(Ta2Xa9X#`-!a*CARhg@@=I}d9x;c~#X%so=<sj>2@@=aybb}XjWv0Q~EfEj3vLv;<d,#Y(56H}`978H}_dgaPaFa'a/!#a3Y0a_a;a|!1(a7-[yE3[xt;:pJNvZrrg3uJrvJwNZt=@3pIh=rt3rxPw:5pGOu!5rpJvG'!6Vys=<rz@c4Z&Dt(ax5rtJvZ!&~BpH@wsfNg-vaRlNci*U#=<wei<F}a5@Jq.!a*JQ!%@qZ23d(#Y&RjH5]jCk!u7w&u0udARjFd/prq=tyvpaEa(a:.!a1aZ(@@=I}:9wpd%=<sX55w_h}@@=I{t=ay<aU@@=I}T=ay<2@@=I})?C9:9au@9Cb]}DP~=x-fAZ(2Wl1=ay<aU@@=I}>5@d##Y+jTv|vV~EfFj]uNpn~FRfGdgaK!Z2&!a8a-Tb({E!acTbM*!a(DtY[yYd'%Y#sl[y*hHvh>Re5x2c{Z}.j4uCvcawRiMd+#X+_x&d!},<5RkX;2Hzw@x,gavfB-!{CcF&T#Roe;RodwWbBg5urRgaKvHC*_6Vz+<4opieuew&Rmq@d]&Y)X,T#X0Rh}<BqP=4qS9:ReMg/ujReNJw0!/<Jui%!bd{kawwnemRelAxUa?a3#*.&UX(Ya+a/RhvRnQ<o}9Wmtd-#Y&RgSRmw9;Rmxay=Rmyg-vaRmuxEhSrNu,v-voC!%(aR.a(a7+1Ro1>Ro5CE{A9b]{@;5x#eO{:g;urRi+KrNA!%(Ro3>Ro79;Ri_Ku@>{;&!x%gX|{KunA_+g5QRj/g3u5Rj#g>uERj%wio/xRhS&!,!#^1U}wba{8>>@=be}qC@:D5ba{7Ku+A&!}x?ba}t>>@=be}se(aA^^^Uat!b0#{pa+awUazbGa#aLb9bgaWac'a5TbS=Br!d1#`%scp_Jvl!#rT>Re0JvX&!VyN=H{Fcm#U&:pY=ReaJv2&!]h0=]nUJvG'!6Vy|=<r%JrM_=]h2@Wlud'#)U'Wf'b]{i=]h/Jvh!&~BpWg=v]RnMx+ny#'Nu;pVwjnu=]nwxJnx,T#`&Reqwjnt=]nvieu9vrRjLLuYwP(#+!th@wih5pX~Gr'g5v/Rh4KunA'!-CARnP@wwiN:Rm_9x'cvw>!|l=<saKvAA!0&3@q}>w^e1bp#&Re2Re3BDx7gH#T|f5H|eKuZ>!%(:qNAH{]Jv6!+3B2B9=b^{X<5<B92:E{ZLvhwA(a;a%!igQuyRmad+#Y}m@3Rh5d8#X'X*:AqUAHzmaxwbh<aXRnVcF}RT#Nw&cj#U(BWnug/vsRntdka)(a3+.Zb7aYYan1!bVa@Xa}[y^@b[{G=H{+hFu73Rj&Pv#5ReQcK%T#sig1v{Rj'Ku+D#'!t]~Grm~?rkKuMB!01d5#`'Vy.ta3Dtu~Hroc8#'{^45s85AwZbP&!#Rn!wghxWn#KvEA!)&2RlA2RlBx:h|#(T,=]j09Wobz>x]z/@awRoTd+#Y(az]hFhCrm4d,#Y+jTv|Q~EfMj]uNr|~FRfOdCa!Xa9_X#@<plJvf!%b`{(9;Rgwc;.!#2x7cw#T|UDb]|T5Ju={(!=@E{&Jv)&!Ab`{'awJvf!~*>>@=be{#KuY>!+&4Ezyi[ugv&RjIdea+T)#UXa&T-T&a!Rh9auRmW=]kLg5vuRn+g3u4Rn-Ow6ARn,hHus5xNk?#UX(U~)/g8v0RkD~AwkkF?Ri.OuNBwkkA?Ri/d|a2`a*^UYa.!aBTZaTa'Xa;!(!2!-a#b2[yC>6Vyq3[xr2Wi?g1rusVh%s?DtF~<5rbJs;%!DtBfswKtCj[uvuSsEu3RgVx3o:u+wN'*Zt;@3rd~Grh~?rfg8w)Lq)qE&-a%!>bI|`jWv0vV~EfCjTv|vV~Ef@j]uNpn~FRfBcK#T']gWNu7x,k7q4ai(0!hHv8<RhmkMu9vrsBuev/RhlCJvB!,g<v{wchh~@:Rhji[vrv{wchi~@:RhkdS&a5UY#Ta!RgPwwiI5BwciI~@:Rh`x'iJvj'!5]iJPu8Bwch]~@:Rhach)U#h3rp]gLh@t|Ax,hTq3ah!-(~@:Ro0Ou!5RhXj^v(pyw8unRhVd|)`,^UYas!a?/a2Z'a^Ta{Tb7Ta(a#!a,Wf&9sZ3DtAadamov=Bqt3[xig8vsRm~>waiL2b`{QJv*_Ouv2qgj<v]v2BqfdR'X*X#Y-@3qr~Gqv~?p6hHv-]glPup5Lq+q?_%*b_{qF{n9b^{rOu4ARhpKvCD!+&~Bqp:5Dbb}nwoiKl&unuTuBv]v+ueunaXRf0=Jvh!0nKufu8v1w&w7q%w&uHrz:Rgnj5w,uxDJq/(!hNw'5ReCk0s2u3w/w'5ReFd>Za&!*UaA=<wkgsRnSJv^!%Refifw3vyRgOKu_B'!,<]gkiiu:w&Rh<=C@a^<B57@2F{[<B5@aW:=3away9A5aW=<B=C@a^<B57@2F{Ie-#`(^^^bCara.b8aza6!/bZ,!adTbnTbOb+aFaS!aAT9@Wf~2Wli3Dtl2@d,#Y&RfnRfmJwJZtN~GqyJva&!VyMg<v~Rm%iXuJu3Rm9Jv[_=]ih9wlkDRkCd1#`(@Wg>2Wls3cH#T(@<Rj*=>Ri|b~'#23s9h<~El.d'#Y&Dtxi^rzvdRl#d*#U%(o|B2s`hJwSaxRmDKv4B&!1:Rmdd5#`'Vx}to~Hq{x'f1v3(!BA5ba|bJv_&!Wfug1v]ReIdO+U/Y#&G}-8wze=Rh{g1v]ReHg/uQRf/by#)ibQwERl/cH#T(@<Rj+=>Ri{cNu+vlax-!(#a0qa9<Rii2;;bU{H;x<i=&X#Rk`<4wwi=C9H~8xAI(Y#<azRi@45wXI<B9;5bb~7dL(X#Xa(+!aL6Vy{g5QqOau:5au2@ay547EzbxOcU(UX-T#Ta#:Cbb|A?wjh/b_|SOw6ARgtihr}u7Rhy<d1#T)X1@@=I|~=ay<2@@=aybb}Sj3vLv;<d,#Y(56H}A978H}@dGpvs@uAu`vcw9*!aFa+ai%(b!aXa8.a?a[ozWey=sU2@G}Nch&U#Rf_WexKu+D#'!t:~Gr`~?r^j]uNr|~FRg*j^psurwJt|RmcKv)@&!)7Rkv~Br[@wxfO:Rl3co#U'6Rezj_q#vIuavjRltwzeyh@vr5JqD0!>aY?C9:9au@9Cb]}9cl#U*5;5<H||jbuus1ucv&Rfvg1v~d/pppzqFr^a--a~!aMat1(hFv;Wiz@@=Izoj5uuv-7Rix~Cw`fk2WlVcZ#X,k)u3vWs@u2]ktg;wEx'fBq(_2Wg/jTv|vV~EfoJv]!15x'hzqG!(P~EfU~CRl_j6v(us5x4i-#T(2WmZ?C2F|d>Kq<aj1!*jTqIsBv=Wl`~Cw`fi2WlWj`v0u*~>RlR=c>Z,k#u3vWs@u2]kr<c1Z+jTqIsBv=Wla~Cw`fm2WlXdmb3!a{(arZa`bkTa%TbQTa-a9+c'!aM!/[yL=Bqug.w'RifhFvyDRj.g>vgwyk^9]k^Jv3_@WfbAARkhJw2_[x|JvB_wkoIRoKwkoJRoLd'(Y#<]gm=<9<H|yd'%_X#skDtb3awwqkgNulRkgdB#^',9:p'hJwSaxRmEBwVb8@4=H|qLu+w50&!)@3qs~?pU>Awwn;;Rn=c:Z'ARn<=<qwKvC@!/&~BqqJv6!&]eVb^z^xRge'/a%+^`#Sge}6<4Rn3=]n0Pw2>Rn8Jw0!&>Rn:>Rn6cY#a7+!a&=<wkaNw~h3z_c5Z{=wjh#=]nLKv^D!&)Vyz=bW|swYb<WetcG#T(2wxa@qVx@gD#Y&b^|V5JwG&!5bb|pg/w&RgD@x=kHs=uAvn!a%%/'+RmSRh694Ro`g-vaRmRhHv-]mlxCcS#`&ba~.5cD#Ta)P~=d,#Y(56H{>978H{Dd_#{2^Y%_+qbbb{6g3sERhsbU{?dfa.,`a(Xa<!aiX#(55RiG54RiHcI#T'WiU3RiVNvdwtfcRlKNvdd,#Y&RlHRlExQgf.1*^T'X#Sgf}6Wn4=]hfPrk>Rn7Jw0!&>Rn5>Rn9Lunw?&a2!,5<oq@@wqfdRlJj5Q~=d,#Y(~ARfcOuN]fdDKw;ay(}i!547E}j?cI#T(@5bV}iCbV}hdv(^^Tb?a40,b##Tbo!a*bR!a<b|a/!aKai!aU[yK=]o^g:v>ReGJwPZtK<7Rh+h<~El,Pv#5ReR@awwxjCg,ulRjDJv6&!]j!z?aQeeg>w=Sh<eeJw;!&axEzOg,Qosc!#*:wkeJ]eJ>x'h-u(!%Ro.w~h.zPdNZ(X,Ya![x{;9ReY;wkgxRiF:x?ap#Y&RmUg<s2Rkod]+UY0TZ'!a&A9sw<=bczLNvuw{gqzNhJwSaxRmCKuLay!#&s_Rf-55b^{uJvZa!!c%#(55Ri654wmiu5RiuawLu,vp!+}^%b_}Y9;wkgxba}o>A9:=b^}zKuh=a''!3awRk3c*'!#aHRk6c+Z&Rk5Rk4Jv)&!awRjSawd9*`#0?C2@EzMj8u<uJ5RmbjQrquJu3x,k>uq@_+=ayb^|W~ARkEOuN]k@7dhzV^X/X&a-#zRzSb`zXcJzTT#2WkVKvDBzW!%FzY9;5bbzWjQrquJu3Jw3%!b`zU=ayb^zQd:#X(T-a!6Vyywxh}=b]{Jg=u1RiAdGp~qHtzv!w(wA+a+a;<!aJaYai'anasb(=azRmV:Cbb{MLq2vb!%')RjuRjrRjtRjqx3jnqCw3!%')Rk(Rk+Rk&Rk)Lq2vb!%')Rj{RjxRjzRjwLq2vb!%')RjsRjpRjfRjex3jcqCw3!%')Rk'Rk*RjkRjl9<CbbzfOu4ARhxLq2vb!%')RjyRjvRjhRjgx=joq*uKvb!%')+-Rk.Rk%Rj~Rk-Rk#Rj}x=jdq*uKvb!%')+-Rk,Rk!Rj|RjmRjjRjidAq&qKs@uAv8Aa.'*-a@a&0!aM@a5[y73Dsy3Ds|3Dt):wxgI2sHJwJZt.~Gqxwsf0ikrzt}Rl0Jvy_[xj~HqzKv_A|D!&WfP8axRoVcf,U#k(v]v+ueunaXRf1Ju}'!g8u#Ri=jQw!sCunLprq>!,')~<5qeGzq9F{W=c##%s5au:5aU3CBE|;d4#X(D!a&6Vygx(b;#(=]ed?C2F{N<capoq2r[a&!aPa9,'Pw;5s:@@=I|,55w_h|@@=IzcP~=x'fCqB_2Wl2>aU@@=I|1OuNBc1Z+jTqIsBv=Wlc~Cw`fl2WlZ~AcTa%!Z+jTqIsBv=Wlb~Cw`fh2WlYk+uNqJsBv=WlSg,u3dca3#UXaMYa)TaB-=cM|7T#<bI}l5@B932:aV2G{BOuNBJq:|M!5Ezt=<B=C@a^<B57@2F{v>cB{/T#=ay<bI{3Jv6!a.6BKq0ah&+!5E}HP~Ef{978BaU@@=Iza<7d#.Y#978BaU@@=IzH~AJq0!(@@=IzG978BaU@@=IzFe,aU*Y&^^^bvJb,b:bFad!a,c2Ta>aL.bo6!a#CbTa'T#Re{2Wlh2@G{yg6t~Ro_NvdRfticuRQRllJv3&!x&c|zs@Jw3!%RflwpfkRlpKuL;%(!Re<@G|C2GzdhIvuBwgjAg-u0RjAKQB%!(GzZ@G|5NuuRl7d='T+Y#Vy[g<v~Rm!==G|>JvA!)@wma=]m1ifuaw&RmnLs@vT'!|/+[y,g:v>ReTJw1!#qX=x!eC{bLu+wT&)ZtZauq_~Graci&U#F|89:r_Lupvq!.)&2RlG8RfaC=x!eF{_h?rpWlmd&'!#X|&]k::xJey#`'T|+<E|&2@H|%dE#(^,g;u.RiEg6vjRiC9xCkA{O|zY#g=ucRmXKs0@!&*@G|m@awRknJuh!,3d(}gY}eJvj!%Rm):Jw3!%Rm+Rm-Ls0w(&!a(a#@b[|6cZ#X'7RkxWgAOu4ARn'dH'U#Y*Vz-Wm'CARm}d]*#a%^a*T'aK!a<9bV{PC=p*Jw4!&SgxcbB5r]idw(wBRmF7xFkt#&`(Rm/Rm8E|!JuY_9:Rl5=wrgr2:bbxd@xXfB(a*#T+!.X0X1Ta/a'T&RlDRfL>RlyARl9b[z[>RfZ:RlL:RfRwlg/ARl;9;RlxKv,A/!%7s69<74=BA5ba{-8Bde#`a<XaKYa1,a'P~=wxfB2bZ}}?C972@@=I}r8@55B9;5bb}G978B2@@=aybb}3j3vLv;<Jw3&!>Rfk=ayb^}4~Ad1#`*@@=aybb{w2@>==<bbz]dx+UY#^UaF!a9!bB'Ya1.!ajXa#%olRhD[y=3Dt#Ov5BrHKuMB%!(Rf^Wep~HrJwkiQjKr|~FRg)Ku+D#'!t5~GrF~?rDdV)UY,Z/_7RkuG{<~BrBg,rlsO:235B@bX}|d?a1!#`(6Vyn5@d##Y+jTv|vV~EfIj]uNpn~FRfH7Lq2vb1!a9-978BaU@@=Iz9978BbU}#~AJq0!(@@=Iz8978BaU@@=Iz7~AJQ|}!978BbU}!JvkaK!AdUa21-U#`a+(g/vsRn~Ou!5RPj:rmu9WhOjXuvvNr}:RhAj^v(pyw8unRn[kPr}p|u7vwv]RiSBd;pppzq@qHQa?(b.!a.a`@.|xa(hFv;Wiyj5uuv-7Riw~Cw`fg2WlU978BbU|wOuNBJqG!(P~EfD~CRlQcZ#X,k)u3vWs@u2]ksg;wEx'f@q1_2Wg.j]uNpn~FRfqJv]!15x'h{qG!(@@=IzK~CRl^j6v(us5x4i,#T(2WmY?C2F{1>Kq<aj1!*jTqIsBv=Wld~Cw`fj2Wl[j`v0u*~>RlT=c>Z,k#u3vWs@u2]kq<c1Z+jTqIsBv=Wle~Cw`fn2Wl]dn1#c(a(b^a2!b/bAT(bj!aDa7bu,a_a{c0!2T0g:v>ReD2@G{42@G{5~DpM~<5rc=Bx6i>{RT#RnI@zCx]y]z:2Jv[!zr5Awyk]9]k]dD(Y+X#6Vz.g=wKtgwhaCwgmTWj2Lu,w%_+/[y-B;b^xeg3u3Rj-2@bX{*KrJ<!+'@Wg(g?QRlC@Jv`!%b[zIwsfII}8JQ_@w|kW|=Jv(%!AqcOuNBJvEzh!bYzjLs@wP#(0!oy@>RkdJwMZtc3Dtd@BcG#T'9bWxg2@2Fznd*#Y+;2x'c}w<zizixNgwa#Z'U+!/!a'!a+w~g~z6wcn{Rn}wcnzRn|5Rh%=]nJg5vuRmvNvdRlvcprJu}w*az*a#!%.a.'Bot9qT]kj@Wg'ay2Gzv@Jv`!%b[zEwsfHI}1;ck#Ux`<Cbbx_Lu+w!a&0*!wko*wwo,So,}6Juqxf!E}PigQuyRm`d3(`#8>Rn%:A5B;bZ~%KvhCa!a2!x>k7#Uxb@b{#xaRk7Jw0!)>wwhlShl}6>wwhmShm}6CJvB!.x'hhvj{!!5Bwkhhbaz}x'hivjz~!5Bwkhibaz|xEhTrNu,v-vpD!a%&/)a3a.,%Ro2t[CE{)@3re9b]{%wjo09:rgc:Z&Ro6=<riifuaw&RmoKrNA!%(Ro4>Ro89;Ri`dSaL'UYzxZb)7Rka3xRhT&!,!#^1U}vbaz{>>@=be}yC@:D5bazzKu+A&!}{?ba}y>>@=be}wxBh[t`u~vJvr!%a!a()a,a0a4RoC=]o;Ju(!%RoGRhdwjh`=]oAg>w#Ro?g5vuRo=NvdRl|Ku]C.!&;RoEJvB!%RoORoMBx'h[v+_?w~h`}~5?w~hd~!xKh]oiptu-utv.vp!#%&a30a@a'a+(a/aOp(o~p!RoDJu(!%RoHRhewjha=]oBNvdRl}g>w#Ro@g5vuRo>c[#X']o<CauRoRAd-#Y':RkpauRoQKu]C.!&;RoFJvB!%RoNRoPBx'h]v+_?w~ha}t5?w~he}ue!/UbhYacXaW^Tc&a;b:a-c/#b&aja1(!cL+!bKbt!bmcRc9aIc?8[yW3Dtt94Rg`Jv}!&SiRMzBhEebShEMNuPRe>x7gL#TzuwjirRipc<Z&>on;>z=h-MSh.Mwqczx'a7vj&!>Re4@=ResJt__NuPRi*NuPRi)j]uNr|~FRfzKrJ>_+@Wfy@Wf]2WocKrJ<!+'@Wg%g/QRl@@Jv`!&awRl<wsfFIzgLu(w*!.*&ShBMwvhIRhI9;RhNx1hK'!#Sn]Mx1hK~0!#:2<H~7cNu+w7D*'1ZtW>Rn1~?rOc:Z&Rn2=<rQ<7wjh&=BSnLMc]#X(6Vz)w[b=a!U#9wzgMc3#&(RgMRitRis<x,gKt`ax!&+SioM=BSilMc3#&(RgKRinRimKurB,!&SiQMzBhDebShDM6BJQ!(P~Efx978B2@@=I}WLrJw!!,a*&@G}O@9wkibRid@@x'fKwC!&SlDMSfLMjUv~Q~EfKKv3@a+!(hFv-]mpx/hYZ(C5RiWz<o/MwkhY?So/M@x,gbvfB*&!SgEM:SoeeehFu3:Rgbda(,^TZa)X/7Sg[eb:2RgI~BrMC@wgkc:wwkcRerx3h(uUvK!&*,SnOM4Sh*MArRg;wHRh(x=h;rJvPwI!a4',a'0@Wg&=BSh/Mg>w=Rh=g3w*wwgGRgGcW(X#;Sg}M2Gzk@Jv`!&awRl=wsfGIz`dKZ*T'Y-:RhR7RhQg5u-p`j6v(us5d,#Y+~Awkia?RicOuNBwkibba}Ld6p~tyu_vbAa'a+!a/'a3aEa8a!>Sh,ebJv{!&Sh@ebSaReb9;SgwebNuPRi(NvdRl)NuPRi'hHu^<Rm^Jvv_@Wl(g;u1Si/ebKu'B&!*Sh?eb@Wl'z@aPeb95Si.ebcpputyvjB)!,&a+0a%ShAMWeK@G}C@WfJ9;RhMwvhH9w{ia}ix,hJvRA1(!zAn[MRhHx1hJ~*!#hFv(BSn[MBJQ!(@@=I~'978B2@@=I}2db.Ua<'X}+T#a0XaG2G}E;wkg|wuh!Rh!x,hZu,@)!&So0MVy)C5RiXACJvB!&5RiY5RiZg8w)cG}*T#2@bU}=KsA>(!a.3wkhZba~(x,h^u(A!&(SoCMRhb5Bz=h[eb?w~hb~6x,h_u(A!&(SoDMRhc5Bz=h]eb?w~hc~6e)aA1T#T,^^^c-bMb&blcPaP(a/!0!bA=b5c@a(!bfbrc#2afwmhARnjwchORnp2Wlf3DtsNvdRl-2@wpa<]m0bx(#:awRk2@Jw3!%RfhwpfgRlnKQB%!(G{V@G|'NuuRl6d='T+Y#VyUg<v~Rl~==G|<Jv+'!aYShC}6@B<5?ba~8@Jw3'!g2QRljhLrpWlOd+#Y'g.w'rIg>w*wgj@g-u0Rj@Lu+wT&)ZtUauq]~GrGci&U#F|39:rELrNvj!.%*RhCwunfw~nf~:9;Ri]>wtnhg;wHRnhx3hDs@v~!/+'@Wfr@9RkSNu&Rlo=@<5GzoKs0@_+@Wl+@awRkmJuh!-3d(}pY#qWJvj!%Rm(:Jw3!%Rm,Rm*de&!1U-U#`)Re;@G|.@9Ri82@wjfvRlq=@<5GzpLvOvr!).&2RlF8Rf`C=x!eE{.Jw3_g2QRlkhLrpWlPde(!#U{s,UXa*Ta'[y'g:v>ReS;x0PZ&RnlRnn~HrKJw1}f!=x!eB|2w]aP(#Xa&a*Ta.Ua2a7=]iOd'#Y&Ro&WnWg;u.RiDg6vjRiBNvdRlzhNvj]nYJuW_2Wm3x)kFze{9d])!a.!,Y01!#&aC!a3RndC=ox~BrC@2b^{pg,rlse7x'ksuq!%Rm.E{xidw(wBRmGx9o+)X#wwo-So-}69:Rl4@xSf@a#XZ'X)X,Ta(/ARl8b[xc>RfY:RlI:RfQwlg.ARl:9;Rlwdn'#^XafaQa1X1TaHTa)@b[{zcZ#X'7RkwWg@Ou4ARn&x)kG#{,g7u/RkGdH'U#Y*Vz'Wm&CARm|bx#(A]gUbUzJj9Q~=d,#Y(56H}l978H{U7d,0#U*2>ABb_xZ978BbU{e~AJQ{g!978BbU{hxMh?ad{oUYZ.x1h?{l!#:2<H{mx3n[t{vl!,&a%3Ro(z=iS}6ARnr=Bwsn^wvn`Rnbd`*T}B0!#^X'BG{c9b]{a>>@=be}F?JvS!&BG{d7BG}(Bde#`a1X,Ya@!a'P~=wxf@2bZ}I56B2@@=aybb}08@55B9;5bb}<j3vLv;<Jw3&!>Rfg=ayb^}&OuNBKuLA!)a!P~=x#fD{f2@>==<bbzl?C972@@=Ix^d6rSu,v7w*C(0a)a6#B+a%!sQ[y?3Dt%3[xn~<5rLOu!5p@Ku+D#'!t7~GrP~?rNKvlaya7'!h+v-5qMg=t|cd,U#5AAaa5Abb{S@52B5@a[@52B5Gx[iXueu;d<#`a(!/549C;ag>23ExY5@Dah89b^~689Jv)!~2b[~1Lv'w(%*!a#bX|aPrmawRe]keu7uhv-q6rxu,q`xTo]/a5aU!bNaDXbi!b-!ao!b<bwA!#5@B932:aV2G|:d-)Y#hJrL>RhG<7@C5<H|_=Cau:5aj5@B932:bJ|ng>vIbs)#?C2F|9jPv0w.vISh-MKvUaz(.!9ABbb|[5;5<H|Eg>unwfh;9:4E|YjQsBt|vjx'hYq3!(?C2F|J:2<BaY?C2F|GOu!5x,g|p{ah!-(?C2F|c9:4E|OjXuvvNr}:Rh&i[w*t|cd+U#jJvsu)vsSn~Mkfrmu9p}u7vwv]So!McW#Xa!ax5@A5aY:5;5<H|>kJv~vYrquJu3x4ib#T)2@SmZM?C2F|Bj:rmu9@xPhI(a*a#U#`a3-5Abb|L~@:RhK9:4E|0@52B5G|#C::aY?C2F|-:2<BaY?C2F|.5Jvk!a)javYrquJu3x4ia#T)2@SmYM?C2F|HAxPhH(!a#U#`a*-5Abb|4~@:RhJ9:4E|R@52B5G|F:2<BaY?C2F|Sc^#Xa2j=Qq5CJvB!-g<v{z;hhM?C2F|Zi[vrv{z;hiM?C2F|XKsA>!a)-g<v{z;h[eb?C2F|]i[vrv{z;h]eb?C2F|^iZu.vix,hZq3ah!.(?C2F|QOu!5ShXM:2<BaY?C2F|P", 13494, 2713, 49, 25, 61);

// node_modules/entities/dist/generated/decode-data-xml.js
var xmlDecodeTree = /* @__PURE__ */ new Uint16Array([
  512,
  26465,
  29036,
  7,
  0,
  2,
  4,
  116,
  24638,
  116,
  24636,
  8693,
  29807,
  24610,
  621,
  1,
  0,
  0,
  3,
  112,
  24614,
  111,
  115,
  24615
]);

// node_modules/entities/dist/internal/bin-trie-flags.js
var BinTrieFlags;
(function(BinTrieFlags2) {
  BinTrieFlags2[BinTrieFlags2["VALUE_LENGTH"] = 49152] = "VALUE_LENGTH";
  BinTrieFlags2[BinTrieFlags2["FLAG13"] = 8192] = "FLAG13";
  BinTrieFlags2[BinTrieFlags2["BRANCH_LENGTH"] = 8064] = "BRANCH_LENGTH";
  BinTrieFlags2[BinTrieFlags2["JUMP_TABLE"] = 127] = "JUMP_TABLE";
  BinTrieFlags2[BinTrieFlags2["VALUE_MASK"] = 8191] = "VALUE_MASK";
})(BinTrieFlags || (BinTrieFlags = {}));

// node_modules/entities/dist/decode.js
var CharCodes;
(function(CharCodes3) {
  CharCodes3[CharCodes3["AMP"] = 38] = "AMP";
  CharCodes3[CharCodes3["NUM"] = 35] = "NUM";
  CharCodes3[CharCodes3["SEMI"] = 59] = "SEMI";
  CharCodes3[CharCodes3["EQUALS"] = 61] = "EQUALS";
  CharCodes3[CharCodes3["ZERO"] = 48] = "ZERO";
  CharCodes3[CharCodes3["NINE"] = 57] = "NINE";
  CharCodes3[CharCodes3["LOWER_A"] = 97] = "LOWER_A";
  CharCodes3[CharCodes3["LOWER_X"] = 120] = "LOWER_X";
})(CharCodes || (CharCodes = {}));
var TO_LOWER_BIT = 32;
function isNumber(code) {
  return code - CharCodes.ZERO >>> 0 <= 9;
}
function isHexadecimalCharacter(code) {
  return (code | TO_LOWER_BIT) - CharCodes.LOWER_A >>> 0 <= 5;
}
function isAlpha(code) {
  return (code | TO_LOWER_BIT) - CharCodes.LOWER_A >>> 0 <= 25;
}
function isEntityInAttributeInvalidEnd(code) {
  return code === CharCodes.EQUALS || isAlpha(code) || isNumber(code);
}
var EntityDecoderState;
(function(EntityDecoderState2) {
  EntityDecoderState2[EntityDecoderState2["EntityStart"] = 0] = "EntityStart";
  EntityDecoderState2[EntityDecoderState2["NumericStart"] = 1] = "NumericStart";
  EntityDecoderState2[EntityDecoderState2["NumericDecimal"] = 2] = "NumericDecimal";
  EntityDecoderState2[EntityDecoderState2["NumericHex"] = 3] = "NumericHex";
  EntityDecoderState2[EntityDecoderState2["NamedEntity"] = 4] = "NamedEntity";
})(EntityDecoderState || (EntityDecoderState = {}));
var DecodingMode;
(function(DecodingMode2) {
  DecodingMode2[DecodingMode2["Legacy"] = 0] = "Legacy";
  DecodingMode2[DecodingMode2["Strict"] = 1] = "Strict";
  DecodingMode2[DecodingMode2["Attribute"] = 2] = "Attribute";
})(DecodingMode || (DecodingMode = {}));
var EntityDecoder = class {
  decodeTree;
  emitCodePoint;
  errors;
  /** The current state of the decoder. */
  state = EntityDecoderState.EntityStart;
  /** Characters that were consumed while parsing an entity. */
  consumed = 1;
  /**
   * The result of the entity.
   *
   * For named entities: the trie index of the best legacy match so far
   * (0 = none). For numeric entities: the accumulated code point.
   */
  result = 0;
  /** The current index in the decode tree. */
  treeIndex = 0;
  /**
   * Characters consumed since the last recorded legacy match, plus one.
   * Invariant at the top of the `stateNamedEntity` loop: `excess` equals
   * the number of unrecorded consumed characters + 1.
   */
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: False positive (read via destructuring)
  excess = 1;
  /** The mode in which the decoder is operating. */
  decodeMode = DecodingMode.Strict;
  /** The number of characters that have been consumed in the current run. */
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: False positive
  runConsumed = 0;
  constructor(decodeTree, emitCodePoint, errors) {
    this.decodeTree = decodeTree;
    this.emitCodePoint = emitCodePoint;
    this.errors = errors;
  }
  /**
   * Resets the instance to make it reusable.
   * @param decodeMode Entity decoding mode to use.
   */
  startEntity(decodeMode) {
    this.decodeMode = decodeMode;
    this.state = EntityDecoderState.EntityStart;
    this.result = 0;
    this.treeIndex = 0;
    this.excess = 1;
    this.consumed = 1;
    this.runConsumed = 0;
  }
  /**
   * Write an entity to the decoder. This can be called multiple times with partial entities.
   * If the entity is incomplete, the decoder will return -1.
   *
   * Mirrors the non-streaming `decodeWithTrie`, but with the ability to stop decoding if the
   * entity is incomplete, and resume when the next string is written.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The offset at which the entity begins. Should be 0 if this is not the first call.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  write(input, offset) {
    switch (this.state) {
      case EntityDecoderState.EntityStart: {
        if (input.charCodeAt(offset) === CharCodes.NUM) {
          this.state = EntityDecoderState.NumericStart;
          this.consumed += 1;
          return this.stateNumericStart(input, offset + 1);
        }
        this.state = EntityDecoderState.NamedEntity;
        return this.stateNamedEntity(input, offset);
      }
      case EntityDecoderState.NumericStart: {
        return this.stateNumericStart(input, offset);
      }
      case EntityDecoderState.NumericDecimal: {
        return this.stateNumericDecimal(input, offset);
      }
      case EntityDecoderState.NumericHex: {
        return this.stateNumericHex(input, offset);
      }
      default: {
        return this.stateNamedEntity(input, offset);
      }
    }
  }
  /**
   * Switches between the numeric decimal and hexadecimal states.
   *
   * Equivalent to the `Numeric character reference state` in the HTML spec.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  // eslint-disable-next-line unicorn/consistent-class-member-order
  stateNumericStart(input, offset) {
    if (offset >= input.length) {
      return -1;
    }
    if ((input.charCodeAt(offset) | TO_LOWER_BIT) === CharCodes.LOWER_X) {
      this.state = EntityDecoderState.NumericHex;
      this.consumed += 1;
      return this.stateNumericHex(input, offset + 1);
    }
    this.state = EntityDecoderState.NumericDecimal;
    return this.stateNumericDecimal(input, offset);
  }
  /**
   * Parses a hexadecimal numeric entity.
   *
   * Equivalent to the `Hexademical character reference state` in the HTML
   * spec. Digit parsing matches the hex loop in `parseNumericEntity`.
   * The accumulated value is preserved for numeric validation callbacks.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  stateNumericHex(input, offset) {
    const inputLength = input.length;
    let { result } = this;
    let { consumed } = this;
    while (offset < inputLength) {
      const char = input.charCodeAt(offset);
      if (isNumber(char) || isHexadecimalCharacter(char)) {
        const digit = char <= CharCodes.NINE ? char - CharCodes.ZERO : (char | TO_LOWER_BIT) - CharCodes.LOWER_A + 10;
        result = result * 16 + digit;
        consumed += 1;
        offset += 1;
      } else {
        this.result = result;
        this.consumed = consumed;
        return this.emitNumericEntity(char, 3);
      }
    }
    this.result = result;
    this.consumed = consumed;
    return -1;
  }
  /**
   * Parses a decimal numeric entity.
   *
   * Equivalent to the `Decimal character reference state` in the HTML
   * spec. Digit parsing matches the decimal loop in `parseNumericEntity`.
   * The accumulated value is preserved for numeric validation callbacks.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  stateNumericDecimal(input, offset) {
    const inputLength = input.length;
    let { result } = this;
    let { consumed } = this;
    while (offset < inputLength) {
      const digit = input.charCodeAt(offset) - CharCodes.ZERO;
      if (digit >>> 0 > 9) {
        this.result = result;
        this.consumed = consumed;
        return this.emitNumericEntity(digit + CharCodes.ZERO, 2);
      }
      result = result * 10 + digit;
      consumed += 1;
      offset += 1;
    }
    this.result = result;
    this.consumed = consumed;
    return -1;
  }
  /**
   * Validate and emit a numeric entity.
   *
   * Implements the logic from the `Hexademical character reference start
   * state` and `Numeric character reference end state` in the HTML spec.
   * @param lastCp The last code point of the entity. Used to see if the
   *               entity was terminated with a semicolon.
   * @param expectedLength The minimum number of characters that should be
   *                       consumed. Used to validate that at least one digit
   *                       was consumed.
   * @returns The number of characters that were consumed.
   */
  emitNumericEntity(lastCp, expectedLength) {
    if (this.consumed <= expectedLength) {
      this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
      return 0;
    }
    if (lastCp === CharCodes.SEMI) {
      this.consumed += 1;
    } else if (this.decodeMode === DecodingMode.Strict) {
      return 0;
    }
    this.emitCodePoint((this.decodeTree === xmlDecodeTree ? replaceCodePointXML : replaceCodePoint)(this.result), this.consumed);
    if (this.errors) {
      if (lastCp !== CharCodes.SEMI) {
        this.errors.missingSemicolonAfterCharacterReference();
      }
      this.errors.validateNumericCharacterReference(this.result);
    }
    return this.consumed;
  }
  /**
   * Flush locally-tracked walk state back to the fields, then emit the
   * recorded legacy match or reject (cold path — at most once per
   * entity). Called after failed navigation (leaf node, branch miss, or
   * compact-run mismatch). In attribute mode, reject if no legacy was
   * recorded at the current node, if we descended past it, or if the
   * pending input character is an invalid attribute terminator.
   * @param consumed Locally-tracked consumed count.
   * @param excess Locally-tracked excess count.
   * @param char Pending input character (may be the mismatching char).
   * @param valueLength Value length at the current trie node.
   */
  flushAndEmitLegacyOrReject(consumed, excess, char, valueLength) {
    this.consumed = consumed;
    this.excess = excess;
    return this.result === 0 || this.decodeMode === DecodingMode.Attribute && (valueLength === 0 || excess > 1 || isEntityInAttributeInvalidEnd(char)) ? 0 : this.emitNotTerminatedNamedEntity();
  }
  /**
   * Parses a named entity.
   *
   * Equivalent to the `Named character reference state` in the HTML spec.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  stateNamedEntity(input, offset) {
    const { decodeTree } = this;
    const inputLength = input.length;
    const isStrict = this.decodeMode === DecodingMode.Strict;
    let { treeIndex } = this;
    let { excess } = this;
    let { consumed } = this;
    let current = decodeTree[treeIndex];
    while (offset < inputLength) {
      while ((current & (BinTrieFlags.VALUE_LENGTH | BinTrieFlags.FLAG13)) === 0 && (current & BinTrieFlags.JUMP_TABLE) !== 0) {
        const char2 = input.charCodeAt(offset);
        const jumpOffset = current & BinTrieFlags.JUMP_TABLE;
        const branchCount = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
        if (branchCount === 0) {
          if (char2 !== jumpOffset) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          treeIndex += 1;
        } else {
          const slot = char2 - jumpOffset;
          if (slot >>> 0 >= branchCount) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          const stored = decodeTree[treeIndex + 1 + slot];
          if (stored === 0) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          treeIndex = treeIndex + branchCount + stored & 65535;
        }
        current = decodeTree[treeIndex];
        offset += 1;
        excess += 1;
        if (offset >= inputLength)
          break;
      }
      if (offset >= inputLength)
        break;
      if ((current & (BinTrieFlags.VALUE_LENGTH | BinTrieFlags.FLAG13)) === BinTrieFlags.FLAG13) {
        const runLength2 = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
        let { runConsumed } = this;
        if (runConsumed === 0) {
          const char2 = input.charCodeAt(offset);
          if (char2 !== (current & BinTrieFlags.JUMP_TABLE)) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          offset += 1;
          excess += 1;
          runConsumed = 1;
        }
        while (runConsumed < runLength2) {
          if (offset >= inputLength) {
            this.treeIndex = treeIndex;
            this.excess = excess;
            this.consumed = consumed;
            this.runConsumed = runConsumed;
            return -1;
          }
          const charIndexInPacked = runConsumed - 1;
          const packedWord = decodeTree[treeIndex + 1 + (charIndexInPacked >> 1)];
          const expectedChar = packedWord >> ((charIndexInPacked & 1) << 3) & 255;
          const char2 = input.charCodeAt(offset);
          if (char2 !== expectedChar) {
            this.runConsumed = 0;
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          offset += 1;
          excess += 1;
          runConsumed += 1;
        }
        this.runConsumed = 0;
        treeIndex += 1 + (runLength2 >> 1);
        current = decodeTree[treeIndex];
        continue;
      }
      const valueLength = current >>> 14;
      const char = input.charCodeAt(offset);
      if (valueLength !== 0) {
        if (!isStrict && (current & BinTrieFlags.FLAG13) === 0) {
          this.result = treeIndex;
          consumed += excess - 1;
          excess = 1;
        }
        if (char === CharCodes.SEMI) {
          return this.emitNamedEntityData(treeIndex, valueLength, consumed + excess);
        }
        if (valueLength === 1) {
          return this.flushAndEmitLegacyOrReject(consumed, excess, char, valueLength);
        }
      }
      const next = determineBranch(decodeTree, current, treeIndex + (valueLength || 1), char);
      if (next < 0) {
        return this.flushAndEmitLegacyOrReject(consumed, excess, char, valueLength);
      }
      treeIndex = next;
      current = decodeTree[treeIndex];
      offset += 1;
      excess += 1;
    }
    if (!isStrict && current >>> 14 !== 0 && (current & BinTrieFlags.FLAG13) === 0) {
      this.result = treeIndex;
      consumed += excess - 1;
      excess = 1;
    }
    this.treeIndex = treeIndex;
    this.excess = excess;
    this.consumed = consumed;
    return -1;
  }
  /**
   * Emit a named entity that was not terminated with a semicolon.
   * @returns The number of characters consumed.
   */
  emitNotTerminatedNamedEntity() {
    const { result, decodeTree } = this;
    const valueLength = decodeTree[result] >>> 14;
    this.emitNamedEntityData(result, valueLength, this.consumed);
    this.errors?.missingSemicolonAfterCharacterReference();
    return this.consumed;
  }
  /**
   * Emit a named entity.
   * @param result The index of the entity in the decode tree.
   * @param valueLength Encoded value length (header plus any value words).
   * @param consumed The number of characters consumed.
   * @returns The number of characters consumed.
   */
  emitNamedEntityData(result, valueLength, consumed) {
    const { decodeTree } = this;
    this.emitCodePoint(valueLength === 1 ? decodeTree[result] & BinTrieFlags.VALUE_MASK : decodeTree[result + 1], consumed);
    if (valueLength === 3) {
      this.emitCodePoint(decodeTree[result + 2], consumed);
    }
    return consumed;
  }
  /**
   * Signal to the parser that the end of the input was reached.
   *
   * Remaining data will be emitted and relevant errors will be produced.
   * @returns The number of characters consumed.
   */
  end() {
    switch (this.state) {
      case EntityDecoderState.NamedEntity: {
        return this.result !== 0 && (this.decodeMode !== DecodingMode.Attribute || this.result === this.treeIndex) ? this.emitNotTerminatedNamedEntity() : 0;
      }
      // Otherwise, emit a numeric entity if we have one.
      case EntityDecoderState.NumericDecimal: {
        return this.emitNumericEntity(0, 2);
      }
      case EntityDecoderState.NumericHex: {
        return this.emitNumericEntity(0, 3);
      }
      case EntityDecoderState.NumericStart: {
        this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
        return 0;
      }
      default: {
        return 0;
      }
    }
  }
};
function determineBranch(decodeTree, current, nodeIndex, char) {
  const branchCount = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
  const jumpOffset = current & BinTrieFlags.JUMP_TABLE;
  if (jumpOffset) {
    if (branchCount === 0) {
      return char === jumpOffset ? nodeIndex : -1;
    }
    const slot = char - jumpOffset;
    if (slot >>> 0 >= branchCount)
      return -1;
    const stored = decodeTree[nodeIndex + slot];
    return stored === 0 ? -1 : nodeIndex + branchCount + stored - 1 & 65535;
  }
  if (branchCount === 0)
    return -1;
  const packedKeySlots = branchCount + 1 >> 1;
  const branchEnd = nodeIndex + packedKeySlots + branchCount;
  for (let index = 0; index < branchCount; index++) {
    const packed = decodeTree[nodeIndex + (index >> 1)];
    const key = packed >> ((index & 1) << 3) & 255;
    if (key === char) {
      const pointerIndex = nodeIndex + packedKeySlots + index;
      return branchEnd + decodeTree[pointerIndex] & 65535;
    }
    if (key > char)
      return -1;
  }
  return -1;
}

// node_modules/htmlparser2/dist/Tokenizer.js
var CharCodes2;
(function(CharCodes3) {
  CharCodes3[CharCodes3["Tab"] = 9] = "Tab";
  CharCodes3[CharCodes3["NewLine"] = 10] = "NewLine";
  CharCodes3[CharCodes3["FormFeed"] = 12] = "FormFeed";
  CharCodes3[CharCodes3["CarriageReturn"] = 13] = "CarriageReturn";
  CharCodes3[CharCodes3["Space"] = 32] = "Space";
  CharCodes3[CharCodes3["ExclamationMark"] = 33] = "ExclamationMark";
  CharCodes3[CharCodes3["Number"] = 35] = "Number";
  CharCodes3[CharCodes3["Amp"] = 38] = "Amp";
  CharCodes3[CharCodes3["SingleQuote"] = 39] = "SingleQuote";
  CharCodes3[CharCodes3["DoubleQuote"] = 34] = "DoubleQuote";
  CharCodes3[CharCodes3["Dash"] = 45] = "Dash";
  CharCodes3[CharCodes3["Slash"] = 47] = "Slash";
  CharCodes3[CharCodes3["Zero"] = 48] = "Zero";
  CharCodes3[CharCodes3["Nine"] = 57] = "Nine";
  CharCodes3[CharCodes3["Semi"] = 59] = "Semi";
  CharCodes3[CharCodes3["Lt"] = 60] = "Lt";
  CharCodes3[CharCodes3["Eq"] = 61] = "Eq";
  CharCodes3[CharCodes3["Gt"] = 62] = "Gt";
  CharCodes3[CharCodes3["Questionmark"] = 63] = "Questionmark";
  CharCodes3[CharCodes3["UpperA"] = 65] = "UpperA";
  CharCodes3[CharCodes3["LowerA"] = 97] = "LowerA";
  CharCodes3[CharCodes3["UpperF"] = 70] = "UpperF";
  CharCodes3[CharCodes3["LowerF"] = 102] = "LowerF";
  CharCodes3[CharCodes3["UpperZ"] = 90] = "UpperZ";
  CharCodes3[CharCodes3["LowerZ"] = 122] = "LowerZ";
  CharCodes3[CharCodes3["LowerX"] = 120] = "LowerX";
  CharCodes3[CharCodes3["OpeningSquareBracket"] = 91] = "OpeningSquareBracket";
})(CharCodes2 || (CharCodes2 = {}));
var State;
(function(State2) {
  State2[State2["Text"] = 1] = "Text";
  State2[State2["BeforeTagName"] = 2] = "BeforeTagName";
  State2[State2["InTagName"] = 3] = "InTagName";
  State2[State2["InSelfClosingTag"] = 4] = "InSelfClosingTag";
  State2[State2["BeforeClosingTagName"] = 5] = "BeforeClosingTagName";
  State2[State2["InClosingTagName"] = 6] = "InClosingTagName";
  State2[State2["AfterClosingTagName"] = 7] = "AfterClosingTagName";
  State2[State2["BeforeAttributeName"] = 8] = "BeforeAttributeName";
  State2[State2["InAttributeName"] = 9] = "InAttributeName";
  State2[State2["AfterAttributeName"] = 10] = "AfterAttributeName";
  State2[State2["BeforeAttributeValue"] = 11] = "BeforeAttributeValue";
  State2[State2["InAttributeValueDq"] = 12] = "InAttributeValueDq";
  State2[State2["InAttributeValueSq"] = 13] = "InAttributeValueSq";
  State2[State2["InAttributeValueNq"] = 14] = "InAttributeValueNq";
  State2[State2["BeforeDeclaration"] = 15] = "BeforeDeclaration";
  State2[State2["InDeclaration"] = 16] = "InDeclaration";
  State2[State2["InProcessingInstruction"] = 17] = "InProcessingInstruction";
  State2[State2["BeforeComment"] = 18] = "BeforeComment";
  State2[State2["CDATASequence"] = 19] = "CDATASequence";
  State2[State2["DeclarationSequence"] = 20] = "DeclarationSequence";
  State2[State2["InSpecialComment"] = 21] = "InSpecialComment";
  State2[State2["InCommentLike"] = 22] = "InCommentLike";
  State2[State2["SpecialStartSequence"] = 23] = "SpecialStartSequence";
  State2[State2["InSpecialTag"] = 24] = "InSpecialTag";
  State2[State2["InPlainText"] = 25] = "InPlainText";
  State2[State2["InEntity"] = 26] = "InEntity";
})(State || (State = {}));
function isWhitespace(c) {
  return c === CharCodes2.Space || c === CharCodes2.NewLine || c === CharCodes2.Tab || c === CharCodes2.FormFeed || c === CharCodes2.CarriageReturn;
}
function isEndOfTagSection(c) {
  return c === CharCodes2.Slash || c === CharCodes2.Gt || isWhitespace(c);
}
function isASCIIAlpha(c) {
  return c >= CharCodes2.LowerA && c <= CharCodes2.LowerZ || c >= CharCodes2.UpperA && c <= CharCodes2.UpperZ;
}
var QuoteType;
(function(QuoteType2) {
  QuoteType2[QuoteType2["NoValue"] = 0] = "NoValue";
  QuoteType2[QuoteType2["Unquoted"] = 1] = "Unquoted";
  QuoteType2[QuoteType2["Single"] = 2] = "Single";
  QuoteType2[QuoteType2["Double"] = 3] = "Double";
})(QuoteType || (QuoteType = {}));
var Sequences = {
  Empty: new Uint8Array(0),
  Cdata: new Uint8Array([67, 68, 65, 84, 65, 91]),
  // CDATA[
  CdataEnd: new Uint8Array([93, 93, 62]),
  // ]]>
  CommentEnd: new Uint8Array([45, 45, 33, 62]),
  // `--!>`
  Doctype: new Uint8Array([100, 111, 99, 116, 121, 112, 101]),
  // `doctype`
  IframeEnd: new Uint8Array([60, 47, 105, 102, 114, 97, 109, 101]),
  // `</iframe`
  NoembedEnd: new Uint8Array([
    60,
    47,
    110,
    111,
    101,
    109,
    98,
    101,
    100
  ]),
  // `</noembed`
  NoframesEnd: new Uint8Array([
    60,
    47,
    110,
    111,
    102,
    114,
    97,
    109,
    101,
    115
  ]),
  // `</noframes`
  Plaintext: new Uint8Array([
    60,
    47,
    112,
    108,
    97,
    105,
    110,
    116,
    101,
    120,
    116
  ]),
  // `</plaintext`
  ScriptEnd: new Uint8Array([60, 47, 115, 99, 114, 105, 112, 116]),
  // `</script`
  StyleEnd: new Uint8Array([60, 47, 115, 116, 121, 108, 101]),
  // `</style`
  TitleEnd: new Uint8Array([60, 47, 116, 105, 116, 108, 101]),
  // `</title`
  TextareaEnd: new Uint8Array([
    60,
    47,
    116,
    101,
    120,
    116,
    97,
    114,
    101,
    97
  ]),
  // `</textarea`
  XmpEnd: new Uint8Array([60, 47, 120, 109, 112])
  // `</xmp`
};
var specialStartSequences = /* @__PURE__ */ new Map([
  [Sequences.IframeEnd[2], Sequences.IframeEnd],
  [Sequences.NoembedEnd[2], Sequences.NoembedEnd],
  [Sequences.Plaintext[2], Sequences.Plaintext],
  [Sequences.ScriptEnd[2], Sequences.ScriptEnd],
  [Sequences.TitleEnd[2], Sequences.TitleEnd],
  [Sequences.XmpEnd[2], Sequences.XmpEnd]
]);
var Tokenizer = class {
  cbs;
  /** The current state the tokenizer is in. */
  state = State.Text;
  /** The read buffer. */
  buffer = "";
  /** The beginning of the section that is currently being read. */
  sectionStart = 0;
  /** The index within the buffer that we are currently looking at. */
  index = 0;
  /** The start of the last entity. */
  entityStart = 0;
  /** Some behavior, eg. when decoding entities, is done while we are in another state. This keeps track of the other state type. */
  baseState = State.Text;
  /** For special parsing behavior inside of script and style tags. */
  isSpecial = false;
  /** Indicates whether the tokenizer has been paused. */
  running = true;
  /** The offset of the current buffer. */
  offset = 0;
  xmlMode;
  decodeEntities;
  recognizeSelfClosing;
  entityDecoder;
  constructor({ xmlMode = false, decodeEntities = true, recognizeSelfClosing = xmlMode }, cbs) {
    this.cbs = cbs;
    this.xmlMode = xmlMode;
    this.decodeEntities = decodeEntities;
    this.recognizeSelfClosing = recognizeSelfClosing;
    this.entityDecoder = new EntityDecoder(xmlMode ? xmlDecodeTree : htmlDecodeTree, (cp, consumed) => this.emitCodePoint(cp, consumed));
  }
  reset() {
    this.state = State.Text;
    this.buffer = "";
    this.sectionStart = 0;
    this.index = 0;
    this.baseState = State.Text;
    this.isSpecial = false;
    this.currentSequence = Sequences.Empty;
    this.sequenceIndex = 0;
    this.running = true;
    this.offset = 0;
  }
  write(chunk) {
    this.offset += this.buffer.length;
    this.buffer = chunk;
    this.parse();
  }
  end() {
    if (this.running)
      this.finish();
  }
  pause() {
    this.running = false;
  }
  resume() {
    this.running = true;
    if (this.index < this.buffer.length + this.offset) {
      this.parse();
    }
  }
  stateText(c) {
    if (c === CharCodes2.Lt || !this.decodeEntities && this.fastForwardTo(CharCodes2.Lt)) {
      if (this.index > this.sectionStart) {
        this.cbs.ontext(this.sectionStart, this.index);
      }
      this.state = State.BeforeTagName;
      this.sectionStart = this.index;
    } else if (this.decodeEntities && c === CharCodes2.Amp) {
      this.startEntity();
    }
  }
  currentSequence = Sequences.Empty;
  sequenceIndex = 0;
  enterTagBody() {
    if (this.currentSequence === Sequences.Plaintext) {
      this.currentSequence = Sequences.Empty;
      this.state = State.InPlainText;
    } else if (this.isSpecial) {
      this.state = State.InSpecialTag;
      this.sequenceIndex = 0;
    } else {
      this.state = State.Text;
    }
  }
  /**
   * Match the opening tag name against an HTML text-only tag sequence.
   *
   * Some tags share an initial prefix (`script`/`style`, `title`/`textarea`,
   * `noembed`/`noframes`), so we may switch to an alternate sequence at the
   * first distinguishing byte.  On a successful full match we fall back to
   * the normal tag-name state; a later `>` will enter raw-text, RCDATA, or
   * plaintext mode based on `currentSequence` / `isSpecial`.
   * @param c Current character code point.
   */
  stateSpecialStartSequence(c) {
    const lower = c | 32;
    if (this.sequenceIndex < this.currentSequence.length) {
      if (lower === this.currentSequence[this.sequenceIndex]) {
        this.sequenceIndex++;
        return;
      }
      if (this.sequenceIndex === 3) {
        if (this.currentSequence === Sequences.ScriptEnd && lower === Sequences.StyleEnd[3]) {
          this.currentSequence = Sequences.StyleEnd;
          this.sequenceIndex = 4;
          return;
        }
        if (this.currentSequence === Sequences.TitleEnd && lower === Sequences.TextareaEnd[3]) {
          this.currentSequence = Sequences.TextareaEnd;
          this.sequenceIndex = 4;
          return;
        }
      } else if (this.sequenceIndex === 4 && this.currentSequence === Sequences.NoembedEnd && lower === Sequences.NoframesEnd[4]) {
        this.currentSequence = Sequences.NoframesEnd;
        this.sequenceIndex = 5;
        return;
      }
    } else if (isEndOfTagSection(c)) {
      this.sequenceIndex = 0;
      this.state = State.InTagName;
      this.stateInTagName(c);
      return;
    }
    this.isSpecial = false;
    this.currentSequence = Sequences.Empty;
    this.sequenceIndex = 0;
    this.state = State.InTagName;
    this.stateInTagName(c);
  }
  stateCDATASequence(c) {
    if (c === Sequences.Cdata[this.sequenceIndex]) {
      if (++this.sequenceIndex === Sequences.Cdata.length) {
        this.state = State.InCommentLike;
        this.currentSequence = Sequences.CdataEnd;
        this.sequenceIndex = 0;
        this.sectionStart = this.index + 1;
      }
    } else {
      this.sequenceIndex = 0;
      if (this.xmlMode) {
        this.state = State.InDeclaration;
        this.stateInDeclaration(c);
      } else {
        this.state = State.InSpecialComment;
        this.stateInSpecialComment(c);
      }
    }
  }
  /**
   * When we wait for one specific character, we can speed things up
   * by skipping through the buffer until we find it.
   * @param c Current character code point.
   * @returns Whether the character was found.
   */
  fastForwardTo(c) {
    while (++this.index < this.buffer.length + this.offset) {
      if (this.buffer.charCodeAt(this.index - this.offset) === c) {
        return true;
      }
    }
    this.index = this.buffer.length + this.offset - 1;
    return false;
  }
  /**
   * Emit a comment token and return to the text state.
   * @param offset Number of characters in the end sequence that have already been matched.
   */
  emitComment(offset) {
    this.cbs.oncomment(this.sectionStart, this.index, offset);
    this.sequenceIndex = 0;
    this.sectionStart = this.index + 1;
    this.state = State.Text;
  }
  /**
   * Comments and CDATA end with `-->` and `]]>`.
   *
   * Their common qualities are:
   * - Their end sequences have a distinct character they start with.
   * - That character is then repeated, so we have to check multiple repeats.
   * - All characters but the start character of the sequence can be skipped.
   * @param c Current character code point.
   */
  stateInCommentLike(c) {
    if (!this.xmlMode && this.currentSequence === Sequences.CommentEnd && this.sequenceIndex <= 1 && /*
     * We're still at the very start of the comment: the only
     * characters consumed since `<!--` are the dashes that
     * advanced sequenceIndex (0 for `<!-->`, 1 for `<!--->`).
     */
    this.index === this.sectionStart + this.sequenceIndex && c === CharCodes2.Gt) {
      this.emitComment(this.sequenceIndex);
    } else if (this.currentSequence === Sequences.CommentEnd && this.sequenceIndex === 2 && c === CharCodes2.Gt) {
      this.emitComment(2);
    } else if (this.currentSequence === Sequences.CommentEnd && this.sequenceIndex === this.currentSequence.length - 1 && c !== CharCodes2.Gt) {
      this.sequenceIndex = Number(c === CharCodes2.Dash);
    } else if (c === this.currentSequence[this.sequenceIndex]) {
      if (++this.sequenceIndex === this.currentSequence.length) {
        if (this.currentSequence === Sequences.CdataEnd) {
          this.cbs.oncdata(this.sectionStart, this.index, 2);
        } else {
          this.cbs.oncomment(this.sectionStart, this.index, 3);
        }
        this.sequenceIndex = 0;
        this.sectionStart = this.index + 1;
        this.state = State.Text;
      }
    } else if (this.sequenceIndex === 0) {
      if (this.fastForwardTo(this.currentSequence[0])) {
        this.sequenceIndex = 1;
      }
    } else if (c !== this.currentSequence[this.sequenceIndex - 1]) {
      this.sequenceIndex = 0;
    }
  }
  /**
   * HTML only allows ASCII alpha characters (a-z and A-Z) at the beginning of a tag name.
   *
   * XML allows a lot more characters here (@see https://www.w3.org/TR/REC-xml/#NT-NameStartChar).
   * We allow anything that wouldn't end the tag.
   * @param c Current character code point.
   */
  isTagStartChar(c) {
    return this.xmlMode ? !isEndOfTagSection(c) : isASCIIAlpha(c);
  }
  /**
   * Scan raw-text / RCDATA content for the matching end tag.
   *
   * For RCDATA tags (`<title>`, `<textarea>`) entities are decoded inline.
   * For raw-text tags (`<script>`, `<style>`, etc.) we fast-forward to `<`.
   * @param c Current character code point.
   */
  stateInSpecialTag(c) {
    if (this.sequenceIndex === this.currentSequence.length) {
      if (isEndOfTagSection(c)) {
        const endOfText = this.index - this.currentSequence.length;
        if (this.sectionStart < endOfText) {
          const actualIndex = this.index;
          this.index = endOfText;
          this.cbs.ontext(this.sectionStart, endOfText);
          this.index = actualIndex;
        }
        this.isSpecial = false;
        this.sectionStart = endOfText + 2;
        this.stateInClosingTagName(c);
        return;
      }
      this.sequenceIndex = 0;
    }
    if ((c | 32) === this.currentSequence[this.sequenceIndex]) {
      this.sequenceIndex += 1;
    } else if (this.sequenceIndex === 0) {
      if (this.currentSequence === Sequences.TitleEnd || this.currentSequence === Sequences.TextareaEnd) {
        if (this.decodeEntities && c === CharCodes2.Amp) {
          this.startEntity();
        }
      } else if (this.fastForwardTo(CharCodes2.Lt)) {
        this.sequenceIndex = 1;
      }
    } else {
      this.sequenceIndex = Number(c === CharCodes2.Lt);
    }
  }
  stateBeforeTagName(c) {
    if (c === CharCodes2.ExclamationMark) {
      this.state = State.BeforeDeclaration;
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.Questionmark) {
      if (this.xmlMode) {
        this.state = State.InProcessingInstruction;
        this.sequenceIndex = 0;
        this.sectionStart = this.index + 1;
      } else {
        this.state = State.InSpecialComment;
        this.sectionStart = this.index;
      }
    } else if (this.isTagStartChar(c)) {
      this.sectionStart = this.index;
      const special = this.xmlMode || this.cbs.isInForeignContext?.() ? void 0 : specialStartSequences.get(c | 32);
      if (special === void 0) {
        this.state = State.InTagName;
      } else {
        this.isSpecial = true;
        this.currentSequence = special;
        this.sequenceIndex = 3;
        this.state = State.SpecialStartSequence;
      }
    } else if (c === CharCodes2.Slash) {
      this.state = State.BeforeClosingTagName;
    } else {
      this.state = State.Text;
      this.stateText(c);
    }
  }
  stateInTagName(c) {
    if (isEndOfTagSection(c)) {
      this.cbs.onopentagname(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    }
  }
  stateBeforeClosingTagName(c) {
    if (isWhitespace(c)) {
      if (this.xmlMode) {
      } else {
        this.state = State.InSpecialComment;
        this.sectionStart = this.index;
      }
    } else if (c === CharCodes2.Gt) {
      this.state = State.Text;
      if (!this.xmlMode) {
        this.sectionStart = this.index + 1;
      }
    } else {
      this.state = this.isTagStartChar(c) ? State.InClosingTagName : State.InSpecialComment;
      this.sectionStart = this.index;
    }
  }
  stateInClosingTagName(c) {
    if (isEndOfTagSection(c)) {
      this.cbs.onclosetag(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.state = State.AfterClosingTagName;
      this.stateAfterClosingTagName(c);
    }
  }
  stateAfterClosingTagName(c) {
    if (c === CharCodes2.Gt || this.fastForwardTo(CharCodes2.Gt)) {
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    }
  }
  stateBeforeAttributeName(c) {
    if (c === CharCodes2.Gt) {
      this.cbs.onopentagend(this.index);
      this.enterTagBody();
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.Slash) {
      this.state = State.InSelfClosingTag;
    } else if (!isWhitespace(c)) {
      this.state = State.InAttributeName;
      this.sectionStart = this.index;
    }
  }
  /**
   * Handle `/` before `>` in an opening tag.
   *
   * In HTML mode, text-only tags ignore the self-closing flag and still enter
   * their raw-text/RCDATA/plaintext state unless self-closing tags are being
   * recognized. In XML mode, or for ordinary tags, the tokenizer returns to
   * regular text parsing after emitting the self-closing callback.
   * @param c Current character code point.
   */
  stateInSelfClosingTag(c) {
    if (c === CharCodes2.Gt) {
      this.cbs.onselfclosingtag(this.index);
      this.sectionStart = this.index + 1;
      if (!this.recognizeSelfClosing) {
        this.enterTagBody();
        return;
      }
      this.state = State.Text;
      this.isSpecial = false;
      this.currentSequence = Sequences.Empty;
    } else if (!isWhitespace(c)) {
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    }
  }
  stateInAttributeName(c) {
    if (c === CharCodes2.Eq || isEndOfTagSection(c)) {
      this.cbs.onattribname(this.sectionStart, this.index);
      this.sectionStart = this.index;
      this.state = State.AfterAttributeName;
      this.stateAfterAttributeName(c);
    }
  }
  stateAfterAttributeName(c) {
    if (c === CharCodes2.Eq) {
      this.state = State.BeforeAttributeValue;
    } else if (c === CharCodes2.Slash || c === CharCodes2.Gt) {
      this.cbs.onattribend(QuoteType.NoValue, this.sectionStart);
      this.sectionStart = -1;
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    } else if (!isWhitespace(c)) {
      this.cbs.onattribend(QuoteType.NoValue, this.sectionStart);
      this.state = State.InAttributeName;
      this.sectionStart = this.index;
    }
  }
  stateBeforeAttributeValue(c) {
    if (c === CharCodes2.DoubleQuote) {
      this.state = State.InAttributeValueDq;
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.SingleQuote) {
      this.state = State.InAttributeValueSq;
      this.sectionStart = this.index + 1;
    } else if (!isWhitespace(c)) {
      this.sectionStart = this.index;
      this.state = State.InAttributeValueNq;
      this.stateInAttributeValueNoQuotes(c);
    }
  }
  handleInAttributeValue(c, quote2) {
    if (c === quote2 || !this.decodeEntities && this.fastForwardTo(quote2)) {
      this.cbs.onattribdata(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.cbs.onattribend(quote2 === CharCodes2.DoubleQuote ? QuoteType.Double : QuoteType.Single, this.index + 1);
      this.state = State.BeforeAttributeName;
    } else if (this.decodeEntities && c === CharCodes2.Amp) {
      this.startEntity();
    }
  }
  stateInAttributeValueDoubleQuotes(c) {
    this.handleInAttributeValue(c, CharCodes2.DoubleQuote);
  }
  stateInAttributeValueSingleQuotes(c) {
    this.handleInAttributeValue(c, CharCodes2.SingleQuote);
  }
  stateInAttributeValueNoQuotes(c) {
    if (isWhitespace(c) || c === CharCodes2.Gt) {
      this.cbs.onattribdata(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.cbs.onattribend(QuoteType.Unquoted, this.index);
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    } else if (this.decodeEntities && c === CharCodes2.Amp) {
      this.startEntity();
    }
  }
  /**
   * Distinguish between CDATA, declarations, HTML comments, and HTML bogus
   * comments after `<!`.
   *
   * In HTML mode, only real comments and doctypes stay on declaration paths;
   * everything else becomes a bogus comment terminated by the next `>`.
   * @param c Current character code point.
   */
  stateBeforeDeclaration(c) {
    if (c === CharCodes2.OpeningSquareBracket) {
      this.state = State.CDATASequence;
      this.sequenceIndex = 0;
    } else if (this.xmlMode) {
      this.state = c === CharCodes2.Dash ? State.BeforeComment : State.InDeclaration;
    } else if ((c | 32) === Sequences.Doctype[0]) {
      this.state = State.DeclarationSequence;
      this.currentSequence = Sequences.Doctype;
      this.sequenceIndex = 1;
    } else if (c === CharCodes2.Gt) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.Dash) {
      this.state = State.BeforeComment;
    } else {
      this.state = State.InSpecialComment;
    }
  }
  /**
   * Continue matching `doctype` after `<!d`.
   *
   * A full `doctype` match stays on the declaration path; any other name falls
   * back to an HTML bogus comment, which matches browser behavior for
   * non-doctype `<!...>` constructs.
   * @param c Current character code point.
   */
  stateDeclarationSequence(c) {
    if (this.sequenceIndex === this.currentSequence.length) {
      this.state = State.InDeclaration;
      this.stateInDeclaration(c);
    } else if ((c | 32) === this.currentSequence[this.sequenceIndex]) {
      this.sequenceIndex += 1;
    } else if (c === CharCodes2.Gt) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else {
      this.state = State.InSpecialComment;
    }
  }
  stateInDeclaration(c) {
    if (c === CharCodes2.Gt || this.fastForwardTo(CharCodes2.Gt)) {
      this.cbs.ondeclaration(this.sectionStart, this.index);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    }
  }
  /**
   * XML processing instructions (`<?...?>`).
   *
   * In HTML mode `<?` is routed to `InSpecialComment` instead, so this
   * state is only reachable in XML mode.
   * @param c Current character code point.
   */
  stateInProcessingInstruction(c) {
    if (c === CharCodes2.Questionmark) {
      this.sequenceIndex = 1;
    } else if (c === CharCodes2.Gt && this.sequenceIndex === 1) {
      this.cbs.onprocessinginstruction(this.sectionStart, this.index - 1);
      this.sequenceIndex = 0;
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else {
      this.sequenceIndex = Number(this.fastForwardTo(CharCodes2.Questionmark));
    }
  }
  stateBeforeComment(c) {
    if (c === CharCodes2.Dash) {
      this.state = State.InCommentLike;
      this.currentSequence = Sequences.CommentEnd;
      this.sequenceIndex = 0;
      this.sectionStart = this.index + 1;
    } else if (this.xmlMode) {
      this.state = State.InDeclaration;
    } else if (c === CharCodes2.Gt) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else {
      this.state = State.InSpecialComment;
    }
  }
  stateInSpecialComment(c) {
    if (c === CharCodes2.Gt || this.fastForwardTo(CharCodes2.Gt)) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    }
  }
  startEntity() {
    this.baseState = this.state;
    this.state = State.InEntity;
    this.entityStart = this.index;
    this.entityDecoder.startEntity(this.xmlMode ? DecodingMode.Strict : this.baseState === State.Text || this.baseState === State.InSpecialTag ? DecodingMode.Legacy : DecodingMode.Attribute);
  }
  stateInEntity() {
    const indexInBuffer = this.index - this.offset;
    const length = this.entityDecoder.write(this.buffer, indexInBuffer);
    if (length >= 0) {
      this.state = this.baseState;
      if (length === 0) {
        this.index -= 1;
      }
    } else {
      if (indexInBuffer < this.buffer.length && this.buffer.charCodeAt(indexInBuffer) === CharCodes2.Amp) {
        this.state = this.baseState;
        this.index -= 1;
        return;
      }
      this.index = this.offset + this.buffer.length - 1;
    }
  }
  /**
   * Remove data that has already been consumed from the buffer.
   */
  cleanup() {
    if (this.running && this.sectionStart !== this.index) {
      if (this.state === State.Text || this.state === State.InPlainText || this.state === State.InSpecialTag && this.sequenceIndex === 0) {
        this.cbs.ontext(this.sectionStart, this.index);
        this.sectionStart = this.index;
      } else if (this.state === State.InAttributeValueDq || this.state === State.InAttributeValueSq || this.state === State.InAttributeValueNq) {
        this.cbs.onattribdata(this.sectionStart, this.index);
        this.sectionStart = this.index;
      }
    }
  }
  shouldContinue() {
    return this.index < this.buffer.length + this.offset && this.running;
  }
  /**
   * Iterates through the buffer, calling the function corresponding to the current state.
   *
   * States that are more likely to be hit are higher up, as a performance improvement.
   */
  parse() {
    while (this.shouldContinue()) {
      const c = this.buffer.charCodeAt(this.index - this.offset);
      switch (this.state) {
        case State.Text: {
          this.stateText(c);
          break;
        }
        case State.InPlainText: {
          this.index = this.buffer.length + this.offset - 1;
          break;
        }
        case State.SpecialStartSequence: {
          this.stateSpecialStartSequence(c);
          break;
        }
        case State.InSpecialTag: {
          this.stateInSpecialTag(c);
          break;
        }
        case State.CDATASequence: {
          this.stateCDATASequence(c);
          break;
        }
        case State.DeclarationSequence: {
          this.stateDeclarationSequence(c);
          break;
        }
        case State.InAttributeValueDq: {
          this.stateInAttributeValueDoubleQuotes(c);
          break;
        }
        case State.InAttributeName: {
          this.stateInAttributeName(c);
          break;
        }
        case State.InCommentLike: {
          this.stateInCommentLike(c);
          break;
        }
        case State.InSpecialComment: {
          this.stateInSpecialComment(c);
          break;
        }
        case State.BeforeAttributeName: {
          this.stateBeforeAttributeName(c);
          break;
        }
        case State.InTagName: {
          this.stateInTagName(c);
          break;
        }
        case State.InClosingTagName: {
          this.stateInClosingTagName(c);
          break;
        }
        case State.BeforeTagName: {
          this.stateBeforeTagName(c);
          break;
        }
        case State.AfterAttributeName: {
          this.stateAfterAttributeName(c);
          break;
        }
        case State.InAttributeValueSq: {
          this.stateInAttributeValueSingleQuotes(c);
          break;
        }
        case State.BeforeAttributeValue: {
          this.stateBeforeAttributeValue(c);
          break;
        }
        case State.BeforeClosingTagName: {
          this.stateBeforeClosingTagName(c);
          break;
        }
        case State.AfterClosingTagName: {
          this.stateAfterClosingTagName(c);
          break;
        }
        case State.InAttributeValueNq: {
          this.stateInAttributeValueNoQuotes(c);
          break;
        }
        case State.InSelfClosingTag: {
          this.stateInSelfClosingTag(c);
          break;
        }
        case State.InDeclaration: {
          this.stateInDeclaration(c);
          break;
        }
        case State.BeforeDeclaration: {
          this.stateBeforeDeclaration(c);
          break;
        }
        case State.BeforeComment: {
          this.stateBeforeComment(c);
          break;
        }
        case State.InProcessingInstruction: {
          this.stateInProcessingInstruction(c);
          break;
        }
        case State.InEntity: {
          this.stateInEntity();
          break;
        }
      }
      this.index++;
    }
    this.cleanup();
  }
  finish() {
    if (this.state === State.InEntity) {
      this.entityDecoder.end();
      this.state = this.baseState;
    }
    this.handleTrailingData();
    this.cbs.onend();
  }
  handleTrailingCommentLikeData(endIndex) {
    if (this.state !== State.InCommentLike) {
      return false;
    }
    if (this.currentSequence === Sequences.CdataEnd) {
      if (this.xmlMode) {
        if (this.sectionStart < endIndex) {
          this.cbs.oncdata(this.sectionStart, endIndex, 0);
        }
      } else {
        const cdataStart = this.sectionStart - Sequences.Cdata.length - 1;
        this.cbs.oncomment(cdataStart, endIndex, 0);
      }
    } else {
      const offset = this.xmlMode ? 0 : Math.min(this.sequenceIndex, Sequences.CommentEnd.length - 1);
      this.cbs.oncomment(this.sectionStart, endIndex, offset);
    }
    return true;
  }
  handleTrailingMarkupDeclaration(endIndex) {
    if (this.xmlMode) {
      switch (this.state) {
        case State.InSpecialComment:
        case State.BeforeComment:
        case State.CDATASequence:
        case State.DeclarationSequence:
        case State.InDeclaration: {
          this.cbs.ontext(this.sectionStart, endIndex);
          return true;
        }
        default: {
          return false;
        }
      }
    }
    switch (this.state) {
      case State.BeforeDeclaration:
      case State.InSpecialComment:
      case State.BeforeComment:
      case State.CDATASequence: {
        this.cbs.oncomment(this.sectionStart, endIndex, 0);
        return true;
      }
      case State.DeclarationSequence: {
        if (this.sequenceIndex !== Sequences.Doctype.length) {
          this.cbs.oncomment(this.sectionStart, endIndex, 0);
        }
        return true;
      }
      case State.InDeclaration: {
        return true;
      }
      default: {
        return false;
      }
    }
  }
  /** Handle any trailing data. */
  handleTrailingData() {
    const endIndex = this.buffer.length + this.offset;
    if (this.handleTrailingCommentLikeData(endIndex) || this.handleTrailingMarkupDeclaration(endIndex)) {
      return;
    }
    if (this.sectionStart >= endIndex) {
      return;
    }
    switch (this.state) {
      case State.InTagName:
      case State.BeforeAttributeName:
      case State.BeforeAttributeValue:
      case State.AfterAttributeName:
      case State.InAttributeName:
      case State.InAttributeValueSq:
      case State.InAttributeValueDq:
      case State.InAttributeValueNq:
      case State.InClosingTagName: {
        break;
      }
      default: {
        this.cbs.ontext(this.sectionStart, endIndex);
      }
    }
  }
  emitCodePoint(cp, consumed) {
    if (this.baseState !== State.Text && this.baseState !== State.InSpecialTag) {
      if (this.sectionStart < this.entityStart) {
        this.cbs.onattribdata(this.sectionStart, this.entityStart);
      }
      this.sectionStart = this.entityStart + consumed;
      this.index = this.sectionStart - 1;
      this.cbs.onattribentity(cp);
    } else {
      if (this.sectionStart < this.entityStart) {
        this.cbs.ontext(this.sectionStart, this.entityStart);
      }
      this.sectionStart = this.entityStart + consumed;
      this.index = this.sectionStart - 1;
      this.cbs.ontextentity(cp, this.sectionStart);
    }
  }
};

// node_modules/htmlparser2/dist/Parser.js
var { fromCodePoint } = String;
var formTags = /* @__PURE__ */ new Set([
  "input",
  "option",
  "optgroup",
  "select",
  "button",
  "datalist",
  "textarea"
]);
var pTag = /* @__PURE__ */ new Set(["p"]);
var headingTags = /* @__PURE__ */ new Set(["h1", "h2", "h3", "h4", "h5", "h6", "p"]);
var tableSectionTags = /* @__PURE__ */ new Set(["thead", "tbody"]);
var ddtTags = /* @__PURE__ */ new Set(["dd", "dt"]);
var rtpTags = /* @__PURE__ */ new Set(["rt", "rp"]);
var openImpliesClose = /* @__PURE__ */ new Map([
  ["tr", /* @__PURE__ */ new Set(["tr", "th", "td"])],
  ["th", /* @__PURE__ */ new Set(["th"])],
  ["td", /* @__PURE__ */ new Set(["thead", "th", "td"])],
  ["body", /* @__PURE__ */ new Set(["head", "link", "script"])],
  ["a", /* @__PURE__ */ new Set(["a"])],
  ["li", /* @__PURE__ */ new Set(["li"])],
  ["p", pTag],
  ["h1", headingTags],
  ["h2", headingTags],
  ["h3", headingTags],
  ["h4", headingTags],
  ["h5", headingTags],
  ["h6", headingTags],
  ["select", formTags],
  ["input", formTags],
  ["output", formTags],
  ["button", formTags],
  ["datalist", formTags],
  ["textarea", formTags],
  ["option", /* @__PURE__ */ new Set(["option"])],
  ["optgroup", /* @__PURE__ */ new Set(["optgroup", "option"])],
  ["dd", ddtTags],
  ["dt", ddtTags],
  ["address", pTag],
  ["article", pTag],
  ["aside", pTag],
  ["blockquote", pTag],
  ["details", pTag],
  ["div", pTag],
  ["dl", pTag],
  ["fieldset", pTag],
  ["figcaption", pTag],
  ["figure", pTag],
  ["footer", pTag],
  ["form", pTag],
  ["header", pTag],
  ["hr", pTag],
  ["main", pTag],
  ["nav", pTag],
  ["ol", pTag],
  ["pre", pTag],
  ["section", pTag],
  ["table", pTag],
  ["ul", pTag],
  ["rt", rtpTags],
  ["rp", rtpTags],
  ["tbody", tableSectionTags],
  ["tfoot", tableSectionTags]
]);
var DOCUMENT_TYPE = "doctype";
var voidElements = /* @__PURE__ */ new Set([
  "area",
  "base",
  "basefont",
  "br",
  "col",
  "command",
  "embed",
  "frame",
  "hr",
  "img",
  "input",
  "isindex",
  "keygen",
  "link",
  "meta",
  "param",
  "source",
  "track",
  "wbr"
]);
var foreignContextElements = /* @__PURE__ */ new Set(["math", "svg"]);
var htmlIntegrationElements = /* @__PURE__ */ new Set([
  "mi",
  "mo",
  "mn",
  "ms",
  "mtext",
  "annotation-xml",
  "foreignObject",
  "desc",
  "title"
]);
var svgTagNameAdjustments = /* @__PURE__ */ new Map([
  ["altglyph", "altGlyph"],
  ["altglyphdef", "altGlyphDef"],
  ["altglyphitem", "altGlyphItem"],
  ["animatecolor", "animateColor"],
  ["animatemotion", "animateMotion"],
  ["animatetransform", "animateTransform"],
  ["clippath", "clipPath"],
  ["feblend", "feBlend"],
  ["fecolormatrix", "feColorMatrix"],
  ["fecomponenttransfer", "feComponentTransfer"],
  ["fecomposite", "feComposite"],
  ["feconvolvematrix", "feConvolveMatrix"],
  ["fediffuselighting", "feDiffuseLighting"],
  ["fedisplacementmap", "feDisplacementMap"],
  ["fedistantlight", "feDistantLight"],
  ["fedropshadow", "feDropShadow"],
  ["feflood", "feFlood"],
  ["fefunca", "feFuncA"],
  ["fefuncb", "feFuncB"],
  ["fefuncg", "feFuncG"],
  ["fefuncr", "feFuncR"],
  ["fegaussianblur", "feGaussianBlur"],
  ["feimage", "feImage"],
  ["femerge", "feMerge"],
  ["femergenode", "feMergeNode"],
  ["femorphology", "feMorphology"],
  ["feoffset", "feOffset"],
  ["fepointlight", "fePointLight"],
  ["fespecularlighting", "feSpecularLighting"],
  ["fespotlight", "feSpotLight"],
  ["fetile", "feTile"],
  ["feturbulence", "feTurbulence"],
  ["foreignobject", "foreignObject"],
  ["glyphref", "glyphRef"],
  ["lineargradient", "linearGradient"],
  ["radialgradient", "radialGradient"],
  ["textpath", "textPath"]
]);
var ForeignContext;
(function(ForeignContext2) {
  ForeignContext2[ForeignContext2["None"] = 0] = "None";
  ForeignContext2[ForeignContext2["Svg"] = 1] = "Svg";
  ForeignContext2[ForeignContext2["MathML"] = 2] = "MathML";
})(ForeignContext || (ForeignContext = {}));
var reNameEnd = /\s|\//;
var Parser2 = class {
  options;
  /** The start index of the last event. */
  startIndex = 0;
  /** The end index of the last event. */
  endIndex = 0;
  /**
   * Store the start index of the current open tag,
   * so we can update the start index for attributes.
   */
  openTagStart = 0;
  tagname = "";
  attribname = "";
  attribvalue = "";
  attribs = null;
  stack = [];
  foreignContext;
  cbs;
  lowerCaseTagNames;
  lowerCaseAttributeNames;
  recognizeSelfClosing;
  /** We are parsing HTML. Inverse of the `xmlMode` option. */
  htmlMode;
  tokenizer;
  buffers = [];
  bufferOffset = 0;
  /** The index of the last written buffer. Used when resuming after a `pause()`. */
  writeIndex = 0;
  /** Indicates whether the parser has finished running / `.end` has been called. */
  ended = false;
  constructor(cbs, options = {}) {
    this.options = options;
    this.cbs = cbs ?? {};
    this.htmlMode = !this.options.xmlMode;
    this.lowerCaseTagNames = options.lowerCaseTags ?? this.htmlMode;
    this.lowerCaseAttributeNames = options.lowerCaseAttributeNames ?? this.htmlMode;
    this.recognizeSelfClosing = options.recognizeSelfClosing ?? !this.htmlMode;
    this.tokenizer = new (options.Tokenizer ?? Tokenizer)(this.options, this);
    this.foreignContext = [ForeignContext.None];
    this.cbs.onparserinit?.(this);
  }
  // Tokenizer event handlers
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  ontext(start2, endIndex) {
    const data = this.getSlice(start2, endIndex);
    this.endIndex = endIndex - 1;
    this.cbs.ontext?.(data);
    this.startIndex = endIndex;
  }
  /**
   * @param cp Current Unicode code point.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  ontextentity(cp, endIndex) {
    this.endIndex = endIndex - 1;
    this.cbs.ontext?.(fromCodePoint(cp));
    this.startIndex = endIndex;
  }
  /** @internal */
  isInForeignContext() {
    return this.foreignContext[0] !== ForeignContext.None;
  }
  /**
   * Checks if the current tag is a void element. Override this if you want
   * to specify your own additional void elements.
   * @param name Name of the pseudo selector.
   */
  isVoidElement(name2) {
    return this.htmlMode && voidElements.has(name2);
  }
  /**
   * Read a tag name from the buffer.
   *
   * When `lowerCaseTagNames` is enabled (the default in HTML mode), the name
   * is lowercased and may be adjusted for SVG casing or the `image` → `img`
   * alias.
   * @param start Start index of the tag name in the buffer.
   * @param endIndex End index of the tag name in the buffer.
   */
  readTagName(start2, endIndex) {
    const name2 = this.lowerCaseTagNames ? this.getSlice(start2, endIndex).toLowerCase() : this.getSlice(start2, endIndex);
    if (!(this.lowerCaseTagNames && this.htmlMode)) {
      return name2;
    }
    if (this.foreignContext[0] === ForeignContext.Svg) {
      return svgTagNameAdjustments.get(name2) ?? name2;
    }
    if (this.foreignContext.length > 1) {
      const adjusted = svgTagNameAdjustments.get(name2);
      if (adjusted !== void 0 && this.stack.includes(adjusted)) {
        return adjusted;
      }
    }
    if (!this.isInForeignContext()) {
      return name2 === "image" ? "img" : name2;
    }
    return name2;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onopentagname(start2, endIndex) {
    this.endIndex = endIndex;
    this.emitOpenTag(this.readTagName(start2, endIndex));
  }
  emitOpenTag(name2) {
    this.openTagStart = this.startIndex;
    this.tagname = name2;
    if (this.htmlMode && name2 === "form" && this.stack.includes("form")) {
      this.tagname = "";
      return;
    }
    const impliesClose = this.htmlMode && openImpliesClose.get(name2);
    if (impliesClose) {
      while (this.stack.length > 0 && impliesClose.has(this.stack[0])) {
        this.popElement(true);
      }
    }
    if (!this.isVoidElement(name2)) {
      this.stack.unshift(name2);
      if (this.htmlMode) {
        if (name2 === "svg") {
          this.foreignContext.unshift(ForeignContext.Svg);
        } else if (name2 === "math") {
          this.foreignContext.unshift(ForeignContext.MathML);
        } else if (htmlIntegrationElements.has(name2)) {
          this.foreignContext.unshift(ForeignContext.None);
        }
      }
    }
    this.cbs.onopentagname?.(name2);
    if (this.cbs.onopentag)
      this.attribs = {};
  }
  endOpenTag(isImplied) {
    this.startIndex = this.openTagStart;
    if (this.attribs) {
      this.cbs.onopentag?.(this.tagname, this.attribs, isImplied);
      this.attribs = null;
    }
    if (this.cbs.onclosetag && this.isVoidElement(this.tagname)) {
      this.cbs.onclosetag(this.tagname, true);
    }
    this.tagname = "";
  }
  /**
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onopentagend(endIndex) {
    this.endIndex = endIndex;
    this.endOpenTag(false);
    this.startIndex = endIndex + 1;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onclosetag(start2, endIndex) {
    this.endIndex = endIndex;
    const name2 = this.readTagName(start2, endIndex);
    if (!this.isVoidElement(name2)) {
      const pos = this.stack.indexOf(name2);
      if (pos !== -1) {
        for (let index = 0; index < pos; index++) {
          this.popElement(true);
        }
        this.popElement(false);
      } else if (this.htmlMode && name2 === "p") {
        this.emitOpenTag("p");
        this.closeCurrentTag(true);
      }
    } else if (this.htmlMode && name2 === "br") {
      this.cbs.onopentagname?.("br");
      this.cbs.onopentag?.("br", {}, true);
      this.cbs.onclosetag?.("br", false);
    }
    this.startIndex = endIndex + 1;
  }
  /**
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onselfclosingtag(endIndex) {
    this.endIndex = endIndex;
    if (this.recognizeSelfClosing || this.isInForeignContext()) {
      this.closeCurrentTag(false);
      this.startIndex = endIndex + 1;
    } else {
      this.onopentagend(endIndex);
    }
  }
  /**
   * Pop the top element off the stack, emit a close event, and maintain
   * the foreign context stack.
   * @param implied Whether this close is implied (not from an explicit end tag).
   */
  popElement(implied) {
    const element = this.stack.shift();
    if (this.htmlMode && (foreignContextElements.has(element) || htmlIntegrationElements.has(element))) {
      this.foreignContext.shift();
    }
    this.cbs.onclosetag?.(element, implied);
  }
  closeCurrentTag(isOpenImplied) {
    const name2 = this.tagname;
    this.endOpenTag(isOpenImplied);
    if (this.stack[0] === name2) {
      this.popElement(!isOpenImplied);
    }
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onattribname(start2, endIndex) {
    this.startIndex = start2;
    const name2 = this.getSlice(start2, endIndex);
    this.attribname = this.lowerCaseAttributeNames ? name2.toLowerCase() : name2;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onattribdata(start2, endIndex) {
    this.attribvalue += this.getSlice(start2, endIndex);
  }
  /**
   * @param cp Current Unicode code point.
   * @internal
   */
  onattribentity(cp) {
    this.attribvalue += fromCodePoint(cp);
  }
  /**
   * @param quote Quote type used for the current attribute.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onattribend(quote2, endIndex) {
    this.endIndex = endIndex;
    this.cbs.onattribute?.(this.attribname, this.attribvalue, quote2 === QuoteType.Double ? '"' : quote2 === QuoteType.Single ? "'" : quote2 === QuoteType.NoValue ? void 0 : null);
    if (this.attribs && !Object.hasOwn(this.attribs, this.attribname)) {
      this.attribs[this.attribname] = this.attribvalue;
    }
    this.attribvalue = "";
  }
  getInstructionName(value) {
    const index = value.search(reNameEnd);
    let name2 = index < 0 ? value : value.substr(0, index);
    if (this.lowerCaseTagNames) {
      name2 = name2.toLowerCase();
    }
    return name2;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  ondeclaration(start2, endIndex) {
    this.endIndex = endIndex;
    const value = this.getSlice(start2, endIndex);
    if (this.cbs.onprocessinginstruction) {
      const name2 = this.htmlMode ? this.lowerCaseTagNames ? DOCUMENT_TYPE : value.slice(0, DOCUMENT_TYPE.length) : this.getInstructionName(value);
      this.cbs.onprocessinginstruction(`!${name2}`, `!${value}`);
    }
    this.startIndex = endIndex + 1;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @internal
   */
  onprocessinginstruction(start2, endIndex) {
    this.endIndex = endIndex;
    const value = this.getSlice(start2, endIndex);
    if (this.cbs.onprocessinginstruction) {
      const name2 = this.getInstructionName(value);
      this.cbs.onprocessinginstruction(`?${name2}`, `?${value}`);
    }
    this.startIndex = endIndex + 1;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @param offset Offset applied when computing parser indices.
   * @internal
   */
  oncomment(start2, endIndex, offset) {
    this.endIndex = endIndex;
    this.cbs.oncomment?.(this.getSlice(start2, endIndex - offset));
    this.cbs.oncommentend?.();
    this.startIndex = endIndex + 1;
  }
  /**
   * @param start Start index for the current parser event.
   * @param endIndex End index for the current parser event.
   * @param offset Offset applied when computing parser indices.
   * @internal
   */
  oncdata(start2, endIndex, offset) {
    this.endIndex = endIndex;
    const value = this.getSlice(start2, endIndex - offset);
    if (!this.htmlMode || this.options.recognizeCDATA) {
      this.cbs.oncdatastart?.();
      this.cbs.ontext?.(value);
      this.cbs.oncdataend?.();
    } else if (this.isInForeignContext()) {
      this.cbs.ontext?.(value);
    } else {
      this.cbs.oncomment?.(`[CDATA[${value}]]`);
      this.cbs.oncommentend?.();
    }
    this.startIndex = endIndex + 1;
  }
  /** @internal */
  onend() {
    if (this.cbs.onclosetag) {
      this.endIndex = this.startIndex;
      for (let index = 0; index < this.stack.length; index++) {
        this.cbs.onclosetag(this.stack[index], true);
      }
    }
    this.cbs.onend?.();
  }
  /**
   * Resets the parser to a blank state, ready to parse a new HTML document
   */
  reset() {
    this.cbs.onreset?.();
    this.tokenizer.reset();
    this.tagname = "";
    this.attribname = "";
    this.attribvalue = "";
    this.attribs = null;
    this.stack.length = 0;
    this.startIndex = 0;
    this.endIndex = 0;
    this.cbs.onparserinit?.(this);
    this.buffers.length = 0;
    this.foreignContext.length = 0;
    this.foreignContext.unshift(ForeignContext.None);
    this.bufferOffset = 0;
    this.writeIndex = 0;
    this.ended = false;
  }
  /**
   * Resets the parser, then parses a complete document and
   * pushes it to the handler.
   * @param data Document to parse.
   */
  parseComplete(data) {
    this.reset();
    this.end(data);
  }
  getSlice(start2, end) {
    if (start2 === end) {
      return "";
    }
    while (start2 - this.bufferOffset >= this.buffers[0].length) {
      this.shiftBuffer();
    }
    let slice = this.buffers[0].slice(start2 - this.bufferOffset, end - this.bufferOffset);
    while (end - this.bufferOffset > this.buffers[0].length) {
      this.shiftBuffer();
      slice += this.buffers[0].slice(0, end - this.bufferOffset);
    }
    return slice;
  }
  shiftBuffer() {
    this.bufferOffset += this.buffers[0].length;
    this.writeIndex--;
    this.buffers.shift();
  }
  /**
   * Parses a chunk of data and calls the corresponding callbacks.
   * @param chunk Chunk to parse.
   */
  write(chunk) {
    if (this.ended) {
      this.cbs.onerror?.(new Error(".write() after done!"));
      return;
    }
    this.buffers.push(chunk);
    if (this.tokenizer.running) {
      this.tokenizer.write(chunk);
      this.writeIndex++;
    }
  }
  /**
   * Parses the end of the buffer and clears the stack, calls onend.
   * @param chunk Optional final chunk to parse.
   */
  end(chunk) {
    if (this.ended) {
      this.cbs.onerror?.(new Error(".end() after done!"));
      return;
    }
    if (chunk)
      this.write(chunk);
    this.ended = true;
    this.tokenizer.end();
  }
  /**
   * Pauses parsing. The parser won't emit events until `resume` is called.
   */
  pause() {
    this.tokenizer.pause();
  }
  /**
   * Resumes parsing after `pause` was called.
   */
  resume() {
    this.tokenizer.resume();
    while (this.tokenizer.running && this.writeIndex < this.buffers.length) {
      this.tokenizer.write(this.buffers[this.writeIndex++]);
    }
    if (this.ended)
      this.tokenizer.end();
  }
};

// src/source/msbuild.ts
function parseBuildFile(file, xml) {
  const result = {
    sdks: [],
    properties: [],
    packages: [],
    centralPackages: [],
    references: [],
    imports: [],
    includes: [],
    usings: []
  };
  const open2 = [];
  let text = "";
  const handler = {
    onopentag(name2, attributes) {
      const isConditional = "condition" in attributes || name2 === "choose" || open2.at(-1)?.isConditional === true;
      open2.push({ name: name2, isConditional });
      text = "";
      addElement(result, folderOf(file), { name: name2, isConditional }, attributes);
    },
    ontext(more) {
      text += more;
    },
    onclosetag() {
      const closed = open2.pop();
      if (closed && open2.at(-1)?.name === "propertygroup") result.properties.push({ ...closed, value: text.trim() });
    }
  };
  new Parser2(handler, { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true }).end(xml);
  return result;
}
function addElement(result, folder, { name: element, isConditional }, attributes) {
  const { version: version2, sdk, project, id, alias } = attributes;
  const included = (attributes.include ?? "").split(";").flatMap((item) => item.trim() || []);
  if (sdk !== void 0) result.sdks.push(sdk);
  switch (element) {
    case "packagereference":
    case "globalpackagereference":
    case "frameworkreference":
    case "reference":
      result.packages.push(...included.map((name2) => ({ name: name2.replace(/\s*,.*/s, ""), version: version2, isConditional })));
      break;
    case "package":
      if (id !== void 0) result.packages.push({ name: id, version: version2, isConditional });
      break;
    case "packageversion":
      result.centralPackages.push(...included.map((name2) => ({ name: name2, version: version2 })));
      break;
    case "projectreference":
      if (/false/i.test(attributes.referenceoutputassembly ?? "")) break;
      result.references.push(...included.map((item) => resolvePath(folder, item)));
      break;
    case "compile":
      result.includes.push(...included.map((item) => resolvePath(folder, item).replace(/^.*\$\([^)]*\)\/?/, "**/")));
      break;
    case "import":
      if (project !== void 0) result.imports.push(resolvePath(folder, project));
      break;
    case "using":
      result.usings.push(...included.map((name2) => ({ name: name2, alias, isStatic: /true/i.test(attributes.static ?? "") })));
      break;
  }
}
function resolvePath(folder, written) {
  const relative = written.replaceAll("\\", "/").replace(/^\$\(MSBuild(?:ThisFile|Project)Directory\)\/?/i, "");
  return relative.includes("$(") ? relative : path5.posix.join(folder, relative);
}

// src/source/projects.ts
var PROJECT_FILE = /\.csproj$/i;
var BUILD_FILE = /\.(?:csproj|props|targets|projitems)$|(?:^|\/)packages\.config$/i;
var IMPLICIT_IMPORTS = ["Directory.Build.props", "Directory.Packages.props"];
var Project = class {
  constructor(path13, parts2) {
    this.path = path13;
    this.parts = parts2;
  }
  path;
  parts;
  lists = /* @__PURE__ */ new Map();
  get folder() {
    return folderOf(this.path);
  }
  /** Every value that a property may have in the end, in lower case. An empty one stands for "not set". */
  property(name2) {
    let values = [""];
    for (const property of this.parts.flatMap((part) => part.properties)) {
      if (property.name !== name2.toLowerCase()) continue;
      const written = property.value.toLowerCase();
      const set = values.map((earlier) => written.replaceAll(`$(${property.name})`, earlier));
      values = [...new Set(property.isConditional ? [...values, ...set] : set)].slice(-16);
    }
    return values;
  }
  all(list) {
    return remember(
      this.lists,
      list,
      () => this.parts.flatMap((part) => part[list])
    );
  }
};
var Projects = class {
  constructor(tree, paths) {
    this.tree = tree;
    this.buildFilePaths = paths.filter((file) => BUILD_FILE.test(file));
    for (const file of this.buildFilePaths) {
      this.byLowerCasePath.set(file.toLowerCase(), file);
      if (!PROJECT_FILE.test(file)) continue;
      remember(this.pathsByFolder, folderOf(file), () => []).push(file);
      remember(this.pathsByName, path6.posix.parse(file).name.toLowerCase(), () => []).push(file);
    }
  }
  tree;
  /** Every `.csproj`, `.props`, `.targets`, `.projitems` and `packages.config`. */
  buildFilePaths;
  byLowerCasePath = /* @__PURE__ */ new Map();
  pathsByFolder = /* @__PURE__ */ new Map();
  pathsByName = /* @__PURE__ */ new Map();
  buildFiles = /* @__PURE__ */ new Map();
  projects = /* @__PURE__ */ new Map();
  ownersByFolder = /* @__PURE__ */ new Map();
  references = /* @__PURE__ */ new Map();
  closures = /* @__PURE__ */ new Map();
  /** The project files in the nearest folder above a file that has any. */
  ownerPaths(file) {
    const folder = folderOf(file);
    return remember(
      this.ownersByFolder,
      folder,
      () => this.pathsByFolder.get(folder) ?? (folder === "" ? [] : this.ownerPaths(folder))
    );
  }
  owners(file) {
    return this.ownerPaths(file).map((owner) => this.project(owner));
  }
  /** Reads the projects of many files, and all that they reference, a level at a time: each level may be a round trip. */
  preload(files) {
    const found = /* @__PURE__ */ new Set();
    for (let level = files.flatMap((file) => this.ownerPaths(file)); level.length > 0; ) {
      const fresh = [...new Set(level)].filter((file) => !found.has(file));
      this.tree.prefetch?.(fresh.flatMap((file) => this.partsOf(file)));
      for (const file of fresh) found.add(file);
      level = fresh.flatMap((file) => this.referencesOf(this.project(file)));
    }
    return [...found].map((file) => this.project(file));
  }
  /** A project and all that it references, also through packages that this repository builds. */
  closure(project) {
    return remember(this.closures, project, () => {
      const found = /* @__PURE__ */ new Set([project]);
      for (const member of found) for (const file of this.referencesOf(member)) found.add(this.project(file));
      return [...found];
    });
  }
  /** Tells whether a project compiles a file by naming it, as it must for one outside its folder. */
  linkMatcher(project) {
    const globs = project.all("includes").filter((glob) => !glob.startsWith(joinPath(project.folder, "")));
    return globs.length === 0 ? void 0 : (0, import_picomatch2.default)(globs, { dot: true, nocase: true, noext: true, nobrace: true });
  }
  buildFile(file) {
    return remember(this.buildFiles, file, () => parseBuildFile(file, consultText(this.tree, file)));
  }
  referencesOf(project) {
    return remember(this.references, project, () => [
      ...project.all("references").flatMap((reference) => this.resolveReference(reference)),
      ...project.all("packages").flatMap(({ name: name2 }) => this.pathsByName.get(name2.toLowerCase()) ?? [])
    ]);
  }
  /** A path with a variable in it is matched by its file name. */
  resolveReference(reference) {
    const exact = this.byLowerCasePath.get(reference.toLowerCase());
    return exact === void 0 ? this.pathsByName.get(path6.posix.parse(reference).name.toLowerCase()) ?? [] : [exact];
  }
  project(file) {
    return remember(this.projects, file, () => {
      const seen = /* @__PURE__ */ new Set();
      return new Project(
        file,
        this.partsOf(file).flatMap((part) => this.withImports(part, seen))
      );
    });
  }
  /** A project file and those that apply to it without an import, in MSBuild's order. */
  partsOf(file) {
    const folder = folderOf(file);
    return [
      ...IMPLICIT_IMPORTS.map((name2) => this.nearest(folder, name2)),
      file,
      this.byLowerCasePath.get(joinPath(folder, "packages.config").toLowerCase()),
      this.nearest(folder, "Directory.Build.targets")
    ].filter((part) => part !== void 0);
  }
  withImports(file, seen) {
    if (file === void 0 || seen.has(file)) return [];
    seen.add(file);
    const parsed = this.buildFile(file);
    const imported = parsed.imports.map(
      (target) => (
        // A path that a function computes is nearly always that of the same file further up.
        target.includes("$(") ? this.nearest(folderOf(folderOf(file)), /[\w.]+\.(?:props|targets)/i.exec(target)?.[0] ?? "") : this.byLowerCasePath.get(target.toLowerCase())
      )
    );
    return [...imported.flatMap((target) => this.withImports(target, seen)), parsed];
  }
  nearest(folder, name2) {
    const found = this.byLowerCasePath.get(joinPath(folder, name2).toLowerCase());
    return found ?? (folder === "" ? void 0 : this.nearest(folderOf(folder), name2));
  }
};

// src/source/repository.ts
var Repository = class {
  /**
   * @param root The scanned folder, which counts even when it lies in a folder such as `bin/`.
   * @param hiddenFolders Tree paths of further folders to leave out.
   */
  constructor(tree, root = "", hiddenFolders2 = []) {
    this.tree = tree;
    const hidden = hiddenFolders2.map((folder) => folder.toLowerCase());
    this.paths = tree.paths.filter((path13) => !isInExcludedFolder(isInside(path13, root) ? relativeTo(root, path13) : path13)).filter((path13) => !hidden.some((folder) => isInside(path13.toLowerCase(), folder))).sort();
    this.projects = new Projects(tree, this.paths);
  }
  tree;
  /** Sorted, so that no result depends on how the tree lists its files. */
  paths;
  projects;
  /** @throws SkippedFileError when the file cannot be read or decoded. */
  open(path13) {
    const bytes = this.tree.read(path13);
    return bytes && new SourceFile(path13, bytes);
  }
};

// src/csharp/syntax/expressions.ts
function nameIn(node) {
  return (node.type === "generic_name" ? node.first ?? node : node).text.replace(/^@/, "");
}
function typeArgumentsIn(name2) {
  return name2.type === "generic_name" ? name2.last?.children ?? [] : [];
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
  const { owner: receiver, name: name2, nameNode } = member;
  return {
    node,
    receiver,
    name: name2,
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
function invocationNamedBy(name2) {
  let callee = name2.parent?.type === "generic_name" ? name2.parent : name2;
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

// src/csharp/text/prescan.ts
function asciiStart(name2) {
  return /^\w*/.exec(name2)?.[0] ?? "";
}
var KEYS = {
  type: (name2) => asciiStart(name2),
  extension: (name2) => `this ${asciiStart(name2)}`,
  watchedMethod: (name2) => `void ${name2}`,
  extensionBlock: "extension block",
  globalUsing: "global using"
};
var TYPE_KEYWORD = /class|struct|interface|enum|record(?:\s+(?:class|struct))?/;
var TYPE_DECLARATION = new RegExp(String.raw`(?:${TYPE_KEYWORD.source})\s+@?(?=(\w*))`);
var OTHER_DECLARATION = /global\s+using\s|extension\s*[<(]|this\s+[\w@(]/;
var DECLARATION = new RegExp(String.raw`\b(?:${TYPE_DECLARATION.source}|${OTHER_DECLARATION.source})`, "g");
var UNDECODED_NAME = /(\w*)(?:[\x80-\xff][\w\x80-\xff]*)?[\t-\r ]*/;
var UP_TO_PARAMETER = /(?:<[^()]*>\s*)?\(\s*(?:(?:\[[^\]]*\]|ref|in)\s*)*$/;
var BEFORE_THIS = new RegExp(UNDECODED_NAME.source + UP_TO_PARAMETER.source);
var BEFORE_EXPRESSION = /return|await|else|do|new|throw|in|is|case/;
var RETURN_TYPE = new RegExp(String.raw`\b(?!(?:${BEFORE_EXPRESSION.source})\s)\w+[>?\]]*[ \t]+$`);
function prescanner(watchedMethods) {
  const watched = methodNamePattern(watchedMethods);
  return (stored) => {
    const bytes = asciiCompatible(stored);
    const text = bytes.toString("latin1");
    const declares = [];
    for (const { 0: match, 1: typeName, index } of text.matchAll(DECLARATION)) {
      const nameStart = index + match.length;
      if (typeName !== void 0) declares.push(bytes.toString("latin1", nameStart, nameStart + typeName.length));
      else if (match.startsWith("global")) declares.push(KEYS.globalUsing);
      else if (match.startsWith("extension")) declares.push(KEYS.extensionBlock);
      else declares.push(...extensionBefore(bytes, text, index));
    }
    let mayCall = false;
    for (const { 0: name2, index } of text.matchAll(watched)) {
      mayCall = true;
      if (text[index - 1] === "." || !RETURN_TYPE.test(text.slice(Math.max(0, index - 40), index))) continue;
      declares.push(KEYS.watchedMethod(bytes.toString("latin1", index, index + name2.length)));
    }
    return { declares, mayCall };
  };
}
function extensionBefore(bytes, text, thisOffset) {
  if (!/(?:[(\]]|ref|in)\s*$/.test(text.slice(Math.max(0, thisOffset - 80), thisOffset))) return [];
  const lineStart = text.lastIndexOf("static", thisOffset);
  const name2 = BEFORE_THIS.exec(bytes.toString("latin1", Math.max(lineStart, thisOffset - 600, 0), thisOffset))?.[1];
  return name2 === void 0 ? [] : [KEYS.extension(name2)];
}
function methodNamePattern(names) {
  return new RegExp(String.raw`\b(?:${names.join("|")})(?=\s*[(</#])`, "g");
}

// src/source/word-set.ts
function wordSet(words2) {
  return new Set(words2.trim().split(/\s+/));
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
  hasStateOverload: true,
  hasExceptionLastOverload: () => false,
  obstacleToTemplates: () => void 0,
  reservedNames: wordSet("EventId SourceContext Scope OriginalFormat"),
  bindsNumbersByIndex: false,
  sharesValueOfRepeatedName: false,
  parsesMessageWithoutValues: false,
  isFacade: true,
  unquotedFormat: void 0,
  formatsOnlyScalars: false,
  hasAnalyzers: true,
  scope: { kind: "logger", method: "BeginScope", setUp: "the log provider includes scopes" }
};

// src/logging/libraries/nlog.ts
var NLOG = {
  name: "nlog",
  title: "NLog",
  namespace: "NLog",
  packages: /^NLog(?:\.|$)/i,
  loggerTypes: wordSet("NLog.ILogger NLog.Logger NLog.NullLogger"),
  methods: wordSet("Trace Debug Info Warn Error Fatal ConditionalTrace ConditionalDebug Log"),
  levelMethod: "Log",
  distinctiveMethods: wordSet("ConditionalTrace ConditionalDebug"),
  methodsNameTheLogger: false,
  distinctiveLevel: void 0,
  extensionClass: void 0,
  staticLogger: void 0,
  hasGenericLogger: false,
  leadingParameters: ["exception", "formatProvider"],
  hasStateOverload: false,
  hasExceptionLastOverload,
  obstacleToTemplates,
  reservedNames: /* @__PURE__ */ new Set(),
  bindsNumbersByIndex: true,
  sharesValueOfRepeatedName: false,
  parsesMessageWithoutValues: false,
  isFacade: false,
  unquotedFormat: "l",
  formatsOnlyScalars: false,
  hasAnalyzers: false,
  scope: void 0
};
var OWN_FILES = /nlog[^/]*\.(?:config|json)|[^/]*\.nlog/;
var HOST_FILES = /(?:app|web)\.config|appsettings\.json/;
var CONFIGURATION_FILES = new RegExp(`(?:^|/)(?:${OWN_FILES.source}|${HOST_FILES.source})$`, "i");
var TEMPLATES_OFF = /parseMessageTemplates["'\s]*[=:]\s*["']?false/i;
var isSwitchedOff = /* @__PURE__ */ new WeakMap();
function obstacleToTemplates(compilation, repository) {
  if (compilation.versionsOf("NLog").some((version2) => /^\W*(?:[0-3]\.|4\.[0-4](?!\d))/.test(version2))) {
    return "NLog understands named holes only from version 4.5. Upgrade it, then run again.";
  }
  const isOff = remember(isSwitchedOff, repository, () => {
    const paths = repository.paths.filter((path13) => CONFIGURATION_FILES.test(path13));
    repository.tree.prefetch?.(paths);
    return paths.some((path13) => TEMPLATES_OFF.test(consultText(repository.tree, path13)));
  });
  return isOff ? "NLog's configuration sets parseMessageTemplates to false. Remove that setting, then run again." : void 0;
}
function hasExceptionLastOverload(loggerType, compilation) {
  if (loggerType === "ILogger") return true;
  const majors = compilation.versionsOf("NLog").map((version2) => Number(/^[[(]?(\d+)/.exec(version2)?.[1]));
  if (majors.length === 0) return void 0;
  if (majors.every((major) => major < 5)) return true;
  return loggerType === "Logger" && majors.every((major) => major >= 5) ? false : void 0;
}

// src/logging/libraries/serilog.ts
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
  hasStateOverload: false,
  hasExceptionLastOverload: () => false,
  obstacleToTemplates: () => void 0,
  reservedNames: wordSet("SourceContext"),
  bindsNumbersByIndex: true,
  sharesValueOfRepeatedName: true,
  parsesMessageWithoutValues: true,
  isFacade: false,
  unquotedFormat: "l",
  formatsOnlyScalars: true,
  hasAnalyzers: false,
  scope: {
    kind: "context",
    namespace: "Serilog.Context",
    className: "LogContext",
    method: "PushProperty",
    setUp: "the logger is configured with Enrich.FromLogContext()"
  }
};

// src/logging/libraries/index.ts
var LIBRARIES = [MICROSOFT, SERILOG, NLOG];
var LIBRARY_NAMES = LIBRARIES.map(({ name: name2 }) => name2);
var LOG_METHODS = [...new Set(LIBRARIES.flatMap(({ methods }) => [...methods]))];
var SCOPE_METHODS = [...new Set(LIBRARIES.flatMap(({ scope }) => scope?.method ?? []))];

// src/logging/candidates.ts
var LOG_METHOD = methodNamePattern(LOG_METHODS);
var SCOPE_METHOD = methodNamePattern(SCOPE_METHODS);
var BUILDS_STRING = /[$+]|\b(?:Format|Concat)\b/;
var findArgumentMark = punctuationFinder("(){};");
function logCallOffsets(text) {
  return [...text.matchAll(LOG_METHOD)].map(({ index }) => index);
}
function scopeCallOffsets(text) {
  return [...text.matchAll(SCOPE_METHOD)].map(({ index }) => index);
}
function builtMessageOffsets(text) {
  return argumentLists(text).flatMap(
    ({ offset, code }) => BUILDS_STRING.test(code) && BUILDS_STRING.test(withoutText(code)) ? [offset] : []
  );
}
function literalsPassedToLoggers(text) {
  return argumentLists(text).flatMap(
    ({ code }) => [...opaqueSpans(code, { start: 0, end: code.length })].flatMap(
      ({ kind, start: start2, end }) => kind === "string" && !/^@?\$/.test(code.slice(start2, end)) ? [code.slice(start2, end)] : []
    )
  );
}
function argumentLists(text) {
  return [...text.matchAll(LOG_METHOD)].flatMap(({ 0: name2, index: offset }) => {
    const next = skipTrivia(text, offset + name2.length);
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

// src/logging/template.ts
var HOLE = /\{([@$]?)([^{},:]+)(?:,([^{}:]*))?(?::([^{}]*))?\}/;
var DOUBLED_BRACE = /\{\{|\}\}/;
var TOKEN = new RegExp(`${DOUBLED_BRACE.source}|${HOLE.source}|[{}]`, "g");
function parseTemplate(text) {
  const holes = [];
  const escapes = [];
  const loneBraces = [];
  for (const { 0: token, 1: operator = "", 2: name2, 3: alignment, 4: format2, index: start2 } of text.matchAll(TOKEN)) {
    if (name2 !== void 0) holes.push({ start: start2, end: start2 + token.length, operator, name: name2, alignment, format: format2 });
    else if (token.length === 2) escapes.push(start2 + 1);
    else loneBraces.push(start2);
  }
  return { holes, escapes, loneBraces };
}
function isPositional({ name: name2 }) {
  return /^\d+\s*$/.test(name2);
}
function isValidName(name2) {
  return /^[\p{L}\p{Nd}_]+$/u.test(name2);
}
function isPortableAlignment(alignment) {
  return /^-?[1-9]\d*$/.test(alignment);
}
function isPortableFormat(format2) {
  return /^[\p{L}\p{Nd}\p{P} ]+$/u.test(format2) && !/[{}@]/.test(format2);
}
function writeHole({ operator, name: name2, alignment, format: format2 }) {
  return `{${operator}${name2}${alignment === void 0 ? "" : `,${alignment}`}${format2 === void 0 ? "" : `:${format2}`}}`;
}

// src/logging/literal-template.ts
function readLiteralTemplate(message) {
  const operands = sumOperands(withoutParentheses(message));
  if (!operands.every(({ type }) => type === "string_literal")) return void 0;
  let text = "";
  const characterSpans = [];
  for (const { fileText, start: start2 } of operands) {
    const { body: body2, style, dollars } = readString(fileText, start2);
    const isInterpolated = dollars > 0 && style !== "raw";
    let offset = body2.start;
    for (const { value, spelling } of readCharacters(fileText.slice(body2.start, body2.end), style, isInterpolated)) {
      const length = isInterpolated && "{}".includes(spelling) ? 2 : spelling.length;
      text += value.length === 1 ? value : "\uFFFD";
      characterSpans.push({ start: offset, end: offset += length });
    }
  }
  return { ...parseTemplate(text), text, characterSpans };
}
function renameHole({ characterSpans }, hole, name2) {
  const first = hole.start + 1 + hole.operator.length;
  const [start2, end] = [characterSpans[first]?.start, characterSpans[first + hole.name.length - 1]?.end];
  return start2 !== void 0 && end === start2 + hole.name.length ? replace({ start: start2, end }, name2) : void 0;
}

// src/csharp/semantics/types.ts
var UNKNOWN = { name: "?", arguments: [] };
var CONFLICTING = { name: "?", arguments: [] };
function named(name2, ...typeArguments) {
  return { name: name2, arguments: typeArguments };
}
var STRING = named("string");
var OBJECT = named("object");
function isKnown(type) {
  return type.name !== "?";
}
function isExternal(type, names) {
  return !type.symbol && (typeof names === "string" ? type.name === names : names.has(type.name));
}
function isEnum({ symbol }) {
  return symbol?.parts[0]?.outline.keyword === "enum";
}
function fullNameOf({ name: name2, symbol, namespace }) {
  const container = symbol?.container ?? namespace;
  return container ? `${container}.${name2}` : name2;
}
function agreedType(types, otherwise) {
  const [first = UNKNOWN] = types;
  return types.every((type) => fullNameOf(type) === fullNameOf(first)) ? first : otherwise;
}

// src/csharp/semantics/data-source.ts
var MAX_STEPS = 12;
var DECLARERS = wordSet("variable_declarator foreach_statement invocation_expression");
function dataSourceType(value, semantics) {
  let node = value;
  for (let step = 0; node && step < MAX_STEPS; step++) {
    const type = semantics.typeOf(node);
    if (isKnown(type)) return type;
    const inner = unwrapped(node);
    const local = semantics.referentOf(inner).locals[0];
    node = local ? sourceOfLocal(local) : ownerOf(inner);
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
function sourceOfLocal({ initializer: initializer2, sequence, nameNode }) {
  const declarer = initializer2 || sequence ? void 0 : nameNode.ancestor(DECLARERS);
  if (!declarer) return initializer2 ?? sequence;
  if (declarer.type === "invocation_expression") return asInvocation(declarer)?.receiver;
  return declarer.type === "foreach_statement" ? declarer.field("right") : declarer.children[1];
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
    Single: "float",
    Double: "double",
    Decimal: "decimal"
  })
);
var KEYWORD_TYPES2 = /* @__PURE__ */ new Set([...KEYWORD_FOR_TYPE.values(), "nint", "nuint", "void", "dynamic"]);
var NUMBER_TYPES = wordSet("byte sbyte short ushort int uint long ulong float double decimal");
var SCALAR_TYPES = /* @__PURE__ */ new Set([
  ...NUMBER_TYPES,
  ...wordSet("string char bool DateTime DateTimeOffset TimeSpan Guid Uri HttpStatusCode DayOfWeek")
]);
var SPAN_TYPES = wordSet("Span ReadOnlySpan");
var LAZY_SEQUENCE_TYPES = wordSet(
  "IEnumerable IOrderedEnumerable IQueryable IOrderedQueryable DbSet ParallelQuery"
);
var SELF_DESCRIBING_SEQUENCES = wordSet(`
  JToken JObject JArray JValue JProperty JContainer JsonNode JsonObject JsonArray BsonDocument BsonArray BsonValue
  StringValues HttpHeaders HttpRequestHeaders HttpResponseHeaders HttpContentHeaders WebHeaderCollection
  NameValueCollection ByteString RepeatedField DbConnectionStringBuilder SqlConnectionStringBuilder
  IHeaderDictionary IQueryCollection IFormCollection`);
var COLLECTION_TYPES = wordSet(`
  [] List IList IReadOnlyList ICollection IReadOnlyCollection Collection ReadOnlyCollection ObservableCollection
  HashSet ISet IReadOnlySet SortedSet Queue Stack LinkedList ImmutableArray ImmutableList IImmutableList
  ImmutableHashSet ConcurrentBag ConcurrentQueue ArraySegment`);
var DICTIONARY_TYPES = wordSet(`
  Dictionary IDictionary IReadOnlyDictionary ConcurrentDictionary SortedDictionary ImmutableDictionary
  IImmutableDictionary FrozenDictionary`);
var WELL_KNOWN_NAMES = new Map([
  ["String", STRING],
  ["Request", named("HttpRequest")],
  ["HttpContext", named("HttpContext")],
  ["ViewBag", named("dynamic")],
  ["args", named("[]", STRING)],
  ...[
    "Environment",
    "DateTime",
    "DateTimeOffset",
    "Guid",
    "JObject",
    "JArray",
    "JToken",
    "JsonNode",
    "JsonConvert",
    "BigInteger",
    "WebApplication"
  ].map((name2) => [name2, named(name2)])
]);
var TASK_TYPES = wordSet("Task ValueTask");
var WRAPPER_TYPES = wordSet("Lazy IOptions IOptionsSnapshot IOptionsMonitor AsyncLocal ThreadLocal");
var STRING_VALUES_OWNERS = wordSet("IHeaderDictionary IQueryCollection IFormCollection");
var SPAN_MEMBERS = wordSet("AsSpan Span ValueSpan WrittenSpan UnreadSpan FirstSpan");
var SPAN_KEEPING = wordSet("Slice Trim TrimStart TrimEnd");
var LAZY_OPERATORS = wordSet(`
  Where OrderBy OrderByDescending ThenBy Distinct Skip Take Concat Except Intersect Union AsEnumerable AsQueryable`);
var LAZY_PROJECTIONS = wordSet(
  "Select SelectMany GroupBy Zip Cast OfType EnumerateFiles EnumerateDirectories ReadLines"
);
var ELEMENT_PICKERS = wordSet(
  "First FirstOrDefault Last LastOrDefault Single SingleOrDefault ElementAt Find Peek Dequeue Pop"
);
var STRING_ARRAY_MEMBERS = wordSet(
  "Split GetFiles GetDirectories GetCommandLineArgs ReadAllLines GetNames Segments AllKeys"
);
var STRING_MEMBERS = wordSet("ToString Substring ToUpper ToLower ToUpperInvariant ToLowerInvariant PadLeft PadRight");
var STRING_KEEPING = wordSet("Trim TrimStart TrimEnd Replace Remove Insert Format Join Concat Empty");
var INT_MEMBERS = wordSet("Count Length IndexOf HResult");
var EXCEPTION_MEMBERS = wordSet("InnerException Exception GetBaseException ExtendedError");
var TYPED_GETTERS = wordSet(`
  GetService GetRequiredService GetKeyedService GetRequiredKeyedService LazyGetService LazyGetRequiredService Resolve
  GetInstance Deserialize DeserializeObject ToObject GetValue Get Value CreateInstance`);
function isExceptionName(type) {
  return !type.symbol && type.name.endsWith("Exception");
}
function elementTypeOf(sequence) {
  if (isExternal(sequence, DICTIONARY_TYPES)) return named("KeyValuePair", ...sequence.arguments);
  if (isExternal(sequence, "dynamic") || isExternal(sequence, "JArray")) return indexedTypeOf(sequence);
  const hasElements = [COLLECTION_TYPES, LAZY_SEQUENCE_TYPES, SPAN_TYPES].some((names) => isExternal(sequence, names));
  return (hasElements ? sequence.arguments[0] : void 0) ?? UNKNOWN;
}
function indexedTypeOf(owner) {
  if (isExternal(owner, "dynamic")) return owner;
  if (isExternal(owner, "string")) return named("char");
  if (isExternal(owner, STRING_VALUES_OWNERS)) return named("StringValues");
  if (isExternal(owner, SELF_DESCRIBING_SEQUENCES) && /^(?:J|Bson)/.test(owner.name)) return named("JToken");
  return isExternal(owner, DICTIONARY_TYPES) ? owner.arguments[1] ?? UNKNOWN : elementTypeOf(owner);
}
function awaitedTypeOf(task) {
  if (isExternal(task, "dynamic")) return task;
  return (isExternal(task, TASK_TYPES) ? task.arguments[0] : void 0) ?? UNKNOWN;
}
function frameworkMemberType(owner, member, typeArguments) {
  if (isExternal(owner, "dynamic")) return owner;
  return (owner.symbol ? void 0 : memberOfKnownOwner(owner, member)) ?? memberByName(owner, member, typeArguments);
}
function memberOfKnownOwner(owner, member) {
  const { name: name2, arguments: typeArguments } = owner;
  if (name2 === "()")
    return typeArguments[owner.elementNames?.indexOf(member) ?? -1] ?? typeArguments[Number(member.slice(4)) - 1];
  if (name2 === "string" && STRING_KEEPING.has(member)) return STRING;
  if (SPAN_TYPES.has(name2) && SPAN_KEEPING.has(member)) return owner;
  if (SPAN_TYPES.has(name2) && /^Split(?:Any)?$/.test(member)) return named("List", named("Range"));
  if (WRAPPER_TYPES.has(name2) && /^(?:Current)?Value$/.test(member)) return typeArguments[0];
  if (TASK_TYPES.has(name2))
    return member === "ConfigureAwait" ? owner : member === "Result" ? typeArguments[0] : void 0;
  if (name2 === "KeyValuePair") return typeArguments[["Key", "Value"].indexOf(member)];
  if (isExceptionName(owner) && /^(?:Message|StackTrace|Source)$/.test(member)) return STRING;
  if (name2 === "JsonConvert" && member.startsWith("Serialize")) return STRING;
  if (name2 === "BigInteger" && /^(?:Pow|Parse|Zero|One|Add|Multiply|Divide)$/.test(member)) return owner;
  if (name2 === "WebApplication" && /^(?:Create\w*|Build)$/.test(member)) return owner;
  if (name2 === "HttpRequest" && /^(?:Query|Form)$/.test(member)) return named("IQueryCollection");
  if (name2 === "Environment" && member === "NewLine") return STRING;
  if (/^(?:J|Json)(?:Object|Array|Token|Node)$/.test(name2) && /^(?:Parse|SelectToken|FromObject)$/.test(member))
    return named("JToken");
  if (/^(?:DateTime(?:Offset)?|Guid)$/.test(name2) && /^(?:Now|UtcNow|Today|NewGuid|Empty)$/.test(member)) return owner;
  return void 0;
}
function memberByName(owner, member, typeArguments) {
  if (member === "Value" && owner.isNullable && (owner.symbol || SCALAR_TYPES.has(owner.name)))
    return { ...owner, isNullable: false };
  if (STRING_MEMBERS.has(member)) return STRING;
  if (INT_MEMBERS.has(member)) return named("int");
  if (EXCEPTION_MEMBERS.has(member)) return named("Exception");
  if (SPAN_MEMBERS.has(member)) return named("ReadOnlySpan", named("char"));
  if (STRING_ARRAY_MEMBERS.has(member)) return named("[]", STRING);
  if (TYPED_GETTERS.has(member) && typeArguments.length === 1) return typeArguments[0];
  if (LAZY_OPERATORS.has(member)) return named("IEnumerable", elementTypeOf(owner));
  if (LAZY_PROJECTIONS.has(member)) return named("IEnumerable", typeArguments[0] ?? UNKNOWN);
  if (ELEMENT_PICKERS.has(member) && isKnown(elementTypeOf(owner))) return elementTypeOf(owner);
  if (member === "DeserializeObject") return named("JToken");
  if (member === "ParseQueryString") return named("NameValueCollection");
  if (member === "Headers") return named("IHeaderDictionary");
  if (member === "Request" && owner.name === "HttpContext") return named("HttpRequest");
  if (member === "ToArray") return named("[]", elementTypeOf(owner));
  if (member === "ToList") return named("List", elementTypeOf(owner));
  if (member === "GetType") return named("Type");
  return void 0;
}

// src/logging/words.ts
var PLURAL_ACRONYM = new RegExp("\\p{Lu}+s(?!\\p{Ll})", "u");
var ACRONYM = new RegExp("\\p{Lu}+(?!\\p{Ll})\\p{N}*", "u");
var PLAIN_WORD = new RegExp("\\p{Lu}?[\\p{Ll}\\p{Lo}\\p{Lm}\\p{Lt}]+\\p{N}*", "u");
var NUMBER = new RegExp("\\p{N}+", "u");
var WORD = new RegExp(`${PLURAL_ACRONYM.source}|${ACRONYM.source}|${PLAIN_WORD.source}|${NUMBER.source}`, "gu");
function wordsOf(name2) {
  return (name2.replace(new RegExp("^@?[mst]_(?=\\p{L})", "u"), "").match(WORD) ?? []).map((word) => word.toLowerCase());
}
function pascalCase(name2) {
  return wordsOf(name2).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}
function camelCase(name2) {
  return name2.charAt(0).toLowerCase() + name2.slice(1);
}

// src/logging/value-kinds.ts
var EXCEPTION_WORDS = wordSet("e ex exc exp exn exception");
var DYNAMIC = wordSet("dynamic");
var TROUBLESOME = /* @__PURE__ */ new Set([...DYNAMIC, ...SPAN_TYPES, ...SELF_DESCRIBING_SEQUENCES]);
var LAMBDA = wordSet("lambda_expression");
var FAILURE_WORDS = wordSet("err error failure fault cause inner reason");
var TIME_UNITS = /seconds|secs|minutes|hours|days|months|years|ticks/;
var SINGULAR_ENDINGS = /ss|us|is|[mn]s|alias|os/;
var NOT_A_LIST = new RegExp(`(?:${TIME_UNITS.source}|times|retries|attempts|${SINGULAR_ENDINGS.source})$`);
function isExceptionType(type, { members: members2 }) {
  return members2.isA(type, isExceptionName);
}
function isException(node, semantics) {
  const type = semantics.typeOf(node);
  if (isKnown(type)) return isExceptionType(type, semantics);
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
  if (!isKnown(type))
    return mayBeSpan(inner, semantics) || mentions(dataSourceType(inner, semantics), TROUBLESOME) ? "unboxable" : "unknown";
  if (mayBeDynamic(inner, semantics)) return "unboxable";
  if (type.symbol) return kindOfDeclared(type, semantics);
  if (SCALAR_TYPES.has(type.name)) return "scalar";
  if (type.name === "dynamic") return importsJsonNet(inner, semantics) ? "unboxable" : "dynamic";
  if (type.name === "[]") return "array";
  if (SPAN_TYPES.has(type.name)) return "span";
  if (LAZY_SEQUENCE_TYPES.has(type.name)) return "lazy sequence";
  if (SELF_DESCRIBING_SEQUENCES.has(type.name)) return "self-describing";
  return isSequence(type) ? "collection" : "object";
}
function kindOfDeclared(type, { members: members2 }) {
  const parts2 = type.symbol?.parts ?? [];
  if (isEnum(type)) return "scalar";
  if (parts2.some(({ outline }) => outline.modifiers.includes("ref"))) return "unboxable";
  const isFormattable = members2.isA(type, ({ name: name2 }) => /^I(?:Span)?Formattable$/.test(name2));
  const ownText = members2.find(type, "ToString");
  if (isFormattable && !ownText.some(({ declaration }) => declaration.parameters.length === 0))
    return "self-describing";
  if (members2.isA(type, isSequence)) {
    const isRecord = parts2.some(({ outline }) => outline.keyword === "record");
    const inheritsText = members2.isA(type, (ancestor) => isExternal(ancestor, SELF_DESCRIBING_SEQUENCES));
    if (isRecord || inheritsText || ownText.length > 0) return "self-describing";
    const isHeld = members2.isA(type, (each) => isSequence(each) && !isExternal(each, LAZY_SEQUENCE_TYPES));
    if (!isHeld) return "lazy sequence";
  }
  const convertsToArray = parts2.some((part) => part.hasMemberLike(/\bimplicit\s+operator\s+[\w.?]+\s+(?:\?\s*)?\(/));
  return convertsToArray ? "array" : members2.isA(type, isSequence) ? "collection" : "object";
}
function mentions(type, names) {
  return isExternal(type, names) || type.arguments.some((argument) => mentions(argument, names));
}
function mayBeDynamic(node, semantics) {
  const root = rootOf(node);
  return !isKnown(semantics.typeOf(root)) && mentions(dataSourceType(root, semantics), DYNAMIC);
}
function importsJsonNet(node, semantics) {
  return semantics.names.namespacesAt(semantics.placeOf(node)).some((namespace) => namespace.startsWith("Newtonsoft."));
}
function isSequence(type) {
  return [COLLECTION_TYPES, DICTIONARY_TYPES, LAZY_SEQUENCE_TYPES, SELF_DESCRIBING_SEQUENCES].some(
    (names) => isExternal(type, names)
  );
}
function isMethodGroup(node, semantics) {
  const { locals, members: members2 } = semantics.referentOf(node);
  return locals.some(({ kind }) => kind === "function") || members2.some(({ declaration }) => declaration.kind === "method");
}
function mayBeSpan(node, semantics) {
  const value = unwrapped(semantics.referentOf(node).locals[0]?.initializer ?? node);
  if (/^(?:Slice|span)$|(?<![Tt]ime)Span$/.test(lastNameOf(node) ?? "") || lastNameOf(value) === "Slice") return true;
  if (value.type !== "invocation_expression") return false;
  return value.last?.children.some(({ last }) => last && isExternal(semantics.typeOf(last), SPAN_TYPES)) ?? false;
}
function lastWordOf(node) {
  return wordsOf(lastNameOf(node) ?? "").at(-1) ?? "";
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
function localsNamed(name2, use, file) {
  const member = file.memberAt(use.start);
  if (!member) return [];
  const root = file.syntaxOf(member, use.start);
  const byName = remember(file.analysis(member, declarationsByTree), root, () => /* @__PURE__ */ new Map());
  const byScope = remember(byName, name2, () => {
    const found = /* @__PURE__ */ new Map();
    for (const offset of occurrencesOf(name2, member, file)) {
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
function occurrencesOf(name2, member, file) {
  return file.analysis(member, offsetsByName).get(name2) ?? [];
}
function offsetsByName(member, file) {
  const offsets = /* @__PURE__ */ new Map();
  for (const match of file.text.slice(member.start, member.end).matchAll(POSSIBLE_DECLARATION)) {
    remember(offsets, match[0], () => []).push(member.start + match.index);
  }
  return offsets;
}
function declaredBy(name2) {
  const { parent } = name2;
  if (!parent) return void 0;
  if (name2.type === "implicit_parameter") return { kind: "parameter", scope: parent };
  const ifNamed = (kind, scope) => parent.field("name") === name2 ? { kind, scope, typeNode: parent.field("type") } : void 0;
  switch (parent.type) {
    case "variable_declarator":
      return parent.first === name2 ? declaredVariable(parent) : void 0;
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
      if (parent.field("left") !== name2) return void 0;
      return { kind: "variable", scope: parent.last, typeNode: parent.field("type"), sequence: parent.field("right") };
    case "from_clause":
      return ifNamed("variable", parent.ancestor(QUERY));
    case "let_clause":
    case "join_clause":
    case "join_into_clause":
      return parent.first === name2 ? { kind: "variable", scope: parent.ancestor(QUERY) } : void 0;
    default:
      return void 0;
  }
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
function mayChangeMidStatement(name2, use, file) {
  const member = file.memberAt(use.start);
  if (!member) return true;
  const byName = file.analysis(member, writesByName);
  const { offsets, closures, hasAlias } = remember(byName, name2, () => findWrites(name2, member, file));
  const statement = use.ancestor(STATEMENTS) ?? member;
  const nextWrite = offsets[countUpTo(offsets, (offset) => offset < statement.start)];
  const ownClosure = use.ancestor(CLOSURES);
  const otherClosures = closures.size - (ownClosure && closures.has(ownClosure) ? 1 : 0);
  return hasAlias || otherClosures > 0 || nextWrite !== void 0 && covers(statement, nextWrite);
}
function findWrites(name2, member, file) {
  const writes = { offsets: [], closures: /* @__PURE__ */ new Set(), hasAlias: false };
  for (const offset of occurrencesOf(name2, member, file)) {
    const before = file.text.slice(Math.max(0, offset - 80), offset);
    const after = file.text.slice(offset + name2.length, offset + name2.length + 200);
    writes.hasAlias ||= BY_REFERENCE.test(before);
    if (!WRITE_BEFORE.test(before) && !WRITE_AFTER.test(after)) continue;
    writes.offsets.push(offset);
    const closure = file.syntaxAt(offset)?.ancestor(CLOSURES);
    if (closure) writes.closures.add(closure);
  }
  return writes;
}

// src/csharp/semantics/effects.ts
var EFFECT_TYPES = wordSet(`
  invocation_expression object_creation_expression implicit_object_creation_expression array_creation_expression
  implicit_array_creation_expression anonymous_object_creation_expression with_expression await_expression
  assignment_expression`);
var MAY_HAVE_EFFECT = /[(=]|\+\+|--|\b(?:new|await)\b/;
var PURE_METHODS = wordSet(`
  ToString GetType GetHashCode Equals Join Concat Format Substring Trim TrimStart TrimEnd Replace Split PadLeft PadRight
  ToUpper ToLower ToUpperInvariant ToLowerInvariant IsNullOrEmpty IsNullOrWhiteSpace Contains StartsWith EndsWith
  IndexOf Count Any All Sum Min Max Select Where OrderBy First FirstOrDefault Last LastOrDefault ToList ToArray Round
  Abs GetFileName GetDirectoryName GetExtension GetFullPath Combine GetValueOrDefault Serialize SerializeObject AsSpan`);
function isIncrement(node) {
  if (node.type === "prefix_unary_expression") return /^(?:\+\+|--)/.test(node.text);
  return node.type === "postfix_unary_expression" && !node.text.endsWith("!");
}
function effectsIn(expression) {
  if (!MAY_HAVE_EFFECT.test(expression.text)) return [];
  const nodes = [...expression.descendants((node) => !isNameof(node))];
  return nodes.filter((node) => EFFECT_TYPES.has(node.type) && !isNameof(node) || isIncrement(node));
}
function hasSideEffects(expression) {
  return effectsIn(expression).length > 0;
}
function mayDisturb(later, earlier, semantics) {
  if (isConstant(earlier, semantics)) return false;
  if (hasSideEffects(earlier) || runsGetter(earlier, semantics)) return true;
  const changes = effectsIn(later).filter((node) => !PURE_METHODS.has(asInvocation(node)?.name ?? ""));
  if (changes.length === 0 && !runsGetter(later, semantics)) return false;
  return !isStable(earlier, semantics);
}
function mayMutate(expression, variable) {
  const calls = effectsIn(expression).flatMap((node) => asInvocation(node) ?? []);
  return calls.some(
    ({ receiver, name: name2 }) => receiver?.text === variable && !PURE_METHODS.has(name2) && !/^(?:Get|To|Is|Has)[A-Z]/.test(name2)
  );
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
  const { owner, name: name2 } = asMember(node) ?? {};
  if (name2 === void 0) return false;
  const { locals, members: members2 } = semantics.referentOf(node);
  if (locals.length > 0) return !mayChangeMidStatement(name2, node, semantics.file);
  if (owner && node.text.length > 200) return false;
  if (members2.length === 0) return owner !== void 0 && isFixedPackageMember(owner, name2, semantics);
  const isStatic = members2.every(({ declaration }) => declaration.modifiers.includes("static"));
  return members2.every(({ declaration }) => declaration.isReadOnly) && (!owner || isStatic || isStable(owner, semantics));
}
function isFixedPackageMember(owner, name2, semantics) {
  const type = semantics.typeOf(owner);
  if (isExternal(type, "Environment")) return name2 === "NewLine";
  return type.name.endsWith("Exception") && name2 === "Message" && isStable(owner, semantics);
}
function isConstant(expression, semantics) {
  const node = unwrapped(expression);
  if (asBinary(node)?.operator === "+") return sumOperands(node).every((operand) => isConstant(operand, semantics));
  const cast = node.type === "cast_expression" && node.first?.type === "predefined_type" ? node.last : void 0;
  if (cast) return isConstant(cast, semantics);
  if (isStringLiteral(node)) return readString(node.fileText, node.start).holes.length === 0;
  if (node.type.endsWith("_literal") || isNameof(node) || /^(?:typeof|sizeof|default)_/.test(node.type)) return true;
  const { locals, members: members2 } = semantics.referentOf(node);
  if (locals.length > 0) return locals.every(({ kind }) => kind === "constant");
  if (members2.length > 0) return members2.every(({ declaration }) => declaration.modifiers.includes("const"));
  const owner = asMember(node)?.owner;
  return owner !== void 0 && isEnum(semantics.typeOf(owner));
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
function valuesIn(parts2) {
  return parts2.filter((part) => part.kind === "value");
}
function textsAround(parts2) {
  const texts = [];
  let text = "";
  for (const part of parts2) {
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
  const between = (start2, end) => ({
    ...text,
    characters: text.characters.slice(start2, end).filter((_, index) => !dropped.has(start2 + index))
  });
  const filled = holes.flatMap((hole, index) => [between(holes[index - 1]?.end ?? 0, hole.start), fill(hole)]);
  return [...filled, between(holes.at(-1)?.end ?? 0, units.length)];
}

// src/rewriting/message/bind-arguments.ts
function passesTemplateThrough(parts2, { values }, semantics) {
  const rest = values.filter(({ value }) => !isException(value, semantics));
  const last = rest.at(-1)?.value;
  if (!last) return false;
  const mayBeTemplate = valuesIn(parts2).filter(({ expression }) => {
    const type = semantics.typeOf(expression);
    return !isKnown(type) || isExternal(type, "string");
  });
  if (kindOf(last, semantics) === "array") return mayBeTemplate.length > 0;
  const hasHoles = parts2.some((part) => part.kind === "text" && part.characters.some(({ value }) => value === "{"));
  return mayBeTemplate.some(({ expression }) => {
    const isParameter = semantics.referentOf(unwrapped(expression)).locals[0]?.kind === "parameter";
    const name2 = lastNameOf(expression) ?? "";
    const isRepeated = rest.some(({ value }) => value.text === expression.text);
    return isParameter && !isRepeated && (/template|format/i.test(name2) || !hasHoles && /message|msg/i.test(name2));
  });
}
function bindArguments(parts2, call, semantics) {
  const { values } = call;
  const holes = [];
  const bound = parts2.flatMap((part) => {
    if (part.kind !== "text") return [part];
    const filled = fillHoles(part, (hole) => {
      const argument = values[isPositional(hole) ? Number(hole.name) : holes.length];
      holes.push(hole);
      if (!argument || !isValidName(hole.name)) throw mismatch();
      const { alignment, format: format2 } = hole;
      return { kind: "value", expression: argument.value, alignment, format: format2, literal: part.literal, existing: hole };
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
  const shown = new Set(valuesIn(parts2).map(({ expression }) => expression.text));
  if (!repeats.every(({ value }) => shown.has(value.text) && !hasSideEffects(value))) throw mismatch();
  if (values.length === 1 && last && kindOf(last.value, semantics) === "array") throw mismatch();
  const replaced = values.filter((argument) => argument !== trailingException);
  return { parts: bound, replaced, dropsRepeats: repeats.length > 0, trailingException };
}
function checkNumbering(holes, { library }) {
  const numbered = holes.filter(isPositional);
  const isInOrder = holes.every((hole, index) => !isPositional(hole) || Number(hole.name) === index);
  const isByIndex = library.bindsNumbersByIndex && numbered.length === holes.length;
  const names = holes.filter((hole) => !isPositional(hole)).map(({ name: name2 }) => name2);
  if (!isInOrder && !isByIndex || new Set(names).size < names.length) throw mismatch();
}
function mismatch() {
  return new Refusal(
    "The message is built at run time, and the holes in sight do not match the call's arguments one to one. Write one constant template with a hole for each value."
  );
}

// src/rewriting/message/read-message.ts
var STRING_CLASS = /^(?:string|(?:(?:global::)?System\.)?String)$/;
var NEUTRAL_CULTURE = /\b(?:InvariantCulture|CurrentCulture|InvariantInfo)$/;
function asStringMethod(node) {
  const call = asInvocation(node);
  const isOnString = call?.receiver !== void 0 && STRING_CLASS.test(call.receiver.text);
  return isOnString && (call.name === "Format" || call.name === "Concat" && call.arguments.length > 1) ? call : void 0;
}
function mayBeBuilt(expression) {
  const choices = [withoutParentheses(expression)];
  for (const node of choices) {
    const binary2 = asBinary(node);
    if (node.type === "interpolated_string_expression" || binary2?.operator === "+" || asStringMethod(node)) return true;
    const more = binary2?.operator === "??" ? [binary2.left, binary2.right] : alternativesOf(node) ?? [];
    choices.push(...more.map(withoutParentheses));
  }
  return false;
}
function readMessage(expression, semantics) {
  const reader = new MessageReader(semantics);
  const node = withoutParentheses(expression);
  const parts2 = reader.partsOf(node);
  if (parts2) return { parts: parts2, dropsArguments: reader.dropsArguments };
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
    const call = asStringMethod(node);
    if (call?.name === "Format") return this.formatParts(call);
    if (call) return this.joined(call.arguments.map(({ value }) => value));
    return asBinary(node)?.operator === "+" ? this.sumParts(node) : void 0;
  }
  literalParts(node) {
    const source = node.fileText;
    const literal2 = readString(source, node.start);
    const { holes, body: body2, style, dollars } = literal2;
    const text = (start2, end) => ({
      kind: "text",
      characters: readCharacters(source.slice(start2, end), style, dollars > 0),
      literal: literal2
    });
    const interpolations = node.childrenOf("interpolation");
    const parts2 = holes.flatMap((hole, index) => {
      const expression = interpolations[index]?.children.find(({ type }) => type !== "interpolation_brace");
      if (!expression) throw new Refusal("A hole of this string could not be parsed. Write the template by hand.");
      const alignment = hole.alignment && source.slice(hole.alignment.start, hole.alignment.end).trim();
      const format2 = hole.format && textOf(readCharacters(source.slice(hole.format.start, hole.format.end), style, false));
      const before = text(holes[index - 1]?.end ?? body2.start, hole.start);
      return [before, { kind: "value", expression: withoutParentheses(expression), alignment, format: format2, literal: literal2 }];
    });
    return [...parts2, text(holes.at(-1)?.end ?? body2.start, body2.end)];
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
  formatParts({ arguments: given }) {
    const [first, second] = given.map(({ value }) => withoutParentheses(value));
    if (!first || given.some(({ label }) => label !== void 0)) return void 0;
    const firstType = this.semantics.typeOf(first);
    const hasProvider = NEUTRAL_CULTURE.test(first.text) || isKnown(firstType) && !isExternal(firstType, "string");
    const patternNode = hasProvider ? second : first;
    const pattern = patternNode && this.partsOf(patternNode);
    if (!pattern) return void 0;
    const values = given.slice(hasProvider ? 2 : 1).map(({ value }) => withoutParentheses(value));
    if (hasProvider && !NEUTRAL_CULTURE.test(first.text)) {
      throw new Refusal(
        "String.Format has a format provider here, which a logger would not use. Format the values yourself, and pass them as arguments."
      );
    }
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
    const parts2 = pattern.flatMap((part) => part.kind === "text" ? fillFormat(part, values) : [part]);
    const shown = new Set(valuesIn(parts2).map(({ expression }) => expression));
    const unused = values.filter((value) => !shown.has(value));
    if (unused.some(hasSideEffects)) {
      throw new Refusal(
        "An argument of String.Format has no hole, but may have side effects. Give it a hole or remove it, then run again."
      );
    }
    this.dropsArguments ||= unused.length > 0;
    return parts2;
  }
};
function fillFormat(text, values) {
  const broken = () => new Refusal(
    "String.Format throws on this format string, as a brace or hole has no argument. Fix it, then run again."
  );
  const parts2 = fillHoles(text, (hole) => {
    const expression = isPositional(hole) && hole.operator === "" ? values[Number(hole.name)] : void 0;
    if (!expression) throw broken();
    return { kind: "value", expression, alignment: hole.alignment?.trim(), format: hole.format, literal: text.literal };
  });
  if (!parts2) throw broken();
  return parts2;
}

// src/rewriting/message/logged-values.ts
function builtParts(message, semantics) {
  return mayBeBuilt(message) ? unlessRefused(() => readMessage(message, semantics)?.parts) : void 0;
}
function valuesShownBy(message, semantics) {
  const parts2 = builtParts(message, semantics);
  return parts2 ? valuesIn(parts2).map(({ expression }) => expression) : [message];
}

// src/rewriting/move-exception.ts
function passException(code, call, { file: { source } }) {
  const { leading, message, library, receiver, invocation } = call;
  const hasLabels = invocation.arguments.some(({ label }) => label !== void 0);
  const afterLevel = leading.slice(invocation.name === library.levelMethod ? 1 : 0);
  if (call.exception || receiver.isWrapper || hasLabels || afterLevel.some(({ value }) => value.text === "null"))
    return void 0;
  if (afterLevel.length >= library.leadingParameters.length) return void 0;
  const { start: start2 } = (afterLevel[library.leadingParameters.indexOf("exception")] ?? message).node;
  return insert(
    start2,
    `${code},${source.startsLine(start2) ? source.lineEndAt(start2) + source.indentationAt(start2) : " "}`
  );
}
function canBePassed(exception, { semantics }) {
  const isNamedSo = /^(?:ex|exception)$|Exception$/.test(lastNameOf(exception) ?? "") && semantics.referentOf(exception).locals.length === 0;
  const isSure = isKnown(semantics.typeOf(exception)) || isNamedSo;
  return isSure && !hasSideEffects(exception);
}
function moveExceptionFirst(exception, call, context) {
  const given = call.invocation.arguments;
  const removed = {
    start: given[given.indexOf(exception) - 1]?.node.end ?? exception.node.start,
    end: exception.node.end
  };
  const isSafe = canBePassed(exception.value, context) && commentsIn(context.file.text, removed).length === 0;
  const insertion = isSafe ? passException(exception.value.text, call, context) : void 0;
  return insertion && [insertion, replace(removed, "")];
}

// src/rules/exception-argument.ts
var CATCH = wordSet("catch_clause");
var SERIOUS = /Warn|Error|Critical|Fatal/;
var EXPECTED_EXCEPTION = /(?:Cancell?ed|Timeout|Validation)Exception$/;
var exceptionArgument = {
  name: "exception-argument",
  title: "Pass the exception first",
  why: "Only an exception before the message reaches the event's exception field, with its type and stack trace.",
  isOnByDefault: false,
  enforces: "exception-first",
  mayApply: (text) => logCallOffsets(text).length > 0,
  check(context) {
    const handled = /* @__PURE__ */ new Set();
    return context.sureLogCalls.flatMap((call) => {
      if (call.exception) return [];
      return afterMessage(call, context) ?? onlyItsMessage(call, handled, context) ?? [];
    });
  }
};
function afterMessage(call, context) {
  const { semantics } = context;
  const last = call.values.at(-1);
  if (last && isException(last.value, semantics) && isSpare(call, context)) {
    const problem = "The exception after the message has no hole and is not logged as an exception.";
    return diagnosis(call, problem, moveExceptionFirst(last, call, context), context);
  }
  const shown = [...valuesShownBy(call.message.value, semantics), ...call.values.map(({ value }) => value)];
  const exception = shown.find((value) => value !== call.message.value && isException(value, semantics));
  if (!exception) return void 0;
  const edit = canBePassed(exception, context) ? passException(exception.text, call, context) : void 0;
  return diagnosis(
    call,
    "The exception is logged only as a value of the message, and not as an exception.",
    edit && [edit],
    context
  );
}
function isSpare(call, { semantics }) {
  const template = readLiteralTemplate(call.message.value);
  if (template) return template.holes.length < call.values.length;
  const parts2 = builtParts(call.message.value, semantics);
  return parts2 !== void 0 && unlessRefused(() => bindArguments(parts2, call, semantics).trailingException) !== void 0;
}
function onlyItsMessage(call, handled, context) {
  const { node, name: name2 } = call.invocation;
  const clause = node.ancestor(CATCH);
  const declaration = clause?.child("catch_declaration");
  const variable = declaration?.field("name");
  if (!clause || !variable || handled.has(clause)) return void 0;
  const level = name2 === call.library.levelMethod ? call.leading[0]?.value.text ?? "" : name2;
  if (!SERIOUS.test(level) || EXPECTED_EXCEPTION.test(declaration?.first?.text ?? "")) return void 0;
  const usesIn = (root) => [...root.descendants()].filter(
    (each) => each.type === "identifier" && each.text === variable.text && context.semantics.referentOf(each).locals[0]?.nameNode === variable
  );
  const body2 = clause.last ?? clause;
  const isRethrown = [...body2.descendants()].some(
    ({ type, children }) => type === "throw_statement" && children.length === 0
  );
  if (isRethrown || usesIn(node).length === 0 || !usesIn(body2).every(readsOnlyText)) return void 0;
  handled.add(clause);
  const edit = passException(variable.text, call, context);
  return diagnosis(
    call,
    "Only the exception's message is logged, so its type and stack trace are lost.",
    edit && [edit],
    context
  );
}
function readsOnlyText(use) {
  const access = use.parent && asMember(unwrapped(use.parent));
  if (access?.name === "InnerException" && use.parent) return readsOnlyText(use.parent);
  return access?.name === "Message";
}
function diagnosis(call, problem, edits, context) {
  const advice = edits ? "It is now passed first; check that its stack trace is wanted at this level." : "Pass it before the message by hand.";
  const span = context.spanOf(call.invocation);
  return {
    ...span,
    risk: edits ? "medium" : "high",
    reason: `${problem} ${advice}`,
    edits: edits ?? []
  };
}

// src/csharp/declarations/project-options.ts
var COMMON_USINGS = ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading.Tasks"];
var HOSTING_USINGS = ["Microsoft.Extensions.Logging", "Microsoft.Extensions.DependencyInjection"];
var APPLICATION_SDK = /Microsoft\.NET\.Sdk\.(?:Web|Worker|BlazorWebAssembly)/;
var HOSTING_SDK = new RegExp(String.raw`^(?:${APPLICATION_SDK.source}|Aspire\.AppHost\.Sdk)\b`, "i");
var NET_FRAMEWORK = /v[1-4]|net[1-4]\d+(?![\d.])/;
var EARLY_CORE = /netstandard(?:1|2\.0)|netcoreapp[12]|uap/;
var CSHARP_7_TARGET = new RegExp(String.raw`^\s*(?:${NET_FRAMEWORK.source}|${EARLY_CORE.source})`);
function implicitUsings(project) {
  const isOn = project.property("ImplicitUsings").some((value) => value === "enable" || value === "true");
  const isHosted = project.all("sdks").some((sdk) => HOSTING_SDK.test(sdk));
  const implied = isOn ? [...COMMON_USINGS, ...isHosted ? HOSTING_USINGS : []] : [];
  return [
    ...implied.map((target) => ({ target, alias: void 0, isStatic: false })),
    ...project.all("usings").map(({ name: name2, alias, isStatic }) => ({ target: name2, alias, isStatic }))
  ];
}
function hasUsingDeclarations(projects) {
  return projects.every(
    (project) => project.property("LangVersion").every((version2) => {
      if (version2 !== "" && version2 !== "default") return !/^(?:iso-\d|[3-7](?:\.\d)?)$/.test(version2);
      const targets = ["TargetFramework", "TargetFrameworks", "TargetFrameworkVersion"].flatMap(
        (name2) => project.property(name2).flatMap((value) => value.split(";"))
      );
      return !targets.some((target) => CSHARP_7_TARGET.test(target));
    })
  );
}
function mayFailOnWarning(projects, id) {
  const fails = (project) => ["TreatWarningsAsErrors", "CodeAnalysisTreatWarningsAsErrors", "MSBuildTreatWarningsAsErrors"].some(
    (name2) => project.property(name2).some((value) => value !== "" && value !== "false")
  ) || project.property("WarningsAsErrors").some((value) => value.includes(id.toLowerCase()));
  return projects.length === 0 || projects.some(fails);
}

// src/csharp/text/conditionals.ts
var CONDITIONAL_DIRECTIVE = /^#\s*(if|elif|else|endif)\b/;
function hasConditional(code) {
  return /#[ \t]*(?:if|el|endif)/.test(code);
}
function conditionalsIn(code) {
  const all = [];
  const open2 = [];
  for (const { kind, start: start2, end } of opaqueSpans(code, { start: 0, end: code.length })) {
    const keyword = kind === "directive" ? CONDITIONAL_DIRECTIVE.exec(code.slice(start2, end))?.[1] : void 0;
    if (keyword === void 0) continue;
    if (keyword === "if") {
      open2.push({ start: start2, branches: [] });
      continue;
    }
    const current = open2.pop() ?? { start: 0, branches: [] };
    current.branches.push({ start: current.start, end: start2 });
    if (keyword === "endif") all.push(current.branches);
    else open2.push({ start: start2, branches: current.branches });
  }
  return [...all, ...open2.map(({ start: start2, branches }) => [...branches, { start: start2, end: code.length }])];
}
function branchesAwayFrom(code, offset) {
  return conditionalsIn(code).flatMap((branches) => {
    const active = branches.find((branch) => covers(branch, offset)) ?? branches[0];
    return branches.filter((branch) => branch !== active);
  });
}
function unbalancedAlternatives(code) {
  return conditionalsIn(code).flatMap(
    (branches) => branches.every(({ start: start2, end }) => isBalanced(code.slice(start2, end))) ? [] : branches.slice(1)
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
  for (const { start: start2, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end > result.length) result = (result + code.slice(result.length, start2)).padEnd(end);
  }
  return result + code.slice(result.length);
}

// src/rules/handler-scope/handlers.ts
var PUBLIC_OR_EXPLICIT = /\bpublic\b|\.\s*\w+\s*\(\)/;
var METHOD_NAME = /([\p{L}_][\p{L}\p{N}_]*)\s*(?:<[^()]*>\s*)?\(/gu;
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
  const matches = (name2 = "") => settings.handlerPattern.test(name2);
  const interfaces = handlerInterfacesOf(outline, context);
  const candidates = outline.members.filter(({ summary }) => PUBLIC_OR_EXPLICIT.test(summary)).filter(
    ({ summary }) => [...summary.matchAll(METHOD_NAME)].some(([, name2]) => interfaces.length > 0 || matches(name2))
  ).flatMap((member) => asHandler(file.syntaxOf(member).first?.last?.child("method_declaration"), context) ?? []);
  const implementing = interfaces.flatMap((each) => handlingMethods(each, candidates, context));
  return candidates.filter((each) => implementing.includes(each) || matches(nameIn(each.nameNode)));
}
function handlerInterfacesOf(outline, { file, semantics: { members: members2 } }) {
  const mayHaveBases = /:|\bpartial\b/.test(file.text.slice(outline.header.start, outline.header.end));
  const [self] = mayHaveBases ? members2.enclosingTypes({ file, scope: outline.scope, owner: outline }) : [];
  return self ? [...members2.lineage(self)].filter(({ name: name2 }) => name2 === "ICommandHandler") : [];
}
function handlingMethods(contract, candidates, { semantics }) {
  const [command] = contract.arguments;
  const taking = candidates.filter(({ commandType }) => command && fullNameOf(commandType) === fullNameOf(command));
  const declared = taking.filter(({ nameNode }) => semantics.members.find(contract, nameIn(nameNode)).length > 0);
  if (declared.length > 0 || taking.length === 1) return declared.length > 0 ? declared : taking;
  return taking.filter(({ nameNode }) => /^(?:Handle|Execute)(?:Async)?$/.test(nameNode.text));
}
function asHandler(method, { semantics }) {
  const [nameNode, body2] = [method?.field("name"), method?.field("body")];
  const parameter = method?.field("parameters")?.child("parameter");
  const command = parameter?.field("name")?.text;
  if (!method || !nameNode || !body2 || !parameter || command === void 0 || method.hasError) return void 0;
  if (parameter.childrenOf("modifier").some(({ text }) => text === "out" || text === "this")) return void 0;
  const isStatic = method.childrenOf("modifier").some(({ text }) => text === "static");
  const written = semantics.writtenType(parameter.field("type"));
  const allowsNull = parameter.childrenOf("attribute_list").some(({ text }) => text.includes("AllowNull"));
  return {
    method,
    nameNode,
    body: body2,
    command,
    commandType: allowsNull ? { ...written, isNullable: true } : written,
    isStatic
  };
}

// src/rules/handler-scope/keys.ts
var KEY_NAMES = ["UserId", "TransactionId", "TransferId", "VerificationId", "SessionId", "Id"];
function keysOf(handler, semantics) {
  const used = membersRead(handler, semantics);
  return KEY_NAMES.flatMap((name2) => {
    const [member] = semantics.members.find(handler.commandType, name2);
    if (!member) return used.has(name2) ? [{ name: name2, type: UNKNOWN }] : [];
    const type = semantics.members.typeOf(member);
    return (used.has(name2) || isReachable(member, semantics) && isOwnMember(member, handler.commandType, semantics)) && !isExternal(type, SPAN_TYPES) ? [{ name: name2, type }] : [];
  });
}
function isReachable({ declaration }, { compilation, names }) {
  const { kind, modifiers, isReadable, isObsolete, place } = declaration;
  const isVisible = modifiers.includes("public") || modifiers.includes("internal") && names.compilationAt(place) === compilation;
  const isShared = modifiers.includes("static") || modifiers.includes("const");
  return kind !== "method" && isVisible && isReadable && !isShared && !isObsolete;
}
function isOwnMember({ owner, declaration }, command, { members: members2 }) {
  const isInterface = ({ symbol }) => symbol?.parts[0]?.outline.keyword === "interface";
  if (owner === command || !isInterface(owner)) return true;
  const declarers = [...members2.lineage(command)].filter(
    (each) => members2.find(each, declaration.name)[0]?.owner === each
  );
  return isInterface(command) && declarers.length === 1;
}
function membersRead({ body: body2, command }, semantics) {
  const names = /* @__PURE__ */ new Set();
  for (const node of body2.descendants((each) => !isNameof(each))) {
    const member = node.type === "member_access_expression" ? asMember(node) : void 0;
    if (member?.owner?.text !== command || !KEY_NAMES.includes(member.name)) continue;
    const isCalledOrSet = node.parent?.first === node && /^(?:invocation|assignment)_expression$/.test(node.parent.type);
    const declared = semantics.referentOf(member.owner).locals[0]?.nameNode;
    if (!isCalledOrSet && declared && declared.start < body2.start) names.add(member.name);
  }
  return names;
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
  methods = /* @__PURE__ */ new Map();
  versions = /* @__PURE__ */ new Map();
  knownIndexes;
  knownImports;
  knownPackages;
  /** Tells whether a package or assembly is referenced, also through another project. */
  references(name2) {
    this.knownPackages ??= this.closure.flatMap((project) => project.all("packages").map((each) => each.name));
    return this.knownPackages.some((each) => name2.test(each));
  }
  /** The versions of a package that the projects in sight name. */
  versionsOf(name2) {
    return remember(
      this.versions,
      name2,
      () => this.closure.flatMap((project) => [...project.all("packages"), ...project.all("centralPackages")]).flatMap((each) => each.name.toLowerCase() === name2.toLowerCase() ? each.version ?? [] : [])
    );
  }
  /** The usings that apply to every file: implicit ones, `Using` items and `global using`. */
  get globalImports() {
    if (this.knownImports) return this.knownImports;
    const indexes = this.source.indexesOf(this.projects.length > 0 ? this.projects : [void 0]);
    const written = this.filesIn(indexes, KEYS.globalUsing).flatMap(({ outline }) => outline.root.usings);
    return this.knownImports = [...this.projects.flatMap(implicitUsings), ...written.filter((each) => each.isGlobal)];
  }
  typesNamed(name2) {
    return remember(this.symbols, name2, () => {
      const parts2 = this.filesIn(this.indexes, KEYS.type(name2)).flatMap(
        (file) => file.outline.types.filter((type) => type.name === name2).map((type) => this.source.declarationOf(file, type))
      );
      const symbols = /* @__PURE__ */ new Map();
      for (const part of parts2) {
        const [container, { arity: arity2 }] = [containerOf(part.outline), part.outline];
        remember(symbols, `${container}/${arity2}`, () => ({ name: name2, container, arity: arity2, parts: [] })).parts.push(part);
      }
      return [...symbols.values()];
    });
  }
  /** The type that a declaration in one of this compilation's files is, or is a part of. */
  symbolOf(file, outline) {
    const { name: name2, arity: arity2 } = outline;
    const own2 = { name: name2, arity: arity2, container: containerOf(outline), parts: [this.source.declarationOf(file, outline)] };
    if (!outline.modifiers.includes("partial")) return own2;
    return this.typesNamed(name2).find(({ parts: parts2 }) => parts2.some((part) => part.outline === outline)) ?? own2;
  }
  extensionMethods(name2) {
    return remember(
      this.methods,
      KEYS.extension(name2),
      () => this.membersIn([KEYS.extension(name2), KEYS.extensionBlock], name2).filter((each) => each.parameters[0]?.isThis)
    );
  }
  /** Every method with one of the names that the code base was told to watch. */
  watchedMethods(name2) {
    const key = KEYS.watchedMethod(name2);
    return remember(this.methods, key, () => this.membersIn([key], name2).filter(({ kind }) => kind === "method"));
  }
  membersIn(keys, name2) {
    return [...new Set(keys.flatMap((key) => this.filesIn(this.indexes, key)))].flatMap(
      (file) => file.outline.types.flatMap((type) => this.source.declarationOf(file, type).membersNamed(name2))
    );
  }
  filesIn(indexes, key) {
    const paths = new Set(indexes.flatMap((index) => index.get(key) ?? []));
    return [...paths].flatMap((path13) => this.source.consult(path13) ?? []);
  }
  get closure() {
    return [...new Set(this.projects.flatMap((project) => this.source.repository.projects.closure(project)))];
  }
  get indexes() {
    return this.knownIndexes ??= this.source.indexesOf(this.projects.length > 0 ? this.closure : [void 0]);
  }
};
function containerOf({ outer, scope }) {
  return outer ? qualify(containerOf(outer), outer.name) : scope.name;
}
function qualify(container, name2) {
  return container === "" ? name2 : `${container}.${name2}`;
}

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
    case "array_type":
      return { path: ["[]"], arguments: typeNamesOf(node.children.slice(0, 1)) };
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
  if (text.endsWith("[]")) return { path: ["[]"], arguments: [typeNameFromText(text.slice(0, -2))] };
  const [, name2 = "", list = ""] = /^([^<]*)(?:<(.*)>)?/.exec(text) ?? [];
  let flat = list;
  for (let before = ""; before !== flat; ) [before, flat] = [flat, flat.replace(/<[^<>]*>|\([^()]*\)/g, "")];
  return { path: name2.split("."), arguments: list ? flat.split(",").map(() => ({ path: ["?"], arguments: [] })) : [] };
}

// src/csharp/semantics/name-resolver.ts
var NameResolver = class {
  constructor(codeBase, packages) {
    this.codeBase = codeBase;
    this.packages = packages;
    this.packageTypeNames = new Set([...packages.types.values()].flat().map((name2) => name2.replace("<>", "")));
  }
  codeBase;
  packages;
  levels = /* @__PURE__ */ new WeakMap();
  found = /* @__PURE__ */ new WeakMap();
  packageTypeNames;
  compilationAt(place) {
    return this.codeBase.compilationOf(place.file.source.path);
  }
  resolve(name2, place, bindings) {
    if (!name2) return UNKNOWN;
    const { path: path13, isNullable, elementNames } = name2;
    const simple = path13.at(-1) ?? "?";
    const bound = path13.length === 1 ? bindings?.get(simple) : void 0;
    if (bound) return bound;
    const typeArguments = name2.arguments.map((argument) => this.resolve(argument, place, bindings));
    const type = this.lookUp(name2, place) ?? {
      name: KEYWORD_FOR_TYPE.get(simple) ?? simple,
      namespace: path13.slice(0, -1).join(".") || void 0,
      arguments: []
    };
    if (type === CONFLICTING) return type;
    return { ...type, arguments: typeArguments.length > 0 ? typeArguments : type.arguments, isNullable, elementNames };
  }
  /** Undefined for a name that is neither declared in the repository nor known from a package. */
  lookUp(name2, place) {
    const [first = "?"] = name2.path;
    if (name2.path.length === 1 && (KEYWORD_TYPES2.has(first) || /^[[(?]/.test(first))) return void 0;
    const known = remember(this.found, place.owner ?? place.scope, () => /* @__PURE__ */ new Map());
    const key = `${name2.isRooted ? "::" : ""}${name2.path.join(".")}/${name2.arguments.length}`;
    if (known.has(key)) return known.get(key);
    known.set(key, void 0);
    const type = name2.isRooted ? this.inNamespace("", name2, place) : this.search(name2, place);
    known.set(key, type);
    return type;
  }
  /** The namespaces whose types and extension methods need no qualifier here. */
  namespacesAt(place) {
    return this.levelsAt(place).flatMap(({ namespace, imported }) => [namespace, ...imported]);
  }
  staticImportsAt(place) {
    const imports = this.levelsAt(place).flatMap((level) => level.imports.filter(({ isStatic }) => isStatic));
    return imports.map(({ target }) => this.resolve(typeNameFromText(target), { ...place, owner: void 0 }));
  }
  search(name2, place) {
    const [first = "", ...rest] = name2.path;
    const last = rest.at(-1) ?? first;
    const isDeclared = this.packageTypeNames.has(last) || this.compilationAt(place).typesNamed(last).length > 0;
    for (let owner = place.owner; owner; owner = owner.outer) {
      const { typeParameters } = this.codeBase.declarationOf(place.file, owner);
      if (rest.length === 0 && typeParameters.has(first)) return this.constrained(typeParameters.get(first), place);
      if (!isDeclared) continue;
      const { container } = this.compilationAt(place).symbolOf(place.file, owner);
      const nested = this.inNamespace(qualify(container, owner.name), name2, place);
      if (nested) return nested;
    }
    for (const { namespace, imports, imported } of this.levelsAt(place)) {
      const declared = isDeclared ? this.inNamespace(namespace, name2, place) : void 0;
      if (declared) return declared;
      const aliases = name2.arguments.length > 0 && rest.length === 0 ? [] : imports.filter(({ alias }) => alias === first);
      const candidates = aliases.length > 0 ? aliases.map(({ target }) => this.aliased(target, name2, namespace, place)) : isDeclared ? imported.flatMap((each) => this.inNamespace(each, name2, place) ?? []) : [];
      if (candidates.length > 0) return agreedType(candidates, CONFLICTING);
    }
    return void 0;
  }
  /** A value of a type parameter has the members of its constraint, and no others. */
  constrained(constraint, place) {
    return constraint ? this.resolve({ ...constraint, arguments: constraint.arguments.map(() => typeNameFromText("?")) }, place) : OBJECT;
  }
  aliased(target, name2, namespace, place) {
    const written = typeNameFromText(target);
    const full = name2.path.length > 1 ? { ...name2, path: [...written.path, ...name2.path.slice(1)] } : written;
    const found = enclosingNames(namespace).flatMap((outer) => this.inNamespace(outer, full, place) ?? [])[0];
    return found ?? this.resolve({ ...full, isRooted: true }, place);
  }
  inNamespace(outer, { path: path13, arguments: { length: arity2 } }, place) {
    const name2 = path13.at(-1) ?? "";
    const namespace = path13.length === 1 ? outer : qualify(outer, path13.slice(0, -1).join("."));
    const symbols = this.compilationAt(place).typesNamed(name2);
    const symbol = symbols.find((each) => each.container === namespace && each.arity === arity2);
    if (symbol) return typeOfSymbol(symbol);
    const isKnown2 = this.packages.types.get(namespace)?.includes(arity2 > 0 ? `${name2}<>` : name2);
    return isKnown2 ? { name: name2, namespace, arguments: [] } : void 0;
  }
  levelsAt(place) {
    return remember(this.levels, place.scope, () => {
      const levels = [];
      let { scope } = place;
      for (; scope.parent; scope = scope.parent) {
        const { name: name2, usings, parent } = scope;
        const opened = enclosingNames(name2).filter((namespace) => namespace.length > parent.name.length);
        levels.push(...opened.map((namespace) => levelOf(namespace, namespace === name2 ? usings : [])));
      }
      return [...levels, levelOf("", [...scope.usings, ...this.compilationAt(place).globalImports])];
    });
  }
};
function typeOfSymbol(symbol) {
  return { name: symbol.name, symbol, arguments: [] };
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

// src/csharp/semantics/members.ts
var MAX_ANCESTORS = 64;
var MemberResolver = class {
  constructor(names) {
    this.names = names;
  }
  names;
  enclosing = /* @__PURE__ */ new WeakMap();
  knownBases = /* @__PURE__ */ new WeakMap();
  /** A type, then its base classes and interfaces, nearest first. Those from packages end their branch. */
  *lineage(type) {
    const all = [type];
    for (const member of all) {
      yield member;
      for (const base of this.basesOf(member)) {
        const isNew = !all.some(
          (seen) => fullNameOf(seen) === fullNameOf(base) && seen.symbol?.arity === base.symbol?.arity
        );
        if (isNew && all.length < MAX_ANCESTORS) all.push(base);
      }
    }
  }
  isA(type, test) {
    for (const ancestor of this.lineage(type)) if (test(ancestor)) return true;
    return false;
  }
  /** The members with a name on the nearest type that has any. */
  find(type, name2) {
    for (const owner of this.lineage(type)) {
      const declarations = (owner.symbol?.parts ?? []).flatMap((part) => part.membersNamed(name2));
      const visible = owner === type ? declarations : declarations.filter(isInherited);
      if (visible.length > 0) return visible.map((declaration) => ({ declaration, owner }));
    }
    return [];
  }
  /** What a name with no qualifier means: a member of an enclosing type, or of one imported with `using static`. */
  findAround(place, name2) {
    const among = (types) => {
      for (const type of types) {
        const members2 = this.find(type, name2);
        if (members2.length > 0) return members2;
      }
      return void 0;
    };
    return among(this.enclosingTypes(place)) ?? among(this.names.staticImportsAt(place)) ?? [];
  }
  /** Innermost first. */
  enclosingTypes({ file, owner, scope }) {
    if (!owner) return [];
    return remember(this.enclosing, owner, () => [
      typeOfSymbol(this.names.compilationAt({ file, owner, scope }).symbolOf(file, owner)),
      ...this.enclosingTypes({ file, scope, owner: owner.outer })
    ]);
  }
  /** The repository's extension methods with a name that are in scope. */
  extensionsAt(place, name2) {
    const all = this.names.compilationAt(place).extensionMethods(name2);
    if (all.length === 0) return [];
    const inScope = this.names.namespacesAt(place);
    return all.filter(
      ({ place: { scope, owner } }) => inScope.includes(scope.name) || inScope.includes(qualify(scope.name, owner?.name ?? ""))
    );
  }
  /** A field's or property's type, or what a method returns. */
  typeOf({ declaration, owner }, typeArguments = []) {
    const part = owner.symbol?.parts.find(({ outline }) => outline === declaration.place.owner);
    const bindings = new Map(part && bindingsOf(part, owner));
    [...declaration.typeParameters.keys()].forEach(
      (name2, index) => bindings.set(name2, typeArguments[index] ?? UNKNOWN)
    );
    return this.names.resolve(declaration.type, declaration.place, bindings);
  }
  basesOf(type) {
    const { symbol } = type;
    if (!symbol) return [];
    return remember(
      this.knownBases,
      type,
      () => symbol.parts.flatMap(
        (part) => part.bases.map((base) => this.names.resolve(base, part.place, bindingsOf(part, type)))
      )
    );
  }
};
function bindingsOf(part, type) {
  return new Map(
    [...part.typeParameters.keys()].flatMap((name2, index) => {
      const argument = type.arguments[index];
      return argument ? [[name2, argument]] : [];
    })
  );
}
function isInherited({ modifiers }) {
  return modifiers.some((modifier) => ["public", "protected", "internal"].includes(modifier));
}

// src/logging/package-types.ts
var EXTENSIONS = "Microsoft.Extensions.Logging";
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
    "Castle.Core.Logging": ["ILogger", "NullLogger"],
    "Common.Logging": ["LogManager"],
    log4net: ["LogManager"],
    "log4net.Core": ["ILogger"],
    "Microsoft.Build.Framework": ["ILogger"],
    "Microsoft.Build.Utilities": ["Logger"],
    "NuGet.Common": ["ILogger", "NullLogger"],
    "ServiceStack.Logging": ["LogManager"],
    Splat: ["ILogger"],
    UnityEngine: ["ILogger", "Logger", "Debug"],
    Verse: ["Log"]
  })
);
function typeIn(namespace, name2) {
  return { ...named(name2), namespace };
}
var MICROSOFT_LOGGER = typeIn(EXTENSIONS, "ILogger");
var SERILOG_LOGGER = typeIn("Serilog", "ILogger");
var NLOG_LOGGER = typeIn("NLog", "Logger");
var SERILOG_FACTORIES = wordSet("Logger None ForContext CreateLogger CreateBootstrapLogger");
var NLOG_FACTORIES = wordSet("GetLogger GetCurrentClassLogger CreateNullLogger WithProperty WithProperties");
function memberType(owner, member, typeArguments) {
  if (owner.symbol) return void 0;
  const namespace = owner.namespace ?? "";
  if (namespace.startsWith("Serilog")) {
    if (SERILOG_FACTORIES.has(member)) return SERILOG_LOGGER;
    return owner.name === "LoggerConfiguration" ? owner : void 0;
  }
  if (namespace.startsWith("NLog")) {
    if (NLOG_FACTORIES.has(member)) return NLOG_LOGGER;
    return /^Log(?:Manager|Factory)$/.test(owner.name) ? typeIn("NLog", "LogFactory") : void 0;
  }
  if (namespace.startsWith(EXTENSIONS)) {
    if (member === "CreateLogger") return { ...MICROSOFT_LOGGER, arguments: typeArguments };
    return member === "Instance" || member === "Create" ? owner : void 0;
  }
  if (owner.name === "WebApplication" && member === "Logger") return MICROSOFT_LOGGER;
  if (OTHER_LOGGERS.has(namespace)) return owner.name === "Debug" ? UNKNOWN : typeIn(namespace, "ILog");
  return member === "ForContext" && owner.name === "?" ? SERILOG_LOGGER : void 0;
}
var LOGGING_PACKAGES = {
  types: new Map([
    ...OTHER_LOGGERS,
    ...Object.entries({
      [EXTENSIONS]: [
        ...wordSet(
          "ILogger ILogger<> Logger<> ILoggerFactory ILoggerProvider LoggerFactory LoggerExtensions LogLevel EventId"
        )
      ],
      [`${EXTENSIONS}.Abstractions`]: ["NullLogger", "NullLogger<>", "NullLoggerFactory"],
      [`${EXTENSIONS}.Testing`]: ["FakeLogger", "FakeLogger<>"],
      Serilog: ["ILogger", "Log", "LoggerConfiguration"],
      "Serilog.Core": ["Logger"],
      "Serilog.Context": ["LogContext"],
      NLog: ["ILogger", "Logger", "NullLogger", "LogManager", "LogFactory"]
    })
  ]),
  memberType
};

// src/logging/receiver.ts
function identifyReceiver(call, semantics, wrappers) {
  const candidates = LIBRARIES.filter(({ methods }) => methods.has(call.name));
  const type = call.receiver ? semantics.typeOf(call.receiver) : staticallyImportedLogger(call, semantics);
  const [anyCandidate] = candidates;
  if (!type || !anyCandidate) return void 0;
  const found = { type, isDoubtful: false, isWrapper: false };
  if (type === CONFLICTING) return { ...found, library: anyCandidate, isDoubtful: true };
  const wrapped = wrappedLibrary(type, semantics, wrappers);
  if (wrapped) return { ...found, library: wrapped, isWrapper: true };
  const library = libraryOf(type, semantics);
  if (library) {
    const isOwnMethod = semantics.members.find(type, call.name).length > 0;
    if (isOwnMethod || !candidates.includes(library)) return void 0;
    return { ...found, library, isDoubtful: mayBeInherited(call, type, library, semantics) };
  }
  if (isKnown(type) && !isUnplacedLogger(type)) return void 0;
  const verdict = weighEvidence(call, type, candidates, semantics);
  return verdict && { ...found, ...verdict };
}
function libraryOf(type, semantics) {
  for (const ancestor of semantics.members.lineage(type)) {
    const library = LIBRARIES.find(({ loggerTypes }) => !ancestor.symbol && loggerTypes.has(fullNameOf(ancestor)));
    if (library) return library;
  }
  return void 0;
}
function isUnplacedLogger({ name: name2, symbol, namespace }) {
  return (name2 === "ILogger" || name2 === "Logger") && !symbol && namespace === void 0;
}
function looksLikeLogger(name2) {
  return wordsOf(name2 ?? "").some((word) => /^(?:log|logs|logger|logging)$|logger$/.test(word));
}
function wrappedLibrary(type, semantics, wrappers) {
  if (wrappers.size === 0) return void 0;
  const names = [...semantics.members.lineage(type)].map(
    (each) => wrappers.get(fullNameOf(each)) ?? wrappers.get(each.name)
  );
  const name2 = names.find((each) => each !== void 0);
  return LIBRARIES.find((library) => library.name === name2);
}
function staticallyImportedLogger({ node, nameNode }, semantics) {
  const imported = semantics.names.staticImportsAt(semantics.placeOf(node));
  const logger = imported.find((type) => libraryOf(type, semantics)?.staticLogger !== void 0);
  if (!logger || hasBaseOutOfSight(node, semantics)) return void 0;
  const { locals, members: members2 } = semantics.referentOf(nameNode);
  return locals.length + members2.length === 0 ? logger : void 0;
}
function mayBeInherited({ node, receiver }, type, { staticLogger }, semantics) {
  if (type.name !== staticLogger || receiver?.text !== staticLogger) return false;
  return importsOtherLogger(node, semantics) && hasBaseOutOfSight(node, semantics);
}
function hasBaseOutOfSight(node, semantics) {
  const isForeignClass = ({ symbol, name: name2 }) => !symbol && !/^I[A-Z]/.test(name2);
  return semantics.members.enclosingTypes(semantics.placeOf(node)).some((type) => semantics.members.isA(type, isForeignClass));
}
function importsOtherLogger(node, semantics) {
  return semantics.names.namespacesAt(semantics.placeOf(node)).some((namespace) => OTHER_LOGGERS.has(namespace));
}
function weighEvidence(call, type, candidates, semantics) {
  const receiverName = call.receiver && lastNameOf(call.receiver);
  const isLoggerName = type !== UNKNOWN && isKnown(type) ? true : looksLikeLogger(receiverName);
  if (!isLoggerName && !mayBeRenamedLogger(call, receiverName)) return void 0;
  const { compilation } = semantics;
  const namespaces = semantics.names.namespacesAt(semantics.placeOf(call.node));
  const imported = candidates.filter(({ namespace }) => namespaces.includes(namespace));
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
function mayBeRenamedLogger({ name: name2, node }, receiverName) {
  const isTelling = LIBRARIES.some((each) => each.methodsNameTheLogger && each.distinctiveMethods.has(name2));
  if (!isTelling || /Receive/.test(receiverName ?? "")) return false;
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

// src/rules/handler-scope/logger.ts
function loggerOf(handler, context) {
  const isAssigned = ({ code }) => new RegExp(String.raw`(?:[;{}().]|\belse)\s*${code.replace(/^this\./, "")}\s*(?:\?\?)?=(?![=>])`).test(
    withoutText(handler.body.text)
  );
  const isFit = (logger) => logger.scope.kind === "context" || !isAssigned(logger);
  return usedLoggers(handler, context).find(isFit) ?? declaredLoggers(handler, context).find(isFit);
}
function usedLoggers({ body: body2 }, { sureLogCalls, semantics }) {
  return sureLogCalls.flatMap(
    ({ invocation: { node, receiver, nameNode }, receiver: { isWrapper, type }, library }) => {
      const member = receiver && covers(body2, node.start) && !isWrapper ? asMember(unwrapped(receiver)) : void 0;
      const { scope, extensionClass } = library;
      if (!receiver || !member || !scope) return [];
      if (scope.kind === "context") return [{ scope, code: receiver.text, isNullable: false }];
      const local = semantics.referentOf(unwrapped(receiver)).locals[0];
      if (member.owner && !isThis(member.owner) || local && covers(body2, local.nameNode.start)) return [];
      const isNullable = type.isNullable === true || node.fileText.slice(receiver.end, nameNode.start).includes("?");
      return type.name === extensionClass ? [] : [{ scope, code: unwrapped(receiver).text, isNullable }];
    }
  );
}
function declaredLoggers(handler, context) {
  const { semantics } = context;
  const [self] = semantics.members.enclosingTypes(semantics.placeOf(handler.method));
  if (!self) return [];
  const parts2 = [...semantics.members.lineage(self)].flatMap(({ symbol }) => symbol?.parts ?? []);
  const members2 = [...new Set(parts2.flatMap(({ memberNames }) => memberNames))].flatMap((name2) => semantics.members.find(self, name2).slice(0, 1)).filter((member) => isUsable(member, self, handler));
  const loggers = members2.flatMap((member) => {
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
  const { kind, modifiers, isReadable, isObsolete, name: name2, place } = declaration;
  if (kind === "method" || !isReadable || isObsolete || isStatic && !modifiers.includes("static")) return false;
  if (kind !== "parameter") return owner === self || isInherited(declaration);
  const header = place.owner ? place.file.text.slice(place.owner.header.start, place.owner.header.end) : "";
  const initializers = place.owner?.members.map(({ header: { end }, end: last }) => place.file.text.slice(end, last)) ?? [];
  const word = new RegExp(String.raw`\b${name2}\b`, "g");
  const isStored = (header.match(word)?.length ?? 0) > 1 || initializers.some((code) => /^(?:\{[^=]*\})?\s*=[^>]/.test(code) && code.search(word) >= 0);
  return !isStored || method.text.search(word) >= 0;
}
function reach({ declaration: { name: name2, kind, modifiers } }, body2, { file }) {
  if (localsNamed(name2, body2.first ?? body2, file).length === 0) return name2;
  return kind === "parameter" || modifiers.includes("static") ? void 0 : `this.${name2}`;
}

// src/rules/handler-scope/placement.ts
function indentUnit({ method, body: body2 }, source) {
  const outer = source.indentationAt(method.start);
  const inner = body2.first && source.startsLine(body2.first.start) ? source.indentationAt(body2.first.start) : "";
  return inner.length > outer.length ? inner.slice(outer.length) : outer.includes("	") ? "	" : "    ";
}
function insertAtStart(lines, body2, guard, unit, source) {
  const after = guard?.end ?? body2.start + 1;
  const line = source.lineAt(after);
  const { end } = source.linesSpan(line, line);
  if (!/^\s*(?:\/\/.*)?$/.test(source.text.slice(after, end))) {
    return replace(
      { start: after - 1, end: after },
      [source.text.charAt(after - 1), ...lines.map((each) => each.trim())].join(" ")
    );
  }
  const lineEnd = source.lineEndAt(after);
  const indentation = body2.first && source.startsLine(body2.first.start) ? source.indentationAt(body2.first.start) : source.indentationAt(body2.end - 1) + unit;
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

// src/rules/handler-scope/null-state.ts
var IS_NULL = /\s*(?:==\s*null\b|is\s+null\b|is\s+not\s*\{)/;
var DOUBT_BEFORE = /\bnull\s*[=!]=\s*|ThrowIfNull\(\s*/;
var DOUBT_AFTER = /\s*(?:\?[.?]|[=!]=\s*null\b|is\s+(?:not\s+)?null\b)/;
function accessOperator(name2, isNullable, guards, body2) {
  const word = String.raw`(?<![\w.])(?:this\.)?${name2.replace(/^this\./, "")}\b`;
  const isNull = String.raw`(?:${word}${IS_NULL.source}|\bnull\s*==\s*${word}(?!\.))`;
  const passed = String.raw`${word}\s*[,)]`;
  const codes = guards.map(({ text }) => withoutText(text));
  const guarded = (pattern) => codes.some((code) => new RegExp(pattern).test(code));
  if (guarded(String.raw`^if\b(?![^;]*&&)[^;]*${isNull}|ThrowIfNull\(\s*${passed}|${word}\s*\?\?\s*throw\b`))
    return ".";
  if (guarded(String.raw`^(?!if\b)[^;]*(?:${passed}|${word}\s*!=\s*null\b|${word}\.ThrowIf)`))
    return isNullable ? "!." : ".";
  if (isNullable || guarded(isNull)) return "?.";
  const rest = withoutText(body2.fileText.slice(guards.at(-1)?.end ?? body2.start, body2.end));
  const firstUse = new RegExp(`(?:${DOUBT_BEFORE.source})?${word}(?:${DOUBT_AFTER.source})?`).exec(rest);
  return /\?|\bnull\b|^ThrowIfNull/.test(firstUse?.[0] ?? "") ? "?." : ".";
}

// src/rules/handler-scope/statements.ts
function scopeStatements(scope, context) {
  const { handler, keys, logger, guards } = scope;
  const { command, commandType, body: body2 } = handler;
  const isStruct = commandType.symbol?.parts.some(
    ({ file, outline: { header } }) => /\bstruct\b/.test(file.text.slice(header.start, header.end))
  );
  const operator = isStruct ? commandType.isNullable ? "?." : "." : accessOperator(command, commandType.isNullable === true, guards, body2);
  return logger.scope.kind === "context" ? pushProperties(logger.scope, keys, command + operator, body2, context) : beginScope(scope, command + operator, context);
}
function beginScope({ handler: { body: body2 }, keys, logger, guards, unit }, access, context) {
  const isAnnotated = hasNullableAnnotations(context.semantics, body2.start);
  const isNullable = ({ type, name: name2 }) => access.includes("?") || type.isNullable === true || type.name === "object" || guards.some(({ text }) => text.includes(`.${name2}`));
  const opener = `${logger.code}${accessOperator(logger.code, logger.isNullable, guards, body2)}${logger.scope.method}`;
  const allowsNull = isAnnotated === true && keys.some((key) => isNullable(key) || !isKnown(key.type));
  const dictionary = reachType("System.Collections.Generic", "Dictionary", 2, body2, context);
  const items = context.freshNames.take(body2, ["__scopeItems"]);
  const entries = keys.map((key, index) => {
    const forgiving = isAnnotated === void 0 && isNullable(key) ? "!" : "";
    return `${unit}["${key.name}"] = ${access}${key.name}${forgiving}${index < keys.length - 1 ? "," : ""}`;
  });
  return [
    `var ${items} = new ${dictionary}<string, object${allowsNull ? "?" : ""}>`,
    "{",
    ...entries,
    "};",
    `using var ${context.freshNames.take(body2, ["_scope"])} = ${opener}(${items});`
  ];
}
function pushProperties({ namespace, className, method }, keys, access, body2, context) {
  const logContext = reachType(namespace, className, 0, body2, context);
  return keys.map(({ name: name2 }) => {
    const local = context.freshNames.take(body2, [`_${camelCase(name2)}Scope`]);
    return `using var ${local} = ${logContext}.${method}("${name2}", ${access}${name2});`;
  });
}
function reachType(namespace, name2, arity2, near, { semantics }) {
  const place = semantics.placeOf(near);
  const rival = semantics.names.lookUp(
    { path: [name2], arguments: Array.from({ length: arity2 }, () => ({ path: ["?"], arguments: [] })) },
    place
  );
  const isHidden = rival !== void 0 && rival.namespace !== namespace || semantics.members.findAround(place, name2).length > 0;
  return semantics.names.namespacesAt(place).includes(namespace) && !isHidden ? name2 : `global::${namespace}.${name2}`;
}

// src/rules/handler-scope/index.ts
var handlerScope = {
  name: "handler-scope",
  title: "Open a logging scope with the command's ids",
  why: "A scope puts the ids on every event that the handler causes, so one command can be followed through the logs.",
  isOnByDefault: false,
  readsEveryFile: true,
  // A class may get the interface from its base class or another of its parts.
  mayApply: (text, { handlerPattern }) => /\b(?:class|record|struct)\s[^{;]*:|\bpartial\s/.test(text) || [...text.matchAll(METHOD_NAME)].some(([, name2 = ""]) => handlerPattern.test(name2)),
  check: (context) => findHandlers(context).flatMap((handler) => diagnose(handler, context) ?? [])
};
function diagnose(handler, context) {
  const { body: body2, nameNode } = handler;
  const keys = keysOf(handler, context.semantics);
  const logger = keys.length > 0 ? loggerOf(handler, context) : void 0;
  const names = keys.map(({ name: name2 }) => name2);
  if (!logger || body2.type === "block" && opensScopeWith(body2, names)) return void 0;
  const place = { start: nameNode.start };
  const obstacle = obstacleTo(body2, context);
  if (obstacle !== void 0) {
    const reason2 = `This handler's events could carry ${listOf(names)}, but ${obstacle}. Open the scope in a using statement by hand.`;
    return { ...place, end: nameNode.end, risk: "high", reason: reason2, edits: [] };
  }
  const guards = leadingGuards(body2);
  const unit = indentUnit(handler, context.file.source);
  const lines = scopeStatements({ handler, keys, logger, guards, unit }, context);
  const edit = insertAtStart(lines, body2, guards.at(-1), unit, context.file.source);
  const reason = `Every event inside this handler now carries ${listOf(names)}. Check that these ids may be logged, and that ${logger.scope.setUp}.`;
  return { ...place, end: edit.end, risk: "medium", reason, edits: [edit] };
}
function obstacleTo(body2, { semantics }) {
  if (body2.type !== "block") return "it has an expression body";
  if (!hasUsingDeclarations(semantics.compilation.projects)) return "using var needs C# 8";
  const prologue = body2.fileText.slice(body2.start, leadingGuards(body2).at(-1)?.end ?? body2.start);
  if (hasConditional(prologue)) return "its guards depend on #if";
  const code = withoutText(body2.text);
  if (/\byield\s+(?:return|break)\b/.test(code)) return "a scope does not last across a yield";
  return /\bgoto\b/.test(code) ? "a goto may not jump past using var" : void 0;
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
function isSensitiveName(name2, extraWords) {
  const words2 = wordsOf(name2);
  if (name2.startsWith("ConnectionStrings:")) return true;
  if (QUESTIONS.has(words2[0] ?? "")) return false;
  const extra = extraWords.map((term) => wordsOf(term).join(""));
  const isTerm = (term) => TERMS.has(term) || extra.includes(term);
  for (let end = words2.length; end > 0; end--) {
    for (let start2 = 0; start2 < end; start2++) {
      const term = words2.slice(start2, end).join("").replace(/\d+$/, "");
      if (!isTerm(term) && !(term !== "tokens" && isTerm(term.replace(/s$/, "")))) continue;
      return term !== "token" || !HARMLESS_TOKENS.has(words2[start2 - 1] ?? "");
    }
    if (!FORMS.has(words2[end - 1] ?? "")) break;
  }
  return false;
}
function secretIn(expression, semantics, extraWords) {
  if (!mayHoldSecret(expression, semantics)) return void 0;
  for (const node of expression.descendants((each) => !isNameof(each))) {
    const isKey = node.type === "string_literal" && node.parent?.parent?.type === "bracketed_argument_list";
    const isMemberName = node.parent?.type === "member_access_expression" && node.parent.last === node;
    const name2 = isKey ? node.text.replace(/^\W+|\W+$/g, "") : isMemberName ? void 0 : asMember(node)?.name;
    if (name2 === void 0 || !isSensitiveName(name2, extraWords) || !isShown(node, expression)) continue;
    if (mayHoldSecret(node, semantics)) return name2;
  }
  return void 0;
}
function mayHoldSecret(expression, semantics) {
  const type = semantics.typeOf(expression);
  return !isExternal(type, HARMLESS_TYPES) && !isEnum(type);
}
function isShown(secret, whole) {
  for (let node = secret; node !== whole && node.parent; node = node.parent) {
    const { parent } = node;
    if (lastNameOf(node) === "ConnectionStrings" && lastNameOf(parent) !== "Count") continue;
    const isFirst = parent.first === node;
    if (parent.type === "member_access_expression" && isFirst && !REVEALING.has(lastNameOf(parent) ?? "")) return false;
    if ((parent.type === "conditional_expression" || parent.type === "switch_expression") && isFirst) return false;
    if (parent.type === "invocation_expression" && /mask|redact|hash|obfusc|saniti[sz]e|censor/i.test(lastNameOf(parent) ?? "")) {
      return false;
    }
  }
  return true;
}
function secretLabel(textBefore, extraWords) {
  const label = /((?:\w+[ -])?\w+)['"]?\s*[:=]\s*['"]?$/.exec(textBefore.slice(-80))?.[1];
  return label !== void 0 && isSensitiveName(label, extraWords) ? label : void 0;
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
    members: members2
  } = semantics.referentOf(expression);
  const isDeclared = local ? local.typeNode?.text !== "var" : members2.length > 0;
  const member = semantics.file.memberAt(expression.start);
  if (expression.type !== "identifier" || !isDeclared || !isKnown(type) || type.isNullable || !member) return false;
  return !semantics.file.analysis(member, mentionsNull);
}
function mentionsNull({ start: start2, end }, { text }) {
  return ABOUT_NULL.test(text.slice(start2, end));
}

// src/logging/exception-overload.ts
function takesSoleException(call, semantics) {
  const [sole] = call.values;
  if (!sole || call.values.length > 1 || !isException(sole.value, semantics)) return false;
  const type = semantics.typeOf(sole.value);
  return isKnown(type) && type.name !== "Exception" ? false : hasExceptionOverload(call, semantics);
}
function hasExceptionOverload({ library, receiver, exception }, { compilation }) {
  return exception ? false : library.hasExceptionLastOverload(receiver.type.name, compilation);
}

// src/rewriting/template/conversions.ts
function passingOf(value, surroundings) {
  const { expression, existing } = value;
  const { call, semantics } = surroundings;
  const kind = kindOf(expression, semantics);
  const alignment = /^[-+]?0+$/.test(value.alignment ?? "") ? void 0 : value.alignment;
  const code = /<\s*[\w.]+$/.test(expression.text) ? `(${expression.text})` : expression.text;
  const plain = { code, asArgument: (given) => given, alignment, format: value.format };
  if (existing) return { ...plain, alignment: existing.alignment };
  checkPassable(value, kind, semantics);
  const asText = (text) => ({ ...plain, code: text, alignment: void 0, format: void 0 });
  if (kind === "span" && alignment === void 0) return asText(`${asOperand(expression, expression.text)}.ToString()`);
  if (mustBeText(value, kind, surroundings)) return asText(interpolated({ ...value, alignment }, kind));
  if (needsCast(expression, kind, surroundings))
    return { ...plain, asArgument: (given) => castToObject(expression, given, semantics) };
  const isLineBreak2 = asMember(unwrapped(expression))?.name === "NewLine" && kind === "scalar";
  return isLineBreak2 ? { ...plain, format: call.library.unquotedFormat ?? plain.format } : plain;
}
function checkPassable({ expression, literal: literal2 }, kind, semantics) {
  if (kind === "lazy sequence") {
    throw new Refusal(
      "A value is a lazy sequence: the message shows its type's name today, and a logger would run it. Log its count, or a list made from it."
    );
  }
  const operators = /\bimplicit\s+operator\s+[sS]tring\b|\boperator\s*\+/;
  const declares = ({ symbol }) => symbol?.parts.some(
    (part) => part.hasMemberLike(operators) && part.file.text.search(/operator\s*(?:[sS]tring\b|\+\s*\([^)]*\b[sS]tring\b)/) >= 0
  ) ?? false;
  if (!literal2 && semantics.members.isA(semantics.typeOf(expression), declares)) {
    throw new Refusal(
      "A value's type has its own operator for joining it to a string, which a logger would not call. Pass the text that you want as an argument."
    );
  }
}
function mustBeText({ alignment, format: format2, expression }, kind, { textAfter, semantics, call }) {
  if (kind === "span" || kind === "unboxable" || kind === "self-describing") return true;
  const hasAlignment = alignment !== void 0 && !/^[-+]?0+$/.test(alignment);
  if (hasAlignment && !isPortableAlignment(alignment)) return true;
  if (format2 === void 0) return false;
  const mayBeHandle = call.library.formatsOnlyScalars && /^x\d*$/i.test(format2);
  const losesFormat = isKnown(semantics.typeOf(expression)) ? kind !== "scalar" && kind !== "dynamic" : mayBeHandle;
  return losesFormat || !isPortableFormat(format2) || textAfter.startsWith("}");
}
function needsCast(expression, kind, { call, semantics, isSole }) {
  if (kind === "dynamic") return true;
  if (!isSole) return false;
  return mayBeArray(expression, semantics) || mayBeException(expression, semantics) && hasExceptionOverload(call, semantics) !== false;
}
function interpolated({ expression, alignment, format: format2 }, kind) {
  const suffix = (alignment === void 0 ? "" : `,${alignment}`) + (format2 === void 0 ? "" : `:${spell(format2, "regular")}`);
  const code = expression.text;
  if (!/[\r\n]/.test(code)) return `$"{${/:|^\{|\}$/.test(code) ? `(${code})` : code}${suffix}}"`;
  const canBeBoxed = kind !== "span" && kind !== "unboxable" && kind !== "dynamic" && kind !== "array";
  if (canBeBoxed && !/[^-\d]/.test(alignment ?? "")) return `string.Format("{0${suffix}}", ${code})`;
  throw new Refusal("A value that spans lines would have to be formatted in place. Put it in a local, then run again.");
}

// src/rewriting/template/extraction.ts
var NAMED_CONSTANT = /^[\w.]*(?:Level|Events?|EventIds|CultureInfo)\.\w+$/;
var STATEMENT_LISTS = wordSet("block switch_section global_statement compilation_unit");
function planEvaluation(values, call, context) {
  const { semantics } = context;
  const inHoleOrder = values.map(({ expression }) => expression);
  const inSourceOrder = [...new Set(inHoleOrder)].sort((a, b) => a.start - b.start);
  const fromMessage = new Set(values.flatMap(({ expression, existing }) => existing ? [] : [expression]));
  const effectful = inSourceOrder.filter((each) => fromMessage.has(each) && hasSideEffects(each));
  const objects = effectful.length > 0 ? inSourceOrder.filter((each) => each.type === "identifier" && kindOf(each, semantics) === "object") : [];
  if (objects.some((object) => effectful.some((later) => later.start > object.start && mayMutate(later, object.text)))) {
    throw new Refusal(
      "An object is shown before a later value calls a method on it, and a logger would show it as it is afterwards. Put its text in a local, then run again."
    );
  }
  const wanted = context.settings.sideEffects === "extract" ? withDisturbed(effectful, inSourceOrder, semantics) : [];
  const statement = wanted.length > 0 && canHoist(wanted, call, semantics) ? statementOf(call) : void 0;
  const extracted = statement ? wanted : [];
  const moved = new Set(extracted);
  const stays = (each) => !moved.has(each) && !isConstant(each, semantics);
  const [before, after] = [inSourceOrder.filter(stays), inHoleOrder.filter(stays)];
  const hasEffects = effectful.length > 0;
  if (isSameOrder(before, after)) return { extracted, statement, hasEffects, changesReads: false };
  const matters = (each) => !isStable(each, semantics) && !isBareVariable(each, before, semantics);
  const changesReads = !isSameOrder(before.filter(matters), after.filter(matters));
  if (changesReads && before.some((each) => hasSideEffects(each) || runsGetter(each, semantics))) {
    throw new Refusal(
      "As arguments in the order of their holes, values with side effects would run in another order or twice. Put them in locals, then run again."
    );
  }
  return { extracted, statement, hasEffects, changesReads };
}
function isSameOrder(a, b) {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}
function isBareVariable(node, others, semantics) {
  return node.type === "identifier" && !others.some((each) => hasSideEffects(each) || runsGetter(each, semantics));
}
function withDisturbed(effectful, inSourceOrder, semantics) {
  const needed = new Set(effectful);
  const later = [];
  for (const value of inSourceOrder.toReversed()) {
    if (needed.has(value) || later.some((each) => mayDisturb(each, value, semantics))) later.push(value);
  }
  return later.reverse();
}
function canHoist(extracted, { invocation, leading }, semantics) {
  const { receiver } = invocation;
  if (receiver && (hasSideEffects(receiver) || runsGetter(receiver, semantics))) return false;
  if (receiver && extracted.some(({ text }) => text.includes("=") && text.includes(receiver.text))) return false;
  const earlier = leading.map(({ value }) => value).filter((value) => !isNamedConstant(value, semantics));
  if (earlier.some((value) => extracted.some((each) => mayDisturb(each, value, semantics)))) return false;
  return extracted.every((each) => hasOwnType(each, semantics));
}
function isNamedConstant(node, semantics) {
  const { locals, members: members2 } = semantics.referentOf(node);
  if (!asMember(node) || locals.length + members2.length > 0) return false;
  return NAMED_CONSTANT.test(node.text) || /^(?:e|ex|exception)$/.test(node.text);
}
function hasOwnType(node, semantics) {
  const choices = alternativesOf(unwrapped(node));
  return choices?.every((choice) => isExternal(semantics.typeOf(choice), "string")) ?? true;
}
function statementOf({ invocation: { node, nameNode, name: name2 } }) {
  const isConditional = node.fileText.slice(node.start, nameNode.start).includes("?") || name2.startsWith("Conditional");
  const statement = node.parent;
  if (isConditional || statement?.type !== "expression_statement") return void 0;
  const siblings = statement.parent?.children ?? [];
  const previous = siblings[countUpTo(siblings, ({ start: start2 }) => start2 < statement.start) - 1];
  if (previous && /#\s*(?:el|endif)/.test(node.fileText.slice(previous.end, statement.start))) return void 0;
  return STATEMENT_LISTS.has(statement.parent?.type ?? "") ? statement : void 0;
}

// src/logging/libraries/library.ts
function unreserved(name2, { reservedNames }) {
  return reservedNames.has(name2) ? `${name2}Value` : name2;
}

// src/logging/naming.ts
var GENERIC_MEMBERS = wordSet(`
  Id Name Count Message Value Length Key Type Status Code Text Path FullName Title State Size Index Number Description
  Result Kind Data Guid Keys Values Item Item1 Item2 Item3 Current Version X Y Z Width Height Sum
  Min Max Average Next   TotalMilliseconds TotalSeconds TotalMinutes TotalHours TotalDays`);
var RECEIVER_METHODS = wordSet(`
  ToString ToJson ToJsonString Trim TrimStart TrimEnd ToUpper ToLower ToUpperInvariant ToLowerInvariant Substring Replace
  PadLeft PadRight Split Slice AsSpan ToList ToArray Select SelectMany Where OrderBy OrderByDescending Distinct Take Skip
  Cast OfType Aggregate Join First FirstOrDefault Last LastOrDefault Single SingleOrDefault ConfigureAwait GetAwaiter
  GetResult GetValueOrDefault GetOrElse ToLocalTime ToUniversalTime ToShortDateString ToShortTimeString Invoke Get
  Show Dump Describe Humanize Format Truncate Sanitize`);
var ARGUMENT_METHODS = wordSet("Join Round Floor Ceiling Abs Parse GetString Quote Format");
var CONVERTING_METHOD = /^(?:Serialize|To[A-Z]|Escape)\w*$/;
var STATIC_HELPERS = wordSet("string String Math Convert BitConverter int long Guid Uri");
var CONVERTING_CLASS = /^(?:Json\w+|\w*Encoding(?:\.\w+)?)$/;
var LAST_WORD = /([A-Za-z]\w*)(?:\s+(?:is|of|was|to))?[\s:=#'"([<]*$/;
var FILLER_WORDS = wordSet(`
  a an and are as at be been but by for from got had has have in into is it its no not now of on or than that the then
  this to was were will with via after before using`);
var MAX_DEPTH = 8;
function namesFor(expression, semantics) {
  return new Namer(semantics).names(expression, 0).filter((name2) => new RegExp("^\\p{L}[\\p{L}\\p{Nd}]*$", "u").test(name2));
}
function nameFromText(before) {
  const [, word] = LAST_WORD.exec(before.slice(-80)) ?? [];
  return word === void 0 || word.length < 2 || FILLER_WORDS.has(word.toLowerCase()) ? void 0 : pascalCase(word);
}
function expressionKey(code) {
  return code.replace(/\s|^this\.|[?!](?=\.|$)/g, "");
}
var Namer = class {
  constructor(semantics) {
    this.semantics = semantics;
  }
  semantics;
  names(expression, depth) {
    if (!expression || depth > MAX_DEPTH) return [];
    const node = unwrapped(expression);
    if (isThis(node)) return [pascalCase(this.semantics.placeOf(node).owner?.name ?? "")];
    if (isNameof(node)) return [this.nameofName(node)];
    const invocation = asInvocation(node);
    if (invocation) return this.ofInvocation(invocation, depth);
    const member = asMember(node);
    if (member?.owner && isEnum(this.semantics.typeOf(member.owner))) return this.names(member.owner, depth + 1);
    if (member?.owner && !isThis(member.owner)) return this.ofMember(pascalCase(member.name), member.owner, depth);
    if (member) return [this.ofVariable(node, member.name)];
    const binary2 = asBinary(node);
    if (binary2) {
      const isOffset = binary2.operator === "??" || /^[-+*/]$/.test(binary2.operator) && binary2.right.type.endsWith("_literal");
      return isOffset ? this.names(binary2.left, depth + 1) : [];
    }
    switch (node.type) {
      case "conditional_expression":
      case "switch_expression":
        return this.ofChoice(node, depth);
      case "element_access_expression": {
        const key = argumentsIn(node.last)[0]?.value;
        return key?.type === "string_literal" ? [pascalCase(key.text)] : this.names(node.first, depth + 1);
      }
      case "cast_expression":
        return this.names(node.field("value"), depth + 1);
      case "object_creation_expression":
        return this.names(node.first, depth + 1);
      case "typeof_expression":
        return ["Type"];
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
  ofVariable(node, name2) {
    const own2 = pascalCase(name2);
    if (own2.length <= 3 && isException(node, this.semantics)) return "Exception";
    const symbol = own2.length === 1 ? this.semantics.typeOf(node).symbol : void 0;
    return symbol ? pascalCase(symbol.name.replace(/^I(?=[A-Z][a-z])/, "")) : own2;
  }
  ofMember(name2, owner, depth) {
    const qualified = this.names(owner, depth + 1).map((ownerName) => join(ownerName, name2));
    return GENERIC_MEMBERS.has(name2) && qualified.length > 0 ? qualified : [name2, ...qualified];
  }
  ofInvocation({ receiver, name: name2, arguments: given }, depth) {
    const isOnHelper = receiver && (STATIC_HELPERS.has(receiver.text) || CONVERTING_CLASS.test(receiver.text));
    if (isOnHelper && (ARGUMENT_METHODS.has(name2) || CONVERTING_METHOD.test(name2))) {
      return this.names(given[name2 === "Join" || name2 === "Format" ? 1 : 0]?.value, depth + 1);
    }
    if (receiver && (RECEIVER_METHODS.has(name2) || /^(?:To(?:\w+String|U?Int\d+|Double|Decimal)|Serialize)$/.test(name2)) && !isThis(receiver)) {
      return this.names(name2 === "Serialize" ? given[0]?.value ?? receiver : receiver, depth + 1);
    }
    const own2 = pascalCase(name2.replace(new RegExp("^(?:Get|To)(?=\\p{Lu})|(?<=.)Async$", "gu"), ""));
    return receiver && !isThis(receiver) ? this.ofMember(own2, receiver, depth) : [own2];
  }
  /** A choice between constants is named after what decides it, and any other after its first telling value. */
  ofChoice(node, depth) {
    const values = alternativesOf(node)?.map((value) => this.names(value, depth + 1)) ?? [];
    const telling = values.find(([name2]) => name2 !== void 0 && name2 !== "Empty");
    const condition = node.first && unwrapped(node.first);
    const isNegated = condition?.type === "prefix_unary_expression";
    return telling ?? this.names(isNegated ? condition.first : condition, depth + 1);
  }
  nameofName(node) {
    const target = argumentsIn(node.last)[0]?.value;
    if (!target) return "Name";
    const { locals, members: members2 } = this.semantics.referentOf(target);
    if (members2.some(({ declaration }) => declaration.kind === "method")) return "MethodName";
    if (locals.length > 0) return locals[0]?.kind === "parameter" ? "ParameterName" : "Name";
    if (members2.length > 0) return "MemberName";
    return this.semantics.typeOf(target).symbol ? "TypeName" : "Name";
  }
};
function join(owner, member) {
  if (owner.endsWith(member)) return owner;
  return member.startsWith(owner) && new RegExp("^\\p{Lu}", "u").test(member.slice(owner.length)) ? member : owner + member;
}

// src/csharp/text/outline.ts
var NAME = /[\p{L}_][\p{L}\p{N}_]*/u;
var TYPE_MODIFIER = "public|private|protected|internal|static|sealed|abstract|partial|readonly|ref|unsafe|new|file";
var TYPE_KEYWORD2 = /(class|struct|interface|enum|record)(?:\s+(?:class|struct))?/u;
var TYPE_HEADER = new RegExp(
  String.raw`^((?:(?:${TYPE_MODIFIER})\s+)*)${TYPE_KEYWORD2.source}\s+@?(${NAME.source})\s*(<[^>]*>)?`,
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
      const start2 = at;
      const { summary, end: headerEnd } = this.readHeader(start2);
      const header = { start: start2, end: headerEnd };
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
        const member = { start: start2, end: at, header, summary, scope, owner };
        if (!type && (owner || !this.addUsing(member))) this.addMember(member);
      }
    }
    return at + 1;
  }
  readHeader(start2) {
    const { text } = this;
    let [summary, copied, depth] = ["", start2, 0];
    let at = findInHeader(text, start2);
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
  endOfBlock(open2) {
    const { text } = this;
    let depth = 0;
    for (let at = open2; at < text.length; at = findBrace(text, at + 1)) {
      depth += text[at] === "{" ? 1 : -1;
      if (depth === 0) return at + 1;
    }
    return text.length;
  }
  addType(summary, header, scope, outer) {
    const [, modifiers = "", keyword, name2, typeParameters] = TYPE_HEADER.exec(summary) ?? [];
    if (keyword === void 0 || name2 === void 0) return void 0;
    const arity2 = typeParameters?.split(",").length ?? 0;
    const type = { name: name2, keyword, arity: arity2, modifiers: modifiers.split(/\s+/), header, scope, outer, members: [] };
    this.types.push(type);
    this.lastStatements = void 0;
    return type;
  }
  addUsing({ start: start2, end, summary, scope }) {
    if (!/^(?:global\s+)?using\s/.test(summary)) return false;
    const match = USING.exec(this.text.slice(start2, end).replace(COMMENT, " "));
    if (!match) return false;
    const [, global, isStatic, alias, aliased, imported] = match;
    const target = (aliased ?? imported ?? "").replace(/\s|@|global::/g, "");
    scope.usings.push({ start: start2, end, target, alias, isStatic: isStatic !== void 0, isGlobal: global !== void 0 });
    return true;
  }
  /** Top-level statements share their locals, so a run of them is one member. */
  addMember(member) {
    if (member.summary === "" && this.text[member.start] === ";") return;
    const continued = !member.owner && this.lastStatements?.scope === member.scope ? this.members.pop() : void 0;
    const added = continued ? { ...continued, end: member.end } : member;
    this.members.push(added);
    member.owner?.members.push(added);
    this.lastStatements = member.owner ? void 0 : added;
  }
};

// src/csharp/syntax/file.ts
var CSharpFile = class {
  constructor(source, parser) {
    this.source = source;
    this.parser = parser;
    this.outline = outlineOf(source.text);
  }
  source;
  parser;
  outline;
  parsed = /* @__PURE__ */ new Map();
  analyses = /* @__PURE__ */ new Map();
  get text() {
    return this.source.text;
  }
  memberAt(offset) {
    const { members: members2 } = this.outline;
    const member = members2[countUpTo(members2, ({ start: start2 }) => start2 <= offset) - 1];
    return member && covers(member, offset) ? member : void 0;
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
    const views = remember(this.parsed, member, () => /* @__PURE__ */ new Map());
    const frame = member.owner ? FRAMES.member : FRAMES.none;
    const whole = remember(views, "", () => this.parser.parse(this.text, member, frame));
    if (!whole.hasError) return whole;
    const code = this.text.slice(member.start, member.end);
    const dropped = hasConditional(code) ? branchesAwayFrom(code, offset - member.start) : [];
    const key = dropped.map(({ start: start2 }) => start2).join();
    return remember(views, key, () => this.parser.parse(this.text, member, frame, blankOut(code, dropped)));
  }
  /** What `analyse` makes of a member, kept for as long as the member's syntax is. */
  analysis(member, analyse) {
    const results = remember(this.analyses, member, () => /* @__PURE__ */ new Map());
    return remember(results, analyse, () => analyse(member, this));
  }
  /** Forgets the parsed members, as must be done when the parser releases its trees. */
  forgetSyntax() {
    this.parsed.clear();
    this.analyses.clear();
  }
};

// src/csharp/declarations/declarations.ts
var NO_DETAILS = {
  typeParameters: /* @__PURE__ */ new Map(),
  parameters: [],
  isComputed: false,
  isReadOnly: false,
  isReadable: true,
  isObsolete: false
};
var WORD2 = /[\p{L}_][\p{L}\p{N}_]*/gu;
var DECLARED_NAME = /[\p{L}_][\p{L}\p{N}_]*(?=\s*(?:$|,|(?:<[^()]*>\s*)?\())/gu;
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
    return this.outline.keyword === "enum" ? [] : this.header.bases;
  }
  get typeParameters() {
    return this.outline.arity === 0 ? NO_DETAILS.typeParameters : this.header.typeParameters;
  }
  /** A declared member hides the primary constructor's parameter of the same name. */
  membersNamed(name2) {
    const candidates = this.memberOutlines.get(name2) ?? [];
    const members2 = candidates.flatMap((outline) => this.read(outline)).filter((member) => member.name === name2);
    if (members2.length > 0 || !this.hasPrimaryConstructor) return members2;
    const isRecord = this.outline.keyword === "record";
    const kind = isRecord ? "property" : "parameter";
    const modifiers = [isRecord ? "public" : "private"];
    return this.header.parameters.filter((parameter) => parameter.name === name2).map(({ type }) => ({ ...NO_DETAILS, name: name2, type, kind, modifiers, isReadOnly: isRecord, place: this.place }));
  }
  /** Every name that may be a member's, without parsing them. */
  get memberNames() {
    const parameters = this.hasPrimaryConstructor ? this.header.parameters.map(({ name: name2 }) => name2) : [];
    return [...this.memberOutlines.keys(), ...parameters];
  }
  /** Tells whether a member's header matches, as for the operators, which have no name. */
  hasMemberLike(summary) {
    return this.outline.members.some((member) => summary.test(member.summary));
  }
  get hasPrimaryConstructor() {
    return this.textOf(this.outline.header).includes("(");
  }
  get header() {
    if (this.knownHeader) return this.knownHeader;
    const node = this.parse(this.outline.header, FRAMES.typeHeader).first;
    return this.knownHeader = {
      bases: node?.child("base_list")?.children.flatMap((base) => typeNameOf(base) ?? []) ?? [],
      typeParameters: node ? typeParametersOf(node) : /* @__PURE__ */ new Map(),
      parameters: parametersIn(node?.child("parameter_list"))
    };
  }
  get memberOutlines() {
    if (this.outlinesByName) return this.outlinesByName;
    const byName = /* @__PURE__ */ new Map();
    for (const member of this.outline.members) {
      const names = this.isDeclaredWhole(member) ? this.textOf(member).match(WORD2) : member.summary.match(DECLARED_NAME);
      for (const name2 of new Set(names)) remember(byName, name2, () => []).push(member);
    }
    return this.outlinesByName = byName;
  }
  /** An extension block, or a field with further declarators after an initializer. */
  isDeclaredWhole(member) {
    if (/^extension\s*[<(]/.test(member.summary)) return true;
    return /^=[^>{(]*,\s*\w+\s*[=,;]/.test(this.textOf({ start: member.header.end, end: member.end }));
  }
  read(member) {
    return remember(this.parsedMembers, member, () => {
      const body2 = this.textOf({ start: member.header.end, end: member.end });
      const isProperty = /^(?:\{|=>)/.test(body2) && !/\(\)\s*(?:$|where\b|:)/.test(member.summary);
      const root = this.isDeclaredWhole(member) ? this.parse(member, FRAMES.member) : this.parse(member.header, isProperty ? FRAMES.propertyHeader : FRAMES.methodHeader);
      return root.first?.last?.children.flatMap((node) => this.declarationsIn(node, body2)) ?? [];
    });
  }
  declarationsIn(node, body2) {
    if (node.child("explicit_interface_specifier")) return [];
    const modifiers = node.childrenOf("modifier").map(({ text }) => text);
    if (this.outline.keyword === "interface" && !modifiers.includes("private")) modifiers.push("public");
    const attributes = node.childrenOf("attribute_list").map(({ text }) => text).join();
    const isObsolete = /\bObsolete/.test(attributes);
    const valueType = (written) => {
      const type = typeNameOf(written);
      return type && /\bMaybeNull\b/.test(attributes) ? { ...type, isNullable: true } : type;
    };
    const common = { ...NO_DETAILS, modifiers, isObsolete, place: this.place };
    const named2 = node.field("name");
    const name2 = named2 ? nameIn(named2) : "this";
    switch (node.type) {
      case "field_declaration":
      case "event_field_declaration": {
        const variables = node.child("variable_declaration");
        const type = valueType(variables?.first);
        const isReadOnly = modifiers.includes("readonly") || modifiers.includes("const");
        const names = variables?.childrenOf("variable_declarator").flatMap(({ first }) => first ?? []) ?? [];
        return names.map((each) => ({ ...common, kind: "field", name: nameIn(each), type, isReadOnly }));
      }
      case "property_declaration":
      case "indexer_declaration":
        return [{ ...common, ...accessorsIn(body2), kind: "property", name: name2, type: valueType(node.field("type")) }];
      case "method_declaration": {
        const details = { typeParameters: typeParametersOf(node), parameters: parametersIn(node.field("parameters")) };
        return [{ ...common, ...details, kind: "method", name: name2, type: typeNameOf(node.field("returns")) }];
      }
      case "extension_declaration": {
        const type = typeNameOf(node.child("receiver_parameter")?.field("type"));
        const receiver = { name: "this", type, isThis: true, isParams: false, isOptional: false };
        const members2 = node.last?.children.flatMap((member) => this.declarationsIn(member, "")) ?? [];
        return members2.map((member) => ({ ...member, parameters: [receiver, ...member.parameters] }));
      }
      default:
        return [];
    }
  }
  parse(span, frame) {
    const code = this.textOf(span);
    const oneView = hasConditional(code) ? blankOut(code, branchesAwayFrom(code, 0)) : code;
    return this.file.parser.parse(this.file.text, span, frame, oneView);
  }
  textOf({ start: start2, end }) {
    return this.file.text.slice(start2, end);
  }
};
function accessorsIn(body2) {
  const isComputed = /^=>|\bget\s*[{=]/.test(body2);
  return {
    isComputed,
    isReadOnly: !isComputed && !/\bset\b/.test(body2),
    isReadable: body2.startsWith("=>") || /(?<!(?:private|protected)\s+)\bget\b/.test(body2)
  };
}
function parametersIn(list) {
  const children = list?.children ?? [];
  const parameters = children.filter(({ type: type2 }) => type2 === "parameter").map((node) => {
    const name3 = node.field("name") ?? node;
    const isThis2 = node.childrenOf("modifier").some(({ text }) => text === "this");
    const type2 = typeNameOf(node.field("type"));
    return { name: nameIn(name3), type: type2, isThis: isThis2, isParams: false, isOptional: node.end > name3.end };
  });
  const name2 = list?.field("name");
  if (!name2) return parameters;
  const type = typeNameOf(list?.field("type"));
  return [...parameters, { name: nameIn(name2), type, isThis: false, isParams: true, isOptional: true }];
}
function typeParametersOf(declaration) {
  const clauses = declaration.childrenOf("type_parameter_constraints_clause");
  return new Map(
    declaration.child("type_parameter_list")?.children.map((parameter) => {
      const name2 = parameter.last?.text ?? "";
      const constraints = clauses.find(({ first }) => first?.text === name2)?.children.slice(1) ?? [];
      return [name2, constraints.flatMap((constraint) => typeNameOf(constraint.field("type")) ?? [])[0]];
    })
  );
}

// src/csharp/declarations/prescan-cache.ts
import { availableParallelism } from "node:os";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

// src/source/read-file.ts
import fs5 from "node:fs";
var READ_FLAGS = fs5.constants.O_RDONLY | fs5.constants.O_NOFOLLOW | fs5.constants.O_NONBLOCK;
var scratch = Buffer.allocUnsafe(256 * 1024);
function readRegularFile(file) {
  const descriptor = fs5.openSync(file, READ_FLAGS);
  try {
    const stats = fs5.fstatSync(descriptor);
    if (!stats.isFile()) return void 0;
    checkFileSize(stats.size);
    const bytes = Buffer.allocUnsafe(stats.size);
    let filled = 0;
    for (let count = -1; count !== 0 && filled < bytes.length; filled += count) {
      count = fs5.readSync(descriptor, bytes, filled, bytes.length - filled, filled);
    }
    return bytes.subarray(0, filled);
  } finally {
    fs5.closeSync(descriptor);
  }
}
function readSmallFile(file) {
  let descriptor;
  try {
    descriptor = fs5.openSync(file, READ_FLAGS);
    const count = fs5.readSync(descriptor, scratch, 0, scratch.length, 0);
    return count < scratch.length ? scratch.subarray(0, count) : void 0;
  } catch {
    return void 0;
  } finally {
    if (descriptor !== void 0) fs5.closeSync(descriptor);
  }
}

// src/csharp/declarations/prescan-cache.ts
var FILES_FOR_A_THREAD = 5e3;
var PrescanCache = class {
  constructor(tree, watchedMethods) {
    this.tree = tree;
    this.watchedMethods = watchedMethods;
    this.prescan = prescanner(watchedMethods);
  }
  tree;
  watchedMethods;
  prescan;
  known = /* @__PURE__ */ new Map();
  background;
  has(path13) {
    return this.known.has(path13);
  }
  /** Undefined for a file that cannot be read. */
  of(path13) {
    if (this.background && !this.known.has(path13)) this.claimOrCollect(path13, this.background);
    return remember(this.known, path13, () => {
      const { directory } = this.tree;
      const small = directory === void 0 ? void 0 : readSmallFile(`${directory}/${path13}`);
      const bytes = small ?? unlessSkipped(() => this.tree.read(path13));
      return bytes && this.prescan(bytes);
    });
  }
  /** Gives a function that stops the thread. */
  prescanInBackground(paths) {
    const { directory } = this.tree;
    if (directory === void 0 || !wantsThread(paths.length)) return () => void 0;
    const { port1: results, port2: port } = new MessageChannel();
    const claims = new Uint8Array(new SharedArrayBuffer(paths.length));
    const job = { directory, paths, watchedMethods: this.watchedMethods, claims, port };
    const worker = new Worker(new URL("prescan-worker.js", import.meta.url), { workerData: job, transferList: [port] });
    worker.on("error", () => void 0).unref();
    this.background = { paths, claims, results, positions: new Map(paths.map((path13, index) => [path13, index])) };
    return () => {
      claims.fill(1);
      results.close();
      this.background = void 0;
    };
  }
  claimOrCollect(path13, { paths, claims, positions, results }) {
    const position = positions.get(path13);
    if (position === void 0 || Atomics.exchange(claims, position, 1) === 0) return;
    for (let received = receiveMessageOnPort(results); received; received = receiveMessageOnPort(results)) {
      for (const [index, prescan] of received.message) this.known.set(paths[index] ?? "", prescan);
    }
  }
};
function wantsThread(files) {
  const threads = process.env.STRUCTURED_LOGS_THREADS;
  return threads ? Number(threads) > 1 : files >= FILES_FOR_A_THREAD && availableParallelism() > 1;
}

// src/csharp/declarations/code-base.ts
function isCSharpPath(path13) {
  return /\.cs$/i.test(path13);
}
var CodeBase = class {
  constructor(repository, parser, watchedMethods) {
    this.repository = repository;
    this.parser = parser;
    this.paths = repository.paths.filter(isCSharpPath);
    this.prescans = new PrescanCache(repository.tree, watchedMethods);
  }
  repository;
  parser;
  paths;
  prescans;
  files = /* @__PURE__ */ new Map();
  declarations = /* @__PURE__ */ new WeakMap();
  compilations = /* @__PURE__ */ new Map();
  compilationsByPath = /* @__PURE__ */ new Map();
  indexes = /* @__PURE__ */ new Map();
  knownPathsByProject;
  /** False when a file surely calls none of the watched methods. */
  mayCall(path13) {
    return this.prescans.of(path13)?.mayCall ?? true;
  }
  /** @throws SkippedFileError */
  read(path13) {
    return this.files.get(path13)?.source ?? this.repository.open(path13);
  }
  /** @throws SkippedFileError */
  open(source) {
    const file = this.files.get(source.path) ?? new CSharpFile(source, this.parser);
    this.files.set(source.path, file);
    return file;
  }
  /** Opens a file for its declarations. One that cannot be read declares nothing. */
  consult(path13) {
    return remember(
      this.files,
      path13,
      () => unlessSkipped(() => {
        const source = this.repository.open(path13);
        return source && new CSharpFile(source, this.parser);
      })
    );
  }
  declarationOf(file, outline) {
    return remember(this.declarations, outline, () => new TypeDeclaration(file, outline));
  }
  /** What the code of a file can see. */
  compilationOf(path13) {
    const { projects } = this.repository;
    return remember(
      this.compilationsByPath,
      path13,
      () => remember(
        this.compilations,
        projects.ownerPaths(path13).join("\0"),
        () => new Compilation(this, projects.owners(path13))
      )
    );
  }
  /** The files that a project compiles. With no project, every file. */
  pathsOf(project) {
    if (!project) return this.paths;
    const own2 = this.pathsByProject.get(project.path) ?? [];
    const isLinked = this.repository.projects.linkMatcher(project);
    return isLinked ? [.../* @__PURE__ */ new Set([...own2, ...this.paths.filter((path13) => isLinked(path13))])] : own2;
  }
  indexesOf(projects) {
    const missing = new Map(
      projects.filter((each) => !this.indexes.has(each)).map((each) => [each, this.pathsOf(each)])
    );
    this.repository.tree.prefetch?.([...missing.values()].flat().filter((path13) => !this.prescans.has(path13)));
    return projects.map((project) => remember(this.indexes, project, () => this.index(missing.get(project) ?? [])));
  }
  index(paths) {
    const index = /* @__PURE__ */ new Map();
    for (const path13 of paths) {
      for (const key of this.prescans.of(path13)?.declares ?? []) {
        const declaring = remember(index, key, () => []);
        if (declaring.at(-1) !== path13) declaring.push(path13);
      }
    }
    return index;
  }
  get pathsByProject() {
    if (this.knownPathsByProject) return this.knownPathsByProject;
    const byProject = /* @__PURE__ */ new Map();
    for (const path13 of this.paths) {
      for (const owner of this.repository.projects.ownerPaths(path13)) remember(byProject, owner, () => []).push(path13);
    }
    return this.knownPathsByProject = byProject;
  }
};

// src/rewriting/spellings.ts
var winnersByRepository = /* @__PURE__ */ new WeakMap();
function isPascalCase(name2) {
  return /^[\p{Lu}\p{Lo}][\p{L}\p{Nd}]*$/u.test(name2);
}
function preferredSpelling(name2, library, { repository, settings }) {
  if (!settings.conventions.has("one-spelling")) return name2;
  const chosen = [...settings.propertyNames.values()].find((each) => keyOf(each) === keyOf(name2));
  const winners = remember(winnersByRepository, repository, () => findWinners(repository));
  const preferred = chosen ?? remember(winners, keyOf(name2), () => inPascalCase(name2));
  return preferred === name2 ? name2 : unreserved(preferred, library);
}
function keyOf(name2) {
  return name2.replaceAll("_", "").toLowerCase();
}
function inPascalCase(name2) {
  return isPascalCase(name2) || !new RegExp("^_*\\p{L}", "u").test(name2) ? name2 : pascalCase(name2);
}
function findWinners({ paths, tree }) {
  const sources = paths.filter(isCSharpPath);
  tree.prefetch?.(sources);
  const counts = /* @__PURE__ */ new Map();
  for (const path13 of sources) {
    for (const literal2 of unlessSkipped(() => literalsPassedToLoggers(consultText(tree, path13))) ?? []) {
      for (const { name: name2 } of parseTemplate(literal2).holes) {
        if (isValidName(name2)) counts.set(inPascalCase(name2), (counts.get(inPascalCase(name2)) ?? 0) + 1);
      }
    }
  }
  const rank = (name2) => (name2.match(new RegExp("\\p{Lu}\\p{Ll}", "gu"))?.length ?? 0) * 2 + (pascalCase(name2) === name2 ? 1 : 0);
  const worstFirst = [...counts].sort(([a, inA], [b, inB]) => inA - inB || rank(a) - rank(b) || (a < b ? 1 : -1));
  return new Map(worstFirst.map(([name2]) => [keyOf(name2), name2]));
}

// src/rewriting/template/hole-names.ts
function nameHoles(values, textsBefore, library, context) {
  const spelt = (name2) => preferredSpelling(name2, library, context);
  const kept = values.map(({ existing }) => existing && !isPositional(existing) ? spelt(existing.name) : void 0);
  const wishes = values.map(
    (value, index) => kept[index] === void 0 ? wishesFor(value, textsBefore[index] ?? "", library, context).map(spelt) : []
  );
  const contested = contestedNames(values, wishes);
  const taken = new Set(kept.flatMap((name2) => name2?.toLowerCase() ?? []));
  const isFree = (name2) => !taken.has(name2.toLowerCase());
  const nextNumbers = /* @__PURE__ */ new Map();
  const numbered = (stem) => {
    let number2 = nextNumbers.get(stem ?? "") ?? (stem === void 0 ? 1 : 2);
    while (!isFree(`${stem ?? "Value"}${number2}`)) number2++;
    nextNumbers.set(stem ?? "", number2);
    return `${stem ?? "Value"}${number2}`;
  };
  return wishes.map((own2, index) => {
    const [best] = own2;
    const distinct = own2.find((name3) => !contested.has(name3) && isFree(name3));
    const name2 = kept[index] ?? distinct ?? (best !== void 0 && isFree(best) ? best : numbered(best));
    taken.add(name2.toLowerCase());
    return name2;
  });
}
function wishesFor({ expression }, textBefore, library, context) {
  const { propertyNames: propertyNames2 } = context.settings;
  const chosen = propertyNames2.get(expressionKey(expression.text));
  const own2 = chosen === void 0 ? namesFor(expression, context.semantics) : [chosen];
  const names = own2.length > 0 ? own2 : [nameFromText(textBefore)].flatMap((name2) => name2 ?? []);
  return names.map((name2) => unreserved(name2, library));
}
function contestedNames(values, wishes) {
  const wishers = /* @__PURE__ */ new Map();
  const contested = /* @__PURE__ */ new Set();
  values.forEach(({ expression: { text } }, index) => {
    for (const name2 of wishes[index] ?? []) {
      if ((wishers.get(name2) ?? text) !== text) contested.add(name2);
      wishers.set(name2, text);
    }
  });
  return contested;
}

// src/rewriting/template/layout.ts
function argumentSeparators(replaced, parts2, source) {
  const { text } = source;
  const values = parts2.flatMap((part) => part.kind === "value" ? [part.expression] : []);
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
  if (comments.length === 0) return separators;
  const kept = [...values, ...inSourceOrder, ...parts2.map((part) => part.kind === "layout" ? part.span : void 0)];
  const continuation = source.startsLine(replaced.start) ? lineBreak : `${lineBreak}    `;
  const orphans = comments.filter(({ start: start2 }) => !kept.some((span) => span && covers(span, start2))).map(({ start: start2, end }) => text.slice(start2, end) + (text[start2 + 1] === "/" ? continuation : " "));
  return separators.with(0, (separators[0] ?? usual) + orphans.join(""));
}
function gapBefore(value, text) {
  const argument = value.parent;
  const siblings = argument?.type === "argument" ? argument.parent?.children : void 0;
  const previous = argument && siblings?.[siblings.indexOf(argument) - 1];
  if (!previous || /\bConcat$/.test(argument.parent?.parent?.first?.text ?? "")) return void 0;
  const span = { start: skipTrivia(text, previous.end), end: value.start };
  return /[\n/]/.test(text.slice(span.start, span.end)) || !/\n/.test(text.slice(previous.start, value.start)) ? span : void 0;
}
function insertStatements(statements, before, source) {
  const separator = source.startsLine(before.start) ? source.lineEndAt(before.start) + source.indentationAt(before.start) : " ";
  return insert(before.start, statements.map((statement) => statement + separator).join(""));
}

// src/rewriting/template/literal-braces.ts
function readLiteralBraces(parts2, library, compilation) {
  const texts = textsAround(parts2);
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
  return { parts: hasDoubled && library.parsesMessageWithoutValues ? asParsed(parts2) : parts2, caution };
}
function asParsed(parts2) {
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
  return parts2.map((part) => {
    if (part.kind === "value") keeps("x");
    return part.kind === "text" ? { ...part, characters: part.characters.filter(({ value }) => keeps(value)) } : part;
  });
}

// src/logging/look-alikes.ts
var TAKES_ANYTHING = wordSet("object dynamic");
var TAKES_STRING = wordSet("string FormattableString IFormattable ReadOnlySpan IEnumerable IComparable StringValues");
function fitsOwnExtension(call, receiver, argumentTypes, semantics) {
  if (receiver.isWrapper || receiver.library.extensionClass === void 0 && libraryOf(receiver.type, semantics))
    return false;
  return semantics.members.extensionsAt(semantics.placeOf(call.node), call.name).some((method) => {
    const [self = UNKNOWN, ...parameterTypes] = parameterTypesOf(method, semantics);
    return mayReceive(self, receiver, semantics) && takes(method, parameterTypes, argumentTypes(), semantics);
  });
}
function parameterTypesOf({ parameters, typeParameters, place }, { names }) {
  const open2 = new Map([...typeParameters.keys()].map((name2) => [name2, UNKNOWN]));
  return parameters.map(({ type }) => names.resolve(type, place, open2));
}
function mayReceive(self, { type, library }, semantics) {
  if (!isKnown(self) || !isKnown(type) || isExternal(self, TAKES_ANYTHING) || isUnplacedLogger(self)) return true;
  if (self.symbol) return semantics.members.isA(type, ({ symbol }) => symbol?.name === self.name);
  return libraryOf(self, semantics) === library;
}
function takes(method, types, given, semantics) {
  const parameters = method.parameters.slice(1);
  const fixed = parameters.filter(({ isParams }) => !isParams).length;
  if (given.length < parameters.filter(({ isOptional }) => !isOptional).length) return false;
  if (given.length > fixed && fixed === parameters.length) return false;
  return given.slice(0, fixed).every((type, index) => mayConvert(type, types[index] ?? UNKNOWN, semantics));
}
function mayConvert(from, to, semantics) {
  if (!isKnown(from) || !isKnown(to) || isExternal(to, TAKES_ANYTHING) || from.name === to.name) return true;
  const converts = ({ symbol }) => symbol?.parts.some((part) => part.hasMemberLike(/\bimplicit\s+operator\b/)) ?? false;
  if (converts(from) || converts(to)) return true;
  if (isExternal(from, "string")) return isExternal(to, TAKES_STRING) || to.name.endsWith("Handler");
  if (isExternal(to, "string")) return false;
  if (isExceptionType(to, semantics)) return isExceptionType(from, semantics);
  return !(isExternal(to, SCALAR_TYPES) && isExceptionType(from, semantics));
}

// src/rewriting/template/overload.ts
function checkOverload(values, call, semantics) {
  const types = () => [
    ...call.leading.map(({ value }) => semantics.typeOf(value)),
    STRING,
    ...values.map(({ expression }) => semantics.typeOf(expression))
  ];
  if (fitsOwnExtension(call.invocation, call.receiver, types, semantics)) {
    throw new Refusal(
      `With these arguments the call could go to the repository's own ${call.invocation.name} extension method. Check which one is meant, and rewrite it by hand.`
    );
  }
  if (!acceptsMoreArguments(call, semantics)) {
    throw new Refusal(
      `The wrapper's ${call.invocation.name} has no params array for template arguments. Add one, then run again.`
    );
  }
}
function acceptsMoreArguments({ receiver, invocation }, semantics) {
  const methods = receiver.isWrapper ? semantics.members.find(receiver.type, invocation.name) : [];
  return methods.length === 0 || methods.some(({ declaration }) => declaration.parameters.at(-1)?.isParams);
}

// src/rewriting/template/reasons.ts
var CAUTIONS = {
  secret: (names) => `${listHoles(names)} looks like a secret or personal identifier and would become a searchable property; masking enrichers work by property name, so mask that name or stop logging it.`,
  extracted: (locals) => `A value may have side effects, so it is now computed above the call, in ${listOf(locals)}; check that it is meant to run on every call, even with this level off.`,
  inline: "A value may have side effects and stays an argument; check that it is meant to run on every call, even with this level off.",
  reads: "The values are now read in the order of their holes, once for each; check that no getter minds.",
  unused: "An argument that no hole showed is removed; check that it was not meant to be logged.",
  renamed: "A hole that the template already had gets a new name; check the queries that use the old one.",
  repeats: "Arguments that only repeated the interpolated values are merged with them; check that nothing else was meant.",
  exceptionLast: "The exception after the message is still not logged as an exception, and an analyzer may now point that out; pass it first.",
  exceptionMoved: "The exception moves before the message, where the logger takes it as one; check that its stack trace is wanted."
};
function judge(names, cautions) {
  const gain = `${listHoles(names)} ${names.length === 1 ? "becomes a property" : "become properties"} that logs can be searched by.`;
  if (cautions.length === 0) {
    return {
      risk: "low",
      reason: `${gain} Check that ${names.length === 1 ? "the name suits" : "the names suit"} your queries.`
    };
  }
  return { risk: "medium", reason: (cautions.length === 1 ? [gain, ...cautions] : cautions).join(" ") };
}

// src/rewriting/template/trailing-exception.ts
function placeException(spare, call, context) {
  const { semantics, settings } = context;
  const isTaken = takesSoleException(call, semantics);
  const mustMove = isTaken === true || settings.conventions.has("exception-first");
  const move = spare && mustMove ? moveExceptionFirst(spare, call, context) : void 0;
  if (move) return move;
  if (isTaken !== false) {
    throw new Refusal(
      "NLog may take this exception as the event's own today, and would stop once values join it. Pass it before the message, then run again."
    );
  }
  if (spare && call.library.hasAnalyzers && mayFailOnWarning(semantics.compilation.projects, "CA2017")) {
    throw new Refusal(
      "The exception comes after the message, where a constant template would leave it a spare argument that can fail the build. Pass it first, or enable the exception-argument rule."
    );
  }
  return [];
}

// src/rewriting/template/write-template.ts
function writeTemplate(parts2, holes, source) {
  let code = "";
  let open2;
  let nextHole = 0;
  const begin = (model) => {
    const style = model?.style ?? "regular";
    const quote2 = model && style === "raw" ? source.slice(model.body.end, model.end) : '"';
    code += (open2 ? `${open2.quote} + ` : "") + (style === "verbatim" ? "@" : "") + quote2;
    return { style, model, quote: quote2 };
  };
  for (const part of parts2) {
    if (part.kind === "layout") {
      code += (open2?.quote ?? '""') + joiner(source, part.span);
      open2 = void 0;
    } else if (part.kind === "text") {
      if (!open2 || !canContinue(open2, part)) open2 = begin(part.literal);
      const text = part.literal ? respell(part.characters, part.literal.style, open2.style) : spell(part.characters[0]?.value ?? "", open2.style);
      code += text.replace(/[{}]/g, "$&$&");
    } else {
      if (!open2 || open2.style === "raw" && open2.model !== part.literal) open2 = begin(void 0);
      code += spell(holes[nextHole++] ?? "", open2.style);
    }
  }
  return code + (open2?.quote ?? "");
}
function canContinue(open2, { literal: literal2, characters }) {
  const style = literal2?.style ?? "regular";
  if (open2.style === "raw" || style === "raw") return open2.model === literal2;
  return style === open2.style || characters.every(({ value }) => /^[ -~]$/.test(value));
}
function joiner(source, span) {
  const comments = [...opaqueSpans(source, span)];
  const isCode = (offset) => !comments.some(({ start: start2, end }) => start2 <= offset && offset < end);
  return source.slice(span.start, span.end).replace(/,/g, (comma, index) => isCode(span.start + index) ? " +" : comma);
}

// src/rewriting/template/rewrite.ts
function rewrite(message, call, context) {
  const { semantics, file } = context;
  const { library } = call;
  const { parts: parts2, replaced, trailingException, dropsRepeats, caution } = bind(message, call, context);
  const values = valuesIn(parts2);
  const texts = textsAround(parts2);
  const exceptionEdits = placeException(trailingException, call, context);
  const staysLast = trailingException !== void 0 && exceptionEdits.length === 0;
  checkOverload(values, call, semantics);
  const names = nameHoles(values, texts, library, context);
  const isSole = values.length === 1 && !staysLast;
  const slots = values.map((value, index) => ({
    value,
    name: names[index] ?? "",
    textBefore: texts[index] ?? "",
    ...passingOf(value, { call, semantics, isSole, textAfter: texts[index + 1] ?? "" })
  }));
  const evaluation = planEvaluation(values, call, context);
  const locals = declareLocals(evaluation.extracted, slots, context);
  const holes = slots.map((slot) => writeHole({ ...slot, operator: slot.value.existing?.operator ?? "" }));
  const span = { start: call.message.value.start, end: (replaced.at(-1) ?? call.message).node.end };
  const separators = argumentSeparators(span, parts2, file.source);
  const passed = slots.map(
    ({ value, code, asArgument }, index) => `${separators[index] ?? ", "}${asArgument(locals.get(value.expression)?.name ?? code)}`
  );
  const edits = [replace(span, writeTemplate(parts2, holes, file.text) + passed.join("")), ...exceptionEdits];
  const declarations = [...locals.values()].map(({ name: name2, code }) => `var ${name2} = ${code};`);
  if (evaluation.statement) edits.push(insertStatements(declarations, evaluation.statement, file.source));
  const added = slots.filter(({ value }) => !value.existing);
  const secrets = added.filter((slot) => isSecret(slot, context)).map(({ name: name2 }) => name2);
  const cautions = [
    secrets.length > 0 && CAUTIONS.secret(secrets),
    trailingException && (staysLast ? CAUTIONS.exceptionLast : CAUTIONS.exceptionMoved),
    evaluation.hasEffects && (locals.size > 0 ? CAUTIONS.extracted([...locals.values()].map(({ name: name2 }) => name2)) : CAUTIONS.inline),
    evaluation.changesReads && CAUTIONS.reads,
    message.dropsArguments && CAUTIONS.unused,
    dropsRepeats && CAUTIONS.repeats,
    slots.some(({ value, name: name2 }) => value.existing && value.existing.name !== name2) && CAUTIONS.renamed,
    caution
  ].filter((each) => typeof each === "string");
  return {
    ...judge(
      added.map(({ name: name2 }) => name2),
      cautions
    ),
    edits
  };
}
function bind(message, call, { semantics }) {
  if (call.values.length > 0) return bindArguments(message.parts, call, semantics);
  const read = readLiteralBraces(message.parts, call.library, semantics.compilation);
  return { ...read, replaced: [], dropsRepeats: false, trailingException: void 0 };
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
      const name2 = context.freshNames.take(expression, [stem, `${stem}${isText ? "Text" : "Value"}`]);
      return [expression, { name: name2, code: slot.code }];
    })
  );
}
function isSecret({ value: { expression }, name: name2, textBefore }, { semantics, settings }) {
  const words2 = settings.sensitiveWords;
  if (secretIn(expression, semantics, words2) !== void 0) return true;
  const isNamedSo = secretLabel(textBefore, words2) !== void 0 || isSensitiveName(name2, words2);
  return isNamedSo && !isConstant(expression, semantics) && mayHoldSecret(expression, semantics);
}

// src/rules/message-template.ts
var messageTemplate = {
  name: "message-template",
  title: "Use a message template",
  why: "A template keeps each value as a field and groups all events of one kind, where a built string is only text.",
  isOnByDefault: true,
  mayApply: (text) => builtMessageOffsets(text).length > 0,
  check: (context) => checkCallsAt(builtMessageOffsets(context.file.text), context)
};
function checkCallsAt(offsets, context) {
  const calls = context.invocationsAt(offsets).filter((invocation) => invocation.arguments.some(({ value }) => mayBeBuilt(value))).flatMap((invocation) => context.logCall(invocation) ?? []).filter(({ message }) => mayBeBuilt(message.value));
  return calls.flatMap((call, index) => diagnose2(call, calls[index + 1], context) ?? []);
}
function diagnose2(call, next, context) {
  const { node } = call.invocation;
  const place = context.spanOf(call.invocation);
  try {
    refuseIf(context.syntaxDoubt(node));
    const message = readMessage(call.message.value, context.semantics);
    if (!message || isConstantText(message, context) || passesTemplateThrough(message.parts, call, context.semantics)) {
      return void 0;
    }
    refuseIf(call.doubt);
    refuseIf(call.library.obstacleToTemplates(context.semantics.compilation, context.repository));
    if (next && next.invocation.node.start > call.message.node.start && next.invocation.node.start < node.end) {
      throw new Refusal("Another log call stands inside this one. Move it out, then run again.");
    }
    return { ...place, ...rewrite(message, call, context) };
  } catch (error) {
    if (error instanceof Refusal) return { ...place, risk: "high", reason: error.message, edits: [] };
    throw error;
  }
}
function refuseIf(reason) {
  if (reason !== void 0) throw new Refusal(reason);
}
function isConstantText({ parts: parts2 }, { semantics }) {
  return valuesIn(parts2).every(({ expression }) => {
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
  mayApply: (text) => logCallOffsets(text).length > 0,
  check: (context) => context.sureLogCalls.flatMap((call) => diagnose3(call, context) ?? [])
};
function diagnose3(call, context) {
  const template = call.values.length > 0 ? readLiteralTemplate(call.message.value) : void 0;
  if (!template) return void 0;
  const leavesRepeats = context.settings.conventions.has("distinct-hole-names");
  const named2 = template.holes.filter((hole) => isValidName(hole.name) && !isPositional(hole)).filter((hole, index, all) => !leavesRepeats || all.findIndex(({ name: name2 }) => name2 === hole.name) === index).slice(0, call.values.length).map((hole) => ({ hole, name: preferredSpelling(hole.name, call.library, context) }));
  const renames = named2.filter(({ hole, name: name2 }) => hole.name !== name2);
  if (renames.length === 0) return void 0;
  const place = context.spanOf(call.invocation);
  const changes = listOf([...new Set(renames.map(({ hole, name: name2 }) => `{${hole.name}} to {${name2}}`))]);
  const edits = renames.flatMap(({ hole, name: name2 }) => renameHole(template, hole, name2) ?? []);
  const merges = new Set(named2.map(({ name: name2 }) => name2)).size < new Set(named2.map(({ hole }) => hole.name)).size;
  if (merges || edits.length < renames.length) {
    const reason2 = `Renaming ${changes} would ${merges ? "give two holes one name" : "cross a literal"}. Choose the names by hand.`;
    return { ...place, risk: "high", reason: reason2, edits: [] };
  }
  const reason = `Renames ${changes}, the PascalCase spelling that this repository uses most. Check saved queries, alerts and dashboards for the old name.`;
  return { ...place, risk: "medium", reason, edits };
}

// src/rules/sensitive-data.ts
var MESSAGES = /^(?:request|response|req|resp|res)$/;
var BODIES = /^(?:body|content|payload|json|string|text)$/;
var BODY_READERS = wordSet("ReadAsStringAsync GetStringAsync DownloadString DownloadStringTaskAsync");
var TEXT_TYPES = wordSet("string object");
var sensitiveData = {
  name: "sensitive-data",
  title: "Keep sensitive data out of the log",
  why: "Logs are kept longer, and read by more people, than the data that they quote.",
  isOnByDefault: false,
  mayApply: (text) => logCallOffsets(text).length + scopeCallOffsets(text).length > 0,
  check(context) {
    const logCalls = context.sureLogCalls.flatMap(
      ({ invocation, message, values }) => diagnose4(
        invocation,
        loggedBy(
          message.value,
          values.map(({ value }) => value),
          context
        ),
        context
      )
    );
    return [
      ...logCalls,
      ...context.scopeCalls.flatMap((call) => diagnose4(call, loggedByScope(call, context), context))
    ];
  }
};
function loggedBy(message, values, { semantics }) {
  const holes = readLiteralTemplate(message)?.holes ?? [];
  return [
    ...valuesShownBy(message, semantics).map((value) => ({ value })),
    ...values.map((value, index) => ({
      value,
      name: holes[index]?.name,
      isDestructured: holes[index]?.operator === "@"
    }))
  ];
}
function loggedByScope({ name: name2, arguments: given }, context) {
  const [first, ...rest] = given.map(({ value }) => value);
  if (!first) return [];
  if (name2 === "PushProperty") {
    return rest.slice(0, 1).map((value) => ({ value, name: first.text, isDestructured: rest[1]?.text === "true" }));
  }
  return loggedBy(context.semantics.referentOf(first).locals[0]?.initializer ?? first, rest, context);
}
function diagnose4(call, logged, context) {
  const variable = logged.filter(({ value }) => !isConstant(value, context.semantics));
  const [secret] = variable.flatMap((each) => secretName(each, context) ?? []);
  if (secret === void 0 && !variable.some((each) => isBody(each, context))) return [];
  const reason = secret === void 0 ? "A whole request or response body is logged, and masking by property name does not reach inside it. Log an id, the status or the length instead." : `The value of ${secret} looks like a secret or personal identifier. Remove it from the log, or mask it first.`;
  return [{ ...context.spanOf(call), risk: "high", reason, edits: [] }];
}
function secretName({ value, name: name2 }, { semantics, settings: { sensitiveWords } }) {
  const own2 = secretIn(value, semantics, sensitiveWords);
  if (own2 !== void 0 || name2 === void 0 || !isSensitiveName(name2, sensitiveWords)) return own2;
  const isPlain = asMember(unwrapped(value)) !== void 0 && !/(?:id|name|type|length|count)$|mask|redact/i.test(value.text);
  return isPlain && mayHoldSecret(value, semantics) ? name2.replaceAll('"', "") : void 0;
}
function isBody({ value, isDestructured = false }, { semantics }) {
  const node = unwrapped(value);
  const source = semantics.referentOf(node).locals[0]?.initializer ?? node;
  if (isDestructured) return isWholeMessage(node);
  const call = asInvocation(unwrapped(source.type === "await_expression" ? source.first ?? source : source));
  if (call && BODY_READERS.has(call.name)) return true;
  const serialized = call && /^(?:Serialize(?:Object)?|ToJson\w*)$/.test(call.name) && (call.arguments[0]?.value ?? call.receiver);
  if (serialized) return isWholeMessage(serialized);
  const type = semantics.typeOf(node);
  const member = asMember(node);
  const isText = isKnown(type) ? isExternal(type, TEXT_TYPES) : member?.name !== "Content";
  const words2 = [
    ...wordsOf((member?.owner && lastNameOf(member.owner)) ?? "").slice(-1),
    ...wordsOf(member?.name ?? "")
  ];
  const body2 = words2.findLastIndex((word) => !BODIES.test(word));
  return isText && body2 < words2.length - 1 && MESSAGES.test(words2[body2] ?? "");
}
function isWholeMessage(node) {
  return /^(?:request|response|body)$/.test(wordsOf(lastNameOf(node) ?? "").at(-1) ?? "");
}

// src/rules/serilog-file-sink/index.ts
import path9 from "node:path";

// src/rules/serilog-file-sink/formatter.ts
import path7 from "node:path";
var SC_ASSEMBLY = "sc.infrastructure.serilog";
var SC_FILE = /(?:^|\/)Sc\.Infrastructure\.Serilog\.(?:csproj|dll)$/i;
var SC_FORMATTER = "Sc.Infrastructure.Serilog.CustomJsonFormatter, Sc.Infrastructure.Serilog";
var BUILT_IN_FORMATTER = "Serilog.Formatting.Json.JsonFormatter, Serilog";
function referencedNames({ packages, centralPackages, references }) {
  const projects = references.map((reference) => path7.posix.parse(reference).name);
  return [...[...packages, ...centralPackages].map(({ name: name2 }) => name2), ...projects].map((name2) => name2.toLowerCase());
}
function anyBuildFileNames({ projects, tree }, test, near) {
  const names = (file) => referencedNames(projects.buildFile(file)).some(test);
  if (projects.ownerPaths(near).some(names)) return true;
  tree.prefetch?.(projects.buildFilePaths);
  return projects.buildFilePaths.some(names);
}
function usesSerilog(repository, near) {
  return anyBuildFileNames(repository, (name2) => /^serilog(?:\.|$)/.test(name2) || name2 === SC_ASSEMBLY, near);
}
function formatterFor(settingsPath, repository, chosen) {
  if (chosen !== void 0)
    return {
      type: chosen,
      yieldsToJson: false,
      description: "the chosen formatter, whose assembly must ship with the application"
    };
  if (hasScAssembly(settingsPath, repository))
    return { type: SC_FORMATTER, yieldsToJson: false, description: "the formatter of Sc.Infrastructure.Serilog" };
  return {
    type: BUILT_IN_FORMATTER,
    yieldsToJson: true,
    description: "Serilog's own JsonFormatter, as the application does not reference Sc.Infrastructure.Serilog"
  };
}
function hasScAssembly(settingsPath, repository) {
  const { projects, paths } = repository;
  const isSc = (file) => SC_FILE.test(file);
  const owners = projects.owners(settingsPath);
  if (owners.length === 0) {
    const isContained = paths.some(isSc);
    return isContained || anyBuildFileNames(repository, (name2) => name2 === SC_ASSEMBLY, settingsPath);
  }
  projects.preload([settingsPath]);
  return owners.every(
    (owner) => projects.closure(owner).some(
      (project) => isSc(project.path) || project.all("references").some(isSc) || project.all("packages").some(({ name: name2, isConditional }) => !isConditional && name2.toLowerCase() === SC_ASSEMBLY)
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
function split(path13) {
  const start2 = Math.max(path13.lastIndexOf("/"), path13.lastIndexOf("\\")) + 1;
  return { folder: path13.slice(0, start2), name: path13.slice(start2) };
}
function jsonPath(path13) {
  const { folder, name: name2 } = split(path13);
  const isVariable = name2 !== "" && name2.replace(VARIABLE, "") === "";
  if (path13.trim() === "" || DEVICE.test(path13) || isVariable || /\.json$/i.test(name2)) return path13;
  const [stem = "", ...extensions] = name2.split(".");
  const last = extensions.findLastIndex((extension) => /^(?:log|txt|json|)$/i.test(extension));
  const kept = last >= 0 && last >= extensions.length - 2 ? extensions.toSpliced(last, 1) : extensions;
  return folder + [stem, ...kept, "json"].join(".");
}
var PathAllotment = class {
  holders = /* @__PURE__ */ new Map();
  constructor(sinks) {
    for (const { sink, path: path13 } of sinks) this.hold(path13, sink, path13);
  }
  rename(sink, path13) {
    let renamed = jsonPath(path13);
    for (let attempt = 1; renamed !== path13 && !this.isFree(renamed, sink, path13); attempt++) {
      renamed = attempt === 1 ? `${path13}.json` : `${path13}.${attempt}.json`;
    }
    this.hold(renamed, sink, path13);
    return renamed;
  }
  isFree(path13, sink, old) {
    return (this.holders.get(fileKey(path13)) ?? []).every((holder) => holder.sink === sink || holder.old === old);
  }
  hold(path13, sink, old) {
    this.holders.set(fileKey(path13), [...this.holders.get(fileKey(path13)) ?? [], { sink, old }]);
  }
};
function fileKey(path13) {
  return posix.normalize(path13.toLowerCase().replaceAll("\\", "/"));
}

// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start2 = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start2, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start2, end);
  }
  function scanString() {
    let result = "", start2 = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start2, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start2, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start2, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start2 = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start2, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start2 = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start2, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start2, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));

// node_modules/jsonc-parser/lib/esm/impl/string-intern.js
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};

// node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentParent = { type: "array", offset: -1, length: -1, children: [], parent: void 0 };
  function ensurePropertyComplete(endOffset) {
    if (currentParent.type === "property") {
      currentParent.length = endOffset - currentParent.offset;
      currentParent = currentParent.parent;
    }
  }
  function onValue(valueNode) {
    currentParent.children.push(valueNode);
    return valueNode;
  }
  const visitor = {
    onObjectBegin: (offset) => {
      currentParent = onValue({ type: "object", offset, length: -1, parent: currentParent, children: [] });
    },
    onObjectProperty: (name2, offset, length) => {
      currentParent = onValue({ type: "property", offset, length: -1, parent: currentParent, children: [] });
      currentParent.children.push({ type: "string", value: name2, offset, length, parent: currentParent });
    },
    onObjectEnd: (offset, length) => {
      ensurePropertyComplete(offset + length);
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onArrayBegin: (offset, length) => {
      currentParent = onValue({ type: "array", offset, length: -1, parent: currentParent, children: [] });
    },
    onArrayEnd: (offset, length) => {
      currentParent.length = offset + length - currentParent.offset;
      currentParent = currentParent.parent;
      ensurePropertyComplete(offset + length);
    },
    onLiteralValue: (value, offset, length) => {
      onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
      ensurePropertyComplete(offset + length);
    },
    onSeparator: (sep, offset, length) => {
      if (currentParent.type === "property") {
        if (sep === ":") {
          currentParent.colonOffset = offset;
        } else if (sep === ",") {
          ensurePropertyComplete(offset);
        }
      }
    },
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  const result = currentParent.children[0];
  if (result) {
    delete result.parent;
  }
  return result;
}
function findNodeAtLocation(root, path13) {
  if (!root) {
    return void 0;
  }
  let node = root;
  for (let segment2 of path13) {
    if (typeof segment2 === "string") {
      if (node.type !== "object" || !Array.isArray(node.children)) {
        return void 0;
      }
      let found = false;
      for (const propertyNode of node.children) {
        if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment2 && propertyNode.children.length === 2) {
          node = propertyNode.children[1];
          found = true;
          break;
        }
      }
      if (!found) {
        return void 0;
      }
    } else {
      const index = segment2;
      if (node.type !== "array" || index < 0 || !Array.isArray(node.children) || index >= node.children.length) {
        return void 0;
      }
      node = node.children[index];
    }
  }
  return node;
}
function getNodeValue(node) {
  switch (node.type) {
    case "array":
      return node.children.map(getNodeValue);
    case "object":
      const obj = /* @__PURE__ */ Object.create(null);
      for (let prop of node.children) {
        const valueNode = prop.children[1];
        if (valueNode) {
          obj[prop.children[0].value] = getNodeValue(valueNode);
        }
      }
      return obj;
    case "null":
    case "string":
    case "number":
    case "boolean":
      return node.value;
    default:
      return void 0;
  }
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}
function getNodeType(value) {
  switch (typeof value) {
    case "boolean":
      return "boolean";
    case "number":
      return "number";
    case "string":
      return "string";
    case "object": {
      if (!value) {
        return "null";
      } else if (Array.isArray(value)) {
        return "array";
      }
      return "object";
    }
    default:
      return "null";
  }
}

// node_modules/jsonc-parser/lib/esm/main.js
var createScanner2 = createScanner;
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parseTree2 = parseTree;
var findNodeAtLocation2 = findNodeAtLocation;
var getNodeValue2 = getNodeValue;
var visit2 = visit;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
  switch (code) {
    case 1:
      return "InvalidSymbol";
    case 2:
      return "InvalidNumberFormat";
    case 3:
      return "PropertyNameExpected";
    case 4:
      return "ValueExpected";
    case 5:
      return "ColonExpected";
    case 6:
      return "CommaExpected";
    case 7:
      return "CloseBraceExpected";
    case 8:
      return "CloseBracketExpected";
    case 9:
      return "EndOfFileExpected";
    case 10:
      return "InvalidCommentToken";
    case 11:
      return "UnexpectedEndOfComment";
    case 12:
      return "UnexpectedEndOfString";
    case 13:
      return "UnexpectedEndOfNumber";
    case 14:
      return "InvalidUnicode";
    case 15:
      return "InvalidEscapeCharacter";
    case 16:
      return "InvalidCharacter";
  }
  return "<unknown ParseErrorCode>";
}

// src/source/json.ts
function checkJsonDepth(text) {
  if ((text.match(/[{[]/g)?.length ?? 0) <= MAX_NESTING) return;
  const scanner = createScanner2(text, true);
  for (let depth = 0; scanner.getPosition() < text.length; ) {
    checkNesting(depth);
    scanner.scan();
    const mark = text.charAt(scanner.getTokenOffset());
    if (mark === "{" || mark === "[") depth++;
    else if (mark === "}" || mark === "]") depth = Math.max(0, depth - 1);
  }
}
function describeJsonError({ error }) {
  return printParseErrorCode(error).replace(/\B[A-Z]/g, " $&").toLowerCase();
}
function jsonComments(text) {
  const comments = [];
  visit2(text, { onComment: (start2, length) => comments.push({ start: start2, end: start2 + length }) });
  return comments;
}

// src/rules/serilog-file-sink/settings-file.ts
function readSettingsFile(source) {
  checkJsonDepth(source.text);
  const errors = [];
  const root = parseTree2(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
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
    const [name2, value = child] = child.type === "property" ? child.children ?? [] : [];
    const key = prefix + String(name2?.value ?? index).toLowerCase();
    yield { key, value, property: name2 && child };
    yield* flatten(value, `${key}:`);
  }
}
function textValue(setting) {
  return typeof setting?.value.value === "string" ? setting.value.value : void 0;
}
function spanOf({ offset, length }) {
  return { start: offset, end: offset + length };
}

// src/rules/serilog-file-sink/sink-fix.ts
import path8 from "node:path";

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
function siblingKey(property, name2) {
  return JSON.stringify(String(property.children?.[0]?.value).replace(/[^:]*$/, name2));
}
function replaceProperty(property, name2, value) {
  const [key, old] = property.children ?? [];
  return key && old ? [replace(spanOf(key), siblingKey(property, name2)), replace(spanOf(old), JSON.stringify(value))] : [];
}
function addPropertyAfter(property, name2, value, source) {
  const added = `${siblingKey(property, name2)}: ${JSON.stringify(value)}`;
  const { start: start2, end } = spanOf(property);
  const line = source.lineAt(end);
  const lineEnd = source.linesSpan(line, line).end;
  const rest = /^\s*(?:(,)\s*)?(?:\/\/.*)?$/.exec(source.text.slice(end, lineEnd));
  const hasComma = rest?.[1] === ",";
  if (!rest || !source.startsLine(start2) || hasComma !== (commaAfter(property, source) !== void 0))
    return [insert(end, `, ${added}`)];
  const onNewLine = source.lineEndAt(end) + source.indentationAt(start2) + added;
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
  const { start: start2, end } = spanOf(property);
  const comma = commaAfter(property, source);
  if (comma !== void 0 && source.text.slice(end, comma).trim() !== "") {
    return [replace({ start: start2, end }, ""), replace({ start: comma, end: comma + 1 }, "")];
  }
  const removed = { start: start2, end: comma === void 0 ? end : comma + 1 };
  const [first, last] = [source.lineAt(start2), source.lineAt(removed.end)];
  const lineEnd = source.linesSpan(last, last).end;
  const isAlone = first > 1 && source.startsLine(start2) && source.text.slice(removed.end, lineEnd).trim() === "";
  if (isAlone) return [replace({ start: source.linesSpan(first - 1, first - 1).end, end: lineEnd }, "")];
  const spaces = comma === void 0 ? 0 : /^[ \t]*/.exec(source.text.slice(removed.end, lineEnd))?.[0].length ?? 0;
  return [replace({ start: start2, end: removed.end + spaces }, "")];
}
function commaAfter(node, { text }) {
  const scanner = createScanner2(text, true);
  scanner.setPosition(spanOf(node).end);
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : void 0;
}

// src/rules/serilog-file-sink/sink-fix.ts
function isRight(layer, wanted) {
  const type = layer?.formatterObject ? layer.formatterObject.type : textValue(layer?.formatter);
  const compact = (text) => text.replace(/\s/g, "");
  if (type === void 0) return false;
  return compact(type) === compact(wanted.type) || wanted.yieldsToJson && isJsonFormatter(type, layer?.formatterObject?.template);
}
function namesFormatter({ formatter, formatterObject }) {
  return formatterObject ? formatterObject.type !== void 0 : formatter !== void 0;
}
function fixFor(layer, base, wanted, rename) {
  const { source } = layer.file;
  const oldPath = textValue(layer.path);
  const renamed = oldPath === void 0 ? void 0 : rename(oldPath);
  const newPath = renamed === oldPath ? void 0 : renamed;
  const obsolete = layer.textArguments.flatMap(({ property }) => property ?? []);
  const followsBase = base?.name === "File" && base.anchor !== void 0 && newPath === void 0 && obsolete.length === 0;
  const setsFormatter = namesFormatter(layer) ? !isRight(layer, wanted) : !isRight(base, wanted) && !followsBase;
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
  return edits.length > 0 ? { layer, edits, newPath, setsFormatter } : void 0;
}
function obstacleTo2(fix, base, overlays) {
  const { layer, setsFormatter } = fix;
  const nameOf = ({ file }) => path8.posix.basename(file.source.path);
  const merged = layer === base ? overlays : base ? [base] : [];
  const broken = merged.find(({ file }) => file.fault);
  if (broken)
    return `${nameOf(broken)} cannot be loaded, so what it does to this sink is not known. Fix that file, then run again.`;
  const other = merged.find(({ name: name2 }) => name2 !== void 0 && name2 !== "File");
  if (other && layer === base) {
    return `${nameOf(other)} puts another sink at this position, which would inherit the formatter. Give each sink its own key under WriteTo, then run again.`;
  }
  if (other && other.textArguments.length > 0) {
    return `This sink inherits an outputTemplate from another sink in ${nameOf(other)}, which wins over a formatter. Give each sink its own key under WriteTo, then run again.`;
  }
  const withObject = [...merged, ...layer.formatter ? [] : [layer]].find(({ formatterObject }) => formatterObject);
  if (setsFormatter && withObject) {
    return `${nameOf(withObject)} gives the formatter as an object, and Serilog throws when that meets a string. Set the JSON formatter in each file by hand.`;
  }
  return void 0;
}

// src/rules/serilog-file-sink/sinks.ts
var SINK_NAME = /^((?:.*:)?serilog:(?:.*:)?(?:writeto|auditto)(?::.*)?):name$/;
function fileSinkKeys(files) {
  const settings = files.flatMap((file) => [...file.settings.values()]);
  return [
    ...new Set(
      settings.flatMap((setting) => textValue(setting) === "File" && SINK_NAME.exec(setting.key)?.[1] || [])
    )
  ];
}
function layerOf(file, sink) {
  const argument = (name2) => file.settings.get(`${sink}:args:${name2}`);
  const hasKeyUnder = (prefix) => [...file.settings.keys()].some((key) => key.startsWith(prefix));
  const type = textValue(argument("formatter:type") ?? argument("formatter:$type"));
  return {
    file,
    // A sink with no arguments may be written as just its name.
    name: textValue(file.settings.get(`${sink}:name`) ?? file.settings.get(sink)),
    path: argument("path"),
    formatter: argument("formatter"),
    formatterObject: hasKeyUnder(`${sink}:args:formatter:`) ? { type, template: textValue(argument("formatter:template")) } : void 0,
    textArguments: ["outputtemplate", "formatprovider"].flatMap((name2) => argument(name2) ?? []),
    anchor: argument("path") ?? [...file.settings.values()].find(({ key }) => key.startsWith(`${sink}:args:`))
  };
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
    const read = this.read(file);
    if (!read) return void 0;
    const { source, fault } = read;
    const mayMatter = fault !== void 0 || /serilog/i.test(source.text);
    if (!mayMatter || !(this.isActive ??= usesSerilog(this.repository, file))) return void 0;
    if (fault) {
      const reason = `${fault.message}, so its sinks were not checked. Fix it, then run again.`;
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
    const baseFile = files.find(({ source }) => path9.posix.basename(source.path).toLowerCase() === "appsettings.json");
    const ordered = [...baseFile ? [baseFile] : [], ...files.filter((file) => file !== baseFile)];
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
      const base = baseFile && layers[0];
      const overlays = layers.filter((layer) => layer !== base);
      const fixes = layers.filter((layer) => layer.anchor && (layer.name ?? base?.name) === "File").flatMap(
        (layer) => fixFor(layer, layer === base ? void 0 : base, formatter, (old) => allotment.rename(sink, old)) ?? []
      );
      const [obstacle] = fixes.flatMap((fix) => obstacleTo2(fix, base, overlays) ?? []);
      const companions = fixes.filter(({ layer }) => layer.textArguments.length > 0);
      for (const fix of fixes) {
        const others = companions.filter((other) => other !== fix && (other.layer === base || fix.layer === base));
        remember(found, fix.layer.file.source.path, () => []).push(diagnose5(fix, obstacle, others, formatter));
      }
    }
    return found;
  }
  /** @throws SkippedFileError */
  read(file) {
    return remember(this.files, file, () => {
      const source = this.repository.open(file);
      return source && readSettingsFile(source);
    });
  }
};
function diagnose5(fix, obstacle, companions, formatter) {
  const { layer, edits, newPath, setsFormatter } = fix;
  const anchor = layer.path ?? layer.textArguments[0] ?? layer.formatter ?? layer.anchor;
  const place = anchor ? spanOf(anchor.value) : { start: 0, end: 0 };
  if (obstacle !== void 0) return { ...place, risk: "high", reason: obstacle, edits: [] };
  const names = companions.map((other) => path9.posix.basename(other.layer.file.source.path));
  const checks = [
    "whatever reads this file expects JSON",
    ...newPath === void 0 ? [] : ["log shippers follow the new name", "the old files get removed, which retention will no longer do"]
  ];
  const together = names.length > 0 ? `, once the fix in ${listOf(names)} is taken too` : "";
  const what = `This sink writes JSON with ${setsFormatter ? formatter.description : "the formatter that is already set"}${together}.`;
  return { ...place, risk: "medium", reason: `${what} Check that ${listOf(checks)}.`, edits };
}

// src/rules/template-arguments.ts
var MEANT_AS_HOLE = /^[\p{L}\p{Nd}_]+(?:\??\.[\p{L}\p{Nd}_]+)*$/u;
var templateArguments = {
  name: "template-arguments",
  title: "Make the template and its arguments agree",
  why: "A template that does not match its arguments loses values, mislabels them, or throws when it is logged.",
  isOnByDefault: false,
  enforces: "distinct-hole-names",
  mayApply: (text) => logCallOffsets(text).length > 0,
  check: (context) => context.sureLogCalls.flatMap((call) => diagnose6(call, context) ?? [])
};
function diagnose6(call, context) {
  const template = readLiteralTemplate(call.message.value);
  if (!template) return void 0;
  const values = call.values.map(({ value }) => value);
  const last = values.at(-1);
  const hasSpareException = last && values.length > template.holes.length && isException(last, context.semantics);
  if (hasSpareException && !call.exception && context.settings.conventions.has("exception-first")) values.pop();
  const subject = { call, template, values, context };
  const mismatch2 = countProblem(subject);
  const problems = mismatch2 ? [mismatch2] : [braceProblem, nameProblem, orderProblem].flatMap((find) => find(subject) ?? []);
  if (problems.length === 0) return void 0;
  const place = context.spanOf(call.invocation);
  const unfixable = problems.find(({ edits }) => !edits);
  if (unfixable) return { ...place, risk: "high", reason: `${unfixable.what} ${unfixable.byHand}`, edits: [] };
  const reason = `${problems.map(({ what }) => what).join(" ")} Check that each hole now names the value that it shows.`;
  return { ...place, risk: "medium", reason, edits: problems.flatMap(({ edits }) => edits ?? []) };
}
function countProblem({ call, template: { holes }, values, context }) {
  const [sole] = values;
  if (values.length === 1 && sole && mayBeArray(sole, context.semantics) && holes.length > 0) return void 0;
  const meant = values.length === 0 ? holes.filter(({ name: name2 }) => MEANT_AS_HOLE.test(name2)) : holes;
  const isByIndex = holes.length > 0 && holes.every(isPositional) && call.library.bindsNumbersByIndex;
  const needed = isByIndex ? Math.max(...holes.map(({ name: name2 }) => Number(name2))) + 1 : meant.length;
  const distinct = new Set(meant.map(({ name: name2 }) => name2)).size;
  if (needed === values.length || call.library.sharesValueOfRepeatedName && !isByIndex && distinct === values.length)
    return void 0;
  const what = `The template has ${countOf(needed, "hole")} and the call passes ${countOf(values.length, "value")}.`;
  const last = values.at(-1);
  if (needed > values.length)
    return { what, byHand: "Pass a value for each hole, or double braces that are plain text." };
  if (last && !call.exception && isException(last, context.semantics))
    return { what, byHand: "Pass the exception before the message." };
  return { what, byHand: "Give each value a hole, or remove it." };
}
function braceProblem({ template: { loneBraces, characterSpans }, values, call }) {
  if (values.length === 0 || loneBraces.length === 0) return void 0;
  const { fileText, start: start2, type } = call.message.value;
  const isPlain = type === "string_literal" && readString(fileText, start2).dollars === 0;
  const braces = loneBraces.flatMap((index) => characterSpans[index] ?? []);
  const isApart = braces.every((brace) => !/[{}]/.test(fileText.charAt(brace.start - 1) + fileText.charAt(brace.end)));
  return {
    what: "A lone brace makes the logger throw, or lose the holes after it.",
    edits: isPlain && isApart ? braces.map((brace) => insert(brace.end, fileText.slice(brace.start, brace.end))) : void 0,
    byHand: "Double it, or complete its hole."
  };
}
function nameProblem(subject) {
  const { template, values } = subject;
  const { holes } = template;
  const isRepeat = (hole) => holes.find(({ name: name2 }) => name2 === hole.name) !== hole;
  const bad = holes.filter(
    (hole) => isPositional(hole) || !isValidName(hole.name) || isRepeat(hole) && holes.length === values.length
  );
  if (values.length === 0 || bad.length === 0) return void 0;
  const taken = new Set(holes.filter((hole) => !bad.includes(hole)).map(({ name: name2 }) => name2.toLowerCase()));
  const isOneToOne = holes.length === values.length && holes.every((hole, index) => !isPositional(hole) || Number(hole.name) === index);
  const edits = bad.flatMap((hole) => {
    const name2 = isOneToOne ? newName(hole, taken, subject) : void 0;
    return name2 !== void 0 && renameHole(template, hole, name2) || [];
  });
  const kind = bad.every(isPositional) ? "a number for a name" : bad.every(isRepeat) ? "a name that is already taken" : "no usable name";
  return {
    what: `${listHoles(bad.map(({ name: name2 }) => name2))} ${bad.length === 1 ? "has" : "have"} ${kind}, so the value cannot be searched for.`,
    edits: edits.length === bad.length ? edits : void 0,
    byHand: "Give each hole a name of its own, and pass the values in the order of the holes."
  };
}
function newName(hole, taken, { template, values, call, context }) {
  const value = values[template.holes.indexOf(hole)];
  if (!value || !/^[\p{L}\p{Nd}_.? -]+$/u.test(hole.name)) return void 0;
  const own2 = isPositional(hole) ? void 0 : pascalCase(hole.name);
  const wishes = [own2, ...namesFor(value, context.semantics), nameFromText(template.text.slice(0, hole.start))].flatMap((name3) => name3 !== void 0 && new RegExp("^\\p{L}", "u").test(name3) ? unreserved(name3, call.library) : []).map((name3) => preferredSpelling(name3, call.library, context));
  let name2 = wishes.find((wish) => !taken.has(wish.toLowerCase()));
  for (let number2 = wishes.length > 0 ? 2 : 1; name2 === void 0 || taken.has(name2.toLowerCase()); number2++) {
    name2 = `${wishes[0] ?? "Value"}${number2}`;
  }
  taken.add(name2.toLowerCase());
  return name2;
}
function orderProblem({ template: { holes }, values, context: { semantics } }) {
  if (holes.length !== values.length) return void 0;
  const fits = (hole, value) => namesFor(value, semantics).some((name2) => name2.toLowerCase() === pascalCase(hole?.name ?? "").toLowerCase());
  const misplaced = values.filter(
    (value, index) => !fits(holes[index], value) && holes.some((hole) => fits(hole, value))
  );
  const moves = misplaced.flatMap((place) => {
    const hole = holes[values.indexOf(place)];
    const [value, ...rivals] = misplaced.filter((each) => fits(hole, each));
    return hole && value && rivals.length === 0 ? [{ hole, place, value }] : [];
  });
  if (misplaced.length < 2 || new Set(moves.map(({ value }) => value)).size < misplaced.length) return void 0;
  const canMove = !values.some((value) => hasSideEffects(value) || runsGetter(value, semantics));
  return {
    what: `The values for ${listHoles(moves.map(({ hole }) => hole.name))} are swapped, as holes take values by position.`,
    edits: canMove ? moves.map(({ place, value }) => replace(place, value.text)) : void 0,
    byHand: "Pass them in the order of the holes."
  };
}

// src/rules/undisposed-scope.ts
var FUNCTIONS = wordSet("method_declaration local_function_statement lambda_expression anonymous_method_expression");
var undisposedScope = {
  name: "undisposed-scope",
  title: "Dispose the logging scope",
  why: "A scope that is never closed puts its properties on later events that have nothing to do with it.",
  isOnByDefault: false,
  mayApply: (text) => scopeCallOffsets(text).length > 0,
  check(context) {
    const dropped = context.scopeCalls.flatMap((call) => {
      const statement = statementThatDrops(call.node);
      return statement && statement.parent?.type !== "global_statement" ? [{ call, statement }] : [];
    });
    const statements = new Set(dropped.map(({ statement }) => statement));
    return dropped.map(({ call, statement }) => diagnose7(call, statement, statements, context));
  }
};
function statementThatDrops({ parent }) {
  const isDiscarded = parent?.type === "assignment_expression" && parent.first?.text === "_";
  const statement = isDiscarded ? parent.parent : parent;
  return statement?.type === "expression_statement" ? statement : void 0;
}
function diagnose7(call, statement, allDropped, context) {
  const place = { start: statement.start, end: statement.end };
  const problem = `The result of ${call.name} is dropped, so the scope is never closed.`;
  const obstacle = obstacleTo3(statement, allDropped, context);
  if (obstacle !== void 0) return { ...place, risk: "high", reason: `${problem} ${obstacle}`, edits: [] };
  const key = call.name === "PushProperty" ? call.arguments[0]?.value : void 0;
  const stem = key?.type === "string_literal" && /^"[A-Za-z][\w .-]*"$/.test(key.text) ? `${camelCase(pascalCase(key.text))}Scope` : "scope";
  const name2 = context.freshNames.take(statement, [stem, `log${pascalCase(stem)}`]);
  return {
    ...place,
    risk: "medium",
    reason: `${problem} It now ends with its block; check that no caller relies on its properties afterwards.`,
    edits: [replace({ start: statement.start, end: call.node.start }, `using var ${name2} = `)]
  };
}
function obstacleTo3(statement, allDropped, { semantics }) {
  const block = statement.parent;
  const advice = "Put the code that it is meant for in a using statement.";
  if (block?.type !== "block" || /\bgoto\b/.test(block.text) || !hasUsingDeclarations(semantics.compilation.projects))
    return advice;
  const coversCode = block.children.some((later) => later.start > statement.start && !allDropped.has(later));
  const isWholeRest = FUNCTIONS.has(block.parent?.type ?? "") || /^(?:try|foreach|for|while)_statement$/.test(block.parent?.type ?? "");
  return coversCode && isWholeRest ? void 0 : `It seems meant to outlive its block. ${advice}`;
}

// src/rules/index.ts
var RULES = [
  messageTemplate,
  handlerScope,
  serilogFileSink,
  exceptionArgument,
  templateArguments,
  propertyNames,
  sensitiveData,
  undisposedScope
];
var RULE_NAMES = RULES.map(({ name: name2 }) => name2);
function ruleNamed(name2) {
  const rule = RULES.find((each) => each.name === name2);
  if (!rule) throw new Error(`There is no rule ${name2}.`);
  return rule;
}

// src/engine/checker.ts
function attributeTo({ name: name2 }, violations) {
  return violations.map((violation) => ({ ...violation, rule: name2 }));
}

// src/engine/overlaps.ts
function resolveOverlaps(source, diagnoses, maxRisk) {
  const taken = [];
  const ordered = diagnoses.toSorted(
    (a, b) => a.start - b.start || RULE_NAMES.indexOf(a.rule) - RULE_NAMES.indexOf(b.rule)
  );
  const findings = ordered.map((diagnosis2) => {
    const obstacle = obstacleTo4(diagnosis2, source, taken);
    const checked = obstacle === void 0 ? diagnosis2 : withoutFix(diagnosis2, obstacle);
    const isOffered = checked.edits.length > 0 && RISKS.indexOf(checked.risk) <= RISKS.indexOf(maxRisk);
    if (isOffered) for (const edit of checked.edits) taken.splice(firstAfter(taken, edit), 0, edit);
    return { ...checked, ...linesOf(source, checked), isOffered };
  });
  return findings.sort((a, b) => a.line - b.line);
}
function withoutFix(diagnosis2, reason) {
  return { ...diagnosis2, risk: "high", reason, edits: [] };
}
function obstacleTo4({ edits }, source, taken) {
  if (edits.some((edit) => collides(edit, taken))) {
    return "The fix overlaps another one. Take that one first, then make this change by hand.";
  }
  const { encoding, text } = source;
  const touchesNonAscii = (edit) => /[^\0-\x7f]/.test(text.slice(edit.start, edit.end));
  if (edits.some((edit) => !encoding.canEncode(edit.text) || encoding.isAmbiguous && touchesNonAscii(edit))) {
    return "The file is in a legacy code page in which this text cannot be rewritten safely. Save it as UTF-8 and run again.";
  }
  return void 0;
}
function firstAfter(sorted, edit) {
  return countUpTo(sorted, ({ start: start2, end }) => start2 < edit.start || start2 === edit.start && end <= edit.end);
}
function collides(edit, sorted) {
  const index = firstAfter(sorted, edit);
  return [sorted[index - 1], sorted[index]].some(
    (other) => other !== void 0 && !isSameEdit(edit, other) && (edit.start < other.end && other.start < edit.end || edit.start === other.start && edit.end === other.end)
  );
}
function linesOf(source, diagnosis2) {
  let { start: start2, end } = diagnosis2;
  for (const edit of diagnosis2.edits) [start2, end] = [Math.min(start2, edit.start), Math.max(end, edit.end)];
  return { line: source.lineAt(start2), endLine: source.lineAt(end) };
}

// src/engine/reparse.ts
var NO_PARSE = "The code would not parse after the automatic fix, so none is offered. Make the change by hand.";
function withParsingFix(diagnosis2, file) {
  const { edits } = diagnosis2;
  if (edits.length === 0) return diagnosis2;
  const start2 = edits.reduce((least, edit) => Math.min(least, edit.start), Infinity);
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), 0);
  let node = file.syntaxAt(start2);
  while (node && !(node.end >= end && (isStatement(node) || isCall(node) && node.start < start2))) node = node.parent;
  if (!node) return withoutFix(diagnosis2, NO_PARSE);
  const fixed = applyEdits(file.text, edits, node);
  const frame = isCall(node) ? FRAMES.expression : FRAMES.statements;
  const reparsed = file.parser.parse(fixed, { start: 0, end: fixed.length }, frame);
  return countErrors(reparsed) > countErrors(node) ? withoutFix(diagnosis2, NO_PARSE) : diagnosis2;
}
function withParsingJsonFix(diagnosis2, source) {
  if (diagnosis2.edits.length === 0) return diagnosis2;
  let errors = 0;
  visit2(applyEdits(source.text, diagnosis2.edits), { onError: () => errors++ }, { allowTrailingComma: true });
  return errors > 0 ? withoutFix(diagnosis2, NO_PARSE) : diagnosis2;
}
function isCall({ type }) {
  return type === "invocation_expression";
}
function isStatement({ type }) {
  return type === "block" || type.endsWith("_statement");
}
function countErrors(root) {
  if (!root.hasError) return 0;
  const broken = [...root.descendants((node) => node.hasError)].filter((node) => node.hasError);
  return broken.filter((node) => !node.children.some((child) => child.hasError)).length;
}

// src/engine/suppression.ts
var MARKER = /^\/[/*]+\s*structured-logs:\s*ignore(-file)?(?![\w-])/;
var PRAGMA = /^[ \t]*#[ \t]*pragma[ \t]+warning[ \t]+(disable|restore)\b([^\r\n/]*)/gm;
function withoutSuppressed(diagnoses, source, findComments) {
  if (diagnoses.length === 0) return [];
  const { text } = source;
  const markedLines = /* @__PURE__ */ new Map();
  for (const { start: start2, end } of text.includes("structured-logs:") ? findComments() : []) {
    const marker = MARKER.exec(text.slice(start2, end));
    if (!marker) continue;
    if (marker[1] !== void 0) return [];
    const line = source.lineAt(start2);
    remember(markedLines, line, () => !/[;,]\s*$/.test(text.slice(source.linesSpan(line, line).start, start2)));
  }
  const isMarked = ({ start: start2, end }) => {
    const [first, last] = [source.lineAt(start2), source.lineAt(end)];
    for (let line = first; line <= last; line++) if (markedLines.has(line)) return true;
    return markedLines.get(first - 1) === true;
  };
  const isSilenced = pragmaTest(text);
  return diagnoses.filter((each) => !isMarked(each) && !(each.rule === "message-template" && isSilenced(each.start)));
}
function pragmaTest(text) {
  const switches = [...text.includes("pragma") ? text.matchAll(PRAGMA) : []].filter(([, action, ids = ""]) => /\bCA2254\b/i.test(ids) || action === "restore" && ids.trim() === "").map(({ 1: action, index }) => ({ index, isOff: action === "disable" }));
  return (offset) => switches[countUpTo(switches, ({ index }) => index < offset) - 1]?.isOff ?? false;
}

// src/engine/configuration-checker.ts
function configurationChecker(repository, settings) {
  const started = RULES.flatMap(
    (rule) => "start" in rule && settings.rules.has(rule.name) ? { rule, run: rule.start(repository, settings) } : []
  );
  return {
    accepts: (path13) => started.some(({ rule }) => rule.accepts(path13)),
    check(path13) {
      const results = started.flatMap(({ rule, run: run2 }) => {
        const checked = rule.accepts(path13) ? run2.check(path13) : void 0;
        return checked ? { source: checked.source, diagnoses: attributeTo(rule, checked.violations) } : [];
      });
      const source = results[0]?.source;
      if (!source) return void 0;
      const found = results.flatMap(({ diagnoses }) => diagnoses);
      const wanted = withoutSuppressed(found, source, () => jsonComments(source.text));
      return { source, diagnoses: wanted.map((diagnosis2) => withParsingJsonFix(diagnosis2, source)) };
    }
  };
}

// src/csharp/semantics/semantics.ts
var Resolvers = class {
  constructor(codeBase, packages) {
    this.codeBase = codeBase;
    this.packages = packages;
    this.names = new NameResolver(codeBase, packages);
    this.members = new MemberResolver(this.names);
  }
  codeBase;
  packages;
  names;
  members;
};
var FIXED_TYPES = new Map(
  Object.entries({
    string_literal: STRING,
    interpolated_string_expression: STRING,
    character_literal: named("char"),
    integer_literal: named("int"),
    real_literal: named("double"),
    boolean_literal: named("bool"),
    is_expression: named("bool"),
    is_pattern_expression: named("bool"),
    sizeof_expression: named("int"),
    typeof_expression: named("Type"),
    range_expression: named("Range"),
    anonymous_object_creation_expression: named("object"),
    implicit_array_creation_expression: named("[]", UNKNOWN),
    stackalloc_expression: named("Span", named("char")),
    implicit_stackalloc_expression: named("Span", named("char")),
    query_expression: named("IEnumerable", UNKNOWN)
  })
);
var GENERIC_FUNCTIONS = /* @__PURE__ */ new Set(["method_declaration", "local_function_statement"]);
var PROPERTIES = /* @__PURE__ */ new Set(["property_declaration", "indexer_declaration"]);
var MAX_INFERENCE_DEPTH = 100;
var Semantics = class {
  constructor(file, resolvers) {
    this.file = file;
    this.resolvers = resolvers;
    ({ names: this.names, members: this.members } = resolvers);
  }
  file;
  resolvers;
  names;
  members;
  types = /* @__PURE__ */ new Map();
  depth = 0;
  get compilation() {
    return this.resolvers.codeBase.compilationOf(this.file.source.path);
  }
  placeOf(node) {
    return this.file.placeAt(node.start);
  }
  /** For a name that means a type, as before a static member, that type. */
  typeOf(expression) {
    if (this.depth > MAX_INFERENCE_DEPTH) return UNKNOWN;
    return remember(this.types, expression, () => {
      this.depth++;
      try {
        return this.infer(unwrapped(expression));
      } finally {
        this.depth--;
      }
    });
  }
  writtenType(node) {
    if (!node) return UNKNOWN;
    const place = this.placeOf(node);
    const bindings = /* @__PURE__ */ new Map();
    for (let method = node.ancestor(GENERIC_FUNCTIONS); method; method = method.ancestor(GENERIC_FUNCTIONS)) {
      for (const [name2, constraint] of typeParametersOf(method)) {
        if (!bindings.has(name2)) bindings.set(name2, this.names.constrained(constraint, place));
      }
    }
    return this.names.resolve(typeNameOf(node), place, bindings);
  }
  /** For `a` or `a.b`. */
  referentOf(node) {
    const { owner, name: name2 } = asMember(node) ?? {};
    if (name2 === void 0) return { locals: [], members: [] };
    if (owner) return { locals: [], members: this.members.find(this.typeOf(owner), name2) };
    const locals = localsNamed(name2, node, this.file);
    return { locals, members: locals.length > 0 ? [] : this.members.findAround(this.placeOf(node), name2) };
  }
  infer(node) {
    const fixed = FIXED_TYPES.get(node.type);
    if (fixed) return fixed;
    if (isThis(node)) return this.members.enclosingTypes(this.placeOf(node))[0] ?? UNKNOWN;
    const invocation = asInvocation(node);
    if (invocation) return isNameof(node) ? STRING : this.returnType(invocation);
    if (asMember(node)) return this.typeOfName(node);
    const alternatives = alternativesOf(node);
    if (alternatives) return this.commonType(alternatives);
    switch (node.type) {
      case "predefined_type":
      case "alias_qualified_name":
        return this.writtenType(node);
      case "object_creation_expression":
      case "array_creation_expression":
      case "cast_expression":
      case "default_expression":
        return this.writtenType(node.field("type"));
      case "tuple_expression":
        return named("()", ...argumentsIn(node).map(({ value }) => this.typeOf(value)));
      case "as_expression":
        return { ...this.writtenType(node.last), isNullable: true };
      case "await_expression":
        return node.first ? awaitedTypeOf(this.typeOf(node.first)) : UNKNOWN;
      case "element_access_expression":
        return this.elementType(node);
      case "binary_expression":
        return this.binaryType(node);
      case "prefix_unary_expression":
      case "postfix_unary_expression":
      case "assignment_expression":
      case "checked_expression":
      case "with_expression":
        return node.first ? this.typeOf(node.first) : UNKNOWN;
      default:
        return UNKNOWN;
    }
  }
  typeOfName(node) {
    const { locals, members: members2 } = this.referentOf(node);
    if (locals.length > 0)
      return agreedType(
        locals.map((local) => this.typeOfLocal(local)),
        CONFLICTING
      );
    if (members2.length > 0)
      return agreedType(
        members2.map((member) => this.members.typeOf(member)),
        CONFLICTING
      );
    const { owner, name: name2 = "" } = asMember(node) ?? {};
    if (!owner && name2 === "value") return this.writtenType(node.ancestor(PROPERTIES)?.field("type"));
    const written = typeNameOf(node);
    const asType = written && this.names.lookUp(written, this.placeOf(node)) && this.writtenType(node);
    if (asType) return asType;
    if (!owner) return WELL_KNOWN_NAMES.get(name2) ?? UNKNOWN;
    if (/^(?:global::)?System$/.test(owner.text)) return WELL_KNOWN_NAMES.get(name2) ?? UNKNOWN;
    const ownerType = this.typeOf(owner);
    if (isEnum(ownerType)) return ownerType;
    return this.packageMember(ownerType, name2, []);
  }
  typeOfLocal({ typeNode, initializer: initializer2, sequence }) {
    if (typeNameOf(typeNode)) return this.writtenType(typeNode);
    if (sequence) return elementTypeOf(this.typeOf(sequence));
    return initializer2 ? this.typeOf(initializer2) : UNKNOWN;
  }
  returnType({ node, receiver, name: name2, typeArguments, arguments: given }) {
    const written = typeArguments.map((argument) => this.writtenType(argument));
    const { locals, members: members2 } = this.referentOf(node.first ?? node);
    const [local] = locals;
    if (local)
      return local.kind === "function" ? this.writtenType(local.typeNode) : delegateResult(this.typeOfLocal(local));
    const owner = receiver ? this.typeOf(receiver) : UNKNOWN;
    const declared = members2.length > 0 || !receiver ? members2 : this.members.extensionsAt(this.placeOf(node), name2).map((declaration) => ({ declaration, owner: UNKNOWN }));
    const results = declared.map((member) => {
      const type = this.members.typeOf(member, written);
      return member.declaration.kind === "method" ? type : delegateResult(type);
    });
    const known = members2.length > 0 ? UNKNOWN : this.packageMember(owner, name2, written);
    const result = isKnown(known) ? known : agreedType(results, UNKNOWN);
    const dynamic = given.map(({ value }) => this.typeOf(value)).find((type) => isExternal(type, "dynamic"));
    return dynamic ?? result;
  }
  packageMember(owner, name2, typeArguments) {
    if (owner === CONFLICTING) return owner;
    for (const ancestor of this.members.lineage(owner)) {
      const type = this.resolvers.packages.memberType(ancestor, name2, typeArguments) ?? frameworkMemberType(ancestor, name2, typeArguments);
      if (type) return type;
    }
    return UNKNOWN;
  }
  elementType(node) {
    const owner = node.field("expression");
    if (!owner) return UNKNOWN;
    const ownerType = this.typeOf(owner);
    const index = argumentsIn(node.last)[0]?.value;
    const indexType = index ? this.typeOf(index) : UNKNOWN;
    if (isExternal(indexType, "Range")) return ownerType;
    if (isExternal(ownerType, SPAN_TYPES) && !isKnown(indexType)) return UNKNOWN;
    const indexers = this.members.find(ownerType, "this").map((member) => this.members.typeOf(member));
    if (indexers.length > 0) return agreedType(indexers, UNKNOWN);
    if (!isKnown(ownerType) && /^(?:Headers|Query|Form)$/.test(lastNameOf(owner) ?? "")) return named("StringValues");
    return [...this.members.lineage(ownerType)].map(indexedTypeOf).find(isKnown) ?? UNKNOWN;
  }
  binaryType(node) {
    const { left, operator = "", right } = asBinary(node) ?? {};
    if (!left || !right) return UNKNOWN;
    if (operator === "??") return this.commonType([left, right]);
    const operands = [this.typeOf(right), this.typeOf(left)];
    const dynamic = operands.find((type) => isExternal(type, "dynamic"));
    if (dynamic) return dynamic;
    if (/^(?:[<>=!]=|[<>]|&&|\|\|)$/.test(operator)) return named("bool");
    if (operator === "+" && operands.some((type) => isExternal(type, "string"))) return STRING;
    return operands.every((type) => isExternal(type, NUMBER_TYPES)) ? agreedType(operands, named("double")) : UNKNOWN;
  }
  /** The type of one of several values. `dynamic` and spans absorb what converts to them. */
  commonType(values) {
    const types = values.map((value) => this.typeOf(value));
    const absorbing = types.find((type) => isExternal(type, "dynamic") || isExternal(type, SPAN_TYPES));
    const known = types.filter((type) => isKnown(type) || type === CONFLICTING);
    const [first = UNKNOWN] = types;
    const common = absorbing ?? agreedType(known, values[0]?.parent?.type === "binary_expression" ? first : UNKNOWN);
    return isKnown(common) ? { ...common, isNullable: true } : common;
  }
};
function delegateResult(type) {
  if (isExternal(type, "dynamic")) return type;
  return (isExternal(type, "Func") ? type.arguments.at(-1) : void 0) ?? UNKNOWN;
}

// src/csharp/semantics/fresh-names.ts
var KEYWORDS = wordSet(`
  abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
  else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is
  lock long namespace new null object operator out override params private protected public readonly ref return sbyte
  sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe
  ushort using virtual void volatile while
  and args async await dynamic field file from nameof not or record scoped select value var when where with yield`);
var FreshNames = class {
  constructor(semantics) {
    this.semantics = semantics;
  }
  semantics;
  taken = /* @__PURE__ */ new Map();
  nextNumber = /* @__PURE__ */ new Map();
  /** The first of the wishes that is free, or else the first with a number. */
  take(near, wishes) {
    const { file, members: members2 } = this.semantics;
    const member = file.memberAt(near.start);
    const taken = remember(this.taken, member, () => new Set(codeWords(file.text.slice(member?.start, member?.end))));
    const place = this.semantics.placeOf(near);
    const isFree = (name3) => !taken.has(name3) && !KEYWORDS.has(name3) && members2.findAround(place, name3).length === 0;
    const numbers = remember(this.nextNumber, taken, () => /* @__PURE__ */ new Map());
    let name2 = wishes.find(isFree);
    for (let number2 = numbers.get(wishes[0]) ?? 2; name2 === void 0; numbers.set(wishes[0], ++number2)) {
      if (isFree(`${wishes[0]}${number2}`)) name2 = `${wishes[0]}${number2}`;
    }
    taken.add(name2);
    return name2;
  }
};
function codeWords(code) {
  return withoutText(code).match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];
}

// src/logging/log-call.ts
var DOUBTS = {
  receiver: "The logger's type could not be established, so it may not take message templates. If it does, pass the values as arguments by hand, or list the type under wrapperLoggers.",
  position: "The argument before this string could itself be the message, as its type is out of sight. If it is not, pass the values as template arguments by hand.",
  labels: "The call names its arguments or type arguments in a way that more arguments cannot follow. Rewrite it by hand."
};
var MESSAGE_LABELS = ["message", "messageTemplate"];
function asLogCall(invocation, semantics, wrappers) {
  const receiver = identifyReceiver(invocation, semantics, wrappers);
  if (!receiver) return void 0;
  const { library } = receiver;
  const given = invocation.arguments;
  const isStaticForm = receiver.type.name === library.extensionClass;
  const argumentTypes = () => given.map(({ value }) => semantics.typeOf(value));
  if (!isStaticForm && fitsOwnExtension(invocation, receiver, argumentTypes, semantics)) return void 0;
  const takesLevel = invocation.name === library.levelMethod || receiver.isWrapper && /^(?:Log|Write)$/.test(invocation.name);
  const first = (isStaticForm ? 1 : 0) + (takesLevel ? 1 : 0);
  const level = given[first - 1];
  if (takesLevel && (!level || isExternal(semantics.typeOf(level.value), "string"))) return void 0;
  const roles = given.slice(first, first + library.leadingParameters.length + 1).map((each) => roleOf(each, semantics));
  const certain = roles.indexOf("message");
  const position = certain >= 0 ? certain : roles.indexOf("unknown");
  const message = position < 0 ? void 0 : given[first + position];
  if (!message || isStateOverload(invocation, library, first + position, semantics)) return void 0;
  const leading = given.slice(0, first + position);
  const values = given.slice(first + position + 1);
  const isDoubtful = {
    receiver: receiver.isDoubtful,
    position: roles.slice(0, position).includes("unknown"),
    labels: invocation.typeArguments.length > 0 || values.some(({ label }) => label) || !areInPlace(leading, library)
  };
  const cause = ["receiver", "position", "labels"].find((key) => isDoubtful[key]);
  const exception = leading.slice(first).find(({ value, label }) => label === "exception" || mayBeException(value, semantics));
  return { invocation, receiver, library, leading, exception, message, values, doubt: cause && DOUBTS[cause] };
}
function roleOf({ value, label }, semantics) {
  if (label !== void 0) return MESSAGE_LABELS.includes(label) ? "message" : "leading";
  const type = semantics.typeOf(value);
  if (isExternal(type, "string")) return "message";
  if (isKnown(type)) return isExternal(type, "dynamic") ? "unknown" : "leading";
  const node = unwrapped(value);
  if (node.type === "null_literal" || isException(node, semantics)) return "leading";
  if (/(?:message|msg|template|format)$/i.test(lastNameOf(node) ?? "")) return "message";
  return /event(?:id|s\b)|culture|provider/i.test(node.text) ? "leading" : "unknown";
}
function isStateOverload({ name: name2, arguments: given }, library, position, semantics) {
  const [exception, formatter] = given.slice(3);
  if (!library.hasStateOverload || name2 !== library.levelMethod || given.length !== 5 || position !== 2 || !exception || !formatter)
    return false;
  const type = semantics.typeOf(formatter.value);
  const isNoException = isKnown(semantics.typeOf(exception.value)) && !isException(exception.value, semantics);
  return !isNoException && (formatter.value.type === "lambda_expression" || !/^(?:int|bool|Guid)$/.test(type.name));
}
function areInPlace(leading, library) {
  const order = ["logger", "logLevel", "level", ...library.leadingParameters];
  const places = leading.flatMap(({ label }) => label === void 0 ? [] : [order.indexOf(label)]);
  return places.every((place, index) => place > (places[index - 1] ?? -1));
}

// src/logging/scopes.ts
function scopeLibrary(call, semantics) {
  return LIBRARIES.find((library) => opensScopeOf(library, call, semantics));
}
function opensScopeOf(library, { receiver, name: name2, node }, semantics) {
  const { scope } = library;
  if (!receiver || scope?.method !== name2) return false;
  const type = semantics.typeOf(receiver);
  const isSnippet = semantics.compilation.projects.length === 0;
  if (scope.kind === "context") {
    const isBare = isSnippet && !isKnown(type) && receiver.text === scope.className;
    return isBare || !type.symbol && fullNameOf(type) === `${scope.namespace}.${scope.className}`;
  }
  if (libraryOf(type, semantics) === library) return true;
  const mayBeLogger = isKnown(type) ? isUnplacedLogger(type) : type !== CONFLICTING && looksLikeLogger(lastNameOf(receiver));
  const isInSight = isSnippet || semantics.names.namespacesAt(semantics.placeOf(node)).includes(library.namespace);
  return mayBeLogger && isInSight && semantics.compilation.watchedMethods(name2).length === 0;
}

// src/rewriting/context.ts
var RuleContext = class {
  constructor(file, resolvers, settings) {
    this.file = file;
    this.resolvers = resolvers;
    this.settings = settings;
    this.semantics = new Semantics(file, resolvers);
    this.freshNames = new FreshNames(this.semantics);
  }
  file;
  resolvers;
  settings;
  semantics;
  freshNames;
  calls = /* @__PURE__ */ new Map();
  knownSureCalls;
  get repository() {
    return this.resolvers.codeBase.repository;
  }
  /** The calls whose method names start at these offsets. An offset in a comment or a string gives none. */
  invocationsAt(offsets) {
    return offsets.flatMap((offset) => {
      const name2 = this.file.syntaxAt(offset);
      return name2?.type === "identifier" && offset - name2.start <= 1 && invocationNamedBy(name2) || [];
    });
  }
  /** Undefined for a look-alike, and for a library that the settings leave out. */
  logCall(invocation) {
    const call = remember(
      this.calls,
      invocation.node,
      () => asLogCall(invocation, this.semantics, this.settings.wrapperLoggers)
    );
    return call && this.includes(call.library) ? call : void 0;
  }
  /** Every call that surely goes to one of the libraries, and whose syntax is sound. */
  get sureLogCalls() {
    return this.knownSureCalls ??= this.invocationsAt(logCallOffsets(this.file.text)).flatMap((invocation) => this.logCall(invocation) ?? []).filter(({ doubt, invocation }) => doubt === void 0 && this.syntaxDoubt(invocation.node) === void 0);
  }
  /** Every `BeginScope` on Microsoft's logger and every `PushProperty` on Serilog's `LogContext`. */
  get scopeCalls() {
    return this.invocationsAt(scopeCallOffsets(this.file.text)).filter((invocation) => {
      const library = scopeLibrary(invocation, this.semantics);
      return library !== void 0 && this.includes(library) && this.syntaxDoubt(invocation.node) === void 0;
    });
  }
  includes(library) {
    return this.settings.logFramework === "auto" || this.settings.logFramework === library.name;
  }
  /** What a finding about a call points at: the call, without a receiver that runs over many lines. */
  spanOf({ node, nameNode }) {
    const { source } = this.file;
    const isLong = source.lineAt(nameNode.start) - source.lineAt(node.start) > 3;
    return { start: isLong ? nameNode.start : node.start, end: node.end };
  }
  /** Why the syntax of a call cannot be relied on, as a reason for a reviewer. */
  syntaxDoubt(call) {
    if (hasDirective(this.file.text, call))
      return "A preprocessor directive stands inside this call. Change each variant by hand.";
    let node = call;
    while (node && node.type !== "ERROR") node = node.parent;
    return call.hasError || node ? "The code at this call could not be parsed. Fix its syntax, or change the call by hand." : void 0;
  }
};

// src/engine/csharp-checker.ts
async function csharpChecker(repository, settings) {
  const rules = RULES.filter((rule) => "check" in rule).filter(({ name: name2 }) => settings.rules.has(name2));
  const readsEveryFile = rules.some((rule) => rule.readsEveryFile);
  const parser = await CSharpParser.load();
  const codeBase = new CodeBase(repository, parser, [...LOG_METHODS, ...SCOPE_METHODS]);
  const resolvers = new Resolvers(codeBase, LOGGING_PACKAGES);
  const candidate = (path13) => {
    const source = readsEveryFile || codeBase.mayCall(path13) ? codeBase.read(path13) : void 0;
    const applicable = source ? rules.filter((rule) => rule.mayApply(source.text, settings)) : [];
    return source && applicable.length > 0 && !hasGeneratedHeader(source.text) ? { source, applicable } : void 0;
  };
  return {
    accepts: (path13) => rules.length > 0 && isCSharpPath(path13),
    prepare(paths) {
      if (repository.tree.prefetch) {
        codeBase.indexesOf(repository.projects.preload(paths.filter((path13) => unlessSkipped(() => candidate(path13)))));
      }
      return codeBase.prescans.prescanInBackground(paths);
    },
    check(path13) {
      const { source, applicable = [] } = candidate(path13) ?? {};
      if (!source) return void 0;
      const file = codeBase.open(source);
      try {
        const context = new RuleContext(file, resolvers, settings);
        const found = applicable.flatMap((rule) => attributeTo(rule, rule.check(context)));
        const wanted = withoutSuppressed(
          found,
          source,
          () => commentsIn(source.text, { start: 0, end: source.text.length })
        );
        return { source, diagnoses: wanted.map((diagnosis2) => withParsingFix(diagnosis2, file)) };
      } finally {
        file.forgetSyntax();
        parser.release();
      }
    }
  };
}

// src/engine/scan.ts
async function scan(request) {
  const { tree, settings, root = "", only, hiddenFolders: hiddenFolders2, onProgress } = request;
  const repository = new Repository(tree, root, hiddenFolders2);
  const isExcluded = exclusionMatcher(root, settings.exclusions);
  const mayChange = (path13) => isInside(path13, root) && !isExcluded(path13);
  const checkers = [await csharpChecker(repository, settings), configurationChecker(repository, settings)];
  const work = repository.paths.flatMap((path13) => {
    const checker = only?.has(path13) === false ? void 0 : checkers.find((each) => each.accepts(path13));
    return checker && mayChange(path13) ? [{ path: path13, checker }] : [];
  });
  tree.prefetch?.(work.map(({ path: path13 }) => path13));
  const finishers = checkers.map(
    (checker) => checker.prepare?.(work.flatMap((each) => each.checker === checker ? each.path : []))
  );
  const result = { files: [], skipped: [], scannedFiles: work.length };
  for (const [index, { path: path13, checker }] of work.entries()) {
    try {
      const checked = checker.check(path13);
      if (checked && checked.diagnoses.length > 0) {
        const { source, diagnoses } = checked;
        result.files.push({ source, findings: resolveOverlaps(source, diagnoses, settings.maxRisk) });
      }
    } catch (error) {
      if (error instanceof UserError && !(error instanceof SkippedFileError)) throw error;
      result.skipped.push({ path: path13, reason: describeFailure(error) });
    }
    onProgress?.(index + 1, work.length);
  }
  for (const finish of finishers) finish?.();
  return result;
}

// node_modules/zod/v4/core/util.js
function getEnumValues(entries) {
  const numericValues = Object.values(entries).filter((v) => typeof v === "number");
  const values = Object.entries(entries).filter(([k, _]) => numericValues.indexOf(+k) === -1).map(([_, v]) => v);
  return values;
}
function jsonStringifyReplacer(_, value) {
  if (typeof value === "bigint")
    return value.toString();
  return value;
}
var Cached = class {
  constructor(getter) {
    this._getter = getter;
    this._value = void 0;
  }
  get value() {
    const getter = this._getter;
    if (getter !== void 0) {
      this._value = getter();
      this._getter = void 0;
    }
    return this._value;
  }
};
function cached(getter) {
  return new Cached(getter);
}
function cleanRegex(source) {
  const start2 = source.startsWith("^") ? 1 : 0;
  const end = source.endsWith("$") ? source.length - 1 : source.length;
  return source.slice(start2, end);
}
function assignProp(target, prop, value) {
  Object.defineProperty(target, prop, {
    value,
    writable: true,
    enumerable: true,
    configurable: true
  });
}
var captureStackTrace = "captureStackTrace" in Error ? Error.captureStackTrace : (..._args) => {
};
function isObject(data) {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
function isPlainObject(o) {
  if (isObject(o) === false)
    return false;
  const ctor = o.constructor;
  if (ctor === void 0)
    return true;
  if (typeof ctor !== "function")
    return true;
  const prot = ctor.prototype;
  if (isObject(prot) === false)
    return false;
  if (Object.prototype.hasOwnProperty.call(prot, "isPrototypeOf") === false) {
    return false;
  }
  return true;
}
var propertyKeyTypes = /* @__PURE__ */ new Set(["string", "number", "symbol"]);
function escapeRegex(str) {
  return str.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
function clone(inst, def, params) {
  const cl = new inst._zod.constr(def ?? inst._zod.def);
  if (!def || params?.parent)
    cl._zod.parent = inst;
  return cl;
}
function normalizeParams(_params) {
  const params = _params;
  if (!params)
    return {};
  if (typeof params === "string")
    return { error: () => params };
  if (params?.message !== void 0) {
    if (params?.error !== void 0)
      throw new Error("Cannot specify both `message` and `error` params");
    params.error = params.message;
  }
  delete params.message;
  if (typeof params.error === "string")
    return { ...params, error: () => params.error };
  return params;
}
function optionalKeys(shape) {
  return Object.keys(shape).filter((k) => {
    return shape[k]._zod.optin !== void 0 && shape[k]._zod.optout === "optional";
  });
}
function aborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i2 = startIndex; i2 < x.issues.length; i2++) {
    if (x.issues[i2]?.continue !== true) {
      return true;
    }
  }
  return false;
}
function explicitlyAborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i2 = startIndex; i2 < x.issues.length; i2++) {
    if (x.issues[i2]?.continue === false) {
      return true;
    }
  }
  return false;
}
function prefixIssues(path13, issues) {
  return issues.map((iss) => {
    var _a3;
    (_a3 = iss).path ?? (_a3.path = []);
    iss.path.unshift(path13);
    return iss;
  });
}
function unwrapMessage(message) {
  return typeof message === "string" ? message : message?.message;
}
function sizeCaps(defChecks) {
  const caps = [];
  for (const ch of defChecks ?? []) {
    const d = ch._zod.def;
    if (!/_(length|size)$|_equals$/.test(d.check))
      break;
    const max = d.maximum ?? d.length ?? d.size;
    if (max >= 0)
      caps.push([max, ch]);
  }
  return caps;
}
function attachSchema(issues, start2, inst) {
  var _a3;
  for (let i2 = start2; i2 < issues.length; i2++) {
    (_a3 = issues[i2]).schema ?? (_a3.schema = inst);
  }
}
function finalizeIssue(iss, ctx, config2) {
  var _a3;
  const traits = iss.inst?._zod?.traits;
  if (traits?.has("$ZodType")) {
    if (traits.has("$ZodCheck"))
      (_a3 = iss).schema ?? (_a3.schema = iss.inst);
    else
      iss.schema = iss.inst;
  }
  const schemaError = iss.schema !== iss.inst ? iss.schema?._zod.def?.error : void 0;
  const message = iss.message ? iss.message : unwrapMessage(iss.inst?._zod.def?.error?.(iss)) ?? unwrapMessage(schemaError?.(iss)) ?? unwrapMessage(ctx?.error?.(iss)) ?? unwrapMessage(config2.customError?.(iss)) ?? unwrapMessage(config2.localeError?.(iss)) ?? "Invalid input";
  const full = {};
  for (const k of Object.keys(iss)) {
    if (k === "inst" || k === "schema" || k === "continue" || k === "input" || k === "__proto__")
      continue;
    full[k] = iss[k];
  }
  full.path ?? (full.path = []);
  full.message = message;
  if (ctx?.reportInput) {
    full.input = iss.input;
  }
  return full;
}
function issue(...args2) {
  const [iss, input, inst] = args2;
  if (typeof iss === "string") {
    return {
      message: iss,
      code: "custom",
      input,
      inst
    };
  }
  return { ...iss };
}
function members(proto, table) {
  for (const key in table) {
    const desc = Object.getOwnPropertyDescriptor(table, key);
    if (desc.get)
      Object.defineProperty(proto, key, { ...desc, enumerable: false });
    else
      defineBound(proto, key, desc.value);
  }
}
function own(inst, key, value, enumerable = true) {
  Object.defineProperty(inst, key, { configurable: true, writable: true, enumerable, value });
  return value;
}
function hide(inst, key, value) {
  return own(inst, key, value, false);
}
function defineBound(proto, key, fn) {
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      return this == null ? fn : own(this, key, fn.bind(this));
    },
    set(value) {
      own(this, key, value);
    }
  });
}
function claim(inst, sentinel) {
  const proto = Object.getPrototypeOf(inst);
  return sentinel in proto ? void 0 : proto;
}
var installing;
var broke = false;
var breaker = {
  configurable: true,
  get() {
    broke = true;
    return void 0;
  }
};
function defineLazyInternal(inst, key, compute) {
  const proto = Object.getPrototypeOf(inst._zod);
  if (key in proto && installing !== inst._zod) {
    installing = void 0;
    return;
  }
  installing = inst._zod;
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      Object.defineProperty(this, key, breaker);
      const outer = broke;
      broke = false;
      try {
        const value = compute(this);
        if (broke)
          delete this[key];
        else
          Object.defineProperty(this, key, { configurable: true, writable: true, value });
        broke = broke || outer;
        return value;
      } catch (err2) {
        delete this[key];
        broke = broke || outer;
        throw err2;
      }
    },
    set(value) {
      Object.defineProperty(this, key, { configurable: true, writable: true, value });
    }
  });
}
function installLazyProp(inst, key, make, enumerable) {
  const proto = claim(inst, key);
  if (!proto)
    return;
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      const desc = { configurable: true, writable: true, enumerable, value: void 0 };
      Object.defineProperty(this, key, desc);
      desc.value = make(this);
      Object.defineProperty(this, key, desc);
      return desc.value;
    },
    set(value) {
      Object.defineProperty(this, key, { configurable: true, writable: true, enumerable, value });
    }
  });
}

// node_modules/zod/v4/core/core.js
var _a;
var _zodDesc = { value: void 0, enumerable: false };
var _E = "captureStackTrace" in Error ? Error : null;
function newError(Definition) {
  const E = _E;
  if (E) {
    const saved = E.stackTraceLimit;
    if (typeof saved === "number") {
      try {
        E.stackTraceLimit = 0;
      } catch {
        _E = null;
        return new Definition();
      }
      try {
        return new Definition();
      } finally {
        E.stackTraceLimit = saved;
      }
    }
  }
  return new Definition();
}
// @__NO_SIDE_EFFECTS__
function $constructor(name2, initializer2, proto, params) {
  const zodProto = {};
  function Internals(def) {
    this.def = def;
    this.constr = _;
    this.traits = /* @__PURE__ */ new Set();
  }
  Internals.prototype = zodProto;
  const protoMembers = proto;
  const initialized = protoMembers && /* @__PURE__ */ new WeakSet();
  function init2(inst, def) {
    if (!inst._zod) {
      _zodDesc.value = new Internals(def);
      try {
        Object.defineProperty(inst, "_zod", _zodDesc);
      } finally {
        _zodDesc.value = void 0;
      }
    } else if (inst._zod.traits.has(name2)) {
      return;
    }
    inst._zod.traits.add(name2);
    initializer2(inst, def);
    if (initialized) {
      const own2 = Object.getPrototypeOf(inst);
      const ctorProto = inst._zod.constr.prototype;
      let up = own2;
      while (up && up !== ctorProto)
        up = Object.getPrototypeOf(up);
      const target = up ?? own2;
      if (!initialized.has(target)) {
        initialized.add(target);
        members(target, protoMembers);
      }
    }
    const proto2 = _.prototype;
    for (const k in proto2) {
      if (!Object.prototype.hasOwnProperty.call(proto2, k))
        continue;
      if (!(k in inst)) {
        inst[k] = proto2[k].bind(inst);
      }
    }
  }
  const Parent = params?.Parent ?? Object;
  class Definition extends Parent {
  }
  Object.defineProperty(Definition, "name", { value: name2 });
  function _(def) {
    const inst = params?.Parent ? newError(Definition) : this;
    init2(inst, def);
    const deferred = inst._zod.deferred;
    if (deferred) {
      for (const fn of deferred) {
        fn();
      }
      inst._zod.deferred = void 0;
    }
    const pp = globalThis.__zod_globalConfig?.postProcessor;
    if (pp)
      pp(inst);
    return inst;
  }
  Object.defineProperty(_, "init", { value: init2 });
  Object.defineProperty(_, Symbol.hasInstance, {
    value: (inst) => {
      if (params?.Parent && inst instanceof params.Parent)
        return true;
      return inst?._zod?.traits?.has(name2);
    }
  });
  Object.defineProperty(_, "name", { value: name2 });
  return _;
}
var $ZodAsyncError = class extends Error {
  constructor() {
    super(`Encountered Promise during synchronous parse. Use .parseAsync() instead.`);
  }
};
(_a = globalThis).__zod_globalConfig ?? (_a.__zod_globalConfig = {});
var globalConfig = globalThis.__zod_globalConfig;
function config(newConfig) {
  if (newConfig)
    Object.assign(globalConfig, newConfig);
  return globalConfig;
}

// node_modules/zod/v4/core/errors.js
function _getMessage() {
  const internals = this._zod;
  internals.message ?? (internals.message = JSON.stringify(internals.def, jsonStringifyReplacer, 2));
  return internals.message;
}
function _setMessage(value) {
  this._zod.message = value;
}
var _messageDesc = {
  get: _getMessage,
  set: _setMessage,
  enumerable: true,
  configurable: true
};
var _issuesDesc = { value: void 0, enumerable: false };
var _installedToString = /* @__PURE__ */ new WeakSet([Object.prototype, Error.prototype]);
var initializer = (inst, def) => {
  inst.name = "$ZodError";
  _issuesDesc.value = def;
  Object.defineProperty(inst, "issues", _issuesDesc);
  _issuesDesc.value = void 0;
  Object.defineProperty(inst, "message", _messageDesc);
  const proto = Object.getPrototypeOf(inst);
  if (!_installedToString.has(proto)) {
    _installedToString.add(proto);
    Object.defineProperty(proto, "toString", {
      configurable: true,
      enumerable: false,
      get() {
        const value = () => this.message;
        Object.defineProperty(this, "toString", { value, configurable: true, writable: true });
        return value;
      },
      set(value) {
        Object.defineProperty(this, "toString", { value, configurable: true, writable: true });
      }
    });
  }
};
var $ZodError = $constructor("$ZodError", initializer);
var $ZodRealError = $constructor("$ZodError", initializer, void 0, {
  Parent: Error
});

// node_modules/zod/v4/core/parse.js
var _parse = (_Err) => {
  const fn = (schema, value, _ctx, _params) => {
    const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
    const result = schema._zod.run({ value, issues: [] }, ctx);
    if (result instanceof Promise) {
      throw new $ZodAsyncError();
    }
    if (result.issues.length) {
      const e = new (_params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
      captureStackTrace(e, _params?.callee ?? fn);
      throw e;
    }
    return result.value;
  };
  return fn;
};
var parse2 = /* @__PURE__ */ _parse($ZodRealError);
var _parseAsync = (_Err) => {
  const fn = async (schema, value, _ctx, params) => {
    const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
    let result = schema._zod.run({ value, issues: [] }, ctx);
    if (result instanceof Promise)
      result = await result;
    if (result.issues.length) {
      const e = new (params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
      captureStackTrace(e, params?.callee ?? fn);
      throw e;
    }
    return result.value;
  };
  return fn;
};
var parseAsync = /* @__PURE__ */ _parseAsync($ZodRealError);
var _safeParse = (_Err) => (schema, value, _ctx) => {
  const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
  const result = schema._zod.run({ value, issues: [] }, ctx);
  if (result instanceof Promise) {
    throw new $ZodAsyncError();
  }
  return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
};
var safeParse = /* @__PURE__ */ _safeParse($ZodRealError);
function failure(Err, issues, ctx) {
  let error;
  return {
    success: false,
    get error() {
      if (!error) {
        error = new Err(issues.map((iss) => finalizeIssue(iss, ctx, config())));
        issues = void 0;
        ctx = void 0;
      }
      return error;
    },
    set error(e) {
      error = e;
      issues = void 0;
      ctx = void 0;
    }
  };
}
var _safeParseAsync = (_Err) => async (schema, value, _ctx) => {
  const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
  let result = schema._zod.run({ value, issues: [] }, ctx);
  if (result instanceof Promise)
    result = await result;
  return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
};
var safeParseAsync = /* @__PURE__ */ _safeParseAsync($ZodRealError);

// node_modules/zod/v4/core/regexes.js
var anyString = /^[\s\S]{0,}$/;
var number = /^-?\d+(?:\.\d+)?$/;
var boolean = /^(?:true|false)$/i;

// node_modules/zod/v4/core/checks.js
var $ZodCheck = /* @__PURE__ */ $constructor("$ZodCheck", (inst, def) => {
  var _a3;
  inst._zod ?? (inst._zod = {});
  inst._zod.def = def;
  (_a3 = inst._zod).onattach ?? (_a3.onattach = []);
});
var $ZodCheckStringFormat = /* @__PURE__ */ $constructor("$ZodCheckStringFormat", (inst, def) => {
  var _a3, _b;
  $ZodCheck.init(inst, def);
  if (def.pattern)
    (_a3 = inst._zod).check ?? (_a3.check = (payload) => {
      def.pattern.lastIndex = 0;
      if (def.pattern.test(payload.value))
        return;
      payload.issues.push({
        origin: "string",
        code: "invalid_format",
        format: def.format,
        input: payload.value,
        ...def.pattern ? { pattern: def.pattern.toString() } : {},
        inst,
        continue: !def.abort
      });
    });
  else
    (_b = inst._zod).check ?? (_b.check = () => {
    });
});
var $ZodCheckRegex = /* @__PURE__ */ $constructor("$ZodCheckRegex", (inst, def) => {
  $ZodCheckStringFormat.init(inst, def);
  inst._zod.check = (payload) => {
    def.pattern.lastIndex = 0;
    if (def.pattern.test(payload.value))
      return;
    payload.issues.push({
      origin: "string",
      code: "invalid_format",
      format: "regex",
      input: payload.value,
      pattern: def.pattern.toString(),
      inst,
      continue: !def.abort
    });
  };
});

// node_modules/zod/v4/core/versions.js
var version = {
  major: 4,
  minor: 6,
  patch: 7
};

// node_modules/zod/v4/core/schemas.js
var $ZodType = /* @__PURE__ */ $constructor("$ZodType", (inst, def) => {
  var _a3;
  inst ?? (inst = {});
  inst._zod.def = def;
  inst._zod.bag = inst._zod.bag || {};
  inst._zod.version = version;
  const defChecks = inst._zod.def.checks;
  const checks = inst._zod.traits.has("$ZodCheck") ? [inst, ...defChecks ?? []] : defChecks?.length ? [...defChecks] : [];
  for (const ch of checks) {
    for (const fn of ch._zod.onattach) {
      fn(inst);
    }
  }
  if (checks.length === 0) {
    (_a3 = inst._zod).deferred ?? (_a3.deferred = []);
    inst._zod.deferred?.push(() => {
      inst._zod.run = inst._zod.parse;
    });
  } else {
    const runChecks = (payload, checks2, ctx) => {
      if (payload.memo)
        return payload;
      let isAborted = aborted(payload);
      let asyncResult;
      for (const ch of checks2) {
        if (ch._zod.def.when) {
          if (explicitlyAborted(payload))
            continue;
          const shouldRun = ch._zod.def.when(payload);
          if (!shouldRun)
            continue;
        } else if (isAborted) {
          continue;
        }
        const currLen = payload.issues.length;
        const _ = ch._zod.check(payload);
        if (_ instanceof Promise && ctx?.async === false) {
          throw new $ZodAsyncError();
        }
        if (asyncResult || _ instanceof Promise) {
          asyncResult = (asyncResult ?? Promise.resolve()).then(async () => {
            await _;
            const nextLen = payload.issues.length;
            if (nextLen === currLen)
              return;
            attachSchema(payload.issues, currLen, inst);
            if (!isAborted)
              isAborted = aborted(payload, currLen);
          });
        } else {
          const nextLen = payload.issues.length;
          if (nextLen === currLen)
            continue;
          attachSchema(payload.issues, currLen, inst);
          if (!isAborted)
            isAborted = aborted(payload, currLen);
        }
      }
      if (asyncResult) {
        return asyncResult.then(() => {
          return payload;
        });
      }
      return payload;
    };
    const handleCanaryResult = (canary, payload, ctx) => {
      if (aborted(canary)) {
        canary.aborted = true;
        return canary;
      }
      const checkResult = runChecks(payload, checks, ctx);
      if (checkResult instanceof Promise) {
        if (ctx.async === false)
          throw new $ZodAsyncError();
        return checkResult.then((checkResult2) => inst._zod.parse(checkResult2, ctx));
      }
      return inst._zod.parse(checkResult, ctx);
    };
    inst._zod.run = (payload, ctx) => {
      if (ctx.skipChecks) {
        return inst._zod.parse(payload, ctx);
      }
      if (ctx.direction === "backward") {
        const canary = inst._zod.parse({ value: payload.value, issues: [] }, { ...ctx, skipChecks: true });
        if (canary instanceof Promise) {
          return canary.then((canary2) => {
            return handleCanaryResult(canary2, payload, ctx);
          });
        }
        return handleCanaryResult(canary, payload, ctx);
      }
      const result = inst._zod.parse(payload, ctx);
      if (result instanceof Promise) {
        if (ctx.async === false)
          throw new $ZodAsyncError();
        return result.then((result2) => runChecks(result2, checks, ctx));
      }
      return runChecks(result, checks, ctx);
    };
  }
}, {
  // Wrappers extend this by installing a richer factory over it; reading it eagerly would defeat the laziness.
  get "~standard"() {
    return hide(this, "~standard", standardProps(this));
  },
  set "~standard"(value) {
    own(this, "~standard", value);
  }
});
var toStandardResult = (r, ctx) => r.issues.length ? { issues: r.issues.map((iss) => finalizeIssue(iss, ctx, config())) } : { value: r.value };
async function validateAsync(inst, value) {
  const ctx = { async: true };
  return toStandardResult(await inst._zod.run({ value, issues: [] }, ctx), ctx);
}
function standardProps(inst) {
  return {
    validate: (value) => {
      const ctx = { async: false };
      try {
        const r = inst._zod.run({ value, issues: [] }, ctx);
        if (!(r instanceof Promise))
          return toStandardResult(r, ctx);
      } catch (_) {
      }
      return validateAsync(inst, value);
    },
    vendor: "zod",
    version: 1
  };
}
var $ZodString = /* @__PURE__ */ $constructor("$ZodString", (inst, def) => {
  $ZodType.init(inst, def);
  inst._zod.pattern = def.pattern ?? anyString;
  inst._zod.parse = (payload, _) => {
    if (def.coerce)
      try {
        payload.value = String(payload.value);
      } catch (_2) {
      }
    if (typeof payload.value === "string")
      return payload;
    payload.issues.push({
      expected: "string",
      code: "invalid_type",
      input: payload.value,
      inst
    });
    return payload;
  };
});
var $ZodBoolean = /* @__PURE__ */ $constructor("$ZodBoolean", (inst, def) => {
  $ZodType.init(inst, def);
  inst._zod.pattern = boolean;
  inst._zod.parse = (payload, _ctx) => {
    if (def.coerce)
      try {
        payload.value = Boolean(payload.value);
      } catch (_) {
      }
    const input = payload.value;
    if (typeof input === "boolean")
      return payload;
    payload.issues.push({
      expected: "boolean",
      code: "invalid_type",
      input,
      inst
    });
    return payload;
  };
});
var $ZodNever = /* @__PURE__ */ $constructor("$ZodNever", (inst, def) => {
  $ZodType.init(inst, def);
  inst._zod.parse = (payload, _ctx) => {
    payload.issues.push({
      expected: "never",
      code: "invalid_type",
      input: payload.value,
      inst
    });
    return payload;
  };
});
function capSize(inst, size) {
  const caps = sizeCaps(inst._zod.def.checks);
  if (!caps.length)
    return;
  const cap = Math.min(...caps.map((c) => c[0]));
  const parse3 = inst._zod.parse;
  inst._zod.parse = (payload, ctx) => {
    const n = size(payload.value);
    if (n > cap && !ctx?.skipChecks && ctx?.direction !== "backward") {
      for (const [max, ch] of sizeCaps(inst._zod.def.checks)) {
        if (n > max && ch._zod.def.when(payload)) {
          const start2 = payload.issues.length;
          ch._zod.check(payload);
          payload.issues[start2].continue = false;
          attachSchema(payload.issues, start2, inst);
          return payload;
        }
      }
    }
    return parse3(payload, ctx);
  };
}
var arraySize = (input) => Array.isArray(input) ? input.length : -1;
function handleArrayResult(result, final, index) {
  if (result.issues.length) {
    final.issues.push(...prefixIssues(index, result.issues));
  }
  final.value[index] = result.value;
}
var $ZodArray = /* @__PURE__ */ $constructor("$ZodArray", (inst, def) => {
  $ZodType.init(inst, def);
  const memo = globalConfig.memoizer;
  memo?.attach(inst);
  inst._zod.parse = (payload, ctx) => {
    const input = payload.value;
    if (!Array.isArray(input)) {
      payload.issues.push({
        expected: "array",
        code: "invalid_type",
        input,
        inst
      });
      return payload;
    }
    payload.value = memo ? memo.alloc(inst, payload, Array(input.length), ctx) : Array(input.length);
    const proms = [];
    const abortEarly = ctx?.abortEarly;
    for (let i2 = 0; i2 < input.length; i2++) {
      const item = input[i2];
      const result = def.element._zod.run({
        value: item,
        issues: []
      }, ctx);
      if (result instanceof Promise) {
        proms.push(result.then((result2) => handleArrayResult(result2, payload, i2)));
      } else {
        handleArrayResult(result, payload, i2);
        if (abortEarly && result.issues.length !== 0 && aborted(result))
          break;
      }
    }
    if (proms.length) {
      return Promise.all(proms).then(() => payload);
    }
    return payload;
  };
  capSize(inst, arraySize);
});
function handlePropertyResult(result, final, key, input, optin, optout) {
  const isPresent = key in input;
  const isOptionalOut = optout === "optional";
  if (!isPresent && isOptionalOut && optin === "optional") {
    return;
  }
  if (result.issues.length) {
    if (optin !== void 0 && isOptionalOut && !isPresent) {
      return;
    }
    final.issues.push(...prefixIssues(key, result.issues));
  }
  if (!isPresent && optin === void 0) {
    if (!result.issues.length) {
      final.issues.push({
        code: "invalid_type",
        expected: "nonoptional",
        input: void 0,
        path: [key]
      });
    }
    return;
  }
  if (result.value === void 0) {
    if (isPresent || optin === "defaulted" && !isOptionalOut) {
      final.value[key] = void 0;
    }
  } else {
    final.value[key] = result.value;
  }
}
var NO_SYMBOL_KEYS = [];
function normalizeDef(def) {
  const keys = Object.keys(def.shape);
  const ownSymbols = Object.getOwnPropertySymbols(def.shape);
  const symbolKeys = ownSymbols.length ? ownSymbols : NO_SYMBOL_KEYS;
  const allKeys = symbolKeys.length ? [...keys, ...symbolKeys] : keys;
  for (const k of allKeys) {
    if (!def.shape?.[k]?._zod?.traits?.has("$ZodType")) {
      throw new Error(`Invalid element at key "${String(k)}": expected a Zod schema`);
    }
  }
  const okeys = optionalKeys(def.shape);
  return {
    ...def,
    allKeys,
    symbolKeys,
    // string-only: handleCatchall matches it against `for...in`, which never yields a symbol
    keySet: new Set(keys),
    numKeys: keys.length,
    optionalKeys: new Set(okeys)
  };
}
function handleCatchall(proms, input, payload, ctx, def, inst, abortEarly) {
  const unrecognized = [];
  const keySet = def.keySet;
  const _catchall = def.catchall._zod;
  const t = _catchall.def.type;
  const optin = _catchall.optin;
  const optout = _catchall.optout;
  let seen = 0;
  for (const key in input) {
    if (abortEarly && payload.issues.length !== seen) {
      if (aborted(payload, seen))
        break;
      seen = payload.issues.length;
    }
    if (keySet.has(key))
      continue;
    if (key === "__proto__") {
      if (t === "never")
        unrecognized.push(key);
      continue;
    }
    if (t === "never") {
      unrecognized.push(key);
      continue;
    }
    const r = _catchall.run({ value: input[key], issues: [] }, ctx);
    if (r instanceof Promise) {
      proms.push(r.then((r2) => handlePropertyResult(r2, payload, key, input, optin, optout)));
    } else {
      handlePropertyResult(r, payload, key, input, optin, optout);
    }
  }
  if (unrecognized.length) {
    payload.issues.push({
      code: "unrecognized_keys",
      keys: unrecognized,
      input,
      inst,
      // Describes the shape of the input, not the validity of the parsed value, so it never aborts. The parse still fails; the schema's own checks just get to run first, and an enclosing intersection can reconcile the key against a sibling operand.
      continue: true
    });
  }
  if (!proms.length)
    return payload;
  return Promise.all(proms).then(() => {
    return payload;
  });
}
var $ZodObject = /* @__PURE__ */ $constructor("$ZodObject", (inst, def) => {
  $ZodType.init(inst, def);
  const desc = Object.getOwnPropertyDescriptor(def, "shape");
  const sh = desc?.get ? desc.get.raw : def.shape ?? {};
  if (sh) {
    const get = () => {
      const newSh = { ...sh };
      Object.defineProperty(def, "shape", { value: newSh });
      get.raw = newSh;
      return newSh;
    };
    get.raw = sh;
    Object.defineProperty(def, "shape", { get });
  }
  const _normalized = cached(() => normalizeDef(def));
  defineLazyInternal(inst, "propValues", (zod) => {
    const shape = zod.def.shape;
    const propValues = {};
    for (const key in shape) {
      const field = shape[key]._zod;
      if (field.values) {
        if (!Object.prototype.hasOwnProperty.call(propValues, key)) {
          assignProp(propValues, key, /* @__PURE__ */ new Set());
        }
        for (const v of field.values)
          propValues[key].add(v);
        if (field.optin !== void 0)
          propValues[key].add(void 0);
      }
    }
    return propValues;
  });
  const isObject2 = isObject;
  const catchall = def.catchall;
  let value;
  const memo = globalConfig.memoizer;
  memo?.attach(inst);
  inst._zod.parse = (payload, ctx) => {
    value ?? (value = _normalized.value);
    const input = payload.value;
    if (!isObject2(input)) {
      payload.issues.push({
        expected: "object",
        code: "invalid_type",
        input,
        inst
      });
      return payload;
    }
    payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
    const proms = [];
    const shape = value.shape;
    const abortEarly = ctx?.abortEarly;
    let seen = payload.issues.length;
    for (const key of value.allKeys) {
      if (abortEarly && payload.issues.length !== seen) {
        if (aborted(payload, seen))
          break;
        seen = payload.issues.length;
      }
      if (key === "__proto__")
        continue;
      const el = shape[key];
      const optin = el._zod.optin;
      const optout = el._zod.optout;
      const r = el._zod.run({ value: input[key], issues: [] }, ctx);
      if (r instanceof Promise) {
        proms.push(r.then((r2) => handlePropertyResult(r2, payload, key, input, optin, optout)));
      } else {
        handlePropertyResult(r, payload, key, input, optin, optout);
      }
    }
    if (!catchall) {
      return proms.length ? Promise.all(proms).then(() => payload) : payload;
    }
    return handleCatchall(proms, input, payload, ctx, _normalized.value, inst, abortEarly === true);
  };
});
var $ZodRecord = /* @__PURE__ */ $constructor("$ZodRecord", (inst, def) => {
  $ZodType.init(inst, def);
  const memo = globalConfig.memoizer;
  memo?.attach(inst);
  inst._zod.parse = (payload, ctx) => {
    const input = payload.value;
    if (!isPlainObject(input)) {
      payload.issues.push({
        expected: "record",
        code: "invalid_type",
        input,
        inst
      });
      return payload;
    }
    const proms = [];
    const values = def.keyType._zod.values;
    if (values && !def.partial) {
      payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
      const recordKeys = /* @__PURE__ */ new Set();
      for (const key of values) {
        if (typeof key === "string" || typeof key === "number" || typeof key === "symbol") {
          recordKeys.add(typeof key === "number" ? key.toString() : key);
          if (key === "__proto__")
            continue;
          const keyResult = def.keyType._zod.run({ value: key, issues: [] }, ctx);
          if (keyResult instanceof Promise) {
            throw new Error("Async schemas not supported in object keys currently");
          }
          if (keyResult.issues.length) {
            payload.issues.push({
              code: "invalid_key",
              origin: "record",
              issues: keyResult.issues.map((iss) => finalizeIssue(iss, ctx, config())),
              input: key,
              path: [key],
              inst
            });
            continue;
          }
          const outKey = keyResult.value;
          if (outKey === "__proto__")
            continue;
          const result = def.valueType._zod.run({ value: input[key], issues: [] }, ctx);
          if (result instanceof Promise) {
            proms.push(result.then((result2) => {
              if (result2.issues.length) {
                payload.issues.push(...prefixIssues(key, result2.issues));
              }
              payload.value[outKey] = result2.value;
            }));
          } else {
            if (result.issues.length) {
              payload.issues.push(...prefixIssues(key, result.issues));
            }
            payload.value[outKey] = result.value;
          }
        }
      }
      let unrecognized;
      for (const key in input) {
        if (!recordKeys.has(key)) {
          if (def.mode === "loose") {
            if (key === "__proto__")
              continue;
            payload.value[key] = input[key];
          } else {
            unrecognized = unrecognized ?? [];
            unrecognized.push(key);
          }
        }
      }
      if (unrecognized && unrecognized.length > 0) {
        payload.issues.push({
          code: "unrecognized_keys",
          input,
          inst,
          keys: unrecognized,
          continue: true
        });
      }
    } else {
      payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
      let unrecognized;
      for (const key of Reflect.ownKeys(input)) {
        if (key === "__proto__")
          continue;
        if (!Object.prototype.propertyIsEnumerable.call(input, key))
          continue;
        let keyResult = def.keyType._zod.run({ value: key, issues: [] }, ctx);
        if (keyResult instanceof Promise) {
          throw new Error("Async schemas not supported in object keys currently");
        }
        const checkNumericKey = typeof key === "string" && number.test(key) && keyResult.issues.length;
        if (checkNumericKey) {
          const retryResult = def.keyType._zod.run({ value: Number(key), issues: [] }, ctx);
          if (retryResult instanceof Promise) {
            throw new Error("Async schemas not supported in object keys currently");
          }
          if (retryResult.issues.length === 0) {
            keyResult = retryResult;
          }
        }
        if (keyResult.issues.length) {
          if (def.mode === "loose") {
            payload.value[key] = input[key];
          } else if (values) {
            unrecognized = unrecognized ?? [];
            unrecognized.push(key);
          } else {
            payload.issues.push({
              code: "invalid_key",
              origin: "record",
              issues: keyResult.issues.map((iss) => finalizeIssue(iss, ctx, config())),
              input: key,
              path: [key],
              inst
            });
          }
          continue;
        }
        const outKey = keyResult.value;
        if (outKey === "__proto__")
          continue;
        const result = def.valueType._zod.run({ value: input[key], issues: [] }, ctx);
        if (result instanceof Promise) {
          proms.push(result.then((result2) => {
            if (result2.issues.length) {
              payload.issues.push(...prefixIssues(key, result2.issues));
            }
            payload.value[outKey] = result2.value;
          }));
        } else {
          if (result.issues.length) {
            payload.issues.push(...prefixIssues(key, result.issues));
          }
          payload.value[outKey] = result.value;
        }
      }
      if (unrecognized && unrecognized.length > 0) {
        payload.issues.push({
          code: "unrecognized_keys",
          input,
          inst,
          keys: unrecognized,
          continue: true
        });
      }
    }
    if (proms.length) {
      return Promise.all(proms).then(() => payload);
    }
    return payload;
  };
});
var $ZodEnum = /* @__PURE__ */ $constructor("$ZodEnum", (inst, def) => {
  $ZodType.init(inst, def);
  const values = getEnumValues(def.entries);
  const valuesSet = new Set(values);
  inst._zod.values = valuesSet;
  defineLazyInternal(inst, "pattern", (zod) => {
    const patternValues = getEnumValues(zod.def.entries).filter((k) => propertyKeyTypes.has(typeof k));
    return new RegExp(patternValues.length ? `^(${patternValues.map((o) => escapeRegex(o.toString())).join("|")})$` : "^[^\\s\\S]$");
  });
  inst._zod.parse = (payload, _ctx) => {
    const input = payload.value;
    if (valuesSet.has(input)) {
      return payload;
    }
    payload.issues.push({
      code: "invalid_value",
      values,
      input,
      inst
    });
    return payload;
  };
});
function handleOptionalResult(payload, result) {
  payload.value = result.issues.length ? void 0 : result.value;
  return payload;
}
var $ZodOptional = /* @__PURE__ */ $constructor("$ZodOptional", (inst, def) => {
  $ZodType.init(inst, def);
  defineLazyInternal(inst, "optin", (zod) => zod.def.innerType._zod.optin === "defaulted" ? "defaulted" : "optional");
  inst._zod.optout = "optional";
  defineLazyInternal(inst, "values", (zod) => {
    const values = zod.def.innerType._zod.values;
    return values ? /* @__PURE__ */ new Set([...values, void 0]) : void 0;
  });
  defineLazyInternal(inst, "pattern", (zod) => {
    const pattern = zod.def.innerType._zod.pattern;
    return pattern ? new RegExp(`^(${cleanRegex(pattern.source)})?$`) : void 0;
  });
  inst._zod.parse = (payload, ctx) => {
    if (payload.value === void 0) {
      if (def.innerType._zod.optin !== "defaulted")
        return payload;
      const result = def.innerType._zod.run({ value: payload.value, issues: [] }, ctx);
      if (result instanceof Promise)
        return result.then((result2) => handleOptionalResult(payload, result2));
      return handleOptionalResult(payload, result);
    }
    return def.innerType._zod.run(payload, ctx);
  };
});
var $ZodCustom = /* @__PURE__ */ $constructor("$ZodCustom", (inst, def) => {
  $ZodCheck.init(inst, def);
  $ZodType.init(inst, def);
  inst._zod.parse = (payload, _) => {
    return payload;
  };
  inst._zod.check = (payload) => {
    const input = payload.value;
    const r = def.fn(input);
    if (r instanceof Promise) {
      return r.then((r2) => handleRefineResult(r2, payload, input, inst));
    }
    handleRefineResult(r, payload, input, inst);
    return;
  };
});
function handleRefineResult(result, payload, input, inst) {
  if (!result) {
    const _iss = {
      code: "custom",
      input,
      inst,
      // incorporates params.error into issue reporting
      path: [...inst._zod.def.path ?? []],
      // incorporates params.error into issue reporting
      continue: !inst._zod.def.abort
      // params: inst._zod.def.params,
    };
    if (inst._zod.def.params)
      _iss.params = inst._zod.def.params;
    payload.issues.push(issue(_iss));
  }
}

// node_modules/zod/v4/core/registries.js
var _a2;
var $ZodRegistry = class {
  constructor() {
    this._map = /* @__PURE__ */ new WeakMap();
    this._idmap = /* @__PURE__ */ new Map();
  }
  add(schema, ..._meta) {
    const meta2 = _meta[0];
    this._map.set(schema, meta2);
    if (meta2 && typeof meta2 === "object" && "id" in meta2) {
      this._idmap.set(meta2.id, schema);
    }
    return this;
  }
  clear() {
    this._map = /* @__PURE__ */ new WeakMap();
    this._idmap = /* @__PURE__ */ new Map();
    return this;
  }
  remove(schema) {
    const meta2 = this._map.get(schema);
    if (meta2 && typeof meta2 === "object" && "id" in meta2) {
      this._idmap.delete(meta2.id);
    }
    this._map.delete(schema);
    return this;
  }
  get(schema) {
    const p = schema._zod.parent;
    if (p) {
      const pm = { ...this.get(p) ?? {} };
      delete pm.id;
      const f = { ...pm, ...this._map.get(schema) };
      return Object.keys(f).length ? f : void 0;
    }
    return this._map.get(schema);
  }
  has(schema) {
    return this._map.has(schema);
  }
};
function registry() {
  return new $ZodRegistry();
}
(_a2 = globalThis).__zod_globalRegistry ?? (_a2.__zod_globalRegistry = registry());
var globalRegistry = globalThis.__zod_globalRegistry;

// node_modules/zod/v4/core/api.js
function snapshotChecks(def) {
  if (def.checks)
    def.checks = [...def.checks];
  return def;
}
// @__NO_SIDE_EFFECTS__
function _string(Class, params) {
  return new Class(snapshotChecks({ type: "string", ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _boolean(Class, params) {
  return new Class({
    type: "boolean",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _never(Class, params) {
  return new Class({
    type: "never",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _regex(pattern, params) {
  return new $ZodCheckRegex({
    check: "string_format",
    format: "regex",
    ...normalizeParams(params),
    pattern
  });
}
// @__NO_SIDE_EFFECTS__
function _refine(Class, fn, _params) {
  const schema = new Class({
    type: "custom",
    check: "custom",
    fn,
    ...normalizeParams(_params)
  });
  return schema;
}

// node_modules/zod/v4/mini/schemas.js
var ZodMiniType = /* @__PURE__ */ $constructor("ZodMiniType", (inst, def) => {
  if (!inst._zod)
    throw new Error("Uninitialized schema in ZodMiniType.");
  $ZodType.init(inst, def);
  inst.def = def;
  inst.type = def.type;
}, {
  // `with` is an alias for `check`: the same function object, not a wrapper.
  get with() {
    return this.check;
  },
  set with(value) {
    own(this, "with", value);
  },
  parse(data, params) {
    return parse2(this, data, params, { callee: this.parse });
  },
  parseAsync(data, params) {
    return parseAsync(this, data, params, { callee: this.parseAsync });
  },
  safeParse(data, params) {
    return safeParse(this, data, params);
  },
  safeParseAsync(data, params) {
    return safeParseAsync(this, data, params);
  },
  check(...checks) {
    const def = this.def;
    return this.clone({
      ...def,
      checks: [
        ...def.checks ?? [],
        ...checks.map((ch) => typeof ch === "function" ? { _zod: { check: ch, def: { check: "custom" }, onattach: [] } } : ch)
      ]
    }, { parent: true });
  },
  clone(_def, params) {
    return clone(this, _def, params);
  },
  brand() {
    return this;
  },
  register(reg, meta2) {
    reg.add(this, meta2);
    return this;
  },
  apply(fn, ...args2) {
    return args2.length === 0 ? fn(this) : fn(this, ...args2);
  }
});
var ZodMiniString = /* @__PURE__ */ $constructor("ZodMiniString", (inst, def) => {
  $ZodString.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function string2(params) {
  return _string(ZodMiniString, params);
}
var ZodMiniBoolean = /* @__PURE__ */ $constructor("ZodMiniBoolean", (inst, def) => {
  $ZodBoolean.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function boolean2(params) {
  return _boolean(ZodMiniBoolean, params);
}
var ZodMiniNever = /* @__PURE__ */ $constructor("ZodMiniNever", (inst, def) => {
  $ZodNever.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function never(params) {
  return _never(ZodMiniNever, params);
}
var ZodMiniArray = /* @__PURE__ */ $constructor("ZodMiniArray", (inst, def) => {
  $ZodArray.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function array(element, params) {
  return new ZodMiniArray({
    type: "array",
    element,
    ...normalizeParams(params)
  });
}
var ZodMiniObject = /* @__PURE__ */ $constructor("ZodMiniObject", (inst, def) => {
  $ZodObject.init(inst, def);
  ZodMiniType.init(inst, def);
  installLazyProp(inst, "shape", (self) => self._zod.def.shape, false);
});
// @__NO_SIDE_EFFECTS__
function strictObject(shape, params) {
  return new ZodMiniObject({
    type: "object",
    shape,
    catchall: /* @__PURE__ */ never(),
    ...normalizeParams(params)
  });
}
var ZodMiniRecord = /* @__PURE__ */ $constructor("ZodMiniRecord", (inst, def) => {
  $ZodRecord.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function record(keyType, valueType, params) {
  if (!valueType || !valueType._zod) {
    return new ZodMiniRecord({
      type: "record",
      keyType: /* @__PURE__ */ string2(),
      valueType: keyType,
      ...normalizeParams(valueType)
    });
  }
  return new ZodMiniRecord({
    type: "record",
    keyType,
    valueType,
    ...normalizeParams(params)
  });
}
var ZodMiniEnum = /* @__PURE__ */ $constructor("ZodMiniEnum", (inst, def) => {
  $ZodEnum.init(inst, def);
  ZodMiniType.init(inst, def);
  inst.options = [...inst._zod.values];
});
// @__NO_SIDE_EFFECTS__
function _enum(values, params) {
  const entries = Array.isArray(values) ? Object.fromEntries(values.map((v) => [v, v])) : values;
  return new ZodMiniEnum({
    type: "enum",
    entries,
    ...normalizeParams(params)
  });
}
var ZodMiniOptional = /* @__PURE__ */ $constructor("ZodMiniOptional", (inst, def) => {
  $ZodOptional.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function optional(innerType) {
  return new ZodMiniOptional({
    type: "optional",
    innerType
  });
}
var ZodMiniCustom = /* @__PURE__ */ $constructor("ZodMiniCustom", (inst, def) => {
  $ZodCustom.init(inst, def);
  ZodMiniType.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function refine(fn, _params = {}) {
  return _refine(ZodMiniCustom, fn, _params);
}

// src/engine/options.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
function isRegularExpression(pattern) {
  try {
    return new RegExp(pattern).source !== "";
  } catch {
    return false;
  }
}
function option(schema, description) {
  const optional2 = optional(schema);
  globalRegistry.add(optional2, { description });
  return optional2;
}
var words = string2().check(_regex(/\S/, "must not be empty"));
var OPTIONS_SCHEMA = strictObject({
  $schema: option(string2(), "Where editors find this schema."),
  enable: option(array(_enum(RULE_NAMES)), "Rules to turn on."),
  disable: option(array(_enum(RULE_NAMES)), "Rules to turn off."),
  enableHandlerScope: option(boolean2(), "Add logging scopes to command handlers."),
  handlerPattern: option(
    words.check(refine(isRegularExpression, "must be a regular expression, such as Handle|HandleAsync")),
    "A regular expression for the whole name of a handler method."
  ),
  logFramework: option(_enum(["auto", ...LIBRARY_NAMES]), "Limits the rules on log calls to one library."),
  exclude: option(array(words), "Globs of files to leave alone, relative to the folder of the settings file."),
  sideEffects: option(_enum(["extract", "inline"]), "Whether a value with side effects moves to a local."),
  serilogFormatter: option(
    string2().check(_regex(/^[\w.+`:]+\s*,[\w.=,\s-]+$/, 'must be a type and its assembly, such as "My.JsonFormatter, My"')),
    'The formatter for Serilog file sinks, as "Type, Assembly".'
  ),
  maxRisk: option(_enum(["low", "medium"]), "Fixes above this risk are reported, but not suggested or applied."),
  wrapperLoggers: option(
    record(string2(), _enum(LIBRARY_NAMES)),
    "The team's own logger types, each with the library that it forwards templates and arguments to."
  ),
  propertyNames: option(
    record(
      string2(),
      string2().check(_regex(/^[A-Za-z]\w*$/, "must be a name of letters and digits, such as UserId"))
    ),
    'The property name to give an expression, such as "user.Key": "UserId".'
  ),
  sensitiveWords: option(array(words), "Further words that mark a name as sensitive.")
});
function describeIssue(issue2, name2) {
  const given = JSON.stringify(issue2.input);
  switch (issue2.code) {
    case "unrecognized_keys": {
      const [key = ""] = issue2.keys;
      return `${JSON.stringify(key)} is not a setting. The nearest one is "${(0, import_fastest_levenshtein.closest)(key, Object.keys(OPTIONS_SCHEMA.shape))}".`;
    }
    case "invalid_value": {
      const allowed = issue2.values.map(String);
      const nearest = (0, import_fastest_levenshtein.closest)(String(issue2.input), allowed);
      const hint = (0, import_fastest_levenshtein.distance)(String(issue2.input), nearest) <= 3 && allowed.length > 2 ? ` Did you mean ${nearest}?` : "";
      return `${name2} cannot be ${given}. Use one of: ${allowed.join(", ")}.${hint}`;
    }
    case "invalid_type": {
      const expected = issue2.expected === "record" ? "object" : issue2.expected;
      return `${name2} must be ${/^[aeiou]/.test(expected) ? "an" : "a"} ${expected}, not ${given}.`;
    }
    default:
      return `${name2} ${issue2.message}, not ${given}.`;
  }
}

// src/engine/team-settings.ts
var FILE_NAME = ".structured-logs.jsonc";
function readTeamSettings(tree, folder) {
  const path13 = joinPath(folder, FILE_NAME);
  const source = tree.paths.includes(path13) ? open(tree, path13) : void 0;
  if (source) return { team: parseSettings(source), folder };
  return folder === "" ? { team: {}, folder } : readTeamSettings(tree, folderOf(folder));
}
function open(tree, path13) {
  try {
    const bytes = tree.read(path13);
    const source = bytes && new SourceFile(path13, bytes);
    if (source) checkJsonDepth(source.text);
    return source;
  } catch (error) {
    throw error instanceof SkippedFileError ? new UsageError(`${path13}: ${error.message}`) : error;
  }
}
function parseSettings(source) {
  const at = (offset, message) => `${source.path}, line ${source.lineAt(offset)}: ${message}`;
  const errors = [];
  const root = parseTree2(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error)
    throw new UsageError(at(error.offset, `This is not valid JSON (${describeJsonError(error)}). Fix the syntax.`));
  if (!root) return {};
  const result = safeParse(OPTIONS_SCHEMA, getNodeValue2(root), { reportInput: true });
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap(
    (issue2) => issue2.code === "unrecognized_keys" ? issue2.keys.map((key) => ({ ...issue2, keys: [key], path: [key] })) : [issue2]
  );
  const descriptions = issues.map((issue2) => {
    const path13 = issue2.path.filter((step) => typeof step !== "symbol");
    const node = findNodeAtLocation2(root, path13) ?? root;
    const name2 = path13.filter((step) => typeof step === "string").join(".") || "The file";
    return at((issue2.code === "unrecognized_keys" ? node.parent ?? node : node).offset, describeIssue(issue2, name2));
  });
  throw new UsageError(descriptions.join(" "));
}

// src/engine/settings.ts
function loadSettings(tree, root, given) {
  const own2 = checkOptions(given);
  const { team, folder } = readTeamSettings(tree, root);
  const rules = new Set(RULES.filter((rule) => rule.isOnByDefault).map(({ name: name2 }) => name2));
  for (const { enable = [], disable = [], enableHandlerScope } of [team, own2]) {
    if (enableHandlerScope === true) rules.add("handler-scope");
    if (enableHandlerScope === false) rules.delete("handler-scope");
    for (const rule of enable) rules.add(rule);
    for (const rule of disable) rules.delete(rule);
  }
  return {
    rules,
    conventions: new Set(RULES.flatMap(({ name: name2, enforces }) => rules.has(name2) && enforces || [])),
    logFramework: own2.logFramework ?? team.logFramework ?? "auto",
    sideEffects: own2.sideEffects ?? team.sideEffects ?? "extract",
    maxRisk: own2.maxRisk ?? team.maxRisk ?? "medium",
    handlerPattern: new RegExp(`^(?:${own2.handlerPattern ?? team.handlerPattern ?? "Handle|HandleAsync"})$`),
    serilogFormatter: own2.serilogFormatter ?? team.serilogFormatter,
    exclusions: [
      { folder, globs: team.exclude ?? [] },
      { folder: root, globs: own2.exclude ?? [] }
    ],
    wrapperLoggers: new Map(
      Object.entries(team.wrapperLoggers ?? {}).map(([type, library]) => [type.replace(/<.*/, ""), library])
    ),
    propertyNames: new Map(Object.entries(team.propertyNames ?? {}).map(([code, name2]) => [expressionKey(code), name2])),
    sensitiveWords: team.sensitiveWords ?? []
  };
}
function checkOptions(given) {
  const result = safeParse(OPTIONS_SCHEMA, given, { reportInput: true });
  if (result.success) return result.data;
  const descriptions = result.error.issues.map((issue2) => {
    const option2 = String(issue2.path[0]).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return describeIssue(issue2, option2);
  });
  throw new UsageError(descriptions.join(" "));
}

// src/report/preview-report.ts
function reportEntries(files, root = "") {
  return files.flatMap(
    ({ source, findings }) => findings.map(({ line, endLine, edits, risk, reason, rule, isOffered }) => ({
      file: relativeTo(root, source.path),
      line,
      original: linesWithEdits(source, line, endLine, []),
      transformed: linesWithEdits(source, line, endLine, edits),
      risk_level: risk,
      reason,
      rule,
      end_line: endLine,
      manual_review: risk !== "low",
      in_patch: isOffered
    }))
  );
}
function previewReport(files, root = "") {
  return `${JSON.stringify(reportEntries(files, root), null, 2)}
`;
}
function withoutIndentation(texts) {
  const lines = texts.flatMap((text) => text.split("\n")).filter((line) => line.trim() !== "");
  const shared = lines.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return texts.map(
    (text) => text.split("\n").map((line) => line.slice(shared)).join("\n")
  );
}

// src/report/report-files.ts
import fs6 from "node:fs";
import path10 from "node:path";

// src/report/html.ts
import { createHash } from "node:crypto";

// node_modules/diff/libesm/diff/base.js
var Diff = class {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a3;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return void 0;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a3 = options.timeout) !== null && _a3 !== void 0 ? _a3 : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = void 0;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path13, added, removed, oldPosInc, options) {
    const last = path13.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path13.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path13.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array2) {
    const ret = [];
    for (let i2 = 0; i2 < array2.length; i2++) {
      if (array2[i2]) {
        ret.push(array2[i2]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i2) {
            const oldValue = oldTokens[oldPos + i2];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
  let i2;
  for (i2 = 0; i2 < str1.length && i2 < str2.length; i2++) {
    if (str1[i2] != str2[i2]) {
      return str1.slice(0, i2);
    }
  }
  return str1.slice(0, i2);
}
function longestCommonSuffix(str1, str2) {
  let i2;
  if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) {
    return "";
  }
  for (i2 = 0; i2 < str1.length && i2 < str2.length; i2++) {
    if (str1[str1.length - (i2 + 1)] != str2[str2.length - (i2 + 1)]) {
      return str1.slice(-i2);
    }
  }
  return str1.slice(-i2);
}
function replacePrefix(string3, oldPrefix, newPrefix) {
  if (string3.slice(0, oldPrefix.length) != oldPrefix) {
    throw Error(`string ${JSON.stringify(string3)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
  }
  return newPrefix + string3.slice(oldPrefix.length);
}
function replaceSuffix(string3, oldSuffix, newSuffix) {
  if (!oldSuffix) {
    return string3 + newSuffix;
  }
  if (string3.slice(-oldSuffix.length) != oldSuffix) {
    throw Error(`string ${JSON.stringify(string3)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
  }
  return string3.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string3, oldPrefix) {
  return replacePrefix(string3, oldPrefix, "");
}
function removeSuffix(string3, oldSuffix) {
  return replaceSuffix(string3, oldSuffix, "");
}
function maximumOverlap(string1, string22) {
  return string22.slice(0, overlapCount(string1, string22));
}
function overlapCount(a, b) {
  let startA = 0;
  if (a.length > b.length) {
    startA = a.length - b.length;
  }
  let endB = b.length;
  if (a.length < b.length) {
    endB = a.length;
  }
  const map = Array(endB);
  let k = 0;
  map[0] = 0;
  for (let j = 1; j < endB; j++) {
    if (b[j] == b[k]) {
      map[j] = map[k];
    } else {
      map[j] = k;
    }
    while (k > 0 && b[j] != b[k]) {
      k = map[k];
    }
    if (b[j] == b[k]) {
      k++;
    }
  }
  k = 0;
  for (let i2 = startA; i2 < a.length; i2++) {
    while (k > 0 && a[i2] != b[k]) {
      k = map[k];
    }
    if (a[i2] == b[k]) {
      k++;
    }
  }
  return k;
}
function segment(string3, segmenter) {
  const parts2 = [];
  for (const segmentObj of Array.from(segmenter.segment(string3))) {
    const segment2 = segmentObj.segment;
    if (parts2.length && /\s/.test(parts2[parts2.length - 1]) && /\s/.test(segment2)) {
      parts2[parts2.length - 1] += segment2;
    } else {
      parts2.push(segment2);
    }
  }
  return parts2;
}
function trailingWs(string3, segmenter) {
  if (segmenter) {
    return leadingAndTrailingWs(string3, segmenter)[1];
  }
  let i2;
  for (i2 = string3.length - 1; i2 >= 0; i2--) {
    if (!string3[i2].match(/\s/)) {
      break;
    }
  }
  return string3.substring(i2 + 1);
}
function leadingWs(string3, segmenter) {
  if (segmenter) {
    return leadingAndTrailingWs(string3, segmenter)[0];
  }
  const match = string3.match(/^\s*/);
  return match ? match[0] : "";
}
function leadingAndTrailingWs(string3, segmenter) {
  if (!segmenter) {
    return [leadingWs(string3), trailingWs(string3)];
  }
  if (segmenter.resolvedOptions().granularity != "word") {
    throw new Error('The segmenter passed must have a granularity of "word"');
  }
  const segments = segment(string3, segmenter);
  const firstSeg = segments[0];
  const lastSeg = segments[segments.length - 1];
  const head = /\s/.test(firstSeg) ? firstSeg : "";
  const tail = /\s/.test(lastSeg) ? lastSeg : "";
  return [head, tail];
}

// node_modules/diff/libesm/diff/word.js
var extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
var tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
  equals(left, right, options) {
    if (options.ignoreCase) {
      left = left.toLowerCase();
      right = right.toLowerCase();
    }
    return left.trim() === right.trim();
  }
  tokenize(value, options = {}) {
    let parts2;
    if (options.intlSegmenter) {
      const segmenter = options.intlSegmenter;
      if (segmenter.resolvedOptions().granularity != "word") {
        throw new Error('The segmenter passed must have a granularity of "word"');
      }
      parts2 = segment(value, segmenter);
    } else {
      parts2 = value.match(tokenizeIncludingWhitespace) || [];
    }
    const tokens = [];
    let prevPart = null;
    parts2.forEach((part) => {
      if (/\s/.test(part)) {
        if (prevPart == null) {
          tokens.push(part);
        } else {
          tokens.push(tokens.pop() + part);
        }
      } else if (prevPart != null && /\s/.test(prevPart)) {
        if (tokens[tokens.length - 1] == prevPart) {
          tokens.push(tokens.pop() + part);
        } else {
          tokens.push(prevPart + part);
        }
      } else {
        tokens.push(part);
      }
      prevPart = part;
    });
    return tokens;
  }
  join(tokens) {
    return tokens.map((token, i2) => {
      if (i2 == 0) {
        return token;
      } else {
        return token.replace(/^\s+/, "");
      }
    }).join("");
  }
  postProcess(changes, options) {
    if (!changes || options.oneChangePerToken) {
      return changes;
    }
    let lastKeep = null;
    let insertion = null;
    let deletion = null;
    changes.forEach((change) => {
      if (change.added) {
        insertion = change;
      } else if (change.removed) {
        deletion = change;
      } else {
        if (insertion || deletion) {
          dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
        }
        lastKeep = change;
        insertion = null;
        deletion = null;
      }
    });
    if (insertion || deletion) {
      dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
    }
    return changes;
  }
};
var wordDiff = new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
  if (deletion && insertion) {
    const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
    const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
    if (startKeep) {
      const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
      startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
      deletion.value = removePrefix(deletion.value, commonWsPrefix);
      insertion.value = removePrefix(insertion.value, commonWsPrefix);
    }
    if (endKeep) {
      const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
      endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
      deletion.value = removeSuffix(deletion.value, commonWsSuffix);
      insertion.value = removeSuffix(insertion.value, commonWsSuffix);
    }
  } else if (insertion) {
    if (startKeep) {
      const ws = leadingWs(insertion.value, segmenter);
      insertion.value = insertion.value.substring(ws.length);
    }
    if (endKeep) {
      const ws = leadingWs(endKeep.value, segmenter);
      endKeep.value = endKeep.value.substring(ws.length);
    }
  } else if (startKeep && endKeep) {
    const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
    const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
    deletion.value = removePrefix(deletion.value, newWsStart);
    const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
    deletion.value = removeSuffix(deletion.value, newWsEnd);
    endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
    startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
  } else if (endKeep) {
    const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
    const deletionWsSuffix = trailingWs(deletion.value, segmenter);
    const overlap = maximumOverlap(deletionWsSuffix, endKeepWsPrefix);
    deletion.value = removeSuffix(deletion.value, overlap);
  } else if (startKeep) {
    const startKeepWsSuffix = trailingWs(startKeep.value, segmenter);
    const deletionWsPrefix = leadingWs(deletion.value, segmenter);
    const overlap = maximumOverlap(startKeepWsSuffix, deletionWsPrefix);
    deletion.value = removePrefix(deletion.value, overlap);
  }
}
var WordsWithSpaceDiff = class extends Diff {
  tokenize(value) {
    const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
    return value.match(regex) || [];
  }
};
var wordsWithSpaceDiff = new WordsWithSpaceDiff();
function diffWordsWithSpace(oldStr, newStr, options) {
  return wordsWithSpaceDiff.diff(oldStr, newStr, options);
}

// src/report/escaping.ts
function printable(text) {
  return text.replace(
    /[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  ).replaceAll("##[", "## [");
}
function escapeHtml(text) {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
function encodePath(path13) {
  const encoded = Buffer.from(path13).toString().split("/").map(encodeURIComponent).join("/");
  return encoded.replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

// src/report/html-assets.ts
var STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1c2128; --soft: #57606a; --line: #d4d9df; --panel: #f5f7f9;
  --old: #fff1f0; --old-word: #ffc9c5; --new: #eafbee; --new-word: #a9ebb9; }
@media (prefers-color-scheme: dark) {
  :root { --page: #11151a; --ink: #e4e9ee; --soft: #9aa4af; --line: #333b45; --panel: #1a2028;
    --old: #2c1a1c; --old-word: #712a2c; --new: #15261c; --new-word: #215f33; }
}
body { max-width: 76rem; margin: 0 auto; padding: 1rem 1.5rem; background: var(--page); color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0.5rem 0 0; font-size: 1.5rem; }
small { color: var(--soft); font-weight: normal; }
table { border-collapse: collapse; margin: 1rem 0; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0.9rem; border-bottom: 1px solid var(--line); text-align: right; }
th:first-child { padding-left: 0; text-align: left; }
thead small { display: block; }
tbody th { font-weight: normal; }
tfoot { font-weight: bold; }
search { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center;
  padding: 0.75rem 0; background: var(--page); }
label { display: flex; gap: 0.4rem; align-items: center; }
.wide, .wide input { flex: 1; }
input, select { padding: 0.3rem; font: inherit; }
article { margin-bottom: 0.75rem; border: 1px solid var(--line); border-radius: 6px; content-visibility: auto;
  contain-intrinsic-size: auto 9rem; }
h2 { margin: 0; padding: 0.45rem 0.75rem; background: var(--panel); font-size: 0.9rem; font-weight: 500; overflow-wrap: anywhere; }
article p { margin: 0; padding: 0.45rem 0.75rem; color: var(--soft); font-size: 0.9rem; }
pre { position: relative; margin: 0; padding: 0.35rem 0.75rem 0.35rem 1.9rem; font: 13px/1.5 ui-monospace, monospace;
  white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4; }
pre::before { position: absolute; left: 0.75rem; color: var(--soft); }
.before { background: var(--old); } .before::before { content: "-"; } del { background: var(--old-word); }
.after { background: var(--new); } .after::before { content: "+"; } ins { background: var(--new-word); }
del, ins { text-decoration: none; }
.risk { padding: 0.05rem 0.5rem; border-radius: 1rem; color: #fff; font-size: 0.8rem; }
.low { background: #1d7a3a; } .medium { background: #946200; } .high { background: #c22a30; }
`;
var SCRIPT = `
const [risk, rule, text, shown] = ['risk', 'rule', 'text', 'shown'].map((id) => document.getElementById(id));
const findings = [...document.querySelectorAll('article')].map((node) => ({ node, words: node.textContent.toLowerCase() }));
function filter() {
  const wanted = text.value.toLowerCase().split(' ');
  let count = 0;
  for (const { node, words } of findings) {
    const matches =
      ['', node.dataset.risk].includes(risk.value) &&
      ['', node.dataset.rule].includes(rule.value) &&
      wanted.every((word) => words.includes(word));
    if (node.hidden === matches) node.hidden = !matches;
    if (matches) count++;
  }
  shown.textContent = count + ' shown';
}
document.addEventListener('input', filter);
addEventListener('pageshow', filter);
`;

// src/report/tally.ts
function tally(files) {
  const all = files.flatMap(({ findings }) => findings);
  const countRisks = (findings) => {
    const counts = { low: 0, medium: 0, high: 0 };
    for (const { risk } of findings) counts[risk]++;
    return counts;
  };
  return {
    findings: all.length,
    files: files.length,
    fixes: all.filter(({ isOffered }) => isOffered).length,
    filesChanged: changedFiles(files).length,
    byRisk: countRisks(all),
    byRule: RULE_NAMES.flatMap((rule) => {
      const own2 = all.filter((finding) => finding.rule === rule);
      return own2.length > 0 ? [{ rule, counts: countRisks(own2), total: own2.length }] : [];
    })
  };
}

// src/report/html.ts
var RISK_MEANINGS = { low: "same behaviour", medium: "needs a look", high: "change by hand" };
var MAX_WORD_EDITS = 400;
function htmlReport(files, skipped, root) {
  const counts = tally(files);
  const hashOf = (code) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`;
  const skippedItems = skipped.map(
    ({ path: path13, reason }) => `<li><code>${escapeHtml(relativeTo(root, path13))}</code> ${escapeHtml(reason)}</li>`
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>structured-logs report</title>
<style>${STYLE}</style>
<header>
<h1>structured-logs</h1>
<p>${countOf(counts.findings, "finding")} in ${countOf(counts.files, "file")}. ${counts.fixes > 0 ? `<code>git apply patch.diff</code> makes ${countOf(counts.fixes, "fix", "fixes")}.` : ""}</p>
${counts.findings > 0 ? countsTable(counts) : ""}
${skipped.length > 0 ? `<details><summary>${countOf(skipped.length, "file")} skipped</summary><ul>${skippedItems.join("")}</ul></details>` : ""}
</header>
${filters(counts)}
<main>
${reportEntries(files, root).map(article).join("\n")}
</main>
<script>${SCRIPT}</script>
</html>
`;
}
function countsTable({ byRule, byRisk, findings }) {
  const row = (name2, counts, total) => `<tr><th scope="row">${name2}</th>${RISKS.map((risk) => `<td>${counts[risk]}</td>`).join("")}<td>${total}</td></tr>`;
  const headings = RISKS.map(
    (risk) => `<th scope="col"><span class="risk ${risk}">${risk}</span><small>${RISK_MEANINGS[risk]}</small></th>`
  );
  return `<table>
<thead><tr><th scope="col">Rule</th>${headings.join("")}<th scope="col">All</th></tr></thead>
<tbody>${byRule.map(({ rule, counts, total }) => row(rule, counts, total)).join("")}</tbody>
<tfoot>${row("All", byRisk, findings)}</tfoot>
</table>`;
}
function filters({ byRule, findings }) {
  const options = (values) => `<option value="">all</option>${values.map((value) => `<option>${value}</option>`).join("")}`;
  return `<search>
<label>Risk <select id="risk">${options(RISKS)}</select></label>
<label>Rule <select id="rule">${options(byRule.map(({ rule }) => rule))}</select></label>
<label class="wide">Text <input id="text" type="search" placeholder="A file, a property name, any words"></label>
<output id="shown">${findings} shown</output>
</search>`;
}
function article(entry) {
  const { file, line, risk_level: risk, rule, reason, original, transformed, in_patch: isInPatch } = entry;
  const [before = "", after = ""] = withoutIndentation([original, transformed]);
  const heldBack = original !== transformed && !isInPatch ? " \xB7 not in the patch" : "";
  return `<article data-risk="${risk}" data-rule="${rule}">
<h2><span class="risk ${risk}">${risk}</span> <span class="place">${escapeHtml(file)}:${line}</span> <small>${rule}${heldBack}</small></h2>
${original === transformed ? `<pre>${escapeHtml(before)}</pre>` : wordDiff2(before, after)}
<p>${escapeHtml(reason)}</p>
</article>`;
}
function wordDiff2(before, after) {
  const changes = diffWordsWithSpace(before, after, { maxEditLength: MAX_WORD_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true }
  ];
  const side = (own2, tag) => changes.filter((change) => change[own2] || !(change.added || change.removed)).map((change) => change[own2] ? `<${tag}>${escapeHtml(change.value)}</${tag}>` : escapeHtml(change.value)).join("");
  return `<pre class="before">${side("removed", "del")}</pre><pre class="after">${side("added", "ins")}</pre>`;
}

// src/report/binary-patch.ts
import { createHash as createHash2 } from "node:crypto";
import { deflateSync } from "node:zlib";
var BASE_85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
var BYTES_PER_LINE = 52;
function binaryDiff(before, after) {
  return `index ${blobId(before)}..${blobId(after)}
GIT binary patch
${literal(after)}${literal(before)}`;
}
function blobId(bytes) {
  return createHash2("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
function literal(bytes) {
  const packed = deflateSync(bytes);
  let text = `literal ${bytes.length}
`;
  for (let start2 = 0; start2 < packed.length; start2 += BYTES_PER_LINE) {
    const chunk = packed.subarray(start2, start2 + BYTES_PER_LINE);
    text += `${BASE_85.charAt(9 + chunk.length)}${base85(chunk)}
`;
  }
  return `${text}
`;
}
function base85(bytes) {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = "";
  for (let start2 = 0; start2 < padded.length; start2 += 4) {
    const word = padded.readUInt32BE(start2);
    for (let power = 4; power >= 0; power--) text += BASE_85.charAt(Math.floor(word / 85 ** power) % 85);
  }
  return text;
}

// src/report/patch.ts
var CONTEXT_LINES = 3;
function patchOf(files, { root, gitPrefix }) {
  const parts2 = changedFiles(files).flatMap((file) => {
    const { source } = file;
    const path13 = relativeTo(root, source.path);
    const isBinary = source.bytes.includes(0) && source.encoding.name.startsWith("utf-16");
    const needsGitHeader = isBinary || [path13, `a/${path13}`, `b/${path13}`].some((name2) => name2.startsWith(joinPath(gitPrefix, "")));
    const [before, after] = ["a", "b"].map(
      (side) => quote(`${side}/${needsGitHeader ? joinPath(gitPrefix, path13) : path13}`)
    );
    const header = needsGitHeader ? `diff --git ${before} ${after}
` : "";
    if (isBinary) return [Buffer.from(header + binaryDiff(source.bytes, fixedBytes(file)))];
    const end = path13.includes(" ") ? "	\n" : "\n";
    return [
      Buffer.from(`${header}--- ${before}${end}+++ ${after}${end}`),
      Buffer.from(hunks(source, offeredEdits(file.findings)), "latin1")
    ];
  });
  return Buffer.concat(parts2);
}
function quote(name2) {
  const escaped = name2.replace(
    /["\\]|[^ -~\u0080-\uffff]/g,
    (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`
  );
  return escaped === name2 ? name2 : `"${escaped}"`;
}
function byteLines(bytes) {
  return bytes.toString("latin1").match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function changesIn(source, edits, lines) {
  const groups = [];
  for (const edit of orderEdits(edits)) {
    const [line, endLine] = [source.lineAt(edit.start), source.lineAt(edit.end)];
    const previous = groups.at(-1);
    if (previous && line <= previous.endLine + 1) Object.assign(previous, { endLine }).edits.push(edit);
    else groups.push({ line, endLine, edits: [edit] });
  }
  const bomLength = source.encoding.encode("").length;
  return groups.map(({ line, endLine, edits: own2 }) => {
    const span = { start: source.linesSpan(line, line).start, end: source.linesSpan(endLine + 1, endLine + 1).start };
    const added = byteLines(
      source.encoding.encode(applyEdits(source.text, own2, span)).subarray(line === 1 ? 0 : bomLength)
    );
    const removed = lines.slice(line - 1, endLine);
    let same = 0;
    while (same < removed.length && removed[same] === added[same]) same++;
    return { first: line - 1 + same, removed: removed.slice(same), added: added.slice(same) };
  });
}
function hunks(source, edits) {
  const lines = byteLines(source.bytes);
  const endOf = ({ first, removed }) => first + removed.length;
  const groups = [];
  for (const change of changesIn(source, edits, lines)) {
    const previous = groups.at(-1)?.at(-1);
    if (previous && change.first - endOf(previous) <= 2 * CONTEXT_LINES) groups.at(-1)?.push(change);
    else groups.push([change]);
  }
  let shift = 0;
  const written = groups.map((changes) => {
    const start2 = Math.max(0, (changes[0]?.first ?? 0) - CONTEXT_LINES);
    const shiftBefore = shift;
    let [body2, position] = ["", start2];
    for (const change of changes) {
      body2 += marked(" ", lines.slice(position, change.first)) + marked("-", change.removed) + marked("+", change.added);
      position = endOf(change);
      shift += change.added.length - change.removed.length;
    }
    const trailing = lines.slice(position, position + CONTEXT_LINES);
    const length = position + trailing.length - start2;
    return `@@ -${start2 + 1},${length} +${start2 + 1 + shiftBefore},${length + shift - shiftBefore} @@
${body2}${marked(" ", trailing)}`;
  });
  return written.join("");
}
function marked(mark, lines) {
  return lines.map((line) => mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n")).join("");
}

// package.json
var package_default = {
  name: "structured-logs",
  version: "1.0.0",
  description: "Turns C# log calls built by interpolation, concatenation or String.Format into message templates. A GitHub Action and a CLI; no .NET needed.",
  keywords: [
    "csharp",
    "logging",
    "serilog",
    "nlog",
    "codemod",
    "github-action"
  ],
  license: "MIT",
  type: "module",
  bin: {
    "structured-logs": "dist/cli.js"
  },
  files: [
    "dist/cli.js",
    "dist/prescan-worker.js",
    "dist/*.wasm",
    "dist/licenses.txt",
    "structured-logs.schema.json"
  ],
  engines: {
    node: ">=20.19"
  },
  scripts: {
    bundle: "node scripts/bundle.js",
    docs: "tsx scripts/write-docs.ts",
    lint: "eslint . && prettier --check .",
    format: "prettier --write .",
    typecheck: "tsc",
    jest: "node --experimental-vm-modules --disable-warning=ExperimentalWarning node_modules/jest/bin/jest.js",
    test: "npm run --silent bundle && npm run --silent jest -- --selectProjects fast bundle",
    "test:fast": "npm run --silent jest -- --selectProjects fast --passWithNoTests=false",
    coverage: "npm run --silent test:fast -- --coverage",
    compare: "tsx scripts/compare-builds.ts",
    "test:browser": "npm run --silent bundle && npm run --silent jest -- --selectProjects=browser",
    conformance: "npm run --silent jest -- --selectProjects=conformance",
    bench: "node bench/run.js",
    "bench:pull-request": "npm run --silent jest -- --selectProjects=bench"
  },
  prettier: {
    singleQuote: true,
    printWidth: 120
  },
  devDependencies: {
    "@actions/artifact": "^6.3.1",
    "@actions/core": "^3.0.1",
    "@actions/github": "^9.1.1",
    "@ast-grep/cli": "^0.51.3",
    "@eslint/js": "^10.0.1",
    "@microsoft/jest-sarif": "^1.0.0-beta.0",
    "@octokit/graphql-schema": "^16.0.0",
    "@octokit/openapi": "^24.0.0",
    "@swc/core": "^1.16.31",
    "@swc/jest": "^0.2.39",
    "@types/node": "^20.19.43",
    "@types/picomatch": "^4.0.3",
    ajv: "^8.20.0",
    "ajv-formats": "^3.0.1",
    commander: "^14.0.3",
    diff: "^9.0.0",
    esbuild: "^0.28.2",
    eslint: "^10.17.0",
    "eslint-plugin-regexp": "^3.3.3",
    "fast-check": "^4.11.1",
    "fastest-levenshtein": "^1.0.16",
    fflate: "^0.8.4",
    globals: "^17.15.0",
    graphql: "^16.15.0",
    htmlparser2: "^12.0.0",
    "iconv-lite": "^0.7.3",
    ignore: "^7.0.18",
    jest: "^30.5.2",
    "jsonc-parser": "^3.3.1",
    "markdown-it": "^15.0.3",
    picocolors: "^1.1.1",
    picomatch: "^4.0.7",
    "playwright-core": "^1.66.1",
    prettier: "^3.10.3",
    "tree-sitter": "^0.25.1",
    "tree-sitter-c-sharp": "^0.24.0",
    tsx: "^4.23.16",
    typescript: "^6.0.3",
    "typescript-eslint": "^8.76.0",
    "web-tree-sitter": "^0.27.2",
    yaml: "^2.9.1",
    zod: "^4.6.7"
  }
};

// src/report/version.ts
var VERSION = package_default.version;

// src/report/sarif.ts
var MAX_SARIF_RESULTS = 25e3;
var LEVELS = { low: "note", medium: "warning", high: "warning" };
function sarifReport(files, root) {
  const results = files.flatMap(({ source, findings }) => findings.map((finding) => resultOf(finding, source, root)));
  const omitted = results.length - MAX_SARIF_RESULTS;
  const notifications = omitted > 0 ? [{ level: "warning", message: { text: `${omitted} more findings are only in preview-report.json.` } }] : [];
  const rules = RULES.map(({ name: name2, title, why }) => ({
    id: name2,
    shortDescription: { text: title },
    fullDescription: { text: why },
    help: { text: why }
  }));
  const run2 = {
    tool: { driver: { name: "structured-logs", semanticVersion: VERSION, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: "utf16CodeUnits",
    results: results.slice(0, MAX_SARIF_RESULTS)
  };
  return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run2] }, null, 2)}
`;
}
function resultOf(finding, source, root) {
  const { rule, risk, reason, edits, isOffered } = finding;
  const artifactLocation = { uri: encodePath(relativeTo(root, source.path)), uriBaseId: "%SRCROOT%" };
  const replacements = orderEdits(edits).map((edit) => ({
    deletedRegion: regionOf(edit, source),
    insertedContent: { text: edit.text }
  }));
  const fix = {
    description: { text: ruleNamed(rule).title },
    artifactChanges: [{ artifactLocation, replacements }]
  };
  return {
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: LEVELS[risk],
    // In a SARIF message, square brackets make a link and a number in braces is a placeholder.
    message: { text: reason.replace(/[[\]]/g, "\\$&").replace(/\{(\d+)\}/g, "{{$1}}") },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding, source) } }],
    ...isOffered ? { fixes: [fix] } : {},
    properties: { risk }
  };
}
function regionOf({ start: start2, end }, source) {
  const [startLine, endLine] = [source.lineAt(start2), source.lineAt(end)];
  const column = (offset, line) => offset - source.linesSpan(line, line).start + 1;
  return { startLine, startColumn: column(start2, startLine), endLine, endColumn: column(end, endLine) };
}

// src/report/report-files.ts
var REPORT_NAMES = {
  preview: "preview-report.json",
  patch: "patch.diff",
  sarif: "report.sarif",
  html: "report.html"
};
function renderReports({ files, skipped }, base, extras) {
  const reports = /* @__PURE__ */ new Map([
    [REPORT_NAMES.preview, previewReport(files, base.root)],
    [REPORT_NAMES.patch, patchOf(files, base)]
  ]);
  if (extras.sarif) reports.set(REPORT_NAMES.sarif, sarifReport(files, base.root));
  if (extras.html) reports.set(REPORT_NAMES.html, htmlReport(files, skipped, base.root));
  return reports;
}
function writeReports(reports, folder) {
  try {
    fs6.mkdirSync(folder, { recursive: true });
    for (const [name2, content] of reports) {
      const target = path10.join(folder, name2);
      writeThenPublish(target, content, (temporary) => {
        fs6.renameSync(temporary, target);
      });
    }
  } catch (error) {
    throw new UserError(
      `The reports cannot be written to ${folder}: ${describeWriteFailure(error)} Or choose another output-dir.`
    );
  }
}

// src/source/work-tree.ts
import { execFile } from "node:child_process";
import fs8 from "node:fs";
import path11 from "node:path";
import { promisify } from "node:util";

// src/source/folder-walk.ts
var import_ignore = __toESM(require_ignore(), 1);
import fs7 from "node:fs";
function walkFolder(directory) {
  const files = [];
  const visit3 = (folder, inherited) => {
    const entries = entriesOf(`${directory}/${folder}`);
    const ignoreFiles = entries.some((entry) => entry.name === ".gitignore" && entry.isFile()) ? [{ folder, patterns: readPatterns(`${directory}/${folder}/.gitignore`) }, ...inherited] : inherited;
    for (const entry of entries) {
      const path13 = joinPath(folder, entry.name);
      if (entry.isFile() && !isIgnored(path13, ignoreFiles)) files.push(path13);
      if (entry.isDirectory() && !isExcludedFolderName(entry.name) && !isIgnored(`${path13}/`, ignoreFiles)) {
        visit3(path13, ignoreFiles);
      }
    }
  };
  visit3("", []);
  return files;
}
function entriesOf(folder) {
  try {
    return fs7.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
function readPatterns(file) {
  const patterns = (0, import_ignore.default)({ ignorecase: false, allowRelativePaths: true });
  try {
    return patterns.add(fs7.readFileSync(file, "utf8"));
  } catch {
    return patterns;
  }
}
function isIgnored(path13, nearestFirst) {
  for (const { folder, patterns } of nearestFirst) {
    const { ignored, unignored } = patterns.test(relativeTo(folder, path13));
    if (ignored || unignored) return ignored;
  }
  return false;
}

// src/source/work-tree.ts
async function openWorkTree(folder) {
  const scanned = existingFolder(folder);
  const top = enclosingRepository(scanned);
  const gitPrefix = top === void 0 ? "" : path11.relative(top, scanned).split(path11.sep).join("/");
  const listed = top === void 0 ? void 0 : await listWithGit(top);
  const files = listed?.filter((entry) => !entry.endsWith("/"));
  if (top === void 0 || !listed || !files?.some((file) => isInside(file, gitPrefix))) {
    return {
      tree: new DiskTree(scanned, walkFolder(scanned)),
      directory: scanned,
      root: "",
      gitPrefix,
      nestedRepositories: []
    };
  }
  const nestedRepositories = listed.filter((entry) => entry.endsWith("/") && isInside(entry, gitPrefix));
  return { tree: new DiskTree(top, files), directory: top, root: gitPrefix, gitPrefix, nestedRepositories };
}
function treePathOf(absolute, { directory }) {
  const relative = path11.relative(directory, fs8.realpathSync.native(absolute));
  return isOutside(relative) ? void 0 : relative.split(path11.sep).join("/");
}
function isOutside(relative) {
  return relative === ".." || relative.startsWith(`..${path11.sep}`) || path11.isAbsolute(relative);
}
function existingFolder(folder) {
  let real;
  try {
    real = fs8.realpathSync.native(folder);
  } catch (error) {
    const cause = codeOf(error) === "ENOENT" ? "does not exist" : `cannot be opened (${codeOf(error) ?? "unknown"})`;
    throw new UsageError(`The path ${JSON.stringify(folder)} ${cause}. Give the folder that holds the C# code.`);
  }
  if (fs8.statSync(real).isDirectory()) return real;
  throw new UsageError(
    `The path ${JSON.stringify(folder)} is a file. Give its folder, and --preview-file for the file.`
  );
}
function enclosingRepository(folder) {
  if (fs8.existsSync(path11.join(folder, ".git"))) return folder;
  return path11.dirname(folder) === folder ? void 0 : enclosingRepository(path11.dirname(folder));
}
async function listWithGit(top) {
  const command = ["-c", "core.fsmonitor=false", "ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  try {
    const { stdout } = await promisify(execFile)("git", command, { cwd: top, maxBuffer: Infinity });
    return [...new Set(stdout.split("\0"))].filter((file) => file !== "");
  } catch {
    return void 0;
  }
}
var ABSENT = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR", "ELOOP", "EMLINK"]);
var HAS_NO_FOLLOW = "O_NOFOLLOW" in fs8.constants;
var DiskTree = class {
  constructor(directory, paths) {
    this.directory = directory;
    this.paths = paths;
  }
  directory;
  paths;
  linkedFolders = /* @__PURE__ */ new Map([["", false]]);
  read(file) {
    try {
      if (this.isBehindLink(folderOf(file)) || !HAS_NO_FOLLOW && this.isLink(file)) return void 0;
      return readRegularFile(`${this.directory}/${file}`);
    } catch (error) {
      if (error instanceof SkippedFileError) throw error;
      if (ABSENT.has(codeOf(error) ?? "")) return void 0;
      throw new SkippedFileError(`It cannot be read (${codeOf(error) ?? messageOf(error)}). Check its permissions.`);
    }
  }
  isBehindLink(folder) {
    let linked = this.linkedFolders.get(folder);
    if (linked === void 0) {
      linked = this.isBehindLink(folderOf(folder)) || this.isLink(folder);
      this.linkedFolders.set(folder, linked);
    }
    return linked;
  }
  isLink(file) {
    return fs8.lstatSync(`${this.directory}/${file}`).isSymbolicLink();
  }
};

// node_modules/commander/esm.mjs
var import_index = __toESM(require_commander(), 1);
var {
  program,
  createCommand,
  createArgument,
  createOption,
  CommanderError,
  InvalidArgumentError,
  InvalidOptionArgumentError,
  // deprecated old name
  Command,
  Argument,
  Option,
  Help
} = import_index.default;

// src/command/arguments.ts
var RULE_LIST = RULES.map(
  ({ name: name2, title, isOnByDefault }) => `  ${name2.padEnd(20)}${isOnByDefault ? "on " : "off"}  ${title}`
).join("\n");
var EPILOGUE = `
Rules:
${RULE_LIST}

Examples:
  structured-logs --path src --html
  structured-logs --max-risk low --apply --commit-msg "Use message templates"

A team shares its options in .structured-logs.jsonc; flags win over it.
Exit codes: 0 done, 1 findings under --check or a failed run, 2 wrong usage.`;
function collect(value, earlier = []) {
  return [...earlier, value];
}
function collectList(value, earlier = []) {
  return [...earlier, ...value.split(",").map((item) => item.trim())];
}
function defineCommand() {
  return new Command("structured-logs").description(
    "Turns C# log calls that build their message into message templates. Every run writes preview-report.json and patch.diff."
  ).optionsGroup("What to scan:").option("--path <dir>", "the folder to scan", ".").option("--preview-file <file>", "only this file: absolute, or relative to the folder").option("--exclude <glob>", "leave these files alone (repeatable)", collect).optionsGroup("What to find:").option("--enable <rule>", "turn a rule on (repeatable)", collectList).option("--disable <rule>", "turn a rule off (repeatable)", collectList).option("--enable-handler-scope", "add logging scopes to command handlers").option("--handler-pattern <regex>", "the whole name of a handler method (default: Handle|HandleAsync)").option("--log-framework <name>", "auto (default), microsoft, serilog or nlog").option("--side-effects <how>", "extract (default) to a local, or inline").option("--serilog-formatter <type>", 'the formatter for file sinks, as "Type, Assembly"').option("--max-risk <level>", "medium (default) or low: riskier fixes are only reported").optionsGroup("What to do:").addOption(new Option("--dry-run", "change no source file (default)").conflicts("apply")).option("--apply", "back up the files, then write the fixes").option("--backup-dir <dir>", `default: ${DEFAULT_BACKUP_DIR} in the scanned folder`).option("--commit-msg <text>", "with --apply, commit the changed files").option("--check", "exit with 1 when there is a finding").optionsGroup("Output:").option("--output-dir <dir>", "where reports go (default: the scanned folder)").option("--sarif", "also write report.sarif").option("--html", "also write report.html").option("--verbose", "print every finding, not just the first").version(VERSION, "--version", "print the version").helpOption("-h, --help", "print this help").addHelpText("after", EPILOGUE);
}
function parseArguments(words2) {
  const command = defineCommand().allowExcessArguments().exitOverride().configureOutput({ outputError: () => void 0 });
  try {
    command.parse(words2, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return void 0;
    const problem = error.message.replace(/^error: (.)/, (_, first) => first.toUpperCase()).replace(/\n\((.*)\)$/, ". $1");
    throw new UsageError(`${problem}${problem.endsWith("?") ? "" : "."} See --help for the options.`);
  }
  const [stray] = command.args;
  if (stray !== void 0)
    throw new UsageError(
      `Unexpected argument ${JSON.stringify(stray)}. Give a folder with --path, or a file with --preview-file.`
    );
  const given = command.opts();
  if (given.commitMsg !== void 0 && !given.apply)
    throw new UsageError("--commit-msg commits what was applied. Add --apply, or leave it out.");
  if (given.commitMsg?.trim() === "")
    throw new UsageError("--commit-msg is empty. Give the text of the commit message.");
  const options = Object.fromEntries(Object.entries(given).filter(([name2]) => name2 in OPTIONS_SCHEMA.shape));
  return { ...given, options };
}
function applyCommand(words2) {
  const quote2 = (word) => {
    if (/^[\w./:=,@+-]+$/.test(word)) return word;
    return process.platform === "win32" ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
  };
  return [
    "structured-logs",
    ...words2.filter((word) => word !== "--dry-run" && word !== "--check").map(quote2),
    "--apply"
  ].join(" ");
}

// src/command/run.ts
var FINDINGS_SHOWN = 25;
async function runCommand(words2, terminal2) {
  const given = parseArguments(words2);
  if (!given) return 0;
  checkOptions(given.options);
  const [workTree] = await Promise.all([openWorkTree(given.path), CSharpParser.load()]);
  const { tree, root } = workTree;
  const backupFolder = path12.resolve(given.backupDir ?? path12.join(given.path, DEFAULT_BACKUP_DIR));
  const only = given.previewFile === void 0 ? void 0 : /* @__PURE__ */ new Set([previewedPath(given.previewFile, workTree)]);
  const result = await scan({
    tree,
    root,
    only,
    settings: loadSettings(tree, root, given.options),
    hiddenFolders: hiddenFolders(backupFolder, workTree),
    onProgress: (done, total) => {
      terminal2.progress(done, total);
    }
  });
  terminal2.endProgress();
  const reports = renderReports(result, workTree, given);
  const outputFolder = given.outputDir ?? given.path;
  writeReports(reports, outputFolder);
  const counts = tally(result.files);
  terminal2.findings(reportEntries(result.files, root), given.verbose || only ? Infinity : FINDINGS_SHOWN);
  for (const skipped of result.skipped) terminal2.warn(`Skipped ${relativeTo(root, skipped.path)}. ${skipped.reason}`);
  for (const nested of only ? [] : workTree.nestedRepositories) {
    terminal2.warn(`Skipped ${relativeTo(root, nested)}. It is a git repository of its own. Scan it with --path.`);
  }
  if (only && result.scannedFiles === 0)
    terminal2.warn("That file was not scanned: it is excluded, ignored by git, or neither C# nor appsettings.");
  terminal2.summary(counts, result.scannedFiles);
  terminal2.say(`Wrote ${[...reports.keys()].map((name2) => path12.join(outputFolder, name2)).join(", ")}`);
  if (!given.apply && counts.fixes > 0)
    terminal2.say(`To apply ${countOf(counts.fixes, "fix", "fixes")}: ${applyCommand(words2)}`);
  const isApplied = !given.apply || apply(changedFiles(result.files), { given, workTree, backupFolder, terminal: terminal2 });
  return isApplied && !(given.check && counts.findings > 0) ? 0 : 1;
}
function previewedPath(file, workTree) {
  const absolute = path12.resolve(workTree.directory, workTree.root, file);
  if (!fs9.existsSync(absolute) || !fs9.statSync(absolute).isFile()) {
    throw new UsageError(
      `--preview-file ${JSON.stringify(file)} is not a file. Give a path that is absolute, or relative to the scanned folder.`
    );
  }
  const treePath = treePathOf(absolute, workTree);
  if (treePath !== void 0 && isInside(treePath, workTree.root)) return treePath;
  throw new UsageError(
    `--preview-file ${JSON.stringify(file)} lies outside the scanned folder. Give its folder with --path.`
  );
}
function hiddenFolders(backupFolder, workTree) {
  const folder = fs9.existsSync(backupFolder) ? treePathOf(backupFolder, workTree) : void 0;
  if (folder === void 0) return [];
  if (folder === workTree.root || isInside(workTree.root, folder)) {
    throw new UsageError(
      "--backup-dir cannot be the scanned folder, or one that holds it. Give the backups a folder of their own."
    );
  }
  return [folder];
}
function apply(files, run2) {
  const { given, workTree, backupFolder, terminal: terminal2 } = run2;
  if (files.length === 0) {
    terminal2.say("Nothing to apply.");
    return true;
  }
  const commit = given.commitMsg === void 0 ? void 0 : prepareCommit(workTree.directory, given.commitMsg);
  const { written, refused } = applyFixes(files, workTree, backupFolder);
  for (const { path: file, reason } of refused)
    terminal2.warn(`Did not change ${relativeTo(workTree.root, file)}. ${reason}`);
  if (written.length > 0) {
    terminal2.say(`Changed ${countOf(written.length, "file")}. Backups are in ${backupFolder}`);
    terminal2.say(commit ? `Committed as ${commit(written)}. To review: git show` : "To review: git diff");
  }
  return refused.length === 0;
}

// src/report/terminal.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var RISK_COLOURS = {
  low: "green",
  medium: "yellow",
  high: "red"
};
var MAX_LINES = 30;
var MAX_LINE_LENGTH = 400;
var PROGRESS_DELAY_MS = 1e3;
var PROGRESS_INTERVAL_MS = 100;
var Terminal = class {
  constructor(out2, errors, { NO_COLOR = "", FORCE_COLOR = "", TERM }) {
    this.out = out2;
    this.errors = errors;
    const isWanted = FORCE_COLOR === "" ? out2.isTTY && TERM !== "dumb" : FORCE_COLOR !== "0";
    this.colours = import_picocolors.default.createColors(isWanted ? NO_COLOR === "" : false);
  }
  out;
  errors;
  colours;
  nextProgress = Date.now() + PROGRESS_DELAY_MS;
  showsProgress = false;
  progress(done, total) {
    if (!this.errors.isTTY || Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_INTERVAL_MS;
    this.showsProgress = true;
    this.errors.write(`\rScanning: ${done} of ${total} files`);
  }
  endProgress() {
    if (this.showsProgress) this.errors.write(`\r${" ".repeat(50)}\r`);
    this.showsProgress = false;
  }
  findings(entries, limit) {
    this.out.write(
      entries.slice(0, limit).map((entry) => this.describe(entry)).join("")
    );
    if (entries.length > limit)
      this.say(
        `${entries.length - limit} more are in the report. Add --verbose to print them all, or --html for a page.`
      );
  }
  summary({ findings, files, byRisk, byRule }, scannedFiles) {
    const { bold } = this.colours;
    if (findings === 0) {
      this.out.write(`${bold("No findings")} in ${countOf(scannedFiles, "file")}.
`);
      return;
    }
    const risks = RISKS.map((risk) => this.colours[RISK_COLOURS[risk]](`${byRisk[risk]} ${risk}`)).join(", ");
    this.out.write(`${bold(countOf(findings, "finding"))} in ${files} of ${countOf(scannedFiles, "file")}: ${risks}
`);
    for (const { rule, total } of byRule)
      this.out.write(`  ${String(total).padStart(String(findings).length)} ${rule}
`);
  }
  say(message) {
    this.out.write(`${printable(message)}
`);
  }
  warn(message) {
    this.endProgress();
    this.errors.write(`structured-logs: ${printable(message)}
`);
  }
  describe({ file, line, risk_level: risk, rule, reason, original, transformed }) {
    const { bold, dim, red, green } = this.colours;
    const [before = "", after = ""] = withoutIndentation([original, transformed]);
    const code = original === transformed ? quoted("|", before) : [...quoted("-", before).map(red), ...quoted("+", after).map(green)];
    const heading = `${this.colours[RISK_COLOURS[risk]](risk)} ${bold(printable(`${file}:${line}`))} ${dim(rule)}`;
    return `${[heading, ...code, dim(`  = ${printable(reason)}`)].join("\n")}

`;
  }
};
function quoted(mark, code) {
  const lines = code.split("\n");
  const shown = lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), "..."] : lines;
  return shown.map(
    (line) => `  ${mark} ${printable(line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line)}`.trimEnd()
  );
}

// src/cli.ts
if (process.versions.node.startsWith("20.")) setFlagsFromString2("--interrupt-budget=1500000");
process.stdout.on("error", (error) => {
  if (codeOf(error) !== "EPIPE") throw error;
});
var terminal = new Terminal(process.stdout, process.stderr, process.env);
try {
  process.exitCode = await runCommand(process.argv.slice(2), terminal);
} catch (error) {
  terminal.warn(describeFailure(error));
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
process.stderr.write("", () => process.stdout.write("", () => process.exit()));
