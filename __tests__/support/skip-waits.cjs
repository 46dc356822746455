// Loaded before the Action. Its pauses take no time, and are written down so that the stand-in's clock can follow.
/* eslint-disable @typescript-eslint/no-require-imports */
const fs = require('node:fs');
const timers = require('node:timers/promises');

timers.setTimeout = async (milliseconds) => fs.appendFileSync(process.env.SKIPPED_WAITS, `${milliseconds}\n`);
