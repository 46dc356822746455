import { EXCEPTION_ARGUMENT } from '../fixtures/exception-argument.js';
import { scanFiles } from '../support/engine.js';
import { filesAround, testStatements } from '../support/statement-cases.js';

testStatements('exception-argument', EXCEPTION_ARGUMENT);

test('leaves the message interpolated where a pragma silences its rewrite', async () => {
  const call = (first, shown = 'ex') =>
    `#pragma warning disable CA2254\n_logger.LogError(${first}$"Order {orderId} failed: {${shown}}");`;

  const { after } = await scanFiles(filesAround(call('')), { enable: ['exception-argument'] });

  expect(after).toEqual(filesAround(call('ex, ', 'ex.Message')));
});
