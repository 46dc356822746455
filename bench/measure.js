import { spawnSync } from 'node:child_process';

const GNU_TIME = '/usr/bin/time';
const hasGnuTime = spawnSync(GNU_TIME, ['-f', '%M', 'true']).status === 0;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function runOnce({ name, command }) {
  const [program, ...words] = hasGnuTime ? [GNU_TIME, '-f', '\n%U %S %M', ...command] : command;
  const start = performance.now();
  const run = spawnSync(program, words, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`${name} failed: ${run.error?.message ?? run.stderr}`);
  const [user, system, kilobytes] = hasGnuTime ? run.stderr.trim().split('\n').at(-1).split(' ').map(Number) : [];
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024 };
}

/** Runs the tools in turns, so that a machine whose speed drifts treats them alike. The first turn is not counted. */
export function compare(tools, runs) {
  const samples = tools.map(() => []);
  for (let turn = 0; turn <= runs; turn++) {
    tools.forEach((tool, index) => {
      if (turn <= (tool.runs ?? runs)) samples[index].push(runOnce(tool));
    });
  }
  return tools.map(({ name }, index) => {
    const counted = samples[index].slice(1);
    return {
      name,
      seconds: median(counted.map((each) => each.seconds)),
      cpuSeconds: median(counted.map((each) => each.cpuSeconds)),
      megabytes: median(counted.map((each) => each.megabytes)),
    };
  });
}

/** Ratios are to the first row. */
export function printTable(title, rows) {
  const shown = (value, digits) => (Number.isFinite(value) ? value.toFixed(digits) : 'not measured');
  const lines = rows.map(({ name, seconds, cpuSeconds, megabytes }) => {
    const cells = [shown(seconds, 3), shown(cpuSeconds, 2), shown(megabytes, 0), shown(seconds / rows[0].seconds, 2)];
    return `| ${name} | ${cells.join(' | ')} |\n`;
  });
  process.stdout.write(
    `\n${title}\n\n| | Seconds | CPU seconds | Peak MB | Time ratio |\n| --- | --: | --: | --: | --: |\n${lines.join('')}`,
  );
}
