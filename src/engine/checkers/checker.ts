import type { Diagnosis, Notice, Violation } from '../../core/finding.js';
import type { SourceFile } from '../../core/source-file.js';
import type { Rule } from '../../rules/rule.js';

export interface FileDiagnoses {
  readonly source: SourceFile;
  readonly diagnoses: readonly Diagnosis[];
}

/** Runs the rules for one kind of file. */
export interface Checker {
  /** Decides by the path alone. */
  accepts(path: string): boolean;
  /**
   * Told of all its files before the first is checked.
   * @param isPartial The scan is limited to some files.
   */
  prepare?(paths: readonly string[], isPartial: boolean): Promise<void>;
  /** @throws SkippedFileError */
  check(path: string): FileDiagnoses | undefined;
  /** The files with findings that have a related place in this one. */
  relatedFiles?(path: string): readonly string[];
  /** Asked after the last file. */
  notices?(): Notice[];
}

export function attributeTo({ name }: Rule, violations: readonly Violation[]): Diagnosis[] {
  return violations.map((violation) => ({ ...violation, rule: name }));
}
