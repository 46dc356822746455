const shared = {
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', experimental: { keepImportAttributes: true } } }] },
};

const testsIn = (...folders) => folders.map((folder) => `**/__tests__/${folder}/**/*.test.ts`);

export default {
  // Most tests wait for a child process.
  maxWorkers: '100%',
  testTimeout: 120_000,
  collectCoverageFrom: ['src/**/*.ts', '!src/{action,cli}.ts', '!src/{apply,command,github}/**'],
  coverageProvider: 'v8',
  coverageReporters: ['text', 'html'],
  projects: [
    // These read the source, and need no build.
    {
      ...shared,
      displayName: 'fast',
      testMatch: testsIn('catalog', 'csharp', 'engine', 'logging', 'report', 'rules', 'workspace'),
    },
    // These run what is in dist/.
    { ...shared, displayName: 'bundle', testMatch: testsIn('apply', 'command', 'github', 'project') },
    // These two need more than Node and git: Chromium, and the .NET SDK.
    { ...shared, displayName: 'browser', testMatch: testsIn('browser') },
    { ...shared, displayName: 'conformance', testMatch: testsIn('conformance') },
    { ...shared, displayName: 'bench', testMatch: ['**/bench/*.bench.ts'] },
  ],
};
