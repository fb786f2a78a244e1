export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 120_000,
  maxWorkers: '100%',
  workerIdleMemoryLimit: '1GB',
  // With nothing left open, a worker's large heap still takes longer to free than Jest's half second.
  workerGracefulExitTimeout: 10_000,
  // Looking up a global in the test sandbox is slow, which makes numeric code crawl.
  sandboxInjectedGlobals: ['Math'],
  setupFiles: ['<rootDir>/test/support/offline.ts', '<rootDir>/test/support/tuned-engine.ts'],
  transform: { '\\.(tsx?|m?js)$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  // These packages come only as ES modules.
  transformIgnorePatterns: ['/node_modules/(?!d3-|internmap/|preact/)'],
};
