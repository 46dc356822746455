import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { UserError } from '../source/errors.js';

export type Octokit = ReturnType<typeof getOctokit>;

/** A request that GitHub did not fulfil. */
export class ApiError extends UserError {
  constructor(
    /** After `unavailable`, a write may or may not have happened. */
    readonly kind: 'bad token' | 'forbidden' | 'not found' | 'invalid' | 'rate limit' | 'unavailable',
    message: string,
  ) {
    super(message);
  }
}

export const BAD_TOKEN =
  "GitHub refused the token. Check that github-token is valid and not expired, or leave it out to use the workflow's token.";

export const RATE_LIMITED = "GitHub's rate limit is used up. Run the job again later.";

/** The pauses before each further try of a request that failed on GitHub's side. */
export const RETRY_DELAYS_MS = [1000, 2000, 4000];
/** In all, over one run. */
const MAX_RATE_LIMIT_WAIT_MS = 120_000;
const REQUEST_TIMEOUT_MS = 60_000;

interface Failure {
  status?: number;
  message?: string;
  response?: { headers: Record<string, string | undefined> };
}

/**
 * A client that waits out rate limits and retries what is safe to repeat. Octokit's retry plugin is not used, as it
 * would post a review again that GitHub had created before it answered 502.
 */
export function connect(token: string, baseUrl: string): Octokit {
  // Octokit would log every refusal, including those that are expected and handled.
  const quiet = (): void => undefined;
  const octokit = getOctokit(token, {
    baseUrl,
    userAgent: 'structured-logs',
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
  });
  let waitedMs = 0;
  octokit.hook.wrap('request', async (request, options) => {
    const delays = options.method !== 'POST' || options.url.endsWith('/graphql') ? [...RETRY_DELAYS_MS] : [];
    for (;;) {
      try {
        options.request.signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
        const response = await request(options);
        // A proxy's error page can come with status 200, and a body that broke off is read as empty text.
        if (typeof response.data === 'string' && response.status !== 204)
          throw Object.assign(new Error('not JSON'), { status: 502 });
        return response;
      } catch (thrown) {
        const wait = rateLimitWait(thrown as Failure);
        const error = wait === undefined ? classify(thrown as Failure) : new ApiError('rate limit', RATE_LIMITED);
        waitedMs += wait ?? 0;
        const delay =
          error.kind === 'unavailable' ? delays.shift() : waitedMs <= MAX_RATE_LIMIT_WAIT_MS ? wait : undefined;
        if (delay === undefined) throw error;
        await sleep(delay);
      }
    }
  });
  return octokit;
}

/** Undefined when the failure is no rate limit: a 403 may also be a missing permission. */
function rateLimitWait({ status, message = '', response }: Failure): number | undefined {
  const {
    'retry-after': after,
    'x-ratelimit-remaining': remaining,
    'x-ratelimit-reset': reset,
  } = response?.headers ?? {};
  const isLimit =
    status === 429 ||
    (status === 403 && (after !== undefined || remaining === '0' || /rate limit|abuse/i.test(message)));
  if (!isLimit) return undefined;
  const seconds = after !== undefined ? Number(after) : remaining === '0' ? Number(reset) - Date.now() / 1000 : NaN;
  return Math.max(1, Number.isNaN(seconds) ? 60 : seconds) * 1000;
}

/** The body of a failure may be a whole HTML page, so only the status is passed on. */
function classify({ status = 500, response }: Failure): ApiError {
  if (status === 401) return new ApiError('bad token', BAD_TOKEN);
  if (status === 403)
    return new ApiError(
      'forbidden',
      'GitHub refused a request for lack of a permission (403). Check the permissions of the job.',
    );
  if (status === 404 || status === 410)
    return new ApiError(
      'not found',
      `GitHub answered "not found" (${status}). Check that the token can read this repository.`,
    );
  if (status < 500)
    return new ApiError('invalid', `GitHub refused a request as invalid (${status}). Run the job again.`);
  return new ApiError(
    'unavailable',
    `GitHub ${response ? `answered ${status}` : 'could not be reached'}. Run the job again later.`,
  );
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
