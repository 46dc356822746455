import { PROPERTY_NAMES } from '../fixtures/property-names.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('property-names', PROPERTY_NAMES);
