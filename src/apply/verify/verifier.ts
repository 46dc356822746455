import type { Finding } from '../../core/finding.js';
import { countOf } from '../../core/wording.js';
import type { RefusedFile } from '../exchange.js';
import type { FixWriter } from '../fix-writer.js';
import { Failure, type Fix } from './failure.js';
import { fixesIn, FixSearch } from './search.js';
import { type CommandResult, runInShell } from './shell-command.js';

export interface VerifyRequest {
  readonly command: string;
  /** The first run, with no fix, is one of them. */
  readonly maxRuns: number;
  /** The absolute folder that tree paths are relative to. */
  readonly directory: string;
  readonly stop: AbortSignal;
  readonly onProgress: (message: string) => void;
}

export interface Verification {
  readonly kept: readonly Finding[];
  /** Each with the error that it caused. */
  readonly takenBack: ReadonlyMap<Finding, string>;
  /** The search ended before it came to these, so they are not applied either. */
  readonly unverified: readonly Finding[];
  /** Files that could not be written, or that something else changed. Either ends the search. */
  readonly refused: readonly RefusedFile[];
}

const DISTURBED = 'Something else changed it while the --verify command ran, so it is left as it is now.';

/** Keeps only the fixes with which the user's own command still passes. */
export class Verifier {
  private runs = 0;
  private usualOutput: readonly string[] = [];

  constructor(private readonly request: VerifyRequest) {}

  /** Call first. Gives the result if the command fails with no fix applied. */
  async failureAtStart(): Promise<CommandResult | undefined> {
    const result = await this.run('no fix');
    this.usualOutput = result.lines;
    return result.exitCode === 0 ? undefined : result;
  }

  /**
   * However it ends, it leaves the files as they were when the command last passed.
   * @throws UserError
   */
  async apply(writer: FixWriter): Promise<Verification> {
    const search = new FixSearch(fixesIn(writer.files));
    const refused: RefusedFile[] = [];
    try {
      while (
        search.undecided.length > 0 &&
        this.runs < this.request.maxRuns &&
        refused.length === 0 &&
        !this.isStopped()
      )
        refused.push(...(await this.tryNext(search, writer)));
    } finally {
      refused.push(...(await writer.write(isAmong(search.kept))));
    }
    const takenBack = [...search.takenBack].flatMap(([fix, error]) =>
      findingsOf([fix]).map((each) => [each, error] as const),
    );
    return {
      kept: findingsOf(search.kept),
      takenBack: new Map(takenBack),
      unverified: findingsOf(search.undecided),
      refused: refused.filter((file, index) => refused.findIndex(({ path }) => path === file.path) === index),
    };
  }

  private async tryNext(search: FixSearch, writer: FixWriter): Promise<RefusedFile[]> {
    const { directory, stop, onProgress } = this.request;
    const batch = search.nextBatch();
    const applied = [...search.kept, ...batch];
    const refused = await writer.write(isAmong(applied), stop);
    if (refused.length > 0 || this.isStopped()) return refused;
    const result = await this.run(countOf(findingsOf(applied).length, 'fix', 'fixes'));
    const { disturbed } = writer;
    if (disturbed.length > 0 || this.isStopped()) return disturbed.map((path) => ({ path, reason: DISTURBED }));
    if (result.exitCode === 0) search.passed(batch);
    else {
      const failure = new Failure(result, this.usualOutput, applied, directory);
      onProgress(`  = ${failure.summary}`);
      search.failed(batch, failure);
    }
    return [];
  }

  private async run(fixes: string): Promise<CommandResult> {
    const { command, maxRuns, stop, onProgress } = this.request;
    onProgress(`Run ${++this.runs} of at most ${maxRuns}, with ${fixes}: ${command}`);
    const start = Date.now();
    const result = await runInShell(command, stop);
    const seconds = Math.round((Date.now() - start) / 1000);
    if (!this.isStopped()) onProgress(`  ${result.exitCode === 0 ? 'Passed' : 'Failed'} after ${seconds} s.`);
    return result;
  }

  private isStopped(): boolean {
    return this.request.stop.aborted;
  }
}

function findingsOf(fixes: readonly Fix[]): Finding[] {
  return fixes.flat().flatMap(({ findings }) => findings);
}

function isAmong(fixes: readonly Fix[]): (finding: Finding) => boolean {
  const findings = new Set(findingsOf(fixes));
  return (finding) => findings.has(finding);
}
