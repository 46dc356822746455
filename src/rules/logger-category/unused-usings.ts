import { applyEdits, type Edit, replace } from '../../core/edit.js';
import { isDescribedNamespace } from '../../csharp/semantics/reference/table.js';
import { withoutText } from '../../csharp/text/masking.js';
import type { UsingDirective } from '../../csharp/text/outline.js';
import { namesByRole, suppliesAny } from '../../fixes/usings.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { mayWarn, type OptionalAnalyzer } from '../../workspace/msbuild/analyzer-settings.js';

/** The `using` directives that a file needs only to name an old category. */

const UNNECESSARY_USING: OptionalAnalyzer = { id: 'IDE0005', category: 'Style', level: 5, modes: ['all'] };
/** The compiler calls extension methods with these names where the code does not spell them out. */
const IMPLICIT_CALLS = '.GetAwaiter .GetEnumerator .GetAsyncEnumerator .Deconstruct .Add .Select .SelectMany .Where';
const CREF = /cref\s*=\s*(["'])(.*?)\1/g;
const CODE_GENERATORS = /^(?:Grpc\.(?:Tools|AspNetCore)|NSwag\.(?:MSBuild|ApiDescription))|Generator/i;

export interface UnusedUsing {
  readonly start: number;
  /** Undefined where the file may still need it. */
  readonly removal: Edit | undefined;
}

/**
 * Those that the edits take the last known use from.
 * @param otherEdits Those of the file's other fixes, which may or may not be taken too.
 */
export function usingsLeftUnused(
  edits: readonly Edit[],
  otherEdits: readonly Edit[],
  context: RuleContext,
): UnusedUsing[] {
  const { file, semantics } = context;
  if (file.isRazor) return [];
  const supplies = ({ alias, target }: UsingDirective, code: string): boolean => {
    const names = namesByRole(code);
    return alias === undefined ? suppliesAny(target, names, semantics.compilation) : names.simple.has(alias);
  };
  const isUsedAfter = (using: UsingDirective, made: readonly Edit[]): boolean => {
    const text = applyEdits(file.text, [...made, replace(using, '')]);
    const crefs = [...text.matchAll(CREF)].map(([, , name]) => name);
    return supplies(using, [withoutText(text), ...crefs, IMPLICIT_CALLS].join(';'));
  };
  const replaced = edits.map(({ start, end }) => file.text.slice(start, end)).join(';');
  const scopes = new Set([file.outline.root, ...edits.map(({ start }) => file.placeAt(start).scope)]);
  return [...scopes]
    .flatMap(({ usings }) => usings)
    .filter((using) => !using.isGlobal && !using.isStatic && supplies(using, replaced))
    .filter((using) => !isUsedAfter(using, [...edits, ...otherEdits]))
    .map((using) => ({
      start: using.start,
      removal: isUsedAfter(using, edits) ? undefined : removalOf(using, context),
    }));
}

export function warnsOfUnusedUsings({ file, repository }: RuleContext): boolean {
  return mayWarn(UNNECESSARY_USING, file.source.path, repository);
}

/** Undefined where the line holds more, and where the namespace may have types that the repository does not show. */
function removalOf(using: UsingDirective, context: RuleContext): Edit | undefined {
  const { source } = context.file;
  const line = source.lineAt(using.start);
  const { start, end } = source.linesSpan(line, line);
  const isAlone = source.text.slice(start, end).trim() === source.text.slice(using.start, using.end);
  if (!isAlone || (using.alias === undefined && mayGetTypesElsewhere(using.target, context))) return undefined;
  const lineEnd = source.lineEndAt(using.start);
  // The blank line after a group of one directive goes with it.
  const standsApart = start === 0 || source.text.endsWith(lineEnd.repeat(2), start);
  const lineEnds = standsApart && source.text.startsWith(lineEnd.repeat(2), end) ? 2 : 1;
  return replace({ start, end: end + lineEnds * lineEnd.length }, '');
}

/** From .NET, from a package of the same family, or from a tool that writes classes during the build. */
function mayGetTypesElsewhere(namespace: string, { semantics: { compilation } }: RuleContext): boolean {
  const [company = '', product] = namespace.split('.');
  const family = new RegExp(String.raw`^${company}(?:$|\.${product ?? ''})`, 'i');
  return isDescribedNamespace(namespace) || compilation.references(family) || compilation.references(CODE_GENERATORS);
}
