import { quoted } from '../../core/wording.js';
import { isCSharpPath } from '../../csharp/declarations/code-base.js';
import { RULES } from '../../rules/index.js';
import type { Rule } from '../../rules/rule.js';
import { type Exclusion, exclusionFinder, hasGeneratedHeader } from '../../workspace/files/exclusions.js';
import { consultText, isInside } from '../../workspace/files/file-tree.js';
import { isMarkedGenerated } from '../../workspace/msbuild/editor-config.js';
import { Repository } from '../../workspace/repository.js';
import type { ScanRequest } from '../scan.js';

interface Cause {
  readonly text: string;
  readonly remedy: string;
}

const FIXED = 'No setting changes that.';

export function rulesReading(path: string): Rule[] {
  return RULES.filter((rule) => ('accepts' in rule ? rule.accepts(path) : isCSharpPath(path)));
}

/** Gives a function that says why no rule looks at a file in the scanned folder. Undefined when one does. */
export function whyNotScanned(request: ScanRequest): (path: string) => Cause | undefined {
  const { tree, settings, root = '', hiddenFolders = [] } = request;
  const exclusionOf = exclusionFinder(root, settings.exclusions, tree.paths);
  let listed: ReadonlySet<string> | undefined;
  let repository: Repository | undefined;
  return (path) => {
    const rules = rulesReading(path);
    if (rules.length === 0) return { text: 'It is not a C#, Razor or logging configuration file.', remedy: FIXED };
    const exclusion = exclusionOf(path);
    if (exclusion) return describeExclusion(exclusion, request);
    if (hiddenFolders.some((folder) => isInside(path.toLowerCase(), folder.toLowerCase())))
      return { text: 'It lies in the backup folder.', remedy: 'Give another --backup-dir.' };
    if (!(listed ??= new Set(tree.paths)).has(path)) {
      return {
        text: 'Git does not list it: it is ignored, lies in another repository or, for --staged and --since, has not been added.',
        remedy: 'git check-ignore -v shows the pattern that ignores it. Scan another repository with --path.',
      };
    }
    if (isCSharpPath(path) && hasGeneratedHeader(consultText(tree, path)))
      return {
        text: 'A comment at its top says that it is generated.',
        remedy: `${FIXED} If it is not, remove the comment.`,
      };
    if (isCSharpPath(path) && isMarkedGenerated(path, (repository ??= new Repository(tree, root, hiddenFolders))))
      return {
        text: 'An .editorconfig marks it as generated code.',
        remedy: 'If it is not, remove its generated_code = true.',
      };
    if (rules.some(({ name }) => settings.rules.has(name))) return undefined;
    return {
      text: 'Every rule that reads such a file is off.',
      remedy: `Add --enable ${rules[0]?.name ?? ''}, or take it out of "disable".`,
    };
  };
}

function describeExclusion(exclusion: Exclusion, { settings }: ScanRequest): Cause {
  switch (exclusion.kind) {
    case 'folder':
      return {
        text: `It lies in ${exclusion.name}/, which is taken for build output, packages or a tool's folder.`,
        remedy: 'To scan it all the same, give that folder with --path.',
      };
    case 'generated-name':
      return { text: 'Its name is that of a generated file.', remedy: `${FIXED} If it is not generated, rename it.` };
    case 'glob': {
      const isTeams = settings.exclusions[0]?.globs.includes(exclusion.glob) === true;
      return {
        text: `It matches the exclusion ${quoted(exclusion.glob)}.`,
        remedy: isTeams
          ? `Take that out of "exclude" in ${settings.file ?? 'the settings file'}.`
          : 'Leave out that --exclude.',
      };
    }
  }
}
