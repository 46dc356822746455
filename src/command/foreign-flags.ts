/** What other linters and `dotnet format` call things, and what to write here. */
const POINTERS: readonly (readonly [flags: readonly string[], pointer: string])[] = [
  [
    ['--fix', '--write', '-w', '--autofix', '--auto-fix', '--in-place', '-i', '--update-all'],
    'Use --apply to write the fixes.',
  ],
  [
    ['--diff', '--patch', '--preview', '--fix-dry-run', '-n'],
    'A run without --apply prints each change, and writes them all to patch.diff.',
  ],
  [
    ['--verify-no-changes', '--ci', '--strict', '--fail-on-findings', '--max-warnings'],
    'Use --check to fail when there is a finding.',
  ],
  [
    ['--select', '--rule', '--rules', '--diagnostics'],
    'Use --only RULE to run just one rule, or --enable RULE to add one.',
  ],
  [
    ['--ignore', '--ignore-pattern', '--exclude-diagnostics'],
    'Use --disable RULE to turn a rule off, or --exclude GLOB to leave files alone.',
  ],
  [
    ['--include', '--files', '--project', '--solution'],
    'Name the files, folders, projects or solutions with no flag in front.',
  ],
  [['--output', '--out', '-o', '--report'], 'Use --output-dir to say where the reports go.'],
  [['--json', '--output-format', '--reporter'], 'Use --format json or --format msbuild.'],
  [
    ['--baseline', '--write-baseline', '--suppress-all'],
    'Use --update-baseline. Later runs read the baseline with no flag.',
  ],
  [['--config', '-c'], 'The settings are read from .structured-logs.jsonc, in the scanned folder or above it.'],
  [['--cached'], 'Use --staged.'],
  [['--silent'], 'Use --quiet.'],
  [['--revert', '--restore', '--rollback'], 'Use --undo to take back the last --apply.'],
  [['--list-rules'], '--help lists the rules, and --explain RULE describes one.'],
];

export function pointerFor(flag: string): string | undefined {
  return POINTERS.find(([flags]) => flags.includes(flag))?.[1];
}
