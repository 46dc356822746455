import { once } from 'node:events';
import http from 'node:http';
import { Artifacts } from './artifacts.js';
import { Clock } from './clock.js';
import { serveGraphql } from './graphql.js';
import { PullRequest } from './pull-request.js';
import { Remote } from './remote.js';
import { Refusal } from './refusal.js';
import { serveRest } from './rest.js';

const ALL_WRITES = ['contents', 'pull-requests'];
const WORKFLOW_BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const PERSON = { login: 'ann', type: 'User' };

export const TOKENS = {
  workflow: { value: 'ghs_workflowToken', user: WORKFLOW_BOT, writes: ALL_WRITES },
  readOnly: { value: 'ghs_readOnlyToken', user: WORKFLOW_BOT, writes: [] },
  contentsOnly: { value: 'ghs_contentsToken', user: WORKFLOW_BOT, writes: ['contents'] },
  app: { value: 'ghs_appToken', user: { login: 'log-keeper[bot]', type: 'Bot' }, writes: ALL_WRITES },
  personal: { value: 'ghp_personalToken', user: PERSON, writes: ALL_WRITES },
};

/** The repository acme/shop on a GitHub that listens on loopback. */
export class GitHub {
  artifacts = new Artifacts();
  clock = new Clock();
  pulls = [];
  /** What each account may do in the repository. */
  permissions = { ann: 'write', visitor: 'read' };
  /** A review that follows another sooner is refused. */
  reviewIntervalMs = 1000;
  lastReviewAt = -Infinity;
  /** `METHOD /path` of every request that changes something through the API. */
  writes = [];
  /** `METHOD /path` of every request. */
  requests = [];
  /** Departures from GitHub's API descriptions, by either side, and writes that come too fast. */
  violations = [];
  /** Gives a reason to refuse a review comment that looks valid. */
  refusesComment = () => undefined;
  /** The time that was spent answering. */
  busyMs = 0;
  /** GitHub's description calls a review's text required, although users report that it is not. */
  needsReviewText = false;
  #lastWriteAt = -Infinity;
  #faults = [];
  #nextCommentId = 1000;
  #server = http.createServer((request, response) => this.#respond(request, response));

  constructor({ objectFormat } = {}) {
    this.remote = new Remote(this.clock, objectFormat);
  }

  async start() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.port = this.#server.address().port;
    this.origin = `http://127.0.0.1:${this.port}`;
    // The toolkit takes any other host for Enterprise Server.
    this.serverUrl = `http://github.localhost:${this.port}`;
    return this;
  }

  stop() {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  addPull(details) {
    const pull = new PullRequest(this.remote, this.pulls.length + 1, details);
    this.pulls.push(pull);
    return pull;
  }

  openPull(files, { branch = `feature-${this.pulls.length + 1}`, base = 'main', fork } = {}) {
    const pull = this.addPull({ branch, base, fork });
    pull.push(files);
    return pull;
  }

  addComment(pull, details) {
    const id = this.#nextCommentId++;
    pull.comments.push({ id, node_id: `comment-${id}`, start_line: null, ...details });
    return pull.comments.at(-1);
  }

  reply(pull, { id, path, line }, body = 'Why?') {
    return this.addComment(pull, { in_reply_to_id: id, path, line, body, user: PERSON });
  }

  /** Adds a comment to the conversation. */
  say(pull, body, user = PERSON) {
    const now = this.clock.timestamp;
    pull.conversation.push({ id: this.#nextCommentId++, body, user, created_at: now, updated_at: now });
    return pull.conversation.at(-1);
  }

  /** The event for a new comment in the conversation. */
  commentEvent(pull, body, user = PERSON) {
    const issue = { number: pull.number, state: pull.state, pull_request: {} };
    this.clock.advance(5000);
    const comment = this.say(pull, body, user);
    this.clock.advance(5000);
    return { action: 'created', issue, comment, sender: user };
  }

  describe({ number, state, mergedAt = null, title, body, branch, base, fork, headSha }) {
    return {
      number,
      state,
      merged_at: mergedAt,
      title,
      body,
      html_url: `${this.serverUrl}/acme/shop/pull/${number}`,
      head: { sha: headSha, ref: branch, repo: { full_name: `${fork ?? 'acme'}/shop` } },
      base: { sha: this.remote.tip(base), ref: base, repo: { full_name: 'acme/shop' } },
    };
  }

  /**
   * Steps in on the next matching requests. `act` gets a function that serves the request as usual, and gives the
   * answer to send, or `'drop'` to cut the connection.
   */
  intercept(pattern, act, times = 1) {
    this.#faults.push({ pattern, act, times });
  }

  async #respond(request, response) {
    const url = new URL(request.url, this.origin);
    const body = Buffer.concat(await request.toArray());
    const name = `${request.method} ${url.pathname}`;
    this.requests.push(name);
    this.#notePace(name, body);
    const fault = this.#faults.find(({ pattern, times }) => times > 0 && pattern.test(name));
    if (fault) fault.times--;
    const serve = () => this.#serve(request, url, body).catch((error) => this.#refuse(error));
    const start = performance.now();
    const answer = await (fault ? fault.act(serve) : serve());
    this.busyMs += performance.now() - start;
    if (answer === 'drop') return request.socket.destroy();
    response.writeHead(answer.status, {
      ...(answer.json ? { 'content-type': 'application/json' } : {}),
      ...answer.headers,
    });
    response.end(answer.json ? JSON.stringify(answer.json) : answer.body);
  }

  /** GitHub asks for a second between writes. */
  #notePace(name, body) {
    const isWrite = name.endsWith('/graphql') ? body.includes('"mutation') : /^(?!GET)\w+ \/api\//.test(name);
    if (!isWrite) return;
    if (this.clock.now() - this.#lastWriteAt < 1000)
      this.violations.push(`${name} came within a second of another write`);
    this.#lastWriteAt = this.clock.now();
    this.writes.push(name);
  }

  #refuse(error) {
    if (!(error instanceof Refusal)) this.violations.push(`The stand-in failed: ${error.stack}`);
    return { status: error.status ?? 500, json: { message: error.message, errors: error.errors } };
  }

  async #serve(request, url, body) {
    if (/^\/(?:twirp|blob)\//.test(url.pathname)) return this.artifacts.serve(request, url, body);
    const [credentials = '', ...further] = request.headersDistinct.authorization ?? [];
    if (further.length > 0) throw new Refusal(400, 'Duplicate header: "Authorization"');
    const [scheme, secret = ''] = credentials.split(' ');
    const value = /basic/i.test(scheme) ? Buffer.from(secret, 'base64').toString().split(':')[1] : secret;
    const token = Object.values(TOKENS).find((each) => each.value === value);
    if (!token) throw new Refusal(401, 'Bad credentials');
    if (url.pathname.startsWith('/acme/shop.git/')) {
      if (request.url.includes('receive-pack') && !token.writes.includes('contents'))
        throw new Refusal(403, 'Permission denied');
      return this.remote.serve(request, url, body);
    }
    const json = body.length > 0 ? JSON.parse(body) : undefined;
    return url.pathname === '/api/graphql'
      ? serveGraphql(this, json, token)
      : serveRest(this, request, url, json, token);
  }
}
