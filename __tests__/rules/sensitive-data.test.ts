import { SENSITIVE_DATA } from '../fixtures/further-rules.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('sensitive-data', SENSITIVE_DATA);
