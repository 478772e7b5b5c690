// The package names a declaration file that it does not ship.
declare module "@onflow/fcl" {
  export const WalletUtils: {
    encodeAccountProof(proof: { address: string; nonce: string; appIdentifier: string }): string;
  };
  export function createFlowClient(config: Record<string, unknown>): import("../signer").Fcl & {
    mutate(options: Record<string, unknown>): Promise<string>;
    query(options: { cadence: string; args?: unknown }): Promise<unknown>;
  };
}
