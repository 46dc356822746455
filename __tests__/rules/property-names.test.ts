import { PROPERTY_NAMES } from '../fixtures/further-rules.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('property-names', PROPERTY_NAMES);
