import type { Client } from "../../client/client";
import { served } from "../../client/seam/served";
import { getTime } from "../../generated/devnet";
import type { Indexing } from "./indexing";
import { OWN_HANDLING } from "./ingest";
import { backfillChore } from "./upkeep/backfill";
import { listingChores } from "./upkeep/listings";
import { lockChore } from "./upkeep/locks";
import { askOwnMarket } from "./upkeep/question";
import { transferChores } from "./upkeep/transfers";

export const OWN_INDEXING: Indexing = {
  ...OWN_HANDLING,
  clientFor: (client) => client,
  chores: (client) => [
    ...listingChores(client, askOwnMarket),
    ...transferChores(client),
    lockChore(client),
    backfillChore(client),
  ],
  clock: getTime,
  isSettled: async () => true,
  canSpare: () => false,
};

export const loadIndexing = served<(client: Client) => Promise<Indexing>>(
  async () => OWN_INDEXING,
  () => import("./publicFind/indexing").then(({ PUBLIC_INDEXING }) => PUBLIC_INDEXING),
);
