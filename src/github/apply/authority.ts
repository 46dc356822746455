import { type Octokit, unlessGone } from '../api.js';
import { isComment, type Run, type Runner } from '../run-context.js';

/** Only the repository's own set-up, or someone who can push, causes these. Any other event may come from a stranger. */
const TRUSTED_EVENTS: ReadonlySet<string> = new Set([
  'create',
  'delete',
  'deployment',
  'deployment_status',
  'merge_group',
  'push',
  'release',
  'repository_dispatch',
  'schedule',
  'workflow_dispatch',
]);

/**
 * Decides whether whoever caused this run may have it change branches. The token says nothing about that: a comment, a
 * review or an issue by anyone starts a workflow with write access.
 * @returns Why not, or undefined when the run may push.
 * @throws ApiError when GitHub does not say what the account may do.
 */
export async function refusalToPush({ inputs, runner, octokit }: Run): Promise<string | undefined> {
  const { event, eventName, actor } = runner;
  const isOnPlainIssue = isComment(event) && !event.issue?.pull_request;
  if (isOnPlainIssue && inputs.pullRequest === undefined && !inputs.openPullRequest)
    return 'the comment is on an issue and not on a pull request';

  const cause = event.workflow_run?.event ?? eventName;
  if (TRUSTED_EVENTS.has(cause)) return undefined;
  if (isWorkOfApp(cause, runner)) return undefined;
  return (await actorCanPush(runner, octokit)) ? undefined : `${actor} cannot push to this repository`;
}

/** An App, such as Dependabot, is no collaborator. It can open a pull request or push to one only where it is installed. */
function isWorkOfApp(cause: string, { event, actor }: Runner): boolean {
  // Copilot's name does not end in `[bot]`.
  const isApp = actor.endsWith('[bot]') || (event.workflow_run?.actor ?? event.sender)?.type === 'Bot';
  if ((cause !== 'pull_request' && cause !== 'pull_request_target') || !isApp) return false;
  // Dependabot labels and edits its own, and that run may cancel the one for its push.
  if (event.pull_request?.user?.login === actor) return true;
  // A workflow_run does not say what the App did.
  return event.workflow_run !== undefined || ['opened', 'reopened', 'synchronize'].includes(event.action ?? '');
}

/**
 * The event's author_association will not do, as a member of the organisation may only be able to read.
 * @throws ApiError
 */
export async function actorCanPush({ repository, actor }: Runner, octokit: Octokit): Promise<boolean> {
  const request = octokit.rest.repos.getCollaboratorPermissionLevel({ ...repository, username: actor });
  const permission = (await unlessGone(request))?.data.permission;
  return permission === 'admin' || permission === 'write';
}
