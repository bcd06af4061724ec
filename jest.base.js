module.exports = {
  testEnvironment: 'node',
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  testTimeout: 60_000,
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        tsconfig: { module: 'commonjs', target: 'es2023', isolatedModules: true, esModuleInterop: true, rootDir: '.' },
      },
    ],
  },
};
