import { SENSITIVE_DATA } from '../fixtures/further-rules.js';
import { testStatements } from '../support/statement-cases.js';

testStatements(SENSITIVE_DATA, { enable: ['sensitive-data'] });
