import { UsageError } from '../core/errors.js';
import { quoted } from '../core/wording.js';
import { RULE_NAMES, RULES } from '../rules/index.js';

const NAME_WIDTH = Math.max(...RULE_NAMES.map(({ length }) => length)) + 2;

const RULE_LIST = RULES.map(
  ({ name, title, isOnByDefault }) => `  ${name.padEnd(NAME_WIDTH)}${isOnByDefault ? 'on ' : 'off'}  ${title}`,
).join('\n');

const RECOMMENDED = RULES.flatMap(({ name, isRecommended }) => (isRecommended ? name : [])).join(', ');

/** What follows the list of flags. */
export const EPILOGUE = `
Rules:
${RULE_LIST}

--enable recommended turns on:
  ${RECOMMENDED}
--enable all turns on every rule, including those that later releases add.

Examples:
  structured-logs --path src --html
  structured-logs --check Orders.cs Billing/Billing.csproj
  structured-logs --check --staged
  structured-logs --explain src/Orders.cs:42
  structured-logs --apply --verify "dotnet build" --commit-msg "Use message templates"

A team can share its options in .structured-logs.jsonc. Flags override that file.
Exit codes: 0 success, 1 findings under --check or a failed run, 2 wrong usage.
`;

/**
 * What `--explain RULE` says.
 * @throws UsageError
 */
export function describeRule(name: string): { rule: string; title: string; why: string; state: string } {
  const rule = RULES.find((each) => each.name === name);
  if (!rule) {
    throw new UsageError(
      `--explain ${quoted(name)} is neither a rule nor a file and a line such as src/Orders.cs:42. The rules are: ${RULE_NAMES.join(', ')}.`,
    );
  }
  const state = rule.isOnByDefault
    ? `It is on by default. To turn it off, add --disable ${name}.`
    : `It is off by default. To turn it on, add --enable ${name}${rule.isRecommended ? ' or --enable recommended' : ''}.`;
  return { rule: name, title: rule.title, why: rule.why, state };
}
