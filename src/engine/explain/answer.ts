/** One thing that decides what a line's findings are. Its texts may quote source, so treat them as untrusted. */
export interface Answer {
  readonly topic:
    | 'Finding'
    | 'No finding'
    | 'Held back'
    | 'Passed over'
    | 'File'
    | 'Call'
    | 'Receiver'
    | 'Message'
    | 'Value'
    | 'Output';
  readonly text: string;
  /** The setting, flag or edit that would change it, as a sentence. */
  readonly remedy?: string | undefined;
}

const MAX_EXCERPT = 60;

/** Code as part of a sentence. */
export function excerpt(code: string): string {
  const flat = code.replace(/\s+/g, ' ');
  return flat.length > MAX_EXCERPT ? `${flat.slice(0, MAX_EXCERPT)}...` : flat;
}
