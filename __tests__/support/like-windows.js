// Loaded into the CLI with --import. It gives Node on any system some of the habits of Windows.
import fs from 'node:fs';

const { HELD_FILE, HELD_FOR, CASE_BLIND } = process.env;
if (!CASE_BLIND) Object.defineProperty(process, 'platform', { value: 'win32' });

// Another program has a file open, for some number of tries.
const { renameSync } = fs;
let tries = 0;
fs.renameSync = (from, to) => {
  if (to === HELD_FILE && ++tries <= Number(HELD_FOR)) throw Object.assign(new Error('Held'), { code: 'EPERM' });
  renameSync(from, to);
};

// The disk ignores letter case in one folder's name.
for (const name of CASE_BLIND ? ['openSync', 'lstatSync', 'statSync', 'existsSync', 'readFileSync'] : []) {
  const original = fs[name];
  const respell = (file) => (typeof file === 'string' ? file.replace(CASE_BLIND.toLowerCase(), CASE_BLIND) : file);
  fs[name] = (file, ...rest) => original(respell(file), ...rest);
}
