import { SkippedFileError } from '../../core/errors.js';
import { remember } from '../../core/memo.js';
import { CodeBase } from '../../csharp/declarations/code-base.js';
import { Resolvers } from '../../csharp/semantics/semantics.js';
import { CSharpParser } from '../../csharp/syntax/parser.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';
import { LOGGING_PACKAGES } from '../calls/package-types.js';
import { LOG_METHODS, SCOPE_METHODS } from '../libraries/index.js';
import type { Library } from '../libraries/library.js';
import { Application } from './application.js';
import { readNLog } from './nlog/set-up.js';
import { nlogVersionOf } from './nlog/targets.js';
import { joinRoutes, keyOf, type Route, type Site } from './output.js';
import { readProviders } from './providers.js';
import { readSerilog } from './serilog/in-code.js';

/** How one application sets its logging up. */
export interface SetUp {
  readonly project: Project;
  /** By the library's name. A facade's takes in those of the libraries behind it. */
  readonly routes: ReadonlyMap<string, Route>;
  /** Where the set-up of each Serilog logger starts, but for those that serve only until the host has started. */
  readonly serilogLoggers: readonly Site[];
  readonly nlogVersion?: number | undefined;
}

/** Reads the set-up of each application once, when it is first asked for. The C# grammar must be loaded. */
export class SetUps {
  readonly resolvers: Resolvers;
  private readonly known = new Map<Project, SetUp>();

  private constructor(codeBase: CodeBase) {
    this.resolvers = new Resolvers(codeBase, LOGGING_PACKAGES);
  }

  static of(codeBase: CodeBase): SetUps {
    return codeBase.repository.facts.about(codeBase, SetUps.create);
  }

  /** For a rule that is given no C# file to start from. */
  static in(repository: Repository): SetUps {
    return SetUps.of(repository.facts.get(codeBaseOf));
  }

  private static readonly create = (codeBase: CodeBase): SetUps => new SetUps(codeBase);

  get(project: Project): SetUp {
    return remember(this.known, project, () => {
      const application = new Application(project, this.resolvers);
      try {
        return readSetUp(application);
      } catch (error) {
        if (error instanceof SkippedFileError) return { project, routes: new Map(), serilogLoggers: [] };
        throw error;
      }
    });
  }
}

function codeBaseOf(repository: Repository): CodeBase {
  return new CodeBase(repository, CSharpParser.shared, [...LOG_METHODS, ...SCOPE_METHODS]);
}

/** Those that may run a file's code. A project that no application references stands for itself, as a plug-in does. */
export function applicationsOf(path: string, { projects }: Repository): Project[] {
  const applications = projects.owners(path).flatMap((owner) => {
    const found = projects.applicationsOf(owner).filter((each) => each === owner || !onlyStartsOthers(each));
    return found.length > 0 ? found : owner;
  });
  return [...new Set(applications)];
}

/** An Aspire host references the applications that it starts, and runs none of their code. */
function onlyStartsOthers(project: Project): boolean {
  const names = [...project.all('sdks'), ...project.all('packages').map(({ name }) => name)];
  return names.some((name) => /^Aspire\.(?:Hosting\.)?AppHost/i.test(name));
}

/** A route with no output is never complete, as something that was not found must then set the library up. */
export function routeOf({ name, title }: Library, { project, routes }: SetUp): Route {
  const route = routes.get(name) ?? { outputs: [], gaps: [] };
  if (route.outputs.length + route.gaps.length > 0) return route;
  const site = { path: project.path, start: 0, end: 0, line: 1 };
  return { outputs: [], gaps: [{ site, cause: `no set-up of ${title} was found` }] };
}

function readSetUp(application: Application): SetUp {
  const { project } = application;
  const providers = readProviders(application);
  const serilog = readSerilog(application);
  const hidden = { outputs: [], gaps: providers.hidden };
  const own = new Map<string, Route>([
    ['serilog', serilog],
    ['nlog', readNLog(application)],
  ]);
  const behind = providers.libraries.map((name): Route => {
    const route = own.get(name);
    const cause = 'the set-up of the library behind `ILogger` was not found';
    return route?.outputs.length || route?.gaps.length
      ? route
      : { outputs: [], gaps: [{ site: application.site, cause }] };
  });
  own.set('microsoft', joinRoutes([providers, ...behind]));
  const routes = new Map([...own].map(([name, route]) => [name, withoutRepeats(joinRoutes([route, hidden]))]));
  return { project, routes, serilogLoggers: serilog.loggers, nlogVersion: nlogVersionOf(application.projects) };
}

/** Environments that share a sink each list it. */
function withoutRepeats({ outputs, gaps }: Route): Route {
  return {
    outputs: [...new Map(outputs.map((output) => [JSON.stringify(output), output])).values()],
    gaps: [...new Map(gaps.map((gap) => [keyOf(gap.site) + gap.cause, gap])).values()],
  };
}
