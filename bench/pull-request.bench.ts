// The Action on a pull request, against its scan of the whole repository. Jest only supplies the tests' stand-in.
import { checkOut, runAction, startGitHub } from '../__tests__/support/action.js';
import { generatedFiles } from './generate.js';
import { median, printTable } from './measure.js';

const RUNS = 5;

test('a 20-file pull request in a 9,000-file repository', async () => {
  const files = generatedFiles(9000);
  const github = await startGitHub(files);
  const touched = Object.keys(files).filter((name) =>
    /^Part[01]\/.*Handler\d*(?:[05]0|[27]5)\.cs$|Handler0\.cs$/.test(name),
  );
  const pull = github.openPull(
    Object.fromEntries(
      touched.map((name) => [
        name,
        files[name].replace('days += Next();', 'Logger.LogDebug($"New {days}");').replace('is late', 'is overdue'),
      ]),
    ),
  );
  const workspace = checkOut(github, pull.mergeRef());
  const cases = [
    { name: 'Whole repository, fetched', options: { ref: pull.ref } },
    { name: 'Pull request, fetched', options: { pull } },
    { name: 'Whole repository, with a checkout', options: { ref: pull.ref, workspace } },
    { name: 'Pull request, with a checkout', options: { pull, workspace } },
  ].map((each) => ({ ...each, times: [] }));

  for (let turn = 0; turn < RUNS; turn++) {
    for (const { options, times } of cases) {
      Object.assign(pull, { comments: [], conversation: [] });
      // The time that the stand-in takes is the network's, and does not count. Nor does the second between two writes.
      const clock = () => performance.now() - github.busyMs;
      const start = clock();
      const { report } = await runAction(github, { ...options, nodeFlags: [] });
      times.push((clock() - start) / 1000);
      expect(report.length).toBeGreaterThanOrEqual(20);
    }
  }

  expect(pull.files).toHaveLength(20);
  const rows = cases.map(({ name, times }) => ({ name, seconds: median(times) }));
  printTable('With no checkout', rows.slice(0, 2));
  printTable('With a checkout', rows.slice(2));
}, 900_000);
