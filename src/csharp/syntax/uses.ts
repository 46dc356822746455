import type { CSharpFile } from './file.js';
import type { Local } from './locals.js';
import type { Syntax } from './syntax.js';
import { variableOf } from './variable.js';

export function usesOf(local: Local, file: CSharpFile): readonly Syntax[] {
  return variableOf(local, file).uses;
}

export function isReassigned(local: Local, file: CSharpFile): boolean {
  return variableOf(local, file).isReassigned;
}
