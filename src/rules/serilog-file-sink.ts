import { FILE_SINK } from '../fixes/outputs/sink-layers.js';
import { SinksInSettings } from '../fixes/outputs/sinks-in-settings.js';
import { isSettingsPath } from '../logging/outputs/settings-file.js';
import type { ConfigurationRule } from './rule.js';

export const serilogFileSink: ConfigurationRule = {
  name: 'serilog-file-sink',
  title: 'Write this log file as JSON',
  problem: 'Events in a text file cannot be searched by their properties',
  why: 'A text file flattens each event, where JSON keeps its properties for the log shipper.',
  isOnByDefault: true,
  accepts: isSettingsPath,
  start(repository, settings) {
    const sinks = new SinksInSettings(FILE_SINK, repository, settings);
    return { check: (path) => sinks.faultIn(path) ?? sinks.check(path) };
  },
};
