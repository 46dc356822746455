import { pascalCase, wordsOf } from '../../core/name-words.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { asBinary, asInvocation, asMember, isThis, unwrapped } from '../../csharp/syntax/expressions.js';
import type { Local } from '../../csharp/syntax/locals.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { variableOf } from '../../csharp/syntax/variable.js';
import { isNounLike } from './english.js';
import { namesFor } from './expression-names.js';
import { NeighbouringWords } from './neighbouring-words.js';
import { nameOfInitializer, nameOfType } from './variable-names.js';
import { GENERIC_MEMBERS, headOf, isDressing, isVague, isVagueOwner, joinNames, lastWordOf } from './vocabulary.js';

/** These say nothing until it is known whose they are. */
const NEEDS_OWNER = /^(?:Id|Guid|Name|Type|Key|Index|Hash|State|Status|Kind|Message|Text)$/;
const IDENTITY = /^(?:Id|Guid|Name)$/;
/** `TryGet` or `Delete`, whose ID is that of its object. */
const ACTS_ON_ONE = /(?:Try)?(?:Get|Find|Load|Fetch|Delete|Remove|Update|Cancel)/;
/** `Order` in `GetOrderById` and `DeleteOrderAsync`. */
const OBJECT_OF_METHOD = new RegExp(`^${ACTS_ON_ONE.source}(?!Async$|By[A-Z])([A-Z]\\w*?)(?:By[A-Z]\\w*)?(?:Async)?$`);
const MAX_WORDS = 3;
/** A long method may use a variable thousands of times. */
const MAX_USES = 20;

/** A fuller name for a variable such as `id` or `result`, from what the code around it shows that it holds. */
export function nameByOrigin(own: string, expression: Syntax, semantics: Semantics): string | undefined {
  const node = unwrapped(expression);
  const variable = asMember(node);
  if (!variable || (variable.owner && !isThis(variable.owner))) return undefined;
  const ofValue = (value: Syntax): string | undefined => namesFor(value, semantics)[0];
  if (!GENERIC_MEMBERS.has(own) || isVague(own)) {
    // What a method is called says little about its result.
    const name = nameOfInitializer(node, semantics, (value) => (isRead(value) ? ofValue(value) : undefined));
    return name === undefined || isVague(name) || GENERIC_MEMBERS.has(name) ? undefined : name;
  }
  if (!NEEDS_OWNER.test(own)) return undefined;
  const isFuller = (name: string | undefined): name is string =>
    name !== undefined &&
    name !== own &&
    lastWordOf(name) === own &&
    wordsOf(name).length <= MAX_WORDS &&
    !isVagueOwner(name.slice(0, -own.length));
  const [local] = semantics.referentOf(node).locals;
  const sources: (() => string | undefined)[] = [
    () => nameOfType(semantics.typeOf(node)),
    () => nameOfInitializer(node, semantics, ofValue),
    () => local && namesOfPartners(own, local, semantics).find(isFuller),
    () => (local ? nameAsParameter(own, local) : nameByClass(own, node, semantics)),
  ];
  for (const source of sources) {
    const name = source();
    if (isFuller(name)) return name;
  }
  return undefined;
}

/** `response.StatusCode` and `line.Trim()`, but not `await SendAsync()`. */
function isRead(value: Syntax): boolean {
  const node = unwrapped(value);
  return asMember(node)?.owner !== undefined || isDressing(asInvocation(node)?.name ?? '');
}

/** The names of what a variable is compared with, assigned to, passed as or called in another message. */
function namesOfPartners(own: string, local: Local, semantics: Semantics): string[] {
  return variableOf(local, semantics.file)
    .reads.slice(0, MAX_USES)
    .flatMap((read) => {
      const { parent } = read;
      if (parent?.type === 'interpolation') return nameInOtherMessage(parent, own, semantics) ?? [];
      if (parent?.type === 'argument') return parameterOf(parent, semantics) ?? [];
      const isPaired =
        parent?.type === 'assignment_expression' || /^[=!]=$/.test(asBinary(parent ?? read)?.operator ?? '');
      const partner = parent?.first === read ? parent.last : parent?.first;
      return isPaired && partner && asMember(partner) ? namesFor(partner, semantics).slice(0, 1) : [];
    });
}

/** `DeviceId` for the `id` in `$"Lost device {id}"`, so that the messages of a method agree. */
function nameInOtherMessage(interpolation: Syntax, own: string, semantics: Semantics): string | undefined {
  if (!IDENTITY.test(own)) return undefined;
  const { parent: literal = interpolation, start, end, fileText } = interpolation;
  const [after = ''] = fileText.slice(end, literal.end).split('{', 1);
  const thing = new NeighbouringWords(fileText.slice(literal.start, start), after, semantics).subject;
  return thing === undefined ? undefined : joinNames(thing, own);
}

/** The name of the parameter that takes an argument, in a method of the repository. */
function parameterOf(argument: Syntax, semantics: Semantics): string | undefined {
  const node = argument.parent?.parent;
  const call = node && asInvocation(node);
  const index = call?.arguments.findIndex((each) => each.node === argument) ?? -1;
  const label = call?.arguments[index]?.label;
  if (!call || label !== undefined) return label && pascalCase(label);
  const [method] = semantics.resolveCall(call) ?? [];
  const name = method?.declaration && !method.isExtension ? method.parameters[index]?.name : undefined;
  return name && (nameAfterMethod(pascalCase(name), call.name) ?? pascalCase(name));
}

function nameAsParameter(own: string, { kind, nameNode }: Local): string | undefined {
  const method = kind === 'parameter' ? nameNode.parent?.parent?.parent?.field('name')?.text : undefined;
  return method && nameAfterMethod(own, method);
}

/** `OrderId` for the parameter `id` of `GetOrder`. */
function nameAfterMethod(parameter: string, method: string): string | undefined {
  const thing = IDENTITY.test(parameter) ? OBJECT_OF_METHOD.exec(method)?.[1] : undefined;
  return thing === undefined || thing.endsWith('s') ? undefined : joinNames(thing, parameter);
}

/** `IndexerName` for the `Name` that a `BaseIndexer` declares. */
function nameByClass(own: string, node: Syntax, semantics: Semantics): string | undefined {
  const [member] = semantics.referentOf(node).members;
  // A field in lower case may hold the ID of anything.
  if (!member || !IDENTITY.test(own) || member.declaration.name !== own) return undefined;
  const name = member.owner.name.replace(/^(?:Base|Abstract)(?=[A-Z])|(?<=.)(?:Base|Impl|ViewModel)$/g, '');
  const thing = headOf(name);
  return isNounLike(lastWordOf(thing)) ? joinNames(thing, own) : undefined;
}
