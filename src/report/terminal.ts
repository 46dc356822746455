import picocolors from 'picocolors';
import { type FileFindings, type Notice, type Risk, RISKS } from '../core/finding.js';
import { countOf } from '../core/wording.js';
import type { Answer } from '../engine/explain/answer.js';
import { printable } from './escaping.js';
import { reportEntries, type ReportEntry, withoutIndentation } from './preview-report.js';
import { inReadingOrder, RISK_LABELS } from './reading-order.js';
import type { Tally } from './tally.js';

type Colours = ReturnType<typeof picocolors.createColors>;

const RISK_COLOURS: Readonly<Record<Risk, 'green' | 'yellow' | 'red'>> = {
  low: 'green',
  medium: 'yellow',
  high: 'red',
};
const COUNTED_AS: Readonly<Record<Risk, string>> = {
  low: 'low risk',
  medium: 'medium risk',
  high: 'with no automatic fix',
};
const PROJECTS_SHOWN = 10;
const MAX_LINES = 30;
const MAX_LINE_LENGTH = 400;
const PROGRESS_DELAY_MS = 1000;
const PROGRESS_INTERVAL_MS = 100;

/** What the CLI prints. No line starts with a file's text or name, which a CI runner could take for a command. */
export class Terminal {
  private colours: Colours;
  private speech: NodeJS.WriteStream;
  private nextProgress = Date.now() + PROGRESS_DELAY_MS;
  private showsProgress = false;
  private isQuiet = false;

  constructor(
    private readonly out: NodeJS.WriteStream,
    private readonly errors: NodeJS.WriteStream,
    { NO_COLOR = '', FORCE_COLOR = '', TERM }: NodeJS.ProcessEnv,
  ) {
    this.speech = out;
    const isWanted = FORCE_COLOR === '' ? out.isTTY && TERM !== 'dumb' : FORCE_COLOR !== '0';
    // A pipe's isTTY is undefined, and given that, picocolors would colour in any CI and on Windows.
    this.colours = picocolors.createColors(isWanted ? NO_COLOR === '' : false);
  }

  progress(done: number, total: number): void {
    if (this.isQuiet || !this.errors.isTTY || Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_INTERVAL_MS;
    this.showsProgress = true;
    this.errors.write(`\rScanning: ${done} of ${total} files`);
  }

  endProgress(): void {
    if (this.showsProgress) this.errors.write(`\r${' '.repeat(50)}\r`);
    this.showsProgress = false;
  }

  /** Keeps standard output for what a program will read. What is said to people then goes to standard error. */
  reserveOutput(): void {
    this.speech = this.errors;
    if (!this.errors.isTTY) this.colours = picocolors.createColors(false);
  }

  /** From now on, only findings, answers and warnings are printed. */
  beQuiet(): void {
    this.isQuiet = true;
  }

  /** For text that has been made printable. */
  print(text: string): void {
    this.out.write(text);
  }

  /** Those that need a reader come first, so that the limit never hides one behind a matter of style. */
  findings(files: readonly FileFindings[], root: string, limit: number): void {
    const all = inReadingOrder(files);
    const urgent = all.filter(({ findings }) => findings[0]?.isUrgent).length;
    if (urgent > 0) this.say(`Listed first: ${countOf(urgent, 'call')} that would throw at run time.`);
    const entries = reportEntries(all.slice(0, limit), root);
    this.print(entries.map((entry) => this.describe(entry)).join(''));
    if (all.length > limit)
      this.say(
        `${all.length - limit} more are in the report. Add --verbose to print them all, or --html for a web page.`,
      );
  }

  /**
   * @param noun What to call a finding.
   * @param lines Which lines of the scanned files count, if not all.
   */
  summary(
    { findings, files, byRisk, byRule, byProject }: Tally,
    scannedFiles: number,
    noun: string,
    lines?: string,
  ): void {
    if (this.isQuiet) return;
    const { bold } = this.colours;
    const scanned = countOf(scannedFiles, 'file') + (lines === undefined ? '' : `, on the ${printable(lines)}`);
    if (findings === 0) {
      this.speech.write(`${bold(`No ${noun}s`)} in ${scanned}.\n`);
      return;
    }
    const risks = RISKS.map((risk) => this.colours[RISK_COLOURS[risk]](`${byRisk[risk]} ${COUNTED_AS[risk]}`)).join(
      ', ',
    );
    this.speech.write(`${bold(countOf(findings, noun))} in ${files} of ${scanned}: ${risks}\n`);
    const row = (total: number, name: string): void => {
      this.say(`  ${String(total).padStart(String(findings).length)} ${name}`);
    };
    for (const { rule, total } of byRule) row(total, rule);
    if (byProject.length < 2) return;
    this.say('By project:');
    for (const { name, total } of byProject.slice(0, PROJECTS_SHOWN)) row(total, name);
    const rest = byProject.slice(PROJECTS_SHOWN);
    if (rest.length > 0)
      row(
        rest.reduce((sum, { total }) => sum + total, 0),
        `in ${countOf(rest.length, 'other project')}`,
      );
  }

  explanation(place: string, code: string | undefined, answers: readonly Answer[]): void {
    const { bold, dim } = this.colours;
    const width = Math.max(...answers.map(({ topic }) => topic.length)) + 2;
    const lines = answers.flatMap(({ topic, text, remedy }) => [
      bold(topic.padEnd(width)) + printable(text),
      ...(remedy === undefined ? [] : [dim(`${'='.padStart(width - 1)} ${printable(remedy)}`)]),
    ]);
    const heading = [`At ${bold(printable(place))}`, ...(code === undefined ? [] : quoted('|', code.trim()))];
    this.print(`${[...heading, '', ...lines].join('\n')}\n`);
  }

  notices(notices: readonly Notice[]): void {
    for (const { level, text } of notices) {
      if (level === 'warning') this.warn(text);
      else this.say(`Note: ${text}`);
    }
  }

  say(message: string): void {
    if (!this.isQuiet) this.speech.write(`${printable(message)}\n`);
  }

  warn(message: string): void {
    this.endProgress();
    this.errors.write(`structured-logs: ${printable(message)}\n`);
  }

  private describe(entry: ReportEntry): string {
    const { file, line, risk_level: risk, rule, reason, original, transformed, declaration } = entry;
    const { bold, dim, red, green } = this.colours;
    const [before = '', after = ''] = withoutIndentation([original, transformed]);
    const code =
      original === transformed
        ? quoted('|', before)
        : [...quoted('-', before).map(red), ...quoted('+', after).map(green)];
    const declared = declaration === undefined ? [] : [dim('  ...'), ...quoted('+', declaration).map(green)];
    const takenBack =
      entry.taken_back === undefined ? [] : [red(`  ! Taken back by --verify: ${printable(entry.taken_back)}`)];
    const heading = `${this.colours[RISK_COLOURS[risk]](RISK_LABELS[risk])} ${bold(printable(`${file}:${line}`))} ${dim(rule)}`;
    return `${[heading, ...code, ...declared, dim(`  = ${printable(reason)}`), ...takenBack].join('\n')}\n\n`;
  }
}

function quoted(mark: string, code: string): string[] {
  const lines = code.split('\n');
  const shown = lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), '...'] : lines;
  return shown.map((line) =>
    `  ${mark} ${printable(line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line)}`.trimEnd(),
  );
}
