import { type Edit, insert } from '../../core/edit.js';
import { Refusal } from '../../core/refusal.js';
import { hasConditional } from '../../csharp/text/conditionals.js';
import { withoutText } from '../../csharp/text/masking.js';
import type { TypeOutline } from '../../csharp/text/outline.js';
import { hasStyleCop } from '../../fixes/layout/file-style.js';
import type { RuleContext } from '../../logging/rule-context.js';
import { editorConfigOf, globalConfigOf } from '../../workspace/msbuild/editor-config.js';
import type { Project } from '../../workspace/msbuild/projects.js';
import { typesAround } from './type-body.js';

const ACCESS = /^(?:public|internal|protected|private)$/;
/** `class`, or `record struct`. */
const TYPE_KEYWORDS = /(?:record\s+)?(?:class|struct)|record|interface/u;
/** `sealed record class Order`: the modifiers, and the keywords before the name. */
const DECLARATION = new RegExp(String.raw`\b((?:[a-z]+\s+)*?)(${TYPE_KEYWORDS.source})\s+@?[\p{L}_]`, 'u');

/**
 * Makes a type and those around it partial.
 * @throws Refusal where the generator cannot add to one of them.
 */
export function partialEdits(owner: TypeOutline, context: RuleContext): Edit[] {
  return typesAround(owner).flatMap((type) => {
    const { header, modifiers, name, outer } = type;
    const match = DECLARATION.exec(withoutText(context.file.text, header));
    const [, written = '', keywords = ''] = match ?? [];
    if (!match || hasConditional(context.file.text.slice(header.start + match.index, header.end)))
      throw new Refusal(`an #if directive stands in the declaration of ${name}`);
    if (/^(?:interface|record\s+struct)$/.test(keywords))
      throw new Refusal(`the generator cannot add to ${keywords === 'interface' ? 'an interface' : 'a record struct'}`);
    if (modifiers.includes('file')) throw new Refusal('the generator cannot add to a file-local type');
    if (modifiers.includes('partial')) return [];
    if (mayLackDocumentation(type, context))
      throw new Refusal(`StyleCop wants a partial type documented (SA1601). Give ${name} a summary first`);

    const start = header.start + match.index;
    const keywordStart = start + written.length;
    // StyleCop wants the access of a partial type spelt out (SA1205).
    const needsAccess = hasStyleCop(context) && !modifiers.some((modifier) => ACCESS.test(modifier));
    const access = needsAccess ? `${outer ? 'private' : 'internal'} ` : '';
    if (written === '' || access === '') return [insert(keywordStart, `${access}partial `)];
    return [insert(start, access), insert(keywordStart, 'partial ')];
  });
}

/** StyleCop checks documentation only in a project that writes it to a file. */
function mayLackDocumentation(type: TypeOutline, context: RuleContext): boolean {
  const { file, semantics } = context;
  const writesDocumentation = semantics.compilation.projects.some(
    (project) =>
      project.property('GenerateDocumentationFile').includes('true') ||
      project.property('DocumentationFile').some((value) => value !== ''),
  );
  if (!writesDocumentation || !hasStyleCop(context) || isSwitchedOff('sa1601', context)) return false;
  const line = file.source.lineAt(type.header.start) - 1;
  const above = file.source.linesSpan(line, line);
  const isDocumented = /^\s*\/\/\/|\*\/\s*$/.test(file.text.slice(above.start, above.end));
  return !isDocumented && !type.modifiers.includes('private');
}

function isSwitchedOff(id: string, { file, repository, semantics }: RuleContext): boolean {
  const configs = [editorConfigOf(file.source.path, repository), globalConfigOf(file.source.path, repository)];
  const [severity = ''] = configs.flatMap((config) => config.get(`dotnet_diagnostic.${id}.severity`) ?? []);
  const isQuiet = (project: Project): boolean => project.property('NoWarn').every((ids) => ids.includes(id));
  return /^(?:none|silent|suggestion)/.test(severity) || semantics.compilation.projects.every(isQuiet);
}
