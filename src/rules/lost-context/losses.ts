import { LIBRARIES } from '../../logging/libraries/index.js';
import type { Library } from '../../logging/libraries/library.js';
import type { Output, Site } from '../../logging/outputs/output.js';
import { routeOf, type SetUp } from '../../logging/outputs/set-up.js';

/** Something that a set-up would throw away, were the code to give it. */
export interface Loss {
  readonly lost: 'pushed properties' | 'scopes' | 'exceptions';
  /** The library through which the code would give it. */
  readonly library: Library;
  /** The output that is best suited to keep it. */
  readonly output: Output;
  /** Where to change the set-up. */
  readonly site: Site;
  readonly nlogVersion: number | undefined;
}

/** Only what no output keeps is lost, and only a set-up that is wholly known can show that. */
export function lossesIn(setUp: SetUp): Loss[] {
  const { nlogVersion, serilogLoggers } = setUp;
  return LIBRARIES.flatMap((library) => {
    const { outputs, gaps } = routeOf(library, setUp);
    const [first] = outputs;
    if (!first || gaps.length > 0) return [];
    const losses: Loss[] = [];
    const add = (lost: Loss['lost'], output: Output, site: Site): void => {
      losses.push({ lost, library, output, site, nlogVersion });
    };

    if (library.scope?.kind === 'context' && outputs.every(({ readsLogContext }) => readsLogContext === false)) {
      const output = outputs.find(({ keepsScopes }) => keepsScopes !== false) ?? first;
      for (const site of serilogLoggers) add('pushed properties', output, site);
    }
    // Text is often kept short on purpose, but JSON is written to be searched.
    const json = outputs.find(({ jsonFormat }) => jsonFormat);
    if (json?.jsonFormat && outputs.every(({ keepsScopes }) => keepsScopes === false))
      add('scopes', json, json.jsonFormat);
    if (outputs.every(({ exception }) => exception === 'none')) {
      const output = outputs.find(({ isFile }) => isFile) ?? first;
      add('exceptions', output, output.textFormat?.site ?? output.jsonFormat ?? output.site);
    }
    return losses;
  });
}

/** The option that makes a JSON output write scopes. */
export function scopeOptionOf({ output, nlogVersion }: Loss): string {
  if (output.kind === 'provider') return 'IncludeScopes';
  return nlogVersion !== undefined && nlogVersion < 5 ? 'IncludeMdlc' : 'IncludeScopeProperties';
}
