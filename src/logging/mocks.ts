import { posix } from 'node:path';
import { unlessSkipped } from '../core/errors.js';
import { remember } from '../core/memo.js';
import { wordSet } from '../core/wording.js';
import type { CodeBase } from '../csharp/declarations/code-base.js';
import type { Compilation } from '../csharp/declarations/compilation.js';
import { asInvocation, type Invocation } from '../csharp/syntax/expressions.js';
import { opaqueSpans, punctuationFinder } from '../csharp/text/lexer.js';
import { readCharacters, textOf } from '../csharp/text/string-text.js';
import { consultText, folderOf, isInside } from '../workspace/files/file-tree.js';
import type { Project, Projects } from '../workspace/msbuild/projects.js';
import type { Repository } from '../workspace/repository.js';
import { logCallOffsets } from './calls/call-offsets.js';
import { callTextsAt } from './calls/call-text.js';
import type { LogCall } from './calls/log-call.js';
import type { RuleContext } from './rule-context.js';

/** A string with which a test checks a call on a mocked logger. */
interface Verification {
  readonly path: string;
  readonly method: string;
  /** With a NUL for each hole of an interpolated one. */
  readonly text: string;
  /** It stands in a predicate, and so may be any part of the message. */
  readonly isPartial: boolean;
  /** Only NSubstitute can verify an extension method: it runs the method, and expects the call that results. */
  readonly seesExtensions: boolean;
}

const MOCKING_PACKAGE = /^(?:AutoFixture\.Auto)?(?:Moq|NSubstitute|FakeItEasy)\b/i;
/** `<PackageReference Include="Moq"` or `<package id="Moq"`. A version that is only set centrally is no reference. */
const REFERENCES_MOCKS = /(?:Reference|package)\s[^>]*["'.](?:Auto)?(?:Moq|NSubstitute|FakeItEasy)\b/i;
/** Moq's `Verify(`, NSubstitute's `Received(` and FakeItEasy's `CallTo(`. */
const VERIFIES = /\.(Verify|Received|CallTo)\s*\(/g;
const NEVER = /Times\.Never|MustNotHaveHappened|Received\(0\)/;
const MIN_TEXT_LENGTH = 4;
const findEndOfStatement = punctuationFinder(';');

/** NSubstitute's `logger.Received().LogError(...)`. */
const STARTS_EXPECTATION = /^(?:Received|DidNotReceive)(?:WithAnyArgs)?$/;
/** Each takes a lambda with the call that is expected. */
const TAKES_EXPECTATION = wordSet('Verify VerifyLog Setup SetupSequence CallTo When');

const knownVerifications = (): Map<Compilation | Project, Verification[]> => new Map();

/** A call that logs nothing, and only tells a mock what to expect. */
export function isExpectation({ node, receiver }: Invocation): boolean {
  const taker = node.ancestor('lambda_expression')?.parent?.parent?.parent;
  const calls = [...(receiver?.descendants() ?? [])].flatMap((each) => asInvocation(each) ?? []);
  return (
    calls.some(({ name }) => STARTS_EXPECTATION.test(name)) ||
    TAKES_EXPECTATION.has((taker && asInvocation(taker)?.name) ?? '')
  );
}

/**
 * The path of a test that expects this very message on a mock. A mock sees the template and the overload, so the fix
 * would fail it. A test that reads the formatted text, as through `Log(level, id, state, ...)`, does not mind.
 * @param texts The message's text around its values.
 */
export function testThatVerifies(texts: readonly string[], call: LogCall, context: RuleContext): string | undefined {
  const { compilation } = context.semantics;
  const isExtension = call.library.extensionClass !== undefined && !call.receiver.isWrapper;
  if (isExtension && !context.repository.facts.get(hasNSubstitute)) return undefined;
  const verifications = remember(context.repository.facts.get(knownVerifications), compilation, () =>
    verificationsOf(compilation, context.codeBase),
  );
  return verifications.find(
    (each) => each.method === call.invocation.name && (each.seesExtensions || !isExtension) && fits(each, texts),
  )?.path;
}

function hasNSubstitute({ projects }: Repository): boolean {
  return projects.buildFilesWith(/NSubstitute/i).length > 0;
}

function fits({ text, isPartial }: Verification, texts: readonly string[]): boolean {
  const telling = texts.map((each) => each.trim()).filter((each) => each.length >= MIN_TEXT_LENGTH);
  if (isPartial)
    return telling.some((each) => text.includes(each) || (text.length >= MIN_TEXT_LENGTH && each.includes(text)));
  let position = 0;
  for (const each of texts) {
    const found = text.indexOf(each, position);
    if (found < 0) return false;
    position = found + each.length;
  }
  return telling.length > 0 && text.startsWith(texts[0] ?? '') && text.endsWith(texts.at(-1) ?? '');
}

function verificationsOf({ projects: owners }: Compilation, codeBase: CodeBase): Verification[] {
  const { repository } = codeBase;
  const { projects } = repository;
  const known = repository.facts.get(knownVerifications);
  if (owners.length === 0) return [];
  return repository.facts
    .get(findMockingProjects)
    .filter((test) => projects.closure(test).some((project) => owners.includes(project)))
    .flatMap((test) => remember(known, test, () => verificationsInProject(test, codeBase)));
}

/** The projects that reference a mocking package, directly or by way of other projects. */
export function findMockingProjects({ projects }: Repository): Project[] {
  const found = new Set<Project>();
  let fresh = projectsMentioning(REFERENCES_MOCKS, projects).filter((project) =>
    project.all('packages').some(({ name }) => MOCKING_PACKAGE.test(name)),
  );
  while (fresh.length > 0) {
    for (const project of fresh) found.add(project);
    fresh = projectsMentioning(referenceTo(fresh), projects).filter(
      (project) => !found.has(project) && projects.closure(project).some((each) => found.has(each)),
    );
  }
  return [...found];
}

/** In their own file, or in one such as `Directory.Build.props`. No other project is parsed. */
function projectsMentioning(pattern: RegExp, projects: Projects): Project[] {
  const folders = projects.buildFilesWith(pattern).map(folderOf);
  const candidates = projects.buildFilePaths.filter(
    (path) => /\.csproj$/i.test(path) && folders.some((folder) => isInside(path, folder)),
  );
  return [...new Set(candidates.flatMap((path) => projects.owners(path)))];
}

/** `<ProjectReference Include="..\Helpers\Helpers.csproj"`, or a reference to the package that such a project builds. */
function referenceTo(targets: readonly Project[]): RegExp {
  const names = targets.map(({ path }) => posix.parse(path).name.replace(/\W/g, '\\$&'));
  return new RegExp(String.raw`Reference\s[^>]*["'/\\;)](?:${names.join('|')})(?:\.csproj)?["';]`, 'i');
}

function verificationsInProject({ folder }: Project, codeBase: CodeBase): Verification[] {
  const { repository } = codeBase;
  const sources = repository.pathsIn(folder).filter((path) => /\.cs$/i.test(path));
  repository.tree.prefetch?.(sources);
  return sources
    .filter((path) => codeBase.mayCall(path))
    .flatMap((path) => unlessSkipped(() => verificationsInFile(path, consultText(repository.tree, path))) ?? []);
}

function verificationsInFile(path: string, text: string): Verification[] {
  return [...text.matchAll(VERIFIES)].flatMap(({ 1: verb, index }) => {
    const statement = text.slice(index, findEndOfStatement(text, index));
    if (NEVER.test(statement)) return [];
    return callTextsAt(statement, logCallOffsets(statement)).flatMap(({ offset, arguments: given }) => {
      const method = /\w+/.exec(statement.slice(offset))?.[0] ?? '';
      return given
        .filter(({ code }) => !/ToString\(\)|IsAnyType/.test(code))
        .flatMap(({ code }) => {
          const isPartial = /\.(?:Is|That)\b/.test(code);
          const strings = stringsIn(/^\w+$/.test(code) ? initializerOf(code, text, index) : code);
          return strings.map((each) => ({ path, method, text: each, isPartial, seesExtensions: verb === 'Received' }));
        });
    });
  });
}

/** What was last assigned to a variable before an offset. */
function initializerOf(name: string, text: string, before: number): string {
  const start = text.lastIndexOf(` ${name} =`, before);
  return start < 0 ? '' : text.slice(start, findEndOfStatement(text, start));
}

export function stringsIn(code: string): string[] {
  return [...opaqueSpans(code, { start: 0, end: code.length })].flatMap((opaque) => {
    if (opaque.kind !== 'string') return [];
    const { body, holes, style, dollars } = opaque;
    const ends = [...holes.map((hole) => hole.start), body.end];
    const pieces = ends.map((end, index) => code.slice(holes[index - 1]?.end ?? body.start, end));
    return pieces.map((piece) => textOf(readCharacters(piece, style, dollars > 0))).join('\0');
  });
}
