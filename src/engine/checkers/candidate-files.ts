import { unlessSkipped } from '../../core/errors.js';
import type { Notice } from '../../core/finding.js';
import { checkCallCount } from '../../core/limits.js';
import type { SourceFile } from '../../core/source-file.js';
import { countOf } from '../../core/wording.js';
import type { CodeBase } from '../../csharp/declarations/code-base.js';
import { isRazorPath } from '../../csharp/declarations/razor-files.js';
import { builtMessageOffsets, logCallOffsets } from '../../logging/calls/call-offsets.js';
import type { Wrappers } from '../../logging/wrappers/wrappers.js';
import type { CSharpRule } from '../../rules/rule.js';
import { hasGeneratedHeader } from '../../workspace/files/exclusions.js';
import { isMarkedGenerated } from '../../workspace/msbuild/editor-config.js';
import type { Settings } from '../settings.js';

/** A file with the rules that may find something in it. */
export interface Candidate {
  readonly source: SourceFile;
  readonly applicable: readonly CSharpRule[];
}

/** Picks the C# files that are worth parsing, by the cheapest test first. */
export class CandidateFiles {
  private readonly readsEveryFile: boolean;
  private readonly needsBuiltText: boolean;
  private readonly unreviewedTests = new Set<string>();

  constructor(
    private readonly codeBase: CodeBase,
    private readonly wrappers: Wrappers,
    private readonly rules: readonly CSharpRule[],
    private readonly settings: Settings,
  ) {
    this.readsEveryFile = rules.some((rule) => rule.readsEveryFile);
    this.needsBuiltText = rules.every((rule) => rule.needsBuiltText);
  }

  /** Whether the declarations that a file can see will be wanted. It reads no other C# file. */
  looksAround(path: string): boolean {
    return this.mayCallWrapper(path) || this.isCandidate(path, []);
  }

  /** Whether `at` may parse anything. */
  needsGrammar(path: string): boolean {
    return this.isCandidate(path, this.mayCallWrapper(path) ? [...this.codeBase.templateMethodsFor(path).keys()] : []);
  }

  /** @throws SkippedFileError */
  at(path: string): Candidate | undefined {
    // With no grammar, `needsGrammar` has found no call to any method that could be a wrapper.
    const mayWrap = this.codeBase.parser.isLoaded && this.mayCallWrapper(path);
    return this.find(path, mayWrap ? this.wrappers.namesIn(path) : []);
  }

  notices(): Notice[] {
    const { size } = this.unreviewedTests;
    const text = `The review rules left out ${countOf(size, 'file')} in test projects. Add --include-tests to check them.`;
    return size > 0 ? [{ level: 'info', text }] : [];
  }

  /** A wrapper may have any name, so this goes by the arguments alone. */
  private mayCallWrapper(path: string): boolean {
    return !this.needsBuiltText || (this.codeBase.prescans.of(path)?.mayBuildText ?? false);
  }

  private isCandidate(path: string, wrapperNames: readonly string[]): boolean {
    return unlessSkipped(() => this.find(path, wrapperNames)) !== undefined;
  }

  private find(path: string, wrapperNames: readonly string[]): Candidate | undefined {
    const { codeBase, settings } = this;
    const hasWrappers = wrapperNames.length > 0;
    const source = this.readsEveryFile || hasWrappers || codeBase.mayCall(path) ? codeBase.read(path) : undefined;
    if (!source) return undefined;
    const { text } = isRazorPath(path) ? codeBase.open(source) : source;
    const callsWrapper = ({ needsBuiltText }: CSharpRule): boolean =>
      hasWrappers && (needsBuiltText ? builtMessageOffsets : logCallOffsets)(text, wrapperNames).length > 0;
    const applicable = this.rules.filter((rule) => rule.mayApply(text, settings) || callsWrapper(rule));
    if (applicable.length === 0 || hasGeneratedHeader(source.text) || isMarkedGenerated(path, codeBase.repository))
      return undefined;
    checkCallCount(text, () => logCallOffsets(text, wrapperNames).length);
    const wanted = this.withoutReviewOfTests(applicable, path);
    return wanted.length > 0 ? { source, applicable: wanted } : undefined;
  }

  /** A test logs odd things on purpose, so the review rules leave it alone unless they are asked. */
  private withoutReviewOfTests(rules: readonly CSharpRule[], path: string): readonly CSharpRule[] {
    const others = rules.filter(({ isRecommended }) => !isRecommended);
    if (this.settings.includeTests || others.length === rules.length) return rules;
    if (!this.codeBase.repository.projects.isTestFile(path)) return rules;
    if (this.codeBase.mayCall(path)) this.unreviewedTests.add(path);
    return others;
  }
}
