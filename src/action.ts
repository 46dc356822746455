import * as core from '@actions/core';
import { runAction } from './github/run.js';
import { printable } from './report/escaping.js';
import { describeFailure } from './source/errors.js';

try {
  await runAction();
} catch (error) {
  core.setFailed(printable(describeFailure(error)));
}
