/** Ends the rewrite of one call. The message is the reason that the reviewer reads. */
export class Refusal extends Error {}
