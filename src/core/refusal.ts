/** Why a finding gets no fix. The message is what the reviewer reads. */
export class Refusal extends Error {}

/** @throws Refusal */
export function refuseIf(reason: string | undefined): void {
  if (reason !== undefined) throw new Refusal(reason);
}

export function orRefusal<Result>(attempt: () => Result): Result | Refusal {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  const result = orRefusal(attempt);
  return result instanceof Refusal ? undefined : result;
}
