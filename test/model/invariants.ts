import { toUnits } from "../../src";
import type { Chain } from "./chain";
import { all, found, keyOf, type Model, sum } from "./model";
import { deadReason, isEscrowed } from "./rules";

const lines = (rows: unknown[][]): string[] => rows.map((row) => row.map(String).join(" ")).sort();

/** The model only ever moves wealth from one party to another, so this also shows that none is made or lost. */
function expectMoney(chain: Chain, model: Model): void {
  const wealth = Object.entries(chain.vaults).map(([user, balance]) => [
    user,
    sum([
      balance,
      ...chain.orders.filter(({ buyer }) => buyer === user).map(({ escrow }) => escrow),
      ...chain.inbox.filter(({ recipient }) => recipient === user).map(({ amount }) => amount),
    ]),
  ]);
  expect(chain.supply).toBe(model.supply);
  expect(lines(wealth)).toEqual(lines(Object.entries(model.wealth)));
}

function expectOrders(chain: Chain, model: Model): void {
  const open = chain.orders.map(({ id, way, maker, seller, buyer, price, escrow, deadReason: reason }) => {
    return [id, way, maker, seller, buyer, toUnits(price), toUnits(escrow), reason];
  });
  const expected = all(model.orders).map((order) => {
    const { id, way, maker, seller, buyer, price } = order;
    const escrow = isEscrowed(order) && buyer !== null ? price : "0";
    return [id, way, maker, seller, buyer, toUnits(price), toUnits(escrow), deadReason(model, order)];
  });
  expect(lines(open)).toEqual(lines(expected));
}

function expectWaiting(chain: Chain, model: Model): void {
  expect(lines(chain.inbox.map(({ id, recipient, amount }) => [id, recipient, sum([amount])]))).toEqual(
    lines(all(model.inbox).map(({ id, recipient, amount }) => [id, recipient, sum([amount])])),
  );
  expect(lines(chain.openings.map(({ id, opener }) => [id, opener]))).toEqual(
    lines(all(model.openings).map(({ id, opener }) => [id, opener])),
  );
}

/** An asset in two places, or in none, makes the lists differ. */
function expectPlaces(chain: Chain, model: Model): void {
  const pooled = (key: string) => keyOf(found(model.pooled, BigInt(key)));
  const places = [
    ...chain.held.map((nft) => [keyOf(nft), "account", nft.holder]),
    ...chain.inbox.flatMap(({ type, nftId: id, recipient }) => (id ? [[keyOf({ type, id }), "inbox", recipient]] : [])),
    ...chain.pools.flatMap(({ dropId, keys }) => keys.map((key) => [pooled(key), "pool", dropId])),
    ...chain.openings.flatMap(({ id, keys }) => keys.map((key) => [pooled(key), "opening", id])),
  ];
  expect(lines(places)).toEqual(lines(all(model.nfts).map((nft) => [keyOf(nft), nft.place])));
  expect(lines(chain.leases.map(({ name, holder, validUntil }) => [name, holder, Number(validUntil)]))).toEqual(
    lines(all(model.leases).map(({ name, holder, validUntil }) => [name, holder, validUntil])),
  );
}

/** This asks nothing of the model, whose deadlines are worked out as the contracts' are. */
function expectNoneRevived(before: Chain, chain: Chain): void {
  const expired = before.orders.filter(({ deadReason: reason }) => reason === "expired").map(({ id }) => id);
  expect(chain.orders.filter(({ id, deadReason: reason }) => expired.includes(id) && reason !== "expired")).toEqual([]);
}

export function expectInvariants(before: Chain, chain: Chain, model: Model): void {
  expectNoneRevived(before, chain);
  for (const check of [expectMoney, expectOrders, expectWaiting, expectPlaces]) check(chain, model);
}
