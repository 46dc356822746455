import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { FIXTURE_SOURCE } from '../fixtures/statements.js';
import { makeFolder } from '../support/folders.js';

export const BUILD_TIMEOUT_MS = 900_000;
export const NLOG_VERSIONS = { 5: '5.5.1', 6: '6.2.2' };

const ANALYZERS = ['CA2254', 'CA2017', 'CA2023'];

const STYLECOP_CATEGORIES = [
  'Documentation',
  'Layout',
  'Maintainability',
  'Naming',
  'Ordering',
  'Readability',
  'Spacing',
];
/** Where arguments, commas and parentheses may stand. */
const STYLECOP_ARGUMENT_RULES = ['SA1110', 'SA1111', 'SA1113', 'SA1114', 'SA1115', 'SA1116', 'SA1117'];

function styleCopConfig(files) {
  return [
    'root = true\n[*.cs]',
    ...STYLECOP_CATEGORIES.map(
      (name) => `dotnet_analyzer_diagnostic.category-StyleCop.CSharp.${name}Rules.severity = none`,
    ),
    `[{${files.join()},}]`,
    ...STYLECOP_ARGUMENT_RULES.map((id) => `dotnet_diagnostic.${id}.severity = error`),
  ].join('\n');
}

export function dotnet(folder, words, env = {}) {
  const options = {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1', ...env },
  };
  const { status, stdout, stderr, error } = spawnSync('dotnet', words, options);
  if (error)
    throw new Error(`The conformance run needs the .NET 10 SDK, and dotnet could not be started (${error.code}).`);
  return { isOk: status === 0, output: stdout + stderr };
}

/** A temporary copy of one of the C# projects beside this file. */
export function copyOf(harness, files = {}) {
  const folder = makeFolder(files);
  fs.cpSync(fileURLToPath(new URL(harness, import.meta.url)), folder, { recursive: true });
  return folder;
}

/** Gives the errors, each once. Warnings are errors. */
export function build(folder, ...words) {
  const { isOk, output } = dotnet(folder, [
    'build',
    '--disable-build-servers',
    '--output',
    'bin',
    '--verbosity',
    'quiet',
    ...words,
  ]);
  const errors = [...new Set(output.match(/[^/\\\n]*: error [^[\n]*/g))];
  return isOk || errors.length > 0 ? errors : [output];
}

/**
 * Compiles cases with the logging harness.
 * @param isRewritten The logging analyzers must be silent. Code from before a fix may also use obsolete overloads.
 * @param laidOut Globs of the files in which StyleCop's rules on the layout of arguments must be silent.
 */
export function compileCases(files, { isRewritten, nlog = 6, laidOut = [] }) {
  const severities = [
    ...ANALYZERS.map((id) => `dotnet_diagnostic.${id}.severity = ${isRewritten ? 'error' : 'none'}`),
    ...(isRewritten ? [] : ['dotnet_diagnostic.CS0618.severity = none']),
  ];
  const folder = copyOf('harness', {
    ...files,
    'Fixture.cs': FIXTURE_SOURCE,
    ...(laidOut.length > 0 && { '.editorconfig': styleCopConfig(laidOut) }),
    '.globalconfig': ['is_global = true', ...severities].join('\n'),
  });
  const errors = build(
    folder,
    `-property:NLogVersion=${NLOG_VERSIONS[nlog]}`,
    `-property:HasStyleCop=${laidOut.length > 0}`,
  );
  return { folder, errors };
}

/** Runs compiled cases. Gives each method's runs, one for each provider behind Microsoft's interface, by its full name. */
export function runCases({ folder, errors }, ...flags) {
  if (errors.length > 0) throw new Error(`The cases do not compile:\n${errors.slice(0, 40).join('\n')}`);
  const { isOk, output } = dotnet(folder, ['bin/Harness.dll', 'runs.json', ...flags]);
  if (!isOk) throw new Error(output);
  const runs = new Map();
  for (const run of JSON.parse(fs.readFileSync(path.join(folder, 'runs.json'), 'utf8'))) {
    runs.set(run.id, [...(runs.get(run.id) ?? []), run]);
  }
  return runs;
}
