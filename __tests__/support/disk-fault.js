// Loaded into the CLI with --import. It makes the write of one file's draft go wrong, half-way through.
import fs from 'node:fs';

const { FAULT, FAULT_PATH, FAULT_VICTIM } = process.env;
const { openSync, writeFileSync } = fs;
let doomed;

fs.openSync = (file, flags, mode) => {
  const descriptor = openSync(file, flags, mode);
  if (flags === 'wx') doomed = new RegExp(FAULT_PATH).test(String(file).replaceAll('\\', '/')) ? descriptor : undefined;
  return descriptor;
};

fs.writeFileSync = (target, bytes, options) => {
  if (target !== doomed) return writeFileSync(target, bytes, options);
  if (FAULT === 'edit') writeFileSync(FAULT_VICTIM, 'edited meanwhile');
  if (FAULT === 'interrupt') process.kill(process.pid, 'SIGINT');
  if (FAULT === 'edit' || FAULT === 'interrupt') return writeFileSync(target, bytes, options);
  writeFileSync(target, bytes.subarray(0, 20));
  if (FAULT === 'kill') process.kill(process.pid, 'SIGKILL');
  throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
};
