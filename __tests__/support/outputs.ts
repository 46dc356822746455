import { CSharpParser } from '../../src/csharp/syntax/parser.js';
import { LIBRARIES } from '../../src/logging/libraries/index.js';
import { routeOf, SetUps } from '../../src/logging/outputs/set-up.js';
import { Repository } from '../../src/workspace/repository.js';
import { memoryTree } from './engine.js';

/** What the model says of one library in the application `App.csproj`. */
export async function routeIn(files, library) {
  const parser = await CSharpParser.load();
  const repository = new Repository(memoryTree(files));
  const application = repository.projects.all.find(({ path }) => path.endsWith('App.csproj'));
  try {
    return routeOf(
      LIBRARIES.find(({ name }) => name === library),
      SetUps.in(repository).get(application),
    );
  } finally {
    parser.release();
  }
}

/** What the model expects in the log of an application with one output, in the terms of the fixtures. */
export async function expectedOf(files, library) {
  const { outputs, gaps } = await routeIn(files, library);
  expect(gaps).toEqual([]);
  expect(outputs).toHaveLength(1);
  const [{ exception, keepsProperties, keepsScopes, readsLogContext, quotesStrings, printsCallSite }] = outputs;
  return {
    exception,
    properties: keepsProperties,
    context: keepsScopes && (library !== 'serilog' || readsLogContext),
    quotes: quotesStrings,
    callSite: printsCallSite,
  };
}
