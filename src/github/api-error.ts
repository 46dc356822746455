import { UserError } from '../core/errors.js';

/** `forbidden` is a 403 that no permission would lift, such as that of an IP allow list. */
type Kind = 'bad token' | 'no permission' | 'forbidden' | 'not found' | 'invalid' | 'rate limit' | 'unavailable';

/** A request that GitHub did not fulfil. */
export class ApiError extends UserError {
  constructor(
    /** After `unavailable`, a write may or may not have happened. */
    readonly kind: Kind,
    explanation: string,
    /** GitHub's own words. They can quote anything, so treat them as untrusted. */
    readonly said = '',
  ) {
    super(quoting(explanation, said));
  }
}

/** What Octokit throws. */
export interface Failure {
  readonly status?: number;
  readonly response?: { readonly headers: Record<string, string | undefined>; readonly data?: unknown };
}

export const BAD_TOKEN =
  "GitHub refused the token. Check that github-token is valid and not expired, or leave it out to use the workflow's token.";

const MAX_QUOTE_LENGTH = 600;

/** Our explanation, and then GitHub's own, which knows causes that we do not. */
export function quoting(explanation: string, said: string): string {
  const line = said.replace(/\s+/g, ' ').trim().slice(0, MAX_QUOTE_LENGTH);
  return line === '' ? explanation : `${explanation} GitHub said: "${line}"`;
}

export function rateLimitError(said: string): ApiError {
  return new ApiError('rate limit', "GitHub's rate limit is used up. Run the job again later.", said);
}

/** The rate limit on reviews comes as a 422. */
export function isTooQuick({ said }: { said: string }): boolean {
  return /submitted too quickly/i.test(said);
}

export function describeRefusal({ status = 500, response }: Failure, token: string): ApiError {
  const said = messageIn(response?.data).replaceAll(token, '***');
  const error = (kind: Kind, explanation: string): ApiError => new ApiError(kind, explanation, said);
  const { 'retry-after': after, 'x-ratelimit-remaining': remaining } = response?.headers ?? {};
  const looksLimited = after !== undefined || remaining === '0' || /rate limit|abuse/i.test(said);
  if (status === 429 || (status === 403 && looksLimited) || isTooQuick({ said })) return rateLimitError(said);
  if (status === 401) return error('bad token', BAD_TOKEN);
  if (status === 403 && /not accessible by/i.test(said))
    return error('no permission', 'The token lacks a permission (403). Check the permissions of the job.');
  if (status === 403) return error('forbidden', 'GitHub refused a request (403).');
  if (status === 404 || status === 410)
    return error(
      'not found',
      `GitHub answered "not found" (${status}). Check that the token can read this repository.`,
    );
  if (status < 500) return error('invalid', `GitHub refused a request as invalid (${status}).`);
  return error(
    'unavailable',
    `GitHub ${response ? `answered ${status}` : 'could not be reached'}. Run the job again later.`,
  );
}

/** A body that is not JSON may be a whole HTML page, and is not passed on. */
function messageIn(body: unknown): string {
  if (typeof body !== 'object' || body === null) return '';
  const { message, errors } = body as { message?: unknown; errors?: unknown };
  const details = (Array.isArray(errors) ? errors : []).map((each) =>
    typeof each === 'string' ? each : messageIn(each),
  );
  return [message, ...details].filter((text) => typeof text === 'string' && text !== '').join(': ');
}
