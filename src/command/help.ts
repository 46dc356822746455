import { RULES } from '../rules/index.js';

const RULE_LIST = RULES.map(
  ({ name, title, isOnByDefault }) => `  ${name.padEnd(20)}${isOnByDefault ? 'on ' : 'off'}  ${title}`,
).join('\n');

const RECOMMENDED = RULES.flatMap(({ name, isRecommended }) => (isRecommended ? name : [])).join(', ');

/** What follows the list of flags. */
export const EPILOGUE = `
Rules:
${RULE_LIST}

--enable recommended stands for:
  ${RECOMMENDED}

Examples:
  structured-logs --path src --html
  structured-logs --check Orders.cs Billing/Billing.csproj
  structured-logs --check --staged
  structured-logs --explain src/Orders.cs:42
  structured-logs --max-risk low --apply --commit-msg "Use message templates"

A team shares its options in .structured-logs.jsonc; flags win over it.
Exit codes: 0 done, 1 findings under --check or a failed run, 2 wrong usage.
`;
