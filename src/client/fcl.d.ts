// The package names a declaration file that it does not ship.
declare module "@onflow/fcl" {
  export function createFlowClient(config: Record<string, unknown>): import("./signer").Fcl & {
    query(options: { cadence: string; args?: unknown }): Promise<unknown>;
  };
}
