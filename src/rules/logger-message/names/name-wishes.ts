import { wordSet } from '../../../core/wording.js';
import { asMember, unwrapped } from '../../../csharp/syntax/expressions.js';
import type { Syntax } from '../../../csharp/syntax/syntax.js';
import type { RuleContext } from '../../../logging/rule-context.js';
import { namesUsedIn, partsOf, typesNestedIn, usedNameTest } from '../class-parts.js';
import { type Host, NESTED_CLASS_NAMES } from '../host.js';
import type { MethodEvent } from '../method-event.js';
import { type MethodNames, methodNamesFor } from './method-names.js';

/** In a member's summary, `Run` of `void Run<T>()` and `Name` of `string Name`. */
const MEMBER_NAME = /\b[A-Z]\w*(?=(?:<[^<>()]*>)?(?:\(|$))/;

/** Names that would hide something which the generated code or a reader expects. */
const RESERVED = wordSet(`
  LogLevel LoggerMessage Exception Microsoft System Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals
  ToString LogTrace LogDebug LogInformation LogWarning LogError LogCritical ${NESTED_CLASS_NAMES.join(' ')}`);

/** The names that an event's method could have in its class. Undefined where nothing says what happened. */
export function wishesFor(event: MethodEvent, { style, owner }: Host, { file }: RuleContext): MethodNames | undefined {
  const names = methodNamesFor({
    template: event.template,
    values: event.properties.map(({ hole, value }) => [hole.name, ...namesIn(value)]),
    level: typeof event.level === 'string' ? event.level : undefined,
    hasException: event.exception !== undefined,
    member: MEMBER_NAME.exec(file.memberAt(event.logger.start)?.summary ?? '')?.[0] ?? '',
    className: owner.name,
  });
  if (!names) return undefined;
  // "Log level changed" needs no second Log.
  const prefixed = (wish: string): string =>
    /^Log[A-Z]/.test(wish) ? wish : (style.prefix + wish).replace(/^(?![A-Z])/, 'Event');
  const [best, ...fuller] = names.worded;
  return { worded: [prefixed(best), ...fuller.map(prefixed)], qualified: names.qualified.map(prefixed) };
}

/** `job` for `job`, `job.Name` and `job.Id`, which all say which job is meant. */
function namesIn(value: Syntax): string[] {
  const { owner, name } = asMember(unwrapped(value)) ?? {};
  if (name === undefined) return [];
  return owner && /^(?:Name|Id|Key)$/.test(name) ? namesIn(owner) : [name];
}

export function freeNameTest({ owner, style }: Host, context: RuleContext): (name: string) => boolean {
  const isUsed = usedNameTest(owner, context);
  const place = { file: context.file, scope: owner.scope, owner };
  const nestedParts = partsOf(owner, context).flatMap(({ file, outline }) =>
    typesNestedIn(outline, file).flatMap((type) => (type.name === style.nestedClass ? { file, type } : [])),
  );
  return (name) => {
    if (RESERVED.has(name)) return false;
    const members = context.semantics.members.findAround(place, name);
    if (members.length === 0) return !isUsed(name);
    // A nested class that holds only these methods calls none of the outer class's, so it may hide one.
    return (
      style.nestedClass !== undefined &&
      members.every(({ declaration }) => declaration.kind === 'method') &&
      !nestedParts.some(({ file, type }) => namesUsedIn(type, file).has(name))
    );
  };
}
