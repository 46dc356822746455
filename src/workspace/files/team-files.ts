/** The files in which a team keeps its options. */
export const SETTINGS_NAMES: readonly string[] = ['.structured-logs.jsonc', '.structured-logs.json'];

export const BASELINE_NAME = '.structured-logs-baseline.json';
