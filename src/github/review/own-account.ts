import { graphql, type Octokit, orElse } from '../api.js';

export interface Author {
  readonly login: string;
  readonly type: string;
}

/** `perhaps` prevents a repeat, but does not allow a change. */
export type Ownership = 'own' | 'perhaps' | 'foreign';

const WORKFLOW_BOT = 'github-actions[bot]';
const logins = new WeakMap<Octokit, Promise<string | undefined>>();

/** Anyone can paste a marker, so a comment counts only when the token's own account wrote it. */
export async function ownershipTest(octokit: Octokit): Promise<(author: Author | null) => Ownership> {
  if (!logins.has(octokit)) logins.set(octokit, identify(octokit));
  const login = await logins.get(octokit);
  return (author) => {
    if (author?.login === (login ?? WORKFLOW_BOT)) return 'own';
    // With no login to go by, any bot may be this one.
    return login === undefined && author?.type === 'Bot' ? 'perhaps' : 'foreign';
  };
}

/** A personal token can ask REST who it is. The workflow's token and an App's can only ask GraphQL. */
async function identify(octokit: Octokit): Promise<string | undefined> {
  const person = await unlessRefused(octokit.rest.users.getAuthenticated());
  if (person) return person.data.login;
  const answer = await unlessRefused(graphql<{ viewer: { login: string } }>(octokit, 'query { viewer { login } }'));
  return answer && `${answer.viewer.login.replace(/\[bot\]$/, '')}[bot]`;
}

/** Undefined when GitHub will not say. When it is only down or limited, the review must wait: a guess could post twice. */
export function unlessRefused<Answer>(request: Promise<Answer>): Promise<Answer | undefined> {
  return orElse<Answer | undefined>(request, (error) => {
    if (error.kind === 'unavailable' || error.kind === 'rate limit') throw error;
    return undefined;
  });
}
