import type { CSharpRule } from '../rule.js';

export const constantTemplate: CSharpRule = {
  name: 'constant-template',
  title: 'Make the message a constant template',
  why: 'A message that varies from call to call cannot be grouped, and a brace in it is read as a hole.',
  isOnByDefault: false,
  isRecommended: true,
  mayApply: () => false,
  check: () => [],
};
