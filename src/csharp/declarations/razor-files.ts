import { remember } from '../../core/memo.js';
import type { SourceFile } from '../../core/source-file.js';
import { consultText, folderOf, joinPath, relativeTo } from '../../workspace/files/file-tree.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';
import { outlineOf } from '../text/outline.js';
import { type Directive, scanRazor } from '../text/razor/scanner.js';
import { type RazorClass, type RazorView, razorView } from '../text/razor/view.js';
import { qualify } from './type-symbol.js';

const COMMON_USINGS = ['System', 'System.Collections.Generic', 'System.Linq', 'System.Threading.Tasks'];

/** What differs between a component and a view or page. */
const KINDS = {
  component: { importsFile: '_Imports.razor', usings: ['Microsoft.AspNetCore.Components'], base: 'ComponentBase' },
  view: { importsFile: '_ViewImports.cshtml', usings: ['Microsoft.AspNetCore.Mvc.Razor'], base: 'RazorPage<TModel>' },
} as const;

/** A directive, and the folder of the file that has it. */
type Placed = Directive & { readonly folder: string };

export function isRazorPath(path: string): boolean {
  return /\.(?:razor|cshtml)$/i.test(path);
}

function isComponent(path: string): boolean {
  return /\.razor$/i.test(path);
}

/** The name of the class that a Razor file becomes. No code names that of a view. */
export function razorClassName(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return identifier(isComponent(path) ? name.replace(/\.razor$/i, '') : path);
}

/** Reads Razor files as the classes that the compiler makes of them. */
export class RazorFiles {
  private readonly imports = new Map<string, Placed[]>();

  constructor(private readonly repository: Repository) {}

  /** @throws SkippedFileError */
  viewOf({ path, text }: SourceFile): RazorView {
    const parts = scanRazor(text, isComponent(path));
    return razorView(text, parts, this.classOf(path, parts.directives));
  }

  private classOf(path: string, own: readonly Directive[]): RazorClass {
    const kind = isComponent(path) ? KINDS.component : KINDS.view;
    const [project] = this.repository.projects.owners(path);
    const imported = this.importsIn(folderOf(path), project?.folder ?? '', kind.importsFile);
    const all = [...imported, ...own.map((directive) => ({ ...directive, folder: folderOf(path) }))];
    const withKeyword = (wanted: string): Placed[] => all.filter(({ keyword }) => keyword === wanted);
    const model = withKeyword('model').at(-1)?.value ?? 'dynamic';
    const withModel = (code: string): string => (isComponent(path) ? code : code.replace(/\bTModel\b/g, () => model));
    // The nearest `@inject` of a name holds. The file's own are read where they stand.
    const injects = new Map(withKeyword('inject').map((inject) => [inject.value.split(/\s/).at(-1), inject]));
    const fields = [...injects.values()]
      .filter((inject) => imported.includes(inject))
      .map(({ value }) => withModel(value));
    return {
      namespace: this.namespaceOf(path, withKeyword('namespace').at(-1), project),
      name: razorClassName(path),
      usings: [...COMMON_USINGS, ...kind.usings, ...withKeyword('using').map(({ value }) => value)],
      base: withModel(withKeyword('inherits').at(-1)?.value ?? kind.base),
      fields: isComponent(path) ? fields : [...fields, `${model} Model`],
    };
  }

  /** The directives of the imports files from a project's folder down to one in it. */
  private importsIn(folder: string, top: string, fileName: string): Placed[] {
    const path = joinPath(folder, fileName);
    return remember(this.imports, path, () => {
      const outer = folder === top || folder === '' ? [] : this.importsIn(folderOf(folder), top, fileName);
      const { directives } = scanRazor(this.textAt(path), isComponent(path));
      return [...outer, ...directives.map((directive) => ({ ...directive, folder }))];
    });
  }

  /** The folders below an `@namespace`, or below the project, are added to it. */
  private namespaceOf(path: string, directive: Placed | undefined, project: Project | undefined): string {
    const below = (start: string, folder: string): string =>
      relativeTo(folder, folderOf(path))
        .split(/[/.]/)
        .filter((name) => name !== '')
        .map(identifier)
        .reduce(qualify, start);
    if (directive) return below(directive.value, directive.folder);
    if (!isComponent(path)) return 'AspNetCoreGeneratedDocument';
    // The code-behind class must be in the same namespace, and shows it where MSBuild would have to be evaluated.
    const codeBehind = outlineOf(this.textAt(`${path}.cs`)).types.find(
      ({ name, modifiers }) => name === razorClassName(path) && modifiers.includes('partial'),
    );
    return codeBehind?.scope.name ?? (project ? below(rootNamespaceOf(project), project.folder) : '');
  }

  private textAt(path: string): string {
    return this.repository.has(path) ? consultText(this.repository.tree, path) : '';
  }
}

function rootNamespaceOf(project: Project): string {
  const projectName = project.path.slice(project.path.lastIndexOf('/') + 1).replace(/\.csproj$/i, '');
  const written = project.all('properties').findLast(({ name }) => name === 'rootnamespace')?.value ?? projectName;
  return written
    .replace(/\$\((?:MSBuildProjectName|AssemblyName)\)/gi, () => projectName)
    .split('.')
    .map(identifier)
    .join('.');
}

function identifier(name: string): string {
  return name.replace(/[^\p{L}\p{N}_]/gu, '_').replace(/^(?=\d)/, '_');
}
