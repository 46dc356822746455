import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  Repository,
  attributeTo,
  inspectFile,
  requestFor,
  rulesReading,
  scan,
  suppressionOf,
  whyNotScanned
} from "./cli-chunk-G5N3X7EH.js";
import {
  printableJson,
  treePathOf
} from "./cli-chunk-BLRSCSMN.js";
import "./cli-chunk-ZX53FFSA.js";
import "./cli-chunk-63GU2ZFM.js";
import "./cli-chunk-V4QJDCRG.js";
import "./cli-chunk-27JTWOT2.js";
import "./cli-chunk-ULFCNC2T.js";
import {
  CONFLICTING,
  LIBRARIES,
  OTHER_LOGGERS,
  RULES,
  asContextCall,
  asInvocation,
  asMember,
  builtParts,
  fullNameOf,
  isCSharpPath,
  isConstant,
  isKnown,
  libraryOf,
  unwrapped,
  valuesIn
} from "./cli-chunk-QOH6S7F2.js";
import "./cli-chunk-ULHY4Q7U.js";
import {
  countOf,
  listOf
} from "./cli-chunk-XJ5KTATR.js";
import "./cli-chunk-TVMSDEZA.js";
import "./cli-chunk-MTRLHU2U.js";
import {
  relativeTo
} from "./cli-chunk-LSCA6MRS.js";
import {
  jsonComments
} from "./cli-chunk-NZAK4NAC.js";
import "./cli-chunk-IUU555Y6.js";
import "./cli-chunk-4OO3OGJT.js";
import {
  UsageError
} from "./cli-chunk-N2UHRNHJ.js";
import "./cli-chunk-2OI36TMU.js";

// src/engine/explain/findings.ts
var SUPPRESSIONS = {
  ignore: 'the comment "structured-logs: ignore"',
  "ignore-file": 'the comment "structured-logs: ignore-file"',
  pragma: "the #pragma warning disable"
};
function explainFinding({ rule, risk, reason, edits, isOffered }, { maxRisk }) {
  const finding = { topic: "Finding", text: `${rule}, ${risk} risk: ${reason}` };
  const toSilence = `To silence it, write "// structured-logs: ignore" on the line, or add --disable ${rule}.`;
  if (isOffered) return { ...finding, remedy: `--apply writes its fix. ${toSilence}` };
  if (edits.length === 0) return { ...finding, remedy: `It needs a change by hand. ${toSilence}` };
  if (maxRisk !== "low") return { ...finding, remedy: "Its fix is held back with another one that it needs." };
  return { ...finding, remedy: 'Its fix is held back, as max-risk is low. Add --max-risk medium, or set "maxRisk".' };
}
function explainHeldBack({ diagnosis, suppression }, isOtherLibrary, settings) {
  const { rule, reason } = diagnosis;
  const obstacles = [
    !settings.rules.has(rule) && {
      cause: "the rule is off",
      remedy: `Add --enable ${rule}, or put it under "enable" in the settings file.`
    },
    suppression && {
      cause: `${SUPPRESSIONS[suppression.kind]} on line ${suppression.line} silences it`,
      remedy: `Remove that from line ${suppression.line}.`
    },
    isOtherLibrary && {
      cause: `log-framework is ${settings.logFramework}`,
      remedy: 'Add --log-framework auto, or set "logFramework".'
    }
  ].filter((obstacle) => !!obstacle);
  return {
    topic: "Held back",
    text: `${rule} would report this, but ${listOf(obstacles.map(({ cause }) => cause))}. It would say: ${reason}`,
    remedy: obstacles.map(({ remedy }) => remedy).join(" ")
  };
}

// src/engine/explain/answer.ts
var MAX_EXCERPT = 60;
function excerpt(code) {
  const flat = code.replace(/\s+/g, " ");
  return flat.length > MAX_EXCERPT ? `${flat.slice(0, MAX_EXCERPT)}...` : flat;
}

// src/engine/explain/types.ts
var DECLARE_IT = "No setting gives a type. A local or a cast that spells it out does.";
function explainReceiver(receiver, semantics) {
  const type = semantics.typeOf(receiver);
  const declared = declarationsOf(receiver, semantics);
  const sentences = [
    describeType(receiver, type, fullNameOf),
    declared.length > 0 && `It is declared at ${listOf(declared)}.`,
    declared.length === 0 && !isKnown(type) && outOfSight(semantics),
    isKnown(type) && originOf(type)
  ];
  return { topic: "Receiver", text: sentences.filter(Boolean).join(" ") };
}
function explainValue(value, semantics) {
  const type = semantics.typeOf(value);
  const text = describeType(value, type, ({ name }) => name);
  if (isKnown(type)) return { topic: "Value", text };
  const effect = type.guess ? "A guess only ever makes a fix more careful." : "A fix must allow for any type.";
  return { topic: "Value", text: `${text} ${effect}`, remedy: DECLARE_IT };
}
function describeType(expression, type, nameOf) {
  const code = excerpt(expression.text);
  if (isKnown(type)) return `${code} is known to be ${spell(type, nameOf)}.`;
  if (type === CONFLICTING) return `The type of ${code} is unknown, as its declarations disagree.`;
  return type.guess ? `${code} is guessed to be ${spell(type.guess, nameOf)}, from its name.` : `The type of ${code} is unknown.`;
}
function spell(type, nameOf) {
  const inner = type.arguments.map((each) => spell(each, ({ name }) => name)).join(", ");
  const nullable = type.isNullable ? "?" : "";
  if (type.name === "[]" || type.name === "*") return inner + type.name + nullable;
  if (type.name === "()") return `(${inner})${nullable}`;
  if (type.name === "{}") return "an anonymous type";
  return `${nameOf(type)}${inner === "" ? "" : `<${inner}>`}${nullable}`;
}
function originOf({ name, symbol, namespace }) {
  const parts = symbol?.parts.map(({ file, outline }) => placeIn(file, outline.header, name));
  if (parts) return `${name} is the repository's own, at ${listOf(parts)}.`;
  return namespace === void 0 ? `No using in sight shows where ${name} comes from.` : `${name} comes from .NET or a package.`;
}
function outOfSight({ compilation: { projects } }) {
  if (projects.length === 0) return "No declaration of it is in the repository.";
  return `No declaration of it is in ${listOf(projects.map(({ path }) => path))} or a project that is referenced there.`;
}
function declarationsOf(expression, semantics) {
  const node = unwrapped(expression);
  if (!asMember(node)) return [];
  const { locals, members } = semantics.referentOf(node);
  return [
    ...locals.map(({ nameNode }) => placeIn(semantics.file, nameNode, nameNode.text)),
    ...members.map(placeOfMember)
  ];
}
function placeOfMember({ declaration: { name, place } }) {
  const { file, owner } = place;
  const own = owner?.members.find(({ summary }) => declaredNames(summary).includes(name));
  const span = own?.header ?? owner?.header;
  return span ? placeIn(file, span, name) : file.source.path;
}
function declaredNames(summary) {
  return summary.split(",").flatMap(
    (part) => part.trim().split(/[^\p{L}\p{N}_]/u).at(-1) ?? []
  );
}
function placeIn({ source, text }, span, name) {
  const words = [...text.slice(span.start, span.end).matchAll(/[\p{L}\p{N}_]+/gu)];
  const offset = span.start + (words.findLast(([word]) => word === name)?.index ?? 0);
  return offset < source.text.length ? `${source.path}:${source.lineAt(offset)}` : `${source.path} (by its name or an @inject)`;
}

// src/engine/explain/calls.ts
var BASES = {
  type: "by its receiver's type",
  evidence: "by the usings, packages and names around it, as its receiver's type is out of sight",
  setting: 'as "wrapperLoggers" says',
  body: "through a method of the repository whose body passes the template on",
  attribute: "through a method whose attribute says that it takes a template"
};
var DISMISSALS = {
  "not-a-log-method": "it is no logging method of Microsoft.Extensions.Logging, Serilog or NLog, nor a proven wrapper of one",
  "other-type": "it is not made on a logger of Microsoft.Extensions.Logging, Serilog or NLog",
  "no-evidence": "its receiver's type is out of sight, and no using, package or name says that it is a logger",
  "own-method": "a method of the repository takes it, and does not pass a template on",
  "own-extension": "an extension method of the repository takes it, and does not pass a template on",
  "unproved-wrapper": "a method of the repository takes it, and its body does not prove that the template is passed on",
  "no-message": "none of its arguments is a message",
  "state-overload": "it is the overload with a state and a formatter, which has no template"
};
var DECLARE_LOGGER = "If it is a logger, assign it to a local of the library's logger type, and log through that.";
function explainCalls(line, context) {
  const calls = callsOn(line, context);
  const logCalls = calls.flatMap((call) => context.verdictOn(call).call ?? []);
  if (logCalls.length > 0) return logCalls.flatMap((call) => explainLogCall(call, context));
  const [scope] = calls.flatMap((call) => asContextCall(call, context.semantics) ?? []);
  if (scope) {
    const text = `${scope.invocation.name} logs nothing itself. It puts properties on other events of ${scope.library.title}.`;
    return [{ topic: "Call", text }, ...receiverOf(scope.invocation, context)];
  }
  const likeliest = calls.filter((call) => dismissalOf(call, context).cause !== "not-a-log-method");
  const shown = likeliest.length > 0 ? likeliest : calls.slice(0, 1);
  if (shown.length === 0) return [{ topic: "Call", text: "No call that can be read stands on this line." }];
  return shown.flatMap((call) => [explainDismissal(call, context), ...receiverOf(call, context)]);
}
function callsOn({ start, end }, { file }) {
  const found = /* @__PURE__ */ new Map();
  for (const { index } of file.text.slice(start, end).matchAll(/[\p{L}_]+|[)"]/gu)) {
    for (let node = file.syntaxAt(start + index); node && node.type !== "block"; node = node.parent) {
      const call = found.has(node) ? void 0 : asInvocation(node);
      if (call) found.set(node, call);
    }
  }
  return [...found.values()].sort((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
}
function explainLogCall(call, context) {
  const { invocation, library, receiver, message, values } = call;
  const { semantics } = context;
  const built = builtParts(message.value, semantics);
  const shown = [...valuesIn(built ?? []).map(({ expression }) => expression), ...values.map(({ value }) => value)];
  const verb = receiver.isDoubtful ? "may go" : "goes";
  const entry = isKnown(receiver.type) ? entryFor({ typeName: fullNameOf(receiver.type), library }) : void 0;
  const remedy = entry ? `If it does, add ${entry} to the settings file.` : DECLARE_LOGGER;
  return [
    {
      topic: "Call",
      text: `${invocation.name} ${verb} to ${library.title}, ${BASES[receiver.basis]}.`,
      remedy: receiver.isDoubtful ? remedy : void 0
    },
    ...receiverOf(invocation, context),
    {
      topic: "Message",
      text: `${excerpt(message.value.text)} ${describeMessage(call, built !== void 0, context)}.`
    },
    ...shown.map((value) => explainValue(value, semantics))
  ];
}
function describeMessage(call, isBuilt, context) {
  const { semantics } = context;
  const { value } = call.message;
  if (context.isPassThrough(call)) return "is passed on from the method's own caller, so this call is never changed";
  const parts = isBuilt ? valuesIn(builtParts(value, semantics) ?? []).map(({ expression }) => expression) : [value];
  if (parts.every((part) => isConstant(part, semantics))) return "is constant";
  return isBuilt ? "is built at the call" : "is not constant, and is not built at the call in a way that message-template reads";
}
function explainDismissal(call, context) {
  const { cause, suspect } = dismissalOf(call, context);
  const text = `${call.name} is not taken for a log call: ${DISMISSALS[cause]}.`;
  if (cause === "no-message" || cause === "state-overload") return { topic: "Call", text };
  return {
    topic: "Call",
    text,
    remedy: suspect ? remedyForWrapper(suspect) : remedyForReceiver(call, context.semantics)
  };
}
function remedyForWrapper(suspect) {
  const { title } = suspect.library;
  return suspect.mayForward ? `If it passes a template and its values on to ${title}, add ${entryFor(suspect)} to the settings file.` : `Give it a params array, and have it pass the message and that array on to ${title}.`;
}
function remedyForReceiver({ receiver, name }, semantics) {
  const library = LIBRARIES.find(({ methods }) => methods.has(name));
  const type = receiver && semantics.typeOf(receiver);
  if (!library || !type || libraryOf(type, semantics)) return void 0;
  if (!isKnown(type)) return DECLARE_LOGGER;
  if (semantics.members.isA(type, ({ namespace = "" }) => OTHER_LOGGERS.has(namespace)))
    return "No setting changes that, as it belongs to another logging library.";
  return remedyForWrapper({ typeName: fullNameOf(type), library, mayForward: true });
}
function dismissalOf(call, context) {
  const verdict = context.verdictOn(call);
  if (verdict.call) throw new Error("A log call was taken for another call.");
  return verdict;
}
function entryFor({ typeName, library }) {
  return `"wrapperLoggers": { "${typeName}": "${library.name}" }`;
}
function receiverOf({ receiver }, { semantics }) {
  return receiver ? [explainReceiver(receiver, semantics)] : [];
}

// src/engine/explain/inspection.ts
async function inspect(line, source, repository, request) {
  if (!isCSharpPath(source.path)) return inspectConfiguration(line, source, repository, request.settings);
  const finished = await finishingDiagnoses(source, request);
  return inspectFile(repository, request.settings, source, (context) => inspectCode(line, context, finished));
}
function inspectCode(line, context, finished) {
  const diagnoses = [];
  const passedOver = [];
  for (const rule of RULES.filter((each) => "mayApply" in each)) {
    diagnoses.push(...attributeTo(rule, rule.check?.(context) ?? []));
    const causes = context.passedOver.splice(0).filter(({ at }) => at && touches(at, line));
    const notices = causes.flatMap(({ cause }) => rule.summarize?.(/* @__PURE__ */ new Map([[cause, 1]])) ?? []);
    passedOver.push(...notices.map(({ text }) => ({ topic: "Passed over", text })));
  }
  const { source, comments } = context.file;
  return {
    candidates: candidatesOn(line, [...diagnoses, ...finished], source, comments),
    details: [...passedOver, ...explainCalls(line, context)]
  };
}
async function finishingDiagnoses(source, request) {
  const { path } = source;
  const names = RULES.flatMap((rule) => "finish" in rule ? rule.name : []);
  const settings = { ...request.settings, rules: /* @__PURE__ */ new Set([...request.settings.rules, ...names]) };
  const { files } = await scan({
    ...request,
    settings,
    tree: withoutSuppressions(source, request.tree),
    only: /* @__PURE__ */ new Set([path])
  });
  return files.find((file) => file.source.path === path)?.findings.filter(({ rule }) => names.includes(rule)) ?? [];
}
function withoutSuppressions({ path, text, encoding }, tree) {
  const open = text.replace(/(structured-logs:\s*)ignore/g, "$1review").replace(/(pragma\s+warning\s+)disable/g, "$1restore");
  return { paths: tree.paths, read: (other) => other === path ? encoding.encode(open) : tree.read(other) };
}
function inspectConfiguration(line, source, repository, settings) {
  const rules = rulesReading(source.path).filter((rule) => "start" in rule);
  const results = rules.map((rule) => ({ rule, checked: rule.start(repository, settings).check(source.path) }));
  const diagnoses = results.flatMap(({ rule, checked }) => attributeTo(rule, checked?.violations ?? []));
  const lines = diagnoses.map(({ start }) => String(source.lineAt(start)));
  const isRead = results.some(({ checked }) => checked);
  return {
    candidates: candidatesOn(line, diagnoses, source, jsonComments(source.text)),
    details: [{ topic: "File", text: describeConfiguration(isRead, lines) }]
  };
}
function describeConfiguration(isRead, lines) {
  if (!isRead) return "It has no Serilog section, or no project in the repository references Serilog.";
  if (lines.length === 0) return "It has no File sink with an Args object, or each of them writes JSON already.";
  return `It has ${countOf(lines.length, "place")} to change, at line ${listOf(lines)}.`;
}
function candidatesOn(line, diagnoses, source, comments) {
  const suppression = suppressionOf(source, () => comments);
  return diagnoses.flatMap(
    (diagnosis) => touches(diagnosis, line) ? { diagnosis, suppression: suppression(diagnosis) } : []
  );
}
function touches({ start, end, edits = [] }, line) {
  const spans = [{ start, end }, ...edits];
  return spans.some((each) => each.start <= line.end) && spans.some((each) => each.end >= line.start);
}

// src/engine/explain/index.ts
async function explain(request, path, line) {
  const unread = (cause2) => ({
    code: void 0,
    findings: [],
    answers: [{ topic: "No finding", ...cause2, text: `The file is not scanned. ${cause2.text}` }]
  });
  const cause = whyNotScanned(request)(path);
  if (cause) return unread(cause);
  const { files, skipped } = await scan({ ...request, only: /* @__PURE__ */ new Set([path]) });
  const skip = skipped.find((each) => each.path === path);
  if (skip) return unread({ text: skip.reason });
  const repository = new Repository(request.tree, request.root, request.hiddenFolders);
  const source = repository.open(path);
  if (!source) return unread({ text: "It is not a regular file." });
  const lastLine = source.lineAt(Math.max(0, source.text.length - 1));
  if (line > lastLine)
    throw new UsageError(`--explain asks for line ${line}, and the file ends with line ${lastLine}.`);
  const { settings } = request;
  const span = source.linesSpan(line, line);
  const findings = (files.find((file) => file.source.path === path)?.findings ?? []).filter(
    (finding) => finding.line <= line && line <= finding.endLine
  );
  const own = await inspect(span, source, repository, request);
  const { candidates, details } = settings.logFramework === "auto" ? own : await inspect(span, source, repository, { ...request, settings: { ...settings, logFramework: "auto" } });
  const heldBack = candidates.flatMap((candidate) => {
    const { diagnosis, suppression } = candidate;
    const isOtherLibrary = !own.candidates.some((each) => isSame(each.diagnosis, diagnosis));
    const isHeldBack = isOtherLibrary || suppression !== void 0 || !settings.rules.has(diagnosis.rule);
    return isHeldBack ? explainHeldBack(candidate, isOtherLibrary, settings) : [];
  });
  const none = heldBack.length > 0 ? "Not with these settings." : "No rule, on or off, would report this line.";
  const verdicts = findings.length > 0 ? findings.map((finding) => explainFinding(finding, settings)) : [{ topic: "No finding", text: none }];
  return { code: source.text.slice(span.start, span.end), findings, answers: [...verdicts, ...heldBack, ...details] };
}
function isSame(a, b) {
  return a.rule === b.rule && a.start === b.start;
}

// src/command/explain-step.ts
async function explainLine({ file, line }, given, selection, terminal) {
  const { workTree } = selection;
  const path = treePathOf(file.path, workTree) ?? file.path;
  const { code, findings, answers: own } = await explain(requestFor(selection, given.options), path, line);
  const answers = [...await whyOutOfScope(path, findings, selection), ...own];
  const shown = relativeTo(workTree.root, path);
  if (given.format === "json")
    terminal.print(printableJson(`${JSON.stringify({ file: shown, line, answers }, null, 2)}
`));
  else terminal.explanation(`${shown}:${line}`, code, answers);
}
async function whyOutOfScope(path, findings, { wanted, changes }) {
  if (wanted?.has(path) === false) {
    const text2 = "The paths on the command line do not hold this file. What follows is for a run on all files.";
    return [{ topic: "No finding", text: text2, remedy: "Name the file too, or name none." }];
  }
  if (!changes || findings.length === 0) return [];
  if (changes.paths.has(path) && findings.some(await changes.changedLinesOf(path))) return [];
  const text = "This line is not among the changed ones. What follows is for a run on all lines.";
  return [{ topic: "No finding", text, remedy: "Leave out --staged or --since." }];
}
export {
  explainLine
};
