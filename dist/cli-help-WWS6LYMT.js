import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  RULES
} from "./cli-chunk-QOH6S7F2.js";
import "./cli-chunk-ULHY4Q7U.js";
import "./cli-chunk-XJ5KTATR.js";
import "./cli-chunk-MTRLHU2U.js";
import "./cli-chunk-LSCA6MRS.js";
import "./cli-chunk-NZAK4NAC.js";
import "./cli-chunk-IUU555Y6.js";
import "./cli-chunk-N2UHRNHJ.js";
import "./cli-chunk-2OI36TMU.js";

// src/command/help.ts
var RULE_LIST = RULES.map(
  ({ name, title, isOnByDefault }) => `  ${name.padEnd(20)}${isOnByDefault ? "on " : "off"}  ${title}`
).join("\n");
var RECOMMENDED = RULES.flatMap(({ name, isRecommended }) => isRecommended ? name : []).join(", ");
var EPILOGUE = `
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
export {
  EPILOGUE
};
