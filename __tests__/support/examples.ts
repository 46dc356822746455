import fs from 'node:fs';
import path from 'node:path';
import { PROJECT_ROOT } from './folders.js';

const FOLDER = path.join(PROJECT_ROOT, 'examples');

function side(which) {
  const names = fs.readdirSync(FOLDER).filter((name) => name.includes(`.${which}.`) || name.endsWith('.csproj'));
  return Object.fromEntries(
    names.map((name) => [name.replace(`.${which}`, ''), fs.readFileSync(path.join(FOLDER, name), 'utf8')]),
  );
}

/** The bundled examples as two versions of one project. */
export const EXAMPLES = { before: side('before'), after: side('after') };
