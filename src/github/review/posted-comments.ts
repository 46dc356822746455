import type { LineRange } from '../../core/line-range.js';
import { graphql, type Octokit, orElse } from '../api.js';
import type { Run } from '../run-context.js';
import { type Marker, readMarker, readRules } from './comment-marker.js';

/** A comment that this bot posted in an earlier run, with what became of it. */
export interface PostedComment {
  readonly id: number;
  readonly marker: Marker;
  /** Empty when it does not say. */
  readonly rules: readonly string[];
  readonly path: string;
  /** Undefined once GitHub shows it as outdated. */
  readonly range: LineRange | undefined;
  readonly body: string;
  /** False when its `Ownership` is `perhaps`. */
  readonly isSurelyOwn: boolean;
  readonly hasReply: boolean;
  /** Undefined when GitHub will not say. */
  readonly isResolved: boolean | undefined;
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

export interface Author {
  readonly login: string;
  readonly type: string;
}

/** A comment that is `perhaps` the Action's own is not posted again, and not edited either. */
export type Ownership = 'own' | 'perhaps' | 'foreign';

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

const WORKFLOW_BOT = 'github-actions[bot]';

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
  const [ownershipOf, resolved] = await Promise.all([ownershipTest(run), resolvedComments(number, run)]);
  const repliedTo = new Set(comments.map((comment) => comment.in_reply_to_id));
  return marked
    .filter(({ comment: { user } }) => ownershipOf(user) !== 'foreign')
    .map(({ comment: { id, node_id: nodeId, path, line, start_line: startLine, body, user }, marker }) => ({
      id,
      marker,
      rules: readRules(body.replaceAll('\r\n', '\n')),
      path,
      range: line ? { line: startLine ?? line, endLine: line } : undefined,
      body: body.replaceAll('\r\n', '\n'),
      isSurelyOwn: ownershipOf(user) === 'own',
      hasReply: repliedTo.has(id),
      isResolved: resolved?.has(nodeId),
    }));
}

async function resolvedComments(number: number, run: Run): Promise<Set<string> | undefined> {
  const resolved = new Set<string>();
  for (let after: string | null = null, hasMore = true; hasMore;) {
    const page: ThreadPage | undefined = await unlessDenied(
      graphql<ThreadPage>(run.octokit, THREADS_QUERY, { ...run.runner.repository, number, after }),
    );
    if (!page) return undefined;
    const { nodes, pageInfo }: ThreadPage['repository']['pullRequest']['reviewThreads'] =
      page.repository.pullRequest.reviewThreads;
    for (const { isResolved, comments } of nodes)
      if (isResolved && comments.nodes[0]) resolved.add(comments.nodes[0].id);
    ({ endCursor: after, hasNextPage: hasMore } = pageInfo);
  }
  return resolved;
}

/** Anyone can paste a marker, so a comment counts only when the token's own account wrote it. */
export async function ownershipTest({ tokenFacts }: Run): Promise<(author: Author | null) => Ownership> {
  const login = await tokenFacts.get(identify);
  return (author) => {
    if (author?.login === (login ?? WORKFLOW_BOT)) return 'own';
    // With no login to go by, any bot may be this one.
    return login === undefined && author?.type === 'Bot' ? 'perhaps' : 'foreign';
  };
}

/** GitHub holds back the workflows that this token's commits would start, and not those of an App or a person. */
export async function isWorkflowToken({ tokenFacts }: Run): Promise<boolean> {
  return (await tokenFacts.get(identify)) === WORKFLOW_BOT;
}

/** A personal token can ask REST who it is. The workflow's token and an App's can only ask GraphQL. */
async function identify(octokit: Octokit): Promise<string | undefined> {
  const person = await unlessDenied(octokit.rest.users.getAuthenticated());
  if (person) return person.data.login;
  const answer = await unlessDenied(graphql<{ viewer: { login: string } }>(octokit, 'query { viewer { login } }'));
  return answer && `${answer.viewer.login.replace(/\[bot\]$/, '')}[bot]`;
}

/** Undefined when GitHub will not say. When it is only down or limited, the review must wait: a guess could post twice. */
function unlessDenied<Answer>(request: Promise<Answer>): Promise<Answer | undefined> {
  return orElse<Answer | undefined>(request, (error) => {
    if (error.kind === 'unavailable' || error.kind === 'rate limit') throw error;
    return undefined;
  });
}
