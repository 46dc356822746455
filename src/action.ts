import * as core from '@actions/core';
import { describeFailure } from './core/errors.js';
import { runAction } from './github/run.js';
import { printable } from './report/escaping.js';

try {
  await runAction();
} catch (error) {
  core.setFailed(printable(describeFailure(error)));
}
