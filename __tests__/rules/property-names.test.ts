import { PROPERTY_NAMES } from '../fixtures/further-rules.js';
import { testStatements } from '../support/statement-cases.js';

testStatements(PROPERTY_NAMES, { enable: ['property-names'] });
