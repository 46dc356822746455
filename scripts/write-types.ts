// Writes the type table from the packages in type-table/Packages.props. With --check, only compares. Needs the .NET 10 SDK.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packTable } from './pack-table.js';

const TABLE = 'src/csharp/semantics/reference/types.bin';
const MAX_BYTES = 2_000_000;

function dotnet(...words: string[]): void {
  const { status, error } = spawnSync('dotnet', words, { stdio: 'inherit' });
  if (error) throw new Error('The type table needs the .NET 10 SDK, and dotnet could not be started.');
  if (status !== 0) throw new Error(`dotnet ${words[0]} failed.`);
}

/** Builds in a copy, so that no bin/ or obj/ is left in the repository. */
function generateLines(): string[] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'type-table-'));
  try {
    const [bin, lines] = [path.join(folder, 'bin'), path.join(folder, 'lines.txt')];
    fs.cpSync('scripts/type-table', folder, { recursive: true });
    dotnet('build', folder, '--disable-build-servers', '--verbosity', 'quiet', '--output', bin);
    dotnet(path.join(bin, 'TypeTable.dll'), lines);
    return fs.readFileSync(lines, 'utf8').split('\n');
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

try {
  const table = packTable(generateLines());
  if (table.length > MAX_BYTES)
    throw new Error(`The table has ${table.length} bytes, over ${MAX_BYTES}. Leave a namespace out in Surface.cs.`);
  if (!process.argv.includes('--check')) fs.writeFileSync(TABLE, table);
  else if (!table.equals(fs.readFileSync(TABLE)))
    throw new Error(`${TABLE} does not match its generator. Run "npm run types" and commit the result.`);
  console.log(`${TABLE}: ${table.length} bytes`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
