import { messageTemplate } from './message-template/index.js';
import type { CSharpRule } from './rule.js';

export const CSHARP_RULES: readonly CSharpRule[] = [messageTemplate];
