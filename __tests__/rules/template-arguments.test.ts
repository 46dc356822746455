import { TEMPLATE_ARGUMENTS } from '../fixtures/further-rules.js';
import { testStatements } from '../support/statement-cases.js';

testStatements(TEMPLATE_ARGUMENTS, { enable: ['template-arguments'] });
