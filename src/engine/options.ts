import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod/mini';
import { quoted } from '../core/wording.js';
import { LIBRARY_NAMES } from '../logging/libraries/index.js';
import { RULE_NAMES } from '../rules/index.js';

function isRegularExpression(pattern: string): boolean {
  try {
    return new RegExp(pattern).source !== '';
  } catch {
    return false;
  }
}

function option<Schema extends z.ZodMiniType>(schema: Schema, description: string): z.ZodMiniOptional<Schema> {
  const optional = z.optional(schema);
  z.globalRegistry.add(optional, { description });
  return optional;
}

const words = z.string().check(z.regex(/\S/, 'must not be empty'));
const rules = z.array(z.enum([...RULE_NAMES, 'recommended', 'all']));

/** What flags, inputs and the settings file can say. The published JSON schema is generated from it. */
export const OPTIONS_SCHEMA = z.strictObject({
  $schema: option(z.string(), 'Where editors find this schema.'),
  enable: option(
    rules,
    'Rules to turn on. `recommended` is a fixed set of rules. `all` is every rule, including those of later releases.',
  ),
  disable: option(z.array(z.enum(RULE_NAMES)), 'Rules to turn off.'),
  only: option(rules, 'Run just these rules, in place of those that are on by default.'),
  includeTests: option(z.boolean(), 'Also run the rules of `recommended` on test projects.'),
  enableHandlerScope: option(z.boolean(), 'Add logging scopes to command handlers.'),
  handlerPattern: option(
    words.check(z.refine(isRegularExpression, 'must be a regular expression, such as Handle|HandleAsync')),
    'A regular expression for the whole name of a handler method.',
  ),
  scopeKeys: option(
    z.array(z.string().check(z.regex(/^[\p{L}\p{N}_*]+$/u, 'must be a name or a pattern, such as OrderId or *Id'))),
    "The properties of a command that go into its handler's scope: names, or patterns such as *Id.",
  ),
  logFramework: option(z.enum(['auto', ...LIBRARY_NAMES]), 'Check only the log calls of this library.'),
  exclude: option(z.array(words), 'Globs of files to leave alone, relative to the folder of the settings file.'),
  sideEffects: option(
    z.enum(['auto', 'extract', 'inline']),
    'Which calls in a message move to a local variable: those that may have side effects (`auto`), all (`extract`) or none (`inline`).',
  ),
  serilogFormatter: option(
    z
      .string()
      .check(z.regex(/^[\w.+`:]+\s*,[\w.=,\s-]+$/, 'must be a type and its assembly, such as "My.JsonFormatter, My"')),
    'The formatter for Serilog file sinks, as "Type, Assembly".',
  ),
  maxRisk: option(z.enum(['low', 'medium']), 'Fixes above this risk are reported, but not suggested or applied.'),
  wrapperLoggers: option(
    z.record(z.string(), z.enum(LIBRARY_NAMES)),
    'Your own logger types or classes of extension methods, each with the library to which it passes the message template and arguments.',
  ),
  propertyNames: option(
    z.record(
      z.string(),
      z.string().check(z.regex(/^\p{L}[\p{L}\p{Nd}_]*$/u, 'must be a name of letters and digits, such as UserId')),
    ),
    'The property name to give an expression, such as "user.Key": "UserId".',
  ),
  sensitiveWords: option(z.array(words), 'More words that mark a name as sensitive.'),
});

export type Options = z.infer<typeof OPTIONS_SCHEMA>;

/** One sentence on what is wrong with a value, and what would be right. */
export function describeIssue(issue: z.core.$ZodIssue, name: string): string {
  const given = typeof issue.input === 'string' ? quoted(issue.input) : JSON.stringify(issue.input);
  switch (issue.code) {
    case 'unrecognized_keys': {
      const [key = ''] = issue.keys;
      return `${JSON.stringify(key)} is not a setting. The nearest one is "${closest(key, Object.keys(OPTIONS_SCHEMA.shape))}".`;
    }
    case 'invalid_value': {
      const allowed = issue.values.map(String);
      const nearest = closest(String(issue.input), allowed);
      const hint = distance(String(issue.input), nearest) <= 3 && allowed.length > 2 ? ` Did you mean ${nearest}?` : '';
      return `${name} cannot be ${given}. Use one of: ${allowed.join(', ')}.${hint}`;
    }
    case 'invalid_type': {
      const expected = issue.expected === 'record' ? 'object' : issue.expected;
      return `${name} must be ${/^[aeiou]/.test(expected) ? 'an' : 'a'} ${expected}, not ${given}.`;
    }
    default:
      return `${name} ${issue.message}, not ${given}.`;
  }
}
