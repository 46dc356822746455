import { unlessSkipped } from '../../core/errors.js';
import type { SourceFile } from '../../core/source-file.js';
import type { CodeBase } from '../../csharp/declarations/code-base.js';
import { isRazorPath } from '../../csharp/declarations/razor-files.js';
import { builtMessageOffsets, logCallOffsets } from '../../logging/calls/call-offsets.js';
import type { Wrappers } from '../../logging/wrappers/wrappers.js';
import type { CSharpRule } from '../../rules/rule.js';
import { hasGeneratedHeader } from '../../workspace/files/exclusions.js';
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

  constructor(
    private readonly codeBase: CodeBase,
    private readonly wrappers: Wrappers,
    private readonly rules: readonly CSharpRule[],
    private readonly settings: Settings,
  ) {
    this.readsEveryFile = rules.some((rule) => rule.readsEveryFile);
    this.needsBuiltText = rules.every((rule) => rule.needsBuiltText);
  }

  /** Whether the declarations in sight of a file will be wanted. It reads no other C# file. */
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
    return applicable.length > 0 && !hasGeneratedHeader(source.text) ? { source, applicable } : undefined;
  }
}
