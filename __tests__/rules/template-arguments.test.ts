import { TEMPLATE_ARGUMENTS } from '../fixtures/further-rules.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('template-arguments', TEMPLATE_ARGUMENTS);
