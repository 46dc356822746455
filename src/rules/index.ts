import { constantTemplate } from './constant-template/index.js';
import { exceptionArgument } from './exception-argument/index.js';
import { handlerScope } from './handler-scope/index.js';
import { jsonOutput } from './json-output/index.js';
import { loggerCategory } from './logger-category/index.js';
import { loggerMessage } from './logger-message/index.js';
import { lostContext } from './lost-context/index.js';
import { messageTemplate } from './message-template.js';
import { propertyNames } from './property-names.js';
import { propertyTypes } from './property-types.js';
import type { Rule } from './rule.js';
import { sensitiveData } from './sensitive-data/index.js';
import { serilogFileSink } from './serilog-file-sink.js';
import { templateArguments } from './template-arguments/index.js';
import { undisposedScope } from './undisposed-scope/index.js';

/** Every rule, in the order in which lists show them. No result depends on it. */
export const RULES: readonly Rule[] = [
  messageTemplate,
  handlerScope,
  serilogFileSink,
  constantTemplate,
  exceptionArgument,
  templateArguments,
  propertyNames,
  sensitiveData,
  undisposedScope,
  loggerMessage,
  propertyTypes,
  loggerCategory,
  jsonOutput,
  lostContext,
];

export const RULE_NAMES: readonly string[] = RULES.map(({ name }) => name);

export function ruleNamed(name: string): Rule {
  const rule = RULES.find((each) => each.name === name);
  if (!rule) throw new Error(`There is no rule ${name}.`);
  return rule;
}
