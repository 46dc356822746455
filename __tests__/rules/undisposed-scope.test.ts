import { UNDISPOSED_SCOPE } from '../fixtures/undisposed-scope.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('undisposed-scope', UNDISPOSED_SCOPE);
