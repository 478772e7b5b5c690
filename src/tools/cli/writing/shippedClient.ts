import type { Client } from "../../../client/client";
import { withParties, withPublicFind } from "../../../client/parties";
import { served } from "../../../client/seam/served";

/** The client with every address that shipped Cadence can import on its deployment. */
export const shippedClient: (client: Client) => Client = served(withParties, withPublicFind);
