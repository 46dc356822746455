import type { Repository } from '../source/repository.js';
import type { Checker } from './scan.js';
import type { Settings } from './settings.js';

export function csharpChecker(_repository: Repository, _settings: Settings): Promise<Checker> {
  return Promise.resolve({ accepts: (path) => /\.cs$/i.test(path), check: () => undefined });
}
