import { unlessSkipped } from '../../core/errors.js';
import type { Diagnosis } from '../../core/finding.js';
import type { LineRange } from '../../core/line-range.js';
import type { Resolvers } from '../../csharp/semantics/semantics.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { RuleContext } from '../../logging/rule-context.js';
import type { Draft } from '../../rules/draft.js';
import type { CSharpRule } from '../../rules/rule.js';
import { withoutFix } from '../overlaps.js';
import type { Settings } from '../settings.js';
import { countSuppressed, type Suppression, suppressionIn } from '../suppression.js';
import type { Candidate } from './candidate-files.js';
import { attributeTo, type FileDiagnoses } from './checker.js';
import { withParsingFix, withParsingGroups } from './reparse.js';
import { runRules } from './run-rules.js';
import { SecondPass } from './second-pass.js';

/** Told of all that the rules passed over in a file. */
type Counter = (passedOver: RuleContext['passedOver']) => void;

/** Tells whether a finding is left out, given what suppresses it. */
type IsLeftOut = (suppression: Suppression | undefined) => boolean;

/** For a file that is only consulted, whose suppressions count when it is checked itself. */
const UNCOUNTED: IsLeftOut = (suppression) => suppression !== undefined;

/** Runs the rules on a C# file: first those that check it, then those that finish what the fixes leave. */
export class Passes {
  constructor(
    private readonly resolvers: Resolvers,
    private readonly settings: Settings,
    private readonly candidateAt: (path: string) => Candidate | undefined,
    private readonly isInScope: (path: string, lines: LineRange) => boolean,
  ) {}

  /** @throws SkippedFileError */
  diagnose(path: string, count: Counter): FileDiagnoses | undefined {
    const candidate = this.candidateAt(path);
    if (!candidate) return undefined;
    const { source, applicable } = candidate;
    const counted: IsLeftOut = (suppression) => countSuppressed(suppression, this.resolvers.codeBase.repository);
    const first = this.firstPass(candidate, counted);
    count(first.context.passedOver.splice(0));
    let { diagnoses } = first;
    for (const rule of applicable.filter((each) => 'finish' in each).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const pass = new SecondPass(source, diagnoses, this.settings.maxRisk);
      const draft = this.draftOf(pass, first.context, rule, counted);
      const found = attributeTo(
        rule,
        draft.context.runAs(rule.name, () => rule.finish?.(draft) ?? []),
      );
      count(draft.context.passedOver.splice(0));
      diagnoses = pass.combine(withParsingGroups(found, draft.context.file));
    }
    return { source, diagnoses };
  }

  private firstPass(
    { source, applicable }: Candidate,
    isLeftOut: IsLeftOut,
  ): { context: RuleContext; diagnoses: Diagnosis[] } {
    const file = this.resolvers.codeBase.open(source);
    const context = new RuleContext(file, this.resolvers, this.settings);
    const suppression = suppressionIn(context);
    const wanted = runRules(applicable, context, ({ name }, place) => !isLeftOut(suppression(name, place)));
    return { context, diagnoses: wanted.map((diagnosis) => withParsingFix(withinCode(diagnosis, file), file)) };
  }

  private draftOf(pass: SecondPass, first: RuleContext, rule: CSharpRule, isLeftOut: IsLeftOut): Draft {
    const { draft } = pass;
    const { source } = first.file;
    const context =
      draft === source ? first : new RuleContext(this.resolvers.codeBase.fileOf(draft), this.resolvers, this.settings);
    const suppression = suppressionIn(context);
    return {
      context,
      addedImports: importsOf(context.file).filter((name) => !importsOf(first.file).includes(name)),
      isSuppressed: (span) => isLeftOut(suppression(rule.name, span)),
      isInScope: (span) => this.isInScope(source.path, pass.linesOf(span)),
      of: (path) => unlessSkipped(() => this.draftAt(path, rule)),
    };
  }

  private draftAt(path: string, rule: CSharpRule): Draft | undefined {
    const candidate = this.candidateAt(path);
    if (!candidate?.applicable.includes(rule)) return undefined;
    const { context, diagnoses } = this.firstPass(candidate, UNCOUNTED);
    return this.draftOf(new SecondPass(candidate.source, diagnoses, this.settings.maxRisk), context, rule, UNCOUNTED);
  }
}

function importsOf({ outline }: CSharpFile): string[] {
  const scopes = new Set([outline.root, ...outline.types.map(({ scope }) => scope)]);
  return [...scopes].flatMap(({ usings }) => usings.map(({ target }) => target));
}

/** Whichever rule it comes from, no fix changes the markup of a Razor file. */
function withinCode(diagnosis: Diagnosis, file: CSharpFile): Diagnosis {
  return diagnosis.edits.some((edit) => file.touchesMarkup(edit))
    ? withoutFix(diagnosis, 'The fix would reach into Razor markup, so none is offered. Make the change by hand.')
    : diagnosis;
}
