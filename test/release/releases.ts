export interface Release {
  version: string;
  commit: string;
}

/** Every release. Each test in this folder runs against each of them. */
export const RELEASES: Release[] = [{ version: "0.1.0", commit: "209790cdad57bf3085e8113b3aff78f4eda45279" }];
