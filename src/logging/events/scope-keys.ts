import { remember } from '../../core/memo.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import type { MemberOutline } from '../../csharp/text/outline.js';
import { methodNamePattern } from '../../csharp/text/prescan.js';
import { type CallText, callTextsAt, holesWithValues } from '../calls/call-text.js';
import { LIBRARIES, SCOPE_METHODS } from '../libraries/index.js';
import type { ContextMethod } from '../libraries/library.js';
import { expressionKey } from '../naming/expression-names.js';

/** A property that code in sight puts on events from outside their templates. */
interface ContextKey {
  readonly name: string;
  /** As `expressionKey` gives it. */
  readonly value: string;
}

/** The values that a key is given, by its name in lower case. */
type ContextKeys = ReadonlyMap<string, ReadonlySet<string>>;

const CONTEXT_METHODS = LIBRARIES.flatMap(({ contextMethods }) => contextMethods);
const ANY_CONTEXT_METHOD = methodNamePattern(SCOPE_METHODS);
/** `["OrderId"] = `, `{ "OrderId", ` or `("OrderId", `, and the value after it. */
const KEYED_VALUE = /[[{(]\s*"(\w+)"\s*(?:\]\s*=|,)([^,;}\r\n]+)/g;
const ANONYMOUS_OBJECT = /\bnew\s*\{([^{}]*)\}/;

const keysOfLoggersByFile = new WeakMap<CSharpFile, ContextKeys>();

/**
 * Tells whether `ForContext`, `PushProperty` or a scope gives a name to another value than this expression's. It looks
 * in the same member, and at the loggers that the file makes. A hole of that name would overwrite the key.
 */
export function isTakenByContext(name: string, expression: Syntax, file: CSharpFile): boolean {
  const member = file.memberAt(expression.start);
  const inSight = [
    member && file.analysis(member, keysOfMember),
    remember(keysOfLoggersByFile, file, () => keysOfStoredLoggers(file)),
  ];
  const own = expressionKey(expression.text);
  return inSight.some((keys) => [...(keys?.get(name.toLowerCase()) ?? [])].some((value) => value !== own));
}

function keysOfMember({ start, end }: MemberOutline, file: CSharpFile): ContextKeys {
  return byName(keysIn(file.text.slice(start, end), CONTEXT_METHODS));
}

/** Those made in an initializer or a constructor, which other members then use. */
function keysOfStoredLoggers({ text, outline }: CSharpFile): ContextKeys {
  if (text.search(ANY_CONTEXT_METHOD) < 0) return new Map();
  const makers = CONTEXT_METHODS.filter(({ returns }) => returns === 'logger');
  const setsUp = ({ summary, owner }: MemberOutline): boolean =>
    !summary.includes('(') || summary.includes(`${owner?.name ?? '?'}(`);
  return byName(outline.members.filter(setsUp).flatMap(({ start, end }) => keysIn(text.slice(start, end), makers)));
}

function keysIn(code: string, methods: readonly ContextMethod[]): ContextKey[] {
  const calls = [...code.matchAll(ANY_CONTEXT_METHOD)].flatMap(({ 0: name, index }) => {
    const method = methods.find((each) => each.name === name);
    return method ? callTextsAt(code, [index]).map((call) => ({ call, takes: method.takes })) : [];
  });
  // The state of a scope is often a dictionary that is filled elsewhere in the member.
  const takesState = calls.some(({ takes }) => takes === 'state');
  const entries = [...(takesState ? code.matchAll(KEYED_VALUE) : [])].map(([, name = '', value = '']) =>
    keyOf(name, withoutStrayParentheses(value)),
  );
  return [...entries, ...calls.flatMap(({ call, takes }) => (takes === 'property' ? propertyIn(call) : stateIn(call)))];
}

function propertyIn({ arguments: [name, value] }: CallText): ContextKey[] {
  const written = /^"(\w+)"$|^nameof\((?:.*\.)?(\w+)\)$/.exec(name?.code ?? '');
  return written && value ? [keyOf(written[1] ?? written[2] ?? '', value.code)] : [];
}

function stateIn(call: CallText): ContextKey[] {
  const members = ANONYMOUS_OBJECT.exec(call.arguments[0]?.code ?? '')?.[1]?.split(',') ?? [];
  return [
    ...holesWithValues(call).map(({ name, value }) => keyOf(name, value.code)),
    ...members.map((member) => {
      const [name = '', value = name] = member.split('=');
      return keyOf(name.trim().replace(/^.*\./, ''), value);
    }),
  ];
}

/** The value in `Add("Id", id)` is followed by the parenthesis of its call. */
function withoutStrayParentheses(code: string): string {
  const surplus = code.split(')').length - code.split('(').length;
  return surplus > 0 ? code.trimEnd().slice(0, -surplus) : code;
}

function keyOf(name: string, code: string): ContextKey {
  return { name, value: expressionKey(code.trim()).replace(/\.ToString\(\)$/, '') };
}

function byName(keys: readonly ContextKey[]): ContextKeys {
  const values = new Map<string, Set<string>>();
  for (const { name, value } of keys) remember(values, name.toLowerCase(), () => new Set<string>()).add(value);
  return values;
}
