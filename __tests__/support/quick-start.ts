import path from 'node:path';
import { makeFolder, PROJECT_ROOT } from './folders.js';

/** Most of a short run goes into compiling and optimising the bundle. These flags for Node spare the tests that. */
export const QUICK_FLAGS = [
  '--no-opt',
  '--min-semi-space-size=32',
  `--require=${path.join(PROJECT_ROOT, '__tests__/support/code-cache.cjs')}`,
];

/** Node reads a file of extra certificates at every start, and no test uses TLS. */
export const QUICK_ENV = {
  CODE_CACHE: makeFolder(),
  XDG_CACHE_HOME: makeFolder(),
  LOCALAPPDATA: makeFolder(),
  NODE_EXTRA_CA_CERTS: undefined,
};
