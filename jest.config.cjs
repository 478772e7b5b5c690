const { pathsToModuleNameMapper } = require("ts-jest");
const { compilerOptions } = require("./tsconfig.exports.json");

/** @type {import("jest").Config} */
module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": "ts-jest" },
  moduleNameMapper: pathsToModuleNameMapper(compilerOptions.paths, { prefix: "<rootDir>" }),
  testSequencer: "<rootDir>/test/support/slowestFirst.cjs",
  testTimeout: 120_000,
  // Each worker runs an emulator, which wants a core to itself.
  maxWorkers: 2,
};
