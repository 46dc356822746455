import picocolors from 'picocolors';
import { type Risk, RISKS } from '../source/finding.js';
import { countOf } from '../source/wording.js';
import { printable } from './escaping.js';
import { type ReportEntry, withoutIndentation } from './preview-report.js';
import type { Tally } from './tally.js';

type Colours = ReturnType<typeof picocolors.createColors>;

const RISK_COLOURS: Readonly<Record<Risk, 'green' | 'yellow' | 'red'>> = {
  low: 'green',
  medium: 'yellow',
  high: 'red',
};
const MAX_LINES = 30;
const MAX_LINE_LENGTH = 400;
const PROGRESS_DELAY_MS = 1000;
const PROGRESS_INTERVAL_MS = 100;

/** What the CLI prints. No line starts with a file's text or name, which a CI runner could take for a command. */
export class Terminal {
  private readonly colours: Colours;
  private nextProgress = Date.now() + PROGRESS_DELAY_MS;
  private showsProgress = false;

  constructor(
    private readonly out: NodeJS.WriteStream,
    private readonly errors: NodeJS.WriteStream,
    { NO_COLOR = '', FORCE_COLOR = '', TERM }: NodeJS.ProcessEnv,
  ) {
    const isWanted = FORCE_COLOR === '' ? out.isTTY && TERM !== 'dumb' : FORCE_COLOR !== '0';
    // A pipe's isTTY is undefined, and given that, picocolors would colour in any CI and on Windows.
    this.colours = picocolors.createColors(isWanted ? NO_COLOR === '' : false);
  }

  progress(done: number, total: number): void {
    if (!this.errors.isTTY || Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_INTERVAL_MS;
    this.showsProgress = true;
    this.errors.write(`\rScanning: ${done} of ${total} files`);
  }

  endProgress(): void {
    if (this.showsProgress) this.errors.write(`\r${' '.repeat(50)}\r`);
    this.showsProgress = false;
  }

  findings(entries: readonly ReportEntry[], limit: number): void {
    this.out.write(
      entries
        .slice(0, limit)
        .map((entry) => this.describe(entry))
        .join(''),
    );
    if (entries.length > limit)
      this.say(
        `${entries.length - limit} more are in the report. Add --verbose to print them all, or --html for a page.`,
      );
  }

  summary({ findings, files, byRisk, byRule }: Tally, scannedFiles: number): void {
    const { bold } = this.colours;
    if (findings === 0) {
      this.out.write(`${bold('No findings')} in ${countOf(scannedFiles, 'file')}.\n`);
      return;
    }
    const risks = RISKS.map((risk) => this.colours[RISK_COLOURS[risk]](`${byRisk[risk]} ${risk}`)).join(', ');
    this.out.write(`${bold(countOf(findings, 'finding'))} in ${files} of ${countOf(scannedFiles, 'file')}: ${risks}\n`);
    for (const { rule, total } of byRule)
      this.out.write(`  ${String(total).padStart(String(findings).length)} ${rule}\n`);
  }

  say(message: string): void {
    this.out.write(`${printable(message)}\n`);
  }

  warn(message: string): void {
    this.endProgress();
    this.errors.write(`structured-logs: ${printable(message)}\n`);
  }

  private describe({ file, line, risk_level: risk, rule, reason, original, transformed }: ReportEntry): string {
    const { bold, dim, red, green } = this.colours;
    const [before = '', after = ''] = withoutIndentation([original, transformed]);
    const code =
      original === transformed
        ? quoted('|', before)
        : [...quoted('-', before).map(red), ...quoted('+', after).map(green)];
    const heading = `${this.colours[RISK_COLOURS[risk]](risk)} ${bold(printable(`${file}:${line}`))} ${dim(rule)}`;
    return `${[heading, ...code, dim(`  = ${printable(reason)}`)].join('\n')}\n\n`;
  }
}

function quoted(mark: string, code: string): string[] {
  const lines = code.split('\n');
  const shown = lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), '...'] : lines;
  return shown.map((line) =>
    `  ${mark} ${printable(line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line)}`.trimEnd(),
  );
}
