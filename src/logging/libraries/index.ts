import type { Library } from './library.js';
import { MICROSOFT } from './microsoft.js';
import { NLOG } from './nlog.js';
import { SERILOG } from './serilog.js';

/** Every library. Where the evidence for two is equal, the earlier one is named. */
export const LIBRARIES: readonly Library[] = [MICROSOFT, SERILOG, NLOG];

export const LIBRARY_NAMES: readonly string[] = LIBRARIES.map(({ name }) => name);
export const LOG_METHODS: readonly string[] = [...new Set(LIBRARIES.flatMap(({ methods }) => [...methods]))];
export const SCOPE_METHODS: readonly string[] = [
  ...new Set(LIBRARIES.flatMap(({ contextMethods }) => contextMethods.map(({ name }) => name))),
];
/** The library whose templates must suit the others too, as any of them may stand behind it. */
export const FACADE: Library = MICROSOFT;
