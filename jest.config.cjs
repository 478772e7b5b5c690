/** @type {import("jest").Config} */
module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": "ts-jest" },
  moduleNameMapper: { "^findkit$": "<rootDir>/src", "^findkit/(.*)$": "<rootDir>/src/$1" },
  testTimeout: 120_000,
  // Each worker runs an emulator, which wants a core to itself.
  maxWorkers: 2,
};
