import { unlessSkipped } from '../../core/errors.js';
import type { Diagnosis, Violation } from '../../core/finding.js';
import type { Resolvers } from '../../csharp/semantics/semantics.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { RuleContext } from '../../logging/rule-context.js';
import type { CSharpRule, Draft } from '../../rules/rule.js';
import { withoutFix } from '../overlaps.js';
import type { Settings } from '../settings.js';
import { suppressionOf, withoutSuppressed } from '../suppression.js';
import type { Candidate } from './candidate-files.js';
import { attributeTo, type FileDiagnoses } from './checker.js';
import { withParsingFix, withParsingGroups } from './reparse.js';
import { SecondPass } from './second-pass.js';

/** Told of each thing that a rule passes over. */
type Counter = (rule: CSharpRule, cause: string) => void;

/** Runs the rules on a C# file: first those that check it, then those that finish what the fixes leave. */
export class Passes {
  constructor(
    private readonly resolvers: Resolvers,
    private readonly settings: Settings,
    private readonly candidateAt: (path: string) => Candidate | undefined,
  ) {}

  /** @throws SkippedFileError */
  diagnose(path: string, count: Counter): FileDiagnoses | undefined {
    const candidate = this.candidateAt(path);
    if (!candidate) return undefined;
    const { source, applicable } = candidate;
    const first = this.firstPass(candidate, count);
    let { diagnoses } = first;
    for (const rule of applicable.filter((each) => 'finish' in each)) {
      const pass = new SecondPass(source, diagnoses, this.settings.maxRisk);
      const draft = this.draftOf(pass, first.context, rule);
      const found = collect(rule, rule.finish?.(draft), draft.context, count);
      diagnoses = pass.combine(withParsingGroups(found, draft.context.file));
    }
    return { source, diagnoses };
  }

  private firstPass(
    { source, applicable }: Candidate,
    count?: Counter,
  ): { context: RuleContext; diagnoses: Diagnosis[] } {
    const file = this.resolvers.codeBase.open(source);
    const context = new RuleContext(file, this.resolvers, this.settings);
    const found = applicable.flatMap((rule) => collect(rule, rule.check?.(context), context, count));
    const wanted = withoutSuppressed(found, source, () => file.comments);
    return { context, diagnoses: wanted.map((diagnosis) => withParsingFix(withinCode(diagnosis, file), file)) };
  }

  private draftOf({ draft }: SecondPass, first: RuleContext, rule: CSharpRule): Draft {
    const { source } = first.file;
    const context =
      draft === source ? first : new RuleContext(this.resolvers.codeBase.fileOf(draft), this.resolvers, this.settings);
    const suppression = suppressionOf(draft, () => context.file.comments);
    return {
      context,
      isSuppressed: ({ start, end }) =>
        suppression({ start, end, rule: rule.name, risk: 'high', reason: '', edits: [] }) !== undefined,
      of: (path) => unlessSkipped(() => this.draftAt(path, rule)),
    };
  }

  private draftAt(path: string, rule: CSharpRule): Draft | undefined {
    const candidate = this.candidateAt(path);
    if (!candidate?.applicable.includes(rule)) return undefined;
    const { context, diagnoses } = this.firstPass(candidate);
    return this.draftOf(new SecondPass(candidate.source, diagnoses, this.settings.maxRisk), context, rule);
  }
}

/** Whichever rule it comes from, no fix changes the markup of a Razor file. */
function withinCode(diagnosis: Diagnosis, file: CSharpFile): Diagnosis {
  return diagnosis.edits.some((edit) => file.touchesMarkup(edit))
    ? withoutFix(diagnosis, 'The fix would reach into Razor markup, so none is offered. Make the change by hand.')
    : diagnosis;
}

function collect(
  rule: CSharpRule,
  violations: Violation[] | undefined,
  context: RuleContext,
  count?: Counter,
): Diagnosis[] {
  for (const cause of context.takePassedOver()) count?.(rule, cause);
  return attributeTo(rule, violations ?? []);
}
