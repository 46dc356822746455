import { operationFor } from './openapi.js';

export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

const REPOSITORY = '/repos/{owner}/{repo}';
const PULL = `${REPOSITORY}/pulls/{pull_number}`;

function needs(token, permission) {
  if (!token.writes.includes(permission)) throw new Refusal(403, 'Resource not accessible by integration');
}

function found(thing) {
  if (!thing) throw new Refusal(404, 'Not Found');
  return thing;
}

function pullOf({ github, parameters }) {
  return found(github.pulls.find(({ number }) => number === Number(parameters.pull_number)));
}

function commentOf({ github, parameters, token }) {
  needs(token, 'pull-requests');
  const isWanted = ({ id }) => id === Number(parameters.comment_id);
  const pull = found(github.pulls.find(({ comments }) => comments.some(isWanted)));
  return { pull, comment: pull.comments.find(isWanted) };
}

/** Each gives `[status, data]`. A list is cut into pages afterwards. */
const HANDLERS = {
  'GET /user': ({ token }) => {
    if (token.user.type === 'Bot') throw new Refusal(403, 'Resource not accessible by integration');
    return [200, token.user];
  },
  [`GET ${REPOSITORY}/pulls`]: ({ github, query }) => {
    const fits = (pull) =>
      pull.state === query.get('state') &&
      [null, `${pull.fork ?? 'acme'}:${pull.branch}`].includes(query.get('head')) &&
      [null, pull.base].includes(query.get('base'));
    return [200, github.pulls.filter(fits).map((pull) => github.describe(pull))];
  },
  [`POST ${REPOSITORY}/pulls`]: ({ github, token, body: { head, base, title, body } }) => {
    needs(token, 'pull-requests');
    const exists = github.pulls.some((pull) => pull.state === 'open' && pull.branch === head && pull.base === base);
    if (exists || !github.remote.tip(head) || !github.remote.tip(base)) throw new Refusal(422, 'Validation Failed');
    return [201, github.describe(github.addPull({ branch: head, base, title, body }))];
  },
  [`GET ${PULL}`]: (call) => [200, call.github.describe(pullOf(call))],
  [`PATCH ${PULL}`]: (call) => {
    needs(call.token, 'pull-requests');
    return [200, call.github.describe(Object.assign(pullOf(call), call.body))];
  },
  [`GET ${PULL}/files`]: (call) => [200, pullOf(call).files],
  [`GET ${PULL}/comments`]: (call) => [200, pullOf(call).comments],
  [`POST ${PULL}/reviews`]: (call) => {
    const { github, token, body: review } = call;
    const pull = pullOf(call);
    needs(token, 'pull-requests');
    const objection = review.comments
      .map((comment) => pull.objectionTo(comment) ?? github.refusesComment(comment))
      .find(Boolean);
    if (objection || !/^[\da-f]{40}$/.test(review.commit_id))
      throw new Refusal(422, objection ?? 'Unprocessable Entity');
    // Without an event the review stays pending, and nobody sees its comments.
    if (review.event === 'COMMENT')
      for (const comment of review.comments) github.addComment(pull, { ...comment, user: token.user });
    pull.reviews.push(review);
    return [200, { user: token.user, body: review.body, commit_id: review.commit_id }];
  },
  [`PATCH ${REPOSITORY}/pulls/comments/{comment_id}`]: (call) => [
    200,
    Object.assign(commentOf(call).comment, call.body),
  ],
  [`DELETE ${REPOSITORY}/pulls/comments/{comment_id}`]: (call) => {
    const { pull, comment } = commentOf(call);
    pull.comments = pull.comments.filter((each) => each !== comment);
    return [204];
  },
  [`GET ${REPOSITORY}/compare/{basehead}`]: ({ github, parameters }) => [
    200,
    { merge_base_commit: { sha: github.remote.git('merge-base', ...parameters.basehead.split('...')) } },
  ],
};

const ROUTES = Object.entries(HANDLERS).map(([route, handle]) => ({
  pattern: new RegExp(`^${route.replace('{owner}/{repo}', 'acme/shop').replace(/\{(\w+)\}/g, '(?<$1>[\\da-f.]+)')}$`),
  operation: operationFor(route),
  handle,
}));

export function serveRest(github, { method }, url, body, token) {
  const name = `${method} ${url.pathname.replace(/^\/api\/v3/, '')}`;
  const route = ROUTES.find(({ pattern }) => pattern.test(name));
  const query = url.searchParams;
  const problems = route?.operation.requestProblems(query, body) ?? ['no such endpoint'];
  github.violations.push(...problems.map((problem) => `${name}: ${problem}`));
  if (problems.length > 0) throw new Refusal(route ? 422 : 404, problems.join());

  const [status, result] = route.handle({ github, token, query, body, parameters: route.pattern.exec(name).groups });
  const { items, headers } = Array.isArray(result) ? pageOf(result, url) : { items: result };
  const answer = route.operation.answer(status, items);
  github.violations.push(...answer.problems.map((problem) => `the answer to ${name}: ${problem}`));
  return { status, headers, json: answer.data };
}

function pageOf(all, url) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const page = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', page + 1);
  return {
    items: all.slice((page - 1) * size, page * size),
    headers: page * size < all.length ? { link: `<${next}>; rel="next"` } : {},
  };
}
