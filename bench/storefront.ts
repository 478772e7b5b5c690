import { resolveImports, type Receipt } from "findkit";
import type { TestAccount } from "findkit/testing";

const IMPORTS = `import "NFTStorefrontV2"
  import "FungibleToken"
  import "FlowToken"
  import "NonFungibleToken"
  import "MetadataViews"
  import "FindViews"`;

interface Trade {
  seller: TestAccount;
  buyer: TestAccount;
  /** Takes a commission of 2.5%. */
  market: string;
  nft: { type: string; id: bigint };
}

/** The compute units of listing an NFT for 10 FLOW in NFTStorefrontV2, and of buying it. The buyer needs a collection. */
export async function storefrontCosts(trade: Trade): Promise<{ list: number; buy: number }> {
  const listed = await send(trade.seller, listing(trade));
  const bought = await send(trade.buyer, purchase(trade));
  return { list: listed.computation, buy: bought.computation };
}

function send({ kit }: TestAccount, body: string): Promise<Receipt> {
  const code = `${IMPORTS}\ntransaction { prepare(signer: auth(Storage, Capabilities) &Account) { ${body} } }`;
  return kit.send({ name: "storefront", cadence: resolveImports(code, kit.client.contracts), args: [] });
}

function receiverOf(address: string): string {
  return `getAccount(${address}).capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)`;
}

/** Like the market's own transaction, it takes any NFT type and reuses its capability. */
function listing({ nft, market }: Trade): string {
  const provider = "auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}";
  return `let type = CompositeType("${nft.type}")!
    let path = NFTStorefrontV2.StorefrontStoragePath
    if signer.storage.type(at: path) == nil {
      signer.storage.save(<-NFTStorefrontV2.createStorefront(), to: path)
      let capability = signer.capabilities.storage.issue<&{NFTStorefrontV2.StorefrontPublic}>(path)
      signer.capabilities.publish(capability, at: NFTStorefrontV2.StorefrontPublicPath)
      let collectionPath = FindViews.getCollectionData(type).storagePath
      signer.storage.save(signer.capabilities.storage.issue<${provider}>(collectionPath), to: /storage/storefrontProvider)
    }
    let provider = signer.storage.copy<Capability<${provider}>>(from: /storage/storefrontProvider)!
    let cuts: [NFTStorefrontV2.SaleCut] = []
    var rest = 9.75
    for royalty in MetadataViews.getRoyalties(provider.borrow()!.borrowNFT(${nft.id})!)!.getRoyalties() {
      cuts.append(NFTStorefrontV2.SaleCut(receiver: royalty.receiver, amount: 10.0 * royalty.cut))
      rest = rest - 10.0 * royalty.cut
    }
    cuts.append(NFTStorefrontV2.SaleCut(receiver: ${receiverOf("signer.address")}, amount: rest))
    signer.storage.borrow<auth(NFTStorefrontV2.CreateListing) &NFTStorefrontV2.Storefront>(from: path)!.createListing(
      nftProviderCapability: provider, nftType: type, nftID: ${nft.id}, salePaymentVaultType: Type<@FlowToken.Vault>(),
      saleCuts: cuts, marketplacesCapability: [${receiverOf(market)}], customID: nil, commissionAmount: 0.25,
      expiry: UInt64(getCurrentBlock().timestamp) + 2_592_000
    )`;
}

function purchase({ seller, nft, market }: Trade): string {
  return `let type = CompositeType("${nft.type}")!
    let storefront = getAccount(${seller.address}).capabilities
      .borrow<&{NFTStorefrontV2.StorefrontPublic}>(NFTStorefrontV2.StorefrontPublicPath)!
    let listing = storefront.borrowListing(listingResourceID: storefront.getExistingListingIDs(nftType: type, nftID: ${nft.id})[0])!
    let vault = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
    let nft <- listing.purchase(payment: <-vault.withdraw(amount: 10.0), commissionRecipient: ${receiverOf(market)})
    signer.storage.borrow<&{NonFungibleToken.Collection}>(from: FindViews.getCollectionData(type).storagePath)!.deposit(token: <-nft)`;
}
