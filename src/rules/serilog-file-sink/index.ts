import path from 'node:path';
import type { RuleSettings } from '../../rewriting/rule-settings.js';
import { unlessSkipped } from '../../source/errors.js';
import { folderOf } from '../../source/file-tree.js';
import type { Violation } from '../../source/finding.js';
import { remember } from '../../source/memo.js';
import type { Repository } from '../../source/repository.js';
import { listOf } from '../../source/wording.js';
import type { ConfigurationCheck, ConfigurationRule, FileViolations } from '../rule.js';
import { type Formatter, formatterFor, usesSerilog } from './formatter.js';
import { PathAllotment } from './log-paths.js';
import { readSettingsFile, type SettingsFile, spanOf, textValue } from './settings-file.js';
import { fixFor, obstacleTo, type SinkFix } from './sink-fix.js';
import { fileSinkKeys, layerOf } from './sinks.js';

export const serilogFileSink: ConfigurationRule = {
  name: 'serilog-file-sink',
  title: 'Write this log file as JSON',
  why: 'A text file flattens each event, where JSON keeps its properties for the log shipper.',
  isOnByDefault: true,
  accepts: isSettingsPath,
  start: (repository, settings) => new FileSinkCheck(repository, settings),
};

function isSettingsPath(file: string): boolean {
  return /(?:^|\/)appsettings[^/]*\.json$/i.test(file);
}

/** Judges each folder's `appsettings.json` together with its environment files, as the application reads them. */
class FileSinkCheck implements ConfigurationCheck {
  private readonly byFolder = new Map<string, Map<string, Violation[]>>();
  private readonly files = new Map<string, SettingsFile | undefined>();
  private knownPaths: string[] | undefined;
  private isActive: boolean | undefined;

  constructor(
    private readonly repository: Repository,
    private readonly settings: RuleSettings,
  ) {}

  /** @throws SkippedFileError */
  check(file: string): FileViolations | undefined {
    const read = this.read(file);
    if (!read) return undefined;
    const { source, fault } = read;
    const mayMatter = fault !== undefined || /serilog/i.test(source.text);
    if (!mayMatter || !(this.isActive ??= usesSerilog(this.repository, file))) return undefined;
    if (fault) {
      const reason = `${fault.message}, so its sinks were not checked. Fix it, then run again.`;
      return {
        source,
        violations: [{ start: fault.start, end: fault.end, risk: 'high', reason, edits: [] }],
      };
    }
    const folder = folderOf(file);
    return { source, violations: remember(this.byFolder, folder, () => this.judge(folder, file)).get(file) ?? [] };
  }

  private judge(folder: string, anyPath: string): Map<string, Violation[]> {
    const paths = (this.knownPaths ??= this.repository.paths.filter(isSettingsPath)).filter(
      (each) => folderOf(each) === folder,
    );
    this.repository.tree.prefetch?.(paths);
    // A neighbour that cannot be read is named when its own turn comes.
    const files = paths.flatMap((each) => unlessSkipped(() => this.read(each)) ?? []);
    const baseFile = files.find(({ source }) => path.posix.basename(source.path).toLowerCase() === 'appsettings.json');
    const ordered = [...(baseFile ? [baseFile] : []), ...files.filter((file) => file !== baseFile)];
    const sinks = fileSinkKeys(ordered).map((sink) => ({ sink, layers: ordered.map((file) => layerOf(file, sink)) }));
    const found = new Map<string, Violation[]>();
    if (sinks.length === 0) return found;

    const formatter = formatterFor(anyPath, this.repository, this.settings.serilogFormatter);
    const allotment = new PathAllotment(
      sinks.flatMap(({ sink, layers }) =>
        layers.flatMap((layer) => textValue(layer.path) ?? []).map((held) => ({ sink, path: held })),
      ),
    );
    for (const { sink, layers } of sinks) {
      const base = baseFile && layers[0];
      const overlays = layers.filter((layer) => layer !== base);
      const fixes = layers
        .filter((layer) => layer.anchor && (layer.name ?? base?.name) === 'File')
        .flatMap(
          (layer) =>
            fixFor(layer, layer === base ? undefined : base, formatter, (old) => allotment.rename(sink, old)) ?? [],
        );
      // Half a migration would write text to a file named .json, so one obstacle stops the sink in every file.
      const [obstacle] = fixes.flatMap((fix) => obstacleTo(fix, base, overlays) ?? []);
      const companions = fixes.filter(({ layer }) => layer.textArguments.length > 0);
      for (const fix of fixes) {
        const others = companions.filter((other) => other !== fix && (other.layer === base || fix.layer === base));
        remember(found, fix.layer.file.source.path, () => []).push(diagnose(fix, obstacle, others, formatter));
      }
    }
    return found;
  }

  /** @throws SkippedFileError */
  private read(file: string): SettingsFile | undefined {
    return remember(this.files, file, () => {
      const source = this.repository.open(file);
      return source && readSettingsFile(source);
    });
  }
}

function diagnose(
  fix: SinkFix,
  obstacle: string | undefined,
  companions: readonly SinkFix[],
  formatter: Formatter,
): Violation {
  const { layer, edits, newPath, setsFormatter } = fix;
  const anchor = layer.path ?? layer.textArguments[0] ?? layer.formatter ?? layer.anchor;
  const place = anchor ? spanOf(anchor.value) : { start: 0, end: 0 };
  if (obstacle !== undefined) return { ...place, risk: 'high', reason: obstacle, edits: [] };
  const names = companions.map((other) => path.posix.basename(other.layer.file.source.path));
  const checks = [
    'whatever reads this file expects JSON',
    ...(newPath === undefined
      ? []
      : ['log shippers follow the new name', 'the old files get removed, which retention will no longer do']),
  ];
  const together = names.length > 0 ? `, once the fix in ${listOf(names)} is taken too` : '';
  const what = `This sink writes JSON with ${setsFormatter ? formatter.description : 'the formatter that is already set'}${together}.`;
  return { ...place, risk: 'medium', reason: `${what} Check that ${listOf(checks)}.`, edits };
}
