import { posix } from 'node:path';
import type { Place, Violation } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import type { SourceFile } from '../../core/source-file.js';
import { code } from '../../core/wording.js';
import { exceptionFormatOf } from '../../fixes/exceptions/exception-text.js';
import type { FileViolations } from '../../fixes/outputs/sinks-in-settings.js';
import { isNLogXmlPath } from '../../logging/outputs/nlog/in-xml.js';
import { keyOf } from '../../logging/outputs/output.js';
import { applicationsOf, SetUps } from '../../logging/outputs/set-up.js';
import { isSettingsPath } from '../../logging/outputs/settings-file.js';
import type { RuleSettings } from '../../logging/rule-settings.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';
import type { ConfigurationCheck, ConfigurationRule } from '../rule.js';
import { type Loss, lossesIn, scopeOptionOf } from './losses.js';
import { repair } from './repairs.js';
import { Uses } from './uses.js';

export const lostContext: ConfigurationRule = {
  name: 'lost-context',
  title: 'Keep the context that the code logs',
  why: 'Scopes, pushed properties and exceptions reach the log only if the set-up lets them through.',
  isOnByDefault: false,
  readsCode: true,
  accepts: (path) => /\.cs$/i.test(path) || isSettingsPath(path) || isNLogXmlPath(path),
  start: (repository, settings) => new LostContextCheck(repository, settings),
};

/** A loss in the set-up, with the places whose data it throws away. */
interface Found {
  readonly loss: Loss;
  readonly uses: readonly Place[];
}

class LostContextCheck implements ConfigurationCheck {
  private readonly byApplication = new Map<Project, Found[]>();
  private readonly setUps: SetUps;
  private readonly uses: Uses;

  constructor(
    private readonly repository: Repository,
    settings: RuleSettings,
  ) {
    this.setUps = SetUps.in(repository);
    this.uses = new Uses(this.setUps.resolvers, settings);
  }

  check(path: string): FileViolations | undefined {
    // Applications and libraries that share a set-up get one finding for it.
    const bySite = new Map<string, Found[]>();
    for (const found of this.foundAround(path)) {
      const { site, lost } = found.loss;
      if (site.path === path) remember(bySite, keyOf(site) + lost, () => []).push(found);
    }
    const source = bySite.size > 0 ? this.repository.open(path) : undefined;
    return source && { source, violations: [...bySite.values()].flatMap((found) => this.violationOf(found, source)) };
  }

  relatedFiles(path: string): string[] {
    return this.foundAround(path).flatMap(({ loss, uses }) =>
      uses.some((use) => use.path === path) ? loss.site.path : [],
    );
  }

  private foundAround(path: string): Found[] {
    return applicationsOf(path, this.repository)
      .filter((application) => !application.isTest)
      .flatMap((application) =>
        remember(this.byApplication, application, () =>
          lossesIn(this.setUps.get(application))
            .map((loss) => ({ loss, uses: this.uses.in(application, loss) }))
            .filter(({ uses }) => uses.length > 0),
        ),
      );
  }

  private violationOf(found: readonly Found[], source: SourceFile): Violation[] {
    const related = [
      ...new Map(found.flatMap(({ uses }) => uses).map((use) => [`${use.path}:${use.line}`, use])).values(),
    ];
    const [loss, first] = [found[0]?.loss, related[0]];
    if (!loss || !first) return [];
    const edits = repair(loss, source, this.setUps.resolvers);
    const { start, end } = loss.site;
    const reason = reasonFor(loss, `${posix.basename(first.path)}:${first.line}`, edits.length > 0);
    return [
      {
        start,
        end: Math.min(end, source.linesSpan(loss.site.line, loss.site.line).end),
        risk: edits.length > 0 ? 'medium' : 'high',
        reason,
        edits,
        related,
      },
    ];
  }
}

/** @param example Where the code gives what is lost. */
function reasonFor(loss: Loss, example: string, isFixed: boolean): string {
  const { lost, output } = loss;
  switch (lost) {
    case 'pushed properties': {
      const problem = `Without \`Enrich.FromLogContext()\`, properties from \`LogContext\` are lost, as at ${example}.`;
      if (!isFixed) return `${problem} Add it to this logger.`;
      return output.keepsScopes === false
        ? `${problem} This adds it. To see them, also put \`{Properties}\` in the output template.`
        : `${problem} This adds it; check that they may be logged.`;
    }
    case 'scopes': {
      const option = code(scopeOptionOf(loss));
      const remedy = isFixed ? 'This sets it; check that their values may be logged.' : 'Set it to true.';
      return `Without ${option}, this JSON output drops scopes, such as the one at ${example}. ${remedy}`;
    }
    case 'exceptions': {
      const format = code(exceptionFormatOf(output));
      const remedy = isFixed ? `This adds ${format}; check that stack traces may appear here.` : `Add ${format} here.`;
      return `No output prints exceptions, such as the one logged at ${example}. ${remedy}`;
    }
  }
}
