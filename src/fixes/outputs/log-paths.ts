import { posix } from 'node:path';

/** `/dev/stdout` or `\\.\pipe\log`. */
const DEVICE_FOLDER = /\/dev\/|\/proc\/|\\\\\.\\/;
/** `CON` or `NUL:`. */
const WINDOWS_DEVICE = /(?:con|nul|conout\$|prn|aux|com\d|lpt\d):?$/;
const DEVICE = new RegExp(`^(?:${DEVICE_FOLDER.source}|${WINDOWS_DEVICE.source})`, 'i');
/** `%LOG%`, `${LOG}`, `$(LOG)` or `$LOG`. */
const ENVIRONMENT_VARIABLE = /%[^%]+%|\$\{[^}]+\}|\$\([^)]+\)|\$\w+/;
/** `#{Log}#`, `{{Log}}` or `__Log__`, which a deployment fills in. */
const DEPLOYMENT_TOKEN = /#\{[^}]+\}(?:#(?!\{))?|\{\{[^}]+\}\}|__\w+__/;
const VARIABLE = new RegExp(`${ENVIRONMENT_VARIABLE.source}|${DEPLOYMENT_TOKEN.source}`, 'g');

function split(path: string): { folder: string; name: string } {
  const start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
  return { folder: path.slice(0, start), name: path.slice(start) };
}

/** The name for a log file that holds JSON. */
function jsonPath(path: string): string {
  const { folder, name } = split(path);
  // A variable may hold an extension of its own.
  const isVariable = name !== '' && name.replace(VARIABLE, '') === '';
  if (path.trim() === '' || DEVICE.test(path) || isVariable || /\.json$/i.test(name)) return path;
  const [stem = '', ...extensions] = name.split('.');
  // Further from the end, `Log` is a word of the name, as in `My.Log.Service.txt`.
  const last = extensions.findLastIndex((extension) => /^(?:log|txt|json|)$/i.test(extension));
  const kept = last >= 0 && last >= extensions.length - 2 ? extensions.toSpliced(last, 1) : extensions;
  return folder + [stem, ...kept, 'json'].join('.');
}

/** Hands out new paths so that sinks which wrote to different files still do. */
export class PathAllotment {
  private readonly holders = new Map<string, { sink: string; old: string }[]>();

  constructor(sinks: readonly { sink: string; path: string }[]) {
    for (const { sink, path } of sinks) this.hold(path, sink, path);
  }

  rename(sink: string, path: string): string {
    let renamed = jsonPath(path);
    for (let attempt = 1; renamed !== path && !this.isFree(renamed, sink, path); attempt++) {
      renamed = attempt === 1 ? `${path}.json` : `${path}.${attempt}.json`;
    }
    this.hold(renamed, sink, path);
    return renamed;
  }

  private isFree(path: string, sink: string, old: string): boolean {
    return (this.holders.get(fileKey(path)) ?? []).every((holder) => holder.sink === sink || holder.old === old);
  }

  hold(path: string, sink: string, old: string): void {
    this.holders.set(fileKey(path), [...(this.holders.get(fileKey(path)) ?? []), { sink, old }]);
  }
}

function fileKey(path: string): string {
  return posix.normalize(path.toLowerCase().replaceAll('\\', '/'));
}
