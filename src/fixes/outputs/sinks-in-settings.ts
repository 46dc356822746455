import { unlessSkipped } from '../../core/errors.js';
import type { Violation } from '../../core/finding.js';
import { remember } from '../../core/memo.js';
import type { SourceFile } from '../../core/source-file.js';
import {
  inReadingOrder,
  isSettingsPath,
  readSettingsFile,
  type SettingsFile,
  spanOf,
  textValue,
} from '../../logging/outputs/settings-file.js';
import type { RuleSettings } from '../../logging/rule-settings.js';
import { folderOf } from '../../workspace/files/file-tree.js';
import type { Repository } from '../../workspace/repository.js';
import { type Formatter, formatterFor, usesSerilog } from './formatter.js';
import { PathAllotment } from './log-paths.js';
import { fixFor, reasonFor, refusalOf, type SinkFix } from './sink-fix.js';
import { fileSinkKeys, layerOf, mergedSets, type SinkKind, sinkNameIn, stackOf } from './sink-layers.js';

export interface FileViolations {
  readonly source: SourceFile;
  readonly violations: readonly Violation[];
}

/** Moves the sinks of one kind to JSON. Each settings file is judged with those that override it, as it is read. */
export class SinksInSettings {
  private readonly byFolder = new Map<string, Map<string, Violation[]>>();
  private readonly files = new Map<string, SettingsFile | undefined>();
  private isActive: boolean | undefined;

  constructor(
    private readonly kind: SinkKind,
    private readonly repository: Repository,
    private readonly settings: RuleSettings,
  ) {}

  /**
   * The finding for a file that cannot be loaded.
   * @throws SkippedFileError
   */
  faultIn(file: string): FileViolations | undefined {
    const { source, fault } = this.read(file) ?? {};
    if (!source || !fault || !this.isActiveNear(file)) return undefined;
    const reason = `${fault.message}, so its sinks were not checked. Correct it, then run again.`;
    return { source, violations: [{ start: fault.start, end: fault.end, risk: 'high', reason, edits: [] }] };
  }

  /** @throws SkippedFileError */
  check(file: string): FileViolations | undefined {
    const source = this.read(file)?.source;
    if (!source || !/serilog/i.test(source.text) || !this.isActiveNear(file)) return undefined;
    const folder = folderOf(file);
    return {
      source,
      violations: remember(this.byFolder, folder, () => this.checkFolder(folder, file)).get(file) ?? [],
    };
  }

  private isActiveNear(file: string): boolean {
    return (this.isActive ??= usesSerilog(this.repository, file));
  }

  private checkFolder(folder: string, anyPath: string): Map<string, Violation[]> {
    const paths = this.repository.pathsIn(folder).filter((each) => folderOf(each) === folder && isSettingsPath(each));
    this.repository.tree.prefetch?.(paths);
    // A neighbour that cannot be read is named when its own turn comes.
    const files = paths.flatMap((each) => unlessSkipped(() => this.read(each)) ?? []);
    const ordered = inReadingOrder(files);
    const sinks = fileSinkKeys(ordered, this.kind).map((sink) => ({
      sink,
      layers: ordered.map((file) => layerOf(file, sink, this.kind)),
    }));
    const found = new Map<string, Violation[]>();
    if (sinks.length === 0) return found;

    const formatter = formatterFor(anyPath, this.repository, this.settings.serilogFormatter);
    const allotment = new PathAllotment(
      sinks.flatMap(({ sink, layers }) =>
        layers.flatMap((layer) => textValue(layer.path) ?? []).map((held) => ({ sink, path: held })),
      ),
    );
    for (const { sink, layers } of sinks) {
      const fixes = layers
        .map((layer) => stackOf(layer, layers))
        .filter((stack) => stack.layer.anchor && sinkNameIn(stack) === this.kind.name)
        .flatMap((stack) => fixFor(stack, formatter, (old) => allotment.rename(sink, old)) ?? []);
      for (const set of mergedSets(fixes)) {
        for (const fix of set) remember(found, pathOf(fix), () => []).push(this.diagnose(fix, set, sink, formatter));
      }
    }
    return found;
  }

  /** Half a migration would write text to a file named .json, so the fixes of merged files stand or fall together. */
  private diagnose(fix: SinkFix, set: readonly SinkFix[], sink: string, formatter: Formatter): Violation {
    const { layer, edits } = fix;
    const anchor = layer.path ?? layer.textArguments[0] ?? layer.formatter ?? layer.anchor;
    const place = anchor ? spanOf(anchor.value) : { start: 0, end: 0 };
    const companions = set.filter((other) => other !== fix);
    const [refusal] = [fix, ...companions].flatMap((each) => refusalOf(each, formatter) ?? []);
    if (refusal !== undefined) return { ...place, risk: 'high', reason: refusal, edits: [] };
    const reason = reasonFor(fix, companions, formatter, this.repository);
    const group = { group: `${pathOf(set[0] ?? fix)}#${sink}`, partners: companions.map(pathOf) };
    return { ...place, risk: 'medium', reason, edits, ...(companions.length > 0 ? group : {}) };
  }

  /** @throws SkippedFileError */
  private read(file: string): SettingsFile | undefined {
    return remember(this.files, file, () => {
      const source = this.repository.open(file);
      return source && readSettingsFile(source);
    });
  }
}

function pathOf({ layer }: SinkFix): string {
  return layer.file.source.path;
}
