import { runCommand } from './command/run.js';
import { codeOf, describeFailure, UsageError } from './core/errors.js';
import { Terminal } from './report/terminal.js';

// A reader such as `head` may close the pipe, and the run must still finish.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

const terminal = new Terminal(process.stdout, process.stderr, process.env);
void runCommand(process.argv.slice(2), terminal)
  .catch((error: unknown) => {
    terminal.warn(describeFailure(error));
    return error instanceof UsageError ? 2 : 1;
  })
  .then((exitCode) => {
    process.exitCode = exitCode;
    // Once all output is out, there is nothing to gain from letting Node free its memory piece by piece.
    process.stderr.write('', () => process.stdout.write('', () => process.exit()));
  });
