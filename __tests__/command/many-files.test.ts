import { once } from 'node:events';
import path from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { prescanner } from '../../src/csharp/text/prescan.js';
import { CLI, runCli } from '../support/cli.js';
import { makeFolder } from '../support/folders.js';

const classes = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`C${index}.cs`, `class C${index} { }`]));
const LARGE_COMMENT = `// ${'x'.repeat(300_000)}\n`;

test('the thread prescans as the scan does, and leaves a large or missing file to it', async () => {
  const small = { ...classes(250), 'Logs.cs': 'class Logs { void Log(string text) => Log($"{text}"); }' };
  const directory = makeFolder({ ...small, 'Large.cs': LARGE_COMMENT });
  const { port1: inbox, port2: results } = new MessageChannel();
  const paths = ['Large.cs', 'Missing.cs', ...Object.keys(small)];
  const workerData = { directory, paths, watchedMethods: ['Log'], results };

  await once(
    new Worker(path.join(path.dirname(CLI), 'cli-prescan.js'), { workerData, transferList: [results] }),
    'exit',
  );

  const received = [];
  for (let batch = receiveMessageOnPort(inbox); batch; batch = receiveMessageOnPort(inbox))
    received.push(...batch.message);
  const prescan = prescanner(['Log']);
  expect(received).toEqual(Object.entries(small).map(([name, text]) => [name, prescan(Buffer.from(text))]));
});

test('among enough files for the thread, every call and declaration is found', () => {
  const caller = (name) => `class ${name} : Service { void Run(int id) => Sink.Information($"Order {id}"); }`;
  const folder = makeFolder({
    ...classes(2000),
    'A.cs': caller('A'),
    'Large.cs': LARGE_COMMENT + caller('Large'),
    'Service.cs': 'class Service { protected Serilog.ILogger Sink; }',
    'Z.cs': caller('Z'),
  });

  const { stdout } = runCli(folder, ['--no-reports', '--format', 'msbuild']);

  expect(stdout.match(/\w+\.cs(?=\()/g)).toEqual(['A.cs', 'Large.cs', 'Z.cs']);
});
