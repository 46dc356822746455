import { remember } from '../../core/memo.js';
import { wordSet } from '../../core/wording.js';
import type { TypeOutline } from '../../csharp/text/outline.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { usedNameTest } from './class-parts.js';
import { methodNameOf } from './convention.js';
import { identityOf } from './conversion.js';
import { type Host, NESTED_CLASS_NAMES } from './host.js';
import { withoutLayout } from './layout.js';
import { nameWishes } from './method-name.js';
import { conditionsAt } from './type-body.js';
import { type Method, methodLine, type NamedMethod, writeMethod } from './write-methods.js';

/** A method, and the calls that will use it. */
export interface SharedMethod extends NamedMethod {
  readonly uses: readonly Method[];
  /** False for one that the class already has. */
  readonly isNew: boolean;
}

type Wishes = readonly [string, ...string[]];

/** In a member's summary, `Run` of `void Run<T>()` and `Name` of `string Name`. */
const MEMBER_NAME = /\b[A-Z]\w*(?=(?:<[^()]*>)?(?:\(|$))/;

/** Names that would hide something which the generated code or a reader expects. */
const RESERVED = wordSet(`
  LogLevel LoggerMessage Exception Microsoft System Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals
  ToString LogTrace LogDebug LogInformation LogWarning LogError LogCritical ${NESTED_CLASS_NAMES.join(' ')}`);

/**
 * Gives identical calls one method, and each method a name.
 * @param taken Names that other fixes give out in the same class or one around it. The new ones are added.
 */
export function planMethods(
  needed: readonly Method[],
  host: Host,
  taken: Set<string>,
  context: RuleContext,
): SharedMethod[] {
  const byIdentity = new Map<string, Method[]>();
  for (const method of needed) remember(byIdentity, identityOf(method), () => []).push(method);
  const existing = existingNames(host, context);
  const line = methodLine(host, context);
  const shared = [...byIdentity.values()].flatMap((uses) => {
    const method = merged(uses);
    if (!method) return [];
    const mayExist = existing.size > 0 && method.condition === '';
    const nameless = mayExist ? writeMethod({ ...method, name: '' }, host, line, context) : '';
    return { ...method, uses, known: existing.get(withoutLayout(nameless)), wishes: wishesFor(method, host, context) };
  });
  const demand = new Map<string, number>();
  for (const { wishes } of shared) demand.set(wishes[0], (demand.get(wishes[0]) ?? 0) + 1);

  const isFree = freeNameTest(host.owner, context);
  const isUsable = (name: string): boolean => !taken.has(name) && isFree(name);
  const nextNumbers = new Map<string, number>();
  const takeName = ([best, ...others]: Wishes): string => {
    // A short name that fits several methods would tell none of them apart.
    let name = (demand.get(best) === 1 ? [best, ...others] : [...others, best]).find(isUsable);
    for (let number = nextNumbers.get(best) ?? 2; name === undefined; nextNumbers.set(best, ++number)) {
      if (isUsable(`${best}${number}`)) name = `${best}${number}`;
    }
    taken.add(name);
    return name;
  };
  return shared.map(({ known, wishes, ...method }) => ({
    ...method,
    name: known ?? takeName(wishes),
    isNew: known === undefined,
  }));
}

function wishesFor({ event }: Method, { style }: Host, { file }: RuleContext): Wishes {
  const summary = file.memberAt(event.logger.start)?.summary ?? '';
  const [best, ...others] = nameWishes(event, MEMBER_NAME.exec(summary)?.[0] ?? '');
  // "Log level changed" needs no second Log.
  const prefixed = (wish: string): string => (/^Log[A-Z]/.test(wish) ? wish : style.prefix + wish);
  return [prefixed(best), ...others.map(prefixed)];
}

function merged(uses: readonly Method[]): Method | undefined {
  const [first] = uses;
  const parameters = first?.parameters.map((parameter, index) => {
    const isNullable = uses.some((use) => use.parameters[index]?.type.isNullable);
    return { ...parameter, type: { ...parameter.type, isNullable } };
  });
  return first && parameters && { ...first, parameters };
}

/** The names of the host's methods, by all else that their declarations say. */
function existingNames({ existing, offset }: Host, { file }: RuleContext): Map<string, string> {
  const everywhere = existing.filter(
    ({ start }) => conditionsAt(start, file).length === conditionsAt(offset, file).length,
  );
  return new Map(
    everywhere.map((member) => {
      const name = methodNameOf(member);
      const nameless = file.text.slice(member.start, member.end).replace(`partial void ${name}(`, 'partial void (');
      return [withoutLayout(nameless), name];
    }),
  );
}

function freeNameTest(owner: TypeOutline, context: RuleContext): (name: string) => boolean {
  const isUsed = usedNameTest(owner, context);
  const place = { file: context.file, scope: owner.scope, owner };
  return (name) =>
    !RESERVED.has(name) && !isUsed(name) && context.semantics.members.findAround(place, name).length === 0;
}
