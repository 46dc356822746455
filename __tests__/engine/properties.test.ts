import path from 'node:path';
import fc from 'fast-check';
import { Language, Parser } from 'web-tree-sitter';
import { applyEdits } from '../../src/core/edit.js';
import { offeredEdits } from '../../src/core/finding.js';
import { CodeBase } from '../../src/csharp/declarations/code-base.js';
import { Resolvers } from '../../src/csharp/semantics/semantics.js';
import { CSharpParser } from '../../src/csharp/syntax/parser.js';
import { maskForGrammar } from '../../src/csharp/text/masking.js';
import { loadSettings } from '../../src/engine/settings.js';
import { LOGGING_PACKAGES } from '../../src/logging/calls/package-types.js';
import { LOG_METHODS } from '../../src/logging/libraries/index.js';
import { RuleContext } from '../../src/logging/rule-context.js';
import { RULE_NAMES, RULES } from '../../src/rules/index.js';
import { proposeFor } from '../../src/rules/message-template.js';
import { Repository } from '../../src/workspace/repository.js';
import * as FURTHER from '../fixtures/further-rules.js';
import { generatedCall } from '../fixtures/generated-calls.js';
import { MESSAGE_TEMPLATE } from '../fixtures/message-template.js';
import { memoryTree, scanFiles } from '../support/engine.js';
import { PROJECT_ROOT } from '../support/folders.js';
import { afterGitApply } from '../support/patching.js';
import { filesAround } from '../support/statement-cases.js';

const SEEDED = { seed: 7, numRuns: 60 };
const FIXTURES = [...Object.values(MESSAGE_TEMPLATE), ...Object.values(FURTHER)].flat().map(({ before }) => before);

const statement = fc.oneof(
  generatedCall.map(({ before }) => before),
  fc.constantFrom(...FIXTURES.filter((each) => !each.includes('#if'))),
);
/** Statements may share a line, so their fixes may too. */
const body = fc
  .array(fc.tuple(statement, fc.constantFrom('\n', ' ', '\n\n\n\n\n\n\n\n', ' // note\n')), {
    minLength: 1,
    maxLength: 6,
  })
  .map((pairs) => pairs.map(([each, gap]) => (each.includes('#if') ? `\n${each}\n` : each + gap)).join(''));
const saving = fc.constantFrom(
  (text) => text,
  (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  (text) => text.replaceAll(';\n', ';\r\n').trimEnd(),
);
const project = fc
  .tuple(body, saving)
  .map(([code, save]) => ({ ...filesAround(code), 'Case.cs': save(filesAround(code)['Case.cs']) }));
const options = fc.constantFrom({}, { sideEffects: 'inline' }, { maxRisk: 'low' }, { enable: [...RULE_NAMES] });

let parseWhole;
beforeAll(async () => {
  await CSharpParser.load();
  const language = await Language.load(
    path.join(PROJECT_ROOT, 'node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm'),
  );
  const parser = new Parser().setLanguage(language);
  parseWhole = (text) => parser.parse(maskForGrammar(text)).rootNode;
});

test('a second run changes nothing', () =>
  fc.assert(
    fc.asyncProperty(project, options, async (files, given) => {
      const { after, skipped } = await scanFiles(files, given);

      expect(skipped).toEqual([]);
      expect((await scanFiles(after, given)).after).toEqual(after);
    }),
    SEEDED,
  ));

test('any subset of the fixes parses', () =>
  fc.assert(
    fc.asyncProperty(project, options, fc.infiniteStream(fc.boolean()), async (files, given, choices) => {
      const [file] = (await scanFiles(files, given)).files;
      fc.pre(file !== undefined);
      const subset = file.findings.filter(() => choices.next().value);

      expect(parseWhole(applyEdits(file.source.text, offeredEdits(subset))).hasError).toBe(false);
    }),
    SEEDED,
  ));

test('the patch and the edits give the same bytes', () =>
  fc.assert(
    fc.asyncProperty(project, options, async (files, given) => {
      const result = await scanFiles(files, given);
      fc.pre(result.entries.some(({ in_patch }) => in_patch));

      expect(afterGitApply(files, result.files)['Case.cs'].toString()).toBe(result.after['Case.cs']);
    }),
    SEEDED,
  ));

test('the order of the rules changes no finding and no edit', async () => {
  const listed = [...RULES];
  const order = fc.shuffledSubarray(listed, { minLength: listed.length });
  const outcome = async (files, rules) => {
    RULES.splice(0, RULES.length, ...rules);
    const { entries, after } = await scanFiles(files, { enable: [...RULE_NAMES] });
    return { entries, after };
  };
  try {
    await fc.assert(
      fc.asyncProperty(project, order, async (files, shuffled) => {
        expect(await outcome(files, shuffled)).toEqual(await outcome(files, listed));
      }),
      SEEDED,
    );
  } finally {
    RULES.splice(0, RULES.length, ...listed);
  }
});

describe('the cheap scan hides nothing that a full parse finds', () => {
  /** Parses the whole file, and gives the rule every call in it, whatever its name and arguments. */
  async function findByFullParse(files) {
    const tree = memoryTree(files);
    const codeBase = new CodeBase(new Repository(tree), await CSharpParser.load(), LOG_METHODS);
    const file = codeBase.consult('Case.cs');
    const names = parseWhole(file.text)
      .descendantsOfType('invocation_expression')
      .map((call) => call.firstNamedChild.childForFieldName('name') ?? call.firstNamedChild)
      // The grammar takes the pattern of `a is B(var c)` for a call, which has no name.
      .filter(({ type }) => type === 'identifier' || type === 'generic_name');
    const context = new RuleContext(file, new Resolvers(codeBase, LOGGING_PACKAGES), loadSettings(tree, '', {}));
    const offsets = names.map(({ startIndex }) => startIndex).sort((a, b) => a - b);
    expect(context.invocationsAt(offsets)).toHaveLength(offsets.length);
    return proposeFor(context.invocationsAt(offsets), context).map(({ event }) => event.place.start);
  }

  async function expectSameFindings(files) {
    const scanned = (await scanFiles(files)).files.flatMap(({ findings }) => findings.map(({ start }) => start));
    expect(scanned).toEqual(await findByFullParse(files));
    return scanned;
  }

  test('in generated files', () =>
    fc.assert(
      fc.asyncProperty(project, async (files) => void (await expectSameFindings(files))),
      SEEDED,
    ));

  test.each([
    '_logger\n.\nLogDebug\n(\n$"{count}");',
    '_logger./* a */LogDebug /* ); */ (/* ) */ $"{count}");',
    '_logger.LogDebug // );\n ("a" + count);',
    '_logger.@LogDebug(@$"{count}");',
    '_logger.LogError(Pick(() => { return ex; }) as Exception, "a); " + count);',
    '_logger.LogDebug(\')\' + "\\")" + count);',
    '_logger.LogDebug(System.String /* */ . Format ("{0}", count));',
    '_serilog.Debug<(int, int)>($"{count}", (1, 2));',
    'var text = $"{Run(() => _logger.LogDebug("a" + count))}";',
    'var url = "http://x/*"; _logger.LogDebug("a" + count); // */',
  ])('in %j', async (code) => {
    expect(await expectSameFindings(filesAround(code))).toHaveLength(1);
  });
});
