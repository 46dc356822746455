import { parse } from 'jsonc-parser';
import { checkJsonDepth } from '../../core/json.js';
import { unlessSkipped } from '../../core/errors.js';
import { isSuppressedWidely, suppressMessageOn } from '../../csharp/declarations/suppress-message.js';
import type { TypeOutline } from '../../csharp/text/outline.js';
import { warningSwitch } from '../../csharp/text/pragmas.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { consultText } from '../../workspace/files/file-tree.js';
import { mayWarn, type PackageAnalyzer } from '../../workspace/msbuild/analyzer-settings.js';
import { filesNamedBy } from '../../workspace/msbuild/named-files.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import type { Repository } from '../../workspace/repository.js';
import { typesAround } from './class-parts.js';

const PARTIAL_TYPES_DOCUMENTED: PackageAnalyzer = {
  id: 'SA1601',
  category: 'StyleCop.CSharp.DocumentationRules',
  package: /^StyleCop\.Analyzers/i,
};

/** The `documentationRules` of `stylecop.json`. */
type DocumentationRules = Partial<Record<`document${'Exposed' | 'Internal' | 'Private'}Elements`, unknown>>;

/** Tells whether StyleCop would report a type for its lack of documentation once it is partial (SA1601). */
export function needsDocumentationIfPartial(type: TypeOutline, context: RuleContext): boolean {
  const { file, semantics, repository } = context;
  const { compilation } = semantics;
  const { id } = PARTIAL_TYPES_DOCUMENTED;
  const line = file.source.lineAt(type.header.start) - 1;
  const above = file.source.linesSpan(line, line);
  const isDocumented = /^\s*\/\/\/|\*\/\s*$/.test(file.text.slice(above.start, above.end));
  return (
    !isDocumented &&
    compilation.projects.some((project) => writesDocumentation(project) && covers(type, project, repository)) &&
    mayWarn(PARTIAL_TYPES_DOCUMENTED, file.source.path, repository) &&
    !warningSwitch(file.text, id)(type.header.start) &&
    !isSuppressedWidely(id, type.scope.name, { compilation, repository }) &&
    !suppressMessageOn(id, type, file, { compilation, repository })
  );
}

/** StyleCop checks documentation only in a project that writes it to a file. */
function writesDocumentation(project: Project): boolean {
  return (
    project.property('GenerateDocumentationFile').includes('true') ||
    project.property('DocumentationFile').some((value) => value !== '')
  );
}

/** Whether the project's `stylecop.json` asks for documentation on a type with this access. */
function covers(type: TypeOutline, project: Project, repository: Repository): boolean {
  const rules = repository.facts.about(project, documentationRulesOf);
  if (rules.documentPrivateElements === true) return true;
  const has = ({ modifiers }: TypeOutline, ...words: string[]): boolean =>
    words.some((each) => modifiers.includes(each));
  const around = typesAround(type);
  if (around.every((each) => has(each, 'public', 'protected') && !has(each, 'private')))
    return rules.documentExposedElements !== false;
  const isPrivate = around.some((each) => each.outer && !has(each, 'public', 'protected', 'internal'));
  return !isPrivate && rules.documentInternalElements !== false;
}

function documentationRulesOf(project: Project, repository: Repository): DocumentationRules {
  const [path] = project
    .all('additionalFiles')
    .filter((written) => /stylecop\.json/i.test(written))
    .flatMap((written) => filesNamedBy(written, project, repository));
  const text = path === undefined ? '' : consultText(repository.tree, path);
  const json = unlessSkipped((): unknown => {
    checkJsonDepth(text);
    return parse(text);
  }) as { settings?: { documentationRules?: DocumentationRules | null } | null } | null | undefined;
  return json?.settings?.documentationRules ?? {};
}
