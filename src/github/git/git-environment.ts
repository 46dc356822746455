import path from 'node:path';

interface Remote {
  readonly url: string;
  /** For HTTP's basic scheme. */
  readonly credentials: string;
}

type Setting = readonly [key: string, value: string];

/** Such as `INPUT_GITHUB-TOKEN` and `GIT_WORK_TREE`, which git must not see. */
const INPUT_OR_GIT_VARIABLE = /^(?:INPUT|GIT)_/i;
/** Such as `GIT_SSL_CAINFO`, which a runner may need to reach its server. */
const RUNNER_SETUP_VARIABLE = /^GIT_(?:SSL_|EXEC_PATH|CONFIG_(?:GLOBAL|SYSTEM|NOSYSTEM))/i;

/**
 * Settings travel in the environment, which keeps the token out of arguments, URLs and files.
 * @param remote Without it, git cannot reach GitHub.
 */
export function gitEnvironment(folder: string, remote: Remote | undefined): NodeJS.ProcessEnv {
  const settings: Setting[] = [
    ['core.hooksPath', path.join(folder, 'no-hooks')],
    ['core.fsmonitor', 'false'],
    ['gc.auto', '0'],
    ['maintenance.auto', 'false'],
    ...(remote ? remoteSettings(remote) : []),
  ];
  const inherited = Object.entries(process.env).filter(
    ([name]) => !INPUT_OR_GIT_VARIABLE.test(name) || RUNNER_SETUP_VARIABLE.test(name),
  );
  const numbered = settings.flatMap(([key, value], index): Setting[] => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  return {
    ...Object.fromEntries(inherited),
    ...Object.fromEntries(numbered),
    GIT_DIR: folder,
    GIT_CONFIG_COUNT: String(settings.length),
    GIT_TERMINAL_PROMPT: '0',
    GIT_ASKPASS: '',
    LC_ALL: 'C',
  };
}

function remoteSettings({ url, credentials }: Remote): Setting[] {
  const header = `http.${url}.extraHeader`;
  return [
    ['remote.origin.url', url],
    ['remote.origin.promisor', 'true'],
    ['remote.origin.partialCloneFilter', 'blob:none'],
    // The empty value drops a header that other configuration sets, as GitHub refuses two.
    [header, ''],
    [header, `Authorization: Basic ${credentials}`],
    ['credential.helper', ''],
    ['protocol.version', '2'],
    // The workspace is shallow and may be partial, so its commits must not be offered as known.
    ['fetch.negotiationAlgorithm', 'noop'],
    ['core.alternateRefsPrefixes', 'refs/none/'],
  ];
}
