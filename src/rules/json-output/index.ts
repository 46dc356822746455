import type { Violation } from '../../core/finding.js';
import type { SourceFile } from '../../core/source-file.js';
import { ROLLING_FILE_SINK } from '../../fixes/outputs/sink-layers.js';
import { SinksInSettings } from '../../fixes/outputs/sinks-in-settings.js';
import { isNLogXmlPath } from '../../logging/outputs/nlog/in-xml.js';
import { isSettingsPath } from '../../logging/outputs/settings-file.js';
import type { ConfigurationRule } from '../rule.js';
import { targetsInCode } from './nlog-in-code.js';
import { targetsInSettings } from './nlog-in-settings.js';
import { targetsInXml } from './nlog-in-xml.js';
import { sinksInCode } from './serilog-in-code.js';
import { SetUpFile } from './set-up-file.js';

export const jsonOutput: ConfigurationRule = {
  name: 'json-output',
  title: 'Write this log file as JSON',
  problem: 'Events in a text file cannot be searched by their properties',
  why: 'A text file flattens each event, where JSON keeps its properties for the log shipper.',
  isOnByDefault: false,
  readsCode: true,
  accepts: (path) => /\.cs$/i.test(path) || isSettingsPath(path) || isNLogXmlPath(path),
  start(repository, settings) {
    const rollingFiles = new SinksInSettings(ROLLING_FILE_SINK, repository, settings);
    const violationsIn = (source: SourceFile): Violation[] => {
      const { path } = source;
      const file = new SetUpFile(source, repository);
      if (isNLogXmlPath(path)) return targetsInXml(file);
      if (isSettingsPath(path)) return [...(rollingFiles.check(path)?.violations ?? []), ...targetsInSettings(file)];
      return [...sinksInCode(file, settings.serilogFormatter), ...targetsInCode(file)];
    };
    return {
      check(path) {
        const source = repository.open(path);
        // A test that writes a log file usually reads it back.
        if (!source || !/File/i.test(source.text) || repository.projects.isTestFile(path)) return undefined;
        const violations = violationsIn(source);
        return violations.length > 0 ? { source, violations } : undefined;
      },
    };
  },
};
