import type { Site } from '../output.js';

/** A target, layout or other part of NLog's configuration, in the same form whether XML, JSON or C# gave it. */
export interface Element {
  /** What it is to its parent, in lower case: `target`, `layout`, `attribute`. */
  readonly role: string;
  /** In lower case, with no prefix, and a target's without its suffix: `file`, `jsonlayout`. */
  readonly type: string | undefined;
  readonly site: Site;
  /** By name, in lower case. */
  readonly options: ReadonlyMap<string, Option>;
  readonly children: readonly Element[];
}

export interface Option {
  /** Undefined for a value that is not constant. */
  readonly text: string | undefined;
  /** The value as it is written, with its quotes. */
  readonly site: Site;
  /** The site is one quoted string. */
  readonly isLiteral: boolean;
}

export function typeNamed(written: string): string {
  return written
    .toLowerCase()
    .replace(/^\w+:|-/g, '')
    .replace(/target$/, '');
}

/** An element and all below it. */
export function elementsIn(element: Element): Element[] {
  return [element, ...element.children.flatMap(elementsIn)];
}

export function childOf({ children }: Element, role: string): Element | undefined {
  return children.find((child) => child.role === role);
}
