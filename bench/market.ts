import { createFlowClient } from "@onflow/fcl";
import type { Devnet, MintedNft, TestAccount } from "findkit/testing";
import { onDevnet, RENT, repeat } from "./measure";
import type { Row } from "./report";
import { storefrontCosts } from "./storefront";

const token = "FLOW";

interface Traders {
  seller: TestAccount;
  buyer: TestAccount;
  /** Gives the seller an NFT with one royalty. */
  mint: () => Promise<MintedNft>;
}

export function market(): Promise<Row[]> {
  return onDevnet({}, async (net) => {
    const [seller, buyer, artist] = (await net.createAccounts(3)) as [TestAccount, TestAccount, TestAccount];
    const royalties = [{ receiver: artist.address, cut: "0.05" }];
    const traders = { seller, buyer, mint: () => net.mintNft({ to: seller.address, royalties }) };

    const sale = await repeated(() => saleCosts(traders));
    const offer = await repeated(() => offerCosts(traders));
    const bid = await repeated(() => firstBidCost(traders));
    const storefront = await repeated(async () =>
      storefrontCosts({ seller, buyer, market: net.admin.address, nft: await traders.mint() }),
    );
    await fillBook(net, seller, 50);
    const few = await repeated(() => saleCosts(traders));
    await fillBook(net, seller, 2000);
    const many = await repeated(() => saleCosts(traders));

    const units = (what: string, measured: number, atMost?: number): Row => ({ what, measured, atMost, unit: "units" });
    const growth = (what: string, cost: "list" | "buy"): Row[] => [
      units(`${what}, at 2,000 open orders`, many[cost]),
      { what: `  against ${few[cost]} units at 50`, measured: many[cost] / few[cost], atMost: 1.2, unit: "times" },
    ];
    return [
      units(`List, then buy (${sale.list} + ${sale.buy})`, sale.list + sale.buy, 155),
      units(`  in NFTStorefrontV2 (${storefront.list} + ${storefront.buy})`, storefront.list + storefront.buy),
      units("First bid in an escrowed auction", bid, 75),
      units(`Escrowed offer, then accepting it (${offer.offer} + ${offer.accept})`, offer.offer + offer.accept, 186),
      ...growth("Listing", "list"),
      ...growth("Buying", "buy"),
    ];
  });
}

/** The second run, since the first sets up storage and buys storage credit. */
async function repeated<Costs>(measure: () => Promise<Costs>): Promise<Costs> {
  await measure();
  return measure();
}

async function saleCosts({ seller, buyer, mint }: Traders): Promise<{ list: number; buy: number }> {
  const listed = await seller.kit.market.list({ asset: await mint(), price: "10", token });
  const bought = await buyer.kit.market.buy({ orderId: listed.orderId, maxAmount: "10" });
  return { list: listed.computation, buy: bought.computation };
}

async function offerCosts({ seller, buyer, mint }: Traders): Promise<{ offer: number; accept: number }> {
  const offered = await buyer.kit.market.offer({ asset: await mint(), holder: seller.address, amount: "10", token });
  const accepted = await seller.kit.market.accept({ orderId: offered.orderId });
  if (!accepted.sold) throw new Error("The offer was not escrowed");
  return { offer: offered.computation, accept: accepted.computation };
}

async function firstBidCost({ seller, buyer, mint }: Traders): Promise<number> {
  const { orderId } = await seller.kit.market.auction({ asset: await mint(), startPrice: "10", token });
  return (await buyer.kit.market.bid({ orderId, amount: "10" })).computation;
}

/** All in one tenant and by the measured seller, so that every list which a sale touches is long. */
async function fillBook(net: Devnet, seller: TestAccount, size: number): Promise<void> {
  const list = `let type = Type<@DevNFT.NFT>()
    let provider = signer.storage.copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: FindAssets.getProviderPath(type))!
    let nft <- DevNFT.mint(id: nil, name: nil, royalties: [], soulBound: false)
    let id = nft.id
    provider.borrow()!.deposit(token: <-nft)
    FindMarketSale.list(signer, tenant: "find", asset: FindAssets.ownNFT(type: type, id: id, provider: provider), token: "${token}",
      price: 10.0, validUntil: nil, reservedFor: nil, endPrice: nil, duration: 0.0, rent: ${RENT})`;
  await repeat(seller, { from: await countOrders(net), to: size, step: 100, auth: "FindMarket.Sell" }, list);
  const count = await countOrders(net);
  if (count !== size) throw new Error(`The book holds ${count} orders, not ${size}`);
}

async function countOrders(net: Devnet): Promise<number> {
  const cadence = `import FindOrders from ${net.contracts.FindOrders}
    access(all) fun main(): Int { return FindOrders.borrowList("tenant:find")?.getCount() ?? 0 }`;
  const fcl = createFlowClient({ accessNodeUrl: net.accessNode, computeLimit: 9999 });
  return Number(await fcl.query({ cadence }));
}
