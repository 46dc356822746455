const shared = {
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', experimental: { keepImportAttributes: true } } }] },
};

export default {
  testTimeout: 120_000,
  projects: [
    {
      ...shared,
      displayName: 'tests',
      testMatch: ['**/__tests__/**/*.test.ts'],
      testPathIgnorePatterns: ['/conformance/'],
    },
    { ...shared, displayName: 'conformance', testMatch: ['**/__tests__/conformance/**/*.test.ts'] },
  ],
};
