import fc from "fast-check";
import { FindKitError } from "../../../../src";
import { rawTransaction } from "../../../support";

export const NAMES = ["alice", "bobby", "carol", "0x-sixteen-chars"];

/** By a road that the market does not see. */
export function transfer(from, id: bigint, to): Promise<unknown> {
  return rawTransaction(
    from,
    `let path = /storage/devNft
    let nft <- signer.storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: path)!
      .withdraw(withdrawID: ${id})
    getAccount(${to.address}).capabilities.borrow<&{NonFungibleToken.Receiver}>(/public/devNft)!.deposit(token: <-nft)`,
  );
}

/** With no event. */
export function onProfile(user, statement: string): Promise<unknown> {
  const profile = "signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)!";
  return rawTransaction(user, `let profile = ${profile}\n${statement}`);
}

/** Seeded random steps on the public .find. It yields after each, with whether the contracts took it. */
export async function* activity(world, users, nfts, { seed, steps }): AsyncGenerator<boolean> {
  const holders = nfts.map((_, at) => users[at]);
  const [orders, thoughts] = [[], []];
  const numbers = fc.sample(fc.tuple(...Array(3).fill(fc.noBias(fc.nat(9999)))), { seed, numRuns: steps });
  for (const [step, [which, first, second]] of numbers.entries()) {
    const [me, other] = [users[first % users.length], users[(first + 1 + (second % 2)) % users.length]];
    const [at, name] = [second % nfts.length, NAMES[second % NAMES.length]];
    const order = orders.at(-1 - (second % 2)) ?? { orderId: 0n, by: me };
    const thought = thoughts.at(-1 - (second % 2)) ?? { id: 0n, by: me };
    const holder = async () => {
      const { owner } = await world.kit.names.status(name);
      return users.find(({ address }) => address === owner) ?? me;
    };
    const open = async (by, asset) => {
      const price = String(1 + (first % 9));
      const terms = first % 3 ? { price } : { startPrice: price, escrowed: !asset.name && first % 2 === 0 };
      const { orderId } = await by.kit.market[first % 3 ? "list" : "auction"]({ asset, ...terms });
      orders.push({ orderId, by, asset });
    };
    const publish = async (options) => {
      const { thoughtId } = await me.kit.thoughts.publish({ header: "h", body: `b${step}`, tags: ["x"], ...options });
      thoughts.push({ id: thoughtId, by: me });
    };
    const actions = [
      () => me.kit.names[first % 2 ? "renew" : "register"]({ name, maxAmount: "20" }),
      async () => (await holder()).kit.names.move({ name, to: me.address }),
      () =>
        me.kit.profiles.edit({
          description: `d${step}`,
          tags: [`t${step}`],
          links: { home: { url: `https://${step}.example` } },
        }),
      () => onProfile(me, `profile.setPrivateMode(${second % 3 > 0})`),
      () => me.kit.profiles.follow({ users: [other.address] }),
      () => me.kit.profiles[second % 2 ? "unfollow" : "removeFollowers"]({ users: [other.address] }),
      () => publish(first % 2 ? { medias: [{ url: "https://example.com/a.png", mediaType: "image/png" }] } : {}),
      () =>
        me.kit.thoughts.react({
          author: thought.by.address,
          id: thought.id,
          reaction: first % 5 ? `r${first % 2}` : null,
        }),
      () => thought.by.kit.thoughts.edit({ id: thought.id, body: `e${step}` }),
      () => thought.by.kit.thoughts[first % 2 ? "hide" : "remove"]({ id: thought.id }),
      () => open(holders[at], nfts[at]),
      async () => open(await holder(), { name }),
      () =>
        transfer(holders[at], nfts[at].id, first % 2 ? me : users[at]).then(
          () => (holders[at] = first % 2 ? me : users[at]),
        ),
      async () => {
        await me.kit.market.buy({ orderId: order.orderId, maxAmount: "99" });
        if (nfts.includes(order.asset)) holders[nfts.indexOf(order.asset)] = me;
      },
      () => me.kit.market.bid({ orderId: order.orderId, amount: String(10 + step) }),
      () => order.by.kit.market.cancel({ orderId: order.orderId }),
      () => world.advanceTime(86_400 * (second % 3 ? 2 : 190)),
    ];
    yield await actions[which % actions.length]().then(
      () => true,
      (error: unknown) => {
        // What the contracts refuse is part of the activity.
        if (!(error instanceof FindKitError) || /INVALID_ARGUMENT|NOT_ON_THIS/.test(error.code)) throw error;
        return false;
      },
    );
  }
}
