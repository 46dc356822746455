import { graphql } from '../api.js';
import type { LineRange } from '../diff-lines.js';
import type { Run } from '../run-context.js';
import { type Marker, readMarker } from './comment-marker.js';
import { ownershipTest, unlessRefused } from './own-account.js';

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
  const [ownershipOf, resolved] = await Promise.all([ownershipTest(octokit), resolvedComments(number, run)]);
  const repliedTo = new Set(comments.map((comment) => comment.in_reply_to_id));
  return marked
    .filter(({ comment: { user } }) => ownershipOf(user) !== 'foreign')
    .map(({ comment: { id, node_id: nodeId, path, line, start_line: startLine, body, user }, marker }) => ({
      id,
      marker,
      path,
      range: line ? { line: startLine ?? line, endLine: line } : undefined,
      body: body.replaceAll('\r\n', '\n'),
      isSurelyOwn: ownershipOf(user) === 'own',
      hasReply: repliedTo.has(id),
      isResolved: resolved.has(nodeId),
    }));
}

async function resolvedComments(number: number, run: Run): Promise<Set<string>> {
  const resolved = new Set<string>();
  for (let after: string | null = null, hasMore = true; hasMore;) {
    const page: ThreadPage | undefined = await unlessRefused(
      graphql<ThreadPage>(run.octokit, THREADS_QUERY, { ...run.runner.repository, number, after }),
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
