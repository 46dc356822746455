import { EXCEPTION_ARGUMENT } from '../fixtures/further-rules.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('exception-argument', EXCEPTION_ARGUMENT);
