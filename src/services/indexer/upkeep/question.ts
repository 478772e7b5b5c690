import type { CadenceValue } from "../../../client/cadence/encode";
import { build, type Built } from "../../../client/cadence/source";
import type { Client } from "../../../client/client";
import { query } from "../../../client/reading/query";
import { canLoadType, getOrders, type OrderReport } from "../../../generated/market";

/** One script, and how to read its result: an answer for each thing that it asks about, in order. */
export interface Question<Answer> {
  script: Built;
  decode(result: CadenceValue): Answer[];
}

/** How a deployment's market is asked about listings. */
export interface MarketCheck {
  /** Why each is dead, or null if it is alive. */
  reasons(client: Client, orderIds: string[]): Question<string | null>;
  /** False, or an abort, if the contract of an NFT type no longer compiles. */
  canLoad(client: Client, type: string, signal: AbortSignal): Promise<boolean>;
}

export const askOwnMarket: MarketCheck = {
  reasons: (client, orderIds) => ({
    script: build(client, getOrders, { orderIds, checkAsset: true }),
    decode: (result) => getOrders.decode(result).map(reasonIn),
  }),
  canLoad: (client, type, signal) => query(client, canLoadType, { type }, { signal }),
};

function reasonIn(report: OrderReport | null): string | null {
  // It has been sold or closed, and the event that deletes it is on its way.
  if (report === null) return "closed";
  // The index follows a name's fate by itself, and sooner.
  return report.name !== null && report.deadReason?.startsWith("asset") ? null : report.deadReason;
}
