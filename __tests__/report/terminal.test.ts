import { jest } from '@jest/globals';
import { Terminal } from '../../src/report/terminal.js';

afterEach(() => jest.useRealTimers());

test.each([
  [true, /^\rScanning: 2 of 9 files\r +\r$/],
  [false, /^$/],
])('progress shows only after a second, and only on a terminal (isTTY: %s)', (isTTY, expected) => {
  jest.useFakeTimers();
  let written = '';
  const stream = { isTTY, write: (text) => (written += text) };
  const terminal = new Terminal(stream, stream, {});

  terminal.progress(1, 9);
  jest.advanceTimersByTime(1500);
  terminal.progress(2, 9);
  terminal.progress(3, 9);
  terminal.endProgress();

  expect(written).toMatch(expected);
});
