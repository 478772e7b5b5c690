import type { Devnet, MintedNft, TestAccount } from "findkit/testing";
import { type Cost, MANY, onDevnet, plainFcl, RENT, repeat } from "./measure";
import { costRows, growthRows, type Row, units } from "./report";
import { storefrontCosts } from "./storefront";

const token = "FLOW";

interface Traders {
  seller: TestAccount;
  buyer: TestAccount;
  /** Gives the seller an NFT with one royalty. */
  mint: () => Promise<MintedNft>;
}

interface TradeCosts {
  list: Cost;
  buy: Cost;
  offer: Cost;
  accept: Cost;
  bid: Cost;
}

export function market(): Promise<Row[]> {
  return onDevnet({}, async (net) => {
    const traders = await tradersOn(net);
    const { seller, buyer } = traders;
    const { list, buy, offer, accept, bid } = await tradeCosts(traders);
    const storefront = await repeated(async () =>
      storefrontCosts({ seller, buyer, market: net.admin.address, nft: await traders.mint() }),
    );
    await fillBook(net, seller, 50);
    const few = await repeated(() => saleCosts(traders));
    await fillBook(net, seller, MANY);
    const many = await repeated(() => saleCosts(traders));
    return [
      ...costRows("Listing", list),
      ...costRows("Buying", buy),
      units("Listing in NFTStorefrontV2", storefront.list),
      units("Buying in NFTStorefrontV2", storefront.buy),
      ...costRows("First bid in an escrowed auction", bid),
      ...costRows("An escrowed offer", offer),
      ...costRows("Accepting it", accept),
      ...growthRows(`Listing, at ${MANY} open orders`, many.list.computation, 50, few.list.computation),
      ...growthRows(`Buying, at ${MANY} open orders`, many.buy.computation, 50, few.buy.computation),
    ];
  });
}

export async function tradersOn(net: Devnet): Promise<Traders> {
  const [seller, buyer, artist] = (await net.createAccounts(3)) as [TestAccount, TestAccount, TestAccount];
  const royalties = [{ receiver: artist.address, cut: "0.05" }];
  return { seller, buyer, mint: () => net.mintNft({ to: seller.address, royalties }) };
}

export async function tradeCosts(traders: Traders): Promise<TradeCosts> {
  return {
    ...(await repeated(() => saleCosts(traders))),
    ...(await repeated(() => offerCosts(traders))),
    bid: await repeated(() => firstBidCost(traders)),
  };
}

/** The second run, since the first sets up storage and buys storage credit. */
async function repeated<Costs>(measure: () => Promise<Costs>): Promise<Costs> {
  await measure();
  return measure();
}

async function saleCosts({ seller, buyer, mint }: Traders): Promise<{ list: Cost; buy: Cost }> {
  const listed = await seller.kit.market.list({ asset: await mint(), price: "10", token });
  const bought = await buyer.kit.market.buy({ orderId: listed.orderId, maxAmount: "10" });
  return { list: listed, buy: bought };
}

async function offerCosts({ seller, buyer, mint }: Traders): Promise<{ offer: Cost; accept: Cost }> {
  const offered = await buyer.kit.market.offer({ asset: await mint(), holder: seller.address, amount: "10", token });
  const accepted = await seller.kit.market.accept({ orderId: offered.orderId });
  if (!accepted.sold) throw new Error("The offer was not escrowed");
  return { offer: offered, accept: accepted };
}

async function firstBidCost({ seller, buyer, mint }: Traders): Promise<Cost> {
  const { orderId } = await seller.kit.market.auction({ asset: await mint(), startPrice: "10", token });
  return buyer.kit.market.bid({ orderId, amount: "10" });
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
  await repeat(seller, { from: await countOrders(net), to: size, most: 100, auth: "FindMarket.Sell" }, list);
  const count = await countOrders(net);
  if (count !== size) throw new Error(`The book holds ${count} orders, not ${size}`);
}

async function countOrders(net: Devnet): Promise<number> {
  const cadence = `import FindOrders from ${net.contracts.FindOrders}
    access(all) fun main(): Int { return FindOrders.borrowList("tenant:find")?.getCount() ?? 0 }`;
  const fcl = plainFcl(net.accessNode);
  return Number(await fcl.query({ cadence }));
}
