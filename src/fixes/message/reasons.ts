import { code, listHoles } from '../../core/wording.js';
import type { Effect } from '../../csharp/semantics/flow/shown-effects.js';
import { asInvocation } from '../../csharp/syntax/expressions.js';
import type { Rating } from '../proposal.js';

const MAX_QUOTED_LENGTH = 30;

const placeholder = (name: string): string => listHoles([name]);

/** What makes a fix `medium`. Each says what changes and the one thing to check, in at most 25 words. */
export const CAUTIONS = {
  secret: (names: readonly string[]): string =>
    `${listHoles(names)} may be secret or personal, and would become a searchable property. Mask it: masking enrichers work by property name.`,
  extracted: (effect: Effect): string =>
    `${describe(effect)}, so it now runs on its own line before the log call. Check that it belongs there.`,
  inline: (effect: Effect): string =>
    `${describe(effect)}. It stays an argument and runs as before. Check that it belongs in a log call.`,
  reads:
    'The values are now read in the order of their placeholders, once for each. Check that no property getter depends on that.',
  lineBreak:
    '`Environment.NewLine` becomes `\\n`, so that the template is constant. On Windows, check that nothing that reads this log needs `\\r\\n`.',
  unused: 'An argument that no placeholder showed is removed. Check that it was not meant to be logged.',
  renamed: 'A placeholder that the template already had gets a new name. Check the queries that use the old one.',
  repeats:
    'Arguments that only repeated the interpolated values are merged with them. Check that no other value was meant.',
  exceptionLast:
    'The exception after the message is still not logged as an exception. To keep its stack trace, pass it first or enable `exception-argument`.',
  exceptionMoved:
    'The exception now goes before the message, so its stack trace is logged. Check that you want it in the log.',
  exceptionHoleDropped:
    'The exception is now passed first, in place of its placeholder. Check that its stack trace is wanted.',
  bytes: (name: string): string =>
    `${placeholder(name)} now logs every byte, where the message showed only the type's name. Check that the content may be logged.`,
  unsetArray: (name: string): string =>
    `The logger lists the items of ${placeholder(name)}, which throws for an \`ImmutableArray\` that was never set. Check that it is always set.`,
  mayBeNull: (name: string): string =>
    `${placeholder(name)} is now passed with \`ToString()\`, which keeps the text that \`+\` gave. Check that it is never null.`,
  expensive:
    'This project has CA1873 on, which will now report this call. Add an `IsEnabled` check, or use a `[LoggerMessage]` method.',
  lowerCase: (names: readonly string[]): string =>
    `This project has CA1727 on, which will now report ${listHoles(names)}. Use PascalCase, or enable \`property-names\`.`,
  verified: (path: string): string =>
    `${code(path)} verifies this message on a mock, which sees the template and not the text. Update that test too.`,
} as const;

/** What a reviewer might wonder about in a `low` fix. */
export const NOTES = {
  exceptionAsValue: 'The exception stays a value of the message. The `exception-argument` rule would pass it first.',
  items: (name: string): string =>
    `${placeholder(name)} now lists its items, where the message showed only its type's name.`,
  cast: (name: string): string =>
    `The cast makes sure that ${placeholder(name)} is taken as one plain value, whatever its type.`,
  text: (name: string, because: string): string => `${placeholder(name)} is passed as text, as ${because}.`,
  forgiven: (name: string): string =>
    `${placeholder(name)} may be null and the wrapper takes \`object\`, not \`object?\`, so the \`!\` avoids a warning.`,
  quoted: (library: string): string => `${library} may now print quotes around the strings.`,
  unquoted: 'The `:l` keeps the logger from adding quotes of its own.',
} as const;

const NOTHING_VARIES = 'Nothing in this message varies, so it is now a constant template.';

/** A fix with nothing to check is `low`. */
export function rate(names: readonly string[], cautions: readonly string[], notes: readonly string[]): Rating {
  if (cautions.length > 0) return { risk: 'medium', reason: [...new Set(cautions)].join(' ') };
  const gain = `${listHoles(names)} ${names.length === 1 ? 'becomes a property' : 'become properties'}.`;
  return { risk: 'low', reason: [names.length === 0 ? NOTHING_VARIES : gain, ...notes.slice(0, 1)].join(' ') };
}

/** As in "`Next()` has side effects". */
function describe({ node, isSeen }: Effect): string {
  const call = asInvocation(node);
  // By text: it asks how the code looks when quoted.
  const isShort = node.text.length <= MAX_QUOTED_LENGTH && !node.text.includes('\n');
  const subject = call ? code(`${call.name}()`) : isShort ? code(node.text) : 'A value';
  return `${subject} ${isSeen ? 'has' : 'may have'} side effects`;
}
