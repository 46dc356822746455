import { unlessSkipped } from '../core/errors.js';
import { ownCSharpPaths } from '../csharp/declarations/code-base.js';
import { consultText } from '../workspace/files/file-tree.js';
import type { Project } from '../workspace/msbuild/projects.js';
import type { Repository } from '../workspace/repository.js';
import type { Level } from './events/levels.js';
import { findMockingProjects, stringsIn } from './mocks.js';
import type { RuleContext } from './rule-context.js';

/** A test file that checks what was logged, on a logger that says that every level is off. */
interface DisabledLoggerTest {
  readonly path: string;
  readonly names: ReadonlySet<string>;
  readonly strings: readonly string[];
  /** The levels that it names. Empty where it names none, and so may check any. */
  readonly levels: ReadonlySet<string>;
}

/** Each shows that a test looks at what a mock was asked to log. */
const CHECKS_MOCK = [
  // `Verify(l => l.Log(` or `CallTo(() => logger.Log<`.
  /\.(?:Verify|Setup|CallTo)\s*\([^;=]{0,40}=>[^;(]{0,60}\.Log/,
  // `Received().LogError(`.
  /\.Received\w*\([^;()]{0,20}\)\s*\.Log/,
  // `logger.VerifyError(` or `logger.Invocations`.
  /ogger\w{0,20}\)?\s*\.(?:Verify(?!All|NoOther)|Invocations|ReceivedCalls)/,
  // `A.CallTo(logger)`, or a helper such as `VerifyLogged(`.
  /CallTo\(\w{0,30}[Ll]ogger|\bVerifyLog(?!in|out)/,
];
/** `Setup(l => l.IsEnabled(level)).Returns(true)`, or `Mock.Of<ILogger>(l => l.IsEnabled(level))`. */
const ENABLES = /\.IsEnabled\s*\([^;]{0,200}(?:\.Returns\w*\((?!false)|==\s*true)/;
const IS_ENABLED_METHOD = /\bbool\s+(?:ILogger\.)?IsEnabled\(LogLevel\s+\w+\)/;
/** A logger of the tests' own whose `IsEnabled` answers false or throws. */
const NEVER_ENABLED = new RegExp(
  String.raw`${IS_ENABLED_METHOD.source}\s*(?:=>\s*|\{\s*(?:return\s+)?)(?:false|throw)\b`,
);
const LEVEL = /\bLog(?:Level\.)?(Trace|Debug|Information|Warning|Error|Critical)\b/g;
/** A shorter text may stand in a test for any other reason. */
const MIN_TEXT_LENGTH = 10;

/**
 * The path of a test that would miss an event if the code asked `IsEnabled` first, as a mock answers false. It names
 * the class that logs, and has some of the message's text, or the event's level, or no level at all.
 * @param texts The message's text around its values.
 */
export function testWithDisabledLogger(
  { className, level, texts }: { className: string; level: Level | undefined; texts: readonly string[] },
  { semantics, repository }: RuleContext,
): string | undefined {
  const telling = texts.map((each) => each.trim()).filter((each) => each.length >= MIN_TEXT_LENGTH);
  const sharesText = (text: string): boolean => telling.some((each) => text.includes(each) || each.includes(text));
  return semantics.compilation.projects
    .flatMap((project) => repository.facts.about(project, testsOfProject))
    .find(
      ({ names, strings, levels }) =>
        names.has(className) && (!level || levels.size === 0 || levels.has(level) || strings.some(sharesText)),
    )?.path;
}

function testsOfProject(project: Project, repository: Repository): DisabledLoggerTest[] {
  const mocking = repository.facts.get(findMockingProjects);
  return repository.projects
    .dependents(project)
    .filter((each) => each.isTest || mocking.includes(each))
    .flatMap((test) => repository.facts.about(test, testsIn));
}

function testsIn(project: Project, repository: Repository): DisabledLoggerTest[] {
  const paths = ownCSharpPaths(project, repository);
  repository.tree.prefetch?.(paths);
  const files = paths.map((path) => ({ path, text: consultText(repository.tree, path) }));
  const fakes = files.flatMap(({ text }) => {
    const at = text.search(NEVER_ENABLED);
    return at < 0 ? [] : ([...text.slice(0, at).matchAll(/\bclass\s+(\w+)/g)].at(-1)?.[1] ?? []);
  });
  return files.flatMap(({ path, text }) => {
    const asksMock = /log/i.test(text) && CHECKS_MOCK.some((check) => check.test(text)) && !ENABLES.test(text);
    if (!asksMock && !fakes.some((name) => text.includes(name))) return [];
    return {
      path,
      names: new Set(text.match(/[\p{L}_][\p{L}\p{N}_]*/gu)),
      strings: (unlessSkipped(() => stringsIn(text)) ?? []).filter(({ length }) => length >= MIN_TEXT_LENGTH),
      levels: new Set([...text.matchAll(LEVEL)].map(([, level = '']) => level)),
    };
  });
}
