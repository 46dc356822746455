import { UNDISPOSED_SCOPE } from '../fixtures/further-rules.js';
import { testStatements } from '../support/statement-cases.js';

testStatements('undisposed-scope', UNDISPOSED_SCOPE);
