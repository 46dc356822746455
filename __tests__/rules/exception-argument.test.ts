import { EXCEPTION_ARGUMENT } from '../fixtures/exception-argument.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('exception-argument', EXCEPTION_ARGUMENT);
