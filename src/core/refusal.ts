/** Ends the rewrite of one call. The message is the reason that the reviewer reads. */
export class Refusal extends Error {}

export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
