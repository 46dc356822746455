import { ApiError, orElse, RATE_LIMITED } from '../api.js';
import type { LineRange } from '../diff-lines.js';
import type { Run } from '../run-context.js';
import { type Marker, readMarker } from './comment-marker.js';

/** A comment that this bot posted in an earlier run, with what became of it. */
export interface PostedComment {
  readonly id: number;
  readonly marker: Marker;
  readonly path: string;
  /** Undefined once GitHub shows it as outdated. */
  readonly range: LineRange | undefined;
  readonly body: string;
  /** False when it only may be this token's, so that it prevents a repeat but is not changed. */
  readonly isSurelyOwn: boolean;
  readonly hasReply: boolean;
  readonly isResolved: boolean;
}

interface Author {
  readonly login: string;
  readonly type: string;
}

interface ThreadPage {
  repository: {
    pullRequest: {
      reviewThreads: {
        pageInfo: { hasNextPage: boolean; endCursor: string | null };
        nodes: { isResolved: boolean; comments: { nodes: { id: string }[] } }[];
      };
    };
  };
}

const WORKFLOW_BOT = 'github-actions[bot]';

const THREADS_QUERY = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { isResolved comments(first: 1) { nodes { id } } }
      }
    }
  }
}`;

/** Anyone can paste a marker, so a comment counts only when the token's own account wrote it. */
export async function readPostedComments(number: number, run: Run): Promise<PostedComment[]> {
  const { octokit, runner } = run;
  const comments = await octokit.paginate(octokit.rest.pulls.listReviewComments, {
    ...runner.repository,
    pull_number: number,
    per_page: 100,
  });
  const marked = comments.flatMap((comment) => {
    const marker = comment.in_reply_to_id ? undefined : readMarker(comment.body);
    return marker ? [{ comment, marker }] : [];
  });
  if (marked.length === 0) return [];
  const [self, resolved] = await Promise.all([identify(run), resolvedComments(number, run)]);
  const repliedTo = new Set(comments.map((comment) => comment.in_reply_to_id));
  return marked
    .filter(({ comment: { user } }) => isBy(user, self))
    .map(({ comment: { id, node_id: nodeId, path, line, start_line: startLine, body, user }, marker }) => ({
      id,
      marker,
      path,
      range: line ? { line: startLine ?? line, endLine: line } : undefined,
      body: body.replaceAll('\r\n', '\n'),
      isSurelyOwn: isBy(user, self ?? WORKFLOW_BOT),
      hasReply: repliedTo.has(id),
      isResolved: resolved.has(nodeId),
    }));
}

/** A personal token can ask REST who it is. The workflow's token and an App's can only ask GraphQL. */
async function identify(run: Run): Promise<string | undefined> {
  const asPerson = run.octokit.rest.users.getAuthenticated().then(({ data }): string | undefined => data.login);
  const person = await orElse(asPerson, (error) => {
    if (error.kind === 'forbidden' || error.kind === 'not found') return undefined;
    throw error;
  });
  if (person !== undefined) return person;
  const answer = await query<{ viewer: { login: string } }>('query { viewer { login } }', {}, run);
  return answer && `${answer.viewer.login.replace(/\[bot\]$/, '')}[bot]`;
}

/** With no login to go by, any bot may be this one. */
function isBy(author: Author | null, login: string | undefined): boolean {
  return login === undefined ? author?.type === 'Bot' : author?.login === login;
}

async function resolvedComments(number: number, run: Run): Promise<Set<string>> {
  const resolved = new Set<string>();
  for (let after: string | null = null, hasMore = true; hasMore;) {
    const page: ThreadPage | undefined = await query<ThreadPage>(
      THREADS_QUERY,
      { ...run.runner.repository, number, after },
      run,
    );
    if (!page) break;
    const { nodes, pageInfo }: ThreadPage['repository']['pullRequest']['reviewThreads'] =
      page.repository.pullRequest.reviewThreads;
    for (const { isResolved, comments } of nodes)
      if (isResolved && comments.nodes[0]) resolved.add(comments.nodes[0].id);
    ({ endCursor: after, hasNextPage: hasMore } = pageInfo);
  }
  return resolved;
}

/** Undefined when GraphQL answers with an error. When it is only down or limited, the review must wait: a guess could post twice. */
async function query<Answer>(
  text: string,
  variables: Record<string, unknown>,
  { octokit }: Run,
): Promise<Answer | undefined> {
  try {
    return await octokit.graphql<Answer>(text, variables);
  } catch (error) {
    if (error instanceof ApiError && ['unavailable', 'rate limit', 'bad token'].includes(error.kind)) throw error;
    const isLimited = (error as { errors?: { type?: string }[] }).errors?.some(({ type }) =>
      type?.startsWith('RATE_LIMIT'),
    );
    if (isLimited) throw new ApiError('rate limit', RATE_LIMITED);
    return undefined;
  }
}
