const shared = {
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', experimental: { keepImportAttributes: true } } }] },
};

export default {
  // Most tests wait for a child process.
  maxWorkers: '100%',
  testTimeout: 120_000,
  projects: [
    {
      ...shared,
      displayName: 'tests',
      testMatch: ['**/__tests__/**/*.test.ts'],
      testPathIgnorePatterns: ['/conformance/', '/browser/'],
    },
    // These two need more than Node and git: Chromium, and the .NET SDK.
    { ...shared, displayName: 'browser', testMatch: ['**/__tests__/browser/**/*.test.ts'] },
    { ...shared, displayName: 'conformance', testMatch: ['**/__tests__/conformance/**/*.test.ts'] },
    { ...shared, displayName: 'bench', testMatch: ['**/bench/*.bench.ts'] },
  ],
};
