import { describeFailure } from '../../core/errors.js';
import { codeSpan, escapeMarkdown } from '../../report/escaping.js';
import { orElse } from '../api.js';
import type { Connection } from '../run-context.js';
import { actorCanPush } from './authority.js';

/** A longer comment that only mentions the command is talk about it. */
const MAX_NEAR_MISS_WORDS = 3;

/**
 * Carries out the comment that started this run, if it is the command of someone who can push. Its run is not among
 * the pull request's checks, so whatever happens is answered there.
 * @param obey Does the work, and gives the answer as Markdown with whatever else the caller needs.
 * @returns What `obey` gave, or undefined when it was not called.
 */
export async function respondToComment<Outcome extends { answer: string }>(
  command: string,
  connection: Connection,
  obey: (pullNumber: number) => Promise<Outcome>,
): Promise<Outcome | undefined> {
  const { runner, octokit } = connection;
  const { action = 'created', issue, comment } = runner.event;
  if (action !== 'created' || !issue?.pull_request || !comment) return undefined;
  const text = comment.body?.trim() ?? '';
  const answer = (body: string): Promise<void> => postAnswer(issue.number, comment.id, body, connection);

  if (text !== command) {
    if (issue.state !== 'closed' && isNearMiss(text, command) && (await actorCanPush(runner, octokit)))
      await answer(`Nothing was applied. To apply the fixes, comment ${codeSpan(command)} and nothing else.`);
    return undefined;
  }
  try {
    if (!(await actorCanPush(runner, octokit))) return undefined;
    if (issue.state === 'closed') {
      await answer('Nothing was applied, as this pull request is closed.');
      return undefined;
    }
    await acknowledge(comment.id, connection);
    const outcome = await obey(issue.number);
    await answer(outcome.answer);
    return outcome;
  } catch (error) {
    await answer(failureAnswer(describeFailure(error), connection));
    throw error;
  }
}

export function failureAnswer(failure: string, { runner }: Connection): string {
  return `The command failed. ${escapeMarkdown(failure)} [The run](${runner.runUrl}) has the log.`;
}

/** `/fix-logs please`, `Please /fix-logs`, `/Fix-Logs.`, or the command in backticks as the summary shows it. */
function isNearMiss(text: string, command: string): boolean {
  const spaced = (words: string): string =>
    ` ${words
      .toLowerCase()
      .replace(/[\s.,!?]+/g, ' ')
      .trim()} `;
  const [said, wanted] = [spaced(text), spaced(command)];
  if (said.startsWith(wanted) || said === spaced(codeSpan(command))) return true;
  const isShort = said.trim().split(' ').length <= MAX_NEAR_MISS_WORDS;
  return isShort && !text.startsWith('>') && said.includes(wanted);
}

async function acknowledge(id: number, { octokit, runner, notes }: Connection): Promise<void> {
  const request = octokit.rest.reactions.createForIssueComment({
    ...runner.repository,
    comment_id: id,
    content: 'eyes',
  });
  await orElse<unknown>(request, ({ message }) => {
    notes.mention(`The command could not be given a reaction. ${message}`);
  });
}

/** Another job of a matrix may have given the same answer already. */
async function postAnswer(number: number, commentId: number, body: string, connection: Connection): Promise<void> {
  const { octokit, runner, notes } = connection;
  const { issues } = octokit.rest;
  const issue = { ...runner.repository, issue_number: number };
  const comments = await orElse(octokit.paginate(issues.listComments, { ...issue, per_page: 100 }), () => []);
  if (comments.some((other) => other.id > commentId && other.body === body)) return;
  await orElse<unknown>(issues.createComment({ ...issue, body }), ({ message }) => {
    notes.warn(`The command could not be answered. ${message}`);
  });
}
