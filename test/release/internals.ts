// All that these tests take from today's source by its path. The rest comes through the public imports.
export { resolveImports } from "../../src/client/cadence/source";
export { createParser } from "../../src/tools/codegen/parse";
export { importsOf } from "../../src/services/disk/cadenceFiles";
export { isForUsers, userTransactionTest } from "../../src/services/sponsor/allowed";
export { RELEASED_HASHES } from "../../src/services/sponsor/released";
export { ensureCached } from "../../src/tools/toolchain/install/cache";
