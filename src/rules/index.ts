import { exceptionArgument } from './exception-argument.js';
import { handlerScope } from './handler-scope/index.js';
import { messageTemplate } from './message-template.js';
import { propertyNames } from './property-names.js';
import type { CSharpRule } from './rule.js';
import { sensitiveData } from './sensitive-data.js';
import { templateArguments } from './template-arguments.js';
import { undisposedScope } from './undisposed-scope.js';

export const CSHARP_RULES: readonly CSharpRule[] = [
  messageTemplate,
  handlerScope,
  exceptionArgument,
  templateArguments,
  propertyNames,
  sensitiveData,
  undisposedScope,
];
