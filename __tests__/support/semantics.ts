import { CodeBase } from '../../src/csharp/declarations/code-base.js';
import { Resolvers, Semantics } from '../../src/csharp/semantics/semantics.js';
import { asInvocation, invocationNamedBy } from '../../src/csharp/syntax/expressions.js';
import { CSharpParser } from '../../src/csharp/syntax/parser.js';
import { LOGGING_PACKAGES } from '../../src/logging/calls/package-types.js';
import { Repository } from '../../src/workspace/repository.js';
import { memoryTree } from './engine.js';

export async function codeBaseOf(files) {
  return new CodeBase(new Repository(memoryTree(files)), await CSharpParser.load(), ['LogError']);
}

/** The argument of the call to `Probe` in a file, with that file's semantics. */
export async function probe(files, path = 'Case.cs') {
  const codeBase = await codeBaseOf(files);
  const file = codeBase.consult(path);
  const semantics = new Semantics(file, new Resolvers(codeBase, LOGGING_PACKAGES));
  const node = invocationNamedBy(file.syntaxAt(file.text.indexOf('Probe('))).arguments[0].value;
  return { node, semantics, type: semantics.typeOf(node), invocation: asInvocation(node) };
}
