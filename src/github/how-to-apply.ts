import { codeSpan, escapeMarkdown } from '../report/escaping.js';
import type { Artifact } from './artifact.js';
import { paragraphs } from './finding-text.js';
import type { Run } from './run-context.js';
import type { PullRequest } from './scan-target.js';

export interface WaysToApply {
  readonly fixes: number;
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

/** Markdown that names only the ways that are open in this run. */
export function howToApply({ fixes, suggestions, pullRequest, artifact }: WaysToApply, run: Run): string {
  const command = applyCommandFor(pullRequest, run);
  const ways = [
    command !== undefined && `comment ${command} on the pull request`,
    (artifact !== undefined || command === undefined) && usePatch(artifact, run),
    !pullRequest && 'run this action with `mode: apply`',
  ];
  const all = fixes === 1 ? 'the fix' : `all ${fixes} fixes at once`;
  const buttons =
    suggestions === 1
      ? 'One comment has a suggestion to commit.'
      : `${suggestions} comments have a suggestion. Commit them one by one or in a batch.`;
  return paragraphs(suggestions > 0 && buttons, `To apply ${all}, ${ways.filter(Boolean).join(', or ')}.`);
}

/** It names the run and not the artifact's id, which a re-run changes. */
export function usePatch(artifact: Artifact | undefined, { runner }: Run): string {
  const place = artifact
    ? `[the artifact ${escapeMarkdown(artifact.name)}](${runner.runUrl}#artifacts)`
    : `the \`patch-path\` output of [the run](${runner.runUrl})`;
  return `take \`patch.diff\` from ${place} and run \`git apply patch.diff\` in the repository's root`;
}
