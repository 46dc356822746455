import { countOf } from '../core/wording.js';
import { codeSpan, escapeMarkdown, fenced } from '../report/escaping.js';
import type { Artifact } from './artifact.js';
import { paragraphs } from './finding-text.js';
import { shortHash } from './review/comment-marker.js';
import type { Run } from './run-context.js';
import type { PullRequest } from './scan-target.js';

export interface WaysToApply {
  readonly fixes: number;
  /** How many of them have a resolved thread. */
  readonly declined: number;
  /** How many comments have a button to commit them. */
  readonly suggestions: number;
  readonly pullRequest: PullRequest | undefined;
  readonly artifact: Artifact | undefined;
}

/** The comment that applies a pull request's fixes, as Markdown. There is none for a fork, which takes no push. */
export function applyCommandFor(
  pullRequest: PullRequest | undefined,
  { inputs: { applyCommand } }: Run,
): string | undefined {
  return applyCommand !== undefined && pullRequest?.isOpen && !pullRequest.isFork ? codeSpan(applyCommand) : undefined;
}

/** Markdown that names only the ways that are open in this run. Empty when there is nothing to apply. */
export function howToApply({ fixes, declined, suggestions, pullRequest, artifact }: WaysToApply, run: Run): string {
  const wanted = fixes - declined;
  if (wanted === 0) return '';
  const command = applyCommandFor(pullRequest, run);
  const namesPatch = artifact !== undefined || command === undefined;
  const ways = [
    command !== undefined && `comment ${command} on the pull request`,
    namesPatch && usePatch(artifact, run),
    !pullRequest && 'run this action with `mode: apply`',
  ];
  const all = wanted === 1 ? 'the fix' : `all ${wanted} fixes at once`;
  const buttons =
    suggestions === 1
      ? 'One comment has a suggestion to commit.'
      : `${suggestions} comments have a suggestion. Commit them one by one or in a batch.`;
  const toPaste = pullRequest?.isFork ? patchCommand(artifact, run) : undefined;
  return paragraphs(
    suggestions > 0 && buttons,
    toPaste ?? `To apply ${all}, ${ways.filter(Boolean).join(', or ')}.`,
    namesPatch && declined > 0 && `The patch also has ${countOf(declined, 'fix', 'fixes')} whose thread was resolved.`,
  );
}

/** A line that downloads and applies the patch, in a POSIX shell and in PowerShell 7. Undefined when there can be none. */
export function patchCommand(artifact: Artifact | undefined, { runner }: Run): string | undefined {
  // The two shells share no way to quote an apostrophe.
  if (!artifact || /['\u2018-\u201b]/.test(artifact.name)) return undefined;
  const name = /^\w[\w-]*$/.test(artifact.name) ? artifact.name : `'${artifact.name}'`;
  const repository = runner.repositoryUrl.replace(/^https?:\/\/(?:github\.com\/)?/, '');
  // In git's own folder, the download cannot be committed by mistake. gh overwrites no file, so the folder is new.
  const folder = `$(git rev-parse --git-dir)/structured-logs-${runner.runId}-${shortHash(artifact.name).slice(0, 4)}`;
  const download = `gh run download ${runner.runId} --repo ${repository} --name ${name} --dir "${folder}"`;
  return paragraphs(
    'To apply every fix, check out the branch and run this in the root of your clone. It needs the GitHub CLI.',
    fenced('sh', `${download} && git apply "${folder}/patch.diff"`),
  );
}

/** It names the run and not the artifact's id, which a re-run changes. */
export function usePatch(artifact: Artifact | undefined, { runner }: Run): string {
  const place = artifact
    ? `[the artifact ${escapeMarkdown(artifact.name)}](${runner.runUrl}#artifacts)`
    : `the \`patch-path\` output of [the run](${runner.runUrl})`;
  return `take \`patch.diff\` from ${place} and run \`git apply patch.diff\` in the repository's root`;
}
