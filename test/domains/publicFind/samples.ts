import { generateKey } from "../../../src";
import { publicOrderId, tokenMark } from "../../../src/values/publicOrder";

const ADDRESS = "0x0000000000000002";
const TYPE = "A.0000000000000002.Art.NFT";
const orderIn = (market) =>
  publicOrderId({ market, holder: ADDRESS, subject: 1n, offerer: null, token: tokenMark("A.01.FlowToken.Vault") });
const ORDER = orderIn("FindMarketSale");

const each = (keys: string, value: unknown) => Object.fromEntries(keys.split(" ").map((key) => [key, value]));

/** A sound value for each argument and option that a function requires, by its name. */
export const SAMPLES = {
  ...each("name user other to from author issuer operator delegate recovery", "alice"),
  ...each("addon alias app category description image option reason rule slug title value", "sample"),
  ...each("address oldAddress owner holder sender", ADDRESS),
  ...each("amount dollars maxAmount price rate startPrice", "1"),
  ...each("id dropId openingId packId voucherId packSize phase minLength generation", 1),
  ...each("names users", ["alice"]),
  ...each("collection type", TYPE),
  ...each("addresses records subnames", { some: "alice" }),
  ...each("namespace tenant", "find"),
  orderId: ORDER,
  orderIds: [ORDER],
  ids: [1],
  items: [{ id: 1, to: "alice" }],
  asset: { type: TYPE, id: 1 },
  token: "FLOW",
  types: ["FIND.Register"],
  built: { name: "empty", cadence: "transaction { prepare(_: &Account) {} }", args: [] },
  transactionId: "0".repeat(64),
  publicKey: generateKey().publicKey,
};

/** For functions that take one of several options, or a name above in another sense. */
export const SPECIAL = {
  "events.range": { from: 1 },
  "market.cancel": { orderId: ORDER },
  "market.voidOrders": { orderId: ORDER },
  "market.settle": { orderId: orderIn("FindMarketAuctionEscrow") },
  "market.offer": { asset: { name: "alice" }, escrowed: false },
  "market.ordersFor": { asset: { name: "alice" } },
  "thoughts.get": { author: "alice" },
  "thoughts.getMany": { author: "alice" },
  "thoughts.reactions": { author: "alice" },
  "thoughts.publish": { header: "Hello", body: "Hello" },
  "thoughts.hide": { id: 1 },
  "thoughts.react": { id: 1, reaction: "fire", author: "alice" },
  "thoughts.remove": { id: 1 },
};
