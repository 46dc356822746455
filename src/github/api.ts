import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { ApiError, describeRefusal, type Failure, isTooQuick, rateLimitError } from './api-error.js';

export type Octokit = ReturnType<typeof getOctokit>;

/** The pauses before each further try of a request that failed on GitHub's side. */
export const RETRY_DELAYS_MS = [1000, 2000, 4000];
/** GitHub asks for this much, and refuses reviews that come faster. */
const WRITE_INTERVAL_MS = 1000;
/** In all, over one run. */
const MAX_RATE_LIMIT_WAIT_MS = 120_000;
const REQUEST_TIMEOUT_MS = 60_000;
/** A query, a guarded ref update or a git object does no harm when it is sent twice. */
const REPEATABLE_POST = /\/(?:graphql|git\/(?:blobs|trees|commits))$/;

/**
 * A client that spaces its writes, waits out rate limits and retries what is safe to repeat. Octokit's retry plugin is
 * not used, as it would post a review again that GitHub had created before it answered 502.
 */
export function connect(token: string, baseUrl: string): Octokit {
  // Octokit would log every refusal, including those that are expected and handled.
  const quiet = (): void => undefined;
  const octokit = getOctokit(token, {
    baseUrl,
    userAgent: 'structured-logs',
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
  });

  let nextWriteAt = 0;
  octokit.hook.wrap('request', async (request, options) => {
    const isWrite = typeof options.query === 'string' ? options.query.startsWith('mutation') : options.method !== 'GET';
    if (isWrite && nextWriteAt > performance.now()) await sleep(Math.ceil(nextWriteAt - performance.now()));
    try {
      options.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
      const response = await request(options);
      // A proxy's error page can come with status 200, and a body that broke off is read as empty text.
      if (typeof response.data === 'string' && response.status !== 204)
        throw Object.assign(new Error('not JSON'), { status: 502 });
      return response;
    } finally {
      if (isWrite) nextWriteAt = performance.now() + WRITE_INTERVAL_MS;
    }
  });

  let waitedMs = 0;
  octokit.hook.wrap('request', async (request, options) => {
    const delays = options.method !== 'POST' || REPEATABLE_POST.test(options.url) ? [...RETRY_DELAYS_MS] : [];
    for (let attempt = 0; ; attempt++) {
      try {
        return await request(options);
      } catch (thrown) {
        const error = describeRefusal(thrown as Failure, token);
        let delay = error.kind === 'unavailable' ? delays.shift() : undefined;
        if (error.kind === 'rate limit') {
          const wait = rateLimitWaitMs(thrown as Failure, isTooQuick(error) ? 5 * 2 ** attempt : 60);
          waitedMs += wait;
          if (waitedMs <= MAX_RATE_LIMIT_WAIT_MS) delay = wait;
        }
        if (delay === undefined) throw error;
        await sleep(delay);
      }
    }
  });
  return octokit;
}

function rateLimitWaitMs({ response }: Failure, secondsUnlessTold: number): number {
  const {
    'retry-after': after,
    'x-ratelimit-remaining': remaining,
    'x-ratelimit-reset': reset,
  } = response?.headers ?? {};
  const seconds = after !== undefined ? Number(after) : remaining === '0' ? Number(reset) - Date.now() / 1000 : NaN;
  return Math.max(1, Number.isNaN(seconds) ? secondsUnlessTold : seconds) * 1000;
}

/**
 * GraphQL refuses with status 200 and a list of errors.
 * @throws ApiError
 */
export async function graphql<Answer>(
  octokit: Octokit,
  query: string,
  variables: Record<string, unknown> = {},
): Promise<Answer> {
  try {
    return await octokit.graphql<Answer>(query, variables);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    const { errors = [] } = error as { errors?: { type?: string; message?: string }[] };
    const said = errors.map(({ message }) => message).join(' ');
    if (errors.some(({ type }) => type?.startsWith('RATE_LIMIT'))) throw rateLimitError(said);
    throw new ApiError('invalid', 'GitHub refused a request.', said);
  }
}

/** For requests that the run can do without. A bad token still ends it. */
export async function orElse<Result>(request: Promise<Result>, fallback: (error: ApiError) => Result): Promise<Result> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof ApiError && error.kind !== 'bad token') return fallback(error);
    throw error;
  }
}

/** For a request about something that a person may have deleted. */
export function unlessGone<Result>(request: Promise<Result>): Promise<Result | undefined> {
  return orElse<Result | undefined>(request, (error) => {
    if (error.kind !== 'not found') throw error;
    return undefined;
  });
}

/** What could not be created for a fault on GitHub's side may exist all the same, so each further try looks first. */
export async function createOnce<Result>(
  create: () => Promise<Result>,
  find: () => Promise<Result | undefined>,
): Promise<Result> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await create();
    } catch (error) {
      if (!(error instanceof ApiError) || error.kind !== 'unavailable') throw error;
    }
    await sleep(delay);
    const found = await find();
    if (found !== undefined) return found;
  }
  return create();
}
