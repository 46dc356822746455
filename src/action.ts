import * as core from '@actions/core';
import { describeFailure } from './core/errors.js';
import { runAction } from './github/run-action.js';
import { printable } from './report/escaping.js';

runAction().catch((error: unknown) => {
  core.setFailed(printable(describeFailure(error)));
});
