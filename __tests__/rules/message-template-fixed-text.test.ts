import { high, low } from '../fixtures/statements.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('message-template', [
  low('_logger.LogDebug(FormattableString.Invariant($"Started"));', '_logger.LogDebug("Started");'),
  low('_serilog.Debug(string.Format("Started"));', '_serilog.Debug("Started");'),
  high('_logger.LogDebug(string.Format("Sent {{}}"));', /Its braces/),
]);
