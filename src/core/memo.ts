/** The value that a map holds for a key, computed and stored on first use. */
export function remember<Key, Value>(
  cache: { has(key: Key): boolean; get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  compute: () => Value,
): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Value;
  const value = compute();
  cache.set(key, value);
  return value;
}

/**
 * What has been worked out about one object, kept for as long as that object lives. The function that works a fact out
 * is also its key, so it must be declared once, and not written in the call.
 */
export class Facts<Subject> {
  private readonly known = new Map<unknown, unknown>();

  constructor(private readonly subject: Subject) {}

  get<Fact>(workOut: (subject: Subject) => Fact): Fact {
    return remember(this.known, workOut, () => workOut(this.subject)) as Fact;
  }

  /** A fact about one part of the subject, such as a project of a repository. */
  about<Part, Fact>(part: Part, workOut: (part: Part, subject: Subject) => Fact): Fact {
    const byPart = remember(this.known, workOut, () => new Map()) as Map<Part, Fact>;
    return remember(byPart, part, () => workOut(part, this.subject));
  }
}
