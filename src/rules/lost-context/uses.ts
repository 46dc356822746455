import { unlessSkipped } from '../../core/errors.js';
import type { Place } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import type { Span } from '../../core/source-file.js';
import type { Resolvers } from '../../csharp/semantics/semantics.js';
import { logCallOffsets, scopeCallOffsets } from '../../logging/calls/call-offsets.js';
import { eventsIn } from '../../logging/events/log-event.js';
import { contextCallsIn } from '../../logging/events/scopes.js';
import type { Library } from '../../logging/libraries/library.js';
import { RuleContext } from '../../logging/rule-context.js';
import type { RuleSettings } from '../../logging/rule-settings.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Loss } from './losses.js';

interface Use extends Place {
  readonly library: Library;
}

/** Finds the code that opens scopes, pushes properties or logs exceptions. It is searched only where there is a loss. */
export class Uses {
  private readonly known = new Map<string, Use[]>();

  constructor(
    private readonly resolvers: Resolvers,
    private readonly settings: RuleSettings,
  ) {}

  /** Those of the application's own project come first. */
  in(application: Project, { lost, library }: Loss): Place[] {
    const { codeBase } = this.resolvers;
    const isException = lost === 'exceptions';
    return codeBase.repository.projects
      .closure(application)
      .flatMap((project) => codeBase.pathsOf(project))
      .flatMap((path) =>
        remember(this.known, `${isException} ${path}`, () => unlessSkipped(() => this.inFile(path, isException)) ?? []),
      )
      .flatMap(({ library: own, ...place }) => (own === library ? place : []));
  }

  private inFile(path: string, isException: boolean): Use[] {
    const { codeBase } = this.resolvers;
    const file = codeBase.mayCall(path) ? codeBase.consult(path) : undefined;
    if (!file || (isException ? logCallOffsets : scopeCallOffsets)(file.text).length === 0) return [];
    const context = new RuleContext(file, this.resolvers, this.settings);
    const use = ({ start, end }: Span, library: Library): Use => ({
      path,
      line: file.source.lineAt(start),
      endLine: file.source.lineAt(end),
      library,
    });
    try {
      return isException
        ? eventsIn(context).flatMap((event) =>
            event.kind === 'call' && event.exception ? use(event.place, event.library) : [],
          )
        : contextCallsIn(context).flatMap(({ invocation, library, method }) =>
            method.returns === 'scope' && !method.name.includes('Nested')
              ? use(context.spanOf(invocation), library)
              : [],
          );
    } finally {
      codeBase.parser.release();
    }
  }
}
