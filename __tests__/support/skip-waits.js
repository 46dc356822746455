// Loaded before the Action. Its pauses take no time, and are written down so that the stand-in's clock can follow.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';

timers.setTimeout = async (milliseconds) => fs.appendFileSync(process.env.SKIPPED_WAITS, `${milliseconds}\n`);
syncBuiltinESMExports();
