import fs from 'node:fs';
import { generatedDocs } from './generated-docs.js';

for (const [file, text] of Object.entries(generatedDocs())) fs.writeFileSync(file, text);
