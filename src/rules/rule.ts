import type { Notice, Violation } from '../core/finding.js';
import type { FileViolations } from '../fixes/outputs/sinks-in-settings.js';
import type { Aspect, Proposal } from '../fixes/proposal.js';
import type { LogEvent } from '../logging/events/log-event.js';
import type { RuleContext } from '../logging/rule-context.js';
import type { Convention, RuleSettings } from '../logging/rule-settings.js';
import type { Repository } from '../workspace/repository.js';
import type { Draft } from './draft.js';

interface RuleDescription {
  /** Also the name of its source, its test and its page. */
  readonly name: string;
  /** What to do, as a heading. */
  readonly title: string;
  /** What is wrong, for an error list, where the rule's reasons speak only of the fix. */
  readonly problem?: string;
  /** Why it is worth doing. */
  readonly why: string;
  readonly isOnByDefault: boolean;
  /** `enable: recommended` turns it on. */
  readonly isRecommended?: boolean;
  /** What every new name keeps to while this rule is on, so that a second run finds nothing. */
  readonly enforces?: Convention;
  /** What to say at the end of a run of all that it passed over. Not called when it passed over nothing. */
  summarize?(countsByCause: ReadonlyMap<string, number>): Notice[];
}

/** A rule that reads C#. */
export interface CSharpRule extends RuleDescription {
  /** It also finds things in files that call no logging method. */
  readonly readsEveryFile?: boolean;
  /** Further names, before `(` or `<`, that make a file worth opening. */
  readonly watchedNames?: readonly string[];
  /** It finds nothing at a call to a wrapper unless the file joins a literal to a value. */
  readonly needsBuiltText?: boolean;
  /** A cheap test of a file's text. It must pass every file in which the rule would find something, wrappers aside. */
  mayApply(text: string, settings: RuleSettings): boolean;
  /** The side of an event that `propose` is about. */
  readonly aspect?: Aspect;
  /** Says how events should change. The writer makes the edits, for all the rules at once. */
  propose?(context: RuleContext, events: () => readonly LogEvent[]): Proposal[];
  /** Finds what is no change to an event, with edits of its own if it has a fix. */
  check?(context: RuleContext): Violation[];
  /** Runs last, and reads the file as the other rules' fixes leave it. Its fixes take in those that they overlap. */
  finish?(draft: Draft): Violation[];
}

/** A rule that reads the logging set-up, in settings files, in NLog's XML or in C#. */
export interface ConfigurationRule extends RuleDescription {
  accepts(path: string): boolean;
  /** It needs the C# grammar. */
  readonly readsCode?: boolean;
  /** Called once a run, as one file's result may depend on another's. */
  start(repository: Repository, settings: RuleSettings): ConfigurationCheck;
}

export interface ConfigurationCheck {
  /** @throws SkippedFileError */
  check(path: string): FileViolations | undefined;
  /** The files with findings that have a related place in this one. */
  relatedFiles?(path: string): readonly string[];
}

export type Rule = CSharpRule | ConfigurationRule;
