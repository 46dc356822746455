import type { Library } from '../libraries/library.js';
import type { TemplateShape } from './template-shape.js';

/** A method whose message and values reach a library as a template with its values. */
export interface Forwarder {
  readonly kind: 'forwards';
  readonly library: Library;
  readonly basis: 'type' | 'setting' | 'body' | 'attribute';
  readonly shape: TemplateShape;
  /** All else that a proved body does, as text. Two overloads that agree in it can stand for each other. */
  readonly effect?: string;
}

/** What one of the repository's methods does with the message that it is given. */
export type Forwarding =
  | Forwarder
  /** Its values may reach a library, but it is virtual, has no body in sight, or changes the message on the way. */
  | { readonly kind: 'may-forward'; readonly library: Library }
  /** It logs through a library, but only finished text. */
  | { readonly kind: 'logs-text'; readonly library: Library }
  | { readonly kind: 'unrelated'; readonly library?: undefined };

export const UNRELATED: Forwarding = { kind: 'unrelated' };
