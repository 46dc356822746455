import { runAction, startGitHub } from '../support/action.js';
import { built, manyBuilt, service } from '../support/samples.js';

const POST_REVIEW = /^POST .*\/reviews$/;
const BAD_GATEWAY = { status: 502, json: { message: 'Server Error' } };
const HTML_PAGE = { status: 503, headers: { 'content-type': 'text/html' }, body: '<html><h1>Unicorn!</h1></html>' };
const limited = (status, headers) => ({
  status,
  headers,
  json: { message: 'You have exceeded a secondary rate limit.' },
});
const afterServing = (answer) => async (serve) => (await serve(), answer);

/** Whatever goes wrong, the run is green and the reports are there. */
async function runWith(arrange, { calls = 3, ...options } = {}) {
  const github = await startGitHub();
  const pull = github.openPull({ 'A.cs': service(...manyBuilt(calls)) });
  const event = { pull_request: github.describe(pull) };
  const more = arrange(github, pull);
  const run = await runAction(github, { event, ...options, ...more });
  expect(run).toMatchObject({ status: 0, errors: [] });
  expect(run.report).toHaveLength(calls);
  expect(run.log + run.summary).not.toContain('Unicorn');
  return { ...run, github, lines: pull.comments.map(({ line }) => line).sort((a, b) => a - b) };
}

test('a 422 for one comment costs only that comment', async () => {
  const run = await runWith((github) => void (github.refusesComment = ({ line }) => line === 9 && 'Unprocessable'), {
    calls: 5,
  });

  expect(run.lines).toEqual([7, 8, 10, 11]);
  expect(run.summary).toMatch(/A\.cs#L9.*GitHub refused the comment/);
});

test('a 422 for every review ends after a few tries, with a warning', async () => {
  const run = await runWith((github) => void (github.refusesComment = () => 'Not today'), { calls: 100 });

  expect(run.warnings).toContainEqual(expect.stringMatching(/refuses every review.*Not today/));
  expect(run.github.requests.filter((name) => POST_REVIEW.test(name)).length).toBeLessThan(30);
});

test.each([
  ['a 502 before the write', POST_REVIEW, () => BAD_GATEWAY],
  ['a 502 after the write', POST_REVIEW, afterServing(BAD_GATEWAY)],
  ['an HTML error page', POST_REVIEW, () => HTML_PAGE],
  ['an HTML page with status 200', /^GET .*\/files$/, () => ({ ...HTML_PAGE, status: 200 })],
  ['a connection dropped before the write', POST_REVIEW, () => 'drop'],
  ['a connection dropped after the write', POST_REVIEW, afterServing('drop')],
  ['a connection dropped while git fetches', /git-upload-pack$/, () => 'drop'],
  ['a 502 on a read', /^GET .*\/comments$/, () => BAD_GATEWAY],
  ['a 403 rate limit', POST_REVIEW, () => limited(403, { 'retry-after': '1' })],
  ['a 429 rate limit', /^GET .*\/pulls\/1$/, () => limited(429, { 'retry-after': '1' })],
  [
    'a spent hourly limit that is about to reset',
    POST_REVIEW,
    () => limited(403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }),
  ],
])('after %s, each comment is posted once', async (_, pattern, act) => {
  const run = await runWith((github) => github.intercept(pattern, act));

  expect(run).toMatchObject({ lines: [7, 8, 9], warnings: [], artifact: { id: 700 } });
});

test.each([
  ['a rate limit that would take an hour', () => limited(403, { 'retry-after': '3600' }), /rate limit/],
  ['a 502 that does not end', () => BAD_GATEWAY, /answered 502/],
])('%s ends in the summary', async (_, act, warning) => {
  const run = await runWith((github) => github.intercept(POST_REVIEW, act, Infinity));

  expect(run).toMatchObject({ lines: [], warnings: [expect.stringMatching(warning)], artifact: { id: 700 } });
  expect(run.summary.match(/A\.cs#L/g)).toHaveLength(3);
  expect(run.log).not.toContain('pull-requests: write');
});

test('with the whole API refusing, git still gives the reports', async () => {
  const run = await runWith((github) =>
    github.intercept(/\/api\//, () => limited(429, { 'retry-after': '3600' }), Infinity),
  );

  expect(run).toMatchObject({ lines: [], artifact: { id: 700 } });
});

test('nothing is posted for a head that moves during the run', async () => {
  const run = await runWith((github, pull) =>
    github.intercept(
      /^GET .*\/comments$/,
      (serve) => (pull.push({ 'A.cs': service('Step();', built('Call 0')) }), serve()),
    ),
  );

  expect(run).toMatchObject({ lines: [], notices: [expect.stringContaining('newer commit')] });
});

test('nor for one that moved before it began', async () => {
  const run = await runWith((_, pull) => void pull.push({ 'README.md': 'Newer' }));

  expect(run.lines).toEqual([]);
});

test('an artifact name that is in use gets a suffix', async () => {
  const { github } = await runWith(() => {});

  expect((await runAction(github, { isSameRun: true })).artifact.name).toMatch(/^structured-logs-[\da-f]{8}$/);
});

test('a full artifact quota costs only the artifact', async () => {
  const run = await runWith((github) => void (github.artifacts.isOverQuota = true));

  expect(run).toMatchObject({
    lines: [7, 8, 9],
    warnings: [expect.stringContaining('quota')],
    outputs: { 'artifact-id': '' },
  });
});

test('on Enterprise Server the review works and the reports stay on disk', async () => {
  const run = await runWith((github) => ({ env: { GITHUB_SERVER_URL: github.origin } }));

  expect(run).toMatchObject({
    lines: [7, 8, 9],
    artifact: undefined,
    notices: [expect.stringContaining('Enterprise Server')],
  });
  expect(run.summary).toContain('There is no artifact');
});
