import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  excludedFolderIn,
  isInExcludedFolder
} from "./cli-chunk-ZX53FFSA.js";
import {
  tally
} from "./cli-chunk-V4QJDCRG.js";
import {
  RISKS,
  allEdits,
  confineFindings,
  groupsIn,
  narrowFindings,
  offeredEdits
} from "./cli-chunk-ULFCNC2T.js";
import {
  BOOL,
  CONFLICTING,
  CSharpFile,
  CSharpParser,
  CodeBase,
  DOUBTS,
  FACADE,
  FIT,
  FRAMES,
  FreshNames,
  INT,
  KEYWORD_FOR_TYPE,
  KEYWORD_TYPES,
  LIBRARIES,
  LIBRARY_NAMES,
  LOGGING_PACKAGES,
  LOG_METHODS,
  MemberResolver,
  NUMBER_TYPES,
  NameResolver,
  OBJECT,
  RULES,
  RULE_NAMES,
  SCOPE_METHODS,
  SPAN_TYPES,
  STRING,
  SourceFile,
  UNKNOWN,
  agreedType,
  alternativesOf,
  argumentsIn,
  asBinary,
  asInvocation,
  asMember,
  attributeTextOf,
  builtMessageOffsets,
  classesExtendingWith,
  commentsIn,
  commonType,
  containerOf,
  countUpTo,
  covers,
  definitionOf,
  definitionsNamed,
  derived,
  disablingPragma,
  expressionKey,
  fitOf,
  fitOfFunction,
  fullNameOf,
  guessMember,
  guessName,
  guessed,
  hasDirective,
  hasNullableAnnotations,
  hasSlots,
  importsOtherLogger,
  invocationNamedBy,
  isCSharpPath,
  isDynamic,
  isEnum,
  isException,
  isExceptionType,
  isExternal,
  isFunction,
  isInSight,
  isInherited,
  isKnown,
  isLambda,
  isMisreadProduct,
  isNameof,
  isRazorPath,
  isSameDefinition,
  isStringLiteral,
  isThis,
  isUnplacedLogger,
  isValueType,
  isWhollyInSight,
  judgeReceiver,
  keywordOf,
  kindOf,
  lastNameOf,
  libraryOf,
  listedLibrary,
  localsNamed,
  logCallOffsets,
  looksLikeLogger,
  mayBeException,
  mayBecome,
  methodSlots,
  nameIn,
  named,
  naturalTypeOf,
  operatorName,
  parametersIn,
  parametersOfLambda,
  qualify,
  resultOfFunction,
  soleNamesake,
  standardFitOf,
  substitute,
  substituteIn,
  takesSmallConstant,
  typeIn,
  typeNameFromText,
  typeNameOf,
  typeParametersOf,
  unmatchedEntries,
  unwrapped,
  widestOf,
  withNullability,
  wordSet,
  wordsOf,
  worstOf
} from "./cli-chunk-QOH6S7F2.js";
import {
  applyEdits,
  isSameEdit,
  listOf,
  orderEdits,
  replace
} from "./cli-chunk-XJ5KTATR.js";
import {
  Projects
} from "./cli-chunk-TVMSDEZA.js";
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
  describeJsonError,
  findNodeAtLocation,
  getNodeValue,
  jsonComments,
  parseTree,
  visit
} from "./cli-chunk-NZAK4NAC.js";
import {
  checkQuotedLength
} from "./cli-chunk-IUU555Y6.js";
import {
  SkippedFileError,
  UsageError,
  UserError,
  describeFailure,
  remember,
  unlessSkipped
} from "./cli-chunk-N2UHRNHJ.js";
import {
  __commonJS,
  __toESM
} from "./cli-chunk-2OI36TMU.js";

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
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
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
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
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
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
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
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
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
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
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
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest2;
  }
});

// src/source/exclusions.ts
var import_picomatch = __toESM(require_picomatch(), 1);
var PACKAGES_FOLDER = /(?<=^|\/)packages(?=\/)/gi;
var VERSIONED_FOLDER = /^[^/]+[./]\d+\.\d+\.\d[^/]*\//;
var PACKAGE_FILE = /\.nu(?:pkg|spec)$|^(?:repositories\.config|manifest\.json)$/i;
var GENERATED_SUFFIX = /\.(?:g|g\.i|designer|generated|gen|AssemblyAttributes)\.cs/;
var GENERATED_PREFIX = /(?:^|\/)TemporaryGeneratedFile_[^/]*/;
var GENERATED_NAME = new RegExp(`(?:${GENERATED_SUFFIX.source}|${GENERATED_PREFIX.source})$`, "i");
var LEADING_COMMENTS = /^(?:\s+|\/\/.*|#.*|\/\*[^]*?\*\/)*/;
var WARNING_NOT_TO_EDIT = /\bgenerated\b[^\n]*\bdo not (?:edit|modify)\b/;
var GENERATED_HEADER = new RegExp(String.raw`<auto-?generated|@generated\b|${WARNING_NOT_TO_EDIT.source}`, "i");
function hasGeneratedHeader(text) {
  return GENERATED_HEADER.test(LEADING_COMMENTS.exec(text.slice(0, 8192))?.[0] ?? "");
}
function exclusionMatcher(root, exclusions, paths = []) {
  const exclusionOf = exclusionFinder(root, exclusions, paths);
  return (path2) => exclusionOf(path2) !== void 0;
}
function exclusionFinder(root, exclusions, paths) {
  const matchers = exclusions.flatMap(
    ({ folder, globs }) => globs.map((glob) => ({ folder, glob, matches: globMatcher([glob]) }))
  );
  const holdsSource = sourceFolderTest(paths);
  return (path2) => {
    const scanned = relativeTo(root, path2);
    const foreignPackages = [...scanned.matchAll(PACKAGES_FOLDER)].find(
      ({ 0: name2, index }) => !holdsSource(joinPath(root, scanned.slice(0, index + name2.length)))
    );
    const name = excludedFolderIn(scanned) ?? foreignPackages?.[0];
    if (name !== void 0) return { kind: "folder", name };
    if (GENERATED_NAME.test(scanned)) return { kind: "generated-name" };
    const matcher = matchers.find(({ folder, matches }) => matches(relativeTo(folder, path2)));
    return matcher && { kind: "glob", glob: matcher.glob, folder: matcher.folder };
  };
}
function sourceFolderTest(paths) {
  const verdicts = /* @__PURE__ */ new Map();
  const isDownloaded = (inner) => VERSIONED_FOLDER.test(inner) || PACKAGE_FILE.test(inner);
  return (folder) => remember(
    verdicts,
    folder,
    () => folder.endsWith("Packages") && paths.some((path2) => /\.csproj$/i.test(path2) && isInside(folder, folderOf(path2))) && !paths.some((path2) => isInside(path2, folder) && isDownloaded(relativeTo(folder, path2)))
  );
}
function globMatcher(globs) {
  const patterns = globs.flatMap((given) => {
    const glob = given.replaceAll("\\", "/").replace(/\/+$/, "");
    const rooted = glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
    return rooted === "" ? [] : [rooted, `${rooted}/**`];
  });
  return (0, import_picomatch.default)(patterns, { dot: true, nocase: true, nonegate: true });
}

// src/engine/explain/file.ts
var FIXED = "No setting changes that.";
function rulesReading(path2) {
  return RULES.filter((rule) => "accepts" in rule ? rule.accepts(path2) : isCSharpPath(path2));
}
function whyNotScanned(request) {
  const { tree, settings, root = "", hiddenFolders = [] } = request;
  const exclusionOf = exclusionFinder(root, settings.exclusions, tree.paths);
  let listed;
  return (path2) => {
    const rules = rulesReading(path2);
    if (rules.length === 0) return { text: "It is neither C#, Razor nor an appsettings file.", remedy: FIXED };
    const exclusion = exclusionOf(path2);
    if (exclusion) return describeExclusion(exclusion, request);
    if (hiddenFolders.some((folder) => isInside(path2.toLowerCase(), folder.toLowerCase())))
      return { text: "It lies in the backup folder.", remedy: "Give another --backup-dir." };
    if (!(listed ??= new Set(tree.paths)).has(path2)) {
      return {
        text: "Git does not list it: it is ignored, lies in another repository or, for --staged and --since, is not added.",
        remedy: "git check-ignore -v shows the pattern that ignores it. Scan another repository with --path."
      };
    }
    if (isCSharpPath(path2) && hasGeneratedHeader(consultText(tree, path2)))
      return {
        text: "A comment at its top says that it is generated.",
        remedy: `${FIXED} If it is not, remove the comment.`
      };
    if (rules.some(({ name }) => settings.rules.has(name))) return void 0;
    return {
      text: "Every rule that reads such a file is off.",
      remedy: `Add --enable ${rules[0]?.name ?? ""}, or take it out of "disable".`
    };
  };
}
function describeExclusion(exclusion, { settings }) {
  switch (exclusion.kind) {
    case "folder":
      return {
        text: `It lies in ${exclusion.name}/, which is taken for build output, packages or a tool's folder.`,
        remedy: "To scan it all the same, give that folder with --path."
      };
    case "generated-name":
      return { text: "Its name is that of a generated file.", remedy: `${FIXED} If it is not generated, rename it.` };
    case "glob": {
      const isTeams = settings.exclusions[0]?.globs.includes(exclusion.glob) === true;
      return {
        text: `It matches the exclusion ${JSON.stringify(exclusion.glob)}.`,
        remedy: isTeams ? `Take that out of "exclude" in ${settings.file ?? "the settings file"}.` : "Leave out that --exclude."
      };
    }
  }
}

// src/source/repository.ts
var Repository = class {
  /**
   * @param root The scanned folder, which counts even when it lies in a folder such as `bin/`.
   * @param hiddenFolders Tree paths of further folders to leave out.
   */
  constructor(tree, root = "", hiddenFolders = []) {
    this.tree = tree;
    const hidden = hiddenFolders.map((folder) => folder.toLowerCase());
    this.paths = tree.paths.filter((path2) => !isInExcludedFolder(isInside(path2, root) ? relativeTo(root, path2) : path2)).filter((path2) => !hidden.some((folder) => isInside(path2.toLowerCase(), folder))).sort();
    this.projects = new Projects(tree, this.paths);
  }
  tree;
  /** Sorted, so that no result depends on how the tree lists its files. */
  paths;
  projects;
  has(path2) {
    return this.paths[countUpTo(this.paths, (each) => each < path2)] === path2;
  }
  /** Those at any depth in a folder, found with no look at the others. */
  pathsIn(folder) {
    if (folder === "") return this.paths;
    const start = countUpTo(this.paths, (path2) => path2 < `${folder}/`);
    const end = countUpTo(this.paths, (path2) => path2 < `${folder}/` || isInside(path2, folder));
    return this.paths.slice(start, end);
  }
  /** @throws SkippedFileError when the file cannot be read or decoded. */
  open(path2) {
    const bytes = this.tree.read(path2);
    return bytes && new SourceFile(path2, bytes);
  }
};

// src/engine/checker.ts
function attributeTo({ name }, violations) {
  return violations.map((violation) => ({ ...violation, rule: name }));
}

// src/engine/overlaps.ts
function resolveOverlaps(source, diagnoses, maxRisk) {
  const taken = [];
  const ordered = diagnoses.toSorted(
    (a, b) => a.start - b.start || RULE_NAMES.indexOf(a.rule) - RULE_NAMES.indexOf(b.rule)
  );
  const findings = takenTogether(ordered).flatMap((unit) => {
    const edits = orderEdits(unit.flatMap(allEdits));
    const isHeldBack = unit.some((each) => each.group !== void 0 && !isWithin(maxRisk, each));
    const obstacle = obstacleTo(edits, source, isHeldBack ? [] : taken);
    const checked = obstacle === void 0 ? unit : unit.map((diagnosis) => withoutFix(diagnosis, obstacle));
    const isOffered = checked.every((diagnosis) => isWithin(maxRisk, diagnosis));
    if (isOffered) for (const edit of edits) taken.splice(firstAfter(taken, edit), 0, edit);
    return checked.map((diagnosis) => ({ ...diagnosis, ...linesOf(source, diagnosis), isOffered }));
  });
  return findings.sort((a, b) => a.line - b.line);
}
function isWithin(maxRisk, { edits, risk }) {
  return edits.length > 0 && RISKS.indexOf(risk) <= RISKS.indexOf(maxRisk);
}
function takenTogether(diagnoses) {
  const units = /* @__PURE__ */ new Map();
  for (const diagnosis of diagnoses) remember(units, diagnosis.group ?? diagnosis, () => []).push(diagnosis);
  return [...units.values()];
}
function withoutFix({ start, end, rule, isUrgent = false }, reason) {
  return { start, end, rule, isUrgent, risk: "high", reason, edits: [] };
}
function obstacleTo(edits, source, taken) {
  if (edits.some((edit, index) => collides(edit, taken) || edit.start < (edits[index - 1]?.end ?? 0))) {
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
  return countUpTo(sorted, ({ start, end }) => start < edit.start || start === edit.start && end <= edit.end);
}
function collides(edit, sorted) {
  const index = firstAfter(sorted, edit);
  return [sorted[index - 1], sorted[index]].some(
    (other) => other !== void 0 && !isSameEdit(edit, other) && (edit.start < other.end && other.start < edit.end || edit.start === other.start && edit.end === other.end)
  );
}
function linesOf(source, diagnosis) {
  let { start, end } = diagnosis;
  for (const edit of diagnosis.edits) [start, end] = [Math.min(start, edit.start), Math.max(end, edit.end)];
  return { line: source.lineAt(start), endLine: source.lineAt(end) };
}

// src/engine/reparse.ts
var NO_PARSE = "The code would not parse after the automatic fix, so none is offered. Make the change by hand.";
function withParsingFix(diagnosis, file) {
  const { edits } = diagnosis;
  if (edits.length === 0) return diagnosis;
  const start = edits.reduce((least, edit) => Math.min(least, edit.start), Infinity);
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), 0);
  let node = file.syntaxAt(start);
  while (node && !(node.end >= end && (isStatement(node) || isCall(node) && node.start < start))) node = node.parent;
  if (!node || node.type === "compilation_unit" && file.placeAt(start).owner)
    return withParsingGroups([diagnosis], file)[0] ?? diagnosis;
  const pieces = statementsAround({ start, end }, node) ?? [node];
  const span = { start: pieces[0]?.start ?? start, end: pieces.at(-1)?.end ?? end };
  const fixed = applyEdits(file.text, edits, span);
  const frame = isCall(node) ? FRAMES.expression : FRAMES.statements;
  const reparsed = file.parser.parse(fixed, { start: 0, end: fixed.length }, frame);
  const errorsBefore = pieces.reduce((errors, piece) => errors + countErrors(piece), 0);
  return countErrors(reparsed) > errorsBefore ? withoutFix(diagnosis, NO_PARSE) : diagnosis;
}
function statementsAround({ start, end }, { type, children }) {
  if (type !== "block" && type !== "compilation_unit") return void 0;
  const first = countUpTo(children, (child) => child.start <= start) - 1;
  const last = countUpTo(children, (child) => child.end < end);
  return first >= 0 && last < children.length ? children.slice(first, last + 1) : void 0;
}
function withParsingGroups(diagnoses, file) {
  const parses = (some) => {
    const edits = some.flatMap(allEdits);
    if (edits.length === 0) return true;
    const fixed = new CSharpFile(
      new SourceFile(file.source.path, Buffer.from(applyEdits(file.text, edits))),
      file.parser
    );
    return errorsInOwnMembers(fixed, file) <= errorsInOwnMembers(file, fixed);
  };
  if (parses(diagnoses)) return [...diagnoses];
  return takenTogether(diagnoses).flatMap(
    (unit) => parses(unit) ? unit : unit.map((each) => withoutFix(each, NO_PARSE))
  );
}
function errorsInOwnMembers(file, other) {
  const shared = new Set(other.outline.members.map(({ start, end }) => other.text.slice(start, end)));
  return file.outline.members.filter(({ start, end }) => !shared.has(file.text.slice(start, end))).reduce((errors, member) => errors + countErrors(file.syntaxOf(member)), 0);
}
function withParsingJsonFix(diagnosis, source) {
  if (diagnosis.edits.length === 0) return diagnosis;
  let errors = 0;
  visit(applyEdits(source.text, diagnosis.edits), { onError: () => errors++ }, { allowTrailingComma: true });
  return errors > 0 ? withoutFix(diagnosis, NO_PARSE) : diagnosis;
}
function isCall({ type }) {
  return type === "invocation_expression";
}
function isStatement({ type }) {
  return type === "block" || type === "compilation_unit" || type.endsWith("_statement");
}
function countErrors(root) {
  if (!root.hasError) return 0;
  const broken = [...root.descendants((node) => node.hasError)].filter((node) => node.hasError);
  return broken.filter((node) => !node.children.some((child) => child.hasError)).length;
}

// src/engine/suppression.ts
var MARKER = /^(?:\/[/*]+|@\*)\s*structured-logs:\s*ignore(-file)?(?![\w-])/;
var WARNINGS = /* @__PURE__ */ new Map([
  ["message-template", "CA2254"],
  ["constant-template", "CA2254"],
  ["logger-message", "CA1848"]
]);
function withoutSuppressed(diagnoses, source, findComments) {
  if (diagnoses.length === 0) return [];
  const suppression = suppressionOf(source, findComments);
  return diagnoses.filter((each) => !suppression(each));
}
function suppressionOf(source, findComments) {
  const { text } = source;
  const markedLines = /* @__PURE__ */ new Map();
  for (const { start, end } of text.includes("structured-logs:") ? findComments() : []) {
    const marker = MARKER.exec(text.slice(start, end));
    if (!marker) continue;
    const line = source.lineAt(start);
    if (marker[1] !== void 0) return () => ({ kind: "ignore-file", line });
    remember(markedLines, line, () => !/[;,]\s*$/.test(text.slice(source.linesSpan(line, line).start, start)));
  }
  const pragmas = /* @__PURE__ */ new Map();
  return ({ start, end, rule }) => {
    const [first, last] = [source.lineAt(start), source.lineAt(end)];
    for (let line = first; line <= last; line++) if (markedLines.has(line)) return { kind: "ignore", line };
    if (markedLines.get(first - 1) === true) return { kind: "ignore", line: first - 1 };
    const warning = WARNINGS.get(rule);
    const pragma = warning ? remember(pragmas, warning, () => disablingPragma(text, warning))(start) : void 0;
    return pragma === void 0 ? void 0 : { kind: "pragma", line: source.lineAt(pragma) };
  };
}

// src/engine/configuration-checker.ts
function configurationChecker(repository, settings) {
  const started = RULES.flatMap(
    (rule) => "start" in rule && settings.rules.has(rule.name) ? { rule, run: rule.start(repository, settings) } : []
  );
  return {
    accepts: (path2) => started.some(({ rule }) => rule.accepts(path2)),
    check(path2) {
      const results = started.flatMap(({ rule, run }) => {
        const checked = rule.accepts(path2) ? run.check(path2) : void 0;
        return checked ? { source: checked.source, diagnoses: attributeTo(rule, checked.violations) } : [];
      });
      const source = results[0]?.source;
      if (!source) return void 0;
      const found = results.flatMap(({ diagnoses }) => diagnoses);
      const wanted = withoutSuppressed(found, source, () => jsonComments(source.text));
      return { source, diagnoses: wanted.map((diagnosis) => withParsingJsonFix(diagnosis, source)) };
    }
  };
}

// src/csharp/semantics/receivers.ts
function receiverTypeOf(receiver, inference) {
  const type = inference.typeOf(receiver);
  return type.isNullable && isNullTested(receiver) ? { ...type, isNullable: false } : type;
}
function indexedTypeOf(access, inference) {
  const { first, last } = access;
  return first && first !== last ? receiverTypeOf(first, inference) : typeOfSelf(access, inference);
}
function isNullTested({ fileText, end }) {
  return /^\s*\?\s*[.[]/.test(fileText.slice(end, end + 200));
}
function typeOfSelf(node, inference) {
  const [self = UNKNOWN] = inference.members.enclosingTypes(inference.placeOf(node));
  if (node.text.startsWith("this") || !self.symbol) return self;
  const isInterface = (type) => {
    const keyword = keywordOf(type);
    return keyword === void 0 ? /^I[A-Z]/.test(type.name) : keyword === "interface";
  };
  return inference.members.ancestorOf(self, (type) => type !== self && !isInterface(type)) ?? OBJECT;
}

// src/csharp/semantics/type-arguments.ts
function inferTypeArguments(count, pairings, inference, pending) {
  const bounds = Array.from({ length: count }, () => []);
  const unify = (target, given) => {
    if (target.slot) {
      const isUnwrapped = target.isNullable === true || target.slot.isAnnotated && !isValueType(given);
      bounds[target.slot.index]?.push(isUnwrapped ? withNullability(given, false) : given);
    } else if (hasSlots(target)) {
      const match2 = matchingAncestor(given.guess ?? given, target, inference);
      target.arguments.forEach((each, index) => {
        const argument = match2?.arguments[index] ?? UNKNOWN;
        unify(each, given.guess ? guessed(argument) : argument);
      });
    }
  };
  const open2 = pairings.filter(({ target, value }) => hasSlots(target) && !isTypeless(value));
  const functions = open2.filter(({ value }) => isFunction(value, inference));
  for (const pairing of open2) if (!functions.includes(pairing)) unify(pairing.target, inference.typeOf(pairing.value));
  for (const { value, target } of functions.filter((each) => !pending || each.value.end <= pending.start)) {
    const result = inference.signatures.invokeOf(target)?.type;
    if (result && hasSlots(result)) unify(result, resultOfFunction(value, result, inference));
  }
  return bounds.map((types) => {
    const [first = UNKNOWN] = types;
    const known = types.filter(isKnown);
    return isKnown(first) && known.length > 1 ? narrowed(first, widestOf(known, inference)) : first;
  });
}
function narrowed(first, widest) {
  return isSameDefinition(first, widest) ? first : guessed(first);
}
function isTypeless({ type, text }) {
  return /^(?:null_literal|(?:declaration|implicit_object_creation)_expression)$/.test(type) || text === "default";
}
function matchingAncestor(given, target, { members: members2 }) {
  if (isExternal(target, SPAN_TYPES) && (isExternal(given, "[]") || isExternal(given, SPAN_TYPES))) return given;
  return members2.ancestorOf(given, (each) => isSameDefinition(each, target));
}

// src/csharp/semantics/overloads.ts
function bestOverloads(signatures, site, inference) {
  const applicable = signatures.flatMap((signature) => apply(signature, site, inference) ?? []);
  const sure = applicable.filter(({ fit }) => fit >= FIT.converted);
  const best = applicable.filter((each) => !sure.some((rival) => rival !== each && beats(rival, each, inference)));
  return best.length > 0 ? best : applicable;
}
function apply(signature, site, inference) {
  const { typeParameterCount: count } = signature;
  const { receiver, typeArguments: written, pending } = site;
  if (written.length > 0 && written.length !== count) return void 0;
  const paired = pair(signature.parameters.slice(receiver ? 1 : 0), site.arguments, inference);
  if (!paired) return void 0;
  const self = receiver ? [{ value: receiver, target: signature.parameters[0]?.type ?? UNKNOWN }] : [];
  const open2 = [...self, ...paired.pairings];
  if (open2.some(({ value, target }) => isFunction(value, inference) && !mayBecome(value, target, inference)))
    return void 0;
  const given = written.length > 0 || count === 0 ? written : inferTypeArguments(count, open2, inference, pending);
  const pairings = open2.map(({ value, target: wanted }) => {
    const target = substitute(wanted, "method", given);
    if (value === receiver)
      return { value, target, fit: standardFitOf(receiverTypeOf(value, inference), target, inference) };
    const isWaiting = pending !== void 0 && value.end > pending.start && isFunction(value, inference);
    return { value, target, fit: isWaiting ? FIT.converted : fitOfValue(value, target, inference) };
  });
  const fit = worstOf([...pairings.map((each) => each.fit), fitOfConstraints(signature, given, inference)]);
  if (fit === FIT.none) return void 0;
  const specificity = open2.reduce((sum, { target }) => sum + (hasSlots(target) ? sizeOf(target) : 0), 0);
  const handicaps = [Math.min(count, 1), Number(paired.isExpanded), Number(paired.usesDefaults), -specificity];
  return { signature: count > 0 ? substituteIn(signature, "method", given) : signature, pairings, fit, handicaps };
}
function fitOfConstraints({ constraints }, given, inference) {
  const checked = constraints.filter(
    ({ index, type }) => isKnown(given[index] ?? UNKNOWN) && !/^(?:ValueType|Delegate)$/.test(type.name)
  );
  return worstOf(
    checked.map(
      ({ index, type }) => standardFitOf(given[index] ?? UNKNOWN, substitute(type, "method", given), inference)
    )
  );
}
function pair(parameters, given, inference) {
  const rest = parameters.find(({ isParams }) => isParams);
  const taken = given.map(
    ({ label }, index) => label === void 0 ? parameters[index] ?? rest : parameters.find(({ name }) => name === label)
  );
  const missing = parameters.filter((parameter) => !taken.includes(parameter));
  if (missing.some(({ isOptional }) => !isOptional)) return void 0;
  const [sole, ...more] = given.filter((_, index) => taken[index] === rest);
  const isExpanded = rest !== void 0 && (!sole || more.length > 0 || !isWholeList(sole.value, rest.type, inference));
  const pairings = [];
  for (const [index, { node, value }] of given.entries()) {
    const parameter = taken[index];
    if (!parameter || !isPassedRightly(node.fileText.slice(node.start, value.start), parameter)) return void 0;
    const isItem = isExpanded && parameter === rest;
    pairings.push({ value, target: isItem ? parameter.type.arguments[0] ?? UNKNOWN : parameter.type });
  }
  return { pairings, isExpanded, usesDefaults: missing.some((parameter) => parameter !== rest) };
}
function isWholeList(value, list, inference) {
  const type = inference.typeOf(value);
  const least = isSameDefinition(type, list) ? FIT.perhaps : FIT.converted;
  return value.type === "collection_expression" || fitOf(type, list, inference) >= least;
}
function isPassedRightly(keyword, { isByReference, type }) {
  return isByReference ? /\b(?:out|ref)\b/.test(keyword) || type.name.endsWith("Handler") : !/\bout\b/.test(keyword);
}
function fitOfValue(value, target, inference) {
  if (isFunction(value, inference)) return fitOfFunction(value, target, inference);
  const inner = unwrapped(value);
  if (inner.type === "null_literal" && isValueType(target)) return target.isNullable ? FIT.converted : FIT.perhaps;
  if (inner.type === "null_literal" || inner.text === "default") return FIT.converted;
  const isInferred = inner.type === "declaration_expression" && inner.first?.text === "var";
  if (isInferred || inner.text === "_") return FIT.exact;
  const type = inference.typeOf(inner);
  const fit = fitOf(type, target, inference);
  if (fit !== FIT.none) return fit;
  const mayBeConstant = isExternal(type, "int") && takesSmallConstant(target);
  const mayBeHandled = isStringLiteral(inner) && /Handler$|^I?Formattable/.test(target.name);
  return mayBeConstant || mayBeHandled ? FIT.perhaps : FIT.none;
}
function beats(overload, rival, inference) {
  const verdicts = overload.pairings.map((own2, index) => {
    const other = rival.pairings[index] ?? own2;
    if (isSameType(own2.target, other.target)) return "equal";
    if (own2.fit === FIT.exact && other.fit < FIT.exact) return isKnownValue(own2.value, inference) ? "better" : "open";
    if (isFunction(own2.value, inference)) return own2.fit === other.fit && own2.fit === FIT.exact ? "equal" : "open";
    const isNarrower = (a, b) => fitOf(a, b, inference) >= FIT.converted;
    const isBetter = other.fit < FIT.exact && isNarrower(own2.target, other.target) && !isNarrower(other.target, own2.target);
    return isBetter ? "better" : "open";
  });
  if (verdicts.includes("open")) return false;
  const lead = overload.handicaps.map((each, index) => each - (rival.handicaps[index] ?? 0)).find((each) => each !== 0);
  return verdicts.includes("better") || (lead ?? 0) < 0;
}
function isKnownValue(value, inference) {
  return isFunction(value, inference) || isKnown(inference.typeOf(value));
}
function isSameType(a, b) {
  if (!isSameDefinition(a, b) || Boolean(a.isNullable) !== Boolean(b.isNullable) && isValueType(a)) return false;
  return a.arguments.every((each, index) => isSameType(each, b.arguments[index] ?? UNKNOWN));
}
function sizeOf(type) {
  return type.arguments.reduce((sum, each) => sum + sizeOf(each), type.slot && !type.isNullable ? 0 : 1);
}

// src/csharp/semantics/calls.ts
var UNBOUND = { overloads: [], isSure: false };
function bindCall(node, inference, pending) {
  const list = node.child("argument_list") ?? node.child("bracketed_argument_list");
  const site = { receiver: void 0, arguments: argumentsIn(list), typeArguments: [], pending };
  const { signatures } = inference;
  if (node.type.endsWith("object_creation_expression"))
    return bindAmong([signatures.declaredOn(inference.typeOf(node), "new", false)], site, inference);
  if (!node.first) return UNBOUND;
  if (node.type === "element_access_expression")
    return bindOn(indexedTypeOf(node, inference), (type) => signatures.byLevel(type, "this"), site, inference);
  if (node.type !== "invocation_expression") return UNBOUND;
  const invocation = asInvocation(node);
  if (!invocation) return bindDelegate(inference.typeOf(node.first), site, inference);
  const typeArguments = invocation.typeArguments.map((argument) => inference.writtenType(argument));
  return bindInvocation(invocation, node.first, { ...site, typeArguments }, inference);
}
function bindExtensionProperty(node, inference) {
  const { owner, name = "" } = asMember(node) ?? {};
  if (!owner) return UNBOUND;
  return bindExtension(owner, name, "property", { receiver: owner, arguments: [], typeArguments: [] }, inference);
}
function bindInvocation({ receiver, name }, callee, site, inference) {
  const [local] = inference.localsOf(callee);
  if (local?.kind === "function") return bindAmong([[localFunction(local, inference)]], site, inference);
  if (local) return bindDelegate(inference.typeOf(callee), site, inference);
  const { signatures } = inference;
  const callable = (levels) => Array.from(
    levels,
    (level) => level.flatMap((member) => member.kind === "method" ? member : signatures.invokeOf(member.type) ?? [])
  );
  if (!receiver) return bindAmong(callable(inference.membersNamedBy(callee)), site, inference);
  const methodsOf = (type) => callable(signatures.byLevel(type, name));
  const own2 = bindOn(receiverTypeOf(receiver, inference), methodsOf, site, inference);
  if (own2.overloads.length > 0) return own2;
  const ofString = isKnown(inference.typeOf(receiver)) ? UNBOUND : bindOn(guessed(STRING), methodsOf, site, inference);
  return ofString.overloads.length > 0 ? ofString : bindExtension(receiver, name, "method", site, inference);
}
function bindDelegate(delegate, site, inference) {
  return bindOn(delegate, (type) => [[inference.signatures.invokeOf(type) ?? []].flat()], site, inference);
}
function bindOn(owner, levelsOf, site, inference) {
  const { overloads } = bindAmong(levelsOf(owner.guess ?? owner), site, inference);
  return { overloads, isSure: isKnown(owner) };
}
function bindAmong(levels, site, inference) {
  const overloads = [];
  for (const level of levels) {
    const found = bestOverloads(level, site, inference);
    overloads.push(...found.filter((each) => !overloads.some((nearer) => hides(nearer.signature, each.signature))));
    if (found.some(({ fit }) => fit >= FIT.converted)) break;
  }
  return { overloads, isSure: true };
}
function hides({ parameters }, farther) {
  return parameters.length === farther.parameters.length && parameters.every(({ type }, index) => isSameType(type, farther.parameters[index]?.type ?? UNKNOWN));
}
function bindExtension(receiver, name, kind, site, inference) {
  const levels = inference.signatures.extensionsByLevel(inference.placeOf(receiver), name).map((level) => level.filter((member) => member.kind === kind));
  const { overloads } = bindAmong(levels, { ...site, receiver }, inference);
  const type = inference.typeOf(receiver);
  const takesReceiver = ({ pairings }) => (pairings[0]?.fit ?? FIT.none) >= FIT.converted;
  const isMeant = ({ signature, pairings }) => signature.declaration !== void 0 || isInSight(type) || keywordOf(pairings[0]?.target ?? UNKNOWN) === void 0;
  const sure = overloads.filter((each) => takesReceiver(each) && isMeant(each));
  return isKnown(type) && sure.length > 0 ? { overloads: sure, isSure: true } : { overloads, isSure: false };
}
function localFunction({ nameNode, typeNode }, inference) {
  const statement = nameNode.parent ?? nameNode;
  const names = [...typeParametersOf(statement).keys()];
  const slots = methodSlots(names.length);
  const bindings = new Map(names.map((name, index) => [name, slots[index] ?? UNKNOWN]));
  const place = inference.placeOf(statement);
  return {
    name: nameNode.text,
    kind: "method",
    declaringType: "",
    declaration: void 0,
    isStatic: false,
    isExtension: false,
    typeParameterCount: names.length,
    constraints: [],
    type: inference.writtenType(typeNode, bindings),
    parameters: parametersIn(statement.field("parameters")).map((parameter) => ({
      ...parameter,
      type: inference.names.resolve(parameter.type, place, bindings)
    }))
  };
}

// src/csharp/semantics/access.ts
var OBJECT_METHODS = /* @__PURE__ */ new Map([
  ["ToString", STRING],
  ["GetType", typeIn("System", "Type")],
  ["GetHashCode", INT],
  ["Equals", BOOL]
]);
function memberTypeOn(owner, name, system) {
  const likely = owner.guess ?? soleNamesake(owner);
  if (likely) {
    const type = memberTypeOn(likely, name, system);
    return type && guessed(type);
  }
  if (isDynamic(owner) || owner === CONFLICTING) return owner;
  const hasElements = isExternal(owner, "{}") || isExternal(owner, "()") && !owner.isNullable;
  if (!hasElements) return system.signatures.valueType(owner, name);
  const position = /^Item(\d+)$/.exec(name)?.[1];
  return owner.arguments[owner.elementNames?.indexOf(name) ?? -1] ?? owner.arguments[Number(position) - 1];
}
function unseenMemberType(node, owner, inference) {
  const extension = resultOf(bindExtensionProperty(node, inference));
  return extension ?? inference.packages.memberType(owner) ?? guessMember(asMember(node)?.name ?? "", false);
}
function typeOfCall(node, inference) {
  const { receiver, name = "", typeArguments = [] } = asInvocation(node) ?? {};
  const owner = receiver ? inference.typeOf(receiver) : UNKNOWN;
  if (isDynamic(owner.guess ?? owner) || owner === CONFLICTING) return owner;
  const values = argumentsIn(node.last).map(({ value }) => value).filter(({ type }) => type !== "implicit_object_creation_expression");
  const dynamic = values.map((value) => inference.typeOf(value)).find(isDynamic);
  if (dynamic) return dynamic;
  const result = resultOf(bindCall(node, inference));
  if (result && isKnown(result)) return result;
  const callee = node.first && !result ? inference.typeOf(node.first) : UNKNOWN;
  if (isDynamic(callee)) return callee;
  const written = typeArguments.map((argument) => inference.writtenType(argument));
  return OBJECT_METHODS.get(name) ?? result ?? inference.packages.memberType(owner) ?? guessMember(name, true, written);
}
function typeOfElement(node, inference) {
  const owner = indexedTypeOf(node, inference);
  if (isDynamic(owner.guess ?? owner)) return owner;
  const [index = UNKNOWN] = argumentsIn(node.last).map(({ value }) => inference.typeOf(value));
  const isArray = isExternal(owner.guess ?? owner, "[]");
  if (isDynamic(index) && !isArray) return index;
  const declared = isArray ? void 0 : resultOf(bindCall(node, inference));
  if (fullNameOf(index) === "System.Range") return declared ?? slicedType(owner, inference);
  if (isArray) return derived(owner, (array2) => array2.arguments[0] ?? UNKNOWN);
  if (isExternal(owner, SPAN_TYPES) && !isKnown(index)) return guessed(owner);
  if (declared || fullNameOf(index) !== "System.Index") return declared ?? UNKNOWN;
  return derived(owner, (type) => {
    const indexers = inference.signatures.nearest(type, "this");
    return indexers.find(({ parameters }) => isExternal(parameters[0]?.type ?? UNKNOWN, "int"))?.type ?? UNKNOWN;
  });
}
function slicedType(whole, { signatures }) {
  return derived(whole, (type) => {
    if (isExternal(type, "[]") || isExternal(type, "string")) return type;
    return signatures.nearest(type, "Slice").find(({ parameters }) => parameters.length === 2)?.type ?? UNKNOWN;
  });
}
function resultOf({ overloads, isSure }) {
  if (overloads.length === 0) return void 0;
  const types = overloads.map(({ signature }) => signature.type);
  const type = agreedType(types, likeliestOf(types));
  return isSure ? type : guessed(type);
}
function likeliestOf(types) {
  const risky = types.find((type) => isDynamic(type) || isExternal(type, SPAN_TYPES));
  return guessed(risky ?? types.find((type) => isExternal(type, "IEnumerable")) ?? types[0]);
}

// src/csharp/semantics/operators.ts
var COMPARISON = /^(?:[<>=!]=|[<>]|&&|\|\|)$/;
var REAL_SUFFIXES = new Map(Object.entries({ f: "float", m: "decimal" }));
var INTEGER_BITS = Object.entries({ int: 31, uint: 32, long: 63, ulong: 64 });
function typeOfNumber({ type, text }) {
  const literal = text.toLowerCase().replaceAll("_", "");
  if (type === "real_literal") return named(REAL_SUFFIXES.get(literal.slice(-1)) ?? "double");
  const suffix = /[ul]{0,2}$/.exec(literal)?.[0] ?? "";
  const value = Number(literal.slice(0, literal.length - suffix.length));
  const allows = (name) => (!suffix.includes("u") || name.startsWith("u")) && (!suffix.includes("l") || name.endsWith("long"));
  return named(INTEGER_BITS.find(([name, bits]) => allows(name) && value < 2 ** bits)?.[0] ?? "ulong");
}
function typeOfPrefixed(node, inference) {
  const operator = /^(?:\+\+|--|.)/.exec(node.text)?.[0] ?? "";
  if (operator === "^") return typeIn("System", "Index");
  if (operator === "&") return named("*");
  const operand = node.first && operator !== "*" ? inference.typeOf(node.first) : UNKNOWN;
  if (operator === "!") return isKnown(operand) ? operand : BOOL;
  if (operator.length === 2) return operand;
  return derived(operand, (type) => operator === "-" && isExternal(type, "uint") ? named("long") : promoted(type));
}
function typeOfBinary(node, inference) {
  const { left, operator = "", right } = asBinary(node) ?? {};
  if (!left || !right) return UNKNOWN;
  if (operator === "??") return typeOfCoalescing(left, right, inference);
  const [second, first] = [inference.typeOf(right), inference.typeOf(left)];
  const dynamic = [first, second].find((type) => isDynamic(type.guess ?? type));
  if (dynamic && isKnown(dynamic)) return dynamic;
  if (/^(?:&&|\|\|)$/.test(operator) && (first.symbol ?? second.symbol)) return guessed(BOOL);
  if (COMPARISON.test(operator)) return BOOL;
  if (operator === "+" && (isExternal(first, "string") || isExternal(second, "string")))
    return declaredResult(operator, first, second, inference) ?? STRING;
  return dynamic ?? arithmeticType(left, operator, right, inference);
}
function arithmeticType(left, operator, right, inference) {
  const [first, second] = [inference.typeOf(left), inference.typeOf(right)];
  const dynamic = [first, second].find(isDynamic);
  if (dynamic) return dynamic;
  const adapted = (operand, type, other) => unwrapped(operand).type === "integer_literal" && isExternal(type, "int") && /^u(?:int|long)$/.test(other.name) ? other : type;
  const result = derived(
    adapted(left, first, second),
    (a) => /^(?:<<|>>)/.test(operator) ? promoted(a) : derived(adapted(right, second, first), (b) => arithmeticResult(operator, a, b, inference))
  );
  return withNullability(result, first.isNullable === true || second.isNullable === true);
}
function typeOfAssignment({ first: left, last: right, fileText }, inference) {
  if (!left || !right) return UNKNOWN;
  const isCoalescing = fileText.slice(left.end, right.start).includes("??=");
  return isCoalescing ? typeOfCoalescing(left, right, inference) : inference.typeOf(left);
}
function typeOfCoalescing(left, right, inference) {
  const [first, second] = [inference.typeOf(left), inference.typeOf(right)];
  const common = commonType([left, right], inference);
  const type = isKnown(first) && !isKnown(common) && !isExternal(first, NUMBER_TYPES) ? first : common;
  const fallback = unwrapped(right);
  const isNeverNull = /^(?:throw|collection|implicit_object_creation)_/.test(fallback.type) || fallback.text === "default" && isValueType(type);
  return withNullability(type, !isNeverNull && (second.isNullable === true || !isKnown(second)));
}
function arithmeticResult(operator, a, b, system) {
  const [first, second] = [promoted(a), promoted(b)];
  if (isNumber(first) && isNumber(second)) {
    const widest = widestOf([first, second], system);
    const isSmallUnsigned = [a, b].some(({ name }) => /^(?:byte|ushort|char)$/.test(name));
    return isKnown(widest) ? widest : isSmallUnsigned ? widestOf([a, b], system) : guessed(named("long"));
  }
  if (/^[&|^]$/.test(operator) && (isEnum(a) || isExternal(a, "bool"))) return a;
  if (isEnum(a) !== isEnum(b) && /^[-+]$/.test(operator)) return isEnum(a) ? a : b;
  return declaredResult(operator, a, b, system) ?? UNKNOWN;
}
function declaredResult(operator, a, b, system) {
  const name = operatorName(operator);
  if (name === void 0) return void 0;
  const operands = [a, b].map((type) => withNullability(type, false));
  const fitting = operands.flatMap((type) => isExternal(type, "string") || isNumber(type) ? [] : system.signatures.nearest(type, name)).filter(({ parameters }) => parameters.length === 2).filter(
    ({ parameters }) => parameters.every(({ type }, index) => fitOf(operands[index] ?? UNKNOWN, type, system) >= FIT.converted)
  );
  return fitting.length > 0 ? agreedType(
    fitting.map(({ type }) => type),
    isExternal(a, "string") || isExternal(b, "string") ? STRING : UNKNOWN
  ) : void 0;
}
function isNumber(type) {
  return isExternal(type, NUMBER_TYPES) || isExternal(type, "nint") || isExternal(type, "nuint");
}
function promoted(type) {
  return !type.symbol && /^(?:s?byte|u?short|char)$/.test(type.name) ? withNullability(INT, type.isNullable === true) : type;
}

// src/csharp/semantics/protocols.ts
function elementTypeOf(sequence, system) {
  return derived(sequence, (type) => {
    if (isDynamic(type)) return type;
    if (isExternal(type, "[]") || isExternal(type, SPAN_TYPES)) return type.arguments[0] ?? UNKNOWN;
    const { signatures } = system;
    const plain = { ...type, isNullable: false };
    const enumerator = signatures.resultType(plain, "GetEnumerator") ?? signatures.resultType(plain, "GetAsyncEnumerator");
    return (enumerator && signatures.valueType(enumerator, "Current")) ?? itemTypeOf(type, system);
  });
}
function itemTypeOf(type, { members: members2 }) {
  const implemented = (name) => members2.ancestorOf(type, (each) => fullNameOf(each) === name);
  const generic = implemented("System.Collections.Generic.IEnumerable");
  return generic?.arguments[0] ?? (!generic && implemented("System.Collections.IEnumerable") ? OBJECT : UNKNOWN);
}
function awaitedTypeOf(awaitable, { signatures }) {
  return derived(awaitable, (type) => {
    if (isDynamic(type)) return type;
    const awaiter = signatures.resultType({ ...type, isNullable: false }, "GetAwaiter");
    return (awaiter && signatures.resultType(awaiter, "GetResult")) ?? UNKNOWN;
  });
}
function deconstructedType(whole, index, count, { signatures }) {
  return derived(whole, (type) => {
    if (isExternal(type, "()") || fullNameOf(type) === "System.Tuple") return type.arguments[index] ?? UNKNOWN;
    const methods = [...signatures.byLevel(type, "Deconstruct")].flat();
    const primary = signatures.declaredOn(type, "new", false).filter(({ declaration }) => declaration?.start === void 0);
    const fitting = (methods.length > 0 || !type.symbol ? methods : primary).filter(
      ({ parameters }) => parameters.length === count
    );
    return agreedType(
      fitting.map(({ parameters }) => substitute(parameters[index]?.type ?? UNKNOWN, "method", [])),
      UNKNOWN
    );
  });
}

// src/csharp/semantics/misreadings.ts
function typeOfMisread(node, inference) {
  if (isMisreadProduct(node)) {
    const [left, right] = [node.first?.first, node.last];
    return left && right && asMember(left) ? arithmeticType(left, "*", right, inference) : UNKNOWN;
  }
  const binary = asBinary(node);
  if (binary?.operator === ">" && asBinary(binary.left)?.operator === "<") return UNKNOWN;
  const conditional = binary || node.type === "is_pattern_expression" ? conditionalInPattern(node) : void 0;
  return conditional && inference.typeOf(conditional);
}
function partOfMisreadPattern(declaration, inference) {
  const argument = declaration.parent;
  const list = argument?.parent;
  const callee = list?.parent?.type === "invocation_expression" ? list.parent.first : void 0;
  if (!argument || !list || !callee || argument.start !== declaration.start) return void 0;
  const whole = inference.writtenType(callee.type === "is_pattern_expression" ? callee.last?.first : callee);
  return deconstructedType(whole, list.children.indexOf(argument), list.children.length, inference);
}
function conditionalInPattern(node) {
  let last = node;
  while (last && /^(?:binary_expression|is_pattern_expression|\w+_pattern)$/.test(last.type)) last = last.last;
  return last?.type === "conditional_expression" && last.end === node.end ? last : void 0;
}

// src/csharp/semantics/name-types.ts
var PROPERTIES = wordSet("property_declaration indexer_declaration event_declaration");
function typeOfName(node, inference) {
  const { owner, name = "" } = asMember(node) ?? {};
  return owner ? typeOfQualifiedName(node, owner, name, inference) : typeOfSimpleName(node, name, inference);
}
function typeOfSimpleName(node, name, inference) {
  const property = name === "value" || name === "field" ? node.ancestor(PROPERTIES) : void 0;
  if (property) return inference.writtenType(property.field("type"));
  const [members2 = []] = inference.membersNamedBy(node);
  const values = members2.filter(({ kind }) => kind !== "method");
  if (values.length > 0)
    return agreedType(
      values.map(({ type }) => type),
      CONFLICTING
    );
  if (name === "args" && !inference.placeOf(node).owner) return named("[]", STRING);
  return typeNamedBy(node, inference) ?? guessName(name, isBeforeDot(node));
}
function typeOfQualifiedName(node, owner, name, inference) {
  const ownerType = receiverTypeOf(owner, inference);
  const member = memberTypeOn(ownerType, name, inference);
  if (member && isKnown(member)) {
    const isMisread = inference.signatures.nearest(ownerType, name)[0]?.isStatic === false && meansType(owner, inference);
    return isMisread ? guessed(member) : member;
  }
  if (isEnum(ownerType) && !member) return { ...ownerType, isNullable: false };
  return typeNamedBy(node, inference) ?? member ?? unseenMemberType(node, ownerType, inference);
}
function meansType(node, inference) {
  if (node.type !== "identifier" || !new RegExp("^\\p{Lu}", "u").test(node.text) || inference.localsOf(node).length > 0) return false;
  const [members2] = inference.membersNamedBy(node);
  return members2 === void 0;
}
function typeNamedBy(node, inference) {
  const written = isBeforeDot(node) ? typeNameOf(node) : void 0;
  if (!written) return void 0;
  const isType = inference.names.lookUp(written, inference.placeOf(node)) !== void 0 || KEYWORD_FOR_TYPE.has(node.text);
  return isType ? inference.writtenType(node) : void 0;
}
function isBeforeDot(node) {
  return node.parent?.first === node && asMember(node.parent)?.owner === node;
}

// src/csharp/semantics/queries.ts
function typeOfQuery(query, inference) {
  const { first, last } = query;
  const item = last ? selectedBy(last, inference) : UNKNOWN;
  const source = first?.last ? inference.typeOf(first.last) : UNKNOWN;
  const implemented = (name) => inference.members.isA(source, (each) => fullNameOf(each) === name);
  const isOrdered = query.children.length > 2 && query.children.at(-2)?.type === "order_by_clause" && last?.last?.text === first?.field("name")?.text && query.children.slice(1, -1).every(({ type }) => /^(?:where|order_by)_/.test(type));
  if (implemented("System.Linq.IQueryable"))
    return typeIn("System.Linq", isOrdered ? "IOrderedQueryable" : "IQueryable", item);
  const sequence = isOrdered ? typeIn("System.Linq", "IOrderedEnumerable", item) : sequenceOf(item);
  return implemented("System.Collections.IEnumerable") ? sequence : guessed(sequence);
}
function rangeVariableType(name, inference) {
  const clause = name.parent;
  const itemsOf = (node) => node ? derived(inference.typeOf(node), (type) => itemTypeOf(type, inference)) : UNKNOWN;
  switch (clause?.type) {
    case "from_clause":
      return itemsOf(clause.last);
    case "let_clause":
      return clause.last ? inference.typeOf(clause.last) : UNKNOWN;
    case "join_clause":
      return itemsOf(clause.children[1]);
    case "join_into_clause":
      return sequenceOf(itemsOf(clause.parent?.children[1]));
    case "query_expression": {
      const before = clause.children[clause.children.indexOf(name) - 1];
      return before ? selectedBy(before, inference) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}
function selectedBy(clause, inference) {
  const [item = UNKNOWN, key = UNKNOWN] = clause.children.map((each) => inference.typeOf(each));
  return clause.type === "group_clause" ? typeIn("System.Linq", "IGrouping", key, item) : item;
}
function sequenceOf(item) {
  return typeIn("System.Collections.Generic", "IEnumerable", item);
}

// src/csharp/semantics/target-type.ts
var RESULT_GIVERS = wordSet(`
  method_declaration local_function_statement property_declaration lambda_expression anonymous_method_expression`);
function targetTypesOf(node, inference) {
  const { parent } = node;
  switch (parent?.type) {
    case "argument": {
      const call = parent.parent?.parent;
      if (!call) return [];
      const made = call.type.endsWith("object_creation_expression") ? inference.typeOf(call) : UNKNOWN;
      if (keywordOf(made) === "delegate") return [made];
      const { overloads, isSure } = bindCall(call, inference, node);
      const targets = overloads.flatMap(({ pairings }) => pairings.find(({ value }) => value === node)?.target ?? []);
      return isSure ? targets : targets.map(guessed);
    }
    case "parenthesized_expression":
      return targetTypesOf(parent, inference);
    case "variable_declarator":
      return [inference.writtenType(parent.parent?.first)];
    case "cast_expression":
    case "property_declaration":
      return [inference.writtenType(parent.field("type"))];
    case "assignment_expression":
      return parent.first && parent.first !== node ? [assignedType(parent, parent.first, inference)] : [];
    case "return_statement":
    case "arrow_expression_clause": {
      const owner = parent.ancestor(RESULT_GIVERS);
      const isAsync = owner?.childrenOf("modifier").some(({ text }) => text === "async");
      const type = inference.writtenType(owner?.field("returns") ?? owner?.field("type"));
      return [isAsync ? type.arguments[0] ?? UNKNOWN : type];
    }
    default:
      return [];
  }
}
function targetTypeOf(node, inference) {
  return agreedType(targetTypesOf(node, inference), UNKNOWN);
}
function assignedType({ parent }, left, inference) {
  if (parent?.type !== "initializer_expression") return inference.typeOf(left);
  const made = parent.parent?.type.endsWith("object_creation_expression") ? inference.typeOf(parent.parent) : UNKNOWN;
  return inference.signatures.valueType(made, asMember(left)?.name ?? "") ?? UNKNOWN;
}

// src/csharp/semantics/expression-types.ts
var FIXED_TYPES = new Map(
  Object.entries({
    string_literal: STRING,
    interpolated_string_expression: STRING,
    character_literal: named("char"),
    boolean_literal: BOOL,
    is_expression: BOOL,
    is_pattern_expression: BOOL,
    sizeof_expression: INT,
    typeof_expression: typeIn("System", "Type"),
    range_expression: typeIn("System", "Range")
  })
);
var CHAIN_LINK = /^(?:member_access|invocation|element_access|postfix_unary)_expression$/;
function inferType(node, inference) {
  if (node.type === "string_literal" && /"u8$/i.test(node.text)) return typeIn("System", "ReadOnlySpan", named("byte"));
  const fixed = typeOfMisread(node, inference) ?? FIXED_TYPES.get(node.type);
  if (fixed) return fixed;
  if (isThis(node)) return typeOfSelf(node, inference);
  if (asMember(node)) return typeOfName(node, inference);
  const alternatives = alternativesOf(node);
  if (alternatives) return commonType(alternatives, inference);
  const typeOf = (part) => part ? inference.typeOf(part) : UNKNOWN;
  switch (node.type) {
    case "integer_literal":
    case "real_literal":
      return typeOfNumber(node);
    case "predefined_type":
    case "alias_qualified_name":
      return inference.writtenType(node);
    case "object_creation_expression":
    case "array_creation_expression":
    case "cast_expression":
    case "default_expression":
    case "declaration_expression":
      return inference.writtenType(node.field("type"));
    case "implicit_object_creation_expression":
      return node.parent?.type === "argument" ? UNKNOWN : withNullability(targetTypeOf(node, inference), false);
    case "implicit_array_creation_expression":
      return named("[]", commonType(node.last?.children ?? [], inference));
    case "stackalloc_expression":
      if (node.parent?.type === "variable_declarator" && !node.parent.parent?.first?.text.includes("Span"))
        return named("*");
      return typeIn("System", "Span", inference.writtenType(node.first).arguments[0] ?? UNKNOWN);
    case "implicit_stackalloc_expression":
      return typeIn("System", "Span", commonType(node.last?.children ?? [], inference));
    case "anonymous_object_creation_expression":
      return anonymousType(node, inference);
    case "tuple_expression": {
      const elements = argumentsIn(node);
      const elementNames = elements.map(({ label, value }) => label ?? asMember(value)?.name);
      return { name: "()", arguments: elements.map(({ value }) => typeOf(value)), elementNames };
    }
    case "as_expression":
      return withNullability(inference.writtenType(node.last), true);
    case "await_expression":
      return awaitedTypeOf(typeOf(node.first), inference);
    case "invocation_expression":
      return isNameof(node) ? STRING : typeOfCall(node, inference);
    case "element_access_expression":
      return typeOfElement(node, inference);
    case "query_expression":
      return typeOfQuery(node, inference);
    case "binary_expression":
      return typeOfBinary(node, inference);
    case "prefix_unary_expression":
      return typeOfPrefixed(node, inference);
    case "assignment_expression":
      return typeOfAssignment(node, inference);
    case "postfix_unary_expression":
    case "checked_expression":
    case "with_expression":
    case "ref_expression":
      return typeOf(node.first);
    default:
      return UNKNOWN;
  }
}
function liftedByNullTests(node, type) {
  const isChainEnd = !(node.parent?.first === node && CHAIN_LINK.test(node.parent.type) && !node.parent.text.endsWith("!"));
  if (type.isNullable || isDynamic(type) || !isChainEnd) return type;
  for (let link = node; CHAIN_LINK.test(link.type) && link.first; link = link.first) {
    if (isNullTested(link.first)) return withNullability(type, true);
  }
  return type;
}
function anonymousType(node, inference) {
  const { children } = node;
  const isLabel = (index) => /^\s*=/.test(node.fileText.slice(children[index]?.end, children[index + 1]?.start ?? node.end));
  const members2 = children.flatMap((value, index) => {
    const label = index > 0 && isLabel(index - 1) ? children[index - 1] : void 0;
    return isLabel(index) ? [] : [{ name: label ? nameIn(label) : asMember(value)?.name, type: inference.typeOf(value) }];
  });
  return { name: "{}", arguments: members2.map(({ type }) => type), elementNames: members2.map(({ name }) => name) };
}

// src/csharp/semantics/patterns.ts
function typeMatchedBy(pattern, inference) {
  const written = pattern.field("type");
  if (typeNameOf(written)) return inference.writtenType(written);
  const input = inputOf(pattern, inference);
  return /^(?:recursive|list)_pattern$/.test(pattern.type) ? withNullability(input, false) : input;
}
function inputOf(pattern, inference) {
  const { parent } = pattern;
  const typeOf = (node) => node ? inference.typeOf(node) : UNKNOWN;
  switch (parent?.type) {
    case "is_pattern_expression":
      return typeOf(parent.first);
    case "switch_expression_arm":
      return typeOf(parent.parent?.first);
    case "switch_section":
      return typeOf(parent.parent?.parent?.first);
    case "and_pattern":
      return parent.first && parent.first !== pattern ? typeMatchedBy(parent.first, inference) : inputOf(parent, inference);
    case "negated_pattern":
    case "parenthesized_pattern":
      return inputOf(parent, inference);
    case "list_pattern":
      return elementTypeOf(typeMatchedBy(parent, inference), inference);
    case "slice_pattern":
      return parent.parent ? slicedType(typeMatchedBy(parent.parent, inference), inference) : UNKNOWN;
    case "subpattern":
      return partOf(parent, inference);
    default:
      return UNKNOWN;
  }
}
function partOf(subpattern, inference) {
  const clause = subpattern.parent;
  if (!clause?.parent) return UNKNOWN;
  const whole = typeMatchedBy(clause.parent, inference);
  if (clause.type === "positional_pattern_clause")
    return deconstructedType(whole, clause.children.indexOf(subpattern), clause.children.length, inference);
  const path2 = typeNameOf(subpattern.first)?.path ?? [""];
  return path2.reduce((owner, name) => memberTypeOn(withNullability(owner, false), name, inference) ?? UNKNOWN, whole);
}

// src/csharp/semantics/local-types.ts
function typeOfLocal({ kind, nameNode, typeNode, initializer: initializer2, sequence }, inference) {
  if (kind === "function") return UNKNOWN;
  if (typeNameOf(typeNode)) return inference.writtenType(typeNode);
  if (sequence) return elementTypeOf(inference.typeOf(sequence), inference);
  if (initializer2) return isLambda(initializer2) ? naturalTypeOf(initializer2, inference) : inference.typeOf(initializer2);
  const { parent } = nameNode;
  if (!parent) return UNKNOWN;
  if (kind === "parameter") return lambdaParameterType(isLambda(parent) ? nameNode : parent, inference);
  if (parent.type === "tuple_pattern") return assignedTo(nameNode, inference);
  if (parent.type === "declaration_expression") {
    const isPart = parent.parent?.parent?.type === "tuple_expression";
    return isPart ? assignedTo(parent, inference) : partOfMisreadPattern(parent, inference) ?? targetTypeOf(parent, inference);
  }
  return parent.type.endsWith("_pattern") ? typeMatchedBy(parent, inference) : rangeVariableType(nameNode, inference);
}
function lambdaParameterType(parameter, inference) {
  const lambda = parameter.type === "parameter" ? parameter.parent?.parent : parameter.parent;
  if (!lambda || !isLambda(lambda)) return UNKNOWN;
  const index = parametersOfLambda(lambda)?.indexOf(parameter) ?? -1;
  const types = targetTypesOf(lambda, inference).map(
    (target) => derived(target, (type) => inference.signatures.invokeOf(type)?.parameters[index]?.type ?? UNKNOWN)
  );
  return agreedType(types, UNKNOWN);
}
function assignedTo(part, inference) {
  const whole = part.parent?.type === "argument" ? part.parent.parent : part.parent;
  if (whole?.type === "foreach_statement") {
    const sequence = whole.field("right");
    return sequence ? elementTypeOf(inference.typeOf(sequence), inference) : UNKNOWN;
  }
  if (whole?.type === "variable_declarator" || whole?.type === "assignment_expression")
    return whole.last && whole.last !== part ? inference.typeOf(whole.last) : UNKNOWN;
  if (whole?.type !== "tuple_pattern" && whole?.type !== "tuple_expression") return UNKNOWN;
  const parts = whole.type === "tuple_pattern" ? whole.children : argumentsIn(whole).map(({ value }) => value);
  return deconstructedType(assignedTo(whole, inference), parts.indexOf(part), parts.length, inference);
}

// src/csharp/semantics/member-signatures.ts
var SignatureResolver = class {
  constructor(names, members2) {
    this.names = names;
    this.members = members2;
  }
  names;
  members;
  declared = /* @__PURE__ */ new WeakMap();
  /** The members with a name, one list for each type in the lineage that has any, nearest first. */
  *byLevel(type, name) {
    if (!isKnown(type)) return;
    for (const owner of this.ownersOfMembers(type)) {
      const found = this.declaredOn(owner, name, owner !== type);
      if (found.length > 0) yield found;
    }
  }
  nearest(type, name) {
    const [found = []] = this.byLevel(type, name);
    return found;
  }
  /** The type of a field or property. Undefined when there is none with that name. */
  valueType(type, name) {
    const values = this.nearest(type, name).filter(({ kind }) => kind !== "method");
    return values.length > 0 ? agreedType(
      values.map((value) => value.type),
      CONFLICTING
    ) : void 0;
  }
  /** What an instance method with no parameters returns. */
  resultType(type, name) {
    for (const level of this.byLevel(type, name)) {
      const method = level.find(
        ({ kind, parameters }) => kind === "method" && parameters.every((each) => each.isOptional)
      );
      if (method) return method.type;
    }
    return void 0;
  }
  /** The `Invoke` of a delegate, or of the delegate that an expression tree stands for. */
  invokeOf(type) {
    const isTree = type.name === "Expression" && type.namespace === "System.Linq.Expressions";
    const delegate = isTree ? type.arguments[0] ?? UNKNOWN : type;
    return keywordOf(delegate) === "delegate" ? this.declaredOn(delegate, "Invoke", false)[0] : void 0;
  }
  /** The extension members with a name that are in scope, one list for each step of the outward search. */
  extensionsByLevel(place, name) {
    const own2 = this.names.compilationAt(place).extensionMethods(name);
    const classes = classesExtendingWith(name);
    if (own2.length + classes.length === 0) return [];
    return this.names.extensionScopesAt(place).map((scopes) => {
      const isInScope = (container, owner) => scopes.has(container) || scopes.has(qualify(container, owner));
      return [
        ...own2.filter(({ place: { scope, owner } }) => isInScope(scope.name, owner?.name ?? "")).map((declaration) => this.of({ declaration, owner: UNKNOWN })),
        ...classes.filter((each) => isInScope(each.container, each.name)).flatMap((each) => each.membersNamed(name).filter(({ isExtension }) => isExtension))
      ];
    });
  }
  declaredOn(owner, name, isSeenFromDerived) {
    if (owner.symbol) return this.members.declaredOn(owner, name, isSeenFromDerived).map((member) => this.of(member));
    const found = definitionOf(owner)?.membersNamed(name) ?? [];
    return owner.arguments.length === 0 ? found : found.map((each) => substituteIn(each, "type", owner.arguments));
  }
  *ownersOfMembers(type) {
    if (type.isNullable && isValueType(type)) yield typeIn("System", "Nullable", { ...type, isNullable: false });
    const isInterface = keywordOf(type) === "interface";
    for (const owner of this.members.lineage(type)) {
      if (isInterface || owner.symbol || keywordOf(owner) !== "interface") yield owner;
    }
    if (keywordOf(type) === "delegate") yield typeIn("System", "Delegate");
    if (type.name !== OBJECT.name) yield OBJECT;
  }
  of(member) {
    const { declaration, owner } = member;
    return owner.arguments.length > 0 ? this.read(member) : remember(this.declared, declaration, () => this.read(member));
  }
  read(member) {
    const { declaration } = member;
    const { name, kind, modifiers, parameters, typeParameters, place } = declaration;
    const bindings = this.members.bindingsOf(member, methodSlots(typeParameters.size));
    return {
      name,
      kind,
      declaration,
      declaringType: place.owner ? qualify(containerOf(place.owner), place.owner.name) : "",
      isStatic: modifiers.includes("static") || modifiers.includes("const"),
      isExtension: parameters[0]?.isThis === true,
      typeParameterCount: typeParameters.size,
      constraints: [...typeParameters.values()].flatMap(
        (constraint, index) => constraint ? { index, type: this.names.resolve(constraint, place, bindings) } : []
      ),
      type: this.names.resolve(declaration.type, place, bindings),
      parameters: parameters.map((each) => ({ ...each, type: this.names.resolve(each.type, place, bindings) }))
    };
  }
};

// src/csharp/semantics/traits.ts
var SEQUENCE = "System.Collections.IEnumerable";
var COLLECTIONS = wordSet(`
  System.Collections.ICollection System.Collections.Generic.ICollection System.Collections.Generic.IReadOnlyCollection`);
var HANDOVER = "System.Collections.Concurrent.BlockingCollection";
function traitsOf(type, system) {
  if (!isInSight(type)) return void 0;
  const lineage = system.members.lineage(type);
  const names = new Set(lineage.map(fullNameOf));
  const isSequence = names.has(SEQUENCE) && !isExternal(type, "string");
  const isHeld = [...COLLECTIONS].some((name) => names.has(name)) && !names.has(HANDOVER);
  const hasOwnToString = (each) => keywordOf(each) === "record" || /^[({]/.test(each.name) || system.signatures.declaredOn(each, "ToString", false).some(({ parameters }) => parameters.length === 0);
  return {
    isComplete: isWhollyInSight(type, system),
    isValueType: isValueType(type),
    isEnum: isEnum(type),
    isRefStruct: type.symbol?.hasModifier("ref") ?? definitionOf(type)?.isRefStruct ?? type.name === "*",
    isDynamic: isDynamic(type),
    isException: names.has("System.Exception"),
    isDelegate: keywordOf(type) === "delegate",
    isFormattable: names.has("System.IFormattable"),
    hasOwnToString: !isExternal(type, "object") && lineage.some(hasOwnToString),
    isSequence,
    isLazySequence: isSequence && !isHeld
  };
}

// src/csharp/semantics/write-type.ts
function writeType(type, spot, system) {
  const given = type.arguments.map((each) => writeType(each, spot, system));
  if (type.isConstraint || !given.every((each) => each !== void 0)) return void 0;
  const bare = writeBare(type, given, spot.place, system);
  if (bare === void 0 || !type.isNullable) return bare;
  if (isValueType(type) || spot.hasAnnotations) return `${bare}?`;
  return spot.hasAnnotations === false ? bare : void 0;
}
function writeBare(type, given, place, system) {
  if (isExternal(type, KEYWORD_TYPES)) return type.name === "void" ? void 0 : type.name;
  if (isExternal(type, "()")) return given.length > 1 ? `(${given.join(", ")})` : void 0;
  if (isExternal(type, "[]")) {
    const {
      rank = 1,
      arguments: [element = UNKNOWN]
    } = type;
    const isMixed = isExternal(element, "[]") && (element.rank ?? 1) !== rank;
    return isMixed ? void 0 : `${given.join()}[${",".repeat(rank - 1)}]`;
  }
  if (!(type.symbol ? isAccessible(type.symbol, place, system) && type.symbol.arity === given.length : isNameable(type)))
    return void 0;
  const path2 = fullNameOf(type).split(".");
  const means = (tail) => {
    const found = system.names.lookUp({ path: tail, arguments: given.map(() => typeNameFromText("?")) }, place);
    return found !== void 0 && !found.isConstraint && !found.isImportAssumed && isSameDefinition(found, type);
  };
  const shortest = path2.map((_, index) => path2.slice(-1 - index)).find(means);
  const name = shortest?.join(".") ?? `global::${path2.join(".")}`;
  return given.length > 0 ? `${name}<${given.join(", ")}>` : name;
}
function isNameable(type) {
  const definition = definitionOf(type);
  if (!definition) return false;
  const outers = definitionsNamed(definition.container.split(".").at(-1) ?? "");
  return !outers.some(({ container, name, arity }) => arity > 0 && qualify(container, name) === definition.container);
}
function isAccessible(symbol, place, { names, members: members2 }) {
  const [{ file, outline, place: home }] = symbol.parts;
  const compilation = names.compilationAt(place);
  if (!compilation.typesNamed(symbol.name).some((each) => each.container === symbol.container)) return false;
  const around = members2.enclosingTypes(place);
  const isOpen = (type) => {
    const has = (modifier) => names.compilationAt(home).symbolOf(file, type).hasModifier(modifier);
    const isOuter = (each) => fullNameOf(each) === containerOf(type);
    if (has("public") || around.some(isOuter)) return true;
    if (has("file")) return file.source.path === place.file.source.path;
    if (has("internal") || !type.outer) return names.compilationAt(home) === compilation;
    return has("protected") && around.some((each) => members2.isA(each, isOuter));
  };
  for (let type = outline; type; type = type.outer) {
    if (!isOpen(type) || type !== outline && type.arity > 0) return false;
  }
  return true;
}

// src/csharp/semantics/semantics.ts
var Resolvers = class {
  constructor(codeBase, packages) {
    this.codeBase = codeBase;
    this.packages = packages;
    this.names = new NameResolver(codeBase, packages);
    this.members = new MemberResolver(this.names);
    this.signatures = new SignatureResolver(this.names, this.members);
  }
  codeBase;
  packages;
  names;
  members;
  signatures;
};
var GENERIC_SCOPES = wordSet("method_declaration local_function_statement extension_declaration");
var MAX_INFERENCE_DEPTH = 100;
var Semantics = class _Semantics {
  constructor(file, resolvers) {
    this.file = file;
    this.resolvers = resolvers;
    ({ names: this.names, members: this.members, signatures: this.signatures, packages: this.packages } = resolvers);
  }
  file;
  resolvers;
  names;
  members;
  signatures;
  packages;
  types = /* @__PURE__ */ new Map();
  localTypes = /* @__PURE__ */ new Map();
  locals = /* @__PURE__ */ new Map();
  otherFiles = /* @__PURE__ */ new Map();
  depth = 0;
  get compilation() {
    return this.resolvers.codeBase.compilationOf(this.file.source.path);
  }
  placeOf(node) {
    return this.file.placeAt(node.start);
  }
  /** For a name that means a type, as before a static member, that type. */
  typeOf(expression) {
    return this.inferOnce(this.types, expression, () => {
      const node = unwrapped(expression);
      if (node !== expression) return this.typeOf(node);
      const locals = this.localsOf(node);
      if (locals.length === 0) return liftedByNullTests(node, inferType(node, this));
      const types = locals.map(
        (local) => this.inferOnce(this.localTypes, local.nameNode, () => typeOfLocal(local, this))
      );
      return agreedType(types, CONFLICTING);
    });
  }
  writtenType(node, given) {
    if (!node) return UNKNOWN;
    const place = this.placeOf(node);
    const bindings = new Map(given);
    for (let scope = node.ancestor(GENERIC_SCOPES); scope; scope = scope.ancestor(GENERIC_SCOPES)) {
      for (const [name, constraint] of typeParametersOf(scope)) {
        if (!bindings.has(name)) bindings.set(name, this.names.constrained(constraint, place));
      }
    }
    return this.names.resolve(typeNameOf(node), place, bindings);
  }
  /** For `a` or `a.b`. */
  referentOf(node) {
    const { owner, name } = asMember(node) ?? {};
    if (name === void 0) return { locals: [], members: [] };
    if (owner) return { locals: [], members: this.members.find(this.typeOf(owner), name) };
    const locals = this.localsOf(node);
    return { locals, members: locals.length > 0 ? [] : this.members.findAround(this.placeOf(node), name) };
  }
  localsOf(node) {
    const { owner, name } = asMember(node) ?? {};
    return name === void 0 || owner ? [] : remember(this.locals, node, () => localsNamed(name, node, this.file));
  }
  *membersNamedBy(node) {
    const { owner, name } = asMember(node) ?? {};
    if (name === void 0 || this.localsOf(node).length > 0) return;
    for (const type of owner ? [receiverTypeOf(owner, this)] : this.members.typesAround(this.placeOf(node))) {
      yield* this.signatures.byLevel(type, name);
    }
  }
  /** The overloads that a call or a `new` may bind to. Undefined when that is not known, and for a local function. */
  resolveCall(call) {
    const node = "nameNode" in call ? call.node : call;
    const isLocalFunction = node.first && this.localsOf(node.first).some(({ kind }) => kind === "function");
    return isLocalFunction ? void 0 : signaturesOf(bindCall(node, this));
  }
  /** The field, property or indexer that `a`, `a.b` or `a[i]` reads. Undefined for a local, and when not known. */
  resolveMember(node) {
    if (node.type === "element_access_expression") return this.resolveCall(node)?.[0];
    const [members2] = this.membersNamedBy(node);
    return (members2 ?? signaturesOf(bindExtensionProperty(node, this)))?.find(({ kind }) => kind !== "method");
  }
  /** A member's whole declaration, with the semantics of its file. Valid while the present file is checked. */
  sourceOf({ place: { file }, start }) {
    let node = start === void 0 ? void 0 : file.syntaxAt(start);
    while (node && !/^(?:declaration_list|extension_body)$/.test(node.parent?.type ?? "")) node = node.parent;
    const semantics = file === this.file ? this : remember(this.otherFiles, file, () => new _Semantics(file, this.resolvers));
    return node && { node, semantics };
  }
  /** Undefined for a type that is unknown, guessed, or declared out of sight. */
  traitsOf(type) {
    return traitsOf(type, this);
  }
  /** C# for a type as code at a node can name it. Undefined when it cannot. */
  writeType(type, at) {
    return writeType(type, { place: this.placeOf(at), hasAnnotations: hasNullableAnnotations(this, at.start) }, this);
  }
  inferOnce(known, node, infer) {
    let type = known.get(node);
    if (type || this.depth > MAX_INFERENCE_DEPTH) return type ?? UNKNOWN;
    known.set(node, UNKNOWN);
    this.depth++;
    try {
      known.set(node, type = infer());
      return type;
    } finally {
      this.depth--;
    }
  }
};
function signaturesOf({ overloads, isSure }) {
  return isSure && overloads.length > 0 ? overloads.map(({ signature }) => signature) : void 0;
}

// src/logging/argument-roles.ts
var MESSAGE_LABELS = ["message", "messageTemplate"];
var VALUE_LABEL = /^(?:args|arg(?:ument)?\d*|propertyValue(?:s|\d*))$/;
function rolesIn(invocation, { library, type, isWrapper }, semantics) {
  const given = invocation.arguments;
  const takesLevel = invocation.name === library.levelMethod || isWrapper && /^(?:Log|Write)$/.test(invocation.name);
  const first = (type.name === library.extensionClass ? 1 : 0) + (takesLevel ? 1 : 0);
  const level = given[first - 1];
  if (takesLevel && (!level || !level.label && isExternal(semantics.typeOf(level.value), "string")))
    return "no-message";
  const roles = given.slice(first, first + library.leadingParameters.length + 1).map((each) => roleOf(each, semantics));
  const named2 = given.find(({ label = "" }) => MESSAGE_LABELS.includes(label));
  const position = roles.includes("message") ? roles.indexOf("message") : roles.indexOf("unknown");
  const message = named2 ?? (position < 0 ? void 0 : given[first + position]);
  if (!message) return "no-message";
  if (!named2 && isStateOverload(invocation, library, first + position, semantics)) return "state-overload";
  const parameters = ["logger", "logLevel", "level", ...library.leadingParameters];
  const sorted = sortAround(message, given, parameters);
  const exception = sorted.leading.slice(first).find(({ value, label }) => label === "exception" || mayBeException(value, semantics));
  const hasStrangeLabel = sorted.leading.some(({ label }) => label !== void 0 && !parameters.includes(label));
  if (!named2 && roles.slice(0, position).includes("unknown")) return { ...sorted, exception, flaw: "position" };
  const isClosed = hasStrangeLabel || invocation.typeArguments.length > 0 || sorted.values.some(({ label }) => label);
  return { ...sorted, exception, flaw: isClosed ? "labels" : void 0 };
}
function sortAround(message, given, parameters) {
  const at = given.indexOf(message);
  const isValue = ({ label }, index) => label === void 0 ? index > at : !parameters.includes(label) && (index > at || VALUE_LABEL.test(label));
  const values = given.filter((each, index) => index !== at && isValue(each, index));
  const unsorted = given.filter((each) => each !== message && !values.includes(each));
  const inPlace = unsorted.findLastIndex(({ label }) => label === void 0) + 1;
  const rank = ({ label = "" }) => parameters.indexOf(label);
  const leading = [...unsorted.slice(0, inPlace), ...unsorted.slice(inPlace).sort((a, b) => rank(a) - rank(b))];
  const isOutOfOrder = [...leading, message].some((each, index) => each !== given[index]);
  return { leading, message, values, isOutOfOrder };
}
function roleOf({ value, label }, semantics) {
  if (label !== void 0) return MESSAGE_LABELS.includes(label) ? "message" : "leading";
  const type = semantics.typeOf(value);
  if (isExternal(type, "string")) return "message";
  if (isKnown(type)) return isExternal(type, "dynamic") ? "unknown" : "leading";
  const node = unwrapped(value);
  if (node.type === "null_literal" || isException(node, semantics)) return "leading";
  if (/^(?:[sS]tring|FormattableString)\.|^Invariant\(/.test(node.text)) return "message";
  if (/(?:message|msg|template|format)$/i.test(lastNameOf(node) ?? "")) return "message";
  return /event(?:id|s\b)|culture|provider/i.test(node.text) ? "leading" : "unknown";
}
function isStateOverload({ name, arguments: given }, library, position, semantics) {
  const [exception, formatter] = given.slice(3);
  if (!library.hasStateOverload || name !== library.levelMethod || given.length !== 5 || position !== 2 || !exception || !formatter)
    return false;
  const type = semantics.typeOf(formatter.value);
  const isNoException = isKnown(semantics.typeOf(exception.value)) && !isException(exception.value, semantics);
  return !isNoException && (formatter.value.type === "lambda_expression" || !/^(?:int|bool|Guid)$/.test(type.name));
}

// src/logging/wrappers/conversion.ts
var TAKES_INTERPOLATION = wordSet("FormattableString IFormattable");
function converts(from, to, semantics) {
  const fit = fitOf(from, to, semantics);
  if (fit >= FIT.converted) return true;
  if (isExternal(from, "string") && (isExternal(to, TAKES_INTERPOLATION) || to.name.endsWith("Handler")))
    return void 0;
  if (isExternal(from, "int") && takesSmallConstant(to)) return void 0;
  if (fit === FIT.none) return false;
  if (!isKnown(from) || !isKnown(to) || isExternal(from, "dynamic")) return void 0;
  return isExternal(from, "string") || isExternal(to, "string") ? false : void 0;
}

// src/logging/wrappers/binding.ts
function operandOf({ value, label }, semantics) {
  const type = semantics.typeOf(value);
  const isNull = unwrapped(value).type === "null_literal";
  return { type: !isKnown(type) && isException(value, semantics) ? named("Exception") : type, label, isNull };
}
function bind(methods, operands, semantics) {
  const matches = methods.flatMap((method) => match(method, operands, semantics) ?? []);
  return matches.filter((each) => !matches.some((rival) => rival.isSure && beats2(rival, each, operands))).map(({ method }) => method);
}
function match(method, operands, semantics) {
  const { parameters } = method;
  const rest = parameters.find(({ isParams }) => isParams);
  const taken = operands.map(
    ({ label }, index) => label === void 0 ? parameters[index] ?? rest : parameters.find(({ name }) => name === label)
  );
  const filled = taken.filter((parameter) => parameter !== void 0);
  if (filled.length < taken.length || parameters.some((each) => !each.isOptional && !filled.includes(each)))
    return void 0;
  const targets = filled.map(({ isParams, resolved }) => isParams ? OBJECT : resolved);
  const fits = operands.map(({ type, isNull }, index) => {
    const target = targets[index] ?? OBJECT;
    const takesNull2 = target.isNullable === true || isExternal(target, "string") || isExceptionType(target, semantics);
    return isNull && takesNull2 || converts(type, target, semantics);
  });
  const takesAnyValue = !rest || isExternal(rest.resolved.arguments[0] ?? rest.resolved, "object");
  return fits.includes(false) ? void 0 : { method, targets, isSure: takesAnyValue && !fits.includes(void 0) };
}
function beats2(winner, loser, operands) {
  if (winner.method.isExtension !== loser.method.isExtension) return loser.method.isExtension;
  if (winner.method.declaration.place.owner !== loser.method.declaration.place.owner) return false;
  const comparisons = winner.targets.map((target, index) => {
    const other = loser.targets[index] ?? OBJECT;
    if (fullNameOf(target) === fullNameOf(other)) return "same";
    if (isExternal(other, "object") && !isExternal(target, "object") && operands[index]?.type.name !== "[]")
      return "better";
    const isEitherNull = isExternal(other, "string") || isExternal(target, "string");
    return operands[index]?.isNull && isEitherNull && !isExternal(target, "object") ? "same" : "unclear";
  });
  return comparisons.includes("better") && !comparisons.includes("unclear");
}

// src/logging/wrappers/own-methods.ts
function memberMethods({ node, receiver, name, nameNode }, semantics) {
  const { members: members2 } = semantics;
  const type = receiver ? semantics.typeOf(receiver) : semantics.referentOf(nameNode).members[0]?.owner;
  if (!type?.symbol) return [];
  const isInside2 = (owner) => members2.enclosingTypes(semantics.placeOf(node)).some((each) => fullNameOf(each) === fullNameOf(owner));
  const methods = members2.lineage(type).flatMap(
    (owner) => (owner.symbol?.membersNamed(name) ?? []).filter((member) => member.kind === "method" && (isInherited(member) || isInside2(owner))).map((declaration) => ({
      declaration,
      parameters: parametersOf(declaration, semantics),
      isExtension: false,
      isSure: true
    }))
  );
  const signatures = methods.map(({ parameters }) => parameters.map(({ resolved }) => fullNameOf(resolved)).join());
  return methods.filter(({ declaration }, index) => {
    const first = methods[signatures.indexOf(signatures[index] ?? "")];
    return first?.declaration.place.owner === declaration.place.owner;
  });
}
function extensionMethods({ node, receiver, name }, semantics) {
  if (!receiver) return [];
  return semantics.members.extensionsAt(semantics.placeOf(node), name).flatMap((declaration) => {
    const [self, ...parameters] = parametersOf(declaration, semantics);
    const fits = receives(self?.resolved ?? UNKNOWN, semantics.typeOf(receiver), semantics);
    return fits === false ? [] : [{ declaration, parameters, isExtension: true, isSure: fits === true }];
  });
}
function parametersOf({ parameters, typeParameters, place }, { names }) {
  const open2 = new Map([...typeParameters.keys()].map((name) => [name, UNKNOWN]));
  return parameters.map((parameter) => ({ ...parameter, resolved: names.resolve(parameter.type, place, open2) }));
}
function ownerOf({ place }, { members: members2 }) {
  return members2.enclosingTypes(place)[0] ?? UNKNOWN;
}
function receives(self, type, semantics) {
  if (!isKnown(type) || isUnplacedLogger(type)) return void 0;
  const library = libraryOf(type, semantics);
  if (!isKnown(self) || isExternal(self, "object")) return library || type.symbol ? true : void 0;
  if (isUnplacedLogger(self)) return library ? void 0 : false;
  if (library && !self.symbol) return libraryOf(self, semantics) === library;
  return semantics.members.isA(type, (each) => fullNameOf(each) === fullNameOf(self));
}

// src/logging/wrappers/template-shape.ts
function templateShapeOf({ parameters, typeParameters }) {
  const at = parameters.findLastIndex(({ type, isThis: isThis2 }) => !isThis2 && isNamed(type, "string"));
  const message = parameters[at];
  if (!message) return void 0;
  const values = parameters.slice(at + 1);
  const [first] = values;
  if (first?.isParams) {
    const isArray = first.type?.path[0] === "[]" && isNamed(first.type.arguments[0], "object");
    return isArray ? { message, values, hasParams: true } : void 0;
  }
  const isUnconstrained = (name = "") => typeParameters.has(name) && !typeParameters.get(name);
  const takesAnyValue = ({ type, isOptional }) => !isOptional && (isNamed(type, "object") || isUnconstrained(type?.path[0]));
  return !message.isOptional && values.every(takesAnyValue) ? { message, values, hasParams: false } : void 0;
}
function isNamed(type, keyword) {
  return type?.path.at(-1)?.toLowerCase() === keyword;
}

// src/logging/wrappers/wrapper-call.ts
function asWrapperCall(own2, semantics) {
  const { invocation, methods, bound } = own2;
  const before = forwardersAmong(bound, own2).sort((a, b) => b.messageAt - a.messageAt);
  const [chosen] = before;
  const takesValues = ({ shape: shape2, basis: basis2 }) => shape2.values.length > 0 || basis2 === "setting";
  if (!chosen || !forwardersAmong(methods, own2).some(takesValues)) return void 0;
  const { library, basis, messageAt, parameters, shape } = chosen;
  const given = invocation.arguments;
  const message = given.find(({ label }) => label === shape.message.name) ?? given[messageAt];
  if (!message || (message.label ?? shape.message.name) !== shape.message.name) return void 0;
  const leadingNames = parameters.slice(0, messageAt).map(({ name }) => name);
  const sorted = sortAround(message, given, leadingNames);
  const isDoubtful = {
    overload: before.length < bound.length || before.some((each) => each.library !== library),
    position: before.some((each) => each.messageAt !== messageAt),
    labels: sorted.leading.length !== messageAt || sorted.values.some(({ label }) => label)
  };
  const cause = ["overload", "position", "labels"].find((key) => isDoubtful[key]);
  const type = invocation.receiver ? semantics.typeOf(invocation.receiver) : UNKNOWN;
  return {
    ...sorted,
    invocation,
    library,
    receiver: { library, type, basis, isWrapper: true, isDoubtful: false },
    exception: sorted.leading.find(({ value }) => mayBeException(value, semantics)),
    isConditional: before.some(isConditional),
    isOwnMethod: true,
    takesArray: before.some((each) => each.shape.hasParams),
    takesNull: forwardersAmong(methods, own2).every((each) => takesNull(each, semantics)),
    doubt: cause && DOUBTS[cause],
    obstacleToValues(types) {
      const leading = sorted.leading.map((each) => operandOf(each, semantics));
      const operands = [...leading, ...[STRING, ...types].map((each) => ({ type: each }))];
      return obstacleAmong(bind(methods, operands, semantics), before, own2);
    }
  };
}
function noParamsArray({ name }) {
  return `The wrapper's ${name} has no params array for template arguments. Add one, then run again.`;
}
function obstacleAmong(bound, before, own2) {
  if (bound.length === 0) return noParamsArray(own2.invocation);
  const after = forwardersAmong(bound, own2);
  const hasMatch = (among) => (one) => among.some((other) => isAlike(one, other));
  if (after.length === bound.length && after.every(hasMatch(before)) && before.every(hasMatch(after))) return void 0;
  return `With these arguments the call could go to another overload of ${own2.invocation.name}, which does something else. Check which one is meant, and rewrite it by hand.`;
}
function forwardersAmong(methods, { forwardingOf }) {
  return methods.flatMap((method) => {
    const forwarding = forwardingOf(method);
    if (forwarding.kind !== "forwards") return [];
    return [{ ...method, ...forwarding, messageAt: method.parameters.length - forwarding.shape.values.length - 1 }];
  });
}
function takesNull({ declaration: { place, start = 0 }, shape }, { names }) {
  const isStrict = ({ type, isParams }) => {
    const value = isParams ? type?.arguments[0] : type;
    return isNamed(value, "object") && value?.isNullable !== true;
  };
  const declaredIn = { file: place.file, compilation: names.compilationAt(place) };
  return !shape.values.some(isStrict) || hasNullableAnnotations(declaredIn, start) !== true;
}
function isAlike(a, b) {
  const outline = (overload) => {
    const { declaration, parameters, messageAt, library } = overload;
    const leading = parameters.slice(0, messageAt).map(({ resolved }) => resolved.name);
    return [library.name, declaration.type?.path, declaration.isObsolete, isConditional(overload), ...leading].join();
  };
  return outline(a) === outline(b) && (a.effect === void 0 || b.effect === void 0 || a.effect === b.effect);
}
function isConditional({ declaration }) {
  return declaration.attributes.includes("Conditional");
}

// src/logging/wrappers/declared.ts
var PARAMETER_NAME = /(?:"|nameof\s*\(\s*@?)([^")\s]+)/;
var FORMAT_METHOD = new RegExp(
  String.raw`\bMessageTemplateFormatMethod(?:Attribute)?\s*\(\s*(?:\w+\s*:\s*)?${PARAMETER_NAME.source}`
);
var STRUCTURED_TEMPLATE = /\bStructuredMessageTemplate(?:Attribute)?\b/;
function declaredForwarder(method, node, semantics) {
  const shape = templateShapeOf(method);
  if (!shape) return void 0;
  if (isMarked(node, shape)) {
    return { kind: "forwards", basis: "attribute", shape, library: likelyLibrary(method, semantics) };
  }
  const owner = ownerOf(method, semantics);
  const library = libraryOf(owner, semantics);
  if (!library || library.extensionClass || !library.methods.has(method.name)) return void 0;
  const isThroughInterface = semantics.members.isA(owner, ({ symbol, name }) => !symbol && name === "ILogger");
  const leading = parametersOf(method, semantics).slice(0, method.parameters.indexOf(shape.message));
  const isLibrarys = leading.every(
    ({ resolved }) => /^(?:Exception|IFormatProvider|Log(?:Event)?Level)$/.test(resolved.name)
  );
  return isThroughInterface && isLibrarys ? { kind: "forwards", basis: "type", shape, library } : void 0;
}
function isMarked(method, { message }) {
  const parameter = method.field("parameters")?.children.find((each) => each.field("name")?.text === message.name);
  return FORMAT_METHOD.exec(attributeTextOf(method))?.[1] === message.name || STRUCTURED_TEMPLATE.test(attributeTextOf(parameter));
}
function likelyLibrary(method, semantics) {
  const self = parametersOf(method, semantics).find(({ isThis: isThis2 }) => isThis2);
  const imported = method.place.file.outline.root.usings.concat(method.place.scope.usings).map(({ target }) => target);
  const compilation = semantics.names.compilationAt(method.place);
  const signs = [
    (library2) => self !== void 0 && libraryOf(self.resolved, semantics) === library2,
    ({ namespace }) => imported.some((each) => `${each}.`.startsWith(`${namespace}.`)),
    ({ packages }) => compilation.references(packages),
    ({ methods }) => methods.has(method.name)
  ];
  const [library, rival] = signs.map((sign) => LIBRARIES.filter(sign)).find(({ length }) => length > 0) ?? [];
  return library && !rival ? library : FACADE;
}

// src/logging/wrappers/forwarding.ts
var UNRELATED = { kind: "unrelated" };

// src/logging/wrappers/proof.ts
var CLOSURES = wordSet("lambda_expression anonymous_method_expression local_function_statement");
function readBody(method, body, judge) {
  const nodes = [...body.descendants()];
  const judged = nodes.flatMap((node) => {
    const invocation = asInvocation(node);
    return invocation ? [{ invocation, verdict: judge(invocation) }] : [];
  });
  const shape = templateShapeOf(method);
  const calls = judged.flatMap(({ verdict }) => verdict.call ?? []);
  const passing = shape ? calls.filter((call) => passesOn(call, shape)) : [];
  const library = passing[0]?.library;
  if (shape && library && !body.hasError && passing.every((call) => call.library === library)) {
    const passed = new Set(
      passing.flatMap(({ message, values }) => [message, ...values].map(({ value }) => unwrapped(value)))
    );
    const names = [shape.message, ...shape.values].map(({ name }) => name);
    const uses = nodes.filter((node) => isVariable(node) && names.includes(nameIn(node)));
    if (uses.every((use) => passed.has(use)))
      return { kind: "forwards", basis: "body", library, shape, effect: effectOf(method, body, passing, nodes) };
  }
  let best = UNRELATED;
  for (const { invocation, verdict } of judged) {
    const reached = verdict.call ? verdict.call.library : verdict.suspect?.library;
    if (!reached) continue;
    const takesValues = verdict.call ? verdict.call.values.length > 0 : verdict.cause === "unproved-wrapper";
    const last = invocation.arguments.at(-1)?.value;
    if (shape?.hasParams && takesValues && last && isName(last, shape.values[0]?.name))
      return { kind: "may-forward", library: reached };
    best = { kind: "logs-text", library: reached };
  }
  return best;
}
function passesOn({ doubt, message, values, invocation, takesArray }, shape) {
  return doubt === void 0 && !invocation.node.ancestor(CLOSURES) && isName(message.value, shape.message.name) && values.length === shape.values.length && values.every(({ value }, index) => isName(value, shape.values[index]?.name)) && (takesArray || !shape.hasParams);
}
function isName(expression, name) {
  const node = unwrapped(expression);
  return node.type === "identifier" && nameIn(node) === name;
}
function isVariable(node) {
  const { parent } = node;
  if (node.type !== "identifier" || !parent) return false;
  if (parent.type === "member_access_expression") return parent.first === node;
  if (parent.type !== "argument") return true;
  const call = parent.parent?.parent;
  return parent.field("name") !== node && !(call && isNameof(call));
}
function effectOf(method, body, passing, nodes) {
  const passed = passing.map(({ message, values }) => ({
    start: message.node.start,
    end: Math.max(message.node.end, values.at(-1)?.node.end ?? 0)
  }));
  const renamed = nodes.filter(isVariable).flatMap((node) => {
    const index = method.parameters.findIndex(({ name }) => name === nameIn(node));
    return index < 0 || passed.some((span) => covers(span, node.start)) ? [] : [replace(node, `#${index}`)];
  });
  const dropped = [...passed, ...commentsIn(body.fileText, body)].filter(
    (span) => !passed.some((outer) => outer !== span && covers(outer, span.start))
  );
  const text = applyEdits(body.fileText, [...renamed, ...dropped.map((span) => replace(span, ""))], body);
  return text.replace(/^=>|\breturn\b|[\s{};]/g, "");
}

// src/logging/wrappers/wrappers.ts
var NOWHERE = { start: 0, end: 0 };
var METHOD = wordSet("method_declaration");
var RETURNS_NOTHING = wordSet("void Task ValueTask");
var Wrappers = class {
  constructor(resolvers, listed, judge) {
    this.resolvers = resolvers;
    this.listed = listed;
    this.judge = judge;
  }
  resolvers;
  listed;
  judge;
  forwardings = /* @__PURE__ */ new WeakMap();
  implemented = /* @__PURE__ */ new Map();
  names = /* @__PURE__ */ new WeakMap();
  /** The names, other than the libraries' own, by which a file may call a wrapper. */
  namesIn(path2) {
    const { codeBase } = this.resolvers;
    const declared = codeBase.templateMethodsFor(path2);
    const mayWrap = (name) => this.listed.size > 0 || codeBase.templateMethodsNamed(name, path2).some((method) => this.forwardingFrom(path2, method).kind !== "unrelated");
    return remember(
      this.names,
      declared,
      () => [...declared.keys()].filter((name) => !LOG_METHODS.includes(name) && mayWrap(name))
    );
  }
  /** With what the settings say, of the method's type or of the receiver's. */
  forwardingAt(method, at, receiver, semantics) {
    const found = this.forwardingFrom(semantics.file.source.path, method);
    if (this.listed.size === 0) return found;
    const shape = templateShapeOf(method);
    const mayLog = LOG_METHODS.includes(method.name) || RETURNS_NOTHING.has(method.type?.path.at(-1) ?? "");
    const types = [ownerOf(method, semantics), ...receiver ? [semantics.typeOf(receiver)] : []];
    const [library] = types.flatMap((type) => listedLibrary(type, at, semantics, this.listed) ?? []);
    if (!library || !shape || !mayLog) return found;
    const siblings = semantics.members.find(ownerOf(method, semantics), method.name);
    const hasParams = siblings.some(({ declaration }) => templateShapeOf(declaration)?.hasParams);
    if (shape.values.length > 0 && (!hasParams || this.formatsItself(method, found))) return found;
    return { kind: "forwards", basis: "setting", library, shape };
  }
  /** Tells whether some code stands in the body of a wrapper. */
  encloses(node, semantics) {
    const nameNode = node.ancestor(METHOD)?.field("name");
    const name = nameNode ? nameIn(nameNode) : "";
    if (!this.mayLog(name, semantics)) return false;
    const [owner] = semantics.members.enclosingTypes(semantics.placeOf(node));
    const forwarders = (owner ? semantics.members.find(owner, name) : []).flatMap(({ declaration }) => {
      const forwarding = this.forwardingAt(declaration, node, void 0, semantics);
      return forwarding.kind === "forwards" ? [{ declaration, ...forwarding }] : [];
    });
    const isAround = ({ declaration }) => declaration.place.file === semantics.file && covers(semantics.sourceOf(declaration)?.node ?? NOWHERE, node.start);
    return forwarders.some(({ shape }) => shape.values.length > 0) && forwarders.some(isAround);
  }
  /** By its name alone. */
  mayLog(name, { file }) {
    return LOG_METHODS.includes(name) || this.resolvers.codeBase.templateMethodsFor(file.source.path).has(name);
  }
  /** A method with no body is judged by the implementations that are in sight of the file that calls it. */
  forwardingFrom(path2, method) {
    const found = this.forwardingOf(method);
    const isAbstract = method.place.owner?.keyword === "interface" || method.modifiers.includes("abstract");
    if (found !== UNRELATED || !isAbstract) return found;
    const compilation = this.resolvers.codeBase.compilationOf(path2);
    const known = remember(this.implemented, compilation, () => /* @__PURE__ */ new Map());
    return remember(known, method, () => unlessSkipped(() => this.readImplementations(method, path2)) ?? UNRELATED);
  }
  forwardingOf(method) {
    return remember(this.forwardings, method, () => {
      this.forwardings.set(method, UNRELATED);
      if (!method.parameters.some(({ type }) => isNamed(type, "string"))) return UNRELATED;
      return unlessSkipped(() => this.read(method)) ?? UNRELATED;
    });
  }
  read(method) {
    const source = this.sourceOf(method);
    if (!source) return UNRELATED;
    const { node, semantics } = source;
    const declared = declaredForwarder(method, node, semantics);
    if (declared) return declared;
    const body = node.field("body");
    if (!body) return UNRELATED;
    const found = readBody(method, body, (call) => this.judge(call, semantics));
    if (found.kind === "logs-text" && !isNamedForLogging(method)) return UNRELATED;
    if (found.kind !== "forwards" || !canBeOverridden(method)) return found;
    return { kind: found.shape.values.length > 0 ? "may-forward" : "logs-text", library: found.library };
  }
  /** There may be more implementations than are in sight, so these prove nothing. */
  readImplementations(method, path2) {
    const { name, parameters, place } = method;
    const { codeBase } = this.resolvers;
    const semantics = new Semantics(place.file, this.resolvers);
    const owner = ownerOf(method, semantics);
    const isImplementation = (other) => other.place.owner !== place.owner && other.parameters.length === parameters.length && semantics.members.isA(ownerOf(other, semantics), (each) => fullNameOf(each) === fullNameOf(owner));
    const namesakes = LOG_METHODS.includes(name) ? codeBase.compilationOf(path2).watchedMethods(name) : codeBase.templateMethodsNamed(name, path2);
    const found = namesakes.filter((other) => isImplementation(other) && this.sourceOf(other)?.node.field("body")?.first).map((other) => this.forwardingOf(other));
    const hasParams = templateShapeOf(method)?.hasParams ?? false;
    if (found.length === 0) {
      const isForLogging = looksLikeLogger(owner.name) || looksLikeLogger(name);
      return hasParams && isForLogging ? { kind: "may-forward", library: likelyLibrary(method, semantics) } : UNRELATED;
    }
    const library = found.find((each) => each.library)?.library;
    if (!library) return UNRELATED;
    return {
      kind: hasParams && !found.some(({ kind }) => kind === "logs-text") ? "may-forward" : "logs-text",
      library
    };
  }
  /** `String.Format` throws on a named hole, whatever the settings say. */
  formatsItself(method, { kind }) {
    if (kind === "forwards" || kind === "may-forward") return false;
    return /\b[sS]tring\s*\.\s*Format\s*\(/.test(this.sourceOf(method)?.node.text ?? "");
  }
  sourceOf(method) {
    return new Semantics(method.place.file, this.resolvers).sourceOf(method);
  }
};
function isNamedForLogging({ name, place, parameters: [first] }) {
  const extended = first?.isThis ? first.type?.path.at(-1) : void 0;
  return LOG_METHODS.includes(name) || [name, place.owner?.name, extended].some(looksLikeLogger);
}
function canBeOverridden({ modifiers, place: { owner } }) {
  if (modifiers.includes("static") || modifiers.includes("sealed") || owner?.modifiers.includes("sealed")) return false;
  return owner?.keyword === "interface" || modifiers.includes("virtual") || modifiers.includes("override");
}

// src/logging/call-judge.ts
var judges = /* @__PURE__ */ new WeakMap();
var CallJudge = class _CallJudge {
  wrappers;
  constructor(resolvers, listed) {
    this.wrappers = new Wrappers(resolvers, listed, (call, semantics) => this.judge(call, semantics));
  }
  /** The one judge of a run. */
  static of(resolvers, listed) {
    return remember(judges, resolvers, () => new _CallJudge(resolvers, listed));
  }
  judge(invocation, semantics) {
    if (!this.wrappers.mayLog(invocation.name, semantics)) return { cause: "not-a-log-method" };
    const judged = judgeReceiver(invocation, semantics, this.wrappers.listed);
    const receiver = typeof judged === "string" ? void 0 : judged;
    const own2 = this.ownCall(invocation, receiver, semantics);
    if (own2.bound.length > 0) return judgeOwnCall(own2, receiver, semantics);
    return typeof judged === "string" ? { cause: judged } : judgeLibraryCall(own2, judged, semantics);
  }
  ownCall(invocation, receiver, semantics) {
    const { node, typeArguments } = invocation;
    const extensions = yieldsToExtensions(invocation, receiver, semantics) ? extensionMethods(invocation, semantics) : [];
    const methods = [...memberMethods(invocation, semantics), ...extensions].filter(
      ({ declaration }) => typeArguments.length === 0 || typeArguments.length === declaration.typeParameters.size
    );
    const operands = methods.length > 0 ? invocation.arguments.map((each) => operandOf(each, semantics)) : [];
    return {
      invocation,
      methods,
      bound: bind(methods, operands, semantics),
      forwardingOf: ({ declaration }) => this.wrappers.forwardingAt(declaration, node, invocation.receiver, semantics)
    };
  }
};
function yieldsToExtensions(call, receiver, semantics) {
  if (!receiver || receiver.basis === "evidence") return true;
  const { library, type, isWrapper } = receiver;
  if (isWrapper) return type.symbol !== void 0;
  if (library.extensionClass) return type.name !== library.extensionClass;
  const first = call.arguments[call.name === library.levelMethod ? 1 : 0];
  const firstType = first ? semantics.typeOf(first.value) : STRING;
  const isExpected = isExternal(firstType, "string") || /Culture|Provider/.test(firstType.name);
  return isKnown(firstType) && !isExpected && !isExceptionType(firstType, semantics);
}
function judgeLibraryCall(own2, receiver, semantics) {
  const { invocation, methods } = own2;
  const roles = rolesIn(invocation, receiver, semantics);
  if (typeof roles === "string") return { cause: roles };
  const { flaw, ...sorted } = roles;
  const obstacleToValues = (types) => {
    if (methods.length === 0) return void 0;
    const leading = sorted.leading.map((each) => operandOf(each, semantics));
    return bind(methods, [...leading, ...[STRING, ...types].map((type) => ({ type }))], semantics).length > 0 ? `With these arguments the call could go to the repository's own ${invocation.name} method. Check which one is meant, and rewrite it by hand.` : void 0;
  };
  return {
    call: {
      ...sorted,
      invocation,
      receiver,
      library: receiver.library,
      isConditional: invocation.name.startsWith("Conditional"),
      isOwnMethod: false,
      takesArray: true,
      takesNull: true,
      doubt: receiver.isDoubtful ? DOUBTS.receiver : flaw && DOUBTS[flaw],
      obstacleToValues
    }
  };
}
function judgeOwnCall(own2, receiver, semantics) {
  const { invocation, bound } = own2;
  const isSure = bound.every((method) => method.isSure);
  const isLoggerName = looksLikeLogger(invocation.receiver && lastNameOf(invocation.receiver));
  const isCommonName = LOG_METHODS.includes(invocation.name);
  if (!isSure && !receiver && !isLoggerName && isCommonName) return { cause: "no-evidence" };
  const call = asWrapperCall(own2, semantics);
  if (call) {
    const isLikely = receiver ? !receiver.isDoubtful && receiver.library === call.library : isLoggerName && !isCommonName && !importsOtherLogger(invocation.node, semantics);
    if (!isSure && !isLikely) return { call: withDoubt(call, DOUBTS.receiver) };
    const hasRival = receiver?.library.extensionClass && !call.takesArray && bound.some((each) => each.isExtension);
    return { call: hasRival ? withDoubt(call, DOUBTS.overload) : call };
  }
  if (receiver?.isWrapper) {
    const listed = judgeLibraryCall(own2, receiver, semantics);
    const hasParams = bound.some(({ parameters }) => parameters.at(-1)?.isParams);
    return listed.call ? { call: withDoubt(listed.call, hasParams ? DOUBTS.listed : noParamsArray(invocation)) } : listed;
  }
  const suspects = bound.flatMap((method) => suspectOf(method, own2, semantics) ?? []);
  const unproved = suspects.find(({ mayForward }) => mayForward);
  if (unproved) return { cause: "unproved-wrapper", suspect: unproved };
  return { cause: bound.some((each) => each.isExtension) ? "own-extension" : "own-method", suspect: suspects[0] };
}
function withDoubt(call, doubt) {
  return { ...call, doubt: call.doubt ?? doubt };
}
function suspectOf(method, { forwardingOf }, semantics) {
  const { kind, library } = forwardingOf(method);
  const typeName = fullNameOf(ownerOf(method.declaration, semantics));
  return library && { typeName, library, mayForward: kind === "may-forward" };
}

// src/logging/pass-through.ts
var LOGGING_WORDS = wordSet(
  "log logger logging trace verbose debug info information warn warning error fatal critical"
);
var TEMPLATE_NAME = /message|msg|template|format/i;
function isPassThrough({ message, values }, semantics) {
  const declarationOf = (node) => {
    const [local] = semantics.referentOf(unwrapped(node)).locals;
    return local?.kind === "parameter" || local?.kind === "params" ? local.nameNode : void 0;
  };
  const last = values.at(-1)?.value;
  const handsOnValues = last !== void 0 && values.every(({ value }) => declarationOf(value));
  if (handsOnValues && kindOf(last, semantics) === "array") {
    return [...message.value.descendants()].some((node) => node.type === "identifier" && declarationOf(node));
  }
  const parameter = declarationOf(message.value);
  if (!parameter) return false;
  if (last) return handsOnValues || TEMPLATE_NAME.test(parameter.text);
  const method = parameter.parent?.parent?.parent?.field("name")?.text ?? "";
  return wordsOf(method).some((word) => LOGGING_WORDS.has(word));
}

// src/rewriting/context.ts
var RuleContext = class {
  constructor(file, resolvers, settings) {
    this.file = file;
    this.resolvers = resolvers;
    this.settings = settings;
    this.semantics = new Semantics(file, resolvers);
    this.judge = CallJudge.of(resolvers, settings.wrapperLoggers);
    this.freshNames = new FreshNames(this.semantics);
  }
  file;
  resolvers;
  settings;
  semantics;
  freshNames;
  passedOver = [];
  judge;
  verdicts = /* @__PURE__ */ new Map();
  knownSureCalls;
  get codeBase() {
    return this.resolvers.codeBase;
  }
  get repository() {
    return this.codeBase.repository;
  }
  /** Counts something that gets no finding, for the rule's `summarize`. */
  passOver(cause, at) {
    this.passedOver.push({ cause, at });
  }
  /** The causes given since this was last asked. */
  takePassedOver() {
    return this.passedOver.splice(0).map(({ cause }) => cause);
  }
  /** The calls whose method names start at these offsets. An offset in a comment or a string gives none. */
  invocationsAt(offsets) {
    return offsets.flatMap((offset) => {
      const name = this.file.syntaxAt(offset);
      return name?.type === "identifier" && offset - name.start <= 1 && invocationNamedBy(name) || [];
    });
  }
  /** Undefined for a look-alike, and for a library that the settings leave out. */
  logCall(invocation) {
    const { call } = this.verdictOn(invocation);
    return call && this.includes(call.library) ? call : void 0;
  }
  /** The log call, whatever its library, or why it is none. */
  verdictOn(invocation) {
    return remember(this.verdicts, invocation.node, () => {
      const verdict = this.judge.judge(invocation, this.semantics);
      const { call } = verdict;
      const isInside2 = call && this.judge.wrappers.encloses(invocation.node, this.semantics);
      return isInside2 ? { call: { ...call, doubt: DOUBTS.insideWrapper } } : verdict;
    });
  }
  /** The names, other than the libraries' own, by which this file may call a wrapper. */
  get wrapperNames() {
    return this.judge.wrappers.namesIn(this.file.source.path);
  }
  /** Every call that may be a log call, by its name. */
  get possibleLogCalls() {
    return this.invocationsAt(logCallOffsets(this.file.text, this.wrapperNames));
  }
  /** The call hands on the message that its own method was given, as the call inside a wrapper does. */
  isPassThrough(call) {
    return call.doubt === DOUBTS.insideWrapper || isPassThrough(call, this.semantics);
  }
  /** Every call that surely goes to one of the libraries, and whose syntax is sound. */
  get sureLogCalls() {
    return this.knownSureCalls ??= this.possibleLogCalls.flatMap((invocation) => this.logCall(invocation) ?? []).filter(({ doubt, invocation }) => doubt === void 0 && this.syntaxDoubt(invocation.node) === void 0);
  }
  /** False for a library that the settings leave out. */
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

// src/engine/candidate-files.ts
var CandidateFiles = class {
  constructor(codeBase, wrappers, rules, settings) {
    this.codeBase = codeBase;
    this.wrappers = wrappers;
    this.rules = rules;
    this.settings = settings;
    this.readsEveryFile = rules.some((rule) => rule.readsEveryFile);
    this.needsBuiltText = rules.every((rule) => rule.needsBuiltText);
  }
  codeBase;
  wrappers;
  rules;
  settings;
  readsEveryFile;
  needsBuiltText;
  /** Whether the declarations in sight of a file will be wanted. It reads no other C# file. */
  looksAround(path2) {
    return this.mayCallWrapper(path2) || this.isCandidate(path2, []);
  }
  /** Whether `at` may parse anything. */
  needsGrammar(path2) {
    return this.isCandidate(path2, this.mayCallWrapper(path2) ? [...this.codeBase.templateMethodsFor(path2).keys()] : []);
  }
  /** @throws SkippedFileError */
  at(path2) {
    const mayWrap = this.codeBase.parser.isLoaded && this.mayCallWrapper(path2);
    return this.find(path2, mayWrap ? this.wrappers.namesIn(path2) : []);
  }
  /** A wrapper may have any name, so this goes by the arguments alone. */
  mayCallWrapper(path2) {
    return !this.needsBuiltText || (this.codeBase.prescans.of(path2)?.mayBuildText ?? false);
  }
  isCandidate(path2, wrapperNames) {
    return unlessSkipped(() => this.find(path2, wrapperNames)) !== void 0;
  }
  find(path2, wrapperNames) {
    const { codeBase, settings } = this;
    const hasWrappers = wrapperNames.length > 0;
    const source = this.readsEveryFile || hasWrappers || codeBase.mayCall(path2) ? codeBase.read(path2) : void 0;
    if (!source) return void 0;
    const { text } = isRazorPath(path2) ? codeBase.open(source) : source;
    const callsWrapper = ({ needsBuiltText }) => hasWrappers && (needsBuiltText ? builtMessageOffsets : logCallOffsets)(text, wrapperNames).length > 0;
    const applicable = this.rules.filter((rule) => rule.mayApply(text, settings) || callsWrapper(rule));
    return applicable.length > 0 && !hasGeneratedHeader(source.text) ? { source, applicable } : void 0;
  }
};

// src/engine/second-pass.ts
var SecondPass = class {
  constructor(source, diagnoses, maxRisk) {
    this.source = source;
    this.maxRisk = maxRisk;
    this.first = resolveOverlaps(source, diagnoses, maxRisk);
    const edits = orderEdits(offeredEdits(this.first));
    this.draft = edits.length > 0 ? new SourceFile(source.path, Buffer.from(applyEdits(source.text, edits))) : source;
    let shift = 0;
    this.changes = edits.map((edit) => {
      const start = edit.start + shift;
      shift += edit.text.length - (edit.end - edit.start);
      return { start, end: start + edit.text.length, edit };
    });
    for (const finding of this.first.filter(({ isOffered }) => isOffered)) {
      for (const { start } of finding.edits) remember(this.ownersByOffset, start, () => []).push(finding);
    }
  }
  source;
  maxRisk;
  /** The file itself when there was nothing to fix. */
  draft;
  first;
  changes;
  ownersByOffset = /* @__PURE__ */ new Map();
  carriedEdits = /* @__PURE__ */ new Map();
  /** The diagnoses of both passes. A second fix replaces the first ones that it took in, unless it is not on offer. */
  combine(second) {
    const rewritten = second.flatMap(({ edits }) => edits.flatMap((edit) => this.changesUnder(edit)));
    const consumed = new Set(rewritten.map(({ edit }) => edit.start));
    const carried = second.map((diagnosis) => this.carryBack(diagnosis, consumed));
    const resolved = resolveOverlaps(
      this.source,
      carried.map(({ diagnosis }) => diagnosis),
      this.maxRisk
    );
    const offered = new Set(resolved.flatMap(({ isOffered, start }) => isOffered ? start : []));
    const replaced = new Set(
      carried.flatMap(({ diagnosis, takenIn }) => offered.has(diagnosis.start) ? takenIn : [])
    );
    return [...this.first.filter((finding) => !replaced.has(finding)), ...resolved];
  }
  /** @param consumed Where the first-pass edits start that some second fix has written anew. */
  carryBack(second, consumed) {
    const under = second.edits.flatMap((edit) => this.changesUnder(edit));
    const takenIn = [...new Set(under.flatMap(({ edit }) => this.ownersOf(edit)))];
    const untouched = takenIn.flatMap(({ edits }) => edits.filter(({ start }) => !consumed.has(start)));
    const cautions = takenIn.flatMap(({ risk, reason }) => risk === "low" ? [] : reason);
    const diagnosis = {
      ...second,
      ...this.inFile(this.widened(second)),
      reason: [second.reason, ...cautions].join(" "),
      isUrgent: takenIn.some(({ isUrgent }) => isUrgent),
      edits: [...untouched, ...second.edits.map((edit) => this.editInFile(edit))],
      distantEdits: second.distantEdits?.map((edit) => this.editInFile(edit)) ?? []
    };
    return { diagnosis, takenIn };
  }
  ownersOf(edit) {
    return (this.ownersByOffset.get(edit.start) ?? []).filter(
      ({ edits }) => edits.some((own2) => isSameEdit(own2, edit))
    );
  }
  editInFile(edit) {
    return remember(this.carriedEdits, edit, () => {
      const span = this.widened(edit);
      return { ...this.inFile(span), text: applyEdits(this.draft.text, [edit], span) };
    });
  }
  /** Those that a span of the draft overlaps. One that only touches it stands by itself. */
  changesUnder({ start, end }) {
    const { changes } = this;
    return changes.slice(
      countUpTo(changes, (change) => change.end <= start),
      countUpTo(changes, (change) => change.start < end)
    );
  }
  /** So that it neither starts nor ends in the middle of a change. */
  widened(span) {
    const under = this.changesUnder(span);
    return {
      start: Math.min(span.start, under[0]?.start ?? Infinity),
      end: Math.max(span.end, under.at(-1)?.end ?? 0)
    };
  }
  inFile({ start, end }) {
    const { changes } = this;
    const shifted = (offset, isBefore) => {
      const last = changes[countUpTo(changes, isBefore) - 1];
      return last ? offset - last.end + last.edit.end : offset;
    };
    const first = shifted(start, (change) => change.end <= start);
    return { start: first, end: start === end ? first : shifted(end, (change) => change.start < end) };
  }
};

// src/engine/passes.ts
var Passes = class {
  constructor(resolvers, settings, candidateAt) {
    this.resolvers = resolvers;
    this.settings = settings;
    this.candidateAt = candidateAt;
  }
  resolvers;
  settings;
  candidateAt;
  /** @throws SkippedFileError */
  diagnose(path2, count) {
    const candidate = this.candidateAt(path2);
    if (!candidate) return void 0;
    const { source, applicable } = candidate;
    const first = this.firstPass(candidate, count);
    let { diagnoses } = first;
    for (const rule of applicable.filter((each) => "finish" in each)) {
      const pass = new SecondPass(source, diagnoses, this.settings.maxRisk);
      const draft = this.draftOf(pass, first.context, rule);
      const found = collect(rule, rule.finish?.(draft), draft.context, count);
      diagnoses = pass.combine(withParsingGroups(found, draft.context.file));
    }
    return { source, diagnoses };
  }
  firstPass({ source, applicable }, count) {
    const file = this.resolvers.codeBase.open(source);
    const context = new RuleContext(file, this.resolvers, this.settings);
    const found = applicable.flatMap((rule) => collect(rule, rule.check?.(context), context, count));
    const wanted = withoutSuppressed(found, source, () => file.comments);
    return { context, diagnoses: wanted.map((diagnosis) => withParsingFix(withinCode(diagnosis, file), file)) };
  }
  draftOf({ draft }, first, rule) {
    const { source } = first.file;
    const context = draft === source ? first : new RuleContext(this.resolvers.codeBase.fileOf(draft), this.resolvers, this.settings);
    const suppression = suppressionOf(draft, () => context.file.comments);
    return {
      context,
      isSuppressed: ({ start, end }) => suppression({ start, end, rule: rule.name, risk: "high", reason: "", edits: [] }) !== void 0,
      of: (path2) => unlessSkipped(() => this.draftAt(path2, rule))
    };
  }
  draftAt(path2, rule) {
    const candidate = this.candidateAt(path2);
    if (!candidate?.applicable.includes(rule)) return void 0;
    const { context, diagnoses } = this.firstPass(candidate);
    return this.draftOf(new SecondPass(candidate.source, diagnoses, this.settings.maxRisk), context, rule);
  }
};
function withinCode(diagnosis, file) {
  return diagnosis.edits.some((edit) => file.touchesMarkup(edit)) ? withoutFix(diagnosis, "The fix would reach into Razor markup, so none is offered. Make the change by hand.") : diagnosis;
}
function collect(rule, violations, context, count) {
  for (const cause of context.takePassedOver()) count?.(rule, cause);
  return attributeTo(rule, violations ?? []);
}

// src/engine/csharp-checker.ts
var FEW_FILES = 500;
function csharpChecker(repository, settings) {
  const rules = RULES.filter((rule) => "mayApply" in rule).filter(({ name }) => settings.rules.has(name));
  const resolvers = resolversFor(repository, rules);
  const { codeBase } = resolvers;
  const { wrappers } = CallJudge.of(resolvers, settings.wrapperLoggers);
  const candidates = new CandidateFiles(codeBase, wrappers, rules, settings);
  let mayReadAll = false;
  const passedOver = /* @__PURE__ */ new Map();
  const count = (rule, cause) => {
    const counts = remember(passedOver, rule, () => /* @__PURE__ */ new Map());
    counts.set(cause, (counts.get(cause) ?? 0) + 1);
  };
  const passes = new Passes(resolvers, settings, (path2) => candidates.at(path2));
  return {
    accepts: (path2) => rules.length > 0 && isCSharpPath(path2),
    async prepare(paths, isPartial) {
      mayReadAll = settings.wrapperLoggers.size > 0 && (!isPartial || codeBase.paths.length <= FEW_FILES);
      if (repository.tree.prefetch) {
        codeBase.indexesOf(repository.projects.preload(paths.filter((path2) => candidates.looksAround(path2))));
      }
      if (paths.some((path2) => candidates.needsGrammar(path2))) await CSharpParser.load();
    },
    check(path2) {
      try {
        return passes.diagnose(path2, count);
      } finally {
        codeBase.parser.release();
      }
    },
    notices: () => [
      ...mayReadAll ? unmatchedEntries(settings.wrapperLoggers, codeBase) : [],
      ...[...passedOver].flatMap(([rule, counts]) => rule.summarize?.(counts) ?? [])
    ]
  };
}
async function inspectFile(repository, settings, source, inspect) {
  const parser = await CSharpParser.load();
  const resolvers = resolversFor(repository, []);
  try {
    return inspect(new RuleContext(resolvers.codeBase.open(source), resolvers, settings));
  } finally {
    parser.release();
  }
}
function resolversFor(repository, rules) {
  const watched = [...LOG_METHODS, ...SCOPE_METHODS, ...rules.flatMap(({ watchedNames = [] }) => watchedNames)];
  return new Resolvers(new CodeBase(repository, CSharpParser.shared, watched), LOGGING_PACKAGES);
}

// src/engine/groups.ts
import path from "node:path";
function settleGroups(files) {
  const settled = /* @__PURE__ */ new Map();
  for (const parts of groupsIn(files).values()) {
    const members2 = parts.flatMap(({ findings }) => findings);
    const present = new Set(parts.map(({ source }) => source.path));
    const missing = [...new Set(members2.flatMap(({ partners = [] }) => partners))].filter((each) => !present.has(each));
    const isOffered = members2.every((member) => member.isOffered);
    for (const { source, findings } of parts) {
      for (const finding of findings) {
        const diagnosis = missing.length > 0 ? withoutFix(finding, incomplete(missing)) : finding;
        settled.set(finding, { ...diagnosis, ...linesOf(source, diagnosis), isOffered: isOffered && !missing.length });
      }
    }
  }
  return files.map(({ source, findings }) => ({ source, findings: findings.map((each) => settled.get(each) ?? each) }));
}
function incomplete(missing) {
  const names = listOf(missing.map((each) => path.posix.basename(each)));
  return `There is no fix, as it is only right together with a change in ${names}, which is excluded, marked to be ignored or cannot be rewritten. Change the files together by hand.`;
}

// src/engine/scan.ts
async function scan(request) {
  const { tree, settings, root = "", only, hiddenFolders, onProgress } = request;
  const repository = new Repository(tree, root, hiddenFolders);
  const isExcluded = exclusionMatcher(root, settings.exclusions, repository.paths);
  const mayChange = (path2) => isInside(path2, root) && !isExcluded(path2);
  const checkers = [csharpChecker(repository, settings), configurationChecker(repository, settings)];
  const workOn = (path2) => {
    const checker = checkers.find((each) => each.accepts(path2));
    return checker && mayChange(path2) ? [{ path: path2, checker }] : [];
  };
  const isAskedFor = (path2) => only?.has(path2) ?? true;
  const work = repository.paths.filter(isAskedFor).flatMap(workOn);
  tree.prefetch?.(work.map(({ path: path2 }) => path2));
  for (const checker of checkers) {
    const paths = work.flatMap((each) => each.checker === checker ? each.path : []);
    await checker.prepare?.(paths, only !== void 0);
  }
  const result = { files: [], skipped: [], notices: [], scannedFiles: work.length };
  const check = (path2, checker) => {
    try {
      const checked = checker.check(path2);
      if (checked && checked.diagnoses.length > 0) {
        const { source, diagnoses } = checked;
        const findings = resolveOverlaps(source, diagnoses, settings.maxRisk);
        checkQuotedLength(source, findings);
        result.files.push({ source, findings });
      }
    } catch (error) {
      if (error instanceof UserError && !(error instanceof SkippedFileError)) throw error;
      result.skipped.push({ path: path2, reason: describeFailure(error) });
    }
  };
  for (const [index, { path: path2, checker }] of work.entries()) {
    check(path2, checker);
    onProgress?.(index + 1, work.length);
  }
  const partners = new Set(result.files.flatMap(({ findings }) => findings.flatMap((each) => each.partners ?? [])));
  for (const { path: path2, checker } of [...partners].filter((each) => !isAskedFor(each)).flatMap(workOn))
    check(path2, checker);
  const sorted = result.files.sort((a, b) => a.source.path < b.source.path ? -1 : 1);
  const files = narrowFindings(settleGroups(sorted), (_, { path: path2 }) => isAskedFor(path2));
  return { ...result, files, notices: checkers.flatMap((checker) => checker.notices?.() ?? []) };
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
  const start = source.startsWith("^") ? 1 : 0;
  const end = source.endsWith("$") ? source.length - 1 : source.length;
  return source.slice(start, end);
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
  for (let i = startIndex; i < x.issues.length; i++) {
    if (x.issues[i]?.continue !== true) {
      return true;
    }
  }
  return false;
}
function explicitlyAborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i = startIndex; i < x.issues.length; i++) {
    if (x.issues[i]?.continue === false) {
      return true;
    }
  }
  return false;
}
function prefixIssues(path2, issues) {
  return issues.map((iss) => {
    var _a3;
    (_a3 = iss).path ?? (_a3.path = []);
    iss.path.unshift(path2);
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
function attachSchema(issues, start, inst) {
  var _a3;
  for (let i = start; i < issues.length; i++) {
    (_a3 = issues[i]).schema ?? (_a3.schema = inst);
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
function issue(...args) {
  const [iss, input, inst] = args;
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
      } catch (err) {
        delete this[key];
        broke = broke || outer;
        throw err;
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
function $constructor(name, initializer2, proto, params) {
  const zodProto = {};
  function Internals(def) {
    this.def = def;
    this.constr = _;
    this.traits = /* @__PURE__ */ new Set();
  }
  Internals.prototype = zodProto;
  const protoMembers = proto;
  const initialized = protoMembers && /* @__PURE__ */ new WeakSet();
  function init(inst, def) {
    if (!inst._zod) {
      _zodDesc.value = new Internals(def);
      try {
        Object.defineProperty(inst, "_zod", _zodDesc);
      } finally {
        _zodDesc.value = void 0;
      }
    } else if (inst._zod.traits.has(name)) {
      return;
    }
    inst._zod.traits.add(name);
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
  Object.defineProperty(Definition, "name", { value: name });
  function _(def) {
    const inst = params?.Parent ? newError(Definition) : this;
    init(inst, def);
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
  Object.defineProperty(_, "init", { value: init });
  Object.defineProperty(_, Symbol.hasInstance, {
    value: (inst) => {
      if (params?.Parent && inst instanceof params.Parent)
        return true;
      return inst?._zod?.traits?.has(name);
    }
  });
  Object.defineProperty(_, "name", { value: name });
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
var parse = /* @__PURE__ */ _parse($ZodRealError);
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
  const parse2 = inst._zod.parse;
  inst._zod.parse = (payload, ctx) => {
    const n = size(payload.value);
    if (n > cap && !ctx?.skipChecks && ctx?.direction !== "backward") {
      for (const [max, ch] of sizeCaps(inst._zod.def.checks)) {
        if (n > max && ch._zod.def.when(payload)) {
          const start = payload.issues.length;
          ch._zod.check(payload);
          payload.issues[start].continue = false;
          attachSchema(payload.issues, start, inst);
          return payload;
        }
      }
    }
    return parse2(payload, ctx);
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
    for (let i = 0; i < input.length; i++) {
      const item = input[i];
      const result = def.element._zod.run({
        value: item,
        issues: []
      }, ctx);
      if (result instanceof Promise) {
        proms.push(result.then((result2) => handleArrayResult(result2, payload, i)));
      } else {
        handleArrayResult(result, payload, i);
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
    return parse(this, data, params, { callee: this.parse });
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
  apply(fn, ...args) {
    return args.length === 0 ? fn(this) : fn(this, ...args);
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
  enable: option(
    array(_enum([...RULE_NAMES, "recommended"])),
    "Rules to turn on. `recommended` stands for several."
  ),
  disable: option(array(_enum(RULE_NAMES)), "Rules to turn off."),
  enableHandlerScope: option(boolean2(), "Add logging scopes to command handlers."),
  handlerPattern: option(
    words.check(refine(isRegularExpression, "must be a regular expression, such as Handle|HandleAsync")),
    "A regular expression for the whole name of a handler method."
  ),
  scopeKeys: option(
    array(string2().check(_regex(/^[\p{L}\p{N}_*]+$/u, "must be a name or a pattern, such as OrderId or *Id"))),
    "The members of a command that a handler's scope takes: names, or patterns such as *Id."
  ),
  logFramework: option(_enum(["auto", ...LIBRARY_NAMES]), "Limits the rules on log calls to one library."),
  exclude: option(array(words), "Globs of files to leave alone, relative to the folder of the settings file."),
  sideEffects: option(
    _enum(["auto", "extract", "inline"]),
    "Which values move to a local: those that may have side effects, every call, or none."
  ),
  serilogFormatter: option(
    string2().check(_regex(/^[\w.+`:]+\s*,[\w.=,\s-]+$/, 'must be a type and its assembly, such as "My.JsonFormatter, My"')),
    'The formatter for Serilog file sinks, as "Type, Assembly".'
  ),
  maxRisk: option(_enum(["low", "medium"]), "Fixes above this risk are reported, but not suggested or applied."),
  wrapperLoggers: option(
    record(string2(), _enum(LIBRARY_NAMES)),
    "The team's own logger types or classes of extension methods, each with the library that it forwards templates and arguments to."
  ),
  propertyNames: option(
    record(
      string2(),
      string2().check(_regex(new RegExp("^\\p{L}[\\p{L}\\p{Nd}_]*$", "u"), "must be a name of letters and digits, such as UserId"))
    ),
    'The property name to give an expression, such as "user.Key": "UserId".'
  ),
  sensitiveWords: option(array(words), "Further words that mark a name as sensitive.")
});
function describeIssue(issue2, name) {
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
      return `${name} cannot be ${given}. Use one of: ${allowed.join(", ")}.${hint}`;
    }
    case "invalid_type": {
      const expected = issue2.expected === "record" ? "object" : issue2.expected;
      return `${name} must be ${/^[aeiou]/.test(expected) ? "an" : "a"} ${expected}, not ${given}.`;
    }
    default:
      return `${name} ${issue2.message}, not ${given}.`;
  }
}

// src/engine/team-settings.ts
var FILE_NAMES = [".structured-logs.jsonc", ".structured-logs.json"];
function readTeamSettings(tree, folder) {
  const [source, rival] = FILE_NAMES.flatMap((name) => open(tree, joinPath(folder, name)) ?? []);
  if (source && rival)
    throw new UsageError(
      `Both ${source.path} and ${rival.path} exist. Move the settings into one, and delete the other.`
    );
  if (source) return { team: parseSettings(source), file: source.path };
  return folder === "" ? { team: {} } : readTeamSettings(tree, folderOf(folder));
}
function open(tree, path2) {
  try {
    const bytes = tree.read(path2);
    const source = bytes && new SourceFile(path2, bytes);
    if (source) checkJsonDepth(source.text);
    return source;
  } catch (error) {
    throw error instanceof SkippedFileError ? new UsageError(`${path2}: ${error.message}`) : error;
  }
}
function parseSettings(source) {
  const at = (offset, message) => `${source.path}, line ${source.lineAt(offset)}: ${message}`;
  const errors = [];
  const root = parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error)
    throw new UsageError(at(error.offset, `This is not valid JSON (${describeJsonError(error)}). Fix the syntax.`));
  if (!root) return {};
  const result = safeParse(OPTIONS_SCHEMA, getNodeValue(root), { reportInput: true });
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap(
    (issue2) => issue2.code === "unrecognized_keys" ? issue2.keys.map((key) => ({ ...issue2, keys: [key], path: [key] })) : [issue2]
  );
  const descriptions = issues.map((issue2) => {
    const path2 = issue2.path.filter((step) => typeof step !== "symbol");
    const node = findNodeAtLocation(root, path2) ?? root;
    const name = path2.filter((step) => typeof step === "string").join(".") || "The file";
    return at((issue2.code === "unrecognized_keys" ? node.parent ?? node : node).offset, describeIssue(issue2, name));
  });
  throw new UsageError(descriptions.join(" "));
}

// src/engine/settings.ts
var RECOMMENDED_RULES = RULES.filter((rule) => rule.isRecommended).map(({ name }) => name);
var DEFAULT_SCOPE_KEYS = ["UserId", "TransactionId", "TransferId", "VerificationId", "SessionId", "Id"];
function loadSettings(tree, root, given) {
  const own2 = checkOptions(given);
  const { team, file } = readTeamSettings(tree, root);
  const rules = new Set(RULES.filter((rule) => rule.isOnByDefault).map(({ name }) => name));
  for (const { enable = [], disable = [], enableHandlerScope } of [team, own2]) {
    if (enableHandlerScope === true) rules.add("handler-scope");
    if (enableHandlerScope === false) rules.delete("handler-scope");
    for (const rule of enable.flatMap((name) => name === "recommended" ? RECOMMENDED_RULES : name)) rules.add(rule);
    for (const rule of disable) rules.delete(rule);
  }
  return {
    file,
    rules,
    conventions: new Set(RULES.flatMap(({ name, enforces }) => rules.has(name) && enforces || [])),
    logFramework: own2.logFramework ?? team.logFramework ?? "auto",
    sideEffects: own2.sideEffects ?? team.sideEffects ?? "auto",
    maxRisk: own2.maxRisk ?? team.maxRisk ?? "medium",
    handlerPattern: new RegExp(`^(?:${own2.handlerPattern ?? team.handlerPattern ?? "Handle|HandleAsync"})$`),
    scopeKeys: own2.scopeKeys ?? team.scopeKeys ?? DEFAULT_SCOPE_KEYS,
    serilogFormatter: own2.serilogFormatter ?? team.serilogFormatter,
    exclusions: [
      { folder: folderOf(file ?? ""), globs: team.exclude ?? [] },
      { folder: root, globs: own2.exclude ?? [] }
    ],
    wrapperLoggers: new Map(
      Object.entries(team.wrapperLoggers ?? {}).map(([type, library]) => [type.replace(/<.*/, ""), library])
    ),
    propertyNames: new Map(Object.entries(team.propertyNames ?? {}).map(([code, name]) => [expressionKey(code), name])),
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

// src/command/scan-step.ts
async function loadGrammar() {
  await CSharpParser.load();
}
function requestFor({ workTree, wanted, changes, hiddenFolders }, options) {
  const { tree, root } = workTree;
  const only = changes ? new Set([...changes.paths].filter((path2) => wanted?.has(path2) ?? true)) : wanted;
  return { tree, root, settings: loadSettings(tree, root, options), only, hiddenFolders };
}
async function scanSelection(selection, options, terminal) {
  const { changes, wanted } = selection;
  const request = requestFor(selection, options);
  const result = await scan({ ...request, onProgress: terminal.progress.bind(terminal) });
  terminal.endProgress();
  const onLines = changes ? await onChangedLines(result.files, changes) : result.files;
  const files = wanted ? confineFindings(onLines, wanted) : onLines;
  const notices = result.notices.filter(({ level }) => level === "warning" || !changes);
  const skipped = [...unscannedAmong(selection.namedFiles, request), ...result.skipped];
  return { ...result, files, skipped, notices, counts: tally(files) };
}
function unscannedAmong(paths, request) {
  const causeOf = whyNotScanned(request);
  return paths.flatMap((path2) => {
    const cause = causeOf(path2);
    return cause ? { path: path2, reason: `${cause.text} ${cause.remedy}` } : [];
  });
}
async function onChangedLines(files, changes) {
  const tests = /* @__PURE__ */ new Map();
  for (const { source } of files) {
    if (changes.paths.has(source.path)) tests.set(source.path, await changes.changedLinesOf(source.path));
  }
  return narrowFindings(files, (finding, { path: path2 }) => tests.get(path2)?.(finding) ?? false);
}

export {
  Repository,
  attributeTo,
  suppressionOf,
  inspectFile,
  scan,
  rulesReading,
  whyNotScanned,
  loadGrammar,
  requestFor,
  scanSelection
};
