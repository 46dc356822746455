// Fills in the account that hosts this repository, wherever the docs and examples have a stand-in for it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';

const USAGE = 'Usage: node scripts/set-owner.js ACCOUNT, or --check to list the files that still need it.';
const ACCOUNT = /^[a-z\d][\w-]{0,38}$/i;
const PLACEHOLDER = /\bOWNER(?=\/structured-logs\b)/g;
/** The sentence that explains the placeholder, in Markdown and in a workflow's comment. */
const EXPLANATION = / (?:`OWNER` is|Replace OWNER with) the account that hosts [^.]*\./g;

const [account = '', ...extra] = process.argv.slice(2);
if (extra.length > 0 || (account !== '--check' && !ACCOUNT.test(account))) {
  console.error(USAGE);
  process.exit(2);
}

const git = (...words) => execFileSync('git', words, { encoding: 'utf8' });
process.chdir(git('rev-parse', '--show-toplevel').trim());
const files = git('ls-files', '-z', '*.md', '*.yml', '*.yaml', '*.json')
  .split('\0')
  .filter((file) => fs.existsSync(file) && fs.readFileSync(file, 'utf8').search(PLACEHOLDER) >= 0);

if (account === '--check') {
  if (files.length > 0) console.error(`Run "node scripts/set-owner.js ACCOUNT" to fill in:\n${files.join('\n')}`);
  process.exit(files.length > 0 ? 1 : 0);
}
for (const file of files)
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(PLACEHOLDER, account).replace(EXPLANATION, ''));
console.log(files.length > 0 ? `Changed:\n${files.join('\n')}` : 'The owner is filled in already.');
