import { UserError } from '../../core/errors.js';
import { quoting } from '../api-error.js';

export interface BranchUpdate {
  readonly ref: string;
  /** Where the branch must still be. Undefined for one that must not exist yet. */
  readonly expected: string | undefined;
  /** Only the Action's own branch is ever forced. */
  readonly isOwn: boolean;
  /** The branch that was scanned. */
  readonly baseRef: string;
}

export const USE_THE_PATCH = 'or apply patch.diff from the artifact';

/** `refusing to allow a GitHub App to create or update workflow ci.yml without workflows permission` */
const WORKFLOW_FILES = /create or update workflow/i;
/** `GH006: Protected branch update failed`, `GH013: Repository rule violations found` */
const BRANCH_RULE = /GH006|GH013|protected branch|rule violations/i;
/** The API may name only the rule: `Changes must be made through a pull request.` */
const NAMED_RULE = /must be made through|required status check/i;

export function branchName(ref: string): string {
  return ref.replace(/^refs\/heads\//, '');
}

/** The remedy for a refusal by one of the repository's rules, which holds for git and the API alike. */
export function ruleRefusal({ ref, isOwn }: BranchUpdate, said: string): UserError | undefined {
  const branch = branchName(ref);
  if (WORKFLOW_FILES.test(said)) {
    const cause = `Nothing was pushed, as GitHub sees a change to workflow files on ${branch}, which the workflow's own token can never make.`;
    const remedy = `${isOwn ? `Delete the branch ${branch} and start a new run, or give` : 'Give'} github-token an App's token with the workflows permission`;
    return new UserError(quoting(`${cause} ${remedy}, ${USE_THE_PATCH}.`, said));
  }
  if (!BRANCH_RULE.test(said) && !NAMED_RULE.test(said)) return undefined;
  const remedy = isOwn ? 'Exempt it from the rule' : 'Set open-pull-request: true';
  return new UserError(
    quoting(`The branch ${branch} is protected, so nothing was pushed. ${remedy}, ${USE_THE_PATCH}.`, said),
  );
}

export function branchMoved({ ref }: BranchUpdate): UserError {
  return new UserError(
    `The branch ${branchName(ref)} has moved since this run began, so nothing was pushed. Start a new run, ${USE_THE_PATCH}.`,
  );
}
