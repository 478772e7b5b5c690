import { build } from "../../client/cadence/source";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/admin";
import { normalizeUser, type User } from "../../values/name";

// All of these are for governance.

/** Lets a user attest credentials. */
export const approveIssuer = write((client, { issuer, name }: { issuer: User; name: string }) =>
  build(client, cadence.approveIssuer, { issuer: normalizeUser(issuer), name }),
);

/** Their credentials stop counting, unless they are approved again. */
export const removeIssuer = write((client, { issuer }: { issuer: User }) =>
  build(client, cadence.removeIssuer, { issuer: normalizeUser(issuer) }),
);

/** Gives an NFT type an alias in the catalog. It is verified unless that is turned off. */
export const setCollection = write(
  (client, { alias, type, verified = true }: { alias: string; type: string; verified?: boolean }) =>
    build(client, cadence.setCollection, { alias, type, verified }),
);

export const removeCollection = write((client, options: { collection: string }) =>
  build(client, cadence.removeCollection, options),
);
