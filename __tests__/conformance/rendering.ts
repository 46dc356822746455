import fs from 'node:fs';
import path from 'node:path';
import { fileOf, methodOf } from '../fixtures/statements.js';
import { PROJECT_ROOT } from '../support/folders.js';

/** The kinds of value that a library prints in its own way, as the first column of the table in the docs names them. */
const VALUES = {
  'A string': 'string value = "ann";',
  'A character': "char value = 'x';",
  'A Boolean': 'bool value = true;',
  null: 'string? value = null;',
  'A number, where the culture writes a decimal comma': 'double value = 1.5;',
  'A date, where the culture writes the day first': 'var value = when;',
  'A date with an offset': 'var value = new DateTimeOffset(when, TimeSpan.Zero);',
  'A time span': 'var value = duration;',
  'An enum': 'var value = colour;',
  'A Guid': 'var value = Guid.Empty;',
  'An array': 'int[] value = { 1, 2 };',
  'A byte array': 'byte[] value = { 1, 171 };',
  'A list of strings': 'var value = widgets;',
  'A dictionary': 'var value = map;',
  'A tuple': 'var value = (1, 2);',
  'An object': 'var value = user;',
};

const LOGS = '_logger.LogInformation($"<{value}>"); _serilog.Information($"<{value}>"); _nlog.Info($"<{value}>");';

export const RENDERING_FILE = fileOf(
  'Rendering',
  Object.values(VALUES)
    .map((declaration, index) => methodOf(`Call${index}`, `${declaration}\n${LOGS}`))
    .join(''),
);

export function observedRendering(runsBefore, runsAfter, nlog) {
  return Object.keys(VALUES).map((kind, index) => {
    const printed = (runs, provider) =>
      runs
        .get(`Cases.Rendering.Call${index}`)
        .flatMap(({ events }) => events)
        .find((event) => event.provider === provider)
        .text.slice(1, -1)
        .replace('0000-0000-0000-000000000000', '…');
    return {
      Value: kind,
      Before: printed(runsBefore, 'microsoft').replace(/^System\..*/, "its type's name") || 'nothing',
      Microsoft: printed(runsAfter, 'microsoft'),
      Serilog: printed(runsAfter, 'serilog'),
      'Serilog behind Microsoft': printed(runsAfter, 'serilog behind microsoft'),
      [`NLog ${nlog}`]: printed(runsAfter, 'nlog'),
    };
  });
}

export function documentedRendering(nlog) {
  const page = fs.readFileSync(path.join(PROJECT_ROOT, 'docs/rules/message-template.md'), 'utf8');
  const lines = /^\| Value \| Before \|.*(?:\n\|.*)+/m.exec(page)[0].split('\n');
  const [headings, , ...rows] = lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replace(/^`(.*)`$/, '$1')),
  );
  const isCompared = ([heading]) => !heading.startsWith('NLog') || heading === `NLog ${nlog}`;
  return rows.map((cells) =>
    Object.fromEntries(headings.map((heading, index) => [heading, cells[index]]).filter(isCompared)),
  );
}
