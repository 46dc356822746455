import picomatch from 'picomatch';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { Member } from '../../csharp/semantics/symbols/members.js';
import { SPAN_TYPES } from '../../csharp/semantics/types/framework-types.js';
import { isExternal, type Type, UNKNOWN } from '../../csharp/semantics/types/type.js';
import { asMember, isNameof } from '../../csharp/syntax/expressions.js';
import { LIBRARIES } from '../../logging/libraries/index.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { isSensitiveName } from '../../logging/values/secrets.js';
import type { Handler } from './handlers.js';

export interface Key {
  readonly name: string;
  readonly type: Type;
}

/**
 * The keys that the command has: by its declaration, or where that does not say, by the handler's use of them.
 * @param wanted Names, and patterns in which `*` stands for any letters.
 */
export function keysOf(handler: Handler, wanted: readonly string[], context: RuleContext): Key[] {
  const { semantics } = context;
  const used = membersRead(handler, semantics);
  const names = wanted.flatMap((each) => (each.includes('*') ? namesMatching(each, handler, used, context) : each));
  return [...new Set(names)].flatMap((name) => {
    const [member] = semantics.members.find(handler.commandType, name);
    if (!member) return used.has(name) ? [{ name, type: UNKNOWN }] : [];
    const type = semantics.members.typeOf(member);
    return (used.has(name) ||
      (isReachable(member, semantics) && isOwnMember(member, handler.commandType, semantics))) &&
      !isExternal(type, SPAN_TYPES)
      ? [{ name, type }]
      : [];
  });
}

/** A pattern takes members that nobody chose one by one, so it leaves out what may do harm in a log. */
function namesMatching(
  pattern: string,
  { commandType }: Handler,
  used: ReadonlySet<string>,
  { semantics: { members }, settings }: RuleContext,
): string[] {
  const declared = members.namesOn(commandType);
  const runsCode = ({ declaration }: Member): boolean => declaration.isComputed || declaration.kind === 'method';
  return [...declared, ...used]
    .filter((name) => picomatch.isMatch(name, pattern))
    .filter((name) => !isSensitiveName(name, settings.sensitiveWords))
    .filter((name) => !LIBRARIES.some(({ reservedNames }) => reservedNames.has(name)))
    .filter((name) => !members.find(commandType, name).some(runsCode));
}

function isReachable({ declaration }: Member, { compilation, names }: Semantics): boolean {
  const { kind, modifiers, isReadable, isObsolete, place } = declaration;
  const isVisible =
    modifiers.includes('public') || (modifiers.includes('internal') && names.compilationAt(place) === compilation);
  const isShared = modifiers.includes('static') || modifiers.includes('const');
  return kind !== 'method' && isVisible && isReadable && !isShared && !isObsolete;
}

/** A class does not inherit an interface's members, and one that two interfaces declare is ambiguous. */
function isOwnMember({ owner, declaration }: Member, command: Type, { members }: Semantics): boolean {
  const isInterface = ({ symbol }: Type): boolean => symbol?.parts[0]?.outline.keyword === 'interface';
  if (owner === command || !isInterface(owner)) return true;
  const declarers = [...members.lineage(command)].filter(
    (each) => members.find(each, declaration.name)[0]?.owner === each,
  );
  return isInterface(command) && declarers.length === 1;
}

function membersRead({ body, command }: Handler, semantics: Semantics): Set<string> {
  const names = new Set<string>();
  for (const node of body.descendants((each) => !isNameof(each))) {
    const member = node.type === 'member_access_expression' ? asMember(node) : undefined;
    if (member?.owner?.text !== command) continue;
    const isCalledOrSet =
      node.parent?.first === node &&
      (node.parent.type === 'invocation_expression' || node.parent.type === 'assignment_expression');
    const declared = semantics.referentOf(member.owner).locals[0]?.nameNode;
    if (!isCalledOrSet && declared && declared.start < body.start) names.add(member.name);
  }
  return names;
}
