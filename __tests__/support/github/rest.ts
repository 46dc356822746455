import { GIT_DATABASE } from './git-database.js';
import { operationFor } from './openapi.js';
import { found, needs, Refusal } from './refusal.js';

const REPOSITORY = '/repos/{owner}/{repo}';
const PULL = `${REPOSITORY}/pulls/{pull_number}`;

function pullOf({ github, parameters }) {
  return found(github.pulls.find(({ number }) => number === Number(parameters.pull_number ?? parameters.issue_number)));
}

/** @param list `comments` on lines, or the `conversation`. */
function commentOf({ github, parameters, token }, list) {
  needs(token, 'pull-requests');
  const isWanted = ({ id }) => id === Number(parameters.comment_id);
  const pull = found(github.pulls.find((each) => each[list].some(isWanted)));
  return { pull, comment: pull[list].find(isWanted) };
}

function checked(body) {
  if (body.body?.length > 65_536) throw new Refusal(422, 'Validation Failed', [{ message: 'Body is too long' }]);
  return body;
}

const editIn = (list) => (call) => [
  200,
  Object.assign(commentOf(call, list).comment, checked(call.body), { updated_at: call.github.clock.timestamp }),
];

const deleteFrom = (list) => (call) => {
  const { pull, comment } = commentOf(call, list);
  pull[list] = pull[list].filter((each) => each !== comment);
  return [204];
};

/** Each gives `[status, data]`. A list is cut into pages afterwards. */
const HANDLERS = {
  ...GIT_DATABASE,
  'GET /user': ({ token }) => {
    if (token.user.type === 'Bot') throw new Refusal(403, 'Resource not accessible by integration');
    return [200, token.user];
  },
  [`GET ${REPOSITORY}/pulls`]: ({ github, query }) => {
    const fits = (pull) =>
      pull.state === query.get('state') &&
      [null, `${pull.fork ?? 'acme'}:${pull.branch}`].includes(query.get('head')) &&
      [null, pull.base].includes(query.get('base'));
    return [
      200,
      github.pulls
        .filter(fits)
        .reverse()
        .map((pull) => github.describe(pull)),
    ];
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
    return [200, call.github.describe(pullOf(call).update(checked(call.body)))];
  },
  [`GET ${PULL}/files`]: (call) => [200, pullOf(call).files],
  [`GET ${PULL}/comments`]: (call) => [200, pullOf(call).comments],
  [`POST ${PULL}/reviews`]: (call) => {
    const { github, token, body: review } = call;
    const pull = pullOf(call);
    needs(token, 'pull-requests');
    if (github.clock.now() - github.lastReviewAt < github.reviewIntervalMs)
      throw new Refusal(422, 'Unprocessable Entity', ['was submitted too quickly']);
    if (github.needsReviewText && !review.body) throw new Refusal(422, 'Unprocessable Entity', ['Body is required']);
    const objection = review.comments
      .map((comment) => pull.objectionTo(comment) ?? github.refusesComment(comment))
      .find(Boolean);
    if (objection || review.commit_id.length !== pull.headSha.length)
      throw new Refusal(422, 'Unprocessable Entity', [objection]);
    // Without an event the review stays pending, and nobody sees its comments.
    if (review.event === 'COMMENT')
      for (const comment of review.comments) github.addComment(pull, { ...comment, user: token.user });
    pull.reviews.push({ ...review, id: pull.reviews.length + 1, user: token.user });
    github.lastReviewAt = github.clock.now();
    return [200, { user: token.user, body: review.body, commit_id: review.commit_id }];
  },
  [`GET ${PULL}/reviews`]: (call) => [200, pullOf(call).reviews],
  [`PUT ${PULL}/reviews/{review_id}`]: (call) => {
    needs(call.token, 'pull-requests');
    const review = found(pullOf(call).reviews.find(({ id }) => id === Number(call.parameters.review_id)));
    return [200, Object.assign(review, call.body)];
  },
  [`PATCH ${REPOSITORY}/pulls/comments/{comment_id}`]: editIn('comments'),
  [`DELETE ${REPOSITORY}/pulls/comments/{comment_id}`]: deleteFrom('comments'),
  [`GET ${REPOSITORY}/issues/{issue_number}/comments`]: (call) => [200, pullOf(call).conversation],
  [`POST ${REPOSITORY}/issues/{issue_number}/comments`]: (call) => {
    needs(call.token, 'pull-requests');
    return [201, call.github.say(pullOf(call), checked(call.body).body, call.token.user)];
  },
  [`PATCH ${REPOSITORY}/issues/comments/{comment_id}`]: editIn('conversation'),
  [`DELETE ${REPOSITORY}/issues/comments/{comment_id}`]: deleteFrom('conversation'),
  [`POST ${REPOSITORY}/issues/comments/{comment_id}/reactions`]: (call) => {
    const { comment } = commentOf(call, 'conversation');
    comment.reactedWith = call.body.content;
    return [201, call.body];
  },
  [`GET ${REPOSITORY}/issues/comments/{comment_id}/reactions`]: (call) => {
    const { reactedWith } = commentOf(call, 'conversation').comment;
    return [200, reactedWith ? [{ content: reactedWith }] : []];
  },
  [`GET ${REPOSITORY}/activity`]: ({ github, query }) => [
    200,
    github.remote.activity.filter(({ ref }) => ref === query.get('ref')),
  ],
  [`GET ${REPOSITORY}/collaborators/{username}/permission`]: ({ github, parameters }) => [
    200,
    { permission: found(github.permissions[parameters.username]) },
  ],
  [`GET ${REPOSITORY}/compare/{basehead}`]: ({ github, parameters }) => [
    200,
    { merge_base_commit: { sha: github.remote.git('merge-base', ...parameters.basehead.split('...')) } },
  ],
};

const ROUTES = Object.entries(HANDLERS).map(([route, handle]) => ({
  pattern: new RegExp(
    `^${route.replace('{owner}/{repo}', 'acme/shop').replace(/\{(\w+)\}/g, (_, name) => `(?<${name}>${name === 'ref' ? '.+' : '[^/]+'})`)}$`,
  ),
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

  const [status, result] = route.handle({ github, token, query, body, parameters: parametersIn(name, route) });
  const { items, headers } = Array.isArray(result) ? pageOf(result, url) : { items: result };
  const answer = route.operation.answer(status, items);
  github.violations.push(...answer.problems.map((problem) => `the answer to ${name}: ${problem}`));
  return { status, headers, json: answer.data };
}

function parametersIn(name, { pattern }) {
  const encoded = Object.entries(pattern.exec(name).groups ?? {});
  return Object.fromEntries(encoded.map(([key, value]) => [key, decodeURIComponent(value)]));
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
