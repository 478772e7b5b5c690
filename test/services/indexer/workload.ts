import fc from "fast-check";
import { FindKitError } from "../../../src";

export const NAMES = ["alice", "bobby", "carol", "david", "erika"];

/** Seeded random actions. Those that the contracts refuse are part of the workload. Returns how many succeeded. */
export async function runWorkload(net, users, nfts, { seed, steps }): Promise<number> {
  const orders = [];
  const thoughts = [];
  let succeeded = 0;
  for (const [which, first, second] of fc.sample(fc.tuple(...Array(3).fill(fc.noBias(fc.nat(9999)))), {
    seed,
    numRuns: steps,
  })) {
    const [me, other] = [users[first % users.length], users[second % users.length]];
    const name = NAMES[second % NAMES.length];
    const recent = (list) => list.at(-1 - (second % Math.min(list.length, 3))) ?? { orderId: 0, thoughtId: 0, by: me };
    const holderOf = async () => {
      const { owner } = await net.kit.names.status(name);
      return users.find(({ address }) => address === owner) ?? me;
    };
    const opened = (by, write) => write.then(({ orderId }) => orders.push({ orderId, by }));
    const said = (write) => write.then(({ thoughtId }) => thoughts.push({ thoughtId, by: me }));
    const nft = nfts[first % users.length][second % 2];
    const actions = [
      () => me.kit.names.register({ name, maxAmount: "2000" }),
      async () => (await holderOf()).kit.names.move({ name, to: me.address }),
      async () => (await holderOf()).kit.names.setPrimary({ name }),
      async () => opened(await holderOf(), (await holderOf()).kit.market.list({ asset: { name }, price: "3" })),
      () => me.kit.profiles.edit({ description: `d${second}`, tags: [`t${second % 3}`], isPrivate: second % 4 === 0 }),
      () => me.kit.profiles.follow({ users: [other.address] }),
      () => me.kit.profiles.unfollow({ users: [other.address] }),
      () => opened(me, me.kit.market.list({ asset: nft, price: "1.5" })),
      () => opened(me, me.kit.market.auction({ asset: nft, startPrice: "1" })),
      () => opened(other, other.kit.market.offer({ asset: nft, holder: me.address, amount: "2" })),
      () => me.kit.market.buy({ orderId: recent(orders).orderId, maxAmount: "9" }),
      () => me.kit.market.bid({ orderId: recent(orders).orderId, amount: String(2 + succeeded) }),
      () => recent(orders).by.kit.market.cancel({ orderId: recent(orders).orderId }),
      () => me.kit.market.cancelAll({}),
      () => said(me.kit.thoughts.publish({ body: `b${second}`, tags: ["x"] })),
      () => said(me.kit.thoughts.publish({ body: "re", replyTo: recent(thoughts).thoughtId })),
      () => me.kit.thoughts.react({ id: recent(thoughts).thoughtId, reaction: second % 5 ? "+" : null }),
      () => recent(thoughts).by.kit.thoughts.edit({ id: recent(thoughts).thoughtId, body: `e${first}` }),
      () => recent(thoughts).by.kit.thoughts.remove({ id: recent(thoughts).thoughtId }),
      () => net.advanceTime({ days: second % 2 ? 2 : 20 }),
    ];
    try {
      await actions[which % actions.length]();
      succeeded++;
    } catch (error) {
      if (!(error instanceof FindKitError) || error.transactionId === null) throw error;
    }
  }
  return succeeded;
}
