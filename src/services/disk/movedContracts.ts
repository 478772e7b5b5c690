/**
 * Where each contract that has moved is today, by the path that a release gave it.
 * The package's `exports` lead from one to the other. The Flow CLI reads a path on disk and knows nothing of `exports`,
 * so the build also leaves a copy at the earlier path, which git ignores and `readCadence` passes over.
 */
export const MOVED_CONTRACTS: Record<string, string> = {
  "cadence/contracts/identity/FindWallets.cdc": "cadence/contracts/core/FindWallets.cdc",
  "cadence/contracts/names/FindLabels.cdc": "cadence/contracts/core/FindLabels.cdc",
  "cadence/contracts/names/FindRegistry.cdc": "cadence/contracts/registry/FindRegistry.cdc",
};
