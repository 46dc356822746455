import type { CSharpRule } from '../rule.js';

export const loggerMessage: CSharpRule = {
  name: 'logger-message',
  title: 'Log through a source-generated method',
  why: 'A generated method parses its template once, boxes no value, and does nothing when its level is off.',
  isOnByDefault: false,
  mayApply: () => false,
  check: () => [],
};
