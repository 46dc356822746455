import type { Semantics } from '../../csharp/semantics/semantics.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Library } from '../libraries/library.js';
import type { Output, Route } from './output.js';
import { applicationsOf, routeOf, SetUps } from './set-up.js';

/** Where the events go that one file logs through one library. An application is read only while the answer is open. */
export class Destination {
  constructor(
    private readonly library: Library,
    private readonly applications: readonly Project[],
    private readonly setUps: SetUps,
  ) {}

  /** The set-up is wholly known, and every output prints the whole exception. */
  get printsExceptions(): boolean {
    return this.every(({ exception }) => exception === 'whole');
  }

  /** The repository has neither an application that runs the file nor any set-up for it, so only its users can know. */
  get isUpToUsers(): boolean {
    return this.applications.every((project) => {
      const route = project.isApplication ? undefined : this.setUps.get(project).routes.get(this.library.name);
      return route?.outputs.length === 0 && route.gaps.length === 0;
    });
  }

  /** True only where the set-up is wholly known. */
  every(test: (output: Output) => boolean): boolean {
    for (const { outputs, gaps } of this.routes()) if (gaps.length > 0 || !outputs.every(test)) return false;
    return this.applications.length > 0;
  }

  /** Among the outputs that are known. */
  find(test: (output: Output) => boolean | undefined): Output | undefined {
    for (const { outputs } of this.routes()) {
      const found = outputs.find(test);
      if (found) return found;
    }
    return undefined;
  }

  *routes(): Generator<Route & { readonly application: Project }> {
    for (const application of this.applications)
      yield { ...routeOf(this.library, this.setUps.get(application)), application };
  }
}

/** Ask it last: it reads every build file, and the code of the applications. */
export function destinationOf(library: Library, { semantics }: { readonly semantics: Semantics }): Destination {
  const { codeBase } = semantics.names;
  return new Destination(library, applicationsOf(semantics.file.source.path, codeBase.repository), SetUps.of(codeBase));
}

/** False where the library never puts quotes around a string, or every output is known not to. */
export function mayQuoteStrings(library: Library, semantics: Semantics): boolean {
  if (!library.quotesStrings(semantics.compilation)) return false;
  return !destinationOf(library, { semantics }).every(({ quotesStrings }) => quotesStrings === false);
}
