import { chapter, say, type Stage } from "./narrator";

export async function market({ net, alice, bob }: Stage): Promise<void> {
  chapter("The market");
  const artist = await net.createAccount();
  const asset = await net.mintNft({ to: alice.address, royalties: [{ receiver: artist.address, cut: "0.05" }] });
  const sale = await alice.kit.market.list({ asset, price: "100" });
  const { price, token, payments } = await net.kit.market.quote({ orderId: sale.orderId });
  const shares = payments.map(({ kind, amount }) => `${kind} ${amount}`).join(", ");
  say(`Alice lists an NFT for ${price} ${token}. The quote shows every share: ${shares}.`);
  const { computation } = await bob.kit.market.buy({ orderId: sale.orderId, maxAmount: price });
  say(`Bob, who has no collection yet, buys it in one transaction (${computation} compute units).`);

  const { orderId } = await bob.kit.market.auction({ asset: { name: "bobby" }, startPrice: "20" });
  await artist.kit.market.bid({ orderId, amount: "20" });
  await alice.kit.market.bid({ orderId, amount: "25" });
  await net.advanceTime({ days: 1 });
  await bob.kit.market.settle({ orderId });
  say(
    `He auctions bobby.find. Alice outbids the artist, and it now resolves to ${await net.kit.names.resolve("bobby")}.`,
  );
}
