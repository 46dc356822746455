import type { Finding } from '../core/finding.js';
import type { Answer } from '../engine/explain/answer.js';
import { explain } from '../engine/explain/index.js';
import { printableJson } from '../report/escaping.js';
import type { Terminal } from '../report/terminal.js';
import { relativeTo } from '../workspace/files/file-tree.js';
import { treePathOf } from '../workspace/files/work-tree.js';
import type { Arguments } from './arguments.js';
import { describeRule } from './help.js';
import { requestFor } from './scan-step.js';
import type { Selection } from './selection.js';
import type { AskedLine } from './targets.js';

/** @throws UsageError */
export function explainRule(name: string, { format }: Arguments, terminal: Terminal): void {
  const description = describeRule(name);
  const { title, why, state } = description;
  terminal.print(
    format === 'json' ? `${JSON.stringify(description, null, 2)}\n` : `${name}: ${title}\n\n${why}\n\n${state}\n`,
  );
}

/** @throws UsageError */
export async function explainLine(
  { file, line }: AskedLine,
  given: Arguments,
  selection: Selection,
  terminal: Terminal,
): Promise<void> {
  const { workTree } = selection;
  const path = treePathOf(file.path, workTree) ?? file.path;
  const request = { ...requestFor(selection, given.options), ignoresBaseline: !given.baseline };
  const { code, findings, answers: own } = await explain(request, path, line);
  const answers = [...(await whyOutOfScope(path, findings, selection)), ...own];
  const shown = relativeTo(workTree.root, path);
  if (given.format === 'json')
    terminal.print(printableJson(`${JSON.stringify({ file: shown, line, answers }, null, 2)}\n`));
  else terminal.explanation(`${shown}:${line}`, code, answers);
}

/** The rest of the command line may leave out a finding that a run on the whole folder has. */
async function whyOutOfScope(
  path: string,
  findings: readonly Finding[],
  { wanted, changes }: Selection,
): Promise<Answer[]> {
  if (wanted?.has(path) === false) {
    const text = 'This file is not among the paths on the command line. What follows is for a run on all files.';
    return [{ topic: 'No finding', text, remedy: 'Name the file too, or name none.' }];
  }
  if (!changes || findings.length === 0) return [];
  if (changes.paths.has(path) && findings.some(await changes.changedLinesOf(path))) return [];
  const text = 'This line is not among the changed ones. What follows is for a run on all lines.';
  return [{ topic: 'No finding', text, remedy: 'Leave out --staged, --since or --uncommitted.' }];
}
