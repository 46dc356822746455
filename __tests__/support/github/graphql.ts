import fs from 'node:fs';
import path from 'node:path';
import { buildSchema, graphql } from 'graphql';
import { PROJECT_ROOT } from '../folders.js';
import { moveRef } from './git-database.js';
import { needs, Refusal } from './refusal.js';

let schema;

/** Its descriptions are most of its text, and of the time to parse it. */
function readSchema() {
  const text = fs.readFileSync(path.join(PROJECT_ROOT, 'node_modules/@octokit/graphql-schema/schema.graphql'), 'utf8');
  return buildSchema(text.replace(/"""[^]*?"""/g, ''), { assumeValid: true, noLocation: true });
}

/** Runs a query against GitHub's published schema. */
export async function serveGraphql(github, { query, variables }, token) {
  schema ??= readSchema();
  const threadsOf = (number, { first, after }) => {
    const all = github.pulls
      .find((pull) => pull.number === number)
      .comments.filter((comment) => !comment.in_reply_to_id);
    const end = Number(after ?? 0) + first;
    return {
      pageInfo: { hasNextPage: end < all.length, endCursor: String(end) },
      nodes: all.slice(end - first, end).map(({ isResolved = false, node_id: id }) => ({
        id: `thread-${id}`,
        isResolved,
        comments: { nodes: [{ id }] },
      })),
    };
  };
  const rootValue = {
    viewer: token.user,
    repository: () => ({
      id: 'shop',
      pullRequest: ({ number }) => ({ reviewThreads: (page) => threadsOf(number, page) }),
    }),
    resolveReviewThread: ({ input: { threadId } }) => {
      needs(token, 'contents');
      const comments = github.pulls.flatMap((pull) => pull.comments);
      comments.find(({ node_id: id }) => `thread-${id}` === threadId).isResolved = true;
      return {};
    },
    updateRefs: ({ input: { refUpdates } }) => {
      for (const { name, beforeOid = github.remote.tip(name), afterOid } of refUpdates)
        moveRef(github, token, name, beforeOid, afterOid);
      return {};
    },
  };
  const json = await graphql({ schema, source: query, rootValue, variableValues: variables });
  const mistakes = (json.errors ?? []).filter(({ originalError }) => !(originalError instanceof Refusal));
  github.violations.push(...mistakes.map(({ message }) => `GraphQL: ${message}`));
  return { status: 200, json };
}
