'use strict';
const bundleUrl = require('node:url').pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __reExport = (target, mod, secondTarget) => (__copyProps(target, mod, "default"), secondTarget && __copyProps(secondTarget, mod, "default"));
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// deferred:./src/report/sarif.js
var require_sarif = __commonJS({
  "deferred:./src/report/sarif.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/report/sarif.js"]();
  }
});

// deferred:./src/report/html.js
var require_html = __commonJS({
  "deferred:./src/report/html.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/report/html.js"]();
  }
});

// node_modules/ignore/index.js
var require_ignore = __commonJS({
  "node_modules/ignore/index.js"(exports2, module2) {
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
    var classSource = (negated, body) => {
      if (negated) {
        return `[^\\/${body}]`;
      }
      const source = `[${body}]`;
      return new RegExp(source).test("/") ? NON_SLASH + source : source;
    };
    var scanBracket = (pattern, start) => {
      const { length } = pattern;
      let index = start + 1;
      let negated = EMPTY;
      const lead = pattern[index];
      if (lead === "!" || lead === "^") {
        negated = "^";
        index++;
      }
      let body = EMPTY;
      let prev = EMPTY;
      for (; ; ) {
        const char = pattern[index];
        if (char === UNDEFINED) {
          return null;
        }
        if (char === ESCAPE) {
          const escaped = pattern[++index];
          body += escapeMember(escaped);
          prev = escaped;
        } else if (char === "-" && prev && index + 1 < length && pattern[index + 1] !== "]") {
          index++;
          let to = pattern[index];
          if (to === ESCAPE) {
            to = pattern[index += 1];
          }
          if (prev <= to) {
            body += `-${escapeMember(to)}`;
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
            const name = pattern.slice(nameStart, end - 1);
            if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
              return null;
            }
            body += POSIX_CLASSES[name];
            prev = EMPTY;
            index = end;
          } else {
            body += escapeMember("[");
            prev = "[";
            index = nameStart - 2;
          }
        } else {
          body += escapeMember(char);
          prev = char;
        }
        index++;
        if (pattern[index] === "]") {
          return {
            end: index,
            source: classSource(negated, body)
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
      let out = EMPTY;
      let index = 0;
      while (index < length) {
        const char = pattern[index];
        if (char === ESCAPE) {
          const escaped = pattern[index + 1];
          if (escaped === SLASH && index + 2 === length) {
            out += hold(NEVER_MATCH);
          } else if (escaped === "*" || escaped === "[" || escaped === SPACE) {
            out += pattern.slice(index, index + 2);
          } else {
            out += hold(
              REGEX_LITERAL_SPECIAL.test(escaped) ? ESCAPE + escaped : isReserved(escaped) ? `[${escaped}]` : escaped
            );
          }
          index += 2;
        } else if (isReserved(char)) {
          out += hold(`[${char}]`);
          index++;
        } else if (char === "[") {
          const scanned = scanBracket(pattern, index);
          if (scanned === null) {
            out += hold(NEVER_MATCH);
            index = length;
          } else {
            out += hold(scanned.source);
            index = scanned.end + 1;
          }
        } else {
          out += char;
          index++;
        }
      }
      return {
        source: out,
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
        (_, run, space) => space ? run.slice(0, run.length - run.length % 2) + SPACE : run,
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
        (_, start) => `${start}**`,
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
    var separatorAfter = (run, at) => {
      let separator = EMPTY;
      for (let index = at + 1; index < run.length && !run[index].wildcard; index++) {
        separator += run[index].single;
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
      let out = EMPTY;
      let run = [];
      const flush = () => {
        let lastWildcard;
        run.forEach((token, at) => {
          if (token.wildcard) {
            lastWildcard = at;
          }
        });
        run.forEach((token, at) => {
          if (!token.wildcard) {
            out += token.single;
            return;
          }
          out += at === lastWildcard ? WILDCARD : `(?:(?!${separatorAfter(run, at)})[^\\/])*`;
        });
        run = [];
      };
      tokens.forEach((token) => {
        if (token.boundary === void 0) {
          run.push(token);
          return;
        }
        flush();
        out += token.boundary;
      });
      flush();
      return out;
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
        (prev, [matcher, replacer, required]) => {
          if (matcher === DIRECT) {
            return replacer(prev, pattern);
          }
          if (required !== UNDEFINED && prev.indexOf(required) < 0) {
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
    var checkSourceOf = (body, prefix) => {
      if (body[body.length - 1] === SLASH) {
        prefix = makeRegexPrefix(body.slice(0, -1));
      }
      const head = prefix.slice(0, -1);
      const last = prefix[prefix.length - 1];
      return last === TRAILING_WILDCARD ? `${head}$` : last === TRAILING_DOUBLESTAR ? head : NEVER_MATCH;
    };
    var matchesBasename = (body) => {
      const index = body.indexOf(SLASH);
      return index < 0 || index === body.length - 1;
    };
    var basenameOf = (path) => {
      const end = path.length - 1;
      const index = path.lastIndexOf(
        SLASH,
        path[end] === SLASH ? end - 1 : end
      );
      return index < 0 ? path : path.slice(index + 1);
    };
    var parentOf = (path) => {
      if (path.charCodeAt(0) === SLASH_CODE || path.indexOf(DOUBLE_SLASH) >= 0) {
        const slices = path.split(SLASH).filter(Boolean);
        slices.pop();
        return slices.length ? slices.join(SLASH) + SLASH : EMPTY;
      }
      const end = path.length - 1;
      const cut = path.lastIndexOf(
        SLASH,
        path.charCodeAt(end) === SLASH_CODE ? end - 1 : end
      );
      return cut < 0 ? EMPTY : path.slice(0, cut + 1);
    };
    var isString = (subject) => typeof subject === "string";
    var checkPattern = (pattern) => pattern && isString(pattern);
    var splitPattern = (pattern) => (pattern[pattern.length - 1] === "\r" ? pattern.slice(0, -1) : pattern).split(REGEX_SPLITALL_CRLF).filter(Boolean);
    var IgnoreRule = class {
      constructor(pattern, mark, body, ignoreCase, negative, prefix) {
        this.pattern = pattern;
        this.mark = mark;
        this.negative = negative;
        define(this, "body", body);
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
    var trimEnd = (body, stripLineEnd) => {
      let lineEnd = body.length;
      let end;
      for (; ; ) {
        if (stripLineEnd && body[lineEnd - 1] === "\r") {
          lineEnd--;
        }
        end = lineEnd;
        while (body[end - 1] === SPACE) {
          end--;
        }
        if (!stripLineEnd || body[end - 1] !== "\n") {
          break;
        }
        lineEnd = end - 1;
      }
      if (end === lineEnd) {
        return body.slice(0, lineEnd);
      }
      let backslashes = 0;
      while (body[end - backslashes - 1] === ESCAPE) {
        backslashes++;
      }
      return backslashes % 2 ? body.slice(0, end - 1) + SPACE : body.slice(0, end);
    };
    var createRule = (pattern, mark, ignoreCase, stripLineEnd, stripBOM) => {
      let body = stripBOM && pattern[0] === BOM ? pattern.slice(1) : pattern;
      if (body[0] === "#") {
        return;
      }
      let negative = false;
      if (body[0] === "!") {
        negative = true;
        body = body.slice(1);
      }
      const last = body[body.length - 1];
      if (last === SPACE || stripLineEnd && (last === "\r" || last === "\n")) {
        body = trimEnd(body, stripLineEnd);
      }
      if (!body || hasTrailingBackslash(body)) {
        return;
      }
      body = body.replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, "!").replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, "#");
      const regexPrefix = makeRegexPrefix(body);
      return new IgnoreRule(
        pattern,
        mark,
        body,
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
      testLiteral(path) {
        const rules = this._literalRules || (this._literalRules = this._rules.filter(
          ({ body }) => body[body.length - (body[body.length - 1] === SLASH ? 2 : 1)] === "*"
        ));
        let ignored = false;
        let unignored = false;
        let matchedRule;
        for (let index = rules.length - 1; index >= 0; index--) {
          const rule = rules[index];
          if (rule.checkRegex.test(path)) {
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
      test(path, mode) {
        const rules = this._rules;
        const { length } = rules;
        const shortcut = this._basenameCount * 2 >= length;
        const basename = shortcut ? basenameOf(path) : path;
        for (let index = length - 1; index >= 0; index--) {
          const rule = rules[index];
          if (rule[mode].test(
            shortcut && rule._basenameOnly ? basename : path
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
    var checkPath = (path, originalPath, doThrow) => {
      if (!isString(path)) {
        return doThrow(
          `path must be a string, but got \`${originalPath}\``,
          TypeError
        );
      }
      if (!path) {
        return doThrow(`path must not be empty`, TypeError);
      }
      if (checkPath.isNotRelative(path)) {
        const r = "`path.relative()`d";
        return doThrow(
          `path should be a ${r} string, but got "${originalPath}"`,
          RangeError
        );
      }
      return true;
    };
    var isNotRelative = (path) => {
      const first = path.charCodeAt(0);
      if (first === SLASH_CODE) {
        return true;
      }
      if (first !== DOT_CODE) {
        return false;
      }
      if (path.length === 1) {
        return true;
      }
      const second = path.charCodeAt(1);
      if (second === SLASH_CODE) {
        return true;
      }
      if (second !== DOT_CODE) {
        return false;
      }
      return path.length === 2 || path.charCodeAt(2) === SLASH_CODE;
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
      _test(originalPath, cache, path) {
        checkPath(
          path,
          originalPath,
          this._strictPathCheck ? throwError : RETURN_FALSE
        );
        return path ? this._t(path, cache) : {
          ignored: false,
          unignored: false
        };
      }
      checkIgnore(target) {
        const path = convertPath(target);
        if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
          return this._test(target, this._testCache, path);
        }
        const dir = this._t(path, this._testCache);
        if (dir.ignored) {
          return dir;
        }
        const literal2 = this._rules.testLiteral(path);
        return literal2.ignored || literal2.unignored ? literal2 : dir;
      }
      _t(path, cache) {
        const cached = cache[path];
        if (cached) {
          return cached;
        }
        const parentPath = parentOf(path);
        const parent = parentPath ? this._t(parentPath, cache) : UNDEFINED;
        return cache[path] = parent && parent.ignored ? parent : this._rules.test(path, MODE_IGNORE);
      }
      ignores(path) {
        return this._test(path, this._ignoreCache, convertPath(path)).ignored;
      }
      createFilter() {
        return (path) => !this.ignores(path);
      }
      filter(paths) {
        return makeArray(paths).filter(this.createFilter());
      }
      // @returns {TestResult}
      test(path) {
        return this._test(path, this._testCache, convertPath(path));
      }
    };
    var factory = (options) => new Ignore(options);
    var isPathValid = (path) => checkPath(convertPath(path), path, RETURN_FALSE);
    var setupWindows = () => {
      const makePosix = (str) => /^\\\\\?\\/.test(str) || /["<>|\u0000-\u001F]+/u.test(str) ? str : str.replace(/\\/g, "/");
      checkPath.convert = makePosix;
      const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i;
      checkPath.isNotRelative = (path) => REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path) || isNotRelative(path);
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
  "node_modules/commander/lib/error.js"(exports2) {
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
    exports2.CommanderError = CommanderError2;
    exports2.InvalidArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/lib/argument.js
var require_argument = __commonJS({
  "node_modules/commander/lib/argument.js"(exports2) {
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
      constructor(name, description) {
        this.description = description || "";
        this.variadic = false;
        this.parseArg = void 0;
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.argChoices = void 0;
        switch (name[0]) {
          case "<":
            this.required = true;
            this._name = name.slice(1, -1);
            break;
          case "[":
            this.required = false;
            this._name = name.slice(1, -1);
            break;
          default:
            this.required = true;
            this._name = name;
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
    exports2.Argument = Argument2;
    exports2.humanReadableArgName = humanReadableArgName;
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports2) {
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
        const getSortKey = (option) => {
          return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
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
        const visibleOptions = cmd.options.filter((option) => !option.hidden);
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
            (option) => !option.hidden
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
        const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
        return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + // simplistic check for non-help option
        (args ? " " + args : "");
      }
      /**
       * Get the option term to show in the list of options.
       *
       * @param {Option} option
       * @returns {string}
       */
      optionTerm(option) {
        return option.flags;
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
        return helper.visibleOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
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
        return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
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
      optionDescription(option) {
        const extraInfo = [];
        if (option.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (option.defaultValue !== void 0) {
          const showDefault = option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean";
          if (showDefault) {
            extraInfo.push(
              `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`
            );
          }
        }
        if (option.presetArg !== void 0 && option.optional) {
          extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
        }
        if (option.envVar !== void 0) {
          extraInfo.push(`env: ${option.envVar}`);
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (option.description) {
            return `${option.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return option.description;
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
        let output2 = [
          `${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,
          ""
        ];
        const commandDescription = helper.commandDescription(cmd);
        if (commandDescription.length > 0) {
          output2 = output2.concat([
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
        output2 = output2.concat(
          this.formatItemList("Arguments:", argumentList, helper)
        );
        const optionGroups = this.groupItems(
          cmd.options,
          helper.visibleOptions(cmd),
          (option) => option.helpGroupHeading ?? "Options:"
        );
        optionGroups.forEach((options, group) => {
          const optionList = options.map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output2 = output2.concat(this.formatItemList(group, optionList, helper));
        });
        if (helper.showGlobalOptions) {
          const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output2 = output2.concat(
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
          output2 = output2.concat(this.formatItemList(group, commandList, helper));
        });
        return output2.join("\n");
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
    exports2.Help = Help2;
    exports2.stripColor = stripColor;
  }
});

// node_modules/commander/lib/option.js
var require_option = __commonJS({
  "node_modules/commander/lib/option.js"(exports2) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Option2 = class {
      /**
       * Initialize a new `Option` with the given `flags` and `description`.
       *
       * @param {string} flags
       * @param {string} [description]
       */
      constructor(flags, description) {
        this.flags = flags;
        this.description = description || "";
        this.required = flags.includes("<");
        this.optional = flags.includes("[");
        this.variadic = /\w\.\.\.[>\]]$/.test(flags);
        this.mandatory = false;
        const optionFlags = splitOptionFlags(flags);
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
      env(name) {
        this.envVar = name;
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
      hideHelp(hide = true) {
        this.hidden = !!hide;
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
        options.forEach((option) => {
          if (option.negate) {
            this.negativeOptions.set(option.attributeName(), option);
          } else {
            this.positiveOptions.set(option.attributeName(), option);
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
      valueFromOption(value, option) {
        const optionKey = option.attributeName();
        if (!this.dualOptions.has(optionKey)) return true;
        const preset = this.negativeOptions.get(optionKey).presetArg;
        const negativeValue = preset !== void 0 ? preset : false;
        return option.negate === (negativeValue === value);
      }
    };
    function camelcase(str) {
      return str.split("-").reduce((str2, word) => {
        return str2 + word[0].toUpperCase() + word.slice(1);
      });
    }
    function splitOptionFlags(flags) {
      let shortFlag;
      let longFlag;
      const shortFlagExp = /^-[^-]$/;
      const longFlagExp = /^--[^-]/;
      const flagParts = flags.split(/[ |,]+/).concat("guard");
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
        const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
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
          `option creation failed due to no flags found in '${flags}'.`
        );
      return { shortFlag, longFlag };
    }
    exports2.Option = Option2;
    exports2.DualOptions = DualOptions;
  }
});

// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJS({
  "node_modules/commander/lib/suggestSimilar.js"(exports2) {
    var maxDistance = 3;
    function editDistance(a, b) {
      if (Math.abs(a.length - b.length) > maxDistance)
        return Math.max(a.length, b.length);
      const d = [];
      for (let i = 0; i <= a.length; i++) {
        d[i] = [i];
      }
      for (let j = 0; j <= b.length; j++) {
        d[0][j] = j;
      }
      for (let j = 1; j <= b.length; j++) {
        for (let i = 1; i <= a.length; i++) {
          let cost = 1;
          if (a[i - 1] === b[j - 1]) {
            cost = 0;
          } else {
            cost = 1;
          }
          d[i][j] = Math.min(
            d[i - 1][j] + 1,
            // deletion
            d[i][j - 1] + 1,
            // insertion
            d[i - 1][j - 1] + cost
            // substitution
          );
          if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
            d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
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
        const distance = editDistance(word, candidate);
        const length = Math.max(word.length, candidate.length);
        const similarity = (length - distance) / length;
        if (similarity > minSimilarity) {
          if (distance < bestDistance) {
            bestDistance = distance;
            similar = [candidate];
          } else if (distance === bestDistance) {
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
    exports2.suggestSimilar = suggestSimilar;
  }
});

// node_modules/commander/lib/command.js
var require_command = __commonJS({
  "node_modules/commander/lib/command.js"(exports2) {
    var EventEmitter = require("node:events").EventEmitter;
    var childProcess = require("node:child_process");
    var path = require("node:path");
    var fs = require("node:fs");
    var process2 = require("node:process");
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
      constructor(name) {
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
        this._name = name || "";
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
        const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const cmd = this.createCommand(name);
        if (desc) {
          cmd.description(desc);
          cmd._executableHandler = true;
        }
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        cmd._hidden = !!(opts.noHelp || opts.hidden);
        cmd._executableFile = opts.executableFile || null;
        if (args) cmd.arguments(args);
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
      createCommand(name) {
        return new _Command(name);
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
      createArgument(name, description) {
        return new Argument2(name, description);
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
      argument(name, description, parseArg, defaultValue) {
        const argument = this.createArgument(name, description);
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
          this._exitCallback = (err) => {
            if (err.code !== "commander.executeSubCommandAsync") {
              throw err;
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
        const listener = (args) => {
          const expectedArgsCount = this.registeredArguments.length;
          const actionArgs = args.slice(0, expectedArgsCount);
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
      createOption(flags, description) {
        return new Option2(flags, description);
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
        } catch (err) {
          if (err.code === "commander.invalidArgument") {
            const message = `${invalidArgumentMessage} ${err.message}`;
            this.error(message, { exitCode: err.exitCode, code: err.code });
          }
          throw err;
        }
      }
      /**
       * Check for option flag conflicts.
       * Register option if no conflicts found, or throw on conflict.
       *
       * @param {Option} option
       * @private
       */
      _registerOption(option) {
        const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
        if (matchingOption) {
          const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
          throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
        }
        this._initOptionGroup(option);
        this.options.push(option);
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
          (name) => this._findCommand(name)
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
      addOption(option) {
        this._registerOption(option);
        const oname = option.name();
        const name = option.attributeName();
        if (option.negate) {
          const positiveLongFlag = option.long.replace(/^--no-/, "--");
          if (!this._findOption(positiveLongFlag)) {
            this.setOptionValueWithSource(
              name,
              option.defaultValue === void 0 ? true : option.defaultValue,
              "default"
            );
          }
        } else if (option.defaultValue !== void 0) {
          this.setOptionValueWithSource(name, option.defaultValue, "default");
        }
        const handleOptionValue = (val, invalidValueMessage, valueSource) => {
          if (val == null && option.presetArg !== void 0) {
            val = option.presetArg;
          }
          const oldValue = this.getOptionValue(name);
          if (val !== null && option.parseArg) {
            val = this._callParseArg(option, val, oldValue, invalidValueMessage);
          } else if (val !== null && option.variadic) {
            val = option._collectValue(val, oldValue);
          }
          if (val == null) {
            if (option.negate) {
              val = false;
            } else if (option.isBoolean() || option.optional) {
              val = true;
            } else {
              val = "";
            }
          }
          this.setOptionValueWithSource(name, val, valueSource);
        };
        this.on("option:" + oname, (val) => {
          const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "cli");
        });
        if (option.envVar) {
          this.on("optionEnv:" + oname, (val) => {
            const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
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
      _optionEx(config, flags, description, fn, defaultValue) {
        if (typeof flags === "object" && flags instanceof Option2) {
          throw new Error(
            "To add an Option object use addOption() instead of option() or requiredOption()"
          );
        }
        const option = this.createOption(flags, description);
        option.makeOptionMandatory(!!config.mandatory);
        if (typeof fn === "function") {
          option.default(defaultValue).argParser(fn);
        } else if (fn instanceof RegExp) {
          const regex = fn;
          fn = (val, def) => {
            const m = regex.exec(val);
            return m ? m[0] : def;
          };
          option.default(defaultValue).argParser(fn);
        } else {
          option.default(fn);
        }
        return this.addOption(option);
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
      option(flags, description, parseArg, defaultValue) {
        return this._optionEx({}, flags, description, parseArg, defaultValue);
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
      requiredOption(flags, description, parseArg, defaultValue) {
        return this._optionEx(
          { mandatory: true },
          flags,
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
        if (fs.existsSync(executableFile)) return;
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
      _executeSubCommand(subcommand, args) {
        args = args.slice();
        let launchWithNode = false;
        const sourceExt = [".js", ".ts", ".tsx", ".mjs", ".cjs"];
        function findFile(baseDir, baseName) {
          const localBin = path.resolve(baseDir, baseName);
          if (fs.existsSync(localBin)) return localBin;
          if (sourceExt.includes(path.extname(baseName))) return void 0;
          const foundExt = sourceExt.find(
            (ext) => fs.existsSync(`${localBin}${ext}`)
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
            resolvedScriptPath = fs.realpathSync(this._scriptPath);
          } catch {
            resolvedScriptPath = this._scriptPath;
          }
          executableDir = path.resolve(
            path.dirname(resolvedScriptPath),
            executableDir
          );
        }
        if (executableDir) {
          let localFile = findFile(executableDir, executableFile);
          if (!localFile && !subcommand._executableFile && this._scriptPath) {
            const legacyName = path.basename(
              this._scriptPath,
              path.extname(this._scriptPath)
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
        launchWithNode = sourceExt.includes(path.extname(executableFile));
        let proc;
        if (process2.platform !== "win32") {
          if (launchWithNode) {
            args.unshift(executableFile);
            args = incrementNodeInspectorPort(process2.execArgv).concat(args);
            proc = childProcess.spawn(process2.argv[0], args, { stdio: "inherit" });
          } else {
            proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
          }
        } else {
          this._checkForMissingExecutable(
            executableFile,
            executableDir,
            subcommand._name
          );
          args.unshift(executableFile);
          args = incrementNodeInspectorPort(process2.execArgv).concat(args);
          proc = childProcess.spawn(process2.execPath, args, { stdio: "inherit" });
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
        proc.on("error", (err) => {
          if (err.code === "ENOENT") {
            this._checkForMissingExecutable(
              executableFile,
              executableDir,
              subcommand._name
            );
          } else if (err.code === "EACCES") {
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
            wrappedError.nestedError = err;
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
        this.registeredArguments.forEach((arg, i) => {
          if (arg.required && this.args[i] == null) {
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
      _findCommand(name) {
        if (!name) return void 0;
        return this.commands.find(
          (cmd) => cmd._name === name || cmd._aliases.includes(name)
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
        return this.options.find((option) => option.is(arg));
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
        const definedNonDefaultOptions = this.options.filter((option) => {
          const optionKey = option.attributeName();
          if (this.getOptionValue(optionKey) === void 0) {
            return false;
          }
          return this.getOptionValueSource(optionKey) !== "default";
        });
        const optionsWithConflicting = definedNonDefaultOptions.filter(
          (option) => option.conflictsWith.length > 0
        );
        optionsWithConflicting.forEach((option) => {
          const conflictingAndDefined = definedNonDefaultOptions.find(
            (defined) => option.conflictsWith.includes(defined.attributeName())
          );
          if (conflictingAndDefined) {
            this._conflictingOption(option, conflictingAndDefined);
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
      parseOptions(args) {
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
        let i = 0;
        while (i < args.length || activeGroup) {
          const arg = activeGroup ?? args[i++];
          activeGroup = null;
          if (arg === "--") {
            if (dest === unknown) dest.push(arg);
            dest.push(...args.slice(i));
            break;
          }
          if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
            this.emit(`option:${activeVariadicOption.name()}`, arg);
            continue;
          }
          activeVariadicOption = null;
          if (maybeOption(arg)) {
            const option = this._findOption(arg);
            if (option) {
              if (option.required) {
                const value = args[i++];
                if (value === void 0) this.optionMissingArgument(option);
                this.emit(`option:${option.name()}`, value);
              } else if (option.optional) {
                let value = null;
                if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) {
                  value = args[i++];
                }
                this.emit(`option:${option.name()}`, value);
              } else {
                this.emit(`option:${option.name()}`);
              }
              activeVariadicOption = option.variadic ? option : null;
              continue;
            }
          }
          if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
            const option = this._findOption(`-${arg[1]}`);
            if (option) {
              if (option.required || option.optional && this._combineFlagAndOptionalValue) {
                this.emit(`option:${option.name()}`, arg.slice(2));
              } else {
                this.emit(`option:${option.name()}`);
                activeGroup = `-${arg.slice(2)}`;
              }
              continue;
            }
          }
          if (/^--[^=]+=/.test(arg)) {
            const index = arg.indexOf("=");
            const option = this._findOption(arg.slice(0, index));
            if (option && (option.required || option.optional)) {
              this.emit(`option:${option.name()}`, arg.slice(index + 1));
              continue;
            }
          }
          if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) {
            dest = unknown;
          }
          if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
            if (this._findCommand(arg)) {
              operands.push(arg);
              unknown.push(...args.slice(i));
              break;
            } else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
              operands.push(arg, ...args.slice(i));
              break;
            } else if (this._defaultCommandName) {
              unknown.push(arg, ...args.slice(i));
              break;
            }
          }
          if (this._passThroughOptions) {
            dest.push(arg, ...args.slice(i));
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
          for (let i = 0; i < len; i++) {
            const key = this.options[i].attributeName();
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
        const config = errorOptions || {};
        const exitCode = config.exitCode || 1;
        const code = config.code || "commander.error";
        this._exit(exitCode, code, message);
      }
      /**
       * Apply any option related environment variables, if option does
       * not have a value from cli or client code.
       *
       * @private
       */
      _parseOptionsEnv() {
        this.options.forEach((option) => {
          if (option.envVar && option.envVar in process2.env) {
            const optionKey = option.attributeName();
            if (this.getOptionValue(optionKey) === void 0 || ["default", "config", "env"].includes(
              this.getOptionValueSource(optionKey)
            )) {
              if (option.required || option.optional) {
                this.emit(`optionEnv:${option.name()}`, process2.env[option.envVar]);
              } else {
                this.emit(`optionEnv:${option.name()}`);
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
          (option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option
          )
        ).forEach((option) => {
          Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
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
      missingArgument(name) {
        const message = `error: missing required argument '${name}'`;
        this.error(message, { code: "commander.missingArgument" });
      }
      /**
       * `Option` is missing an argument.
       *
       * @param {Option} option
       * @private
       */
      optionMissingArgument(option) {
        const message = `error: option '${option.flags}' argument missing`;
        this.error(message, { code: "commander.optionMissingArgument" });
      }
      /**
       * `Option` does not have a value, and is a mandatory option.
       *
       * @param {Option} option
       * @private
       */
      missingMandatoryOptionValue(option) {
        const message = `error: required option '${option.flags}' not specified`;
        this.error(message, { code: "commander.missingMandatoryOptionValue" });
      }
      /**
       * `Option` conflicts with another option.
       *
       * @param {Option} option
       * @param {Option} conflictingOption
       * @private
       */
      _conflictingOption(option, conflictingOption) {
        const findBestOptionFromValue = (option2) => {
          const optionKey = option2.attributeName();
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
          return positiveOption || option2;
        };
        const getErrorMessage = (option2) => {
          const bestOption = findBestOptionFromValue(option2);
          const optionKey = bestOption.attributeName();
          const source = this.getOptionValueSource(optionKey);
          if (source === "env") {
            return `environment variable '${bestOption.envVar}'`;
          }
          return `option '${bestOption.flags}'`;
        };
        const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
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
            const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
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
      version(str, flags, description) {
        if (str === void 0) return this._version;
        this._version = str;
        flags = flags || "-V, --version";
        description = description || "output the version number";
        const versionOption = this.createOption(flags, description);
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
          const args = this.registeredArguments.map((arg) => {
            return humanReadableArgName(arg);
          });
          return [].concat(
            this.options.length || this._helpOption !== null ? "[options]" : [],
            this.commands.length ? "[command]" : [],
            this.registeredArguments.length ? args : []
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
      _initOptionGroup(option) {
        if (this._defaultOptionGroup && !option.helpGroupHeading)
          option.helpGroup(this._defaultOptionGroup);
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
        this._name = path.basename(filename, path.extname(filename));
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
      executableDir(path2) {
        if (path2 === void 0) return this._executableDir;
        this._executableDir = path2;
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
      helpOption(flags, description) {
        if (typeof flags === "boolean") {
          if (flags) {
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
          flags ?? "-h, --help",
          description ?? "display help for command"
        );
        if (flags || description) this._initOptionGroup(this._helpOption);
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
      addHelpOption(option) {
        this._helpOption = option;
        this._initOptionGroup(option);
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
      _outputHelpIfRequested(args) {
        const helpOption = this._getHelpOption();
        const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
        if (helpRequested) {
          this.outputHelp();
          this._exit(0, "commander.helpDisplayed", "(outputHelp)");
        }
      }
    };
    function incrementNodeInspectorPort(args) {
      return args.map((arg) => {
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
    exports2.Command = Command2;
    exports2.useColor = useColor;
  }
});

// node_modules/commander/index.js
var require_commander = __commonJS({
  "node_modules/commander/index.js"(exports2) {
    var { Argument: Argument2 } = require_argument();
    var { Command: Command2 } = require_command();
    var { CommanderError: CommanderError2, InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var { Help: Help2 } = require_help();
    var { Option: Option2 } = require_option();
    exports2.program = new Command2();
    exports2.createCommand = (name) => new Command2(name);
    exports2.createOption = (flags, description) => new Option2(flags, description);
    exports2.createArgument = (name, description) => new Argument2(name, description);
    exports2.Command = Command2;
    exports2.Option = Option2;
    exports2.Argument = Argument2;
    exports2.Help = Help2;
    exports2.CommanderError = CommanderError2;
    exports2.InvalidArgumentError = InvalidArgumentError2;
    exports2.InvalidOptionArgumentError = InvalidArgumentError2;
  }
});

// deferred:./src/command/help.js
var require_help2 = __commonJS({
  "deferred:./src/command/help.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/command/help.js"]();
  }
});

// deferred:./src/workspace/git/decoded-diff.js
var require_decoded_diff = __commonJS({
  "deferred:./src/workspace/git/decoded-diff.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/workspace/git/decoded-diff.js"]();
  }
});

// deferred:./src/workspace/msbuild/projects.js
var require_projects = __commonJS({
  "deferred:./src/workspace/msbuild/projects.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/workspace/msbuild/projects.js"]();
  }
});

// deferred:./src/workspace/msbuild/solution.js
var require_solution = __commonJS({
  "deferred:./src/workspace/msbuild/solution.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/workspace/msbuild/solution.js"]();
  }
});

// deferred:./src/command/explain-step.js
var require_explain_step = __commonJS({
  "deferred:./src/command/explain-step.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/command/explain-step.js"]();
  }
});

// deferred:./src/command/undo-step.js
var require_undo_step = __commonJS({
  "deferred:./src/command/undo-step.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/command/undo-step.js"]();
  }
});

// deferred:./src/command/catalog-step.js
var require_catalog_step = __commonJS({
  "deferred:./src/command/catalog-step.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/command/catalog-step.js"]();
  }
});

// deferred:./src/command/scan-step.js
var require_scan_step = __commonJS({
  "deferred:./src/command/scan-step.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/command/scan-step.js"]();
  }
});

// deferred:./src/command/baseline-step.js
var require_baseline_step = __commonJS({
  "deferred:./src/command/baseline-step.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/command/baseline-step.js"]();
  }
});

// deferred:./src/command/apply-step.js
var require_apply_step = __commonJS({
  "deferred:./src/command/apply-step.js"(exports2, module2) {
    module2.exports = require("./cli-engine.js")["./src/command/apply-step.js"]();
  }
});

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports2, module2) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string = "" + input, index = string.indexOf(close, open.length);
      return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
    };
    var replaceClose = (string, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string.indexOf(close, cursor);
      } while (~index);
      return result + string.substring(cursor);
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

// builtin:node:path
var node_path_exports = {};
__export(node_path_exports, {
  default: () => node_path_default
});
__reExport(node_path_exports, require("node:path"));
var node_path_default = require("node:path");

// builtin:node:fs
var node_fs_exports = {};
__export(node_fs_exports, {
  default: () => node_fs_default
});
__reExport(node_fs_exports, require("node:fs"));
var node_fs_default = require("node:fs");

// src/report/report-files.ts
var import_errors6 = require("./cli-errors.js");

// src/workspace/files/atomic-write.ts
var import_errors2 = require("./cli-errors.js");

// src/workspace/files/held-files.ts
var import_errors = require("./cli-errors.js");
var WAITS_MS = [10, 20, 50, 100, 200, 400, 800];
function retryWhileHeld(attempt, isHeld) {
  for (let tries = 0; ; tries++) {
    try {
      return attempt();
    } catch (error) {
      if (process.platform !== "win32" || !isHeld((0, import_errors.codeOf)(error))) throw error;
      const wait = WAITS_MS[tries];
      if (wait === void 0)
        throw Object.assign(new Error("The file is in use.", { cause: error }), { code: "EBUSY" });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}
function isBusy(code) {
  return code === "EBUSY";
}

// src/workspace/files/atomic-write.ts
function writeAtomically(target, bytes, like, lastCheck) {
  const temporary = node_path_default.join(node_path_default.dirname(target), `.${node_path_default.basename(target).slice(-100)}.structured-logs.tmp`);
  node_fs_default.rmSync(temporary, { force: true });
  try {
    const descriptor = node_fs_default.openSync(temporary, "wx", like ? 384 : 438);
    try {
      node_fs_default.writeFileSync(descriptor, bytes);
      if (like) copyPermissions(descriptor, like);
    } finally {
      node_fs_default.closeSync(descriptor);
    }
    retryWhileHeld(
      () => {
        lastCheck?.();
        node_fs_default.renameSync(temporary, target);
      },
      (code) => isBusy(code) || (code === "EPERM" || code === "EACCES") && mayWrite(target)
    );
  } finally {
    node_fs_default.rmSync(temporary, { force: true });
  }
}
function mayWrite(file) {
  try {
    const descriptor = node_fs_default.openSync(file, "r+");
    const isFile = node_fs_default.fstatSync(descriptor).isFile();
    node_fs_default.closeSync(descriptor);
    return isFile;
  } catch (error) {
    return isBusy((0, import_errors2.codeOf)(error)) || (0, import_errors2.codeOf)(error) === "ENOENT";
  }
}
function copyPermissions(descriptor, { mode, uid, gid }) {
  try {
    node_fs_default.fchownSync(descriptor, uid, gid);
  } catch {
  }
  node_fs_default.fchmodSync(descriptor, mode & 4095);
  node_fs_default.fsyncSync(descriptor);
}
var FAILURES = {
  ENOSPC: "the disk is full. Free some space",
  EDQUOT: "the disk quota is used up. Free some space",
  EFBIG: "the file would exceed a size limit. Raise the limit",
  EACCES: "permission is denied. Make it writable",
  EPERM: "permission is denied. Make it writable",
  EROFS: "the file system is read-only. Use a writable one",
  EBUSY: "another program has it open. Close it there",
  EISDIR: "a folder has its name. Move that folder",
  EEXIST: "a file stands where a folder must be. Move that file",
  ENOTDIR: "a file stands where a folder must be. Move that file"
};
function describeWriteFailure(error) {
  const code = (0, import_errors2.codeOf)(error) ?? "an unknown error";
  return `${FAILURES[code] ?? `the system reports ${code}. Fix that`}, then run again.`;
}

// src/core/edit.ts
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

// src/core/memo.ts
function remember(cache, key, compute) {
  const known = cache.get(key);
  if (known !== void 0 || cache.has(key)) return known;
  const value = compute();
  cache.set(key, value);
  return value;
}

// src/core/finding.ts
var RISKS = ["low", "medium", "high"];
function allEdits({ edits, distantEdits = [] }) {
  return [...edits, ...distantEdits];
}
function offeredEdits(findings) {
  return findings.flatMap((finding) => finding.isOffered ? allEdits(finding) : []);
}
function changedFiles(files) {
  return files.filter(({ findings }) => findings.some((finding) => finding.isOffered));
}
function fixedBytes({ source, findings }) {
  return source.encoding.encode(applyEdits(source.text, offeredEdits(findings)));
}
function linesWithEdits(source, line, endLine, edits) {
  return source.withLineFeeds(applyEdits(source.text, edits, source.linesSpan(line, endLine)));
}

// src/core/line-range.ts
function joinOverlapping(items, rangeOf) {
  const joined = [];
  const placed = items.map((item) => ({ item, range: rangeOf(item) }));
  for (const { item, range } of placed.sort((a, b) => a.range.line - b.range.line)) {
    const last = joined.at(-1);
    if (last && range.line <= last.endLine) {
      last.endLine = Math.max(range.endLine, last.endLine);
      last.items.push(item);
    } else joined.push({ line: range.line, endLine: range.endLine, items: [item] });
  }
  return joined;
}
function linesIn({ line, endLine }) {
  return Array.from({ length: endLine - line + 1 }, (_, index) => line + index);
}
function touches(range, lines) {
  return !lines || linesIn(range).some((line) => lines.has(line));
}

// src/core/encoding/encoding.ts
var import_errors3 = require("./cli-errors.js");

// src/core/encoding/damaged-utf8.ts
var TWO_BYTES = /[\xc2-\xdf][\x80-\xbf]/;
var THREE_BYTES = /(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf])[\xe0-\xef][\x80-\xbf]{2}/;
var FOUR_BYTES = /(?!\xf0[\x80-\x8f]|\xf4[\x90-\xbf])[\xf0-\xf4][\x80-\xbf]{3}/;
var CHARACTER_OR_STRAY = new RegExp(
  String.raw`${TWO_BYTES.source}|${THREE_BYTES.source}|${FOUR_BYTES.source}|([\x80-\xff])`,
  "g"
);

// src/workspace/files/file-tree.ts
var import_errors4 = require("./cli-errors.js");
function folderOf(path) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function isInside(path, folder) {
  return folder === "" || path.startsWith(folder) && path[folder.length] === "/";
}
function relativeTo(folder, path) {
  return folder === "" ? path : path.slice(folder.length + 1);
}
function joinPath(folder, path) {
  return folder === "" ? path : `${folder}/${path}`;
}

// src/workspace/git/git.ts
var import_node_child_process = require("node:child_process");

// src/core/digest.ts
function digestOf(data, algorithm) {
  return process.getBuiltinModule("node:crypto").hash(algorithm, data);
}

// src/workspace/git/git.ts
var import_errors5 = require("./cli-errors.js");
var NO_MONITOR = ["-c", "core.fsmonitor=false"];
function gitProgram() {
  const name = process.platform === "win32" ? "git.exe" : "git";
  const folders = (process.env.PATH ?? "/usr/bin").split(node_path_default.delimiter).map((folder) => folder.replaceAll('"', ""));
  const candidates = folders.filter((folder) => node_path_default.isAbsolute(folder)).map((folder) => node_path_default.join(folder, name));
  return candidates.find(isProgram) ?? node_path_default.join(node_path_default.dirname(process.execPath), "not-installed", name);
}
function isProgram(file) {
  try {
    if (!node_fs_default.statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    node_fs_default.accessSync(file, node_fs_default.constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
function runGit(directory, words, input = "") {
  const { error, status, stdout, stderr } = (0, import_node_child_process.spawnSync)(gitProgram(), words, {
    cwd: directory,
    input,
    maxBuffer: Infinity
  });
  if (status === null) return { output: Buffer.alloc(0), failure: whyNotRun(error) };
  return { output: stdout, failure: status === 0 ? void 0 : lastWords(stderr.length > 0 ? stderr : stdout, status) };
}
function askGit(directory, words) {
  const env = { ...process.env, GIT_DIFF_OPTS: void 0 };
  const options = { cwd: directory, env, encoding: "buffer", maxBuffer: Infinity };
  return new Promise((resolve) => {
    (0, import_node_child_process.execFile)(gitProgram(), [...NO_MONITOR, ...words], options, (error, output2, complaint) => {
      if (typeof error?.code === "number") resolve({ output: output2, failure: lastWords(complaint, error.code) });
      else resolve({ output: output2, failure: error ? whyNotRun(error) : void 0 });
    });
  });
}
function outputOf({ output: output2, failure }) {
  if (failure === void 0) return output2;
  throw new import_errors5.UserError(`The repository cannot be read (${failure}). Fix that, then run again.`);
}
function readBlobs(directory, ids) {
  return splitBlobs(outputOf(runGit(directory, [...NO_MONITOR, "cat-file", "--batch"], `${ids.join("\n")}
`)), ids);
}
function splitBlobs(output2, ids) {
  const blobs = /* @__PURE__ */ new Map();
  let position = 0;
  for (const id of ids) {
    const start = output2.indexOf("\n", position) + 1;
    const [, kind, size] = output2.toString("latin1", position, start - 1).split(" ");
    if (kind !== "blob") throw new import_errors5.UserError(`The repository lacks the object ${id}. Check it with git fsck.`);
    blobs.set(id, output2.subarray(start, start + Number(size)));
    position = start + Number(size) + 1;
  }
  return blobs;
}
function gitFile(top, name) {
  const dotGit = node_path_default.join(top, ".git");
  const link = node_fs_default.statSync(dotGit).isFile() ? /^gitdir: (.*)/.exec(node_fs_default.readFileSync(dotGit, "utf8"))?.[1] : void 0;
  const file = node_path_default.resolve(top, link ?? ".git", name);
  return node_fs_default.existsSync(file) ? file : void 0;
}
function blobId(bytes, algorithm = "sha1") {
  return digestOf(Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes]), algorithm);
}
function whyNotRun(error) {
  return (0, import_errors5.codeOf)(error) === "ENOENT" ? "git is not installed" : "git was interrupted";
}
function lastWords(said, status) {
  const lines = said.toString().split("\n").map((line) => line.trim()).filter((line) => line !== "");
  return lines.slice(-3).join(" ") || `git ended with code ${status}`;
}

// src/report/binary-patch.ts
var BASE_85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
var BYTES_PER_LINE = 52;
function binaryDiff(before, after) {
  return `index ${blobId(before)}..${blobId(after)}
GIT binary patch
${literal(after)}${literal(before)}`;
}
function literal(bytes) {
  const packed = process.getBuiltinModule("node:zlib").deflateSync(bytes);
  let text = `literal ${bytes.length}
`;
  for (let start = 0; start < packed.length; start += BYTES_PER_LINE) {
    const chunk = packed.subarray(start, start + BYTES_PER_LINE);
    text += `${BASE_85.charAt(9 + chunk.length)}${base85(chunk)}
`;
  }
  return `${text}
`;
}
function base85(bytes) {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = "";
  for (let start = 0; start < padded.length; start += 4) {
    const word = padded.readUInt32BE(start);
    for (let power = 4; power >= 0; power--) text += BASE_85.charAt(Math.floor(word / 85 ** power) % 85);
  }
  return text;
}

// src/report/patch.ts
var CONTEXT_LINES = 3;
function patchOf(files, { root, gitPrefix }) {
  const parts = changedFiles(files).flatMap((file) => {
    const { source } = file;
    const path = relativeTo(root, source.path);
    const isBinary = source.bytes.includes(0) && source.encoding.name.startsWith("utf-16");
    const needsGitHeader = isBinary || [path, `a/${path}`, `b/${path}`].some((name) => name.startsWith(joinPath(gitPrefix, "")));
    const [before, after] = ["a", "b"].map(
      (side) => quote(`${side}/${needsGitHeader ? joinPath(gitPrefix, path) : path}`)
    );
    const header = needsGitHeader ? `diff --git ${before} ${after}
` : "";
    if (isBinary) return [Buffer.from(header + binaryDiff(source.bytes, fixedBytes(file)))];
    const end = path.includes(" ") ? "	\n" : "\n";
    return [
      Buffer.from(`${header}--- ${before}${end}+++ ${after}${end}`),
      Buffer.from(hunks(source, offeredEdits(file.findings)), "latin1")
    ];
  });
  return Buffer.concat(parts);
}
function quote(name) {
  const escaped = name.replace(
    /["\\]|[^ -~\u0080-\uffff]/g,
    (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`
  );
  return escaped === name ? name : `"${escaped}"`;
}
function byteLines(bytes) {
  return bytes.toString("latin1").match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function changesIn(source, edits, lines) {
  if (source.hasCrLines)
    return [{ first: 0, removed: lines, added: byteLines(source.encoding.encode(applyEdits(source.text, edits))) }];
  const groups = joinOverlapping(edits, ({ start, end }) => ({
    line: source.lineAt(start),
    endLine: source.lineAt(end) + 1
  }));
  const bomLength = source.encoding.encode("").length;
  return groups.map(({ line, endLine: next, items: own }) => {
    const span = { start: source.linesSpan(line, line).start, end: source.linesSpan(next, next).start };
    const added = byteLines(
      source.encoding.encode(applyEdits(source.text, own, span)).subarray(line === 1 ? 0 : bomLength)
    );
    const removed = lines.slice(line - 1, next - 1);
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
    const start = Math.max(0, (changes[0]?.first ?? 0) - CONTEXT_LINES);
    const shiftBefore = shift;
    let [body, position] = ["", start];
    for (const change of changes) {
      body += marked(" ", lines.slice(position, change.first)) + marked("-", change.removed) + marked("+", change.added);
      position = endOf(change);
      shift += change.added.length - change.removed.length;
    }
    const trailing = lines.slice(position, position + CONTEXT_LINES);
    const length = position + trailing.length - start;
    return `@@ -${start + 1},${length} +${start + 1 + shiftBefore},${length + shift - shiftBefore} @@
${body}${marked(" ", trailing)}`;
  });
  return written.join("");
}
function marked(mark, lines) {
  return lines.map((line) => mark + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n")).join("");
}

// src/report/preview-report.ts
function reportEntries(files, root = "") {
  return files.flatMap(
    ({ source, findings }) => findings.map(
      ({ line, endLine, edits, risk, reason, rule, isOffered, isUrgent, group, declaration, takenBack }) => ({
        file: relativeTo(root, source.path),
        line,
        original: linesWithEdits(source, line, endLine, []),
        transformed: linesWithEdits(source, line, endLine, edits),
        risk_level: risk,
        reason,
        rule,
        end_line: endLine,
        manual_review: risk !== "low",
        in_patch: isOffered,
        ...isUrgent ? { urgent: true } : {},
        ...group === void 0 ? {} : { group },
        ...declaration === void 0 ? {} : { declaration },
        ...takenBack === void 0 ? {} : { taken_back: takenBack }
      })
    )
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
var REPORT_NAMES = {
  preview: "preview-report.json",
  patch: "patch.diff",
  sarif: "report.sarif",
  html: "report.html"
};
async function renderReports({ files, skipped, recorded = [], catalog }, base, extras) {
  const reports = /* @__PURE__ */ new Map([
    [REPORT_NAMES.preview, previewReport(files, base.root)],
    [REPORT_NAMES.patch, patchOf(files, base)]
  ]);
  if (extras.sarif) reports.set(REPORT_NAMES.sarif, (await Promise.resolve().then(() => __toESM(require_sarif(), 1))).sarifReport(files, base.root));
  if (extras.html) {
    const { htmlReport } = await Promise.resolve().then(() => __toESM(require_html(), 1));
    reports.set(REPORT_NAMES.html, htmlReport(files, skipped, base.root, { recorded, catalog }));
  }
  return reports;
}
function writeReports(reports, folder) {
  try {
    node_fs_default.mkdirSync(folder, { recursive: true });
    for (const [name, content] of reports) writeAtomically(node_path_default.join(folder, name), content);
  } catch (error) {
    throw new import_errors6.UserError(
      `The reports cannot be written to ${folder}: ${describeWriteFailure(error)} Or choose another output-dir.`
    );
  }
}

// src/workspace/files/work-tree.ts
var import_node_os = __toESM(require("node:os"), 1);
var import_errors9 = require("./cli-errors.js");

// src/core/wording.ts
function listOf(items) {
  const shown = items.length > 4 ? [...items.slice(0, 3), `${items.length - 3} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1) ?? ""}`;
}
function quoted(text) {
  return `"${text}"`;
}
function countOf(count, noun, plural = `${noun}s`) {
  return `${count} ${count === 1 ? noun : plural}`;
}

// src/workspace/files/disk-tree.ts
var import_errors8 = require("./cli-errors.js");

// src/core/limits.ts
var import_errors7 = require("./cli-errors.js");
var MAX_FILE_MIB = 5;
var MAX_FILE_BYTES = MAX_FILE_MIB * 1024 * 1024;
function checkFileSize(bytes) {
  if (bytes > MAX_FILE_BYTES)
    throw new import_errors7.SkippedFileError(`It is larger than ${MAX_FILE_MIB} MiB. Split it, or exclude it.`);
}

// src/workspace/files/read-file.ts
var READ_FLAGS = node_fs_default.constants.O_RDONLY | node_fs_default.constants.O_NOFOLLOW | node_fs_default.constants.O_NONBLOCK;
var scratch = Buffer.allocUnsafe(256 * 1024);
function readRegularFile(file) {
  const descriptor = node_fs_default.openSync(file, READ_FLAGS);
  try {
    const stats = node_fs_default.fstatSync(descriptor);
    if (!stats.isFile()) return void 0;
    checkFileSize(stats.size);
    const bytes = Buffer.allocUnsafe(stats.size);
    let filled = 0;
    for (let count = -1; count !== 0 && filled < bytes.length; filled += count) {
      count = node_fs_default.readSync(descriptor, bytes, filled, bytes.length - filled, filled);
    }
    return bytes.subarray(0, filled);
  } finally {
    node_fs_default.closeSync(descriptor);
  }
}

// src/workspace/files/disk-tree.ts
var ABSENT = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR", "ELOOP", "EMLINK"]);
var HAS_NO_FOLLOW = "O_NOFOLLOW" in node_fs_default.constants;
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
      return retryWhileHeld(() => readRegularFile(`${this.directory}/${file}`), isBusy);
    } catch (error) {
      if (error instanceof import_errors8.SkippedFileError) throw error;
      if (ABSENT.has((0, import_errors8.codeOf)(error) ?? "")) return void 0;
      if (isBusy((0, import_errors8.codeOf)(error)))
        throw new import_errors8.SkippedFileError("Another program has it locked. Close it there, then run again.");
      throw new import_errors8.SkippedFileError(`It cannot be read (${(0, import_errors8.codeOf)(error) ?? (0, import_errors8.messageOf)(error)}). Check its permissions.`);
    }
  }
  isBehindLink(folder) {
    return remember(this.linkedFolders, folder, () => this.isBehindLink(folderOf(folder)) || this.isLink(folder));
  }
  isLink(file) {
    return node_fs_default.lstatSync(`${this.directory}/${file}`).isSymbolicLink();
  }
};

// src/workspace/git/gitignore.ts
var import_ignore = __toESM(require_ignore(), 1);
var IgnoreFile = class {
  constructor(folder, text) {
    this.folder = folder;
    this.text = text;
    this.mayMatch = quickTest(text);
  }
  folder;
  text;
  mayMatch;
  patterns;
  /** Undefined when no pattern matches. */
  ignores(path, name) {
    if (!this.mayMatch(path, name)) return void 0;
    this.patterns ??= (0, import_ignore.default)({ ignorecase: false, allowRelativePaths: true }).add(this.text);
    const { ignored, unignored } = this.patterns.test(relativeTo(this.folder, path));
    return ignored || unignored ? ignored : void 0;
  }
};
function isIgnored(path, name, nearestFirst) {
  for (const file of nearestFirst) {
    const answer = file.ignores(path, name);
    if (answer !== void 0) return answer;
  }
  return false;
}
function quickTest(gitignore) {
  const [ofNames, ofFolders] = [[], []];
  for (const line of gitignore.replace(/^\ufeff/, "").split(/\r?\n/)) {
    if (line.startsWith("#") || line.trim() === "") continue;
    const segments = line.replace(/^!/, "").trimEnd().split("/").filter(Boolean);
    const telling = segments.findLastIndex((segment) => /[^*]/.test(segment));
    if (telling < 0 || line.includes("\\")) return () => true;
    (telling === segments.length - 1 ? ofNames : ofFolders).push(loosePattern(segments[telling] ?? ""));
  }
  const name = new RegExp(`^(?:${ofNames.join("|")})$`, "s");
  const folder = new RegExp(`(?:^|/)(?:${ofFolders.join("|")})/`, "s");
  return (path, own) => name.test(own) || ofFolders.length > 0 && folder.test(path);
}
function loosePattern(segment) {
  const [first = "", ...rest] = segment.replace(/\[[^[\]]{2,}\]/g, "?").replace(/\[.*/, "*").split("*").map((text) => text.replace(/[^\w?]/g, "\\$&").replaceAll("?", "[^/]"));
  const middle = rest.slice(0, -1).find((text) => text !== "");
  return [first, ...middle === void 0 ? [] : [middle], ...rest.slice(-1)].join("[^/]*");
}

// src/workspace/files/excluded-folders.ts
var DEFAULT_BACKUP_DIR = ".codex/skills/dev-structured-logs/backups";
var FOLDERS = String.raw`bin|obj|node_modules|\.git|\.vs`;
var FOLDER_NAME = new RegExp(`^(?:${FOLDERS})$`, "i");
var IN_FOLDER = new RegExp(`(?:^|/)(${FOLDERS}|${DEFAULT_BACKUP_DIR.replace(".", "\\.")})/`, "i");
function isExcludedFolderName(name) {
  return FOLDER_NAME.test(name);
}

// src/workspace/files/folder-walk.ts
function walkFolder(directory, isRepository = false) {
  const files = [];
  const visit = (folder, inherited) => {
    const entries = entriesOf(`${directory}/${folder}`);
    const dotGit = isRepository && folder !== "" ? entries.find(({ name }) => name === ".git") : void 0;
    if (dotGit) {
      if (dotGit.isDirectory()) files.push(`${folder}/`);
      return;
    }
    const ignoreFiles = entries.some((entry) => entry.name === ".gitignore" && entry.isFile()) ? [ignoreFileAt(`${directory}/${folder}/.gitignore`, folder), ...inherited] : inherited;
    for (const entry of entries) {
      const path = joinPath(folder, entry.name);
      if (entry.isFile() && !isIgnored(path, entry.name, ignoreFiles)) files.push(path);
      if (entry.isDirectory() && !isExcludedFolderName(entry.name) && !isIgnored(`${path}/`, entry.name, ignoreFiles)) {
        visit(path, ignoreFiles);
      }
    }
  };
  visit("", isRepository ? [ignoreFileAt(`${directory}/.git/info/exclude`, "")] : []);
  return files;
}
function entriesOf(folder) {
  try {
    return node_fs_default.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
function ignoreFileAt(location, folder) {
  let text = "";
  try {
    text = node_fs_default.readFileSync(location, "utf8");
  } catch {
  }
  return new IgnoreFile(folder, text);
}

// src/workspace/files/letter-case.ts
function spellingsOf(onDisk, directory, paths) {
  if (onDisk === "") return paths.length > 0 ? [""] : [];
  const { length } = onDisk;
  const lowerCase = onDisk.toLowerCase();
  const starts = /* @__PURE__ */ new Set();
  for (const each of paths) if (each.length === length || each[length] === "/") starts.add(each.slice(0, length));
  return [...starts].filter(
    (start) => start === onDisk || start.toLowerCase() === lowerCase && isSameFile(node_path_default.join(directory, start), node_path_default.join(directory, onDisk))
  );
}
function isSameFile(one, other) {
  const [a, b] = [one, other].map((file) => node_fs_default.lstatSync(file, { bigint: true, throwIfNoEntry: false }));
  return a !== void 0 && a.ino === b?.ino && a.dev === b.dev;
}

// src/workspace/files/team-files.ts
var SETTINGS_NAMES = [".structured-logs.jsonc", ".structured-logs.json"];
var BASELINE_NAME = ".structured-logs-baseline.json";

// src/workspace/files/work-tree.ts
var LARGE_INDEX_BYTES = 1e5;
async function openWorkTree(folder, warn) {
  const { scanned, top, gitPrefix } = locateFolder(folder);
  const directory = top ?? folderWithTeamFile(scanned) ?? scanned;
  const listed = top === void 0 ? walkFolder(directory) : await listRepository(top, warn);
  const files = listed.filter((entry) => !entry.endsWith("/"));
  const [root, ...otherSpellings] = spellingsOf(slashedPath(directory, scanned), directory, files);
  if (root === void 0)
    return {
      tree: new DiskTree(scanned, walkFolder(scanned)),
      directory: scanned,
      root: "",
      gitPrefix,
      nestedRepositories: []
    };
  const respell = (file) => otherSpellings.some((other) => isInside(file, other)) ? root + file.slice(root.length) : file;
  return {
    tree: new DiskTree(directory, otherSpellings.length > 0 ? [...new Set(files.map(respell))] : files),
    directory,
    root,
    gitPrefix: top === void 0 ? "" : root,
    nestedRepositories: listed.filter((entry) => entry.endsWith("/") && isInside(entry, root))
  };
}
function locateFolder(folder) {
  const scanned = existingFolder(folder);
  const top = withFoldersAbove(scanned).find((each) => node_fs_default.existsSync(node_path_default.join(each, ".git")));
  return { scanned, top, gitPrefix: top === void 0 ? "" : slashedPath(top, scanned) };
}
function isInLargeRepository(folder) {
  const { top } = locateFolder(folder);
  const index = top === void 0 ? void 0 : gitFile(top, "index");
  return index !== void 0 && node_fs_default.statSync(index).size > LARGE_INDEX_BYTES;
}
function treePathOf(absolute, workTree) {
  return treeSpellingsOf(absolute, workTree)[0];
}
function treeSpellingsOf(absolute, { directory, tree }) {
  const real = node_fs_default.realpathSync.native(absolute);
  if (isOutside(node_path_default.relative(directory, real))) return [];
  const onDisk = slashedPath(directory, real);
  const spellings = tree.paths.includes(onDisk) ? [] : spellingsOf(onDisk, directory, tree.paths);
  return spellings.length > 0 ? spellings : [onDisk];
}
function slashedPath(from, to) {
  return node_path_default.relative(from, to).replaceAll(node_path_default.sep, "/");
}
function isOutside(relative) {
  return relative === ".." || relative.startsWith(`..${node_path_default.sep}`) || node_path_default.isAbsolute(relative);
}
function existingFolder(folder) {
  let real;
  try {
    real = node_fs_default.realpathSync.native(folder);
  } catch (error) {
    const cause = (0, import_errors9.codeOf)(error) === "ENOENT" ? "does not exist" : `cannot be opened (${(0, import_errors9.codeOf)(error) ?? "unknown"})`;
    throw new import_errors9.UsageError(`The path ${quoted(folder)} ${cause}. Give the folder that holds the C# code.`);
  }
  if (node_fs_default.statSync(real).isDirectory()) return real;
  throw new import_errors9.UsageError(`The path ${quoted(folder)} is a file. Give a folder with --path, and files as arguments.`);
}
function folderWithTeamFile(scanned) {
  const folders = withFoldersAbove(scanned).filter((folder) => isOutside(node_path_default.relative(folder, import_node_os.default.homedir())));
  const nearestWith = (names) => folders.findIndex((folder) => names.some((name) => node_fs_default.existsSync(node_path_default.join(folder, name))));
  return folders[Math.max(nearestWith(SETTINGS_NAMES), nearestWith([BASELINE_NAME]))];
}
function withFoldersAbove(folder) {
  return node_path_default.dirname(folder) === folder ? [folder] : [folder, ...withFoldersAbove(node_path_default.dirname(folder))];
}
async function listRepository(top, warn) {
  const { output: output2, failure } = await askGit(top, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  if (failure === void 0) return [...new Set(output2.toString().split("\0"))].filter((file) => file !== "");
  warn(
    `The files were listed without git (${failure}). So your global ignore list does not apply, and a committed file that a .gitignore matches is not scanned.`
  );
  return walkFolder(top, true);
}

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
var import_errors10 = require("./cli-errors.js");

// package.json
var package_default = {
  name: "structured-logs",
  version: "1.2.0",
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
    "dist/cli*.js",
    "dist/package.json",
    "dist/*.wasm",
    "dist/types.bin",
    "dist/licenses.txt",
    "structured-logs.schema.json",
    "structured-logs-catalog.schema.json"
  ],
  engines: {
    node: ">=20.19"
  },
  scripts: {
    bundle: "node scripts/bundle.js",
    generate: "tsx scripts/write-generated.ts",
    types: "tsx scripts/write-types.ts",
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
    "@rgrove/parse-xml": "^4.2.3",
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

// src/command/flags.ts
var DEFAULT_VERIFY_RUNS = 30;
var REPORT_FLAGS = ["outputDir", "sarif", "html"];
var CHANGED_LINE_FLAGS = ["staged", "since", "uncommitted"];
function defineCommand() {
  const command = new Command("structured-logs").description(
    "Turns C# log messages that use string interpolation, concatenation or String.Format into message templates. A run writes preview-report.json and patch.diff, and changes your code only with --apply."
  ).argument(
    "[paths...]",
    "scan only these files, folders, projects (.csproj) or solutions (.sln, .slnx, .slnf); * and ** are wildcards"
  );
  for (const addGroup of [whatToScan, whatToFind, whatToDo, output]) addGroup(command);
  return command;
}
function whatToScan(command) {
  command.optionsGroup("What to scan:").option("--path <dir>", "the folder to scan (default: the current folder)").option("--preview-file <file>", "only this file, relative to the scanned folder (repeatable)", collect).addOption(new Option("--staged", "only the lines that are staged for the next commit").conflicts("since")).addOption(
    new Option("--uncommitted", "only the lines that git commit --all would commit").conflicts(["staged", "since"])
  ).option(
    "--since <ref>",
    "only the lines that your branch has changed since it branched from <ref>, such as origin/main"
  ).option("--exclude <glob>", "do not scan or change these files (repeatable)", collect);
}
function whatToFind(command) {
  command.optionsGroup("What to find:").option("--enable <rule>", 'turn on a rule, "recommended" or "all" (repeatable)', collectList).option("--disable <rule>", "turn off a rule (repeatable)", collectList).option("--only <rule>", "run just this rule (repeatable)", collectList).option("--include-tests", "also run the recommended rules on test projects").option("--no-baseline", "also report and fix the findings that the baseline records").option("--enable-handler-scope", "add logging scopes to command handlers").option("--handler-pattern <regex>", "the names of handler methods (default: Handle|HandleAsync)").option(
    "--scope-keys <names>",
    "the properties of a command that go into its handler's scope, such as OrderId,*Key",
    collectList
  ).option("--log-framework <name>", "the logging library: auto (default), microsoft, serilog or nlog").option(
    "--side-effects <how>",
    "which calls in a message move to a local variable: auto (default) moves those with side effects, extract moves all, inline moves none"
  ).option("--serilog-formatter <type>", 'the formatter for Serilog file sinks, as "Type, Assembly"').option(
    "--max-risk <level>",
    "medium (default), or low to report medium-risk fixes without applying them or adding them to the patch"
  );
}
function whatToDo(command) {
  command.optionsGroup("What to do:").addOption(new Option("--dry-run", "change no source file (default)").conflicts("apply")).option("--apply", "back up the files, then write the fixes").option(
    "--verify <command>",
    'with --apply, keep only the fixes with which a command such as "dotnet build" still passes'
  ).option("--verify-runs <count>", `the most times that --verify runs its command (default: ${DEFAULT_VERIFY_RUNS})`).option("--commit-msg <text>", "with --apply, commit the changed files").option("--undo", "restore the files that the last --apply changed").option("--backup-dir <dir>", `where backups go (default: ${DEFAULT_BACKUP_DIR} in the scanned folder)`).option("--check", "exit with 1 when there is a finding or, with --catalog, when the catalog is out of date").addOption(
    new Option("--catalog <file>", "list the events that the code logs, in a .json or .md file (repeatable)").argParser(collect).conflicts(["apply", "explain", "updateBaseline"])
  ).addOption(
    new Option("--update-baseline", "record today's findings, so that later runs report only new ones").conflicts([
      "apply",
      "check",
      "explain",
      ...CHANGED_LINE_FLAGS,
      ...REPORT_FLAGS
    ])
  ).addOption(
    new Option(
      "--explain <file:line|rule>",
      "say why a line has or lacks a finding, or what a rule is for"
    ).conflicts("apply")
  );
}
function output(command) {
  command.optionsGroup("Output:").option("--format <name>", "what to print: text (default), msbuild or json").option(
    "--output-dir <dir>",
    "where reports go (default: the scanned folder; nowhere when only changed lines are scanned)"
  ).addOption(new Option("--no-reports", "write no report").conflicts(REPORT_FLAGS)).option("--sarif", "also write report.sarif").option("--html", "also write report.html").option("--verbose", "print every finding, not only the first 25").option("-q, --quiet", "print only findings and warnings").version(package_default.version, "--version", "print the version").helpOption("-h, --help", "print this help");
}
function collect(value, earlier = []) {
  return [...earlier, value];
}
function collectList(value, earlier = []) {
  return [...earlier, ...value.trim().split(/\s*,\s*|\s+/)];
}

// src/command/foreign-flags.ts
var POINTERS = [
  [
    ["--fix", "--write", "-w", "--autofix", "--auto-fix", "--in-place", "-i", "--update-all"],
    "Use --apply to write the fixes."
  ],
  [
    ["--diff", "--patch", "--preview", "--fix-dry-run", "-n"],
    "A run without --apply prints each change, and writes them all to patch.diff."
  ],
  [
    ["--verify-no-changes", "--ci", "--strict", "--fail-on-findings", "--max-warnings"],
    "Use --check to fail when there is a finding."
  ],
  [
    ["--select", "--rule", "--rules", "--diagnostics"],
    "Use --only RULE to run just one rule, or --enable RULE to add one."
  ],
  [
    ["--ignore", "--ignore-pattern", "--exclude-diagnostics"],
    "Use --disable RULE to turn a rule off, or --exclude GLOB to leave files alone."
  ],
  [
    ["--include", "--files", "--project", "--solution"],
    "Name the files, folders, projects or solutions with no flag in front."
  ],
  [["--output", "--out", "-o", "--report"], "Use --output-dir to say where the reports go."],
  [["--json", "--output-format", "--reporter"], "Use --format json or --format msbuild."],
  [
    ["--baseline", "--write-baseline", "--suppress-all"],
    "Use --update-baseline. Later runs read the baseline with no flag."
  ],
  [["--config", "-c"], "The settings are read from .structured-logs.jsonc, in the scanned folder or above it."],
  [["--cached"], "Use --staged."],
  [["--silent"], "Use --quiet."],
  [["--revert", "--restore", "--rollback"], "Use --undo to take back the last --apply."],
  [["--list-rules"], "--help lists the rules, and --explain RULE describes one."]
];
function pointerFor(flag) {
  return POINTERS.find(([flags]) => flags.includes(flag))?.[1];
}

// src/command/arguments.ts
var OPTION_FLAGS = [
  "exclude",
  "enable",
  "disable",
  "only",
  "includeTests",
  "enableHandlerScope",
  "handlerPattern",
  "scopeKeys",
  "logFramework",
  "sideEffects",
  "serilogFormatter",
  "maxRisk"
];
var FORMATS = ["text", "msbuild", "json"];
async function parseArguments(words) {
  const command = defineCommand().exitOverride().configureOutput({ outputError: () => void 0 });
  try {
    command.parse(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.code === "commander.helpDisplayed") process.stdout.write((await Promise.resolve().then(() => __toESM(require_help2(), 1))).EPILOGUE);
    if (error.exitCode === 0) return void 0;
    throw new import_errors10.UsageError(describeMistake(error));
  }
  const flags = command.opts();
  checkCombination(flags);
  if (flags.undo) checkUndo(command);
  const format = FORMATS.find((name) => name === (flags.format ?? "text"));
  if (!format)
    throw new import_errors10.UsageError(`--format cannot be ${quoted(flags.format ?? "")}. Use one of: ${FORMATS.join(", ")}.`);
  return {
    ...flags,
    words,
    paths: command.args,
    previewFile: flags.previewFile ?? [],
    format,
    verifyRuns: Number(flags.verifyRuns ?? DEFAULT_VERIFY_RUNS),
    reports: flags.reports && (flags.outputDir !== void 0 || !isOnChangedLines(flags)),
    options: Object.fromEntries(Object.entries(flags).filter(([name]) => OPTION_FLAGS.includes(name)))
  };
}
function describeMistake({ message }) {
  const unknown = /^error: unknown option '([^'=]+)/.exec(message)?.[1] ?? "";
  const pointer = pointerFor(unknown);
  if (pointer !== void 0) return `There is no option ${unknown}. ${pointer}`;
  const problem = message.replace(/^error: (.)/, (_, first) => first.toUpperCase()).replace(/\n\((.*)\)$/, ". $1");
  return `${problem}${problem.endsWith("?") ? "" : "."} See --help for the options.`;
}
function isOnChangedLines({
  staged = false,
  uncommitted = false,
  since
}) {
  return staged || uncommitted || since !== void 0;
}
function checkUndo(command) {
  const allowed = ["undo", "path", "backupDir", "quiet", "reports"];
  const stray = command.options.find((option) => {
    const name = option.attributeName();
    return !allowed.includes(name) && command.getOptionValueSource(name) === "cli";
  });
  const word = stray?.long ?? command.args[0];
  if (word !== void 0)
    throw new import_errors10.UsageError(
      `--undo takes back the whole of the last --apply, and needs only --path and --backup-dir. Leave out ${word}.`
    );
}
function checkCombination(flags) {
  const { commitMsg, apply, staged, since, outputDir, sarif, html, verify, verifyRuns } = flags;
  if (verify !== void 0 && !apply)
    throw new import_errors10.UsageError("--verify checks the fixes that --apply writes. Add --apply, or leave it out.");
  if (verify?.trim() === "") throw new import_errors10.UsageError('--verify is empty. Give a command, such as "dotnet build".');
  if (verifyRuns !== void 0 && verify === void 0)
    throw new import_errors10.UsageError("--verify-runs limits --verify. Add --verify, or leave it out.");
  if (verifyRuns !== void 0 && !(/^\d+$/.test(verifyRuns) && Number(verifyRuns) >= 2))
    throw new import_errors10.UsageError(
      "--verify-runs must be a whole number of 2 or more: one run without the fixes, and one with them."
    );
  if (commitMsg !== void 0 && !apply)
    throw new import_errors10.UsageError("--commit-msg commits what was applied. Add --apply, or leave it out.");
  if (commitMsg?.trim() === "") throw new import_errors10.UsageError("--commit-msg is empty. Give the text of the commit message.");
  if (commitMsg !== void 0 && (staged ?? flags.uncommitted))
    throw new import_errors10.UsageError(
      "--commit-msg would also commit your own changes. Leave it out, and commit the fixes yourself."
    );
  if (since?.trim() === "") throw new import_errors10.UsageError("--since is empty. Give a branch or commit, such as origin/main.");
  if (isOnChangedLines(flags) && outputDir === void 0 && (sarif ?? html))
    throw new import_errors10.UsageError("--staged, --since and --uncommitted write no report unless you say where. Add --output-dir.");
}

// src/command/interrupts.ts
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var INTERRUPTED = 130;
function deferInterrupts() {
  const controller = new AbortController();
  for (const name of SIGNALS) {
    process.on(name, () => {
      controller.abort();
    });
  }
  return controller.signal;
}

// src/report/escaping.ts
function printable(text) {
  return text.replace(/[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu, unicodeEscape).replace(/##(?=(?:vso)?\[)/gi, "## ");
}
var RUNNER_COMMAND = /#(?=#(?:vso)?\[)/;
var TERMINAL_CONTROL = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
var UNPRINTABLE = new RegExp(`${RUNNER_COMMAND.source}|${TERMINAL_CONTROL.source}`, "gi");
function printableJson(json) {
  return json.replace(UNPRINTABLE, unicodeEscape);
}
function unicodeEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

// src/command/apply-hint.ts
var NAME = "structured-logs";
var PRINTABLE_SOURCE = /^(?!file:)[a-z+]+:[^@?]*$/;
function applyCommand({ words, paths, staged }, changed) {
  const endOfFlags = words.includes("--") ? words.indexOf("--") : words.length;
  const index = staged ? node_path_default.basename(process.env.GIT_INDEX_FILE ?? "") : "";
  const flags = words.slice(0, endOfFlags).filter((word, at) => !/^--(?:dry-run|check|catalog(?:=.*)?)$/s.test(word) && words[at - 1] !== "--catalog").map((word) => word === "--staged" && index.endsWith(".lock") ? "--uncommitted" : word);
  const files = index.startsWith("next-index") && paths.length === 0 ? changed : [];
  const named = files.map((file) => file.replace(/^-/, "./-"));
  const quote2 = process.platform === "win32" ? quoteForWindows : quoteForUnix;
  return [...launcher(), ...flags, "--apply", ...words.slice(endOfFlags), ...named].map(quote2).join(" ");
}
function launcher() {
  const script = process.argv[1] ?? "";
  const installFolder = /^(.*?)[\\/]node_modules[\\/]/.exec(script)?.[1];
  if (installFolder === void 0 || process.env.npm_command === void 0) return [NAME];
  if (!isOutside(node_path_default.relative(installFolder, process.cwd()))) return ["npx", NAME];
  const source = sourceInstalledIn(installFolder);
  return PRINTABLE_SOURCE.test(source) ? ["npx", source] : ["node", script];
}
function sourceInstalledIn(folder) {
  try {
    const manifest = node_fs_default.readFileSync(node_path_default.join(folder, "package.json"), "utf8");
    return JSON.parse(manifest).dependencies?.[NAME] ?? "";
  } catch {
    return "";
  }
}
function quoteForUnix(word) {
  return /^[\w./:=,@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function quoteForWindows(word) {
  if (/^[\w./:=+-]+$/.test(word)) return word;
  if (/\$[\w{(]|`/.test(word)) return `'${word.replaceAll("'", "''")}'`;
  return `"${word.replace(/\\$/, "/").replaceAll('"', '""')}"`;
}

// src/command/print-step.ts
var FINDINGS_SHOWN = 25;
var KINDS = "C#, Razor or logging configuration file";
function printFindings(outcome, given, selection, terminal2) {
  const { workTree, namedFiles } = selection;
  if (given.format === "json") terminal2.print(printableJson(previewReport(outcome.files, workTree.root)));
  else if (given.format === "msbuild") terminal2.print(msbuildLines(outcome, workTree));
  else {
    const showsAll = given.verbose === true || given.quiet === true || !given.reports || namedFiles.length > 0;
    terminal2.findings(outcome.files, workTree.root, showsAll ? Infinity : FINDINGS_SHOWN);
  }
}
function printGaps({ files, skipped }, selection, terminal2) {
  const { workTree, changes, nestedRepositories } = selection;
  const shown = (file) => relativeTo(workTree.root, file);
  for (const { path: file, reason } of skipped) terminal2.warn(`Skipped ${shown(file)}. ${reason}`);
  for (const nested of nestedRepositories)
    terminal2.warn(`Skipped ${shown(nested)}. It is a git repository of its own. Scan it with --path.`);
  const unstaged = files.flatMap(({ source }) => changes?.hasUnstagedChanges(source.path) ? shown(source.path) : []);
  if (unstaged.length > 0)
    terminal2.warn(`The unstaged changes in ${listOf(unstaged)} were not read. If they fix the finding, git add them.`);
}
function printSummary(outcome, given, terminal2) {
  const { scannedFiles, skipped, notices, counts, recorded = [] } = outcome;
  const change = changeOf(given);
  const known = recorded.flatMap(({ findings }) => findings).length;
  const noun = known > 0 ? "new finding" : "finding";
  if (scannedFiles > 0) terminal2.summary(counts, scannedFiles, noun, change && `lines that are ${change}`);
  else if (skipped.length > 0) terminal2.say("No file was scanned.");
  else if (change) terminal2.say(`No file was scanned: no ${KINDS} is ${change}, or all are excluded.`);
  else terminal2.say(`No file was scanned: there is no ${KINDS}, or all are excluded or ignored by git.`);
  if (skipped.length > 0)
    terminal2.say(`${countOf(skipped.length, "file was", "files were")} skipped, and may have findings.`);
  if (known > 0)
    terminal2.say(
      `Left out ${countOf(known, "finding")} that the baseline records. Add --no-baseline to show or apply all.`
    );
  terminal2.notices(notices);
}
function printApplyHint({ files, counts }, given, { workTree }, terminal2) {
  if (counts.fixes === 0) return;
  const changed = changedFiles(files).map(({ source }) => fromHere(node_path_default.join(workTree.directory, source.path)));
  terminal2.say(`To apply ${countOf(counts.fixes, "fix", "fixes")}: ${applyCommand(given, changed)}`);
}
function changeOf({ staged, uncommitted, since }) {
  if (staged) return "staged";
  if (uncommitted) return "changed and not committed";
  return since === void 0 ? void 0 : `committed or staged since ${since}`;
}
function fromHere(absolute) {
  const relative = node_path_default.relative(process.cwd(), absolute);
  return isOutside(relative) ? absolute : relative.replaceAll(node_path_default.sep, "/");
}
function msbuildLines({ files, counts }, { directory }) {
  const headings = new Map(counts.byRule.map(({ rule, title, problem }) => [rule, problem ?? title]));
  const lines = files.flatMap(({ source, findings }) => {
    const file = fromHere(node_path_default.join(directory, source.path)).replace(/^(?=\s|::)/, "./");
    return findings.map(({ start, rule, reason }) => {
      const place = `${file}(${source.lineAt(start)},${source.columnAt(start)})`;
      return `${printable(`${place}: warning ${rule}: ${headings.get(rule) ?? rule}. ${reason}`)}
`;
    });
  });
  return lines.join("");
}

// src/command/selection.ts
var import_errors14 = require("./cli-errors.js");

// src/workspace/git/git-index.ts
var import_errors12 = require("./cli-errors.js");

// src/workspace/git/index-tree.ts
var import_errors11 = require("./cli-errors.js");

// src/workspace/git/diff-output.ts
var PLAIN_DIFF = ["diff", "--no-ext-diff", "--no-textconv", "--no-color", "--ignore-submodules"];
var MODES_AND_IDS = /:(?<oldMode>\d+) (?<newMode>\d+) (?<before>\w+) (?<after>\w+) /;
var STATUS_AND_PATH = /(?<status>[A-Z])(?:(?<=R)\d+\0[^\0]*)?\0(?<path>[^\0]*)\0/;
var RAW_ENTRY = new RegExp(MODES_AND_IDS.source + STATUS_AND_PATH.source, "g");
function readRawDiff(output2) {
  return [...output2.toString().matchAll(RAW_ENTRY)].map(({ groups }) => groups);
}
function readDiffLines(patch) {
  const hunks2 = [];
  const added = /* @__PURE__ */ new Set();
  const belowDeletion = /* @__PURE__ */ new Set();
  let line = 0;
  for (const text of patch.split("\n")) {
    const header = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/.exec(text);
    if (header) {
      line = Number(header[1]);
      hunks2.push({ line, endLine: line + Number(header[2] ?? 1) - 1 });
    } else if (text.startsWith("-")) {
      belowDeletion.add(line);
    } else if (hunks2.length > 0 && !text.startsWith("\\")) {
      if (text.startsWith("+")) added.add(line);
      line++;
    }
  }
  return { hunks: hunks2, added, belowDeletion };
}

// src/workspace/git/staged-diff.ts
function stagedFiles(top, commit) {
  return differingFiles(top, commit === void 0 ? ["--cached"] : ["--cached", commit]);
}
function uncommittedFiles(top, commit) {
  return differingFiles(top, [commit]);
}
async function differingFiles(top, sides) {
  const words = [...PLAIN_DIFF, "--find-renames", "--raw", "-z", "--no-abbrev", ...sides, "--"];
  const entries = readRawDiff(outputOf(await askGit(top, words)));
  return new Map(
    entries.flatMap(
      ({ oldMode, newMode, before, after, path }) => isRegular(newMode) && (before !== after || !isRegular(oldMode)) ? [[path, { before: isRegular(oldMode) ? before : void 0, after }]] : []
    )
  );
}
function unstagedFiles(top) {
  const words = [...NO_MONITOR, "-c", "diff.autoRefreshIndex=true", ...PLAIN_DIFF, "--no-renames", "--name-only", "-z"];
  return outputOf(runGit(top, words)).toString().split("\0").slice(0, -1);
}
async function changedLines(top, { before, after }) {
  return before === void 0 ? void 0 : addedLines(top, before, [after], () => readBlobs(top, [after]).get(after));
}
async function changedLinesOnDisk(top, before, file) {
  return before === void 0 ? void 0 : addedLines(top, before, ["--", file], () => new DiskTree(top, []).read(file));
}
async function addedLines(top, before, after, readAfter) {
  const words = ["--literal-pathspecs", ...PLAIN_DIFF, "--unified=0", "--inter-hunk-context=0", "--ignore-all-space"];
  const patch = outputOf(await askGit(top, [...words, before, ...after])).toString("latin1");
  if (!/\nBinary files |\r[^\r\n]/.test(patch)) return readDiffLines(patch).added;
  const { addedLinesOfDecoded } = await Promise.resolve().then(() => __toESM(require_decoded_diff(), 1));
  return addedLinesOfDecoded(readBlobs(top, [before]).get(before), readAfter());
}
function isRegular(mode) {
  return mode.startsWith("100");
}

// src/workspace/git/index-tree.ts
var LIST_INDEX = [...NO_MONITOR, "ls-files", "-z", "-v", "--stage"];
var IndexTree = class {
  /** @param staged The files that the next commit changes. */
  constructor(top, listing, staged) {
    this.staged = staged;
    for (const entry of listing.split("\0")) {
      const tab = entry.indexOf("	");
      if (tab > 0) this.entries.set(entry.slice(tab + 1), entry);
    }
    this.paths = [...this.entries.keys()];
    this.disk = new DiskTree(top, this.paths);
  }
  staged;
  paths;
  disk;
  /** Each as `H 100644 e69de29 0`: a tag, the mode, the id and the stage. */
  entries = /* @__PURE__ */ new Map();
  blobsByExtension = /* @__PURE__ */ new Map();
  knownUnstaged;
  read(file) {
    const onDisk = (0, import_errors11.unlessSkipped)(() => this.disk.read(file));
    if (!this.differs(file, onDisk)) return onDisk ?? this.disk.read(file);
    const id = this.idOf(file);
    const bytes = id === void 0 ? void 0 : this.blobsLike(file).get(id);
    checkFileSize(bytes?.length ?? 0);
    return bytes;
  }
  hasUnstagedChanges(file) {
    return this.differs(
      file,
      (0, import_errors11.unlessSkipped)(() => this.disk.read(file))
    );
  }
  /** Git looks at every file of the repository to answer this, so it is asked only when the ids differ. */
  differs(file, onDisk) {
    const id = this.idOf(file);
    if (!this.entries.has(file) || onDisk && id !== void 0 && hasId(onDisk, id)) return false;
    return this.unstaged.has(file);
  }
  get unstaged() {
    const isUnwatched = (file) => this.entries.get(file)?.startsWith("H") === false;
    return this.knownUnstaged ??= /* @__PURE__ */ new Set([
      ...unstagedFiles(this.disk.directory),
      ...[...this.staged].filter(isUnwatched)
    ]);
  }
  /** Undefined for a symbolic link and a submodule. */
  idOf(file) {
    return /^. 100\d+ (\w+)/.exec(this.entries.get(file) ?? "")?.[1];
  }
  /** One process for each kind of file, as one for each file is slow, and one for all would read images too. */
  blobsLike(file) {
    const extension = node_path_default.extname(file);
    return remember(this.blobsByExtension, extension, () => {
      const files = [...this.unstaged].filter((other) => node_path_default.extname(other) === extension);
      return readBlobs(
        this.disk.directory,
        files.flatMap((other) => this.idOf(other) ?? [])
      );
    });
  }
};
function hasId(bytes, id) {
  const algorithm = id.length === 40 ? "sha1" : "sha256";
  if (blobId(bytes, algorithm) === id) return true;
  return blobId(Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1"), algorithm) === id;
}

// src/workspace/git/git-index.ts
async function openIndex(folder, since) {
  const { top, gitPrefix } = repositoryOf(folder, since === void 0 ? "--staged" : "--since");
  const merged = commitsBeingMerged(top);
  const bases = since === void 0 ? [void 0, ...merged] : [await mergeBase(top, since, merged)];
  const diffing = Promise.all(bases.map((base) => stagedFiles(top, base)));
  const listed = runGit(top, LIST_INDEX);
  const diffs = await diffing;
  const pairsOf = (file) => diffs.flatMap((diff) => diff.get(file) ?? []);
  const paths = new Set([...diffs[0]?.keys() ?? []].filter((file) => pairsOf(file).length === diffs.length));
  const tree = new IndexTree(top, outputOf(listed).toString(), paths);
  const changes = {
    paths,
    hasUnstagedChanges: (file) => tree.hasUnstagedChanges(file),
    async changedLinesOf(file) {
      const byParent = await Promise.all(pairsOf(file).map((pair) => changedLines(top, pair)));
      return (range) => byParent.every((changed) => touches(range, changed));
    }
  };
  const spellings = spellingsOf(gitPrefix, top, tree.paths);
  const root = spellings.find((each) => [...paths].some((file) => isInside(file, each))) ?? spellings[0] ?? gitPrefix;
  return { tree, directory: top, root, gitPrefix: root, nestedRepositories: [], changes };
}
function repositoryOf(folder, flag) {
  const { top, gitPrefix } = locateFolder(folder);
  if (top !== void 0) return { top, gitPrefix };
  throw new import_errors12.UsageError(`${flag} needs git, and ${quoted(folder)} is not in a git repository. Leave it out.`);
}
function commitsBeingMerged(top) {
  const file = gitFile(top, "MERGE_HEAD");
  return file === void 0 ? [] : node_fs_default.readFileSync(file, "utf8").match(/^[\da-f]+/gm) ?? [];
}
async function mergeBase(top, revision, merged) {
  const named = `--since ${quoted(revision)}`;
  const commit = await askGit(top, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
  const isKnown = commit.failure === void 0;
  const base = isKnown && await askGit(top, ["merge-base", commit.output.toString().trim(), "HEAD", ...merged]);
  if (base && base.failure === void 0) return base.output.toString().trim();
  const isShallow = outputOf(await askGit(top, ["rev-parse", "--is-shallow-repository"])).includes("true");
  const deepen = "This clone is shallow: get its history with git fetch --unshallow.";
  if (!isKnown) {
    const remedy2 = "Fetch it first, and give a remote's branch as origin/main.";
    throw new import_errors12.UsageError(`${named} is not a branch or commit of this clone. ${remedy2}${isShallow ? ` ${deepen}` : ""}`);
  }
  const remedy = isShallow ? deepen : "Give the branch that this one was made from.";
  throw new import_errors12.UsageError(`${named} has no commit in common with HEAD. ${remedy}`);
}

// src/workspace/git/uncommitted.ts
async function uncommittedChanges(folder) {
  const { top: directory } = repositoryOf(folder, "--uncommitted");
  const head = await askGit(directory, ["rev-parse", "--verify", "--quiet", "HEAD"]);
  const base = head.failure === void 0 ? head : runGit(directory, ["hash-object", "-t", "tree", "--stdin"]);
  const pairs = await uncommittedFiles(directory, outputOf(base).toString().trim());
  return {
    paths: new Set(pairs.keys()),
    hasUnstagedChanges: () => false,
    async changedLinesOf(file) {
      const changed = await changedLinesOnDisk(directory, pairs.get(file)?.before, file);
      return (range) => touches(range, changed);
    }
  };
}

// src/command/targets.ts
var import_errors13 = require("./cli-errors.js");

// src/command/wildcards.ts
function hasWildcard(name) {
  return /[*?]/.test(name.slice(node_path_default.parse(name).root.length));
}
function expandWildcards(pattern) {
  const { root } = node_path_default.parse(pattern);
  let found = [root || "."];
  for (const segment of pattern.slice(root.length).split(/[/\\]+/))
    found = [...new Set(found.flatMap((folder) => matchesIn(folder, segment)))];
  return found.sort();
}
function matchesIn(folder, segment) {
  if (segment === "**") return withSubfolders(folder);
  if (!/[*?]/.test(segment)) return [node_path_default.join(folder, segment)].filter((each) => node_fs_default.existsSync(each));
  const source = segment.replace(/[$()+.[\\\]^{|}]/g, "\\$&").replace(/\*+/g, ".*").replaceAll("?", ".");
  const pattern = new RegExp(`^${source}$`, "is");
  return entriesOf2(folder).flatMap(({ name }) => pattern.test(name) ? node_path_default.join(folder, name) : []);
}
function withSubfolders(folder) {
  const inner = entriesOf2(folder).filter((entry) => entry.isDirectory());
  return [folder, ...inner.flatMap(({ name }) => withSubfolders(node_path_default.join(folder, name)))];
}
function entriesOf2(folder) {
  try {
    return node_fs_default.readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith(".") && !isExcludedFolderName(name));
  } catch {
    return [];
  }
}

// src/command/targets.ts
var FILE_AND_LINE = /^(.+?)(?::([1-9]\d*)(?::\d+)?|\(([1-9]\d*)(?:,\d+)?\)):?$/;
async function findTargets(given, warn) {
  const { scanned } = locateFolder(given.path ?? ".");
  const previewed = given.previewFile.map((file) => previewedFile(file, scanned));
  const listed = [];
  for (const name of given.paths.flatMap(namesIn)) listed.push(...await targetsNamed(name, scanned, warn));
  const named = given.paths.length + previewed.length > 0 ? [...previewed, ...listed] : void 0;
  const asked = given.explain === void 0 ? void 0 : askedLine(given.explain, scanned);
  const all = [...named ?? [], ...asked ? [asked.file] : []];
  const stray = all.find((target) => isOutside(node_path_default.relative(scanned, target.path)));
  if (!stray) return { folder: given.path ?? ".", named, asked };
  if (given.path === void 0 && previewed.length === 0) return { folder: commonFolder(all), named, asked };
  throw new import_errors13.UsageError(`${stray.name} lies outside the scanned folder. Give a folder that holds it with --path.`);
}
async function pathsOf(targets, workTree, warn) {
  const folders = treePathsOf(targets, "folder", workTree);
  const projects = treePathsOf(targets, "project", workTree);
  return /* @__PURE__ */ new Set([
    ...treePathsOf(targets, "file", workTree),
    ...folders.flatMap((folder) => filesInFolder(folder, workTree, warn)),
    ...projects.length > 0 ? await filesOfProjects(projects, workTree, warn) : []
  ]);
}
function treePathsOf(targets, kind, workTree) {
  return targets.flatMap((target) => target.kind === kind ? treeSpellingsOf(target.path, workTree) : []);
}
function filesInFolder(folder, { tree, root }, warn) {
  const files = tree.paths.filter((file) => isInside(file, folder));
  if (files.length === 0 && folder !== root)
    warn(
      `Skipped ${relativeTo(root, folder)}/. It is empty, ignored by git or a repository of its own. Scan it with --path.`
    );
  return files;
}
async function filesOfProjects(named, { tree, root }, warn) {
  const { Projects } = await Promise.resolve().then(() => __toESM(require_projects(), 1));
  const projects = new Projects(tree, tree.paths);
  const wanted = new Set(named);
  const linkMatchers = [...wanted].flatMap((file) => {
    const project = projects.owners(file).find((owner) => owner.path === file);
    if (!project) warn(`Skipped ${file}. Git ignores it, or it lies in build output or a submodule.`);
    return (project && projects.linkMatcher(project)) ?? [];
  });
  const files = tree.paths.filter(
    (file) => projects.ownerPaths(file).some((owner) => wanted.has(owner)) || linkMatchers.some((links) => links(file))
  );
  for (const file of files.filter((each) => !isInside(each, root)))
    warn(
      `Skipped the linked file ${file}. It lies outside the scanned folder. Give a folder that holds it with --path.`
    );
  return files;
}
function namesIn(argument) {
  if (node_fs_default.existsSync(argument)) return [argument];
  const expand = (name) => hasWildcard(name) ? expandWildcards(name) : [name].filter((each) => node_fs_default.existsSync(each));
  const readings = [[argument], argument.split(/[\s,]+/)].map((names) => names.map(expand));
  const found = readings.find((lists) => lists.every(({ length }) => length > 0));
  if (found) return found.flat();
  const problem = hasWildcard(argument) ? "matches nothing" : "does not exist";
  throw new import_errors13.UsageError(`${quoted(argument)} ${problem}. Give a file, folder, project or solution.`);
}
async function targetsNamed(name, scanned, warn) {
  const reach = (file, described) => {
    const target = targetAt(file, described);
    if (!target || !isBehindLink(node_path_default.resolve(file), scanned)) return target && [target];
    warn(`Skipped ${described}. It lies behind a symbolic link. Give its real path.`);
    return [];
  };
  const own = reach(name, quoted(name)) ?? [];
  const [solution] = own;
  if (solution?.kind !== "file" || !/\.sln[xf]?$/i.test(name)) return own;
  const { projectsOfSolution } = await Promise.resolve().then(() => __toESM(require_solution(), 1));
  return projectsOfSolution(solution.path).flatMap((project) => {
    const described = `${node_path_default.relative(node_path_default.dirname(solution.path), project)} of ${name}`;
    const found = reach(project, described);
    if (!found) warn(`Skipped ${described}. It does not exist.`);
    return found ?? [];
  });
}
function isBehindLink(absolute, scanned) {
  for (let step = absolute; step !== scanned && !isOutside(node_path_default.relative(scanned, step)); step = node_path_default.dirname(step)) {
    if (node_fs_default.lstatSync(step).isSymbolicLink()) return true;
    if (node_path_default.dirname(step) === step) break;
  }
  return false;
}
function previewedFile(file, scanned) {
  const name = `--preview-file ${quoted(file)}`;
  const target = targetAt(node_path_default.resolve(scanned, file), name);
  if (target?.kind === "file") return target;
  throw new import_errors13.UsageError(`${name} is not a file. Give a path that is absolute, or relative to the scanned folder.`);
}
function askedLine(place, scanned) {
  const name = `--explain ${quoted(place)}`;
  const [, written, afterColon, inBrackets] = FILE_AND_LINE.exec(place) ?? [];
  if (written === void 0)
    throw new import_errors13.UsageError(
      `${name} is neither a rule nor a file and a line. Write it as message-template or src/Orders.cs:42.`
    );
  const file = targetAt(node_path_default.resolve(scanned, written), name) ?? targetAt(written, name);
  if (!file || file.kind === "folder")
    throw new import_errors13.UsageError(`${name} is not a file that exists. Give a path from the scanned or the current folder.`);
  return { file, line: Number(afterColon ?? inBrackets) };
}
function targetAt(file, name) {
  if (!node_fs_default.existsSync(file)) return void 0;
  const real = node_fs_default.realpathSync.native(file);
  if (node_fs_default.statSync(real).isDirectory()) return { kind: "folder", path: real, name };
  return { kind: /\.csproj$/i.test(real) ? "project" : "file", path: real, name };
}
function commonFolder(targets) {
  const folders = targets.map((target) => target.kind === "folder" ? target.path : node_path_default.dirname(target.path));
  let [common = "."] = folders;
  while (folders.some((folder) => isOutside(node_path_default.relative(common, folder)))) {
    if (node_path_default.dirname(common) === common) throw new import_errors13.UsageError("The paths lie on several drives. Scan each by itself.");
    common = node_path_default.dirname(common);
  }
  return common;
}

// src/command/selection.ts
async function select({ folder, named }, given, warn) {
  const index = given.staged === true || given.since !== void 0 ? await openIndex(folder, given.since) : void 0;
  const changes = given.uncommitted ? await uncommittedChanges(folder) : index?.changes;
  const workTree = index ?? await openWorkTree(folder, warn);
  const wanted = named && await pathsOf(named, workTree, warn);
  const folders = named ? treePathsOf(named, "folder", workTree) : [workTree.root];
  const backupFolder = backupFolderOf(folder, given);
  return {
    folder,
    workTree,
    changes,
    wanted,
    namedFiles: treePathsOf(named ?? [], "file", workTree),
    nestedRepositories: workTree.nestedRepositories.filter((nested) => folders.some((each) => isInside(nested, each))),
    backupFolder,
    hiddenFolders: hiddenFolders(backupFolder, workTree)
  };
}
function backupFolderOf(scanned, { backupDir }) {
  return node_path_default.resolve(backupDir ?? node_path_default.join(scanned, DEFAULT_BACKUP_DIR));
}
function hiddenFolders(backupFolder, workTree) {
  const folder = node_fs_default.existsSync(backupFolder) ? treePathOf(backupFolder, workTree) : void 0;
  if (folder === void 0) return [];
  if (folder === workTree.root || isInside(workTree.root, folder)) {
    throw new import_errors14.UsageError(
      "--backup-dir cannot be the scanned folder, or one that holds it. Give the backups a folder of their own."
    );
  }
  return [folder];
}

// src/command/run.ts
var MAY_MATTER = /\.(?:cs|razor|cshtml|config)$|appsettings|nlog|\.structured-logs\.json/i;
var NOTHING = {
  files: [],
  skipped: [],
  notices: [],
  scannedFiles: 0,
  counts: {
    findings: 0,
    files: 0,
    fixes: 0,
    filesChanged: 0,
    byRisk: { low: 0, medium: 0, high: 0 },
    byRule: [],
    byProject: []
  }
};
async function runCommand(words, terminal2) {
  const given = await parseArguments(words);
  if (!given) return 0;
  if (given.format !== "text") terminal2.reserveOutput();
  if (given.quiet) terminal2.beQuiet();
  if (given.explain !== void 0 && /^[\w-]+$/.test(given.explain)) {
    (await Promise.resolve().then(() => __toESM(require_explain_step(), 1))).explainRule(given.explain, given, terminal2);
    return 0;
  }
  const warn = terminal2.warn.bind(terminal2);
  const targets = await findTargets(given, warn);
  if (given.undo) {
    deferInterrupts();
    const { undo } = await Promise.resolve().then(() => __toESM(require_undo_step(), 1));
    return undo(targets.folder, backupFolderOf(targets.folder, given), terminal2) ? 0 : 1;
  }
  const [selection] = await Promise.all([select(targets, given, warn), loadWhileGitWorks(targets.folder, given)]);
  if (targets.asked) {
    await (await Promise.resolve().then(() => __toESM(require_explain_step(), 1))).explainLine(targets.asked, given, selection, terminal2);
    return 0;
  }
  const cataloged = given.catalog && await (await Promise.resolve().then(() => __toESM(require_catalog_step(), 1))).runCatalog(given.catalog, given, selection, terminal2);
  if (cataloged && (given.check || !(given.html ?? given.sarif ?? given.outputDir))) return cataloged.isCurrent ? 0 : 1;
  const outcome = needsEngine(selection, given) ? await (await Promise.resolve().then(() => __toESM(require_scan_step(), 1))).scanSelection(selection, given, terminal2) : NOTHING;
  const stop = deferInterrupts();
  if (!given.updateBaseline)
    return deliver({ ...outcome, catalog: cataloged?.catalog }, given, selection, terminal2, stop);
  (await Promise.resolve().then(() => __toESM(require_baseline_step(), 1))).updateBaseline(outcome, given, selection, terminal2);
  return 0;
}
async function deliver(scanned, given, selection, terminal2, stop) {
  const reports = await report(scanned, given, selection);
  const step = given.apply ? new (await Promise.resolve().then(() => __toESM(require_apply_step(), 1))).ApplyStep(given, selection, terminal2, stop) : void 0;
  const outcome = await step?.write(scanned) ?? scanned;
  if (outcome !== scanned) await report(outcome, given, selection);
  if (!stop.aborted) {
    printFindings(outcome, given, selection, terminal2);
    printGaps(outcome, selection, terminal2);
    printSummary(outcome, given, terminal2);
  }
  if (reports.length > 0) terminal2.say(`Wrote ${reports.join(", ")}`);
  if (!step) printApplyHint(outcome, given, selection, terminal2);
  const isDone = step?.conclude(outcome) ?? true;
  if (stop.aborted) return INTERRUPTED;
  return isDone && !(given.check && outcome.counts.findings > 0) ? 0 : 1;
}
async function report(outcome, given, selection) {
  if (!given.reports) return [];
  const reports = await renderReports(outcome, selection.workTree, given);
  const folder = given.outputDir ?? selection.folder;
  writeReports(reports, folder);
  return [...reports.keys()].map((name) => node_path_default.join(folder, name));
}
async function loadWhileGitWorks(folder, given) {
  if (!isInLargeRepository(folder)) return;
  const { loadGrammar } = await Promise.resolve().then(() => __toESM(require_scan_step(), 1));
  if (!isOnChangedLines(given) && given.paths.length + given.previewFile.length === 0) await loadGrammar();
}
function needsEngine({ workTree, changes, namedFiles }, { options }) {
  if (Object.keys(options).length > 0 || namedFiles.length > 0) return true;
  return (changes ? [...changes.paths] : workTree.tree.paths).some((file) => MAY_MATTER.test(file));
}

// src/cli.ts
var import_errors15 = require("./cli-errors.js");

// src/report/terminal.ts
var import_picocolors = __toESM(require_picocolors(), 1);

// src/report/reading-order.ts
var RISK_LABELS = { low: "low", medium: "medium", high: "no automatic fix" };
var RISK_RANKS = { high: 3, medium: 4, low: 5 };
function inReadingOrder(files) {
  return files.flatMap(({ source, findings }) => findings.map((finding) => ({ source, finding }))).sort((a, b) => rankOf(a.finding) - rankOf(b.finding)).map(({ source, finding }) => ({ source, findings: [finding] }));
}
function rankOf({ isUrgent, showsSecret, takenBack, risk }) {
  if (isUrgent) return 0;
  if (showsSecret) return 1;
  return takenBack === void 0 ? RISK_RANKS[risk] : 2;
}

// src/report/terminal.ts
var RISK_COLOURS = {
  low: "green",
  medium: "yellow",
  high: "red"
};
var COUNTED_AS = {
  low: "low risk",
  medium: "medium risk",
  high: "with no automatic fix"
};
var PROJECTS_SHOWN = 10;
var MAX_LINES = 30;
var MAX_LINE_LENGTH = 400;
var PROGRESS_DELAY_MS = 1e3;
var PROGRESS_INTERVAL_MS = 100;
var Terminal = class {
  constructor(out, errors, { NO_COLOR = "", FORCE_COLOR = "", TERM }) {
    this.out = out;
    this.errors = errors;
    this.speech = out;
    const isWanted = FORCE_COLOR === "" ? out.isTTY && TERM !== "dumb" : FORCE_COLOR !== "0";
    this.colours = import_picocolors.default.createColors(isWanted ? NO_COLOR === "" : false);
  }
  out;
  errors;
  colours;
  speech;
  nextProgress = Date.now() + PROGRESS_DELAY_MS;
  showsProgress = false;
  isQuiet = false;
  progress(done, total) {
    if (this.isQuiet || !this.errors.isTTY || Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_INTERVAL_MS;
    this.showsProgress = true;
    this.errors.write(`\rScanning: ${done} of ${total} files`);
  }
  endProgress() {
    if (this.showsProgress) this.errors.write(`\r${" ".repeat(50)}\r`);
    this.showsProgress = false;
  }
  /** Keeps standard output for what a program will read. What is said to people then goes to standard error. */
  reserveOutput() {
    this.speech = this.errors;
    if (!this.errors.isTTY) this.colours = import_picocolors.default.createColors(false);
  }
  /** From now on, only findings, answers and warnings are printed. */
  beQuiet() {
    this.isQuiet = true;
  }
  /** For text that has been made printable. */
  print(text) {
    this.out.write(text);
  }
  /** Those that need a reader come first, so that the limit never hides one behind a matter of style. */
  findings(files, root, limit) {
    const all = inReadingOrder(files);
    const urgent = all.filter(({ findings }) => findings[0]?.isUrgent).length;
    if (urgent > 0) this.say(`Listed first: ${countOf(urgent, "call")} that would throw at run time.`);
    const entries = reportEntries(all.slice(0, limit), root);
    this.print(entries.map((entry) => this.describe(entry)).join(""));
    if (all.length > limit)
      this.say(
        `${all.length - limit} more are in the report. Add --verbose to print them all, or --html for a web page.`
      );
  }
  /**
   * @param noun What to call a finding.
   * @param lines Which lines of the scanned files count, if not all.
   */
  summary({ findings, files, byRisk, byRule, byProject }, scannedFiles, noun, lines) {
    if (this.isQuiet) return;
    const { bold } = this.colours;
    const scanned = countOf(scannedFiles, "file") + (lines === void 0 ? "" : `, on the ${printable(lines)}`);
    if (findings === 0) {
      this.speech.write(`${bold(`No ${noun}s`)} in ${scanned}.
`);
      return;
    }
    const risks = RISKS.map((risk) => this.colours[RISK_COLOURS[risk]](`${byRisk[risk]} ${COUNTED_AS[risk]}`)).join(
      ", "
    );
    this.speech.write(`${bold(countOf(findings, noun))} in ${files} of ${scanned}: ${risks}
`);
    const row = (total, name) => {
      this.say(`  ${String(total).padStart(String(findings).length)} ${name}`);
    };
    for (const { rule, total } of byRule) row(total, rule);
    if (byProject.length < 2) return;
    this.say("By project:");
    for (const { name, total } of byProject.slice(0, PROJECTS_SHOWN)) row(total, name);
    const rest = byProject.slice(PROJECTS_SHOWN);
    if (rest.length > 0)
      row(
        rest.reduce((sum, { total }) => sum + total, 0),
        `in ${countOf(rest.length, "other project")}`
      );
  }
  explanation(place, code, answers) {
    const { bold, dim } = this.colours;
    const width = Math.max(...answers.map(({ topic }) => topic.length)) + 2;
    const lines = answers.flatMap(({ topic, text, remedy }) => [
      bold(topic.padEnd(width)) + printable(text),
      ...remedy === void 0 ? [] : [dim(`${"=".padStart(width - 1)} ${printable(remedy)}`)]
    ]);
    const heading = [`At ${bold(printable(place))}`, ...code === void 0 ? [] : quoted2("|", code.trim())];
    this.print(`${[...heading, "", ...lines].join("\n")}
`);
  }
  notices(notices) {
    for (const { level, text } of notices) {
      if (level === "warning") this.warn(text);
      else this.say(`Note: ${text}`);
    }
  }
  say(message) {
    if (!this.isQuiet) this.speech.write(`${printable(message)}
`);
  }
  warn(message) {
    this.endProgress();
    this.errors.write(`structured-logs: ${printable(message)}
`);
  }
  describe(entry) {
    const { file, line, risk_level: risk, rule, reason, original, transformed, declaration } = entry;
    const { bold, dim, red, green } = this.colours;
    const [before = "", after = ""] = withoutIndentation([original, transformed]);
    const code = original === transformed ? quoted2("|", before) : [...quoted2("-", before).map(red), ...quoted2("+", after).map(green)];
    const declared = declaration === void 0 ? [] : [dim("  ..."), ...quoted2("+", declaration).map(green)];
    const takenBack = entry.taken_back === void 0 ? [] : [red(`  ! Taken back by --verify: ${printable(entry.taken_back)}`)];
    const heading = `${this.colours[RISK_COLOURS[risk]](RISK_LABELS[risk])} ${bold(printable(`${file}:${line}`))} ${dim(rule)}`;
    return `${[heading, ...code, ...declared, dim(`  = ${printable(reason)}`), ...takenBack].join("\n")}

`;
  }
};
function quoted2(mark, code) {
  const lines = code.split("\n");
  const shown = lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), "..."] : lines;
  return shown.map(
    (line) => `  ${mark} ${printable(line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line)}`.trimEnd()
  );
}

// src/cli.ts
process.stdout.on("error", (error) => {
  if ((0, import_errors15.codeOf)(error) !== "EPIPE") throw error;
});
var terminal = new Terminal(process.stdout, process.stderr, process.env);
void runCommand(process.argv.slice(2), terminal).catch((error) => {
  terminal.warn((0, import_errors15.describeFailure)(error));
  return error instanceof import_errors15.UsageError ? 2 : 1;
}).then((exitCode) => {
  process.exitCode = exitCode;
  process.stderr.write("", () => process.stdout.write("", () => process.exit()));
});
